// fiberdpd: predistorter for the Kerr nonlinearity of a fibre link. Generated; do not edit.
// Made by fiberdpd 0.1.0 with the design.toml beside this folder:  fiberdpd build design.toml -o DIR
//
// Link     2 spans, 160 km, beta2 -20.47 ps^2/km, 0% precompensation, DP-QPSK at 32 GBd
// Scheme   unitary, order 2, 1 runs, constant values, table hash 0x0AC951A1
// Launch   1.91 dBm at a gain of 1, both polarisations, after predistortion
// Latency  28 clocks with no stall; lanes: 1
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
//   input  [7:0]     s_axil_awaddr
//   input            s_axil_awvalid
//   output           s_axil_awready
//   input  [31:0]    s_axil_wdata
//   input  [3:0]     s_axil_wstrb
//   input            s_axil_wvalid
//   output           s_axil_wready
//   output [1:0]     s_axil_bresp
//   output           s_axil_bvalid
//   input            s_axil_bready
//   input  [7:0]     s_axil_araddr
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
// After a reset s_axis_tready stays low for 33 clocks while the core flushes.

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
  input [7:0] s_axil_awaddr;
  wire [7:0] s_axil_awaddr;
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
  input [7:0] s_axil_araddr;
  wire [7:0] s_axil_araddr;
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
  wire [4:0] a_lane0_d10;
  wire [4:0] a_lane0_d22;
  wire [7:0] araddr;
  wire arready;
  wire arvalid;
  wire [7:0] awaddr;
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
  wire correction_saturated_lane0_d3;
  wire [5:0] correction_xi_lane0;
  wire [5:0] correction_xq_lane0;
  wire [5:0] correction_yi_lane0;
  wire [5:0] correction_yq_lane0;
  wire [4:0] d0_0_2_lane0;
  wire [5:0] d0_0_2_sum_lane0;
  wire [4:0] d0_0_3_lane0;
  wire [5:0] d0_0_3_sum_lane0;
  wire [4:0] data;
  wire [4:0] first_xi_lane0;
  wire [4:0] first_xq_lane0;
  wire [4:0] first_yi_lane0;
  wire [4:0] first_yq_lane0;
  wire [11:0] gain;
  wire [11:0] gain_lane0_d11;
  wire [11:0] gain_lane0_d21;
  wire h0_0_saturated_lane0;
  wire h0_0_saturated_lane0_d15;
  wire [2:0] h0_0_xy_im_lane0;
  wire [3:0] h0_0_xy_minus_lane0;
  wire [3:0] h0_0_xy_plus_lane0;
  wire [7:0] h0_0_xy_plus_lane0_d6;
  wire [2:0] h0_0_xy_re_lane0;
  wire [5:0] h0_0_xy_re_lane0_d7;
  wire inner0_saturated_lane0;
  wire inner0_saturated_lane0_d9;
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
  wire [3:0] q0_4_lane0_d7;
  wire [1:0] q0_5_lane0;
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
  wire [2:0] tags;
  wire [2:0] tags_lane0_d25;
  wire [4:0] triplets0_xi_lane0;
  wire [19:0] triplets0_xi_lane0_d7;
  wire [4:0] triplets0_xq_lane0;
  wire [4:0] triplets0_yi_lane0;
  wire [4:0] triplets0_yq_lane0;
  wire [31:0] wdata;
  wire wready;
  wire [3:0] wstrb;
  wire wvalid;
  assign rst = ~ aresetn;
  assign _0_ = result_taken ? operator_count_lane0 : 1'h0;
  assign _1_ = result_taken ? inner_count_lane0 : 1'h0;
  assign _2_ = result_taken ? correction_count_lane0 : 1'h0;
  fiberdpd_line1 a_lane0_line (
    .clk(aclk),
    .d(data),
    .q10(a_lane0_d10),
    .q22(a_lane0_d22),
    .step(step)
  );
  fiberdpd_line8 correction_saturated_lane0_line (
    .clk(aclk),
    .d(correction_saturated_lane0),
    .q3(correction_saturated_lane0_d3),
    .step(step)
  );
  fiberdpd_line3 gain_lane0_line (
    .clk(aclk),
    .d(gain),
    .q11(gain_lane0_d11),
    .q21(gain_lane0_d21),
    .step(step)
  );
  fiberdpd_line6 h0_0_saturated_lane0_line (
    .clk(aclk),
    .d(h0_0_saturated_lane0),
    .q15(h0_0_saturated_lane0_d15),
    .step(step)
  );
  fiberdpd_line5 h0_0_xy_plus_lane0_line (
    .clk(aclk),
    .d({ h0_0_xy_minus_lane0, h0_0_xy_plus_lane0 }),
    .q6(h0_0_xy_plus_lane0_d6),
    .step(step)
  );
  fiberdpd_line4 h0_0_xy_re_lane0_line (
    .clk(aclk),
    .d({ h0_0_xy_im_lane0, h0_0_xy_re_lane0 }),
    .q7(h0_0_xy_re_lane0_d7),
    .step(step)
  );
  fiberdpd_line7 inner0_saturated_lane0_line (
    .clk(aclk),
    .d(inner0_saturated_lane0),
    .q9(inner0_saturated_lane0_d9),
    .step(step)
  );
  fiberdpd_line0 q0_4_lane0_line (
    .clk(aclk),
    .d({ q0_5_lane0, q0_4_lane0 }),
    .q7(q0_4_lane0_d7),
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
    .\port$0$13 (s_axis_tdata[9]),
    .\port$0$17 (s_axis_tdata[13]),
    .\port$0$4 (s_axis_tdata[1:0]),
    .\port$0$9 (s_axis_tdata[5]),
    .\port$192$0 (output_xi_word0),
    .\port$192$10 (output_xq_word0),
    .\port$192$20 (output_yi_word0),
    .\port$192$30 (output_yq_word0),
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
  fiberdpd_line9 tags_lane0_line (
    .clk(aclk),
    .d(tags),
    .q25(result_tags),
    .step(step)
  );
  fiberdpd_line2 triplets0_xi_lane0_line (
    .clk(aclk),
    .d({ triplets0_yq_lane0, triplets0_yi_lane0, triplets0_xq_lane0, triplets0_xi_lane0 }),
    .q7(triplets0_xi_lane0_d7),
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
    .correction_saturated(correction_saturated_lane0_d3),
    .step(step)
  );
  fiberdpd_correction u_correction_lane0 (
    .clk(aclk),
    .correction_saturated(correction_saturated_lane0),
    .correction_xi(correction_xi_lane0),
    .correction_xq(correction_xq_lane0),
    .correction_yi(correction_yi_lane0),
    .correction_yq(correction_yq_lane0),
    .first_xi_t3(first_xi_lane0),
    .first_xq_t3(first_xq_lane0),
    .first_yi_t3(first_yi_lane0),
    .first_yq_t3(first_yq_lane0),
    .h0_0_xy_im_t1(h0_0_xy_re_lane0_d7[5:3]),
    .h0_0_xy_minus_t1(h0_0_xy_plus_lane0_d6[7:4]),
    .h0_0_xy_plus_t1(h0_0_xy_plus_lane0_d6[3:0]),
    .h0_0_xy_re_t1(h0_0_xy_re_lane0_d7[2:0]),
    .inner0_xi(inner0_xi_lane0),
    .inner0_xq(inner0_xq_lane0),
    .inner0_yi(inner0_yi_lane0),
    .inner0_yq(inner0_yq_lane0),
    .step(step)
  );
  fiberdpd_integrator0 u_d0_0_2_sum (
    .clear(clearing),
    .clk(aclk),
    .d0(d0_0_2_lane0),
    .q0(d0_0_2_sum_lane0),
    .step(step)
  );
  fiberdpd_integrator0 u_d0_0_3_sum (
    .clear(clearing),
    .clk(aclk),
    .d0(d0_0_3_lane0),
    .q0(d0_0_3_sum_lane0),
    .step(step)
  );
  fiberdpd_first u_first_lane0 (
    .clk(aclk),
    .first_xi(first_xi_lane0),
    .first_xq(first_xq_lane0),
    .first_yi(first_yi_lane0),
    .first_yq(first_yq_lane0),
    .step(step),
    .triplets0_xi(triplets0_xi_lane0_d7[4:0]),
    .triplets0_xq(triplets0_xi_lane0_d7[9:5]),
    .triplets0_yi(triplets0_xi_lane0_d7[14:10]),
    .triplets0_yq(triplets0_xi_lane0_d7[19:15])
  );
  fiberdpd_inner0 u_inner0_lane0 (
    .clk(aclk),
    .gain(gain_lane0_d11),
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
    .inner0_saturated(inner0_saturated_lane0_d9),
    .inner_flag(inner_flag_lane0),
    .step(step)
  );
  fiberdpd_matrix0_0 u_matrix0_0_lane0 (
    .clk(aclk),
    .d0_0_2_sum(d0_0_2_sum_lane0),
    .d0_0_3_sum(d0_0_3_sum_lane0),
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
    .h0_0_saturated(h0_0_saturated_lane0_d15),
    .operator_flag(operator_flag_lane0),
    .step(step)
  );
  fiberdpd_output u_output_lane0 (
    .a_t1(a_lane0_d22),
    .clk(aclk),
    .correction_xi(correction_xi_lane0),
    .correction_xq(correction_xq_lane0),
    .correction_yi(correction_yi_lane0),
    .correction_yq(correction_yq_lane0),
    .gain(gain_lane0_d21),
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
  fiberdpd_steps0_0 u_steps0_0_lane0 (
    .clk(aclk),
    .d0_0_2(d0_0_2_lane0),
    .d0_0_3(d0_0_3_lane0),
    .q0_4_m4(q0_4_lane0_d7[1:0]),
    .q0_4_p3(q0_4_lane0),
    .q0_5_m4(q0_4_lane0_d7[3:2]),
    .q0_5_p3(q0_5_lane0),
    .step(step)
  );
  fiberdpd_triplets0 u_triplets0_lane0 (
    .a(a_lane0_d10),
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
  assign tags_lane0_d25 = result_tags;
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

module fiberdpd_correction(step, inner0_yi, inner0_yq, h0_0_xy_re_t1, h0_0_xy_im_t1, h0_0_xy_plus_t1, inner0_xi, inner0_xq, h0_0_xy_minus_t1, first_xi_t3, first_xq_t3, first_yi_t3, first_yq_t3, correction_saturated, correction_xi, correction_xq, correction_yi, correction_yq, clk);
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
  input signed [4:0] first_xi_t3;
  wire signed [4:0] first_xi_t3;
  input signed [4:0] first_xq_t3;
  wire signed [4:0] first_xq_t3;
  input signed [4:0] first_yi_t3;
  wire signed [4:0] first_yi_t3;
  input signed [4:0] first_yq_t3;
  wire signed [4:0] first_yq_t3;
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
  wire [5:0] _001_;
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
  wire [4:0] _012_;
  wire _013_;
  wire _014_;
  wire _015_;
  wire [1:0] _016_;
  wire [5:0] _017_;
  wire [4:0] _018_;
  wire [2:0] _019_;
  wire [2:0] _020_;
  wire [5:0] _021_;
  wire [5:0] _022_;
  wire [2:0] _023_;
  wire [5:0] _024_;
  wire [2:0] _025_;
  wire [5:0] _026_;
  wire [4:0] _027_;
  wire [6:0] _028_;
  wire [5:0] _029_;
  wire [6:0] _030_;
  wire [5:0] _031_;
  wire [6:0] _032_;
  wire [5:0] _033_;
  wire [5:0] _034_;
  wire [5:0] _035_;
  wire [5:0] _036_;
  wire [13:0] _037_;
  wire [12:0] _038_;
  wire [13:0] _039_;
  wire [12:0] _040_;
  wire [13:0] _041_;
  wire [12:0] _042_;
  wire [13:0] _043_;
  wire [12:0] _044_;
  wire [7:0] _045_;
  wire [2:0] _046_;
  wire [6:0] _047_;
  wire _048_;
  wire _049_;
  wire _050_;
  wire _051_;
  wire _052_;
  wire _053_;
  wire _054_;
  wire _055_;
  wire _056_;
  wire [2:0] _057_;
  wire [5:0] _058_;
  wire [5:0] _059_;
  wire _060_;
  wire _061_;
  wire _062_;
  wire _063_;
  wire _064_;
  wire [7:0] _065_;
  wire [6:0] _066_;
  wire _067_;
  wire [5:0] _068_;
  wire _069_;
  wire _070_;
  wire _071_;
  wire _072_;
  wire _073_;
  wire _074_;
  wire _075_;
  wire _076_;
  wire [5:0] _077_;
  wire [5:0] _078_;
  wire [5:0] _079_;
  wire _080_;
  wire _081_;
  wire _082_;
  wire _083_;
  wire _084_;
  wire [7:0] _085_;
  wire [6:0] _086_;
  wire _087_;
  wire _088_;
  wire _089_;
  wire [2:0] _090_;
  wire _091_;
  wire _092_;
  wire _093_;
  wire _094_;
  wire _095_;
  wire _096_;
  wire [5:0] _097_;
  wire [5:0] _098_;
  wire _099_;
  wire _100_;
  wire [2:0] _101_;
  wire _102_;
  wire _103_;
  wire _104_;
  wire [7:0] _105_;
  wire [6:0] _106_;
  wire _107_;
  wire _108_;
  wire _109_;
  wire _110_;
  wire _111_;
  wire any33;
  wire signed [5:0] clipped22;
  wire signed [5:0] clipped25;
  wire signed [5:0] clipped28;
  wire signed [5:0] clipped31;
  reg signed [1:0] delay1 = 2'h0;
  reg signed [1:0] delay7 = 2'h0;
  (* keep = "true" *)
  reg enable = 1'h0;
  reg signed [5:0] product10 = 6'h00;
  reg signed [4:0] product12 = 5'h00;
  reg signed [5:0] product2 = 6'h00;
  reg signed [5:0] product4 = 6'h00;
  reg signed [4:0] product6 = 5'h00;
  reg signed [4:0] product8 = 5'h00;
  reg signed [6:0] rounded21 = 7'h00;
  reg signed [6:0] rounded24 = 7'h00;
  reg signed [6:0] rounded27 = 7'h00;
  reg signed [6:0] rounded30 = 7'h00;
  reg saturated23 = 1'h0;
  reg saturated26 = 1'h0;
  reg saturated29 = 1'h0;
  reg saturated32 = 1'h0;
  reg signed [2:0] sum11 = 3'h0;
  reg signed [5:0] sum13 = 6'h00;
  reg signed [5:0] sum14 = 6'h00;
  reg signed [5:0] sum15 = 6'h00;
  reg signed [5:0] sum16 = 6'h00;
  reg signed [12:0] sum17 = 13'h0000;
  reg signed [12:0] sum18 = 13'h0000;
  reg signed [12:0] sum19 = 13'h0000;
  reg signed [12:0] sum20 = 13'h0000;
  reg signed [2:0] sum3 = 3'h0;
  reg signed [2:0] sum5 = 3'h0;
  reg signed [2:0] sum9 = 3'h0;
  assign _000_ = enable ? inner0_yi : delay1;
  assign _024_ = $signed(h0_0_xy_plus_t1) * $signed(delay1);
  assign _035_ = enable ? _024_ : product2;
  assign _046_ = $signed(inner0_yi) + $signed(inner0_yq);
  assign _057_ = enable ? _046_ : sum3;
  assign _068_ = $signed(h0_0_xy_im_t1) * $signed(sum3);
  assign _079_ = enable ? _068_ : product4;
  assign _090_ = $signed(inner0_yq) - $signed(inner0_yi);
  assign _101_ = enable ? _090_ : sum5;
  assign _001_ = $signed(h0_0_xy_re_t1) * $signed(sum5);
  assign _012_ = enable ? _001_[4:0] : product6;
  assign _016_ = enable ? inner0_xi : delay7;
  assign _017_ = $signed(h0_0_xy_minus_t1) * $signed(delay7);
  assign _018_ = enable ? _017_[4:0] : product8;
  assign _019_ = $signed(inner0_xi) + $signed(inner0_xq);
  assign _020_ = enable ? _019_ : sum9;
  assign _021_ = $signed(h0_0_xy_im_t1) * $signed(sum9);
  assign _022_ = enable ? _021_ : product10;
  assign _023_ = $signed(inner0_xq) - $signed(inner0_xi);
  assign _025_ = enable ? _023_ : sum11;
  assign _026_ = $signed(h0_0_xy_re_t1) * $signed(sum11);
  assign _027_ = enable ? _026_[4:0] : product12;
  assign _028_ = $signed(product2) - $signed(product4);
  assign _029_ = enable ? _028_[5:0] : sum13;
  assign _030_ = $signed(product6) + $signed(product2);
  assign _031_ = enable ? _030_[5:0] : sum14;
  assign _032_ = $signed(product8) + $signed(product10);
  assign _033_ = enable ? _032_[5:0] : sum15;
  assign _034_ = $signed(product12) + $signed(product8);
  assign _036_ = enable ? _034_ : sum16;
  assign _037_ = $signed(sum13) - $signed({ first_xq_t3, 8'h00 });
  assign _038_ = enable ? _037_[12:0] : sum17;
  assign _039_ = $signed(sum14) + $signed({ first_xi_t3, 8'h00 });
  assign _040_ = enable ? _039_[12:0] : sum18;
  assign _041_ = $signed(sum15) - $signed({ first_yq_t3, 8'h00 });
  assign _042_ = enable ? _041_[12:0] : sum19;
  assign _043_ = $signed(sum16) + $signed({ first_yi_t3, 8'h00 });
  assign _044_ = enable ? _043_[12:0] : sum20;
  assign _045_ = $signed(sum17[12:6]) + $signed({ 1'h0, sum17[5] });
  assign _047_ = enable ? _045_[6:0] : rounded21;
  assign _048_ = | rounded21[6:5];
  assign _049_ = & rounded21[6:5];
  assign _050_ = ~ _049_;
  assign _051_ = _048_ & _050_;
  assign _052_ = ~ rounded21[6];
  assign _053_ = ~ rounded21[6];
  assign _054_ = ~ rounded21[6];
  assign _055_ = ~ rounded21[6];
  assign _056_ = ~ rounded21[6];
  assign _058_ = _051_ ? { rounded21[6], _056_, _055_, _054_, _053_, _052_ } : rounded21[5:0];
  assign _059_ = enable ? _058_ : correction_xi;
  assign _060_ = | rounded21[6:5];
  assign _061_ = & rounded21[6:5];
  assign _062_ = ~ _061_;
  assign _063_ = _060_ & _062_;
  assign _064_ = enable ? _063_ : saturated23;
  assign _065_ = $signed(sum18[12:6]) + $signed({ 1'h0, sum18[5] });
  assign _066_ = enable ? _065_[6:0] : rounded24;
  assign _067_ = | rounded24[6:5];
  assign _069_ = & rounded24[6:5];
  assign _070_ = ~ _069_;
  assign _071_ = _067_ & _070_;
  assign _072_ = ~ rounded24[6];
  assign _073_ = ~ rounded24[6];
  assign _074_ = ~ rounded24[6];
  assign _075_ = ~ rounded24[6];
  assign _076_ = ~ rounded24[6];
  assign _077_ = _071_ ? { rounded24[6], _076_, _075_, _074_, _073_, _072_ } : rounded24[5:0];
  assign _078_ = enable ? _077_ : correction_xq;
  assign _080_ = | rounded24[6:5];
  assign _081_ = & rounded24[6:5];
  assign _082_ = ~ _081_;
  assign _083_ = _080_ & _082_;
  assign _084_ = enable ? _083_ : saturated26;
  assign _085_ = $signed(sum19[12:6]) + $signed({ 1'h0, sum19[5] });
  assign _086_ = enable ? _085_[6:0] : rounded27;
  assign _087_ = | rounded27[6:5];
  assign _088_ = & rounded27[6:5];
  assign _089_ = ~ _088_;
  assign _091_ = _087_ & _089_;
  assign _092_ = ~ rounded27[6];
  assign _093_ = ~ rounded27[6];
  assign _094_ = ~ rounded27[6];
  assign _095_ = ~ rounded27[6];
  assign _096_ = ~ rounded27[6];
  assign _097_ = _091_ ? { rounded27[6], _096_, _095_, _094_, _093_, _092_ } : rounded27[5:0];
  assign _098_ = enable ? _097_ : correction_yi;
  assign _099_ = | rounded27[6:5];
  assign _100_ = & rounded27[6:5];
  assign _102_ = ~ _100_;
  assign _103_ = _099_ & _102_;
  assign _104_ = enable ? _103_ : saturated29;
  assign _105_ = $signed(sum20[12:6]) + $signed({ 1'h0, sum20[5] });
  assign _106_ = enable ? _105_[6:0] : rounded30;
  assign _107_ = | rounded30[6:5];
  assign _108_ = & rounded30[6:5];
  assign _109_ = ~ _108_;
  assign _110_ = _107_ & _109_;
  assign _111_ = ~ rounded30[6];
  assign _002_ = ~ rounded30[6];
  assign _003_ = ~ rounded30[6];
  assign _004_ = ~ rounded30[6];
  assign _005_ = ~ rounded30[6];
  assign _006_ = _110_ ? { rounded30[6], _005_, _004_, _003_, _002_, _111_ } : rounded30[5:0];
  assign _007_ = enable ? _006_ : correction_yq;
  assign _008_ = | rounded30[6:5];
  assign _009_ = & rounded30[6:5];
  assign _010_ = ~ _009_;
  assign _011_ = _008_ & _010_;
  assign _013_ = enable ? _011_ : saturated32;
  assign _014_ = | { saturated32, saturated29, saturated26, saturated23 };
  assign _015_ = enable ? _014_ : correction_saturated;
  (* keep = "true" *)
  always @(posedge clk)
    enable <= step;
  always @(posedge clk)
    delay1 <= _000_;
  always @(posedge clk)
    product2 <= _035_;
  always @(posedge clk)
    sum3 <= _057_;
  always @(posedge clk)
    product4 <= _079_;
  always @(posedge clk)
    sum5 <= _101_;
  always @(posedge clk)
    product6 <= _012_;
  always @(posedge clk)
    delay7 <= _016_;
  always @(posedge clk)
    product8 <= _018_;
  always @(posedge clk)
    sum9 <= _020_;
  always @(posedge clk)
    product10 <= _022_;
  always @(posedge clk)
    sum11 <= _025_;
  always @(posedge clk)
    product12 <= _027_;
  always @(posedge clk)
    sum13 <= _029_;
  always @(posedge clk)
    sum14 <= _031_;
  always @(posedge clk)
    sum15 <= _033_;
  always @(posedge clk)
    sum16 <= _036_;
  always @(posedge clk)
    sum17 <= _038_;
  always @(posedge clk)
    sum18 <= _040_;
  always @(posedge clk)
    sum19 <= _042_;
  always @(posedge clk)
    sum20 <= _044_;
  always @(posedge clk)
    rounded21 <= _047_;
  always @(posedge clk)
    correction_xi <= _059_;
  always @(posedge clk)
    saturated23 <= _064_;
  always @(posedge clk)
    rounded24 <= _066_;
  always @(posedge clk)
    correction_xq <= _078_;
  always @(posedge clk)
    saturated26 <= _084_;
  always @(posedge clk)
    rounded27 <= _086_;
  always @(posedge clk)
    correction_yi <= _098_;
  always @(posedge clk)
    saturated29 <= _104_;
  always @(posedge clk)
    rounded30 <= _106_;
  always @(posedge clk)
    correction_yq <= _007_;
  always @(posedge clk)
    saturated32 <= _013_;
  always @(posedge clk)
    correction_saturated <= _015_;
  assign clipped22 = correction_xi;
  assign clipped25 = correction_xq;
  assign clipped28 = correction_yi;
  assign clipped31 = correction_yq;
  assign any33 = correction_saturated;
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
  wire [11:0] _000_;
  wire [15:0] _001_;
  wire [4:0] _002_;
  wire [16:0] _003_;
  wire [15:0] _004_;
  wire [5:0] _005_;
  wire [5:0] _006_;
  wire _007_;
  wire _008_;
  wire _009_;
  wire _010_;
  wire [4:0] _011_;
  wire _012_;
  wire [1:0] _013_;
  wire [1:0] _014_;
  wire _015_;
  wire _016_;
  wire _017_;
  wire _018_;
  wire _019_;
  wire [5:0] _020_;
  wire [5:0] _021_;
  wire [16:0] _022_;
  wire _023_;
  wire _024_;
  wire _025_;
  wire _026_;
  wire _027_;
  wire [1:0] _028_;
  wire [1:0] _029_;
  wire _030_;
  wire _031_;
  wire _032_;
  wire [15:0] _033_;
  wire _034_;
  wire _035_;
  wire [5:0] _036_;
  wire [5:0] _037_;
  wire _038_;
  wire _039_;
  wire _040_;
  wire _041_;
  wire _042_;
  wire [1:0] _043_;
  wire [4:0] _044_;
  wire [1:0] _045_;
  wire _046_;
  wire _047_;
  wire _048_;
  wire _049_;
  wire _050_;
  wire [5:0] _051_;
  wire [5:0] _052_;
  wire _053_;
  wire _054_;
  wire [16:0] _055_;
  wire _056_;
  wire _057_;
  wire _058_;
  wire [1:0] _059_;
  wire [1:0] _060_;
  wire _061_;
  wire _062_;
  wire _063_;
  wire _064_;
  wire _065_;
  wire [15:0] _066_;
  wire _067_;
  wire _068_;
  wire [4:0] _069_;
  wire [16:0] _070_;
  wire any22;
  wire signed [1:0] clipped11;
  wire signed [1:0] clipped14;
  wire signed [1:0] clipped17;
  wire signed [1:0] clipped20;
  reg [11:0] delay1 = 12'h000;
  reg signed [4:0] delay2 = 5'h00;
  reg signed [4:0] delay4 = 5'h00;
  reg signed [4:0] delay6 = 5'h00;
  reg signed [4:0] delay8 = 5'h00;
  (* keep = "true" *)
  reg enable = 1'h0;
  reg signed [15:0] product3 = 16'h0000;
  reg signed [15:0] product5 = 16'h0000;
  reg signed [15:0] product7 = 16'h0000;
  reg signed [15:0] product9 = 16'h0000;
  reg signed [5:0] rounded10 = 6'h00;
  reg signed [5:0] rounded13 = 6'h00;
  reg signed [5:0] rounded16 = 6'h00;
  reg signed [5:0] rounded19 = 6'h00;
  reg saturated12 = 1'h0;
  reg saturated15 = 1'h0;
  reg saturated18 = 1'h0;
  reg saturated21 = 1'h0;
  assign _021_ = enable ? _020_ : rounded13;
  assign _023_ = | rounded13[5:1];
  assign _024_ = & rounded13[5:1];
  assign _025_ = ~ _024_;
  assign _026_ = _023_ & _025_;
  assign _027_ = ~ rounded13[5];
  assign _028_ = _026_ ? { rounded13[5], _027_ } : rounded13[1:0];
  assign _029_ = enable ? _028_ : inner0_xq;
  assign _030_ = | rounded13[5:1];
  assign _031_ = & rounded13[5:1];
  assign _032_ = ~ _031_;
  assign _034_ = _030_ & _032_;
  assign _035_ = enable ? _034_ : saturated15;
  assign _036_ = $signed(product7[15:11]) + $signed({ 1'h0, product7[10] });
  assign _037_ = enable ? _036_ : rounded16;
  assign _038_ = | rounded16[5:1];
  assign _039_ = & rounded16[5:1];
  assign _040_ = ~ _039_;
  assign _041_ = _038_ & _040_;
  assign _042_ = ~ rounded16[5];
  assign _043_ = _041_ ? { rounded16[5], _042_ } : rounded16[1:0];
  assign _045_ = enable ? _043_ : inner0_yi;
  assign _046_ = | rounded16[5:1];
  assign _047_ = & rounded16[5:1];
  assign _048_ = ~ _047_;
  assign _049_ = _046_ & _048_;
  assign _050_ = enable ? _049_ : saturated18;
  assign _051_ = $signed(product9[15:11]) + $signed({ 1'h0, product9[10] });
  assign _052_ = enable ? _051_ : rounded19;
  assign _053_ = | rounded19[5:1];
  assign _054_ = & rounded19[5:1];
  assign _056_ = ~ _054_;
  assign _057_ = _053_ & _056_;
  assign _058_ = ~ rounded19[5];
  assign _059_ = _057_ ? { rounded19[5], _058_ } : rounded19[1:0];
  assign _060_ = enable ? _059_ : inner0_yq;
  assign _061_ = | rounded19[5:1];
  assign _062_ = & rounded19[5:1];
  assign _063_ = ~ _062_;
  assign _064_ = _061_ & _063_;
  assign _065_ = enable ? _064_ : saturated21;
  assign _067_ = | { saturated21, saturated18, saturated15, saturated12 };
  assign _068_ = enable ? _067_ : inner0_saturated;
  (* keep = "true" *)
  always @(posedge clk)
    enable <= step;
  always @(posedge clk)
    delay1 <= _000_;
  always @(posedge clk)
    delay2 <= _011_;
  always @(posedge clk)
    product3 <= _033_;
  always @(posedge clk)
    delay4 <= _044_;
  always @(posedge clk)
    product5 <= _066_;
  always @(posedge clk)
    delay6 <= _069_;
  always @(posedge clk)
    product7 <= _001_;
  always @(posedge clk)
    delay8 <= _002_;
  always @(posedge clk)
    product9 <= _004_;
  always @(posedge clk)
    rounded10 <= _006_;
  always @(posedge clk)
    inner0_xi <= _014_;
  always @(posedge clk)
    saturated12 <= _019_;
  always @(posedge clk)
    rounded13 <= _021_;
  always @(posedge clk)
    inner0_xq <= _029_;
  always @(posedge clk)
    saturated15 <= _035_;
  always @(posedge clk)
    rounded16 <= _037_;
  always @(posedge clk)
    inner0_yi <= _045_;
  always @(posedge clk)
    saturated18 <= _050_;
  always @(posedge clk)
    rounded19 <= _052_;
  always @(posedge clk)
    inner0_yq <= _060_;
  always @(posedge clk)
    saturated21 <= _065_;
  always @(posedge clk)
    inner0_saturated <= _068_;
  assign _000_ = enable ? gain : delay1;
  assign _011_ = enable ? triplets0_xi : delay2;
  assign _022_ = $signed(delay2) * $signed({ 1'h0, delay1 });
  assign _033_ = enable ? _022_[15:0] : product3;
  assign _044_ = enable ? triplets0_xq : delay4;
  assign _055_ = $signed(delay4) * $signed({ 1'h0, delay1 });
  assign _066_ = enable ? _055_[15:0] : product5;
  assign _069_ = enable ? triplets0_yi : delay6;
  assign _070_ = $signed(delay6) * $signed({ 1'h0, delay1 });
  assign _001_ = enable ? _070_[15:0] : product7;
  assign _002_ = enable ? triplets0_yq : delay8;
  assign _003_ = $signed(delay8) * $signed({ 1'h0, delay1 });
  assign _004_ = enable ? _003_[15:0] : product9;
  assign _005_ = $signed(product3[15:11]) + $signed({ 1'h0, product3[10] });
  assign _006_ = enable ? _005_ : rounded10;
  assign _007_ = | rounded10[5:1];
  assign _008_ = & rounded10[5:1];
  assign _009_ = ~ _008_;
  assign _010_ = _007_ & _009_;
  assign _012_ = ~ rounded10[5];
  assign _013_ = _010_ ? { rounded10[5], _012_ } : rounded10[1:0];
  assign _014_ = enable ? _013_ : inner0_xi;
  assign _015_ = | rounded10[5:1];
  assign _016_ = & rounded10[5:1];
  assign _017_ = ~ _016_;
  assign _018_ = _015_ & _017_;
  assign _019_ = enable ? _018_ : saturated12;
  assign _020_ = $signed(product5[15:11]) + $signed({ 1'h0, product5[10] });
  assign clipped11 = inner0_xi;
  assign clipped14 = inner0_xq;
  assign clipped17 = inner0_yi;
  assign clipped20 = inner0_yq;
  assign any22 = inner0_saturated;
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
  input signed [4:0] d0;
  wire signed [4:0] d0;
  input clear;
  wire clear;
  output signed [5:0] q0;
  reg signed [5:0] q0 = 6'h02;
  input clk;
  wire clk;
  wire [6:0] _0_;
  wire [5:0] _1_;
  wire [5:0] _2_;
  reg clearing = 1'h0;
  (* keep = "true" *)
  reg enable = 1'h0;
  wire signed [5:0] total;
  assign _0_ = $signed(q0) + $signed(d0);
  assign _1_ = enable ? _0_[5:0] : q0;
  assign _2_ = clearing ? 6'h02 : _1_;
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

module fiberdpd_line1(step, d, q10, q22, clk);
  input step;
  wire step;
  input [4:0] d;
  wire [4:0] d;
  output [4:0] q10;
  wire [4:0] q10;
  output [4:0] q22;
  wire [4:0] q22;
  input clk;
  wire clk;
  wire [49:0] _0_;
  wire [59:0] _1_;
  (* keep = "true" *)
  reg enable = 1'h0;
  reg [49:0] line10 = 50'h0000000000000;
  reg [59:0] line22 = 60'h000000000000000;
  assign _0_ = enable ? { line10[44:0], d } : line10;
  assign _1_ = enable ? { line22[54:0], line10[49:45] } : line22;
  (* keep = "true" *)
  always @(posedge clk)
    enable <= step;
  always @(posedge clk)
    line10 <= _0_;
  always @(posedge clk)
    line22 <= _1_;
  assign q10 = line10[49:45];
  assign q22 = line22[59:55];
endmodule

module fiberdpd_line2(step, d, q7, clk);
  input step;
  wire step;
  input [19:0] d;
  wire [19:0] d;
  output [19:0] q7;
  wire [19:0] q7;
  input clk;
  wire clk;
  wire [139:0] _0_;
  (* keep = "true" *)
  reg enable = 1'h0;
  reg [139:0] line7 = 140'h00000000000000000000000000000000000;
  assign _0_ = enable ? { line7[119:0], d } : line7;
  (* keep = "true" *)
  always @(posedge clk)
    enable <= step;
  always @(posedge clk)
    line7 <= _0_;
  assign q7 = line7[139:120];
endmodule

module fiberdpd_line3(step, d, q11, q21, clk);
  input step;
  wire step;
  input [11:0] d;
  wire [11:0] d;
  output [11:0] q11;
  wire [11:0] q11;
  output [11:0] q21;
  wire [11:0] q21;
  input clk;
  wire clk;
  wire [131:0] _0_;
  wire [119:0] _1_;
  (* keep = "true" *)
  reg enable = 1'h0;
  reg [131:0] line11 = 132'h000000000000000000000000000000000;
  reg [119:0] line21 = 120'h000000000000000000000000000000;
  assign _0_ = enable ? { line11[119:0], d } : line11;
  assign _1_ = enable ? { line21[107:0], line11[131:120] } : line21;
  (* keep = "true" *)
  always @(posedge clk)
    enable <= step;
  always @(posedge clk)
    line11 <= _0_;
  always @(posedge clk)
    line21 <= _1_;
  assign q11 = line11[131:120];
  assign q21 = line21[119:108];
endmodule

module fiberdpd_line4(step, d, q7, clk);
  input step;
  wire step;
  input [5:0] d;
  wire [5:0] d;
  output [5:0] q7;
  wire [5:0] q7;
  input clk;
  wire clk;
  wire [41:0] _0_;
  (* keep = "true" *)
  reg enable = 1'h0;
  reg [41:0] line7 = 42'h00000000000;
  assign _0_ = enable ? { line7[35:0], d } : line7;
  (* keep = "true" *)
  always @(posedge clk)
    enable <= step;
  always @(posedge clk)
    line7 <= _0_;
  assign q7 = line7[41:36];
endmodule

module fiberdpd_line5(step, d, q6, clk);
  input step;
  wire step;
  input [7:0] d;
  wire [7:0] d;
  output [7:0] q6;
  wire [7:0] q6;
  input clk;
  wire clk;
  wire [47:0] _0_;
  (* keep = "true" *)
  reg enable = 1'h0;
  reg [47:0] line6 = 48'h000000000000;
  assign _0_ = enable ? { line6[39:0], d } : line6;
  (* keep = "true" *)
  always @(posedge clk)
    enable <= step;
  always @(posedge clk)
    line6 <= _0_;
  assign q6 = line6[47:40];
endmodule

module fiberdpd_line6(step, d, q15, clk);
  input step;
  wire step;
  input d;
  wire d;
  output q15;
  reg q15 = 1'h0;
  input clk;
  wire clk;
  wire _00_;
  wire [4:0] _01_;
  wire [4:0] _02_;
  wire [3:0] _03_;
  wire _04_;
  wire [3:0] \$signature__addr ;
  wire \$signature__data ;
  wire \$signature__en ;
  reg [3:0] address15 = 4'h0;
  (* keep = "true" *)
  reg enable = 1'h0;
  wire read1;
  wire [3:0] read__addr;
  wire read__data;
  wire read__en;
  reg [0:0] buffer15 [12:0];
  initial begin
    buffer15[0] = 1'h0;
    buffer15[1] = 1'h0;
    buffer15[2] = 1'h0;
    buffer15[3] = 1'h0;
    buffer15[4] = 1'h0;
    buffer15[5] = 1'h0;
    buffer15[6] = 1'h0;
    buffer15[7] = 1'h0;
    buffer15[8] = 1'h0;
    buffer15[9] = 1'h0;
    buffer15[10] = 1'h0;
    buffer15[11] = 1'h0;
    buffer15[12] = 1'h0;
  end
  always @(posedge clk) begin
    if (enable)
      buffer15[address15] <= d;
  end
  reg [0:0] _13_;
  always @(posedge clk) begin
    if (enable) begin
      _13_ <= buffer15[address15];
    end
  end
  assign read__data = _13_;
  assign _04_ = enable ? read__data : q15;
  (* keep = "true" *)
  always @(posedge clk)
    enable <= step;
  always @(posedge clk)
    address15 <= _03_;
  always @(posedge clk)
    q15 <= _04_;
  assign _00_ = address15 >= 4'hc;
  assign _01_ = address15 + 1'h1;
  assign _02_ = _00_ ? 5'h00 : _01_;
  assign _03_ = enable ? _02_[3:0] : address15;
  assign read1 = q15;
  assign \$signature__addr  = address15;
  assign \$signature__data  = d;
  assign \$signature__en  = enable;
  assign read__addr = address15;
  assign read__en = enable;
endmodule

module fiberdpd_line7(step, d, q9, clk);
  input step;
  wire step;
  input d;
  wire d;
  output q9;
  wire q9;
  input clk;
  wire clk;
  wire [8:0] _0_;
  (* keep = "true" *)
  reg enable = 1'h0;
  reg [8:0] line9 = 9'h000;
  assign _0_ = enable ? { line9[7:0], d } : line9;
  (* keep = "true" *)
  always @(posedge clk)
    enable <= step;
  always @(posedge clk)
    line9 <= _0_;
  assign q9 = line9[8];
endmodule

module fiberdpd_line8(step, d, q3, clk);
  input step;
  wire step;
  input d;
  wire d;
  output q3;
  wire q3;
  input clk;
  wire clk;
  wire [2:0] _0_;
  (* keep = "true" *)
  reg enable = 1'h0;
  reg [2:0] line3 = 3'h0;
  assign _0_ = enable ? { line3[1:0], d } : line3;
  (* keep = "true" *)
  always @(posedge clk)
    enable <= step;
  always @(posedge clk)
    line3 <= _0_;
  assign q3 = line3[2];
endmodule

module fiberdpd_line9(step, d, q25, clk);
  input step;
  wire step;
  input [2:0] d;
  wire [2:0] d;
  output [2:0] q25;
  reg [2:0] q25 = 3'h0;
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
  reg [4:0] address25 = 5'h00;
  (* keep = "true" *)
  reg enable = 1'h0;
  wire [2:0] read1;
  wire [4:0] read__addr;
  wire [2:0] read__data;
  wire read__en;
  reg [2:0] buffer25 [22:0];
  initial begin
    buffer25[0] = 3'h0;
    buffer25[1] = 3'h0;
    buffer25[2] = 3'h0;
    buffer25[3] = 3'h0;
    buffer25[4] = 3'h0;
    buffer25[5] = 3'h0;
    buffer25[6] = 3'h0;
    buffer25[7] = 3'h0;
    buffer25[8] = 3'h0;
    buffer25[9] = 3'h0;
    buffer25[10] = 3'h0;
    buffer25[11] = 3'h0;
    buffer25[12] = 3'h0;
    buffer25[13] = 3'h0;
    buffer25[14] = 3'h0;
    buffer25[15] = 3'h0;
    buffer25[16] = 3'h0;
    buffer25[17] = 3'h0;
    buffer25[18] = 3'h0;
    buffer25[19] = 3'h0;
    buffer25[20] = 3'h0;
    buffer25[21] = 3'h0;
    buffer25[22] = 3'h0;
  end
  always @(posedge clk) begin
    if (enable)
      buffer25[address25] <= d;
  end
  reg [2:0] _13_;
  always @(posedge clk) begin
    if (enable) begin
      _13_ <= buffer25[address25];
    end
  end
  assign read__data = _13_;
  assign _04_ = enable ? read__data : q25;
  (* keep = "true" *)
  always @(posedge clk)
    enable <= step;
  always @(posedge clk)
    address25 <= _03_;
  always @(posedge clk)
    q25 <= _04_;
  assign _00_ = address25 >= 5'h16;
  assign _01_ = address25 + 1'h1;
  assign _02_ = _00_ ? 6'h00 : _01_;
  assign _03_ = enable ? _02_[4:0] : address25;
  assign read1 = q25;
  assign \$signature__addr  = address25;
  assign \$signature__data  = d;
  assign \$signature__en  = enable;
  assign read__addr = address25;
  assign read__en = enable;
endmodule

module fiberdpd_matrix0_0(step, d0_0_2_sum, d0_0_3_sum, h0_0_xy_re, h0_0_xy_im, h0_0_xy_plus, h0_0_xy_minus, h0_0_saturated, clk);
  input step;
  wire step;
  input signed [5:0] d0_0_2_sum;
  wire signed [5:0] d0_0_2_sum;
  input signed [5:0] d0_0_3_sum;
  wire signed [5:0] d0_0_3_sum;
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
  assign _00_ = | d0_0_2_sum[5:4];
  assign _11_ = & d0_0_2_sum[5:4];
  assign _22_ = ~ _11_;
  assign _26_ = _00_ & _22_;
  assign _27_ = ~ d0_0_2_sum[5];
  assign _28_ = ~ d0_0_2_sum[5];
  assign _29_ = _26_ ? { d0_0_2_sum[5], _28_, _27_ } : d0_0_2_sum[4:2];
  assign _30_ = enable ? _29_ : h0_0_xy_re;
  assign _31_ = | d0_0_2_sum[5:4];
  assign _01_ = & d0_0_2_sum[5:4];
  assign _02_ = ~ _01_;
  assign _03_ = _31_ & _02_;
  assign _04_ = enable ? _03_ : saturated2;
  assign _05_ = | d0_0_3_sum[5:4];
  assign _06_ = & d0_0_3_sum[5:4];
  assign _07_ = ~ _06_;
  assign _08_ = _05_ & _07_;
  assign _09_ = ~ d0_0_3_sum[5];
  assign _10_ = ~ d0_0_3_sum[5];
  assign _12_ = _08_ ? { d0_0_3_sum[5], _10_, _09_ } : d0_0_3_sum[4:2];
  assign _13_ = enable ? _12_ : h0_0_xy_im;
  assign _14_ = | d0_0_3_sum[5:4];
  assign _15_ = & d0_0_3_sum[5:4];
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

module fiberdpd_output(step, correction_xi, correction_xq, correction_yi, correction_yq, gain, a_t1, output_xi, output_xq, output_yi, output_yq, clk);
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
  input [4:0] a_t1;
  wire [4:0] a_t1;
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
  wire [11:0] _00_;
  wire [17:0] _01_;
  wire [5:0] _02_;
  wire [17:0] _03_;
  wire [17:0] _04_;
  wire [1:0] _05_;
  wire [1:0] _06_;
  wire [22:0] _07_;
  wire [21:0] _08_;
  wire [1:0] _09_;
  wire [1:0] _10_;
  wire [5:0] _11_;
  wire [22:0] _12_;
  wire [21:0] _13_;
  wire [1:0] _14_;
  wire [1:0] _15_;
  wire [22:0] _16_;
  wire [21:0] _17_;
  wire [1:0] _18_;
  wire [1:0] _19_;
  wire [22:0] _20_;
  wire [21:0] _21_;
  wire [17:0] _22_;
  wire [10:0] _23_;
  wire [9:0] _24_;
  wire [10:0] _25_;
  wire [9:0] _26_;
  wire [10:0] _27_;
  wire [9:0] _28_;
  wire [10:0] _29_;
  wire [9:0] _30_;
  wire [17:0] _31_;
  wire [5:0] _32_;
  wire [17:0] _33_;
  wire [17:0] _34_;
  wire [5:0] _35_;
  wire [17:0] _36_;
  reg [11:0] delay1 = 12'h000;
  reg signed [5:0] delay2 = 6'h00;
  reg signed [5:0] delay4 = 6'h00;
  reg signed [5:0] delay6 = 6'h00;
  reg signed [5:0] delay8 = 6'h00;
  (* keep = "true" *)
  reg enable = 1'h0;
  reg signed [1:0] level10 = 2'h0;
  reg signed [1:0] level12 = 2'h0;
  reg signed [1:0] level14 = 2'h0;
  reg signed [1:0] level16 = 2'h0;
  reg signed [17:0] product3 = 18'h00000;
  reg signed [17:0] product5 = 18'h00000;
  reg signed [17:0] product7 = 18'h00000;
  reg signed [17:0] product9 = 18'h00000;
  wire signed [9:0] rounded18;
  wire signed [9:0] rounded19;
  wire signed [9:0] rounded20;
  wire signed [9:0] rounded21;
  reg signed [21:0] sum11 = 22'h000000;
  reg signed [21:0] sum13 = 22'h000000;
  reg signed [21:0] sum15 = 22'h000000;
  reg signed [21:0] sum17 = 22'h000000;
  assign _00_ = enable ? gain : delay1;
  assign _11_ = enable ? correction_xi : delay2;
  assign _22_ = $signed(delay2) * $signed({ 1'h0, delay1 });
  assign _31_ = enable ? _22_ : product3;
  assign _32_ = enable ? correction_xq : delay4;
  assign _33_ = $signed(delay4) * $signed({ 1'h0, delay1 });
  assign _34_ = enable ? _33_ : product5;
  assign _35_ = enable ? correction_yi : delay6;
  assign _36_ = $signed(delay6) * $signed({ 1'h0, delay1 });
  assign _01_ = enable ? _36_ : product7;
  assign _02_ = enable ? correction_yq : delay8;
  assign _03_ = $signed(delay8) * $signed({ 1'h0, delay1 });
  assign _04_ = enable ? _03_ : product9;
  assign _05_ = { a_t1[1], 1'h1 } & { a_t1[0], a_t1[0] };
  assign _06_ = enable ? _05_ : level10;
  assign _07_ = $signed({ level10, 20'h00000 }) - $signed(product3);
  assign _08_ = enable ? _07_[21:0] : sum11;
  assign _09_ = { a_t1[2], 1'h1 } & { a_t1[0], a_t1[0] };
  assign _10_ = enable ? _09_ : level12;
  assign _12_ = $signed({ level12, 20'h00000 }) - $signed(product5);
  assign _13_ = enable ? _12_[21:0] : sum13;
  assign _14_ = { a_t1[3], 1'h1 } & { a_t1[0], a_t1[0] };
  assign _15_ = enable ? _14_ : level14;
  assign _16_ = $signed({ level14, 20'h00000 }) - $signed(product7);
  assign _17_ = enable ? _16_[21:0] : sum15;
  assign _18_ = { a_t1[4], 1'h1 } & { a_t1[0], a_t1[0] };
  assign _19_ = enable ? _18_ : level16;
  assign _20_ = $signed({ level16, 20'h00000 }) - $signed(product9);
  assign _21_ = enable ? _20_[21:0] : sum17;
  assign _23_ = $signed(sum11[21:12]) + $signed({ 1'h0, sum11[11] });
  assign _24_ = enable ? _23_[9:0] : output_xi;
  assign _25_ = $signed(sum13[21:12]) + $signed({ 1'h0, sum13[11] });
  assign _26_ = enable ? _25_[9:0] : output_xq;
  assign _27_ = $signed(sum15[21:12]) + $signed({ 1'h0, sum15[11] });
  assign _28_ = enable ? _27_[9:0] : output_yi;
  assign _29_ = $signed(sum17[21:12]) + $signed({ 1'h0, sum17[11] });
  assign _30_ = enable ? _29_[9:0] : output_yq;
  (* keep = "true" *)
  always @(posedge clk)
    enable <= step;
  always @(posedge clk)
    delay1 <= _00_;
  always @(posedge clk)
    delay2 <= _11_;
  always @(posedge clk)
    product3 <= _31_;
  always @(posedge clk)
    delay4 <= _32_;
  always @(posedge clk)
    product5 <= _34_;
  always @(posedge clk)
    delay6 <= _35_;
  always @(posedge clk)
    product7 <= _01_;
  always @(posedge clk)
    delay8 <= _02_;
  always @(posedge clk)
    product9 <= _04_;
  always @(posedge clk)
    level10 <= _06_;
  always @(posedge clk)
    sum11 <= _08_;
  always @(posedge clk)
    level12 <= _10_;
  always @(posedge clk)
    sum13 <= _13_;
  always @(posedge clk)
    level14 <= _15_;
  always @(posedge clk)
    sum15 <= _17_;
  always @(posedge clk)
    level16 <= _19_;
  always @(posedge clk)
    sum17 <= _21_;
  always @(posedge clk)
    output_xi <= _24_;
  always @(posedge clk)
    output_xq <= _26_;
  always @(posedge clk)
    output_yi <= _28_;
  always @(posedge clk)
    output_yq <= _30_;
  assign rounded18 = output_xi;
  assign rounded19 = output_xq;
  assign rounded20 = output_yi;
  assign rounded21 = output_yq;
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

module fiberdpd_registers(awaddr, awvalid, wdata, wstrb, wvalid, bready, araddr, arvalid, rready, rst, \port$2$0 , \port$3$0 , \port$4$0 , \port$5$0 , changed, clearing, awready, gain, bvalid, bresp, arready
, rvalid, rdata, rresp, clk);
  input [7:0] awaddr;
  wire [7:0] awaddr;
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
  input [7:0] araddr;
  wire [7:0] araddr;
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
  output changed;
  wire changed;
  input clearing;
  wire clearing;
  output awready;
  reg awready = 1'h0;
  output [11:0] gain;
  reg [11:0] gain = 12'h000;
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
  wire [7:0] _004_;
  wire [31:0] _005_;
  wire [7:0] _006_;
  wire [31:0] _007_;
  wire [7:0] _008_;
  wire [31:0] _009_;
  wire [7:0] _010_;
  wire [31:0] _011_;
  wire _012_;
  wire _013_;
  wire _014_;
  wire [13:0] _015_;
  wire _016_;
  wire [31:0] _017_;
  wire [1:0] _018_;
  wire _019_;
  wire [7:0] _020_;
  wire _021_;
  wire _022_;
  wire _023_;
  wire [7:0] _024_;
  wire _025_;
  wire [7:0] _026_;
  wire _027_;
  wire [11:0] _028_;
  wire _029_;
  wire _030_;
  wire [1:0] _031_;
  wire _032_;
  wire _033_;
  wire [32:0] _034_;
  wire [32:0] _035_;
  wire [32:0] _036_;
  wire [32:0] _037_;
  wire _038_;
  wire [32:0] _039_;
  wire [32:0] _040_;
  wire [32:0] _041_;
  wire [32:0] _042_;
  wire [32:0] _043_;
  wire [32:0] _044_;
  wire [32:0] _045_;
  wire [32:0] _046_;
  wire _047_;
  wire _048_;
  wire _049_;
  wire _050_;
  wire _051_;
  wire _052_;
  wire _053_;
  wire _054_;
  wire _055_;
  wire _056_;
  wire _057_;
  wire _058_;
  wire _059_;
  wire _060_;
  wire _061_;
  wire _062_;
  wire _063_;
  wire _064_;
  wire _065_;
  wire _066_;
  wire _067_;
  wire _068_;
  wire [30:0] _069_;
  wire _070_;
  wire _071_;
  wire [30:0] _072_;
  wire [31:0] _073_;
  wire [31:0] _074_;
  wire [19:0] _075_;
  wire [31:0] _076_;
  wire [4:0] _077_;
  wire [31:0] _078_;
  wire _079_;
  wire [31:0] _080_;
  wire [11:0] _081_;
  wire _082_;
  wire [31:0] _083_;
  wire [1:0] _084_;
  wire [31:0] _085_;
  wire _086_;
  wire [31:0] _087_;
  wire [27:0] _088_;
  wire [31:0] _089_;
  wire [31:0] _090_;
  wire [31:0] _091_;
  wire [31:0] _092_;
  wire _093_;
  wire [31:0] _094_;
  wire [31:0] _095_;
  wire [31:0] _096_;
  wire [31:0] _097_;
  wire [31:0] _098_;
  wire _099_;
  wire [1:0] _100_;
  wire _101_;
  wire _102_;
  wire _103_;
  wire _104_;
  wire [5:0] _105_;
  wire [31:0] _106_;
  wire [3:0] _107_;
  wire _108_;
  wire _109_;
  wire _110_;
  wire _111_;
  wire [11:0] _112_;
  wire [11:0] _113_;
  wire _114_;
  wire _115_;
  wire _116_;
  wire _117_;
  wire _118_;
  wire _119_;
  wire [13:0] _120_;
  wire _121_;
  wire _122_;
  wire _123_;
  wire _124_;
  wire [1:0] _125_;
  wire _126_;
  wire [31:0] _127_;
  wire _128_;
  wire [7:0] _129_;
  wire _130_;
  wire [31:0] _131_;
  wire _132_;
  wire [7:0] _133_;
  wire _134_;
  wire [31:0] _135_;
  wire _136_;
  wire _137_;
  wire [7:0] _138_;
  wire _139_;
  wire [31:0] _140_;
  wire _141_;
  wire [7:0] _142_;
  wire _143_;
  wire _144_;
  wire _145_;
  wire [1:0] _146_;
  wire [1:0] _147_;
  wire _148_;
  wire [1:0] _149_;
  wire _150_;
  wire _151_;
  wire _152_;
  wire _153_;
  wire _154_;
  wire _155_;
  wire _156_;
  wire [11:0] _157_;
  wire _158_;
  wire _159_;
  wire [11:0] _160_;
  wire _161_;
  wire _162_;
  wire _163_;
  wire _164_;
  wire _165_;
  wire _166_;
  wire _167_;
  wire _168_;
  wire [31:0] _169_;
  wire _170_;
  wire [3:0] _171_;
  wire _172_;
  wire [3:0] _173_;
  wire _174_;
  wire [31:0] _175_;
  wire _176_;
  wire [31:0] _177_;
  wire _178_;
  wire [5:0] _179_;
  wire _180_;
  wire _181_;
  wire [5:0] _182_;
  wire _183_;
  wire _184_;
  wire _185_;
  wire _186_;
  wire _187_;
  wire [31:0] _188_;
  wire _189_;
  wire _190_;
  reg [5:0] address = 6'h00;
  reg bypass = 1'h0;
  reg [13:0] chosen = 14'h0000;
  reg clear_counters = 1'h0;
  reg [31:0] data = 32'd0;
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
  reg [3:0] strobes = 4'h0;
  wire swapping;
  wire [31:0] table_hash;
  reg [11:0] wanted_gain = 12'h400;
  wire wready;
  reg writing = 1'h0;
  reg writing_14 = 1'h0;
  reg writing_18 = 1'h0;
  reg writing_20 = 1'h0;
  assign _000_ = awvalid & wvalid;
  assign _027_ = ~ awready;
  assign _038_ = _000_ & _027_;
  assign _049_ = ~ writing;
  assign _060_ = _038_ & _049_;
  assign _071_ = ~ bvalid;
  assign _082_ = _060_ & _071_;
  assign _093_ = awaddr[7:2] == 4'h8;
  assign _104_ = awready & _093_;
  assign _001_ = awaddr[7:2] == 3'h5;
  assign _012_ = awready & _001_;
  assign _019_ = writing_14 & strobes[0];
  assign _020_ = _019_ ? data[7:0] : { 7'h00, bypass };
  assign _021_ = awaddr[7:2] == 3'h6;
  assign _022_ = awready & _021_;
  assign _023_ = writing_18 & strobes[0];
  assign _024_ = _023_ ? data[7:0] : wanted_gain[7:0];
  assign _025_ = writing_18 & strobes[1];
  assign _026_ = _025_ ? data[15:8] : { 4'h0, wanted_gain[11:8] };
  assign _028_ = bypass ? 12'h000 : wanted_gain;
  assign _029_ = writing_20 | writing_14;
  assign _030_ = _029_ | writing_18;
  assign _031_ = _030_ ? 2'h0 : 2'h2;
  assign _032_ = writing_20 & strobes[0];
  assign _033_ = _032_ & data[0];
  assign _034_ = saturated_operator + more_operator;
  assign _035_ = saturated_operator[31] ? { 1'h0, saturated_operator } : _034_;
  assign _036_ = clear_counters ? 33'h000000000 : _035_;
  assign _037_ = saturated_inner + more_inner;
  assign _039_ = saturated_inner[31] ? { 1'h0, saturated_inner } : _037_;
  assign _040_ = clear_counters ? 33'h000000000 : _039_;
  assign _041_ = saturated_correction + more_correction;
  assign _042_ = saturated_correction[31] ? { 1'h0, saturated_correction } : _041_;
  assign _043_ = clear_counters ? 33'h000000000 : _042_;
  assign _044_ = saturated_output + more_output;
  assign _045_ = saturated_output[31] ? { 1'h0, saturated_output } : _044_;
  assign _046_ = clear_counters ? 33'h000000000 : _045_;
  assign _047_ = ~ arready;
  assign _048_ = arvalid & _047_;
  assign _050_ = ~ reading;
  assign _051_ = _048_ & _050_;
  assign _052_ = ~ rvalid;
  assign _053_ = _051_ & _052_;
  assign _054_ = ! araddr[7:2];
  assign _055_ = araddr[7:2] == 1'h1;
  assign _056_ = araddr[7:2] == 2'h2;
  assign _057_ = araddr[7:2] == 2'h3;
  assign _058_ = araddr[7:2] == 3'h4;
  assign _059_ = araddr[7:2] == 3'h5;
  assign _061_ = araddr[7:2] == 3'h6;
  assign _062_ = araddr[7:2] == 3'h7;
  assign _063_ = araddr[7:2] == 4'h8;
  assign _064_ = araddr[7:2] == 4'h9;
  assign _065_ = araddr[7:2] == 4'hc;
  assign _066_ = araddr[7:2] == 4'hd;
  assign _067_ = araddr[7:2] == 4'he;
  assign _068_ = araddr[7:2] == 4'hf;
  assign _069_ = chosen[0] ? 31'h46445044 : 31'h00000000;
  assign _070_ = chosen[1] ? 1'h1 : 1'h0;
  assign _072_ = _069_ | { 30'h00000000, _070_ };
  assign _073_ = chosen[2] ? 32'd180965793 : 32'd0;
  assign _074_ = { 1'h0, _072_ } | _073_;
  assign _075_ = chosen[3] ? 20'h80a01 : 20'h00000;
  assign _076_ = _074_ | { 12'h000, _075_ };
  assign _077_ = chosen[4] ? 5'h1c : 5'h00;
  assign _078_ = _076_ | { 27'h0000000, _077_ };
  assign _079_ = chosen[5] ? bypass : 1'h0;
  assign _080_ = _078_ | { 31'h00000000, _079_ };
  assign _081_ = chosen[6] ? wanted_gain : 12'h000;
  assign _083_ = _080_ | { 20'h00000, _081_ };
  assign _084_ = chosen[7] ? { 1'h0, clearing } : 2'h0;
  assign _085_ = _083_ | { 30'h00000000, _084_ };
  assign _088_ = chosen[9] ? 28'hc551ee2 : 28'h0000000;
  assign _089_ = _087_ | { 4'h0, _088_ };
  assign _090_ = chosen[10] ? saturated_operator : 32'd0;
  assign _091_ = _089_ | _090_;
  assign _092_ = chosen[11] ? saturated_inner : 32'd0;
  assign _094_ = _091_ | _092_;
  assign _095_ = chosen[12] ? saturated_correction : 32'd0;
  assign _096_ = _094_ | _095_;
  assign _097_ = chosen[13] ? saturated_output : 32'd0;
  assign _098_ = _096_ | _097_;
  assign _099_ = | chosen;
  assign _100_ = _099_ ? 2'h0 : 2'h2;
  assign changed = _101_ | writing_18;
  always @(posedge clk)
    awready <= _102_;
  always @(posedge clk)
    writing <= _103_;
  always @(posedge clk)
    address <= _105_;
  always @(posedge clk)
    data <= _106_;
  always @(posedge clk)
    strobes <= _107_;
  always @(posedge clk)
    writing_20 <= _108_;
  always @(posedge clk)
    writing_14 <= _109_;
  always @(posedge clk)
    bypass <= _110_;
  always @(posedge clk)
    writing_18 <= _111_;
  always @(posedge clk)
    wanted_gain <= _112_;
  always @(posedge clk)
    gain <= _113_;
  always @(posedge clk)
    bvalid <= _114_;
  always @(posedge clk)
    bresp <= _002_;
  always @(posedge clk)
    clear_counters <= _003_;
  always @(posedge clk)
    more_operator <= _004_;
  always @(posedge clk)
    saturated_operator <= _005_;
  always @(posedge clk)
    more_inner <= _006_;
  always @(posedge clk)
    saturated_inner <= _007_;
  always @(posedge clk)
    more_correction <= _008_;
  always @(posedge clk)
    saturated_correction <= _009_;
  always @(posedge clk)
    more_output <= _010_;
  always @(posedge clk)
    saturated_output <= _011_;
  always @(posedge clk)
    arready <= _013_;
  always @(posedge clk)
    reading <= _014_;
  always @(posedge clk)
    chosen <= _015_;
  always @(posedge clk)
    rvalid <= _016_;
  always @(posedge clk)
    rdata <= _017_;
  always @(posedge clk)
    rresp <= _018_;
  assign _125_ = _136_ ? _100_ : rresp;
  assign _116_ = _117_ ? 1'h1 : _190_;
  assign _118_ = _119_ ? 1'h0 : _116_;
  assign _120_ = _121_ ? 14'h0000 : { _068_, _067_, _066_, _065_, _064_, _063_, _062_, _061_, _059_, _058_, _057_, _056_, _055_, _054_ };
  assign _122_ = _123_ ? 1'h0 : arready;
  assign _124_ = _126_ ? 1'h0 : _053_;
  assign _127_ = _128_ ? 32'd0 : _046_[31:0];
  assign _129_ = _130_ ? 8'h00 : { 7'h00, \port$5$0  };
  assign _131_ = _132_ ? 32'd0 : _043_[31:0];
  assign _133_ = _134_ ? 8'h00 : { 7'h00, \port$4$0  };
  assign _135_ = _137_ ? 32'd0 : _040_[31:0];
  assign _147_ = _158_ ? 2'h0 : _125_;
  assign _138_ = _139_ ? 8'h00 : { 7'h00, \port$3$0  };
  assign _140_ = _141_ ? 32'd0 : _036_[31:0];
  assign _142_ = _143_ ? 8'h00 : { 7'h00, \port$2$0  };
  assign _144_ = _145_ ? 1'h0 : _033_;
  assign _146_ = _148_ ? _031_ : bresp;
  assign _149_ = _150_ ? 2'h0 : _146_;
  assign _151_ = _152_ ? 1'h0 : bvalid;
  assign _153_ = _154_ ? 1'h1 : _151_;
  assign _155_ = _156_ ? 1'h0 : _153_;
  assign _157_ = _159_ ? 12'h000 : _028_;
  assign _169_ = _180_ ? _098_ : rdata;
  assign _160_ = _161_ ? 12'h400 : { _026_[3:0], _024_ };
  assign _162_ = _163_ ? 1'h0 : _022_;
  assign _164_ = _165_ ? 1'h0 : _020_[0];
  assign _166_ = _167_ ? 1'h0 : _012_;
  assign _168_ = _170_ ? 1'h0 : _104_;
  assign _171_ = _172_ ? wstrb : strobes;
  assign _173_ = _174_ ? 4'h0 : _171_;
  assign _175_ = _176_ ? wdata : data;
  assign _177_ = _178_ ? 32'd0 : _175_;
  assign _179_ = _181_ ? awaddr[7:2] : address;
  assign _188_ = _189_ ? 32'd0 : _169_;
  assign _182_ = _183_ ? 6'h00 : _179_;
  assign _184_ = _185_ ? 1'h0 : awready;
  assign _186_ = _187_ ? 1'h0 : _082_;
  assign _190_ = _115_ ? 1'h0 : rvalid;
  assign saturations__0 = { 7'h00, \port$2$0  };
  assign saturations__1 = { 7'h00, \port$3$0  };
  assign saturations__2 = { 7'h00, \port$4$0  };
  assign saturations__3 = { 7'h00, \port$5$0  };
  assign table_hash = 32'd180965793;
  assign swapping = 1'h0;
  assign wready = awready;
  assign _136_ = reading;
  assign _158_ = rst;
  assign _018_ = _147_;
  assign _180_ = reading;
  assign _189_ = rst;
  assign _017_ = _188_;
  assign _115_ = rready;
  assign _117_ = reading;
  assign _119_ = rst;
  assign _016_ = _118_;
  assign _121_ = rst;
  assign _015_ = _120_;
  assign _123_ = rst;
  assign _014_ = _122_;
  assign _126_ = rst;
  assign _013_ = _124_;
  assign _128_ = rst;
  assign _011_ = _127_;
  assign _130_ = rst;
  assign _010_ = _129_;
  assign _132_ = rst;
  assign _009_ = _131_;
  assign _134_ = rst;
  assign _008_ = _133_;
  assign _137_ = rst;
  assign _007_ = _135_;
  assign _139_ = rst;
  assign _006_ = _138_;
  assign _141_ = rst;
  assign _005_ = _140_;
  assign _143_ = rst;
  assign _004_ = _142_;
  assign _145_ = rst;
  assign _003_ = _144_;
  assign _148_ = writing;
  assign _150_ = rst;
  assign _002_ = _149_;
  assign _152_ = bready;
  assign _154_ = writing;
  assign _156_ = rst;
  assign _114_ = _155_;
  assign _159_ = rst;
  assign _113_ = _157_;
  assign _161_ = rst;
  assign _112_ = _160_;
  assign _163_ = rst;
  assign _111_ = _162_;
  assign _165_ = rst;
  assign _110_ = _164_;
  assign _167_ = rst;
  assign _109_ = _166_;
  assign _170_ = rst;
  assign _108_ = _168_;
  assign _172_ = awready;
  assign _174_ = rst;
  assign _107_ = _173_;
  assign _176_ = awready;
  assign _178_ = rst;
  assign _106_ = _177_;
  assign _181_ = awready;
  assign _183_ = rst;
  assign _105_ = _182_;
  assign _185_ = rst;
  assign _103_ = _184_;
  assign _187_ = rst;
  assign _102_ = _186_;
  assign _086_ = 1'h0;
  assign _087_ = _085_;
  assign _101_ = writing_14;
endmodule

module fiberdpd_shell(\port$0$4 , \port$0$9 , \port$0$13 , \port$0$17 , s_valid, s_last, r_en, rst, s_ready, step, result_taken, r_data, changed, result_tags, \port$192$0 , \port$192$10 , \port$192$20 , \port$192$30 , data, tags, clearing
, m_valid, clk);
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
  output step;
  wire step;
  output result_taken;
  wire result_taken;
  output [41:0] r_data;
  wire [41:0] r_data;
  input changed;
  wire changed;
  input [2:0] result_tags;
  wire [2:0] result_tags;
  input [9:0] \port$192$0 ;
  wire [9:0] \port$192$0 ;
  input [9:0] \port$192$10 ;
  wire [9:0] \port$192$10 ;
  input [9:0] \port$192$20 ;
  wire [9:0] \port$192$20 ;
  input [9:0] \port$192$30 ;
  wire [9:0] \port$192$30 ;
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
  wire [6:0] _003_;
  wire _004_;
  wire _005_;
  wire _006_;
  wire _007_;
  wire [4:0] _008_;
  wire [2:0] _009_;
  wire _010_;
  wire _011_;
  wire [5:0] _012_;
  wire _013_;
  wire _014_;
  wire _015_;
  wire _016_;
  wire _017_;
  wire _018_;
  wire [4:0] _019_;
  wire [2:0] _020_;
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
  wire [2:0] _053_;
  wire _054_;
  wire [4:0] _055_;
  wire _056_;
  wire _057_;
  wire _058_;
  wire _059_;
  wire _060_;
  wire _061_;
  reg in_frame = 1'h0;
  reg is_open = 1'h0;
  wire [3:0] level;
  wire [39:0] m_data;
  wire m_last;
  wire m_ready;
  wire m_user;
  reg moving = 1'h0;
  wire r_rdy;
  wire [39:0] result;
  reg room = 1'h0;
  wire [4:0] s_data;
  wire taken;
  reg unmarked = 1'h0;
  wire [41:0] w_data;
  wire w_en;
  reg [5:0] \wait  = 6'h20;
  assign s_ready = room & is_open;
  assign taken = s_valid & s_ready;
  assign _000_ = ~ in_frame;
  assign _011_ = room & _000_;
  assign step = taken | _011_;
  assign _017_ = moving & result_tags[0];
  assign _018_ = ~ clearing;
  assign result_taken = _017_ & _018_;
  assign _019_ = taken ? { \port$0$17 , \port$0$13 , \port$0$9 , \port$0$4  } : 5'h00;
  assign _020_ = taken ? { unmarked, s_last, 1'h1 } : 3'h0;
  assign _021_ = ~ taken;
  assign _022_ = unmarked & _021_;
  assign _023_ = changed | _022_;
  assign _001_ = ~ is_open;
  assign _002_ = step & _001_;
  assign _003_ = \wait  - 1'h1;
  assign _004_ = \wait  == 1'h1;
  assign _005_ = ~ s_last;
  assign _006_ = level <= 3'h5;
  always @(posedge clk)
    moving <= _007_;
  always @(posedge clk)
    data <= _008_;
  always @(posedge clk)
    tags <= _009_;
  always @(posedge clk)
    unmarked <= _010_;
  always @(posedge clk)
    \wait  <= _012_;
  always @(posedge clk)
    is_open <= _013_;
  always @(posedge clk)
    clearing <= _014_;
  always @(posedge clk)
    in_frame <= _015_;
  always @(posedge clk)
    room <= _016_;
  assign _025_ = _026_ ? 1'h0 : _061_;
  assign _027_ = _028_ ? 1'h0 : clearing;
  assign _029_ = _030_ ? _027_ : clearing;
  assign _031_ = _032_ ? 1'h1 : _029_;
  assign _033_ = _034_ ? 1'h1 : is_open;
  assign _035_ = _036_ ? _033_ : is_open;
  assign _037_ = _038_ ? 1'h0 : _035_;
  assign _039_ = _040_ ? _037_ : _035_;
  assign _041_ = _042_ ? 1'h0 : _039_;
  assign _043_ = _044_ ? _003_[5:0] : \wait ;
  assign _045_ = _046_ ? 6'h05 : _043_;
  assign _047_ = _048_ ? _045_ : _043_;
  assign _049_ = _050_ ? 6'h20 : _047_;
  assign _051_ = _052_ ? 1'h0 : _023_;
  assign _053_ = _054_ ? 3'h0 : _020_;
  assign _055_ = _056_ ? 5'h00 : _019_;
  assign _057_ = _058_ ? 1'h0 : step;
  assign _059_ = _060_ ? 1'h0 : _006_;
  assign _061_ = _024_ ? _005_ : in_frame;
  fiberdpd_shell_queue queue (
    .clk(clk),
    .\port$182$1 (result_tags[2:1]),
    .\port$192$0 (\port$192$0 ),
    .\port$192$10 (\port$192$10 ),
    .\port$192$20 (\port$192$20 ),
    .\port$192$30 (\port$192$30 ),
    .r_data(r_data),
    .r_en(r_en),
    .r_rdy(m_valid),
    .rst(rst),
    .w_en(result_taken),
    .w_level(level)
  );
  assign w_data = { result_tags[2:1], \port$192$30 , \port$192$20 , \port$192$10 , \port$192$0  };
  assign result = { \port$192$30 , \port$192$20 , \port$192$10 , \port$192$0  };
  assign w_en = result_taken;
  assign m_data = r_data[39:0];
  assign m_last = r_data[40];
  assign m_user = r_data[41];
  assign r_rdy = m_valid;
  assign m_ready = r_en;
  assign s_data = { \port$0$17 , \port$0$13 , \port$0$9 , \port$0$4  };
  assign _060_ = rst;
  assign _016_ = _059_;
  assign _024_ = taken;
  assign _026_ = rst;
  assign _015_ = _025_;
  assign _028_ = _004_;
  assign _030_ = _002_;
  assign _032_ = rst;
  assign _014_ = _031_;
  assign _034_ = _004_;
  assign _036_ = _002_;
  assign _038_ = s_last;
  assign _040_ = taken;
  assign _042_ = rst;
  assign _013_ = _041_;
  assign _044_ = _002_;
  assign _046_ = s_last;
  assign _048_ = taken;
  assign _050_ = rst;
  assign _012_ = _049_;
  assign _052_ = rst;
  assign _010_ = _051_;
  assign _054_ = rst;
  assign _009_ = _053_;
  assign _056_ = rst;
  assign _008_ = _055_;
  assign _058_ = rst;
  assign _007_ = _057_;
endmodule

module fiberdpd_shell_queue(r_en, rst, w_en, w_level, r_data, \port$182$1 , \port$192$0 , \port$192$10 , \port$192$20 , \port$192$30 , r_rdy, clk);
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
  input [1:0] \port$182$1 ;
  wire [1:0] \port$182$1 ;
  input [9:0] \port$192$0 ;
  wire [9:0] \port$192$0 ;
  input [9:0] \port$192$10 ;
  wire [9:0] \port$192$10 ;
  input [9:0] \port$192$20 ;
  wire [9:0] \port$192$20 ;
  input [9:0] \port$192$30 ;
  wire [9:0] \port$192$30 ;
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
      storage[w_port__addr] <= { \port$182$1 , \port$192$30 , \port$192$20 , \port$192$10 , \port$192$0  };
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
  assign w_port__data = { \port$182$1 , \port$192$30 , \port$192$20 , \port$192$10 , \port$192$0  };
  assign w_data = { \port$182$1 , \port$192$30 , \port$192$20 , \port$192$10 , \port$192$0  };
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

module fiberdpd_steps0_0(step, q0_4_m4, q0_4_p3, q0_5_m4, q0_5_p3, d0_0_2, d0_0_3, clk);
  input step;
  wire step;
  input signed [1:0] q0_4_m4;
  wire signed [1:0] q0_4_m4;
  input signed [1:0] q0_4_p3;
  wire signed [1:0] q0_4_p3;
  input signed [1:0] q0_5_m4;
  wire signed [1:0] q0_5_m4;
  input signed [1:0] q0_5_p3;
  wire signed [1:0] q0_5_p3;
  output signed [4:0] d0_0_2;
  reg signed [4:0] d0_0_2 = 5'h00;
  output signed [4:0] d0_0_3;
  reg signed [4:0] d0_0_3 = 5'h00;
  input clk;
  wire clk;
  wire [2:0] _00_;
  wire [2:0] _01_;
  wire [5:0] _02_;
  wire [4:0] _03_;
  wire [2:0] _04_;
  wire [2:0] _05_;
  wire [2:0] _06_;
  wire [5:0] _07_;
  wire [4:0] _08_;
  wire [2:0] _09_;
  wire [2:0] _10_;
  wire [2:0] _11_;
  (* keep = "true" *)
  reg enable = 1'h0;
  reg signed [2:0] sum1 = 3'h0;
  reg signed [2:0] sum2 = 3'h0;
  wire signed [4:0] sum3;
  reg signed [2:0] sum4 = 3'h0;
  reg signed [2:0] sum5 = 3'h0;
  wire signed [4:0] sum6;
  assign _00_ = $signed(q0_4_m4) - $signed(q0_4_p3);
  assign _04_ = enable ? _00_ : sum1;
  assign _05_ = $signed(q0_4_p3) - $signed(q0_4_m4);
  assign _06_ = enable ? _05_ : sum2;
  assign _07_ = $signed(sum1) + $signed({ sum2, 2'h0 });
  assign _08_ = enable ? _07_[4:0] : d0_0_2;
  assign _09_ = $signed(q0_5_m4) - $signed(q0_5_p3);
  assign _10_ = enable ? _09_ : sum4;
  assign _11_ = $signed(q0_5_p3) - $signed(q0_5_m4);
  assign _01_ = enable ? _11_ : sum5;
  assign _02_ = $signed(sum4) + $signed({ sum5, 2'h0 });
  assign _03_ = enable ? _02_[4:0] : d0_0_3;
  (* keep = "true" *)
  always @(posedge clk)
    enable <= step;
  always @(posedge clk)
    sum1 <= _04_;
  always @(posedge clk)
    sum2 <= _06_;
  always @(posedge clk)
    d0_0_2 <= _08_;
  always @(posedge clk)
    sum4 <= _10_;
  always @(posedge clk)
    sum5 <= _01_;
  always @(posedge clk)
    d0_0_3 <= _03_;
  assign sum3 = d0_0_2;
  assign sum6 = d0_0_3;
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
