"""Verilog export, and the built folder."""
