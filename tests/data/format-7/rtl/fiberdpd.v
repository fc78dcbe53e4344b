// fiberdpd: predistorter for the Kerr nonlinearity of a fibre link. Generated; do not edit.
// Made by fiberdpd 0.1.0 with the design.toml beside this folder:  fiberdpd build design.toml -o DIR
//
// Link     2 spans, 160 km, beta2 -20.47 ps^2/km, 0% precompensation, DP-QPSK at 32 GBd
// Scheme   unitary, order 1, 1 runs, constant values, table hash 0x95A2FFEF
// Launch   1.91 dBm at a gain of 1, both polarisations, after predistortion
// Latency  24 clocks with no stall; lanes: 2
// Clock    16,000 MHz for 32 GBd; hardware.lanes = 64 brings it within 500 MHz.
//
// Ports, on the rising edge of aclk, and s_axil_* on that of s_axil_aclk; each reset is synchronous and active low
//   input            aclk
//   input            aresetn
//   input            s_axil_aclk
//   input            s_axil_aresetn
//   input  [31:0]    s_axis_tdata
//   input            s_axis_tvalid
//   input            s_axis_tlast
//   output           s_axis_tready
//   output [79:0]    m_axis_tdata
//   output           m_axis_tvalid
//   output           m_axis_tlast
//   output           m_axis_tuser
//   input            m_axis_tready
//   input  [11:0]    s_axil_awaddr
//   input            s_axil_awvalid
//   output           s_axil_awready
//   input  [31:0]    s_axil_wdata
//   input  [3:0]     s_axil_wstrb
//   input            s_axil_wvalid
//   output           s_axil_wready
//   output [1:0]     s_axil_bresp
//   output           s_axil_bvalid
//   input            s_axil_bready
//   input  [11:0]    s_axil_araddr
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
//   Out: 40 bits a lane, 10 a component, levels times 2^8; spare bits are 0.
// The pipeline moves with the input, and tlast flushes it.
// After tlast, s_axis_tready is low for 3 clocks so that frames do not meet.
// m_axis_tuser marks the first beat after a write to CONTROL, GAIN, or after a swap.
// After a reset s_axis_tready stays low for 26 clocks while the core flushes.

`timescale 1ns / 1ps
/* verilator lint_off WIDTH */
/* verilator lint_off CMPCONST */
/* verilator lint_off UNSIGNED */
/* verilator lint_off UNOPTFLAT */
module fiberdpd(aresetn, s_axil_aclk, s_axil_aresetn, s_axis_tdata, s_axis_tvalid, s_axis_tlast, m_axis_tready, s_axil_awaddr, s_axil_awvalid, s_axil_wdata, s_axil_wstrb, s_axil_wvalid, s_axil_bready, s_axil_araddr, s_axil_arvalid, s_axil_rready, s_axis_tready, m_axis_tdata, m_axis_tvalid, m_axis_tlast, m_axis_tuser
, s_axil_awready, s_axil_wready, s_axil_bresp, s_axil_bvalid, s_axil_arready, s_axil_rdata, s_axil_rresp, s_axil_rvalid, aclk);
  (* X_INTERFACE_INFO = "xilinx.com:signal:reset:1.0 aresetn RST", X_INTERFACE_PARAMETER = "POLARITY ACTIVE_LOW" *)
  input aresetn;
  wire aresetn;
  (* X_INTERFACE_INFO = "xilinx.com:signal:clock:1.0 s_axil_aclk CLK", X_INTERFACE_PARAMETER = "ASSOCIATED_BUSIF s_axil, ASSOCIATED_RESET s_axil_aresetn" *)
  input s_axil_aclk;
  wire s_axil_aclk;
  (* X_INTERFACE_INFO = "xilinx.com:signal:reset:1.0 s_axil_aresetn RST", X_INTERFACE_PARAMETER = "POLARITY ACTIVE_LOW" *)
  input s_axil_aresetn;
  wire s_axil_aresetn;
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TDATA" *)
  input [31:0] s_axis_tdata;
  wire [31:0] s_axis_tdata;
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TVALID" *)
  input s_axis_tvalid;
  wire s_axis_tvalid;
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TLAST" *)
  input s_axis_tlast;
  wire s_axis_tlast;
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TREADY" *)
  input m_axis_tready;
  wire m_axis_tready;
  (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil AWADDR", X_INTERFACE_PARAMETER = "PROTOCOL AXI4LITE" *)
  input [11:0] s_axil_awaddr;
  wire [11:0] s_axil_awaddr;
  (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil AWVALID" *)
  input s_axil_awvalid;
  wire s_axil_awvalid;
  (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil WDATA" *)
  input [31:0] s_axil_wdata;
  wire [31:0] s_axil_wdata;
  (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil WSTRB" *)
  input [3:0] s_axil_wstrb;
  wire [3:0] s_axil_wstrb;
  (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil WVALID" *)
  input s_axil_wvalid;
  wire s_axil_wvalid;
  (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil BREADY" *)
  input s_axil_bready;
  wire s_axil_bready;
  (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil ARADDR" *)
  input [11:0] s_axil_araddr;
  wire [11:0] s_axil_araddr;
  (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil ARVALID" *)
  input s_axil_arvalid;
  wire s_axil_arvalid;
  (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil RREADY" *)
  input s_axil_rready;
  wire s_axil_rready;
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TREADY" *)
  output s_axis_tready;
  wire s_axis_tready;
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TDATA" *)
  output [79:0] m_axis_tdata;
  wire [79:0] m_axis_tdata;
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TVALID" *)
  output m_axis_tvalid;
  wire m_axis_tvalid;
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TLAST" *)
  output m_axis_tlast;
  wire m_axis_tlast;
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TUSER" *)
  output m_axis_tuser;
  wire m_axis_tuser;
  (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil AWREADY" *)
  output s_axil_awready;
  wire s_axil_awready;
  (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil WREADY" *)
  output s_axil_wready;
  wire s_axil_wready;
  (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil BRESP" *)
  output [1:0] s_axil_bresp;
  wire [1:0] s_axil_bresp;
  (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil BVALID" *)
  output s_axil_bvalid;
  wire s_axil_bvalid;
  (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil ARREADY" *)
  output s_axil_arready;
  wire s_axil_arready;
  (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil RDATA" *)
  output [31:0] s_axil_rdata;
  wire [31:0] s_axil_rdata;
  (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil RRESP" *)
  output [1:0] s_axil_rresp;
  wire [1:0] s_axil_rresp;
  (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil RVALID" *)
  output s_axil_rvalid;
  wire s_axil_rvalid;
  (* X_INTERFACE_INFO = "xilinx.com:signal:clock:1.0 aclk CLK", X_INTERFACE_PARAMETER = "ASSOCIATED_BUSIF s_axis:m_axis, ASSOCIATED_RESET aresetn" *)
  input aclk;
  wire aclk;
  wire [2:0] _0_;
  wire [2:0] _1_;
  wire [2:0] _2_;
  wire [2:0] _3_;
  wire [81:0] _4_;
  wire [47:0] _5_;
  wire [4:0] a_lane0_d12;
  wire [4:0] a_lane0_d17;
  wire [4:0] a_lane1_d12;
  wire [4:0] a_lane1_d17;
  wire accepts;
  wire \accepts$77 ;
  wire [11:0] araddr;
  wire arready;
  wire arriving;
  wire arvalid;
  wire [11:0] awaddr;
  wire awready;
  wire awvalid;
  wire bready;
  wire [1:0] bresp;
  wire bvalid;
  wire changed;
  wire \changed$100 ;
  wire clearing;
  wire \clearing$98 ;
  wire clk;
  wire [1:0] correction_count_lane0;
  wire correction_flag1_lane0;
  wire correction_flag1_lane1;
  wire correction_saturated_lane0;
  wire correction_saturated_lane0_d3;
  wire correction_saturated_lane1;
  wire correction_saturated_lane1_d3;
  wire [5:0] correction_xi_lane0;
  wire [5:0] correction_xi_lane1;
  wire [5:0] correction_xq_lane0;
  wire [11:0] correction_xq_lane0_d1;
  wire [5:0] correction_xq_lane1;
  wire [11:0] correction_xq_lane1_d1;
  wire [5:0] correction_yi_lane0;
  wire [5:0] correction_yi_lane1;
  wire [5:0] correction_yq_lane0;
  wire [5:0] correction_yq_lane1;
  wire [9:0] data;
  wire [6:0] e0_0_2_lane0;
  wire [6:0] e0_0_2_lane1;
  wire [6:0] e0_0_3_lane0;
  wire [6:0] e0_0_3_lane1;
  wire [4:0] first_xi_lane0;
  wire [4:0] first_xi_lane1;
  wire [4:0] first_xq_lane0;
  wire [4:0] first_xq_lane1;
  wire [4:0] first_yi_lane0;
  wire [4:0] first_yi_lane1;
  wire [4:0] first_yq_lane0;
  wire [4:0] first_yq_lane1;
  wire [11:0] gain_lane0_d15;
  wire h0_0_saturated_lane0;
  wire h0_0_saturated_lane0_d7;
  wire h0_0_saturated_lane1;
  wire h0_0_saturated_lane1_d7;
  wire [3:0] h0_0_xy_minus_lane0;
  wire [3:0] h0_0_xy_minus_lane1;
  wire [3:0] h0_0_xy_plus_lane0;
  wire [3:0] h0_0_xy_plus_lane1;
  wire [11:0] inner__araddr;
  wire inner__arready;
  wire inner__arvalid;
  wire [11:0] inner__awaddr;
  wire inner__awready;
  wire inner__awvalid;
  wire inner__bready;
  wire [1:0] inner__bresp;
  wire inner__bvalid;
  wire [31:0] inner__rdata;
  wire inner__rready;
  wire [1:0] inner__rresp;
  wire inner__rvalid;
  wire [31:0] inner__wdata;
  wire inner__wready;
  wire [3:0] inner__wstrb;
  wire inner__wvalid;
  wire [79:0] m_data;
  wire m_last;
  wire m_ready;
  wire m_user;
  wire m_valid;
  wire [1:0] operator_count_lane0;
  wire operator_flag1_lane0;
  wire operator_flag1_lane1;
  wire [11:0] outer__araddr;
  wire outer__arready;
  wire outer__arvalid;
  wire [11:0] outer__awaddr;
  wire outer__awready;
  wire outer__awvalid;
  wire outer__bready;
  wire [1:0] outer__bresp;
  wire outer__bvalid;
  wire [31:0] outer__rdata;
  wire outer__rready;
  wire [1:0] outer__rresp;
  wire outer__rvalid;
  wire [31:0] outer__wdata;
  wire outer__wready;
  wire [3:0] outer__wstrb;
  wire outer__wvalid;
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
  wire port__last;
  wire port__ready;
  wire port__valid;
  wire [19:0] probe_predistorter_xi_0;
  wire [19:0] probe_predistorter_xq_0;
  wire [19:0] probe_predistorter_yi_0;
  wire [19:0] probe_predistorter_yq_0;
  wire probe_step;
  wire [1:0] q0_4_lane0;
  wire [1:0] q0_4_lane1;
  wire [3:0] q0_4_sum_lane0;
  wire [3:0] q0_4_sum_lane0_d4;
  wire [3:0] q0_4_sum_lane1;
  wire [3:0] q0_4_sum_lane1_d1;
  wire [3:0] q0_4_sum_lane1_d4;
  wire [1:0] q0_5_lane0;
  wire [1:0] q0_5_lane1;
  wire [3:0] q0_5_sum_lane0;
  wire [3:0] q0_5_sum_lane0_d4;
  wire [3:0] q0_5_sum_lane1;
  wire [3:0] q0_5_sum_lane1_d1;
  wire [3:0] q0_5_sum_lane1_d4;
  wire [31:0] rdata;
  wire [79:0] result;
  wire [2:0] result_tags;
  wire result_taken;
  wire rready;
  wire [1:0] rresp;
  wire rst;
  wire rvalid;
  wire s_axil_clk;
  wire s_axil_rst;
  wire [9:0] s_data;
  wire s_last;
  wire s_ready;
  wire s_valid;
  wire [1:0] saturations__correction;
  wire saturations__inner;
  wire [1:0] saturations__operator;
  wire saturations__output;
  wire [11:0] settings__GAIN;
  wire step;
  wire \step$96 ;
  wire [2:0] tags;
  wire [2:0] tags_lane0_d20;
  wire [4:0] triplets1_xi_lane0;
  wire [4:0] triplets1_xi_lane1;
  wire [4:0] triplets1_xq_lane0;
  wire [4:0] triplets1_xq_lane1;
  wire [4:0] triplets1_yi_lane0;
  wire [4:0] triplets1_yi_lane1;
  wire [4:0] triplets1_yq_lane0;
  wire [4:0] triplets1_yq_lane1;
  wire [31:0] wdata;
  wire wready;
  wire [3:0] wstrb;
  wire wvalid;
  assign rst = ~ aresetn;
  assign s_axil_rst = ~ s_axil_aresetn;
  assign saturations__operator = result_taken ? operator_count_lane0 : 2'h0;
  assign saturations__correction = result_taken ? correction_count_lane0 : 2'h0;
  fiberdpd_line2 a_lane0_line (
    .clk(aclk),
    .d(data[4:0]),
    .q12(a_lane0_d12),
    .q17(a_lane0_d17),
    .step(step)
  );
  fiberdpd_line2 a_lane1_line (
    .clk(aclk),
    .d(data[9:5]),
    .q12(a_lane1_d12),
    .q17(a_lane1_d17),
    .step(step)
  );
  fiberdpd_line6 correction_saturated_lane0_line (
    .clk(aclk),
    .d(correction_saturated_lane0),
    .q3(correction_saturated_lane0_d3),
    .step(step)
  );
  fiberdpd_line6 correction_saturated_lane1_line (
    .clk(aclk),
    .d(correction_saturated_lane1),
    .q3(correction_saturated_lane1_d3),
    .step(step)
  );
  fiberdpd_line4 correction_xq_lane0_line (
    .clk(aclk),
    .d({ correction_yq_lane0, correction_xq_lane0 }),
    .q1(correction_xq_lane0_d1),
    .step(step)
  );
  fiberdpd_line4 correction_xq_lane1_line (
    .clk(aclk),
    .d({ correction_yq_lane1, correction_xq_lane1 }),
    .q1(correction_xq_lane1_d1),
    .step(step)
  );
  fiberdpd_crossing crossing (
    .accepts(accepts),
    .clk(aclk),
    .inner__arready(inner__arready),
    .inner__arvalid(arvalid),
    .inner__awready(inner__awready),
    .inner__bvalid(inner__bvalid),
    .inner__rdata(inner__rdata),
    .inner__rresp(inner__rresp),
    .inner__rvalid(inner__rvalid),
    .inner__wvalid(awvalid),
    .outer__araddr(s_axil_araddr),
    .outer__arready(s_axil_arready),
    .outer__arvalid(s_axil_arvalid),
    .outer__awaddr(s_axil_awaddr),
    .outer__awready(s_axil_awready),
    .outer__awvalid(s_axil_awvalid),
    .outer__bready(s_axil_bready),
    .outer__bresp(s_axil_bresp),
    .outer__bvalid(s_axil_bvalid),
    .outer__rdata(s_axil_rdata),
    .outer__rready(s_axil_rready),
    .outer__rresp(s_axil_rresp),
    .outer__rvalid(s_axil_rvalid),
    .outer__wdata(s_axil_wdata),
    .outer__wready(s_axil_wready),
    .outer__wstrb(s_axil_wstrb),
    .outer__wvalid(s_axil_wvalid),
    .\port$465$0 (_5_),
    .rst(rst),
    .s_axil_clk(s_axil_aclk),
    .s_axil_rst(s_axil_rst)
  );
  fiberdpd_line3 gain_lane0_line (
    .clk(aclk),
    .d(settings__GAIN),
    .q15(gain_lane0_d15),
    .step(step)
  );
  fiberdpd_line5 h0_0_saturated_lane0_line (
    .clk(aclk),
    .d(h0_0_saturated_lane0),
    .q7(h0_0_saturated_lane0_d7),
    .step(step)
  );
  fiberdpd_line5 h0_0_saturated_lane1_line (
    .clk(aclk),
    .d(h0_0_saturated_lane1),
    .q7(h0_0_saturated_lane1_d7),
    .step(step)
  );
  fiberdpd_line1 q0_4_sum_lane0_line (
    .clk(aclk),
    .d(q0_4_sum_lane0),
    .q4(q0_4_sum_lane0_d4),
    .step(step)
  );
  fiberdpd_line0 q0_4_sum_lane1_line (
    .clk(aclk),
    .d(q0_4_sum_lane1),
    .q1(q0_4_sum_lane1_d1),
    .q4(q0_4_sum_lane1_d4),
    .step(step)
  );
  fiberdpd_line1 q0_5_sum_lane0_line (
    .clk(aclk),
    .d(q0_5_sum_lane0),
    .q4(q0_5_sum_lane0_d4),
    .step(step)
  );
  fiberdpd_line0 q0_5_sum_lane1_line (
    .clk(aclk),
    .d(q0_5_sum_lane1),
    .q1(q0_5_sum_lane1_d1),
    .q4(q0_5_sum_lane1_d4),
    .step(step)
  );
  fiberdpd_registers registers (
    .accepts(accepts),
    .acting_gain(settings__GAIN),
    .answer(inner__rdata),
    .arready(inner__arready),
    .arvalid(arvalid),
    .awready(inner__awready),
    .awvalid(awvalid),
    .bresp(inner__bresp),
    .bvalid(inner__bvalid),
    .changed(changed),
    .clearing(clearing),
    .clk(aclk),
    .\port$465$0 (_5_),
    .rresp(inner__rresp),
    .rst(rst),
    .rvalid(inner__rvalid),
    .saturations__correction(saturations__correction),
    .saturations__inner(1'h0),
    .saturations__operator(saturations__operator),
    .saturations__output(1'h0)
  );
  fiberdpd_shell shell (
    .arriving(probe_step),
    .changed(changed),
    .clearing(clearing),
    .clk(aclk),
    .data(data),
    .\data$20 (_4_),
    .m_valid(m_axis_tvalid),
    .\port$0$11 (s_axis_tdata[5]),
    .\port$0$15 (s_axis_tdata[9]),
    .\port$0$19 (s_axis_tdata[13]),
    .\port$0$22 (s_axis_tdata[17:16]),
    .\port$0$27 (s_axis_tdata[21]),
    .\port$0$31 (s_axis_tdata[25]),
    .\port$0$35 (s_axis_tdata[29]),
    .\port$0$6 (s_axis_tdata[1:0]),
    .\port$330$0 (output_xi_lane0),
    .\port$330$10 (output_xq_lane0),
    .\port$330$20 (output_yi_lane0),
    .\port$330$30 (output_yq_lane0),
    .\port$331$0 (output_xi_lane1),
    .\port$331$10 (output_xq_lane1),
    .\port$331$20 (output_yi_lane1),
    .\port$331$30 (output_yq_lane1),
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
  fiberdpd_line7 tags_lane0_line (
    .clk(aclk),
    .d(tags),
    .q20(result_tags),
    .step(step)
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
    .correction_saturated(correction_saturated_lane0_d3),
    .step(step)
  );
  fiberdpd_correction_flag1 u_correction_flag1_lane1 (
    .clk(aclk),
    .correction_flag1(correction_flag1_lane1),
    .correction_saturated(correction_saturated_lane1_d3),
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
  fiberdpd_matrix0_0 u_matrix0_0_lane0 (
    .clk(aclk),
    .e0_0_2(e0_0_2_lane0),
    .e0_0_3(e0_0_3_lane0),
    .h0_0_saturated(h0_0_saturated_lane0),
    .h0_0_xy_imaginary(_1_),
    .h0_0_xy_minus(h0_0_xy_minus_lane0),
    .h0_0_xy_plus(h0_0_xy_plus_lane0),
    .h0_0_xy_real(_0_),
    .step(step)
  );
  fiberdpd_matrix0_0 u_matrix0_0_lane1 (
    .clk(aclk),
    .e0_0_2(e0_0_2_lane1),
    .e0_0_3(e0_0_3_lane1),
    .h0_0_saturated(h0_0_saturated_lane1),
    .h0_0_xy_imaginary(_3_),
    .h0_0_xy_minus(h0_0_xy_minus_lane1),
    .h0_0_xy_plus(h0_0_xy_plus_lane1),
    .h0_0_xy_real(_2_),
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
    .h0_0_saturated(h0_0_saturated_lane0_d7),
    .operator_flag1(operator_flag1_lane0),
    .step(step)
  );
  fiberdpd_operator_flag1 u_operator_flag1_lane1 (
    .clk(aclk),
    .h0_0_saturated(h0_0_saturated_lane1_d7),
    .operator_flag1(operator_flag1_lane1),
    .step(step)
  );
  fiberdpd_output u_output_lane0 (
    .a_t2(a_lane0_d17),
    .clk(aclk),
    .correction_xi(correction_xi_lane0),
    .correction_xq(correction_xq_lane0_d1[5:0]),
    .correction_yi(correction_yi_lane0),
    .correction_yq(correction_xq_lane0_d1[11:6]),
    .gain(gain_lane0_d15),
    .output_xi(output_xi_lane0),
    .output_xq(output_xq_lane0),
    .output_yi(output_yi_lane0),
    .output_yq(output_yq_lane0),
    .step(step)
  );
  fiberdpd_output u_output_lane1 (
    .a_t2(a_lane1_d17),
    .clk(aclk),
    .correction_xi(correction_xi_lane1),
    .correction_xq(correction_xq_lane1_d1[5:0]),
    .correction_yi(correction_yi_lane1),
    .correction_yq(correction_xq_lane1_d1[11:6]),
    .gain(gain_lane0_d15),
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
    .clk(aclk),
    .e0_0_2(e0_0_2_lane0),
    .e0_0_3(e0_0_3_lane0),
    .q0_4_sum_m4(q0_4_sum_lane0_d4),
    .q0_4_sum_p3(q0_4_sum_lane1_d1),
    .q0_5_sum_m4(q0_5_sum_lane0_d4),
    .q0_5_sum_p3(q0_5_sum_lane1_d1),
    .step(step)
  );
  fiberdpd_runs0_0 u_runs0_0_lane1 (
    .clk(aclk),
    .e0_0_2(e0_0_2_lane1),
    .e0_0_3(e0_0_3_lane1),
    .q0_4_sum_m4(q0_4_sum_lane1_d4),
    .q0_4_sum_p3(q0_4_sum_lane0),
    .q0_5_sum_m4(q0_5_sum_lane1_d4),
    .q0_5_sum_p3(q0_5_sum_lane0),
    .step(step)
  );
  fiberdpd_triplets1 u_triplets1_lane0 (
    .a(a_lane0_d12),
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
    .a(a_lane1_d12),
    .clk(aclk),
    .h0_0_xy_minus(h0_0_xy_minus_lane1),
    .h0_0_xy_plus(h0_0_xy_plus_lane1),
    .step(step),
    .triplets1_xi(triplets1_xi_lane1),
    .triplets1_xq(triplets1_xq_lane1),
    .triplets1_yi(triplets1_yi_lane1),
    .triplets1_yq(triplets1_yq_lane1)
  );
  assign port__valid = s_axis_tvalid;
  assign port__last = s_axis_tlast;
  assign port__ready = s_axis_tready;
  assign s_data = { s_axis_tdata[29], s_axis_tdata[25], s_axis_tdata[21], s_axis_tdata[17:16], s_axis_tdata[13], s_axis_tdata[9], s_axis_tdata[5], s_axis_tdata[1:0] };
  assign s_last = s_axis_tlast;
  assign s_valid = s_axis_tvalid;
  assign s_ready = s_axis_tready;
  assign m_valid = m_axis_tvalid;
  assign m_last = _4_[80];
  assign m_user = _4_[81];
  assign m_ready = m_axis_tready;
  assign m_data = _4_[79:0];
  assign awaddr = _5_[11:0];
  assign inner__awaddr = _5_[11:0];
  assign inner__awvalid = awvalid;
  assign awready = inner__awready;
  assign wdata = _5_[43:12];
  assign inner__wdata = _5_[43:12];
  assign wstrb = _5_[47:44];
  assign inner__wstrb = _5_[47:44];
  assign wvalid = awvalid;
  assign inner__wvalid = awvalid;
  assign inner__wready = inner__awready;
  assign wready = inner__awready;
  assign bresp = inner__bresp;
  assign bvalid = inner__bvalid;
  assign bready = 1'h1;
  assign inner__bready = 1'h1;
  assign araddr = _5_[11:0];
  assign inner__araddr = _5_[11:0];
  assign inner__arvalid = arvalid;
  assign arready = inner__arready;
  assign rdata = inner__rdata;
  assign rresp = inner__rresp;
  assign rvalid = inner__rvalid;
  assign rready = 1'h1;
  assign inner__rready = 1'h1;
  assign \accepts$77  = accepts;
  assign outer__awaddr = s_axil_awaddr;
  assign outer__awvalid = s_axil_awvalid;
  assign outer__awready = s_axil_awready;
  assign outer__wdata = s_axil_wdata;
  assign outer__wstrb = s_axil_wstrb;
  assign outer__wvalid = s_axil_wvalid;
  assign outer__wready = s_axil_wready;
  assign outer__bresp = s_axil_bresp;
  assign outer__bvalid = s_axil_bvalid;
  assign outer__bready = s_axil_bready;
  assign outer__araddr = s_axil_araddr;
  assign outer__arvalid = s_axil_arvalid;
  assign outer__arready = s_axil_arready;
  assign outer__rdata = s_axil_rdata;
  assign outer__rresp = s_axil_rresp;
  assign outer__rvalid = s_axil_rvalid;
  assign outer__rready = s_axil_rready;
  assign \step$96  = step;
  assign \clearing$98  = clearing;
  assign \changed$100  = changed;
  assign arriving = probe_step;
  assign probe_predistorter_xi_0 = { output_xi_lane1, output_xi_lane0 };
  assign probe_predistorter_xq_0 = { output_xq_lane1, output_xq_lane0 };
  assign probe_predistorter_yi_0 = { output_yi_lane1, output_yi_lane0 };
  assign probe_predistorter_yq_0 = { output_yq_lane1, output_yq_lane0 };
  assign output_xi_word0 = output_xi_lane0;
  assign output_xq_word0 = output_xq_lane0;
  assign output_yi_word0 = output_yi_lane0;
  assign output_yq_word0 = output_yq_lane0;
  assign output_xi_word1 = output_xi_lane1;
  assign output_xq_word1 = output_xq_lane1;
  assign output_yi_word1 = output_yi_lane1;
  assign output_yq_word1 = output_yq_lane1;
  assign result = { output_yq_lane1, output_yi_lane1, output_xq_lane1, output_xi_lane1, output_yq_lane0, output_yi_lane0, output_xq_lane0, output_xi_lane0 };
  assign tags_lane0_d20 = result_tags;
  assign clk = aclk;
  assign s_axil_clk = s_axil_aclk;
  assign m_axis_tlast = _4_[80];
  assign m_axis_tuser = _4_[81];
  assign m_axis_tdata[79:70] = _4_[79:70];
  assign m_axis_tdata[69:60] = _4_[69:60];
  assign m_axis_tdata[59:50] = _4_[59:50];
  assign m_axis_tdata[49:40] = _4_[49:40];
  assign m_axis_tdata[39:30] = _4_[39:30];
  assign m_axis_tdata[29:20] = _4_[29:20];
  assign m_axis_tdata[19:10] = _4_[19:10];
  assign m_axis_tdata[9:0] = _4_[9:0];
  assign saturations__inner = 1'h0;
  assign saturations__output = 1'h0;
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
  output [5:0] correction_xi;
  reg [5:0] correction_xi = 6'h00;
  output [5:0] correction_xq;
  reg [5:0] correction_xq = 6'h00;
  output [5:0] correction_yi;
  reg [5:0] correction_yi = 6'h00;
  output [5:0] correction_yq;
  reg [5:0] correction_yq = 6'h00;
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
  wire [5:0] clipped10;
  wire [5:0] clipped4;
  wire [5:0] clipped6;
  wire [5:0] clipped8;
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
  (* keep = "true" *)
  always @(posedge clk) if (enable_copy2) begin
    delay13 <= saturated11;
    delay12 <= saturated7;
  end
  always @(posedge clk) if (enable_copy2) begin
    correction_saturated <= _050_;
    saturated11 <= _046_;
    correction_yq <= (_038_ ? (first_yi[4] ? 6'h20 : 6'h1f) : { first_yi[3:0], 2'h0 });
    saturated9 <= _032_;
    correction_yi <= (_025_ ? (sum3[4] ? 6'h20 : 6'h1f) : { sum3[3:0], 2'h0 });
    saturated7 <= _019_;
    correction_xq <= (_012_ ? (first_xi[4] ? 6'h20 : 6'h1f) : { first_xi[3:0], 2'h0 });
    saturated5 <= _006_;
    correction_xi <= (_054_ ? (sum1[4] ? 6'h20 : 6'h1f) : { sum1[3:0], 2'h0 });
    sum3 <= _022_[4:0];
    sum1 <= _000_[4:0];
  end
  (* keep = "true" *)
  always @(posedge clk) begin
    enable_copy2 <= step;
  end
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
  assign sum1 = correction_count;
  always @(posedge clk) if (enable_copy2) begin
    correction_count <= correction_flag1 + correction_flag1_p1;
  end
  (* keep = "true" *)
  always @(posedge clk) begin
    enable_copy2 <= step;
  end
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

module fiberdpd_crossing(s_axil_clk, outer__awaddr, outer__awvalid, outer__wdata, outer__wstrb, outer__wvalid, outer__bready, outer__araddr, outer__arvalid, outer__rready, rst, s_axil_rst, accepts, outer__rresp, outer__bresp, inner__awready, inner__bvalid, inner__arready, inner__rvalid, inner__rdata, inner__rresp
, outer__rdata, outer__awready, outer__wready, outer__arready, outer__bvalid, outer__rvalid, inner__wvalid, inner__arvalid, \port$465$0 , clk);
  input s_axil_clk;
  wire s_axil_clk;
  input [11:0] outer__awaddr;
  wire [11:0] outer__awaddr;
  input outer__awvalid;
  wire outer__awvalid;
  input [31:0] outer__wdata;
  wire [31:0] outer__wdata;
  input [3:0] outer__wstrb;
  wire [3:0] outer__wstrb;
  input outer__wvalid;
  wire outer__wvalid;
  input outer__bready;
  wire outer__bready;
  input [11:0] outer__araddr;
  wire [11:0] outer__araddr;
  input outer__arvalid;
  wire outer__arvalid;
  input outer__rready;
  wire outer__rready;
  input rst;
  wire rst;
  input s_axil_rst;
  wire s_axil_rst;
  input accepts;
  wire accepts;
  output [1:0] outer__rresp;
  wire [1:0] outer__rresp;
  output [1:0] outer__bresp;
  wire [1:0] outer__bresp;
  input inner__awready;
  wire inner__awready;
  input inner__bvalid;
  wire inner__bvalid;
  input inner__arready;
  wire inner__arready;
  input inner__rvalid;
  wire inner__rvalid;
  input [31:0] inner__rdata;
  wire [31:0] inner__rdata;
  input [1:0] inner__rresp;
  wire [1:0] inner__rresp;
  output [31:0] outer__rdata;
  wire [31:0] outer__rdata;
  output outer__awready;
  wire outer__awready;
  output outer__wready;
  wire outer__wready;
  output outer__arready;
  wire outer__arready;
  output outer__bvalid;
  wire outer__bvalid;
  output outer__rvalid;
  wire outer__rvalid;
  output inner__wvalid;
  reg inner__wvalid = 1'h0;
  output inner__arvalid;
  reg inner__arvalid = 1'h0;
  output [47:0] \port$465$0 ;
  wire [47:0] \port$465$0 ;
  input clk;
  wire clk;
  wire [11:0] _000_;
  wire _001_;
  wire _002_;
  wire _003_;
  wire _004_;
  wire _005_;
  wire _006_;
  wire _007_;
  wire _008_;
  wire _009_;
  wire _010_;
  wire _011_;
  wire _012_;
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
  wire [32:0] _023_;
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
  wire [10:0] _067_;
  wire _068_;
  wire [3:0] _069_;
  wire [48:0] _070_;
  wire [32:0] _071_;
  wire [49:0] _072_;
  wire [32:0] _073_;
  wire _074_;
  wire _075_;
  wire _076_;
  wire _077_;
  wire [49:0] _078_;
  wire [2:0] _079_;
  wire [32:0] _080_;
  wire _081_;
  wire _082_;
  wire _083_;
  wire [48:0] _084_;
  wire _085_;
  wire [48:0] _086_;
  wire _087_;
  wire [48:0] _088_;
  wire _089_;
  wire [32:0] _090_;
  wire _091_;
  wire _092_;
  wire _093_;
  wire [32:0] _094_;
  wire _095_;
  wire [32:0] _096_;
  wire _097_;
  wire [32:0] _098_;
  wire _099_;
  wire [32:0] _100_;
  wire _101_;
  wire [31:0] _102_;
  wire [32:0] _103_;
  wire _104_;
  wire _105_;
  wire _106_;
  wire _107_;
  wire _108_;
  wire [35:0] _109_;
  wire _110_;
  wire [11:0] _111_;
  wire _112_;
  wire _113_;
  wire _114_;
  wire [3:0] _115_;
  wire _116_;
  wire [3:0] _117_;
  wire _118_;
  wire _119_;
  wire [3:0] _120_;
  wire _121_;
  wire _122_;
  wire [2:0] _123_;
  wire [3:0] _124_;
  wire _125_;
  wire [3:0] _126_;
  wire _127_;
  wire _128_;
  wire [3:0] _129_;
  wire _130_;
  wire [3:0] _131_;
  wire _132_;
  wire _133_;
  wire _134_;
  wire [3:0] _135_;
  wire _136_;
  wire [3:0] _137_;
  wire _138_;
  wire [3:0] _139_;
  wire _140_;
  wire [3:0] _141_;
  wire _142_;
  wire [3:0] _143_;
  wire _144_;
  wire [2:0] _145_;
  wire _146_;
  wire _147_;
  wire _148_;
  wire [3:0] _149_;
  wire _150_;
  wire [3:0] _151_;
  wire _152_;
  wire _153_;
  wire [3:0] _154_;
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
  wire [10:0] _165_;
  wire _166_;
  wire [2:0] _167_;
  wire _168_;
  wire _169_;
  wire _170_;
  wire [2:0] _171_;
  wire _172_;
  wire _173_;
  wire _174_;
  wire [2:0] _175_;
  wire _176_;
  wire _177_;
  wire [2:0] _178_;
  wire _179_;
  wire _180_;
  wire _181_;
  wire [2:0] _182_;
  wire _183_;
  wire _184_;
  wire [2:0] _185_;
  wire _186_;
  wire _187_;
  wire _188_;
  wire _189_;
  wire _190_;
  wire _191_;
  wire _192_;
  wire _193_;
  wire _194_;
  wire [48:0] _195_;
  wire _196_;
  wire _197_;
  wire [48:0] _198_;
  wire _199_;
  wire _200_;
  wire _201_;
  wire _202_;
  wire _203_;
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
  wire _216_;
  wire _217_;
  wire _218_;
  wire _219_;
  wire _220_;
  wire _221_;
  wire _222_;
  wire _223_;
  wire _224_;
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
  wire _235_;
  wire _236_;
  wire _237_;
  wire _238_;
  wire [32:0] _239_;
  wire _240_;
  wire [32:0] _241_;
  wire _242_;
  wire _243_;
  wire _244_;
  wire _245_;
  wire _246_;
  wire _247_;
  wire _248_;
  wire _249_;
  wire [31:0] _250_;
  reg [48:0] access = 49'h0000000000000;
  wire [11:0] \access.address ;
  wire [31:0] \access.data ;
  wire [3:0] \access.strobes ;
  wire \access.writes ;
  reg [32:0] answer = 33'h000000000;
  wire [31:0] \answer.data ;
  wire \answer.failed ;
  reg [3:0] bus_state = 4'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve, async_reg = "true", altera_attribute = "-name SYNCHRONIZER_IDENTIFICATION FORCED" *)
  reg from_bus_request = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [49:0] from_bus_word = 50'h0000000000000;
  wire [48:0] \from_bus_word.access ;
  wire [11:0] \from_bus_word.access.address ;
  wire [31:0] \from_bus_word.access.data ;
  wire [3:0] \from_bus_word.access.strobes ;
  wire \from_bus_word.access.writes ;
  wire \from_bus_word.commit ;
  (* keep = "true", dont_touch = "true", dont_merge, preserve, async_reg = "true", altera_attribute = "-name SYNCHRONIZER_IDENTIFICATION FORCED" *)
  reg from_stream_done = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [32:0] from_stream_word = 33'h000000000;
  wire [31:0] \from_stream_word.data ;
  wire \from_stream_word.failed ;
  wire [11:0] inner__araddr;
  wire [11:0] inner__awaddr;
  wire inner__awvalid;
  wire inner__bready;
  wire inner__rready;
  wire [31:0] inner__wdata;
  wire [3:0] inner__wstrb;
  (* keep = "true", dont_touch = "true", dont_merge, preserve, async_reg = "true", altera_attribute = "-name SYNCHRONIZER_IDENTIFICATION FORCED" *)
  reg settled_done = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve, async_reg = "true", altera_attribute = "-name SYNCHRONIZER_IDENTIFICATION FORCED" *)
  reg settled_request = 1'h0;
  reg [2:0] stream_state = 3'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg to_bus_done = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [32:0] to_bus_word = 33'h000000000;
  wire [31:0] \to_bus_word.data ;
  wire \to_bus_word.failed ;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg to_stream_request = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [49:0] to_stream_word = 50'h0000000000000;
  wire [48:0] \to_stream_word.access ;
  wire [11:0] \to_stream_word.access.address ;
  wire [31:0] \to_stream_word.access.data ;
  wire [3:0] \to_stream_word.access.strobes ;
  wire \to_stream_word.access.writes ;
  wire \to_stream_word.commit ;
  reg [10:0] waited = 11'h000;
  assign _009_ = ~ access[48];
  assign _010_ = access[11:2] == 2'h3;
  assign _012_ = _009_ & _010_;
  assign _013_ = waited >= 11'h400;
  assign _014_ = ~ to_stream_request;
  assign _015_ = ~ settled_done;
  assign _016_ = _014_ & _015_;
  assign _017_ = waited >= 11'h400;
  assign _018_ = ~ access[48];
  assign _019_ = access[11:2] == 4'hb;
  assign _020_ = _018_ & _019_;
  assign _021_ = ~ _020_;
  assign _023_ = from_stream_word[32] ? { _021_, 32'h00000000 } : from_stream_word;
  assign _024_ = ~ to_stream_word[49];
  assign _025_ = ~ settled_done;
  assign _026_ = _024_ | _025_;
  assign _027_ = waited >= 11'h400;
  assign _028_ = _026_ | _027_;
  assign _029_ = ~ access[48];
  assign _030_ = access[11:2] == 4'hb;
  assign _031_ = _029_ & _030_;
  assign _032_ = ~ _031_;
  assign _034_ = access[48] ? outer__bready : outer__rready;
  assign _035_ = ~ access[48];
  assign outer__rresp = answer[32] ? 2'h2 : 2'h0;
  assign outer__bresp = answer[32] ? 2'h2 : 2'h0;
  assign _036_ = ! bus_state;
  assign _037_ = bus_state == 1'h1;
  assign _038_ = bus_state == 2'h2;
  assign _039_ = bus_state == 2'h3;
  assign _040_ = bus_state == 3'h4;
  assign _041_ = bus_state == 3'h5;
  assign _042_ = bus_state == 3'h6;
  assign _043_ = bus_state == 3'h7;
  assign _045_ = bus_state == 4'h8;
  assign _046_ = ! stream_state;
  assign _047_ = stream_state == 1'h1;
  assign _048_ = stream_state == 2'h2;
  assign _049_ = stream_state == 2'h3;
  assign _050_ = stream_state == 3'h4;
  assign _051_ = stream_state == 3'h5;
  assign _052_ = stream_state == 3'h6;
  assign _053_ = inner__awready | inner__arready;
  assign _054_ = ~ settled_request;
  assign _056_ = ~ to_bus_done;
  assign _057_ = settled_request & _056_;
  assign _058_ = | inner__rresp;
  assign _059_ = ~ accepts;
  assign _060_ = ~ settled_request;
  assign _061_ = ~ to_bus_word[32];
  assign _062_ = from_bus_word[49] & _061_;
  assign _063_ = ~ to_bus_done;
  assign _064_ = settled_request & _063_;
  assign _065_ = rst & _064_;
  assign _000_ = waited + 1'h1;
  assign _011_ = outer__awvalid & outer__wvalid;
  assign _022_ = outer__arvalid & access[48];
  assign _033_ = ~ _022_;
  assign _044_ = _011_ & _033_;
  assign _055_ = ~ access[48];
  assign _066_ = ! access[11:2];
  assign _077_ = _055_ & _066_;
  assign _081_ = ~ access[48];
  assign _001_ = access[11:2] == 1'h1;
  assign _002_ = _081_ & _001_;
  assign _003_ = ~ access[48];
  assign _004_ = access[11:2] == 4'h9;
  assign _005_ = _003_ & _004_;
  assign _006_ = ~ access[48];
  assign _007_ = access[11:2] == 3'h4;
  assign _008_ = _006_ & _007_;
  function [0:0] _339_;
    input [0:0] a;
    input [1:0] b;
    input [1:0] s;
    case (s)
      2'b01:
        _339_ = b[0:0];
      2'b10:
        _339_ = b[1:1];
      2'b00:
        _339_ = a;
      default:
        _339_ = 1'bx;
    endcase
  endfunction
  assign _169_ = _339_(to_bus_word[32], { _190_, _059_ }, { _208_, _179_ });
  assign _083_ = bus_state == 4'h3;
  assign _084_ = _085_ ? access : to_stream_word[48:0];
  assign _086_ = _087_ ? to_stream_word[48:0] : _084_;
  assign _088_ = _089_ ? _086_ : to_stream_word[48:0];
  assign _089_ = bus_state == 4'h3;
  function [32:0] _345_;
    input [32:0] a;
    input [98:0] b;
    input [2:0] s;
    case (s)
      3'b001:
        _345_ = b[32:0];
      3'b010:
        _345_ = b[65:33];
      3'b100:
        _345_ = b[98:66];
      3'b000:
        _345_ = a;
      default:
        _345_ = 33'bx;
    endcase
  endfunction
  assign _090_ = _345_(answer, { _103_, _023_, _032_, 32'h00000000 }, { _105_, _093_, _092_ });
  assign _102_ = _112_ ? _250_ : to_bus_word[31:0];
  assign _092_ = bus_state == 4'h6;
  assign _093_ = bus_state == 4'h8;
  assign _094_ = _095_ ? 33'h046445044 : answer;
  assign _096_ = _097_ ? 33'h000000001 : _094_;
  assign _098_ = _099_ ? 33'h0e8a970d2 : _096_;
  assign _100_ = _101_ ? 33'h000000018 : _098_;
  assign _103_ = _104_ ? 33'h000080a02 : _100_;
  assign _105_ = bus_state == 4'h4;
  function [0:0] _355_;
    input [0:0] a;
    input [1:0] b;
    input [1:0] s;
    case (s)
      2'b01:
        _355_ = b[0:0];
      2'b10:
        _355_ = b[1:1];
      2'b00:
        _355_ = a;
      default:
        _355_ = 1'bx;
    endcase
  endfunction
  assign _106_ = _355_(access[48], 2'h2, { _108_, _107_ });
  assign _107_ = bus_state == 4'h2;
  assign _108_ = bus_state == 4'h1;
  assign _109_ = _110_ ? { outer__wstrb, outer__wdata } : access[47:12];
  assign _110_ = bus_state == 4'h1;
  function [11:0] _360_;
    input [11:0] a;
    input [23:0] b;
    input [1:0] s;
    case (s)
      2'b01:
        _360_ = b[11:0];
      2'b10:
        _360_ = b[23:12];
      2'b00:
        _360_ = a;
      default:
        _360_ = 12'bx;
    endcase
  endfunction
  assign _111_ = _360_(access[11:0], { outer__awaddr, outer__araddr }, { _114_, _113_ });
  assign _112_ = stream_state == 3'h3;
  assign _123_ = _134_ ? 3'h0 : stream_state;
  assign _113_ = bus_state == 4'h2;
  assign _114_ = bus_state == 4'h1;
  assign _115_ = _116_ ? 4'h0 : bus_state;
  function [3:0] _366_;
    input [3:0] a;
    input [35:0] b;
    input [8:0] s;
    case (s)
      9'b000000001:
        _366_ = b[3:0];
      9'b000000010:
        _366_ = b[7:4];
      9'b000000100:
        _366_ = b[11:8];
      9'b000001000:
        _366_ = b[15:12];
      9'b000010000:
        _366_ = b[19:16];
      9'b000100000:
        _366_ = b[23:20];
      9'b001000000:
        _366_ = b[27:24];
      9'b010000000:
        _366_ = b[31:28];
      9'b100000000:
        _366_ = b[35:32];
      9'b000000000:
        _366_ = a;
      default:
        _366_ = 4'bx;
    endcase
  endfunction
  assign _117_ = _366_(bus_state, { _151_, 8'h34, _143_, _131_, _126_, _120_, 4'h5, _115_ }, { _153_, _148_, _147_, _146_, _133_, _128_, _122_, _119_, _118_ });
  assign _118_ = bus_state == 4'h5;
  assign _119_ = bus_state == 4'h6;
  assign _120_ = _121_ ? 4'h5 : bus_state;
  assign _122_ = bus_state == 4'h8;
  assign _124_ = _125_ ? 4'h6 : bus_state;
  assign _126_ = _127_ ? 4'h8 : _124_;
  assign _128_ = bus_state == 4'h7;
  assign _129_ = _130_ ? 4'h7 : bus_state;
  assign _131_ = _132_ ? 4'h6 : _129_;
  assign _133_ = bus_state == 4'h3;
  function [2:0] _377_;
    input [2:0] a;
    input [20:0] b;
    input [6:0] s;
    case (s)
      7'b0000001:
        _377_ = b[2:0];
      7'b0000010:
        _377_ = b[5:3];
      7'b0000100:
        _377_ = b[8:6];
      7'b0001000:
        _377_ = b[11:9];
      7'b0010000:
        _377_ = b[14:12];
      7'b0100000:
        _377_ = b[17:15];
      7'b1000000:
        _377_ = b[20:18];
      7'b0000000:
        _377_ = a;
      default:
        _377_ = 3'bx;
    endcase
  endfunction
  assign _145_ = _377_(stream_state, { _182_, _178_, _175_, 3'h4, _171_, _167_, _123_ }, { _184_, _181_, _177_, _174_, _173_, _170_, _156_ });
  assign _135_ = _136_ ? 4'h5 : 4'h3;
  assign _137_ = _138_ ? 4'h5 : _135_;
  assign _139_ = _140_ ? 4'h5 : _137_;
  assign _141_ = _142_ ? 4'h5 : _139_;
  assign _143_ = _144_ ? 4'h5 : _141_;
  assign _146_ = bus_state == 4'h4;
  assign _147_ = bus_state == 4'h2;
  assign _148_ = bus_state == 4'h1;
  assign _149_ = _150_ ? 4'h2 : bus_state;
  assign _151_ = _152_ ? 4'h1 : _149_;
  assign _153_ = ! bus_state;
  assign _154_ = _155_ ? 4'h0 : _117_;
  assign _156_ = stream_state == 3'h6;
  assign _157_ = _158_ ? 1'h0 : to_stream_request;
  assign _159_ = _160_ ? 1'h1 : _157_;
  assign _161_ = _162_ ? _157_ : _159_;
  assign _163_ = _164_ ? _161_ : _157_;
  assign _164_ = bus_state == 4'h3;
  assign _165_ = _166_ ? 11'h000 : _000_[10:0];
  assign _166_ = ! bus_state;
  assign _167_ = _168_ ? (* full_case = 1 *) 3'h6 : 3'h0;
  assign _170_ = stream_state == 3'h5;
  assign _171_ = settled_request ? stream_state : 3'h5;
  assign _173_ = stream_state == 3'h4;
  assign _174_ = stream_state == 3'h2;
  assign _175_ = _176_ ? 3'h0 : stream_state;
  assign _177_ = stream_state == 3'h3;
  assign _178_ = _180_ ? (* full_case = 1 *) 3'h2 : 3'h3;
  assign _179_ = stream_state == 3'h2;
  assign _190_ = _197_ ? _058_ : to_bus_word[32];
  assign _181_ = stream_state == 3'h1;
  assign _182_ = _183_ ? 3'h1 : stream_state;
  assign _184_ = ! stream_state;
  assign _185_ = _186_ ? 3'h0 : _145_;
  assign _187_ = settled_request ? from_bus_word[49] : to_stream_word[49];
  function [0:0] _413_;
    input [0:0] a;
    input [1:0] b;
    input [1:0] s;
    case (s)
      2'b01:
        _413_ = b[0:0];
      2'b10:
        _413_ = b[1:1];
      2'b00:
        _413_ = a;
      default:
        _413_ = 1'bx;
    endcase
  endfunction
  assign _189_ = _413_(from_bus_word[49], { _192_, _187_ }, { _194_, _191_ });
  assign _191_ = stream_state == 3'h4;
  assign _192_ = _193_ ? to_stream_word[49] : from_bus_word[49];
  assign _194_ = ! stream_state;
  assign _195_ = _196_ ? to_stream_word[48:0] : from_bus_word[48:0];
  assign _198_ = _199_ ? _195_ : from_bus_word[48:0];
  assign _199_ = ! stream_state;
  function [0:0] _420_;
    input [0:0] a;
    input [2:0] b;
    input [2:0] s;
    case (s)
      3'b001:
        _420_ = b[0:0];
      3'b010:
        _420_ = b[1:1];
      3'b100:
        _420_ = b[2:2];
      3'b000:
        _420_ = a;
      default:
        _420_ = 1'bx;
    endcase
  endfunction
  assign _200_ = _420_(to_bus_done, { _205_, _202_, 1'h1 }, { _207_, _204_, _201_ });
  assign _201_ = stream_state == 3'h2;
  assign _202_ = _203_ ? 1'h1 : to_bus_done;
  assign _204_ = stream_state == 3'h3;
  assign _205_ = settled_request ? to_bus_done : 1'h0;
  assign _207_ = ! stream_state;
  assign _208_ = stream_state == 3'h3;
  assign _218_ = _229_ ? 1'h1 : _169_;
  assign _209_ = _210_ ? 1'h1 : _200_;
  assign _211_ = _212_ ? 1'h0 : inner__arvalid;
  assign _213_ = _214_ ? (* full_case = 1 *) _211_ : 1'h1;
  assign _215_ = _216_ ? _213_ : _211_;
  assign _216_ = stream_state == 3'h1;
  assign _217_ = _219_ ? 1'h0 : _215_;
  assign _220_ = _221_ ? 1'h0 : inner__wvalid;
  assign _222_ = _223_ ? 1'h1 : _220_;
  assign _224_ = _225_ ? _222_ : _220_;
  assign _225_ = stream_state == 3'h5;
  assign _226_ = _227_ ? 1'h0 : _224_;
  assign _228_ = _230_ ? _035_ : 1'h0;
  assign _230_ = bus_state == 4'h5;
  assign _231_ = _232_ ? access[48] : 1'h0;
  assign _232_ = bus_state == 4'h5;
  assign _233_ = _234_ ? 1'h1 : 1'h0;
  assign _234_ = bus_state == 4'h2;
  assign _235_ = _236_ ? 1'h1 : 1'h0;
  assign _236_ = bus_state == 4'h1;
  assign _237_ = _238_ ? 1'h1 : 1'h0;
  assign _238_ = bus_state == 4'h1;
  assign _239_ = _240_ ? to_bus_word : from_stream_word;
  assign _250_ = _091_ ? inner__rdata : to_bus_word[31:0];
  assign _241_ = _242_ ? _239_ : from_stream_word;
  assign _242_ = bus_state == 4'h7;
  assign _243_ = _244_ ? access[48] : to_stream_word[49];
  function [0:0] _454_;
    input [0:0] a;
    input [1:0] b;
    input [1:0] s;
    case (s)
      2'b01:
        _454_ = b[0:0];
      2'b10:
        _454_ = b[1:1];
      2'b00:
        _454_ = a;
      default:
        _454_ = 1'bx;
    endcase
  endfunction
  assign _245_ = _454_(to_stream_word[49], { _249_, _243_ }, { _083_, _246_ });
  assign _246_ = bus_state == 4'h7;
  assign _247_ = _248_ ? 1'h0 : to_stream_word[49];
  assign _249_ = _082_ ? to_stream_word[49] : _247_;
  assign inner__awaddr = from_bus_word[11:0];
  assign inner__araddr = from_bus_word[11:0];
  assign inner__bready = 1'h1;
  assign inner__rready = 1'h1;
  assign inner__wdata = from_bus_word[43:12];
  assign inner__wstrb = from_bus_word[47:44];
  assign inner__awvalid = inner__wvalid;
  assign outer__rdata = answer[31:0];
  assign \port$465$0  = from_bus_word[47:0];
  assign \access.address  = access[11:0];
  assign \access.data  = access[43:12];
  assign \access.strobes  = access[47:44];
  assign \access.writes  = access[48];
  assign \answer.data  = answer[31:0];
  assign \answer.failed  = answer[32];
  assign \to_stream_word.access  = to_stream_word[48:0];
  assign \to_stream_word.access.address  = to_stream_word[11:0];
  assign \to_stream_word.access.data  = to_stream_word[43:12];
  assign \to_stream_word.access.strobes  = to_stream_word[47:44];
  assign \to_stream_word.access.writes  = to_stream_word[48];
  assign \to_stream_word.commit  = to_stream_word[49];
  assign \from_stream_word.data  = from_stream_word[31:0];
  assign \from_stream_word.failed  = from_stream_word[32];
  assign \to_bus_word.data  = to_bus_word[31:0];
  assign \to_bus_word.failed  = to_bus_word[32];
  assign \from_bus_word.access  = from_bus_word[48:0];
  assign \from_bus_word.access.address  = from_bus_word[11:0];
  assign \from_bus_word.access.data  = from_bus_word[43:12];
  assign \from_bus_word.access.strobes  = from_bus_word[47:44];
  assign \from_bus_word.access.writes  = from_bus_word[48];
  assign \from_bus_word.commit  = from_bus_word[49];
  assign _197_ = inner__rvalid;
  assign _229_ = _065_;
  assign _080_[32] = _218_;
  assign _091_ = inner__rvalid;
  assign _080_[31:0] = _102_;
  assign _134_ = inner__bvalid;
  assign _168_ = _062_;
  assign _172_ = _060_;
  assign _176_ = inner__rvalid;
  assign _180_ = from_bus_word[48];
  assign _183_ = _057_;
  assign _186_ = rst;
  assign _079_ = _185_;
  assign _188_ = _060_;
  assign _193_ = _057_;
  assign _078_[49] = _189_;
  assign _196_ = _057_;
  assign _078_[48:0] = _198_;
  assign _203_ = inner__rvalid;
  assign _206_ = _054_;
  assign _210_ = _065_;
  assign _076_ = _209_;
  assign _212_ = _053_;
  assign _214_ = from_bus_word[48];
  assign _219_ = rst;
  assign _075_ = _217_;
  assign _221_ = _053_;
  assign _223_ = _062_;
  assign _227_ = rst;
  assign _074_ = _226_;
  assign outer__rvalid = _228_;
  assign outer__bvalid = _231_;
  assign outer__arready = _233_;
  assign outer__wready = _235_;
  assign outer__awready = _237_;
  assign _240_ = settled_done;
  assign _073_ = _241_;
  assign _244_ = settled_done;
  assign _248_ = _016_;
  assign _082_ = _013_;
  assign _072_[49] = _245_;
  assign _085_ = _016_;
  assign _087_ = _013_;
  assign _072_[48:0] = _088_;
  assign _095_ = _077_;
  assign _097_ = _002_;
  assign _099_ = _005_;
  assign _101_ = _008_;
  assign _104_ = _012_;
  assign _071_ = _090_;
  assign _070_[48] = _106_;
  assign _070_[47:12] = _109_;
  assign _070_[11:0] = _111_;
  assign _116_ = _034_;
  assign _121_ = _028_;
  assign _125_ = _017_;
  assign _127_ = settled_done;
  assign _130_ = _016_;
  assign _132_ = _013_;
  assign _136_ = _077_;
  assign _138_ = _002_;
  assign _140_ = _005_;
  assign _142_ = _008_;
  assign _144_ = _012_;
  assign _150_ = outer__arvalid;
  assign _152_ = _044_;
  assign _155_ = s_axil_rst;
  assign _069_ = _154_;
  assign _158_ = settled_done;
  assign _160_ = _016_;
  assign _162_ = _013_;
  assign _068_ = _163_;
  assign _067_ = _165_;
  always @(posedge clk) begin
    stream_state <= _079_;
    inner__arvalid <= _075_;
    inner__wvalid <= _074_;
  end
  (* keep = "true" *)
  always @(posedge clk) begin
    to_bus_word <= _080_;
    from_bus_word <= _078_;
    to_bus_done <= _076_;
    settled_request <= from_bus_request;
    from_bus_request <= to_stream_request;
  end
  always @(posedge s_axil_clk) begin
    answer <= _071_;
    access <= _070_;
    bus_state <= _069_;
    waited <= _067_;
  end
  (* keep = "true" *)
  always @(posedge s_axil_clk) begin
    from_stream_word <= _073_;
    to_stream_word <= _072_;
    to_stream_request <= _068_;
    settled_done <= from_stream_done;
    from_stream_done <= to_bus_done;
  end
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
  assign _03_ = { total[3], total } + { {2{sum1[2]}}, sum1 };
  assign _08_ = { total[3], total } - { {3{delay4[1]}}, delay4 };
  assign sum5 = q0;
  assign delay6 = q1;
  (* keep = "true" *)
  always @(posedge clk) if (enable_copy2) begin
    q1 <= total;
    delay4 <= delay3;
  end
  always @(posedge clk) begin
    total <= clearing ? 4'h0 : (enable_copy2 ? _03_[3:0] : total);
  end
  always @(posedge clk) if (enable_copy2) begin
    q0 <= _08_[3:0];
    delay3 <= d1;
    sum1 <= { d0[1], d0 } + { d1[1], d1 };
  end
  (* keep = "true" *)
  always @(posedge clk) begin
    clearing <= clear;
    enable_copy2 <= step;
  end
endmodule

module fiberdpd_line0(step, d, q1, q4, clk);
  input step;
  wire step;
  input [3:0] d;
  wire [3:0] d;
  output [3:0] q1;
  reg [3:0] q1 = 4'h0;
  output [3:0] q4;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [3:0] q4 = 4'h0;
  input clk;
  wire clk;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy1 = 1'h0;
  wire [3:0] last4;
  wire [3:0] line1;
  reg [7:0] line4 = 8'h00;
  assign line1 = q1;
  assign last4 = q4;
  always @(posedge clk) if (enable_copy1) begin
    line4 <= { line4[3:0], q1 };
    q1 <= d;
  end
  (* keep = "true" *)
  always @(posedge clk) begin
    enable_copy1 <= step;
  end
  (* keep = "true" *)
  always @(posedge clk) if (enable_copy1) begin
    q4 <= line4[7:4];
  end
endmodule

module fiberdpd_line1(step, d, q4, clk);
  input step;
  wire step;
  input [3:0] d;
  wire [3:0] d;
  output [3:0] q4;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [3:0] q4 = 4'h0;
  input clk;
  wire clk;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy1 = 1'h0;
  wire [3:0] last4;
  reg [11:0] line4 = 12'h000;
  assign last4 = q4;
  (* keep = "true" *)
  always @(posedge clk) if (enable_copy1) begin
    q4 <= line4[11:8];
  end
  always @(posedge clk) if (enable_copy1) begin
    line4 <= { line4[7:0], d };
  end
  (* keep = "true" *)
  always @(posedge clk) begin
    enable_copy1 <= step;
  end
endmodule

module fiberdpd_line2(step, d, q12, q17, clk);
  input step;
  wire step;
  input [4:0] d;
  wire [4:0] d;
  output [4:0] q12;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [4:0] q12 = 5'h00;
  output [4:0] q17;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [4:0] q17 = 5'h00;
  input clk;
  wire clk;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy1 = 1'h0;
  wire [4:0] last12;
  wire [4:0] last17;
  reg [54:0] line12 = 55'h00000000000000;
  reg [19:0] line17 = 20'h00000;
  assign last12 = q12;
  assign last17 = q17;
  (* keep = "true" *)
  always @(posedge clk) begin
    enable_copy1 <= step;
  end
  (* keep = "true" *)
  always @(posedge clk) if (enable_copy1) begin
    q17 <= line17[19:15];
    q12 <= line12[54:50];
  end
  always @(posedge clk) if (enable_copy1) begin
    line17 <= { line17[14:0], q12 };
    line12 <= { line12[49:0], d };
  end
endmodule

module fiberdpd_line3(step, d, q15, clk);
  input step;
  wire step;
  input [11:0] d;
  wire [11:0] d;
  output [11:0] q15;
  reg [11:0] q15 = 12'h000;
  input clk;
  wire clk;
  wire _00_;
  wire [4:0] _01_;
  wire [4:0] _02_;
  reg [3:0] address15 = 4'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy1 = 1'h0;
  wire [11:0] read2;
  wire [3:0] read__addr;
  wire [11:0] read__data;
  wire read__en;
  wire [3:0] write__addr;
  wire [11:0] write__data;
  wire write__en;
  reg [11:0] buffer15 [12:0];
  initial begin
    buffer15[0] = 12'h000;
    buffer15[1] = 12'h000;
    buffer15[2] = 12'h000;
    buffer15[3] = 12'h000;
    buffer15[4] = 12'h000;
    buffer15[5] = 12'h000;
    buffer15[6] = 12'h000;
    buffer15[7] = 12'h000;
    buffer15[8] = 12'h000;
    buffer15[9] = 12'h000;
    buffer15[10] = 12'h000;
    buffer15[11] = 12'h000;
    buffer15[12] = 12'h000;
  end
  always @(posedge clk) begin
    if (enable_copy1)
      buffer15[address15] <= d;
  end
  reg [11:0] _13_;
  always @(posedge clk) begin
    if (enable_copy1) begin
      _13_ <= buffer15[address15];
    end
  end
  assign read__data = _13_;
  assign _00_ = address15 >= 4'hc;
  assign _01_ = address15 + 1'h1;
  assign _02_ = _00_ ? 5'h00 : _01_;
  assign read2 = q15;
  assign write__addr = address15;
  assign write__data = d;
  assign write__en = enable_copy1;
  assign read__addr = address15;
  assign read__en = enable_copy1;
  always @(posedge clk) if (enable_copy1) begin
    q15 <= read__data;
    address15 <= _02_[3:0];
  end
  (* keep = "true" *)
  always @(posedge clk) begin
    enable_copy1 <= step;
  end
endmodule

module fiberdpd_line4(step, d, q1, clk);
  input step;
  wire step;
  input [11:0] d;
  wire [11:0] d;
  output [11:0] q1;
  reg [11:0] q1 = 12'h000;
  input clk;
  wire clk;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy1 = 1'h0;
  wire [11:0] line1;
  assign line1 = q1;
  always @(posedge clk) if (enable_copy1) begin
    q1 <= d;
  end
  (* keep = "true" *)
  always @(posedge clk) begin
    enable_copy1 <= step;
  end
endmodule

module fiberdpd_line5(step, d, q7, clk);
  input step;
  wire step;
  input d;
  wire d;
  output q7;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg q7 = 1'h0;
  input clk;
  wire clk;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy1 = 1'h0;
  wire last7;
  reg [5:0] line7 = 6'h00;
  assign last7 = q7;
  (* keep = "true" *)
  always @(posedge clk) if (enable_copy1) begin
    q7 <= line7[5];
  end
  always @(posedge clk) if (enable_copy1) begin
    line7 <= { line7[4:0], d };
  end
  (* keep = "true" *)
  always @(posedge clk) begin
    enable_copy1 <= step;
  end
endmodule

module fiberdpd_line6(step, d, q3, clk);
  input step;
  wire step;
  input d;
  wire d;
  output q3;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg q3 = 1'h0;
  input clk;
  wire clk;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy1 = 1'h0;
  wire last3;
  reg [1:0] line3 = 2'h0;
  assign last3 = q3;
  (* keep = "true" *)
  always @(posedge clk) if (enable_copy1) begin
    q3 <= line3[1];
  end
  always @(posedge clk) if (enable_copy1) begin
    line3 <= { line3[0], d };
  end
  (* keep = "true" *)
  always @(posedge clk) begin
    enable_copy1 <= step;
  end
endmodule

module fiberdpd_line7(step, d, q20, clk);
  input step;
  wire step;
  input [2:0] d;
  wire [2:0] d;
  output [2:0] q20;
  reg [2:0] q20 = 3'h0;
  input clk;
  wire clk;
  wire _00_;
  wire [5:0] _01_;
  wire [5:0] _02_;
  reg [4:0] address20 = 5'h00;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy1 = 1'h0;
  wire [2:0] read2;
  wire [4:0] read__addr;
  wire [2:0] read__data;
  wire read__en;
  wire [4:0] write__addr;
  wire [2:0] write__data;
  wire write__en;
  reg [2:0] buffer20 [17:0];
  initial begin
    buffer20[0] = 3'h0;
    buffer20[1] = 3'h0;
    buffer20[2] = 3'h0;
    buffer20[3] = 3'h0;
    buffer20[4] = 3'h0;
    buffer20[5] = 3'h0;
    buffer20[6] = 3'h0;
    buffer20[7] = 3'h0;
    buffer20[8] = 3'h0;
    buffer20[9] = 3'h0;
    buffer20[10] = 3'h0;
    buffer20[11] = 3'h0;
    buffer20[12] = 3'h0;
    buffer20[13] = 3'h0;
    buffer20[14] = 3'h0;
    buffer20[15] = 3'h0;
    buffer20[16] = 3'h0;
    buffer20[17] = 3'h0;
  end
  always @(posedge clk) begin
    if (enable_copy1)
      buffer20[address20] <= d;
  end
  reg [2:0] _13_;
  always @(posedge clk) begin
    if (enable_copy1) begin
      _13_ <= buffer20[address20];
    end
  end
  assign read__data = _13_;
  assign _00_ = address20 >= 5'h11;
  assign _01_ = address20 + 1'h1;
  assign _02_ = _00_ ? 6'h00 : _01_;
  assign read2 = q20;
  assign write__addr = address20;
  assign write__data = d;
  assign write__en = enable_copy1;
  assign read__addr = address20;
  assign read__en = enable_copy1;
  always @(posedge clk) if (enable_copy1) begin
    q20 <= read__data;
    address20 <= _02_[4:0];
  end
  (* keep = "true" *)
  always @(posedge clk) begin
    enable_copy1 <= step;
  end
endmodule

module fiberdpd_matrix0_0(step, e0_0_2, e0_0_3, h0_0_xy_real, h0_0_xy_imaginary, h0_0_xy_plus, h0_0_xy_minus, h0_0_saturated, clk);
  input step;
  wire step;
  input [6:0] e0_0_2;
  wire [6:0] e0_0_2;
  input [6:0] e0_0_3;
  wire [6:0] e0_0_3;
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
  assign _00_ = | e0_0_2[6:4];
  assign _11_ = & e0_0_2[6:4];
  assign _22_ = ~ _11_;
  assign _24_ = _00_ & _22_;
  assign _28_ = | e0_0_2[6:4];
  assign _29_ = & e0_0_2[6:4];
  assign _01_ = ~ _29_;
  assign _02_ = _28_ & _01_;
  assign _04_ = | e0_0_3[6:4];
  assign _05_ = & e0_0_3[6:4];
  assign _06_ = ~ _05_;
  assign _07_ = _04_ & _06_;
  assign _12_ = | e0_0_3[6:4];
  assign _13_ = & e0_0_3[6:4];
  assign _14_ = ~ _13_;
  assign _15_ = _12_ & _14_;
  assign _21_ = | { saturated5, saturated3 };
  assign clipped1 = h0_0_xy_real;
  assign clipped4 = h0_0_xy_imaginary;
  assign sum6 = h0_0_xy_plus;
  assign sum7 = h0_0_xy_minus;
  assign any8 = h0_0_saturated;
  always @(posedge clk) if (enable_copy2) begin
    h0_0_saturated <= _21_;
    h0_0_xy_minus <= { h0_0_xy_real[2], h0_0_xy_real } - { h0_0_xy_imaginary[2], h0_0_xy_imaginary };
    h0_0_xy_plus <= { h0_0_xy_real[2], h0_0_xy_real } + { h0_0_xy_imaginary[2], h0_0_xy_imaginary };
    saturated5 <= _15_;
    h0_0_xy_imaginary <= (_07_ ? (e0_0_3[6] ? 3'h4 : 3'h3) : e0_0_3[4:2]);
    saturated3 <= _02_;
    h0_0_xy_real <= (_24_ ? (e0_0_2[6] ? 3'h4 : 3'h3) : e0_0_2[4:2]);
  end
  (* keep = "true" *)
  always @(posedge clk) begin
    enable_copy2 <= step;
  end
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
  assign sum1 = operator_count;
  always @(posedge clk) if (enable_copy2) begin
    operator_count <= operator_flag1 + operator_flag1_p1;
  end
  (* keep = "true" *)
  always @(posedge clk) begin
    enable_copy2 <= step;
  end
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
  input [5:0] correction_xi;
  wire [5:0] correction_xi;
  input [5:0] correction_xq;
  wire [5:0] correction_xq;
  input [5:0] correction_yi;
  wire [5:0] correction_yi;
  input [5:0] correction_yq;
  wire [5:0] correction_yq;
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
  wire [17:0] _004_;
  wire [17:0] _009_;
  wire [1:0] _013_;
  wire [22:0] _015_;
  wire [1:0] _017_;
  wire [22:0] _019_;
  wire [1:0] _021_;
  wire [17:0] _022_;
  wire [22:0] _024_;
  wire [1:0] _026_;
  wire [22:0] _028_;
  wire [10:0] _030_;
  wire [10:0] _032_;
  wire [10:0] _035_;
  wire [10:0] _037_;
  wire [17:0] _042_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  reg [1:0] level18 = 2'h0;
  reg [1:0] level20 = 2'h0;
  reg [1:0] level22 = 2'h0;
  reg [1:0] level24 = 2'h0;
  reg [5:0] operand1 = 6'h00;
  reg [5:0] operand10 = 6'h00;
  reg [11:0] operand11 = 12'h000;
  reg [5:0] operand14 = 6'h00;
  reg [11:0] operand15 = 12'h000;
  reg [11:0] operand3 = 12'h000;
  reg [5:0] operand6 = 6'h00;
  reg [11:0] operand7 = 12'h000;
  reg [17:0] product12 = 18'h00000;
  reg [17:0] product13 = 18'h00000;
  reg [17:0] product16 = 18'h00000;
  reg [17:0] product17 = 18'h00000;
  reg [17:0] product4 = 18'h00000;
  reg [17:0] product5 = 18'h00000;
  reg [17:0] product8 = 18'h00000;
  reg [17:0] product9 = 18'h00000;
  wire [9:0] rounded26;
  wire [9:0] rounded27;
  wire [9:0] rounded28;
  wire [9:0] rounded29;
  reg [21:0] sum19 = 22'h000000;
  reg [21:0] sum21 = 22'h000000;
  reg [21:0] sum23 = 22'h000000;
  reg [21:0] sum25 = 22'h000000;
  assign _022_ = $signed(operand1) * $signed({ 1'h0, operand3 });
  assign _042_ = $signed(operand6) * $signed({ 1'h0, operand7 });
  assign _004_ = $signed(operand10) * $signed({ 1'h0, operand11 });
  assign _009_ = $signed(operand14) * $signed({ 1'h0, operand15 });
  assign _013_ = { a_t2[1], 1'h1 } & { {2{a_t2[0]}} };
  assign _015_ = { level18[1], level18, 20'h00000 } - { {5{product5[17]}}, product5 };
  assign _017_ = { a_t2[2], 1'h1 } & { {2{a_t2[0]}} };
  assign _019_ = { level20[1], level20, 20'h00000 } - { {5{product9[17]}}, product9 };
  assign _021_ = { a_t2[3], 1'h1 } & { {2{a_t2[0]}} };
  assign _024_ = { level22[1], level22, 20'h00000 } - { {5{product13[17]}}, product13 };
  assign _026_ = { a_t2[4], 1'h1 } & { {2{a_t2[0]}} };
  assign _028_ = { level24[1], level24, 20'h00000 } - { {5{product17[17]}}, product17 };
  assign _030_ = { sum19[21], sum19[21:12] } + { 10'h000, sum19[11] };
  assign _032_ = { sum21[21], sum21[21:12] } + { 10'h000, sum21[11] };
  assign _035_ = { sum23[21], sum23[21:12] } + { 10'h000, sum23[11] };
  assign _037_ = { sum25[21], sum25[21:12] } + { 10'h000, sum25[11] };
  assign rounded26 = output_xi;
  assign rounded27 = output_xq;
  assign rounded28 = output_yi;
  assign rounded29 = output_yq;
  (* keep = "true" *)
  always @(posedge clk) begin
    enable_copy2 <= step;
  end
  always @(posedge clk) if (enable_copy2) begin
    operand11 <= gain;
    operand10 <= correction_yi;
    product9 <= product8;
    product8 <= _042_;
    operand7 <= gain;
    operand6 <= correction_xq;
    product5 <= product4;
    product4 <= _022_;
    operand3 <= gain;
    operand1 <= correction_xi;
    output_yq <= _037_[9:0];
    output_yi <= _035_[9:0];
    output_xq <= _032_[9:0];
    output_xi <= _030_[9:0];
    sum25 <= _028_[21:0];
    level24 <= _026_;
    sum23 <= _024_[21:0];
    level22 <= _021_;
    sum21 <= _019_[21:0];
    level20 <= _017_;
    sum19 <= _015_[21:0];
    level18 <= _013_;
    product17 <= product16;
    product16 <= _009_;
    operand15 <= gain;
    operand14 <= correction_yq;
    product13 <= product12;
    product12 <= _004_;
  end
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
  assign sum4 = q0_4;
  assign sum7 = q0_5;
  assign _00_ = a[0];
  assign _10_ = a[0];
  assign _15_ = a[0];
  assign _03_ = a[0];
  always @(posedge clk) if (enable_copy2) begin
    q0_5 <= { table5, table5 } - { table6, table6 };
    table6 <= _04_[0];
    table5 <= _01_[0];
    q0_4 <= { table1, table1 } - { table3, table3 };
    table3 <= _11_[0];
    table1 <= _08_[0];
  end
  (* keep = "true" *)
  always @(posedge clk) begin
    enable_copy2 <= step;
  end
endmodule

module fiberdpd_registers(saturations__operator, saturations__inner, saturations__correction, saturations__output, rst, accepts, changed, clearing, awready, acting_gain, bvalid, bresp, arready, rvalid, answer, rresp, awvalid, arvalid, \port$465$0 , clk);
  input [1:0] saturations__operator;
  wire [1:0] saturations__operator;
  input saturations__inner;
  wire saturations__inner;
  input [1:0] saturations__correction;
  wire [1:0] saturations__correction;
  input saturations__output;
  wire saturations__output;
  input rst;
  wire rst;
  output accepts;
  wire accepts;
  output changed;
  wire changed;
  input clearing;
  wire clearing;
  output awready;
  reg awready = 1'h0;
  output [11:0] acting_gain;
  reg [11:0] acting_gain = 12'h000;
  output bvalid;
  reg bvalid = 1'h0;
  output [1:0] bresp;
  reg [1:0] bresp = 2'h0;
  output arready;
  reg arready = 1'h0;
  output rvalid;
  reg rvalid = 1'h0;
  output [31:0] answer;
  reg [31:0] answer = 32'd0;
  output [1:0] rresp;
  reg [1:0] rresp = 2'h0;
  input awvalid;
  wire awvalid;
  input arvalid;
  wire arvalid;
  input [47:0] \port$465$0 ;
  wire [47:0] \port$465$0 ;
  input clk;
  wire clk;
  wire _000_;
  wire _001_;
  wire [9:0] _002_;
  wire [31:0] _003_;
  wire [3:0] _004_;
  wire _005_;
  wire _006_;
  wire _007_;
  wire _008_;
  wire [11:0] _009_;
  wire _010_;
  wire _011_;
  wire [7:0] _012_;
  wire _013_;
  wire [1:0] _014_;
  wire _015_;
  wire _016_;
  wire _017_;
  wire [31:0] _018_;
  wire [1:0] _019_;
  wire _020_;
  wire _021_;
  wire _022_;
  wire [7:0] _023_;
  wire _024_;
  wire [7:0] _025_;
  wire _027_;
  wire _028_;
  wire _029_;
  wire _030_;
  wire _031_;
  wire [32:0] _032_;
  wire [32:0] _033_;
  wire [32:0] _034_;
  wire [32:0] _035_;
  wire [32:0] _036_;
  wire [32:0] _037_;
  wire [32:0] _038_;
  wire _039_;
  wire [32:0] _040_;
  wire [32:0] _041_;
  wire [32:0] _042_;
  wire [32:0] _043_;
  wire [32:0] _044_;
  wire _045_;
  wire _046_;
  wire _047_;
  wire _048_;
  wire _049_;
  wire _050_;
  wire _051_;
  wire _052_;
  wire _053_;
  wire [1:0] _054_;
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
  wire _069_;
  wire _070_;
  wire _071_;
  wire _072_;
  wire _073_;
  wire _074_;
  wire _075_;
  wire _076_;
  wire _077_;
  wire [30:0] _078_;
  wire _079_;
  wire [30:0] _080_;
  wire [31:0] _081_;
  wire [31:0] _082_;
  wire _083_;
  wire [19:0] _084_;
  wire [31:0] _085_;
  wire [4:0] _086_;
  wire [31:0] _087_;
  wire _088_;
  wire [31:0] _089_;
  wire [11:0] _090_;
  wire [31:0] _091_;
  wire [2:0] _092_;
  wire [31:0] _093_;
  wire _094_;
  wire _095_;
  wire [31:0] _096_;
  wire [31:0] _097_;
  wire [31:0] _098_;
  wire _099_;
  wire [31:0] _100_;
  wire [31:0] _101_;
  wire [31:0] _102_;
  wire [31:0] _103_;
  wire [31:0] _104_;
  wire _105_;
  wire [31:0] _106_;
  wire [31:0] _107_;
  wire [31:0] _108_;
  wire [31:0] _109_;
  wire _110_;
  wire [1:0] _111_;
  wire _112_;
  wire _113_;
  wire _114_;
  wire _115_;
  wire [1:0] _116_;
  wire _117_;
  wire [1:0] _118_;
  wire _119_;
  wire [31:0] _120_;
  wire _121_;
  wire _122_;
  wire _123_;
  wire _124_;
  wire _125_;
  wire _126_;
  wire _127_;
  wire _128_;
  wire _129_;
  wire _130_;
  wire _131_;
  wire [1:0] _132_;
  wire _133_;
  wire [1:0] _134_;
  wire _135_;
  wire _136_;
  wire _137_;
  wire _138_;
  wire _139_;
  wire _140_;
  wire _141_;
  wire _142_;
  wire _143_;
  wire _144_;
  wire _145_;
  wire [11:0] _146_;
  wire _147_;
  wire _148_;
  wire _149_;
  wire _150_;
  wire _151_;
  wire _152_;
  wire _153_;
  wire _154_;
  wire _155_;
  wire [3:0] _156_;
  wire _157_;
  wire [31:0] _158_;
  wire _159_;
  wire [9:0] _160_;
  wire _161_;
  wire _162_;
  wire _163_;
  wire _164_;
  wire _165_;
  reg [9:0] address = 10'h000;
  wire [11:0] araddr;
  wire [11:0] awaddr;
  wire bready;
  reg bypass = 1'h0;
  reg [14:0] chosen = 15'h0000;
  reg clear_counters = 1'h1;
  reg [31:0] data = 32'd0;
  wire is_lockable;
  reg is_writable = 1'h0;
  reg [1:0] more_correction = 2'h0;
  reg more_inner = 1'h0;
  reg [1:0] more_operator = 2'h0;
  reg more_output = 1'h0;
  wire [31:0] rdata;
  reg reading = 1'h0;
  wire rready;
  reg [31:0] saturated_correction = 32'd0;
  reg [31:0] saturated_inner = 32'd0;
  reg [31:0] saturated_operator = 32'd0;
  reg [31:0] saturated_output = 32'd0;
  wire [11:0] settings__GAIN;
  reg [3:0] strobes = 4'h0;
  wire swapping;
  wire switching;
  reg [11:0] wanted_gain = 12'h400;
  reg was_reset = 1'h1;
  wire [31:0] wdata;
  wire wready;
  reg writing = 1'h0;
  reg writing_14 = 1'h0;
  reg writing_18 = 1'h0;
  reg writing_20 = 1'h0;
  wire [3:0] wstrb;
  wire wvalid;
  assign _028_ = ~ awready;
  assign _039_ = _000_ & _028_;
  assign _050_ = ~ writing;
  assign _061_ = _039_ & _050_;
  assign _072_ = ~ bvalid;
  assign _083_ = _061_ & _072_;
  assign _094_ = \port$465$0 [11:2] == 3'h5;
  assign _105_ = awready & _094_;
  assign _001_ = writing_14 & strobes[0];
  assign _012_ = _001_ ? data[7:0] : { 7'h00, bypass };
  assign _020_ = \port$465$0 [11:2] == 3'h6;
  assign _021_ = awready & _020_;
  assign _022_ = writing_18 & strobes[0];
  assign _023_ = _022_ ? data[7:0] : wanted_gain[7:0];
  assign _024_ = writing_18 & strobes[1];
  assign _025_ = _024_ ? data[15:8] : { 4'h0, wanted_gain[11:8] };
  assign _027_ = \port$465$0 [11:2] == 4'h8;
  assign _029_ = awready & _027_;
  assign _030_ = writing_20 & strobes[0];
  assign _031_ = _030_ & data[0];
  assign _032_ = saturated_operator + more_operator;
  assign _033_ = saturated_operator[31] ? { 1'h0, saturated_operator } : _032_;
  assign _034_ = clear_counters ? 33'h000000000 : _033_;
  assign _035_ = saturated_inner + more_inner;
  assign _036_ = saturated_inner[31] ? { 1'h0, saturated_inner } : _035_;
  assign _037_ = clear_counters ? 33'h000000000 : _036_;
  assign _038_ = saturated_correction + more_correction;
  assign _040_ = saturated_correction[31] ? { 1'h0, saturated_correction } : _038_;
  assign _041_ = clear_counters ? 33'h000000000 : _040_;
  assign _042_ = saturated_output + more_output;
  assign _043_ = saturated_output[31] ? { 1'h0, saturated_output } : _042_;
  assign _044_ = clear_counters ? 33'h000000000 : _043_;
  assign _045_ = \port$465$0 [11:2] == 3'h5;
  assign _046_ = \port$465$0 [11:2] == 4'h8;
  assign _047_ = \port$465$0 [11:2] == 3'h6;
  assign _048_ = | { _047_, _046_, _045_ };
  assign _051_ = & \port$465$0 [47:44];
  assign _054_ = accepts ? 2'h0 : 2'h2;
  assign _055_ = ~ arready;
  assign _056_ = arvalid & _055_;
  assign _057_ = ~ reading;
  assign _058_ = _056_ & _057_;
  assign _059_ = ~ rvalid;
  assign _060_ = _058_ & _059_;
  assign _062_ = ! \port$465$0 [11:2];
  assign _063_ = \port$465$0 [11:2] == 1'h1;
  assign _064_ = \port$465$0 [11:2] == 2'h2;
  assign _065_ = \port$465$0 [11:2] == 2'h3;
  assign _066_ = \port$465$0 [11:2] == 3'h4;
  assign _067_ = \port$465$0 [11:2] == 3'h5;
  assign _068_ = \port$465$0 [11:2] == 3'h6;
  assign _069_ = \port$465$0 [11:2] == 3'h7;
  assign _070_ = \port$465$0 [11:2] == 4'h8;
  assign _071_ = \port$465$0 [11:2] == 4'h9;
  assign _073_ = \port$465$0 [11:2] == 4'hb;
  assign _074_ = \port$465$0 [11:2] == 4'hc;
  assign _075_ = \port$465$0 [11:2] == 4'hd;
  assign _076_ = \port$465$0 [11:2] == 4'he;
  assign _077_ = \port$465$0 [11:2] == 4'hf;
  assign _078_ = chosen[0] ? 31'h46445044 : 31'h00000000;
  assign _079_ = chosen[1] ? 1'h1 : 1'h0;
  assign _080_ = _078_ | { 30'h00000000, _079_ };
  assign _081_ = chosen[2] ? 32'd2510487535 : 32'd0;
  assign _082_ = { 1'h0, _080_ } | _081_;
  assign _084_ = chosen[3] ? 20'h80a02 : 20'h00000;
  assign _085_ = _082_ | { 12'h000, _084_ };
  assign _086_ = chosen[4] ? 5'h18 : 5'h00;
  assign _087_ = _085_ | { 27'h0000000, _086_ };
  assign _088_ = chosen[5] ? bypass : 1'h0;
  assign _089_ = _087_ | { 31'h00000000, _088_ };
  assign _090_ = chosen[6] ? wanted_gain : 12'h000;
  assign _091_ = _089_ | { 20'h00000, _090_ };
  assign _092_ = chosen[7] ? { 2'h0, clearing } : 3'h0;
  assign _093_ = _091_ | { 29'h00000000, _092_ };
  assign _097_ = chosen[9] ? 32'd3903418578 : 32'd0;
  assign _098_ = _096_ | _097_;
  assign _099_ = chosen[10] ? 1'h1 : 1'h0;
  assign _100_ = _098_ | { 31'h00000000, _099_ };
  assign _101_ = chosen[11] ? saturated_operator : 32'd0;
  assign _102_ = _100_ | _101_;
  assign _103_ = chosen[12] ? saturated_inner : 32'd0;
  assign _104_ = _102_ | _103_;
  assign _106_ = chosen[13] ? saturated_correction : 32'd0;
  assign _107_ = _104_ | _106_;
  assign _108_ = chosen[14] ? saturated_output : 32'd0;
  assign _109_ = _107_ | _108_;
  assign _110_ = | chosen;
  assign _111_ = _110_ ? 2'h0 : 2'h2;
  assign changed = | { writing_18, writing_14 };
  assign _116_ = _117_ ? _111_ : rresp;
  assign _118_ = _119_ ? 2'h0 : _116_;
  assign _120_ = _121_ ? _109_ : answer;
  assign _124_ = _125_ ? (* full_case = 1 *) 1'h1 : 1'h0;
  assign _126_ = _127_ ? 1'h0 : _124_;
  assign _128_ = _129_ ? 1'h0 : arready;
  assign _130_ = _131_ ? 1'h0 : _060_;
  assign _132_ = _133_ ? _054_ : bresp;
  assign _134_ = _135_ ? 2'h0 : _132_;
  assign _138_ = _139_ ? (* full_case = 1 *) 1'h1 : 1'h0;
  assign _140_ = _141_ ? 1'h0 : _138_;
  assign _142_ = _143_ ? 1'h1 : _031_;
  assign _144_ = _145_ ? 1'h0 : _029_;
  assign _146_ = _147_ ? 12'h400 : { _025_[3:0], _023_ };
  assign _148_ = _149_ ? 1'h0 : _021_;
  assign _150_ = _151_ ? 1'h1 : 1'h0;
  assign _152_ = _153_ ? 1'h0 : _012_[0];
  assign _154_ = _155_ ? 1'h0 : _105_;
  assign _156_ = _157_ ? \port$465$0 [47:44] : strobes;
  assign _158_ = _159_ ? \port$465$0 [43:12] : data;
  assign _160_ = _161_ ? \port$465$0 [11:2] : address;
  assign _162_ = _163_ ? 1'h0 : awready;
  assign _164_ = _165_ ? 1'h0 : _083_;
  assign wvalid = awvalid;
  assign awaddr = \port$465$0 [11:0];
  assign wdata = \port$465$0 [43:12];
  assign wstrb = \port$465$0 [47:44];
  assign bready = 1'h1;
  assign araddr = \port$465$0 [11:0];
  assign rready = 1'h1;
  assign swapping = 1'h0;
  assign switching = 1'h0;
  assign wready = awready;
  assign settings__GAIN = acting_gain;
  assign is_lockable = 1'h0;
  assign rdata = answer;
  assign _117_ = reading;
  assign _119_ = rst;
  assign _019_ = _118_;
  assign _121_ = reading;
  assign _018_ = _120_;
  assign _123_ = 1'h1;
  assign _125_ = reading;
  assign _127_ = rst;
  assign _017_ = _126_;
  assign _129_ = rst;
  assign _016_ = _128_;
  assign _131_ = rst;
  assign _015_ = _130_;
  assign _133_ = writing;
  assign _135_ = rst;
  assign _014_ = _134_;
  assign _137_ = 1'h1;
  assign _139_ = writing;
  assign _141_ = rst;
  assign _013_ = _140_;
  assign _143_ = rst;
  assign _011_ = _142_;
  assign _145_ = rst;
  assign _010_ = _144_;
  assign _147_ = was_reset;
  assign _009_ = _146_;
  assign _149_ = rst;
  assign _008_ = _148_;
  assign _151_ = rst;
  assign _007_ = _150_;
  assign _153_ = rst;
  assign _006_ = _152_;
  assign _155_ = rst;
  assign _005_ = _154_;
  assign _157_ = awready;
  assign _004_ = _156_;
  assign _159_ = awready;
  assign _003_ = _158_;
  assign _161_ = awready;
  assign _002_ = _160_;
  assign _163_ = rst;
  assign _115_ = _162_;
  assign _165_ = rst;
  assign _114_ = _164_;
  assign _000_ = awvalid;
  assign _049_ = 1'h0;
  assign _052_ = 1'h0;
  assign _053_ = _048_;
  assign _112_ = 1'h1;
  assign _113_ = 1'h0;
  assign accepts = is_writable;
  assign _095_ = 1'h0;
  assign _096_ = _093_;
  assign _122_ = 1'h0;
  assign _136_ = 1'h0;
  always @(posedge clk) begin
    rresp <= _019_;
    answer <= _018_;
    rvalid <= _017_;
    chosen <= { _077_, _076_, _075_, _074_, _073_, _071_, _070_, _069_, _068_, _067_, _066_, _065_, _064_, _063_, _062_ };
    reading <= _016_;
    arready <= _015_;
    bresp <= _014_;
    bvalid <= _013_;
    is_writable <= _053_;
    saturated_output <= _044_[31:0];
    more_output <= saturations__output;
    saturated_correction <= _041_[31:0];
    more_correction <= saturations__correction;
    saturated_inner <= _037_[31:0];
    more_inner <= saturations__inner;
    saturated_operator <= _034_[31:0];
    more_operator <= saturations__operator;
    clear_counters <= _011_;
    writing_20 <= _010_;
    acting_gain <= bypass ? 12'h000 : wanted_gain;
    wanted_gain <= _009_;
    writing_18 <= _008_;
    was_reset <= _007_;
    bypass <= _006_;
    writing_14 <= _005_;
    strobes <= _004_;
    data <= _003_;
    address <= _002_;
    writing <= _115_;
    awready <= _114_;
  end
endmodule

module fiberdpd_runs0_0(step, q0_4_sum_p3, q0_4_sum_m4, q0_5_sum_p3, q0_5_sum_m4, e0_0_2, e0_0_3, clk);
  input step;
  wire step;
  input [3:0] q0_4_sum_p3;
  wire [3:0] q0_4_sum_p3;
  input [3:0] q0_4_sum_m4;
  wire [3:0] q0_4_sum_m4;
  input [3:0] q0_5_sum_p3;
  wire [3:0] q0_5_sum_p3;
  input [3:0] q0_5_sum_m4;
  wire [3:0] q0_5_sum_m4;
  output [6:0] e0_0_2;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [6:0] e0_0_2 = 7'h00;
  output [6:0] e0_0_3;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [6:0] e0_0_3 = 7'h00;
  input clk;
  wire clk;
  wire [4:0] _00_;
  wire [7:0] _02_;
  wire [4:0] _05_;
  wire [7:0] _11_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg enable_copy2 = 1'h0;
  reg [3:0] sum1 = 4'h0;
  reg [3:0] sum3 = 4'h0;
  reg [6:0] sum4 = 7'h00;
  reg [6:0] sum5 = 7'h00;
  wire [6:0] sum6;
  wire [6:0] sum7;
  assign _00_ = { q0_4_sum_p3[3], q0_4_sum_p3 } - { q0_4_sum_m4[3], q0_4_sum_m4 };
  assign _05_ = { q0_5_sum_p3[3], q0_5_sum_p3 } - { q0_5_sum_m4[3], q0_5_sum_m4 };
  assign _11_ = { sum4[6], sum4 } + 8'h02;
  assign _02_ = { sum5[6], sum5 } + 8'h02;
  assign sum6 = e0_0_2;
  assign sum7 = e0_0_3;
  (* keep = "true" *)
  always @(posedge clk) if (enable_copy2) begin
    e0_0_3 <= _02_[6:0];
    e0_0_2 <= _11_[6:0];
  end
  always @(posedge clk) if (enable_copy2) begin
    sum5 <= { sum3[3], sum3, 2'h0 } - { {3{sum3[3]}}, sum3 };
    sum4 <= { sum1[3], sum1, 2'h0 } - { {3{sum1[3]}}, sum1 };
    sum3 <= _05_[3:0];
    sum1 <= _00_[3:0];
  end
  (* keep = "true" *)
  always @(posedge clk) begin
    enable_copy2 <= step;
  end
endmodule

module fiberdpd_shell(\port$0$6 , \port$0$11 , \port$0$15 , \port$0$19 , \port$0$22 , \port$0$27 , \port$0$31 , \port$0$35 , s_valid, s_last, ready, rst, s_ready, arriving, result_taken, m_valid, \data$20 , changed, result_tags, \port$330$0 , \port$330$10 
, \port$330$20 , \port$330$30 , \port$331$0 , \port$331$10 , \port$331$20 , \port$331$30 , step, data, tags, clearing, clk);
  input [1:0] \port$0$6 ;
  wire [1:0] \port$0$6 ;
  input \port$0$11 ;
  wire \port$0$11 ;
  input \port$0$15 ;
  wire \port$0$15 ;
  input \port$0$19 ;
  wire \port$0$19 ;
  input [1:0] \port$0$22 ;
  wire [1:0] \port$0$22 ;
  input \port$0$27 ;
  wire \port$0$27 ;
  input \port$0$31 ;
  wire \port$0$31 ;
  input \port$0$35 ;
  wire \port$0$35 ;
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
  output [81:0] \data$20 ;
  wire [81:0] \data$20 ;
  input changed;
  wire changed;
  input [2:0] result_tags;
  wire [2:0] result_tags;
  input [9:0] \port$330$0 ;
  wire [9:0] \port$330$0 ;
  input [9:0] \port$330$10 ;
  wire [9:0] \port$330$10 ;
  input [9:0] \port$330$20 ;
  wire [9:0] \port$330$20 ;
  input [9:0] \port$330$30 ;
  wire [9:0] \port$330$30 ;
  input [9:0] \port$331$0 ;
  wire [9:0] \port$331$0 ;
  input [9:0] \port$331$10 ;
  wire [9:0] \port$331$10 ;
  input [9:0] \port$331$20 ;
  wire [9:0] \port$331$20 ;
  input [9:0] \port$331$30 ;
  wire [9:0] \port$331$30 ;
  output step;
  reg step = 1'h0;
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
  wire [5:0] _005_;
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
  wire [4:0] _017_;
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
  wire [4:0] _042_;
  wire _043_;
  wire [4:0] _044_;
  wire _045_;
  wire [4:0] _046_;
  wire _047_;
  wire [4:0] _048_;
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
  wire [81:0] given;
  reg in_frame = 1'h0;
  reg is_open = 1'h0;
  wire [3:0] level;
  wire [79:0] m_data;
  wire m_last;
  wire m_ready;
  wire m_user;
  reg moving = 1'h0;
  wire [79:0] result;
  reg room = 1'h0;
  wire [9:0] s_data;
  wire taken;
  reg unmarked = 1'h0;
  wire valid;
  reg [4:0] \wait  = 5'h19;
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
    \wait  <= _017_;
  assign _028_ = _029_ ? 1'h0 : _008_;
  assign _030_ = _031_ ? _007_ : in_frame;
  assign _032_ = _033_ ? 1'h0 : _030_;
  assign _034_ = _035_ ? _006_ : is_open;
  assign _036_ = _037_ ? 1'h0 : _034_;
  assign _038_ = _039_ ? _036_ : _034_;
  assign _040_ = _041_ ? 1'h0 : _038_;
  assign _042_ = _043_ ? _005_[4:0] : \wait ;
  assign _044_ = _045_ ? 5'h03 : _042_;
  assign _046_ = _047_ ? _044_ : _042_;
  assign _048_ = _049_ ? 5'h19 : _046_;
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
    .\port$315$1 (result_tags[2:1]),
    .\port$330$0 (\port$330$0 ),
    .\port$330$10 (\port$330$10 ),
    .\port$330$20 (\port$330$20 ),
    .\port$330$30 (\port$330$30 ),
    .\port$331$0 (\port$331$0 ),
    .\port$331$10 (\port$331$10 ),
    .\port$331$20 (\port$331$20 ),
    .\port$331$30 (\port$331$30 ),
    .ready(ready),
    .rst(rst),
    .valid(m_valid)
  );
  assign data0 = data;
  assign given = { result_tags[2:1], \port$331$30 , \port$331$20 , \port$331$10 , \port$331$0 , \port$330$30 , \port$330$20 , \port$330$10 , \port$330$0  };
  assign result = { \port$331$30 , \port$331$20 , \port$331$10 , \port$331$0 , \port$330$30 , \port$330$20 , \port$330$10 , \port$330$0  };
  assign arrives = result_taken;
  assign m_ready = ready;
  assign m_data = \data$20 [79:0];
  assign m_last = \data$20 [80];
  assign m_user = \data$20 [81];
  assign valid = m_valid;
  assign s_data = { \port$0$35 , \port$0$31 , \port$0$27 , \port$0$22 , \port$0$19 , \port$0$15 , \port$0$11 , \port$0$6  };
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
  (* keep = "true" *)
  always @(posedge clk) begin
    caught_copy0 <= _013_;
  end
  always @(posedge clk) begin
    room <= _020_;
    in_frame <= _019_;
    is_open <= _018_;
    clearing <= _016_;
    unmarked <= _015_;
    tags <= _014_;
    data <= caught_copy0 ? caught_data : 10'h000;
    moving <= _012_;
    step <= _010_;
    caught_last <= s_last;
    caught_data <= { \port$0$35 , \port$0$31 , \port$0$27 , \port$0$22 , \port$0$19 , \port$0$15 , \port$0$11 , \port$0$6  };
    caught <= _009_;
  end
endmodule

module fiberdpd_shell_slice0(ready, rst, arrives, level, valid, data, \port$315$1 , \port$330$0 , \port$330$10 , \port$330$20 , \port$330$30 , \port$331$0 , \port$331$10 , \port$331$20 , \port$331$30 , clk);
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
  output [81:0] data;
  wire [81:0] data;
  input [1:0] \port$315$1 ;
  wire [1:0] \port$315$1 ;
  input [9:0] \port$330$0 ;
  wire [9:0] \port$330$0 ;
  input [9:0] \port$330$10 ;
  wire [9:0] \port$330$10 ;
  input [9:0] \port$330$20 ;
  wire [9:0] \port$330$20 ;
  input [9:0] \port$330$30 ;
  wire [9:0] \port$330$30 ;
  input [9:0] \port$331$0 ;
  wire [9:0] \port$331$0 ;
  input [9:0] \port$331$10 ;
  wire [9:0] \port$331$10 ;
  input [9:0] \port$331$20 ;
  wire [9:0] \port$331$20 ;
  input [9:0] \port$331$30 ;
  wire [9:0] \port$331$30 ;
  input clk;
  wire clk;
  wire _00_;
  wire [5:0] _01_;
  wire [5:0] _02_;
  wire _03_;
  wire [4:0] _04_;
  wire [4:0] _05_;
  wire [5:0] _06_;
  wire _07_;
  wire _08_;
  wire _09_;
  wire [3:0] _10_;
  wire _11_;
  wire _12_;
  wire _13_;
  wire _14_;
  wire _15_;
  wire [4:0] _16_;
  wire [3:0] _17_;
  wire [3:0] _18_;
  wire [3:0] _19_;
  wire [4:0] _20_;
  wire _21_;
  wire _22_;
  wire _23_;
  wire _24_;
  wire [3:0] _25_;
  wire _26_;
  wire [3:0] _27_;
  wire _28_;
  wire _29_;
  wire _30_;
  wire [2:0] consume;
  wire [81:0] given;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg has_next = 1'h0;
  reg [81:0] held = 82'h000000000000000000000;
  wire [2:0] produce;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [2:0] read__addr = 3'h0;
  wire [81:0] read__data;
  wire read__en;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg running = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg shown = 1'h0;
  wire stalled;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [3:0] stored = 4'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg taken = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [2:0] write__addr = 3'h0;
  wire [81:0] write__data;
  wire write__en;
  reg [81:0] storage [7:0];
  initial begin
    storage[0] = 82'h000000000000000000000;
    storage[1] = 82'h000000000000000000000;
    storage[2] = 82'h000000000000000000000;
    storage[3] = 82'h000000000000000000000;
    storage[4] = 82'h000000000000000000000;
    storage[5] = 82'h000000000000000000000;
    storage[6] = 82'h000000000000000000000;
    storage[7] = 82'h000000000000000000000;
  end
  always @(posedge clk) begin
    if (write__en)
      storage[write__addr] <= { \port$315$1 , \port$331$30 , \port$331$20 , \port$331$10 , \port$331$0 , \port$330$30 , \port$330$20 , \port$330$10 , \port$330$0  };
  end
  reg [81:0] _66_;
  always @(posedge clk) begin
    if (read__en) begin
      _66_ <= storage[read__addr];
    end
  end
  assign read__data = _66_;
  assign write__en = ~ stored[3];
  assign _00_ = | stored;
  assign _11_ = has_next & stalled;
  assign _14_ = ~ _11_;
  assign read__en = _00_ & _14_;
  assign _15_ = ~ taken;
  assign stalled = shown & _15_;
  assign _16_ = stored + has_next;
  assign valid = stalled | has_next;
  assign data = stalled ? held : read__data;
  assign _17_ = write__addr + 1'h1;
  assign _18_ = arrives ? _17_ : { 1'h0, write__addr };
  assign _19_ = running ? _18_ : 4'h0;
  assign _20_ = write__addr - stored;
  assign _01_ = { _20_[4], _20_ } + { 5'h00, read__en };
  assign _02_ = running ? _01_ : 6'h00;
  assign _03_ = arrives != read__en;
  assign _04_ = stored + 1'h1;
  assign _05_ = stored - 1'h1;
  assign _06_ = arrives ? { 1'h0, _04_ } : { _05_[4], _05_ };
  assign _07_ = has_next & stalled;
  assign _08_ = read__en | _07_;
  assign _21_ = _22_ ? 1'h0 : valid;
  assign _23_ = _24_ ? 1'h0 : _08_;
  assign _25_ = _26_ ? _06_[3:0] : stored;
  assign _27_ = _28_ ? 4'h0 : _25_;
  assign _29_ = _30_ ? 1'h0 : 1'h1;
  assign produce = write__addr;
  assign write__data = { \port$315$1 , \port$331$30 , \port$331$20 , \port$331$10 , \port$331$0 , \port$330$30 , \port$330$20 , \port$330$10 , \port$330$0  };
  assign given = { \port$315$1 , \port$331$30 , \port$331$20 , \port$331$10 , \port$331$0 , \port$330$30 , \port$330$20 , \port$330$10 , \port$330$0  };
  assign consume = read__addr;
  assign level = _16_[3:0];
  assign _22_ = rst;
  assign _13_ = _21_;
  assign _24_ = rst;
  assign _12_ = _23_;
  assign _26_ = _03_;
  assign _28_ = rst;
  assign _10_ = _27_;
  assign _30_ = rst;
  assign _09_ = _29_;
  always @(posedge clk) begin
    held <= data;
  end
  (* keep = "true" *)
  always @(posedge clk) begin
    taken <= ready;
    shown <= _13_;
    has_next <= _12_;
    stored <= _10_;
    read__addr <= _02_[2:0];
    write__addr <= _19_[2:0];
    running <= _09_;
  end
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
  always @(posedge clk) if (enable_copy2) begin
    triplets1_yq <= _24_[5:1];
    triplets1_yi <= _15_[5:1];
    triplets1_xq <= _06_[5:1];
    triplets1_xi <= _29_[5:1];
  end
  (* keep = "true" *)
  always @(posedge clk) begin
    enable_copy2 <= step;
  end
endmodule
/* verilator lint_on WIDTH */
/* verilator lint_on CMPCONST */
/* verilator lint_on UNSIGNED */
/* verilator lint_on UNOPTFLAT */
