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
//
// Formats  s10.8 is a signed word of 10 bits whose value is its integer over 2^8, and u12.10 is an unsigned one.
//          A negative number of fraction bits means that so many low bits are always zero, and are not stored.
// Symbols  Inside the core a symbol pair is one word, {yq, yi, xq, xi, present}. Each level is odd, so its field holds
//          (level - 1) / 2 in two's complement. In silence, present is 0.
// Names    _lane3 is a lane, and _word3 the fourth word of a beat. _d2 is a copy that is two steps older. _plus2 and
//          _minus2 are the words two places later and earlier in a stream. _at5 is a port whose word arrives after the
//          block's fifth clock. _by8 is a stream with one word for 8 symbols. _level2_3 is a node of a tree. _early is an
//          input that has yet to wait for the control signals. _unused names bits that nothing reads.
// Control  step tells that the next clock moves the data. phase counts a frame's beats, for streams that have a word
//          only in some clocks. Both reach the blocks through trees of registers, whose ends are called _leaf and _copy.
// Reset    It reaches control registers only. Data registers have no reset and no initial value.
//
// Modules, with the number of their instances
//   fiberdpd                             1  The whole core: the register bus, the stream shell, and the stages that the data passes through.
//   fiberdpd_shell                       1  Puts AXI4-Stream around the datapath, which has no reset and no handshake of its own.
//   fiberdpd_queue                       1  Queues some bits of the output stream, so that the datapath has time to stop after a stall.
//   fiberdpd_registers                   1  Holds the control and status registers, behind an AXI4-Lite slave.
//   fiberdpd_crossing                    1  Takes AXI4-Lite from a clock of its own to that of the streams, one access at a time.
//   fiberdpd_control                     1  Carries each beat's flags beside the stages, and spreads the control signals to them.
//   fiberdpd_predistorter_stage          1  The predistorter, which subtracts the distortion that the fibre is going to add.
//   fiberdpd_pair_k0                     2  Multiplies each symbol a by itself, into a 2 x 2 matrix.
//   fiberdpd_integrator_s2_to_s4         2  Keeps a running sum across the lanes, with a parallel prefix network around one accumulator.
//   fiberdpd_runs_lag0                   2  Sums the runs of the matrix of lag 0.
//   fiberdpd_matrix_lag0                 2  Rounds the entries of the matrix of lag 0, and forms the sum and the difference of each one's parts.
//   fiberdpd_triplets1                   2  Multiplies the matrices H_n by the symbols a, without multipliers.
//   fiberdpd_first                       2  Adds fields, component by component.
//   fiberdpd_correction                  2  Adds the second order to the first.
//   fiberdpd_predistorted                2  Subtracts the correction, scaled by the gain register, from the symbol.
//   fiberdpd_any_operator_saturated      2  Tells whether any operator word saturated.
//   fiberdpd_operator_saturations        1  Adds the words of one beat.
//   fiberdpd_any_correction_saturated    2  Tells whether any correction word saturated.
//   fiberdpd_correction_saturations      1  Adds the words of one beat.
//   fiberdpd_delay                      18  Delays a word.

`timescale 1ns / 1ps
`default_nettype none
// One file holds all modules, so most of them cannot have its name.
/* verilator lint_off DECLFILENAME */

// The whole core: the register bus, the stream shell, and the stages that the data passes through.
//
//   s_axis -> predistorter -> m_axis
//
// Latency: 24 clocks with no stall.
// Source: hdl/bus/core.py, class Core.
module fiberdpd (
    (* X_INTERFACE_INFO = "xilinx.com:signal:clock:1.0 aclk CLK", X_INTERFACE_PARAMETER = "ASSOCIATED_BUSIF s_axis:m_axis, ASSOCIATED_RESET aresetn" *)
    input  wire        aclk,
    (* X_INTERFACE_INFO = "xilinx.com:signal:reset:1.0 aresetn RST", X_INTERFACE_PARAMETER = "POLARITY ACTIVE_LOW" *)
    input  wire        aresetn,
    (* X_INTERFACE_INFO = "xilinx.com:signal:clock:1.0 s_axil_aclk CLK", X_INTERFACE_PARAMETER = "ASSOCIATED_BUSIF s_axil, ASSOCIATED_RESET s_axil_aresetn" *)
    input  wire        s_axil_aclk,
    (* X_INTERFACE_INFO = "xilinx.com:signal:reset:1.0 s_axil_aresetn RST", X_INTERFACE_PARAMETER = "POLARITY ACTIVE_LOW" *)
    input  wire        s_axil_aresetn,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TDATA" *)
    input  wire [31:0] s_axis_tdata,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TVALID" *)
    input  wire        s_axis_tvalid,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TLAST" *)
    input  wire        s_axis_tlast,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TREADY" *)
    output wire        s_axis_tready,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TDATA" *)
    output wire [79:0] m_axis_tdata,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TVALID" *)
    output wire        m_axis_tvalid,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TLAST" *)
    output wire        m_axis_tlast,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TUSER" *)
    output wire        m_axis_tuser,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TREADY" *)
    input  wire        m_axis_tready,
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil AWADDR", X_INTERFACE_PARAMETER = "PROTOCOL AXI4LITE" *)
    input  wire [11:0] s_axil_awaddr,
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil AWVALID" *)
    input  wire        s_axil_awvalid,
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil AWREADY" *)
    output wire        s_axil_awready,
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil WDATA" *)
    input  wire [31:0] s_axil_wdata,
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil WSTRB" *)
    input  wire [3:0]  s_axil_wstrb,
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil WVALID" *)
    input  wire        s_axil_wvalid,
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil WREADY" *)
    output wire        s_axil_wready,
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil BRESP" *)
    output wire [1:0]  s_axil_bresp,
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil BVALID" *)
    output wire        s_axil_bvalid,
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil BREADY" *)
    input  wire        s_axil_bready,
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil ARADDR" *)
    input  wire [11:0] s_axil_araddr,
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil ARVALID" *)
    input  wire        s_axil_arvalid,
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil ARREADY" *)
    output wire        s_axil_arready,
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil RDATA" *)
    output wire [31:0] s_axil_rdata,
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil RRESP" *)
    output wire [1:0]  s_axil_rresp,
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil RVALID" *)
    output wire        s_axil_rvalid,
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil RREADY" *)
    input  wire        s_axil_rready
);
    (* maybe_unused *) wire [21:0] s_axis_tdata_fields_unused;  // fields that are not needed here
    assign s_axis_tdata_fields_unused = {s_axis_tdata[31:30], s_axis_tdata[28:26], s_axis_tdata[24:22],
        s_axis_tdata[20:18], s_axis_tdata[15:14], s_axis_tdata[12:10], s_axis_tdata[8:6], s_axis_tdata[4:2]};

    // Puts AXI4-Stream around the datapath, which has no reset and no handshake of its own.
    wire               shell_s_ready, shell_m_valid, shell_m_last, shell_m_user, registers_changed;
    wire        [79:0] shell_m_data;
    wire               shell_step;                                    // the datapath moves in the next clock
    wire               shell_clearing;                                // the datapath is being flushed
    wire        [9:0]  shell_data;                                    // for the datapath; zero in silence
    wire        [2:0]  shell_tags, tags_d20;                          // {changed, last, valid}
    wire signed [9:0]  predistorted_xi_lane0, predistorted_xq_lane0, predistorted_yi_lane0;  // s10.8
    wire signed [9:0]  predistorted_yq_lane0, predistorted_xi_lane1, predistorted_xq_lane1;  // s10.8
    wire signed [9:0]  predistorted_yi_lane1, predistorted_yq_lane1;  // s10.8
    wire               shell_result_taken;                            // the result is a beat, and goes out
    wire               shell_arriving;                                // the datapath's output moves in this clock
    fiberdpd_shell shell (
        .clk(aclk), .rst(~aresetn), .s_data({s_axis_tdata[29], s_axis_tdata[25], s_axis_tdata[21], s_axis_tdata[17:16],
        s_axis_tdata[13], s_axis_tdata[9], s_axis_tdata[5], s_axis_tdata[1:0]}), .s_valid(s_axis_tvalid),
        .s_last(s_axis_tlast), .s_ready(shell_s_ready), .m_data(shell_m_data), .m_valid(shell_m_valid),
        .m_last(shell_m_last), .m_user(shell_m_user), .m_ready(m_axis_tready), .changed(registers_changed),
        .step(shell_step), .clearing(shell_clearing), .data(shell_data), .tags(shell_tags),
        .result({predistorted_yq_lane1, predistorted_yi_lane1, predistorted_xq_lane1, predistorted_xi_lane1,
        predistorted_yq_lane0, predistorted_yi_lane0, predistorted_xq_lane0, predistorted_xi_lane0}),
        .result_tags(tags_d20), .result_taken(shell_result_taken), .arriving(shell_arriving)
    );

    // Holds the control and status registers, behind an AXI4-Lite slave.
    wire [11:0] crossing_inner_awaddr, crossing_inner_araddr, registers_settings_gain;
    wire        crossing_inner_awvalid, registers_awready, crossing_inner_wvalid, registers_bvalid;
    wire        crossing_inner_bready, crossing_inner_arvalid, registers_arready, registers_rvalid;
    wire        crossing_inner_rready, registers_accepts;
    wire [31:0] crossing_inner_wdata, registers_rdata;
    wire [3:0]  crossing_inner_wstrb;
    wire [1:0]  registers_rresp, operator_saturations, correction_saturations;
    fiberdpd_registers registers (
        .clk(aclk), .rst(~aresetn), .awaddr(crossing_inner_awaddr), .awvalid(crossing_inner_awvalid),
        .awready(registers_awready), .wdata(crossing_inner_wdata), .wstrb(crossing_inner_wstrb),
        .wvalid(crossing_inner_wvalid), .bvalid(registers_bvalid), .bready(crossing_inner_bready),
        .araddr(crossing_inner_araddr), .arvalid(crossing_inner_arvalid), .arready(registers_arready),
        .rdata(registers_rdata), .rresp(registers_rresp), .rvalid(registers_rvalid), .rready(crossing_inner_rready),
        .clearing(shell_clearing), .changed(registers_changed), .accepts(registers_accepts),
        .settings_gain(registers_settings_gain),
        .saturations_operator(shell_result_taken ? operator_saturations : 2'd0), .saturations_inner(1'b0),
        .saturations_correction(shell_result_taken ? correction_saturations : 2'd0), .saturations_output(1'b0)
    );

    // Takes AXI4-Lite from a clock of its own to that of the streams, one access at a time.
    wire        crossing_outer_awready, crossing_outer_wready, crossing_outer_bvalid, crossing_outer_arready;
    wire        crossing_outer_rvalid;
    wire [1:0]  crossing_outer_bresp, crossing_outer_rresp;
    wire [31:0] crossing_outer_rdata;
    fiberdpd_crossing crossing (
        .clk(aclk), .rst(~aresetn), .s_axil_clk(s_axil_aclk), .s_axil_rst(~s_axil_aresetn),
        .outer_awaddr(s_axil_awaddr), .outer_awvalid(s_axil_awvalid), .outer_awready(crossing_outer_awready),
        .outer_wdata(s_axil_wdata), .outer_wstrb(s_axil_wstrb), .outer_wvalid(s_axil_wvalid),
        .outer_wready(crossing_outer_wready), .outer_bresp(crossing_outer_bresp), .outer_bvalid(crossing_outer_bvalid),
        .outer_bready(s_axil_bready), .outer_araddr(s_axil_araddr), .outer_arvalid(s_axil_arvalid),
        .outer_arready(crossing_outer_arready), .outer_rdata(crossing_outer_rdata), .outer_rresp(crossing_outer_rresp),
        .outer_rvalid(crossing_outer_rvalid), .outer_rready(s_axil_rready), .inner_awaddr(crossing_inner_awaddr),
        .inner_awvalid(crossing_inner_awvalid), .inner_awready(registers_awready), .inner_wdata(crossing_inner_wdata),
        .inner_wstrb(crossing_inner_wstrb), .inner_wvalid(crossing_inner_wvalid), .inner_bvalid(registers_bvalid),
        .inner_bready(crossing_inner_bready), .inner_araddr(crossing_inner_araddr),
        .inner_arvalid(crossing_inner_arvalid), .inner_arready(registers_arready), .inner_rdata(registers_rdata),
        .inner_rresp(registers_rresp), .inner_rvalid(registers_rvalid), .inner_rready(crossing_inner_rready),
        .accepts(registers_accepts)
    );

    // Carries each beat's flags beside the stages, and spreads the control signals to them.
    wire [2:0] tags = shell_tags;  // {changed, last, valid}
    fiberdpd_control control (
        .clk(aclk), .step(shell_step), .tags(tags), .tags_d20(tags_d20)
    );

    // The predistorter, which subtracts the distortion that the fibre is going to add.
    wire        clear = shell_clearing;
    wire [11:0] gain = registers_settings_gain;  // u12.10
    wire [4:0]  symbol_lane0 = shell_data[4:0];  // {yq, yi, xq, xi, present}
    wire [4:0]  symbol_lane1 = shell_data[9:5];  // {yq, yi, xq, xi, present}
    fiberdpd_predistorter_stage predistorter_stage (
        .clk(aclk), .clear(clear), .gain(gain), .step(shell_step), .symbol_lane0(symbol_lane0),
        .symbol_lane1(symbol_lane1), .correction_saturations(correction_saturations),
        .operator_saturations(operator_saturations), .predistorted_xi_lane0(predistorted_xi_lane0),
        .predistorted_xi_lane1(predistorted_xi_lane1), .predistorted_xq_lane0(predistorted_xq_lane0),
        .predistorted_xq_lane1(predistorted_xq_lane1), .predistorted_yi_lane0(predistorted_yi_lane0),
        .predistorted_yi_lane1(predistorted_yi_lane1), .predistorted_yq_lane0(predistorted_yq_lane0),
        .predistorted_yq_lane1(predistorted_yq_lane1)
    );

    // Outputs.
    assign s_axis_tready = shell_s_ready;
    assign m_axis_tdata = shell_m_data;
    assign m_axis_tvalid = shell_m_valid;
    assign m_axis_tlast = shell_m_last;
    assign m_axis_tuser = shell_m_user;
    assign s_axil_awready = crossing_outer_awready;
    assign s_axil_wready = crossing_outer_wready;
    assign s_axil_bresp = crossing_outer_bresp;
    assign s_axil_bvalid = crossing_outer_bvalid;
    assign s_axil_arready = crossing_outer_arready;
    assign s_axil_rdata = crossing_outer_rdata;
    assign s_axil_rresp = crossing_outer_rresp;
    assign s_axil_rvalid = crossing_outer_rvalid;

    // Probes for waves. They drive nothing, so synthesis drops them.
    wire probe_step = shell_arriving;
    (* maybe_unused *) wire probe_step_unused;  // only waves show it
    assign probe_step_unused = probe_step;
endmodule

// Puts AXI4-Stream around the datapath, which has no reset and no handshake of its own. After a reset it flushes the
// datapath for 25 steps. It stalls when the output queue fills, and leaves 3 steps of silence after a frame.
//
//   step = a beat was taken, or there is room and no frame is under way
//
// Latency: 4 clocks beyond that of the datapath.
// Source: hdl/bus/shell.py, class StreamShell.
module fiberdpd_shell (
    input  wire        clk,
    input  wire        rst,
    input  wire [9:0]  s_data,
    input  wire        s_valid,
    input  wire        s_last,
    output wire        s_ready,
    output wire [79:0] m_data,
    output wire        m_valid,
    output wire        m_last,
    output wire        m_user,
    input  wire        m_ready,
    input  wire        changed,       // a setting changes at the end of this clock, so the next beat gets tuser
    output reg         step,          // the datapath moves in the next clock
    output reg         clearing,      // the datapath is being flushed
    output wire [9:0]  data,          // for the datapath; zero in silence
    output reg  [2:0]  tags,          // {changed, last, valid}
    input  wire [79:0] result,
    input  wire [2:0]  result_tags,   // the tags, behind the datapath
    output wire        result_taken,  // the result is a beat, and goes out
    output wire        arriving       // the datapath's output moves in this clock
);
    // Control and state.
    reg        caught, caught_last;
    reg  [9:0] caught_data, data_from_bit0;
    reg        room;          // the output queue can take all that is under way
    reg        in_frame;      // a frame's last beat has not come yet
    reg        moving;        // step, a clock later
    (* keep = "true", dont_touch = "true", dont_merge, preserve *)
    reg        caught_copy0;
    reg        unmarked;      // a setting has changed since the last beat
    reg        is_open;       // no flush and no gap is under way
    reg  [4:0] steps_to_wait;
    wire [3:0] slice0_level;  // the words in the queue
    wire       taken = s_valid & s_ready;
    always @(posedge clk) begin
        caught <= taken;
        caught_data <= s_data;
        caught_last <= s_last;
        step <= taken | (room & ~in_frame);
        moving <= step;
        data_from_bit0 <= caught_copy0 ? caught_data : 10'd0;
        tags <= caught ? {unmarked, caught_last, 1'b1} : 3'd0;
        unmarked <= changed | (unmarked & ~caught);
        clearing <= clearing & ~is_open;
        if (room & ~is_open) begin
            steps_to_wait <= steps_to_wait - 5'd1;
            is_open <= steps_to_wait == 5'd1;
        end
        if (taken) begin
            in_frame <= ~s_last;
            if (s_last) begin
                is_open <= 1'b0;
                steps_to_wait <= 5'd3;
            end
        end
        room <= slice0_level <= 4'd4;
        if (rst) begin
            caught <= 1'b0;
            step <= 1'b0;
            moving <= 1'b0;
            tags <= 3'd0;
            unmarked <= 1'b0;
            clearing <= 1'b1;
            steps_to_wait <= 5'd25;
            is_open <= 1'b0;
            in_frame <= 1'b0;
            room <= 1'b0;
        end
    end
    (* keep = "true" *) always @(posedge clk) begin
        caught_copy0 <= taken;
        if (rst) caught_copy0 <= 1'b0;
    end

    // Queues some bits of the output stream, so that the datapath has time to stop after a stall.
    wire [81:0] slice0_data;
    wire        slice0_valid;
    fiberdpd_queue slice0 (
        .clk(clk), .rst(rst), .given({result_tags[2:1], result}), .arrives(result_taken), .data(slice0_data),
        .valid(slice0_valid), .ready(m_ready), .level(slice0_level)
    );

    // Outputs.
    assign s_ready = room & is_open;
    assign m_data = slice0_data[79:0];
    assign m_valid = slice0_valid;
    assign m_last = slice0_data[80];
    assign m_user = slice0_data[81];
    assign data = data_from_bit0;
    assign result_taken = arriving & result_tags[0];
    assign arriving = moving & ~clearing;

    // Values at power-up.
    initial moving = 1'b0;
    initial clearing = 1'b1;
    initial room = 1'b0;
    initial is_open = 1'b0;
    initial step = 1'b0;
    initial steps_to_wait = 5'd25;
    initial in_frame = 1'b0;
    initial caught_copy0 = 1'b0;
    initial tags = 3'd0;
    initial caught = 1'b0;
    initial unmarked = 1'b0;
endmodule

// Queues some bits of the output stream, so that the datapath has time to stop after a stall. A beat leaves the memory
// as soon as it is shown, and is shown again from a register if it was not taken.
//
//   data = the oldest word that has arrived and has not been taken
//
// Latency: 2 clocks.
// Source: hdl/bus/queue.py, class QueueSlice.
module fiberdpd_queue (
    input  wire        clk,
    input  wire        rst,
    input  wire [81:0] given,
    input  wire        arrives,  // the given word joins the queue
    output wire [81:0] data,
    output wire        valid,
    input  wire        ready,
    output wire [3:0]  level     // the words in the queue
);
    // Control and state.
    (* keep = "true", dont_touch = "true", dont_merge, preserve *)
    reg         running;                                             // resets the two rows, a clock late
    (* keep = "true", dont_touch = "true", dont_merge, preserve *)
    reg  [2:0]  write_row, read_row;
    (* keep = "true", dont_touch = "true", dont_merge, preserve *)
    reg  [3:0]  stored;
    (* keep = "true", dont_touch = "true", dont_merge, preserve *)
    reg         has_next;                                            // a word is in the memory's output register
    (* keep = "true", dont_touch = "true", dont_merge, preserve *)
    reg         shown, taken;
    reg  [81:0] held;
    wire        stalled = shown & ~taken;                            // the last clock's beat was not taken
    wire        fetches = (stored != 4'd0) & ~(has_next & stalled);  // a word leaves the memory
    (* keep = "true" *) always @(posedge clk) begin
        running <= 1'b1;
        write_row <= running ? (arrives ? write_row + 3'd1 : write_row) : 3'd0;
        read_row <= running ? (write_row - stored[2:0]) + {2'd0, fetches} : 3'd0;
        if (arrives != fetches) stored <= arrives ? stored + 4'd1 : stored - 4'd1;
        has_next <= fetches | (has_next & stalled);
        shown <= valid;
        taken <= ready;
        if (rst) begin
            running <= 1'b0;
            stored <= 4'd0;
            has_next <= 1'b0;
            shown <= 1'b0;
        end
    end
    always @(posedge clk) held <= data;

    // The next free row is written in every clock, and counts once a word arrives.
    reg  [81:0] read_data;
    reg [81:0] storage [0:7];
    always @(posedge clk) if (~stored[3]) storage[write_row] <= given;
    always @(posedge clk) if (fetches) read_data <= storage[read_row];

    // Outputs.
    assign data = stalled ? held : read_data;
    assign valid = stalled | has_next;
    assign level = stored + {3'd0, has_next};

    // Values at power-up.
    initial has_next = 1'b0;
    initial stored = 4'd0;
    initial shown = 1'b0;
    initial running = 1'b0;
endmodule

// Holds the control and status registers, behind an AXI4-Lite slave. It answers SLVERR to an unmapped address, to a
// write to a read-only one, and to a write to the second bank during a swap.
//
//   0x00 ID
//   0x04 VERSION
//   0x08 TABLE_HASH
//   0x0C CONFIG
//   0x10 LATENCY
//   0x14 CONTROL
//   0x18 GAIN
//   0x1C STATUS
//   0x20 COMMAND
//   0x24 LAYOUT_HASH
//   0x2C CLOCK
//   0x30 SATURATED_OPERATOR
//   0x34 SATURATED_INNER
//   0x38 SATURATED_CORRECTION
//   0x3C SATURATED_OUTPUT
//
// Latency: 3 clocks from an access to its answer.
// Source: hdl/bus/registers.py, class Registers.
module fiberdpd_registers (
    input  wire        clk,
    input  wire        rst,
    input  wire [11:0] awaddr,
    input  wire        awvalid,
    output reg         awready,
    input  wire [31:0] wdata,
    input  wire [3:0]  wstrb,
    input  wire        wvalid,
    output reg         bvalid,
    input  wire        bready,
    input  wire [11:0] araddr,
    input  wire        arvalid,
    output reg         arready,
    output wire [31:0] rdata,
    output reg  [1:0]  rresp,
    output reg         rvalid,
    input  wire        rready,
    input  wire        clearing,
    output wire        changed,
    output wire        accepts,
    output wire [11:0] settings_gain,
    input  wire [1:0]  saturations_operator,
    input  wire        saturations_inner,
    input  wire [1:0]  saturations_correction,
    input  wire        saturations_output
);
    (* maybe_unused *) wire [3:0] input_bits_unused;  // registers are whole words
    assign input_bits_unused = {awaddr[1:0], araddr[1:0]};

    // Control and state.
    reg         writing, writing_control, bypass, was_reset, writing_gain, writing_command, clear_counters, more_inner;
    reg         more_output, is_writable, reading, reading_id, reading_version, reading_table_hash, reading_config;
    reg         reading_latency, reading_control, reading_gain, reading_status, reading_command, reading_layout_hash;
    reg         reading_clock, reading_saturated_operator, reading_saturated_inner, reading_saturated_correction;
    reg         reading_saturated_output;
    reg  [31:0] write_data, saturated_operator, saturated_inner, saturated_correction, saturated_output, answer;
    reg  [3:0]  write_strobes;
    reg  [11:0] wanted_gain, acting_gain;
    reg  [1:0]  more_operator, more_correction;
    (* maybe_unused *) wire [21:0] control_fields_unused;  // fields that are not needed here
    assign control_fields_unused = {write_data[31:12], write_strobes[3:2]};
    always @(posedge clk) begin
        awready <= awvalid & wvalid & ~awready & ~writing & ~bvalid;
        writing <= awready;
        if (awready) begin
            write_data <= wdata;
            write_strobes <= wstrb;
        end
        writing_control <= awready & (awaddr[11:2] == 10'd5);
        if (writing_control & write_strobes[0]) bypass <= write_data[0];
        was_reset <= 1'b0;
        writing_gain <= awready & (awaddr[11:2] == 10'd6);
        if (writing_gain & write_strobes[0]) wanted_gain[7:0] <= write_data[7:0];
        if (writing_gain & write_strobes[1]) wanted_gain[11:8] <= write_data[11:8];
        if (was_reset) wanted_gain <= 12'd1024;
        acting_gain <= bypass ? 12'd0 : wanted_gain;
        writing_command <= awready & (awaddr[11:2] == 10'd8);
        clear_counters <= writing_command & write_strobes[0] & write_data[0];
        more_operator <= saturations_operator;
        if (clear_counters) begin
            saturated_operator <= 32'd0;
        end else if (~saturated_operator[31]) begin
            saturated_operator <= saturated_operator + {30'd0, more_operator};
        end
        more_inner <= saturations_inner;
        if (clear_counters) begin
            saturated_inner <= 32'd0;
        end else if (~saturated_inner[31]) begin
            saturated_inner <= saturated_inner + {31'd0, more_inner};
        end
        more_correction <= saturations_correction;
        if (clear_counters) begin
            saturated_correction <= 32'd0;
        end else if (~saturated_correction[31]) begin
            saturated_correction <= saturated_correction + {30'd0, more_correction};
        end
        more_output <= saturations_output;
        if (clear_counters) begin
            saturated_output <= 32'd0;
        end else if (~saturated_output[31]) begin
            saturated_output <= saturated_output + {31'd0, more_output};
        end
        is_writable <= |{awaddr[11:2] == 10'd6, awaddr[11:2] == 10'd8, awaddr[11:2] == 10'd5};
        if (writing) begin
            bvalid <= 1'b1;
        end else if (bready) begin
            bvalid <= 1'b0;
        end
        arready <= arvalid & ~arready & ~reading & ~rvalid;
        reading <= arready;
        reading_id <= araddr[11:2] == 10'd0;
        reading_version <= araddr[11:2] == 10'd1;
        reading_table_hash <= araddr[11:2] == 10'd2;
        reading_config <= araddr[11:2] == 10'd3;
        reading_latency <= araddr[11:2] == 10'd4;
        reading_control <= araddr[11:2] == 10'd5;
        reading_gain <= araddr[11:2] == 10'd6;
        reading_status <= araddr[11:2] == 10'd7;
        reading_command <= araddr[11:2] == 10'd8;
        reading_layout_hash <= araddr[11:2] == 10'd9;
        reading_clock <= araddr[11:2] == 10'd11;
        reading_saturated_operator <= araddr[11:2] == 10'd12;
        reading_saturated_inner <= araddr[11:2] == 10'd13;
        reading_saturated_correction <= araddr[11:2] == 10'd14;
        reading_saturated_output <= araddr[11:2] == 10'd15;
        if (reading) begin
            rvalid <= 1'b1;
            answer <= (reading_id ? 32'h46445044 : 32'd0) | (reading_version ? 32'd1 : 32'd0)
                | (reading_table_hash ? 32'h95a2ffef : 32'd0) | (reading_config ? 32'h80a02 : 32'd0)
                | (reading_latency ? 32'd24 : 32'd0) | (reading_control ? {31'd0, bypass} : 32'd0)
                | (reading_gain ? {20'd0, wanted_gain} : 32'd0) | (reading_status ? {31'd0, clearing} : 32'd0)
                | (reading_layout_hash ? 32'he8a970d2 : 32'd0) | (reading_clock ? 32'd1 : 32'd0)
                | (reading_saturated_operator ? saturated_operator : 32'd0)
                | (reading_saturated_inner ? saturated_inner : 32'd0)
                | (reading_saturated_correction ? saturated_correction : 32'd0)
                | (reading_saturated_output ? saturated_output : 32'd0);
            rresp <= (|{reading_saturated_output, reading_saturated_correction, reading_saturated_inner,
                reading_saturated_operator, reading_clock, reading_layout_hash, reading_command, reading_status,
                reading_gain, reading_control, reading_latency, reading_config, reading_table_hash, reading_version,
                reading_id}) ? 2'd0 : 2'd2;
        end else if (rready) begin
            rvalid <= 1'b0;
        end
        if (rst) begin
            awready <= 1'b0;
            writing <= 1'b0;
            writing_control <= 1'b0;
            bypass <= 1'b0;
            was_reset <= 1'b1;
            writing_gain <= 1'b0;
            writing_command <= 1'b0;
            clear_counters <= 1'b1;
            bvalid <= 1'b0;
            arready <= 1'b0;
            reading <= 1'b0;
            rvalid <= 1'b0;
            rresp <= 2'd0;
        end
    end

    // Outputs.
    assign rdata = answer;
    assign changed = |{writing_gain, writing_control};
    assign accepts = is_writable;
    assign settings_gain = acting_gain;

    // Values at power-up.
    initial rvalid = 1'b0;
    initial rresp = 2'd0;
    initial bvalid = 1'b0;
    initial reading = 1'b0;
    initial writing = 1'b0;
    initial arready = 1'b0;
    initial bypass = 1'b0;
    initial awready = 1'b0;
    initial writing_control = 1'b0;
    initial writing_gain = 1'b0;
    initial was_reset = 1'b1;
    initial clear_counters = 1'b1;
    initial writing_command = 1'b0;
endmodule

// Takes AXI4-Lite from a clock of its own to that of the streams, one access at a time. An access crosses as a word
// that stands still, beside a four-phase handshake that has no reset. Only the registers to_* drive the other clock,
// and only the registers from_* read them. The constraints rely on those names.
//
//   request rises -> done rises, with the answer -> request falls, with commit -> a write is made, done falls
//
// Latency: about 10 clocks of each side for a read, and 15 for a write. After 1024 clocks of the bus with no reply, it
// answers SLVERR.
// Source: hdl/bus/crossing.py, class Crossing.
module fiberdpd_crossing (
    input  wire        clk,
    input  wire        rst,
    input  wire        s_axil_clk,
    input  wire        s_axil_rst,
    input  wire [11:0] outer_awaddr,
    input  wire        outer_awvalid,
    output wire        outer_awready,
    input  wire [31:0] outer_wdata,
    input  wire [3:0]  outer_wstrb,
    input  wire        outer_wvalid,
    output wire        outer_wready,
    output wire [1:0]  outer_bresp,
    output wire        outer_bvalid,
    input  wire        outer_bready,
    input  wire [11:0] outer_araddr,
    input  wire        outer_arvalid,
    output wire        outer_arready,
    output wire [31:0] outer_rdata,
    output wire [1:0]  outer_rresp,
    output wire        outer_rvalid,
    input  wire        outer_rready,
    output wire [11:0] inner_awaddr,
    output reg         inner_awvalid,
    input  wire        inner_awready,
    output wire [31:0] inner_wdata,
    output wire [3:0]  inner_wstrb,
    output wire        inner_wvalid,
    input  wire        inner_bvalid,
    output wire        inner_bready,
    output wire [11:0] inner_araddr,
    output reg         inner_arvalid,
    input  wire        inner_arready,
    input  wire [31:0] inner_rdata,
    input  wire [1:0]  inner_rresp,
    input  wire        inner_rvalid,
    output wire        inner_rready,
    input  wire        accepts
);
    localparam [3:0] BUS_IDLE = 4'd0;
    localparam [3:0] BUS_TAKE_WRITE = 4'd1;
    localparam [3:0] BUS_TAKE_READ = 4'd2;
    localparam [3:0] BUS_SEND = 4'd3;
    localparam [3:0] BUS_LOOK_UP = 4'd4;
    localparam [3:0] BUS_ANSWER = 4'd5;
    localparam [3:0] BUS_FAIL = 4'd6;
    localparam [3:0] BUS_WAIT = 4'd7;
    localparam [3:0] BUS_ARRIVED = 4'd8;
    localparam [2:0] STREAM_IDLE = 3'd0;
    localparam [2:0] STREAM_ASK = 3'd1;
    localparam [2:0] STREAM_REPLY = 3'd2;
    localparam [2:0] STREAM_READ = 3'd3;
    localparam [2:0] STREAM_HOLD = 3'd4;
    localparam [2:0] STREAM_DECIDE = 3'd5;
    localparam [2:0] STREAM_WRITE = 3'd6;

    // Control and state.
    (* keep = "true", dont_touch = "true", dont_merge, preserve, async_reg = "true", altera_attribute = "-name SYNCHRONIZER_IDENTIFICATION FORCED" *)
    reg         from_stream_done, settled_done, from_bus_request, settled_request;
    (* keep = "true", dont_touch = "true", dont_merge, preserve *)
    reg         to_bus_done, to_stream_request;
    (* keep = "true", dont_touch = "true", dont_merge, preserve *)
    reg  [49:0] to_stream_word, from_bus_word;  // address 11:0, data 43:12, strobes 47:44, writes 48:48, commit 49:49
    reg  [3:0]  bus_state;
    reg  [10:0] waited;
    reg  [48:0] access;                         // address 11:0, data 43:12, strobes 47:44, writes 48:48
    (* keep = "true", dont_touch = "true", dont_merge, preserve *)
    reg  [32:0] from_stream_word, to_bus_word;  // data 31:0, failed 32:32
    reg  [32:0] answer;                         // data 31:0, failed 32:32
    reg  [2:0]  stream_state;
    (* keep = "true" *) always @(posedge s_axil_clk) begin
        from_stream_done <= to_bus_done;
        settled_done <= from_stream_done;
        if (settled_done) to_stream_request <= 1'b0;
        case (bus_state)
            BUS_SEND: begin
                if (waited >= 11'd1024) begin
                    // No change.
                end else if (~to_stream_request & ~settled_done) begin
                    to_stream_word[48:0] <= access;
                    to_stream_word[49] <= 1'b0;
                    to_stream_request <= 1'b1;
                end
            end
            BUS_WAIT: begin
                if (settled_done) begin
                    from_stream_word <= to_bus_word;
                    to_stream_word[49] <= access[48];
                end
            end
            default: ;
        endcase
    end
    always @(posedge s_axil_clk) begin
        waited <= waited + 11'd1;
        case (bus_state)
            BUS_IDLE: begin
                waited <= 11'd0;
                if (outer_awvalid & outer_wvalid & ~(outer_arvalid & access[48])) begin
                    bus_state <= BUS_TAKE_WRITE;
                end else if (outer_arvalid) begin
                    bus_state <= BUS_TAKE_READ;
                end
            end
            BUS_TAKE_WRITE: begin
                access <= {1'b1, outer_wstrb, outer_wdata, outer_awaddr};
                bus_state <= BUS_SEND;
            end
            BUS_TAKE_READ: begin
                access[11:0] <= outer_araddr;
                access[48] <= 1'b0;
                bus_state <= BUS_LOOK_UP;
            end
            BUS_LOOK_UP: begin
                bus_state <= BUS_SEND;
                if (~access[48] & (access[11:2] == 10'd0)) begin
                    answer <= 33'h46445044;
                    bus_state <= BUS_ANSWER;
                end
                if (~access[48] & (access[11:2] == 10'd1)) begin
                    answer <= 33'd1;
                    bus_state <= BUS_ANSWER;
                end
                if (~access[48] & (access[11:2] == 10'd9)) begin
                    answer <= 33'he8a970d2;
                    bus_state <= BUS_ANSWER;
                end
                if (~access[48] & (access[11:2] == 10'd4)) begin
                    answer <= 33'd24;
                    bus_state <= BUS_ANSWER;
                end
                if (~access[48] & (access[11:2] == 10'd3)) begin
                    answer <= 33'h80a02;
                    bus_state <= BUS_ANSWER;
                end
            end
            BUS_SEND: begin
                if (waited >= 11'd1024) begin
                    bus_state <= BUS_FAIL;
                end else if (~to_stream_request & ~settled_done) begin
                    bus_state <= BUS_WAIT;
                end
            end
            BUS_WAIT: begin
                if (settled_done) begin
                    bus_state <= BUS_ARRIVED;
                end else if (waited >= 11'd1024) begin
                    bus_state <= BUS_FAIL;
                end
            end
            BUS_ARRIVED: begin
                answer <= from_stream_word[32] ? {~(~access[48] & (access[11:2] == 10'd11)), 32'd0} : from_stream_word;
                if (~to_stream_word[49] | ~settled_done | (waited >= 11'd1024)) bus_state <= BUS_ANSWER;
            end
            BUS_FAIL: begin
                answer <= {~(~access[48] & (access[11:2] == 10'd11)), 32'd0};
                bus_state <= BUS_ANSWER;
            end
            BUS_ANSWER: if (access[48] ? outer_bready : outer_rready) bus_state <= BUS_IDLE;
            default: ;
        endcase
        if (s_axil_rst) access[48] <= 1'b0;
        if (s_axil_rst) bus_state <= BUS_IDLE;
    end
    (* keep = "true" *) always @(posedge clk) begin
        from_bus_request <= to_stream_request;
        settled_request <= from_bus_request;
        case (stream_state)
            STREAM_IDLE: begin
                if (~settled_request) to_bus_done <= 1'b0;
                if (settled_request & ~to_bus_done) from_bus_word <= to_stream_word;
            end
            STREAM_READ: begin
                if (inner_rvalid) begin
                    to_bus_word[31:0] <= inner_rdata;
                    to_bus_word[32] <= inner_rresp != 2'd0;
                    to_bus_done <= 1'b1;
                end
            end
            STREAM_REPLY: begin
                to_bus_word[32] <= ~accepts;
                to_bus_done <= 1'b1;
            end
            STREAM_HOLD: if (~settled_request) from_bus_word[49] <= to_stream_word[49];
            default: ;
        endcase
        if (rst & (settled_request & ~to_bus_done)) begin
            to_bus_word[32] <= 1'b1;
            to_bus_done <= 1'b1;
        end
    end
    always @(posedge clk) begin
        if (inner_awready | inner_arready) begin
            inner_awvalid <= 1'b0;
            inner_arvalid <= 1'b0;
        end
        case (stream_state)
            STREAM_IDLE: if (settled_request & ~to_bus_done) stream_state <= STREAM_ASK;
            STREAM_ASK: begin
                if (from_bus_word[48]) begin
                    stream_state <= STREAM_REPLY;
                end else begin
                    inner_arvalid <= 1'b1;
                    stream_state <= STREAM_READ;
                end
            end
            STREAM_READ: if (inner_rvalid) stream_state <= STREAM_IDLE;
            STREAM_REPLY: stream_state <= STREAM_HOLD;
            STREAM_HOLD: if (~settled_request) stream_state <= STREAM_DECIDE;
            STREAM_DECIDE: begin
                if (from_bus_word[49] & ~to_bus_word[32]) begin
                    inner_awvalid <= 1'b1;
                    stream_state <= STREAM_WRITE;
                end else begin
                    stream_state <= STREAM_IDLE;
                end
            end
            STREAM_WRITE: if (inner_bvalid) stream_state <= STREAM_IDLE;
            default: ;
        endcase
        if (rst) begin
            inner_awvalid <= 1'b0;
            inner_arvalid <= 1'b0;
            stream_state <= STREAM_IDLE;
        end
    end

    // Outputs.
    assign outer_awready = bus_state == BUS_TAKE_WRITE;
    assign outer_wready = outer_awready;
    assign outer_bresp = answer[32] ? 2'd2 : 2'd0;
    assign outer_bvalid = (bus_state == BUS_ANSWER) & access[48];
    assign outer_arready = bus_state == BUS_TAKE_READ;
    assign outer_rdata = answer[31:0];
    assign outer_rresp = answer[32] ? 2'd2 : 2'd0;
    assign outer_rvalid = (bus_state == BUS_ANSWER) & ~access[48];
    assign inner_awaddr = from_bus_word[11:0];
    assign inner_wdata = from_bus_word[43:12];
    assign inner_wstrb = from_bus_word[47:44];
    assign inner_wvalid = inner_awvalid;
    assign inner_bready = 1'b1;
    assign inner_araddr = from_bus_word[11:0];
    assign inner_rready = 1'b1;

    // Values at power-up.
    initial bus_state = BUS_IDLE;
    initial to_stream_request = 1'b0;  // the core relies on this one
    initial settled_done = 1'b0;  // the core relies on this one
    initial from_stream_done = 1'b0;  // the core relies on this one
    initial to_bus_done = 1'b0;  // the core relies on this one
    initial stream_state = STREAM_IDLE;
    initial settled_request = 1'b0;  // the core relies on this one
    initial from_bus_request = 1'b0;  // the core relies on this one
    initial inner_arvalid = 1'b0;
    initial inner_awvalid = 1'b0;
endmodule

// Carries each beat's flags beside the stages, and spreads the control signals to them.
//
//   flags out[t] = flags in[t - latency]
//
// Latency: 20 clocks for the flags, and 0 for control signals.
// Source: hdl/graph/sites.py, control_part().
module fiberdpd_control (
    input  wire       clk,
    input  wire       step,     // the datapath moves in the next clock
    input  wire [2:0] tags,     // {changed, last, valid}
    output wire [2:0] tags_d20  // {changed, last, valid}
);
    // Control and state.
    (* keep = "true", dont_touch = "true", dont_merge, preserve *)
    reg  enable_copy0;  // this clock moves the data
    (* keep = "true" *) always @(posedge clk) enable_copy0 <= step;

    // Delay lines.
    fiberdpd_delay #(.BITS(3), .CLOCKS(20)) u_tags_d20 (
        .clk(clk), .enable(enable_copy0), .d(tags), .q(tags_d20));
endmodule

// The predistorter, which subtracts the distortion that the fibre is going to add. Filters turn products of symbol
// pairs into a 2 x 2 matrix H_n for each lag n, and those act on the symbols a.
//
//   first[t] = sum over lags n of (H_n[t] a[t+n] + H_n[t-n]^H a[t-n])
//   predistorted[t] = a[t] - gain * (j first[t] + (H inner)[t]), where inner is gain * first, weighted by lag
//
// Latency: 20 clocks, from clock 0 to clock 20 of the datapath.
// Source: hdl/stages/predistorter.py, class PredistorterLogic.
module fiberdpd_predistorter_stage (
    input  wire               clk,
    input  wire               clear,
    input  wire        [11:0] gain,                   // u12.10
    input  wire               step,                   // the datapath moves in the next clock
    input  wire        [4:0]  symbol_lane0,           // {yq, yi, xq, xi, present}
    input  wire        [4:0]  symbol_lane1,           // {yq, yi, xq, xi, present}
    output wire        [1:0]  correction_saturations,
    output wire        [1:0]  operator_saturations,
    output wire signed [9:0]  predistorted_xi_lane0,  // s10.8
    output wire signed [9:0]  predistorted_xi_lane1,  // s10.8
    output wire signed [9:0]  predistorted_xq_lane0,  // s10.8
    output wire signed [9:0]  predistorted_xq_lane1,  // s10.8
    output wire signed [9:0]  predistorted_yi_lane0,  // s10.8
    output wire signed [9:0]  predistorted_yi_lane1,  // s10.8
    output wire signed [9:0]  predistorted_yq_lane0,  // s10.8
    output wire signed [9:0]  predistorted_yq_lane1   // s10.8
);
    // Control and state.
    (* keep = "true", dont_touch = "true", dont_merge, preserve *)
    reg  enable_copy0;  // this clock moves the data
    (* keep = "true" *) always @(posedge clk) enable_copy0 <= step;

    // Delay lines.
    wire [4:0]  symbol_lane0_d12, symbol_lane0_d17, symbol_lane1_d12, symbol_lane1_d17;  // {yq, yi, xq, xi, present}
    wire [11:0] gain_d15;  // u12.10
    fiberdpd_delay #(.BITS(5), .CLOCKS(12)) u_symbol_lane0_d12 (
        .clk(clk), .enable(enable_copy0), .d(symbol_lane0), .q(symbol_lane0_d12));
    fiberdpd_delay #(.BITS(5), .CLOCKS(5)) u_symbol_lane0_d17 (
        .clk(clk), .enable(enable_copy0), .d(symbol_lane0_d12), .q(symbol_lane0_d17));
    fiberdpd_delay #(.BITS(5), .CLOCKS(12)) u_symbol_lane1_d12 (
        .clk(clk), .enable(enable_copy0), .d(symbol_lane1), .q(symbol_lane1_d12));
    fiberdpd_delay #(.BITS(5), .CLOCKS(5)) u_symbol_lane1_d17 (
        .clk(clk), .enable(enable_copy0), .d(symbol_lane1_d12), .q(symbol_lane1_d17));
    fiberdpd_delay #(.BITS(12), .CLOCKS(15)) u_gain_d15 (
        .clk(clk), .enable(enable_copy0), .d(gain), .q(gain_d15));

    // Multiplies each symbol a by itself, into a 2 x 2 matrix.
    wire signed [1:0] pair_k0_xy_re_lane0, pair_k0_xy_im_lane0, pair_k0_xy_re_lane1, pair_k0_xy_im_lane1;  // s2.-2
    fiberdpd_pair_k0 u_pair_k0_lane0 (
        .clk(clk), .step(step), .symbol(symbol_lane0), .pair_k0_xy_re(pair_k0_xy_re_lane0),
        .pair_k0_xy_im(pair_k0_xy_im_lane0)
    );
    fiberdpd_pair_k0 u_pair_k0_lane1 (
        .clk(clk), .step(step), .symbol(symbol_lane1), .pair_k0_xy_re(pair_k0_xy_re_lane1),
        .pair_k0_xy_im(pair_k0_xy_im_lane1)
    );

    // Keeps a running sum across the lanes, with a parallel prefix network around one accumulator.
    wire signed [3:0] pair_k0_xy_re_summed_lane0, pair_k0_xy_re_summed_lane1;  // s4.-2
    fiberdpd_integrator_s2_to_s4 u_pair_k0_xy_re_summed (
        .clk(clk), .step(step), .x_lane0(pair_k0_xy_re_lane0), .x_lane1(pair_k0_xy_re_lane1), .clear(clear),
        .sum_lane0(pair_k0_xy_re_summed_lane0), .sum_lane1(pair_k0_xy_re_summed_lane1)
    );

    // Delay lines.
    wire signed [3:0] pair_k0_xy_re_summed_lane1_d1, pair_k0_xy_re_summed_lane1_d4;  // s4.-2
    wire signed [3:0] pair_k0_xy_re_summed_lane0_d4;  // s4.-2
    fiberdpd_delay #(.BITS(4), .CLOCKS(1)) u_pair_k0_xy_re_summed_lane1_d1 (
        .clk(clk), .enable(enable_copy0), .d(pair_k0_xy_re_summed_lane1[3:0]), .q(pair_k0_xy_re_summed_lane1_d1[3:0]));
    fiberdpd_delay #(.BITS(4), .CLOCKS(3)) u_pair_k0_xy_re_summed_lane1_d4 (
        .clk(clk), .enable(enable_copy0), .d(pair_k0_xy_re_summed_lane1_d1[3:0]),
        .q(pair_k0_xy_re_summed_lane1_d4[3:0]));
    fiberdpd_delay #(.BITS(4), .CLOCKS(4)) u_pair_k0_xy_re_summed_lane0_d4 (
        .clk(clk), .enable(enable_copy0), .d(pair_k0_xy_re_summed_lane0[3:0]), .q(pair_k0_xy_re_summed_lane0_d4[3:0]));

    // Keeps a running sum across the lanes, with a parallel prefix network around one accumulator.
    wire signed [3:0] pair_k0_xy_im_summed_lane0, pair_k0_xy_im_summed_lane1;  // s4.-2
    fiberdpd_integrator_s2_to_s4 u_pair_k0_xy_im_summed (
        .clk(clk), .step(step), .x_lane0(pair_k0_xy_im_lane0), .x_lane1(pair_k0_xy_im_lane1), .clear(clear),
        .sum_lane0(pair_k0_xy_im_summed_lane0), .sum_lane1(pair_k0_xy_im_summed_lane1)
    );

    // Delay lines.
    wire signed [3:0] pair_k0_xy_im_summed_lane1_d1, pair_k0_xy_im_summed_lane1_d4;  // s4.-2
    wire signed [3:0] pair_k0_xy_im_summed_lane0_d4;  // s4.-2
    fiberdpd_delay #(.BITS(4), .CLOCKS(1)) u_pair_k0_xy_im_summed_lane1_d1 (
        .clk(clk), .enable(enable_copy0), .d(pair_k0_xy_im_summed_lane1[3:0]), .q(pair_k0_xy_im_summed_lane1_d1[3:0]));
    fiberdpd_delay #(.BITS(4), .CLOCKS(3)) u_pair_k0_xy_im_summed_lane1_d4 (
        .clk(clk), .enable(enable_copy0), .d(pair_k0_xy_im_summed_lane1_d1[3:0]),
        .q(pair_k0_xy_im_summed_lane1_d4[3:0]));
    fiberdpd_delay #(.BITS(4), .CLOCKS(4)) u_pair_k0_xy_im_summed_lane0_d4 (
        .clk(clk), .enable(enable_copy0), .d(pair_k0_xy_im_summed_lane0[3:0]), .q(pair_k0_xy_im_summed_lane0_d4[3:0]));

    // Sums the runs of the matrix of lag 0.
    wire signed [6:0] runs_lag0_xy_re_lane0, runs_lag0_xy_im_lane0, runs_lag0_xy_re_lane1;  // s7.10
    wire signed [6:0] runs_lag0_xy_im_lane1;  // s7.10
    fiberdpd_runs_lag0 u_runs_lag0_lane0 (
        .clk(clk), .step(step), .pair_k0_xy_re_summed_plus3(pair_k0_xy_re_summed_lane1_d1),
        .pair_k0_xy_re_summed_minus4(pair_k0_xy_re_summed_lane0_d4),
        .pair_k0_xy_im_summed_plus3(pair_k0_xy_im_summed_lane1_d1),
        .pair_k0_xy_im_summed_minus4(pair_k0_xy_im_summed_lane0_d4), .runs_lag0_xy_re(runs_lag0_xy_re_lane0),
        .runs_lag0_xy_im(runs_lag0_xy_im_lane0)
    );
    fiberdpd_runs_lag0 u_runs_lag0_lane1 (
        .clk(clk), .step(step), .pair_k0_xy_re_summed_plus3(pair_k0_xy_re_summed_lane0),
        .pair_k0_xy_re_summed_minus4(pair_k0_xy_re_summed_lane1_d4),
        .pair_k0_xy_im_summed_plus3(pair_k0_xy_im_summed_lane0),
        .pair_k0_xy_im_summed_minus4(pair_k0_xy_im_summed_lane1_d4), .runs_lag0_xy_re(runs_lag0_xy_re_lane1),
        .runs_lag0_xy_im(runs_lag0_xy_im_lane1)
    );

    // Rounds the entries of the matrix of lag 0, and forms the sum and the difference of each one's parts.
    wire signed [3:0] h_lag0_xy_sum_lane0, h_lag0_xy_diff_lane0, h_lag0_xy_sum_lane1, h_lag0_xy_diff_lane1;  // s4.8
    wire              h_lag0_saturated_lane0, h_lag0_saturated_lane1;
    fiberdpd_matrix_lag0 u_matrix_lag0_lane0 (
        .clk(clk), .step(step), .runs_lag0_xy_re(runs_lag0_xy_re_lane0), .runs_lag0_xy_im(runs_lag0_xy_im_lane0),
        .h_lag0_xy_sum(h_lag0_xy_sum_lane0), .h_lag0_xy_diff(h_lag0_xy_diff_lane0),
        .h_lag0_saturated(h_lag0_saturated_lane0)
    );
    fiberdpd_matrix_lag0 u_matrix_lag0_lane1 (
        .clk(clk), .step(step), .runs_lag0_xy_re(runs_lag0_xy_re_lane1), .runs_lag0_xy_im(runs_lag0_xy_im_lane1),
        .h_lag0_xy_sum(h_lag0_xy_sum_lane1), .h_lag0_xy_diff(h_lag0_xy_diff_lane1),
        .h_lag0_saturated(h_lag0_saturated_lane1)
    );

    // Delay lines.
    wire h_lag0_saturated_lane0_d7, h_lag0_saturated_lane1_d7;
    fiberdpd_delay #(.BITS(1), .CLOCKS(7)) u_h_lag0_saturated_lane0_d7 (
        .clk(clk), .enable(enable_copy0), .d(h_lag0_saturated_lane0), .q(h_lag0_saturated_lane0_d7));
    fiberdpd_delay #(.BITS(1), .CLOCKS(7)) u_h_lag0_saturated_lane1_d7 (
        .clk(clk), .enable(enable_copy0), .d(h_lag0_saturated_lane1), .q(h_lag0_saturated_lane1_d7));

    // Multiplies the matrices H_n by the symbols a, without multipliers.
    wire signed [4:0] triplets1_xi_lane0, triplets1_xq_lane0, triplets1_yi_lane0, triplets1_yq_lane0;  // s5.8
    wire signed [4:0] triplets1_xi_lane1, triplets1_xq_lane1, triplets1_yi_lane1, triplets1_yq_lane1;  // s5.8
    fiberdpd_triplets1 u_triplets1_lane0 (
        .clk(clk), .step(step), .h_lag0_xy_sum(h_lag0_xy_sum_lane0), .h_lag0_xy_diff(h_lag0_xy_diff_lane0),
        .symbol(symbol_lane0_d12), .triplets1_xi(triplets1_xi_lane0), .triplets1_xq(triplets1_xq_lane0),
        .triplets1_yi(triplets1_yi_lane0), .triplets1_yq(triplets1_yq_lane0)
    );
    fiberdpd_triplets1 u_triplets1_lane1 (
        .clk(clk), .step(step), .h_lag0_xy_sum(h_lag0_xy_sum_lane1), .h_lag0_xy_diff(h_lag0_xy_diff_lane1),
        .symbol(symbol_lane1_d12), .triplets1_xi(triplets1_xi_lane1), .triplets1_xq(triplets1_xq_lane1),
        .triplets1_yi(triplets1_yi_lane1), .triplets1_yq(triplets1_yq_lane1)
    );

    // Adds fields, component by component.
    wire signed [4:0] first_xi_lane0, first_xq_lane0, first_yi_lane0, first_yq_lane0, first_xi_lane1;  // s5.8
    wire signed [4:0] first_xq_lane1, first_yi_lane1, first_yq_lane1;  // s5.8
    fiberdpd_first u_first_lane0 (
        .triplets1_xi(triplets1_xi_lane0), .triplets1_xq(triplets1_xq_lane0), .triplets1_yi(triplets1_yi_lane0),
        .triplets1_yq(triplets1_yq_lane0), .first_xi(first_xi_lane0), .first_xq(first_xq_lane0),
        .first_yi(first_yi_lane0), .first_yq(first_yq_lane0)
    );
    fiberdpd_first u_first_lane1 (
        .triplets1_xi(triplets1_xi_lane1), .triplets1_xq(triplets1_xq_lane1), .triplets1_yi(triplets1_yi_lane1),
        .triplets1_yq(triplets1_yq_lane1), .first_xi(first_xi_lane1), .first_xq(first_xq_lane1),
        .first_yi(first_yi_lane1), .first_yq(first_yq_lane1)
    );

    // Adds the second order to the first.
    wire              correction_saturated_lane0, correction_saturated_lane1;
    wire signed [5:0] correction_xi_lane0, correction_xq_lane0, correction_yi_lane0, correction_yq_lane0;  // s6.10
    wire signed [5:0] correction_xi_lane1, correction_xq_lane1, correction_yi_lane1, correction_yq_lane1;  // s6.10
    fiberdpd_correction u_correction_lane0 (
        .clk(clk), .step(step), .first_xi(first_xi_lane0), .first_xq(first_xq_lane0), .first_yi(first_yi_lane0),
        .first_yq(first_yq_lane0), .correction_saturated(correction_saturated_lane0),
        .correction_xi(correction_xi_lane0), .correction_xq(correction_xq_lane0), .correction_yi(correction_yi_lane0),
        .correction_yq(correction_yq_lane0)
    );
    fiberdpd_correction u_correction_lane1 (
        .clk(clk), .step(step), .first_xi(first_xi_lane1), .first_xq(first_xq_lane1), .first_yi(first_yi_lane1),
        .first_yq(first_yq_lane1), .correction_saturated(correction_saturated_lane1),
        .correction_xi(correction_xi_lane1), .correction_xq(correction_xq_lane1), .correction_yi(correction_yi_lane1),
        .correction_yq(correction_yq_lane1)
    );

    // Delay lines.
    wire signed [5:0] correction_xq_lane0_d1, correction_yq_lane0_d1, correction_xq_lane1_d1;  // s6.10
    wire signed [5:0] correction_yq_lane1_d1;  // s6.10
    wire              correction_saturated_lane0_d3, correction_saturated_lane1_d3;
    fiberdpd_delay #(.BITS(12), .CLOCKS(1)) u_correction_xq_lane0_d1 (
        .clk(clk), .enable(enable_copy0), .d({correction_yq_lane0, correction_xq_lane0}),
        .q({correction_yq_lane0_d1, correction_xq_lane0_d1}));
    fiberdpd_delay #(.BITS(12), .CLOCKS(1)) u_correction_xq_lane1_d1 (
        .clk(clk), .enable(enable_copy0), .d({correction_yq_lane1, correction_xq_lane1}),
        .q({correction_yq_lane1_d1, correction_xq_lane1_d1}));
    fiberdpd_delay #(.BITS(1), .CLOCKS(3)) u_correction_saturated_lane0_d3 (
        .clk(clk), .enable(enable_copy0), .d(correction_saturated_lane0), .q(correction_saturated_lane0_d3));
    fiberdpd_delay #(.BITS(1), .CLOCKS(3)) u_correction_saturated_lane1_d3 (
        .clk(clk), .enable(enable_copy0), .d(correction_saturated_lane1), .q(correction_saturated_lane1_d3));

    // Subtracts the correction, scaled by the gain register, from the symbol.
    fiberdpd_predistorted u_predistorted_lane0 (
        .clk(clk), .step(step), .gain(gain_d15), .correction_xi(correction_xi_lane0),
        .correction_xq(correction_xq_lane0_d1), .correction_yi(correction_yi_lane0),
        .correction_yq(correction_yq_lane0_d1), .symbol_at2(symbol_lane0_d17), .predistorted_xi(predistorted_xi_lane0),
        .predistorted_xq(predistorted_xq_lane0), .predistorted_yi(predistorted_yi_lane0),
        .predistorted_yq(predistorted_yq_lane0)
    );
    fiberdpd_predistorted u_predistorted_lane1 (
        .clk(clk), .step(step), .gain(gain_d15), .correction_xi(correction_xi_lane1),
        .correction_xq(correction_xq_lane1_d1), .correction_yi(correction_yi_lane1),
        .correction_yq(correction_yq_lane1_d1), .symbol_at2(symbol_lane1_d17), .predistorted_xi(predistorted_xi_lane1),
        .predistorted_xq(predistorted_xq_lane1), .predistorted_yi(predistorted_yi_lane1),
        .predistorted_yq(predistorted_yq_lane1)
    );

    // Tells whether any operator word saturated.
    wire any_operator_saturated_lane0, any_operator_saturated_lane1;
    fiberdpd_any_operator_saturated u_any_operator_saturated_lane0 (
        .h_lag0_saturated(h_lag0_saturated_lane0_d7), .any_operator_saturated(any_operator_saturated_lane0)
    );
    fiberdpd_any_operator_saturated u_any_operator_saturated_lane1 (
        .h_lag0_saturated(h_lag0_saturated_lane1_d7), .any_operator_saturated(any_operator_saturated_lane1)
    );

    // Adds the words of one beat.
    fiberdpd_operator_saturations u_operator_saturations (
        .clk(clk), .step(step), .any_operator_saturated_word0(any_operator_saturated_lane0),
        .any_operator_saturated_word1(any_operator_saturated_lane1), .operator_saturations(operator_saturations)
    );

    // Tells whether any correction word saturated.
    wire any_correction_saturated_lane0, any_correction_saturated_lane1;
    fiberdpd_any_correction_saturated u_any_correction_saturated_lane0 (
        .correction_saturated(correction_saturated_lane0_d3), .any_correction_saturated(any_correction_saturated_lane0)
    );
    fiberdpd_any_correction_saturated u_any_correction_saturated_lane1 (
        .correction_saturated(correction_saturated_lane1_d3), .any_correction_saturated(any_correction_saturated_lane1)
    );

    // Adds the words of one beat.
    fiberdpd_correction_saturations u_correction_saturations (
        .clk(clk), .step(step), .any_correction_saturated_word0(any_correction_saturated_lane0),
        .any_correction_saturated_word1(any_correction_saturated_lane1), .correction_saturations(correction_saturations)
    );

    // Probes for waves. They drive nothing, so synthesis drops them.
    wire [19:0] probe_predistorter_xi_0 = {predistorted_xi_lane1, predistorted_xi_lane0};
    wire [19:0] probe_predistorter_xq_0 = {predistorted_xq_lane1, predistorted_xq_lane0};
    wire [19:0] probe_predistorter_yi_0 = {predistorted_yi_lane1, predistorted_yi_lane0};
    wire [19:0] probe_predistorter_yq_0 = {predistorted_yq_lane1, predistorted_yq_lane0};
    (* maybe_unused *) wire [79:0] probe_bits_unused;  // only waves show it
    assign probe_bits_unused =
        {probe_predistorter_xi_0, probe_predistorter_xq_0, probe_predistorter_yi_0, probe_predistorter_yq_0};
endmodule

// Multiplies each symbol a by itself, into a 2 x 2 matrix. That has up to eight real planes: the scalar ones are xx +
// yy, the diagonal ones are xx - yy, and the others are 2 xy and 2 yx.
//
//   pair_k0[t] = a[t] a[t+0]^H - its mean
//
// Latency: 2 clocks.
// Source: hdl/blocks/pairs.py, pair_products().
module fiberdpd_pair_k0 (
    input  wire              clk,
    input  wire              step,           // the next clock moves the data
    input  wire        [4:0] symbol,         // {yq, yi, xq, xi, present}
    output wire signed [1:0] pair_k0_xy_re,  // s2.-2, after clock 2
    output wire signed [1:0] pair_k0_xy_im   // s2.-2, after clock 2
);
    // Gives (product -1) for the levels whose codes are in the index, without its low zeros. It gives 0 in silence,
    // when the index's top bit is 0.
    function product_minus_one(input [2:0] index);
        case (index)
            3'd5, 3'd6: product_minus_one = 1'b1;
            default: product_minus_one = 1'b0;
        endcase
    endfunction

    // Gives (-product -1) for the levels whose codes are in the index, without its low zeros. It gives 0 in silence,
    // when the index's top bit is 0.
    function minus_product_minus_one(input [2:0] index);
        case (index)
            3'd4, 3'd7: minus_product_minus_one = 1'b1;
            default: minus_product_minus_one = 1'b0;
        endcase
    endfunction

    // Control and state.
    (* keep = "true", dont_touch = "true", dont_merge, preserve *)
    reg  enable_copy0;  // this clock moves the data
    (* keep = "true" *) always @(posedge clk) enable_copy0 <= step;

    // Clock 1.
    reg  signed [0:0] xi_times_yi, minus_xq_times_yq, xq_times_yi, xi_times_yq;  // s1.-1
    always @(posedge clk) if (enable_copy0) begin
        xi_times_yi <= $signed(product_minus_one({symbol[0], symbol[3], symbol[1]}));
        minus_xq_times_yq <= $signed(minus_product_minus_one({symbol[0], symbol[4], symbol[2]}));
        xq_times_yi <= $signed(product_minus_one({symbol[0], symbol[3:2]}));
        xi_times_yq <= $signed(product_minus_one({symbol[0], symbol[4], symbol[1]}));
    end

    // Clock 2.
    reg  signed [1:0] xy_re, xy_im;  // s2.-1
    always @(posedge clk) if (enable_copy0) begin
        xy_re <= $signed({2{xi_times_yi}} - {2{minus_xq_times_yq}});
        xy_im <= $signed({2{xq_times_yi}} - {2{xi_times_yq}});
    end

    // Outputs.
    assign pair_k0_xy_re = xy_re;
    assign pair_k0_xy_im = xy_im;
endmodule

// Keeps a running sum across the lanes, with a parallel prefix network around one accumulator. Streams of several
// scales share this module, so its words are whole numbers. The sum may wrap.
//
//   sum[t] = 0 + x[0] + ... + x[t], where t counts from the last clock in which clear was high
//
// Latency: 3 clocks.
// Source: hdl/blocks/integrator.py, _integrator().
module fiberdpd_integrator_s2_to_s4 (
    input  wire              clk,
    input  wire              step,       // the next clock moves the data
    input  wire signed [1:0] x_lane0,    // s2.0
    input  wire signed [1:0] x_lane1,    // s2.0
    input  wire              clear,
    output reg  signed [3:0] sum_lane0,  // s4.0, after clock 3
    (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
    output reg  signed [3:0] sum_lane1   // s4.0, after clock 3
);
    // Control and state.
    (* keep = "true", dont_touch = "true", dont_merge, preserve *)
    reg               enable_copy0;  // this clock moves the data
    (* keep = "true", dont_touch = "true", dont_merge, preserve *)
    reg               clearing;
    reg  signed [3:0] total;         // s4.0
    reg  signed [2:0] x_lanes0_to1;  // s3.0
    (* keep = "true" *) always @(posedge clk) begin
        enable_copy0 <= step;
        clearing <= clear;
    end
    always @(posedge clk) total <= clearing ? 4'sd0
        : (enable_copy0 ? total + $signed({x_lanes0_to1[2], x_lanes0_to1}) : total);

    // Clock 1.
    reg  signed [1:0] x_lane1_d1;  // s2.0
    always @(posedge clk) if (enable_copy0) begin
        x_lanes0_to1 <= $signed({x_lane0[1], x_lane0} + {x_lane1[1], x_lane1});
        x_lane1_d1 <= x_lane1;
    end

    // Clock 2.
    (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
    reg  signed [1:0] x_lane1_d2;  // s2.0
    (* keep = "true" *) always @(posedge clk) if (enable_copy0) begin
        x_lane1_d2 <= x_lane1_d1;
    end

    // Clock 3.
    always @(posedge clk) if (enable_copy0) begin
        sum_lane0 <= total - $signed({{2{x_lane1_d2[1]}}, x_lane1_d2});
    end
    (* keep = "true" *) always @(posedge clk) if (enable_copy0) begin
        sum_lane1 <= total;
    end
endmodule

// Sums the runs of the matrix of lag 0. Each run is the difference of two running sums S of pair products.
//
//   H[t] = the mean + sum over runs of value * (S[t + stop - 1] - S[t + start - 1]) + the rounding offset
//
// Latency: 3 clocks.
// Source: hdl/blocks/run_filter.py, _runs().
module fiberdpd_runs_lag0 (
    input  wire              clk,
    input  wire              step,                         // the next clock moves the data
    input  wire signed [3:0] pair_k0_xy_re_summed_plus3,   // s4.-2
    input  wire signed [3:0] pair_k0_xy_re_summed_minus4,  // s4.-2
    input  wire signed [3:0] pair_k0_xy_im_summed_plus3,   // s4.-2
    input  wire signed [3:0] pair_k0_xy_im_summed_minus4,  // s4.-2
    (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
    output reg  signed [6:0] runs_lag0_xy_re,              // s7.10, after clock 3
    (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
    output reg  signed [6:0] runs_lag0_xy_im               // s7.10, after clock 3
);
    // Control and state.
    (* keep = "true", dont_touch = "true", dont_merge, preserve *)
    reg  enable_copy0;  // this clock moves the data
    (* keep = "true" *) always @(posedge clk) enable_copy0 <= step;

    // Clock 1.
    reg  signed [3:0] run1_xy_re, run1_xy_im;  // s4.-2
    always @(posedge clk) if (enable_copy0) begin
        run1_xy_re <= pair_k0_xy_re_summed_plus3 - pair_k0_xy_re_summed_minus4;
        run1_xy_im <= pair_k0_xy_im_summed_plus3 - pair_k0_xy_im_summed_minus4;
    end

    // Clock 2.
    reg  signed [6:0] xy_re, xy_im;  // s7.10
    always @(posedge clk) if (enable_copy0) begin
        xy_re <= $signed({run1_xy_re[3], run1_xy_re, 2'd0} - {{3{run1_xy_re[3]}}, run1_xy_re});
        xy_im <= $signed({run1_xy_im[3], run1_xy_im, 2'd0} - {{3{run1_xy_im[3]}}, run1_xy_im});
    end

    // Clock 3.
    (* keep = "true" *) always @(posedge clk) if (enable_copy0) begin
        runs_lag0_xy_re <= xy_re + 7'sd2;
        runs_lag0_xy_im <= xy_im + 7'sd2;
    end
endmodule

// Rounds the entries of the matrix of lag 0, and forms the sum and the difference of each one's parts.
//
//   re = saturate(round(exact re))
//   im = saturate(round(exact im))
//   sum = re + im, diff = re - im
//
// Latency: up to 2 clocks, as each output says.
// Source: hdl/blocks/matrix.py, narrowed_matrix().
module fiberdpd_matrix_lag0 (
    input  wire              clk,
    input  wire              step,             // the next clock moves the data
    input  wire signed [6:0] runs_lag0_xy_re,  // s7.10
    input  wire signed [6:0] runs_lag0_xy_im,  // s7.10
    output reg  signed [3:0] h_lag0_xy_sum,    // s4.8, after clock 2
    output reg  signed [3:0] h_lag0_xy_diff,   // s4.8, after clock 2
    output reg               h_lag0_saturated  // after clock 2
);
    (* maybe_unused *) wire [3:0] input_low_bits_unused;  // rounded away
    assign input_low_bits_unused = {runs_lag0_xy_re[1:0], runs_lag0_xy_im[1:0]};

    // Control and state.
    (* keep = "true", dont_touch = "true", dont_merge, preserve *)
    reg  enable_copy0;  // this clock moves the data
    (* keep = "true" *) always @(posedge clk) enable_copy0 <= step;

    // Clock 1.
    reg  signed [2:0] h_lag0_xy_re, h_lag0_xy_im;                            // s3.8, after clock 1
    reg               h_lag0_xy_re_saturated, h_lag0_xy_im_saturated;
    wire signed [4:0] h_lag0_xy_re_rounded = $signed(runs_lag0_xy_re[6:2]);  // s5.8
    wire              h_lag0_xy_re_overflows = (|h_lag0_xy_re_rounded[4:2]) & ~(&h_lag0_xy_re_rounded[4:2]);
    wire signed [4:0] h_lag0_xy_im_rounded = $signed(runs_lag0_xy_im[6:2]);  // s5.8
    wire              h_lag0_xy_im_overflows = (|h_lag0_xy_im_rounded[4:2]) & ~(&h_lag0_xy_im_rounded[4:2]);
    always @(posedge clk) if (enable_copy0) begin
        h_lag0_xy_re <= h_lag0_xy_re_overflows ? (h_lag0_xy_re_rounded[4] ? 3'sh4 : 3'sd3)
            : $signed(h_lag0_xy_re_rounded[2:0]);
        h_lag0_xy_re_saturated <= h_lag0_xy_re_overflows;
        h_lag0_xy_im <= h_lag0_xy_im_overflows ? (h_lag0_xy_im_rounded[4] ? 3'sh4 : 3'sd3)
            : $signed(h_lag0_xy_im_rounded[2:0]);
        h_lag0_xy_im_saturated <= h_lag0_xy_im_overflows;
    end

    // Clock 2.
    always @(posedge clk) if (enable_copy0) begin
        h_lag0_xy_sum <= $signed({h_lag0_xy_re[2], h_lag0_xy_re} + {h_lag0_xy_im[2], h_lag0_xy_im});
        h_lag0_xy_diff <= $signed({h_lag0_xy_re[2], h_lag0_xy_re} - {h_lag0_xy_im[2], h_lag0_xy_im});
        h_lag0_saturated <= |{h_lag0_xy_im_saturated, h_lag0_xy_re_saturated};
    end
endmodule

// Multiplies the matrices H_n by the symbols a, without multipliers. A symbol is a sum of digits 2^d (+-1 +-j), so each
// digit adds or subtracts the sum or the difference of an entry's two parts. Each chain of adders serves one digit, and
// passes from the farthest lag to the nearest.
//
//   triplets1[t] = sum over lags n of (H_n[t] a[t+n] + H_n[t-n]^H a[t-n])
//
// Latency: 1 clock.
// Source: hdl/blocks/triplets.py, triplet_field().
module fiberdpd_triplets1 (
    input  wire              clk,
    input  wire              step,            // the next clock moves the data
    input  wire signed [3:0] h_lag0_xy_sum,   // s4.8
    input  wire signed [3:0] h_lag0_xy_diff,  // s4.8
    input  wire        [4:0] symbol,          // {yq, yi, xq, xi, present}
    output reg  signed [4:0] triplets1_xi,    // s5.8, after clock 1
    output reg  signed [4:0] triplets1_xq,    // s5.8, after clock 1
    output reg  signed [4:0] triplets1_yi,    // s5.8, after clock 1
    output reg  signed [4:0] triplets1_yq     // s5.8, after clock 1
);
    // Control and state.
    (* keep = "true", dont_touch = "true", dont_merge, preserve *)
    reg  enable_copy0;  // this clock moves the data
    (* keep = "true" *) always @(posedge clk) enable_copy0 <= step;

    // Clock 1.
    (* maybe_unused *) reg triplets1_xi_unused, triplets1_xq_unused, triplets1_yi_unused;  // only carries into the sum
    (* maybe_unused *) reg triplets1_yq_unused;  // only carries into the sum
    wire              symbol_y_digit0_i_negative = symbol[3] & symbol[0];
    wire              symbol_y_digit0_signs_differ = symbol[3] ^ symbol[4];
    // s5.8
    wire signed [4:0] triplets1_xi_next_y0_lag0_term = $signed(symbol[0]
        ? (symbol_y_digit0_signs_differ ? {h_lag0_xy_sum[3], h_lag0_xy_sum} : {h_lag0_xy_diff[3], h_lag0_xy_diff})
        : 5'd0);
    wire              symbol_y_digit0_q_negative = symbol[4] & symbol[0];
    // s5.8
    wire signed [4:0] triplets1_xq_next_y0_lag0_term = $signed(symbol[0]
        ? (symbol_y_digit0_signs_differ ? {h_lag0_xy_diff[3], h_lag0_xy_diff} : {h_lag0_xy_sum[3], h_lag0_xy_sum})
        : 5'd0);
    wire              symbol_x_digit0_i_negative = symbol[1] & symbol[0];
    wire              symbol_x_digit0_signs_differ = symbol[1] ^ symbol[2];
    // s5.8
    wire signed [4:0] triplets1_yi_next_x0_lag0_term = $signed(symbol[0]
        ? (symbol_x_digit0_signs_differ ? {h_lag0_xy_diff[3], h_lag0_xy_diff} : {h_lag0_xy_sum[3], h_lag0_xy_sum})
        : 5'd0);
    wire              symbol_x_digit0_q_negative = symbol[2] & symbol[0];
    // s5.8
    wire signed [4:0] triplets1_yq_next_x0_lag0_term = $signed(symbol[0]
        ? (symbol_x_digit0_signs_differ ? {h_lag0_xy_sum[3], h_lag0_xy_sum} : {h_lag0_xy_diff[3], h_lag0_xy_diff})
        : 5'd0);
    always @(posedge clk) if (enable_copy0) begin
        {triplets1_xi, triplets1_xi_unused} <= {5'd0, symbol_y_digit0_i_negative}
            - {$unsigned(triplets1_xi_next_y0_lag0_term) ^ {5{~symbol_y_digit0_i_negative}}, 1'b1};
        {triplets1_xq, triplets1_xq_unused} <= {5'd0, symbol_y_digit0_q_negative}
            - {$unsigned(triplets1_xq_next_y0_lag0_term) ^ {5{~symbol_y_digit0_q_negative}}, 1'b1};
        {triplets1_yi, triplets1_yi_unused} <= {5'd0, symbol_x_digit0_i_negative}
            - {$unsigned(triplets1_yi_next_x0_lag0_term) ^ {5{~symbol_x_digit0_i_negative}}, 1'b1};
        {triplets1_yq, triplets1_yq_unused} <= {5'd0, symbol_x_digit0_q_negative}
            - {$unsigned(triplets1_yq_next_x0_lag0_term) ^ {5{~symbol_x_digit0_q_negative}}, 1'b1};
    end
endmodule

// Adds fields, component by component.
//
//   first[t] = triplets0[t] + triplets1[t]
//
// Latency: 0 clocks.
// Source: hdl/blocks/triplets.py, field_sum().
module fiberdpd_first (
    input  wire signed [4:0] triplets1_xi,  // s5.8
    input  wire signed [4:0] triplets1_xq,  // s5.8
    input  wire signed [4:0] triplets1_yi,  // s5.8
    input  wire signed [4:0] triplets1_yq,  // s5.8
    output wire signed [4:0] first_xi,      // s5.8
    output wire signed [4:0] first_xq,      // s5.8
    output wire signed [4:0] first_yi,      // s5.8
    output wire signed [4:0] first_yq       // s5.8
);
    // Outputs.
    assign first_xi = triplets1_xi;
    assign first_xq = triplets1_xq;
    assign first_yi = triplets1_yi;
    assign first_yq = triplets1_yq;
endmodule

// Adds the second order to the first. Each product of an entry u + jv of a matrix and a component p + jq of the inner
// field takes three multipliers, or two where narrow words can be packed.
//
//   correction[t] = saturate(round(j * first[t] + (H inner)[t]))
//   (u + jv)(p + jq) = ((u + v) p - v (p + q)) + j ((u + v) p + u (q - p))
//
// Latency: up to 3 clocks, as each output says.
// Source: hdl/blocks/correction.py, correction_field().
module fiberdpd_correction (
    input  wire              clk,
    input  wire              step,                  // the next clock moves the data
    input  wire signed [4:0] first_xi,              // s5.8
    input  wire signed [4:0] first_xq,              // s5.8
    input  wire signed [4:0] first_yi,              // s5.8
    input  wire signed [4:0] first_yq,              // s5.8
    output reg               correction_saturated,  // after clock 3
    output reg  signed [5:0] correction_xi,         // s6.10, after clock 2
    output reg  signed [5:0] correction_xq,         // s6.10, after clock 1
    output reg  signed [5:0] correction_yi,         // s6.10, after clock 2
    output reg  signed [5:0] correction_yq          // s6.10, after clock 1
);
    // Control and state.
    (* keep = "true", dont_touch = "true", dont_merge, preserve *)
    reg  enable_copy0;  // this clock moves the data
    (* keep = "true" *) always @(posedge clk) enable_copy0 <= step;

    // Clock 1.
    reg  signed [4:0] correction_xi_exact, correction_yi_exact;  // s5.8
    reg               correction_xq_saturated, correction_yq_saturated;
    wire              correction_xq_overflows = (|first_xi[4:3]) & ~(&first_xi[4:3]);
    wire              correction_yq_overflows = (|first_yi[4:3]) & ~(&first_yi[4:3]);
    always @(posedge clk) if (enable_copy0) begin
        correction_xi_exact <= -first_xq;
        correction_yi_exact <= -first_yq;
        correction_xq <= correction_xq_overflows ? (first_xi[4] ? 6'sh20 : 6'sd31) : $signed({first_xi[3:0], 2'd0});
        correction_xq_saturated <= correction_xq_overflows;
        correction_yq <= correction_yq_overflows ? (first_yi[4] ? 6'sh20 : 6'sd31) : $signed({first_yi[3:0], 2'd0});
        correction_yq_saturated <= correction_yq_overflows;
    end

    // Clock 2.
    reg  correction_xi_saturated, correction_yi_saturated;
    (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
    reg  correction_xq_saturated_d1, correction_yq_saturated_d1;
    wire correction_xi_overflows = (|correction_xi_exact[4:3]) & ~(&correction_xi_exact[4:3]);
    wire correction_yi_overflows = (|correction_yi_exact[4:3]) & ~(&correction_yi_exact[4:3]);
    always @(posedge clk) if (enable_copy0) begin
        correction_xi <= correction_xi_overflows ? (correction_xi_exact[4] ? 6'sh20 : 6'sd31)
            : $signed({correction_xi_exact[3:0], 2'd0});
        correction_xi_saturated <= correction_xi_overflows;
        correction_yi <= correction_yi_overflows ? (correction_yi_exact[4] ? 6'sh20 : 6'sd31)
            : $signed({correction_yi_exact[3:0], 2'd0});
        correction_yi_saturated <= correction_yi_overflows;
    end
    (* keep = "true" *) always @(posedge clk) if (enable_copy0) begin
        correction_xq_saturated_d1 <= correction_xq_saturated;
        correction_yq_saturated_d1 <= correction_yq_saturated;
    end

    // Clock 3.
    always @(posedge clk) if (enable_copy0) begin
        correction_saturated <=
            |{correction_yi_saturated, correction_xi_saturated, correction_yq_saturated_d1, correction_xq_saturated_d1};
    end
endmodule

// Subtracts the correction, scaled by the gain register, from the symbol. The gain is 0 for a pilot that stays
// unchanged.
//
//   predistorted[t] = saturate(round(a[t] - gain * correction[t]))
//
// Latency: 5 clocks.
// Source: hdl/blocks/output.py, output_field().
module fiberdpd_predistorted (
    input  wire               clk,
    input  wire               step,             // the next clock moves the data
    input  wire        [11:0] gain,             // u12.10
    input  wire signed [5:0]  correction_xi,    // s6.10
    input  wire signed [5:0]  correction_xq,    // s6.10
    input  wire signed [5:0]  correction_yi,    // s6.10
    input  wire signed [5:0]  correction_yq,    // s6.10
    input  wire        [4:0]  symbol_at2,       // {yq, yi, xq, xi, present}, arrives after clock 2
    output reg  signed [9:0]  predistorted_xi,  // s10.8, after clock 5
    output reg  signed [9:0]  predistorted_xq,  // s10.8, after clock 5
    output reg  signed [9:0]  predistorted_yi,  // s10.8, after clock 5
    output reg  signed [9:0]  predistorted_yq   // s10.8, after clock 5
);
    // Control and state.
    (* keep = "true", dont_touch = "true", dont_merge, preserve *)
    reg  enable_copy0;  // this clock moves the data
    (* keep = "true" *) always @(posedge clk) enable_copy0 <= step;

    // Clock 1.
    reg  signed [5:0]  correction_xi_scaled_left, correction_xq_scaled_left, correction_yi_scaled_left;  // s6.10
    reg  signed [5:0]  correction_yq_scaled_left;   // s6.10
    reg         [11:0] correction_xi_scaled_right, correction_xq_scaled_right, correction_yi_scaled_right;  // u12.10
    reg         [11:0] correction_yq_scaled_right;  // u12.10
    always @(posedge clk) if (enable_copy0) begin
        correction_xi_scaled_left <= correction_xi;
        correction_xi_scaled_right <= gain;
        correction_xq_scaled_left <= correction_xq;
        correction_xq_scaled_right <= gain;
        correction_yi_scaled_left <= correction_yi;
        correction_yi_scaled_right <= gain;
        correction_yq_scaled_left <= correction_yq;
        correction_yq_scaled_right <= gain;
    end

    // Clock 2.
    (* use_dsp = "yes" *)
    reg  signed [17:0] correction_xi_scaled_product, correction_xq_scaled_product;  // s18.20
    (* use_dsp = "yes" *)
    reg  signed [17:0] correction_yi_scaled_product, correction_yq_scaled_product;  // s18.20
    always @(posedge clk) if (enable_copy0) begin
        correction_xi_scaled_product <= $signed({{7{correction_xi_scaled_left[5]}}, correction_xi_scaled_left})
            * $signed({1'b0, correction_xi_scaled_right});
        correction_xq_scaled_product <= $signed({{7{correction_xq_scaled_left[5]}}, correction_xq_scaled_left})
            * $signed({1'b0, correction_xq_scaled_right});
        correction_yi_scaled_product <= $signed({{7{correction_yi_scaled_left[5]}}, correction_yi_scaled_left})
            * $signed({1'b0, correction_yi_scaled_right});
        correction_yq_scaled_product <= $signed({{7{correction_yq_scaled_left[5]}}, correction_yq_scaled_left})
            * $signed({1'b0, correction_yq_scaled_right});
    end

    // Clock 3.
    reg  signed [17:0] correction_xi_scaled, correction_xq_scaled, correction_yi_scaled;  // s18.20
    reg  signed [17:0] correction_yq_scaled;                    // s18.20
    reg  signed [1:0]  level_xi, level_xq, level_yi, level_yq;  // s2.0
    always @(posedge clk) if (enable_copy0) begin
        correction_xi_scaled <= correction_xi_scaled_product;
        correction_xq_scaled <= correction_xq_scaled_product;
        correction_yi_scaled <= correction_yi_scaled_product;
        correction_yq_scaled <= correction_yq_scaled_product;
        level_xi <= $signed({symbol_at2[1], 1'b1} & {2{symbol_at2[0]}});
        level_xq <= $signed({symbol_at2[2], 1'b1} & {2{symbol_at2[0]}});
        level_yi <= $signed({symbol_at2[3], 1'b1} & {2{symbol_at2[0]}});
        level_yq <= $signed({symbol_at2[4], 1'b1} & {2{symbol_at2[0]}});
    end

    // Clock 4.
    reg  signed [21:0] predistorted_xi_exact, predistorted_xq_exact, predistorted_yi_exact;  // s22.20
    reg  signed [21:0] predistorted_yq_exact;  // s22.20
    (* maybe_unused *) wire [43:0] clock4_low_bits_unused;  // rounded away
    assign clock4_low_bits_unused = {predistorted_xi_exact[10:0], predistorted_xq_exact[10:0],
        predistorted_yi_exact[10:0], predistorted_yq_exact[10:0]};
    always @(posedge clk) if (enable_copy0) begin
        predistorted_xi_exact <= $signed({level_xi, 20'd0} - {{4{correction_xi_scaled[17]}}, correction_xi_scaled});
        predistorted_xq_exact <= $signed({level_xq, 20'd0} - {{4{correction_xq_scaled[17]}}, correction_xq_scaled});
        predistorted_yi_exact <= $signed({level_yi, 20'd0} - {{4{correction_yi_scaled[17]}}, correction_yi_scaled});
        predistorted_yq_exact <= $signed({level_yq, 20'd0} - {{4{correction_yq_scaled[17]}}, correction_yq_scaled});
    end

    // Clock 5.
    always @(posedge clk) if (enable_copy0) begin
        predistorted_xi <= $signed(predistorted_xi_exact[21:12] + {9'd0, predistorted_xi_exact[11]});
        predistorted_xq <= $signed(predistorted_xq_exact[21:12] + {9'd0, predistorted_xq_exact[11]});
        predistorted_yi <= $signed(predistorted_yi_exact[21:12] + {9'd0, predistorted_yi_exact[11]});
        predistorted_yq <= $signed(predistorted_yq_exact[21:12] + {9'd0, predistorted_yq_exact[11]});
    end
endmodule

// Tells whether any operator word saturated.
//
//   any_operator_saturated[t] = the OR of all inputs[t]
//
// Latency: 0 clocks.
// Source: hdl/blocks/saturation.py, saturation_count().
module fiberdpd_any_operator_saturated (
    input  wire h_lag0_saturated,
    output wire any_operator_saturated
);
    // Outputs.
    assign any_operator_saturated = h_lag0_saturated;
endmodule

// Adds the words of one beat.
//
//   operator_saturations = sum over the lanes of any_operator_saturated
//
// Latency: 1 clock.
// Source: hdl/blocks/saturation.py, lane_sum().
module fiberdpd_operator_saturations (
    input  wire       clk,
    input  wire       step,                 // the next clock moves the data
    input  wire       any_operator_saturated_word0,
    input  wire       any_operator_saturated_word1,
    output reg  [1:0] operator_saturations  // after clock 1
);
    // Control and state.
    (* keep = "true", dont_touch = "true", dont_merge, preserve *)
    reg  enable_copy0;  // this clock moves the data
    (* keep = "true" *) always @(posedge clk) enable_copy0 <= step;

    // Clock 1.
    always @(posedge clk) if (enable_copy0) begin
        operator_saturations <= {1'b0, any_operator_saturated_word0} + {1'b0, any_operator_saturated_word1};
    end
endmodule

// Tells whether any correction word saturated.
//
//   any_correction_saturated[t] = the OR of all inputs[t]
//
// Latency: 0 clocks.
// Source: hdl/blocks/saturation.py, saturation_count().
module fiberdpd_any_correction_saturated (
    input  wire correction_saturated,
    output wire any_correction_saturated
);
    // Outputs.
    assign any_correction_saturated = correction_saturated;
endmodule

// Adds the words of one beat.
//
//   correction_saturations = sum over the lanes of any_correction_saturated
//
// Latency: 1 clock.
// Source: hdl/blocks/saturation.py, lane_sum().
module fiberdpd_correction_saturations (
    input  wire       clk,
    input  wire       step,                   // the next clock moves the data
    input  wire       any_correction_saturated_word0,
    input  wire       any_correction_saturated_word1,
    output reg  [1:0] correction_saturations  // after clock 1
);
    // Control and state.
    (* keep = "true", dont_touch = "true", dont_merge, preserve *)
    reg  enable_copy0;  // this clock moves the data
    (* keep = "true" *) always @(posedge clk) enable_copy0 <= step;

    // Clock 1.
    always @(posedge clk) if (enable_copy0) begin
        correction_saturations <= {1'b0, any_correction_saturated_word0} + {1'b0, any_correction_saturated_word1};
    end
endmodule

// Delays a word. A long delay is a circular buffer, and a shorter one is a shift register.
//
//   q[t] = d[t - CLOCKS], where t counts the clocks in which enable is high
//
// Latency: CLOCKS clocks.
// Source: hdl/graph/delay_line.py, class Delay.
module fiberdpd_delay #(
    parameter integer BITS = 1,
    parameter integer CLOCKS = 1
) (
    input  wire            clk,
    input  wire            enable,
    input  wire [BITS-1:0] d,
    output wire [BITS-1:0] q
);
    localparam integer SHORTEST_MEMORY = 14;

    generate
        if (CLOCKS == 1) begin : one_register
            reg [BITS-1:0] last;
            always @(posedge clk) if (enable) last <= d;
            assign q = last;

        end else if (CLOCKS == 2) begin : two_registers
            reg [BITS-1:0] first, last;
            always @(posedge clk) if (enable) {last, first} <= {first, d};
            assign q = last;

        end else if (CLOCKS < SHORTEST_MEMORY) begin : shift_register
            // A shift register in LUTs has a slow output, so the last word stays in flip-flops.
            reg [BITS*(CLOCKS-1)-1:0] words;
            (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
            reg [BITS-1:0] last;
            always @(posedge clk) if (enable) words <= {words[BITS*(CLOCKS-2)-1:0], d};
            (* keep = "true" *) always @(posedge clk) if (enable) last <= words[BITS*(CLOCKS-1)-1 -: BITS];
            assign q = last;

        end else begin : circular_buffer
            // The read port and a register after it, which block RAM needs to be fast, are two of the clocks.
            localparam integer ROWS = CLOCKS - 2;
            localparam integer ROW_BITS = $clog2(ROWS);
            localparam integer LAST_ROW = ROWS - 1;
            reg [BITS-1:0] words [0:LAST_ROW];
            reg [ROW_BITS-1:0] row;
            reg [BITS-1:0] oldest, last;
            always @(posedge clk) if (enable) row <= (row >= LAST_ROW[ROW_BITS-1:0]) ? {ROW_BITS{1'b0}} : row + 1'b1;
            always @(posedge clk) if (enable) words[row] <= d;
            always @(posedge clk) if (enable) {last, oldest} <= {oldest, words[row]};
            assign q = last;
            initial row = {ROW_BITS{1'b0}};  // any value would do, but a simulator would keep X for ever
        end
    endgenerate
endmodule

/* verilator lint_on DECLFILENAME */
`default_nettype wire
