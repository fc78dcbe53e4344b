# For building fiberdpd alone. In a project, aclk takes the project's own clock: leave this file out.
# The line rate needs 16000 MHz; the constraints ask for 500 MHz, so a board needs more lanes.
create_clock -name aclk -period 2.000 [get_ports aclk]

# Without these no port is timed. They leave the logic outside 30 % of a clock on either side.
set inputs [get_ports {aresetn* s_axis_tdata* s_axis_tvalid* s_axis_tlast* m_axis_tready* s_axil_awaddr* s_axil_awvalid* s_axil_wdata* s_axil_wstrb* s_axil_wvalid* s_axil_bready* s_axil_araddr* s_axil_arvalid* s_axil_rready*}]
set_input_delay -clock aclk -max 0.600 $inputs
set_input_delay -clock aclk -min 0.200 $inputs
set_output_delay -clock aclk -max 0.600 [all_outputs]
set_output_delay -clock aclk -min 0.000 [all_outputs]
