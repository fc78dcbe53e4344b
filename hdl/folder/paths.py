"""The paths of those files in a built folder that other code must find. They are relative to the folder."""

VERILOG = "rtl/fiberdpd.v"
MODULES = "rtl/modules.json"
DESIGN = "design.toml"
FIT = "tables/fit.json"
VALUES_HEX = "tables/values.hex"
INTERFACE = "interface.json"
