// fiberdpd: predistorter for the Kerr nonlinearity of a fibre link. Generated; do not edit.
// Made by fiberdpd 0.1.0 with the design.toml beside this folder:  fiberdpd build design.toml -o DIR
//
// Link     2 spans, 160 km, beta2 -20.47 ps^2/km, 50% precompensation, DP-QPSK with a pilot in 8 at 32 GBd
// Scheme   pyramid, order 1, 39 taps, constant values, table hash 0x5D2BF84B
// Launch   3.49 dBm at a gain of 1, both polarisations, after predistortion
// Latency  50 clocks with no stall; lanes: 2
//
// Ports, all on the rising edge of aclk; aresetn is synchronous and active low
//   input            aclk
//   input            aresetn
//   input  [31:0]    s_axis_tdata
//   input            s_axis_tvalid
//   input            s_axis_tlast
//   output           s_axis_tready
//   output [79:0]    m_axis_tdata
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
//   In:  16 bits a lane, 4 a component: the words of tables/points.csv. All zero is silence.
//   Out: 40 bits a lane, 10 a component, levels times 2^8; spare bits are 0.
// The pipeline moves with the input, and tlast flushes it.
// After tlast, s_axis_tready is low for 55 clocks so that frames do not meet.
// m_axis_tuser marks the first beat after a write to CONTROL or GAIN, or after a swap.
// After a reset s_axis_tready stays low for 62 clocks while the core flushes.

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
  output [79:0] m_axis_tdata;
  wire [79:0] m_axis_tdata;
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
  wire [1:0] _0_;
  wire _1_;
  wire [1:0] _2_;
  wire _3_;
  wire [1:0] _4_;
  wire [81:0] _5_;
  wire [4:0] a_out1_lane0;
  wire [4:0] a_out1_lane1;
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
  wire \changed$50 ;
  wire clearing;
  wire \clearing$48 ;
  wire clk;
  wire [1:0] correction_count_lane0;
  wire [9:0] data;
  wire [1:0] decimated_count_lane0;
  wire down1_2_saturated_out0_lane0;
  wire down1_4_saturated_out0_lane0;
  wire down2_2_saturated_out0_lane0;
  wire down2_4_saturated_out0_lane0;
  wire [11:0] gain;
  wire k1_saturated_out0_lane0;
  wire k1_saturated_out0_lane1;
  wire k2_saturated_out0_lane0;
  wire k2_saturated_out0_lane1;
  wire last;
  wire [79:0] m_data;
  wire m_last;
  wire m_ready;
  wire m_user;
  wire m_valid;
  wire moving;
  wire \moving$61 ;
  wire [1:0] operator_count_lane0;
  wire [9:0] output_xi_lane0;
  wire [9:0] output_xi_lane1;
  wire [9:0] output_xi_word0;
  wire [9:0] output_xi_word1;
  wire [9:0] output_xq_lane0;
  wire [9:0] output_xq_lane1;
  wire [9:0] output_xq_word0;
  wire [9:0] output_xq_word1;
  wire [9:0] output_yi_lane0;
  wire [9:0] output_yi_lane1;
  wire [9:0] output_yi_word0;
  wire [9:0] output_yi_word1;
  wire [9:0] output_yq_lane0;
  wire [9:0] output_yq_lane1;
  wire [9:0] output_yq_word0;
  wire [9:0] output_yq_word1;
  wire phase;
  wire phase_late8;
  wire [31:0] rdata;
  wire [79:0] result;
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
  wire [7:0] saturations__0;
  wire [7:0] saturations__1;
  wire [7:0] saturations__2;
  wire [7:0] saturations__3;
  wire [7:0] saturations__4;
  wire step;
  wire \step$46 ;
  wire step_late4;
  wire [2:0] tags;
  wire [2:0] tags_lane0_d42;
  wire [8:0] triplets1_die1_xi_out0_lane0;
  wire [8:0] triplets1_die1_xi_out0_lane1;
  wire [8:0] triplets1_die1_xq_out0_lane0;
  wire [8:0] triplets1_die1_xq_out0_lane1;
  wire [8:0] triplets1_die1_yi_out0_lane0;
  wire [8:0] triplets1_die1_yi_out0_lane1;
  wire [8:0] triplets1_die1_yq_out0_lane0;
  wire [8:0] triplets1_die1_yq_out0_lane1;
  wire [2:0] u1_1_1_out0_lane0;
  wire [2:0] u1_1_1_out0_lane1;
  wire [3:0] u1_2_0_out0_lane0;
  wire [3:0] u1_2_1_out0_lane0;
  wire [3:0] u1_4_0_out0_lane0;
  wire [3:0] u1_4_1_out0_lane0;
  wire [3:0] u2_2_0_out0_lane0;
  wire [3:0] u2_4_0_out0_lane0;
  wire valid;
  wire [31:0] wdata;
  wire wready;
  wire [3:0] wstrb;
  wire wvalid;
  assign _4_ = result_taken ? decimated_count_lane0 : 2'h0;
  assign rst = ~ aresetn;
  assign _0_ = result_taken ? operator_count_lane0 : 2'h0;
  assign _2_ = result_taken ? correction_count_lane0 : 2'h0;
  fiberdpd_die0 die0 (
    .a_out1_lane0(a_out1_lane0),
    .a_out1_lane1(a_out1_lane1),
    .clk(aclk),
    .correction_count_lane0(correction_count_lane0),
    .data(data),
    .decimated_count_lane0(decimated_count_lane0),
    .down1_2_saturated_out0_lane0(down1_2_saturated_out0_lane0),
    .down1_4_saturated_out0_lane0(down1_4_saturated_out0_lane0),
    .down2_2_saturated_out0_lane0(down2_2_saturated_out0_lane0),
    .down2_4_saturated_out0_lane0(down2_4_saturated_out0_lane0),
    .gain(gain),
    .k1_saturated_out0_lane0(k1_saturated_out0_lane0),
    .k1_saturated_out0_lane1(k1_saturated_out0_lane1),
    .k2_saturated_out0_lane0(k2_saturated_out0_lane0),
    .k2_saturated_out0_lane1(k2_saturated_out0_lane1),
    .operator_count_lane0(operator_count_lane0),
    .output_xi_lane0(output_xi_word0),
    .output_xi_lane1(output_xi_word1),
    .output_xq_lane0(output_xq_word0),
    .output_xq_lane1(output_xq_word1),
    .output_yi_lane0(output_yi_word0),
    .output_yi_lane1(output_yi_word1),
    .output_yq_lane0(output_yq_word0),
    .output_yq_lane1(output_yq_word1),
    .phase(phase),
    .phase_late8(phase_late8),
    .step(step),
    .step_late4(step_late4),
    .tags(tags),
    .tags_lane0_d42(result_tags),
    .triplets1_die1_xi_out0_lane0(triplets1_die1_xi_out0_lane0),
    .triplets1_die1_xi_out0_lane1(triplets1_die1_xi_out0_lane1),
    .triplets1_die1_xq_out0_lane0(triplets1_die1_xq_out0_lane0),
    .triplets1_die1_xq_out0_lane1(triplets1_die1_xq_out0_lane1),
    .triplets1_die1_yi_out0_lane0(triplets1_die1_yi_out0_lane0),
    .triplets1_die1_yi_out0_lane1(triplets1_die1_yi_out0_lane1),
    .triplets1_die1_yq_out0_lane0(triplets1_die1_yq_out0_lane0),
    .triplets1_die1_yq_out0_lane1(triplets1_die1_yq_out0_lane1),
    .u1_1_1_out0_lane0(u1_1_1_out0_lane0),
    .u1_1_1_out0_lane1(u1_1_1_out0_lane1),
    .u1_2_0_out0_lane0(u1_2_0_out0_lane0),
    .u1_2_1_out0_lane0(u1_2_1_out0_lane0),
    .u1_4_0_out0_lane0(u1_4_0_out0_lane0),
    .u1_4_1_out0_lane0(u1_4_1_out0_lane0),
    .u2_2_0_out0_lane0(u2_2_0_out0_lane0),
    .u2_4_0_out0_lane0(u2_4_0_out0_lane0)
  );
  fiberdpd_die1 die1 (
    .a_out1_lane0(a_out1_lane0),
    .a_out1_lane1(a_out1_lane1),
    .clk(aclk),
    .down1_2_saturated_out0_lane0(down1_2_saturated_out0_lane0),
    .down1_4_saturated_out0_lane0(down1_4_saturated_out0_lane0),
    .down2_2_saturated_out0_lane0(down2_2_saturated_out0_lane0),
    .down2_4_saturated_out0_lane0(down2_4_saturated_out0_lane0),
    .k1_saturated_out0_lane0(k1_saturated_out0_lane0),
    .k1_saturated_out0_lane1(k1_saturated_out0_lane1),
    .k2_saturated_out0_lane0(k2_saturated_out0_lane0),
    .k2_saturated_out0_lane1(k2_saturated_out0_lane1),
    .phase_late8(phase_late8),
    .step_late4(step_late4),
    .triplets1_die1_xi_out0_lane0(triplets1_die1_xi_out0_lane0),
    .triplets1_die1_xi_out0_lane1(triplets1_die1_xi_out0_lane1),
    .triplets1_die1_xq_out0_lane0(triplets1_die1_xq_out0_lane0),
    .triplets1_die1_xq_out0_lane1(triplets1_die1_xq_out0_lane1),
    .triplets1_die1_yi_out0_lane0(triplets1_die1_yi_out0_lane0),
    .triplets1_die1_yi_out0_lane1(triplets1_die1_yi_out0_lane1),
    .triplets1_die1_yq_out0_lane0(triplets1_die1_yq_out0_lane0),
    .triplets1_die1_yq_out0_lane1(triplets1_die1_yq_out0_lane1),
    .u1_1_1_out0_lane0(u1_1_1_out0_lane0),
    .u1_1_1_out0_lane1(u1_1_1_out0_lane1),
    .u1_2_0_out0_lane0(u1_2_0_out0_lane0),
    .u1_2_1_out0_lane0(u1_2_1_out0_lane0),
    .u1_4_0_out0_lane0(u1_4_0_out0_lane0),
    .u1_4_1_out0_lane0(u1_4_1_out0_lane0),
    .u2_2_0_out0_lane0(u2_2_0_out0_lane0),
    .u2_4_0_out0_lane0(u2_4_0_out0_lane0)
  );
  fiberdpd_frame frame (
    .clk(aclk),
    .moving(moving),
    .phase(phase),
    .\port$390$0 (tags[1:0]),
    .rst(rst)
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
    .\port$1$0 (_0_),
    .\port$2$0 (1'h0),
    .\port$3$0 (_2_),
    .\port$4$0 (1'h0),
    .\port$5$0 (_4_),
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
    .\data$20 (_5_),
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
    .\port$264$0 (output_xi_word0),
    .\port$264$10 (output_xq_word0),
    .\port$264$20 (output_yi_word0),
    .\port$264$30 (output_yq_word0),
    .\port$265$0 (output_xi_word1),
    .\port$265$10 (output_xq_word1),
    .\port$265$20 (output_yi_word1),
    .\port$265$30 (output_yq_word1),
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
  assign \step$46  = step;
  assign \clearing$48  = clearing;
  assign \changed$50  = changed;
  assign s_data = { s_axis_tdata[29], s_axis_tdata[25], s_axis_tdata[21], s_axis_tdata[17:16], s_axis_tdata[13], s_axis_tdata[9], s_axis_tdata[5], s_axis_tdata[1:0] };
  assign s_valid = s_axis_tvalid;
  assign s_last = s_axis_tlast;
  assign s_ready = s_axis_tready;
  assign m_valid = m_axis_tvalid;
  assign m_last = _5_[80];
  assign m_user = _5_[81];
  assign m_ready = m_axis_tready;
  assign m_data = _5_[79:0];
  assign \moving$61  = moving;
  assign valid = tags[0];
  assign last = tags[1];
  assign output_xi_lane0 = output_xi_word0;
  assign output_xq_lane0 = output_xq_word0;
  assign output_yi_lane0 = output_yi_word0;
  assign output_yq_lane0 = output_yq_word0;
  assign output_xi_lane1 = output_xi_word1;
  assign output_xq_lane1 = output_xq_word1;
  assign output_yi_lane1 = output_yi_word1;
  assign output_yq_lane1 = output_yq_word1;
  assign result = { output_yq_word1, output_yi_word1, output_xq_word1, output_xi_word1, output_yq_word0, output_yi_word0, output_xq_word0, output_xi_word0 };
  assign tags_lane0_d42 = result_tags;
  assign saturations__0 = { 6'h00, _0_ };
  assign saturations__1 = { 7'h00, _1_ };
  assign saturations__2 = { 6'h00, _2_ };
  assign saturations__3 = { 7'h00, _3_ };
  assign saturations__4 = { 6'h00, _4_ };
  assign clk = aclk;
  assign m_axis_tlast = _5_[80];
  assign m_axis_tuser = _5_[81];
  assign s_axil_wready = s_axil_awready;
  assign m_axis_tdata[79:70] = _5_[79:70];
  assign m_axis_tdata[69:60] = _5_[69:60];
  assign m_axis_tdata[59:50] = _5_[59:50];
  assign m_axis_tdata[49:40] = _5_[49:40];
  assign m_axis_tdata[39:30] = _5_[39:30];
  assign m_axis_tdata[29:20] = _5_[29:20];
  assign m_axis_tdata[19:10] = _5_[19:10];
  assign m_axis_tdata[9:0] = _5_[9:0];
  assign _1_ = 1'h0;
  assign _3_ = 1'h0;
endmodule

module fiberdpd_correction(step, first_xi, first_xq, first_yi, first_yq, correction_saturated, correction_xi, correction_xq, correction_yi, correction_yq, clk);
  input step;
  wire step;
  input [8:0] first_xi;
  wire [8:0] first_xi;
  input [8:0] first_xq;
  wire [8:0] first_xq;
  input [8:0] first_yi;
  wire [8:0] first_yi;
  input [8:0] first_yq;
  wire [8:0] first_yq;
  output correction_saturated;
  reg correction_saturated = 1'h0;
  output [6:0] correction_xi;
  reg [6:0] correction_xi = 7'h00;
  output [6:0] correction_xq;
  reg [6:0] correction_xq = 7'h00;
  output [6:0] correction_yi;
  reg [6:0] correction_yi = 7'h00;
  output [6:0] correction_yq;
  reg [6:0] correction_yq = 7'h00;
  input clk;
  wire clk;
  wire [9:0] _000_;
  wire _001_;
  wire _002_;
  wire _003_;
  wire _004_;
  wire _005_;
  wire _006_;
  wire _007_;
  wire [6:0] _008_;
  wire [6:0] _009_;
  wire _010_;
  wire [8:0] _011_;
  wire _012_;
  wire _013_;
  wire _014_;
  wire _015_;
  wire [8:0] _016_;
  wire [7:0] _017_;
  wire _018_;
  wire _019_;
  wire _020_;
  wire _021_;
  wire [9:0] _022_;
  wire _023_;
  wire _024_;
  wire _025_;
  wire _026_;
  wire _027_;
  wire _028_;
  wire [6:0] _029_;
  wire [6:0] _030_;
  wire _031_;
  wire _032_;
  wire [8:0] _033_;
  wire _034_;
  wire _035_;
  wire _036_;
  wire [8:0] _037_;
  wire [7:0] _038_;
  wire _039_;
  wire _040_;
  wire _041_;
  wire _042_;
  wire _043_;
  wire [8:0] _044_;
  wire _045_;
  wire _046_;
  wire _047_;
  wire _048_;
  wire _049_;
  wire [6:0] _050_;
  wire [6:0] _051_;
  wire _052_;
  wire _053_;
  wire _054_;
  wire [7:0] _055_;
  wire _056_;
  wire _057_;
  wire [8:0] _058_;
  wire [7:0] _059_;
  wire _060_;
  wire _061_;
  wire _062_;
  wire _063_;
  wire _064_;
  wire _065_;
  wire _066_;
  wire _067_;
  wire _068_;
  wire _069_;
  wire _070_;
  wire [6:0] _071_;
  wire [6:0] _072_;
  wire _073_;
  wire _074_;
  wire _075_;
  wire _076_;
  wire _077_;
  wire _078_;
  wire _079_;
  wire _080_;
  wire _081_;
  wire _082_;
  wire _083_;
  wire any18;
  wire [6:0] clipped11;
  wire [6:0] clipped14;
  wire [6:0] clipped5;
  wire [6:0] clipped8;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  reg last16 = 1'h0;
  reg last17 = 1'h0;
  reg [7:0] rounded10 = 8'h00;
  reg [7:0] rounded13 = 8'h00;
  reg [7:0] rounded4 = 8'h00;
  reg [7:0] rounded7 = 8'h00;
  reg saturated12 = 1'h0;
  reg saturated15 = 1'h0;
  reg saturated6 = 1'h0;
  reg saturated9 = 1'h0;
  reg [8:0] sum1 = 9'h000;
  reg [8:0] sum3 = 9'h000;
  assign _007_ = ~ rounded4[7];
  assign _008_ = _001_ ? { rounded4[7], _007_, _006_, _005_, _004_, _003_, _002_ } : rounded4[6:0];
  assign _009_ = enable_copy2 ? _008_ : correction_xi;
  assign _010_ = | rounded4[7:6];
  assign _012_ = & rounded4[7:6];
  assign _013_ = ~ _012_;
  assign _014_ = _010_ & _013_;
  assign _015_ = enable_copy2 ? _014_ : saturated6;
  assign _016_ = { first_xi[8], first_xi[8:1] } + { 8'h00, first_xi[0] };
  assign _017_ = enable_copy2 ? _016_[7:0] : rounded7;
  assign _018_ = | rounded7[7:6];
  assign _019_ = & rounded7[7:6];
  assign _020_ = ~ _019_;
  assign _021_ = _018_ & _020_;
  assign _023_ = ~ rounded7[7];
  assign _024_ = ~ rounded7[7];
  assign _025_ = ~ rounded7[7];
  assign _026_ = ~ rounded7[7];
  assign _027_ = ~ rounded7[7];
  assign _028_ = ~ rounded7[7];
  assign _029_ = _021_ ? { rounded7[7], _028_, _027_, _026_, _025_, _024_, _023_ } : rounded7[6:0];
  assign _030_ = enable_copy2 ? _029_ : correction_xq;
  assign _031_ = | rounded7[7:6];
  assign _032_ = & rounded7[7:6];
  assign _034_ = ~ _032_;
  assign _035_ = _031_ & _034_;
  assign _036_ = enable_copy2 ? _035_ : saturated9;
  assign _037_ = { sum3[8], sum3[8:1] } + { 8'h00, sum3[0] };
  assign _038_ = enable_copy2 ? _037_[7:0] : rounded10;
  assign _039_ = | rounded10[7:6];
  assign _040_ = & rounded10[7:6];
  assign _041_ = ~ _040_;
  assign _042_ = _039_ & _041_;
  assign _043_ = ~ rounded10[7];
  assign _045_ = ~ rounded10[7];
  assign _046_ = ~ rounded10[7];
  assign _047_ = ~ rounded10[7];
  assign _048_ = ~ rounded10[7];
  assign _049_ = ~ rounded10[7];
  assign _050_ = _042_ ? { rounded10[7], _049_, _048_, _047_, _046_, _045_, _043_ } : rounded10[6:0];
  assign _051_ = enable_copy2 ? _050_ : correction_yi;
  assign _052_ = | rounded10[7:6];
  assign _053_ = & rounded10[7:6];
  assign _054_ = ~ _053_;
  assign _056_ = _052_ & _054_;
  assign _057_ = enable_copy2 ? _056_ : saturated12;
  assign _058_ = { first_yi[8], first_yi[8:1] } + { 8'h00, first_yi[0] };
  assign _059_ = enable_copy2 ? _058_[7:0] : rounded13;
  assign _060_ = | rounded13[7:6];
  assign _061_ = & rounded13[7:6];
  assign _062_ = ~ _061_;
  assign _063_ = _060_ & _062_;
  assign _064_ = ~ rounded13[7];
  assign _065_ = ~ rounded13[7];
  assign _067_ = ~ rounded13[7];
  assign _068_ = ~ rounded13[7];
  assign _069_ = ~ rounded13[7];
  assign _070_ = ~ rounded13[7];
  assign _071_ = _063_ ? { rounded13[7], _070_, _069_, _068_, _067_, _065_, _064_ } : rounded13[6:0];
  assign _072_ = enable_copy2 ? _071_ : correction_yq;
  assign _073_ = | rounded13[7:6];
  assign _074_ = & rounded13[7:6];
  assign _075_ = ~ _074_;
  assign _076_ = _073_ & _075_;
  assign _078_ = enable_copy2 ? _076_ : saturated15;
  assign _079_ = enable_copy2 ? saturated9 : last16;
  assign _080_ = enable_copy2 ? saturated15 : last17;
  assign _081_ = | { saturated12, saturated6, last17, last16 };
  assign _082_ = enable_copy2 ? _081_ : correction_saturated;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    sum1 <= _011_;
  always @(posedge clk)
    sum3 <= _033_;
  always @(posedge clk)
    rounded4 <= _055_;
  always @(posedge clk)
    correction_xi <= _009_;
  always @(posedge clk)
    saturated6 <= _015_;
  always @(posedge clk)
    rounded7 <= _017_;
  always @(posedge clk)
    correction_xq <= _030_;
  always @(posedge clk)
    saturated9 <= _036_;
  always @(posedge clk)
    rounded10 <= _038_;
  always @(posedge clk)
    correction_yi <= _051_;
  always @(posedge clk)
    saturated12 <= _057_;
  always @(posedge clk)
    rounded13 <= _059_;
  always @(posedge clk)
    correction_yq <= _072_;
  always @(posedge clk)
    saturated15 <= _078_;
  (* keep = "true" *)
  always @(posedge clk)
    last16 <= _079_;
  (* keep = "true" *)
  always @(posedge clk)
    last17 <= _080_;
  always @(posedge clk)
    correction_saturated <= _082_;
  assign _000_ = 10'h000 - { first_xq[8], first_xq };
  assign _011_ = enable_copy2 ? _000_[8:0] : sum1;
  assign _022_ = 10'h000 - { first_yq[8], first_yq };
  assign _033_ = enable_copy2 ? _022_[8:0] : sum3;
  assign _044_ = { sum1[8], sum1[8:1] } + { 8'h00, sum1[0] };
  assign _055_ = enable_copy2 ? _044_[7:0] : rounded4;
  assign _066_ = | rounded4[7:6];
  assign _077_ = & rounded4[7:6];
  assign _083_ = ~ _077_;
  assign _001_ = _066_ & _083_;
  assign _002_ = ~ rounded4[7];
  assign _003_ = ~ rounded4[7];
  assign _004_ = ~ rounded4[7];
  assign _005_ = ~ rounded4[7];
  assign _006_ = ~ rounded4[7];
  assign clipped5 = correction_xi;
  assign clipped8 = correction_xq;
  assign clipped11 = correction_yi;
  assign clipped14 = correction_yq;
  assign any18 = correction_saturated;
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
  wire [1:0] _0_;
  wire [1:0] _1_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  wire [1:0] sum1;
  assign _0_ = correction_flag1 + correction_flag1_p1;
  assign _1_ = enable_copy2 ? _0_ : correction_count;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    correction_count <= _1_;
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

module fiberdpd_cross_a_in1(step, a_out1, a_in1, clk);
  input step;
  wire step;
  input [4:0] a_out1;
  wire [4:0] a_out1;
  output [4:0] a_in1;
  reg [4:0] a_in1 = 5'h00;
  input clk;
  wire clk;
  wire [4:0] _0_;
  wire [4:0] copy1;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  assign _0_ = enable_copy2 ? a_out1 : a_in1;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    a_in1 <= _0_;
  assign copy1 = a_in1;
endmodule

module fiberdpd_cross_a_out1(step, a, a_out1, clk);
  input step;
  wire step;
  input [4:0] a;
  wire [4:0] a;
  output [4:0] a_out1;
  reg [4:0] a_out1 = 5'h00;
  input clk;
  wire clk;
  wire [4:0] _0_;
  wire [4:0] copy1;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  assign _0_ = enable_copy2 ? a : a_out1;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    a_out1 <= _0_;
  assign copy1 = a_out1;
endmodule

module fiberdpd_cross_k1_saturated_in0(step, k1_saturated_out0, k1_saturated_in0, clk);
  input step;
  wire step;
  input k1_saturated_out0;
  wire k1_saturated_out0;
  output k1_saturated_in0;
  reg k1_saturated_in0 = 1'h0;
  input clk;
  wire clk;
  wire _0_;
  wire copy1;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  assign _0_ = enable_copy2 ? k1_saturated_out0 : k1_saturated_in0;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    k1_saturated_in0 <= _0_;
  assign copy1 = k1_saturated_in0;
endmodule

module fiberdpd_cross_k1_saturated_out0(step, k1_saturated, k1_saturated_out0, clk);
  input step;
  wire step;
  input k1_saturated;
  wire k1_saturated;
  output k1_saturated_out0;
  reg k1_saturated_out0 = 1'h0;
  input clk;
  wire clk;
  wire _0_;
  wire copy1;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  assign _0_ = enable_copy2 ? k1_saturated : k1_saturated_out0;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    k1_saturated_out0 <= _0_;
  assign copy1 = k1_saturated_out0;
endmodule

module fiberdpd_cross_k2_saturated_in0(step, k2_saturated_out0, k2_saturated_in0, clk);
  input step;
  wire step;
  input k2_saturated_out0;
  wire k2_saturated_out0;
  output k2_saturated_in0;
  reg k2_saturated_in0 = 1'h0;
  input clk;
  wire clk;
  wire _0_;
  wire copy1;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  assign _0_ = enable_copy2 ? k2_saturated_out0 : k2_saturated_in0;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    k2_saturated_in0 <= _0_;
  assign copy1 = k2_saturated_in0;
endmodule

module fiberdpd_cross_k2_saturated_out0(step, k2_saturated, k2_saturated_out0, clk);
  input step;
  wire step;
  input k2_saturated;
  wire k2_saturated;
  output k2_saturated_out0;
  reg k2_saturated_out0 = 1'h0;
  input clk;
  wire clk;
  wire _0_;
  wire copy1;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  assign _0_ = enable_copy2 ? k2_saturated : k2_saturated_out0;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    k2_saturated_out0 <= _0_;
  assign copy1 = k2_saturated_out0;
endmodule

module fiberdpd_cross_triplets1_die1_xi_in0(step, triplets1_die1_xi_out0, triplets1_die1_xq_out0, triplets1_die1_yi_out0, triplets1_die1_yq_out0, triplets1_die1_xi_in0, triplets1_die1_xq_in0, triplets1_die1_yi_in0, triplets1_die1_yq_in0, clk);
  input step;
  wire step;
  input [8:0] triplets1_die1_xi_out0;
  wire [8:0] triplets1_die1_xi_out0;
  input [8:0] triplets1_die1_xq_out0;
  wire [8:0] triplets1_die1_xq_out0;
  input [8:0] triplets1_die1_yi_out0;
  wire [8:0] triplets1_die1_yi_out0;
  input [8:0] triplets1_die1_yq_out0;
  wire [8:0] triplets1_die1_yq_out0;
  output [8:0] triplets1_die1_xi_in0;
  reg [8:0] triplets1_die1_xi_in0 = 9'h000;
  output [8:0] triplets1_die1_xq_in0;
  reg [8:0] triplets1_die1_xq_in0 = 9'h000;
  output [8:0] triplets1_die1_yi_in0;
  reg [8:0] triplets1_die1_yi_in0 = 9'h000;
  output [8:0] triplets1_die1_yq_in0;
  reg [8:0] triplets1_die1_yq_in0 = 9'h000;
  input clk;
  wire clk;
  wire [8:0] _00_;
  wire [8:0] _01_;
  wire [8:0] _02_;
  wire [8:0] _03_;
  wire [8:0] copy1;
  wire [8:0] copy3;
  wire [8:0] copy4;
  wire [8:0] copy5;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  always @(posedge clk)
    triplets1_die1_xi_in0 <= _00_;
  always @(posedge clk)
    triplets1_die1_xq_in0 <= _01_;
  always @(posedge clk)
    triplets1_die1_yi_in0 <= _02_;
  always @(posedge clk)
    triplets1_die1_yq_in0 <= _03_;
  assign _00_ = enable_copy2 ? triplets1_die1_xi_out0 : triplets1_die1_xi_in0;
  assign _01_ = enable_copy2 ? triplets1_die1_xq_out0 : triplets1_die1_xq_in0;
  assign _02_ = enable_copy2 ? triplets1_die1_yi_out0 : triplets1_die1_yi_in0;
  assign _03_ = enable_copy2 ? triplets1_die1_yq_out0 : triplets1_die1_yq_in0;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  assign copy1 = triplets1_die1_xi_in0;
  assign copy3 = triplets1_die1_xq_in0;
  assign copy4 = triplets1_die1_yi_in0;
  assign copy5 = triplets1_die1_yq_in0;
endmodule

module fiberdpd_cross_triplets1_die1_xi_out0(step, triplets1_die1_xi, triplets1_die1_xq, triplets1_die1_yi, triplets1_die1_yq, triplets1_die1_xi_out0, triplets1_die1_xq_out0, triplets1_die1_yi_out0, triplets1_die1_yq_out0, clk);
  input step;
  wire step;
  input [8:0] triplets1_die1_xi;
  wire [8:0] triplets1_die1_xi;
  input [8:0] triplets1_die1_xq;
  wire [8:0] triplets1_die1_xq;
  input [8:0] triplets1_die1_yi;
  wire [8:0] triplets1_die1_yi;
  input [8:0] triplets1_die1_yq;
  wire [8:0] triplets1_die1_yq;
  output [8:0] triplets1_die1_xi_out0;
  reg [8:0] triplets1_die1_xi_out0 = 9'h000;
  output [8:0] triplets1_die1_xq_out0;
  reg [8:0] triplets1_die1_xq_out0 = 9'h000;
  output [8:0] triplets1_die1_yi_out0;
  reg [8:0] triplets1_die1_yi_out0 = 9'h000;
  output [8:0] triplets1_die1_yq_out0;
  reg [8:0] triplets1_die1_yq_out0 = 9'h000;
  input clk;
  wire clk;
  wire [8:0] _00_;
  wire [8:0] _01_;
  wire [8:0] _02_;
  wire [8:0] _03_;
  wire [8:0] copy1;
  wire [8:0] copy3;
  wire [8:0] copy4;
  wire [8:0] copy5;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  always @(posedge clk)
    triplets1_die1_xi_out0 <= _00_;
  always @(posedge clk)
    triplets1_die1_xq_out0 <= _01_;
  always @(posedge clk)
    triplets1_die1_yi_out0 <= _02_;
  always @(posedge clk)
    triplets1_die1_yq_out0 <= _03_;
  assign _00_ = enable_copy2 ? triplets1_die1_xi : triplets1_die1_xi_out0;
  assign _01_ = enable_copy2 ? triplets1_die1_xq : triplets1_die1_xq_out0;
  assign _02_ = enable_copy2 ? triplets1_die1_yi : triplets1_die1_yi_out0;
  assign _03_ = enable_copy2 ? triplets1_die1_yq : triplets1_die1_yq_out0;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  assign copy1 = triplets1_die1_xi_out0;
  assign copy3 = triplets1_die1_xq_out0;
  assign copy4 = triplets1_die1_yi_out0;
  assign copy5 = triplets1_die1_yq_out0;
endmodule

module fiberdpd_cross_u1_1_1_in0(step, u1_1_1_out0, u1_1_1_in0, clk);
  input step;
  wire step;
  input [2:0] u1_1_1_out0;
  wire [2:0] u1_1_1_out0;
  output [2:0] u1_1_1_in0;
  reg [2:0] u1_1_1_in0 = 3'h0;
  input clk;
  wire clk;
  wire [2:0] _0_;
  wire [2:0] copy1;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  assign _0_ = enable_copy2 ? u1_1_1_out0 : u1_1_1_in0;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    u1_1_1_in0 <= _0_;
  assign copy1 = u1_1_1_in0;
endmodule

module fiberdpd_cross_u1_1_1_out0(step, u1_1_1, u1_1_1_out0, clk);
  input step;
  wire step;
  input [2:0] u1_1_1;
  wire [2:0] u1_1_1;
  output [2:0] u1_1_1_out0;
  reg [2:0] u1_1_1_out0 = 3'h0;
  input clk;
  wire clk;
  wire [2:0] _0_;
  wire [2:0] copy1;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  assign _0_ = enable_copy2 ? u1_1_1 : u1_1_1_out0;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    u1_1_1_out0 <= _0_;
  assign copy1 = u1_1_1_out0;
endmodule

module fiberdpd_cross_u1_2_1_in0(step, u1_2_1_out0, u1_2_0_out0, down1_2_saturated_out0, u1_2_1_in0, u1_2_0_in0, down1_2_saturated_in0, clk);
  input step;
  wire step;
  input [3:0] u1_2_1_out0;
  wire [3:0] u1_2_1_out0;
  input [3:0] u1_2_0_out0;
  wire [3:0] u1_2_0_out0;
  input down1_2_saturated_out0;
  wire down1_2_saturated_out0;
  output [3:0] u1_2_1_in0;
  reg [3:0] u1_2_1_in0 = 4'h0;
  output [3:0] u1_2_0_in0;
  reg [3:0] u1_2_0_in0 = 4'h0;
  output down1_2_saturated_in0;
  reg down1_2_saturated_in0 = 1'h0;
  input clk;
  wire clk;
  wire [3:0] _0_;
  wire [3:0] _1_;
  wire _2_;
  wire [3:0] copy1;
  wire [3:0] copy3;
  wire copy4;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  always @(posedge clk)
    down1_2_saturated_in0 <= _2_;
  assign _0_ = enable_copy2 ? u1_2_1_out0 : u1_2_1_in0;
  assign _1_ = enable_copy2 ? u1_2_0_out0 : u1_2_0_in0;
  assign _2_ = enable_copy2 ? down1_2_saturated_out0 : down1_2_saturated_in0;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    u1_2_1_in0 <= _0_;
  always @(posedge clk)
    u1_2_0_in0 <= _1_;
  assign copy1 = u1_2_1_in0;
  assign copy3 = u1_2_0_in0;
  assign copy4 = down1_2_saturated_in0;
endmodule

module fiberdpd_cross_u1_2_1_out0(step, u1_2_1, u1_2_0, down1_2_saturated, u1_2_1_out0, u1_2_0_out0, down1_2_saturated_out0, clk);
  input step;
  wire step;
  input [3:0] u1_2_1;
  wire [3:0] u1_2_1;
  input [3:0] u1_2_0;
  wire [3:0] u1_2_0;
  input down1_2_saturated;
  wire down1_2_saturated;
  output [3:0] u1_2_1_out0;
  reg [3:0] u1_2_1_out0 = 4'h0;
  output [3:0] u1_2_0_out0;
  reg [3:0] u1_2_0_out0 = 4'h0;
  output down1_2_saturated_out0;
  reg down1_2_saturated_out0 = 1'h0;
  input clk;
  wire clk;
  wire [3:0] _0_;
  wire [3:0] _1_;
  wire _2_;
  wire [3:0] copy1;
  wire [3:0] copy3;
  wire copy4;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  always @(posedge clk)
    down1_2_saturated_out0 <= _2_;
  assign _0_ = enable_copy2 ? u1_2_1 : u1_2_1_out0;
  assign _1_ = enable_copy2 ? u1_2_0 : u1_2_0_out0;
  assign _2_ = enable_copy2 ? down1_2_saturated : down1_2_saturated_out0;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    u1_2_1_out0 <= _0_;
  always @(posedge clk)
    u1_2_0_out0 <= _1_;
  assign copy1 = u1_2_1_out0;
  assign copy3 = u1_2_0_out0;
  assign copy4 = down1_2_saturated_out0;
endmodule

module fiberdpd_cross_u1_4_0_in0(step, u1_4_0_out0, u1_4_1_out0, down1_4_saturated_out0, u1_4_0_in0, u1_4_1_in0, down1_4_saturated_in0, clk);
  input step;
  wire step;
  input [3:0] u1_4_0_out0;
  wire [3:0] u1_4_0_out0;
  input [3:0] u1_4_1_out0;
  wire [3:0] u1_4_1_out0;
  input down1_4_saturated_out0;
  wire down1_4_saturated_out0;
  output [3:0] u1_4_0_in0;
  reg [3:0] u1_4_0_in0 = 4'h0;
  output [3:0] u1_4_1_in0;
  reg [3:0] u1_4_1_in0 = 4'h0;
  output down1_4_saturated_in0;
  reg down1_4_saturated_in0 = 1'h0;
  input clk;
  wire clk;
  wire [3:0] _0_;
  wire [3:0] _1_;
  wire _2_;
  wire [3:0] copy1;
  wire [3:0] copy3;
  wire copy4;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  always @(posedge clk)
    down1_4_saturated_in0 <= _2_;
  assign _0_ = enable_copy2 ? u1_4_0_out0 : u1_4_0_in0;
  assign _1_ = enable_copy2 ? u1_4_1_out0 : u1_4_1_in0;
  assign _2_ = enable_copy2 ? down1_4_saturated_out0 : down1_4_saturated_in0;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    u1_4_0_in0 <= _0_;
  always @(posedge clk)
    u1_4_1_in0 <= _1_;
  assign copy1 = u1_4_0_in0;
  assign copy3 = u1_4_1_in0;
  assign copy4 = down1_4_saturated_in0;
endmodule

module fiberdpd_cross_u1_4_0_out0(step, u1_4_0, u1_4_1, down1_4_saturated, u1_4_0_out0, u1_4_1_out0, down1_4_saturated_out0, clk);
  input step;
  wire step;
  input [3:0] u1_4_0;
  wire [3:0] u1_4_0;
  input [3:0] u1_4_1;
  wire [3:0] u1_4_1;
  input down1_4_saturated;
  wire down1_4_saturated;
  output [3:0] u1_4_0_out0;
  reg [3:0] u1_4_0_out0 = 4'h0;
  output [3:0] u1_4_1_out0;
  reg [3:0] u1_4_1_out0 = 4'h0;
  output down1_4_saturated_out0;
  reg down1_4_saturated_out0 = 1'h0;
  input clk;
  wire clk;
  wire [3:0] _0_;
  wire [3:0] _1_;
  wire _2_;
  wire [3:0] copy1;
  wire [3:0] copy3;
  wire copy4;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  always @(posedge clk)
    down1_4_saturated_out0 <= _2_;
  assign _0_ = enable_copy2 ? u1_4_0 : u1_4_0_out0;
  assign _1_ = enable_copy2 ? u1_4_1 : u1_4_1_out0;
  assign _2_ = enable_copy2 ? down1_4_saturated : down1_4_saturated_out0;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    u1_4_0_out0 <= _0_;
  always @(posedge clk)
    u1_4_1_out0 <= _1_;
  assign copy1 = u1_4_0_out0;
  assign copy3 = u1_4_1_out0;
  assign copy4 = down1_4_saturated_out0;
endmodule

module fiberdpd_cross_u2_2_0_in0(step, u2_2_0_out0, down2_2_saturated_out0, u2_2_0_in0, down2_2_saturated_in0, clk);
  input step;
  wire step;
  input [3:0] u2_2_0_out0;
  wire [3:0] u2_2_0_out0;
  input down2_2_saturated_out0;
  wire down2_2_saturated_out0;
  output [3:0] u2_2_0_in0;
  reg [3:0] u2_2_0_in0 = 4'h0;
  output down2_2_saturated_in0;
  reg down2_2_saturated_in0 = 1'h0;
  input clk;
  wire clk;
  wire [3:0] _0_;
  wire _1_;
  wire [3:0] copy1;
  wire copy3;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  assign _0_ = enable_copy2 ? u2_2_0_out0 : u2_2_0_in0;
  assign _1_ = enable_copy2 ? down2_2_saturated_out0 : down2_2_saturated_in0;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    u2_2_0_in0 <= _0_;
  always @(posedge clk)
    down2_2_saturated_in0 <= _1_;
  assign copy1 = u2_2_0_in0;
  assign copy3 = down2_2_saturated_in0;
endmodule

module fiberdpd_cross_u2_2_0_out0(step, u2_2_0, down2_2_saturated, u2_2_0_out0, down2_2_saturated_out0, clk);
  input step;
  wire step;
  input [3:0] u2_2_0;
  wire [3:0] u2_2_0;
  input down2_2_saturated;
  wire down2_2_saturated;
  output [3:0] u2_2_0_out0;
  reg [3:0] u2_2_0_out0 = 4'h0;
  output down2_2_saturated_out0;
  reg down2_2_saturated_out0 = 1'h0;
  input clk;
  wire clk;
  wire [3:0] _0_;
  wire _1_;
  wire [3:0] copy1;
  wire copy3;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  assign _0_ = enable_copy2 ? u2_2_0 : u2_2_0_out0;
  assign _1_ = enable_copy2 ? down2_2_saturated : down2_2_saturated_out0;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    u2_2_0_out0 <= _0_;
  always @(posedge clk)
    down2_2_saturated_out0 <= _1_;
  assign copy1 = u2_2_0_out0;
  assign copy3 = down2_2_saturated_out0;
endmodule

module fiberdpd_cross_u2_4_0_in0(step, u2_4_0_out0, down2_4_saturated_out0, u2_4_0_in0, down2_4_saturated_in0, clk);
  input step;
  wire step;
  input [3:0] u2_4_0_out0;
  wire [3:0] u2_4_0_out0;
  input down2_4_saturated_out0;
  wire down2_4_saturated_out0;
  output [3:0] u2_4_0_in0;
  reg [3:0] u2_4_0_in0 = 4'h0;
  output down2_4_saturated_in0;
  reg down2_4_saturated_in0 = 1'h0;
  input clk;
  wire clk;
  wire [3:0] _0_;
  wire _1_;
  wire [3:0] copy1;
  wire copy3;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  assign _0_ = enable_copy2 ? u2_4_0_out0 : u2_4_0_in0;
  assign _1_ = enable_copy2 ? down2_4_saturated_out0 : down2_4_saturated_in0;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    u2_4_0_in0 <= _0_;
  always @(posedge clk)
    down2_4_saturated_in0 <= _1_;
  assign copy1 = u2_4_0_in0;
  assign copy3 = down2_4_saturated_in0;
endmodule

module fiberdpd_cross_u2_4_0_out0(step, u2_4_0, down2_4_saturated, u2_4_0_out0, down2_4_saturated_out0, clk);
  input step;
  wire step;
  input [3:0] u2_4_0;
  wire [3:0] u2_4_0;
  input down2_4_saturated;
  wire down2_4_saturated;
  output [3:0] u2_4_0_out0;
  reg [3:0] u2_4_0_out0 = 4'h0;
  output down2_4_saturated_out0;
  reg down2_4_saturated_out0 = 1'h0;
  input clk;
  wire clk;
  wire [3:0] _0_;
  wire _1_;
  wire [3:0] copy1;
  wire copy3;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  assign _0_ = enable_copy2 ? u2_4_0 : u2_4_0_out0;
  assign _1_ = enable_copy2 ? down2_4_saturated : down2_4_saturated_out0;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    u2_4_0_out0 <= _0_;
  always @(posedge clk)
    down2_4_saturated_out0 <= _1_;
  assign copy1 = u2_4_0_out0;
  assign copy3 = down2_4_saturated_out0;
endmodule

module fiberdpd_decimated_count(step, decimated_flag1, decimated_flag1_p1, decimated_count, clk);
  input step;
  wire step;
  input decimated_flag1;
  wire decimated_flag1;
  input decimated_flag1_p1;
  wire decimated_flag1_p1;
  output [1:0] decimated_count;
  reg [1:0] decimated_count = 2'h0;
  input clk;
  wire clk;
  wire [1:0] _0_;
  wire [1:0] _1_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  wire [1:0] sum1;
  assign _0_ = decimated_flag1 + decimated_flag1_p1;
  assign _1_ = enable_copy2 ? _0_ : decimated_count;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    decimated_count <= _1_;
  assign sum1 = decimated_count;
endmodule

module fiberdpd_decimated_flag1(step, decimated_flag2_turns_0, decimated_flag1, clk);
  input step;
  wire step;
  input decimated_flag2_turns_0;
  wire decimated_flag2_turns_0;
  output decimated_flag1;
  wire decimated_flag1;
  input clk;
  wire clk;
  assign decimated_flag1 = decimated_flag2_turns_0;
endmodule

module fiberdpd_decimated_flag2(step, down1_2_saturated, down2_2_saturated, decimated_flag4_turns_0, decimated_flag2, decimated_flag2_between, clk);
  input step;
  wire step;
  input down1_2_saturated;
  wire down1_2_saturated;
  input down2_2_saturated;
  wire down2_2_saturated;
  input decimated_flag4_turns_0;
  wire decimated_flag4_turns_0;
  output decimated_flag2;
  reg decimated_flag2 = 1'h0;
  output decimated_flag2_between;
  wire decimated_flag2_between;
  input clk;
  wire clk;
  wire _0_;
  wire _1_;
  wire any1;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  assign _0_ = | { decimated_flag4_turns_0, down2_2_saturated, down1_2_saturated };
  assign _1_ = enable_copy2 ? _0_ : decimated_flag2;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    decimated_flag2 <= _1_;
  assign any1 = decimated_flag2;
  assign decimated_flag2_between = 1'h0;
endmodule

module fiberdpd_decimated_flag4(step, down1_4_saturated, down2_4_saturated, decimated_flag4, decimated_flag4_between, clk);
  input step;
  wire step;
  input down1_4_saturated;
  wire down1_4_saturated;
  input down2_4_saturated;
  wire down2_4_saturated;
  output decimated_flag4;
  reg decimated_flag4 = 1'h0;
  output decimated_flag4_between;
  wire decimated_flag4_between;
  input clk;
  wire clk;
  wire _0_;
  wire _1_;
  wire any1;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  assign _0_ = | { down2_4_saturated, down1_4_saturated };
  assign _1_ = enable_copy2 ? _0_ : decimated_flag4;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    decimated_flag4 <= _1_;
  assign any1 = decimated_flag4;
  assign decimated_flag4_between = 1'h0;
endmodule

module fiberdpd_decimated_flag4_turns(step, late, decimated_flag4, decimated_flag4_between_t1, decimated_flag4_turns_0_0, clk);
  input step;
  wire step;
  input late;
  wire late;
  input decimated_flag4;
  wire decimated_flag4;
  input decimated_flag4_between_t1;
  wire decimated_flag4_between_t1;
  output decimated_flag4_turns_0_0;
  reg decimated_flag4_turns_0_0 = 1'h0;
  input clk;
  wire clk;
  wire _0_;
  wire _1_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  wire turn1;
  assign _0_ = late ? decimated_flag4_between_t1 : decimated_flag4;
  assign _1_ = enable_copy2 ? _0_ : decimated_flag4_turns_0_0;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    decimated_flag4_turns_0_0 <= _1_;
  assign turn1 = decimated_flag4_turns_0_0;
endmodule

module fiberdpd_die0(step_late4, phase_late8, tags_lane0_d42, a_out1_lane0, a_out1_lane1, output_xi_lane0, output_xq_lane0, output_yi_lane0, output_yq_lane0, output_xi_lane1, output_xq_lane1, output_yi_lane1, output_yq_lane1, operator_count_lane0, correction_count_lane0, decimated_count_lane0, u1_1_1_out0_lane0, u1_1_1_out0_lane1, u1_2_1_out0_lane0, u1_2_0_out0_lane0, down1_2_saturated_out0_lane0
, u1_4_0_out0_lane0, u1_4_1_out0_lane0, down1_4_saturated_out0_lane0, u2_2_0_out0_lane0, down2_2_saturated_out0_lane0, u2_4_0_out0_lane0, down2_4_saturated_out0_lane0, k1_saturated_out0_lane0, k1_saturated_out0_lane1, k2_saturated_out0_lane0, k2_saturated_out0_lane1, triplets1_die1_xi_out0_lane0, triplets1_die1_xq_out0_lane0, triplets1_die1_yi_out0_lane0, triplets1_die1_yq_out0_lane0, triplets1_die1_xi_out0_lane1, triplets1_die1_xq_out0_lane1, triplets1_die1_yi_out0_lane1, triplets1_die1_yq_out0_lane1, step, data
, tags, gain, phase, clk);
  output step_late4;
  wire step_late4;
  output phase_late8;
  wire phase_late8;
  output [2:0] tags_lane0_d42;
  wire [2:0] tags_lane0_d42;
  output [4:0] a_out1_lane0;
  wire [4:0] a_out1_lane0;
  output [4:0] a_out1_lane1;
  wire [4:0] a_out1_lane1;
  output [9:0] output_xi_lane0;
  wire [9:0] output_xi_lane0;
  output [9:0] output_xq_lane0;
  wire [9:0] output_xq_lane0;
  output [9:0] output_yi_lane0;
  wire [9:0] output_yi_lane0;
  output [9:0] output_yq_lane0;
  wire [9:0] output_yq_lane0;
  output [9:0] output_xi_lane1;
  wire [9:0] output_xi_lane1;
  output [9:0] output_xq_lane1;
  wire [9:0] output_xq_lane1;
  output [9:0] output_yi_lane1;
  wire [9:0] output_yi_lane1;
  output [9:0] output_yq_lane1;
  wire [9:0] output_yq_lane1;
  output [1:0] operator_count_lane0;
  wire [1:0] operator_count_lane0;
  output [1:0] correction_count_lane0;
  wire [1:0] correction_count_lane0;
  output [1:0] decimated_count_lane0;
  wire [1:0] decimated_count_lane0;
  input [2:0] u1_1_1_out0_lane0;
  wire [2:0] u1_1_1_out0_lane0;
  input [2:0] u1_1_1_out0_lane1;
  wire [2:0] u1_1_1_out0_lane1;
  input [3:0] u1_2_1_out0_lane0;
  wire [3:0] u1_2_1_out0_lane0;
  input [3:0] u1_2_0_out0_lane0;
  wire [3:0] u1_2_0_out0_lane0;
  input down1_2_saturated_out0_lane0;
  wire down1_2_saturated_out0_lane0;
  input [3:0] u1_4_0_out0_lane0;
  wire [3:0] u1_4_0_out0_lane0;
  input [3:0] u1_4_1_out0_lane0;
  wire [3:0] u1_4_1_out0_lane0;
  input down1_4_saturated_out0_lane0;
  wire down1_4_saturated_out0_lane0;
  input [3:0] u2_2_0_out0_lane0;
  wire [3:0] u2_2_0_out0_lane0;
  input down2_2_saturated_out0_lane0;
  wire down2_2_saturated_out0_lane0;
  input [3:0] u2_4_0_out0_lane0;
  wire [3:0] u2_4_0_out0_lane0;
  input down2_4_saturated_out0_lane0;
  wire down2_4_saturated_out0_lane0;
  input k1_saturated_out0_lane0;
  wire k1_saturated_out0_lane0;
  input k1_saturated_out0_lane1;
  wire k1_saturated_out0_lane1;
  input k2_saturated_out0_lane0;
  wire k2_saturated_out0_lane0;
  input k2_saturated_out0_lane1;
  wire k2_saturated_out0_lane1;
  input [8:0] triplets1_die1_xi_out0_lane0;
  wire [8:0] triplets1_die1_xi_out0_lane0;
  input [8:0] triplets1_die1_xq_out0_lane0;
  wire [8:0] triplets1_die1_xq_out0_lane0;
  input [8:0] triplets1_die1_yi_out0_lane0;
  wire [8:0] triplets1_die1_yi_out0_lane0;
  input [8:0] triplets1_die1_yq_out0_lane0;
  wire [8:0] triplets1_die1_yq_out0_lane0;
  input [8:0] triplets1_die1_xi_out0_lane1;
  wire [8:0] triplets1_die1_xi_out0_lane1;
  input [8:0] triplets1_die1_xq_out0_lane1;
  wire [8:0] triplets1_die1_xq_out0_lane1;
  input [8:0] triplets1_die1_yi_out0_lane1;
  wire [8:0] triplets1_die1_yi_out0_lane1;
  input [8:0] triplets1_die1_yq_out0_lane1;
  wire [8:0] triplets1_die1_yq_out0_lane1;
  input step;
  wire step;
  input [9:0] data;
  wire [9:0] data;
  input [2:0] tags;
  wire [2:0] tags;
  input [11:0] gain;
  wire [11:0] gain;
  input phase;
  wire phase;
  input clk;
  wire clk;
  wire [4:0] a_lane0_d32;
  wire [4:0] a_lane0_d39;
  wire [4:0] a_lane0_late0;
  wire [4:0] a_lane1_d32;
  wire [4:0] a_lane1_d39;
  wire [4:0] a_lane1_late1;
  wire correction_flag1_lane0;
  wire correction_flag1_lane1;
  wire correction_saturated_lane0;
  wire correction_saturated_lane0_d3;
  wire correction_saturated_lane1;
  wire correction_saturated_lane1_d3;
  wire [6:0] correction_xi_lane0;
  wire [6:0] correction_xi_lane1;
  wire [6:0] correction_xq_lane0;
  wire [13:0] correction_xq_lane0_d1;
  wire [6:0] correction_xq_lane1;
  wire [13:0] correction_xq_lane1_d1;
  wire [6:0] correction_yi_lane0;
  wire [6:0] correction_yi_lane1;
  wire [6:0] correction_yq_lane0;
  wire [6:0] correction_yq_lane1;
  wire decimated_flag1_lane0;
  wire decimated_flag1_lane1;
  wire decimated_flag2_between_lane0;
  wire decimated_flag2_lane0;
  wire decimated_flag4_between_lane0;
  wire decimated_flag4_between_lane0_d1;
  wire decimated_flag4_lane0;
  wire decimated_flag4_turns_0_lane0;
  wire down1_2_saturated_in0_lane0;
  wire down1_2_saturated_in0_lane0_d16;
  wire down1_4_saturated_in0_lane0;
  wire down1_4_saturated_in0_lane0_d11;
  wire down2_2_saturated_in0_lane0;
  wire down2_2_saturated_in0_lane0_d16;
  wire down2_4_saturated_in0_lane0;
  wire down2_4_saturated_in0_lane0_d10;
  wire [8:0] first_xi_lane0;
  wire [8:0] first_xi_lane1;
  wire [8:0] first_xq_lane0;
  wire [8:0] first_xq_lane1;
  wire [8:0] first_yi_lane0;
  wire [8:0] first_yi_lane1;
  wire [8:0] first_yq_lane0;
  wire [8:0] first_yq_lane1;
  wire [10:0] g0_1_0_lane0;
  wire [10:0] g0_1_0_lane1;
  wire [9:0] g0_2_0_lane0;
  wire [9:0] g0_2_0_lane0_d1;
  wire [6:0] g0_4_0_lane0;
  wire [6:0] g0_4_0_lane0_d1;
  wire [11:0] gain_lane0_d37;
  wire [11:0] gain_lane0_late2;
  wire [5:0] h0_00_minus_lane0;
  wire [5:0] h0_00_minus_lane1;
  wire [5:0] h0_00_plus_lane0;
  wire [5:0] h0_00_plus_lane1;
  wire [5:0] k0_0_lane0;
  wire [5:0] k0_0_lane1;
  wire k0_saturated_lane0;
  wire k0_saturated_lane0_d8;
  wire k0_saturated_lane1;
  wire k0_saturated_lane1_d8;
  wire k1_saturated_in0_lane0;
  wire k1_saturated_in0_lane1;
  wire k2_saturated_in0_lane0;
  wire k2_saturated_in0_lane1;
  wire operator_flag1_lane0;
  wire operator_flag1_lane1;
  wire phase_late12;
  wire phase_late13;
  wire step_late14;
  wire step_late15;
  wire [2:0] tags_lane0_late3;
  wire tick0_2_0;
  wire tick0_2_1;
  wire [8:0] triplets1_die1_xi_in0_lane0;
  wire [8:0] triplets1_die1_xi_in0_lane1;
  wire [8:0] triplets1_die1_xq_in0_lane0;
  wire [8:0] triplets1_die1_xq_in0_lane1;
  wire [8:0] triplets1_die1_yi_in0_lane0;
  wire [8:0] triplets1_die1_yi_in0_lane1;
  wire [8:0] triplets1_die1_yq_in0_lane0;
  wire [8:0] triplets1_die1_yq_in0_lane1;
  wire [8:0] triplets1_sum_xi_lane0;
  wire [8:0] triplets1_sum_xi_lane1;
  wire [8:0] triplets1_sum_xq_lane0;
  wire [8:0] triplets1_sum_xq_lane1;
  wire [8:0] triplets1_sum_yi_lane0;
  wire [8:0] triplets1_sum_yi_lane1;
  wire [8:0] triplets1_sum_yq_lane0;
  wire [8:0] triplets1_sum_yq_lane1;
  wire [6:0] triplets1_xi_lane0;
  wire [6:0] triplets1_xi_lane1;
  wire [6:0] triplets1_xq_lane0;
  wire [6:0] triplets1_xq_lane1;
  wire [6:0] triplets1_yi_lane0;
  wire [6:0] triplets1_yi_lane1;
  wire [6:0] triplets1_yq_lane0;
  wire [6:0] triplets1_yq_lane1;
  wire [2:0] u1_1_1_in0_lane0;
  wire [2:0] u1_1_1_in0_lane1;
  wire [2:0] u1_1_1_in0_lane1_d1;
  wire [3:0] u1_2_0_in0_lane0;
  wire [3:0] u1_2_1_in0_lane0;
  wire [3:0] u1_2_1_in0_lane0_d1;
  wire [3:0] u1_4_0_in0_lane0;
  wire [3:0] u1_4_0_in0_lane0_d3;
  wire [3:0] u1_4_1_in0_lane0;
  wire [3:0] u1_4_1_in0_lane0_d2;
  wire [3:0] u2_2_0_in0_lane0;
  wire [3:0] u2_4_0_in0_lane0;
  wire [10:0] up0_2_0_even_lane0;
  wire [10:0] up0_2_0_odd_lane0;
  wire [7:0] up0_4_0_even_lane0;
  wire [7:0] up0_4_0_odd_lane0;
  wire [7:0] up0_4_0_odd_lane0_d1;
  wire [7:0] up0_4_turns_0_lane0;
  assign tick0_2_0 = ! phase_late13;
  fiberdpd_line34 a_lane0_line (
    .clk(clk),
    .d(a_lane0_late0),
    .q32(a_lane0_d32),
    .q39(a_lane0_d39),
    .step(step_late15)
  );
  fiberdpd_line34 a_lane1_line (
    .clk(clk),
    .d(a_lane1_late1),
    .q32(a_lane1_d32),
    .q39(a_lane1_d39),
    .step(step_late15)
  );
  fiberdpd_line37 correction_saturated_lane0_line (
    .clk(clk),
    .d(correction_saturated_lane0),
    .q3(correction_saturated_lane0_d3),
    .step(step_late15)
  );
  fiberdpd_line37 correction_saturated_lane1_line (
    .clk(clk),
    .d(correction_saturated_lane1),
    .q3(correction_saturated_lane1_d3),
    .step(step_late15)
  );
  fiberdpd_line36 correction_xq_lane0_line (
    .clk(clk),
    .d({ correction_yq_lane0, correction_xq_lane0 }),
    .q1(correction_xq_lane0_d1),
    .step(step_late15)
  );
  fiberdpd_line36 correction_xq_lane1_line (
    .clk(clk),
    .d({ correction_yq_lane1, correction_xq_lane1 }),
    .q1(correction_xq_lane1_d1),
    .step(step_late15)
  );
  fiberdpd_line9 decimated_flag4_between_lane0_line (
    .clk(clk),
    .d(decimated_flag4_between_lane0),
    .q1(decimated_flag4_between_lane0_d1),
    .step(step_late15),
    .tick(tick0_2_0)
  );
  fiberdpd_line40 down1_2_saturated_in0_lane0_line (
    .clk(clk),
    .d(down1_2_saturated_in0_lane0),
    .q16(down1_2_saturated_in0_lane0_d16),
    .step(step_late15)
  );
  fiberdpd_line38 down1_4_saturated_in0_lane0_line (
    .clk(clk),
    .d(down1_4_saturated_in0_lane0),
    .q11(down1_4_saturated_in0_lane0_d11),
    .step(step_late15),
    .tick(tick0_2_0)
  );
  fiberdpd_line40 down2_2_saturated_in0_lane0_line (
    .clk(clk),
    .d(down2_2_saturated_in0_lane0),
    .q16(down2_2_saturated_in0_lane0_d16),
    .step(step_late15)
  );
  fiberdpd_line39 down2_4_saturated_in0_lane0_line (
    .clk(clk),
    .d(down2_4_saturated_in0_lane0),
    .q10(down2_4_saturated_in0_lane0_d10),
    .step(step_late15),
    .tick(tick0_2_0)
  );
  fiberdpd_line19 g0_2_0_lane0_line (
    .clk(clk),
    .d(g0_2_0_lane0),
    .q1(g0_2_0_lane0_d1),
    .step(step_late15)
  );
  fiberdpd_line16 g0_4_0_lane0_line (
    .clk(clk),
    .d(g0_4_0_lane0),
    .q1(g0_4_0_lane0_d1),
    .step(step_late15),
    .tick(tick0_2_1)
  );
  fiberdpd_line35 gain_lane0_line (
    .clk(clk),
    .d(gain_lane0_late2),
    .q37(gain_lane0_d37),
    .step(step_late15)
  );
  fiberdpd_line26 k0_saturated_lane0_line (
    .clk(clk),
    .d(k0_saturated_lane0),
    .q8(k0_saturated_lane0_d8),
    .step(step_late15)
  );
  fiberdpd_line26 k0_saturated_lane1_line (
    .clk(clk),
    .d(k0_saturated_lane1),
    .q8(k0_saturated_lane1_d8),
    .step(step_late15)
  );
  fiberdpd_line41 tags_lane0_line (
    .clk(clk),
    .d(tags_lane0_late3),
    .q42(tags_lane0_d42),
    .step(step_late15)
  );
  fiberdpd_line20 u1_1_1_in0_lane1_line (
    .clk(clk),
    .d(u1_1_1_in0_lane1),
    .q1(u1_1_1_in0_lane1_d1),
    .step(step_late15)
  );
  fiberdpd_line18 u1_2_1_in0_lane0_line (
    .clk(clk),
    .d(u1_2_1_in0_lane0),
    .q1(u1_2_1_in0_lane0_d1),
    .step(step_late15)
  );
  fiberdpd_line14 u1_4_0_in0_lane0_line (
    .clk(clk),
    .d(u1_4_0_in0_lane0),
    .q3(u1_4_0_in0_lane0_d3),
    .step(step_late15),
    .tick(tick0_2_0)
  );
  fiberdpd_line15 u1_4_1_in0_lane0_line (
    .clk(clk),
    .d(u1_4_1_in0_lane0),
    .q2(u1_4_1_in0_lane0_d2),
    .step(step_late15),
    .tick(tick0_2_0)
  );
  fiberdpd_repeater0 u_a_lane0_late0 (
    .clk(clk),
    .d(data[4:0]),
    .q(a_lane0_late0)
  );
  fiberdpd_repeater0 u_a_lane1_late1 (
    .clk(clk),
    .d(data[9:5]),
    .q(a_lane1_late1)
  );
  fiberdpd_correction_count u_correction_count (
    .clk(clk),
    .correction_count(correction_count_lane0),
    .correction_flag1(correction_flag1_lane0),
    .correction_flag1_p1(correction_flag1_lane1),
    .step(step_late15)
  );
  fiberdpd_correction_flag1 u_correction_flag1_lane0 (
    .clk(clk),
    .correction_flag1(correction_flag1_lane0),
    .correction_saturated(correction_saturated_lane0_d3),
    .step(step_late15)
  );
  fiberdpd_correction_flag1 u_correction_flag1_lane1 (
    .clk(clk),
    .correction_flag1(correction_flag1_lane1),
    .correction_saturated(correction_saturated_lane1_d3),
    .step(step_late15)
  );
  fiberdpd_correction u_correction_lane0 (
    .clk(clk),
    .correction_saturated(correction_saturated_lane0),
    .correction_xi(correction_xi_lane0),
    .correction_xq(correction_xq_lane0),
    .correction_yi(correction_yi_lane0),
    .correction_yq(correction_yq_lane0),
    .first_xi(first_xi_lane0),
    .first_xq(first_xq_lane0),
    .first_yi(first_yi_lane0),
    .first_yq(first_yq_lane0),
    .step(step_late15)
  );
  fiberdpd_correction u_correction_lane1 (
    .clk(clk),
    .correction_saturated(correction_saturated_lane1),
    .correction_xi(correction_xi_lane1),
    .correction_xq(correction_xq_lane1),
    .correction_yi(correction_yi_lane1),
    .correction_yq(correction_yq_lane1),
    .first_xi(first_xi_lane1),
    .first_xq(first_xq_lane1),
    .first_yi(first_yi_lane1),
    .first_yq(first_yq_lane1),
    .step(step_late15)
  );
  fiberdpd_cross_a_out1 u_cross_a_out1_lane0 (
    .a(a_lane0_late0),
    .a_out1(a_out1_lane0),
    .clk(clk),
    .step(step_late15)
  );
  fiberdpd_cross_a_out1 u_cross_a_out1_lane1 (
    .a(a_lane1_late1),
    .a_out1(a_out1_lane1),
    .clk(clk),
    .step(step_late15)
  );
  fiberdpd_cross_k1_saturated_in0 u_cross_k1_saturated_in0_lane0 (
    .clk(clk),
    .k1_saturated_in0(k1_saturated_in0_lane0),
    .k1_saturated_out0(k1_saturated_out0_lane0),
    .step(step_late15)
  );
  fiberdpd_cross_k1_saturated_in0 u_cross_k1_saturated_in0_lane1 (
    .clk(clk),
    .k1_saturated_in0(k1_saturated_in0_lane1),
    .k1_saturated_out0(k1_saturated_out0_lane1),
    .step(step_late15)
  );
  fiberdpd_cross_k2_saturated_in0 u_cross_k2_saturated_in0_lane0 (
    .clk(clk),
    .k2_saturated_in0(k2_saturated_in0_lane0),
    .k2_saturated_out0(k2_saturated_out0_lane0),
    .step(step_late15)
  );
  fiberdpd_cross_k2_saturated_in0 u_cross_k2_saturated_in0_lane1 (
    .clk(clk),
    .k2_saturated_in0(k2_saturated_in0_lane1),
    .k2_saturated_out0(k2_saturated_out0_lane1),
    .step(step_late15)
  );
  fiberdpd_cross_triplets1_die1_xi_in0 u_cross_triplets1_die1_xi_in0_lane0 (
    .clk(clk),
    .step(step_late15),
    .triplets1_die1_xi_in0(triplets1_die1_xi_in0_lane0),
    .triplets1_die1_xi_out0(triplets1_die1_xi_out0_lane0),
    .triplets1_die1_xq_in0(triplets1_die1_xq_in0_lane0),
    .triplets1_die1_xq_out0(triplets1_die1_xq_out0_lane0),
    .triplets1_die1_yi_in0(triplets1_die1_yi_in0_lane0),
    .triplets1_die1_yi_out0(triplets1_die1_yi_out0_lane0),
    .triplets1_die1_yq_in0(triplets1_die1_yq_in0_lane0),
    .triplets1_die1_yq_out0(triplets1_die1_yq_out0_lane0)
  );
  fiberdpd_cross_triplets1_die1_xi_in0 u_cross_triplets1_die1_xi_in0_lane1 (
    .clk(clk),
    .step(step_late15),
    .triplets1_die1_xi_in0(triplets1_die1_xi_in0_lane1),
    .triplets1_die1_xi_out0(triplets1_die1_xi_out0_lane1),
    .triplets1_die1_xq_in0(triplets1_die1_xq_in0_lane1),
    .triplets1_die1_xq_out0(triplets1_die1_xq_out0_lane1),
    .triplets1_die1_yi_in0(triplets1_die1_yi_in0_lane1),
    .triplets1_die1_yi_out0(triplets1_die1_yi_out0_lane1),
    .triplets1_die1_yq_in0(triplets1_die1_yq_in0_lane1),
    .triplets1_die1_yq_out0(triplets1_die1_yq_out0_lane1)
  );
  fiberdpd_cross_u1_1_1_in0 u_cross_u1_1_1_in0_lane0 (
    .clk(clk),
    .step(step_late15),
    .u1_1_1_in0(u1_1_1_in0_lane0),
    .u1_1_1_out0(u1_1_1_out0_lane0)
  );
  fiberdpd_cross_u1_1_1_in0 u_cross_u1_1_1_in0_lane1 (
    .clk(clk),
    .step(step_late15),
    .u1_1_1_in0(u1_1_1_in0_lane1),
    .u1_1_1_out0(u1_1_1_out0_lane1)
  );
  fiberdpd_cross_u1_2_1_in0 u_cross_u1_2_1_in0_lane0 (
    .clk(clk),
    .down1_2_saturated_in0(down1_2_saturated_in0_lane0),
    .down1_2_saturated_out0(down1_2_saturated_out0_lane0),
    .step(step_late15),
    .u1_2_0_in0(u1_2_0_in0_lane0),
    .u1_2_0_out0(u1_2_0_out0_lane0),
    .u1_2_1_in0(u1_2_1_in0_lane0),
    .u1_2_1_out0(u1_2_1_out0_lane0)
  );
  fiberdpd_cross_u1_4_0_in0 u_cross_u1_4_0_in0_lane0 (
    .clk(clk),
    .down1_4_saturated_in0(down1_4_saturated_in0_lane0),
    .down1_4_saturated_out0(down1_4_saturated_out0_lane0),
    .step(step_late15),
    .u1_4_0_in0(u1_4_0_in0_lane0),
    .u1_4_0_out0(u1_4_0_out0_lane0),
    .u1_4_1_in0(u1_4_1_in0_lane0),
    .u1_4_1_out0(u1_4_1_out0_lane0)
  );
  fiberdpd_cross_u2_2_0_in0 u_cross_u2_2_0_in0_lane0 (
    .clk(clk),
    .down2_2_saturated_in0(down2_2_saturated_in0_lane0),
    .down2_2_saturated_out0(down2_2_saturated_out0_lane0),
    .step(step_late15),
    .u2_2_0_in0(u2_2_0_in0_lane0),
    .u2_2_0_out0(u2_2_0_out0_lane0)
  );
  fiberdpd_cross_u2_4_0_in0 u_cross_u2_4_0_in0_lane0 (
    .clk(clk),
    .down2_4_saturated_in0(down2_4_saturated_in0_lane0),
    .down2_4_saturated_out0(down2_4_saturated_out0_lane0),
    .step(step_late15),
    .u2_4_0_in0(u2_4_0_in0_lane0),
    .u2_4_0_out0(u2_4_0_out0_lane0)
  );
  fiberdpd_decimated_count u_decimated_count (
    .clk(clk),
    .decimated_count(decimated_count_lane0),
    .decimated_flag1(decimated_flag1_lane0),
    .decimated_flag1_p1(decimated_flag1_lane1),
    .step(step_late15)
  );
  fiberdpd_decimated_flag1 u_decimated_flag1_lane0 (
    .clk(clk),
    .decimated_flag1(decimated_flag1_lane0),
    .decimated_flag2_turns_0(decimated_flag2_lane0),
    .step(step_late15)
  );
  fiberdpd_decimated_flag1 u_decimated_flag1_lane1 (
    .clk(clk),
    .decimated_flag1(decimated_flag1_lane1),
    .decimated_flag2_turns_0(decimated_flag2_between_lane0),
    .step(step_late15)
  );
  fiberdpd_decimated_flag2 u_decimated_flag2_lane0 (
    .clk(clk),
    .decimated_flag2(decimated_flag2_lane0),
    .decimated_flag2_between(decimated_flag2_between_lane0),
    .decimated_flag4_turns_0(decimated_flag4_turns_0_lane0),
    .down1_2_saturated(down1_2_saturated_in0_lane0_d16),
    .down2_2_saturated(down2_2_saturated_in0_lane0_d16),
    .step(step_late15)
  );
  fiberdpd_decimated_flag4 u_decimated_flag4_lane0 (
    .clk(clk),
    .decimated_flag4(decimated_flag4_lane0),
    .decimated_flag4_between(decimated_flag4_between_lane0),
    .down1_4_saturated(down1_4_saturated_in0_lane0_d11),
    .down2_4_saturated(down2_4_saturated_in0_lane0_d10),
    .step(step_late15)
  );
  fiberdpd_decimated_flag4_turns u_decimated_flag4_turns (
    .clk(clk),
    .decimated_flag4(decimated_flag4_lane0),
    .decimated_flag4_between_t1(decimated_flag4_between_lane0_d1),
    .decimated_flag4_turns_0_0(decimated_flag4_turns_0_lane0),
    .late(tick0_2_0),
    .step(step_late15)
  );
  fiberdpd_first u_first_lane0 (
    .clk(clk),
    .first_xi(first_xi_lane0),
    .first_xq(first_xq_lane0),
    .first_yi(first_yi_lane0),
    .first_yq(first_yq_lane0),
    .step(step_late15),
    .triplets1_sum_xi(triplets1_sum_xi_lane0),
    .triplets1_sum_xq(triplets1_sum_xq_lane0),
    .triplets1_sum_yi(triplets1_sum_yi_lane0),
    .triplets1_sum_yq(triplets1_sum_yq_lane0)
  );
  fiberdpd_first u_first_lane1 (
    .clk(clk),
    .first_xi(first_xi_lane1),
    .first_xq(first_xq_lane1),
    .first_yi(first_yi_lane1),
    .first_yq(first_yq_lane1),
    .step(step_late15),
    .triplets1_sum_xi(triplets1_sum_xi_lane1),
    .triplets1_sum_xq(triplets1_sum_xq_lane1),
    .triplets1_sum_yi(triplets1_sum_yi_lane1),
    .triplets1_sum_yq(triplets1_sum_yq_lane1)
  );
  fiberdpd_repeater1 u_gain_lane0_late2 (
    .clk(clk),
    .d(gain),
    .q(gain_lane0_late2)
  );
  fiberdpd_knots0 u_knots0_lane0 (
    .clk(clk),
    .g0_1_0(g0_1_0_lane0),
    .k0_0(k0_0_lane0),
    .k0_saturated(k0_saturated_lane0),
    .step(step_late15)
  );
  fiberdpd_knots0 u_knots0_lane1 (
    .clk(clk),
    .g0_1_0(g0_1_0_lane1),
    .k0_0(k0_0_lane1),
    .k0_saturated(k0_saturated_lane1),
    .step(step_late15)
  );
  fiberdpd_matrix0 u_matrix0_lane0 (
    .clk(clk),
    .h0_00_minus(h0_00_minus_lane0),
    .h0_00_plus(h0_00_plus_lane0),
    .k0_0(k0_0_lane0),
    .step(step_late15)
  );
  fiberdpd_matrix0 u_matrix0_lane1 (
    .clk(clk),
    .h0_00_minus(h0_00_minus_lane1),
    .h0_00_plus(h0_00_plus_lane1),
    .k0_0(k0_0_lane1),
    .step(step_late15)
  );
  fiberdpd_operator_count u_operator_count (
    .clk(clk),
    .operator_count(operator_count_lane0),
    .operator_flag1(operator_flag1_lane0),
    .operator_flag1_p1(operator_flag1_lane1),
    .step(step_late15)
  );
  fiberdpd_operator_flag1 u_operator_flag1_lane0 (
    .clk(clk),
    .k0_saturated(k0_saturated_lane0_d8),
    .k1_saturated(k1_saturated_in0_lane0),
    .k2_saturated(k2_saturated_in0_lane0),
    .operator_flag1(operator_flag1_lane0),
    .step(step_late15)
  );
  fiberdpd_operator_flag1 u_operator_flag1_lane1 (
    .clk(clk),
    .k0_saturated(k0_saturated_lane1_d8),
    .k1_saturated(k1_saturated_in0_lane1),
    .k2_saturated(k2_saturated_in0_lane1),
    .operator_flag1(operator_flag1_lane1),
    .step(step_late15)
  );
  fiberdpd_output u_output_lane0 (
    .a_t2(a_lane0_d39),
    .clk(clk),
    .correction_xi(correction_xi_lane0),
    .correction_xq(correction_xq_lane0_d1[6:0]),
    .correction_yi(correction_yi_lane0),
    .correction_yq(correction_xq_lane0_d1[13:7]),
    .gain(gain_lane0_d37),
    .output_xi(output_xi_lane0),
    .output_xq(output_xq_lane0),
    .output_yi(output_yi_lane0),
    .output_yq(output_yq_lane0),
    .step(step_late15)
  );
  fiberdpd_output u_output_lane1 (
    .a_t2(a_lane1_d39),
    .clk(clk),
    .correction_xi(correction_xi_lane1),
    .correction_xq(correction_xq_lane1_d1[6:0]),
    .correction_yi(correction_yi_lane1),
    .correction_yq(correction_xq_lane1_d1[13:7]),
    .gain(gain_lane0_d37),
    .output_xi(output_xi_lane1),
    .output_xq(output_xq_lane1),
    .output_yi(output_yi_lane1),
    .output_yq(output_yq_lane1),
    .step(step_late15)
  );
  fiberdpd_repeater4 u_phase_late12 (
    .clk(clk),
    .d(phase),
    .q(phase_late12)
  );
  fiberdpd_repeater3 u_phase_late13 (
    .clk(clk),
    .d(phase_late12),
    .q(phase_late13)
  );
  fiberdpd_repeater3 u_phase_late8 (
    .clk(clk),
    .d(phase),
    .q(phase_late8)
  );
  fiberdpd_repeater4 u_step_late14 (
    .clk(clk),
    .d(step),
    .q(step_late14)
  );
  fiberdpd_repeater3 u_step_late15 (
    .clk(clk),
    .d(step_late14),
    .q(step_late15)
  );
  fiberdpd_repeater3 u_step_late4 (
    .clk(clk),
    .d(step),
    .q(step_late4)
  );
  fiberdpd_repeater2 u_tags_lane0_late3 (
    .clk(clk),
    .d(tags),
    .q(tags_lane0_late3)
  );
  fiberdpd_taps0_1 u_taps0_1_lane0 (
    .clk(clk),
    .g0_1_0(g0_1_0_lane0),
    .step(step_late15),
    .u1_1_1(u1_1_1_in0_lane0),
    .u1_1_1_m1(u1_1_1_in0_lane1_d1),
    .up0_2_turns_0_t1(up0_2_0_even_lane0)
  );
  fiberdpd_taps0_1 u_taps0_1_lane1 (
    .clk(clk),
    .g0_1_0(g0_1_0_lane1),
    .step(step_late15),
    .u1_1_1(u1_1_1_in0_lane1),
    .u1_1_1_m1(u1_1_1_in0_lane0),
    .up0_2_turns_0_t1(up0_2_0_odd_lane0)
  );
  fiberdpd_taps0_2 u_taps0_2_lane0 (
    .clk(clk),
    .g0_2_0(g0_2_0_lane0),
    .step(step_late15),
    .u1_2_0(u1_2_0_in0_lane0),
    .u1_2_1_m1(u1_2_1_in0_lane0_d1),
    .u2_2_0(u2_2_0_in0_lane0),
    .up0_4_turns_0_t2(up0_4_turns_0_lane0)
  );
  fiberdpd_taps0_4 u_taps0_4_lane0 (
    .clk(clk),
    .g0_4_0(g0_4_0_lane0),
    .step(step_late15),
    .u1_4_0_m2(u1_4_0_in0_lane0_d3),
    .u1_4_0_p1(u1_4_0_in0_lane0),
    .u1_4_1_m1(u1_4_1_in0_lane0_d2),
    .u1_4_1_p1(u1_4_1_in0_lane0),
    .u2_4_0(u2_4_0_in0_lane0)
  );
  fiberdpd_triplets1 u_triplets1_lane0 (
    .a(a_lane0_d32),
    .clk(clk),
    .h0_00_minus(h0_00_minus_lane0),
    .h0_00_plus(h0_00_plus_lane0),
    .step(step_late15),
    .triplets1_xi(triplets1_xi_lane0),
    .triplets1_xq(triplets1_xq_lane0),
    .triplets1_yi(triplets1_yi_lane0),
    .triplets1_yq(triplets1_yq_lane0)
  );
  fiberdpd_triplets1 u_triplets1_lane1 (
    .a(a_lane1_d32),
    .clk(clk),
    .h0_00_minus(h0_00_minus_lane1),
    .h0_00_plus(h0_00_plus_lane1),
    .step(step_late15),
    .triplets1_xi(triplets1_xi_lane1),
    .triplets1_xq(triplets1_xq_lane1),
    .triplets1_yi(triplets1_yi_lane1),
    .triplets1_yq(triplets1_yq_lane1)
  );
  fiberdpd_triplets1_sum u_triplets1_sum_lane0 (
    .clk(clk),
    .step(step_late15),
    .triplets1_die1_xi(triplets1_die1_xi_in0_lane0),
    .triplets1_die1_xq(triplets1_die1_xq_in0_lane0),
    .triplets1_die1_yi(triplets1_die1_yi_in0_lane0),
    .triplets1_die1_yq(triplets1_die1_yq_in0_lane0),
    .triplets1_sum_xi(triplets1_sum_xi_lane0),
    .triplets1_sum_xq(triplets1_sum_xq_lane0),
    .triplets1_sum_yi(triplets1_sum_yi_lane0),
    .triplets1_sum_yq(triplets1_sum_yq_lane0),
    .triplets1_xi(triplets1_xi_lane0),
    .triplets1_xq(triplets1_xq_lane0),
    .triplets1_yi(triplets1_yi_lane0),
    .triplets1_yq(triplets1_yq_lane0)
  );
  fiberdpd_triplets1_sum u_triplets1_sum_lane1 (
    .clk(clk),
    .step(step_late15),
    .triplets1_die1_xi(triplets1_die1_xi_in0_lane1),
    .triplets1_die1_xq(triplets1_die1_xq_in0_lane1),
    .triplets1_die1_yi(triplets1_die1_yi_in0_lane1),
    .triplets1_die1_yq(triplets1_die1_yq_in0_lane1),
    .triplets1_sum_xi(triplets1_sum_xi_lane1),
    .triplets1_sum_xq(triplets1_sum_xq_lane1),
    .triplets1_sum_yi(triplets1_sum_yi_lane1),
    .triplets1_sum_yq(triplets1_sum_yq_lane1),
    .triplets1_xi(triplets1_xi_lane1),
    .triplets1_xq(triplets1_xq_lane1),
    .triplets1_yi(triplets1_yi_lane1),
    .triplets1_yq(triplets1_yq_lane1)
  );
  fiberdpd_up0_2 u_up0_2_lane0 (
    .clk(clk),
    .g0_2_0(g0_2_0_lane0_d1),
    .g0_2_0_p1(g0_2_0_lane0),
    .step(step_late15),
    .up0_2_0_even(up0_2_0_even_lane0),
    .up0_2_0_odd(up0_2_0_odd_lane0)
  );
  fiberdpd_up0_4 u_up0_4_lane0 (
    .clk(clk),
    .g0_4_0(g0_4_0_lane0_d1),
    .g0_4_0_p1(g0_4_0_lane0),
    .step(step_late15),
    .up0_4_0_even(up0_4_0_even_lane0),
    .up0_4_0_odd(up0_4_0_odd_lane0)
  );
  fiberdpd_up0_4_turns u_up0_4_turns (
    .clk(clk),
    .late(tick0_2_0),
    .step(step_late15),
    .up0_4_0_even(up0_4_0_even_lane0),
    .up0_4_0_odd_t1(up0_4_0_odd_lane0_d1),
    .up0_4_turns_0_0(up0_4_turns_0_lane0)
  );
  fiberdpd_line17 up0_4_0_odd_lane0_line (
    .clk(clk),
    .d(up0_4_0_odd_lane0),
    .q1(up0_4_0_odd_lane0_d1),
    .step(step_late15),
    .tick(tick0_2_0)
  );
  assign tick0_2_1 = phase_late13;
endmodule

module fiberdpd_die1(step_late4, phase_late8, a_out1_lane0, a_out1_lane1, u1_1_1_out0_lane0, u1_1_1_out0_lane1, u1_2_1_out0_lane0, u1_2_0_out0_lane0, down1_2_saturated_out0_lane0, u1_4_0_out0_lane0, u1_4_1_out0_lane0, down1_4_saturated_out0_lane0, u2_2_0_out0_lane0, down2_2_saturated_out0_lane0, u2_4_0_out0_lane0, down2_4_saturated_out0_lane0, k1_saturated_out0_lane0, k1_saturated_out0_lane1, k2_saturated_out0_lane0, k2_saturated_out0_lane1, triplets1_die1_xi_out0_lane0
, triplets1_die1_xq_out0_lane0, triplets1_die1_yi_out0_lane0, triplets1_die1_yq_out0_lane0, triplets1_die1_xi_out0_lane1, triplets1_die1_xq_out0_lane1, triplets1_die1_yi_out0_lane1, triplets1_die1_yq_out0_lane1, clk);
  input step_late4;
  wire step_late4;
  input phase_late8;
  wire phase_late8;
  input [4:0] a_out1_lane0;
  wire [4:0] a_out1_lane0;
  input [4:0] a_out1_lane1;
  wire [4:0] a_out1_lane1;
  output [2:0] u1_1_1_out0_lane0;
  wire [2:0] u1_1_1_out0_lane0;
  output [2:0] u1_1_1_out0_lane1;
  wire [2:0] u1_1_1_out0_lane1;
  output [3:0] u1_2_1_out0_lane0;
  wire [3:0] u1_2_1_out0_lane0;
  output [3:0] u1_2_0_out0_lane0;
  wire [3:0] u1_2_0_out0_lane0;
  output down1_2_saturated_out0_lane0;
  wire down1_2_saturated_out0_lane0;
  output [3:0] u1_4_0_out0_lane0;
  wire [3:0] u1_4_0_out0_lane0;
  output [3:0] u1_4_1_out0_lane0;
  wire [3:0] u1_4_1_out0_lane0;
  output down1_4_saturated_out0_lane0;
  wire down1_4_saturated_out0_lane0;
  output [3:0] u2_2_0_out0_lane0;
  wire [3:0] u2_2_0_out0_lane0;
  output down2_2_saturated_out0_lane0;
  wire down2_2_saturated_out0_lane0;
  output [3:0] u2_4_0_out0_lane0;
  wire [3:0] u2_4_0_out0_lane0;
  output down2_4_saturated_out0_lane0;
  wire down2_4_saturated_out0_lane0;
  output k1_saturated_out0_lane0;
  wire k1_saturated_out0_lane0;
  output k1_saturated_out0_lane1;
  wire k1_saturated_out0_lane1;
  output k2_saturated_out0_lane0;
  wire k2_saturated_out0_lane0;
  output k2_saturated_out0_lane1;
  wire k2_saturated_out0_lane1;
  output [8:0] triplets1_die1_xi_out0_lane0;
  wire [8:0] triplets1_die1_xi_out0_lane0;
  output [8:0] triplets1_die1_xq_out0_lane0;
  wire [8:0] triplets1_die1_xq_out0_lane0;
  output [8:0] triplets1_die1_yi_out0_lane0;
  wire [8:0] triplets1_die1_yi_out0_lane0;
  output [8:0] triplets1_die1_yq_out0_lane0;
  wire [8:0] triplets1_die1_yq_out0_lane0;
  output [8:0] triplets1_die1_xi_out0_lane1;
  wire [8:0] triplets1_die1_xi_out0_lane1;
  output [8:0] triplets1_die1_xq_out0_lane1;
  wire [8:0] triplets1_die1_xq_out0_lane1;
  output [8:0] triplets1_die1_yi_out0_lane1;
  wire [8:0] triplets1_die1_yi_out0_lane1;
  output [8:0] triplets1_die1_yq_out0_lane1;
  wire [8:0] triplets1_die1_yq_out0_lane1;
  input clk;
  wire clk;
  wire [4:0] a_in1_lane0;
  wire [4:0] a_in1_lane0_d1;
  wire [4:0] a_in1_lane0_d25;
  wire [4:0] a_in1_lane0_d26;
  wire [4:0] a_in1_lane0_d27;
  wire [4:0] a_in1_lane1;
  wire [4:0] a_in1_lane1_d1;
  wire [4:0] a_in1_lane1_d25;
  wire [4:0] a_in1_lane1_d27;
  wire [4:0] a_in1_lane1_d28;
  wire down1_2_saturated_lane0;
  wire down1_2_saturated_lane0_d12;
  wire down1_4_saturated_lane0;
  wire down1_4_saturated_lane0_d1;
  wire down2_2_saturated_lane0;
  wire down2_2_saturated_lane0_d12;
  wire down2_4_saturated_lane0;
  wire down2_4_saturated_lane0_d2;
  wire [11:0] g1_1_0_lane0;
  wire [11:0] g1_1_0_lane1;
  wire [11:0] g1_1_1_lane0;
  wire [11:0] g1_1_1_lane1;
  wire [10:0] g1_2_0_lane0;
  wire [21:0] g1_2_0_lane0_d1;
  wire [10:0] g1_2_1_lane0;
  wire [7:0] g1_4_0_lane0;
  wire [15:0] g1_4_0_lane0_d1;
  wire [7:0] g1_4_1_lane0;
  wire [10:0] g2_1_0_lane0;
  wire [10:0] g2_1_0_lane1;
  wire [10:0] g2_1_1_lane0;
  wire [10:0] g2_1_1_lane0_d1;
  wire [10:0] g2_1_1_lane1;
  wire [10:0] g2_1_1_lane1_d1;
  wire [8:0] g2_2_0_lane0;
  wire [17:0] g2_2_0_lane0_d1;
  wire [8:0] g2_2_1_lane0;
  wire [6:0] g2_4_0_lane0;
  wire [6:0] g2_4_0_lane0_d1;
  wire [6:0] g2_4_1_lane0;
  wire [6:0] g2_4_1_lane0_d1;
  wire [6:0] g2_4_1_lane0_d2;
  wire [5:0] h1_00_minus_lane0;
  wire [5:0] h1_00_minus_lane1;
  wire [5:0] h1_00_plus_lane0;
  wire [5:0] h1_00_plus_lane1;
  wire [11:0] h1_00_plus_lane1_d1;
  wire [5:0] h2_00_minus_lane0;
  wire [5:0] h2_00_minus_lane1;
  wire [5:0] h2_00_plus_lane0;
  wire [11:0] h2_00_plus_lane0_d1;
  wire [5:0] h2_00_plus_lane1;
  wire [11:0] h2_00_plus_lane1_d1;
  wire [11:0] h2_00_plus_lane1_d2;
  wire [5:0] k1_0_lane0;
  wire [5:0] k1_0_lane1;
  wire [5:0] k1_1_lane0;
  wire [5:0] k1_1_lane1;
  wire k1_saturated_lane0;
  wire k1_saturated_lane0_d8;
  wire k1_saturated_lane1;
  wire k1_saturated_lane1_d8;
  wire [5:0] k2_0_lane0;
  wire [5:0] k2_0_lane1;
  wire [5:0] k2_1_lane0;
  wire [5:0] k2_1_lane1;
  wire k2_saturated_lane0;
  wire k2_saturated_lane0_d10;
  wire k2_saturated_lane1;
  wire k2_saturated_lane1_d10;
  wire phase_late10;
  wire phase_late11;
  wire phase_late9;
  wire [2:0] q1_0_lane0;
  wire [5:0] q1_0_lane0_d16;
  wire [2:0] q1_0_lane1;
  wire [5:0] q1_0_lane1_d1;
  wire [5:0] q1_0_lane1_d16;
  wire [2:0] q1_1_lane0;
  wire [2:0] q1_1_lane1;
  wire [2:0] q2_0_lane0;
  wire [5:0] q2_0_lane0_d1;
  wire [5:0] q2_0_lane0_d14;
  wire [2:0] q2_0_lane1;
  wire [5:0] q2_0_lane1_d1;
  wire [5:0] q2_0_lane1_d15;
  wire [2:0] q2_1_lane0;
  wire [2:0] q2_1_lane1;
  wire [4:0] s1_2_0_lane0;
  wire [9:0] s1_2_0_lane0_d1;
  wire [9:0] s1_2_0_lane0_d2;
  wire [4:0] s1_2_1_lane0;
  wire [4:0] s2_2_0_lane0;
  wire [9:0] s2_2_0_lane0_d1;
  wire [9:0] s2_2_0_lane0_d2;
  wire [4:0] s2_2_1_lane0;
  wire step_late5;
  wire step_late6;
  wire step_late7;
  wire tick1_2_0;
  wire tick1_2_1;
  wire [8:0] triplets1_die1_xi_lane0;
  wire [8:0] triplets1_die1_xi_lane1;
  wire [8:0] triplets1_die1_xq_lane0;
  wire [8:0] triplets1_die1_xq_lane1;
  wire [8:0] triplets1_die1_yi_lane0;
  wire [8:0] triplets1_die1_yi_lane1;
  wire [8:0] triplets1_die1_yq_lane0;
  wire [8:0] triplets1_die1_yq_lane1;
  wire [2:0] u1_1_0_lane0;
  wire [2:0] u1_1_0_lane0_d1;
  wire [2:0] u1_1_0_lane1;
  wire [2:0] u1_1_0_lane1_d1;
  wire [2:0] u1_1_1_lane0;
  wire [2:0] u1_1_1_lane0_d1;
  wire [2:0] u1_1_1_lane0_d4;
  wire [2:0] u1_1_1_lane1;
  wire [2:0] u1_1_1_lane1_d1;
  wire [2:0] u1_1_1_lane1_d4;
  wire [3:0] u1_2_0_lane0;
  wire [3:0] u1_2_1_lane0;
  wire [7:0] u1_2_1_lane0_d10;
  wire [7:0] u1_2_1_lane0_d11;
  wire [7:0] u1_2_1_lane0_d12;
  wire [7:0] u1_2_1_lane0_d13;
  wire [7:0] u1_2_1_lane0_d7;
  wire [7:0] u1_2_1_lane0_d8;
  wire [7:0] u1_2_1_lane0_d9;
  wire [3:0] u1_4_0_lane0;
  wire [7:0] u1_4_0_lane0_d1;
  wire [7:0] u1_4_0_lane0_d2;
  wire [3:0] u1_4_1_lane0;
  wire [2:0] u2_1_0_lane0;
  wire [2:0] u2_1_0_lane1;
  wire [2:0] u2_1_1_lane0;
  wire [5:0] u2_1_1_lane0_d1;
  wire [5:0] u2_1_1_lane0_d2;
  wire [5:0] u2_1_1_lane0_d3;
  wire [2:0] u2_1_1_lane1;
  wire [5:0] u2_1_1_lane1_d1;
  wire [5:0] u2_1_1_lane1_d2;
  wire [5:0] u2_1_1_lane1_d4;
  wire [3:0] u2_2_0_lane0;
  wire [3:0] u2_2_0_lane0_d11;
  wire [3:0] u2_2_0_lane0_d13;
  wire [3:0] u2_2_0_lane0_d7;
  wire [3:0] u2_2_1_lane0;
  wire [3:0] u2_2_1_lane0_d11;
  wire [3:0] u2_2_1_lane0_d7;
  wire [3:0] u2_4_0_lane0;
  wire [7:0] u2_4_0_lane0_d1;
  wire [7:0] u2_4_0_lane0_d2;
  wire [3:0] u2_4_1_lane0;
  wire [11:0] up1_2_0_even_lane0;
  wire [11:0] up1_2_0_odd_lane0;
  wire [11:0] up1_2_1_even_lane0;
  wire [11:0] up1_2_1_odd_lane0;
  wire [8:0] up1_4_0_even_lane0;
  wire [8:0] up1_4_0_odd_lane0;
  wire [17:0] up1_4_0_odd_lane0_d1;
  wire [8:0] up1_4_1_even_lane0;
  wire [8:0] up1_4_1_odd_lane0;
  wire [8:0] up1_4_turns_0_lane0;
  wire [8:0] up1_4_turns_1_lane0;
  wire [9:0] up2_2_0_even_lane0;
  wire [9:0] up2_2_0_odd_lane0;
  wire [9:0] up2_2_1_even_lane0;
  wire [9:0] up2_2_1_odd_lane0;
  wire [7:0] up2_4_0_even_lane0;
  wire [7:0] up2_4_0_odd_lane0;
  wire [15:0] up2_4_0_odd_lane0_d1;
  wire [7:0] up2_4_1_even_lane0;
  wire [7:0] up2_4_1_odd_lane0;
  wire [7:0] up2_4_turns_0_lane0;
  wire [7:0] up2_4_turns_1_lane0;
  assign tick1_2_0 = ! phase_late11;
  fiberdpd_line0 a_in1_lane0_line (
    .clk(clk),
    .d(a_in1_lane0),
    .q1(a_in1_lane0_d1),
    .q25(a_in1_lane0_d25),
    .q26(a_in1_lane0_d26),
    .q27(a_in1_lane0_d27),
    .step(step_late7)
  );
  fiberdpd_line1 a_in1_lane1_line (
    .clk(clk),
    .d(a_in1_lane1),
    .q1(a_in1_lane1_d1),
    .q25(a_in1_lane1_d25),
    .q27(a_in1_lane1_d27),
    .q28(a_in1_lane1_d28),
    .step(step_late7)
  );
  fiberdpd_line6 down1_2_saturated_lane0_line (
    .clk(clk),
    .d(down1_2_saturated_lane0),
    .q12(down1_2_saturated_lane0_d12),
    .step(step_late7)
  );
  fiberdpd_line9 down1_4_saturated_lane0_line (
    .clk(clk),
    .d(down1_4_saturated_lane0),
    .q1(down1_4_saturated_lane0_d1),
    .step(step_late7),
    .tick(tick1_2_1)
  );
  fiberdpd_line6 down2_2_saturated_lane0_line (
    .clk(clk),
    .d(down2_2_saturated_lane0),
    .q12(down2_2_saturated_lane0_d12),
    .step(step_late7)
  );
  fiberdpd_line13 down2_4_saturated_lane0_line (
    .clk(clk),
    .d(down2_4_saturated_lane0),
    .q2(down2_4_saturated_lane0_d2),
    .step(step_late7),
    .tick(tick1_2_1)
  );
  fiberdpd_line23 g1_2_0_lane0_line (
    .clk(clk),
    .d({ g1_2_1_lane0, g1_2_0_lane0 }),
    .q1(g1_2_0_lane0_d1),
    .step(step_late7)
  );
  fiberdpd_line21 g1_4_0_lane0_line (
    .clk(clk),
    .d({ g1_4_1_lane0, g1_4_0_lane0 }),
    .q1(g1_4_0_lane0_d1),
    .step(step_late7),
    .tick(tick1_2_1)
  );
  fiberdpd_line30 g2_1_1_lane0_line (
    .clk(clk),
    .d(g2_1_1_lane0),
    .q1(g2_1_1_lane0_d1),
    .step(step_late7)
  );
  fiberdpd_line30 g2_1_1_lane1_line (
    .clk(clk),
    .d(g2_1_1_lane1),
    .q1(g2_1_1_lane1_d1),
    .step(step_late7)
  );
  fiberdpd_line29 g2_2_0_lane0_line (
    .clk(clk),
    .d({ g2_2_1_lane0, g2_2_0_lane0 }),
    .q1(g2_2_0_lane0_d1),
    .step(step_late7)
  );
  fiberdpd_line16 g2_4_0_lane0_line (
    .clk(clk),
    .d(g2_4_0_lane0),
    .q1(g2_4_0_lane0_d1),
    .step(step_late7),
    .tick(tick1_2_1)
  );
  fiberdpd_line27 g2_4_1_lane0_line (
    .clk(clk),
    .d(g2_4_1_lane0),
    .q1(g2_4_1_lane0_d1),
    .q2(g2_4_1_lane0_d2),
    .step(step_late7),
    .tick(tick1_2_0)
  );
  fiberdpd_line33 h1_00_plus_lane1_line (
    .clk(clk),
    .d({ h1_00_minus_lane1, h1_00_plus_lane1 }),
    .q1(h1_00_plus_lane1_d1),
    .step(step_late7)
  );
  fiberdpd_line33 h2_00_plus_lane0_line (
    .clk(clk),
    .d({ h2_00_minus_lane0, h2_00_plus_lane0 }),
    .q1(h2_00_plus_lane0_d1),
    .step(step_late7)
  );
  fiberdpd_line32 h2_00_plus_lane1_line (
    .clk(clk),
    .d({ h2_00_minus_lane1, h2_00_plus_lane1 }),
    .q1(h2_00_plus_lane1_d1),
    .q2(h2_00_plus_lane1_d2),
    .step(step_late7)
  );
  fiberdpd_line26 k1_saturated_lane0_line (
    .clk(clk),
    .d(k1_saturated_lane0),
    .q8(k1_saturated_lane0_d8),
    .step(step_late7)
  );
  fiberdpd_line26 k1_saturated_lane1_line (
    .clk(clk),
    .d(k1_saturated_lane1),
    .q8(k1_saturated_lane1_d8),
    .step(step_late7)
  );
  fiberdpd_line31 k2_saturated_lane0_line (
    .clk(clk),
    .d(k2_saturated_lane0),
    .q10(k2_saturated_lane0_d10),
    .step(step_late7)
  );
  fiberdpd_line31 k2_saturated_lane1_line (
    .clk(clk),
    .d(k2_saturated_lane1),
    .q10(k2_saturated_lane1_d10),
    .step(step_late7)
  );
  fiberdpd_line2 q1_0_lane0_line (
    .clk(clk),
    .d({ q1_1_lane0, q1_0_lane0 }),
    .q16(q1_0_lane0_d16),
    .step(step_late7)
  );
  fiberdpd_line3 q1_0_lane1_line (
    .clk(clk),
    .d({ q1_1_lane1, q1_0_lane1 }),
    .q1(q1_0_lane1_d1),
    .q16(q1_0_lane1_d16),
    .step(step_late7)
  );
  fiberdpd_line11 q2_0_lane0_line (
    .clk(clk),
    .d({ q2_1_lane0, q2_0_lane0 }),
    .q1(q2_0_lane0_d1),
    .q14(q2_0_lane0_d14),
    .step(step_late7)
  );
  fiberdpd_line10 q2_0_lane1_line (
    .clk(clk),
    .d({ q2_1_lane1, q2_0_lane1 }),
    .q1(q2_0_lane1_d1),
    .q15(q2_0_lane1_d15),
    .step(step_late7)
  );
  fiberdpd_line7 s1_2_0_lane0_line (
    .clk(clk),
    .d({ s1_2_1_lane0, s1_2_0_lane0 }),
    .q1(s1_2_0_lane0_d1),
    .q2(s1_2_0_lane0_d2),
    .step(step_late7)
  );
  fiberdpd_line7 s2_2_0_lane0_line (
    .clk(clk),
    .d({ s2_2_1_lane0, s2_2_0_lane0 }),
    .q1(s2_2_0_lane0_d1),
    .q2(s2_2_0_lane0_d2),
    .step(step_late7)
  );
  fiberdpd_line20 u1_1_0_lane0_line (
    .clk(clk),
    .d(u1_1_0_lane0),
    .q1(u1_1_0_lane0_d1),
    .step(step_late7)
  );
  fiberdpd_line20 u1_1_0_lane1_line (
    .clk(clk),
    .d(u1_1_0_lane1),
    .q1(u1_1_0_lane1_d1),
    .step(step_late7)
  );
  fiberdpd_line4 u1_1_1_lane0_line (
    .clk(clk),
    .d(u1_1_1_lane0),
    .q1(u1_1_1_lane0_d1),
    .q4(u1_1_1_lane0_d4),
    .step(step_late7)
  );
  fiberdpd_line4 u1_1_1_lane1_line (
    .clk(clk),
    .d(u1_1_1_lane1),
    .q1(u1_1_1_lane1_d1),
    .q4(u1_1_1_lane1_d4),
    .step(step_late7)
  );
  fiberdpd_line5 u1_2_1_lane0_line (
    .clk(clk),
    .d({ u1_2_0_lane0, u1_2_1_lane0 }),
    .q10(u1_2_1_lane0_d10),
    .q11(u1_2_1_lane0_d11),
    .q12(u1_2_1_lane0_d12),
    .q13(u1_2_1_lane0_d13),
    .q7(u1_2_1_lane0_d7),
    .q8(u1_2_1_lane0_d8),
    .q9(u1_2_1_lane0_d9),
    .step(step_late7)
  );
  fiberdpd_line8 u1_4_0_lane0_line (
    .clk(clk),
    .d({ u1_4_1_lane0, u1_4_0_lane0 }),
    .q1(u1_4_0_lane0_d1),
    .q2(u1_4_0_lane0_d2),
    .step(step_late7),
    .tick(tick1_2_0)
  );
  fiberdpd_line25 u2_1_1_lane0_line (
    .clk(clk),
    .d({ u2_1_0_lane0, u2_1_1_lane0 }),
    .q1(u2_1_1_lane0_d1),
    .q2(u2_1_1_lane0_d2),
    .q3(u2_1_1_lane0_d3),
    .step(step_late7)
  );
  fiberdpd_line24 u2_1_1_lane1_line (
    .clk(clk),
    .d({ u2_1_0_lane1, u2_1_1_lane1 }),
    .q1(u2_1_1_lane1_d1),
    .q2(u2_1_1_lane1_d2),
    .q4(u2_1_1_lane1_d4),
    .step(step_late7)
  );
  fiberdpd_line12 u2_2_0_lane0_line (
    .clk(clk),
    .d(u2_2_0_lane0),
    .q11(u2_2_0_lane0_d11),
    .q13(u2_2_0_lane0_d13),
    .q7(u2_2_0_lane0_d7),
    .step(step_late7)
  );
  fiberdpd_line28 u2_2_1_lane0_line (
    .clk(clk),
    .d(u2_2_1_lane0),
    .q11(u2_2_1_lane0_d11),
    .q7(u2_2_1_lane0_d7),
    .step(step_late7)
  );
  fiberdpd_line8 u2_4_0_lane0_line (
    .clk(clk),
    .d({ u2_4_1_lane0, u2_4_0_lane0 }),
    .q1(u2_4_0_lane0_d1),
    .q2(u2_4_0_lane0_d2),
    .step(step_late7),
    .tick(tick1_2_0)
  );
  fiberdpd_cross_a_in1 u_cross_a_in1_lane0 (
    .a_in1(a_in1_lane0),
    .a_out1(a_out1_lane0),
    .clk(clk),
    .step(step_late7)
  );
  fiberdpd_cross_a_in1 u_cross_a_in1_lane1 (
    .a_in1(a_in1_lane1),
    .a_out1(a_out1_lane1),
    .clk(clk),
    .step(step_late7)
  );
  fiberdpd_cross_k1_saturated_out0 u_cross_k1_saturated_out0_lane0 (
    .clk(clk),
    .k1_saturated(k1_saturated_lane0_d8),
    .k1_saturated_out0(k1_saturated_out0_lane0),
    .step(step_late7)
  );
  fiberdpd_cross_k1_saturated_out0 u_cross_k1_saturated_out0_lane1 (
    .clk(clk),
    .k1_saturated(k1_saturated_lane1_d8),
    .k1_saturated_out0(k1_saturated_out0_lane1),
    .step(step_late7)
  );
  fiberdpd_cross_k2_saturated_out0 u_cross_k2_saturated_out0_lane0 (
    .clk(clk),
    .k2_saturated(k2_saturated_lane0_d10),
    .k2_saturated_out0(k2_saturated_out0_lane0),
    .step(step_late7)
  );
  fiberdpd_cross_k2_saturated_out0 u_cross_k2_saturated_out0_lane1 (
    .clk(clk),
    .k2_saturated(k2_saturated_lane1_d10),
    .k2_saturated_out0(k2_saturated_out0_lane1),
    .step(step_late7)
  );
  fiberdpd_cross_triplets1_die1_xi_out0 u_cross_triplets1_die1_xi_out0_lane0 (
    .clk(clk),
    .step(step_late7),
    .triplets1_die1_xi(triplets1_die1_xi_lane0),
    .triplets1_die1_xi_out0(triplets1_die1_xi_out0_lane0),
    .triplets1_die1_xq(triplets1_die1_xq_lane0),
    .triplets1_die1_xq_out0(triplets1_die1_xq_out0_lane0),
    .triplets1_die1_yi(triplets1_die1_yi_lane0),
    .triplets1_die1_yi_out0(triplets1_die1_yi_out0_lane0),
    .triplets1_die1_yq(triplets1_die1_yq_lane0),
    .triplets1_die1_yq_out0(triplets1_die1_yq_out0_lane0)
  );
  fiberdpd_cross_triplets1_die1_xi_out0 u_cross_triplets1_die1_xi_out0_lane1 (
    .clk(clk),
    .step(step_late7),
    .triplets1_die1_xi(triplets1_die1_xi_lane1),
    .triplets1_die1_xi_out0(triplets1_die1_xi_out0_lane1),
    .triplets1_die1_xq(triplets1_die1_xq_lane1),
    .triplets1_die1_xq_out0(triplets1_die1_xq_out0_lane1),
    .triplets1_die1_yi(triplets1_die1_yi_lane1),
    .triplets1_die1_yi_out0(triplets1_die1_yi_out0_lane1),
    .triplets1_die1_yq(triplets1_die1_yq_lane1),
    .triplets1_die1_yq_out0(triplets1_die1_yq_out0_lane1)
  );
  fiberdpd_cross_u1_1_1_out0 u_cross_u1_1_1_out0_lane0 (
    .clk(clk),
    .step(step_late7),
    .u1_1_1(u1_1_1_lane0_d4),
    .u1_1_1_out0(u1_1_1_out0_lane0)
  );
  fiberdpd_cross_u1_1_1_out0 u_cross_u1_1_1_out0_lane1 (
    .clk(clk),
    .step(step_late7),
    .u1_1_1(u1_1_1_lane1_d4),
    .u1_1_1_out0(u1_1_1_out0_lane1)
  );
  fiberdpd_cross_u1_2_1_out0 u_cross_u1_2_1_out0_lane0 (
    .clk(clk),
    .down1_2_saturated(down1_2_saturated_lane0_d12),
    .down1_2_saturated_out0(down1_2_saturated_out0_lane0),
    .step(step_late7),
    .u1_2_0(u1_2_1_lane0_d13[7:4]),
    .u1_2_0_out0(u1_2_0_out0_lane0),
    .u1_2_1(u1_2_1_lane0_d13[3:0]),
    .u1_2_1_out0(u1_2_1_out0_lane0)
  );
  fiberdpd_cross_u1_4_0_out0 u_cross_u1_4_0_out0_lane0 (
    .clk(clk),
    .down1_4_saturated(down1_4_saturated_lane0_d1),
    .down1_4_saturated_out0(down1_4_saturated_out0_lane0),
    .step(step_late7),
    .u1_4_0(u1_4_0_lane0_d1[3:0]),
    .u1_4_0_out0(u1_4_0_out0_lane0),
    .u1_4_1(u1_4_0_lane0_d1[7:4]),
    .u1_4_1_out0(u1_4_1_out0_lane0)
  );
  fiberdpd_cross_u2_2_0_out0 u_cross_u2_2_0_out0_lane0 (
    .clk(clk),
    .down2_2_saturated(down2_2_saturated_lane0_d12),
    .down2_2_saturated_out0(down2_2_saturated_out0_lane0),
    .step(step_late7),
    .u2_2_0(u2_2_0_lane0_d13),
    .u2_2_0_out0(u2_2_0_out0_lane0)
  );
  fiberdpd_cross_u2_4_0_out0 u_cross_u2_4_0_out0_lane0 (
    .clk(clk),
    .down2_4_saturated(down2_4_saturated_lane0_d2),
    .down2_4_saturated_out0(down2_4_saturated_out0_lane0),
    .step(step_late7),
    .u2_4_0(u2_4_0_lane0_d2[3:0]),
    .u2_4_0_out0(u2_4_0_out0_lane0)
  );
  fiberdpd_down1_1 u_down1_1_lane0 (
    .clk(clk),
    .q1_0(q1_0_lane0_d16[2:0]),
    .q1_1(q1_0_lane0_d16[5:3]),
    .step(step_late7),
    .u1_1_0(u1_1_0_lane0),
    .u1_1_1(u1_1_1_lane0)
  );
  fiberdpd_down1_1 u_down1_1_lane1 (
    .clk(clk),
    .q1_0(q1_0_lane1_d16[2:0]),
    .q1_1(q1_0_lane1_d16[5:3]),
    .step(step_late7),
    .u1_1_0(u1_1_0_lane1),
    .u1_1_1(u1_1_1_lane1)
  );
  fiberdpd_down1_2 u_down1_2_lane0 (
    .clk(clk),
    .down1_2_saturated(down1_2_saturated_lane0),
    .q1_0(q1_0_lane0),
    .q1_0_m1(q1_0_lane1_d1[2:0]),
    .q1_0_p1(q1_0_lane1),
    .q1_1(q1_1_lane0),
    .q1_1_m1(q1_0_lane1_d1[5:3]),
    .q1_1_p1(q1_1_lane1),
    .s1_2_0(s1_2_0_lane0),
    .s1_2_1(s1_2_1_lane0),
    .step(step_late7),
    .u1_2_0(u1_2_0_lane0),
    .u1_2_1(u1_2_1_lane0)
  );
  fiberdpd_down1_4 u_down1_4_lane0 (
    .clk(clk),
    .down1_4_saturated(down1_4_saturated_lane0),
    .s1_2_0(s1_2_0_lane0_d1[4:0]),
    .s1_2_0_m1(s1_2_0_lane0_d2[4:0]),
    .s1_2_0_p1(s1_2_0_lane0),
    .s1_2_1(s1_2_0_lane0_d1[9:5]),
    .s1_2_1_m1(s1_2_0_lane0_d2[9:5]),
    .s1_2_1_p1(s1_2_1_lane0),
    .step(step_late7),
    .u1_4_0(u1_4_0_lane0),
    .u1_4_1(u1_4_1_lane0)
  );
  fiberdpd_down2_1 u_down2_1_lane0 (
    .clk(clk),
    .q2_0_m1(q2_0_lane1_d15[2:0]),
    .q2_1_m1(q2_0_lane1_d15[5:3]),
    .step(step_late7),
    .u2_1_0(u2_1_0_lane0),
    .u2_1_1(u2_1_1_lane0)
  );
  fiberdpd_down2_1 u_down2_1_lane1 (
    .clk(clk),
    .q2_0_m1(q2_0_lane0_d14[2:0]),
    .q2_1_m1(q2_0_lane0_d14[5:3]),
    .step(step_late7),
    .u2_1_0(u2_1_0_lane1),
    .u2_1_1(u2_1_1_lane1)
  );
  fiberdpd_down2_2 u_down2_2_lane0 (
    .clk(clk),
    .down2_2_saturated(down2_2_saturated_lane0),
    .q2_0(q2_0_lane0),
    .q2_0_m1(q2_0_lane1_d1[2:0]),
    .q2_0_m2(q2_0_lane0_d1[2:0]),
    .q2_1(q2_1_lane0),
    .q2_1_m1(q2_0_lane1_d1[5:3]),
    .q2_1_m2(q2_0_lane0_d1[5:3]),
    .s2_2_0(s2_2_0_lane0),
    .s2_2_1(s2_2_1_lane0),
    .step(step_late7),
    .u2_2_0(u2_2_0_lane0),
    .u2_2_1(u2_2_1_lane0)
  );
  fiberdpd_down2_4 u_down2_4_lane0 (
    .clk(clk),
    .down2_4_saturated(down2_4_saturated_lane0),
    .s2_2_0(s2_2_0_lane0_d1[4:0]),
    .s2_2_0_m1(s2_2_0_lane0_d2[4:0]),
    .s2_2_0_p1(s2_2_0_lane0),
    .s2_2_1(s2_2_0_lane0_d1[9:5]),
    .s2_2_1_m1(s2_2_0_lane0_d2[9:5]),
    .s2_2_1_p1(s2_2_1_lane0),
    .step(step_late7),
    .u2_4_0(u2_4_0_lane0),
    .u2_4_1(u2_4_1_lane0)
  );
  fiberdpd_knots1 u_knots1_lane0 (
    .clk(clk),
    .g1_1_0(g1_1_0_lane0),
    .g1_1_1(g1_1_1_lane0),
    .k1_0(k1_0_lane0),
    .k1_1(k1_1_lane0),
    .k1_saturated(k1_saturated_lane0),
    .step(step_late7)
  );
  fiberdpd_knots1 u_knots1_lane1 (
    .clk(clk),
    .g1_1_0(g1_1_0_lane1),
    .g1_1_1(g1_1_1_lane1),
    .k1_0(k1_0_lane1),
    .k1_1(k1_1_lane1),
    .k1_saturated(k1_saturated_lane1),
    .step(step_late7)
  );
  fiberdpd_knots2 u_knots2_lane0 (
    .clk(clk),
    .g2_1_0(g2_1_0_lane0),
    .g2_1_1(g2_1_1_lane0_d1),
    .k2_0(k2_0_lane0),
    .k2_1(k2_1_lane0),
    .k2_saturated(k2_saturated_lane0),
    .step(step_late7)
  );
  fiberdpd_knots2 u_knots2_lane1 (
    .clk(clk),
    .g2_1_0(g2_1_0_lane1),
    .g2_1_1(g2_1_1_lane1_d1),
    .k2_0(k2_0_lane1),
    .k2_1(k2_1_lane1),
    .k2_saturated(k2_saturated_lane1),
    .step(step_late7)
  );
  fiberdpd_matrix1 u_matrix1_lane0 (
    .clk(clk),
    .h1_00_minus(h1_00_minus_lane0),
    .h1_00_plus(h1_00_plus_lane0),
    .k1_0(k1_0_lane0),
    .k1_1(k1_1_lane0),
    .step(step_late7)
  );
  fiberdpd_matrix1 u_matrix1_lane1 (
    .clk(clk),
    .h1_00_minus(h1_00_minus_lane1),
    .h1_00_plus(h1_00_plus_lane1),
    .k1_0(k1_0_lane1),
    .k1_1(k1_1_lane1),
    .step(step_late7)
  );
  fiberdpd_matrix2 u_matrix2_lane0 (
    .clk(clk),
    .h2_00_minus(h2_00_minus_lane0),
    .h2_00_plus(h2_00_plus_lane0),
    .k2_0(k2_0_lane0),
    .k2_1(k2_1_lane0),
    .step(step_late7)
  );
  fiberdpd_matrix2 u_matrix2_lane1 (
    .clk(clk),
    .h2_00_minus(h2_00_minus_lane1),
    .h2_00_plus(h2_00_plus_lane1),
    .k2_0(k2_0_lane1),
    .k2_1(k2_1_lane1),
    .step(step_late7)
  );
  fiberdpd_pairs1 u_pairs1_lane0 (
    .a(a_in1_lane0_d1),
    .a_p1(a_in1_lane1_d1),
    .clk(clk),
    .q1_0(q1_0_lane0),
    .q1_1(q1_1_lane0),
    .step(step_late7)
  );
  fiberdpd_pairs1 u_pairs1_lane1 (
    .a(a_in1_lane1_d1),
    .a_p1(a_in1_lane0),
    .clk(clk),
    .q1_0(q1_0_lane1),
    .q1_1(q1_1_lane1),
    .step(step_late7)
  );
  fiberdpd_pairs2 u_pairs2_lane0 (
    .a(a_in1_lane0_d1),
    .a_p2(a_in1_lane0),
    .clk(clk),
    .q2_0(q2_0_lane0),
    .q2_1(q2_1_lane0),
    .step(step_late7)
  );
  fiberdpd_pairs2 u_pairs2_lane1 (
    .a(a_in1_lane1_d1),
    .a_p2(a_in1_lane1),
    .clk(clk),
    .q2_0(q2_0_lane1),
    .q2_1(q2_1_lane1),
    .step(step_late7)
  );
  fiberdpd_repeater3 u_phase_late10 (
    .clk(clk),
    .d(phase_late9),
    .q(phase_late10)
  );
  fiberdpd_repeater3 u_phase_late11 (
    .clk(clk),
    .d(phase_late10),
    .q(phase_late11)
  );
  fiberdpd_repeater3 u_phase_late9 (
    .clk(clk),
    .d(phase_late8),
    .q(phase_late9)
  );
  fiberdpd_repeater3 u_step_late5 (
    .clk(clk),
    .d(step_late4),
    .q(step_late5)
  );
  fiberdpd_repeater3 u_step_late6 (
    .clk(clk),
    .d(step_late5),
    .q(step_late6)
  );
  fiberdpd_repeater3 u_step_late7 (
    .clk(clk),
    .d(step_late6),
    .q(step_late7)
  );
  fiberdpd_taps1_1 u_taps1_1_lane0 (
    .clk(clk),
    .g1_1_0(g1_1_0_lane0),
    .g1_1_1(g1_1_1_lane0),
    .step(step_late7),
    .u1_1_0(u1_1_0_lane0_d1),
    .u1_1_1(u1_1_1_lane0_d1),
    .u2_1_0_m1(u2_1_1_lane1_d4[5:3]),
    .u2_1_0_p2(u2_1_1_lane0_d2[5:3]),
    .u2_1_1_m1(u2_1_1_lane1_d4[2:0]),
    .u2_1_1_p2(u2_1_1_lane0_d2[2:0]),
    .up1_2_turns_0_t2(up1_2_0_even_lane0),
    .up1_2_turns_1_t2(up1_2_1_even_lane0)
  );
  fiberdpd_taps1_1 u_taps1_1_lane1 (
    .clk(clk),
    .g1_1_0(g1_1_0_lane1),
    .g1_1_1(g1_1_1_lane1),
    .step(step_late7),
    .u1_1_0(u1_1_0_lane1_d1),
    .u1_1_1(u1_1_1_lane1_d1),
    .u2_1_0_m1(u2_1_1_lane0_d3[5:3]),
    .u2_1_0_p2(u2_1_1_lane1_d2[5:3]),
    .u2_1_1_m1(u2_1_1_lane0_d3[2:0]),
    .u2_1_1_p2(u2_1_1_lane1_d2[2:0]),
    .up1_2_turns_0_t2(up1_2_0_odd_lane0),
    .up1_2_turns_1_t2(up1_2_1_odd_lane0)
  );
  fiberdpd_taps1_2 u_taps1_2_lane0 (
    .clk(clk),
    .g1_2_0(g1_2_0_lane0),
    .g1_2_1(g1_2_1_lane0),
    .step(step_late7),
    .u1_2_0(u1_2_1_lane0_d10[7:4]),
    .u1_2_0_m1(u1_2_1_lane0_d11[7:4]),
    .u1_2_0_m2(u1_2_1_lane0_d12[7:4]),
    .u1_2_0_p1(u1_2_1_lane0_d9[7:4]),
    .u1_2_0_p2(u1_2_1_lane0_d8[7:4]),
    .u1_2_1(u1_2_1_lane0_d10[3:0]),
    .u1_2_1_m1(u1_2_1_lane0_d11[3:0]),
    .u1_2_1_m2(u1_2_1_lane0_d12[3:0]),
    .u1_2_1_p1(u1_2_1_lane0_d9[3:0]),
    .u1_2_1_p2(u1_2_1_lane0_d8[3:0]),
    .up1_4_turns_0_t3(up1_4_turns_0_lane0),
    .up1_4_turns_1_t3(up1_4_turns_1_lane0)
  );
  fiberdpd_taps1_4 u_taps1_4_lane0 (
    .clk(clk),
    .g1_4_0(g1_4_0_lane0),
    .g1_4_1(g1_4_1_lane0),
    .step(step_late7),
    .u1_4_0(u1_4_0_lane0_d1[3:0]),
    .u1_4_0_m1(u1_4_0_lane0_d2[3:0]),
    .u1_4_0_p1(u1_4_0_lane0),
    .u1_4_1_m1(u1_4_0_lane0_d2[7:4]),
    .u1_4_1_p1(u1_4_1_lane0),
    .u2_4_0(u2_4_0_lane0_d1[3:0]),
    .u2_4_0_m1(u2_4_0_lane0_d2[3:0]),
    .u2_4_0_p1(u2_4_0_lane0),
    .u2_4_1(u2_4_0_lane0_d1[7:4]),
    .u2_4_1_m1(u2_4_0_lane0_d2[7:4]),
    .u2_4_1_p1(u2_4_1_lane0)
  );
  fiberdpd_taps2_1 u_taps2_1_lane0 (
    .clk(clk),
    .g2_1_0(g2_1_0_lane0),
    .g2_1_1(g2_1_1_lane0),
    .step(step_late7),
    .u1_1_0_m2(u1_1_0_lane0),
    .u1_1_1_m2(u1_1_1_lane0),
    .u2_1_0(u2_1_1_lane0_d1[5:3]),
    .u2_1_0_m1(u2_1_1_lane1_d2[5:3]),
    .u2_1_0_p1(u2_1_1_lane1_d1[5:3]),
    .u2_1_1(u2_1_1_lane0_d1[2:0]),
    .u2_1_1_m1(u2_1_1_lane1_d2[2:0]),
    .u2_1_1_p1(u2_1_1_lane1_d1[2:0]),
    .up2_2_turns_0_t2(up2_2_0_even_lane0),
    .up2_2_turns_1_t2(up2_2_1_even_lane0)
  );
  fiberdpd_taps2_1 u_taps2_1_lane1 (
    .clk(clk),
    .g2_1_0(g2_1_0_lane1),
    .g2_1_1(g2_1_1_lane1),
    .step(step_late7),
    .u1_1_0_m2(u1_1_0_lane1),
    .u1_1_1_m2(u1_1_1_lane1),
    .u2_1_0(u2_1_1_lane1_d1[5:3]),
    .u2_1_0_m1(u2_1_1_lane0_d1[5:3]),
    .u2_1_0_p1(u2_1_0_lane0),
    .u2_1_1(u2_1_1_lane1_d1[2:0]),
    .u2_1_1_m1(u2_1_1_lane0_d1[2:0]),
    .u2_1_1_p1(u2_1_1_lane0),
    .up2_2_turns_0_t2(up2_2_0_odd_lane0),
    .up2_2_turns_1_t2(up2_2_1_odd_lane0)
  );
  fiberdpd_taps2_2 u_taps2_2_lane0 (
    .clk(clk),
    .g2_2_0(g2_2_0_lane0),
    .g2_2_1(g2_2_1_lane0),
    .step(step_late7),
    .u1_2_0_p2(u1_2_1_lane0_d7[7:4]),
    .u1_2_1_p2(u1_2_1_lane0_d7[3:0]),
    .u2_2_0_m2(u2_2_0_lane0_d11),
    .u2_2_0_p2(u2_2_0_lane0_d7),
    .u2_2_1_m2(u2_2_1_lane0_d11),
    .u2_2_1_p2(u2_2_1_lane0_d7),
    .up2_4_turns_0_t2(up2_4_turns_0_lane0),
    .up2_4_turns_1_t2(up2_4_turns_1_lane0)
  );
  fiberdpd_taps2_4 u_taps2_4_lane0 (
    .clk(clk),
    .g2_4_0(g2_4_0_lane0),
    .g2_4_1(g2_4_1_lane0),
    .step(step_late7),
    .u1_4_0(u1_4_0_lane0),
    .u1_4_0_m1(u1_4_0_lane0_d1[3:0]),
    .u1_4_1(u1_4_1_lane0),
    .u1_4_1_m1(u1_4_0_lane0_d1[7:4]),
    .u2_4_0(u2_4_0_lane0),
    .u2_4_1(u2_4_1_lane0)
  );
  fiberdpd_triplets1_die1 u_triplets1_die1_lane0 (
    .a_m1_t1(a_in1_lane1_d28),
    .a_m2(a_in1_lane0_d27),
    .a_p1_t1(a_in1_lane1_d27),
    .a_p2(a_in1_lane0_d25),
    .clk(clk),
    .h1_00_minus_m1_t1(h1_00_plus_lane1_d1[11:6]),
    .h1_00_minus_t1(h1_00_minus_lane0),
    .h1_00_plus_m1_t1(h1_00_plus_lane1_d1[5:0]),
    .h1_00_plus_t1(h1_00_plus_lane0),
    .h2_00_minus_m1(h2_00_plus_lane1_d2[11:6]),
    .h2_00_minus_p1(h2_00_plus_lane1_d1[11:6]),
    .h2_00_plus_m1(h2_00_plus_lane1_d2[5:0]),
    .h2_00_plus_p1(h2_00_plus_lane1_d1[5:0]),
    .step(step_late7),
    .triplets1_die1_xi(triplets1_die1_xi_lane0),
    .triplets1_die1_xq(triplets1_die1_xq_lane0),
    .triplets1_die1_yi(triplets1_die1_yi_lane0),
    .triplets1_die1_yq(triplets1_die1_yq_lane0)
  );
  fiberdpd_triplets1_die1 u_triplets1_die1_lane1 (
    .a_m1_t1(a_in1_lane0_d27),
    .a_m2(a_in1_lane1_d27),
    .a_p1_t1(a_in1_lane0_d26),
    .a_p2(a_in1_lane1_d25),
    .clk(clk),
    .h1_00_minus_m1_t1(h1_00_minus_lane0),
    .h1_00_minus_t1(h1_00_minus_lane1),
    .h1_00_plus_m1_t1(h1_00_plus_lane0),
    .h1_00_plus_t1(h1_00_plus_lane1),
    .h2_00_minus_m1(h2_00_plus_lane0_d1[11:6]),
    .h2_00_minus_p1(h2_00_minus_lane0),
    .h2_00_plus_m1(h2_00_plus_lane0_d1[5:0]),
    .h2_00_plus_p1(h2_00_plus_lane0),
    .step(step_late7),
    .triplets1_die1_xi(triplets1_die1_xi_lane1),
    .triplets1_die1_xq(triplets1_die1_xq_lane1),
    .triplets1_die1_yi(triplets1_die1_yi_lane1),
    .triplets1_die1_yq(triplets1_die1_yq_lane1)
  );
  fiberdpd_up1_2 u_up1_2_lane0 (
    .clk(clk),
    .g1_2_0(g1_2_0_lane0_d1[10:0]),
    .g1_2_0_p1(g1_2_0_lane0),
    .g1_2_1(g1_2_0_lane0_d1[21:11]),
    .g1_2_1_p1(g1_2_1_lane0),
    .step(step_late7),
    .up1_2_0_even(up1_2_0_even_lane0),
    .up1_2_0_odd(up1_2_0_odd_lane0),
    .up1_2_1_even(up1_2_1_even_lane0),
    .up1_2_1_odd(up1_2_1_odd_lane0)
  );
  fiberdpd_up1_4 u_up1_4_lane0 (
    .clk(clk),
    .g1_4_0(g1_4_0_lane0_d1[7:0]),
    .g1_4_0_p1(g1_4_0_lane0),
    .g1_4_1(g1_4_0_lane0_d1[15:8]),
    .g1_4_1_p1(g1_4_1_lane0),
    .step(step_late7),
    .up1_4_0_even(up1_4_0_even_lane0),
    .up1_4_0_odd(up1_4_0_odd_lane0),
    .up1_4_1_even(up1_4_1_even_lane0),
    .up1_4_1_odd(up1_4_1_odd_lane0)
  );
  fiberdpd_up1_4_turns u_up1_4_turns (
    .clk(clk),
    .late(tick1_2_0),
    .step(step_late7),
    .up1_4_0_even(up1_4_0_even_lane0),
    .up1_4_0_odd_t1(up1_4_0_odd_lane0_d1[8:0]),
    .up1_4_1_even(up1_4_1_even_lane0),
    .up1_4_1_odd_t1(up1_4_0_odd_lane0_d1[17:9]),
    .up1_4_turns_0_0(up1_4_turns_0_lane0),
    .up1_4_turns_1_0(up1_4_turns_1_lane0)
  );
  fiberdpd_up2_2 u_up2_2_lane0 (
    .clk(clk),
    .g2_2_0(g2_2_0_lane0_d1[8:0]),
    .g2_2_0_p1(g2_2_0_lane0),
    .g2_2_1(g2_2_0_lane0_d1[17:9]),
    .g2_2_1_p1(g2_2_1_lane0),
    .step(step_late7),
    .up2_2_0_even(up2_2_0_even_lane0),
    .up2_2_0_odd(up2_2_0_odd_lane0),
    .up2_2_1_even(up2_2_1_even_lane0),
    .up2_2_1_odd(up2_2_1_odd_lane0)
  );
  fiberdpd_up2_4 u_up2_4_lane0 (
    .clk(clk),
    .g2_4_0(g2_4_0_lane0_d1),
    .g2_4_0_p1(g2_4_0_lane0),
    .g2_4_1(g2_4_1_lane0_d2),
    .g2_4_1_p1(g2_4_1_lane0_d1),
    .step(step_late7),
    .up2_4_0_even(up2_4_0_even_lane0),
    .up2_4_0_odd(up2_4_0_odd_lane0),
    .up2_4_1_even(up2_4_1_even_lane0),
    .up2_4_1_odd(up2_4_1_odd_lane0)
  );
  fiberdpd_up2_4_turns u_up2_4_turns (
    .clk(clk),
    .late(tick1_2_0),
    .step(step_late7),
    .up2_4_0_even(up2_4_0_even_lane0),
    .up2_4_0_odd_t1(up2_4_0_odd_lane0_d1[7:0]),
    .up2_4_1_even(up2_4_1_even_lane0),
    .up2_4_1_odd_t1(up2_4_0_odd_lane0_d1[15:8]),
    .up2_4_turns_0_0(up2_4_turns_0_lane0),
    .up2_4_turns_1_0(up2_4_turns_1_lane0)
  );
  fiberdpd_line22 up1_4_0_odd_lane0_line (
    .clk(clk),
    .d({ up1_4_1_odd_lane0, up1_4_0_odd_lane0 }),
    .q1(up1_4_0_odd_lane0_d1),
    .step(step_late7),
    .tick(tick1_2_0)
  );
  fiberdpd_line21 up2_4_0_odd_lane0_line (
    .clk(clk),
    .d({ up2_4_1_odd_lane0, up2_4_0_odd_lane0 }),
    .q1(up2_4_0_odd_lane0_d1),
    .step(step_late7),
    .tick(tick1_2_0)
  );
  assign tick1_2_1 = phase_late11;
endmodule

module fiberdpd_down1_1(step, q1_0, q1_1, u1_1_0, u1_1_1, clk);
  input step;
  wire step;
  input [2:0] q1_0;
  wire [2:0] q1_0;
  input [2:0] q1_1;
  wire [2:0] q1_1;
  output [2:0] u1_1_0;
  wire [2:0] u1_1_0;
  output [2:0] u1_1_1;
  wire [2:0] u1_1_1;
  input clk;
  wire clk;
  assign u1_1_0 = q1_0;
  assign u1_1_1 = q1_1;
endmodule

module fiberdpd_down1_2(step, q1_0_m1, q1_0_p1, q1_0, q1_1_m1, q1_1_p1, q1_1, u1_2_0, u1_2_1, down1_2_saturated, s1_2_0, s1_2_1, clk);
  input step;
  wire step;
  input [2:0] q1_0_m1;
  wire [2:0] q1_0_m1;
  input [2:0] q1_0_p1;
  wire [2:0] q1_0_p1;
  input [2:0] q1_0;
  wire [2:0] q1_0;
  input [2:0] q1_1_m1;
  wire [2:0] q1_1_m1;
  input [2:0] q1_1_p1;
  wire [2:0] q1_1_p1;
  input [2:0] q1_1;
  wire [2:0] q1_1;
  output [3:0] u1_2_0;
  reg [3:0] u1_2_0 = 4'h0;
  output [3:0] u1_2_1;
  reg [3:0] u1_2_1 = 4'h0;
  output down1_2_saturated;
  reg down1_2_saturated = 1'h0;
  output [4:0] s1_2_0;
  reg [4:0] s1_2_0 = 5'h00;
  output [4:0] s1_2_1;
  reg [4:0] s1_2_1 = 5'h00;
  input clk;
  wire clk;
  wire [3:0] _00_;
  wire [4:0] _01_;
  wire _02_;
  wire _03_;
  wire _04_;
  wire _05_;
  wire _06_;
  wire _07_;
  wire _08_;
  wire [3:0] _09_;
  wire [3:0] _10_;
  wire [3:0] _11_;
  wire _12_;
  wire _13_;
  wire _14_;
  wire _15_;
  wire _16_;
  wire _17_;
  wire _18_;
  wire _19_;
  wire _20_;
  wire _21_;
  wire [2:0] _22_;
  wire _23_;
  wire _24_;
  wire [3:0] _25_;
  wire [3:0] _26_;
  wire _27_;
  wire _28_;
  wire _29_;
  wire _30_;
  wire _31_;
  wire _32_;
  wire [4:0] _33_;
  wire _34_;
  wire [4:0] _35_;
  wire [3:0] _36_;
  wire [3:0] _37_;
  wire [2:0] _38_;
  wire [4:0] _39_;
  wire any12;
  wire [3:0] clipped10;
  wire [3:0] clipped8;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  reg [2:0] last3 = 3'h0;
  wire [4:0] last4;
  reg [2:0] last6 = 3'h0;
  wire [4:0] last7;
  reg saturated11 = 1'h0;
  reg saturated9 = 1'h0;
  reg [3:0] sum1 = 4'h0;
  reg [3:0] sum5 = 4'h0;
  assign _00_ = { q1_0_m1[2], q1_0_m1 } + { q1_0_p1[2], q1_0_p1 };
  assign _11_ = enable_copy2 ? _00_ : sum1;
  assign _22_ = enable_copy2 ? q1_0 : last3;
  assign _33_ = { sum1[3], sum1 } + { last3[2], last3, 1'h0 };
  assign _35_ = enable_copy2 ? _33_ : s1_2_0;
  assign _36_ = { q1_1_m1[2], q1_1_m1 } + { q1_1_p1[2], q1_1_p1 };
  assign _37_ = enable_copy2 ? _36_ : sum5;
  assign _38_ = enable_copy2 ? q1_1 : last6;
  assign _39_ = { sum5[3], sum5 } + { last6[2], last6, 1'h0 };
  assign _01_ = enable_copy2 ? _39_ : s1_2_1;
  assign _02_ = | s1_2_0[4:3];
  assign _03_ = & s1_2_0[4:3];
  assign _04_ = ~ _03_;
  assign _05_ = _02_ & _04_;
  assign _06_ = ~ s1_2_0[4];
  assign _07_ = ~ s1_2_0[4];
  assign _08_ = ~ s1_2_0[4];
  assign _09_ = _05_ ? { s1_2_0[4], _08_, _07_, _06_ } : s1_2_0[3:0];
  assign _10_ = enable_copy2 ? _09_ : u1_2_0;
  assign _12_ = | s1_2_0[4:3];
  assign _13_ = & s1_2_0[4:3];
  assign _14_ = ~ _13_;
  assign _15_ = _12_ & _14_;
  assign _16_ = enable_copy2 ? _15_ : saturated9;
  assign _17_ = | s1_2_1[4:3];
  assign _18_ = & s1_2_1[4:3];
  assign _19_ = ~ _18_;
  assign _20_ = _17_ & _19_;
  assign _21_ = ~ s1_2_1[4];
  assign _23_ = ~ s1_2_1[4];
  assign _24_ = ~ s1_2_1[4];
  assign _25_ = _20_ ? { s1_2_1[4], _24_, _23_, _21_ } : s1_2_1[3:0];
  assign _26_ = enable_copy2 ? _25_ : u1_2_1;
  assign _27_ = | s1_2_1[4:3];
  assign _28_ = & s1_2_1[4:3];
  assign _29_ = ~ _28_;
  assign _30_ = _27_ & _29_;
  assign _31_ = enable_copy2 ? _30_ : saturated11;
  assign _32_ = | { saturated11, saturated9 };
  assign _34_ = enable_copy2 ? _32_ : down1_2_saturated;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    sum1 <= _11_;
  (* keep = "true" *)
  always @(posedge clk)
    last3 <= _22_;
  always @(posedge clk)
    s1_2_0 <= _35_;
  always @(posedge clk)
    sum5 <= _37_;
  (* keep = "true" *)
  always @(posedge clk)
    last6 <= _38_;
  always @(posedge clk)
    s1_2_1 <= _01_;
  always @(posedge clk)
    u1_2_0 <= _10_;
  always @(posedge clk)
    saturated9 <= _16_;
  always @(posedge clk)
    u1_2_1 <= _26_;
  always @(posedge clk)
    saturated11 <= _31_;
  always @(posedge clk)
    down1_2_saturated <= _34_;
  assign last4 = s1_2_0;
  assign last7 = s1_2_1;
  assign clipped8 = u1_2_0;
  assign clipped10 = u1_2_1;
  assign any12 = down1_2_saturated;
endmodule

module fiberdpd_down1_4(step, s1_2_0_m1, s1_2_0_p1, s1_2_0, s1_2_1_m1, s1_2_1_p1, s1_2_1, u1_4_0, u1_4_1, down1_4_saturated, clk);
  input step;
  wire step;
  input [4:0] s1_2_0_m1;
  wire [4:0] s1_2_0_m1;
  input [4:0] s1_2_0_p1;
  wire [4:0] s1_2_0_p1;
  input [4:0] s1_2_0;
  wire [4:0] s1_2_0;
  input [4:0] s1_2_1_m1;
  wire [4:0] s1_2_1_m1;
  input [4:0] s1_2_1_p1;
  wire [4:0] s1_2_1_p1;
  input [4:0] s1_2_1;
  wire [4:0] s1_2_1;
  output [3:0] u1_4_0;
  reg [3:0] u1_4_0 = 4'h0;
  output [3:0] u1_4_1;
  reg [3:0] u1_4_1 = 4'h0;
  output down1_4_saturated;
  reg down1_4_saturated = 1'h0;
  input clk;
  wire clk;
  wire [5:0] _000_;
  wire [6:0] _001_;
  wire [6:0] _002_;
  wire [5:0] _003_;
  wire _004_;
  wire _005_;
  wire _006_;
  wire _007_;
  wire _008_;
  wire _009_;
  wire _010_;
  wire [5:0] _011_;
  wire [3:0] _012_;
  wire [3:0] _013_;
  wire _014_;
  wire _015_;
  wire _016_;
  wire _017_;
  wire _018_;
  wire [6:0] _019_;
  wire [5:0] _020_;
  wire _021_;
  wire [4:0] _022_;
  wire _023_;
  wire _024_;
  wire _025_;
  wire _026_;
  wire _027_;
  wire _028_;
  wire [3:0] _029_;
  wire [3:0] _030_;
  wire _031_;
  wire _032_;
  wire [6:0] _033_;
  wire _034_;
  wire _035_;
  wire _036_;
  wire _037_;
  wire _038_;
  wire [6:0] _039_;
  wire [5:0] _040_;
  wire [5:0] _041_;
  wire [4:0] _042_;
  wire [6:0] _043_;
  wire any14;
  wire [3:0] clipped12;
  wire [3:0] clipped9;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  reg [4:0] last3 = 5'h00;
  reg [6:0] last4 = 7'h00;
  reg [4:0] last6 = 5'h00;
  reg [6:0] last7 = 7'h00;
  reg [5:0] rounded11 = 6'h00;
  reg [5:0] rounded8 = 6'h00;
  reg saturated10 = 1'h0;
  reg saturated13 = 1'h0;
  reg [5:0] sum1 = 6'h00;
  reg [5:0] sum5 = 6'h00;
  always @(posedge clk)
    u1_4_1 <= _030_;
  always @(posedge clk)
    saturated13 <= _036_;
  always @(posedge clk)
    down1_4_saturated <= _038_;
  assign _000_ = { s1_2_0_m1[4], s1_2_0_m1 } + { s1_2_0_p1[4], s1_2_0_p1 };
  assign _011_ = enable_copy2 ? _000_ : sum1;
  assign _022_ = enable_copy2 ? s1_2_0 : last3;
  assign _033_ = { sum1[5], sum1 } + { last3[4], last3, 1'h0 };
  assign _039_ = enable_copy2 ? _033_ : last4;
  assign _040_ = { s1_2_1_m1[4], s1_2_1_m1 } + { s1_2_1_p1[4], s1_2_1_p1 };
  assign _041_ = enable_copy2 ? _040_ : sum5;
  assign _042_ = enable_copy2 ? s1_2_1 : last6;
  assign _043_ = { sum5[5], sum5 } + { last6[4], last6, 1'h0 };
  assign _001_ = enable_copy2 ? _043_ : last7;
  assign _002_ = { last4[6], last4[6:1] } + { 6'h00, last4[0] };
  assign _003_ = enable_copy2 ? _002_[5:0] : rounded8;
  assign _004_ = | rounded8[5:3];
  assign _005_ = & rounded8[5:3];
  assign _006_ = ~ _005_;
  assign _007_ = _004_ & _006_;
  assign _008_ = ~ rounded8[5];
  assign _009_ = ~ rounded8[5];
  assign _010_ = ~ rounded8[5];
  assign _012_ = _007_ ? { rounded8[5], _010_, _009_, _008_ } : rounded8[3:0];
  assign _013_ = enable_copy2 ? _012_ : u1_4_0;
  assign _014_ = | rounded8[5:3];
  assign _015_ = & rounded8[5:3];
  assign _016_ = ~ _015_;
  assign _017_ = _014_ & _016_;
  assign _018_ = enable_copy2 ? _017_ : saturated10;
  assign _019_ = { last7[6], last7[6:1] } + { 6'h00, last7[0] };
  assign _020_ = enable_copy2 ? _019_[5:0] : rounded11;
  assign _021_ = | rounded11[5:3];
  assign _023_ = & rounded11[5:3];
  assign _024_ = ~ _023_;
  assign _025_ = _021_ & _024_;
  assign _026_ = ~ rounded11[5];
  assign _027_ = ~ rounded11[5];
  assign _028_ = ~ rounded11[5];
  assign _029_ = _025_ ? { rounded11[5], _028_, _027_, _026_ } : rounded11[3:0];
  assign _030_ = enable_copy2 ? _029_ : u1_4_1;
  assign _031_ = | rounded11[5:3];
  assign _032_ = & rounded11[5:3];
  assign _034_ = ~ _032_;
  assign _035_ = _031_ & _034_;
  assign _036_ = enable_copy2 ? _035_ : saturated13;
  assign _037_ = | { saturated13, saturated10 };
  assign _038_ = enable_copy2 ? _037_ : down1_4_saturated;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    sum1 <= _011_;
  (* keep = "true" *)
  always @(posedge clk)
    last3 <= _022_;
  (* keep = "true" *)
  always @(posedge clk)
    last4 <= _039_;
  always @(posedge clk)
    sum5 <= _041_;
  (* keep = "true" *)
  always @(posedge clk)
    last6 <= _042_;
  (* keep = "true" *)
  always @(posedge clk)
    last7 <= _001_;
  always @(posedge clk)
    rounded8 <= _003_;
  always @(posedge clk)
    u1_4_0 <= _013_;
  always @(posedge clk)
    saturated10 <= _018_;
  always @(posedge clk)
    rounded11 <= _020_;
  assign clipped9 = u1_4_0;
  assign clipped12 = u1_4_1;
  assign any14 = down1_4_saturated;
endmodule

module fiberdpd_down2_1(step, q2_0_m1, q2_1_m1, u2_1_0, u2_1_1, clk);
  input step;
  wire step;
  input [2:0] q2_0_m1;
  wire [2:0] q2_0_m1;
  input [2:0] q2_1_m1;
  wire [2:0] q2_1_m1;
  output [2:0] u2_1_0;
  wire [2:0] u2_1_0;
  output [2:0] u2_1_1;
  wire [2:0] u2_1_1;
  input clk;
  wire clk;
  assign u2_1_0 = q2_0_m1;
  assign u2_1_1 = q2_1_m1;
endmodule

module fiberdpd_down2_2(step, q2_0_m2, q2_0, q2_0_m1, q2_1_m2, q2_1, q2_1_m1, u2_2_0, u2_2_1, down2_2_saturated, s2_2_0, s2_2_1, clk);
  input step;
  wire step;
  input [2:0] q2_0_m2;
  wire [2:0] q2_0_m2;
  input [2:0] q2_0;
  wire [2:0] q2_0;
  input [2:0] q2_0_m1;
  wire [2:0] q2_0_m1;
  input [2:0] q2_1_m2;
  wire [2:0] q2_1_m2;
  input [2:0] q2_1;
  wire [2:0] q2_1;
  input [2:0] q2_1_m1;
  wire [2:0] q2_1_m1;
  output [3:0] u2_2_0;
  reg [3:0] u2_2_0 = 4'h0;
  output [3:0] u2_2_1;
  reg [3:0] u2_2_1 = 4'h0;
  output down2_2_saturated;
  reg down2_2_saturated = 1'h0;
  output [4:0] s2_2_0;
  reg [4:0] s2_2_0 = 5'h00;
  output [4:0] s2_2_1;
  reg [4:0] s2_2_1 = 5'h00;
  input clk;
  wire clk;
  wire [3:0] _00_;
  wire [4:0] _01_;
  wire _02_;
  wire _03_;
  wire _04_;
  wire _05_;
  wire _06_;
  wire _07_;
  wire _08_;
  wire [3:0] _09_;
  wire [3:0] _10_;
  wire [3:0] _11_;
  wire _12_;
  wire _13_;
  wire _14_;
  wire _15_;
  wire _16_;
  wire _17_;
  wire _18_;
  wire _19_;
  wire _20_;
  wire _21_;
  wire [2:0] _22_;
  wire _23_;
  wire _24_;
  wire [3:0] _25_;
  wire [3:0] _26_;
  wire _27_;
  wire _28_;
  wire _29_;
  wire _30_;
  wire _31_;
  wire _32_;
  wire [4:0] _33_;
  wire _34_;
  wire [4:0] _35_;
  wire [3:0] _36_;
  wire [3:0] _37_;
  wire [2:0] _38_;
  wire [4:0] _39_;
  wire any12;
  wire [3:0] clipped10;
  wire [3:0] clipped8;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  reg [2:0] last3 = 3'h0;
  wire [4:0] last4;
  reg [2:0] last6 = 3'h0;
  wire [4:0] last7;
  reg saturated11 = 1'h0;
  reg saturated9 = 1'h0;
  reg [3:0] sum1 = 4'h0;
  reg [3:0] sum5 = 4'h0;
  assign _00_ = { q2_0_m2[2], q2_0_m2 } + { q2_0[2], q2_0 };
  assign _11_ = enable_copy2 ? _00_ : sum1;
  assign _22_ = enable_copy2 ? q2_0_m1 : last3;
  assign _33_ = { sum1[3], sum1 } + { last3[2], last3, 1'h0 };
  assign _35_ = enable_copy2 ? _33_ : s2_2_0;
  assign _36_ = { q2_1_m2[2], q2_1_m2 } + { q2_1[2], q2_1 };
  assign _37_ = enable_copy2 ? _36_ : sum5;
  assign _38_ = enable_copy2 ? q2_1_m1 : last6;
  assign _39_ = { sum5[3], sum5 } + { last6[2], last6, 1'h0 };
  assign _01_ = enable_copy2 ? _39_ : s2_2_1;
  assign _02_ = | s2_2_0[4:3];
  assign _03_ = & s2_2_0[4:3];
  assign _04_ = ~ _03_;
  assign _05_ = _02_ & _04_;
  assign _06_ = ~ s2_2_0[4];
  assign _07_ = ~ s2_2_0[4];
  assign _08_ = ~ s2_2_0[4];
  assign _09_ = _05_ ? { s2_2_0[4], _08_, _07_, _06_ } : s2_2_0[3:0];
  assign _10_ = enable_copy2 ? _09_ : u2_2_0;
  assign _12_ = | s2_2_0[4:3];
  assign _13_ = & s2_2_0[4:3];
  assign _14_ = ~ _13_;
  assign _15_ = _12_ & _14_;
  assign _16_ = enable_copy2 ? _15_ : saturated9;
  assign _17_ = | s2_2_1[4:3];
  assign _18_ = & s2_2_1[4:3];
  assign _19_ = ~ _18_;
  assign _20_ = _17_ & _19_;
  assign _21_ = ~ s2_2_1[4];
  assign _23_ = ~ s2_2_1[4];
  assign _24_ = ~ s2_2_1[4];
  assign _25_ = _20_ ? { s2_2_1[4], _24_, _23_, _21_ } : s2_2_1[3:0];
  assign _26_ = enable_copy2 ? _25_ : u2_2_1;
  assign _27_ = | s2_2_1[4:3];
  assign _28_ = & s2_2_1[4:3];
  assign _29_ = ~ _28_;
  assign _30_ = _27_ & _29_;
  assign _31_ = enable_copy2 ? _30_ : saturated11;
  assign _32_ = | { saturated11, saturated9 };
  assign _34_ = enable_copy2 ? _32_ : down2_2_saturated;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    sum1 <= _11_;
  (* keep = "true" *)
  always @(posedge clk)
    last3 <= _22_;
  always @(posedge clk)
    s2_2_0 <= _35_;
  always @(posedge clk)
    sum5 <= _37_;
  (* keep = "true" *)
  always @(posedge clk)
    last6 <= _38_;
  always @(posedge clk)
    s2_2_1 <= _01_;
  always @(posedge clk)
    u2_2_0 <= _10_;
  always @(posedge clk)
    saturated9 <= _16_;
  always @(posedge clk)
    u2_2_1 <= _26_;
  always @(posedge clk)
    saturated11 <= _31_;
  always @(posedge clk)
    down2_2_saturated <= _34_;
  assign last4 = s2_2_0;
  assign last7 = s2_2_1;
  assign clipped8 = u2_2_0;
  assign clipped10 = u2_2_1;
  assign any12 = down2_2_saturated;
endmodule

module fiberdpd_down2_4(step, s2_2_0_m1, s2_2_0_p1, s2_2_0, s2_2_1_m1, s2_2_1_p1, s2_2_1, u2_4_0, u2_4_1, down2_4_saturated, clk);
  input step;
  wire step;
  input [4:0] s2_2_0_m1;
  wire [4:0] s2_2_0_m1;
  input [4:0] s2_2_0_p1;
  wire [4:0] s2_2_0_p1;
  input [4:0] s2_2_0;
  wire [4:0] s2_2_0;
  input [4:0] s2_2_1_m1;
  wire [4:0] s2_2_1_m1;
  input [4:0] s2_2_1_p1;
  wire [4:0] s2_2_1_p1;
  input [4:0] s2_2_1;
  wire [4:0] s2_2_1;
  output [3:0] u2_4_0;
  reg [3:0] u2_4_0 = 4'h0;
  output [3:0] u2_4_1;
  reg [3:0] u2_4_1 = 4'h0;
  output down2_4_saturated;
  reg down2_4_saturated = 1'h0;
  input clk;
  wire clk;
  wire [5:0] _000_;
  wire [6:0] _001_;
  wire [6:0] _002_;
  wire [5:0] _003_;
  wire _004_;
  wire _005_;
  wire _006_;
  wire _007_;
  wire _008_;
  wire _009_;
  wire _010_;
  wire [5:0] _011_;
  wire [3:0] _012_;
  wire [3:0] _013_;
  wire _014_;
  wire _015_;
  wire _016_;
  wire _017_;
  wire _018_;
  wire [6:0] _019_;
  wire [5:0] _020_;
  wire _021_;
  wire [4:0] _022_;
  wire _023_;
  wire _024_;
  wire _025_;
  wire _026_;
  wire _027_;
  wire _028_;
  wire [3:0] _029_;
  wire [3:0] _030_;
  wire _031_;
  wire _032_;
  wire [6:0] _033_;
  wire _034_;
  wire _035_;
  wire _036_;
  wire _037_;
  wire _038_;
  wire [6:0] _039_;
  wire [5:0] _040_;
  wire [5:0] _041_;
  wire [4:0] _042_;
  wire [6:0] _043_;
  wire any14;
  wire [3:0] clipped12;
  wire [3:0] clipped9;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  reg [4:0] last3 = 5'h00;
  reg [6:0] last4 = 7'h00;
  reg [4:0] last6 = 5'h00;
  reg [6:0] last7 = 7'h00;
  reg [5:0] rounded11 = 6'h00;
  reg [5:0] rounded8 = 6'h00;
  reg saturated10 = 1'h0;
  reg saturated13 = 1'h0;
  reg [5:0] sum1 = 6'h00;
  reg [5:0] sum5 = 6'h00;
  always @(posedge clk)
    u2_4_1 <= _030_;
  always @(posedge clk)
    saturated13 <= _036_;
  always @(posedge clk)
    down2_4_saturated <= _038_;
  assign _000_ = { s2_2_0_m1[4], s2_2_0_m1 } + { s2_2_0_p1[4], s2_2_0_p1 };
  assign _011_ = enable_copy2 ? _000_ : sum1;
  assign _022_ = enable_copy2 ? s2_2_0 : last3;
  assign _033_ = { sum1[5], sum1 } + { last3[4], last3, 1'h0 };
  assign _039_ = enable_copy2 ? _033_ : last4;
  assign _040_ = { s2_2_1_m1[4], s2_2_1_m1 } + { s2_2_1_p1[4], s2_2_1_p1 };
  assign _041_ = enable_copy2 ? _040_ : sum5;
  assign _042_ = enable_copy2 ? s2_2_1 : last6;
  assign _043_ = { sum5[5], sum5 } + { last6[4], last6, 1'h0 };
  assign _001_ = enable_copy2 ? _043_ : last7;
  assign _002_ = { last4[6], last4[6:1] } + { 6'h00, last4[0] };
  assign _003_ = enable_copy2 ? _002_[5:0] : rounded8;
  assign _004_ = | rounded8[5:3];
  assign _005_ = & rounded8[5:3];
  assign _006_ = ~ _005_;
  assign _007_ = _004_ & _006_;
  assign _008_ = ~ rounded8[5];
  assign _009_ = ~ rounded8[5];
  assign _010_ = ~ rounded8[5];
  assign _012_ = _007_ ? { rounded8[5], _010_, _009_, _008_ } : rounded8[3:0];
  assign _013_ = enable_copy2 ? _012_ : u2_4_0;
  assign _014_ = | rounded8[5:3];
  assign _015_ = & rounded8[5:3];
  assign _016_ = ~ _015_;
  assign _017_ = _014_ & _016_;
  assign _018_ = enable_copy2 ? _017_ : saturated10;
  assign _019_ = { last7[6], last7[6:1] } + { 6'h00, last7[0] };
  assign _020_ = enable_copy2 ? _019_[5:0] : rounded11;
  assign _021_ = | rounded11[5:3];
  assign _023_ = & rounded11[5:3];
  assign _024_ = ~ _023_;
  assign _025_ = _021_ & _024_;
  assign _026_ = ~ rounded11[5];
  assign _027_ = ~ rounded11[5];
  assign _028_ = ~ rounded11[5];
  assign _029_ = _025_ ? { rounded11[5], _028_, _027_, _026_ } : rounded11[3:0];
  assign _030_ = enable_copy2 ? _029_ : u2_4_1;
  assign _031_ = | rounded11[5:3];
  assign _032_ = & rounded11[5:3];
  assign _034_ = ~ _032_;
  assign _035_ = _031_ & _034_;
  assign _036_ = enable_copy2 ? _035_ : saturated13;
  assign _037_ = | { saturated13, saturated10 };
  assign _038_ = enable_copy2 ? _037_ : down2_4_saturated;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    sum1 <= _011_;
  (* keep = "true" *)
  always @(posedge clk)
    last3 <= _022_;
  (* keep = "true" *)
  always @(posedge clk)
    last4 <= _039_;
  always @(posedge clk)
    sum5 <= _041_;
  (* keep = "true" *)
  always @(posedge clk)
    last6 <= _042_;
  (* keep = "true" *)
  always @(posedge clk)
    last7 <= _001_;
  always @(posedge clk)
    rounded8 <= _003_;
  always @(posedge clk)
    u2_4_0 <= _013_;
  always @(posedge clk)
    saturated10 <= _018_;
  always @(posedge clk)
    rounded11 <= _020_;
  assign clipped9 = u2_4_0;
  assign clipped12 = u2_4_1;
  assign any14 = down2_4_saturated;
endmodule

module fiberdpd_first(step, triplets1_sum_xi, triplets1_sum_xq, triplets1_sum_yi, triplets1_sum_yq, first_xi, first_xq, first_yi, first_yq, clk);
  input step;
  wire step;
  input [8:0] triplets1_sum_xi;
  wire [8:0] triplets1_sum_xi;
  input [8:0] triplets1_sum_xq;
  wire [8:0] triplets1_sum_xq;
  input [8:0] triplets1_sum_yi;
  wire [8:0] triplets1_sum_yi;
  input [8:0] triplets1_sum_yq;
  wire [8:0] triplets1_sum_yq;
  output [8:0] first_xi;
  wire [8:0] first_xi;
  output [8:0] first_xq;
  wire [8:0] first_xq;
  output [8:0] first_yi;
  wire [8:0] first_yi;
  output [8:0] first_yq;
  wire [8:0] first_yq;
  input clk;
  wire clk;
  assign first_xi = triplets1_sum_xi;
  assign first_xq = triplets1_sum_xq;
  assign first_yi = triplets1_sum_yi;
  assign first_yq = triplets1_sum_yq;
endmodule

module fiberdpd_frame(rst, moving, \port$390$0 , phase, clk);
  input rst;
  wire rst;
  input moving;
  wire moving;
  input [1:0] \port$390$0 ;
  wire [1:0] \port$390$0 ;
  output phase;
  reg phase = 1'h0;
  input clk;
  wire clk;
  wire _00_;
  wire _01_;
  wire [5:0] _02_;
  wire [1:0] _03_;
  wire [1:0] _04_;
  wire _05_;
  wire _06_;
  wire [6:0] _07_;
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
  wire [5:0] _21_;
  wire _22_;
  wire _23_;
  wire _24_;
  wire _25_;
  wire _26_;
  wire _27_;
  wire _28_;
  wire _29_;
  wire [5:0] _30_;
  wire _31_;
  wire [5:0] _32_;
  wire _33_;
  wire [5:0] _34_;
  wire _35_;
  wire _36_;
  reg \$signal  = 1'h1;
  reg \$signal$6  = 1'h0;
  wire last;
  wire valid;
  reg [5:0] \wait  = 6'h00;
  assign _00_ = \port$390$0 [0] & \$signal ;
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
  assign _21_ = _29_ ? _07_[5:0] : \wait ;
  assign _12_ = _13_ ? _36_ : \$signal$6 ;
  assign _14_ = _15_ ? 1'h0 : _12_;
  assign _16_ = _17_ ? _08_ : \$signal ;
  assign _18_ = _19_ ? 1'h0 : _16_;
  assign _20_ = _22_ ? _18_ : \$signal ;
  assign _23_ = _24_ ? 1'h1 : _20_;
  assign _25_ = _26_ ? _04_[0] : phase;
  assign _27_ = _28_ ? 1'h0 : _25_;
  assign _30_ = _31_ ? 6'h37 : _21_;
  assign _32_ = _33_ ? _30_ : \wait ;
  assign _34_ = _35_ ? 6'h00 : _32_;
  assign _36_ = _11_ ? \port$390$0 [1] : \$signal$6 ;
  assign valid = \port$390$0 [0];
  assign last = \port$390$0 [1];
  assign _29_ = _06_;
  assign _31_ = \port$390$0 [0];
  assign _33_ = moving;
  assign _35_ = rst;
  assign _02_ = _34_;
  assign _11_ = \port$390$0 [0];
  assign _13_ = moving;
  assign _15_ = rst;
  assign _01_ = _14_;
  assign _17_ = _06_;
  assign _19_ = \port$390$0 [0];
  assign _22_ = moving;
  assign _24_ = rst;
  assign _10_ = _23_;
  assign _26_ = moving;
  assign _28_ = rst;
  assign _09_ = _27_;
endmodule

module fiberdpd_knots0(step, g0_1_0, k0_0, k0_saturated, clk);
  input step;
  wire step;
  input [10:0] g0_1_0;
  wire [10:0] g0_1_0;
  output [5:0] k0_0;
  wire [5:0] k0_0;
  output k0_saturated;
  reg k0_saturated = 1'h0;
  input clk;
  wire clk;
  wire _00_;
  wire _01_;
  wire _02_;
  wire [7:0] _03_;
  wire [7:0] _04_;
  wire _05_;
  wire _06_;
  wire _07_;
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
  reg [7:0] clipped1 = 8'h00;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  wire saturated3;
  assign _00_ = | g0_1_0[10:8];
  assign _10_ = & g0_1_0[10:8];
  assign _11_ = ~ _10_;
  assign _12_ = _00_ & _11_;
  assign _13_ = ~ g0_1_0[10];
  assign _14_ = ~ g0_1_0[10];
  assign _15_ = ~ g0_1_0[10];
  assign _16_ = ~ g0_1_0[10];
  assign _17_ = ~ g0_1_0[10];
  assign _01_ = ~ g0_1_0[10];
  assign _02_ = ~ g0_1_0[10];
  assign _03_ = _12_ ? { g0_1_0[10], _02_, _01_, _17_, _16_, _15_, _14_, _13_ } : g0_1_0[8:1];
  assign _04_ = enable_copy2 ? _03_ : clipped1;
  assign _05_ = | g0_1_0[10:8];
  assign _06_ = & g0_1_0[10:8];
  assign _07_ = ~ _06_;
  assign _08_ = _05_ & _07_;
  assign _09_ = enable_copy2 ? _08_ : k0_saturated;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    clipped1 <= _04_;
  always @(posedge clk)
    k0_saturated <= _09_;
  assign saturated3 = k0_saturated;
  assign k0_0 = clipped1[7:2];
endmodule

module fiberdpd_knots1(step, g1_1_0, g1_1_1, k1_0, k1_1, k1_saturated, clk);
  input step;
  wire step;
  input [11:0] g1_1_0;
  wire [11:0] g1_1_0;
  input [11:0] g1_1_1;
  wire [11:0] g1_1_1;
  output [5:0] k1_0;
  wire [5:0] k1_0;
  output [5:0] k1_1;
  wire [5:0] k1_1;
  output k1_saturated;
  reg k1_saturated = 1'h0;
  input clk;
  wire clk;
  wire [12:0] _00_;
  wire _01_;
  wire _02_;
  wire _03_;
  wire _04_;
  wire [7:0] _05_;
  wire [7:0] _06_;
  wire _07_;
  wire _08_;
  wire _09_;
  wire _10_;
  wire [12:0] _11_;
  wire _12_;
  wire [12:0] _13_;
  wire [12:0] _14_;
  wire _15_;
  wire _16_;
  wire _17_;
  wire _18_;
  wire _19_;
  wire _20_;
  wire _21_;
  wire _22_;
  wire _23_;
  wire _24_;
  wire _25_;
  wire _26_;
  wire [7:0] _27_;
  wire [7:0] _28_;
  wire _29_;
  wire _30_;
  wire _31_;
  wire _32_;
  wire _33_;
  wire _34_;
  wire _35_;
  wire _36_;
  wire _37_;
  wire _38_;
  wire _39_;
  wire _40_;
  wire _41_;
  wire any8;
  reg [7:0] clipped3 = 8'h00;
  reg [7:0] clipped6 = 8'h00;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  reg saturated4 = 1'h0;
  reg saturated7 = 1'h0;
  reg [12:0] sum1 = 13'h0000;
  reg [12:0] sum5 = 13'h0000;
  assign _00_ = { g1_1_0[11], g1_1_0 } + { g1_1_1[11], g1_1_1 };
  assign _11_ = enable_copy2 ? _00_ : sum1;
  assign _22_ = | sum1[12:9];
  assign _33_ = & sum1[12:9];
  assign _37_ = ~ _33_;
  assign _38_ = _22_ & _37_;
  assign _39_ = ~ sum1[12];
  assign _40_ = ~ sum1[12];
  assign _41_ = ~ sum1[12];
  assign _01_ = ~ sum1[12];
  assign _02_ = ~ sum1[12];
  assign _03_ = ~ sum1[12];
  assign _04_ = ~ sum1[12];
  assign _05_ = _38_ ? { sum1[12], _04_, _03_, _02_, _01_, _41_, _40_, _39_ } : sum1[9:2];
  assign _06_ = enable_copy2 ? _05_ : clipped3;
  assign _07_ = | sum1[12:9];
  assign _08_ = & sum1[12:9];
  assign _09_ = ~ _08_;
  assign _10_ = _07_ & _09_;
  assign _12_ = enable_copy2 ? _10_ : saturated4;
  assign _13_ = { g1_1_0[11], g1_1_0 } - { g1_1_1[11], g1_1_1 };
  assign _14_ = enable_copy2 ? _13_ : sum5;
  assign _15_ = | sum5[12:9];
  assign _16_ = & sum5[12:9];
  assign _17_ = ~ _16_;
  assign _18_ = _15_ & _17_;
  assign _19_ = ~ sum5[12];
  assign _20_ = ~ sum5[12];
  assign _21_ = ~ sum5[12];
  assign _23_ = ~ sum5[12];
  assign _24_ = ~ sum5[12];
  assign _25_ = ~ sum5[12];
  assign _26_ = ~ sum5[12];
  assign _27_ = _18_ ? { sum5[12], _26_, _25_, _24_, _23_, _21_, _20_, _19_ } : sum5[9:2];
  assign _28_ = enable_copy2 ? _27_ : clipped6;
  assign _29_ = | sum5[12:9];
  assign _30_ = & sum5[12:9];
  assign _31_ = ~ _30_;
  assign _32_ = _29_ & _31_;
  assign _34_ = enable_copy2 ? _32_ : saturated7;
  assign _35_ = | { saturated7, saturated4 };
  assign _36_ = enable_copy2 ? _35_ : k1_saturated;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    sum1 <= _11_;
  always @(posedge clk)
    clipped3 <= _06_;
  always @(posedge clk)
    saturated4 <= _12_;
  always @(posedge clk)
    sum5 <= _14_;
  always @(posedge clk)
    clipped6 <= _28_;
  always @(posedge clk)
    saturated7 <= _34_;
  always @(posedge clk)
    k1_saturated <= _36_;
  assign any8 = k1_saturated;
  assign k1_0 = clipped3[7:2];
  assign k1_1 = clipped6[7:2];
endmodule

module fiberdpd_knots2(step, g2_1_0, g2_1_1, k2_0, k2_1, k2_saturated, clk);
  input step;
  wire step;
  input [10:0] g2_1_0;
  wire [10:0] g2_1_0;
  input [10:0] g2_1_1;
  wire [10:0] g2_1_1;
  output [5:0] k2_0;
  wire [5:0] k2_0;
  output [5:0] k2_1;
  wire [5:0] k2_1;
  output k2_saturated;
  reg k2_saturated = 1'h0;
  input clk;
  wire clk;
  wire [11:0] _00_;
  wire _01_;
  wire _02_;
  wire _03_;
  wire _04_;
  wire [7:0] _05_;
  wire [7:0] _06_;
  wire _07_;
  wire _08_;
  wire _09_;
  wire _10_;
  wire [11:0] _11_;
  wire _12_;
  wire [11:0] _13_;
  wire [11:0] _14_;
  wire _15_;
  wire _16_;
  wire _17_;
  wire _18_;
  wire _19_;
  wire _20_;
  wire _21_;
  wire _22_;
  wire _23_;
  wire _24_;
  wire _25_;
  wire _26_;
  wire [7:0] _27_;
  wire [7:0] _28_;
  wire _29_;
  wire _30_;
  wire _31_;
  wire _32_;
  wire _33_;
  wire _34_;
  wire _35_;
  wire _36_;
  wire _37_;
  wire _38_;
  wire _39_;
  wire _40_;
  wire _41_;
  wire any8;
  reg [7:0] clipped3 = 8'h00;
  reg [7:0] clipped6 = 8'h00;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  reg saturated4 = 1'h0;
  reg saturated7 = 1'h0;
  reg [11:0] sum1 = 12'h000;
  reg [11:0] sum5 = 12'h000;
  assign _00_ = { g2_1_0[10], g2_1_0 } + { g2_1_1[10], g2_1_1 };
  assign _11_ = enable_copy2 ? _00_ : sum1;
  assign _22_ = | sum1[11:9];
  assign _33_ = & sum1[11:9];
  assign _37_ = ~ _33_;
  assign _38_ = _22_ & _37_;
  assign _39_ = ~ sum1[11];
  assign _40_ = ~ sum1[11];
  assign _41_ = ~ sum1[11];
  assign _01_ = ~ sum1[11];
  assign _02_ = ~ sum1[11];
  assign _03_ = ~ sum1[11];
  assign _04_ = ~ sum1[11];
  assign _05_ = _38_ ? { sum1[11], _04_, _03_, _02_, _01_, _41_, _40_, _39_ } : sum1[9:2];
  assign _06_ = enable_copy2 ? _05_ : clipped3;
  assign _07_ = | sum1[11:9];
  assign _08_ = & sum1[11:9];
  assign _09_ = ~ _08_;
  assign _10_ = _07_ & _09_;
  assign _12_ = enable_copy2 ? _10_ : saturated4;
  assign _13_ = { g2_1_0[10], g2_1_0 } - { g2_1_1[10], g2_1_1 };
  assign _14_ = enable_copy2 ? _13_ : sum5;
  assign _15_ = | sum5[11:9];
  assign _16_ = & sum5[11:9];
  assign _17_ = ~ _16_;
  assign _18_ = _15_ & _17_;
  assign _19_ = ~ sum5[11];
  assign _20_ = ~ sum5[11];
  assign _21_ = ~ sum5[11];
  assign _23_ = ~ sum5[11];
  assign _24_ = ~ sum5[11];
  assign _25_ = ~ sum5[11];
  assign _26_ = ~ sum5[11];
  assign _27_ = _18_ ? { sum5[11], _26_, _25_, _24_, _23_, _21_, _20_, _19_ } : sum5[9:2];
  assign _28_ = enable_copy2 ? _27_ : clipped6;
  assign _29_ = | sum5[11:9];
  assign _30_ = & sum5[11:9];
  assign _31_ = ~ _30_;
  assign _32_ = _29_ & _31_;
  assign _34_ = enable_copy2 ? _32_ : saturated7;
  assign _35_ = | { saturated7, saturated4 };
  assign _36_ = enable_copy2 ? _35_ : k2_saturated;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    sum1 <= _11_;
  always @(posedge clk)
    clipped3 <= _06_;
  always @(posedge clk)
    saturated4 <= _12_;
  always @(posedge clk)
    sum5 <= _14_;
  always @(posedge clk)
    clipped6 <= _28_;
  always @(posedge clk)
    saturated7 <= _34_;
  always @(posedge clk)
    k2_saturated <= _36_;
  assign any8 = k2_saturated;
  assign k2_0 = clipped3[7:2];
  assign k2_1 = clipped6[7:2];
endmodule

module fiberdpd_line0(step, d, q1, q25, q26, q27, clk);
  input step;
  wire step;
  input [4:0] d;
  wire [4:0] d;
  output [4:0] q1;
  reg [4:0] q1 = 5'h00;
  output [4:0] q25;
  reg [4:0] q25 = 5'h00;
  output [4:0] q26;
  reg [4:0] q26 = 5'h00;
  output [4:0] q27;
  reg [4:0] q27 = 5'h00;
  input clk;
  wire clk;
  wire [4:0] _00_;
  wire _01_;
  wire [5:0] _02_;
  wire [5:0] _03_;
  wire [4:0] _04_;
  wire [4:0] _05_;
  wire [4:0] _06_;
  wire [4:0] _07_;
  wire [4:0] \$signature__addr ;
  wire [4:0] \$signature__data ;
  wire \$signature__en ;
  reg [4:0] address25 = 5'h00;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy1 = 1'h0;
  wire [4:0] line1;
  wire [4:0] line26;
  wire [4:0] line27;
  wire [4:0] read2;
  wire [4:0] read__addr;
  wire [4:0] read__data;
  wire read__en;
  reg [4:0] buffer25 [21:0];
  initial begin
    buffer25[0] = 5'h00;
    buffer25[1] = 5'h00;
    buffer25[2] = 5'h00;
    buffer25[3] = 5'h00;
    buffer25[4] = 5'h00;
    buffer25[5] = 5'h00;
    buffer25[6] = 5'h00;
    buffer25[7] = 5'h00;
    buffer25[8] = 5'h00;
    buffer25[9] = 5'h00;
    buffer25[10] = 5'h00;
    buffer25[11] = 5'h00;
    buffer25[12] = 5'h00;
    buffer25[13] = 5'h00;
    buffer25[14] = 5'h00;
    buffer25[15] = 5'h00;
    buffer25[16] = 5'h00;
    buffer25[17] = 5'h00;
    buffer25[18] = 5'h00;
    buffer25[19] = 5'h00;
    buffer25[20] = 5'h00;
    buffer25[21] = 5'h00;
  end
  always @(posedge clk) begin
    if (enable_copy1)
      buffer25[address25] <= q1;
  end
  reg [4:0] _22_;
  always @(posedge clk) begin
    if (enable_copy1) begin
      _22_ <= buffer25[address25];
    end
  end
  assign read__data = _22_;
  assign _01_ = address25 >= 5'h15;
  assign _02_ = address25 + 1'h1;
  assign _03_ = _01_ ? 6'h00 : _02_;
  assign _04_ = enable_copy1 ? _03_[4:0] : address25;
  assign _05_ = enable_copy1 ? read__data : q25;
  assign _06_ = enable_copy1 ? q25 : q26;
  assign _07_ = enable_copy1 ? q26 : q27;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy1 <= step;
  always @(posedge clk)
    q1 <= _00_;
  always @(posedge clk)
    address25 <= _04_;
  always @(posedge clk)
    q25 <= _05_;
  always @(posedge clk)
    q26 <= _06_;
  always @(posedge clk)
    q27 <= _07_;
  assign _00_ = enable_copy1 ? d : q1;
  assign line1 = q1;
  assign read2 = q25;
  assign line26 = q26;
  assign line27 = q27;
  assign \$signature__addr  = address25;
  assign \$signature__data  = q1;
  assign \$signature__en  = enable_copy1;
  assign read__addr = address25;
  assign read__en = enable_copy1;
endmodule

module fiberdpd_line1(step, d, q1, q25, q27, q28, clk);
  input step;
  wire step;
  input [4:0] d;
  wire [4:0] d;
  output [4:0] q1;
  reg [4:0] q1 = 5'h00;
  output [4:0] q25;
  reg [4:0] q25 = 5'h00;
  output [4:0] q27;
  wire [4:0] q27;
  output [4:0] q28;
  reg [4:0] q28 = 5'h00;
  input clk;
  wire clk;
  wire [4:0] _00_;
  wire _01_;
  wire [5:0] _02_;
  wire [5:0] _03_;
  wire [4:0] _04_;
  wire [4:0] _05_;
  wire [9:0] _06_;
  wire [4:0] _07_;
  wire [4:0] \$signature__addr ;
  wire [4:0] \$signature__data ;
  wire \$signature__en ;
  reg [4:0] address25 = 5'h00;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy1 = 1'h0;
  wire [4:0] line1;
  reg [9:0] line27 = 10'h000;
  wire [4:0] line28;
  wire [4:0] read2;
  wire [4:0] read__addr;
  wire [4:0] read__data;
  wire read__en;
  reg [4:0] buffer25 [21:0];
  initial begin
    buffer25[0] = 5'h00;
    buffer25[1] = 5'h00;
    buffer25[2] = 5'h00;
    buffer25[3] = 5'h00;
    buffer25[4] = 5'h00;
    buffer25[5] = 5'h00;
    buffer25[6] = 5'h00;
    buffer25[7] = 5'h00;
    buffer25[8] = 5'h00;
    buffer25[9] = 5'h00;
    buffer25[10] = 5'h00;
    buffer25[11] = 5'h00;
    buffer25[12] = 5'h00;
    buffer25[13] = 5'h00;
    buffer25[14] = 5'h00;
    buffer25[15] = 5'h00;
    buffer25[16] = 5'h00;
    buffer25[17] = 5'h00;
    buffer25[18] = 5'h00;
    buffer25[19] = 5'h00;
    buffer25[20] = 5'h00;
    buffer25[21] = 5'h00;
  end
  always @(posedge clk) begin
    if (enable_copy1)
      buffer25[address25] <= q1;
  end
  reg [4:0] _22_;
  always @(posedge clk) begin
    if (enable_copy1) begin
      _22_ <= buffer25[address25];
    end
  end
  assign read__data = _22_;
  assign _01_ = address25 >= 5'h15;
  assign _02_ = address25 + 1'h1;
  assign _03_ = _01_ ? 6'h00 : _02_;
  assign _04_ = enable_copy1 ? _03_[4:0] : address25;
  assign _05_ = enable_copy1 ? read__data : q25;
  assign _06_ = enable_copy1 ? { line27[4:0], q25 } : line27;
  assign _07_ = enable_copy1 ? line27[9:5] : q28;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy1 <= step;
  always @(posedge clk)
    q1 <= _00_;
  always @(posedge clk)
    address25 <= _04_;
  always @(posedge clk)
    q25 <= _05_;
  always @(posedge clk)
    line27 <= _06_;
  always @(posedge clk)
    q28 <= _07_;
  assign _00_ = enable_copy1 ? d : q1;
  assign line1 = q1;
  assign read2 = q25;
  assign line28 = q28;
  assign \$signature__addr  = address25;
  assign \$signature__data  = q1;
  assign \$signature__en  = enable_copy1;
  assign read__addr = address25;
  assign read__en = enable_copy1;
  assign q27 = line27[9:5];
endmodule

module fiberdpd_line10(step, d, q1, q15, clk);
  input step;
  wire step;
  input [5:0] d;
  wire [5:0] d;
  output [5:0] q1;
  reg [5:0] q1 = 6'h00;
  output [5:0] q15;
  reg [5:0] q15 = 6'h00;
  input clk;
  wire clk;
  wire [5:0] _00_;
  wire _01_;
  wire [4:0] _02_;
  wire [4:0] _03_;
  wire [3:0] _04_;
  wire [5:0] _05_;
  wire [3:0] \$signature__addr ;
  wire [5:0] \$signature__data ;
  wire \$signature__en ;
  reg [3:0] address15 = 4'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy1 = 1'h0;
  wire [5:0] line1;
  wire [5:0] read2;
  wire [3:0] read__addr;
  wire [5:0] read__data;
  wire read__en;
  reg [5:0] buffer15 [11:0];
  initial begin
    buffer15[0] = 6'h00;
    buffer15[1] = 6'h00;
    buffer15[2] = 6'h00;
    buffer15[3] = 6'h00;
    buffer15[4] = 6'h00;
    buffer15[5] = 6'h00;
    buffer15[6] = 6'h00;
    buffer15[7] = 6'h00;
    buffer15[8] = 6'h00;
    buffer15[9] = 6'h00;
    buffer15[10] = 6'h00;
    buffer15[11] = 6'h00;
  end
  always @(posedge clk) begin
    if (enable_copy1)
      buffer15[address15] <= q1;
  end
  reg [5:0] _16_;
  always @(posedge clk) begin
    if (enable_copy1) begin
      _16_ <= buffer15[address15];
    end
  end
  assign read__data = _16_;
  assign _03_ = _01_ ? 5'h00 : _02_;
  assign _04_ = enable_copy1 ? _03_[3:0] : address15;
  assign _05_ = enable_copy1 ? read__data : q15;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy1 <= step;
  always @(posedge clk)
    q1 <= _00_;
  always @(posedge clk)
    address15 <= _04_;
  always @(posedge clk)
    q15 <= _05_;
  assign _00_ = enable_copy1 ? d : q1;
  assign _01_ = address15 >= 4'hb;
  assign _02_ = address15 + 1'h1;
  assign line1 = q1;
  assign read2 = q15;
  assign \$signature__addr  = address15;
  assign \$signature__data  = q1;
  assign \$signature__en  = enable_copy1;
  assign read__addr = address15;
  assign read__en = enable_copy1;
endmodule

module fiberdpd_line11(step, d, q1, q14, clk);
  input step;
  wire step;
  input [5:0] d;
  wire [5:0] d;
  output [5:0] q1;
  reg [5:0] q1 = 6'h00;
  output [5:0] q14;
  reg [5:0] q14 = 6'h00;
  input clk;
  wire clk;
  wire [5:0] _0_;
  wire [71:0] _1_;
  wire [5:0] _2_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy1 = 1'h0;
  wire [5:0] last14;
  wire [5:0] line1;
  reg [71:0] line14 = 72'h000000000000000000;
  always @(posedge clk)
    q14 <= _2_;
  assign _0_ = enable_copy1 ? d : q1;
  assign _1_ = enable_copy1 ? { line14[65:0], q1 } : line14;
  assign _2_ = enable_copy1 ? line14[71:66] : q14;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy1 <= step;
  always @(posedge clk)
    q1 <= _0_;
  always @(posedge clk)
    line14 <= _1_;
  assign line1 = q1;
  assign last14 = q14;
endmodule

module fiberdpd_line12(step, d, q7, q11, q13, clk);
  input step;
  wire step;
  input [3:0] d;
  wire [3:0] d;
  output [3:0] q7;
  reg [3:0] q7 = 4'h0;
  output [3:0] q11;
  reg [3:0] q11 = 4'h0;
  output [3:0] q13;
  wire [3:0] q13;
  input clk;
  wire clk;
  wire [23:0] _00_;
  wire [3:0] _01_;
  wire [11:0] _02_;
  wire [3:0] _03_;
  wire [7:0] _04_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy1 = 1'h0;
  wire [3:0] last11;
  wire [3:0] last7;
  reg [11:0] line11 = 12'h000;
  reg [7:0] line13 = 8'h00;
  reg [23:0] line7 = 24'h000000;
  assign _04_ = enable_copy1 ? { line13[3:0], q11 } : line13;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy1 <= step;
  always @(posedge clk)
    line7 <= _00_;
  always @(posedge clk)
    q7 <= _01_;
  always @(posedge clk)
    line11 <= _02_;
  always @(posedge clk)
    q11 <= _03_;
  always @(posedge clk)
    line13 <= _04_;
  assign _00_ = enable_copy1 ? { line7[19:0], d } : line7;
  assign _01_ = enable_copy1 ? line7[23:20] : q7;
  assign _02_ = enable_copy1 ? { line11[7:0], q7 } : line11;
  assign _03_ = enable_copy1 ? line11[11:8] : q11;
  assign last7 = q7;
  assign last11 = q11;
  assign q13 = line13[7:4];
endmodule

module fiberdpd_line13(step, tick, d, q2, clk);
  input step;
  wire step;
  input tick;
  wire tick;
  input d;
  wire d;
  output q2;
  wire q2;
  input clk;
  wire clk;
  wire _0_;
  wire [1:0] _1_;
  reg due1 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg gated_copy3 = 1'h0;
  wire gated_copy3_moves;
  reg [1:0] line2 = 2'h0;
  assign _0_ = enable_copy2 ? tick : due1;
  assign _1_ = gated_copy3_moves ? { line2[0], d } : line2;
  assign gated_copy3_moves = gated_copy3 & due1;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    due1 <= _0_;
  (* keep = "true" *)
  always @(posedge clk)
    gated_copy3 <= step;
  always @(posedge clk)
    line2 <= _1_;
  assign q2 = line2[1];
endmodule

module fiberdpd_line14(step, tick, d, q3, clk);
  input step;
  wire step;
  input tick;
  wire tick;
  input [3:0] d;
  wire [3:0] d;
  output [3:0] q3;
  reg [3:0] q3 = 4'h0;
  input clk;
  wire clk;
  wire _00_;
  wire [7:0] _01_;
  wire [3:0] _02_;
  reg due1 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg gated_copy3 = 1'h0;
  wire gated_copy3_moves;
  wire [3:0] last3;
  reg [7:0] line3 = 8'h00;
  (* keep = "true" *)
  always @(posedge clk)
    gated_copy3 <= step;
  always @(posedge clk)
    line3 <= _01_;
  always @(posedge clk)
    q3 <= _02_;
  assign _00_ = enable_copy2 ? tick : due1;
  assign _01_ = gated_copy3_moves ? { line3[3:0], d } : line3;
  assign _02_ = gated_copy3_moves ? line3[7:4] : q3;
  assign gated_copy3_moves = gated_copy3 & due1;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    due1 <= _00_;
  assign last3 = q3;
endmodule

module fiberdpd_line15(step, tick, d, q2, clk);
  input step;
  wire step;
  input tick;
  wire tick;
  input [3:0] d;
  wire [3:0] d;
  output [3:0] q2;
  wire [3:0] q2;
  input clk;
  wire clk;
  wire _0_;
  wire [7:0] _1_;
  reg due1 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg gated_copy3 = 1'h0;
  wire gated_copy3_moves;
  reg [7:0] line2 = 8'h00;
  assign _0_ = enable_copy2 ? tick : due1;
  assign _1_ = gated_copy3_moves ? { line2[3:0], d } : line2;
  assign gated_copy3_moves = gated_copy3 & due1;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    due1 <= _0_;
  (* keep = "true" *)
  always @(posedge clk)
    gated_copy3 <= step;
  always @(posedge clk)
    line2 <= _1_;
  assign q2 = line2[7:4];
endmodule

module fiberdpd_line16(step, tick, d, q1, clk);
  input step;
  wire step;
  input tick;
  wire tick;
  input [6:0] d;
  wire [6:0] d;
  output [6:0] q1;
  reg [6:0] q1 = 7'h00;
  input clk;
  wire clk;
  wire _0_;
  wire [6:0] _1_;
  reg due1 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg gated_copy3 = 1'h0;
  wire gated_copy3_moves;
  wire [6:0] line1;
  assign _0_ = enable_copy2 ? tick : due1;
  assign _1_ = gated_copy3_moves ? d : q1;
  assign gated_copy3_moves = gated_copy3 & due1;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    due1 <= _0_;
  (* keep = "true" *)
  always @(posedge clk)
    gated_copy3 <= step;
  always @(posedge clk)
    q1 <= _1_;
  assign line1 = q1;
endmodule

module fiberdpd_line17(step, tick, d, q1, clk);
  input step;
  wire step;
  input tick;
  wire tick;
  input [7:0] d;
  wire [7:0] d;
  output [7:0] q1;
  reg [7:0] q1 = 8'h00;
  input clk;
  wire clk;
  wire _0_;
  wire [7:0] _1_;
  reg due1 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg gated_copy3 = 1'h0;
  wire gated_copy3_moves;
  wire [7:0] line1;
  assign _0_ = enable_copy2 ? tick : due1;
  assign _1_ = gated_copy3_moves ? d : q1;
  assign gated_copy3_moves = gated_copy3 & due1;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    due1 <= _0_;
  (* keep = "true" *)
  always @(posedge clk)
    gated_copy3 <= step;
  always @(posedge clk)
    q1 <= _1_;
  assign line1 = q1;
endmodule

module fiberdpd_line18(step, d, q1, clk);
  input step;
  wire step;
  input [3:0] d;
  wire [3:0] d;
  output [3:0] q1;
  reg [3:0] q1 = 4'h0;
  input clk;
  wire clk;
  wire [3:0] _0_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy1 = 1'h0;
  wire [3:0] line1;
  assign _0_ = enable_copy1 ? d : q1;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy1 <= step;
  always @(posedge clk)
    q1 <= _0_;
  assign line1 = q1;
endmodule

module fiberdpd_line19(step, d, q1, clk);
  input step;
  wire step;
  input [9:0] d;
  wire [9:0] d;
  output [9:0] q1;
  reg [9:0] q1 = 10'h000;
  input clk;
  wire clk;
  wire [9:0] _0_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy1 = 1'h0;
  wire [9:0] line1;
  assign _0_ = enable_copy1 ? d : q1;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy1 <= step;
  always @(posedge clk)
    q1 <= _0_;
  assign line1 = q1;
endmodule

module fiberdpd_line2(step, d, q16, clk);
  input step;
  wire step;
  input [5:0] d;
  wire [5:0] d;
  output [5:0] q16;
  reg [5:0] q16 = 6'h00;
  input clk;
  wire clk;
  wire _00_;
  wire [4:0] _01_;
  wire [4:0] _02_;
  wire [3:0] _03_;
  wire [5:0] _04_;
  wire [3:0] \$signature__addr ;
  wire [5:0] \$signature__data ;
  wire \$signature__en ;
  reg [3:0] address16 = 4'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy1 = 1'h0;
  wire [5:0] read2;
  wire [3:0] read__addr;
  wire [5:0] read__data;
  wire read__en;
  reg [5:0] buffer16 [13:0];
  initial begin
    buffer16[0] = 6'h00;
    buffer16[1] = 6'h00;
    buffer16[2] = 6'h00;
    buffer16[3] = 6'h00;
    buffer16[4] = 6'h00;
    buffer16[5] = 6'h00;
    buffer16[6] = 6'h00;
    buffer16[7] = 6'h00;
    buffer16[8] = 6'h00;
    buffer16[9] = 6'h00;
    buffer16[10] = 6'h00;
    buffer16[11] = 6'h00;
    buffer16[12] = 6'h00;
    buffer16[13] = 6'h00;
  end
  always @(posedge clk) begin
    if (enable_copy1)
      buffer16[address16] <= d;
  end
  reg [5:0] _13_;
  always @(posedge clk) begin
    if (enable_copy1) begin
      _13_ <= buffer16[address16];
    end
  end
  assign read__data = _13_;
  assign _04_ = enable_copy1 ? read__data : q16;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy1 <= step;
  always @(posedge clk)
    address16 <= _03_;
  always @(posedge clk)
    q16 <= _04_;
  assign _00_ = address16 >= 4'hd;
  assign _01_ = address16 + 1'h1;
  assign _02_ = _00_ ? 5'h00 : _01_;
  assign _03_ = enable_copy1 ? _02_[3:0] : address16;
  assign read2 = q16;
  assign \$signature__addr  = address16;
  assign \$signature__data  = d;
  assign \$signature__en  = enable_copy1;
  assign read__addr = address16;
  assign read__en = enable_copy1;
endmodule

module fiberdpd_line20(step, d, q1, clk);
  input step;
  wire step;
  input [2:0] d;
  wire [2:0] d;
  output [2:0] q1;
  reg [2:0] q1 = 3'h0;
  input clk;
  wire clk;
  wire [2:0] _0_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy1 = 1'h0;
  wire [2:0] line1;
  assign _0_ = enable_copy1 ? d : q1;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy1 <= step;
  always @(posedge clk)
    q1 <= _0_;
  assign line1 = q1;
endmodule

module fiberdpd_line21(step, tick, d, q1, clk);
  input step;
  wire step;
  input tick;
  wire tick;
  input [15:0] d;
  wire [15:0] d;
  output [15:0] q1;
  reg [15:0] q1 = 16'h0000;
  input clk;
  wire clk;
  wire _0_;
  wire [15:0] _1_;
  reg due1 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg gated_copy3 = 1'h0;
  wire gated_copy3_moves;
  wire [15:0] line1;
  assign _0_ = enable_copy2 ? tick : due1;
  assign _1_ = gated_copy3_moves ? d : q1;
  assign gated_copy3_moves = gated_copy3 & due1;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    due1 <= _0_;
  (* keep = "true" *)
  always @(posedge clk)
    gated_copy3 <= step;
  always @(posedge clk)
    q1 <= _1_;
  assign line1 = q1;
endmodule

module fiberdpd_line22(step, tick, d, q1, clk);
  input step;
  wire step;
  input tick;
  wire tick;
  input [17:0] d;
  wire [17:0] d;
  output [17:0] q1;
  reg [17:0] q1 = 18'h00000;
  input clk;
  wire clk;
  wire _0_;
  wire [17:0] _1_;
  reg due1 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg gated_copy3 = 1'h0;
  wire gated_copy3_moves;
  wire [17:0] line1;
  assign _0_ = enable_copy2 ? tick : due1;
  assign _1_ = gated_copy3_moves ? d : q1;
  assign gated_copy3_moves = gated_copy3 & due1;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    due1 <= _0_;
  (* keep = "true" *)
  always @(posedge clk)
    gated_copy3 <= step;
  always @(posedge clk)
    q1 <= _1_;
  assign line1 = q1;
endmodule

module fiberdpd_line23(step, d, q1, clk);
  input step;
  wire step;
  input [21:0] d;
  wire [21:0] d;
  output [21:0] q1;
  reg [21:0] q1 = 22'h000000;
  input clk;
  wire clk;
  wire [21:0] _0_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy1 = 1'h0;
  wire [21:0] line1;
  assign _0_ = enable_copy1 ? d : q1;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy1 <= step;
  always @(posedge clk)
    q1 <= _0_;
  assign line1 = q1;
endmodule

module fiberdpd_line24(step, d, q1, q2, q4, clk);
  input step;
  wire step;
  input [5:0] d;
  wire [5:0] d;
  output [5:0] q1;
  reg [5:0] q1 = 6'h00;
  output [5:0] q2;
  reg [5:0] q2 = 6'h00;
  output [5:0] q4;
  wire [5:0] q4;
  input clk;
  wire clk;
  wire [5:0] _0_;
  wire [5:0] _1_;
  wire [11:0] _2_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy1 = 1'h0;
  wire [5:0] line1;
  wire [5:0] line2;
  reg [11:0] line4 = 12'h000;
  always @(posedge clk)
    line4 <= _2_;
  assign _0_ = enable_copy1 ? d : q1;
  assign _1_ = enable_copy1 ? q1 : q2;
  assign _2_ = enable_copy1 ? { line4[5:0], q2 } : line4;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy1 <= step;
  always @(posedge clk)
    q1 <= _0_;
  always @(posedge clk)
    q2 <= _1_;
  assign line1 = q1;
  assign line2 = q2;
  assign q4 = line4[11:6];
endmodule

module fiberdpd_line25(step, d, q1, q2, q3, clk);
  input step;
  wire step;
  input [5:0] d;
  wire [5:0] d;
  output [5:0] q1;
  reg [5:0] q1 = 6'h00;
  output [5:0] q2;
  reg [5:0] q2 = 6'h00;
  output [5:0] q3;
  reg [5:0] q3 = 6'h00;
  input clk;
  wire clk;
  wire [5:0] _0_;
  wire [5:0] _1_;
  wire [5:0] _2_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy1 = 1'h0;
  wire [5:0] line1;
  wire [5:0] line2;
  wire [5:0] line3;
  always @(posedge clk)
    q3 <= _2_;
  assign _0_ = enable_copy1 ? d : q1;
  assign _1_ = enable_copy1 ? q1 : q2;
  assign _2_ = enable_copy1 ? q2 : q3;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy1 <= step;
  always @(posedge clk)
    q1 <= _0_;
  always @(posedge clk)
    q2 <= _1_;
  assign line1 = q1;
  assign line2 = q2;
  assign line3 = q3;
endmodule

module fiberdpd_line26(step, d, q8, clk);
  input step;
  wire step;
  input d;
  wire d;
  output q8;
  reg q8 = 1'h0;
  input clk;
  wire clk;
  wire [6:0] _0_;
  wire _1_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy1 = 1'h0;
  wire last8;
  reg [6:0] line8 = 7'h00;
  assign _0_ = enable_copy1 ? { line8[5:0], d } : line8;
  assign _1_ = enable_copy1 ? line8[6] : q8;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy1 <= step;
  always @(posedge clk)
    line8 <= _0_;
  always @(posedge clk)
    q8 <= _1_;
  assign last8 = q8;
endmodule

module fiberdpd_line27(step, tick, d, q1, q2, clk);
  input step;
  wire step;
  input tick;
  wire tick;
  input [6:0] d;
  wire [6:0] d;
  output [6:0] q1;
  reg [6:0] q1 = 7'h00;
  output [6:0] q2;
  reg [6:0] q2 = 7'h00;
  input clk;
  wire clk;
  wire _00_;
  wire [6:0] _01_;
  wire [6:0] _02_;
  reg due1 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg gated_copy3 = 1'h0;
  wire gated_copy3_moves;
  wire [6:0] line1;
  wire [6:0] line2;
  (* keep = "true" *)
  always @(posedge clk)
    gated_copy3 <= step;
  always @(posedge clk)
    q1 <= _01_;
  always @(posedge clk)
    q2 <= _02_;
  assign _00_ = enable_copy2 ? tick : due1;
  assign _01_ = gated_copy3_moves ? d : q1;
  assign _02_ = gated_copy3_moves ? q1 : q2;
  assign gated_copy3_moves = gated_copy3 & due1;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    due1 <= _00_;
  assign line1 = q1;
  assign line2 = q2;
endmodule

module fiberdpd_line28(step, d, q7, q11, clk);
  input step;
  wire step;
  input [3:0] d;
  wire [3:0] d;
  output [3:0] q7;
  reg [3:0] q7 = 4'h0;
  output [3:0] q11;
  reg [3:0] q11 = 4'h0;
  input clk;
  wire clk;
  wire [23:0] _00_;
  wire [3:0] _01_;
  wire [11:0] _02_;
  wire [3:0] _03_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy1 = 1'h0;
  wire [3:0] last11;
  wire [3:0] last7;
  reg [11:0] line11 = 12'h000;
  reg [23:0] line7 = 24'h000000;
  always @(posedge clk)
    line7 <= _00_;
  always @(posedge clk)
    q7 <= _01_;
  always @(posedge clk)
    line11 <= _02_;
  always @(posedge clk)
    q11 <= _03_;
  assign _00_ = enable_copy1 ? { line7[19:0], d } : line7;
  assign _01_ = enable_copy1 ? line7[23:20] : q7;
  assign _02_ = enable_copy1 ? { line11[7:0], q7 } : line11;
  assign _03_ = enable_copy1 ? line11[11:8] : q11;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy1 <= step;
  assign last7 = q7;
  assign last11 = q11;
endmodule

module fiberdpd_line29(step, d, q1, clk);
  input step;
  wire step;
  input [17:0] d;
  wire [17:0] d;
  output [17:0] q1;
  reg [17:0] q1 = 18'h00000;
  input clk;
  wire clk;
  wire [17:0] _0_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy1 = 1'h0;
  wire [17:0] line1;
  assign _0_ = enable_copy1 ? d : q1;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy1 <= step;
  always @(posedge clk)
    q1 <= _0_;
  assign line1 = q1;
endmodule

module fiberdpd_line3(step, d, q1, q16, clk);
  input step;
  wire step;
  input [5:0] d;
  wire [5:0] d;
  output [5:0] q1;
  reg [5:0] q1 = 6'h00;
  output [5:0] q16;
  reg [5:0] q16 = 6'h00;
  input clk;
  wire clk;
  wire [5:0] _00_;
  wire _01_;
  wire [4:0] _02_;
  wire [4:0] _03_;
  wire [3:0] _04_;
  wire [5:0] _05_;
  wire [3:0] \$signature__addr ;
  wire [5:0] \$signature__data ;
  wire \$signature__en ;
  reg [3:0] address16 = 4'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy1 = 1'h0;
  wire [5:0] line1;
  wire [5:0] read2;
  wire [3:0] read__addr;
  wire [5:0] read__data;
  wire read__en;
  reg [5:0] buffer16 [12:0];
  initial begin
    buffer16[0] = 6'h00;
    buffer16[1] = 6'h00;
    buffer16[2] = 6'h00;
    buffer16[3] = 6'h00;
    buffer16[4] = 6'h00;
    buffer16[5] = 6'h00;
    buffer16[6] = 6'h00;
    buffer16[7] = 6'h00;
    buffer16[8] = 6'h00;
    buffer16[9] = 6'h00;
    buffer16[10] = 6'h00;
    buffer16[11] = 6'h00;
    buffer16[12] = 6'h00;
  end
  always @(posedge clk) begin
    if (enable_copy1)
      buffer16[address16] <= q1;
  end
  reg [5:0] _16_;
  always @(posedge clk) begin
    if (enable_copy1) begin
      _16_ <= buffer16[address16];
    end
  end
  assign read__data = _16_;
  assign _03_ = _01_ ? 5'h00 : _02_;
  assign _04_ = enable_copy1 ? _03_[3:0] : address16;
  assign _05_ = enable_copy1 ? read__data : q16;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy1 <= step;
  always @(posedge clk)
    q1 <= _00_;
  always @(posedge clk)
    address16 <= _04_;
  always @(posedge clk)
    q16 <= _05_;
  assign _00_ = enable_copy1 ? d : q1;
  assign _01_ = address16 >= 4'hc;
  assign _02_ = address16 + 1'h1;
  assign line1 = q1;
  assign read2 = q16;
  assign \$signature__addr  = address16;
  assign \$signature__data  = q1;
  assign \$signature__en  = enable_copy1;
  assign read__addr = address16;
  assign read__en = enable_copy1;
endmodule

module fiberdpd_line30(step, d, q1, clk);
  input step;
  wire step;
  input [10:0] d;
  wire [10:0] d;
  output [10:0] q1;
  reg [10:0] q1 = 11'h000;
  input clk;
  wire clk;
  wire [10:0] _0_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy1 = 1'h0;
  wire [10:0] line1;
  assign _0_ = enable_copy1 ? d : q1;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy1 <= step;
  always @(posedge clk)
    q1 <= _0_;
  assign line1 = q1;
endmodule

module fiberdpd_line31(step, d, q10, clk);
  input step;
  wire step;
  input d;
  wire d;
  output q10;
  reg q10 = 1'h0;
  input clk;
  wire clk;
  wire [8:0] _0_;
  wire _1_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy1 = 1'h0;
  wire last10;
  reg [8:0] line10 = 9'h000;
  assign _0_ = enable_copy1 ? { line10[7:0], d } : line10;
  assign _1_ = enable_copy1 ? line10[8] : q10;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy1 <= step;
  always @(posedge clk)
    line10 <= _0_;
  always @(posedge clk)
    q10 <= _1_;
  assign last10 = q10;
endmodule

module fiberdpd_line32(step, d, q1, q2, clk);
  input step;
  wire step;
  input [11:0] d;
  wire [11:0] d;
  output [11:0] q1;
  reg [11:0] q1 = 12'h000;
  output [11:0] q2;
  reg [11:0] q2 = 12'h000;
  input clk;
  wire clk;
  wire [11:0] _0_;
  wire [11:0] _1_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy1 = 1'h0;
  wire [11:0] line1;
  wire [11:0] line2;
  assign _0_ = enable_copy1 ? d : q1;
  assign _1_ = enable_copy1 ? q1 : q2;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy1 <= step;
  always @(posedge clk)
    q1 <= _0_;
  always @(posedge clk)
    q2 <= _1_;
  assign line1 = q1;
  assign line2 = q2;
endmodule

module fiberdpd_line33(step, d, q1, clk);
  input step;
  wire step;
  input [11:0] d;
  wire [11:0] d;
  output [11:0] q1;
  reg [11:0] q1 = 12'h000;
  input clk;
  wire clk;
  wire [11:0] _0_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy1 = 1'h0;
  wire [11:0] line1;
  assign _0_ = enable_copy1 ? d : q1;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy1 <= step;
  always @(posedge clk)
    q1 <= _0_;
  assign line1 = q1;
endmodule

module fiberdpd_line34(step, d, q32, q39, clk);
  input step;
  wire step;
  input [4:0] d;
  wire [4:0] d;
  output [4:0] q32;
  reg [4:0] q32 = 5'h00;
  output [4:0] q39;
  reg [4:0] q39 = 5'h00;
  input clk;
  wire clk;
  wire _00_;
  wire [5:0] _01_;
  wire [5:0] _02_;
  wire [4:0] _03_;
  wire [4:0] _04_;
  wire [29:0] _05_;
  wire [4:0] _06_;
  wire [4:0] \$signature__addr ;
  wire [4:0] \$signature__data ;
  wire \$signature__en ;
  reg [4:0] address32 = 5'h00;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy1 = 1'h0;
  wire [4:0] last39;
  reg [29:0] line39 = 30'h00000000;
  wire [4:0] read2;
  wire [4:0] read__addr;
  wire [4:0] read__data;
  wire read__en;
  reg [4:0] buffer32 [29:0];
  initial begin
    buffer32[0] = 5'h00;
    buffer32[1] = 5'h00;
    buffer32[2] = 5'h00;
    buffer32[3] = 5'h00;
    buffer32[4] = 5'h00;
    buffer32[5] = 5'h00;
    buffer32[6] = 5'h00;
    buffer32[7] = 5'h00;
    buffer32[8] = 5'h00;
    buffer32[9] = 5'h00;
    buffer32[10] = 5'h00;
    buffer32[11] = 5'h00;
    buffer32[12] = 5'h00;
    buffer32[13] = 5'h00;
    buffer32[14] = 5'h00;
    buffer32[15] = 5'h00;
    buffer32[16] = 5'h00;
    buffer32[17] = 5'h00;
    buffer32[18] = 5'h00;
    buffer32[19] = 5'h00;
    buffer32[20] = 5'h00;
    buffer32[21] = 5'h00;
    buffer32[22] = 5'h00;
    buffer32[23] = 5'h00;
    buffer32[24] = 5'h00;
    buffer32[25] = 5'h00;
    buffer32[26] = 5'h00;
    buffer32[27] = 5'h00;
    buffer32[28] = 5'h00;
    buffer32[29] = 5'h00;
  end
  always @(posedge clk) begin
    if (enable_copy1)
      buffer32[address32] <= d;
  end
  reg [4:0] _19_;
  always @(posedge clk) begin
    if (enable_copy1) begin
      _19_ <= buffer32[address32];
    end
  end
  assign read__data = _19_;
  assign _02_ = _00_ ? 6'h00 : _01_;
  assign _03_ = enable_copy1 ? _02_[4:0] : address32;
  assign _04_ = enable_copy1 ? read__data : q32;
  assign _05_ = enable_copy1 ? { line39[24:0], q32 } : line39;
  assign _06_ = enable_copy1 ? line39[29:25] : q39;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy1 <= step;
  always @(posedge clk)
    address32 <= _03_;
  always @(posedge clk)
    q32 <= _04_;
  always @(posedge clk)
    line39 <= _05_;
  always @(posedge clk)
    q39 <= _06_;
  assign _00_ = address32 >= 5'h1d;
  assign _01_ = address32 + 1'h1;
  assign read2 = q32;
  assign last39 = q39;
  assign \$signature__addr  = address32;
  assign \$signature__data  = d;
  assign \$signature__en  = enable_copy1;
  assign read__addr = address32;
  assign read__en = enable_copy1;
endmodule

module fiberdpd_line35(step, d, q37, clk);
  input step;
  wire step;
  input [11:0] d;
  wire [11:0] d;
  output [11:0] q37;
  reg [11:0] q37 = 12'h000;
  input clk;
  wire clk;
  wire _00_;
  wire [6:0] _01_;
  wire [6:0] _02_;
  wire [5:0] _03_;
  wire [11:0] _04_;
  wire [5:0] \$signature__addr ;
  wire [11:0] \$signature__data ;
  wire \$signature__en ;
  reg [5:0] address37 = 6'h00;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy1 = 1'h0;
  wire [11:0] read2;
  wire [5:0] read__addr;
  wire [11:0] read__data;
  wire read__en;
  reg [11:0] buffer37 [34:0];
  initial begin
    buffer37[0] = 12'h000;
    buffer37[1] = 12'h000;
    buffer37[2] = 12'h000;
    buffer37[3] = 12'h000;
    buffer37[4] = 12'h000;
    buffer37[5] = 12'h000;
    buffer37[6] = 12'h000;
    buffer37[7] = 12'h000;
    buffer37[8] = 12'h000;
    buffer37[9] = 12'h000;
    buffer37[10] = 12'h000;
    buffer37[11] = 12'h000;
    buffer37[12] = 12'h000;
    buffer37[13] = 12'h000;
    buffer37[14] = 12'h000;
    buffer37[15] = 12'h000;
    buffer37[16] = 12'h000;
    buffer37[17] = 12'h000;
    buffer37[18] = 12'h000;
    buffer37[19] = 12'h000;
    buffer37[20] = 12'h000;
    buffer37[21] = 12'h000;
    buffer37[22] = 12'h000;
    buffer37[23] = 12'h000;
    buffer37[24] = 12'h000;
    buffer37[25] = 12'h000;
    buffer37[26] = 12'h000;
    buffer37[27] = 12'h000;
    buffer37[28] = 12'h000;
    buffer37[29] = 12'h000;
    buffer37[30] = 12'h000;
    buffer37[31] = 12'h000;
    buffer37[32] = 12'h000;
    buffer37[33] = 12'h000;
    buffer37[34] = 12'h000;
  end
  always @(posedge clk) begin
    if (enable_copy1)
      buffer37[address37] <= d;
  end
  reg [11:0] _13_;
  always @(posedge clk) begin
    if (enable_copy1) begin
      _13_ <= buffer37[address37];
    end
  end
  assign read__data = _13_;
  assign _04_ = enable_copy1 ? read__data : q37;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy1 <= step;
  always @(posedge clk)
    address37 <= _03_;
  always @(posedge clk)
    q37 <= _04_;
  assign _00_ = address37 >= 6'h22;
  assign _01_ = address37 + 1'h1;
  assign _02_ = _00_ ? 7'h00 : _01_;
  assign _03_ = enable_copy1 ? _02_[5:0] : address37;
  assign read2 = q37;
  assign \$signature__addr  = address37;
  assign \$signature__data  = d;
  assign \$signature__en  = enable_copy1;
  assign read__addr = address37;
  assign read__en = enable_copy1;
endmodule

module fiberdpd_line36(step, d, q1, clk);
  input step;
  wire step;
  input [13:0] d;
  wire [13:0] d;
  output [13:0] q1;
  reg [13:0] q1 = 14'h0000;
  input clk;
  wire clk;
  wire [13:0] _0_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy1 = 1'h0;
  wire [13:0] line1;
  assign _0_ = enable_copy1 ? d : q1;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy1 <= step;
  always @(posedge clk)
    q1 <= _0_;
  assign line1 = q1;
endmodule

module fiberdpd_line37(step, d, q3, clk);
  input step;
  wire step;
  input d;
  wire d;
  output q3;
  reg q3 = 1'h0;
  input clk;
  wire clk;
  wire [1:0] _0_;
  wire _1_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy1 = 1'h0;
  wire last3;
  reg [1:0] line3 = 2'h0;
  assign _0_ = enable_copy1 ? { line3[0], d } : line3;
  assign _1_ = enable_copy1 ? line3[1] : q3;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy1 <= step;
  always @(posedge clk)
    line3 <= _0_;
  always @(posedge clk)
    q3 <= _1_;
  assign last3 = q3;
endmodule

module fiberdpd_line38(step, tick, d, q11, clk);
  input step;
  wire step;
  input tick;
  wire tick;
  input d;
  wire d;
  output q11;
  reg q11 = 1'h0;
  input clk;
  wire clk;
  wire _00_;
  wire [9:0] _01_;
  wire _02_;
  reg due1 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg gated_copy3 = 1'h0;
  wire gated_copy3_moves;
  wire last11;
  reg [9:0] line11 = 10'h000;
  (* keep = "true" *)
  always @(posedge clk)
    gated_copy3 <= step;
  always @(posedge clk)
    line11 <= _01_;
  always @(posedge clk)
    q11 <= _02_;
  assign _00_ = enable_copy2 ? tick : due1;
  assign _01_ = gated_copy3_moves ? { line11[8:0], d } : line11;
  assign _02_ = gated_copy3_moves ? line11[9] : q11;
  assign gated_copy3_moves = gated_copy3 & due1;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    due1 <= _00_;
  assign last11 = q11;
endmodule

module fiberdpd_line39(step, tick, d, q10, clk);
  input step;
  wire step;
  input tick;
  wire tick;
  input d;
  wire d;
  output q10;
  reg q10 = 1'h0;
  input clk;
  wire clk;
  wire _00_;
  wire [8:0] _01_;
  wire _02_;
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
    line10 <= _01_;
  always @(posedge clk)
    q10 <= _02_;
  assign _00_ = enable_copy2 ? tick : due1;
  assign _01_ = gated_copy3_moves ? { line10[7:0], d } : line10;
  assign _02_ = gated_copy3_moves ? line10[8] : q10;
  assign gated_copy3_moves = gated_copy3 & due1;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    due1 <= _00_;
  assign last10 = q10;
endmodule

module fiberdpd_line4(step, d, q1, q4, clk);
  input step;
  wire step;
  input [2:0] d;
  wire [2:0] d;
  output [2:0] q1;
  reg [2:0] q1 = 3'h0;
  output [2:0] q4;
  reg [2:0] q4 = 3'h0;
  input clk;
  wire clk;
  wire [2:0] _0_;
  wire [5:0] _1_;
  wire [2:0] _2_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy1 = 1'h0;
  wire [2:0] last4;
  wire [2:0] line1;
  reg [5:0] line4 = 6'h00;
  always @(posedge clk)
    q4 <= _2_;
  assign _0_ = enable_copy1 ? d : q1;
  assign _1_ = enable_copy1 ? { line4[2:0], q1 } : line4;
  assign _2_ = enable_copy1 ? line4[5:3] : q4;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy1 <= step;
  always @(posedge clk)
    q1 <= _0_;
  always @(posedge clk)
    line4 <= _1_;
  assign line1 = q1;
  assign last4 = q4;
endmodule

module fiberdpd_line40(step, d, q16, clk);
  input step;
  wire step;
  input d;
  wire d;
  output q16;
  reg q16 = 1'h0;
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
  reg [3:0] address16 = 4'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy1 = 1'h0;
  wire read2;
  wire [3:0] read__addr;
  wire read__data;
  wire read__en;
  reg [0:0] buffer16 [13:0];
  initial begin
    buffer16[0] = 1'h0;
    buffer16[1] = 1'h0;
    buffer16[2] = 1'h0;
    buffer16[3] = 1'h0;
    buffer16[4] = 1'h0;
    buffer16[5] = 1'h0;
    buffer16[6] = 1'h0;
    buffer16[7] = 1'h0;
    buffer16[8] = 1'h0;
    buffer16[9] = 1'h0;
    buffer16[10] = 1'h0;
    buffer16[11] = 1'h0;
    buffer16[12] = 1'h0;
    buffer16[13] = 1'h0;
  end
  always @(posedge clk) begin
    if (enable_copy1)
      buffer16[address16] <= d;
  end
  reg [0:0] _13_;
  always @(posedge clk) begin
    if (enable_copy1) begin
      _13_ <= buffer16[address16];
    end
  end
  assign read__data = _13_;
  assign _04_ = enable_copy1 ? read__data : q16;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy1 <= step;
  always @(posedge clk)
    address16 <= _03_;
  always @(posedge clk)
    q16 <= _04_;
  assign _00_ = address16 >= 4'hd;
  assign _01_ = address16 + 1'h1;
  assign _02_ = _00_ ? 5'h00 : _01_;
  assign _03_ = enable_copy1 ? _02_[3:0] : address16;
  assign read2 = q16;
  assign \$signature__addr  = address16;
  assign \$signature__data  = d;
  assign \$signature__en  = enable_copy1;
  assign read__addr = address16;
  assign read__en = enable_copy1;
endmodule

module fiberdpd_line41(step, d, q42, clk);
  input step;
  wire step;
  input [2:0] d;
  wire [2:0] d;
  output [2:0] q42;
  reg [2:0] q42 = 3'h0;
  input clk;
  wire clk;
  wire _00_;
  wire [6:0] _01_;
  wire [6:0] _02_;
  wire [5:0] _03_;
  wire [2:0] _04_;
  wire [5:0] \$signature__addr ;
  wire [2:0] \$signature__data ;
  wire \$signature__en ;
  reg [5:0] address42 = 6'h00;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy1 = 1'h0;
  wire [2:0] read2;
  wire [5:0] read__addr;
  wire [2:0] read__data;
  wire read__en;
  reg [2:0] buffer42 [39:0];
  initial begin
    buffer42[0] = 3'h0;
    buffer42[1] = 3'h0;
    buffer42[2] = 3'h0;
    buffer42[3] = 3'h0;
    buffer42[4] = 3'h0;
    buffer42[5] = 3'h0;
    buffer42[6] = 3'h0;
    buffer42[7] = 3'h0;
    buffer42[8] = 3'h0;
    buffer42[9] = 3'h0;
    buffer42[10] = 3'h0;
    buffer42[11] = 3'h0;
    buffer42[12] = 3'h0;
    buffer42[13] = 3'h0;
    buffer42[14] = 3'h0;
    buffer42[15] = 3'h0;
    buffer42[16] = 3'h0;
    buffer42[17] = 3'h0;
    buffer42[18] = 3'h0;
    buffer42[19] = 3'h0;
    buffer42[20] = 3'h0;
    buffer42[21] = 3'h0;
    buffer42[22] = 3'h0;
    buffer42[23] = 3'h0;
    buffer42[24] = 3'h0;
    buffer42[25] = 3'h0;
    buffer42[26] = 3'h0;
    buffer42[27] = 3'h0;
    buffer42[28] = 3'h0;
    buffer42[29] = 3'h0;
    buffer42[30] = 3'h0;
    buffer42[31] = 3'h0;
    buffer42[32] = 3'h0;
    buffer42[33] = 3'h0;
    buffer42[34] = 3'h0;
    buffer42[35] = 3'h0;
    buffer42[36] = 3'h0;
    buffer42[37] = 3'h0;
    buffer42[38] = 3'h0;
    buffer42[39] = 3'h0;
  end
  always @(posedge clk) begin
    if (enable_copy1)
      buffer42[address42] <= d;
  end
  reg [2:0] _13_;
  always @(posedge clk) begin
    if (enable_copy1) begin
      _13_ <= buffer42[address42];
    end
  end
  assign read__data = _13_;
  assign _04_ = enable_copy1 ? read__data : q42;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy1 <= step;
  always @(posedge clk)
    address42 <= _03_;
  always @(posedge clk)
    q42 <= _04_;
  assign _00_ = address42 >= 6'h27;
  assign _01_ = address42 + 1'h1;
  assign _02_ = _00_ ? 7'h00 : _01_;
  assign _03_ = enable_copy1 ? _02_[5:0] : address42;
  assign read2 = q42;
  assign \$signature__addr  = address42;
  assign \$signature__data  = d;
  assign \$signature__en  = enable_copy1;
  assign read__addr = address42;
  assign read__en = enable_copy1;
endmodule

module fiberdpd_line5(step, d, q7, q8, q9, q10, q11, q12, q13, clk);
  input step;
  wire step;
  input [7:0] d;
  wire [7:0] d;
  output [7:0] q7;
  reg [7:0] q7 = 8'h00;
  output [7:0] q8;
  reg [7:0] q8 = 8'h00;
  output [7:0] q9;
  reg [7:0] q9 = 8'h00;
  output [7:0] q10;
  reg [7:0] q10 = 8'h00;
  output [7:0] q11;
  reg [7:0] q11 = 8'h00;
  output [7:0] q12;
  reg [7:0] q12 = 8'h00;
  output [7:0] q13;
  reg [7:0] q13 = 8'h00;
  input clk;
  wire clk;
  wire [47:0] _00_;
  wire [7:0] _01_;
  wire [7:0] _02_;
  wire [7:0] _03_;
  wire [7:0] _04_;
  wire [7:0] _05_;
  wire [7:0] _06_;
  wire [7:0] _07_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy1 = 1'h0;
  wire [7:0] last7;
  wire [7:0] line10;
  wire [7:0] line11;
  wire [7:0] line12;
  wire [7:0] line13;
  reg [47:0] line7 = 48'h000000000000;
  wire [7:0] line8;
  wire [7:0] line9;
  assign _01_ = enable_copy1 ? line7[47:40] : q7;
  assign _02_ = enable_copy1 ? q7 : q8;
  assign _03_ = enable_copy1 ? q8 : q9;
  assign _04_ = enable_copy1 ? q9 : q10;
  assign _05_ = enable_copy1 ? q10 : q11;
  assign _06_ = enable_copy1 ? q11 : q12;
  assign _07_ = enable_copy1 ? q12 : q13;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy1 <= step;
  always @(posedge clk)
    line7 <= _00_;
  always @(posedge clk)
    q7 <= _01_;
  always @(posedge clk)
    q8 <= _02_;
  always @(posedge clk)
    q9 <= _03_;
  always @(posedge clk)
    q10 <= _04_;
  always @(posedge clk)
    q11 <= _05_;
  always @(posedge clk)
    q12 <= _06_;
  always @(posedge clk)
    q13 <= _07_;
  assign _00_ = enable_copy1 ? { line7[39:0], d } : line7;
  assign last7 = q7;
  assign line8 = q8;
  assign line9 = q9;
  assign line10 = q10;
  assign line11 = q11;
  assign line12 = q12;
  assign line13 = q13;
endmodule

module fiberdpd_line6(step, d, q12, clk);
  input step;
  wire step;
  input d;
  wire d;
  output q12;
  reg q12 = 1'h0;
  input clk;
  wire clk;
  wire [10:0] _0_;
  wire _1_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy1 = 1'h0;
  wire last12;
  reg [10:0] line12 = 11'h000;
  assign _0_ = enable_copy1 ? { line12[9:0], d } : line12;
  assign _1_ = enable_copy1 ? line12[10] : q12;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy1 <= step;
  always @(posedge clk)
    line12 <= _0_;
  always @(posedge clk)
    q12 <= _1_;
  assign last12 = q12;
endmodule

module fiberdpd_line7(step, d, q1, q2, clk);
  input step;
  wire step;
  input [9:0] d;
  wire [9:0] d;
  output [9:0] q1;
  reg [9:0] q1 = 10'h000;
  output [9:0] q2;
  reg [9:0] q2 = 10'h000;
  input clk;
  wire clk;
  wire [9:0] _0_;
  wire [9:0] _1_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy1 = 1'h0;
  wire [9:0] line1;
  wire [9:0] line2;
  assign _0_ = enable_copy1 ? d : q1;
  assign _1_ = enable_copy1 ? q1 : q2;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy1 <= step;
  always @(posedge clk)
    q1 <= _0_;
  always @(posedge clk)
    q2 <= _1_;
  assign line1 = q1;
  assign line2 = q2;
endmodule

module fiberdpd_line8(step, tick, d, q1, q2, clk);
  input step;
  wire step;
  input tick;
  wire tick;
  input [7:0] d;
  wire [7:0] d;
  output [7:0] q1;
  reg [7:0] q1 = 8'h00;
  output [7:0] q2;
  reg [7:0] q2 = 8'h00;
  input clk;
  wire clk;
  wire _00_;
  wire [7:0] _01_;
  wire [7:0] _02_;
  reg due1 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg gated_copy3 = 1'h0;
  wire gated_copy3_moves;
  wire [7:0] line1;
  wire [7:0] line2;
  (* keep = "true" *)
  always @(posedge clk)
    gated_copy3 <= step;
  always @(posedge clk)
    q1 <= _01_;
  always @(posedge clk)
    q2 <= _02_;
  assign _00_ = enable_copy2 ? tick : due1;
  assign _01_ = gated_copy3_moves ? d : q1;
  assign _02_ = gated_copy3_moves ? q1 : q2;
  assign gated_copy3_moves = gated_copy3 & due1;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    due1 <= _00_;
  assign line1 = q1;
  assign line2 = q2;
endmodule

module fiberdpd_line9(step, tick, d, q1, clk);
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
  wire _0_;
  wire _1_;
  reg due1 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg gated_copy3 = 1'h0;
  wire gated_copy3_moves;
  wire line1;
  assign _0_ = enable_copy2 ? tick : due1;
  assign _1_ = gated_copy3_moves ? d : q1;
  assign gated_copy3_moves = gated_copy3 & due1;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    due1 <= _0_;
  (* keep = "true" *)
  always @(posedge clk)
    gated_copy3 <= step;
  always @(posedge clk)
    q1 <= _1_;
  assign line1 = q1;
endmodule

module fiberdpd_matrix0(step, k0_0, h0_00_plus, h0_00_minus, clk);
  input step;
  wire step;
  input [5:0] k0_0;
  wire [5:0] k0_0;
  output [5:0] h0_00_plus;
  wire [5:0] h0_00_plus;
  output [5:0] h0_00_minus;
  wire [5:0] h0_00_minus;
  input clk;
  wire clk;
  assign h0_00_plus = k0_0;
  assign h0_00_minus = k0_0;
endmodule

module fiberdpd_matrix1(step, k1_0, k1_1, h1_00_plus, h1_00_minus, clk);
  input step;
  wire step;
  input [5:0] k1_0;
  wire [5:0] k1_0;
  input [5:0] k1_1;
  wire [5:0] k1_1;
  output [5:0] h1_00_plus;
  wire [5:0] h1_00_plus;
  output [5:0] h1_00_minus;
  wire [5:0] h1_00_minus;
  input clk;
  wire clk;
  assign h1_00_plus = k1_0;
  assign h1_00_minus = k1_1;
endmodule

module fiberdpd_matrix2(step, k2_0, k2_1, h2_00_plus, h2_00_minus, clk);
  input step;
  wire step;
  input [5:0] k2_0;
  wire [5:0] k2_0;
  input [5:0] k2_1;
  wire [5:0] k2_1;
  output [5:0] h2_00_plus;
  wire [5:0] h2_00_plus;
  output [5:0] h2_00_minus;
  wire [5:0] h2_00_minus;
  input clk;
  wire clk;
  assign h2_00_plus = k2_0;
  assign h2_00_minus = k2_1;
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
  wire [1:0] _0_;
  wire [1:0] _1_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  wire [1:0] sum1;
  assign _0_ = operator_flag1 + operator_flag1_p1;
  assign _1_ = enable_copy2 ? _0_ : operator_count;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    operator_count <= _1_;
  assign sum1 = operator_count;
endmodule

module fiberdpd_operator_flag1(step, k0_saturated, k1_saturated, k2_saturated, operator_flag1, clk);
  input step;
  wire step;
  input k0_saturated;
  wire k0_saturated;
  input k1_saturated;
  wire k1_saturated;
  input k2_saturated;
  wire k2_saturated;
  output operator_flag1;
  reg operator_flag1 = 1'h0;
  input clk;
  wire clk;
  wire _0_;
  wire _1_;
  wire any1;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  assign _0_ = | { k2_saturated, k1_saturated, k0_saturated };
  assign _1_ = enable_copy2 ? _0_ : operator_flag1;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    operator_flag1 <= _1_;
  assign any1 = operator_flag1;
endmodule

module fiberdpd_output(step, gain, correction_xi, correction_xq, correction_yi, correction_yq, a_t2, output_xi, output_xq, output_yi, output_yq, clk);
  input step;
  wire step;
  input [11:0] gain;
  wire [11:0] gain;
  input [6:0] correction_xi;
  wire [6:0] correction_xi;
  input [6:0] correction_xq;
  wire [6:0] correction_xq;
  input [6:0] correction_yi;
  wire [6:0] correction_yi;
  input [6:0] correction_yq;
  wire [6:0] correction_yq;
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
  wire [6:0] _000_;
  wire [18:0] _001_;
  wire [6:0] _002_;
  wire [11:0] _003_;
  wire [18:0] _004_;
  wire [18:0] _005_;
  wire [18:0] _006_;
  wire [6:0] _007_;
  wire [11:0] _008_;
  wire [18:0] _009_;
  wire [18:0] _010_;
  wire [11:0] _011_;
  wire [18:0] _012_;
  wire [1:0] _013_;
  wire [1:0] _014_;
  wire [21:0] _015_;
  wire [20:0] _016_;
  wire [1:0] _017_;
  wire [1:0] _018_;
  wire [21:0] _019_;
  wire [20:0] _020_;
  wire [1:0] _021_;
  wire [18:0] _022_;
  wire [1:0] _023_;
  wire [21:0] _024_;
  wire [20:0] _025_;
  wire [1:0] _026_;
  wire [1:0] _027_;
  wire [21:0] _028_;
  wire [20:0] _029_;
  wire [10:0] _030_;
  wire [9:0] _031_;
  wire [10:0] _032_;
  wire [18:0] _033_;
  wire [9:0] _034_;
  wire [10:0] _035_;
  wire [9:0] _036_;
  wire [10:0] _037_;
  wire [9:0] _038_;
  wire [18:0] _039_;
  wire [6:0] _040_;
  wire [11:0] _041_;
  wire [18:0] _042_;
  wire [18:0] _043_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  reg [1:0] level18 = 2'h0;
  reg [1:0] level20 = 2'h0;
  reg [1:0] level22 = 2'h0;
  reg [1:0] level24 = 2'h0;
  reg [6:0] operand1 = 7'h00;
  reg [6:0] operand10 = 7'h00;
  reg [11:0] operand11 = 12'h000;
  reg [6:0] operand14 = 7'h00;
  reg [11:0] operand15 = 12'h000;
  reg [11:0] operand3 = 12'h000;
  reg [6:0] operand6 = 7'h00;
  reg [11:0] operand7 = 12'h000;
  reg [18:0] product12 = 19'h00000;
  reg [18:0] product13 = 19'h00000;
  reg [18:0] product16 = 19'h00000;
  reg [18:0] product17 = 19'h00000;
  reg [18:0] product4 = 19'h00000;
  reg [18:0] product5 = 19'h00000;
  reg [18:0] product8 = 19'h00000;
  reg [18:0] product9 = 19'h00000;
  wire [9:0] rounded26;
  wire [9:0] rounded27;
  wire [9:0] rounded28;
  wire [9:0] rounded29;
  reg [20:0] sum19 = 21'h000000;
  reg [20:0] sum21 = 21'h000000;
  reg [20:0] sum23 = 21'h000000;
  reg [20:0] sum25 = 21'h000000;
  always @(posedge clk)
    product12 <= _005_;
  always @(posedge clk)
    product13 <= _006_;
  always @(posedge clk)
    operand14 <= _007_;
  always @(posedge clk)
    operand15 <= _008_;
  always @(posedge clk)
    product16 <= _010_;
  always @(posedge clk)
    product17 <= _012_;
  always @(posedge clk)
    level18 <= _014_;
  always @(posedge clk)
    sum19 <= _016_;
  always @(posedge clk)
    level20 <= _018_;
  always @(posedge clk)
    sum21 <= _020_;
  always @(posedge clk)
    level22 <= _023_;
  always @(posedge clk)
    sum23 <= _025_;
  always @(posedge clk)
    level24 <= _027_;
  always @(posedge clk)
    sum25 <= _029_;
  always @(posedge clk)
    output_xi <= _031_;
  always @(posedge clk)
    output_xq <= _034_;
  always @(posedge clk)
    output_yi <= _036_;
  always @(posedge clk)
    output_yq <= _038_;
  assign _000_ = enable_copy2 ? correction_xi : operand1;
  assign _011_ = enable_copy2 ? gain : operand3;
  assign _022_ = $signed(operand1) * $signed({ 1'h0, operand3 });
  assign _033_ = enable_copy2 ? _022_ : product4;
  assign _039_ = enable_copy2 ? product4 : product5;
  assign _040_ = enable_copy2 ? correction_xq : operand6;
  assign _041_ = enable_copy2 ? gain : operand7;
  assign _042_ = $signed(operand6) * $signed({ 1'h0, operand7 });
  assign _043_ = enable_copy2 ? _042_ : product8;
  assign _001_ = enable_copy2 ? product8 : product9;
  assign _002_ = enable_copy2 ? correction_yi : operand10;
  assign _003_ = enable_copy2 ? gain : operand11;
  assign _004_ = $signed(operand10) * $signed({ 1'h0, operand11 });
  assign _005_ = enable_copy2 ? _004_ : product12;
  assign _006_ = enable_copy2 ? product12 : product13;
  assign _007_ = enable_copy2 ? correction_yq : operand14;
  assign _008_ = enable_copy2 ? gain : operand15;
  assign _009_ = $signed(operand14) * $signed({ 1'h0, operand15 });
  assign _010_ = enable_copy2 ? _009_ : product16;
  assign _012_ = enable_copy2 ? product16 : product17;
  assign _013_ = { a_t2[1], 1'h1 } & { a_t2[0], a_t2[0] };
  assign _014_ = enable_copy2 ? _013_ : level18;
  assign _015_ = { level18[1], level18, 19'h00000 } - { product5[18], product5[18], product5[18], product5 };
  assign _016_ = enable_copy2 ? _015_[20:0] : sum19;
  assign _017_ = { a_t2[2], 1'h1 } & { a_t2[0], a_t2[0] };
  assign _018_ = enable_copy2 ? _017_ : level20;
  assign _019_ = { level20[1], level20, 19'h00000 } - { product9[18], product9[18], product9[18], product9 };
  assign _020_ = enable_copy2 ? _019_[20:0] : sum21;
  assign _021_ = { a_t2[3], 1'h1 } & { a_t2[0], a_t2[0] };
  assign _023_ = enable_copy2 ? _021_ : level22;
  assign _024_ = { level22[1], level22, 19'h00000 } - { product13[18], product13[18], product13[18], product13 };
  assign _025_ = enable_copy2 ? _024_[20:0] : sum23;
  assign _026_ = { a_t2[4], 1'h1 } & { a_t2[0], a_t2[0] };
  assign _027_ = enable_copy2 ? _026_ : level24;
  assign _028_ = { level24[1], level24, 19'h00000 } - { product17[18], product17[18], product17[18], product17 };
  assign _029_ = enable_copy2 ? _028_[20:0] : sum25;
  assign _030_ = { sum19[20], sum19[20:11] } + { 10'h000, sum19[10] };
  assign _031_ = enable_copy2 ? _030_[9:0] : output_xi;
  assign _032_ = { sum21[20], sum21[20:11] } + { 10'h000, sum21[10] };
  assign _034_ = enable_copy2 ? _032_[9:0] : output_xq;
  assign _035_ = { sum23[20], sum23[20:11] } + { 10'h000, sum23[10] };
  assign _036_ = enable_copy2 ? _035_[9:0] : output_yi;
  assign _037_ = { sum25[20], sum25[20:11] } + { 10'h000, sum25[10] };
  assign _038_ = enable_copy2 ? _037_[9:0] : output_yq;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    operand1 <= _000_;
  always @(posedge clk)
    operand3 <= _011_;
  always @(posedge clk)
    product4 <= _033_;
  always @(posedge clk)
    product5 <= _039_;
  always @(posedge clk)
    operand6 <= _040_;
  always @(posedge clk)
    operand7 <= _041_;
  always @(posedge clk)
    product8 <= _043_;
  always @(posedge clk)
    product9 <= _001_;
  always @(posedge clk)
    operand10 <= _002_;
  always @(posedge clk)
    operand11 <= _003_;
  assign rounded26 = output_xi;
  assign rounded27 = output_xq;
  assign rounded28 = output_yi;
  assign rounded29 = output_yq;
endmodule

module fiberdpd_pairs1(step, a, a_p1, q1_0, q1_1, clk);
  input step;
  wire step;
  input [4:0] a;
  wire [4:0] a;
  input [4:0] a_p1;
  wire [4:0] a_p1;
  output [2:0] q1_0;
  reg [2:0] q1_0 = 3'h0;
  output [2:0] q1_1;
  reg [2:0] q1_1 = 3'h0;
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
  wire [2:0] _08_;
  wire [2:0] _09_;
  wire _10_;
  wire [7:0] _11_;
  wire [7:0] _12_;
  wire _13_;
  wire _14_;
  wire [7:0] _15_;
  wire _16_;
  wire [1:0] _17_;
  wire [1:0] _18_;
  wire _19_;
  wire [7:0] _20_;
  wire _21_;
  wire _22_;
  wire _23_;
  wire [7:0] _24_;
  wire _25_;
  wire [1:0] _26_;
  wire [1:0] _27_;
  wire [2:0] _28_;
  wire [2:0] _29_;
  wire _30_;
  wire [7:0] _31_;
  wire _32_;
  wire [1:0] _33_;
  wire [1:0] _34_;
  wire _35_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  reg [1:0] sum11 = 2'h0;
  reg [1:0] sum14 = 2'h0;
  wire [2:0] sum15;
  reg [1:0] sum4 = 2'h0;
  reg [1:0] sum7 = 2'h0;
  wire [2:0] sum8;
  reg table1 = 1'h0;
  reg table10 = 1'h0;
  reg table12 = 1'h0;
  reg table13 = 1'h0;
  reg table3 = 1'h0;
  reg table5 = 1'h0;
  reg table6 = 1'h0;
  reg table9 = 1'h0;
  assign _00_ = a[0] & a_p1[0];
  assign _11_ = 7'h60 >> { _00_, a_p1[1], a[1] };
  assign _22_ = enable_copy2 ? _11_[0] : table1;
  assign _30_ = a[0] & a_p1[0];
  assign _31_ = 8'h90 >> { _30_, a_p1[2], a[2] };
  assign _32_ = enable_copy2 ? _31_[0] : table3;
  assign _33_ = { table1, table1 } - { table3, table3 };
  assign _34_ = enable_copy2 ? _33_ : sum4;
  assign _35_ = a[0] & a_p1[0];
  assign _01_ = 7'h60 >> { _35_, a_p1[3], a[3] };
  assign _02_ = enable_copy2 ? _01_[0] : table5;
  assign _03_ = a[0] & a_p1[0];
  assign _04_ = 8'h90 >> { _03_, a_p1[4], a[4] };
  assign _05_ = enable_copy2 ? _04_[0] : table6;
  assign _06_ = { table5, table5 } - { table6, table6 };
  assign _07_ = enable_copy2 ? _06_ : sum7;
  assign _08_ = { sum4[1], sum4 } + { sum7[1], sum7 };
  assign _09_ = enable_copy2 ? _08_ : q1_0;
  assign _10_ = a[0] & a_p1[0];
  assign _12_ = 7'h60 >> { _10_, a_p1[1], a[2] };
  assign _13_ = enable_copy2 ? _12_[0] : table9;
  assign _14_ = a[0] & a_p1[0];
  assign _15_ = 7'h60 >> { _14_, a_p1[2], a[1] };
  assign _16_ = enable_copy2 ? _15_[0] : table10;
  assign _17_ = { table9, table9 } - { table10, table10 };
  assign _18_ = enable_copy2 ? _17_ : sum11;
  assign _19_ = a[0] & a_p1[0];
  assign _20_ = 7'h60 >> { _19_, a_p1[3], a[4] };
  assign _21_ = enable_copy2 ? _20_[0] : table12;
  assign _23_ = a[0] & a_p1[0];
  assign _24_ = 7'h60 >> { _23_, a_p1[4], a[3] };
  assign _25_ = enable_copy2 ? _24_[0] : table13;
  assign _26_ = { table12, table12 } - { table13, table13 };
  assign _27_ = enable_copy2 ? _26_ : sum14;
  assign _28_ = { sum11[1], sum11 } + { sum14[1], sum14 };
  assign _29_ = enable_copy2 ? _28_ : q1_1;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    table1 <= _22_;
  always @(posedge clk)
    table3 <= _32_;
  always @(posedge clk)
    sum4 <= _34_;
  always @(posedge clk)
    table5 <= _02_;
  always @(posedge clk)
    table6 <= _05_;
  always @(posedge clk)
    sum7 <= _07_;
  always @(posedge clk)
    q1_0 <= _09_;
  always @(posedge clk)
    table9 <= _13_;
  always @(posedge clk)
    table10 <= _16_;
  always @(posedge clk)
    sum11 <= _18_;
  always @(posedge clk)
    table12 <= _21_;
  always @(posedge clk)
    table13 <= _25_;
  always @(posedge clk)
    sum14 <= _27_;
  always @(posedge clk)
    q1_1 <= _29_;
  assign sum8 = q1_0;
  assign sum15 = q1_1;
endmodule

module fiberdpd_pairs2(step, a, a_p2, q2_0, q2_1, clk);
  input step;
  wire step;
  input [4:0] a;
  wire [4:0] a;
  input [4:0] a_p2;
  wire [4:0] a_p2;
  output [2:0] q2_0;
  reg [2:0] q2_0 = 3'h0;
  output [2:0] q2_1;
  reg [2:0] q2_1 = 3'h0;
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
  wire [2:0] _08_;
  wire [2:0] _09_;
  wire _10_;
  wire [7:0] _11_;
  wire [7:0] _12_;
  wire _13_;
  wire _14_;
  wire [7:0] _15_;
  wire _16_;
  wire [1:0] _17_;
  wire [1:0] _18_;
  wire _19_;
  wire [7:0] _20_;
  wire _21_;
  wire _22_;
  wire _23_;
  wire [7:0] _24_;
  wire _25_;
  wire [1:0] _26_;
  wire [1:0] _27_;
  wire [2:0] _28_;
  wire [2:0] _29_;
  wire _30_;
  wire [7:0] _31_;
  wire _32_;
  wire [1:0] _33_;
  wire [1:0] _34_;
  wire _35_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  reg [1:0] sum11 = 2'h0;
  reg [1:0] sum14 = 2'h0;
  wire [2:0] sum15;
  reg [1:0] sum4 = 2'h0;
  reg [1:0] sum7 = 2'h0;
  wire [2:0] sum8;
  reg table1 = 1'h0;
  reg table10 = 1'h0;
  reg table12 = 1'h0;
  reg table13 = 1'h0;
  reg table3 = 1'h0;
  reg table5 = 1'h0;
  reg table6 = 1'h0;
  reg table9 = 1'h0;
  assign _00_ = a[0] & a_p2[0];
  assign _11_ = 7'h60 >> { _00_, a_p2[1], a[1] };
  assign _22_ = enable_copy2 ? _11_[0] : table1;
  assign _30_ = a[0] & a_p2[0];
  assign _31_ = 8'h90 >> { _30_, a_p2[2], a[2] };
  assign _32_ = enable_copy2 ? _31_[0] : table3;
  assign _33_ = { table1, table1 } - { table3, table3 };
  assign _34_ = enable_copy2 ? _33_ : sum4;
  assign _35_ = a[0] & a_p2[0];
  assign _01_ = 7'h60 >> { _35_, a_p2[3], a[3] };
  assign _02_ = enable_copy2 ? _01_[0] : table5;
  assign _03_ = a[0] & a_p2[0];
  assign _04_ = 8'h90 >> { _03_, a_p2[4], a[4] };
  assign _05_ = enable_copy2 ? _04_[0] : table6;
  assign _06_ = { table5, table5 } - { table6, table6 };
  assign _07_ = enable_copy2 ? _06_ : sum7;
  assign _08_ = { sum4[1], sum4 } + { sum7[1], sum7 };
  assign _09_ = enable_copy2 ? _08_ : q2_0;
  assign _10_ = a[0] & a_p2[0];
  assign _12_ = 7'h60 >> { _10_, a_p2[1], a[2] };
  assign _13_ = enable_copy2 ? _12_[0] : table9;
  assign _14_ = a[0] & a_p2[0];
  assign _15_ = 7'h60 >> { _14_, a_p2[2], a[1] };
  assign _16_ = enable_copy2 ? _15_[0] : table10;
  assign _17_ = { table9, table9 } - { table10, table10 };
  assign _18_ = enable_copy2 ? _17_ : sum11;
  assign _19_ = a[0] & a_p2[0];
  assign _20_ = 7'h60 >> { _19_, a_p2[3], a[4] };
  assign _21_ = enable_copy2 ? _20_[0] : table12;
  assign _23_ = a[0] & a_p2[0];
  assign _24_ = 7'h60 >> { _23_, a_p2[4], a[3] };
  assign _25_ = enable_copy2 ? _24_[0] : table13;
  assign _26_ = { table12, table12 } - { table13, table13 };
  assign _27_ = enable_copy2 ? _26_ : sum14;
  assign _28_ = { sum11[1], sum11 } + { sum14[1], sum14 };
  assign _29_ = enable_copy2 ? _28_ : q2_1;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    table1 <= _22_;
  always @(posedge clk)
    table3 <= _32_;
  always @(posedge clk)
    sum4 <= _34_;
  always @(posedge clk)
    table5 <= _02_;
  always @(posedge clk)
    table6 <= _05_;
  always @(posedge clk)
    sum7 <= _07_;
  always @(posedge clk)
    q2_0 <= _09_;
  always @(posedge clk)
    table9 <= _13_;
  always @(posedge clk)
    table10 <= _16_;
  always @(posedge clk)
    sum11 <= _18_;
  always @(posedge clk)
    table12 <= _21_;
  always @(posedge clk)
    table13 <= _25_;
  always @(posedge clk)
    sum14 <= _27_;
  always @(posedge clk)
    q2_1 <= _29_;
  assign sum8 = q2_0;
  assign sum15 = q2_1;
endmodule

module fiberdpd_registers(awaddr, awvalid, wdata, wstrb, wvalid, bready, araddr, arvalid, rready, \port$1$0 , \port$2$0 , \port$3$0 , \port$4$0 , \port$5$0 , rst, changed, clearing, awready, gain, bvalid, bresp
, arready, rvalid, rdata, rresp, clk);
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
  input [1:0] \port$1$0 ;
  wire [1:0] \port$1$0 ;
  input \port$2$0 ;
  wire \port$2$0 ;
  input [1:0] \port$3$0 ;
  wire [1:0] \port$3$0 ;
  input \port$4$0 ;
  wire \port$4$0 ;
  input [1:0] \port$5$0 ;
  wire [1:0] \port$5$0 ;
  input rst;
  wire rst;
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
  wire _002_;
  wire _003_;
  wire _004_;
  wire [11:0] _005_;
  wire [11:0] _006_;
  wire _007_;
  wire [1:0] _008_;
  wire _009_;
  wire [7:0] _010_;
  wire [31:0] _011_;
  wire _012_;
  wire [7:0] _013_;
  wire [31:0] _014_;
  wire [7:0] _015_;
  wire [31:0] _016_;
  wire [7:0] _017_;
  wire [31:0] _018_;
  wire [7:0] _019_;
  wire [31:0] _020_;
  wire _021_;
  wire _022_;
  wire _023_;
  wire [14:0] _024_;
  wire _025_;
  wire [31:0] _026_;
  wire [1:0] _027_;
  wire [7:0] _028_;
  wire _029_;
  wire _030_;
  wire _031_;
  wire [7:0] _032_;
  wire _033_;
  wire [7:0] _034_;
  wire _035_;
  wire [11:0] _036_;
  wire _037_;
  wire _038_;
  wire [1:0] _039_;
  wire _040_;
  wire _041_;
  wire [32:0] _042_;
  wire [32:0] _043_;
  wire [32:0] _044_;
  wire [32:0] _045_;
  wire _046_;
  wire [32:0] _047_;
  wire [32:0] _048_;
  wire [32:0] _049_;
  wire [32:0] _050_;
  wire [32:0] _051_;
  wire [32:0] _052_;
  wire [32:0] _053_;
  wire [32:0] _054_;
  wire [32:0] _055_;
  wire [32:0] _056_;
  wire _057_;
  wire [32:0] _058_;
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
  wire _069_;
  wire _070_;
  wire _071_;
  wire _072_;
  wire _073_;
  wire _074_;
  wire _075_;
  wire _076_;
  wire _077_;
  wire _078_;
  wire _079_;
  wire _080_;
  wire _081_;
  wire [30:0] _082_;
  wire _083_;
  wire [30:0] _084_;
  wire [31:0] _085_;
  wire [31:0] _086_;
  wire [19:0] _087_;
  wire [31:0] _088_;
  wire [5:0] _089_;
  wire _090_;
  wire [31:0] _091_;
  wire _092_;
  wire [31:0] _093_;
  wire [11:0] _094_;
  wire [31:0] _095_;
  wire [1:0] _096_;
  wire [31:0] _097_;
  wire _098_;
  wire [31:0] _099_;
  wire [29:0] _100_;
  wire _101_;
  wire [31:0] _102_;
  wire [31:0] _103_;
  wire [31:0] _104_;
  wire [31:0] _105_;
  wire [31:0] _106_;
  wire [31:0] _107_;
  wire [31:0] _108_;
  wire [31:0] _109_;
  wire [31:0] _110_;
  wire [31:0] _111_;
  wire _112_;
  wire [31:0] _113_;
  wire _114_;
  wire [1:0] _115_;
  wire _116_;
  wire _117_;
  wire _118_;
  wire [5:0] _119_;
  wire [31:0] _120_;
  wire [3:0] _121_;
  wire _122_;
  wire _123_;
  wire [5:0] _124_;
  wire _125_;
  wire _126_;
  wire _127_;
  wire _128_;
  wire _129_;
  wire [1:0] _130_;
  wire _131_;
  wire [1:0] _132_;
  wire _133_;
  wire [31:0] _134_;
  wire _135_;
  wire [31:0] _136_;
  wire _137_;
  wire _138_;
  wire _139_;
  wire _140_;
  wire _141_;
  wire _142_;
  wire _143_;
  wire [14:0] _144_;
  wire _145_;
  wire _146_;
  wire _147_;
  wire _148_;
  wire _149_;
  wire [31:0] _150_;
  wire _151_;
  wire [7:0] _152_;
  wire _153_;
  wire [31:0] _154_;
  wire _155_;
  wire [7:0] _156_;
  wire _157_;
  wire [31:0] _158_;
  wire _159_;
  wire [7:0] _160_;
  wire _161_;
  wire [31:0] _162_;
  wire _163_;
  wire [7:0] _164_;
  wire _165_;
  wire [31:0] _166_;
  wire _167_;
  wire [7:0] _168_;
  wire _169_;
  wire _170_;
  wire _171_;
  wire [1:0] _172_;
  wire _173_;
  wire [1:0] _174_;
  wire _175_;
  wire _176_;
  wire _177_;
  wire _178_;
  wire _179_;
  wire _180_;
  wire _181_;
  wire [11:0] _182_;
  wire _183_;
  wire [11:0] _184_;
  wire _185_;
  wire _186_;
  wire _187_;
  wire _188_;
  wire _189_;
  wire _190_;
  wire _191_;
  wire _192_;
  wire _193_;
  wire [3:0] _194_;
  wire _195_;
  wire [3:0] _196_;
  wire _197_;
  wire [31:0] _198_;
  wire _199_;
  wire [31:0] _200_;
  wire _201_;
  wire [5:0] _202_;
  reg [5:0] address = 6'h00;
  reg bypass = 1'h0;
  reg [14:0] chosen = 15'h0000;
  reg clear_counters = 1'h0;
  reg [31:0] data = 32'd0;
  reg [7:0] more_correction = 8'h00;
  reg [7:0] more_decimated = 8'h00;
  reg [7:0] more_inner = 8'h00;
  reg [7:0] more_operator = 8'h00;
  reg [7:0] more_output = 8'h00;
  reg reading = 1'h0;
  reg [31:0] saturated_correction = 32'd0;
  reg [31:0] saturated_decimated = 32'd0;
  reg [31:0] saturated_inner = 32'd0;
  reg [31:0] saturated_operator = 32'd0;
  reg [31:0] saturated_output = 32'd0;
  wire [7:0] saturations__0;
  wire [7:0] saturations__1;
  wire [7:0] saturations__2;
  wire [7:0] saturations__3;
  wire [7:0] saturations__4;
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
  assign _035_ = ~ awready;
  assign _046_ = _000_ & _035_;
  assign _057_ = ~ writing;
  assign _068_ = _046_ & _057_;
  assign _079_ = ~ bvalid;
  assign _090_ = _068_ & _079_;
  assign _101_ = awaddr[7:2] == 4'h8;
  assign _112_ = awready & _101_;
  assign _001_ = awaddr[7:2] == 3'h5;
  assign _012_ = awready & _001_;
  assign _023_ = writing_14 & strobes[0];
  assign _028_ = _023_ ? data[7:0] : { 7'h00, bypass };
  assign _029_ = awaddr[7:2] == 3'h6;
  assign _030_ = awready & _029_;
  assign _031_ = writing_18 & strobes[0];
  assign _032_ = _031_ ? data[7:0] : wanted_gain[7:0];
  assign _033_ = writing_18 & strobes[1];
  assign _034_ = _033_ ? data[15:8] : { 4'h0, wanted_gain[11:8] };
  assign _036_ = bypass ? 12'h000 : wanted_gain;
  assign _037_ = writing_20 | writing_14;
  assign _038_ = _037_ | writing_18;
  assign _039_ = _038_ ? 2'h0 : 2'h2;
  assign _040_ = writing_20 & strobes[0];
  assign _041_ = _040_ & data[0];
  assign _042_ = saturated_operator + more_operator;
  assign _043_ = saturated_operator[31] ? { 1'h0, saturated_operator } : _042_;
  assign _044_ = clear_counters ? 33'h000000000 : _043_;
  assign _045_ = saturated_inner + more_inner;
  assign _047_ = saturated_inner[31] ? { 1'h0, saturated_inner } : _045_;
  assign _048_ = clear_counters ? 33'h000000000 : _047_;
  assign _049_ = saturated_correction + more_correction;
  assign _050_ = saturated_correction[31] ? { 1'h0, saturated_correction } : _049_;
  assign _051_ = clear_counters ? 33'h000000000 : _050_;
  assign _052_ = saturated_output + more_output;
  assign _053_ = saturated_output[31] ? { 1'h0, saturated_output } : _052_;
  assign _054_ = clear_counters ? 33'h000000000 : _053_;
  assign _055_ = saturated_decimated + more_decimated;
  assign _056_ = saturated_decimated[31] ? { 1'h0, saturated_decimated } : _055_;
  assign _058_ = clear_counters ? 33'h000000000 : _056_;
  assign _059_ = ~ arready;
  assign _060_ = arvalid & _059_;
  assign _061_ = ~ reading;
  assign _062_ = _060_ & _061_;
  assign _063_ = ~ rvalid;
  assign _064_ = _062_ & _063_;
  assign _065_ = ! araddr[7:2];
  assign _066_ = araddr[7:2] == 1'h1;
  assign _067_ = araddr[7:2] == 2'h2;
  assign _069_ = araddr[7:2] == 2'h3;
  assign _070_ = araddr[7:2] == 3'h4;
  assign _071_ = araddr[7:2] == 3'h5;
  assign _072_ = araddr[7:2] == 3'h6;
  assign _073_ = araddr[7:2] == 3'h7;
  assign _074_ = araddr[7:2] == 4'h8;
  assign _075_ = araddr[7:2] == 4'h9;
  assign _076_ = araddr[7:2] == 4'hc;
  assign _077_ = araddr[7:2] == 4'hd;
  assign _078_ = araddr[7:2] == 4'he;
  assign _080_ = araddr[7:2] == 4'hf;
  assign _081_ = araddr[7:2] == 5'h10;
  assign _082_ = chosen[0] ? 31'h46445044 : 31'h00000000;
  assign _083_ = chosen[1] ? 1'h1 : 1'h0;
  assign _084_ = _082_ | { 30'h00000000, _083_ };
  assign _085_ = chosen[2] ? 32'd1563162699 : 32'd0;
  assign _086_ = { 1'h0, _084_ } | _085_;
  assign _087_ = chosen[3] ? 20'h80a02 : 20'h00000;
  assign _088_ = _086_ | { 12'h000, _087_ };
  assign _089_ = chosen[4] ? 6'h32 : 6'h00;
  assign _091_ = _088_ | { 26'h0000000, _089_ };
  assign _092_ = chosen[5] ? bypass : 1'h0;
  assign _093_ = _091_ | { 31'h00000000, _092_ };
  assign _094_ = chosen[6] ? wanted_gain : 12'h000;
  assign _095_ = _093_ | { 20'h00000, _094_ };
  assign _096_ = chosen[7] ? { 1'h0, clearing } : 2'h0;
  assign _097_ = _095_ | { 30'h00000000, _096_ };
  assign _100_ = chosen[9] ? 30'h3fbcfb90 : 30'h00000000;
  assign _102_ = _099_ | { 2'h0, _100_ };
  assign _103_ = chosen[10] ? saturated_operator : 32'd0;
  assign _104_ = _102_ | _103_;
  assign _105_ = chosen[11] ? saturated_inner : 32'd0;
  assign _106_ = _104_ | _105_;
  assign _107_ = chosen[12] ? saturated_correction : 32'd0;
  assign _108_ = _106_ | _107_;
  assign _109_ = chosen[13] ? saturated_output : 32'd0;
  assign _110_ = _108_ | _109_;
  assign _111_ = chosen[14] ? saturated_decimated : 32'd0;
  assign _113_ = _110_ | _111_;
  assign _114_ = | chosen;
  assign _115_ = _114_ ? 2'h0 : 2'h2;
  assign changed = _116_ | writing_18;
  always @(posedge clk)
    awready <= _117_;
  always @(posedge clk)
    writing <= _118_;
  always @(posedge clk)
    address <= _119_;
  always @(posedge clk)
    data <= _120_;
  always @(posedge clk)
    strobes <= _121_;
  always @(posedge clk)
    writing_20 <= _122_;
  always @(posedge clk)
    writing_14 <= _002_;
  always @(posedge clk)
    bypass <= _003_;
  always @(posedge clk)
    writing_18 <= _004_;
  always @(posedge clk)
    wanted_gain <= _005_;
  always @(posedge clk)
    gain <= _006_;
  always @(posedge clk)
    bvalid <= _007_;
  always @(posedge clk)
    bresp <= _008_;
  always @(posedge clk)
    clear_counters <= _009_;
  always @(posedge clk)
    more_operator <= _010_;
  always @(posedge clk)
    saturated_operator <= _011_;
  always @(posedge clk)
    more_inner <= _013_;
  always @(posedge clk)
    saturated_inner <= _014_;
  always @(posedge clk)
    more_correction <= _015_;
  always @(posedge clk)
    saturated_correction <= _016_;
  always @(posedge clk)
    more_output <= _017_;
  always @(posedge clk)
    saturated_output <= _018_;
  always @(posedge clk)
    more_decimated <= _019_;
  always @(posedge clk)
    saturated_decimated <= _020_;
  always @(posedge clk)
    arready <= _021_;
  always @(posedge clk)
    reading <= _022_;
  always @(posedge clk)
    chosen <= _024_;
  always @(posedge clk)
    rvalid <= _025_;
  always @(posedge clk)
    rdata <= _026_;
  always @(posedge clk)
    rresp <= _027_;
  assign _124_ = _125_ ? 6'h00 : _202_;
  assign _126_ = _127_ ? 1'h0 : awready;
  assign _128_ = _129_ ? 1'h0 : _090_;
  assign _130_ = _131_ ? _115_ : rresp;
  assign _132_ = _133_ ? 2'h0 : _130_;
  assign _134_ = _135_ ? _113_ : rdata;
  assign _136_ = _137_ ? 32'd0 : _134_;
  assign _138_ = _139_ ? 1'h0 : rvalid;
  assign _140_ = _141_ ? 1'h1 : _138_;
  assign _142_ = _143_ ? 1'h0 : _140_;
  assign _144_ = _145_ ? 15'h0000 : { _081_, _080_, _078_, _077_, _076_, _075_, _074_, _073_, _072_, _071_, _070_, _069_, _067_, _066_, _065_ };
  assign _146_ = _147_ ? 1'h0 : arready;
  assign _148_ = _149_ ? 1'h0 : _064_;
  assign _150_ = _151_ ? 32'd0 : _058_[31:0];
  assign _152_ = _153_ ? 8'h00 : { 6'h00, \port$5$0  };
  assign _154_ = _155_ ? 32'd0 : _054_[31:0];
  assign _156_ = _157_ ? 8'h00 : { 7'h00, \port$4$0  };
  assign _158_ = _159_ ? 32'd0 : _051_[31:0];
  assign _160_ = _161_ ? 8'h00 : { 6'h00, \port$3$0  };
  assign _162_ = _163_ ? 32'd0 : _048_[31:0];
  assign _164_ = _165_ ? 8'h00 : { 7'h00, \port$2$0  };
  assign _166_ = _167_ ? 32'd0 : _044_[31:0];
  assign _168_ = _169_ ? 8'h00 : { 6'h00, \port$1$0  };
  assign _170_ = _171_ ? 1'h0 : _041_;
  assign _172_ = _173_ ? _039_ : bresp;
  assign _174_ = _175_ ? 2'h0 : _172_;
  assign _176_ = _177_ ? 1'h0 : bvalid;
  assign _178_ = _179_ ? 1'h1 : _176_;
  assign _180_ = _181_ ? 1'h0 : _178_;
  assign _182_ = _183_ ? 12'h000 : _036_;
  assign _184_ = _185_ ? 12'h400 : { _034_[3:0], _032_ };
  assign _186_ = _187_ ? 1'h0 : _030_;
  assign _188_ = _189_ ? 1'h0 : _028_[0];
  assign _190_ = _191_ ? 1'h0 : _012_;
  assign _192_ = _193_ ? 1'h0 : _112_;
  assign _194_ = _195_ ? wstrb : strobes;
  assign _196_ = _197_ ? 4'h0 : _194_;
  assign _198_ = _199_ ? wdata : data;
  assign _200_ = _201_ ? 32'd0 : _198_;
  assign _202_ = _123_ ? awaddr[7:2] : address;
  assign saturations__0 = { 6'h00, \port$1$0  };
  assign saturations__1 = { 7'h00, \port$2$0  };
  assign saturations__2 = { 6'h00, \port$3$0  };
  assign saturations__3 = { 7'h00, \port$4$0  };
  assign saturations__4 = { 6'h00, \port$5$0  };
  assign table_hash = 32'd1563162699;
  assign swapping = 1'h0;
  assign wready = awready;
  assign _131_ = reading;
  assign _133_ = rst;
  assign _027_ = _132_;
  assign _135_ = reading;
  assign _137_ = rst;
  assign _026_ = _136_;
  assign _139_ = rready;
  assign _141_ = reading;
  assign _143_ = rst;
  assign _025_ = _142_;
  assign _145_ = rst;
  assign _024_ = _144_;
  assign _147_ = rst;
  assign _022_ = _146_;
  assign _149_ = rst;
  assign _021_ = _148_;
  assign _151_ = rst;
  assign _020_ = _150_;
  assign _153_ = rst;
  assign _019_ = _152_;
  assign _155_ = rst;
  assign _018_ = _154_;
  assign _157_ = rst;
  assign _017_ = _156_;
  assign _159_ = rst;
  assign _016_ = _158_;
  assign _161_ = rst;
  assign _015_ = _160_;
  assign _163_ = rst;
  assign _014_ = _162_;
  assign _165_ = rst;
  assign _013_ = _164_;
  assign _167_ = rst;
  assign _011_ = _166_;
  assign _169_ = rst;
  assign _010_ = _168_;
  assign _171_ = rst;
  assign _009_ = _170_;
  assign _173_ = writing;
  assign _175_ = rst;
  assign _008_ = _174_;
  assign _177_ = bready;
  assign _179_ = writing;
  assign _181_ = rst;
  assign _007_ = _180_;
  assign _183_ = rst;
  assign _006_ = _182_;
  assign _185_ = rst;
  assign _005_ = _184_;
  assign _187_ = rst;
  assign _004_ = _186_;
  assign _189_ = rst;
  assign _003_ = _188_;
  assign _191_ = rst;
  assign _002_ = _190_;
  assign _193_ = rst;
  assign _122_ = _192_;
  assign _195_ = awready;
  assign _197_ = rst;
  assign _121_ = _196_;
  assign _199_ = awready;
  assign _201_ = rst;
  assign _120_ = _200_;
  assign _123_ = awready;
  assign _125_ = rst;
  assign _119_ = _124_;
  assign _127_ = rst;
  assign _118_ = _126_;
  assign _129_ = rst;
  assign _117_ = _128_;
  assign _098_ = 1'h0;
  assign _099_ = _097_;
  assign _116_ = writing_14;
endmodule

module fiberdpd_repeater0(d, q, clk);
  input [4:0] d;
  wire [4:0] d;
  output [4:0] q;
  reg [4:0] q = 5'h00;
  input clk;
  wire clk;
  wire [4:0] last4;
  reg [14:0] line4 = 15'h0000;
  always @(posedge clk)
    line4 <= { line4[9:0], d };
  always @(posedge clk)
    q <= line4[14:10];
  assign last4 = q;
endmodule

module fiberdpd_repeater1(d, q, clk);
  input [11:0] d;
  wire [11:0] d;
  output [11:0] q;
  reg [11:0] q = 12'h000;
  input clk;
  wire clk;
  wire [11:0] last4;
  reg [35:0] line4 = 36'h000000000;
  always @(posedge clk)
    line4 <= { line4[23:0], d };
  always @(posedge clk)
    q <= line4[35:24];
  assign last4 = q;
endmodule

module fiberdpd_repeater2(d, q, clk);
  input [2:0] d;
  wire [2:0] d;
  output [2:0] q;
  reg [2:0] q = 3'h0;
  input clk;
  wire clk;
  wire [2:0] last4;
  reg [8:0] line4 = 9'h000;
  always @(posedge clk)
    line4 <= { line4[5:0], d };
  always @(posedge clk)
    q <= line4[8:6];
  assign last4 = q;
endmodule

module fiberdpd_repeater3(d, q, clk);
  input d;
  wire d;
  output q;
  reg q = 1'h0;
  input clk;
  wire clk;
  wire copy1;
  always @(posedge clk)
    q <= d;
  assign copy1 = q;
endmodule

module fiberdpd_repeater4(d, q, clk);
  input d;
  wire d;
  output q;
  reg q = 1'h0;
  input clk;
  wire clk;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg copy1 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg copy2 = 1'h0;
  wire copy3;
  (* keep = "true" *)
  always @(posedge clk)
    copy1 <= d;
  (* keep = "true" *)
  always @(posedge clk)
    copy2 <= copy1;
  always @(posedge clk)
    q <= copy2;
  assign copy3 = q;
endmodule

module fiberdpd_shell(\port$0$4 , \port$0$9 , \port$0$13 , \port$0$17 , \port$0$20 , \port$0$25 , \port$0$29 , \port$0$33 , s_valid, s_last, ready, rst, s_ready, result_taken, m_valid, \data$20 , changed, result_tags, \port$264$0 , \port$264$10 , \port$264$20 
, \port$264$30 , \port$265$0 , \port$265$10 , \port$265$20 , \port$265$30 , step, moving, data, tags, clearing, clk);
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
  output result_taken;
  wire result_taken;
  output m_valid;
  wire m_valid;
  output [81:0] \data$20 ;
  wire [81:0] \data$20 ;
  input changed;
  wire changed;
  input [2:0] result_tags;
  wire [2:0] result_tags;
  input [9:0] \port$264$0 ;
  wire [9:0] \port$264$0 ;
  input [9:0] \port$264$10 ;
  wire [9:0] \port$264$10 ;
  input [9:0] \port$264$20 ;
  wire [9:0] \port$264$20 ;
  input [9:0] \port$264$30 ;
  wire [9:0] \port$264$30 ;
  input [9:0] \port$265$0 ;
  wire [9:0] \port$265$0 ;
  input [9:0] \port$265$10 ;
  wire [9:0] \port$265$10 ;
  input [9:0] \port$265$20 ;
  wire [9:0] \port$265$20 ;
  input [9:0] \port$265$30 ;
  wire [9:0] \port$265$30 ;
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
  wire [6:0] _005_;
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
  wire [5:0] _017_;
  wire _018_;
  wire _019_;
  wire _020_;
  wire _021_;
  wire _022_;
  wire _023_;
  wire _024_;
  wire _025_;
  wire _026_;
  wire [9:0] _027_;
  wire [2:0] _028_;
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
  wire _043_;
  wire _044_;
  wire _045_;
  wire _046_;
  wire _047_;
  wire _048_;
  wire _049_;
  wire _050_;
  wire _051_;
  wire _052_;
  wire _053_;
  wire [5:0] _054_;
  wire _055_;
  wire [5:0] _056_;
  wire _057_;
  wire [5:0] _058_;
  wire _059_;
  wire [5:0] _060_;
  wire _061_;
  wire _062_;
  wire _063_;
  wire _064_;
  wire _065_;
  wire [2:0] _066_;
  wire _067_;
  wire _068_;
  wire _069_;
  wire _070_;
  wire _071_;
  wire _072_;
  wire _073_;
  wire _074_;
  wire _075_;
  wire \$signal ;
  wire arrives;
  wire arriving;
  reg caught = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg caught_copy0 = 1'h0;
  reg [9:0] caught_data = 10'h000;
  reg caught_last = 1'h0;
  wire [9:0] data0;
  wire [81:0] given;
  reg in_frame = 1'h0;
  reg is_open = 1'h0;
  wire [5:0] level;
  wire [79:0] m_data;
  wire m_last;
  wire m_ready;
  wire m_user;
  reg moving1 = 1'h0;
  reg moving2 = 1'h0;
  reg moving3 = 1'h0;
  reg moving4 = 1'h0;
  wire [79:0] result;
  reg room = 1'h0;
  wire [9:0] s_data;
  reg unmarked = 1'h0;
  wire valid;
  reg [5:0] \wait  = 6'h3d;
  assign s_ready = room & is_open;
  assign \$signal  = s_valid & s_ready;
  assign _000_ = ~ clearing;
  assign arriving = moving4 & _000_;
  assign result_taken = arriving & result_tags[0];
  assign _011_ = ~ in_frame;
  assign _022_ = room & _011_;
  assign _026_ = \$signal  | _022_;
  assign _027_ = caught_copy0 ? caught_data : 10'h000;
  assign _028_ = caught ? { unmarked, caught_last, 1'h1 } : 3'h0;
  assign _029_ = ~ caught;
  assign _030_ = unmarked & _029_;
  assign _031_ = changed | _030_;
  assign _001_ = ~ is_open;
  assign _002_ = clearing & _001_;
  assign _003_ = ~ is_open;
  assign _004_ = room & _003_;
  assign _005_ = \wait  - 1'h1;
  assign _006_ = \wait  == 1'h1;
  assign _007_ = ~ s_last;
  assign _008_ = level <= 5'h18;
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
    data <= _027_;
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
    moving1 <= _019_;
  always @(posedge clk)
    moving2 <= _020_;
  always @(posedge clk)
    moving3 <= _021_;
  always @(posedge clk)
    moving4 <= _023_;
  always @(posedge clk)
    in_frame <= _024_;
  always @(posedge clk)
    room <= _025_;
  assign _032_ = _033_ ? 1'h0 : _008_;
  assign _034_ = _035_ ? _007_ : in_frame;
  assign _036_ = _037_ ? 1'h0 : _034_;
  assign _038_ = _039_ ? 1'h0 : moving3;
  assign _040_ = _041_ ? 1'h0 : moving2;
  assign _042_ = _043_ ? 1'h0 : moving1;
  assign _044_ = _045_ ? 1'h0 : moving;
  assign _046_ = _047_ ? _006_ : is_open;
  assign _048_ = _049_ ? 1'h0 : _046_;
  assign _050_ = _051_ ? _048_ : _046_;
  assign _052_ = _053_ ? 1'h0 : _050_;
  assign _054_ = _055_ ? _005_[5:0] : \wait ;
  assign _056_ = _057_ ? 6'h37 : _054_;
  assign _058_ = _059_ ? _056_ : _054_;
  assign _060_ = _061_ ? 6'h3d : _058_;
  assign _062_ = _063_ ? 1'h1 : _002_;
  assign _064_ = _065_ ? 1'h0 : _031_;
  assign _066_ = _067_ ? 3'h0 : _028_;
  assign _068_ = _069_ ? 1'h0 : \$signal ;
  assign _070_ = _071_ ? 1'h0 : step;
  assign _072_ = _073_ ? 1'h0 : _026_;
  assign _074_ = _075_ ? 1'h0 : \$signal ;
  fiberdpd_shell_slice0 slice0 (
    .clk(clk),
    .data(\data$20 ),
    .level(level),
    .\port$230$1 (result_tags[2:1]),
    .\port$264$0 (\port$264$0 ),
    .\port$264$10 (\port$264$10 ),
    .\port$264$20 (\port$264$20 ),
    .\port$264$30 (\port$264$30 ),
    .\port$265$0 (\port$265$0 ),
    .\port$265$10 (\port$265$10 ),
    .\port$265$20 (\port$265$20 ),
    .\port$265$30 (\port$265$30 ),
    .ready(ready),
    .rst(rst),
    .valid(m_valid),
    .w_en(result_taken)
  );
  assign data0 = data;
  assign given = { result_tags[2:1], \port$265$30 , \port$265$20 , \port$265$10 , \port$265$0 , \port$264$30 , \port$264$20 , \port$264$10 , \port$264$0  };
  assign result = { \port$265$30 , \port$265$20 , \port$265$10 , \port$265$0 , \port$264$30 , \port$264$20 , \port$264$10 , \port$264$0  };
  assign arrives = result_taken;
  assign m_ready = ready;
  assign m_data = \data$20 [79:0];
  assign m_last = \data$20 [80];
  assign m_user = \data$20 [81];
  assign valid = m_valid;
  assign s_data = { \port$0$33 , \port$0$29 , \port$0$25 , \port$0$20 , \port$0$17 , \port$0$13 , \port$0$9 , \port$0$4  };
  assign _033_ = rst;
  assign _025_ = _032_;
  assign _035_ = \$signal ;
  assign _037_ = rst;
  assign _024_ = _036_;
  assign _039_ = rst;
  assign _023_ = _038_;
  assign _041_ = rst;
  assign _021_ = _040_;
  assign _043_ = rst;
  assign _020_ = _042_;
  assign _045_ = rst;
  assign _019_ = _044_;
  assign _047_ = _004_;
  assign _049_ = s_last;
  assign _051_ = \$signal ;
  assign _053_ = rst;
  assign _018_ = _052_;
  assign _055_ = _004_;
  assign _057_ = s_last;
  assign _059_ = \$signal ;
  assign _061_ = rst;
  assign _017_ = _060_;
  assign _063_ = rst;
  assign _016_ = _062_;
  assign _065_ = rst;
  assign _015_ = _064_;
  assign _067_ = rst;
  assign _014_ = _066_;
  assign _069_ = rst;
  assign _013_ = _068_;
  assign _071_ = rst;
  assign _012_ = _070_;
  assign _073_ = rst;
  assign _010_ = _072_;
  assign _075_ = rst;
  assign _009_ = _074_;
endmodule

module fiberdpd_shell_slice0(ready, rst, w_en, valid, data, level, \port$230$1 , \port$264$0 , \port$264$10 , \port$264$20 , \port$264$30 , \port$265$0 , \port$265$10 , \port$265$20 , \port$265$30 , clk);
  input ready;
  wire ready;
  input rst;
  wire rst;
  input w_en;
  wire w_en;
  output valid;
  wire valid;
  output [81:0] data;
  wire [81:0] data;
  output [5:0] level;
  wire [5:0] level;
  input [1:0] \port$230$1 ;
  wire [1:0] \port$230$1 ;
  input [9:0] \port$264$0 ;
  wire [9:0] \port$264$0 ;
  input [9:0] \port$264$10 ;
  wire [9:0] \port$264$10 ;
  input [9:0] \port$264$20 ;
  wire [9:0] \port$264$20 ;
  input [9:0] \port$264$30 ;
  wire [9:0] \port$264$30 ;
  input [9:0] \port$265$0 ;
  wire [9:0] \port$265$0 ;
  input [9:0] \port$265$10 ;
  wire [9:0] \port$265$10 ;
  input [9:0] \port$265$20 ;
  wire [9:0] \port$265$20 ;
  input [9:0] \port$265$30 ;
  wire [9:0] \port$265$30 ;
  input clk;
  wire clk;
  wire _00_;
  wire _01_;
  wire _02_;
  wire _03_;
  wire arrives;
  wire [81:0] given;
  reg [81:0] held = 82'h000000000000000000000;
  wire [5:0] \level$11 ;
  wire [81:0] r_data;
  wire r_en;
  wire r_rdy;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg ready_copy = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg shown_copy = 1'h0;
  wire stalled;
  wire [81:0] w_data;
  (* keep = "true" *)
  always @(posedge clk)
    ready_copy <= ready;
  always @(posedge clk)
    held <= data;
  assign _00_ = ~ ready_copy;
  assign stalled = shown_copy & _00_;
  assign r_en = ~ stalled;
  assign valid = stalled | r_rdy;
  assign data = stalled ? held : r_data;
  (* keep = "true" *)
  always @(posedge clk)
    shown_copy <= _01_;
  assign _02_ = _03_ ? 1'h0 : valid;
  fiberdpd_shell_slice0_queue queue (
    .clk(clk),
    .\port$230$1 (\port$230$1 ),
    .\port$264$0 (\port$264$0 ),
    .\port$264$10 (\port$264$10 ),
    .\port$264$20 (\port$264$20 ),
    .\port$264$30 (\port$264$30 ),
    .\port$265$0 (\port$265$0 ),
    .\port$265$10 (\port$265$10 ),
    .\port$265$20 (\port$265$20 ),
    .\port$265$30 (\port$265$30 ),
    .r_data(r_data),
    .r_en(r_en),
    .r_rdy(r_rdy),
    .rst(rst),
    .w_en(w_en),
    .w_level(level)
  );
  assign \level$11  = level;
  assign w_data = { \port$230$1 , \port$265$30 , \port$265$20 , \port$265$10 , \port$265$0 , \port$264$30 , \port$264$20 , \port$264$10 , \port$264$0  };
  assign given = { \port$230$1 , \port$265$30 , \port$265$20 , \port$265$10 , \port$265$0 , \port$264$30 , \port$264$20 , \port$264$10 , \port$264$0  };
  assign arrives = w_en;
  assign _03_ = rst;
  assign _01_ = _02_;
endmodule

module fiberdpd_shell_slice0_queue(rst, w_en, r_en, w_level, r_data, \port$230$1 , \port$264$0 , \port$264$10 , \port$264$20 , \port$264$30 , \port$265$0 , \port$265$10 , \port$265$20 , \port$265$30 , r_rdy, clk);
  input rst;
  wire rst;
  input w_en;
  wire w_en;
  input r_en;
  wire r_en;
  output [5:0] w_level;
  wire [5:0] w_level;
  output [81:0] r_data;
  wire [81:0] r_data;
  input [1:0] \port$230$1 ;
  wire [1:0] \port$230$1 ;
  input [9:0] \port$264$0 ;
  wire [9:0] \port$264$0 ;
  input [9:0] \port$264$10 ;
  wire [9:0] \port$264$10 ;
  input [9:0] \port$264$20 ;
  wire [9:0] \port$264$20 ;
  input [9:0] \port$264$30 ;
  wire [9:0] \port$264$30 ;
  input [9:0] \port$265$0 ;
  wire [9:0] \port$265$0 ;
  input [9:0] \port$265$10 ;
  wire [9:0] \port$265$10 ;
  input [9:0] \port$265$20 ;
  wire [9:0] \port$265$20 ;
  input [9:0] \port$265$30 ;
  wire [9:0] \port$265$30 ;
  output r_rdy;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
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
  wire [6:0] _07_;
  wire _08_;
  wire _09_;
  wire _10_;
  wire _11_;
  wire _12_;
  wire _13_;
  wire _14_;
  wire [6:0] _15_;
  wire _16_;
  wire _17_;
  wire _18_;
  wire [4:0] _19_;
  wire [4:0] _20_;
  wire [5:0] _21_;
  wire [6:0] _22_;
  wire _23_;
  wire _24_;
  wire [5:0] _25_;
  wire _26_;
  wire _27_;
  wire _28_;
  wire [5:0] _29_;
  wire _30_;
  wire _31_;
  wire _32_;
  wire _33_;
  wire _34_;
  wire _35_;
  wire [5:0] _36_;
  wire _37_;
  wire [5:0] _38_;
  wire _39_;
  wire [5:0] _40_;
  wire _41_;
  wire [4:0] _42_;
  wire _43_;
  wire [4:0] _44_;
  wire _45_;
  wire [4:0] _46_;
  wire _47_;
  wire [4:0] _48_;
  wire _49_;
  wire [4:0] consume;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [5:0] inner_level = 6'h00;
  wire inner_r_rdy;
  wire [5:0] level;
  wire [4:0] produce;
  wire [5:0] r_level;
  reg [4:0] r_port__addr = 5'h00;
  wire [81:0] r_port__data;
  wire r_port__en;
  wire [81:0] w_data;
  reg [4:0] w_port__addr = 5'h00;
  wire [81:0] w_port__data;
  wire w_port__en;
  wire w_rdy;
  reg [81:0] storage [31:0];
  initial begin
    storage[0] = 82'h000000000000000000000;
    storage[1] = 82'h000000000000000000000;
    storage[2] = 82'h000000000000000000000;
    storage[3] = 82'h000000000000000000000;
    storage[4] = 82'h000000000000000000000;
    storage[5] = 82'h000000000000000000000;
    storage[6] = 82'h000000000000000000000;
    storage[7] = 82'h000000000000000000000;
    storage[8] = 82'h000000000000000000000;
    storage[9] = 82'h000000000000000000000;
    storage[10] = 82'h000000000000000000000;
    storage[11] = 82'h000000000000000000000;
    storage[12] = 82'h000000000000000000000;
    storage[13] = 82'h000000000000000000000;
    storage[14] = 82'h000000000000000000000;
    storage[15] = 82'h000000000000000000000;
    storage[16] = 82'h000000000000000000000;
    storage[17] = 82'h000000000000000000000;
    storage[18] = 82'h000000000000000000000;
    storage[19] = 82'h000000000000000000000;
    storage[20] = 82'h000000000000000000000;
    storage[21] = 82'h000000000000000000000;
    storage[22] = 82'h000000000000000000000;
    storage[23] = 82'h000000000000000000000;
    storage[24] = 82'h000000000000000000000;
    storage[25] = 82'h000000000000000000000;
    storage[26] = 82'h000000000000000000000;
    storage[27] = 82'h000000000000000000000;
    storage[28] = 82'h000000000000000000000;
    storage[29] = 82'h000000000000000000000;
    storage[30] = 82'h000000000000000000000;
    storage[31] = 82'h000000000000000000000;
  end
  always @(posedge clk) begin
    if (w_port__en)
      storage[w_port__addr] <= { \port$230$1 , \port$265$30 , \port$265$20 , \port$265$10 , \port$265$0 , \port$264$30 , \port$264$20 , \port$264$10 , \port$264$0  };
  end
  reg [81:0] _94_;
  always @(posedge clk) begin
    if (r_port__en) begin
      _94_ <= storage[r_port__addr];
    end
  end
  assign r_data = _94_;
  assign w_rdy = inner_level != 6'h20;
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
  assign _36_ = _37_ ? _07_[5:0] : inner_level;
  assign _38_ = _39_ ? _15_[5:0] : _36_;
  assign _40_ = _41_ ? 6'h00 : _38_;
  assign _42_ = _43_ ? _29_[4:0] : r_port__addr;
  assign _44_ = _45_ ? 5'h00 : _42_;
  assign _46_ = _47_ ? _25_[4:0] : w_port__addr;
  assign _48_ = _49_ ? 5'h00 : _46_;
  assign level = _22_[5:0];
  assign r_level = _22_[5:0];
  assign produce = w_port__addr;
  assign w_port__data = { \port$230$1 , \port$265$30 , \port$265$20 , \port$265$10 , \port$265$0 , \port$264$30 , \port$264$20 , \port$264$10 , \port$264$0  };
  assign w_data = { \port$230$1 , \port$265$30 , \port$265$20 , \port$265$10 , \port$265$0 , \port$264$30 , \port$264$20 , \port$264$10 , \port$264$0  };
  assign consume = r_port__addr;
  assign r_port__data = r_data;
  assign w_level = _22_[5:0];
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

module fiberdpd_taps0_1(step, u1_1_1_m1, u1_1_1, up0_2_turns_0_t1, g0_1_0, clk);
  input step;
  wire step;
  input [2:0] u1_1_1_m1;
  wire [2:0] u1_1_1_m1;
  input [2:0] u1_1_1;
  wire [2:0] u1_1_1;
  input [10:0] up0_2_turns_0_t1;
  wire [10:0] up0_2_turns_0_t1;
  output [10:0] g0_1_0;
  reg [10:0] g0_1_0 = 11'h000;
  input clk;
  wire clk;
  wire [4:0] _00_;
  wire [3:0] _01_;
  wire [11:0] _02_;
  wire [10:0] _03_;
  wire [11:0] _04_;
  wire [10:0] _05_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  reg [10:0] last3 = 11'h000;
  wire [10:0] last4;
  reg [3:0] sum1 = 4'h0;
  assign _03_ = enable_copy2 ? _02_[10:0] : last3;
  assign _04_ = { last3[10], last3 } + 12'h004;
  assign _05_ = enable_copy2 ? _04_[10:0] : g0_1_0;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    sum1 <= _01_;
  (* keep = "true" *)
  always @(posedge clk)
    last3 <= _03_;
  always @(posedge clk)
    g0_1_0 <= _05_;
  assign _00_ = { u1_1_1[2], u1_1_1, 1'h0 } - { u1_1_1_m1[2], u1_1_1_m1[2], u1_1_1_m1 };
  assign _01_ = enable_copy2 ? _00_[3:0] : sum1;
  assign _02_ = { sum1[3], sum1[3], sum1[3], sum1[3], sum1, 4'h0 } + { up0_2_turns_0_t1[10], up0_2_turns_0_t1 };
  assign last4 = g0_1_0;
endmodule

module fiberdpd_taps0_2(step, u1_2_1_m1, u1_2_0, u2_2_0, up0_4_turns_0_t2, g0_2_0, clk);
  input step;
  wire step;
  input [3:0] u1_2_1_m1;
  wire [3:0] u1_2_1_m1;
  input [3:0] u1_2_0;
  wire [3:0] u1_2_0;
  input [3:0] u2_2_0;
  wire [3:0] u2_2_0;
  input [7:0] up0_4_turns_0_t2;
  wire [7:0] up0_4_turns_0_t2;
  output [9:0] g0_2_0;
  reg [9:0] g0_2_0 = 10'h000;
  input clk;
  wire clk;
  wire [5:0] _00_;
  wire [5:0] _01_;
  wire [3:0] _02_;
  wire [6:0] _03_;
  wire [6:0] _04_;
  wire [9:0] _05_;
  wire [9:0] _06_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  reg [3:0] last3 = 4'h0;
  reg [6:0] last4 = 7'h00;
  wire [9:0] last5;
  reg [5:0] sum1 = 6'h00;
  assign _02_ = enable_copy2 ? u2_2_0 : last3;
  assign _03_ = { sum1[5], sum1 } - { last3[3], last3[3], last3, 1'h0 };
  assign _04_ = enable_copy2 ? _03_ : last4;
  assign _05_ = { last4[6], last4, 2'h0 } + { up0_4_turns_0_t2[7], up0_4_turns_0_t2[7], up0_4_turns_0_t2 };
  assign _06_ = enable_copy2 ? _05_ : g0_2_0;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    sum1 <= _01_;
  (* keep = "true" *)
  always @(posedge clk)
    last3 <= _02_;
  (* keep = "true" *)
  always @(posedge clk)
    last4 <= _04_;
  always @(posedge clk)
    g0_2_0 <= _06_;
  assign _00_ = { u1_2_0[3], u1_2_0, 1'h0 } - { u1_2_1_m1[3], u1_2_1_m1[3], u1_2_1_m1 };
  assign _01_ = enable_copy2 ? _00_ : sum1;
  assign last5 = g0_2_0;
endmodule

module fiberdpd_taps0_4(step, u1_4_0_m2, u1_4_1_m1, u1_4_0_p1, u1_4_1_p1, u2_4_0, g0_4_0, clk);
  input step;
  wire step;
  input [3:0] u1_4_0_m2;
  wire [3:0] u1_4_0_m2;
  input [3:0] u1_4_1_m1;
  wire [3:0] u1_4_1_m1;
  input [3:0] u1_4_0_p1;
  wire [3:0] u1_4_0_p1;
  input [3:0] u1_4_1_p1;
  wire [3:0] u1_4_1_p1;
  input [3:0] u2_4_0;
  wire [3:0] u2_4_0;
  output [6:0] g0_4_0;
  reg [6:0] g0_4_0 = 7'h00;
  input clk;
  wire clk;
  wire [4:0] _00_;
  wire [6:0] _01_;
  wire [4:0] _02_;
  wire [4:0] _03_;
  wire [4:0] _04_;
  wire [3:0] _05_;
  wire [5:0] _06_;
  wire [5:0] _07_;
  wire [4:0] _08_;
  wire [6:0] _09_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  reg [3:0] last4 = 4'h0;
  reg [4:0] last6 = 5'h00;
  wire [6:0] last7;
  reg [4:0] sum1 = 5'h00;
  reg [4:0] sum3 = 5'h00;
  reg [5:0] sum5 = 6'h00;
  assign _00_ = { u1_4_0_m2[3], u1_4_0_m2 } + { u1_4_0_p1[3], u1_4_0_p1 };
  assign _02_ = enable_copy2 ? _00_ : sum1;
  assign _03_ = { u1_4_1_m1[3], u1_4_1_m1 } - { u1_4_1_p1[3], u1_4_1_p1 };
  assign _04_ = enable_copy2 ? _03_ : sum3;
  assign _05_ = enable_copy2 ? u2_4_0 : last4;
  assign _06_ = { last4[3], last4, 1'h0 } - { sum1[4], sum1 };
  assign _07_ = enable_copy2 ? _06_ : sum5;
  assign _08_ = enable_copy2 ? sum3 : last6;
  assign _09_ = { last6[4], last6, 1'h0 } + { sum5[5], sum5 };
  assign _01_ = enable_copy2 ? _09_ : g0_4_0;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    sum1 <= _02_;
  always @(posedge clk)
    sum3 <= _04_;
  (* keep = "true" *)
  always @(posedge clk)
    last4 <= _05_;
  always @(posedge clk)
    sum5 <= _07_;
  (* keep = "true" *)
  always @(posedge clk)
    last6 <= _08_;
  always @(posedge clk)
    g0_4_0 <= _01_;
  assign last7 = g0_4_0;
endmodule

module fiberdpd_taps1_1(step, u1_1_0, u1_1_1, u2_1_1_m1, u2_1_0_m1, u2_1_1_p2, u2_1_0_p2, up1_2_turns_0_t2, up1_2_turns_1_t2, g1_1_0, g1_1_1, clk);
  input step;
  wire step;
  input [2:0] u1_1_0;
  wire [2:0] u1_1_0;
  input [2:0] u1_1_1;
  wire [2:0] u1_1_1;
  input [2:0] u2_1_1_m1;
  wire [2:0] u2_1_1_m1;
  input [2:0] u2_1_0_m1;
  wire [2:0] u2_1_0_m1;
  input [2:0] u2_1_1_p2;
  wire [2:0] u2_1_1_p2;
  input [2:0] u2_1_0_p2;
  wire [2:0] u2_1_0_p2;
  input [11:0] up1_2_turns_0_t2;
  wire [11:0] up1_2_turns_0_t2;
  input [11:0] up1_2_turns_1_t2;
  wire [11:0] up1_2_turns_1_t2;
  output [11:0] g1_1_0;
  reg [11:0] g1_1_0 = 12'h000;
  output [11:0] g1_1_1;
  reg [11:0] g1_1_1 = 12'h000;
  input clk;
  wire clk;
  wire [3:0] _00_;
  wire [4:0] _01_;
  wire [6:0] _02_;
  wire [5:0] _03_;
  wire [12:0] _04_;
  wire [11:0] _05_;
  wire [12:0] _06_;
  wire [11:0] _07_;
  wire [12:0] _08_;
  wire [11:0] _09_;
  wire [12:0] _10_;
  wire [3:0] _11_;
  wire [11:0] _12_;
  wire [5:0] _13_;
  wire [4:0] _14_;
  wire [6:0] _15_;
  wire [5:0] _16_;
  wire [3:0] _17_;
  wire [3:0] _18_;
  wire [5:0] _19_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  wire [11:0] last10;
  wire [11:0] last11;
  reg [5:0] last4 = 6'h00;
  reg [5:0] last7 = 6'h00;
  reg [11:0] last8 = 12'h000;
  reg [11:0] last9 = 12'h000;
  reg [3:0] sum1 = 4'h0;
  reg [4:0] sum3 = 5'h00;
  reg [3:0] sum5 = 4'h0;
  reg [4:0] sum6 = 5'h00;
  assign _00_ = { u2_1_1_m1[2], u2_1_1_m1 } - { u2_1_1_p2[2], u2_1_1_p2 };
  assign _11_ = enable_copy2 ? _00_ : sum1;
  assign _13_ = { u1_1_0[2], u1_1_0, 2'h0 } - { u1_1_0[2], u1_1_0[2], u1_1_0[2], u1_1_0 };
  assign _14_ = enable_copy2 ? _13_[4:0] : sum3;
  assign _15_ = { sum1[3], sum1[3], sum1[3], sum1 } + { sum3[4], sum3, 1'h0 };
  assign _16_ = enable_copy2 ? _15_[5:0] : last4;
  assign _17_ = { u2_1_0_p2[2], u2_1_0_p2 } - { u2_1_0_m1[2], u2_1_0_m1 };
  assign _18_ = enable_copy2 ? _17_ : sum5;
  assign _19_ = { u1_1_1[2], u1_1_1, 2'h0 } - { u1_1_1[2], u1_1_1[2], u1_1_1[2], u1_1_1 };
  assign _01_ = enable_copy2 ? _19_[4:0] : sum6;
  assign _02_ = { sum5[3], sum5[3], sum5[3], sum5 } + { sum6[4], sum6, 1'h0 };
  assign _03_ = enable_copy2 ? _02_[5:0] : last7;
  assign _04_ = { last4[5], last4[5], last4[5], last4, 4'h0 } + { up1_2_turns_0_t2[11], up1_2_turns_0_t2 };
  assign _05_ = enable_copy2 ? _04_[11:0] : last8;
  assign _06_ = { last7[5], last7[5], last7[5], last7, 4'h0 } + { up1_2_turns_1_t2[11], up1_2_turns_1_t2 };
  assign _07_ = enable_copy2 ? _06_[11:0] : last9;
  assign _08_ = { last8[11], last8 } + 13'h1fe4;
  assign _09_ = enable_copy2 ? _08_[11:0] : g1_1_0;
  assign _10_ = { last9[11], last9 } + 13'h1ff8;
  assign _12_ = enable_copy2 ? _10_[11:0] : g1_1_1;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    sum1 <= _11_;
  always @(posedge clk)
    sum3 <= _14_;
  (* keep = "true" *)
  always @(posedge clk)
    last4 <= _16_;
  always @(posedge clk)
    sum5 <= _18_;
  always @(posedge clk)
    sum6 <= _01_;
  (* keep = "true" *)
  always @(posedge clk)
    last7 <= _03_;
  (* keep = "true" *)
  always @(posedge clk)
    last8 <= _05_;
  (* keep = "true" *)
  always @(posedge clk)
    last9 <= _07_;
  always @(posedge clk)
    g1_1_0 <= _09_;
  always @(posedge clk)
    g1_1_1 <= _12_;
  assign last10 = g1_1_0;
  assign last11 = g1_1_1;
endmodule

module fiberdpd_taps1_2(step, u1_2_0_m2, u1_2_1_m2, u1_2_1_m1, u1_2_0_m1, u1_2_0, u1_2_1, u1_2_1_p1, u1_2_0_p1, u1_2_0_p2, u1_2_1_p2, up1_4_turns_0_t3, up1_4_turns_1_t3, g1_2_0, g1_2_1, clk);
  input step;
  wire step;
  input [3:0] u1_2_0_m2;
  wire [3:0] u1_2_0_m2;
  input [3:0] u1_2_1_m2;
  wire [3:0] u1_2_1_m2;
  input [3:0] u1_2_1_m1;
  wire [3:0] u1_2_1_m1;
  input [3:0] u1_2_0_m1;
  wire [3:0] u1_2_0_m1;
  input [3:0] u1_2_0;
  wire [3:0] u1_2_0;
  input [3:0] u1_2_1;
  wire [3:0] u1_2_1;
  input [3:0] u1_2_1_p1;
  wire [3:0] u1_2_1_p1;
  input [3:0] u1_2_0_p1;
  wire [3:0] u1_2_0_p1;
  input [3:0] u1_2_0_p2;
  wire [3:0] u1_2_0_p2;
  input [3:0] u1_2_1_p2;
  wire [3:0] u1_2_1_p2;
  input [8:0] up1_4_turns_0_t3;
  wire [8:0] up1_4_turns_0_t3;
  input [8:0] up1_4_turns_1_t3;
  wire [8:0] up1_4_turns_1_t3;
  output [10:0] g1_2_0;
  reg [10:0] g1_2_0 = 11'h000;
  output [10:0] g1_2_1;
  reg [10:0] g1_2_1 = 11'h000;
  input clk;
  wire clk;
  wire [4:0] _00_;
  wire [6:0] _01_;
  wire [6:0] _02_;
  wire [4:0] _03_;
  wire [4:0] _04_;
  wire [4:0] _05_;
  wire [4:0] _06_;
  wire [4:0] _07_;
  wire [4:0] _08_;
  wire [5:0] _09_;
  wire [5:0] _10_;
  wire [4:0] _11_;
  wire [4:0] _12_;
  wire [6:0] _13_;
  wire [6:0] _14_;
  wire [10:0] _15_;
  wire [10:0] _16_;
  wire [10:0] _17_;
  wire [10:0] _18_;
  wire [4:0] _19_;
  wire [4:0] _20_;
  wire [4:0] _21_;
  wire [4:0] _22_;
  wire [5:0] _23_;
  wire [5:0] _24_;
  wire [4:0] _25_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  reg [4:0] last12 = 5'h00;
  wire [10:0] last14;
  wire [10:0] last15;
  reg [4:0] last6 = 5'h00;
  reg [4:0] sum1 = 5'h00;
  reg [4:0] sum10 = 5'h00;
  reg [5:0] sum11 = 6'h00;
  reg [6:0] sum13 = 7'h00;
  reg [4:0] sum3 = 5'h00;
  reg [4:0] sum4 = 5'h00;
  reg [5:0] sum5 = 6'h00;
  reg [6:0] sum7 = 7'h00;
  reg [4:0] sum8 = 5'h00;
  reg [4:0] sum9 = 5'h00;
  assign _00_ = { u1_2_1_m1[3], u1_2_1_m1 } - { u1_2_0_m2[3], u1_2_0_m2 };
  assign _11_ = enable_copy2 ? _00_ : sum1;
  assign _19_ = { u1_2_0[3], u1_2_0 } - { u1_2_1_p1[3], u1_2_1_p1 };
  assign _20_ = enable_copy2 ? _19_ : sum3;
  assign _21_ = { u1_2_0_p2[3], u1_2_0_p2 } + { u1_2_1_p2[3], u1_2_1_p2 };
  assign _22_ = enable_copy2 ? _21_ : sum4;
  assign _23_ = { sum1[4], sum1 } + { sum3[4], sum3 };
  assign _24_ = enable_copy2 ? _23_ : sum5;
  assign _25_ = enable_copy2 ? sum4 : last6;
  assign _01_ = { sum5[5], sum5 } - { last6[4], last6[4], last6 };
  assign _02_ = enable_copy2 ? _01_ : sum7;
  assign _03_ = { u1_2_1_m2[3], u1_2_1_m2 } + { u1_2_0_m1[3], u1_2_0_m1 };
  assign _04_ = enable_copy2 ? _03_ : sum8;
  assign _05_ = { u1_2_1[3], u1_2_1 } + { u1_2_0_p1[3], u1_2_0_p1 };
  assign _06_ = enable_copy2 ? _05_ : sum9;
  assign _07_ = { u1_2_0_p2[3], u1_2_0_p2 } - { u1_2_1_p2[3], u1_2_1_p2 };
  assign _08_ = enable_copy2 ? _07_ : sum10;
  assign _09_ = { sum9[4], sum9 } - { sum8[4], sum8 };
  assign _10_ = enable_copy2 ? _09_ : sum11;
  assign _12_ = enable_copy2 ? sum10 : last12;
  assign _13_ = { last12[4], last12[4], last12 } + { sum11[5], sum11 };
  assign _14_ = enable_copy2 ? _13_ : sum13;
  assign _15_ = { sum7[6], sum7, 3'h0 } + { up1_4_turns_0_t3[8], up1_4_turns_0_t3[8], up1_4_turns_0_t3 };
  assign _16_ = enable_copy2 ? _15_ : g1_2_0;
  assign _17_ = { sum13[6], sum13, 3'h0 } + { up1_4_turns_1_t3[8], up1_4_turns_1_t3[8], up1_4_turns_1_t3 };
  assign _18_ = enable_copy2 ? _17_ : g1_2_1;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    sum1 <= _11_;
  always @(posedge clk)
    sum3 <= _20_;
  always @(posedge clk)
    sum4 <= _22_;
  always @(posedge clk)
    sum5 <= _24_;
  (* keep = "true" *)
  always @(posedge clk)
    last6 <= _25_;
  always @(posedge clk)
    sum7 <= _02_;
  always @(posedge clk)
    sum8 <= _04_;
  always @(posedge clk)
    sum9 <= _06_;
  always @(posedge clk)
    sum10 <= _08_;
  always @(posedge clk)
    sum11 <= _10_;
  (* keep = "true" *)
  always @(posedge clk)
    last12 <= _12_;
  always @(posedge clk)
    sum13 <= _14_;
  always @(posedge clk)
    g1_2_0 <= _16_;
  always @(posedge clk)
    g1_2_1 <= _18_;
  assign last14 = g1_2_0;
  assign last15 = g1_2_1;
endmodule

module fiberdpd_taps1_4(step, u1_4_0_m1, u1_4_1_m1, u1_4_0, u1_4_0_p1, u1_4_1_p1, u2_4_1_m1, u2_4_0_m1, u2_4_0, u2_4_1, u2_4_1_p1, u2_4_0_p1, g1_4_0, g1_4_1, clk);
  input step;
  wire step;
  input [3:0] u1_4_0_m1;
  wire [3:0] u1_4_0_m1;
  input [3:0] u1_4_1_m1;
  wire [3:0] u1_4_1_m1;
  input [3:0] u1_4_0;
  wire [3:0] u1_4_0;
  input [3:0] u1_4_0_p1;
  wire [3:0] u1_4_0_p1;
  input [3:0] u1_4_1_p1;
  wire [3:0] u1_4_1_p1;
  input [3:0] u2_4_1_m1;
  wire [3:0] u2_4_1_m1;
  input [3:0] u2_4_0_m1;
  wire [3:0] u2_4_0_m1;
  input [3:0] u2_4_0;
  wire [3:0] u2_4_0;
  input [3:0] u2_4_1;
  wire [3:0] u2_4_1;
  input [3:0] u2_4_1_p1;
  wire [3:0] u2_4_1_p1;
  input [3:0] u2_4_0_p1;
  wire [3:0] u2_4_0_p1;
  output [7:0] g1_4_0;
  reg [7:0] g1_4_0 = 8'h00;
  output [7:0] g1_4_1;
  reg [7:0] g1_4_1 = 8'h00;
  input clk;
  wire clk;
  wire [4:0] _00_;
  wire [5:0] _01_;
  wire [7:0] _02_;
  wire [7:0] _03_;
  wire [8:0] _04_;
  wire [7:0] _05_;
  wire [4:0] _06_;
  wire [4:0] _07_;
  wire [4:0] _08_;
  wire [4:0] _09_;
  wire [4:0] _10_;
  wire [4:0] _11_;
  wire [4:0] _12_;
  wire [3:0] _13_;
  wire [6:0] _14_;
  wire [6:0] _15_;
  wire [5:0] _16_;
  wire [5:0] _17_;
  wire [7:0] _18_;
  wire [7:0] _19_;
  wire [4:0] _20_;
  wire [4:0] _21_;
  wire [4:0] _22_;
  wire [4:0] _23_;
  wire [4:0] _24_;
  wire [4:0] _25_;
  wire [5:0] _26_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  reg [3:0] last12 = 4'h0;
  reg [6:0] last13 = 7'h00;
  reg [7:0] last7 = 8'h00;
  reg [4:0] sum1 = 5'h00;
  reg [4:0] sum10 = 5'h00;
  reg [4:0] sum11 = 5'h00;
  reg [5:0] sum14 = 6'h00;
  wire [7:0] sum15;
  reg [4:0] sum3 = 5'h00;
  reg [4:0] sum4 = 5'h00;
  reg [4:0] sum5 = 5'h00;
  reg [5:0] sum6 = 6'h00;
  wire [7:0] sum8;
  reg [4:0] sum9 = 5'h00;
  assign _00_ = { u1_4_0_m1[3], u1_4_0_m1 } + { u1_4_0_p1[3], u1_4_0_p1 };
  assign _11_ = enable_copy2 ? _00_ : sum1;
  assign _20_ = { u1_4_1_p1[3], u1_4_1_p1 } + { u2_4_1_m1[3], u2_4_1_m1 };
  assign _21_ = enable_copy2 ? _20_ : sum3;
  assign _22_ = { u2_4_1_p1[3], u2_4_1_p1 } - { u2_4_0[3], u2_4_0 };
  assign _23_ = enable_copy2 ? _22_ : sum4;
  assign _24_ = { u1_4_1_p1[3], u1_4_1_p1 } - { u1_4_0[3], u1_4_0 };
  assign _25_ = enable_copy2 ? _24_ : sum5;
  assign _26_ = { sum1[4], sum1 } - { sum3[4], sum3 };
  assign _01_ = enable_copy2 ? _26_ : sum6;
  assign _02_ = { sum4[4], sum4[4], sum4[4], sum4 } + { sum5[4], sum5, 2'h0 };
  assign _03_ = enable_copy2 ? _02_ : last7;
  assign _04_ = { sum6[5], sum6[5], sum6[5], sum6 } + { last7[7], last7 };
  assign _05_ = enable_copy2 ? _04_[7:0] : g1_4_0;
  assign _06_ = { u1_4_1_m1[3], u1_4_1_m1 } + { u1_4_1_p1[3], u1_4_1_p1 };
  assign _07_ = enable_copy2 ? _06_ : sum9;
  assign _08_ = { u1_4_0_p1[3], u1_4_0_p1 } + { u2_4_0_m1[3], u2_4_0_m1 };
  assign _09_ = enable_copy2 ? _08_ : sum10;
  assign _10_ = { u2_4_1[3], u2_4_1 } + { u2_4_0_p1[3], u2_4_0_p1 };
  assign _12_ = enable_copy2 ? _10_ : sum11;
  assign _13_ = enable_copy2 ? u1_4_0_p1 : last12;
  assign _14_ = { last12[3], last12, 2'h0 } + { sum9[4], sum9[4], sum9 };
  assign _15_ = enable_copy2 ? _14_ : last13;
  assign _16_ = { sum10[4], sum10 } - { sum11[4], sum11 };
  assign _17_ = enable_copy2 ? _16_ : sum14;
  assign _18_ = { sum14[5], sum14[5], sum14 } - { last13[6], last13 };
  assign _19_ = enable_copy2 ? _18_ : g1_4_1;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    sum1 <= _11_;
  always @(posedge clk)
    sum3 <= _21_;
  always @(posedge clk)
    sum4 <= _23_;
  always @(posedge clk)
    sum5 <= _25_;
  always @(posedge clk)
    sum6 <= _01_;
  (* keep = "true" *)
  always @(posedge clk)
    last7 <= _03_;
  always @(posedge clk)
    g1_4_0 <= _05_;
  always @(posedge clk)
    sum9 <= _07_;
  always @(posedge clk)
    sum10 <= _09_;
  always @(posedge clk)
    sum11 <= _12_;
  (* keep = "true" *)
  always @(posedge clk)
    last12 <= _13_;
  (* keep = "true" *)
  always @(posedge clk)
    last13 <= _15_;
  always @(posedge clk)
    sum14 <= _17_;
  always @(posedge clk)
    g1_4_1 <= _19_;
  assign sum8 = g1_4_0;
  assign sum15 = g1_4_1;
endmodule

module fiberdpd_taps2_1(step, u1_1_1_m2, u1_1_0_m2, u2_1_1_m1, u2_1_0_m1, u2_1_0, u2_1_1, u2_1_1_p1, u2_1_0_p1, up2_2_turns_0_t2, up2_2_turns_1_t2, g2_1_0, g2_1_1, clk);
  input step;
  wire step;
  input [2:0] u1_1_1_m2;
  wire [2:0] u1_1_1_m2;
  input [2:0] u1_1_0_m2;
  wire [2:0] u1_1_0_m2;
  input [2:0] u2_1_1_m1;
  wire [2:0] u2_1_1_m1;
  input [2:0] u2_1_0_m1;
  wire [2:0] u2_1_0_m1;
  input [2:0] u2_1_0;
  wire [2:0] u2_1_0;
  input [2:0] u2_1_1;
  wire [2:0] u2_1_1;
  input [2:0] u2_1_1_p1;
  wire [2:0] u2_1_1_p1;
  input [2:0] u2_1_0_p1;
  wire [2:0] u2_1_0_p1;
  input [9:0] up2_2_turns_0_t2;
  wire [9:0] up2_2_turns_0_t2;
  input [9:0] up2_2_turns_1_t2;
  wire [9:0] up2_2_turns_1_t2;
  output [10:0] g2_1_0;
  reg [10:0] g2_1_0 = 11'h000;
  output [10:0] g2_1_1;
  reg [10:0] g2_1_1 = 11'h000;
  input clk;
  wire clk;
  wire [4:0] _00_;
  wire [3:0] _01_;
  wire [5:0] _02_;
  wire [5:0] _03_;
  wire [10:0] _04_;
  wire [10:0] _05_;
  wire [10:0] _06_;
  wire [10:0] _07_;
  wire [11:0] _08_;
  wire [10:0] _09_;
  wire [3:0] _10_;
  wire [4:0] _11_;
  wire [3:0] _12_;
  wire [5:0] _13_;
  wire [5:0] _14_;
  wire [4:0] _15_;
  wire [3:0] _16_;
  wire [4:0] _17_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  reg [3:0] last1 = 4'h0;
  wire [10:0] last10;
  reg [5:0] last4 = 6'h00;
  reg [3:0] last5 = 4'h0;
  reg [3:0] last6 = 4'h0;
  reg [10:0] last8 = 11'h000;
  wire [10:0] last9;
  reg [3:0] sum3 = 4'h0;
  reg [5:0] sum7 = 6'h00;
  assign _00_ = { u1_1_1_m2[2], u1_1_1_m2[2], u1_1_1_m2 } + { u2_1_1_m1[2], u2_1_1_m1, 1'h0 };
  assign _10_ = enable_copy2 ? _00_[3:0] : last1;
  assign _11_ = { u2_1_0[2], u2_1_0, 1'h0 } - { u2_1_1_p1[2], u2_1_1_p1[2], u2_1_1_p1 };
  assign _12_ = enable_copy2 ? _11_[3:0] : sum3;
  assign _13_ = { last1[3], last1[3], last1 } + { sum3[3], sum3, 1'h0 };
  assign _14_ = enable_copy2 ? _13_ : last4;
  assign _15_ = { u1_1_0_m2[2], u1_1_0_m2[2], u1_1_0_m2 } + { u2_1_0_m1[2], u2_1_0_m1, 1'h0 };
  assign _16_ = enable_copy2 ? _15_[3:0] : last5;
  assign _17_ = { u2_1_0_p1[2], u2_1_0_p1[2], u2_1_0_p1 } + { u2_1_1[2], u2_1_1, 1'h0 };
  assign _01_ = enable_copy2 ? _17_[3:0] : last6;
  assign _02_ = { last6[3], last6, 1'h0 } - { last5[3], last5[3], last5 };
  assign _03_ = enable_copy2 ? _02_ : sum7;
  assign _04_ = { last4[5], last4, 4'h0 } + { up2_2_turns_0_t2[9], up2_2_turns_0_t2 };
  assign _05_ = enable_copy2 ? _04_ : last8;
  assign _06_ = { sum7[5], sum7, 4'h0 } + { up2_2_turns_1_t2[9], up2_2_turns_1_t2 };
  assign _07_ = enable_copy2 ? _06_ : g2_1_1;
  assign _08_ = { last8[10], last8 } + 12'h01c;
  assign _09_ = enable_copy2 ? _08_[10:0] : g2_1_0;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  (* keep = "true" *)
  always @(posedge clk)
    last1 <= _10_;
  always @(posedge clk)
    sum3 <= _12_;
  (* keep = "true" *)
  always @(posedge clk)
    last4 <= _14_;
  (* keep = "true" *)
  always @(posedge clk)
    last5 <= _16_;
  (* keep = "true" *)
  always @(posedge clk)
    last6 <= _01_;
  always @(posedge clk)
    sum7 <= _03_;
  (* keep = "true" *)
  always @(posedge clk)
    last8 <= _05_;
  always @(posedge clk)
    g2_1_1 <= _07_;
  always @(posedge clk)
    g2_1_0 <= _09_;
  assign last9 = g2_1_1;
  assign last10 = g2_1_0;
endmodule

module fiberdpd_taps2_2(step, u1_2_1_p2, u1_2_0_p2, u2_2_0_m2, u2_2_1_m2, u2_2_0_p2, u2_2_1_p2, up2_4_turns_0_t2, up2_4_turns_1_t2, g2_2_0, g2_2_1, clk);
  input step;
  wire step;
  input [3:0] u1_2_1_p2;
  wire [3:0] u1_2_1_p2;
  input [3:0] u1_2_0_p2;
  wire [3:0] u1_2_0_p2;
  input [3:0] u2_2_0_m2;
  wire [3:0] u2_2_0_m2;
  input [3:0] u2_2_1_m2;
  wire [3:0] u2_2_1_m2;
  input [3:0] u2_2_0_p2;
  wire [3:0] u2_2_0_p2;
  input [3:0] u2_2_1_p2;
  wire [3:0] u2_2_1_p2;
  input [7:0] up2_4_turns_0_t2;
  wire [7:0] up2_4_turns_0_t2;
  input [7:0] up2_4_turns_1_t2;
  wire [7:0] up2_4_turns_1_t2;
  output [8:0] g2_2_0;
  reg [8:0] g2_2_0 = 9'h000;
  output [8:0] g2_2_1;
  reg [8:0] g2_2_1 = 9'h000;
  input clk;
  wire clk;
  wire [4:0] _00_;
  wire [5:0] _01_;
  wire [8:0] _02_;
  wire [8:0] _03_;
  wire [8:0] _04_;
  wire [8:0] _05_;
  wire [4:0] _06_;
  wire [3:0] _07_;
  wire [5:0] _08_;
  wire [5:0] _09_;
  wire [4:0] _10_;
  wire [4:0] _11_;
  wire [3:0] _12_;
  wire [5:0] _13_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  reg [3:0] last3 = 4'h0;
  reg [3:0] last6 = 4'h0;
  wire [8:0] last8;
  wire [8:0] last9;
  reg [4:0] sum1 = 5'h00;
  reg [5:0] sum4 = 6'h00;
  reg [4:0] sum5 = 5'h00;
  reg [5:0] sum7 = 6'h00;
  assign _00_ = { u1_2_1_p2[3], u1_2_1_p2 } + { u2_2_0_m2[3], u2_2_0_m2 };
  assign _06_ = enable_copy2 ? _00_ : sum1;
  assign _07_ = enable_copy2 ? u2_2_0_p2 : last3;
  assign _08_ = { last3[3], last3[3], last3 } + { sum1[4], sum1 };
  assign _09_ = enable_copy2 ? _08_ : sum4;
  assign _10_ = { u2_2_1_m2[3], u2_2_1_m2 } - { u1_2_0_p2[3], u1_2_0_p2 };
  assign _11_ = enable_copy2 ? _10_ : sum5;
  assign _12_ = enable_copy2 ? u2_2_1_p2 : last6;
  assign _13_ = { last6[3], last6[3], last6 } + { sum5[4], sum5 };
  assign _01_ = enable_copy2 ? _13_ : sum7;
  assign _02_ = { sum4[5], sum4, 2'h0 } + { up2_4_turns_0_t2[7], up2_4_turns_0_t2 };
  assign _03_ = enable_copy2 ? _02_ : g2_2_0;
  assign _04_ = { sum7[5], sum7, 2'h0 } + { up2_4_turns_1_t2[7], up2_4_turns_1_t2 };
  assign _05_ = enable_copy2 ? _04_ : g2_2_1;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    sum1 <= _06_;
  (* keep = "true" *)
  always @(posedge clk)
    last3 <= _07_;
  always @(posedge clk)
    sum4 <= _09_;
  always @(posedge clk)
    sum5 <= _11_;
  (* keep = "true" *)
  always @(posedge clk)
    last6 <= _12_;
  always @(posedge clk)
    sum7 <= _01_;
  always @(posedge clk)
    g2_2_0 <= _03_;
  always @(posedge clk)
    g2_2_1 <= _05_;
  assign last8 = g2_2_0;
  assign last9 = g2_2_1;
endmodule

module fiberdpd_taps2_4(step, u1_4_1_m1, u1_4_0_m1, u1_4_0, u1_4_1, u2_4_0, u2_4_1, g2_4_0, g2_4_1, clk);
  input step;
  wire step;
  input [3:0] u1_4_1_m1;
  wire [3:0] u1_4_1_m1;
  input [3:0] u1_4_0_m1;
  wire [3:0] u1_4_0_m1;
  input [3:0] u1_4_0;
  wire [3:0] u1_4_0;
  input [3:0] u1_4_1;
  wire [3:0] u1_4_1;
  input [3:0] u2_4_0;
  wire [3:0] u2_4_0;
  input [3:0] u2_4_1;
  wire [3:0] u2_4_1;
  output [6:0] g2_4_0;
  reg [6:0] g2_4_0 = 7'h00;
  output [6:0] g2_4_1;
  reg [6:0] g2_4_1 = 7'h00;
  input clk;
  wire clk;
  wire [4:0] _00_;
  wire [3:0] _01_;
  wire [6:0] _02_;
  wire [6:0] _03_;
  wire [4:0] _04_;
  wire [3:0] _05_;
  wire [6:0] _06_;
  wire [6:0] _07_;
  wire [7:0] _08_;
  wire [6:0] _09_;
  wire [4:0] _10_;
  wire [4:0] _11_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  reg [3:0] last3 = 4'h0;
  reg [6:0] last4 = 7'h00;
  reg [3:0] last7 = 4'h0;
  wire [6:0] last8;
  reg [4:0] sum1 = 5'h00;
  wire [6:0] sum5;
  reg [4:0] sum6 = 5'h00;
  assign _00_ = { u1_4_1_m1[3], u1_4_1_m1 } + { u1_4_0[3], u1_4_0 };
  assign _04_ = enable_copy2 ? _00_ : sum1;
  assign _05_ = enable_copy2 ? u2_4_0 : last3;
  assign _06_ = { last3[3], last3, 2'h0 } + { sum1[4], sum1[4], sum1 };
  assign _07_ = enable_copy2 ? _06_ : last4;
  assign _08_ = 8'h00 - { last4[6], last4 };
  assign _09_ = enable_copy2 ? _08_[6:0] : g2_4_0;
  assign _10_ = { u1_4_0_m1[3], u1_4_0_m1 } - { u1_4_1[3], u1_4_1 };
  assign _11_ = enable_copy2 ? _10_ : sum6;
  assign _01_ = enable_copy2 ? u2_4_1 : last7;
  assign _02_ = { sum6[4], sum6[4], sum6 } - { last7[3], last7, 2'h0 };
  assign _03_ = enable_copy2 ? _02_ : g2_4_1;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    sum1 <= _04_;
  (* keep = "true" *)
  always @(posedge clk)
    last3 <= _05_;
  (* keep = "true" *)
  always @(posedge clk)
    last4 <= _07_;
  always @(posedge clk)
    g2_4_0 <= _09_;
  always @(posedge clk)
    sum6 <= _11_;
  (* keep = "true" *)
  always @(posedge clk)
    last7 <= _01_;
  always @(posedge clk)
    g2_4_1 <= _03_;
  assign sum5 = g2_4_0;
  assign last8 = g2_4_1;
endmodule

module fiberdpd_triplets1(step, h0_00_plus, h0_00_minus, a, triplets1_xi, triplets1_xq, triplets1_yi, triplets1_yq, clk);
  input step;
  wire step;
  input [5:0] h0_00_plus;
  wire [5:0] h0_00_plus;
  input [5:0] h0_00_minus;
  wire [5:0] h0_00_minus;
  input [4:0] a;
  wire [4:0] a;
  output [6:0] triplets1_xi;
  reg [6:0] triplets1_xi = 7'h00;
  output [6:0] triplets1_xq;
  reg [6:0] triplets1_xq = 7'h00;
  output [6:0] triplets1_yi;
  reg [6:0] triplets1_yi = 7'h00;
  output [6:0] triplets1_yq;
  reg [6:0] triplets1_yq = 7'h00;
  input clk;
  wire clk;
  wire [6:0] _00_;
  wire [5:0] _01_;
  wire [5:0] _02_;
  wire [6:0] _03_;
  wire [6:0] _04_;
  wire [6:0] _05_;
  wire [8:0] _06_;
  wire [6:0] _07_;
  wire [6:0] _08_;
  wire [5:0] _09_;
  wire [5:0] _10_;
  wire [5:0] _11_;
  wire [6:0] _12_;
  wire [6:0] _13_;
  wire [6:0] _14_;
  wire [8:0] _15_;
  wire [6:0] _16_;
  wire [6:0] _17_;
  wire [5:0] _18_;
  wire [5:0] _19_;
  wire [6:0] _20_;
  wire [6:0] _21_;
  wire [5:0] _22_;
  wire [6:0] _23_;
  wire [8:0] _24_;
  wire [6:0] _25_;
  wire [6:0] _26_;
  wire [6:0] _27_;
  wire [6:0] _28_;
  wire [8:0] _29_;
  wire [6:0] _30_;
  wire [6:0] _31_;
  wire a_x0_i_negative;
  wire a_x0_q_negative;
  wire a_x0_unlike;
  wire a_y0_i_negative;
  wire a_y0_q_negative;
  wire a_y0_unlike;
  wire [6:0] chain1;
  wire [6:0] chain3;
  wire [6:0] chain4;
  wire [6:0] chain5;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  assign a_x0_unlike = a[1] ^ a[2];
  assign a_x0_i_negative = a[1] & a[0];
  assign a_x0_q_negative = a[2] & a[0];
  assign a_y0_unlike = a[3] ^ a[4];
  assign a_y0_i_negative = a[3] & a[0];
  assign a_y0_q_negative = a[4] & a[0];
  assign _11_ = a_x0_unlike ? h0_00_plus : h0_00_minus;
  assign _22_ = a[0] ? _11_ : 6'h00;
  assign _27_ = a_x0_i_negative ? 7'h00 : 7'h7f;
  assign _28_ = _26_ ^ _27_;
  assign _29_ = { _00_, a_x0_i_negative } - { _28_, 1'h1 };
  assign _30_ = enable_copy2 ? _29_[7:1] : triplets1_xi;
  assign _01_ = a_x0_unlike ? h0_00_minus : h0_00_plus;
  assign _02_ = a[0] ? _01_ : 6'h00;
  assign _04_ = a_x0_q_negative ? 7'h00 : 7'h7f;
  assign _05_ = _03_ ^ _04_;
  assign _06_ = { _31_, a_x0_q_negative } - { _05_, 1'h1 };
  assign _07_ = enable_copy2 ? _06_[7:1] : triplets1_xq;
  assign _09_ = a_y0_unlike ? h0_00_plus : h0_00_minus;
  assign _10_ = a[0] ? _09_ : 6'h00;
  assign _13_ = a_y0_i_negative ? 7'h00 : 7'h7f;
  assign _14_ = _12_ ^ _13_;
  assign _15_ = { _08_, a_y0_i_negative } - { _14_, 1'h1 };
  assign _16_ = enable_copy2 ? _15_[7:1] : triplets1_yi;
  assign _18_ = a_y0_unlike ? h0_00_minus : h0_00_plus;
  assign _19_ = a[0] ? _18_ : 6'h00;
  assign _21_ = a_y0_q_negative ? 7'h00 : 7'h7f;
  assign _23_ = _20_ ^ _21_;
  assign _24_ = { _17_, a_y0_q_negative } - { _23_, 1'h1 };
  assign _25_ = enable_copy2 ? _24_[7:1] : triplets1_yq;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    triplets1_xi <= _30_;
  always @(posedge clk)
    triplets1_xq <= _07_;
  always @(posedge clk)
    triplets1_yi <= _16_;
  always @(posedge clk)
    triplets1_yq <= _25_;
  assign chain1 = triplets1_xi;
  assign chain3 = triplets1_xq;
  assign chain4 = triplets1_yi;
  assign chain5 = triplets1_yq;
  assign _00_ = 7'h00;
  assign _26_ = { _22_[5], _22_ };
  assign _31_ = 7'h00;
  assign _03_ = { _02_[5], _02_ };
  assign _08_ = 7'h00;
  assign _12_ = { _10_[5], _10_ };
  assign _17_ = 7'h00;
  assign _20_ = { _19_[5], _19_ };
endmodule

module fiberdpd_triplets1_die1(step, h2_00_plus_p1, h2_00_minus_p1, a_p2, h2_00_plus_m1, h2_00_minus_m1, a_m2, h1_00_plus_t1, h1_00_minus_t1, a_p1_t1, h1_00_plus_m1_t1, h1_00_minus_m1_t1, a_m1_t1, triplets1_die1_xi, triplets1_die1_xq, triplets1_die1_yi, triplets1_die1_yq, clk);
  input step;
  wire step;
  input [5:0] h2_00_plus_p1;
  wire [5:0] h2_00_plus_p1;
  input [5:0] h2_00_minus_p1;
  wire [5:0] h2_00_minus_p1;
  input [4:0] a_p2;
  wire [4:0] a_p2;
  input [5:0] h2_00_plus_m1;
  wire [5:0] h2_00_plus_m1;
  input [5:0] h2_00_minus_m1;
  wire [5:0] h2_00_minus_m1;
  input [4:0] a_m2;
  wire [4:0] a_m2;
  input [5:0] h1_00_plus_t1;
  wire [5:0] h1_00_plus_t1;
  input [5:0] h1_00_minus_t1;
  wire [5:0] h1_00_minus_t1;
  input [4:0] a_p1_t1;
  wire [4:0] a_p1_t1;
  input [5:0] h1_00_plus_m1_t1;
  wire [5:0] h1_00_plus_m1_t1;
  input [5:0] h1_00_minus_m1_t1;
  wire [5:0] h1_00_minus_m1_t1;
  input [4:0] a_m1_t1;
  wire [4:0] a_m1_t1;
  output [8:0] triplets1_die1_xi;
  reg [8:0] triplets1_die1_xi = 9'h000;
  output [8:0] triplets1_die1_xq;
  reg [8:0] triplets1_die1_xq = 9'h000;
  output [8:0] triplets1_die1_yi;
  reg [8:0] triplets1_die1_yi = 9'h000;
  output [8:0] triplets1_die1_yq;
  reg [8:0] triplets1_die1_yq = 9'h000;
  input clk;
  wire clk;
  wire [6:0] _000_;
  wire [5:0] _001_;
  wire [7:0] _002_;
  wire [7:0] _003_;
  wire [7:0] _004_;
  wire [9:0] _005_;
  wire [7:0] _006_;
  wire [7:0] _007_;
  wire [5:0] _008_;
  wire [5:0] _009_;
  wire [7:0] _010_;
  wire [7:0] _011_;
  wire [5:0] _012_;
  wire [7:0] _013_;
  wire [9:0] _014_;
  wire [7:0] _015_;
  wire [7:0] _016_;
  wire [5:0] _017_;
  wire [5:0] _018_;
  wire [7:0] _019_;
  wire [7:0] _020_;
  wire [7:0] _021_;
  wire [9:0] _022_;
  wire [6:0] _023_;
  wire [7:0] _024_;
  wire [7:0] _025_;
  wire [5:0] _026_;
  wire [5:0] _027_;
  wire [7:0] _028_;
  wire [7:0] _029_;
  wire [7:0] _030_;
  wire [9:0] _031_;
  wire [7:0] _032_;
  wire [8:0] _033_;
  wire [6:0] _034_;
  wire [8:0] _035_;
  wire [8:0] _036_;
  wire [8:0] _037_;
  wire [8:0] _038_;
  wire [8:0] _039_;
  wire [8:0] _040_;
  wire [8:0] _041_;
  wire [6:0] _042_;
  wire [8:0] _043_;
  wire [6:0] _044_;
  wire [6:0] _045_;
  wire [5:0] _046_;
  wire [5:0] _047_;
  wire [5:0] _048_;
  wire [6:0] _049_;
  wire [6:0] _050_;
  wire [6:0] _051_;
  wire [8:0] _052_;
  wire [6:0] _053_;
  wire [6:0] _054_;
  wire [5:0] _055_;
  wire [5:0] _056_;
  wire [6:0] _057_;
  wire [6:0] _058_;
  wire [5:0] _059_;
  wire [6:0] _060_;
  wire [8:0] _061_;
  wire [6:0] _062_;
  wire [6:0] _063_;
  wire [5:0] _064_;
  wire [5:0] _065_;
  wire [6:0] _066_;
  wire [6:0] _067_;
  wire [6:0] _068_;
  wire [8:0] _069_;
  wire [6:0] _070_;
  wire [6:0] _071_;
  wire [6:0] _072_;
  wire [5:0] _073_;
  wire [5:0] _074_;
  wire [6:0] _075_;
  wire [6:0] _076_;
  wire [6:0] _077_;
  wire [8:0] _078_;
  wire [6:0] _079_;
  wire [6:0] _080_;
  wire [6:0] _081_;
  wire [5:0] _082_;
  wire [5:0] _083_;
  wire [6:0] _084_;
  wire [6:0] _085_;
  wire [6:0] _086_;
  wire [8:0] _087_;
  wire [6:0] _088_;
  wire [6:0] _089_;
  wire [5:0] _090_;
  wire [5:0] _091_;
  wire [6:0] _092_;
  wire [6:0] _093_;
  wire [6:0] _094_;
  wire [6:0] _095_;
  wire [8:0] _096_;
  wire [6:0] _097_;
  wire [7:0] _098_;
  wire [5:0] _099_;
  wire [5:0] _100_;
  wire [7:0] _101_;
  wire [7:0] _102_;
  wire [8:0] _103_;
  wire [7:0] _104_;
  wire [9:0] _105_;
  wire [7:0] _106_;
  wire [7:0] _107_;
  wire [5:0] _108_;
  wire [5:0] _109_;
  wire [7:0] _110_;
  wire [7:0] _111_;
  wire [7:0] _112_;
  wire [9:0] _113_;
  wire [6:0] _114_;
  wire [7:0] _115_;
  wire [7:0] _116_;
  wire [5:0] _117_;
  wire [5:0] _118_;
  wire [7:0] _119_;
  wire [7:0] _120_;
  wire [7:0] _121_;
  wire [9:0] _122_;
  wire [7:0] _123_;
  wire [7:0] _124_;
  wire [6:0] _125_;
  wire [5:0] _126_;
  wire [5:0] _127_;
  wire [7:0] _128_;
  wire [7:0] _129_;
  wire [7:0] _130_;
  wire [9:0] _131_;
  wire [7:0] _132_;
  wire [7:0] _133_;
  wire [5:0] _134_;
  wire [5:0] _135_;
  wire a_m1_t1_x0_i_negative;
  wire a_m1_t1_x0_q_negative;
  wire a_m1_t1_x0_unlike;
  wire a_m1_t1_y0_i_negative;
  wire a_m1_t1_y0_q_negative;
  wire a_m1_t1_y0_unlike;
  wire a_m2_x0_i_negative;
  wire a_m2_x0_q_negative;
  wire a_m2_x0_unlike;
  wire a_m2_y0_i_negative;
  wire a_m2_y0_q_negative;
  wire a_m2_y0_unlike;
  wire a_p1_t1_x0_i_negative;
  wire a_p1_t1_x0_q_negative;
  wire a_p1_t1_x0_unlike;
  wire a_p1_t1_y0_i_negative;
  wire a_p1_t1_y0_q_negative;
  wire a_p1_t1_y0_unlike;
  wire a_p2_x0_i_negative;
  wire a_p2_x0_q_negative;
  wire a_p2_x0_unlike;
  wire a_p2_y0_i_negative;
  wire a_p2_y0_q_negative;
  wire a_p2_y0_unlike;
  reg [6:0] chain1 = 7'h00;
  reg [7:0] chain10 = 8'h00;
  reg [7:0] chain11 = 8'h00;
  reg [7:0] chain12 = 8'h00;
  reg [7:0] chain13 = 8'h00;
  reg [7:0] chain14 = 8'h00;
  reg [7:0] chain15 = 8'h00;
  reg [7:0] chain16 = 8'h00;
  reg [7:0] chain17 = 8'h00;
  reg [6:0] chain3 = 7'h00;
  reg [6:0] chain4 = 7'h00;
  reg [6:0] chain5 = 7'h00;
  reg [6:0] chain6 = 7'h00;
  reg [6:0] chain7 = 7'h00;
  reg [6:0] chain8 = 7'h00;
  reg [6:0] chain9 = 7'h00;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  wire [8:0] sum18;
  wire [8:0] sum19;
  wire [8:0] sum20;
  wire [8:0] sum21;
  assign a_p2_x0_unlike = a_p2[1] ^ a_p2[2];
  assign a_p2_x0_i_negative = a_p2[1] & a_p2[0];
  assign a_p2_x0_q_negative = a_p2[2] & a_p2[0];
  assign a_p2_y0_unlike = a_p2[3] ^ a_p2[4];
  assign a_p2_y0_i_negative = a_p2[3] & a_p2[0];
  assign a_p2_y0_q_negative = a_p2[4] & a_p2[0];
  assign a_m2_x0_unlike = a_m2[1] ^ a_m2[2];
  assign a_m2_x0_i_negative = a_m2[1] & a_m2[0];
  assign a_m2_x0_q_negative = a_m2[2] & a_m2[0];
  assign a_m2_y0_unlike = a_m2[3] ^ a_m2[4];
  assign a_m2_y0_i_negative = a_m2[3] & a_m2[0];
  assign a_m2_y0_q_negative = a_m2[4] & a_m2[0];
  assign a_p1_t1_x0_unlike = a_p1_t1[1] ^ a_p1_t1[2];
  assign a_p1_t1_x0_i_negative = a_p1_t1[1] & a_p1_t1[0];
  assign a_p1_t1_x0_q_negative = a_p1_t1[2] & a_p1_t1[0];
  assign a_p1_t1_y0_unlike = a_p1_t1[3] ^ a_p1_t1[4];
  assign a_p1_t1_y0_i_negative = a_p1_t1[3] & a_p1_t1[0];
  assign a_p1_t1_y0_q_negative = a_p1_t1[4] & a_p1_t1[0];
  assign a_m1_t1_x0_unlike = a_m1_t1[1] ^ a_m1_t1[2];
  assign a_m1_t1_x0_i_negative = a_m1_t1[1] & a_m1_t1[0];
  assign a_m1_t1_x0_q_negative = a_m1_t1[2] & a_m1_t1[0];
  assign a_m1_t1_y0_unlike = a_m1_t1[3] ^ a_m1_t1[4];
  assign a_m1_t1_y0_i_negative = a_m1_t1[3] & a_m1_t1[0];
  assign a_m1_t1_y0_q_negative = a_m1_t1[4] & a_m1_t1[0];
  assign _048_ = a_p2_x0_unlike ? h2_00_plus_p1 : h2_00_minus_p1;
  assign _059_ = a_p2[0] ? _048_ : 6'h00;
  assign _081_ = a_p2_x0_i_negative ? 7'h00 : 7'h7f;
  assign _092_ = _070_ ^ _081_;
  assign _103_ = { _000_, a_p2_x0_i_negative } - { _092_, 1'h1 };
  assign _114_ = enable_copy2 ? _103_[7:1] : chain1;
  assign _001_ = a_p2_x0_unlike ? h2_00_minus_p1 : h2_00_plus_p1;
  assign _012_ = a_p2[0] ? _001_ : 6'h00;
  assign _034_ = a_p2_x0_q_negative ? 7'h00 : 7'h7f;
  assign _042_ = _023_ ^ _034_;
  assign _043_ = { _125_, a_p2_x0_q_negative } - { _042_, 1'h1 };
  assign _044_ = enable_copy2 ? _043_[7:1] : chain3;
  assign _046_ = a_p2_y0_unlike ? h2_00_plus_p1 : h2_00_minus_p1;
  assign _047_ = a_p2[0] ? _046_ : 6'h00;
  assign _050_ = a_p2_y0_i_negative ? 7'h00 : 7'h7f;
  assign _051_ = _049_ ^ _050_;
  assign _052_ = { _045_, a_p2_y0_i_negative } - { _051_, 1'h1 };
  assign _053_ = enable_copy2 ? _052_[7:1] : chain4;
  assign _055_ = a_p2_y0_unlike ? h2_00_minus_p1 : h2_00_plus_p1;
  assign _056_ = a_p2[0] ? _055_ : 6'h00;
  assign _058_ = a_p2_y0_q_negative ? 7'h00 : 7'h7f;
  assign _060_ = _057_ ^ _058_;
  assign _061_ = { _054_, a_p2_y0_q_negative } - { _060_, 1'h1 };
  assign _062_ = enable_copy2 ? _061_[7:1] : chain5;
  assign _064_ = a_m2_x0_unlike ? h2_00_minus_m1 : h2_00_plus_m1;
  assign _065_ = a_m2[0] ? _064_ : 6'h00;
  assign _067_ = a_m2_x0_i_negative ? 7'h00 : 7'h7f;
  assign _068_ = _066_ ^ _067_;
  assign _069_ = { _063_, a_m2_x0_i_negative } - { _068_, 1'h1 };
  assign _071_ = enable_copy2 ? _069_[7:1] : chain6;
  assign _073_ = a_m2_x0_unlike ? h2_00_plus_m1 : h2_00_minus_m1;
  assign _074_ = a_m2[0] ? _073_ : 6'h00;
  assign _076_ = a_m2_x0_q_negative ? 7'h00 : 7'h7f;
  assign _077_ = _075_ ^ _076_;
  assign _078_ = { _072_, a_m2_x0_q_negative } - { _077_, 1'h1 };
  assign _079_ = enable_copy2 ? _078_[7:1] : chain7;
  assign _082_ = a_m2_y0_unlike ? h2_00_minus_m1 : h2_00_plus_m1;
  assign _083_ = a_m2[0] ? _082_ : 6'h00;
  assign _085_ = a_m2_y0_i_negative ? 7'h00 : 7'h7f;
  assign _086_ = _084_ ^ _085_;
  assign _087_ = { _080_, a_m2_y0_i_negative } - { _086_, 1'h1 };
  assign _088_ = enable_copy2 ? _087_[7:1] : chain8;
  assign _090_ = a_m2_y0_unlike ? h2_00_plus_m1 : h2_00_minus_m1;
  assign _091_ = a_m2[0] ? _090_ : 6'h00;
  assign _094_ = a_m2_y0_q_negative ? 7'h00 : 7'h7f;
  assign _095_ = _093_ ^ _094_;
  assign _096_ = { _089_, a_m2_y0_q_negative } - { _095_, 1'h1 };
  assign _097_ = enable_copy2 ? _096_[7:1] : chain9;
  assign _099_ = a_p1_t1_x0_unlike ? h1_00_plus_t1 : h1_00_minus_t1;
  assign _100_ = a_p1_t1[0] ? _099_ : 6'h00;
  assign _102_ = a_p1_t1_x0_i_negative ? 8'h00 : 8'hff;
  assign _104_ = _101_ ^ _102_;
  assign _105_ = { _098_, a_p1_t1_x0_i_negative } - { _104_, 1'h1 };
  assign _106_ = enable_copy2 ? _105_[8:1] : chain10;
  assign _108_ = a_p1_t1_x0_unlike ? h1_00_minus_t1 : h1_00_plus_t1;
  assign _109_ = a_p1_t1[0] ? _108_ : 6'h00;
  assign _111_ = a_p1_t1_x0_q_negative ? 8'h00 : 8'hff;
  assign _112_ = _110_ ^ _111_;
  assign _113_ = { _107_, a_p1_t1_x0_q_negative } - { _112_, 1'h1 };
  assign _115_ = enable_copy2 ? _113_[8:1] : chain11;
  assign _117_ = a_p1_t1_y0_unlike ? h1_00_plus_t1 : h1_00_minus_t1;
  assign _118_ = a_p1_t1[0] ? _117_ : 6'h00;
  assign _120_ = a_p1_t1_y0_i_negative ? 8'h00 : 8'hff;
  assign _121_ = _119_ ^ _120_;
  assign _122_ = { _116_, a_p1_t1_y0_i_negative } - { _121_, 1'h1 };
  assign _123_ = enable_copy2 ? _122_[8:1] : chain12;
  assign _126_ = a_p1_t1_y0_unlike ? h1_00_minus_t1 : h1_00_plus_t1;
  assign _127_ = a_p1_t1[0] ? _126_ : 6'h00;
  assign _129_ = a_p1_t1_y0_q_negative ? 8'h00 : 8'hff;
  assign _130_ = _128_ ^ _129_;
  assign _131_ = { _124_, a_p1_t1_y0_q_negative } - { _130_, 1'h1 };
  assign _132_ = enable_copy2 ? _131_[8:1] : chain13;
  assign _134_ = a_m1_t1_x0_unlike ? h1_00_minus_m1_t1 : h1_00_plus_m1_t1;
  assign _135_ = a_m1_t1[0] ? _134_ : 6'h00;
  assign _003_ = a_m1_t1_x0_i_negative ? 8'h00 : 8'hff;
  assign _004_ = _002_ ^ _003_;
  assign _005_ = { _133_, a_m1_t1_x0_i_negative } - { _004_, 1'h1 };
  assign _006_ = enable_copy2 ? _005_[8:1] : chain14;
  assign _008_ = a_m1_t1_x0_unlike ? h1_00_plus_m1_t1 : h1_00_minus_m1_t1;
  assign _009_ = a_m1_t1[0] ? _008_ : 6'h00;
  assign _011_ = a_m1_t1_x0_q_negative ? 8'h00 : 8'hff;
  assign _013_ = _010_ ^ _011_;
  assign _014_ = { _007_, a_m1_t1_x0_q_negative } - { _013_, 1'h1 };
  assign _015_ = enable_copy2 ? _014_[8:1] : chain15;
  assign _017_ = a_m1_t1_y0_unlike ? h1_00_minus_m1_t1 : h1_00_plus_m1_t1;
  assign _018_ = a_m1_t1[0] ? _017_ : 6'h00;
  assign _020_ = a_m1_t1_y0_i_negative ? 8'h00 : 8'hff;
  assign _021_ = _019_ ^ _020_;
  assign _022_ = { _016_, a_m1_t1_y0_i_negative } - { _021_, 1'h1 };
  assign _024_ = enable_copy2 ? _022_[8:1] : chain16;
  assign _026_ = a_m1_t1_y0_unlike ? h1_00_plus_m1_t1 : h1_00_minus_m1_t1;
  assign _027_ = a_m1_t1[0] ? _026_ : 6'h00;
  assign _029_ = a_m1_t1_y0_q_negative ? 8'h00 : 8'hff;
  assign _030_ = _028_ ^ _029_;
  assign _031_ = { _025_, a_m1_t1_y0_q_negative } - { _030_, 1'h1 };
  assign _032_ = enable_copy2 ? _031_[8:1] : chain17;
  assign _033_ = { chain10[7], chain10 } + { chain14[7], chain14 };
  assign _035_ = enable_copy2 ? _033_ : triplets1_die1_xi;
  assign _036_ = { chain11[7], chain11 } + { chain15[7], chain15 };
  assign _037_ = enable_copy2 ? _036_ : triplets1_die1_xq;
  assign _038_ = { chain12[7], chain12 } + { chain16[7], chain16 };
  assign _039_ = enable_copy2 ? _038_ : triplets1_die1_yi;
  assign _040_ = { chain13[7], chain13 } + { chain17[7], chain17 };
  assign _041_ = enable_copy2 ? _040_ : triplets1_die1_yq;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    chain1 <= _114_;
  always @(posedge clk)
    chain3 <= _044_;
  always @(posedge clk)
    chain4 <= _053_;
  always @(posedge clk)
    chain5 <= _062_;
  always @(posedge clk)
    chain6 <= _071_;
  always @(posedge clk)
    chain7 <= _079_;
  always @(posedge clk)
    chain8 <= _088_;
  always @(posedge clk)
    chain9 <= _097_;
  always @(posedge clk)
    chain10 <= _106_;
  always @(posedge clk)
    chain11 <= _115_;
  always @(posedge clk)
    chain12 <= _123_;
  always @(posedge clk)
    chain13 <= _132_;
  always @(posedge clk)
    chain14 <= _006_;
  always @(posedge clk)
    chain15 <= _015_;
  always @(posedge clk)
    chain16 <= _024_;
  always @(posedge clk)
    chain17 <= _032_;
  always @(posedge clk)
    triplets1_die1_xi <= _035_;
  always @(posedge clk)
    triplets1_die1_xq <= _037_;
  always @(posedge clk)
    triplets1_die1_yi <= _039_;
  always @(posedge clk)
    triplets1_die1_yq <= _041_;
  assign sum18 = triplets1_die1_xi;
  assign sum19 = triplets1_die1_xq;
  assign sum20 = triplets1_die1_yi;
  assign sum21 = triplets1_die1_yq;
  assign _000_ = 7'h00;
  assign _070_ = { _059_[5], _059_ };
  assign _125_ = 7'h00;
  assign _023_ = { _012_[5], _012_ };
  assign _045_ = 7'h00;
  assign _049_ = { _047_[5], _047_ };
  assign _054_ = 7'h00;
  assign _057_ = { _056_[5], _056_ };
  assign _063_ = 7'h00;
  assign _066_ = { _065_[5], _065_ };
  assign _072_ = 7'h00;
  assign _075_ = { _074_[5], _074_ };
  assign _080_ = 7'h00;
  assign _084_ = { _083_[5], _083_ };
  assign _089_ = 7'h00;
  assign _093_ = { _091_[5], _091_ };
  assign _098_ = { chain1[6], chain1 };
  assign _101_ = { _100_[5], _100_[5], _100_ };
  assign _107_ = { chain3[6], chain3 };
  assign _110_ = { _109_[5], _109_[5], _109_ };
  assign _116_ = { chain4[6], chain4 };
  assign _119_ = { _118_[5], _118_[5], _118_ };
  assign _124_ = { chain5[6], chain5 };
  assign _128_ = { _127_[5], _127_[5], _127_ };
  assign _133_ = { chain6[6], chain6 };
  assign _002_ = { _135_[5], _135_[5], _135_ };
  assign _007_ = { chain7[6], chain7 };
  assign _010_ = { _009_[5], _009_[5], _009_ };
  assign _016_ = { chain8[6], chain8 };
  assign _019_ = { _018_[5], _018_[5], _018_ };
  assign _025_ = { chain9[6], chain9 };
  assign _028_ = { _027_[5], _027_[5], _027_ };
endmodule

module fiberdpd_triplets1_sum(step, triplets1_die1_xi, triplets1_xi, triplets1_die1_xq, triplets1_xq, triplets1_die1_yi, triplets1_yi, triplets1_die1_yq, triplets1_yq, triplets1_sum_xi, triplets1_sum_xq, triplets1_sum_yi, triplets1_sum_yq, clk);
  input step;
  wire step;
  input [8:0] triplets1_die1_xi;
  wire [8:0] triplets1_die1_xi;
  input [6:0] triplets1_xi;
  wire [6:0] triplets1_xi;
  input [8:0] triplets1_die1_xq;
  wire [8:0] triplets1_die1_xq;
  input [6:0] triplets1_xq;
  wire [6:0] triplets1_xq;
  input [8:0] triplets1_die1_yi;
  wire [8:0] triplets1_die1_yi;
  input [6:0] triplets1_yi;
  wire [6:0] triplets1_yi;
  input [8:0] triplets1_die1_yq;
  wire [8:0] triplets1_die1_yq;
  input [6:0] triplets1_yq;
  wire [6:0] triplets1_yq;
  output [8:0] triplets1_sum_xi;
  reg [8:0] triplets1_sum_xi = 9'h000;
  output [8:0] triplets1_sum_xq;
  reg [8:0] triplets1_sum_xq = 9'h000;
  output [8:0] triplets1_sum_yi;
  reg [8:0] triplets1_sum_yi = 9'h000;
  output [8:0] triplets1_sum_yq;
  reg [8:0] triplets1_sum_yq = 9'h000;
  input clk;
  wire clk;
  wire [9:0] _00_;
  wire [8:0] _01_;
  wire [9:0] _02_;
  wire [8:0] _03_;
  wire [9:0] _04_;
  wire [8:0] _05_;
  wire [9:0] _06_;
  wire [8:0] _07_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  wire [8:0] sum1;
  wire [8:0] sum3;
  wire [8:0] sum4;
  wire [8:0] sum5;
  assign _01_ = enable_copy2 ? _00_[8:0] : triplets1_sum_xi;
  assign _02_ = { triplets1_xq[6], triplets1_xq[6], triplets1_xq[6], triplets1_xq } + { triplets1_die1_xq[8], triplets1_die1_xq };
  assign _03_ = enable_copy2 ? _02_[8:0] : triplets1_sum_xq;
  assign _04_ = { triplets1_yi[6], triplets1_yi[6], triplets1_yi[6], triplets1_yi } + { triplets1_die1_yi[8], triplets1_die1_yi };
  assign _05_ = enable_copy2 ? _04_[8:0] : triplets1_sum_yi;
  assign _06_ = { triplets1_yq[6], triplets1_yq[6], triplets1_yq[6], triplets1_yq } + { triplets1_die1_yq[8], triplets1_die1_yq };
  assign _07_ = enable_copy2 ? _06_[8:0] : triplets1_sum_yq;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    triplets1_sum_xi <= _01_;
  always @(posedge clk)
    triplets1_sum_xq <= _03_;
  always @(posedge clk)
    triplets1_sum_yi <= _05_;
  always @(posedge clk)
    triplets1_sum_yq <= _07_;
  assign _00_ = { triplets1_xi[6], triplets1_xi[6], triplets1_xi[6], triplets1_xi } + { triplets1_die1_xi[8], triplets1_die1_xi };
  assign sum1 = triplets1_sum_xi;
  assign sum3 = triplets1_sum_xq;
  assign sum4 = triplets1_sum_yi;
  assign sum5 = triplets1_sum_yq;
endmodule

module fiberdpd_up0_2(step, g0_2_0, g0_2_0_p1, up0_2_0_even, up0_2_0_odd, clk);
  input step;
  wire step;
  input [9:0] g0_2_0;
  wire [9:0] g0_2_0;
  input [9:0] g0_2_0_p1;
  wire [9:0] g0_2_0_p1;
  output [10:0] up0_2_0_even;
  wire [10:0] up0_2_0_even;
  output [10:0] up0_2_0_odd;
  reg [10:0] up0_2_0_odd = 11'h000;
  input clk;
  wire clk;
  wire [10:0] _0_;
  wire [10:0] _1_;
  wire [9:0] _2_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  reg [9:0] last3 = 10'h000;
  wire [10:0] sum1;
  assign _0_ = { g0_2_0[9], g0_2_0 } + { g0_2_0_p1[9], g0_2_0_p1 };
  assign _1_ = enable_copy2 ? _0_ : up0_2_0_odd;
  assign _2_ = enable_copy2 ? g0_2_0 : last3;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    up0_2_0_odd <= _1_;
  (* keep = "true" *)
  always @(posedge clk)
    last3 <= _2_;
  assign sum1 = up0_2_0_odd;
  assign up0_2_0_even = { last3, 1'h0 };
endmodule

module fiberdpd_up0_4(step, g0_4_0, g0_4_0_p1, up0_4_0_even, up0_4_0_odd, clk);
  input step;
  wire step;
  input [6:0] g0_4_0;
  wire [6:0] g0_4_0;
  input [6:0] g0_4_0_p1;
  wire [6:0] g0_4_0_p1;
  output [7:0] up0_4_0_even;
  wire [7:0] up0_4_0_even;
  output [7:0] up0_4_0_odd;
  reg [7:0] up0_4_0_odd = 8'h00;
  input clk;
  wire clk;
  wire [7:0] _0_;
  wire [7:0] _1_;
  wire [6:0] _2_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  reg [6:0] last3 = 7'h00;
  wire [7:0] sum1;
  assign _0_ = { g0_4_0[6], g0_4_0 } + { g0_4_0_p1[6], g0_4_0_p1 };
  assign _1_ = enable_copy2 ? _0_ : up0_4_0_odd;
  assign _2_ = enable_copy2 ? g0_4_0 : last3;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    up0_4_0_odd <= _1_;
  (* keep = "true" *)
  always @(posedge clk)
    last3 <= _2_;
  assign sum1 = up0_4_0_odd;
  assign up0_4_0_even = { last3, 1'h0 };
endmodule

module fiberdpd_up0_4_turns(step, late, up0_4_0_even, up0_4_0_odd_t1, up0_4_turns_0_0, clk);
  input step;
  wire step;
  input late;
  wire late;
  input [7:0] up0_4_0_even;
  wire [7:0] up0_4_0_even;
  input [7:0] up0_4_0_odd_t1;
  wire [7:0] up0_4_0_odd_t1;
  output [7:0] up0_4_turns_0_0;
  reg [7:0] up0_4_turns_0_0 = 8'h00;
  input clk;
  wire clk;
  wire [7:0] _0_;
  wire [7:0] _1_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  wire [7:0] turn1;
  assign _0_ = late ? up0_4_0_odd_t1 : up0_4_0_even;
  assign _1_ = enable_copy2 ? _0_ : up0_4_turns_0_0;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    up0_4_turns_0_0 <= _1_;
  assign turn1 = up0_4_turns_0_0;
endmodule

module fiberdpd_up1_2(step, g1_2_0, g1_2_0_p1, g1_2_1, g1_2_1_p1, up1_2_0_even, up1_2_0_odd, up1_2_1_even, up1_2_1_odd, clk);
  input step;
  wire step;
  input [10:0] g1_2_0;
  wire [10:0] g1_2_0;
  input [10:0] g1_2_0_p1;
  wire [10:0] g1_2_0_p1;
  input [10:0] g1_2_1;
  wire [10:0] g1_2_1;
  input [10:0] g1_2_1_p1;
  wire [10:0] g1_2_1_p1;
  output [11:0] up1_2_0_even;
  wire [11:0] up1_2_0_even;
  output [11:0] up1_2_0_odd;
  reg [11:0] up1_2_0_odd = 12'h000;
  output [11:0] up1_2_1_even;
  wire [11:0] up1_2_1_even;
  output [11:0] up1_2_1_odd;
  reg [11:0] up1_2_1_odd = 12'h000;
  input clk;
  wire clk;
  wire [11:0] _00_;
  wire [11:0] _01_;
  wire [10:0] _02_;
  wire [11:0] _03_;
  wire [11:0] _04_;
  wire [10:0] _05_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  reg [10:0] last3 = 11'h000;
  reg [10:0] last5 = 11'h000;
  wire [11:0] sum1;
  wire [11:0] sum4;
  assign _03_ = { g1_2_1[10], g1_2_1 } + { g1_2_1_p1[10], g1_2_1_p1 };
  assign _04_ = enable_copy2 ? _03_ : up1_2_1_odd;
  assign _05_ = enable_copy2 ? g1_2_1 : last5;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    up1_2_0_odd <= _01_;
  (* keep = "true" *)
  always @(posedge clk)
    last3 <= _02_;
  always @(posedge clk)
    up1_2_1_odd <= _04_;
  (* keep = "true" *)
  always @(posedge clk)
    last5 <= _05_;
  assign _00_ = { g1_2_0[10], g1_2_0 } + { g1_2_0_p1[10], g1_2_0_p1 };
  assign _01_ = enable_copy2 ? _00_ : up1_2_0_odd;
  assign _02_ = enable_copy2 ? g1_2_0 : last3;
  assign sum1 = up1_2_0_odd;
  assign sum4 = up1_2_1_odd;
  assign up1_2_0_even = { last3, 1'h0 };
  assign up1_2_1_even = { last5, 1'h0 };
endmodule

module fiberdpd_up1_4(step, g1_4_0, g1_4_0_p1, g1_4_1, g1_4_1_p1, up1_4_0_even, up1_4_0_odd, up1_4_1_even, up1_4_1_odd, clk);
  input step;
  wire step;
  input [7:0] g1_4_0;
  wire [7:0] g1_4_0;
  input [7:0] g1_4_0_p1;
  wire [7:0] g1_4_0_p1;
  input [7:0] g1_4_1;
  wire [7:0] g1_4_1;
  input [7:0] g1_4_1_p1;
  wire [7:0] g1_4_1_p1;
  output [8:0] up1_4_0_even;
  wire [8:0] up1_4_0_even;
  output [8:0] up1_4_0_odd;
  reg [8:0] up1_4_0_odd = 9'h000;
  output [8:0] up1_4_1_even;
  wire [8:0] up1_4_1_even;
  output [8:0] up1_4_1_odd;
  reg [8:0] up1_4_1_odd = 9'h000;
  input clk;
  wire clk;
  wire [8:0] _00_;
  wire [8:0] _01_;
  wire [7:0] _02_;
  wire [8:0] _03_;
  wire [8:0] _04_;
  wire [7:0] _05_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  reg [7:0] last3 = 8'h00;
  reg [7:0] last5 = 8'h00;
  wire [8:0] sum1;
  wire [8:0] sum4;
  assign _03_ = { g1_4_1[7], g1_4_1 } + { g1_4_1_p1[7], g1_4_1_p1 };
  assign _04_ = enable_copy2 ? _03_ : up1_4_1_odd;
  assign _05_ = enable_copy2 ? g1_4_1 : last5;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    up1_4_0_odd <= _01_;
  (* keep = "true" *)
  always @(posedge clk)
    last3 <= _02_;
  always @(posedge clk)
    up1_4_1_odd <= _04_;
  (* keep = "true" *)
  always @(posedge clk)
    last5 <= _05_;
  assign _00_ = { g1_4_0[7], g1_4_0 } + { g1_4_0_p1[7], g1_4_0_p1 };
  assign _01_ = enable_copy2 ? _00_ : up1_4_0_odd;
  assign _02_ = enable_copy2 ? g1_4_0 : last3;
  assign sum1 = up1_4_0_odd;
  assign sum4 = up1_4_1_odd;
  assign up1_4_0_even = { last3, 1'h0 };
  assign up1_4_1_even = { last5, 1'h0 };
endmodule

module fiberdpd_up1_4_turns(step, late, up1_4_0_even, up1_4_0_odd_t1, up1_4_1_even, up1_4_1_odd_t1, up1_4_turns_0_0, up1_4_turns_1_0, clk);
  input step;
  wire step;
  input late;
  wire late;
  input [8:0] up1_4_0_even;
  wire [8:0] up1_4_0_even;
  input [8:0] up1_4_0_odd_t1;
  wire [8:0] up1_4_0_odd_t1;
  input [8:0] up1_4_1_even;
  wire [8:0] up1_4_1_even;
  input [8:0] up1_4_1_odd_t1;
  wire [8:0] up1_4_1_odd_t1;
  output [8:0] up1_4_turns_0_0;
  reg [8:0] up1_4_turns_0_0 = 9'h000;
  output [8:0] up1_4_turns_1_0;
  reg [8:0] up1_4_turns_1_0 = 9'h000;
  input clk;
  wire clk;
  wire [8:0] _00_;
  wire [8:0] _01_;
  wire [8:0] _02_;
  wire [8:0] _03_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  wire [8:0] turn1;
  wire [8:0] turn3;
  always @(posedge clk)
    up1_4_turns_0_0 <= _01_;
  always @(posedge clk)
    up1_4_turns_1_0 <= _03_;
  assign _00_ = late ? up1_4_0_odd_t1 : up1_4_0_even;
  assign _01_ = enable_copy2 ? _00_ : up1_4_turns_0_0;
  assign _02_ = late ? up1_4_1_odd_t1 : up1_4_1_even;
  assign _03_ = enable_copy2 ? _02_ : up1_4_turns_1_0;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  assign turn1 = up1_4_turns_0_0;
  assign turn3 = up1_4_turns_1_0;
endmodule

module fiberdpd_up2_2(step, g2_2_0, g2_2_0_p1, g2_2_1, g2_2_1_p1, up2_2_0_even, up2_2_0_odd, up2_2_1_even, up2_2_1_odd, clk);
  input step;
  wire step;
  input [8:0] g2_2_0;
  wire [8:0] g2_2_0;
  input [8:0] g2_2_0_p1;
  wire [8:0] g2_2_0_p1;
  input [8:0] g2_2_1;
  wire [8:0] g2_2_1;
  input [8:0] g2_2_1_p1;
  wire [8:0] g2_2_1_p1;
  output [9:0] up2_2_0_even;
  wire [9:0] up2_2_0_even;
  output [9:0] up2_2_0_odd;
  reg [9:0] up2_2_0_odd = 10'h000;
  output [9:0] up2_2_1_even;
  wire [9:0] up2_2_1_even;
  output [9:0] up2_2_1_odd;
  reg [9:0] up2_2_1_odd = 10'h000;
  input clk;
  wire clk;
  wire [9:0] _00_;
  wire [9:0] _01_;
  wire [8:0] _02_;
  wire [9:0] _03_;
  wire [9:0] _04_;
  wire [8:0] _05_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  reg [8:0] last3 = 9'h000;
  reg [8:0] last5 = 9'h000;
  wire [9:0] sum1;
  wire [9:0] sum4;
  assign _03_ = { g2_2_1[8], g2_2_1 } + { g2_2_1_p1[8], g2_2_1_p1 };
  assign _04_ = enable_copy2 ? _03_ : up2_2_1_odd;
  assign _05_ = enable_copy2 ? g2_2_1 : last5;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    up2_2_0_odd <= _01_;
  (* keep = "true" *)
  always @(posedge clk)
    last3 <= _02_;
  always @(posedge clk)
    up2_2_1_odd <= _04_;
  (* keep = "true" *)
  always @(posedge clk)
    last5 <= _05_;
  assign _00_ = { g2_2_0[8], g2_2_0 } + { g2_2_0_p1[8], g2_2_0_p1 };
  assign _01_ = enable_copy2 ? _00_ : up2_2_0_odd;
  assign _02_ = enable_copy2 ? g2_2_0 : last3;
  assign sum1 = up2_2_0_odd;
  assign sum4 = up2_2_1_odd;
  assign up2_2_0_even = { last3, 1'h0 };
  assign up2_2_1_even = { last5, 1'h0 };
endmodule

module fiberdpd_up2_4(step, g2_4_0, g2_4_0_p1, g2_4_1, g2_4_1_p1, up2_4_0_even, up2_4_0_odd, up2_4_1_even, up2_4_1_odd, clk);
  input step;
  wire step;
  input [6:0] g2_4_0;
  wire [6:0] g2_4_0;
  input [6:0] g2_4_0_p1;
  wire [6:0] g2_4_0_p1;
  input [6:0] g2_4_1;
  wire [6:0] g2_4_1;
  input [6:0] g2_4_1_p1;
  wire [6:0] g2_4_1_p1;
  output [7:0] up2_4_0_even;
  wire [7:0] up2_4_0_even;
  output [7:0] up2_4_0_odd;
  reg [7:0] up2_4_0_odd = 8'h00;
  output [7:0] up2_4_1_even;
  wire [7:0] up2_4_1_even;
  output [7:0] up2_4_1_odd;
  reg [7:0] up2_4_1_odd = 8'h00;
  input clk;
  wire clk;
  wire [7:0] _00_;
  wire [7:0] _01_;
  wire [6:0] _02_;
  wire [7:0] _03_;
  wire [7:0] _04_;
  wire [6:0] _05_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  reg [6:0] last3 = 7'h00;
  reg [6:0] last5 = 7'h00;
  wire [7:0] sum1;
  wire [7:0] sum4;
  assign _03_ = { g2_4_1[6], g2_4_1 } + { g2_4_1_p1[6], g2_4_1_p1 };
  assign _04_ = enable_copy2 ? _03_ : up2_4_1_odd;
  assign _05_ = enable_copy2 ? g2_4_1 : last5;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  always @(posedge clk)
    up2_4_0_odd <= _01_;
  (* keep = "true" *)
  always @(posedge clk)
    last3 <= _02_;
  always @(posedge clk)
    up2_4_1_odd <= _04_;
  (* keep = "true" *)
  always @(posedge clk)
    last5 <= _05_;
  assign _00_ = { g2_4_0[6], g2_4_0 } + { g2_4_0_p1[6], g2_4_0_p1 };
  assign _01_ = enable_copy2 ? _00_ : up2_4_0_odd;
  assign _02_ = enable_copy2 ? g2_4_0 : last3;
  assign sum1 = up2_4_0_odd;
  assign sum4 = up2_4_1_odd;
  assign up2_4_0_even = { last3, 1'h0 };
  assign up2_4_1_even = { last5, 1'h0 };
endmodule

module fiberdpd_up2_4_turns(step, late, up2_4_0_even, up2_4_0_odd_t1, up2_4_1_even, up2_4_1_odd_t1, up2_4_turns_0_0, up2_4_turns_1_0, clk);
  input step;
  wire step;
  input late;
  wire late;
  input [7:0] up2_4_0_even;
  wire [7:0] up2_4_0_even;
  input [7:0] up2_4_0_odd_t1;
  wire [7:0] up2_4_0_odd_t1;
  input [7:0] up2_4_1_even;
  wire [7:0] up2_4_1_even;
  input [7:0] up2_4_1_odd_t1;
  wire [7:0] up2_4_1_odd_t1;
  output [7:0] up2_4_turns_0_0;
  reg [7:0] up2_4_turns_0_0 = 8'h00;
  output [7:0] up2_4_turns_1_0;
  reg [7:0] up2_4_turns_1_0 = 8'h00;
  input clk;
  wire clk;
  wire [7:0] _00_;
  wire [7:0] _01_;
  wire [7:0] _02_;
  wire [7:0] _03_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  wire [7:0] turn1;
  wire [7:0] turn3;
  always @(posedge clk)
    up2_4_turns_0_0 <= _01_;
  always @(posedge clk)
    up2_4_turns_1_0 <= _03_;
  assign _00_ = late ? up2_4_0_odd_t1 : up2_4_0_even;
  assign _01_ = enable_copy2 ? _00_ : up2_4_turns_0_0;
  assign _02_ = late ? up2_4_1_odd_t1 : up2_4_1_even;
  assign _03_ = enable_copy2 ? _02_ : up2_4_turns_1_0;
  (* keep = "true" *)
  always @(posedge clk)
    enable_copy2 <= step;
  assign turn1 = up2_4_turns_0_0;
  assign turn3 = up2_4_turns_1_0;
endmodule
/* verilator lint_on WIDTH */
/* verilator lint_on CMPCONST */
/* verilator lint_on UNSIGNED */
/* verilator lint_on UNOPTFLAT */
