# Out-of-context synthesis, place and route of fiberdpd. Untried in Vivado itself.
#   vivado -mode batch -source scripts/vivado.tcl ?-tclargs PART?
# Reports go to the working folder; run it from outside the built folder.
set root [file dirname [file dirname [file normalize [info script]]]]
set part xcvu13p-fhgb2104-2-e
if {[info exists argv] && [llength $argv] > 0} {
    set part [lindex $argv 0]
}

read_verilog [list [file join $root rtl fiberdpd.v]]
read_xdc -mode out_of_context [list [file join $root constraints fiberdpd.xdc]]
synth_design -top fiberdpd -part $part -mode out_of_context

# Out of context, Vivado estimates skew only if it knows each clock's buffer. The 7 series has no BUFGCE sites.
set buffers [concat [get_sites -quiet BUFGCE_X*] [get_sites BUFGCTRL_X*]]
set_property HD.CLK_SRC [lindex $buffers 0] [get_ports aclk]

opt_design
place_design
phys_opt_design
route_design
report_utilization -file fiberdpd_utilization.rpt
report_timing_summary -file fiberdpd_timing.rpt
write_checkpoint -force fiberdpd.dcp

foreach check {setup hold} {
    set slack [get_property SLACK [get_timing_paths -$check]]
    if {$slack < 0} {
        error "fiberdpd misses $check by $slack ns"
    }
}
