"""The Verilog writer, which turns Amaranth's statements into text that a person can review."""
