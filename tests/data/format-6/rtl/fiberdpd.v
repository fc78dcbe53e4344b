// fiberdpd: predistorter for the Kerr nonlinearity of a fibre link. Generated; do not edit.
// Made by fiberdpd 0.1.0 with the design.toml beside this folder:  fiberdpd build design.toml -o DIR
//
// Link     2 spans, 160 km, beta2 -20.47 ps^2/km, 50% precompensation, DP-QPSK with a pilot in 4 at 1 GBd
// Scheme   unitary, order 1, 1 runs, loadable values, table hash 0xF2EAFD2B
// Launch   -0.72 dBm at a gain of 1, both polarisations, after predistortion
// Latency  62 clocks with no stall; lanes: 2
// Clock    500 MHz for 1 GBd.
//
// Ports, on the rising edge of aclk, and s_axil_* on that of s_axil_aclk; each reset is synchronous and active low
//   input            aclk
//   input            aresetn
//   input            s_axil_aclk
//   input            s_axil_aresetn
//   input  [7:0]     s_axis_tdata
//   input            s_axis_tvalid
//   input            s_axis_tlast
//   output           s_axis_tready
//   output [255:0]   m_axis_tdata
//   output           m_axis_tvalid
//   output           m_axis_tlast
//   output           m_axis_tuser
//   output [63:0]    m_axis_xi_tdata
//   output           m_axis_xi_tvalid
//   output [63:0]    m_axis_xq_tdata
//   output           m_axis_xq_tvalid
//   output [63:0]    m_axis_yi_tdata
//   output           m_axis_yi_tvalid
//   output [63:0]    m_axis_yq_tdata
//   output           m_axis_yq_tvalid
//   output           trigger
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
//   In:  4 bits a lane, with bit 0 the earliest: the labels of tables/points.csv, X's and then Y's, each from its top bit. The core puts pilots in as symbols 0, 4, ... of a frame, so more beats come out.
//   Out: 4 samples a beat, at 2 a symbol. Sample 0 is the centre of symbol 0. A sample is a lane.
//        m_axis_xi, _xq, _yi and _yq each repeat one channel's words, the earliest lowest.
//   Out: 64 bits a lane, 6 a component, the DAC's codes, each at the top of 16 bits; spare bits are 0.
// Free-running: it never stalls, and a clock with s_axis_tvalid low is silence.
// SOURCE chooses a PRBS, a pattern or a tone in place of s_axis. trigger rises with the first beat of each period.
// m_axis_tuser marks the first beat after a write to CONTROL, GAIN, LEVEL, CHANNELS, SOURCE, PATTERN_LAST, TONE, TONE_AMPLITUDE, or after a swap.
// After a reset s_axis_tready stays low for 67 clocks while the core flushes.

`timescale 1ns / 1ps
/* verilator lint_off WIDTH */
/* verilator lint_off CMPCONST */
/* verilator lint_off UNSIGNED */
/* verilator lint_off UNOPTFLAT */
module fiberdpd(aresetn, s_axil_aclk, s_axil_aresetn, s_axis_tdata, s_axis_tvalid, s_axis_tlast, s_axil_awaddr, s_axil_awvalid, s_axil_wdata, s_axil_wstrb, s_axil_wvalid, s_axil_bready, s_axil_araddr, s_axil_arvalid, s_axil_rready, s_axis_tready, m_axis_tdata, m_axis_tvalid, m_axis_tlast, m_axis_tuser, m_axis_xi_tdata
, m_axis_xi_tvalid, m_axis_xq_tdata, m_axis_xq_tvalid, m_axis_yi_tdata, m_axis_yi_tvalid, m_axis_yq_tdata, m_axis_yq_tvalid, trigger, s_axil_awready, s_axil_wready, s_axil_bresp, s_axil_bvalid, s_axil_arready, s_axil_rdata, s_axil_rresp, s_axil_rvalid, aclk);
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
  input [7:0] s_axis_tdata;
  wire [7:0] s_axis_tdata;
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TVALID" *)
  input s_axis_tvalid;
  wire s_axis_tvalid;
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TLAST" *)
  input s_axis_tlast;
  wire s_axis_tlast;
  (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil AWADDR", X_INTERFACE_PARAMETER = "PROTOCOL AXI4LITE" *)
  input [8:0] s_axil_awaddr;
  wire [8:0] s_axil_awaddr;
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
  input [8:0] s_axil_araddr;
  wire [8:0] s_axil_araddr;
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
  output [255:0] m_axis_tdata;
  wire [255:0] m_axis_tdata;
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TVALID" *)
  output m_axis_tvalid;
  wire m_axis_tvalid;
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TLAST" *)
  output m_axis_tlast;
  wire m_axis_tlast;
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TUSER" *)
  output m_axis_tuser;
  wire m_axis_tuser;
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis_xi TDATA" *)
  output [63:0] m_axis_xi_tdata;
  wire [63:0] m_axis_xi_tdata;
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis_xi TVALID" *)
  output m_axis_xi_tvalid;
  wire m_axis_xi_tvalid;
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis_xq TDATA" *)
  output [63:0] m_axis_xq_tdata;
  wire [63:0] m_axis_xq_tdata;
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis_xq TVALID" *)
  output m_axis_xq_tvalid;
  wire m_axis_xq_tvalid;
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis_yi TDATA" *)
  output [63:0] m_axis_yi_tdata;
  wire [63:0] m_axis_yi_tdata;
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis_yi TVALID" *)
  output m_axis_yi_tvalid;
  wire m_axis_yi_tvalid;
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis_yq TDATA" *)
  output [63:0] m_axis_yq_tdata;
  wire [63:0] m_axis_yq_tdata;
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis_yq TVALID" *)
  output m_axis_yq_tvalid;
  wire m_axis_yq_tvalid;
  output trigger;
  wire trigger;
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
  (* X_INTERFACE_INFO = "xilinx.com:signal:clock:1.0 aclk CLK", X_INTERFACE_PARAMETER = "ASSOCIATED_BUSIF s_axis:m_axis:m_axis_xi:m_axis_xq:m_axis_yi:m_axis_yq, ASSOCIATED_RESET aresetn" *)
  input aclk;
  wire aclk;
  wire [1:0] _00_;
  wire [1:0] _01_;
  wire [1:0] _02_;
  wire [1:0] _03_;
  wire [98:0] _04_;
  wire [3:0] _05_;
  wire [33:0] _06_;
  wire [44:0] _07_;
  wire [8:0] araddr;
  wire arready;
  wire arriving;
  wire arvalid;
  wire [8:0] awaddr;
  wire awready;
  wire awvalid;
  wire [6:0] bits_lane0_d2;
  wire [3:0] bits_lane1_d2;
  wire both_start_lane0;
  wire bready;
  wire [1:0] bresp;
  wire bvalid;
  wire changed;
  wire \changed$133 ;
  wire [21:0] channels_lane0_d54;
  wire clearing;
  wire \clearing$131 ;
  wire clk;
  wire [1:0] correction_count_lane0;
  wire correction_flag1_lane0;
  wire correction_flag1_lane1;
  wire correction_saturated_lane0;
  wire correction_saturated_lane0_d33;
  wire correction_saturated_lane1;
  wire correction_saturated_lane1_d33;
  wire [1:0] correction_xi_lane0;
  wire [1:0] correction_xi_lane1;
  wire [1:0] correction_xq_lane0;
  wire [3:0] correction_xq_lane0_d1;
  wire [1:0] correction_xq_lane1;
  wire [3:0] correction_xq_lane1_d1;
  wire [1:0] correction_yi_lane0;
  wire [1:0] correction_yi_lane1;
  wire [1:0] correction_yq_lane0;
  wire [1:0] correction_yq_lane1;
  wire [4:0] dac_count_lane0;
  wire [2:0] dac_x_clipped_lane0;
  wire [2:0] dac_x_clipped_lane1;
  wire [3:0] dac_x_count_lane0;
  wire [5:0] dac_xi0_lane0;
  wire [23:0] dac_xi0_lane0_d2;
  wire [5:0] dac_xi0_lane1;
  wire [23:0] dac_xi0_lane1_d2;
  wire [5:0] dac_xi1_lane0;
  wire [5:0] dac_xi1_lane1;
  wire [5:0] dac_xq0_lane0;
  wire [5:0] dac_xq0_lane1;
  wire [5:0] dac_xq1_lane0;
  wire [5:0] dac_xq1_lane1;
  wire [2:0] dac_y_clipped_lane0;
  wire [2:0] dac_y_clipped_lane1;
  wire [3:0] dac_y_count_lane0;
  wire [5:0] dac_yi0_lane0;
  wire [23:0] dac_yi0_lane0_d2;
  wire [5:0] dac_yi0_lane1;
  wire [23:0] dac_yi0_lane1_d2;
  wire [5:0] dac_yi1_lane0;
  wire [5:0] dac_yi1_lane1;
  wire [5:0] dac_yq0_lane0;
  wire [5:0] dac_yq0_lane1;
  wire [5:0] dac_yq1_lane0;
  wire [5:0] dac_yq1_lane1;
  wire [25:0] data;
  wire [7:0] e0_0_2_lane0;
  wire [7:0] e0_0_2_lane1;
  wire [7:0] e0_0_3_lane0;
  wire [7:0] e0_0_3_lane1;
  wire [2:0] first_pilot_lane0_d3;
  wire [3:0] first_xi_lane0;
  wire [3:0] first_xi_lane1;
  wire [3:0] first_xq_lane0;
  wire [3:0] first_xq_lane1;
  wire [3:0] first_yi_lane0;
  wire [3:0] first_yi_lane1;
  wire [3:0] first_yq_lane0;
  wire [3:0] first_yq_lane1;
  wire [7:0] forward_x_y0_lane0;
  wire [10:0] forward_x_y10_lane0;
  wire [10:0] forward_x_y11_lane0;
  wire [7:0] forward_x_y12_lane0;
  wire [7:0] forward_x_y13_lane0;
  wire [10:0] forward_x_y14_lane0;
  wire [10:0] forward_x_y15_lane0;
  wire [7:0] forward_x_y1_lane0;
  wire [10:0] forward_x_y2_lane0;
  wire [10:0] forward_x_y3_lane0;
  wire [7:0] forward_x_y4_lane0;
  wire [7:0] forward_x_y5_lane0;
  wire [10:0] forward_x_y6_lane0;
  wire [10:0] forward_x_y7_lane0;
  wire [7:0] forward_x_y8_lane0;
  wire [7:0] forward_x_y9_lane0;
  wire [7:0] forward_y_y0_lane0;
  wire [10:0] forward_y_y10_lane0;
  wire [10:0] forward_y_y11_lane0;
  wire [7:0] forward_y_y12_lane0;
  wire [7:0] forward_y_y13_lane0;
  wire [10:0] forward_y_y14_lane0;
  wire [10:0] forward_y_y15_lane0;
  wire [7:0] forward_y_y1_lane0;
  wire [10:0] forward_y_y2_lane0;
  wire [10:0] forward_y_y3_lane0;
  wire [7:0] forward_y_y4_lane0;
  wire [7:0] forward_y_y5_lane0;
  wire [10:0] forward_y_y6_lane0;
  wire [10:0] forward_y_y7_lane0;
  wire [7:0] forward_y_y8_lane0;
  wire [7:0] forward_y_y9_lane0;
  wire [1:0] framing__first_pilot;
  wire framing__has_pilots;
  wire framing__left;
  wire [4:0] framing__pilot_number;
  wire framing__present;
  wire framing__starts;
  wire framing__takes;
  wire [11:0] gain_lane0_d24;
  wire [3:0] gate_xi_lane0;
  wire [15:0] gate_xi_lane0_d1;
  wire [15:0] gate_xi_lane0_d2;
  wire [15:0] gate_xi_lane0_d3;
  wire [3:0] gate_xi_lane1;
  wire [15:0] gate_xi_lane1_d1;
  wire [15:0] gate_xi_lane1_d2;
  wire [15:0] gate_xi_lane1_d3;
  wire [3:0] gate_xq_lane0;
  wire [3:0] gate_xq_lane1;
  wire [3:0] gate_yi_lane0;
  wire [3:0] gate_yi_lane1;
  wire [3:0] gate_yq_lane0;
  wire [3:0] gate_yq_lane1;
  wire h0_0_saturated_lane0;
  wire h0_0_saturated_lane0_d37;
  wire h0_0_saturated_lane1;
  wire h0_0_saturated_lane1_d37;
  wire [2:0] h0_0_xy_minus_lane0;
  wire [2:0] h0_0_xy_minus_lane1;
  wire [2:0] h0_0_xy_plus_lane0;
  wire [2:0] h0_0_xy_plus_lane1;
  wire has_bits;
  wire \has_bits$51 ;
  wire i__last;
  wire \i__last$44 ;
  wire i__ready;
  wire \i__ready$47 ;
  wire i__valid;
  wire \i__valid$48 ;
  wire [8:0] inner__araddr;
  wire inner__arready;
  wire inner__arvalid;
  wire [8:0] inner__awaddr;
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
  wire [12:0] inverse_x_y0_lane0;
  wire [12:0] inverse_x_y10_lane0;
  wire [12:0] inverse_x_y11_lane0;
  wire [12:0] inverse_x_y12_lane0;
  wire [12:0] inverse_x_y13_lane0;
  wire [12:0] inverse_x_y14_lane0;
  wire [12:0] inverse_x_y15_lane0;
  wire [12:0] inverse_x_y1_lane0;
  wire [12:0] inverse_x_y2_lane0;
  wire [12:0] inverse_x_y3_lane0;
  wire [12:0] inverse_x_y4_lane0;
  wire [12:0] inverse_x_y5_lane0;
  wire [12:0] inverse_x_y6_lane0;
  wire [12:0] inverse_x_y7_lane0;
  wire [12:0] inverse_x_y8_lane0;
  wire [12:0] inverse_x_y9_lane0;
  wire [12:0] inverse_y_y0_lane0;
  wire [12:0] inverse_y_y10_lane0;
  wire [12:0] inverse_y_y11_lane0;
  wire [12:0] inverse_y_y12_lane0;
  wire [12:0] inverse_y_y13_lane0;
  wire [12:0] inverse_y_y14_lane0;
  wire [12:0] inverse_y_y15_lane0;
  wire [12:0] inverse_y_y1_lane0;
  wire [12:0] inverse_y_y2_lane0;
  wire [12:0] inverse_y_y3_lane0;
  wire [12:0] inverse_y_y4_lane0;
  wire [12:0] inverse_y_y5_lane0;
  wire [12:0] inverse_y_y6_lane0;
  wire [12:0] inverse_y_y7_lane0;
  wire [12:0] inverse_y_y8_lane0;
  wire [12:0] inverse_y_y9_lane0;
  wire last;
  wire [11:0] level_lane0_d49;
  wire [3:0] loaded2_lane0;
  wire [96:0] m_data;
  wire m_last;
  wire m_user;
  wire m_valid;
  wire moving;
  wire \moving$135 ;
  wire o__last;
  wire \o__last$62 ;
  wire o__ready;
  wire \o__ready$65 ;
  wire o__valid;
  wire \o__valid$64 ;
  wire [1:0] operator_count_lane0;
  wire operator_flag1_lane0;
  wire operator_flag1_lane1;
  wire [8:0] outer__araddr;
  wire outer__arready;
  wire outer__arvalid;
  wire [8:0] outer__awaddr;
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
  wire [3:0] output_xi_lane0;
  wire [3:0] output_xi_lane1;
  wire [3:0] output_xq_lane0;
  wire [3:0] output_xq_lane1;
  wire [3:0] output_yi_lane0;
  wire [3:0] output_yi_lane1;
  wire [3:0] output_yq_lane0;
  wire [3:0] output_yq_lane1;
  wire [4:0] pattern_a_lane0;
  wire [4:0] pattern_a_lane0_d12;
  wire [4:0] pattern_a_lane0_d17;
  wire [4:0] pattern_a_lane0_d20;
  wire [4:0] pattern_a_lane1;
  wire [4:0] pattern_a_lane1_d12;
  wire [4:0] pattern_a_lane1_d17;
  wire [4:0] pattern_a_lane1_d20;
  wire [19:0] pattern_last_lane0_d6;
  wire pattern_plays_lane0;
  wire pattern_plays_lane0_d1;
  wire pattern_starts_lane0;
  wire pattern_starts_lane0_d50;
  wire phase;
  wire [4:0] pilot_number_lane0_d4;
  wire [4:0] points_a_lane0;
  wire [4:0] points_a_lane1;
  wire port__last;
  wire port__ready;
  wire port__valid;
  wire [3:0] prbs_lane0;
  wire [3:0] prbs_lane1;
  wire prbs_starts_lane0;
  wire prbs_starts_lane0_d53;
  wire [23:0] probe_dac_xi_3;
  wire [23:0] probe_dac_xq_3;
  wire [23:0] probe_dac_yi_3;
  wire [23:0] probe_dac_yq_3;
  wire [51:0] probe_filter_xi_10;
  wire [51:0] probe_filter_xq_10;
  wire [51:0] probe_filter_yi_10;
  wire [51:0] probe_filter_yq_10;
  wire [7:0] probe_predistorter_xi_30;
  wire [7:0] probe_predistorter_xq_30;
  wire [7:0] probe_predistorter_yi_30;
  wire [7:0] probe_predistorter_yq_30;
  wire probe_step;
  wire [23:0] probe_tone_xi_0;
  wire [23:0] probe_tone_xq_0;
  wire [23:0] probe_tone_yi_0;
  wire [23:0] probe_tone_yq_0;
  wire [1:0] q0_4_lane0;
  wire [1:0] q0_4_lane1;
  wire [1:0] q0_4_sum_lane0;
  wire [1:0] q0_4_sum_lane1;
  wire [1:0] q0_4_sum_lane1_d1;
  wire [1:0] q0_5_lane0;
  wire [1:0] q0_5_lane1;
  wire [1:0] q0_5_sum_lane0;
  wire [1:0] q0_5_sum_lane1;
  wire [1:0] q0_5_sum_lane1_d1;
  wire [31:0] rdata;
  wire restore;
  wire [96:0] result;
  wire [2:0] result_tags;
  wire result_taken;
  wire rready;
  wire [1:0] rresp;
  wire rst;
  wire rvalid;
  wire s_axil_clk;
  wire s_axil_rst;
  wire [25:0] s_data;
  wire s_last;
  wire s_ready;
  wire s_valid;
  wire [12:0] samples_xi_lane0;
  wire [12:0] samples_xi_lane1;
  wire [12:0] samples_xi_lane2;
  wire [12:0] samples_xi_lane3;
  wire [12:0] samples_xq_lane0;
  wire [12:0] samples_xq_lane1;
  wire [12:0] samples_xq_lane2;
  wire [12:0] samples_xq_lane3;
  wire [12:0] samples_yi_lane0;
  wire [12:0] samples_yi_lane1;
  wire [12:0] samples_yi_lane2;
  wire [12:0] samples_yi_lane3;
  wire [12:0] samples_yq_lane0;
  wire [12:0] samples_yq_lane1;
  wire [12:0] samples_yq_lane2;
  wire [12:0] samples_yq_lane3;
  wire [1:0] saturations__correction;
  wire [4:0] saturations__dac;
  wire saturations__inner;
  wire [1:0] saturations__operator;
  wire saturations__output;
  wire saturations__spectrum;
  wire [5:0] settings__CHANNELS;
  wire [11:0] settings__GAIN;
  wire [11:0] settings__LEVEL;
  wire [19:0] settings__PATTERN_LAST;
  wire [5:0] settings__SOURCE;
  wire [17:0] settings__TONE;
  wire [15:0] settings__TONE_AMPLITUDE;
  wire [3:0] slot_bits_lane0;
  wire [3:0] slot_bits_lane1;
  wire slot_is_data_lane0;
  wire [1:0] slot_is_data_lane0_d1;
  wire slot_is_data_lane1;
  wire [1:0] slot_is_data_lane1_d1;
  wire slot_is_pilot_lane0;
  wire slot_is_pilot_lane1;
  wire [4:0] slot_pilot_lane0;
  wire [4:0] slot_pilot_lane1;
  wire [5:0] source;
  wire [3:0] source_bits_lane0;
  wire [3:0] source_bits_lane1;
  wire [5:0] source_lane0_d5;
  wire [5:0] source_lane0_d51;
  wire [5:0] source_lane0_d56;
  wire [5:0] source_lane0_d57;
  wire source_passes_lane0;
  wire starts_lane0_d56;
  wire step;
  wire \step$129 ;
  wire [4:0] stored_lane0;
  wire [4:0] stored_lane1;
  wire swap;
  wire swap_done;
  wire swap_lane0_d15;
  wire swap_lane0_d59;
  wire switching;
  wire \switching$127 ;
  wire [2:0] tags;
  wire [2:0] tags_lane0_d59;
  wire tick0_2_1;
  wire [5:0] tone0_lane0;
  wire [5:0] tone0_lane1;
  wire [5:0] tone0_lane2;
  wire [5:0] tone0_lane3;
  wire [7:0] tone0_phase_lane0;
  wire [7:0] tone0_phase_lane1;
  wire [7:0] tone0_phase_lane2;
  wire [7:0] tone0_phase_lane3;
  wire tone_is_on0_lane0;
  wire tone_is_on1_lane0;
  wire tone_is_on2_lane0;
  wire tone_is_on3_lane0;
  wire [17:0] tone_lane0_d50;
  wire [17:0] tone_lane0_d56;
  wire [5:0] tone_or_code0_lane0;
  wire [5:0] tone_or_code0_lane1;
  wire [5:0] tone_or_code0_lane2;
  wire [5:0] tone_or_code0_lane3;
  wire [5:0] tone_or_code0_word0;
  wire [5:0] tone_or_code0_word1;
  wire [5:0] tone_or_code0_word2;
  wire [5:0] tone_or_code0_word3;
  wire [5:0] tone_or_code1_lane0;
  wire [5:0] tone_or_code1_lane1;
  wire [5:0] tone_or_code1_lane2;
  wire [5:0] tone_or_code1_lane3;
  wire [5:0] tone_or_code1_word0;
  wire [5:0] tone_or_code1_word1;
  wire [5:0] tone_or_code1_word2;
  wire [5:0] tone_or_code1_word3;
  wire [5:0] tone_or_code2_lane0;
  wire [5:0] tone_or_code2_lane1;
  wire [5:0] tone_or_code2_lane2;
  wire [5:0] tone_or_code2_lane3;
  wire [5:0] tone_or_code2_word0;
  wire [5:0] tone_or_code2_word1;
  wire [5:0] tone_or_code2_word2;
  wire [5:0] tone_or_code2_word3;
  wire [5:0] tone_or_code3_lane0;
  wire [5:0] tone_or_code3_lane1;
  wire [5:0] tone_or_code3_lane2;
  wire [5:0] tone_or_code3_lane3;
  wire [5:0] tone_or_code3_word0;
  wire [5:0] tone_or_code3_word1;
  wire [5:0] tone_or_code3_word2;
  wire [5:0] tone_or_code3_word3;
  wire trigger_lane0;
  wire [3:0] triplets1_xi_lane0;
  wire [3:0] triplets1_xi_lane1;
  wire [3:0] triplets1_xq_lane0;
  wire [3:0] triplets1_xq_lane1;
  wire [3:0] triplets1_yi_lane0;
  wire [3:0] triplets1_yi_lane1;
  wire [3:0] triplets1_yq_lane0;
  wire [3:0] triplets1_yq_lane1;
  wire valid;
  wire [5:0] wanted;
  wire [31:0] wdata;
  wire [10:0] weights_x_y0_lane0;
  wire [9:0] weights_x_y10_lane0;
  wire [9:0] weights_x_y11_lane0;
  wire [7:0] weights_x_y12_lane0;
  wire [7:0] weights_x_y13_lane0;
  wire [10:0] weights_x_y1_lane0;
  wire [7:0] weights_x_y20_lane0;
  wire [7:0] weights_x_y21_lane0;
  wire [9:0] weights_x_y22_lane0;
  wire [9:0] weights_x_y23_lane0;
  wire [9:0] weights_x_y24_lane0;
  wire [9:0] weights_x_y25_lane0;
  wire [10:0] weights_x_y26_lane0;
  wire [10:0] weights_x_y27_lane0;
  wire [10:0] weights_x_y28_lane0;
  wire [10:0] weights_x_y29_lane0;
  wire [10:0] weights_x_y2_lane0;
  wire [10:0] weights_x_y30_lane0;
  wire [10:0] weights_x_y31_lane0;
  wire [10:0] weights_x_y3_lane0;
  wire [10:0] weights_x_y4_lane0;
  wire [10:0] weights_x_y5_lane0;
  wire [10:0] weights_x_y6_lane0;
  wire [10:0] weights_x_y7_lane0;
  wire [9:0] weights_x_y8_lane0;
  wire [9:0] weights_x_y9_lane0;
  wire [10:0] weights_y_y0_lane0;
  wire [9:0] weights_y_y10_lane0;
  wire [9:0] weights_y_y11_lane0;
  wire [7:0] weights_y_y12_lane0;
  wire [7:0] weights_y_y13_lane0;
  wire [10:0] weights_y_y1_lane0;
  wire [7:0] weights_y_y20_lane0;
  wire [7:0] weights_y_y21_lane0;
  wire [9:0] weights_y_y22_lane0;
  wire [9:0] weights_y_y23_lane0;
  wire [9:0] weights_y_y24_lane0;
  wire [9:0] weights_y_y25_lane0;
  wire [10:0] weights_y_y26_lane0;
  wire [10:0] weights_y_y27_lane0;
  wire [10:0] weights_y_y28_lane0;
  wire [10:0] weights_y_y29_lane0;
  wire [10:0] weights_y_y2_lane0;
  wire [10:0] weights_y_y30_lane0;
  wire [10:0] weights_y_y31_lane0;
  wire [10:0] weights_y_y3_lane0;
  wire [10:0] weights_y_y4_lane0;
  wire [10:0] weights_y_y5_lane0;
  wire [10:0] weights_y_y6_lane0;
  wire [10:0] weights_y_y7_lane0;
  wire [9:0] weights_y_y8_lane0;
  wire [9:0] weights_y_y9_lane0;
  wire [31:0] word;
  wire wready;
  wire [37:0] write;
  wire written;
  wire written__PATTERN_BEAT;
  wire written__PATTERN_X;
  wire written__PATTERN_Y;
  wire written__SOURCE;
  wire [3:0] wstrb;
  wire wvalid;
  assign saturations__operator = result_taken ? operator_count_lane0 : 2'h0;
  assign saturations__correction = result_taken ? correction_count_lane0 : 2'h0;
  assign saturations__dac = result_taken ? dac_count_lane0 : 5'h00;
  assign swap_done = swap_lane0_d59 & probe_step;
  assign rst = ~ aresetn;
  assign s_axil_rst = ~ s_axil_aresetn;
  fiberdpd_line0 bits_lane0_line (
    .clk(aclk),
    .d({ data[17], data[14], data[15], data[3:0] }),
    .q2(bits_lane0_d2)
  );
  fiberdpd_line1 bits_lane1_line (
    .clk(aclk),
    .d(data[7:4]),
    .q2(bits_lane1_d2)
  );
  fiberdpd_line19 channels_lane0_line (
    .clk(aclk),
    .d({ settings__TONE_AMPLITUDE, settings__CHANNELS }),
    .q54(channels_lane0_d54)
  );
  fiberdpd_line16 correction_saturated_lane0_line (
    .clk(aclk),
    .d(correction_saturated_lane0),
    .q33(correction_saturated_lane0_d33)
  );
  fiberdpd_line16 correction_saturated_lane1_line (
    .clk(aclk),
    .d(correction_saturated_lane1),
    .q33(correction_saturated_lane1_d33)
  );
  fiberdpd_line14 correction_xq_lane0_line (
    .clk(aclk),
    .d({ correction_yq_lane0, correction_xq_lane0 }),
    .q1(correction_xq_lane0_d1)
  );
  fiberdpd_line14 correction_xq_lane1_line (
    .clk(aclk),
    .d({ correction_yq_lane1, correction_xq_lane1 }),
    .q1(correction_xq_lane1_d1)
  );
  fiberdpd_crossing crossing (
    .clk(aclk),
    .inner__arready(inner__arready),
    .inner__arvalid(arvalid),
    .inner__awready(inner__awready),
    .inner__bresp(inner__bresp),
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
    .\port$821$0 (_07_),
    .rst(rst),
    .s_axil_clk(s_axil_aclk),
    .s_axil_rst(s_axil_rst)
  );
  fiberdpd_line21 dac_xi0_lane0_line (
    .clk(aclk),
    .d({ dac_xq1_lane0, dac_xq0_lane0, dac_xi1_lane0, dac_xi0_lane0 }),
    .q2(dac_xi0_lane0_d2)
  );
  fiberdpd_line21 dac_xi0_lane1_line (
    .clk(aclk),
    .d({ dac_xq1_lane1, dac_xq0_lane1, dac_xi1_lane1, dac_xi0_lane1 }),
    .q2(dac_xi0_lane1_d2)
  );
  fiberdpd_line21 dac_yi0_lane0_line (
    .clk(aclk),
    .d({ dac_yq1_lane0, dac_yq0_lane0, dac_yi1_lane0, dac_yi0_lane0 }),
    .q2(dac_yi0_lane0_d2)
  );
  fiberdpd_line21 dac_yi0_lane1_line (
    .clk(aclk),
    .d({ dac_yq1_lane1, dac_yq0_lane1, dac_yi1_lane1, dac_yi0_lane1 }),
    .q2(dac_yi0_lane1_d2)
  );
  fiberdpd_line2 first_pilot_lane0_line (
    .clk(aclk),
    .d({ data[16], data[19:18] }),
    .q3(first_pilot_lane0_d3)
  );
  fiberdpd_frame frame (
    .clk(aclk),
    .moving(moving),
    .phase(phase),
    .\port$670$0 (tags[1:0]),
    .rst(rst)
  );
  fiberdpd_framer framer (
    .clk(aclk),
    .framing__first_pilot(framing__first_pilot),
    .framing__left(framing__left),
    .framing__pilot_number(framing__pilot_number),
    .framing__present(framing__present),
    .framing__starts(framing__starts),
    .framing__takes(framing__takes),
    .has_bits(has_bits),
    .i__last(\i__last$44 ),
    .i__ready(o__ready),
    .i__valid(\i__valid$48 ),
    .o__last(s_last),
    .o__ready(\o__ready$65 ),
    .o__valid(s_valid),
    .rst(rst)
  );
  fiberdpd_line13 gain_lane0_line (
    .clk(aclk),
    .d(settings__GAIN),
    .q24(gain_lane0_d24)
  );
  fiberdpd_line17 gate_xi_lane0_line (
    .clk(aclk),
    .d({ gate_yq_lane0, gate_yi_lane0, gate_xq_lane0, gate_xi_lane0 }),
    .q1(gate_xi_lane0_d1),
    .q2(gate_xi_lane0_d2),
    .q3(gate_xi_lane0_d3)
  );
  fiberdpd_line17 gate_xi_lane1_line (
    .clk(aclk),
    .d({ gate_yq_lane1, gate_yi_lane1, gate_xq_lane1, gate_xi_lane1 }),
    .q1(gate_xi_lane1_d1),
    .q2(gate_xi_lane1_d2),
    .q3(gate_xi_lane1_d3)
  );
  fiberdpd_line15 h0_0_saturated_lane0_line (
    .clk(aclk),
    .d(h0_0_saturated_lane0),
    .q37(h0_0_saturated_lane0_d37)
  );
  fiberdpd_line15 h0_0_saturated_lane1_line (
    .clk(aclk),
    .d(h0_0_saturated_lane1),
    .q37(h0_0_saturated_lane1_d37)
  );
  fiberdpd_line18 level_lane0_line (
    .clk(aclk),
    .d(settings__LEVEL),
    .q49(level_lane0_d49)
  );
  fiberdpd_line12 pattern_a_lane0_line (
    .clk(aclk),
    .d(pattern_a_lane0),
    .q12(pattern_a_lane0_d12),
    .q17(pattern_a_lane0_d17),
    .q20(pattern_a_lane0_d20)
  );
  fiberdpd_line12 pattern_a_lane1_line (
    .clk(aclk),
    .d(pattern_a_lane1),
    .q12(pattern_a_lane1_d12),
    .q17(pattern_a_lane1_d17),
    .q20(pattern_a_lane1_d20)
  );
  fiberdpd_line8 pattern_last_lane0_line (
    .clk(aclk),
    .d(settings__PATTERN_LAST),
    .q6(pattern_last_lane0_d6)
  );
  fiberdpd_line10 pattern_plays_lane0_line (
    .clk(aclk),
    .d(pattern_plays_lane0),
    .q1(pattern_plays_lane0_d1)
  );
  fiberdpd_line9 pattern_starts_lane0_line (
    .clk(aclk),
    .d(pattern_starts_lane0),
    .q50(pattern_starts_lane0_d50)
  );
  fiberdpd_line3 pilot_number_lane0_line (
    .clk(aclk),
    .d(data[24:20]),
    .q4(pilot_number_lane0_d4)
  );
  fiberdpd_player player (
    .clk(aclk),
    .has_bits(has_bits),
    .i__last(s_axis_tlast),
    .i__ready(s_axis_tready),
    .i__valid(s_axis_tvalid),
    .o__last(\i__last$44 ),
    .o__ready(o__ready),
    .o__valid(\i__valid$48 ),
    .rst(rst),
    .source(source),
    .switching(switching),
    .wanted(wanted),
    .written(written)
  );
  fiberdpd_line5 prbs_starts_lane0_line (
    .clk(aclk),
    .d(prbs_starts_lane0),
    .q53(prbs_starts_lane0_d53)
  );
  fiberdpd_line4 q0_4_sum_lane1_line (
    .clk(aclk),
    .d(q0_4_sum_lane1),
    .q1(q0_4_sum_lane1_d1)
  );
  fiberdpd_line4 q0_5_sum_lane1_line (
    .clk(aclk),
    .d(q0_5_sum_lane1),
    .q1(q0_5_sum_lane1_d1)
  );
  fiberdpd_registers registers (
    .acting_channels(settings__CHANNELS),
    .acting_gain(settings__GAIN),
    .acting_level(settings__LEVEL),
    .acting_pattern_last(settings__PATTERN_LAST),
    .acting_source(wanted),
    .acting_tone(settings__TONE),
    .acting_tone_amplitude(settings__TONE_AMPLITUDE),
    .answer(inner__rdata),
    .arready(inner__arready),
    .arvalid(arvalid),
    .awready(inner__awready),
    .awvalid(awvalid),
    .bank_strobes(_05_),
    .bank_word(_06_),
    .bresp(inner__bresp),
    .bvalid(inner__bvalid),
    .changed(changed),
    .clearing(clearing),
    .clk(aclk),
    .data(word),
    .\port$821$0 (_07_),
    .restore(restore),
    .rresp(inner__rresp),
    .rst(rst),
    .rvalid(inner__rvalid),
    .saturations__correction(saturations__correction),
    .saturations__dac(saturations__dac),
    .saturations__inner(1'h0),
    .saturations__operator(saturations__operator),
    .saturations__output(1'h0),
    .saturations__spectrum(1'h0),
    .step(step),
    .swap(swap),
    .swap_done(swap_done),
    .switching(switching),
    .written__PATTERN_BEAT(written__PATTERN_BEAT),
    .written__PATTERN_X(written__PATTERN_X),
    .written__PATTERN_Y(written__PATTERN_Y),
    .written__SOURCE(written)
  );
  fiberdpd_shell shell (
    .arriving(probe_step),
    .changed(changed),
    .clearing(clearing),
    .clk(aclk),
    .data(data),
    .\data$19 (_04_),
    .m_valid(m_axis_tvalid),
    .moving(moving),
    .\port$0$6 (s_axis_tdata),
    .\port$556$0 (trigger_lane0),
    .\port$607$0 (tone_or_code0_lane0),
    .\port$608$0 (tone_or_code0_lane1),
    .\port$609$0 (tone_or_code0_lane2),
    .\port$610$0 (tone_or_code0_lane3),
    .\port$612$0 (tone_or_code1_lane0),
    .\port$613$0 (tone_or_code1_lane1),
    .\port$614$0 (tone_or_code1_lane2),
    .\port$615$0 (tone_or_code1_lane3),
    .\port$617$0 (tone_or_code2_lane0),
    .\port$618$0 (tone_or_code2_lane1),
    .\port$619$0 (tone_or_code2_lane2),
    .\port$620$0 (tone_or_code2_lane3),
    .\port$622$0 (tone_or_code3_lane0),
    .\port$623$0 (tone_or_code3_lane1),
    .\port$624$0 (tone_or_code3_lane2),
    .\port$625$0 (tone_or_code3_lane3),
    .\port$639$0 (source),
    .\port$641$0 (has_bits),
    .\port$647$0 (framing__takes),
    .\port$647$3 (framing__first_pilot),
    .\port$651$0 (framing__pilot_number),
    .\port$95$0 (framing__present),
    .\port$96$0 (framing__left),
    .\port$98$0 (framing__starts),
    .result_tags(result_tags),
    .result_taken(result_taken),
    .rst(rst),
    .s_last(s_last),
    .s_ready(\o__ready$65 ),
    .s_valid(s_valid),
    .step(step),
    .tags(tags)
  );
  fiberdpd_line4 slot_is_data_lane0_line (
    .clk(aclk),
    .d({ slot_is_pilot_lane0, slot_is_data_lane0 }),
    .q1(slot_is_data_lane0_d1)
  );
  fiberdpd_line4 slot_is_data_lane1_line (
    .clk(aclk),
    .d({ slot_is_pilot_lane1, slot_is_data_lane1 }),
    .q1(slot_is_data_lane1_d1)
  );
  fiberdpd_line7 source_lane0_line (
    .clk(aclk),
    .d(data[13:8]),
    .q5(source_lane0_d5),
    .q51(source_lane0_d51),
    .q56(source_lane0_d56),
    .q57(source_lane0_d57)
  );
  fiberdpd_line6 starts_lane0_line (
    .clk(aclk),
    .d(data[25]),
    .q56(starts_lane0_d56)
  );
  fiberdpd_line11 swap_lane0_line (
    .clk(aclk),
    .d(swap),
    .q15(swap_lane0_d15),
    .q59(swap_lane0_d59)
  );
  fiberdpd_line22 tags_lane0_line (
    .clk(aclk),
    .d(tags),
    .q59(result_tags)
  );
  fiberdpd_line20 tone_lane0_line (
    .clk(aclk),
    .d(settings__TONE),
    .q50(tone_lane0_d50),
    .q56(tone_lane0_d56)
  );
  fiberdpd_bank2 u_bank2 (
    .clk(aclk),
    .loaded2(loaded2_lane0),
    .restore(restore),
    .write({ _06_, _05_ })
  );
  fiberdpd_both_start u_both_start (
    .both_start(both_start_lane0),
    .clk(aclk),
    .prbs_starts(prbs_starts_lane0_d53),
    .starts(starts_lane0_d56)
  );
  fiberdpd_correction_count u_correction_count (
    .clk(aclk),
    .correction_count(correction_count_lane0),
    .correction_flag1(correction_flag1_lane0),
    .correction_flag1_p1(correction_flag1_lane1)
  );
  fiberdpd_correction_flag1 u_correction_flag1_lane0 (
    .clk(aclk),
    .correction_flag1(correction_flag1_lane0),
    .correction_saturated(correction_saturated_lane0_d33)
  );
  fiberdpd_correction_flag1 u_correction_flag1_lane1 (
    .clk(aclk),
    .correction_flag1(correction_flag1_lane1),
    .correction_saturated(correction_saturated_lane1_d33)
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
    .first_yq(first_yq_lane0)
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
    .first_yq(first_yq_lane1)
  );
  fiberdpd_dac_count u_dac_count (
    .clk(aclk),
    .dac_count(dac_count_lane0),
    .dac_x_count(dac_x_count_lane0),
    .dac_y_count(dac_y_count_lane0)
  );
  fiberdpd_dac_x_count u_dac_x_count (
    .clk(aclk),
    .dac_x_clipped(dac_x_clipped_lane0),
    .dac_x_clipped_p1(dac_x_clipped_lane1),
    .dac_x_count(dac_x_count_lane0)
  );
  fiberdpd_dac_x u_dac_x_lane0 (
    .channels_t5(channels_lane0_d54[5:0]),
    .clk(aclk),
    .dac_x_clipped(dac_x_clipped_lane0),
    .dac_xi0(dac_xi0_lane0),
    .dac_xi1(dac_xi1_lane0),
    .dac_xq0(dac_xq0_lane0),
    .dac_xq1(dac_xq1_lane0),
    .level(level_lane0_d49),
    .samples_xi(samples_xi_lane0),
    .samples_xi_p1(samples_xi_lane1),
    .samples_xq(samples_xq_lane0),
    .samples_xq_p1(samples_xq_lane1)
  );
  fiberdpd_dac_x u_dac_x_lane1 (
    .channels_t5(channels_lane0_d54[5:0]),
    .clk(aclk),
    .dac_x_clipped(dac_x_clipped_lane1),
    .dac_xi0(dac_xi0_lane1),
    .dac_xi1(dac_xi1_lane1),
    .dac_xq0(dac_xq0_lane1),
    .dac_xq1(dac_xq1_lane1),
    .level(level_lane0_d49),
    .samples_xi(samples_xi_lane2),
    .samples_xi_p1(samples_xi_lane3),
    .samples_xq(samples_xq_lane2),
    .samples_xq_p1(samples_xq_lane3)
  );
  fiberdpd_dac_y_count u_dac_y_count (
    .clk(aclk),
    .dac_y_clipped(dac_y_clipped_lane0),
    .dac_y_clipped_p1(dac_y_clipped_lane1),
    .dac_y_count(dac_y_count_lane0)
  );
  fiberdpd_dac_y u_dac_y_lane0 (
    .channels_t5(channels_lane0_d54[5:0]),
    .clk(aclk),
    .dac_y_clipped(dac_y_clipped_lane0),
    .dac_yi0(dac_yi0_lane0),
    .dac_yi1(dac_yi1_lane0),
    .dac_yq0(dac_yq0_lane0),
    .dac_yq1(dac_yq1_lane0),
    .level(level_lane0_d49),
    .samples_yi(samples_yi_lane0),
    .samples_yi_p1(samples_yi_lane1),
    .samples_yq(samples_yq_lane0),
    .samples_yq_p1(samples_yq_lane1)
  );
  fiberdpd_dac_y u_dac_y_lane1 (
    .channels_t5(channels_lane0_d54[5:0]),
    .clk(aclk),
    .dac_y_clipped(dac_y_clipped_lane1),
    .dac_yi0(dac_yi0_lane1),
    .dac_yi1(dac_yi1_lane1),
    .dac_yq0(dac_yq0_lane1),
    .dac_yq1(dac_yq1_lane1),
    .level(level_lane0_d49),
    .samples_yi(samples_yi_lane2),
    .samples_yi_p1(samples_yi_lane3),
    .samples_yq(samples_yq_lane2),
    .samples_yq_p1(samples_yq_lane3)
  );
  fiberdpd_first u_first_lane0 (
    .clk(aclk),
    .first_xi(first_xi_lane0),
    .first_xq(first_xq_lane0),
    .first_yi(first_yi_lane0),
    .first_yq(first_yq_lane0),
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
    .triplets1_xi(triplets1_xi_lane1),
    .triplets1_xq(triplets1_xq_lane1),
    .triplets1_yi(triplets1_yi_lane1),
    .triplets1_yq(triplets1_yq_lane1)
  );
  fiberdpd_forward u_forward_x_lane0 (
    .clk(aclk),
    .x0(gate_xi_lane0_d3[3:0]),
    .x1(gate_xi_lane0_d3[7:4]),
    .x10(gate_xi_lane1_d1[3:0]),
    .x11(gate_xi_lane1_d1[7:4]),
    .x12(gate_xi_lane0),
    .x13(gate_xq_lane0),
    .x14(gate_xi_lane1),
    .x15(gate_xq_lane1),
    .x2(gate_xi_lane1_d3[3:0]),
    .x3(gate_xi_lane1_d3[7:4]),
    .x4(gate_xi_lane0_d2[3:0]),
    .x5(gate_xi_lane0_d2[7:4]),
    .x6(gate_xi_lane1_d2[3:0]),
    .x7(gate_xi_lane1_d2[7:4]),
    .x8(gate_xi_lane0_d1[3:0]),
    .x9(gate_xi_lane0_d1[7:4]),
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
    .x0(gate_xi_lane0_d3[11:8]),
    .x1(gate_xi_lane0_d3[15:12]),
    .x10(gate_xi_lane1_d1[11:8]),
    .x11(gate_xi_lane1_d1[15:12]),
    .x12(gate_yi_lane0),
    .x13(gate_yq_lane0),
    .x14(gate_yi_lane1),
    .x15(gate_yq_lane1),
    .x2(gate_xi_lane1_d3[11:8]),
    .x3(gate_xi_lane1_d3[15:12]),
    .x4(gate_xi_lane0_d2[11:8]),
    .x5(gate_xi_lane0_d2[15:12]),
    .x6(gate_xi_lane1_d2[11:8]),
    .x7(gate_xi_lane1_d2[15:12]),
    .x8(gate_xi_lane0_d1[11:8]),
    .x9(gate_xi_lane0_d1[15:12]),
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
    .clk(aclk),
    .gate_xi(gate_xi_lane0),
    .gate_xq(gate_xq_lane0),
    .gate_yi(gate_yi_lane0),
    .gate_yq(gate_yq_lane0),
    .output_xi(output_xi_lane0),
    .output_xq(output_xq_lane0),
    .output_yi(output_yi_lane0),
    .output_yq(output_yq_lane0),
    .pattern_a(pattern_a_lane0_d20)
  );
  fiberdpd_gate u_gate_lane1 (
    .clk(aclk),
    .gate_xi(gate_xi_lane1),
    .gate_xq(gate_xq_lane1),
    .gate_yi(gate_yi_lane1),
    .gate_yq(gate_yq_lane1),
    .output_xi(output_xi_lane1),
    .output_xq(output_xq_lane1),
    .output_yi(output_yi_lane1),
    .output_yq(output_yq_lane1),
    .pattern_a(pattern_a_lane1_d20)
  );
  fiberdpd_gearbox u_gearbox (
    .clk(aclk),
    .first_pilot_t1(first_pilot_lane0_d3[1:0]),
    .has_pilots_t1(first_pilot_lane0_d3[2]),
    .left(bits_lane0_d2[6]),
    .pilot_number_t2(pilot_number_lane0_d4),
    .present(bits_lane0_d2[4]),
    .slot_bits_0(slot_bits_lane0),
    .slot_bits_1(slot_bits_lane1),
    .slot_is_data_0(slot_is_data_lane0),
    .slot_is_data_1(slot_is_data_lane1),
    .slot_is_pilot_0(slot_is_pilot_lane0),
    .slot_is_pilot_1(slot_is_pilot_lane1),
    .slot_pilot_0(slot_pilot_lane0),
    .slot_pilot_1(slot_pilot_lane1),
    .source_bits_p1_t1(source_bits_lane1),
    .source_bits_t1(source_bits_lane0),
    .takes(bits_lane0_d2[5])
  );
  fiberdpd_inverse u_inverse_x_lane0 (
    .clk(aclk),
    .x0(weights_x_y0_lane0),
    .x1(weights_x_y1_lane0),
    .x10(weights_x_y10_lane0),
    .x11(weights_x_y11_lane0),
    .x12(weights_x_y12_lane0),
    .x13(weights_x_y13_lane0),
    .x2(weights_x_y2_lane0),
    .x20(weights_x_y20_lane0),
    .x21(weights_x_y21_lane0),
    .x22(weights_x_y22_lane0),
    .x23(weights_x_y23_lane0),
    .x24(weights_x_y24_lane0),
    .x25(weights_x_y25_lane0),
    .x26(weights_x_y26_lane0),
    .x27(weights_x_y27_lane0),
    .x28(weights_x_y28_lane0),
    .x29(weights_x_y29_lane0),
    .x3(weights_x_y3_lane0),
    .x30(weights_x_y30_lane0),
    .x31(weights_x_y31_lane0),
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
    .y12(inverse_x_y12_lane0),
    .y13(inverse_x_y13_lane0),
    .y14(inverse_x_y14_lane0),
    .y15(inverse_x_y15_lane0),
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
    .x0(weights_y_y0_lane0),
    .x1(weights_y_y1_lane0),
    .x10(weights_y_y10_lane0),
    .x11(weights_y_y11_lane0),
    .x12(weights_y_y12_lane0),
    .x13(weights_y_y13_lane0),
    .x2(weights_y_y2_lane0),
    .x20(weights_y_y20_lane0),
    .x21(weights_y_y21_lane0),
    .x22(weights_y_y22_lane0),
    .x23(weights_y_y23_lane0),
    .x24(weights_y_y24_lane0),
    .x25(weights_y_y25_lane0),
    .x26(weights_y_y26_lane0),
    .x27(weights_y_y27_lane0),
    .x28(weights_y_y28_lane0),
    .x29(weights_y_y29_lane0),
    .x3(weights_y_y3_lane0),
    .x30(weights_y_y30_lane0),
    .x31(weights_y_y31_lane0),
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
    .y12(inverse_y_y12_lane0),
    .y13(inverse_y_y13_lane0),
    .y14(inverse_y_y14_lane0),
    .y15(inverse_y_y15_lane0),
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
    .h0_0_xy_real(_00_)
  );
  fiberdpd_matrix0_0 u_matrix0_0_lane1 (
    .clk(aclk),
    .e0_0_2(e0_0_2_lane1),
    .e0_0_3(e0_0_3_lane1),
    .h0_0_saturated(h0_0_saturated_lane1),
    .h0_0_xy_imaginary(_03_),
    .h0_0_xy_minus(h0_0_xy_minus_lane1),
    .h0_0_xy_plus(h0_0_xy_plus_lane1),
    .h0_0_xy_real(_02_)
  );
  fiberdpd_operator_count u_operator_count (
    .clk(aclk),
    .operator_count(operator_count_lane0),
    .operator_flag1(operator_flag1_lane0),
    .operator_flag1_p1(operator_flag1_lane1)
  );
  fiberdpd_operator_flag1 u_operator_flag1_lane0 (
    .clk(aclk),
    .h0_0_saturated(h0_0_saturated_lane0_d37),
    .operator_flag1(operator_flag1_lane0)
  );
  fiberdpd_operator_flag1 u_operator_flag1_lane1 (
    .clk(aclk),
    .h0_0_saturated(h0_0_saturated_lane1_d37),
    .operator_flag1(operator_flag1_lane1)
  );
  fiberdpd_output u_output_lane0 (
    .clk(aclk),
    .correction_xi(correction_xi_lane0),
    .correction_xq(correction_xq_lane0_d1[1:0]),
    .correction_yi(correction_yi_lane0),
    .correction_yq(correction_xq_lane0_d1[3:2]),
    .gain(gain_lane0_d24),
    .output_xi(output_xi_lane0),
    .output_xq(output_xq_lane0),
    .output_yi(output_yi_lane0),
    .output_yq(output_yq_lane0),
    .pattern_a_t2(pattern_a_lane0_d17)
  );
  fiberdpd_output u_output_lane1 (
    .clk(aclk),
    .correction_xi(correction_xi_lane1),
    .correction_xq(correction_xq_lane1_d1[1:0]),
    .correction_yi(correction_yi_lane1),
    .correction_yq(correction_xq_lane1_d1[3:2]),
    .gain(gain_lane0_d24),
    .output_xi(output_xi_lane1),
    .output_xq(output_xq_lane1),
    .output_yi(output_yi_lane1),
    .output_yq(output_yq_lane1),
    .pattern_a_t2(pattern_a_lane1_d17)
  );
  fiberdpd_pairs0 u_pairs0_lane0 (
    .clk(aclk),
    .pattern_a(pattern_a_lane0),
    .q0_4(q0_4_lane0),
    .q0_5(q0_5_lane0)
  );
  fiberdpd_pairs0 u_pairs0_lane1 (
    .clk(aclk),
    .pattern_a(pattern_a_lane1),
    .q0_4(q0_4_lane1),
    .q0_5(q0_5_lane1)
  );
  fiberdpd_pattern u_pattern_lane0 (
    .clk(aclk),
    .pattern_a(pattern_a_lane0),
    .pattern_plays(pattern_plays_lane0_d1),
    .points_a_t1(points_a_lane0),
    .stored_t1(stored_lane0)
  );
  fiberdpd_pattern u_pattern_lane1 (
    .clk(aclk),
    .pattern_a(pattern_a_lane1),
    .pattern_plays(pattern_plays_lane0_d1),
    .points_a_t1(points_a_lane1),
    .stored_t1(stored_lane1)
  );
  fiberdpd_pattern_memory u_pattern_memory (
    .clk(aclk),
    .pattern_beat({ word, written__PATTERN_BEAT }),
    .pattern_last_t1(pattern_last_lane0_d6),
    .pattern_plays(pattern_plays_lane0),
    .pattern_starts(pattern_starts_lane0),
    .pattern_x({ word, written__PATTERN_X }),
    .pattern_y({ word, written__PATTERN_Y }),
    .source(source_lane0_d5),
    .stored_0(stored_lane0),
    .stored_1(stored_lane1)
  );
  fiberdpd_points u_points_lane0 (
    .clk(aclk),
    .points_a(points_a_lane0),
    .slot_bits(slot_bits_lane0),
    .slot_is_data_t1(slot_is_data_lane0_d1[0]),
    .slot_is_pilot_t1(slot_is_data_lane0_d1[1]),
    .slot_pilot(slot_pilot_lane0)
  );
  fiberdpd_points u_points_lane1 (
    .clk(aclk),
    .points_a(points_a_lane1),
    .slot_bits(slot_bits_lane1),
    .slot_is_data_t1(slot_is_data_lane1_d1[0]),
    .slot_is_pilot_t1(slot_is_data_lane1_d1[1]),
    .slot_pilot(slot_pilot_lane1)
  );
  fiberdpd_prbs u_prbs (
    .clk(aclk),
    .prbs_0(prbs_lane0),
    .prbs_1(prbs_lane1),
    .prbs_starts(prbs_starts_lane0),
    .source(data[13:8]),
    .takes(data[14])
  );
  fiberdpd_integrator10 u_q0_4_sum (
    .clear(clearing),
    .clk(aclk),
    .d0(q0_4_lane0),
    .d1(q0_4_lane1),
    .q0(q0_4_sum_lane0),
    .q1(q0_4_sum_lane1)
  );
  fiberdpd_integrator10 u_q0_5_sum (
    .clear(clearing),
    .clk(aclk),
    .d0(q0_5_lane0),
    .d1(q0_5_lane1),
    .q0(q0_5_sum_lane0),
    .q1(q0_5_sum_lane1)
  );
  fiberdpd_runs0_0 u_runs0_0_lane0 (
    .clear(clearing),
    .clk(aclk),
    .e0_0_2(e0_0_2_lane0),
    .e0_0_3(e0_0_3_lane0),
    .loaded2(loaded2_lane0),
    .q0_4_sum(q0_4_sum_lane0),
    .q0_4_sum_m1(q0_4_sum_lane1_d1),
    .q0_5_sum(q0_5_sum_lane0),
    .q0_5_sum_m1(q0_5_sum_lane1_d1),
    .restore(restore),
    .swap_t1(swap_lane0_d15)
  );
  fiberdpd_runs0_0 u_runs0_0_lane1 (
    .clear(clearing),
    .clk(aclk),
    .e0_0_2(e0_0_2_lane1),
    .e0_0_3(e0_0_3_lane1),
    .loaded2(loaded2_lane0),
    .q0_4_sum(q0_4_sum_lane1),
    .q0_4_sum_m1(q0_4_sum_lane0),
    .q0_5_sum(q0_5_sum_lane1),
    .q0_5_sum_m1(q0_5_sum_lane0),
    .restore(restore),
    .swap_t1(swap_lane0_d15)
  );
  fiberdpd_samples_xi u_samples_xi (
    .clk(aclk),
    .load(tick0_2_1),
    .samples_xi_0(samples_xi_lane0),
    .samples_xi_1(samples_xi_lane1),
    .samples_xi_2(samples_xi_lane2),
    .samples_xi_3(samples_xi_lane3),
    .samples_xi_turns_p1_t1(inverse_x_y2_lane0),
    .samples_xi_turns_p2_t1(inverse_x_y4_lane0),
    .samples_xi_turns_p3_t1(inverse_x_y6_lane0),
    .samples_xi_turns_p4_t1(inverse_x_y8_lane0),
    .samples_xi_turns_p5_t1(inverse_x_y10_lane0),
    .samples_xi_turns_p6_t1(inverse_x_y12_lane0),
    .samples_xi_turns_p7_t1(inverse_x_y14_lane0),
    .samples_xi_turns_t1(inverse_x_y0_lane0)
  );
  fiberdpd_samples_xq u_samples_xq (
    .clk(aclk),
    .load(tick0_2_1),
    .samples_xq_0(samples_xq_lane0),
    .samples_xq_1(samples_xq_lane1),
    .samples_xq_2(samples_xq_lane2),
    .samples_xq_3(samples_xq_lane3),
    .samples_xq_turns_p1_t1(inverse_x_y3_lane0),
    .samples_xq_turns_p2_t1(inverse_x_y5_lane0),
    .samples_xq_turns_p3_t1(inverse_x_y7_lane0),
    .samples_xq_turns_p4_t1(inverse_x_y9_lane0),
    .samples_xq_turns_p5_t1(inverse_x_y11_lane0),
    .samples_xq_turns_p6_t1(inverse_x_y13_lane0),
    .samples_xq_turns_p7_t1(inverse_x_y15_lane0),
    .samples_xq_turns_t1(inverse_x_y1_lane0)
  );
  fiberdpd_samples_yi u_samples_yi (
    .clk(aclk),
    .load(tick0_2_1),
    .samples_yi_0(samples_yi_lane0),
    .samples_yi_1(samples_yi_lane1),
    .samples_yi_2(samples_yi_lane2),
    .samples_yi_3(samples_yi_lane3),
    .samples_yi_turns_p1_t1(inverse_y_y2_lane0),
    .samples_yi_turns_p2_t1(inverse_y_y4_lane0),
    .samples_yi_turns_p3_t1(inverse_y_y6_lane0),
    .samples_yi_turns_p4_t1(inverse_y_y8_lane0),
    .samples_yi_turns_p5_t1(inverse_y_y10_lane0),
    .samples_yi_turns_p6_t1(inverse_y_y12_lane0),
    .samples_yi_turns_p7_t1(inverse_y_y14_lane0),
    .samples_yi_turns_t1(inverse_y_y0_lane0)
  );
  fiberdpd_samples_yq u_samples_yq (
    .clk(aclk),
    .load(tick0_2_1),
    .samples_yq_0(samples_yq_lane0),
    .samples_yq_1(samples_yq_lane1),
    .samples_yq_2(samples_yq_lane2),
    .samples_yq_3(samples_yq_lane3),
    .samples_yq_turns_p1_t1(inverse_y_y3_lane0),
    .samples_yq_turns_p2_t1(inverse_y_y5_lane0),
    .samples_yq_turns_p3_t1(inverse_y_y7_lane0),
    .samples_yq_turns_p4_t1(inverse_y_y9_lane0),
    .samples_yq_turns_p5_t1(inverse_y_y11_lane0),
    .samples_yq_turns_p6_t1(inverse_y_y13_lane0),
    .samples_yq_turns_p7_t1(inverse_y_y15_lane0),
    .samples_yq_turns_t1(inverse_y_y1_lane0)
  );
  fiberdpd_source u_source_lane0 (
    .bits_t1(bits_lane0_d2[3:0]),
    .clk(aclk),
    .prbs_t1(prbs_lane0),
    .source_bits(source_bits_lane0),
    .source_passes(source_passes_lane0)
  );
  fiberdpd_source u_source_lane1 (
    .bits_t1(bits_lane1_d2),
    .clk(aclk),
    .prbs_t1(prbs_lane1),
    .source_bits(source_bits_lane1),
    .source_passes(source_passes_lane0)
  );
  fiberdpd_source_passes u_source_passes (
    .clk(aclk),
    .source(data[13:8]),
    .source_passes(source_passes_lane0)
  );
  fiberdpd_tone0 u_tone0_lane0 (
    .clk(aclk),
    .tone0(tone0_lane0),
    .tone0_phase(tone0_phase_lane0),
    .tone_amplitude_t1(channels_lane0_d54[21:6])
  );
  fiberdpd_tone0 u_tone0_lane1 (
    .clk(aclk),
    .tone0(tone0_lane1),
    .tone0_phase(tone0_phase_lane1),
    .tone_amplitude_t1(channels_lane0_d54[21:6])
  );
  fiberdpd_tone0 u_tone0_lane2 (
    .clk(aclk),
    .tone0(tone0_lane2),
    .tone0_phase(tone0_phase_lane2),
    .tone_amplitude_t1(channels_lane0_d54[21:6])
  );
  fiberdpd_tone0 u_tone0_lane3 (
    .clk(aclk),
    .tone0(tone0_lane3),
    .tone0_phase(tone0_phase_lane3),
    .tone_amplitude_t1(channels_lane0_d54[21:6])
  );
  fiberdpd_tone0_phase u_tone0_phase (
    .clk(aclk),
    .source_t1(source_lane0_d51),
    .tone(tone_lane0_d50),
    .tone0_phase_0(tone0_phase_lane0),
    .tone0_phase_1(tone0_phase_lane1),
    .tone0_phase_2(tone0_phase_lane2),
    .tone0_phase_3(tone0_phase_lane3)
  );
  fiberdpd_tone_is_on0 u_tone_is_on0 (
    .clk(aclk),
    .source(source_lane0_d56),
    .tone(tone_lane0_d56),
    .tone_is_on0(tone_is_on0_lane0)
  );
  fiberdpd_tone_is_on1 u_tone_is_on1 (
    .clk(aclk),
    .source(source_lane0_d56),
    .tone(tone_lane0_d56),
    .tone_is_on1(tone_is_on1_lane0)
  );
  fiberdpd_tone_is_on2 u_tone_is_on2 (
    .clk(aclk),
    .source(source_lane0_d56),
    .tone(tone_lane0_d56),
    .tone_is_on2(tone_is_on2_lane0)
  );
  fiberdpd_tone_is_on3 u_tone_is_on3 (
    .clk(aclk),
    .source(source_lane0_d56),
    .tone(tone_lane0_d56),
    .tone_is_on3(tone_is_on3_lane0)
  );
  fiberdpd_tone_or_code0 u_tone_or_code0_lane0 (
    .clk(aclk),
    .dac_xi_turns_t1(dac_xi0_lane0_d2[5:0]),
    .tone0_t1(tone0_lane0),
    .tone_is_on0(tone_is_on0_lane0),
    .tone_or_code0(tone_or_code0_lane0)
  );
  fiberdpd_tone_or_code0 u_tone_or_code0_lane1 (
    .clk(aclk),
    .dac_xi_turns_t1(dac_xi0_lane0_d2[11:6]),
    .tone0_t1(tone0_lane1),
    .tone_is_on0(tone_is_on0_lane0),
    .tone_or_code0(tone_or_code0_lane1)
  );
  fiberdpd_tone_or_code0 u_tone_or_code0_lane2 (
    .clk(aclk),
    .dac_xi_turns_t1(dac_xi0_lane1_d2[5:0]),
    .tone0_t1(tone0_lane2),
    .tone_is_on0(tone_is_on0_lane0),
    .tone_or_code0(tone_or_code0_lane2)
  );
  fiberdpd_tone_or_code0 u_tone_or_code0_lane3 (
    .clk(aclk),
    .dac_xi_turns_t1(dac_xi0_lane1_d2[11:6]),
    .tone0_t1(tone0_lane3),
    .tone_is_on0(tone_is_on0_lane0),
    .tone_or_code0(tone_or_code0_lane3)
  );
  fiberdpd_tone_or_code1 u_tone_or_code1_lane0 (
    .clk(aclk),
    .dac_xq_turns_t1(dac_xi0_lane0_d2[17:12]),
    .tone0_t1(tone0_lane0),
    .tone_is_on1(tone_is_on1_lane0),
    .tone_or_code1(tone_or_code1_lane0)
  );
  fiberdpd_tone_or_code1 u_tone_or_code1_lane1 (
    .clk(aclk),
    .dac_xq_turns_t1(dac_xi0_lane0_d2[23:18]),
    .tone0_t1(tone0_lane1),
    .tone_is_on1(tone_is_on1_lane0),
    .tone_or_code1(tone_or_code1_lane1)
  );
  fiberdpd_tone_or_code1 u_tone_or_code1_lane2 (
    .clk(aclk),
    .dac_xq_turns_t1(dac_xi0_lane1_d2[17:12]),
    .tone0_t1(tone0_lane2),
    .tone_is_on1(tone_is_on1_lane0),
    .tone_or_code1(tone_or_code1_lane2)
  );
  fiberdpd_tone_or_code1 u_tone_or_code1_lane3 (
    .clk(aclk),
    .dac_xq_turns_t1(dac_xi0_lane1_d2[23:18]),
    .tone0_t1(tone0_lane3),
    .tone_is_on1(tone_is_on1_lane0),
    .tone_or_code1(tone_or_code1_lane3)
  );
  fiberdpd_tone_or_code2 u_tone_or_code2_lane0 (
    .clk(aclk),
    .dac_yi_turns_t1(dac_yi0_lane0_d2[5:0]),
    .tone0_t1(tone0_lane0),
    .tone_is_on2(tone_is_on2_lane0),
    .tone_or_code2(tone_or_code2_lane0)
  );
  fiberdpd_tone_or_code2 u_tone_or_code2_lane1 (
    .clk(aclk),
    .dac_yi_turns_t1(dac_yi0_lane0_d2[11:6]),
    .tone0_t1(tone0_lane1),
    .tone_is_on2(tone_is_on2_lane0),
    .tone_or_code2(tone_or_code2_lane1)
  );
  fiberdpd_tone_or_code2 u_tone_or_code2_lane2 (
    .clk(aclk),
    .dac_yi_turns_t1(dac_yi0_lane1_d2[5:0]),
    .tone0_t1(tone0_lane2),
    .tone_is_on2(tone_is_on2_lane0),
    .tone_or_code2(tone_or_code2_lane2)
  );
  fiberdpd_tone_or_code2 u_tone_or_code2_lane3 (
    .clk(aclk),
    .dac_yi_turns_t1(dac_yi0_lane1_d2[11:6]),
    .tone0_t1(tone0_lane3),
    .tone_is_on2(tone_is_on2_lane0),
    .tone_or_code2(tone_or_code2_lane3)
  );
  fiberdpd_tone_or_code3 u_tone_or_code3_lane0 (
    .clk(aclk),
    .dac_yq_turns_t1(dac_yi0_lane0_d2[17:12]),
    .tone0_t1(tone0_lane0),
    .tone_is_on3(tone_is_on3_lane0),
    .tone_or_code3(tone_or_code3_lane0)
  );
  fiberdpd_tone_or_code3 u_tone_or_code3_lane1 (
    .clk(aclk),
    .dac_yq_turns_t1(dac_yi0_lane0_d2[23:18]),
    .tone0_t1(tone0_lane1),
    .tone_is_on3(tone_is_on3_lane0),
    .tone_or_code3(tone_or_code3_lane1)
  );
  fiberdpd_tone_or_code3 u_tone_or_code3_lane2 (
    .clk(aclk),
    .dac_yq_turns_t1(dac_yi0_lane1_d2[17:12]),
    .tone0_t1(tone0_lane2),
    .tone_is_on3(tone_is_on3_lane0),
    .tone_or_code3(tone_or_code3_lane2)
  );
  fiberdpd_tone_or_code3 u_tone_or_code3_lane3 (
    .clk(aclk),
    .dac_yq_turns_t1(dac_yi0_lane1_d2[23:18]),
    .tone0_t1(tone0_lane3),
    .tone_is_on3(tone_is_on3_lane0),
    .tone_or_code3(tone_or_code3_lane3)
  );
  fiberdpd_trigger u_trigger (
    .both_start(both_start_lane0),
    .clk(aclk),
    .pattern_starts(pattern_starts_lane0_d50),
    .source(source_lane0_d57),
    .trigger(trigger_lane0)
  );
  fiberdpd_triplets1 u_triplets1_lane0 (
    .clk(aclk),
    .h0_0_xy_minus(h0_0_xy_minus_lane0),
    .h0_0_xy_plus(h0_0_xy_plus_lane0),
    .pattern_a(pattern_a_lane0_d12),
    .triplets1_xi(triplets1_xi_lane0),
    .triplets1_xq(triplets1_xq_lane0),
    .triplets1_yi(triplets1_yi_lane0),
    .triplets1_yq(triplets1_yq_lane0)
  );
  fiberdpd_triplets1 u_triplets1_lane1 (
    .clk(aclk),
    .h0_0_xy_minus(h0_0_xy_minus_lane1),
    .h0_0_xy_plus(h0_0_xy_plus_lane1),
    .pattern_a(pattern_a_lane1_d12),
    .triplets1_xi(triplets1_xi_lane1),
    .triplets1_xq(triplets1_xq_lane1),
    .triplets1_yi(triplets1_yi_lane1),
    .triplets1_yq(triplets1_yq_lane1)
  );
  fiberdpd_weights u_weights_x_lane0 (
    .clk(aclk),
    .x0(forward_x_y0_lane0),
    .x1(forward_x_y1_lane0),
    .x10(forward_x_y10_lane0),
    .x11(forward_x_y11_lane0),
    .x12(forward_x_y12_lane0),
    .x13(forward_x_y13_lane0),
    .x14(forward_x_y14_lane0),
    .x15(forward_x_y15_lane0),
    .x2(forward_x_y2_lane0),
    .x3(forward_x_y3_lane0),
    .x4(forward_x_y4_lane0),
    .x5(forward_x_y5_lane0),
    .x6(forward_x_y6_lane0),
    .x7(forward_x_y7_lane0),
    .x8(forward_x_y8_lane0),
    .x9(forward_x_y9_lane0),
    .y0(weights_x_y0_lane0),
    .y1(weights_x_y1_lane0),
    .y10(weights_x_y10_lane0),
    .y11(weights_x_y11_lane0),
    .y12(weights_x_y12_lane0),
    .y13(weights_x_y13_lane0),
    .y2(weights_x_y2_lane0),
    .y20(weights_x_y20_lane0),
    .y21(weights_x_y21_lane0),
    .y22(weights_x_y22_lane0),
    .y23(weights_x_y23_lane0),
    .y24(weights_x_y24_lane0),
    .y25(weights_x_y25_lane0),
    .y26(weights_x_y26_lane0),
    .y27(weights_x_y27_lane0),
    .y28(weights_x_y28_lane0),
    .y29(weights_x_y29_lane0),
    .y3(weights_x_y3_lane0),
    .y30(weights_x_y30_lane0),
    .y31(weights_x_y31_lane0),
    .y4(weights_x_y4_lane0),
    .y5(weights_x_y5_lane0),
    .y6(weights_x_y6_lane0),
    .y7(weights_x_y7_lane0),
    .y8(weights_x_y8_lane0),
    .y9(weights_x_y9_lane0)
  );
  fiberdpd_weights u_weights_y_lane0 (
    .clk(aclk),
    .x0(forward_y_y0_lane0),
    .x1(forward_y_y1_lane0),
    .x10(forward_y_y10_lane0),
    .x11(forward_y_y11_lane0),
    .x12(forward_y_y12_lane0),
    .x13(forward_y_y13_lane0),
    .x14(forward_y_y14_lane0),
    .x15(forward_y_y15_lane0),
    .x2(forward_y_y2_lane0),
    .x3(forward_y_y3_lane0),
    .x4(forward_y_y4_lane0),
    .x5(forward_y_y5_lane0),
    .x6(forward_y_y6_lane0),
    .x7(forward_y_y7_lane0),
    .x8(forward_y_y8_lane0),
    .x9(forward_y_y9_lane0),
    .y0(weights_y_y0_lane0),
    .y1(weights_y_y1_lane0),
    .y10(weights_y_y10_lane0),
    .y11(weights_y_y11_lane0),
    .y12(weights_y_y12_lane0),
    .y13(weights_y_y13_lane0),
    .y2(weights_y_y2_lane0),
    .y20(weights_y_y20_lane0),
    .y21(weights_y_y21_lane0),
    .y22(weights_y_y22_lane0),
    .y23(weights_y_y23_lane0),
    .y24(weights_y_y24_lane0),
    .y25(weights_y_y25_lane0),
    .y26(weights_y_y26_lane0),
    .y27(weights_y_y27_lane0),
    .y28(weights_y_y28_lane0),
    .y29(weights_y_y29_lane0),
    .y3(weights_y_y3_lane0),
    .y30(weights_y_y30_lane0),
    .y31(weights_y_y31_lane0),
    .y4(weights_y_y4_lane0),
    .y5(weights_y_y5_lane0),
    .y6(weights_y_y6_lane0),
    .y7(weights_y_y7_lane0),
    .y8(weights_y_y8_lane0),
    .y9(weights_y_y9_lane0)
  );
  assign port__valid = s_axis_tvalid;
  assign port__last = s_axis_tlast;
  assign port__ready = s_axis_tready;
  assign i__last = s_axis_tlast;
  assign i__ready = s_axis_tready;
  assign i__valid = s_axis_tvalid;
  assign o__last = \i__last$44 ;
  assign \i__ready$47  = o__ready;
  assign o__valid = \i__valid$48 ;
  assign \has_bits$51  = has_bits;
  assign s_data = { framing__starts, framing__pilot_number, framing__first_pilot, framing__left, has_bits, framing__present, framing__takes, source, s_axis_tdata };
  assign framing__has_pilots = has_bits;
  assign \o__last$62  = s_last;
  assign \o__valid$64  = s_valid;
  assign s_ready = \o__ready$65 ;
  assign m_valid = m_axis_tvalid;
  assign m_last = _04_[97];
  assign m_user = _04_[98];
  assign m_data = _04_[96:0];
  assign awaddr = _07_[8:0];
  assign inner__awaddr = _07_[8:0];
  assign inner__awvalid = awvalid;
  assign awready = inner__awready;
  assign wdata = _07_[40:9];
  assign inner__wdata = _07_[40:9];
  assign wstrb = _07_[44:41];
  assign inner__wstrb = _07_[44:41];
  assign wvalid = awvalid;
  assign inner__wvalid = awvalid;
  assign inner__wready = inner__awready;
  assign wready = inner__awready;
  assign bresp = inner__bresp;
  assign bvalid = inner__bvalid;
  assign bready = 1'h1;
  assign inner__bready = 1'h1;
  assign araddr = _07_[8:0];
  assign inner__araddr = _07_[8:0];
  assign inner__arvalid = arvalid;
  assign arready = inner__arready;
  assign rdata = inner__rdata;
  assign rresp = inner__rresp;
  assign rvalid = inner__rvalid;
  assign rready = 1'h1;
  assign inner__rready = 1'h1;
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
  assign settings__SOURCE = wanted;
  assign written__SOURCE = written;
  assign \switching$127  = switching;
  assign \step$129  = step;
  assign \clearing$131  = clearing;
  assign \changed$133  = changed;
  assign \moving$135  = moving;
  assign valid = tags[0];
  assign last = tags[1];
  assign arriving = probe_step;
  assign probe_predistorter_xi_30 = { output_xi_lane1, output_xi_lane0 };
  assign probe_predistorter_xq_30 = { output_xq_lane1, output_xq_lane0 };
  assign probe_predistorter_yi_30 = { output_yi_lane1, output_yi_lane0 };
  assign probe_predistorter_yq_30 = { output_yq_lane1, output_yq_lane0 };
  assign probe_filter_xi_10 = { samples_xi_lane3, samples_xi_lane2, samples_xi_lane1, samples_xi_lane0 };
  assign probe_filter_xq_10 = { samples_xq_lane3, samples_xq_lane2, samples_xq_lane1, samples_xq_lane0 };
  assign probe_filter_yi_10 = { samples_yi_lane3, samples_yi_lane2, samples_yi_lane1, samples_yi_lane0 };
  assign probe_filter_yq_10 = { samples_yq_lane3, samples_yq_lane2, samples_yq_lane1, samples_yq_lane0 };
  assign probe_dac_xi_3 = { dac_xi1_lane1, dac_xi0_lane1, dac_xi1_lane0, dac_xi0_lane0 };
  assign probe_dac_xq_3 = { dac_xq1_lane1, dac_xq0_lane1, dac_xq1_lane0, dac_xq0_lane0 };
  assign probe_dac_yi_3 = { dac_yi1_lane1, dac_yi0_lane1, dac_yi1_lane0, dac_yi0_lane0 };
  assign probe_dac_yq_3 = { dac_yq1_lane1, dac_yq0_lane1, dac_yq1_lane0, dac_yq0_lane0 };
  assign probe_tone_xi_0 = { tone_or_code0_lane3, tone_or_code0_lane2, tone_or_code0_lane1, tone_or_code0_lane0 };
  assign probe_tone_xq_0 = { tone_or_code1_lane3, tone_or_code1_lane2, tone_or_code1_lane1, tone_or_code1_lane0 };
  assign probe_tone_yi_0 = { tone_or_code2_lane3, tone_or_code2_lane2, tone_or_code2_lane1, tone_or_code2_lane0 };
  assign probe_tone_yq_0 = { tone_or_code3_lane3, tone_or_code3_lane2, tone_or_code3_lane1, tone_or_code3_lane0 };
  assign tone_or_code0_word0 = tone_or_code0_lane0;
  assign tone_or_code1_word0 = tone_or_code1_lane0;
  assign tone_or_code2_word0 = tone_or_code2_lane0;
  assign tone_or_code3_word0 = tone_or_code3_lane0;
  assign tone_or_code0_word1 = tone_or_code0_lane1;
  assign tone_or_code1_word1 = tone_or_code1_lane1;
  assign tone_or_code2_word1 = tone_or_code2_lane1;
  assign tone_or_code3_word1 = tone_or_code3_lane1;
  assign tone_or_code0_word2 = tone_or_code0_lane2;
  assign tone_or_code1_word2 = tone_or_code1_lane2;
  assign tone_or_code2_word2 = tone_or_code2_lane2;
  assign tone_or_code3_word2 = tone_or_code3_lane2;
  assign tone_or_code0_word3 = tone_or_code0_lane3;
  assign tone_or_code1_word3 = tone_or_code1_lane3;
  assign tone_or_code2_word3 = tone_or_code2_lane3;
  assign tone_or_code3_word3 = tone_or_code3_lane3;
  assign result = { trigger_lane0, tone_or_code3_lane3, tone_or_code2_lane3, tone_or_code1_lane3, tone_or_code0_lane3, tone_or_code3_lane2, tone_or_code2_lane2, tone_or_code1_lane2, tone_or_code0_lane2, tone_or_code3_lane1, tone_or_code2_lane1, tone_or_code1_lane1, tone_or_code0_lane1, tone_or_code3_lane0, tone_or_code2_lane0, tone_or_code1_lane0, tone_or_code0_lane0 };
  assign tags_lane0_d59 = result_tags;
  assign clk = aclk;
  assign s_axil_clk = s_axil_aclk;
  assign write = { _06_, _05_ };
  assign m_axis_tlast = _04_[97];
  assign m_axis_tuser = _04_[98];
  assign m_axis_xi_tdata = { m_axis_tdata[207:192], m_axis_tdata[143:128], m_axis_tdata[79:64], m_axis_tdata[15:0] };
  assign m_axis_xi_tvalid = m_axis_tvalid;
  assign m_axis_xq_tdata = { m_axis_tdata[223:208], m_axis_tdata[159:144], m_axis_tdata[95:80], m_axis_tdata[31:16] };
  assign m_axis_xq_tvalid = m_axis_tvalid;
  assign m_axis_yi_tdata = { m_axis_tdata[239:224], m_axis_tdata[175:160], m_axis_tdata[111:96], m_axis_tdata[47:32] };
  assign m_axis_yi_tvalid = m_axis_tvalid;
  assign m_axis_yq_tdata = { m_axis_tdata[255:240], m_axis_tdata[191:176], m_axis_tdata[127:112], m_axis_tdata[63:48] };
  assign m_axis_yq_tvalid = m_axis_tvalid;
  assign trigger = _04_[96];
  assign m_axis_tdata[255:250] = _04_[95:90];
  assign m_axis_tdata[239:234] = _04_[89:84];
  assign m_axis_tdata[223:218] = _04_[83:78];
  assign m_axis_tdata[207:202] = _04_[77:72];
  assign m_axis_tdata[191:186] = _04_[71:66];
  assign m_axis_tdata[175:170] = _04_[65:60];
  assign m_axis_tdata[159:154] = _04_[59:54];
  assign m_axis_tdata[143:138] = _04_[53:48];
  assign m_axis_tdata[127:122] = _04_[47:42];
  assign m_axis_tdata[111:106] = _04_[41:36];
  assign m_axis_tdata[95:90] = _04_[35:30];
  assign m_axis_tdata[79:74] = _04_[29:24];
  assign m_axis_tdata[63:58] = _04_[23:18];
  assign m_axis_tdata[47:42] = _04_[17:12];
  assign m_axis_tdata[31:26] = _04_[11:6];
  assign m_axis_tdata[15:10] = _04_[5:0];
  assign { m_axis_tdata[249:240], m_axis_tdata[233:224], m_axis_tdata[217:208], m_axis_tdata[201:192], m_axis_tdata[185:176], m_axis_tdata[169:160], m_axis_tdata[153:144], m_axis_tdata[137:128], m_axis_tdata[121:112], m_axis_tdata[105:96], m_axis_tdata[89:80], m_axis_tdata[73:64], m_axis_tdata[57:48], m_axis_tdata[41:32], m_axis_tdata[25:16], m_axis_tdata[9:0] } = 160'h0000000000000000000000000000000000000000;
  assign tick0_2_1 = phase;
  assign saturations__inner = 1'h0;
  assign saturations__output = 1'h0;
  assign saturations__spectrum = 1'h0;
endmodule

module fiberdpd_bank2(write, restore, loaded2, clk);
  input [37:0] write;
  wire [37:0] write;
  input restore;
  wire restore;
  output [3:0] loaded2;
  reg [3:0] loaded2 = 4'h0;
  input clk;
  wire clk;
  wire _00_;
  wire [3:0] _01_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [1:0] address_copy = 2'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [3:0] data_copy = 4'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [3:0] early_copy = 4'h0;
  reg hit2 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg restore_copy = 1'h0;
  wire [3:0] second2;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [3:0] strobes_copy = 4'h0;
  assign _00_ = address_copy == 2'h2;
  assign _01_ = _00_ ? strobes_copy : 4'h0;
  assign second2 = loaded2;
  always @(posedge clk) begin
    loaded2 <= restore_copy ? 4'h0 : (hit2 ? data_copy : loaded2);
    hit2 <= _01_[0];
  end
  (* keep = "true" *)
  always @(posedge clk) begin
    restore_copy <= restore;
    data_copy <= early_copy;
    early_copy <= write[7:4];
    address_copy <= write[37:36];
    strobes_copy <= write[3:0];
  end
endmodule

module fiberdpd_both_start(prbs_starts, starts, both_start, clk);
  input prbs_starts;
  wire prbs_starts;
  input starts;
  wire starts;
  output both_start;
  reg both_start = 1'h0;
  input clk;
  wire clk;
  wire _0_;
  wire both1;
  assign _0_ = prbs_starts & starts;
  assign both1 = both_start;
  always @(posedge clk) begin
    both_start <= _0_;
  end
endmodule

module fiberdpd_correction(first_xi, first_xq, first_yi, first_yq, correction_saturated, correction_xi, correction_xq, correction_yi, correction_yq, clk);
  input [3:0] first_xi;
  wire [3:0] first_xi;
  input [3:0] first_xq;
  wire [3:0] first_xq;
  input [3:0] first_yi;
  wire [3:0] first_yi;
  input [3:0] first_yq;
  wire [3:0] first_yq;
  output correction_saturated;
  reg correction_saturated = 1'h0;
  output [1:0] correction_xi;
  reg [1:0] correction_xi = 2'h0;
  output [1:0] correction_xq;
  reg [1:0] correction_xq = 2'h0;
  output [1:0] correction_yi;
  reg [1:0] correction_yi = 2'h0;
  output [1:0] correction_yq;
  reg [1:0] correction_yq = 2'h0;
  input clk;
  wire clk;
  wire [4:0] _00_;
  wire _01_;
  wire _02_;
  wire _03_;
  wire _04_;
  wire _05_;
  wire _06_;
  wire _07_;
  wire _10_;
  wire [4:0] _11_;
  wire _12_;
  wire _13_;
  wire _14_;
  wire _15_;
  wire _16_;
  wire _17_;
  wire _18_;
  wire _21_;
  wire _22_;
  wire _23_;
  wire _24_;
  wire _25_;
  wire _26_;
  wire _27_;
  wire _28_;
  wire _29_;
  wire _32_;
  wire _33_;
  wire _34_;
  wire _35_;
  wire _36_;
  wire _37_;
  wire _38_;
  wire _39_;
  wire _42_;
  wire any13;
  wire [1:0] clipped3;
  wire [1:0] clipped5;
  wire [1:0] clipped7;
  wire [1:0] clipped9;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg delay11 = 1'h0;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg delay12 = 1'h0;
  reg saturated10 = 1'h0;
  reg saturated4 = 1'h0;
  reg saturated6 = 1'h0;
  reg saturated8 = 1'h0;
  reg [3:0] sum1 = 4'h0;
  reg [3:0] sum2 = 4'h0;
  assign _00_ = 5'h00 - { first_xq[3], first_xq };
  assign _11_ = 5'h00 - { first_yq[3], first_yq };
  assign _22_ = | sum1[3:1];
  assign _33_ = & sum1[3:1];
  assign _38_ = ~ _33_;
  assign _39_ = _22_ & _38_;
  assign _42_ = | sum1[3:1];
  assign _01_ = & sum1[3:1];
  assign _02_ = ~ _01_;
  assign _03_ = _42_ & _02_;
  assign _04_ = | first_xi[3:1];
  assign _05_ = & first_xi[3:1];
  assign _06_ = ~ _05_;
  assign _07_ = _04_ & _06_;
  assign _10_ = | first_xi[3:1];
  assign _12_ = & first_xi[3:1];
  assign _13_ = ~ _12_;
  assign _14_ = _10_ & _13_;
  assign _15_ = | sum2[3:1];
  assign _16_ = & sum2[3:1];
  assign _17_ = ~ _16_;
  assign _18_ = _15_ & _17_;
  assign _21_ = | sum2[3:1];
  assign _23_ = & sum2[3:1];
  assign _24_ = ~ _23_;
  assign _25_ = _21_ & _24_;
  assign _26_ = | first_yi[3:1];
  assign _27_ = & first_yi[3:1];
  assign _28_ = ~ _27_;
  assign _29_ = _26_ & _28_;
  assign _32_ = | first_yi[3:1];
  assign _34_ = & first_yi[3:1];
  assign _35_ = ~ _34_;
  assign _36_ = _32_ & _35_;
  assign _37_ = | { saturated8, saturated4, delay12, delay11 };
  assign clipped3 = correction_xi;
  assign clipped5 = correction_xq;
  assign clipped7 = correction_yi;
  assign clipped9 = correction_yq;
  assign any13 = correction_saturated;
  (* keep = "true" *)
  always @(posedge clk) begin
    delay12 <= saturated10;
    delay11 <= saturated6;
  end
  always @(posedge clk) begin
    correction_saturated <= _37_;
    saturated10 <= _36_;
    correction_yq <= _29_ ? (first_yi[3] ? 2'h2 : 2'h1) : first_yi[1:0];
    saturated8 <= _25_;
    correction_yi <= _18_ ? (sum2[3] ? 2'h2 : 2'h1) : sum2[1:0];
    saturated6 <= _14_;
    correction_xq <= _07_ ? (first_xi[3] ? 2'h2 : 2'h1) : first_xi[1:0];
    saturated4 <= _03_;
    correction_xi <= _39_ ? (sum1[3] ? 2'h2 : 2'h1) : sum1[1:0];
    sum2 <= _11_[3:0];
    sum1 <= _00_[3:0];
  end
endmodule

module fiberdpd_correction_count(correction_flag1, correction_flag1_p1, correction_count, clk);
  input correction_flag1;
  wire correction_flag1;
  input correction_flag1_p1;
  wire correction_flag1_p1;
  output [1:0] correction_count;
  reg [1:0] correction_count = 2'h0;
  input clk;
  wire clk;
  wire [1:0] sum1;
  assign sum1 = correction_count;
  always @(posedge clk) begin
    correction_count <= correction_flag1 + correction_flag1_p1;
  end
endmodule

module fiberdpd_correction_flag1(correction_saturated, correction_flag1, clk);
  input correction_saturated;
  wire correction_saturated;
  output correction_flag1;
  wire correction_flag1;
  input clk;
  wire clk;
  assign correction_flag1 = correction_saturated;
endmodule

module fiberdpd_crossing(s_axil_clk, outer__awaddr, outer__awvalid, outer__wdata, outer__wstrb, outer__wvalid, outer__bready, outer__araddr, outer__arvalid, outer__rready, rst, s_axil_rst, outer__rresp, outer__bresp, inner__awready, inner__bvalid, inner__bresp, inner__arready, inner__rvalid, inner__rdata, inner__rresp
, outer__rdata, outer__awready, outer__wready, outer__arready, outer__bvalid, outer__rvalid, \port$821$0 , inner__wvalid, inner__arvalid, clk);
  input s_axil_clk;
  wire s_axil_clk;
  input [8:0] outer__awaddr;
  wire [8:0] outer__awaddr;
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
  input [8:0] outer__araddr;
  wire [8:0] outer__araddr;
  input outer__arvalid;
  wire outer__arvalid;
  input outer__rready;
  wire outer__rready;
  input rst;
  wire rst;
  input s_axil_rst;
  wire s_axil_rst;
  output [1:0] outer__rresp;
  wire [1:0] outer__rresp;
  output [1:0] outer__bresp;
  wire [1:0] outer__bresp;
  input inner__awready;
  wire inner__awready;
  input inner__bvalid;
  wire inner__bvalid;
  input [1:0] inner__bresp;
  wire [1:0] inner__bresp;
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
  output [44:0] \port$821$0 ;
  wire [44:0] \port$821$0 ;
  output inner__wvalid;
  reg inner__wvalid = 1'h0;
  output inner__arvalid;
  reg inner__arvalid = 1'h0;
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
  wire _023_;
  wire _024_;
  wire _025_;
  wire _026_;
  wire _027_;
  wire _028_;
  wire [32:0] _029_;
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
  wire [1:0] _057_;
  wire _058_;
  wire _059_;
  wire _060_;
  wire _061_;
  wire [10:0] _062_;
  wire _063_;
  wire [3:0] _064_;
  wire [45:0] _065_;
  wire _066_;
  wire [32:0] _067_;
  wire [45:0] _068_;
  wire [32:0] _069_;
  wire _070_;
  wire [45:0] _071_;
  wire [1:0] _072_;
  wire _073_;
  wire _074_;
  wire [32:0] _075_;
  wire _076_;
  wire _077_;
  wire _078_;
  wire [32:0] _079_;
  wire _080_;
  wire _081_;
  wire [32:0] _082_;
  wire _083_;
  wire [32:0] _084_;
  wire _085_;
  wire [32:0] _086_;
  wire _087_;
  wire [32:0] _088_;
  wire _089_;
  wire [32:0] _090_;
  wire _091_;
  wire [32:0] _092_;
  wire _093_;
  wire [32:0] _094_;
  wire _095_;
  wire _096_;
  wire _097_;
  wire _098_;
  wire _099_;
  wire [35:0] _100_;
  wire _101_;
  wire [8:0] _102_;
  wire _103_;
  wire _104_;
  wire [3:0] _105_;
  wire _106_;
  wire [3:0] _107_;
  wire _108_;
  wire _109_;
  wire _110_;
  wire [3:0] _111_;
  wire _112_;
  wire [3:0] _113_;
  wire _114_;
  wire _115_;
  wire [3:0] _116_;
  wire _117_;
  wire [3:0] _118_;
  wire _119_;
  wire _120_;
  wire [3:0] _121_;
  wire _122_;
  wire [3:0] _123_;
  wire _124_;
  wire [3:0] _125_;
  wire _126_;
  wire [3:0] _127_;
  wire _128_;
  wire [3:0] _129_;
  wire _130_;
  wire [3:0] _131_;
  wire _132_;
  wire [3:0] _133_;
  wire _134_;
  wire _135_;
  wire _136_;
  wire _137_;
  wire [3:0] _138_;
  wire _139_;
  wire [3:0] _140_;
  wire _141_;
  wire _142_;
  wire [3:0] _143_;
  wire _144_;
  wire _145_;
  wire _146_;
  wire _147_;
  wire _148_;
  wire _149_;
  wire _150_;
  wire _151_;
  wire _152_;
  wire [10:0] _153_;
  wire _154_;
  wire _155_;
  wire _156_;
  wire _157_;
  wire _158_;
  wire _159_;
  wire _160_;
  wire [31:0] _161_;
  wire _162_;
  wire [31:0] _163_;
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
  wire [1:0] _179_;
  wire _180_;
  wire [1:0] _181_;
  wire _182_;
  wire _183_;
  wire [1:0] _184_;
  wire _185_;
  wire _186_;
  wire [1:0] _187_;
  wire _188_;
  wire [45:0] _189_;
  wire _190_;
  wire [45:0] _191_;
  wire _192_;
  wire _193_;
  wire _194_;
  wire _195_;
  wire _196_;
  wire _197_;
  wire _198_;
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
  wire [32:0] _211_;
  wire _212_;
  wire [32:0] _213_;
  wire _214_;
  wire [45:0] _215_;
  wire _216_;
  wire [45:0] _217_;
  wire _218_;
  wire [45:0] _219_;
  reg [45:0] access = 46'h000000000000;
  wire [8:0] \access.address ;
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
  reg [45:0] from_bus_word = 46'h000000000000;
  wire [8:0] \from_bus_word.address ;
  wire [31:0] \from_bus_word.data ;
  wire [3:0] \from_bus_word.strobes ;
  wire \from_bus_word.writes ;
  (* keep = "true", dont_touch = "true", dont_merge, preserve, async_reg = "true", altera_attribute = "-name SYNCHRONIZER_IDENTIFICATION FORCED" *)
  reg from_stream_done = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [32:0] from_stream_word = 33'h000000000;
  wire [31:0] \from_stream_word.data ;
  wire \from_stream_word.failed ;
  wire [8:0] inner__araddr;
  wire [8:0] inner__awaddr;
  wire inner__awvalid;
  wire inner__bready;
  wire inner__rready;
  wire [31:0] inner__wdata;
  wire [3:0] inner__wstrb;
  (* keep = "true", dont_touch = "true", dont_merge, preserve, async_reg = "true", altera_attribute = "-name SYNCHRONIZER_IDENTIFICATION FORCED" *)
  reg settled_done = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve, async_reg = "true", altera_attribute = "-name SYNCHRONIZER_IDENTIFICATION FORCED" *)
  reg settled_request = 1'h0;
  reg [1:0] stream_state = 2'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg to_bus_done = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [32:0] to_bus_word = 33'h000000000;
  wire [31:0] \to_bus_word.data ;
  wire \to_bus_word.failed ;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg to_stream_request = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg [45:0] to_stream_word = 46'h000000000000;
  wire [8:0] \to_stream_word.address ;
  wire [31:0] \to_stream_word.data ;
  wire [3:0] \to_stream_word.strobes ;
  wire \to_stream_word.writes ;
  reg [10:0] waited = 11'h000;
  assign _014_ = access[8:2] == 5'h19;
  assign _015_ = _013_ & _014_;
  assign _016_ = ~ access[45];
  assign _017_ = access[8:2] == 5'h13;
  assign _018_ = _016_ & _017_;
  assign _019_ = waited == 11'h400;
  assign _020_ = ~ to_stream_request;
  assign _021_ = ~ settled_done;
  assign _023_ = _020_ & _021_;
  assign _024_ = waited == 11'h400;
  assign _025_ = ~ access[45];
  assign _026_ = access[8:2] == 4'hb;
  assign _027_ = _025_ & _026_;
  assign _028_ = ~ _027_;
  assign _029_ = from_stream_word[32] ? { _028_, 32'h00000000 } : from_stream_word;
  assign _030_ = ~ access[45];
  assign _031_ = access[8:2] == 4'hb;
  assign _032_ = _030_ & _031_;
  assign _034_ = ~ _032_;
  assign _035_ = access[45] ? outer__bready : outer__rready;
  assign _036_ = ~ access[45];
  assign outer__rresp = answer[32] ? 2'h2 : 2'h0;
  assign outer__bresp = answer[32] ? 2'h2 : 2'h0;
  assign _037_ = ! bus_state;
  assign _038_ = bus_state == 1'h1;
  assign _039_ = bus_state == 2'h2;
  assign _040_ = bus_state == 2'h3;
  assign _041_ = bus_state == 3'h4;
  assign _042_ = bus_state == 3'h5;
  assign _043_ = bus_state == 3'h6;
  assign _045_ = bus_state == 3'h7;
  assign _046_ = bus_state == 4'h8;
  assign _047_ = ! stream_state;
  assign _048_ = stream_state == 1'h1;
  assign _049_ = stream_state == 2'h2;
  assign _050_ = ~ settled_request;
  assign _051_ = ~ to_bus_done;
  assign _052_ = settled_request & _051_;
  assign _053_ = ~ from_bus_word[45];
  assign _054_ = inner__awready | inner__arready;
  assign _056_ = inner__bvalid | inner__rvalid;
  assign _057_ = inner__bvalid ? inner__bresp : inner__rresp;
  assign _058_ = | _057_;
  assign _059_ = ~ to_bus_done;
  assign _060_ = settled_request & _059_;
  assign _061_ = rst & _060_;
  assign _000_ = waited + 1'h1;
  assign _011_ = outer__awvalid & outer__wvalid;
  assign _022_ = outer__arvalid & access[45];
  assign _033_ = ~ _022_;
  assign _044_ = _011_ & _033_;
  assign _055_ = ~ access[45];
  assign _066_ = ! access[8:2];
  assign _076_ = _055_ & _066_;
  assign _077_ = ~ access[45];
  assign _001_ = access[8:2] == 1'h1;
  assign _002_ = _077_ & _001_;
  assign _003_ = ~ access[45];
  assign _004_ = access[8:2] == 4'h9;
  assign _005_ = _003_ & _004_;
  assign _006_ = ~ access[45];
  assign _007_ = access[8:2] == 3'h4;
  assign _008_ = _006_ & _007_;
  assign _009_ = ~ access[45];
  assign _010_ = access[8:2] == 2'h3;
  assign _012_ = _009_ & _010_;
  assign _013_ = ~ access[45];
  assign _078_ = bus_state == 4'h3;
  function [32:0] _305_;
    input [32:0] a;
    input [98:0] b;
    input [2:0] s;
    case (s)
      3'b001:
        _305_ = b[32:0];
      3'b010:
        _305_ = b[65:33];
      3'b100:
        _305_ = b[98:66];
      3'b000:
        _305_ = a;
      default:
        _305_ = 33'bx;
    endcase
  endfunction
  assign _079_ = _305_(answer, { _094_, _029_, _034_, 32'h00000000 }, { _096_, _081_, _080_ });
  assign _080_ = bus_state == 4'h6;
  assign _081_ = bus_state == 4'h8;
  assign _082_ = _083_ ? 33'h046445044 : answer;
  assign _084_ = _085_ ? 33'h000000001 : _082_;
  assign _086_ = _087_ ? 33'h0f2eafd2b : _084_;
  assign _088_ = _089_ ? 33'h00000003e : _086_;
  assign _090_ = _091_ ? 33'h043000602 : _088_;
  assign _092_ = _093_ ? 33'h000000040 : _090_;
  assign _094_ = _095_ ? 33'h000040004 : _092_;
  assign _096_ = bus_state == 4'h4;
  function [0:0] _316_;
    input [0:0] a;
    input [1:0] b;
    input [1:0] s;
    case (s)
      2'b01:
        _316_ = b[0:0];
      2'b10:
        _316_ = b[1:1];
      2'b00:
        _316_ = a;
      default:
        _316_ = 1'bx;
    endcase
  endfunction
  assign _097_ = _316_(access[45], 2'h2, { _099_, _098_ });
  assign _098_ = bus_state == 4'h2;
  assign _099_ = bus_state == 4'h1;
  assign _100_ = _101_ ? { outer__wstrb, outer__wdata } : access[44:9];
  assign _101_ = bus_state == 4'h1;
  function [8:0] _321_;
    input [8:0] a;
    input [17:0] b;
    input [1:0] s;
    case (s)
      2'b01:
        _321_ = b[8:0];
      2'b10:
        _321_ = b[17:9];
      2'b00:
        _321_ = a;
      default:
        _321_ = 9'bx;
    endcase
  endfunction
  assign _102_ = _321_(access[8:0], { outer__awaddr, outer__araddr }, { _104_, _103_ });
  assign _103_ = bus_state == 4'h2;
  assign _104_ = bus_state == 4'h1;
  assign _105_ = _106_ ? 4'h0 : bus_state;
  function [3:0] _325_;
    input [3:0] a;
    input [35:0] b;
    input [8:0] s;
    case (s)
      9'b000000001:
        _325_ = b[3:0];
      9'b000000010:
        _325_ = b[7:4];
      9'b000000100:
        _325_ = b[11:8];
      9'b000001000:
        _325_ = b[15:12];
      9'b000010000:
        _325_ = b[19:16];
      9'b000100000:
        _325_ = b[23:20];
      9'b001000000:
        _325_ = b[27:24];
      9'b010000000:
        _325_ = b[31:28];
      9'b100000000:
        _325_ = b[35:32];
      9'b000000000:
        _325_ = a;
      default:
        _325_ = 4'bx;
    endcase
  endfunction
  assign _107_ = _325_(bus_state, { _140_, 8'h34, _133_, _118_, _113_, 8'h55, _105_ }, { _142_, _137_, _136_, _135_, _120_, _115_, _110_, _109_, _108_ });
  assign _108_ = bus_state == 4'h5;
  assign _109_ = bus_state == 4'h6;
  assign _110_ = bus_state == 4'h8;
  assign _111_ = _112_ ? 4'h6 : bus_state;
  assign _113_ = _114_ ? 4'h8 : _111_;
  assign _115_ = bus_state == 4'h7;
  assign _116_ = _117_ ? 4'h7 : bus_state;
  assign _118_ = _119_ ? 4'h6 : _116_;
  assign _120_ = bus_state == 4'h3;
  assign _121_ = _122_ ? 4'h5 : 4'h3;
  assign _123_ = _124_ ? 4'h5 : _121_;
  assign _125_ = _126_ ? 4'h5 : _123_;
  assign _127_ = _128_ ? 4'h5 : _125_;
  assign _129_ = _130_ ? 4'h5 : _127_;
  assign _131_ = _132_ ? 4'h5 : _129_;
  assign _133_ = _134_ ? 4'h5 : _131_;
  assign _135_ = bus_state == 4'h4;
  assign _136_ = bus_state == 4'h2;
  assign _137_ = bus_state == 4'h1;
  assign _138_ = _139_ ? 4'h2 : bus_state;
  assign _140_ = _141_ ? 4'h1 : _138_;
  assign _142_ = ! bus_state;
  assign _143_ = _144_ ? 4'h0 : _107_;
  assign _145_ = _146_ ? 1'h0 : to_stream_request;
  assign _147_ = _148_ ? 1'h1 : _145_;
  assign _149_ = _150_ ? _145_ : _147_;
  assign _151_ = _152_ ? _149_ : _145_;
  assign _152_ = bus_state == 4'h3;
  assign _153_ = _154_ ? 11'h000 : _000_[10:0];
  assign _154_ = ! bus_state;
  assign _155_ = _156_ ? _058_ : to_bus_word[32];
  assign _157_ = _158_ ? _155_ : to_bus_word[32];
  assign _158_ = stream_state == 2'h2;
  assign _159_ = _160_ ? 1'h1 : _157_;
  assign _161_ = _162_ ? inner__rdata : to_bus_word[31:0];
  assign _163_ = _164_ ? _161_ : to_bus_word[31:0];
  assign _164_ = stream_state == 2'h2;
  assign _165_ = _166_ ? 1'h0 : inner__arvalid;
  function [0:0] _364_;
    input [0:0] a;
    input [1:0] b;
    input [1:0] s;
    case (s)
      2'b01:
        _364_ = b[0:0];
      2'b10:
        _364_ = b[1:1];
      2'b00:
        _364_ = a;
      default:
        _364_ = 1'bx;
    endcase
  endfunction
  assign _167_ = _364_(inner__arvalid, { _053_, _165_ }, { _169_, _168_ });
  assign _168_ = stream_state == 2'h2;
  assign _169_ = stream_state == 2'h1;
  assign _170_ = _171_ ? 1'h0 : _167_;
  assign _172_ = _173_ ? 1'h0 : inner__wvalid;
  function [0:0] _369_;
    input [0:0] a;
    input [1:0] b;
    input [1:0] s;
    case (s)
      2'b01:
        _369_ = b[0:0];
      2'b10:
        _369_ = b[1:1];
      2'b00:
        _369_ = a;
      default:
        _369_ = 1'bx;
    endcase
  endfunction
  assign _174_ = _369_(inner__wvalid, { from_bus_word[45], _172_ }, { _176_, _175_ });
  assign _175_ = stream_state == 2'h2;
  assign _176_ = stream_state == 2'h1;
  assign _177_ = _178_ ? 1'h0 : _174_;
  assign _179_ = _180_ ? 2'h0 : stream_state;
  function [1:0] _374_;
    input [1:0] a;
    input [5:0] b;
    input [2:0] s;
    case (s)
      3'b001:
        _374_ = b[1:0];
      3'b010:
        _374_ = b[3:2];
      3'b100:
        _374_ = b[5:4];
      3'b000:
        _374_ = a;
      default:
        _374_ = 2'bx;
    endcase
  endfunction
  assign _181_ = _374_(stream_state, { _184_, 2'h2, _179_ }, { _186_, _183_, _182_ });
  assign _182_ = stream_state == 2'h2;
  assign _183_ = stream_state == 2'h1;
  assign _184_ = _185_ ? 2'h1 : stream_state;
  assign _186_ = ! stream_state;
  assign _187_ = _188_ ? 2'h0 : _181_;
  assign _189_ = _190_ ? to_stream_word : from_bus_word;
  assign _191_ = _192_ ? _189_ : from_bus_word;
  assign _192_ = ! stream_state;
  assign _193_ = settled_request ? to_bus_done : 1'h0;
  assign _195_ = _196_ ? 1'h1 : _193_;
  assign _197_ = _198_ ? _195_ : _193_;
  assign _198_ = stream_state == 2'h2;
  assign _199_ = _200_ ? 1'h1 : _197_;
  assign _201_ = _202_ ? _036_ : 1'h0;
  assign _202_ = bus_state == 4'h5;
  assign _203_ = _204_ ? access[45] : 1'h0;
  assign _204_ = bus_state == 4'h5;
  assign _205_ = _206_ ? 1'h1 : 1'h0;
  assign _206_ = bus_state == 4'h2;
  assign _207_ = _208_ ? 1'h1 : 1'h0;
  assign _208_ = bus_state == 4'h1;
  assign _209_ = _210_ ? 1'h1 : 1'h0;
  assign _210_ = bus_state == 4'h1;
  assign _211_ = _212_ ? to_bus_word : from_stream_word;
  assign _213_ = _214_ ? _211_ : from_stream_word;
  assign _214_ = bus_state == 4'h7;
  assign _215_ = _216_ ? access : to_stream_word;
  assign _217_ = _218_ ? to_stream_word : _215_;
  assign _219_ = _078_ ? _217_ : to_stream_word;
  assign inner__awaddr = from_bus_word[8:0];
  assign inner__araddr = from_bus_word[8:0];
  assign inner__bready = 1'h1;
  assign inner__rready = 1'h1;
  assign inner__wdata = from_bus_word[40:9];
  assign inner__wstrb = from_bus_word[44:41];
  assign inner__awvalid = inner__wvalid;
  assign outer__rdata = answer[31:0];
  assign \port$821$0  = from_bus_word[44:0];
  assign \access.address  = access[8:0];
  assign \access.data  = access[40:9];
  assign \access.strobes  = access[44:41];
  assign \access.writes  = access[45];
  assign \answer.data  = answer[31:0];
  assign \answer.failed  = answer[32];
  assign \to_stream_word.address  = to_stream_word[8:0];
  assign \to_stream_word.data  = to_stream_word[40:9];
  assign \to_stream_word.strobes  = to_stream_word[44:41];
  assign \to_stream_word.writes  = to_stream_word[45];
  assign \from_stream_word.data  = from_stream_word[31:0];
  assign \from_stream_word.failed  = from_stream_word[32];
  assign \to_bus_word.data  = to_bus_word[31:0];
  assign \to_bus_word.failed  = to_bus_word[32];
  assign \from_bus_word.address  = from_bus_word[8:0];
  assign \from_bus_word.data  = from_bus_word[40:9];
  assign \from_bus_word.strobes  = from_bus_word[44:41];
  assign \from_bus_word.writes  = from_bus_word[45];
  assign _156_ = _056_;
  assign _160_ = _061_;
  assign _075_[32] = _159_;
  assign _162_ = _056_;
  assign _075_[31:0] = _163_;
  assign _166_ = _054_;
  assign _171_ = rst;
  assign _074_ = _170_;
  assign _173_ = _054_;
  assign _178_ = rst;
  assign _073_ = _177_;
  assign _180_ = _056_;
  assign _185_ = _052_;
  assign _188_ = rst;
  assign _072_ = _187_;
  assign _190_ = _052_;
  assign _071_ = _191_;
  assign _194_ = _050_;
  assign _196_ = _056_;
  assign _200_ = _061_;
  assign _070_ = _199_;
  assign outer__rvalid = _201_;
  assign outer__bvalid = _203_;
  assign outer__arready = _205_;
  assign outer__wready = _207_;
  assign outer__awready = _209_;
  assign _212_ = settled_done;
  assign _069_ = _213_;
  assign _216_ = _023_;
  assign _218_ = _019_;
  assign _068_ = _219_;
  assign _083_ = _076_;
  assign _085_ = _002_;
  assign _087_ = _005_;
  assign _089_ = _008_;
  assign _091_ = _012_;
  assign _093_ = _015_;
  assign _095_ = _018_;
  assign _067_ = _079_;
  assign _065_[45] = _097_;
  assign _065_[44:9] = _100_;
  assign _065_[8:0] = _102_;
  assign _106_ = _035_;
  assign _112_ = _024_;
  assign _114_ = settled_done;
  assign _117_ = _023_;
  assign _119_ = _019_;
  assign _122_ = _076_;
  assign _124_ = _002_;
  assign _126_ = _005_;
  assign _128_ = _008_;
  assign _130_ = _012_;
  assign _132_ = _015_;
  assign _134_ = _018_;
  assign _139_ = outer__arvalid;
  assign _141_ = _044_;
  assign _144_ = s_axil_rst;
  assign _064_ = _143_;
  assign _146_ = settled_done;
  assign _148_ = _023_;
  assign _150_ = _019_;
  assign _063_ = _151_;
  assign _062_ = _153_;
  always @(posedge clk) begin
    inner__arvalid <= _074_;
    inner__wvalid <= _073_;
    stream_state <= _072_;
  end
  (* keep = "true" *)
  always @(posedge clk) begin
    to_bus_word <= _075_;
    from_bus_word <= _071_;
    to_bus_done <= _070_;
    settled_request <= from_bus_request;
    from_bus_request <= to_stream_request;
  end
  always @(posedge s_axil_clk) begin
    answer <= _067_;
    access <= _065_;
    bus_state <= _064_;
    waited <= _062_;
  end
  (* keep = "true" *)
  always @(posedge s_axil_clk) begin
    from_stream_word <= _069_;
    to_stream_word <= _068_;
    to_stream_request <= _063_;
    settled_done <= from_stream_done;
    from_stream_done <= to_bus_done;
  end
endmodule

module fiberdpd_dac_count(dac_x_count, dac_y_count, dac_count, clk);
  input [3:0] dac_x_count;
  wire [3:0] dac_x_count;
  input [3:0] dac_y_count;
  wire [3:0] dac_y_count;
  output [4:0] dac_count;
  reg [4:0] dac_count = 5'h00;
  input clk;
  wire clk;
  wire [4:0] sum1;
  assign sum1 = dac_count;
  always @(posedge clk) begin
    dac_count <= dac_x_count + dac_y_count;
  end
endmodule

module fiberdpd_dac_x(samples_xi, samples_xq, level, samples_xi_p1, samples_xq_p1, channels_t5, dac_xi0, dac_xi1, dac_xq0, dac_xq1, dac_x_clipped, clk);
  input [12:0] samples_xi;
  wire [12:0] samples_xi;
  input [12:0] samples_xq;
  wire [12:0] samples_xq;
  input [11:0] level;
  wire [11:0] level;
  input [12:0] samples_xi_p1;
  wire [12:0] samples_xi_p1;
  input [12:0] samples_xq_p1;
  wire [12:0] samples_xq_p1;
  input [5:0] channels_t5;
  wire [5:0] channels_t5;
  output [5:0] dac_xi0;
  reg [5:0] dac_xi0 = 6'h00;
  output [5:0] dac_xi1;
  reg [5:0] dac_xi1 = 6'h00;
  output [5:0] dac_xq0;
  reg [5:0] dac_xq0 = 6'h00;
  output [5:0] dac_xq1;
  reg [5:0] dac_xq1 = 6'h00;
  output [2:0] dac_x_clipped;
  reg [2:0] dac_x_clipped = 3'h0;
  input clk;
  wire clk;
  wire [24:0] _000_;
  wire _001_;
  wire _002_;
  wire _005_;
  wire [24:0] _006_;
  wire [11:0] _007_;
  wire _008_;
  wire _009_;
  wire [11:0] _011_;
  wire _013_;
  wire [24:0] _014_;
  wire [11:0] _015_;
  wire _016_;
  wire _017_;
  wire _020_;
  wire [5:0] _021_;
  wire _022_;
  wire [5:0] _023_;
  wire [6:0] _024_;
  wire [5:0] _025_;
  wire [5:0] _026_;
  wire [6:0] _027_;
  wire [5:0] _028_;
  wire [5:0] _029_;
  wire [6:0] _030_;
  wire [5:0] _031_;
  wire [5:0] _032_;
  wire _033_;
  wire [6:0] _034_;
  wire _040_;
  wire [24:0] _041_;
  wire [11:0] _042_;
  reg beyond16 = 1'h0;
  reg beyond17 = 1'h0;
  reg beyond26 = 1'h0;
  reg beyond27 = 1'h0;
  reg beyond36 = 1'h0;
  reg beyond37 = 1'h0;
  reg beyond6 = 1'h0;
  reg beyond7 = 1'h0;
  reg [5:0] clipped19 = 6'h00;
  reg [5:0] clipped29 = 6'h00;
  reg [5:0] clipped39 = 6'h00;
  reg [5:0] clipped9 = 6'h00;
  wire [5:0] code44;
  wire [5:0] code45;
  wire [5:0] code46;
  wire [5:0] code47;
  reg [5:0] low18 = 6'h00;
  reg [5:0] low28 = 6'h00;
  reg [5:0] low38 = 6'h00;
  reg [5:0] low8 = 6'h00;
  reg [12:0] operand1 = 13'h0000;
  reg [12:0] operand11 = 13'h0000;
  reg [11:0] operand12 = 12'h000;
  reg [11:0] operand2 = 12'h000;
  reg [12:0] operand21 = 13'h0000;
  reg [11:0] operand22 = 12'h000;
  reg [12:0] operand31 = 13'h0000;
  reg [11:0] operand32 = 12'h000;
  reg [24:0] product13 = 25'h0000000;
  reg [24:0] product14 = 25'h0000000;
  reg [24:0] product23 = 25'h0000000;
  reg [24:0] product24 = 25'h0000000;
  reg [24:0] product3 = 25'h0000000;
  reg [24:0] product33 = 25'h0000000;
  reg [24:0] product34 = 25'h0000000;
  reg [24:0] product4 = 25'h0000000;
  reg [10:0] rounded15 = 11'h000;
  reg [10:0] rounded25 = 11'h000;
  reg [10:0] rounded35 = 11'h000;
  reg [10:0] rounded5 = 11'h000;
  reg saturated10 = 1'h0;
  reg saturated20 = 1'h0;
  reg saturated30 = 1'h0;
  reg saturated40 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg setting41 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg setting42 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg setting43 = 1'h0;
  reg [1:0] sum48 = 2'h0;
  reg [1:0] sum49 = 2'h0;
  wire [2:0] sum50;
  assign _000_ = $signed(operand1) * $signed({ 1'h0, operand2 });
  assign _011_ = { product4[24], product4[24:14] } + { 11'h000, product4[13] };
  assign _022_ = $signed(rounded5) > $signed(6'h1f);
  assign _033_ = $signed(rounded5) < $signed(6'h21);
  assign _040_ = beyond6 | beyond7;
  assign _041_ = $signed(operand11) * $signed({ 1'h0, operand12 });
  assign _042_ = { product14[24], product14[24:14] } + { 11'h000, product14[13] };
  assign _001_ = $signed(rounded15) > $signed(6'h1f);
  assign _002_ = $signed(rounded15) < $signed(6'h21);
  assign _005_ = beyond16 | beyond17;
  assign _006_ = $signed(operand21) * $signed({ 1'h0, operand22 });
  assign _007_ = { product24[24], product24[24:14] } + { 11'h000, product24[13] };
  assign _008_ = $signed(rounded25) > $signed(6'h1f);
  assign _009_ = $signed(rounded25) < $signed(6'h21);
  assign _013_ = beyond26 | beyond27;
  assign _014_ = $signed(operand31) * $signed({ 1'h0, operand32 });
  assign _015_ = { product34[24], product34[24:14] } + { 11'h000, product34[13] };
  assign _016_ = $signed(rounded35) > $signed(6'h1f);
  assign _017_ = $signed(rounded35) < $signed(6'h21);
  assign _020_ = beyond36 | beyond37;
  assign _021_ = setting43 ? clipped19 : clipped9;
  assign _023_ = _021_ ^ { setting41, setting41, setting41, setting41, setting41, setting41 };
  assign _024_ = _023_ + setting41;
  assign _025_ = setting43 ? clipped39 : clipped29;
  assign _026_ = _025_ ^ { setting41, setting41, setting41, setting41, setting41, setting41 };
  assign _027_ = _026_ + setting41;
  assign _028_ = setting43 ? clipped9 : clipped19;
  assign _029_ = _028_ ^ { setting42, setting42, setting42, setting42, setting42, setting42 };
  assign _030_ = _029_ + setting42;
  assign _031_ = setting43 ? clipped29 : clipped39;
  assign _032_ = _031_ ^ { setting42, setting42, setting42, setting42, setting42, setting42 };
  assign _034_ = _032_ + setting42;
  assign code44 = dac_xi0;
  assign code45 = dac_xi1;
  assign code46 = dac_xq0;
  assign code47 = dac_xq1;
  assign sum50 = dac_x_clipped;
  (* keep = "true" *)
  always @(posedge clk) begin
    setting43 <= channels_t5[4];
    setting42 <= channels_t5[1];
    setting41 <= channels_t5[0];
  end
  always @(posedge clk) begin
    product13 <= _041_;
    operand12 <= level;
    operand11 <= samples_xq;
    saturated10 <= _040_;
    clipped9 <= beyond6 ? 6'h1f : (beyond7 ? 6'h21 : low8);
    low8 <= rounded5[5:0];
    beyond7 <= _033_;
    beyond6 <= _022_;
    rounded5 <= _011_[10:0];
    product4 <= product3;
    product3 <= _000_;
    operand2 <= level;
    operand1 <= samples_xi;
    dac_x_clipped <= sum48 + sum49;
    sum49 <= saturated30 + saturated40;
    sum48 <= saturated10 + saturated20;
    dac_xq1 <= _034_[5:0];
    dac_xq0 <= _030_[5:0];
    dac_xi1 <= _027_[5:0];
    dac_xi0 <= _024_[5:0];
    saturated40 <= _020_;
    clipped39 <= beyond36 ? 6'h1f : (beyond37 ? 6'h21 : low38);
    low38 <= rounded35[5:0];
    beyond37 <= _017_;
    beyond36 <= _016_;
    rounded35 <= _015_[10:0];
    product34 <= product33;
    product33 <= _014_;
    operand32 <= level;
    operand31 <= samples_xq_p1;
    saturated30 <= _013_;
    clipped29 <= beyond26 ? 6'h1f : (beyond27 ? 6'h21 : low28);
    low28 <= rounded25[5:0];
    beyond27 <= _009_;
    beyond26 <= _008_;
    rounded25 <= _007_[10:0];
    product24 <= product23;
    product23 <= _006_;
    operand22 <= level;
    operand21 <= samples_xi_p1;
    saturated20 <= _005_;
    clipped19 <= beyond16 ? 6'h1f : (beyond17 ? 6'h21 : low18);
    low18 <= rounded15[5:0];
    beyond17 <= _002_;
    beyond16 <= _001_;
    rounded15 <= _042_[10:0];
    product14 <= product13;
  end
endmodule

module fiberdpd_dac_x_count(dac_x_clipped, dac_x_clipped_p1, dac_x_count, clk);
  input [2:0] dac_x_clipped;
  wire [2:0] dac_x_clipped;
  input [2:0] dac_x_clipped_p1;
  wire [2:0] dac_x_clipped_p1;
  output [3:0] dac_x_count;
  reg [3:0] dac_x_count = 4'h0;
  input clk;
  wire clk;
  wire [3:0] sum1;
  assign sum1 = dac_x_count;
  always @(posedge clk) begin
    dac_x_count <= dac_x_clipped + dac_x_clipped_p1;
  end
endmodule

module fiberdpd_dac_y(samples_yi, samples_yq, level, samples_yi_p1, samples_yq_p1, channels_t5, dac_yi0, dac_yi1, dac_yq0, dac_yq1, dac_y_clipped, clk);
  input [12:0] samples_yi;
  wire [12:0] samples_yi;
  input [12:0] samples_yq;
  wire [12:0] samples_yq;
  input [11:0] level;
  wire [11:0] level;
  input [12:0] samples_yi_p1;
  wire [12:0] samples_yi_p1;
  input [12:0] samples_yq_p1;
  wire [12:0] samples_yq_p1;
  input [5:0] channels_t5;
  wire [5:0] channels_t5;
  output [5:0] dac_yi0;
  reg [5:0] dac_yi0 = 6'h00;
  output [5:0] dac_yi1;
  reg [5:0] dac_yi1 = 6'h00;
  output [5:0] dac_yq0;
  reg [5:0] dac_yq0 = 6'h00;
  output [5:0] dac_yq1;
  reg [5:0] dac_yq1 = 6'h00;
  output [2:0] dac_y_clipped;
  reg [2:0] dac_y_clipped = 3'h0;
  input clk;
  wire clk;
  wire [24:0] _000_;
  wire _001_;
  wire _002_;
  wire _005_;
  wire [24:0] _006_;
  wire [11:0] _007_;
  wire _008_;
  wire _009_;
  wire [11:0] _011_;
  wire _013_;
  wire [24:0] _014_;
  wire [11:0] _015_;
  wire _016_;
  wire _017_;
  wire _020_;
  wire [5:0] _021_;
  wire _022_;
  wire [5:0] _023_;
  wire [6:0] _024_;
  wire [5:0] _025_;
  wire [5:0] _026_;
  wire [6:0] _027_;
  wire [5:0] _028_;
  wire [5:0] _029_;
  wire [6:0] _030_;
  wire [5:0] _031_;
  wire [5:0] _032_;
  wire _033_;
  wire [6:0] _034_;
  wire _040_;
  wire [24:0] _041_;
  wire [11:0] _042_;
  reg beyond16 = 1'h0;
  reg beyond17 = 1'h0;
  reg beyond26 = 1'h0;
  reg beyond27 = 1'h0;
  reg beyond36 = 1'h0;
  reg beyond37 = 1'h0;
  reg beyond6 = 1'h0;
  reg beyond7 = 1'h0;
  reg [5:0] clipped19 = 6'h00;
  reg [5:0] clipped29 = 6'h00;
  reg [5:0] clipped39 = 6'h00;
  reg [5:0] clipped9 = 6'h00;
  wire [5:0] code44;
  wire [5:0] code45;
  wire [5:0] code46;
  wire [5:0] code47;
  reg [5:0] low18 = 6'h00;
  reg [5:0] low28 = 6'h00;
  reg [5:0] low38 = 6'h00;
  reg [5:0] low8 = 6'h00;
  reg [12:0] operand1 = 13'h0000;
  reg [12:0] operand11 = 13'h0000;
  reg [11:0] operand12 = 12'h000;
  reg [11:0] operand2 = 12'h000;
  reg [12:0] operand21 = 13'h0000;
  reg [11:0] operand22 = 12'h000;
  reg [12:0] operand31 = 13'h0000;
  reg [11:0] operand32 = 12'h000;
  reg [24:0] product13 = 25'h0000000;
  reg [24:0] product14 = 25'h0000000;
  reg [24:0] product23 = 25'h0000000;
  reg [24:0] product24 = 25'h0000000;
  reg [24:0] product3 = 25'h0000000;
  reg [24:0] product33 = 25'h0000000;
  reg [24:0] product34 = 25'h0000000;
  reg [24:0] product4 = 25'h0000000;
  reg [10:0] rounded15 = 11'h000;
  reg [10:0] rounded25 = 11'h000;
  reg [10:0] rounded35 = 11'h000;
  reg [10:0] rounded5 = 11'h000;
  reg saturated10 = 1'h0;
  reg saturated20 = 1'h0;
  reg saturated30 = 1'h0;
  reg saturated40 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg setting41 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg setting42 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg setting43 = 1'h0;
  reg [1:0] sum48 = 2'h0;
  reg [1:0] sum49 = 2'h0;
  wire [2:0] sum50;
  assign _000_ = $signed(operand1) * $signed({ 1'h0, operand2 });
  assign _011_ = { product4[24], product4[24:14] } + { 11'h000, product4[13] };
  assign _022_ = $signed(rounded5) > $signed(6'h1f);
  assign _033_ = $signed(rounded5) < $signed(6'h21);
  assign _040_ = beyond6 | beyond7;
  assign _041_ = $signed(operand11) * $signed({ 1'h0, operand12 });
  assign _042_ = { product14[24], product14[24:14] } + { 11'h000, product14[13] };
  assign _001_ = $signed(rounded15) > $signed(6'h1f);
  assign _002_ = $signed(rounded15) < $signed(6'h21);
  assign _005_ = beyond16 | beyond17;
  assign _006_ = $signed(operand21) * $signed({ 1'h0, operand22 });
  assign _007_ = { product24[24], product24[24:14] } + { 11'h000, product24[13] };
  assign _008_ = $signed(rounded25) > $signed(6'h1f);
  assign _009_ = $signed(rounded25) < $signed(6'h21);
  assign _013_ = beyond26 | beyond27;
  assign _014_ = $signed(operand31) * $signed({ 1'h0, operand32 });
  assign _015_ = { product34[24], product34[24:14] } + { 11'h000, product34[13] };
  assign _016_ = $signed(rounded35) > $signed(6'h1f);
  assign _017_ = $signed(rounded35) < $signed(6'h21);
  assign _020_ = beyond36 | beyond37;
  assign _021_ = setting43 ? clipped19 : clipped9;
  assign _023_ = _021_ ^ { setting41, setting41, setting41, setting41, setting41, setting41 };
  assign _024_ = _023_ + setting41;
  assign _025_ = setting43 ? clipped39 : clipped29;
  assign _026_ = _025_ ^ { setting41, setting41, setting41, setting41, setting41, setting41 };
  assign _027_ = _026_ + setting41;
  assign _028_ = setting43 ? clipped9 : clipped19;
  assign _029_ = _028_ ^ { setting42, setting42, setting42, setting42, setting42, setting42 };
  assign _030_ = _029_ + setting42;
  assign _031_ = setting43 ? clipped29 : clipped39;
  assign _032_ = _031_ ^ { setting42, setting42, setting42, setting42, setting42, setting42 };
  assign _034_ = _032_ + setting42;
  assign code44 = dac_yi0;
  assign code45 = dac_yi1;
  assign code46 = dac_yq0;
  assign code47 = dac_yq1;
  assign sum50 = dac_y_clipped;
  (* keep = "true" *)
  always @(posedge clk) begin
    setting43 <= channels_t5[5];
    setting42 <= channels_t5[3];
    setting41 <= channels_t5[2];
  end
  always @(posedge clk) begin
    product13 <= _041_;
    operand12 <= level;
    operand11 <= samples_yq;
    saturated10 <= _040_;
    clipped9 <= beyond6 ? 6'h1f : (beyond7 ? 6'h21 : low8);
    low8 <= rounded5[5:0];
    beyond7 <= _033_;
    beyond6 <= _022_;
    rounded5 <= _011_[10:0];
    product4 <= product3;
    product3 <= _000_;
    operand2 <= level;
    operand1 <= samples_yi;
    dac_y_clipped <= sum48 + sum49;
    sum49 <= saturated30 + saturated40;
    sum48 <= saturated10 + saturated20;
    dac_yq1 <= _034_[5:0];
    dac_yq0 <= _030_[5:0];
    dac_yi1 <= _027_[5:0];
    dac_yi0 <= _024_[5:0];
    saturated40 <= _020_;
    clipped39 <= beyond36 ? 6'h1f : (beyond37 ? 6'h21 : low38);
    low38 <= rounded35[5:0];
    beyond37 <= _017_;
    beyond36 <= _016_;
    rounded35 <= _015_[10:0];
    product34 <= product33;
    product33 <= _014_;
    operand32 <= level;
    operand31 <= samples_yq_p1;
    saturated30 <= _013_;
    clipped29 <= beyond26 ? 6'h1f : (beyond27 ? 6'h21 : low28);
    low28 <= rounded25[5:0];
    beyond27 <= _009_;
    beyond26 <= _008_;
    rounded25 <= _007_[10:0];
    product24 <= product23;
    product23 <= _006_;
    operand22 <= level;
    operand21 <= samples_yi_p1;
    saturated20 <= _005_;
    clipped19 <= beyond16 ? 6'h1f : (beyond17 ? 6'h21 : low18);
    low18 <= rounded15[5:0];
    beyond17 <= _002_;
    beyond16 <= _001_;
    rounded15 <= _042_[10:0];
    product14 <= product13;
  end
endmodule

module fiberdpd_dac_y_count(dac_y_clipped, dac_y_clipped_p1, dac_y_count, clk);
  input [2:0] dac_y_clipped;
  wire [2:0] dac_y_clipped;
  input [2:0] dac_y_clipped_p1;
  wire [2:0] dac_y_clipped_p1;
  output [3:0] dac_y_count;
  reg [3:0] dac_y_count = 4'h0;
  input clk;
  wire clk;
  wire [3:0] sum1;
  assign sum1 = dac_y_count;
  always @(posedge clk) begin
    dac_y_count <= dac_y_clipped + dac_y_clipped_p1;
  end
endmodule

module fiberdpd_first(triplets1_xi, triplets1_xq, triplets1_yi, triplets1_yq, first_xi, first_xq, first_yi, first_yq, clk);
  input [3:0] triplets1_xi;
  wire [3:0] triplets1_xi;
  input [3:0] triplets1_xq;
  wire [3:0] triplets1_xq;
  input [3:0] triplets1_yi;
  wire [3:0] triplets1_yi;
  input [3:0] triplets1_yq;
  wire [3:0] triplets1_yq;
  output [3:0] first_xi;
  wire [3:0] first_xi;
  output [3:0] first_xq;
  wire [3:0] first_xq;
  output [3:0] first_yi;
  wire [3:0] first_yi;
  output [3:0] first_yq;
  wire [3:0] first_yq;
  input clk;
  wire clk;
  assign first_xi = triplets1_xi;
  assign first_xq = triplets1_xq;
  assign first_yi = triplets1_yi;
  assign first_yq = triplets1_yq;
endmodule

module fiberdpd_forward(x0, x1, x2, x3, x4, x5, x6, x7, x8, x9, x10, x11, x12, x13, x14, x15, y0, y1, y2, y3, y4
, y5, y6, y7, y8, y9, y10, y11, y12, y13, y14, y15, clk);
  input [3:0] x0;
  wire [3:0] x0;
  input [3:0] x1;
  wire [3:0] x1;
  input [3:0] x2;
  wire [3:0] x2;
  input [3:0] x3;
  wire [3:0] x3;
  input [3:0] x4;
  wire [3:0] x4;
  input [3:0] x5;
  wire [3:0] x5;
  input [3:0] x6;
  wire [3:0] x6;
  input [3:0] x7;
  wire [3:0] x7;
  input [3:0] x8;
  wire [3:0] x8;
  input [3:0] x9;
  wire [3:0] x9;
  input [3:0] x10;
  wire [3:0] x10;
  input [3:0] x11;
  wire [3:0] x11;
  input [3:0] x12;
  wire [3:0] x12;
  input [3:0] x13;
  wire [3:0] x13;
  input [3:0] x14;
  wire [3:0] x14;
  input [3:0] x15;
  wire [3:0] x15;
  output [7:0] y0;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] y0 = 8'h00;
  output [7:0] y1;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] y1 = 8'h00;
  output [10:0] y2;
  reg [10:0] y2 = 11'h000;
  output [10:0] y3;
  reg [10:0] y3 = 11'h000;
  output [7:0] y4;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] y4 = 8'h00;
  output [7:0] y5;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] y5 = 8'h00;
  output [10:0] y6;
  reg [10:0] y6 = 11'h000;
  output [10:0] y7;
  reg [10:0] y7 = 11'h000;
  output [7:0] y8;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] y8 = 8'h00;
  output [7:0] y9;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] y9 = 8'h00;
  output [10:0] y10;
  reg [10:0] y10 = 11'h000;
  output [10:0] y11;
  reg [10:0] y11 = 11'h000;
  output [7:0] y12;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] y12 = 8'h00;
  output [7:0] y13;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] y13 = 8'h00;
  output [10:0] y14;
  reg [10:0] y14 = 11'h000;
  output [10:0] y15;
  reg [10:0] y15 = 11'h000;
  input clk;
  wire clk;
  wire [4:0] _000_;
  wire [4:0] _008_;
  wire [4:0] _009_;
  wire [4:0] _010_;
  wire [4:0] _011_;
  wire [4:0] _012_;
  wire [4:0] _013_;
  wire [4:0] _014_;
  wire [4:0] _015_;
  wire [4:0] _016_;
  wire [6:0] _019_;
  wire [8:0] _020_;
  wire [9:0] _021_;
  wire [4:0] _022_;
  wire [6:0] _023_;
  wire [8:0] _024_;
  wire [9:0] _025_;
  wire [6:0] _028_;
  wire [8:0] _029_;
  wire [9:0] _030_;
  wire [6:0] _031_;
  wire [8:0] _032_;
  wire [4:0] _033_;
  wire [9:0] _034_;
  wire [4:0] _044_;
  wire [4:0] _055_;
  wire [4:0] _061_;
  wire [4:0] _062_;
  wire [7:0] delay100;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [6:0] delay51 = 7'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [6:0] delay52 = 7'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [6:0] delay53 = 7'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [6:0] delay55 = 7'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [6:0] delay56 = 7'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [6:0] delay57 = 7'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [6:0] delay61 = 7'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [6:0] delay62 = 7'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [6:0] delay63 = 7'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [6:0] delay65 = 7'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [6:0] delay66 = 7'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [6:0] delay67 = 7'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay77 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay78 = 8'h00;
  wire [7:0] delay79;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay80 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay81 = 8'h00;
  wire [7:0] delay82;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay83 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay84 = 8'h00;
  wire [7:0] delay85;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay86 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay87 = 8'h00;
  wire [7:0] delay88;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay89 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay90 = 8'h00;
  wire [7:0] delay91;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay92 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay93 = 8'h00;
  wire [7:0] delay94;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay95 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay96 = 8'h00;
  wire [7:0] delay97;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay98 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay99 = 8'h00;
  reg [5:0] sum1 = 6'h00;
  reg [6:0] sum10 = 7'h00;
  reg [6:0] sum11 = 7'h00;
  reg [6:0] sum12 = 7'h00;
  reg [6:0] sum13 = 7'h00;
  reg [6:0] sum14 = 7'h00;
  reg [6:0] sum15 = 7'h00;
  reg [6:0] sum16 = 7'h00;
  reg [5:0] sum17 = 6'h00;
  reg [5:0] sum18 = 6'h00;
  reg [5:0] sum19 = 6'h00;
  reg [5:0] sum2 = 6'h00;
  reg [5:0] sum20 = 6'h00;
  reg [5:0] sum21 = 6'h00;
  reg [5:0] sum22 = 6'h00;
  reg [5:0] sum23 = 6'h00;
  reg [5:0] sum24 = 6'h00;
  reg [6:0] sum25 = 7'h00;
  reg [6:0] sum26 = 7'h00;
  reg [4:0] sum27 = 5'h00;
  reg [7:0] sum28 = 8'h00;
  reg [8:0] sum29 = 9'h000;
  reg [5:0] sum3 = 6'h00;
  reg [4:0] sum30 = 5'h00;
  reg [7:0] sum31 = 8'h00;
  reg [8:0] sum32 = 9'h000;
  reg [6:0] sum33 = 7'h00;
  reg [6:0] sum34 = 7'h00;
  reg [4:0] sum35 = 5'h00;
  reg [7:0] sum36 = 8'h00;
  reg [8:0] sum37 = 9'h000;
  reg [4:0] sum38 = 5'h00;
  reg [7:0] sum39 = 8'h00;
  reg [5:0] sum4 = 6'h00;
  reg [8:0] sum40 = 9'h000;
  reg [6:0] sum41 = 7'h00;
  reg [6:0] sum42 = 7'h00;
  reg [9:0] sum43 = 10'h000;
  reg [9:0] sum44 = 10'h000;
  reg [6:0] sum45 = 7'h00;
  reg [6:0] sum46 = 7'h00;
  reg [9:0] sum47 = 10'h000;
  reg [9:0] sum48 = 10'h000;
  reg [7:0] sum49 = 8'h00;
  reg [5:0] sum5 = 6'h00;
  reg [7:0] sum50 = 8'h00;
  wire [10:0] sum54;
  wire [10:0] sum58;
  reg [7:0] sum59 = 8'h00;
  reg [5:0] sum6 = 6'h00;
  reg [7:0] sum60 = 8'h00;
  wire [10:0] sum64;
  wire [10:0] sum68;
  reg [7:0] sum69 = 8'h00;
  reg [5:0] sum7 = 6'h00;
  reg [7:0] sum70 = 8'h00;
  wire [10:0] sum71;
  wire [10:0] sum72;
  reg [7:0] sum73 = 8'h00;
  reg [7:0] sum74 = 8'h00;
  wire [10:0] sum75;
  wire [10:0] sum76;
  reg [5:0] sum8 = 6'h00;
  reg [6:0] sum9 = 7'h00;
  assign _029_ = { sum33[6], sum33, 1'h0 } + { {2{sum33[6]}}, sum33 };
  assign _030_ = { sum36[7], sum36, 1'h0 } - { {5{sum35[4]}}, sum35 };
  assign _031_ = { sum34[6], sum34[6:2], 1'h1 } + { {3{sum34[6]}}, sum34[6:3] };
  assign _032_ = { sum34[6], sum34, 1'h0 } + { {2{sum34[6]}}, sum34 };
  assign _034_ = { sum39[7], sum39, 1'h0 } - { {5{sum38[4]}}, sum38 };
  assign _000_ = { x0[3], x0 } + { x8[3], x8 };
  assign _011_ = { x1[3], x1 } + { x9[3], x9 };
  assign _022_ = { x0[3], x0 } - { x8[3], x8 };
  assign _033_ = { x1[3], x1 } - { x9[3], x9 };
  assign _044_ = { x4[3], x4 } + { x12[3], x12 };
  assign _055_ = { x5[3], x5 } + { x13[3], x13 };
  assign _061_ = { x5[3], x5 } - { x13[3], x13 };
  assign _062_ = { x12[3], x12 } - { x4[3], x4 };
  assign _008_ = { x2[3], x2 } + { x10[3], x10 };
  assign _009_ = { x3[3], x3 } + { x11[3], x11 };
  assign _010_ = { x2[3], x2 } - { x10[3], x10 };
  assign _012_ = { x3[3], x3 } - { x11[3], x11 };
  assign _013_ = { x14[3], x14 } + { x6[3], x6 };
  assign _014_ = { x15[3], x15 } + { x7[3], x7 };
  assign _015_ = { x14[3], x14 } - { x6[3], x6 };
  assign _016_ = { x15[3], x15 } - { x7[3], x7 };
  assign _019_ = { sum25[6], sum25[6:2], 1'h1 } + { {3{sum25[6]}}, sum25[6:3] };
  assign _020_ = { sum25[6], sum25, 1'h0 } + { {2{sum25[6]}}, sum25 };
  assign _021_ = { sum28[7], sum28, 1'h0 } - { {5{sum27[4]}}, sum27 };
  assign _023_ = { sum26[6], sum26[6:2], 1'h1 } + { {3{sum26[6]}}, sum26[6:3] };
  assign _024_ = { sum26[6], sum26, 1'h0 } + { {2{sum26[6]}}, sum26 };
  assign _025_ = { sum31[7], sum31, 1'h0 } - { {5{sum30[4]}}, sum30 };
  assign _028_ = { sum33[6], sum33[6:2], 1'h1 } + { {3{sum33[6]}}, sum33[6:3] };
  assign sum54 = y2;
  assign sum58 = y3;
  assign sum64 = y6;
  assign sum68 = y7;
  assign sum71 = y10;
  assign sum72 = y11;
  assign sum75 = y14;
  assign sum76 = y15;
  assign delay79 = y0;
  assign delay82 = y1;
  assign delay85 = y4;
  assign delay88 = y5;
  assign delay91 = y8;
  assign delay94 = y9;
  assign delay97 = y12;
  assign delay100 = y13;
  (* keep = "true" *)
  always @(posedge clk) begin
    y13 <= delay99;
    delay99 <= delay98;
    delay98 <= sum74;
    y12 <= delay96;
    delay96 <= delay95;
    delay95 <= sum73;
    y9 <= delay93;
    delay93 <= delay92;
    delay92 <= sum70;
    y8 <= delay90;
    delay90 <= delay89;
    delay89 <= sum69;
    y5 <= delay87;
    delay87 <= delay86;
    delay86 <= sum60;
    y4 <= delay84;
    delay84 <= delay83;
    delay83 <= sum59;
    y1 <= delay81;
    delay81 <= delay80;
    delay80 <= sum50;
    y0 <= delay78;
    delay78 <= delay77;
    delay77 <= sum49;
    delay67 <= delay66;
    delay66 <= delay65;
    delay65 <= sum16;
    delay63 <= delay62;
    delay62 <= delay61;
    delay61 <= sum15;
    delay57 <= delay56;
    delay56 <= delay55;
    delay55 <= sum12;
    delay53 <= delay52;
    delay52 <= delay51;
    delay51 <= sum11;
  end
  always @(posedge clk) begin
    y15 <= { delay67[6], delay67, 3'h0 } - { sum48[9], sum48 };
    y14 <= { delay63[6], delay63, 3'h0 } - { sum47[9], sum47 };
    sum74 <= { sum14[6], sum14 } - { sum46[6], sum46 };
    sum73 <= { sum13[6], sum13 } - { sum45[6], sum45 };
    y11 <= { delay57[6], delay57, 3'h0 } - { sum44[9], sum44 };
    y10 <= { delay53[6], delay53, 3'h0 } - { sum43[9], sum43 };
    sum70 <= { sum10[6], sum10 } - { sum42[6], sum42 };
    sum69 <= { sum9[6], sum9 } - { sum41[6], sum41 };
    y7 <= { delay67[6], delay67, 3'h0 } + { sum48[9], sum48 };
    y6 <= { delay63[6], delay63, 3'h0 } + { sum47[9], sum47 };
    sum60 <= { sum14[6], sum14 } + { sum46[6], sum46 };
    sum59 <= { sum13[6], sum13 } + { sum45[6], sum45 };
    y3 <= { delay57[6], delay57, 3'h0 } + { sum44[9], sum44 };
    y2 <= { delay53[6], delay53, 3'h0 } + { sum43[9], sum43 };
    sum50 <= { sum10[6], sum10 } + { sum42[6], sum42 };
    sum49 <= { sum9[6], sum9 } + { sum41[6], sum41 };
    sum48 <= { sum37[8], sum37 } - { sum29[8], sum29 };
    sum47 <= { sum32[8], sum32 } - { sum40[8], sum40 };
    sum46 <= { sum21[5], sum21 } - { sum17[5], sum17 };
    sum45 <= { sum18[5], sum18 } - { sum22[5], sum22 };
    sum44 <= { sum32[8], sum32 } + { sum40[8], sum40 };
    sum43 <= { sum29[8], sum29 } + { sum37[8], sum37 };
    sum42 <= { sum18[5], sum18 } + { sum22[5], sum22 };
    sum41 <= { sum17[5], sum17 } + { sum21[5], sum21 };
    sum40 <= _034_[8:0];
    sum39 <= _032_[7:0];
    sum38 <= _031_[5:1];
    sum37 <= _030_[8:0];
    sum36 <= _029_[7:0];
    sum35 <= _028_[5:1];
    sum34 <= { sum24[5], sum24 } + { sum23[5], sum23 };
    sum33 <= { sum23[5], sum23 } - { sum24[5], sum24 };
    sum32 <= _025_[8:0];
    sum31 <= _024_[7:0];
    sum30 <= _023_[5:1];
    sum29 <= _021_[8:0];
    sum28 <= _020_[7:0];
    sum27 <= _019_[5:1];
    sum26 <= { sum20[5], sum20 } - { sum19[5], sum19 };
    sum25 <= { sum19[5], sum19 } + { sum20[5], sum20 };
    sum24 <= { _016_[4], _016_ };
    sum23 <= { _015_[4], _015_ };
    sum22 <= { _014_[4], _014_ };
    sum21 <= { _013_[4], _013_ };
    sum20 <= { _012_[4], _012_ };
    sum19 <= { _010_[4], _010_ };
    sum18 <= { _009_[4], _009_ };
    sum17 <= { _008_[4], _008_ };
    sum16 <= { sum4[5], sum4 } - { sum8[5], sum8 };
    sum15 <= { sum3[5], sum3 } - { sum7[5], sum7 };
    sum14 <= { sum2[5], sum2 } - { sum6[5], sum6 };
    sum13 <= { sum1[5], sum1 } - { sum5[5], sum5 };
    sum12 <= { sum4[5], sum4 } + { sum8[5], sum8 };
    sum11 <= { sum3[5], sum3 } + { sum7[5], sum7 };
    sum10 <= { sum2[5], sum2 } + { sum6[5], sum6 };
    sum9 <= { sum1[5], sum1 } + { sum5[5], sum5 };
    sum8 <= { _062_[4], _062_ };
    sum7 <= { _061_[4], _061_ };
    sum6 <= { _055_[4], _055_ };
    sum5 <= { _044_[4], _044_ };
    sum4 <= { _033_[4], _033_ };
    sum3 <= { _022_[4], _022_ };
    sum2 <= { _011_[4], _011_ };
    sum1 <= { _000_[4], _000_ };
  end
endmodule

module fiberdpd_frame(rst, moving, \port$670$0 , phase, clk);
  input rst;
  wire rst;
  input moving;
  wire moving;
  input [1:0] \port$670$0 ;
  wire [1:0] \port$670$0 ;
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
  wire [6:0] _12_;
  wire _13_;
  wire [6:0] _14_;
  wire _15_;
  wire [6:0] _16_;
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
  wire _27_;
  wire _28_;
  wire _29_;
  wire _30_;
  wire _31_;
  wire _32_;
  wire _33_;
  wire _34_;
  wire _35_;
  wire [6:0] _36_;
  reg empty = 1'h1;
  reg ended = 1'h0;
  wire last;
  wire valid;
  reg [6:0] \wait  = 7'h00;
  assign _00_ = \port$670$0 [0] & empty;
  assign _03_ = phase + 1'h1;
  assign _04_ = _00_ ? 2'h1 : _03_;
  assign _05_ = ~ empty;
  assign _06_ = ended & _05_;
  assign _07_ = \wait  - 1'h1;
  assign _08_ = \wait  == 1'h1;
  always @(posedge clk)
    \wait  <= _02_;
  assign _12_ = _13_ ? 7'h40 : _36_;
  assign _14_ = _15_ ? _12_ : \wait ;
  assign _16_ = _17_ ? 7'h00 : _14_;
  assign _18_ = _19_ ? \port$670$0 [1] : ended;
  assign _20_ = _21_ ? _18_ : ended;
  assign _22_ = _23_ ? 1'h0 : _20_;
  assign _24_ = _25_ ? _08_ : empty;
  assign _26_ = _27_ ? 1'h0 : _24_;
  assign _28_ = _29_ ? _26_ : empty;
  assign _30_ = _31_ ? 1'h1 : _28_;
  assign _32_ = _33_ ? _04_[0] : phase;
  assign _34_ = _35_ ? 1'h0 : _32_;
  assign _36_ = _11_ ? _07_[6:0] : \wait ;
  assign valid = \port$670$0 [0];
  assign last = \port$670$0 [1];
  assign _11_ = _06_;
  assign _13_ = \port$670$0 [0];
  assign _15_ = moving;
  assign _17_ = rst;
  assign _02_ = _16_;
  assign _19_ = \port$670$0 [0];
  assign _21_ = moving;
  assign _23_ = rst;
  assign _01_ = _22_;
  assign _25_ = _06_;
  assign _27_ = \port$670$0 [0];
  assign _29_ = moving;
  assign _31_ = rst;
  assign _10_ = _30_;
  assign _33_ = moving;
  assign _35_ = rst;
  assign _09_ = _34_;
  always @(posedge clk) begin
    ended <= _01_;
    empty <= _10_;
    phase <= _09_;
  end
endmodule

module fiberdpd_framer(rst, i__valid, i__last, i__ready, o__valid, o__last, framing__present, framing__left, framing__starts, o__ready, has_bits, framing__takes, framing__first_pilot, framing__pilot_number, clk);
  input rst;
  wire rst;
  input i__valid;
  wire i__valid;
  input i__last;
  wire i__last;
  output i__ready;
  wire i__ready;
  output o__valid;
  wire o__valid;
  output o__last;
  wire o__last;
  output framing__present;
  wire framing__present;
  output framing__left;
  wire framing__left;
  output framing__starts;
  wire framing__starts;
  input o__ready;
  wire o__ready;
  input has_bits;
  wire has_bits;
  output framing__takes;
  wire framing__takes;
  output [1:0] framing__first_pilot;
  wire [1:0] framing__first_pilot;
  output [4:0] framing__pilot_number;
  reg [4:0] framing__pilot_number = 5'h00;
  input clk;
  wire clk;
  wire _000_;
  wire [3:0] _001_;
  wire [3:0] _002_;
  wire _003_;
  wire [2:0] _004_;
  wire [2:0] _005_;
  wire [5:0] _006_;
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
  wire _043_;
  wire [3:0] _044_;
  wire [6:0] _045_;
  wire [1:0] _046_;
  wire [4:0] _047_;
  wire _048_;
  wire _049_;
  wire [3:0] _050_;
  wire [3:0] _051_;
  wire [3:0] _052_;
  wire [3:0] _053_;
  wire _054_;
  wire _055_;
  wire _056_;
  wire _057_;
  wire _058_;
  wire _059_;
  wire _060_;
  wire _061_;
  wire [4:0] _062_;
  wire _063_;
  wire [4:0] _064_;
  wire _065_;
  wire [4:0] _066_;
  wire _067_;
  wire [1:0] _068_;
  wire _069_;
  wire [1:0] _070_;
  wire _071_;
  wire [1:0] _072_;
  wire _073_;
  wire [6:0] _074_;
  wire _075_;
  wire [6:0] _076_;
  wire _077_;
  wire [6:0] _078_;
  wire _079_;
  reg [1:0] coming = 2'h1;
  reg ending = 1'h0;
  wire framing__has_pilots;
  reg in_frame = 1'h0;
  reg [6:0] plan = 7'h61;
  wire \plan.empties ;
  wire [1:0] \plan.first_pilot ;
  wire \plan.is_first ;
  wire \plan.left ;
  wire \plan.pilots ;
  wire \plan.takes ;
  assign o__last = has_bits ? _037_ : i__last;
  assign _038_ = ~ has_bits;
  assign _039_ = ~ ending;
  assign _040_ = plan[0] & _039_;
  assign _041_ = _038_ | _040_;
  assign _042_ = i__valid & _041_;
  assign framing__present = has_bits & _042_;
  assign framing__left = has_bits ? plan[2] : 1'h0;
  assign _043_ = ! framing__pilot_number;
  assign framing__starts = plan[6] & _043_;
  assign _000_ = o__valid & o__ready;
  assign _011_ = _000_ & o__last;
  assign _022_ = o__valid & o__ready;
  assign _033_ = _022_ & has_bits;
  assign _044_ = 4'hb >> coming;
  assign _050_ = 4'hc >> coming;
  assign _051_ = 3'h6 >> coming;
  assign _052_ = 1'h0 >> coming;
  assign _053_ = 4'ha >> coming;
  assign _001_ = 3'h5 >> coming;
  assign _002_ = 1'h1 >> coming;
  assign _003_ = coming == 2'h3;
  assign _004_ = coming + 1'h1;
  assign _005_ = _003_ ? 3'h0 : _004_;
  assign _006_ = framing__pilot_number + plan[5];
  assign _007_ = o__valid & o__ready;
  assign _008_ = ~ o__last;
  assign _009_ = ~ has_bits;
  assign _010_ = ~ ending;
  assign _012_ = plan[0] & _010_;
  assign _013_ = _009_ | _012_;
  assign _014_ = i__valid & _013_;
  assign _015_ = _014_ & i__last;
  assign _016_ = _015_ | ending;
  assign _017_ = ~ o__last;
  assign _018_ = _016_ & _017_;
  assign _019_ = ~ has_bits;
  assign _020_ = ~ ending;
  assign _021_ = plan[0] & _020_;
  assign _023_ = _019_ | _021_;
  assign i__ready = o__ready & _023_;
  assign _025_ = ending | _024_;
  assign _026_ = has_bits & _025_;
  assign o__valid = i__valid | _026_;
  assign _027_ = ~ has_bits;
  assign _028_ = ~ ending;
  assign _029_ = plan[0] & _028_;
  assign _030_ = _027_ | _029_;
  assign _031_ = i__valid & _030_;
  assign _032_ = _031_ & i__last;
  assign _034_ = _032_ | ending;
  assign _035_ = ending & plan[0];
  assign _036_ = plan[1] | _035_;
  assign _037_ = _034_ & _036_;
  assign _054_ = _055_ ? _018_ : ending;
  assign _056_ = _057_ ? 1'h0 : _054_;
  assign _058_ = _059_ ? _008_ : in_frame;
  assign _060_ = _061_ ? 1'h0 : _058_;
  assign _062_ = _063_ ? _006_[4:0] : framing__pilot_number;
  assign _064_ = _065_ ? 5'h00 : _062_;
  assign _066_ = _067_ ? 5'h00 : _064_;
  assign _068_ = _069_ ? _005_[1:0] : coming;
  assign _070_ = _071_ ? 2'h1 : _068_;
  assign _072_ = _073_ ? 2'h1 : _070_;
  assign _074_ = _075_ ? { _002_[0], _001_[0], _053_[0], _052_[0], _051_[0], _050_[0], _044_[0] } : plan;
  assign _076_ = _077_ ? 7'h61 : _074_;
  assign _078_ = _079_ ? 7'h61 : _076_;
  assign framing__has_pilots = has_bits;
  assign framing__takes = plan[0];
  assign framing__first_pilot = plan[4:3];
  assign \plan.takes  = plan[0];
  assign \plan.empties  = plan[1];
  assign \plan.left  = plan[2];
  assign \plan.first_pilot  = plan[4:3];
  assign \plan.pilots  = plan[5];
  assign \plan.is_first  = plan[6];
  assign _055_ = _007_;
  assign _057_ = rst;
  assign _049_ = _056_;
  assign _059_ = _007_;
  assign _061_ = rst;
  assign _048_ = _060_;
  assign _063_ = _033_;
  assign _065_ = _011_;
  assign _067_ = rst;
  assign _047_ = _066_;
  assign _069_ = _033_;
  assign _071_ = _011_;
  assign _073_ = rst;
  assign _046_ = _072_;
  assign _075_ = _033_;
  assign _077_ = _011_;
  assign _079_ = rst;
  assign _045_ = _078_;
  assign _024_ = in_frame;
  always @(posedge clk) begin
    ending <= _049_;
    in_frame <= _048_;
    framing__pilot_number <= _047_;
    coming <= _046_;
    plan <= _045_;
  end
endmodule

module fiberdpd_gate(pattern_a, output_xi, output_xq, output_yi, output_yq, gate_xi, gate_xq, gate_yi, gate_yq, clk);
  input [4:0] pattern_a;
  wire [4:0] pattern_a;
  input [3:0] output_xi;
  wire [3:0] output_xi;
  input [3:0] output_xq;
  wire [3:0] output_xq;
  input [3:0] output_yi;
  wire [3:0] output_yi;
  input [3:0] output_yq;
  wire [3:0] output_yq;
  output [3:0] gate_xi;
  reg [3:0] gate_xi = 4'h0;
  output [3:0] gate_xq;
  reg [3:0] gate_xq = 4'h0;
  output [3:0] gate_yi;
  reg [3:0] gate_yi = 4'h0;
  output [3:0] gate_yq;
  reg [3:0] gate_yq = 4'h0;
  input clk;
  wire clk;
  wire [3:0] word1;
  wire [3:0] word2;
  wire [3:0] word3;
  wire [3:0] word4;
  assign word1 = gate_xi;
  assign word2 = gate_xq;
  assign word3 = gate_yi;
  assign word4 = gate_yq;
  always @(posedge clk) begin
    gate_xi <= pattern_a[0] ? output_xi : 4'h0;
    gate_yq <= pattern_a[0] ? output_yq : 4'h0;
    gate_yi <= pattern_a[0] ? output_yi : 4'h0;
    gate_xq <= pattern_a[0] ? output_xq : 4'h0;
  end
endmodule

module fiberdpd_gearbox(present, source_bits_t1, source_bits_p1_t1, takes, left, first_pilot_t1, has_pilots_t1, pilot_number_t2, slot_bits_0, slot_bits_1, slot_is_data_0, slot_is_data_1, slot_is_pilot_0, slot_is_pilot_1, slot_pilot_0, slot_pilot_1, clk);
  input present;
  wire present;
  input [3:0] source_bits_t1;
  wire [3:0] source_bits_t1;
  input [3:0] source_bits_p1_t1;
  wire [3:0] source_bits_p1_t1;
  input takes;
  wire takes;
  input left;
  wire left;
  input [1:0] first_pilot_t1;
  wire [1:0] first_pilot_t1;
  input has_pilots_t1;
  wire has_pilots_t1;
  input [4:0] pilot_number_t2;
  wire [4:0] pilot_number_t2;
  output [3:0] slot_bits_0;
  wire [3:0] slot_bits_0;
  output [3:0] slot_bits_1;
  wire [3:0] slot_bits_1;
  output slot_is_data_0;
  wire slot_is_data_0;
  output slot_is_data_1;
  wire slot_is_data_1;
  output slot_is_pilot_0;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg slot_is_pilot_0 = 1'h0;
  output slot_is_pilot_1;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg slot_is_pilot_1 = 1'h0;
  output [4:0] slot_pilot_0;
  reg [4:0] slot_pilot_0 = 5'h00;
  output [4:0] slot_pilot_1;
  reg [4:0] slot_pilot_1 = 5'h00;
  input clk;
  wire clk;
  wire _01_;
  wire [5:0] _02_;
  wire _05_;
  wire _06_;
  wire [5:0] _07_;
  wire _08_;
  wire _10_;
  reg [4:0] before1 = 5'h00;
  wire delay11;
  wire delay17;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [4:0] delay9 = 5'h00;
  wire [4:0] number12;
  wire [4:0] number18;
  reg pilot10 = 1'h0;
  reg pilot16 = 1'h0;
  reg [4:0] place115 = 5'h00;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg place1_flag_14 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg present_2 = 1'h0;
  reg [4:0] shifted07 = 5'h00;
  reg [4:0] shifted08 = 5'h00;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg shifted0_flag_6 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg takes_4 = 1'h0;
  assign _05_ = ! first_pilot_t1;
  assign _06_ = has_pilots_t1 & _05_;
  assign _07_ = pilot_number_t2 + 1'h0;
  assign _08_ = first_pilot_t1 < 1'h1;
  assign _10_ = first_pilot_t1 == 1'h1;
  assign _01_ = has_pilots_t1 & _10_;
  assign _02_ = pilot_number_t2 + 1'h0;
  assign delay11 = slot_is_pilot_0;
  assign number12 = slot_pilot_0;
  assign delay17 = slot_is_pilot_1;
  assign number18 = slot_pilot_1;
  assign slot_bits_0 = delay9[4:1];
  assign slot_bits_1 = place115[4:1];
  assign slot_is_data_0 = delay9[0];
  assign slot_is_data_1 = place115[0];
  always @(posedge clk) begin
    slot_pilot_1 <= _02_[4:0];
    pilot16 <= _01_;
    place115 <= place1_flag_14 ? shifted07 : shifted08;
    slot_pilot_0 <= _07_[4:0];
    pilot10 <= _06_;
    shifted08 <= shifted0_flag_6 ? { source_bits_t1, present_2 } : { source_bits_p1_t1, present_2 };
    shifted07 <= shifted0_flag_6 ? before1 : { source_bits_t1, present_2 };
  end
  always @(posedge clk) if (takes_4) begin
    before1 <= { source_bits_p1_t1, present_2 };
  end
  (* keep = "true" *)
  always @(posedge clk) begin
    slot_is_pilot_1 <= pilot16;
    place1_flag_14 <= _08_;
    slot_is_pilot_0 <= pilot10;
    delay9 <= shifted07;
    shifted0_flag_6 <= left;
    takes_4 <= takes;
    present_2 <= present;
  end
endmodule

module fiberdpd_integrator10(d0, d1, clear, q0, q1, clk);
  input [1:0] d0;
  wire [1:0] d0;
  input [1:0] d1;
  wire [1:0] d1;
  input clear;
  wire clear;
  output [1:0] q0;
  reg [1:0] q0 = 2'h0;
  output [1:0] q1;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [1:0] q1 = 2'h0;
  input clk;
  wire clk;
  wire [2:0] _00_;
  wire [2:0] _01_;
  wire [2:0] _02_;
  wire [2:0] _03_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg clearing = 1'h0;
  reg [1:0] delay2 = 2'h0;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [1:0] delay3 = 2'h0;
  wire [1:0] delay5;
  reg [1:0] sum1 = 2'h0;
  wire [1:0] sum4;
  reg [1:0] total = 2'h0;
  assign _00_ = { d0[1], d0 } + { d1[1], d1 };
  assign _01_ = { total[1], total } + { sum1[1], sum1 };
  assign _02_ = clearing ? 3'h0 : _01_;
  assign _03_ = { total[1], total } - { delay3[1], delay3 };
  assign sum4 = q0;
  assign delay5 = q1;
  always @(posedge clk) begin
    sum1 <= _00_[1:0];
    q0 <= _03_[1:0];
    delay2 <= d1;
    total <= _02_[1:0];
  end
  (* keep = "true" *)
  always @(posedge clk) begin
    q1 <= total;
    delay3 <= delay2;
    clearing <= clear;
  end
endmodule

module fiberdpd_inverse(x0, x1, x2, x3, x4, x5, x6, x7, x8, x9, x10, x11, x12, x13, x20, x21, x22, x23, x24, x25, x26
, x27, x28, x29, x30, x31, y0, y1, y2, y3, y4, y5, y6, y7, y8, y9, y10, y11, y12, y13, y14, y15
, clk);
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
  input [9:0] x8;
  wire [9:0] x8;
  input [9:0] x9;
  wire [9:0] x9;
  input [9:0] x10;
  wire [9:0] x10;
  input [9:0] x11;
  wire [9:0] x11;
  input [7:0] x12;
  wire [7:0] x12;
  input [7:0] x13;
  wire [7:0] x13;
  input [7:0] x20;
  wire [7:0] x20;
  input [7:0] x21;
  wire [7:0] x21;
  input [9:0] x22;
  wire [9:0] x22;
  input [9:0] x23;
  wire [9:0] x23;
  input [9:0] x24;
  wire [9:0] x24;
  input [9:0] x25;
  wire [9:0] x25;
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
  output [12:0] y0;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [12:0] y0 = 13'h0000;
  output [12:0] y1;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [12:0] y1 = 13'h0000;
  output [12:0] y2;
  reg [12:0] y2 = 13'h0000;
  output [12:0] y3;
  reg [12:0] y3 = 13'h0000;
  output [12:0] y4;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [12:0] y4 = 13'h0000;
  output [12:0] y5;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [12:0] y5 = 13'h0000;
  output [12:0] y6;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [12:0] y6 = 13'h0000;
  output [12:0] y7;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [12:0] y7 = 13'h0000;
  output [12:0] y8;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [12:0] y8 = 13'h0000;
  output [12:0] y9;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [12:0] y9 = 13'h0000;
  output [12:0] y10;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [12:0] y10 = 13'h0000;
  output [12:0] y11;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [12:0] y11 = 13'h0000;
  output [12:0] y12;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [12:0] y12 = 13'h0000;
  output [12:0] y13;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [12:0] y13 = 13'h0000;
  output [12:0] y14;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [12:0] y14 = 13'h0000;
  output [12:0] y15;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [12:0] y15 = 13'h0000;
  input clk;
  wire clk;
  wire [12:0] _004_;
  wire [8:0] _005_;
  wire [12:0] _006_;
  wire [12:0] _007_;
  wire [8:0] _008_;
  wire [12:0] _009_;
  wire [12:0] _010_;
  wire [12:0] _011_;
  wire [8:0] _014_;
  wire [12:0] _015_;
  wire [12:0] _016_;
  wire [8:0] _017_;
  wire [12:0] _018_;
  wire [12:0] _019_;
  wire [8:0] _020_;
  wire [10:0] _021_;
  wire [11:0] _022_;
  wire [8:0] _025_;
  wire [10:0] _026_;
  wire [11:0] _027_;
  wire [8:0] _029_;
  wire [10:0] _030_;
  wire [11:0] _031_;
  wire [8:0] _033_;
  wire [11:0] _034_;
  wire [10:0] _035_;
  wire [11:0] _036_;
  wire [12:0] _038_;
  wire [12:0] _039_;
  wire [11:0] _045_;
  wire [11:0] _056_;
  wire [13:0] _058_;
  wire [13:0] _059_;
  wire [13:0] _060_;
  wire [13:0] _061_;
  wire [13:0] _062_;
  wire [13:0] _063_;
  wire [13:0] _066_;
  wire [11:0] _067_;
  wire [13:0] _068_;
  wire [13:0] _069_;
  wire [13:0] _070_;
  wire [13:0] _071_;
  wire [13:0] _072_;
  wire [13:0] _073_;
  wire [13:0] _074_;
  wire [11:0] _075_;
  wire [11:0] _076_;
  wire [11:0] _077_;
  wire [11:0] _079_;
  wire [11:0] _081_;
  wire [7:0] _082_;
  wire [11:0] _083_;
  wire [10:0] _084_;
  wire [7:0] _085_;
  wire [11:0] _086_;
  wire [10:0] _087_;
  wire [11:0] _088_;
  wire [7:0] _091_;
  wire [11:0] _092_;
  wire [10:0] _093_;
  wire [7:0] _094_;
  wire [11:0] _095_;
  wire [10:0] _096_;
  wire [11:0] _097_;
  wire [11:0] _098_;
  wire [11:0] _124_;
  wire [11:0] _125_;
  wire [11:0] _126_;
  wire [11:0] _127_;
  wire [11:0] _137_;
  wire [11:0] _138_;
  wire [11:0] _139_;
  wire [11:0] _140_;
  wire [8:0] _150_;
  wire [10:0] _151_;
  wire [11:0] _152_;
  wire [8:0] _154_;
  wire [10:0] _156_;
  wire [11:0] _157_;
  wire [8:0] _159_;
  wire [10:0] _160_;
  wire [11:0] _161_;
  wire [8:0] _163_;
  wire [10:0] _164_;
  wire [11:0] _165_;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [11:0] delay105 = 12'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [9:0] delay107 = 10'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [11:0] delay111 = 12'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [9:0] delay113 = 10'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [11:0] delay117 = 12'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [9:0] delay119 = 10'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [11:0] delay123 = 12'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [9:0] delay125 = 10'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [11:0] delay145 = 12'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [9:0] delay147 = 10'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [11:0] delay151 = 12'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [9:0] delay153 = 10'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [11:0] delay157 = 12'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [9:0] delay159 = 10'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [11:0] delay163 = 12'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [9:0] delay165 = 10'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [11:0] delay187 = 12'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [11:0] delay188 = 12'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [11:0] delay189 = 12'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [11:0] delay191 = 12'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [11:0] delay192 = 12'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [11:0] delay193 = 12'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [11:0] delay201 = 12'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [11:0] delay202 = 12'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [11:0] delay203 = 12'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [11:0] delay205 = 12'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [11:0] delay206 = 12'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [11:0] delay207 = 12'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [12:0] delay213 = 13'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [12:0] delay214 = 13'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [12:0] delay215 = 13'h0000;
  wire [12:0] delay216;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [12:0] delay217 = 13'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [12:0] delay218 = 13'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [12:0] delay219 = 13'h0000;
  wire [12:0] delay220;
  wire [12:0] delay221;
  wire [12:0] delay222;
  wire [12:0] delay223;
  wire [12:0] delay224;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [12:0] delay225 = 13'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [12:0] delay226 = 13'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [12:0] delay227 = 13'h0000;
  wire [12:0] delay228;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [12:0] delay229 = 13'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [12:0] delay230 = 13'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [12:0] delay231 = 13'h0000;
  wire [12:0] delay232;
  wire [12:0] delay233;
  wire [12:0] delay234;
  wire [12:0] delay235;
  wire [12:0] delay236;
  wire [12:0] delay237;
  wire [12:0] delay238;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [11:0] delay49 = 12'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay5 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [11:0] delay50 = 12'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [11:0] delay51 = 12'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [11:0] delay53 = 12'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [11:0] delay54 = 12'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [11:0] delay55 = 12'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [11:0] delay59 = 12'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [11:0] delay60 = 12'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [11:0] delay61 = 12'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [11:0] delay63 = 12'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [11:0] delay64 = 12'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [11:0] delay65 = 12'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay7 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay79 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay81 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay93 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay95 = 11'h000;
  reg [10:0] sum1 = 11'h000;
  reg [11:0] sum10 = 12'h000;
  reg [11:0] sum100 = 12'h000;
  reg [11:0] sum101 = 12'h000;
  reg [11:0] sum102 = 12'h000;
  reg [7:0] sum103 = 8'h00;
  reg [9:0] sum104 = 10'h000;
  reg [10:0] sum106 = 11'h000;
  reg [11:0] sum108 = 12'h000;
  reg [7:0] sum109 = 8'h00;
  reg [11:0] sum11 = 12'h000;
  reg [9:0] sum110 = 10'h000;
  reg [10:0] sum112 = 11'h000;
  reg [11:0] sum114 = 12'h000;
  reg [7:0] sum115 = 8'h00;
  reg [9:0] sum116 = 10'h000;
  reg [10:0] sum118 = 11'h000;
  reg [11:0] sum12 = 12'h000;
  reg [11:0] sum120 = 12'h000;
  reg [7:0] sum121 = 8'h00;
  reg [9:0] sum122 = 10'h000;
  reg [10:0] sum124 = 11'h000;
  reg [11:0] sum126 = 12'h000;
  reg [11:0] sum127 = 12'h000;
  reg [11:0] sum128 = 12'h000;
  reg [7:0] sum129 = 8'h00;
  reg [11:0] sum13 = 12'h000;
  reg [11:0] sum130 = 12'h000;
  reg [11:0] sum131 = 12'h000;
  reg [7:0] sum132 = 8'h00;
  reg [11:0] sum133 = 12'h000;
  reg [11:0] sum134 = 12'h000;
  reg [11:0] sum135 = 12'h000;
  reg [11:0] sum136 = 12'h000;
  reg [7:0] sum137 = 8'h00;
  reg [11:0] sum138 = 12'h000;
  reg [11:0] sum139 = 12'h000;
  reg [11:0] sum14 = 12'h000;
  reg [7:0] sum140 = 8'h00;
  reg [11:0] sum141 = 12'h000;
  reg [11:0] sum142 = 12'h000;
  reg [7:0] sum143 = 8'h00;
  reg [9:0] sum144 = 10'h000;
  reg [10:0] sum146 = 11'h000;
  reg [11:0] sum148 = 12'h000;
  reg [7:0] sum149 = 8'h00;
  reg [10:0] sum15 = 11'h000;
  reg [9:0] sum150 = 10'h000;
  reg [10:0] sum152 = 11'h000;
  reg [11:0] sum154 = 12'h000;
  reg [7:0] sum155 = 8'h00;
  reg [9:0] sum156 = 10'h000;
  reg [10:0] sum158 = 11'h000;
  reg [10:0] sum16 = 11'h000;
  reg [11:0] sum160 = 12'h000;
  reg [7:0] sum161 = 8'h00;
  reg [9:0] sum162 = 10'h000;
  reg [10:0] sum164 = 11'h000;
  reg [11:0] sum166 = 12'h000;
  reg [11:0] sum167 = 12'h000;
  reg [11:0] sum168 = 12'h000;
  reg [12:0] sum169 = 13'h0000;
  reg [10:0] sum17 = 11'h000;
  reg [12:0] sum170 = 13'h0000;
  reg [12:0] sum171 = 13'h0000;
  reg [12:0] sum172 = 13'h0000;
  reg [12:0] sum173 = 13'h0000;
  reg [12:0] sum174 = 13'h0000;
  reg [11:0] sum175 = 12'h000;
  reg [11:0] sum176 = 12'h000;
  reg [12:0] sum177 = 13'h0000;
  reg [12:0] sum178 = 13'h0000;
  reg [12:0] sum179 = 13'h0000;
  reg [10:0] sum18 = 11'h000;
  reg [12:0] sum180 = 13'h0000;
  reg [12:0] sum181 = 13'h0000;
  reg [12:0] sum182 = 13'h0000;
  reg [12:0] sum183 = 13'h0000;
  reg [12:0] sum184 = 13'h0000;
  reg [12:0] sum185 = 13'h0000;
  reg [12:0] sum186 = 13'h0000;
  reg [10:0] sum19 = 11'h000;
  reg [12:0] sum190 = 13'h0000;
  reg [12:0] sum194 = 13'h0000;
  reg [12:0] sum195 = 13'h0000;
  reg [12:0] sum196 = 13'h0000;
  reg [12:0] sum197 = 13'h0000;
  reg [12:0] sum198 = 13'h0000;
  reg [12:0] sum199 = 13'h0000;
  reg [10:0] sum2 = 11'h000;
  reg [10:0] sum20 = 11'h000;
  reg [12:0] sum200 = 13'h0000;
  reg [12:0] sum204 = 13'h0000;
  reg [12:0] sum208 = 13'h0000;
  reg [12:0] sum209 = 13'h0000;
  reg [10:0] sum21 = 11'h000;
  reg [12:0] sum210 = 13'h0000;
  wire [12:0] sum211;
  wire [12:0] sum212;
  reg [10:0] sum22 = 11'h000;
  reg [10:0] sum23 = 11'h000;
  reg [10:0] sum24 = 11'h000;
  reg [5:0] sum25 = 6'h00;
  reg [9:0] sum26 = 10'h000;
  reg [9:0] sum27 = 10'h000;
  reg [5:0] sum28 = 6'h00;
  reg [9:0] sum29 = 10'h000;
  reg [10:0] sum3 = 11'h000;
  reg [9:0] sum30 = 10'h000;
  reg [10:0] sum31 = 11'h000;
  reg [10:0] sum32 = 11'h000;
  reg [5:0] sum33 = 6'h00;
  reg [9:0] sum34 = 10'h000;
  reg [9:0] sum35 = 10'h000;
  reg [5:0] sum36 = 6'h00;
  reg [9:0] sum37 = 10'h000;
  reg [9:0] sum38 = 10'h000;
  reg [10:0] sum39 = 11'h000;
  reg [10:0] sum4 = 11'h000;
  reg [10:0] sum40 = 11'h000;
  reg [10:0] sum41 = 11'h000;
  reg [10:0] sum42 = 11'h000;
  reg [10:0] sum43 = 11'h000;
  reg [10:0] sum44 = 11'h000;
  reg [10:0] sum45 = 11'h000;
  reg [10:0] sum46 = 11'h000;
  reg [11:0] sum47 = 12'h000;
  reg [11:0] sum48 = 12'h000;
  reg [11:0] sum52 = 12'h000;
  reg [11:0] sum56 = 12'h000;
  reg [11:0] sum57 = 12'h000;
  reg [11:0] sum58 = 12'h000;
  reg [11:0] sum6 = 12'h000;
  reg [11:0] sum62 = 12'h000;
  reg [11:0] sum66 = 12'h000;
  reg [11:0] sum67 = 12'h000;
  reg [11:0] sum68 = 12'h000;
  reg [11:0] sum69 = 12'h000;
  reg [11:0] sum70 = 12'h000;
  reg [11:0] sum71 = 12'h000;
  reg [11:0] sum72 = 12'h000;
  reg [11:0] sum73 = 12'h000;
  reg [11:0] sum74 = 12'h000;
  reg [10:0] sum75 = 11'h000;
  reg [10:0] sum76 = 11'h000;
  reg [10:0] sum77 = 11'h000;
  reg [10:0] sum78 = 11'h000;
  reg [11:0] sum8 = 12'h000;
  reg [11:0] sum80 = 12'h000;
  reg [11:0] sum82 = 12'h000;
  reg [11:0] sum83 = 12'h000;
  reg [11:0] sum84 = 12'h000;
  reg [11:0] sum85 = 12'h000;
  reg [11:0] sum86 = 12'h000;
  reg [11:0] sum87 = 12'h000;
  reg [11:0] sum88 = 12'h000;
  reg [10:0] sum89 = 11'h000;
  reg [11:0] sum9 = 12'h000;
  reg [10:0] sum90 = 11'h000;
  reg [10:0] sum91 = 11'h000;
  reg [10:0] sum92 = 11'h000;
  reg [11:0] sum94 = 12'h000;
  reg [11:0] sum96 = 12'h000;
  reg [11:0] sum97 = 12'h000;
  reg [11:0] sum98 = 12'h000;
  reg [11:0] sum99 = 12'h000;
  assign _034_ = { x4[10], x4 } + { {5{x20[7]}}, x20[7:1] };
  assign _045_ = { x5[10], x5 } + { {5{x21[7]}}, x21[7:1] };
  assign _056_ = { x4[10], x4 } - { {5{x20[7]}}, x20[7:1] };
  assign _067_ = { x5[10], x5 } - { {5{x21[7]}}, x21[7:1] };
  assign _075_ = { x28[10], x28 } + { {5{x12[7]}}, x12[7:1] };
  assign _076_ = { x29[10], x29 } + { {5{x13[7]}}, x13[7:1] };
  assign _077_ = { x28[10], x28 } - { {5{x12[7]}}, x12[7:1] };
  assign _079_ = { x29[10], x29 } - { {5{x13[7]}}, x13[7:1] };
  assign _081_ = { sum18[10], sum18[10:1], 1'h1 } + { sum17[10], sum17 };
  assign _082_ = { sum23[10], sum23[10:5], 1'h1 } + { {3{sum23[10]}}, sum23[10:6] };
  assign _083_ = { sum23[10], sum23[10:1], 1'h1 } + { {2{sum23[10]}}, sum23[10:1] };
  assign _084_ = { sum26[9], sum26 } - { {5{sum25[5]}}, sum25 };
  assign _085_ = { sum24[10], sum24[10:5], 1'h1 } + { {3{sum24[10]}}, sum24[10:6] };
  assign _086_ = { sum24[10], sum24[10:1], 1'h1 } + { {2{sum24[10]}}, sum24[10:1] };
  assign _087_ = { sum29[9], sum29 } - { {5{sum28[5]}}, sum28 };
  assign _088_ = { sum21[10], sum21[10:1], 1'h1 } + { sum22[10], sum22 };
  assign _091_ = { sum31[10], sum31[10:5], 1'h1 } + { {3{sum31[10]}}, sum31[10:6] };
  assign _092_ = { sum31[10], sum31[10:1], 1'h1 } + { {2{sum31[10]}}, sum31[10:1] };
  assign _093_ = { sum34[9], sum34 } - { {5{sum33[5]}}, sum33 };
  assign _094_ = { sum32[10], sum32[10:5], 1'h1 } + { {3{sum32[10]}}, sum32[10:6] };
  assign _095_ = { sum32[10], sum32[10:1], 1'h1 } + { {2{sum32[10]}}, sum32[10:1] };
  assign _096_ = { sum37[9], sum37 } - { {5{sum36[5]}}, sum36 };
  assign _097_ = { sum15[10], sum15[10:1], 1'h1 } + { sum19[10], sum19 };
  assign _098_ = { sum16[10], sum16[10:1], 1'h1 } + { sum20[10], sum20 };
  assign _124_ = { {2{x10[9]}}, x10 } + { x26[10], x26 };
  assign _125_ = { {2{x11[9]}}, x11 } + { x27[10], x27 };
  assign _126_ = { x27[10], x27 } - { {2{x11[9]}}, x11 };
  assign _127_ = { {2{x10[9]}}, x10 } - { x26[10], x26 };
  assign _137_ = { {2{x22[9]}}, x22 } + { x6[10], x6 };
  assign _138_ = { {2{x23[9]}}, x23 } + { x7[10], x7 };
  assign _139_ = { {2{x23[9]}}, x23 } - { x7[10], x7 };
  assign _140_ = { x6[10], x6 } - { {2{x22[9]}}, x22 };
  assign _150_ = { sum83[11], sum83[11:5], 1'h1 } + { {3{sum83[11]}}, sum83[11:6] };
  assign _151_ = { sum84[11], sum84[11:2] } - { {3{sum84[11]}}, sum84[11:4] };
  assign _152_ = { {4{sum103[7]}}, sum103 } - { delay105[11], delay105[11:1] };
  assign _154_ = { sum84[11], sum84[11:5], 1'h1 } + { {3{sum84[11]}}, sum84[11:6] };
  assign _156_ = { sum83[11], sum83[11:2] } - { {3{sum83[11]}}, sum83[11:4] };
  assign _157_ = { {4{sum109[7]}}, sum109 } - { delay111[11], delay111[11:1] };
  assign _159_ = { sum97[11], sum97[11:5], 1'h1 } + { {3{sum97[11]}}, sum97[11:6] };
  assign _160_ = { sum98[11], sum98[11:2] } - { {3{sum98[11]}}, sum98[11:4] };
  assign _161_ = { {4{sum115[7]}}, sum115 } - { delay117[11], delay117[11:1] };
  assign _163_ = { sum98[11], sum98[11:5], 1'h1 } + { {3{sum98[11]}}, sum98[11:6] };
  assign _164_ = { sum97[11], sum97[11:2] } - { {3{sum97[11]}}, sum97[11:4] };
  assign _165_ = { {4{sum121[7]}}, sum121 } - { delay123[11], delay123[11:1] };
  assign _004_ = { sum86[11], sum86[11:1], 1'h1 } + { sum85[11], sum85 };
  assign _005_ = { sum127[11], sum127[11:5], 1'h1 } + { {3{sum127[11]}}, sum127[11:6] };
  assign _006_ = { sum127[11], sum127[11:1], 1'h1 } + { {2{sum127[11]}}, sum127[11:1] };
  assign _007_ = { sum130[11], sum130 } - { {5{sum129[7]}}, sum129 };
  assign _008_ = { sum128[11], sum128[11:5], 1'h1 } + { {3{sum128[11]}}, sum128[11:6] };
  assign _009_ = { sum128[11], sum128[11:1], 1'h1 } + { {2{sum128[11]}}, sum128[11:1] };
  assign _010_ = { sum133[11], sum133 } - { {5{sum132[7]}}, sum132 };
  assign _011_ = { sum99[11], sum99[11:1], 1'h1 } + { sum100[11], sum100 };
  assign _014_ = { sum135[11], sum135[11:5], 1'h1 } + { {3{sum135[11]}}, sum135[11:6] };
  assign _015_ = { sum135[11], sum135[11:1], 1'h1 } + { {2{sum135[11]}}, sum135[11:1] };
  assign _016_ = { sum138[11], sum138 } - { {5{sum137[7]}}, sum137 };
  assign _017_ = { sum136[11], sum136[11:5], 1'h1 } + { {3{sum136[11]}}, sum136[11:6] };
  assign _018_ = { sum136[11], sum136[11:1], 1'h1 } + { {2{sum136[11]}}, sum136[11:1] };
  assign _019_ = { sum141[11], sum141 } - { {5{sum140[7]}}, sum140 };
  assign _020_ = { sum88[11], sum88[11:5], 1'h1 } + { {3{sum88[11]}}, sum88[11:6] };
  assign _021_ = { sum87[11], sum87[11:2] } - { {3{sum87[11]}}, sum87[11:4] };
  assign _022_ = { {4{sum143[7]}}, sum143 } - { delay145[11], delay145[11:1] };
  assign _025_ = { sum87[11], sum87[11:5], 1'h1 } + { {3{sum87[11]}}, sum87[11:6] };
  assign _026_ = { sum88[11], sum88[11:2] } - { {3{sum88[11]}}, sum88[11:4] };
  assign _027_ = { {4{sum149[7]}}, sum149 } - { delay151[11], delay151[11:1] };
  assign _029_ = { sum102[11], sum102[11:5], 1'h1 } + { {3{sum102[11]}}, sum102[11:6] };
  assign _030_ = { sum101[11], sum101[11:2] } - { {3{sum101[11]}}, sum101[11:4] };
  assign _031_ = { {4{sum155[7]}}, sum155 } - { delay157[11], delay157[11:1] };
  assign _033_ = { sum101[11], sum101[11:5], 1'h1 } + { {3{sum101[11]}}, sum101[11:6] };
  assign _035_ = { sum102[11], sum102[11:2] } - { {3{sum102[11]}}, sum102[11:4] };
  assign _036_ = { {4{sum161[7]}}, sum161 } - { delay163[11], delay163[11:1] };
  assign _038_ = { sum80[11], sum80[11:1], 1'h1 } + { sum94[11], sum94 };
  assign _039_ = { sum82[11], sum82[11:1], 1'h1 } + { sum96[11], sum96 };
  assign _058_ = { {2{sum69[11]}}, sum69 } + { sum177[12], sum177 };
  assign _059_ = { {2{sum70[11]}}, sum70 } + { sum178[12], sum178 };
  assign _060_ = { sum179[12], sum179 } - { {2{delay189[11]}}, delay189 };
  assign _061_ = { sum180[12], sum180 } - { {2{delay193[11]}}, delay193 };
  assign _062_ = { sum181[12], sum181 } - { {2{sum73[11]}}, sum73 };
  assign _063_ = { sum182[12], sum182 } - { {2{sum74[11]}}, sum74 };
  assign _066_ = { {2{sum52[11]}}, sum52 } - { sum169[12], sum169 };
  assign _068_ = { {2{sum56[11]}}, sum56 } - { sum170[12], sum170 };
  assign _069_ = { {2{delay203[11]}}, delay203 } - { sum171[12], sum171 };
  assign _070_ = { {2{delay207[11]}}, delay207 } - { sum172[12], sum172 };
  assign _071_ = { {2{sum62[11]}}, sum62 } - { sum173[12], sum173 };
  assign _072_ = { {2{sum66[11]}}, sum66 } - { sum174[12], sum174 };
  assign _073_ = 14'h0000 - { sum185[12], sum185 };
  assign _074_ = 14'h0000 - { sum186[12], sum186 };
  assign sum211 = y2;
  assign sum212 = y3;
  assign delay216 = y0;
  assign delay220 = y1;
  assign delay221 = y4;
  assign delay222 = y5;
  assign delay223 = y6;
  assign delay224 = y7;
  assign delay228 = y8;
  assign delay232 = y9;
  assign delay233 = y10;
  assign delay234 = y11;
  assign delay235 = y12;
  assign delay236 = y13;
  assign delay237 = y14;
  assign delay238 = y15;
  (* keep = "true" *)
  always @(posedge clk) begin
    y15 <= sum210;
    y14 <= sum209;
    y13 <= sum208;
    y12 <= sum204;
    y11 <= sum200;
    y10 <= sum199;
    y9 <= delay231;
    delay231 <= delay230;
    delay230 <= delay229;
    delay229 <= sum198;
    y8 <= delay227;
    delay227 <= delay226;
    delay226 <= delay225;
    delay225 <= sum197;
    y7 <= sum196;
    y6 <= sum195;
    y5 <= sum194;
    y4 <= sum190;
    y1 <= delay219;
    delay219 <= delay218;
    delay218 <= delay217;
    delay217 <= sum184;
    y0 <= delay215;
    delay215 <= delay214;
    delay214 <= delay213;
    delay213 <= sum183;
    delay207 <= delay206;
    delay206 <= delay205;
    delay205 <= sum58;
    delay203 <= delay202;
    delay202 <= delay201;
    delay201 <= sum57;
    delay193 <= delay192;
    delay192 <= delay191;
    delay191 <= sum72;
    delay189 <= delay188;
    delay188 <= delay187;
    delay187 <= sum71;
    delay165 <= sum162;
    delay163 <= sum101;
    delay159 <= sum156;
    delay157 <= sum102;
    delay153 <= sum150;
    delay151 <= sum87;
    delay147 <= sum144;
    delay145 <= sum88;
    delay125 <= sum122;
    delay123 <= sum98;
    delay119 <= sum116;
    delay117 <= sum97;
    delay113 <= sum110;
    delay111 <= sum84;
    delay107 <= sum104;
    delay105 <= sum83;
    delay95 <= x31;
    delay93 <= x30;
    delay81 <= x3;
    delay79 <= x2;
    delay65 <= delay64;
    delay64 <= delay63;
    delay63 <= sum14;
    delay61 <= delay60;
    delay60 <= delay59;
    delay59 <= sum13;
    delay55 <= delay54;
    delay54 <= delay53;
    delay53 <= sum10;
    delay51 <= delay50;
    delay50 <= delay49;
    delay49 <= sum9;
    delay7 <= x1;
    delay5 <= x0;
  end
  always @(posedge clk) begin
    y3 <= _074_[12:0];
    y2 <= _073_[12:0];
    sum210 <= _072_[12:0];
    sum209 <= _071_[12:0];
    sum208 <= _070_[12:0];
    sum204 <= _069_[12:0];
    sum200 <= _068_[12:0];
    sum199 <= _066_[12:0];
    sum198 <= { sum48[11], sum48 } - { sum168[11], sum168 };
    sum197 <= { sum47[11], sum47 } - { sum167[11], sum167 };
    sum196 <= _063_[12:0];
    sum195 <= _062_[12:0];
    sum194 <= _061_[12:0];
    sum190 <= _060_[12:0];
    sum186 <= _059_[12:0];
    sum185 <= _058_[12:0];
    sum184 <= { sum176[11], sum176 } - { sum68[11], sum68 };
    sum183 <= { sum175[11], sum175 } - { sum67[11], sum67 };
    sum182 <= { sum148[11], sum148 } - { sum160[11], sum160 };
    sum181 <= { sum166[11], sum166 } - { sum154[11], sum154 };
    sum180 <= { sum131[11], sum131 } - { sum139[11], sum139 };
    sum179 <= { sum142[11], sum142 } - { sum134[11], sum134 };
    sum178 <= { sum108[11], sum108 } + { sum120[11], sum120 };
    sum177 <= { sum114[11], sum114 } + { sum126[11], sum126 };
    sum176 <= { sum80[11], sum80[11:1] } - { sum94[11], sum94[11:1] };
    sum175 <= { sum96[11], sum96[11:1] } - { sum82[11], sum82[11:1] };
    sum174 <= { sum154[11], sum154 } + { sum166[11], sum166 };
    sum173 <= { sum148[11], sum148 } + { sum160[11], sum160 };
    sum172 <= { sum134[11], sum134 } + { sum142[11], sum142 };
    sum171 <= { sum131[11], sum131 } + { sum139[11], sum139 };
    sum170 <= { sum114[11], sum114 } - { sum126[11], sum126 };
    sum169 <= { sum120[11], sum120 } - { sum108[11], sum108 };
    sum168 <= _039_[12:1];
    sum167 <= _038_[12:1];
    sum166 <= { {2{delay165[9]}}, delay165 } + { sum164[10], sum164 };
    sum164 <= _036_[10:0];
    sum162 <= _035_[9:0];
    sum161 <= _033_[8:1];
    sum160 <= { {2{delay159[9]}}, delay159 } - { sum158[10], sum158 };
    sum158 <= _031_[10:0];
    sum156 <= _030_[9:0];
    sum155 <= _029_[8:1];
    sum154 <= { {2{delay153[9]}}, delay153 } - { sum152[10], sum152 };
    sum152 <= _027_[10:0];
    sum150 <= _026_[9:0];
    sum149 <= _025_[8:1];
    sum148 <= { {2{delay147[9]}}, delay147 } + { sum146[10], sum146 };
    sum146 <= _022_[10:0];
    sum144 <= _021_[9:0];
    sum143 <= _020_[8:1];
    sum142 <= _019_[11:0];
    sum141 <= _018_[12:1];
    sum140 <= _017_[8:1];
    sum139 <= _016_[11:0];
    sum138 <= _015_[12:1];
    sum137 <= _014_[8:1];
    sum136 <= { sum100[11], sum100[11:1] } - { sum99[11], sum99[11:1] };
    sum135 <= _011_[12:1];
    sum134 <= _010_[11:0];
    sum133 <= _009_[12:1];
    sum132 <= _008_[8:1];
    sum131 <= _007_[11:0];
    sum130 <= _006_[12:1];
    sum129 <= _005_[8:1];
    sum128 <= _004_[12:1];
    sum127 <= { sum85[11], sum85[11:1] } - { sum86[11], sum86[11:1] };
    sum126 <= { {2{delay125[9]}}, delay125 } + { sum124[10], sum124 };
    sum124 <= _165_[10:0];
    sum122 <= _164_[9:0];
    sum121 <= _163_[8:1];
    sum120 <= { {2{delay119[9]}}, delay119 } - { sum118[10], sum118 };
    sum118 <= _161_[10:0];
    sum116 <= _160_[9:0];
    sum115 <= _159_[8:1];
    sum114 <= { {2{delay113[9]}}, delay113 } - { sum112[10], sum112 };
    sum112 <= _157_[10:0];
    sum110 <= _156_[9:0];
    sum109 <= _154_[8:1];
    sum108 <= { {2{delay107[9]}}, delay107 } + { sum106[10], sum106 };
    sum106 <= _152_[10:0];
    sum104 <= _151_[9:0];
    sum103 <= _150_[8:1];
    sum102 <= { delay95[10], delay95 } - { sum92[10], sum92 };
    sum101 <= { delay93[10], delay93 } - { sum91[10], sum91 };
    sum100 <= { delay95[10], delay95 } - { sum90[10], sum90 };
    sum99 <= { delay93[10], delay93 } - { sum89[10], sum89 };
    sum98 <= { delay95[10], delay95 } + { sum92[10], sum92 };
    sum97 <= { delay93[10], delay93 } + { sum91[10], sum91 };
    sum96 <= { delay95[10], delay95 } + { sum90[10], sum90 };
    sum94 <= { delay93[10], delay93 } + { sum89[10], sum89 };
    sum92 <= _140_[10:0];
    sum91 <= _139_[10:0];
    sum90 <= _138_[10:0];
    sum89 <= _137_[10:0];
    sum88 <= { delay81[10], delay81 } - { sum78[10], sum78 };
    sum87 <= { delay79[10], delay79 } - { sum77[10], sum77 };
    sum86 <= { delay81[10], delay81 } - { sum76[10], sum76 };
    sum85 <= { delay79[10], delay79 } - { sum75[10], sum75 };
    sum84 <= { delay81[10], delay81 } + { sum78[10], sum78 };
    sum83 <= { delay79[10], delay79 } + { sum77[10], sum77 };
    sum82 <= { delay81[10], delay81 } + { sum76[10], sum76 };
    sum80 <= { delay79[10], delay79 } + { sum75[10], sum75 };
    sum78 <= _127_[10:0];
    sum77 <= _126_[10:0];
    sum76 <= _125_[10:0];
    sum75 <= _124_[10:0];
    sum74 <= { sum46[10], sum46 } - { delay65[11], delay65[11:1] };
    sum73 <= { sum45[10], sum45 } - { delay61[11], delay61[11:1] };
    sum72 <= { sum44[10], sum44 } - { sum12[11], sum12[11:1] };
    sum71 <= { sum43[10], sum43 } - { sum11[11], sum11[11:1] };
    sum70 <= { sum42[10], sum42 } - { delay55[11], delay55[11:1] };
    sum69 <= { sum41[10], sum41 } - { delay51[11], delay51[11:1] };
    sum68 <= { sum40[10], sum40 } - { sum8[11], sum8[11:1] };
    sum67 <= { sum39[10], sum39 } - { sum6[11], sum6[11:1] };
    sum66 <= { sum46[10], sum46 } + { delay65[11], delay65[11:1] };
    sum62 <= { sum45[10], sum45 } + { delay61[11], delay61[11:1] };
    sum58 <= { sum44[10], sum44 } + { sum12[11], sum12[11:1] };
    sum57 <= { sum43[10], sum43 } + { sum11[11], sum11[11:1] };
    sum56 <= { sum42[10], sum42 } + { delay55[11], delay55[11:1] };
    sum52 <= { sum41[10], sum41 } + { delay51[11], delay51[11:1] };
    sum48 <= { sum40[10], sum40 } + { sum8[11], sum8[11:1] };
    sum47 <= { sum39[10], sum39 } + { sum6[11], sum6[11:1] };
    sum46 <= { sum27[9], sum27 } - { sum35[9], sum35 };
    sum45 <= { sum38[9], sum38 } - { sum30[9], sum30 };
    sum44 <= { sum15[10], sum15[10:1] } - { sum19[10], sum19[10:1] };
    sum43 <= { sum20[10], sum20[10:1] } - { sum16[10], sum16[10:1] };
    sum42 <= { sum30[9], sum30 } + { sum38[9], sum38 };
    sum41 <= { sum27[9], sum27 } + { sum35[9], sum35 };
    sum40 <= _098_[11:1];
    sum39 <= _097_[11:1];
    sum38 <= _096_[9:0];
    sum37 <= _095_[10:1];
    sum36 <= _094_[6:1];
    sum35 <= _093_[9:0];
    sum34 <= _092_[10:1];
    sum33 <= _091_[6:1];
    sum32 <= { sum22[10], sum22[10:1] } - { sum21[10], sum21[10:1] };
    sum31 <= _088_[11:1];
    sum30 <= _087_[9:0];
    sum29 <= _086_[10:1];
    sum28 <= _085_[6:1];
    sum27 <= _084_[9:0];
    sum26 <= _083_[10:1];
    sum25 <= _082_[6:1];
    sum24 <= _081_[11:1];
    sum23 <= { sum17[10], sum17[10:1] } - { sum18[10], sum18[10:1] };
    sum22 <= _079_[10:0];
    sum21 <= _077_[10:0];
    sum20 <= _076_[10:0];
    sum19 <= _075_[10:0];
    sum18 <= _067_[10:0];
    sum17 <= _056_[10:0];
    sum16 <= _045_[10:0];
    sum15 <= _034_[10:0];
    sum14 <= { delay7[10], delay7 } - { sum4[10], sum4 };
    sum13 <= { delay5[10], delay5 } - { sum3[10], sum3 };
    sum12 <= { delay7[10], delay7 } - { sum2[10], sum2 };
    sum11 <= { delay5[10], delay5 } - { sum1[10], sum1 };
    sum10 <= { delay7[10], delay7 } + { sum4[10], sum4 };
    sum9 <= { delay5[10], delay5 } + { sum3[10], sum3 };
    sum8 <= { delay7[10], delay7 } + { sum2[10], sum2 };
    sum6 <= { delay5[10], delay5 } + { sum1[10], sum1 };
    sum4 <= { x8[9], x8 } - { x24[9], x24 };
    sum3 <= { x25[9], x25 } - { x9[9], x9 };
    sum2 <= { x9[9], x9 } + { x25[9], x25 };
    sum1 <= { x8[9], x8 } + { x24[9], x24 };
  end
endmodule

module fiberdpd_line0(d, q2, clk);
  input [6:0] d;
  wire [6:0] d;
  output [6:0] q2;
  wire [6:0] q2;
  input clk;
  wire clk;
  reg [13:0] line2 = 14'h0000;
  assign q2 = line2[13:7];
  always @(posedge clk) begin
    line2 <= { line2[6:0], d };
  end
endmodule

module fiberdpd_line1(d, q2, clk);
  input [3:0] d;
  wire [3:0] d;
  output [3:0] q2;
  wire [3:0] q2;
  input clk;
  wire clk;
  reg [7:0] line2 = 8'h00;
  assign q2 = line2[7:4];
  always @(posedge clk) begin
    line2 <= { line2[3:0], d };
  end
endmodule

module fiberdpd_line10(d, q1, clk);
  input d;
  wire d;
  output q1;
  reg q1 = 1'h0;
  input clk;
  wire clk;
  wire line1;
  assign line1 = q1;
  always @(posedge clk) begin
    q1 <= d;
  end
endmodule

module fiberdpd_line11(d, q15, q59, clk);
  input d;
  wire d;
  output q15;
  reg q15 = 1'h0;
  output q59;
  reg q59 = 1'h0;
  input clk;
  wire clk;
  wire _00_;
  wire [4:0] _01_;
  wire [4:0] _02_;
  wire _03_;
  wire [6:0] _04_;
  wire [6:0] _05_;
  reg [3:0] address15 = 4'h0;
  reg [5:0] address59 = 6'h00;
  wire read1;
  wire read2;
  wire [3:0] read__addr;
  wire [5:0] \read__addr$18 ;
  wire read__data;
  wire \read__data$9 ;
  wire read__en;
  wire \read__en$19 ;
  wire [3:0] write__addr;
  wire [5:0] \write__addr$15 ;
  wire write__data;
  wire \write__data$16 ;
  wire write__en;
  wire \write__en$17 ;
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
    buffer15[address15] <= d;
  end
  reg [0:0] _16_;
  always @(posedge clk) begin
    _16_ <= buffer15[address15];
  end
  assign read__data = _16_;
  reg [0:0] buffer59 [41:0];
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
  end
  always @(posedge clk) begin
    buffer59[address59] <= q15;
  end
  reg [0:0] _17_;
  always @(posedge clk) begin
    _17_ <= buffer59[address59];
  end
  assign \read__data$9  = _17_;
  assign _03_ = address59 >= 6'h29;
  assign _04_ = address59 + 1'h1;
  assign _05_ = _03_ ? 7'h00 : _04_;
  assign _00_ = address15 >= 4'hc;
  assign _01_ = address15 + 1'h1;
  assign _02_ = _00_ ? 5'h00 : _01_;
  assign read1 = q15;
  assign read2 = q59;
  assign write__addr = address15;
  assign write__data = d;
  assign write__en = 1'h1;
  assign read__addr = address15;
  assign read__en = 1'h1;
  assign \write__addr$15  = address59;
  assign \write__data$16  = q15;
  assign \write__en$17  = 1'h1;
  assign \read__addr$18  = address59;
  assign \read__en$19  = 1'h1;
  always @(posedge clk) begin
    q59 <= \read__data$9 ;
    address59 <= _05_[5:0];
    q15 <= read__data;
    address15 <= _02_[3:0];
  end
endmodule

module fiberdpd_line12(d, q12, q17, q20, clk);
  input [4:0] d;
  wire [4:0] d;
  output [4:0] q12;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [4:0] q12 = 5'h00;
  output [4:0] q17;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [4:0] q17 = 5'h00;
  output [4:0] q20;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [4:0] q20 = 5'h00;
  input clk;
  wire clk;
  wire [4:0] last12;
  wire [4:0] last17;
  wire [4:0] last20;
  reg [54:0] line12 = 55'h00000000000000;
  reg [19:0] line17 = 20'h00000;
  reg [9:0] line20 = 10'h000;
  assign last12 = q12;
  assign last17 = q17;
  assign last20 = q20;
  (* keep = "true" *)
  always @(posedge clk) begin
    q20 <= line20[9:5];
    q17 <= line17[19:15];
    q12 <= line12[54:50];
  end
  always @(posedge clk) begin
    line20 <= { line20[4:0], q17 };
    line17 <= { line17[14:0], q12 };
    line12 <= { line12[49:0], d };
  end
endmodule

module fiberdpd_line13(d, q24, clk);
  input [11:0] d;
  wire [11:0] d;
  output [11:0] q24;
  reg [11:0] q24 = 12'h000;
  input clk;
  wire clk;
  wire _0_;
  wire [5:0] _1_;
  wire [5:0] _2_;
  reg [4:0] address24 = 5'h00;
  wire [11:0] read1;
  wire [4:0] read__addr;
  wire [11:0] read__data;
  wire read__en;
  wire [4:0] write__addr;
  wire [11:0] write__data;
  wire write__en;
  reg [11:0] buffer24 [21:0];
  initial begin
    buffer24[0] = 12'h000;
    buffer24[1] = 12'h000;
    buffer24[2] = 12'h000;
    buffer24[3] = 12'h000;
    buffer24[4] = 12'h000;
    buffer24[5] = 12'h000;
    buffer24[6] = 12'h000;
    buffer24[7] = 12'h000;
    buffer24[8] = 12'h000;
    buffer24[9] = 12'h000;
    buffer24[10] = 12'h000;
    buffer24[11] = 12'h000;
    buffer24[12] = 12'h000;
    buffer24[13] = 12'h000;
    buffer24[14] = 12'h000;
    buffer24[15] = 12'h000;
    buffer24[16] = 12'h000;
    buffer24[17] = 12'h000;
    buffer24[18] = 12'h000;
    buffer24[19] = 12'h000;
    buffer24[20] = 12'h000;
    buffer24[21] = 12'h000;
  end
  always @(posedge clk) begin
    buffer24[address24] <= d;
  end
  reg [11:0] _8_;
  always @(posedge clk) begin
    _8_ <= buffer24[address24];
  end
  assign read__data = _8_;
  assign _0_ = address24 >= 5'h15;
  assign _1_ = address24 + 1'h1;
  assign _2_ = _0_ ? 6'h00 : _1_;
  assign read1 = q24;
  assign write__addr = address24;
  assign write__data = d;
  assign write__en = 1'h1;
  assign read__addr = address24;
  assign read__en = 1'h1;
  always @(posedge clk) begin
    q24 <= read__data;
    address24 <= _2_[4:0];
  end
endmodule

module fiberdpd_line14(d, q1, clk);
  input [3:0] d;
  wire [3:0] d;
  output [3:0] q1;
  reg [3:0] q1 = 4'h0;
  input clk;
  wire clk;
  wire [3:0] line1;
  assign line1 = q1;
  always @(posedge clk) begin
    q1 <= d;
  end
endmodule

module fiberdpd_line15(d, q37, clk);
  input d;
  wire d;
  output q37;
  reg q37 = 1'h0;
  input clk;
  wire clk;
  wire _0_;
  wire [6:0] _1_;
  wire [6:0] _2_;
  reg [5:0] address37 = 6'h00;
  wire read1;
  wire [5:0] read__addr;
  wire read__data;
  wire read__en;
  wire [5:0] write__addr;
  wire write__data;
  wire write__en;
  reg [0:0] buffer37 [34:0];
  initial begin
    buffer37[0] = 1'h0;
    buffer37[1] = 1'h0;
    buffer37[2] = 1'h0;
    buffer37[3] = 1'h0;
    buffer37[4] = 1'h0;
    buffer37[5] = 1'h0;
    buffer37[6] = 1'h0;
    buffer37[7] = 1'h0;
    buffer37[8] = 1'h0;
    buffer37[9] = 1'h0;
    buffer37[10] = 1'h0;
    buffer37[11] = 1'h0;
    buffer37[12] = 1'h0;
    buffer37[13] = 1'h0;
    buffer37[14] = 1'h0;
    buffer37[15] = 1'h0;
    buffer37[16] = 1'h0;
    buffer37[17] = 1'h0;
    buffer37[18] = 1'h0;
    buffer37[19] = 1'h0;
    buffer37[20] = 1'h0;
    buffer37[21] = 1'h0;
    buffer37[22] = 1'h0;
    buffer37[23] = 1'h0;
    buffer37[24] = 1'h0;
    buffer37[25] = 1'h0;
    buffer37[26] = 1'h0;
    buffer37[27] = 1'h0;
    buffer37[28] = 1'h0;
    buffer37[29] = 1'h0;
    buffer37[30] = 1'h0;
    buffer37[31] = 1'h0;
    buffer37[32] = 1'h0;
    buffer37[33] = 1'h0;
    buffer37[34] = 1'h0;
  end
  always @(posedge clk) begin
    buffer37[address37] <= d;
  end
  reg [0:0] _8_;
  always @(posedge clk) begin
    _8_ <= buffer37[address37];
  end
  assign read__data = _8_;
  assign _0_ = address37 >= 6'h22;
  assign _1_ = address37 + 1'h1;
  assign _2_ = _0_ ? 7'h00 : _1_;
  assign read1 = q37;
  assign write__addr = address37;
  assign write__data = d;
  assign write__en = 1'h1;
  assign read__addr = address37;
  assign read__en = 1'h1;
  always @(posedge clk) begin
    q37 <= read__data;
    address37 <= _2_[5:0];
  end
endmodule

module fiberdpd_line16(d, q33, clk);
  input d;
  wire d;
  output q33;
  reg q33 = 1'h0;
  input clk;
  wire clk;
  wire _0_;
  wire [5:0] _1_;
  wire [5:0] _2_;
  reg [4:0] address33 = 5'h00;
  wire read1;
  wire [4:0] read__addr;
  wire read__data;
  wire read__en;
  wire [4:0] write__addr;
  wire write__data;
  wire write__en;
  reg [0:0] buffer33 [30:0];
  initial begin
    buffer33[0] = 1'h0;
    buffer33[1] = 1'h0;
    buffer33[2] = 1'h0;
    buffer33[3] = 1'h0;
    buffer33[4] = 1'h0;
    buffer33[5] = 1'h0;
    buffer33[6] = 1'h0;
    buffer33[7] = 1'h0;
    buffer33[8] = 1'h0;
    buffer33[9] = 1'h0;
    buffer33[10] = 1'h0;
    buffer33[11] = 1'h0;
    buffer33[12] = 1'h0;
    buffer33[13] = 1'h0;
    buffer33[14] = 1'h0;
    buffer33[15] = 1'h0;
    buffer33[16] = 1'h0;
    buffer33[17] = 1'h0;
    buffer33[18] = 1'h0;
    buffer33[19] = 1'h0;
    buffer33[20] = 1'h0;
    buffer33[21] = 1'h0;
    buffer33[22] = 1'h0;
    buffer33[23] = 1'h0;
    buffer33[24] = 1'h0;
    buffer33[25] = 1'h0;
    buffer33[26] = 1'h0;
    buffer33[27] = 1'h0;
    buffer33[28] = 1'h0;
    buffer33[29] = 1'h0;
    buffer33[30] = 1'h0;
  end
  always @(posedge clk) begin
    buffer33[address33] <= d;
  end
  reg [0:0] _8_;
  always @(posedge clk) begin
    _8_ <= buffer33[address33];
  end
  assign read__data = _8_;
  assign _0_ = address33 >= 5'h1e;
  assign _1_ = address33 + 1'h1;
  assign _2_ = _0_ ? 6'h00 : _1_;
  assign read1 = q33;
  assign write__addr = address33;
  assign write__data = d;
  assign write__en = 1'h1;
  assign read__addr = address33;
  assign read__en = 1'h1;
  always @(posedge clk) begin
    q33 <= read__data;
    address33 <= _2_[4:0];
  end
endmodule

module fiberdpd_line17(d, q1, q2, q3, clk);
  input [15:0] d;
  wire [15:0] d;
  output [15:0] q1;
  reg [15:0] q1 = 16'h0000;
  output [15:0] q2;
  reg [15:0] q2 = 16'h0000;
  output [15:0] q3;
  reg [15:0] q3 = 16'h0000;
  input clk;
  wire clk;
  wire [15:0] line1;
  wire [15:0] line2;
  wire [15:0] line3;
  assign line1 = q1;
  assign line2 = q2;
  assign line3 = q3;
  always @(posedge clk) begin
    q3 <= q2;
    q2 <= q1;
    q1 <= d;
  end
endmodule

module fiberdpd_line18(d, q49, clk);
  input [11:0] d;
  wire [11:0] d;
  output [11:0] q49;
  reg [11:0] q49 = 12'h000;
  input clk;
  wire clk;
  wire _0_;
  wire [6:0] _1_;
  wire [6:0] _2_;
  reg [5:0] address49 = 6'h00;
  wire [11:0] read1;
  wire [5:0] read__addr;
  wire [11:0] read__data;
  wire read__en;
  wire [5:0] write__addr;
  wire [11:0] write__data;
  wire write__en;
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
    buffer49[address49] <= d;
  end
  reg [11:0] _8_;
  always @(posedge clk) begin
    _8_ <= buffer49[address49];
  end
  assign read__data = _8_;
  assign _0_ = address49 >= 6'h2e;
  assign _1_ = address49 + 1'h1;
  assign _2_ = _0_ ? 7'h00 : _1_;
  assign read1 = q49;
  assign write__addr = address49;
  assign write__data = d;
  assign write__en = 1'h1;
  assign read__addr = address49;
  assign read__en = 1'h1;
  always @(posedge clk) begin
    q49 <= read__data;
    address49 <= _2_[5:0];
  end
endmodule

module fiberdpd_line19(d, q54, clk);
  input [21:0] d;
  wire [21:0] d;
  output [21:0] q54;
  reg [21:0] q54 = 22'h000000;
  input clk;
  wire clk;
  wire _0_;
  wire [6:0] _1_;
  wire [6:0] _2_;
  reg [5:0] address54 = 6'h00;
  wire [21:0] read1;
  wire [5:0] read__addr;
  wire [21:0] read__data;
  wire read__en;
  wire [5:0] write__addr;
  wire [21:0] write__data;
  wire write__en;
  reg [21:0] buffer54 [51:0];
  initial begin
    buffer54[0] = 22'h000000;
    buffer54[1] = 22'h000000;
    buffer54[2] = 22'h000000;
    buffer54[3] = 22'h000000;
    buffer54[4] = 22'h000000;
    buffer54[5] = 22'h000000;
    buffer54[6] = 22'h000000;
    buffer54[7] = 22'h000000;
    buffer54[8] = 22'h000000;
    buffer54[9] = 22'h000000;
    buffer54[10] = 22'h000000;
    buffer54[11] = 22'h000000;
    buffer54[12] = 22'h000000;
    buffer54[13] = 22'h000000;
    buffer54[14] = 22'h000000;
    buffer54[15] = 22'h000000;
    buffer54[16] = 22'h000000;
    buffer54[17] = 22'h000000;
    buffer54[18] = 22'h000000;
    buffer54[19] = 22'h000000;
    buffer54[20] = 22'h000000;
    buffer54[21] = 22'h000000;
    buffer54[22] = 22'h000000;
    buffer54[23] = 22'h000000;
    buffer54[24] = 22'h000000;
    buffer54[25] = 22'h000000;
    buffer54[26] = 22'h000000;
    buffer54[27] = 22'h000000;
    buffer54[28] = 22'h000000;
    buffer54[29] = 22'h000000;
    buffer54[30] = 22'h000000;
    buffer54[31] = 22'h000000;
    buffer54[32] = 22'h000000;
    buffer54[33] = 22'h000000;
    buffer54[34] = 22'h000000;
    buffer54[35] = 22'h000000;
    buffer54[36] = 22'h000000;
    buffer54[37] = 22'h000000;
    buffer54[38] = 22'h000000;
    buffer54[39] = 22'h000000;
    buffer54[40] = 22'h000000;
    buffer54[41] = 22'h000000;
    buffer54[42] = 22'h000000;
    buffer54[43] = 22'h000000;
    buffer54[44] = 22'h000000;
    buffer54[45] = 22'h000000;
    buffer54[46] = 22'h000000;
    buffer54[47] = 22'h000000;
    buffer54[48] = 22'h000000;
    buffer54[49] = 22'h000000;
    buffer54[50] = 22'h000000;
    buffer54[51] = 22'h000000;
  end
  always @(posedge clk) begin
    buffer54[address54] <= d;
  end
  reg [21:0] _8_;
  always @(posedge clk) begin
    _8_ <= buffer54[address54];
  end
  assign read__data = _8_;
  assign _0_ = address54 >= 6'h33;
  assign _1_ = address54 + 1'h1;
  assign _2_ = _0_ ? 7'h00 : _1_;
  assign read1 = q54;
  assign write__addr = address54;
  assign write__data = d;
  assign write__en = 1'h1;
  assign read__addr = address54;
  assign read__en = 1'h1;
  always @(posedge clk) begin
    q54 <= read__data;
    address54 <= _2_[5:0];
  end
endmodule

module fiberdpd_line2(d, q3, clk);
  input [2:0] d;
  wire [2:0] d;
  output [2:0] q3;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [2:0] q3 = 3'h0;
  input clk;
  wire clk;
  wire [2:0] last3;
  reg [5:0] line3 = 6'h00;
  assign last3 = q3;
  (* keep = "true" *)
  always @(posedge clk) begin
    q3 <= line3[5:3];
  end
  always @(posedge clk) begin
    line3 <= { line3[2:0], d };
  end
endmodule

module fiberdpd_line20(d, q50, q56, clk);
  input [17:0] d;
  wire [17:0] d;
  output [17:0] q50;
  reg [17:0] q50 = 18'h00000;
  output [17:0] q56;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [17:0] q56 = 18'h00000;
  input clk;
  wire clk;
  wire _0_;
  wire [6:0] _1_;
  wire [6:0] _2_;
  reg [5:0] address50 = 6'h00;
  wire [17:0] last56;
  reg [89:0] line56 = 90'h00000000000000000000000;
  wire [17:0] read1;
  wire [5:0] read__addr;
  wire [17:0] read__data;
  wire read__en;
  wire [5:0] write__addr;
  wire [17:0] write__data;
  wire write__en;
  reg [17:0] buffer50 [47:0];
  initial begin
    buffer50[0] = 18'h00000;
    buffer50[1] = 18'h00000;
    buffer50[2] = 18'h00000;
    buffer50[3] = 18'h00000;
    buffer50[4] = 18'h00000;
    buffer50[5] = 18'h00000;
    buffer50[6] = 18'h00000;
    buffer50[7] = 18'h00000;
    buffer50[8] = 18'h00000;
    buffer50[9] = 18'h00000;
    buffer50[10] = 18'h00000;
    buffer50[11] = 18'h00000;
    buffer50[12] = 18'h00000;
    buffer50[13] = 18'h00000;
    buffer50[14] = 18'h00000;
    buffer50[15] = 18'h00000;
    buffer50[16] = 18'h00000;
    buffer50[17] = 18'h00000;
    buffer50[18] = 18'h00000;
    buffer50[19] = 18'h00000;
    buffer50[20] = 18'h00000;
    buffer50[21] = 18'h00000;
    buffer50[22] = 18'h00000;
    buffer50[23] = 18'h00000;
    buffer50[24] = 18'h00000;
    buffer50[25] = 18'h00000;
    buffer50[26] = 18'h00000;
    buffer50[27] = 18'h00000;
    buffer50[28] = 18'h00000;
    buffer50[29] = 18'h00000;
    buffer50[30] = 18'h00000;
    buffer50[31] = 18'h00000;
    buffer50[32] = 18'h00000;
    buffer50[33] = 18'h00000;
    buffer50[34] = 18'h00000;
    buffer50[35] = 18'h00000;
    buffer50[36] = 18'h00000;
    buffer50[37] = 18'h00000;
    buffer50[38] = 18'h00000;
    buffer50[39] = 18'h00000;
    buffer50[40] = 18'h00000;
    buffer50[41] = 18'h00000;
    buffer50[42] = 18'h00000;
    buffer50[43] = 18'h00000;
    buffer50[44] = 18'h00000;
    buffer50[45] = 18'h00000;
    buffer50[46] = 18'h00000;
    buffer50[47] = 18'h00000;
  end
  always @(posedge clk) begin
    buffer50[address50] <= d;
  end
  reg [17:0] _10_;
  always @(posedge clk) begin
    _10_ <= buffer50[address50];
  end
  assign read__data = _10_;
  assign _0_ = address50 >= 6'h2f;
  assign _1_ = address50 + 1'h1;
  assign _2_ = _0_ ? 7'h00 : _1_;
  assign read1 = q50;
  assign last56 = q56;
  assign write__addr = address50;
  assign write__data = d;
  assign write__en = 1'h1;
  assign read__addr = address50;
  assign read__en = 1'h1;
  (* keep = "true" *)
  always @(posedge clk) begin
    q56 <= line56[89:72];
  end
  always @(posedge clk) begin
    line56 <= { line56[71:0], q50 };
    q50 <= read__data;
    address50 <= _2_[5:0];
  end
endmodule

module fiberdpd_line21(d, q2, clk);
  input [23:0] d;
  wire [23:0] d;
  output [23:0] q2;
  wire [23:0] q2;
  input clk;
  wire clk;
  reg [47:0] line2 = 48'h000000000000;
  assign q2 = line2[47:24];
  always @(posedge clk) begin
    line2 <= { line2[23:0], d };
  end
endmodule

module fiberdpd_line22(d, q59, clk);
  input [2:0] d;
  wire [2:0] d;
  output [2:0] q59;
  reg [2:0] q59 = 3'h0;
  input clk;
  wire clk;
  wire _0_;
  wire [6:0] _1_;
  wire [6:0] _2_;
  reg [5:0] address59 = 6'h00;
  wire [2:0] read1;
  wire [5:0] read__addr;
  wire [2:0] read__data;
  wire read__en;
  wire [5:0] write__addr;
  wire [2:0] write__data;
  wire write__en;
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
    buffer59[address59] <= d;
  end
  reg [2:0] _8_;
  always @(posedge clk) begin
    _8_ <= buffer59[address59];
  end
  assign read__data = _8_;
  assign _0_ = address59 >= 6'h38;
  assign _1_ = address59 + 1'h1;
  assign _2_ = _0_ ? 7'h00 : _1_;
  assign read1 = q59;
  assign write__addr = address59;
  assign write__data = d;
  assign write__en = 1'h1;
  assign read__addr = address59;
  assign read__en = 1'h1;
  always @(posedge clk) begin
    q59 <= read__data;
    address59 <= _2_[5:0];
  end
endmodule

module fiberdpd_line3(d, q4, clk);
  input [4:0] d;
  wire [4:0] d;
  output [4:0] q4;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [4:0] q4 = 5'h00;
  input clk;
  wire clk;
  wire [4:0] last4;
  reg [14:0] line4 = 15'h0000;
  assign last4 = q4;
  (* keep = "true" *)
  always @(posedge clk) begin
    q4 <= line4[14:10];
  end
  always @(posedge clk) begin
    line4 <= { line4[9:0], d };
  end
endmodule

module fiberdpd_line4(d, q1, clk);
  input [1:0] d;
  wire [1:0] d;
  output [1:0] q1;
  reg [1:0] q1 = 2'h0;
  input clk;
  wire clk;
  wire [1:0] line1;
  assign line1 = q1;
  always @(posedge clk) begin
    q1 <= d;
  end
endmodule

module fiberdpd_line5(d, q53, clk);
  input d;
  wire d;
  output q53;
  reg q53 = 1'h0;
  input clk;
  wire clk;
  wire _0_;
  wire [6:0] _1_;
  wire [6:0] _2_;
  reg [5:0] address53 = 6'h00;
  wire read1;
  wire [5:0] read__addr;
  wire read__data;
  wire read__en;
  wire [5:0] write__addr;
  wire write__data;
  wire write__en;
  reg [0:0] buffer53 [50:0];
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
    buffer53[13] = 1'h0;
    buffer53[14] = 1'h0;
    buffer53[15] = 1'h0;
    buffer53[16] = 1'h0;
    buffer53[17] = 1'h0;
    buffer53[18] = 1'h0;
    buffer53[19] = 1'h0;
    buffer53[20] = 1'h0;
    buffer53[21] = 1'h0;
    buffer53[22] = 1'h0;
    buffer53[23] = 1'h0;
    buffer53[24] = 1'h0;
    buffer53[25] = 1'h0;
    buffer53[26] = 1'h0;
    buffer53[27] = 1'h0;
    buffer53[28] = 1'h0;
    buffer53[29] = 1'h0;
    buffer53[30] = 1'h0;
    buffer53[31] = 1'h0;
    buffer53[32] = 1'h0;
    buffer53[33] = 1'h0;
    buffer53[34] = 1'h0;
    buffer53[35] = 1'h0;
    buffer53[36] = 1'h0;
    buffer53[37] = 1'h0;
    buffer53[38] = 1'h0;
    buffer53[39] = 1'h0;
    buffer53[40] = 1'h0;
    buffer53[41] = 1'h0;
    buffer53[42] = 1'h0;
    buffer53[43] = 1'h0;
    buffer53[44] = 1'h0;
    buffer53[45] = 1'h0;
    buffer53[46] = 1'h0;
    buffer53[47] = 1'h0;
    buffer53[48] = 1'h0;
    buffer53[49] = 1'h0;
    buffer53[50] = 1'h0;
  end
  always @(posedge clk) begin
    buffer53[address53] <= d;
  end
  reg [0:0] _8_;
  always @(posedge clk) begin
    _8_ <= buffer53[address53];
  end
  assign read__data = _8_;
  assign _0_ = address53 >= 6'h32;
  assign _1_ = address53 + 1'h1;
  assign _2_ = _0_ ? 7'h00 : _1_;
  assign read1 = q53;
  assign write__addr = address53;
  assign write__data = d;
  assign write__en = 1'h1;
  assign read__addr = address53;
  assign read__en = 1'h1;
  always @(posedge clk) begin
    q53 <= read__data;
    address53 <= _2_[5:0];
  end
endmodule

module fiberdpd_line6(d, q56, clk);
  input d;
  wire d;
  output q56;
  reg q56 = 1'h0;
  input clk;
  wire clk;
  wire _0_;
  wire [6:0] _1_;
  wire [6:0] _2_;
  reg [5:0] address56 = 6'h00;
  wire read1;
  wire [5:0] read__addr;
  wire read__data;
  wire read__en;
  wire [5:0] write__addr;
  wire write__data;
  wire write__en;
  reg [0:0] buffer56 [53:0];
  initial begin
    buffer56[0] = 1'h0;
    buffer56[1] = 1'h0;
    buffer56[2] = 1'h0;
    buffer56[3] = 1'h0;
    buffer56[4] = 1'h0;
    buffer56[5] = 1'h0;
    buffer56[6] = 1'h0;
    buffer56[7] = 1'h0;
    buffer56[8] = 1'h0;
    buffer56[9] = 1'h0;
    buffer56[10] = 1'h0;
    buffer56[11] = 1'h0;
    buffer56[12] = 1'h0;
    buffer56[13] = 1'h0;
    buffer56[14] = 1'h0;
    buffer56[15] = 1'h0;
    buffer56[16] = 1'h0;
    buffer56[17] = 1'h0;
    buffer56[18] = 1'h0;
    buffer56[19] = 1'h0;
    buffer56[20] = 1'h0;
    buffer56[21] = 1'h0;
    buffer56[22] = 1'h0;
    buffer56[23] = 1'h0;
    buffer56[24] = 1'h0;
    buffer56[25] = 1'h0;
    buffer56[26] = 1'h0;
    buffer56[27] = 1'h0;
    buffer56[28] = 1'h0;
    buffer56[29] = 1'h0;
    buffer56[30] = 1'h0;
    buffer56[31] = 1'h0;
    buffer56[32] = 1'h0;
    buffer56[33] = 1'h0;
    buffer56[34] = 1'h0;
    buffer56[35] = 1'h0;
    buffer56[36] = 1'h0;
    buffer56[37] = 1'h0;
    buffer56[38] = 1'h0;
    buffer56[39] = 1'h0;
    buffer56[40] = 1'h0;
    buffer56[41] = 1'h0;
    buffer56[42] = 1'h0;
    buffer56[43] = 1'h0;
    buffer56[44] = 1'h0;
    buffer56[45] = 1'h0;
    buffer56[46] = 1'h0;
    buffer56[47] = 1'h0;
    buffer56[48] = 1'h0;
    buffer56[49] = 1'h0;
    buffer56[50] = 1'h0;
    buffer56[51] = 1'h0;
    buffer56[52] = 1'h0;
    buffer56[53] = 1'h0;
  end
  always @(posedge clk) begin
    buffer56[address56] <= d;
  end
  reg [0:0] _8_;
  always @(posedge clk) begin
    _8_ <= buffer56[address56];
  end
  assign read__data = _8_;
  assign _0_ = address56 >= 6'h35;
  assign _1_ = address56 + 1'h1;
  assign _2_ = _0_ ? 7'h00 : _1_;
  assign read1 = q56;
  assign write__addr = address56;
  assign write__data = d;
  assign write__en = 1'h1;
  assign read__addr = address56;
  assign read__en = 1'h1;
  always @(posedge clk) begin
    q56 <= read__data;
    address56 <= _2_[5:0];
  end
endmodule

module fiberdpd_line7(d, q5, q51, q56, q57, clk);
  input [5:0] d;
  wire [5:0] d;
  output [5:0] q5;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [5:0] q5 = 6'h00;
  output [5:0] q51;
  reg [5:0] q51 = 6'h00;
  output [5:0] q56;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [5:0] q56 = 6'h00;
  output [5:0] q57;
  reg [5:0] q57 = 6'h00;
  input clk;
  wire clk;
  wire _00_;
  wire [6:0] _01_;
  wire [6:0] _02_;
  reg [5:0] address51 = 6'h00;
  wire [5:0] last5;
  wire [5:0] last56;
  reg [23:0] line5 = 24'h000000;
  reg [23:0] line56 = 24'h000000;
  wire [5:0] line57;
  wire [5:0] read1;
  wire [5:0] read__addr;
  wire [5:0] read__data;
  wire read__en;
  wire [5:0] write__addr;
  wire [5:0] write__data;
  wire write__en;
  reg [5:0] buffer51 [43:0];
  initial begin
    buffer51[0] = 6'h00;
    buffer51[1] = 6'h00;
    buffer51[2] = 6'h00;
    buffer51[3] = 6'h00;
    buffer51[4] = 6'h00;
    buffer51[5] = 6'h00;
    buffer51[6] = 6'h00;
    buffer51[7] = 6'h00;
    buffer51[8] = 6'h00;
    buffer51[9] = 6'h00;
    buffer51[10] = 6'h00;
    buffer51[11] = 6'h00;
    buffer51[12] = 6'h00;
    buffer51[13] = 6'h00;
    buffer51[14] = 6'h00;
    buffer51[15] = 6'h00;
    buffer51[16] = 6'h00;
    buffer51[17] = 6'h00;
    buffer51[18] = 6'h00;
    buffer51[19] = 6'h00;
    buffer51[20] = 6'h00;
    buffer51[21] = 6'h00;
    buffer51[22] = 6'h00;
    buffer51[23] = 6'h00;
    buffer51[24] = 6'h00;
    buffer51[25] = 6'h00;
    buffer51[26] = 6'h00;
    buffer51[27] = 6'h00;
    buffer51[28] = 6'h00;
    buffer51[29] = 6'h00;
    buffer51[30] = 6'h00;
    buffer51[31] = 6'h00;
    buffer51[32] = 6'h00;
    buffer51[33] = 6'h00;
    buffer51[34] = 6'h00;
    buffer51[35] = 6'h00;
    buffer51[36] = 6'h00;
    buffer51[37] = 6'h00;
    buffer51[38] = 6'h00;
    buffer51[39] = 6'h00;
    buffer51[40] = 6'h00;
    buffer51[41] = 6'h00;
    buffer51[42] = 6'h00;
    buffer51[43] = 6'h00;
  end
  always @(posedge clk) begin
    buffer51[address51] <= q5;
  end
  reg [5:0] _13_;
  always @(posedge clk) begin
    _13_ <= buffer51[address51];
  end
  assign read__data = _13_;
  assign _00_ = address51 >= 6'h2b;
  assign _01_ = address51 + 1'h1;
  assign _02_ = _00_ ? 7'h00 : _01_;
  assign last5 = q5;
  assign read1 = q51;
  assign last56 = q56;
  assign line57 = q57;
  assign write__addr = address51;
  assign write__data = q5;
  assign write__en = 1'h1;
  assign read__addr = address51;
  assign read__en = 1'h1;
  (* keep = "true" *)
  always @(posedge clk) begin
    q56 <= line56[23:18];
    q5 <= line5[23:18];
  end
  always @(posedge clk) begin
    q57 <= q56;
    line56 <= { line56[17:0], q51 };
    q51 <= read__data;
    address51 <= _02_[5:0];
    line5 <= { line5[17:0], d };
  end
endmodule

module fiberdpd_line8(d, q6, clk);
  input [19:0] d;
  wire [19:0] d;
  output [19:0] q6;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [19:0] q6 = 20'h00000;
  input clk;
  wire clk;
  wire [19:0] last6;
  reg [99:0] line6 = 100'h0000000000000000000000000;
  assign last6 = q6;
  (* keep = "true" *)
  always @(posedge clk) begin
    q6 <= line6[99:80];
  end
  always @(posedge clk) begin
    line6 <= { line6[79:0], d };
  end
endmodule

module fiberdpd_line9(d, q50, clk);
  input d;
  wire d;
  output q50;
  reg q50 = 1'h0;
  input clk;
  wire clk;
  wire _0_;
  wire [6:0] _1_;
  wire [6:0] _2_;
  reg [5:0] address50 = 6'h00;
  wire read1;
  wire [5:0] read__addr;
  wire read__data;
  wire read__en;
  wire [5:0] write__addr;
  wire write__data;
  wire write__en;
  reg [0:0] buffer50 [47:0];
  initial begin
    buffer50[0] = 1'h0;
    buffer50[1] = 1'h0;
    buffer50[2] = 1'h0;
    buffer50[3] = 1'h0;
    buffer50[4] = 1'h0;
    buffer50[5] = 1'h0;
    buffer50[6] = 1'h0;
    buffer50[7] = 1'h0;
    buffer50[8] = 1'h0;
    buffer50[9] = 1'h0;
    buffer50[10] = 1'h0;
    buffer50[11] = 1'h0;
    buffer50[12] = 1'h0;
    buffer50[13] = 1'h0;
    buffer50[14] = 1'h0;
    buffer50[15] = 1'h0;
    buffer50[16] = 1'h0;
    buffer50[17] = 1'h0;
    buffer50[18] = 1'h0;
    buffer50[19] = 1'h0;
    buffer50[20] = 1'h0;
    buffer50[21] = 1'h0;
    buffer50[22] = 1'h0;
    buffer50[23] = 1'h0;
    buffer50[24] = 1'h0;
    buffer50[25] = 1'h0;
    buffer50[26] = 1'h0;
    buffer50[27] = 1'h0;
    buffer50[28] = 1'h0;
    buffer50[29] = 1'h0;
    buffer50[30] = 1'h0;
    buffer50[31] = 1'h0;
    buffer50[32] = 1'h0;
    buffer50[33] = 1'h0;
    buffer50[34] = 1'h0;
    buffer50[35] = 1'h0;
    buffer50[36] = 1'h0;
    buffer50[37] = 1'h0;
    buffer50[38] = 1'h0;
    buffer50[39] = 1'h0;
    buffer50[40] = 1'h0;
    buffer50[41] = 1'h0;
    buffer50[42] = 1'h0;
    buffer50[43] = 1'h0;
    buffer50[44] = 1'h0;
    buffer50[45] = 1'h0;
    buffer50[46] = 1'h0;
    buffer50[47] = 1'h0;
  end
  always @(posedge clk) begin
    buffer50[address50] <= d;
  end
  reg [0:0] _8_;
  always @(posedge clk) begin
    _8_ <= buffer50[address50];
  end
  assign read__data = _8_;
  assign _0_ = address50 >= 6'h2f;
  assign _1_ = address50 + 1'h1;
  assign _2_ = _0_ ? 7'h00 : _1_;
  assign read1 = q50;
  assign write__addr = address50;
  assign write__data = d;
  assign write__en = 1'h1;
  assign read__addr = address50;
  assign read__en = 1'h1;
  always @(posedge clk) begin
    q50 <= read__data;
    address50 <= _2_[5:0];
  end
endmodule

module fiberdpd_matrix0_0(e0_0_2, e0_0_3, h0_0_xy_real, h0_0_xy_imaginary, h0_0_xy_plus, h0_0_xy_minus, h0_0_saturated, clk);
  input [7:0] e0_0_2;
  wire [7:0] e0_0_2;
  input [7:0] e0_0_3;
  wire [7:0] e0_0_3;
  output [1:0] h0_0_xy_real;
  reg [1:0] h0_0_xy_real = 2'h0;
  output [1:0] h0_0_xy_imaginary;
  reg [1:0] h0_0_xy_imaginary = 2'h0;
  output [2:0] h0_0_xy_plus;
  reg [2:0] h0_0_xy_plus = 3'h0;
  output [2:0] h0_0_xy_minus;
  reg [2:0] h0_0_xy_minus = 3'h0;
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
  wire _08_;
  wire _09_;
  wire _10_;
  wire _11_;
  wire _12_;
  wire _15_;
  wire _16_;
  wire _17_;
  wire _20_;
  wire _21_;
  wire _22_;
  wire any7;
  wire [1:0] clipped1;
  wire [1:0] clipped3;
  reg saturated2 = 1'h0;
  reg saturated4 = 1'h0;
  wire [2:0] sum5;
  wire [2:0] sum6;
  assign _00_ = | e0_0_2[7:2];
  assign _11_ = & e0_0_2[7:2];
  assign _16_ = ~ _11_;
  assign _17_ = _00_ & _16_;
  assign _20_ = | e0_0_2[7:2];
  assign _21_ = & e0_0_2[7:2];
  assign _22_ = ~ _21_;
  assign _01_ = _20_ & _22_;
  assign _02_ = | e0_0_3[7:2];
  assign _03_ = & e0_0_3[7:2];
  assign _04_ = ~ _03_;
  assign _05_ = _02_ & _04_;
  assign _08_ = | e0_0_3[7:2];
  assign _09_ = & e0_0_3[7:2];
  assign _10_ = ~ _09_;
  assign _12_ = _08_ & _10_;
  assign _15_ = | { saturated4, saturated2 };
  assign clipped1 = h0_0_xy_real;
  assign clipped3 = h0_0_xy_imaginary;
  assign sum5 = h0_0_xy_plus;
  assign sum6 = h0_0_xy_minus;
  assign any7 = h0_0_saturated;
  always @(posedge clk) begin
    h0_0_saturated <= _15_;
    h0_0_xy_minus <= { h0_0_xy_real[1], h0_0_xy_real } - { h0_0_xy_imaginary[1], h0_0_xy_imaginary };
    h0_0_xy_plus <= { h0_0_xy_real[1], h0_0_xy_real } + { h0_0_xy_imaginary[1], h0_0_xy_imaginary };
    saturated4 <= _12_;
    h0_0_xy_imaginary <= _05_ ? (e0_0_3[7] ? 2'h2 : 2'h1) : e0_0_3[2:1];
    saturated2 <= _01_;
    h0_0_xy_real <= _17_ ? (e0_0_2[7] ? 2'h2 : 2'h1) : e0_0_2[2:1];
  end
endmodule

module fiberdpd_operator_count(operator_flag1, operator_flag1_p1, operator_count, clk);
  input operator_flag1;
  wire operator_flag1;
  input operator_flag1_p1;
  wire operator_flag1_p1;
  output [1:0] operator_count;
  reg [1:0] operator_count = 2'h0;
  input clk;
  wire clk;
  wire [1:0] sum1;
  assign sum1 = operator_count;
  always @(posedge clk) begin
    operator_count <= operator_flag1 + operator_flag1_p1;
  end
endmodule

module fiberdpd_operator_flag1(h0_0_saturated, operator_flag1, clk);
  input h0_0_saturated;
  wire h0_0_saturated;
  output operator_flag1;
  wire operator_flag1;
  input clk;
  wire clk;
  assign operator_flag1 = h0_0_saturated;
endmodule

module fiberdpd_output(gain, correction_xi, correction_xq, correction_yi, correction_yq, pattern_a_t2, output_xi, output_xq, output_yi, output_yq, clk);
  input [11:0] gain;
  wire [11:0] gain;
  input [1:0] correction_xi;
  wire [1:0] correction_xi;
  input [1:0] correction_xq;
  wire [1:0] correction_xq;
  input [1:0] correction_yi;
  wire [1:0] correction_yi;
  input [1:0] correction_yq;
  wire [1:0] correction_yq;
  input [4:0] pattern_a_t2;
  wire [4:0] pattern_a_t2;
  output [3:0] output_xi;
  reg [3:0] output_xi = 4'h0;
  output [3:0] output_xq;
  reg [3:0] output_xq = 4'h0;
  output [3:0] output_yi;
  reg [3:0] output_yi = 4'h0;
  output [3:0] output_yq;
  reg [3:0] output_yq = 4'h0;
  input clk;
  wire clk;
  wire [13:0] _00_;
  wire [19:0] _01_;
  wire [1:0] _02_;
  wire [19:0] _03_;
  wire [4:0] _04_;
  wire [4:0] _05_;
  wire [4:0] _06_;
  wire [4:0] _07_;
  wire [13:0] _08_;
  wire [13:0] _09_;
  wire [13:0] _10_;
  wire [1:0] _11_;
  wire [19:0] _12_;
  wire [1:0] _13_;
  wire [19:0] _14_;
  wire [1:0] _15_;
  reg [1:0] level17 = 2'h0;
  reg [1:0] level19 = 2'h0;
  reg [1:0] level21 = 2'h0;
  reg [1:0] level23 = 2'h0;
  reg [1:0] operand1 = 2'h0;
  reg [11:0] operand10 = 12'h000;
  reg [1:0] operand13 = 2'h0;
  reg [11:0] operand14 = 12'h000;
  reg [11:0] operand2 = 12'h000;
  reg [1:0] operand5 = 2'h0;
  reg [11:0] operand6 = 12'h000;
  reg [1:0] operand9 = 2'h0;
  reg [13:0] product11 = 14'h0000;
  reg [13:0] product12 = 14'h0000;
  reg [13:0] product15 = 14'h0000;
  reg [13:0] product16 = 14'h0000;
  reg [13:0] product3 = 14'h0000;
  reg [13:0] product4 = 14'h0000;
  reg [13:0] product7 = 14'h0000;
  reg [13:0] product8 = 14'h0000;
  wire [3:0] rounded25;
  wire [3:0] rounded26;
  wire [3:0] rounded27;
  wire [3:0] rounded28;
  reg [18:0] sum18 = 19'h00000;
  reg [18:0] sum20 = 19'h00000;
  reg [18:0] sum22 = 19'h00000;
  reg [18:0] sum24 = 19'h00000;
  assign _00_ = $signed(operand1) * $signed({ 1'h0, operand2 });
  assign _08_ = $signed(operand5) * $signed({ 1'h0, operand6 });
  assign _09_ = $signed(operand9) * $signed({ 1'h0, operand10 });
  assign _10_ = $signed(operand13) * $signed({ 1'h0, operand14 });
  assign _11_ = { pattern_a_t2[1], 1'h1 } & { {2{pattern_a_t2[0]}} };
  assign _12_ = { level17[1], level17, 17'h00000 } - { {6{product4[13]}}, product4 };
  assign _13_ = { pattern_a_t2[2], 1'h1 } & { {2{pattern_a_t2[0]}} };
  assign _14_ = { level19[1], level19, 17'h00000 } - { {6{product8[13]}}, product8 };
  assign _15_ = { pattern_a_t2[3], 1'h1 } & { {2{pattern_a_t2[0]}} };
  assign _01_ = { level21[1], level21, 17'h00000 } - { {6{product12[13]}}, product12 };
  assign _02_ = { pattern_a_t2[4], 1'h1 } & { {2{pattern_a_t2[0]}} };
  assign _03_ = { level23[1], level23, 17'h00000 } - { {6{product16[13]}}, product16 };
  assign _04_ = { sum18[18], sum18[18:15] } + { 4'h0, sum18[14] };
  assign _05_ = { sum20[18], sum20[18:15] } + { 4'h0, sum20[14] };
  assign _06_ = { sum22[18], sum22[18:15] } + { 4'h0, sum22[14] };
  assign _07_ = { sum24[18], sum24[18:15] } + { 4'h0, sum24[14] };
  assign rounded25 = output_xi;
  assign rounded26 = output_xq;
  assign rounded27 = output_yi;
  assign rounded28 = output_yq;
  always @(posedge clk) begin
    output_yq <= _07_[3:0];
    output_yi <= _06_[3:0];
    output_xq <= _05_[3:0];
    output_xi <= _04_[3:0];
    sum24 <= _03_[18:0];
    level23 <= _02_;
    sum22 <= _01_[18:0];
    level21 <= _15_;
    sum20 <= _14_[18:0];
    level19 <= _13_;
    sum18 <= _12_[18:0];
    level17 <= _11_;
    product16 <= product15;
    product15 <= _10_;
    operand14 <= gain;
    operand13 <= correction_yq;
    product12 <= product11;
    product11 <= _09_;
    operand10 <= gain;
    operand9 <= correction_yi;
    product8 <= product7;
    product7 <= _08_;
    operand6 <= gain;
    operand5 <= correction_xq;
    product4 <= product3;
    product3 <= _00_;
    operand2 <= gain;
    operand1 <= correction_xi;
  end
endmodule

module fiberdpd_pairs0(pattern_a, q0_4, q0_5, clk);
  input [4:0] pattern_a;
  wire [4:0] pattern_a;
  output [1:0] q0_4;
  reg [1:0] q0_4 = 2'h0;
  output [1:0] q0_5;
  reg [1:0] q0_5 = 2'h0;
  input clk;
  wire clk;
  wire _00_;
  wire [7:0] _02_;
  wire _03_;
  wire [7:0] _04_;
  wire _06_;
  wire [7:0] _07_;
  wire _08_;
  wire [7:0] _09_;
  wire [1:0] sum3;
  wire [1:0] sum6;
  reg table1 = 1'h0;
  reg table2 = 1'h0;
  reg table4 = 1'h0;
  reg table5 = 1'h0;
  assign _02_ = 7'h60 >> { _00_, pattern_a[3], pattern_a[1] };
  assign _04_ = 8'h90 >> { _03_, pattern_a[4], pattern_a[2] };
  assign _07_ = 7'h60 >> { _06_, pattern_a[3:2] };
  assign _09_ = 7'h60 >> { _08_, pattern_a[4], pattern_a[1] };
  assign sum3 = q0_4;
  assign sum6 = q0_5;
  assign _00_ = pattern_a[0];
  assign _03_ = pattern_a[0];
  assign _06_ = pattern_a[0];
  assign _08_ = pattern_a[0];
  always @(posedge clk) begin
    q0_5 <= { table4, table4 } - { table5, table5 };
    table5 <= _09_[0];
    table4 <= _07_[0];
    q0_4 <= { table1, table1 } - { table2, table2 };
    table2 <= _04_[0];
    table1 <= _02_[0];
  end
endmodule

module fiberdpd_pattern(stored_t1, points_a_t1, pattern_plays, pattern_a, clk);
  input [4:0] stored_t1;
  wire [4:0] stored_t1;
  input [4:0] points_a_t1;
  wire [4:0] points_a_t1;
  input pattern_plays;
  wire pattern_plays;
  output [4:0] pattern_a;
  reg [4:0] pattern_a = 5'h00;
  input clk;
  wire clk;
  wire [4:0] symbol3;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg symbol_flag_2 = 1'h0;
  assign symbol3 = pattern_a;
  always @(posedge clk) begin
    pattern_a <= symbol_flag_2 ? stored_t1 : points_a_t1;
  end
  (* keep = "true" *)
  always @(posedge clk) begin
    symbol_flag_2 <= pattern_plays;
  end
endmodule

module fiberdpd_pattern_memory(pattern_beat, pattern_x, pattern_y, source, pattern_last_t1, stored_0, stored_1, pattern_plays, pattern_starts, clk);
  input [32:0] pattern_beat;
  wire [32:0] pattern_beat;
  input [32:0] pattern_x;
  wire [32:0] pattern_x;
  input [32:0] pattern_y;
  wire [32:0] pattern_y;
  input [5:0] source;
  wire [5:0] source;
  input [19:0] pattern_last_t1;
  wire [19:0] pattern_last_t1;
  output [4:0] stored_0;
  reg [4:0] stored_0 = 5'h00;
  output [4:0] stored_1;
  reg [4:0] stored_1 = 5'h00;
  output pattern_plays;
  reg pattern_plays = 1'h0;
  output pattern_starts;
  reg pattern_starts = 1'h0;
  input clk;
  wire clk;
  wire _01_;
  wire _02_;
  wire _03_;
  wire _04_;
  wire _05_;
  wire [5:0] _06_;
  wire _07_;
  wire _08_;
  wire _09_;
  wire [5:0] _10_;
  wire [5:0] _12_;
  wire _13_;
  wire _14_;
  wire _15_;
  wire [4:0] _16_;
  wire _17_;
  wire _18_;
  wire _19_;
  wire _20_;
  wire [2:0] _21_;
  wire [2:0] _22_;
  wire [4:0] _24_;
  wire _25_;
  wire _26_;
  wire _27_;
  wire _28_;
  wire [4:0] _29_;
  wire _30_;
  wire [4:0] _31_;
  wire _32_;
  wire [4:0] \$signature__addr ;
  wire [9:0] \$signature__data ;
  wire \$signature__en ;
  reg [4:0] address = 5'h00;
  reg ends_a_beat = 1'h0;
  wire first5;
  reg [4:0] gathered0 = 5'h00;
  reg [4:0] gathered1 = 5'h00;
  reg is_beyond = 1'h0;
  reg is_whole = 1'h0;
  reg [1:0] lane = 2'h0;
  reg [4:0] \packed  = 5'h00;
  wire plays2;
  wire [4:0] read3;
  wire [4:0] read4;
  wire [4:0] read__addr;
  wire [9:0] read__data;
  wire read__en;
  reg [4:0] row = 5'h00;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg shifts_copy1 = 1'h0;
  reg stores = 1'h0;
  reg [7:0] x = 8'h00;
  reg [7:0] y = 8'h00;
  reg [9:0] memory [31:0];
  initial begin
    memory[0] = 10'h000;
    memory[1] = 10'h000;
    memory[2] = 10'h000;
    memory[3] = 10'h000;
    memory[4] = 10'h000;
    memory[5] = 10'h000;
    memory[6] = 10'h000;
    memory[7] = 10'h000;
    memory[8] = 10'h000;
    memory[9] = 10'h000;
    memory[10] = 10'h000;
    memory[11] = 10'h000;
    memory[12] = 10'h000;
    memory[13] = 10'h000;
    memory[14] = 10'h000;
    memory[15] = 10'h000;
    memory[16] = 10'h000;
    memory[17] = 10'h000;
    memory[18] = 10'h000;
    memory[19] = 10'h000;
    memory[20] = 10'h000;
    memory[21] = 10'h000;
    memory[22] = 10'h000;
    memory[23] = 10'h000;
    memory[24] = 10'h000;
    memory[25] = 10'h000;
    memory[26] = 10'h000;
    memory[27] = 10'h000;
    memory[28] = 10'h000;
    memory[29] = 10'h000;
    memory[30] = 10'h000;
    memory[31] = 10'h000;
  end
  always @(posedge clk) begin
    if (\$signature__en )
      memory[row] <= { gathered1, gathered0 };
  end
  reg [9:0] _78_;
  always @(posedge clk) begin
    _78_ <= memory[address];
  end
  assign read__data = _78_;
  assign _18_ = lane == 1'h1;
  assign _19_ = is_whole & _18_;
  assign _20_ = pattern_beat[0] | _19_;
  assign _21_ = lane + is_whole;
  assign _22_ = _20_ ? 3'h0 : _21_;
  assign _24_ = shifts_copy1 ? \packed  : gathered1;
  assign _01_ = lane == 1'h1;
  assign _02_ = is_whole & _01_;
  assign _03_ = ~ is_beyond;
  assign _04_ = stores & _03_;
  assign _05_ = | pattern_beat[20:6];
  assign _06_ = row + 1'h1;
  assign _07_ = source[4:0] == 1'h1;
  assign _08_ = address != pattern_last_t1[4:0];
  assign _09_ = pattern_plays & _08_;
  assign _10_ = address + 1'h1;
  assign _12_ = _09_ ? _10_ : 6'h00;
  assign _13_ = ! address;
  assign _14_ = pattern_plays & _13_;
  assign _15_ = ~ is_beyond;
  assign \$signature__en  = stores & _15_;
  always @(posedge clk)
    \packed  <= { y[5], y[1], x[5], x[1:0] };
  assign _25_ = _26_ ? _06_[5] : is_beyond;
  assign _27_ = _28_ ? _05_ : _25_;
  assign _29_ = _30_ ? _06_[4:0] : row;
  assign _31_ = _32_ ? pattern_beat[5:1] : _29_;
  assign plays2 = pattern_plays;
  assign read3 = stored_0;
  assign read4 = stored_1;
  assign first5 = pattern_starts;
  assign \$signature__addr  = row;
  assign \$signature__data  = { gathered1, gathered0 };
  assign read__addr = address;
  assign read__en = 1'h1;
  assign _26_ = _04_;
  assign _28_ = pattern_beat[0];
  assign _17_ = _27_;
  assign _30_ = _04_;
  assign _32_ = pattern_beat[0];
  assign _16_ = _31_;
  always @(posedge clk) if (shifts_copy1) begin
    gathered0 <= gathered1;
  end
  (* keep = "true" *)
  always @(posedge clk) begin
    shifts_copy1 <= is_whole;
  end
  always @(posedge clk) begin
    pattern_starts <= _14_;
    stored_1 <= read__data[9:5];
    stored_0 <= read__data[4:0];
    address <= _12_[4:0];
    pattern_plays <= _07_;
    is_beyond <= _17_;
    row <= _16_;
    stores <= ends_a_beat;
    ends_a_beat <= _02_;
    gathered1 <= _24_;
    lane <= _22_[1:0];
    is_whole <= pattern_y[0];
    y <= pattern_y[0] ? { pattern_y[20:17], pattern_y[4:1] } : y;
    x <= pattern_x[0] ? { pattern_x[20:17], pattern_x[4:1] } : x;
  end
endmodule

module fiberdpd_player(i__valid, i__last, rst, i__ready, o__valid, o__last, switching, o__ready, written, source, has_bits, wanted, clk);
  input i__valid;
  wire i__valid;
  input i__last;
  wire i__last;
  input rst;
  wire rst;
  output i__ready;
  wire i__ready;
  output o__valid;
  wire o__valid;
  output o__last;
  wire o__last;
  output switching;
  wire switching;
  input o__ready;
  wire o__ready;
  input written;
  wire written;
  output [5:0] source;
  reg [5:0] source = 6'h00;
  output has_bits;
  reg has_bits = 1'h1;
  input [5:0] wanted;
  wire [5:0] wanted;
  input clk;
  wire clk;
  wire _000_;
  wire _001_;
  wire _002_;
  wire _003_;
  wire _004_;
  wire _005_;
  wire _006_;
  wire _007_;
  wire _008_;
  wire _009_;
  wire [5:0] _010_;
  wire [7:0] _011_;
  wire _012_;
  wire _013_;
  wire [7:0] _014_;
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
  wire [5:0] _041_;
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
  wire _078_;
  wire _079_;
  wire _080_;
  wire _081_;
  wire _082_;
  wire _083_;
  wire _084_;
  wire _085_;
  wire _086_;
  wire _087_;
  wire _088_;
  wire _089_;
  wire _090_;
  wire _091_;
  wire _092_;
  reg asked = 1'h0;
  reg closing = 1'h0;
  reg passing = 1'h1;
  reg sending = 1'h0;
  reg [6:0] \wait  = 7'h00;
  reg waiting = 1'h0;
  assign i__ready = o__ready & passing;
  assign o__valid = passing ? i__valid : sending;
  assign o__last = passing ? i__last : closing;
  assign _000_ = asked | closing;
  assign switching = _000_ | waiting;
  assign _011_ = \wait  - 1'h1;
  assign _014_ = waiting ? _011_ : 8'h40;
  assign _015_ = ! \wait ;
  assign _016_ = ! wanted[4:0];
  assign _017_ = | wanted[4:0];
  assign _018_ = wanted[4:0] == 3'h7;
  assign _019_ = wanted[4:0] == 4'h9;
  assign _020_ = wanted[4:0] == 4'hb;
  assign _001_ = wanted[4:0] == 4'hf;
  assign _002_ = wanted[4:0] == 5'h17;
  assign _003_ = wanted[4:0] == 5'h1f;
  assign _004_ = ! wanted[4:0];
  assign _005_ = | { _004_, _003_, _002_, _001_, _020_, _019_, _018_ };
  always @(posedge clk)
    \wait  <= _014_[6:0];
  assign _021_ = _022_ ? 1'h0 : asked;
  assign _023_ = _024_ ? asked : _021_;
  assign _025_ = _026_ ? asked : _023_;
  assign _027_ = _028_ ? 1'h1 : _025_;
  assign _029_ = _030_ ? 1'h0 : _027_;
  assign _031_ = _032_ ? 1'h0 : has_bits;
  assign _033_ = _034_ ? _005_ : has_bits;
  assign _035_ = _036_ ? _033_ : _031_;
  assign _037_ = _038_ ? has_bits : _035_;
  assign _039_ = _040_ ? 1'h1 : _037_;
  assign _041_ = _042_ ? 6'h03 : source;
  assign _043_ = _044_ ? wanted : source;
  assign _045_ = _046_ ? _043_ : _041_;
  assign _047_ = _048_ ? source : _045_;
  assign _049_ = _050_ ? 6'h00 : _047_;
  assign _051_ = _052_ ? 1'h0 : passing;
  assign _053_ = _054_ ? _016_ : passing;
  assign _055_ = _056_ ? _053_ : _051_;
  assign _057_ = _058_ ? passing : _055_;
  assign _059_ = _060_ ? 1'h1 : _057_;
  assign _061_ = _062_ ? 1'h0 : waiting;
  assign _063_ = _064_ ? _061_ : waiting;
  assign _065_ = _066_ ? 1'h1 : waiting;
  assign _067_ = _068_ ? _065_ : _063_;
  assign _069_ = _070_ ? 1'h0 : _067_;
  assign _071_ = _072_ ? 1'h1 : sending;
  assign _073_ = _074_ ? _017_ : sending;
  assign _075_ = _076_ ? _073_ : _071_;
  assign _077_ = _078_ ? 1'h0 : sending;
  assign _079_ = _080_ ? _077_ : _075_;
  assign _081_ = _082_ ? 1'h0 : _079_;
  assign _083_ = _084_ ? 1'h1 : closing;
  assign _085_ = _086_ ? closing : _083_;
  assign _087_ = _088_ ? 1'h0 : closing;
  assign _089_ = _090_ ? _087_ : _085_;
  assign _091_ = _092_ ? 1'h0 : _089_;
  assign _022_ = asked;
  assign _024_ = waiting;
  assign _026_ = closing;
  assign _028_ = written;
  assign _030_ = rst;
  assign _013_ = _029_;
  assign _032_ = asked;
  assign _034_ = _015_;
  assign _036_ = waiting;
  assign _038_ = closing;
  assign _040_ = rst;
  assign _012_ = _039_;
  assign _042_ = asked;
  assign _044_ = _015_;
  assign _046_ = waiting;
  assign _048_ = closing;
  assign _050_ = rst;
  assign _010_ = _049_;
  assign _052_ = asked;
  assign _054_ = _015_;
  assign _056_ = waiting;
  assign _058_ = closing;
  assign _060_ = rst;
  assign _009_ = _059_;
  assign _062_ = _015_;
  assign _064_ = waiting;
  assign _066_ = o__ready;
  assign _068_ = closing;
  assign _070_ = rst;
  assign _008_ = _069_;
  assign _072_ = asked;
  assign _074_ = _015_;
  assign _076_ = waiting;
  assign _078_ = o__ready;
  assign _080_ = closing;
  assign _082_ = rst;
  assign _007_ = _081_;
  assign _084_ = asked;
  assign _086_ = waiting;
  assign _088_ = o__ready;
  assign _090_ = closing;
  assign _092_ = rst;
  assign _006_ = _091_;
  always @(posedge clk) begin
    asked <= _013_;
    has_bits <= _012_;
    source <= _010_;
    passing <= _009_;
    waiting <= _008_;
    sending <= _007_;
    closing <= _006_;
  end
endmodule

module fiberdpd_points(slot_bits, slot_is_data_t1, slot_pilot, slot_is_pilot_t1, points_a, clk);
  input [3:0] slot_bits;
  wire [3:0] slot_bits;
  input slot_is_data_t1;
  wire slot_is_data_t1;
  input [4:0] slot_pilot;
  wire [4:0] slot_pilot;
  input slot_is_pilot_t1;
  wire slot_is_pilot_t1;
  output [4:0] points_a;
  reg [4:0] points_a = 5'h00;
  input clk;
  wire clk;
  wire [3:0] _00_;
  wire [3:0] _01_;
  wire [3:0] _02_;
  wire [3:0] _03_;
  wire [3:0] _04_;
  wire [3:0] _05_;
  wire [3:0] _06_;
  wire [3:0] _07_;
  wire [7:0] _08_;
  wire [7:0] _09_;
  wire [7:0] _10_;
  wire [3:0] _11_;
  wire [7:0] _12_;
  wire [7:0] _13_;
  wire [7:0] _14_;
  wire [7:0] _15_;
  wire [7:0] _16_;
  wire [7:0] _17_;
  wire [7:0] _18_;
  wire [31:0] _19_;
  wire [31:0] _20_;
  wire [31:0] _21_;
  wire [3:0] _22_;
  wire [31:0] _23_;
  wire [31:0] _24_;
  wire [31:0] _25_;
  wire [31:0] _26_;
  wire [31:0] _27_;
  wire [31:0] _28_;
  wire [31:0] _29_;
  wire [31:0] _30_;
  wire [31:0] _31_;
  wire [31:0] _32_;
  wire [3:0] _33_;
  wire [31:0] _34_;
  wire [31:0] _35_;
  wire [31:0] _36_;
  wire [7:0] _37_;
  wire [7:0] _38_;
  wire [7:0] _39_;
  wire [7:0] _40_;
  wire [7:0] _41_;
  wire [7:0] _42_;
  wire [7:0] _43_;
  wire [3:0] _44_;
  wire [7:0] _45_;
  wire [7:0] _46_;
  wire [7:0] _47_;
  wire [3:0] _50_;
  wire [3:0] _51_;
  wire [3:0] _52_;
  wire [3:0] _53_;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg delay4 = 1'h0;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg delay8 = 1'h0;
  reg [4:0] point3 = 5'h00;
  reg [4:0] point7 = 5'h00;
  wire [4:0] symbol9;
  reg [7:0] table1 = 8'h00;
  reg [7:0] table2 = 8'h00;
  reg [7:0] table5 = 8'h00;
  reg [7:0] table6 = 8'h00;
  assign _00_ = 4'hf >> { slot_bits[0], slot_bits[1] };
  assign _11_ = 2'h3 >> { slot_bits[0], slot_bits[1] };
  assign _22_ = 2'h3 >> { slot_bits[0], slot_bits[1] };
  assign _33_ = 2'h3 >> { slot_bits[0], slot_bits[1] };
  assign _44_ = 4'hf >> { slot_bits[0], slot_bits[1] };
  assign _50_ = 3'h5 >> { slot_bits[0], slot_bits[1] };
  assign _51_ = 3'h5 >> { slot_bits[0], slot_bits[1] };
  assign _52_ = 3'h5 >> { slot_bits[0], slot_bits[1] };
  assign _53_ = 4'hf >> { slot_bits[2], slot_bits[3] };
  assign _01_ = 2'h3 >> { slot_bits[2], slot_bits[3] };
  assign _02_ = 2'h3 >> { slot_bits[2], slot_bits[3] };
  assign _03_ = 2'h3 >> { slot_bits[2], slot_bits[3] };
  assign _04_ = 4'hf >> { slot_bits[2], slot_bits[3] };
  assign _05_ = 3'h5 >> { slot_bits[2], slot_bits[3] };
  assign _06_ = 3'h5 >> { slot_bits[2], slot_bits[3] };
  assign _07_ = 3'h5 >> { slot_bits[2], slot_bits[3] };
  assign _19_ = 32'd4294967295 >> slot_pilot;
  assign _20_ = 31'h47d63195 >> slot_pilot;
  assign _21_ = 31'h47d63195 >> slot_pilot;
  assign _23_ = 31'h47d63195 >> slot_pilot;
  assign _24_ = 32'd4294967295 >> slot_pilot;
  assign _25_ = 32'd3530952026 >> slot_pilot;
  assign _26_ = 32'd3530952026 >> slot_pilot;
  assign _27_ = 32'd3530952026 >> slot_pilot;
  assign _28_ = 32'd4294967295 >> slot_pilot;
  assign _29_ = 32'd4002034089 >> slot_pilot;
  assign _30_ = 32'd4002034089 >> slot_pilot;
  assign _31_ = 32'd4002034089 >> slot_pilot;
  assign _32_ = 32'd4294967295 >> slot_pilot;
  assign _34_ = 32'd2780570910 >> slot_pilot;
  assign _35_ = 32'd2780570910 >> slot_pilot;
  assign _36_ = 32'd2780570910 >> slot_pilot;
  assign symbol9 = points_a;
  assign _08_ = table1;
  assign _09_ = table2;
  assign _10_ = table1;
  assign _12_ = table2;
  assign _13_ = table1;
  assign _14_ = table2;
  assign _15_ = table1;
  assign _16_ = table2;
  assign _17_ = table1;
  assign _18_ = table2;
  assign _37_ = table5;
  assign _38_ = table6;
  assign _39_ = table5;
  assign _40_ = table6;
  assign _41_ = table5;
  assign _42_ = table6;
  assign _43_ = table5;
  assign _45_ = table6;
  assign _46_ = table5;
  assign _47_ = table6;
  (* keep = "true" *)
  always @(posedge clk) begin
    delay8 <= slot_is_pilot_t1;
    delay4 <= slot_is_data_t1;
  end
  always @(posedge clk) begin
    points_a <= delay8 ? point7 : (delay4 ? point3 : 5'h00);
    point7 <= { _47_[5], _45_[1], _41_[5], _39_[1], _37_[0] };
    table6 <= { _36_[0], _35_[0], _34_[0], _32_[0], _31_[0], _30_[0], _29_[0], _28_[0] };
    table5 <= { _27_[0], _26_[0], _25_[0], _24_[0], _23_[0], _21_[0], _20_[0], _19_[0] };
    point3 <= { _18_[5], _16_[1], _13_[5], _10_[1], _08_[0] };
    table2 <= { _07_[0], _06_[0], _05_[0], _04_[0], _03_[0], _02_[0], _01_[0], _53_[0] };
    table1 <= { _52_[0], _51_[0], _50_[0], _44_[0], _33_[0], _22_[0], _11_[0], _00_[0] };
  end
endmodule

module fiberdpd_prbs(source, takes, prbs_0, prbs_1, prbs_starts, clk);
  input [5:0] source;
  wire [5:0] source;
  input takes;
  wire takes;
  output [3:0] prbs_0;
  reg [3:0] prbs_0 = 4'h0;
  output [3:0] prbs_1;
  reg [3:0] prbs_1 = 4'h0;
  output prbs_starts;
  reg prbs_starts = 1'h0;
  input clk;
  wire clk;
  wire _000_;
  wire [7:0] _001_;
  wire _004_;
  wire [7:0] _005_;
  wire _008_;
  wire [7:0] _009_;
  wire [7:0] _011_;
  wire _013_;
  wire [7:0] _014_;
  wire _017_;
  wire _018_;
  wire _019_;
  wire _020_;
  wire _021_;
  wire _023_;
  wire _024_;
  wire _025_;
  wire _026_;
  wire _027_;
  wire _028_;
  wire [3:0] _029_;
  wire [3:0] _030_;
  wire [3:0] _031_;
  wire [3:0] _032_;
  wire [3:0] _034_;
  wire [3:0] _035_;
  wire [3:0] _036_;
  wire [3:0] _037_;
  wire [3:0] _038_;
  wire [3:0] _039_;
  wire [3:0] _040_;
  wire [3:0] _041_;
  wire [3:0] _042_;
  wire [3:0] _043_;
  wire _044_;
  wire [3:0] _045_;
  wire [3:0] _046_;
  wire [3:0] _047_;
  wire [3:0] _048_;
  wire [3:0] _049_;
  wire [3:0] _050_;
  wire [3:0] _051_;
  wire [3:0] _052_;
  wire [3:0] _053_;
  wire [3:0] _054_;
  wire [7:0] _055_;
  wire _056_;
  wire _058_;
  wire _060_;
  wire _062_;
  wire _064_;
  wire _067_;
  wire _069_;
  wire _071_;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg advances_4 = 1'h0;
  wire any37;
  wire [3:0] bits29;
  wire [3:0] bits30;
  reg first31 = 1'h0;
  reg first32 = 1'h0;
  reg first33 = 1'h0;
  reg first34 = 1'h0;
  reg first35 = 1'h0;
  reg first36 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg inverts_16 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg is11_22 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg is15_24 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg is23_26 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg is31_28 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg is7_18 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg is9_20 = 1'h0;
  reg [10:0] prbs11_0 = 11'h000;
  reg [14:0] prbs15_0 = 15'h0000;
  reg [22:0] prbs23_0 = 23'h000000;
  reg [30:0] prbs31_0 = 31'h00000000;
  reg [13:0] prbs7_0 = 14'h0000;
  reg [17:0] prbs9_0 = 18'h00000;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg runs11_8 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg runs15_10 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg runs23_12 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg runs31_14 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg runs7_2 = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg runs9_6 = 1'h0;
  assign _020_ = | { _019_, _018_, _017_ };
  assign _021_ = source[5] ^ _020_;
  assign _023_ = source[4:0] == 3'h7;
  assign _024_ = source[4:0] == 4'h9;
  assign _025_ = source[4:0] == 4'hb;
  assign _026_ = source[4:0] == 4'hf;
  assign _027_ = source[4:0] == 5'h17;
  assign _028_ = source[4:0] == 5'h1f;
  assign _029_ = is7_18 ? prbs7_0[3:0] : 4'h0;
  assign _030_ = is9_20 ? prbs9_0[3:0] : 4'h0;
  assign _031_ = _029_ | _030_;
  assign _032_ = is11_22 ? prbs11_0[3:0] : 4'h0;
  assign _034_ = _031_ | _032_;
  assign _035_ = is15_24 ? prbs15_0[3:0] : 4'h0;
  assign _036_ = _034_ | _035_;
  assign _037_ = is23_26 ? prbs23_0[3:0] : 4'h0;
  assign _038_ = _036_ | _037_;
  assign _039_ = is31_28 ? prbs31_0[3:0] : 4'h0;
  assign _040_ = _038_ | _039_;
  assign _041_ = _040_ ^ { inverts_16, inverts_16, inverts_16, inverts_16 };
  assign _042_ = is7_18 ? prbs7_0[7:4] : 4'h0;
  assign _043_ = is9_20 ? prbs9_0[7:4] : 4'h0;
  assign _045_ = _042_ | _043_;
  assign _046_ = is11_22 ? prbs11_0[7:4] : 4'h0;
  assign _047_ = _045_ | _046_;
  assign _048_ = is15_24 ? prbs15_0[7:4] : 4'h0;
  assign _049_ = _047_ | _048_;
  assign _050_ = is23_26 ? prbs23_0[7:4] : 4'h0;
  assign _051_ = _049_ | _050_;
  assign _052_ = is31_28 ? prbs31_0[7:4] : 4'h0;
  assign _053_ = _051_ | _052_;
  assign _054_ = _053_ ^ { inverts_16, inverts_16, inverts_16, inverts_16 };
  assign _056_ = & prbs7_0[6:0];
  assign _058_ = & prbs9_0[8:0];
  assign _060_ = & prbs11_0;
  assign _062_ = & prbs15_0;
  assign _064_ = & prbs23_0;
  assign _067_ = & prbs31_0;
  assign _069_ = | { first36, first35, first34, first33, first32, first31 };
  assign _000_ = source[4:0] == 3'h7;
  assign _011_ = prbs7_0[7:0] ^ prbs7_0[9:2];
  assign _044_ = source[4:0] == 4'h9;
  assign _055_ = prbs9_0[7:0] ^ prbs9_0[15:8];
  assign _071_ = source[4:0] == 4'hb;
  assign _001_ = prbs11_0[7:0] ^ prbs11_0[9:2];
  assign _004_ = source[4:0] == 4'hf;
  assign _005_ = prbs15_0[7:0] ^ prbs15_0[8:1];
  assign _008_ = source[4:0] == 5'h17;
  assign _009_ = prbs23_0[7:0] ^ prbs23_0[12:5];
  assign _013_ = source[4:0] == 5'h1f;
  assign _014_ = prbs31_0[7:0] ^ prbs31_0[10:3];
  assign _017_ = source[4:0] == 4'hf;
  assign _018_ = source[4:0] == 5'h17;
  assign _019_ = source[4:0] == 5'h1f;
  assign bits29 = prbs_0;
  assign bits30 = prbs_1;
  assign any37 = prbs_starts;
  always @(posedge clk) begin
    prbs_starts <= _069_;
    first36 <= is31_28 ? _067_ : 1'h0;
    first35 <= is23_26 ? _064_ : 1'h0;
    first34 <= is15_24 ? _062_ : 1'h0;
    first33 <= is11_22 ? _060_ : 1'h0;
    first32 <= is9_20 ? _058_ : 1'h0;
    first31 <= is7_18 ? _056_ : 1'h0;
    prbs_1 <= _054_;
    prbs_0 <= _041_;
    prbs31_0 <= runs31_14 ? (advances_4 ? { _014_, prbs31_0[30:8] } : prbs31_0) : 31'h7fffffff;
    prbs23_0 <= runs23_12 ? (advances_4 ? { _009_, prbs23_0[22:8] } : prbs23_0) : 23'h7fffff;
    prbs15_0 <= runs15_10 ? (advances_4 ? { _005_, prbs15_0[14:8] } : prbs15_0) : 15'h7fff;
    prbs11_0 <= runs11_8 ? (advances_4 ? { _001_, prbs11_0[10:8] } : prbs11_0) : 11'h7ff;
    prbs9_0 <= runs9_6 ? (advances_4 ? { _055_, prbs9_0[17:8] } : prbs9_0) : 18'h3c1ff;
    prbs7_0 <= runs7_2 ? (advances_4 ? { _011_, prbs7_0[13:8] } : prbs7_0) : 14'h207f;
  end
  (* keep = "true" *)
  always @(posedge clk) begin
    is31_28 <= _028_;
    is23_26 <= _027_;
    is15_24 <= _026_;
    is11_22 <= _025_;
    is9_20 <= _024_;
    is7_18 <= _023_;
    inverts_16 <= _021_;
    runs31_14 <= _013_;
    runs23_12 <= _008_;
    runs15_10 <= _004_;
    runs11_8 <= _071_;
    runs9_6 <= _044_;
    advances_4 <= takes;
    runs7_2 <= _000_;
  end
endmodule

module fiberdpd_registers(saturations__operator, saturations__inner, saturations__correction, saturations__output, saturations__spectrum, saturations__dac, swap_done, rst, switching, written__PATTERN_BEAT, written__PATTERN_X, written__PATTERN_Y, written__SOURCE, restore, changed, step, clearing, awready, data, acting_gain, acting_level
, acting_channels, acting_source, acting_pattern_last, acting_tone, acting_tone_amplitude, swap, bank_strobes, bank_word, bvalid, bresp, arready, rvalid, answer, rresp, \port$821$0 , awvalid, arvalid, clk);
  input [1:0] saturations__operator;
  wire [1:0] saturations__operator;
  input saturations__inner;
  wire saturations__inner;
  input [1:0] saturations__correction;
  wire [1:0] saturations__correction;
  input saturations__output;
  wire saturations__output;
  input saturations__spectrum;
  wire saturations__spectrum;
  input [4:0] saturations__dac;
  wire [4:0] saturations__dac;
  input swap_done;
  wire swap_done;
  input rst;
  wire rst;
  input switching;
  wire switching;
  output written__PATTERN_BEAT;
  wire written__PATTERN_BEAT;
  output written__PATTERN_X;
  wire written__PATTERN_X;
  output written__PATTERN_Y;
  wire written__PATTERN_Y;
  output written__SOURCE;
  wire written__SOURCE;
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
  output [31:0] data;
  reg [31:0] data = 32'd0;
  output [11:0] acting_gain;
  reg [11:0] acting_gain = 12'h000;
  output [11:0] acting_level;
  reg [11:0] acting_level = 12'h000;
  output [5:0] acting_channels;
  reg [5:0] acting_channels = 6'h00;
  output [5:0] acting_source;
  reg [5:0] acting_source = 6'h00;
  output [19:0] acting_pattern_last;
  reg [19:0] acting_pattern_last = 20'h00000;
  output [17:0] acting_tone;
  reg [17:0] acting_tone = 18'h00000;
  output [15:0] acting_tone_amplitude;
  reg [15:0] acting_tone_amplitude = 16'h0000;
  output swap;
  reg swap = 1'h0;
  output [3:0] bank_strobes;
  reg [3:0] bank_strobes = 4'h0;
  output [33:0] bank_word;
  reg [33:0] bank_word = 34'h000000000;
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
  input [44:0] \port$821$0 ;
  wire [44:0] \port$821$0 ;
  input awvalid;
  wire awvalid;
  input arvalid;
  wire arvalid;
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
  wire [7:0] _009_;
  wire _010_;
  wire _011_;
  wire [7:0] _012_;
  wire _013_;
  wire [7:0] _014_;
  wire _015_;
  wire _016_;
  wire _017_;
  wire [7:0] _018_;
  wire _019_;
  wire [31:0] _020_;
  wire _021_;
  wire _022_;
  wire _023_;
  wire _024_;
  wire _025_;
  wire _026_;
  wire _027_;
  wire [3:0] _028_;
  wire [7:0] _029_;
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
  wire [1:0] _047_;
  wire _048_;
  wire _049_;
  wire _050_;
  wire _051_;
  wire _052_;
  wire _053_;
  wire _054_;
  wire _055_;
  wire [7:0] _056_;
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
  wire [7:0] _078_;
  wire _079_;
  wire _080_;
  wire _081_;
  wire _082_;
  wire _083_;
  wire _084_;
  wire _085_;
  wire [30:0] _086_;
  wire _087_;
  wire [30:0] _088_;
  wire [31:0] _090_;
  wire [31:0] _091_;
  wire [30:0] _092_;
  wire [31:0] _093_;
  wire [5:0] _094_;
  wire [31:0] _095_;
  wire _096_;
  wire [31:0] _097_;
  wire [11:0] _098_;
  wire [31:0] _099_;
  wire _100_;
  wire [2:0] _101_;
  wire [31:0] _102_;
  wire _103_;
  wire [31:0] _104_;
  wire [31:0] _105_;
  wire [31:0] _106_;
  wire [31:0] _107_;
  wire [31:0] _108_;
  wire _109_;
  wire [31:0] _110_;
  wire _111_;
  wire _112_;
  wire [31:0] _113_;
  wire [31:0] _114_;
  wire [31:0] _115_;
  wire [31:0] _116_;
  wire [31:0] _117_;
  wire [31:0] _118_;
  wire [31:0] _119_;
  wire [31:0] _120_;
  wire [31:0] _121_;
  wire [31:0] _122_;
  wire _123_;
  wire [31:0] _124_;
  wire [31:0] _125_;
  wire [18:0] _126_;
  wire [31:0] _127_;
  wire [11:0] _128_;
  wire [31:0] _129_;
  wire [5:0] _130_;
  wire [31:0] _131_;
  wire [5:0] _132_;
  wire [31:0] _133_;
  wire [7:0] _134_;
  wire [6:0] _135_;
  wire [31:0] _136_;
  wire [19:0] _137_;
  wire [31:0] _138_;
  wire _139_;
  wire [31:0] _140_;
  wire _141_;
  wire [31:0] _142_;
  wire _143_;
  wire [31:0] _144_;
  wire _145_;
  wire [17:0] _146_;
  wire [31:0] _147_;
  wire [15:0] _148_;
  wire [31:0] _149_;
  wire _150_;
  wire [1:0] _151_;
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
  wire [6:0] _163_;
  wire [31:0] _164_;
  wire [3:0] _165_;
  wire _166_;
  wire _167_;
  wire _168_;
  wire _169_;
  wire _170_;
  wire [11:0] _171_;
  wire _172_;
  wire [11:0] _173_;
  wire _174_;
  wire [5:0] _175_;
  wire _176_;
  wire [5:0] _177_;
  wire _178_;
  wire _179_;
  wire [19:0] _180_;
  wire _181_;
  wire [17:0] _182_;
  wire _183_;
  wire [15:0] _184_;
  wire _185_;
  wire _186_;
  wire _187_;
  wire _188_;
  wire _189_;
  wire _190_;
  wire _191_;
  wire _192_;
  wire _193_;
  wire _194_;
  wire [31:0] _195_;
  wire [31:0] _196_;
  wire _197_;
  wire [3:0] _198_;
  wire _199_;
  wire [7:0] _200_;
  wire _201_;
  wire [1:0] _202_;
  wire _203_;
  wire _204_;
  wire _205_;
  wire [31:0] _206_;
  wire [1:0] _207_;
  wire _208_;
  wire _209_;
  wire _210_;
  wire _211_;
  wire [7:0] _212_;
  wire _213_;
  wire _214_;
  wire _215_;
  wire [7:0] _216_;
  wire _217_;
  wire [7:0] _218_;
  wire _219_;
  wire _220_;
  wire [7:0] _221_;
  wire _222_;
  wire _223_;
  wire _224_;
  wire [7:0] _225_;
  wire _226_;
  wire [7:0] _227_;
  wire _228_;
  wire [7:0] _229_;
  wire _230_;
  wire _231_;
  wire _232_;
  wire _233_;
  wire [7:0] _234_;
  wire _235_;
  wire [7:0] _236_;
  wire _237_;
  wire _238_;
  wire _239_;
  wire _240_;
  wire [32:0] _241_;
  wire _242_;
  wire [32:0] _243_;
  wire [32:0] _244_;
  wire [32:0] _245_;
  wire [32:0] _246_;
  wire [32:0] _247_;
  wire [32:0] _248_;
  wire [32:0] _249_;
  wire [32:0] _250_;
  wire [32:0] _251_;
  wire [32:0] _252_;
  wire _253_;
  wire [32:0] _254_;
  wire [32:0] _255_;
  wire [32:0] _256_;
  wire [32:0] _257_;
  wire [32:0] _258_;
  wire [32:0] _259_;
  wire [32:0] _260_;
  wire _261_;
  wire _262_;
  wire _263_;
  wire _264_;
  wire _265_;
  wire _266_;
  wire _267_;
  wire _268_;
  wire _269_;
  wire _270_;
  wire _271_;
  wire _272_;
  wire _273_;
  wire _274_;
  wire _275_;
  wire _276_;
  wire _277_;
  wire _278_;
  wire _279_;
  wire _280_;
  wire _281_;
  wire _282_;
  wire _283_;
  wire _284_;
  wire _285_;
  wire [1:0] _286_;
  wire _287_;
  wire [1:0] _288_;
  wire _289_;
  wire [31:0] _290_;
  wire _291_;
  wire _292_;
  wire _293_;
  wire _294_;
  wire _295_;
  wire _296_;
  wire _297_;
  wire _298_;
  wire _299_;
  wire _300_;
  wire _301_;
  wire [1:0] _302_;
  wire _303_;
  wire [1:0] _304_;
  wire _305_;
  wire _306_;
  wire _307_;
  wire _308_;
  wire _309_;
  wire _310_;
  wire _311_;
  wire _312_;
  wire _313_;
  wire [3:0] _314_;
  wire _315_;
  wire _316_;
  wire _317_;
  wire [31:0] _318_;
  wire _319_;
  wire [31:0] _320_;
  wire _321_;
  wire _322_;
  wire _323_;
  wire _324_;
  wire _325_;
  wire _326_;
  wire _327_;
  wire _328_;
  wire _329_;
  wire _330_;
  wire _331_;
  wire _332_;
  wire _333_;
  wire _334_;
  wire _335_;
  wire _336_;
  wire _337_;
  wire _338_;
  wire _339_;
  wire [15:0] _340_;
  wire _341_;
  wire _342_;
  wire _343_;
  wire [17:0] _344_;
  wire _345_;
  wire _346_;
  wire _347_;
  wire [19:0] _348_;
  wire _349_;
  wire _350_;
  wire _351_;
  wire [5:0] _352_;
  wire _353_;
  wire _354_;
  wire _355_;
  wire [5:0] _356_;
  wire _357_;
  wire _358_;
  wire _359_;
  wire [11:0] _360_;
  wire _361_;
  wire _362_;
  wire _363_;
  wire [11:0] _364_;
  wire _365_;
  wire _366_;
  wire _367_;
  wire _368_;
  wire _369_;
  wire _370_;
  wire _371_;
  wire _372_;
  wire _373_;
  wire [3:0] _374_;
  wire _375_;
  wire [31:0] _376_;
  wire _377_;
  wire [6:0] _378_;
  wire _379_;
  wire _380_;
  wire _381_;
  wire _382_;
  wire _383_;
  reg [6:0] address = 7'h00;
  wire [8:0] araddr;
  wire [8:0] awaddr;
  wire bready;
  reg bypass = 1'h0;
  reg [28:0] chosen = 29'h00000000;
  reg clear_counters = 1'h1;
  reg in_bank = 1'h0;
  reg [31:0] load_hash = 32'd4075486507;
  reg [1:0] more_correction = 2'h0;
  reg [4:0] more_dac = 5'h00;
  reg more_inner = 1'h0;
  reg [1:0] more_operator = 2'h0;
  reg more_output = 1'h0;
  reg more_spectrum = 1'h0;
  wire [31:0] rdata;
  reg reading = 1'h0;
  wire rready;
  reg running = 1'h0;
  reg [31:0] saturated_correction = 32'd0;
  reg [31:0] saturated_dac = 32'd0;
  reg [31:0] saturated_inner = 32'd0;
  reg [31:0] saturated_operator = 32'd0;
  reg [31:0] saturated_output = 32'd0;
  reg [31:0] saturated_spectrum = 32'd0;
  wire [5:0] settings__CHANNELS;
  wire [11:0] settings__GAIN;
  wire [11:0] settings__LEVEL;
  wire [19:0] settings__PATTERN_LAST;
  wire [5:0] settings__SOURCE;
  wire [17:0] settings__TONE;
  wire [15:0] settings__TONE_AMPLITUDE;
  reg [3:0] strobes = 4'h0;
  reg swapping = 1'h0;
  reg [31:0] table_hash = 32'd4075486507;
  reg unsent = 1'h0;
  reg [5:0] wanted_channels = 6'h00;
  reg [11:0] wanted_gain = 12'h400;
  reg [11:0] wanted_level = 12'h400;
  reg [19:0] wanted_pattern_last = 20'h00000;
  reg [5:0] wanted_source = 6'h00;
  reg [17:0] wanted_tone = 18'h00000;
  reg [15:0] wanted_tone_amplitude = 16'h0000;
  reg was_reset = 1'h1;
  wire [31:0] wdata;
  wire [31:0] word;
  wire wready;
  wire [37:0] write;
  reg writing = 1'h0;
  reg writing_14 = 1'h0;
  reg writing_18 = 1'h0;
  reg writing_20 = 1'h0;
  reg writing_28 = 1'h0;
  reg writing_50 = 1'h0;
  reg writing_54 = 1'h0;
  reg writing_60 = 1'h0;
  reg writing_68 = 1'h0;
  reg writing_6c = 1'h0;
  reg writing_70 = 1'h0;
  reg writing_74 = 1'h0;
  reg writing_78 = 1'h0;
  reg writing_7c = 1'h0;
  wire [3:0] wstrb;
  wire wvalid;
  assign _111_ = ~ awready;
  assign _209_ = _000_ & _111_;
  assign _220_ = ~ writing;
  assign _231_ = _209_ & _220_;
  assign _242_ = ~ bvalid;
  assign _253_ = _231_ & _242_;
  assign _264_ = \port$821$0 [8:2] == 3'h5;
  assign _275_ = awready & _264_;
  assign _001_ = writing_14 & strobes[0];
  assign _012_ = _001_ ? data[7:0] : { 7'h00, bypass };
  assign _023_ = \port$821$0 [8:2] == 3'h6;
  assign _034_ = awready & _023_;
  assign _045_ = writing_18 & strobes[0];
  assign _056_ = _045_ ? data[7:0] : wanted_gain[7:0];
  assign _067_ = writing_18 & strobes[1];
  assign _078_ = _067_ ? data[15:8] : { 4'h0, wanted_gain[11:8] };
  assign _100_ = \port$821$0 [8:2] == 5'h14;
  assign _112_ = awready & _100_;
  assign _123_ = writing_50 & strobes[0];
  assign _134_ = _123_ ? data[7:0] : wanted_level[7:0];
  assign _145_ = writing_50 & strobes[1];
  assign _156_ = _145_ ? data[15:8] : { 4'h0, wanted_level[11:8] };
  assign _167_ = \port$821$0 [8:2] == 5'h15;
  assign _178_ = awready & _167_;
  assign _189_ = writing_54 & strobes[0];
  assign _200_ = _189_ ? data[7:0] : { 2'h0, wanted_channels };
  assign _208_ = \port$821$0 [8:2] == 5'h18;
  assign _210_ = awready & _208_;
  assign _211_ = writing_60 & strobes[0];
  assign _212_ = _211_ ? data[7:0] : { 2'h0, wanted_source };
  assign _213_ = \port$821$0 [8:2] == 5'h1a;
  assign _214_ = awready & _213_;
  assign _215_ = writing_68 & strobes[0];
  assign _216_ = _215_ ? data[7:0] : wanted_pattern_last[7:0];
  assign _217_ = writing_68 & strobes[1];
  assign _218_ = _217_ ? data[15:8] : wanted_pattern_last[15:8];
  assign _219_ = writing_68 & strobes[2];
  assign _221_ = _219_ ? data[23:16] : { 4'h0, wanted_pattern_last[19:16] };
  assign _222_ = \port$821$0 [8:2] == 5'h1e;
  assign _223_ = awready & _222_;
  assign _224_ = writing_78 & strobes[0];
  assign _225_ = _224_ ? data[7:0] : wanted_tone[7:0];
  assign _226_ = writing_78 & strobes[1];
  assign _227_ = _226_ ? data[15:8] : wanted_tone[15:8];
  assign _228_ = writing_78 & strobes[2];
  assign _229_ = _228_ ? data[23:16] : { 6'h00, wanted_tone[17:16] };
  assign _230_ = \port$821$0 [8:2] == 5'h1f;
  assign _232_ = awready & _230_;
  assign _233_ = writing_7c & strobes[0];
  assign _234_ = _233_ ? data[7:0] : wanted_tone_amplitude[7:0];
  assign _235_ = writing_7c & strobes[1];
  assign _236_ = _235_ ? data[15:8] : wanted_tone_amplitude[15:8];
  assign _237_ = \port$821$0 [8:2] == 4'h8;
  assign _238_ = awready & _237_;
  assign _239_ = writing_20 & strobes[0];
  assign _240_ = _239_ & data[0];
  assign _241_ = saturated_operator + more_operator;
  assign _243_ = saturated_operator[31] ? { 1'h0, saturated_operator } : _241_;
  assign _244_ = clear_counters ? 33'h000000000 : _243_;
  assign _245_ = saturated_inner + more_inner;
  assign _246_ = saturated_inner[31] ? { 1'h0, saturated_inner } : _245_;
  assign _247_ = clear_counters ? 33'h000000000 : _246_;
  assign _248_ = saturated_correction + more_correction;
  assign _249_ = saturated_correction[31] ? { 1'h0, saturated_correction } : _248_;
  assign _250_ = clear_counters ? 33'h000000000 : _249_;
  assign _251_ = saturated_output + more_output;
  assign _252_ = saturated_output[31] ? { 1'h0, saturated_output } : _251_;
  assign _254_ = clear_counters ? 33'h000000000 : _252_;
  assign _255_ = saturated_spectrum + more_spectrum;
  assign _256_ = saturated_spectrum[31] ? { 1'h0, saturated_spectrum } : _255_;
  assign _257_ = clear_counters ? 33'h000000000 : _256_;
  assign _258_ = saturated_dac + more_dac;
  assign _259_ = saturated_dac[31] ? { 1'h0, saturated_dac } : _258_;
  assign _260_ = clear_counters ? 33'h000000000 : _259_;
  assign _261_ = \port$821$0 [8:2] == 5'h1b;
  assign _262_ = awready & _261_;
  assign _263_ = \port$821$0 [8:2] == 5'h1c;
  assign _265_ = awready & _263_;
  assign _266_ = \port$821$0 [8:2] == 5'h1d;
  assign _267_ = awready & _266_;
  assign _268_ = writing_20 & strobes[0];
  assign _269_ = _268_ & data[1];
  assign _270_ = ~ swapping;
  assign _271_ = _269_ & _270_;
  assign _272_ = ~ step;
  assign _273_ = unsent & _272_;
  assign _274_ = _271_ | _273_;
  assign _276_ = unsent & step;
  assign _277_ = writing_20 & strobes[0];
  assign _278_ = _277_ & data[1];
  assign _279_ = ~ swapping;
  assign _280_ = _278_ & _279_;
  assign _281_ = ~ swap_done;
  assign _282_ = swapping & _281_;
  assign _283_ = _280_ | _282_;
  assign _284_ = \port$821$0 [8:2] == 4'ha;
  assign _285_ = awready & _284_;
  assign _002_ = ~ swapping;
  assign _003_ = writing_28 & _002_;
  assign _004_ = _003_ & strobes[0];
  assign _005_ = _004_ ? data[7:0] : load_hash[7:0];
  assign _006_ = ~ swapping;
  assign _007_ = writing_28 & _006_;
  assign _008_ = _007_ & strobes[1];
  assign _009_ = _008_ ? data[15:8] : load_hash[15:8];
  assign _010_ = ~ swapping;
  assign _011_ = writing_28 & _010_;
  assign _013_ = _011_ & strobes[2];
  assign _014_ = _013_ ? data[23:16] : load_hash[23:16];
  assign _015_ = ~ swapping;
  assign _016_ = writing_28 & _015_;
  assign _017_ = _016_ & strobes[3];
  assign _018_ = _017_ ? data[31:24] : load_hash[31:24];
  assign _019_ = swap_done & swapping;
  assign _020_ = _019_ ? load_hash : table_hash;
  assign _021_ = \port$821$0 [8:2] >= 7'h40;
  assign _022_ = awready & _021_;
  assign _024_ = \port$821$0 [8:2] < 7'h44;
  assign _025_ = _022_ & _024_;
  assign _026_ = ~ swapping;
  assign _027_ = in_bank & _026_;
  assign _028_ = _027_ ? strobes : 4'h0;
  assign _029_ = address - 7'h40;
  assign _030_ = | { writing_7c, writing_78, writing_68, writing_60, writing_54, writing_50, writing_18, writing_14 };
  assign _031_ = _030_ | writing_20;
  assign _032_ = & strobes;
  assign _033_ = writing_6c & _032_;
  assign _035_ = & strobes;
  assign _036_ = writing_70 & _035_;
  assign _037_ = & strobes;
  assign _038_ = writing_74 & _037_;
  assign _040_ = | { _039_, _038_, _036_, _033_ };
  assign _041_ = _031_ | _040_;
  assign _042_ = in_bank | writing_28;
  assign _043_ = ~ swapping;
  assign _044_ = _042_ & _043_;
  assign _046_ = _041_ | _044_;
  assign _047_ = _046_ ? 2'h0 : 2'h2;
  assign _048_ = ~ arready;
  assign _049_ = arvalid & _048_;
  assign _050_ = ~ reading;
  assign _051_ = _049_ & _050_;
  assign _052_ = ~ rvalid;
  assign _053_ = _051_ & _052_;
  assign _054_ = ! \port$821$0 [8:2];
  assign _055_ = \port$821$0 [8:2] == 1'h1;
  assign _057_ = \port$821$0 [8:2] == 2'h2;
  assign _058_ = \port$821$0 [8:2] == 2'h3;
  assign _059_ = \port$821$0 [8:2] == 3'h4;
  assign _060_ = \port$821$0 [8:2] == 3'h5;
  assign _061_ = \port$821$0 [8:2] == 3'h6;
  assign _062_ = \port$821$0 [8:2] == 3'h7;
  assign _063_ = \port$821$0 [8:2] == 4'h8;
  assign _064_ = \port$821$0 [8:2] == 4'h9;
  assign _065_ = \port$821$0 [8:2] == 4'ha;
  assign _066_ = \port$821$0 [8:2] == 4'hb;
  assign _068_ = \port$821$0 [8:2] == 4'hc;
  assign _069_ = \port$821$0 [8:2] == 4'hd;
  assign _070_ = \port$821$0 [8:2] == 4'he;
  assign _071_ = \port$821$0 [8:2] == 4'hf;
  assign _072_ = \port$821$0 [8:2] == 5'h11;
  assign _073_ = \port$821$0 [8:2] == 5'h12;
  assign _074_ = \port$821$0 [8:2] == 5'h13;
  assign _075_ = \port$821$0 [8:2] == 5'h14;
  assign _076_ = \port$821$0 [8:2] == 5'h15;
  assign _077_ = \port$821$0 [8:2] == 5'h18;
  assign _079_ = \port$821$0 [8:2] == 5'h19;
  assign _080_ = \port$821$0 [8:2] == 5'h1a;
  assign _081_ = \port$821$0 [8:2] == 5'h1b;
  assign _082_ = \port$821$0 [8:2] == 5'h1c;
  assign _083_ = \port$821$0 [8:2] == 5'h1d;
  assign _084_ = \port$821$0 [8:2] == 5'h1e;
  assign _085_ = \port$821$0 [8:2] == 5'h1f;
  assign _086_ = chosen[0] ? 31'h46445044 : 31'h00000000;
  assign _087_ = chosen[1] ? 1'h1 : 1'h0;
  assign _088_ = _086_ | { 30'h00000000, _087_ };
  assign _090_ = chosen[2] ? table_hash : 32'd0;
  assign _091_ = { 1'h0, _088_ } | _090_;
  assign _092_ = chosen[3] ? 31'h43000602 : 31'h00000000;
  assign _093_ = _091_ | { 1'h0, _092_ };
  assign _094_ = chosen[4] ? 6'h3e : 6'h00;
  assign _095_ = _093_ | { 26'h0000000, _094_ };
  assign _096_ = chosen[5] ? bypass : 1'h0;
  assign _097_ = _095_ | { 31'h00000000, _096_ };
  assign _098_ = chosen[6] ? wanted_gain : 12'h000;
  assign _099_ = _097_ | { 20'h00000, _098_ };
  assign _101_ = chosen[7] ? { switching, swapping, clearing } : 3'h0;
  assign _102_ = _099_ | { 29'h00000000, _101_ };
  assign _105_ = chosen[9] ? 32'd4075486507 : 32'd0;
  assign _106_ = _104_ | _105_;
  assign _107_ = chosen[10] ? load_hash : 32'd0;
  assign _108_ = _106_ | _107_;
  assign _109_ = chosen[11] ? 1'h1 : 1'h0;
  assign _110_ = _108_ | { 31'h00000000, _109_ };
  assign _113_ = chosen[12] ? saturated_operator : 32'd0;
  assign _114_ = _110_ | _113_;
  assign _115_ = chosen[13] ? saturated_inner : 32'd0;
  assign _116_ = _114_ | _115_;
  assign _117_ = chosen[14] ? saturated_correction : 32'd0;
  assign _118_ = _116_ | _117_;
  assign _119_ = chosen[15] ? saturated_output : 32'd0;
  assign _120_ = _118_ | _119_;
  assign _121_ = chosen[16] ? saturated_spectrum : 32'd0;
  assign _122_ = _120_ | _121_;
  assign _124_ = chosen[17] ? saturated_dac : 32'd0;
  assign _125_ = _122_ | _124_;
  assign _126_ = chosen[18] ? 19'h40004 : 19'h00000;
  assign _127_ = _125_ | { 13'h0000, _126_ };
  assign _128_ = chosen[19] ? wanted_level : 12'h000;
  assign _129_ = _127_ | { 20'h00000, _128_ };
  assign _130_ = chosen[20] ? wanted_channels : 6'h00;
  assign _131_ = _129_ | { 26'h0000000, _130_ };
  assign _132_ = chosen[21] ? wanted_source : 6'h00;
  assign _133_ = _131_ | { 26'h0000000, _132_ };
  assign _135_ = chosen[22] ? 7'h40 : 7'h00;
  assign _136_ = _133_ | { 25'h0000000, _135_ };
  assign _137_ = chosen[23] ? wanted_pattern_last : 20'h00000;
  assign _138_ = _136_ | { 12'h000, _137_ };
  assign _146_ = chosen[27] ? wanted_tone : 18'h00000;
  assign _147_ = _144_ | { 14'h0000, _146_ };
  assign _148_ = chosen[28] ? wanted_tone_amplitude : 16'h0000;
  assign _149_ = _147_ | { 16'h0000, _148_ };
  assign _150_ = | chosen;
  assign _151_ = _150_ ? 2'h0 : 2'h2;
  assign _152_ = & strobes;
  assign written__PATTERN_BEAT = writing_6c & _152_;
  assign _153_ = & strobes;
  assign written__PATTERN_X = writing_70 & _153_;
  assign _154_ = & strobes;
  assign written__PATTERN_Y = writing_74 & _154_;
  assign restore = ~ running;
  assign _155_ = | { writing_7c, writing_78, writing_68, writing_60, writing_54, writing_50, writing_18, writing_14 };
  assign _157_ = writing_20 & strobes[0];
  assign _158_ = _157_ & data[1];
  assign _159_ = ~ swapping;
  assign _160_ = _158_ & _159_;
  assign changed = _155_ | _160_;
  assign _286_ = _287_ ? _151_ : rresp;
  assign _288_ = _289_ ? 2'h0 : _286_;
  assign _290_ = _291_ ? _149_ : answer;
  assign _294_ = _295_ ? (* full_case = 1 *) 1'h1 : 1'h0;
  assign _296_ = _297_ ? 1'h0 : _294_;
  assign _298_ = _299_ ? 1'h0 : arready;
  assign _300_ = _301_ ? 1'h0 : _053_;
  assign _302_ = _303_ ? _047_ : bresp;
  assign _304_ = _305_ ? 2'h0 : _302_;
  assign _308_ = _309_ ? (* full_case = 1 *) 1'h1 : 1'h0;
  assign _310_ = _311_ ? 1'h0 : _308_;
  assign _312_ = _313_ ? 1'h0 : 1'h1;
  assign _314_ = _315_ ? 4'h0 : _028_;
  assign _316_ = _317_ ? 1'h0 : _025_;
  assign _318_ = _319_ ? 32'd4075486507 : _020_;
  assign _320_ = _321_ ? 32'd4075486507 : { _018_, _014_, _009_, _005_ };
  assign _322_ = _323_ ? 1'h0 : _285_;
  assign _324_ = _325_ ? 1'h0 : _283_;
  assign _326_ = _327_ ? 1'h0 : _276_;
  assign _328_ = _329_ ? 1'h0 : _274_;
  assign _330_ = _331_ ? 1'h0 : _267_;
  assign _332_ = _333_ ? 1'h0 : _265_;
  assign _334_ = _335_ ? 1'h0 : _262_;
  assign _336_ = _337_ ? 1'h1 : _240_;
  assign _338_ = _339_ ? 1'h0 : _238_;
  assign _340_ = _341_ ? 16'h0000 : { _236_, _234_ };
  assign _342_ = _343_ ? 1'h0 : _232_;
  assign _344_ = _345_ ? 18'h00000 : { _229_[1:0], _227_, _225_ };
  assign _346_ = _347_ ? 1'h0 : _223_;
  assign _348_ = _349_ ? 20'h00000 : { _221_[3:0], _218_, _216_ };
  assign _350_ = _351_ ? 1'h0 : _214_;
  assign _352_ = _353_ ? 6'h00 : _212_[5:0];
  assign _354_ = _355_ ? 1'h0 : _210_;
  assign _356_ = _357_ ? 6'h00 : _200_[5:0];
  assign _358_ = _359_ ? 1'h0 : _178_;
  assign _360_ = _361_ ? 12'h400 : { _156_[3:0], _134_ };
  assign _362_ = _363_ ? 1'h0 : _112_;
  assign _364_ = _365_ ? 12'h400 : { _078_[3:0], _056_ };
  assign _366_ = _367_ ? 1'h0 : _034_;
  assign _368_ = _369_ ? 1'h1 : 1'h0;
  assign _370_ = _371_ ? 1'h0 : _012_[0];
  assign _372_ = _373_ ? 1'h0 : _275_;
  assign _374_ = _375_ ? \port$821$0 [44:41] : strobes;
  assign _376_ = _377_ ? \port$821$0 [40:9] : data;
  assign _378_ = _379_ ? \port$821$0 [8:2] : address;
  assign _380_ = _381_ ? 1'h0 : awready;
  assign _382_ = _383_ ? 1'h0 : _253_;
  assign wvalid = awvalid;
  assign awaddr = \port$821$0 [8:0];
  assign wdata = \port$821$0 [40:9];
  assign wstrb = \port$821$0 [44:41];
  assign bready = 1'h1;
  assign araddr = \port$821$0 [8:0];
  assign rready = 1'h1;
  assign wready = awready;
  assign settings__GAIN = acting_gain;
  assign settings__LEVEL = acting_level;
  assign settings__CHANNELS = acting_channels;
  assign settings__SOURCE = acting_source;
  assign settings__PATTERN_LAST = acting_pattern_last;
  assign settings__TONE = acting_tone;
  assign settings__TONE_AMPLITUDE = acting_tone_amplitude;
  assign word = data;
  assign write = { bank_word, bank_strobes };
  assign rdata = answer;
  assign _287_ = reading;
  assign _289_ = rst;
  assign _207_ = _288_;
  assign _291_ = reading;
  assign _206_ = _290_;
  assign _293_ = 1'h1;
  assign _295_ = reading;
  assign _297_ = rst;
  assign _205_ = _296_;
  assign _299_ = rst;
  assign _204_ = _298_;
  assign _301_ = rst;
  assign _203_ = _300_;
  assign _303_ = writing;
  assign _305_ = rst;
  assign _202_ = _304_;
  assign _307_ = 1'h1;
  assign _309_ = writing;
  assign _311_ = rst;
  assign _201_ = _310_;
  assign _313_ = rst;
  assign _199_ = _312_;
  assign _315_ = rst;
  assign _198_ = _314_;
  assign _317_ = rst;
  assign _197_ = _316_;
  assign _319_ = rst;
  assign _196_ = _318_;
  assign _321_ = rst;
  assign _195_ = _320_;
  assign _323_ = rst;
  assign _194_ = _322_;
  assign _325_ = rst;
  assign _193_ = _324_;
  assign _327_ = rst;
  assign _192_ = _326_;
  assign _329_ = rst;
  assign _191_ = _328_;
  assign _331_ = rst;
  assign _190_ = _330_;
  assign _333_ = rst;
  assign _188_ = _332_;
  assign _335_ = rst;
  assign _187_ = _334_;
  assign _337_ = rst;
  assign _186_ = _336_;
  assign _339_ = rst;
  assign _185_ = _338_;
  assign _341_ = was_reset;
  assign _184_ = _340_;
  assign _343_ = rst;
  assign _183_ = _342_;
  assign _345_ = was_reset;
  assign _182_ = _344_;
  assign _347_ = rst;
  assign _181_ = _346_;
  assign _349_ = was_reset;
  assign _180_ = _348_;
  assign _351_ = rst;
  assign _179_ = _350_;
  assign _353_ = was_reset;
  assign _177_ = _352_;
  assign _355_ = rst;
  assign _176_ = _354_;
  assign _357_ = was_reset;
  assign _175_ = _356_;
  assign _359_ = rst;
  assign _174_ = _358_;
  assign _361_ = was_reset;
  assign _173_ = _360_;
  assign _363_ = rst;
  assign _172_ = _362_;
  assign _365_ = was_reset;
  assign _171_ = _364_;
  assign _367_ = rst;
  assign _170_ = _366_;
  assign _369_ = rst;
  assign _169_ = _368_;
  assign _371_ = rst;
  assign _168_ = _370_;
  assign _373_ = rst;
  assign _166_ = _372_;
  assign _375_ = awready;
  assign _165_ = _374_;
  assign _377_ = awready;
  assign _164_ = _376_;
  assign _379_ = awready;
  assign _163_ = _378_;
  assign _381_ = rst;
  assign _162_ = _380_;
  assign _383_ = rst;
  assign _161_ = _382_;
  assign _000_ = awvalid;
  assign _039_ = writing_60;
  assign _103_ = 1'h0;
  assign _104_ = _102_;
  assign _139_ = 1'h0;
  assign _140_ = _138_;
  assign _141_ = 1'h0;
  assign _142_ = _138_;
  assign _143_ = 1'h0;
  assign _144_ = _138_;
  assign written__SOURCE = writing_60;
  assign _292_ = 1'h0;
  assign _306_ = 1'h0;
  always @(posedge clk) begin
    rresp <= _207_;
    answer <= _206_;
    rvalid <= _205_;
    chosen <= { _085_, _084_, _083_, _082_, _081_, _080_, _079_, _077_, _076_, _075_, _074_, _073_, _072_, _071_, _070_, _069_, _068_, _066_, _065_, _064_, _063_, _062_, _061_, _060_, _059_, _058_, _057_, _055_, _054_ };
    reading <= _204_;
    arready <= _203_;
    bresp <= _202_;
    bvalid <= _201_;
    running <= _199_;
    bank_word <= { _029_[1:0], data };
    bank_strobes <= _198_;
    in_bank <= _197_;
    table_hash <= _196_;
    load_hash <= _195_;
    writing_28 <= _194_;
    swapping <= _193_;
    swap <= _192_;
    unsent <= _191_;
    writing_74 <= _190_;
    writing_70 <= _188_;
    writing_6c <= _187_;
    saturated_dac <= _260_[31:0];
    more_dac <= saturations__dac;
    saturated_spectrum <= _257_[31:0];
    more_spectrum <= saturations__spectrum;
    saturated_output <= _254_[31:0];
    more_output <= saturations__output;
    saturated_correction <= _250_[31:0];
    more_correction <= saturations__correction;
    saturated_inner <= _247_[31:0];
    more_inner <= saturations__inner;
    saturated_operator <= _244_[31:0];
    more_operator <= saturations__operator;
    clear_counters <= _186_;
    writing_20 <= _185_;
    acting_tone_amplitude <= wanted_tone_amplitude;
    wanted_tone_amplitude <= _184_;
    writing_7c <= _183_;
    acting_tone <= wanted_tone;
    wanted_tone <= _182_;
    writing_78 <= _181_;
    acting_pattern_last <= wanted_pattern_last;
    wanted_pattern_last <= _180_;
    writing_68 <= _179_;
    acting_source <= wanted_source;
    wanted_source <= _177_;
    writing_60 <= _176_;
    acting_channels <= wanted_channels;
    wanted_channels <= _175_;
    writing_54 <= _174_;
    acting_level <= wanted_level;
    wanted_level <= _173_;
    writing_50 <= _172_;
    acting_gain <= bypass ? 12'h000 : wanted_gain;
    wanted_gain <= _171_;
    writing_18 <= _170_;
    was_reset <= _169_;
    bypass <= _168_;
    writing_14 <= _166_;
    strobes <= _165_;
    data <= _164_;
    address <= _163_;
    writing <= _162_;
    awready <= _161_;
  end
endmodule

module fiberdpd_runs0_0(q0_4_sum, q0_4_sum_m1, restore, swap_t1, clear, loaded2, q0_5_sum, q0_5_sum_m1, e0_0_2, e0_0_3, clk);
  input [1:0] q0_4_sum;
  wire [1:0] q0_4_sum;
  input [1:0] q0_4_sum_m1;
  wire [1:0] q0_4_sum_m1;
  input restore;
  wire restore;
  input swap_t1;
  wire swap_t1;
  input clear;
  wire clear;
  input [3:0] loaded2;
  wire [3:0] loaded2;
  input [1:0] q0_5_sum;
  wire [1:0] q0_5_sum;
  input [1:0] q0_5_sum_m1;
  wire [1:0] q0_5_sum_m1;
  output [7:0] e0_0_2;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] e0_0_2 = 8'h00;
  output [7:0] e0_0_3;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] e0_0_3 = 8'h00;
  input clk;
  wire clk;
  wire [2:0] _00_;
  wire _01_;
  wire _02_;
  wire _03_;
  wire [5:0] _06_;
  wire [2:0] _07_;
  wire [5:0] _08_;
  wire [8:0] _09_;
  wire [8:0] _10_;
  wire _11_;
  wire [3:0] in_use2_1;
  wire load1_copy3;
  reg [1:0] operand4 = 2'h0;
  reg [1:0] operand8 = 2'h0;
  reg [4:0] product10 = 5'h00;
  reg [4:0] product5 = 5'h00;
  reg [4:0] product6 = 5'h00;
  reg [4:0] product9 = 5'h00;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg restore_copy2 = 1'h0;
  reg [1:0] sum1 = 2'h0;
  wire [7:0] sum11;
  wire [7:0] sum12;
  reg [1:0] sum7 = 2'h0;
  reg [3:0] value2_1 = 4'h0;
  assign _00_ = { q0_4_sum[1], q0_4_sum } - { q0_4_sum_m1[1], q0_4_sum_m1 };
  assign _06_ = $signed(operand4) * $signed(value2_1);
  assign _07_ = { q0_5_sum[1], q0_5_sum } - { q0_5_sum_m1[1], q0_5_sum_m1 };
  assign _08_ = $signed(operand8) * $signed(value2_1);
  assign _09_ = { product6[4], product6, 3'h0 } + 9'h001;
  assign _10_ = { product10[4], product10, 3'h0 } + 9'h001;
  assign _11_ = ~ clear;
  assign _01_ = swap_t1 & _11_;
  assign _02_ = ~ restore_copy2;
  assign _03_ = _01_ & _02_;
  assign in_use2_1 = value2_1;
  assign sum11 = e0_0_2;
  assign sum12 = e0_0_3;
  assign load1_copy3 = _03_;
  (* keep = "true" *)
  always @(posedge clk) begin
    e0_0_3 <= _10_[7:0];
    e0_0_2 <= _09_[7:0];
    restore_copy2 <= restore;
  end
  always @(posedge clk) begin
    product10 <= product9;
    product9 <= _08_[4:0];
    operand8 <= sum7;
    sum7 <= _07_[1:0];
    product6 <= product5;
    product5 <= _06_[4:0];
    operand4 <= sum1;
    value2_1 <= restore_copy2 ? 4'h0 : (load1_copy3 ? loaded2 : value2_1);
    sum1 <= _00_[1:0];
  end
endmodule

module fiberdpd_samples_xi(samples_xi_turns_p7_t1, samples_xi_turns_p6_t1, samples_xi_turns_p5_t1, samples_xi_turns_p4_t1, samples_xi_turns_p3_t1, load, samples_xi_turns_p2_t1, samples_xi_turns_p1_t1, samples_xi_turns_t1, samples_xi_0, samples_xi_1, samples_xi_2, samples_xi_3, clk);
  input [12:0] samples_xi_turns_p7_t1;
  wire [12:0] samples_xi_turns_p7_t1;
  input [12:0] samples_xi_turns_p6_t1;
  wire [12:0] samples_xi_turns_p6_t1;
  input [12:0] samples_xi_turns_p5_t1;
  wire [12:0] samples_xi_turns_p5_t1;
  input [12:0] samples_xi_turns_p4_t1;
  wire [12:0] samples_xi_turns_p4_t1;
  input [12:0] samples_xi_turns_p3_t1;
  wire [12:0] samples_xi_turns_p3_t1;
  input load;
  wire load;
  input [12:0] samples_xi_turns_p2_t1;
  wire [12:0] samples_xi_turns_p2_t1;
  input [12:0] samples_xi_turns_p1_t1;
  wire [12:0] samples_xi_turns_p1_t1;
  input [12:0] samples_xi_turns_t1;
  wire [12:0] samples_xi_turns_t1;
  output [12:0] samples_xi_0;
  reg [12:0] samples_xi_0 = 13'h0000;
  output [12:0] samples_xi_1;
  reg [12:0] samples_xi_1 = 13'h0000;
  output [12:0] samples_xi_2;
  reg [12:0] samples_xi_2 = 13'h0000;
  output [12:0] samples_xi_3;
  reg [12:0] samples_xi_3 = 13'h0000;
  input clk;
  wire clk;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg load6 = 1'h0;
  reg [12:0] word1 = 13'h0000;
  wire [12:0] word10;
  reg [12:0] word2 = 13'h0000;
  reg [12:0] word3 = 13'h0000;
  reg [12:0] word4 = 13'h0000;
  wire [12:0] word7;
  wire [12:0] word8;
  wire [12:0] word9;
  assign word7 = samples_xi_3;
  assign word8 = samples_xi_2;
  assign word9 = samples_xi_1;
  assign word10 = samples_xi_0;
  (* keep = "true" *)
  always @(posedge clk) begin
    load6 <= load;
  end
  always @(posedge clk) begin
    word1 <= samples_xi_turns_p7_t1;
    samples_xi_0 <= load6 ? samples_xi_turns_t1 : word4;
    samples_xi_1 <= load6 ? samples_xi_turns_p1_t1 : word3;
    samples_xi_2 <= load6 ? samples_xi_turns_p2_t1 : word2;
    samples_xi_3 <= load6 ? samples_xi_turns_p3_t1 : word1;
    word4 <= samples_xi_turns_p4_t1;
    word3 <= samples_xi_turns_p5_t1;
    word2 <= samples_xi_turns_p6_t1;
  end
endmodule

module fiberdpd_samples_xq(samples_xq_turns_p7_t1, samples_xq_turns_p6_t1, samples_xq_turns_p5_t1, samples_xq_turns_p4_t1, samples_xq_turns_p3_t1, load, samples_xq_turns_p2_t1, samples_xq_turns_p1_t1, samples_xq_turns_t1, samples_xq_0, samples_xq_1, samples_xq_2, samples_xq_3, clk);
  input [12:0] samples_xq_turns_p7_t1;
  wire [12:0] samples_xq_turns_p7_t1;
  input [12:0] samples_xq_turns_p6_t1;
  wire [12:0] samples_xq_turns_p6_t1;
  input [12:0] samples_xq_turns_p5_t1;
  wire [12:0] samples_xq_turns_p5_t1;
  input [12:0] samples_xq_turns_p4_t1;
  wire [12:0] samples_xq_turns_p4_t1;
  input [12:0] samples_xq_turns_p3_t1;
  wire [12:0] samples_xq_turns_p3_t1;
  input load;
  wire load;
  input [12:0] samples_xq_turns_p2_t1;
  wire [12:0] samples_xq_turns_p2_t1;
  input [12:0] samples_xq_turns_p1_t1;
  wire [12:0] samples_xq_turns_p1_t1;
  input [12:0] samples_xq_turns_t1;
  wire [12:0] samples_xq_turns_t1;
  output [12:0] samples_xq_0;
  reg [12:0] samples_xq_0 = 13'h0000;
  output [12:0] samples_xq_1;
  reg [12:0] samples_xq_1 = 13'h0000;
  output [12:0] samples_xq_2;
  reg [12:0] samples_xq_2 = 13'h0000;
  output [12:0] samples_xq_3;
  reg [12:0] samples_xq_3 = 13'h0000;
  input clk;
  wire clk;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg load6 = 1'h0;
  reg [12:0] word1 = 13'h0000;
  wire [12:0] word10;
  reg [12:0] word2 = 13'h0000;
  reg [12:0] word3 = 13'h0000;
  reg [12:0] word4 = 13'h0000;
  wire [12:0] word7;
  wire [12:0] word8;
  wire [12:0] word9;
  assign word7 = samples_xq_3;
  assign word8 = samples_xq_2;
  assign word9 = samples_xq_1;
  assign word10 = samples_xq_0;
  (* keep = "true" *)
  always @(posedge clk) begin
    load6 <= load;
  end
  always @(posedge clk) begin
    word1 <= samples_xq_turns_p7_t1;
    samples_xq_0 <= load6 ? samples_xq_turns_t1 : word4;
    samples_xq_1 <= load6 ? samples_xq_turns_p1_t1 : word3;
    samples_xq_2 <= load6 ? samples_xq_turns_p2_t1 : word2;
    samples_xq_3 <= load6 ? samples_xq_turns_p3_t1 : word1;
    word4 <= samples_xq_turns_p4_t1;
    word3 <= samples_xq_turns_p5_t1;
    word2 <= samples_xq_turns_p6_t1;
  end
endmodule

module fiberdpd_samples_yi(samples_yi_turns_p7_t1, samples_yi_turns_p6_t1, samples_yi_turns_p5_t1, samples_yi_turns_p4_t1, samples_yi_turns_p3_t1, load, samples_yi_turns_p2_t1, samples_yi_turns_p1_t1, samples_yi_turns_t1, samples_yi_0, samples_yi_1, samples_yi_2, samples_yi_3, clk);
  input [12:0] samples_yi_turns_p7_t1;
  wire [12:0] samples_yi_turns_p7_t1;
  input [12:0] samples_yi_turns_p6_t1;
  wire [12:0] samples_yi_turns_p6_t1;
  input [12:0] samples_yi_turns_p5_t1;
  wire [12:0] samples_yi_turns_p5_t1;
  input [12:0] samples_yi_turns_p4_t1;
  wire [12:0] samples_yi_turns_p4_t1;
  input [12:0] samples_yi_turns_p3_t1;
  wire [12:0] samples_yi_turns_p3_t1;
  input load;
  wire load;
  input [12:0] samples_yi_turns_p2_t1;
  wire [12:0] samples_yi_turns_p2_t1;
  input [12:0] samples_yi_turns_p1_t1;
  wire [12:0] samples_yi_turns_p1_t1;
  input [12:0] samples_yi_turns_t1;
  wire [12:0] samples_yi_turns_t1;
  output [12:0] samples_yi_0;
  reg [12:0] samples_yi_0 = 13'h0000;
  output [12:0] samples_yi_1;
  reg [12:0] samples_yi_1 = 13'h0000;
  output [12:0] samples_yi_2;
  reg [12:0] samples_yi_2 = 13'h0000;
  output [12:0] samples_yi_3;
  reg [12:0] samples_yi_3 = 13'h0000;
  input clk;
  wire clk;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg load6 = 1'h0;
  reg [12:0] word1 = 13'h0000;
  wire [12:0] word10;
  reg [12:0] word2 = 13'h0000;
  reg [12:0] word3 = 13'h0000;
  reg [12:0] word4 = 13'h0000;
  wire [12:0] word7;
  wire [12:0] word8;
  wire [12:0] word9;
  assign word7 = samples_yi_3;
  assign word8 = samples_yi_2;
  assign word9 = samples_yi_1;
  assign word10 = samples_yi_0;
  (* keep = "true" *)
  always @(posedge clk) begin
    load6 <= load;
  end
  always @(posedge clk) begin
    word1 <= samples_yi_turns_p7_t1;
    samples_yi_0 <= load6 ? samples_yi_turns_t1 : word4;
    samples_yi_1 <= load6 ? samples_yi_turns_p1_t1 : word3;
    samples_yi_2 <= load6 ? samples_yi_turns_p2_t1 : word2;
    samples_yi_3 <= load6 ? samples_yi_turns_p3_t1 : word1;
    word4 <= samples_yi_turns_p4_t1;
    word3 <= samples_yi_turns_p5_t1;
    word2 <= samples_yi_turns_p6_t1;
  end
endmodule

module fiberdpd_samples_yq(samples_yq_turns_p7_t1, samples_yq_turns_p6_t1, samples_yq_turns_p5_t1, samples_yq_turns_p4_t1, samples_yq_turns_p3_t1, load, samples_yq_turns_p2_t1, samples_yq_turns_p1_t1, samples_yq_turns_t1, samples_yq_0, samples_yq_1, samples_yq_2, samples_yq_3, clk);
  input [12:0] samples_yq_turns_p7_t1;
  wire [12:0] samples_yq_turns_p7_t1;
  input [12:0] samples_yq_turns_p6_t1;
  wire [12:0] samples_yq_turns_p6_t1;
  input [12:0] samples_yq_turns_p5_t1;
  wire [12:0] samples_yq_turns_p5_t1;
  input [12:0] samples_yq_turns_p4_t1;
  wire [12:0] samples_yq_turns_p4_t1;
  input [12:0] samples_yq_turns_p3_t1;
  wire [12:0] samples_yq_turns_p3_t1;
  input load;
  wire load;
  input [12:0] samples_yq_turns_p2_t1;
  wire [12:0] samples_yq_turns_p2_t1;
  input [12:0] samples_yq_turns_p1_t1;
  wire [12:0] samples_yq_turns_p1_t1;
  input [12:0] samples_yq_turns_t1;
  wire [12:0] samples_yq_turns_t1;
  output [12:0] samples_yq_0;
  reg [12:0] samples_yq_0 = 13'h0000;
  output [12:0] samples_yq_1;
  reg [12:0] samples_yq_1 = 13'h0000;
  output [12:0] samples_yq_2;
  reg [12:0] samples_yq_2 = 13'h0000;
  output [12:0] samples_yq_3;
  reg [12:0] samples_yq_3 = 13'h0000;
  input clk;
  wire clk;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg load6 = 1'h0;
  reg [12:0] word1 = 13'h0000;
  wire [12:0] word10;
  reg [12:0] word2 = 13'h0000;
  reg [12:0] word3 = 13'h0000;
  reg [12:0] word4 = 13'h0000;
  wire [12:0] word7;
  wire [12:0] word8;
  wire [12:0] word9;
  assign word7 = samples_yq_3;
  assign word8 = samples_yq_2;
  assign word9 = samples_yq_1;
  assign word10 = samples_yq_0;
  (* keep = "true" *)
  always @(posedge clk) begin
    load6 <= load;
  end
  always @(posedge clk) begin
    word1 <= samples_yq_turns_p7_t1;
    samples_yq_0 <= load6 ? samples_yq_turns_t1 : word4;
    samples_yq_1 <= load6 ? samples_yq_turns_p1_t1 : word3;
    samples_yq_2 <= load6 ? samples_yq_turns_p2_t1 : word2;
    samples_yq_3 <= load6 ? samples_yq_turns_p3_t1 : word1;
    word4 <= samples_yq_turns_p4_t1;
    word3 <= samples_yq_turns_p5_t1;
    word2 <= samples_yq_turns_p6_t1;
  end
endmodule

module fiberdpd_shell(\port$0$6 , rst, s_valid, s_last, \port$95$0 , \port$96$0 , \port$98$0 , s_ready, arriving, result_taken, changed, result_tags, \port$556$0 , \port$607$0 , \port$608$0 , \port$609$0 , \port$610$0 , \port$612$0 , \port$613$0 , \port$614$0 , \port$615$0 
, \port$617$0 , \port$618$0 , \port$619$0 , \port$620$0 , \port$622$0 , \port$623$0 , \port$624$0 , \port$625$0 , \port$639$0 , \port$641$0 , \port$647$0 , \port$647$3 , \port$651$0 , step, moving, data, tags, clearing, m_valid, \data$19 , clk
);
  input [7:0] \port$0$6 ;
  wire [7:0] \port$0$6 ;
  input rst;
  wire rst;
  input s_valid;
  wire s_valid;
  input s_last;
  wire s_last;
  input \port$95$0 ;
  wire \port$95$0 ;
  input \port$96$0 ;
  wire \port$96$0 ;
  input \port$98$0 ;
  wire \port$98$0 ;
  output s_ready;
  wire s_ready;
  output arriving;
  wire arriving;
  output result_taken;
  wire result_taken;
  input changed;
  wire changed;
  input [2:0] result_tags;
  wire [2:0] result_tags;
  input \port$556$0 ;
  wire \port$556$0 ;
  input [5:0] \port$607$0 ;
  wire [5:0] \port$607$0 ;
  input [5:0] \port$608$0 ;
  wire [5:0] \port$608$0 ;
  input [5:0] \port$609$0 ;
  wire [5:0] \port$609$0 ;
  input [5:0] \port$610$0 ;
  wire [5:0] \port$610$0 ;
  input [5:0] \port$612$0 ;
  wire [5:0] \port$612$0 ;
  input [5:0] \port$613$0 ;
  wire [5:0] \port$613$0 ;
  input [5:0] \port$614$0 ;
  wire [5:0] \port$614$0 ;
  input [5:0] \port$615$0 ;
  wire [5:0] \port$615$0 ;
  input [5:0] \port$617$0 ;
  wire [5:0] \port$617$0 ;
  input [5:0] \port$618$0 ;
  wire [5:0] \port$618$0 ;
  input [5:0] \port$619$0 ;
  wire [5:0] \port$619$0 ;
  input [5:0] \port$620$0 ;
  wire [5:0] \port$620$0 ;
  input [5:0] \port$622$0 ;
  wire [5:0] \port$622$0 ;
  input [5:0] \port$623$0 ;
  wire [5:0] \port$623$0 ;
  input [5:0] \port$624$0 ;
  wire [5:0] \port$624$0 ;
  input [5:0] \port$625$0 ;
  wire [5:0] \port$625$0 ;
  input [5:0] \port$639$0 ;
  wire [5:0] \port$639$0 ;
  input \port$641$0 ;
  wire \port$641$0 ;
  input \port$647$0 ;
  wire \port$647$0 ;
  input [1:0] \port$647$3 ;
  wire [1:0] \port$647$3 ;
  input [4:0] \port$651$0 ;
  wire [4:0] \port$651$0 ;
  output step;
  reg step = 1'h0;
  output moving;
  reg moving = 1'h0;
  output [25:0] data;
  reg [25:0] data = 26'h0000000;
  output [2:0] tags;
  reg [2:0] tags = 3'h0;
  output clearing;
  reg clearing = 1'h1;
  output m_valid;
  reg m_valid = 1'h0;
  output [98:0] \data$19 ;
  wire [98:0] \data$19 ;
  input clk;
  wire clk;
  wire _00_;
  wire _01_;
  wire _02_;
  wire _03_;
  wire _04_;
  wire [7:0] _05_;
  wire _06_;
  wire _07_;
  wire _08_;
  wire _09_;
  wire _10_;
  wire _11_;
  wire [2:0] _12_;
  wire _13_;
  wire _14_;
  wire [6:0] _15_;
  wire _16_;
  wire _17_;
  wire _18_;
  wire _19_;
  wire _20_;
  wire [2:0] _22_;
  wire _23_;
  wire _24_;
  wire _25_;
  wire _26_;
  wire _27_;
  wire _28_;
  wire _29_;
  wire _30_;
  wire _31_;
  wire _32_;
  wire _33_;
  wire [6:0] _34_;
  wire _35_;
  wire [6:0] _36_;
  wire _37_;
  wire _38_;
  wire _39_;
  wire _40_;
  wire _41_;
  wire [2:0] _42_;
  wire _43_;
  wire _44_;
  wire _45_;
  wire _46_;
  wire _47_;
  wire _48_;
  wire _49_;
  wire _50_;
  wire _51_;
  reg caught = 1'h0;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg caught_copy0 = 1'h0;
  reg [25:0] caught_data = 26'h0000000;
  reg caught_last = 1'h0;
  wire [25:0] data0;
  wire [98:0] given;
  wire in_frame;
  reg is_open = 1'h0;
  wire [96:0] m_data;
  wire m_last;
  wire m_user;
  wire [96:0] result;
  reg room = 1'h0;
  wire [25:0] s_data;
  wire taken;
  reg unmarked = 1'h0;
  wire valid;
  reg [6:0] \wait  = 7'h42;
  wire wanted;
  assign s_ready = room & is_open;
  assign taken = s_valid & s_ready;
  assign _00_ = ~ clearing;
  assign arriving = moving & _00_;
  assign result_taken = arriving & result_tags[0];
  assign _20_ = taken | _19_;
  assign _22_ = caught ? { unmarked, caught_last, 1'h1 } : 3'h0;
  assign _23_ = ~ caught;
  assign _24_ = unmarked & _23_;
  assign _25_ = changed | _24_;
  assign _01_ = ~ is_open;
  assign _02_ = clearing & _01_;
  assign _03_ = ~ is_open;
  assign _04_ = room & _03_;
  assign _05_ = \wait  - 1'h1;
  assign _06_ = \wait  == 1'h1;
  always @(posedge clk)
    \wait  <= _15_;
  assign _26_ = _27_ ? 1'h0 : result_taken;
  assign _28_ = _29_ ? 1'h0 : 1'h1;
  assign _30_ = _31_ ? _06_ : is_open;
  assign _32_ = _33_ ? 1'h0 : _30_;
  assign _34_ = _35_ ? _05_[6:0] : \wait ;
  assign _36_ = _37_ ? 7'h42 : _34_;
  assign _38_ = _39_ ? 1'h1 : _02_;
  assign _40_ = _41_ ? 1'h0 : _25_;
  assign _42_ = _43_ ? 3'h0 : _22_;
  assign _44_ = _45_ ? 1'h0 : taken;
  assign _46_ = _47_ ? 1'h0 : step;
  assign _48_ = _49_ ? 1'h0 : _20_;
  assign _50_ = _51_ ? 1'h0 : taken;
  fiberdpd_shell_slice0 slice0 (
    .clk(clk),
    .\port$546$0 (result_tags),
    .\port$556$0 (\port$556$0 ),
    .\port$607$0 (\port$607$0 ),
    .\port$608$0 (\port$608$0 ),
    .\port$609$0 (\port$609$0 ),
    .\port$610$0 (\port$610$0 ),
    .\port$612$0 (\port$612$0 ),
    .\port$613$0 (\port$613$0 ),
    .\port$614$0 (\port$614$0 ),
    .\port$615$0 (\port$615$0 ),
    .\port$617$0 (\port$617$0 ),
    .\port$618$0 (\port$618$0 ),
    .\port$619$0 (\port$619$0 ),
    .\port$620$0 (\port$620$0 ),
    .\port$622$0 (\port$622$0 ),
    .\port$623$0 (\port$623$0 ),
    .\port$624$0 (\port$624$0 ),
    .\port$625$0 (\port$625$0 ),
    .rst(rst),
    .wanted(arriving),
    .word(\data$19 )
  );
  assign data0 = data;
  assign given = { result_tags[2:1], \port$556$0 , \port$625$0 , \port$620$0 , \port$615$0 , \port$610$0 , \port$624$0 , \port$619$0 , \port$614$0 , \port$609$0 , \port$623$0 , \port$618$0 , \port$613$0 , \port$608$0 , \port$622$0 , \port$617$0 , \port$612$0 , \port$607$0  };
  assign result = { \port$556$0 , \port$625$0 , \port$620$0 , \port$615$0 , \port$610$0 , \port$624$0 , \port$619$0 , \port$614$0 , \port$609$0 , \port$623$0 , \port$618$0 , \port$613$0 , \port$608$0 , \port$622$0 , \port$617$0 , \port$612$0 , \port$607$0  };
  assign valid = result_tags[0];
  assign wanted = arriving;
  assign m_data = \data$19 [96:0];
  assign m_last = \data$19 [97];
  assign m_user = \data$19 [98];
  assign s_data = { \port$98$0 , \port$651$0 , \port$647$3 , \port$96$0 , \port$641$0 , \port$95$0 , \port$647$0 , \port$639$0 , \port$0$6  };
  assign in_frame = 1'h0;
  assign _27_ = rst;
  assign _18_ = _26_;
  assign _29_ = rst;
  assign _17_ = _28_;
  assign _31_ = _04_;
  assign _33_ = rst;
  assign _16_ = _32_;
  assign _35_ = _04_;
  assign _37_ = rst;
  assign _15_ = _36_;
  assign _39_ = rst;
  assign _14_ = _38_;
  assign _41_ = rst;
  assign _13_ = _40_;
  assign _43_ = rst;
  assign _12_ = _42_;
  assign _45_ = rst;
  assign _10_ = _44_;
  assign _47_ = rst;
  assign _09_ = _46_;
  assign _49_ = rst;
  assign _08_ = _48_;
  assign _51_ = rst;
  assign _07_ = _50_;
  assign _11_ = 1'h1;
  assign _19_ = room;
  (* keep = "true" *)
  always @(posedge clk) begin
    caught_copy0 <= _10_;
  end
  always @(posedge clk) begin
    m_valid <= _18_;
    room <= _17_;
    is_open <= _16_;
    clearing <= _14_;
    unmarked <= _13_;
    tags <= _12_;
    data <= caught_copy0 ? caught_data : 26'h0000000;
    moving <= _09_;
    step <= _08_;
    caught_last <= s_last;
    caught_data <= { \port$98$0 , \port$651$0 , \port$647$3 , \port$96$0 , \port$641$0 , \port$95$0 , \port$647$0 , \port$639$0 , \port$0$6  };
    caught <= _07_;
  end
endmodule

module fiberdpd_shell_slice0(rst, wanted, \port$546$0 , \port$556$0 , \port$607$0 , \port$608$0 , \port$609$0 , \port$610$0 , \port$612$0 , \port$613$0 , \port$614$0 , \port$615$0 , \port$617$0 , \port$618$0 , \port$619$0 , \port$620$0 , \port$622$0 , \port$623$0 , \port$624$0 , \port$625$0 , word
, clk);
  input rst;
  wire rst;
  input wanted;
  wire wanted;
  input [2:0] \port$546$0 ;
  wire [2:0] \port$546$0 ;
  input \port$556$0 ;
  wire \port$556$0 ;
  input [5:0] \port$607$0 ;
  wire [5:0] \port$607$0 ;
  input [5:0] \port$608$0 ;
  wire [5:0] \port$608$0 ;
  input [5:0] \port$609$0 ;
  wire [5:0] \port$609$0 ;
  input [5:0] \port$610$0 ;
  wire [5:0] \port$610$0 ;
  input [5:0] \port$612$0 ;
  wire [5:0] \port$612$0 ;
  input [5:0] \port$613$0 ;
  wire [5:0] \port$613$0 ;
  input [5:0] \port$614$0 ;
  wire [5:0] \port$614$0 ;
  input [5:0] \port$615$0 ;
  wire [5:0] \port$615$0 ;
  input [5:0] \port$617$0 ;
  wire [5:0] \port$617$0 ;
  input [5:0] \port$618$0 ;
  wire [5:0] \port$618$0 ;
  input [5:0] \port$619$0 ;
  wire [5:0] \port$619$0 ;
  input [5:0] \port$620$0 ;
  wire [5:0] \port$620$0 ;
  input [5:0] \port$622$0 ;
  wire [5:0] \port$622$0 ;
  input [5:0] \port$623$0 ;
  wire [5:0] \port$623$0 ;
  input [5:0] \port$624$0 ;
  wire [5:0] \port$624$0 ;
  input [5:0] \port$625$0 ;
  wire [5:0] \port$625$0 ;
  output [98:0] word;
  reg [98:0] word = 99'h0000000000000000000000000;
  input clk;
  wire clk;
  wire _0_;
  wire _1_;
  wire _2_;
  wire [98:0] data;
  wire [98:0] given;
  wire valid;
  assign _0_ = \port$546$0 [0] & wanted;
  assign _1_ = ~ rst;
  assign _2_ = _0_ & _1_;
  assign valid = \port$546$0 [0];
  assign given = { \port$546$0 [2:1], \port$556$0 , \port$625$0 , \port$620$0 , \port$615$0 , \port$610$0 , \port$624$0 , \port$619$0 , \port$614$0 , \port$609$0 , \port$623$0 , \port$618$0 , \port$613$0 , \port$608$0 , \port$622$0 , \port$617$0 , \port$612$0 , \port$607$0  };
  assign data = word;
  always @(posedge clk) begin
    word <= _2_ ? { \port$546$0 [2:1], \port$556$0 , \port$625$0 , \port$620$0 , \port$615$0 , \port$610$0 , \port$624$0 , \port$619$0 , \port$614$0 , \port$609$0 , \port$623$0 , \port$618$0 , \port$613$0 , \port$608$0 , \port$622$0 , \port$617$0 , \port$612$0 , \port$607$0  } : 99'h0000000000000000000000000;
  end
endmodule

module fiberdpd_source(source_passes, bits_t1, prbs_t1, source_bits, clk);
  input source_passes;
  wire source_passes;
  input [3:0] bits_t1;
  wire [3:0] bits_t1;
  input [3:0] prbs_t1;
  wire [3:0] prbs_t1;
  output [3:0] source_bits;
  reg [3:0] source_bits = 4'h0;
  input clk;
  wire clk;
  wire [3:0] bits3;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg bits_flag_2 = 1'h0;
  assign bits3 = source_bits;
  always @(posedge clk) begin
    source_bits <= bits_flag_2 ? bits_t1 : prbs_t1;
  end
  (* keep = "true" *)
  always @(posedge clk) begin
    bits_flag_2 <= source_passes;
  end
endmodule

module fiberdpd_source_passes(source, source_passes, clk);
  input [5:0] source;
  wire [5:0] source;
  output source_passes;
  reg source_passes = 1'h0;
  input clk;
  wire clk;
  wire _0_;
  wire passes1;
  assign _0_ = ! source[4:0];
  assign passes1 = source_passes;
  always @(posedge clk) begin
    source_passes <= _0_;
  end
endmodule

module fiberdpd_tone0(tone0_phase, tone_amplitude_t1, tone0, clk);
  input [7:0] tone0_phase;
  wire [7:0] tone0_phase;
  input [15:0] tone_amplitude_t1;
  wire [15:0] tone_amplitude_t1;
  output [5:0] tone0;
  reg [5:0] tone0 = 6'h00;
  input clk;
  wire clk;
  wire [255:0] _00_;
  wire [255:0] _01_;
  wire [255:0] _02_;
  wire [255:0] _03_;
  wire [255:0] _04_;
  wire [255:0] _05_;
  wire [21:0] _06_;
  wire [6:0] _07_;
  reg [5:0] operand2 = 6'h00;
  reg [15:0] operand3 = 16'h0000;
  reg [20:0] product4 = 21'h000000;
  reg [20:0] product5 = 21'h000000;
  wire [5:0] rounded6;
  reg [5:0] table1 = 6'h00;
  assign _01_ = 256'hfff01f0f0e38e31ce71ce3c78781ff0001ff03c3c78e71ce718e38e1e1f01fff >> tone0_phase;
  assign _02_ = 256'hffffe00ff03f03e0f81f03f807fe00000000ffc03f81f03e0f81f81fe00fffff >> tone0_phase;
  assign _03_ = 256'hfffffff0003ffc00ffe003fff80000000000003fff800ffe007ff8001fffffff >> tone0_phase;
  assign _04_ = 256'hffffffffffc00000fffffc000000000000000000007ffffe000007ffffffffff >> tone0_phase;
  assign _05_ = 192'hfffffffffffffffffffffffffffffffe0000000000000000 >> tone0_phase;
  assign _06_ = $signed(operand2) * $signed(operand3);
  assign _07_ = { product5[20], product5[20:15] } + { 6'h00, product5[14] };
  assign _00_ = 256'hfe0f1cccc9b692d29692db266671e0fffe0f1cccc9b692d29692db266671e0ff >> tone0_phase;
  assign rounded6 = tone0;
  always @(posedge clk) begin
    tone0 <= _07_[5:0];
    product5 <= product4;
    product4 <= _06_[20:0];
    operand3 <= tone_amplitude_t1;
    operand2 <= table1;
    table1 <= { _05_[0], _04_[0], _03_[0], _02_[0], _01_[0], _00_[0] };
  end
endmodule

module fiberdpd_tone0_phase(tone, source_t1, tone0_phase_0, tone0_phase_1, tone0_phase_2, tone0_phase_3, clk);
  input [17:0] tone;
  wire [17:0] tone;
  input [5:0] source_t1;
  wire [5:0] source_t1;
  output [7:0] tone0_phase_0;
  wire [7:0] tone0_phase_0;
  output [7:0] tone0_phase_1;
  wire [7:0] tone0_phase_1;
  output [7:0] tone0_phase_2;
  wire [7:0] tone0_phase_2;
  output [7:0] tone0_phase_3;
  wire [7:0] tone0_phase_3;
  input clk;
  wire clk;
  wire [16:0] _00_;
  wire [16:0] _01_;
  wire [16:0] _02_;
  wire [16:0] _03_;
  wire [16:0] _04_;
  wire [16:0] _05_;
  wire _06_;
  wire [18:0] _07_;
  wire [16:0] _08_;
  wire [16:0] _09_;
  wire [16:0] _10_;
  wire [16:0] _11_;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [15:0] delay11 = 16'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [15:0] delay13 = 16'h0000;
  reg [15:0] delay3 = 16'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [15:0] delay4 = 16'h0000;
  reg [15:0] delay5 = 16'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [15:0] delay6 = 16'h0000;
  reg [15:0] delay8 = 16'h0000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [15:0] delay9 = 16'h0000;
  reg [15:0] first_phase = 16'h0000;
  reg runs2 = 1'h0;
  reg [15:0] sum1 = 16'h0000;
  reg [15:0] sum10 = 16'h0000;
  reg [15:0] sum12 = 16'h0000;
  reg [15:0] sum7 = 16'h0000;
  assign _05_ = _00_[15:0] + _04_[15:0];
  assign _06_ = source_t1[4:0] == 2'h2;
  assign _08_ = first_phase + delay4;
  assign _09_ = runs2 ? _08_ : 17'h00000;
  assign _11_ = delay6 + first_phase;
  assign _02_ = delay9 + first_phase;
  assign _03_ = delay11 + first_phase;
  assign tone0_phase_0 = delay13[15:8];
  assign tone0_phase_1 = sum7[15:8];
  assign tone0_phase_2 = sum10[15:8];
  assign tone0_phase_3 = sum12[15:8];
  assign _00_ = { 1'h0, tone[15:0] };
  assign _04_ = { tone[15:0], 1'h0 };
  assign _07_ = { 1'h0, tone[15:0], 2'h0 };
  assign _10_ = { 1'h0, tone[15:0] };
  assign _01_ = { tone[15:0], 1'h0 };
  (* keep = "true" *)
  always @(posedge clk) begin
    delay13 <= first_phase;
    delay11 <= sum1;
    delay9 <= delay8;
    delay6 <= delay5;
    delay4 <= delay3;
  end
  always @(posedge clk) begin
    sum12 <= _03_[15:0];
    sum10 <= _02_[15:0];
    delay8 <= _01_[15:0];
    sum7 <= _11_[15:0];
    delay5 <= _10_[15:0];
    first_phase <= _09_[15:0];
    delay3 <= _07_[15:0];
    runs2 <= _06_;
    sum1 <= _05_[15:0];
  end
endmodule

module fiberdpd_tone_is_on0(source, tone, tone_is_on0, clk);
  input [5:0] source;
  wire [5:0] source;
  input [17:0] tone;
  wire [17:0] tone;
  output tone_is_on0;
  reg tone_is_on0 = 1'h0;
  input clk;
  wire clk;
  wire _0_;
  wire _1_;
  wire _2_;
  wire on1;
  assign _0_ = source[4:0] == 2'h2;
  assign _1_ = ! tone[17:16];
  assign _2_ = _0_ & _1_;
  assign on1 = tone_is_on0;
  always @(posedge clk) begin
    tone_is_on0 <= _2_;
  end
endmodule

module fiberdpd_tone_is_on1(source, tone, tone_is_on1, clk);
  input [5:0] source;
  wire [5:0] source;
  input [17:0] tone;
  wire [17:0] tone;
  output tone_is_on1;
  reg tone_is_on1 = 1'h0;
  input clk;
  wire clk;
  wire _0_;
  wire _1_;
  wire _2_;
  wire on1;
  assign _0_ = source[4:0] == 2'h2;
  assign _1_ = tone[17:16] == 1'h1;
  assign _2_ = _0_ & _1_;
  assign on1 = tone_is_on1;
  always @(posedge clk) begin
    tone_is_on1 <= _2_;
  end
endmodule

module fiberdpd_tone_is_on2(source, tone, tone_is_on2, clk);
  input [5:0] source;
  wire [5:0] source;
  input [17:0] tone;
  wire [17:0] tone;
  output tone_is_on2;
  reg tone_is_on2 = 1'h0;
  input clk;
  wire clk;
  wire _0_;
  wire _1_;
  wire _2_;
  wire on1;
  assign _0_ = source[4:0] == 2'h2;
  assign _1_ = tone[17:16] == 2'h2;
  assign _2_ = _0_ & _1_;
  assign on1 = tone_is_on2;
  always @(posedge clk) begin
    tone_is_on2 <= _2_;
  end
endmodule

module fiberdpd_tone_is_on3(source, tone, tone_is_on3, clk);
  input [5:0] source;
  wire [5:0] source;
  input [17:0] tone;
  wire [17:0] tone;
  output tone_is_on3;
  reg tone_is_on3 = 1'h0;
  input clk;
  wire clk;
  wire _0_;
  wire _1_;
  wire _2_;
  wire on1;
  assign _0_ = source[4:0] == 2'h2;
  assign _1_ = tone[17:16] == 2'h3;
  assign _2_ = _0_ & _1_;
  assign on1 = tone_is_on3;
  always @(posedge clk) begin
    tone_is_on3 <= _2_;
  end
endmodule

module fiberdpd_tone_or_code0(tone0_t1, dac_xi_turns_t1, tone_is_on0, tone_or_code0, clk);
  input [5:0] tone0_t1;
  wire [5:0] tone0_t1;
  input [5:0] dac_xi_turns_t1;
  wire [5:0] dac_xi_turns_t1;
  input tone_is_on0;
  wire tone_is_on0;
  output [5:0] tone_or_code0;
  reg [5:0] tone_or_code0 = 6'h00;
  input clk;
  wire clk;
  wire [5:0] code3;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg code_flag_2 = 1'h0;
  assign code3 = tone_or_code0;
  always @(posedge clk) begin
    tone_or_code0 <= code_flag_2 ? tone0_t1 : dac_xi_turns_t1;
  end
  (* keep = "true" *)
  always @(posedge clk) begin
    code_flag_2 <= tone_is_on0;
  end
endmodule

module fiberdpd_tone_or_code1(tone0_t1, dac_xq_turns_t1, tone_is_on1, tone_or_code1, clk);
  input [5:0] tone0_t1;
  wire [5:0] tone0_t1;
  input [5:0] dac_xq_turns_t1;
  wire [5:0] dac_xq_turns_t1;
  input tone_is_on1;
  wire tone_is_on1;
  output [5:0] tone_or_code1;
  reg [5:0] tone_or_code1 = 6'h00;
  input clk;
  wire clk;
  wire [5:0] code3;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg code_flag_2 = 1'h0;
  assign code3 = tone_or_code1;
  always @(posedge clk) begin
    tone_or_code1 <= code_flag_2 ? tone0_t1 : dac_xq_turns_t1;
  end
  (* keep = "true" *)
  always @(posedge clk) begin
    code_flag_2 <= tone_is_on1;
  end
endmodule

module fiberdpd_tone_or_code2(tone0_t1, dac_yi_turns_t1, tone_is_on2, tone_or_code2, clk);
  input [5:0] tone0_t1;
  wire [5:0] tone0_t1;
  input [5:0] dac_yi_turns_t1;
  wire [5:0] dac_yi_turns_t1;
  input tone_is_on2;
  wire tone_is_on2;
  output [5:0] tone_or_code2;
  reg [5:0] tone_or_code2 = 6'h00;
  input clk;
  wire clk;
  wire [5:0] code3;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg code_flag_2 = 1'h0;
  assign code3 = tone_or_code2;
  always @(posedge clk) begin
    tone_or_code2 <= code_flag_2 ? tone0_t1 : dac_yi_turns_t1;
  end
  (* keep = "true" *)
  always @(posedge clk) begin
    code_flag_2 <= tone_is_on2;
  end
endmodule

module fiberdpd_tone_or_code3(tone0_t1, dac_yq_turns_t1, tone_is_on3, tone_or_code3, clk);
  input [5:0] tone0_t1;
  wire [5:0] tone0_t1;
  input [5:0] dac_yq_turns_t1;
  wire [5:0] dac_yq_turns_t1;
  input tone_is_on3;
  wire tone_is_on3;
  output [5:0] tone_or_code3;
  reg [5:0] tone_or_code3 = 6'h00;
  input clk;
  wire clk;
  wire [5:0] code3;
  (* keep = "true", dont_touch = "true", dont_merge, preserve *)
  reg code_flag_2 = 1'h0;
  assign code3 = tone_or_code3;
  always @(posedge clk) begin
    tone_or_code3 <= code_flag_2 ? tone0_t1 : dac_yq_turns_t1;
  end
  (* keep = "true" *)
  always @(posedge clk) begin
    code_flag_2 <= tone_is_on3;
  end
endmodule

module fiberdpd_trigger(pattern_starts, both_start, source, trigger, clk);
  input pattern_starts;
  wire pattern_starts;
  input both_start;
  wire both_start;
  input [5:0] source;
  wire [5:0] source;
  output trigger;
  reg trigger = 1'h0;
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
  wire [4:0] _12_;
  wire [4:0] _13_;
  reg [3:0] age = 4'h0;
  wire high3;
  reg plays2 = 1'h0;
  reg starts1 = 1'h0;
  assign _00_ = | { both_start, pattern_starts };
  assign _06_ = | source[4:0];
  assign _07_ = source[4:0] != 2'h3;
  assign _08_ = _06_ & _07_;
  assign _09_ = | age;
  assign _10_ = starts1 | _09_;
  assign _11_ = plays2 & _10_;
  assign _12_ = age + 1'h1;
  assign _13_ = _11_ ? _12_ : 5'h00;
  assign _01_ = | age;
  assign _02_ = starts1 | _01_;
  assign _03_ = plays2 & _02_;
  assign _04_ = age < 4'h8;
  assign _05_ = _03_ & _04_;
  assign high3 = trigger;
  always @(posedge clk) begin
    trigger <= _05_;
    age <= _13_[3:0];
    plays2 <= _08_;
    starts1 <= _00_;
  end
endmodule

module fiberdpd_triplets1(h0_0_xy_plus, h0_0_xy_minus, pattern_a, triplets1_xi, triplets1_xq, triplets1_yi, triplets1_yq, clk);
  input [2:0] h0_0_xy_plus;
  wire [2:0] h0_0_xy_plus;
  input [2:0] h0_0_xy_minus;
  wire [2:0] h0_0_xy_minus;
  input [4:0] pattern_a;
  wire [4:0] pattern_a;
  output [3:0] triplets1_xi;
  reg [3:0] triplets1_xi = 4'h0;
  output [3:0] triplets1_xq;
  reg [3:0] triplets1_xq = 4'h0;
  output [3:0] triplets1_yi;
  reg [3:0] triplets1_yi = 4'h0;
  output [3:0] triplets1_yq;
  reg [3:0] triplets1_yq = 4'h0;
  input clk;
  wire clk;
  wire [3:0] _00_;
  wire [2:0] _01_;
  wire [3:0] _02_;
  wire [3:0] _03_;
  wire [3:0] _04_;
  wire [5:0] _05_;
  wire [3:0] _06_;
  wire [2:0] _07_;
  wire [2:0] _08_;
  wire [3:0] _09_;
  wire [3:0] _10_;
  wire [2:0] _11_;
  wire [3:0] _12_;
  wire [5:0] _13_;
  wire [3:0] _14_;
  wire [2:0] _15_;
  wire [2:0] _16_;
  wire [3:0] _17_;
  wire [3:0] _18_;
  wire [3:0] _19_;
  wire [5:0] _20_;
  wire [2:0] _21_;
  wire [3:0] _22_;
  wire [3:0] _23_;
  wire [3:0] _24_;
  wire [5:0] _25_;
  wire [3:0] _26_;
  wire [2:0] _27_;
  wire [3:0] chain1;
  wire [3:0] chain2;
  wire [3:0] chain3;
  wire [3:0] chain4;
  wire pattern_a_x0_i_negative;
  wire pattern_a_x0_q_negative;
  wire pattern_a_x0_unlike;
  wire pattern_a_y0_i_negative;
  wire pattern_a_y0_q_negative;
  wire pattern_a_y0_unlike;
  assign pattern_a_y0_unlike = pattern_a[3] ^ pattern_a[4];
  assign pattern_a_y0_i_negative = pattern_a[3] & pattern_a[0];
  assign pattern_a_y0_q_negative = pattern_a[4] & pattern_a[0];
  assign pattern_a_x0_unlike = pattern_a[1] ^ pattern_a[2];
  assign pattern_a_x0_i_negative = pattern_a[1] & pattern_a[0];
  assign pattern_a_x0_q_negative = pattern_a[2] & pattern_a[0];
  assign _11_ = pattern_a_y0_unlike ? h0_0_xy_plus : h0_0_xy_minus;
  assign _21_ = pattern_a[0] ? _11_ : 3'h0;
  assign _23_ = pattern_a_y0_i_negative ? 4'h0 : 4'hf;
  assign _24_ = _22_ ^ _23_;
  assign _25_ = { _00_, pattern_a_y0_i_negative } - { _24_, 1'h1 };
  assign _27_ = pattern_a_y0_unlike ? h0_0_xy_minus : h0_0_xy_plus;
  assign _01_ = pattern_a[0] ? _27_ : 3'h0;
  assign _03_ = pattern_a_y0_q_negative ? 4'h0 : 4'hf;
  assign _04_ = _02_ ^ _03_;
  assign _05_ = { _26_, pattern_a_y0_q_negative } - { _04_, 1'h1 };
  assign _07_ = pattern_a_x0_unlike ? h0_0_xy_minus : h0_0_xy_plus;
  assign _08_ = pattern_a[0] ? _07_ : 3'h0;
  assign _10_ = pattern_a_x0_i_negative ? 4'h0 : 4'hf;
  assign _12_ = _09_ ^ _10_;
  assign _13_ = { _06_, pattern_a_x0_i_negative } - { _12_, 1'h1 };
  assign _15_ = pattern_a_x0_unlike ? h0_0_xy_plus : h0_0_xy_minus;
  assign _16_ = pattern_a[0] ? _15_ : 3'h0;
  assign _18_ = pattern_a_x0_q_negative ? 4'h0 : 4'hf;
  assign _19_ = _17_ ^ _18_;
  assign _20_ = { _14_, pattern_a_x0_q_negative } - { _19_, 1'h1 };
  assign chain1 = triplets1_xi;
  assign chain2 = triplets1_xq;
  assign chain3 = triplets1_yi;
  assign chain4 = triplets1_yq;
  assign _00_ = 4'h0;
  assign _22_ = { _21_[2], _21_ };
  assign _26_ = 4'h0;
  assign _02_ = { _01_[2], _01_ };
  assign _06_ = 4'h0;
  assign _09_ = { _08_[2], _08_ };
  assign _14_ = 4'h0;
  assign _17_ = { _16_[2], _16_ };
  always @(posedge clk) begin
    triplets1_yq <= _20_[4:1];
    triplets1_yi <= _13_[4:1];
    triplets1_xq <= _05_[4:1];
    triplets1_xi <= _25_[4:1];
  end
endmodule

module fiberdpd_weights(x0, x1, x2, x3, x4, x5, x6, x7, x8, x9, x10, x11, x12, x13, x14, x15, y0, y1, y2, y3, y4
, y5, y6, y7, y8, y9, y10, y11, y12, y13, y20, y21, y22, y23, y24, y25, y26, y27, y28, y29, y30, y31
, clk);
  input [7:0] x0;
  wire [7:0] x0;
  input [7:0] x1;
  wire [7:0] x1;
  input [10:0] x2;
  wire [10:0] x2;
  input [10:0] x3;
  wire [10:0] x3;
  input [7:0] x4;
  wire [7:0] x4;
  input [7:0] x5;
  wire [7:0] x5;
  input [10:0] x6;
  wire [10:0] x6;
  input [10:0] x7;
  wire [10:0] x7;
  input [7:0] x8;
  wire [7:0] x8;
  input [7:0] x9;
  wire [7:0] x9;
  input [10:0] x10;
  wire [10:0] x10;
  input [10:0] x11;
  wire [10:0] x11;
  input [7:0] x12;
  wire [7:0] x12;
  input [7:0] x13;
  wire [7:0] x13;
  input [10:0] x14;
  wire [10:0] x14;
  input [10:0] x15;
  wire [10:0] x15;
  output [10:0] y0;
  reg [10:0] y0 = 11'h000;
  output [10:0] y1;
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
  reg [10:0] y6 = 11'h000;
  output [10:0] y7;
  reg [10:0] y7 = 11'h000;
  output [9:0] y8;
  reg [9:0] y8 = 10'h000;
  output [9:0] y9;
  reg [9:0] y9 = 10'h000;
  output [9:0] y10;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [9:0] y10 = 10'h000;
  output [9:0] y11;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [9:0] y11 = 10'h000;
  output [7:0] y12;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] y12 = 8'h00;
  output [7:0] y13;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] y13 = 8'h00;
  output [7:0] y20;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] y20 = 8'h00;
  output [7:0] y21;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] y21 = 8'h00;
  output [9:0] y22;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [9:0] y22 = 10'h000;
  output [9:0] y23;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [9:0] y23 = 10'h000;
  output [9:0] y24;
  wire [9:0] y24;
  output [9:0] y25;
  wire [9:0] y25;
  output [10:0] y26;
  reg [10:0] y26 = 11'h000;
  output [10:0] y27;
  reg [10:0] y27 = 11'h000;
  output [10:0] y28;
  reg [10:0] y28 = 11'h000;
  output [10:0] y29;
  reg [10:0] y29 = 11'h000;
  output [10:0] y30;
  reg [10:0] y30 = 11'h000;
  output [10:0] y31;
  reg [10:0] y31 = 11'h000;
  input clk;
  wire clk;
  wire [9:0] _000_;
  wire [11:0] _001_;
  wire [9:0] _002_;
  wire [11:0] _003_;
  wire [8:0] _004_;
  wire [11:0] _005_;
  wire [8:0] _006_;
  wire [11:0] _007_;
  wire [9:0] _008_;
  wire [11:0] _009_;
  wire [9:0] _010_;
  wire [11:0] _011_;
  wire [11:0] _012_;
  wire [10:0] _013_;
  wire [10:0] _014_;
  wire [10:0] _015_;
  wire [10:0] _016_;
  wire [8:0] _017_;
  wire [11:0] _018_;
  wire [8:0] _019_;
  wire [11:0] _020_;
  wire [9:0] _021_;
  wire [9:0] _022_;
  wire [11:0] _023_;
  wire [9:0] _024_;
  wire [11:0] _025_;
  wire [9:0] _026_;
  wire [11:0] _027_;
  wire [9:0] _028_;
  wire [11:0] _029_;
  wire [11:0] _030_;
  wire [9:0] _031_;
  wire [11:0] _032_;
  wire [9:0] _033_;
  wire [11:0] _034_;
  wire [9:0] _035_;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay11 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay14 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay17 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay2 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay20 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay23 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay26 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay29 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay36 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay39 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay42 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay45 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay48 = 11'h000;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [7:0] delay5 = 8'h00;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay51 = 11'h000;
  wire [9:0] delay53;
  wire [9:0] delay54;
  wire [7:0] delay55;
  wire [7:0] delay56;
  wire [7:0] delay57;
  wire [7:0] delay58;
  wire [9:0] delay59;
  wire [9:0] delay60;
  (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
  reg [10:0] delay8 = 11'h000;
  reg [7:0] sum1 = 8'h00;
  reg [7:0] sum10 = 8'h00;
  wire [10:0] sum12;
  reg [7:0] sum13 = 8'h00;
  wire [10:0] sum15;
  reg [7:0] sum16 = 8'h00;
  wire [10:0] sum18;
  reg [6:0] sum19 = 7'h00;
  wire [10:0] sum21;
  reg [6:0] sum22 = 7'h00;
  wire [10:0] sum24;
  reg [7:0] sum25 = 8'h00;
  wire [9:0] sum27;
  reg [7:0] sum28 = 8'h00;
  wire [10:0] sum3;
  wire [9:0] sum30;
  reg [9:0] sum31 = 10'h000;
  reg [9:0] sum32 = 10'h000;
  reg [9:0] sum33 = 10'h000;
  reg [9:0] sum34 = 10'h000;
  reg [6:0] sum35 = 7'h00;
  wire [10:0] sum37;
  reg [6:0] sum38 = 7'h00;
  reg [7:0] sum4 = 8'h00;
  wire [10:0] sum40;
  reg [7:0] sum41 = 8'h00;
  wire [10:0] sum43;
  reg [7:0] sum44 = 8'h00;
  wire [10:0] sum46;
  reg [7:0] sum47 = 8'h00;
  wire [10:0] sum49;
  reg [7:0] sum50 = 8'h00;
  wire [10:0] sum52;
  wire [10:0] sum6;
  reg [7:0] sum7 = 8'h00;
  wire [10:0] sum9;
  assign _000_ = { x0[7], x0, 1'h0 } - { {3{x0[7]}}, x0[7:1] };
  assign _011_ = { delay2[7], delay2, 3'h0 } + { {4{sum1[7]}}, sum1 };
  assign _022_ = { x1[7], x1, 1'h0 } - { {3{x1[7]}}, x1[7:1] };
  assign _030_ = { delay5[7], delay5, 3'h0 } + { {4{sum4[7]}}, sum4 };
  assign _031_ = { x2[10], x2[10:2] } - { {3{x2[10]}}, x2[10:4] };
  assign _032_ = { delay8[10], delay8 } + { {4{sum7[7]}}, sum7 };
  assign _033_ = { x3[10], x3[10:2] } - { {3{x3[10]}}, x3[10:4] };
  assign _034_ = { delay11[10], delay11 } + { {4{sum10[7]}}, sum10 };
  assign _035_ = { x4[7], x4, 1'h0 } - { {3{x4[7]}}, x4[7:1] };
  assign _001_ = { delay14[7], delay14, 3'h0 } + { {4{sum13[7]}}, sum13 };
  assign _002_ = { x5[7], x5, 1'h0 } - { {3{x5[7]}}, x5[7:1] };
  assign _003_ = { delay17[7], delay17, 3'h0 } + { {4{sum16[7]}}, sum16 };
  assign _004_ = { x6[10], x6[10:3] } - { {3{x6[10]}}, x6[10:5] };
  assign _005_ = { delay20[10], delay20 } + { {5{sum19[6]}}, sum19 };
  assign _006_ = { x7[10], x7[10:3] } - { {3{x7[10]}}, x7[10:5] };
  assign _007_ = { delay23[10], delay23 } + { {5{sum22[6]}}, sum22 };
  assign _008_ = { x8[7], x8, 1'h1 } + { {3{x8[7]}}, x8[7:1] };
  assign _009_ = { delay26[7], delay26, 3'h0 } - { {4{sum25[7]}}, sum25 };
  assign _010_ = { x9[7], x9, 1'h1 } + { {3{x9[7]}}, x9[7:1] };
  assign _012_ = { delay29[7], delay29, 3'h0 } - { {4{sum28[7]}}, sum28 };
  assign _013_ = { x10[10], x10[10:1] } - { {4{x10[10]}}, x10[10:4] };
  assign _014_ = { x11[10], x11[10:1] } - { {4{x11[10]}}, x11[10:4] };
  assign _015_ = { x6[10], x6[10:1] } - { {4{x6[10]}}, x6[10:4] };
  assign _016_ = { x7[10], x7[10:1] } - { {4{x7[10]}}, x7[10:4] };
  assign _017_ = { x10[10], x10[10:3] } - { {3{x10[10]}}, x10[10:5] };
  assign _018_ = { delay36[10], delay36 } + { {5{sum35[6]}}, sum35 };
  assign _019_ = { x11[10], x11[10:3] } - { {3{x11[10]}}, x11[10:5] };
  assign _020_ = { delay39[10], delay39 } + { {5{sum38[6]}}, sum38 };
  assign _021_ = { x12[7], x12, 1'h0 } - { {3{x12[7]}}, x12[7:1] };
  assign _023_ = { delay42[7], delay42, 3'h0 } + { {4{sum41[7]}}, sum41 };
  assign _024_ = { x13[7], x13, 1'h0 } - { {3{x13[7]}}, x13[7:1] };
  assign _025_ = { delay45[7], delay45, 3'h0 } + { {4{sum44[7]}}, sum44 };
  assign _026_ = { x14[10], x14[10:2] } - { {3{x14[10]}}, x14[10:4] };
  assign _027_ = { delay48[10], delay48 } + { {4{sum47[7]}}, sum47 };
  assign _028_ = { x15[10], x15[10:2] } - { {3{x15[10]}}, x15[10:4] };
  assign _029_ = { delay51[10], delay51 } + { {4{sum50[7]}}, sum50 };
  assign sum3 = y0;
  assign sum6 = y1;
  assign sum9 = y2;
  assign sum12 = y3;
  assign sum15 = y4;
  assign sum18 = y5;
  assign sum21 = y6;
  assign sum24 = y7;
  assign sum27 = y8;
  assign sum30 = y9;
  assign sum37 = y26;
  assign sum40 = y27;
  assign sum43 = y28;
  assign sum46 = y29;
  assign sum49 = y30;
  assign sum52 = y31;
  assign delay53 = y10;
  assign delay54 = y11;
  assign delay55 = y12;
  assign delay56 = y13;
  assign delay57 = y20;
  assign delay58 = y21;
  assign delay59 = y22;
  assign delay60 = y23;
  assign y24 = y8;
  assign y25 = y9;
  (* keep = "true" *)
  always @(posedge clk) begin
    delay26 <= x8;
    delay23 <= x7;
    delay20 <= x6;
    delay17 <= x5;
    delay14 <= x4;
    delay11 <= x3;
    delay8 <= x2;
    delay5 <= x1;
    delay2 <= x0;
    y23 <= sum34;
    y22 <= sum33;
    y21 <= delay17;
    y20 <= delay14;
    y13 <= delay45;
    y12 <= delay42;
    y11 <= sum32;
    y10 <= sum31;
    delay51 <= x15;
    delay48 <= x14;
    delay45 <= x13;
    delay42 <= x12;
    delay39 <= x11;
    delay36 <= x10;
    delay29 <= x9;
  end
  always @(posedge clk) begin
    y8 <= _009_[9:0];
    sum25 <= _008_[8:1];
    y7 <= _007_[10:0];
    sum22 <= _006_[6:0];
    y6 <= _005_[10:0];
    sum19 <= _004_[6:0];
    y5 <= _003_[10:0];
    sum16 <= _002_[7:0];
    y4 <= _001_[10:0];
    sum13 <= _035_[7:0];
    y3 <= _034_[10:0];
    sum10 <= _033_[7:0];
    y2 <= _032_[10:0];
    sum7 <= _031_[7:0];
    y1 <= _030_[10:0];
    sum4 <= _022_[7:0];
    y0 <= _011_[10:0];
    sum1 <= _000_[7:0];
    y31 <= _029_[10:0];
    sum50 <= _028_[7:0];
    y30 <= _027_[10:0];
    sum47 <= _026_[7:0];
    y29 <= _025_[10:0];
    sum44 <= _024_[7:0];
    y28 <= _023_[10:0];
    sum41 <= _021_[7:0];
    y27 <= _020_[10:0];
    sum38 <= _019_[6:0];
    y26 <= _018_[10:0];
    sum35 <= _017_[6:0];
    sum34 <= _016_[9:0];
    sum33 <= _015_[9:0];
    sum32 <= _014_[9:0];
    sum31 <= _013_[9:0];
    y9 <= _012_[9:0];
    sum28 <= _010_[8:1];
  end
endmodule
/* verilator lint_on WIDTH */
/* verilator lint_on CMPCONST */
/* verilator lint_on UNSIGNED */
/* verilator lint_on UNOPTFLAT */
