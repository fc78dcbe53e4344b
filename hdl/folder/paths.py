"""Where a built folder keeps the files that are read back."""

VERILOG = "rtl/fiberdpd.v"
MODULES = "rtl/modules.json"
DESIGN = "design.toml"
FIT = "tables/fit.json"
INTERFACE = "interface.json"
