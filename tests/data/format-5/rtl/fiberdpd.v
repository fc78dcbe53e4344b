// fiberdpd: predistorter for the Kerr nonlinearity of a fibre link. Generated; do not edit.
// Made by fiberdpd 0.1.0 with the design.toml beside this folder:  fiberdpd build design.toml -o DIR
//
// Link     2 spans, 160 km, beta2 -20.47 ps^2/km, 50% precompensation, DP-QPSK at 32 GBd
// Scheme   unitary, order 1, 1 runs, loadable values, table hash 0x671DF973
// Launch   2.57 dBm at a gain of 1, both polarisations, after predistortion
// Latency  76 clocks with no stall; lanes: 2
//
// Ports, all on the rising edge of aclk; aresetn is synchronous and active low
//   input            aclk
//   input            aresetn
//   input  [31:0]    s_axis_tdata
//   input            s_axis_tvalid
//   input            s_axis_tlast
//   output           s_axis_tready
//   output [71:0]    m_axis_tdata
//   output           m_axis_tvalid
//   output           m_axis_tlast
//   output           m_axis_tuser
//   input            m_axis_tready
//   input  [8:0]     s_axil_awaddr
//   input            s_axil_awvalid
//   output           s_axil_awready
//   input  [31:0]    s_axil_wdata
//   input  [3:0]     s_axil_wstrb
//   input            s_axil_wvalid
//   output           s_axil_wready
//   output [1:0]     s_axil_bresp
//   output           s_axil_bvalid
//   input            s_axil_bready
//   input  [8:0]     s_axil_araddr
//   input            s_axil_arvalid
//   output           s_axil_arready
//   output [31:0]    s_axil_rdata
//   output [1:0]     s_axil_rresp
//   output           s_axil_rvalid
//   input            s_axil_rready
//
// Bit packing: lane 0 is the earliest symbol pair, in the lowest bits. Each lane holds XI, XQ, YI, YQ,
// lowest first, in two's complement.
//   In:  16 bits a lane, 4 a component: odd integers from -1 to 1. All zero is silence.
//   Out: 3 samples a beat, at 1.5 a symbol. Sample 0 is the centre of symbol 0. A sample is a lane.
//   Out: 24 bits a lane, 6 a component, the DAC's codes; spare bits are 0.
// The pipeline moves with the input, and tlast flushes it.
// After tlast, s_axis_tready is low for 84 clocks so that frames do not meet.
// m_axis_tuser marks the first beat after a write to CONTROL, GAIN, LEVEL, CHANNELS, or after a swap.
// After a reset s_axis_tready stays low for 87 clocks while the core flushes.

`timescale 1ns / 1ps
/* verilator lint_off WIDTH */
/* verilator lint_off CMPCONST */
/* verilator lint_off UNSIGNED */
/* verilator lint_off UNOPTFLAT */
module fiberdpd(aresetn, s_axis_tdata, s_axis_tvalid, s_axis_tlast, m_axis_tready, s_axil_awaddr, s_axil_awvalid, s_axil_wdata, s_axil_wstrb, s_axil_wvalid, s_axil_bready, s_axil_araddr, s_axil_arvalid, s_axil_rready, s_axis_tready, m_axis_tdata, m_axis_tvalid, m_axis_tlast, m_axis_tuser, s_axil_awready, s_axil_wready
, s_axil_bresp, s_axil_bvalid, s_axil_arready, s_axil_rdata, s_axil_rresp, s_axil_rvalid, aclk);
  input aresetn;
  wire aresetn;
  input [31:0] s_axis_tdata;
  wire [31:0] s_axis_tdata;
  input s_axis_tvalid;
  wire s_axis_tvalid;
  input s_axis_tlast;
  wire s_axis_tlast;
  input m_axis_tready;
  wire m_axis_tready;
  input [8:0] s_axil_awaddr;
  wire [8:0] s_axil_awaddr;
  input s_axil_awvalid;
  wire s_axil_awvalid;
  input [31:0] s_axil_wdata;
  wire [31:0] s_axil_wdata;
  input [3:0] s_axil_wstrb;
  wire [3:0] s_axil_wstrb;
  input s_axil_wvalid;
  wire s_axil_wvalid;
  input s_axil_bready;
  wire s_axil_bready;
  input [8:0] s_axil_araddr;
  wire [8:0] s_axil_araddr;
  input s_axil_arvalid;
  wire s_axil_arvalid;
  input s_axil_rready;
  wire s_axil_rready;
  output s_axis_tready;
  wire s_axis_tready;
  output [71:0] m_axis_tdata;
  wire [71:0] m_axis_tdata;
  output m_axis_tvalid;
  wire m_axis_tvalid;
  output m_axis_tlast;
  wire m_axis_tlast;
  output m_axis_tuser;
  wire m_axis_tuser;
  output s_axil_awready;
  wire s_axil_awready;
  output s_axil_wready;
  wire s_axil_wready;
  output [1:0] s_axil_bresp;
  wire [1:0] s_axil_bresp;
  output s_axil_bvalid;
  wire s_axil_bvalid;
  output s_axil_arready;
  wire s_axil_arready;
  output [31:0] s_axil_rdata;
  wire [31:0] s_axil_rdata;
  output [1:0] s_axil_rresp;
  wire [1:0] s_axil_rresp;
  output s_axil_rvalid;
  wire s_axil_rvalid;
  input aclk;
  wire aclk;
  wire [2:0] _00_;
  wire [2:0] _01_;
  wire [2:0] _02_;
  wire [2:0] _03_;
  wire [73:0] _04_;
  wire [4:0] a_lane0_d13;
  wire [4:0] a_lane0_d18;
  wire [4:0] a_lane0_d21;
  wire [4:0] a_lane1_d13;
  wire [4:0] a_lane1_d18;
  wire [4:0] a_lane1_d21;
  wire [8:0] araddr;
  wire arready;
  wire arriving;
  wire arvalid;
  wire [8:0] awaddr;
  wire awready;
  wire awvalid;
  wire bin_x0_saturated_lane0;
  wire bin_x0_saturated_lane0_d10;
  wire [10:0] bin_x0_y0_lane0;
  wire [10:0] bin_x0_y1_lane0;
  wire bin_x10_saturated_lane0;
  wire bin_x10_saturated_lane0_d10;
  wire [10:0] bin_x10_y0_lane0;
  wire [10:0] bin_x10_y1_lane0;
  wire bin_x11_saturated_lane0;
  wire bin_x11_saturated_lane0_d10;
  wire [10:0] bin_x11_y0_lane0;
  wire [10:0] bin_x11_y1_lane0;
  wire bin_x1_saturated_lane0;
  wire bin_x1_saturated_lane0_d10;
  wire [10:0] bin_x1_y0_lane0;
  wire [10:0] bin_x1_y1_lane0;
  wire bin_x2_saturated_lane0;
  wire bin_x2_saturated_lane0_d10;
  wire [10:0] bin_x2_y0_lane0;
  wire [10:0] bin_x2_y1_lane0;
  wire bin_x3_saturated_lane0;
  wire bin_x3_saturated_lane0_d10;
  wire [10:0] bin_x3_y0_lane0;
  wire [10:0] bin_x3_y1_lane0;
  wire bin_x4_saturated_lane0;
  wire bin_x4_saturated_lane0_d10;
  wire [10:0] bin_x4_y0_lane0;
  wire [10:0] bin_x4_y1_lane0;
  wire bin_x5_saturated_lane0;
  wire bin_x5_saturated_lane0_d10;
  wire [10:0] bin_x5_y0_lane0;
  wire [10:0] bin_x5_y1_lane0;
  wire bin_x6_saturated_lane0;
  wire bin_x6_saturated_lane0_d10;
  wire [10:0] bin_x6_y0_lane0;
  wire [10:0] bin_x6_y1_lane0;
  wire bin_x7_saturated_lane0;
  wire bin_x7_saturated_lane0_d10;
  wire [10:0] bin_x7_y0_lane0;
  wire [10:0] bin_x7_y1_lane0;
  wire bin_x8_saturated_lane0;
  wire bin_x8_saturated_lane0_d10;
  wire [10:0] bin_x8_y0_lane0;
  wire [10:0] bin_x8_y1_lane0;
  wire bin_x9_saturated_lane0;
  wire bin_x9_saturated_lane0_d10;
  wire [10:0] bin_x9_y0_lane0;
  wire [10:0] bin_x9_y1_lane0;
  wire bin_y0_saturated_lane0;
  wire bin_y0_saturated_lane0_d10;
  wire [10:0] bin_y0_y0_lane0;
  wire [10:0] bin_y0_y1_lane0;
  wire bin_y10_saturated_lane0;
  wire bin_y10_saturated_lane0_d10;
  wire [10:0] bin_y10_y0_lane0;
  wire [10:0] bin_y10_y1_lane0;
  wire bin_y11_saturated_lane0;
  wire bin_y11_saturated_lane0_d10;
  wire [10:0] bin_y11_y0_lane0;
  wire [10:0] bin_y11_y1_lane0;
  wire bin_y1_saturated_lane0;
  wire bin_y1_saturated_lane0_d10;
  wire [10:0] bin_y1_y0_lane0;
  wire [10:0] bin_y1_y1_lane0;
  wire bin_y2_saturated_lane0;
  wire bin_y2_saturated_lane0_d10;
  wire [10:0] bin_y2_y0_lane0;
  wire [10:0] bin_y2_y1_lane0;
  wire bin_y3_saturated_lane0;
  wire bin_y3_saturated_lane0_d10;
  wire [10:0] bin_y3_y0_lane0;
  wire [10:0] bin_y3_y1_lane0;
  wire bin_y4_saturated_lane0;
  wire bin_y4_saturated_lane0_d10;
  wire [10:0] bin_y4_y0_lane0;
  wire [10:0] bin_y4_y1_lane0;
  wire bin_y5_saturated_lane0;
  wire bin_y5_saturated_lane0_d10;
  wire [10:0] bin_y5_y0_lane0;
  wire [10:0] bin_y5_y1_lane0;
  wire bin_y6_saturated_lane0;
  wire bin_y6_saturated_lane0_d10;
  wire [10:0] bin_y6_y0_lane0;
  wire [10:0] bin_y6_y1_lane0;
  wire bin_y7_saturated_lane0;
  wire bin_y7_saturated_lane0_d10;
  wire [10:0] bin_y7_y0_lane0;
  wire [10:0] bin_y7_y1_lane0;
  wire bin_y8_saturated_lane0;
  wire bin_y8_saturated_lane0_d10;
  wire [10:0] bin_y8_y0_lane0;
  wire [10:0] bin_y8_y1_lane0;
  wire bin_y9_saturated_lane0;
  wire bin_y9_saturated_lane0_d10;
  wire [10:0] bin_y9_y0_lane0;
  wire [10:0] bin_y9_y1_lane0;
  wire bready;
  wire [1:0] bresp;
  wire bvalid;
  wire changed;
  wire \changed$59 ;
  wire [5:0] channels_lane0_d67;
  wire clearing;
  wire \clearing$57 ;
  wire clk;
  wire [1:0] correction_count_lane0;
  wire correction_flag1_lane0;
  wire correction_flag1_lane1;
  wire correction_saturated_lane0;
  wire correction_saturated_lane0_d54;
  wire correction_saturated_lane1;
  wire correction_saturated_lane1_d54;
  wire [3:0] correction_xi_lane0;
  wire [3:0] correction_xi_lane1;
  wire [3:0] correction_xq_lane0;
  wire [7:0] correction_xq_lane0_d1;
  wire [3:0] correction_xq_lane1;
  wire [7:0] correction_xq_lane1_d1;
  wire [3:0] correction_yi_lane0;
  wire [3:0] correction_yi_lane1;
  wire [3:0] correction_yq_lane0;
  wire [3:0] correction_yq_lane1;
  wire [3:0] dac_count_lane0;
  wire [2:0] dac_x_clipped_lane0;
  wire [2:0] dac_x_count_lane0;
  wire [5:0] dac_xi0_lane0;
  wire [35:0] dac_xi0_lane0_d3;
  wire [5:0] dac_xi1_lane0;
  wire [5:0] dac_xi2_lane0;
  wire [5:0] dac_xi_turns_word0;
  wire [5:0] dac_xi_turns_word1;
  wire [5:0] dac_xi_turns_word2;
  wire [5:0] dac_xq0_lane0;
  wire [5:0] dac_xq1_lane0;
  wire [5:0] dac_xq2_lane0;
  wire [5:0] dac_xq_turns_word0;
  wire [5:0] dac_xq_turns_word1;
  wire [5:0] dac_xq_turns_word2;
  wire [2:0] dac_y_clipped_lane0;
  wire [2:0] dac_y_count_lane0;
  wire [5:0] dac_yi0_lane0;
  wire [35:0] dac_yi0_lane0_d3;
  wire [5:0] dac_yi1_lane0;
  wire [5:0] dac_yi2_lane0;
  wire [5:0] dac_yi_turns_word0;
  wire [5:0] dac_yi_turns_word1;
  wire [5:0] dac_yi_turns_word2;
  wire [5:0] dac_yq0_lane0;
  wire [5:0] dac_yq1_lane0;
  wire [5:0] dac_yq2_lane0;
  wire [5:0] dac_yq_turns_word0;
  wire [5:0] dac_yq_turns_word1;
  wire [5:0] dac_yq_turns_word2;
  wire [9:0] data;
  wire [8:0] e0_0_2_lane0;
  wire [8:0] e0_0_2_lane1;
  wire [8:0] e0_0_3_lane0;
  wire [8:0] e0_0_3_lane1;
  wire [4:0] first_xi_lane0;
  wire [4:0] first_xi_lane1;
  wire [4:0] first_xq_lane0;
  wire [4:0] first_xq_lane1;
  wire [4:0] first_yi_lane0;
  wire [4:0] first_yi_lane1;
  wire [4:0] first_yq_lane0;
  wire [4:0] first_yq_lane1;
  wire [10:0] forward_x_y0_lane0;
  wire [21:0] forward_x_y0_lane0_d4;
  wire [10:0] forward_x_y10_lane0;
  wire [10:0] forward_x_y11_lane0;
  wire [10:0] forward_x_y12_lane0;
  wire [65:0] forward_x_y12_lane0_d3;
  wire [65:0] forward_x_y12_lane0_d4;
  wire [65:0] forward_x_y12_lane0_d5;
  wire [10:0] forward_x_y13_lane0;
  wire [10:0] forward_x_y14_lane0;
  wire [10:0] forward_x_y15_lane0;
  wire [10:0] forward_x_y1_lane0;
  wire [10:0] forward_x_y2_lane0;
  wire [10:0] forward_x_y3_lane0;
  wire [10:0] forward_x_y4_lane0;
  wire [65:0] forward_x_y4_lane0_d1;
  wire [65:0] forward_x_y4_lane0_d2;
  wire [65:0] forward_x_y4_lane0_d3;
  wire [65:0] forward_x_y4_lane0_d4;
  wire [65:0] forward_x_y4_lane0_d5;
  wire [65:0] forward_x_y4_lane0_d6;
  wire [10:0] forward_x_y5_lane0;
  wire [10:0] forward_x_y6_lane0;
  wire [10:0] forward_x_y7_lane0;
  wire [10:0] forward_x_y8_lane0;
  wire [21:0] forward_x_y8_lane0_d1;
  wire [21:0] forward_x_y8_lane0_d2;
  wire [21:0] forward_x_y8_lane0_d3;
  wire [21:0] forward_x_y8_lane0_d4;
  wire [21:0] forward_x_y8_lane0_d5;
  wire [10:0] forward_x_y9_lane0;
  wire [10:0] forward_y_y0_lane0;
  wire [21:0] forward_y_y0_lane0_d4;
  wire [10:0] forward_y_y10_lane0;
  wire [10:0] forward_y_y11_lane0;
  wire [10:0] forward_y_y12_lane0;
  wire [65:0] forward_y_y12_lane0_d3;
  wire [65:0] forward_y_y12_lane0_d4;
  wire [65:0] forward_y_y12_lane0_d5;
  wire [10:0] forward_y_y13_lane0;
  wire [10:0] forward_y_y14_lane0;
  wire [10:0] forward_y_y15_lane0;
  wire [10:0] forward_y_y1_lane0;
  wire [10:0] forward_y_y2_lane0;
  wire [10:0] forward_y_y3_lane0;
  wire [10:0] forward_y_y4_lane0;
  wire [65:0] forward_y_y4_lane0_d1;
  wire [65:0] forward_y_y4_lane0_d2;
  wire [65:0] forward_y_y4_lane0_d3;
  wire [65:0] forward_y_y4_lane0_d4;
  wire [65:0] forward_y_y4_lane0_d5;
  wire [65:0] forward_y_y4_lane0_d6;
  wire [10:0] forward_y_y5_lane0;
  wire [10:0] forward_y_y6_lane0;
  wire [10:0] forward_y_y7_lane0;
  wire [10:0] forward_y_y8_lane0;
  wire [21:0] forward_y_y8_lane0_d1;
  wire [21:0] forward_y_y8_lane0_d2;
  wire [21:0] forward_y_y8_lane0_d3;
  wire [21:0] forward_y_y8_lane0_d4;
  wire [21:0] forward_y_y8_lane0_d5;
  wire [10:0] forward_y_y9_lane0;
  wire [11:0] gain_lane0_d16;
  wire [9:0] gate_xi_lane0;
  wire [39:0] gate_xi_lane0_d1;
  wire [39:0] gate_xi_lane0_d2;
  wire [39:0] gate_xi_lane0_d3;
  wire [9:0] gate_xi_lane1;
  wire [39:0] gate_xi_lane1_d1;
  wire [39:0] gate_xi_lane1_d2;
  wire [39:0] gate_xi_lane1_d3;
  wire [9:0] gate_xq_lane0;
  wire [9:0] gate_xq_lane1;
  wire [9:0] gate_yi_lane0;
  wire [9:0] gate_yi_lane1;
  wire [9:0] gate_yq_lane0;
  wire [9:0] gate_yq_lane1;
  wire h0_0_saturated_lane0;
  wire h0_0_saturated_lane0_d58;
  wire h0_0_saturated_lane1;
  wire h0_0_saturated_lane1_d58;
  wire [3:0] h0_0_xy_minus_lane0;
  wire [3:0] h0_0_xy_minus_lane1;
  wire [3:0] h0_0_xy_plus_lane0;
  wire [3:0] h0_0_xy_plus_lane1;
  wire [13:0] inverse_x_y0_lane0;
  wire [13:0] inverse_x_y10_lane0;
  wire [13:0] inverse_x_y11_lane0;
  wire [13:0] inverse_x_y1_lane0;
  wire [13:0] inverse_x_y2_lane0;
  wire [13:0] inverse_x_y3_lane0;
  wire [13:0] inverse_x_y4_lane0;
  wire [13:0] inverse_x_y5_lane0;
  wire [13:0] inverse_x_y6_lane0;
  wire [13:0] inverse_x_y7_lane0;
  wire [13:0] inverse_x_y8_lane0;
  wire [13:0] inverse_x_y9_lane0;
  wire [13:0] inverse_y_y0_lane0;
  wire [13:0] inverse_y_y10_lane0;
  wire [13:0] inverse_y_y11_lane0;
  wire [13:0] inverse_y_y1_lane0;
  wire [13:0] inverse_y_y2_lane0;
  wire [13:0] inverse_y_y3_lane0;
  wire [13:0] inverse_y_y4_lane0;
  wire [13:0] inverse_y_y5_lane0;
  wire [13:0] inverse_y_y6_lane0;
  wire [13:0] inverse_y_y7_lane0;
  wire [13:0] inverse_y_y8_lane0;
  wire [13:0] inverse_y_y9_lane0;
  wire last;
  wire [11:0] level_lane0_d50;
  wire [11:0] level_lane0_d62;
  wire [13:0] level_squared_lane0;
  wire [18:0] loaded10_lane0;
  wire [18:0] loaded11_lane0;
  wire [17:0] loaded12_lane0;
  wire [17:0] loaded13_lane0;
  wire [17:0] loaded14_lane0;
  wire [17:0] loaded15_lane0;
  wire [15:0] loaded16_lane0;
  wire [15:0] loaded17_lane0;
  wire [17:0] loaded18_lane0;
  wire [17:0] loaded19_lane0;
  wire [17:0] loaded20_lane0;
  wire [17:0] loaded21_lane0;
  wire [18:0] loaded22_lane0;
  wire [18:0] loaded23_lane0;
  wire [18:0] loaded24_lane0;
  wire [18:0] loaded25_lane0;
  wire [18:0] loaded26_lane0;
  wire [18:0] loaded27_lane0;
  wire [18:0] loaded28_lane0;
  wire [18:0] loaded29_lane0;
  wire [5:0] loaded2_lane0;
  wire [18:0] loaded30_lane0;
  wire [18:0] loaded31_lane0;
  wire [18:0] loaded32_lane0;
  wire [18:0] loaded33_lane0;
  wire [18:0] loaded34_lane0;
  wire [18:0] loaded35_lane0;
  wire [17:0] loaded36_lane0;
  wire [17:0] loaded37_lane0;
  wire [17:0] loaded38_lane0;
  wire [17:0] loaded39_lane0;
  wire [15:0] loaded40_lane0;
  wire [15:0] loaded41_lane0;
  wire [17:0] loaded42_lane0;
  wire [17:0] loaded43_lane0;
  wire [17:0] loaded44_lane0;
  wire [17:0] loaded45_lane0;
  wire [18:0] loaded46_lane0;
  wire [18:0] loaded47_lane0;
  wire [18:0] loaded48_lane0;
  wire [18:0] loaded49_lane0;
  wire [18:0] loaded4_lane0;
  wire [18:0] loaded50_lane0;
  wire [18:0] loaded51_lane0;
  wire [9:0] loaded52_lane0;
  wire [9:0] loaded53_lane0;
  wire [9:0] loaded54_lane0;
  wire [9:0] loaded55_lane0;
  wire [18:0] loaded5_lane0;
  wire [18:0] loaded6_lane0;
  wire [18:0] loaded7_lane0;
  wire [18:0] loaded8_lane0;
  wire [18:0] loaded9_lane0;
  wire [71:0] m_data;
  wire m_last;
  wire m_ready;
  wire m_user;
  wire m_valid;
  wire moving;
  wire \moving$61 ;
  wire [1:0] operator_count_lane0;
  wire operator_flag1_lane0;
  wire operator_flag1_lane1;
  wire [9:0] output_xi_lane0;
  wire [9:0] output_xi_lane1;
  wire [9:0] output_xq_lane0;
  wire [9:0] output_xq_lane1;
  wire [9:0] output_yi_lane0;
  wire [9:0] output_yi_lane1;
  wire [9:0] output_yq_lane0;
  wire [9:0] output_yq_lane1;
  wire phase;
  wire [1:0] q0_4_lane0;
  wire [1:0] q0_4_lane1;
  wire [3:0] q0_4_sum_lane0;
  wire [3:0] q0_4_sum_lane0_d2;
  wire [3:0] q0_4_sum_lane1;
  wire [3:0] q0_4_sum_lane1_d3;
  wire [1:0] q0_5_lane0;
  wire [1:0] q0_5_lane1;
  wire [3:0] q0_5_sum_lane0;
  wire [3:0] q0_5_sum_lane0_d2;
  wire [3:0] q0_5_sum_lane1;
  wire [3:0] q0_5_sum_lane1_d3;
  wire [31:0] rdata;
  wire restore;
  wire [71:0] result;
  wire [2:0] result_tags;
  wire result_taken;
  wire rready;
  wire [1:0] rresp;
  wire rst;
  wire rvalid;
  wire [9:0] s_data;
  wire s_last;
  wire s_ready;
  wire s_valid;
  wire [13:0] samples_xi_lane0;
  wire [13:0] samples_xi_lane1;
  wire [13:0] samples_xi_lane2;
  wire [13:0] samples_xq_lane0;
  wire [13:0] samples_xq_lane1;
  wire [13:0] samples_xq_lane2;
  wire [13:0] samples_yi_lane0;
  wire [13:0] samples_yi_lane1;
  wire [13:0] samples_yi_lane2;
  wire [13:0] samples_yq_lane0;
  wire [13:0] samples_yq_lane1;
  wire [13:0] samples_yq_lane2;
  wire [1:0] saturations__correction;
  wire [3:0] saturations__dac;
  wire saturations__inner;
  wire [1:0] saturations__operator;
  wire saturations__output;
  wire [1:0] saturations__spectrum;
  wire [5:0] settings__CHANNELS;
  wire [11:0] settings__GAIN;
  wire [11:0] settings__LEVEL;
  wire [14:0] sine0_0_lane0;
  wire [14:0] sine0_1_lane0;
  wire [14:0] sine0_2_lane0;
  wire [14:0] sine1_0_lane0;
  wire [14:0] sine1_1_lane0;
  wire [14:0] sine1_2_lane0;
  wire [14:0] sine2_0_lane0;
  wire [14:0] sine2_1_lane0;
  wire [14:0] sine2_2_lane0;
  wire [14:0] sine3_0_lane0;
  wire [14:0] sine3_1_lane0;
  wire [14:0] sine3_2_lane0;
  wire [9:0] sine_strength0_lane0;
  wire [9:0] sine_strength1_lane0;
  wire [9:0] sine_strength2_lane0;
  wire [9:0] sine_strength3_lane0;
  wire [1:0] spectrum_count_lane0;
  wire spectrum_flag1_lane0;
  wire spectrum_flag1_lane1;
  wire spectrum_flag2_between_lane0;
  wire spectrum_flag2_lane0;
  wire spectrum_flag4_between_lane0;
  wire spectrum_flag4_between_lane0_d1;
  wire spectrum_flag4_lane0;
  wire spectrum_flag4_turns_0_lane0;
  wire step;
  wire \step$55 ;
  wire swap;
  wire swap_done;
  wire swap_lane0_d36;
  wire swap_lane0_d37;
  wire swap_lane0_d38;
  wire swap_lane0_d53;
  wire swap_lane0_d7;
  wire swap_lane0_d72;
  wire [2:0] tags;
  wire [2:0] tags_lane0_d72;
  wire tick0_2_0;
  wire tick0_2_1;
  wire [4:0] triplets1_xi_lane0;
  wire [4:0] triplets1_xi_lane1;
  wire [4:0] triplets1_xq_lane0;
  wire [4:0] triplets1_xq_lane1;
  wire [4:0] triplets1_yi_lane0;
  wire [4:0] triplets1_yi_lane1;
  wire [4:0] triplets1_yq_lane0;
  wire [4:0] triplets1_yq_lane1;
  wire valid;
  wire [31:0] wdata;
  wire [15:0] weights_x0_12_lane0;
  wire [15:0] weights_x0_13_lane0;
  wire [17:0] weights_x10_17_lane0;
  wire [17:0] weights_x10_8_lane0;
  wire [17:0] weights_x11_10_lane0;
  wire [17:0] weights_x11_15_lane0;
  wire [17:0] weights_x1_11_lane0;
  wire [17:0] weights_x1_14_lane0;
  wire [17:0] weights_x2_16_lane0;
  wire [17:0] weights_x2_9_lane0;
  wire [18:0] weights_x3_18_lane0;
  wire [18:0] weights_x3_7_lane0;
  wire [18:0] weights_x4_20_lane0;
  wire [18:0] weights_x4_5_lane0;
  wire [18:0] weights_x5_22_lane0;
  wire [18:0] weights_x5_3_lane0;
  wire [18:0] weights_x6_0_lane0;
  wire [18:0] weights_x6_1_lane0;
  wire [18:0] weights_x7_23_lane0;
  wire [18:0] weights_x7_2_lane0;
  wire [18:0] weights_x8_21_lane0;
  wire [18:0] weights_x8_4_lane0;
  wire [18:0] weights_x9_19_lane0;
  wire [18:0] weights_x9_6_lane0;
  wire weights_x_flag_lane0;
  wire [15:0] weights_y0_12_lane0;
  wire [15:0] weights_y0_13_lane0;
  wire [17:0] weights_y10_17_lane0;
  wire [17:0] weights_y10_8_lane0;
  wire [17:0] weights_y11_10_lane0;
  wire [17:0] weights_y11_15_lane0;
  wire [17:0] weights_y1_11_lane0;
  wire [17:0] weights_y1_14_lane0;
  wire [17:0] weights_y2_16_lane0;
  wire [17:0] weights_y2_9_lane0;
  wire [18:0] weights_y3_18_lane0;
  wire [18:0] weights_y3_7_lane0;
  wire [18:0] weights_y4_20_lane0;
  wire [18:0] weights_y4_5_lane0;
  wire [18:0] weights_y5_22_lane0;
  wire [18:0] weights_y5_3_lane0;
  wire [18:0] weights_y6_0_lane0;
  wire [18:0] weights_y6_1_lane0;
  wire [18:0] weights_y7_23_lane0;
  wire [18:0] weights_y7_2_lane0;
  wire [18:0] weights_y8_21_lane0;
  wire [18:0] weights_y8_4_lane0;
  wire [18:0] weights_y9_19_lane0;
  wire [18:0] weights_y9_6_lane0;
  wire weights_y_flag_lane0;
  wire wready;
  wire [41:0] write;
  wire [3:0] wstrb;
  wire wvalid;
  assign saturations__correction = result_taken ? correction_count_lane0 : 2'h0;
  assign saturations__spectrum = result_taken ? spectrum_count_lane0 : 2'h0;
  assign saturations__dac = result_taken ? dac_count_lane0 : 4'h0;
  assign swap_done = swap_lane0_d72 & arriving;
  assign rst = ~ aresetn;
  assign tick0_2_0 = ! phase;
  assign saturations__operator = result_taken ? operator_count_lane0 : 2'h0;
  fiberdpd_line3 a_lane0_line (
    .clk(aclk),
    .d(data[4:0]),
    .q13(a_lane0_d13),
    .q18(a_lane0_d18),
    .q21(a_lane0_d21),
    .step(step)
  );
  fiberdpd_line3 a_lane1_line (
    .clk(aclk),
    .d(data[9:5]),
    .q13(a_lane1_d13),
    .q18(a_lane1_d18),
    .q21(a_lane1_d21),
    .step(step)
  );
  fiberdpd_line13 bin_x0_saturated_lane0_line (
    .clk(aclk),
    .d(bin_x0_saturated_lane0),
    .q10(bin_x0_saturated_lane0_d10),
    .step(step),
    .tick(tick0_2_0)
  );
  fiberdpd_line13 bin_x10_saturated_lane0_line (
    .clk(aclk),
    .d(bin_x10_saturated_lane0),
    .q10(bin_x10_saturated_lane0_d10),
    .step(step),
    .tick(tick0_2_0)
  );
  fiberdpd_line13 bin_x11_saturated_lane0_line (
    .clk(aclk),
    .d(bin_x11_saturated_lane0),
    .q10(bin_x11_saturated_lane0_d10),
    .step(step),
    .tick(tick0_2_0)
  );
  fiberdpd_line13 bin_x1_saturated_lane0_line (
    .clk(aclk),
    .d(bin_x1_saturated_lane0),
    .q10(bin_x1_saturated_lane0_d10),
    .step(step),
    .tick(tick0_2_0)
  );
  fiberdpd_line13 bin_x2_saturated_lane0_line (
    .clk(aclk),
    .d(bin_x2_saturated_lane0),
    .q10(bin_x2_saturated_lane0_d10),
    .step(step),
    .tick(tick0_2_0)
  );
  fiberdpd_line13 bin_x3_saturated_lane0_line (
    .clk(aclk),
    .d(bin_x3_saturated_lane0),
    .q10(bin_x3_saturated_lane0_d10),
    .step(step),
    .tick(tick0_2_0)
  );
  fiberdpd_line13 bin_x4_saturated_lane0_line (
    .clk(aclk),
    .d(bin_x4_saturated_lane0),
    .q10(bin_x4_saturated_lane0_d10),
    .step(step),
    .tick(tick0_2_0)
  );
  fiberdpd_line13 bin_x5_saturated_lane0_line (
    .clk(aclk),
    .d(bin_x5_saturated_lane0),
    .q10(bin_x5_saturated_lane0_d10),
    .step(step),
    .tick(tick0_2_0)
  );
  fiberdpd_line13 bin_x6_saturated_lane0_line (
    .clk(aclk),
    .d(bin_x6_saturated_lane0),
    .q10(bin_x6_saturated_lane0_d10),
    .step(step),
    .tick(tick0_2_0)
  );
  fiberdpd_line13 bin_x7_saturated_lane0_line (
    .clk(aclk),
    .d(bin_x7_saturated_lane0),
    .q10(bin_x7_saturated_lane0_d10),
    .step(step),
    .tick(tick0_2_0)
  );
  fiberdpd_line13 bin_x8_saturated_lane0_line (
    .clk(aclk),
    .d(bin_x8_saturated_lane0),
    .q10(bin_x8_saturated_lane0_d10),
    .step(step),
    .tick(tick0_2_0)
  );
  fiberdpd_line13 bin_x9_saturated_lane0_line (
    .clk(aclk),
    .d(bin_x9_saturated_lane0),
    .q10(bin_x9_saturated_lane0_d10),
    .step(step),
    .tick(tick0_2_0)
  );
  fiberdpd_line13 bin_y0_saturated_lane0_line (
    .clk(aclk),
    .d(bin_y0_saturated_lane0),
    .q10(bin_y0_saturated_lane0_d10),
    .step(step),
    .tick(tick0_2_0)
  );
  fiberdpd_line13 bin_y10_saturated_lane0_line (
    .clk(aclk),
    .d(bin_y10_saturated_lane0),
    .q10(bin_y10_saturated_lane0_d10),
    .step(step),
    .tick(tick0_2_0)
  );
  fiberdpd_line13 bin_y11_saturated_lane0_line (
    .clk(aclk),
    .d(bin_y11_saturated_lane0),
    .q10(bin_y11_saturated_lane0_d10),
    .step(step),
    .tick(tick0_2_0)
  );
  fiberdpd_line13 bin_y1_saturated_lane0_line (
    .clk(aclk),
    .d(bin_y1_saturated_lane0),
    .q10(bin_y1_saturated_lane0_d10),
    .step(step),
    .tick(tick0_2_0)
  );
  fiberdpd_line13 bin_y2_saturated_lane0_line (
    .clk(aclk),
    .d(bin_y2_saturated_lane0),
    .q10(bin_y2_saturated_lane0_d10),
    .step(step),
    .tick(tick0_2_0)
  );
  fiberdpd_line13 bin_y3_saturated_lane0_line (
    .clk(aclk),
    .d(bin_y3_saturated_lane0),
    .q10(bin_y3_saturated_lane0_d10),
    .step(step),
    .tick(tick0_2_0)
  );
  fiberdpd_line13 bin_y4_saturated_lane0_line (
    .clk(aclk),
    .d(bin_y4_saturated_lane0),
    .q10(bin_y4_saturated_lane0_d10),
    .step(step),
    .tick(tick0_2_0)
  );
  fiberdpd_line13 bin_y5_saturated_lane0_line (
    .clk(aclk),
    .d(bin_y5_saturated_lane0),
    .q10(bin_y5_saturated_lane0_d10),
    .step(step),
    .tick(tick0_2_0)
  );
  fiberdpd_line13 bin_y6_saturated_lane0_line (
    .clk(aclk),
    .d(bin_y6_saturated_lane0),
    .q10(bin_y6_saturated_lane0_d10),
    .step(step),
    .tick(tick0_2_0)
  );
  fiberdpd_line13 bin_y7_saturated_lane0_line (
    .clk(aclk),
    .d(bin_y7_saturated_lane0),
    .q10(bin_y7_saturated_lane0_d10),
    .step(step),
    .tick(tick0_2_0)
  );
  fiberdpd_line13 bin_y8_saturated_lane0_line (
    .clk(aclk),
    .d(bin_y8_saturated_lane0),
    .q10(bin_y8_saturated_lane0_d10),
    .step(step),
    .tick(tick0_2_0)
  );
  fiberdpd_line13 bin_y9_saturated_lane0_line (
    .clk(aclk),
    .d(bin_y9_saturated_lane0),
    .q10(bin_y9_saturated_lane0_d10),
    .step(step),
    .tick(tick0_2_0)
  );
  fiberdpd_line16 channels_lane0_line (
    .clk(aclk),
    .d(settings__CHANNELS),
    .q67(channels_lane0_d67),
    .step(step)
  );
  fiberdpd_line7 correction_saturated_lane0_line (
    .clk(aclk),
    .d(correction_saturated_lane0),
    .q54(correction_saturated_lane0_d54),
    .step(step)
  );
  fiberdpd_line7 correction_saturated_lane1_line (
    .clk(aclk),
    .d(correction_saturated_lane1),
    .q54(correction_saturated_lane1_d54),
    .step(step)
  );
  fiberdpd_line5 correction_xq_lane0_line (
    .clk(aclk),
    .d({ correction_yq_lane0, correction_xq_lane0 }),
    .q1(correction_xq_lane0_d1),
    .step(step)
  );
  fiberdpd_line5 correction_xq_lane1_line (
    .clk(aclk),
    .d({ correction_yq_lane1, correction_xq_lane1 }),
    .q1(correction_xq_lane1_d1),
    .step(step)
  );
  fiberdpd_line17 dac_xi0_lane0_line (
    .clk(aclk),
    .d({ dac_xq2_lane0, dac_xq1_lane0, dac_xq0_lane0, dac_xi2_lane0, dac_xi1_lane0, dac_xi0_lane0 }),
    .q3(dac_xi0_lane0_d3),
    .step(step)
  );
  fiberdpd_line17 dac_yi0_lane0_line (
    .clk(aclk),
    .d({ dac_yq2_lane0, dac_yq1_lane0, dac_yq0_lane0, dac_yi2_lane0, dac_yi1_lane0, dac_yi0_lane0 }),
    .q3(dac_yi0_lane0_d3),
    .step(step)
  );
  fiberdpd_line12 forward_x_y0_lane0_line (
    .clk(aclk),
    .d({ forward_x_y1_lane0, forward_x_y0_lane0 }),
    .q4(forward_x_y0_lane0_d4),
    .step(step),
    .tick(tick0_2_0)
  );
  fiberdpd_line11 forward_x_y12_lane0_line (
    .clk(aclk),
    .d({ forward_x_y3_lane0, forward_x_y2_lane0, forward_x_y15_lane0, forward_x_y14_lane0, forward_x_y13_lane0, forward_x_y12_lane0 }),
    .q3(forward_x_y12_lane0_d3),
    .q4(forward_x_y12_lane0_d4),
    .q5(forward_x_y12_lane0_d5),
    .step(step),
    .tick(tick0_2_0)
  );
  fiberdpd_line9 forward_x_y4_lane0_line (
    .clk(aclk),
    .d({ forward_x_y11_lane0, forward_x_y10_lane0, forward_x_y7_lane0, forward_x_y6_lane0, forward_x_y5_lane0, forward_x_y4_lane0 }),
    .q1(forward_x_y4_lane0_d1),
    .q2(forward_x_y4_lane0_d2),
    .q3(forward_x_y4_lane0_d3),
    .q4(forward_x_y4_lane0_d4),
    .q5(forward_x_y4_lane0_d5),
    .q6(forward_x_y4_lane0_d6),
    .step(step),
    .tick(tick0_2_0)
  );
  fiberdpd_line10 forward_x_y8_lane0_line (
    .clk(aclk),
    .d({ forward_x_y9_lane0, forward_x_y8_lane0 }),
    .q1(forward_x_y8_lane0_d1),
    .q2(forward_x_y8_lane0_d2),
    .q3(forward_x_y8_lane0_d3),
    .q4(forward_x_y8_lane0_d4),
    .q5(forward_x_y8_lane0_d5),
    .step(step),
    .tick(tick0_2_0)
  );
  fiberdpd_line12 forward_y_y0_lane0_line (
    .clk(aclk),
    .d({ forward_y_y1_lane0, forward_y_y0_lane0 }),
    .q4(forward_y_y0_lane0_d4),
    .step(step),
    .tick(tick0_2_0)
  );
  fiberdpd_line11 forward_y_y12_lane0_line (
    .clk(aclk),
    .d({ forward_y_y3_lane0, forward_y_y2_lane0, forward_y_y15_lane0, forward_y_y14_lane0, forward_y_y13_lane0, forward_y_y12_lane0 }),
    .q3(forward_y_y12_lane0_d3),
    .q4(forward_y_y12_lane0_d4),
    .q5(forward_y_y12_lane0_d5),
    .step(step),
    .tick(tick0_2_0)
  );
  fiberdpd_line9 forward_y_y4_lane0_line (
    .clk(aclk),
    .d({ forward_y_y11_lane0, forward_y_y10_lane0, forward_y_y7_lane0, forward_y_y6_lane0, forward_y_y5_lane0, forward_y_y4_lane0 }),
    .q1(forward_y_y4_lane0_d1),
    .q2(forward_y_y4_lane0_d2),
    .q3(forward_y_y4_lane0_d3),
    .q4(forward_y_y4_lane0_d4),
    .q5(forward_y_y4_lane0_d5),
    .q6(forward_y_y4_lane0_d6),
    .step(step),
    .tick(tick0_2_0)
  );
  fiberdpd_line10 forward_y_y8_lane0_line (
    .clk(aclk),
    .d({ forward_y_y9_lane0, forward_y_y8_lane0 }),
    .q1(forward_y_y8_lane0_d1),
    .q2(forward_y_y8_lane0_d2),
    .q3(forward_y_y8_lane0_d3),
    .q4(forward_y_y8_lane0_d4),
    .q5(forward_y_y8_lane0_d5),
    .step(step),
    .tick(tick0_2_0)
  );
  fiberdpd_frame frame (
    .clk(aclk),
    .moving(moving),
    .phase(phase),
    .\port$457$0 (tags[1:0]),
    .rst(rst)
  );
  fiberdpd_line4 gain_lane0_line (
    .clk(aclk),
    .d(settings__GAIN),
    .q16(gain_lane0_d16),
    .step(step)
  );
  fiberdpd_line8 gate_xi_lane0_line (
    .clk(aclk),
    .d({ gate_yq_lane0, gate_yi_lane0, gate_xq_lane0, gate_xi_lane0 }),
    .q1(gate_xi_lane0_d1),
    .q2(gate_xi_lane0_d2),
    .q3(gate_xi_lane0_d3),
    .step(step)
  );
  fiberdpd_line8 gate_xi_lane1_line (
    .clk(aclk),
    .d({ gate_yq_lane1, gate_yi_lane1, gate_xq_lane1, gate_xi_lane1 }),
    .q1(gate_xi_lane1_d1),
    .q2(gate_xi_lane1_d2),
    .q3(gate_xi_lane1_d3),
    .step(step)
  );
  fiberdpd_line6 h0_0_saturated_lane0_line (
    .clk(aclk),
    .d(h0_0_saturated_lane0),
    .q58(h0_0_saturated_lane0_d58),
    .step(step)
  );
  fiberdpd_line6 h0_0_saturated_lane1_line (
    .clk(aclk),
    .d(h0_0_saturated_lane1),
    .q58(h0_0_saturated_lane1_d58),
    .step(step)
  );
  fiberdpd_line15 level_lane0_line (
    .clk(aclk),
    .d(settings__LEVEL),
    .q50(level_lane0_d50),
    .q62(level_lane0_d62),
    .step(step)
  );
  fiberdpd_line2 q0_4_sum_lane0_line (
    .clk(aclk),
    .d(q0_4_sum_lane0),
    .q2(q0_4_sum_lane0_d2),
    .step(step)
  );
  fiberdpd_line0 q0_4_sum_lane1_line (
    .clk(aclk),
    .d(q0_4_sum_lane1),
    .q3(q0_4_sum_lane1_d3),
    .step(step)
  );
  fiberdpd_line2 q0_5_sum_lane0_line (
    .clk(aclk),
    .d(q0_5_sum_lane0),
    .q2(q0_5_sum_lane0_d2),
    .step(step)
  );
  fiberdpd_line0 q0_5_sum_lane1_line (
    .clk(aclk),
    .d(q0_5_sum_lane1),
    .q3(q0_5_sum_lane1_d3),
    .step(step)
  );
  fiberdpd_registers registers (
    .araddr(s_axil_araddr),
    .arready(s_axil_arready),
    .arvalid(s_axil_arvalid),
    .awaddr(s_axil_awaddr),
    .awready(s_axil_awready),
    .awvalid(s_axil_awvalid),
    .bready(s_axil_bready),
    .bresp(s_axil_bresp),
    .bvalid(s_axil_bvalid),
    .changed(changed),
    .clearing(clearing),
    .clk(aclk),
    .rdata(s_axil_rdata),
    .restore(restore),
    .rready(s_axil_rready),
    .rresp(s_axil_rresp),
    .rst(rst),
    .rvalid(s_axil_rvalid),
    .saturations__correction(saturations__correction),
    .saturations__dac(saturations__dac),
    .saturations__inner(1'h0),
    .saturations__operator(saturations__operator),
    .saturations__output(1'h0),
    .saturations__spectrum(saturations__spectrum),
    .settings__CHANNELS(settings__CHANNELS),
    .settings__GAIN(settings__GAIN),
    .settings__LEVEL(settings__LEVEL),
    .step(step),
    .swap(swap),
    .swap_done(swap_done),
    .wdata(s_axil_wdata),
    .write(write),
    .wstrb(s_axil_wstrb),
    .wvalid(s_axil_wvalid)
  );
  fiberdpd_shell shell (
    .arriving(arriving),
    .changed(changed),
    .clearing(clearing),
    .clk(aclk),
    .data(data),
    .\data$20 (_04_),
    .m_valid(m_axis_tvalid),
    .moving(moving),
    .\port$0$13 (s_axis_tdata[9]),
    .\port$0$17 (s_axis_tdata[13]),
    .\port$0$20 (s_axis_tdata[17:16]),
    .\port$0$25 (s_axis_tdata[21]),
    .\port$0$29 (s_axis_tdata[25]),
    .\port$0$33 (s_axis_tdata[29]),
    .\port$0$4 (s_axis_tdata[1:0]),
    .\port$0$9 (s_axis_tdata[5]),
    .\port$308$0 (dac_xi0_lane0_d3),
    .\port$309$0 (dac_yi0_lane0_d3),
    .ready(m_axis_tready),
    .result_tags(result_tags),
    .result_taken(result_taken),
    .rst(rst),
    .s_last(s_axis_tlast),
    .s_ready(s_axis_tready),
    .s_valid(s_axis_tvalid),
    .step(step),
    .tags(tags)
  );
  fiberdpd_line14 spectrum_flag4_between_lane0_line (
    .clk(aclk),
    .d(spectrum_flag4_between_lane0),
    .q1(spectrum_flag4_between_lane0_d1),
    .step(step),
    .tick(tick0_2_1)
  );
  fiberdpd_line1 swap_lane0_line (
    .clk(aclk),
    .d(swap),
    .q36(swap_lane0_d36),
    .q37(swap_lane0_d37),
    .q38(swap_lane0_d38),
    .q53(swap_lane0_d53),
    .q7(swap_lane0_d7),
    .q72(swap_lane0_d72),
    .step(step)
  );
  fiberdpd_line18 tags_lane0_line (
    .clk(aclk),
    .d(tags),
    .q72(result_tags),
    .step(step)
  );
  fiberdpd_bank10 u_bank10 (
    .clk(aclk),
    .loaded10(loaded10_lane0),
    .loaded23(loaded23_lane0),
    .restore(restore),
    .step(step),
    .write(write)
  );
  fiberdpd_bank11 u_bank11 (
    .clk(aclk),
    .loaded11(loaded11_lane0),
    .loaded22(loaded22_lane0),
    .restore(restore),
    .step(step),
    .write(write)
  );
  fiberdpd_bank12 u_bank12 (
    .clk(aclk),
    .loaded12(loaded12_lane0),
    .loaded21(loaded21_lane0),
    .restore(restore),
    .step(step),
    .write(write)
  );
  fiberdpd_bank13 u_bank13 (
    .clk(aclk),
    .loaded13(loaded13_lane0),
    .loaded20(loaded20_lane0),
    .restore(restore),
    .step(step),
    .write(write)
  );
  fiberdpd_bank14 u_bank14 (
    .clk(aclk),
    .loaded14(loaded14_lane0),
    .loaded19(loaded19_lane0),
    .restore(restore),
    .step(step),
    .write(write)
  );
  fiberdpd_bank15 u_bank15 (
    .clk(aclk),
    .loaded15(loaded15_lane0),
    .loaded18(loaded18_lane0),
    .restore(restore),
    .step(step),
    .write(write)
  );
  fiberdpd_bank16 u_bank16 (
    .clk(aclk),
    .loaded16(loaded16_lane0),
    .loaded17(loaded17_lane0),
    .restore(restore),
    .step(step),
    .write(write)
  );
  fiberdpd_bank2 u_bank2 (
    .clk(aclk),
    .loaded2(loaded2_lane0),
    .restore(restore),
    .step(step),
    .write(write)
  );
  fiberdpd_bank28 u_bank28 (
    .clk(aclk),
    .loaded28(loaded28_lane0),
    .loaded29(loaded29_lane0),
    .restore(restore),
    .step(step),
    .write(write)
  );
  fiberdpd_bank30 u_bank30 (
    .clk(aclk),
    .loaded30(loaded30_lane0),
    .loaded51(loaded51_lane0),
    .restore(restore),
    .step(step),
    .write(write)
  );
  fiberdpd_bank31 u_bank31 (
    .clk(aclk),
    .loaded31(loaded31_lane0),
    .loaded50(loaded50_lane0),
    .restore(restore),
    .step(step),
    .write(write)
  );
  fiberdpd_bank32 u_bank32 (
    .clk(aclk),
    .loaded32(loaded32_lane0),
    .loaded49(loaded49_lane0),
    .restore(restore),
    .step(step),
    .write(write)
  );
  fiberdpd_bank33 u_bank33 (
    .clk(aclk),
    .loaded33(loaded33_lane0),
    .loaded48(loaded48_lane0),
    .restore(restore),
    .step(step),
    .write(write)
  );
  fiberdpd_bank34 u_bank34 (
    .clk(aclk),
    .loaded34(loaded34_lane0),
    .loaded47(loaded47_lane0),
    .restore(restore),
    .step(step),
    .write(write)
  );
  fiberdpd_bank35 u_bank35 (
    .clk(aclk),
    .loaded35(loaded35_lane0),
    .loaded46(loaded46_lane0),
    .restore(restore),
    .step(step),
    .write(write)
  );
  fiberdpd_bank36 u_bank36 (
    .clk(aclk),
    .loaded36(loaded36_lane0),
    .loaded45(loaded45_lane0),
    .restore(restore),
    .step(step),
    .write(write)
  );
  fiberdpd_bank37 u_bank37 (
    .clk(aclk),
    .loaded37(loaded37_lane0),
    .loaded44(loaded44_lane0),
    .restore(restore),
    .step(step),
    .write(write)
  );
  fiberdpd_bank38 u_bank38 (
    .clk(aclk),
    .loaded38(loaded38_lane0),
    .loaded43(loaded43_lane0),
    .restore(restore),
    .step(step),
    .write(write)
  );
  fiberdpd_bank39 u_bank39 (
    .clk(aclk),
    .loaded39(loaded39_lane0),
    .loaded42(loaded42_lane0),
    .restore(restore),
    .step(step),
    .write(write)
  );
  fiberdpd_bank4 u_bank4 (
    .clk(aclk),
    .loaded4(loaded4_lane0),
    .loaded5(loaded5_lane0),
    .restore(restore),
    .step(step),
    .write(write)
  );
  fiberdpd_bank40 u_bank40 (
    .clk(aclk),
    .loaded40(loaded40_lane0),
    .loaded41(loaded41_lane0),
    .restore(restore),
    .step(step),
    .write(write)
  );
  fiberdpd_bank52 u_bank52 (
    .clk(aclk),
    .loaded52(loaded52_lane0),
    .restore(restore),
    .step(step),
    .write(write)
  );
  fiberdpd_bank53 u_bank53 (
    .clk(aclk),
    .loaded53(loaded53_lane0),
    .restore(restore),
    .step(step),
    .write(write)
  );
  fiberdpd_bank54 u_bank54 (
    .clk(aclk),
    .loaded54(loaded54_lane0),
    .restore(restore),
    .step(step),
    .write(write)
  );
  fiberdpd_bank55 u_bank55 (
    .clk(aclk),
    .loaded55(loaded55_lane0),
    .restore(restore),
    .step(step),
    .write(write)
  );
  fiberdpd_bank6 u_bank6 (
    .clk(aclk),
    .loaded27(loaded27_lane0),
    .loaded6(loaded6_lane0),
    .restore(restore),
    .step(step),
    .write(write)
  );
  fiberdpd_bank7 u_bank7 (
    .clk(aclk),
    .loaded26(loaded26_lane0),
    .loaded7(loaded7_lane0),
    .restore(restore),
    .step(step),
    .write(write)
  );
  fiberdpd_bank8 u_bank8 (
    .clk(aclk),
    .loaded25(loaded25_lane0),
    .loaded8(loaded8_lane0),
    .restore(restore),
    .step(step),
    .write(write)
  );
  fiberdpd_bank9 u_bank9 (
    .clk(aclk),
    .loaded24(loaded24_lane0),
    .loaded9(loaded9_lane0),
    .restore(restore),
    .step(step),
    .write(write)
  );
  fiberdpd_bin11 u_bin_x0_lane0 (
    .clk(aclk),
    .saturated(bin_x0_saturated_lane0),
    .step(step),
    .weight0(weights_x0_12_lane0),
    .weight1(weights_x0_13_lane0),
    .x0_0i(forward_x_y0_lane0_d4[21:11]),
    .x0_0r(forward_x_y0_lane0_d4[10:0]),
    .x1_0i(forward_x_y0_lane0_d4[21:11]),
    .x1_0r(forward_x_y0_lane0_d4[10:0]),
    .y0(bin_x0_y0_lane0),
    .y1(bin_x0_y1_lane0)
  );
  fiberdpd_bin7 u_bin_x10_lane0 (
    .clk(aclk),
    .saturated(bin_x10_saturated_lane0),
    .step(step),
    .weight0(weights_x10_8_lane0),
    .weight1(weights_x10_17_lane0),
    .x0_0i(forward_x_y12_lane0_d3[21:11]),
    .x0_0r(forward_x_y12_lane0_d3[10:0]),
    .x0_1i(forward_x_y12_lane0_d4[21:11]),
    .x0_1r(forward_x_y12_lane0_d4[10:0]),
    .x0_2i(forward_x_y12_lane0_d5[21:11]),
    .x0_2r(forward_x_y12_lane0_d5[10:0]),
    .x1_0i(forward_x_y4_lane0_d3[21:11]),
    .x1_0r(forward_x_y4_lane0_d3[10:0]),
    .x1_1i(forward_x_y4_lane0_d4[21:11]),
    .x1_1r(forward_x_y4_lane0_d4[10:0]),
    .x1_2i(forward_x_y4_lane0_d5[21:11]),
    .x1_2r(forward_x_y4_lane0_d5[10:0]),
    .y0(bin_x10_y0_lane0),
    .y1(bin_x10_y1_lane0)
  );
  fiberdpd_bin9 u_bin_x11_lane0 (
    .clk(aclk),
    .saturated(bin_x11_saturated_lane0),
    .step(step),
    .weight0(weights_x11_10_lane0),
    .weight1(weights_x11_15_lane0),
    .x0_0i(forward_x_y12_lane0_d3[43:33]),
    .x0_0r(forward_x_y12_lane0_d3[32:22]),
    .x0_1i(forward_x_y12_lane0_d4[43:33]),
    .x0_1r(forward_x_y12_lane0_d4[32:22]),
    .x0_2i(forward_x_y12_lane0_d5[43:33]),
    .x0_2r(forward_x_y12_lane0_d5[32:22]),
    .x1_0i(forward_x_y12_lane0_d3[65:55]),
    .x1_0r(forward_x_y12_lane0_d3[54:44]),
    .x1_1i(forward_x_y12_lane0_d4[65:55]),
    .x1_1r(forward_x_y12_lane0_d4[54:44]),
    .x1_2i(forward_x_y12_lane0_d5[65:55]),
    .x1_2r(forward_x_y12_lane0_d5[54:44]),
    .y0(bin_x11_y0_lane0),
    .y1(bin_x11_y1_lane0)
  );
  fiberdpd_bin10 u_bin_x1_lane0 (
    .clk(aclk),
    .saturated(bin_x1_saturated_lane0),
    .step(step),
    .weight0(weights_x1_11_lane0),
    .weight1(weights_x1_14_lane0),
    .x0_0i(forward_x_y12_lane0_d3[43:33]),
    .x0_0r(forward_x_y12_lane0_d3[32:22]),
    .x0_1i(forward_x_y12_lane0_d4[43:33]),
    .x0_1r(forward_x_y12_lane0_d4[32:22]),
    .x0_2i(forward_x_y12_lane0_d5[43:33]),
    .x0_2r(forward_x_y12_lane0_d5[32:22]),
    .x1_0i(forward_x_y12_lane0_d3[65:55]),
    .x1_0r(forward_x_y12_lane0_d3[54:44]),
    .x1_1i(forward_x_y12_lane0_d4[65:55]),
    .x1_1r(forward_x_y12_lane0_d4[54:44]),
    .x1_2i(forward_x_y12_lane0_d5[65:55]),
    .x1_2r(forward_x_y12_lane0_d5[54:44]),
    .y0(bin_x1_y0_lane0),
    .y1(bin_x1_y1_lane0)
  );
  fiberdpd_bin8 u_bin_x2_lane0 (
    .clk(aclk),
    .saturated(bin_x2_saturated_lane0),
    .step(step),
    .weight0(weights_x2_9_lane0),
    .weight1(weights_x2_16_lane0),
    .x0_0i(forward_x_y12_lane0_d3[21:11]),
    .x0_0r(forward_x_y12_lane0_d3[10:0]),
    .x0_1i(forward_x_y12_lane0_d4[21:11]),
    .x0_1r(forward_x_y12_lane0_d4[10:0]),
    .x0_2i(forward_x_y12_lane0_d5[21:11]),
    .x0_2r(forward_x_y12_lane0_d5[10:0]),
    .x1_0i(forward_x_y4_lane0_d3[21:11]),
    .x1_0r(forward_x_y4_lane0_d3[10:0]),
    .x1_1i(forward_x_y4_lane0_d4[21:11]),
    .x1_1r(forward_x_y4_lane0_d4[10:0]),
    .x1_2i(forward_x_y4_lane0_d5[21:11]),
    .x1_2r(forward_x_y4_lane0_d5[10:0]),
    .y0(bin_x2_y0_lane0),
    .y1(bin_x2_y1_lane0)
  );
  fiberdpd_bin6 u_bin_x3_lane0 (
    .clk(aclk),
    .saturated(bin_x3_saturated_lane0),
    .step(step),
    .weight0(weights_x3_7_lane0),
    .weight1(weights_x3_18_lane0),
    .x0_0i(forward_x_y4_lane0_d1[65:55]),
    .x0_0r(forward_x_y4_lane0_d1[54:44]),
    .x0_1i(forward_x_y4_lane0_d2[65:55]),
    .x0_1r(forward_x_y4_lane0_d2[54:44]),
    .x0_2i(forward_x_y4_lane0_d3[65:55]),
    .x0_2r(forward_x_y4_lane0_d3[54:44]),
    .x0_3i(forward_x_y4_lane0_d4[65:55]),
    .x0_3r(forward_x_y4_lane0_d4[54:44]),
    .x0_4i(forward_x_y4_lane0_d5[65:55]),
    .x0_4r(forward_x_y4_lane0_d5[54:44]),
    .x1_0i(forward_x_y4_lane0_d1[43:33]),
    .x1_0r(forward_x_y4_lane0_d1[32:22]),
    .x1_1i(forward_x_y4_lane0_d2[43:33]),
    .x1_1r(forward_x_y4_lane0_d2[32:22]),
    .x1_2i(forward_x_y4_lane0_d3[43:33]),
    .x1_2r(forward_x_y4_lane0_d3[32:22]),
    .x1_3i(forward_x_y4_lane0_d4[43:33]),
    .x1_3r(forward_x_y4_lane0_d4[32:22]),
    .x1_4i(forward_x_y4_lane0_d5[43:33]),
    .x1_4r(forward_x_y4_lane0_d5[32:22]),
    .y0(bin_x3_y0_lane0),
    .y1(bin_x3_y1_lane0)
  );
  fiberdpd_bin4 u_bin_x4_lane0 (
    .clk(aclk),
    .saturated(bin_x4_saturated_lane0),
    .step(step),
    .weight0(weights_x4_5_lane0),
    .weight1(weights_x4_20_lane0),
    .x0_0i(forward_x_y8_lane0_d1[21:11]),
    .x0_0r(forward_x_y8_lane0_d1[10:0]),
    .x0_1i(forward_x_y8_lane0_d2[21:11]),
    .x0_1r(forward_x_y8_lane0_d2[10:0]),
    .x0_2i(forward_x_y8_lane0_d3[21:11]),
    .x0_2r(forward_x_y8_lane0_d3[10:0]),
    .x0_3i(forward_x_y8_lane0_d4[21:11]),
    .x0_3r(forward_x_y8_lane0_d4[10:0]),
    .x0_4i(forward_x_y8_lane0_d5[21:11]),
    .x0_4r(forward_x_y8_lane0_d5[10:0]),
    .x1_0i(forward_x_y8_lane0_d1[21:11]),
    .x1_0r(forward_x_y8_lane0_d1[10:0]),
    .x1_1i(forward_x_y8_lane0_d2[21:11]),
    .x1_1r(forward_x_y8_lane0_d2[10:0]),
    .x1_2i(forward_x_y8_lane0_d3[21:11]),
    .x1_2r(forward_x_y8_lane0_d3[10:0]),
    .x1_3i(forward_x_y8_lane0_d4[21:11]),
    .x1_3r(forward_x_y8_lane0_d4[10:0]),
    .x1_4i(forward_x_y8_lane0_d5[21:11]),
    .x1_4r(forward_x_y8_lane0_d5[10:0]),
    .y0(bin_x4_y0_lane0),
    .y1(bin_x4_y1_lane0)
  );
  fiberdpd_bin2 u_bin_x5_lane0 (
    .clk(aclk),
    .saturated(bin_x5_saturated_lane0),
    .step(step),
    .weight0(weights_x5_3_lane0),
    .weight1(weights_x5_22_lane0),
    .x0_0i(forward_x_y7_lane0),
    .x0_0r(forward_x_y6_lane0),
    .x0_1i(forward_x_y4_lane0_d1[43:33]),
    .x0_1r(forward_x_y4_lane0_d1[32:22]),
    .x0_2i(forward_x_y4_lane0_d2[43:33]),
    .x0_2r(forward_x_y4_lane0_d2[32:22]),
    .x0_3i(forward_x_y4_lane0_d3[43:33]),
    .x0_3r(forward_x_y4_lane0_d3[32:22]),
    .x0_4i(forward_x_y4_lane0_d4[43:33]),
    .x0_4r(forward_x_y4_lane0_d4[32:22]),
    .x0_5i(forward_x_y4_lane0_d5[43:33]),
    .x0_5r(forward_x_y4_lane0_d5[32:22]),
    .x0_6i(forward_x_y4_lane0_d6[43:33]),
    .x0_6r(forward_x_y4_lane0_d6[32:22]),
    .x1_0i(forward_x_y11_lane0),
    .x1_0r(forward_x_y10_lane0),
    .x1_1i(forward_x_y4_lane0_d1[65:55]),
    .x1_1r(forward_x_y4_lane0_d1[54:44]),
    .x1_2i(forward_x_y4_lane0_d2[65:55]),
    .x1_2r(forward_x_y4_lane0_d2[54:44]),
    .x1_3i(forward_x_y4_lane0_d3[65:55]),
    .x1_3r(forward_x_y4_lane0_d3[54:44]),
    .x1_4i(forward_x_y4_lane0_d4[65:55]),
    .x1_4r(forward_x_y4_lane0_d4[54:44]),
    .x1_5i(forward_x_y4_lane0_d5[65:55]),
    .x1_5r(forward_x_y4_lane0_d5[54:44]),
    .x1_6i(forward_x_y4_lane0_d6[65:55]),
    .x1_6r(forward_x_y4_lane0_d6[54:44]),
    .y0(bin_x5_y0_lane0),
    .y1(bin_x5_y1_lane0)
  );
  fiberdpd_bin0 u_bin_x6_lane0 (
    .clk(aclk),
    .saturated(bin_x6_saturated_lane0),
    .step(step),
    .weight0(weights_x6_0_lane0),
    .weight1(weights_x6_1_lane0),
    .x0_0i(forward_x_y5_lane0),
    .x0_0r(forward_x_y4_lane0),
    .x0_1i(forward_x_y4_lane0_d1[21:11]),
    .x0_1r(forward_x_y4_lane0_d1[10:0]),
    .x0_2i(forward_x_y4_lane0_d2[21:11]),
    .x0_2r(forward_x_y4_lane0_d2[10:0]),
    .x0_3i(forward_x_y4_lane0_d3[21:11]),
    .x0_3r(forward_x_y4_lane0_d3[10:0]),
    .x0_4i(forward_x_y4_lane0_d4[21:11]),
    .x0_4r(forward_x_y4_lane0_d4[10:0]),
    .x0_5i(forward_x_y4_lane0_d5[21:11]),
    .x0_5r(forward_x_y4_lane0_d5[10:0]),
    .x0_6i(forward_x_y4_lane0_d6[21:11]),
    .x0_6r(forward_x_y4_lane0_d6[10:0]),
    .x1_0i(forward_x_y5_lane0),
    .x1_0r(forward_x_y4_lane0),
    .x1_1i(forward_x_y4_lane0_d1[21:11]),
    .x1_1r(forward_x_y4_lane0_d1[10:0]),
    .x1_2i(forward_x_y4_lane0_d2[21:11]),
    .x1_2r(forward_x_y4_lane0_d2[10:0]),
    .x1_3i(forward_x_y4_lane0_d3[21:11]),
    .x1_3r(forward_x_y4_lane0_d3[10:0]),
    .x1_4i(forward_x_y4_lane0_d4[21:11]),
    .x1_4r(forward_x_y4_lane0_d4[10:0]),
    .x1_5i(forward_x_y4_lane0_d5[21:11]),
    .x1_5r(forward_x_y4_lane0_d5[10:0]),
    .x1_6i(forward_x_y4_lane0_d6[21:11]),
    .x1_6r(forward_x_y4_lane0_d6[10:0]),
    .y0(bin_x6_y0_lane0),
    .y1(bin_x6_y1_lane0)
  );
  fiberdpd_bin1 u_bin_x7_lane0 (
    .clk(aclk),
    .saturated(bin_x7_saturated_lane0),
    .step(step),
    .weight0(weights_x7_2_lane0),
    .weight1(weights_x7_23_lane0),
    .x0_0i(forward_x_y7_lane0),
    .x0_0r(forward_x_y6_lane0),
    .x0_1i(forward_x_y4_lane0_d1[43:33]),
    .x0_1r(forward_x_y4_lane0_d1[32:22]),
    .x0_2i(forward_x_y4_lane0_d2[43:33]),
    .x0_2r(forward_x_y4_lane0_d2[32:22]),
    .x0_3i(forward_x_y4_lane0_d3[43:33]),
    .x0_3r(forward_x_y4_lane0_d3[32:22]),
    .x0_4i(forward_x_y4_lane0_d4[43:33]),
    .x0_4r(forward_x_y4_lane0_d4[32:22]),
    .x0_5i(forward_x_y4_lane0_d5[43:33]),
    .x0_5r(forward_x_y4_lane0_d5[32:22]),
    .x0_6i(forward_x_y4_lane0_d6[43:33]),
    .x0_6r(forward_x_y4_lane0_d6[32:22]),
    .x1_0i(forward_x_y11_lane0),
    .x1_0r(forward_x_y10_lane0),
    .x1_1i(forward_x_y4_lane0_d1[65:55]),
    .x1_1r(forward_x_y4_lane0_d1[54:44]),
    .x1_2i(forward_x_y4_lane0_d2[65:55]),
    .x1_2r(forward_x_y4_lane0_d2[54:44]),
    .x1_3i(forward_x_y4_lane0_d3[65:55]),
    .x1_3r(forward_x_y4_lane0_d3[54:44]),
    .x1_4i(forward_x_y4_lane0_d4[65:55]),
    .x1_4r(forward_x_y4_lane0_d4[54:44]),
    .x1_5i(forward_x_y4_lane0_d5[65:55]),
    .x1_5r(forward_x_y4_lane0_d5[54:44]),
    .x1_6i(forward_x_y4_lane0_d6[65:55]),
    .x1_6r(forward_x_y4_lane0_d6[54:44]),
    .y0(bin_x7_y0_lane0),
    .y1(bin_x7_y1_lane0)
  );
  fiberdpd_bin3 u_bin_x8_lane0 (
    .clk(aclk),
    .saturated(bin_x8_saturated_lane0),
    .step(step),
    .weight0(weights_x8_4_lane0),
    .weight1(weights_x8_21_lane0),
    .x0_0i(forward_x_y8_lane0_d1[21:11]),
    .x0_0r(forward_x_y8_lane0_d1[10:0]),
    .x0_1i(forward_x_y8_lane0_d2[21:11]),
    .x0_1r(forward_x_y8_lane0_d2[10:0]),
    .x0_2i(forward_x_y8_lane0_d3[21:11]),
    .x0_2r(forward_x_y8_lane0_d3[10:0]),
    .x0_3i(forward_x_y8_lane0_d4[21:11]),
    .x0_3r(forward_x_y8_lane0_d4[10:0]),
    .x0_4i(forward_x_y8_lane0_d5[21:11]),
    .x0_4r(forward_x_y8_lane0_d5[10:0]),
    .x1_0i(forward_x_y8_lane0_d1[21:11]),
    .x1_0r(forward_x_y8_lane0_d1[10:0]),
    .x1_1i(forward_x_y8_lane0_d2[21:11]),
    .x1_1r(forward_x_y8_lane0_d2[10:0]),
    .x1_2i(forward_x_y8_lane0_d3[21:11]),
    .x1_2r(forward_x_y8_lane0_d3[10:0]),
    .x1_3i(forward_x_y8_lane0_d4[21:11]),
    .x1_3r(forward_x_y8_lane0_d4[10:0]),
    .x1_4i(forward_x_y8_lane0_d5[21:11]),
    .x1_4r(forward_x_y8_lane0_d5[10:0]),
    .y0(bin_x8_y0_lane0),
    .y1(bin_x8_y1_lane0)
  );
  fiberdpd_bin5 u_bin_x9_lane0 (
    .clk(aclk),
    .saturated(bin_x9_saturated_lane0),
    .step(step),
    .weight0(weights_x9_6_lane0),
    .weight1(weights_x9_19_lane0),
    .x0_0i(forward_x_y4_lane0_d1[65:55]),
    .x0_0r(forward_x_y4_lane0_d1[54:44]),
    .x0_1i(forward_x_y4_lane0_d2[65:55]),
    .x0_1r(forward_x_y4_lane0_d2[54:44]),
    .x0_2i(forward_x_y4_lane0_d3[65:55]),
    .x0_2r(forward_x_y4_lane0_d3[54:44]),
    .x0_3i(forward_x_y4_lane0_d4[65:55]),
    .x0_3r(forward_x_y4_lane0_d4[54:44]),
    .x0_4i(forward_x_y4_lane0_d5[65:55]),
    .x0_4r(forward_x_y4_lane0_d5[54:44]),
    .x1_0i(forward_x_y4_lane0_d1[43:33]),
    .x1_0r(forward_x_y4_lane0_d1[32:22]),
    .x1_1i(forward_x_y4_lane0_d2[43:33]),
    .x1_1r(forward_x_y4_lane0_d2[32:22]),
    .x1_2i(forward_x_y4_lane0_d3[43:33]),
    .x1_2r(forward_x_y4_lane0_d3[32:22]),
    .x1_3i(forward_x_y4_lane0_d4[43:33]),
    .x1_3r(forward_x_y4_lane0_d4[32:22]),
    .x1_4i(forward_x_y4_lane0_d5[43:33]),
    .x1_4r(forward_x_y4_lane0_d5[32:22]),
    .y0(bin_x9_y0_lane0),
    .y1(bin_x9_y1_lane0)
  );
  fiberdpd_bin11 u_bin_y0_lane0 (
    .clk(aclk),
    .saturated(bin_y0_saturated_lane0),
    .step(step),
    .weight0(weights_y0_12_lane0),
    .weight1(weights_y0_13_lane0),
    .x0_0i(forward_y_y0_lane0_d4[21:11]),
    .x0_0r(forward_y_y0_lane0_d4[10:0]),
    .x1_0i(forward_y_y0_lane0_d4[21:11]),
    .x1_0r(forward_y_y0_lane0_d4[10:0]),
    .y0(bin_y0_y0_lane0),
    .y1(bin_y0_y1_lane0)
  );
  fiberdpd_bin7 u_bin_y10_lane0 (
    .clk(aclk),
    .saturated(bin_y10_saturated_lane0),
    .step(step),
    .weight0(weights_y10_8_lane0),
    .weight1(weights_y10_17_lane0),
    .x0_0i(forward_y_y12_lane0_d3[21:11]),
    .x0_0r(forward_y_y12_lane0_d3[10:0]),
    .x0_1i(forward_y_y12_lane0_d4[21:11]),
    .x0_1r(forward_y_y12_lane0_d4[10:0]),
    .x0_2i(forward_y_y12_lane0_d5[21:11]),
    .x0_2r(forward_y_y12_lane0_d5[10:0]),
    .x1_0i(forward_y_y4_lane0_d3[21:11]),
    .x1_0r(forward_y_y4_lane0_d3[10:0]),
    .x1_1i(forward_y_y4_lane0_d4[21:11]),
    .x1_1r(forward_y_y4_lane0_d4[10:0]),
    .x1_2i(forward_y_y4_lane0_d5[21:11]),
    .x1_2r(forward_y_y4_lane0_d5[10:0]),
    .y0(bin_y10_y0_lane0),
    .y1(bin_y10_y1_lane0)
  );
  fiberdpd_bin9 u_bin_y11_lane0 (
    .clk(aclk),
    .saturated(bin_y11_saturated_lane0),
    .step(step),
    .weight0(weights_y11_10_lane0),
    .weight1(weights_y11_15_lane0),
    .x0_0i(forward_y_y12_lane0_d3[43:33]),
    .x0_0r(forward_y_y12_lane0_d3[32:22]),
    .x0_1i(forward_y_y12_lane0_d4[43:33]),
    .x0_1r(forward_y_y12_lane0_d4[32:22]),
    .x0_2i(forward_y_y12_lane0_d5[43:33]),
    .x0_2r(forward_y_y12_lane0_d5[32:22]),
    .x1_0i(forward_y_y12_lane0_d3[65:55]),
    .x1_0r(forward_y_y12_lane0_d3[54:44]),
    .x1_1i(forward_y_y12_lane0_d4[65:55]),
    .x1_1r(forward_y_y12_lane0_d4[54:44]),
    .x1_2i(forward_y_y12_lane0_d5[65:55]),
    .x1_2r(forward_y_y12_lane0_d5[54:44]),
    .y0(bin_y11_y0_lane0),
    .y1(bin_y11_y1_lane0)
  );
  fiberdpd_bin10 u_bin_y1_lane0 (
    .clk(aclk),
    .saturated(bin_y1_saturated_lane0),
    .step(step),
    .weight0(weights_y1_11_lane0),
    .weight1(weights_y1_14_lane0),
    .x0_0i(forward_y_y12_lane0_d3[43:33]),
    .x0_0r(forward_y_y12_lane0_d3[32:22]),
    .x0_1i(forward_y_y12_lane0_d4[43:33]),
    .x0_1r(forward_y_y12_lane0_d4[32:22]),
    .x0_2i(forward_y_y12_lane0_d5[43:33]),
    .x0_2r(forward_y_y12_lane0_d5[32:22]),
    .x1_0i(forward_y_y12_lane0_d3[65:55]),
    .x1_0r(forward_y_y12_lane0_d3[54:44]),
    .x1_1i(forward_y_y12_lane0_d4[65:55]),
    .x1_1r(forward_y_y12_lane0_d4[54:44]),
    .x1_2i(forward_y_y12_lane0_d5[65:55]),
    .x1_2r(forward_y_y12_lane0_d5[54:44]),
    .y0(bin_y1_y0_lane0),
    .y1(bin_y1_y1_lane0)
  );
  fiberdpd_bin8 u_bin_y2_lane0 (
    .clk(aclk),
    .saturated(bin_y2_saturated_lane0),
    .step(step),
    .weight0(weights_y2_9_lane0),
    .weight1(weights_y2_16_lane0),
    .x0_0i(forward_y_y12_lane0_d3[21:11]),
    .x0_0r(forward_y_y12_lane0_d3[10:0]),
    .x0_1i(forward_y_y12_lane0_d4[21:11]),
    .x0_1r(forward_y_y12_lane0_d4[10:0]),
    .x0_2i(forward_y_y12_lane0_d5[21:11]),
    .x0_2r(forward_y_y12_lane0_d5[10:0]),
    .x1_0i(forward_y_y4_lane0_d3[21:11]),
    .x1_0r(forward_y_y4_lane0_d3[10:0]),
    .x1_1i(forward_y_y4_lane0_d4[21:11]),
    .x1_1r(forward_y_y4_lane0_d4[10:0]),
    .x1_2i(forward_y_y4_lane0_d5[21:11]),
    .x1_2r(forward_y_y4_lane0_d5[10:0]),
    .y0(bin_y2_y0_lane0),
    .y1(bin_y2_y1_lane0)
  );
  fiberdpd_bin6 u_bin_y3_lane0 (
    .clk(aclk),
    .saturated(bin_y3_saturated_lane0),
    .step(step),
    .weight0(weights_y3_7_lane0),
    .weight1(weights_y3_18_lane0),
    .x0_0i(forward_y_y4_lane0_d1[65:55]),
    .x0_0r(forward_y_y4_lane0_d1[54:44]),
    .x0_1i(forward_y_y4_lane0_d2[65:55]),
    .x0_1r(forward_y_y4_lane0_d2[54:44]),
    .x0_2i(forward_y_y4_lane0_d3[65:55]),
    .x0_2r(forward_y_y4_lane0_d3[54:44]),
    .x0_3i(forward_y_y4_lane0_d4[65:55]),
    .x0_3r(forward_y_y4_lane0_d4[54:44]),
    .x0_4i(forward_y_y4_lane0_d5[65:55]),
    .x0_4r(forward_y_y4_lane0_d5[54:44]),
    .x1_0i(forward_y_y4_lane0_d1[43:33]),
    .x1_0r(forward_y_y4_lane0_d1[32:22]),
    .x1_1i(forward_y_y4_lane0_d2[43:33]),
    .x1_1r(forward_y_y4_lane0_d2[32:22]),
    .x1_2i(forward_y_y4_lane0_d3[43:33]),
    .x1_2r(forward_y_y4_lane0_d3[32:22]),
    .x1_3i(forward_y_y4_lane0_d4[43:33]),
    .x1_3r(forward_y_y4_lane0_d4[32:22]),
    .x1_4i(forward_y_y4_lane0_d5[43:33]),
    .x1_4r(forward_y_y4_lane0_d5[32:22]),
    .y0(bin_y3_y0_lane0),
    .y1(bin_y3_y1_lane0)
  );
  fiberdpd_bin4 u_bin_y4_lane0 (
    .clk(aclk),
    .saturated(bin_y4_saturated_lane0),
    .step(step),
    .weight0(weights_y4_5_lane0),
    .weight1(weights_y4_20_lane0),
    .x0_0i(forward_y_y8_lane0_d1[21:11]),
    .x0_0r(forward_y_y8_lane0_d1[10:0]),
    .x0_1i(forward_y_y8_lane0_d2[21:11]),
    .x0_1r(forward_y_y8_lane0_d2[10:0]),
    .x0_2i(forward_y_y8_lane0_d3[21:11]),
    .x0_2r(forward_y_y8_lane0_d3[10:0]),
    .x0_3i(forward_y_y8_lane0_d4[21:11]),
    .x0_3r(forward_y_y8_lane0_d4[10:0]),
    .x0_4i(forward_y_y8_lane0_d5[21:11]),
    .x0_4r(forward_y_y8_lane0_d5[10:0]),
    .x1_0i(forward_y_y8_lane0_d1[21:11]),
    .x1_0r(forward_y_y8_lane0_d1[10:0]),
    .x1_1i(forward_y_y8_lane0_d2[21:11]),
    .x1_1r(forward_y_y8_lane0_d2[10:0]),
    .x1_2i(forward_y_y8_lane0_d3[21:11]),
    .x1_2r(forward_y_y8_lane0_d3[10:0]),
    .x1_3i(forward_y_y8_lane0_d4[21:11]),
    .x1_3r(forward_y_y8_lane0_d4[10:0]),
    .x1_4i(forward_y_y8_lane0_d5[21:11]),
    .x1_4r(forward_y_y8_lane0_d5[10:0]),
    .y0(bin_y4_y0_lane0),
    .y1(bin_y4_y1_lane0)
  );
  fiberdpd_bin2 u_bin_y5_lane0 (
    .clk(aclk),
    .saturated(bin_y5_saturated_lane0),
    .step(step),
    .weight0(weights_y5_3_lane0),
    .weight1(weights_y5_22_lane0),
    .x0_0i(forward_y_y7_lane0),
    .x0_0r(forward_y_y6_lane0),
    .x0_1i(forward_y_y4_lane0_d1[43:33]),
    .x0_1r(forward_y_y4_lane0_d1[32:22]),
    .x0_2i(forward_y_y4_lane0_d2[43:33]),
    .x0_2r(forward_y_y4_lane0_d2[32:22]),
    .x0_3i(forward_y_y4_lane0_d3[43:33]),
    .x0_3r(forward_y_y4_lane0_d3[32:22]),
    .x0_4i(forward_y_y4_lane0_d4[43:33]),
    .x0_4r(forward_y_y4_lane0_d4[32:22]),
    .x0_5i(forward_y_y4_lane0_d5[43:33]),
    .x0_5r(forward_y_y4_lane0_d5[32:22]),
    .x0_6i(forward_y_y4_lane0_d6[43:33]),
    .x0_6r(forward_y_y4_lane0_d6[32:22]),
    .x1_0i(forward_y_y11_lane0),
    .x1_0r(forward_y_y10_lane0),
    .x1_1i(forward_y_y4_lane0_d1[65:55]),
    .x1_1r(forward_y_y4_lane0_d1[54:44]),
    .x1_2i(forward_y_y4_lane0_d2[65:55]),
    .x1_2r(forward_y_y4_lane0_d2[54:44]),
    .x1_3i(forward_y_y4_lane0_d3[65:55]),
    .x1_3r(forward_y_y4_lane0_d3[54:44]),
    .x1_4i(forward_y_y4_lane0_d4[65:55]),
    .x1_4r(forward_y_y4_lane0_d4[54:44]),
    .x1_5i(forward_y_y4_lane0_d5[65:55]),
    .x1_5r(forward_y_y4_lane0_d5[54:44]),
    .x1_6i(forward_y_y4_lane0_d6[65:55]),
    .x1_6r(forward_y_y4_lane0_d6[54:44]),
    .y0(bin_y5_y0_lane0),
    .y1(bin_y5_y1_lane0)
  );
  fiberdpd_bin0 u_bin_y6_lane0 (
    .clk(aclk),
    .saturated(bin_y6_saturated_lane0),
    .step(step),
    .weight0(weights_y6_0_lane0),
    .weight1(weights_y6_1_lane0),
    .x0_0i(forward_y_y5_lane0),
    .x0_0r(forward_y_y4_lane0),
    .x0_1i(forward_y_y4_lane0_d1[21:11]),
    .x0_1r(forward_y_y4_lane0_d1[10:0]),
    .x0_2i(forward_y_y4_lane0_d2[21:11]),
    .x0_2r(forward_y_y4_lane0_d2[10:0]),
    .x0_3i(forward_y_y4_lane0_d3[21:11]),
    .x0_3r(forward_y_y4_lane0_d3[10:0]),
    .x0_4i(forward_y_y4_lane0_d4[21:11]),
    .x0_4r(forward_y_y4_lane0_d4[10:0]),
    .x0_5i(forward_y_y4_lane0_d5[21:11]),
    .x0_5r(forward_y_y4_lane0_d5[10:0]),
    .x0_6i(forward_y_y4_lane0_d6[21:11]),
    .x0_6r(forward_y_y4_lane0_d6[10:0]),
    .x1_0i(forward_y_y5_lane0),
    .x1_0r(forward_y_y4_lane0),
    .x1_1i(forward_y_y4_lane0_d1[21:11]),
    .x1_1r(forward_y_y4_lane0_d1[10:0]),
    .x1_2i(forward_y_y4_lane0_d2[21:11]),
    .x1_2r(forward_y_y4_lane0_d2[10:0]),
    .x1_3i(forward_y_y4_lane0_d3[21:11]),
    .x1_3r(forward_y_y4_lane0_d3[10:0]),
    .x1_4i(forward_y_y4_lane0_d4[21:11]),
    .x1_4r(forward_y_y4_lane0_d4[10:0]),
    .x1_5i(forward_y_y4_lane0_d5[21:11]),
    .x1_5r(forward_y_y4_lane0_d5[10:0]),
    .x1_6i(forward_y_y4_lane0_d6[21:11]),
    .x1_6r(forward_y_y4_lane0_d6[10:0]),
    .y0(bin_y6_y0_lane0),
    .y1(bin_y6_y1_lane0)
  );
  fiberdpd_bin1 u_bin_y7_lane0 (
    .clk(aclk),
    .saturated(bin_y7_saturated_lane0),
    .step(step),
    .weight0(weights_y7_2_lane0),
    .weight1(weights_y7_23_lane0),
    .x0_0i(forward_y_y7_lane0),
    .x0_0r(forward_y_y6_lane0),
    .x0_1i(forward_y_y4_lane0_d1[43:33]),
    .x0_1r(forward_y_y4_lane0_d1[32:22]),
    .x0_2i(forward_y_y4_lane0_d2[43:33]),
    .x0_2r(forward_y_y4_lane0_d2[32:22]),
    .x0_3i(forward_y_y4_lane0_d3[43:33]),
    .x0_3r(forward_y_y4_lane0_d3[32:22]),
    .x0_4i(forward_y_y4_lane0_d4[43:33]),
    .x0_4r(forward_y_y4_lane0_d4[32:22]),
    .x0_5i(forward_y_y4_lane0_d5[43:33]),
    .x0_5r(forward_y_y4_lane0_d5[32:22]),
    .x0_6i(forward_y_y4_lane0_d6[43:33]),
    .x0_6r(forward_y_y4_lane0_d6[32:22]),
    .x1_0i(forward_y_y11_lane0),
    .x1_0r(forward_y_y10_lane0),
    .x1_1i(forward_y_y4_lane0_d1[65:55]),
    .x1_1r(forward_y_y4_lane0_d1[54:44]),
    .x1_2i(forward_y_y4_lane0_d2[65:55]),
    .x1_2r(forward_y_y4_lane0_d2[54:44]),
    .x1_3i(forward_y_y4_lane0_d3[65:55]),
    .x1_3r(forward_y_y4_lane0_d3[54:44]),
    .x1_4i(forward_y_y4_lane0_d4[65:55]),
    .x1_4r(forward_y_y4_lane0_d4[54:44]),
    .x1_5i(forward_y_y4_lane0_d5[65:55]),
    .x1_5r(forward_y_y4_lane0_d5[54:44]),
    .x1_6i(forward_y_y4_lane0_d6[65:55]),
    .x1_6r(forward_y_y4_lane0_d6[54:44]),
    .y0(bin_y7_y0_lane0),
    .y1(bin_y7_y1_lane0)
  );
  fiberdpd_bin3 u_bin_y8_lane0 (
    .clk(aclk),
    .saturated(bin_y8_saturated_lane0),
    .step(step),
    .weight0(weights_y8_4_lane0),
    .weight1(weights_y8_21_lane0),
    .x0_0i(forward_y_y8_lane0_d1[21:11]),
    .x0_0r(forward_y_y8_lane0_d1[10:0]),
    .x0_1i(forward_y_y8_lane0_d2[21:11]),
    .x0_1r(forward_y_y8_lane0_d2[10:0]),
    .x0_2i(forward_y_y8_lane0_d3[21:11]),
    .x0_2r(forward_y_y8_lane0_d3[10:0]),
    .x0_3i(forward_y_y8_lane0_d4[21:11]),
    .x0_3r(forward_y_y8_lane0_d4[10:0]),
    .x0_4i(forward_y_y8_lane0_d5[21:11]),
    .x0_4r(forward_y_y8_lane0_d5[10:0]),
    .x1_0i(forward_y_y8_lane0_d1[21:11]),
    .x1_0r(forward_y_y8_lane0_d1[10:0]),
    .x1_1i(forward_y_y8_lane0_d2[21:11]),
    .x1_1r(forward_y_y8_lane0_d2[10:0]),
    .x1_2i(forward_y_y8_lane0_d3[21:11]),
    .x1_2r(forward_y_y8_lane0_d3[10:0]),
    .x1_3i(forward_y_y8_lane0_d4[21:11]),
    .x1_3r(forward_y_y8_lane0_d4[10:0]),
    .x1_4i(forward_y_y8_lane0_d5[21:11]),
    .x1_4r(forward_y_y8_lane0_d5[10:0]),
    .y0(bin_y8_y0_lane0),
    .y1(bin_y8_y1_lane0)
  );
  fiberdpd_bin5 u_bin_y9_lane0 (
    .clk(aclk),
    .saturated(bin_y9_saturated_lane0),
    .step(step),
    .weight0(weights_y9_6_lane0),
    .weight1(weights_y9_19_lane0),
    .x0_0i(forward_y_y4_lane0_d1[65:55]),
    .x0_0r(forward_y_y4_lane0_d1[54:44]),
    .x0_1i(forward_y_y4_lane0_d2[65:55]),
    .x0_1r(forward_y_y4_lane0_d2[54:44]),
    .x0_2i(forward_y_y4_lane0_d3[65:55]),
    .x0_2r(forward_y_y4_lane0_d3[54:44]),
    .x0_3i(forward_y_y4_lane0_d4[65:55]),
    .x0_3r(forward_y_y4_lane0_d4[54:44]),
    .x0_4i(forward_y_y4_lane0_d5[65:55]),
    .x0_4r(forward_y_y4_lane0_d5[54:44]),
    .x1_0i(forward_y_y4_lane0_d1[43:33]),
    .x1_0r(forward_y_y4_lane0_d1[32:22]),
    .x1_1i(forward_y_y4_lane0_d2[43:33]),
    .x1_1r(forward_y_y4_lane0_d2[32:22]),
    .x1_2i(forward_y_y4_lane0_d3[43:33]),
    .x1_2r(forward_y_y4_lane0_d3[32:22]),
    .x1_3i(forward_y_y4_lane0_d4[43:33]),
    .x1_3r(forward_y_y4_lane0_d4[32:22]),
    .x1_4i(forward_y_y4_lane0_d5[43:33]),
    .x1_4r(forward_y_y4_lane0_d5[32:22]),
    .y0(bin_y9_y0_lane0),
    .y1(bin_y9_y1_lane0)
  );
  fiberdpd_correction_count u_correction_count (
    .clk(aclk),
    .correction_count(correction_count_lane0),
    .correction_flag1(correction_flag1_lane0),
    .correction_flag1_p1(correction_flag1_lane1),
    .step(step)
  );
  fiberdpd_correction_flag1 u_correction_flag1_lane0 (
    .clk(aclk),
    .correction_flag1(correction_flag1_lane0),
    .correction_saturated(correction_saturated_lane0_d54),
    .step(step)
  );
  fiberdpd_correction_flag1 u_correction_flag1_lane1 (
    .clk(aclk),
    .correction_flag1(correction_flag1_lane1),
    .correction_saturated(correction_saturated_lane1_d54),
    .step(step)
  );
  fiberdpd_correction u_correction_lane0 (
    .clk(aclk),
    .correction_saturated(correction_saturated_lane0),
    .correction_xi(correction_xi_lane0),
    .correction_xq(correction_xq_lane0),
    .correction_yi(correction_yi_lane0),
    .correction_yq(correction_yq_lane0),
    .first_xi(first_xi_lane0),
    .first_xq(first_xq_lane0),
    .first_yi(first_yi_lane0),
    .first_yq(first_yq_lane0),
    .step(step)
  );
  fiberdpd_correction u_correction_lane1 (
    .clk(aclk),
    .correction_saturated(correction_saturated_lane1),
    .correction_xi(correction_xi_lane1),
    .correction_xq(correction_xq_lane1),
    .correction_yi(correction_yi_lane1),
    .correction_yq(correction_yq_lane1),
    .first_xi(first_xi_lane1),
    .first_xq(first_xq_lane1),
    .first_yi(first_yi_lane1),
    .first_yq(first_yq_lane1),
    .step(step)
  );
  fiberdpd_dac_count u_dac_count (
    .clk(aclk),
    .dac_count(dac_count_lane0),
    .dac_x_count(dac_x_count_lane0),
    .dac_y_count(dac_y_count_lane0),
    .step(step)
  );
  fiberdpd_dac_x_count u_dac_x_count (
    .clk(aclk),
    .dac_x_clipped(dac_x_clipped_lane0),
    .dac_x_count(dac_x_count_lane0),
    .step(step)
  );
  fiberdpd_dac_x u_dac_x_lane0 (
    .channels_t5(channels_lane0_d67),
    .clk(aclk),
    .dac_x_clipped(dac_x_clipped_lane0),
    .dac_xi0(dac_xi0_lane0),
    .dac_xi1(dac_xi1_lane0),
    .dac_xi2(dac_xi2_lane0),
    .dac_xq0(dac_xq0_lane0),
    .dac_xq1(dac_xq1_lane0),
    .dac_xq2(dac_xq2_lane0),
    .level(level_lane0_d62),
    .sine0_turns(sine0_0_lane0),
    .sine0_turns_p1(sine0_1_lane0),
    .sine0_turns_p2(sine0_2_lane0),
    .sine1_turns(sine1_0_lane0),
    .sine1_turns_p1(sine1_1_lane0),
    .sine1_turns_p2(sine1_2_lane0),
    .step(step)
  );
  fiberdpd_dac_y_count u_dac_y_count (
    .clk(aclk),
    .dac_y_clipped(dac_y_clipped_lane0),
    .dac_y_count(dac_y_count_lane0),
    .step(step)
  );
  fiberdpd_dac_y u_dac_y_lane0 (
    .channels_t5(channels_lane0_d67),
    .clk(aclk),
    .dac_y_clipped(dac_y_clipped_lane0),
    .dac_yi0(dac_yi0_lane0),
    .dac_yi1(dac_yi1_lane0),
    .dac_yi2(dac_yi2_lane0),
    .dac_yq0(dac_yq0_lane0),
    .dac_yq1(dac_yq1_lane0),
    .dac_yq2(dac_yq2_lane0),
    .level(level_lane0_d62),
    .sine2_turns(sine2_0_lane0),
    .sine2_turns_p1(sine2_1_lane0),
    .sine2_turns_p2(sine2_2_lane0),
    .sine3_turns(sine3_0_lane0),
    .sine3_turns_p1(sine3_1_lane0),
    .sine3_turns_p2(sine3_2_lane0),
    .step(step)
  );
  fiberdpd_first u_first_lane0 (
    .clk(aclk),
    .first_xi(first_xi_lane0),
    .first_xq(first_xq_lane0),
    .first_yi(first_yi_lane0),
    .first_yq(first_yq_lane0),
    .step(step),
    .triplets1_xi(triplets1_xi_lane0),
    .triplets1_xq(triplets1_xq_lane0),
    .triplets1_yi(triplets1_yi_lane0),
    .triplets1_yq(triplets1_yq_lane0)
  );
  fiberdpd_first u_first_lane1 (
    .clk(aclk),
    .first_xi(first_xi_lane1),
    .first_xq(first_xq_lane1),
    .first_yi(first_yi_lane1),
    .first_yq(first_yq_lane1),
    .step(step),
    .triplets1_xi(triplets1_xi_lane1),
    .triplets1_xq(triplets1_xq_lane1),
    .triplets1_yi(triplets1_yi_lane1),
    .triplets1_yq(triplets1_yq_lane1)
  );
  fiberdpd_forward u_forward_x_lane0 (
    .clk(aclk),
    .step(step),
    .x0(gate_xi_lane0_d3[9:0]),
    .x1(gate_xi_lane0_d3[19:10]),
    .x10(gate_xi_lane1_d1[9:0]),
    .x11(gate_xi_lane1_d1[19:10]),
    .x12(gate_xi_lane0),
    .x13(gate_xq_lane0),
    .x14(gate_xi_lane1),
    .x15(gate_xq_lane1),
    .x2(gate_xi_lane1_d3[9:0]),
    .x3(gate_xi_lane1_d3[19:10]),
    .x4(gate_xi_lane0_d2[9:0]),
    .x5(gate_xi_lane0_d2[19:10]),
    .x6(gate_xi_lane1_d2[9:0]),
    .x7(gate_xi_lane1_d2[19:10]),
    .x8(gate_xi_lane0_d1[9:0]),
    .x9(gate_xi_lane0_d1[19:10]),
    .y0(forward_x_y0_lane0),
    .y1(forward_x_y1_lane0),
    .y10(forward_x_y10_lane0),
    .y11(forward_x_y11_lane0),
    .y12(forward_x_y12_lane0),
    .y13(forward_x_y13_lane0),
    .y14(forward_x_y14_lane0),
    .y15(forward_x_y15_lane0),
    .y2(forward_x_y2_lane0),
    .y3(forward_x_y3_lane0),
    .y4(forward_x_y4_lane0),
    .y5(forward_x_y5_lane0),
    .y6(forward_x_y6_lane0),
    .y7(forward_x_y7_lane0),
    .y8(forward_x_y8_lane0),
    .y9(forward_x_y9_lane0)
  );
  fiberdpd_forward u_forward_y_lane0 (
    .clk(aclk),
    .step(step),
    .x0(gate_xi_lane0_d3[29:20]),
    .x1(gate_xi_lane0_d3[39:30]),
    .x10(gate_xi_lane1_d1[29:20]),
    .x11(gate_xi_lane1_d1[39:30]),
    .x12(gate_yi_lane0),
    .x13(gate_yq_lane0),
    .x14(gate_yi_lane1),
    .x15(gate_yq_lane1),
    .x2(gate_xi_lane1_d3[29:20]),
    .x3(gate_xi_lane1_d3[39:30]),
    .x4(gate_xi_lane0_d2[29:20]),
    .x5(gate_xi_lane0_d2[39:30]),
    .x6(gate_xi_lane1_d2[29:20]),
    .x7(gate_xi_lane1_d2[39:30]),
    .x8(gate_xi_lane0_d1[29:20]),
    .x9(gate_xi_lane0_d1[39:30]),
    .y0(forward_y_y0_lane0),
    .y1(forward_y_y1_lane0),
    .y10(forward_y_y10_lane0),
    .y11(forward_y_y11_lane0),
    .y12(forward_y_y12_lane0),
    .y13(forward_y_y13_lane0),
    .y14(forward_y_y14_lane0),
    .y15(forward_y_y15_lane0),
    .y2(forward_y_y2_lane0),
    .y3(forward_y_y3_lane0),
    .y4(forward_y_y4_lane0),
    .y5(forward_y_y5_lane0),
    .y6(forward_y_y6_lane0),
    .y7(forward_y_y7_lane0),
    .y8(forward_y_y8_lane0),
    .y9(forward_y_y9_lane0)
  );
  fiberdpd_gate u_gate_lane0 (
    .a(a_lane0_d21),
    .clk(aclk),
    .gate_xi(gate_xi_lane0),
    .gate_xq(gate_xq_lane0),
    .gate_yi(gate_yi_lane0),
    .gate_yq(gate_yq_lane0),
    .output_xi(output_xi_lane0),
    .output_xq(output_xq_lane0),
    .output_yi(output_yi_lane0),
    .output_yq(output_yq_lane0),
    .step(step)
  );
  fiberdpd_gate u_gate_lane1 (
    .a(a_lane1_d21),
    .clk(aclk),
    .gate_xi(gate_xi_lane1),
    .gate_xq(gate_xq_lane1),
    .gate_yi(gate_yi_lane1),
    .gate_yq(gate_yq_lane1),
    .output_xi(output_xi_lane1),
    .output_xq(output_xq_lane1),
    .output_yi(output_yi_lane1),
    .output_yq(output_yq_lane1),
    .step(step)
  );
  fiberdpd_inverse u_inverse_x_lane0 (
    .clk(aclk),
    .step(step),
    .x0(bin_x0_y0_lane0),
    .x1(bin_x0_y1_lane0),
    .x10(bin_x5_y0_lane0),
    .x11(bin_x5_y1_lane0),
    .x12(bin_x6_y0_lane0),
    .x13(bin_x6_y1_lane0),
    .x14(bin_x7_y0_lane0),
    .x15(bin_x7_y1_lane0),
    .x16(bin_x8_y0_lane0),
    .x17(bin_x8_y1_lane0),
    .x18(bin_x9_y0_lane0),
    .x19(bin_x9_y1_lane0),
    .x2(bin_x1_y0_lane0),
    .x20(bin_x10_y0_lane0),
    .x21(bin_x10_y1_lane0),
    .x22(bin_x11_y0_lane0),
    .x23(bin_x11_y1_lane0),
    .x3(bin_x1_y1_lane0),
    .x4(bin_x2_y0_lane0),
    .x5(bin_x2_y1_lane0),
    .x6(bin_x3_y0_lane0),
    .x7(bin_x3_y1_lane0),
    .x8(bin_x4_y0_lane0),
    .x9(bin_x4_y1_lane0),
    .y0(inverse_x_y0_lane0),
    .y1(inverse_x_y1_lane0),
    .y10(inverse_x_y10_lane0),
    .y11(inverse_x_y11_lane0),
    .y2(inverse_x_y2_lane0),
    .y3(inverse_x_y3_lane0),
    .y4(inverse_x_y4_lane0),
    .y5(inverse_x_y5_lane0),
    .y6(inverse_x_y6_lane0),
    .y7(inverse_x_y7_lane0),
    .y8(inverse_x_y8_lane0),
    .y9(inverse_x_y9_lane0)
  );
  fiberdpd_inverse u_inverse_y_lane0 (
    .clk(aclk),
    .step(step),
    .x0(bin_y0_y0_lane0),
    .x1(bin_y0_y1_lane0),
    .x10(bin_y5_y0_lane0),
    .x11(bin_y5_y1_lane0),
    .x12(bin_y6_y0_lane0),
    .x13(bin_y6_y1_lane0),
    .x14(bin_y7_y0_lane0),
    .x15(bin_y7_y1_lane0),
    .x16(bin_y8_y0_lane0),
    .x17(bin_y8_y1_lane0),
    .x18(bin_y9_y0_lane0),
    .x19(bin_y9_y1_lane0),
    .x2(bin_y1_y0_lane0),
    .x20(bin_y10_y0_lane0),
    .x21(bin_y10_y1_lane0),
    .x22(bin_y11_y0_lane0),
    .x23(bin_y11_y1_lane0),
    .x3(bin_y1_y1_lane0),
    .x4(bin_y2_y0_lane0),
    .x5(bin_y2_y1_lane0),
    .x6(bin_y3_y0_lane0),
    .x7(bin_y3_y1_lane0),
    .x8(bin_y4_y0_lane0),
    .x9(bin_y4_y1_lane0),
    .y0(inverse_y_y0_lane0),
    .y1(inverse_y_y1_lane0),
    .y10(inverse_y_y10_lane0),
    .y11(inverse_y_y11_lane0),
    .y2(inverse_y_y2_lane0),
    .y3(inverse_y_y3_lane0),
    .y4(inverse_y_y4_lane0),
    .y5(inverse_y_y5_lane0),
    .y6(inverse_y_y6_lane0),
    .y7(inverse_y_y7_lane0),
    .y8(inverse_y_y8_lane0),
    .y9(inverse_y_y9_lane0)
  );
  fiberdpd_level_squared u_level_squared (
    .clk(aclk),
    .level(level_lane0_d50),
    .level_squared(level_squared_lane0),
    .step(step)
  );
  fiberdpd_matrix0_0 u_matrix0_0_lane0 (
    .clk(aclk),
    .e0_0_2(e0_0_2_lane0),
    .e0_0_3(e0_0_3_lane0),
    .h0_0_saturated(h0_0_saturated_lane0),
    .h0_0_xy_imaginary(_01_),
    .h0_0_xy_minus(h0_0_xy_minus_lane0),
    .h0_0_xy_plus(h0_0_xy_plus_lane0),
    .h0_0_xy_real(_00_),
    .step(step)
  );
  fiberdpd_matrix0_0 u_matrix0_0_lane1 (
    .clk(aclk),
    .e0_0_2(e0_0_2_lane1),
    .e0_0_3(e0_0_3_lane1),
    .h0_0_saturated(h0_0_saturated_lane1),
    .h0_0_xy_imaginary(_03_),
    .h0_0_xy_minus(h0_0_xy_minus_lane1),
    .h0_0_xy_plus(h0_0_xy_plus_lane1),
    .h0_0_xy_real(_02_),
    .step(step)
  );
  fiberdpd_operator_count u_operator_count (
    .clk(aclk),
    .operator_count(operator_count_lane0),
    .operator_flag1(operator_flag1_lane0),
    .operator_flag1_p1(operator_flag1_lane1),
    .step(step)
  );
  fiberdpd_operator_flag1 u_operator_flag1_lane0 (
    .clk(aclk),
    .h0_0_saturated(h0_0_saturated_lane0_d58),
    .operator_flag1(operator_flag1_lane0),
    .step(step)
  );
  fiberdpd_operator_flag1 u_operator_flag1_lane1 (
    .clk(aclk),
    .h0_0_saturated(h0_0_saturated_lane1_d58),
    .operator_flag1(operator_flag1_lane1),
    .step(step)
  );
  fiberdpd_output u_output_lane0 (
    .a_t2(a_lane0_d18),
    .clk(aclk),
    .correction_xi(correction_xi_lane0),
    .correction_xq(correction_xq_lane0_d1[3:0]),
    .correction_yi(correction_yi_lane0),
    .correction_yq(correction_xq_lane0_d1[7:4]),
    .gain(gain_lane0_d16),
    .output_xi(output_xi_lane0),
    .output_xq(output_xq_lane0),
    .output_yi(output_yi_lane0),
    .output_yq(output_yq_lane0),
    .step(step)
  );
  fiberdpd_output u_output_lane1 (
    .a_t2(a_lane1_d18),
    .clk(aclk),
    .correction_xi(correction_xi_lane1),
    .correction_xq(correction_xq_lane1_d1[3:0]),
    .correction_yi(correction_yi_lane1),
    .correction_yq(correction_xq_lane1_d1[7:4]),
    .gain(gain_lane0_d16),
    .output_xi(output_xi_lane1),
    .output_xq(output_xq_lane1),
    .output_yi(output_yi_lane1),
    .output_yq(output_yq_lane1),
    .step(step)
  );
  fiberdpd_pairs0 u_pairs0_lane0 (
    .a(data[4:0]),
    .clk(aclk),
    .q0_4(q0_4_lane0),
    .q0_5(q0_5_lane0),
    .step(step)
  );
  fiberdpd_pairs0 u_pairs0_lane1 (
    .a(data[9:5]),
    .clk(aclk),
    .q0_4(q0_4_lane1),
    .q0_5(q0_5_lane1),
    .step(step)
  );
  fiberdpd_integrator1 u_q0_4_sum (
    .clear(clearing),
    .clk(aclk),
    .d0(q0_4_lane0),
    .d1(q0_4_lane1),
    .q0(q0_4_sum_lane0),
    .q1(q0_4_sum_lane1),
    .step(step)
  );
  fiberdpd_integrator1 u_q0_5_sum (
    .clear(clearing),
    .clk(aclk),
    .d0(q0_5_lane0),
    .d1(q0_5_lane1),
    .q0(q0_5_sum_lane0),
    .q1(q0_5_sum_lane1),
    .step(step)
  );
  fiberdpd_runs0_0 u_runs0_0_lane0 (
    .clear(clearing),
    .clk(aclk),
    .e0_0_2(e0_0_2_lane0),
    .e0_0_3(e0_0_3_lane0),
    .loaded2(loaded2_lane0),
    .q0_4_sum_m3(q0_4_sum_lane1_d3),
    .q0_4_sum_p2(q0_4_sum_lane0),
    .q0_5_sum_m3(q0_5_sum_lane1_d3),
    .q0_5_sum_p2(q0_5_sum_lane0),
    .restore(restore),
    .step(step),
    .swap_t1(swap_lane0_d7)
  );
  fiberdpd_runs0_0 u_runs0_0_lane1 (
    .clear(clearing),
    .clk(aclk),
    .e0_0_2(e0_0_2_lane1),
    .e0_0_3(e0_0_3_lane1),
    .loaded2(loaded2_lane0),
    .q0_4_sum_m3(q0_4_sum_lane0_d2),
    .q0_4_sum_p2(q0_4_sum_lane1),
    .q0_5_sum_m3(q0_5_sum_lane0_d2),
    .q0_5_sum_p2(q0_5_sum_lane1),
    .restore(restore),
    .step(step),
    .swap_t1(swap_lane0_d7)
  );
  fiberdpd_samples_xi u_samples_xi (
    .clk(aclk),
    .load(tick0_2_1),
    .samples_xi_0(samples_xi_lane0),
    .samples_xi_1(samples_xi_lane1),
    .samples_xi_2(samples_xi_lane2),
    .samples_xi_turns_p1_t1(inverse_x_y2_lane0),
    .samples_xi_turns_p2_t1(inverse_x_y4_lane0),
    .samples_xi_turns_p3_t1(inverse_x_y6_lane0),
    .samples_xi_turns_p4_t1(inverse_x_y8_lane0),
    .samples_xi_turns_p5_t1(inverse_x_y10_lane0),
    .samples_xi_turns_t1(inverse_x_y0_lane0),
    .step(step)
  );
  fiberdpd_samples_xq u_samples_xq (
    .clk(aclk),
    .load(tick0_2_1),
    .samples_xq_0(samples_xq_lane0),
    .samples_xq_1(samples_xq_lane1),
    .samples_xq_2(samples_xq_lane2),
    .samples_xq_turns_p1_t1(inverse_x_y3_lane0),
    .samples_xq_turns_p2_t1(inverse_x_y5_lane0),
    .samples_xq_turns_p3_t1(inverse_x_y7_lane0),
    .samples_xq_turns_p4_t1(inverse_x_y9_lane0),
    .samples_xq_turns_p5_t1(inverse_x_y11_lane0),
    .samples_xq_turns_t1(inverse_x_y1_lane0),
    .step(step)
  );
  fiberdpd_samples_yi u_samples_yi (
    .clk(aclk),
    .load(tick0_2_1),
    .samples_yi_0(samples_yi_lane0),
    .samples_yi_1(samples_yi_lane1),
    .samples_yi_2(samples_yi_lane2),
    .samples_yi_turns_p1_t1(inverse_y_y2_lane0),
    .samples_yi_turns_p2_t1(inverse_y_y4_lane0),
    .samples_yi_turns_p3_t1(inverse_y_y6_lane0),
    .samples_yi_turns_p4_t1(inverse_y_y8_lane0),
    .samples_yi_turns_p5_t1(inverse_y_y10_lane0),
    .samples_yi_turns_t1(inverse_y_y0_lane0),
    .step(step)
  );
  fiberdpd_samples_yq u_samples_yq (
    .clk(aclk),
    .load(tick0_2_1),
    .samples_yq_0(samples_yq_lane0),
    .samples_yq_1(samples_yq_lane1),
    .samples_yq_2(samples_yq_lane2),
    .samples_yq_turns_p1_t1(inverse_y_y3_lane0),
    .samples_yq_turns_p2_t1(inverse_y_y5_lane0),
    .samples_yq_turns_p3_t1(inverse_y_y7_lane0),
    .samples_yq_turns_p4_t1(inverse_y_y9_lane0),
    .samples_yq_turns_p5_t1(inverse_y_y11_lane0),
    .samples_yq_turns_t1(inverse_y_y1_lane0),
    .step(step)
  );
  fiberdpd_sine0 u_sine0_lane0 (
    .clk(aclk),
    .samples_xi(samples_xi_lane0),
    .samples_xi_p1(samples_xi_lane1),
    .samples_xi_p2(samples_xi_lane2),
    .sine0_0(sine0_0_lane0),
    .sine0_1(sine0_1_lane0),
    .sine0_2(sine0_2_lane0),
    .sine_strength0_t2(sine_strength0_lane0),
    .step(step)
  );
  fiberdpd_sine1 u_sine1_lane0 (
    .clk(aclk),
    .samples_xq(samples_xq_lane0),
    .samples_xq_p1(samples_xq_lane1),
    .samples_xq_p2(samples_xq_lane2),
    .sine1_0(sine1_0_lane0),
    .sine1_1(sine1_1_lane0),
    .sine1_2(sine1_2_lane0),
    .sine_strength1_t2(sine_strength1_lane0),
    .step(step)
  );
  fiberdpd_sine2 u_sine2_lane0 (
    .clk(aclk),
    .samples_yi(samples_yi_lane0),
    .samples_yi_p1(samples_yi_lane1),
    .samples_yi_p2(samples_yi_lane2),
    .sine2_0(sine2_0_lane0),
    .sine2_1(sine2_1_lane0),
    .sine2_2(sine2_2_lane0),
    .sine_strength2_t2(sine_strength2_lane0),
    .step(step)
  );
  fiberdpd_sine3 u_sine3_lane0 (
    .clk(aclk),
    .samples_yq(samples_yq_lane0),
    .samples_yq_p1(samples_yq_lane1),
    .samples_yq_p2(samples_yq_lane2),
    .sine3_0(sine3_0_lane0),
    .sine3_1(sine3_1_lane0),
    .sine3_2(sine3_2_lane0),
    .sine_strength3_t2(sine_strength3_lane0),
    .step(step)
  );
  fiberdpd_sine_strength0 u_sine_strength0 (
    .clear(clearing),
    .clk(aclk),
    .level_squared(level_squared_lane0),
    .loaded52(loaded52_lane0),
    .restore(restore),
    .sine_strength0(sine_strength0_lane0),
    .step(step),
    .swap(swap_lane0_d53)
  );
  fiberdpd_sine_strength1 u_sine_strength1 (
    .clear(clearing),
    .clk(aclk),
    .level_squared(level_squared_lane0),
    .loaded53(loaded53_lane0),
    .restore(restore),
    .sine_strength1(sine_strength1_lane0),
    .step(step),
    .swap(swap_lane0_d53)
  );
  fiberdpd_sine_strength2 u_sine_strength2 (
    .clear(clearing),
    .clk(aclk),
    .level_squared(level_squared_lane0),
    .loaded54(loaded54_lane0),
    .restore(restore),
    .sine_strength2(sine_strength2_lane0),
    .step(step),
    .swap(swap_lane0_d53)
  );
  fiberdpd_sine_strength3 u_sine_strength3 (
    .clear(clearing),
    .clk(aclk),
    .level_squared(level_squared_lane0),
    .loaded55(loaded55_lane0),
    .restore(restore),
    .sine_strength3(sine_strength3_lane0),
    .step(step),
    .swap(swap_lane0_d53)
  );
  fiberdpd_spectrum_count u_spectrum_count (
    .clk(aclk),
    .spectrum_count(spectrum_count_lane0),
    .spectrum_flag1(spectrum_flag1_lane0),
    .spectrum_flag1_p1(spectrum_flag1_lane1),
    .step(step)
  );
  fiberdpd_spectrum_flag1 u_spectrum_flag1_lane0 (
    .clk(aclk),
    .spectrum_flag1(spectrum_flag1_lane0),
    .spectrum_flag2_turns_0(spectrum_flag2_lane0),
    .step(step)
  );
  fiberdpd_spectrum_flag1 u_spectrum_flag1_lane1 (
    .clk(aclk),
    .spectrum_flag1(spectrum_flag1_lane1),
    .spectrum_flag2_turns_0(spectrum_flag2_between_lane0),
    .step(step)
  );
  fiberdpd_spectrum_flag2 u_spectrum_flag2_lane0 (
    .clk(aclk),
    .spectrum_flag2(spectrum_flag2_lane0),
    .spectrum_flag2_between(spectrum_flag2_between_lane0),
    .spectrum_flag4_turns_0(spectrum_flag4_turns_0_lane0),
    .step(step)
  );
  fiberdpd_spectrum_flag4 u_spectrum_flag4_lane0 (
    .clk(aclk),
    .spectrum_flag4(spectrum_flag4_lane0),
    .spectrum_flag4_between(spectrum_flag4_between_lane0),
    .step(step),
    .weights_x_flag(weights_x_flag_lane0),
    .weights_y_flag(weights_y_flag_lane0)
  );
  fiberdpd_spectrum_flag4_turns u_spectrum_flag4_turns (
    .clk(aclk),
    .late(tick0_2_1),
    .spectrum_flag4(spectrum_flag4_lane0),
    .spectrum_flag4_between_t1(spectrum_flag4_between_lane0_d1),
    .spectrum_flag4_turns_0_0(spectrum_flag4_turns_0_lane0),
    .step(step)
  );
  fiberdpd_triplets1 u_triplets1_lane0 (
    .a(a_lane0_d13),
    .clk(aclk),
    .h0_0_xy_minus(h0_0_xy_minus_lane0),
    .h0_0_xy_plus(h0_0_xy_plus_lane0),
    .step(step),
    .triplets1_xi(triplets1_xi_lane0),
    .triplets1_xq(triplets1_xq_lane0),
    .triplets1_yi(triplets1_yi_lane0),
    .triplets1_yq(triplets1_yq_lane0)
  );
  fiberdpd_triplets1 u_triplets1_lane1 (
    .a(a_lane1_d13),
    .clk(aclk),
    .h0_0_xy_minus(h0_0_xy_minus_lane1),
    .h0_0_xy_plus(h0_0_xy_plus_lane1),
    .step(step),
    .triplets1_xi(triplets1_xi_lane1),
    .triplets1_xq(triplets1_xq_lane1),
    .triplets1_yi(triplets1_yi_lane1),
    .triplets1_yq(triplets1_yq_lane1)
  );
  fiberdpd_weights_x0 u_weights_x0_lane0 (
    .clear(clearing),
    .clk(aclk),
    .loaded16(loaded16_lane0),
    .loaded17(loaded17_lane0),
    .restore(restore),
    .step(step),
    .swap(swap_lane0_d38),
    .weights_x0_12(weights_x0_12_lane0),
    .weights_x0_13(weights_x0_13_lane0)
  );
  fiberdpd_weights_x10 u_weights_x10_lane0 (
    .clear(clearing),
    .clk(aclk),
    .loaded12(loaded12_lane0),
    .loaded21(loaded21_lane0),
    .restore(restore),
    .step(step),
    .swap(swap_lane0_d37),
    .weights_x10_17(weights_x10_17_lane0),
    .weights_x10_8(weights_x10_8_lane0)
  );
  fiberdpd_weights_x11 u_weights_x11_lane0 (
    .clear(clearing),
    .clk(aclk),
    .loaded14(loaded14_lane0),
    .loaded19(loaded19_lane0),
    .restore(restore),
    .step(step),
    .swap(swap_lane0_d37),
    .weights_x11_10(weights_x11_10_lane0),
    .weights_x11_15(weights_x11_15_lane0)
  );
  fiberdpd_weights_x1 u_weights_x1_lane0 (
    .clear(clearing),
    .clk(aclk),
    .loaded15(loaded15_lane0),
    .loaded18(loaded18_lane0),
    .restore(restore),
    .step(step),
    .swap(swap_lane0_d37),
    .weights_x1_11(weights_x1_11_lane0),
    .weights_x1_14(weights_x1_14_lane0)
  );
  fiberdpd_weights_x2 u_weights_x2_lane0 (
    .clear(clearing),
    .clk(aclk),
    .loaded13(loaded13_lane0),
    .loaded20(loaded20_lane0),
    .restore(restore),
    .step(step),
    .swap(swap_lane0_d37),
    .weights_x2_16(weights_x2_16_lane0),
    .weights_x2_9(weights_x2_9_lane0)
  );
  fiberdpd_weights_x3 u_weights_x3_lane0 (
    .clear(clearing),
    .clk(aclk),
    .loaded11(loaded11_lane0),
    .loaded22(loaded22_lane0),
    .restore(restore),
    .step(step),
    .swap(swap_lane0_d36),
    .weights_x3_18(weights_x3_18_lane0),
    .weights_x3_7(weights_x3_7_lane0)
  );
  fiberdpd_weights_x4 u_weights_x4_lane0 (
    .clear(clearing),
    .clk(aclk),
    .loaded24(loaded24_lane0),
    .loaded9(loaded9_lane0),
    .restore(restore),
    .step(step),
    .swap(swap_lane0_d36),
    .weights_x4_20(weights_x4_20_lane0),
    .weights_x4_5(weights_x4_5_lane0)
  );
  fiberdpd_weights_x5 u_weights_x5_lane0 (
    .clear(clearing),
    .clk(aclk),
    .loaded26(loaded26_lane0),
    .loaded7(loaded7_lane0),
    .restore(restore),
    .step(step),
    .swap(swap_lane0_d36),
    .weights_x5_22(weights_x5_22_lane0),
    .weights_x5_3(weights_x5_3_lane0)
  );
  fiberdpd_weights_x6 u_weights_x6_lane0 (
    .clear(clearing),
    .clk(aclk),
    .loaded4(loaded4_lane0),
    .loaded5(loaded5_lane0),
    .restore(restore),
    .step(step),
    .swap(swap_lane0_d36),
    .weights_x6_0(weights_x6_0_lane0),
    .weights_x6_1(weights_x6_1_lane0)
  );
  fiberdpd_weights_x7 u_weights_x7_lane0 (
    .clear(clearing),
    .clk(aclk),
    .loaded27(loaded27_lane0),
    .loaded6(loaded6_lane0),
    .restore(restore),
    .step(step),
    .swap(swap_lane0_d36),
    .weights_x7_2(weights_x7_2_lane0),
    .weights_x7_23(weights_x7_23_lane0)
  );
  fiberdpd_weights_x8 u_weights_x8_lane0 (
    .clear(clearing),
    .clk(aclk),
    .loaded25(loaded25_lane0),
    .loaded8(loaded8_lane0),
    .restore(restore),
    .step(step),
    .swap(swap_lane0_d36),
    .weights_x8_21(weights_x8_21_lane0),
    .weights_x8_4(weights_x8_4_lane0)
  );
  fiberdpd_weights_x9 u_weights_x9_lane0 (
    .clear(clearing),
    .clk(aclk),
    .loaded10(loaded10_lane0),
    .loaded23(loaded23_lane0),
    .restore(restore),
    .step(step),
    .swap(swap_lane0_d36),
    .weights_x9_19(weights_x9_19_lane0),
    .weights_x9_6(weights_x9_6_lane0)
  );
  fiberdpd_weights_x_flag u_weights_x_flag_lane0 (
    .bin_x0_saturated(bin_x0_saturated_lane0_d10),
    .bin_x10_saturated(bin_x10_saturated_lane0_d10),
    .bin_x11_saturated(bin_x11_saturated_lane0_d10),
    .bin_x1_saturated(bin_x1_saturated_lane0_d10),
    .bin_x2_saturated(bin_x2_saturated_lane0_d10),
    .bin_x3_saturated(bin_x3_saturated_lane0_d10),
    .bin_x4_saturated(bin_x4_saturated_lane0_d10),
    .bin_x5_saturated(bin_x5_saturated_lane0_d10),
    .bin_x6_saturated(bin_x6_saturated_lane0_d10),
    .bin_x7_saturated(bin_x7_saturated_lane0_d10),
    .bin_x8_saturated(bin_x8_saturated_lane0_d10),
    .bin_x9_saturated(bin_x9_saturated_lane0_d10),
    .clk(aclk),
    .step(step),
    .weights_x_flag(weights_x_flag_lane0)
  );
  fiberdpd_weights_y0 u_weights_y0_lane0 (
    .clear(clearing),
    .clk(aclk),
    .loaded40(loaded40_lane0),
    .loaded41(loaded41_lane0),
    .restore(restore),
    .step(step),
    .swap(swap_lane0_d38),
    .weights_y0_12(weights_y0_12_lane0),
    .weights_y0_13(weights_y0_13_lane0)
  );
  fiberdpd_weights_y10 u_weights_y10_lane0 (
    .clear(clearing),
    .clk(aclk),
    .loaded36(loaded36_lane0),
    .loaded45(loaded45_lane0),
    .restore(restore),
    .step(step),
    .swap(swap_lane0_d37),
    .weights_y10_17(weights_y10_17_lane0),
    .weights_y10_8(weights_y10_8_lane0)
  );
  fiberdpd_weights_y11 u_weights_y11_lane0 (
    .clear(clearing),
    .clk(aclk),
    .loaded38(loaded38_lane0),
    .loaded43(loaded43_lane0),
    .restore(restore),
    .step(step),
    .swap(swap_lane0_d37),
    .weights_y11_10(weights_y11_10_lane0),
    .weights_y11_15(weights_y11_15_lane0)
  );
  fiberdpd_weights_y1 u_weights_y1_lane0 (
    .clear(clearing),
    .clk(aclk),
    .loaded39(loaded39_lane0),
    .loaded42(loaded42_lane0),
    .restore(restore),
    .step(step),
    .swap(swap_lane0_d37),
    .weights_y1_11(weights_y1_11_lane0),
    .weights_y1_14(weights_y1_14_lane0)
  );
  fiberdpd_weights_y2 u_weights_y2_lane0 (
    .clear(clearing),
    .clk(aclk),
    .loaded37(loaded37_lane0),
    .loaded44(loaded44_lane0),
    .restore(restore),
    .step(step),
    .swap(swap_lane0_d37),
    .weights_y2_16(weights_y2_16_lane0),
    .weights_y2_9(weights_y2_9_lane0)
  );
  fiberdpd_weights_y3 u_weights_y3_lane0 (
    .clear(clearing),
    .clk(aclk),
    .loaded35(loaded35_lane0),
    .loaded46(loaded46_lane0),
    .restore(restore),
    .step(step),
    .swap(swap_lane0_d36),
    .weights_y3_18(weights_y3_18_lane0),
    .weights_y3_7(weights_y3_7_lane0)
  );
  fiberdpd_weights_y4 u_weights_y4_lane0 (
    .clear(clearing),
    .clk(aclk),
    .loaded33(loaded33_lane0),
    .loaded48(loaded48_lane0),
    .restore(restore),
    .step(step),
    .swap(swap_lane0_d36),
    .weights_y4_20(weights_y4_20_lane0),
    .weights_y4_5(weights_y4_5_lane0)
  );
  fiberdpd_weights_y5 u_weights_y5_lane0 (
    .clear(clearing),
    .clk(aclk),
    .loaded31(loaded31_lane0),
    .loaded50(loaded50_lane0),
    .restore(restore),
    .step(step),
    .swap(swap_lane0_d36),
    .weights_y5_22(weights_y5_22_lane0),
    .weights_y5_3(weights_y5_3_lane0)
  );
  fiberdpd_weights_y6 u_weights_y6_lane0 (
    .clear(clearing),
    .clk(aclk),
    .loaded28(loaded28_lane0),
    .loaded29(loaded29_lane0),
    .restore(restore),
    .step(step),
    .swap(swap_lane0_d36),
    .weights_y6_0(weights_y6_0_lane0),
    .weights_y6_1(weights_y6_1_lane0)
  );
  fiberdpd_weights_y7 u_weights_y7_lane0 (
    .clear(clearing),
    .clk(aclk),
    .loaded30(loaded30_lane0),
    .loaded51(loaded51_lane0),
    .restore(restore),
    .step(step),
    .swap(swap_lane0_d36),
    .weights_y7_2(weights_y7_2_lane0),
    .weights_y7_23(weights_y7_23_lane0)
  );
  fiberdpd_weights_y8 u_weights_y8_lane0 (
    .clear(clearing),
    .clk(aclk),
    .loaded32(loaded32_lane0),
    .loaded49(loaded49_lane0),
    .restore(restore),
    .step(step),
    .swap(swap_lane0_d36),
    .weights_y8_21(weights_y8_21_lane0),
    .weights_y8_4(weights_y8_4_lane0)
  );
  fiberdpd_weights_y9 u_weights_y9_lane0 (
    .clear(clearing),
    .clk(aclk),
    .loaded34(loaded34_lane0),
    .loaded47(loaded47_lane0),
    .restore(restore),
    .step(step),
    .swap(swap_lane0_d36),
    .weights_y9_19(weights_y9_19_lane0),
    .weights_y9_6(weights_y9_6_lane0)
  );
  fiberdpd_weights_y_flag u_weights_y_flag_lane0 (
    .bin_y0_saturated(bin_y0_saturated_lane0_d10),
    .bin_y10_saturated(bin_y10_saturated_lane0_d10),
    .bin_y11_saturated(bin_y11_saturated_lane0_d10),
    .bin_y1_saturated(bin_y1_saturated_lane0_d10),
    .bin_y2_saturated(bin_y2_saturated_lane0_d10),
    .bin_y3_saturated(bin_y3_saturated_lane0_d10),
    .bin_y4_saturated(bin_y4_saturated_lane0_d10),
    .bin_y5_saturated(bin_y5_saturated_lane0_d10),
    .bin_y6_saturated(bin_y6_saturated_lane0_d10),
    .bin_y7_saturated(bin_y7_saturated_lane0_d10),
    .bin_y8_saturated(bin_y8_saturated_lane0_d10),
    .bin_y9_saturated(bin_y9_saturated_lane0_d10),
    .clk(aclk),
    .step(step),
    .weights_y_flag(weights_y_flag_lane0)
  );
  assign s_data = { s_axis_tdata[29], s_axis_tdata[25], s_axis_tdata[21], s_axis_tdata[17:16], s_axis_tdata[13], s_axis_tdata[9], s_axis_tdata[5], s_axis_tdata[1:0] };
  assign s_last = s_axis_tlast;
  assign s_valid = s_axis_tvalid;
  assign s_ready = s_axis_tready;
  assign m_valid = m_axis_tvalid;
  assign m_last = _04_[72];
  assign m_user = _04_[73];
  assign m_ready = m_axis_tready;
  assign m_data = _04_[71:0];
  assign awaddr = s_axil_awaddr;
  assign awvalid = s_axil_awvalid;
  assign awready = s_axil_awready;
  assign wdata = s_axil_wdata;
  assign wstrb = s_axil_wstrb;
  assign wvalid = s_axil_wvalid;
  assign wready = s_axil_awready;
  assign bresp = s_axil_bresp;
  assign bvalid = s_axil_bvalid;
  assign bready = s_axil_bready;
  assign araddr = s_axil_araddr;
  assign arvalid = s_axil_arvalid;
  assign arready = s_axil_arready;
  assign rdata = s_axil_rdata;
  assign rresp = s_axil_rresp;
  assign rvalid = s_axil_rvalid;
  assign rready = s_axil_rready;
  assign \step$55  = step;
  assign \clearing$57  = clearing;
  assign \changed$59  = changed;
  assign \moving$61  = moving;
  assign valid = tags[0];
  assign last = tags[1];
  assign dac_xi_turns_word0 = dac_xi0_lane0_d3[5:0];
  assign dac_xq_turns_word0 = dac_xi0_lane0_d3[23:18];
  assign dac_yi_turns_word0 = dac_yi0_lane0_d3[5:0];
  assign dac_yq_turns_word0 = dac_yi0_lane0_d3[23:18];
  assign dac_xi_turns_word1 = dac_xi0_lane0_d3[11:6];
  assign dac_xq_turns_word1 = dac_xi0_lane0_d3[29:24];
  assign dac_yi_turns_word1 = dac_yi0_lane0_d3[11:6];
  assign dac_yq_turns_word1 = dac_yi0_lane0_d3[29:24];
  assign dac_xi_turns_word2 = dac_xi0_lane0_d3[17:12];
  assign dac_xq_turns_word2 = dac_xi0_lane0_d3[35:30];
  assign dac_yi_turns_word2 = dac_yi0_lane0_d3[17:12];
  assign dac_yq_turns_word2 = dac_yi0_lane0_d3[35:30];
  assign result = { dac_yi0_lane0_d3[35:30], dac_yi0_lane0_d3[17:12], dac_xi0_lane0_d3[35:30], dac_xi0_lane0_d3[17:12], dac_yi0_lane0_d3[29:24], dac_yi0_lane0_d3[11:6], dac_xi0_lane0_d3[29:24], dac_xi0_lane0_d3[11:6], dac_yi0_lane0_d3[23:18], dac_yi0_lane0_d3[5:0], dac_xi0_lane0_d3[23:18], dac_xi0_lane0_d3[5:0] };
  assign tags_lane0_d72 = result_tags;
  assign clk = aclk;
  assign m_axis_tlast = _04_[72];
  assign m_axis_tuser = _04_[73];
  assign s_axil_wready = s_axil_awready;
  assign m_axis_tdata[71:66] = _04_[71:66];
  assign m_axis_tdata[65:60] = _04_[65:60];
  assign m_axis_tdata[59:54] = _04_[59:54];
  assign m_axis_tdata[53:48] = _04_[53:48];
  assign m_axis_tdata[47:42] = _04_[47:42];
  assign m_axis_tdata[41:36] = _04_[41:36];
  assign m_axis_tdata[35:30] = _04_[35:30];
  assign m_axis_tdata[29:24] = _04_[29:24];
  assign m_axis_tdata[23:18] = _04_[23:18];
  assign m_axis_tdata[17:12] = _04_[17:12];
  assign m_axis_tdata[11:6] = _04_[11:6];
  assign m_axis_tdata[5:0] = _04_[5:0];
  assign tick0_2_1 = phase;
  assign saturations__inner = 1'h0;
  assign saturations__output = 1'h0;
endmodule

module fiberdpd_bank10(step, write, restore, loaded10, loaded23, clk);
  input step;
  wire step;
  input [41:0] write;
  wire [41:0] write;
  input restore;
  wire restore;
  output [18:0] loaded10;
  reg [18:0] loaded10 = 19'h338fb;
  output [18:0] loaded23;
  reg [18:0] loaded23 = 19'h1ff04;
  input clk;
  wire clk;
  wire _00_;
  wire [7:0] _01_;
  wire [2:0] _02_;
  wire [3:0] _04_;
  wire [7:0] _05_;
  wire [7:0] _06_;
  wire [2:0] _07_;
  wire _09_;
  wire [3:0] _10_;
  wire [7:0] _11_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [5:0] address_copy = 6'h00;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [18:0] data_copy = 19'h00000;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [18:0] early_copy = 19'h00000;
  reg [2:0] hit10 = 3'h0;
  reg [2:0] hit23 = 3'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg restore_copy = 1'h0;
  wire [18:0] second10;
  wire [18:0] second23;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [3:0] strobes_copy = 4'h0;
  assign _00_ = address_copy == 4'ha;
  assign _04_ = _00_ ? strobes_copy : 4'h0;
  assign _05_ = hit10[0] ? data_copy[7:0] : loaded10[7:0];
  assign _06_ = hit10[1] ? data_copy[15:8] : loaded10[15:8];
  assign _07_ = hit10[2] ? data_copy[18:16] : loaded10[18:16];
  assign _09_ = address_copy == 5'h17;
  assign _10_ = _09_ ? strobes_copy : 4'h0;
  assign _11_ = hit23[0] ? data_copy[7:0] : loaded23[7:0];
  assign _01_ = hit23[1] ? data_copy[15:8] : loaded23[15:8];
  assign _02_ = hit23[2] ? data_copy[18:16] : loaded23[18:16];
  (* keep = "true" *)
  always @(posedge clk)
    restore_copy <= restore;
  (* keep = "true" *)
  always @(posedge clk)
    strobes_copy <= write[3:0];
  (* keep = "true" *)
  always @(posedge clk)
    address_copy <= write[41:36];
  (* keep = "true" *)
  always @(posedge clk)
    early_copy <= write[22:4];
  (* keep = "true" *)
  always @(posedge clk)
    data_copy <= early_copy;
  always @(posedge clk)
    hit10 <= _04_[2:0];
  always @(posedge clk)
    loaded10 <= restore_copy ? 19'h338fb : { _07_, _06_, _05_ };
  always @(posedge clk)
    hit23 <= _10_[2:0];
  always @(posedge clk)
    loaded23 <= restore_copy ? 19'h1ff04 : { _02_, _01_, _11_ };
  assign second10 = loaded10;
  assign second23 = loaded23;
endmodule

module fiberdpd_bank11(step, write, restore, loaded11, loaded22, clk);
  input step;
  wire step;
  input [41:0] write;
  wire [41:0] write;
  input restore;
  wire restore;
  output [18:0] loaded11;
  reg [18:0] loaded11 = 19'h300fc;
  output [18:0] loaded22;
  reg [18:0] loaded22 = 19'h1370a;
  input clk;
  wire clk;
  wire _00_;
  wire [7:0] _01_;
  wire [2:0] _02_;
  wire [3:0] _04_;
  wire [7:0] _05_;
  wire [7:0] _06_;
  wire [2:0] _07_;
  wire _09_;
  wire [3:0] _10_;
  wire [7:0] _11_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [5:0] address_copy = 6'h00;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [18:0] data_copy = 19'h00000;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [18:0] early_copy = 19'h00000;
  reg [2:0] hit11 = 3'h0;
  reg [2:0] hit22 = 3'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg restore_copy = 1'h0;
  wire [18:0] second11;
  wire [18:0] second22;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [3:0] strobes_copy = 4'h0;
  assign _00_ = address_copy == 4'hb;
  assign _04_ = _00_ ? strobes_copy : 4'h0;
  assign _05_ = hit11[0] ? data_copy[7:0] : loaded11[7:0];
  assign _06_ = hit11[1] ? data_copy[15:8] : loaded11[15:8];
  assign _07_ = hit11[2] ? data_copy[18:16] : loaded11[18:16];
  assign _09_ = address_copy == 5'h16;
  assign _10_ = _09_ ? strobes_copy : 4'h0;
  assign _11_ = hit22[0] ? data_copy[7:0] : loaded22[7:0];
  assign _01_ = hit22[1] ? data_copy[15:8] : loaded22[15:8];
  assign _02_ = hit22[2] ? data_copy[18:16] : loaded22[18:16];
  (* keep = "true" *)
  always @(posedge clk)
    restore_copy <= restore;
  (* keep = "true" *)
  always @(posedge clk)
    strobes_copy <= write[3:0];
  (* keep = "true" *)
  always @(posedge clk)
    address_copy <= write[41:36];
  (* keep = "true" *)
  always @(posedge clk)
    early_copy <= write[22:4];
  (* keep = "true" *)
  always @(posedge clk)
    data_copy <= early_copy;
  always @(posedge clk)
    hit11 <= _04_[2:0];
  always @(posedge clk)
    loaded11 <= restore_copy ? 19'h300fc : { _07_, _06_, _05_ };
  always @(posedge clk)
    hit22 <= _10_[2:0];
  always @(posedge clk)
    loaded22 <= restore_copy ? 19'h1370a : { _02_, _01_, _11_ };
  assign second11 = loaded11;
  assign second22 = loaded22;
endmodule

module fiberdpd_bank12(step, write, restore, loaded12, loaded21, clk);
  input step;
  wire step;
  input [41:0] write;
  wire [41:0] write;
  input restore;
  wire restore;
  output [17:0] loaded12;
  reg [17:0] loaded12 = 18'h224e4;
  output [17:0] loaded21;
  reg [17:0] loaded21 = 18'h00102;
  input clk;
  wire clk;
  wire _00_;
  wire [7:0] _01_;
  wire [1:0] _02_;
  wire [3:0] _04_;
  wire [7:0] _05_;
  wire [7:0] _06_;
  wire [1:0] _07_;
  wire _09_;
  wire [3:0] _10_;
  wire [7:0] _11_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [5:0] address_copy = 6'h00;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [17:0] data_copy = 18'h00000;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [17:0] early_copy = 18'h00000;
  reg [2:0] hit12 = 3'h0;
  reg [2:0] hit21 = 3'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg restore_copy = 1'h0;
  wire [17:0] second12;
  wire [17:0] second21;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [3:0] strobes_copy = 4'h0;
  assign _00_ = address_copy == 4'hc;
  assign _04_ = _00_ ? strobes_copy : 4'h0;
  assign _05_ = hit12[0] ? data_copy[7:0] : loaded12[7:0];
  assign _06_ = hit12[1] ? data_copy[15:8] : loaded12[15:8];
  assign _07_ = hit12[2] ? data_copy[17:16] : loaded12[17:16];
  assign _09_ = address_copy == 5'h15;
  assign _10_ = _09_ ? strobes_copy : 4'h0;
  assign _11_ = hit21[0] ? data_copy[7:0] : loaded21[7:0];
  assign _01_ = hit21[1] ? data_copy[15:8] : loaded21[15:8];
  assign _02_ = hit21[2] ? data_copy[17:16] : loaded21[17:16];
  (* keep = "true" *)
  always @(posedge clk)
    restore_copy <= restore;
  (* keep = "true" *)
  always @(posedge clk)
    strobes_copy <= write[3:0];
  (* keep = "true" *)
  always @(posedge clk)
    address_copy <= write[41:36];
  (* keep = "true" *)
  always @(posedge clk)
    early_copy <= write[21:4];
  (* keep = "true" *)
  always @(posedge clk)
    data_copy <= early_copy;
  always @(posedge clk)
    hit12 <= _04_[2:0];
  always @(posedge clk)
    loaded12 <= restore_copy ? 18'h224e4 : { _07_, _06_, _05_ };
  always @(posedge clk)
    hit21 <= _10_[2:0];
  always @(posedge clk)
    loaded21 <= restore_copy ? 18'h00102 : { _02_, _01_, _11_ };
  assign second12 = loaded12;
  assign second21 = loaded21;
endmodule

module fiberdpd_bank13(step, write, restore, loaded13, loaded20, clk);
  input step;
  wire step;
  input [41:0] write;
  wire [41:0] write;
  input restore;
  wire restore;
  output [17:0] loaded13;
  reg [17:0] loaded13 = 18'h2fffe;
  output [17:0] loaded20;
  reg [17:0] loaded20 = 18'h02aeb;
  input clk;
  wire clk;
  wire _00_;
  wire [7:0] _01_;
  wire [1:0] _02_;
  wire [3:0] _04_;
  wire [7:0] _05_;
  wire [7:0] _06_;
  wire [1:0] _07_;
  wire _09_;
  wire [3:0] _10_;
  wire [7:0] _11_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [5:0] address_copy = 6'h00;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [17:0] data_copy = 18'h00000;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [17:0] early_copy = 18'h00000;
  reg [2:0] hit13 = 3'h0;
  reg [2:0] hit20 = 3'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg restore_copy = 1'h0;
  wire [17:0] second13;
  wire [17:0] second20;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [3:0] strobes_copy = 4'h0;
  assign _00_ = address_copy == 4'hd;
  assign _04_ = _00_ ? strobes_copy : 4'h0;
  assign _05_ = hit13[0] ? data_copy[7:0] : loaded13[7:0];
  assign _06_ = hit13[1] ? data_copy[15:8] : loaded13[15:8];
  assign _07_ = hit13[2] ? data_copy[17:16] : loaded13[17:16];
  assign _09_ = address_copy == 5'h14;
  assign _10_ = _09_ ? strobes_copy : 4'h0;
  assign _11_ = hit20[0] ? data_copy[7:0] : loaded20[7:0];
  assign _01_ = hit20[1] ? data_copy[15:8] : loaded20[15:8];
  assign _02_ = hit20[2] ? data_copy[17:16] : loaded20[17:16];
  (* keep = "true" *)
  always @(posedge clk)
    restore_copy <= restore;
  (* keep = "true" *)
  always @(posedge clk)
    strobes_copy <= write[3:0];
  (* keep = "true" *)
  always @(posedge clk)
    address_copy <= write[41:36];
  (* keep = "true" *)
  always @(posedge clk)
    early_copy <= write[21:4];
  (* keep = "true" *)
  always @(posedge clk)
    data_copy <= early_copy;
  always @(posedge clk)
    hit13 <= _04_[2:0];
  always @(posedge clk)
    loaded13 <= restore_copy ? 18'h2fffe : { _07_, _06_, _05_ };
  always @(posedge clk)
    hit20 <= _10_[2:0];
  always @(posedge clk)
    loaded20 <= restore_copy ? 18'h02aeb : { _02_, _01_, _11_ };
  assign second13 = loaded13;
  assign second20 = loaded20;
endmodule

module fiberdpd_bank14(step, write, restore, loaded14, loaded19, clk);
  input step;
  wire step;
  input [41:0] write;
  wire [41:0] write;
  input restore;
  wire restore;
  output [17:0] loaded14;
  reg [17:0] loaded14 = 18'h11c25;
  output [17:0] loaded19;
  reg [17:0] loaded19 = 18'h1ff01;
  input clk;
  wire clk;
  wire _00_;
  wire [7:0] _01_;
  wire [1:0] _02_;
  wire [3:0] _04_;
  wire [7:0] _05_;
  wire [7:0] _06_;
  wire [1:0] _07_;
  wire _09_;
  wire [3:0] _10_;
  wire [7:0] _11_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [5:0] address_copy = 6'h00;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [17:0] data_copy = 18'h00000;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [17:0] early_copy = 18'h00000;
  reg [2:0] hit14 = 3'h0;
  reg [2:0] hit19 = 3'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg restore_copy = 1'h0;
  wire [17:0] second14;
  wire [17:0] second19;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [3:0] strobes_copy = 4'h0;
  assign _00_ = address_copy == 4'he;
  assign _04_ = _00_ ? strobes_copy : 4'h0;
  assign _05_ = hit14[0] ? data_copy[7:0] : loaded14[7:0];
  assign _06_ = hit14[1] ? data_copy[15:8] : loaded14[15:8];
  assign _07_ = hit14[2] ? data_copy[17:16] : loaded14[17:16];
  assign _09_ = address_copy == 5'h13;
  assign _10_ = _09_ ? strobes_copy : 4'h0;
  assign _11_ = hit19[0] ? data_copy[7:0] : loaded19[7:0];
  assign _01_ = hit19[1] ? data_copy[15:8] : loaded19[15:8];
  assign _02_ = hit19[2] ? data_copy[17:16] : loaded19[17:16];
  (* keep = "true" *)
  always @(posedge clk)
    restore_copy <= restore;
  (* keep = "true" *)
  always @(posedge clk)
    strobes_copy <= write[3:0];
  (* keep = "true" *)
  always @(posedge clk)
    address_copy <= write[41:36];
  (* keep = "true" *)
  always @(posedge clk)
    early_copy <= write[21:4];
  (* keep = "true" *)
  always @(posedge clk)
    data_copy <= early_copy;
  always @(posedge clk)
    hit14 <= _04_[2:0];
  always @(posedge clk)
    loaded14 <= restore_copy ? 18'h11c25 : { _07_, _06_, _05_ };
  always @(posedge clk)
    hit19 <= _10_[2:0];
  always @(posedge clk)
    loaded19 <= restore_copy ? 18'h1ff01 : { _02_, _01_, _11_ };
  assign second14 = loaded14;
  assign second19 = loaded19;
endmodule

module fiberdpd_bank15(step, write, restore, loaded15, loaded18, clk);
  input step;
  wire step;
  input [41:0] write;
  wire [41:0] write;
  input restore;
  wire restore;
  output [17:0] loaded15;
  reg [17:0] loaded15 = 18'h101ff;
  output [17:0] loaded18;
  reg [17:0] loaded18 = 18'h11727;
  input clk;
  wire clk;
  wire _00_;
  wire [7:0] _01_;
  wire [1:0] _02_;
  wire [3:0] _04_;
  wire [7:0] _05_;
  wire [7:0] _06_;
  wire [1:0] _07_;
  wire _09_;
  wire [3:0] _10_;
  wire [7:0] _11_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [5:0] address_copy = 6'h00;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [17:0] data_copy = 18'h00000;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [17:0] early_copy = 18'h00000;
  reg [2:0] hit15 = 3'h0;
  reg [2:0] hit18 = 3'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg restore_copy = 1'h0;
  wire [17:0] second15;
  wire [17:0] second18;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [3:0] strobes_copy = 4'h0;
  assign _00_ = address_copy == 4'hf;
  assign _04_ = _00_ ? strobes_copy : 4'h0;
  assign _05_ = hit15[0] ? data_copy[7:0] : loaded15[7:0];
  assign _06_ = hit15[1] ? data_copy[15:8] : loaded15[15:8];
  assign _07_ = hit15[2] ? data_copy[17:16] : loaded15[17:16];
  assign _09_ = address_copy == 5'h12;
  assign _10_ = _09_ ? strobes_copy : 4'h0;
  assign _11_ = hit18[0] ? data_copy[7:0] : loaded18[7:0];
  assign _01_ = hit18[1] ? data_copy[15:8] : loaded18[15:8];
  assign _02_ = hit18[2] ? data_copy[17:16] : loaded18[17:16];
  (* keep = "true" *)
  always @(posedge clk)
    restore_copy <= restore;
  (* keep = "true" *)
  always @(posedge clk)
    strobes_copy <= write[3:0];
  (* keep = "true" *)
  always @(posedge clk)
    address_copy <= write[41:36];
  (* keep = "true" *)
  always @(posedge clk)
    early_copy <= write[21:4];
  (* keep = "true" *)
  always @(posedge clk)
    data_copy <= early_copy;
  always @(posedge clk)
    hit15 <= _04_[2:0];
  always @(posedge clk)
    loaded15 <= restore_copy ? 18'h101ff : { _07_, _06_, _05_ };
  always @(posedge clk)
    hit18 <= _10_[2:0];
  always @(posedge clk)
    loaded18 <= restore_copy ? 18'h11727 : { _02_, _01_, _11_ };
  assign second15 = loaded15;
  assign second18 = loaded18;
endmodule

module fiberdpd_bank16(step, write, restore, loaded16, loaded17, clk);
  input step;
  wire step;
  input [41:0] write;
  wire [41:0] write;
  input restore;
  wire restore;
  output [15:0] loaded16;
  reg [15:0] loaded16 = 16'h0037;
  output [15:0] loaded17;
  reg [15:0] loaded17 = 16'h0000;
  input clk;
  wire clk;
  wire _00_;
  wire [3:0] _02_;
  wire [7:0] _03_;
  wire [7:0] _04_;
  wire _06_;
  wire [3:0] _07_;
  wire [7:0] _08_;
  wire [7:0] _09_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [5:0] address_copy = 6'h00;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [15:0] data_copy = 16'h0000;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [15:0] early_copy = 16'h0000;
  reg [1:0] hit16 = 2'h0;
  reg [1:0] hit17 = 2'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg restore_copy = 1'h0;
  wire [15:0] second16;
  wire [15:0] second17;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [3:0] strobes_copy = 4'h0;
  assign _00_ = address_copy == 5'h10;
  assign _02_ = _00_ ? strobes_copy : 4'h0;
  assign _03_ = hit16[0] ? data_copy[7:0] : loaded16[7:0];
  assign _04_ = hit16[1] ? data_copy[15:8] : loaded16[15:8];
  assign _06_ = address_copy == 5'h11;
  assign _07_ = _06_ ? strobes_copy : 4'h0;
  assign _08_ = hit17[0] ? data_copy[7:0] : loaded17[7:0];
  assign _09_ = hit17[1] ? data_copy[15:8] : loaded17[15:8];
  (* keep = "true" *)
  always @(posedge clk)
    restore_copy <= restore;
  (* keep = "true" *)
  always @(posedge clk)
    strobes_copy <= write[3:0];
  (* keep = "true" *)
  always @(posedge clk)
    address_copy <= write[41:36];
  (* keep = "true" *)
  always @(posedge clk)
    early_copy <= write[19:4];
  (* keep = "true" *)
  always @(posedge clk)
    data_copy <= early_copy;
  always @(posedge clk)
    hit16 <= _02_[1:0];
  always @(posedge clk)
    loaded16 <= restore_copy ? 16'h0037 : { _04_, _03_ };
  always @(posedge clk)
    hit17 <= _07_[1:0];
  always @(posedge clk)
    loaded17 <= restore_copy ? 16'h0000 : { _09_, _08_ };
  assign second16 = loaded16;
  assign second17 = loaded17;
endmodule

module fiberdpd_bank2(step, write, restore, loaded2, clk);
  input step;
  wire step;
  input [41:0] write;
  wire [41:0] write;
  input restore;
  wire restore;
  output [5:0] loaded2;
  reg [5:0] loaded2 = 6'h02;
  input clk;
  wire clk;
  wire _00_;
  wire [3:0] _01_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [5:0] address_copy = 6'h00;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [5:0] data_copy = 6'h00;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [5:0] early_copy = 6'h00;
  reg hit2 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg restore_copy = 1'h0;
  wire [5:0] second2;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [3:0] strobes_copy = 4'h0;
  (* keep = "true" *)
  always @(posedge clk)
    strobes_copy <= write[3:0];
  (* keep = "true" *)
  always @(posedge clk)
    address_copy <= write[41:36];
  (* keep = "true" *)
  always @(posedge clk)
    early_copy <= write[9:4];
  (* keep = "true" *)
  always @(posedge clk)
    data_copy <= early_copy;
  always @(posedge clk)
    hit2 <= _01_[0];
  always @(posedge clk)
    loaded2 <= restore_copy ? 6'h02 : (hit2 ? data_copy : loaded2);
  assign _00_ = address_copy == 2'h2;
  assign _01_ = _00_ ? strobes_copy : 4'h0;
  (* keep = "true" *)
  always @(posedge clk)
    restore_copy <= restore;
  assign second2 = loaded2;
endmodule

module fiberdpd_bank28(step, write, restore, loaded28, loaded29, clk);
  input step;
  wire step;
  input [41:0] write;
  wire [41:0] write;
  input restore;
  wire restore;
  output [18:0] loaded28;
  reg [18:0] loaded28 = 19'h5fe05;
  output [18:0] loaded29;
  reg [18:0] loaded29 = 19'h50000;
  input clk;
  wire clk;
  wire _00_;
  wire [7:0] _01_;
  wire [2:0] _02_;
  wire [3:0] _04_;
  wire [7:0] _05_;
  wire [7:0] _06_;
  wire [2:0] _07_;
  wire _09_;
  wire [3:0] _10_;
  wire [7:0] _11_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [5:0] address_copy = 6'h00;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [18:0] data_copy = 19'h00000;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [18:0] early_copy = 19'h00000;
  reg [2:0] hit28 = 3'h0;
  reg [2:0] hit29 = 3'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg restore_copy = 1'h0;
  wire [18:0] second28;
  wire [18:0] second29;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [3:0] strobes_copy = 4'h0;
  assign _00_ = address_copy == 5'h1c;
  assign _04_ = _00_ ? strobes_copy : 4'h0;
  assign _05_ = hit28[0] ? data_copy[7:0] : loaded28[7:0];
  assign _06_ = hit28[1] ? data_copy[15:8] : loaded28[15:8];
  assign _07_ = hit28[2] ? data_copy[18:16] : loaded28[18:16];
  assign _09_ = address_copy == 5'h1d;
  assign _10_ = _09_ ? strobes_copy : 4'h0;
  assign _11_ = hit29[0] ? data_copy[7:0] : loaded29[7:0];
  assign _01_ = hit29[1] ? data_copy[15:8] : loaded29[15:8];
  assign _02_ = hit29[2] ? data_copy[18:16] : loaded29[18:16];
  (* keep = "true" *)
  always @(posedge clk)
    restore_copy <= restore;
  (* keep = "true" *)
  always @(posedge clk)
    strobes_copy <= write[3:0];
  (* keep = "true" *)
  always @(posedge clk)
    address_copy <= write[41:36];
  (* keep = "true" *)
  always @(posedge clk)
    early_copy <= write[22:4];
  (* keep = "true" *)
  always @(posedge clk)
    data_copy <= early_copy;
  always @(posedge clk)
    hit28 <= _04_[2:0];
  always @(posedge clk)
    loaded28 <= restore_copy ? 19'h5fe05 : { _07_, _06_, _05_ };
  always @(posedge clk)
    hit29 <= _10_[2:0];
  always @(posedge clk)
    loaded29 <= restore_copy ? 19'h50000 : { _02_, _01_, _11_ };
  assign second28 = loaded28;
  assign second29 = loaded29;
endmodule

module fiberdpd_bank30(step, write, restore, loaded30, loaded51, clk);
  input step;
  wire step;
  input [41:0] write;
  wire [41:0] write;
  input restore;
  wire restore;
  output [18:0] loaded30;
  reg [18:0] loaded30 = 19'h50710;
  output [18:0] loaded51;
  reg [18:0] loaded51 = 19'h101ff;
  input clk;
  wire clk;
  wire _00_;
  wire [7:0] _01_;
  wire [2:0] _02_;
  wire [3:0] _04_;
  wire [7:0] _05_;
  wire [7:0] _06_;
  wire [2:0] _07_;
  wire _09_;
  wire [3:0] _10_;
  wire [7:0] _11_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [5:0] address_copy = 6'h00;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [18:0] data_copy = 19'h00000;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [18:0] early_copy = 19'h00000;
  reg [2:0] hit30 = 3'h0;
  reg [2:0] hit51 = 3'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg restore_copy = 1'h0;
  wire [18:0] second30;
  wire [18:0] second51;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [3:0] strobes_copy = 4'h0;
  assign _00_ = address_copy == 5'h1e;
  assign _04_ = _00_ ? strobes_copy : 4'h0;
  assign _05_ = hit30[0] ? data_copy[7:0] : loaded30[7:0];
  assign _06_ = hit30[1] ? data_copy[15:8] : loaded30[15:8];
  assign _07_ = hit30[2] ? data_copy[18:16] : loaded30[18:16];
  assign _09_ = address_copy == 6'h33;
  assign _10_ = _09_ ? strobes_copy : 4'h0;
  assign _11_ = hit51[0] ? data_copy[7:0] : loaded51[7:0];
  assign _01_ = hit51[1] ? data_copy[15:8] : loaded51[15:8];
  assign _02_ = hit51[2] ? data_copy[18:16] : loaded51[18:16];
  (* keep = "true" *)
  always @(posedge clk)
    restore_copy <= restore;
  (* keep = "true" *)
  always @(posedge clk)
    strobes_copy <= write[3:0];
  (* keep = "true" *)
  always @(posedge clk)
    address_copy <= write[41:36];
  (* keep = "true" *)
  always @(posedge clk)
    early_copy <= write[22:4];
  (* keep = "true" *)
  always @(posedge clk)
    data_copy <= early_copy;
  always @(posedge clk)
    hit30 <= _04_[2:0];
  always @(posedge clk)
    loaded30 <= restore_copy ? 19'h50710 : { _07_, _06_, _05_ };
  always @(posedge clk)
    hit51 <= _10_[2:0];
  always @(posedge clk)
    loaded51 <= restore_copy ? 19'h101ff : { _02_, _01_, _11_ };
  assign second30 = loaded30;
  assign second51 = loaded51;
endmodule

module fiberdpd_bank31(step, write, restore, loaded31, loaded50, clk);
  input step;
  wire step;
  input [41:0] write;
  wire [41:0] write;
  input restore;
  wire restore;
  output [18:0] loaded31;
  reg [18:0] loaded31 = 19'h5ff00;
  output [18:0] loaded50;
  reg [18:0] loaded50 = 19'h10e0e;
  input clk;
  wire clk;
  wire _00_;
  wire [7:0] _01_;
  wire [2:0] _02_;
  wire [3:0] _04_;
  wire [7:0] _05_;
  wire [7:0] _06_;
  wire [2:0] _07_;
  wire _09_;
  wire [3:0] _10_;
  wire [7:0] _11_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [5:0] address_copy = 6'h00;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [18:0] data_copy = 19'h00000;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [18:0] early_copy = 19'h00000;
  reg [2:0] hit31 = 3'h0;
  reg [2:0] hit50 = 3'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg restore_copy = 1'h0;
  wire [18:0] second31;
  wire [18:0] second50;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [3:0] strobes_copy = 4'h0;
  assign _00_ = address_copy == 5'h1f;
  assign _04_ = _00_ ? strobes_copy : 4'h0;
  assign _05_ = hit31[0] ? data_copy[7:0] : loaded31[7:0];
  assign _06_ = hit31[1] ? data_copy[15:8] : loaded31[15:8];
  assign _07_ = hit31[2] ? data_copy[18:16] : loaded31[18:16];
  assign _09_ = address_copy == 6'h32;
  assign _10_ = _09_ ? strobes_copy : 4'h0;
  assign _11_ = hit50[0] ? data_copy[7:0] : loaded50[7:0];
  assign _01_ = hit50[1] ? data_copy[15:8] : loaded50[15:8];
  assign _02_ = hit50[2] ? data_copy[18:16] : loaded50[18:16];
  (* keep = "true" *)
  always @(posedge clk)
    restore_copy <= restore;
  (* keep = "true" *)
  always @(posedge clk)
    strobes_copy <= write[3:0];
  (* keep = "true" *)
  always @(posedge clk)
    address_copy <= write[41:36];
  (* keep = "true" *)
  always @(posedge clk)
    early_copy <= write[22:4];
  (* keep = "true" *)
  always @(posedge clk)
    data_copy <= early_copy;
  always @(posedge clk)
    hit31 <= _04_[2:0];
  always @(posedge clk)
    loaded31 <= restore_copy ? 19'h5ff00 : { _07_, _06_, _05_ };
  always @(posedge clk)
    hit50 <= _10_[2:0];
  always @(posedge clk)
    loaded50 <= restore_copy ? 19'h10e0e : { _02_, _01_, _11_ };
  assign second31 = loaded31;
  assign second50 = loaded50;
endmodule

module fiberdpd_bank32(step, write, restore, loaded32, loaded49, clk);
  input step;
  wire step;
  input [41:0] write;
  wire [41:0] write;
  input restore;
  wire restore;
  output [18:0] loaded32;
  reg [18:0] loaded32 = 19'h325f3;
  output [18:0] loaded49;
  reg [18:0] loaded49 = 19'h1fffe;
  input clk;
  wire clk;
  wire _00_;
  wire [7:0] _01_;
  wire [2:0] _02_;
  wire [3:0] _04_;
  wire [7:0] _05_;
  wire [7:0] _06_;
  wire [2:0] _07_;
  wire _09_;
  wire [3:0] _10_;
  wire [7:0] _11_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [5:0] address_copy = 6'h00;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [18:0] data_copy = 19'h00000;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [18:0] early_copy = 19'h00000;
  reg [2:0] hit32 = 3'h0;
  reg [2:0] hit49 = 3'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg restore_copy = 1'h0;
  wire [18:0] second32;
  wire [18:0] second49;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [3:0] strobes_copy = 4'h0;
  assign _00_ = address_copy == 6'h20;
  assign _04_ = _00_ ? strobes_copy : 4'h0;
  assign _05_ = hit32[0] ? data_copy[7:0] : loaded32[7:0];
  assign _06_ = hit32[1] ? data_copy[15:8] : loaded32[15:8];
  assign _07_ = hit32[2] ? data_copy[18:16] : loaded32[18:16];
  assign _09_ = address_copy == 6'h31;
  assign _10_ = _09_ ? strobes_copy : 4'h0;
  assign _11_ = hit49[0] ? data_copy[7:0] : loaded49[7:0];
  assign _01_ = hit49[1] ? data_copy[15:8] : loaded49[15:8];
  assign _02_ = hit49[2] ? data_copy[18:16] : loaded49[18:16];
  (* keep = "true" *)
  always @(posedge clk)
    restore_copy <= restore;
  (* keep = "true" *)
  always @(posedge clk)
    strobes_copy <= write[3:0];
  (* keep = "true" *)
  always @(posedge clk)
    address_copy <= write[41:36];
  (* keep = "true" *)
  always @(posedge clk)
    early_copy <= write[22:4];
  (* keep = "true" *)
  always @(posedge clk)
    data_copy <= early_copy;
  always @(posedge clk)
    hit32 <= _04_[2:0];
  always @(posedge clk)
    loaded32 <= restore_copy ? 19'h325f3 : { _07_, _06_, _05_ };
  always @(posedge clk)
    hit49 <= _10_[2:0];
  always @(posedge clk)
    loaded49 <= restore_copy ? 19'h1fffe : { _02_, _01_, _11_ };
  assign second32 = loaded32;
  assign second49 = loaded49;
endmodule

module fiberdpd_bank33(step, write, restore, loaded33, loaded48, clk);
  input step;
  wire step;
  input [41:0] write;
  wire [41:0] write;
  input restore;
  wire restore;
  output [18:0] loaded33;
  reg [18:0] loaded33 = 19'h30102;
  output [18:0] loaded48;
  reg [18:0] loaded48 = 19'h122ed;
  input clk;
  wire clk;
  wire _00_;
  wire [7:0] _01_;
  wire [2:0] _02_;
  wire [3:0] _04_;
  wire [7:0] _05_;
  wire [7:0] _06_;
  wire [2:0] _07_;
  wire _09_;
  wire [3:0] _10_;
  wire [7:0] _11_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [5:0] address_copy = 6'h00;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [18:0] data_copy = 19'h00000;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [18:0] early_copy = 19'h00000;
  reg [2:0] hit33 = 3'h0;
  reg [2:0] hit48 = 3'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg restore_copy = 1'h0;
  wire [18:0] second33;
  wire [18:0] second48;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [3:0] strobes_copy = 4'h0;
  assign _00_ = address_copy == 6'h21;
  assign _04_ = _00_ ? strobes_copy : 4'h0;
  assign _05_ = hit33[0] ? data_copy[7:0] : loaded33[7:0];
  assign _06_ = hit33[1] ? data_copy[15:8] : loaded33[15:8];
  assign _07_ = hit33[2] ? data_copy[18:16] : loaded33[18:16];
  assign _09_ = address_copy == 6'h30;
  assign _10_ = _09_ ? strobes_copy : 4'h0;
  assign _11_ = hit48[0] ? data_copy[7:0] : loaded48[7:0];
  assign _01_ = hit48[1] ? data_copy[15:8] : loaded48[15:8];
  assign _02_ = hit48[2] ? data_copy[18:16] : loaded48[18:16];
  (* keep = "true" *)
  always @(posedge clk)
    restore_copy <= restore;
  (* keep = "true" *)
  always @(posedge clk)
    strobes_copy <= write[3:0];
  (* keep = "true" *)
  always @(posedge clk)
    address_copy <= write[41:36];
  (* keep = "true" *)
  always @(posedge clk)
    early_copy <= write[22:4];
  (* keep = "true" *)
  always @(posedge clk)
    data_copy <= early_copy;
  always @(posedge clk)
    hit33 <= _04_[2:0];
  always @(posedge clk)
    loaded33 <= restore_copy ? 19'h30102 : { _07_, _06_, _05_ };
  always @(posedge clk)
    hit48 <= _10_[2:0];
  always @(posedge clk)
    loaded48 <= restore_copy ? 19'h122ed : { _02_, _01_, _11_ };
  assign second33 = loaded33;
  assign second48 = loaded48;
endmodule

module fiberdpd_bank34(step, write, restore, loaded34, loaded47, clk);
  input step;
  wire step;
  input [41:0] write;
  wire [41:0] write;
  input restore;
  wire restore;
  output [18:0] loaded34;
  reg [18:0] loaded34 = 19'h33806;
  output [18:0] loaded47;
  reg [18:0] loaded47 = 19'h100fe;
  input clk;
  wire clk;
  wire _00_;
  wire [7:0] _01_;
  wire [2:0] _02_;
  wire [3:0] _04_;
  wire [7:0] _05_;
  wire [7:0] _06_;
  wire [2:0] _07_;
  wire _09_;
  wire [3:0] _10_;
  wire [7:0] _11_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [5:0] address_copy = 6'h00;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [18:0] data_copy = 19'h00000;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [18:0] early_copy = 19'h00000;
  reg [2:0] hit34 = 3'h0;
  reg [2:0] hit47 = 3'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg restore_copy = 1'h0;
  wire [18:0] second34;
  wire [18:0] second47;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [3:0] strobes_copy = 4'h0;
  assign _00_ = address_copy == 6'h22;
  assign _04_ = _00_ ? strobes_copy : 4'h0;
  assign _05_ = hit34[0] ? data_copy[7:0] : loaded34[7:0];
  assign _06_ = hit34[1] ? data_copy[15:8] : loaded34[15:8];
  assign _07_ = hit34[2] ? data_copy[18:16] : loaded34[18:16];
  assign _09_ = address_copy == 6'h2f;
  assign _10_ = _09_ ? strobes_copy : 4'h0;
  assign _11_ = hit47[0] ? data_copy[7:0] : loaded47[7:0];
  assign _01_ = hit47[1] ? data_copy[15:8] : loaded47[15:8];
  assign _02_ = hit47[2] ? data_copy[18:16] : loaded47[18:16];
  (* keep = "true" *)
  always @(posedge clk)
    restore_copy <= restore;
  (* keep = "true" *)
  always @(posedge clk)
    strobes_copy <= write[3:0];
  (* keep = "true" *)
  always @(posedge clk)
    address_copy <= write[41:36];
  (* keep = "true" *)
  always @(posedge clk)
    early_copy <= write[22:4];
  (* keep = "true" *)
  always @(posedge clk)
    data_copy <= early_copy;
  always @(posedge clk)
    hit34 <= _04_[2:0];
  always @(posedge clk)
    loaded34 <= restore_copy ? 19'h33806 : { _07_, _06_, _05_ };
  always @(posedge clk)
    hit47 <= _10_[2:0];
  always @(posedge clk)
    loaded47 <= restore_copy ? 19'h100fe : { _02_, _01_, _11_ };
  assign second34 = loaded34;
  assign second47 = loaded47;
endmodule

module fiberdpd_bank35(step, write, restore, loaded35, loaded46, clk);
  input step;
  wire step;
  input [41:0] write;
  wire [41:0] write;
  input restore;
  wire restore;
  output [18:0] loaded35;
  reg [18:0] loaded35 = 19'h30002;
  output [18:0] loaded46;
  reg [18:0] loaded46 = 19'h138ff;
  input clk;
  wire clk;
  wire _00_;
  wire [7:0] _01_;
  wire [2:0] _02_;
  wire [3:0] _04_;
  wire [7:0] _05_;
  wire [7:0] _06_;
  wire [2:0] _07_;
  wire _09_;
  wire [3:0] _10_;
  wire [7:0] _11_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [5:0] address_copy = 6'h00;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [18:0] data_copy = 19'h00000;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [18:0] early_copy = 19'h00000;
  reg [2:0] hit35 = 3'h0;
  reg [2:0] hit46 = 3'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg restore_copy = 1'h0;
  wire [18:0] second35;
  wire [18:0] second46;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [3:0] strobes_copy = 4'h0;
  assign _00_ = address_copy == 6'h23;
  assign _04_ = _00_ ? strobes_copy : 4'h0;
  assign _05_ = hit35[0] ? data_copy[7:0] : loaded35[7:0];
  assign _06_ = hit35[1] ? data_copy[15:8] : loaded35[15:8];
  assign _07_ = hit35[2] ? data_copy[18:16] : loaded35[18:16];
  assign _09_ = address_copy == 6'h2e;
  assign _10_ = _09_ ? strobes_copy : 4'h0;
  assign _11_ = hit46[0] ? data_copy[7:0] : loaded46[7:0];
  assign _01_ = hit46[1] ? data_copy[15:8] : loaded46[15:8];
  assign _02_ = hit46[2] ? data_copy[18:16] : loaded46[18:16];
  (* keep = "true" *)
  always @(posedge clk)
    restore_copy <= restore;
  (* keep = "true" *)
  always @(posedge clk)
    strobes_copy <= write[3:0];
  (* keep = "true" *)
  always @(posedge clk)
    address_copy <= write[41:36];
  (* keep = "true" *)
  always @(posedge clk)
    early_copy <= write[22:4];
  (* keep = "true" *)
  always @(posedge clk)
    data_copy <= early_copy;
  always @(posedge clk)
    hit35 <= _04_[2:0];
  always @(posedge clk)
    loaded35 <= restore_copy ? 19'h30002 : { _07_, _06_, _05_ };
  always @(posedge clk)
    hit46 <= _10_[2:0];
  always @(posedge clk)
    loaded46 <= restore_copy ? 19'h138ff : { _02_, _01_, _11_ };
  assign second35 = loaded35;
  assign second46 = loaded46;
endmodule

module fiberdpd_bank36(step, write, restore, loaded36, loaded45, clk);
  input step;
  wire step;
  input [41:0] write;
  wire [41:0] write;
  input restore;
  wire restore;
  output [17:0] loaded36;
  reg [17:0] loaded36 = 18'h228e9;
  output [17:0] loaded45;
  reg [17:0] loaded45 = 18'h0ffff;
  input clk;
  wire clk;
  wire _00_;
  wire [7:0] _01_;
  wire [1:0] _02_;
  wire [3:0] _04_;
  wire [7:0] _05_;
  wire [7:0] _06_;
  wire [1:0] _07_;
  wire _09_;
  wire [3:0] _10_;
  wire [7:0] _11_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [5:0] address_copy = 6'h00;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [17:0] data_copy = 18'h00000;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [17:0] early_copy = 18'h00000;
  reg [2:0] hit36 = 3'h0;
  reg [2:0] hit45 = 3'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg restore_copy = 1'h0;
  wire [17:0] second36;
  wire [17:0] second45;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [3:0] strobes_copy = 4'h0;
  assign _00_ = address_copy == 6'h24;
  assign _04_ = _00_ ? strobes_copy : 4'h0;
  assign _05_ = hit36[0] ? data_copy[7:0] : loaded36[7:0];
  assign _06_ = hit36[1] ? data_copy[15:8] : loaded36[15:8];
  assign _07_ = hit36[2] ? data_copy[17:16] : loaded36[17:16];
  assign _09_ = address_copy == 6'h2d;
  assign _10_ = _09_ ? strobes_copy : 4'h0;
  assign _11_ = hit45[0] ? data_copy[7:0] : loaded45[7:0];
  assign _01_ = hit45[1] ? data_copy[15:8] : loaded45[15:8];
  assign _02_ = hit45[2] ? data_copy[17:16] : loaded45[17:16];
  (* keep = "true" *)
  always @(posedge clk)
    restore_copy <= restore;
  (* keep = "true" *)
  always @(posedge clk)
    strobes_copy <= write[3:0];
  (* keep = "true" *)
  always @(posedge clk)
    address_copy <= write[41:36];
  (* keep = "true" *)
  always @(posedge clk)
    early_copy <= write[21:4];
  (* keep = "true" *)
  always @(posedge clk)
    data_copy <= early_copy;
  always @(posedge clk)
    hit36 <= _04_[2:0];
  always @(posedge clk)
    loaded36 <= restore_copy ? 18'h228e9 : { _07_, _06_, _05_ };
  always @(posedge clk)
    hit45 <= _10_[2:0];
  always @(posedge clk)
    loaded45 <= restore_copy ? 18'h0ffff : { _02_, _01_, _11_ };
  assign second36 = loaded36;
  assign second45 = loaded45;
endmodule

module fiberdpd_bank37(step, write, restore, loaded37, loaded44, clk);
  input step;
  wire step;
  input [41:0] write;
  wire [41:0] write;
  input restore;
  wire restore;
  output [17:0] loaded37;
  reg [17:0] loaded37 = 18'h20101;
  output [17:0] loaded44;
  reg [17:0] loaded44 = 18'h027e5;
  input clk;
  wire clk;
  wire _00_;
  wire [7:0] _01_;
  wire [1:0] _02_;
  wire [3:0] _04_;
  wire [7:0] _05_;
  wire [7:0] _06_;
  wire [1:0] _07_;
  wire _09_;
  wire [3:0] _10_;
  wire [7:0] _11_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [5:0] address_copy = 6'h00;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [17:0] data_copy = 18'h00000;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [17:0] early_copy = 18'h00000;
  reg [2:0] hit37 = 3'h0;
  reg [2:0] hit44 = 3'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg restore_copy = 1'h0;
  wire [17:0] second37;
  wire [17:0] second44;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [3:0] strobes_copy = 4'h0;
  assign _00_ = address_copy == 6'h25;
  assign _04_ = _00_ ? strobes_copy : 4'h0;
  assign _05_ = hit37[0] ? data_copy[7:0] : loaded37[7:0];
  assign _06_ = hit37[1] ? data_copy[15:8] : loaded37[15:8];
  assign _07_ = hit37[2] ? data_copy[17:16] : loaded37[17:16];
  assign _09_ = address_copy == 6'h2c;
  assign _10_ = _09_ ? strobes_copy : 4'h0;
  assign _11_ = hit44[0] ? data_copy[7:0] : loaded44[7:0];
  assign _01_ = hit44[1] ? data_copy[15:8] : loaded44[15:8];
  assign _02_ = hit44[2] ? data_copy[17:16] : loaded44[17:16];
  (* keep = "true" *)
  always @(posedge clk)
    restore_copy <= restore;
  (* keep = "true" *)
  always @(posedge clk)
    strobes_copy <= write[3:0];
  (* keep = "true" *)
  always @(posedge clk)
    address_copy <= write[41:36];
  (* keep = "true" *)
  always @(posedge clk)
    early_copy <= write[21:4];
  (* keep = "true" *)
  always @(posedge clk)
    data_copy <= early_copy;
  always @(posedge clk)
    hit37 <= _04_[2:0];
  always @(posedge clk)
    loaded37 <= restore_copy ? 18'h20101 : { _07_, _06_, _05_ };
  always @(posedge clk)
    hit44 <= _10_[2:0];
  always @(posedge clk)
    loaded44 <= restore_copy ? 18'h027e5 : { _02_, _01_, _11_ };
  assign second37 = loaded37;
  assign second44 = loaded44;
endmodule

module fiberdpd_bank38(step, write, restore, loaded38, loaded43, clk);
  input step;
  wire step;
  input [41:0] write;
  wire [41:0] write;
  input restore;
  wire restore;
  output [17:0] loaded38;
  reg [17:0] loaded38 = 18'h11a27;
  output [17:0] loaded43;
  reg [17:0] loaded43 = 18'h10000;
  input clk;
  wire clk;
  wire _00_;
  wire [7:0] _01_;
  wire [1:0] _02_;
  wire [3:0] _04_;
  wire [7:0] _05_;
  wire [7:0] _06_;
  wire [1:0] _07_;
  wire _09_;
  wire [3:0] _10_;
  wire [7:0] _11_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [5:0] address_copy = 6'h00;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [17:0] data_copy = 18'h00000;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [17:0] early_copy = 18'h00000;
  reg [2:0] hit38 = 3'h0;
  reg [2:0] hit43 = 3'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg restore_copy = 1'h0;
  wire [17:0] second38;
  wire [17:0] second43;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [3:0] strobes_copy = 4'h0;
  assign _00_ = address_copy == 6'h26;
  assign _04_ = _00_ ? strobes_copy : 4'h0;
  assign _05_ = hit38[0] ? data_copy[7:0] : loaded38[7:0];
  assign _06_ = hit38[1] ? data_copy[15:8] : loaded38[15:8];
  assign _07_ = hit38[2] ? data_copy[17:16] : loaded38[17:16];
  assign _09_ = address_copy == 6'h2b;
  assign _10_ = _09_ ? strobes_copy : 4'h0;
  assign _11_ = hit43[0] ? data_copy[7:0] : loaded43[7:0];
  assign _01_ = hit43[1] ? data_copy[15:8] : loaded43[15:8];
  assign _02_ = hit43[2] ? data_copy[17:16] : loaded43[17:16];
  (* keep = "true" *)
  always @(posedge clk)
    restore_copy <= restore;
  (* keep = "true" *)
  always @(posedge clk)
    strobes_copy <= write[3:0];
  (* keep = "true" *)
  always @(posedge clk)
    address_copy <= write[41:36];
  (* keep = "true" *)
  always @(posedge clk)
    early_copy <= write[21:4];
  (* keep = "true" *)
  always @(posedge clk)
    data_copy <= early_copy;
  always @(posedge clk)
    hit38 <= _04_[2:0];
  always @(posedge clk)
    loaded38 <= restore_copy ? 18'h11a27 : { _07_, _06_, _05_ };
  always @(posedge clk)
    hit43 <= _10_[2:0];
  always @(posedge clk)
    loaded43 <= restore_copy ? 18'h10000 : { _02_, _01_, _11_ };
  assign second38 = loaded38;
  assign second43 = loaded43;
endmodule

module fiberdpd_bank39(step, write, restore, loaded39, loaded42, clk);
  input step;
  wire step;
  input [41:0] write;
  wire [41:0] write;
  input restore;
  wire restore;
  output [17:0] loaded39;
  reg [17:0] loaded39 = 18'h10000;
  output [17:0] loaded42;
  reg [17:0] loaded42 = 18'h11825;
  input clk;
  wire clk;
  wire _00_;
  wire [7:0] _01_;
  wire [1:0] _02_;
  wire [3:0] _04_;
  wire [7:0] _05_;
  wire [7:0] _06_;
  wire [1:0] _07_;
  wire _09_;
  wire [3:0] _10_;
  wire [7:0] _11_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [5:0] address_copy = 6'h00;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [17:0] data_copy = 18'h00000;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [17:0] early_copy = 18'h00000;
  reg [2:0] hit39 = 3'h0;
  reg [2:0] hit42 = 3'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg restore_copy = 1'h0;
  wire [17:0] second39;
  wire [17:0] second42;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [3:0] strobes_copy = 4'h0;
  assign _00_ = address_copy == 6'h27;
  assign _04_ = _00_ ? strobes_copy : 4'h0;
  assign _05_ = hit39[0] ? data_copy[7:0] : loaded39[7:0];
  assign _06_ = hit39[1] ? data_copy[15:8] : loaded39[15:8];
  assign _07_ = hit39[2] ? data_copy[17:16] : loaded39[17:16];
  assign _09_ = address_copy == 6'h2a;
  assign _10_ = _09_ ? strobes_copy : 4'h0;
  assign _11_ = hit42[0] ? data_copy[7:0] : loaded42[7:0];
  assign _01_ = hit42[1] ? data_copy[15:8] : loaded42[15:8];
  assign _02_ = hit42[2] ? data_copy[17:16] : loaded42[17:16];
  (* keep = "true" *)
  always @(posedge clk)
    restore_copy <= restore;
  (* keep = "true" *)
  always @(posedge clk)
    strobes_copy <= write[3:0];
  (* keep = "true" *)
  always @(posedge clk)
    address_copy <= write[41:36];
  (* keep = "true" *)
  always @(posedge clk)
    early_copy <= write[21:4];
  (* keep = "true" *)
  always @(posedge clk)
    data_copy <= early_copy;
  always @(posedge clk)
    hit39 <= _04_[2:0];
  always @(posedge clk)
    loaded39 <= restore_copy ? 18'h10000 : { _07_, _06_, _05_ };
  always @(posedge clk)
    hit42 <= _10_[2:0];
  always @(posedge clk)
    loaded42 <= restore_copy ? 18'h11825 : { _02_, _01_, _11_ };
  assign second39 = loaded39;
  assign second42 = loaded42;
endmodule

module fiberdpd_bank4(step, write, restore, loaded4, loaded5, clk);
  input step;
  wire step;
  input [41:0] write;
  wire [41:0] write;
  input restore;
  wire restore;
  output [18:0] loaded4;
  reg [18:0] loaded4 = 19'h5ff05;
  output [18:0] loaded5;
  reg [18:0] loaded5 = 19'h50100;
  input clk;
  wire clk;
  wire _00_;
  wire [7:0] _01_;
  wire [2:0] _02_;
  wire [3:0] _04_;
  wire [7:0] _05_;
  wire [7:0] _06_;
  wire [2:0] _07_;
  wire _09_;
  wire [3:0] _10_;
  wire [7:0] _11_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [5:0] address_copy = 6'h00;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [18:0] data_copy = 19'h00000;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [18:0] early_copy = 19'h00000;
  reg [2:0] hit4 = 3'h0;
  reg [2:0] hit5 = 3'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg restore_copy = 1'h0;
  wire [18:0] second4;
  wire [18:0] second5;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [3:0] strobes_copy = 4'h0;
  assign _00_ = address_copy == 3'h4;
  assign _04_ = _00_ ? strobes_copy : 4'h0;
  assign _05_ = hit4[0] ? data_copy[7:0] : loaded4[7:0];
  assign _06_ = hit4[1] ? data_copy[15:8] : loaded4[15:8];
  assign _07_ = hit4[2] ? data_copy[18:16] : loaded4[18:16];
  assign _09_ = address_copy == 3'h5;
  assign _10_ = _09_ ? strobes_copy : 4'h0;
  assign _11_ = hit5[0] ? data_copy[7:0] : loaded5[7:0];
  assign _01_ = hit5[1] ? data_copy[15:8] : loaded5[15:8];
  assign _02_ = hit5[2] ? data_copy[18:16] : loaded5[18:16];
  (* keep = "true" *)
  always @(posedge clk)
    restore_copy <= restore;
  (* keep = "true" *)
  always @(posedge clk)
    strobes_copy <= write[3:0];
  (* keep = "true" *)
  always @(posedge clk)
    address_copy <= write[41:36];
  (* keep = "true" *)
  always @(posedge clk)
    early_copy <= write[22:4];
  (* keep = "true" *)
  always @(posedge clk)
    data_copy <= early_copy;
  always @(posedge clk)
    hit4 <= _04_[2:0];
  always @(posedge clk)
    loaded4 <= restore_copy ? 19'h5ff05 : { _07_, _06_, _05_ };
  always @(posedge clk)
    hit5 <= _10_[2:0];
  always @(posedge clk)
    loaded5 <= restore_copy ? 19'h50100 : { _02_, _01_, _11_ };
  assign second4 = loaded4;
  assign second5 = loaded5;
endmodule

module fiberdpd_bank40(step, write, restore, loaded40, loaded41, clk);
  input step;
  wire step;
  input [41:0] write;
  wire [41:0] write;
  input restore;
  wire restore;
  output [15:0] loaded40;
  reg [15:0] loaded40 = 16'h0037;
  output [15:0] loaded41;
  reg [15:0] loaded41 = 16'h0000;
  input clk;
  wire clk;
  wire _00_;
  wire [3:0] _02_;
  wire [7:0] _03_;
  wire [7:0] _04_;
  wire _06_;
  wire [3:0] _07_;
  wire [7:0] _08_;
  wire [7:0] _09_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [5:0] address_copy = 6'h00;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [15:0] data_copy = 16'h0000;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [15:0] early_copy = 16'h0000;
  reg [1:0] hit40 = 2'h0;
  reg [1:0] hit41 = 2'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg restore_copy = 1'h0;
  wire [15:0] second40;
  wire [15:0] second41;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [3:0] strobes_copy = 4'h0;
  assign _00_ = address_copy == 6'h28;
  assign _02_ = _00_ ? strobes_copy : 4'h0;
  assign _03_ = hit40[0] ? data_copy[7:0] : loaded40[7:0];
  assign _04_ = hit40[1] ? data_copy[15:8] : loaded40[15:8];
  assign _06_ = address_copy == 6'h29;
  assign _07_ = _06_ ? strobes_copy : 4'h0;
  assign _08_ = hit41[0] ? data_copy[7:0] : loaded41[7:0];
  assign _09_ = hit41[1] ? data_copy[15:8] : loaded41[15:8];
  (* keep = "true" *)
  always @(posedge clk)
    restore_copy <= restore;
  (* keep = "true" *)
  always @(posedge clk)
    strobes_copy <= write[3:0];
  (* keep = "true" *)
  always @(posedge clk)
    address_copy <= write[41:36];
  (* keep = "true" *)
  always @(posedge clk)
    early_copy <= write[19:4];
  (* keep = "true" *)
  always @(posedge clk)
    data_copy <= early_copy;
  always @(posedge clk)
    hit40 <= _02_[1:0];
  always @(posedge clk)
    loaded40 <= restore_copy ? 16'h0037 : { _04_, _03_ };
  always @(posedge clk)
    hit41 <= _07_[1:0];
  always @(posedge clk)
    loaded41 <= restore_copy ? 16'h0000 : { _09_, _08_ };
  assign second40 = loaded40;
  assign second41 = loaded41;
endmodule

module fiberdpd_bank52(step, write, restore, loaded52, clk);
  input step;
  wire step;
  input [41:0] write;
  wire [41:0] write;
  input restore;
  wire restore;
  output [9:0] loaded52;
  reg [9:0] loaded52 = 10'h084;
  input clk;
  wire clk;
  wire _00_;
  wire [3:0] _01_;
  wire [7:0] _02_;
  wire [1:0] _03_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [5:0] address_copy = 6'h00;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [9:0] data_copy = 10'h000;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [9:0] early_copy = 10'h000;
  reg [1:0] hit52 = 2'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg restore_copy = 1'h0;
  wire [9:0] second52;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [3:0] strobes_copy = 4'h0;
  (* keep = "true" *)
  always @(posedge clk)
    restore_copy <= restore;
  (* keep = "true" *)
  always @(posedge clk)
    strobes_copy <= write[3:0];
  (* keep = "true" *)
  always @(posedge clk)
    address_copy <= write[41:36];
  (* keep = "true" *)
  always @(posedge clk)
    early_copy <= write[13:4];
  (* keep = "true" *)
  always @(posedge clk)
    data_copy <= early_copy;
  always @(posedge clk)
    hit52 <= _01_[1:0];
  always @(posedge clk)
    loaded52 <= restore_copy ? 10'h084 : { _03_, _02_ };
  assign _00_ = address_copy == 6'h34;
  assign _01_ = _00_ ? strobes_copy : 4'h0;
  assign _02_ = hit52[0] ? data_copy[7:0] : loaded52[7:0];
  assign _03_ = hit52[1] ? data_copy[9:8] : loaded52[9:8];
  assign second52 = loaded52;
endmodule

module fiberdpd_bank53(step, write, restore, loaded53, clk);
  input step;
  wire step;
  input [41:0] write;
  wire [41:0] write;
  input restore;
  wire restore;
  output [9:0] loaded53;
  reg [9:0] loaded53 = 10'h080;
  input clk;
  wire clk;
  wire _00_;
  wire [3:0] _01_;
  wire [7:0] _02_;
  wire [1:0] _03_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [5:0] address_copy = 6'h00;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [9:0] data_copy = 10'h000;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [9:0] early_copy = 10'h000;
  reg [1:0] hit53 = 2'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg restore_copy = 1'h0;
  wire [9:0] second53;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [3:0] strobes_copy = 4'h0;
  (* keep = "true" *)
  always @(posedge clk)
    restore_copy <= restore;
  (* keep = "true" *)
  always @(posedge clk)
    strobes_copy <= write[3:0];
  (* keep = "true" *)
  always @(posedge clk)
    address_copy <= write[41:36];
  (* keep = "true" *)
  always @(posedge clk)
    early_copy <= write[13:4];
  (* keep = "true" *)
  always @(posedge clk)
    data_copy <= early_copy;
  always @(posedge clk)
    hit53 <= _01_[1:0];
  always @(posedge clk)
    loaded53 <= restore_copy ? 10'h080 : { _03_, _02_ };
  assign _00_ = address_copy == 6'h35;
  assign _01_ = _00_ ? strobes_copy : 4'h0;
  assign _02_ = hit53[0] ? data_copy[7:0] : loaded53[7:0];
  assign _03_ = hit53[1] ? data_copy[9:8] : loaded53[9:8];
  assign second53 = loaded53;
endmodule

module fiberdpd_bank54(step, write, restore, loaded54, clk);
  input step;
  wire step;
  input [41:0] write;
  wire [41:0] write;
  input restore;
  wire restore;
  output [9:0] loaded54;
  reg [9:0] loaded54 = 10'h080;
  input clk;
  wire clk;
  wire _00_;
  wire [3:0] _01_;
  wire [7:0] _02_;
  wire [1:0] _03_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [5:0] address_copy = 6'h00;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [9:0] data_copy = 10'h000;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [9:0] early_copy = 10'h000;
  reg [1:0] hit54 = 2'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg restore_copy = 1'h0;
  wire [9:0] second54;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [3:0] strobes_copy = 4'h0;
  (* keep = "true" *)
  always @(posedge clk)
    restore_copy <= restore;
  (* keep = "true" *)
  always @(posedge clk)
    strobes_copy <= write[3:0];
  (* keep = "true" *)
  always @(posedge clk)
    address_copy <= write[41:36];
  (* keep = "true" *)
  always @(posedge clk)
    early_copy <= write[13:4];
  (* keep = "true" *)
  always @(posedge clk)
    data_copy <= early_copy;
  always @(posedge clk)
    hit54 <= _01_[1:0];
  always @(posedge clk)
    loaded54 <= restore_copy ? 10'h080 : { _03_, _02_ };
  assign _00_ = address_copy == 6'h36;
  assign _01_ = _00_ ? strobes_copy : 4'h0;
  assign _02_ = hit54[0] ? data_copy[7:0] : loaded54[7:0];
  assign _03_ = hit54[1] ? data_copy[9:8] : loaded54[9:8];
  assign second54 = loaded54;
endmodule

module fiberdpd_bank55(step, write, restore, loaded55, clk);
  input step;
  wire step;
  input [41:0] write;
  wire [41:0] write;
  input restore;
  wire restore;
  output [9:0] loaded55;
  reg [9:0] loaded55 = 10'h082;
  input clk;
  wire clk;
  wire _00_;
  wire [3:0] _01_;
  wire [7:0] _02_;
  wire [1:0] _03_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [5:0] address_copy = 6'h00;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [9:0] data_copy = 10'h000;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [9:0] early_copy = 10'h000;
  reg [1:0] hit55 = 2'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg restore_copy = 1'h0;
  wire [9:0] second55;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [3:0] strobes_copy = 4'h0;
  (* keep = "true" *)
  always @(posedge clk)
    restore_copy <= restore;
  (* keep = "true" *)
  always @(posedge clk)
    strobes_copy <= write[3:0];
  (* keep = "true" *)
  always @(posedge clk)
    address_copy <= write[41:36];
  (* keep = "true" *)
  always @(posedge clk)
    early_copy <= write[13:4];
  (* keep = "true" *)
  always @(posedge clk)
    data_copy <= early_copy;
  always @(posedge clk)
    hit55 <= _01_[1:0];
  always @(posedge clk)
    loaded55 <= restore_copy ? 10'h082 : { _03_, _02_ };
  assign _00_ = address_copy == 6'h37;
  assign _01_ = _00_ ? strobes_copy : 4'h0;
  assign _02_ = hit55[0] ? data_copy[7:0] : loaded55[7:0];
  assign _03_ = hit55[1] ? data_copy[9:8] : loaded55[9:8];
  assign second55 = loaded55;
endmodule

module fiberdpd_bank6(step, write, restore, loaded6, loaded27, clk);
  input step;
  wire step;
  input [41:0] write;
  wire [41:0] write;
  input restore;
  wire restore;
  output [18:0] loaded6;
  reg [18:0] loaded6 = 19'h50c0d;
  output [18:0] loaded27;
  reg [18:0] loaded27 = 19'h1fe01;
  input clk;
  wire clk;
  wire _00_;
  wire [7:0] _01_;
  wire [2:0] _02_;
  wire [3:0] _04_;
  wire [7:0] _05_;
  wire [7:0] _06_;
  wire [2:0] _07_;
  wire _09_;
  wire [3:0] _10_;
  wire [7:0] _11_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [5:0] address_copy = 6'h00;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [18:0] data_copy = 19'h00000;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [18:0] early_copy = 19'h00000;
  reg [2:0] hit27 = 3'h0;
  reg [2:0] hit6 = 3'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg restore_copy = 1'h0;
  wire [18:0] second27;
  wire [18:0] second6;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [3:0] strobes_copy = 4'h0;
  assign _00_ = address_copy == 3'h6;
  assign _04_ = _00_ ? strobes_copy : 4'h0;
  assign _05_ = hit6[0] ? data_copy[7:0] : loaded6[7:0];
  assign _06_ = hit6[1] ? data_copy[15:8] : loaded6[15:8];
  assign _07_ = hit6[2] ? data_copy[18:16] : loaded6[18:16];
  assign _09_ = address_copy == 5'h1b;
  assign _10_ = _09_ ? strobes_copy : 4'h0;
  assign _11_ = hit27[0] ? data_copy[7:0] : loaded27[7:0];
  assign _01_ = hit27[1] ? data_copy[15:8] : loaded27[15:8];
  assign _02_ = hit27[2] ? data_copy[18:16] : loaded27[18:16];
  (* keep = "true" *)
  always @(posedge clk)
    restore_copy <= restore;
  (* keep = "true" *)
  always @(posedge clk)
    strobes_copy <= write[3:0];
  (* keep = "true" *)
  always @(posedge clk)
    address_copy <= write[41:36];
  (* keep = "true" *)
  always @(posedge clk)
    early_copy <= write[22:4];
  (* keep = "true" *)
  always @(posedge clk)
    data_copy <= early_copy;
  always @(posedge clk)
    hit6 <= _04_[2:0];
  always @(posedge clk)
    loaded6 <= restore_copy ? 19'h50c0d : { _07_, _06_, _05_ };
  always @(posedge clk)
    hit27 <= _10_[2:0];
  always @(posedge clk)
    loaded27 <= restore_copy ? 19'h1fe01 : { _02_, _01_, _11_ };
  assign second6 = loaded6;
  assign second27 = loaded27;
endmodule

module fiberdpd_bank7(step, write, restore, loaded7, loaded26, clk);
  input step;
  wire step;
  input [41:0] write;
  wire [41:0] write;
  input restore;
  wire restore;
  output [18:0] loaded7;
  reg [18:0] loaded7 = 19'h502fe;
  output [18:0] loaded26;
  reg [18:0] loaded26 = 19'h10911;
  input clk;
  wire clk;
  wire _00_;
  wire [7:0] _01_;
  wire [2:0] _02_;
  wire [3:0] _04_;
  wire [7:0] _05_;
  wire [7:0] _06_;
  wire [2:0] _07_;
  wire _09_;
  wire [3:0] _10_;
  wire [7:0] _11_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [5:0] address_copy = 6'h00;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [18:0] data_copy = 19'h00000;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [18:0] early_copy = 19'h00000;
  reg [2:0] hit26 = 3'h0;
  reg [2:0] hit7 = 3'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg restore_copy = 1'h0;
  wire [18:0] second26;
  wire [18:0] second7;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [3:0] strobes_copy = 4'h0;
  assign _00_ = address_copy == 3'h7;
  assign _04_ = _00_ ? strobes_copy : 4'h0;
  assign _05_ = hit7[0] ? data_copy[7:0] : loaded7[7:0];
  assign _06_ = hit7[1] ? data_copy[15:8] : loaded7[15:8];
  assign _07_ = hit7[2] ? data_copy[18:16] : loaded7[18:16];
  assign _09_ = address_copy == 5'h1a;
  assign _10_ = _09_ ? strobes_copy : 4'h0;
  assign _11_ = hit26[0] ? data_copy[7:0] : loaded26[7:0];
  assign _01_ = hit26[1] ? data_copy[15:8] : loaded26[15:8];
  assign _02_ = hit26[2] ? data_copy[18:16] : loaded26[18:16];
  (* keep = "true" *)
  always @(posedge clk)
    restore_copy <= restore;
  (* keep = "true" *)
  always @(posedge clk)
    strobes_copy <= write[3:0];
  (* keep = "true" *)
  always @(posedge clk)
    address_copy <= write[41:36];
  (* keep = "true" *)
  always @(posedge clk)
    early_copy <= write[22:4];
  (* keep = "true" *)
  always @(posedge clk)
    data_copy <= early_copy;
  always @(posedge clk)
    hit7 <= _04_[2:0];
  always @(posedge clk)
    loaded7 <= restore_copy ? 19'h502fe : { _07_, _06_, _05_ };
  always @(posedge clk)
    hit26 <= _10_[2:0];
  always @(posedge clk)
    loaded26 <= restore_copy ? 19'h10911 : { _02_, _01_, _11_ };
  assign second7 = loaded7;
  assign second26 = loaded26;
endmodule

module fiberdpd_bank8(step, write, restore, loaded8, loaded25, clk);
  input step;
  wire step;
  input [41:0] write;
  wire [41:0] write;
  input restore;
  wire restore;
  output [18:0] loaded8;
  reg [18:0] loaded8 = 19'h321ea;
  output [18:0] loaded25;
  reg [18:0] loaded25 = 19'h10104;
  input clk;
  wire clk;
  wire _00_;
  wire [7:0] _01_;
  wire [2:0] _02_;
  wire [3:0] _04_;
  wire [7:0] _05_;
  wire [7:0] _06_;
  wire [2:0] _07_;
  wire _09_;
  wire [3:0] _10_;
  wire [7:0] _11_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [5:0] address_copy = 6'h00;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [18:0] data_copy = 19'h00000;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [18:0] early_copy = 19'h00000;
  reg [2:0] hit25 = 3'h0;
  reg [2:0] hit8 = 3'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg restore_copy = 1'h0;
  wire [18:0] second25;
  wire [18:0] second8;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [3:0] strobes_copy = 4'h0;
  assign _00_ = address_copy == 4'h8;
  assign _04_ = _00_ ? strobes_copy : 4'h0;
  assign _05_ = hit8[0] ? data_copy[7:0] : loaded8[7:0];
  assign _06_ = hit8[1] ? data_copy[15:8] : loaded8[15:8];
  assign _07_ = hit8[2] ? data_copy[18:16] : loaded8[18:16];
  assign _09_ = address_copy == 5'h19;
  assign _10_ = _09_ ? strobes_copy : 4'h0;
  assign _11_ = hit25[0] ? data_copy[7:0] : loaded25[7:0];
  assign _01_ = hit25[1] ? data_copy[15:8] : loaded25[15:8];
  assign _02_ = hit25[2] ? data_copy[18:16] : loaded25[18:16];
  (* keep = "true" *)
  always @(posedge clk)
    restore_copy <= restore;
  (* keep = "true" *)
  always @(posedge clk)
    strobes_copy <= write[3:0];
  (* keep = "true" *)
  always @(posedge clk)
    address_copy <= write[41:36];
  (* keep = "true" *)
  always @(posedge clk)
    early_copy <= write[22:4];
  (* keep = "true" *)
  always @(posedge clk)
    data_copy <= early_copy;
  always @(posedge clk)
    hit8 <= _04_[2:0];
  always @(posedge clk)
    loaded8 <= restore_copy ? 19'h321ea : { _07_, _06_, _05_ };
  always @(posedge clk)
    hit25 <= _10_[2:0];
  always @(posedge clk)
    loaded25 <= restore_copy ? 19'h10104 : { _02_, _01_, _11_ };
  assign second8 = loaded8;
  assign second25 = loaded25;
endmodule

module fiberdpd_bank9(step, write, restore, loaded9, loaded24, clk);
  input step;
  wire step;
  input [41:0] write;
  wire [41:0] write;
  input restore;
  wire restore;
  output [18:0] loaded9;
  reg [18:0] loaded9 = 19'h3fefd;
  output [18:0] loaded24;
  reg [18:0] loaded24 = 19'h125f6;
  input clk;
  wire clk;
  wire _00_;
  wire [7:0] _01_;
  wire [2:0] _02_;
  wire [3:0] _04_;
  wire [7:0] _05_;
  wire [7:0] _06_;
  wire [2:0] _07_;
  wire _09_;
  wire [3:0] _10_;
  wire [7:0] _11_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [5:0] address_copy = 6'h00;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [18:0] data_copy = 19'h00000;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [18:0] early_copy = 19'h00000;
  reg [2:0] hit24 = 3'h0;
  reg [2:0] hit9 = 3'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg restore_copy = 1'h0;
  wire [18:0] second24;
  wire [18:0] second9;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [3:0] strobes_copy = 4'h0;
  assign _00_ = address_copy == 4'h9;
  assign _04_ = _00_ ? strobes_copy : 4'h0;
  assign _05_ = hit9[0] ? data_copy[7:0] : loaded9[7:0];
  assign _06_ = hit9[1] ? data_copy[15:8] : loaded9[15:8];
  assign _07_ = hit9[2] ? data_copy[18:16] : loaded9[18:16];
  assign _09_ = address_copy == 5'h18;
  assign _10_ = _09_ ? strobes_copy : 4'h0;
  assign _11_ = hit24[0] ? data_copy[7:0] : loaded24[7:0];
  assign _01_ = hit24[1] ? data_copy[15:8] : loaded24[15:8];
  assign _02_ = hit24[2] ? data_copy[18:16] : loaded24[18:16];
  (* keep = "true" *)
  always @(posedge clk)
    restore_copy <= restore;
  (* keep = "true" *)
  always @(posedge clk)
    strobes_copy <= write[3:0];
  (* keep = "true" *)
  always @(posedge clk)
    address_copy <= write[41:36];
  (* keep = "true" *)
  always @(posedge clk)
    early_copy <= write[22:4];
  (* keep = "true" *)
  always @(posedge clk)
    data_copy <= early_copy;
  always @(posedge clk)
    hit9 <= _04_[2:0];
  always @(posedge clk)
    loaded9 <= restore_copy ? 19'h3fefd : { _07_, _06_, _05_ };
  always @(posedge clk)
    hit24 <= _10_[2:0];
  always @(posedge clk)
    loaded24 <= restore_copy ? 19'h125f6 : { _02_, _01_, _11_ };
  assign second9 = loaded9;
  assign second24 = loaded24;
endmodule

module fiberdpd_bin0(step, weight0, x0_0r, x0_1r, x0_2r, x0_3r, x0_4r, x0_5r, x0_6r, x0_0i, x0_1i, x0_2i, x0_3i, x0_4i, x0_5i, x0_6i, weight1, x1_0r, x1_1r, x1_2r, x1_3r
, x1_4r, x1_5r, x1_6r, x1_0i, x1_1i, x1_2i, x1_3i, x1_4i, x1_5i, x1_6i, y0, y1, saturated, clk);
  input step;
  wire step;
  input [18:0] weight0;
  wire [18:0] weight0;
  input [10:0] x0_0r;
  wire [10:0] x0_0r;
  input [10:0] x0_1r;
  wire [10:0] x0_1r;
  input [10:0] x0_2r;
  wire [10:0] x0_2r;
  input [10:0] x0_3r;
  wire [10:0] x0_3r;
  input [10:0] x0_4r;
  wire [10:0] x0_4r;
  input [10:0] x0_5r;
  wire [10:0] x0_5r;
  input [10:0] x0_6r;
  wire [10:0] x0_6r;
  input [10:0] x0_0i;
  wire [10:0] x0_0i;
  input [10:0] x0_1i;
  wire [10:0] x0_1i;
  input [10:0] x0_2i;
  wire [10:0] x0_2i;
  input [10:0] x0_3i;
  wire [10:0] x0_3i;
  input [10:0] x0_4i;
  wire [10:0] x0_4i;
  input [10:0] x0_5i;
  wire [10:0] x0_5i;
  input [10:0] x0_6i;
  wire [10:0] x0_6i;
  input [18:0] weight1;
  wire [18:0] weight1;
  input [10:0] x1_0r;
  wire [10:0] x1_0r;
  input [10:0] x1_1r;
  wire [10:0] x1_1r;
  input [10:0] x1_2r;
  wire [10:0] x1_2r;
  input [10:0] x1_3r;
  wire [10:0] x1_3r;
  input [10:0] x1_4r;
  wire [10:0] x1_4r;
  input [10:0] x1_5r;
  wire [10:0] x1_5r;
  input [10:0] x1_6r;
  wire [10:0] x1_6r;
  input [10:0] x1_0i;
  wire [10:0] x1_0i;
  input [10:0] x1_1i;
  wire [10:0] x1_1i;
  input [10:0] x1_2i;
  wire [10:0] x1_2i;
  input [10:0] x1_3i;
  wire [10:0] x1_3i;
  input [10:0] x1_4i;
  wire [10:0] x1_4i;
  input [10:0] x1_5i;
  wire [10:0] x1_5i;
  input [10:0] x1_6i;
  wire [10:0] x1_6i;
  output [10:0] y0;
  reg [10:0] y0 = 11'h000;
  output [10:0] y1;
  reg [10:0] y1 = 11'h000;
  output saturated;
  reg saturated = 1'h0;
  input clk;
  wire clk;
  wire _007_;
  wire _008_;
  wire _009_;
  wire _010_;
  wire _015_;
  wire _016_;
  wire _017_;
  wire _018_;
  wire _027_;
  wire _028_;
  wire _029_;
  wire _030_;
  wire _035_;
  wire _036_;
  wire _037_;
  wire _038_;
  wire _040_;
  wire [19:0] _061_;
  wire [19:0] _069_;
  wire [19:0] _078_;
  wire [19:0] _115_;
  wire [19:0] _123_;
  wire [19:0] _132_;
  wire any76;
  reg [10:0] chosen1 = 11'h000;
  reg [10:0] chosen3 = 11'h000;
  reg [10:0] chosen33 = 11'h000;
  reg [10:0] chosen34 = 11'h000;
  reg [10:0] chosen35 = 11'h000;
  reg [10:0] chosen37 = 11'h000;
  reg [10:0] chosen39 = 11'h000;
  reg [10:0] chosen4 = 11'h000;
  reg [10:0] chosen40 = 11'h000;
  reg [10:0] chosen5 = 11'h000;
  reg [10:0] chosen7 = 11'h000;
  reg [10:0] chosen8 = 11'h000;
  wire [10:0] clipped68;
  wire [10:0] clipped74;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay12 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay13 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay14 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay19 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay20 = 9'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay21 = 9'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay26 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay27 = 9'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay28 = 9'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg delay38 = 1'h0;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay44 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay45 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay46 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay51 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay52 = 9'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay53 = 9'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay58 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay59 = 9'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg delay6 = 1'h0;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay60 = 9'h000;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy36 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy69 = 1'h0;
  reg [11:0] operand15 = 12'h000;
  reg [7:0] operand16 = 8'h00;
  reg [10:0] operand22 = 11'h000;
  reg [8:0] operand23 = 9'h000;
  reg [10:0] operand29 = 11'h000;
  reg [8:0] operand30 = 9'h000;
  reg [11:0] operand47 = 12'h000;
  reg [7:0] operand48 = 8'h00;
  reg [10:0] operand54 = 11'h000;
  reg [8:0] operand55 = 9'h000;
  reg [10:0] operand61 = 11'h000;
  reg [8:0] operand62 = 9'h000;
  reg [18:0] product17 = 19'h00000;
  reg [18:0] product18 = 19'h00000;
  reg [18:0] product24 = 19'h00000;
  reg [18:0] product25 = 19'h00000;
  reg [18:0] product31 = 19'h00000;
  reg [18:0] product32 = 19'h00000;
  reg [18:0] product49 = 19'h00000;
  reg [18:0] product50 = 19'h00000;
  reg [18:0] product56 = 19'h00000;
  reg [18:0] product57 = 19'h00000;
  reg [18:0] product63 = 19'h00000;
  reg [18:0] product64 = 19'h00000;
  reg saturated70 = 1'h0;
  reg saturated75 = 1'h0;
  reg [8:0] sum10 = 9'h000;
  reg [8:0] sum11 = 9'h000;
  reg [11:0] sum41 = 12'h000;
  reg [8:0] sum42 = 9'h000;
  reg [8:0] sum43 = 9'h000;
  reg [15:0] sum65 = 16'h0000;
  reg [15:0] sum66 = 16'h0000;
  reg [16:0] sum67 = 17'h00000;
  reg [15:0] sum71 = 16'h0000;
  reg [15:0] sum72 = 16'h0000;
  reg [16:0] sum73 = 17'h00000;
  reg [11:0] sum9 = 12'h000;
  assign _061_ = $signed(operand15) * $signed(operand16);
  assign _069_ = $signed(operand22) * $signed(operand23);
  assign _078_ = $signed(operand29) * $signed(operand30);
  assign _115_ = $signed(operand47) * $signed(operand48);
  assign _123_ = $signed(operand54) * $signed(operand55);
  assign _132_ = $signed(operand61) * $signed(operand62);
  assign _007_ = | sum67[16:12];
  assign _008_ = & sum67[16:12];
  assign _009_ = ~ _008_;
  assign _010_ = _007_ & _009_;
  assign _015_ = | sum67[16:12];
  assign _016_ = & sum67[16:12];
  assign _017_ = ~ _016_;
  assign _018_ = _015_ & _017_;
  assign _027_ = | sum73[16:12];
  assign _028_ = & sum73[16:12];
  assign _029_ = ~ _028_;
  assign _030_ = _027_ & _029_;
  assign _035_ = | sum73[16:12];
  assign _036_ = & sum73[16:12];
  assign _037_ = ~ _036_;
  assign _038_ = _035_ & _037_;
  assign _040_ = | { saturated75, saturated70 };
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    chosen1 <= enable_copy2 ? (weight0[17] ? (weight0[16] ? x0_3r : x0_2r) : (weight0[16] ? x0_1r : x0_0r)) : chosen1;
  always @(posedge clk)
    chosen3 <= enable_copy2 ? (weight0[17] ? x0_6r : (weight0[16] ? x0_5r : x0_4r)) : chosen3;
  always @(posedge clk)
    chosen4 <= enable_copy2 ? (weight0[17] ? (weight0[16] ? x0_3i : x0_2i) : (weight0[16] ? x0_1i : x0_0i)) : chosen4;
  always @(posedge clk)
    chosen5 <= enable_copy2 ? (weight0[17] ? x0_6i : (weight0[16] ? x0_5i : x0_4i)) : chosen5;
  (* keep = "true" *)
  always @(posedge clk)
    delay6 <= enable_copy2 ? weight0[18] : delay6;
  always @(posedge clk)
    chosen7 <= enable_copy2 ? (delay6 ? chosen3 : chosen1) : chosen7;
  always @(posedge clk)
    chosen8 <= enable_copy2 ? (delay6 ? chosen5 : chosen4) : chosen8;
  always @(posedge clk)
    sum9 <= enable_copy2 ? { chosen7[10], chosen7 } + { chosen8[10], chosen8 } : sum9;
  always @(posedge clk)
    sum10 <= enable_copy2 ? { weight0[15], weight0[15:8] } - { weight0[7], weight0[7:0] } : sum10;
  always @(posedge clk)
    sum11 <= enable_copy2 ? { weight0[7], weight0[7:0] } + { weight0[15], weight0[15:8] } : sum11;
  (* keep = "true" *)
  always @(posedge clk)
    delay12 <= enable_copy2 ? weight0[7:0] : delay12;
  (* keep = "true" *)
  always @(posedge clk)
    delay13 <= enable_copy2 ? delay12 : delay13;
  (* keep = "true" *)
  always @(posedge clk)
    delay14 <= enable_copy2 ? delay13 : delay14;
  always @(posedge clk)
    operand15 <= enable_copy2 ? sum9 : operand15;
  always @(posedge clk)
    operand16 <= enable_copy2 ? delay14 : operand16;
  always @(posedge clk)
    product17 <= enable_copy2 ? _061_[18:0] : product17;
  always @(posedge clk)
    product18 <= enable_copy2 ? product17 : product18;
  (* keep = "true" *)
  always @(posedge clk)
    delay19 <= enable_copy2 ? chosen7 : delay19;
  (* keep = "true" *)
  always @(posedge clk)
    delay20 <= enable_copy2 ? sum10 : delay20;
  (* keep = "true" *)
  always @(posedge clk)
    delay21 <= enable_copy2 ? delay20 : delay21;
  always @(posedge clk)
    operand22 <= enable_copy2 ? delay19 : operand22;
  always @(posedge clk)
    operand23 <= enable_copy2 ? delay21 : operand23;
  always @(posedge clk)
    product24 <= enable_copy2 ? _069_[18:0] : product24;
  always @(posedge clk)
    product25 <= enable_copy2 ? product24 : product25;
  (* keep = "true" *)
  always @(posedge clk)
    delay26 <= enable_copy2 ? chosen8 : delay26;
  (* keep = "true" *)
  always @(posedge clk)
    delay27 <= enable_copy2 ? sum11 : delay27;
  (* keep = "true" *)
  always @(posedge clk)
    delay28 <= enable_copy2 ? delay27 : delay28;
  always @(posedge clk)
    operand29 <= enable_copy2 ? delay26 : operand29;
  always @(posedge clk)
    operand30 <= enable_copy2 ? delay28 : operand30;
  always @(posedge clk)
    product31 <= enable_copy2 ? _078_[18:0] : product31;
  always @(posedge clk)
    product32 <= enable_copy2 ? product31 : product32;
  always @(posedge clk)
    chosen33 <= enable_copy2 ? (weight1[17] ? (weight1[16] ? x1_3r : x1_2r) : (weight1[16] ? x1_1r : x1_0r)) : chosen33;
  always @(posedge clk)
    chosen34 <= enable_copy2 ? (weight1[17] ? x1_6r : (weight1[16] ? x1_5r : x1_4r)) : chosen34;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy36 <= step;
  always @(posedge clk)
    chosen35 <= enable_copy36 ? (weight1[17] ? (weight1[16] ? x1_3i : x1_2i) : (weight1[16] ? x1_1i : x1_0i)) : chosen35;
  always @(posedge clk)
    chosen37 <= enable_copy36 ? (weight1[17] ? x1_6i : (weight1[16] ? x1_5i : x1_4i)) : chosen37;
  (* keep = "true" *)
  always @(posedge clk)
    delay38 <= enable_copy36 ? weight1[18] : delay38;
  always @(posedge clk)
    chosen39 <= enable_copy36 ? (delay38 ? chosen34 : chosen33) : chosen39;
  always @(posedge clk)
    chosen40 <= enable_copy36 ? (delay38 ? chosen37 : chosen35) : chosen40;
  always @(posedge clk)
    sum41 <= enable_copy36 ? { chosen39[10], chosen39 } + { chosen40[10], chosen40 } : sum41;
  always @(posedge clk)
    sum42 <= enable_copy36 ? { weight1[15], weight1[15:8] } - { weight1[7], weight1[7:0] } : sum42;
  always @(posedge clk)
    sum43 <= enable_copy36 ? { weight1[7], weight1[7:0] } + { weight1[15], weight1[15:8] } : sum43;
  (* keep = "true" *)
  always @(posedge clk)
    delay44 <= enable_copy36 ? weight1[7:0] : delay44;
  (* keep = "true" *)
  always @(posedge clk)
    delay45 <= enable_copy36 ? delay44 : delay45;
  (* keep = "true" *)
  always @(posedge clk)
    delay46 <= enable_copy36 ? delay45 : delay46;
  always @(posedge clk)
    operand47 <= enable_copy36 ? sum41 : operand47;
  always @(posedge clk)
    operand48 <= enable_copy36 ? delay46 : operand48;
  always @(posedge clk)
    product49 <= enable_copy36 ? _115_[18:0] : product49;
  always @(posedge clk)
    product50 <= enable_copy36 ? product49 : product50;
  (* keep = "true" *)
  always @(posedge clk)
    delay51 <= enable_copy36 ? chosen39 : delay51;
  (* keep = "true" *)
  always @(posedge clk)
    delay52 <= enable_copy36 ? sum42 : delay52;
  (* keep = "true" *)
  always @(posedge clk)
    delay53 <= enable_copy36 ? delay52 : delay53;
  always @(posedge clk)
    operand54 <= enable_copy36 ? delay51 : operand54;
  always @(posedge clk)
    operand55 <= enable_copy36 ? delay53 : operand55;
  always @(posedge clk)
    product56 <= enable_copy36 ? _123_[18:0] : product56;
  always @(posedge clk)
    product57 <= enable_copy36 ? product56 : product57;
  (* keep = "true" *)
  always @(posedge clk)
    delay58 <= enable_copy36 ? chosen40 : delay58;
  (* keep = "true" *)
  always @(posedge clk)
    delay59 <= enable_copy36 ? sum43 : delay59;
  (* keep = "true" *)
  always @(posedge clk)
    delay60 <= enable_copy36 ? delay59 : delay60;
  always @(posedge clk)
    operand61 <= enable_copy36 ? delay58 : operand61;
  always @(posedge clk)
    operand62 <= enable_copy36 ? delay60 : operand62;
  always @(posedge clk)
    product63 <= enable_copy36 ? _132_[18:0] : product63;
  always @(posedge clk)
    product64 <= enable_copy36 ? product63 : product64;
  always @(posedge clk)
    sum65 <= enable_copy36 ? { product18[18], product18[18:4] } - { product32[18], product32[18:4] } : sum65;
  always @(posedge clk)
    sum66 <= enable_copy36 ? { product50[18], product50[18:4] } - { product64[18], product64[18:4] } : sum66;
  always @(posedge clk)
    sum67 <= enable_copy36 ? { sum65[15], sum65 } + { sum66[15], sum66 } : sum67;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy69 <= step;
  always @(posedge clk)
    y0 <= enable_copy69 ? (_010_ ? (sum67[16] ? 11'h400 : 11'h3ff) : sum67[12:2]) : y0;
  always @(posedge clk)
    saturated70 <= enable_copy69 ? _018_ : saturated70;
  always @(posedge clk)
    sum71 <= enable_copy69 ? { product18[18], product18[18:4] } + { product25[18], product25[18:4] } : sum71;
  always @(posedge clk)
    sum72 <= enable_copy69 ? { product50[18], product50[18:4] } + { product57[18], product57[18:4] } : sum72;
  always @(posedge clk)
    sum73 <= enable_copy69 ? { sum71[15], sum71 } - { sum72[15], sum72 } : sum73;
  always @(posedge clk)
    y1 <= enable_copy69 ? (_030_ ? (sum73[16] ? 11'h400 : 11'h3ff) : sum73[12:2]) : y1;
  always @(posedge clk)
    saturated75 <= enable_copy69 ? _038_ : saturated75;
  always @(posedge clk)
    saturated <= enable_copy69 ? _040_ : saturated;
  assign clipped68 = y0;
  assign clipped74 = y1;
  assign any76 = saturated;
endmodule

module fiberdpd_bin1(step, weight0, x0_0r, x0_1r, x0_2r, x0_3r, x0_4r, x0_5r, x0_6r, x0_0i, x0_1i, x0_2i, x0_3i, x0_4i, x0_5i, x0_6i, weight1, x1_0r, x1_1r, x1_2r, x1_3r
, x1_4r, x1_5r, x1_6r, x1_0i, x1_1i, x1_2i, x1_3i, x1_4i, x1_5i, x1_6i, y0, y1, saturated, clk);
  input step;
  wire step;
  input [18:0] weight0;
  wire [18:0] weight0;
  input [10:0] x0_0r;
  wire [10:0] x0_0r;
  input [10:0] x0_1r;
  wire [10:0] x0_1r;
  input [10:0] x0_2r;
  wire [10:0] x0_2r;
  input [10:0] x0_3r;
  wire [10:0] x0_3r;
  input [10:0] x0_4r;
  wire [10:0] x0_4r;
  input [10:0] x0_5r;
  wire [10:0] x0_5r;
  input [10:0] x0_6r;
  wire [10:0] x0_6r;
  input [10:0] x0_0i;
  wire [10:0] x0_0i;
  input [10:0] x0_1i;
  wire [10:0] x0_1i;
  input [10:0] x0_2i;
  wire [10:0] x0_2i;
  input [10:0] x0_3i;
  wire [10:0] x0_3i;
  input [10:0] x0_4i;
  wire [10:0] x0_4i;
  input [10:0] x0_5i;
  wire [10:0] x0_5i;
  input [10:0] x0_6i;
  wire [10:0] x0_6i;
  input [18:0] weight1;
  wire [18:0] weight1;
  input [10:0] x1_0r;
  wire [10:0] x1_0r;
  input [10:0] x1_1r;
  wire [10:0] x1_1r;
  input [10:0] x1_2r;
  wire [10:0] x1_2r;
  input [10:0] x1_3r;
  wire [10:0] x1_3r;
  input [10:0] x1_4r;
  wire [10:0] x1_4r;
  input [10:0] x1_5r;
  wire [10:0] x1_5r;
  input [10:0] x1_6r;
  wire [10:0] x1_6r;
  input [10:0] x1_0i;
  wire [10:0] x1_0i;
  input [10:0] x1_1i;
  wire [10:0] x1_1i;
  input [10:0] x1_2i;
  wire [10:0] x1_2i;
  input [10:0] x1_3i;
  wire [10:0] x1_3i;
  input [10:0] x1_4i;
  wire [10:0] x1_4i;
  input [10:0] x1_5i;
  wire [10:0] x1_5i;
  input [10:0] x1_6i;
  wire [10:0] x1_6i;
  output [10:0] y0;
  reg [10:0] y0 = 11'h000;
  output [10:0] y1;
  reg [10:0] y1 = 11'h000;
  output saturated;
  reg saturated = 1'h0;
  input clk;
  wire clk;
  wire _007_;
  wire _008_;
  wire _009_;
  wire _010_;
  wire _015_;
  wire _016_;
  wire _017_;
  wire _018_;
  wire _027_;
  wire _028_;
  wire _029_;
  wire _030_;
  wire _035_;
  wire _036_;
  wire _037_;
  wire _038_;
  wire _040_;
  wire [19:0] _061_;
  wire [19:0] _069_;
  wire [19:0] _078_;
  wire [19:0] _115_;
  wire [19:0] _123_;
  wire [19:0] _132_;
  wire any76;
  reg [10:0] chosen1 = 11'h000;
  reg [10:0] chosen3 = 11'h000;
  reg [10:0] chosen33 = 11'h000;
  reg [10:0] chosen34 = 11'h000;
  reg [10:0] chosen35 = 11'h000;
  reg [10:0] chosen37 = 11'h000;
  reg [10:0] chosen39 = 11'h000;
  reg [10:0] chosen4 = 11'h000;
  reg [10:0] chosen40 = 11'h000;
  reg [10:0] chosen5 = 11'h000;
  reg [10:0] chosen7 = 11'h000;
  reg [10:0] chosen8 = 11'h000;
  wire [10:0] clipped68;
  wire [10:0] clipped74;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay12 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay13 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay14 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay19 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay20 = 9'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay21 = 9'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay26 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay27 = 9'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay28 = 9'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg delay38 = 1'h0;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay44 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay45 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay46 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay51 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay52 = 9'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay53 = 9'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay58 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay59 = 9'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg delay6 = 1'h0;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay60 = 9'h000;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy36 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy69 = 1'h0;
  reg [11:0] operand15 = 12'h000;
  reg [7:0] operand16 = 8'h00;
  reg [10:0] operand22 = 11'h000;
  reg [8:0] operand23 = 9'h000;
  reg [10:0] operand29 = 11'h000;
  reg [8:0] operand30 = 9'h000;
  reg [11:0] operand47 = 12'h000;
  reg [7:0] operand48 = 8'h00;
  reg [10:0] operand54 = 11'h000;
  reg [8:0] operand55 = 9'h000;
  reg [10:0] operand61 = 11'h000;
  reg [8:0] operand62 = 9'h000;
  reg [18:0] product17 = 19'h00000;
  reg [18:0] product18 = 19'h00000;
  reg [18:0] product24 = 19'h00000;
  reg [18:0] product25 = 19'h00000;
  reg [18:0] product31 = 19'h00000;
  reg [18:0] product32 = 19'h00000;
  reg [18:0] product49 = 19'h00000;
  reg [18:0] product50 = 19'h00000;
  reg [18:0] product56 = 19'h00000;
  reg [18:0] product57 = 19'h00000;
  reg [18:0] product63 = 19'h00000;
  reg [18:0] product64 = 19'h00000;
  reg saturated70 = 1'h0;
  reg saturated75 = 1'h0;
  reg [8:0] sum10 = 9'h000;
  reg [8:0] sum11 = 9'h000;
  reg [11:0] sum41 = 12'h000;
  reg [8:0] sum42 = 9'h000;
  reg [8:0] sum43 = 9'h000;
  reg [15:0] sum65 = 16'h0000;
  reg [15:0] sum66 = 16'h0000;
  reg [16:0] sum67 = 17'h00000;
  reg [15:0] sum71 = 16'h0000;
  reg [15:0] sum72 = 16'h0000;
  reg [16:0] sum73 = 17'h00000;
  reg [11:0] sum9 = 12'h000;
  assign _061_ = $signed(operand15) * $signed(operand16);
  assign _069_ = $signed(operand22) * $signed(operand23);
  assign _078_ = $signed(operand29) * $signed(operand30);
  assign _115_ = $signed(operand47) * $signed(operand48);
  assign _123_ = $signed(operand54) * $signed(operand55);
  assign _132_ = $signed(operand61) * $signed(operand62);
  assign _007_ = | sum67[16:12];
  assign _008_ = & sum67[16:12];
  assign _009_ = ~ _008_;
  assign _010_ = _007_ & _009_;
  assign _015_ = | sum67[16:12];
  assign _016_ = & sum67[16:12];
  assign _017_ = ~ _016_;
  assign _018_ = _015_ & _017_;
  assign _027_ = | sum73[16:12];
  assign _028_ = & sum73[16:12];
  assign _029_ = ~ _028_;
  assign _030_ = _027_ & _029_;
  assign _035_ = | sum73[16:12];
  assign _036_ = & sum73[16:12];
  assign _037_ = ~ _036_;
  assign _038_ = _035_ & _037_;
  assign _040_ = | { saturated75, saturated70 };
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    chosen1 <= enable_copy2 ? (weight0[17] ? (weight0[16] ? x0_3r : x0_2r) : (weight0[16] ? x0_1r : x0_0r)) : chosen1;
  always @(posedge clk)
    chosen3 <= enable_copy2 ? (weight0[17] ? x0_6r : (weight0[16] ? x0_5r : x0_4r)) : chosen3;
  always @(posedge clk)
    chosen4 <= enable_copy2 ? (weight0[17] ? (weight0[16] ? x0_3i : x0_2i) : (weight0[16] ? x0_1i : x0_0i)) : chosen4;
  always @(posedge clk)
    chosen5 <= enable_copy2 ? (weight0[17] ? x0_6i : (weight0[16] ? x0_5i : x0_4i)) : chosen5;
  (* keep = "true" *)
  always @(posedge clk)
    delay6 <= enable_copy2 ? weight0[18] : delay6;
  always @(posedge clk)
    chosen7 <= enable_copy2 ? (delay6 ? chosen3 : chosen1) : chosen7;
  always @(posedge clk)
    chosen8 <= enable_copy2 ? (delay6 ? chosen5 : chosen4) : chosen8;
  always @(posedge clk)
    sum9 <= enable_copy2 ? { chosen7[10], chosen7 } + { chosen8[10], chosen8 } : sum9;
  always @(posedge clk)
    sum10 <= enable_copy2 ? { weight0[15], weight0[15:8] } - { weight0[7], weight0[7:0] } : sum10;
  always @(posedge clk)
    sum11 <= enable_copy2 ? { weight0[7], weight0[7:0] } + { weight0[15], weight0[15:8] } : sum11;
  (* keep = "true" *)
  always @(posedge clk)
    delay12 <= enable_copy2 ? weight0[7:0] : delay12;
  (* keep = "true" *)
  always @(posedge clk)
    delay13 <= enable_copy2 ? delay12 : delay13;
  (* keep = "true" *)
  always @(posedge clk)
    delay14 <= enable_copy2 ? delay13 : delay14;
  always @(posedge clk)
    operand15 <= enable_copy2 ? sum9 : operand15;
  always @(posedge clk)
    operand16 <= enable_copy2 ? delay14 : operand16;
  always @(posedge clk)
    product17 <= enable_copy2 ? _061_[18:0] : product17;
  always @(posedge clk)
    product18 <= enable_copy2 ? product17 : product18;
  (* keep = "true" *)
  always @(posedge clk)
    delay19 <= enable_copy2 ? chosen7 : delay19;
  (* keep = "true" *)
  always @(posedge clk)
    delay20 <= enable_copy2 ? sum10 : delay20;
  (* keep = "true" *)
  always @(posedge clk)
    delay21 <= enable_copy2 ? delay20 : delay21;
  always @(posedge clk)
    operand22 <= enable_copy2 ? delay19 : operand22;
  always @(posedge clk)
    operand23 <= enable_copy2 ? delay21 : operand23;
  always @(posedge clk)
    product24 <= enable_copy2 ? _069_[18:0] : product24;
  always @(posedge clk)
    product25 <= enable_copy2 ? product24 : product25;
  (* keep = "true" *)
  always @(posedge clk)
    delay26 <= enable_copy2 ? chosen8 : delay26;
  (* keep = "true" *)
  always @(posedge clk)
    delay27 <= enable_copy2 ? sum11 : delay27;
  (* keep = "true" *)
  always @(posedge clk)
    delay28 <= enable_copy2 ? delay27 : delay28;
  always @(posedge clk)
    operand29 <= enable_copy2 ? delay26 : operand29;
  always @(posedge clk)
    operand30 <= enable_copy2 ? delay28 : operand30;
  always @(posedge clk)
    product31 <= enable_copy2 ? _078_[18:0] : product31;
  always @(posedge clk)
    product32 <= enable_copy2 ? product31 : product32;
  always @(posedge clk)
    chosen33 <= enable_copy2 ? (weight1[17] ? (weight1[16] ? x1_3r : x1_2r) : (weight1[16] ? x1_1r : x1_0r)) : chosen33;
  always @(posedge clk)
    chosen34 <= enable_copy2 ? (weight1[17] ? x1_6r : (weight1[16] ? x1_5r : x1_4r)) : chosen34;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy36 <= step;
  always @(posedge clk)
    chosen35 <= enable_copy36 ? (weight1[17] ? (weight1[16] ? x1_3i : x1_2i) : (weight1[16] ? x1_1i : x1_0i)) : chosen35;
  always @(posedge clk)
    chosen37 <= enable_copy36 ? (weight1[17] ? x1_6i : (weight1[16] ? x1_5i : x1_4i)) : chosen37;
  (* keep = "true" *)
  always @(posedge clk)
    delay38 <= enable_copy36 ? weight1[18] : delay38;
  always @(posedge clk)
    chosen39 <= enable_copy36 ? (delay38 ? chosen34 : chosen33) : chosen39;
  always @(posedge clk)
    chosen40 <= enable_copy36 ? (delay38 ? chosen37 : chosen35) : chosen40;
  always @(posedge clk)
    sum41 <= enable_copy36 ? { chosen39[10], chosen39 } + { chosen40[10], chosen40 } : sum41;
  always @(posedge clk)
    sum42 <= enable_copy36 ? { weight1[15], weight1[15:8] } - { weight1[7], weight1[7:0] } : sum42;
  always @(posedge clk)
    sum43 <= enable_copy36 ? { weight1[7], weight1[7:0] } + { weight1[15], weight1[15:8] } : sum43;
  (* keep = "true" *)
  always @(posedge clk)
    delay44 <= enable_copy36 ? weight1[7:0] : delay44;
  (* keep = "true" *)
  always @(posedge clk)
    delay45 <= enable_copy36 ? delay44 : delay45;
  (* keep = "true" *)
  always @(posedge clk)
    delay46 <= enable_copy36 ? delay45 : delay46;
  always @(posedge clk)
    operand47 <= enable_copy36 ? sum41 : operand47;
  always @(posedge clk)
    operand48 <= enable_copy36 ? delay46 : operand48;
  always @(posedge clk)
    product49 <= enable_copy36 ? _115_[18:0] : product49;
  always @(posedge clk)
    product50 <= enable_copy36 ? product49 : product50;
  (* keep = "true" *)
  always @(posedge clk)
    delay51 <= enable_copy36 ? chosen39 : delay51;
  (* keep = "true" *)
  always @(posedge clk)
    delay52 <= enable_copy36 ? sum42 : delay52;
  (* keep = "true" *)
  always @(posedge clk)
    delay53 <= enable_copy36 ? delay52 : delay53;
  always @(posedge clk)
    operand54 <= enable_copy36 ? delay51 : operand54;
  always @(posedge clk)
    operand55 <= enable_copy36 ? delay53 : operand55;
  always @(posedge clk)
    product56 <= enable_copy36 ? _123_[18:0] : product56;
  always @(posedge clk)
    product57 <= enable_copy36 ? product56 : product57;
  (* keep = "true" *)
  always @(posedge clk)
    delay58 <= enable_copy36 ? chosen40 : delay58;
  (* keep = "true" *)
  always @(posedge clk)
    delay59 <= enable_copy36 ? sum43 : delay59;
  (* keep = "true" *)
  always @(posedge clk)
    delay60 <= enable_copy36 ? delay59 : delay60;
  always @(posedge clk)
    operand61 <= enable_copy36 ? delay58 : operand61;
  always @(posedge clk)
    operand62 <= enable_copy36 ? delay60 : operand62;
  always @(posedge clk)
    product63 <= enable_copy36 ? _132_[18:0] : product63;
  always @(posedge clk)
    product64 <= enable_copy36 ? product63 : product64;
  always @(posedge clk)
    sum65 <= enable_copy36 ? { product18[18], product18[18:4] } - { product32[18], product32[18:4] } : sum65;
  always @(posedge clk)
    sum66 <= enable_copy36 ? { product50[18], product50[18:4] } - { product64[18], product64[18:4] } : sum66;
  always @(posedge clk)
    sum67 <= enable_copy36 ? { sum65[15], sum65 } + { sum66[15], sum66 } : sum67;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy69 <= step;
  always @(posedge clk)
    y0 <= enable_copy69 ? (_010_ ? (sum67[16] ? 11'h400 : 11'h3ff) : sum67[12:2]) : y0;
  always @(posedge clk)
    saturated70 <= enable_copy69 ? _018_ : saturated70;
  always @(posedge clk)
    sum71 <= enable_copy69 ? { product18[18], product18[18:4] } + { product25[18], product25[18:4] } : sum71;
  always @(posedge clk)
    sum72 <= enable_copy69 ? { product50[18], product50[18:4] } + { product57[18], product57[18:4] } : sum72;
  always @(posedge clk)
    sum73 <= enable_copy69 ? { sum71[15], sum71 } - { sum72[15], sum72 } : sum73;
  always @(posedge clk)
    y1 <= enable_copy69 ? (_030_ ? (sum73[16] ? 11'h400 : 11'h3ff) : sum73[12:2]) : y1;
  always @(posedge clk)
    saturated75 <= enable_copy69 ? _038_ : saturated75;
  always @(posedge clk)
    saturated <= enable_copy69 ? _040_ : saturated;
  assign clipped68 = y0;
  assign clipped74 = y1;
  assign any76 = saturated;
endmodule

module fiberdpd_bin10(step, weight0, x0_0r, x0_1r, x0_2r, x0_0i, x0_1i, x0_2i, weight1, x1_0r, x1_1r, x1_2r, x1_0i, x1_1i, x1_2i, y0, y1, saturated, clk);
  input step;
  wire step;
  input [17:0] weight0;
  wire [17:0] weight0;
  input [10:0] x0_0r;
  wire [10:0] x0_0r;
  input [10:0] x0_1r;
  wire [10:0] x0_1r;
  input [10:0] x0_2r;
  wire [10:0] x0_2r;
  input [10:0] x0_0i;
  wire [10:0] x0_0i;
  input [10:0] x0_1i;
  wire [10:0] x0_1i;
  input [10:0] x0_2i;
  wire [10:0] x0_2i;
  input [17:0] weight1;
  wire [17:0] weight1;
  input [10:0] x1_0r;
  wire [10:0] x1_0r;
  input [10:0] x1_1r;
  wire [10:0] x1_1r;
  input [10:0] x1_2r;
  wire [10:0] x1_2r;
  input [10:0] x1_0i;
  wire [10:0] x1_0i;
  input [10:0] x1_1i;
  wire [10:0] x1_1i;
  input [10:0] x1_2i;
  wire [10:0] x1_2i;
  output [10:0] y0;
  reg [10:0] y0 = 11'h000;
  output [10:0] y1;
  reg [10:0] y1 = 11'h000;
  output saturated;
  reg saturated = 1'h0;
  input clk;
  wire clk;
  wire _002_;
  wire _003_;
  wire _005_;
  wire [19:0] _013_;
  wire [19:0] _021_;
  wire [19:0] _029_;
  wire [19:0] _050_;
  wire [19:0] _057_;
  wire [19:0] _065_;
  wire _075_;
  wire _076_;
  wire _077_;
  wire _078_;
  wire _083_;
  wire _084_;
  wire _085_;
  wire _086_;
  wire _095_;
  wire _096_;
  wire _097_;
  wire _098_;
  wire _102_;
  wire _103_;
  wire any59;
  reg [10:0] chosen1 = 11'h000;
  reg [10:0] chosen25 = 11'h000;
  reg [10:0] chosen26 = 11'h000;
  reg [10:0] chosen3 = 11'h000;
  wire [10:0] clipped52;
  wire [10:0] clipped57;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay13 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay14 = 9'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay19 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay20 = 9'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay30 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay31 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay37 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay38 = 9'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay43 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay44 = 9'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay7 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay8 = 8'h00;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy35 = 1'h0;
  reg [7:0] operand10 = 8'h00;
  reg [10:0] operand15 = 11'h000;
  reg [8:0] operand16 = 9'h000;
  reg [10:0] operand21 = 11'h000;
  reg [8:0] operand22 = 9'h000;
  reg [11:0] operand32 = 12'h000;
  reg [7:0] operand33 = 8'h00;
  reg [10:0] operand39 = 11'h000;
  reg [8:0] operand40 = 9'h000;
  reg [10:0] operand45 = 11'h000;
  reg [8:0] operand46 = 9'h000;
  reg [11:0] operand9 = 12'h000;
  reg [18:0] product11 = 19'h00000;
  reg [18:0] product12 = 19'h00000;
  reg [18:0] product17 = 19'h00000;
  reg [18:0] product18 = 19'h00000;
  reg [18:0] product23 = 19'h00000;
  reg [18:0] product24 = 19'h00000;
  reg [18:0] product34 = 19'h00000;
  reg [18:0] product36 = 19'h00000;
  reg [18:0] product41 = 19'h00000;
  reg [18:0] product42 = 19'h00000;
  reg [18:0] product47 = 19'h00000;
  reg [18:0] product48 = 19'h00000;
  reg saturated53 = 1'h0;
  reg saturated58 = 1'h0;
  reg [11:0] sum27 = 12'h000;
  reg [8:0] sum28 = 9'h000;
  reg [8:0] sum29 = 9'h000;
  reg [11:0] sum4 = 12'h000;
  reg [15:0] sum49 = 16'h0000;
  reg [8:0] sum5 = 9'h000;
  reg [15:0] sum50 = 16'h0000;
  reg [16:0] sum51 = 17'h00000;
  reg [15:0] sum54 = 16'h0000;
  reg [15:0] sum55 = 16'h0000;
  reg [16:0] sum56 = 17'h00000;
  reg [8:0] sum6 = 9'h000;
  assign _013_ = $signed(operand9) * $signed(operand10);
  assign _021_ = $signed(operand15) * $signed(operand16);
  assign _029_ = $signed(operand21) * $signed(operand22);
  assign _050_ = $signed(operand32) * $signed(operand33);
  assign _057_ = $signed(operand39) * $signed(operand40);
  assign _065_ = $signed(operand45) * $signed(operand46);
  assign _075_ = | sum51[16:12];
  assign _076_ = & sum51[16:12];
  assign _077_ = ~ _076_;
  assign _078_ = _075_ & _077_;
  assign _083_ = | sum51[16:12];
  assign _084_ = & sum51[16:12];
  assign _085_ = ~ _084_;
  assign _086_ = _083_ & _085_;
  assign _095_ = | sum56[16:12];
  assign _096_ = & sum56[16:12];
  assign _097_ = ~ _096_;
  assign _098_ = _095_ & _097_;
  assign _102_ = | sum56[16:12];
  assign _103_ = & sum56[16:12];
  assign _002_ = ~ _103_;
  assign _003_ = _102_ & _002_;
  assign _005_ = | { saturated58, saturated53 };
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    chosen1 <= enable_copy2 ? (weight0[17] ? x0_2r : (weight0[16] ? x0_1r : x0_0r)) : chosen1;
  always @(posedge clk)
    chosen3 <= enable_copy2 ? (weight0[17] ? x0_2i : (weight0[16] ? x0_1i : x0_0i)) : chosen3;
  always @(posedge clk)
    sum4 <= enable_copy2 ? { chosen1[10], chosen1 } + { chosen3[10], chosen3 } : sum4;
  always @(posedge clk)
    sum5 <= enable_copy2 ? { weight0[15], weight0[15:8] } - { weight0[7], weight0[7:0] } : sum5;
  always @(posedge clk)
    sum6 <= enable_copy2 ? { weight0[7], weight0[7:0] } + { weight0[15], weight0[15:8] } : sum6;
  (* keep = "true" *)
  always @(posedge clk)
    delay7 <= enable_copy2 ? weight0[7:0] : delay7;
  (* keep = "true" *)
  always @(posedge clk)
    delay8 <= enable_copy2 ? delay7 : delay8;
  always @(posedge clk)
    operand9 <= enable_copy2 ? sum4 : operand9;
  always @(posedge clk)
    operand10 <= enable_copy2 ? delay8 : operand10;
  always @(posedge clk)
    product11 <= enable_copy2 ? _013_[18:0] : product11;
  always @(posedge clk)
    product12 <= enable_copy2 ? product11 : product12;
  (* keep = "true" *)
  always @(posedge clk)
    delay13 <= enable_copy2 ? chosen1 : delay13;
  (* keep = "true" *)
  always @(posedge clk)
    delay14 <= enable_copy2 ? sum5 : delay14;
  always @(posedge clk)
    operand15 <= enable_copy2 ? delay13 : operand15;
  always @(posedge clk)
    operand16 <= enable_copy2 ? delay14 : operand16;
  always @(posedge clk)
    product17 <= enable_copy2 ? _021_[18:0] : product17;
  always @(posedge clk)
    product18 <= enable_copy2 ? product17 : product18;
  (* keep = "true" *)
  always @(posedge clk)
    delay19 <= enable_copy2 ? chosen3 : delay19;
  (* keep = "true" *)
  always @(posedge clk)
    delay20 <= enable_copy2 ? sum6 : delay20;
  always @(posedge clk)
    operand21 <= enable_copy2 ? delay19 : operand21;
  always @(posedge clk)
    operand22 <= enable_copy2 ? delay20 : operand22;
  always @(posedge clk)
    product23 <= enable_copy2 ? _029_[18:0] : product23;
  always @(posedge clk)
    product24 <= enable_copy2 ? product23 : product24;
  always @(posedge clk)
    chosen25 <= enable_copy2 ? (weight1[17] ? x1_2r : (weight1[16] ? x1_1r : x1_0r)) : chosen25;
  always @(posedge clk)
    chosen26 <= enable_copy2 ? (weight1[17] ? x1_2i : (weight1[16] ? x1_1i : x1_0i)) : chosen26;
  always @(posedge clk)
    sum27 <= enable_copy2 ? { chosen25[10], chosen25 } + { chosen26[10], chosen26 } : sum27;
  always @(posedge clk)
    sum28 <= enable_copy2 ? { weight1[15], weight1[15:8] } - { weight1[7], weight1[7:0] } : sum28;
  always @(posedge clk)
    sum29 <= enable_copy2 ? { weight1[7], weight1[7:0] } + { weight1[15], weight1[15:8] } : sum29;
  (* keep = "true" *)
  always @(posedge clk)
    delay30 <= enable_copy2 ? weight1[7:0] : delay30;
  (* keep = "true" *)
  always @(posedge clk)
    delay31 <= enable_copy2 ? delay30 : delay31;
  always @(posedge clk)
    operand32 <= enable_copy2 ? sum27 : operand32;
  always @(posedge clk)
    operand33 <= enable_copy2 ? delay31 : operand33;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy35 <= step;
  always @(posedge clk)
    product34 <= enable_copy35 ? _050_[18:0] : product34;
  always @(posedge clk)
    product36 <= enable_copy35 ? product34 : product36;
  (* keep = "true" *)
  always @(posedge clk)
    delay37 <= enable_copy35 ? chosen25 : delay37;
  (* keep = "true" *)
  always @(posedge clk)
    delay38 <= enable_copy35 ? sum28 : delay38;
  always @(posedge clk)
    operand39 <= enable_copy35 ? delay37 : operand39;
  always @(posedge clk)
    operand40 <= enable_copy35 ? delay38 : operand40;
  always @(posedge clk)
    product41 <= enable_copy35 ? _057_[18:0] : product41;
  always @(posedge clk)
    product42 <= enable_copy35 ? product41 : product42;
  (* keep = "true" *)
  always @(posedge clk)
    delay43 <= enable_copy35 ? chosen26 : delay43;
  (* keep = "true" *)
  always @(posedge clk)
    delay44 <= enable_copy35 ? sum29 : delay44;
  always @(posedge clk)
    operand45 <= enable_copy35 ? delay43 : operand45;
  always @(posedge clk)
    operand46 <= enable_copy35 ? delay44 : operand46;
  always @(posedge clk)
    product47 <= enable_copy35 ? _065_[18:0] : product47;
  always @(posedge clk)
    product48 <= enable_copy35 ? product47 : product48;
  always @(posedge clk)
    sum49 <= enable_copy35 ? { product12[18], product12[18:4] } - { product24[18], product24[18:4] } : sum49;
  always @(posedge clk)
    sum50 <= enable_copy35 ? { product36[18], product36[18:4] } - { product48[18], product48[18:4] } : sum50;
  always @(posedge clk)
    sum51 <= enable_copy35 ? { sum49[15], sum49 } + { sum50[15], sum50 } : sum51;
  always @(posedge clk)
    y0 <= enable_copy35 ? (_078_ ? (sum51[16] ? 11'h400 : 11'h3ff) : sum51[12:2]) : y0;
  always @(posedge clk)
    saturated53 <= enable_copy35 ? _086_ : saturated53;
  always @(posedge clk)
    sum54 <= enable_copy35 ? { product12[18], product12[18:4] } + { product18[18], product18[18:4] } : sum54;
  always @(posedge clk)
    sum55 <= enable_copy35 ? { product36[18], product36[18:4] } + { product42[18], product42[18:4] } : sum55;
  always @(posedge clk)
    sum56 <= enable_copy35 ? { sum55[15], sum55 } - { sum54[15], sum54 } : sum56;
  always @(posedge clk)
    y1 <= enable_copy35 ? (_098_ ? (sum56[16] ? 11'h400 : 11'h3ff) : sum56[12:2]) : y1;
  always @(posedge clk)
    saturated58 <= enable_copy35 ? _003_ : saturated58;
  always @(posedge clk)
    saturated <= enable_copy35 ? _005_ : saturated;
  assign clipped52 = y0;
  assign clipped57 = y1;
  assign any59 = saturated;
endmodule

module fiberdpd_bin11(step, weight0, x0_0r, x0_0i, weight1, x1_0r, x1_0i, y0, y1, saturated, clk);
  input step;
  wire step;
  input [15:0] weight0;
  wire [15:0] weight0;
  input [10:0] x0_0r;
  wire [10:0] x0_0r;
  input [10:0] x0_0i;
  wire [10:0] x0_0i;
  input [15:0] weight1;
  wire [15:0] weight1;
  input [10:0] x1_0r;
  wire [10:0] x1_0r;
  input [10:0] x1_0i;
  wire [10:0] x1_0i;
  output [10:0] y0;
  reg [10:0] y0 = 11'h000;
  output [10:0] y1;
  reg [10:0] y1 = 11'h000;
  output saturated;
  reg saturated = 1'h0;
  input clk;
  wire clk;
  wire [19:0] _001_;
  wire [19:0] _007_;
  wire [19:0] _014_;
  wire [19:0] _027_;
  wire [19:0] _034_;
  wire [19:0] _040_;
  wire _050_;
  wire _051_;
  wire _052_;
  wire _053_;
  wire _058_;
  wire _059_;
  wire _060_;
  wire _061_;
  wire _070_;
  wire _071_;
  wire _072_;
  wire _073_;
  wire _078_;
  wire _079_;
  wire _080_;
  wire _081_;
  wire _083_;
  wire any49;
  wire [10:0] clipped42;
  wire [10:0] clipped47;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay10 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay15 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay23 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay28 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay34 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay5 = 8'h00;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy33 = 1'h0;
  reg [10:0] operand11 = 11'h000;
  reg [8:0] operand12 = 9'h000;
  reg [10:0] operand16 = 11'h000;
  reg [8:0] operand17 = 9'h000;
  reg [11:0] operand24 = 12'h000;
  reg [7:0] operand25 = 8'h00;
  reg [10:0] operand29 = 11'h000;
  reg [8:0] operand30 = 9'h000;
  reg [10:0] operand35 = 11'h000;
  reg [8:0] operand36 = 9'h000;
  reg [11:0] operand6 = 12'h000;
  reg [7:0] operand7 = 8'h00;
  reg [18:0] product13 = 19'h00000;
  reg [18:0] product14 = 19'h00000;
  reg [18:0] product18 = 19'h00000;
  reg [18:0] product19 = 19'h00000;
  reg [18:0] product26 = 19'h00000;
  reg [18:0] product27 = 19'h00000;
  reg [18:0] product31 = 19'h00000;
  reg [18:0] product32 = 19'h00000;
  reg [18:0] product37 = 19'h00000;
  reg [18:0] product38 = 19'h00000;
  reg [18:0] product8 = 19'h00000;
  reg [18:0] product9 = 19'h00000;
  reg saturated43 = 1'h0;
  reg saturated48 = 1'h0;
  reg [11:0] sum1 = 12'h000;
  reg [11:0] sum20 = 12'h000;
  reg [8:0] sum21 = 9'h000;
  reg [8:0] sum22 = 9'h000;
  reg [8:0] sum3 = 9'h000;
  reg [15:0] sum39 = 16'h0000;
  reg [8:0] sum4 = 9'h000;
  reg [15:0] sum40 = 16'h0000;
  reg [16:0] sum41 = 17'h00000;
  reg [15:0] sum44 = 16'h0000;
  reg [15:0] sum45 = 16'h0000;
  reg [16:0] sum46 = 17'h00000;
  assign _007_ = $signed(operand11) * $signed(operand12);
  assign _014_ = $signed(operand16) * $signed(operand17);
  assign _027_ = $signed(operand24) * $signed(operand25);
  assign _034_ = $signed(operand29) * $signed(operand30);
  assign _040_ = $signed(operand35) * $signed(operand36);
  assign _050_ = | sum41[16:12];
  assign _051_ = & sum41[16:12];
  assign _052_ = ~ _051_;
  assign _053_ = _050_ & _052_;
  assign _058_ = | sum41[16:12];
  assign _059_ = & sum41[16:12];
  assign _060_ = ~ _059_;
  assign _061_ = _058_ & _060_;
  assign _070_ = | sum46[16:12];
  assign _071_ = & sum46[16:12];
  assign _072_ = ~ _071_;
  assign _073_ = _070_ & _072_;
  assign _078_ = | sum46[16:12];
  assign _079_ = & sum46[16:12];
  assign _080_ = ~ _079_;
  assign _081_ = _078_ & _080_;
  assign _083_ = | { saturated48, saturated43 };
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    sum1 <= enable_copy2 ? { x0_0r[10], x0_0r } + { x0_0i[10], x0_0i } : sum1;
  always @(posedge clk)
    sum3 <= enable_copy2 ? { weight0[15], weight0[15:8] } - { weight0[7], weight0[7:0] } : sum3;
  always @(posedge clk)
    sum4 <= enable_copy2 ? { weight0[7], weight0[7:0] } + { weight0[15], weight0[15:8] } : sum4;
  (* keep = "true" *)
  always @(posedge clk)
    delay5 <= enable_copy2 ? weight0[7:0] : delay5;
  always @(posedge clk)
    operand6 <= enable_copy2 ? sum1 : operand6;
  always @(posedge clk)
    operand7 <= enable_copy2 ? delay5 : operand7;
  always @(posedge clk)
    product8 <= enable_copy2 ? _001_[18:0] : product8;
  always @(posedge clk)
    product9 <= enable_copy2 ? product8 : product9;
  (* keep = "true" *)
  always @(posedge clk)
    delay10 <= enable_copy2 ? x0_0r : delay10;
  always @(posedge clk)
    operand11 <= enable_copy2 ? delay10 : operand11;
  always @(posedge clk)
    operand12 <= enable_copy2 ? sum3 : operand12;
  always @(posedge clk)
    product13 <= enable_copy2 ? _007_[18:0] : product13;
  always @(posedge clk)
    product14 <= enable_copy2 ? product13 : product14;
  (* keep = "true" *)
  always @(posedge clk)
    delay15 <= enable_copy2 ? x0_0i : delay15;
  always @(posedge clk)
    operand16 <= enable_copy2 ? delay15 : operand16;
  always @(posedge clk)
    operand17 <= enable_copy2 ? sum4 : operand17;
  always @(posedge clk)
    product18 <= enable_copy2 ? _014_[18:0] : product18;
  always @(posedge clk)
    product19 <= enable_copy2 ? product18 : product19;
  always @(posedge clk)
    sum20 <= enable_copy2 ? { x1_0r[10], x1_0r } + { x1_0i[10], x1_0i } : sum20;
  always @(posedge clk)
    sum21 <= enable_copy2 ? { weight1[15], weight1[15:8] } - { weight1[7], weight1[7:0] } : sum21;
  always @(posedge clk)
    sum22 <= enable_copy2 ? { weight1[7], weight1[7:0] } + { weight1[15], weight1[15:8] } : sum22;
  (* keep = "true" *)
  always @(posedge clk)
    delay23 <= enable_copy2 ? weight1[7:0] : delay23;
  always @(posedge clk)
    operand24 <= enable_copy2 ? sum20 : operand24;
  always @(posedge clk)
    operand25 <= enable_copy2 ? delay23 : operand25;
  always @(posedge clk)
    product26 <= enable_copy2 ? _027_[18:0] : product26;
  always @(posedge clk)
    product27 <= enable_copy2 ? product26 : product27;
  (* keep = "true" *)
  always @(posedge clk)
    delay28 <= enable_copy2 ? x1_0r : delay28;
  always @(posedge clk)
    operand29 <= enable_copy2 ? delay28 : operand29;
  always @(posedge clk)
    operand30 <= enable_copy2 ? sum21 : operand30;
  always @(posedge clk)
    product31 <= enable_copy2 ? _034_[18:0] : product31;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy33 <= step;
  always @(posedge clk)
    product32 <= enable_copy33 ? product31 : product32;
  (* keep = "true" *)
  always @(posedge clk)
    delay34 <= enable_copy33 ? x1_0i : delay34;
  always @(posedge clk)
    operand35 <= enable_copy33 ? delay34 : operand35;
  always @(posedge clk)
    operand36 <= enable_copy33 ? sum22 : operand36;
  always @(posedge clk)
    product37 <= enable_copy33 ? _040_[18:0] : product37;
  always @(posedge clk)
    product38 <= enable_copy33 ? product37 : product38;
  always @(posedge clk)
    sum39 <= enable_copy33 ? { product9[18], product9[18:4] } - { product19[18], product19[18:4] } : sum39;
  always @(posedge clk)
    sum40 <= enable_copy33 ? { product27[18], product27[18:4] } - { product38[18], product38[18:4] } : sum40;
  always @(posedge clk)
    sum41 <= enable_copy33 ? { sum39[15], sum39 } + { sum40[15], sum40 } : sum41;
  always @(posedge clk)
    y0 <= enable_copy33 ? (_053_ ? (sum41[16] ? 11'h400 : 11'h3ff) : sum41[12:2]) : y0;
  always @(posedge clk)
    saturated43 <= enable_copy33 ? _061_ : saturated43;
  always @(posedge clk)
    sum44 <= enable_copy33 ? { product9[18], product9[18:4] } + { product14[18], product14[18:4] } : sum44;
  always @(posedge clk)
    sum45 <= enable_copy33 ? { product27[18], product27[18:4] } + { product32[18], product32[18:4] } : sum45;
  always @(posedge clk)
    sum46 <= enable_copy33 ? { sum44[15], sum44 } - { sum45[15], sum45 } : sum46;
  always @(posedge clk)
    y1 <= enable_copy33 ? (_073_ ? (sum46[16] ? 11'h400 : 11'h3ff) : sum46[12:2]) : y1;
  always @(posedge clk)
    saturated48 <= enable_copy33 ? _081_ : saturated48;
  always @(posedge clk)
    saturated <= enable_copy33 ? _083_ : saturated;
  assign _001_ = $signed(operand6) * $signed(operand7);
  assign clipped42 = y0;
  assign clipped47 = y1;
  assign any49 = saturated;
endmodule

module fiberdpd_bin2(step, weight0, x0_0r, x0_1r, x0_2r, x0_3r, x0_4r, x0_5r, x0_6r, x0_0i, x0_1i, x0_2i, x0_3i, x0_4i, x0_5i, x0_6i, weight1, x1_0r, x1_1r, x1_2r, x1_3r
, x1_4r, x1_5r, x1_6r, x1_0i, x1_1i, x1_2i, x1_3i, x1_4i, x1_5i, x1_6i, y0, y1, saturated, clk);
  input step;
  wire step;
  input [18:0] weight0;
  wire [18:0] weight0;
  input [10:0] x0_0r;
  wire [10:0] x0_0r;
  input [10:0] x0_1r;
  wire [10:0] x0_1r;
  input [10:0] x0_2r;
  wire [10:0] x0_2r;
  input [10:0] x0_3r;
  wire [10:0] x0_3r;
  input [10:0] x0_4r;
  wire [10:0] x0_4r;
  input [10:0] x0_5r;
  wire [10:0] x0_5r;
  input [10:0] x0_6r;
  wire [10:0] x0_6r;
  input [10:0] x0_0i;
  wire [10:0] x0_0i;
  input [10:0] x0_1i;
  wire [10:0] x0_1i;
  input [10:0] x0_2i;
  wire [10:0] x0_2i;
  input [10:0] x0_3i;
  wire [10:0] x0_3i;
  input [10:0] x0_4i;
  wire [10:0] x0_4i;
  input [10:0] x0_5i;
  wire [10:0] x0_5i;
  input [10:0] x0_6i;
  wire [10:0] x0_6i;
  input [18:0] weight1;
  wire [18:0] weight1;
  input [10:0] x1_0r;
  wire [10:0] x1_0r;
  input [10:0] x1_1r;
  wire [10:0] x1_1r;
  input [10:0] x1_2r;
  wire [10:0] x1_2r;
  input [10:0] x1_3r;
  wire [10:0] x1_3r;
  input [10:0] x1_4r;
  wire [10:0] x1_4r;
  input [10:0] x1_5r;
  wire [10:0] x1_5r;
  input [10:0] x1_6r;
  wire [10:0] x1_6r;
  input [10:0] x1_0i;
  wire [10:0] x1_0i;
  input [10:0] x1_1i;
  wire [10:0] x1_1i;
  input [10:0] x1_2i;
  wire [10:0] x1_2i;
  input [10:0] x1_3i;
  wire [10:0] x1_3i;
  input [10:0] x1_4i;
  wire [10:0] x1_4i;
  input [10:0] x1_5i;
  wire [10:0] x1_5i;
  input [10:0] x1_6i;
  wire [10:0] x1_6i;
  output [10:0] y0;
  reg [10:0] y0 = 11'h000;
  output [10:0] y1;
  reg [10:0] y1 = 11'h000;
  output saturated;
  reg saturated = 1'h0;
  input clk;
  wire clk;
  wire _007_;
  wire _008_;
  wire _009_;
  wire _010_;
  wire _015_;
  wire _016_;
  wire _017_;
  wire _018_;
  wire _027_;
  wire _028_;
  wire _029_;
  wire _030_;
  wire _035_;
  wire _036_;
  wire _037_;
  wire _038_;
  wire _040_;
  wire [19:0] _061_;
  wire [19:0] _069_;
  wire [19:0] _078_;
  wire [19:0] _115_;
  wire [19:0] _123_;
  wire [19:0] _132_;
  wire any76;
  reg [10:0] chosen1 = 11'h000;
  reg [10:0] chosen3 = 11'h000;
  reg [10:0] chosen33 = 11'h000;
  reg [10:0] chosen34 = 11'h000;
  reg [10:0] chosen35 = 11'h000;
  reg [10:0] chosen37 = 11'h000;
  reg [10:0] chosen39 = 11'h000;
  reg [10:0] chosen4 = 11'h000;
  reg [10:0] chosen40 = 11'h000;
  reg [10:0] chosen5 = 11'h000;
  reg [10:0] chosen7 = 11'h000;
  reg [10:0] chosen8 = 11'h000;
  wire [10:0] clipped68;
  wire [10:0] clipped74;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay12 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay13 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay14 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay19 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay20 = 9'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay21 = 9'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay26 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay27 = 9'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay28 = 9'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg delay38 = 1'h0;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay44 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay45 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay46 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay51 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay52 = 9'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay53 = 9'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay58 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay59 = 9'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg delay6 = 1'h0;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay60 = 9'h000;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy36 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy69 = 1'h0;
  reg [11:0] operand15 = 12'h000;
  reg [7:0] operand16 = 8'h00;
  reg [10:0] operand22 = 11'h000;
  reg [8:0] operand23 = 9'h000;
  reg [10:0] operand29 = 11'h000;
  reg [8:0] operand30 = 9'h000;
  reg [11:0] operand47 = 12'h000;
  reg [7:0] operand48 = 8'h00;
  reg [10:0] operand54 = 11'h000;
  reg [8:0] operand55 = 9'h000;
  reg [10:0] operand61 = 11'h000;
  reg [8:0] operand62 = 9'h000;
  reg [18:0] product17 = 19'h00000;
  reg [18:0] product18 = 19'h00000;
  reg [18:0] product24 = 19'h00000;
  reg [18:0] product25 = 19'h00000;
  reg [18:0] product31 = 19'h00000;
  reg [18:0] product32 = 19'h00000;
  reg [18:0] product49 = 19'h00000;
  reg [18:0] product50 = 19'h00000;
  reg [18:0] product56 = 19'h00000;
  reg [18:0] product57 = 19'h00000;
  reg [18:0] product63 = 19'h00000;
  reg [18:0] product64 = 19'h00000;
  reg saturated70 = 1'h0;
  reg saturated75 = 1'h0;
  reg [8:0] sum10 = 9'h000;
  reg [8:0] sum11 = 9'h000;
  reg [11:0] sum41 = 12'h000;
  reg [8:0] sum42 = 9'h000;
  reg [8:0] sum43 = 9'h000;
  reg [15:0] sum65 = 16'h0000;
  reg [15:0] sum66 = 16'h0000;
  reg [16:0] sum67 = 17'h00000;
  reg [15:0] sum71 = 16'h0000;
  reg [15:0] sum72 = 16'h0000;
  reg [16:0] sum73 = 17'h00000;
  reg [11:0] sum9 = 12'h000;
  assign _061_ = $signed(operand15) * $signed(operand16);
  assign _069_ = $signed(operand22) * $signed(operand23);
  assign _078_ = $signed(operand29) * $signed(operand30);
  assign _115_ = $signed(operand47) * $signed(operand48);
  assign _123_ = $signed(operand54) * $signed(operand55);
  assign _132_ = $signed(operand61) * $signed(operand62);
  assign _007_ = | sum67[16:12];
  assign _008_ = & sum67[16:12];
  assign _009_ = ~ _008_;
  assign _010_ = _007_ & _009_;
  assign _015_ = | sum67[16:12];
  assign _016_ = & sum67[16:12];
  assign _017_ = ~ _016_;
  assign _018_ = _015_ & _017_;
  assign _027_ = | sum73[16:12];
  assign _028_ = & sum73[16:12];
  assign _029_ = ~ _028_;
  assign _030_ = _027_ & _029_;
  assign _035_ = | sum73[16:12];
  assign _036_ = & sum73[16:12];
  assign _037_ = ~ _036_;
  assign _038_ = _035_ & _037_;
  assign _040_ = | { saturated75, saturated70 };
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    chosen1 <= enable_copy2 ? (weight0[17] ? (weight0[16] ? x0_3r : x0_2r) : (weight0[16] ? x0_1r : x0_0r)) : chosen1;
  always @(posedge clk)
    chosen3 <= enable_copy2 ? (weight0[17] ? x0_6r : (weight0[16] ? x0_5r : x0_4r)) : chosen3;
  always @(posedge clk)
    chosen4 <= enable_copy2 ? (weight0[17] ? (weight0[16] ? x0_3i : x0_2i) : (weight0[16] ? x0_1i : x0_0i)) : chosen4;
  always @(posedge clk)
    chosen5 <= enable_copy2 ? (weight0[17] ? x0_6i : (weight0[16] ? x0_5i : x0_4i)) : chosen5;
  (* keep = "true" *)
  always @(posedge clk)
    delay6 <= enable_copy2 ? weight0[18] : delay6;
  always @(posedge clk)
    chosen7 <= enable_copy2 ? (delay6 ? chosen3 : chosen1) : chosen7;
  always @(posedge clk)
    chosen8 <= enable_copy2 ? (delay6 ? chosen5 : chosen4) : chosen8;
  always @(posedge clk)
    sum9 <= enable_copy2 ? { chosen7[10], chosen7 } + { chosen8[10], chosen8 } : sum9;
  always @(posedge clk)
    sum10 <= enable_copy2 ? { weight0[15], weight0[15:8] } - { weight0[7], weight0[7:0] } : sum10;
  always @(posedge clk)
    sum11 <= enable_copy2 ? { weight0[7], weight0[7:0] } + { weight0[15], weight0[15:8] } : sum11;
  (* keep = "true" *)
  always @(posedge clk)
    delay12 <= enable_copy2 ? weight0[7:0] : delay12;
  (* keep = "true" *)
  always @(posedge clk)
    delay13 <= enable_copy2 ? delay12 : delay13;
  (* keep = "true" *)
  always @(posedge clk)
    delay14 <= enable_copy2 ? delay13 : delay14;
  always @(posedge clk)
    operand15 <= enable_copy2 ? sum9 : operand15;
  always @(posedge clk)
    operand16 <= enable_copy2 ? delay14 : operand16;
  always @(posedge clk)
    product17 <= enable_copy2 ? _061_[18:0] : product17;
  always @(posedge clk)
    product18 <= enable_copy2 ? product17 : product18;
  (* keep = "true" *)
  always @(posedge clk)
    delay19 <= enable_copy2 ? chosen7 : delay19;
  (* keep = "true" *)
  always @(posedge clk)
    delay20 <= enable_copy2 ? sum10 : delay20;
  (* keep = "true" *)
  always @(posedge clk)
    delay21 <= enable_copy2 ? delay20 : delay21;
  always @(posedge clk)
    operand22 <= enable_copy2 ? delay19 : operand22;
  always @(posedge clk)
    operand23 <= enable_copy2 ? delay21 : operand23;
  always @(posedge clk)
    product24 <= enable_copy2 ? _069_[18:0] : product24;
  always @(posedge clk)
    product25 <= enable_copy2 ? product24 : product25;
  (* keep = "true" *)
  always @(posedge clk)
    delay26 <= enable_copy2 ? chosen8 : delay26;
  (* keep = "true" *)
  always @(posedge clk)
    delay27 <= enable_copy2 ? sum11 : delay27;
  (* keep = "true" *)
  always @(posedge clk)
    delay28 <= enable_copy2 ? delay27 : delay28;
  always @(posedge clk)
    operand29 <= enable_copy2 ? delay26 : operand29;
  always @(posedge clk)
    operand30 <= enable_copy2 ? delay28 : operand30;
  always @(posedge clk)
    product31 <= enable_copy2 ? _078_[18:0] : product31;
  always @(posedge clk)
    product32 <= enable_copy2 ? product31 : product32;
  always @(posedge clk)
    chosen33 <= enable_copy2 ? (weight1[17] ? (weight1[16] ? x1_3r : x1_2r) : (weight1[16] ? x1_1r : x1_0r)) : chosen33;
  always @(posedge clk)
    chosen34 <= enable_copy2 ? (weight1[17] ? x1_6r : (weight1[16] ? x1_5r : x1_4r)) : chosen34;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy36 <= step;
  always @(posedge clk)
    chosen35 <= enable_copy36 ? (weight1[17] ? (weight1[16] ? x1_3i : x1_2i) : (weight1[16] ? x1_1i : x1_0i)) : chosen35;
  always @(posedge clk)
    chosen37 <= enable_copy36 ? (weight1[17] ? x1_6i : (weight1[16] ? x1_5i : x1_4i)) : chosen37;
  (* keep = "true" *)
  always @(posedge clk)
    delay38 <= enable_copy36 ? weight1[18] : delay38;
  always @(posedge clk)
    chosen39 <= enable_copy36 ? (delay38 ? chosen34 : chosen33) : chosen39;
  always @(posedge clk)
    chosen40 <= enable_copy36 ? (delay38 ? chosen37 : chosen35) : chosen40;
  always @(posedge clk)
    sum41 <= enable_copy36 ? { chosen39[10], chosen39 } + { chosen40[10], chosen40 } : sum41;
  always @(posedge clk)
    sum42 <= enable_copy36 ? { weight1[15], weight1[15:8] } - { weight1[7], weight1[7:0] } : sum42;
  always @(posedge clk)
    sum43 <= enable_copy36 ? { weight1[7], weight1[7:0] } + { weight1[15], weight1[15:8] } : sum43;
  (* keep = "true" *)
  always @(posedge clk)
    delay44 <= enable_copy36 ? weight1[7:0] : delay44;
  (* keep = "true" *)
  always @(posedge clk)
    delay45 <= enable_copy36 ? delay44 : delay45;
  (* keep = "true" *)
  always @(posedge clk)
    delay46 <= enable_copy36 ? delay45 : delay46;
  always @(posedge clk)
    operand47 <= enable_copy36 ? sum41 : operand47;
  always @(posedge clk)
    operand48 <= enable_copy36 ? delay46 : operand48;
  always @(posedge clk)
    product49 <= enable_copy36 ? _115_[18:0] : product49;
  always @(posedge clk)
    product50 <= enable_copy36 ? product49 : product50;
  (* keep = "true" *)
  always @(posedge clk)
    delay51 <= enable_copy36 ? chosen39 : delay51;
  (* keep = "true" *)
  always @(posedge clk)
    delay52 <= enable_copy36 ? sum42 : delay52;
  (* keep = "true" *)
  always @(posedge clk)
    delay53 <= enable_copy36 ? delay52 : delay53;
  always @(posedge clk)
    operand54 <= enable_copy36 ? delay51 : operand54;
  always @(posedge clk)
    operand55 <= enable_copy36 ? delay53 : operand55;
  always @(posedge clk)
    product56 <= enable_copy36 ? _123_[18:0] : product56;
  always @(posedge clk)
    product57 <= enable_copy36 ? product56 : product57;
  (* keep = "true" *)
  always @(posedge clk)
    delay58 <= enable_copy36 ? chosen40 : delay58;
  (* keep = "true" *)
  always @(posedge clk)
    delay59 <= enable_copy36 ? sum43 : delay59;
  (* keep = "true" *)
  always @(posedge clk)
    delay60 <= enable_copy36 ? delay59 : delay60;
  always @(posedge clk)
    operand61 <= enable_copy36 ? delay58 : operand61;
  always @(posedge clk)
    operand62 <= enable_copy36 ? delay60 : operand62;
  always @(posedge clk)
    product63 <= enable_copy36 ? _132_[18:0] : product63;
  always @(posedge clk)
    product64 <= enable_copy36 ? product63 : product64;
  always @(posedge clk)
    sum65 <= enable_copy36 ? { product18[18], product18[18:4] } - { product32[18], product32[18:4] } : sum65;
  always @(posedge clk)
    sum66 <= enable_copy36 ? { product50[18], product50[18:4] } - { product64[18], product64[18:4] } : sum66;
  always @(posedge clk)
    sum67 <= enable_copy36 ? { sum65[15], sum65 } + { sum66[15], sum66 } : sum67;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy69 <= step;
  always @(posedge clk)
    y0 <= enable_copy69 ? (_010_ ? (sum67[16] ? 11'h400 : 11'h3ff) : sum67[12:2]) : y0;
  always @(posedge clk)
    saturated70 <= enable_copy69 ? _018_ : saturated70;
  always @(posedge clk)
    sum71 <= enable_copy69 ? { product18[18], product18[18:4] } + { product25[18], product25[18:4] } : sum71;
  always @(posedge clk)
    sum72 <= enable_copy69 ? { product50[18], product50[18:4] } + { product57[18], product57[18:4] } : sum72;
  always @(posedge clk)
    sum73 <= enable_copy69 ? { sum72[15], sum72 } - { sum71[15], sum71 } : sum73;
  always @(posedge clk)
    y1 <= enable_copy69 ? (_030_ ? (sum73[16] ? 11'h400 : 11'h3ff) : sum73[12:2]) : y1;
  always @(posedge clk)
    saturated75 <= enable_copy69 ? _038_ : saturated75;
  always @(posedge clk)
    saturated <= enable_copy69 ? _040_ : saturated;
  assign clipped68 = y0;
  assign clipped74 = y1;
  assign any76 = saturated;
endmodule

module fiberdpd_bin3(step, weight0, x0_0r, x0_1r, x0_2r, x0_3r, x0_4r, x0_0i, x0_1i, x0_2i, x0_3i, x0_4i, weight1, x1_0r, x1_1r, x1_2r, x1_3r, x1_4r, x1_0i, x1_1i, x1_2i
, x1_3i, x1_4i, y0, y1, saturated, clk);
  input step;
  wire step;
  input [18:0] weight0;
  wire [18:0] weight0;
  input [10:0] x0_0r;
  wire [10:0] x0_0r;
  input [10:0] x0_1r;
  wire [10:0] x0_1r;
  input [10:0] x0_2r;
  wire [10:0] x0_2r;
  input [10:0] x0_3r;
  wire [10:0] x0_3r;
  input [10:0] x0_4r;
  wire [10:0] x0_4r;
  input [10:0] x0_0i;
  wire [10:0] x0_0i;
  input [10:0] x0_1i;
  wire [10:0] x0_1i;
  input [10:0] x0_2i;
  wire [10:0] x0_2i;
  input [10:0] x0_3i;
  wire [10:0] x0_3i;
  input [10:0] x0_4i;
  wire [10:0] x0_4i;
  input [18:0] weight1;
  wire [18:0] weight1;
  input [10:0] x1_0r;
  wire [10:0] x1_0r;
  input [10:0] x1_1r;
  wire [10:0] x1_1r;
  input [10:0] x1_2r;
  wire [10:0] x1_2r;
  input [10:0] x1_3r;
  wire [10:0] x1_3r;
  input [10:0] x1_4r;
  wire [10:0] x1_4r;
  input [10:0] x1_0i;
  wire [10:0] x1_0i;
  input [10:0] x1_1i;
  wire [10:0] x1_1i;
  input [10:0] x1_2i;
  wire [10:0] x1_2i;
  input [10:0] x1_3i;
  wire [10:0] x1_3i;
  input [10:0] x1_4i;
  wire [10:0] x1_4i;
  output [10:0] y0;
  reg [10:0] y0 = 11'h000;
  output [10:0] y1;
  reg [10:0] y1 = 11'h000;
  output saturated;
  reg saturated = 1'h0;
  input clk;
  wire clk;
  wire _002_;
  wire _006_;
  wire _007_;
  wire _008_;
  wire _009_;
  wire _018_;
  wire _019_;
  wire _020_;
  wire _021_;
  wire _026_;
  wire _027_;
  wire _028_;
  wire _029_;
  wire _031_;
  wire [19:0] _048_;
  wire [19:0] _057_;
  wire [19:0] _066_;
  wire [19:0] _098_;
  wire [19:0] _107_;
  wire [19:0] _115_;
  wire _125_;
  wire _126_;
  wire _127_;
  wire any76;
  reg [10:0] chosen1 = 11'h000;
  reg [10:0] chosen3 = 11'h000;
  reg [10:0] chosen33 = 11'h000;
  reg [10:0] chosen34 = 11'h000;
  reg [10:0] chosen35 = 11'h000;
  reg [10:0] chosen37 = 11'h000;
  reg [10:0] chosen39 = 11'h000;
  reg [10:0] chosen4 = 11'h000;
  reg [10:0] chosen40 = 11'h000;
  reg [10:0] chosen5 = 11'h000;
  reg [10:0] chosen7 = 11'h000;
  reg [10:0] chosen8 = 11'h000;
  wire [10:0] clipped68;
  wire [10:0] clipped74;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay12 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay13 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay14 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay19 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay20 = 9'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay21 = 9'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay26 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay27 = 9'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay28 = 9'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg delay38 = 1'h0;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay44 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay45 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay46 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay51 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay52 = 9'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay53 = 9'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay58 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay59 = 9'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg delay6 = 1'h0;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay60 = 9'h000;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy36 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy69 = 1'h0;
  reg [11:0] operand15 = 12'h000;
  reg [7:0] operand16 = 8'h00;
  reg [10:0] operand22 = 11'h000;
  reg [8:0] operand23 = 9'h000;
  reg [10:0] operand29 = 11'h000;
  reg [8:0] operand30 = 9'h000;
  reg [11:0] operand47 = 12'h000;
  reg [7:0] operand48 = 8'h00;
  reg [10:0] operand54 = 11'h000;
  reg [8:0] operand55 = 9'h000;
  reg [10:0] operand61 = 11'h000;
  reg [8:0] operand62 = 9'h000;
  reg [18:0] product17 = 19'h00000;
  reg [18:0] product18 = 19'h00000;
  reg [18:0] product24 = 19'h00000;
  reg [18:0] product25 = 19'h00000;
  reg [18:0] product31 = 19'h00000;
  reg [18:0] product32 = 19'h00000;
  reg [18:0] product49 = 19'h00000;
  reg [18:0] product50 = 19'h00000;
  reg [18:0] product56 = 19'h00000;
  reg [18:0] product57 = 19'h00000;
  reg [18:0] product63 = 19'h00000;
  reg [18:0] product64 = 19'h00000;
  reg saturated70 = 1'h0;
  reg saturated75 = 1'h0;
  reg [8:0] sum10 = 9'h000;
  reg [8:0] sum11 = 9'h000;
  reg [11:0] sum41 = 12'h000;
  reg [8:0] sum42 = 9'h000;
  reg [8:0] sum43 = 9'h000;
  reg [15:0] sum65 = 16'h0000;
  reg [15:0] sum66 = 16'h0000;
  reg [16:0] sum67 = 17'h00000;
  reg [15:0] sum71 = 16'h0000;
  reg [15:0] sum72 = 16'h0000;
  reg [16:0] sum73 = 17'h00000;
  reg [11:0] sum9 = 12'h000;
  assign _048_ = $signed(operand15) * $signed(operand16);
  assign _057_ = $signed(operand22) * $signed(operand23);
  assign _066_ = $signed(operand29) * $signed(operand30);
  assign _098_ = $signed(operand47) * $signed(operand48);
  assign _107_ = $signed(operand54) * $signed(operand55);
  assign _115_ = $signed(operand61) * $signed(operand62);
  assign _125_ = | sum67[16:12];
  assign _126_ = & sum67[16:12];
  assign _127_ = ~ _126_;
  assign _002_ = _125_ & _127_;
  assign _006_ = | sum67[16:12];
  assign _007_ = & sum67[16:12];
  assign _008_ = ~ _007_;
  assign _009_ = _006_ & _008_;
  assign _018_ = | sum73[16:12];
  assign _019_ = & sum73[16:12];
  assign _020_ = ~ _019_;
  assign _021_ = _018_ & _020_;
  assign _026_ = | sum73[16:12];
  assign _027_ = & sum73[16:12];
  assign _028_ = ~ _027_;
  assign _029_ = _026_ & _028_;
  assign _031_ = | { saturated75, saturated70 };
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    chosen1 <= enable_copy2 ? (weight0[17] ? (weight0[16] ? x0_3r : x0_2r) : (weight0[16] ? x0_1r : x0_0r)) : chosen1;
  always @(posedge clk)
    chosen3 <= enable_copy2 ? x0_4r : chosen3;
  always @(posedge clk)
    chosen4 <= enable_copy2 ? (weight0[17] ? (weight0[16] ? x0_3i : x0_2i) : (weight0[16] ? x0_1i : x0_0i)) : chosen4;
  always @(posedge clk)
    chosen5 <= enable_copy2 ? x0_4i : chosen5;
  (* keep = "true" *)
  always @(posedge clk)
    delay6 <= enable_copy2 ? weight0[18] : delay6;
  always @(posedge clk)
    chosen7 <= enable_copy2 ? (delay6 ? chosen3 : chosen1) : chosen7;
  always @(posedge clk)
    chosen8 <= enable_copy2 ? (delay6 ? chosen5 : chosen4) : chosen8;
  always @(posedge clk)
    sum9 <= enable_copy2 ? { chosen7[10], chosen7 } + { chosen8[10], chosen8 } : sum9;
  always @(posedge clk)
    sum10 <= enable_copy2 ? { weight0[15], weight0[15:8] } - { weight0[7], weight0[7:0] } : sum10;
  always @(posedge clk)
    sum11 <= enable_copy2 ? { weight0[7], weight0[7:0] } + { weight0[15], weight0[15:8] } : sum11;
  (* keep = "true" *)
  always @(posedge clk)
    delay12 <= enable_copy2 ? weight0[7:0] : delay12;
  (* keep = "true" *)
  always @(posedge clk)
    delay13 <= enable_copy2 ? delay12 : delay13;
  (* keep = "true" *)
  always @(posedge clk)
    delay14 <= enable_copy2 ? delay13 : delay14;
  always @(posedge clk)
    operand15 <= enable_copy2 ? sum9 : operand15;
  always @(posedge clk)
    operand16 <= enable_copy2 ? delay14 : operand16;
  always @(posedge clk)
    product17 <= enable_copy2 ? _048_[18:0] : product17;
  always @(posedge clk)
    product18 <= enable_copy2 ? product17 : product18;
  (* keep = "true" *)
  always @(posedge clk)
    delay19 <= enable_copy2 ? chosen7 : delay19;
  (* keep = "true" *)
  always @(posedge clk)
    delay20 <= enable_copy2 ? sum10 : delay20;
  (* keep = "true" *)
  always @(posedge clk)
    delay21 <= enable_copy2 ? delay20 : delay21;
  always @(posedge clk)
    operand22 <= enable_copy2 ? delay19 : operand22;
  always @(posedge clk)
    operand23 <= enable_copy2 ? delay21 : operand23;
  always @(posedge clk)
    product24 <= enable_copy2 ? _057_[18:0] : product24;
  always @(posedge clk)
    product25 <= enable_copy2 ? product24 : product25;
  (* keep = "true" *)
  always @(posedge clk)
    delay26 <= enable_copy2 ? chosen8 : delay26;
  (* keep = "true" *)
  always @(posedge clk)
    delay27 <= enable_copy2 ? sum11 : delay27;
  (* keep = "true" *)
  always @(posedge clk)
    delay28 <= enable_copy2 ? delay27 : delay28;
  always @(posedge clk)
    operand29 <= enable_copy2 ? delay26 : operand29;
  always @(posedge clk)
    operand30 <= enable_copy2 ? delay28 : operand30;
  always @(posedge clk)
    product31 <= enable_copy2 ? _066_[18:0] : product31;
  always @(posedge clk)
    product32 <= enable_copy2 ? product31 : product32;
  always @(posedge clk)
    chosen33 <= enable_copy2 ? (weight1[17] ? (weight1[16] ? x1_3r : x1_2r) : (weight1[16] ? x1_1r : x1_0r)) : chosen33;
  always @(posedge clk)
    chosen34 <= enable_copy2 ? x1_4r : chosen34;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy36 <= step;
  always @(posedge clk)
    chosen35 <= enable_copy36 ? (weight1[17] ? (weight1[16] ? x1_3i : x1_2i) : (weight1[16] ? x1_1i : x1_0i)) : chosen35;
  always @(posedge clk)
    chosen37 <= enable_copy36 ? x1_4i : chosen37;
  (* keep = "true" *)
  always @(posedge clk)
    delay38 <= enable_copy36 ? weight1[18] : delay38;
  always @(posedge clk)
    chosen39 <= enable_copy36 ? (delay38 ? chosen34 : chosen33) : chosen39;
  always @(posedge clk)
    chosen40 <= enable_copy36 ? (delay38 ? chosen37 : chosen35) : chosen40;
  always @(posedge clk)
    sum41 <= enable_copy36 ? { chosen39[10], chosen39 } + { chosen40[10], chosen40 } : sum41;
  always @(posedge clk)
    sum42 <= enable_copy36 ? { weight1[15], weight1[15:8] } - { weight1[7], weight1[7:0] } : sum42;
  always @(posedge clk)
    sum43 <= enable_copy36 ? { weight1[7], weight1[7:0] } + { weight1[15], weight1[15:8] } : sum43;
  (* keep = "true" *)
  always @(posedge clk)
    delay44 <= enable_copy36 ? weight1[7:0] : delay44;
  (* keep = "true" *)
  always @(posedge clk)
    delay45 <= enable_copy36 ? delay44 : delay45;
  (* keep = "true" *)
  always @(posedge clk)
    delay46 <= enable_copy36 ? delay45 : delay46;
  always @(posedge clk)
    operand47 <= enable_copy36 ? sum41 : operand47;
  always @(posedge clk)
    operand48 <= enable_copy36 ? delay46 : operand48;
  always @(posedge clk)
    product49 <= enable_copy36 ? _098_[18:0] : product49;
  always @(posedge clk)
    product50 <= enable_copy36 ? product49 : product50;
  (* keep = "true" *)
  always @(posedge clk)
    delay51 <= enable_copy36 ? chosen39 : delay51;
  (* keep = "true" *)
  always @(posedge clk)
    delay52 <= enable_copy36 ? sum42 : delay52;
  (* keep = "true" *)
  always @(posedge clk)
    delay53 <= enable_copy36 ? delay52 : delay53;
  always @(posedge clk)
    operand54 <= enable_copy36 ? delay51 : operand54;
  always @(posedge clk)
    operand55 <= enable_copy36 ? delay53 : operand55;
  always @(posedge clk)
    product56 <= enable_copy36 ? _107_[18:0] : product56;
  always @(posedge clk)
    product57 <= enable_copy36 ? product56 : product57;
  (* keep = "true" *)
  always @(posedge clk)
    delay58 <= enable_copy36 ? chosen40 : delay58;
  (* keep = "true" *)
  always @(posedge clk)
    delay59 <= enable_copy36 ? sum43 : delay59;
  (* keep = "true" *)
  always @(posedge clk)
    delay60 <= enable_copy36 ? delay59 : delay60;
  always @(posedge clk)
    operand61 <= enable_copy36 ? delay58 : operand61;
  always @(posedge clk)
    operand62 <= enable_copy36 ? delay60 : operand62;
  always @(posedge clk)
    product63 <= enable_copy36 ? _115_[18:0] : product63;
  always @(posedge clk)
    product64 <= enable_copy36 ? product63 : product64;
  always @(posedge clk)
    sum65 <= enable_copy36 ? { product18[18], product18[18:4] } - { product32[18], product32[18:4] } : sum65;
  always @(posedge clk)
    sum66 <= enable_copy36 ? { product50[18], product50[18:4] } - { product64[18], product64[18:4] } : sum66;
  always @(posedge clk)
    sum67 <= enable_copy36 ? { sum65[15], sum65 } + { sum66[15], sum66 } : sum67;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy69 <= step;
  always @(posedge clk)
    y0 <= enable_copy69 ? (_002_ ? (sum67[16] ? 11'h400 : 11'h3ff) : sum67[12:2]) : y0;
  always @(posedge clk)
    saturated70 <= enable_copy69 ? _009_ : saturated70;
  always @(posedge clk)
    sum71 <= enable_copy69 ? { product18[18], product18[18:4] } + { product25[18], product25[18:4] } : sum71;
  always @(posedge clk)
    sum72 <= enable_copy69 ? { product50[18], product50[18:4] } + { product57[18], product57[18:4] } : sum72;
  always @(posedge clk)
    sum73 <= enable_copy69 ? { sum71[15], sum71 } - { sum72[15], sum72 } : sum73;
  always @(posedge clk)
    y1 <= enable_copy69 ? (_021_ ? (sum73[16] ? 11'h400 : 11'h3ff) : sum73[12:2]) : y1;
  always @(posedge clk)
    saturated75 <= enable_copy69 ? _029_ : saturated75;
  always @(posedge clk)
    saturated <= enable_copy69 ? _031_ : saturated;
  assign clipped68 = y0;
  assign clipped74 = y1;
  assign any76 = saturated;
endmodule

module fiberdpd_bin4(step, weight0, x0_0r, x0_1r, x0_2r, x0_3r, x0_4r, x0_0i, x0_1i, x0_2i, x0_3i, x0_4i, weight1, x1_0r, x1_1r, x1_2r, x1_3r, x1_4r, x1_0i, x1_1i, x1_2i
, x1_3i, x1_4i, y0, y1, saturated, clk);
  input step;
  wire step;
  input [18:0] weight0;
  wire [18:0] weight0;
  input [10:0] x0_0r;
  wire [10:0] x0_0r;
  input [10:0] x0_1r;
  wire [10:0] x0_1r;
  input [10:0] x0_2r;
  wire [10:0] x0_2r;
  input [10:0] x0_3r;
  wire [10:0] x0_3r;
  input [10:0] x0_4r;
  wire [10:0] x0_4r;
  input [10:0] x0_0i;
  wire [10:0] x0_0i;
  input [10:0] x0_1i;
  wire [10:0] x0_1i;
  input [10:0] x0_2i;
  wire [10:0] x0_2i;
  input [10:0] x0_3i;
  wire [10:0] x0_3i;
  input [10:0] x0_4i;
  wire [10:0] x0_4i;
  input [18:0] weight1;
  wire [18:0] weight1;
  input [10:0] x1_0r;
  wire [10:0] x1_0r;
  input [10:0] x1_1r;
  wire [10:0] x1_1r;
  input [10:0] x1_2r;
  wire [10:0] x1_2r;
  input [10:0] x1_3r;
  wire [10:0] x1_3r;
  input [10:0] x1_4r;
  wire [10:0] x1_4r;
  input [10:0] x1_0i;
  wire [10:0] x1_0i;
  input [10:0] x1_1i;
  wire [10:0] x1_1i;
  input [10:0] x1_2i;
  wire [10:0] x1_2i;
  input [10:0] x1_3i;
  wire [10:0] x1_3i;
  input [10:0] x1_4i;
  wire [10:0] x1_4i;
  output [10:0] y0;
  reg [10:0] y0 = 11'h000;
  output [10:0] y1;
  reg [10:0] y1 = 11'h000;
  output saturated;
  reg saturated = 1'h0;
  input clk;
  wire clk;
  wire _002_;
  wire _006_;
  wire _007_;
  wire _008_;
  wire _009_;
  wire _018_;
  wire _019_;
  wire _020_;
  wire _021_;
  wire _026_;
  wire _027_;
  wire _028_;
  wire _029_;
  wire _031_;
  wire [19:0] _048_;
  wire [19:0] _057_;
  wire [19:0] _066_;
  wire [19:0] _098_;
  wire [19:0] _107_;
  wire [19:0] _115_;
  wire _125_;
  wire _126_;
  wire _127_;
  wire any76;
  reg [10:0] chosen1 = 11'h000;
  reg [10:0] chosen3 = 11'h000;
  reg [10:0] chosen33 = 11'h000;
  reg [10:0] chosen34 = 11'h000;
  reg [10:0] chosen35 = 11'h000;
  reg [10:0] chosen37 = 11'h000;
  reg [10:0] chosen39 = 11'h000;
  reg [10:0] chosen4 = 11'h000;
  reg [10:0] chosen40 = 11'h000;
  reg [10:0] chosen5 = 11'h000;
  reg [10:0] chosen7 = 11'h000;
  reg [10:0] chosen8 = 11'h000;
  wire [10:0] clipped68;
  wire [10:0] clipped74;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay12 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay13 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay14 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay19 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay20 = 9'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay21 = 9'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay26 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay27 = 9'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay28 = 9'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg delay38 = 1'h0;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay44 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay45 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay46 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay51 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay52 = 9'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay53 = 9'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay58 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay59 = 9'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg delay6 = 1'h0;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay60 = 9'h000;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy36 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy69 = 1'h0;
  reg [11:0] operand15 = 12'h000;
  reg [7:0] operand16 = 8'h00;
  reg [10:0] operand22 = 11'h000;
  reg [8:0] operand23 = 9'h000;
  reg [10:0] operand29 = 11'h000;
  reg [8:0] operand30 = 9'h000;
  reg [11:0] operand47 = 12'h000;
  reg [7:0] operand48 = 8'h00;
  reg [10:0] operand54 = 11'h000;
  reg [8:0] operand55 = 9'h000;
  reg [10:0] operand61 = 11'h000;
  reg [8:0] operand62 = 9'h000;
  reg [18:0] product17 = 19'h00000;
  reg [18:0] product18 = 19'h00000;
  reg [18:0] product24 = 19'h00000;
  reg [18:0] product25 = 19'h00000;
  reg [18:0] product31 = 19'h00000;
  reg [18:0] product32 = 19'h00000;
  reg [18:0] product49 = 19'h00000;
  reg [18:0] product50 = 19'h00000;
  reg [18:0] product56 = 19'h00000;
  reg [18:0] product57 = 19'h00000;
  reg [18:0] product63 = 19'h00000;
  reg [18:0] product64 = 19'h00000;
  reg saturated70 = 1'h0;
  reg saturated75 = 1'h0;
  reg [8:0] sum10 = 9'h000;
  reg [8:0] sum11 = 9'h000;
  reg [11:0] sum41 = 12'h000;
  reg [8:0] sum42 = 9'h000;
  reg [8:0] sum43 = 9'h000;
  reg [15:0] sum65 = 16'h0000;
  reg [15:0] sum66 = 16'h0000;
  reg [16:0] sum67 = 17'h00000;
  reg [15:0] sum71 = 16'h0000;
  reg [15:0] sum72 = 16'h0000;
  reg [16:0] sum73 = 17'h00000;
  reg [11:0] sum9 = 12'h000;
  assign _048_ = $signed(operand15) * $signed(operand16);
  assign _057_ = $signed(operand22) * $signed(operand23);
  assign _066_ = $signed(operand29) * $signed(operand30);
  assign _098_ = $signed(operand47) * $signed(operand48);
  assign _107_ = $signed(operand54) * $signed(operand55);
  assign _115_ = $signed(operand61) * $signed(operand62);
  assign _125_ = | sum67[16:12];
  assign _126_ = & sum67[16:12];
  assign _127_ = ~ _126_;
  assign _002_ = _125_ & _127_;
  assign _006_ = | sum67[16:12];
  assign _007_ = & sum67[16:12];
  assign _008_ = ~ _007_;
  assign _009_ = _006_ & _008_;
  assign _018_ = | sum73[16:12];
  assign _019_ = & sum73[16:12];
  assign _020_ = ~ _019_;
  assign _021_ = _018_ & _020_;
  assign _026_ = | sum73[16:12];
  assign _027_ = & sum73[16:12];
  assign _028_ = ~ _027_;
  assign _029_ = _026_ & _028_;
  assign _031_ = | { saturated75, saturated70 };
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    chosen1 <= enable_copy2 ? (weight0[17] ? (weight0[16] ? x0_3r : x0_2r) : (weight0[16] ? x0_1r : x0_0r)) : chosen1;
  always @(posedge clk)
    chosen3 <= enable_copy2 ? x0_4r : chosen3;
  always @(posedge clk)
    chosen4 <= enable_copy2 ? (weight0[17] ? (weight0[16] ? x0_3i : x0_2i) : (weight0[16] ? x0_1i : x0_0i)) : chosen4;
  always @(posedge clk)
    chosen5 <= enable_copy2 ? x0_4i : chosen5;
  (* keep = "true" *)
  always @(posedge clk)
    delay6 <= enable_copy2 ? weight0[18] : delay6;
  always @(posedge clk)
    chosen7 <= enable_copy2 ? (delay6 ? chosen3 : chosen1) : chosen7;
  always @(posedge clk)
    chosen8 <= enable_copy2 ? (delay6 ? chosen5 : chosen4) : chosen8;
  always @(posedge clk)
    sum9 <= enable_copy2 ? { chosen7[10], chosen7 } + { chosen8[10], chosen8 } : sum9;
  always @(posedge clk)
    sum10 <= enable_copy2 ? { weight0[15], weight0[15:8] } - { weight0[7], weight0[7:0] } : sum10;
  always @(posedge clk)
    sum11 <= enable_copy2 ? { weight0[7], weight0[7:0] } + { weight0[15], weight0[15:8] } : sum11;
  (* keep = "true" *)
  always @(posedge clk)
    delay12 <= enable_copy2 ? weight0[7:0] : delay12;
  (* keep = "true" *)
  always @(posedge clk)
    delay13 <= enable_copy2 ? delay12 : delay13;
  (* keep = "true" *)
  always @(posedge clk)
    delay14 <= enable_copy2 ? delay13 : delay14;
  always @(posedge clk)
    operand15 <= enable_copy2 ? sum9 : operand15;
  always @(posedge clk)
    operand16 <= enable_copy2 ? delay14 : operand16;
  always @(posedge clk)
    product17 <= enable_copy2 ? _048_[18:0] : product17;
  always @(posedge clk)
    product18 <= enable_copy2 ? product17 : product18;
  (* keep = "true" *)
  always @(posedge clk)
    delay19 <= enable_copy2 ? chosen7 : delay19;
  (* keep = "true" *)
  always @(posedge clk)
    delay20 <= enable_copy2 ? sum10 : delay20;
  (* keep = "true" *)
  always @(posedge clk)
    delay21 <= enable_copy2 ? delay20 : delay21;
  always @(posedge clk)
    operand22 <= enable_copy2 ? delay19 : operand22;
  always @(posedge clk)
    operand23 <= enable_copy2 ? delay21 : operand23;
  always @(posedge clk)
    product24 <= enable_copy2 ? _057_[18:0] : product24;
  always @(posedge clk)
    product25 <= enable_copy2 ? product24 : product25;
  (* keep = "true" *)
  always @(posedge clk)
    delay26 <= enable_copy2 ? chosen8 : delay26;
  (* keep = "true" *)
  always @(posedge clk)
    delay27 <= enable_copy2 ? sum11 : delay27;
  (* keep = "true" *)
  always @(posedge clk)
    delay28 <= enable_copy2 ? delay27 : delay28;
  always @(posedge clk)
    operand29 <= enable_copy2 ? delay26 : operand29;
  always @(posedge clk)
    operand30 <= enable_copy2 ? delay28 : operand30;
  always @(posedge clk)
    product31 <= enable_copy2 ? _066_[18:0] : product31;
  always @(posedge clk)
    product32 <= enable_copy2 ? product31 : product32;
  always @(posedge clk)
    chosen33 <= enable_copy2 ? (weight1[17] ? (weight1[16] ? x1_3r : x1_2r) : (weight1[16] ? x1_1r : x1_0r)) : chosen33;
  always @(posedge clk)
    chosen34 <= enable_copy2 ? x1_4r : chosen34;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy36 <= step;
  always @(posedge clk)
    chosen35 <= enable_copy36 ? (weight1[17] ? (weight1[16] ? x1_3i : x1_2i) : (weight1[16] ? x1_1i : x1_0i)) : chosen35;
  always @(posedge clk)
    chosen37 <= enable_copy36 ? x1_4i : chosen37;
  (* keep = "true" *)
  always @(posedge clk)
    delay38 <= enable_copy36 ? weight1[18] : delay38;
  always @(posedge clk)
    chosen39 <= enable_copy36 ? (delay38 ? chosen34 : chosen33) : chosen39;
  always @(posedge clk)
    chosen40 <= enable_copy36 ? (delay38 ? chosen37 : chosen35) : chosen40;
  always @(posedge clk)
    sum41 <= enable_copy36 ? { chosen39[10], chosen39 } + { chosen40[10], chosen40 } : sum41;
  always @(posedge clk)
    sum42 <= enable_copy36 ? { weight1[15], weight1[15:8] } - { weight1[7], weight1[7:0] } : sum42;
  always @(posedge clk)
    sum43 <= enable_copy36 ? { weight1[7], weight1[7:0] } + { weight1[15], weight1[15:8] } : sum43;
  (* keep = "true" *)
  always @(posedge clk)
    delay44 <= enable_copy36 ? weight1[7:0] : delay44;
  (* keep = "true" *)
  always @(posedge clk)
    delay45 <= enable_copy36 ? delay44 : delay45;
  (* keep = "true" *)
  always @(posedge clk)
    delay46 <= enable_copy36 ? delay45 : delay46;
  always @(posedge clk)
    operand47 <= enable_copy36 ? sum41 : operand47;
  always @(posedge clk)
    operand48 <= enable_copy36 ? delay46 : operand48;
  always @(posedge clk)
    product49 <= enable_copy36 ? _098_[18:0] : product49;
  always @(posedge clk)
    product50 <= enable_copy36 ? product49 : product50;
  (* keep = "true" *)
  always @(posedge clk)
    delay51 <= enable_copy36 ? chosen39 : delay51;
  (* keep = "true" *)
  always @(posedge clk)
    delay52 <= enable_copy36 ? sum42 : delay52;
  (* keep = "true" *)
  always @(posedge clk)
    delay53 <= enable_copy36 ? delay52 : delay53;
  always @(posedge clk)
    operand54 <= enable_copy36 ? delay51 : operand54;
  always @(posedge clk)
    operand55 <= enable_copy36 ? delay53 : operand55;
  always @(posedge clk)
    product56 <= enable_copy36 ? _107_[18:0] : product56;
  always @(posedge clk)
    product57 <= enable_copy36 ? product56 : product57;
  (* keep = "true" *)
  always @(posedge clk)
    delay58 <= enable_copy36 ? chosen40 : delay58;
  (* keep = "true" *)
  always @(posedge clk)
    delay59 <= enable_copy36 ? sum43 : delay59;
  (* keep = "true" *)
  always @(posedge clk)
    delay60 <= enable_copy36 ? delay59 : delay60;
  always @(posedge clk)
    operand61 <= enable_copy36 ? delay58 : operand61;
  always @(posedge clk)
    operand62 <= enable_copy36 ? delay60 : operand62;
  always @(posedge clk)
    product63 <= enable_copy36 ? _115_[18:0] : product63;
  always @(posedge clk)
    product64 <= enable_copy36 ? product63 : product64;
  always @(posedge clk)
    sum65 <= enable_copy36 ? { product18[18], product18[18:4] } - { product32[18], product32[18:4] } : sum65;
  always @(posedge clk)
    sum66 <= enable_copy36 ? { product50[18], product50[18:4] } - { product64[18], product64[18:4] } : sum66;
  always @(posedge clk)
    sum67 <= enable_copy36 ? { sum65[15], sum65 } + { sum66[15], sum66 } : sum67;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy69 <= step;
  always @(posedge clk)
    y0 <= enable_copy69 ? (_002_ ? (sum67[16] ? 11'h400 : 11'h3ff) : sum67[12:2]) : y0;
  always @(posedge clk)
    saturated70 <= enable_copy69 ? _009_ : saturated70;
  always @(posedge clk)
    sum71 <= enable_copy69 ? { product18[18], product18[18:4] } + { product25[18], product25[18:4] } : sum71;
  always @(posedge clk)
    sum72 <= enable_copy69 ? { product50[18], product50[18:4] } + { product57[18], product57[18:4] } : sum72;
  always @(posedge clk)
    sum73 <= enable_copy69 ? { sum72[15], sum72 } - { sum71[15], sum71 } : sum73;
  always @(posedge clk)
    y1 <= enable_copy69 ? (_021_ ? (sum73[16] ? 11'h400 : 11'h3ff) : sum73[12:2]) : y1;
  always @(posedge clk)
    saturated75 <= enable_copy69 ? _029_ : saturated75;
  always @(posedge clk)
    saturated <= enable_copy69 ? _031_ : saturated;
  assign clipped68 = y0;
  assign clipped74 = y1;
  assign any76 = saturated;
endmodule

module fiberdpd_bin5(step, weight0, x0_0r, x0_1r, x0_2r, x0_3r, x0_4r, x0_0i, x0_1i, x0_2i, x0_3i, x0_4i, weight1, x1_0r, x1_1r, x1_2r, x1_3r, x1_4r, x1_0i, x1_1i, x1_2i
, x1_3i, x1_4i, y0, y1, saturated, clk);
  input step;
  wire step;
  input [18:0] weight0;
  wire [18:0] weight0;
  input [10:0] x0_0r;
  wire [10:0] x0_0r;
  input [10:0] x0_1r;
  wire [10:0] x0_1r;
  input [10:0] x0_2r;
  wire [10:0] x0_2r;
  input [10:0] x0_3r;
  wire [10:0] x0_3r;
  input [10:0] x0_4r;
  wire [10:0] x0_4r;
  input [10:0] x0_0i;
  wire [10:0] x0_0i;
  input [10:0] x0_1i;
  wire [10:0] x0_1i;
  input [10:0] x0_2i;
  wire [10:0] x0_2i;
  input [10:0] x0_3i;
  wire [10:0] x0_3i;
  input [10:0] x0_4i;
  wire [10:0] x0_4i;
  input [18:0] weight1;
  wire [18:0] weight1;
  input [10:0] x1_0r;
  wire [10:0] x1_0r;
  input [10:0] x1_1r;
  wire [10:0] x1_1r;
  input [10:0] x1_2r;
  wire [10:0] x1_2r;
  input [10:0] x1_3r;
  wire [10:0] x1_3r;
  input [10:0] x1_4r;
  wire [10:0] x1_4r;
  input [10:0] x1_0i;
  wire [10:0] x1_0i;
  input [10:0] x1_1i;
  wire [10:0] x1_1i;
  input [10:0] x1_2i;
  wire [10:0] x1_2i;
  input [10:0] x1_3i;
  wire [10:0] x1_3i;
  input [10:0] x1_4i;
  wire [10:0] x1_4i;
  output [10:0] y0;
  reg [10:0] y0 = 11'h000;
  output [10:0] y1;
  reg [10:0] y1 = 11'h000;
  output saturated;
  reg saturated = 1'h0;
  input clk;
  wire clk;
  wire _002_;
  wire _006_;
  wire _007_;
  wire _008_;
  wire _009_;
  wire _018_;
  wire _019_;
  wire _020_;
  wire _021_;
  wire _026_;
  wire _027_;
  wire _028_;
  wire _029_;
  wire _031_;
  wire [19:0] _048_;
  wire [19:0] _057_;
  wire [19:0] _066_;
  wire [19:0] _098_;
  wire [19:0] _107_;
  wire [19:0] _115_;
  wire _125_;
  wire _126_;
  wire _127_;
  wire any76;
  reg [10:0] chosen1 = 11'h000;
  reg [10:0] chosen3 = 11'h000;
  reg [10:0] chosen33 = 11'h000;
  reg [10:0] chosen34 = 11'h000;
  reg [10:0] chosen35 = 11'h000;
  reg [10:0] chosen37 = 11'h000;
  reg [10:0] chosen39 = 11'h000;
  reg [10:0] chosen4 = 11'h000;
  reg [10:0] chosen40 = 11'h000;
  reg [10:0] chosen5 = 11'h000;
  reg [10:0] chosen7 = 11'h000;
  reg [10:0] chosen8 = 11'h000;
  wire [10:0] clipped68;
  wire [10:0] clipped74;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay12 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay13 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay14 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay19 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay20 = 9'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay21 = 9'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay26 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay27 = 9'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay28 = 9'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg delay38 = 1'h0;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay44 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay45 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay46 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay51 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay52 = 9'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay53 = 9'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay58 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay59 = 9'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg delay6 = 1'h0;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay60 = 9'h000;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy36 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy69 = 1'h0;
  reg [11:0] operand15 = 12'h000;
  reg [7:0] operand16 = 8'h00;
  reg [10:0] operand22 = 11'h000;
  reg [8:0] operand23 = 9'h000;
  reg [10:0] operand29 = 11'h000;
  reg [8:0] operand30 = 9'h000;
  reg [11:0] operand47 = 12'h000;
  reg [7:0] operand48 = 8'h00;
  reg [10:0] operand54 = 11'h000;
  reg [8:0] operand55 = 9'h000;
  reg [10:0] operand61 = 11'h000;
  reg [8:0] operand62 = 9'h000;
  reg [18:0] product17 = 19'h00000;
  reg [18:0] product18 = 19'h00000;
  reg [18:0] product24 = 19'h00000;
  reg [18:0] product25 = 19'h00000;
  reg [18:0] product31 = 19'h00000;
  reg [18:0] product32 = 19'h00000;
  reg [18:0] product49 = 19'h00000;
  reg [18:0] product50 = 19'h00000;
  reg [18:0] product56 = 19'h00000;
  reg [18:0] product57 = 19'h00000;
  reg [18:0] product63 = 19'h00000;
  reg [18:0] product64 = 19'h00000;
  reg saturated70 = 1'h0;
  reg saturated75 = 1'h0;
  reg [8:0] sum10 = 9'h000;
  reg [8:0] sum11 = 9'h000;
  reg [11:0] sum41 = 12'h000;
  reg [8:0] sum42 = 9'h000;
  reg [8:0] sum43 = 9'h000;
  reg [15:0] sum65 = 16'h0000;
  reg [15:0] sum66 = 16'h0000;
  reg [16:0] sum67 = 17'h00000;
  reg [15:0] sum71 = 16'h0000;
  reg [15:0] sum72 = 16'h0000;
  reg [16:0] sum73 = 17'h00000;
  reg [11:0] sum9 = 12'h000;
  assign _048_ = $signed(operand15) * $signed(operand16);
  assign _057_ = $signed(operand22) * $signed(operand23);
  assign _066_ = $signed(operand29) * $signed(operand30);
  assign _098_ = $signed(operand47) * $signed(operand48);
  assign _107_ = $signed(operand54) * $signed(operand55);
  assign _115_ = $signed(operand61) * $signed(operand62);
  assign _125_ = | sum67[16:12];
  assign _126_ = & sum67[16:12];
  assign _127_ = ~ _126_;
  assign _002_ = _125_ & _127_;
  assign _006_ = | sum67[16:12];
  assign _007_ = & sum67[16:12];
  assign _008_ = ~ _007_;
  assign _009_ = _006_ & _008_;
  assign _018_ = | sum73[16:12];
  assign _019_ = & sum73[16:12];
  assign _020_ = ~ _019_;
  assign _021_ = _018_ & _020_;
  assign _026_ = | sum73[16:12];
  assign _027_ = & sum73[16:12];
  assign _028_ = ~ _027_;
  assign _029_ = _026_ & _028_;
  assign _031_ = | { saturated75, saturated70 };
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    chosen1 <= enable_copy2 ? (weight0[17] ? (weight0[16] ? x0_3r : x0_2r) : (weight0[16] ? x0_1r : x0_0r)) : chosen1;
  always @(posedge clk)
    chosen3 <= enable_copy2 ? x0_4r : chosen3;
  always @(posedge clk)
    chosen4 <= enable_copy2 ? (weight0[17] ? (weight0[16] ? x0_3i : x0_2i) : (weight0[16] ? x0_1i : x0_0i)) : chosen4;
  always @(posedge clk)
    chosen5 <= enable_copy2 ? x0_4i : chosen5;
  (* keep = "true" *)
  always @(posedge clk)
    delay6 <= enable_copy2 ? weight0[18] : delay6;
  always @(posedge clk)
    chosen7 <= enable_copy2 ? (delay6 ? chosen3 : chosen1) : chosen7;
  always @(posedge clk)
    chosen8 <= enable_copy2 ? (delay6 ? chosen5 : chosen4) : chosen8;
  always @(posedge clk)
    sum9 <= enable_copy2 ? { chosen7[10], chosen7 } + { chosen8[10], chosen8 } : sum9;
  always @(posedge clk)
    sum10 <= enable_copy2 ? { weight0[15], weight0[15:8] } - { weight0[7], weight0[7:0] } : sum10;
  always @(posedge clk)
    sum11 <= enable_copy2 ? { weight0[7], weight0[7:0] } + { weight0[15], weight0[15:8] } : sum11;
  (* keep = "true" *)
  always @(posedge clk)
    delay12 <= enable_copy2 ? weight0[7:0] : delay12;
  (* keep = "true" *)
  always @(posedge clk)
    delay13 <= enable_copy2 ? delay12 : delay13;
  (* keep = "true" *)
  always @(posedge clk)
    delay14 <= enable_copy2 ? delay13 : delay14;
  always @(posedge clk)
    operand15 <= enable_copy2 ? sum9 : operand15;
  always @(posedge clk)
    operand16 <= enable_copy2 ? delay14 : operand16;
  always @(posedge clk)
    product17 <= enable_copy2 ? _048_[18:0] : product17;
  always @(posedge clk)
    product18 <= enable_copy2 ? product17 : product18;
  (* keep = "true" *)
  always @(posedge clk)
    delay19 <= enable_copy2 ? chosen7 : delay19;
  (* keep = "true" *)
  always @(posedge clk)
    delay20 <= enable_copy2 ? sum10 : delay20;
  (* keep = "true" *)
  always @(posedge clk)
    delay21 <= enable_copy2 ? delay20 : delay21;
  always @(posedge clk)
    operand22 <= enable_copy2 ? delay19 : operand22;
  always @(posedge clk)
    operand23 <= enable_copy2 ? delay21 : operand23;
  always @(posedge clk)
    product24 <= enable_copy2 ? _057_[18:0] : product24;
  always @(posedge clk)
    product25 <= enable_copy2 ? product24 : product25;
  (* keep = "true" *)
  always @(posedge clk)
    delay26 <= enable_copy2 ? chosen8 : delay26;
  (* keep = "true" *)
  always @(posedge clk)
    delay27 <= enable_copy2 ? sum11 : delay27;
  (* keep = "true" *)
  always @(posedge clk)
    delay28 <= enable_copy2 ? delay27 : delay28;
  always @(posedge clk)
    operand29 <= enable_copy2 ? delay26 : operand29;
  always @(posedge clk)
    operand30 <= enable_copy2 ? delay28 : operand30;
  always @(posedge clk)
    product31 <= enable_copy2 ? _066_[18:0] : product31;
  always @(posedge clk)
    product32 <= enable_copy2 ? product31 : product32;
  always @(posedge clk)
    chosen33 <= enable_copy2 ? (weight1[17] ? (weight1[16] ? x1_3r : x1_2r) : (weight1[16] ? x1_1r : x1_0r)) : chosen33;
  always @(posedge clk)
    chosen34 <= enable_copy2 ? x1_4r : chosen34;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy36 <= step;
  always @(posedge clk)
    chosen35 <= enable_copy36 ? (weight1[17] ? (weight1[16] ? x1_3i : x1_2i) : (weight1[16] ? x1_1i : x1_0i)) : chosen35;
  always @(posedge clk)
    chosen37 <= enable_copy36 ? x1_4i : chosen37;
  (* keep = "true" *)
  always @(posedge clk)
    delay38 <= enable_copy36 ? weight1[18] : delay38;
  always @(posedge clk)
    chosen39 <= enable_copy36 ? (delay38 ? chosen34 : chosen33) : chosen39;
  always @(posedge clk)
    chosen40 <= enable_copy36 ? (delay38 ? chosen37 : chosen35) : chosen40;
  always @(posedge clk)
    sum41 <= enable_copy36 ? { chosen39[10], chosen39 } + { chosen40[10], chosen40 } : sum41;
  always @(posedge clk)
    sum42 <= enable_copy36 ? { weight1[15], weight1[15:8] } - { weight1[7], weight1[7:0] } : sum42;
  always @(posedge clk)
    sum43 <= enable_copy36 ? { weight1[7], weight1[7:0] } + { weight1[15], weight1[15:8] } : sum43;
  (* keep = "true" *)
  always @(posedge clk)
    delay44 <= enable_copy36 ? weight1[7:0] : delay44;
  (* keep = "true" *)
  always @(posedge clk)
    delay45 <= enable_copy36 ? delay44 : delay45;
  (* keep = "true" *)
  always @(posedge clk)
    delay46 <= enable_copy36 ? delay45 : delay46;
  always @(posedge clk)
    operand47 <= enable_copy36 ? sum41 : operand47;
  always @(posedge clk)
    operand48 <= enable_copy36 ? delay46 : operand48;
  always @(posedge clk)
    product49 <= enable_copy36 ? _098_[18:0] : product49;
  always @(posedge clk)
    product50 <= enable_copy36 ? product49 : product50;
  (* keep = "true" *)
  always @(posedge clk)
    delay51 <= enable_copy36 ? chosen39 : delay51;
  (* keep = "true" *)
  always @(posedge clk)
    delay52 <= enable_copy36 ? sum42 : delay52;
  (* keep = "true" *)
  always @(posedge clk)
    delay53 <= enable_copy36 ? delay52 : delay53;
  always @(posedge clk)
    operand54 <= enable_copy36 ? delay51 : operand54;
  always @(posedge clk)
    operand55 <= enable_copy36 ? delay53 : operand55;
  always @(posedge clk)
    product56 <= enable_copy36 ? _107_[18:0] : product56;
  always @(posedge clk)
    product57 <= enable_copy36 ? product56 : product57;
  (* keep = "true" *)
  always @(posedge clk)
    delay58 <= enable_copy36 ? chosen40 : delay58;
  (* keep = "true" *)
  always @(posedge clk)
    delay59 <= enable_copy36 ? sum43 : delay59;
  (* keep = "true" *)
  always @(posedge clk)
    delay60 <= enable_copy36 ? delay59 : delay60;
  always @(posedge clk)
    operand61 <= enable_copy36 ? delay58 : operand61;
  always @(posedge clk)
    operand62 <= enable_copy36 ? delay60 : operand62;
  always @(posedge clk)
    product63 <= enable_copy36 ? _115_[18:0] : product63;
  always @(posedge clk)
    product64 <= enable_copy36 ? product63 : product64;
  always @(posedge clk)
    sum65 <= enable_copy36 ? { product18[18], product18[18:4] } - { product32[18], product32[18:4] } : sum65;
  always @(posedge clk)
    sum66 <= enable_copy36 ? { product50[18], product50[18:4] } - { product64[18], product64[18:4] } : sum66;
  always @(posedge clk)
    sum67 <= enable_copy36 ? { sum65[15], sum65 } + { sum66[15], sum66 } : sum67;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy69 <= step;
  always @(posedge clk)
    y0 <= enable_copy69 ? (_002_ ? (sum67[16] ? 11'h400 : 11'h3ff) : sum67[12:2]) : y0;
  always @(posedge clk)
    saturated70 <= enable_copy69 ? _009_ : saturated70;
  always @(posedge clk)
    sum71 <= enable_copy69 ? { product18[18], product18[18:4] } + { product25[18], product25[18:4] } : sum71;
  always @(posedge clk)
    sum72 <= enable_copy69 ? { product50[18], product50[18:4] } + { product57[18], product57[18:4] } : sum72;
  always @(posedge clk)
    sum73 <= enable_copy69 ? { sum71[15], sum71 } - { sum72[15], sum72 } : sum73;
  always @(posedge clk)
    y1 <= enable_copy69 ? (_021_ ? (sum73[16] ? 11'h400 : 11'h3ff) : sum73[12:2]) : y1;
  always @(posedge clk)
    saturated75 <= enable_copy69 ? _029_ : saturated75;
  always @(posedge clk)
    saturated <= enable_copy69 ? _031_ : saturated;
  assign clipped68 = y0;
  assign clipped74 = y1;
  assign any76 = saturated;
endmodule

module fiberdpd_bin6(step, weight0, x0_0r, x0_1r, x0_2r, x0_3r, x0_4r, x0_0i, x0_1i, x0_2i, x0_3i, x0_4i, weight1, x1_0r, x1_1r, x1_2r, x1_3r, x1_4r, x1_0i, x1_1i, x1_2i
, x1_3i, x1_4i, y0, y1, saturated, clk);
  input step;
  wire step;
  input [18:0] weight0;
  wire [18:0] weight0;
  input [10:0] x0_0r;
  wire [10:0] x0_0r;
  input [10:0] x0_1r;
  wire [10:0] x0_1r;
  input [10:0] x0_2r;
  wire [10:0] x0_2r;
  input [10:0] x0_3r;
  wire [10:0] x0_3r;
  input [10:0] x0_4r;
  wire [10:0] x0_4r;
  input [10:0] x0_0i;
  wire [10:0] x0_0i;
  input [10:0] x0_1i;
  wire [10:0] x0_1i;
  input [10:0] x0_2i;
  wire [10:0] x0_2i;
  input [10:0] x0_3i;
  wire [10:0] x0_3i;
  input [10:0] x0_4i;
  wire [10:0] x0_4i;
  input [18:0] weight1;
  wire [18:0] weight1;
  input [10:0] x1_0r;
  wire [10:0] x1_0r;
  input [10:0] x1_1r;
  wire [10:0] x1_1r;
  input [10:0] x1_2r;
  wire [10:0] x1_2r;
  input [10:0] x1_3r;
  wire [10:0] x1_3r;
  input [10:0] x1_4r;
  wire [10:0] x1_4r;
  input [10:0] x1_0i;
  wire [10:0] x1_0i;
  input [10:0] x1_1i;
  wire [10:0] x1_1i;
  input [10:0] x1_2i;
  wire [10:0] x1_2i;
  input [10:0] x1_3i;
  wire [10:0] x1_3i;
  input [10:0] x1_4i;
  wire [10:0] x1_4i;
  output [10:0] y0;
  reg [10:0] y0 = 11'h000;
  output [10:0] y1;
  reg [10:0] y1 = 11'h000;
  output saturated;
  reg saturated = 1'h0;
  input clk;
  wire clk;
  wire _002_;
  wire _006_;
  wire _007_;
  wire _008_;
  wire _009_;
  wire _018_;
  wire _019_;
  wire _020_;
  wire _021_;
  wire _026_;
  wire _027_;
  wire _028_;
  wire _029_;
  wire _031_;
  wire [19:0] _048_;
  wire [19:0] _057_;
  wire [19:0] _066_;
  wire [19:0] _098_;
  wire [19:0] _107_;
  wire [19:0] _115_;
  wire _125_;
  wire _126_;
  wire _127_;
  wire any76;
  reg [10:0] chosen1 = 11'h000;
  reg [10:0] chosen3 = 11'h000;
  reg [10:0] chosen33 = 11'h000;
  reg [10:0] chosen34 = 11'h000;
  reg [10:0] chosen35 = 11'h000;
  reg [10:0] chosen37 = 11'h000;
  reg [10:0] chosen39 = 11'h000;
  reg [10:0] chosen4 = 11'h000;
  reg [10:0] chosen40 = 11'h000;
  reg [10:0] chosen5 = 11'h000;
  reg [10:0] chosen7 = 11'h000;
  reg [10:0] chosen8 = 11'h000;
  wire [10:0] clipped68;
  wire [10:0] clipped74;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay12 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay13 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay14 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay19 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay20 = 9'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay21 = 9'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay26 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay27 = 9'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay28 = 9'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg delay38 = 1'h0;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay44 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay45 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay46 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay51 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay52 = 9'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay53 = 9'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay58 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay59 = 9'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg delay6 = 1'h0;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay60 = 9'h000;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy36 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy69 = 1'h0;
  reg [11:0] operand15 = 12'h000;
  reg [7:0] operand16 = 8'h00;
  reg [10:0] operand22 = 11'h000;
  reg [8:0] operand23 = 9'h000;
  reg [10:0] operand29 = 11'h000;
  reg [8:0] operand30 = 9'h000;
  reg [11:0] operand47 = 12'h000;
  reg [7:0] operand48 = 8'h00;
  reg [10:0] operand54 = 11'h000;
  reg [8:0] operand55 = 9'h000;
  reg [10:0] operand61 = 11'h000;
  reg [8:0] operand62 = 9'h000;
  reg [18:0] product17 = 19'h00000;
  reg [18:0] product18 = 19'h00000;
  reg [18:0] product24 = 19'h00000;
  reg [18:0] product25 = 19'h00000;
  reg [18:0] product31 = 19'h00000;
  reg [18:0] product32 = 19'h00000;
  reg [18:0] product49 = 19'h00000;
  reg [18:0] product50 = 19'h00000;
  reg [18:0] product56 = 19'h00000;
  reg [18:0] product57 = 19'h00000;
  reg [18:0] product63 = 19'h00000;
  reg [18:0] product64 = 19'h00000;
  reg saturated70 = 1'h0;
  reg saturated75 = 1'h0;
  reg [8:0] sum10 = 9'h000;
  reg [8:0] sum11 = 9'h000;
  reg [11:0] sum41 = 12'h000;
  reg [8:0] sum42 = 9'h000;
  reg [8:0] sum43 = 9'h000;
  reg [15:0] sum65 = 16'h0000;
  reg [15:0] sum66 = 16'h0000;
  reg [16:0] sum67 = 17'h00000;
  reg [15:0] sum71 = 16'h0000;
  reg [15:0] sum72 = 16'h0000;
  reg [16:0] sum73 = 17'h00000;
  reg [11:0] sum9 = 12'h000;
  assign _048_ = $signed(operand15) * $signed(operand16);
  assign _057_ = $signed(operand22) * $signed(operand23);
  assign _066_ = $signed(operand29) * $signed(operand30);
  assign _098_ = $signed(operand47) * $signed(operand48);
  assign _107_ = $signed(operand54) * $signed(operand55);
  assign _115_ = $signed(operand61) * $signed(operand62);
  assign _125_ = | sum67[16:12];
  assign _126_ = & sum67[16:12];
  assign _127_ = ~ _126_;
  assign _002_ = _125_ & _127_;
  assign _006_ = | sum67[16:12];
  assign _007_ = & sum67[16:12];
  assign _008_ = ~ _007_;
  assign _009_ = _006_ & _008_;
  assign _018_ = | sum73[16:12];
  assign _019_ = & sum73[16:12];
  assign _020_ = ~ _019_;
  assign _021_ = _018_ & _020_;
  assign _026_ = | sum73[16:12];
  assign _027_ = & sum73[16:12];
  assign _028_ = ~ _027_;
  assign _029_ = _026_ & _028_;
  assign _031_ = | { saturated75, saturated70 };
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    chosen1 <= enable_copy2 ? (weight0[17] ? (weight0[16] ? x0_3r : x0_2r) : (weight0[16] ? x0_1r : x0_0r)) : chosen1;
  always @(posedge clk)
    chosen3 <= enable_copy2 ? x0_4r : chosen3;
  always @(posedge clk)
    chosen4 <= enable_copy2 ? (weight0[17] ? (weight0[16] ? x0_3i : x0_2i) : (weight0[16] ? x0_1i : x0_0i)) : chosen4;
  always @(posedge clk)
    chosen5 <= enable_copy2 ? x0_4i : chosen5;
  (* keep = "true" *)
  always @(posedge clk)
    delay6 <= enable_copy2 ? weight0[18] : delay6;
  always @(posedge clk)
    chosen7 <= enable_copy2 ? (delay6 ? chosen3 : chosen1) : chosen7;
  always @(posedge clk)
    chosen8 <= enable_copy2 ? (delay6 ? chosen5 : chosen4) : chosen8;
  always @(posedge clk)
    sum9 <= enable_copy2 ? { chosen7[10], chosen7 } + { chosen8[10], chosen8 } : sum9;
  always @(posedge clk)
    sum10 <= enable_copy2 ? { weight0[15], weight0[15:8] } - { weight0[7], weight0[7:0] } : sum10;
  always @(posedge clk)
    sum11 <= enable_copy2 ? { weight0[7], weight0[7:0] } + { weight0[15], weight0[15:8] } : sum11;
  (* keep = "true" *)
  always @(posedge clk)
    delay12 <= enable_copy2 ? weight0[7:0] : delay12;
  (* keep = "true" *)
  always @(posedge clk)
    delay13 <= enable_copy2 ? delay12 : delay13;
  (* keep = "true" *)
  always @(posedge clk)
    delay14 <= enable_copy2 ? delay13 : delay14;
  always @(posedge clk)
    operand15 <= enable_copy2 ? sum9 : operand15;
  always @(posedge clk)
    operand16 <= enable_copy2 ? delay14 : operand16;
  always @(posedge clk)
    product17 <= enable_copy2 ? _048_[18:0] : product17;
  always @(posedge clk)
    product18 <= enable_copy2 ? product17 : product18;
  (* keep = "true" *)
  always @(posedge clk)
    delay19 <= enable_copy2 ? chosen7 : delay19;
  (* keep = "true" *)
  always @(posedge clk)
    delay20 <= enable_copy2 ? sum10 : delay20;
  (* keep = "true" *)
  always @(posedge clk)
    delay21 <= enable_copy2 ? delay20 : delay21;
  always @(posedge clk)
    operand22 <= enable_copy2 ? delay19 : operand22;
  always @(posedge clk)
    operand23 <= enable_copy2 ? delay21 : operand23;
  always @(posedge clk)
    product24 <= enable_copy2 ? _057_[18:0] : product24;
  always @(posedge clk)
    product25 <= enable_copy2 ? product24 : product25;
  (* keep = "true" *)
  always @(posedge clk)
    delay26 <= enable_copy2 ? chosen8 : delay26;
  (* keep = "true" *)
  always @(posedge clk)
    delay27 <= enable_copy2 ? sum11 : delay27;
  (* keep = "true" *)
  always @(posedge clk)
    delay28 <= enable_copy2 ? delay27 : delay28;
  always @(posedge clk)
    operand29 <= enable_copy2 ? delay26 : operand29;
  always @(posedge clk)
    operand30 <= enable_copy2 ? delay28 : operand30;
  always @(posedge clk)
    product31 <= enable_copy2 ? _066_[18:0] : product31;
  always @(posedge clk)
    product32 <= enable_copy2 ? product31 : product32;
  always @(posedge clk)
    chosen33 <= enable_copy2 ? (weight1[17] ? (weight1[16] ? x1_3r : x1_2r) : (weight1[16] ? x1_1r : x1_0r)) : chosen33;
  always @(posedge clk)
    chosen34 <= enable_copy2 ? x1_4r : chosen34;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy36 <= step;
  always @(posedge clk)
    chosen35 <= enable_copy36 ? (weight1[17] ? (weight1[16] ? x1_3i : x1_2i) : (weight1[16] ? x1_1i : x1_0i)) : chosen35;
  always @(posedge clk)
    chosen37 <= enable_copy36 ? x1_4i : chosen37;
  (* keep = "true" *)
  always @(posedge clk)
    delay38 <= enable_copy36 ? weight1[18] : delay38;
  always @(posedge clk)
    chosen39 <= enable_copy36 ? (delay38 ? chosen34 : chosen33) : chosen39;
  always @(posedge clk)
    chosen40 <= enable_copy36 ? (delay38 ? chosen37 : chosen35) : chosen40;
  always @(posedge clk)
    sum41 <= enable_copy36 ? { chosen39[10], chosen39 } + { chosen40[10], chosen40 } : sum41;
  always @(posedge clk)
    sum42 <= enable_copy36 ? { weight1[15], weight1[15:8] } - { weight1[7], weight1[7:0] } : sum42;
  always @(posedge clk)
    sum43 <= enable_copy36 ? { weight1[7], weight1[7:0] } + { weight1[15], weight1[15:8] } : sum43;
  (* keep = "true" *)
  always @(posedge clk)
    delay44 <= enable_copy36 ? weight1[7:0] : delay44;
  (* keep = "true" *)
  always @(posedge clk)
    delay45 <= enable_copy36 ? delay44 : delay45;
  (* keep = "true" *)
  always @(posedge clk)
    delay46 <= enable_copy36 ? delay45 : delay46;
  always @(posedge clk)
    operand47 <= enable_copy36 ? sum41 : operand47;
  always @(posedge clk)
    operand48 <= enable_copy36 ? delay46 : operand48;
  always @(posedge clk)
    product49 <= enable_copy36 ? _098_[18:0] : product49;
  always @(posedge clk)
    product50 <= enable_copy36 ? product49 : product50;
  (* keep = "true" *)
  always @(posedge clk)
    delay51 <= enable_copy36 ? chosen39 : delay51;
  (* keep = "true" *)
  always @(posedge clk)
    delay52 <= enable_copy36 ? sum42 : delay52;
  (* keep = "true" *)
  always @(posedge clk)
    delay53 <= enable_copy36 ? delay52 : delay53;
  always @(posedge clk)
    operand54 <= enable_copy36 ? delay51 : operand54;
  always @(posedge clk)
    operand55 <= enable_copy36 ? delay53 : operand55;
  always @(posedge clk)
    product56 <= enable_copy36 ? _107_[18:0] : product56;
  always @(posedge clk)
    product57 <= enable_copy36 ? product56 : product57;
  (* keep = "true" *)
  always @(posedge clk)
    delay58 <= enable_copy36 ? chosen40 : delay58;
  (* keep = "true" *)
  always @(posedge clk)
    delay59 <= enable_copy36 ? sum43 : delay59;
  (* keep = "true" *)
  always @(posedge clk)
    delay60 <= enable_copy36 ? delay59 : delay60;
  always @(posedge clk)
    operand61 <= enable_copy36 ? delay58 : operand61;
  always @(posedge clk)
    operand62 <= enable_copy36 ? delay60 : operand62;
  always @(posedge clk)
    product63 <= enable_copy36 ? _115_[18:0] : product63;
  always @(posedge clk)
    product64 <= enable_copy36 ? product63 : product64;
  always @(posedge clk)
    sum65 <= enable_copy36 ? { product18[18], product18[18:4] } - { product32[18], product32[18:4] } : sum65;
  always @(posedge clk)
    sum66 <= enable_copy36 ? { product50[18], product50[18:4] } - { product64[18], product64[18:4] } : sum66;
  always @(posedge clk)
    sum67 <= enable_copy36 ? { sum65[15], sum65 } + { sum66[15], sum66 } : sum67;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy69 <= step;
  always @(posedge clk)
    y0 <= enable_copy69 ? (_002_ ? (sum67[16] ? 11'h400 : 11'h3ff) : sum67[12:2]) : y0;
  always @(posedge clk)
    saturated70 <= enable_copy69 ? _009_ : saturated70;
  always @(posedge clk)
    sum71 <= enable_copy69 ? { product18[18], product18[18:4] } + { product25[18], product25[18:4] } : sum71;
  always @(posedge clk)
    sum72 <= enable_copy69 ? { product50[18], product50[18:4] } + { product57[18], product57[18:4] } : sum72;
  always @(posedge clk)
    sum73 <= enable_copy69 ? { sum72[15], sum72 } - { sum71[15], sum71 } : sum73;
  always @(posedge clk)
    y1 <= enable_copy69 ? (_021_ ? (sum73[16] ? 11'h400 : 11'h3ff) : sum73[12:2]) : y1;
  always @(posedge clk)
    saturated75 <= enable_copy69 ? _029_ : saturated75;
  always @(posedge clk)
    saturated <= enable_copy69 ? _031_ : saturated;
  assign clipped68 = y0;
  assign clipped74 = y1;
  assign any76 = saturated;
endmodule

module fiberdpd_bin7(step, weight0, x0_0r, x0_1r, x0_2r, x0_0i, x0_1i, x0_2i, weight1, x1_0r, x1_1r, x1_2r, x1_0i, x1_1i, x1_2i, y0, y1, saturated, clk);
  input step;
  wire step;
  input [17:0] weight0;
  wire [17:0] weight0;
  input [10:0] x0_0r;
  wire [10:0] x0_0r;
  input [10:0] x0_1r;
  wire [10:0] x0_1r;
  input [10:0] x0_2r;
  wire [10:0] x0_2r;
  input [10:0] x0_0i;
  wire [10:0] x0_0i;
  input [10:0] x0_1i;
  wire [10:0] x0_1i;
  input [10:0] x0_2i;
  wire [10:0] x0_2i;
  input [17:0] weight1;
  wire [17:0] weight1;
  input [10:0] x1_0r;
  wire [10:0] x1_0r;
  input [10:0] x1_1r;
  wire [10:0] x1_1r;
  input [10:0] x1_2r;
  wire [10:0] x1_2r;
  input [10:0] x1_0i;
  wire [10:0] x1_0i;
  input [10:0] x1_1i;
  wire [10:0] x1_1i;
  input [10:0] x1_2i;
  wire [10:0] x1_2i;
  output [10:0] y0;
  reg [10:0] y0 = 11'h000;
  output [10:0] y1;
  reg [10:0] y1 = 11'h000;
  output saturated;
  reg saturated = 1'h0;
  input clk;
  wire clk;
  wire _002_;
  wire _003_;
  wire _005_;
  wire [19:0] _013_;
  wire [19:0] _021_;
  wire [19:0] _029_;
  wire [19:0] _050_;
  wire [19:0] _057_;
  wire [19:0] _065_;
  wire _075_;
  wire _076_;
  wire _077_;
  wire _078_;
  wire _083_;
  wire _084_;
  wire _085_;
  wire _086_;
  wire _095_;
  wire _096_;
  wire _097_;
  wire _098_;
  wire _102_;
  wire _103_;
  wire any59;
  reg [10:0] chosen1 = 11'h000;
  reg [10:0] chosen25 = 11'h000;
  reg [10:0] chosen26 = 11'h000;
  reg [10:0] chosen3 = 11'h000;
  wire [10:0] clipped52;
  wire [10:0] clipped57;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay13 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay14 = 9'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay19 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay20 = 9'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay30 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay31 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay37 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay38 = 9'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay43 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay44 = 9'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay7 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay8 = 8'h00;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy35 = 1'h0;
  reg [7:0] operand10 = 8'h00;
  reg [10:0] operand15 = 11'h000;
  reg [8:0] operand16 = 9'h000;
  reg [10:0] operand21 = 11'h000;
  reg [8:0] operand22 = 9'h000;
  reg [11:0] operand32 = 12'h000;
  reg [7:0] operand33 = 8'h00;
  reg [10:0] operand39 = 11'h000;
  reg [8:0] operand40 = 9'h000;
  reg [10:0] operand45 = 11'h000;
  reg [8:0] operand46 = 9'h000;
  reg [11:0] operand9 = 12'h000;
  reg [18:0] product11 = 19'h00000;
  reg [18:0] product12 = 19'h00000;
  reg [18:0] product17 = 19'h00000;
  reg [18:0] product18 = 19'h00000;
  reg [18:0] product23 = 19'h00000;
  reg [18:0] product24 = 19'h00000;
  reg [18:0] product34 = 19'h00000;
  reg [18:0] product36 = 19'h00000;
  reg [18:0] product41 = 19'h00000;
  reg [18:0] product42 = 19'h00000;
  reg [18:0] product47 = 19'h00000;
  reg [18:0] product48 = 19'h00000;
  reg saturated53 = 1'h0;
  reg saturated58 = 1'h0;
  reg [11:0] sum27 = 12'h000;
  reg [8:0] sum28 = 9'h000;
  reg [8:0] sum29 = 9'h000;
  reg [11:0] sum4 = 12'h000;
  reg [15:0] sum49 = 16'h0000;
  reg [8:0] sum5 = 9'h000;
  reg [15:0] sum50 = 16'h0000;
  reg [16:0] sum51 = 17'h00000;
  reg [15:0] sum54 = 16'h0000;
  reg [15:0] sum55 = 16'h0000;
  reg [16:0] sum56 = 17'h00000;
  reg [8:0] sum6 = 9'h000;
  assign _013_ = $signed(operand9) * $signed(operand10);
  assign _021_ = $signed(operand15) * $signed(operand16);
  assign _029_ = $signed(operand21) * $signed(operand22);
  assign _050_ = $signed(operand32) * $signed(operand33);
  assign _057_ = $signed(operand39) * $signed(operand40);
  assign _065_ = $signed(operand45) * $signed(operand46);
  assign _075_ = | sum51[16:12];
  assign _076_ = & sum51[16:12];
  assign _077_ = ~ _076_;
  assign _078_ = _075_ & _077_;
  assign _083_ = | sum51[16:12];
  assign _084_ = & sum51[16:12];
  assign _085_ = ~ _084_;
  assign _086_ = _083_ & _085_;
  assign _095_ = | sum56[16:12];
  assign _096_ = & sum56[16:12];
  assign _097_ = ~ _096_;
  assign _098_ = _095_ & _097_;
  assign _102_ = | sum56[16:12];
  assign _103_ = & sum56[16:12];
  assign _002_ = ~ _103_;
  assign _003_ = _102_ & _002_;
  assign _005_ = | { saturated58, saturated53 };
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    chosen1 <= enable_copy2 ? (weight0[17] ? x0_2r : (weight0[16] ? x0_1r : x0_0r)) : chosen1;
  always @(posedge clk)
    chosen3 <= enable_copy2 ? (weight0[17] ? x0_2i : (weight0[16] ? x0_1i : x0_0i)) : chosen3;
  always @(posedge clk)
    sum4 <= enable_copy2 ? { chosen1[10], chosen1 } + { chosen3[10], chosen3 } : sum4;
  always @(posedge clk)
    sum5 <= enable_copy2 ? { weight0[15], weight0[15:8] } - { weight0[7], weight0[7:0] } : sum5;
  always @(posedge clk)
    sum6 <= enable_copy2 ? { weight0[7], weight0[7:0] } + { weight0[15], weight0[15:8] } : sum6;
  (* keep = "true" *)
  always @(posedge clk)
    delay7 <= enable_copy2 ? weight0[7:0] : delay7;
  (* keep = "true" *)
  always @(posedge clk)
    delay8 <= enable_copy2 ? delay7 : delay8;
  always @(posedge clk)
    operand9 <= enable_copy2 ? sum4 : operand9;
  always @(posedge clk)
    operand10 <= enable_copy2 ? delay8 : operand10;
  always @(posedge clk)
    product11 <= enable_copy2 ? _013_[18:0] : product11;
  always @(posedge clk)
    product12 <= enable_copy2 ? product11 : product12;
  (* keep = "true" *)
  always @(posedge clk)
    delay13 <= enable_copy2 ? chosen1 : delay13;
  (* keep = "true" *)
  always @(posedge clk)
    delay14 <= enable_copy2 ? sum5 : delay14;
  always @(posedge clk)
    operand15 <= enable_copy2 ? delay13 : operand15;
  always @(posedge clk)
    operand16 <= enable_copy2 ? delay14 : operand16;
  always @(posedge clk)
    product17 <= enable_copy2 ? _021_[18:0] : product17;
  always @(posedge clk)
    product18 <= enable_copy2 ? product17 : product18;
  (* keep = "true" *)
  always @(posedge clk)
    delay19 <= enable_copy2 ? chosen3 : delay19;
  (* keep = "true" *)
  always @(posedge clk)
    delay20 <= enable_copy2 ? sum6 : delay20;
  always @(posedge clk)
    operand21 <= enable_copy2 ? delay19 : operand21;
  always @(posedge clk)
    operand22 <= enable_copy2 ? delay20 : operand22;
  always @(posedge clk)
    product23 <= enable_copy2 ? _029_[18:0] : product23;
  always @(posedge clk)
    product24 <= enable_copy2 ? product23 : product24;
  always @(posedge clk)
    chosen25 <= enable_copy2 ? (weight1[17] ? x1_2r : (weight1[16] ? x1_1r : x1_0r)) : chosen25;
  always @(posedge clk)
    chosen26 <= enable_copy2 ? (weight1[17] ? x1_2i : (weight1[16] ? x1_1i : x1_0i)) : chosen26;
  always @(posedge clk)
    sum27 <= enable_copy2 ? { chosen25[10], chosen25 } + { chosen26[10], chosen26 } : sum27;
  always @(posedge clk)
    sum28 <= enable_copy2 ? { weight1[15], weight1[15:8] } - { weight1[7], weight1[7:0] } : sum28;
  always @(posedge clk)
    sum29 <= enable_copy2 ? { weight1[7], weight1[7:0] } + { weight1[15], weight1[15:8] } : sum29;
  (* keep = "true" *)
  always @(posedge clk)
    delay30 <= enable_copy2 ? weight1[7:0] : delay30;
  (* keep = "true" *)
  always @(posedge clk)
    delay31 <= enable_copy2 ? delay30 : delay31;
  always @(posedge clk)
    operand32 <= enable_copy2 ? sum27 : operand32;
  always @(posedge clk)
    operand33 <= enable_copy2 ? delay31 : operand33;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy35 <= step;
  always @(posedge clk)
    product34 <= enable_copy35 ? _050_[18:0] : product34;
  always @(posedge clk)
    product36 <= enable_copy35 ? product34 : product36;
  (* keep = "true" *)
  always @(posedge clk)
    delay37 <= enable_copy35 ? chosen25 : delay37;
  (* keep = "true" *)
  always @(posedge clk)
    delay38 <= enable_copy35 ? sum28 : delay38;
  always @(posedge clk)
    operand39 <= enable_copy35 ? delay37 : operand39;
  always @(posedge clk)
    operand40 <= enable_copy35 ? delay38 : operand40;
  always @(posedge clk)
    product41 <= enable_copy35 ? _057_[18:0] : product41;
  always @(posedge clk)
    product42 <= enable_copy35 ? product41 : product42;
  (* keep = "true" *)
  always @(posedge clk)
    delay43 <= enable_copy35 ? chosen26 : delay43;
  (* keep = "true" *)
  always @(posedge clk)
    delay44 <= enable_copy35 ? sum29 : delay44;
  always @(posedge clk)
    operand45 <= enable_copy35 ? delay43 : operand45;
  always @(posedge clk)
    operand46 <= enable_copy35 ? delay44 : operand46;
  always @(posedge clk)
    product47 <= enable_copy35 ? _065_[18:0] : product47;
  always @(posedge clk)
    product48 <= enable_copy35 ? product47 : product48;
  always @(posedge clk)
    sum49 <= enable_copy35 ? { product12[18], product12[18:4] } - { product24[18], product24[18:4] } : sum49;
  always @(posedge clk)
    sum50 <= enable_copy35 ? { product36[18], product36[18:4] } - { product48[18], product48[18:4] } : sum50;
  always @(posedge clk)
    sum51 <= enable_copy35 ? { sum49[15], sum49 } + { sum50[15], sum50 } : sum51;
  always @(posedge clk)
    y0 <= enable_copy35 ? (_078_ ? (sum51[16] ? 11'h400 : 11'h3ff) : sum51[12:2]) : y0;
  always @(posedge clk)
    saturated53 <= enable_copy35 ? _086_ : saturated53;
  always @(posedge clk)
    sum54 <= enable_copy35 ? { product12[18], product12[18:4] } + { product18[18], product18[18:4] } : sum54;
  always @(posedge clk)
    sum55 <= enable_copy35 ? { product36[18], product36[18:4] } + { product42[18], product42[18:4] } : sum55;
  always @(posedge clk)
    sum56 <= enable_copy35 ? { sum54[15], sum54 } - { sum55[15], sum55 } : sum56;
  always @(posedge clk)
    y1 <= enable_copy35 ? (_098_ ? (sum56[16] ? 11'h400 : 11'h3ff) : sum56[12:2]) : y1;
  always @(posedge clk)
    saturated58 <= enable_copy35 ? _003_ : saturated58;
  always @(posedge clk)
    saturated <= enable_copy35 ? _005_ : saturated;
  assign clipped52 = y0;
  assign clipped57 = y1;
  assign any59 = saturated;
endmodule

module fiberdpd_bin8(step, weight0, x0_0r, x0_1r, x0_2r, x0_0i, x0_1i, x0_2i, weight1, x1_0r, x1_1r, x1_2r, x1_0i, x1_1i, x1_2i, y0, y1, saturated, clk);
  input step;
  wire step;
  input [17:0] weight0;
  wire [17:0] weight0;
  input [10:0] x0_0r;
  wire [10:0] x0_0r;
  input [10:0] x0_1r;
  wire [10:0] x0_1r;
  input [10:0] x0_2r;
  wire [10:0] x0_2r;
  input [10:0] x0_0i;
  wire [10:0] x0_0i;
  input [10:0] x0_1i;
  wire [10:0] x0_1i;
  input [10:0] x0_2i;
  wire [10:0] x0_2i;
  input [17:0] weight1;
  wire [17:0] weight1;
  input [10:0] x1_0r;
  wire [10:0] x1_0r;
  input [10:0] x1_1r;
  wire [10:0] x1_1r;
  input [10:0] x1_2r;
  wire [10:0] x1_2r;
  input [10:0] x1_0i;
  wire [10:0] x1_0i;
  input [10:0] x1_1i;
  wire [10:0] x1_1i;
  input [10:0] x1_2i;
  wire [10:0] x1_2i;
  output [10:0] y0;
  reg [10:0] y0 = 11'h000;
  output [10:0] y1;
  reg [10:0] y1 = 11'h000;
  output saturated;
  reg saturated = 1'h0;
  input clk;
  wire clk;
  wire _002_;
  wire _003_;
  wire _005_;
  wire [19:0] _013_;
  wire [19:0] _021_;
  wire [19:0] _029_;
  wire [19:0] _050_;
  wire [19:0] _057_;
  wire [19:0] _065_;
  wire _075_;
  wire _076_;
  wire _077_;
  wire _078_;
  wire _083_;
  wire _084_;
  wire _085_;
  wire _086_;
  wire _095_;
  wire _096_;
  wire _097_;
  wire _098_;
  wire _102_;
  wire _103_;
  wire any59;
  reg [10:0] chosen1 = 11'h000;
  reg [10:0] chosen25 = 11'h000;
  reg [10:0] chosen26 = 11'h000;
  reg [10:0] chosen3 = 11'h000;
  wire [10:0] clipped52;
  wire [10:0] clipped57;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay13 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay14 = 9'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay19 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay20 = 9'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay30 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay31 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay37 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay38 = 9'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay43 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay44 = 9'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay7 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay8 = 8'h00;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy35 = 1'h0;
  reg [7:0] operand10 = 8'h00;
  reg [10:0] operand15 = 11'h000;
  reg [8:0] operand16 = 9'h000;
  reg [10:0] operand21 = 11'h000;
  reg [8:0] operand22 = 9'h000;
  reg [11:0] operand32 = 12'h000;
  reg [7:0] operand33 = 8'h00;
  reg [10:0] operand39 = 11'h000;
  reg [8:0] operand40 = 9'h000;
  reg [10:0] operand45 = 11'h000;
  reg [8:0] operand46 = 9'h000;
  reg [11:0] operand9 = 12'h000;
  reg [18:0] product11 = 19'h00000;
  reg [18:0] product12 = 19'h00000;
  reg [18:0] product17 = 19'h00000;
  reg [18:0] product18 = 19'h00000;
  reg [18:0] product23 = 19'h00000;
  reg [18:0] product24 = 19'h00000;
  reg [18:0] product34 = 19'h00000;
  reg [18:0] product36 = 19'h00000;
  reg [18:0] product41 = 19'h00000;
  reg [18:0] product42 = 19'h00000;
  reg [18:0] product47 = 19'h00000;
  reg [18:0] product48 = 19'h00000;
  reg saturated53 = 1'h0;
  reg saturated58 = 1'h0;
  reg [11:0] sum27 = 12'h000;
  reg [8:0] sum28 = 9'h000;
  reg [8:0] sum29 = 9'h000;
  reg [11:0] sum4 = 12'h000;
  reg [15:0] sum49 = 16'h0000;
  reg [8:0] sum5 = 9'h000;
  reg [15:0] sum50 = 16'h0000;
  reg [16:0] sum51 = 17'h00000;
  reg [15:0] sum54 = 16'h0000;
  reg [15:0] sum55 = 16'h0000;
  reg [16:0] sum56 = 17'h00000;
  reg [8:0] sum6 = 9'h000;
  assign _013_ = $signed(operand9) * $signed(operand10);
  assign _021_ = $signed(operand15) * $signed(operand16);
  assign _029_ = $signed(operand21) * $signed(operand22);
  assign _050_ = $signed(operand32) * $signed(operand33);
  assign _057_ = $signed(operand39) * $signed(operand40);
  assign _065_ = $signed(operand45) * $signed(operand46);
  assign _075_ = | sum51[16:12];
  assign _076_ = & sum51[16:12];
  assign _077_ = ~ _076_;
  assign _078_ = _075_ & _077_;
  assign _083_ = | sum51[16:12];
  assign _084_ = & sum51[16:12];
  assign _085_ = ~ _084_;
  assign _086_ = _083_ & _085_;
  assign _095_ = | sum56[16:12];
  assign _096_ = & sum56[16:12];
  assign _097_ = ~ _096_;
  assign _098_ = _095_ & _097_;
  assign _102_ = | sum56[16:12];
  assign _103_ = & sum56[16:12];
  assign _002_ = ~ _103_;
  assign _003_ = _102_ & _002_;
  assign _005_ = | { saturated58, saturated53 };
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    chosen1 <= enable_copy2 ? (weight0[17] ? x0_2r : (weight0[16] ? x0_1r : x0_0r)) : chosen1;
  always @(posedge clk)
    chosen3 <= enable_copy2 ? (weight0[17] ? x0_2i : (weight0[16] ? x0_1i : x0_0i)) : chosen3;
  always @(posedge clk)
    sum4 <= enable_copy2 ? { chosen1[10], chosen1 } + { chosen3[10], chosen3 } : sum4;
  always @(posedge clk)
    sum5 <= enable_copy2 ? { weight0[15], weight0[15:8] } - { weight0[7], weight0[7:0] } : sum5;
  always @(posedge clk)
    sum6 <= enable_copy2 ? { weight0[7], weight0[7:0] } + { weight0[15], weight0[15:8] } : sum6;
  (* keep = "true" *)
  always @(posedge clk)
    delay7 <= enable_copy2 ? weight0[7:0] : delay7;
  (* keep = "true" *)
  always @(posedge clk)
    delay8 <= enable_copy2 ? delay7 : delay8;
  always @(posedge clk)
    operand9 <= enable_copy2 ? sum4 : operand9;
  always @(posedge clk)
    operand10 <= enable_copy2 ? delay8 : operand10;
  always @(posedge clk)
    product11 <= enable_copy2 ? _013_[18:0] : product11;
  always @(posedge clk)
    product12 <= enable_copy2 ? product11 : product12;
  (* keep = "true" *)
  always @(posedge clk)
    delay13 <= enable_copy2 ? chosen1 : delay13;
  (* keep = "true" *)
  always @(posedge clk)
    delay14 <= enable_copy2 ? sum5 : delay14;
  always @(posedge clk)
    operand15 <= enable_copy2 ? delay13 : operand15;
  always @(posedge clk)
    operand16 <= enable_copy2 ? delay14 : operand16;
  always @(posedge clk)
    product17 <= enable_copy2 ? _021_[18:0] : product17;
  always @(posedge clk)
    product18 <= enable_copy2 ? product17 : product18;
  (* keep = "true" *)
  always @(posedge clk)
    delay19 <= enable_copy2 ? chosen3 : delay19;
  (* keep = "true" *)
  always @(posedge clk)
    delay20 <= enable_copy2 ? sum6 : delay20;
  always @(posedge clk)
    operand21 <= enable_copy2 ? delay19 : operand21;
  always @(posedge clk)
    operand22 <= enable_copy2 ? delay20 : operand22;
  always @(posedge clk)
    product23 <= enable_copy2 ? _029_[18:0] : product23;
  always @(posedge clk)
    product24 <= enable_copy2 ? product23 : product24;
  always @(posedge clk)
    chosen25 <= enable_copy2 ? (weight1[17] ? x1_2r : (weight1[16] ? x1_1r : x1_0r)) : chosen25;
  always @(posedge clk)
    chosen26 <= enable_copy2 ? (weight1[17] ? x1_2i : (weight1[16] ? x1_1i : x1_0i)) : chosen26;
  always @(posedge clk)
    sum27 <= enable_copy2 ? { chosen25[10], chosen25 } + { chosen26[10], chosen26 } : sum27;
  always @(posedge clk)
    sum28 <= enable_copy2 ? { weight1[15], weight1[15:8] } - { weight1[7], weight1[7:0] } : sum28;
  always @(posedge clk)
    sum29 <= enable_copy2 ? { weight1[7], weight1[7:0] } + { weight1[15], weight1[15:8] } : sum29;
  (* keep = "true" *)
  always @(posedge clk)
    delay30 <= enable_copy2 ? weight1[7:0] : delay30;
  (* keep = "true" *)
  always @(posedge clk)
    delay31 <= enable_copy2 ? delay30 : delay31;
  always @(posedge clk)
    operand32 <= enable_copy2 ? sum27 : operand32;
  always @(posedge clk)
    operand33 <= enable_copy2 ? delay31 : operand33;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy35 <= step;
  always @(posedge clk)
    product34 <= enable_copy35 ? _050_[18:0] : product34;
  always @(posedge clk)
    product36 <= enable_copy35 ? product34 : product36;
  (* keep = "true" *)
  always @(posedge clk)
    delay37 <= enable_copy35 ? chosen25 : delay37;
  (* keep = "true" *)
  always @(posedge clk)
    delay38 <= enable_copy35 ? sum28 : delay38;
  always @(posedge clk)
    operand39 <= enable_copy35 ? delay37 : operand39;
  always @(posedge clk)
    operand40 <= enable_copy35 ? delay38 : operand40;
  always @(posedge clk)
    product41 <= enable_copy35 ? _057_[18:0] : product41;
  always @(posedge clk)
    product42 <= enable_copy35 ? product41 : product42;
  (* keep = "true" *)
  always @(posedge clk)
    delay43 <= enable_copy35 ? chosen26 : delay43;
  (* keep = "true" *)
  always @(posedge clk)
    delay44 <= enable_copy35 ? sum29 : delay44;
  always @(posedge clk)
    operand45 <= enable_copy35 ? delay43 : operand45;
  always @(posedge clk)
    operand46 <= enable_copy35 ? delay44 : operand46;
  always @(posedge clk)
    product47 <= enable_copy35 ? _065_[18:0] : product47;
  always @(posedge clk)
    product48 <= enable_copy35 ? product47 : product48;
  always @(posedge clk)
    sum49 <= enable_copy35 ? { product12[18], product12[18:4] } - { product24[18], product24[18:4] } : sum49;
  always @(posedge clk)
    sum50 <= enable_copy35 ? { product36[18], product36[18:4] } - { product48[18], product48[18:4] } : sum50;
  always @(posedge clk)
    sum51 <= enable_copy35 ? { sum49[15], sum49 } + { sum50[15], sum50 } : sum51;
  always @(posedge clk)
    y0 <= enable_copy35 ? (_078_ ? (sum51[16] ? 11'h400 : 11'h3ff) : sum51[12:2]) : y0;
  always @(posedge clk)
    saturated53 <= enable_copy35 ? _086_ : saturated53;
  always @(posedge clk)
    sum54 <= enable_copy35 ? { product12[18], product12[18:4] } + { product18[18], product18[18:4] } : sum54;
  always @(posedge clk)
    sum55 <= enable_copy35 ? { product36[18], product36[18:4] } + { product42[18], product42[18:4] } : sum55;
  always @(posedge clk)
    sum56 <= enable_copy35 ? { sum55[15], sum55 } - { sum54[15], sum54 } : sum56;
  always @(posedge clk)
    y1 <= enable_copy35 ? (_098_ ? (sum56[16] ? 11'h400 : 11'h3ff) : sum56[12:2]) : y1;
  always @(posedge clk)
    saturated58 <= enable_copy35 ? _003_ : saturated58;
  always @(posedge clk)
    saturated <= enable_copy35 ? _005_ : saturated;
  assign clipped52 = y0;
  assign clipped57 = y1;
  assign any59 = saturated;
endmodule

module fiberdpd_bin9(step, weight0, x0_0r, x0_1r, x0_2r, x0_0i, x0_1i, x0_2i, weight1, x1_0r, x1_1r, x1_2r, x1_0i, x1_1i, x1_2i, y0, y1, saturated, clk);
  input step;
  wire step;
  input [17:0] weight0;
  wire [17:0] weight0;
  input [10:0] x0_0r;
  wire [10:0] x0_0r;
  input [10:0] x0_1r;
  wire [10:0] x0_1r;
  input [10:0] x0_2r;
  wire [10:0] x0_2r;
  input [10:0] x0_0i;
  wire [10:0] x0_0i;
  input [10:0] x0_1i;
  wire [10:0] x0_1i;
  input [10:0] x0_2i;
  wire [10:0] x0_2i;
  input [17:0] weight1;
  wire [17:0] weight1;
  input [10:0] x1_0r;
  wire [10:0] x1_0r;
  input [10:0] x1_1r;
  wire [10:0] x1_1r;
  input [10:0] x1_2r;
  wire [10:0] x1_2r;
  input [10:0] x1_0i;
  wire [10:0] x1_0i;
  input [10:0] x1_1i;
  wire [10:0] x1_1i;
  input [10:0] x1_2i;
  wire [10:0] x1_2i;
  output [10:0] y0;
  reg [10:0] y0 = 11'h000;
  output [10:0] y1;
  reg [10:0] y1 = 11'h000;
  output saturated;
  reg saturated = 1'h0;
  input clk;
  wire clk;
  wire _002_;
  wire _003_;
  wire _005_;
  wire [19:0] _013_;
  wire [19:0] _021_;
  wire [19:0] _029_;
  wire [19:0] _050_;
  wire [19:0] _057_;
  wire [19:0] _065_;
  wire _075_;
  wire _076_;
  wire _077_;
  wire _078_;
  wire _083_;
  wire _084_;
  wire _085_;
  wire _086_;
  wire _095_;
  wire _096_;
  wire _097_;
  wire _098_;
  wire _102_;
  wire _103_;
  wire any59;
  reg [10:0] chosen1 = 11'h000;
  reg [10:0] chosen25 = 11'h000;
  reg [10:0] chosen26 = 11'h000;
  reg [10:0] chosen3 = 11'h000;
  wire [10:0] clipped52;
  wire [10:0] clipped57;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay13 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay14 = 9'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay19 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay20 = 9'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay30 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay31 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay37 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay38 = 9'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay43 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay44 = 9'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay7 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay8 = 8'h00;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy35 = 1'h0;
  reg [7:0] operand10 = 8'h00;
  reg [10:0] operand15 = 11'h000;
  reg [8:0] operand16 = 9'h000;
  reg [10:0] operand21 = 11'h000;
  reg [8:0] operand22 = 9'h000;
  reg [11:0] operand32 = 12'h000;
  reg [7:0] operand33 = 8'h00;
  reg [10:0] operand39 = 11'h000;
  reg [8:0] operand40 = 9'h000;
  reg [10:0] operand45 = 11'h000;
  reg [8:0] operand46 = 9'h000;
  reg [11:0] operand9 = 12'h000;
  reg [18:0] product11 = 19'h00000;
  reg [18:0] product12 = 19'h00000;
  reg [18:0] product17 = 19'h00000;
  reg [18:0] product18 = 19'h00000;
  reg [18:0] product23 = 19'h00000;
  reg [18:0] product24 = 19'h00000;
  reg [18:0] product34 = 19'h00000;
  reg [18:0] product36 = 19'h00000;
  reg [18:0] product41 = 19'h00000;
  reg [18:0] product42 = 19'h00000;
  reg [18:0] product47 = 19'h00000;
  reg [18:0] product48 = 19'h00000;
  reg saturated53 = 1'h0;
  reg saturated58 = 1'h0;
  reg [11:0] sum27 = 12'h000;
  reg [8:0] sum28 = 9'h000;
  reg [8:0] sum29 = 9'h000;
  reg [11:0] sum4 = 12'h000;
  reg [15:0] sum49 = 16'h0000;
  reg [8:0] sum5 = 9'h000;
  reg [15:0] sum50 = 16'h0000;
  reg [16:0] sum51 = 17'h00000;
  reg [15:0] sum54 = 16'h0000;
  reg [15:0] sum55 = 16'h0000;
  reg [16:0] sum56 = 17'h00000;
  reg [8:0] sum6 = 9'h000;
  assign _013_ = $signed(operand9) * $signed(operand10);
  assign _021_ = $signed(operand15) * $signed(operand16);
  assign _029_ = $signed(operand21) * $signed(operand22);
  assign _050_ = $signed(operand32) * $signed(operand33);
  assign _057_ = $signed(operand39) * $signed(operand40);
  assign _065_ = $signed(operand45) * $signed(operand46);
  assign _075_ = | sum51[16:12];
  assign _076_ = & sum51[16:12];
  assign _077_ = ~ _076_;
  assign _078_ = _075_ & _077_;
  assign _083_ = | sum51[16:12];
  assign _084_ = & sum51[16:12];
  assign _085_ = ~ _084_;
  assign _086_ = _083_ & _085_;
  assign _095_ = | sum56[16:12];
  assign _096_ = & sum56[16:12];
  assign _097_ = ~ _096_;
  assign _098_ = _095_ & _097_;
  assign _102_ = | sum56[16:12];
  assign _103_ = & sum56[16:12];
  assign _002_ = ~ _103_;
  assign _003_ = _102_ & _002_;
  assign _005_ = | { saturated58, saturated53 };
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    chosen1 <= enable_copy2 ? (weight0[17] ? x0_2r : (weight0[16] ? x0_1r : x0_0r)) : chosen1;
  always @(posedge clk)
    chosen3 <= enable_copy2 ? (weight0[17] ? x0_2i : (weight0[16] ? x0_1i : x0_0i)) : chosen3;
  always @(posedge clk)
    sum4 <= enable_copy2 ? { chosen1[10], chosen1 } + { chosen3[10], chosen3 } : sum4;
  always @(posedge clk)
    sum5 <= enable_copy2 ? { weight0[15], weight0[15:8] } - { weight0[7], weight0[7:0] } : sum5;
  always @(posedge clk)
    sum6 <= enable_copy2 ? { weight0[7], weight0[7:0] } + { weight0[15], weight0[15:8] } : sum6;
  (* keep = "true" *)
  always @(posedge clk)
    delay7 <= enable_copy2 ? weight0[7:0] : delay7;
  (* keep = "true" *)
  always @(posedge clk)
    delay8 <= enable_copy2 ? delay7 : delay8;
  always @(posedge clk)
    operand9 <= enable_copy2 ? sum4 : operand9;
  always @(posedge clk)
    operand10 <= enable_copy2 ? delay8 : operand10;
  always @(posedge clk)
    product11 <= enable_copy2 ? _013_[18:0] : product11;
  always @(posedge clk)
    product12 <= enable_copy2 ? product11 : product12;
  (* keep = "true" *)
  always @(posedge clk)
    delay13 <= enable_copy2 ? chosen1 : delay13;
  (* keep = "true" *)
  always @(posedge clk)
    delay14 <= enable_copy2 ? sum5 : delay14;
  always @(posedge clk)
    operand15 <= enable_copy2 ? delay13 : operand15;
  always @(posedge clk)
    operand16 <= enable_copy2 ? delay14 : operand16;
  always @(posedge clk)
    product17 <= enable_copy2 ? _021_[18:0] : product17;
  always @(posedge clk)
    product18 <= enable_copy2 ? product17 : product18;
  (* keep = "true" *)
  always @(posedge clk)
    delay19 <= enable_copy2 ? chosen3 : delay19;
  (* keep = "true" *)
  always @(posedge clk)
    delay20 <= enable_copy2 ? sum6 : delay20;
  always @(posedge clk)
    operand21 <= enable_copy2 ? delay19 : operand21;
  always @(posedge clk)
    operand22 <= enable_copy2 ? delay20 : operand22;
  always @(posedge clk)
    product23 <= enable_copy2 ? _029_[18:0] : product23;
  always @(posedge clk)
    product24 <= enable_copy2 ? product23 : product24;
  always @(posedge clk)
    chosen25 <= enable_copy2 ? (weight1[17] ? x1_2r : (weight1[16] ? x1_1r : x1_0r)) : chosen25;
  always @(posedge clk)
    chosen26 <= enable_copy2 ? (weight1[17] ? x1_2i : (weight1[16] ? x1_1i : x1_0i)) : chosen26;
  always @(posedge clk)
    sum27 <= enable_copy2 ? { chosen25[10], chosen25 } + { chosen26[10], chosen26 } : sum27;
  always @(posedge clk)
    sum28 <= enable_copy2 ? { weight1[15], weight1[15:8] } - { weight1[7], weight1[7:0] } : sum28;
  always @(posedge clk)
    sum29 <= enable_copy2 ? { weight1[7], weight1[7:0] } + { weight1[15], weight1[15:8] } : sum29;
  (* keep = "true" *)
  always @(posedge clk)
    delay30 <= enable_copy2 ? weight1[7:0] : delay30;
  (* keep = "true" *)
  always @(posedge clk)
    delay31 <= enable_copy2 ? delay30 : delay31;
  always @(posedge clk)
    operand32 <= enable_copy2 ? sum27 : operand32;
  always @(posedge clk)
    operand33 <= enable_copy2 ? delay31 : operand33;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy35 <= step;
  always @(posedge clk)
    product34 <= enable_copy35 ? _050_[18:0] : product34;
  always @(posedge clk)
    product36 <= enable_copy35 ? product34 : product36;
  (* keep = "true" *)
  always @(posedge clk)
    delay37 <= enable_copy35 ? chosen25 : delay37;
  (* keep = "true" *)
  always @(posedge clk)
    delay38 <= enable_copy35 ? sum28 : delay38;
  always @(posedge clk)
    operand39 <= enable_copy35 ? delay37 : operand39;
  always @(posedge clk)
    operand40 <= enable_copy35 ? delay38 : operand40;
  always @(posedge clk)
    product41 <= enable_copy35 ? _057_[18:0] : product41;
  always @(posedge clk)
    product42 <= enable_copy35 ? product41 : product42;
  (* keep = "true" *)
  always @(posedge clk)
    delay43 <= enable_copy35 ? chosen26 : delay43;
  (* keep = "true" *)
  always @(posedge clk)
    delay44 <= enable_copy35 ? sum29 : delay44;
  always @(posedge clk)
    operand45 <= enable_copy35 ? delay43 : operand45;
  always @(posedge clk)
    operand46 <= enable_copy35 ? delay44 : operand46;
  always @(posedge clk)
    product47 <= enable_copy35 ? _065_[18:0] : product47;
  always @(posedge clk)
    product48 <= enable_copy35 ? product47 : product48;
  always @(posedge clk)
    sum49 <= enable_copy35 ? { product12[18], product12[18:4] } - { product24[18], product24[18:4] } : sum49;
  always @(posedge clk)
    sum50 <= enable_copy35 ? { product36[18], product36[18:4] } - { product48[18], product48[18:4] } : sum50;
  always @(posedge clk)
    sum51 <= enable_copy35 ? { sum49[15], sum49 } + { sum50[15], sum50 } : sum51;
  always @(posedge clk)
    y0 <= enable_copy35 ? (_078_ ? (sum51[16] ? 11'h400 : 11'h3ff) : sum51[12:2]) : y0;
  always @(posedge clk)
    saturated53 <= enable_copy35 ? _086_ : saturated53;
  always @(posedge clk)
    sum54 <= enable_copy35 ? { product12[18], product12[18:4] } + { product18[18], product18[18:4] } : sum54;
  always @(posedge clk)
    sum55 <= enable_copy35 ? { product36[18], product36[18:4] } + { product42[18], product42[18:4] } : sum55;
  always @(posedge clk)
    sum56 <= enable_copy35 ? { sum54[15], sum54 } - { sum55[15], sum55 } : sum56;
  always @(posedge clk)
    y1 <= enable_copy35 ? (_098_ ? (sum56[16] ? 11'h400 : 11'h3ff) : sum56[12:2]) : y1;
  always @(posedge clk)
    saturated58 <= enable_copy35 ? _003_ : saturated58;
  always @(posedge clk)
    saturated <= enable_copy35 ? _005_ : saturated;
  assign clipped52 = y0;
  assign clipped57 = y1;
  assign any59 = saturated;
endmodule

module fiberdpd_correction(step, first_xi, first_xq, first_yi, first_yq, correction_saturated, correction_xi, correction_xq, correction_yi, correction_yq, clk);
  input step;
  wire step;
  input [4:0] first_xi;
  wire [4:0] first_xi;
  input [4:0] first_xq;
  wire [4:0] first_xq;
  input [4:0] first_yi;
  wire [4:0] first_yi;
  input [4:0] first_yq;
  wire [4:0] first_yq;
  output correction_saturated;
  reg correction_saturated = 1'h0;
  output [3:0] correction_xi;
  reg [3:0] correction_xi = 4'h0;
  output [3:0] correction_xq;
  reg [3:0] correction_xq = 4'h0;
  output [3:0] correction_yi;
  reg [3:0] correction_yi = 4'h0;
  output [3:0] correction_yq;
  reg [3:0] correction_yq = 4'h0;
  input clk;
  wire clk;
  wire [5:0] _000_;
  wire _003_;
  wire _004_;
  wire _005_;
  wire _006_;
  wire _008_;
  wire _009_;
  wire _010_;
  wire _012_;
  wire _016_;
  wire _017_;
  wire _018_;
  wire _019_;
  wire _021_;
  wire [5:0] _022_;
  wire _023_;
  wire _024_;
  wire _025_;
  wire _029_;
  wire _030_;
  wire _031_;
  wire _032_;
  wire _035_;
  wire _036_;
  wire _037_;
  wire _038_;
  wire _042_;
  wire _043_;
  wire _044_;
  wire _045_;
  wire _046_;
  wire _050_;
  wire _052_;
  wire _053_;
  wire _054_;
  wire any14;
  wire [3:0] clipped10;
  wire [3:0] clipped4;
  wire [3:0] clipped6;
  wire [3:0] clipped8;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg delay12 = 1'h0;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg delay13 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  reg saturated11 = 1'h0;
  reg saturated5 = 1'h0;
  reg saturated7 = 1'h0;
  reg saturated9 = 1'h0;
  reg [4:0] sum1 = 5'h00;
  reg [4:0] sum3 = 5'h00;
  assign _038_ = _035_ & _037_;
  assign _042_ = | first_yi[4:3];
  assign _043_ = & first_yi[4:3];
  assign _045_ = ~ _043_;
  assign _046_ = _042_ & _045_;
  assign _050_ = | { saturated9, saturated5, delay13, delay12 };
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    sum1 <= enable_copy2 ? _000_[4:0] : sum1;
  always @(posedge clk)
    sum3 <= enable_copy2 ? _022_[4:0] : sum3;
  always @(posedge clk)
    correction_xi <= enable_copy2 ? (_054_ ? (sum1[4] ? 4'h8 : 4'h7) : sum1[3:0]) : correction_xi;
  always @(posedge clk)
    saturated5 <= enable_copy2 ? _006_ : saturated5;
  always @(posedge clk)
    correction_xq <= enable_copy2 ? (_012_ ? (first_xi[4] ? 4'h8 : 4'h7) : first_xi[3:0]) : correction_xq;
  always @(posedge clk)
    saturated7 <= enable_copy2 ? _019_ : saturated7;
  always @(posedge clk)
    correction_yi <= enable_copy2 ? (_025_ ? (sum3[4] ? 4'h8 : 4'h7) : sum3[3:0]) : correction_yi;
  always @(posedge clk)
    saturated9 <= enable_copy2 ? _032_ : saturated9;
  always @(posedge clk)
    correction_yq <= enable_copy2 ? (_038_ ? (first_yi[4] ? 4'h8 : 4'h7) : first_yi[3:0]) : correction_yq;
  always @(posedge clk)
    saturated11 <= enable_copy2 ? _046_ : saturated11;
  (* keep = "true" *)
  always @(posedge clk)
    delay12 <= enable_copy2 ? saturated7 : delay12;
  (* keep = "true" *)
  always @(posedge clk)
    delay13 <= enable_copy2 ? saturated11 : delay13;
  always @(posedge clk)
    correction_saturated <= enable_copy2 ? _050_ : correction_saturated;
  assign _000_ = 6'h00 - { first_xq[4], first_xq };
  assign _022_ = 6'h00 - { first_yq[4], first_yq };
  assign _044_ = | sum1[4:3];
  assign _052_ = & sum1[4:3];
  assign _053_ = ~ _052_;
  assign _054_ = _044_ & _053_;
  assign _003_ = | sum1[4:3];
  assign _004_ = & sum1[4:3];
  assign _005_ = ~ _004_;
  assign _006_ = _003_ & _005_;
  assign _008_ = | first_xi[4:3];
  assign _009_ = & first_xi[4:3];
  assign _010_ = ~ _009_;
  assign _012_ = _008_ & _010_;
  assign _016_ = | first_xi[4:3];
  assign _017_ = & first_xi[4:3];
  assign _018_ = ~ _017_;
  assign _019_ = _016_ & _018_;
  assign _021_ = | sum3[4:3];
  assign _023_ = & sum3[4:3];
  assign _024_ = ~ _023_;
  assign _025_ = _021_ & _024_;
  assign _029_ = | sum3[4:3];
  assign _030_ = & sum3[4:3];
  assign _031_ = ~ _030_;
  assign _032_ = _029_ & _031_;
  assign _035_ = | first_yi[4:3];
  assign _036_ = & first_yi[4:3];
  assign _037_ = ~ _036_;
  assign clipped4 = correction_xi;
  assign clipped6 = correction_xq;
  assign clipped8 = correction_yi;
  assign clipped10 = correction_yq;
  assign any14 = correction_saturated;
endmodule

module fiberdpd_correction_count(step, correction_flag1, correction_flag1_p1, correction_count, clk);
  input step;
  wire step;
  input correction_flag1;
  wire correction_flag1;
  input correction_flag1_p1;
  wire correction_flag1_p1;
  output [1:0] correction_count;
  reg [1:0] correction_count = 2'h0;
  input clk;
  wire clk;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  wire [1:0] sum1;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    correction_count <= enable_copy2 ? correction_flag1 + correction_flag1_p1 : correction_count;
  assign sum1 = correction_count;
endmodule

module fiberdpd_correction_flag1(step, correction_saturated, correction_flag1, clk);
  input step;
  wire step;
  input correction_saturated;
  wire correction_saturated;
  output correction_flag1;
  wire correction_flag1;
  input clk;
  wire clk;
  assign correction_flag1 = correction_saturated;
endmodule

module fiberdpd_dac_count(step, dac_x_count, dac_y_count, dac_count, clk);
  input step;
  wire step;
  input [2:0] dac_x_count;
  wire [2:0] dac_x_count;
  input [2:0] dac_y_count;
  wire [2:0] dac_y_count;
  output [3:0] dac_count;
  reg [3:0] dac_count = 4'h0;
  input clk;
  wire clk;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  wire [3:0] sum1;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    dac_count <= enable_copy2 ? dac_x_count + dac_y_count : dac_count;
  assign sum1 = dac_count;
endmodule

module fiberdpd_dac_x(step, sine0_turns, sine1_turns, level, sine0_turns_p1, sine1_turns_p1, sine0_turns_p2, sine1_turns_p2, channels_t5, dac_xi0, dac_xi1, dac_xi2, dac_xq0, dac_xq1, dac_xq2, dac_x_clipped, clk);
  input step;
  wire step;
  input [14:0] sine0_turns;
  wire [14:0] sine0_turns;
  input [14:0] sine1_turns;
  wire [14:0] sine1_turns;
  input [11:0] level;
  wire [11:0] level;
  input [14:0] sine0_turns_p1;
  wire [14:0] sine0_turns_p1;
  input [14:0] sine1_turns_p1;
  wire [14:0] sine1_turns_p1;
  input [14:0] sine0_turns_p2;
  wire [14:0] sine0_turns_p2;
  input [14:0] sine1_turns_p2;
  wire [14:0] sine1_turns_p2;
  input [5:0] channels_t5;
  wire [5:0] channels_t5;
  output [5:0] dac_xi0;
  reg [5:0] dac_xi0 = 6'h00;
  output [5:0] dac_xi1;
  reg [5:0] dac_xi1 = 6'h00;
  output [5:0] dac_xi2;
  reg [5:0] dac_xi2 = 6'h00;
  output [5:0] dac_xq0;
  reg [5:0] dac_xq0 = 6'h00;
  output [5:0] dac_xq1;
  reg [5:0] dac_xq1 = 6'h00;
  output [5:0] dac_xq2;
  reg [5:0] dac_xq2 = 6'h00;
  output [2:0] dac_x_clipped;
  reg [2:0] dac_x_clipped = 3'h0;
  input clk;
  wire clk;
  wire _001_;
  wire _003_;
  wire [5:0] _008_;
  wire [5:0] _009_;
  wire [6:0] _010_;
  wire [5:0] _013_;
  wire [5:0] _014_;
  wire [6:0] _015_;
  wire [5:0] _017_;
  wire [5:0] _018_;
  wire [6:0] _019_;
  wire [5:0] _021_;
  wire [5:0] _022_;
  wire [6:0] _024_;
  wire [5:0] _026_;
  wire [5:0] _027_;
  wire [6:0] _028_;
  wire [5:0] _030_;
  wire [5:0] _031_;
  wire [6:0] _032_;
  wire [3:0] _044_;
  wire _048_;
  wire [26:0] _053_;
  wire [13:0] _056_;
  wire _058_;
  wire _060_;
  wire [26:0] _063_;
  wire _067_;
  wire [26:0] _071_;
  wire [13:0] _075_;
  wire _077_;
  wire _079_;
  wire _086_;
  wire [26:0] _090_;
  wire [13:0] _093_;
  wire _095_;
  wire [13:0] _096_;
  wire _098_;
  wire _104_;
  wire [26:0] _109_;
  wire [13:0] _112_;
  wire _114_;
  wire _116_;
  wire _118_;
  wire _123_;
  wire [26:0] _127_;
  wire [13:0] _131_;
  wire _133_;
  wire _135_;
  reg beyond17 = 1'h0;
  reg beyond18 = 1'h0;
  reg beyond27 = 1'h0;
  reg beyond28 = 1'h0;
  reg beyond38 = 1'h0;
  reg beyond39 = 1'h0;
  reg beyond48 = 1'h0;
  reg beyond49 = 1'h0;
  reg beyond58 = 1'h0;
  reg beyond59 = 1'h0;
  reg beyond7 = 1'h0;
  reg beyond8 = 1'h0;
  reg [5:0] clipped10 = 6'h00;
  reg [5:0] clipped20 = 6'h00;
  reg [5:0] clipped30 = 6'h00;
  reg [5:0] clipped41 = 6'h00;
  reg [5:0] clipped51 = 6'h00;
  reg [5:0] clipped61 = 6'h00;
  wire [5:0] code66;
  wire [5:0] code67;
  wire [5:0] code68;
  wire [5:0] code69;
  wire [5:0] code70;
  wire [5:0] code71;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [1:0] delay76 = 2'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy36 = 1'h0;
  reg [5:0] low19 = 6'h00;
  reg [5:0] low29 = 6'h00;
  reg [5:0] low40 = 6'h00;
  reg [5:0] low50 = 6'h00;
  reg [5:0] low60 = 6'h00;
  reg [5:0] low9 = 6'h00;
  reg [14:0] operand1 = 15'h0000;
  reg [14:0] operand12 = 15'h0000;
  reg [11:0] operand13 = 12'h000;
  reg [14:0] operand22 = 15'h0000;
  reg [11:0] operand23 = 12'h000;
  reg [11:0] operand3 = 12'h000;
  reg [14:0] operand32 = 15'h0000;
  reg [11:0] operand33 = 12'h000;
  reg [14:0] operand43 = 15'h0000;
  reg [11:0] operand44 = 12'h000;
  reg [14:0] operand53 = 15'h0000;
  reg [11:0] operand54 = 12'h000;
  reg [26:0] product14 = 27'h0000000;
  reg [26:0] product15 = 27'h0000000;
  reg [26:0] product24 = 27'h0000000;
  reg [26:0] product25 = 27'h0000000;
  reg [26:0] product34 = 27'h0000000;
  reg [26:0] product35 = 27'h0000000;
  reg [26:0] product4 = 27'h0000000;
  reg [26:0] product45 = 27'h0000000;
  reg [26:0] product46 = 27'h0000000;
  reg [26:0] product5 = 27'h0000000;
  reg [26:0] product55 = 27'h0000000;
  reg [26:0] product56 = 27'h0000000;
  reg [12:0] rounded16 = 13'h0000;
  reg [12:0] rounded26 = 13'h0000;
  reg [12:0] rounded37 = 13'h0000;
  reg [12:0] rounded47 = 13'h0000;
  reg [12:0] rounded57 = 13'h0000;
  reg [12:0] rounded6 = 13'h0000;
  reg saturated11 = 1'h0;
  reg saturated21 = 1'h0;
  reg saturated31 = 1'h0;
  reg saturated42 = 1'h0;
  reg saturated52 = 1'h0;
  reg saturated62 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg setting63 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg setting64 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg setting65 = 1'h0;
  reg [1:0] sum72 = 2'h0;
  reg [1:0] sum73 = 2'h0;
  reg [1:0] sum74 = 2'h0;
  reg [2:0] sum75 = 3'h0;
  wire [2:0] sum77;
  assign _063_ = $signed(operand1) * $signed({ 1'h0, operand3 });
  assign _096_ = { product5[26], product5[26:14] } + { 13'h0000, product5[13] };
  assign _118_ = $signed(rounded6) > $signed(6'h1f);
  assign _001_ = $signed(rounded6) < $signed(6'h21);
  assign _048_ = beyond7 | beyond8;
  assign _053_ = $signed(operand12) * $signed({ 1'h0, operand13 });
  assign _056_ = { product15[26], product15[26:14] } + { 13'h0000, product15[13] };
  assign _058_ = $signed(rounded16) > $signed(6'h1f);
  assign _060_ = $signed(rounded16) < $signed(6'h21);
  assign _067_ = beyond17 | beyond18;
  assign _071_ = $signed(operand22) * $signed({ 1'h0, operand23 });
  assign _075_ = { product25[26], product25[26:14] } + { 13'h0000, product25[13] };
  assign _077_ = $signed(rounded26) > $signed(6'h1f);
  assign _079_ = $signed(rounded26) < $signed(6'h21);
  assign _086_ = beyond27 | beyond28;
  assign _090_ = $signed(operand32) * $signed({ 1'h0, operand33 });
  assign _093_ = { product35[26], product35[26:14] } + { 13'h0000, product35[13] };
  assign _095_ = $signed(rounded37) > $signed(6'h1f);
  assign _098_ = $signed(rounded37) < $signed(6'h21);
  assign _104_ = beyond38 | beyond39;
  assign _109_ = $signed(operand43) * $signed({ 1'h0, operand44 });
  assign _112_ = { product46[26], product46[26:14] } + { 13'h0000, product46[13] };
  assign _114_ = $signed(rounded47) > $signed(6'h1f);
  assign _116_ = $signed(rounded47) < $signed(6'h21);
  assign _123_ = beyond48 | beyond49;
  assign _127_ = $signed(operand53) * $signed({ 1'h0, operand54 });
  assign _131_ = { product56[26], product56[26:14] } + { 13'h0000, product56[13] };
  assign _133_ = $signed(rounded57) > $signed(6'h1f);
  assign _135_ = $signed(rounded57) < $signed(6'h21);
  assign _003_ = beyond58 | beyond59;
  assign _008_ = setting65 ? clipped20 : clipped10;
  assign _009_ = _008_ ^ { setting63, setting63, setting63, setting63, setting63, setting63 };
  assign _010_ = _009_ + setting63;
  assign _013_ = setting65 ? clipped41 : clipped30;
  assign _014_ = _013_ ^ { setting63, setting63, setting63, setting63, setting63, setting63 };
  assign _015_ = _014_ + setting63;
  assign _017_ = setting65 ? clipped61 : clipped51;
  assign _018_ = _017_ ^ { setting63, setting63, setting63, setting63, setting63, setting63 };
  assign _019_ = _018_ + setting63;
  assign _021_ = setting65 ? clipped10 : clipped20;
  assign _022_ = _021_ ^ { setting64, setting64, setting64, setting64, setting64, setting64 };
  assign _024_ = _022_ + setting64;
  assign _026_ = setting65 ? clipped30 : clipped41;
  assign _027_ = _026_ ^ { setting64, setting64, setting64, setting64, setting64, setting64 };
  assign _028_ = _027_ + setting64;
  assign _030_ = setting65 ? clipped51 : clipped61;
  assign _031_ = _030_ ^ { setting64, setting64, setting64, setting64, setting64, setting64 };
  assign _032_ = _031_ + setting64;
  assign _044_ = delay76 + sum75;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    operand1 <= enable_copy2 ? sine0_turns : operand1;
  always @(posedge clk)
    operand3 <= enable_copy2 ? level : operand3;
  always @(posedge clk)
    product4 <= enable_copy2 ? _063_ : product4;
  always @(posedge clk)
    product5 <= enable_copy2 ? product4 : product5;
  always @(posedge clk)
    rounded6 <= enable_copy2 ? _096_[12:0] : rounded6;
  always @(posedge clk)
    beyond7 <= enable_copy2 ? _118_ : beyond7;
  always @(posedge clk)
    beyond8 <= enable_copy2 ? _001_ : beyond8;
  always @(posedge clk)
    low9 <= enable_copy2 ? rounded6[5:0] : low9;
  always @(posedge clk)
    clipped10 <= enable_copy2 ? (beyond7 ? 6'h1f : (beyond8 ? 6'h21 : low9)) : clipped10;
  always @(posedge clk)
    saturated11 <= enable_copy2 ? _048_ : saturated11;
  always @(posedge clk)
    operand12 <= enable_copy2 ? sine1_turns : operand12;
  always @(posedge clk)
    operand13 <= enable_copy2 ? level : operand13;
  always @(posedge clk)
    product14 <= enable_copy2 ? _053_ : product14;
  always @(posedge clk)
    product15 <= enable_copy2 ? product14 : product15;
  always @(posedge clk)
    rounded16 <= enable_copy2 ? _056_[12:0] : rounded16;
  always @(posedge clk)
    beyond17 <= enable_copy2 ? _058_ : beyond17;
  always @(posedge clk)
    beyond18 <= enable_copy2 ? _060_ : beyond18;
  always @(posedge clk)
    low19 <= enable_copy2 ? rounded16[5:0] : low19;
  always @(posedge clk)
    clipped20 <= enable_copy2 ? (beyond17 ? 6'h1f : (beyond18 ? 6'h21 : low19)) : clipped20;
  always @(posedge clk)
    saturated21 <= enable_copy2 ? _067_ : saturated21;
  always @(posedge clk)
    operand22 <= enable_copy2 ? sine0_turns_p1 : operand22;
  always @(posedge clk)
    operand23 <= enable_copy2 ? level : operand23;
  always @(posedge clk)
    product24 <= enable_copy2 ? _071_ : product24;
  always @(posedge clk)
    product25 <= enable_copy2 ? product24 : product25;
  always @(posedge clk)
    rounded26 <= enable_copy2 ? _075_[12:0] : rounded26;
  always @(posedge clk)
    beyond27 <= enable_copy2 ? _077_ : beyond27;
  always @(posedge clk)
    beyond28 <= enable_copy2 ? _079_ : beyond28;
  always @(posedge clk)
    low29 <= enable_copy2 ? rounded26[5:0] : low29;
  always @(posedge clk)
    clipped30 <= enable_copy2 ? (beyond27 ? 6'h1f : (beyond28 ? 6'h21 : low29)) : clipped30;
  always @(posedge clk)
    saturated31 <= enable_copy2 ? _086_ : saturated31;
  always @(posedge clk)
    operand32 <= enable_copy2 ? sine1_turns_p1 : operand32;
  always @(posedge clk)
    operand33 <= enable_copy2 ? level : operand33;
  always @(posedge clk)
    product34 <= enable_copy2 ? _090_ : product34;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy36 <= step;
  always @(posedge clk)
    product35 <= enable_copy36 ? product34 : product35;
  always @(posedge clk)
    rounded37 <= enable_copy36 ? _093_[12:0] : rounded37;
  always @(posedge clk)
    beyond38 <= enable_copy36 ? _095_ : beyond38;
  always @(posedge clk)
    beyond39 <= enable_copy36 ? _098_ : beyond39;
  always @(posedge clk)
    low40 <= enable_copy36 ? rounded37[5:0] : low40;
  always @(posedge clk)
    clipped41 <= enable_copy36 ? (beyond38 ? 6'h1f : (beyond39 ? 6'h21 : low40)) : clipped41;
  always @(posedge clk)
    saturated42 <= enable_copy36 ? _104_ : saturated42;
  always @(posedge clk)
    operand43 <= enable_copy36 ? sine0_turns_p2 : operand43;
  always @(posedge clk)
    operand44 <= enable_copy36 ? level : operand44;
  always @(posedge clk)
    product45 <= enable_copy36 ? _109_ : product45;
  always @(posedge clk)
    product46 <= enable_copy36 ? product45 : product46;
  always @(posedge clk)
    rounded47 <= enable_copy36 ? _112_[12:0] : rounded47;
  always @(posedge clk)
    beyond48 <= enable_copy36 ? _114_ : beyond48;
  always @(posedge clk)
    beyond49 <= enable_copy36 ? _116_ : beyond49;
  always @(posedge clk)
    low50 <= enable_copy36 ? rounded47[5:0] : low50;
  always @(posedge clk)
    clipped51 <= enable_copy36 ? (beyond48 ? 6'h1f : (beyond49 ? 6'h21 : low50)) : clipped51;
  always @(posedge clk)
    saturated52 <= enable_copy36 ? _123_ : saturated52;
  always @(posedge clk)
    operand53 <= enable_copy36 ? sine1_turns_p2 : operand53;
  always @(posedge clk)
    operand54 <= enable_copy36 ? level : operand54;
  always @(posedge clk)
    product55 <= enable_copy36 ? _127_ : product55;
  always @(posedge clk)
    product56 <= enable_copy36 ? product55 : product56;
  always @(posedge clk)
    rounded57 <= enable_copy36 ? _131_[12:0] : rounded57;
  always @(posedge clk)
    beyond58 <= enable_copy36 ? _133_ : beyond58;
  always @(posedge clk)
    beyond59 <= enable_copy36 ? _135_ : beyond59;
  always @(posedge clk)
    low60 <= enable_copy36 ? rounded57[5:0] : low60;
  always @(posedge clk)
    clipped61 <= enable_copy36 ? (beyond58 ? 6'h1f : (beyond59 ? 6'h21 : low60)) : clipped61;
  always @(posedge clk)
    saturated62 <= enable_copy36 ? _003_ : saturated62;
  (* keep = "true" *)
  always @(posedge clk)
    setting63 <= enable_copy36 ? channels_t5[0] : setting63;
  (* keep = "true" *)
  always @(posedge clk)
    setting64 <= enable_copy36 ? channels_t5[1] : setting64;
  (* keep = "true" *)
  always @(posedge clk)
    setting65 <= enable_copy36 ? channels_t5[4] : setting65;
  always @(posedge clk)
    dac_xi0 <= enable_copy36 ? _010_[5:0] : dac_xi0;
  always @(posedge clk)
    dac_xi1 <= enable_copy36 ? _015_[5:0] : dac_xi1;
  always @(posedge clk)
    dac_xi2 <= enable_copy36 ? _019_[5:0] : dac_xi2;
  always @(posedge clk)
    dac_xq0 <= enable_copy36 ? _024_[5:0] : dac_xq0;
  always @(posedge clk)
    dac_xq1 <= enable_copy36 ? _028_[5:0] : dac_xq1;
  always @(posedge clk)
    dac_xq2 <= enable_copy36 ? _032_[5:0] : dac_xq2;
  always @(posedge clk)
    sum72 <= enable_copy36 ? saturated11 + saturated21 : sum72;
  always @(posedge clk)
    sum73 <= enable_copy36 ? saturated31 + saturated42 : sum73;
  always @(posedge clk)
    sum74 <= enable_copy36 ? saturated52 + saturated62 : sum74;
  always @(posedge clk)
    sum75 <= enable_copy36 ? sum72 + sum73 : sum75;
  (* keep = "true" *)
  always @(posedge clk)
    delay76 <= enable_copy36 ? sum74 : delay76;
  always @(posedge clk)
    dac_x_clipped <= enable_copy36 ? _044_[2:0] : dac_x_clipped;
  assign code66 = dac_xi0;
  assign code67 = dac_xi1;
  assign code68 = dac_xi2;
  assign code69 = dac_xq0;
  assign code70 = dac_xq1;
  assign code71 = dac_xq2;
  assign sum77 = dac_x_clipped;
endmodule

module fiberdpd_dac_x_count(step, dac_x_clipped, dac_x_count, clk);
  input step;
  wire step;
  input [2:0] dac_x_clipped;
  wire [2:0] dac_x_clipped;
  output [2:0] dac_x_count;
  wire [2:0] dac_x_count;
  input clk;
  wire clk;
  assign dac_x_count = dac_x_clipped;
endmodule

module fiberdpd_dac_y(step, sine2_turns, sine3_turns, level, sine2_turns_p1, sine3_turns_p1, sine2_turns_p2, sine3_turns_p2, channels_t5, dac_yi0, dac_yi1, dac_yi2, dac_yq0, dac_yq1, dac_yq2, dac_y_clipped, clk);
  input step;
  wire step;
  input [14:0] sine2_turns;
  wire [14:0] sine2_turns;
  input [14:0] sine3_turns;
  wire [14:0] sine3_turns;
  input [11:0] level;
  wire [11:0] level;
  input [14:0] sine2_turns_p1;
  wire [14:0] sine2_turns_p1;
  input [14:0] sine3_turns_p1;
  wire [14:0] sine3_turns_p1;
  input [14:0] sine2_turns_p2;
  wire [14:0] sine2_turns_p2;
  input [14:0] sine3_turns_p2;
  wire [14:0] sine3_turns_p2;
  input [5:0] channels_t5;
  wire [5:0] channels_t5;
  output [5:0] dac_yi0;
  reg [5:0] dac_yi0 = 6'h00;
  output [5:0] dac_yi1;
  reg [5:0] dac_yi1 = 6'h00;
  output [5:0] dac_yi2;
  reg [5:0] dac_yi2 = 6'h00;
  output [5:0] dac_yq0;
  reg [5:0] dac_yq0 = 6'h00;
  output [5:0] dac_yq1;
  reg [5:0] dac_yq1 = 6'h00;
  output [5:0] dac_yq2;
  reg [5:0] dac_yq2 = 6'h00;
  output [2:0] dac_y_clipped;
  reg [2:0] dac_y_clipped = 3'h0;
  input clk;
  wire clk;
  wire _001_;
  wire _003_;
  wire [5:0] _008_;
  wire [5:0] _009_;
  wire [6:0] _010_;
  wire [5:0] _013_;
  wire [5:0] _014_;
  wire [6:0] _015_;
  wire [5:0] _017_;
  wire [5:0] _018_;
  wire [6:0] _019_;
  wire [5:0] _021_;
  wire [5:0] _022_;
  wire [6:0] _024_;
  wire [5:0] _026_;
  wire [5:0] _027_;
  wire [6:0] _028_;
  wire [5:0] _030_;
  wire [5:0] _031_;
  wire [6:0] _032_;
  wire [3:0] _044_;
  wire _048_;
  wire [26:0] _053_;
  wire [13:0] _056_;
  wire _058_;
  wire _060_;
  wire [26:0] _063_;
  wire _067_;
  wire [26:0] _071_;
  wire [13:0] _075_;
  wire _077_;
  wire _079_;
  wire _086_;
  wire [26:0] _090_;
  wire [13:0] _093_;
  wire _095_;
  wire [13:0] _096_;
  wire _098_;
  wire _104_;
  wire [26:0] _109_;
  wire [13:0] _112_;
  wire _114_;
  wire _116_;
  wire _118_;
  wire _123_;
  wire [26:0] _127_;
  wire [13:0] _131_;
  wire _133_;
  wire _135_;
  reg beyond17 = 1'h0;
  reg beyond18 = 1'h0;
  reg beyond27 = 1'h0;
  reg beyond28 = 1'h0;
  reg beyond38 = 1'h0;
  reg beyond39 = 1'h0;
  reg beyond48 = 1'h0;
  reg beyond49 = 1'h0;
  reg beyond58 = 1'h0;
  reg beyond59 = 1'h0;
  reg beyond7 = 1'h0;
  reg beyond8 = 1'h0;
  reg [5:0] clipped10 = 6'h00;
  reg [5:0] clipped20 = 6'h00;
  reg [5:0] clipped30 = 6'h00;
  reg [5:0] clipped41 = 6'h00;
  reg [5:0] clipped51 = 6'h00;
  reg [5:0] clipped61 = 6'h00;
  wire [5:0] code66;
  wire [5:0] code67;
  wire [5:0] code68;
  wire [5:0] code69;
  wire [5:0] code70;
  wire [5:0] code71;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [1:0] delay76 = 2'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy36 = 1'h0;
  reg [5:0] low19 = 6'h00;
  reg [5:0] low29 = 6'h00;
  reg [5:0] low40 = 6'h00;
  reg [5:0] low50 = 6'h00;
  reg [5:0] low60 = 6'h00;
  reg [5:0] low9 = 6'h00;
  reg [14:0] operand1 = 15'h0000;
  reg [14:0] operand12 = 15'h0000;
  reg [11:0] operand13 = 12'h000;
  reg [14:0] operand22 = 15'h0000;
  reg [11:0] operand23 = 12'h000;
  reg [11:0] operand3 = 12'h000;
  reg [14:0] operand32 = 15'h0000;
  reg [11:0] operand33 = 12'h000;
  reg [14:0] operand43 = 15'h0000;
  reg [11:0] operand44 = 12'h000;
  reg [14:0] operand53 = 15'h0000;
  reg [11:0] operand54 = 12'h000;
  reg [26:0] product14 = 27'h0000000;
  reg [26:0] product15 = 27'h0000000;
  reg [26:0] product24 = 27'h0000000;
  reg [26:0] product25 = 27'h0000000;
  reg [26:0] product34 = 27'h0000000;
  reg [26:0] product35 = 27'h0000000;
  reg [26:0] product4 = 27'h0000000;
  reg [26:0] product45 = 27'h0000000;
  reg [26:0] product46 = 27'h0000000;
  reg [26:0] product5 = 27'h0000000;
  reg [26:0] product55 = 27'h0000000;
  reg [26:0] product56 = 27'h0000000;
  reg [12:0] rounded16 = 13'h0000;
  reg [12:0] rounded26 = 13'h0000;
  reg [12:0] rounded37 = 13'h0000;
  reg [12:0] rounded47 = 13'h0000;
  reg [12:0] rounded57 = 13'h0000;
  reg [12:0] rounded6 = 13'h0000;
  reg saturated11 = 1'h0;
  reg saturated21 = 1'h0;
  reg saturated31 = 1'h0;
  reg saturated42 = 1'h0;
  reg saturated52 = 1'h0;
  reg saturated62 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg setting63 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg setting64 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg setting65 = 1'h0;
  reg [1:0] sum72 = 2'h0;
  reg [1:0] sum73 = 2'h0;
  reg [1:0] sum74 = 2'h0;
  reg [2:0] sum75 = 3'h0;
  wire [2:0] sum77;
  assign _063_ = $signed(operand1) * $signed({ 1'h0, operand3 });
  assign _096_ = { product5[26], product5[26:14] } + { 13'h0000, product5[13] };
  assign _118_ = $signed(rounded6) > $signed(6'h1f);
  assign _001_ = $signed(rounded6) < $signed(6'h21);
  assign _048_ = beyond7 | beyond8;
  assign _053_ = $signed(operand12) * $signed({ 1'h0, operand13 });
  assign _056_ = { product15[26], product15[26:14] } + { 13'h0000, product15[13] };
  assign _058_ = $signed(rounded16) > $signed(6'h1f);
  assign _060_ = $signed(rounded16) < $signed(6'h21);
  assign _067_ = beyond17 | beyond18;
  assign _071_ = $signed(operand22) * $signed({ 1'h0, operand23 });
  assign _075_ = { product25[26], product25[26:14] } + { 13'h0000, product25[13] };
  assign _077_ = $signed(rounded26) > $signed(6'h1f);
  assign _079_ = $signed(rounded26) < $signed(6'h21);
  assign _086_ = beyond27 | beyond28;
  assign _090_ = $signed(operand32) * $signed({ 1'h0, operand33 });
  assign _093_ = { product35[26], product35[26:14] } + { 13'h0000, product35[13] };
  assign _095_ = $signed(rounded37) > $signed(6'h1f);
  assign _098_ = $signed(rounded37) < $signed(6'h21);
  assign _104_ = beyond38 | beyond39;
  assign _109_ = $signed(operand43) * $signed({ 1'h0, operand44 });
  assign _112_ = { product46[26], product46[26:14] } + { 13'h0000, product46[13] };
  assign _114_ = $signed(rounded47) > $signed(6'h1f);
  assign _116_ = $signed(rounded47) < $signed(6'h21);
  assign _123_ = beyond48 | beyond49;
  assign _127_ = $signed(operand53) * $signed({ 1'h0, operand54 });
  assign _131_ = { product56[26], product56[26:14] } + { 13'h0000, product56[13] };
  assign _133_ = $signed(rounded57) > $signed(6'h1f);
  assign _135_ = $signed(rounded57) < $signed(6'h21);
  assign _003_ = beyond58 | beyond59;
  assign _008_ = setting65 ? clipped20 : clipped10;
  assign _009_ = _008_ ^ { setting63, setting63, setting63, setting63, setting63, setting63 };
  assign _010_ = _009_ + setting63;
  assign _013_ = setting65 ? clipped41 : clipped30;
  assign _014_ = _013_ ^ { setting63, setting63, setting63, setting63, setting63, setting63 };
  assign _015_ = _014_ + setting63;
  assign _017_ = setting65 ? clipped61 : clipped51;
  assign _018_ = _017_ ^ { setting63, setting63, setting63, setting63, setting63, setting63 };
  assign _019_ = _018_ + setting63;
  assign _021_ = setting65 ? clipped10 : clipped20;
  assign _022_ = _021_ ^ { setting64, setting64, setting64, setting64, setting64, setting64 };
  assign _024_ = _022_ + setting64;
  assign _026_ = setting65 ? clipped30 : clipped41;
  assign _027_ = _026_ ^ { setting64, setting64, setting64, setting64, setting64, setting64 };
  assign _028_ = _027_ + setting64;
  assign _030_ = setting65 ? clipped51 : clipped61;
  assign _031_ = _030_ ^ { setting64, setting64, setting64, setting64, setting64, setting64 };
  assign _032_ = _031_ + setting64;
  assign _044_ = delay76 + sum75;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    operand1 <= enable_copy2 ? sine2_turns : operand1;
  always @(posedge clk)
    operand3 <= enable_copy2 ? level : operand3;
  always @(posedge clk)
    product4 <= enable_copy2 ? _063_ : product4;
  always @(posedge clk)
    product5 <= enable_copy2 ? product4 : product5;
  always @(posedge clk)
    rounded6 <= enable_copy2 ? _096_[12:0] : rounded6;
  always @(posedge clk)
    beyond7 <= enable_copy2 ? _118_ : beyond7;
  always @(posedge clk)
    beyond8 <= enable_copy2 ? _001_ : beyond8;
  always @(posedge clk)
    low9 <= enable_copy2 ? rounded6[5:0] : low9;
  always @(posedge clk)
    clipped10 <= enable_copy2 ? (beyond7 ? 6'h1f : (beyond8 ? 6'h21 : low9)) : clipped10;
  always @(posedge clk)
    saturated11 <= enable_copy2 ? _048_ : saturated11;
  always @(posedge clk)
    operand12 <= enable_copy2 ? sine3_turns : operand12;
  always @(posedge clk)
    operand13 <= enable_copy2 ? level : operand13;
  always @(posedge clk)
    product14 <= enable_copy2 ? _053_ : product14;
  always @(posedge clk)
    product15 <= enable_copy2 ? product14 : product15;
  always @(posedge clk)
    rounded16 <= enable_copy2 ? _056_[12:0] : rounded16;
  always @(posedge clk)
    beyond17 <= enable_copy2 ? _058_ : beyond17;
  always @(posedge clk)
    beyond18 <= enable_copy2 ? _060_ : beyond18;
  always @(posedge clk)
    low19 <= enable_copy2 ? rounded16[5:0] : low19;
  always @(posedge clk)
    clipped20 <= enable_copy2 ? (beyond17 ? 6'h1f : (beyond18 ? 6'h21 : low19)) : clipped20;
  always @(posedge clk)
    saturated21 <= enable_copy2 ? _067_ : saturated21;
  always @(posedge clk)
    operand22 <= enable_copy2 ? sine2_turns_p1 : operand22;
  always @(posedge clk)
    operand23 <= enable_copy2 ? level : operand23;
  always @(posedge clk)
    product24 <= enable_copy2 ? _071_ : product24;
  always @(posedge clk)
    product25 <= enable_copy2 ? product24 : product25;
  always @(posedge clk)
    rounded26 <= enable_copy2 ? _075_[12:0] : rounded26;
  always @(posedge clk)
    beyond27 <= enable_copy2 ? _077_ : beyond27;
  always @(posedge clk)
    beyond28 <= enable_copy2 ? _079_ : beyond28;
  always @(posedge clk)
    low29 <= enable_copy2 ? rounded26[5:0] : low29;
  always @(posedge clk)
    clipped30 <= enable_copy2 ? (beyond27 ? 6'h1f : (beyond28 ? 6'h21 : low29)) : clipped30;
  always @(posedge clk)
    saturated31 <= enable_copy2 ? _086_ : saturated31;
  always @(posedge clk)
    operand32 <= enable_copy2 ? sine3_turns_p1 : operand32;
  always @(posedge clk)
    operand33 <= enable_copy2 ? level : operand33;
  always @(posedge clk)
    product34 <= enable_copy2 ? _090_ : product34;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy36 <= step;
  always @(posedge clk)
    product35 <= enable_copy36 ? product34 : product35;
  always @(posedge clk)
    rounded37 <= enable_copy36 ? _093_[12:0] : rounded37;
  always @(posedge clk)
    beyond38 <= enable_copy36 ? _095_ : beyond38;
  always @(posedge clk)
    beyond39 <= enable_copy36 ? _098_ : beyond39;
  always @(posedge clk)
    low40 <= enable_copy36 ? rounded37[5:0] : low40;
  always @(posedge clk)
    clipped41 <= enable_copy36 ? (beyond38 ? 6'h1f : (beyond39 ? 6'h21 : low40)) : clipped41;
  always @(posedge clk)
    saturated42 <= enable_copy36 ? _104_ : saturated42;
  always @(posedge clk)
    operand43 <= enable_copy36 ? sine2_turns_p2 : operand43;
  always @(posedge clk)
    operand44 <= enable_copy36 ? level : operand44;
  always @(posedge clk)
    product45 <= enable_copy36 ? _109_ : product45;
  always @(posedge clk)
    product46 <= enable_copy36 ? product45 : product46;
  always @(posedge clk)
    rounded47 <= enable_copy36 ? _112_[12:0] : rounded47;
  always @(posedge clk)
    beyond48 <= enable_copy36 ? _114_ : beyond48;
  always @(posedge clk)
    beyond49 <= enable_copy36 ? _116_ : beyond49;
  always @(posedge clk)
    low50 <= enable_copy36 ? rounded47[5:0] : low50;
  always @(posedge clk)
    clipped51 <= enable_copy36 ? (beyond48 ? 6'h1f : (beyond49 ? 6'h21 : low50)) : clipped51;
  always @(posedge clk)
    saturated52 <= enable_copy36 ? _123_ : saturated52;
  always @(posedge clk)
    operand53 <= enable_copy36 ? sine3_turns_p2 : operand53;
  always @(posedge clk)
    operand54 <= enable_copy36 ? level : operand54;
  always @(posedge clk)
    product55 <= enable_copy36 ? _127_ : product55;
  always @(posedge clk)
    product56 <= enable_copy36 ? product55 : product56;
  always @(posedge clk)
    rounded57 <= enable_copy36 ? _131_[12:0] : rounded57;
  always @(posedge clk)
    beyond58 <= enable_copy36 ? _133_ : beyond58;
  always @(posedge clk)
    beyond59 <= enable_copy36 ? _135_ : beyond59;
  always @(posedge clk)
    low60 <= enable_copy36 ? rounded57[5:0] : low60;
  always @(posedge clk)
    clipped61 <= enable_copy36 ? (beyond58 ? 6'h1f : (beyond59 ? 6'h21 : low60)) : clipped61;
  always @(posedge clk)
    saturated62 <= enable_copy36 ? _003_ : saturated62;
  (* keep = "true" *)
  always @(posedge clk)
    setting63 <= enable_copy36 ? channels_t5[2] : setting63;
  (* keep = "true" *)
  always @(posedge clk)
    setting64 <= enable_copy36 ? channels_t5[3] : setting64;
  (* keep = "true" *)
  always @(posedge clk)
    setting65 <= enable_copy36 ? channels_t5[5] : setting65;
  always @(posedge clk)
    dac_yi0 <= enable_copy36 ? _010_[5:0] : dac_yi0;
  always @(posedge clk)
    dac_yi1 <= enable_copy36 ? _015_[5:0] : dac_yi1;
  always @(posedge clk)
    dac_yi2 <= enable_copy36 ? _019_[5:0] : dac_yi2;
  always @(posedge clk)
    dac_yq0 <= enable_copy36 ? _024_[5:0] : dac_yq0;
  always @(posedge clk)
    dac_yq1 <= enable_copy36 ? _028_[5:0] : dac_yq1;
  always @(posedge clk)
    dac_yq2 <= enable_copy36 ? _032_[5:0] : dac_yq2;
  always @(posedge clk)
    sum72 <= enable_copy36 ? saturated11 + saturated21 : sum72;
  always @(posedge clk)
    sum73 <= enable_copy36 ? saturated31 + saturated42 : sum73;
  always @(posedge clk)
    sum74 <= enable_copy36 ? saturated52 + saturated62 : sum74;
  always @(posedge clk)
    sum75 <= enable_copy36 ? sum72 + sum73 : sum75;
  (* keep = "true" *)
  always @(posedge clk)
    delay76 <= enable_copy36 ? sum74 : delay76;
  always @(posedge clk)
    dac_y_clipped <= enable_copy36 ? _044_[2:0] : dac_y_clipped;
  assign code66 = dac_yi0;
  assign code67 = dac_yi1;
  assign code68 = dac_yi2;
  assign code69 = dac_yq0;
  assign code70 = dac_yq1;
  assign code71 = dac_yq2;
  assign sum77 = dac_y_clipped;
endmodule

module fiberdpd_dac_y_count(step, dac_y_clipped, dac_y_count, clk);
  input step;
  wire step;
  input [2:0] dac_y_clipped;
  wire [2:0] dac_y_clipped;
  output [2:0] dac_y_count;
  wire [2:0] dac_y_count;
  input clk;
  wire clk;
  assign dac_y_count = dac_y_clipped;
endmodule

module fiberdpd_first(step, triplets1_xi, triplets1_xq, triplets1_yi, triplets1_yq, first_xi, first_xq, first_yi, first_yq, clk);
  input step;
  wire step;
  input [4:0] triplets1_xi;
  wire [4:0] triplets1_xi;
  input [4:0] triplets1_xq;
  wire [4:0] triplets1_xq;
  input [4:0] triplets1_yi;
  wire [4:0] triplets1_yi;
  input [4:0] triplets1_yq;
  wire [4:0] triplets1_yq;
  output [4:0] first_xi;
  wire [4:0] first_xi;
  output [4:0] first_xq;
  wire [4:0] first_xq;
  output [4:0] first_yi;
  wire [4:0] first_yi;
  output [4:0] first_yq;
  wire [4:0] first_yq;
  input clk;
  wire clk;
  assign first_xi = triplets1_xi;
  assign first_xq = triplets1_xq;
  assign first_yi = triplets1_yi;
  assign first_yq = triplets1_yq;
endmodule

module fiberdpd_forward(step, x0, x1, x2, x3, x4, x5, x6, x7, x8, x9, x10, x11, x12, x13, x14, x15, y0, y1, y2, y3
, y4, y5, y6, y7, y8, y9, y10, y11, y12, y13, y14, y15, clk);
  input step;
  wire step;
  input [9:0] x0;
  wire [9:0] x0;
  input [9:0] x1;
  wire [9:0] x1;
  input [9:0] x2;
  wire [9:0] x2;
  input [9:0] x3;
  wire [9:0] x3;
  input [9:0] x4;
  wire [9:0] x4;
  input [9:0] x5;
  wire [9:0] x5;
  input [9:0] x6;
  wire [9:0] x6;
  input [9:0] x7;
  wire [9:0] x7;
  input [9:0] x8;
  wire [9:0] x8;
  input [9:0] x9;
  wire [9:0] x9;
  input [9:0] x10;
  wire [9:0] x10;
  input [9:0] x11;
  wire [9:0] x11;
  input [9:0] x12;
  wire [9:0] x12;
  input [9:0] x13;
  wire [9:0] x13;
  input [9:0] x14;
  wire [9:0] x14;
  input [9:0] x15;
  wire [9:0] x15;
  output [10:0] y0;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] y0 = 11'h000;
  output [10:0] y1;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] y1 = 11'h000;
  output [10:0] y2;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] y2 = 11'h000;
  output [10:0] y3;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] y3 = 11'h000;
  output [10:0] y4;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] y4 = 11'h000;
  output [10:0] y5;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] y5 = 11'h000;
  output [10:0] y6;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] y6 = 11'h000;
  output [10:0] y7;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] y7 = 11'h000;
  output [10:0] y8;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] y8 = 11'h000;
  output [10:0] y9;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] y9 = 11'h000;
  output [10:0] y10;
  reg [10:0] y10 = 11'h000;
  output [10:0] y11;
  reg [10:0] y11 = 11'h000;
  output [10:0] y12;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] y12 = 11'h000;
  output [10:0] y13;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] y13 = 11'h000;
  output [10:0] y14;
  reg [10:0] y14 = 11'h000;
  output [10:0] y15;
  reg [10:0] y15 = 11'h000;
  input clk;
  wire clk;
  wire [9:0] _000_;
  wire [9:0] _012_;
  wire [8:0] _034_;
  wire [11:0] _042_;
  wire [11:0] _044_;
  wire [11:0] _047_;
  wire [11:0] _049_;
  wire [11:0] _051_;
  wire [11:0] _053_;
  wire [11:0] _055_;
  wire [8:0] _056_;
  wire [11:0] _058_;
  wire [9:0] _107_;
  wire [9:0] _111_;
  wire [9:0] _113_;
  wire [8:0] _115_;
  wire [8:0] _117_;
  wire [9:0] _120_;
  wire [9:0] _122_;
  wire [8:0] _124_;
  wire [8:0] _126_;
  wire [10:0] _128_;
  wire [8:0] _129_;
  wire [8:0] _133_;
  wire [9:0] _136_;
  wire [8:0] _138_;
  wire [9:0] _142_;
  wire [10:0] _146_;
  wire [8:0] _148_;
  wire [8:0] _151_;
  wire [9:0] _152_;
  wire [8:0] _154_;
  wire [9:0] _157_;
  wire [10:0] _159_;
  wire [10:0] _161_;
  wire [9:0] _173_;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay100 = 11'h000;
  wire [10:0] delay101;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay102 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay103 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay104 = 11'h000;
  wire [10:0] delay105;
  wire [10:0] delay106;
  wire [10:0] delay107;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay108 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay109 = 11'h000;
  wire [10:0] delay110;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay111 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay112 = 11'h000;
  wire [10:0] delay114;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay115 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay116 = 11'h000;
  wire [10:0] delay117;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay118 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay119 = 11'h000;
  wire [10:0] delay120;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [9:0] delay29 = 10'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [9:0] delay32 = 10'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [9:0] delay37 = 10'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [9:0] delay40 = 10'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay53 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay54 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay55 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay57 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay58 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay59 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay63 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay64 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay65 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay67 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay68 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay69 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay88 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay89 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay90 = 11'h000;
  wire [10:0] delay91;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay92 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay93 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay94 = 11'h000;
  wire [10:0] delay95;
  wire [10:0] delay96;
  wire [10:0] delay97;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay98 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay99 = 11'h000;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy113 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy42 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy78 = 1'h0;
  reg [9:0] sum1 = 10'h000;
  reg [10:0] sum10 = 11'h000;
  reg [10:0] sum11 = 11'h000;
  reg [10:0] sum12 = 11'h000;
  reg [10:0] sum13 = 11'h000;
  reg [10:0] sum14 = 11'h000;
  reg [10:0] sum15 = 11'h000;
  reg [10:0] sum16 = 11'h000;
  reg [10:0] sum17 = 11'h000;
  reg [9:0] sum18 = 10'h000;
  reg [9:0] sum19 = 10'h000;
  reg [9:0] sum20 = 10'h000;
  reg [9:0] sum21 = 10'h000;
  reg [9:0] sum22 = 10'h000;
  reg [9:0] sum23 = 10'h000;
  reg [9:0] sum24 = 10'h000;
  reg [9:0] sum25 = 10'h000;
  reg [9:0] sum26 = 10'h000;
  reg [9:0] sum27 = 10'h000;
  reg [6:0] sum28 = 7'h00;
  reg [9:0] sum3 = 10'h000;
  reg [8:0] sum30 = 9'h000;
  reg [6:0] sum31 = 7'h00;
  reg [8:0] sum33 = 9'h000;
  reg [9:0] sum34 = 10'h000;
  reg [9:0] sum35 = 10'h000;
  reg [6:0] sum36 = 7'h00;
  reg [8:0] sum38 = 9'h000;
  reg [6:0] sum39 = 7'h00;
  reg [9:0] sum4 = 10'h000;
  reg [8:0] sum41 = 9'h000;
  reg [9:0] sum43 = 10'h000;
  reg [9:0] sum44 = 10'h000;
  reg [9:0] sum45 = 10'h000;
  reg [9:0] sum46 = 10'h000;
  reg [9:0] sum47 = 10'h000;
  reg [9:0] sum48 = 10'h000;
  reg [9:0] sum49 = 10'h000;
  reg [9:0] sum5 = 10'h000;
  reg [9:0] sum50 = 10'h000;
  reg [10:0] sum51 = 11'h000;
  reg [10:0] sum52 = 11'h000;
  reg [10:0] sum56 = 11'h000;
  reg [9:0] sum6 = 10'h000;
  reg [10:0] sum60 = 11'h000;
  reg [10:0] sum61 = 11'h000;
  reg [10:0] sum62 = 11'h000;
  reg [10:0] sum66 = 11'h000;
  reg [9:0] sum7 = 10'h000;
  reg [10:0] sum70 = 11'h000;
  reg [10:0] sum71 = 11'h000;
  reg [10:0] sum72 = 11'h000;
  reg [10:0] sum73 = 11'h000;
  reg [10:0] sum74 = 11'h000;
  reg [10:0] sum75 = 11'h000;
  reg [10:0] sum76 = 11'h000;
  reg [10:0] sum77 = 11'h000;
  reg [10:0] sum79 = 11'h000;
  reg [9:0] sum8 = 10'h000;
  reg [10:0] sum80 = 11'h000;
  reg [10:0] sum81 = 11'h000;
  wire [10:0] sum82;
  wire [10:0] sum83;
  reg [10:0] sum84 = 11'h000;
  reg [10:0] sum85 = 11'h000;
  wire [10:0] sum86;
  wire [10:0] sum87;
  reg [9:0] sum9 = 10'h000;
  assign _000_ = { x0[9], x0[9:2], 1'h1 } + { x8[9], x8[9:1] };
  assign _107_ = { x1[9], x1[9:2], 1'h1 } + { x9[9], x9[9:1] };
  assign _129_ = { x0[9], x0[9:2] } - { x8[9], x8[9:2] };
  assign _151_ = { x1[9], x1[9:2] } - { x9[9], x9[9:2] };
  assign _173_ = { x4[9], x4[9:2], 1'h1 } + { x12[9], x12[9:1] };
  assign _012_ = { x5[9], x5[9:2], 1'h1 } + { x13[9], x13[9:1] };
  assign _034_ = { x5[9], x5[9:2] } - { x13[9], x13[9:2] };
  assign _056_ = { x12[9], x12[9:2] } - { x4[9], x4[9:2] };
  assign _111_ = { x2[9], x2[9:2], 1'h1 } + { x10[9], x10[9:1] };
  assign _113_ = { x3[9], x3[9:2], 1'h1 } + { x11[9], x11[9:1] };
  assign _115_ = { x2[9], x2[9:2] } - { x10[9], x10[9:2] };
  assign _117_ = { x3[9], x3[9:2] } - { x11[9], x11[9:2] };
  assign _120_ = { x14[9], x14[9:2], 1'h1 } + { x6[9], x6[9:1] };
  assign _122_ = { x15[9], x15[9:2], 1'h1 } + { x7[9], x7[9:1] };
  assign _124_ = { x14[9], x14[9:2] } - { x6[9], x6[9:2] };
  assign _126_ = { x15[9], x15[9:2] } - { x7[9], x7[9:2] };
  assign _128_ = { sum20[9], sum20[9:1], 1'h1 } + { sum21[9], sum21 };
  assign _133_ = { sum26[9], sum26[9:2] } - { sum26[9], sum26[9], sum26[9], sum26[9], sum26[9:5] };
  assign _136_ = { sum28[6], sum28[6], sum28[6], sum28 } + { delay29[9], delay29[9:1] };
  assign _138_ = { sum27[9], sum27[9:2] } - { sum27[9], sum27[9], sum27[9], sum27[9], sum27[9:5] };
  assign _142_ = { sum31[6], sum31[6], sum31[6], sum31 } + { delay32[9], delay32[9:1] };
  assign _146_ = { sum25[9], sum25[9:1], 1'h1 } + { sum24[9], sum24 };
  assign _148_ = { sum34[9], sum34[9:2] } - { sum34[9], sum34[9], sum34[9], sum34[9], sum34[9:5] };
  assign _152_ = { sum36[6], sum36[6], sum36[6], sum36 } + { delay37[9], delay37[9:1] };
  assign _154_ = { sum35[9], sum35[9:2] } - { sum35[9], sum35[9], sum35[9], sum35[9], sum35[9:5] };
  assign _157_ = { sum39[6], sum39[6], sum39[6], sum39 } + { delay40[9], delay40[9:1] };
  assign _159_ = { sum18[9], sum18[9:1], 1'h1 } + { sum22[9], sum22 };
  assign _161_ = { sum19[9], sum19[9:1], 1'h1 } + { sum23[9], sum23 };
  assign _042_ = 12'h000 - { sum71[10], sum71 };
  assign _044_ = 12'h000 - { sum72[10], sum72 };
  assign _047_ = 12'h000 - { sum73[10], sum73 };
  assign _049_ = 12'h000 - { sum74[10], sum74 };
  assign _051_ = 12'h000 - { sum75[10], sum75 };
  assign _053_ = 12'h000 - { sum76[10], sum76 };
  assign _055_ = 12'h000 - { sum77[10], sum77 };
  assign _058_ = 12'h000 - { sum79[10], sum79 };
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    sum1 <= enable_copy2 ? { _000_[9], _000_[9:1] } : sum1;
  always @(posedge clk)
    sum3 <= enable_copy2 ? { _107_[9], _107_[9:1] } : sum3;
  always @(posedge clk)
    sum4 <= enable_copy2 ? { _129_[8], _129_ } : sum4;
  always @(posedge clk)
    sum5 <= enable_copy2 ? { _151_[8], _151_ } : sum5;
  always @(posedge clk)
    sum6 <= enable_copy2 ? { _173_[9], _173_[9:1] } : sum6;
  always @(posedge clk)
    sum7 <= enable_copy2 ? { _012_[9], _012_[9:1] } : sum7;
  always @(posedge clk)
    sum8 <= enable_copy2 ? { _034_[8], _034_ } : sum8;
  always @(posedge clk)
    sum9 <= enable_copy2 ? { _056_[8], _056_ } : sum9;
  always @(posedge clk)
    sum10 <= enable_copy2 ? { sum1[9], sum1 } + { sum6[9], sum6 } : sum10;
  always @(posedge clk)
    sum11 <= enable_copy2 ? { sum3[9], sum3 } + { sum7[9], sum7 } : sum11;
  always @(posedge clk)
    sum12 <= enable_copy2 ? { sum4[9], sum4 } + { sum8[9], sum8 } : sum12;
  always @(posedge clk)
    sum13 <= enable_copy2 ? { sum5[9], sum5 } + { sum9[9], sum9 } : sum13;
  always @(posedge clk)
    sum14 <= enable_copy2 ? { sum1[9], sum1 } - { sum6[9], sum6 } : sum14;
  always @(posedge clk)
    sum15 <= enable_copy2 ? { sum3[9], sum3 } - { sum7[9], sum7 } : sum15;
  always @(posedge clk)
    sum16 <= enable_copy2 ? { sum4[9], sum4 } - { sum8[9], sum8 } : sum16;
  always @(posedge clk)
    sum17 <= enable_copy2 ? { sum5[9], sum5 } - { sum9[9], sum9 } : sum17;
  always @(posedge clk)
    sum18 <= enable_copy2 ? { _111_[9], _111_[9:1] } : sum18;
  always @(posedge clk)
    sum19 <= enable_copy2 ? { _113_[9], _113_[9:1] } : sum19;
  always @(posedge clk)
    sum20 <= enable_copy2 ? { _115_[8], _115_ } : sum20;
  always @(posedge clk)
    sum21 <= enable_copy2 ? { _117_[8], _117_ } : sum21;
  always @(posedge clk)
    sum22 <= enable_copy2 ? { _120_[9], _120_[9:1] } : sum22;
  always @(posedge clk)
    sum23 <= enable_copy2 ? { _122_[9], _122_[9:1] } : sum23;
  always @(posedge clk)
    sum24 <= enable_copy2 ? { _124_[8], _124_ } : sum24;
  always @(posedge clk)
    sum25 <= enable_copy2 ? { _126_[8], _126_ } : sum25;
  always @(posedge clk)
    sum26 <= enable_copy2 ? _128_[10:1] : sum26;
  always @(posedge clk)
    sum27 <= enable_copy2 ? { sum21[9], sum21[9:1] } - { sum20[9], sum20[9:1] } : sum27;
  always @(posedge clk)
    sum28 <= enable_copy2 ? _133_[6:0] : sum28;
  (* keep = "true" *)
  always @(posedge clk)
    delay29 <= enable_copy2 ? sum26 : delay29;
  always @(posedge clk)
    sum30 <= enable_copy2 ? _136_[8:0] : sum30;
  always @(posedge clk)
    sum31 <= enable_copy2 ? _138_[6:0] : sum31;
  (* keep = "true" *)
  always @(posedge clk)
    delay32 <= enable_copy2 ? sum27 : delay32;
  always @(posedge clk)
    sum33 <= enable_copy2 ? _142_[8:0] : sum33;
  always @(posedge clk)
    sum34 <= enable_copy2 ? { sum24[9], sum24[9:1] } - { sum25[9], sum25[9:1] } : sum34;
  always @(posedge clk)
    sum35 <= enable_copy2 ? _146_[10:1] : sum35;
  always @(posedge clk)
    sum36 <= enable_copy2 ? _148_[6:0] : sum36;
  (* keep = "true" *)
  always @(posedge clk)
    delay37 <= enable_copy2 ? sum34 : delay37;
  always @(posedge clk)
    sum38 <= enable_copy2 ? _152_[8:0] : sum38;
  always @(posedge clk)
    sum39 <= enable_copy2 ? _154_[6:0] : sum39;
  (* keep = "true" *)
  always @(posedge clk)
    delay40 <= enable_copy2 ? sum35 : delay40;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy42 <= step;
  always @(posedge clk)
    sum41 <= enable_copy42 ? _157_[8:0] : sum41;
  always @(posedge clk)
    sum43 <= enable_copy42 ? _159_[10:1] : sum43;
  always @(posedge clk)
    sum44 <= enable_copy42 ? _161_[10:1] : sum44;
  always @(posedge clk)
    sum45 <= enable_copy42 ? { sum30[8], sum30 } + { sum38[8], sum38 } : sum45;
  always @(posedge clk)
    sum46 <= enable_copy42 ? { sum33[8], sum33 } + { sum41[8], sum41 } : sum46;
  always @(posedge clk)
    sum47 <= enable_copy42 ? { sum19[9], sum19[9:1] } - { sum23[9], sum23[9:1] } : sum47;
  always @(posedge clk)
    sum48 <= enable_copy42 ? { sum22[9], sum22[9:1] } - { sum18[9], sum18[9:1] } : sum48;
  always @(posedge clk)
    sum49 <= enable_copy42 ? { sum33[8], sum33 } - { sum41[8], sum41 } : sum49;
  always @(posedge clk)
    sum50 <= enable_copy42 ? { sum38[8], sum38 } - { sum30[8], sum30 } : sum50;
  always @(posedge clk)
    sum51 <= enable_copy42 ? { sum43[9], sum43 } + { sum10[10], sum10[10:1] } : sum51;
  always @(posedge clk)
    sum52 <= enable_copy42 ? { sum44[9], sum44 } + { sum11[10], sum11[10:1] } : sum52;
  (* keep = "true" *)
  always @(posedge clk)
    delay53 <= enable_copy42 ? sum12 : delay53;
  (* keep = "true" *)
  always @(posedge clk)
    delay54 <= enable_copy42 ? delay53 : delay54;
  (* keep = "true" *)
  always @(posedge clk)
    delay55 <= enable_copy42 ? delay54 : delay55;
  always @(posedge clk)
    sum56 <= enable_copy42 ? { sum45[9], sum45 } + { delay55[10], delay55[10:1] } : sum56;
  (* keep = "true" *)
  always @(posedge clk)
    delay57 <= enable_copy42 ? sum13 : delay57;
  (* keep = "true" *)
  always @(posedge clk)
    delay58 <= enable_copy42 ? delay57 : delay58;
  (* keep = "true" *)
  always @(posedge clk)
    delay59 <= enable_copy42 ? delay58 : delay59;
  always @(posedge clk)
    sum60 <= enable_copy42 ? { sum46[9], sum46 } + { delay59[10], delay59[10:1] } : sum60;
  always @(posedge clk)
    sum61 <= enable_copy42 ? { sum47[9], sum47 } + { sum14[10], sum14[10:1] } : sum61;
  always @(posedge clk)
    sum62 <= enable_copy42 ? { sum48[9], sum48 } + { sum15[10], sum15[10:1] } : sum62;
  (* keep = "true" *)
  always @(posedge clk)
    delay63 <= enable_copy42 ? sum16 : delay63;
  (* keep = "true" *)
  always @(posedge clk)
    delay64 <= enable_copy42 ? delay63 : delay64;
  (* keep = "true" *)
  always @(posedge clk)
    delay65 <= enable_copy42 ? delay64 : delay65;
  always @(posedge clk)
    sum66 <= enable_copy42 ? { sum49[9], sum49 } + { delay65[10], delay65[10:1] } : sum66;
  (* keep = "true" *)
  always @(posedge clk)
    delay67 <= enable_copy42 ? sum17 : delay67;
  (* keep = "true" *)
  always @(posedge clk)
    delay68 <= enable_copy42 ? delay67 : delay68;
  (* keep = "true" *)
  always @(posedge clk)
    delay69 <= enable_copy42 ? delay68 : delay69;
  always @(posedge clk)
    sum70 <= enable_copy42 ? { sum50[9], sum50 } + { delay69[10], delay69[10:1] } : sum70;
  always @(posedge clk)
    sum71 <= enable_copy42 ? { sum43[9], sum43 } - { sum10[10], sum10[10:1] } : sum71;
  always @(posedge clk)
    sum72 <= enable_copy42 ? { sum44[9], sum44 } - { sum11[10], sum11[10:1] } : sum72;
  always @(posedge clk)
    sum73 <= enable_copy42 ? { sum45[9], sum45 } - { delay55[10], delay55[10:1] } : sum73;
  always @(posedge clk)
    sum74 <= enable_copy42 ? { sum46[9], sum46 } - { delay59[10], delay59[10:1] } : sum74;
  always @(posedge clk)
    sum75 <= enable_copy42 ? { sum47[9], sum47 } - { sum14[10], sum14[10:1] } : sum75;
  always @(posedge clk)
    sum76 <= enable_copy42 ? { sum48[9], sum48 } - { sum15[10], sum15[10:1] } : sum76;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy78 <= step;
  always @(posedge clk)
    sum77 <= enable_copy78 ? { sum49[9], sum49 } - { delay65[10], delay65[10:1] } : sum77;
  always @(posedge clk)
    sum79 <= enable_copy78 ? { sum50[9], sum50 } - { delay69[10], delay69[10:1] } : sum79;
  always @(posedge clk)
    sum80 <= enable_copy78 ? _042_[10:0] : sum80;
  always @(posedge clk)
    sum81 <= enable_copy78 ? _044_[10:0] : sum81;
  always @(posedge clk)
    y10 <= enable_copy78 ? _047_[10:0] : y10;
  always @(posedge clk)
    y11 <= enable_copy78 ? _049_[10:0] : y11;
  always @(posedge clk)
    sum84 <= enable_copy78 ? _051_[10:0] : sum84;
  always @(posedge clk)
    sum85 <= enable_copy78 ? _053_[10:0] : sum85;
  always @(posedge clk)
    y14 <= enable_copy78 ? _055_[10:0] : y14;
  always @(posedge clk)
    y15 <= enable_copy78 ? _058_[10:0] : y15;
  (* keep = "true" *)
  always @(posedge clk)
    delay88 <= enable_copy78 ? sum51 : delay88;
  (* keep = "true" *)
  always @(posedge clk)
    delay89 <= enable_copy78 ? delay88 : delay89;
  (* keep = "true" *)
  always @(posedge clk)
    delay90 <= enable_copy78 ? delay89 : delay90;
  (* keep = "true" *)
  always @(posedge clk)
    y0 <= enable_copy78 ? delay90 : y0;
  (* keep = "true" *)
  always @(posedge clk)
    delay92 <= enable_copy78 ? sum52 : delay92;
  (* keep = "true" *)
  always @(posedge clk)
    delay93 <= enable_copy78 ? delay92 : delay93;
  (* keep = "true" *)
  always @(posedge clk)
    delay94 <= enable_copy78 ? delay93 : delay94;
  (* keep = "true" *)
  always @(posedge clk)
    y1 <= enable_copy78 ? delay94 : y1;
  (* keep = "true" *)
  always @(posedge clk)
    y2 <= enable_copy78 ? sum56 : y2;
  (* keep = "true" *)
  always @(posedge clk)
    y3 <= enable_copy78 ? sum60 : y3;
  (* keep = "true" *)
  always @(posedge clk)
    delay98 <= enable_copy78 ? sum61 : delay98;
  (* keep = "true" *)
  always @(posedge clk)
    delay99 <= enable_copy78 ? delay98 : delay99;
  (* keep = "true" *)
  always @(posedge clk)
    delay100 <= enable_copy78 ? delay99 : delay100;
  (* keep = "true" *)
  always @(posedge clk)
    y4 <= enable_copy78 ? delay100 : y4;
  (* keep = "true" *)
  always @(posedge clk)
    delay102 <= enable_copy78 ? sum62 : delay102;
  (* keep = "true" *)
  always @(posedge clk)
    delay103 <= enable_copy78 ? delay102 : delay103;
  (* keep = "true" *)
  always @(posedge clk)
    delay104 <= enable_copy78 ? delay103 : delay104;
  (* keep = "true" *)
  always @(posedge clk)
    y5 <= enable_copy78 ? delay104 : y5;
  (* keep = "true" *)
  always @(posedge clk)
    y6 <= enable_copy78 ? sum66 : y6;
  (* keep = "true" *)
  always @(posedge clk)
    y7 <= enable_copy78 ? sum70 : y7;
  (* keep = "true" *)
  always @(posedge clk)
    delay108 <= enable_copy78 ? sum80 : delay108;
  (* keep = "true" *)
  always @(posedge clk)
    delay109 <= enable_copy78 ? delay108 : delay109;
  (* keep = "true" *)
  always @(posedge clk)
    y8 <= enable_copy78 ? delay109 : y8;
  (* keep = "true" *)
  always @(posedge clk)
    delay111 <= enable_copy78 ? sum81 : delay111;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy113 <= step;
  (* keep = "true" *)
  always @(posedge clk)
    delay112 <= enable_copy113 ? delay111 : delay112;
  (* keep = "true" *)
  always @(posedge clk)
    y9 <= enable_copy113 ? delay112 : y9;
  (* keep = "true" *)
  always @(posedge clk)
    delay115 <= enable_copy113 ? sum84 : delay115;
  (* keep = "true" *)
  always @(posedge clk)
    delay116 <= enable_copy113 ? delay115 : delay116;
  (* keep = "true" *)
  always @(posedge clk)
    y12 <= enable_copy113 ? delay116 : y12;
  (* keep = "true" *)
  always @(posedge clk)
    delay118 <= enable_copy113 ? sum85 : delay118;
  (* keep = "true" *)
  always @(posedge clk)
    delay119 <= enable_copy113 ? delay118 : delay119;
  (* keep = "true" *)
  always @(posedge clk)
    y13 <= enable_copy113 ? delay119 : y13;
  assign sum82 = y10;
  assign sum83 = y11;
  assign sum86 = y14;
  assign sum87 = y15;
  assign delay91 = y0;
  assign delay95 = y1;
  assign delay96 = y2;
  assign delay97 = y3;
  assign delay101 = y4;
  assign delay105 = y5;
  assign delay106 = y6;
  assign delay107 = y7;
  assign delay110 = y8;
  assign delay114 = y9;
  assign delay117 = y12;
  assign delay120 = y13;
endmodule

module fiberdpd_frame(rst, moving, \port$457$0 , phase, clk);
  input rst;
  wire rst;
  input moving;
  wire moving;
  input [1:0] \port$457$0 ;
  wire [1:0] \port$457$0 ;
  output phase;
  reg phase = 1'h0;
  input clk;
  wire clk;
  wire _00_;
  wire _01_;
  wire [6:0] _02_;
  wire [1:0] _03_;
  wire [1:0] _04_;
  wire _05_;
  wire _06_;
  wire [7:0] _07_;
  wire _08_;
  wire _09_;
  wire _10_;
  wire _11_;
  wire _12_;
  wire _13_;
  wire _14_;
  wire _15_;
  wire _16_;
  wire _17_;
  wire _18_;
  wire _19_;
  wire _20_;
  wire [6:0] _21_;
  wire _22_;
  wire _23_;
  wire _24_;
  wire _25_;
  wire _26_;
  wire _27_;
  wire _28_;
  wire _29_;
  wire [6:0] _30_;
  wire _31_;
  wire [6:0] _32_;
  wire _33_;
  wire [6:0] _34_;
  wire _35_;
  wire _36_;
  reg empty = 1'h1;
  reg ended = 1'h0;
  wire last;
  wire valid;
  reg [6:0] \wait  = 7'h00;
  assign _00_ = \port$457$0 [0] & empty;
  assign _03_ = phase + 1'h1;
  assign _04_ = _00_ ? 2'h1 : _03_;
  assign _05_ = ~ empty;
  assign _06_ = ended & _05_;
  assign _07_ = \wait  - 1'h1;
  assign _08_ = \wait  == 1'h1;
  always @(posedge clk)
    phase <= _09_;
  always @(posedge clk)
    empty <= _10_;
  always @(posedge clk)
    ended <= _01_;
  always @(posedge clk)
    \wait  <= _02_;
  assign _21_ = _29_ ? _07_[6:0] : \wait ;
  assign _12_ = _13_ ? _36_ : ended;
  assign _14_ = _15_ ? 1'h0 : _12_;
  assign _16_ = _17_ ? _08_ : empty;
  assign _18_ = _19_ ? 1'h0 : _16_;
  assign _20_ = _22_ ? _18_ : empty;
  assign _23_ = _24_ ? 1'h1 : _20_;
  assign _25_ = _26_ ? _04_[0] : phase;
  assign _27_ = _28_ ? 1'h0 : _25_;
  assign _30_ = _31_ ? 7'h54 : _21_;
  assign _32_ = _33_ ? _30_ : \wait ;
  assign _34_ = _35_ ? 7'h00 : _32_;
  assign _36_ = _11_ ? \port$457$0 [1] : ended;
  assign valid = \port$457$0 [0];
  assign last = \port$457$0 [1];
  assign _29_ = _06_;
  assign _31_ = \port$457$0 [0];
  assign _33_ = moving;
  assign _35_ = rst;
  assign _02_ = _34_;
  assign _11_ = \port$457$0 [0];
  assign _13_ = moving;
  assign _15_ = rst;
  assign _01_ = _14_;
  assign _17_ = _06_;
  assign _19_ = \port$457$0 [0];
  assign _22_ = moving;
  assign _24_ = rst;
  assign _10_ = _23_;
  assign _26_ = moving;
  assign _28_ = rst;
  assign _09_ = _27_;
endmodule

module fiberdpd_gate(step, a, output_xi, output_xq, output_yi, output_yq, gate_xi, gate_xq, gate_yi, gate_yq, clk);
  input step;
  wire step;
  input [4:0] a;
  wire [4:0] a;
  input [9:0] output_xi;
  wire [9:0] output_xi;
  input [9:0] output_xq;
  wire [9:0] output_xq;
  input [9:0] output_yi;
  wire [9:0] output_yi;
  input [9:0] output_yq;
  wire [9:0] output_yq;
  output [9:0] gate_xi;
  reg [9:0] gate_xi = 10'h000;
  output [9:0] gate_xq;
  reg [9:0] gate_xq = 10'h000;
  output [9:0] gate_yi;
  reg [9:0] gate_yi = 10'h000;
  output [9:0] gate_yq;
  reg [9:0] gate_yq = 10'h000;
  input clk;
  wire clk;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  wire [9:0] word1;
  wire [9:0] word3;
  wire [9:0] word4;
  wire [9:0] word5;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    gate_xi <= enable_copy2 ? (a[0] ? output_xi : 10'h000) : gate_xi;
  always @(posedge clk)
    gate_xq <= enable_copy2 ? (a[0] ? output_xq : 10'h000) : gate_xq;
  always @(posedge clk)
    gate_yi <= enable_copy2 ? (a[0] ? output_yi : 10'h000) : gate_yi;
  always @(posedge clk)
    gate_yq <= enable_copy2 ? (a[0] ? output_yq : 10'h000) : gate_yq;
  assign word1 = gate_xi;
  assign word3 = gate_xq;
  assign word4 = gate_yi;
  assign word5 = gate_yq;
endmodule

module fiberdpd_integrator1(step, d0, d1, clear, q0, q1, clk);
  input step;
  wire step;
  input [1:0] d0;
  wire [1:0] d0;
  input [1:0] d1;
  wire [1:0] d1;
  input clear;
  wire clear;
  output [3:0] q0;
  reg [3:0] q0 = 4'h0;
  output [3:0] q1;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [3:0] q1 = 4'h0;
  input clk;
  wire clk;
  wire [4:0] _03_;
  wire [4:0] _08_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg clearing = 1'h0;
  reg [1:0] delay3 = 2'h0;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [1:0] delay4 = 2'h0;
  wire [3:0] delay6;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  reg [2:0] sum1 = 3'h0;
  wire [3:0] sum5;
  reg [3:0] total = 4'h0;
  assign _03_ = { total[3], total } + { sum1[2], sum1[2], sum1 };
  assign _08_ = { total[3], total } - { delay4[1], delay4[1], delay4[1], delay4 };
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    sum1 <= enable_copy2 ? { d0[1], d0 } + { d1[1], d1 } : sum1;
  (* keep = "true" *)
  always @(posedge clk)
    clearing <= clear;
  always @(posedge clk)
    total <= clearing ? 4'h0 : (enable_copy2 ? _03_[3:0] : total);
  always @(posedge clk)
    delay3 <= enable_copy2 ? d1 : delay3;
  (* keep = "true" *)
  always @(posedge clk)
    delay4 <= enable_copy2 ? delay3 : delay4;
  always @(posedge clk)
    q0 <= enable_copy2 ? _08_[3:0] : q0;
  (* keep = "true" *)
  always @(posedge clk)
    q1 <= enable_copy2 ? total : q1;
  assign sum5 = q0;
  assign delay6 = q1;
endmodule

module fiberdpd_inverse(step, x0, x1, x2, x3, x4, x5, x6, x7, x8, x9, x10, x11, x12, x13, x14, x15, x16, x17, x18, x19
, x20, x21, x22, x23, y0, y1, y2, y3, y4, y5, y6, y7, y8, y9, y10, y11, clk);
  input step;
  wire step;
  input [10:0] x0;
  wire [10:0] x0;
  input [10:0] x1;
  wire [10:0] x1;
  input [10:0] x2;
  wire [10:0] x2;
  input [10:0] x3;
  wire [10:0] x3;
  input [10:0] x4;
  wire [10:0] x4;
  input [10:0] x5;
  wire [10:0] x5;
  input [10:0] x6;
  wire [10:0] x6;
  input [10:0] x7;
  wire [10:0] x7;
  input [10:0] x8;
  wire [10:0] x8;
  input [10:0] x9;
  wire [10:0] x9;
  input [10:0] x10;
  wire [10:0] x10;
  input [10:0] x11;
  wire [10:0] x11;
  input [10:0] x12;
  wire [10:0] x12;
  input [10:0] x13;
  wire [10:0] x13;
  input [10:0] x14;
  wire [10:0] x14;
  input [10:0] x15;
  wire [10:0] x15;
  input [10:0] x16;
  wire [10:0] x16;
  input [10:0] x17;
  wire [10:0] x17;
  input [10:0] x18;
  wire [10:0] x18;
  input [10:0] x19;
  wire [10:0] x19;
  input [10:0] x20;
  wire [10:0] x20;
  input [10:0] x21;
  wire [10:0] x21;
  input [10:0] x22;
  wire [10:0] x22;
  input [10:0] x23;
  wire [10:0] x23;
  output [13:0] y0;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] y0 = 14'h0000;
  output [13:0] y1;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] y1 = 14'h0000;
  output [13:0] y2;
  reg [13:0] y2 = 14'h0000;
  output [13:0] y3;
  reg [13:0] y3 = 14'h0000;
  output [13:0] y4;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] y4 = 14'h0000;
  output [13:0] y5;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] y5 = 14'h0000;
  output [13:0] y6;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] y6 = 14'h0000;
  output [13:0] y7;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] y7 = 14'h0000;
  output [13:0] y8;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] y8 = 14'h0000;
  output [13:0] y9;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] y9 = 14'h0000;
  output [13:0] y10;
  reg [13:0] y10 = 14'h0000;
  output [13:0] y11;
  reg [13:0] y11 = 14'h0000;
  input clk;
  wire clk;
  wire [11:0] _000_;
  wire [13:0] _001_;
  wire [11:0] _016_;
  wire [11:0] _018_;
  wire [11:0] _020_;
  wire [11:0] _022_;
  wire [13:0] _026_;
  wire [13:0] _029_;
  wire [13:0] _034_;
  wire [14:0] _036_;
  wire [14:0] _038_;
  wire [13:0] _040_;
  wire [13:0] _042_;
  wire [13:0] _044_;
  wire [13:0] _047_;
  wire [11:0] _049_;
  wire [11:0] _051_;
  wire [11:0] _053_;
  wire [11:0] _055_;
  wire [13:0] _059_;
  wire [13:0] _062_;
  wire [14:0] _069_;
  wire [14:0] _071_;
  wire [13:0] _073_;
  wire [13:0] _075_;
  wire [13:0] _077_;
  wire [13:0] _080_;
  wire [12:0] _082_;
  wire [12:0] _085_;
  wire [12:0] _091_;
  wire [12:0] _096_;
  wire [12:0] _098_;
  wire [14:0] _100_;
  wire [12:0] _102_;
  wire [12:0] _104_;
  wire [12:0] _107_;
  wire [12:0] _114_;
  wire [12:0] _119_;
  wire [12:0] _121_;
  wire [14:0] _123_;
  wire [12:0] _125_;
  wire [13:0] _127_;
  wire [13:0] _129_;
  wire [13:0] _145_;
  wire [13:0] _167_;
  wire [14:0] _180_;
  wire [14:0] _182_;
  wire [14:0] _184_;
  wire [14:0] _186_;
  wire [13:0] _189_;
  wire [13:0] _210_;
  wire [11:0] _211_;
  wire [11:0] _213_;
  wire [11:0] _215_;
  wire [11:0] _217_;
  wire [11:0] _219_;
  wire [13:0] _223_;
  wire [13:0] _226_;
  wire [14:0] _232_;
  wire [11:0] _233_;
  wire [14:0] _235_;
  wire [13:0] _237_;
  wire [13:0] _239_;
  wire [13:0] _241_;
  wire [13:0] _243_;
  wire [13:0] _246_;
  wire [13:0] _248_;
  wire [12:0] _254_;
  wire [11:0] _255_;
  wire [12:0] _258_;
  wire [12:0] _263_;
  wire [12:0] _282_;
  wire [12:0] _284_;
  wire [12:0] _287_;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [12:0] delay102 = 13'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [12:0] delay105 = 13'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [12:0] delay108 = 13'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [12:0] delay111 = 13'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [12:0] delay114 = 13'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [12:0] delay117 = 13'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [12:0] delay120 = 13'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [12:0] delay123 = 13'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay154 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay156 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay157 = 14'h0000;
  wire [13:0] delay158;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay159 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay160 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay161 = 14'h0000;
  wire [13:0] delay162;
  wire [13:0] delay163;
  wire [13:0] delay164;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay165 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay166 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay167 = 14'h0000;
  wire [13:0] delay168;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay169 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay170 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay171 = 14'h0000;
  wire [13:0] delay172;
  wire [13:0] delay173;
  wire [13:0] delay174;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay22 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay24 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [12:0] delay40 = 13'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [12:0] delay43 = 13'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [12:0] delay45 = 13'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [12:0] delay46 = 13'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [12:0] delay48 = 13'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [12:0] delay49 = 13'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [12:0] delay54 = 13'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [12:0] delay57 = 13'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [12:0] delay59 = 13'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay6 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [12:0] delay60 = 13'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [12:0] delay62 = 13'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [12:0] delay63 = 13'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay72 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay74 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay8 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay88 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay90 = 11'h000;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy126 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy155 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy33 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy64 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy95 = 1'h0;
  reg [12:0] sum1 = 13'h0000;
  reg [12:0] sum10 = 13'h0000;
  reg [12:0] sum100 = 13'h0000;
  reg [11:0] sum101 = 12'h000;
  reg [11:0] sum103 = 12'h000;
  reg [11:0] sum104 = 12'h000;
  reg [11:0] sum106 = 12'h000;
  reg [11:0] sum107 = 12'h000;
  reg [11:0] sum109 = 12'h000;
  reg [12:0] sum11 = 13'h0000;
  reg [11:0] sum110 = 12'h000;
  reg [11:0] sum112 = 12'h000;
  reg [11:0] sum113 = 12'h000;
  reg [11:0] sum115 = 12'h000;
  reg [11:0] sum116 = 12'h000;
  reg [11:0] sum118 = 12'h000;
  reg [11:0] sum119 = 12'h000;
  reg [11:0] sum12 = 12'h000;
  reg [11:0] sum121 = 12'h000;
  reg [11:0] sum122 = 12'h000;
  reg [11:0] sum124 = 12'h000;
  reg [12:0] sum125 = 13'h0000;
  reg [12:0] sum127 = 13'h0000;
  reg [12:0] sum128 = 13'h0000;
  reg [12:0] sum129 = 13'h0000;
  reg [11:0] sum13 = 12'h000;
  reg [12:0] sum130 = 13'h0000;
  reg [12:0] sum131 = 13'h0000;
  reg [12:0] sum132 = 13'h0000;
  reg [12:0] sum133 = 13'h0000;
  reg [12:0] sum134 = 13'h0000;
  reg [12:0] sum135 = 13'h0000;
  reg [12:0] sum136 = 13'h0000;
  reg [12:0] sum137 = 13'h0000;
  reg [13:0] sum138 = 14'h0000;
  reg [13:0] sum139 = 14'h0000;
  reg [12:0] sum14 = 13'h0000;
  reg [13:0] sum140 = 14'h0000;
  reg [13:0] sum141 = 14'h0000;
  reg [13:0] sum142 = 14'h0000;
  reg [13:0] sum143 = 14'h0000;
  reg [13:0] sum144 = 14'h0000;
  reg [13:0] sum145 = 14'h0000;
  reg [13:0] sum146 = 14'h0000;
  reg [13:0] sum147 = 14'h0000;
  reg [13:0] sum148 = 14'h0000;
  reg [13:0] sum149 = 14'h0000;
  reg [12:0] sum15 = 13'h0000;
  wire [13:0] sum150;
  wire [13:0] sum151;
  wire [13:0] sum152;
  wire [13:0] sum153;
  reg [12:0] sum16 = 13'h0000;
  reg [12:0] sum17 = 13'h0000;
  reg [12:0] sum18 = 13'h0000;
  reg [12:0] sum19 = 13'h0000;
  reg [12:0] sum20 = 13'h0000;
  reg [12:0] sum21 = 13'h0000;
  reg [12:0] sum23 = 13'h0000;
  reg [12:0] sum25 = 13'h0000;
  reg [12:0] sum26 = 13'h0000;
  reg [12:0] sum27 = 13'h0000;
  reg [11:0] sum28 = 12'h000;
  reg [11:0] sum29 = 12'h000;
  reg [12:0] sum3 = 13'h0000;
  reg [12:0] sum30 = 13'h0000;
  reg [12:0] sum31 = 13'h0000;
  reg [12:0] sum32 = 13'h0000;
  reg [12:0] sum34 = 13'h0000;
  reg [12:0] sum35 = 13'h0000;
  reg [12:0] sum36 = 13'h0000;
  reg [12:0] sum37 = 13'h0000;
  reg [12:0] sum38 = 13'h0000;
  reg [11:0] sum39 = 12'h000;
  reg [12:0] sum4 = 13'h0000;
  reg [11:0] sum41 = 12'h000;
  reg [11:0] sum42 = 12'h000;
  reg [11:0] sum44 = 12'h000;
  reg [12:0] sum47 = 13'h0000;
  reg [12:0] sum5 = 13'h0000;
  reg [12:0] sum50 = 13'h0000;
  reg [12:0] sum51 = 13'h0000;
  reg [12:0] sum52 = 13'h0000;
  reg [11:0] sum53 = 12'h000;
  reg [11:0] sum55 = 12'h000;
  reg [11:0] sum56 = 12'h000;
  reg [11:0] sum58 = 12'h000;
  reg [12:0] sum61 = 13'h0000;
  reg [12:0] sum65 = 13'h0000;
  reg [12:0] sum66 = 13'h0000;
  reg [12:0] sum67 = 13'h0000;
  reg [12:0] sum68 = 13'h0000;
  reg [12:0] sum69 = 13'h0000;
  reg [12:0] sum7 = 13'h0000;
  reg [12:0] sum70 = 13'h0000;
  reg [12:0] sum71 = 13'h0000;
  reg [12:0] sum73 = 13'h0000;
  reg [12:0] sum75 = 13'h0000;
  reg [12:0] sum76 = 13'h0000;
  reg [12:0] sum77 = 13'h0000;
  reg [11:0] sum78 = 12'h000;
  reg [11:0] sum79 = 12'h000;
  reg [12:0] sum80 = 13'h0000;
  reg [12:0] sum81 = 13'h0000;
  reg [12:0] sum82 = 13'h0000;
  reg [12:0] sum83 = 13'h0000;
  reg [12:0] sum84 = 13'h0000;
  reg [12:0] sum85 = 13'h0000;
  reg [12:0] sum86 = 13'h0000;
  reg [12:0] sum87 = 13'h0000;
  reg [12:0] sum89 = 13'h0000;
  reg [12:0] sum9 = 13'h0000;
  reg [12:0] sum91 = 13'h0000;
  reg [12:0] sum92 = 13'h0000;
  reg [12:0] sum93 = 13'h0000;
  reg [11:0] sum94 = 12'h000;
  reg [11:0] sum96 = 12'h000;
  reg [12:0] sum97 = 13'h0000;
  reg [12:0] sum98 = 13'h0000;
  reg [12:0] sum99 = 13'h0000;
  assign _000_ = { x8[10], x8 } + { x16[10], x16 };
  assign _211_ = { x9[10], x9 } + { x17[10], x17 };
  assign _233_ = { x8[10], x8 } - { x16[10], x16 };
  assign _255_ = { x9[10], x9 } - { x17[10], x17 };
  assign _001_ = { delay6[10], delay6[10], delay6[10], delay6 } + { sum1[12], sum1 };
  assign _034_ = { delay8[10], delay8[10], delay8[10], delay8 } + { sum3[12], sum3 };
  assign _100_ = { sum4[12], sum4, 1'h0 } - { sum4[12], sum4[12], sum4[12], sum4[12], sum4[12:2] };
  assign _123_ = { sum5[12], sum5, 1'h0 } - { sum5[12], sum5[12], sum5[12], sum5[12], sum5[12:2] };
  assign _145_ = { sum10[12], sum10 } - { sum13[11], sum13[11], sum13 };
  assign _167_ = { sum12[11], sum12[11], sum12 } + { sum11[12], sum11 };
  assign _189_ = { sum13[11], sum13[11], sum13 } + { sum10[12], sum10 };
  assign _210_ = { sum11[12], sum11 } - { sum12[11], sum12[11], sum12 };
  assign _213_ = { x12[10], x12 } + { x20[10], x20 };
  assign _215_ = { x13[10], x13 } + { x21[10], x21 };
  assign _217_ = { x12[10], x12 } - { x20[10], x20 };
  assign _219_ = { x13[10], x13 } - { x21[10], x21 };
  assign _223_ = { delay22[10], delay22[10], delay22[10], delay22 } + { sum18[12], sum18 };
  assign _226_ = { delay24[10], delay24[10], delay24[10], delay24 } + { sum19[12], sum19 };
  assign _232_ = { sum20[12], sum20, 1'h0 } - { sum20[12], sum20[12], sum20[12], sum20[12], sum20[12:2] };
  assign _235_ = { sum21[12], sum21, 1'h0 } - { sum21[12], sum21[12], sum21[12], sum21[12], sum21[12:2] };
  assign _237_ = { sum26[12], sum26 } - { sum29[11], sum29[11], sum29 };
  assign _239_ = { sum28[11], sum28[11], sum28 } + { sum27[12], sum27 };
  assign _241_ = { sum29[11], sum29[11], sum29 } + { sum26[12], sum26 };
  assign _243_ = { sum27[12], sum27 } - { sum28[11], sum28[11], sum28 };
  assign _246_ = { sum7[12], sum7[12:1], 1'h1 } + { sum23[12], sum23 };
  assign _248_ = { sum9[12], sum9[12:1], 1'h1 } + { sum25[12], sum25 };
  assign _254_ = { sum30[12], sum30[12:2], 1'h1 } + { sum31[12], sum31[12], sum31[12], sum31[12:3] };
  assign _258_ = { sum39[11], sum39 } - { delay40[12], delay40[12:1] };
  assign _263_ = { sum42[11], sum42 } + { delay43[12], delay43[12:1] };
  assign _282_ = { sum53[11], sum53 } + { delay54[12], delay54[12:1] };
  assign _284_ = { sum34[12], sum34[12:2], 1'h1 } + { sum32[12], sum32[12], sum32[12], sum32[12:3] };
  assign _287_ = { sum56[11], sum56 } - { delay57[12], delay57[12:1] };
  assign _016_ = { x10[10], x10 } + { x18[10], x18 };
  assign _018_ = { x11[10], x11 } + { x19[10], x19 };
  assign _020_ = { x10[10], x10 } - { x18[10], x18 };
  assign _022_ = { x11[10], x11 } - { x19[10], x19 };
  assign _026_ = { delay72[10], delay72[10], delay72[10], delay72 } + { sum68[12], sum68 };
  assign _029_ = { delay74[10], delay74[10], delay74[10], delay74 } + { sum69[12], sum69 };
  assign _036_ = { sum70[12], sum70, 1'h0 } - { sum70[12], sum70[12], sum70[12], sum70[12], sum70[12:2] };
  assign _038_ = { sum71[12], sum71, 1'h0 } - { sum71[12], sum71[12], sum71[12], sum71[12], sum71[12:2] };
  assign _040_ = { sum76[12], sum76 } - { sum79[11], sum79[11], sum79 };
  assign _042_ = { sum78[11], sum78[11], sum78 } + { sum77[12], sum77 };
  assign _044_ = { sum79[11], sum79[11], sum79 } + { sum76[12], sum76 };
  assign _047_ = { sum77[12], sum77 } - { sum78[11], sum78[11], sum78 };
  assign _049_ = { x6[10], x6 } + { x14[10], x14 };
  assign _051_ = { x7[10], x7 } + { x15[10], x15 };
  assign _053_ = { x6[10], x6 } - { x14[10], x14 };
  assign _055_ = { x7[10], x7 } - { x15[10], x15 };
  assign _059_ = { delay88[10], delay88[10], delay88[10], delay88 } + { sum84[12], sum84 };
  assign _062_ = { delay90[10], delay90[10], delay90[10], delay90 } + { sum85[12], sum85 };
  assign _069_ = { sum86[12], sum86, 1'h0 } - { sum86[12], sum86[12], sum86[12], sum86[12], sum86[12:2] };
  assign _071_ = { sum87[12], sum87, 1'h0 } - { sum87[12], sum87[12], sum87[12], sum87[12], sum87[12:2] };
  assign _073_ = { sum92[12], sum92 } - { sum96[11], sum96[11], sum96 };
  assign _075_ = { sum94[11], sum94[11], sum94 } + { sum93[12], sum93 };
  assign _077_ = { sum96[11], sum96[11], sum96 } + { sum92[12], sum92 };
  assign _080_ = { sum93[12], sum93 } - { sum94[11], sum94[11], sum94 };
  assign _082_ = { sum81[12], sum81[12:2], 1'h1 } + { sum80[12], sum80[12], sum80[12], sum80[12:3] };
  assign _085_ = { sum101[11], sum101 } - { delay102[12], delay102[12:1] };
  assign _091_ = { sum104[11], sum104 } + { delay105[12], delay105[12:1] };
  assign _096_ = { sum107[11], sum107 } + { delay108[12], delay108[12:1] };
  assign _098_ = { sum97[12], sum97[12:2], 1'h1 } + { sum98[12], sum98[12], sum98[12], sum98[12:3] };
  assign _102_ = { sum110[11], sum110 } - { delay111[12], delay111[12:1] };
  assign _104_ = { sum82[12], sum82[12:2], 1'h1 } + { sum83[12], sum83[12], sum83[12], sum83[12:3] };
  assign _107_ = { sum113[11], sum113 } - { delay114[12], delay114[12:1] };
  assign _114_ = { sum116[11], sum116 } + { delay117[12], delay117[12:1] };
  assign _119_ = { sum119[11], sum119 } + { delay120[12], delay120[12:1] };
  assign _121_ = { sum100[12], sum100[12:2], 1'h1 } + { sum99[12], sum99[12], sum99[12], sum99[12:3] };
  assign _125_ = { sum122[11], sum122 } - { delay123[12], delay123[12:1] };
  assign _127_ = { sum73[12], sum73[12:1], 1'h1 } + { sum89[12], sum89 };
  assign _129_ = { sum75[12], sum75[12:1], 1'h1 } + { sum91[12], sum91 };
  assign _180_ = 15'h0000 - { sum140[13], sum140 };
  assign _182_ = 15'h0000 - { sum141[13], sum141 };
  assign _184_ = 15'h0000 - { sum148[13], sum148 };
  assign _186_ = 15'h0000 - { sum149[13], sum149 };
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    sum1 <= enable_copy2 ? { _000_[11], _000_ } : sum1;
  always @(posedge clk)
    sum3 <= enable_copy2 ? { _211_[11], _211_ } : sum3;
  always @(posedge clk)
    sum4 <= enable_copy2 ? { _233_[11], _233_ } : sum4;
  always @(posedge clk)
    sum5 <= enable_copy2 ? { _255_[11], _255_ } : sum5;
  (* keep = "true" *)
  always @(posedge clk)
    delay6 <= enable_copy2 ? x0 : delay6;
  always @(posedge clk)
    sum7 <= enable_copy2 ? _001_[12:0] : sum7;
  (* keep = "true" *)
  always @(posedge clk)
    delay8 <= enable_copy2 ? x1 : delay8;
  always @(posedge clk)
    sum9 <= enable_copy2 ? _034_[12:0] : sum9;
  always @(posedge clk)
    sum10 <= enable_copy2 ? { delay6[10], delay6[10], delay6 } - { sum1[12], sum1[12:1] } : sum10;
  always @(posedge clk)
    sum11 <= enable_copy2 ? { delay8[10], delay8[10], delay8 } - { sum3[12], sum3[12:1] } : sum11;
  always @(posedge clk)
    sum12 <= enable_copy2 ? _100_[12:1] : sum12;
  always @(posedge clk)
    sum13 <= enable_copy2 ? _123_[12:1] : sum13;
  always @(posedge clk)
    sum14 <= enable_copy2 ? _145_[12:0] : sum14;
  always @(posedge clk)
    sum15 <= enable_copy2 ? _167_[12:0] : sum15;
  always @(posedge clk)
    sum16 <= enable_copy2 ? _189_[12:0] : sum16;
  always @(posedge clk)
    sum17 <= enable_copy2 ? _210_[12:0] : sum17;
  always @(posedge clk)
    sum18 <= enable_copy2 ? { _213_[11], _213_ } : sum18;
  always @(posedge clk)
    sum19 <= enable_copy2 ? { _215_[11], _215_ } : sum19;
  always @(posedge clk)
    sum20 <= enable_copy2 ? { _217_[11], _217_ } : sum20;
  always @(posedge clk)
    sum21 <= enable_copy2 ? { _219_[11], _219_ } : sum21;
  (* keep = "true" *)
  always @(posedge clk)
    delay22 <= enable_copy2 ? x4 : delay22;
  always @(posedge clk)
    sum23 <= enable_copy2 ? _223_[12:0] : sum23;
  (* keep = "true" *)
  always @(posedge clk)
    delay24 <= enable_copy2 ? x5 : delay24;
  always @(posedge clk)
    sum25 <= enable_copy2 ? _226_[12:0] : sum25;
  always @(posedge clk)
    sum26 <= enable_copy2 ? { delay22[10], delay22[10], delay22 } - { sum18[12], sum18[12:1] } : sum26;
  always @(posedge clk)
    sum27 <= enable_copy2 ? { delay24[10], delay24[10], delay24 } - { sum19[12], sum19[12:1] } : sum27;
  always @(posedge clk)
    sum28 <= enable_copy2 ? _232_[12:1] : sum28;
  always @(posedge clk)
    sum29 <= enable_copy2 ? _235_[12:1] : sum29;
  always @(posedge clk)
    sum30 <= enable_copy2 ? _237_[12:0] : sum30;
  always @(posedge clk)
    sum31 <= enable_copy2 ? _239_[12:0] : sum31;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy33 <= step;
  always @(posedge clk)
    sum32 <= enable_copy33 ? _241_[12:0] : sum32;
  always @(posedge clk)
    sum34 <= enable_copy33 ? _243_[12:0] : sum34;
  always @(posedge clk)
    sum35 <= enable_copy33 ? _246_[13:1] : sum35;
  always @(posedge clk)
    sum36 <= enable_copy33 ? _248_[13:1] : sum36;
  always @(posedge clk)
    sum37 <= enable_copy33 ? { sum7[12], sum7[12:1] } - { sum23[12], sum23[12:1] } : sum37;
  always @(posedge clk)
    sum38 <= enable_copy33 ? { sum9[12], sum9[12:1] } - { sum25[12], sum25[12:1] } : sum38;
  always @(posedge clk)
    sum39 <= enable_copy33 ? _254_[12:1] : sum39;
  (* keep = "true" *)
  always @(posedge clk)
    delay40 <= enable_copy33 ? sum31 : delay40;
  always @(posedge clk)
    sum41 <= enable_copy33 ? _258_[11:0] : sum41;
  always @(posedge clk)
    sum42 <= enable_copy33 ? { sum31[12], sum31[12:2] } - { sum30[12], sum30[12], sum30[12], sum30[12:4] } : sum42;
  (* keep = "true" *)
  always @(posedge clk)
    delay43 <= enable_copy33 ? sum30 : delay43;
  always @(posedge clk)
    sum44 <= enable_copy33 ? _263_[11:0] : sum44;
  (* keep = "true" *)
  always @(posedge clk)
    delay45 <= enable_copy33 ? sum14 : delay45;
  (* keep = "true" *)
  always @(posedge clk)
    delay46 <= enable_copy33 ? delay45 : delay46;
  always @(posedge clk)
    sum47 <= enable_copy33 ? { sum41[11], sum41 } + { delay46[12], delay46[12:1] } : sum47;
  (* keep = "true" *)
  always @(posedge clk)
    delay48 <= enable_copy33 ? sum15 : delay48;
  (* keep = "true" *)
  always @(posedge clk)
    delay49 <= enable_copy33 ? delay48 : delay49;
  always @(posedge clk)
    sum50 <= enable_copy33 ? { sum44[11], sum44 } + { delay49[12], delay49[12:1] } : sum50;
  always @(posedge clk)
    sum51 <= enable_copy33 ? { sum41[11], sum41 } - { delay46[12], delay46[12:1] } : sum51;
  always @(posedge clk)
    sum52 <= enable_copy33 ? { sum44[11], sum44 } - { delay49[12], delay49[12:1] } : sum52;
  always @(posedge clk)
    sum53 <= enable_copy33 ? { sum32[12], sum32[12:2] } - { sum34[12], sum34[12], sum34[12], sum34[12:4] } : sum53;
  (* keep = "true" *)
  always @(posedge clk)
    delay54 <= enable_copy33 ? sum34 : delay54;
  always @(posedge clk)
    sum55 <= enable_copy33 ? _282_[11:0] : sum55;
  always @(posedge clk)
    sum56 <= enable_copy33 ? _284_[12:1] : sum56;
  (* keep = "true" *)
  always @(posedge clk)
    delay57 <= enable_copy33 ? sum32 : delay57;
  always @(posedge clk)
    sum58 <= enable_copy33 ? _287_[11:0] : sum58;
  (* keep = "true" *)
  always @(posedge clk)
    delay59 <= enable_copy33 ? sum16 : delay59;
  (* keep = "true" *)
  always @(posedge clk)
    delay60 <= enable_copy33 ? delay59 : delay60;
  always @(posedge clk)
    sum61 <= enable_copy33 ? { sum55[11], sum55 } - { delay60[12], delay60[12:1] } : sum61;
  (* keep = "true" *)
  always @(posedge clk)
    delay62 <= enable_copy33 ? sum17 : delay62;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy64 <= step;
  (* keep = "true" *)
  always @(posedge clk)
    delay63 <= enable_copy64 ? delay62 : delay63;
  always @(posedge clk)
    sum65 <= enable_copy64 ? { sum58[11], sum58 } - { delay63[12], delay63[12:1] } : sum65;
  always @(posedge clk)
    sum66 <= enable_copy64 ? { sum55[11], sum55 } + { delay60[12], delay60[12:1] } : sum66;
  always @(posedge clk)
    sum67 <= enable_copy64 ? { sum58[11], sum58 } + { delay63[12], delay63[12:1] } : sum67;
  always @(posedge clk)
    sum68 <= enable_copy64 ? { _016_[11], _016_ } : sum68;
  always @(posedge clk)
    sum69 <= enable_copy64 ? { _018_[11], _018_ } : sum69;
  always @(posedge clk)
    sum70 <= enable_copy64 ? { _020_[11], _020_ } : sum70;
  always @(posedge clk)
    sum71 <= enable_copy64 ? { _022_[11], _022_ } : sum71;
  (* keep = "true" *)
  always @(posedge clk)
    delay72 <= enable_copy64 ? x2 : delay72;
  always @(posedge clk)
    sum73 <= enable_copy64 ? _026_[12:0] : sum73;
  (* keep = "true" *)
  always @(posedge clk)
    delay74 <= enable_copy64 ? x3 : delay74;
  always @(posedge clk)
    sum75 <= enable_copy64 ? _029_[12:0] : sum75;
  always @(posedge clk)
    sum76 <= enable_copy64 ? { delay72[10], delay72[10], delay72 } - { sum68[12], sum68[12:1] } : sum76;
  always @(posedge clk)
    sum77 <= enable_copy64 ? { delay74[10], delay74[10], delay74 } - { sum69[12], sum69[12:1] } : sum77;
  always @(posedge clk)
    sum78 <= enable_copy64 ? _036_[12:1] : sum78;
  always @(posedge clk)
    sum79 <= enable_copy64 ? _038_[12:1] : sum79;
  always @(posedge clk)
    sum80 <= enable_copy64 ? _040_[12:0] : sum80;
  always @(posedge clk)
    sum81 <= enable_copy64 ? _042_[12:0] : sum81;
  always @(posedge clk)
    sum82 <= enable_copy64 ? _044_[12:0] : sum82;
  always @(posedge clk)
    sum83 <= enable_copy64 ? _047_[12:0] : sum83;
  always @(posedge clk)
    sum84 <= enable_copy64 ? { _049_[11], _049_ } : sum84;
  always @(posedge clk)
    sum85 <= enable_copy64 ? { _051_[11], _051_ } : sum85;
  always @(posedge clk)
    sum86 <= enable_copy64 ? { _053_[11], _053_ } : sum86;
  always @(posedge clk)
    sum87 <= enable_copy64 ? { _055_[11], _055_ } : sum87;
  (* keep = "true" *)
  always @(posedge clk)
    delay88 <= enable_copy64 ? x22 : delay88;
  always @(posedge clk)
    sum89 <= enable_copy64 ? _059_[12:0] : sum89;
  (* keep = "true" *)
  always @(posedge clk)
    delay90 <= enable_copy64 ? x23 : delay90;
  always @(posedge clk)
    sum91 <= enable_copy64 ? _062_[12:0] : sum91;
  always @(posedge clk)
    sum92 <= enable_copy64 ? { delay88[10], delay88[10], delay88 } - { sum84[12], sum84[12:1] } : sum92;
  always @(posedge clk)
    sum93 <= enable_copy64 ? { delay90[10], delay90[10], delay90 } - { sum85[12], sum85[12:1] } : sum93;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy95 <= step;
  always @(posedge clk)
    sum94 <= enable_copy95 ? _069_[12:1] : sum94;
  always @(posedge clk)
    sum96 <= enable_copy95 ? _071_[12:1] : sum96;
  always @(posedge clk)
    sum97 <= enable_copy95 ? _073_[12:0] : sum97;
  always @(posedge clk)
    sum98 <= enable_copy95 ? _075_[12:0] : sum98;
  always @(posedge clk)
    sum99 <= enable_copy95 ? _077_[12:0] : sum99;
  always @(posedge clk)
    sum100 <= enable_copy95 ? _080_[12:0] : sum100;
  always @(posedge clk)
    sum101 <= enable_copy95 ? _082_[12:1] : sum101;
  (* keep = "true" *)
  always @(posedge clk)
    delay102 <= enable_copy95 ? sum80 : delay102;
  always @(posedge clk)
    sum103 <= enable_copy95 ? _085_[11:0] : sum103;
  always @(posedge clk)
    sum104 <= enable_copy95 ? { sum80[12], sum80[12:2] } - { sum81[12], sum81[12], sum81[12], sum81[12:4] } : sum104;
  (* keep = "true" *)
  always @(posedge clk)
    delay105 <= enable_copy95 ? sum81 : delay105;
  always @(posedge clk)
    sum106 <= enable_copy95 ? _091_[11:0] : sum106;
  always @(posedge clk)
    sum107 <= enable_copy95 ? { sum98[12], sum98[12:2] } - { sum97[12], sum97[12], sum97[12], sum97[12:4] } : sum107;
  (* keep = "true" *)
  always @(posedge clk)
    delay108 <= enable_copy95 ? sum97 : delay108;
  always @(posedge clk)
    sum109 <= enable_copy95 ? _096_[11:0] : sum109;
  always @(posedge clk)
    sum110 <= enable_copy95 ? _098_[12:1] : sum110;
  (* keep = "true" *)
  always @(posedge clk)
    delay111 <= enable_copy95 ? sum98 : delay111;
  always @(posedge clk)
    sum112 <= enable_copy95 ? _102_[11:0] : sum112;
  always @(posedge clk)
    sum113 <= enable_copy95 ? _104_[12:1] : sum113;
  (* keep = "true" *)
  always @(posedge clk)
    delay114 <= enable_copy95 ? sum83 : delay114;
  always @(posedge clk)
    sum115 <= enable_copy95 ? _107_[11:0] : sum115;
  always @(posedge clk)
    sum116 <= enable_copy95 ? { sum83[12], sum83[12:2] } - { sum82[12], sum82[12], sum82[12], sum82[12:4] } : sum116;
  (* keep = "true" *)
  always @(posedge clk)
    delay117 <= enable_copy95 ? sum82 : delay117;
  always @(posedge clk)
    sum118 <= enable_copy95 ? _114_[11:0] : sum118;
  always @(posedge clk)
    sum119 <= enable_copy95 ? { sum99[12], sum99[12:2] } - { sum100[12], sum100[12], sum100[12], sum100[12:4] } : sum119;
  (* keep = "true" *)
  always @(posedge clk)
    delay120 <= enable_copy95 ? sum100 : delay120;
  always @(posedge clk)
    sum121 <= enable_copy95 ? _119_[11:0] : sum121;
  always @(posedge clk)
    sum122 <= enable_copy95 ? _121_[12:1] : sum122;
  (* keep = "true" *)
  always @(posedge clk)
    delay123 <= enable_copy95 ? sum99 : delay123;
  always @(posedge clk)
    sum124 <= enable_copy95 ? _125_[11:0] : sum124;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy126 <= step;
  always @(posedge clk)
    sum125 <= enable_copy126 ? _127_[13:1] : sum125;
  always @(posedge clk)
    sum127 <= enable_copy126 ? _129_[13:1] : sum127;
  always @(posedge clk)
    sum128 <= enable_copy126 ? { sum109[11], sum109 } - { sum103[11], sum103 } : sum128;
  always @(posedge clk)
    sum129 <= enable_copy126 ? { sum106[11], sum106 } - { sum112[11], sum112 } : sum129;
  always @(posedge clk)
    sum130 <= enable_copy126 ? { sum115[11], sum115 } + { sum121[11], sum121 } : sum130;
  always @(posedge clk)
    sum131 <= enable_copy126 ? { sum118[11], sum118 } + { sum124[11], sum124 } : sum131;
  always @(posedge clk)
    sum132 <= enable_copy126 ? { sum91[12], sum91[12:1] } - { sum75[12], sum75[12:1] } : sum132;
  always @(posedge clk)
    sum133 <= enable_copy126 ? { sum73[12], sum73[12:1] } - { sum89[12], sum89[12:1] } : sum133;
  always @(posedge clk)
    sum134 <= enable_copy126 ? { sum106[11], sum106 } + { sum112[11], sum112 } : sum134;
  always @(posedge clk)
    sum135 <= enable_copy126 ? { sum103[11], sum103 } + { sum109[11], sum109 } : sum135;
  always @(posedge clk)
    sum136 <= enable_copy126 ? { sum124[11], sum124 } - { sum118[11], sum118 } : sum136;
  always @(posedge clk)
    sum137 <= enable_copy126 ? { sum115[11], sum115 } - { sum121[11], sum121 } : sum137;
  always @(posedge clk)
    sum138 <= enable_copy126 ? { sum37[12], sum37 } + { sum132[12], sum132 } : sum138;
  always @(posedge clk)
    sum139 <= enable_copy126 ? { sum38[12], sum38 } + { sum133[12], sum133 } : sum139;
  always @(posedge clk)
    sum140 <= enable_copy126 ? { sum51[12], sum51 } + { sum134[12], sum134 } : sum140;
  always @(posedge clk)
    sum141 <= enable_copy126 ? { sum52[12], sum52 } + { sum135[12], sum135 } : sum141;
  always @(posedge clk)
    sum142 <= enable_copy126 ? { sum66[12], sum66 } + { sum136[12], sum136 } : sum142;
  always @(posedge clk)
    sum143 <= enable_copy126 ? { sum67[12], sum67 } + { sum137[12], sum137 } : sum143;
  always @(posedge clk)
    sum144 <= enable_copy126 ? { sum35[12], sum35 } - { sum125[12], sum125 } : sum144;
  always @(posedge clk)
    sum145 <= enable_copy126 ? { sum36[12], sum36 } - { sum127[12], sum127 } : sum145;
  always @(posedge clk)
    sum146 <= enable_copy126 ? { sum47[12], sum47 } - { sum128[12], sum128 } : sum146;
  always @(posedge clk)
    sum147 <= enable_copy126 ? { sum50[12], sum50 } - { sum129[12], sum129 } : sum147;
  always @(posedge clk)
    sum148 <= enable_copy126 ? { sum61[12], sum61 } + { sum130[12], sum130 } : sum148;
  always @(posedge clk)
    sum149 <= enable_copy126 ? { sum65[12], sum65 } + { sum131[12], sum131 } : sum149;
  always @(posedge clk)
    y2 <= enable_copy126 ? _180_[13:0] : y2;
  always @(posedge clk)
    y3 <= enable_copy126 ? _182_[13:0] : y3;
  always @(posedge clk)
    y10 <= enable_copy126 ? _184_[13:0] : y10;
  always @(posedge clk)
    y11 <= enable_copy126 ? _186_[13:0] : y11;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy155 <= step;
  (* keep = "true" *)
  always @(posedge clk)
    delay154 <= enable_copy155 ? sum138 : delay154;
  (* keep = "true" *)
  always @(posedge clk)
    delay156 <= enable_copy155 ? delay154 : delay156;
  (* keep = "true" *)
  always @(posedge clk)
    delay157 <= enable_copy155 ? delay156 : delay157;
  (* keep = "true" *)
  always @(posedge clk)
    y0 <= enable_copy155 ? delay157 : y0;
  (* keep = "true" *)
  always @(posedge clk)
    delay159 <= enable_copy155 ? sum139 : delay159;
  (* keep = "true" *)
  always @(posedge clk)
    delay160 <= enable_copy155 ? delay159 : delay160;
  (* keep = "true" *)
  always @(posedge clk)
    delay161 <= enable_copy155 ? delay160 : delay161;
  (* keep = "true" *)
  always @(posedge clk)
    y1 <= enable_copy155 ? delay161 : y1;
  (* keep = "true" *)
  always @(posedge clk)
    y4 <= enable_copy155 ? sum142 : y4;
  (* keep = "true" *)
  always @(posedge clk)
    y5 <= enable_copy155 ? sum143 : y5;
  (* keep = "true" *)
  always @(posedge clk)
    delay165 <= enable_copy155 ? sum144 : delay165;
  (* keep = "true" *)
  always @(posedge clk)
    delay166 <= enable_copy155 ? delay165 : delay166;
  (* keep = "true" *)
  always @(posedge clk)
    delay167 <= enable_copy155 ? delay166 : delay167;
  (* keep = "true" *)
  always @(posedge clk)
    y6 <= enable_copy155 ? delay167 : y6;
  (* keep = "true" *)
  always @(posedge clk)
    delay169 <= enable_copy155 ? sum145 : delay169;
  (* keep = "true" *)
  always @(posedge clk)
    delay170 <= enable_copy155 ? delay169 : delay170;
  (* keep = "true" *)
  always @(posedge clk)
    delay171 <= enable_copy155 ? delay170 : delay171;
  (* keep = "true" *)
  always @(posedge clk)
    y7 <= enable_copy155 ? delay171 : y7;
  (* keep = "true" *)
  always @(posedge clk)
    y8 <= enable_copy155 ? sum146 : y8;
  (* keep = "true" *)
  always @(posedge clk)
    y9 <= enable_copy155 ? sum147 : y9;
  assign sum150 = y2;
  assign sum151 = y3;
  assign sum152 = y10;
  assign sum153 = y11;
  assign delay158 = y0;
  assign delay162 = y1;
  assign delay163 = y4;
  assign delay164 = y5;
  assign delay168 = y6;
  assign delay172 = y7;
  assign delay173 = y8;
  assign delay174 = y9;
endmodule

module fiberdpd_level_squared(step, level, level_squared, clk);
  input step;
  wire step;
  input [11:0] level;
  wire [11:0] level;
  output [13:0] level_squared;
  wire [13:0] level_squared;
  input clk;
  wire clk;
  wire [23:0] _02_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  reg [11:0] operand1 = 12'h000;
  reg [11:0] operand3 = 12'h000;
  reg [23:0] product4 = 24'h000000;
  reg [23:0] product5 = 24'h000000;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    operand1 <= enable_copy2 ? level : operand1;
  always @(posedge clk)
    operand3 <= enable_copy2 ? level : operand3;
  always @(posedge clk)
    product4 <= enable_copy2 ? _02_ : product4;
  always @(posedge clk)
    product5 <= enable_copy2 ? product4 : product5;
  assign _02_ = operand1 * operand3;
  assign level_squared = product5[23:10];
endmodule

module fiberdpd_line0(step, d, q3, clk);
  input step;
  wire step;
  input [3:0] d;
  wire [3:0] d;
  output [3:0] q3;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [3:0] q3 = 4'h0;
  input clk;
  wire clk;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy1 = 1'h0;
  wire [3:0] last3;
  reg [7:0] line3 = 8'h00;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy1 <= step;
  always @(posedge clk)
    line3 <= enable_copy1 ? { line3[3:0], d } : line3;
  (* keep = "true" *)
  always @(posedge clk)
    q3 <= enable_copy1 ? line3[7:4] : q3;
  assign last3 = q3;
endmodule

module fiberdpd_line1(step, d, q7, q36, q37, q38, q53, q72, clk);
  input step;
  wire step;
  input d;
  wire d;
  output q7;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg q7 = 1'h0;
  output q36;
  reg q36 = 1'h0;
  output q37;
  reg q37 = 1'h0;
  output q38;
  reg q38 = 1'h0;
  output q53;
  reg q53 = 1'h0;
  output q72;
  reg q72 = 1'h0;
  input clk;
  wire clk;
  wire _01_;
  wire [4:0] _02_;
  wire [4:0] _03_;
  wire _05_;
  wire _06_;
  wire [5:0] _07_;
  wire [5:0] _08_;
  wire _10_;
  wire _12_;
  wire [5:0] _13_;
  wire [5:0] _14_;
  reg [4:0] address36 = 5'h00;
  reg [3:0] address53 = 4'h0;
  reg [4:0] address72 = 5'h00;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy1 = 1'h0;
  wire last7;
  wire line37;
  wire line38;
  reg [5:0] line7 = 6'h00;
  wire read2;
  wire read3;
  wire read4;
  wire [4:0] read__addr;
  wire [3:0] \read__addr$31 ;
  wire [4:0] \read__addr$36 ;
  wire read__data;
  wire \read__data$19 ;
  wire \read__data$22 ;
  wire read__en;
  wire \read__en$32 ;
  wire \read__en$37 ;
  wire [4:0] write__addr;
  wire [3:0] \write__addr$28 ;
  wire [4:0] \write__addr$33 ;
  wire write__data;
  wire \write__data$29 ;
  wire \write__data$34 ;
  wire write__en;
  wire \write__en$30 ;
  wire \write__en$35 ;
  reg [0:0] buffer36 [26:0];
  initial begin
    buffer36[0] = 1'h0;
    buffer36[1] = 1'h0;
    buffer36[2] = 1'h0;
    buffer36[3] = 1'h0;
    buffer36[4] = 1'h0;
    buffer36[5] = 1'h0;
    buffer36[6] = 1'h0;
    buffer36[7] = 1'h0;
    buffer36[8] = 1'h0;
    buffer36[9] = 1'h0;
    buffer36[10] = 1'h0;
    buffer36[11] = 1'h0;
    buffer36[12] = 1'h0;
    buffer36[13] = 1'h0;
    buffer36[14] = 1'h0;
    buffer36[15] = 1'h0;
    buffer36[16] = 1'h0;
    buffer36[17] = 1'h0;
    buffer36[18] = 1'h0;
    buffer36[19] = 1'h0;
    buffer36[20] = 1'h0;
    buffer36[21] = 1'h0;
    buffer36[22] = 1'h0;
    buffer36[23] = 1'h0;
    buffer36[24] = 1'h0;
    buffer36[25] = 1'h0;
    buffer36[26] = 1'h0;
  end
  always @(posedge clk) begin
    if (enable_copy1)
      buffer36[address36] <= q7;
  end
  reg [0:0] _49_;
  always @(posedge clk) begin
    if (enable_copy1) begin
      _49_ <= buffer36[address36];
    end
  end
  assign read__data = _49_;
  reg [0:0] buffer53 [12:0];
  initial begin
    buffer53[0] = 1'h0;
    buffer53[1] = 1'h0;
    buffer53[2] = 1'h0;
    buffer53[3] = 1'h0;
    buffer53[4] = 1'h0;
    buffer53[5] = 1'h0;
    buffer53[6] = 1'h0;
    buffer53[7] = 1'h0;
    buffer53[8] = 1'h0;
    buffer53[9] = 1'h0;
    buffer53[10] = 1'h0;
    buffer53[11] = 1'h0;
    buffer53[12] = 1'h0;
  end
  always @(posedge clk) begin
    if (enable_copy1)
      buffer53[address53] <= q38;
  end
  reg [0:0] _50_;
  always @(posedge clk) begin
    if (enable_copy1) begin
      _50_ <= buffer53[address53];
    end
  end
  assign \read__data$19  = _50_;
  reg [0:0] buffer72 [16:0];
  initial begin
    buffer72[0] = 1'h0;
    buffer72[1] = 1'h0;
    buffer72[2] = 1'h0;
    buffer72[3] = 1'h0;
    buffer72[4] = 1'h0;
    buffer72[5] = 1'h0;
    buffer72[6] = 1'h0;
    buffer72[7] = 1'h0;
    buffer72[8] = 1'h0;
    buffer72[9] = 1'h0;
    buffer72[10] = 1'h0;
    buffer72[11] = 1'h0;
    buffer72[12] = 1'h0;
    buffer72[13] = 1'h0;
    buffer72[14] = 1'h0;
    buffer72[15] = 1'h0;
    buffer72[16] = 1'h0;
  end
  always @(posedge clk) begin
    if (enable_copy1)
      buffer72[address72] <= q53;
  end
  reg [0:0] _51_;
  always @(posedge clk) begin
    if (enable_copy1) begin
      _51_ <= buffer72[address72];
    end
  end
  assign \read__data$22  = _51_;
  assign _12_ = address36 >= 5'h1a;
  assign _13_ = address36 + 1'h1;
  assign _14_ = _12_ ? 6'h00 : _13_;
  assign _01_ = address53 >= 4'hc;
  assign _02_ = address53 + 1'h1;
  assign _03_ = _01_ ? 5'h00 : _02_;
  assign _05_ = enable_copy1 ? \read__data$19  : q53;
  assign _06_ = address72 >= 5'h10;
  assign _07_ = address72 + 1'h1;
  assign _08_ = _06_ ? 6'h00 : _07_;
  assign _10_ = enable_copy1 ? \read__data$22  : q72;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy1 <= step;
  always @(posedge clk)
    line7 <= enable_copy1 ? { line7[4:0], d } : line7;
  (* keep = "true" *)
  always @(posedge clk)
    q7 <= enable_copy1 ? line7[5] : q7;
  always @(posedge clk)
    address36 <= enable_copy1 ? _14_[4:0] : address36;
  always @(posedge clk)
    q36 <= enable_copy1 ? read__data : q36;
  always @(posedge clk)
    q37 <= enable_copy1 ? q36 : q37;
  always @(posedge clk)
    q38 <= enable_copy1 ? q37 : q38;
  always @(posedge clk)
    address53 <= enable_copy1 ? _03_[3:0] : address53;
  always @(posedge clk)
    q53 <= _05_;
  always @(posedge clk)
    address72 <= enable_copy1 ? _08_[4:0] : address72;
  always @(posedge clk)
    q72 <= _10_;
  assign last7 = q7;
  assign read2 = q36;
  assign line37 = q37;
  assign line38 = q38;
  assign read3 = q53;
  assign read4 = q72;
  assign write__addr = address36;
  assign write__data = q7;
  assign write__en = enable_copy1;
  assign read__addr = address36;
  assign read__en = enable_copy1;
  assign \write__addr$28  = address53;
  assign \write__data$29  = q38;
  assign \write__en$30  = enable_copy1;
  assign \read__addr$31  = address53;
  assign \read__en$32  = enable_copy1;
  assign \write__addr$33  = address72;
  assign \write__data$34  = q53;
  assign \write__en$35  = enable_copy1;
  assign \read__addr$36  = address72;
  assign \read__en$37  = enable_copy1;
endmodule

module fiberdpd_line10(step, tick, d, q1, q2, q3, q4, q5, clk);
  input step;
  wire step;
  input tick;
  wire tick;
  input [21:0] d;
  wire [21:0] d;
  output [21:0] q1;
  reg [21:0] q1 = 22'h000000;
  output [21:0] q2;
  reg [21:0] q2 = 22'h000000;
  output [21:0] q3;
  reg [21:0] q3 = 22'h000000;
  output [21:0] q4;
  reg [21:0] q4 = 22'h000000;
  output [21:0] q5;
  reg [21:0] q5 = 22'h000000;
  input clk;
  wire clk;
  reg due1 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg gated_copy3 = 1'h0;
  wire gated_copy3_moves;
  wire [21:0] line1;
  wire [21:0] line2;
  wire [21:0] line3;
  wire [21:0] line4;
  wire [21:0] line5;
  assign gated_copy3_moves = gated_copy3 & due1;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    due1 <= enable_copy2 ? tick : due1;
  (* keep = "true" *)
  always @(posedge clk)
    gated_copy3 <= step;
  always @(posedge clk)
    q1 <= gated_copy3_moves ? d : q1;
  always @(posedge clk)
    q2 <= gated_copy3_moves ? q1 : q2;
  always @(posedge clk)
    q3 <= gated_copy3_moves ? q2 : q3;
  always @(posedge clk)
    q4 <= gated_copy3_moves ? q3 : q4;
  always @(posedge clk)
    q5 <= gated_copy3_moves ? q4 : q5;
  assign line1 = q1;
  assign line2 = q2;
  assign line3 = q3;
  assign line4 = q4;
  assign line5 = q5;
endmodule

module fiberdpd_line11(step, tick, d, q3, q4, q5, clk);
  input step;
  wire step;
  input tick;
  wire tick;
  input [65:0] d;
  wire [65:0] d;
  output [65:0] q3;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [65:0] q3 = 66'h00000000000000000;
  output [65:0] q4;
  reg [65:0] q4 = 66'h00000000000000000;
  output [65:0] q5;
  reg [65:0] q5 = 66'h00000000000000000;
  input clk;
  wire clk;
  reg due1 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg gated_copy3 = 1'h0;
  wire gated_copy3_moves;
  wire [65:0] last3;
  reg [131:0] line3 = 132'h000000000000000000000000000000000;
  wire [65:0] line4;
  wire [65:0] line5;
  assign gated_copy3_moves = gated_copy3 & due1;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    due1 <= enable_copy2 ? tick : due1;
  (* keep = "true" *)
  always @(posedge clk)
    gated_copy3 <= step;
  always @(posedge clk)
    line3 <= gated_copy3_moves ? { line3[65:0], d } : line3;
  (* keep = "true" *)
  always @(posedge clk)
    q3 <= gated_copy3_moves ? line3[131:66] : q3;
  always @(posedge clk)
    q4 <= gated_copy3_moves ? q3 : q4;
  always @(posedge clk)
    q5 <= gated_copy3_moves ? q4 : q5;
  assign last3 = q3;
  assign line4 = q4;
  assign line5 = q5;
endmodule

module fiberdpd_line12(step, tick, d, q4, clk);
  input step;
  wire step;
  input tick;
  wire tick;
  input [21:0] d;
  wire [21:0] d;
  output [21:0] q4;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [21:0] q4 = 22'h000000;
  input clk;
  wire clk;
  reg due1 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg gated_copy3 = 1'h0;
  wire gated_copy3_moves;
  wire [21:0] last4;
  reg [65:0] line4 = 66'h00000000000000000;
  (* keep = "true" *)
  always @(posedge clk)
    gated_copy3 <= step;
  always @(posedge clk)
    line4 <= gated_copy3_moves ? { line4[43:0], d } : line4;
  (* keep = "true" *)
  always @(posedge clk)
    q4 <= gated_copy3_moves ? line4[65:44] : q4;
  assign gated_copy3_moves = gated_copy3 & due1;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    due1 <= enable_copy2 ? tick : due1;
  assign last4 = q4;
endmodule

module fiberdpd_line13(step, tick, d, q10, clk);
  input step;
  wire step;
  input tick;
  wire tick;
  input d;
  wire d;
  output q10;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg q10 = 1'h0;
  input clk;
  wire clk;
  reg due1 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg gated_copy3 = 1'h0;
  wire gated_copy3_moves;
  wire last10;
  reg [8:0] line10 = 9'h000;
  (* keep = "true" *)
  always @(posedge clk)
    gated_copy3 <= step;
  always @(posedge clk)
    line10 <= gated_copy3_moves ? { line10[7:0], d } : line10;
  (* keep = "true" *)
  always @(posedge clk)
    q10 <= gated_copy3_moves ? line10[8] : q10;
  assign gated_copy3_moves = gated_copy3 & due1;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    due1 <= enable_copy2 ? tick : due1;
  assign last10 = q10;
endmodule

module fiberdpd_line14(step, tick, d, q1, clk);
  input step;
  wire step;
  input tick;
  wire tick;
  input d;
  wire d;
  output q1;
  reg q1 = 1'h0;
  input clk;
  wire clk;
  reg due1 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg gated_copy3 = 1'h0;
  wire gated_copy3_moves;
  wire line1;
  assign gated_copy3_moves = gated_copy3 & due1;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    due1 <= enable_copy2 ? tick : due1;
  (* keep = "true" *)
  always @(posedge clk)
    gated_copy3 <= step;
  always @(posedge clk)
    q1 <= gated_copy3_moves ? d : q1;
  assign line1 = q1;
endmodule

module fiberdpd_line15(step, d, q50, q62, clk);
  input step;
  wire step;
  input [11:0] d;
  wire [11:0] d;
  output [11:0] q50;
  reg [11:0] q50 = 12'h000;
  output [11:0] q62;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [11:0] q62 = 12'h000;
  input clk;
  wire clk;
  wire _00_;
  wire [6:0] _01_;
  wire [6:0] _02_;
  reg [5:0] address50 = 6'h00;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy1 = 1'h0;
  wire [11:0] last62;
  reg [131:0] line62 = 132'h000000000000000000000000000000000;
  wire [11:0] read2;
  wire [5:0] read__addr;
  wire [11:0] read__data;
  wire read__en;
  wire [5:0] write__addr;
  wire [11:0] write__data;
  wire write__en;
  reg [11:0] buffer50 [47:0];
  initial begin
    buffer50[0] = 12'h000;
    buffer50[1] = 12'h000;
    buffer50[2] = 12'h000;
    buffer50[3] = 12'h000;
    buffer50[4] = 12'h000;
    buffer50[5] = 12'h000;
    buffer50[6] = 12'h000;
    buffer50[7] = 12'h000;
    buffer50[8] = 12'h000;
    buffer50[9] = 12'h000;
    buffer50[10] = 12'h000;
    buffer50[11] = 12'h000;
    buffer50[12] = 12'h000;
    buffer50[13] = 12'h000;
    buffer50[14] = 12'h000;
    buffer50[15] = 12'h000;
    buffer50[16] = 12'h000;
    buffer50[17] = 12'h000;
    buffer50[18] = 12'h000;
    buffer50[19] = 12'h000;
    buffer50[20] = 12'h000;
    buffer50[21] = 12'h000;
    buffer50[22] = 12'h000;
    buffer50[23] = 12'h000;
    buffer50[24] = 12'h000;
    buffer50[25] = 12'h000;
    buffer50[26] = 12'h000;
    buffer50[27] = 12'h000;
    buffer50[28] = 12'h000;
    buffer50[29] = 12'h000;
    buffer50[30] = 12'h000;
    buffer50[31] = 12'h000;
    buffer50[32] = 12'h000;
    buffer50[33] = 12'h000;
    buffer50[34] = 12'h000;
    buffer50[35] = 12'h000;
    buffer50[36] = 12'h000;
    buffer50[37] = 12'h000;
    buffer50[38] = 12'h000;
    buffer50[39] = 12'h000;
    buffer50[40] = 12'h000;
    buffer50[41] = 12'h000;
    buffer50[42] = 12'h000;
    buffer50[43] = 12'h000;
    buffer50[44] = 12'h000;
    buffer50[45] = 12'h000;
    buffer50[46] = 12'h000;
    buffer50[47] = 12'h000;
  end
  always @(posedge clk) begin
    if (enable_copy1)
      buffer50[address50] <= d;
  end
  reg [11:0] _19_;
  always @(posedge clk) begin
    if (enable_copy1) begin
      _19_ <= buffer50[address50];
    end
  end
  assign read__data = _19_;
  assign _02_ = _00_ ? 7'h00 : _01_;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy1 <= step;
  always @(posedge clk)
    address50 <= enable_copy1 ? _02_[5:0] : address50;
  always @(posedge clk)
    q50 <= enable_copy1 ? read__data : q50;
  always @(posedge clk)
    line62 <= enable_copy1 ? { line62[119:0], q50 } : line62;
  (* keep = "true" *)
  always @(posedge clk)
    q62 <= enable_copy1 ? line62[131:120] : q62;
  assign _00_ = address50 >= 6'h2f;
  assign _01_ = address50 + 1'h1;
  assign read2 = q50;
  assign last62 = q62;
  assign write__addr = address50;
  assign write__data = d;
  assign write__en = enable_copy1;
  assign read__addr = address50;
  assign read__en = enable_copy1;
endmodule

module fiberdpd_line16(step, d, q67, clk);
  input step;
  wire step;
  input [5:0] d;
  wire [5:0] d;
  output [5:0] q67;
  reg [5:0] q67 = 6'h00;
  input clk;
  wire clk;
  wire _00_;
  wire [7:0] _01_;
  wire [7:0] _02_;
  reg [6:0] address67 = 7'h00;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy1 = 1'h0;
  wire [5:0] read2;
  wire [6:0] read__addr;
  wire [5:0] read__data;
  wire read__en;
  wire [6:0] write__addr;
  wire [5:0] write__data;
  wire write__en;
  reg [5:0] buffer67 [64:0];
  initial begin
    buffer67[0] = 6'h00;
    buffer67[1] = 6'h00;
    buffer67[2] = 6'h00;
    buffer67[3] = 6'h00;
    buffer67[4] = 6'h00;
    buffer67[5] = 6'h00;
    buffer67[6] = 6'h00;
    buffer67[7] = 6'h00;
    buffer67[8] = 6'h00;
    buffer67[9] = 6'h00;
    buffer67[10] = 6'h00;
    buffer67[11] = 6'h00;
    buffer67[12] = 6'h00;
    buffer67[13] = 6'h00;
    buffer67[14] = 6'h00;
    buffer67[15] = 6'h00;
    buffer67[16] = 6'h00;
    buffer67[17] = 6'h00;
    buffer67[18] = 6'h00;
    buffer67[19] = 6'h00;
    buffer67[20] = 6'h00;
    buffer67[21] = 6'h00;
    buffer67[22] = 6'h00;
    buffer67[23] = 6'h00;
    buffer67[24] = 6'h00;
    buffer67[25] = 6'h00;
    buffer67[26] = 6'h00;
    buffer67[27] = 6'h00;
    buffer67[28] = 6'h00;
    buffer67[29] = 6'h00;
    buffer67[30] = 6'h00;
    buffer67[31] = 6'h00;
    buffer67[32] = 6'h00;
    buffer67[33] = 6'h00;
    buffer67[34] = 6'h00;
    buffer67[35] = 6'h00;
    buffer67[36] = 6'h00;
    buffer67[37] = 6'h00;
    buffer67[38] = 6'h00;
    buffer67[39] = 6'h00;
    buffer67[40] = 6'h00;
    buffer67[41] = 6'h00;
    buffer67[42] = 6'h00;
    buffer67[43] = 6'h00;
    buffer67[44] = 6'h00;
    buffer67[45] = 6'h00;
    buffer67[46] = 6'h00;
    buffer67[47] = 6'h00;
    buffer67[48] = 6'h00;
    buffer67[49] = 6'h00;
    buffer67[50] = 6'h00;
    buffer67[51] = 6'h00;
    buffer67[52] = 6'h00;
    buffer67[53] = 6'h00;
    buffer67[54] = 6'h00;
    buffer67[55] = 6'h00;
    buffer67[56] = 6'h00;
    buffer67[57] = 6'h00;
    buffer67[58] = 6'h00;
    buffer67[59] = 6'h00;
    buffer67[60] = 6'h00;
    buffer67[61] = 6'h00;
    buffer67[62] = 6'h00;
    buffer67[63] = 6'h00;
    buffer67[64] = 6'h00;
  end
  always @(posedge clk) begin
    if (enable_copy1)
      buffer67[address67] <= d;
  end
  reg [5:0] _13_;
  always @(posedge clk) begin
    if (enable_copy1) begin
      _13_ <= buffer67[address67];
    end
  end
  assign read__data = _13_;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy1 <= step;
  always @(posedge clk)
    address67 <= enable_copy1 ? _02_[6:0] : address67;
  always @(posedge clk)
    q67 <= enable_copy1 ? read__data : q67;
  assign _00_ = address67 >= 7'h40;
  assign _01_ = address67 + 1'h1;
  assign _02_ = _00_ ? 8'h00 : _01_;
  assign read2 = q67;
  assign write__addr = address67;
  assign write__data = d;
  assign write__en = enable_copy1;
  assign read__addr = address67;
  assign read__en = enable_copy1;
endmodule

module fiberdpd_line17(step, d, q3, clk);
  input step;
  wire step;
  input [35:0] d;
  wire [35:0] d;
  output [35:0] q3;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [35:0] q3 = 36'h000000000;
  input clk;
  wire clk;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy1 = 1'h0;
  wire [35:0] last3;
  reg [71:0] line3 = 72'h000000000000000000;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy1 <= step;
  always @(posedge clk)
    line3 <= enable_copy1 ? { line3[35:0], d } : line3;
  (* keep = "true" *)
  always @(posedge clk)
    q3 <= enable_copy1 ? line3[71:36] : q3;
  assign last3 = q3;
endmodule

module fiberdpd_line18(step, d, q72, clk);
  input step;
  wire step;
  input [2:0] d;
  wire [2:0] d;
  output [2:0] q72;
  reg [2:0] q72 = 3'h0;
  input clk;
  wire clk;
  wire _00_;
  wire [7:0] _01_;
  wire [7:0] _02_;
  reg [6:0] address72 = 7'h00;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy1 = 1'h0;
  wire [2:0] read2;
  wire [6:0] read__addr;
  wire [2:0] read__data;
  wire read__en;
  wire [6:0] write__addr;
  wire [2:0] write__data;
  wire write__en;
  reg [2:0] buffer72 [69:0];
  initial begin
    buffer72[0] = 3'h0;
    buffer72[1] = 3'h0;
    buffer72[2] = 3'h0;
    buffer72[3] = 3'h0;
    buffer72[4] = 3'h0;
    buffer72[5] = 3'h0;
    buffer72[6] = 3'h0;
    buffer72[7] = 3'h0;
    buffer72[8] = 3'h0;
    buffer72[9] = 3'h0;
    buffer72[10] = 3'h0;
    buffer72[11] = 3'h0;
    buffer72[12] = 3'h0;
    buffer72[13] = 3'h0;
    buffer72[14] = 3'h0;
    buffer72[15] = 3'h0;
    buffer72[16] = 3'h0;
    buffer72[17] = 3'h0;
    buffer72[18] = 3'h0;
    buffer72[19] = 3'h0;
    buffer72[20] = 3'h0;
    buffer72[21] = 3'h0;
    buffer72[22] = 3'h0;
    buffer72[23] = 3'h0;
    buffer72[24] = 3'h0;
    buffer72[25] = 3'h0;
    buffer72[26] = 3'h0;
    buffer72[27] = 3'h0;
    buffer72[28] = 3'h0;
    buffer72[29] = 3'h0;
    buffer72[30] = 3'h0;
    buffer72[31] = 3'h0;
    buffer72[32] = 3'h0;
    buffer72[33] = 3'h0;
    buffer72[34] = 3'h0;
    buffer72[35] = 3'h0;
    buffer72[36] = 3'h0;
    buffer72[37] = 3'h0;
    buffer72[38] = 3'h0;
    buffer72[39] = 3'h0;
    buffer72[40] = 3'h0;
    buffer72[41] = 3'h0;
    buffer72[42] = 3'h0;
    buffer72[43] = 3'h0;
    buffer72[44] = 3'h0;
    buffer72[45] = 3'h0;
    buffer72[46] = 3'h0;
    buffer72[47] = 3'h0;
    buffer72[48] = 3'h0;
    buffer72[49] = 3'h0;
    buffer72[50] = 3'h0;
    buffer72[51] = 3'h0;
    buffer72[52] = 3'h0;
    buffer72[53] = 3'h0;
    buffer72[54] = 3'h0;
    buffer72[55] = 3'h0;
    buffer72[56] = 3'h0;
    buffer72[57] = 3'h0;
    buffer72[58] = 3'h0;
    buffer72[59] = 3'h0;
    buffer72[60] = 3'h0;
    buffer72[61] = 3'h0;
    buffer72[62] = 3'h0;
    buffer72[63] = 3'h0;
    buffer72[64] = 3'h0;
    buffer72[65] = 3'h0;
    buffer72[66] = 3'h0;
    buffer72[67] = 3'h0;
    buffer72[68] = 3'h0;
    buffer72[69] = 3'h0;
  end
  always @(posedge clk) begin
    if (enable_copy1)
      buffer72[address72] <= d;
  end
  reg [2:0] _13_;
  always @(posedge clk) begin
    if (enable_copy1) begin
      _13_ <= buffer72[address72];
    end
  end
  assign read__data = _13_;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy1 <= step;
  always @(posedge clk)
    address72 <= enable_copy1 ? _02_[6:0] : address72;
  always @(posedge clk)
    q72 <= enable_copy1 ? read__data : q72;
  assign _00_ = address72 >= 7'h45;
  assign _01_ = address72 + 1'h1;
  assign _02_ = _00_ ? 8'h00 : _01_;
  assign read2 = q72;
  assign write__addr = address72;
  assign write__data = d;
  assign write__en = enable_copy1;
  assign read__addr = address72;
  assign read__en = enable_copy1;
endmodule

module fiberdpd_line2(step, d, q2, clk);
  input step;
  wire step;
  input [3:0] d;
  wire [3:0] d;
  output [3:0] q2;
  wire [3:0] q2;
  input clk;
  wire clk;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy1 = 1'h0;
  reg [7:0] line2 = 8'h00;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy1 <= step;
  always @(posedge clk)
    line2 <= enable_copy1 ? { line2[3:0], d } : line2;
  assign q2 = line2[7:4];
endmodule

module fiberdpd_line3(step, d, q13, q18, q21, clk);
  input step;
  wire step;
  input [4:0] d;
  wire [4:0] d;
  output [4:0] q13;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [4:0] q13 = 5'h00;
  output [4:0] q18;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [4:0] q18 = 5'h00;
  output [4:0] q21;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [4:0] q21 = 5'h00;
  input clk;
  wire clk;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy1 = 1'h0;
  wire [4:0] last13;
  wire [4:0] last18;
  wire [4:0] last21;
  reg [59:0] line13 = 60'h000000000000000;
  reg [19:0] line18 = 20'h00000;
  reg [9:0] line21 = 10'h000;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy1 <= step;
  always @(posedge clk)
    line13 <= enable_copy1 ? { line13[54:0], d } : line13;
  (* keep = "true" *)
  always @(posedge clk)
    q13 <= enable_copy1 ? line13[59:55] : q13;
  always @(posedge clk)
    line18 <= enable_copy1 ? { line18[14:0], q13 } : line18;
  (* keep = "true" *)
  always @(posedge clk)
    q18 <= enable_copy1 ? line18[19:15] : q18;
  always @(posedge clk)
    line21 <= enable_copy1 ? { line21[4:0], q18 } : line21;
  (* keep = "true" *)
  always @(posedge clk)
    q21 <= enable_copy1 ? line21[9:5] : q21;
  assign last13 = q13;
  assign last18 = q18;
  assign last21 = q21;
endmodule

module fiberdpd_line4(step, d, q16, clk);
  input step;
  wire step;
  input [11:0] d;
  wire [11:0] d;
  output [11:0] q16;
  reg [11:0] q16 = 12'h000;
  input clk;
  wire clk;
  wire _00_;
  wire [4:0] _01_;
  wire [4:0] _02_;
  reg [3:0] address16 = 4'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy1 = 1'h0;
  wire [11:0] read2;
  wire [3:0] read__addr;
  wire [11:0] read__data;
  wire read__en;
  wire [3:0] write__addr;
  wire [11:0] write__data;
  wire write__en;
  reg [11:0] buffer16 [13:0];
  initial begin
    buffer16[0] = 12'h000;
    buffer16[1] = 12'h000;
    buffer16[2] = 12'h000;
    buffer16[3] = 12'h000;
    buffer16[4] = 12'h000;
    buffer16[5] = 12'h000;
    buffer16[6] = 12'h000;
    buffer16[7] = 12'h000;
    buffer16[8] = 12'h000;
    buffer16[9] = 12'h000;
    buffer16[10] = 12'h000;
    buffer16[11] = 12'h000;
    buffer16[12] = 12'h000;
    buffer16[13] = 12'h000;
  end
  always @(posedge clk) begin
    if (enable_copy1)
      buffer16[address16] <= d;
  end
  reg [11:0] _13_;
  always @(posedge clk) begin
    if (enable_copy1) begin
      _13_ <= buffer16[address16];
    end
  end
  assign read__data = _13_;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy1 <= step;
  always @(posedge clk)
    address16 <= enable_copy1 ? _02_[3:0] : address16;
  always @(posedge clk)
    q16 <= enable_copy1 ? read__data : q16;
  assign _00_ = address16 >= 4'hd;
  assign _01_ = address16 + 1'h1;
  assign _02_ = _00_ ? 5'h00 : _01_;
  assign read2 = q16;
  assign write__addr = address16;
  assign write__data = d;
  assign write__en = enable_copy1;
  assign read__addr = address16;
  assign read__en = enable_copy1;
endmodule

module fiberdpd_line5(step, d, q1, clk);
  input step;
  wire step;
  input [7:0] d;
  wire [7:0] d;
  output [7:0] q1;
  reg [7:0] q1 = 8'h00;
  input clk;
  wire clk;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy1 = 1'h0;
  wire [7:0] line1;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy1 <= step;
  always @(posedge clk)
    q1 <= enable_copy1 ? d : q1;
  assign line1 = q1;
endmodule

module fiberdpd_line6(step, d, q58, clk);
  input step;
  wire step;
  input d;
  wire d;
  output q58;
  reg q58 = 1'h0;
  input clk;
  wire clk;
  wire _00_;
  wire [6:0] _01_;
  wire [6:0] _02_;
  reg [5:0] address58 = 6'h00;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy1 = 1'h0;
  wire read2;
  wire [5:0] read__addr;
  wire read__data;
  wire read__en;
  wire [5:0] write__addr;
  wire write__data;
  wire write__en;
  reg [0:0] buffer58 [55:0];
  initial begin
    buffer58[0] = 1'h0;
    buffer58[1] = 1'h0;
    buffer58[2] = 1'h0;
    buffer58[3] = 1'h0;
    buffer58[4] = 1'h0;
    buffer58[5] = 1'h0;
    buffer58[6] = 1'h0;
    buffer58[7] = 1'h0;
    buffer58[8] = 1'h0;
    buffer58[9] = 1'h0;
    buffer58[10] = 1'h0;
    buffer58[11] = 1'h0;
    buffer58[12] = 1'h0;
    buffer58[13] = 1'h0;
    buffer58[14] = 1'h0;
    buffer58[15] = 1'h0;
    buffer58[16] = 1'h0;
    buffer58[17] = 1'h0;
    buffer58[18] = 1'h0;
    buffer58[19] = 1'h0;
    buffer58[20] = 1'h0;
    buffer58[21] = 1'h0;
    buffer58[22] = 1'h0;
    buffer58[23] = 1'h0;
    buffer58[24] = 1'h0;
    buffer58[25] = 1'h0;
    buffer58[26] = 1'h0;
    buffer58[27] = 1'h0;
    buffer58[28] = 1'h0;
    buffer58[29] = 1'h0;
    buffer58[30] = 1'h0;
    buffer58[31] = 1'h0;
    buffer58[32] = 1'h0;
    buffer58[33] = 1'h0;
    buffer58[34] = 1'h0;
    buffer58[35] = 1'h0;
    buffer58[36] = 1'h0;
    buffer58[37] = 1'h0;
    buffer58[38] = 1'h0;
    buffer58[39] = 1'h0;
    buffer58[40] = 1'h0;
    buffer58[41] = 1'h0;
    buffer58[42] = 1'h0;
    buffer58[43] = 1'h0;
    buffer58[44] = 1'h0;
    buffer58[45] = 1'h0;
    buffer58[46] = 1'h0;
    buffer58[47] = 1'h0;
    buffer58[48] = 1'h0;
    buffer58[49] = 1'h0;
    buffer58[50] = 1'h0;
    buffer58[51] = 1'h0;
    buffer58[52] = 1'h0;
    buffer58[53] = 1'h0;
    buffer58[54] = 1'h0;
    buffer58[55] = 1'h0;
  end
  always @(posedge clk) begin
    if (enable_copy1)
      buffer58[address58] <= d;
  end
  reg [0:0] _13_;
  always @(posedge clk) begin
    if (enable_copy1) begin
      _13_ <= buffer58[address58];
    end
  end
  assign read__data = _13_;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy1 <= step;
  always @(posedge clk)
    address58 <= enable_copy1 ? _02_[5:0] : address58;
  always @(posedge clk)
    q58 <= enable_copy1 ? read__data : q58;
  assign _00_ = address58 >= 6'h37;
  assign _01_ = address58 + 1'h1;
  assign _02_ = _00_ ? 7'h00 : _01_;
  assign read2 = q58;
  assign write__addr = address58;
  assign write__data = d;
  assign write__en = enable_copy1;
  assign read__addr = address58;
  assign read__en = enable_copy1;
endmodule

module fiberdpd_line7(step, d, q54, clk);
  input step;
  wire step;
  input d;
  wire d;
  output q54;
  reg q54 = 1'h0;
  input clk;
  wire clk;
  wire _00_;
  wire [6:0] _01_;
  wire [6:0] _02_;
  reg [5:0] address54 = 6'h00;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy1 = 1'h0;
  wire read2;
  wire [5:0] read__addr;
  wire read__data;
  wire read__en;
  wire [5:0] write__addr;
  wire write__data;
  wire write__en;
  reg [0:0] buffer54 [51:0];
  initial begin
    buffer54[0] = 1'h0;
    buffer54[1] = 1'h0;
    buffer54[2] = 1'h0;
    buffer54[3] = 1'h0;
    buffer54[4] = 1'h0;
    buffer54[5] = 1'h0;
    buffer54[6] = 1'h0;
    buffer54[7] = 1'h0;
    buffer54[8] = 1'h0;
    buffer54[9] = 1'h0;
    buffer54[10] = 1'h0;
    buffer54[11] = 1'h0;
    buffer54[12] = 1'h0;
    buffer54[13] = 1'h0;
    buffer54[14] = 1'h0;
    buffer54[15] = 1'h0;
    buffer54[16] = 1'h0;
    buffer54[17] = 1'h0;
    buffer54[18] = 1'h0;
    buffer54[19] = 1'h0;
    buffer54[20] = 1'h0;
    buffer54[21] = 1'h0;
    buffer54[22] = 1'h0;
    buffer54[23] = 1'h0;
    buffer54[24] = 1'h0;
    buffer54[25] = 1'h0;
    buffer54[26] = 1'h0;
    buffer54[27] = 1'h0;
    buffer54[28] = 1'h0;
    buffer54[29] = 1'h0;
    buffer54[30] = 1'h0;
    buffer54[31] = 1'h0;
    buffer54[32] = 1'h0;
    buffer54[33] = 1'h0;
    buffer54[34] = 1'h0;
    buffer54[35] = 1'h0;
    buffer54[36] = 1'h0;
    buffer54[37] = 1'h0;
    buffer54[38] = 1'h0;
    buffer54[39] = 1'h0;
    buffer54[40] = 1'h0;
    buffer54[41] = 1'h0;
    buffer54[42] = 1'h0;
    buffer54[43] = 1'h0;
    buffer54[44] = 1'h0;
    buffer54[45] = 1'h0;
    buffer54[46] = 1'h0;
    buffer54[47] = 1'h0;
    buffer54[48] = 1'h0;
    buffer54[49] = 1'h0;
    buffer54[50] = 1'h0;
    buffer54[51] = 1'h0;
  end
  always @(posedge clk) begin
    if (enable_copy1)
      buffer54[address54] <= d;
  end
  reg [0:0] _13_;
  always @(posedge clk) begin
    if (enable_copy1) begin
      _13_ <= buffer54[address54];
    end
  end
  assign read__data = _13_;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy1 <= step;
  always @(posedge clk)
    address54 <= enable_copy1 ? _02_[5:0] : address54;
  always @(posedge clk)
    q54 <= enable_copy1 ? read__data : q54;
  assign _00_ = address54 >= 6'h33;
  assign _01_ = address54 + 1'h1;
  assign _02_ = _00_ ? 7'h00 : _01_;
  assign read2 = q54;
  assign write__addr = address54;
  assign write__data = d;
  assign write__en = enable_copy1;
  assign read__addr = address54;
  assign read__en = enable_copy1;
endmodule

module fiberdpd_line8(step, d, q1, q2, q3, clk);
  input step;
  wire step;
  input [39:0] d;
  wire [39:0] d;
  output [39:0] q1;
  reg [39:0] q1 = 40'h0000000000;
  output [39:0] q2;
  reg [39:0] q2 = 40'h0000000000;
  output [39:0] q3;
  reg [39:0] q3 = 40'h0000000000;
  input clk;
  wire clk;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy1 = 1'h0;
  wire [39:0] line1;
  wire [39:0] line2;
  wire [39:0] line3;
  always @(posedge clk)
    q3 <= enable_copy1 ? q2 : q3;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy1 <= step;
  always @(posedge clk)
    q1 <= enable_copy1 ? d : q1;
  always @(posedge clk)
    q2 <= enable_copy1 ? q1 : q2;
  assign line1 = q1;
  assign line2 = q2;
  assign line3 = q3;
endmodule

module fiberdpd_line9(step, tick, d, q1, q2, q3, q4, q5, q6, clk);
  input step;
  wire step;
  input tick;
  wire tick;
  input [65:0] d;
  wire [65:0] d;
  output [65:0] q1;
  reg [65:0] q1 = 66'h00000000000000000;
  output [65:0] q2;
  reg [65:0] q2 = 66'h00000000000000000;
  output [65:0] q3;
  reg [65:0] q3 = 66'h00000000000000000;
  output [65:0] q4;
  reg [65:0] q4 = 66'h00000000000000000;
  output [65:0] q5;
  reg [65:0] q5 = 66'h00000000000000000;
  output [65:0] q6;
  reg [65:0] q6 = 66'h00000000000000000;
  input clk;
  wire clk;
  reg due1 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg gated_copy3 = 1'h0;
  wire gated_copy3_moves;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg gated_copy4 = 1'h0;
  wire gated_copy4_moves;
  wire [65:0] line1;
  wire [65:0] line2;
  wire [65:0] line3;
  wire [65:0] line4;
  wire [65:0] line5;
  wire [65:0] line6;
  assign gated_copy3_moves = gated_copy3 & due1;
  assign gated_copy4_moves = gated_copy4 & due1;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    due1 <= enable_copy2 ? tick : due1;
  (* keep = "true" *)
  always @(posedge clk)
    gated_copy3 <= step;
  always @(posedge clk)
    q1 <= gated_copy3_moves ? d : q1;
  always @(posedge clk)
    q2 <= gated_copy3_moves ? q1 : q2;
  always @(posedge clk)
    q3 <= gated_copy3_moves ? q2 : q3;
  always @(posedge clk)
    q4 <= gated_copy3_moves ? q3 : q4;
  always @(posedge clk)
    q5 <= gated_copy3_moves ? q4 : q5;
  (* keep = "true" *)
  always @(posedge clk)
    gated_copy4 <= step;
  always @(posedge clk)
    q6 <= gated_copy4_moves ? q5 : q6;
  assign line1 = q1;
  assign line2 = q2;
  assign line3 = q3;
  assign line4 = q4;
  assign line5 = q5;
  assign line6 = q6;
endmodule

module fiberdpd_matrix0_0(step, e0_0_2, e0_0_3, h0_0_xy_real, h0_0_xy_imaginary, h0_0_xy_plus, h0_0_xy_minus, h0_0_saturated, clk);
  input step;
  wire step;
  input [8:0] e0_0_2;
  wire [8:0] e0_0_2;
  input [8:0] e0_0_3;
  wire [8:0] e0_0_3;
  output [2:0] h0_0_xy_real;
  reg [2:0] h0_0_xy_real = 3'h0;
  output [2:0] h0_0_xy_imaginary;
  reg [2:0] h0_0_xy_imaginary = 3'h0;
  output [3:0] h0_0_xy_plus;
  reg [3:0] h0_0_xy_plus = 4'h0;
  output [3:0] h0_0_xy_minus;
  reg [3:0] h0_0_xy_minus = 4'h0;
  output h0_0_saturated;
  reg h0_0_saturated = 1'h0;
  input clk;
  wire clk;
  wire _00_;
  wire _01_;
  wire _02_;
  wire _04_;
  wire _05_;
  wire _06_;
  wire _07_;
  wire _11_;
  wire _12_;
  wire _13_;
  wire _14_;
  wire _15_;
  wire _21_;
  wire _22_;
  wire _24_;
  wire _28_;
  wire _29_;
  wire any8;
  wire [2:0] clipped1;
  wire [2:0] clipped4;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  reg saturated3 = 1'h0;
  reg saturated5 = 1'h0;
  wire [3:0] sum6;
  wire [3:0] sum7;
  assign _00_ = | e0_0_2[8:3];
  assign _11_ = & e0_0_2[8:3];
  assign _22_ = ~ _11_;
  assign _24_ = _00_ & _22_;
  assign _28_ = | e0_0_2[8:3];
  assign _29_ = & e0_0_2[8:3];
  assign _01_ = ~ _29_;
  assign _02_ = _28_ & _01_;
  assign _04_ = | e0_0_3[8:3];
  assign _05_ = & e0_0_3[8:3];
  assign _06_ = ~ _05_;
  assign _07_ = _04_ & _06_;
  assign _12_ = | e0_0_3[8:3];
  assign _13_ = & e0_0_3[8:3];
  assign _14_ = ~ _13_;
  assign _15_ = _12_ & _14_;
  assign _21_ = | { saturated5, saturated3 };
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    h0_0_xy_real <= enable_copy2 ? (_24_ ? (e0_0_2[8] ? 3'h4 : 3'h3) : e0_0_2[3:1]) : h0_0_xy_real;
  always @(posedge clk)
    saturated3 <= enable_copy2 ? _02_ : saturated3;
  always @(posedge clk)
    h0_0_xy_imaginary <= enable_copy2 ? (_07_ ? (e0_0_3[8] ? 3'h4 : 3'h3) : e0_0_3[3:1]) : h0_0_xy_imaginary;
  always @(posedge clk)
    saturated5 <= enable_copy2 ? _15_ : saturated5;
  always @(posedge clk)
    h0_0_xy_plus <= enable_copy2 ? { h0_0_xy_real[2], h0_0_xy_real } + { h0_0_xy_imaginary[2], h0_0_xy_imaginary } : h0_0_xy_plus;
  always @(posedge clk)
    h0_0_xy_minus <= enable_copy2 ? { h0_0_xy_real[2], h0_0_xy_real } - { h0_0_xy_imaginary[2], h0_0_xy_imaginary } : h0_0_xy_minus;
  always @(posedge clk)
    h0_0_saturated <= enable_copy2 ? _21_ : h0_0_saturated;
  assign clipped1 = h0_0_xy_real;
  assign clipped4 = h0_0_xy_imaginary;
  assign sum6 = h0_0_xy_plus;
  assign sum7 = h0_0_xy_minus;
  assign any8 = h0_0_saturated;
endmodule

module fiberdpd_operator_count(step, operator_flag1, operator_flag1_p1, operator_count, clk);
  input step;
  wire step;
  input operator_flag1;
  wire operator_flag1;
  input operator_flag1_p1;
  wire operator_flag1_p1;
  output [1:0] operator_count;
  reg [1:0] operator_count = 2'h0;
  input clk;
  wire clk;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  wire [1:0] sum1;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    operator_count <= enable_copy2 ? operator_flag1 + operator_flag1_p1 : operator_count;
  assign sum1 = operator_count;
endmodule

module fiberdpd_operator_flag1(step, h0_0_saturated, operator_flag1, clk);
  input step;
  wire step;
  input h0_0_saturated;
  wire h0_0_saturated;
  output operator_flag1;
  wire operator_flag1;
  input clk;
  wire clk;
  assign operator_flag1 = h0_0_saturated;
endmodule

module fiberdpd_output(step, gain, correction_xi, correction_xq, correction_yi, correction_yq, a_t2, output_xi, output_xq, output_yi, output_yq, clk);
  input step;
  wire step;
  input [11:0] gain;
  wire [11:0] gain;
  input [3:0] correction_xi;
  wire [3:0] correction_xi;
  input [3:0] correction_xq;
  wire [3:0] correction_xq;
  input [3:0] correction_yi;
  wire [3:0] correction_yi;
  input [3:0] correction_yq;
  wire [3:0] correction_yq;
  input [4:0] a_t2;
  wire [4:0] a_t2;
  output [9:0] output_xi;
  reg [9:0] output_xi = 10'h000;
  output [9:0] output_xq;
  reg [9:0] output_xq = 10'h000;
  output [9:0] output_yi;
  reg [9:0] output_yi = 10'h000;
  output [9:0] output_yq;
  reg [9:0] output_yq = 10'h000;
  input clk;
  wire clk;
  wire [15:0] _004_;
  wire [15:0] _009_;
  wire [1:0] _013_;
  wire [20:0] _015_;
  wire [1:0] _017_;
  wire [20:0] _019_;
  wire [1:0] _021_;
  wire [15:0] _022_;
  wire [20:0] _024_;
  wire [1:0] _026_;
  wire [20:0] _028_;
  wire [10:0] _030_;
  wire [10:0] _032_;
  wire [10:0] _035_;
  wire [10:0] _037_;
  wire [15:0] _042_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  reg [1:0] level18 = 2'h0;
  reg [1:0] level20 = 2'h0;
  reg [1:0] level22 = 2'h0;
  reg [1:0] level24 = 2'h0;
  reg [3:0] operand1 = 4'h0;
  reg [3:0] operand10 = 4'h0;
  reg [11:0] operand11 = 12'h000;
  reg [3:0] operand14 = 4'h0;
  reg [11:0] operand15 = 12'h000;
  reg [11:0] operand3 = 12'h000;
  reg [3:0] operand6 = 4'h0;
  reg [11:0] operand7 = 12'h000;
  reg [15:0] product12 = 16'h0000;
  reg [15:0] product13 = 16'h0000;
  reg [15:0] product16 = 16'h0000;
  reg [15:0] product17 = 16'h0000;
  reg [15:0] product4 = 16'h0000;
  reg [15:0] product5 = 16'h0000;
  reg [15:0] product8 = 16'h0000;
  reg [15:0] product9 = 16'h0000;
  wire [9:0] rounded26;
  wire [9:0] rounded27;
  wire [9:0] rounded28;
  wire [9:0] rounded29;
  reg [19:0] sum19 = 20'h00000;
  reg [19:0] sum21 = 20'h00000;
  reg [19:0] sum23 = 20'h00000;
  reg [19:0] sum25 = 20'h00000;
  always @(posedge clk)
    product12 <= enable_copy2 ? _004_ : product12;
  always @(posedge clk)
    product13 <= enable_copy2 ? product12 : product13;
  always @(posedge clk)
    operand14 <= enable_copy2 ? correction_yq : operand14;
  always @(posedge clk)
    operand15 <= enable_copy2 ? gain : operand15;
  always @(posedge clk)
    product16 <= enable_copy2 ? _009_ : product16;
  always @(posedge clk)
    product17 <= enable_copy2 ? product16 : product17;
  always @(posedge clk)
    level18 <= enable_copy2 ? _013_ : level18;
  always @(posedge clk)
    sum19 <= enable_copy2 ? _015_[19:0] : sum19;
  always @(posedge clk)
    level20 <= enable_copy2 ? _017_ : level20;
  always @(posedge clk)
    sum21 <= enable_copy2 ? _019_[19:0] : sum21;
  always @(posedge clk)
    level22 <= enable_copy2 ? _021_ : level22;
  always @(posedge clk)
    sum23 <= enable_copy2 ? _024_[19:0] : sum23;
  always @(posedge clk)
    level24 <= enable_copy2 ? _026_ : level24;
  always @(posedge clk)
    sum25 <= enable_copy2 ? _028_[19:0] : sum25;
  always @(posedge clk)
    output_xi <= enable_copy2 ? _030_[9:0] : output_xi;
  always @(posedge clk)
    output_xq <= enable_copy2 ? _032_[9:0] : output_xq;
  always @(posedge clk)
    output_yi <= enable_copy2 ? _035_[9:0] : output_yi;
  always @(posedge clk)
    output_yq <= enable_copy2 ? _037_[9:0] : output_yq;
  assign _022_ = $signed(operand1) * $signed({ 1'h0, operand3 });
  assign _042_ = $signed(operand6) * $signed({ 1'h0, operand7 });
  assign _004_ = $signed(operand10) * $signed({ 1'h0, operand11 });
  assign _009_ = $signed(operand14) * $signed({ 1'h0, operand15 });
  assign _013_ = { a_t2[1], 1'h1 } & { a_t2[0], a_t2[0] };
  assign _015_ = { level18[1], level18, 18'h00000 } - { product5[15], product5[15], product5[15], product5[15], product5[15], product5 };
  assign _017_ = { a_t2[2], 1'h1 } & { a_t2[0], a_t2[0] };
  assign _019_ = { level20[1], level20, 18'h00000 } - { product9[15], product9[15], product9[15], product9[15], product9[15], product9 };
  assign _021_ = { a_t2[3], 1'h1 } & { a_t2[0], a_t2[0] };
  assign _024_ = { level22[1], level22, 18'h00000 } - { product13[15], product13[15], product13[15], product13[15], product13[15], product13 };
  assign _026_ = { a_t2[4], 1'h1 } & { a_t2[0], a_t2[0] };
  assign _028_ = { level24[1], level24, 18'h00000 } - { product17[15], product17[15], product17[15], product17[15], product17[15], product17 };
  assign _030_ = { sum19[19], sum19[19:10] } + { 10'h000, sum19[9] };
  assign _032_ = { sum21[19], sum21[19:10] } + { 10'h000, sum21[9] };
  assign _035_ = { sum23[19], sum23[19:10] } + { 10'h000, sum23[9] };
  assign _037_ = { sum25[19], sum25[19:10] } + { 10'h000, sum25[9] };
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    operand1 <= enable_copy2 ? correction_xi : operand1;
  always @(posedge clk)
    operand3 <= enable_copy2 ? gain : operand3;
  always @(posedge clk)
    product4 <= enable_copy2 ? _022_ : product4;
  always @(posedge clk)
    product5 <= enable_copy2 ? product4 : product5;
  always @(posedge clk)
    operand6 <= enable_copy2 ? correction_xq : operand6;
  always @(posedge clk)
    operand7 <= enable_copy2 ? gain : operand7;
  always @(posedge clk)
    product8 <= enable_copy2 ? _042_ : product8;
  always @(posedge clk)
    product9 <= enable_copy2 ? product8 : product9;
  always @(posedge clk)
    operand10 <= enable_copy2 ? correction_yi : operand10;
  always @(posedge clk)
    operand11 <= enable_copy2 ? gain : operand11;
  assign rounded26 = output_xi;
  assign rounded27 = output_xq;
  assign rounded28 = output_yi;
  assign rounded29 = output_yq;
endmodule

module fiberdpd_pairs0(step, a, q0_4, q0_5, clk);
  input step;
  wire step;
  input [4:0] a;
  wire [4:0] a;
  output [1:0] q0_4;
  reg [1:0] q0_4 = 2'h0;
  output [1:0] q0_5;
  reg [1:0] q0_5 = 2'h0;
  input clk;
  wire clk;
  wire _00_;
  wire [7:0] _01_;
  wire _03_;
  wire [7:0] _04_;
  wire [7:0] _08_;
  wire _10_;
  wire [7:0] _11_;
  wire _15_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  wire [1:0] sum4;
  wire [1:0] sum7;
  reg table1 = 1'h0;
  reg table3 = 1'h0;
  reg table5 = 1'h0;
  reg table6 = 1'h0;
  assign _08_ = 7'h60 >> { _00_, a[3], a[1] };
  assign _11_ = 8'h90 >> { _10_, a[4], a[2] };
  assign _01_ = 7'h60 >> { _15_, a[3:2] };
  assign _04_ = 7'h60 >> { _03_, a[4], a[1] };
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    table1 <= enable_copy2 ? _08_[0] : table1;
  always @(posedge clk)
    table3 <= enable_copy2 ? _11_[0] : table3;
  always @(posedge clk)
    q0_4 <= enable_copy2 ? { table1, table1 } - { table3, table3 } : q0_4;
  always @(posedge clk)
    table5 <= enable_copy2 ? _01_[0] : table5;
  always @(posedge clk)
    table6 <= enable_copy2 ? _04_[0] : table6;
  always @(posedge clk)
    q0_5 <= enable_copy2 ? { table5, table5 } - { table6, table6 } : q0_5;
  assign sum4 = q0_4;
  assign sum7 = q0_5;
  assign _00_ = a[0];
  assign _10_ = a[0];
  assign _15_ = a[0];
  assign _03_ = a[0];
endmodule

module fiberdpd_registers(awaddr, awvalid, wdata, wstrb, wvalid, bready, araddr, arvalid, rready, saturations__operator, saturations__inner, saturations__correction, saturations__output, saturations__spectrum, saturations__dac, swap_done, rst, restore, changed, step, clearing
, awready, settings__GAIN, settings__LEVEL, settings__CHANNELS, swap, write, bvalid, bresp, arready, rvalid, rdata, rresp, clk);
  input [8:0] awaddr;
  wire [8:0] awaddr;
  input awvalid;
  wire awvalid;
  input [31:0] wdata;
  wire [31:0] wdata;
  input [3:0] wstrb;
  wire [3:0] wstrb;
  input wvalid;
  wire wvalid;
  input bready;
  wire bready;
  input [8:0] araddr;
  wire [8:0] araddr;
  input arvalid;
  wire arvalid;
  input rready;
  wire rready;
  input [1:0] saturations__operator;
  wire [1:0] saturations__operator;
  input saturations__inner;
  wire saturations__inner;
  input [1:0] saturations__correction;
  wire [1:0] saturations__correction;
  input saturations__output;
  wire saturations__output;
  input [1:0] saturations__spectrum;
  wire [1:0] saturations__spectrum;
  input [3:0] saturations__dac;
  wire [3:0] saturations__dac;
  input swap_done;
  wire swap_done;
  input rst;
  wire rst;
  output restore;
  wire restore;
  output changed;
  wire changed;
  input step;
  wire step;
  input clearing;
  wire clearing;
  output awready;
  reg awready = 1'h0;
  output [11:0] settings__GAIN;
  reg [11:0] settings__GAIN = 12'h000;
  output [11:0] settings__LEVEL;
  reg [11:0] settings__LEVEL = 12'h000;
  output [5:0] settings__CHANNELS;
  reg [5:0] settings__CHANNELS = 6'h00;
  output swap;
  reg swap = 1'h0;
  output [41:0] write;
  reg [41:0] write = 42'h00000000000;
  output bvalid;
  reg bvalid = 1'h0;
  output [1:0] bresp;
  reg [1:0] bresp = 2'h0;
  output arready;
  reg arready = 1'h0;
  output rvalid;
  reg rvalid = 1'h0;
  output [31:0] rdata;
  reg [31:0] rdata = 32'd0;
  output [1:0] rresp;
  reg [1:0] rresp = 2'h0;
  input clk;
  wire clk;
  wire _000_;
  wire _001_;
  wire [1:0] _002_;
  wire _003_;
  wire _004_;
  wire _005_;
  wire _006_;
  wire _007_;
  wire _008_;
  wire _009_;
  wire _010_;
  wire _011_;
  wire [7:0] _012_;
  wire _013_;
  wire _014_;
  wire _015_;
  wire _016_;
  wire _017_;
  wire _018_;
  wire _019_;
  wire _020_;
  wire _021_;
  wire _022_;
  wire _023_;
  wire _024_;
  wire _025_;
  wire _026_;
  wire _027_;
  wire _028_;
  wire _029_;
  wire _030_;
  wire [30:0] _031_;
  wire _032_;
  wire [30:0] _033_;
  wire _034_;
  wire [31:0] _035_;
  wire [31:0] _036_;
  wire [24:0] _037_;
  wire [31:0] _038_;
  wire [6:0] _039_;
  wire [31:0] _040_;
  wire _041_;
  wire [31:0] _042_;
  wire [11:0] _043_;
  wire [31:0] _044_;
  wire _045_;
  wire [1:0] _046_;
  wire [31:0] _047_;
  wire _048_;
  wire [31:0] _049_;
  wire [30:0] _050_;
  wire [31:0] _051_;
  wire [31:0] _052_;
  wire [31:0] _053_;
  wire [31:0] _054_;
  wire [31:0] _055_;
  wire [7:0] _056_;
  wire [31:0] _057_;
  wire [31:0] _058_;
  wire [31:0] _059_;
  wire [31:0] _060_;
  wire [31:0] _061_;
  wire [31:0] _062_;
  wire [31:0] _063_;
  wire [31:0] _064_;
  wire [31:0] _065_;
  wire [31:0] _066_;
  wire _067_;
  wire [18:0] _068_;
  wire [31:0] _069_;
  wire [11:0] _070_;
  wire [31:0] _071_;
  wire [5:0] _072_;
  wire [31:0] _073_;
  wire _074_;
  wire [1:0] _075_;
  wire _076_;
  wire _077_;
  wire [7:0] _078_;
  wire _079_;
  wire _080_;
  wire _081_;
  wire _082_;
  wire _083_;
  wire [6:0] _084_;
  wire [31:0] _085_;
  wire [3:0] _086_;
  wire _087_;
  wire _088_;
  wire [11:0] _089_;
  wire _090_;
  wire [11:0] _091_;
  wire [11:0] _092_;
  wire _093_;
  wire [11:0] _094_;
  wire [11:0] _095_;
  wire _096_;
  wire [5:0] _097_;
  wire [5:0] _098_;
  wire _099_;
  wire _100_;
  wire _101_;
  wire [1:0] _102_;
  wire _103_;
  wire [1:0] _104_;
  wire _105_;
  wire [1:0] _106_;
  wire [3:0] _107_;
  wire _108_;
  wire _109_;
  wire _110_;
  wire _111_;
  wire _112_;
  wire _113_;
  wire [31:0] _114_;
  wire [31:0] _115_;
  wire _116_;
  wire [41:0] _117_;
  wire _118_;
  wire _119_;
  wire [1:0] _120_;
  wire _121_;
  wire _122_;
  wire _123_;
  wire [19:0] _124_;
  wire _125_;
  wire [31:0] _126_;
  wire [1:0] _127_;
  wire [7:0] _128_;
  wire _129_;
  wire [7:0] _130_;
  wire _131_;
  wire _132_;
  wire _133_;
  wire [7:0] _134_;
  wire _135_;
  wire _136_;
  wire _137_;
  wire _138_;
  wire _139_;
  wire [32:0] _140_;
  wire [32:0] _141_;
  wire [32:0] _142_;
  wire [32:0] _143_;
  wire [32:0] _144_;
  wire [32:0] _145_;
  wire [32:0] _146_;
  wire _147_;
  wire [32:0] _148_;
  wire [32:0] _149_;
  wire [32:0] _150_;
  wire [32:0] _151_;
  wire [32:0] _152_;
  wire [32:0] _153_;
  wire [32:0] _154_;
  wire [32:0] _155_;
  wire [32:0] _156_;
  wire [32:0] _157_;
  wire _158_;
  wire [32:0] _159_;
  wire _160_;
  wire _161_;
  wire _162_;
  wire _163_;
  wire _164_;
  wire _165_;
  wire _166_;
  wire _167_;
  wire _168_;
  wire _169_;
  wire _170_;
  wire _171_;
  wire _172_;
  wire _173_;
  wire _174_;
  wire _175_;
  wire _176_;
  wire _177_;
  wire _178_;
  wire _179_;
  wire _180_;
  wire _181_;
  wire [7:0] _182_;
  wire _183_;
  wire _184_;
  wire _185_;
  wire [7:0] _186_;
  wire _187_;
  wire _188_;
  wire _189_;
  wire [7:0] _190_;
  wire _191_;
  wire _192_;
  wire _193_;
  wire _194_;
  wire [7:0] _195_;
  wire _196_;
  wire [31:0] _197_;
  wire _198_;
  wire _199_;
  wire _200_;
  wire _201_;
  wire _202_;
  wire _203_;
  wire _204_;
  wire [3:0] _205_;
  wire [7:0] _206_;
  wire _207_;
  wire _208_;
  wire _209_;
  wire _210_;
  wire _211_;
  wire _212_;
  wire _213_;
  wire _214_;
  wire _215_;
  wire [11:0] _216_;
  wire _217_;
  wire [11:0] _218_;
  wire _219_;
  wire _220_;
  wire _221_;
  wire _222_;
  wire _223_;
  wire _224_;
  wire _225_;
  wire [3:0] _226_;
  wire _227_;
  wire [3:0] _228_;
  wire _229_;
  wire [31:0] _230_;
  wire _231_;
  wire [31:0] _232_;
  wire _233_;
  wire [6:0] _234_;
  wire _235_;
  wire [6:0] _236_;
  wire _237_;
  wire _238_;
  wire _239_;
  wire _240_;
  wire _241_;
  wire [1:0] _242_;
  wire _243_;
  wire [1:0] _244_;
  wire _245_;
  wire [31:0] _246_;
  wire _247_;
  wire [31:0] _248_;
  wire _249_;
  wire _250_;
  wire _251_;
  wire _252_;
  wire _253_;
  wire _254_;
  wire _255_;
  wire [19:0] _256_;
  wire _257_;
  wire _258_;
  wire _259_;
  wire _260_;
  wire _261_;
  wire [1:0] _262_;
  wire _263_;
  wire [1:0] _264_;
  wire _265_;
  wire _266_;
  wire _267_;
  wire _268_;
  wire _269_;
  wire _270_;
  wire _271_;
  wire _272_;
  wire _273_;
  wire [41:0] _274_;
  wire _275_;
  wire _276_;
  wire _277_;
  wire [31:0] _278_;
  wire _279_;
  wire [31:0] _280_;
  wire _281_;
  wire _282_;
  wire _283_;
  wire _284_;
  wire _285_;
  wire _286_;
  wire _287_;
  wire _288_;
  wire _289_;
  wire [3:0] _290_;
  wire _291_;
  wire [1:0] _292_;
  wire _293_;
  wire _294_;
  wire _295_;
  wire [1:0] _296_;
  wire _297_;
  wire _298_;
  wire _299_;
  wire [1:0] _300_;
  wire _301_;
  wire _302_;
  wire _303_;
  wire _304_;
  wire _305_;
  wire [5:0] _306_;
  wire _307_;
  wire [5:0] _308_;
  wire _309_;
  wire _310_;
  wire _311_;
  wire [11:0] _312_;
  wire _313_;
  wire [11:0] _314_;
  reg [6:0] address = 7'h00;
  reg bypass = 1'h0;
  reg [19:0] chosen = 20'h00000;
  reg clear_counters = 1'h1;
  reg [31:0] data = 32'd0;
  reg in_bank = 1'h0;
  reg [31:0] load_hash = 32'd1730017651;
  reg [1:0] more_correction = 2'h0;
  reg [3:0] more_dac = 4'h0;
  reg more_inner = 1'h0;
  reg [1:0] more_operator = 2'h0;
  reg more_output = 1'h0;
  reg [1:0] more_spectrum = 2'h0;
  reg reading = 1'h0;
  reg running = 1'h0;
  reg [31:0] saturated_correction = 32'd0;
  reg [31:0] saturated_dac = 32'd0;
  reg [31:0] saturated_inner = 32'd0;
  reg [31:0] saturated_operator = 32'd0;
  reg [31:0] saturated_output = 32'd0;
  reg [31:0] saturated_spectrum = 32'd0;
  reg [3:0] strobes = 4'h0;
  reg swapping = 1'h0;
  reg [31:0] table_hash = 32'd1730017651;
  reg unsent = 1'h0;
  reg [5:0] wanted_channels = 6'h00;
  reg [11:0] wanted_gain = 12'h400;
  reg [11:0] wanted_level = 12'h400;
  wire wready;
  reg writing = 1'h0;
  reg writing_14 = 1'h0;
  reg writing_18 = 1'h0;
  reg writing_20 = 1'h0;
  reg writing_28 = 1'h0;
  reg writing_50 = 1'h0;
  reg writing_54 = 1'h0;
  assign _000_ = awvalid & wvalid;
  assign _111_ = ~ awready;
  assign _136_ = _000_ & _111_;
  assign _147_ = ~ writing;
  assign _158_ = _136_ & _147_;
  assign _169_ = ~ bvalid;
  assign _180_ = _158_ & _169_;
  assign _191_ = awaddr[8:2] == 3'h5;
  assign _202_ = awready & _191_;
  assign _001_ = writing_14 & strobes[0];
  assign _012_ = _001_ ? data[7:0] : { 7'h00, bypass };
  assign _023_ = awaddr[8:2] == 3'h6;
  assign _034_ = awready & _023_;
  assign _045_ = writing_18 & strobes[0];
  assign _056_ = _045_ ? data[7:0] : wanted_gain[7:0];
  assign _067_ = writing_18 & strobes[1];
  assign _078_ = _067_ ? data[15:8] : { 4'h0, wanted_gain[11:8] };
  assign _089_ = bypass ? 12'h000 : wanted_gain;
  assign _100_ = awaddr[8:2] == 5'h14;
  assign _112_ = awready & _100_;
  assign _123_ = writing_50 & strobes[0];
  assign _128_ = _123_ ? data[7:0] : wanted_level[7:0];
  assign _129_ = writing_50 & strobes[1];
  assign _130_ = _129_ ? data[15:8] : { 4'h0, wanted_level[11:8] };
  assign _131_ = awaddr[8:2] == 5'h15;
  assign _132_ = awready & _131_;
  assign _133_ = writing_54 & strobes[0];
  assign _134_ = _133_ ? data[7:0] : { 2'h0, wanted_channels };
  assign _135_ = awaddr[8:2] == 4'h8;
  assign _137_ = awready & _135_;
  assign _138_ = writing_20 & strobes[0];
  assign _139_ = _138_ & data[0];
  assign _140_ = saturated_operator + more_operator;
  assign _141_ = saturated_operator[31] ? { 1'h0, saturated_operator } : _140_;
  assign _142_ = clear_counters ? 33'h000000000 : _141_;
  assign _143_ = saturated_inner + more_inner;
  assign _144_ = saturated_inner[31] ? { 1'h0, saturated_inner } : _143_;
  assign _145_ = clear_counters ? 33'h000000000 : _144_;
  assign _146_ = saturated_correction + more_correction;
  assign _148_ = saturated_correction[31] ? { 1'h0, saturated_correction } : _146_;
  assign _149_ = clear_counters ? 33'h000000000 : _148_;
  assign _150_ = saturated_output + more_output;
  assign _151_ = saturated_output[31] ? { 1'h0, saturated_output } : _150_;
  assign _152_ = clear_counters ? 33'h000000000 : _151_;
  assign _153_ = saturated_spectrum + more_spectrum;
  assign _154_ = saturated_spectrum[31] ? { 1'h0, saturated_spectrum } : _153_;
  assign _155_ = clear_counters ? 33'h000000000 : _154_;
  assign _156_ = saturated_dac + more_dac;
  assign _157_ = saturated_dac[31] ? { 1'h0, saturated_dac } : _156_;
  assign _159_ = clear_counters ? 33'h000000000 : _157_;
  assign _160_ = writing_20 & strobes[0];
  assign _161_ = _160_ & data[1];
  assign _162_ = ~ swapping;
  assign _163_ = _161_ & _162_;
  assign _164_ = ~ step;
  assign _165_ = unsent & _164_;
  assign _166_ = _163_ | _165_;
  assign _167_ = unsent & step;
  assign _168_ = writing_20 & strobes[0];
  assign _170_ = _168_ & data[1];
  assign _171_ = ~ swapping;
  assign _172_ = _170_ & _171_;
  assign _173_ = ~ swap_done;
  assign _174_ = swapping & _173_;
  assign _175_ = _172_ | _174_;
  assign _176_ = awaddr[8:2] == 4'ha;
  assign _177_ = awready & _176_;
  assign _178_ = ~ swapping;
  assign _179_ = writing_28 & _178_;
  assign _181_ = _179_ & strobes[0];
  assign _182_ = _181_ ? data[7:0] : load_hash[7:0];
  assign _183_ = ~ swapping;
  assign _184_ = writing_28 & _183_;
  assign _185_ = _184_ & strobes[1];
  assign _186_ = _185_ ? data[15:8] : load_hash[15:8];
  assign _187_ = ~ swapping;
  assign _188_ = writing_28 & _187_;
  assign _189_ = _188_ & strobes[2];
  assign _190_ = _189_ ? data[23:16] : load_hash[23:16];
  assign _192_ = ~ swapping;
  assign _193_ = writing_28 & _192_;
  assign _194_ = _193_ & strobes[3];
  assign _195_ = _194_ ? data[31:24] : load_hash[31:24];
  assign _196_ = swap_done & swapping;
  assign _197_ = _196_ ? load_hash : table_hash;
  assign _198_ = awaddr[8:2] >= 7'h40;
  assign _199_ = awready & _198_;
  assign _200_ = awaddr[8:2] < 7'h78;
  assign _201_ = _199_ & _200_;
  assign _203_ = ~ swapping;
  assign _204_ = in_bank & _203_;
  assign _205_ = _204_ ? strobes : 4'h0;
  assign _206_ = address - 7'h40;
  assign _207_ = | { writing_54, writing_50, writing_18, writing_14 };
  assign _208_ = _207_ | writing_20;
  assign _209_ = in_bank | writing_28;
  assign _210_ = ~ swapping;
  assign _211_ = _209_ & _210_;
  assign _212_ = _208_ | _211_;
  assign _002_ = _212_ ? 2'h0 : 2'h2;
  assign _003_ = ~ arready;
  assign _004_ = arvalid & _003_;
  assign _005_ = ~ reading;
  assign _006_ = _004_ & _005_;
  assign _007_ = ~ rvalid;
  assign _008_ = _006_ & _007_;
  assign _009_ = ! araddr[8:2];
  assign _010_ = araddr[8:2] == 1'h1;
  assign _011_ = araddr[8:2] == 2'h2;
  assign _013_ = araddr[8:2] == 2'h3;
  assign _014_ = araddr[8:2] == 3'h4;
  assign _015_ = araddr[8:2] == 3'h5;
  assign _016_ = araddr[8:2] == 3'h6;
  assign _017_ = araddr[8:2] == 3'h7;
  assign _018_ = araddr[8:2] == 4'h8;
  assign _019_ = araddr[8:2] == 4'h9;
  assign _020_ = araddr[8:2] == 4'ha;
  assign _021_ = araddr[8:2] == 4'hc;
  assign _022_ = araddr[8:2] == 4'hd;
  assign _024_ = araddr[8:2] == 4'he;
  assign _025_ = araddr[8:2] == 4'hf;
  assign _026_ = araddr[8:2] == 5'h11;
  assign _027_ = araddr[8:2] == 5'h12;
  assign _028_ = araddr[8:2] == 5'h13;
  assign _029_ = araddr[8:2] == 5'h14;
  assign _030_ = araddr[8:2] == 5'h15;
  assign _031_ = chosen[0] ? 31'h46445044 : 31'h00000000;
  assign _032_ = chosen[1] ? 1'h1 : 1'h0;
  assign _033_ = _031_ | { 30'h00000000, _032_ };
  assign _035_ = chosen[2] ? table_hash : 32'd0;
  assign _036_ = { 1'h0, _033_ } | _035_;
  assign _037_ = chosen[3] ? 25'h1000602 : 25'h0000000;
  assign _038_ = _036_ | { 7'h00, _037_ };
  assign _039_ = chosen[4] ? 7'h4c : 7'h00;
  assign _040_ = _038_ | { 25'h0000000, _039_ };
  assign _041_ = chosen[5] ? bypass : 1'h0;
  assign _042_ = _040_ | { 31'h00000000, _041_ };
  assign _043_ = chosen[6] ? wanted_gain : 12'h000;
  assign _044_ = _042_ | { 20'h00000, _043_ };
  assign _046_ = chosen[7] ? { swapping, clearing } : 2'h0;
  assign _047_ = _044_ | { 30'h00000000, _046_ };
  assign _050_ = chosen[9] ? 31'h47113f15 : 31'h00000000;
  assign _051_ = _049_ | { 1'h0, _050_ };
  assign _052_ = chosen[10] ? load_hash : 32'd0;
  assign _053_ = _051_ | _052_;
  assign _054_ = chosen[11] ? saturated_operator : 32'd0;
  assign _055_ = _053_ | _054_;
  assign _057_ = chosen[12] ? saturated_inner : 32'd0;
  assign _058_ = _055_ | _057_;
  assign _059_ = chosen[13] ? saturated_correction : 32'd0;
  assign _060_ = _058_ | _059_;
  assign _061_ = chosen[14] ? saturated_output : 32'd0;
  assign _062_ = _060_ | _061_;
  assign _063_ = chosen[15] ? saturated_spectrum : 32'd0;
  assign _064_ = _062_ | _063_;
  assign _065_ = chosen[16] ? saturated_dac : 32'd0;
  assign _066_ = _064_ | _065_;
  assign _068_ = chosen[17] ? 19'h40003 : 19'h00000;
  assign _069_ = _066_ | { 13'h0000, _068_ };
  assign _070_ = chosen[18] ? wanted_level : 12'h000;
  assign _071_ = _069_ | { 20'h00000, _070_ };
  assign _072_ = chosen[19] ? wanted_channels : 6'h00;
  assign _073_ = _071_ | { 26'h0000000, _072_ };
  assign _074_ = | chosen;
  assign _075_ = _074_ ? 2'h0 : 2'h2;
  assign restore = ~ running;
  assign _076_ = | { writing_54, writing_50, writing_18, writing_14 };
  assign _077_ = writing_20 & strobes[0];
  assign _079_ = _077_ & data[1];
  assign _080_ = ~ swapping;
  assign _081_ = _079_ & _080_;
  assign changed = _076_ | _081_;
  always @(posedge clk)
    awready <= _082_;
  always @(posedge clk)
    writing <= _083_;
  always @(posedge clk)
    address <= _084_;
  always @(posedge clk)
    data <= _085_;
  always @(posedge clk)
    strobes <= _086_;
  always @(posedge clk)
    writing_14 <= _087_;
  always @(posedge clk)
    bypass <= _088_;
  always @(posedge clk)
    writing_18 <= _090_;
  always @(posedge clk)
    wanted_gain <= _091_;
  always @(posedge clk)
    settings__GAIN <= _092_;
  always @(posedge clk)
    writing_50 <= _093_;
  always @(posedge clk)
    wanted_level <= _094_;
  always @(posedge clk)
    settings__LEVEL <= _095_;
  always @(posedge clk)
    writing_54 <= _096_;
  always @(posedge clk)
    wanted_channels <= _097_;
  always @(posedge clk)
    settings__CHANNELS <= _098_;
  always @(posedge clk)
    writing_20 <= _099_;
  always @(posedge clk)
    clear_counters <= _101_;
  always @(posedge clk)
    more_operator <= _102_;
  always @(posedge clk)
    saturated_operator <= _142_[31:0];
  always @(posedge clk)
    more_inner <= _103_;
  always @(posedge clk)
    saturated_inner <= _145_[31:0];
  always @(posedge clk)
    more_correction <= _104_;
  always @(posedge clk)
    saturated_correction <= _149_[31:0];
  always @(posedge clk)
    more_output <= _105_;
  always @(posedge clk)
    saturated_output <= _152_[31:0];
  always @(posedge clk)
    more_spectrum <= _106_;
  always @(posedge clk)
    saturated_spectrum <= _155_[31:0];
  always @(posedge clk)
    more_dac <= _107_;
  always @(posedge clk)
    saturated_dac <= _159_[31:0];
  always @(posedge clk)
    unsent <= _108_;
  always @(posedge clk)
    swap <= _109_;
  always @(posedge clk)
    swapping <= _110_;
  always @(posedge clk)
    writing_28 <= _113_;
  always @(posedge clk)
    load_hash <= _114_;
  always @(posedge clk)
    table_hash <= _115_;
  always @(posedge clk)
    in_bank <= _116_;
  always @(posedge clk)
    write <= _117_;
  always @(posedge clk)
    running <= _118_;
  always @(posedge clk)
    bvalid <= _119_;
  always @(posedge clk)
    bresp <= _120_;
  always @(posedge clk)
    arready <= _121_;
  always @(posedge clk)
    reading <= _122_;
  always @(posedge clk)
    chosen <= _124_;
  always @(posedge clk)
    rvalid <= _125_;
  always @(posedge clk)
    rdata <= _126_;
  always @(posedge clk)
    rresp <= _127_;
  assign _214_ = _215_ ? 1'h0 : _112_;
  assign _216_ = _217_ ? 12'h000 : _089_;
  assign _218_ = _219_ ? 12'h400 : { _078_[3:0], _056_ };
  assign _220_ = _221_ ? 1'h0 : _034_;
  assign _222_ = _223_ ? 1'h0 : _012_[0];
  assign _224_ = _225_ ? 1'h0 : _202_;
  assign _226_ = _227_ ? wstrb : strobes;
  assign _228_ = _229_ ? 4'h0 : _226_;
  assign _230_ = _231_ ? wdata : data;
  assign _232_ = _233_ ? 32'd0 : _230_;
  assign _234_ = _235_ ? awaddr[8:2] : address;
  assign _236_ = _237_ ? 7'h00 : _234_;
  assign _238_ = _239_ ? 1'h0 : awready;
  assign _240_ = _241_ ? 1'h0 : _180_;
  assign _242_ = _243_ ? _075_ : rresp;
  assign _244_ = _245_ ? 2'h0 : _242_;
  assign _246_ = _247_ ? _073_ : rdata;
  assign _248_ = _249_ ? 32'd0 : _246_;
  assign _250_ = _251_ ? 1'h0 : rvalid;
  assign _252_ = _253_ ? 1'h1 : _250_;
  assign _254_ = _255_ ? 1'h0 : _252_;
  assign _256_ = _257_ ? 20'h00000 : { _030_, _029_, _028_, _027_, _026_, _025_, _024_, _022_, _021_, _020_, _019_, _018_, _017_, _016_, _015_, _014_, _013_, _011_, _010_, _009_ };
  assign _258_ = _259_ ? 1'h0 : arready;
  assign _260_ = _261_ ? 1'h0 : _008_;
  assign _262_ = _263_ ? _002_ : bresp;
  assign _264_ = _265_ ? 2'h0 : _262_;
  assign _266_ = _267_ ? 1'h0 : bvalid;
  assign _268_ = _269_ ? 1'h1 : _266_;
  assign _270_ = _271_ ? 1'h0 : _268_;
  assign _272_ = _273_ ? 1'h0 : 1'h1;
  assign _274_ = _275_ ? 42'h00000000000 : { _206_[5:0], data, _205_ };
  assign _276_ = _277_ ? 1'h0 : _201_;
  assign _278_ = _279_ ? 32'd1730017651 : _197_;
  assign _280_ = _281_ ? 32'd1730017651 : { _195_, _190_, _186_, _182_ };
  assign _282_ = _283_ ? 1'h0 : _177_;
  assign _284_ = _285_ ? 1'h0 : _175_;
  assign _286_ = _287_ ? 1'h0 : _167_;
  assign _288_ = _289_ ? 1'h0 : _166_;
  assign _290_ = _291_ ? 4'h0 : saturations__dac;
  assign _292_ = _293_ ? 2'h0 : saturations__spectrum;
  assign _294_ = _295_ ? 1'h0 : saturations__output;
  assign _296_ = _297_ ? 2'h0 : saturations__correction;
  assign _298_ = _299_ ? 1'h0 : saturations__inner;
  assign _300_ = _301_ ? 2'h0 : saturations__operator;
  assign _302_ = _303_ ? 1'h1 : _139_;
  assign _304_ = _305_ ? 1'h0 : _137_;
  assign _306_ = _307_ ? 6'h00 : wanted_channels;
  assign _308_ = _309_ ? 6'h00 : _134_[5:0];
  assign _310_ = _311_ ? 1'h0 : _132_;
  assign _312_ = _313_ ? 12'h000 : wanted_level;
  assign _314_ = _213_ ? 12'h400 : { _130_[3:0], _128_ };
  assign wready = awready;
  assign _243_ = reading;
  assign _245_ = rst;
  assign _127_ = _244_;
  assign _247_ = reading;
  assign _249_ = rst;
  assign _126_ = _248_;
  assign _251_ = rready;
  assign _253_ = reading;
  assign _255_ = rst;
  assign _125_ = _254_;
  assign _257_ = rst;
  assign _124_ = _256_;
  assign _259_ = rst;
  assign _122_ = _258_;
  assign _261_ = rst;
  assign _121_ = _260_;
  assign _263_ = writing;
  assign _265_ = rst;
  assign _120_ = _264_;
  assign _267_ = bready;
  assign _269_ = writing;
  assign _271_ = rst;
  assign _119_ = _270_;
  assign _273_ = rst;
  assign _118_ = _272_;
  assign _275_ = rst;
  assign _117_ = _274_;
  assign _277_ = rst;
  assign _116_ = _276_;
  assign _279_ = rst;
  assign _115_ = _278_;
  assign _281_ = rst;
  assign _114_ = _280_;
  assign _283_ = rst;
  assign _113_ = _282_;
  assign _285_ = rst;
  assign _110_ = _284_;
  assign _287_ = rst;
  assign _109_ = _286_;
  assign _289_ = rst;
  assign _108_ = _288_;
  assign _291_ = rst;
  assign _107_ = _290_;
  assign _293_ = rst;
  assign _106_ = _292_;
  assign _295_ = rst;
  assign _105_ = _294_;
  assign _297_ = rst;
  assign _104_ = _296_;
  assign _299_ = rst;
  assign _103_ = _298_;
  assign _301_ = rst;
  assign _102_ = _300_;
  assign _303_ = rst;
  assign _101_ = _302_;
  assign _305_ = rst;
  assign _099_ = _304_;
  assign _307_ = rst;
  assign _098_ = _306_;
  assign _309_ = rst;
  assign _097_ = _308_;
  assign _311_ = rst;
  assign _096_ = _310_;
  assign _313_ = rst;
  assign _095_ = _312_;
  assign _213_ = rst;
  assign _094_ = _314_;
  assign _215_ = rst;
  assign _093_ = _214_;
  assign _217_ = rst;
  assign _092_ = _216_;
  assign _219_ = rst;
  assign _091_ = _218_;
  assign _221_ = rst;
  assign _090_ = _220_;
  assign _223_ = rst;
  assign _088_ = _222_;
  assign _225_ = rst;
  assign _087_ = _224_;
  assign _227_ = awready;
  assign _229_ = rst;
  assign _086_ = _228_;
  assign _231_ = awready;
  assign _233_ = rst;
  assign _085_ = _232_;
  assign _235_ = awready;
  assign _237_ = rst;
  assign _084_ = _236_;
  assign _239_ = rst;
  assign _083_ = _238_;
  assign _241_ = rst;
  assign _082_ = _240_;
  assign _048_ = 1'h0;
  assign _049_ = _047_;
endmodule

module fiberdpd_runs0_0(step, q0_4_sum_p2, q0_4_sum_m3, swap_t1, clear, loaded2, restore, q0_5_sum_p2, q0_5_sum_m3, e0_0_2, e0_0_3, clk);
  input step;
  wire step;
  input [3:0] q0_4_sum_p2;
  wire [3:0] q0_4_sum_p2;
  input [3:0] q0_4_sum_m3;
  wire [3:0] q0_4_sum_m3;
  input swap_t1;
  wire swap_t1;
  input clear;
  wire clear;
  input [5:0] loaded2;
  wire [5:0] loaded2;
  input restore;
  wire restore;
  input [3:0] q0_5_sum_p2;
  wire [3:0] q0_5_sum_p2;
  input [3:0] q0_5_sum_m3;
  wire [3:0] q0_5_sum_m3;
  output [8:0] e0_0_2;
  reg [8:0] e0_0_2 = 9'h000;
  output [8:0] e0_0_3;
  reg [8:0] e0_0_3 = 9'h000;
  input clk;
  wire clk;
  wire [4:0] _00_;
  wire [9:0] _03_;
  wire [9:0] _06_;
  wire [9:0] _08_;
  wire _10_;
  wire _12_;
  wire [9:0] _16_;
  wire [4:0] _19_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy4 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy7 = 1'h0;
  wire [5:0] in_use2_1;
  wire load1_copy3;
  reg [3:0] operand11 = 4'h0;
  reg [3:0] operand6 = 4'h0;
  reg [8:0] product12 = 9'h000;
  reg [8:0] product13 = 9'h000;
  reg [8:0] product8 = 9'h000;
  reg [8:0] product9 = 9'h000;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg restore_copy5 = 1'h0;
  reg [3:0] sum1 = 4'h0;
  reg [3:0] sum10 = 4'h0;
  wire [8:0] sum14;
  wire [8:0] sum15;
  reg [5:0] value2_1 = 6'h02;
  assign _00_ = { q0_4_sum_p2[3], q0_4_sum_p2 } - { q0_4_sum_m3[3], q0_4_sum_m3 };
  assign _16_ = $signed(operand6) * $signed(value2_1);
  assign _19_ = { q0_5_sum_p2[3], q0_5_sum_p2 } - { q0_5_sum_m3[3], q0_5_sum_m3 };
  assign _03_ = $signed(operand11) * $signed(value2_1);
  assign _06_ = { product9[8], product9 } + 10'h001;
  assign _08_ = { product13[8], product13 } + 10'h001;
  assign _10_ = ~ clear;
  assign _12_ = swap_t1 & _10_;
  assign load1_copy3 = _12_ & enable_copy4;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    sum1 <= enable_copy2 ? _00_[3:0] : sum1;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy4 <= step;
  (* keep = "true" *)
  always @(posedge clk)
    restore_copy5 <= restore;
  always @(posedge clk)
    value2_1 <= restore_copy5 ? 6'h02 : (load1_copy3 ? loaded2 : value2_1);
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy7 <= step;
  always @(posedge clk)
    operand6 <= enable_copy7 ? sum1 : operand6;
  always @(posedge clk)
    product8 <= enable_copy7 ? _16_[8:0] : product8;
  always @(posedge clk)
    product9 <= enable_copy7 ? product8 : product9;
  always @(posedge clk)
    sum10 <= enable_copy7 ? _19_[3:0] : sum10;
  always @(posedge clk)
    operand11 <= enable_copy7 ? sum10 : operand11;
  always @(posedge clk)
    product12 <= enable_copy7 ? _03_[8:0] : product12;
  always @(posedge clk)
    product13 <= enable_copy7 ? product12 : product13;
  always @(posedge clk)
    e0_0_2 <= enable_copy7 ? _06_[8:0] : e0_0_2;
  always @(posedge clk)
    e0_0_3 <= enable_copy7 ? _08_[8:0] : e0_0_3;
  assign in_use2_1 = value2_1;
  assign sum14 = e0_0_2;
  assign sum15 = e0_0_3;
endmodule

module fiberdpd_samples_xi(step, samples_xi_turns_p5_t1, samples_xi_turns_p4_t1, samples_xi_turns_p3_t1, samples_xi_turns_p2_t1, load, samples_xi_turns_p1_t1, samples_xi_turns_t1, samples_xi_0, samples_xi_1, samples_xi_2, clk);
  input step;
  wire step;
  input [13:0] samples_xi_turns_p5_t1;
  wire [13:0] samples_xi_turns_p5_t1;
  input [13:0] samples_xi_turns_p4_t1;
  wire [13:0] samples_xi_turns_p4_t1;
  input [13:0] samples_xi_turns_p3_t1;
  wire [13:0] samples_xi_turns_p3_t1;
  input [13:0] samples_xi_turns_p2_t1;
  wire [13:0] samples_xi_turns_p2_t1;
  input load;
  wire load;
  input [13:0] samples_xi_turns_p1_t1;
  wire [13:0] samples_xi_turns_p1_t1;
  input [13:0] samples_xi_turns_t1;
  wire [13:0] samples_xi_turns_t1;
  output [13:0] samples_xi_0;
  reg [13:0] samples_xi_0 = 14'h0000;
  output [13:0] samples_xi_1;
  reg [13:0] samples_xi_1 = 14'h0000;
  output [13:0] samples_xi_2;
  reg [13:0] samples_xi_2 = 14'h0000;
  input clk;
  wire clk;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg load6 = 1'h0;
  reg [13:0] word1 = 14'h0000;
  reg [13:0] word3 = 14'h0000;
  reg [13:0] word4 = 14'h0000;
  wire [13:0] word7;
  wire [13:0] word8;
  wire [13:0] word9;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    word1 <= enable_copy2 ? samples_xi_turns_p5_t1 : word1;
  always @(posedge clk)
    word3 <= enable_copy2 ? samples_xi_turns_p4_t1 : word3;
  always @(posedge clk)
    word4 <= enable_copy2 ? samples_xi_turns_p3_t1 : word4;
  (* keep = "true" *)
  always @(posedge clk)
    load6 <= enable_copy2 ? load : load6;
  always @(posedge clk)
    samples_xi_2 <= enable_copy2 ? (load6 ? samples_xi_turns_p2_t1 : word1) : samples_xi_2;
  always @(posedge clk)
    samples_xi_1 <= enable_copy2 ? (load6 ? samples_xi_turns_p1_t1 : word3) : samples_xi_1;
  always @(posedge clk)
    samples_xi_0 <= enable_copy2 ? (load6 ? samples_xi_turns_t1 : word4) : samples_xi_0;
  assign word7 = samples_xi_2;
  assign word8 = samples_xi_1;
  assign word9 = samples_xi_0;
endmodule

module fiberdpd_samples_xq(step, samples_xq_turns_p5_t1, samples_xq_turns_p4_t1, samples_xq_turns_p3_t1, samples_xq_turns_p2_t1, load, samples_xq_turns_p1_t1, samples_xq_turns_t1, samples_xq_0, samples_xq_1, samples_xq_2, clk);
  input step;
  wire step;
  input [13:0] samples_xq_turns_p5_t1;
  wire [13:0] samples_xq_turns_p5_t1;
  input [13:0] samples_xq_turns_p4_t1;
  wire [13:0] samples_xq_turns_p4_t1;
  input [13:0] samples_xq_turns_p3_t1;
  wire [13:0] samples_xq_turns_p3_t1;
  input [13:0] samples_xq_turns_p2_t1;
  wire [13:0] samples_xq_turns_p2_t1;
  input load;
  wire load;
  input [13:0] samples_xq_turns_p1_t1;
  wire [13:0] samples_xq_turns_p1_t1;
  input [13:0] samples_xq_turns_t1;
  wire [13:0] samples_xq_turns_t1;
  output [13:0] samples_xq_0;
  reg [13:0] samples_xq_0 = 14'h0000;
  output [13:0] samples_xq_1;
  reg [13:0] samples_xq_1 = 14'h0000;
  output [13:0] samples_xq_2;
  reg [13:0] samples_xq_2 = 14'h0000;
  input clk;
  wire clk;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg load6 = 1'h0;
  reg [13:0] word1 = 14'h0000;
  reg [13:0] word3 = 14'h0000;
  reg [13:0] word4 = 14'h0000;
  wire [13:0] word7;
  wire [13:0] word8;
  wire [13:0] word9;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    word1 <= enable_copy2 ? samples_xq_turns_p5_t1 : word1;
  always @(posedge clk)
    word3 <= enable_copy2 ? samples_xq_turns_p4_t1 : word3;
  always @(posedge clk)
    word4 <= enable_copy2 ? samples_xq_turns_p3_t1 : word4;
  (* keep = "true" *)
  always @(posedge clk)
    load6 <= enable_copy2 ? load : load6;
  always @(posedge clk)
    samples_xq_2 <= enable_copy2 ? (load6 ? samples_xq_turns_p2_t1 : word1) : samples_xq_2;
  always @(posedge clk)
    samples_xq_1 <= enable_copy2 ? (load6 ? samples_xq_turns_p1_t1 : word3) : samples_xq_1;
  always @(posedge clk)
    samples_xq_0 <= enable_copy2 ? (load6 ? samples_xq_turns_t1 : word4) : samples_xq_0;
  assign word7 = samples_xq_2;
  assign word8 = samples_xq_1;
  assign word9 = samples_xq_0;
endmodule

module fiberdpd_samples_yi(step, samples_yi_turns_p5_t1, samples_yi_turns_p4_t1, samples_yi_turns_p3_t1, samples_yi_turns_p2_t1, load, samples_yi_turns_p1_t1, samples_yi_turns_t1, samples_yi_0, samples_yi_1, samples_yi_2, clk);
  input step;
  wire step;
  input [13:0] samples_yi_turns_p5_t1;
  wire [13:0] samples_yi_turns_p5_t1;
  input [13:0] samples_yi_turns_p4_t1;
  wire [13:0] samples_yi_turns_p4_t1;
  input [13:0] samples_yi_turns_p3_t1;
  wire [13:0] samples_yi_turns_p3_t1;
  input [13:0] samples_yi_turns_p2_t1;
  wire [13:0] samples_yi_turns_p2_t1;
  input load;
  wire load;
  input [13:0] samples_yi_turns_p1_t1;
  wire [13:0] samples_yi_turns_p1_t1;
  input [13:0] samples_yi_turns_t1;
  wire [13:0] samples_yi_turns_t1;
  output [13:0] samples_yi_0;
  reg [13:0] samples_yi_0 = 14'h0000;
  output [13:0] samples_yi_1;
  reg [13:0] samples_yi_1 = 14'h0000;
  output [13:0] samples_yi_2;
  reg [13:0] samples_yi_2 = 14'h0000;
  input clk;
  wire clk;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg load6 = 1'h0;
  reg [13:0] word1 = 14'h0000;
  reg [13:0] word3 = 14'h0000;
  reg [13:0] word4 = 14'h0000;
  wire [13:0] word7;
  wire [13:0] word8;
  wire [13:0] word9;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    word1 <= enable_copy2 ? samples_yi_turns_p5_t1 : word1;
  always @(posedge clk)
    word3 <= enable_copy2 ? samples_yi_turns_p4_t1 : word3;
  always @(posedge clk)
    word4 <= enable_copy2 ? samples_yi_turns_p3_t1 : word4;
  (* keep = "true" *)
  always @(posedge clk)
    load6 <= enable_copy2 ? load : load6;
  always @(posedge clk)
    samples_yi_2 <= enable_copy2 ? (load6 ? samples_yi_turns_p2_t1 : word1) : samples_yi_2;
  always @(posedge clk)
    samples_yi_1 <= enable_copy2 ? (load6 ? samples_yi_turns_p1_t1 : word3) : samples_yi_1;
  always @(posedge clk)
    samples_yi_0 <= enable_copy2 ? (load6 ? samples_yi_turns_t1 : word4) : samples_yi_0;
  assign word7 = samples_yi_2;
  assign word8 = samples_yi_1;
  assign word9 = samples_yi_0;
endmodule

module fiberdpd_samples_yq(step, samples_yq_turns_p5_t1, samples_yq_turns_p4_t1, samples_yq_turns_p3_t1, samples_yq_turns_p2_t1, load, samples_yq_turns_p1_t1, samples_yq_turns_t1, samples_yq_0, samples_yq_1, samples_yq_2, clk);
  input step;
  wire step;
  input [13:0] samples_yq_turns_p5_t1;
  wire [13:0] samples_yq_turns_p5_t1;
  input [13:0] samples_yq_turns_p4_t1;
  wire [13:0] samples_yq_turns_p4_t1;
  input [13:0] samples_yq_turns_p3_t1;
  wire [13:0] samples_yq_turns_p3_t1;
  input [13:0] samples_yq_turns_p2_t1;
  wire [13:0] samples_yq_turns_p2_t1;
  input load;
  wire load;
  input [13:0] samples_yq_turns_p1_t1;
  wire [13:0] samples_yq_turns_p1_t1;
  input [13:0] samples_yq_turns_t1;
  wire [13:0] samples_yq_turns_t1;
  output [13:0] samples_yq_0;
  reg [13:0] samples_yq_0 = 14'h0000;
  output [13:0] samples_yq_1;
  reg [13:0] samples_yq_1 = 14'h0000;
  output [13:0] samples_yq_2;
  reg [13:0] samples_yq_2 = 14'h0000;
  input clk;
  wire clk;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg load6 = 1'h0;
  reg [13:0] word1 = 14'h0000;
  reg [13:0] word3 = 14'h0000;
  reg [13:0] word4 = 14'h0000;
  wire [13:0] word7;
  wire [13:0] word8;
  wire [13:0] word9;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    word1 <= enable_copy2 ? samples_yq_turns_p5_t1 : word1;
  always @(posedge clk)
    word3 <= enable_copy2 ? samples_yq_turns_p4_t1 : word3;
  always @(posedge clk)
    word4 <= enable_copy2 ? samples_yq_turns_p3_t1 : word4;
  (* keep = "true" *)
  always @(posedge clk)
    load6 <= enable_copy2 ? load : load6;
  always @(posedge clk)
    samples_yq_2 <= enable_copy2 ? (load6 ? samples_yq_turns_p2_t1 : word1) : samples_yq_2;
  always @(posedge clk)
    samples_yq_1 <= enable_copy2 ? (load6 ? samples_yq_turns_p1_t1 : word3) : samples_yq_1;
  always @(posedge clk)
    samples_yq_0 <= enable_copy2 ? (load6 ? samples_yq_turns_t1 : word4) : samples_yq_0;
  assign word7 = samples_yq_2;
  assign word8 = samples_yq_1;
  assign word9 = samples_yq_0;
endmodule

module fiberdpd_shell(\port$0$4 , \port$0$9 , \port$0$13 , \port$0$17 , \port$0$20 , \port$0$25 , \port$0$29 , \port$0$33 , s_valid, s_last, ready, rst, s_ready, arriving, result_taken, m_valid, \data$20 , changed, \port$308$0 , \port$309$0 , result_tags
, step, moving, data, tags, clearing, clk);
  input [1:0] \port$0$4 ;
  wire [1:0] \port$0$4 ;
  input \port$0$9 ;
  wire \port$0$9 ;
  input \port$0$13 ;
  wire \port$0$13 ;
  input \port$0$17 ;
  wire \port$0$17 ;
  input [1:0] \port$0$20 ;
  wire [1:0] \port$0$20 ;
  input \port$0$25 ;
  wire \port$0$25 ;
  input \port$0$29 ;
  wire \port$0$29 ;
  input \port$0$33 ;
  wire \port$0$33 ;
  input s_valid;
  wire s_valid;
  input s_last;
  wire s_last;
  input ready;
  wire ready;
  input rst;
  wire rst;
  output s_ready;
  wire s_ready;
  output arriving;
  wire arriving;
  output result_taken;
  wire result_taken;
  output m_valid;
  wire m_valid;
  output [73:0] \data$20 ;
  wire [73:0] \data$20 ;
  input changed;
  wire changed;
  input [35:0] \port$308$0 ;
  wire [35:0] \port$308$0 ;
  input [35:0] \port$309$0 ;
  wire [35:0] \port$309$0 ;
  input [2:0] result_tags;
  wire [2:0] result_tags;
  output step;
  reg step = 1'h0;
  output moving;
  reg moving = 1'h0;
  output [9:0] data;
  reg [9:0] data = 10'h000;
  output [2:0] tags;
  reg [2:0] tags = 3'h0;
  output clearing;
  reg clearing = 1'h1;
  input clk;
  wire clk;
  wire _000_;
  wire _001_;
  wire _002_;
  wire _003_;
  wire _004_;
  wire [7:0] _005_;
  wire _006_;
  wire _007_;
  wire _008_;
  wire _009_;
  wire _010_;
  wire _011_;
  wire _012_;
  wire _013_;
  wire [2:0] _014_;
  wire _015_;
  wire _016_;
  wire [6:0] _017_;
  wire _018_;
  wire _019_;
  wire _020_;
  wire _021_;
  wire _022_;
  wire [2:0] _024_;
  wire _025_;
  wire _026_;
  wire _027_;
  wire _028_;
  wire _029_;
  wire _030_;
  wire _031_;
  wire _032_;
  wire _033_;
  wire _034_;
  wire _035_;
  wire _036_;
  wire _037_;
  wire _038_;
  wire _039_;
  wire _040_;
  wire _041_;
  wire [6:0] _042_;
  wire _043_;
  wire [6:0] _044_;
  wire _045_;
  wire [6:0] _046_;
  wire _047_;
  wire [6:0] _048_;
  wire _049_;
  wire _050_;
  wire _051_;
  wire _052_;
  wire _053_;
  wire [2:0] _054_;
  wire _055_;
  wire _056_;
  wire _057_;
  wire _058_;
  wire _059_;
  wire _060_;
  wire _061_;
  wire _062_;
  wire _063_;
  wire arrives;
  reg caught = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg caught_copy0 = 1'h0;
  reg [9:0] caught_data = 10'h000;
  reg caught_last = 1'h0;
  wire [9:0] data0;
  wire [73:0] given;
  reg in_frame = 1'h0;
  reg is_open = 1'h0;
  wire [3:0] level;
  wire [71:0] m_data;
  wire m_last;
  wire m_ready;
  wire m_user;
  wire [71:0] result;
  reg room = 1'h0;
  wire [9:0] s_data;
  wire taken;
  reg unmarked = 1'h0;
  wire valid;
  reg [6:0] \wait  = 7'h56;
  assign s_ready = room & is_open;
  assign taken = s_valid & s_ready;
  assign _000_ = ~ clearing;
  assign arriving = moving & _000_;
  assign result_taken = arriving & result_tags[0];
  assign _011_ = ~ in_frame;
  assign _021_ = room & _011_;
  assign _022_ = taken | _021_;
  assign _024_ = caught ? { unmarked, caught_last, 1'h1 } : 3'h0;
  assign _025_ = ~ caught;
  assign _026_ = unmarked & _025_;
  assign _027_ = changed | _026_;
  assign _001_ = ~ is_open;
  assign _002_ = clearing & _001_;
  assign _003_ = ~ is_open;
  assign _004_ = room & _003_;
  assign _005_ = \wait  - 1'h1;
  assign _006_ = \wait  == 1'h1;
  assign _007_ = ~ s_last;
  assign _008_ = level <= 3'h4;
  always @(posedge clk)
    caught <= _009_;
  always @(posedge clk)
    caught_data <= { \port$0$33 , \port$0$29 , \port$0$25 , \port$0$20 , \port$0$17 , \port$0$13 , \port$0$9 , \port$0$4  };
  always @(posedge clk)
    caught_last <= s_last;
  always @(posedge clk)
    step <= _010_;
  always @(posedge clk)
    moving <= _012_;
  (* keep = "true" *)
  always @(posedge clk)
    caught_copy0 <= _013_;
  always @(posedge clk)
    data <= caught_copy0 ? caught_data : 10'h000;
  always @(posedge clk)
    tags <= _014_;
  always @(posedge clk)
    unmarked <= _015_;
  always @(posedge clk)
    clearing <= _016_;
  always @(posedge clk)
    \wait  <= _017_;
  always @(posedge clk)
    is_open <= _018_;
  always @(posedge clk)
    in_frame <= _019_;
  always @(posedge clk)
    room <= _020_;
  assign _028_ = _029_ ? 1'h0 : _008_;
  assign _030_ = _031_ ? _007_ : in_frame;
  assign _032_ = _033_ ? 1'h0 : _030_;
  assign _034_ = _035_ ? _006_ : is_open;
  assign _036_ = _037_ ? 1'h0 : _034_;
  assign _038_ = _039_ ? _036_ : _034_;
  assign _040_ = _041_ ? 1'h0 : _038_;
  assign _042_ = _043_ ? _005_[6:0] : \wait ;
  assign _044_ = _045_ ? 7'h54 : _042_;
  assign _046_ = _047_ ? _044_ : _042_;
  assign _048_ = _049_ ? 7'h56 : _046_;
  assign _050_ = _051_ ? 1'h1 : _002_;
  assign _052_ = _053_ ? 1'h0 : _027_;
  assign _054_ = _055_ ? 3'h0 : _024_;
  assign _056_ = _057_ ? 1'h0 : taken;
  assign _058_ = _059_ ? 1'h0 : step;
  assign _060_ = _061_ ? 1'h0 : _022_;
  assign _062_ = _063_ ? 1'h0 : taken;
  fiberdpd_shell_slice0 slice0 (
    .arrives(result_taken),
    .clk(clk),
    .data(\data$20 ),
    .level(level),
    .\port$308$0 (\port$308$0 ),
    .\port$309$0 (\port$309$0 ),
    .\port$310$1 (result_tags[2:1]),
    .ready(ready),
    .rst(rst),
    .valid(m_valid)
  );
  assign data0 = data;
  assign given = { result_tags[2:1], \port$309$0 [35:30], \port$309$0 [17:12], \port$308$0 [35:30], \port$308$0 [17:12], \port$309$0 [29:24], \port$309$0 [11:6], \port$308$0 [29:24], \port$308$0 [11:6], \port$309$0 [23:18], \port$309$0 [5:0], \port$308$0 [23:18], \port$308$0 [5:0] };
  assign result = { \port$309$0 [35:30], \port$309$0 [17:12], \port$308$0 [35:30], \port$308$0 [17:12], \port$309$0 [29:24], \port$309$0 [11:6], \port$308$0 [29:24], \port$308$0 [11:6], \port$309$0 [23:18], \port$309$0 [5:0], \port$308$0 [23:18], \port$308$0 [5:0] };
  assign arrives = result_taken;
  assign m_ready = ready;
  assign m_data = \data$20 [71:0];
  assign m_last = \data$20 [72];
  assign m_user = \data$20 [73];
  assign valid = m_valid;
  assign s_data = { \port$0$33 , \port$0$29 , \port$0$25 , \port$0$20 , \port$0$17 , \port$0$13 , \port$0$9 , \port$0$4  };
  assign _029_ = rst;
  assign _020_ = _028_;
  assign _031_ = taken;
  assign _033_ = rst;
  assign _019_ = _032_;
  assign _035_ = _004_;
  assign _037_ = s_last;
  assign _039_ = taken;
  assign _041_ = rst;
  assign _018_ = _040_;
  assign _043_ = _004_;
  assign _045_ = s_last;
  assign _047_ = taken;
  assign _049_ = rst;
  assign _017_ = _048_;
  assign _051_ = rst;
  assign _016_ = _050_;
  assign _053_ = rst;
  assign _015_ = _052_;
  assign _055_ = rst;
  assign _014_ = _054_;
  assign _057_ = rst;
  assign _013_ = _056_;
  assign _059_ = rst;
  assign _012_ = _058_;
  assign _061_ = rst;
  assign _010_ = _060_;
  assign _063_ = rst;
  assign _009_ = _062_;
endmodule

module fiberdpd_shell_slice0(ready, rst, arrives, level, valid, data, \port$308$0 , \port$309$0 , \port$310$1 , clk);
  input ready;
  wire ready;
  input rst;
  wire rst;
  input arrives;
  wire arrives;
  output [3:0] level;
  wire [3:0] level;
  output valid;
  wire valid;
  output [73:0] data;
  wire [73:0] data;
  input [35:0] \port$308$0 ;
  wire [35:0] \port$308$0 ;
  input [35:0] \port$309$0 ;
  wire [35:0] \port$309$0 ;
  input [1:0] \port$310$1 ;
  wire [1:0] \port$310$1 ;
  input clk;
  wire clk;
  wire _00_;
  wire _01_;
  wire [4:0] _02_;
  wire [4:0] _03_;
  wire [5:0] _04_;
  wire _05_;
  wire _06_;
  wire [2:0] _07_;
  wire [2:0] _08_;
  wire [3:0] _09_;
  wire _10_;
  wire _11_;
  wire _12_;
  wire _13_;
  wire _14_;
  wire [4:0] _15_;
  wire [3:0] _16_;
  wire [3:0] _17_;
  wire [3:0] _18_;
  wire [3:0] _19_;
  wire _20_;
  wire _21_;
  wire _22_;
  wire _23_;
  wire [3:0] _24_;
  wire _25_;
  wire [3:0] _26_;
  wire _27_;
  wire [2:0] _28_;
  wire _29_;
  wire [2:0] _30_;
  wire _31_;
  wire [2:0] consume;
  wire [73:0] given;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg has_next = 1'h0;
  reg [73:0] held = 74'h0000000000000000000;
  wire [2:0] produce;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [2:0] read__addr = 3'h0;
  wire [73:0] read__data;
  wire read__en;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg shown = 1'h0;
  wire stalled;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [3:0] stored = 4'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg taken = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [2:0] write__addr = 3'h0;
  wire [73:0] write__data;
  wire write__en;
  reg [73:0] storage [7:0];
  initial begin
    storage[0] = 74'h0000000000000000000;
    storage[1] = 74'h0000000000000000000;
    storage[2] = 74'h0000000000000000000;
    storage[3] = 74'h0000000000000000000;
    storage[4] = 74'h0000000000000000000;
    storage[5] = 74'h0000000000000000000;
    storage[6] = 74'h0000000000000000000;
    storage[7] = 74'h0000000000000000000;
  end
  always @(posedge clk) begin
    if (write__en)
      storage[write__addr] <= { \port$310$1 , \port$309$0 [35:30], \port$309$0 [17:12], \port$308$0 [35:30], \port$308$0 [17:12], \port$309$0 [29:24], \port$309$0 [11:6], \port$308$0 [29:24], \port$308$0 [11:6], \port$309$0 [23:18], \port$309$0 [5:0], \port$308$0 [23:18], \port$308$0 [5:0] };
  end
  reg [73:0] _65_;
  always @(posedge clk) begin
    if (read__en) begin
      _65_ <= storage[read__addr];
    end
  end
  assign read__data = _65_;
  assign write__en = ~ stored[3];
  assign _00_ = | stored;
  assign _11_ = has_next & stalled;
  assign _13_ = ~ _11_;
  assign read__en = _00_ & _13_;
  assign _14_ = ~ taken;
  assign stalled = shown & _14_;
  assign _15_ = stored + has_next;
  assign valid = stalled | has_next;
  assign data = stalled ? held : read__data;
  assign _16_ = write__addr + 1'h1;
  assign _17_ = arrives ? _16_ : { 1'h0, write__addr };
  assign _18_ = read__addr + 1'h1;
  assign _19_ = read__en ? _18_ : { 1'h0, read__addr };
  assign _01_ = arrives != read__en;
  assign _02_ = stored + 1'h1;
  assign _03_ = stored - 1'h1;
  assign _04_ = arrives ? { 1'h0, _02_ } : { _03_[4], _03_ };
  assign _05_ = has_next & stalled;
  assign _06_ = read__en | _05_;
  (* keep = "true" *)
  always @(posedge clk)
    write__addr <= _07_;
  (* keep = "true" *)
  always @(posedge clk)
    read__addr <= _08_;
  (* keep = "true" *)
  always @(posedge clk)
    stored <= _09_;
  (* keep = "true" *)
  always @(posedge clk)
    has_next <= _10_;
  (* keep = "true" *)
  always @(posedge clk)
    shown <= _12_;
  (* keep = "true" *)
  always @(posedge clk)
    taken <= ready;
  always @(posedge clk)
    held <= data;
  assign _20_ = _21_ ? 1'h0 : valid;
  assign _22_ = _23_ ? 1'h0 : _06_;
  assign _24_ = _25_ ? _04_[3:0] : stored;
  assign _26_ = _27_ ? 4'h0 : _24_;
  assign _28_ = _29_ ? 3'h0 : _19_[2:0];
  assign _30_ = _31_ ? 3'h0 : _17_[2:0];
  assign produce = write__addr;
  assign write__data = { \port$310$1 , \port$309$0 [35:30], \port$309$0 [17:12], \port$308$0 [35:30], \port$308$0 [17:12], \port$309$0 [29:24], \port$309$0 [11:6], \port$308$0 [29:24], \port$308$0 [11:6], \port$309$0 [23:18], \port$309$0 [5:0], \port$308$0 [23:18], \port$308$0 [5:0] };
  assign given = { \port$310$1 , \port$309$0 [35:30], \port$309$0 [17:12], \port$308$0 [35:30], \port$308$0 [17:12], \port$309$0 [29:24], \port$309$0 [11:6], \port$308$0 [29:24], \port$308$0 [11:6], \port$309$0 [23:18], \port$309$0 [5:0], \port$308$0 [23:18], \port$308$0 [5:0] };
  assign consume = read__addr;
  assign level = _15_[3:0];
  assign _21_ = rst;
  assign _12_ = _20_;
  assign _23_ = rst;
  assign _10_ = _22_;
  assign _25_ = _01_;
  assign _27_ = rst;
  assign _09_ = _26_;
  assign _29_ = rst;
  assign _08_ = _28_;
  assign _31_ = rst;
  assign _07_ = _30_;
endmodule

module fiberdpd_sine0(step, sine_strength0_t2, samples_xi, samples_xi_p1, samples_xi_p2, sine0_0, sine0_1, sine0_2, clk);
  input step;
  wire step;
  input [9:0] sine_strength0_t2;
  wire [9:0] sine_strength0_t2;
  input [13:0] samples_xi;
  wire [13:0] samples_xi;
  input [13:0] samples_xi_p1;
  wire [13:0] samples_xi_p1;
  input [13:0] samples_xi_p2;
  wire [13:0] samples_xi_p2;
  output [14:0] sine0_0;
  reg [14:0] sine0_0 = 15'h0000;
  output [14:0] sine0_1;
  reg [14:0] sine0_1 = 15'h0000;
  output [14:0] sine0_2;
  reg [14:0] sine0_2 = 15'h0000;
  input clk;
  wire clk;
  wire _000_;
  wire _001_;
  wire _002_;
  wire _003_;
  wire _004_;
  wire _005_;
  wire [5:0] _007_;
  wire [63:0] _008_;
  wire [5:0] _009_;
  wire [63:0] _010_;
  wire [5:0] _011_;
  wire _012_;
  wire [63:0] _013_;
  wire [5:0] _014_;
  wire [63:0] _015_;
  wire [5:0] _016_;
  wire [63:0] _017_;
  wire [5:0] _018_;
  wire [63:0] _019_;
  wire [5:0] _020_;
  wire [63:0] _021_;
  wire [5:0] _022_;
  wire [63:0] _024_;
  wire [5:0] _025_;
  wire [63:0] _026_;
  wire [18:0] _030_;
  wire [10:0] _033_;
  wire [5:0] _034_;
  wire [63:0] _044_;
  wire [5:0] _045_;
  wire [63:0] _046_;
  wire [5:0] _047_;
  wire [63:0] _048_;
  wire [5:0] _049_;
  wire _050_;
  wire [63:0] _051_;
  wire [5:0] _052_;
  wire [63:0] _053_;
  wire [5:0] _054_;
  wire [63:0] _055_;
  wire [5:0] _056_;
  wire [63:0] _057_;
  wire [5:0] _058_;
  wire [63:0] _059_;
  wire [5:0] _060_;
  wire _061_;
  wire [63:0] _062_;
  wire [18:0] _066_;
  wire [10:0] _069_;
  wire _072_;
  wire _080_;
  wire _081_;
  wire _082_;
  wire _084_;
  wire _088_;
  wire _089_;
  wire _090_;
  wire _091_;
  wire [5:0] _093_;
  wire [63:0] _095_;
  wire [5:0] _096_;
  wire [63:0] _097_;
  wire [5:0] _098_;
  wire [63:0] _099_;
  wire [5:0] _100_;
  wire [63:0] _101_;
  wire [5:0] _102_;
  wire [63:0] _103_;
  wire [5:0] _104_;
  wire [63:0] _106_;
  wire [5:0] _107_;
  wire [63:0] _108_;
  wire [5:0] _109_;
  wire [63:0] _110_;
  wire [5:0] _111_;
  wire [63:0] _112_;
  wire _116_;
  wire [18:0] _117_;
  wire [10:0] _120_;
  wire _127_;
  wire _131_;
  wire _132_;
  wire _133_;
  wire _134_;
  wire _138_;
  wire _139_;
  wire _140_;
  wire _141_;
  wire _142_;
  wire _143_;
  wire _144_;
  wire _145_;
  wire _146_;
  wire _147_;
  wire _148_;
  wire _149_;
  wire _150_;
  wire _151_;
  wire _152_;
  wire _153_;
  wire _154_;
  wire _155_;
  wire _156_;
  wire _157_;
  wire _158_;
  wire _159_;
  wire _160_;
  wire _161_;
  wire _162_;
  wire _163_;
  wire _164_;
  reg [5:0] clipped1 = 6'h00;
  reg [5:0] clipped17 = 6'h00;
  reg [5:0] clipped32 = 6'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay10 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay11 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay12 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay13 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay14 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay15 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay25 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay26 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay27 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay28 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay29 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay30 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay41 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay42 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay43 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay44 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay45 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay46 = 14'h0000;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy36 = 1'h0;
  reg [8:0] operand20 = 9'h000;
  reg [9:0] operand21 = 10'h000;
  reg [8:0] operand35 = 9'h000;
  reg [9:0] operand37 = 10'h000;
  reg [8:0] operand5 = 9'h000;
  reg [9:0] operand6 = 10'h000;
  reg [17:0] product22 = 18'h00000;
  reg [17:0] product23 = 18'h00000;
  reg [17:0] product38 = 18'h00000;
  reg [17:0] product39 = 18'h00000;
  reg [17:0] product7 = 18'h00000;
  reg [17:0] product8 = 18'h00000;
  reg [9:0] rounded24 = 10'h000;
  reg [9:0] rounded40 = 10'h000;
  reg [9:0] rounded9 = 10'h000;
  reg saturated18 = 1'h0;
  reg saturated3 = 1'h0;
  reg saturated33 = 1'h0;
  wire [14:0] sum16;
  wire [14:0] sum31;
  wire [14:0] sum47;
  reg [8:0] table19 = 9'h000;
  reg [8:0] table34 = 9'h000;
  reg [8:0] table4 = 9'h000;
  assign _000_ = | samples_xi[13:9];
  assign _050_ = & samples_xi[13:9];
  assign _061_ = ~ _050_;
  assign _072_ = _000_ & _061_;
  assign _116_ = | samples_xi[13:9];
  assign _127_ = & samples_xi[13:9];
  assign _001_ = ~ _127_;
  assign _012_ = _116_ & _001_;
  assign _044_ = 62'h35d5b7b00dedabac >> _034_;
  assign _046_ = 63'h4b3b32c00ea1777e >> _045_;
  assign _048_ = 64'hd0a09b000f34faf5 >> _047_;
  assign _051_ = 63'h606adc000fc6a9f9 >> _049_;
  assign _053_ = 64'hd54ce0000ff8cd54 >> _052_;
  assign _055_ = 64'h998f00000fff0e66 >> _054_;
  assign _057_ = 64'he1f000000ffff078 >> _056_;
  assign _059_ = 64'hfe0000000fffff80 >> _058_;
  assign _062_ = 28'hfffffff >> _060_;
  assign _066_ = $signed(operand5) * $signed(operand6);
  assign _069_ = { product8[17], product8[17:8] } + { 10'h000, product8[7] };
  assign _080_ = | samples_xi_p1[13:9];
  assign _081_ = & samples_xi_p1[13:9];
  assign _082_ = ~ _081_;
  assign _084_ = _080_ & _082_;
  assign _088_ = | samples_xi_p1[13:9];
  assign _089_ = & samples_xi_p1[13:9];
  assign _090_ = ~ _089_;
  assign _091_ = _088_ & _090_;
  assign _095_ = 62'h35d5b7b00dedabac >> _093_;
  assign _097_ = 63'h4b3b32c00ea1777e >> _096_;
  assign _099_ = 64'hd0a09b000f34faf5 >> _098_;
  assign _101_ = 63'h606adc000fc6a9f9 >> _100_;
  assign _103_ = 64'hd54ce0000ff8cd54 >> _102_;
  assign _106_ = 64'h998f00000fff0e66 >> _104_;
  assign _108_ = 64'he1f000000ffff078 >> _107_;
  assign _110_ = 64'hfe0000000fffff80 >> _109_;
  assign _112_ = 28'hfffffff >> _111_;
  assign _117_ = $signed(operand20) * $signed(operand21);
  assign _120_ = { product23[17], product23[17:8] } + { 10'h000, product23[7] };
  assign _131_ = | samples_xi_p2[13:9];
  assign _132_ = & samples_xi_p2[13:9];
  assign _133_ = ~ _132_;
  assign _134_ = _131_ & _133_;
  assign _002_ = | samples_xi_p2[13:9];
  assign _003_ = & samples_xi_p2[13:9];
  assign _004_ = ~ _003_;
  assign _005_ = _002_ & _004_;
  assign _008_ = 62'h35d5b7b00dedabac >> _007_;
  assign _010_ = 63'h4b3b32c00ea1777e >> _009_;
  assign _013_ = 64'hd0a09b000f34faf5 >> _011_;
  assign _015_ = 63'h606adc000fc6a9f9 >> _014_;
  assign _017_ = 64'hd54ce0000ff8cd54 >> _016_;
  assign _019_ = 64'h998f00000fff0e66 >> _018_;
  assign _021_ = 64'he1f000000ffff078 >> _020_;
  assign _024_ = 64'hfe0000000fffff80 >> _022_;
  assign _026_ = 28'hfffffff >> _025_;
  assign _030_ = $signed(operand35) * $signed(operand37);
  assign _033_ = { product39[17], product39[17:8] } + { 10'h000, product39[7] };
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    clipped1 <= enable_copy2 ? (_072_ ? (samples_xi[13] ? 6'h20 : 6'h1f) : samples_xi[9:4]) : clipped1;
  always @(posedge clk)
    saturated3 <= enable_copy2 ? _012_ : saturated3;
  always @(posedge clk)
    table4 <= enable_copy2 ? { _062_[0], _059_[0], _057_[0], _055_[0], _053_[0], _051_[0], _048_[0], _046_[0], _044_[0] } : table4;
  always @(posedge clk)
    operand5 <= enable_copy2 ? table4 : operand5;
  always @(posedge clk)
    operand6 <= enable_copy2 ? sine_strength0_t2 : operand6;
  always @(posedge clk)
    product7 <= enable_copy2 ? _066_[17:0] : product7;
  always @(posedge clk)
    product8 <= enable_copy2 ? product7 : product8;
  always @(posedge clk)
    rounded9 <= enable_copy2 ? _069_[9:0] : rounded9;
  (* keep = "true" *)
  always @(posedge clk)
    delay10 <= enable_copy2 ? samples_xi : delay10;
  (* keep = "true" *)
  always @(posedge clk)
    delay11 <= enable_copy2 ? delay10 : delay11;
  (* keep = "true" *)
  always @(posedge clk)
    delay12 <= enable_copy2 ? delay11 : delay12;
  (* keep = "true" *)
  always @(posedge clk)
    delay13 <= enable_copy2 ? delay12 : delay13;
  (* keep = "true" *)
  always @(posedge clk)
    delay14 <= enable_copy2 ? delay13 : delay14;
  (* keep = "true" *)
  always @(posedge clk)
    delay15 <= enable_copy2 ? delay14 : delay15;
  always @(posedge clk)
    sine0_0 <= enable_copy2 ? { delay15[13], delay15 } + { rounded9[9], rounded9[9], rounded9[9], rounded9[9], rounded9[9], rounded9 } : sine0_0;
  always @(posedge clk)
    clipped17 <= enable_copy2 ? (_084_ ? (samples_xi_p1[13] ? 6'h20 : 6'h1f) : samples_xi_p1[9:4]) : clipped17;
  always @(posedge clk)
    saturated18 <= enable_copy2 ? _091_ : saturated18;
  always @(posedge clk)
    table19 <= enable_copy2 ? { _112_[0], _110_[0], _108_[0], _106_[0], _103_[0], _101_[0], _099_[0], _097_[0], _095_[0] } : table19;
  always @(posedge clk)
    operand20 <= enable_copy2 ? table19 : operand20;
  always @(posedge clk)
    operand21 <= enable_copy2 ? sine_strength0_t2 : operand21;
  always @(posedge clk)
    product22 <= enable_copy2 ? _117_[17:0] : product22;
  always @(posedge clk)
    product23 <= enable_copy2 ? product22 : product23;
  always @(posedge clk)
    rounded24 <= enable_copy2 ? _120_[9:0] : rounded24;
  (* keep = "true" *)
  always @(posedge clk)
    delay25 <= enable_copy2 ? samples_xi_p1 : delay25;
  (* keep = "true" *)
  always @(posedge clk)
    delay26 <= enable_copy2 ? delay25 : delay26;
  (* keep = "true" *)
  always @(posedge clk)
    delay27 <= enable_copy2 ? delay26 : delay27;
  (* keep = "true" *)
  always @(posedge clk)
    delay28 <= enable_copy2 ? delay27 : delay28;
  (* keep = "true" *)
  always @(posedge clk)
    delay29 <= enable_copy2 ? delay28 : delay29;
  (* keep = "true" *)
  always @(posedge clk)
    delay30 <= enable_copy2 ? delay29 : delay30;
  always @(posedge clk)
    sine0_1 <= enable_copy2 ? { delay30[13], delay30 } + { rounded24[9], rounded24[9], rounded24[9], rounded24[9], rounded24[9], rounded24 } : sine0_1;
  always @(posedge clk)
    clipped32 <= enable_copy2 ? (_134_ ? (samples_xi_p2[13] ? 6'h20 : 6'h1f) : samples_xi_p2[9:4]) : clipped32;
  always @(posedge clk)
    saturated33 <= enable_copy2 ? _005_ : saturated33;
  always @(posedge clk)
    table34 <= enable_copy2 ? { _026_[0], _024_[0], _021_[0], _019_[0], _017_[0], _015_[0], _013_[0], _010_[0], _008_[0] } : table34;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy36 <= step;
  always @(posedge clk)
    operand35 <= enable_copy36 ? table34 : operand35;
  always @(posedge clk)
    operand37 <= enable_copy36 ? sine_strength0_t2 : operand37;
  always @(posedge clk)
    product38 <= enable_copy36 ? _030_[17:0] : product38;
  always @(posedge clk)
    product39 <= enable_copy36 ? product38 : product39;
  always @(posedge clk)
    rounded40 <= enable_copy36 ? _033_[9:0] : rounded40;
  (* keep = "true" *)
  always @(posedge clk)
    delay41 <= enable_copy36 ? samples_xi_p2 : delay41;
  (* keep = "true" *)
  always @(posedge clk)
    delay42 <= enable_copy36 ? delay41 : delay42;
  (* keep = "true" *)
  always @(posedge clk)
    delay43 <= enable_copy36 ? delay42 : delay43;
  (* keep = "true" *)
  always @(posedge clk)
    delay44 <= enable_copy36 ? delay43 : delay44;
  (* keep = "true" *)
  always @(posedge clk)
    delay45 <= enable_copy36 ? delay44 : delay45;
  (* keep = "true" *)
  always @(posedge clk)
    delay46 <= enable_copy36 ? delay45 : delay46;
  always @(posedge clk)
    sine0_2 <= enable_copy36 ? { delay46[13], delay46 } + { rounded40[9], rounded40[9], rounded40[9], rounded40[9], rounded40[9], rounded40 } : sine0_2;
  assign _138_ = ~ clipped1[5];
  assign _139_ = ~ clipped1[5];
  assign _140_ = ~ clipped1[5];
  assign _141_ = ~ clipped1[5];
  assign _142_ = ~ clipped1[5];
  assign _143_ = ~ clipped1[5];
  assign _144_ = ~ clipped1[5];
  assign _145_ = ~ clipped1[5];
  assign _146_ = ~ clipped1[5];
  assign _147_ = ~ clipped17[5];
  assign _148_ = ~ clipped17[5];
  assign _149_ = ~ clipped17[5];
  assign _150_ = ~ clipped17[5];
  assign _151_ = ~ clipped17[5];
  assign _152_ = ~ clipped17[5];
  assign _153_ = ~ clipped17[5];
  assign _154_ = ~ clipped17[5];
  assign _155_ = ~ clipped17[5];
  assign _156_ = ~ clipped32[5];
  assign _157_ = ~ clipped32[5];
  assign _158_ = ~ clipped32[5];
  assign _159_ = ~ clipped32[5];
  assign _160_ = ~ clipped32[5];
  assign _161_ = ~ clipped32[5];
  assign _162_ = ~ clipped32[5];
  assign _163_ = ~ clipped32[5];
  assign _164_ = ~ clipped32[5];
  assign sum16 = sine0_0;
  assign sum31 = sine0_1;
  assign sum47 = sine0_2;
  assign _034_[4:0] = clipped1[4:0];
  assign _034_[5] = _138_;
  assign _045_[4:0] = clipped1[4:0];
  assign _045_[5] = _139_;
  assign _047_[4:0] = clipped1[4:0];
  assign _047_[5] = _140_;
  assign _049_[4:0] = clipped1[4:0];
  assign _049_[5] = _141_;
  assign _052_[4:0] = clipped1[4:0];
  assign _052_[5] = _142_;
  assign _054_[4:0] = clipped1[4:0];
  assign _054_[5] = _143_;
  assign _056_[4:0] = clipped1[4:0];
  assign _056_[5] = _144_;
  assign _058_[4:0] = clipped1[4:0];
  assign _058_[5] = _145_;
  assign _060_[4:0] = clipped1[4:0];
  assign _060_[5] = _146_;
  assign _093_[4:0] = clipped17[4:0];
  assign _093_[5] = _147_;
  assign _096_[4:0] = clipped17[4:0];
  assign _096_[5] = _148_;
  assign _098_[4:0] = clipped17[4:0];
  assign _098_[5] = _149_;
  assign _100_[4:0] = clipped17[4:0];
  assign _100_[5] = _150_;
  assign _102_[4:0] = clipped17[4:0];
  assign _102_[5] = _151_;
  assign _104_[4:0] = clipped17[4:0];
  assign _104_[5] = _152_;
  assign _107_[4:0] = clipped17[4:0];
  assign _107_[5] = _153_;
  assign _109_[4:0] = clipped17[4:0];
  assign _109_[5] = _154_;
  assign _111_[4:0] = clipped17[4:0];
  assign _111_[5] = _155_;
  assign _007_[4:0] = clipped32[4:0];
  assign _007_[5] = _156_;
  assign _009_[4:0] = clipped32[4:0];
  assign _009_[5] = _157_;
  assign _011_[4:0] = clipped32[4:0];
  assign _011_[5] = _158_;
  assign _014_[4:0] = clipped32[4:0];
  assign _014_[5] = _159_;
  assign _016_[4:0] = clipped32[4:0];
  assign _016_[5] = _160_;
  assign _018_[4:0] = clipped32[4:0];
  assign _018_[5] = _161_;
  assign _020_[4:0] = clipped32[4:0];
  assign _020_[5] = _162_;
  assign _022_[4:0] = clipped32[4:0];
  assign _022_[5] = _163_;
  assign _025_[4:0] = clipped32[4:0];
  assign _025_[5] = _164_;
endmodule

module fiberdpd_sine1(step, sine_strength1_t2, samples_xq, samples_xq_p1, samples_xq_p2, sine1_0, sine1_1, sine1_2, clk);
  input step;
  wire step;
  input [9:0] sine_strength1_t2;
  wire [9:0] sine_strength1_t2;
  input [13:0] samples_xq;
  wire [13:0] samples_xq;
  input [13:0] samples_xq_p1;
  wire [13:0] samples_xq_p1;
  input [13:0] samples_xq_p2;
  wire [13:0] samples_xq_p2;
  output [14:0] sine1_0;
  reg [14:0] sine1_0 = 15'h0000;
  output [14:0] sine1_1;
  reg [14:0] sine1_1 = 15'h0000;
  output [14:0] sine1_2;
  reg [14:0] sine1_2 = 15'h0000;
  input clk;
  wire clk;
  wire _000_;
  wire _001_;
  wire _002_;
  wire _003_;
  wire _004_;
  wire _005_;
  wire [5:0] _007_;
  wire [63:0] _008_;
  wire [5:0] _009_;
  wire [63:0] _010_;
  wire [5:0] _011_;
  wire _012_;
  wire [63:0] _013_;
  wire [5:0] _014_;
  wire [63:0] _015_;
  wire [5:0] _016_;
  wire [63:0] _017_;
  wire [5:0] _018_;
  wire [63:0] _019_;
  wire [5:0] _020_;
  wire [63:0] _021_;
  wire [5:0] _022_;
  wire [63:0] _024_;
  wire [5:0] _025_;
  wire [63:0] _026_;
  wire [18:0] _030_;
  wire [10:0] _033_;
  wire [5:0] _034_;
  wire [63:0] _044_;
  wire [5:0] _045_;
  wire [63:0] _046_;
  wire [5:0] _047_;
  wire [63:0] _048_;
  wire [5:0] _049_;
  wire _050_;
  wire [63:0] _051_;
  wire [5:0] _052_;
  wire [63:0] _053_;
  wire [5:0] _054_;
  wire [63:0] _055_;
  wire [5:0] _056_;
  wire [63:0] _057_;
  wire [5:0] _058_;
  wire [63:0] _059_;
  wire [5:0] _060_;
  wire _061_;
  wire [63:0] _062_;
  wire [18:0] _066_;
  wire [10:0] _069_;
  wire _072_;
  wire _080_;
  wire _081_;
  wire _082_;
  wire _084_;
  wire _088_;
  wire _089_;
  wire _090_;
  wire _091_;
  wire [5:0] _093_;
  wire [63:0] _095_;
  wire [5:0] _096_;
  wire [63:0] _097_;
  wire [5:0] _098_;
  wire [63:0] _099_;
  wire [5:0] _100_;
  wire [63:0] _101_;
  wire [5:0] _102_;
  wire [63:0] _103_;
  wire [5:0] _104_;
  wire [63:0] _106_;
  wire [5:0] _107_;
  wire [63:0] _108_;
  wire [5:0] _109_;
  wire [63:0] _110_;
  wire [5:0] _111_;
  wire [63:0] _112_;
  wire _116_;
  wire [18:0] _117_;
  wire [10:0] _120_;
  wire _127_;
  wire _131_;
  wire _132_;
  wire _133_;
  wire _134_;
  wire _138_;
  wire _139_;
  wire _140_;
  wire _141_;
  wire _142_;
  wire _143_;
  wire _144_;
  wire _145_;
  wire _146_;
  wire _147_;
  wire _148_;
  wire _149_;
  wire _150_;
  wire _151_;
  wire _152_;
  wire _153_;
  wire _154_;
  wire _155_;
  wire _156_;
  wire _157_;
  wire _158_;
  wire _159_;
  wire _160_;
  wire _161_;
  wire _162_;
  wire _163_;
  wire _164_;
  reg [5:0] clipped1 = 6'h00;
  reg [5:0] clipped17 = 6'h00;
  reg [5:0] clipped32 = 6'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay10 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay11 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay12 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay13 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay14 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay15 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay25 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay26 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay27 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay28 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay29 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay30 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay41 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay42 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay43 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay44 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay45 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay46 = 14'h0000;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy36 = 1'h0;
  reg [8:0] operand20 = 9'h000;
  reg [9:0] operand21 = 10'h000;
  reg [8:0] operand35 = 9'h000;
  reg [9:0] operand37 = 10'h000;
  reg [8:0] operand5 = 9'h000;
  reg [9:0] operand6 = 10'h000;
  reg [17:0] product22 = 18'h00000;
  reg [17:0] product23 = 18'h00000;
  reg [17:0] product38 = 18'h00000;
  reg [17:0] product39 = 18'h00000;
  reg [17:0] product7 = 18'h00000;
  reg [17:0] product8 = 18'h00000;
  reg [9:0] rounded24 = 10'h000;
  reg [9:0] rounded40 = 10'h000;
  reg [9:0] rounded9 = 10'h000;
  reg saturated18 = 1'h0;
  reg saturated3 = 1'h0;
  reg saturated33 = 1'h0;
  wire [14:0] sum16;
  wire [14:0] sum31;
  wire [14:0] sum47;
  reg [8:0] table19 = 9'h000;
  reg [8:0] table34 = 9'h000;
  reg [8:0] table4 = 9'h000;
  assign _000_ = | samples_xq[13:9];
  assign _050_ = & samples_xq[13:9];
  assign _061_ = ~ _050_;
  assign _072_ = _000_ & _061_;
  assign _116_ = | samples_xq[13:9];
  assign _127_ = & samples_xq[13:9];
  assign _001_ = ~ _127_;
  assign _012_ = _116_ & _001_;
  assign _044_ = 62'h35d5b7b00dedabac >> _034_;
  assign _046_ = 63'h4b3b32c00ea1777e >> _045_;
  assign _048_ = 64'hd0a09b000f34faf5 >> _047_;
  assign _051_ = 63'h606adc000fc6a9f9 >> _049_;
  assign _053_ = 64'hd54ce0000ff8cd54 >> _052_;
  assign _055_ = 64'h998f00000fff0e66 >> _054_;
  assign _057_ = 64'he1f000000ffff078 >> _056_;
  assign _059_ = 64'hfe0000000fffff80 >> _058_;
  assign _062_ = 28'hfffffff >> _060_;
  assign _066_ = $signed(operand5) * $signed(operand6);
  assign _069_ = { product8[17], product8[17:8] } + { 10'h000, product8[7] };
  assign _080_ = | samples_xq_p1[13:9];
  assign _081_ = & samples_xq_p1[13:9];
  assign _082_ = ~ _081_;
  assign _084_ = _080_ & _082_;
  assign _088_ = | samples_xq_p1[13:9];
  assign _089_ = & samples_xq_p1[13:9];
  assign _090_ = ~ _089_;
  assign _091_ = _088_ & _090_;
  assign _095_ = 62'h35d5b7b00dedabac >> _093_;
  assign _097_ = 63'h4b3b32c00ea1777e >> _096_;
  assign _099_ = 64'hd0a09b000f34faf5 >> _098_;
  assign _101_ = 63'h606adc000fc6a9f9 >> _100_;
  assign _103_ = 64'hd54ce0000ff8cd54 >> _102_;
  assign _106_ = 64'h998f00000fff0e66 >> _104_;
  assign _108_ = 64'he1f000000ffff078 >> _107_;
  assign _110_ = 64'hfe0000000fffff80 >> _109_;
  assign _112_ = 28'hfffffff >> _111_;
  assign _117_ = $signed(operand20) * $signed(operand21);
  assign _120_ = { product23[17], product23[17:8] } + { 10'h000, product23[7] };
  assign _131_ = | samples_xq_p2[13:9];
  assign _132_ = & samples_xq_p2[13:9];
  assign _133_ = ~ _132_;
  assign _134_ = _131_ & _133_;
  assign _002_ = | samples_xq_p2[13:9];
  assign _003_ = & samples_xq_p2[13:9];
  assign _004_ = ~ _003_;
  assign _005_ = _002_ & _004_;
  assign _008_ = 62'h35d5b7b00dedabac >> _007_;
  assign _010_ = 63'h4b3b32c00ea1777e >> _009_;
  assign _013_ = 64'hd0a09b000f34faf5 >> _011_;
  assign _015_ = 63'h606adc000fc6a9f9 >> _014_;
  assign _017_ = 64'hd54ce0000ff8cd54 >> _016_;
  assign _019_ = 64'h998f00000fff0e66 >> _018_;
  assign _021_ = 64'he1f000000ffff078 >> _020_;
  assign _024_ = 64'hfe0000000fffff80 >> _022_;
  assign _026_ = 28'hfffffff >> _025_;
  assign _030_ = $signed(operand35) * $signed(operand37);
  assign _033_ = { product39[17], product39[17:8] } + { 10'h000, product39[7] };
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    clipped1 <= enable_copy2 ? (_072_ ? (samples_xq[13] ? 6'h20 : 6'h1f) : samples_xq[9:4]) : clipped1;
  always @(posedge clk)
    saturated3 <= enable_copy2 ? _012_ : saturated3;
  always @(posedge clk)
    table4 <= enable_copy2 ? { _062_[0], _059_[0], _057_[0], _055_[0], _053_[0], _051_[0], _048_[0], _046_[0], _044_[0] } : table4;
  always @(posedge clk)
    operand5 <= enable_copy2 ? table4 : operand5;
  always @(posedge clk)
    operand6 <= enable_copy2 ? sine_strength1_t2 : operand6;
  always @(posedge clk)
    product7 <= enable_copy2 ? _066_[17:0] : product7;
  always @(posedge clk)
    product8 <= enable_copy2 ? product7 : product8;
  always @(posedge clk)
    rounded9 <= enable_copy2 ? _069_[9:0] : rounded9;
  (* keep = "true" *)
  always @(posedge clk)
    delay10 <= enable_copy2 ? samples_xq : delay10;
  (* keep = "true" *)
  always @(posedge clk)
    delay11 <= enable_copy2 ? delay10 : delay11;
  (* keep = "true" *)
  always @(posedge clk)
    delay12 <= enable_copy2 ? delay11 : delay12;
  (* keep = "true" *)
  always @(posedge clk)
    delay13 <= enable_copy2 ? delay12 : delay13;
  (* keep = "true" *)
  always @(posedge clk)
    delay14 <= enable_copy2 ? delay13 : delay14;
  (* keep = "true" *)
  always @(posedge clk)
    delay15 <= enable_copy2 ? delay14 : delay15;
  always @(posedge clk)
    sine1_0 <= enable_copy2 ? { delay15[13], delay15 } + { rounded9[9], rounded9[9], rounded9[9], rounded9[9], rounded9[9], rounded9 } : sine1_0;
  always @(posedge clk)
    clipped17 <= enable_copy2 ? (_084_ ? (samples_xq_p1[13] ? 6'h20 : 6'h1f) : samples_xq_p1[9:4]) : clipped17;
  always @(posedge clk)
    saturated18 <= enable_copy2 ? _091_ : saturated18;
  always @(posedge clk)
    table19 <= enable_copy2 ? { _112_[0], _110_[0], _108_[0], _106_[0], _103_[0], _101_[0], _099_[0], _097_[0], _095_[0] } : table19;
  always @(posedge clk)
    operand20 <= enable_copy2 ? table19 : operand20;
  always @(posedge clk)
    operand21 <= enable_copy2 ? sine_strength1_t2 : operand21;
  always @(posedge clk)
    product22 <= enable_copy2 ? _117_[17:0] : product22;
  always @(posedge clk)
    product23 <= enable_copy2 ? product22 : product23;
  always @(posedge clk)
    rounded24 <= enable_copy2 ? _120_[9:0] : rounded24;
  (* keep = "true" *)
  always @(posedge clk)
    delay25 <= enable_copy2 ? samples_xq_p1 : delay25;
  (* keep = "true" *)
  always @(posedge clk)
    delay26 <= enable_copy2 ? delay25 : delay26;
  (* keep = "true" *)
  always @(posedge clk)
    delay27 <= enable_copy2 ? delay26 : delay27;
  (* keep = "true" *)
  always @(posedge clk)
    delay28 <= enable_copy2 ? delay27 : delay28;
  (* keep = "true" *)
  always @(posedge clk)
    delay29 <= enable_copy2 ? delay28 : delay29;
  (* keep = "true" *)
  always @(posedge clk)
    delay30 <= enable_copy2 ? delay29 : delay30;
  always @(posedge clk)
    sine1_1 <= enable_copy2 ? { delay30[13], delay30 } + { rounded24[9], rounded24[9], rounded24[9], rounded24[9], rounded24[9], rounded24 } : sine1_1;
  always @(posedge clk)
    clipped32 <= enable_copy2 ? (_134_ ? (samples_xq_p2[13] ? 6'h20 : 6'h1f) : samples_xq_p2[9:4]) : clipped32;
  always @(posedge clk)
    saturated33 <= enable_copy2 ? _005_ : saturated33;
  always @(posedge clk)
    table34 <= enable_copy2 ? { _026_[0], _024_[0], _021_[0], _019_[0], _017_[0], _015_[0], _013_[0], _010_[0], _008_[0] } : table34;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy36 <= step;
  always @(posedge clk)
    operand35 <= enable_copy36 ? table34 : operand35;
  always @(posedge clk)
    operand37 <= enable_copy36 ? sine_strength1_t2 : operand37;
  always @(posedge clk)
    product38 <= enable_copy36 ? _030_[17:0] : product38;
  always @(posedge clk)
    product39 <= enable_copy36 ? product38 : product39;
  always @(posedge clk)
    rounded40 <= enable_copy36 ? _033_[9:0] : rounded40;
  (* keep = "true" *)
  always @(posedge clk)
    delay41 <= enable_copy36 ? samples_xq_p2 : delay41;
  (* keep = "true" *)
  always @(posedge clk)
    delay42 <= enable_copy36 ? delay41 : delay42;
  (* keep = "true" *)
  always @(posedge clk)
    delay43 <= enable_copy36 ? delay42 : delay43;
  (* keep = "true" *)
  always @(posedge clk)
    delay44 <= enable_copy36 ? delay43 : delay44;
  (* keep = "true" *)
  always @(posedge clk)
    delay45 <= enable_copy36 ? delay44 : delay45;
  (* keep = "true" *)
  always @(posedge clk)
    delay46 <= enable_copy36 ? delay45 : delay46;
  always @(posedge clk)
    sine1_2 <= enable_copy36 ? { delay46[13], delay46 } + { rounded40[9], rounded40[9], rounded40[9], rounded40[9], rounded40[9], rounded40 } : sine1_2;
  assign _138_ = ~ clipped1[5];
  assign _139_ = ~ clipped1[5];
  assign _140_ = ~ clipped1[5];
  assign _141_ = ~ clipped1[5];
  assign _142_ = ~ clipped1[5];
  assign _143_ = ~ clipped1[5];
  assign _144_ = ~ clipped1[5];
  assign _145_ = ~ clipped1[5];
  assign _146_ = ~ clipped1[5];
  assign _147_ = ~ clipped17[5];
  assign _148_ = ~ clipped17[5];
  assign _149_ = ~ clipped17[5];
  assign _150_ = ~ clipped17[5];
  assign _151_ = ~ clipped17[5];
  assign _152_ = ~ clipped17[5];
  assign _153_ = ~ clipped17[5];
  assign _154_ = ~ clipped17[5];
  assign _155_ = ~ clipped17[5];
  assign _156_ = ~ clipped32[5];
  assign _157_ = ~ clipped32[5];
  assign _158_ = ~ clipped32[5];
  assign _159_ = ~ clipped32[5];
  assign _160_ = ~ clipped32[5];
  assign _161_ = ~ clipped32[5];
  assign _162_ = ~ clipped32[5];
  assign _163_ = ~ clipped32[5];
  assign _164_ = ~ clipped32[5];
  assign sum16 = sine1_0;
  assign sum31 = sine1_1;
  assign sum47 = sine1_2;
  assign _034_[4:0] = clipped1[4:0];
  assign _034_[5] = _138_;
  assign _045_[4:0] = clipped1[4:0];
  assign _045_[5] = _139_;
  assign _047_[4:0] = clipped1[4:0];
  assign _047_[5] = _140_;
  assign _049_[4:0] = clipped1[4:0];
  assign _049_[5] = _141_;
  assign _052_[4:0] = clipped1[4:0];
  assign _052_[5] = _142_;
  assign _054_[4:0] = clipped1[4:0];
  assign _054_[5] = _143_;
  assign _056_[4:0] = clipped1[4:0];
  assign _056_[5] = _144_;
  assign _058_[4:0] = clipped1[4:0];
  assign _058_[5] = _145_;
  assign _060_[4:0] = clipped1[4:0];
  assign _060_[5] = _146_;
  assign _093_[4:0] = clipped17[4:0];
  assign _093_[5] = _147_;
  assign _096_[4:0] = clipped17[4:0];
  assign _096_[5] = _148_;
  assign _098_[4:0] = clipped17[4:0];
  assign _098_[5] = _149_;
  assign _100_[4:0] = clipped17[4:0];
  assign _100_[5] = _150_;
  assign _102_[4:0] = clipped17[4:0];
  assign _102_[5] = _151_;
  assign _104_[4:0] = clipped17[4:0];
  assign _104_[5] = _152_;
  assign _107_[4:0] = clipped17[4:0];
  assign _107_[5] = _153_;
  assign _109_[4:0] = clipped17[4:0];
  assign _109_[5] = _154_;
  assign _111_[4:0] = clipped17[4:0];
  assign _111_[5] = _155_;
  assign _007_[4:0] = clipped32[4:0];
  assign _007_[5] = _156_;
  assign _009_[4:0] = clipped32[4:0];
  assign _009_[5] = _157_;
  assign _011_[4:0] = clipped32[4:0];
  assign _011_[5] = _158_;
  assign _014_[4:0] = clipped32[4:0];
  assign _014_[5] = _159_;
  assign _016_[4:0] = clipped32[4:0];
  assign _016_[5] = _160_;
  assign _018_[4:0] = clipped32[4:0];
  assign _018_[5] = _161_;
  assign _020_[4:0] = clipped32[4:0];
  assign _020_[5] = _162_;
  assign _022_[4:0] = clipped32[4:0];
  assign _022_[5] = _163_;
  assign _025_[4:0] = clipped32[4:0];
  assign _025_[5] = _164_;
endmodule

module fiberdpd_sine2(step, sine_strength2_t2, samples_yi, samples_yi_p1, samples_yi_p2, sine2_0, sine2_1, sine2_2, clk);
  input step;
  wire step;
  input [9:0] sine_strength2_t2;
  wire [9:0] sine_strength2_t2;
  input [13:0] samples_yi;
  wire [13:0] samples_yi;
  input [13:0] samples_yi_p1;
  wire [13:0] samples_yi_p1;
  input [13:0] samples_yi_p2;
  wire [13:0] samples_yi_p2;
  output [14:0] sine2_0;
  reg [14:0] sine2_0 = 15'h0000;
  output [14:0] sine2_1;
  reg [14:0] sine2_1 = 15'h0000;
  output [14:0] sine2_2;
  reg [14:0] sine2_2 = 15'h0000;
  input clk;
  wire clk;
  wire _000_;
  wire _001_;
  wire _002_;
  wire _003_;
  wire _004_;
  wire _005_;
  wire [5:0] _007_;
  wire [63:0] _008_;
  wire [5:0] _009_;
  wire [63:0] _010_;
  wire [5:0] _011_;
  wire _012_;
  wire [63:0] _013_;
  wire [5:0] _014_;
  wire [63:0] _015_;
  wire [5:0] _016_;
  wire [63:0] _017_;
  wire [5:0] _018_;
  wire [63:0] _019_;
  wire [5:0] _020_;
  wire [63:0] _021_;
  wire [5:0] _022_;
  wire [63:0] _024_;
  wire [5:0] _025_;
  wire [63:0] _026_;
  wire [18:0] _030_;
  wire [10:0] _033_;
  wire [5:0] _034_;
  wire [63:0] _044_;
  wire [5:0] _045_;
  wire [63:0] _046_;
  wire [5:0] _047_;
  wire [63:0] _048_;
  wire [5:0] _049_;
  wire _050_;
  wire [63:0] _051_;
  wire [5:0] _052_;
  wire [63:0] _053_;
  wire [5:0] _054_;
  wire [63:0] _055_;
  wire [5:0] _056_;
  wire [63:0] _057_;
  wire [5:0] _058_;
  wire [63:0] _059_;
  wire [5:0] _060_;
  wire _061_;
  wire [63:0] _062_;
  wire [18:0] _066_;
  wire [10:0] _069_;
  wire _072_;
  wire _080_;
  wire _081_;
  wire _082_;
  wire _084_;
  wire _088_;
  wire _089_;
  wire _090_;
  wire _091_;
  wire [5:0] _093_;
  wire [63:0] _095_;
  wire [5:0] _096_;
  wire [63:0] _097_;
  wire [5:0] _098_;
  wire [63:0] _099_;
  wire [5:0] _100_;
  wire [63:0] _101_;
  wire [5:0] _102_;
  wire [63:0] _103_;
  wire [5:0] _104_;
  wire [63:0] _106_;
  wire [5:0] _107_;
  wire [63:0] _108_;
  wire [5:0] _109_;
  wire [63:0] _110_;
  wire [5:0] _111_;
  wire [63:0] _112_;
  wire _116_;
  wire [18:0] _117_;
  wire [10:0] _120_;
  wire _127_;
  wire _131_;
  wire _132_;
  wire _133_;
  wire _134_;
  wire _138_;
  wire _139_;
  wire _140_;
  wire _141_;
  wire _142_;
  wire _143_;
  wire _144_;
  wire _145_;
  wire _146_;
  wire _147_;
  wire _148_;
  wire _149_;
  wire _150_;
  wire _151_;
  wire _152_;
  wire _153_;
  wire _154_;
  wire _155_;
  wire _156_;
  wire _157_;
  wire _158_;
  wire _159_;
  wire _160_;
  wire _161_;
  wire _162_;
  wire _163_;
  wire _164_;
  reg [5:0] clipped1 = 6'h00;
  reg [5:0] clipped17 = 6'h00;
  reg [5:0] clipped32 = 6'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay10 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay11 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay12 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay13 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay14 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay15 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay25 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay26 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay27 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay28 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay29 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay30 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay41 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay42 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay43 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay44 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay45 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay46 = 14'h0000;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy36 = 1'h0;
  reg [8:0] operand20 = 9'h000;
  reg [9:0] operand21 = 10'h000;
  reg [8:0] operand35 = 9'h000;
  reg [9:0] operand37 = 10'h000;
  reg [8:0] operand5 = 9'h000;
  reg [9:0] operand6 = 10'h000;
  reg [17:0] product22 = 18'h00000;
  reg [17:0] product23 = 18'h00000;
  reg [17:0] product38 = 18'h00000;
  reg [17:0] product39 = 18'h00000;
  reg [17:0] product7 = 18'h00000;
  reg [17:0] product8 = 18'h00000;
  reg [9:0] rounded24 = 10'h000;
  reg [9:0] rounded40 = 10'h000;
  reg [9:0] rounded9 = 10'h000;
  reg saturated18 = 1'h0;
  reg saturated3 = 1'h0;
  reg saturated33 = 1'h0;
  wire [14:0] sum16;
  wire [14:0] sum31;
  wire [14:0] sum47;
  reg [8:0] table19 = 9'h000;
  reg [8:0] table34 = 9'h000;
  reg [8:0] table4 = 9'h000;
  assign _000_ = | samples_yi[13:9];
  assign _050_ = & samples_yi[13:9];
  assign _061_ = ~ _050_;
  assign _072_ = _000_ & _061_;
  assign _116_ = | samples_yi[13:9];
  assign _127_ = & samples_yi[13:9];
  assign _001_ = ~ _127_;
  assign _012_ = _116_ & _001_;
  assign _044_ = 62'h35d5b7b00dedabac >> _034_;
  assign _046_ = 63'h4b3b32c00ea1777e >> _045_;
  assign _048_ = 64'hd0a09b000f34faf5 >> _047_;
  assign _051_ = 63'h606adc000fc6a9f9 >> _049_;
  assign _053_ = 64'hd54ce0000ff8cd54 >> _052_;
  assign _055_ = 64'h998f00000fff0e66 >> _054_;
  assign _057_ = 64'he1f000000ffff078 >> _056_;
  assign _059_ = 64'hfe0000000fffff80 >> _058_;
  assign _062_ = 28'hfffffff >> _060_;
  assign _066_ = $signed(operand5) * $signed(operand6);
  assign _069_ = { product8[17], product8[17:8] } + { 10'h000, product8[7] };
  assign _080_ = | samples_yi_p1[13:9];
  assign _081_ = & samples_yi_p1[13:9];
  assign _082_ = ~ _081_;
  assign _084_ = _080_ & _082_;
  assign _088_ = | samples_yi_p1[13:9];
  assign _089_ = & samples_yi_p1[13:9];
  assign _090_ = ~ _089_;
  assign _091_ = _088_ & _090_;
  assign _095_ = 62'h35d5b7b00dedabac >> _093_;
  assign _097_ = 63'h4b3b32c00ea1777e >> _096_;
  assign _099_ = 64'hd0a09b000f34faf5 >> _098_;
  assign _101_ = 63'h606adc000fc6a9f9 >> _100_;
  assign _103_ = 64'hd54ce0000ff8cd54 >> _102_;
  assign _106_ = 64'h998f00000fff0e66 >> _104_;
  assign _108_ = 64'he1f000000ffff078 >> _107_;
  assign _110_ = 64'hfe0000000fffff80 >> _109_;
  assign _112_ = 28'hfffffff >> _111_;
  assign _117_ = $signed(operand20) * $signed(operand21);
  assign _120_ = { product23[17], product23[17:8] } + { 10'h000, product23[7] };
  assign _131_ = | samples_yi_p2[13:9];
  assign _132_ = & samples_yi_p2[13:9];
  assign _133_ = ~ _132_;
  assign _134_ = _131_ & _133_;
  assign _002_ = | samples_yi_p2[13:9];
  assign _003_ = & samples_yi_p2[13:9];
  assign _004_ = ~ _003_;
  assign _005_ = _002_ & _004_;
  assign _008_ = 62'h35d5b7b00dedabac >> _007_;
  assign _010_ = 63'h4b3b32c00ea1777e >> _009_;
  assign _013_ = 64'hd0a09b000f34faf5 >> _011_;
  assign _015_ = 63'h606adc000fc6a9f9 >> _014_;
  assign _017_ = 64'hd54ce0000ff8cd54 >> _016_;
  assign _019_ = 64'h998f00000fff0e66 >> _018_;
  assign _021_ = 64'he1f000000ffff078 >> _020_;
  assign _024_ = 64'hfe0000000fffff80 >> _022_;
  assign _026_ = 28'hfffffff >> _025_;
  assign _030_ = $signed(operand35) * $signed(operand37);
  assign _033_ = { product39[17], product39[17:8] } + { 10'h000, product39[7] };
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    clipped1 <= enable_copy2 ? (_072_ ? (samples_yi[13] ? 6'h20 : 6'h1f) : samples_yi[9:4]) : clipped1;
  always @(posedge clk)
    saturated3 <= enable_copy2 ? _012_ : saturated3;
  always @(posedge clk)
    table4 <= enable_copy2 ? { _062_[0], _059_[0], _057_[0], _055_[0], _053_[0], _051_[0], _048_[0], _046_[0], _044_[0] } : table4;
  always @(posedge clk)
    operand5 <= enable_copy2 ? table4 : operand5;
  always @(posedge clk)
    operand6 <= enable_copy2 ? sine_strength2_t2 : operand6;
  always @(posedge clk)
    product7 <= enable_copy2 ? _066_[17:0] : product7;
  always @(posedge clk)
    product8 <= enable_copy2 ? product7 : product8;
  always @(posedge clk)
    rounded9 <= enable_copy2 ? _069_[9:0] : rounded9;
  (* keep = "true" *)
  always @(posedge clk)
    delay10 <= enable_copy2 ? samples_yi : delay10;
  (* keep = "true" *)
  always @(posedge clk)
    delay11 <= enable_copy2 ? delay10 : delay11;
  (* keep = "true" *)
  always @(posedge clk)
    delay12 <= enable_copy2 ? delay11 : delay12;
  (* keep = "true" *)
  always @(posedge clk)
    delay13 <= enable_copy2 ? delay12 : delay13;
  (* keep = "true" *)
  always @(posedge clk)
    delay14 <= enable_copy2 ? delay13 : delay14;
  (* keep = "true" *)
  always @(posedge clk)
    delay15 <= enable_copy2 ? delay14 : delay15;
  always @(posedge clk)
    sine2_0 <= enable_copy2 ? { delay15[13], delay15 } + { rounded9[9], rounded9[9], rounded9[9], rounded9[9], rounded9[9], rounded9 } : sine2_0;
  always @(posedge clk)
    clipped17 <= enable_copy2 ? (_084_ ? (samples_yi_p1[13] ? 6'h20 : 6'h1f) : samples_yi_p1[9:4]) : clipped17;
  always @(posedge clk)
    saturated18 <= enable_copy2 ? _091_ : saturated18;
  always @(posedge clk)
    table19 <= enable_copy2 ? { _112_[0], _110_[0], _108_[0], _106_[0], _103_[0], _101_[0], _099_[0], _097_[0], _095_[0] } : table19;
  always @(posedge clk)
    operand20 <= enable_copy2 ? table19 : operand20;
  always @(posedge clk)
    operand21 <= enable_copy2 ? sine_strength2_t2 : operand21;
  always @(posedge clk)
    product22 <= enable_copy2 ? _117_[17:0] : product22;
  always @(posedge clk)
    product23 <= enable_copy2 ? product22 : product23;
  always @(posedge clk)
    rounded24 <= enable_copy2 ? _120_[9:0] : rounded24;
  (* keep = "true" *)
  always @(posedge clk)
    delay25 <= enable_copy2 ? samples_yi_p1 : delay25;
  (* keep = "true" *)
  always @(posedge clk)
    delay26 <= enable_copy2 ? delay25 : delay26;
  (* keep = "true" *)
  always @(posedge clk)
    delay27 <= enable_copy2 ? delay26 : delay27;
  (* keep = "true" *)
  always @(posedge clk)
    delay28 <= enable_copy2 ? delay27 : delay28;
  (* keep = "true" *)
  always @(posedge clk)
    delay29 <= enable_copy2 ? delay28 : delay29;
  (* keep = "true" *)
  always @(posedge clk)
    delay30 <= enable_copy2 ? delay29 : delay30;
  always @(posedge clk)
    sine2_1 <= enable_copy2 ? { delay30[13], delay30 } + { rounded24[9], rounded24[9], rounded24[9], rounded24[9], rounded24[9], rounded24 } : sine2_1;
  always @(posedge clk)
    clipped32 <= enable_copy2 ? (_134_ ? (samples_yi_p2[13] ? 6'h20 : 6'h1f) : samples_yi_p2[9:4]) : clipped32;
  always @(posedge clk)
    saturated33 <= enable_copy2 ? _005_ : saturated33;
  always @(posedge clk)
    table34 <= enable_copy2 ? { _026_[0], _024_[0], _021_[0], _019_[0], _017_[0], _015_[0], _013_[0], _010_[0], _008_[0] } : table34;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy36 <= step;
  always @(posedge clk)
    operand35 <= enable_copy36 ? table34 : operand35;
  always @(posedge clk)
    operand37 <= enable_copy36 ? sine_strength2_t2 : operand37;
  always @(posedge clk)
    product38 <= enable_copy36 ? _030_[17:0] : product38;
  always @(posedge clk)
    product39 <= enable_copy36 ? product38 : product39;
  always @(posedge clk)
    rounded40 <= enable_copy36 ? _033_[9:0] : rounded40;
  (* keep = "true" *)
  always @(posedge clk)
    delay41 <= enable_copy36 ? samples_yi_p2 : delay41;
  (* keep = "true" *)
  always @(posedge clk)
    delay42 <= enable_copy36 ? delay41 : delay42;
  (* keep = "true" *)
  always @(posedge clk)
    delay43 <= enable_copy36 ? delay42 : delay43;
  (* keep = "true" *)
  always @(posedge clk)
    delay44 <= enable_copy36 ? delay43 : delay44;
  (* keep = "true" *)
  always @(posedge clk)
    delay45 <= enable_copy36 ? delay44 : delay45;
  (* keep = "true" *)
  always @(posedge clk)
    delay46 <= enable_copy36 ? delay45 : delay46;
  always @(posedge clk)
    sine2_2 <= enable_copy36 ? { delay46[13], delay46 } + { rounded40[9], rounded40[9], rounded40[9], rounded40[9], rounded40[9], rounded40 } : sine2_2;
  assign _138_ = ~ clipped1[5];
  assign _139_ = ~ clipped1[5];
  assign _140_ = ~ clipped1[5];
  assign _141_ = ~ clipped1[5];
  assign _142_ = ~ clipped1[5];
  assign _143_ = ~ clipped1[5];
  assign _144_ = ~ clipped1[5];
  assign _145_ = ~ clipped1[5];
  assign _146_ = ~ clipped1[5];
  assign _147_ = ~ clipped17[5];
  assign _148_ = ~ clipped17[5];
  assign _149_ = ~ clipped17[5];
  assign _150_ = ~ clipped17[5];
  assign _151_ = ~ clipped17[5];
  assign _152_ = ~ clipped17[5];
  assign _153_ = ~ clipped17[5];
  assign _154_ = ~ clipped17[5];
  assign _155_ = ~ clipped17[5];
  assign _156_ = ~ clipped32[5];
  assign _157_ = ~ clipped32[5];
  assign _158_ = ~ clipped32[5];
  assign _159_ = ~ clipped32[5];
  assign _160_ = ~ clipped32[5];
  assign _161_ = ~ clipped32[5];
  assign _162_ = ~ clipped32[5];
  assign _163_ = ~ clipped32[5];
  assign _164_ = ~ clipped32[5];
  assign sum16 = sine2_0;
  assign sum31 = sine2_1;
  assign sum47 = sine2_2;
  assign _034_[4:0] = clipped1[4:0];
  assign _034_[5] = _138_;
  assign _045_[4:0] = clipped1[4:0];
  assign _045_[5] = _139_;
  assign _047_[4:0] = clipped1[4:0];
  assign _047_[5] = _140_;
  assign _049_[4:0] = clipped1[4:0];
  assign _049_[5] = _141_;
  assign _052_[4:0] = clipped1[4:0];
  assign _052_[5] = _142_;
  assign _054_[4:0] = clipped1[4:0];
  assign _054_[5] = _143_;
  assign _056_[4:0] = clipped1[4:0];
  assign _056_[5] = _144_;
  assign _058_[4:0] = clipped1[4:0];
  assign _058_[5] = _145_;
  assign _060_[4:0] = clipped1[4:0];
  assign _060_[5] = _146_;
  assign _093_[4:0] = clipped17[4:0];
  assign _093_[5] = _147_;
  assign _096_[4:0] = clipped17[4:0];
  assign _096_[5] = _148_;
  assign _098_[4:0] = clipped17[4:0];
  assign _098_[5] = _149_;
  assign _100_[4:0] = clipped17[4:0];
  assign _100_[5] = _150_;
  assign _102_[4:0] = clipped17[4:0];
  assign _102_[5] = _151_;
  assign _104_[4:0] = clipped17[4:0];
  assign _104_[5] = _152_;
  assign _107_[4:0] = clipped17[4:0];
  assign _107_[5] = _153_;
  assign _109_[4:0] = clipped17[4:0];
  assign _109_[5] = _154_;
  assign _111_[4:0] = clipped17[4:0];
  assign _111_[5] = _155_;
  assign _007_[4:0] = clipped32[4:0];
  assign _007_[5] = _156_;
  assign _009_[4:0] = clipped32[4:0];
  assign _009_[5] = _157_;
  assign _011_[4:0] = clipped32[4:0];
  assign _011_[5] = _158_;
  assign _014_[4:0] = clipped32[4:0];
  assign _014_[5] = _159_;
  assign _016_[4:0] = clipped32[4:0];
  assign _016_[5] = _160_;
  assign _018_[4:0] = clipped32[4:0];
  assign _018_[5] = _161_;
  assign _020_[4:0] = clipped32[4:0];
  assign _020_[5] = _162_;
  assign _022_[4:0] = clipped32[4:0];
  assign _022_[5] = _163_;
  assign _025_[4:0] = clipped32[4:0];
  assign _025_[5] = _164_;
endmodule

module fiberdpd_sine3(step, sine_strength3_t2, samples_yq, samples_yq_p1, samples_yq_p2, sine3_0, sine3_1, sine3_2, clk);
  input step;
  wire step;
  input [9:0] sine_strength3_t2;
  wire [9:0] sine_strength3_t2;
  input [13:0] samples_yq;
  wire [13:0] samples_yq;
  input [13:0] samples_yq_p1;
  wire [13:0] samples_yq_p1;
  input [13:0] samples_yq_p2;
  wire [13:0] samples_yq_p2;
  output [14:0] sine3_0;
  reg [14:0] sine3_0 = 15'h0000;
  output [14:0] sine3_1;
  reg [14:0] sine3_1 = 15'h0000;
  output [14:0] sine3_2;
  reg [14:0] sine3_2 = 15'h0000;
  input clk;
  wire clk;
  wire _000_;
  wire _001_;
  wire _002_;
  wire _003_;
  wire _004_;
  wire _005_;
  wire [5:0] _007_;
  wire [63:0] _008_;
  wire [5:0] _009_;
  wire [63:0] _010_;
  wire [5:0] _011_;
  wire _012_;
  wire [63:0] _013_;
  wire [5:0] _014_;
  wire [63:0] _015_;
  wire [5:0] _016_;
  wire [63:0] _017_;
  wire [5:0] _018_;
  wire [63:0] _019_;
  wire [5:0] _020_;
  wire [63:0] _021_;
  wire [5:0] _022_;
  wire [63:0] _024_;
  wire [5:0] _025_;
  wire [63:0] _026_;
  wire [18:0] _030_;
  wire [10:0] _033_;
  wire [5:0] _034_;
  wire [63:0] _044_;
  wire [5:0] _045_;
  wire [63:0] _046_;
  wire [5:0] _047_;
  wire [63:0] _048_;
  wire [5:0] _049_;
  wire _050_;
  wire [63:0] _051_;
  wire [5:0] _052_;
  wire [63:0] _053_;
  wire [5:0] _054_;
  wire [63:0] _055_;
  wire [5:0] _056_;
  wire [63:0] _057_;
  wire [5:0] _058_;
  wire [63:0] _059_;
  wire [5:0] _060_;
  wire _061_;
  wire [63:0] _062_;
  wire [18:0] _066_;
  wire [10:0] _069_;
  wire _072_;
  wire _080_;
  wire _081_;
  wire _082_;
  wire _084_;
  wire _088_;
  wire _089_;
  wire _090_;
  wire _091_;
  wire [5:0] _093_;
  wire [63:0] _095_;
  wire [5:0] _096_;
  wire [63:0] _097_;
  wire [5:0] _098_;
  wire [63:0] _099_;
  wire [5:0] _100_;
  wire [63:0] _101_;
  wire [5:0] _102_;
  wire [63:0] _103_;
  wire [5:0] _104_;
  wire [63:0] _106_;
  wire [5:0] _107_;
  wire [63:0] _108_;
  wire [5:0] _109_;
  wire [63:0] _110_;
  wire [5:0] _111_;
  wire [63:0] _112_;
  wire _116_;
  wire [18:0] _117_;
  wire [10:0] _120_;
  wire _127_;
  wire _131_;
  wire _132_;
  wire _133_;
  wire _134_;
  wire _138_;
  wire _139_;
  wire _140_;
  wire _141_;
  wire _142_;
  wire _143_;
  wire _144_;
  wire _145_;
  wire _146_;
  wire _147_;
  wire _148_;
  wire _149_;
  wire _150_;
  wire _151_;
  wire _152_;
  wire _153_;
  wire _154_;
  wire _155_;
  wire _156_;
  wire _157_;
  wire _158_;
  wire _159_;
  wire _160_;
  wire _161_;
  wire _162_;
  wire _163_;
  wire _164_;
  reg [5:0] clipped1 = 6'h00;
  reg [5:0] clipped17 = 6'h00;
  reg [5:0] clipped32 = 6'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay10 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay11 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay12 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay13 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay14 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay15 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay25 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay26 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay27 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay28 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay29 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay30 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay41 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay42 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay43 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay44 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay45 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay46 = 14'h0000;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy36 = 1'h0;
  reg [8:0] operand20 = 9'h000;
  reg [9:0] operand21 = 10'h000;
  reg [8:0] operand35 = 9'h000;
  reg [9:0] operand37 = 10'h000;
  reg [8:0] operand5 = 9'h000;
  reg [9:0] operand6 = 10'h000;
  reg [17:0] product22 = 18'h00000;
  reg [17:0] product23 = 18'h00000;
  reg [17:0] product38 = 18'h00000;
  reg [17:0] product39 = 18'h00000;
  reg [17:0] product7 = 18'h00000;
  reg [17:0] product8 = 18'h00000;
  reg [9:0] rounded24 = 10'h000;
  reg [9:0] rounded40 = 10'h000;
  reg [9:0] rounded9 = 10'h000;
  reg saturated18 = 1'h0;
  reg saturated3 = 1'h0;
  reg saturated33 = 1'h0;
  wire [14:0] sum16;
  wire [14:0] sum31;
  wire [14:0] sum47;
  reg [8:0] table19 = 9'h000;
  reg [8:0] table34 = 9'h000;
  reg [8:0] table4 = 9'h000;
  assign _000_ = | samples_yq[13:9];
  assign _050_ = & samples_yq[13:9];
  assign _061_ = ~ _050_;
  assign _072_ = _000_ & _061_;
  assign _116_ = | samples_yq[13:9];
  assign _127_ = & samples_yq[13:9];
  assign _001_ = ~ _127_;
  assign _012_ = _116_ & _001_;
  assign _044_ = 62'h35d5b7b00dedabac >> _034_;
  assign _046_ = 63'h4b3b32c00ea1777e >> _045_;
  assign _048_ = 64'hd0a09b000f34faf5 >> _047_;
  assign _051_ = 63'h606adc000fc6a9f9 >> _049_;
  assign _053_ = 64'hd54ce0000ff8cd54 >> _052_;
  assign _055_ = 64'h998f00000fff0e66 >> _054_;
  assign _057_ = 64'he1f000000ffff078 >> _056_;
  assign _059_ = 64'hfe0000000fffff80 >> _058_;
  assign _062_ = 28'hfffffff >> _060_;
  assign _066_ = $signed(operand5) * $signed(operand6);
  assign _069_ = { product8[17], product8[17:8] } + { 10'h000, product8[7] };
  assign _080_ = | samples_yq_p1[13:9];
  assign _081_ = & samples_yq_p1[13:9];
  assign _082_ = ~ _081_;
  assign _084_ = _080_ & _082_;
  assign _088_ = | samples_yq_p1[13:9];
  assign _089_ = & samples_yq_p1[13:9];
  assign _090_ = ~ _089_;
  assign _091_ = _088_ & _090_;
  assign _095_ = 62'h35d5b7b00dedabac >> _093_;
  assign _097_ = 63'h4b3b32c00ea1777e >> _096_;
  assign _099_ = 64'hd0a09b000f34faf5 >> _098_;
  assign _101_ = 63'h606adc000fc6a9f9 >> _100_;
  assign _103_ = 64'hd54ce0000ff8cd54 >> _102_;
  assign _106_ = 64'h998f00000fff0e66 >> _104_;
  assign _108_ = 64'he1f000000ffff078 >> _107_;
  assign _110_ = 64'hfe0000000fffff80 >> _109_;
  assign _112_ = 28'hfffffff >> _111_;
  assign _117_ = $signed(operand20) * $signed(operand21);
  assign _120_ = { product23[17], product23[17:8] } + { 10'h000, product23[7] };
  assign _131_ = | samples_yq_p2[13:9];
  assign _132_ = & samples_yq_p2[13:9];
  assign _133_ = ~ _132_;
  assign _134_ = _131_ & _133_;
  assign _002_ = | samples_yq_p2[13:9];
  assign _003_ = & samples_yq_p2[13:9];
  assign _004_ = ~ _003_;
  assign _005_ = _002_ & _004_;
  assign _008_ = 62'h35d5b7b00dedabac >> _007_;
  assign _010_ = 63'h4b3b32c00ea1777e >> _009_;
  assign _013_ = 64'hd0a09b000f34faf5 >> _011_;
  assign _015_ = 63'h606adc000fc6a9f9 >> _014_;
  assign _017_ = 64'hd54ce0000ff8cd54 >> _016_;
  assign _019_ = 64'h998f00000fff0e66 >> _018_;
  assign _021_ = 64'he1f000000ffff078 >> _020_;
  assign _024_ = 64'hfe0000000fffff80 >> _022_;
  assign _026_ = 28'hfffffff >> _025_;
  assign _030_ = $signed(operand35) * $signed(operand37);
  assign _033_ = { product39[17], product39[17:8] } + { 10'h000, product39[7] };
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    clipped1 <= enable_copy2 ? (_072_ ? (samples_yq[13] ? 6'h20 : 6'h1f) : samples_yq[9:4]) : clipped1;
  always @(posedge clk)
    saturated3 <= enable_copy2 ? _012_ : saturated3;
  always @(posedge clk)
    table4 <= enable_copy2 ? { _062_[0], _059_[0], _057_[0], _055_[0], _053_[0], _051_[0], _048_[0], _046_[0], _044_[0] } : table4;
  always @(posedge clk)
    operand5 <= enable_copy2 ? table4 : operand5;
  always @(posedge clk)
    operand6 <= enable_copy2 ? sine_strength3_t2 : operand6;
  always @(posedge clk)
    product7 <= enable_copy2 ? _066_[17:0] : product7;
  always @(posedge clk)
    product8 <= enable_copy2 ? product7 : product8;
  always @(posedge clk)
    rounded9 <= enable_copy2 ? _069_[9:0] : rounded9;
  (* keep = "true" *)
  always @(posedge clk)
    delay10 <= enable_copy2 ? samples_yq : delay10;
  (* keep = "true" *)
  always @(posedge clk)
    delay11 <= enable_copy2 ? delay10 : delay11;
  (* keep = "true" *)
  always @(posedge clk)
    delay12 <= enable_copy2 ? delay11 : delay12;
  (* keep = "true" *)
  always @(posedge clk)
    delay13 <= enable_copy2 ? delay12 : delay13;
  (* keep = "true" *)
  always @(posedge clk)
    delay14 <= enable_copy2 ? delay13 : delay14;
  (* keep = "true" *)
  always @(posedge clk)
    delay15 <= enable_copy2 ? delay14 : delay15;
  always @(posedge clk)
    sine3_0 <= enable_copy2 ? { delay15[13], delay15 } + { rounded9[9], rounded9[9], rounded9[9], rounded9[9], rounded9[9], rounded9 } : sine3_0;
  always @(posedge clk)
    clipped17 <= enable_copy2 ? (_084_ ? (samples_yq_p1[13] ? 6'h20 : 6'h1f) : samples_yq_p1[9:4]) : clipped17;
  always @(posedge clk)
    saturated18 <= enable_copy2 ? _091_ : saturated18;
  always @(posedge clk)
    table19 <= enable_copy2 ? { _112_[0], _110_[0], _108_[0], _106_[0], _103_[0], _101_[0], _099_[0], _097_[0], _095_[0] } : table19;
  always @(posedge clk)
    operand20 <= enable_copy2 ? table19 : operand20;
  always @(posedge clk)
    operand21 <= enable_copy2 ? sine_strength3_t2 : operand21;
  always @(posedge clk)
    product22 <= enable_copy2 ? _117_[17:0] : product22;
  always @(posedge clk)
    product23 <= enable_copy2 ? product22 : product23;
  always @(posedge clk)
    rounded24 <= enable_copy2 ? _120_[9:0] : rounded24;
  (* keep = "true" *)
  always @(posedge clk)
    delay25 <= enable_copy2 ? samples_yq_p1 : delay25;
  (* keep = "true" *)
  always @(posedge clk)
    delay26 <= enable_copy2 ? delay25 : delay26;
  (* keep = "true" *)
  always @(posedge clk)
    delay27 <= enable_copy2 ? delay26 : delay27;
  (* keep = "true" *)
  always @(posedge clk)
    delay28 <= enable_copy2 ? delay27 : delay28;
  (* keep = "true" *)
  always @(posedge clk)
    delay29 <= enable_copy2 ? delay28 : delay29;
  (* keep = "true" *)
  always @(posedge clk)
    delay30 <= enable_copy2 ? delay29 : delay30;
  always @(posedge clk)
    sine3_1 <= enable_copy2 ? { delay30[13], delay30 } + { rounded24[9], rounded24[9], rounded24[9], rounded24[9], rounded24[9], rounded24 } : sine3_1;
  always @(posedge clk)
    clipped32 <= enable_copy2 ? (_134_ ? (samples_yq_p2[13] ? 6'h20 : 6'h1f) : samples_yq_p2[9:4]) : clipped32;
  always @(posedge clk)
    saturated33 <= enable_copy2 ? _005_ : saturated33;
  always @(posedge clk)
    table34 <= enable_copy2 ? { _026_[0], _024_[0], _021_[0], _019_[0], _017_[0], _015_[0], _013_[0], _010_[0], _008_[0] } : table34;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy36 <= step;
  always @(posedge clk)
    operand35 <= enable_copy36 ? table34 : operand35;
  always @(posedge clk)
    operand37 <= enable_copy36 ? sine_strength3_t2 : operand37;
  always @(posedge clk)
    product38 <= enable_copy36 ? _030_[17:0] : product38;
  always @(posedge clk)
    product39 <= enable_copy36 ? product38 : product39;
  always @(posedge clk)
    rounded40 <= enable_copy36 ? _033_[9:0] : rounded40;
  (* keep = "true" *)
  always @(posedge clk)
    delay41 <= enable_copy36 ? samples_yq_p2 : delay41;
  (* keep = "true" *)
  always @(posedge clk)
    delay42 <= enable_copy36 ? delay41 : delay42;
  (* keep = "true" *)
  always @(posedge clk)
    delay43 <= enable_copy36 ? delay42 : delay43;
  (* keep = "true" *)
  always @(posedge clk)
    delay44 <= enable_copy36 ? delay43 : delay44;
  (* keep = "true" *)
  always @(posedge clk)
    delay45 <= enable_copy36 ? delay44 : delay45;
  (* keep = "true" *)
  always @(posedge clk)
    delay46 <= enable_copy36 ? delay45 : delay46;
  always @(posedge clk)
    sine3_2 <= enable_copy36 ? { delay46[13], delay46 } + { rounded40[9], rounded40[9], rounded40[9], rounded40[9], rounded40[9], rounded40 } : sine3_2;
  assign _138_ = ~ clipped1[5];
  assign _139_ = ~ clipped1[5];
  assign _140_ = ~ clipped1[5];
  assign _141_ = ~ clipped1[5];
  assign _142_ = ~ clipped1[5];
  assign _143_ = ~ clipped1[5];
  assign _144_ = ~ clipped1[5];
  assign _145_ = ~ clipped1[5];
  assign _146_ = ~ clipped1[5];
  assign _147_ = ~ clipped17[5];
  assign _148_ = ~ clipped17[5];
  assign _149_ = ~ clipped17[5];
  assign _150_ = ~ clipped17[5];
  assign _151_ = ~ clipped17[5];
  assign _152_ = ~ clipped17[5];
  assign _153_ = ~ clipped17[5];
  assign _154_ = ~ clipped17[5];
  assign _155_ = ~ clipped17[5];
  assign _156_ = ~ clipped32[5];
  assign _157_ = ~ clipped32[5];
  assign _158_ = ~ clipped32[5];
  assign _159_ = ~ clipped32[5];
  assign _160_ = ~ clipped32[5];
  assign _161_ = ~ clipped32[5];
  assign _162_ = ~ clipped32[5];
  assign _163_ = ~ clipped32[5];
  assign _164_ = ~ clipped32[5];
  assign sum16 = sine3_0;
  assign sum31 = sine3_1;
  assign sum47 = sine3_2;
  assign _034_[4:0] = clipped1[4:0];
  assign _034_[5] = _138_;
  assign _045_[4:0] = clipped1[4:0];
  assign _045_[5] = _139_;
  assign _047_[4:0] = clipped1[4:0];
  assign _047_[5] = _140_;
  assign _049_[4:0] = clipped1[4:0];
  assign _049_[5] = _141_;
  assign _052_[4:0] = clipped1[4:0];
  assign _052_[5] = _142_;
  assign _054_[4:0] = clipped1[4:0];
  assign _054_[5] = _143_;
  assign _056_[4:0] = clipped1[4:0];
  assign _056_[5] = _144_;
  assign _058_[4:0] = clipped1[4:0];
  assign _058_[5] = _145_;
  assign _060_[4:0] = clipped1[4:0];
  assign _060_[5] = _146_;
  assign _093_[4:0] = clipped17[4:0];
  assign _093_[5] = _147_;
  assign _096_[4:0] = clipped17[4:0];
  assign _096_[5] = _148_;
  assign _098_[4:0] = clipped17[4:0];
  assign _098_[5] = _149_;
  assign _100_[4:0] = clipped17[4:0];
  assign _100_[5] = _150_;
  assign _102_[4:0] = clipped17[4:0];
  assign _102_[5] = _151_;
  assign _104_[4:0] = clipped17[4:0];
  assign _104_[5] = _152_;
  assign _107_[4:0] = clipped17[4:0];
  assign _107_[5] = _153_;
  assign _109_[4:0] = clipped17[4:0];
  assign _109_[5] = _154_;
  assign _111_[4:0] = clipped17[4:0];
  assign _111_[5] = _155_;
  assign _007_[4:0] = clipped32[4:0];
  assign _007_[5] = _156_;
  assign _009_[4:0] = clipped32[4:0];
  assign _009_[5] = _157_;
  assign _011_[4:0] = clipped32[4:0];
  assign _011_[5] = _158_;
  assign _014_[4:0] = clipped32[4:0];
  assign _014_[5] = _159_;
  assign _016_[4:0] = clipped32[4:0];
  assign _016_[5] = _160_;
  assign _018_[4:0] = clipped32[4:0];
  assign _018_[5] = _161_;
  assign _020_[4:0] = clipped32[4:0];
  assign _020_[5] = _162_;
  assign _022_[4:0] = clipped32[4:0];
  assign _022_[5] = _163_;
  assign _025_[4:0] = clipped32[4:0];
  assign _025_[5] = _164_;
endmodule

module fiberdpd_sine_strength0(step, level_squared, swap, clear, loaded52, restore, sine_strength0, clk);
  input step;
  wire step;
  input [13:0] level_squared;
  wire [13:0] level_squared;
  input swap;
  wire swap;
  input clear;
  wire clear;
  input [9:0] loaded52;
  wire [9:0] loaded52;
  input restore;
  wire restore;
  output [9:0] sine_strength0;
  reg [9:0] sine_strength0 = 10'h000;
  input clk;
  wire clk;
  wire _01_;
  wire _05_;
  wire _06_;
  wire _07_;
  wire _08_;
  wire _10_;
  wire _12_;
  wire [23:0] _14_;
  wire _17_;
  wire _18_;
  wire _19_;
  wire [9:0] clipped8;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy5 = 1'h0;
  wire [9:0] in_use52_0;
  wire load0_copy1;
  reg [13:0] operand4 = 14'h0000;
  reg [23:0] product6 = 24'h000000;
  reg [23:0] product7 = 24'h000000;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg restore_copy3 = 1'h0;
  reg saturated9 = 1'h0;
  reg [9:0] value52_0 = 10'h084;
  assign _14_ = $signed({ 1'h0, operand4 }) * $signed(value52_0);
  assign _17_ = | product7[23:19];
  assign _18_ = & product7[23:19];
  assign _19_ = ~ _18_;
  assign _01_ = _17_ & _19_;
  assign _05_ = | product7[23:19];
  assign _06_ = & product7[23:19];
  assign _07_ = ~ _06_;
  assign _08_ = _05_ & _07_;
  assign _10_ = ~ clear;
  assign _12_ = swap & _10_;
  assign load0_copy1 = _12_ & enable_copy2;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  (* keep = "true" *)
  always @(posedge clk)
    restore_copy3 <= restore;
  always @(posedge clk)
    value52_0 <= restore_copy3 ? 10'h084 : (load0_copy1 ? loaded52 : value52_0);
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy5 <= step;
  always @(posedge clk)
    operand4 <= enable_copy5 ? level_squared : operand4;
  always @(posedge clk)
    product6 <= enable_copy5 ? _14_ : product6;
  always @(posedge clk)
    product7 <= enable_copy5 ? product6 : product7;
  always @(posedge clk)
    sine_strength0 <= enable_copy5 ? (_01_ ? (product7[23] ? 10'h200 : 10'h1ff) : product7[19:10]) : sine_strength0;
  always @(posedge clk)
    saturated9 <= enable_copy5 ? _08_ : saturated9;
  assign in_use52_0 = value52_0;
  assign clipped8 = sine_strength0;
endmodule

module fiberdpd_sine_strength1(step, level_squared, swap, clear, loaded53, restore, sine_strength1, clk);
  input step;
  wire step;
  input [13:0] level_squared;
  wire [13:0] level_squared;
  input swap;
  wire swap;
  input clear;
  wire clear;
  input [9:0] loaded53;
  wire [9:0] loaded53;
  input restore;
  wire restore;
  output [9:0] sine_strength1;
  reg [9:0] sine_strength1 = 10'h000;
  input clk;
  wire clk;
  wire _01_;
  wire _05_;
  wire _06_;
  wire _07_;
  wire _08_;
  wire _10_;
  wire _12_;
  wire [23:0] _14_;
  wire _17_;
  wire _18_;
  wire _19_;
  wire [9:0] clipped8;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy5 = 1'h0;
  wire [9:0] in_use53_0;
  wire load0_copy1;
  reg [13:0] operand4 = 14'h0000;
  reg [23:0] product6 = 24'h000000;
  reg [23:0] product7 = 24'h000000;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg restore_copy3 = 1'h0;
  reg saturated9 = 1'h0;
  reg [9:0] value53_0 = 10'h080;
  assign _14_ = $signed({ 1'h0, operand4 }) * $signed(value53_0);
  assign _17_ = | product7[23:19];
  assign _18_ = & product7[23:19];
  assign _19_ = ~ _18_;
  assign _01_ = _17_ & _19_;
  assign _05_ = | product7[23:19];
  assign _06_ = & product7[23:19];
  assign _07_ = ~ _06_;
  assign _08_ = _05_ & _07_;
  assign _10_ = ~ clear;
  assign _12_ = swap & _10_;
  assign load0_copy1 = _12_ & enable_copy2;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  (* keep = "true" *)
  always @(posedge clk)
    restore_copy3 <= restore;
  always @(posedge clk)
    value53_0 <= restore_copy3 ? 10'h080 : (load0_copy1 ? loaded53 : value53_0);
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy5 <= step;
  always @(posedge clk)
    operand4 <= enable_copy5 ? level_squared : operand4;
  always @(posedge clk)
    product6 <= enable_copy5 ? _14_ : product6;
  always @(posedge clk)
    product7 <= enable_copy5 ? product6 : product7;
  always @(posedge clk)
    sine_strength1 <= enable_copy5 ? (_01_ ? (product7[23] ? 10'h200 : 10'h1ff) : product7[19:10]) : sine_strength1;
  always @(posedge clk)
    saturated9 <= enable_copy5 ? _08_ : saturated9;
  assign in_use53_0 = value53_0;
  assign clipped8 = sine_strength1;
endmodule

module fiberdpd_sine_strength2(step, level_squared, swap, clear, loaded54, restore, sine_strength2, clk);
  input step;
  wire step;
  input [13:0] level_squared;
  wire [13:0] level_squared;
  input swap;
  wire swap;
  input clear;
  wire clear;
  input [9:0] loaded54;
  wire [9:0] loaded54;
  input restore;
  wire restore;
  output [9:0] sine_strength2;
  reg [9:0] sine_strength2 = 10'h000;
  input clk;
  wire clk;
  wire _01_;
  wire _05_;
  wire _06_;
  wire _07_;
  wire _08_;
  wire _10_;
  wire _12_;
  wire [23:0] _14_;
  wire _17_;
  wire _18_;
  wire _19_;
  wire [9:0] clipped8;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy5 = 1'h0;
  wire [9:0] in_use54_0;
  wire load0_copy1;
  reg [13:0] operand4 = 14'h0000;
  reg [23:0] product6 = 24'h000000;
  reg [23:0] product7 = 24'h000000;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg restore_copy3 = 1'h0;
  reg saturated9 = 1'h0;
  reg [9:0] value54_0 = 10'h080;
  assign _14_ = $signed({ 1'h0, operand4 }) * $signed(value54_0);
  assign _17_ = | product7[23:19];
  assign _18_ = & product7[23:19];
  assign _19_ = ~ _18_;
  assign _01_ = _17_ & _19_;
  assign _05_ = | product7[23:19];
  assign _06_ = & product7[23:19];
  assign _07_ = ~ _06_;
  assign _08_ = _05_ & _07_;
  assign _10_ = ~ clear;
  assign _12_ = swap & _10_;
  assign load0_copy1 = _12_ & enable_copy2;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  (* keep = "true" *)
  always @(posedge clk)
    restore_copy3 <= restore;
  always @(posedge clk)
    value54_0 <= restore_copy3 ? 10'h080 : (load0_copy1 ? loaded54 : value54_0);
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy5 <= step;
  always @(posedge clk)
    operand4 <= enable_copy5 ? level_squared : operand4;
  always @(posedge clk)
    product6 <= enable_copy5 ? _14_ : product6;
  always @(posedge clk)
    product7 <= enable_copy5 ? product6 : product7;
  always @(posedge clk)
    sine_strength2 <= enable_copy5 ? (_01_ ? (product7[23] ? 10'h200 : 10'h1ff) : product7[19:10]) : sine_strength2;
  always @(posedge clk)
    saturated9 <= enable_copy5 ? _08_ : saturated9;
  assign in_use54_0 = value54_0;
  assign clipped8 = sine_strength2;
endmodule

module fiberdpd_sine_strength3(step, level_squared, swap, clear, loaded55, restore, sine_strength3, clk);
  input step;
  wire step;
  input [13:0] level_squared;
  wire [13:0] level_squared;
  input swap;
  wire swap;
  input clear;
  wire clear;
  input [9:0] loaded55;
  wire [9:0] loaded55;
  input restore;
  wire restore;
  output [9:0] sine_strength3;
  reg [9:0] sine_strength3 = 10'h000;
  input clk;
  wire clk;
  wire _01_;
  wire _05_;
  wire _06_;
  wire _07_;
  wire _08_;
  wire _10_;
  wire _12_;
  wire [23:0] _14_;
  wire _17_;
  wire _18_;
  wire _19_;
  wire [9:0] clipped8;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy5 = 1'h0;
  wire [9:0] in_use55_0;
  wire load0_copy1;
  reg [13:0] operand4 = 14'h0000;
  reg [23:0] product6 = 24'h000000;
  reg [23:0] product7 = 24'h000000;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg restore_copy3 = 1'h0;
  reg saturated9 = 1'h0;
  reg [9:0] value55_0 = 10'h082;
  assign _14_ = $signed({ 1'h0, operand4 }) * $signed(value55_0);
  assign _17_ = | product7[23:19];
  assign _18_ = & product7[23:19];
  assign _19_ = ~ _18_;
  assign _01_ = _17_ & _19_;
  assign _05_ = | product7[23:19];
  assign _06_ = & product7[23:19];
  assign _07_ = ~ _06_;
  assign _08_ = _05_ & _07_;
  assign _10_ = ~ clear;
  assign _12_ = swap & _10_;
  assign load0_copy1 = _12_ & enable_copy2;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  (* keep = "true" *)
  always @(posedge clk)
    restore_copy3 <= restore;
  always @(posedge clk)
    value55_0 <= restore_copy3 ? 10'h082 : (load0_copy1 ? loaded55 : value55_0);
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy5 <= step;
  always @(posedge clk)
    operand4 <= enable_copy5 ? level_squared : operand4;
  always @(posedge clk)
    product6 <= enable_copy5 ? _14_ : product6;
  always @(posedge clk)
    product7 <= enable_copy5 ? product6 : product7;
  always @(posedge clk)
    sine_strength3 <= enable_copy5 ? (_01_ ? (product7[23] ? 10'h200 : 10'h1ff) : product7[19:10]) : sine_strength3;
  always @(posedge clk)
    saturated9 <= enable_copy5 ? _08_ : saturated9;
  assign in_use55_0 = value55_0;
  assign clipped8 = sine_strength3;
endmodule

module fiberdpd_spectrum_count(step, spectrum_flag1, spectrum_flag1_p1, spectrum_count, clk);
  input step;
  wire step;
  input spectrum_flag1;
  wire spectrum_flag1;
  input spectrum_flag1_p1;
  wire spectrum_flag1_p1;
  output [1:0] spectrum_count;
  reg [1:0] spectrum_count = 2'h0;
  input clk;
  wire clk;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  wire [1:0] sum1;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    spectrum_count <= enable_copy2 ? spectrum_flag1 + spectrum_flag1_p1 : spectrum_count;
  assign sum1 = spectrum_count;
endmodule

module fiberdpd_spectrum_flag1(step, spectrum_flag2_turns_0, spectrum_flag1, clk);
  input step;
  wire step;
  input spectrum_flag2_turns_0;
  wire spectrum_flag2_turns_0;
  output spectrum_flag1;
  wire spectrum_flag1;
  input clk;
  wire clk;
  assign spectrum_flag1 = spectrum_flag2_turns_0;
endmodule

module fiberdpd_spectrum_flag2(step, spectrum_flag4_turns_0, spectrum_flag2, spectrum_flag2_between, clk);
  input step;
  wire step;
  input spectrum_flag4_turns_0;
  wire spectrum_flag4_turns_0;
  output spectrum_flag2;
  wire spectrum_flag2;
  output spectrum_flag2_between;
  wire spectrum_flag2_between;
  input clk;
  wire clk;
  assign spectrum_flag2 = spectrum_flag4_turns_0;
  assign spectrum_flag2_between = 1'h0;
endmodule

module fiberdpd_spectrum_flag4(step, weights_x_flag, weights_y_flag, spectrum_flag4, spectrum_flag4_between, clk);
  input step;
  wire step;
  input weights_x_flag;
  wire weights_x_flag;
  input weights_y_flag;
  wire weights_y_flag;
  output spectrum_flag4;
  reg spectrum_flag4 = 1'h0;
  output spectrum_flag4_between;
  wire spectrum_flag4_between;
  input clk;
  wire clk;
  wire _0_;
  wire any1;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  assign _0_ = | { weights_y_flag, weights_x_flag };
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    spectrum_flag4 <= enable_copy2 ? _0_ : spectrum_flag4;
  assign any1 = spectrum_flag4;
  assign spectrum_flag4_between = 1'h0;
endmodule

module fiberdpd_spectrum_flag4_turns(step, late, spectrum_flag4, spectrum_flag4_between_t1, spectrum_flag4_turns_0_0, clk);
  input step;
  wire step;
  input late;
  wire late;
  input spectrum_flag4;
  wire spectrum_flag4;
  input spectrum_flag4_between_t1;
  wire spectrum_flag4_between_t1;
  output spectrum_flag4_turns_0_0;
  reg spectrum_flag4_turns_0_0 = 1'h0;
  input clk;
  wire clk;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  wire turn1;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    spectrum_flag4_turns_0_0 <= enable_copy2 ? (late ? spectrum_flag4_between_t1 : spectrum_flag4) : spectrum_flag4_turns_0_0;
  assign turn1 = spectrum_flag4_turns_0_0;
endmodule

module fiberdpd_triplets1(step, h0_0_xy_plus, h0_0_xy_minus, a, triplets1_xi, triplets1_xq, triplets1_yi, triplets1_yq, clk);
  input step;
  wire step;
  input [3:0] h0_0_xy_plus;
  wire [3:0] h0_0_xy_plus;
  input [3:0] h0_0_xy_minus;
  wire [3:0] h0_0_xy_minus;
  input [4:0] a;
  wire [4:0] a;
  output [4:0] triplets1_xi;
  reg [4:0] triplets1_xi = 5'h00;
  output [4:0] triplets1_xq;
  reg [4:0] triplets1_xq = 5'h00;
  output [4:0] triplets1_yi;
  reg [4:0] triplets1_yi = 5'h00;
  output [4:0] triplets1_yq;
  reg [4:0] triplets1_yq = 5'h00;
  input clk;
  wire clk;
  wire [4:0] _00_;
  wire [3:0] _01_;
  wire [3:0] _02_;
  wire [4:0] _03_;
  wire [4:0] _04_;
  wire [4:0] _05_;
  wire [6:0] _06_;
  wire [4:0] _08_;
  wire [3:0] _09_;
  wire [3:0] _10_;
  wire [3:0] _11_;
  wire [4:0] _12_;
  wire [4:0] _13_;
  wire [4:0] _14_;
  wire [6:0] _15_;
  wire [4:0] _17_;
  wire [3:0] _18_;
  wire [3:0] _19_;
  wire [4:0] _20_;
  wire [4:0] _21_;
  wire [3:0] _22_;
  wire [4:0] _23_;
  wire [6:0] _24_;
  wire [4:0] _26_;
  wire [4:0] _27_;
  wire [4:0] _28_;
  wire [6:0] _29_;
  wire [4:0] _31_;
  wire a_x0_i_negative;
  wire a_x0_q_negative;
  wire a_x0_unlike;
  wire a_y0_i_negative;
  wire a_y0_q_negative;
  wire a_y0_unlike;
  wire [4:0] chain1;
  wire [4:0] chain3;
  wire [4:0] chain4;
  wire [4:0] chain5;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  assign a_y0_unlike = a[3] ^ a[4];
  assign a_y0_i_negative = a[3] & a[0];
  assign a_y0_q_negative = a[4] & a[0];
  assign a_x0_unlike = a[1] ^ a[2];
  assign a_x0_i_negative = a[1] & a[0];
  assign a_x0_q_negative = a[2] & a[0];
  assign _11_ = a_y0_unlike ? h0_0_xy_plus : h0_0_xy_minus;
  assign _22_ = a[0] ? _11_ : 4'h0;
  assign _27_ = a_y0_i_negative ? 5'h00 : 5'h1f;
  assign _28_ = _26_ ^ _27_;
  assign _29_ = { _00_, a_y0_i_negative } - { _28_, 1'h1 };
  assign _01_ = a_y0_unlike ? h0_0_xy_minus : h0_0_xy_plus;
  assign _02_ = a[0] ? _01_ : 4'h0;
  assign _04_ = a_y0_q_negative ? 5'h00 : 5'h1f;
  assign _05_ = _03_ ^ _04_;
  assign _06_ = { _31_, a_y0_q_negative } - { _05_, 1'h1 };
  assign _09_ = a_x0_unlike ? h0_0_xy_minus : h0_0_xy_plus;
  assign _10_ = a[0] ? _09_ : 4'h0;
  assign _13_ = a_x0_i_negative ? 5'h00 : 5'h1f;
  assign _14_ = _12_ ^ _13_;
  assign _15_ = { _08_, a_x0_i_negative } - { _14_, 1'h1 };
  assign _18_ = a_x0_unlike ? h0_0_xy_plus : h0_0_xy_minus;
  assign _19_ = a[0] ? _18_ : 4'h0;
  assign _21_ = a_x0_q_negative ? 5'h00 : 5'h1f;
  assign _23_ = _20_ ^ _21_;
  assign _24_ = { _17_, a_x0_q_negative } - { _23_, 1'h1 };
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    triplets1_xi <= enable_copy2 ? _29_[5:1] : triplets1_xi;
  always @(posedge clk)
    triplets1_xq <= enable_copy2 ? _06_[5:1] : triplets1_xq;
  always @(posedge clk)
    triplets1_yi <= enable_copy2 ? _15_[5:1] : triplets1_yi;
  always @(posedge clk)
    triplets1_yq <= enable_copy2 ? _24_[5:1] : triplets1_yq;
  assign chain1 = triplets1_xi;
  assign chain3 = triplets1_xq;
  assign chain4 = triplets1_yi;
  assign chain5 = triplets1_yq;
  assign _00_ = 5'h00;
  assign _26_ = { _22_[3], _22_ };
  assign _31_ = 5'h00;
  assign _03_ = { _02_[3], _02_ };
  assign _08_ = 5'h00;
  assign _12_ = { _10_[3], _10_ };
  assign _17_ = 5'h00;
  assign _20_ = { _19_[3], _19_ };
endmodule

module fiberdpd_weights_x0(step, swap, clear, loaded16, restore, loaded17, weights_x0_12, weights_x0_13, clk);
  input step;
  wire step;
  input swap;
  wire swap;
  input clear;
  wire clear;
  input [15:0] loaded16;
  wire [15:0] loaded16;
  input restore;
  wire restore;
  input [15:0] loaded17;
  wire [15:0] loaded17;
  output [15:0] weights_x0_12;
  reg [15:0] weights_x0_12 = 16'h0037;
  output [15:0] weights_x0_13;
  reg [15:0] weights_x0_13 = 16'h0000;
  input clk;
  wire clk;
  wire _04_;
  wire _05_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  wire [15:0] in_use16_0;
  wire [15:0] in_use17_0;
  wire load0_copy1;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg restore_copy3 = 1'h0;
  wire [15:0] value16_0;
  wire [15:0] value17_0;
  assign _04_ = ~ clear;
  assign _05_ = swap & _04_;
  assign load0_copy1 = _05_ & enable_copy2;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  (* keep = "true" *)
  always @(posedge clk)
    restore_copy3 <= restore;
  always @(posedge clk)
    weights_x0_12 <= restore_copy3 ? 16'h0037 : (load0_copy1 ? loaded16 : weights_x0_12);
  always @(posedge clk)
    weights_x0_13 <= restore_copy3 ? 16'h0000 : (load0_copy1 ? loaded17 : weights_x0_13);
  assign value16_0 = weights_x0_12;
  assign value17_0 = weights_x0_13;
  assign in_use16_0 = weights_x0_12;
  assign in_use17_0 = weights_x0_13;
endmodule

module fiberdpd_weights_x1(step, swap, clear, loaded15, restore, loaded18, weights_x1_11, weights_x1_14, clk);
  input step;
  wire step;
  input swap;
  wire swap;
  input clear;
  wire clear;
  input [17:0] loaded15;
  wire [17:0] loaded15;
  input restore;
  wire restore;
  input [17:0] loaded18;
  wire [17:0] loaded18;
  output [17:0] weights_x1_11;
  reg [17:0] weights_x1_11 = 18'h101ff;
  output [17:0] weights_x1_14;
  reg [17:0] weights_x1_14 = 18'h11727;
  input clk;
  wire clk;
  wire _04_;
  wire _05_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  wire [17:0] in_use15_0;
  wire [17:0] in_use18_0;
  wire load0_copy1;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg restore_copy3 = 1'h0;
  wire [17:0] value15_0;
  wire [17:0] value18_0;
  assign _04_ = ~ clear;
  assign _05_ = swap & _04_;
  assign load0_copy1 = _05_ & enable_copy2;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  (* keep = "true" *)
  always @(posedge clk)
    restore_copy3 <= restore;
  always @(posedge clk)
    weights_x1_11 <= restore_copy3 ? 18'h101ff : (load0_copy1 ? loaded15 : weights_x1_11);
  always @(posedge clk)
    weights_x1_14 <= restore_copy3 ? 18'h11727 : (load0_copy1 ? loaded18 : weights_x1_14);
  assign value15_0 = weights_x1_11;
  assign value18_0 = weights_x1_14;
  assign in_use15_0 = weights_x1_11;
  assign in_use18_0 = weights_x1_14;
endmodule

module fiberdpd_weights_x10(step, swap, clear, loaded12, restore, loaded21, weights_x10_8, weights_x10_17, clk);
  input step;
  wire step;
  input swap;
  wire swap;
  input clear;
  wire clear;
  input [17:0] loaded12;
  wire [17:0] loaded12;
  input restore;
  wire restore;
  input [17:0] loaded21;
  wire [17:0] loaded21;
  output [17:0] weights_x10_8;
  reg [17:0] weights_x10_8 = 18'h224e4;
  output [17:0] weights_x10_17;
  reg [17:0] weights_x10_17 = 18'h00102;
  input clk;
  wire clk;
  wire _04_;
  wire _05_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  wire [17:0] in_use12_0;
  wire [17:0] in_use21_0;
  wire load0_copy1;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg restore_copy3 = 1'h0;
  wire [17:0] value12_0;
  wire [17:0] value21_0;
  assign _04_ = ~ clear;
  assign _05_ = swap & _04_;
  assign load0_copy1 = _05_ & enable_copy2;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  (* keep = "true" *)
  always @(posedge clk)
    restore_copy3 <= restore;
  always @(posedge clk)
    weights_x10_8 <= restore_copy3 ? 18'h224e4 : (load0_copy1 ? loaded12 : weights_x10_8);
  always @(posedge clk)
    weights_x10_17 <= restore_copy3 ? 18'h00102 : (load0_copy1 ? loaded21 : weights_x10_17);
  assign value12_0 = weights_x10_8;
  assign value21_0 = weights_x10_17;
  assign in_use12_0 = weights_x10_8;
  assign in_use21_0 = weights_x10_17;
endmodule

module fiberdpd_weights_x11(step, swap, clear, loaded14, restore, loaded19, weights_x11_10, weights_x11_15, clk);
  input step;
  wire step;
  input swap;
  wire swap;
  input clear;
  wire clear;
  input [17:0] loaded14;
  wire [17:0] loaded14;
  input restore;
  wire restore;
  input [17:0] loaded19;
  wire [17:0] loaded19;
  output [17:0] weights_x11_10;
  reg [17:0] weights_x11_10 = 18'h11c25;
  output [17:0] weights_x11_15;
  reg [17:0] weights_x11_15 = 18'h1ff01;
  input clk;
  wire clk;
  wire _04_;
  wire _05_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  wire [17:0] in_use14_0;
  wire [17:0] in_use19_0;
  wire load0_copy1;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg restore_copy3 = 1'h0;
  wire [17:0] value14_0;
  wire [17:0] value19_0;
  assign _04_ = ~ clear;
  assign _05_ = swap & _04_;
  assign load0_copy1 = _05_ & enable_copy2;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  (* keep = "true" *)
  always @(posedge clk)
    restore_copy3 <= restore;
  always @(posedge clk)
    weights_x11_10 <= restore_copy3 ? 18'h11c25 : (load0_copy1 ? loaded14 : weights_x11_10);
  always @(posedge clk)
    weights_x11_15 <= restore_copy3 ? 18'h1ff01 : (load0_copy1 ? loaded19 : weights_x11_15);
  assign value14_0 = weights_x11_10;
  assign value19_0 = weights_x11_15;
  assign in_use14_0 = weights_x11_10;
  assign in_use19_0 = weights_x11_15;
endmodule

module fiberdpd_weights_x2(step, swap, clear, loaded13, restore, loaded20, weights_x2_9, weights_x2_16, clk);
  input step;
  wire step;
  input swap;
  wire swap;
  input clear;
  wire clear;
  input [17:0] loaded13;
  wire [17:0] loaded13;
  input restore;
  wire restore;
  input [17:0] loaded20;
  wire [17:0] loaded20;
  output [17:0] weights_x2_9;
  reg [17:0] weights_x2_9 = 18'h2fffe;
  output [17:0] weights_x2_16;
  reg [17:0] weights_x2_16 = 18'h02aeb;
  input clk;
  wire clk;
  wire _04_;
  wire _05_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  wire [17:0] in_use13_0;
  wire [17:0] in_use20_0;
  wire load0_copy1;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg restore_copy3 = 1'h0;
  wire [17:0] value13_0;
  wire [17:0] value20_0;
  assign _04_ = ~ clear;
  assign _05_ = swap & _04_;
  assign load0_copy1 = _05_ & enable_copy2;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  (* keep = "true" *)
  always @(posedge clk)
    restore_copy3 <= restore;
  always @(posedge clk)
    weights_x2_9 <= restore_copy3 ? 18'h2fffe : (load0_copy1 ? loaded13 : weights_x2_9);
  always @(posedge clk)
    weights_x2_16 <= restore_copy3 ? 18'h02aeb : (load0_copy1 ? loaded20 : weights_x2_16);
  assign value13_0 = weights_x2_9;
  assign value20_0 = weights_x2_16;
  assign in_use13_0 = weights_x2_9;
  assign in_use20_0 = weights_x2_16;
endmodule

module fiberdpd_weights_x3(step, swap, clear, loaded11, restore, loaded22, weights_x3_7, weights_x3_18, clk);
  input step;
  wire step;
  input swap;
  wire swap;
  input clear;
  wire clear;
  input [18:0] loaded11;
  wire [18:0] loaded11;
  input restore;
  wire restore;
  input [18:0] loaded22;
  wire [18:0] loaded22;
  output [18:0] weights_x3_7;
  reg [18:0] weights_x3_7 = 19'h300fc;
  output [18:0] weights_x3_18;
  reg [18:0] weights_x3_18 = 19'h1370a;
  input clk;
  wire clk;
  wire _04_;
  wire _05_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  wire [18:0] in_use11_0;
  wire [18:0] in_use22_0;
  wire load0_copy1;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg restore_copy3 = 1'h0;
  wire [18:0] value11_0;
  wire [18:0] value22_0;
  assign _04_ = ~ clear;
  assign _05_ = swap & _04_;
  assign load0_copy1 = _05_ & enable_copy2;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  (* keep = "true" *)
  always @(posedge clk)
    restore_copy3 <= restore;
  always @(posedge clk)
    weights_x3_7 <= restore_copy3 ? 19'h300fc : (load0_copy1 ? loaded11 : weights_x3_7);
  always @(posedge clk)
    weights_x3_18 <= restore_copy3 ? 19'h1370a : (load0_copy1 ? loaded22 : weights_x3_18);
  assign value11_0 = weights_x3_7;
  assign value22_0 = weights_x3_18;
  assign in_use11_0 = weights_x3_7;
  assign in_use22_0 = weights_x3_18;
endmodule

module fiberdpd_weights_x4(step, swap, clear, loaded9, restore, loaded24, weights_x4_5, weights_x4_20, clk);
  input step;
  wire step;
  input swap;
  wire swap;
  input clear;
  wire clear;
  input [18:0] loaded9;
  wire [18:0] loaded9;
  input restore;
  wire restore;
  input [18:0] loaded24;
  wire [18:0] loaded24;
  output [18:0] weights_x4_5;
  reg [18:0] weights_x4_5 = 19'h3fefd;
  output [18:0] weights_x4_20;
  reg [18:0] weights_x4_20 = 19'h125f6;
  input clk;
  wire clk;
  wire _04_;
  wire _05_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  wire [18:0] in_use24_0;
  wire [18:0] in_use9_0;
  wire load0_copy1;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg restore_copy3 = 1'h0;
  wire [18:0] value24_0;
  wire [18:0] value9_0;
  assign _04_ = ~ clear;
  assign _05_ = swap & _04_;
  assign load0_copy1 = _05_ & enable_copy2;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  (* keep = "true" *)
  always @(posedge clk)
    restore_copy3 <= restore;
  always @(posedge clk)
    weights_x4_5 <= restore_copy3 ? 19'h3fefd : (load0_copy1 ? loaded9 : weights_x4_5);
  always @(posedge clk)
    weights_x4_20 <= restore_copy3 ? 19'h125f6 : (load0_copy1 ? loaded24 : weights_x4_20);
  assign value9_0 = weights_x4_5;
  assign value24_0 = weights_x4_20;
  assign in_use9_0 = weights_x4_5;
  assign in_use24_0 = weights_x4_20;
endmodule

module fiberdpd_weights_x5(step, swap, clear, loaded7, restore, loaded26, weights_x5_3, weights_x5_22, clk);
  input step;
  wire step;
  input swap;
  wire swap;
  input clear;
  wire clear;
  input [18:0] loaded7;
  wire [18:0] loaded7;
  input restore;
  wire restore;
  input [18:0] loaded26;
  wire [18:0] loaded26;
  output [18:0] weights_x5_3;
  reg [18:0] weights_x5_3 = 19'h502fe;
  output [18:0] weights_x5_22;
  reg [18:0] weights_x5_22 = 19'h10911;
  input clk;
  wire clk;
  wire _04_;
  wire _05_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  wire [18:0] in_use26_0;
  wire [18:0] in_use7_0;
  wire load0_copy1;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg restore_copy3 = 1'h0;
  wire [18:0] value26_0;
  wire [18:0] value7_0;
  assign _04_ = ~ clear;
  assign _05_ = swap & _04_;
  assign load0_copy1 = _05_ & enable_copy2;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  (* keep = "true" *)
  always @(posedge clk)
    restore_copy3 <= restore;
  always @(posedge clk)
    weights_x5_3 <= restore_copy3 ? 19'h502fe : (load0_copy1 ? loaded7 : weights_x5_3);
  always @(posedge clk)
    weights_x5_22 <= restore_copy3 ? 19'h10911 : (load0_copy1 ? loaded26 : weights_x5_22);
  assign value7_0 = weights_x5_3;
  assign value26_0 = weights_x5_22;
  assign in_use7_0 = weights_x5_3;
  assign in_use26_0 = weights_x5_22;
endmodule

module fiberdpd_weights_x6(step, swap, clear, loaded4, restore, loaded5, weights_x6_0, weights_x6_1, clk);
  input step;
  wire step;
  input swap;
  wire swap;
  input clear;
  wire clear;
  input [18:0] loaded4;
  wire [18:0] loaded4;
  input restore;
  wire restore;
  input [18:0] loaded5;
  wire [18:0] loaded5;
  output [18:0] weights_x6_0;
  reg [18:0] weights_x6_0 = 19'h5ff05;
  output [18:0] weights_x6_1;
  reg [18:0] weights_x6_1 = 19'h50100;
  input clk;
  wire clk;
  wire _04_;
  wire _05_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  wire [18:0] in_use4_0;
  wire [18:0] in_use5_0;
  wire load0_copy1;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg restore_copy3 = 1'h0;
  wire [18:0] value4_0;
  wire [18:0] value5_0;
  assign _04_ = ~ clear;
  assign _05_ = swap & _04_;
  assign load0_copy1 = _05_ & enable_copy2;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  (* keep = "true" *)
  always @(posedge clk)
    restore_copy3 <= restore;
  always @(posedge clk)
    weights_x6_0 <= restore_copy3 ? 19'h5ff05 : (load0_copy1 ? loaded4 : weights_x6_0);
  always @(posedge clk)
    weights_x6_1 <= restore_copy3 ? 19'h50100 : (load0_copy1 ? loaded5 : weights_x6_1);
  assign value4_0 = weights_x6_0;
  assign value5_0 = weights_x6_1;
  assign in_use4_0 = weights_x6_0;
  assign in_use5_0 = weights_x6_1;
endmodule

module fiberdpd_weights_x7(step, swap, clear, loaded6, restore, loaded27, weights_x7_2, weights_x7_23, clk);
  input step;
  wire step;
  input swap;
  wire swap;
  input clear;
  wire clear;
  input [18:0] loaded6;
  wire [18:0] loaded6;
  input restore;
  wire restore;
  input [18:0] loaded27;
  wire [18:0] loaded27;
  output [18:0] weights_x7_2;
  reg [18:0] weights_x7_2 = 19'h50c0d;
  output [18:0] weights_x7_23;
  reg [18:0] weights_x7_23 = 19'h1fe01;
  input clk;
  wire clk;
  wire _04_;
  wire _05_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  wire [18:0] in_use27_0;
  wire [18:0] in_use6_0;
  wire load0_copy1;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg restore_copy3 = 1'h0;
  wire [18:0] value27_0;
  wire [18:0] value6_0;
  assign _04_ = ~ clear;
  assign _05_ = swap & _04_;
  assign load0_copy1 = _05_ & enable_copy2;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  (* keep = "true" *)
  always @(posedge clk)
    restore_copy3 <= restore;
  always @(posedge clk)
    weights_x7_2 <= restore_copy3 ? 19'h50c0d : (load0_copy1 ? loaded6 : weights_x7_2);
  always @(posedge clk)
    weights_x7_23 <= restore_copy3 ? 19'h1fe01 : (load0_copy1 ? loaded27 : weights_x7_23);
  assign value6_0 = weights_x7_2;
  assign value27_0 = weights_x7_23;
  assign in_use6_0 = weights_x7_2;
  assign in_use27_0 = weights_x7_23;
endmodule

module fiberdpd_weights_x8(step, swap, clear, loaded8, restore, loaded25, weights_x8_4, weights_x8_21, clk);
  input step;
  wire step;
  input swap;
  wire swap;
  input clear;
  wire clear;
  input [18:0] loaded8;
  wire [18:0] loaded8;
  input restore;
  wire restore;
  input [18:0] loaded25;
  wire [18:0] loaded25;
  output [18:0] weights_x8_4;
  reg [18:0] weights_x8_4 = 19'h321ea;
  output [18:0] weights_x8_21;
  reg [18:0] weights_x8_21 = 19'h10104;
  input clk;
  wire clk;
  wire _04_;
  wire _05_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  wire [18:0] in_use25_0;
  wire [18:0] in_use8_0;
  wire load0_copy1;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg restore_copy3 = 1'h0;
  wire [18:0] value25_0;
  wire [18:0] value8_0;
  assign _04_ = ~ clear;
  assign _05_ = swap & _04_;
  assign load0_copy1 = _05_ & enable_copy2;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  (* keep = "true" *)
  always @(posedge clk)
    restore_copy3 <= restore;
  always @(posedge clk)
    weights_x8_4 <= restore_copy3 ? 19'h321ea : (load0_copy1 ? loaded8 : weights_x8_4);
  always @(posedge clk)
    weights_x8_21 <= restore_copy3 ? 19'h10104 : (load0_copy1 ? loaded25 : weights_x8_21);
  assign value8_0 = weights_x8_4;
  assign value25_0 = weights_x8_21;
  assign in_use8_0 = weights_x8_4;
  assign in_use25_0 = weights_x8_21;
endmodule

module fiberdpd_weights_x9(step, swap, clear, loaded10, restore, loaded23, weights_x9_6, weights_x9_19, clk);
  input step;
  wire step;
  input swap;
  wire swap;
  input clear;
  wire clear;
  input [18:0] loaded10;
  wire [18:0] loaded10;
  input restore;
  wire restore;
  input [18:0] loaded23;
  wire [18:0] loaded23;
  output [18:0] weights_x9_6;
  reg [18:0] weights_x9_6 = 19'h338fb;
  output [18:0] weights_x9_19;
  reg [18:0] weights_x9_19 = 19'h1ff04;
  input clk;
  wire clk;
  wire _04_;
  wire _05_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  wire [18:0] in_use10_0;
  wire [18:0] in_use23_0;
  wire load0_copy1;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg restore_copy3 = 1'h0;
  wire [18:0] value10_0;
  wire [18:0] value23_0;
  assign _04_ = ~ clear;
  assign _05_ = swap & _04_;
  assign load0_copy1 = _05_ & enable_copy2;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  (* keep = "true" *)
  always @(posedge clk)
    restore_copy3 <= restore;
  always @(posedge clk)
    weights_x9_6 <= restore_copy3 ? 19'h338fb : (load0_copy1 ? loaded10 : weights_x9_6);
  always @(posedge clk)
    weights_x9_19 <= restore_copy3 ? 19'h1ff04 : (load0_copy1 ? loaded23 : weights_x9_19);
  assign value10_0 = weights_x9_6;
  assign value23_0 = weights_x9_19;
  assign in_use10_0 = weights_x9_6;
  assign in_use23_0 = weights_x9_19;
endmodule

module fiberdpd_weights_x_flag(step, bin_x6_saturated, bin_x7_saturated, bin_x5_saturated, bin_x8_saturated, bin_x4_saturated, bin_x9_saturated, bin_x3_saturated, bin_x10_saturated, bin_x2_saturated, bin_x11_saturated, bin_x1_saturated, bin_x0_saturated, weights_x_flag, clk);
  input step;
  wire step;
  input bin_x6_saturated;
  wire bin_x6_saturated;
  input bin_x7_saturated;
  wire bin_x7_saturated;
  input bin_x5_saturated;
  wire bin_x5_saturated;
  input bin_x8_saturated;
  wire bin_x8_saturated;
  input bin_x4_saturated;
  wire bin_x4_saturated;
  input bin_x9_saturated;
  wire bin_x9_saturated;
  input bin_x3_saturated;
  wire bin_x3_saturated;
  input bin_x10_saturated;
  wire bin_x10_saturated;
  input bin_x2_saturated;
  wire bin_x2_saturated;
  input bin_x11_saturated;
  wire bin_x11_saturated;
  input bin_x1_saturated;
  wire bin_x1_saturated;
  input bin_x0_saturated;
  wire bin_x0_saturated;
  output weights_x_flag;
  reg weights_x_flag = 1'h0;
  input clk;
  wire clk;
  wire _00_;
  wire _02_;
  wire _04_;
  reg any1 = 1'h0;
  reg any3 = 1'h0;
  wire any4;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  assign _04_ = | { any3, any1 };
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    any1 <= enable_copy2 ? _00_ : any1;
  always @(posedge clk)
    any3 <= enable_copy2 ? _02_ : any3;
  always @(posedge clk)
    weights_x_flag <= enable_copy2 ? _04_ : weights_x_flag;
  assign _00_ = | { bin_x9_saturated, bin_x4_saturated, bin_x8_saturated, bin_x5_saturated, bin_x7_saturated, bin_x6_saturated };
  assign _02_ = | { bin_x0_saturated, bin_x1_saturated, bin_x11_saturated, bin_x2_saturated, bin_x10_saturated, bin_x3_saturated };
  assign any4 = weights_x_flag;
endmodule

module fiberdpd_weights_y0(step, swap, clear, loaded40, restore, loaded41, weights_y0_12, weights_y0_13, clk);
  input step;
  wire step;
  input swap;
  wire swap;
  input clear;
  wire clear;
  input [15:0] loaded40;
  wire [15:0] loaded40;
  input restore;
  wire restore;
  input [15:0] loaded41;
  wire [15:0] loaded41;
  output [15:0] weights_y0_12;
  reg [15:0] weights_y0_12 = 16'h0037;
  output [15:0] weights_y0_13;
  reg [15:0] weights_y0_13 = 16'h0000;
  input clk;
  wire clk;
  wire _04_;
  wire _05_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  wire [15:0] in_use40_0;
  wire [15:0] in_use41_0;
  wire load0_copy1;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg restore_copy3 = 1'h0;
  wire [15:0] value40_0;
  wire [15:0] value41_0;
  assign _04_ = ~ clear;
  assign _05_ = swap & _04_;
  assign load0_copy1 = _05_ & enable_copy2;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  (* keep = "true" *)
  always @(posedge clk)
    restore_copy3 <= restore;
  always @(posedge clk)
    weights_y0_12 <= restore_copy3 ? 16'h0037 : (load0_copy1 ? loaded40 : weights_y0_12);
  always @(posedge clk)
    weights_y0_13 <= restore_copy3 ? 16'h0000 : (load0_copy1 ? loaded41 : weights_y0_13);
  assign value40_0 = weights_y0_12;
  assign value41_0 = weights_y0_13;
  assign in_use40_0 = weights_y0_12;
  assign in_use41_0 = weights_y0_13;
endmodule

module fiberdpd_weights_y1(step, swap, clear, loaded39, restore, loaded42, weights_y1_11, weights_y1_14, clk);
  input step;
  wire step;
  input swap;
  wire swap;
  input clear;
  wire clear;
  input [17:0] loaded39;
  wire [17:0] loaded39;
  input restore;
  wire restore;
  input [17:0] loaded42;
  wire [17:0] loaded42;
  output [17:0] weights_y1_11;
  reg [17:0] weights_y1_11 = 18'h10000;
  output [17:0] weights_y1_14;
  reg [17:0] weights_y1_14 = 18'h11825;
  input clk;
  wire clk;
  wire _04_;
  wire _05_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  wire [17:0] in_use39_0;
  wire [17:0] in_use42_0;
  wire load0_copy1;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg restore_copy3 = 1'h0;
  wire [17:0] value39_0;
  wire [17:0] value42_0;
  assign _04_ = ~ clear;
  assign _05_ = swap & _04_;
  assign load0_copy1 = _05_ & enable_copy2;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  (* keep = "true" *)
  always @(posedge clk)
    restore_copy3 <= restore;
  always @(posedge clk)
    weights_y1_11 <= restore_copy3 ? 18'h10000 : (load0_copy1 ? loaded39 : weights_y1_11);
  always @(posedge clk)
    weights_y1_14 <= restore_copy3 ? 18'h11825 : (load0_copy1 ? loaded42 : weights_y1_14);
  assign value39_0 = weights_y1_11;
  assign value42_0 = weights_y1_14;
  assign in_use39_0 = weights_y1_11;
  assign in_use42_0 = weights_y1_14;
endmodule

module fiberdpd_weights_y10(step, swap, clear, loaded36, restore, loaded45, weights_y10_8, weights_y10_17, clk);
  input step;
  wire step;
  input swap;
  wire swap;
  input clear;
  wire clear;
  input [17:0] loaded36;
  wire [17:0] loaded36;
  input restore;
  wire restore;
  input [17:0] loaded45;
  wire [17:0] loaded45;
  output [17:0] weights_y10_8;
  reg [17:0] weights_y10_8 = 18'h228e9;
  output [17:0] weights_y10_17;
  reg [17:0] weights_y10_17 = 18'h0ffff;
  input clk;
  wire clk;
  wire _04_;
  wire _05_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  wire [17:0] in_use36_0;
  wire [17:0] in_use45_0;
  wire load0_copy1;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg restore_copy3 = 1'h0;
  wire [17:0] value36_0;
  wire [17:0] value45_0;
  assign _04_ = ~ clear;
  assign _05_ = swap & _04_;
  assign load0_copy1 = _05_ & enable_copy2;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  (* keep = "true" *)
  always @(posedge clk)
    restore_copy3 <= restore;
  always @(posedge clk)
    weights_y10_8 <= restore_copy3 ? 18'h228e9 : (load0_copy1 ? loaded36 : weights_y10_8);
  always @(posedge clk)
    weights_y10_17 <= restore_copy3 ? 18'h0ffff : (load0_copy1 ? loaded45 : weights_y10_17);
  assign value36_0 = weights_y10_8;
  assign value45_0 = weights_y10_17;
  assign in_use36_0 = weights_y10_8;
  assign in_use45_0 = weights_y10_17;
endmodule

module fiberdpd_weights_y11(step, swap, clear, loaded38, restore, loaded43, weights_y11_10, weights_y11_15, clk);
  input step;
  wire step;
  input swap;
  wire swap;
  input clear;
  wire clear;
  input [17:0] loaded38;
  wire [17:0] loaded38;
  input restore;
  wire restore;
  input [17:0] loaded43;
  wire [17:0] loaded43;
  output [17:0] weights_y11_10;
  reg [17:0] weights_y11_10 = 18'h11a27;
  output [17:0] weights_y11_15;
  reg [17:0] weights_y11_15 = 18'h10000;
  input clk;
  wire clk;
  wire _04_;
  wire _05_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  wire [17:0] in_use38_0;
  wire [17:0] in_use43_0;
  wire load0_copy1;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg restore_copy3 = 1'h0;
  wire [17:0] value38_0;
  wire [17:0] value43_0;
  assign _04_ = ~ clear;
  assign _05_ = swap & _04_;
  assign load0_copy1 = _05_ & enable_copy2;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  (* keep = "true" *)
  always @(posedge clk)
    restore_copy3 <= restore;
  always @(posedge clk)
    weights_y11_10 <= restore_copy3 ? 18'h11a27 : (load0_copy1 ? loaded38 : weights_y11_10);
  always @(posedge clk)
    weights_y11_15 <= restore_copy3 ? 18'h10000 : (load0_copy1 ? loaded43 : weights_y11_15);
  assign value38_0 = weights_y11_10;
  assign value43_0 = weights_y11_15;
  assign in_use38_0 = weights_y11_10;
  assign in_use43_0 = weights_y11_15;
endmodule

module fiberdpd_weights_y2(step, swap, clear, loaded37, restore, loaded44, weights_y2_9, weights_y2_16, clk);
  input step;
  wire step;
  input swap;
  wire swap;
  input clear;
  wire clear;
  input [17:0] loaded37;
  wire [17:0] loaded37;
  input restore;
  wire restore;
  input [17:0] loaded44;
  wire [17:0] loaded44;
  output [17:0] weights_y2_9;
  reg [17:0] weights_y2_9 = 18'h20101;
  output [17:0] weights_y2_16;
  reg [17:0] weights_y2_16 = 18'h027e5;
  input clk;
  wire clk;
  wire _04_;
  wire _05_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  wire [17:0] in_use37_0;
  wire [17:0] in_use44_0;
  wire load0_copy1;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg restore_copy3 = 1'h0;
  wire [17:0] value37_0;
  wire [17:0] value44_0;
  assign _04_ = ~ clear;
  assign _05_ = swap & _04_;
  assign load0_copy1 = _05_ & enable_copy2;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  (* keep = "true" *)
  always @(posedge clk)
    restore_copy3 <= restore;
  always @(posedge clk)
    weights_y2_9 <= restore_copy3 ? 18'h20101 : (load0_copy1 ? loaded37 : weights_y2_9);
  always @(posedge clk)
    weights_y2_16 <= restore_copy3 ? 18'h027e5 : (load0_copy1 ? loaded44 : weights_y2_16);
  assign value37_0 = weights_y2_9;
  assign value44_0 = weights_y2_16;
  assign in_use37_0 = weights_y2_9;
  assign in_use44_0 = weights_y2_16;
endmodule

module fiberdpd_weights_y3(step, swap, clear, loaded35, restore, loaded46, weights_y3_7, weights_y3_18, clk);
  input step;
  wire step;
  input swap;
  wire swap;
  input clear;
  wire clear;
  input [18:0] loaded35;
  wire [18:0] loaded35;
  input restore;
  wire restore;
  input [18:0] loaded46;
  wire [18:0] loaded46;
  output [18:0] weights_y3_7;
  reg [18:0] weights_y3_7 = 19'h30002;
  output [18:0] weights_y3_18;
  reg [18:0] weights_y3_18 = 19'h138ff;
  input clk;
  wire clk;
  wire _04_;
  wire _05_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  wire [18:0] in_use35_0;
  wire [18:0] in_use46_0;
  wire load0_copy1;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg restore_copy3 = 1'h0;
  wire [18:0] value35_0;
  wire [18:0] value46_0;
  assign _04_ = ~ clear;
  assign _05_ = swap & _04_;
  assign load0_copy1 = _05_ & enable_copy2;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  (* keep = "true" *)
  always @(posedge clk)
    restore_copy3 <= restore;
  always @(posedge clk)
    weights_y3_7 <= restore_copy3 ? 19'h30002 : (load0_copy1 ? loaded35 : weights_y3_7);
  always @(posedge clk)
    weights_y3_18 <= restore_copy3 ? 19'h138ff : (load0_copy1 ? loaded46 : weights_y3_18);
  assign value35_0 = weights_y3_7;
  assign value46_0 = weights_y3_18;
  assign in_use35_0 = weights_y3_7;
  assign in_use46_0 = weights_y3_18;
endmodule

module fiberdpd_weights_y4(step, swap, clear, loaded33, restore, loaded48, weights_y4_5, weights_y4_20, clk);
  input step;
  wire step;
  input swap;
  wire swap;
  input clear;
  wire clear;
  input [18:0] loaded33;
  wire [18:0] loaded33;
  input restore;
  wire restore;
  input [18:0] loaded48;
  wire [18:0] loaded48;
  output [18:0] weights_y4_5;
  reg [18:0] weights_y4_5 = 19'h30102;
  output [18:0] weights_y4_20;
  reg [18:0] weights_y4_20 = 19'h122ed;
  input clk;
  wire clk;
  wire _04_;
  wire _05_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  wire [18:0] in_use33_0;
  wire [18:0] in_use48_0;
  wire load0_copy1;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg restore_copy3 = 1'h0;
  wire [18:0] value33_0;
  wire [18:0] value48_0;
  assign _04_ = ~ clear;
  assign _05_ = swap & _04_;
  assign load0_copy1 = _05_ & enable_copy2;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  (* keep = "true" *)
  always @(posedge clk)
    restore_copy3 <= restore;
  always @(posedge clk)
    weights_y4_5 <= restore_copy3 ? 19'h30102 : (load0_copy1 ? loaded33 : weights_y4_5);
  always @(posedge clk)
    weights_y4_20 <= restore_copy3 ? 19'h122ed : (load0_copy1 ? loaded48 : weights_y4_20);
  assign value33_0 = weights_y4_5;
  assign value48_0 = weights_y4_20;
  assign in_use33_0 = weights_y4_5;
  assign in_use48_0 = weights_y4_20;
endmodule

module fiberdpd_weights_y5(step, swap, clear, loaded31, restore, loaded50, weights_y5_3, weights_y5_22, clk);
  input step;
  wire step;
  input swap;
  wire swap;
  input clear;
  wire clear;
  input [18:0] loaded31;
  wire [18:0] loaded31;
  input restore;
  wire restore;
  input [18:0] loaded50;
  wire [18:0] loaded50;
  output [18:0] weights_y5_3;
  reg [18:0] weights_y5_3 = 19'h5ff00;
  output [18:0] weights_y5_22;
  reg [18:0] weights_y5_22 = 19'h10e0e;
  input clk;
  wire clk;
  wire _04_;
  wire _05_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  wire [18:0] in_use31_0;
  wire [18:0] in_use50_0;
  wire load0_copy1;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg restore_copy3 = 1'h0;
  wire [18:0] value31_0;
  wire [18:0] value50_0;
  assign _04_ = ~ clear;
  assign _05_ = swap & _04_;
  assign load0_copy1 = _05_ & enable_copy2;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  (* keep = "true" *)
  always @(posedge clk)
    restore_copy3 <= restore;
  always @(posedge clk)
    weights_y5_3 <= restore_copy3 ? 19'h5ff00 : (load0_copy1 ? loaded31 : weights_y5_3);
  always @(posedge clk)
    weights_y5_22 <= restore_copy3 ? 19'h10e0e : (load0_copy1 ? loaded50 : weights_y5_22);
  assign value31_0 = weights_y5_3;
  assign value50_0 = weights_y5_22;
  assign in_use31_0 = weights_y5_3;
  assign in_use50_0 = weights_y5_22;
endmodule

module fiberdpd_weights_y6(step, swap, clear, loaded28, restore, loaded29, weights_y6_0, weights_y6_1, clk);
  input step;
  wire step;
  input swap;
  wire swap;
  input clear;
  wire clear;
  input [18:0] loaded28;
  wire [18:0] loaded28;
  input restore;
  wire restore;
  input [18:0] loaded29;
  wire [18:0] loaded29;
  output [18:0] weights_y6_0;
  reg [18:0] weights_y6_0 = 19'h5fe05;
  output [18:0] weights_y6_1;
  reg [18:0] weights_y6_1 = 19'h50000;
  input clk;
  wire clk;
  wire _04_;
  wire _05_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  wire [18:0] in_use28_0;
  wire [18:0] in_use29_0;
  wire load0_copy1;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg restore_copy3 = 1'h0;
  wire [18:0] value28_0;
  wire [18:0] value29_0;
  assign _04_ = ~ clear;
  assign _05_ = swap & _04_;
  assign load0_copy1 = _05_ & enable_copy2;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  (* keep = "true" *)
  always @(posedge clk)
    restore_copy3 <= restore;
  always @(posedge clk)
    weights_y6_0 <= restore_copy3 ? 19'h5fe05 : (load0_copy1 ? loaded28 : weights_y6_0);
  always @(posedge clk)
    weights_y6_1 <= restore_copy3 ? 19'h50000 : (load0_copy1 ? loaded29 : weights_y6_1);
  assign value28_0 = weights_y6_0;
  assign value29_0 = weights_y6_1;
  assign in_use28_0 = weights_y6_0;
  assign in_use29_0 = weights_y6_1;
endmodule

module fiberdpd_weights_y7(step, swap, clear, loaded30, restore, loaded51, weights_y7_2, weights_y7_23, clk);
  input step;
  wire step;
  input swap;
  wire swap;
  input clear;
  wire clear;
  input [18:0] loaded30;
  wire [18:0] loaded30;
  input restore;
  wire restore;
  input [18:0] loaded51;
  wire [18:0] loaded51;
  output [18:0] weights_y7_2;
  reg [18:0] weights_y7_2 = 19'h50710;
  output [18:0] weights_y7_23;
  reg [18:0] weights_y7_23 = 19'h101ff;
  input clk;
  wire clk;
  wire _04_;
  wire _05_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  wire [18:0] in_use30_0;
  wire [18:0] in_use51_0;
  wire load0_copy1;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg restore_copy3 = 1'h0;
  wire [18:0] value30_0;
  wire [18:0] value51_0;
  assign _04_ = ~ clear;
  assign _05_ = swap & _04_;
  assign load0_copy1 = _05_ & enable_copy2;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  (* keep = "true" *)
  always @(posedge clk)
    restore_copy3 <= restore;
  always @(posedge clk)
    weights_y7_2 <= restore_copy3 ? 19'h50710 : (load0_copy1 ? loaded30 : weights_y7_2);
  always @(posedge clk)
    weights_y7_23 <= restore_copy3 ? 19'h101ff : (load0_copy1 ? loaded51 : weights_y7_23);
  assign value30_0 = weights_y7_2;
  assign value51_0 = weights_y7_23;
  assign in_use30_0 = weights_y7_2;
  assign in_use51_0 = weights_y7_23;
endmodule

module fiberdpd_weights_y8(step, swap, clear, loaded32, restore, loaded49, weights_y8_4, weights_y8_21, clk);
  input step;
  wire step;
  input swap;
  wire swap;
  input clear;
  wire clear;
  input [18:0] loaded32;
  wire [18:0] loaded32;
  input restore;
  wire restore;
  input [18:0] loaded49;
  wire [18:0] loaded49;
  output [18:0] weights_y8_4;
  reg [18:0] weights_y8_4 = 19'h325f3;
  output [18:0] weights_y8_21;
  reg [18:0] weights_y8_21 = 19'h1fffe;
  input clk;
  wire clk;
  wire _04_;
  wire _05_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  wire [18:0] in_use32_0;
  wire [18:0] in_use49_0;
  wire load0_copy1;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg restore_copy3 = 1'h0;
  wire [18:0] value32_0;
  wire [18:0] value49_0;
  assign _04_ = ~ clear;
  assign _05_ = swap & _04_;
  assign load0_copy1 = _05_ & enable_copy2;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  (* keep = "true" *)
  always @(posedge clk)
    restore_copy3 <= restore;
  always @(posedge clk)
    weights_y8_4 <= restore_copy3 ? 19'h325f3 : (load0_copy1 ? loaded32 : weights_y8_4);
  always @(posedge clk)
    weights_y8_21 <= restore_copy3 ? 19'h1fffe : (load0_copy1 ? loaded49 : weights_y8_21);
  assign value32_0 = weights_y8_4;
  assign value49_0 = weights_y8_21;
  assign in_use32_0 = weights_y8_4;
  assign in_use49_0 = weights_y8_21;
endmodule

module fiberdpd_weights_y9(step, swap, clear, loaded34, restore, loaded47, weights_y9_6, weights_y9_19, clk);
  input step;
  wire step;
  input swap;
  wire swap;
  input clear;
  wire clear;
  input [18:0] loaded34;
  wire [18:0] loaded34;
  input restore;
  wire restore;
  input [18:0] loaded47;
  wire [18:0] loaded47;
  output [18:0] weights_y9_6;
  reg [18:0] weights_y9_6 = 19'h33806;
  output [18:0] weights_y9_19;
  reg [18:0] weights_y9_19 = 19'h100fe;
  input clk;
  wire clk;
  wire _04_;
  wire _05_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  wire [18:0] in_use34_0;
  wire [18:0] in_use47_0;
  wire load0_copy1;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg restore_copy3 = 1'h0;
  wire [18:0] value34_0;
  wire [18:0] value47_0;
  assign _04_ = ~ clear;
  assign _05_ = swap & _04_;
  assign load0_copy1 = _05_ & enable_copy2;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  (* keep = "true" *)
  always @(posedge clk)
    restore_copy3 <= restore;
  always @(posedge clk)
    weights_y9_6 <= restore_copy3 ? 19'h33806 : (load0_copy1 ? loaded34 : weights_y9_6);
  always @(posedge clk)
    weights_y9_19 <= restore_copy3 ? 19'h100fe : (load0_copy1 ? loaded47 : weights_y9_19);
  assign value34_0 = weights_y9_6;
  assign value47_0 = weights_y9_19;
  assign in_use34_0 = weights_y9_6;
  assign in_use47_0 = weights_y9_19;
endmodule

module fiberdpd_weights_y_flag(step, bin_y6_saturated, bin_y7_saturated, bin_y5_saturated, bin_y8_saturated, bin_y4_saturated, bin_y9_saturated, bin_y3_saturated, bin_y10_saturated, bin_y2_saturated, bin_y11_saturated, bin_y1_saturated, bin_y0_saturated, weights_y_flag, clk);
  input step;
  wire step;
  input bin_y6_saturated;
  wire bin_y6_saturated;
  input bin_y7_saturated;
  wire bin_y7_saturated;
  input bin_y5_saturated;
  wire bin_y5_saturated;
  input bin_y8_saturated;
  wire bin_y8_saturated;
  input bin_y4_saturated;
  wire bin_y4_saturated;
  input bin_y9_saturated;
  wire bin_y9_saturated;
  input bin_y3_saturated;
  wire bin_y3_saturated;
  input bin_y10_saturated;
  wire bin_y10_saturated;
  input bin_y2_saturated;
  wire bin_y2_saturated;
  input bin_y11_saturated;
  wire bin_y11_saturated;
  input bin_y1_saturated;
  wire bin_y1_saturated;
  input bin_y0_saturated;
  wire bin_y0_saturated;
  output weights_y_flag;
  reg weights_y_flag = 1'h0;
  input clk;
  wire clk;
  wire _00_;
  wire _02_;
  wire _04_;
  reg any1 = 1'h0;
  reg any3 = 1'h0;
  wire any4;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  assign _04_ = | { any3, any1 };
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    any1 <= enable_copy2 ? _00_ : any1;
  always @(posedge clk)
    any3 <= enable_copy2 ? _02_ : any3;
  always @(posedge clk)
    weights_y_flag <= enable_copy2 ? _04_ : weights_y_flag;
  assign _00_ = | { bin_y9_saturated, bin_y4_saturated, bin_y8_saturated, bin_y5_saturated, bin_y7_saturated, bin_y6_saturated };
  assign _02_ = | { bin_y0_saturated, bin_y1_saturated, bin_y11_saturated, bin_y2_saturated, bin_y10_saturated, bin_y3_saturated };
  assign any4 = weights_y_flag;
endmodule
/* verilator lint_on WIDTH */
/* verilator lint_on CMPCONST */
/* verilator lint_on UNSIGNED */
/* verilator lint_on UNOPTFLAT */
