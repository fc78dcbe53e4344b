// fiberdpd: predistorter for the Kerr nonlinearity of a fibre link. Generated; do not edit.
// Made by fiberdpd 0.1.0 with the design.toml beside this folder:  fiberdpd build design.toml -o DIR
//
// Link     2 spans, 160 km, beta2 -20.47 ps^2/km, 0% precompensation, DP-QPSK at 32 GBd
// Scheme   unitary, order 2, 1 runs, loadable values, table hash 0x0AC951A1
// Launch   1.91 dBm at a gain of 1, both polarisations, after predistortion
// Latency  36 clocks with no stall; lanes: 1
//
// Ports, all on the rising edge of aclk; aresetn is synchronous and active low
//   input            aclk
//   input            aresetn
//   input  [15:0]    s_axis_tdata
//   input            s_axis_tvalid
//   input            s_axis_tlast
//   output           s_axis_tready
//   output [39:0]    m_axis_tdata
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
//   In:  16 bits a lane, 4 a component: odd integers from -1 to 1. An all-zero lane is silence.
//   Out: 40 bits a lane, 10 a component, on the input's scale times 2^8; spare top bits are 0.
// The pipeline moves with the input, and tlast flushes it.
// After tlast, s_axis_tready is low for 5 clocks so that frames do not meet.
// m_axis_tuser marks the first beat after a write to CONTROL or GAIN, or after a swap.
// After a reset s_axis_tready stays low for 40 clocks while the core flushes.

/* verilator lint_off WIDTH */
/* verilator lint_off CMPCONST */
/* verilator lint_off UNSIGNED */
/* verilator lint_off UNOPTFLAT */
module fiberdpd(aresetn, s_axis_tdata, s_axis_tvalid, s_axis_tlast, m_axis_tready, s_axil_awaddr, s_axil_awvalid, s_axil_wdata, s_axil_wstrb, s_axil_wvalid, s_axil_bready, s_axil_araddr, s_axil_arvalid, s_axil_rready, s_axis_tready, m_axis_tdata, m_axis_tvalid, m_axis_tlast, m_axis_tuser, s_axil_awready, s_axil_wready
, s_axil_bresp, s_axil_bvalid, s_axil_arready, s_axil_rdata, s_axil_rresp, s_axil_rvalid, aclk);
  input aresetn;
  wire aresetn;
  input [15:0] s_axis_tdata;
  wire [15:0] s_axis_tdata;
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
  output [39:0] m_axis_tdata;
  wire [39:0] m_axis_tdata;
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
  wire _0_;
  wire _1_;
  wire _2_;
  wire _3_;
  wire [41:0] _4_;
  wire [4:0] a_lane0_d13;
  wire [4:0] a_lane0_d29;
  wire [8:0] araddr;
  wire arready;
  wire arvalid;
  wire [8:0] awaddr;
  wire awready;
  wire awvalid;
  wire bready;
  wire [1:0] bresp;
  wire bvalid;
  wire changed;
  wire \changed$52 ;
  wire clearing;
  wire \clearing$50 ;
  wire clk;
  wire correction_count_lane0;
  wire correction_flag_lane0;
  wire correction_saturated_lane0;
  wire correction_saturated_lane0_d4;
  wire [5:0] correction_xi_lane0;
  wire [5:0] correction_xq_lane0;
  wire [5:0] correction_yi_lane0;
  wire [5:0] correction_yq_lane0;
  wire [4:0] data;
  wire [9:0] e0_0_2_lane0;
  wire [9:0] e0_0_3_lane0;
  wire [4:0] first_xi_lane0;
  wire [4:0] first_xq_lane0;
  wire [4:0] first_yi_lane0;
  wire [4:0] first_yq_lane0;
  wire [11:0] gain;
  wire [11:0] gain_lane0_d14;
  wire [11:0] gain_lane0_d27;
  wire h0_0_saturated_lane0;
  wire h0_0_saturated_lane0_d19;
  wire [2:0] h0_0_xy_im_lane0;
  wire [3:0] h0_0_xy_minus_lane0;
  wire [3:0] h0_0_xy_plus_lane0;
  wire [7:0] h0_0_xy_plus_lane0_d7;
  wire [2:0] h0_0_xy_re_lane0;
  wire [5:0] h0_0_xy_re_lane0_d8;
  wire inner0_saturated_lane0;
  wire inner0_saturated_lane0_d12;
  wire [1:0] inner0_xi_lane0;
  wire [1:0] inner0_xq_lane0;
  wire [1:0] inner0_yi_lane0;
  wire [1:0] inner0_yq_lane0;
  wire inner_count_lane0;
  wire inner_flag_lane0;
  wire [39:0] m_data;
  wire m_last;
  wire m_ready;
  wire m_user;
  wire m_valid;
  wire moving;
  wire operator_count_lane0;
  wire operator_flag_lane0;
  wire [9:0] output_xi_lane0;
  wire signed [9:0] output_xi_word0;
  wire [9:0] output_xq_lane0;
  wire signed [9:0] output_xq_word0;
  wire [9:0] output_yi_lane0;
  wire signed [9:0] output_yi_word0;
  wire [9:0] output_yq_lane0;
  wire signed [9:0] output_yq_word0;
  wire [1:0] q0_4_lane0;
  wire [3:0] q0_4_sum_lane0;
  wire [3:0] q0_4_sum_lane0_d7;
  wire [1:0] q0_5_lane0;
  wire [3:0] q0_5_sum_lane0;
  wire [3:0] q0_5_sum_lane0_d7;
  wire [31:0] rdata;
  wire [39:0] result;
  wire [2:0] result_tags;
  wire result_taken;
  wire rready;
  wire [1:0] rresp;
  wire rst;
  wire rvalid;
  wire [4:0] s_data;
  wire s_last;
  wire s_ready;
  wire s_valid;
  wire [7:0] saturations__0;
  wire [7:0] saturations__1;
  wire [7:0] saturations__2;
  wire [7:0] saturations__3;
  wire step;
  wire \step$48 ;
  wire swap;
  wire swap_lane0_d6;
  wire swap_now;
  wire [2:0] tags;
  wire [2:0] tags_lane0_d32;
  wire [4:0] triplets0_xi_lane0;
  wire [19:0] triplets0_xi_lane0_d10;
  wire [4:0] triplets0_xq_lane0;
  wire [4:0] triplets0_yi_lane0;
  wire [4:0] triplets0_yq_lane0;
  wire [6:0] value2;
  wire [31:0] wdata;
  wire wready;
  wire [3:0] wstrb;
  wire wvalid;
  assign swap_now = swap_lane0_d6 & moving;
  assign rst = ~ aresetn;
  assign _0_ = result_taken ? operator_count_lane0 : 1'h0;
  assign _1_ = result_taken ? inner_count_lane0 : 1'h0;
  assign _2_ = result_taken ? correction_count_lane0 : 1'h0;
  fiberdpd_line1 a_lane0_line (
    .clk(aclk),
    .d(data),
    .q13(a_lane0_d13),
    .q29(a_lane0_d29),
    .step(step)
  );
  fiberdpd_line8 correction_saturated_lane0_line (
    .clk(aclk),
    .d(correction_saturated_lane0),
    .q4(correction_saturated_lane0_d4),
    .step(step)
  );
  fiberdpd_line3 gain_lane0_line (
    .clk(aclk),
    .d(gain),
    .q14(gain_lane0_d14),
    .q27(gain_lane0_d27),
    .step(step)
  );
  fiberdpd_line6 h0_0_saturated_lane0_line (
    .clk(aclk),
    .d(h0_0_saturated_lane0),
    .q19(h0_0_saturated_lane0_d19),
    .step(step)
  );
  fiberdpd_line5 h0_0_xy_plus_lane0_line (
    .clk(aclk),
    .d({ h0_0_xy_minus_lane0, h0_0_xy_plus_lane0 }),
    .q7(h0_0_xy_plus_lane0_d7),
    .step(step)
  );
  fiberdpd_line4 h0_0_xy_re_lane0_line (
    .clk(aclk),
    .d({ h0_0_xy_im_lane0, h0_0_xy_re_lane0 }),
    .q8(h0_0_xy_re_lane0_d8),
    .step(step)
  );
  fiberdpd_line7 inner0_saturated_lane0_line (
    .clk(aclk),
    .d(inner0_saturated_lane0),
    .q12(inner0_saturated_lane0_d12),
    .step(step)
  );
  fiberdpd_line0 q0_4_sum_lane0_line (
    .clk(aclk),
    .d(q0_4_sum_lane0),
    .q7(q0_4_sum_lane0_d7),
    .step(step)
  );
  fiberdpd_line0 q0_5_sum_lane0_line (
    .clk(aclk),
    .d(q0_5_sum_lane0),
    .q7(q0_5_sum_lane0_d7),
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
    .gain(gain),
    .\port$2$0 (_0_),
    .\port$3$0 (_1_),
    .\port$4$0 (_2_),
    .\port$5$0 (1'h0),
    .rdata(s_axil_rdata),
    .rready(s_axil_rready),
    .rresp(s_axil_rresp),
    .rst(rst),
    .rvalid(s_axil_rvalid),
    .step(step),
    .swap(swap),
    .swap_now(swap_now),
    .value2(value2),
    .wdata(s_axil_wdata),
    .wstrb(s_axil_wstrb),
    .wvalid(s_axil_wvalid)
  );
  fiberdpd_shell shell (
    .changed(changed),
    .clearing(clearing),
    .clk(aclk),
    .data(data),
    .m_valid(m_axis_tvalid),
    .moving(moving),
    .\port$0$13 (s_axis_tdata[9]),
    .\port$0$17 (s_axis_tdata[13]),
    .\port$0$4 (s_axis_tdata[1:0]),
    .\port$0$9 (s_axis_tdata[5]),
    .\port$279$0 (output_xi_word0),
    .\port$279$10 (output_xq_word0),
    .\port$279$20 (output_yi_word0),
    .\port$279$30 (output_yq_word0),
    .r_data(_4_),
    .r_en(m_axis_tready),
    .result_tags(result_tags),
    .result_taken(result_taken),
    .rst(rst),
    .s_last(s_axis_tlast),
    .s_ready(s_axis_tready),
    .s_valid(s_axis_tvalid),
    .step(step),
    .tags(tags)
  );
  fiberdpd_line10 swap_lane0_line (
    .clk(aclk),
    .d(swap),
    .q6(swap_lane0_d6),
    .step(step)
  );
  fiberdpd_line9 tags_lane0_line (
    .clk(aclk),
    .d(tags),
    .q32(result_tags),
    .step(step)
  );
  fiberdpd_line2 triplets0_xi_lane0_line (
    .clk(aclk),
    .d({ triplets0_yq_lane0, triplets0_yi_lane0, triplets0_xq_lane0, triplets0_xi_lane0 }),
    .q10(triplets0_xi_lane0_d10),
    .step(step)
  );
  fiberdpd_correction_count u_correction_count (
    .clk(aclk),
    .correction_count(correction_count_lane0),
    .correction_flag(correction_flag_lane0),
    .step(step)
  );
  fiberdpd_correction_flag u_correction_flag_lane0 (
    .clk(aclk),
    .correction_flag(correction_flag_lane0),
    .correction_saturated(correction_saturated_lane0_d4),
    .step(step)
  );
  fiberdpd_correction u_correction_lane0 (
    .clk(aclk),
    .correction_saturated(correction_saturated_lane0),
    .correction_xi(correction_xi_lane0),
    .correction_xq(correction_xq_lane0),
    .correction_yi(correction_yi_lane0),
    .correction_yq(correction_yq_lane0),
    .first_xi_t5(first_xi_lane0),
    .first_xq_t5(first_xq_lane0),
    .first_yi_t5(first_yi_lane0),
    .first_yq_t5(first_yq_lane0),
    .h0_0_xy_im_t1(h0_0_xy_re_lane0_d8[5:3]),
    .h0_0_xy_minus_t1(h0_0_xy_plus_lane0_d7[7:4]),
    .h0_0_xy_plus_t1(h0_0_xy_plus_lane0_d7[3:0]),
    .h0_0_xy_re_t1(h0_0_xy_re_lane0_d8[2:0]),
    .inner0_xi(inner0_xi_lane0),
    .inner0_xq(inner0_xq_lane0),
    .inner0_yi(inner0_yi_lane0),
    .inner0_yq(inner0_yq_lane0),
    .step(step)
  );
  fiberdpd_first u_first_lane0 (
    .clk(aclk),
    .first_xi(first_xi_lane0),
    .first_xq(first_xq_lane0),
    .first_yi(first_yi_lane0),
    .first_yq(first_yq_lane0),
    .step(step),
    .triplets0_xi(triplets0_xi_lane0_d10[4:0]),
    .triplets0_xq(triplets0_xi_lane0_d10[9:5]),
    .triplets0_yi(triplets0_xi_lane0_d10[14:10]),
    .triplets0_yq(triplets0_xi_lane0_d10[19:15])
  );
  fiberdpd_inner0 u_inner0_lane0 (
    .clk(aclk),
    .gain(gain_lane0_d14),
    .inner0_saturated(inner0_saturated_lane0),
    .inner0_xi(inner0_xi_lane0),
    .inner0_xq(inner0_xq_lane0),
    .inner0_yi(inner0_yi_lane0),
    .inner0_yq(inner0_yq_lane0),
    .step(step),
    .triplets0_xi(triplets0_xi_lane0),
    .triplets0_xq(triplets0_xq_lane0),
    .triplets0_yi(triplets0_yi_lane0),
    .triplets0_yq(triplets0_yq_lane0)
  );
  fiberdpd_inner_count u_inner_count (
    .clk(aclk),
    .inner_count(inner_count_lane0),
    .inner_flag(inner_flag_lane0),
    .step(step)
  );
  fiberdpd_inner_flag u_inner_flag_lane0 (
    .clk(aclk),
    .inner0_saturated(inner0_saturated_lane0_d12),
    .inner_flag(inner_flag_lane0),
    .step(step)
  );
  fiberdpd_matrix0_0 u_matrix0_0_lane0 (
    .clk(aclk),
    .e0_0_2(e0_0_2_lane0),
    .e0_0_3(e0_0_3_lane0),
    .h0_0_saturated(h0_0_saturated_lane0),
    .h0_0_xy_im(h0_0_xy_im_lane0),
    .h0_0_xy_minus(h0_0_xy_minus_lane0),
    .h0_0_xy_plus(h0_0_xy_plus_lane0),
    .h0_0_xy_re(h0_0_xy_re_lane0),
    .step(step)
  );
  fiberdpd_operator_count u_operator_count (
    .clk(aclk),
    .operator_count(operator_count_lane0),
    .operator_flag(operator_flag_lane0),
    .step(step)
  );
  fiberdpd_operator_flag u_operator_flag_lane0 (
    .clk(aclk),
    .h0_0_saturated(h0_0_saturated_lane0_d19),
    .operator_flag(operator_flag_lane0),
    .step(step)
  );
  fiberdpd_output u_output_lane0 (
    .a_t2(a_lane0_d29),
    .clk(aclk),
    .correction_xi(correction_xi_lane0),
    .correction_xq(correction_xq_lane0),
    .correction_yi(correction_yi_lane0),
    .correction_yq(correction_yq_lane0),
    .gain(gain_lane0_d27),
    .output_xi(output_xi_word0),
    .output_xq(output_xq_word0),
    .output_yi(output_yi_word0),
    .output_yq(output_yq_word0),
    .step(step)
  );
  fiberdpd_pairs0 u_pairs0_lane0 (
    .a(data),
    .clk(aclk),
    .q0_4(q0_4_lane0),
    .q0_5(q0_5_lane0),
    .step(step)
  );
  fiberdpd_integrator0 u_q0_4_sum (
    .clear(clearing),
    .clk(aclk),
    .d0(q0_4_lane0),
    .q0(q0_4_sum_lane0),
    .step(step)
  );
  fiberdpd_integrator0 u_q0_5_sum (
    .clear(clearing),
    .clk(aclk),
    .d0(q0_5_lane0),
    .q0(q0_5_sum_lane0),
    .step(step)
  );
  fiberdpd_runs u_runs_lane0 (
    .clk(aclk),
    .e0_0_2(e0_0_2_lane0),
    .e0_0_3(e0_0_3_lane0),
    .q0_4_sum_m4(q0_4_sum_lane0_d7),
    .q0_4_sum_p3(q0_4_sum_lane0),
    .q0_5_sum_m4(q0_5_sum_lane0_d7),
    .q0_5_sum_p3(q0_5_sum_lane0),
    .step(step),
    .value2_t1(value2)
  );
  fiberdpd_triplets0 u_triplets0_lane0 (
    .a(a_lane0_d13),
    .clk(aclk),
    .h0_0_xy_minus(h0_0_xy_minus_lane0),
    .h0_0_xy_plus(h0_0_xy_plus_lane0),
    .step(step),
    .triplets0_xi(triplets0_xi_lane0),
    .triplets0_xq(triplets0_xq_lane0),
    .triplets0_yi(triplets0_yi_lane0),
    .triplets0_yq(triplets0_yq_lane0)
  );
  assign clk = aclk;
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
  assign \step$48  = step;
  assign \clearing$50  = clearing;
  assign \changed$52  = changed;
  assign s_data = { s_axis_tdata[13], s_axis_tdata[9], s_axis_tdata[5], s_axis_tdata[1:0] };
  assign s_valid = s_axis_tvalid;
  assign s_last = s_axis_tlast;
  assign s_ready = s_axis_tready;
  assign m_valid = m_axis_tvalid;
  assign m_last = _4_[40];
  assign m_user = _4_[41];
  assign m_ready = m_axis_tready;
  assign m_data = _4_[39:0];
  assign output_xi_lane0 = output_xi_word0;
  assign output_xq_lane0 = output_xq_word0;
  assign output_yi_lane0 = output_yi_word0;
  assign output_yq_lane0 = output_yq_word0;
  assign result = { output_yq_word0, output_yi_word0, output_xq_word0, output_xi_word0 };
  assign tags_lane0_d32 = result_tags;
  assign saturations__0 = { 7'h00, _0_ };
  assign saturations__1 = { 7'h00, _1_ };
  assign saturations__2 = { 7'h00, _2_ };
  assign saturations__3 = { 7'h00, _3_ };
  assign m_axis_tdata = _4_[39:0];
  assign m_axis_tlast = _4_[40];
  assign m_axis_tuser = _4_[41];
  assign s_axil_wready = s_axil_awready;
  assign _3_ = 1'h0;
endmodule

module fiberdpd_correction(step, inner0_yi, inner0_yq, h0_0_xy_re_t1, h0_0_xy_im_t1, h0_0_xy_plus_t1, inner0_xi, inner0_xq, h0_0_xy_minus_t1, first_xi_t5, first_xq_t5, first_yi_t5, first_yq_t5, correction_saturated, correction_xi, correction_xq, correction_yi, correction_yq, clk);
  input step;
  wire step;
  input signed [1:0] inner0_yi;
  wire signed [1:0] inner0_yi;
  input signed [1:0] inner0_yq;
  wire signed [1:0] inner0_yq;
  input signed [2:0] h0_0_xy_re_t1;
  wire signed [2:0] h0_0_xy_re_t1;
  input signed [2:0] h0_0_xy_im_t1;
  wire signed [2:0] h0_0_xy_im_t1;
  input signed [3:0] h0_0_xy_plus_t1;
  wire signed [3:0] h0_0_xy_plus_t1;
  input signed [1:0] inner0_xi;
  wire signed [1:0] inner0_xi;
  input signed [1:0] inner0_xq;
  wire signed [1:0] inner0_xq;
  input signed [3:0] h0_0_xy_minus_t1;
  wire signed [3:0] h0_0_xy_minus_t1;
  input signed [4:0] first_xi_t5;
  wire signed [4:0] first_xi_t5;
  input signed [4:0] first_xq_t5;
  wire signed [4:0] first_xq_t5;
  input signed [4:0] first_yi_t5;
  wire signed [4:0] first_yi_t5;
  input signed [4:0] first_yq_t5;
  wire signed [4:0] first_yq_t5;
  output correction_saturated;
  reg correction_saturated = 1'h0;
  output signed [5:0] correction_xi;
  reg signed [5:0] correction_xi = 6'h00;
  output signed [5:0] correction_xq;
  reg signed [5:0] correction_xq = 6'h00;
  output signed [5:0] correction_yi;
  reg signed [5:0] correction_yi = 6'h00;
  output signed [5:0] correction_yq;
  reg signed [5:0] correction_yq = 6'h00;
  input clk;
  wire clk;
  wire [1:0] _000_;
  wire [2:0] _001_;
  wire _002_;
  wire _003_;
  wire _004_;
  wire _005_;
  wire [5:0] _006_;
  wire [5:0] _007_;
  wire _008_;
  wire _009_;
  wire _010_;
  wire _011_;
  wire [5:0] _012_;
  wire _013_;
  wire [7:0] _014_;
  wire [6:0] _015_;
  wire _016_;
  wire _017_;
  wire _018_;
  wire _019_;
  wire _020_;
  wire _021_;
  wire _022_;
  wire [5:0] _023_;
  wire _024_;
  wire _025_;
  wire [5:0] _026_;
  wire [5:0] _027_;
  wire _028_;
  wire _029_;
  wire _030_;
  wire _031_;
  wire _032_;
  wire _033_;
  wire [5:0] _034_;
  wire _035_;
  wire [2:0] _036_;
  wire [2:0] _037_;
  wire [2:0] _038_;
  wire [2:0] _039_;
  wire [5:0] _040_;
  wire [4:0] _041_;
  wire [3:0] _042_;
  wire [4:0] _043_;
  wire [1:0] _044_;
  wire [3:0] _045_;
  wire [1:0] _046_;
  wire [5:0] _047_;
  wire [4:0] _048_;
  wire [4:0] _049_;
  wire [2:0] _050_;
  wire [2:0] _051_;
  wire [2:0] _052_;
  wire [1:0] _053_;
  wire [2:0] _054_;
  wire [5:0] _055_;
  wire [5:0] _056_;
  wire [5:0] _057_;
  wire [2:0] _058_;
  wire [2:0] _059_;
  wire [2:0] _060_;
  wire [2:0] _061_;
  wire [5:0] _062_;
  wire [4:0] _063_;
  wire [5:0] _064_;
  wire [4:0] _065_;
  wire [6:0] _066_;
  wire [5:0] _067_;
  wire [6:0] _068_;
  wire [5:0] _069_;
  wire [6:0] _070_;
  wire [5:0] _071_;
  wire [5:0] _072_;
  wire [5:0] _073_;
  wire [13:0] _074_;
  wire [5:0] _075_;
  wire [12:0] _076_;
  wire [13:0] _077_;
  wire [12:0] _078_;
  wire [13:0] _079_;
  wire [12:0] _080_;
  wire [13:0] _081_;
  wire [12:0] _082_;
  wire [7:0] _083_;
  wire [6:0] _084_;
  wire _085_;
  wire [5:0] _086_;
  wire _087_;
  wire _088_;
  wire _089_;
  wire _090_;
  wire _091_;
  wire _092_;
  wire _093_;
  wire _094_;
  wire [5:0] _095_;
  wire [5:0] _096_;
  wire [2:0] _097_;
  wire _098_;
  wire _099_;
  wire _100_;
  wire _101_;
  wire _102_;
  wire [7:0] _103_;
  wire [6:0] _104_;
  wire _105_;
  wire _106_;
  wire _107_;
  wire [2:0] _108_;
  wire _109_;
  wire _110_;
  wire _111_;
  wire _112_;
  wire _113_;
  wire _114_;
  wire [5:0] _115_;
  wire [5:0] _116_;
  wire _117_;
  wire _118_;
  wire [2:0] _119_;
  wire _120_;
  wire _121_;
  wire _122_;
  wire [7:0] _123_;
  wire [6:0] _124_;
  wire _125_;
  wire _126_;
  wire _127_;
  wire _128_;
  wire _129_;
  wire any51;
  wire signed [5:0] clipped40;
  wire signed [5:0] clipped43;
  wire signed [5:0] clipped46;
  wire signed [5:0] clipped49;
  reg signed [1:0] delay1 = 2'h0;
  reg signed [1:0] delay16 = 2'h0;
  (* keep = "true" *)
  reg enable = 1'h0;
  reg signed [2:0] operand12 = 3'h0;
  reg signed [2:0] operand13 = 3'h0;
  reg signed [3:0] operand17 = 4'h0;
  reg signed [1:0] operand18 = 2'h0;
  reg signed [3:0] operand2 = 4'h0;
  reg signed [2:0] operand22 = 3'h0;
  reg signed [2:0] operand23 = 3'h0;
  reg signed [2:0] operand27 = 3'h0;
  reg signed [2:0] operand28 = 3'h0;
  reg signed [1:0] operand3 = 2'h0;
  reg signed [2:0] operand7 = 3'h0;
  reg signed [2:0] operand8 = 3'h0;
  reg signed [5:0] product10 = 6'h00;
  reg signed [4:0] product14 = 5'h00;
  reg signed [4:0] product15 = 5'h00;
  reg signed [4:0] product19 = 5'h00;
  reg signed [4:0] product20 = 5'h00;
  reg signed [5:0] product24 = 6'h00;
  reg signed [5:0] product25 = 6'h00;
  reg signed [4:0] product29 = 5'h00;
  reg signed [4:0] product30 = 5'h00;
  reg signed [5:0] product4 = 6'h00;
  reg signed [5:0] product5 = 6'h00;
  reg signed [5:0] product9 = 6'h00;
  reg signed [6:0] rounded39 = 7'h00;
  reg signed [6:0] rounded42 = 7'h00;
  reg signed [6:0] rounded45 = 7'h00;
  reg signed [6:0] rounded48 = 7'h00;
  reg saturated41 = 1'h0;
  reg saturated44 = 1'h0;
  reg saturated47 = 1'h0;
  reg saturated50 = 1'h0;
  reg signed [2:0] sum11 = 3'h0;
  reg signed [2:0] sum21 = 3'h0;
  reg signed [2:0] sum26 = 3'h0;
  reg signed [5:0] sum31 = 6'h00;
  reg signed [5:0] sum32 = 6'h00;
  reg signed [5:0] sum33 = 6'h00;
  reg signed [5:0] sum34 = 6'h00;
  reg signed [12:0] sum35 = 13'h0000;
  reg signed [12:0] sum36 = 13'h0000;
  reg signed [12:0] sum37 = 13'h0000;
  reg signed [12:0] sum38 = 13'h0000;
  reg signed [2:0] sum6 = 3'h0;
  assign _000_ = enable ? inner0_yi : delay1;
  assign _042_ = enable ? h0_0_xy_plus_t1 : operand2;
  assign _053_ = enable ? delay1 : operand3;
  assign _064_ = $signed(operand2) * $signed(operand3);
  assign _075_ = enable ? _064_ : product4;
  assign _086_ = enable ? product4 : product5;
  assign _097_ = $signed(inner0_yi) + $signed(inner0_yq);
  assign _108_ = enable ? _097_ : sum6;
  assign _119_ = enable ? h0_0_xy_im_t1 : operand7;
  assign _001_ = enable ? sum6 : operand8;
  assign _012_ = $signed(operand7) * $signed(operand8);
  assign _023_ = enable ? _012_ : product9;
  assign _034_ = enable ? product9 : product10;
  assign _036_ = $signed(inner0_yq) - $signed(inner0_yi);
  assign _037_ = enable ? _036_ : sum11;
  assign _038_ = enable ? h0_0_xy_re_t1 : operand12;
  assign _039_ = enable ? sum11 : operand13;
  assign _040_ = $signed(operand12) * $signed(operand13);
  assign _041_ = enable ? _040_[4:0] : product14;
  assign _043_ = enable ? product14 : product15;
  assign _044_ = enable ? inner0_xi : delay16;
  assign _045_ = enable ? h0_0_xy_minus_t1 : operand17;
  assign _046_ = enable ? delay16 : operand18;
  assign _047_ = $signed(operand17) * $signed(operand18);
  assign _048_ = enable ? _047_[4:0] : product19;
  assign _049_ = enable ? product19 : product20;
  assign _050_ = $signed(inner0_xi) + $signed(inner0_xq);
  assign _051_ = enable ? _050_ : sum21;
  assign _052_ = enable ? h0_0_xy_im_t1 : operand22;
  assign _054_ = enable ? sum21 : operand23;
  assign _055_ = $signed(operand22) * $signed(operand23);
  assign _056_ = enable ? _055_ : product24;
  assign _057_ = enable ? product24 : product25;
  assign _058_ = $signed(inner0_xq) - $signed(inner0_xi);
  assign _059_ = enable ? _058_ : sum26;
  assign _060_ = enable ? h0_0_xy_re_t1 : operand27;
  assign _061_ = enable ? sum26 : operand28;
  assign _062_ = $signed(operand27) * $signed(operand28);
  assign _063_ = enable ? _062_[4:0] : product29;
  assign _065_ = enable ? product29 : product30;
  assign _066_ = $signed(product5) - $signed(product10);
  assign _067_ = enable ? _066_[5:0] : sum31;
  assign _068_ = $signed(product15) + $signed(product5);
  assign _069_ = enable ? _068_[5:0] : sum32;
  assign _070_ = $signed(product20) + $signed(product25);
  assign _071_ = enable ? _070_[5:0] : sum33;
  assign _072_ = $signed(product30) + $signed(product20);
  assign _073_ = enable ? _072_ : sum34;
  assign _074_ = $signed(sum31) - $signed({ first_xq_t5, 8'h00 });
  assign _076_ = enable ? _074_[12:0] : sum35;
  assign _077_ = $signed(sum32) + $signed({ first_xi_t5, 8'h00 });
  assign _078_ = enable ? _077_[12:0] : sum36;
  assign _079_ = $signed(sum33) - $signed({ first_yq_t5, 8'h00 });
  assign _080_ = enable ? _079_[12:0] : sum37;
  assign _081_ = $signed(sum34) + $signed({ first_yi_t5, 8'h00 });
  assign _082_ = enable ? _081_[12:0] : sum38;
  assign _083_ = $signed(sum35[12:6]) + $signed({ 1'h0, sum35[5] });
  assign _084_ = enable ? _083_[6:0] : rounded39;
  assign _085_ = | rounded39[6:5];
  assign _087_ = & rounded39[6:5];
  assign _088_ = ~ _087_;
  assign _089_ = _085_ & _088_;
  assign _090_ = ~ rounded39[6];
  assign _091_ = ~ rounded39[6];
  assign _092_ = ~ rounded39[6];
  assign _093_ = ~ rounded39[6];
  assign _094_ = ~ rounded39[6];
  assign _095_ = _089_ ? { rounded39[6], _094_, _093_, _092_, _091_, _090_ } : rounded39[5:0];
  assign _096_ = enable ? _095_ : correction_xi;
  assign _098_ = | rounded39[6:5];
  assign _099_ = & rounded39[6:5];
  assign _100_ = ~ _099_;
  assign _101_ = _098_ & _100_;
  assign _102_ = enable ? _101_ : saturated41;
  assign _103_ = $signed(sum36[12:6]) + $signed({ 1'h0, sum36[5] });
  assign _104_ = enable ? _103_[6:0] : rounded42;
  assign _105_ = | rounded42[6:5];
  assign _106_ = & rounded42[6:5];
  assign _107_ = ~ _106_;
  assign _109_ = _105_ & _107_;
  assign _110_ = ~ rounded42[6];
  assign _111_ = ~ rounded42[6];
  assign _112_ = ~ rounded42[6];
  assign _113_ = ~ rounded42[6];
  assign _114_ = ~ rounded42[6];
  assign _115_ = _109_ ? { rounded42[6], _114_, _113_, _112_, _111_, _110_ } : rounded42[5:0];
  assign _116_ = enable ? _115_ : correction_xq;
  assign _117_ = | rounded42[6:5];
  assign _118_ = & rounded42[6:5];
  assign _120_ = ~ _118_;
  assign _121_ = _117_ & _120_;
  assign _122_ = enable ? _121_ : saturated44;
  assign _123_ = $signed(sum37[12:6]) + $signed({ 1'h0, sum37[5] });
  assign _124_ = enable ? _123_[6:0] : rounded45;
  assign _125_ = | rounded45[6:5];
  assign _126_ = & rounded45[6:5];
  assign _127_ = ~ _126_;
  assign _128_ = _125_ & _127_;
  assign _129_ = ~ rounded45[6];
  assign _002_ = ~ rounded45[6];
  assign _003_ = ~ rounded45[6];
  assign _004_ = ~ rounded45[6];
  assign _005_ = ~ rounded45[6];
  assign _006_ = _128_ ? { rounded45[6], _005_, _004_, _003_, _002_, _129_ } : rounded45[5:0];
  assign _007_ = enable ? _006_ : correction_yi;
  assign _008_ = | rounded45[6:5];
  assign _009_ = & rounded45[6:5];
  assign _010_ = ~ _009_;
  assign _011_ = _008_ & _010_;
  assign _013_ = enable ? _011_ : saturated47;
  assign _014_ = $signed(sum38[12:6]) + $signed({ 1'h0, sum38[5] });
  assign _015_ = enable ? _014_[6:0] : rounded48;
  assign _016_ = | rounded48[6:5];
  assign _017_ = & rounded48[6:5];
  assign _018_ = ~ _017_;
  assign _019_ = _016_ & _018_;
  assign _020_ = ~ rounded48[6];
  assign _021_ = ~ rounded48[6];
  assign _022_ = ~ rounded48[6];
  assign _024_ = ~ rounded48[6];
  assign _025_ = ~ rounded48[6];
  assign _026_ = _019_ ? { rounded48[6], _025_, _024_, _022_, _021_, _020_ } : rounded48[5:0];
  assign _027_ = enable ? _026_ : correction_yq;
  assign _028_ = | rounded48[6:5];
  assign _029_ = & rounded48[6:5];
  assign _030_ = ~ _029_;
  assign _031_ = _028_ & _030_;
  assign _032_ = enable ? _031_ : saturated50;
  assign _033_ = | { saturated50, saturated47, saturated44, saturated41 };
  assign _035_ = enable ? _033_ : correction_saturated;
  (* keep = "true" *)
  always @(posedge clk)
    enable <= step;
  always @(posedge clk)
    delay1 <= _000_;
  always @(posedge clk)
    operand2 <= _042_;
  always @(posedge clk)
    operand3 <= _053_;
  always @(posedge clk)
    product4 <= _075_;
  always @(posedge clk)
    product5 <= _086_;
  always @(posedge clk)
    sum6 <= _108_;
  always @(posedge clk)
    operand7 <= _119_;
  always @(posedge clk)
    operand8 <= _001_;
  always @(posedge clk)
    product9 <= _023_;
  always @(posedge clk)
    product10 <= _034_;
  always @(posedge clk)
    sum11 <= _037_;
  always @(posedge clk)
    operand12 <= _038_;
  always @(posedge clk)
    operand13 <= _039_;
  always @(posedge clk)
    product14 <= _041_;
  always @(posedge clk)
    product15 <= _043_;
  always @(posedge clk)
    delay16 <= _044_;
  always @(posedge clk)
    operand17 <= _045_;
  always @(posedge clk)
    operand18 <= _046_;
  always @(posedge clk)
    product19 <= _048_;
  always @(posedge clk)
    product20 <= _049_;
  always @(posedge clk)
    sum21 <= _051_;
  always @(posedge clk)
    operand22 <= _052_;
  always @(posedge clk)
    operand23 <= _054_;
  always @(posedge clk)
    product24 <= _056_;
  always @(posedge clk)
    product25 <= _057_;
  always @(posedge clk)
    sum26 <= _059_;
  always @(posedge clk)
    operand27 <= _060_;
  always @(posedge clk)
    operand28 <= _061_;
  always @(posedge clk)
    product29 <= _063_;
  always @(posedge clk)
    product30 <= _065_;
  always @(posedge clk)
    sum31 <= _067_;
  always @(posedge clk)
    sum32 <= _069_;
  always @(posedge clk)
    sum33 <= _071_;
  always @(posedge clk)
    sum34 <= _073_;
  always @(posedge clk)
    sum35 <= _076_;
  always @(posedge clk)
    sum36 <= _078_;
  always @(posedge clk)
    sum37 <= _080_;
  always @(posedge clk)
    sum38 <= _082_;
  always @(posedge clk)
    rounded39 <= _084_;
  always @(posedge clk)
    correction_xi <= _096_;
  always @(posedge clk)
    saturated41 <= _102_;
  always @(posedge clk)
    rounded42 <= _104_;
  always @(posedge clk)
    correction_xq <= _116_;
  always @(posedge clk)
    saturated44 <= _122_;
  always @(posedge clk)
    rounded45 <= _124_;
  always @(posedge clk)
    correction_yi <= _007_;
  always @(posedge clk)
    saturated47 <= _013_;
  always @(posedge clk)
    rounded48 <= _015_;
  always @(posedge clk)
    correction_yq <= _027_;
  always @(posedge clk)
    saturated50 <= _032_;
  always @(posedge clk)
    correction_saturated <= _035_;
  assign clipped40 = correction_xi;
  assign clipped43 = correction_xq;
  assign clipped46 = correction_yi;
  assign clipped49 = correction_yq;
  assign any51 = correction_saturated;
endmodule

module fiberdpd_correction_count(step, correction_flag, correction_count, clk);
  input step;
  wire step;
  input correction_flag;
  wire correction_flag;
  output correction_count;
  wire correction_count;
  input clk;
  wire clk;
  (* keep = "true" *)
  reg enable = 1'h0;
  (* keep = "true" *)
  always @(posedge clk)
    enable <= step;
  assign correction_count = correction_flag;
endmodule

module fiberdpd_correction_flag(step, correction_saturated, correction_flag, clk);
  input step;
  wire step;
  input correction_saturated;
  wire correction_saturated;
  output correction_flag;
  wire correction_flag;
  input clk;
  wire clk;
  (* keep = "true" *)
  reg enable = 1'h0;
  (* keep = "true" *)
  always @(posedge clk)
    enable <= step;
  assign correction_flag = correction_saturated;
endmodule

module fiberdpd_first(step, triplets0_xi, triplets0_xq, triplets0_yi, triplets0_yq, first_xi, first_xq, first_yi, first_yq, clk);
  input step;
  wire step;
  input signed [4:0] triplets0_xi;
  wire signed [4:0] triplets0_xi;
  input signed [4:0] triplets0_xq;
  wire signed [4:0] triplets0_xq;
  input signed [4:0] triplets0_yi;
  wire signed [4:0] triplets0_yi;
  input signed [4:0] triplets0_yq;
  wire signed [4:0] triplets0_yq;
  output signed [4:0] first_xi;
  wire signed [4:0] first_xi;
  output signed [4:0] first_xq;
  wire signed [4:0] first_xq;
  output signed [4:0] first_yi;
  wire signed [4:0] first_yi;
  output signed [4:0] first_yq;
  wire signed [4:0] first_yq;
  input clk;
  wire clk;
  (* keep = "true" *)
  reg enable = 1'h0;
  (* keep = "true" *)
  always @(posedge clk)
    enable <= step;
  assign first_xi = triplets0_xi;
  assign first_xq = triplets0_xq;
  assign first_yi = triplets0_yi;
  assign first_yq = triplets0_yq;
endmodule

module fiberdpd_inner0(step, triplets0_xi, triplets0_xq, triplets0_yi, triplets0_yq, gain, inner0_saturated, inner0_xi, inner0_xq, inner0_yi, inner0_yq, clk);
  input step;
  wire step;
  input signed [4:0] triplets0_xi;
  wire signed [4:0] triplets0_xi;
  input signed [4:0] triplets0_xq;
  wire signed [4:0] triplets0_xq;
  input signed [4:0] triplets0_yi;
  wire signed [4:0] triplets0_yi;
  input signed [4:0] triplets0_yq;
  wire signed [4:0] triplets0_yq;
  input [11:0] gain;
  wire [11:0] gain;
  output inner0_saturated;
  reg inner0_saturated = 1'h0;
  output signed [1:0] inner0_xi;
  reg signed [1:0] inner0_xi = 2'h0;
  output signed [1:0] inner0_xq;
  reg signed [1:0] inner0_xq = 2'h0;
  output signed [1:0] inner0_yi;
  reg signed [1:0] inner0_yi = 2'h0;
  output signed [1:0] inner0_yq;
  reg signed [1:0] inner0_yq = 2'h0;
  input clk;
  wire clk;
  wire [4:0] _000_;
  wire [15:0] _001_;
  wire [4:0] _002_;
  wire [11:0] _003_;
  wire [16:0] _004_;
  wire [15:0] _005_;
  wire [15:0] _006_;
  wire [4:0] _007_;
  wire [11:0] _008_;
  wire [16:0] _009_;
  wire [15:0] _010_;
  wire [11:0] _011_;
  wire [15:0] _012_;
  wire [5:0] _013_;
  wire [5:0] _014_;
  wire _015_;
  wire _016_;
  wire _017_;
  wire _018_;
  wire _019_;
  wire [1:0] _020_;
  wire [1:0] _021_;
  wire [16:0] _022_;
  wire _023_;
  wire _024_;
  wire _025_;
  wire _026_;
  wire _027_;
  wire [5:0] _028_;
  wire [5:0] _029_;
  wire _030_;
  wire _031_;
  wire _032_;
  wire [15:0] _033_;
  wire _034_;
  wire _035_;
  wire [1:0] _036_;
  wire [1:0] _037_;
  wire _038_;
  wire _039_;
  wire _040_;
  wire _041_;
  wire _042_;
  wire [5:0] _043_;
  wire [15:0] _044_;
  wire [5:0] _045_;
  wire _046_;
  wire _047_;
  wire _048_;
  wire _049_;
  wire _050_;
  wire [1:0] _051_;
  wire [1:0] _052_;
  wire _053_;
  wire _054_;
  wire [4:0] _055_;
  wire _056_;
  wire _057_;
  wire _058_;
  wire [5:0] _059_;
  wire [5:0] _060_;
  wire _061_;
  wire _062_;
  wire _063_;
  wire _064_;
  wire _065_;
  wire [11:0] _066_;
  wire [1:0] _067_;
  wire [1:0] _068_;
  wire _069_;
  wire _070_;
  wire _071_;
  wire _072_;
  wire _073_;
  wire _074_;
  wire _075_;
  wire [16:0] _076_;
  wire [15:0] _077_;
  wire any29;
  wire signed [1:0] clipped18;
  wire signed [1:0] clipped21;
  wire signed [1:0] clipped24;
  wire signed [1:0] clipped27;
  (* keep = "true" *)
  reg enable = 1'h0;
  reg signed [4:0] operand1 = 5'h00;
  reg [11:0] operand10 = 12'h000;
  reg signed [4:0] operand13 = 5'h00;
  reg [11:0] operand14 = 12'h000;
  reg [11:0] operand2 = 12'h000;
  reg signed [4:0] operand5 = 5'h00;
  reg [11:0] operand6 = 12'h000;
  reg signed [4:0] operand9 = 5'h00;
  reg signed [15:0] product11 = 16'h0000;
  reg signed [15:0] product12 = 16'h0000;
  reg signed [15:0] product15 = 16'h0000;
  reg signed [15:0] product16 = 16'h0000;
  reg signed [15:0] product3 = 16'h0000;
  reg signed [15:0] product4 = 16'h0000;
  reg signed [15:0] product7 = 16'h0000;
  reg signed [15:0] product8 = 16'h0000;
  reg signed [5:0] rounded17 = 6'h00;
  reg signed [5:0] rounded20 = 6'h00;
  reg signed [5:0] rounded23 = 6'h00;
  reg signed [5:0] rounded26 = 6'h00;
  reg saturated19 = 1'h0;
  reg saturated22 = 1'h0;
  reg saturated25 = 1'h0;
  reg saturated28 = 1'h0;
  assign _014_ = enable ? _013_ : rounded17;
  assign _015_ = | rounded17[5:1];
  assign _016_ = & rounded17[5:1];
  assign _017_ = ~ _016_;
  assign _018_ = _015_ & _017_;
  assign _019_ = ~ rounded17[5];
  assign _020_ = _018_ ? { rounded17[5], _019_ } : rounded17[1:0];
  assign _021_ = enable ? _020_ : inner0_xi;
  assign _023_ = | rounded17[5:1];
  assign _024_ = & rounded17[5:1];
  assign _025_ = ~ _024_;
  assign _026_ = _023_ & _025_;
  assign _027_ = enable ? _026_ : saturated19;
  assign _028_ = $signed(product8[15:11]) + $signed({ 1'h0, product8[10] });
  assign _029_ = enable ? _028_ : rounded20;
  assign _030_ = | rounded20[5:1];
  assign _031_ = & rounded20[5:1];
  assign _032_ = ~ _031_;
  assign _034_ = _030_ & _032_;
  assign _035_ = ~ rounded20[5];
  assign _036_ = _034_ ? { rounded20[5], _035_ } : rounded20[1:0];
  assign _037_ = enable ? _036_ : inner0_xq;
  assign _038_ = | rounded20[5:1];
  assign _039_ = & rounded20[5:1];
  assign _040_ = ~ _039_;
  assign _041_ = _038_ & _040_;
  assign _042_ = enable ? _041_ : saturated22;
  assign _043_ = $signed(product12[15:11]) + $signed({ 1'h0, product12[10] });
  assign _045_ = enable ? _043_ : rounded23;
  assign _046_ = | rounded23[5:1];
  assign _047_ = & rounded23[5:1];
  assign _048_ = ~ _047_;
  assign _049_ = _046_ & _048_;
  assign _050_ = ~ rounded23[5];
  assign _051_ = _049_ ? { rounded23[5], _050_ } : rounded23[1:0];
  assign _052_ = enable ? _051_ : inner0_yi;
  assign _053_ = | rounded23[5:1];
  assign _054_ = & rounded23[5:1];
  assign _056_ = ~ _054_;
  assign _057_ = _053_ & _056_;
  assign _058_ = enable ? _057_ : saturated25;
  assign _059_ = $signed(product16[15:11]) + $signed({ 1'h0, product16[10] });
  assign _060_ = enable ? _059_ : rounded26;
  assign _061_ = | rounded26[5:1];
  assign _062_ = & rounded26[5:1];
  assign _063_ = ~ _062_;
  assign _064_ = _061_ & _063_;
  assign _065_ = ~ rounded26[5];
  assign _067_ = _064_ ? { rounded26[5], _065_ } : rounded26[1:0];
  assign _068_ = enable ? _067_ : inner0_yq;
  assign _069_ = | rounded26[5:1];
  assign _070_ = & rounded26[5:1];
  assign _071_ = ~ _070_;
  assign _072_ = _069_ & _071_;
  assign _073_ = enable ? _072_ : saturated28;
  assign _074_ = | { saturated28, saturated25, saturated22, saturated19 };
  assign _075_ = enable ? _074_ : inner0_saturated;
  (* keep = "true" *)
  always @(posedge clk)
    enable <= step;
  always @(posedge clk)
    operand1 <= _000_;
  always @(posedge clk)
    operand2 <= _011_;
  always @(posedge clk)
    product3 <= _033_;
  always @(posedge clk)
    product4 <= _044_;
  always @(posedge clk)
    operand5 <= _055_;
  always @(posedge clk)
    operand6 <= _066_;
  always @(posedge clk)
    product7 <= _077_;
  always @(posedge clk)
    product8 <= _001_;
  always @(posedge clk)
    operand9 <= _002_;
  always @(posedge clk)
    operand10 <= _003_;
  always @(posedge clk)
    product11 <= _005_;
  always @(posedge clk)
    product12 <= _006_;
  always @(posedge clk)
    operand13 <= _007_;
  always @(posedge clk)
    operand14 <= _008_;
  always @(posedge clk)
    product15 <= _010_;
  always @(posedge clk)
    product16 <= _012_;
  always @(posedge clk)
    rounded17 <= _014_;
  always @(posedge clk)
    inner0_xi <= _021_;
  always @(posedge clk)
    saturated19 <= _027_;
  always @(posedge clk)
    rounded20 <= _029_;
  always @(posedge clk)
    inner0_xq <= _037_;
  always @(posedge clk)
    saturated22 <= _042_;
  always @(posedge clk)
    rounded23 <= _045_;
  always @(posedge clk)
    inner0_yi <= _052_;
  always @(posedge clk)
    saturated25 <= _058_;
  always @(posedge clk)
    rounded26 <= _060_;
  always @(posedge clk)
    inner0_yq <= _068_;
  always @(posedge clk)
    saturated28 <= _073_;
  always @(posedge clk)
    inner0_saturated <= _075_;
  assign _000_ = enable ? triplets0_xi : operand1;
  assign _011_ = enable ? gain : operand2;
  assign _022_ = $signed(operand1) * $signed({ 1'h0, operand2 });
  assign _033_ = enable ? _022_[15:0] : product3;
  assign _044_ = enable ? product3 : product4;
  assign _055_ = enable ? triplets0_xq : operand5;
  assign _066_ = enable ? gain : operand6;
  assign _076_ = $signed(operand5) * $signed({ 1'h0, operand6 });
  assign _077_ = enable ? _076_[15:0] : product7;
  assign _001_ = enable ? product7 : product8;
  assign _002_ = enable ? triplets0_yi : operand9;
  assign _003_ = enable ? gain : operand10;
  assign _004_ = $signed(operand9) * $signed({ 1'h0, operand10 });
  assign _005_ = enable ? _004_[15:0] : product11;
  assign _006_ = enable ? product11 : product12;
  assign _007_ = enable ? triplets0_yq : operand13;
  assign _008_ = enable ? gain : operand14;
  assign _009_ = $signed(operand13) * $signed({ 1'h0, operand14 });
  assign _010_ = enable ? _009_[15:0] : product15;
  assign _012_ = enable ? product15 : product16;
  assign _013_ = $signed(product4[15:11]) + $signed({ 1'h0, product4[10] });
  assign clipped18 = inner0_xi;
  assign clipped21 = inner0_xq;
  assign clipped24 = inner0_yi;
  assign clipped27 = inner0_yq;
  assign any29 = inner0_saturated;
endmodule

module fiberdpd_inner_count(step, inner_flag, inner_count, clk);
  input step;
  wire step;
  input inner_flag;
  wire inner_flag;
  output inner_count;
  wire inner_count;
  input clk;
  wire clk;
  (* keep = "true" *)
  reg enable = 1'h0;
  (* keep = "true" *)
  always @(posedge clk)
    enable <= step;
  assign inner_count = inner_flag;
endmodule

module fiberdpd_inner_flag(step, inner0_saturated, inner_flag, clk);
  input step;
  wire step;
  input inner0_saturated;
  wire inner0_saturated;
  output inner_flag;
  wire inner_flag;
  input clk;
  wire clk;
  (* keep = "true" *)
  reg enable = 1'h0;
  (* keep = "true" *)
  always @(posedge clk)
    enable <= step;
  assign inner_flag = inner0_saturated;
endmodule

module fiberdpd_integrator0(step, d0, clear, q0, clk);
  input step;
  wire step;
  input signed [1:0] d0;
  wire signed [1:0] d0;
  input clear;
  wire clear;
  output signed [3:0] q0;
  reg signed [3:0] q0 = 4'h0;
  input clk;
  wire clk;
  wire [4:0] _0_;
  wire [3:0] _1_;
  wire [3:0] _2_;
  reg clearing = 1'h0;
  (* keep = "true" *)
  reg enable = 1'h0;
  wire signed [3:0] total;
  assign _0_ = $signed(q0) + $signed(d0);
  assign _1_ = enable ? _0_[3:0] : q0;
  assign _2_ = clearing ? 4'h0 : _1_;
  (* keep = "true" *)
  always @(posedge clk)
    enable <= step;
  always @(posedge clk)
    clearing <= clear;
  always @(posedge clk)
    q0 <= _2_;
  assign total = q0;
endmodule

module fiberdpd_line0(step, d, q7, clk);
  input step;
  wire step;
  input [3:0] d;
  wire [3:0] d;
  output [3:0] q7;
  wire [3:0] q7;
  input clk;
  wire clk;
  wire [27:0] _0_;
  (* keep = "true" *)
  reg enable = 1'h0;
  reg [27:0] line7 = 28'h0000000;
  assign _0_ = enable ? { line7[23:0], d } : line7;
  (* keep = "true" *)
  always @(posedge clk)
    enable <= step;
  always @(posedge clk)
    line7 <= _0_;
  assign q7 = line7[27:24];
endmodule

module fiberdpd_line1(step, d, q13, q29, clk);
  input step;
  wire step;
  input [4:0] d;
  wire [4:0] d;
  output [4:0] q13;
  wire [4:0] q13;
  output [4:0] q29;
  reg [4:0] q29 = 5'h00;
  input clk;
  wire clk;
  wire [64:0] _00_;
  wire _01_;
  wire [4:0] _02_;
  wire [4:0] _03_;
  wire [3:0] _04_;
  wire [4:0] _05_;
  wire [3:0] \$signature__addr ;
  wire [4:0] \$signature__data ;
  wire \$signature__en ;
  reg [3:0] address29 = 4'h0;
  (* keep = "true" *)
  reg enable = 1'h0;
  reg [64:0] line13 = 65'h00000000000000000;
  wire [4:0] read1;
  wire [3:0] read__addr;
  wire [4:0] read__data;
  wire read__en;
  reg [4:0] buffer29 [13:0];
  initial begin
    buffer29[0] = 5'h00;
    buffer29[1] = 5'h00;
    buffer29[2] = 5'h00;
    buffer29[3] = 5'h00;
    buffer29[4] = 5'h00;
    buffer29[5] = 5'h00;
    buffer29[6] = 5'h00;
    buffer29[7] = 5'h00;
    buffer29[8] = 5'h00;
    buffer29[9] = 5'h00;
    buffer29[10] = 5'h00;
    buffer29[11] = 5'h00;
    buffer29[12] = 5'h00;
    buffer29[13] = 5'h00;
  end
  always @(posedge clk) begin
    if (enable)
      buffer29[address29] <= line13[64:60];
  end
  reg [4:0] _16_;
  always @(posedge clk) begin
    if (enable) begin
      _16_ <= buffer29[address29];
    end
  end
  assign read__data = _16_;
  assign _03_ = _01_ ? 5'h00 : _02_;
  assign _04_ = enable ? _03_[3:0] : address29;
  assign _05_ = enable ? read__data : q29;
  (* keep = "true" *)
  always @(posedge clk)
    enable <= step;
  always @(posedge clk)
    line13 <= _00_;
  always @(posedge clk)
    address29 <= _04_;
  always @(posedge clk)
    q29 <= _05_;
  assign _00_ = enable ? { line13[59:0], d } : line13;
  assign _01_ = address29 >= 4'hd;
  assign _02_ = address29 + 1'h1;
  assign read1 = q29;
  assign \$signature__addr  = address29;
  assign \$signature__data  = line13[64:60];
  assign \$signature__en  = enable;
  assign read__addr = address29;
  assign read__en = enable;
  assign q13 = line13[64:60];
endmodule

module fiberdpd_line10(step, d, q6, clk);
  input step;
  wire step;
  input d;
  wire d;
  output q6;
  wire q6;
  input clk;
  wire clk;
  wire [5:0] _0_;
  (* keep = "true" *)
  reg enable = 1'h0;
  reg [5:0] line6 = 6'h00;
  assign _0_ = enable ? { line6[4:0], d } : line6;
  (* keep = "true" *)
  always @(posedge clk)
    enable <= step;
  always @(posedge clk)
    line6 <= _0_;
  assign q6 = line6[5];
endmodule

module fiberdpd_line2(step, d, q10, clk);
  input step;
  wire step;
  input [19:0] d;
  wire [19:0] d;
  output [19:0] q10;
  wire [19:0] q10;
  input clk;
  wire clk;
  wire [199:0] _0_;
  (* keep = "true" *)
  reg enable = 1'h0;
  reg [199:0] line10 = 200'h00000000000000000000000000000000000000000000000000;
  assign _0_ = enable ? { line10[179:0], d } : line10;
  (* keep = "true" *)
  always @(posedge clk)
    enable <= step;
  always @(posedge clk)
    line10 <= _0_;
  assign q10 = line10[199:180];
endmodule

module fiberdpd_line3(step, d, q14, q27, clk);
  input step;
  wire step;
  input [11:0] d;
  wire [11:0] d;
  output [11:0] q14;
  reg [11:0] q14 = 12'h000;
  output [11:0] q27;
  wire [11:0] q27;
  input clk;
  wire clk;
  wire _00_;
  wire [4:0] _01_;
  wire [4:0] _02_;
  wire [3:0] _03_;
  wire [11:0] _04_;
  wire [155:0] _05_;
  wire [3:0] \$signature__addr ;
  wire [11:0] \$signature__data ;
  wire \$signature__en ;
  reg [3:0] address14 = 4'h0;
  (* keep = "true" *)
  reg enable = 1'h0;
  reg [155:0] line27 = 156'h000000000000000000000000000000000000000;
  wire [11:0] read1;
  wire [3:0] read__addr;
  wire [11:0] read__data;
  wire read__en;
  reg [11:0] buffer14 [11:0];
  initial begin
    buffer14[0] = 12'h000;
    buffer14[1] = 12'h000;
    buffer14[2] = 12'h000;
    buffer14[3] = 12'h000;
    buffer14[4] = 12'h000;
    buffer14[5] = 12'h000;
    buffer14[6] = 12'h000;
    buffer14[7] = 12'h000;
    buffer14[8] = 12'h000;
    buffer14[9] = 12'h000;
    buffer14[10] = 12'h000;
    buffer14[11] = 12'h000;
  end
  always @(posedge clk) begin
    if (enable)
      buffer14[address14] <= d;
  end
  reg [11:0] _16_;
  always @(posedge clk) begin
    if (enable) begin
      _16_ <= buffer14[address14];
    end
  end
  assign read__data = _16_;
  assign _03_ = enable ? _02_[3:0] : address14;
  assign _04_ = enable ? read__data : q14;
  assign _05_ = enable ? { line27[143:0], q14 } : line27;
  (* keep = "true" *)
  always @(posedge clk)
    enable <= step;
  always @(posedge clk)
    address14 <= _03_;
  always @(posedge clk)
    q14 <= _04_;
  always @(posedge clk)
    line27 <= _05_;
  assign _00_ = address14 >= 4'hb;
  assign _01_ = address14 + 1'h1;
  assign _02_ = _00_ ? 5'h00 : _01_;
  assign read1 = q14;
  assign \$signature__addr  = address14;
  assign \$signature__data  = d;
  assign \$signature__en  = enable;
  assign read__addr = address14;
  assign read__en = enable;
  assign q27 = line27[155:144];
endmodule

module fiberdpd_line4(step, d, q8, clk);
  input step;
  wire step;
  input [5:0] d;
  wire [5:0] d;
  output [5:0] q8;
  wire [5:0] q8;
  input clk;
  wire clk;
  wire [47:0] _0_;
  (* keep = "true" *)
  reg enable = 1'h0;
  reg [47:0] line8 = 48'h000000000000;
  assign _0_ = enable ? { line8[41:0], d } : line8;
  (* keep = "true" *)
  always @(posedge clk)
    enable <= step;
  always @(posedge clk)
    line8 <= _0_;
  assign q8 = line8[47:42];
endmodule

module fiberdpd_line5(step, d, q7, clk);
  input step;
  wire step;
  input [7:0] d;
  wire [7:0] d;
  output [7:0] q7;
  wire [7:0] q7;
  input clk;
  wire clk;
  wire [55:0] _0_;
  (* keep = "true" *)
  reg enable = 1'h0;
  reg [55:0] line7 = 56'h00000000000000;
  assign _0_ = enable ? { line7[47:0], d } : line7;
  (* keep = "true" *)
  always @(posedge clk)
    enable <= step;
  always @(posedge clk)
    line7 <= _0_;
  assign q7 = line7[55:48];
endmodule

module fiberdpd_line6(step, d, q19, clk);
  input step;
  wire step;
  input d;
  wire d;
  output q19;
  reg q19 = 1'h0;
  input clk;
  wire clk;
  wire _00_;
  wire [5:0] _01_;
  wire [5:0] _02_;
  wire [4:0] _03_;
  wire _04_;
  wire [4:0] \$signature__addr ;
  wire \$signature__data ;
  wire \$signature__en ;
  reg [4:0] address19 = 5'h00;
  (* keep = "true" *)
  reg enable = 1'h0;
  wire read1;
  wire [4:0] read__addr;
  wire read__data;
  wire read__en;
  reg [0:0] buffer19 [16:0];
  initial begin
    buffer19[0] = 1'h0;
    buffer19[1] = 1'h0;
    buffer19[2] = 1'h0;
    buffer19[3] = 1'h0;
    buffer19[4] = 1'h0;
    buffer19[5] = 1'h0;
    buffer19[6] = 1'h0;
    buffer19[7] = 1'h0;
    buffer19[8] = 1'h0;
    buffer19[9] = 1'h0;
    buffer19[10] = 1'h0;
    buffer19[11] = 1'h0;
    buffer19[12] = 1'h0;
    buffer19[13] = 1'h0;
    buffer19[14] = 1'h0;
    buffer19[15] = 1'h0;
    buffer19[16] = 1'h0;
  end
  always @(posedge clk) begin
    if (enable)
      buffer19[address19] <= d;
  end
  reg [0:0] _13_;
  always @(posedge clk) begin
    if (enable) begin
      _13_ <= buffer19[address19];
    end
  end
  assign read__data = _13_;
  assign _04_ = enable ? read__data : q19;
  (* keep = "true" *)
  always @(posedge clk)
    enable <= step;
  always @(posedge clk)
    address19 <= _03_;
  always @(posedge clk)
    q19 <= _04_;
  assign _00_ = address19 >= 5'h10;
  assign _01_ = address19 + 1'h1;
  assign _02_ = _00_ ? 6'h00 : _01_;
  assign _03_ = enable ? _02_[4:0] : address19;
  assign read1 = q19;
  assign \$signature__addr  = address19;
  assign \$signature__data  = d;
  assign \$signature__en  = enable;
  assign read__addr = address19;
  assign read__en = enable;
endmodule

module fiberdpd_line7(step, d, q12, clk);
  input step;
  wire step;
  input d;
  wire d;
  output q12;
  wire q12;
  input clk;
  wire clk;
  wire [11:0] _0_;
  (* keep = "true" *)
  reg enable = 1'h0;
  reg [11:0] line12 = 12'h000;
  assign _0_ = enable ? { line12[10:0], d } : line12;
  (* keep = "true" *)
  always @(posedge clk)
    enable <= step;
  always @(posedge clk)
    line12 <= _0_;
  assign q12 = line12[11];
endmodule

module fiberdpd_line8(step, d, q4, clk);
  input step;
  wire step;
  input d;
  wire d;
  output q4;
  wire q4;
  input clk;
  wire clk;
  wire [3:0] _0_;
  (* keep = "true" *)
  reg enable = 1'h0;
  reg [3:0] line4 = 4'h0;
  assign _0_ = enable ? { line4[2:0], d } : line4;
  (* keep = "true" *)
  always @(posedge clk)
    enable <= step;
  always @(posedge clk)
    line4 <= _0_;
  assign q4 = line4[3];
endmodule

module fiberdpd_line9(step, d, q32, clk);
  input step;
  wire step;
  input [2:0] d;
  wire [2:0] d;
  output [2:0] q32;
  reg [2:0] q32 = 3'h0;
  input clk;
  wire clk;
  wire _00_;
  wire [5:0] _01_;
  wire [5:0] _02_;
  wire [4:0] _03_;
  wire [2:0] _04_;
  wire [4:0] \$signature__addr ;
  wire [2:0] \$signature__data ;
  wire \$signature__en ;
  reg [4:0] address32 = 5'h00;
  (* keep = "true" *)
  reg enable = 1'h0;
  wire [2:0] read1;
  wire [4:0] read__addr;
  wire [2:0] read__data;
  wire read__en;
  reg [2:0] buffer32 [29:0];
  initial begin
    buffer32[0] = 3'h0;
    buffer32[1] = 3'h0;
    buffer32[2] = 3'h0;
    buffer32[3] = 3'h0;
    buffer32[4] = 3'h0;
    buffer32[5] = 3'h0;
    buffer32[6] = 3'h0;
    buffer32[7] = 3'h0;
    buffer32[8] = 3'h0;
    buffer32[9] = 3'h0;
    buffer32[10] = 3'h0;
    buffer32[11] = 3'h0;
    buffer32[12] = 3'h0;
    buffer32[13] = 3'h0;
    buffer32[14] = 3'h0;
    buffer32[15] = 3'h0;
    buffer32[16] = 3'h0;
    buffer32[17] = 3'h0;
    buffer32[18] = 3'h0;
    buffer32[19] = 3'h0;
    buffer32[20] = 3'h0;
    buffer32[21] = 3'h0;
    buffer32[22] = 3'h0;
    buffer32[23] = 3'h0;
    buffer32[24] = 3'h0;
    buffer32[25] = 3'h0;
    buffer32[26] = 3'h0;
    buffer32[27] = 3'h0;
    buffer32[28] = 3'h0;
    buffer32[29] = 3'h0;
  end
  always @(posedge clk) begin
    if (enable)
      buffer32[address32] <= d;
  end
  reg [2:0] _13_;
  always @(posedge clk) begin
    if (enable) begin
      _13_ <= buffer32[address32];
    end
  end
  assign read__data = _13_;
  assign _04_ = enable ? read__data : q32;
  (* keep = "true" *)
  always @(posedge clk)
    enable <= step;
  always @(posedge clk)
    address32 <= _03_;
  always @(posedge clk)
    q32 <= _04_;
  assign _00_ = address32 >= 5'h1d;
  assign _01_ = address32 + 1'h1;
  assign _02_ = _00_ ? 6'h00 : _01_;
  assign _03_ = enable ? _02_[4:0] : address32;
  assign read1 = q32;
  assign \$signature__addr  = address32;
  assign \$signature__data  = d;
  assign \$signature__en  = enable;
  assign read__addr = address32;
  assign read__en = enable;
endmodule

module fiberdpd_matrix0_0(step, e0_0_2, e0_0_3, h0_0_xy_re, h0_0_xy_im, h0_0_xy_plus, h0_0_xy_minus, h0_0_saturated, clk);
  input step;
  wire step;
  input signed [9:0] e0_0_2;
  wire signed [9:0] e0_0_2;
  input signed [9:0] e0_0_3;
  wire signed [9:0] e0_0_3;
  output signed [2:0] h0_0_xy_re;
  reg signed [2:0] h0_0_xy_re = 3'h0;
  output signed [2:0] h0_0_xy_im;
  reg signed [2:0] h0_0_xy_im = 3'h0;
  output signed [3:0] h0_0_xy_plus;
  reg signed [3:0] h0_0_xy_plus = 4'h0;
  output signed [3:0] h0_0_xy_minus;
  reg signed [3:0] h0_0_xy_minus = 4'h0;
  output h0_0_saturated;
  reg h0_0_saturated = 1'h0;
  input clk;
  wire clk;
  wire _00_;
  wire _01_;
  wire _02_;
  wire _03_;
  wire _04_;
  wire _05_;
  wire _06_;
  wire _07_;
  wire _08_;
  wire _09_;
  wire _10_;
  wire _11_;
  wire [2:0] _12_;
  wire [2:0] _13_;
  wire _14_;
  wire _15_;
  wire _16_;
  wire _17_;
  wire _18_;
  wire [3:0] _19_;
  wire [3:0] _20_;
  wire [3:0] _21_;
  wire _22_;
  wire [3:0] _23_;
  wire _24_;
  wire _25_;
  wire _26_;
  wire _27_;
  wire _28_;
  wire [2:0] _29_;
  wire [2:0] _30_;
  wire _31_;
  wire any7;
  wire signed [2:0] clipped1;
  wire signed [2:0] clipped3;
  (* keep = "true" *)
  reg enable = 1'h0;
  reg saturated2 = 1'h0;
  reg saturated4 = 1'h0;
  wire signed [3:0] sum5;
  wire signed [3:0] sum6;
  assign _00_ = | e0_0_2[9:4];
  assign _11_ = & e0_0_2[9:4];
  assign _22_ = ~ _11_;
  assign _26_ = _00_ & _22_;
  assign _27_ = ~ e0_0_2[9];
  assign _28_ = ~ e0_0_2[9];
  assign _29_ = _26_ ? { e0_0_2[9], _28_, _27_ } : e0_0_2[4:2];
  assign _30_ = enable ? _29_ : h0_0_xy_re;
  assign _31_ = | e0_0_2[9:4];
  assign _01_ = & e0_0_2[9:4];
  assign _02_ = ~ _01_;
  assign _03_ = _31_ & _02_;
  assign _04_ = enable ? _03_ : saturated2;
  assign _05_ = | e0_0_3[9:4];
  assign _06_ = & e0_0_3[9:4];
  assign _07_ = ~ _06_;
  assign _08_ = _05_ & _07_;
  assign _09_ = ~ e0_0_3[9];
  assign _10_ = ~ e0_0_3[9];
  assign _12_ = _08_ ? { e0_0_3[9], _10_, _09_ } : e0_0_3[4:2];
  assign _13_ = enable ? _12_ : h0_0_xy_im;
  assign _14_ = | e0_0_3[9:4];
  assign _15_ = & e0_0_3[9:4];
  assign _16_ = ~ _15_;
  assign _17_ = _14_ & _16_;
  assign _18_ = enable ? _17_ : saturated4;
  assign _19_ = $signed(h0_0_xy_re) + $signed(h0_0_xy_im);
  assign _20_ = enable ? _19_ : h0_0_xy_plus;
  assign _21_ = $signed(h0_0_xy_re) - $signed(h0_0_xy_im);
  assign _23_ = enable ? _21_ : h0_0_xy_minus;
  assign _24_ = | { saturated4, saturated2 };
  assign _25_ = enable ? _24_ : h0_0_saturated;
  (* keep = "true" *)
  always @(posedge clk)
    enable <= step;
  always @(posedge clk)
    h0_0_xy_re <= _30_;
  always @(posedge clk)
    saturated2 <= _04_;
  always @(posedge clk)
    h0_0_xy_im <= _13_;
  always @(posedge clk)
    saturated4 <= _18_;
  always @(posedge clk)
    h0_0_xy_plus <= _20_;
  always @(posedge clk)
    h0_0_xy_minus <= _23_;
  always @(posedge clk)
    h0_0_saturated <= _25_;
  assign clipped1 = h0_0_xy_re;
  assign clipped3 = h0_0_xy_im;
  assign sum5 = h0_0_xy_plus;
  assign sum6 = h0_0_xy_minus;
  assign any7 = h0_0_saturated;
endmodule

module fiberdpd_operator_count(step, operator_flag, operator_count, clk);
  input step;
  wire step;
  input operator_flag;
  wire operator_flag;
  output operator_count;
  wire operator_count;
  input clk;
  wire clk;
  (* keep = "true" *)
  reg enable = 1'h0;
  (* keep = "true" *)
  always @(posedge clk)
    enable <= step;
  assign operator_count = operator_flag;
endmodule

module fiberdpd_operator_flag(step, h0_0_saturated, operator_flag, clk);
  input step;
  wire step;
  input h0_0_saturated;
  wire h0_0_saturated;
  output operator_flag;
  wire operator_flag;
  input clk;
  wire clk;
  (* keep = "true" *)
  reg enable = 1'h0;
  (* keep = "true" *)
  always @(posedge clk)
    enable <= step;
  assign operator_flag = h0_0_saturated;
endmodule

module fiberdpd_output(step, correction_xi, correction_xq, correction_yi, correction_yq, gain, a_t2, output_xi, output_xq, output_yi, output_yq, clk);
  input step;
  wire step;
  input signed [5:0] correction_xi;
  wire signed [5:0] correction_xi;
  input signed [5:0] correction_xq;
  wire signed [5:0] correction_xq;
  input signed [5:0] correction_yi;
  wire signed [5:0] correction_yi;
  input signed [5:0] correction_yq;
  wire signed [5:0] correction_yq;
  input [11:0] gain;
  wire [11:0] gain;
  input [4:0] a_t2;
  wire [4:0] a_t2;
  output signed [9:0] output_xi;
  reg signed [9:0] output_xi = 10'h000;
  output signed [9:0] output_xq;
  reg signed [9:0] output_xq = 10'h000;
  output signed [9:0] output_yi;
  reg signed [9:0] output_yi = 10'h000;
  output signed [9:0] output_yq;
  reg signed [9:0] output_yq = 10'h000;
  input clk;
  wire clk;
  wire [5:0] _000_;
  wire [17:0] _001_;
  wire [5:0] _002_;
  wire [11:0] _003_;
  wire [17:0] _004_;
  wire [17:0] _005_;
  wire [17:0] _006_;
  wire [5:0] _007_;
  wire [11:0] _008_;
  wire [17:0] _009_;
  wire [17:0] _010_;
  wire [11:0] _011_;
  wire [17:0] _012_;
  wire [1:0] _013_;
  wire [1:0] _014_;
  wire [22:0] _015_;
  wire [21:0] _016_;
  wire [1:0] _017_;
  wire [1:0] _018_;
  wire [22:0] _019_;
  wire [21:0] _020_;
  wire [1:0] _021_;
  wire [17:0] _022_;
  wire [1:0] _023_;
  wire [22:0] _024_;
  wire [21:0] _025_;
  wire [1:0] _026_;
  wire [1:0] _027_;
  wire [22:0] _028_;
  wire [21:0] _029_;
  wire [10:0] _030_;
  wire [9:0] _031_;
  wire [10:0] _032_;
  wire [17:0] _033_;
  wire [9:0] _034_;
  wire [10:0] _035_;
  wire [9:0] _036_;
  wire [10:0] _037_;
  wire [9:0] _038_;
  wire [17:0] _039_;
  wire [5:0] _040_;
  wire [11:0] _041_;
  wire [17:0] _042_;
  wire [17:0] _043_;
  (* keep = "true" *)
  reg enable = 1'h0;
  reg signed [1:0] level17 = 2'h0;
  reg signed [1:0] level19 = 2'h0;
  reg signed [1:0] level21 = 2'h0;
  reg signed [1:0] level23 = 2'h0;
  reg signed [5:0] operand1 = 6'h00;
  reg [11:0] operand10 = 12'h000;
  reg signed [5:0] operand13 = 6'h00;
  reg [11:0] operand14 = 12'h000;
  reg [11:0] operand2 = 12'h000;
  reg signed [5:0] operand5 = 6'h00;
  reg [11:0] operand6 = 12'h000;
  reg signed [5:0] operand9 = 6'h00;
  reg signed [17:0] product11 = 18'h00000;
  reg signed [17:0] product12 = 18'h00000;
  reg signed [17:0] product15 = 18'h00000;
  reg signed [17:0] product16 = 18'h00000;
  reg signed [17:0] product3 = 18'h00000;
  reg signed [17:0] product4 = 18'h00000;
  reg signed [17:0] product7 = 18'h00000;
  reg signed [17:0] product8 = 18'h00000;
  wire signed [9:0] rounded25;
  wire signed [9:0] rounded26;
  wire signed [9:0] rounded27;
  wire signed [9:0] rounded28;
  reg signed [21:0] sum18 = 22'h000000;
  reg signed [21:0] sum20 = 22'h000000;
  reg signed [21:0] sum22 = 22'h000000;
  reg signed [21:0] sum24 = 22'h000000;
  always @(posedge clk)
    product11 <= _005_;
  always @(posedge clk)
    product12 <= _006_;
  always @(posedge clk)
    operand13 <= _007_;
  always @(posedge clk)
    operand14 <= _008_;
  always @(posedge clk)
    product15 <= _010_;
  always @(posedge clk)
    product16 <= _012_;
  always @(posedge clk)
    level17 <= _014_;
  always @(posedge clk)
    sum18 <= _016_;
  always @(posedge clk)
    level19 <= _018_;
  always @(posedge clk)
    sum20 <= _020_;
  always @(posedge clk)
    level21 <= _023_;
  always @(posedge clk)
    sum22 <= _025_;
  always @(posedge clk)
    level23 <= _027_;
  always @(posedge clk)
    sum24 <= _029_;
  always @(posedge clk)
    output_xi <= _031_;
  always @(posedge clk)
    output_xq <= _034_;
  always @(posedge clk)
    output_yi <= _036_;
  always @(posedge clk)
    output_yq <= _038_;
  assign _000_ = enable ? correction_xi : operand1;
  assign _011_ = enable ? gain : operand2;
  assign _022_ = $signed(operand1) * $signed({ 1'h0, operand2 });
  assign _033_ = enable ? _022_ : product3;
  assign _039_ = enable ? product3 : product4;
  assign _040_ = enable ? correction_xq : operand5;
  assign _041_ = enable ? gain : operand6;
  assign _042_ = $signed(operand5) * $signed({ 1'h0, operand6 });
  assign _043_ = enable ? _042_ : product7;
  assign _001_ = enable ? product7 : product8;
  assign _002_ = enable ? correction_yi : operand9;
  assign _003_ = enable ? gain : operand10;
  assign _004_ = $signed(operand9) * $signed({ 1'h0, operand10 });
  assign _005_ = enable ? _004_ : product11;
  assign _006_ = enable ? product11 : product12;
  assign _007_ = enable ? correction_yq : operand13;
  assign _008_ = enable ? gain : operand14;
  assign _009_ = $signed(operand13) * $signed({ 1'h0, operand14 });
  assign _010_ = enable ? _009_ : product15;
  assign _012_ = enable ? product15 : product16;
  assign _013_ = { a_t2[1], 1'h1 } & { a_t2[0], a_t2[0] };
  assign _014_ = enable ? _013_ : level17;
  assign _015_ = $signed({ level17, 20'h00000 }) - $signed(product4);
  assign _016_ = enable ? _015_[21:0] : sum18;
  assign _017_ = { a_t2[2], 1'h1 } & { a_t2[0], a_t2[0] };
  assign _018_ = enable ? _017_ : level19;
  assign _019_ = $signed({ level19, 20'h00000 }) - $signed(product8);
  assign _020_ = enable ? _019_[21:0] : sum20;
  assign _021_ = { a_t2[3], 1'h1 } & { a_t2[0], a_t2[0] };
  assign _023_ = enable ? _021_ : level21;
  assign _024_ = $signed({ level21, 20'h00000 }) - $signed(product12);
  assign _025_ = enable ? _024_[21:0] : sum22;
  assign _026_ = { a_t2[4], 1'h1 } & { a_t2[0], a_t2[0] };
  assign _027_ = enable ? _026_ : level23;
  assign _028_ = $signed({ level23, 20'h00000 }) - $signed(product16);
  assign _029_ = enable ? _028_[21:0] : sum24;
  assign _030_ = $signed(sum18[21:12]) + $signed({ 1'h0, sum18[11] });
  assign _031_ = enable ? _030_[9:0] : output_xi;
  assign _032_ = $signed(sum20[21:12]) + $signed({ 1'h0, sum20[11] });
  assign _034_ = enable ? _032_[9:0] : output_xq;
  assign _035_ = $signed(sum22[21:12]) + $signed({ 1'h0, sum22[11] });
  assign _036_ = enable ? _035_[9:0] : output_yi;
  assign _037_ = $signed(sum24[21:12]) + $signed({ 1'h0, sum24[11] });
  assign _038_ = enable ? _037_[9:0] : output_yq;
  (* keep = "true" *)
  always @(posedge clk)
    enable <= step;
  always @(posedge clk)
    operand1 <= _000_;
  always @(posedge clk)
    operand2 <= _011_;
  always @(posedge clk)
    product3 <= _033_;
  always @(posedge clk)
    product4 <= _039_;
  always @(posedge clk)
    operand5 <= _040_;
  always @(posedge clk)
    operand6 <= _041_;
  always @(posedge clk)
    product7 <= _043_;
  always @(posedge clk)
    product8 <= _001_;
  always @(posedge clk)
    operand9 <= _002_;
  always @(posedge clk)
    operand10 <= _003_;
  assign rounded25 = output_xi;
  assign rounded26 = output_xq;
  assign rounded27 = output_yi;
  assign rounded28 = output_yq;
endmodule

module fiberdpd_pairs0(step, a, q0_4, q0_5, clk);
  input step;
  wire step;
  input [4:0] a;
  wire [4:0] a;
  output signed [1:0] q0_4;
  reg signed [1:0] q0_4 = 2'h0;
  output signed [1:0] q0_5;
  reg signed [1:0] q0_5 = 2'h0;
  input clk;
  wire clk;
  wire _00_;
  wire [7:0] _01_;
  wire _02_;
  wire _03_;
  wire [7:0] _04_;
  wire _05_;
  wire [1:0] _06_;
  wire [1:0] _07_;
  wire [7:0] _08_;
  wire _09_;
  wire _10_;
  wire [7:0] _11_;
  wire _12_;
  wire [1:0] _13_;
  wire [1:0] _14_;
  wire _15_;
  (* keep = "true" *)
  reg enable = 1'h0;
  wire signed [1:0] sum3;
  wire signed [1:0] sum6;
  reg signed table1 = 1'h0;
  reg signed table2 = 1'h0;
  reg signed table4 = 1'h0;
  reg signed table5 = 1'h0;
  assign _08_ = 7'h60 >> { _00_, a[3], a[1] };
  assign _09_ = enable ? _08_[0] : table1;
  assign _11_ = 8'h90 >> { _10_, a[4], a[2] };
  assign _12_ = enable ? _11_[0] : table2;
  assign _13_ = $signed(table1) - $signed(table2);
  assign _14_ = enable ? _13_ : q0_4;
  assign _01_ = 7'h60 >> { _15_, a[3:2] };
  assign _02_ = enable ? _01_[0] : table4;
  assign _04_ = 7'h60 >> { _03_, a[4], a[1] };
  assign _05_ = enable ? _04_[0] : table5;
  assign _06_ = $signed(table4) - $signed(table5);
  assign _07_ = enable ? _06_ : q0_5;
  (* keep = "true" *)
  always @(posedge clk)
    enable <= step;
  always @(posedge clk)
    table1 <= _09_;
  always @(posedge clk)
    table2 <= _12_;
  always @(posedge clk)
    q0_4 <= _14_;
  always @(posedge clk)
    table4 <= _02_;
  always @(posedge clk)
    table5 <= _05_;
  always @(posedge clk)
    q0_5 <= _07_;
  assign sum3 = q0_4;
  assign sum6 = q0_5;
  assign _00_ = a[0];
  assign _10_ = a[0];
  assign _15_ = a[0];
  assign _03_ = a[0];
endmodule

module fiberdpd_registers(awaddr, awvalid, wdata, wstrb, wvalid, bready, araddr, arvalid, rready, rst, \port$2$0 , \port$3$0 , \port$4$0 , \port$5$0 , swap_now, changed, step, clearing, awready, gain, swap
, value2, bvalid, bresp, arready, rvalid, rdata, rresp, clk);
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
  input rst;
  wire rst;
  input \port$2$0 ;
  wire \port$2$0 ;
  input \port$3$0 ;
  wire \port$3$0 ;
  input \port$4$0 ;
  wire \port$4$0 ;
  input \port$5$0 ;
  wire \port$5$0 ;
  input swap_now;
  wire swap_now;
  output changed;
  wire changed;
  input step;
  wire step;
  input clearing;
  wire clearing;
  output awready;
  reg awready = 1'h0;
  output [11:0] gain;
  reg [11:0] gain = 12'h000;
  output swap;
  reg swap = 1'h0;
  output [6:0] value2;
  reg [6:0] value2 = 7'h03;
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
  wire _002_;
  wire _003_;
  wire [32:0] _004_;
  wire [32:0] _005_;
  wire [32:0] _006_;
  wire [32:0] _007_;
  wire [32:0] _008_;
  wire [32:0] _009_;
  wire [32:0] _010_;
  wire [32:0] _011_;
  wire _012_;
  wire [32:0] _013_;
  wire [32:0] _014_;
  wire [32:0] _015_;
  wire [32:0] _016_;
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
  wire _031_;
  wire _032_;
  wire _033_;
  wire [7:0] _034_;
  wire _035_;
  wire _036_;
  wire _037_;
  wire _038_;
  wire _039_;
  wire [30:0] _040_;
  wire _041_;
  wire [30:0] _042_;
  wire [31:0] _043_;
  wire [31:0] _044_;
  wire _045_;
  wire [24:0] _046_;
  wire [31:0] _047_;
  wire [5:0] _048_;
  wire [31:0] _049_;
  wire _050_;
  wire [31:0] _051_;
  wire [11:0] _052_;
  wire [31:0] _053_;
  wire [1:0] _054_;
  wire [31:0] _055_;
  wire _056_;
  wire _057_;
  wire [31:0] _058_;
  wire [27:0] _059_;
  wire [31:0] _060_;
  wire [31:0] _061_;
  wire [31:0] _062_;
  wire [31:0] _063_;
  wire [31:0] _064_;
  wire [31:0] _065_;
  wire [31:0] _066_;
  wire _067_;
  wire [31:0] _068_;
  wire [31:0] _069_;
  wire [31:0] _070_;
  wire [31:0] _071_;
  wire _072_;
  wire [1:0] _073_;
  wire _074_;
  wire _075_;
  wire _076_;
  wire _077_;
  wire [7:0] _078_;
  wire _079_;
  wire _080_;
  wire _081_;
  wire _082_;
  wire [6:0] _083_;
  wire [31:0] _084_;
  wire [3:0] _085_;
  wire _086_;
  wire _087_;
  wire _088_;
  wire _089_;
  wire _090_;
  wire [11:0] _091_;
  wire [11:0] _092_;
  wire _093_;
  wire [31:0] _094_;
  wire _095_;
  wire [6:0] _096_;
  wire _097_;
  wire [6:0] _098_;
  wire _099_;
  wire [7:0] _100_;
  wire [6:0] _101_;
  wire _102_;
  wire [6:0] _103_;
  wire _104_;
  wire _105_;
  wire _106_;
  wire [6:0] _107_;
  wire [6:0] _108_;
  wire [6:0] _109_;
  wire [6:0] _110_;
  wire _111_;
  wire [11:0] _112_;
  wire [31:0] _113_;
  wire _114_;
  wire [1:0] _115_;
  wire _116_;
  wire [7:0] _117_;
  wire [31:0] _118_;
  wire [7:0] _119_;
  wire [31:0] _120_;
  wire [7:0] _121_;
  wire [31:0] _122_;
  wire _123_;
  wire [7:0] _124_;
  wire [31:0] _125_;
  wire _126_;
  wire _127_;
  wire [14:0] _128_;
  wire _129_;
  wire [31:0] _130_;
  wire [1:0] _131_;
  wire _132_;
  wire _133_;
  wire _134_;
  wire _135_;
  wire [7:0] _136_;
  wire _137_;
  wire _138_;
  wire _139_;
  wire _140_;
  wire [7:0] _141_;
  wire _142_;
  wire _143_;
  wire _144_;
  wire [7:0] _145_;
  wire _146_;
  wire _147_;
  wire _148_;
  wire [7:0] _149_;
  wire _150_;
  wire _151_;
  wire _152_;
  wire _153_;
  wire _154_;
  wire _155_;
  wire [7:0] _156_;
  wire _157_;
  wire _158_;
  wire _159_;
  wire _160_;
  wire _161_;
  wire _162_;
  wire [7:0] _163_;
  wire _164_;
  wire _165_;
  wire _166_;
  wire _167_;
  wire _168_;
  wire [7:0] _169_;
  wire _170_;
  wire _171_;
  wire _172_;
  wire _173_;
  wire _174_;
  wire _175_;
  wire [7:0] _176_;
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
  wire _188_;
  wire _189_;
  wire _190_;
  wire _191_;
  wire _192_;
  wire _193_;
  wire [6:0] _194_;
  wire _195_;
  wire _196_;
  wire [6:0] _197_;
  wire _198_;
  wire [6:0] _199_;
  wire _200_;
  wire [6:0] _201_;
  wire _202_;
  wire [31:0] _203_;
  wire _204_;
  wire _205_;
  wire _206_;
  wire _207_;
  wire _208_;
  wire _209_;
  wire _210_;
  wire _211_;
  wire _212_;
  wire _213_;
  wire _214_;
  wire _215_;
  wire [1:0] _216_;
  wire _217_;
  wire [31:0] _218_;
  wire _219_;
  wire [31:0] _220_;
  wire _221_;
  wire [6:0] _222_;
  wire _223_;
  wire [6:0] _224_;
  wire _225_;
  wire _226_;
  wire _227_;
  wire _228_;
  wire _229_;
  wire _230_;
  wire _231_;
  wire _232_;
  wire _233_;
  wire _234_;
  wire [14:0] _235_;
  wire _236_;
  wire _237_;
  wire _238_;
  wire _239_;
  wire [1:0] _240_;
  wire _241_;
  wire [31:0] _242_;
  wire _243_;
  wire [7:0] _244_;
  wire _245_;
  wire [31:0] _246_;
  wire _247_;
  wire [7:0] _248_;
  wire _249_;
  wire [31:0] _250_;
  wire _251_;
  wire _252_;
  wire [7:0] _253_;
  wire _254_;
  wire [31:0] _255_;
  wire _256_;
  wire [7:0] _257_;
  wire _258_;
  wire _259_;
  wire _260_;
  wire [1:0] _261_;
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
  wire [31:0] _272_;
  wire _273_;
  wire _274_;
  wire [6:0] _275_;
  wire _276_;
  wire [6:0] _277_;
  wire _278_;
  wire [6:0] _279_;
  wire _280_;
  wire [6:0] _281_;
  wire _282_;
  wire _283_;
  wire [31:0] _284_;
  wire _285_;
  wire _286_;
  wire _287_;
  wire _288_;
  wire _289_;
  wire [6:0] _290_;
  wire _291_;
  wire _292_;
  wire _293_;
  wire [6:0] _294_;
  wire _295_;
  wire _296_;
  wire _297_;
  wire _298_;
  wire [6:0] _299_;
  wire _300_;
  wire _301_;
  wire _302_;
  wire [6:0] _303_;
  wire _304_;
  wire _305_;
  wire [31:0] _306_;
  wire _307_;
  wire [31:0] _308_;
  wire _309_;
  wire _310_;
  wire _311_;
  wire [11:0] _312_;
  wire _313_;
  wire [11:0] _314_;
  wire _315_;
  wire _316_;
  wire _317_;
  wire _318_;
  wire _319_;
  wire _320_;
  wire _321_;
  wire _322_;
  wire _323_;
  wire _324_;
  wire [3:0] _325_;
  wire _326_;
  wire [3:0] _327_;
  wire _328_;
  reg [6:0] address = 7'h00;
  reg bypass = 1'h0;
  reg [14:0] chosen = 15'h0000;
  reg clear_counters = 1'h0;
  reg [31:0] data = 32'd0;
  reg [31:0] load_hash = 32'd180965793;
  reg [7:0] more_correction = 8'h00;
  reg [7:0] more_inner = 8'h00;
  reg [7:0] more_operator = 8'h00;
  reg [7:0] more_output = 8'h00;
  reg reading = 1'h0;
  reg [31:0] saturated_correction = 32'd0;
  reg [31:0] saturated_inner = 32'd0;
  reg [31:0] saturated_operator = 32'd0;
  reg [31:0] saturated_output = 32'd0;
  wire [7:0] saturations__0;
  wire [7:0] saturations__1;
  wire [7:0] saturations__2;
  wire [7:0] saturations__3;
  reg [6:0] second0 = 7'h00;
  reg [6:0] second1 = 7'h00;
  reg [6:0] second2 = 7'h03;
  reg [6:0] second3 = 7'h00;
  reg [3:0] strobes = 4'h0;
  reg swapping = 1'h0;
  reg [31:0] table_hash = 32'd180965793;
  reg unsent = 1'h0;
  reg [6:0] value0 = 7'h00;
  reg [6:0] value1 = 7'h00;
  reg [6:0] value3 = 7'h00;
  reg [11:0] wanted_gain = 12'h400;
  wire wready;
  reg writing = 1'h0;
  reg writing_100 = 1'h0;
  reg writing_104 = 1'h0;
  reg writing_108 = 1'h0;
  reg writing_10c = 1'h0;
  reg writing_14 = 1'h0;
  reg writing_18 = 1'h0;
  reg writing_20 = 1'h0;
  reg writing_28 = 1'h0;
  assign _000_ = awvalid & wvalid;
  assign _111_ = ~ awready;
  assign _140_ = _000_ & _111_;
  assign _151_ = ~ writing;
  assign _162_ = _140_ & _151_;
  assign _173_ = ~ bvalid;
  assign _184_ = _162_ & _173_;
  assign _195_ = awaddr[8:2] == 4'h8;
  assign _206_ = awready & _195_;
  assign _001_ = awaddr[8:2] == 3'h5;
  assign _012_ = awready & _001_;
  assign _023_ = writing_14 & strobes[0];
  assign _034_ = _023_ ? data[7:0] : { 7'h00, bypass };
  assign _045_ = awaddr[8:2] == 3'h6;
  assign _056_ = awready & _045_;
  assign _067_ = writing_18 & strobes[0];
  assign _078_ = _067_ ? data[7:0] : wanted_gain[7:0];
  assign _089_ = writing_18 & strobes[1];
  assign _100_ = _089_ ? data[15:8] : { 4'h0, wanted_gain[11:8] };
  assign _112_ = bypass ? 12'h000 : wanted_gain;
  assign _123_ = awaddr[8:2] == 4'ha;
  assign _132_ = awready & _123_;
  assign _133_ = ~ swapping;
  assign _134_ = writing_28 & _133_;
  assign _135_ = _134_ & strobes[0];
  assign _136_ = _135_ ? data[7:0] : load_hash[7:0];
  assign _137_ = ~ swapping;
  assign _138_ = writing_28 & _137_;
  assign _139_ = _138_ & strobes[1];
  assign _141_ = _139_ ? data[15:8] : load_hash[15:8];
  assign _142_ = ~ swapping;
  assign _143_ = writing_28 & _142_;
  assign _144_ = _143_ & strobes[2];
  assign _145_ = _144_ ? data[23:16] : load_hash[23:16];
  assign _146_ = ~ swapping;
  assign _147_ = writing_28 & _146_;
  assign _148_ = _147_ & strobes[3];
  assign _149_ = _148_ ? data[31:24] : load_hash[31:24];
  assign _150_ = awaddr[8:2] == 7'h40;
  assign _152_ = awready & _150_;
  assign _153_ = ~ swapping;
  assign _154_ = writing_100 & _153_;
  assign _155_ = _154_ & strobes[0];
  assign _156_ = _155_ ? data[7:0] : { 1'h0, second0 };
  assign _157_ = awaddr[8:2] == 7'h41;
  assign _158_ = awready & _157_;
  assign _159_ = ~ swapping;
  assign _160_ = writing_104 & _159_;
  assign _161_ = _160_ & strobes[0];
  assign _163_ = _161_ ? data[7:0] : { 1'h0, second1 };
  assign _164_ = awaddr[8:2] == 7'h42;
  assign _165_ = awready & _164_;
  assign _166_ = ~ swapping;
  assign _167_ = writing_108 & _166_;
  assign _168_ = _167_ & strobes[0];
  assign _169_ = _168_ ? data[7:0] : { 1'h0, second2 };
  assign _170_ = awaddr[8:2] == 7'h43;
  assign _171_ = awready & _170_;
  assign _172_ = ~ swapping;
  assign _174_ = writing_10c & _172_;
  assign _175_ = _174_ & strobes[0];
  assign _176_ = _175_ ? data[7:0] : { 1'h0, second3 };
  assign _177_ = writing_20 & strobes[0];
  assign _178_ = _177_ & data[1];
  assign _179_ = ~ swapping;
  assign _180_ = _178_ & _179_;
  assign _181_ = ~ step;
  assign _182_ = unsent & _181_;
  assign _183_ = _180_ | _182_;
  assign _185_ = unsent & step;
  assign _186_ = writing_20 & strobes[0];
  assign _187_ = _186_ & data[1];
  assign _188_ = ~ swapping;
  assign _189_ = _187_ & _188_;
  assign _190_ = ~ swap_now;
  assign _191_ = swapping & _190_;
  assign _192_ = _189_ | _191_;
  assign _193_ = swap_now & swapping;
  assign _194_ = _193_ ? second0 : value0;
  assign _196_ = swap_now & swapping;
  assign _197_ = _196_ ? second1 : value1;
  assign _198_ = swap_now & swapping;
  assign _199_ = _198_ ? second2 : value2;
  assign _200_ = swap_now & swapping;
  assign _201_ = _200_ ? second3 : value3;
  assign _202_ = swap_now & swapping;
  assign _203_ = _202_ ? load_hash : table_hash;
  assign _204_ = writing_20 | writing_14;
  assign _205_ = _204_ | writing_18;
  assign _207_ = ~ swapping;
  assign _208_ = writing_28 & _207_;
  assign _209_ = address >= 7'h40;
  assign _210_ = address < 7'h44;
  assign _211_ = _209_ & _210_;
  assign _212_ = ~ swapping;
  assign _213_ = _211_ & _212_;
  assign _214_ = _208_ | _213_;
  assign _215_ = _205_ | _214_;
  assign _216_ = _215_ ? 2'h0 : 2'h2;
  assign _002_ = writing_20 & strobes[0];
  assign _003_ = _002_ & data[0];
  assign _004_ = saturated_operator + more_operator;
  assign _005_ = saturated_operator[31] ? { 1'h0, saturated_operator } : _004_;
  assign _006_ = clear_counters ? 33'h000000000 : _005_;
  assign _007_ = saturated_inner + more_inner;
  assign _008_ = saturated_inner[31] ? { 1'h0, saturated_inner } : _007_;
  assign _009_ = clear_counters ? 33'h000000000 : _008_;
  assign _010_ = saturated_correction + more_correction;
  assign _011_ = saturated_correction[31] ? { 1'h0, saturated_correction } : _010_;
  assign _013_ = clear_counters ? 33'h000000000 : _011_;
  assign _014_ = saturated_output + more_output;
  assign _015_ = saturated_output[31] ? { 1'h0, saturated_output } : _014_;
  assign _016_ = clear_counters ? 33'h000000000 : _015_;
  assign _017_ = ~ arready;
  assign _018_ = arvalid & _017_;
  assign _019_ = ~ reading;
  assign _020_ = _018_ & _019_;
  assign _021_ = ~ rvalid;
  assign _022_ = _020_ & _021_;
  assign _024_ = ! araddr[8:2];
  assign _025_ = araddr[8:2] == 1'h1;
  assign _026_ = araddr[8:2] == 2'h2;
  assign _027_ = araddr[8:2] == 2'h3;
  assign _028_ = araddr[8:2] == 3'h4;
  assign _029_ = araddr[8:2] == 3'h5;
  assign _030_ = araddr[8:2] == 3'h6;
  assign _031_ = araddr[8:2] == 3'h7;
  assign _032_ = araddr[8:2] == 4'h8;
  assign _033_ = araddr[8:2] == 4'h9;
  assign _035_ = araddr[8:2] == 4'ha;
  assign _036_ = araddr[8:2] == 4'hc;
  assign _037_ = araddr[8:2] == 4'hd;
  assign _038_ = araddr[8:2] == 4'he;
  assign _039_ = araddr[8:2] == 4'hf;
  assign _040_ = chosen[0] ? 31'h46445044 : 31'h00000000;
  assign _041_ = chosen[1] ? 1'h1 : 1'h0;
  assign _042_ = _040_ | { 30'h00000000, _041_ };
  assign _043_ = chosen[2] ? table_hash : 32'd0;
  assign _044_ = { 1'h0, _042_ } | _043_;
  assign _046_ = chosen[3] ? 25'h1080a01 : 25'h0000000;
  assign _047_ = _044_ | { 7'h00, _046_ };
  assign _048_ = chosen[4] ? 6'h24 : 6'h00;
  assign _049_ = _047_ | { 26'h0000000, _048_ };
  assign _050_ = chosen[5] ? bypass : 1'h0;
  assign _051_ = _049_ | { 31'h00000000, _050_ };
  assign _052_ = chosen[6] ? wanted_gain : 12'h000;
  assign _053_ = _051_ | { 20'h00000, _052_ };
  assign _054_ = chosen[7] ? { swapping, clearing } : 2'h0;
  assign _055_ = _053_ | { 30'h00000000, _054_ };
  assign _059_ = chosen[9] ? 28'hc551ee2 : 28'h0000000;
  assign _060_ = _058_ | { 4'h0, _059_ };
  assign _061_ = chosen[10] ? load_hash : 32'd0;
  assign _062_ = _060_ | _061_;
  assign _063_ = chosen[11] ? saturated_operator : 32'd0;
  assign _064_ = _062_ | _063_;
  assign _065_ = chosen[12] ? saturated_inner : 32'd0;
  assign _066_ = _064_ | _065_;
  assign _068_ = chosen[13] ? saturated_correction : 32'd0;
  assign _069_ = _066_ | _068_;
  assign _070_ = chosen[14] ? saturated_output : 32'd0;
  assign _071_ = _069_ | _070_;
  assign _072_ = | chosen;
  assign _073_ = _072_ ? 2'h0 : 2'h2;
  assign _075_ = _074_ | writing_18;
  assign _076_ = writing_20 & strobes[0];
  assign _077_ = _076_ & data[1];
  assign _079_ = ~ swapping;
  assign _080_ = _077_ & _079_;
  assign changed = _075_ | _080_;
  always @(posedge clk)
    awready <= _081_;
  always @(posedge clk)
    writing <= _082_;
  always @(posedge clk)
    address <= _083_;
  always @(posedge clk)
    data <= _084_;
  always @(posedge clk)
    strobes <= _085_;
  always @(posedge clk)
    writing_20 <= _086_;
  always @(posedge clk)
    writing_14 <= _087_;
  always @(posedge clk)
    bypass <= _088_;
  always @(posedge clk)
    writing_18 <= _090_;
  always @(posedge clk)
    wanted_gain <= _091_;
  always @(posedge clk)
    gain <= _092_;
  always @(posedge clk)
    writing_28 <= _093_;
  always @(posedge clk)
    load_hash <= _094_;
  always @(posedge clk)
    writing_100 <= _095_;
  always @(posedge clk)
    second0 <= _096_;
  always @(posedge clk)
    writing_104 <= _097_;
  always @(posedge clk)
    second1 <= _098_;
  always @(posedge clk)
    writing_108 <= _099_;
  always @(posedge clk)
    second2 <= _101_;
  always @(posedge clk)
    writing_10c <= _102_;
  always @(posedge clk)
    second3 <= _103_;
  always @(posedge clk)
    unsent <= _104_;
  always @(posedge clk)
    swap <= _105_;
  always @(posedge clk)
    swapping <= _106_;
  always @(posedge clk)
    value0 <= _107_;
  always @(posedge clk)
    value1 <= _108_;
  always @(posedge clk)
    value2 <= _109_;
  always @(posedge clk)
    value3 <= _110_;
  always @(posedge clk)
    table_hash <= _113_;
  always @(posedge clk)
    bvalid <= _114_;
  always @(posedge clk)
    bresp <= _115_;
  always @(posedge clk)
    clear_counters <= _116_;
  always @(posedge clk)
    more_operator <= _117_;
  always @(posedge clk)
    saturated_operator <= _118_;
  always @(posedge clk)
    more_inner <= _119_;
  always @(posedge clk)
    saturated_inner <= _120_;
  always @(posedge clk)
    more_correction <= _121_;
  always @(posedge clk)
    saturated_correction <= _122_;
  always @(posedge clk)
    more_output <= _124_;
  always @(posedge clk)
    saturated_output <= _125_;
  always @(posedge clk)
    arready <= _126_;
  always @(posedge clk)
    reading <= _127_;
  always @(posedge clk)
    chosen <= _128_;
  always @(posedge clk)
    rvalid <= _129_;
  always @(posedge clk)
    rdata <= _130_;
  always @(posedge clk)
    rresp <= _131_;
  assign _240_ = _251_ ? _073_ : rresp;
  assign _218_ = _219_ ? wdata : data;
  assign _220_ = _221_ ? 32'd0 : _218_;
  assign _222_ = _223_ ? awaddr[8:2] : address;
  assign _224_ = _225_ ? 7'h00 : _222_;
  assign _226_ = _228_ ? 1'h0 : awready;
  assign _231_ = _232_ ? 1'h1 : _328_;
  assign _229_ = _230_ ? 1'h0 : _184_;
  assign _233_ = _234_ ? 1'h0 : _231_;
  assign _235_ = _236_ ? 15'h0000 : { _039_, _038_, _037_, _036_, _035_, _033_, _032_, _031_, _030_, _029_, _028_, _027_, _026_, _025_, _024_ };
  assign _237_ = _238_ ? 1'h0 : arready;
  assign _239_ = _241_ ? 1'h0 : _022_;
  assign _242_ = _243_ ? 32'd0 : _016_[31:0];
  assign _244_ = _245_ ? 8'h00 : { 7'h00, \port$5$0  };
  assign _246_ = _247_ ? 32'd0 : _013_[31:0];
  assign _248_ = _249_ ? 8'h00 : { 7'h00, \port$4$0  };
  assign _250_ = _252_ ? 32'd0 : _009_[31:0];
  assign _262_ = _273_ ? 2'h0 : _240_;
  assign _253_ = _254_ ? 8'h00 : { 7'h00, \port$3$0  };
  assign _255_ = _256_ ? 32'd0 : _006_[31:0];
  assign _257_ = _258_ ? 8'h00 : { 7'h00, \port$2$0  };
  assign _259_ = _260_ ? 1'h0 : _003_;
  assign _261_ = _263_ ? _216_ : bresp;
  assign _264_ = _265_ ? 2'h0 : _261_;
  assign _266_ = _267_ ? 1'h0 : bvalid;
  assign _268_ = _269_ ? 1'h1 : _266_;
  assign _270_ = _271_ ? 1'h0 : _268_;
  assign _272_ = _274_ ? 32'd180965793 : _203_;
  assign _284_ = _295_ ? _071_ : rdata;
  assign _275_ = _276_ ? 7'h00 : _201_;
  assign _277_ = _278_ ? 7'h03 : _199_;
  assign _279_ = _280_ ? 7'h00 : _197_;
  assign _281_ = _282_ ? 7'h00 : _194_;
  assign _283_ = _285_ ? 1'h0 : _192_;
  assign _286_ = _287_ ? 1'h0 : _185_;
  assign _288_ = _289_ ? 1'h0 : _183_;
  assign _290_ = _291_ ? 7'h00 : _176_[6:0];
  assign _292_ = _293_ ? 1'h0 : _171_;
  assign _294_ = _296_ ? 7'h03 : _169_[6:0];
  assign _306_ = _317_ ? 32'd0 : _284_;
  assign _297_ = _298_ ? 1'h0 : _165_;
  assign _299_ = _300_ ? 7'h00 : _163_[6:0];
  assign _301_ = _302_ ? 1'h0 : _158_;
  assign _303_ = _304_ ? 7'h00 : _156_[6:0];
  assign _305_ = _307_ ? 1'h0 : _152_;
  assign _308_ = _309_ ? 32'd180965793 : { _149_, _145_, _141_, _136_ };
  assign _310_ = _311_ ? 1'h0 : _132_;
  assign _312_ = _313_ ? 12'h000 : _112_;
  assign _314_ = _315_ ? 12'h400 : { _100_[3:0], _078_ };
  assign _316_ = _318_ ? 1'h0 : _056_;
  assign _328_ = _227_ ? 1'h0 : rvalid;
  assign _319_ = _320_ ? 1'h0 : _034_[0];
  assign _321_ = _322_ ? 1'h0 : _012_;
  assign _323_ = _324_ ? 1'h0 : _206_;
  assign _325_ = _326_ ? wstrb : strobes;
  assign _327_ = _217_ ? 4'h0 : _325_;
  assign saturations__0 = { 7'h00, \port$2$0  };
  assign saturations__1 = { 7'h00, \port$3$0  };
  assign saturations__2 = { 7'h00, \port$4$0  };
  assign saturations__3 = { 7'h00, \port$5$0  };
  assign wready = awready;
  assign _251_ = reading;
  assign _273_ = rst;
  assign _131_ = _262_;
  assign _295_ = reading;
  assign _317_ = rst;
  assign _130_ = _306_;
  assign _227_ = rready;
  assign _232_ = reading;
  assign _234_ = rst;
  assign _129_ = _233_;
  assign _236_ = rst;
  assign _128_ = _235_;
  assign _238_ = rst;
  assign _127_ = _237_;
  assign _241_ = rst;
  assign _126_ = _239_;
  assign _243_ = rst;
  assign _125_ = _242_;
  assign _245_ = rst;
  assign _124_ = _244_;
  assign _247_ = rst;
  assign _122_ = _246_;
  assign _249_ = rst;
  assign _121_ = _248_;
  assign _252_ = rst;
  assign _120_ = _250_;
  assign _254_ = rst;
  assign _119_ = _253_;
  assign _256_ = rst;
  assign _118_ = _255_;
  assign _258_ = rst;
  assign _117_ = _257_;
  assign _260_ = rst;
  assign _116_ = _259_;
  assign _263_ = writing;
  assign _265_ = rst;
  assign _115_ = _264_;
  assign _267_ = bready;
  assign _269_ = writing;
  assign _271_ = rst;
  assign _114_ = _270_;
  assign _274_ = rst;
  assign _113_ = _272_;
  assign _276_ = rst;
  assign _110_ = _275_;
  assign _278_ = rst;
  assign _109_ = _277_;
  assign _280_ = rst;
  assign _108_ = _279_;
  assign _282_ = rst;
  assign _107_ = _281_;
  assign _285_ = rst;
  assign _106_ = _283_;
  assign _287_ = rst;
  assign _105_ = _286_;
  assign _289_ = rst;
  assign _104_ = _288_;
  assign _291_ = rst;
  assign _103_ = _290_;
  assign _293_ = rst;
  assign _102_ = _292_;
  assign _296_ = rst;
  assign _101_ = _294_;
  assign _298_ = rst;
  assign _099_ = _297_;
  assign _300_ = rst;
  assign _098_ = _299_;
  assign _302_ = rst;
  assign _097_ = _301_;
  assign _304_ = rst;
  assign _096_ = _303_;
  assign _307_ = rst;
  assign _095_ = _305_;
  assign _309_ = rst;
  assign _094_ = _308_;
  assign _311_ = rst;
  assign _093_ = _310_;
  assign _313_ = rst;
  assign _092_ = _312_;
  assign _315_ = rst;
  assign _091_ = _314_;
  assign _318_ = rst;
  assign _090_ = _316_;
  assign _320_ = rst;
  assign _088_ = _319_;
  assign _322_ = rst;
  assign _087_ = _321_;
  assign _324_ = rst;
  assign _086_ = _323_;
  assign _326_ = awready;
  assign _217_ = rst;
  assign _085_ = _327_;
  assign _219_ = awready;
  assign _221_ = rst;
  assign _084_ = _220_;
  assign _223_ = awready;
  assign _225_ = rst;
  assign _083_ = _224_;
  assign _228_ = rst;
  assign _082_ = _226_;
  assign _230_ = rst;
  assign _081_ = _229_;
  assign _057_ = 1'h0;
  assign _058_ = _055_;
  assign _074_ = writing_14;
endmodule

module fiberdpd_runs(step, q0_4_sum_p3, q0_4_sum_m4, value2_t1, q0_5_sum_p3, q0_5_sum_m4, e0_0_2, e0_0_3, clk);
  input step;
  wire step;
  input signed [3:0] q0_4_sum_p3;
  wire signed [3:0] q0_4_sum_p3;
  input signed [3:0] q0_4_sum_m4;
  wire signed [3:0] q0_4_sum_m4;
  input signed [6:0] value2_t1;
  wire signed [6:0] value2_t1;
  input signed [3:0] q0_5_sum_p3;
  wire signed [3:0] q0_5_sum_p3;
  input signed [3:0] q0_5_sum_m4;
  wire signed [3:0] q0_5_sum_m4;
  output signed [9:0] e0_0_2;
  reg signed [9:0] e0_0_2 = 10'h000;
  output signed [9:0] e0_0_3;
  reg signed [9:0] e0_0_3 = 10'h000;
  input clk;
  wire clk;
  wire [4:0] _00_;
  wire [3:0] _01_;
  wire [6:0] _02_;
  wire [10:0] _03_;
  wire [9:0] _04_;
  wire [9:0] _05_;
  wire [10:0] _06_;
  wire [9:0] _07_;
  wire [10:0] _08_;
  wire [9:0] _09_;
  wire [3:0] _10_;
  wire [3:0] _11_;
  wire [6:0] _12_;
  wire [10:0] _13_;
  wire [9:0] _14_;
  wire [9:0] _15_;
  wire [4:0] _16_;
  wire [3:0] _17_;
  (* keep = "true" *)
  reg enable = 1'h0;
  reg signed [3:0] operand2 = 4'h0;
  reg signed [6:0] operand3 = 7'h00;
  reg signed [3:0] operand7 = 4'h0;
  reg signed [6:0] operand8 = 7'h00;
  reg signed [9:0] product10 = 10'h000;
  reg signed [9:0] product4 = 10'h000;
  reg signed [9:0] product5 = 10'h000;
  reg signed [9:0] product9 = 10'h000;
  reg signed [3:0] sum1 = 4'h0;
  wire signed [9:0] sum11;
  wire signed [9:0] sum12;
  reg signed [3:0] sum6 = 4'h0;
  assign _00_ = $signed(q0_4_sum_p3) - $signed(q0_4_sum_m4);
  assign _10_ = enable ? _00_[3:0] : sum1;
  assign _11_ = enable ? sum1 : operand2;
  assign _12_ = enable ? value2_t1 : operand3;
  assign _13_ = $signed(operand2) * $signed(operand3);
  assign _14_ = enable ? _13_[9:0] : product4;
  assign _15_ = enable ? product4 : product5;
  assign _16_ = $signed(q0_5_sum_p3) - $signed(q0_5_sum_m4);
  assign _17_ = enable ? _16_[3:0] : sum6;
  assign _01_ = enable ? sum6 : operand7;
  assign _02_ = enable ? value2_t1 : operand8;
  assign _03_ = $signed(operand7) * $signed(operand8);
  assign _04_ = enable ? _03_[9:0] : product9;
  assign _05_ = enable ? product9 : product10;
  assign _06_ = $signed(product5) + $signed(3'h2);
  assign _07_ = enable ? _06_[9:0] : e0_0_2;
  assign _08_ = $signed(product10) + $signed(3'h2);
  assign _09_ = enable ? _08_[9:0] : e0_0_3;
  (* keep = "true" *)
  always @(posedge clk)
    enable <= step;
  always @(posedge clk)
    sum1 <= _10_;
  always @(posedge clk)
    operand2 <= _11_;
  always @(posedge clk)
    operand3 <= _12_;
  always @(posedge clk)
    product4 <= _14_;
  always @(posedge clk)
    product5 <= _15_;
  always @(posedge clk)
    sum6 <= _17_;
  always @(posedge clk)
    operand7 <= _01_;
  always @(posedge clk)
    operand8 <= _02_;
  always @(posedge clk)
    product9 <= _04_;
  always @(posedge clk)
    product10 <= _05_;
  always @(posedge clk)
    e0_0_2 <= _07_;
  always @(posedge clk)
    e0_0_3 <= _09_;
  assign sum11 = e0_0_2;
  assign sum12 = e0_0_3;
endmodule

module fiberdpd_shell(\port$0$4 , \port$0$9 , \port$0$13 , \port$0$17 , s_valid, s_last, r_en, rst, s_ready, result_taken, r_data, changed, result_tags, \port$279$0 , \port$279$10 , \port$279$20 , \port$279$30 , step, moving, data, tags
, clearing, m_valid, clk);
  input [1:0] \port$0$4 ;
  wire [1:0] \port$0$4 ;
  input \port$0$9 ;
  wire \port$0$9 ;
  input \port$0$13 ;
  wire \port$0$13 ;
  input \port$0$17 ;
  wire \port$0$17 ;
  input s_valid;
  wire s_valid;
  input s_last;
  wire s_last;
  input r_en;
  wire r_en;
  input rst;
  wire rst;
  output s_ready;
  wire s_ready;
  output result_taken;
  wire result_taken;
  output [41:0] r_data;
  wire [41:0] r_data;
  input changed;
  wire changed;
  input [2:0] result_tags;
  wire [2:0] result_tags;
  input [9:0] \port$279$0 ;
  wire [9:0] \port$279$0 ;
  input [9:0] \port$279$10 ;
  wire [9:0] \port$279$10 ;
  input [9:0] \port$279$20 ;
  wire [9:0] \port$279$20 ;
  input [9:0] \port$279$30 ;
  wire [9:0] \port$279$30 ;
  output step;
  reg step = 1'h0;
  output moving;
  reg moving = 1'h0;
  output [4:0] data;
  reg [4:0] data = 5'h00;
  output [2:0] tags;
  reg [2:0] tags = 3'h0;
  output clearing;
  reg clearing = 1'h1;
  output m_valid;
  wire m_valid;
  input clk;
  wire clk;
  wire _000_;
  wire _001_;
  wire _002_;
  wire _003_;
  wire _004_;
  wire _005_;
  wire [6:0] _006_;
  wire _007_;
  wire _008_;
  wire _009_;
  wire _010_;
  wire _011_;
  wire _012_;
  wire _013_;
  wire [4:0] _014_;
  wire [2:0] _015_;
  wire _016_;
  wire _017_;
  wire [5:0] _018_;
  wire _019_;
  wire _020_;
  wire _021_;
  wire _022_;
  wire _023_;
  wire _024_;
  wire [4:0] _025_;
  wire [2:0] _026_;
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
  wire _042_;
  wire [5:0] _043_;
  wire _044_;
  wire [5:0] _045_;
  wire _046_;
  wire [5:0] _047_;
  wire _048_;
  wire [5:0] _049_;
  wire _050_;
  wire _051_;
  wire _052_;
  wire _053_;
  wire _054_;
  wire [2:0] _055_;
  wire _056_;
  wire [4:0] _057_;
  wire _058_;
  wire _059_;
  wire _060_;
  wire _061_;
  wire _062_;
  wire _063_;
  wire _064_;
  wire \$signal ;
  reg caught = 1'h0;
  reg [4:0] caught_data = 5'h00;
  reg caught_last = 1'h0;
  reg in_frame = 1'h0;
  reg is_open = 1'h0;
  wire [3:0] level;
  wire [39:0] m_data;
  wire m_last;
  wire m_ready;
  wire m_user;
  wire r_rdy;
  wire [39:0] result;
  reg room = 1'h0;
  wire [4:0] s_data;
  reg unmarked = 1'h0;
  wire [41:0] w_data;
  wire w_en;
  reg [5:0] \wait  = 6'h27;
  assign s_ready = room & is_open;
  assign \$signal  = s_valid & s_ready;
  assign _000_ = moving & result_tags[0];
  assign _011_ = ~ clearing;
  assign result_taken = _000_ & _011_;
  assign _022_ = ~ in_frame;
  assign _023_ = room & _022_;
  assign _024_ = \$signal  | _023_;
  assign _025_ = caught ? caught_data : 5'h00;
  assign _026_ = caught ? { unmarked, caught_last, 1'h1 } : 3'h0;
  assign _027_ = ~ caught;
  assign _028_ = unmarked & _027_;
  assign _001_ = changed | _028_;
  assign _002_ = ~ is_open;
  assign _003_ = clearing & _002_;
  assign _004_ = ~ is_open;
  assign _005_ = room & _004_;
  assign _006_ = \wait  - 1'h1;
  assign _007_ = \wait  == 1'h1;
  assign _008_ = ~ s_last;
  assign _009_ = level <= 3'h4;
  always @(posedge clk)
    caught <= _010_;
  always @(posedge clk)
    caught_data <= { \port$0$17 , \port$0$13 , \port$0$9 , \port$0$4  };
  always @(posedge clk)
    caught_last <= s_last;
  always @(posedge clk)
    step <= _012_;
  always @(posedge clk)
    moving <= _013_;
  always @(posedge clk)
    data <= _014_;
  always @(posedge clk)
    tags <= _015_;
  always @(posedge clk)
    unmarked <= _016_;
  always @(posedge clk)
    clearing <= _017_;
  always @(posedge clk)
    \wait  <= _018_;
  always @(posedge clk)
    is_open <= _019_;
  always @(posedge clk)
    in_frame <= _020_;
  always @(posedge clk)
    room <= _021_;
  assign _029_ = _030_ ? 1'h0 : _009_;
  assign _031_ = _032_ ? _008_ : in_frame;
  assign _033_ = _034_ ? 1'h0 : _031_;
  assign _035_ = _036_ ? _007_ : is_open;
  assign _037_ = _038_ ? 1'h0 : _035_;
  assign _039_ = _040_ ? _037_ : _035_;
  assign _041_ = _042_ ? 1'h0 : _039_;
  assign _043_ = _044_ ? _006_[5:0] : \wait ;
  assign _045_ = _046_ ? 6'h05 : _043_;
  assign _047_ = _048_ ? _045_ : _043_;
  assign _049_ = _050_ ? 6'h27 : _047_;
  assign _051_ = _052_ ? 1'h1 : _003_;
  assign _053_ = _054_ ? 1'h0 : _001_;
  assign _055_ = _056_ ? 3'h0 : _026_;
  assign _057_ = _058_ ? 5'h00 : _025_;
  assign _059_ = _060_ ? 1'h0 : step;
  assign _061_ = _062_ ? 1'h0 : _024_;
  assign _063_ = _064_ ? 1'h0 : \$signal ;
  fiberdpd_shell_queue queue (
    .clk(clk),
    .\port$268$1 (result_tags[2:1]),
    .\port$279$0 (\port$279$0 ),
    .\port$279$10 (\port$279$10 ),
    .\port$279$20 (\port$279$20 ),
    .\port$279$30 (\port$279$30 ),
    .r_data(r_data),
    .r_en(r_en),
    .r_rdy(m_valid),
    .rst(rst),
    .w_en(result_taken),
    .w_level(level)
  );
  assign w_data = { result_tags[2:1], \port$279$30 , \port$279$20 , \port$279$10 , \port$279$0  };
  assign result = { \port$279$30 , \port$279$20 , \port$279$10 , \port$279$0  };
  assign w_en = result_taken;
  assign m_data = r_data[39:0];
  assign m_last = r_data[40];
  assign m_user = r_data[41];
  assign r_rdy = m_valid;
  assign m_ready = r_en;
  assign s_data = { \port$0$17 , \port$0$13 , \port$0$9 , \port$0$4  };
  assign _030_ = rst;
  assign _021_ = _029_;
  assign _032_ = \$signal ;
  assign _034_ = rst;
  assign _020_ = _033_;
  assign _036_ = _005_;
  assign _038_ = s_last;
  assign _040_ = \$signal ;
  assign _042_ = rst;
  assign _019_ = _041_;
  assign _044_ = _005_;
  assign _046_ = s_last;
  assign _048_ = \$signal ;
  assign _050_ = rst;
  assign _018_ = _049_;
  assign _052_ = rst;
  assign _017_ = _051_;
  assign _054_ = rst;
  assign _016_ = _053_;
  assign _056_ = rst;
  assign _015_ = _055_;
  assign _058_ = rst;
  assign _014_ = _057_;
  assign _060_ = rst;
  assign _013_ = _059_;
  assign _062_ = rst;
  assign _012_ = _061_;
  assign _064_ = rst;
  assign _010_ = _063_;
endmodule

module fiberdpd_shell_queue(r_en, rst, w_en, w_level, r_data, \port$268$1 , \port$279$0 , \port$279$10 , \port$279$20 , \port$279$30 , r_rdy, clk);
  input r_en;
  wire r_en;
  input rst;
  wire rst;
  input w_en;
  wire w_en;
  output [3:0] w_level;
  wire [3:0] w_level;
  output [41:0] r_data;
  wire [41:0] r_data;
  input [1:0] \port$268$1 ;
  wire [1:0] \port$268$1 ;
  input [9:0] \port$279$0 ;
  wire [9:0] \port$279$0 ;
  input [9:0] \port$279$10 ;
  wire [9:0] \port$279$10 ;
  input [9:0] \port$279$20 ;
  wire [9:0] \port$279$20 ;
  input [9:0] \port$279$30 ;
  wire [9:0] \port$279$30 ;
  output r_rdy;
  reg r_rdy = 1'h0;
  input clk;
  wire clk;
  wire _00_;
  wire _01_;
  wire _02_;
  wire _03_;
  wire _04_;
  wire _05_;
  wire _06_;
  wire [4:0] _07_;
  wire _08_;
  wire _09_;
  wire _10_;
  wire _11_;
  wire _12_;
  wire _13_;
  wire _14_;
  wire [4:0] _15_;
  wire _16_;
  wire _17_;
  wire _18_;
  wire [2:0] _19_;
  wire [2:0] _20_;
  wire [3:0] _21_;
  wire [4:0] _22_;
  wire _23_;
  wire _24_;
  wire [3:0] _25_;
  wire _26_;
  wire _27_;
  wire _28_;
  wire [3:0] _29_;
  wire _30_;
  wire _31_;
  wire _32_;
  wire _33_;
  wire _34_;
  wire _35_;
  wire [3:0] _36_;
  wire _37_;
  wire [3:0] _38_;
  wire _39_;
  wire [3:0] _40_;
  wire _41_;
  wire [2:0] _42_;
  wire _43_;
  wire [2:0] _44_;
  wire _45_;
  wire [2:0] _46_;
  wire _47_;
  wire [2:0] _48_;
  wire _49_;
  wire [2:0] consume;
  reg [3:0] inner_level = 4'h0;
  wire inner_r_rdy;
  wire [3:0] level;
  wire [2:0] produce;
  wire [3:0] r_level;
  reg [2:0] r_port__addr = 3'h0;
  wire [41:0] r_port__data;
  wire r_port__en;
  wire [41:0] w_data;
  reg [2:0] w_port__addr = 3'h0;
  wire [41:0] w_port__data;
  wire w_port__en;
  wire w_rdy;
  reg [41:0] storage [7:0];
  initial begin
    storage[0] = 42'h00000000000;
    storage[1] = 42'h00000000000;
    storage[2] = 42'h00000000000;
    storage[3] = 42'h00000000000;
    storage[4] = 42'h00000000000;
    storage[5] = 42'h00000000000;
    storage[6] = 42'h00000000000;
    storage[7] = 42'h00000000000;
  end
  always @(posedge clk) begin
    if (w_port__en)
      storage[w_port__addr] <= { \port$268$1 , \port$279$30 , \port$279$20 , \port$279$10 , \port$279$0  };
  end
  reg [41:0] _94_;
  always @(posedge clk) begin
    if (r_port__en) begin
      _94_ <= storage[r_port__addr];
    end
  end
  assign r_data = _94_;
  assign w_rdy = inner_level != 4'h8;
  assign inner_r_rdy = | inner_level;
  assign w_port__en = w_rdy & w_en;
  assign _00_ = ~ r_rdy;
  assign _11_ = _00_ | r_en;
  assign r_port__en = inner_r_rdy & _11_;
  assign _22_ = inner_level + r_rdy;
  assign _24_ = w_rdy & w_en;
  assign _25_ = w_port__addr + 1'h1;
  assign _26_ = ~ r_rdy;
  assign _27_ = _26_ | r_en;
  assign _28_ = inner_r_rdy & _27_;
  assign _29_ = r_port__addr + 1'h1;
  assign _01_ = w_rdy & w_en;
  assign _02_ = ~ r_rdy;
  assign _03_ = _02_ | r_en;
  assign _04_ = inner_r_rdy & _03_;
  assign _05_ = ~ _04_;
  assign _06_ = _01_ & _05_;
  assign _07_ = inner_level + 1'h1;
  assign _08_ = ~ r_rdy;
  assign _09_ = _08_ | r_en;
  assign _10_ = inner_r_rdy & _09_;
  assign _12_ = w_rdy & w_en;
  assign _13_ = ~ _12_;
  assign _14_ = _10_ & _13_;
  assign _15_ = inner_level - 1'h1;
  assign _16_ = ~ r_rdy;
  assign _17_ = _16_ | r_en;
  assign _18_ = inner_r_rdy & _17_;
  always @(posedge clk)
    w_port__addr <= _19_;
  always @(posedge clk)
    r_port__addr <= _20_;
  always @(posedge clk)
    inner_level <= _21_;
  always @(posedge clk)
    r_rdy <= _23_;
  assign _30_ = _31_ ? 1'h0 : r_rdy;
  assign _32_ = _33_ ? 1'h1 : _30_;
  assign _34_ = _35_ ? 1'h0 : _32_;
  assign _36_ = _37_ ? _07_[3:0] : inner_level;
  assign _38_ = _39_ ? _15_[3:0] : _36_;
  assign _40_ = _41_ ? 4'h0 : _38_;
  assign _42_ = _43_ ? _29_[2:0] : r_port__addr;
  assign _44_ = _45_ ? 3'h0 : _42_;
  assign _46_ = _47_ ? _25_[2:0] : w_port__addr;
  assign _48_ = _49_ ? 3'h0 : _46_;
  assign level = _22_[3:0];
  assign r_level = _22_[3:0];
  assign produce = w_port__addr;
  assign w_port__data = { \port$268$1 , \port$279$30 , \port$279$20 , \port$279$10 , \port$279$0  };
  assign w_data = { \port$268$1 , \port$279$30 , \port$279$20 , \port$279$10 , \port$279$0  };
  assign consume = r_port__addr;
  assign r_port__data = r_data;
  assign w_level = _22_[3:0];
  assign _31_ = r_en;
  assign _33_ = _18_;
  assign _35_ = rst;
  assign _23_ = _34_;
  assign _37_ = _06_;
  assign _39_ = _14_;
  assign _41_ = rst;
  assign _21_ = _40_;
  assign _43_ = _28_;
  assign _45_ = rst;
  assign _20_ = _44_;
  assign _47_ = _24_;
  assign _49_ = rst;
  assign _19_ = _48_;
endmodule

module fiberdpd_triplets0(step, h0_0_xy_plus, h0_0_xy_minus, a, triplets0_xi, triplets0_xq, triplets0_yi, triplets0_yq, clk);
  input step;
  wire step;
  input signed [3:0] h0_0_xy_plus;
  wire signed [3:0] h0_0_xy_plus;
  input signed [3:0] h0_0_xy_minus;
  wire signed [3:0] h0_0_xy_minus;
  input [4:0] a;
  wire [4:0] a;
  output signed [4:0] triplets0_xi;
  reg signed [4:0] triplets0_xi = 5'h00;
  output signed [4:0] triplets0_xq;
  reg signed [4:0] triplets0_xq = 5'h00;
  output signed [4:0] triplets0_yi;
  reg signed [4:0] triplets0_yi = 5'h00;
  output signed [4:0] triplets0_yq;
  reg signed [4:0] triplets0_yq = 5'h00;
  input clk;
  wire clk;
  wire [4:0] _00_;
  wire [3:0] _01_;
  wire [3:0] _02_;
  wire [4:0] _03_;
  wire [4:0] _04_;
  wire [4:0] _05_;
  wire [6:0] _06_;
  wire [4:0] _07_;
  wire [4:0] _08_;
  wire [3:0] _09_;
  wire [3:0] _10_;
  wire [3:0] _11_;
  wire [4:0] _12_;
  wire [4:0] _13_;
  wire [4:0] _14_;
  wire [6:0] _15_;
  wire [4:0] _16_;
  wire [4:0] _17_;
  wire [3:0] _18_;
  wire [3:0] _19_;
  wire [4:0] _20_;
  wire [4:0] _21_;
  wire [3:0] _22_;
  wire [4:0] _23_;
  wire [6:0] _24_;
  wire [4:0] _25_;
  wire [4:0] _26_;
  wire [4:0] _27_;
  wire [4:0] _28_;
  wire [6:0] _29_;
  wire [4:0] _30_;
  wire [4:0] _31_;
  wire a_x0_i_negative;
  wire a_x0_q_negative;
  wire a_x0_unlike;
  wire a_y0_i_negative;
  wire a_y0_q_negative;
  wire a_y0_unlike;
  wire signed [4:0] chain1;
  wire signed [4:0] chain2;
  wire signed [4:0] chain3;
  wire signed [4:0] chain4;
  (* keep = "true" *)
  reg enable = 1'h0;
  assign _11_ = a_y0_unlike ? h0_0_xy_plus : h0_0_xy_minus;
  assign _22_ = a[0] ? _11_ : 4'h0;
  assign _27_ = a_y0_i_negative ? 5'h00 : 5'h1f;
  assign _28_ = _26_ ^ _27_;
  assign _29_ = { _00_, a_y0_i_negative } - { _28_, 1'h1 };
  assign _30_ = enable ? _29_[5:1] : triplets0_xi;
  assign _01_ = a_y0_unlike ? h0_0_xy_minus : h0_0_xy_plus;
  assign _02_ = a[0] ? _01_ : 4'h0;
  assign _04_ = a_y0_q_negative ? 5'h00 : 5'h1f;
  assign _05_ = _03_ ^ _04_;
  assign _06_ = { _31_, a_y0_q_negative } - { _05_, 1'h1 };
  assign _07_ = enable ? _06_[5:1] : triplets0_xq;
  assign _09_ = a_x0_unlike ? h0_0_xy_minus : h0_0_xy_plus;
  assign _10_ = a[0] ? _09_ : 4'h0;
  assign _13_ = a_x0_i_negative ? 5'h00 : 5'h1f;
  assign _14_ = _12_ ^ _13_;
  assign _15_ = { _08_, a_x0_i_negative } - { _14_, 1'h1 };
  assign _16_ = enable ? _15_[5:1] : triplets0_yi;
  assign _18_ = a_x0_unlike ? h0_0_xy_plus : h0_0_xy_minus;
  assign _19_ = a[0] ? _18_ : 4'h0;
  assign _21_ = a_x0_q_negative ? 5'h00 : 5'h1f;
  assign _23_ = _20_ ^ _21_;
  assign _24_ = { _17_, a_x0_q_negative } - { _23_, 1'h1 };
  assign _25_ = enable ? _24_[5:1] : triplets0_yq;
  assign a_y0_unlike = a[3] ^ a[4];
  assign a_y0_i_negative = a[3] & a[0];
  assign a_y0_q_negative = a[4] & a[0];
  assign a_x0_unlike = a[1] ^ a[2];
  assign a_x0_i_negative = a[1] & a[0];
  assign a_x0_q_negative = a[2] & a[0];
  (* keep = "true" *)
  always @(posedge clk)
    enable <= step;
  always @(posedge clk)
    triplets0_xi <= _30_;
  always @(posedge clk)
    triplets0_xq <= _07_;
  always @(posedge clk)
    triplets0_yi <= _16_;
  always @(posedge clk)
    triplets0_yq <= _25_;
  assign chain1 = triplets0_xi;
  assign chain2 = triplets0_xq;
  assign chain3 = triplets0_yi;
  assign chain4 = triplets0_yq;
  assign _00_ = 5'h00;
  assign _26_ = { _22_[3], _22_ };
  assign _31_ = 5'h00;
  assign _03_ = { _02_[3], _02_ };
  assign _08_ = 5'h00;
  assign _12_ = { _10_[3], _10_ };
  assign _17_ = 5'h00;
  assign _20_ = { _19_[3], _19_ };
endmodule
