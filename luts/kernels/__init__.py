"""Overlap integrals of dispersed pulses along the link."""
