# For building fiberdpd alone. In a project, the clocks are the project's own: leave this file out.
# 16,000 MHz for 32 GBd; hardware.lanes = 64 brings it within 500 MHz.
create_clock -name aclk -period 0.062 [get_ports aclk]
create_clock -name s_axil_aclk -period 10.000 [get_ports s_axil_aclk]

# Without these no port is timed. They leave the logic outside 30 % of a clock on either side.
set inputs [get_ports {aresetn* s_axis_tdata* s_axis_tvalid* s_axis_tlast* m_axis_tready*}]
set outputs [get_ports {s_axis_tready* m_axis_tdata* m_axis_tvalid* m_axis_tlast* m_axis_tuser*}]
set_input_delay -clock aclk -max 0.019 $inputs
set_input_delay -clock aclk -min 0.006 $inputs
set_output_delay -clock aclk -max 0.019 $outputs
set_output_delay -clock aclk -min 0.000 $outputs
set inputs [get_ports {s_axil_aresetn* s_axil_awaddr* s_axil_awvalid* s_axil_wdata* s_axil_wstrb* s_axil_wvalid* s_axil_bready* s_axil_araddr* s_axil_arvalid* s_axil_rready*}]
set outputs [get_ports {s_axil_awready* s_axil_wready* s_axil_bresp* s_axil_bvalid* s_axil_arready* s_axil_rdata* s_axil_rresp* s_axil_rvalid*}]
set_input_delay -clock s_axil_aclk -max 3.000 $inputs
set_input_delay -clock s_axil_aclk -min 1.000 $inputs
set_output_delay -clock s_axil_aclk -max 3.000 $outputs
set_output_delay -clock s_axil_aclk -min 0.000 $outputs

# Out of context, Vivado estimates skew only if it knows the clock's buffer. Name the one that your design uses.
set_property HD.CLK_SRC BUFGCE_X0Y0 [get_ports aclk]
set_property HD.CLK_SRC BUFGCE_X0Y1 [get_ports s_axil_aclk]
