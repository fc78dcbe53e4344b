# The pins and the clock of the block design that scripts/board.tcl makes for the ZCU208.
# The pins and the delay of SYSREF are those of the public designs that the script names.
set_property -dict {PACKAGE_PIN B8 IOSTANDARD LVDS_25} [get_ports pl_clk_clk_p*]
set_property -dict {PACKAGE_PIN B10 IOSTANDARD LVDS_25} [get_ports pl_sysref_clk_p*]
create_clock -name pl_clk -period 2.000 [get_ports pl_clk_clk_p*]

# SYSREF changes with the clock's edge, and one register takes it.
set_input_delay -clock pl_clk -min 2.000 [get_ports pl_sysref_clk_p*]
set_input_delay -clock pl_clk -max 2.031 [get_ports pl_sysref_clk_p*]

# The trigger, at DACIO_00. A scope needs its edge to be steady, and not to be early.
set_property -dict {PACKAGE_PIN A9 IOSTANDARD LVCMOS18} [get_ports trigger]
set_false_path -to [get_ports trigger]
