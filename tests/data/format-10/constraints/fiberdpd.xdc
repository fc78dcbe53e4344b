# For building fiberdpd alone. In a project, the clocks are the project's own: leave this file out.
# 500 MHz, which reaches 0.5 of the 16 GBd; the line rate takes hardware.lanes = 32.
create_clock -name aclk -period 2.000 [get_ports aclk]

# The ports' paths leave the logic outside 30 % of a clock. They are timed without the clock tree, as UG905 advises:
# against an input or an output delay, the tree's own delay would count as skew.
set inputs [get_ports {aresetn* s_axis_tdata* s_axis_tvalid* s_axis_tlast* m_axis_tready* s_axil_awaddr* s_axil_awvalid* s_axil_wdata* s_axil_wstrb* s_axil_wvalid* s_axil_bready* s_axil_araddr* s_axil_arvalid* s_axil_rready*}]
set outputs [get_ports {s_axis_tready* m_axis_tdata* m_axis_tvalid* m_axis_tlast* m_axis_tuser* s_axil_awready* s_axil_wready* s_axil_bresp* s_axil_bvalid* s_axil_arready* s_axil_rdata* s_axil_rresp* s_axil_rvalid*}]
set_max_delay -datapath_only -from $inputs -to [get_clocks aclk] 1.400
set_max_delay -datapath_only -from [get_clocks aclk] -to $outputs 1.400
