// fiberdpd: predistorter for the Kerr nonlinearity of a fibre link. Generated; do not edit.
// Made by fiberdpd 0.1.0 with the design.toml beside this folder:  fiberdpd build design.toml -o DIR
//
// Link     2 spans, 160 km, beta2 -20.47 ps^2/km, 50% precompensation, DP-QPSK at 32 GBd
// Scheme   unitary, order 1, 1 runs, loadable values, table hash 0x84595159
// Launch   2.57 dBm at a gain of 1, both polarisations, after predistortion
// Latency  63 clocks with no stall; lanes: 2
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
// After tlast, s_axis_tready is low for 71 clocks so that frames do not meet.
// m_axis_tuser marks the first beat after a write to CONTROL, GAIN, LEVEL, CHANNELS, or after a swap.
// After a reset s_axis_tready stays low for 74 clocks while the core flushes.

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
  wire bready;
  wire [1:0] bresp;
  wire bvalid;
  wire changed;
  wire \changed$59 ;
  wire [5:0] channels_lane0_d54;
  wire clearing;
  wire \clearing$57 ;
  wire clk;
  wire [1:0] correction_count_lane0;
  wire correction_flag1_lane0;
  wire correction_flag1_lane1;
  wire correction_saturated_lane0;
  wire correction_saturated_lane0_d41;
  wire correction_saturated_lane1;
  wire correction_saturated_lane1_d41;
  wire [4:0] correction_xi_lane0;
  wire [4:0] correction_xi_lane1;
  wire [4:0] correction_xq_lane0;
  wire [9:0] correction_xq_lane0_d1;
  wire [4:0] correction_xq_lane1;
  wire [9:0] correction_xq_lane1_d1;
  wire [4:0] correction_yi_lane0;
  wire [4:0] correction_yi_lane1;
  wire [4:0] correction_yq_lane0;
  wire [4:0] correction_yq_lane1;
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
  wire [9:0] e0_0_2_lane0;
  wire [9:0] e0_0_2_lane1;
  wire [9:0] e0_0_3_lane0;
  wire [9:0] e0_0_3_lane1;
  wire [4:0] first_xi_lane0;
  wire [4:0] first_xi_lane1;
  wire [4:0] first_xq_lane0;
  wire [4:0] first_xq_lane1;
  wire [4:0] first_yi_lane0;
  wire [4:0] first_yi_lane1;
  wire [4:0] first_yq_lane0;
  wire [4:0] first_yq_lane1;
  wire [10:0] forward_x_y0_lane0;
  wire [120:0] forward_x_y0_lane0_d1;
  wire [120:0] forward_x_y0_lane0_d2;
  wire [120:0] forward_x_y0_lane0_d3;
  wire [120:0] forward_x_y0_lane0_d4;
  wire [10:0] forward_x_y10_lane0;
  wire [10:0] forward_x_y11_lane0;
  wire [10:0] forward_x_y12_lane0;
  wire [10:0] forward_x_y13_lane0;
  wire [10:0] forward_x_y14_lane0;
  wire [10:0] forward_x_y15_lane0;
  wire [10:0] forward_x_y15_lane0_d1;
  wire [10:0] forward_x_y15_lane0_d2;
  wire [10:0] forward_x_y15_lane0_d3;
  wire [10:0] forward_x_y15_lane0_d4;
  wire [10:0] forward_x_y1_lane0;
  wire [10:0] forward_x_y2_lane0;
  wire [10:0] forward_x_y3_lane0;
  wire [10:0] forward_x_y4_lane0;
  wire [43:0] forward_x_y4_lane0_d1;
  wire [43:0] forward_x_y4_lane0_d2;
  wire [43:0] forward_x_y4_lane0_d3;
  wire [43:0] forward_x_y4_lane0_d4;
  wire [43:0] forward_x_y4_lane0_d5;
  wire [10:0] forward_x_y5_lane0;
  wire [10:0] forward_x_y6_lane0;
  wire [10:0] forward_x_y7_lane0;
  wire [10:0] forward_x_y8_lane0;
  wire [10:0] forward_x_y9_lane0;
  wire [10:0] forward_y_y0_lane0;
  wire [120:0] forward_y_y0_lane0_d1;
  wire [120:0] forward_y_y0_lane0_d2;
  wire [120:0] forward_y_y0_lane0_d3;
  wire [120:0] forward_y_y0_lane0_d4;
  wire [10:0] forward_y_y10_lane0;
  wire [10:0] forward_y_y11_lane0;
  wire [10:0] forward_y_y12_lane0;
  wire [10:0] forward_y_y13_lane0;
  wire [10:0] forward_y_y14_lane0;
  wire [10:0] forward_y_y15_lane0;
  wire [10:0] forward_y_y15_lane0_d1;
  wire [10:0] forward_y_y15_lane0_d2;
  wire [10:0] forward_y_y15_lane0_d3;
  wire [10:0] forward_y_y15_lane0_d4;
  wire [10:0] forward_y_y1_lane0;
  wire [10:0] forward_y_y2_lane0;
  wire [10:0] forward_y_y3_lane0;
  wire [10:0] forward_y_y4_lane0;
  wire [43:0] forward_y_y4_lane0_d1;
  wire [43:0] forward_y_y4_lane0_d2;
  wire [43:0] forward_y_y4_lane0_d3;
  wire [43:0] forward_y_y4_lane0_d4;
  wire [43:0] forward_y_y4_lane0_d5;
  wire [10:0] forward_y_y5_lane0;
  wire [10:0] forward_y_y6_lane0;
  wire [10:0] forward_y_y7_lane0;
  wire [10:0] forward_y_y8_lane0;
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
  wire h0_0_saturated_lane0_d45;
  wire h0_0_saturated_lane1;
  wire h0_0_saturated_lane1_d45;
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
  wire [11:0] level_lane0_d49;
  wire [6:0] loaded2_lane0;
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
  wire swap_lane0_d59;
  wire swap_lane0_d7;
  wire [2:0] tags;
  wire [2:0] tags_lane0_d59;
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
  wire weights_x_saturated_lane0;
  wire weights_x_saturated_lane0_d7;
  wire [10:0] weights_x_y0_lane0;
  wire [10:0] weights_x_y10_lane0;
  wire [10:0] weights_x_y11_lane0;
  wire [8:0] weights_x_y12_lane0;
  wire [8:0] weights_x_y13_lane0;
  wire [10:0] weights_x_y14_lane0;
  wire [10:0] weights_x_y15_lane0;
  wire [10:0] weights_x_y16_lane0;
  wire [10:0] weights_x_y17_lane0;
  wire [10:0] weights_x_y18_lane0;
  wire [10:0] weights_x_y19_lane0;
  wire [10:0] weights_x_y1_lane0;
  wire [10:0] weights_x_y20_lane0;
  wire [10:0] weights_x_y21_lane0;
  wire [10:0] weights_x_y22_lane0;
  wire [10:0] weights_x_y23_lane0;
  wire [10:0] weights_x_y2_lane0;
  wire [10:0] weights_x_y3_lane0;
  wire [10:0] weights_x_y4_lane0;
  wire [10:0] weights_x_y5_lane0;
  wire [10:0] weights_x_y6_lane0;
  wire [10:0] weights_x_y7_lane0;
  wire [10:0] weights_x_y8_lane0;
  wire [10:0] weights_x_y9_lane0;
  wire weights_y_saturated_lane0;
  wire weights_y_saturated_lane0_d7;
  wire [10:0] weights_y_y0_lane0;
  wire [10:0] weights_y_y10_lane0;
  wire [10:0] weights_y_y11_lane0;
  wire [8:0] weights_y_y12_lane0;
  wire [8:0] weights_y_y13_lane0;
  wire [10:0] weights_y_y14_lane0;
  wire [10:0] weights_y_y15_lane0;
  wire [10:0] weights_y_y16_lane0;
  wire [10:0] weights_y_y17_lane0;
  wire [10:0] weights_y_y18_lane0;
  wire [10:0] weights_y_y19_lane0;
  wire [10:0] weights_y_y1_lane0;
  wire [10:0] weights_y_y20_lane0;
  wire [10:0] weights_y_y21_lane0;
  wire [10:0] weights_y_y22_lane0;
  wire [10:0] weights_y_y23_lane0;
  wire [10:0] weights_y_y2_lane0;
  wire [10:0] weights_y_y3_lane0;
  wire [10:0] weights_y_y4_lane0;
  wire [10:0] weights_y_y5_lane0;
  wire [10:0] weights_y_y6_lane0;
  wire [10:0] weights_y_y7_lane0;
  wire [10:0] weights_y_y8_lane0;
  wire [10:0] weights_y_y9_lane0;
  wire wready;
  wire [37:0] write;
  wire [3:0] wstrb;
  wire wvalid;
  assign saturations__correction = result_taken ? correction_count_lane0 : 2'h0;
  assign saturations__spectrum = result_taken ? spectrum_count_lane0 : 2'h0;
  assign saturations__dac = result_taken ? dac_count_lane0 : 4'h0;
  assign swap_done = swap_lane0_d59 & arriving;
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
  fiberdpd_line15 channels_lane0_line (
    .clk(aclk),
    .d(settings__CHANNELS),
    .q54(channels_lane0_d54),
    .step(step)
  );
  fiberdpd_line7 correction_saturated_lane0_line (
    .clk(aclk),
    .d(correction_saturated_lane0),
    .q41(correction_saturated_lane0_d41),
    .step(step)
  );
  fiberdpd_line7 correction_saturated_lane1_line (
    .clk(aclk),
    .d(correction_saturated_lane1),
    .q41(correction_saturated_lane1_d41),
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
  fiberdpd_line16 dac_xi0_lane0_line (
    .clk(aclk),
    .d({ dac_xq2_lane0, dac_xq1_lane0, dac_xq0_lane0, dac_xi2_lane0, dac_xi1_lane0, dac_xi0_lane0 }),
    .q3(dac_xi0_lane0_d3),
    .step(step)
  );
  fiberdpd_line16 dac_yi0_lane0_line (
    .clk(aclk),
    .d({ dac_yq2_lane0, dac_yq1_lane0, dac_yq0_lane0, dac_yi2_lane0, dac_yi1_lane0, dac_yi0_lane0 }),
    .q3(dac_yi0_lane0_d3),
    .step(step)
  );
  fiberdpd_line9 forward_x_y0_lane0_line (
    .clk(aclk),
    .d({ forward_x_y14_lane0, forward_x_y13_lane0, forward_x_y12_lane0, forward_x_y11_lane0, forward_x_y10_lane0, forward_x_y9_lane0, forward_x_y8_lane0, forward_x_y3_lane0, forward_x_y2_lane0, forward_x_y1_lane0, forward_x_y0_lane0 }),
    .q1(forward_x_y0_lane0_d1),
    .q2(forward_x_y0_lane0_d2),
    .q3(forward_x_y0_lane0_d3),
    .q4(forward_x_y0_lane0_d4),
    .step(step),
    .tick(tick0_2_0)
  );
  fiberdpd_line10 forward_x_y15_lane0_line (
    .clk(aclk),
    .d(forward_x_y15_lane0),
    .q1(forward_x_y15_lane0_d1),
    .q2(forward_x_y15_lane0_d2),
    .q3(forward_x_y15_lane0_d3),
    .q4(forward_x_y15_lane0_d4),
    .step(step),
    .tick(tick0_2_0)
  );
  fiberdpd_line11 forward_x_y4_lane0_line (
    .clk(aclk),
    .d({ forward_x_y7_lane0, forward_x_y6_lane0, forward_x_y5_lane0, forward_x_y4_lane0 }),
    .q1(forward_x_y4_lane0_d1),
    .q2(forward_x_y4_lane0_d2),
    .q3(forward_x_y4_lane0_d3),
    .q4(forward_x_y4_lane0_d4),
    .q5(forward_x_y4_lane0_d5),
    .step(step),
    .tick(tick0_2_0)
  );
  fiberdpd_line9 forward_y_y0_lane0_line (
    .clk(aclk),
    .d({ forward_y_y14_lane0, forward_y_y13_lane0, forward_y_y12_lane0, forward_y_y11_lane0, forward_y_y10_lane0, forward_y_y9_lane0, forward_y_y8_lane0, forward_y_y3_lane0, forward_y_y2_lane0, forward_y_y1_lane0, forward_y_y0_lane0 }),
    .q1(forward_y_y0_lane0_d1),
    .q2(forward_y_y0_lane0_d2),
    .q3(forward_y_y0_lane0_d3),
    .q4(forward_y_y0_lane0_d4),
    .step(step),
    .tick(tick0_2_0)
  );
  fiberdpd_line10 forward_y_y15_lane0_line (
    .clk(aclk),
    .d(forward_y_y15_lane0),
    .q1(forward_y_y15_lane0_d1),
    .q2(forward_y_y15_lane0_d2),
    .q3(forward_y_y15_lane0_d3),
    .q4(forward_y_y15_lane0_d4),
    .step(step),
    .tick(tick0_2_0)
  );
  fiberdpd_line11 forward_y_y4_lane0_line (
    .clk(aclk),
    .d({ forward_y_y7_lane0, forward_y_y6_lane0, forward_y_y5_lane0, forward_y_y4_lane0 }),
    .q1(forward_y_y4_lane0_d1),
    .q2(forward_y_y4_lane0_d2),
    .q3(forward_y_y4_lane0_d3),
    .q4(forward_y_y4_lane0_d4),
    .q5(forward_y_y4_lane0_d5),
    .step(step),
    .tick(tick0_2_0)
  );
  fiberdpd_frame frame (
    .clk(aclk),
    .moving(moving),
    .phase(phase),
    .\port$348$0 (tags[1:0]),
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
    .q45(h0_0_saturated_lane0_d45),
    .step(step)
  );
  fiberdpd_line6 h0_0_saturated_lane1_line (
    .clk(aclk),
    .d(h0_0_saturated_lane1),
    .q45(h0_0_saturated_lane1_d45),
    .step(step)
  );
  fiberdpd_line14 level_lane0_line (
    .clk(aclk),
    .d(settings__LEVEL),
    .q49(level_lane0_d49),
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
    .\port$284$0 (dac_xi0_lane0_d3),
    .\port$285$0 (dac_yi0_lane0_d3),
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
  fiberdpd_line13 spectrum_flag4_between_lane0_line (
    .clk(aclk),
    .d(spectrum_flag4_between_lane0),
    .q1(spectrum_flag4_between_lane0_d1),
    .step(step),
    .tick(tick0_2_0)
  );
  fiberdpd_line1 swap_lane0_line (
    .clk(aclk),
    .d(swap),
    .q59(swap_lane0_d59),
    .q7(swap_lane0_d7),
    .step(step)
  );
  fiberdpd_line17 tags_lane0_line (
    .clk(aclk),
    .d(tags),
    .q59(result_tags),
    .step(step)
  );
  fiberdpd_bank2 u_bank2 (
    .clk(aclk),
    .loaded2(loaded2_lane0),
    .restore(restore),
    .step(step),
    .write(write)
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
    .correction_saturated(correction_saturated_lane0_d41),
    .step(step)
  );
  fiberdpd_correction_flag1 u_correction_flag1_lane1 (
    .clk(aclk),
    .correction_flag1(correction_flag1_lane1),
    .correction_saturated(correction_saturated_lane1_d41),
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
    .channels_t5(channels_lane0_d54),
    .clk(aclk),
    .dac_x_clipped(dac_x_clipped_lane0),
    .dac_xi0(dac_xi0_lane0),
    .dac_xi1(dac_xi1_lane0),
    .dac_xi2(dac_xi2_lane0),
    .dac_xq0(dac_xq0_lane0),
    .dac_xq1(dac_xq1_lane0),
    .dac_xq2(dac_xq2_lane0),
    .level(level_lane0_d49),
    .samples_xi(samples_xi_lane0),
    .samples_xi_p1(samples_xi_lane1),
    .samples_xi_p2(samples_xi_lane2),
    .samples_xq(samples_xq_lane0),
    .samples_xq_p1(samples_xq_lane1),
    .samples_xq_p2(samples_xq_lane2),
    .step(step)
  );
  fiberdpd_dac_y_count u_dac_y_count (
    .clk(aclk),
    .dac_y_clipped(dac_y_clipped_lane0),
    .dac_y_count(dac_y_count_lane0),
    .step(step)
  );
  fiberdpd_dac_y u_dac_y_lane0 (
    .channels_t5(channels_lane0_d54),
    .clk(aclk),
    .dac_y_clipped(dac_y_clipped_lane0),
    .dac_yi0(dac_yi0_lane0),
    .dac_yi1(dac_yi1_lane0),
    .dac_yi2(dac_yi2_lane0),
    .dac_yq0(dac_yq0_lane0),
    .dac_yq1(dac_yq1_lane0),
    .dac_yq2(dac_yq2_lane0),
    .level(level_lane0_d49),
    .samples_yi(samples_yi_lane0),
    .samples_yi_p1(samples_yi_lane1),
    .samples_yi_p2(samples_yi_lane2),
    .samples_yq(samples_yq_lane0),
    .samples_yq_p1(samples_yq_lane1),
    .samples_yq_p2(samples_yq_lane2),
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
    .x0(weights_x_y0_lane0),
    .x1(weights_x_y1_lane0),
    .x10(weights_x_y10_lane0),
    .x11(weights_x_y11_lane0),
    .x12(weights_x_y12_lane0),
    .x13(weights_x_y13_lane0),
    .x14(weights_x_y14_lane0),
    .x15(weights_x_y15_lane0),
    .x16(weights_x_y16_lane0),
    .x17(weights_x_y17_lane0),
    .x18(weights_x_y18_lane0),
    .x19(weights_x_y19_lane0),
    .x2(weights_x_y2_lane0),
    .x20(weights_x_y20_lane0),
    .x21(weights_x_y21_lane0),
    .x22(weights_x_y22_lane0),
    .x23(weights_x_y23_lane0),
    .x3(weights_x_y3_lane0),
    .x4(weights_x_y4_lane0),
    .x5(weights_x_y5_lane0),
    .x6(weights_x_y6_lane0),
    .x7(weights_x_y7_lane0),
    .x8(weights_x_y8_lane0),
    .x9(weights_x_y9_lane0),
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
    .x0(weights_y_y0_lane0),
    .x1(weights_y_y1_lane0),
    .x10(weights_y_y10_lane0),
    .x11(weights_y_y11_lane0),
    .x12(weights_y_y12_lane0),
    .x13(weights_y_y13_lane0),
    .x14(weights_y_y14_lane0),
    .x15(weights_y_y15_lane0),
    .x16(weights_y_y16_lane0),
    .x17(weights_y_y17_lane0),
    .x18(weights_y_y18_lane0),
    .x19(weights_y_y19_lane0),
    .x2(weights_y_y2_lane0),
    .x20(weights_y_y20_lane0),
    .x21(weights_y_y21_lane0),
    .x22(weights_y_y22_lane0),
    .x23(weights_y_y23_lane0),
    .x3(weights_y_y3_lane0),
    .x4(weights_y_y4_lane0),
    .x5(weights_y_y5_lane0),
    .x6(weights_y_y6_lane0),
    .x7(weights_y_y7_lane0),
    .x8(weights_y_y8_lane0),
    .x9(weights_y_y9_lane0),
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
    .h0_0_saturated(h0_0_saturated_lane0_d45),
    .operator_flag1(operator_flag1_lane0),
    .step(step)
  );
  fiberdpd_operator_flag1 u_operator_flag1_lane1 (
    .clk(aclk),
    .h0_0_saturated(h0_0_saturated_lane1_d45),
    .operator_flag1(operator_flag1_lane1),
    .step(step)
  );
  fiberdpd_output u_output_lane0 (
    .a_t2(a_lane0_d18),
    .clk(aclk),
    .correction_xi(correction_xi_lane0),
    .correction_xq(correction_xq_lane0_d1[4:0]),
    .correction_yi(correction_yi_lane0),
    .correction_yq(correction_xq_lane0_d1[9:5]),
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
    .correction_xq(correction_xq_lane1_d1[4:0]),
    .correction_yi(correction_yi_lane1),
    .correction_yq(correction_xq_lane1_d1[9:5]),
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
    .weights_x_saturated(weights_x_saturated_lane0_d7),
    .weights_y_saturated(weights_y_saturated_lane0_d7)
  );
  fiberdpd_spectrum_flag4_turns u_spectrum_flag4_turns (
    .clk(aclk),
    .late(tick0_2_0),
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
  fiberdpd_weights u_weights_x_lane0 (
    .clk(aclk),
    .saturated(weights_x_saturated_lane0),
    .step(step),
    .x0(forward_x_y0_lane0_d4[10:0]),
    .x1(forward_x_y0_lane0_d4[21:11]),
    .x10(forward_x_y0_lane0_d4[32:22]),
    .x11(forward_x_y0_lane0_d4[43:33]),
    .x12(forward_x_y0_lane0_d3[32:22]),
    .x13(forward_x_y0_lane0_d3[43:33]),
    .x14(forward_x_y0_lane0_d2[32:22]),
    .x15(forward_x_y0_lane0_d2[43:33]),
    .x16(forward_x_y0_lane0_d1[32:22]),
    .x17(forward_x_y0_lane0_d1[43:33]),
    .x18(forward_x_y2_lane0),
    .x19(forward_x_y3_lane0),
    .x2(forward_x_y0_lane0_d3[10:0]),
    .x20(forward_x_y4_lane0_d5[10:0]),
    .x21(forward_x_y4_lane0_d5[21:11]),
    .x22(forward_x_y4_lane0_d4[10:0]),
    .x23(forward_x_y4_lane0_d4[21:11]),
    .x24(forward_x_y4_lane0_d3[10:0]),
    .x25(forward_x_y4_lane0_d3[21:11]),
    .x26(forward_x_y4_lane0_d2[10:0]),
    .x27(forward_x_y4_lane0_d2[21:11]),
    .x28(forward_x_y4_lane0_d1[10:0]),
    .x29(forward_x_y4_lane0_d1[21:11]),
    .x3(forward_x_y0_lane0_d3[21:11]),
    .x30(forward_x_y4_lane0),
    .x31(forward_x_y5_lane0),
    .x32(forward_x_y4_lane0_d5[32:22]),
    .x33(forward_x_y4_lane0_d5[43:33]),
    .x34(forward_x_y4_lane0_d4[32:22]),
    .x35(forward_x_y4_lane0_d4[43:33]),
    .x36(forward_x_y4_lane0_d3[32:22]),
    .x37(forward_x_y4_lane0_d3[43:33]),
    .x38(forward_x_y4_lane0_d2[32:22]),
    .x39(forward_x_y4_lane0_d2[43:33]),
    .x4(forward_x_y0_lane0_d2[10:0]),
    .x40(forward_x_y4_lane0_d1[32:22]),
    .x41(forward_x_y4_lane0_d1[43:33]),
    .x42(forward_x_y6_lane0),
    .x43(forward_x_y7_lane0),
    .x44(forward_x_y0_lane0_d4[54:44]),
    .x45(forward_x_y0_lane0_d4[65:55]),
    .x46(forward_x_y0_lane0_d3[54:44]),
    .x47(forward_x_y0_lane0_d3[65:55]),
    .x48(forward_x_y0_lane0_d2[54:44]),
    .x49(forward_x_y0_lane0_d2[65:55]),
    .x5(forward_x_y0_lane0_d2[21:11]),
    .x50(forward_x_y0_lane0_d1[54:44]),
    .x51(forward_x_y0_lane0_d1[65:55]),
    .x52(forward_x_y8_lane0),
    .x53(forward_x_y9_lane0),
    .x54(forward_x_y0_lane0_d4[76:66]),
    .x55(forward_x_y0_lane0_d4[87:77]),
    .x56(forward_x_y0_lane0_d3[76:66]),
    .x57(forward_x_y0_lane0_d3[87:77]),
    .x58(forward_x_y0_lane0_d2[76:66]),
    .x59(forward_x_y0_lane0_d2[87:77]),
    .x6(forward_x_y0_lane0_d1[10:0]),
    .x60(forward_x_y0_lane0_d1[76:66]),
    .x61(forward_x_y0_lane0_d1[87:77]),
    .x62(forward_x_y10_lane0),
    .x63(forward_x_y11_lane0),
    .x64(forward_x_y0_lane0_d4[98:88]),
    .x65(forward_x_y0_lane0_d4[109:99]),
    .x66(forward_x_y0_lane0_d3[98:88]),
    .x67(forward_x_y0_lane0_d3[109:99]),
    .x68(forward_x_y0_lane0_d2[98:88]),
    .x69(forward_x_y0_lane0_d2[109:99]),
    .x7(forward_x_y0_lane0_d1[21:11]),
    .x70(forward_x_y0_lane0_d1[98:88]),
    .x71(forward_x_y0_lane0_d1[109:99]),
    .x72(forward_x_y0_lane0_d4[120:110]),
    .x73(forward_x_y15_lane0_d4),
    .x74(forward_x_y0_lane0_d3[120:110]),
    .x75(forward_x_y15_lane0_d3),
    .x76(forward_x_y0_lane0_d2[120:110]),
    .x77(forward_x_y15_lane0_d2),
    .x78(forward_x_y0_lane0_d1[120:110]),
    .x79(forward_x_y15_lane0_d1),
    .x8(forward_x_y0_lane0),
    .x80(forward_x_y14_lane0),
    .x81(forward_x_y15_lane0),
    .x9(forward_x_y1_lane0),
    .y0(weights_x_y0_lane0),
    .y1(weights_x_y1_lane0),
    .y10(weights_x_y10_lane0),
    .y11(weights_x_y11_lane0),
    .y12(weights_x_y12_lane0),
    .y13(weights_x_y13_lane0),
    .y14(weights_x_y14_lane0),
    .y15(weights_x_y15_lane0),
    .y16(weights_x_y16_lane0),
    .y17(weights_x_y17_lane0),
    .y18(weights_x_y18_lane0),
    .y19(weights_x_y19_lane0),
    .y2(weights_x_y2_lane0),
    .y20(weights_x_y20_lane0),
    .y21(weights_x_y21_lane0),
    .y22(weights_x_y22_lane0),
    .y23(weights_x_y23_lane0),
    .y3(weights_x_y3_lane0),
    .y4(weights_x_y4_lane0),
    .y5(weights_x_y5_lane0),
    .y6(weights_x_y6_lane0),
    .y7(weights_x_y7_lane0),
    .y8(weights_x_y8_lane0),
    .y9(weights_x_y9_lane0)
  );
  fiberdpd_weights u_weights_y_lane0 (
    .clk(aclk),
    .saturated(weights_y_saturated_lane0),
    .step(step),
    .x0(forward_y_y0_lane0_d4[10:0]),
    .x1(forward_y_y0_lane0_d4[21:11]),
    .x10(forward_y_y0_lane0_d4[32:22]),
    .x11(forward_y_y0_lane0_d4[43:33]),
    .x12(forward_y_y0_lane0_d3[32:22]),
    .x13(forward_y_y0_lane0_d3[43:33]),
    .x14(forward_y_y0_lane0_d2[32:22]),
    .x15(forward_y_y0_lane0_d2[43:33]),
    .x16(forward_y_y0_lane0_d1[32:22]),
    .x17(forward_y_y0_lane0_d1[43:33]),
    .x18(forward_y_y2_lane0),
    .x19(forward_y_y3_lane0),
    .x2(forward_y_y0_lane0_d3[10:0]),
    .x20(forward_y_y4_lane0_d5[10:0]),
    .x21(forward_y_y4_lane0_d5[21:11]),
    .x22(forward_y_y4_lane0_d4[10:0]),
    .x23(forward_y_y4_lane0_d4[21:11]),
    .x24(forward_y_y4_lane0_d3[10:0]),
    .x25(forward_y_y4_lane0_d3[21:11]),
    .x26(forward_y_y4_lane0_d2[10:0]),
    .x27(forward_y_y4_lane0_d2[21:11]),
    .x28(forward_y_y4_lane0_d1[10:0]),
    .x29(forward_y_y4_lane0_d1[21:11]),
    .x3(forward_y_y0_lane0_d3[21:11]),
    .x30(forward_y_y4_lane0),
    .x31(forward_y_y5_lane0),
    .x32(forward_y_y4_lane0_d5[32:22]),
    .x33(forward_y_y4_lane0_d5[43:33]),
    .x34(forward_y_y4_lane0_d4[32:22]),
    .x35(forward_y_y4_lane0_d4[43:33]),
    .x36(forward_y_y4_lane0_d3[32:22]),
    .x37(forward_y_y4_lane0_d3[43:33]),
    .x38(forward_y_y4_lane0_d2[32:22]),
    .x39(forward_y_y4_lane0_d2[43:33]),
    .x4(forward_y_y0_lane0_d2[10:0]),
    .x40(forward_y_y4_lane0_d1[32:22]),
    .x41(forward_y_y4_lane0_d1[43:33]),
    .x42(forward_y_y6_lane0),
    .x43(forward_y_y7_lane0),
    .x44(forward_y_y0_lane0_d4[54:44]),
    .x45(forward_y_y0_lane0_d4[65:55]),
    .x46(forward_y_y0_lane0_d3[54:44]),
    .x47(forward_y_y0_lane0_d3[65:55]),
    .x48(forward_y_y0_lane0_d2[54:44]),
    .x49(forward_y_y0_lane0_d2[65:55]),
    .x5(forward_y_y0_lane0_d2[21:11]),
    .x50(forward_y_y0_lane0_d1[54:44]),
    .x51(forward_y_y0_lane0_d1[65:55]),
    .x52(forward_y_y8_lane0),
    .x53(forward_y_y9_lane0),
    .x54(forward_y_y0_lane0_d4[76:66]),
    .x55(forward_y_y0_lane0_d4[87:77]),
    .x56(forward_y_y0_lane0_d3[76:66]),
    .x57(forward_y_y0_lane0_d3[87:77]),
    .x58(forward_y_y0_lane0_d2[76:66]),
    .x59(forward_y_y0_lane0_d2[87:77]),
    .x6(forward_y_y0_lane0_d1[10:0]),
    .x60(forward_y_y0_lane0_d1[76:66]),
    .x61(forward_y_y0_lane0_d1[87:77]),
    .x62(forward_y_y10_lane0),
    .x63(forward_y_y11_lane0),
    .x64(forward_y_y0_lane0_d4[98:88]),
    .x65(forward_y_y0_lane0_d4[109:99]),
    .x66(forward_y_y0_lane0_d3[98:88]),
    .x67(forward_y_y0_lane0_d3[109:99]),
    .x68(forward_y_y0_lane0_d2[98:88]),
    .x69(forward_y_y0_lane0_d2[109:99]),
    .x7(forward_y_y0_lane0_d1[21:11]),
    .x70(forward_y_y0_lane0_d1[98:88]),
    .x71(forward_y_y0_lane0_d1[109:99]),
    .x72(forward_y_y0_lane0_d4[120:110]),
    .x73(forward_y_y15_lane0_d4),
    .x74(forward_y_y0_lane0_d3[120:110]),
    .x75(forward_y_y15_lane0_d3),
    .x76(forward_y_y0_lane0_d2[120:110]),
    .x77(forward_y_y15_lane0_d2),
    .x78(forward_y_y0_lane0_d1[120:110]),
    .x79(forward_y_y15_lane0_d1),
    .x8(forward_y_y0_lane0),
    .x80(forward_y_y14_lane0),
    .x81(forward_y_y15_lane0),
    .x9(forward_y_y1_lane0),
    .y0(weights_y_y0_lane0),
    .y1(weights_y_y1_lane0),
    .y10(weights_y_y10_lane0),
    .y11(weights_y_y11_lane0),
    .y12(weights_y_y12_lane0),
    .y13(weights_y_y13_lane0),
    .y14(weights_y_y14_lane0),
    .y15(weights_y_y15_lane0),
    .y16(weights_y_y16_lane0),
    .y17(weights_y_y17_lane0),
    .y18(weights_y_y18_lane0),
    .y19(weights_y_y19_lane0),
    .y2(weights_y_y2_lane0),
    .y20(weights_y_y20_lane0),
    .y21(weights_y_y21_lane0),
    .y22(weights_y_y22_lane0),
    .y23(weights_y_y23_lane0),
    .y3(weights_y_y3_lane0),
    .y4(weights_y_y4_lane0),
    .y5(weights_y_y5_lane0),
    .y6(weights_y_y6_lane0),
    .y7(weights_y_y7_lane0),
    .y8(weights_y_y8_lane0),
    .y9(weights_y_y9_lane0)
  );
  fiberdpd_line12 weights_x_saturated_lane0_line (
    .clk(aclk),
    .d(weights_x_saturated_lane0),
    .q7(weights_x_saturated_lane0_d7),
    .step(step),
    .tick(tick0_2_1)
  );
  fiberdpd_line12 weights_y_saturated_lane0_line (
    .clk(aclk),
    .d(weights_y_saturated_lane0),
    .q7(weights_y_saturated_lane0_d7),
    .step(step),
    .tick(tick0_2_1)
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
  assign tags_lane0_d59 = result_tags;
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

module fiberdpd_bank2(step, write, restore, loaded2, clk);
  input step;
  wire step;
  input [37:0] write;
  wire [37:0] write;
  input restore;
  wire restore;
  output [6:0] loaded2;
  reg [6:0] loaded2 = 7'h04;
  input clk;
  wire clk;
  wire _00_;
  wire [3:0] _01_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [6:0] data_copy = 7'h00;
  reg hit2 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg restore_copy = 1'h0;
  wire [6:0] second2;
  (* keep = "true" *)
  always @(posedge clk)
    data_copy <= write[10:4];
  always @(posedge clk)
    hit2 <= _01_[0];
  always @(posedge clk)
    loaded2 <= restore_copy ? 7'h04 : (hit2 ? data_copy : loaded2);
  assign _00_ = write[37:36] == 2'h2;
  assign _01_ = _00_ ? write[3:0] : 4'h0;
  (* keep = "true" *)
  always @(posedge clk)
    restore_copy <= restore;
  assign second2 = loaded2;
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
  output [4:0] correction_xi;
  reg [4:0] correction_xi = 5'h00;
  output [4:0] correction_xq;
  reg [4:0] correction_xq = 5'h00;
  output [4:0] correction_yi;
  reg [4:0] correction_yi = 5'h00;
  output [4:0] correction_yq;
  reg [4:0] correction_yq = 5'h00;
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
  wire [4:0] clipped10;
  wire [4:0] clipped4;
  wire [4:0] clipped6;
  wire [4:0] clipped8;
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
    correction_xi <= enable_copy2 ? (_054_ ? (sum1[4] ? 5'h10 : 5'h0f) : { sum1[3:0], 1'h0 }) : correction_xi;
  always @(posedge clk)
    saturated5 <= enable_copy2 ? _006_ : saturated5;
  always @(posedge clk)
    correction_xq <= enable_copy2 ? (_012_ ? (first_xi[4] ? 5'h10 : 5'h0f) : { first_xi[3:0], 1'h0 }) : correction_xq;
  always @(posedge clk)
    saturated7 <= enable_copy2 ? _019_ : saturated7;
  always @(posedge clk)
    correction_yi <= enable_copy2 ? (_025_ ? (sum3[4] ? 5'h10 : 5'h0f) : { sum3[3:0], 1'h0 }) : correction_yi;
  always @(posedge clk)
    saturated9 <= enable_copy2 ? _032_ : saturated9;
  always @(posedge clk)
    correction_yq <= enable_copy2 ? (_038_ ? (first_yi[4] ? 5'h10 : 5'h0f) : { first_yi[3:0], 1'h0 }) : correction_yq;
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

module fiberdpd_dac_x(step, samples_xi, samples_xq, level, samples_xi_p1, samples_xq_p1, samples_xi_p2, samples_xq_p2, channels_t5, dac_xi0, dac_xi1, dac_xi2, dac_xq0, dac_xq1, dac_xq2, dac_x_clipped, clk);
  input step;
  wire step;
  input [13:0] samples_xi;
  wire [13:0] samples_xi;
  input [13:0] samples_xq;
  wire [13:0] samples_xq;
  input [11:0] level;
  wire [11:0] level;
  input [13:0] samples_xi_p1;
  wire [13:0] samples_xi_p1;
  input [13:0] samples_xq_p1;
  wire [13:0] samples_xq_p1;
  input [13:0] samples_xi_p2;
  wire [13:0] samples_xi_p2;
  input [13:0] samples_xq_p2;
  wire [13:0] samples_xq_p2;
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
  wire [25:0] _053_;
  wire [12:0] _056_;
  wire _058_;
  wire _060_;
  wire [25:0] _063_;
  wire _067_;
  wire [25:0] _071_;
  wire [12:0] _075_;
  wire _077_;
  wire _079_;
  wire _086_;
  wire [25:0] _090_;
  wire [12:0] _093_;
  wire _095_;
  wire [12:0] _096_;
  wire _098_;
  wire _104_;
  wire [25:0] _109_;
  wire [12:0] _112_;
  wire _114_;
  wire _116_;
  wire _118_;
  wire _123_;
  wire [25:0] _127_;
  wire [12:0] _131_;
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
  reg [13:0] operand1 = 14'h0000;
  reg [13:0] operand12 = 14'h0000;
  reg [11:0] operand13 = 12'h000;
  reg [13:0] operand22 = 14'h0000;
  reg [11:0] operand23 = 12'h000;
  reg [11:0] operand3 = 12'h000;
  reg [13:0] operand32 = 14'h0000;
  reg [11:0] operand33 = 12'h000;
  reg [13:0] operand43 = 14'h0000;
  reg [11:0] operand44 = 12'h000;
  reg [13:0] operand53 = 14'h0000;
  reg [11:0] operand54 = 12'h000;
  reg [25:0] product14 = 26'h0000000;
  reg [25:0] product15 = 26'h0000000;
  reg [25:0] product24 = 26'h0000000;
  reg [25:0] product25 = 26'h0000000;
  reg [25:0] product34 = 26'h0000000;
  reg [25:0] product35 = 26'h0000000;
  reg [25:0] product4 = 26'h0000000;
  reg [25:0] product45 = 26'h0000000;
  reg [25:0] product46 = 26'h0000000;
  reg [25:0] product5 = 26'h0000000;
  reg [25:0] product55 = 26'h0000000;
  reg [25:0] product56 = 26'h0000000;
  reg [11:0] rounded16 = 12'h000;
  reg [11:0] rounded26 = 12'h000;
  reg [11:0] rounded37 = 12'h000;
  reg [11:0] rounded47 = 12'h000;
  reg [11:0] rounded57 = 12'h000;
  reg [11:0] rounded6 = 12'h000;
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
  assign _096_ = { product5[25], product5[25:14] } + { 12'h000, product5[13] };
  assign _118_ = $signed(rounded6) > $signed(6'h1f);
  assign _001_ = $signed(rounded6) < $signed(6'h21);
  assign _048_ = beyond7 | beyond8;
  assign _053_ = $signed(operand12) * $signed({ 1'h0, operand13 });
  assign _056_ = { product15[25], product15[25:14] } + { 12'h000, product15[13] };
  assign _058_ = $signed(rounded16) > $signed(6'h1f);
  assign _060_ = $signed(rounded16) < $signed(6'h21);
  assign _067_ = beyond17 | beyond18;
  assign _071_ = $signed(operand22) * $signed({ 1'h0, operand23 });
  assign _075_ = { product25[25], product25[25:14] } + { 12'h000, product25[13] };
  assign _077_ = $signed(rounded26) > $signed(6'h1f);
  assign _079_ = $signed(rounded26) < $signed(6'h21);
  assign _086_ = beyond27 | beyond28;
  assign _090_ = $signed(operand32) * $signed({ 1'h0, operand33 });
  assign _093_ = { product35[25], product35[25:14] } + { 12'h000, product35[13] };
  assign _095_ = $signed(rounded37) > $signed(6'h1f);
  assign _098_ = $signed(rounded37) < $signed(6'h21);
  assign _104_ = beyond38 | beyond39;
  assign _109_ = $signed(operand43) * $signed({ 1'h0, operand44 });
  assign _112_ = { product46[25], product46[25:14] } + { 12'h000, product46[13] };
  assign _114_ = $signed(rounded47) > $signed(6'h1f);
  assign _116_ = $signed(rounded47) < $signed(6'h21);
  assign _123_ = beyond48 | beyond49;
  assign _127_ = $signed(operand53) * $signed({ 1'h0, operand54 });
  assign _131_ = { product56[25], product56[25:14] } + { 12'h000, product56[13] };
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
    operand1 <= enable_copy2 ? samples_xi : operand1;
  always @(posedge clk)
    operand3 <= enable_copy2 ? level : operand3;
  always @(posedge clk)
    product4 <= enable_copy2 ? _063_ : product4;
  always @(posedge clk)
    product5 <= enable_copy2 ? product4 : product5;
  always @(posedge clk)
    rounded6 <= enable_copy2 ? _096_[11:0] : rounded6;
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
    operand12 <= enable_copy2 ? samples_xq : operand12;
  always @(posedge clk)
    operand13 <= enable_copy2 ? level : operand13;
  always @(posedge clk)
    product14 <= enable_copy2 ? _053_ : product14;
  always @(posedge clk)
    product15 <= enable_copy2 ? product14 : product15;
  always @(posedge clk)
    rounded16 <= enable_copy2 ? _056_[11:0] : rounded16;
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
    operand22 <= enable_copy2 ? samples_xi_p1 : operand22;
  always @(posedge clk)
    operand23 <= enable_copy2 ? level : operand23;
  always @(posedge clk)
    product24 <= enable_copy2 ? _071_ : product24;
  always @(posedge clk)
    product25 <= enable_copy2 ? product24 : product25;
  always @(posedge clk)
    rounded26 <= enable_copy2 ? _075_[11:0] : rounded26;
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
    operand32 <= enable_copy2 ? samples_xq_p1 : operand32;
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
    rounded37 <= enable_copy36 ? _093_[11:0] : rounded37;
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
    operand43 <= enable_copy36 ? samples_xi_p2 : operand43;
  always @(posedge clk)
    operand44 <= enable_copy36 ? level : operand44;
  always @(posedge clk)
    product45 <= enable_copy36 ? _109_ : product45;
  always @(posedge clk)
    product46 <= enable_copy36 ? product45 : product46;
  always @(posedge clk)
    rounded47 <= enable_copy36 ? _112_[11:0] : rounded47;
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
    operand53 <= enable_copy36 ? samples_xq_p2 : operand53;
  always @(posedge clk)
    operand54 <= enable_copy36 ? level : operand54;
  always @(posedge clk)
    product55 <= enable_copy36 ? _127_ : product55;
  always @(posedge clk)
    product56 <= enable_copy36 ? product55 : product56;
  always @(posedge clk)
    rounded57 <= enable_copy36 ? _131_[11:0] : rounded57;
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

module fiberdpd_dac_y(step, samples_yi, samples_yq, level, samples_yi_p1, samples_yq_p1, samples_yi_p2, samples_yq_p2, channels_t5, dac_yi0, dac_yi1, dac_yi2, dac_yq0, dac_yq1, dac_yq2, dac_y_clipped, clk);
  input step;
  wire step;
  input [13:0] samples_yi;
  wire [13:0] samples_yi;
  input [13:0] samples_yq;
  wire [13:0] samples_yq;
  input [11:0] level;
  wire [11:0] level;
  input [13:0] samples_yi_p1;
  wire [13:0] samples_yi_p1;
  input [13:0] samples_yq_p1;
  wire [13:0] samples_yq_p1;
  input [13:0] samples_yi_p2;
  wire [13:0] samples_yi_p2;
  input [13:0] samples_yq_p2;
  wire [13:0] samples_yq_p2;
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
  wire [25:0] _053_;
  wire [12:0] _056_;
  wire _058_;
  wire _060_;
  wire [25:0] _063_;
  wire _067_;
  wire [25:0] _071_;
  wire [12:0] _075_;
  wire _077_;
  wire _079_;
  wire _086_;
  wire [25:0] _090_;
  wire [12:0] _093_;
  wire _095_;
  wire [12:0] _096_;
  wire _098_;
  wire _104_;
  wire [25:0] _109_;
  wire [12:0] _112_;
  wire _114_;
  wire _116_;
  wire _118_;
  wire _123_;
  wire [25:0] _127_;
  wire [12:0] _131_;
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
  reg [13:0] operand1 = 14'h0000;
  reg [13:0] operand12 = 14'h0000;
  reg [11:0] operand13 = 12'h000;
  reg [13:0] operand22 = 14'h0000;
  reg [11:0] operand23 = 12'h000;
  reg [11:0] operand3 = 12'h000;
  reg [13:0] operand32 = 14'h0000;
  reg [11:0] operand33 = 12'h000;
  reg [13:0] operand43 = 14'h0000;
  reg [11:0] operand44 = 12'h000;
  reg [13:0] operand53 = 14'h0000;
  reg [11:0] operand54 = 12'h000;
  reg [25:0] product14 = 26'h0000000;
  reg [25:0] product15 = 26'h0000000;
  reg [25:0] product24 = 26'h0000000;
  reg [25:0] product25 = 26'h0000000;
  reg [25:0] product34 = 26'h0000000;
  reg [25:0] product35 = 26'h0000000;
  reg [25:0] product4 = 26'h0000000;
  reg [25:0] product45 = 26'h0000000;
  reg [25:0] product46 = 26'h0000000;
  reg [25:0] product5 = 26'h0000000;
  reg [25:0] product55 = 26'h0000000;
  reg [25:0] product56 = 26'h0000000;
  reg [11:0] rounded16 = 12'h000;
  reg [11:0] rounded26 = 12'h000;
  reg [11:0] rounded37 = 12'h000;
  reg [11:0] rounded47 = 12'h000;
  reg [11:0] rounded57 = 12'h000;
  reg [11:0] rounded6 = 12'h000;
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
  assign _096_ = { product5[25], product5[25:14] } + { 12'h000, product5[13] };
  assign _118_ = $signed(rounded6) > $signed(6'h1f);
  assign _001_ = $signed(rounded6) < $signed(6'h21);
  assign _048_ = beyond7 | beyond8;
  assign _053_ = $signed(operand12) * $signed({ 1'h0, operand13 });
  assign _056_ = { product15[25], product15[25:14] } + { 12'h000, product15[13] };
  assign _058_ = $signed(rounded16) > $signed(6'h1f);
  assign _060_ = $signed(rounded16) < $signed(6'h21);
  assign _067_ = beyond17 | beyond18;
  assign _071_ = $signed(operand22) * $signed({ 1'h0, operand23 });
  assign _075_ = { product25[25], product25[25:14] } + { 12'h000, product25[13] };
  assign _077_ = $signed(rounded26) > $signed(6'h1f);
  assign _079_ = $signed(rounded26) < $signed(6'h21);
  assign _086_ = beyond27 | beyond28;
  assign _090_ = $signed(operand32) * $signed({ 1'h0, operand33 });
  assign _093_ = { product35[25], product35[25:14] } + { 12'h000, product35[13] };
  assign _095_ = $signed(rounded37) > $signed(6'h1f);
  assign _098_ = $signed(rounded37) < $signed(6'h21);
  assign _104_ = beyond38 | beyond39;
  assign _109_ = $signed(operand43) * $signed({ 1'h0, operand44 });
  assign _112_ = { product46[25], product46[25:14] } + { 12'h000, product46[13] };
  assign _114_ = $signed(rounded47) > $signed(6'h1f);
  assign _116_ = $signed(rounded47) < $signed(6'h21);
  assign _123_ = beyond48 | beyond49;
  assign _127_ = $signed(operand53) * $signed({ 1'h0, operand54 });
  assign _131_ = { product56[25], product56[25:14] } + { 12'h000, product56[13] };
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
    operand1 <= enable_copy2 ? samples_yi : operand1;
  always @(posedge clk)
    operand3 <= enable_copy2 ? level : operand3;
  always @(posedge clk)
    product4 <= enable_copy2 ? _063_ : product4;
  always @(posedge clk)
    product5 <= enable_copy2 ? product4 : product5;
  always @(posedge clk)
    rounded6 <= enable_copy2 ? _096_[11:0] : rounded6;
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
    operand12 <= enable_copy2 ? samples_yq : operand12;
  always @(posedge clk)
    operand13 <= enable_copy2 ? level : operand13;
  always @(posedge clk)
    product14 <= enable_copy2 ? _053_ : product14;
  always @(posedge clk)
    product15 <= enable_copy2 ? product14 : product15;
  always @(posedge clk)
    rounded16 <= enable_copy2 ? _056_[11:0] : rounded16;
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
    operand22 <= enable_copy2 ? samples_yi_p1 : operand22;
  always @(posedge clk)
    operand23 <= enable_copy2 ? level : operand23;
  always @(posedge clk)
    product24 <= enable_copy2 ? _071_ : product24;
  always @(posedge clk)
    product25 <= enable_copy2 ? product24 : product25;
  always @(posedge clk)
    rounded26 <= enable_copy2 ? _075_[11:0] : rounded26;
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
    operand32 <= enable_copy2 ? samples_yq_p1 : operand32;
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
    rounded37 <= enable_copy36 ? _093_[11:0] : rounded37;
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
    operand43 <= enable_copy36 ? samples_yi_p2 : operand43;
  always @(posedge clk)
    operand44 <= enable_copy36 ? level : operand44;
  always @(posedge clk)
    product45 <= enable_copy36 ? _109_ : product45;
  always @(posedge clk)
    product46 <= enable_copy36 ? product45 : product46;
  always @(posedge clk)
    rounded47 <= enable_copy36 ? _112_[11:0] : rounded47;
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
    operand53 <= enable_copy36 ? samples_yq_p2 : operand53;
  always @(posedge clk)
    operand54 <= enable_copy36 ? level : operand54;
  always @(posedge clk)
    product55 <= enable_copy36 ? _127_ : product55;
  always @(posedge clk)
    product56 <= enable_copy36 ? product55 : product56;
  always @(posedge clk)
    rounded57 <= enable_copy36 ? _131_[11:0] : rounded57;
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
  reg [10:0] y2 = 11'h000;
  output [10:0] y3;
  reg [10:0] y3 = 11'h000;
  output [10:0] y4;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] y4 = 11'h000;
  output [10:0] y5;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] y5 = 11'h000;
  output [10:0] y6;
  reg [10:0] y6 = 11'h000;
  output [10:0] y7;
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
  wire [8:0] _056_;
  wire [9:0] _083_;
  wire [9:0] _087_;
  wire [9:0] _089_;
  wire [8:0] _091_;
  wire [8:0] _093_;
  wire [9:0] _096_;
  wire [9:0] _098_;
  wire [8:0] _100_;
  wire [8:0] _102_;
  wire [10:0] _104_;
  wire [8:0] _105_;
  wire [8:0] _109_;
  wire [9:0] _112_;
  wire [8:0] _114_;
  wire [9:0] _118_;
  wire [10:0] _122_;
  wire [8:0] _124_;
  wire [8:0] _127_;
  wire [9:0] _128_;
  wire [8:0] _130_;
  wire [9:0] _133_;
  wire [10:0] _135_;
  wire [10:0] _137_;
  wire [9:0] _149_;
  wire [10:0] delay100;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay101 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay102 = 11'h000;
  wire [10:0] delay103;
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
  reg [10:0] delay80 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay81 = 11'h000;
  wire [10:0] delay82;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay83 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay84 = 11'h000;
  wire [10:0] delay85;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay86 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay87 = 11'h000;
  wire [10:0] delay88;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay89 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay90 = 11'h000;
  wire [10:0] delay91;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay92 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay93 = 11'h000;
  wire [10:0] delay94;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay95 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay96 = 11'h000;
  wire [10:0] delay97;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay98 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay99 = 11'h000;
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
  wire [10:0] sum56;
  reg [9:0] sum6 = 10'h000;
  wire [10:0] sum60;
  reg [10:0] sum61 = 11'h000;
  reg [10:0] sum62 = 11'h000;
  wire [10:0] sum66;
  reg [9:0] sum7 = 10'h000;
  wire [10:0] sum70;
  reg [10:0] sum71 = 11'h000;
  reg [10:0] sum72 = 11'h000;
  wire [10:0] sum73;
  wire [10:0] sum74;
  reg [10:0] sum75 = 11'h000;
  reg [10:0] sum76 = 11'h000;
  wire [10:0] sum77;
  wire [10:0] sum79;
  reg [9:0] sum8 = 10'h000;
  reg [9:0] sum9 = 10'h000;
  assign _000_ = { x0[9], x0[9:2], 1'h1 } + { x8[9], x8[9:1] };
  assign _083_ = { x1[9], x1[9:2], 1'h1 } + { x9[9], x9[9:1] };
  assign _105_ = { x0[9], x0[9:2] } - { x8[9], x8[9:2] };
  assign _127_ = { x1[9], x1[9:2] } - { x9[9], x9[9:2] };
  assign _149_ = { x4[9], x4[9:2], 1'h1 } + { x12[9], x12[9:1] };
  assign _012_ = { x5[9], x5[9:2], 1'h1 } + { x13[9], x13[9:1] };
  assign _034_ = { x5[9], x5[9:2] } - { x13[9], x13[9:2] };
  assign _056_ = { x12[9], x12[9:2] } - { x4[9], x4[9:2] };
  assign _087_ = { x2[9], x2[9:2], 1'h1 } + { x10[9], x10[9:1] };
  assign _089_ = { x3[9], x3[9:2], 1'h1 } + { x11[9], x11[9:1] };
  assign _091_ = { x2[9], x2[9:2] } - { x10[9], x10[9:2] };
  assign _093_ = { x3[9], x3[9:2] } - { x11[9], x11[9:2] };
  assign _096_ = { x14[9], x14[9:2], 1'h1 } + { x6[9], x6[9:1] };
  assign _098_ = { x15[9], x15[9:2], 1'h1 } + { x7[9], x7[9:1] };
  assign _100_ = { x14[9], x14[9:2] } - { x6[9], x6[9:2] };
  assign _102_ = { x15[9], x15[9:2] } - { x7[9], x7[9:2] };
  assign _104_ = { sum20[9], sum20[9:1], 1'h1 } + { sum21[9], sum21 };
  assign _109_ = { sum26[9], sum26[9:2] } - { sum26[9], sum26[9], sum26[9], sum26[9], sum26[9:5] };
  assign _112_ = { sum28[6], sum28[6], sum28[6], sum28 } + { delay29[9], delay29[9:1] };
  assign _114_ = { sum27[9], sum27[9:2] } - { sum27[9], sum27[9], sum27[9], sum27[9], sum27[9:5] };
  assign _118_ = { sum31[6], sum31[6], sum31[6], sum31 } + { delay32[9], delay32[9:1] };
  assign _122_ = { sum25[9], sum25[9:1], 1'h1 } + { sum24[9], sum24 };
  assign _124_ = { sum34[9], sum34[9:2] } - { sum34[9], sum34[9], sum34[9], sum34[9], sum34[9:5] };
  assign _128_ = { sum36[6], sum36[6], sum36[6], sum36 } + { delay37[9], delay37[9:1] };
  assign _130_ = { sum35[9], sum35[9:2] } - { sum35[9], sum35[9], sum35[9], sum35[9], sum35[9:5] };
  assign _133_ = { sum39[6], sum39[6], sum39[6], sum39 } + { delay40[9], delay40[9:1] };
  assign _135_ = { sum18[9], sum18[9:1], 1'h1 } + { sum22[9], sum22 };
  assign _137_ = { sum19[9], sum19[9:1], 1'h1 } + { sum23[9], sum23 };
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    sum1 <= enable_copy2 ? { _000_[9], _000_[9:1] } : sum1;
  always @(posedge clk)
    sum3 <= enable_copy2 ? { _083_[9], _083_[9:1] } : sum3;
  always @(posedge clk)
    sum4 <= enable_copy2 ? { _105_[8], _105_ } : sum4;
  always @(posedge clk)
    sum5 <= enable_copy2 ? { _127_[8], _127_ } : sum5;
  always @(posedge clk)
    sum6 <= enable_copy2 ? { _149_[9], _149_[9:1] } : sum6;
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
    sum18 <= enable_copy2 ? { _087_[9], _087_[9:1] } : sum18;
  always @(posedge clk)
    sum19 <= enable_copy2 ? { _089_[9], _089_[9:1] } : sum19;
  always @(posedge clk)
    sum20 <= enable_copy2 ? { _091_[8], _091_ } : sum20;
  always @(posedge clk)
    sum21 <= enable_copy2 ? { _093_[8], _093_ } : sum21;
  always @(posedge clk)
    sum22 <= enable_copy2 ? { _096_[9], _096_[9:1] } : sum22;
  always @(posedge clk)
    sum23 <= enable_copy2 ? { _098_[9], _098_[9:1] } : sum23;
  always @(posedge clk)
    sum24 <= enable_copy2 ? { _100_[8], _100_ } : sum24;
  always @(posedge clk)
    sum25 <= enable_copy2 ? { _102_[8], _102_ } : sum25;
  always @(posedge clk)
    sum26 <= enable_copy2 ? _104_[10:1] : sum26;
  always @(posedge clk)
    sum27 <= enable_copy2 ? { sum21[9], sum21[9:1] } - { sum20[9], sum20[9:1] } : sum27;
  always @(posedge clk)
    sum28 <= enable_copy2 ? _109_[6:0] : sum28;
  (* keep = "true" *)
  always @(posedge clk)
    delay29 <= enable_copy2 ? sum26 : delay29;
  always @(posedge clk)
    sum30 <= enable_copy2 ? _112_[8:0] : sum30;
  always @(posedge clk)
    sum31 <= enable_copy2 ? _114_[6:0] : sum31;
  (* keep = "true" *)
  always @(posedge clk)
    delay32 <= enable_copy2 ? sum27 : delay32;
  always @(posedge clk)
    sum33 <= enable_copy2 ? _118_[8:0] : sum33;
  always @(posedge clk)
    sum34 <= enable_copy2 ? { sum24[9], sum24[9:1] } - { sum25[9], sum25[9:1] } : sum34;
  always @(posedge clk)
    sum35 <= enable_copy2 ? _122_[10:1] : sum35;
  always @(posedge clk)
    sum36 <= enable_copy2 ? _124_[6:0] : sum36;
  (* keep = "true" *)
  always @(posedge clk)
    delay37 <= enable_copy2 ? sum34 : delay37;
  always @(posedge clk)
    sum38 <= enable_copy2 ? _128_[8:0] : sum38;
  always @(posedge clk)
    sum39 <= enable_copy2 ? _130_[6:0] : sum39;
  (* keep = "true" *)
  always @(posedge clk)
    delay40 <= enable_copy2 ? sum35 : delay40;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy42 <= step;
  always @(posedge clk)
    sum41 <= enable_copy42 ? _133_[8:0] : sum41;
  always @(posedge clk)
    sum43 <= enable_copy42 ? _135_[10:1] : sum43;
  always @(posedge clk)
    sum44 <= enable_copy42 ? _137_[10:1] : sum44;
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
    y2 <= enable_copy42 ? { sum45[9], sum45 } + { delay55[10], delay55[10:1] } : y2;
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
    y3 <= enable_copy42 ? { sum46[9], sum46 } + { delay59[10], delay59[10:1] } : y3;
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
    y6 <= enable_copy42 ? { sum49[9], sum49 } + { delay65[10], delay65[10:1] } : y6;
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
    y7 <= enable_copy42 ? { sum50[9], sum50 } + { delay69[10], delay69[10:1] } : y7;
  always @(posedge clk)
    sum71 <= enable_copy42 ? { sum43[9], sum43 } - { sum10[10], sum10[10:1] } : sum71;
  always @(posedge clk)
    sum72 <= enable_copy42 ? { sum44[9], sum44 } - { sum11[10], sum11[10:1] } : sum72;
  always @(posedge clk)
    y10 <= enable_copy42 ? { sum45[9], sum45 } - { delay55[10], delay55[10:1] } : y10;
  always @(posedge clk)
    y11 <= enable_copy42 ? { sum46[9], sum46 } - { delay59[10], delay59[10:1] } : y11;
  always @(posedge clk)
    sum75 <= enable_copy42 ? { sum47[9], sum47 } - { sum14[10], sum14[10:1] } : sum75;
  always @(posedge clk)
    sum76 <= enable_copy42 ? { sum48[9], sum48 } - { sum15[10], sum15[10:1] } : sum76;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy78 <= step;
  always @(posedge clk)
    y14 <= enable_copy78 ? { sum49[9], sum49 } - { delay65[10], delay65[10:1] } : y14;
  always @(posedge clk)
    y15 <= enable_copy78 ? { sum50[9], sum50 } - { delay69[10], delay69[10:1] } : y15;
  (* keep = "true" *)
  always @(posedge clk)
    delay80 <= enable_copy78 ? sum51 : delay80;
  (* keep = "true" *)
  always @(posedge clk)
    delay81 <= enable_copy78 ? delay80 : delay81;
  (* keep = "true" *)
  always @(posedge clk)
    y0 <= enable_copy78 ? delay81 : y0;
  (* keep = "true" *)
  always @(posedge clk)
    delay83 <= enable_copy78 ? sum52 : delay83;
  (* keep = "true" *)
  always @(posedge clk)
    delay84 <= enable_copy78 ? delay83 : delay84;
  (* keep = "true" *)
  always @(posedge clk)
    y1 <= enable_copy78 ? delay84 : y1;
  (* keep = "true" *)
  always @(posedge clk)
    delay86 <= enable_copy78 ? sum61 : delay86;
  (* keep = "true" *)
  always @(posedge clk)
    delay87 <= enable_copy78 ? delay86 : delay87;
  (* keep = "true" *)
  always @(posedge clk)
    y4 <= enable_copy78 ? delay87 : y4;
  (* keep = "true" *)
  always @(posedge clk)
    delay89 <= enable_copy78 ? sum62 : delay89;
  (* keep = "true" *)
  always @(posedge clk)
    delay90 <= enable_copy78 ? delay89 : delay90;
  (* keep = "true" *)
  always @(posedge clk)
    y5 <= enable_copy78 ? delay90 : y5;
  (* keep = "true" *)
  always @(posedge clk)
    delay92 <= enable_copy78 ? sum71 : delay92;
  (* keep = "true" *)
  always @(posedge clk)
    delay93 <= enable_copy78 ? delay92 : delay93;
  (* keep = "true" *)
  always @(posedge clk)
    y8 <= enable_copy78 ? delay93 : y8;
  (* keep = "true" *)
  always @(posedge clk)
    delay95 <= enable_copy78 ? sum72 : delay95;
  (* keep = "true" *)
  always @(posedge clk)
    delay96 <= enable_copy78 ? delay95 : delay96;
  (* keep = "true" *)
  always @(posedge clk)
    y9 <= enable_copy78 ? delay96 : y9;
  (* keep = "true" *)
  always @(posedge clk)
    delay98 <= enable_copy78 ? sum75 : delay98;
  (* keep = "true" *)
  always @(posedge clk)
    delay99 <= enable_copy78 ? delay98 : delay99;
  (* keep = "true" *)
  always @(posedge clk)
    y12 <= enable_copy78 ? delay99 : y12;
  (* keep = "true" *)
  always @(posedge clk)
    delay101 <= enable_copy78 ? sum76 : delay101;
  (* keep = "true" *)
  always @(posedge clk)
    delay102 <= enable_copy78 ? delay101 : delay102;
  (* keep = "true" *)
  always @(posedge clk)
    y13 <= enable_copy78 ? delay102 : y13;
  assign sum56 = y2;
  assign sum60 = y3;
  assign sum66 = y6;
  assign sum70 = y7;
  assign sum73 = y10;
  assign sum74 = y11;
  assign sum77 = y14;
  assign sum79 = y15;
  assign delay82 = y0;
  assign delay85 = y1;
  assign delay88 = y4;
  assign delay91 = y5;
  assign delay94 = y8;
  assign delay97 = y9;
  assign delay100 = y12;
  assign delay103 = y13;
endmodule

module fiberdpd_frame(rst, moving, \port$348$0 , phase, clk);
  input rst;
  wire rst;
  input moving;
  wire moving;
  input [1:0] \port$348$0 ;
  wire [1:0] \port$348$0 ;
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
  reg \$signal  = 1'h1;
  reg \$signal$6  = 1'h0;
  wire last;
  wire valid;
  reg [6:0] \wait  = 7'h00;
  assign _00_ = \port$348$0 [0] & \$signal ;
  assign _03_ = phase + 1'h1;
  assign _04_ = _00_ ? 2'h1 : _03_;
  assign _05_ = ~ \$signal ;
  assign _06_ = \$signal$6  & _05_;
  assign _07_ = \wait  - 1'h1;
  assign _08_ = \wait  == 1'h1;
  always @(posedge clk)
    phase <= _09_;
  always @(posedge clk)
    \$signal  <= _10_;
  always @(posedge clk)
    \$signal$6  <= _01_;
  always @(posedge clk)
    \wait  <= _02_;
  assign _21_ = _29_ ? _07_[6:0] : \wait ;
  assign _12_ = _13_ ? _36_ : \$signal$6 ;
  assign _14_ = _15_ ? 1'h0 : _12_;
  assign _16_ = _17_ ? _08_ : \$signal ;
  assign _18_ = _19_ ? 1'h0 : _16_;
  assign _20_ = _22_ ? _18_ : \$signal ;
  assign _23_ = _24_ ? 1'h1 : _20_;
  assign _25_ = _26_ ? _04_[0] : phase;
  assign _27_ = _28_ ? 1'h0 : _25_;
  assign _30_ = _31_ ? 7'h47 : _21_;
  assign _32_ = _33_ ? _30_ : \wait ;
  assign _34_ = _35_ ? 7'h00 : _32_;
  assign _36_ = _11_ ? \port$348$0 [1] : \$signal$6 ;
  assign valid = \port$348$0 [0];
  assign last = \port$348$0 [1];
  assign _29_ = _06_;
  assign _31_ = \port$348$0 [0];
  assign _33_ = moving;
  assign _35_ = rst;
  assign _02_ = _34_;
  assign _11_ = \port$348$0 [0];
  assign _13_ = moving;
  assign _15_ = rst;
  assign _01_ = _14_;
  assign _17_ = _06_;
  assign _19_ = \port$348$0 [0];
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
  input [8:0] x12;
  wire [8:0] x12;
  input [8:0] x13;
  wire [8:0] x13;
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
  wire [13:0] _036_;
  wire [13:0] _038_;
  wire [13:0] _069_;
  wire [13:0] _071_;
  wire [12:0] _082_;
  wire [12:0] _085_;
  wire [11:0] _087_;
  wire [12:0] _091_;
  wire [11:0] _093_;
  wire [12:0] _096_;
  wire [12:0] _098_;
  wire [13:0] _100_;
  wire [12:0] _102_;
  wire [12:0] _104_;
  wire [12:0] _107_;
  wire [11:0] _109_;
  wire [12:0] _114_;
  wire [11:0] _116_;
  wire [12:0] _119_;
  wire [12:0] _121_;
  wire [13:0] _123_;
  wire [12:0] _125_;
  wire [13:0] _127_;
  wire [13:0] _129_;
  wire [14:0] _180_;
  wire [14:0] _182_;
  wire [14:0] _184_;
  wire [14:0] _186_;
  wire [13:0] _232_;
  wire [13:0] _235_;
  wire [13:0] _246_;
  wire [13:0] _248_;
  wire [12:0] _254_;
  wire [12:0] _258_;
  wire [11:0] _260_;
  wire [12:0] _263_;
  wire [11:0] _279_;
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
  reg [13:0] delay155 = 14'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [13:0] delay156 = 14'h0000;
  wire [13:0] delay157;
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
  reg enable_copy129 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy158 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy34 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy65 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy97 = 1'h0;
  reg [11:0] sum1 = 12'h000;
  reg [11:0] sum10 = 12'h000;
  reg [12:0] sum100 = 13'h0000;
  reg [10:0] sum101 = 11'h000;
  reg [11:0] sum103 = 12'h000;
  reg [10:0] sum104 = 11'h000;
  reg [11:0] sum106 = 12'h000;
  reg [10:0] sum107 = 11'h000;
  reg [11:0] sum109 = 12'h000;
  reg [11:0] sum11 = 12'h000;
  reg [10:0] sum110 = 11'h000;
  reg [11:0] sum112 = 12'h000;
  reg [10:0] sum113 = 11'h000;
  reg [11:0] sum115 = 12'h000;
  reg [10:0] sum116 = 11'h000;
  reg [11:0] sum118 = 12'h000;
  reg [10:0] sum119 = 11'h000;
  reg [11:0] sum12 = 12'h000;
  reg [11:0] sum121 = 12'h000;
  reg [10:0] sum122 = 11'h000;
  reg [11:0] sum124 = 12'h000;
  reg [12:0] sum125 = 13'h0000;
  reg [12:0] sum126 = 13'h0000;
  reg [12:0] sum127 = 13'h0000;
  reg [12:0] sum128 = 13'h0000;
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
  reg [11:0] sum18 = 12'h000;
  reg [11:0] sum19 = 12'h000;
  reg [11:0] sum20 = 12'h000;
  reg [11:0] sum21 = 12'h000;
  reg [12:0] sum23 = 13'h0000;
  reg [12:0] sum25 = 13'h0000;
  reg [11:0] sum26 = 12'h000;
  reg [11:0] sum27 = 12'h000;
  reg [11:0] sum28 = 12'h000;
  reg [11:0] sum29 = 12'h000;
  reg [11:0] sum3 = 12'h000;
  reg [12:0] sum30 = 13'h0000;
  reg [12:0] sum31 = 13'h0000;
  reg [12:0] sum32 = 13'h0000;
  reg [12:0] sum33 = 13'h0000;
  reg [12:0] sum35 = 13'h0000;
  reg [12:0] sum36 = 13'h0000;
  reg [12:0] sum37 = 13'h0000;
  reg [12:0] sum38 = 13'h0000;
  reg [10:0] sum39 = 11'h000;
  reg [11:0] sum4 = 12'h000;
  reg [11:0] sum41 = 12'h000;
  reg [10:0] sum42 = 11'h000;
  reg [11:0] sum44 = 12'h000;
  reg [12:0] sum47 = 13'h0000;
  reg [11:0] sum5 = 12'h000;
  reg [12:0] sum50 = 13'h0000;
  reg [12:0] sum51 = 13'h0000;
  reg [12:0] sum52 = 13'h0000;
  reg [10:0] sum53 = 11'h000;
  reg [11:0] sum55 = 12'h000;
  reg [10:0] sum56 = 11'h000;
  reg [11:0] sum58 = 12'h000;
  reg [12:0] sum61 = 13'h0000;
  reg [12:0] sum64 = 13'h0000;
  reg [12:0] sum66 = 13'h0000;
  reg [12:0] sum67 = 13'h0000;
  reg [11:0] sum68 = 12'h000;
  reg [11:0] sum69 = 12'h000;
  reg [12:0] sum7 = 13'h0000;
  reg [11:0] sum70 = 12'h000;
  reg [11:0] sum71 = 12'h000;
  reg [12:0] sum73 = 13'h0000;
  reg [12:0] sum75 = 13'h0000;
  reg [11:0] sum76 = 12'h000;
  reg [11:0] sum77 = 12'h000;
  reg [11:0] sum78 = 12'h000;
  reg [11:0] sum79 = 12'h000;
  reg [12:0] sum80 = 13'h0000;
  reg [12:0] sum81 = 13'h0000;
  reg [12:0] sum82 = 13'h0000;
  reg [12:0] sum83 = 13'h0000;
  reg [11:0] sum84 = 12'h000;
  reg [11:0] sum85 = 12'h000;
  reg [11:0] sum86 = 12'h000;
  reg [11:0] sum87 = 12'h000;
  reg [12:0] sum89 = 13'h0000;
  reg [12:0] sum9 = 13'h0000;
  reg [12:0] sum91 = 13'h0000;
  reg [11:0] sum92 = 12'h000;
  reg [11:0] sum93 = 12'h000;
  reg [11:0] sum94 = 12'h000;
  reg [11:0] sum95 = 12'h000;
  reg [12:0] sum96 = 13'h0000;
  reg [12:0] sum98 = 13'h0000;
  reg [12:0] sum99 = 13'h0000;
  assign _100_ = { sum4[11], sum4, 1'h0 } - { sum4[11], sum4[11], sum4[11], sum4[11], sum4[11:2] };
  assign _123_ = { sum5[11], sum5, 1'h0 } - { sum5[11], sum5[11], sum5[11], sum5[11], sum5[11:2] };
  assign _232_ = { sum20[11], sum20, 1'h0 } - { sum20[11], sum20[11], sum20[11], sum20[11], sum20[11:2] };
  assign _235_ = { sum21[11], sum21, 1'h0 } - { sum21[11], sum21[11], sum21[11], sum21[11], sum21[11:2] };
  assign _246_ = { sum23[12], sum23[12:1], 1'h1 } + { sum7[12], sum7 };
  assign _248_ = { sum25[12], sum25[12:1], 1'h1 } + { sum9[12], sum9 };
  assign _254_ = { sum30[12], sum30[12:2], 1'h1 } + { sum31[12], sum31[12], sum31[12], sum31[12:3] };
  assign _258_ = { sum39[10], sum39[10], sum39 } - { delay40[12], delay40[12:1] };
  assign _260_ = { sum31[12], sum31[12:2] } - { sum30[12], sum30[12], sum30[12], sum30[12:4] };
  assign _263_ = { sum42[10], sum42[10], sum42 } + { delay43[12], delay43[12:1] };
  assign _279_ = { sum32[12], sum32[12:2] } - { sum33[12], sum33[12], sum33[12], sum33[12:4] };
  assign _282_ = { sum53[10], sum53[10], sum53 } + { delay54[12], delay54[12:1] };
  assign _284_ = { sum33[12], sum33[12:2], 1'h1 } + { sum32[12], sum32[12], sum32[12], sum32[12:3] };
  assign _287_ = { sum56[10], sum56[10], sum56 } - { delay57[12], delay57[12:1] };
  assign _036_ = { sum70[11], sum70, 1'h0 } - { sum70[11], sum70[11], sum70[11], sum70[11], sum70[11:2] };
  assign _038_ = { sum71[11], sum71, 1'h0 } - { sum71[11], sum71[11], sum71[11], sum71[11], sum71[11:2] };
  assign _069_ = { sum86[11], sum86, 1'h0 } - { sum86[11], sum86[11], sum86[11], sum86[11], sum86[11:2] };
  assign _071_ = { sum87[11], sum87, 1'h0 } - { sum87[11], sum87[11], sum87[11], sum87[11], sum87[11:2] };
  assign _082_ = { sum81[12], sum81[12:2], 1'h1 } + { sum80[12], sum80[12], sum80[12], sum80[12:3] };
  assign _085_ = { sum101[10], sum101[10], sum101 } - { delay102[12], delay102[12:1] };
  assign _087_ = { sum80[12], sum80[12:2] } - { sum81[12], sum81[12], sum81[12], sum81[12:4] };
  assign _091_ = { sum104[10], sum104[10], sum104 } + { delay105[12], delay105[12:1] };
  assign _093_ = { sum98[12], sum98[12:2] } - { sum96[12], sum96[12], sum96[12], sum96[12:4] };
  assign _096_ = { sum107[10], sum107[10], sum107 } + { delay108[12], delay108[12:1] };
  assign _098_ = { sum96[12], sum96[12:2], 1'h1 } + { sum98[12], sum98[12], sum98[12], sum98[12:3] };
  assign _102_ = { sum110[10], sum110[10], sum110 } - { delay111[12], delay111[12:1] };
  assign _104_ = { sum82[12], sum82[12:2], 1'h1 } + { sum83[12], sum83[12], sum83[12], sum83[12:3] };
  assign _107_ = { sum113[10], sum113[10], sum113 } - { delay114[12], delay114[12:1] };
  assign _109_ = { sum83[12], sum83[12:2] } - { sum82[12], sum82[12], sum82[12], sum82[12:4] };
  assign _114_ = { sum116[10], sum116[10], sum116 } + { delay117[12], delay117[12:1] };
  assign _116_ = { sum99[12], sum99[12:2] } - { sum100[12], sum100[12], sum100[12], sum100[12:4] };
  assign _119_ = { sum119[10], sum119[10], sum119 } + { delay120[12], delay120[12:1] };
  assign _121_ = { sum100[12], sum100[12:2], 1'h1 } + { sum99[12], sum99[12], sum99[12], sum99[12:3] };
  assign _125_ = { sum122[10], sum122[10], sum122 } - { delay123[12], delay123[12:1] };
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
    sum1 <= enable_copy2 ? { x16[10], x16 } + { x8[10], x8 } : sum1;
  always @(posedge clk)
    sum3 <= enable_copy2 ? { x17[10], x17 } + { x9[10], x9 } : sum3;
  always @(posedge clk)
    sum4 <= enable_copy2 ? { x8[10], x8 } - { x16[10], x16 } : sum4;
  always @(posedge clk)
    sum5 <= enable_copy2 ? { x9[10], x9 } - { x17[10], x17 } : sum5;
  (* keep = "true" *)
  always @(posedge clk)
    delay6 <= enable_copy2 ? x0 : delay6;
  always @(posedge clk)
    sum7 <= enable_copy2 ? { delay6[10], delay6[10], delay6 } + { sum1[11], sum1 } : sum7;
  (* keep = "true" *)
  always @(posedge clk)
    delay8 <= enable_copy2 ? x1 : delay8;
  always @(posedge clk)
    sum9 <= enable_copy2 ? { delay8[10], delay8[10], delay8 } + { sum3[11], sum3 } : sum9;
  always @(posedge clk)
    sum10 <= enable_copy2 ? { delay6[10], delay6 } - { sum1[11], sum1[11:1] } : sum10;
  always @(posedge clk)
    sum11 <= enable_copy2 ? { delay8[10], delay8 } - { sum3[11], sum3[11:1] } : sum11;
  always @(posedge clk)
    sum12 <= enable_copy2 ? _100_[12:1] : sum12;
  always @(posedge clk)
    sum13 <= enable_copy2 ? _123_[12:1] : sum13;
  always @(posedge clk)
    sum14 <= enable_copy2 ? { sum10[11], sum10 } - { sum13[11], sum13 } : sum14;
  always @(posedge clk)
    sum15 <= enable_copy2 ? { sum12[11], sum12 } + { sum11[11], sum11 } : sum15;
  always @(posedge clk)
    sum16 <= enable_copy2 ? { sum13[11], sum13 } + { sum10[11], sum10 } : sum16;
  always @(posedge clk)
    sum17 <= enable_copy2 ? { sum11[11], sum11 } - { sum12[11], sum12 } : sum17;
  always @(posedge clk)
    sum18 <= enable_copy2 ? { x12[8], x12[8], x12[8], x12 } + { x20[10], x20 } : sum18;
  always @(posedge clk)
    sum19 <= enable_copy2 ? { x21[10], x21 } - { x13[8], x13[8], x13[8], x13 } : sum19;
  always @(posedge clk)
    sum20 <= enable_copy2 ? { x12[8], x12[8], x12[8], x12 } - { x20[10], x20 } : sum20;
  always @(posedge clk)
    sum21 <= enable_copy2 ? { x13[8], x13[8], x13[8], x13 } + { x21[10], x21 } : sum21;
  (* keep = "true" *)
  always @(posedge clk)
    delay22 <= enable_copy2 ? x4 : delay22;
  always @(posedge clk)
    sum23 <= enable_copy2 ? { delay22[10], delay22[10], delay22 } + { sum18[11], sum18 } : sum23;
  (* keep = "true" *)
  always @(posedge clk)
    delay24 <= enable_copy2 ? x5 : delay24;
  always @(posedge clk)
    sum25 <= enable_copy2 ? { delay24[10], delay24[10], delay24 } + { sum19[11], sum19 } : sum25;
  always @(posedge clk)
    sum26 <= enable_copy2 ? { delay22[10], delay22 } - { sum18[11], sum18[11:1] } : sum26;
  always @(posedge clk)
    sum27 <= enable_copy2 ? { delay24[10], delay24 } - { sum19[11], sum19[11:1] } : sum27;
  always @(posedge clk)
    sum28 <= enable_copy2 ? _232_[12:1] : sum28;
  always @(posedge clk)
    sum29 <= enable_copy2 ? _235_[12:1] : sum29;
  always @(posedge clk)
    sum30 <= enable_copy2 ? { sum29[11], sum29 } + { sum26[11], sum26 } : sum30;
  always @(posedge clk)
    sum31 <= enable_copy2 ? { sum28[11], sum28 } + { sum27[11], sum27 } : sum31;
  always @(posedge clk)
    sum32 <= enable_copy2 ? { sum26[11], sum26 } - { sum29[11], sum29 } : sum32;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy34 <= step;
  always @(posedge clk)
    sum33 <= enable_copy34 ? { sum27[11], sum27 } - { sum28[11], sum28 } : sum33;
  always @(posedge clk)
    sum35 <= enable_copy34 ? _246_[13:1] : sum35;
  always @(posedge clk)
    sum36 <= enable_copy34 ? _248_[13:1] : sum36;
  always @(posedge clk)
    sum37 <= enable_copy34 ? { sum7[12], sum7[12:1] } - { sum23[12], sum23[12:1] } : sum37;
  always @(posedge clk)
    sum38 <= enable_copy34 ? { sum9[12], sum9[12:1] } - { sum25[12], sum25[12:1] } : sum38;
  always @(posedge clk)
    sum39 <= enable_copy34 ? _254_[11:1] : sum39;
  (* keep = "true" *)
  always @(posedge clk)
    delay40 <= enable_copy34 ? sum31 : delay40;
  always @(posedge clk)
    sum41 <= enable_copy34 ? _258_[11:0] : sum41;
  always @(posedge clk)
    sum42 <= enable_copy34 ? _260_[10:0] : sum42;
  (* keep = "true" *)
  always @(posedge clk)
    delay43 <= enable_copy34 ? sum30 : delay43;
  always @(posedge clk)
    sum44 <= enable_copy34 ? _263_[11:0] : sum44;
  (* keep = "true" *)
  always @(posedge clk)
    delay45 <= enable_copy34 ? sum14 : delay45;
  (* keep = "true" *)
  always @(posedge clk)
    delay46 <= enable_copy34 ? delay45 : delay46;
  always @(posedge clk)
    sum47 <= enable_copy34 ? { sum41[11], sum41 } + { delay46[12], delay46[12:1] } : sum47;
  (* keep = "true" *)
  always @(posedge clk)
    delay48 <= enable_copy34 ? sum15 : delay48;
  (* keep = "true" *)
  always @(posedge clk)
    delay49 <= enable_copy34 ? delay48 : delay49;
  always @(posedge clk)
    sum50 <= enable_copy34 ? { sum44[11], sum44 } + { delay49[12], delay49[12:1] } : sum50;
  always @(posedge clk)
    sum51 <= enable_copy34 ? { sum41[11], sum41 } - { delay46[12], delay46[12:1] } : sum51;
  always @(posedge clk)
    sum52 <= enable_copy34 ? { sum44[11], sum44 } - { delay49[12], delay49[12:1] } : sum52;
  always @(posedge clk)
    sum53 <= enable_copy34 ? _279_[10:0] : sum53;
  (* keep = "true" *)
  always @(posedge clk)
    delay54 <= enable_copy34 ? sum33 : delay54;
  always @(posedge clk)
    sum55 <= enable_copy34 ? _282_[11:0] : sum55;
  always @(posedge clk)
    sum56 <= enable_copy34 ? _284_[11:1] : sum56;
  (* keep = "true" *)
  always @(posedge clk)
    delay57 <= enable_copy34 ? sum32 : delay57;
  always @(posedge clk)
    sum58 <= enable_copy34 ? _287_[11:0] : sum58;
  (* keep = "true" *)
  always @(posedge clk)
    delay59 <= enable_copy34 ? sum16 : delay59;
  (* keep = "true" *)
  always @(posedge clk)
    delay60 <= enable_copy34 ? delay59 : delay60;
  always @(posedge clk)
    sum61 <= enable_copy34 ? { sum55[11], sum55 } - { delay60[12], delay60[12:1] } : sum61;
  (* keep = "true" *)
  always @(posedge clk)
    delay62 <= enable_copy34 ? sum17 : delay62;
  (* keep = "true" *)
  always @(posedge clk)
    delay63 <= enable_copy34 ? delay62 : delay63;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy65 <= step;
  always @(posedge clk)
    sum64 <= enable_copy65 ? { sum58[11], sum58 } - { delay63[12], delay63[12:1] } : sum64;
  always @(posedge clk)
    sum66 <= enable_copy65 ? { sum55[11], sum55 } + { delay60[12], delay60[12:1] } : sum66;
  always @(posedge clk)
    sum67 <= enable_copy65 ? { sum58[11], sum58 } + { delay63[12], delay63[12:1] } : sum67;
  always @(posedge clk)
    sum68 <= enable_copy65 ? { x10[10], x10 } + { x18[10], x18 } : sum68;
  always @(posedge clk)
    sum69 <= enable_copy65 ? { x11[10], x11 } + { x19[10], x19 } : sum69;
  always @(posedge clk)
    sum70 <= enable_copy65 ? { x10[10], x10 } - { x18[10], x18 } : sum70;
  always @(posedge clk)
    sum71 <= enable_copy65 ? { x11[10], x11 } - { x19[10], x19 } : sum71;
  (* keep = "true" *)
  always @(posedge clk)
    delay72 <= enable_copy65 ? x2 : delay72;
  always @(posedge clk)
    sum73 <= enable_copy65 ? { delay72[10], delay72[10], delay72 } + { sum68[11], sum68 } : sum73;
  (* keep = "true" *)
  always @(posedge clk)
    delay74 <= enable_copy65 ? x3 : delay74;
  always @(posedge clk)
    sum75 <= enable_copy65 ? { delay74[10], delay74[10], delay74 } + { sum69[11], sum69 } : sum75;
  always @(posedge clk)
    sum76 <= enable_copy65 ? { delay72[10], delay72 } - { sum68[11], sum68[11:1] } : sum76;
  always @(posedge clk)
    sum77 <= enable_copy65 ? { delay74[10], delay74 } - { sum69[11], sum69[11:1] } : sum77;
  always @(posedge clk)
    sum78 <= enable_copy65 ? _036_[12:1] : sum78;
  always @(posedge clk)
    sum79 <= enable_copy65 ? _038_[12:1] : sum79;
  always @(posedge clk)
    sum80 <= enable_copy65 ? { sum76[11], sum76 } - { sum79[11], sum79 } : sum80;
  always @(posedge clk)
    sum81 <= enable_copy65 ? { sum78[11], sum78 } + { sum77[11], sum77 } : sum81;
  always @(posedge clk)
    sum82 <= enable_copy65 ? { sum79[11], sum79 } + { sum76[11], sum76 } : sum82;
  always @(posedge clk)
    sum83 <= enable_copy65 ? { sum77[11], sum77 } - { sum78[11], sum78 } : sum83;
  always @(posedge clk)
    sum84 <= enable_copy65 ? { x14[10], x14 } + { x6[10], x6 } : sum84;
  always @(posedge clk)
    sum85 <= enable_copy65 ? { x15[10], x15 } + { x7[10], x7 } : sum85;
  always @(posedge clk)
    sum86 <= enable_copy65 ? { x6[10], x6 } - { x14[10], x14 } : sum86;
  always @(posedge clk)
    sum87 <= enable_copy65 ? { x7[10], x7 } - { x15[10], x15 } : sum87;
  (* keep = "true" *)
  always @(posedge clk)
    delay88 <= enable_copy65 ? x22 : delay88;
  always @(posedge clk)
    sum89 <= enable_copy65 ? { delay88[10], delay88[10], delay88 } + { sum84[11], sum84 } : sum89;
  (* keep = "true" *)
  always @(posedge clk)
    delay90 <= enable_copy65 ? x23 : delay90;
  always @(posedge clk)
    sum91 <= enable_copy65 ? { delay90[10], delay90[10], delay90 } + { sum85[11], sum85 } : sum91;
  always @(posedge clk)
    sum92 <= enable_copy65 ? { delay88[10], delay88 } - { sum84[11], sum84[11:1] } : sum92;
  always @(posedge clk)
    sum93 <= enable_copy65 ? { delay90[10], delay90 } - { sum85[11], sum85[11:1] } : sum93;
  always @(posedge clk)
    sum94 <= enable_copy65 ? _069_[12:1] : sum94;
  always @(posedge clk)
    sum95 <= enable_copy65 ? _071_[12:1] : sum95;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy97 <= step;
  always @(posedge clk)
    sum96 <= enable_copy97 ? { sum92[11], sum92 } - { sum95[11], sum95 } : sum96;
  always @(posedge clk)
    sum98 <= enable_copy97 ? { sum94[11], sum94 } + { sum93[11], sum93 } : sum98;
  always @(posedge clk)
    sum99 <= enable_copy97 ? { sum95[11], sum95 } + { sum92[11], sum92 } : sum99;
  always @(posedge clk)
    sum100 <= enable_copy97 ? { sum93[11], sum93 } - { sum94[11], sum94 } : sum100;
  always @(posedge clk)
    sum101 <= enable_copy97 ? _082_[11:1] : sum101;
  (* keep = "true" *)
  always @(posedge clk)
    delay102 <= enable_copy97 ? sum80 : delay102;
  always @(posedge clk)
    sum103 <= enable_copy97 ? _085_[11:0] : sum103;
  always @(posedge clk)
    sum104 <= enable_copy97 ? _087_[10:0] : sum104;
  (* keep = "true" *)
  always @(posedge clk)
    delay105 <= enable_copy97 ? sum81 : delay105;
  always @(posedge clk)
    sum106 <= enable_copy97 ? _091_[11:0] : sum106;
  always @(posedge clk)
    sum107 <= enable_copy97 ? _093_[10:0] : sum107;
  (* keep = "true" *)
  always @(posedge clk)
    delay108 <= enable_copy97 ? sum96 : delay108;
  always @(posedge clk)
    sum109 <= enable_copy97 ? _096_[11:0] : sum109;
  always @(posedge clk)
    sum110 <= enable_copy97 ? _098_[11:1] : sum110;
  (* keep = "true" *)
  always @(posedge clk)
    delay111 <= enable_copy97 ? sum98 : delay111;
  always @(posedge clk)
    sum112 <= enable_copy97 ? _102_[11:0] : sum112;
  always @(posedge clk)
    sum113 <= enable_copy97 ? _104_[11:1] : sum113;
  (* keep = "true" *)
  always @(posedge clk)
    delay114 <= enable_copy97 ? sum83 : delay114;
  always @(posedge clk)
    sum115 <= enable_copy97 ? _107_[11:0] : sum115;
  always @(posedge clk)
    sum116 <= enable_copy97 ? _109_[10:0] : sum116;
  (* keep = "true" *)
  always @(posedge clk)
    delay117 <= enable_copy97 ? sum82 : delay117;
  always @(posedge clk)
    sum118 <= enable_copy97 ? _114_[11:0] : sum118;
  always @(posedge clk)
    sum119 <= enable_copy97 ? _116_[10:0] : sum119;
  (* keep = "true" *)
  always @(posedge clk)
    delay120 <= enable_copy97 ? sum100 : delay120;
  always @(posedge clk)
    sum121 <= enable_copy97 ? _119_[11:0] : sum121;
  always @(posedge clk)
    sum122 <= enable_copy97 ? _121_[11:1] : sum122;
  (* keep = "true" *)
  always @(posedge clk)
    delay123 <= enable_copy97 ? sum99 : delay123;
  always @(posedge clk)
    sum124 <= enable_copy97 ? _125_[11:0] : sum124;
  always @(posedge clk)
    sum125 <= enable_copy97 ? _127_[13:1] : sum125;
  always @(posedge clk)
    sum126 <= enable_copy97 ? _129_[13:1] : sum126;
  always @(posedge clk)
    sum127 <= enable_copy97 ? { sum109[11], sum109 } - { sum103[11], sum103 } : sum127;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy129 <= step;
  always @(posedge clk)
    sum128 <= enable_copy129 ? { sum106[11], sum106 } - { sum112[11], sum112 } : sum128;
  always @(posedge clk)
    sum130 <= enable_copy129 ? { sum115[11], sum115 } + { sum121[11], sum121 } : sum130;
  always @(posedge clk)
    sum131 <= enable_copy129 ? { sum118[11], sum118 } + { sum124[11], sum124 } : sum131;
  always @(posedge clk)
    sum132 <= enable_copy129 ? { sum91[12], sum91[12:1] } - { sum75[12], sum75[12:1] } : sum132;
  always @(posedge clk)
    sum133 <= enable_copy129 ? { sum73[12], sum73[12:1] } - { sum89[12], sum89[12:1] } : sum133;
  always @(posedge clk)
    sum134 <= enable_copy129 ? { sum106[11], sum106 } + { sum112[11], sum112 } : sum134;
  always @(posedge clk)
    sum135 <= enable_copy129 ? { sum103[11], sum103 } + { sum109[11], sum109 } : sum135;
  always @(posedge clk)
    sum136 <= enable_copy129 ? { sum124[11], sum124 } - { sum118[11], sum118 } : sum136;
  always @(posedge clk)
    sum137 <= enable_copy129 ? { sum115[11], sum115 } - { sum121[11], sum121 } : sum137;
  always @(posedge clk)
    sum138 <= enable_copy129 ? { sum37[12], sum37 } + { sum132[12], sum132 } : sum138;
  always @(posedge clk)
    sum139 <= enable_copy129 ? { sum38[12], sum38 } + { sum133[12], sum133 } : sum139;
  always @(posedge clk)
    sum140 <= enable_copy129 ? { sum51[12], sum51 } + { sum134[12], sum134 } : sum140;
  always @(posedge clk)
    sum141 <= enable_copy129 ? { sum52[12], sum52 } + { sum135[12], sum135 } : sum141;
  always @(posedge clk)
    sum142 <= enable_copy129 ? { sum66[12], sum66 } + { sum136[12], sum136 } : sum142;
  always @(posedge clk)
    sum143 <= enable_copy129 ? { sum67[12], sum67 } + { sum137[12], sum137 } : sum143;
  always @(posedge clk)
    sum144 <= enable_copy129 ? { sum35[12], sum35 } - { sum125[12], sum125 } : sum144;
  always @(posedge clk)
    sum145 <= enable_copy129 ? { sum36[12], sum36 } - { sum126[12], sum126 } : sum145;
  always @(posedge clk)
    sum146 <= enable_copy129 ? { sum47[12], sum47 } - { sum127[12], sum127 } : sum146;
  always @(posedge clk)
    sum147 <= enable_copy129 ? { sum50[12], sum50 } - { sum128[12], sum128 } : sum147;
  always @(posedge clk)
    sum148 <= enable_copy129 ? { sum61[12], sum61 } + { sum130[12], sum130 } : sum148;
  always @(posedge clk)
    sum149 <= enable_copy129 ? { sum64[12], sum64 } + { sum131[12], sum131 } : sum149;
  always @(posedge clk)
    y2 <= enable_copy129 ? _180_[13:0] : y2;
  always @(posedge clk)
    y3 <= enable_copy129 ? _182_[13:0] : y3;
  always @(posedge clk)
    y10 <= enable_copy129 ? _184_[13:0] : y10;
  always @(posedge clk)
    y11 <= enable_copy129 ? _186_[13:0] : y11;
  (* keep = "true" *)
  always @(posedge clk)
    delay154 <= enable_copy129 ? sum138 : delay154;
  (* keep = "true" *)
  always @(posedge clk)
    delay155 <= enable_copy129 ? delay154 : delay155;
  (* keep = "true" *)
  always @(posedge clk)
    delay156 <= enable_copy129 ? delay155 : delay156;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy158 <= step;
  (* keep = "true" *)
  always @(posedge clk)
    y0 <= enable_copy158 ? delay156 : y0;
  (* keep = "true" *)
  always @(posedge clk)
    delay159 <= enable_copy158 ? sum139 : delay159;
  (* keep = "true" *)
  always @(posedge clk)
    delay160 <= enable_copy158 ? delay159 : delay160;
  (* keep = "true" *)
  always @(posedge clk)
    delay161 <= enable_copy158 ? delay160 : delay161;
  (* keep = "true" *)
  always @(posedge clk)
    y1 <= enable_copy158 ? delay161 : y1;
  (* keep = "true" *)
  always @(posedge clk)
    y4 <= enable_copy158 ? sum142 : y4;
  (* keep = "true" *)
  always @(posedge clk)
    y5 <= enable_copy158 ? sum143 : y5;
  (* keep = "true" *)
  always @(posedge clk)
    delay165 <= enable_copy158 ? sum144 : delay165;
  (* keep = "true" *)
  always @(posedge clk)
    delay166 <= enable_copy158 ? delay165 : delay166;
  (* keep = "true" *)
  always @(posedge clk)
    delay167 <= enable_copy158 ? delay166 : delay167;
  (* keep = "true" *)
  always @(posedge clk)
    y6 <= enable_copy158 ? delay167 : y6;
  (* keep = "true" *)
  always @(posedge clk)
    delay169 <= enable_copy158 ? sum145 : delay169;
  (* keep = "true" *)
  always @(posedge clk)
    delay170 <= enable_copy158 ? delay169 : delay170;
  (* keep = "true" *)
  always @(posedge clk)
    delay171 <= enable_copy158 ? delay170 : delay171;
  (* keep = "true" *)
  always @(posedge clk)
    y7 <= enable_copy158 ? delay171 : y7;
  (* keep = "true" *)
  always @(posedge clk)
    y8 <= enable_copy158 ? sum146 : y8;
  (* keep = "true" *)
  always @(posedge clk)
    y9 <= enable_copy158 ? sum147 : y9;
  assign sum150 = y2;
  assign sum151 = y3;
  assign sum152 = y10;
  assign sum153 = y11;
  assign delay157 = y0;
  assign delay162 = y1;
  assign delay163 = y4;
  assign delay164 = y5;
  assign delay168 = y6;
  assign delay172 = y7;
  assign delay173 = y8;
  assign delay174 = y9;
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

module fiberdpd_line1(step, d, q7, q59, clk);
  input step;
  wire step;
  input d;
  wire d;
  output q7;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg q7 = 1'h0;
  output q59;
  reg q59 = 1'h0;
  input clk;
  wire clk;
  wire _02_;
  wire [6:0] _03_;
  wire [6:0] _04_;
  wire [5:0] \$signature__addr ;
  wire \$signature__data ;
  wire \$signature__en ;
  reg [5:0] address59 = 6'h00;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy1 = 1'h0;
  wire last7;
  reg [5:0] line7 = 6'h00;
  wire read2;
  wire [5:0] read__addr;
  wire read__data;
  wire read__en;
  reg [0:0] buffer59 [49:0];
  initial begin
    buffer59[0] = 1'h0;
    buffer59[1] = 1'h0;
    buffer59[2] = 1'h0;
    buffer59[3] = 1'h0;
    buffer59[4] = 1'h0;
    buffer59[5] = 1'h0;
    buffer59[6] = 1'h0;
    buffer59[7] = 1'h0;
    buffer59[8] = 1'h0;
    buffer59[9] = 1'h0;
    buffer59[10] = 1'h0;
    buffer59[11] = 1'h0;
    buffer59[12] = 1'h0;
    buffer59[13] = 1'h0;
    buffer59[14] = 1'h0;
    buffer59[15] = 1'h0;
    buffer59[16] = 1'h0;
    buffer59[17] = 1'h0;
    buffer59[18] = 1'h0;
    buffer59[19] = 1'h0;
    buffer59[20] = 1'h0;
    buffer59[21] = 1'h0;
    buffer59[22] = 1'h0;
    buffer59[23] = 1'h0;
    buffer59[24] = 1'h0;
    buffer59[25] = 1'h0;
    buffer59[26] = 1'h0;
    buffer59[27] = 1'h0;
    buffer59[28] = 1'h0;
    buffer59[29] = 1'h0;
    buffer59[30] = 1'h0;
    buffer59[31] = 1'h0;
    buffer59[32] = 1'h0;
    buffer59[33] = 1'h0;
    buffer59[34] = 1'h0;
    buffer59[35] = 1'h0;
    buffer59[36] = 1'h0;
    buffer59[37] = 1'h0;
    buffer59[38] = 1'h0;
    buffer59[39] = 1'h0;
    buffer59[40] = 1'h0;
    buffer59[41] = 1'h0;
    buffer59[42] = 1'h0;
    buffer59[43] = 1'h0;
    buffer59[44] = 1'h0;
    buffer59[45] = 1'h0;
    buffer59[46] = 1'h0;
    buffer59[47] = 1'h0;
    buffer59[48] = 1'h0;
    buffer59[49] = 1'h0;
  end
  always @(posedge clk) begin
    if (enable_copy1)
      buffer59[address59] <= q7;
  end
  reg [0:0] _19_;
  always @(posedge clk) begin
    if (enable_copy1) begin
      _19_ <= buffer59[address59];
    end
  end
  assign read__data = _19_;
  assign _02_ = address59 >= 6'h31;
  assign _03_ = address59 + 1'h1;
  assign _04_ = _02_ ? 7'h00 : _03_;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy1 <= step;
  always @(posedge clk)
    line7 <= enable_copy1 ? { line7[4:0], d } : line7;
  (* keep = "true" *)
  always @(posedge clk)
    q7 <= enable_copy1 ? line7[5] : q7;
  always @(posedge clk)
    address59 <= enable_copy1 ? _04_[5:0] : address59;
  always @(posedge clk)
    q59 <= enable_copy1 ? read__data : q59;
  assign last7 = q7;
  assign read2 = q59;
  assign \$signature__addr  = address59;
  assign \$signature__data  = q7;
  assign \$signature__en  = enable_copy1;
  assign read__addr = address59;
  assign read__en = enable_copy1;
endmodule

module fiberdpd_line10(step, tick, d, q1, q2, q3, q4, clk);
  input step;
  wire step;
  input tick;
  wire tick;
  input [10:0] d;
  wire [10:0] d;
  output [10:0] q1;
  reg [10:0] q1 = 11'h000;
  output [10:0] q2;
  reg [10:0] q2 = 11'h000;
  output [10:0] q3;
  reg [10:0] q3 = 11'h000;
  output [10:0] q4;
  reg [10:0] q4 = 11'h000;
  input clk;
  wire clk;
  reg due1 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg gated_copy3 = 1'h0;
  wire gated_copy3_moves;
  wire [10:0] line1;
  wire [10:0] line2;
  wire [10:0] line3;
  wire [10:0] line4;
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
  assign line1 = q1;
  assign line2 = q2;
  assign line3 = q3;
  assign line4 = q4;
endmodule

module fiberdpd_line11(step, tick, d, q1, q2, q3, q4, q5, clk);
  input step;
  wire step;
  input tick;
  wire tick;
  input [43:0] d;
  wire [43:0] d;
  output [43:0] q1;
  reg [43:0] q1 = 44'h00000000000;
  output [43:0] q2;
  reg [43:0] q2 = 44'h00000000000;
  output [43:0] q3;
  reg [43:0] q3 = 44'h00000000000;
  output [43:0] q4;
  reg [43:0] q4 = 44'h00000000000;
  output [43:0] q5;
  reg [43:0] q5 = 44'h00000000000;
  input clk;
  wire clk;
  reg due1 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg gated_copy3 = 1'h0;
  wire gated_copy3_moves;
  wire [43:0] line1;
  wire [43:0] line2;
  wire [43:0] line3;
  wire [43:0] line4;
  wire [43:0] line5;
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

module fiberdpd_line12(step, tick, d, q7, clk);
  input step;
  wire step;
  input tick;
  wire tick;
  input d;
  wire d;
  output q7;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg q7 = 1'h0;
  input clk;
  wire clk;
  reg due1 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg gated_copy3 = 1'h0;
  wire gated_copy3_moves;
  wire last7;
  reg [5:0] line7 = 6'h00;
  (* keep = "true" *)
  always @(posedge clk)
    gated_copy3 <= step;
  always @(posedge clk)
    line7 <= gated_copy3_moves ? { line7[4:0], d } : line7;
  (* keep = "true" *)
  always @(posedge clk)
    q7 <= gated_copy3_moves ? line7[5] : q7;
  assign gated_copy3_moves = gated_copy3 & due1;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    due1 <= enable_copy2 ? tick : due1;
  assign last7 = q7;
endmodule

module fiberdpd_line13(step, tick, d, q1, clk);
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

module fiberdpd_line14(step, d, q49, clk);
  input step;
  wire step;
  input [11:0] d;
  wire [11:0] d;
  output [11:0] q49;
  reg [11:0] q49 = 12'h000;
  input clk;
  wire clk;
  wire _00_;
  wire [6:0] _01_;
  wire [6:0] _02_;
  wire [5:0] \$signature__addr ;
  wire [11:0] \$signature__data ;
  wire \$signature__en ;
  reg [5:0] address49 = 6'h00;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy1 = 1'h0;
  wire [11:0] read2;
  wire [5:0] read__addr;
  wire [11:0] read__data;
  wire read__en;
  reg [11:0] buffer49 [46:0];
  initial begin
    buffer49[0] = 12'h000;
    buffer49[1] = 12'h000;
    buffer49[2] = 12'h000;
    buffer49[3] = 12'h000;
    buffer49[4] = 12'h000;
    buffer49[5] = 12'h000;
    buffer49[6] = 12'h000;
    buffer49[7] = 12'h000;
    buffer49[8] = 12'h000;
    buffer49[9] = 12'h000;
    buffer49[10] = 12'h000;
    buffer49[11] = 12'h000;
    buffer49[12] = 12'h000;
    buffer49[13] = 12'h000;
    buffer49[14] = 12'h000;
    buffer49[15] = 12'h000;
    buffer49[16] = 12'h000;
    buffer49[17] = 12'h000;
    buffer49[18] = 12'h000;
    buffer49[19] = 12'h000;
    buffer49[20] = 12'h000;
    buffer49[21] = 12'h000;
    buffer49[22] = 12'h000;
    buffer49[23] = 12'h000;
    buffer49[24] = 12'h000;
    buffer49[25] = 12'h000;
    buffer49[26] = 12'h000;
    buffer49[27] = 12'h000;
    buffer49[28] = 12'h000;
    buffer49[29] = 12'h000;
    buffer49[30] = 12'h000;
    buffer49[31] = 12'h000;
    buffer49[32] = 12'h000;
    buffer49[33] = 12'h000;
    buffer49[34] = 12'h000;
    buffer49[35] = 12'h000;
    buffer49[36] = 12'h000;
    buffer49[37] = 12'h000;
    buffer49[38] = 12'h000;
    buffer49[39] = 12'h000;
    buffer49[40] = 12'h000;
    buffer49[41] = 12'h000;
    buffer49[42] = 12'h000;
    buffer49[43] = 12'h000;
    buffer49[44] = 12'h000;
    buffer49[45] = 12'h000;
    buffer49[46] = 12'h000;
  end
  always @(posedge clk) begin
    if (enable_copy1)
      buffer49[address49] <= d;
  end
  reg [11:0] _13_;
  always @(posedge clk) begin
    if (enable_copy1) begin
      _13_ <= buffer49[address49];
    end
  end
  assign read__data = _13_;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy1 <= step;
  always @(posedge clk)
    address49 <= enable_copy1 ? _02_[5:0] : address49;
  always @(posedge clk)
    q49 <= enable_copy1 ? read__data : q49;
  assign _00_ = address49 >= 6'h2e;
  assign _01_ = address49 + 1'h1;
  assign _02_ = _00_ ? 7'h00 : _01_;
  assign read2 = q49;
  assign \$signature__addr  = address49;
  assign \$signature__data  = d;
  assign \$signature__en  = enable_copy1;
  assign read__addr = address49;
  assign read__en = enable_copy1;
endmodule

module fiberdpd_line15(step, d, q54, clk);
  input step;
  wire step;
  input [5:0] d;
  wire [5:0] d;
  output [5:0] q54;
  reg [5:0] q54 = 6'h00;
  input clk;
  wire clk;
  wire _00_;
  wire [6:0] _01_;
  wire [6:0] _02_;
  wire [5:0] \$signature__addr ;
  wire [5:0] \$signature__data ;
  wire \$signature__en ;
  reg [5:0] address54 = 6'h00;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy1 = 1'h0;
  wire [5:0] read2;
  wire [5:0] read__addr;
  wire [5:0] read__data;
  wire read__en;
  reg [5:0] buffer54 [51:0];
  initial begin
    buffer54[0] = 6'h00;
    buffer54[1] = 6'h00;
    buffer54[2] = 6'h00;
    buffer54[3] = 6'h00;
    buffer54[4] = 6'h00;
    buffer54[5] = 6'h00;
    buffer54[6] = 6'h00;
    buffer54[7] = 6'h00;
    buffer54[8] = 6'h00;
    buffer54[9] = 6'h00;
    buffer54[10] = 6'h00;
    buffer54[11] = 6'h00;
    buffer54[12] = 6'h00;
    buffer54[13] = 6'h00;
    buffer54[14] = 6'h00;
    buffer54[15] = 6'h00;
    buffer54[16] = 6'h00;
    buffer54[17] = 6'h00;
    buffer54[18] = 6'h00;
    buffer54[19] = 6'h00;
    buffer54[20] = 6'h00;
    buffer54[21] = 6'h00;
    buffer54[22] = 6'h00;
    buffer54[23] = 6'h00;
    buffer54[24] = 6'h00;
    buffer54[25] = 6'h00;
    buffer54[26] = 6'h00;
    buffer54[27] = 6'h00;
    buffer54[28] = 6'h00;
    buffer54[29] = 6'h00;
    buffer54[30] = 6'h00;
    buffer54[31] = 6'h00;
    buffer54[32] = 6'h00;
    buffer54[33] = 6'h00;
    buffer54[34] = 6'h00;
    buffer54[35] = 6'h00;
    buffer54[36] = 6'h00;
    buffer54[37] = 6'h00;
    buffer54[38] = 6'h00;
    buffer54[39] = 6'h00;
    buffer54[40] = 6'h00;
    buffer54[41] = 6'h00;
    buffer54[42] = 6'h00;
    buffer54[43] = 6'h00;
    buffer54[44] = 6'h00;
    buffer54[45] = 6'h00;
    buffer54[46] = 6'h00;
    buffer54[47] = 6'h00;
    buffer54[48] = 6'h00;
    buffer54[49] = 6'h00;
    buffer54[50] = 6'h00;
    buffer54[51] = 6'h00;
  end
  always @(posedge clk) begin
    if (enable_copy1)
      buffer54[address54] <= d;
  end
  reg [5:0] _13_;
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
  assign \$signature__addr  = address54;
  assign \$signature__data  = d;
  assign \$signature__en  = enable_copy1;
  assign read__addr = address54;
  assign read__en = enable_copy1;
endmodule

module fiberdpd_line16(step, d, q3, clk);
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

module fiberdpd_line17(step, d, q59, clk);
  input step;
  wire step;
  input [2:0] d;
  wire [2:0] d;
  output [2:0] q59;
  reg [2:0] q59 = 3'h0;
  input clk;
  wire clk;
  wire _00_;
  wire [6:0] _01_;
  wire [6:0] _02_;
  wire [5:0] \$signature__addr ;
  wire [2:0] \$signature__data ;
  wire \$signature__en ;
  reg [5:0] address59 = 6'h00;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy1 = 1'h0;
  wire [2:0] read2;
  wire [5:0] read__addr;
  wire [2:0] read__data;
  wire read__en;
  reg [2:0] buffer59 [56:0];
  initial begin
    buffer59[0] = 3'h0;
    buffer59[1] = 3'h0;
    buffer59[2] = 3'h0;
    buffer59[3] = 3'h0;
    buffer59[4] = 3'h0;
    buffer59[5] = 3'h0;
    buffer59[6] = 3'h0;
    buffer59[7] = 3'h0;
    buffer59[8] = 3'h0;
    buffer59[9] = 3'h0;
    buffer59[10] = 3'h0;
    buffer59[11] = 3'h0;
    buffer59[12] = 3'h0;
    buffer59[13] = 3'h0;
    buffer59[14] = 3'h0;
    buffer59[15] = 3'h0;
    buffer59[16] = 3'h0;
    buffer59[17] = 3'h0;
    buffer59[18] = 3'h0;
    buffer59[19] = 3'h0;
    buffer59[20] = 3'h0;
    buffer59[21] = 3'h0;
    buffer59[22] = 3'h0;
    buffer59[23] = 3'h0;
    buffer59[24] = 3'h0;
    buffer59[25] = 3'h0;
    buffer59[26] = 3'h0;
    buffer59[27] = 3'h0;
    buffer59[28] = 3'h0;
    buffer59[29] = 3'h0;
    buffer59[30] = 3'h0;
    buffer59[31] = 3'h0;
    buffer59[32] = 3'h0;
    buffer59[33] = 3'h0;
    buffer59[34] = 3'h0;
    buffer59[35] = 3'h0;
    buffer59[36] = 3'h0;
    buffer59[37] = 3'h0;
    buffer59[38] = 3'h0;
    buffer59[39] = 3'h0;
    buffer59[40] = 3'h0;
    buffer59[41] = 3'h0;
    buffer59[42] = 3'h0;
    buffer59[43] = 3'h0;
    buffer59[44] = 3'h0;
    buffer59[45] = 3'h0;
    buffer59[46] = 3'h0;
    buffer59[47] = 3'h0;
    buffer59[48] = 3'h0;
    buffer59[49] = 3'h0;
    buffer59[50] = 3'h0;
    buffer59[51] = 3'h0;
    buffer59[52] = 3'h0;
    buffer59[53] = 3'h0;
    buffer59[54] = 3'h0;
    buffer59[55] = 3'h0;
    buffer59[56] = 3'h0;
  end
  always @(posedge clk) begin
    if (enable_copy1)
      buffer59[address59] <= d;
  end
  reg [2:0] _13_;
  always @(posedge clk) begin
    if (enable_copy1) begin
      _13_ <= buffer59[address59];
    end
  end
  assign read__data = _13_;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy1 <= step;
  always @(posedge clk)
    address59 <= enable_copy1 ? _02_[5:0] : address59;
  always @(posedge clk)
    q59 <= enable_copy1 ? read__data : q59;
  assign _00_ = address59 >= 6'h38;
  assign _01_ = address59 + 1'h1;
  assign _02_ = _00_ ? 7'h00 : _01_;
  assign read2 = q59;
  assign \$signature__addr  = address59;
  assign \$signature__data  = d;
  assign \$signature__en  = enable_copy1;
  assign read__addr = address59;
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
  wire [3:0] \$signature__addr ;
  wire [11:0] \$signature__data ;
  wire \$signature__en ;
  reg [3:0] address16 = 4'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy1 = 1'h0;
  wire [11:0] read2;
  wire [3:0] read__addr;
  wire [11:0] read__data;
  wire read__en;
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
  assign \$signature__addr  = address16;
  assign \$signature__data  = d;
  assign \$signature__en  = enable_copy1;
  assign read__addr = address16;
  assign read__en = enable_copy1;
endmodule

module fiberdpd_line5(step, d, q1, clk);
  input step;
  wire step;
  input [9:0] d;
  wire [9:0] d;
  output [9:0] q1;
  reg [9:0] q1 = 10'h000;
  input clk;
  wire clk;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy1 = 1'h0;
  wire [9:0] line1;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy1 <= step;
  always @(posedge clk)
    q1 <= enable_copy1 ? d : q1;
  assign line1 = q1;
endmodule

module fiberdpd_line6(step, d, q45, clk);
  input step;
  wire step;
  input d;
  wire d;
  output q45;
  reg q45 = 1'h0;
  input clk;
  wire clk;
  wire _00_;
  wire [6:0] _01_;
  wire [6:0] _02_;
  wire [5:0] \$signature__addr ;
  wire \$signature__data ;
  wire \$signature__en ;
  reg [5:0] address45 = 6'h00;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy1 = 1'h0;
  wire read2;
  wire [5:0] read__addr;
  wire read__data;
  wire read__en;
  reg [0:0] buffer45 [42:0];
  initial begin
    buffer45[0] = 1'h0;
    buffer45[1] = 1'h0;
    buffer45[2] = 1'h0;
    buffer45[3] = 1'h0;
    buffer45[4] = 1'h0;
    buffer45[5] = 1'h0;
    buffer45[6] = 1'h0;
    buffer45[7] = 1'h0;
    buffer45[8] = 1'h0;
    buffer45[9] = 1'h0;
    buffer45[10] = 1'h0;
    buffer45[11] = 1'h0;
    buffer45[12] = 1'h0;
    buffer45[13] = 1'h0;
    buffer45[14] = 1'h0;
    buffer45[15] = 1'h0;
    buffer45[16] = 1'h0;
    buffer45[17] = 1'h0;
    buffer45[18] = 1'h0;
    buffer45[19] = 1'h0;
    buffer45[20] = 1'h0;
    buffer45[21] = 1'h0;
    buffer45[22] = 1'h0;
    buffer45[23] = 1'h0;
    buffer45[24] = 1'h0;
    buffer45[25] = 1'h0;
    buffer45[26] = 1'h0;
    buffer45[27] = 1'h0;
    buffer45[28] = 1'h0;
    buffer45[29] = 1'h0;
    buffer45[30] = 1'h0;
    buffer45[31] = 1'h0;
    buffer45[32] = 1'h0;
    buffer45[33] = 1'h0;
    buffer45[34] = 1'h0;
    buffer45[35] = 1'h0;
    buffer45[36] = 1'h0;
    buffer45[37] = 1'h0;
    buffer45[38] = 1'h0;
    buffer45[39] = 1'h0;
    buffer45[40] = 1'h0;
    buffer45[41] = 1'h0;
    buffer45[42] = 1'h0;
  end
  always @(posedge clk) begin
    if (enable_copy1)
      buffer45[address45] <= d;
  end
  reg [0:0] _13_;
  always @(posedge clk) begin
    if (enable_copy1) begin
      _13_ <= buffer45[address45];
    end
  end
  assign read__data = _13_;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy1 <= step;
  always @(posedge clk)
    address45 <= enable_copy1 ? _02_[5:0] : address45;
  always @(posedge clk)
    q45 <= enable_copy1 ? read__data : q45;
  assign _00_ = address45 >= 6'h2a;
  assign _01_ = address45 + 1'h1;
  assign _02_ = _00_ ? 7'h00 : _01_;
  assign read2 = q45;
  assign \$signature__addr  = address45;
  assign \$signature__data  = d;
  assign \$signature__en  = enable_copy1;
  assign read__addr = address45;
  assign read__en = enable_copy1;
endmodule

module fiberdpd_line7(step, d, q41, clk);
  input step;
  wire step;
  input d;
  wire d;
  output q41;
  reg q41 = 1'h0;
  input clk;
  wire clk;
  wire _00_;
  wire [6:0] _01_;
  wire [6:0] _02_;
  wire [5:0] \$signature__addr ;
  wire \$signature__data ;
  wire \$signature__en ;
  reg [5:0] address41 = 6'h00;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy1 = 1'h0;
  wire read2;
  wire [5:0] read__addr;
  wire read__data;
  wire read__en;
  reg [0:0] buffer41 [38:0];
  initial begin
    buffer41[0] = 1'h0;
    buffer41[1] = 1'h0;
    buffer41[2] = 1'h0;
    buffer41[3] = 1'h0;
    buffer41[4] = 1'h0;
    buffer41[5] = 1'h0;
    buffer41[6] = 1'h0;
    buffer41[7] = 1'h0;
    buffer41[8] = 1'h0;
    buffer41[9] = 1'h0;
    buffer41[10] = 1'h0;
    buffer41[11] = 1'h0;
    buffer41[12] = 1'h0;
    buffer41[13] = 1'h0;
    buffer41[14] = 1'h0;
    buffer41[15] = 1'h0;
    buffer41[16] = 1'h0;
    buffer41[17] = 1'h0;
    buffer41[18] = 1'h0;
    buffer41[19] = 1'h0;
    buffer41[20] = 1'h0;
    buffer41[21] = 1'h0;
    buffer41[22] = 1'h0;
    buffer41[23] = 1'h0;
    buffer41[24] = 1'h0;
    buffer41[25] = 1'h0;
    buffer41[26] = 1'h0;
    buffer41[27] = 1'h0;
    buffer41[28] = 1'h0;
    buffer41[29] = 1'h0;
    buffer41[30] = 1'h0;
    buffer41[31] = 1'h0;
    buffer41[32] = 1'h0;
    buffer41[33] = 1'h0;
    buffer41[34] = 1'h0;
    buffer41[35] = 1'h0;
    buffer41[36] = 1'h0;
    buffer41[37] = 1'h0;
    buffer41[38] = 1'h0;
  end
  always @(posedge clk) begin
    if (enable_copy1)
      buffer41[address41] <= d;
  end
  reg [0:0] _13_;
  always @(posedge clk) begin
    if (enable_copy1) begin
      _13_ <= buffer41[address41];
    end
  end
  assign read__data = _13_;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy1 <= step;
  always @(posedge clk)
    address41 <= enable_copy1 ? _02_[5:0] : address41;
  always @(posedge clk)
    q41 <= enable_copy1 ? read__data : q41;
  assign _00_ = address41 >= 6'h26;
  assign _01_ = address41 + 1'h1;
  assign _02_ = _00_ ? 7'h00 : _01_;
  assign read2 = q41;
  assign \$signature__addr  = address41;
  assign \$signature__data  = d;
  assign \$signature__en  = enable_copy1;
  assign read__addr = address41;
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

module fiberdpd_line9(step, tick, d, q1, q2, q3, q4, clk);
  input step;
  wire step;
  input tick;
  wire tick;
  input [120:0] d;
  wire [120:0] d;
  output [120:0] q1;
  reg [120:0] q1 = 121'h0000000000000000000000000000000;
  output [120:0] q2;
  reg [120:0] q2 = 121'h0000000000000000000000000000000;
  output [120:0] q3;
  reg [120:0] q3 = 121'h0000000000000000000000000000000;
  output [120:0] q4;
  reg [120:0] q4 = 121'h0000000000000000000000000000000;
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
  wire [120:0] line1;
  wire [120:0] line2;
  wire [120:0] line3;
  wire [120:0] line4;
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
  (* keep = "true" *)
  always @(posedge clk)
    gated_copy4 <= step;
  always @(posedge clk)
    q4 <= gated_copy4_moves ? q3 : q4;
  assign line1 = q1;
  assign line2 = q2;
  assign line3 = q3;
  assign line4 = q4;
endmodule

module fiberdpd_matrix0_0(step, e0_0_2, e0_0_3, h0_0_xy_real, h0_0_xy_imaginary, h0_0_xy_plus, h0_0_xy_minus, h0_0_saturated, clk);
  input step;
  wire step;
  input [9:0] e0_0_2;
  wire [9:0] e0_0_2;
  input [9:0] e0_0_3;
  wire [9:0] e0_0_3;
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
  assign _00_ = | e0_0_2[9:4];
  assign _11_ = & e0_0_2[9:4];
  assign _22_ = ~ _11_;
  assign _24_ = _00_ & _22_;
  assign _28_ = | e0_0_2[9:4];
  assign _29_ = & e0_0_2[9:4];
  assign _01_ = ~ _29_;
  assign _02_ = _28_ & _01_;
  assign _04_ = | e0_0_3[9:4];
  assign _05_ = & e0_0_3[9:4];
  assign _06_ = ~ _05_;
  assign _07_ = _04_ & _06_;
  assign _12_ = | e0_0_3[9:4];
  assign _13_ = & e0_0_3[9:4];
  assign _14_ = ~ _13_;
  assign _15_ = _12_ & _14_;
  assign _21_ = | { saturated5, saturated3 };
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    h0_0_xy_real <= enable_copy2 ? (_24_ ? (e0_0_2[9] ? 3'h4 : 3'h3) : e0_0_2[4:2]) : h0_0_xy_real;
  always @(posedge clk)
    saturated3 <= enable_copy2 ? _02_ : saturated3;
  always @(posedge clk)
    h0_0_xy_imaginary <= enable_copy2 ? (_07_ ? (e0_0_3[9] ? 3'h4 : 3'h3) : e0_0_3[4:2]) : h0_0_xy_imaginary;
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
  input [4:0] correction_xi;
  wire [4:0] correction_xi;
  input [4:0] correction_xq;
  wire [4:0] correction_xq;
  input [4:0] correction_yi;
  wire [4:0] correction_yi;
  input [4:0] correction_yq;
  wire [4:0] correction_yq;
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
  wire [16:0] _004_;
  wire [16:0] _009_;
  wire [1:0] _013_;
  wire [21:0] _015_;
  wire [1:0] _017_;
  wire [21:0] _019_;
  wire [1:0] _021_;
  wire [16:0] _022_;
  wire [21:0] _024_;
  wire [1:0] _026_;
  wire [21:0] _028_;
  wire [10:0] _030_;
  wire [10:0] _032_;
  wire [10:0] _035_;
  wire [10:0] _037_;
  wire [16:0] _042_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  reg [1:0] level18 = 2'h0;
  reg [1:0] level20 = 2'h0;
  reg [1:0] level22 = 2'h0;
  reg [1:0] level24 = 2'h0;
  reg [4:0] operand1 = 5'h00;
  reg [4:0] operand10 = 5'h00;
  reg [11:0] operand11 = 12'h000;
  reg [4:0] operand14 = 5'h00;
  reg [11:0] operand15 = 12'h000;
  reg [11:0] operand3 = 12'h000;
  reg [4:0] operand6 = 5'h00;
  reg [11:0] operand7 = 12'h000;
  reg [16:0] product12 = 17'h00000;
  reg [16:0] product13 = 17'h00000;
  reg [16:0] product16 = 17'h00000;
  reg [16:0] product17 = 17'h00000;
  reg [16:0] product4 = 17'h00000;
  reg [16:0] product5 = 17'h00000;
  reg [16:0] product8 = 17'h00000;
  reg [16:0] product9 = 17'h00000;
  wire [9:0] rounded26;
  wire [9:0] rounded27;
  wire [9:0] rounded28;
  wire [9:0] rounded29;
  reg [20:0] sum19 = 21'h000000;
  reg [20:0] sum21 = 21'h000000;
  reg [20:0] sum23 = 21'h000000;
  reg [20:0] sum25 = 21'h000000;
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
    sum19 <= enable_copy2 ? _015_[20:0] : sum19;
  always @(posedge clk)
    level20 <= enable_copy2 ? _017_ : level20;
  always @(posedge clk)
    sum21 <= enable_copy2 ? _019_[20:0] : sum21;
  always @(posedge clk)
    level22 <= enable_copy2 ? _021_ : level22;
  always @(posedge clk)
    sum23 <= enable_copy2 ? _024_[20:0] : sum23;
  always @(posedge clk)
    level24 <= enable_copy2 ? _026_ : level24;
  always @(posedge clk)
    sum25 <= enable_copy2 ? _028_[20:0] : sum25;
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
  assign _015_ = { level18[1], level18, 19'h00000 } - { product5[16], product5[16], product5[16], product5[16], product5[16], product5 };
  assign _017_ = { a_t2[2], 1'h1 } & { a_t2[0], a_t2[0] };
  assign _019_ = { level20[1], level20, 19'h00000 } - { product9[16], product9[16], product9[16], product9[16], product9[16], product9 };
  assign _021_ = { a_t2[3], 1'h1 } & { a_t2[0], a_t2[0] };
  assign _024_ = { level22[1], level22, 19'h00000 } - { product13[16], product13[16], product13[16], product13[16], product13[16], product13 };
  assign _026_ = { a_t2[4], 1'h1 } & { a_t2[0], a_t2[0] };
  assign _028_ = { level24[1], level24, 19'h00000 } - { product17[16], product17[16], product17[16], product17[16], product17[16], product17 };
  assign _030_ = { sum19[20], sum19[20:11] } + { 10'h000, sum19[10] };
  assign _032_ = { sum21[20], sum21[20:11] } + { 10'h000, sum21[10] };
  assign _035_ = { sum23[20], sum23[20:11] } + { 10'h000, sum23[10] };
  assign _037_ = { sum25[20], sum25[20:11] } + { 10'h000, sum25[10] };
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
  output [37:0] write;
  reg [37:0] write = 38'h0000000000;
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
  wire [5:0] _039_;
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
  wire [31:0] _050_;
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
  wire [31:0] _103_;
  wire _104_;
  wire [31:0] _105_;
  wire [1:0] _106_;
  wire [31:0] _107_;
  wire _108_;
  wire [31:0] _109_;
  wire [1:0] _110_;
  wire _111_;
  wire _112_;
  wire [31:0] _113_;
  wire [3:0] _114_;
  wire [31:0] _115_;
  wire _116_;
  wire _117_;
  wire _118_;
  wire _119_;
  wire [31:0] _120_;
  wire [31:0] _121_;
  wire _122_;
  wire _123_;
  wire [37:0] _124_;
  wire _125_;
  wire _126_;
  wire [1:0] _127_;
  wire _128_;
  wire _129_;
  wire [19:0] _130_;
  wire _131_;
  wire [31:0] _132_;
  wire [1:0] _133_;
  wire [7:0] _134_;
  wire _135_;
  wire [7:0] _136_;
  wire _137_;
  wire _138_;
  wire _139_;
  wire [7:0] _140_;
  wire _141_;
  wire _142_;
  wire _143_;
  wire _144_;
  wire _145_;
  wire [32:0] _146_;
  wire [32:0] _147_;
  wire [32:0] _148_;
  wire [32:0] _149_;
  wire [32:0] _150_;
  wire [32:0] _151_;
  wire [32:0] _152_;
  wire _153_;
  wire [32:0] _154_;
  wire [32:0] _155_;
  wire [32:0] _156_;
  wire [32:0] _157_;
  wire [32:0] _158_;
  wire [32:0] _159_;
  wire [32:0] _160_;
  wire [32:0] _161_;
  wire [32:0] _162_;
  wire [32:0] _163_;
  wire _164_;
  wire [32:0] _165_;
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
  wire _182_;
  wire _183_;
  wire _184_;
  wire _185_;
  wire _186_;
  wire _187_;
  wire [7:0] _188_;
  wire _189_;
  wire _190_;
  wire _191_;
  wire [7:0] _192_;
  wire _193_;
  wire _194_;
  wire _195_;
  wire [7:0] _196_;
  wire _197_;
  wire _198_;
  wire _199_;
  wire _200_;
  wire [7:0] _201_;
  wire _202_;
  wire [31:0] _203_;
  wire _204_;
  wire _205_;
  wire _206_;
  wire _207_;
  wire _208_;
  wire _209_;
  wire _210_;
  wire [3:0] _211_;
  wire [7:0] _212_;
  wire _213_;
  wire _214_;
  wire _215_;
  wire _216_;
  wire _217_;
  wire _218_;
  wire _219_;
  wire _220_;
  wire _221_;
  wire [5:0] _222_;
  wire _223_;
  wire [5:0] _224_;
  wire _225_;
  wire _226_;
  wire _227_;
  wire [11:0] _228_;
  wire _229_;
  wire [11:0] _230_;
  wire _231_;
  wire _232_;
  wire _233_;
  wire [11:0] _234_;
  wire _235_;
  wire [11:0] _236_;
  wire _237_;
  wire _238_;
  wire _239_;
  wire _240_;
  wire _241_;
  wire _242_;
  wire _243_;
  wire [3:0] _244_;
  wire _245_;
  wire [3:0] _246_;
  wire _247_;
  wire [31:0] _248_;
  wire _249_;
  wire [31:0] _250_;
  wire _251_;
  wire [6:0] _252_;
  wire _253_;
  wire [6:0] _254_;
  wire _255_;
  wire _256_;
  wire _257_;
  wire _258_;
  wire _259_;
  wire [1:0] _260_;
  wire _261_;
  wire [1:0] _262_;
  wire _263_;
  wire [31:0] _264_;
  wire _265_;
  wire [31:0] _266_;
  wire _267_;
  wire _268_;
  wire _269_;
  wire _270_;
  wire _271_;
  wire _272_;
  wire _273_;
  wire [19:0] _274_;
  wire _275_;
  wire _276_;
  wire _277_;
  wire _278_;
  wire _279_;
  wire [1:0] _280_;
  wire _281_;
  wire [1:0] _282_;
  wire _283_;
  wire _284_;
  wire _285_;
  wire _286_;
  wire _287_;
  wire _288_;
  wire _289_;
  wire _290_;
  wire _291_;
  wire [37:0] _292_;
  wire _293_;
  wire _294_;
  wire _295_;
  wire [31:0] _296_;
  wire _297_;
  wire [31:0] _298_;
  wire _299_;
  wire _300_;
  wire _301_;
  wire _302_;
  wire _303_;
  wire _304_;
  wire _305_;
  wire _306_;
  wire _307_;
  wire [31:0] _308_;
  wire _309_;
  wire [3:0] _310_;
  wire _311_;
  wire [31:0] _312_;
  wire _313_;
  wire [1:0] _314_;
  wire _315_;
  wire [31:0] _316_;
  wire _317_;
  wire _318_;
  wire _319_;
  wire [31:0] _320_;
  wire _321_;
  wire [1:0] _322_;
  wire _323_;
  wire [31:0] _324_;
  wire _325_;
  wire _326_;
  wire _327_;
  wire [31:0] _328_;
  wire _329_;
  wire [1:0] _330_;
  wire _331_;
  wire _332_;
  reg [6:0] address = 7'h00;
  reg bypass = 1'h0;
  reg [19:0] chosen = 20'h00000;
  reg clear_counters = 1'h0;
  reg [31:0] data = 32'd0;
  reg in_bank = 1'h0;
  reg [31:0] load_hash = 32'd2220446041;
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
  reg [31:0] table_hash = 32'd2220446041;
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
  assign _142_ = _000_ & _111_;
  assign _153_ = ~ writing;
  assign _164_ = _142_ & _153_;
  assign _175_ = ~ bvalid;
  assign _186_ = _164_ & _175_;
  assign _197_ = awaddr[8:2] == 3'h5;
  assign _208_ = awready & _197_;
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
  assign _134_ = _123_ ? data[7:0] : wanted_level[7:0];
  assign _135_ = writing_50 & strobes[1];
  assign _136_ = _135_ ? data[15:8] : { 4'h0, wanted_level[11:8] };
  assign _137_ = awaddr[8:2] == 5'h15;
  assign _138_ = awready & _137_;
  assign _139_ = writing_54 & strobes[0];
  assign _140_ = _139_ ? data[7:0] : { 2'h0, wanted_channels };
  assign _141_ = awaddr[8:2] == 4'h8;
  assign _143_ = awready & _141_;
  assign _144_ = writing_20 & strobes[0];
  assign _145_ = _144_ & data[0];
  assign _146_ = saturated_operator + more_operator;
  assign _147_ = saturated_operator[31] ? { 1'h0, saturated_operator } : _146_;
  assign _148_ = clear_counters ? 33'h000000000 : _147_;
  assign _149_ = saturated_inner + more_inner;
  assign _150_ = saturated_inner[31] ? { 1'h0, saturated_inner } : _149_;
  assign _151_ = clear_counters ? 33'h000000000 : _150_;
  assign _152_ = saturated_correction + more_correction;
  assign _154_ = saturated_correction[31] ? { 1'h0, saturated_correction } : _152_;
  assign _155_ = clear_counters ? 33'h000000000 : _154_;
  assign _156_ = saturated_output + more_output;
  assign _157_ = saturated_output[31] ? { 1'h0, saturated_output } : _156_;
  assign _158_ = clear_counters ? 33'h000000000 : _157_;
  assign _159_ = saturated_spectrum + more_spectrum;
  assign _160_ = saturated_spectrum[31] ? { 1'h0, saturated_spectrum } : _159_;
  assign _161_ = clear_counters ? 33'h000000000 : _160_;
  assign _162_ = saturated_dac + more_dac;
  assign _163_ = saturated_dac[31] ? { 1'h0, saturated_dac } : _162_;
  assign _165_ = clear_counters ? 33'h000000000 : _163_;
  assign _166_ = writing_20 & strobes[0];
  assign _167_ = _166_ & data[1];
  assign _168_ = ~ swapping;
  assign _169_ = _167_ & _168_;
  assign _170_ = ~ step;
  assign _171_ = unsent & _170_;
  assign _172_ = _169_ | _171_;
  assign _173_ = unsent & step;
  assign _174_ = writing_20 & strobes[0];
  assign _176_ = _174_ & data[1];
  assign _177_ = ~ swapping;
  assign _178_ = _176_ & _177_;
  assign _179_ = ~ swap_done;
  assign _180_ = swapping & _179_;
  assign _181_ = _178_ | _180_;
  assign _182_ = awaddr[8:2] == 4'ha;
  assign _183_ = awready & _182_;
  assign _184_ = ~ swapping;
  assign _185_ = writing_28 & _184_;
  assign _187_ = _185_ & strobes[0];
  assign _188_ = _187_ ? data[7:0] : load_hash[7:0];
  assign _189_ = ~ swapping;
  assign _190_ = writing_28 & _189_;
  assign _191_ = _190_ & strobes[1];
  assign _192_ = _191_ ? data[15:8] : load_hash[15:8];
  assign _193_ = ~ swapping;
  assign _194_ = writing_28 & _193_;
  assign _195_ = _194_ & strobes[2];
  assign _196_ = _195_ ? data[23:16] : load_hash[23:16];
  assign _198_ = ~ swapping;
  assign _199_ = writing_28 & _198_;
  assign _200_ = _199_ & strobes[3];
  assign _201_ = _200_ ? data[31:24] : load_hash[31:24];
  assign _202_ = swap_done & swapping;
  assign _203_ = _202_ ? load_hash : table_hash;
  assign _204_ = awaddr[8:2] >= 7'h40;
  assign _205_ = awready & _204_;
  assign _206_ = awaddr[8:2] < 7'h44;
  assign _207_ = _205_ & _206_;
  assign _209_ = ~ swapping;
  assign _210_ = in_bank & _209_;
  assign _211_ = _210_ ? strobes : 4'h0;
  assign _212_ = address - 7'h40;
  assign _213_ = | { writing_54, writing_50, writing_18, writing_14 };
  assign _214_ = _213_ | writing_20;
  assign _215_ = in_bank | writing_28;
  assign _216_ = ~ swapping;
  assign _217_ = _215_ & _216_;
  assign _218_ = _214_ | _217_;
  assign _002_ = _218_ ? 2'h0 : 2'h2;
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
  assign _039_ = chosen[4] ? 6'h3f : 6'h00;
  assign _040_ = _038_ | { 26'h0000000, _039_ };
  assign _041_ = chosen[5] ? bypass : 1'h0;
  assign _042_ = _040_ | { 31'h00000000, _041_ };
  assign _043_ = chosen[6] ? wanted_gain : 12'h000;
  assign _044_ = _042_ | { 20'h00000, _043_ };
  assign _046_ = chosen[7] ? { swapping, clearing } : 2'h0;
  assign _047_ = _044_ | { 30'h00000000, _046_ };
  assign _050_ = chosen[9] ? 32'd3290537370 : 32'd0;
  assign _051_ = _049_ | _050_;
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
    saturated_operator <= _103_;
  always @(posedge clk)
    more_inner <= _104_;
  always @(posedge clk)
    saturated_inner <= _105_;
  always @(posedge clk)
    more_correction <= _106_;
  always @(posedge clk)
    saturated_correction <= _107_;
  always @(posedge clk)
    more_output <= _108_;
  always @(posedge clk)
    saturated_output <= _109_;
  always @(posedge clk)
    more_spectrum <= _110_;
  always @(posedge clk)
    saturated_spectrum <= _113_;
  always @(posedge clk)
    more_dac <= _114_;
  always @(posedge clk)
    saturated_dac <= _115_;
  always @(posedge clk)
    unsent <= _116_;
  always @(posedge clk)
    swap <= _117_;
  always @(posedge clk)
    swapping <= _118_;
  always @(posedge clk)
    writing_28 <= _119_;
  always @(posedge clk)
    load_hash <= _120_;
  always @(posedge clk)
    table_hash <= _121_;
  always @(posedge clk)
    in_bank <= _122_;
  always @(posedge clk)
    write <= _124_;
  always @(posedge clk)
    running <= _125_;
  always @(posedge clk)
    bvalid <= _126_;
  always @(posedge clk)
    bresp <= _127_;
  always @(posedge clk)
    arready <= _128_;
  always @(posedge clk)
    reading <= _129_;
  always @(posedge clk)
    chosen <= _130_;
  always @(posedge clk)
    rvalid <= _131_;
  always @(posedge clk)
    rdata <= _132_;
  always @(posedge clk)
    rresp <= _133_;
  assign _220_ = _221_ ? 1'h0 : _143_;
  assign _222_ = _223_ ? 6'h00 : wanted_channels;
  assign _224_ = _225_ ? 6'h00 : _140_[5:0];
  assign _226_ = _227_ ? 1'h0 : _138_;
  assign _228_ = _229_ ? 12'h000 : wanted_level;
  assign _230_ = _231_ ? 12'h400 : { _136_[3:0], _134_ };
  assign _232_ = _233_ ? 1'h0 : _112_;
  assign _234_ = _235_ ? 12'h000 : _089_;
  assign _236_ = _237_ ? 12'h400 : { _078_[3:0], _056_ };
  assign _238_ = _239_ ? 1'h0 : _034_;
  assign _240_ = _241_ ? 1'h0 : _012_[0];
  assign _242_ = _243_ ? 1'h0 : _208_;
  assign _244_ = _245_ ? wstrb : strobes;
  assign _246_ = _247_ ? 4'h0 : _244_;
  assign _248_ = _249_ ? wdata : data;
  assign _250_ = _251_ ? 32'd0 : _248_;
  assign _252_ = _253_ ? awaddr[8:2] : address;
  assign _254_ = _255_ ? 7'h00 : _252_;
  assign _256_ = _257_ ? 1'h0 : awready;
  assign _258_ = _259_ ? 1'h0 : _186_;
  assign _260_ = _261_ ? _075_ : rresp;
  assign _262_ = _263_ ? 2'h0 : _260_;
  assign _264_ = _265_ ? _073_ : rdata;
  assign _266_ = _267_ ? 32'd0 : _264_;
  assign _268_ = _269_ ? 1'h0 : rvalid;
  assign _270_ = _271_ ? 1'h1 : _268_;
  assign _272_ = _273_ ? 1'h0 : _270_;
  assign _274_ = _275_ ? 20'h00000 : { _030_, _029_, _028_, _027_, _026_, _025_, _024_, _022_, _021_, _020_, _019_, _018_, _017_, _016_, _015_, _014_, _013_, _011_, _010_, _009_ };
  assign _276_ = _277_ ? 1'h0 : arready;
  assign _278_ = _279_ ? 1'h0 : _008_;
  assign _280_ = _281_ ? _002_ : bresp;
  assign _282_ = _283_ ? 2'h0 : _280_;
  assign _284_ = _285_ ? 1'h0 : bvalid;
  assign _286_ = _287_ ? 1'h1 : _284_;
  assign _288_ = _289_ ? 1'h0 : _286_;
  assign _290_ = _291_ ? 1'h0 : 1'h1;
  assign _292_ = _293_ ? 38'h0000000000 : { _212_[1:0], data, _211_ };
  assign _294_ = _295_ ? 1'h0 : _207_;
  assign _296_ = _297_ ? 32'd2220446041 : _203_;
  assign _298_ = _299_ ? 32'd2220446041 : { _201_, _196_, _192_, _188_ };
  assign _300_ = _301_ ? 1'h0 : _183_;
  assign _302_ = _303_ ? 1'h0 : _181_;
  assign _304_ = _305_ ? 1'h0 : _173_;
  assign _306_ = _307_ ? 1'h0 : _172_;
  assign _308_ = _309_ ? 32'd0 : _165_[31:0];
  assign _310_ = _311_ ? 4'h0 : saturations__dac;
  assign _312_ = _313_ ? 32'd0 : _161_[31:0];
  assign _314_ = _315_ ? 2'h0 : saturations__spectrum;
  assign _316_ = _317_ ? 32'd0 : _158_[31:0];
  assign _318_ = _319_ ? 1'h0 : saturations__output;
  assign _320_ = _321_ ? 32'd0 : _155_[31:0];
  assign _322_ = _323_ ? 2'h0 : saturations__correction;
  assign _324_ = _325_ ? 32'd0 : _151_[31:0];
  assign _326_ = _327_ ? 1'h0 : saturations__inner;
  assign _328_ = _329_ ? 32'd0 : _148_[31:0];
  assign _330_ = _331_ ? 2'h0 : saturations__operator;
  assign _332_ = _219_ ? 1'h0 : _145_;
  assign wready = awready;
  assign _261_ = reading;
  assign _263_ = rst;
  assign _133_ = _262_;
  assign _265_ = reading;
  assign _267_ = rst;
  assign _132_ = _266_;
  assign _269_ = rready;
  assign _271_ = reading;
  assign _273_ = rst;
  assign _131_ = _272_;
  assign _275_ = rst;
  assign _130_ = _274_;
  assign _277_ = rst;
  assign _129_ = _276_;
  assign _279_ = rst;
  assign _128_ = _278_;
  assign _281_ = writing;
  assign _283_ = rst;
  assign _127_ = _282_;
  assign _285_ = bready;
  assign _287_ = writing;
  assign _289_ = rst;
  assign _126_ = _288_;
  assign _291_ = rst;
  assign _125_ = _290_;
  assign _293_ = rst;
  assign _124_ = _292_;
  assign _295_ = rst;
  assign _122_ = _294_;
  assign _297_ = rst;
  assign _121_ = _296_;
  assign _299_ = rst;
  assign _120_ = _298_;
  assign _301_ = rst;
  assign _119_ = _300_;
  assign _303_ = rst;
  assign _118_ = _302_;
  assign _305_ = rst;
  assign _117_ = _304_;
  assign _307_ = rst;
  assign _116_ = _306_;
  assign _309_ = rst;
  assign _115_ = _308_;
  assign _311_ = rst;
  assign _114_ = _310_;
  assign _313_ = rst;
  assign _113_ = _312_;
  assign _315_ = rst;
  assign _110_ = _314_;
  assign _317_ = rst;
  assign _109_ = _316_;
  assign _319_ = rst;
  assign _108_ = _318_;
  assign _321_ = rst;
  assign _107_ = _320_;
  assign _323_ = rst;
  assign _106_ = _322_;
  assign _325_ = rst;
  assign _105_ = _324_;
  assign _327_ = rst;
  assign _104_ = _326_;
  assign _329_ = rst;
  assign _103_ = _328_;
  assign _331_ = rst;
  assign _102_ = _330_;
  assign _219_ = rst;
  assign _101_ = _332_;
  assign _221_ = rst;
  assign _099_ = _220_;
  assign _223_ = rst;
  assign _098_ = _222_;
  assign _225_ = rst;
  assign _097_ = _224_;
  assign _227_ = rst;
  assign _096_ = _226_;
  assign _229_ = rst;
  assign _095_ = _228_;
  assign _231_ = rst;
  assign _094_ = _230_;
  assign _233_ = rst;
  assign _093_ = _232_;
  assign _235_ = rst;
  assign _092_ = _234_;
  assign _237_ = rst;
  assign _091_ = _236_;
  assign _239_ = rst;
  assign _090_ = _238_;
  assign _241_ = rst;
  assign _088_ = _240_;
  assign _243_ = rst;
  assign _087_ = _242_;
  assign _245_ = awready;
  assign _247_ = rst;
  assign _086_ = _246_;
  assign _249_ = awready;
  assign _251_ = rst;
  assign _085_ = _250_;
  assign _253_ = awready;
  assign _255_ = rst;
  assign _084_ = _254_;
  assign _257_ = rst;
  assign _083_ = _256_;
  assign _259_ = rst;
  assign _082_ = _258_;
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
  input [6:0] loaded2;
  wire [6:0] loaded2;
  input restore;
  wire restore;
  input [3:0] q0_5_sum_p2;
  wire [3:0] q0_5_sum_p2;
  input [3:0] q0_5_sum_m3;
  wire [3:0] q0_5_sum_m3;
  output [9:0] e0_0_2;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [9:0] e0_0_2 = 10'h000;
  output [9:0] e0_0_3;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [9:0] e0_0_3 = 10'h000;
  input clk;
  wire clk;
  wire [4:0] _00_;
  wire [10:0] _03_;
  wire [10:0] _06_;
  wire [10:0] _08_;
  wire _10_;
  wire _12_;
  wire [10:0] _16_;
  wire [4:0] _19_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy4 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy7 = 1'h0;
  wire [6:0] in_use2_1;
  wire load1_copy3;
  reg [3:0] operand11 = 4'h0;
  reg [3:0] operand6 = 4'h0;
  reg [9:0] product12 = 10'h000;
  reg [9:0] product13 = 10'h000;
  reg [9:0] product8 = 10'h000;
  reg [9:0] product9 = 10'h000;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg restore_copy5 = 1'h0;
  reg [3:0] sum1 = 4'h0;
  reg [3:0] sum10 = 4'h0;
  wire [9:0] sum14;
  wire [9:0] sum15;
  reg [6:0] value2_1 = 7'h04;
  assign _00_ = { q0_4_sum_p2[3], q0_4_sum_p2 } - { q0_4_sum_m3[3], q0_4_sum_m3 };
  assign _16_ = $signed(operand6) * $signed(value2_1);
  assign _19_ = { q0_5_sum_p2[3], q0_5_sum_p2 } - { q0_5_sum_m3[3], q0_5_sum_m3 };
  assign _03_ = $signed(operand11) * $signed(value2_1);
  assign _06_ = { product9[9], product9 } + 11'h002;
  assign _08_ = { product13[9], product13 } + 11'h002;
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
    value2_1 <= restore_copy5 ? 7'h04 : (load1_copy3 ? loaded2 : value2_1);
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy7 <= step;
  always @(posedge clk)
    operand6 <= enable_copy7 ? sum1 : operand6;
  always @(posedge clk)
    product8 <= enable_copy7 ? _16_[9:0] : product8;
  always @(posedge clk)
    product9 <= enable_copy7 ? product8 : product9;
  always @(posedge clk)
    sum10 <= enable_copy7 ? _19_[3:0] : sum10;
  always @(posedge clk)
    operand11 <= enable_copy7 ? sum10 : operand11;
  always @(posedge clk)
    product12 <= enable_copy7 ? _03_[9:0] : product12;
  always @(posedge clk)
    product13 <= enable_copy7 ? product12 : product13;
  (* keep = "true" *)
  always @(posedge clk)
    e0_0_2 <= enable_copy7 ? _06_[9:0] : e0_0_2;
  (* keep = "true" *)
  always @(posedge clk)
    e0_0_3 <= enable_copy7 ? _08_[9:0] : e0_0_3;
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

module fiberdpd_shell(\port$0$4 , \port$0$9 , \port$0$13 , \port$0$17 , \port$0$20 , \port$0$25 , \port$0$29 , \port$0$33 , s_valid, s_last, ready, rst, s_ready, arriving, result_taken, m_valid, \data$20 , changed, \port$284$0 , \port$285$0 , result_tags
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
  input [35:0] \port$284$0 ;
  wire [35:0] \port$284$0 ;
  input [35:0] \port$285$0 ;
  wire [35:0] \port$285$0 ;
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
  wire \$signal ;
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
  reg unmarked = 1'h0;
  wire valid;
  reg [6:0] \wait  = 7'h49;
  assign s_ready = room & is_open;
  assign \$signal  = s_valid & s_ready;
  assign _000_ = ~ clearing;
  assign arriving = moving & _000_;
  assign result_taken = arriving & result_tags[0];
  assign _011_ = ~ in_frame;
  assign _021_ = room & _011_;
  assign _022_ = \$signal  | _021_;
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
  assign _044_ = _045_ ? 7'h47 : _042_;
  assign _046_ = _047_ ? _044_ : _042_;
  assign _048_ = _049_ ? 7'h49 : _046_;
  assign _050_ = _051_ ? 1'h1 : _002_;
  assign _052_ = _053_ ? 1'h0 : _027_;
  assign _054_ = _055_ ? 3'h0 : _024_;
  assign _056_ = _057_ ? 1'h0 : \$signal ;
  assign _058_ = _059_ ? 1'h0 : step;
  assign _060_ = _061_ ? 1'h0 : _022_;
  assign _062_ = _063_ ? 1'h0 : \$signal ;
  fiberdpd_shell_slice0 slice0 (
    .arrives(result_taken),
    .clk(clk),
    .data(\data$20 ),
    .level(level),
    .\port$284$0 (\port$284$0 ),
    .\port$285$0 (\port$285$0 ),
    .\port$286$1 (result_tags[2:1]),
    .ready(ready),
    .rst(rst),
    .valid(m_valid)
  );
  assign data0 = data;
  assign given = { result_tags[2:1], \port$285$0 [35:30], \port$285$0 [17:12], \port$284$0 [35:30], \port$284$0 [17:12], \port$285$0 [29:24], \port$285$0 [11:6], \port$284$0 [29:24], \port$284$0 [11:6], \port$285$0 [23:18], \port$285$0 [5:0], \port$284$0 [23:18], \port$284$0 [5:0] };
  assign result = { \port$285$0 [35:30], \port$285$0 [17:12], \port$284$0 [35:30], \port$284$0 [17:12], \port$285$0 [29:24], \port$285$0 [11:6], \port$284$0 [29:24], \port$284$0 [11:6], \port$285$0 [23:18], \port$285$0 [5:0], \port$284$0 [23:18], \port$284$0 [5:0] };
  assign arrives = result_taken;
  assign m_ready = ready;
  assign m_data = \data$20 [71:0];
  assign m_last = \data$20 [72];
  assign m_user = \data$20 [73];
  assign valid = m_valid;
  assign s_data = { \port$0$33 , \port$0$29 , \port$0$25 , \port$0$20 , \port$0$17 , \port$0$13 , \port$0$9 , \port$0$4  };
  assign _029_ = rst;
  assign _020_ = _028_;
  assign _031_ = \$signal ;
  assign _033_ = rst;
  assign _019_ = _032_;
  assign _035_ = _004_;
  assign _037_ = s_last;
  assign _039_ = \$signal ;
  assign _041_ = rst;
  assign _018_ = _040_;
  assign _043_ = _004_;
  assign _045_ = s_last;
  assign _047_ = \$signal ;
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

module fiberdpd_shell_slice0(ready, rst, arrives, level, valid, data, \port$284$0 , \port$285$0 , \port$286$1 , clk);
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
  input [35:0] \port$284$0 ;
  wire [35:0] \port$284$0 ;
  input [35:0] \port$285$0 ;
  wire [35:0] \port$285$0 ;
  input [1:0] \port$286$1 ;
  wire [1:0] \port$286$1 ;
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
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [2:0] \$signature__addr  = 3'h0;
  wire [73:0] \$signature__data ;
  wire \$signature__en ;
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
    if (\$signature__en )
      storage[\$signature__addr ] <= { \port$286$1 , \port$285$0 [35:30], \port$285$0 [17:12], \port$284$0 [35:30], \port$284$0 [17:12], \port$285$0 [29:24], \port$285$0 [11:6], \port$284$0 [29:24], \port$284$0 [11:6], \port$285$0 [23:18], \port$285$0 [5:0], \port$284$0 [23:18], \port$284$0 [5:0] };
  end
  reg [73:0] _65_;
  always @(posedge clk) begin
    if (read__en) begin
      _65_ <= storage[read__addr];
    end
  end
  assign read__data = _65_;
  assign \$signature__en  = ~ stored[3];
  assign _00_ = | stored;
  assign _11_ = has_next & stalled;
  assign _13_ = ~ _11_;
  assign read__en = _00_ & _13_;
  assign _14_ = ~ taken;
  assign stalled = shown & _14_;
  assign _15_ = stored + has_next;
  assign valid = stalled | has_next;
  assign data = stalled ? held : read__data;
  assign _16_ = \$signature__addr  + 1'h1;
  assign _17_ = arrives ? _16_ : { 1'h0, \$signature__addr  };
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
    \$signature__addr  <= _07_;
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
  assign produce = \$signature__addr ;
  assign \$signature__data  = { \port$286$1 , \port$285$0 [35:30], \port$285$0 [17:12], \port$284$0 [35:30], \port$284$0 [17:12], \port$285$0 [29:24], \port$285$0 [11:6], \port$284$0 [29:24], \port$284$0 [11:6], \port$285$0 [23:18], \port$285$0 [5:0], \port$284$0 [23:18], \port$284$0 [5:0] };
  assign given = { \port$286$1 , \port$285$0 [35:30], \port$285$0 [17:12], \port$284$0 [35:30], \port$284$0 [17:12], \port$285$0 [29:24], \port$285$0 [11:6], \port$284$0 [29:24], \port$284$0 [11:6], \port$285$0 [23:18], \port$285$0 [5:0], \port$284$0 [23:18], \port$284$0 [5:0] };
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

module fiberdpd_spectrum_flag4(step, weights_x_saturated, weights_y_saturated, spectrum_flag4, spectrum_flag4_between, clk);
  input step;
  wire step;
  input weights_x_saturated;
  wire weights_x_saturated;
  input weights_y_saturated;
  wire weights_y_saturated;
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
  assign _0_ = | { weights_y_saturated, weights_x_saturated };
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

module fiberdpd_weights(step, x0, x1, x2, x3, x4, x5, x6, x7, x8, x9, x10, x11, x12, x13, x14, x15, x16, x17, x18, x19
, x20, x21, x22, x23, x24, x25, x26, x27, x28, x29, x30, x31, x32, x33, x34, x35, x36, x37, x38, x39, x40
, x41, x42, x43, x44, x45, x46, x47, x48, x49, x50, x51, x52, x53, x54, x55, x56, x57, x58, x59, x60, x61
, x62, x63, x64, x65, x66, x67, x68, x69, x70, x71, x72, x73, x74, x75, x76, x77, x78, x79, x80, x81, y0
, y1, y2, y3, y4, y5, y6, y7, y8, y9, y10, y11, y12, y13, y14, y15, y16, y17, y18, y19, y20, y21
, y22, y23, saturated, clk);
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
  input [10:0] x24;
  wire [10:0] x24;
  input [10:0] x25;
  wire [10:0] x25;
  input [10:0] x26;
  wire [10:0] x26;
  input [10:0] x27;
  wire [10:0] x27;
  input [10:0] x28;
  wire [10:0] x28;
  input [10:0] x29;
  wire [10:0] x29;
  input [10:0] x30;
  wire [10:0] x30;
  input [10:0] x31;
  wire [10:0] x31;
  input [10:0] x32;
  wire [10:0] x32;
  input [10:0] x33;
  wire [10:0] x33;
  input [10:0] x34;
  wire [10:0] x34;
  input [10:0] x35;
  wire [10:0] x35;
  input [10:0] x36;
  wire [10:0] x36;
  input [10:0] x37;
  wire [10:0] x37;
  input [10:0] x38;
  wire [10:0] x38;
  input [10:0] x39;
  wire [10:0] x39;
  input [10:0] x40;
  wire [10:0] x40;
  input [10:0] x41;
  wire [10:0] x41;
  input [10:0] x42;
  wire [10:0] x42;
  input [10:0] x43;
  wire [10:0] x43;
  input [10:0] x44;
  wire [10:0] x44;
  input [10:0] x45;
  wire [10:0] x45;
  input [10:0] x46;
  wire [10:0] x46;
  input [10:0] x47;
  wire [10:0] x47;
  input [10:0] x48;
  wire [10:0] x48;
  input [10:0] x49;
  wire [10:0] x49;
  input [10:0] x50;
  wire [10:0] x50;
  input [10:0] x51;
  wire [10:0] x51;
  input [10:0] x52;
  wire [10:0] x52;
  input [10:0] x53;
  wire [10:0] x53;
  input [10:0] x54;
  wire [10:0] x54;
  input [10:0] x55;
  wire [10:0] x55;
  input [10:0] x56;
  wire [10:0] x56;
  input [10:0] x57;
  wire [10:0] x57;
  input [10:0] x58;
  wire [10:0] x58;
  input [10:0] x59;
  wire [10:0] x59;
  input [10:0] x60;
  wire [10:0] x60;
  input [10:0] x61;
  wire [10:0] x61;
  input [10:0] x62;
  wire [10:0] x62;
  input [10:0] x63;
  wire [10:0] x63;
  input [10:0] x64;
  wire [10:0] x64;
  input [10:0] x65;
  wire [10:0] x65;
  input [10:0] x66;
  wire [10:0] x66;
  input [10:0] x67;
  wire [10:0] x67;
  input [10:0] x68;
  wire [10:0] x68;
  input [10:0] x69;
  wire [10:0] x69;
  input [10:0] x70;
  wire [10:0] x70;
  input [10:0] x71;
  wire [10:0] x71;
  input [10:0] x72;
  wire [10:0] x72;
  input [10:0] x73;
  wire [10:0] x73;
  input [10:0] x74;
  wire [10:0] x74;
  input [10:0] x75;
  wire [10:0] x75;
  input [10:0] x76;
  wire [10:0] x76;
  input [10:0] x77;
  wire [10:0] x77;
  input [10:0] x78;
  wire [10:0] x78;
  input [10:0] x79;
  wire [10:0] x79;
  input [10:0] x80;
  wire [10:0] x80;
  input [10:0] x81;
  wire [10:0] x81;
  output [10:0] y0;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] y0 = 11'h000;
  output [10:0] y1;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] y1 = 11'h000;
  output [10:0] y2;
  reg [10:0] y2 = 11'h000;
  output [10:0] y3;
  reg [10:0] y3 = 11'h000;
  output [10:0] y4;
  reg [10:0] y4 = 11'h000;
  output [10:0] y5;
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
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] y10 = 11'h000;
  output [10:0] y11;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] y11 = 11'h000;
  output [8:0] y12;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] y12 = 9'h000;
  output [8:0] y13;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] y13 = 9'h000;
  output [10:0] y14;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] y14 = 11'h000;
  output [10:0] y15;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] y15 = 11'h000;
  output [10:0] y16;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] y16 = 11'h000;
  output [10:0] y17;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] y17 = 11'h000;
  output [10:0] y18;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] y18 = 11'h000;
  output [10:0] y19;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] y19 = 11'h000;
  output [10:0] y20;
  reg [10:0] y20 = 11'h000;
  output [10:0] y21;
  reg [10:0] y21 = 11'h000;
  output [10:0] y22;
  reg [10:0] y22 = 11'h000;
  output [10:0] y23;
  reg [10:0] y23 = 11'h000;
  output saturated;
  reg saturated = 1'h0;
  input clk;
  wire clk;
  wire [6:0] _0000_;
  wire [10:0] _0001_;
  wire [8:0] _0003_;
  wire [8:0] _0005_;
  wire [9:0] _0009_;
  wire [12:0] _0011_;
  wire [11:0] _0015_;
  wire [9:0] _0019_;
  wire [11:0] _0021_;
  wire [9:0] _0023_;
  wire [12:0] _0028_;
  wire [7:0] _0030_;
  wire [7:0] _0032_;
  wire [8:0] _0035_;
  wire [9:0] _0039_;
  wire [10:0] _0041_;
  wire [12:0] _0043_;
  wire [11:0] _0047_;
  wire [9:0] _0051_;
  wire [11:0] _0053_;
  wire [10:0] _0056_;
  wire [12:0] _0060_;
  wire [8:0] _0064_;
  wire [8:0] _0066_;
  wire [9:0] _0069_;
  wire [9:0] _0071_;
  wire [10:0] _0076_;
  wire [10:0] _0084_;
  wire [11:0] _0088_;
  wire [7:0] _0091_;
  wire [8:0] _0093_;
  wire [9:0] _0097_;
  wire [9:0] _0099_;
  wire [10:0] _0105_;
  wire [6:0] _0112_;
  wire [10:0] _0114_;
  wire [11:0] _0118_;
  wire [8:0] _0122_;
  wire [8:0] _0125_;
  wire [8:0] _0127_;
  wire [9:0] _0129_;
  wire [11:0] _0131_;
  wire [8:0] _0134_;
  wire [11:0] _0138_;
  wire [9:0] _0140_;
  wire [11:0] _0143_;
  wire [8:0] _0148_;
  wire [9:0] _0152_;
  wire [9:0] _0154_;
  wire [11:0] _0163_;
  wire [9:0] _0165_;
  wire [11:0] _0169_;
  wire [7:0] _0173_;
  wire [8:0] _0175_;
  wire [11:0] _0178_;
  wire [11:0] _0180_;
  wire [9:0] _0184_;
  wire [10:0] _0187_;
  wire [10:0] _0202_;
  wire [9:0] _0206_;
  wire [10:0] _0209_;
  wire [10:0] _0211_;
  wire [8:0] _0215_;
  wire [9:0] _0220_;
  wire [7:0] _0222_;
  wire [7:0] _0227_;
  wire [8:0] _0229_;
  wire [9:0] _0232_;
  wire [9:0] _0234_;
  wire [8:0] _0240_;
  wire [10:0] _0242_;
  wire [10:0] _0246_;
  wire [7:0] _0254_;
  wire [10:0] _0257_;
  wire [10:0] _0260_;
  wire [6:0] _0266_;
  wire [10:0] _0267_;
  wire [7:0] _0269_;
  wire [9:0] _0271_;
  wire [11:0] _0273_;
  wire [11:0] _0277_;
  wire [11:0] _0280_;
  wire [8:0] _0284_;
  wire [10:0] _0286_;
  wire [11:0] _0293_;
  wire [11:0] _0295_;
  wire [8:0] _0302_;
  wire [7:0] _0306_;
  wire [11:0] _0308_;
  wire [11:0] _0310_;
  wire [6:0] _0313_;
  wire [7:0] _0315_;
  wire [9:0] _0317_;
  wire [7:0] _0321_;
  wire [7:0] _0322_;
  wire [11:0] _0324_;
  wire [11:0] _0326_;
  wire [8:0] _0330_;
  wire [8:0] _0332_;
  wire [10:0] _0336_;
  wire [8:0] _0342_;
  wire [9:0] _0344_;
  wire [8:0] _0345_;
  wire [12:0] _0347_;
  wire [12:0] _0352_;
  wire [7:0] _0354_;
  wire [9:0] _0361_;
  wire [10:0] _0363_;
  wire [8:0] _0367_;
  wire [8:0] _0368_;
  wire [9:0] _0370_;
  wire [12:0] _0372_;
  wire [12:0] _0377_;
  wire [7:0] _0380_;
  wire [7:0] _0384_;
  wire [8:0] _0386_;
  wire [9:0] _0388_;
  wire [8:0] _0389_;
  wire [9:0] _0391_;
  wire [10:0] _0393_;
  wire [11:0] _0395_;
  wire [8:0] _0399_;
  wire [12:0] _0408_;
  wire [12:0] _0410_;
  wire [10:0] _0411_;
  wire [7:0] _0413_;
  wire [8:0] _0421_;
  wire [10:0] _0424_;
  wire [11:0] _0428_;
  wire [8:0] _0432_;
  wire [12:0] _0441_;
  wire [12:0] _0443_;
  wire _0447_;
  wire _0448_;
  wire _0449_;
  wire _0450_;
  wire _0454_;
  wire _0455_;
  wire [11:0] _0456_;
  wire _0457_;
  wire _0458_;
  wire _0460_;
  wire _0461_;
  wire _0462_;
  wire _0463_;
  wire _0468_;
  wire _0469_;
  wire _0470_;
  wire _0471_;
  wire _0473_;
  wire _0474_;
  wire _0475_;
  wire _0476_;
  wire _0481_;
  wire _0482_;
  wire _0483_;
  wire _0484_;
  wire _0486_;
  wire _0487_;
  wire _0488_;
  wire [11:0] _0489_;
  wire _0490_;
  wire _0494_;
  wire _0495_;
  wire _0496_;
  wire _0497_;
  wire _0499_;
  wire _0501_;
  wire _0502_;
  wire _0503_;
  wire _0507_;
  wire _0508_;
  wire _0509_;
  wire _0510_;
  wire _0513_;
  wire _0514_;
  wire _0515_;
  wire _0516_;
  wire _0520_;
  wire _0521_;
  wire _0523_;
  wire _0524_;
  wire _0526_;
  wire _0527_;
  wire _0528_;
  wire _0529_;
  wire _0534_;
  wire _0535_;
  wire _0536_;
  wire _0537_;
  wire _0539_;
  wire _0540_;
  wire _0541_;
  wire _0542_;
  wire _0547_;
  wire _0548_;
  wire _0549_;
  wire _0550_;
  wire [10:0] _0578_;
  wire _0580_;
  wire _0584_;
  wire [12:0] _0587_;
  wire [12:0] _0589_;
  wire [7:0] _0591_;
  wire [11:0] _0593_;
  wire [8:0] _0594_;
  wire [8:0] _0598_;
  wire [9:0] _0600_;
  wire [10:0] _0602_;
  wire [11:0] _0605_;
  wire [11:0] _0608_;
  wire [10:0] _0617_;
  wire [12:0] _0619_;
  wire [12:0] _0621_;
  wire [7:0] _0623_;
  reg any313 = 1'h0;
  wire any316;
  wire [10:0] clipped272;
  wire [10:0] clipped274;
  wire [10:0] clipped276;
  wire [10:0] clipped278;
  wire [10:0] clipped280;
  wire [10:0] clipped282;
  wire [10:0] clipped284;
  wire [10:0] clipped286;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay106 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [9:0] delay11 = 10'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [9:0] delay110 = 10'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay124 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay137 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [9:0] delay146 = 10'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay148 = 9'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [9:0] delay157 = 10'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay159 = 9'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay163 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay165 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay169 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay17 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay172 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay177 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay184 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [9:0] delay20 = 10'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [9:0] delay22 = 10'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [11:0] delay227 = 12'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [11:0] delay239 = 12'h000;
  wire [10:0] delay288;
  wire [10:0] delay289;
  wire [10:0] delay290;
  wire [10:0] delay291;
  wire [10:0] delay292;
  wire [10:0] delay293;
  wire [10:0] delay294;
  wire [10:0] delay295;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay296 = 9'h000;
  wire [8:0] delay297;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [8:0] delay298 = 9'h000;
  wire [8:0] delay299;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay301 = 11'h000;
  wire [10:0] delay302;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay303 = 11'h000;
  wire [10:0] delay304;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay305 = 11'h000;
  wire [10:0] delay306;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay307 = 11'h000;
  wire [10:0] delay308;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay309 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay31 = 11'h000;
  wire [10:0] delay310;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay311 = 11'h000;
  wire [10:0] delay312;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg delay314 = 1'h0;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg delay315 = 1'h0;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay47 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay6 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay62 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay77 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [9:0] delay9 = 10'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay92 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [9:0] delay96 = 10'h000;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy126 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy170 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy213 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy254 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy300 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy44 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy84 = 1'h0;
  reg saturated273 = 1'h0;
  reg saturated275 = 1'h0;
  reg saturated277 = 1'h0;
  reg saturated279 = 1'h0;
  reg saturated281 = 1'h0;
  reg saturated283 = 1'h0;
  reg saturated285 = 1'h0;
  reg saturated287 = 1'h0;
  reg [5:0] sum1 = 6'h00;
  reg [9:0] sum10 = 10'h000;
  reg [6:0] sum100 = 7'h00;
  reg [6:0] sum101 = 7'h00;
  reg [7:0] sum102 = 8'h00;
  reg [7:0] sum103 = 8'h00;
  reg [8:0] sum104 = 9'h000;
  reg [9:0] sum105 = 10'h000;
  reg [9:0] sum107 = 10'h000;
  reg [8:0] sum108 = 9'h000;
  reg [9:0] sum109 = 10'h000;
  reg [9:0] sum111 = 10'h000;
  reg [10:0] sum112 = 11'h000;
  reg [10:0] sum113 = 11'h000;
  reg [5:0] sum114 = 6'h00;
  reg [6:0] sum115 = 7'h00;
  reg [7:0] sum116 = 8'h00;
  reg [7:0] sum117 = 8'h00;
  reg [8:0] sum118 = 9'h000;
  reg [10:0] sum119 = 11'h000;
  reg [10:0] sum12 = 11'h000;
  reg [7:0] sum120 = 8'h00;
  reg [8:0] sum121 = 9'h000;
  reg [10:0] sum122 = 11'h000;
  reg [8:0] sum123 = 9'h000;
  reg [10:0] sum125 = 11'h000;
  reg [5:0] sum127 = 6'h00;
  reg [6:0] sum128 = 7'h00;
  reg [7:0] sum129 = 8'h00;
  reg [5:0] sum13 = 6'h00;
  reg [7:0] sum130 = 8'h00;
  reg [8:0] sum131 = 9'h000;
  reg [10:0] sum132 = 11'h000;
  reg [7:0] sum133 = 8'h00;
  reg [8:0] sum134 = 9'h000;
  reg [10:0] sum135 = 11'h000;
  reg [8:0] sum136 = 9'h000;
  reg [10:0] sum138 = 11'h000;
  reg [6:0] sum139 = 7'h00;
  reg [6:0] sum14 = 7'h00;
  reg [6:0] sum140 = 7'h00;
  reg [7:0] sum141 = 8'h00;
  reg [8:0] sum142 = 9'h000;
  reg [9:0] sum143 = 10'h000;
  reg [7:0] sum144 = 8'h00;
  reg [8:0] sum145 = 9'h000;
  reg [9:0] sum147 = 10'h000;
  reg [10:0] sum149 = 11'h000;
  reg [8:0] sum15 = 9'h000;
  reg [6:0] sum150 = 7'h00;
  reg [6:0] sum151 = 7'h00;
  reg [7:0] sum152 = 8'h00;
  reg [8:0] sum153 = 9'h000;
  reg [9:0] sum154 = 10'h000;
  reg [7:0] sum155 = 8'h00;
  reg [8:0] sum156 = 9'h000;
  reg [9:0] sum158 = 10'h000;
  reg [9:0] sum16 = 10'h000;
  reg [10:0] sum160 = 11'h000;
  reg [6:0] sum161 = 7'h00;
  reg [7:0] sum162 = 8'h00;
  reg [7:0] sum164 = 8'h00;
  reg [8:0] sum166 = 9'h000;
  reg [6:0] sum167 = 7'h00;
  reg [7:0] sum168 = 8'h00;
  reg [7:0] sum171 = 8'h00;
  reg [8:0] sum173 = 9'h000;
  reg [6:0] sum174 = 7'h00;
  reg [6:0] sum175 = 7'h00;
  reg [8:0] sum176 = 9'h000;
  reg [9:0] sum178 = 10'h000;
  reg [9:0] sum179 = 10'h000;
  reg [9:0] sum18 = 10'h000;
  reg [10:0] sum180 = 11'h000;
  reg [6:0] sum181 = 7'h00;
  reg [6:0] sum182 = 7'h00;
  reg [8:0] sum183 = 9'h000;
  reg [9:0] sum185 = 10'h000;
  reg [9:0] sum186 = 10'h000;
  reg [10:0] sum187 = 11'h000;
  reg [5:0] sum188 = 6'h00;
  reg [6:0] sum189 = 7'h00;
  reg [8:0] sum19 = 9'h000;
  reg [8:0] sum190 = 9'h000;
  reg [10:0] sum191 = 11'h000;
  reg [7:0] sum192 = 8'h00;
  reg [10:0] sum193 = 11'h000;
  reg [10:0] sum194 = 11'h000;
  reg [5:0] sum195 = 6'h00;
  reg [6:0] sum196 = 7'h00;
  reg [8:0] sum197 = 9'h000;
  reg [10:0] sum198 = 11'h000;
  reg [7:0] sum199 = 8'h00;
  reg [10:0] sum200 = 11'h000;
  reg [10:0] sum201 = 11'h000;
  reg [5:0] sum202 = 6'h00;
  reg [6:0] sum203 = 7'h00;
  reg [7:0] sum204 = 8'h00;
  reg [10:0] sum205 = 11'h000;
  reg [6:0] sum206 = 7'h00;
  reg [10:0] sum207 = 11'h000;
  reg [10:0] sum208 = 11'h000;
  reg [5:0] sum209 = 6'h00;
  reg [9:0] sum21 = 10'h000;
  reg [6:0] sum210 = 7'h00;
  reg [7:0] sum211 = 8'h00;
  reg [10:0] sum212 = 11'h000;
  reg [6:0] sum214 = 7'h00;
  reg [10:0] sum215 = 11'h000;
  reg [10:0] sum216 = 11'h000;
  reg [6:0] sum217 = 7'h00;
  reg [7:0] sum218 = 8'h00;
  reg [7:0] sum219 = 8'h00;
  reg [8:0] sum220 = 9'h000;
  reg [9:0] sum221 = 10'h000;
  reg [11:0] sum222 = 12'h000;
  reg [7:0] sum223 = 8'h00;
  reg [8:0] sum224 = 9'h000;
  reg [11:0] sum225 = 12'h000;
  reg [9:0] sum226 = 10'h000;
  reg [11:0] sum228 = 12'h000;
  reg [6:0] sum229 = 7'h00;
  reg [10:0] sum23 = 11'h000;
  reg [7:0] sum230 = 8'h00;
  reg [7:0] sum231 = 8'h00;
  reg [8:0] sum232 = 9'h000;
  reg [9:0] sum233 = 10'h000;
  reg [11:0] sum234 = 12'h000;
  reg [7:0] sum235 = 8'h00;
  reg [8:0] sum236 = 9'h000;
  reg [11:0] sum237 = 12'h000;
  reg [9:0] sum238 = 10'h000;
  reg [6:0] sum24 = 7'h00;
  reg [11:0] sum240 = 12'h000;
  reg [6:0] sum241 = 7'h00;
  reg [6:0] sum242 = 7'h00;
  reg [6:0] sum243 = 7'h00;
  reg [7:0] sum244 = 8'h00;
  reg [7:0] sum245 = 8'h00;
  reg [8:0] sum246 = 9'h000;
  reg [9:0] sum247 = 10'h000;
  reg [10:0] sum248 = 11'h000;
  reg [7:0] sum249 = 8'h00;
  reg [6:0] sum25 = 7'h00;
  reg [7:0] sum250 = 8'h00;
  reg [9:0] sum251 = 10'h000;
  reg [11:0] sum252 = 12'h000;
  reg [8:0] sum253 = 9'h000;
  reg [11:0] sum255 = 12'h000;
  reg [11:0] sum256 = 12'h000;
  reg [6:0] sum257 = 7'h00;
  reg [6:0] sum258 = 7'h00;
  reg [6:0] sum259 = 7'h00;
  reg [7:0] sum26 = 8'h00;
  reg [7:0] sum260 = 8'h00;
  reg [7:0] sum261 = 8'h00;
  reg [8:0] sum262 = 9'h000;
  reg [9:0] sum263 = 10'h000;
  reg [10:0] sum264 = 11'h000;
  reg [7:0] sum265 = 8'h00;
  reg [7:0] sum266 = 8'h00;
  reg [9:0] sum267 = 10'h000;
  reg [11:0] sum268 = 12'h000;
  reg [8:0] sum269 = 9'h000;
  reg [7:0] sum27 = 8'h00;
  reg [11:0] sum270 = 12'h000;
  reg [11:0] sum271 = 12'h000;
  reg [8:0] sum28 = 9'h000;
  reg [9:0] sum29 = 10'h000;
  reg [6:0] sum3 = 7'h00;
  reg [10:0] sum30 = 11'h000;
  reg [10:0] sum32 = 11'h000;
  reg [8:0] sum33 = 9'h000;
  reg [9:0] sum34 = 10'h000;
  reg [11:0] sum35 = 12'h000;
  reg [9:0] sum36 = 10'h000;
  reg [11:0] sum37 = 12'h000;
  reg [11:0] sum38 = 12'h000;
  reg [6:0] sum39 = 7'h00;
  reg [8:0] sum4 = 9'h000;
  reg [6:0] sum40 = 7'h00;
  reg [7:0] sum41 = 8'h00;
  reg [7:0] sum42 = 8'h00;
  reg [8:0] sum43 = 9'h000;
  reg [9:0] sum45 = 10'h000;
  reg [10:0] sum46 = 11'h000;
  reg [10:0] sum48 = 11'h000;
  reg [8:0] sum49 = 9'h000;
  reg [9:0] sum5 = 10'h000;
  reg [9:0] sum50 = 10'h000;
  reg [11:0] sum51 = 12'h000;
  reg [9:0] sum52 = 10'h000;
  reg [11:0] sum53 = 12'h000;
  reg [11:0] sum54 = 12'h000;
  reg [5:0] sum55 = 6'h00;
  reg [6:0] sum56 = 7'h00;
  reg [6:0] sum57 = 7'h00;
  reg [7:0] sum58 = 8'h00;
  reg [8:0] sum59 = 9'h000;
  reg [8:0] sum60 = 9'h000;
  reg [10:0] sum61 = 11'h000;
  reg [10:0] sum63 = 11'h000;
  reg [7:0] sum64 = 8'h00;
  reg [8:0] sum65 = 9'h000;
  reg [10:0] sum66 = 11'h000;
  reg [9:0] sum67 = 10'h000;
  reg [11:0] sum68 = 12'h000;
  reg [11:0] sum69 = 12'h000;
  reg [9:0] sum7 = 10'h000;
  reg [5:0] sum70 = 6'h00;
  reg [6:0] sum71 = 7'h00;
  reg [6:0] sum72 = 7'h00;
  reg [7:0] sum73 = 8'h00;
  reg [8:0] sum74 = 9'h000;
  reg [8:0] sum75 = 9'h000;
  reg [10:0] sum76 = 11'h000;
  reg [10:0] sum78 = 11'h000;
  reg [7:0] sum79 = 8'h00;
  reg [8:0] sum8 = 9'h000;
  reg [8:0] sum80 = 9'h000;
  reg [10:0] sum81 = 11'h000;
  reg [9:0] sum82 = 10'h000;
  reg [11:0] sum83 = 12'h000;
  reg [11:0] sum85 = 12'h000;
  reg [6:0] sum86 = 7'h00;
  reg [6:0] sum87 = 7'h00;
  reg [7:0] sum88 = 8'h00;
  reg [7:0] sum89 = 8'h00;
  reg [8:0] sum90 = 9'h000;
  reg [9:0] sum91 = 10'h000;
  reg [9:0] sum93 = 10'h000;
  reg [8:0] sum94 = 9'h000;
  reg [9:0] sum95 = 10'h000;
  reg [9:0] sum97 = 10'h000;
  reg [10:0] sum98 = 11'h000;
  reg [10:0] sum99 = 11'h000;
  assign _0306_ = { sum202[5], sum202[5], sum202 } - { sum203[6], sum203 };
  assign _0308_ = { sum205[10], sum205 } - { sum204[7], sum204[7], sum204[7], sum204[7], sum204 };
  assign _0310_ = { sum206[6], sum206[6], sum206[6], sum206[6], sum206[6], sum206 } + { sum207[10], sum207 };
  assign _0313_ = { x58[10], x58[10:6], 1'h1 } + { x57[10], x57[10:5] };
  assign _0315_ = { x55[10], x55[10:5], 1'h1 } + { x54[10], x54[10], x54[10:5] };
  assign _0317_ = { x57[10], x57[10:3], 1'h1 } + { x54[10], x54[10], x54[10:3] };
  assign _0321_ = { sum209[5], sum209[5], sum209 } - { sum210[6], sum210 };
  assign _0324_ = { sum212[10], sum212 } - { sum211[7], sum211[7], sum211[7], sum211[7], sum211 };
  assign _0326_ = { sum214[6], sum214[6], sum214[6], sum214[6], sum214[6], sum214 } + { sum215[10], sum215 };
  assign _0330_ = { x68[10], x68[10:4], 1'h1 } + { x69[10], x69[10:3] };
  assign _0332_ = { x67[10], x67[10:4], 1'h1 } + { x64[10], x64[10:3] };
  assign _0336_ = { x67[10], x67[10:2], 1'h1 } + { x66[10], x66[10], x66[10:2] };
  assign _0342_ = { sum217[6], sum217[6], sum217 } + { sum218[7], sum218 };
  assign _0344_ = { sum220[8], sum220 } - { sum219[7], sum219[7], sum219 };
  assign _0347_ = { sum221[9], sum221[9], sum221[9], sum221 } - { sum222[11], sum222 };
  assign _0352_ = { delay227[11], delay227 } + { sum226[9], sum226[9], sum226[9], sum226 };
  assign _0354_ = { x70[10], x70[10:5], 1'h1 } + { x67[10], x67[10:4] };
  assign _0361_ = { x66[10], x66[10:2] } - { x67[10], x67[10], x67[10:3] };
  assign _0363_ = { x65[10], x65[10:2], 1'h1 } + { x64[10], x64[10:1] };
  assign _0368_ = { sum229[6], sum229[6], sum229 } + { sum230[7], sum230 };
  assign _0370_ = { sum231[7], sum231[7], sum231 } - { sum232[8], sum232 };
  assign _0372_ = { sum233[9], sum233[9], sum233[9], sum233 } + { sum234[11], sum234 };
  assign _0377_ = { delay239[11], delay239 } + { sum238[9], sum238[9], sum238[9], sum238 };
  assign _0380_ = { x81[10], x81[10:5], 1'h1 } + { x77[10], x77[10], x77[10:5] };
  assign _0384_ = { x75[10], x75[10:5], 1'h1 } + { x72[10], x72[10:4] };
  assign _0386_ = { x79[10], x79[10:4], 1'h1 } + { x76[10], x76[10:3] };
  assign _0388_ = { x78[10], x78[10:3], 1'h1 } + { x73[10], x73[10], x73[10:3] };
  assign _0391_ = { x77[10], x77[10:2] } - { x72[10], x72[10], x72[10:3] };
  assign _0393_ = { x74[10], x74[10:2], 1'h1 } + { x73[10], x73[10:1] };
  assign _0395_ = { x75[10], x75 } + { x74[10], x74[10], x74[10:1] };
  assign _0399_ = { sum243[6], sum243[6], sum243 } + { sum244[7], sum244 };
  assign _0408_ = { sum251[9], sum251[9], sum251[9], sum251 } - { sum252[11], sum252 };
  assign _0410_ = { sum253[8], sum253[8], sum253[8], sum253[8], sum253 } + { sum255[11], sum255 };
  assign _0413_ = { x80[10], x80[10:5], 1'h1 } + { x76[10], x76[10], x76[10:5] };
  assign _0421_ = { x79[10], x79[10:3] } - { x72[10], x72[10], x72[10:4] };
  assign _0424_ = { x76[10], x76[10:2], 1'h1 } + { x73[10], x73[10], x73[10:2] };
  assign _0428_ = { x74[10], x74 } - { x75[10], x75[10], x75[10:1] };
  assign _0432_ = { sum259[6], sum259[6], sum259 } + { sum260[7], sum260 };
  assign _0441_ = { sum267[9], sum267[9], sum267[9], sum267 } + { sum268[11], sum268 };
  assign _0443_ = { sum269[8], sum269[8], sum269[8], sum269[8], sum269 } + { sum270[11], sum270 };
  assign _0447_ = | sum38[11:10];
  assign _0448_ = & sum38[11:10];
  assign _0449_ = ~ _0448_;
  assign _0450_ = _0447_ & _0449_;
  assign _0454_ = | sum38[11:10];
  assign _0455_ = & sum38[11:10];
  assign _0457_ = ~ _0455_;
  assign _0458_ = _0454_ & _0457_;
  assign _0460_ = | sum54[11:10];
  assign _0461_ = & sum54[11:10];
  assign _0462_ = ~ _0461_;
  assign _0463_ = _0460_ & _0462_;
  assign _0468_ = | sum54[11:10];
  assign _0469_ = & sum54[11:10];
  assign _0470_ = ~ _0469_;
  assign _0471_ = _0468_ & _0470_;
  assign _0473_ = | sum69[11:10];
  assign _0474_ = & sum69[11:10];
  assign _0475_ = ~ _0474_;
  assign _0476_ = _0473_ & _0475_;
  assign _0481_ = | sum69[11:10];
  assign _0482_ = & sum69[11:10];
  assign _0483_ = ~ _0482_;
  assign _0484_ = _0481_ & _0483_;
  assign _0486_ = | sum85[11:10];
  assign _0487_ = & sum85[11:10];
  assign _0488_ = ~ _0487_;
  assign _0490_ = _0486_ & _0488_;
  assign _0494_ = | sum85[11:10];
  assign _0495_ = & sum85[11:10];
  assign _0496_ = ~ _0495_;
  assign _0497_ = _0494_ & _0496_;
  assign _0499_ = | sum228[11:10];
  assign _0501_ = & sum228[11:10];
  assign _0502_ = ~ _0501_;
  assign _0503_ = _0499_ & _0502_;
  assign _0507_ = | sum228[11:10];
  assign _0508_ = & sum228[11:10];
  assign _0509_ = ~ _0508_;
  assign _0510_ = _0507_ & _0509_;
  assign _0513_ = | sum240[11:10];
  assign _0514_ = & sum240[11:10];
  assign _0515_ = ~ _0514_;
  assign _0516_ = _0513_ & _0515_;
  assign _0520_ = | sum240[11:10];
  assign _0521_ = & sum240[11:10];
  assign _0523_ = ~ _0521_;
  assign _0524_ = _0520_ & _0523_;
  assign _0526_ = | sum256[11:10];
  assign _0527_ = & sum256[11:10];
  assign _0528_ = ~ _0527_;
  assign _0529_ = _0526_ & _0528_;
  assign _0534_ = | sum256[11:10];
  assign _0535_ = & sum256[11:10];
  assign _0536_ = ~ _0535_;
  assign _0537_ = _0534_ & _0536_;
  assign _0539_ = | sum271[11:10];
  assign _0540_ = & sum271[11:10];
  assign _0541_ = ~ _0540_;
  assign _0542_ = _0539_ & _0541_;
  assign _0547_ = | sum271[11:10];
  assign _0548_ = & sum271[11:10];
  assign _0549_ = ~ _0548_;
  assign _0550_ = _0547_ & _0549_;
  assign _0580_ = | { saturated283, saturated281, saturated279, saturated277, saturated275, saturated273 };
  assign _0584_ = | { any313, delay315, delay314 };
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    sum1 <= enable_copy2 ? _0000_[5:0] : sum1;
  always @(posedge clk)
    sum3 <= enable_copy2 ? _0222_[6:0] : sum3;
  always @(posedge clk)
    sum4 <= enable_copy2 ? { x3[10], x3[10:3] } - { x7[10], x7[10:3] } : sum4;
  always @(posedge clk)
    sum5 <= enable_copy2 ? _0593_[10:1] : sum5;
  (* keep = "true" *)
  always @(posedge clk)
    delay6 <= enable_copy2 ? x2 : delay6;
  always @(posedge clk)
    sum7 <= enable_copy2 ? _0001_[9:0] : sum7;
  always @(posedge clk)
    sum8 <= enable_copy2 ? _0023_[8:0] : sum8;
  (* keep = "true" *)
  always @(posedge clk)
    delay9 <= enable_copy2 ? sum5 : delay9;
  always @(posedge clk)
    sum10 <= enable_copy2 ? _0056_[9:0] : sum10;
  (* keep = "true" *)
  always @(posedge clk)
    delay11 <= enable_copy2 ? sum7 : delay11;
  always @(posedge clk)
    sum12 <= enable_copy2 ? { delay11[9], delay11 } + { sum10[9], sum10 } : sum12;
  always @(posedge clk)
    sum13 <= enable_copy2 ? _0112_[5:0] : sum13;
  always @(posedge clk)
    sum14 <= enable_copy2 ? _0134_[7:1] : sum14;
  always @(posedge clk)
    sum15 <= enable_copy2 ? { x6[10], x6[10:3] } - { x2[10], x2[10:3] } : sum15;
  always @(posedge clk)
    sum16 <= enable_copy2 ? _0178_[10:1] : sum16;
  (* keep = "true" *)
  always @(posedge clk)
    delay17 <= enable_copy2 ? x3 : delay17;
  always @(posedge clk)
    sum18 <= enable_copy2 ? _0211_[9:0] : sum18;
  always @(posedge clk)
    sum19 <= enable_copy2 ? _0234_[8:0] : sum19;
  (* keep = "true" *)
  always @(posedge clk)
    delay20 <= enable_copy2 ? sum16 : delay20;
  always @(posedge clk)
    sum21 <= enable_copy2 ? _0267_[9:0] : sum21;
  (* keep = "true" *)
  always @(posedge clk)
    delay22 <= enable_copy2 ? sum18 : delay22;
  always @(posedge clk)
    sum23 <= enable_copy2 ? { sum21[9], sum21 } - { delay22[9], delay22 } : sum23;
  always @(posedge clk)
    sum24 <= enable_copy2 ? _0322_[7:1] : sum24;
  always @(posedge clk)
    sum25 <= enable_copy2 ? _0345_[7:1] : sum25;
  always @(posedge clk)
    sum26 <= enable_copy2 ? _0367_[8:1] : sum26;
  always @(posedge clk)
    sum27 <= enable_copy2 ? _0389_[7:0] : sum27;
  always @(posedge clk)
    sum28 <= enable_copy2 ? _0411_[9:1] : sum28;
  always @(posedge clk)
    sum29 <= enable_copy2 ? { x12[10], x12[10:2] } - { x15[10], x15[10:2] } : sum29;
  always @(posedge clk)
    sum30 <= enable_copy2 ? _0456_[10:0] : sum30;
  (* keep = "true" *)
  always @(posedge clk)
    delay31 <= enable_copy2 ? x15 : delay31;
  always @(posedge clk)
    sum32 <= enable_copy2 ? _0489_[10:0] : sum32;
  always @(posedge clk)
    sum33 <= enable_copy2 ? { sum25[6], sum25[6], sum25 } + { sum26[7], sum26 } : sum33;
  always @(posedge clk)
    sum34 <= enable_copy2 ? { sum27[7], sum27[7], sum27 } + { sum28[8], sum28 } : sum34;
  always @(posedge clk)
    sum35 <= enable_copy2 ? { sum29[9], sum29[9], sum29 } + { sum30[10], sum30 } : sum35;
  always @(posedge clk)
    sum36 <= enable_copy2 ? _0578_[9:0] : sum36;
  always @(posedge clk)
    sum37 <= enable_copy2 ? _0587_[11:0] : sum37;
  always @(posedge clk)
    sum38 <= enable_copy2 ? _0589_[11:0] : sum38;
  always @(posedge clk)
    sum39 <= enable_copy2 ? _0591_[7:1] : sum39;
  always @(posedge clk)
    sum40 <= enable_copy2 ? _0594_[7:1] : sum40;
  always @(posedge clk)
    sum41 <= enable_copy2 ? { x15[10], x15[10:4] } - { x14[10], x14[10:4] } : sum41;
  always @(posedge clk)
    sum42 <= enable_copy2 ? _0598_[7:0] : sum42;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy44 <= step;
  always @(posedge clk)
    sum43 <= enable_copy44 ? _0600_[8:0] : sum43;
  always @(posedge clk)
    sum45 <= enable_copy44 ? _0602_[10:1] : sum45;
  always @(posedge clk)
    sum46 <= enable_copy44 ? _0605_[10:0] : sum46;
  (* keep = "true" *)
  always @(posedge clk)
    delay47 <= enable_copy44 ? x14 : delay47;
  always @(posedge clk)
    sum48 <= enable_copy44 ? _0608_[10:0] : sum48;
  always @(posedge clk)
    sum49 <= enable_copy44 ? { sum41[7], sum41 } - { sum40[6], sum40[6], sum40 } : sum49;
  always @(posedge clk)
    sum50 <= enable_copy44 ? { sum43[8], sum43 } - { sum42[7], sum42[7], sum42 } : sum50;
  always @(posedge clk)
    sum51 <= enable_copy44 ? { sum45[9], sum45[9], sum45 } + { sum46[10], sum46 } : sum51;
  always @(posedge clk)
    sum52 <= enable_copy44 ? _0617_[9:0] : sum52;
  always @(posedge clk)
    sum53 <= enable_copy44 ? _0619_[11:0] : sum53;
  always @(posedge clk)
    sum54 <= enable_copy44 ? _0621_[11:0] : sum54;
  always @(posedge clk)
    sum55 <= enable_copy44 ? _0623_[6:1] : sum55;
  always @(posedge clk)
    sum56 <= enable_copy44 ? { x25[10], x25[10:5] } - { x26[10], x26[10:5] } : sum56;
  always @(posedge clk)
    sum57 <= enable_copy44 ? _0003_[7:1] : sum57;
  always @(posedge clk)
    sum58 <= enable_copy44 ? _0005_[8:1] : sum58;
  always @(posedge clk)
    sum59 <= enable_copy44 ? { x29[10], x29[10:3] } - { x26[10], x26[10:3] } : sum59;
  always @(posedge clk)
    sum60 <= enable_copy44 ? _0009_[8:0] : sum60;
  always @(posedge clk)
    sum61 <= enable_copy44 ? _0011_[11:1] : sum61;
  (* keep = "true" *)
  always @(posedge clk)
    delay62 <= enable_copy44 ? x27 : delay62;
  always @(posedge clk)
    sum63 <= enable_copy44 ? _0015_[10:0] : sum63;
  always @(posedge clk)
    sum64 <= enable_copy44 ? { sum56[6], sum56 } - { sum57[6], sum57 } : sum64;
  always @(posedge clk)
    sum65 <= enable_copy44 ? _0019_[8:0] : sum65;
  always @(posedge clk)
    sum66 <= enable_copy44 ? _0021_[10:0] : sum66;
  always @(posedge clk)
    sum67 <= enable_copy44 ? { sum64[7], sum64[7], sum64 } + { sum65[8], sum65 } : sum67;
  always @(posedge clk)
    sum68 <= enable_copy44 ? { sum63[10], sum63 } + { sum66[10], sum66 } : sum68;
  always @(posedge clk)
    sum69 <= enable_copy44 ? _0028_[11:0] : sum69;
  always @(posedge clk)
    sum70 <= enable_copy44 ? _0030_[6:1] : sum70;
  always @(posedge clk)
    sum71 <= enable_copy44 ? _0032_[7:1] : sum71;
  always @(posedge clk)
    sum72 <= enable_copy44 ? _0035_[7:1] : sum72;
  always @(posedge clk)
    sum73 <= enable_copy44 ? { x26[10], x26[10:4] } - { x29[10], x29[10:4] } : sum73;
  always @(posedge clk)
    sum74 <= enable_copy44 ? _0039_[9:1] : sum74;
  always @(posedge clk)
    sum75 <= enable_copy44 ? _0041_[9:1] : sum75;
  always @(posedge clk)
    sum76 <= enable_copy44 ? _0043_[11:1] : sum76;
  (* keep = "true" *)
  always @(posedge clk)
    delay77 <= enable_copy44 ? x26 : delay77;
  always @(posedge clk)
    sum78 <= enable_copy44 ? _0047_[10:0] : sum78;
  always @(posedge clk)
    sum79 <= enable_copy44 ? { sum71[6], sum71 } + { sum72[6], sum72 } : sum79;
  always @(posedge clk)
    sum80 <= enable_copy44 ? _0051_[8:0] : sum80;
  always @(posedge clk)
    sum81 <= enable_copy44 ? _0053_[10:0] : sum81;
  always @(posedge clk)
    sum82 <= enable_copy44 ? { sum80[8], sum80 } - { sum79[7], sum79[7], sum79 } : sum82;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy84 <= step;
  always @(posedge clk)
    sum83 <= enable_copy84 ? { sum78[10], sum78 } + { sum81[10], sum81 } : sum83;
  always @(posedge clk)
    sum85 <= enable_copy84 ? _0060_[11:0] : sum85;
  always @(posedge clk)
    sum86 <= enable_copy84 ? { x39[10], x39[10:5] } - { x38[10], x38[10:5] } : sum86;
  always @(posedge clk)
    sum87 <= enable_copy84 ? _0064_[7:1] : sum87;
  always @(posedge clk)
    sum88 <= enable_copy84 ? _0066_[8:1] : sum88;
  always @(posedge clk)
    sum89 <= enable_copy84 ? _0069_[8:1] : sum89;
  always @(posedge clk)
    sum90 <= enable_copy84 ? _0071_[9:1] : sum90;
  always @(posedge clk)
    sum91 <= enable_copy84 ? { x38[10], x38[10:2] } - { x36[10], x36[10:2] } : sum91;
  (* keep = "true" *)
  always @(posedge clk)
    delay92 <= enable_copy84 ? x40 : delay92;
  always @(posedge clk)
    sum93 <= enable_copy84 ? _0076_[9:0] : sum93;
  always @(posedge clk)
    sum94 <= enable_copy84 ? { sum87[6], sum87[6], sum87 } + { sum88[7], sum88 } : sum94;
  always @(posedge clk)
    sum95 <= enable_copy84 ? { sum89[7], sum89[7], sum89 } + { sum90[8], sum90 } : sum95;
  (* keep = "true" *)
  always @(posedge clk)
    delay96 <= enable_copy84 ? sum91 : delay96;
  always @(posedge clk)
    sum97 <= enable_copy84 ? _0084_[9:0] : sum97;
  always @(posedge clk)
    sum98 <= enable_copy84 ? { sum95[9], sum95 } + { sum93[9], sum93 } : sum98;
  always @(posedge clk)
    sum99 <= enable_copy84 ? _0088_[10:0] : sum99;
  always @(posedge clk)
    sum100 <= enable_copy84 ? _0091_[7:1] : sum100;
  always @(posedge clk)
    sum101 <= enable_copy84 ? _0093_[7:1] : sum101;
  always @(posedge clk)
    sum102 <= enable_copy84 ? { x40[10], x40[10:4] } - { x41[10], x41[10:4] } : sum102;
  always @(posedge clk)
    sum103 <= enable_copy84 ? _0097_[8:1] : sum103;
  always @(posedge clk)
    sum104 <= enable_copy84 ? _0099_[9:1] : sum104;
  always @(posedge clk)
    sum105 <= enable_copy84 ? { x39[10], x39[10:2] } - { x37[10], x37[10:2] } : sum105;
  (* keep = "true" *)
  always @(posedge clk)
    delay106 <= enable_copy84 ? x41 : delay106;
  always @(posedge clk)
    sum107 <= enable_copy84 ? _0105_[9:0] : sum107;
  always @(posedge clk)
    sum108 <= enable_copy84 ? { sum101[6], sum101[6], sum101 } + { sum102[7], sum102 } : sum108;
  always @(posedge clk)
    sum109 <= enable_copy84 ? { sum103[7], sum103[7], sum103 } - { sum104[8], sum104 } : sum109;
  (* keep = "true" *)
  always @(posedge clk)
    delay110 <= enable_copy84 ? sum105 : delay110;
  always @(posedge clk)
    sum111 <= enable_copy84 ? _0114_[9:0] : sum111;
  always @(posedge clk)
    sum112 <= enable_copy84 ? { sum109[9], sum109 } - { sum107[9], sum107 } : sum112;
  always @(posedge clk)
    sum113 <= enable_copy84 ? _0118_[10:0] : sum113;
  always @(posedge clk)
    sum114 <= enable_copy84 ? { x50[10], x50[10:6] } - { x52[10], x52[10:6] } : sum114;
  always @(posedge clk)
    sum115 <= enable_copy84 ? _0122_[7:1] : sum115;
  always @(posedge clk)
    sum116 <= enable_copy84 ? _0125_[8:1] : sum116;
  always @(posedge clk)
    sum117 <= enable_copy84 ? _0127_[7:0] : sum117;
  always @(posedge clk)
    sum118 <= enable_copy84 ? _0129_[8:0] : sum118;
  always @(posedge clk)
    sum119 <= enable_copy84 ? _0131_[11:1] : sum119;
  always @(posedge clk)
    sum120 <= enable_copy84 ? { sum114[5], sum114[5], sum114 } - { sum115[6], sum115 } : sum120;
  always @(posedge clk)
    sum121 <= enable_copy84 ? { sum116[7], sum116 } - { sum117[7], sum117 } : sum121;
  always @(posedge clk)
    sum122 <= enable_copy84 ? _0138_[10:0] : sum122;
  always @(posedge clk)
    sum123 <= enable_copy84 ? _0140_[8:0] : sum123;
  (* keep = "true" *)
  always @(posedge clk)
    delay124 <= enable_copy84 ? sum122 : delay124;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy126 <= step;
  always @(posedge clk)
    sum125 <= enable_copy126 ? _0143_[10:0] : sum125;
  always @(posedge clk)
    sum127 <= enable_copy126 ? { x51[10], x51[10:6] } - { x53[10], x53[10:6] } : sum127;
  always @(posedge clk)
    sum128 <= enable_copy126 ? _0148_[7:1] : sum128;
  always @(posedge clk)
    sum129 <= enable_copy126 ? { x51[10], x51[10:4] } - { x50[10], x50[10:4] } : sum129;
  always @(posedge clk)
    sum130 <= enable_copy126 ? _0152_[8:1] : sum130;
  always @(posedge clk)
    sum131 <= enable_copy126 ? _0154_[8:0] : sum131;
  always @(posedge clk)
    sum132 <= enable_copy126 ? { x51[10], x51[10:1] } - { x50[10], x50[10:1] } : sum132;
  always @(posedge clk)
    sum133 <= enable_copy126 ? { sum127[5], sum127[5], sum127 } - { sum128[6], sum128 } : sum133;
  always @(posedge clk)
    sum134 <= enable_copy126 ? { sum129[7], sum129 } - { sum130[7], sum130 } : sum134;
  always @(posedge clk)
    sum135 <= enable_copy126 ? _0163_[10:0] : sum135;
  always @(posedge clk)
    sum136 <= enable_copy126 ? _0165_[8:0] : sum136;
  (* keep = "true" *)
  always @(posedge clk)
    delay137 <= enable_copy126 ? sum135 : delay137;
  always @(posedge clk)
    sum138 <= enable_copy126 ? _0169_[10:0] : sum138;
  always @(posedge clk)
    sum139 <= enable_copy126 ? { x63[10], x63[10:5] } - { x61[10], x61[10], x61[10:6] } : sum139;
  always @(posedge clk)
    sum140 <= enable_copy126 ? _0173_[7:1] : sum140;
  always @(posedge clk)
    sum141 <= enable_copy126 ? _0175_[8:1] : sum141;
  always @(posedge clk)
    sum142 <= enable_copy126 ? { x59[10], x59[10:3] } - { x63[10], x63[10:3] } : sum142;
  always @(posedge clk)
    sum143 <= enable_copy126 ? _0180_[10:1] : sum143;
  always @(posedge clk)
    sum144 <= enable_copy126 ? { sum139[6], sum139 } - { sum140[6], sum140 } : sum144;
  always @(posedge clk)
    sum145 <= enable_copy126 ? _0184_[8:0] : sum145;
  (* keep = "true" *)
  always @(posedge clk)
    delay146 <= enable_copy126 ? sum143 : delay146;
  always @(posedge clk)
    sum147 <= enable_copy126 ? _0187_[9:0] : sum147;
  (* keep = "true" *)
  always @(posedge clk)
    delay148 <= enable_copy126 ? sum145 : delay148;
  always @(posedge clk)
    sum149 <= enable_copy126 ? { delay148[8], delay148[8], delay148 } + { sum147[9], sum147 } : sum149;
  always @(posedge clk)
    sum150 <= enable_copy126 ? { x62[10], x62[10:5] } - { x60[10], x60[10], x60[10:6] } : sum150;
  always @(posedge clk)
    sum151 <= enable_copy126 ? { x58[10], x58[10:5] } - { x61[10], x61[10:5] } : sum151;
  always @(posedge clk)
    sum152 <= enable_copy126 ? { x60[10], x60[10:4] } - { x57[10], x57[10:4] } : sum152;
  always @(posedge clk)
    sum153 <= enable_copy126 ? { x62[10], x62[10:3] } - { x58[10], x58[10:3] } : sum153;
  always @(posedge clk)
    sum154 <= enable_copy126 ? _0202_[9:0] : sum154;
  always @(posedge clk)
    sum155 <= enable_copy126 ? { sum151[6], sum151 } - { sum150[6], sum150 } : sum155;
  always @(posedge clk)
    sum156 <= enable_copy126 ? _0206_[8:0] : sum156;
  (* keep = "true" *)
  always @(posedge clk)
    delay157 <= enable_copy126 ? sum154 : delay157;
  always @(posedge clk)
    sum158 <= enable_copy126 ? _0209_[9:0] : sum158;
  (* keep = "true" *)
  always @(posedge clk)
    delay159 <= enable_copy126 ? sum156 : delay159;
  always @(posedge clk)
    sum160 <= enable_copy126 ? { delay159[8], delay159[8], delay159 } + { sum158[9], sum158 } : sum160;
  always @(posedge clk)
    sum161 <= enable_copy126 ? _0215_[7:1] : sum161;
  always @(posedge clk)
    sum162 <= enable_copy126 ? { x21[10], x21[10:4] } - { x22[10], x22[10:4] } : sum162;
  (* keep = "true" *)
  always @(posedge clk)
    delay163 <= enable_copy126 ? x23 : delay163;
  always @(posedge clk)
    sum164 <= enable_copy126 ? _0220_[8:1] : sum164;
  (* keep = "true" *)
  always @(posedge clk)
    delay165 <= enable_copy126 ? sum162 : delay165;
  always @(posedge clk)
    sum166 <= enable_copy126 ? { delay165[7], delay165 } + { sum164[7], sum164 } : sum166;
  always @(posedge clk)
    sum167 <= enable_copy126 ? _0227_[6:0] : sum167;
  always @(posedge clk)
    sum168 <= enable_copy126 ? _0229_[8:1] : sum168;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy170 <= step;
  (* keep = "true" *)
  always @(posedge clk)
    delay169 <= enable_copy170 ? x22 : delay169;
  always @(posedge clk)
    sum171 <= enable_copy170 ? _0232_[8:1] : sum171;
  (* keep = "true" *)
  always @(posedge clk)
    delay172 <= enable_copy170 ? sum168 : delay172;
  always @(posedge clk)
    sum173 <= enable_copy170 ? { delay172[7], delay172 } + { sum171[7], sum171 } : sum173;
  always @(posedge clk)
    sum174 <= enable_copy170 ? { x37[10], x37[10:5] } - { x33[10], x33[10], x33[10:6] } : sum174;
  always @(posedge clk)
    sum175 <= enable_copy170 ? _0240_[7:1] : sum175;
  always @(posedge clk)
    sum176 <= enable_copy170 ? _0242_[9:1] : sum176;
  (* keep = "true" *)
  always @(posedge clk)
    delay177 <= enable_copy170 ? x35 : delay177;
  always @(posedge clk)
    sum178 <= enable_copy170 ? _0246_[9:0] : sum178;
  always @(posedge clk)
    sum179 <= enable_copy170 ? { sum175[6], sum175[6], sum175[6], sum175 } - { sum176[8], sum176 } : sum179;
  always @(posedge clk)
    sum180 <= enable_copy170 ? { sum179[9], sum179 } - { sum178[9], sum178 } : sum180;
  always @(posedge clk)
    sum181 <= enable_copy170 ? { x36[10], x36[10:5] } - { x32[10], x32[10], x32[10:6] } : sum181;
  always @(posedge clk)
    sum182 <= enable_copy170 ? _0254_[6:0] : sum182;
  always @(posedge clk)
    sum183 <= enable_copy170 ? _0257_[9:1] : sum183;
  (* keep = "true" *)
  always @(posedge clk)
    delay184 <= enable_copy170 ? x34 : delay184;
  always @(posedge clk)
    sum185 <= enable_copy170 ? _0260_[9:0] : sum185;
  always @(posedge clk)
    sum186 <= enable_copy170 ? { sum182[6], sum182[6], sum182[6], sum182 } + { sum183[8], sum183 } : sum186;
  always @(posedge clk)
    sum187 <= enable_copy170 ? { sum185[9], sum185 } - { sum186[9], sum186 } : sum187;
  always @(posedge clk)
    sum188 <= enable_copy170 ? _0266_[6:1] : sum188;
  always @(posedge clk)
    sum189 <= enable_copy170 ? _0269_[6:0] : sum189;
  always @(posedge clk)
    sum190 <= enable_copy170 ? _0271_[8:0] : sum190;
  always @(posedge clk)
    sum191 <= enable_copy170 ? _0273_[11:1] : sum191;
  always @(posedge clk)
    sum192 <= enable_copy170 ? { sum188[5], sum188[5], sum188 } + { sum189[6], sum189 } : sum192;
  always @(posedge clk)
    sum193 <= enable_copy170 ? _0277_[10:0] : sum193;
  always @(posedge clk)
    sum194 <= enable_copy170 ? _0280_[10:0] : sum194;
  always @(posedge clk)
    sum195 <= enable_copy170 ? { x44[10], x44[10:6] } - { x47[10], x47[10:6] } : sum195;
  always @(posedge clk)
    sum196 <= enable_copy170 ? _0284_[7:1] : sum196;
  always @(posedge clk)
    sum197 <= enable_copy170 ? _0286_[9:1] : sum197;
  always @(posedge clk)
    sum198 <= enable_copy170 ? { x45[10], x45[10:1] } - { x44[10], x44[10:1] } : sum198;
  always @(posedge clk)
    sum199 <= enable_copy170 ? { sum195[5], sum195[5], sum195 } - { sum196[6], sum196 } : sum199;
  always @(posedge clk)
    sum200 <= enable_copy170 ? _0293_[10:0] : sum200;
  always @(posedge clk)
    sum201 <= enable_copy170 ? _0295_[10:0] : sum201;
  always @(posedge clk)
    sum202 <= enable_copy170 ? { x56[10], x56[10:6] } - { x59[10], x59[10:6] } : sum202;
  always @(posedge clk)
    sum203 <= enable_copy170 ? { x54[10], x54[10:5] } - { x55[10], x55[10], x55[10:6] } : sum203;
  always @(posedge clk)
    sum204 <= enable_copy170 ? _0302_[7:0] : sum204;
  always @(posedge clk)
    sum205 <= enable_copy170 ? { x54[10], x54[10:1] } - { x56[10], x56[10:1] } : sum205;
  always @(posedge clk)
    sum206 <= enable_copy170 ? _0306_[6:0] : sum206;
  always @(posedge clk)
    sum207 <= enable_copy170 ? _0308_[10:0] : sum207;
  always @(posedge clk)
    sum208 <= enable_copy170 ? _0310_[10:0] : sum208;
  always @(posedge clk)
    sum209 <= enable_copy170 ? _0313_[6:1] : sum209;
  always @(posedge clk)
    sum210 <= enable_copy170 ? _0315_[7:1] : sum210;
  always @(posedge clk)
    sum211 <= enable_copy170 ? _0317_[8:1] : sum211;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy213 <= step;
  always @(posedge clk)
    sum212 <= enable_copy213 ? { x55[10], x55[10:1] } - { x57[10], x57[10:1] } : sum212;
  always @(posedge clk)
    sum214 <= enable_copy213 ? _0321_[6:0] : sum214;
  always @(posedge clk)
    sum215 <= enable_copy213 ? _0324_[10:0] : sum215;
  always @(posedge clk)
    sum216 <= enable_copy213 ? _0326_[10:0] : sum216;
  always @(posedge clk)
    sum217 <= enable_copy213 ? { x66[10], x66[10:5] } - { x71[10], x71[10:5] } : sum217;
  always @(posedge clk)
    sum218 <= enable_copy213 ? _0330_[8:1] : sum218;
  always @(posedge clk)
    sum219 <= enable_copy213 ? _0332_[8:1] : sum219;
  always @(posedge clk)
    sum220 <= enable_copy213 ? _0336_[9:1] : sum220;
  always @(posedge clk)
    sum221 <= enable_copy213 ? { x64[10], x64[10:2] } - { x65[10], x65[10:2] } : sum221;
  always @(posedge clk)
    sum222 <= enable_copy213 ? { x66[10], x66 } + { x67[10], x67 } : sum222;
  always @(posedge clk)
    sum223 <= enable_copy213 ? _0342_[7:0] : sum223;
  always @(posedge clk)
    sum224 <= enable_copy213 ? _0344_[8:0] : sum224;
  always @(posedge clk)
    sum225 <= enable_copy213 ? _0347_[11:0] : sum225;
  always @(posedge clk)
    sum226 <= enable_copy213 ? { sum223[7], sum223[7], sum223 } + { sum224[8], sum224 } : sum226;
  (* keep = "true" *)
  always @(posedge clk)
    delay227 <= enable_copy213 ? sum225 : delay227;
  always @(posedge clk)
    sum228 <= enable_copy213 ? _0352_[11:0] : sum228;
  always @(posedge clk)
    sum229 <= enable_copy213 ? _0354_[7:1] : sum229;
  always @(posedge clk)
    sum230 <= enable_copy213 ? { x69[10], x69[10:4] } - { x68[10], x68[10:4] } : sum230;
  always @(posedge clk)
    sum231 <= enable_copy213 ? { x66[10], x66[10:4] } - { x65[10], x65[10:4] } : sum231;
  always @(posedge clk)
    sum232 <= enable_copy213 ? _0361_[8:0] : sum232;
  always @(posedge clk)
    sum233 <= enable_copy213 ? _0363_[10:1] : sum233;
  always @(posedge clk)
    sum234 <= enable_copy213 ? { x66[10], x66 } - { x67[10], x67 } : sum234;
  always @(posedge clk)
    sum235 <= enable_copy213 ? _0368_[7:0] : sum235;
  always @(posedge clk)
    sum236 <= enable_copy213 ? _0370_[8:0] : sum236;
  always @(posedge clk)
    sum237 <= enable_copy213 ? _0372_[11:0] : sum237;
  always @(posedge clk)
    sum238 <= enable_copy213 ? { sum235[7], sum235[7], sum235 } + { sum236[8], sum236 } : sum238;
  (* keep = "true" *)
  always @(posedge clk)
    delay239 <= enable_copy213 ? sum237 : delay239;
  always @(posedge clk)
    sum240 <= enable_copy213 ? _0377_[11:0] : sum240;
  always @(posedge clk)
    sum241 <= enable_copy213 ? _0380_[7:1] : sum241;
  always @(posedge clk)
    sum242 <= enable_copy213 ? { x74[10], x74[10:5] } - { x78[10], x78[10:5] } : sum242;
  always @(posedge clk)
    sum243 <= enable_copy213 ? _0384_[7:1] : sum243;
  always @(posedge clk)
    sum244 <= enable_copy213 ? _0386_[8:1] : sum244;
  always @(posedge clk)
    sum245 <= enable_copy213 ? _0388_[8:1] : sum245;
  always @(posedge clk)
    sum246 <= enable_copy213 ? _0391_[8:0] : sum246;
  always @(posedge clk)
    sum247 <= enable_copy213 ? _0393_[10:1] : sum247;
  always @(posedge clk)
    sum248 <= enable_copy213 ? _0395_[10:0] : sum248;
  always @(posedge clk)
    sum249 <= enable_copy213 ? { sum241[6], sum241 } + { sum242[6], sum242 } : sum249;
  always @(posedge clk)
    sum250 <= enable_copy213 ? _0399_[7:0] : sum250;
  always @(posedge clk)
    sum251 <= enable_copy213 ? { sum245[7], sum245[7], sum245 } + { sum246[8], sum246 } : sum251;
  always @(posedge clk)
    sum252 <= enable_copy213 ? { sum247[9], sum247[9], sum247 } + { sum248[10], sum248 } : sum252;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy254 <= step;
  always @(posedge clk)
    sum253 <= enable_copy254 ? { sum249[7], sum249 } + { sum250[7], sum250 } : sum253;
  always @(posedge clk)
    sum255 <= enable_copy254 ? _0408_[11:0] : sum255;
  always @(posedge clk)
    sum256 <= enable_copy254 ? _0410_[11:0] : sum256;
  always @(posedge clk)
    sum257 <= enable_copy254 ? _0413_[7:1] : sum257;
  always @(posedge clk)
    sum258 <= enable_copy254 ? { x75[10], x75[10:5] } - { x79[10], x79[10:5] } : sum258;
  always @(posedge clk)
    sum259 <= enable_copy254 ? { x73[10], x73[10:5] } - { x74[10], x74[10:5] } : sum259;
  always @(posedge clk)
    sum260 <= enable_copy254 ? { x77[10], x77[10:4] } - { x78[10], x78[10:4] } : sum260;
  always @(posedge clk)
    sum261 <= enable_copy254 ? _0421_[7:0] : sum261;
  always @(posedge clk)
    sum262 <= enable_copy254 ? _0424_[9:1] : sum262;
  always @(posedge clk)
    sum263 <= enable_copy254 ? { x72[10], x72[10:2] } - { x75[10], x75[10:2] } : sum263;
  always @(posedge clk)
    sum264 <= enable_copy254 ? _0428_[10:0] : sum264;
  always @(posedge clk)
    sum265 <= enable_copy254 ? { sum258[6], sum258 } - { sum257[6], sum257 } : sum265;
  always @(posedge clk)
    sum266 <= enable_copy254 ? _0432_[7:0] : sum266;
  always @(posedge clk)
    sum267 <= enable_copy254 ? { sum261[7], sum261[7], sum261 } - { sum262[8], sum262 } : sum267;
  always @(posedge clk)
    sum268 <= enable_copy254 ? { sum263[9], sum263[9], sum263 } + { sum264[10], sum264 } : sum268;
  always @(posedge clk)
    sum269 <= enable_copy254 ? { sum265[7], sum265 } + { sum266[7], sum266 } : sum269;
  always @(posedge clk)
    sum270 <= enable_copy254 ? _0441_[11:0] : sum270;
  always @(posedge clk)
    sum271 <= enable_copy254 ? _0443_[11:0] : sum271;
  always @(posedge clk)
    y2 <= enable_copy254 ? (_0450_ ? (sum38[11] ? 11'h400 : 11'h3ff) : sum38[10:0]) : y2;
  always @(posedge clk)
    saturated273 <= enable_copy254 ? _0458_ : saturated273;
  always @(posedge clk)
    y3 <= enable_copy254 ? (_0463_ ? (sum54[11] ? 11'h400 : 11'h3ff) : sum54[10:0]) : y3;
  always @(posedge clk)
    saturated275 <= enable_copy254 ? _0471_ : saturated275;
  always @(posedge clk)
    y4 <= enable_copy254 ? (_0476_ ? (sum69[11] ? 11'h400 : 11'h3ff) : sum69[10:0]) : y4;
  always @(posedge clk)
    saturated277 <= enable_copy254 ? _0484_ : saturated277;
  always @(posedge clk)
    y5 <= enable_copy254 ? (_0490_ ? (sum85[11] ? 11'h400 : 11'h3ff) : sum85[10:0]) : y5;
  always @(posedge clk)
    saturated279 <= enable_copy254 ? _0497_ : saturated279;
  always @(posedge clk)
    y20 <= enable_copy254 ? (_0503_ ? (sum228[11] ? 11'h400 : 11'h3ff) : sum228[10:0]) : y20;
  always @(posedge clk)
    saturated281 <= enable_copy254 ? _0510_ : saturated281;
  always @(posedge clk)
    y21 <= enable_copy254 ? (_0516_ ? (sum240[11] ? 11'h400 : 11'h3ff) : sum240[10:0]) : y21;
  always @(posedge clk)
    saturated283 <= enable_copy254 ? _0524_ : saturated283;
  always @(posedge clk)
    y22 <= enable_copy254 ? (_0529_ ? (sum256[11] ? 11'h400 : 11'h3ff) : sum256[10:0]) : y22;
  always @(posedge clk)
    saturated285 <= enable_copy254 ? _0537_ : saturated285;
  always @(posedge clk)
    y23 <= enable_copy254 ? (_0542_ ? (sum271[11] ? 11'h400 : 11'h3ff) : sum271[10:0]) : y23;
  always @(posedge clk)
    saturated287 <= enable_copy254 ? _0550_ : saturated287;
  (* keep = "true" *)
  always @(posedge clk)
    y0 <= enable_copy254 ? sum12 : y0;
  (* keep = "true" *)
  always @(posedge clk)
    y1 <= enable_copy254 ? sum23 : y1;
  (* keep = "true" *)
  always @(posedge clk)
    y6 <= enable_copy254 ? sum99 : y6;
  (* keep = "true" *)
  always @(posedge clk)
    y7 <= enable_copy254 ? sum113 : y7;
  (* keep = "true" *)
  always @(posedge clk)
    y8 <= enable_copy254 ? sum125 : y8;
  (* keep = "true" *)
  always @(posedge clk)
    y9 <= enable_copy254 ? sum138 : y9;
  (* keep = "true" *)
  always @(posedge clk)
    y10 <= enable_copy254 ? sum149 : y10;
  (* keep = "true" *)
  always @(posedge clk)
    y11 <= enable_copy254 ? sum160 : y11;
  (* keep = "true" *)
  always @(posedge clk)
    delay296 <= enable_copy254 ? sum166 : delay296;
  (* keep = "true" *)
  always @(posedge clk)
    y12 <= enable_copy254 ? delay296 : y12;
  (* keep = "true" *)
  always @(posedge clk)
    delay298 <= enable_copy254 ? sum173 : delay298;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy300 <= step;
  (* keep = "true" *)
  always @(posedge clk)
    y13 <= enable_copy300 ? delay298 : y13;
  (* keep = "true" *)
  always @(posedge clk)
    delay301 <= enable_copy300 ? sum180 : delay301;
  (* keep = "true" *)
  always @(posedge clk)
    y14 <= enable_copy300 ? delay301 : y14;
  (* keep = "true" *)
  always @(posedge clk)
    delay303 <= enable_copy300 ? sum187 : delay303;
  (* keep = "true" *)
  always @(posedge clk)
    y15 <= enable_copy300 ? delay303 : y15;
  (* keep = "true" *)
  always @(posedge clk)
    delay305 <= enable_copy300 ? sum194 : delay305;
  (* keep = "true" *)
  always @(posedge clk)
    y16 <= enable_copy300 ? delay305 : y16;
  (* keep = "true" *)
  always @(posedge clk)
    delay307 <= enable_copy300 ? sum201 : delay307;
  (* keep = "true" *)
  always @(posedge clk)
    y17 <= enable_copy300 ? delay307 : y17;
  (* keep = "true" *)
  always @(posedge clk)
    delay309 <= enable_copy300 ? sum208 : delay309;
  (* keep = "true" *)
  always @(posedge clk)
    y18 <= enable_copy300 ? delay309 : y18;
  (* keep = "true" *)
  always @(posedge clk)
    delay311 <= enable_copy300 ? sum216 : delay311;
  (* keep = "true" *)
  always @(posedge clk)
    y19 <= enable_copy300 ? delay311 : y19;
  always @(posedge clk)
    any313 <= enable_copy300 ? _0580_ : any313;
  (* keep = "true" *)
  always @(posedge clk)
    delay314 <= enable_copy300 ? saturated285 : delay314;
  (* keep = "true" *)
  always @(posedge clk)
    delay315 <= enable_copy300 ? saturated287 : delay315;
  always @(posedge clk)
    saturated <= enable_copy300 ? _0584_ : saturated;
  assign _0000_ = { x5[10], x5[10:5] } - { x7[10], x7[10], x7[10:6] };
  assign _0222_ = { x8[10], x8[10:4] } - { x1[10], x1[10], x1[10:5] };
  assign _0593_ = { x4[10], x4[10:1], 1'h1 } + { x0[10], x0[10], x0[10], x0[10:2] };
  assign _0001_ = { sum1[5], sum1[5], sum1[5], sum1[5], sum1[5], sum1 } + { delay6[10], delay6[10:1] };
  assign _0023_ = { sum3[6], sum3[6], sum3[6], sum3 } + { sum4[8], sum4 };
  assign _0056_ = { delay9[9], delay9 } + { sum8[8], sum8[8], sum8 };
  assign _0112_ = { x4[10], x4[10:5] } - { x6[10], x6[10], x6[10:6] };
  assign _0134_ = { x9[10], x9[10:4], 1'h1 } + { x0[10], x0[10], x0[10:4] };
  assign _0178_ = { x5[10], x5[10:1], 1'h1 } + { x1[10], x1[10], x1[10], x1[10:2] };
  assign _0211_ = { sum13[5], sum13[5], sum13[5], sum13[5], sum13[5], sum13 } - { delay17[10], delay17[10:1] };
  assign _0234_ = { sum14[6], sum14[6], sum14[6], sum14 } + { sum15[8], sum15 };
  assign _0267_ = { delay20[9], delay20 } + { sum19[8], sum19[8], sum19 };
  assign _0322_ = { x16[10], x16[10:5], 1'h1 } + { x14[10], x14[10], x14[10:5] };
  assign _0345_ = { x19[10], x19[10:4], 1'h1 } + { x17[10], x17[10], x17[10:4] };
  assign _0367_ = { x14[10], x14[10:4], 1'h1 } + { x15[10], x15[10:3] };
  assign _0389_ = { x17[10], x17[10:3] } - { x11[10], x11[10], x11[10:4] };
  assign _0411_ = { x16[10], x16[10:2], 1'h1 } + { x13[10], x13[10], x13[10:2] };
  assign _0456_ = { x14[10], x14 } - { x13[10], x13[10], x13[10:1] };
  assign _0489_ = { delay31[10], delay31 } - { sum24[6], sum24[6], sum24[6], sum24[6], sum24[6], sum24 };
  assign _0578_ = { sum33[8], sum33[8], sum33 } + { sum34[9], sum34 };
  assign _0587_ = { sum32[10], sum32[10], sum32 } + { sum35[11], sum35 };
  assign _0589_ = { sum36[9], sum36[9], sum36[9], sum36 } + { sum37[11], sum37 };
  assign _0591_ = { x17[10], x17[10:5], 1'h1 } + { x15[10], x15[10], x15[10:5] };
  assign _0594_ = { x18[10], x18[10:4], 1'h1 } + { x16[10], x16[10], x16[10:4] };
  assign _0598_ = { x16[10], x16[10:3] } - { x10[10], x10[10], x10[10:4] };
  assign _0600_ = { x17[10], x17[10:2] } - { x12[10], x12[10], x12[10:3] };
  assign _0602_ = { x14[10], x14[10:2], 1'h1 } + { x13[10], x13[10:1] };
  assign _0605_ = { x15[10], x15 } + { x12[10], x12[10], x12[10:1] };
  assign _0608_ = { delay47[10], delay47 } + { sum39[6], sum39[6], sum39[6], sum39[6], sum39[6], sum39 };
  assign _0617_ = { sum49[8], sum49[8], sum49 } + { sum50[9], sum50 };
  assign _0619_ = { sum51[11], sum51 } - { sum48[10], sum48[10], sum48 };
  assign _0621_ = { sum52[9], sum52[9], sum52[9], sum52 } + { sum53[11], sum53 };
  assign _0623_ = { x29[10], x29[10:5], 1'h1 } + { x27[10], x27[10], x27[10:5] };
  assign _0003_ = { x30[10], x30[10:4], 1'h1 } + { x22[10], x22[10], x22[10:4] };
  assign _0005_ = { x28[10], x28[10:4], 1'h1 } + { x27[10], x27[10:3] };
  assign _0009_ = { x29[10], x29[10:2] } - { x24[10], x24[10], x24[10:3] };
  assign _0011_ = { x26[10], x26, 1'h0 } - { x25[10], x25[10], x25[10], x25[10:1] };
  assign _0015_ = { delay62[10], delay62 } - { sum55[5], sum55[5], sum55[5], sum55[5], sum55[5], sum55[5], sum55 };
  assign _0019_ = { sum59[8], sum59 } - { sum58[7], sum58[7], sum58 };
  assign _0021_ = { sum60[8], sum60[8], sum60[8], sum60 } + { sum61[10], sum61 };
  assign _0028_ = { sum67[9], sum67[9], sum67[9], sum67 } + { sum68[11], sum68 };
  assign _0030_ = { x28[10], x28[10:5], 1'h1 } + { x26[10], x26[10], x26[10:5] };
  assign _0032_ = { x27[10], x27[10:5], 1'h1 } + { x24[10], x24[10:4] };
  assign _0035_ = { x31[10], x31[10:4], 1'h1 } + { x23[10], x23[10], x23[10:4] };
  assign _0039_ = { x28[10], x28[10:3], 1'h1 } + { x27[10], x27[10:2] };
  assign _0041_ = { x28[10], x28[10:2], 1'h1 } + { x25[10], x25[10], x25[10:2] };
  assign _0043_ = { x27[10], x27, 1'h1 } + { x24[10], x24[10], x24[10], x24[10:1] };
  assign _0047_ = { sum70[5], sum70[5], sum70[5], sum70[5], sum70[5], sum70[5], sum70 } - { delay77[10], delay77 };
  assign _0051_ = { sum73[7], sum73[7], sum73 } - { sum74[8], sum74 };
  assign _0053_ = { sum76[10], sum76 } - { sum75[8], sum75[8], sum75[8], sum75 };
  assign _0060_ = { sum82[9], sum82[9], sum82[9], sum82 } + { sum83[11], sum83 };
  assign _0064_ = { x43[10], x43[10:4], 1'h1 } + { x37[10], x37[10], x37[10:4] };
  assign _0066_ = { x40[10], x40[10:4], 1'h1 } + { x41[10], x41[10:3] };
  assign _0069_ = { x38[10], x38[10:3], 1'h1 } + { x36[10], x36[10], x36[10:3] };
  assign _0071_ = { x39[10], x39[10:3], 1'h1 } + { x37[10], x37[10:2] };
  assign _0076_ = { sum86[6], sum86[6], sum86[6], sum86[6], sum86 } - { delay92[10], delay92[10:1] };
  assign _0084_ = { delay96[9], delay96 } - { sum94[8], sum94[8], sum94 };
  assign _0088_ = { sum97[9], sum97[9], sum97 } + { sum98[10], sum98 };
  assign _0091_ = { x39[10], x39[10:5], 1'h1 } + { x38[10], x38[10:4] };
  assign _0093_ = { x42[10], x42[10:4], 1'h1 } + { x36[10], x36[10], x36[10:4] };
  assign _0097_ = { x39[10], x39[10:3], 1'h1 } + { x37[10], x37[10], x37[10:3] };
  assign _0099_ = { x38[10], x38[10:3], 1'h1 } + { x36[10], x36[10:2] };
  assign _0105_ = { sum100[6], sum100[6], sum100[6], sum100[6], sum100 } + { delay106[10], delay106[10:1] };
  assign _0114_ = { delay110[9], delay110 } + { sum108[8], sum108[8], sum108 };
  assign _0118_ = { sum111[9], sum111[9], sum111 } + { sum112[10], sum112 };
  assign _0122_ = { x52[10], x52[10:4], 1'h1 } + { x46[10], x46[10], x46[10:4] };
  assign _0125_ = { x50[10], x50[10:4], 1'h1 } + { x51[10], x51[10:3] };
  assign _0127_ = { x48[10], x48[10:3] } - { x49[10], x49[10], x49[10:4] };
  assign _0129_ = { x49[10], x49[10:2] } - { x47[10], x47[10], x47[10:3] };
  assign _0131_ = { x50[10], x50[10:1], 1'h1 } + { x51[10], x51 };
  assign _0138_ = { sum118[8], sum118[8], sum118[8], sum118 } + { sum119[10], sum119 };
  assign _0140_ = { sum120[7], sum120[7], sum120 } + { sum121[8], sum121 };
  assign _0143_ = { delay124[10], delay124 } + { sum123[8], sum123[8], sum123[8], sum123 };
  assign _0148_ = { x53[10], x53[10:4], 1'h1 } + { x47[10], x47[10], x47[10:4] };
  assign _0152_ = { x49[10], x49[10:3], 1'h1 } + { x48[10], x48[10], x48[10:3] };
  assign _0154_ = { x48[10], x48[10:2] } - { x46[10], x46[10], x46[10:3] };
  assign _0163_ = { sum132[10], sum132 } - { sum131[8], sum131[8], sum131[8], sum131 };
  assign _0165_ = { sum133[7], sum133[7], sum133 } + { sum134[8], sum134 };
  assign _0169_ = { delay137[10], delay137 } + { sum136[8], sum136[8], sum136[8], sum136 };
  assign _0173_ = { x60[10], x60[10:5], 1'h1 } + { x59[10], x59[10:4] };
  assign _0175_ = { x61[10], x61[10:4], 1'h1 } + { x56[10], x56[10:3] };
  assign _0180_ = { x61[10], x61[10:1], 1'h1 } + { x60[10], x60[10], x60[10:1] };
  assign _0184_ = { sum142[8], sum142 } - { sum141[7], sum141[7], sum141 };
  assign _0187_ = { delay146[9], delay146 } + { sum144[7], sum144[7], sum144[7], sum144 };
  assign _0202_ = { x60[10], x60[10:1] } - { x61[10], x61[10], x61[10:2] };
  assign _0206_ = { sum152[7], sum152[7], sum152 } + { sum153[8], sum153 };
  assign _0209_ = { sum155[7], sum155[7], sum155[7], sum155 } - { delay157[9], delay157 };
  assign _0215_ = { x25[10], x25[10:4], 1'h1 } + { x20[10], x20[10], x20[10:4] };
  assign _0220_ = { sum161[6], sum161[6], sum161, 1'h0 } - { delay163[10], delay163[10:2] };
  assign _0227_ = { x24[10], x24[10:4] } - { x21[10], x21[10], x21[10:5] };
  assign _0229_ = { x23[10], x23[10:4], 1'h1 } + { x20[10], x20[10:3] };
  assign _0232_ = { sum167[6], sum167[6], sum167, 1'h0 } - { delay169[10], delay169[10:2] };
  assign _0240_ = { x35[10], x35[10:4], 1'h1 } + { x32[10], x32[10], x32[10:4] };
  assign _0242_ = { x34[10], x34[10:2], 1'h1 } + { x36[10], x36[10], x36[10:2] };
  assign _0246_ = { sum174[6], sum174[6], sum174[6], sum174[6], sum174 } + { delay177[10], delay177[10:1] };
  assign _0254_ = { x34[10], x34[10:4] } - { x33[10], x33[10], x33[10:5] };
  assign _0257_ = { x35[10], x35[10:2], 1'h1 } + { x37[10], x37[10], x37[10:2] };
  assign _0260_ = { sum181[6], sum181[6], sum181[6], sum181[6], sum181 } + { delay184[10], delay184[10:1] };
  assign _0266_ = { x46[10], x46[10:6], 1'h1 } + { x45[10], x45[10:5] };
  assign _0269_ = { x46[10], x46[10:4] } - { x47[10], x47[10], x47[10:5] };
  assign _0271_ = { x47[10], x47[10:2] } - { x44[10], x44[10], x44[10], x44[10:4] };
  assign _0273_ = { x44[10], x44[10:1], 1'h1 } + { x45[10], x45 };
  assign _0277_ = { sum190[8], sum190[8], sum190[8], sum190 } + { sum191[10], sum191 };
  assign _0280_ = { sum193[10], sum193 } - { sum192[7], sum192[7], sum192[7], sum192[7], sum192 };
  assign _0284_ = { x47[10], x47[10:4], 1'h1 } + { x46[10], x46[10], x46[10:4] };
  assign _0286_ = { x46[10], x46[10:2], 1'h1 } + { x45[10], x45[10], x45[10], x45[10:3] };
  assign _0293_ = { sum198[10], sum198 } - { sum197[8], sum197[8], sum197[8], sum197 };
  assign _0295_ = { sum199[7], sum199[7], sum199[7], sum199[7], sum199 } + { sum200[10], sum200 };
  assign _0302_ = { x56[10], x56[10:3] } - { x55[10], x55[10], x55[10:4] };
  assign clipped272 = y2;
  assign clipped274 = y3;
  assign clipped276 = y4;
  assign clipped278 = y5;
  assign clipped280 = y20;
  assign clipped282 = y21;
  assign clipped284 = y22;
  assign clipped286 = y23;
  assign delay288 = y0;
  assign delay289 = y1;
  assign delay290 = y6;
  assign delay291 = y7;
  assign delay292 = y8;
  assign delay293 = y9;
  assign delay294 = y10;
  assign delay295 = y11;
  assign delay297 = y12;
  assign delay299 = y13;
  assign delay302 = y14;
  assign delay304 = y15;
  assign delay306 = y16;
  assign delay308 = y17;
  assign delay310 = y18;
  assign delay312 = y19;
  assign any316 = saturated;
endmodule
/* verilator lint_on WIDTH */
/* verilator lint_on CMPCONST */
/* verilator lint_on UNSIGNED */
/* verilator lint_on UNOPTFLAT */
