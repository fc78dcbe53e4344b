"""The export of Amaranth blocks as Verilog."""
