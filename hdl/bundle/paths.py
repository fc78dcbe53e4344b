"""Where a built folder keeps the files that are read back."""

VERILOG = "rtl/fiberdpd.v"
FIT = "tables/fit.json"
