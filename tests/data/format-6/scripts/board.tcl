# A whole design for the ZCU208 around fiberdpd: processor, clocks, RF data converter and core. Untried in Vivado itself.
#   vivado -mode batch -source scripts/board.tcl ?-tclargs bitstream?
# Run it from outside the built folder. It makes the project fiberdpd_board in the working folder, and never replaces one.
# With "bitstream" it goes on to fiberdpd.bit and fiberdpd.hwh in that project, which PYNQ loads.
#
# Sources:
#   [MTS]    github.com/Xilinx/RFSoC-MTS, boards/ZCU208/build_mts: AMD's design with multi-tile synchronisation
#   [RISC-Q] github.com/Wu-Quantum-Application-System-Group/RISC-Q, vivado-scripts/riscvsoc-bd: a ZCU216 at 8 GSa/s
#   [PG269]  the RF Data Converter's product guide
set root [file dirname [file dirname [file normalize [info script]]]]
set project [file join [pwd] fiberdpd_board]

proc add_ip {name vlnv {settings {}}} {
    create_bd_cell -type ip -vlnv xilinx.com:ip:$vlnv $name
    configure $name $settings
}
proc configure {name settings} {
    set properties {}
    foreach {key value} $settings {
        lappend properties CONFIG.$key $value
    }
    if {[llength $properties]} {
        set_property -dict $properties [get_bd_cells $name]
    }
}
proc join_pins {driver args} {
    foreach load $args {
        connect_bd_net [get_bd_pins $driver] [get_bd_pins $load]
    }
}
proc join_buses {master slave} {
    connect_bd_intf_net [get_bd_intf_pins $master] [get_bd_intf_pins $slave]
}
proc add_port {name mode vlnv pin} {
    create_bd_intf_port -mode $mode -vlnv xilinx.com:$vlnv:1.0 $name
    connect_bd_intf_net [get_bd_intf_ports $name] [get_bd_intf_pins $pin]
}

create_project fiberdpd_board $project -part xczu48dr-fsvg1517-2-e
set_property board_part xilinx.com:zcu208:part0:2.0 [current_project]
add_files [list [file join $root rtl fiberdpd.v]]
read_xdc [list [file join $root constraints board.xdc]]
read_xdc -ref fiberdpd [list [file join $root constraints fiberdpd_crossing.xdc]]
create_bd_design board

# The processor, with one AXI master at 100 MHz. [RISC-Q]
add_ip processor zynq_ultra_ps_e
apply_bd_automation -rule xilinx.com:bd_rule:zynq_ultra_ps_e -config {apply_board_preset "1"} [get_bd_cells processor]
configure processor {
    PSU__USE__M_AXI_GP0 0
    PSU__USE__M_AXI_GP1 0
    PSU__USE__M_AXI_GP2 1
    PSU__CRL_APB__PL0_REF_CTRL__FREQMHZ 100
}
add_ip bus_reset proc_sys_reset:5.0
join_pins processor/pl_clk0 processor/maxihpm0_lpd_aclk bus_reset/slowest_sync_clk
join_pins processor/pl_resetn0 bus_reset/ext_reset_in

# The streams' clock is the CLK104's PL_CLK. Synchronisation does not work on a converter's own output clock. [PG269] [MTS]
add_ip clock_input util_ds_buf:2.2 {C_BUF_TYPE IBUFDS}
add_ip clock_buffer util_ds_buf:2.2 {C_BUF_TYPE BUFG}
add_port pl_clk Slave interface:diff_clock_rtl clock_input/CLK_IN_D
set_property CONFIG.FREQ_HZ 500000000 [get_bd_intf_ports pl_clk]
join_pins clock_input/IBUF_OUT clock_buffer/BUFG_I
set stream_clock clock_buffer/BUFG_O
add_ip stream_reset proc_sys_reset:5.0
join_pins $stream_clock stream_reset/slowest_sync_clk
join_pins processor/pl_resetn0 stream_reset/ext_reset_in

# PL_SYSREF, taken in by that clock. [MTS]
add_ip sysref_input util_ds_buf:2.2 {C_BUF_TYPE IBUFDS}
add_ip sysref_register xpm_cdc_gen:1.0 {CDC_TYPE xpm_cdc_single DEST_SYNC_FF 2 INIT_SYNC_FF true WIDTH 1}
add_port pl_sysref Slave interface:diff_clock_rtl sysref_input/CLK_IN_D
join_pins sysref_input/IBUF_OUT sysref_register/src_in
join_pins $stream_clock sysref_register/src_clk sysref_register/dest_clk

# The converters take real samples as they are. Tile 2 makes the sample clock from a reference of 500 MHz,
# and passes it on. [RISC-Q] has these values, but for Data_Width [MTS], and for Link_Coupling, which is DC here. [PG269]
add_ip converter usp_rf_data_converter:2.6 {
    ADC0_Enable 0
    ADC_Slice00_Enable false
    DAC0_Enable 1
    DAC0_Sampling_Rate 2
    DAC0_PLL_Enable false
    DAC0_Refclk_Freq 2000.000
    DAC0_Clock_Source 6
    DAC0_Clock_Dist 0
    DAC0_Multi_Tile_Sync true
    DAC0_Link_Coupling 1
    DAC1_Enable 1
    DAC1_Sampling_Rate 2
    DAC1_PLL_Enable false
    DAC1_Refclk_Freq 2000.000
    DAC1_Clock_Source 6
    DAC1_Clock_Dist 0
    DAC1_Multi_Tile_Sync true
    DAC1_Link_Coupling 1
    DAC2_Enable 1
    DAC2_Sampling_Rate 2
    DAC2_PLL_Enable true
    DAC2_Refclk_Freq 500.000
    DAC2_Clock_Source 6
    DAC2_Clock_Dist 2
    DAC2_Multi_Tile_Sync true
    DAC2_Link_Coupling 1
    DAC_Slice00_Enable true
    DAC_Data_Width00 4
    DAC_Interpolation_Mode00 1
    DAC_Mixer_Type00 1
    DAC_Coarse_Mixer_Freq00 3
    DAC_Slice02_Enable true
    DAC_Data_Width02 4
    DAC_Interpolation_Mode02 1
    DAC_Mixer_Type02 1
    DAC_Coarse_Mixer_Freq02 3
    DAC_Slice10_Enable true
    DAC_Data_Width10 4
    DAC_Interpolation_Mode10 1
    DAC_Mixer_Type10 1
    DAC_Coarse_Mixer_Freq10 3
    DAC_Slice12_Enable true
    DAC_Data_Width12 4
    DAC_Interpolation_Mode12 1
    DAC_Mixer_Type12 1
    DAC_Coarse_Mixer_Freq12 3
    DAC_Slice20_Enable true
    DAC_Data_Width20 4
    DAC_Interpolation_Mode20 1
    DAC_Mixer_Type20 1
    DAC_Coarse_Mixer_Freq20 3
}
add_port dac_clk Slave interface:diff_clock_rtl converter/dac2_clk
add_port sysref_in Slave display_usp_rf_data_converter:diff_pins_rtl converter/sysref_in
add_port vout00 Master interface:diff_analog_io_rtl converter/vout00
add_port vout02 Master interface:diff_analog_io_rtl converter/vout02
add_port vout10 Master interface:diff_analog_io_rtl converter/vout10
add_port vout12 Master interface:diff_analog_io_rtl converter/vout12
add_port vout20 Master interface:diff_analog_io_rtl converter/vout20
join_pins $stream_clock converter/s0_axis_aclk
join_pins stream_reset/peripheral_aresetn converter/s0_axis_aresetn
join_pins $stream_clock converter/s1_axis_aclk
join_pins stream_reset/peripheral_aresetn converter/s1_axis_aresetn
join_pins $stream_clock converter/s2_axis_aclk
join_pins stream_reset/peripheral_aresetn converter/s2_axis_aresetn
join_pins sysref_register/dest_out converter/user_sysref_dac
join_pins processor/pl_clk0 converter/s_axi_aclk
join_pins bus_reset/peripheral_aresetn converter/s_axi_aresetn

# The core. Its s_axis is left open for logic of your own, and reads as idle.
create_bd_cell -type module -reference fiberdpd core
join_pins $stream_clock core/aclk
join_pins stream_reset/peripheral_aresetn core/aresetn
join_pins processor/pl_clk0 core/s_axil_aclk
join_pins bus_reset/peripheral_aresetn core/s_axil_aresetn
join_buses core/m_axis_xi converter/s00_axis
join_buses core/m_axis_xq converter/s02_axis
join_buses core/m_axis_yi converter/s10_axis
join_buses core/m_axis_yq converter/s12_axis
connect_bd_net [get_bd_pins core/trigger] [create_bd_port -dir O trigger]

# The registers of both. [RISC-Q]
add_ip interconnect smartconnect:1.0 {NUM_SI 1 NUM_MI 2 NUM_CLKS 1}
join_pins processor/pl_clk0 interconnect/aclk
join_pins bus_reset/peripheral_aresetn interconnect/aresetn
join_buses processor/M_AXI_HPM0_LPD interconnect/S00_AXI
join_buses interconnect/M00_AXI core/s_axil
join_buses interconnect/M01_AXI converter/s_axi
assign_bd_address -offset 0x80000000 -range 0x1000 \
    -target_address_space [get_bd_addr_spaces processor/Data] [get_bd_addr_segs core/s_axil/reg0]
assign_bd_address

validate_bd_design
save_bd_design
# In one piece, so that the core's own constraints find it by its name.
set_property synth_checkpoint_mode None [get_files board.bd]
add_files [list [make_wrapper -files [get_files board.bd] -top]]
set_property top board_wrapper [current_fileset]

if {[info exists argv] && "bitstream" in $argv} {
    launch_runs impl_1 -to_step write_bitstream
    wait_on_run impl_1
    if {[get_property PROGRESS [get_runs impl_1]] ne "100%"} {
        error "the run failed: see its logs in $project"
    }
    foreach {check figure} {setup STATS.WNS hold STATS.WHS} {
        set slack [get_property $figure [get_runs impl_1]]
        if {$slack < 0} {
            error "the design misses $check by $slack ns, so its bitstream is not copied"
        }
    }
    file copy [file join $project fiberdpd_board.runs impl_1 board_wrapper.bit] [file join $project fiberdpd.bit]
    file copy [file join $project fiberdpd_board.gen sources_1 bd board hw_handoff board.hwh] [file join $project fiberdpd.hwh]
}
