// fiberdpd: predistorter for the Kerr nonlinearity of a fibre link. Generated; do not edit.
// Made by fiberdpd 0.1.0 with the design.toml beside this folder:  fiberdpd build design.toml -o DIR
//
// Link     3 spans, 240 km, beta2 -20.47 ps^2/km, 0% precompensation, DP-QPSK at 16 GBd
// Scheme   unitary, order 2, 1 runs, constant values, table hash 0xB76E673F
// Launch   0.13 dBm at a gain of 1, both polarisations, after predistortion
// Latency  32 clocks with no stall; lanes: 1
// Clock    500 MHz, which reaches 0.5 of the 16 GBd; the line rate takes hardware.lanes = 32.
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
// After tlast, s_axis_tready is low for 4 clocks so that frames do not meet.
// m_axis_tuser marks the first beat after a write to CONTROL, GAIN, or after a swap.
// After a reset s_axis_tready stays low for 35 clocks while the core flushes.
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
//   fiberdpd_control                     1  Carries each beat's flags beside the stages, and spreads the control signals to them.
//   fiberdpd_predistorter_stage          1  The predistorter, which subtracts the distortion that the fibre is going to add.
//   fiberdpd_pair_k0                     1  Multiplies each symbol a by itself, into a 2 x 2 matrix.
//   fiberdpd_integrator_s2_to_s4         2  Keeps a running sum across the lanes, with a parallel prefix network around one accumulator.
//   fiberdpd_runs_lag0                   1  Sums the runs of the matrix of lag 0.
//   fiberdpd_matrix_lag0                 1  Rounds the entries of the matrix of lag 0, and forms the sum and the difference of each one's parts.
//   fiberdpd_triplets0                   1  Multiplies the matrices H_n by the symbols a, without multipliers.
//   fiberdpd_first                       1  Adds fields, component by component.
//   fiberdpd_inner0                      1  Scales the first-order field by the gain register, for the second order to act on.
//   fiberdpd_correction                  1  Adds the second order to the first.
//   fiberdpd_predistorted                1  Subtracts the correction, scaled by the gain register, from the symbol.
//   fiberdpd_any_operator_saturated      1  Tells whether any operator word saturated.
//   fiberdpd_operator_saturations        1  Adds the words of one beat.
//   fiberdpd_any_inner_saturated         1  Tells whether any inner word saturated.
//   fiberdpd_inner_saturations           1  Adds the words of one beat.
//   fiberdpd_any_correction_saturated    1  Tells whether any correction word saturated.
//   fiberdpd_correction_saturations      1  Adds the words of one beat.
//   fiberdpd_delay                      13  Delays a word.

`timescale 1ns / 1ps
`default_nettype none
// One file holds all modules, so most of them cannot have its name.
/* verilator lint_off DECLFILENAME */

// The whole core: the register bus, the stream shell, and the stages that the data passes through.
//
//   s_axis -> predistorter -> m_axis
//
// Latency: 32 clocks with no stall.
// Source: hdl/bus/core.py, class Core.
module fiberdpd (
    (* X_INTERFACE_INFO = "xilinx.com:signal:clock:1.0 aclk CLK", X_INTERFACE_PARAMETER = "ASSOCIATED_BUSIF s_axis:m_axis:s_axil, ASSOCIATED_RESET aresetn" *)
    input  wire        aclk,
    (* X_INTERFACE_INFO = "xilinx.com:signal:reset:1.0 aresetn RST", X_INTERFACE_PARAMETER = "POLARITY ACTIVE_LOW" *)
    input  wire        aresetn,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TDATA" *)
    input  wire [15:0] s_axis_tdata,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TVALID" *)
    input  wire        s_axis_tvalid,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TLAST" *)
    input  wire        s_axis_tlast,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TREADY" *)
    output wire        s_axis_tready,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TDATA" *)
    output wire [39:0] m_axis_tdata,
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
    (* maybe_unused *) wire [10:0] s_axis_tdata_fields_unused;  // fields that are not needed here
    assign s_axis_tdata_fields_unused =
        {s_axis_tdata[15:14], s_axis_tdata[12:10], s_axis_tdata[8:6], s_axis_tdata[4:2]};

    // Puts AXI4-Stream around the datapath, which has no reset and no handshake of its own.
    wire               shell_s_ready, shell_m_valid, shell_m_last, shell_m_user, registers_changed;
    wire        [39:0] shell_m_data;
    wire               shell_step;             // the datapath moves in the next clock
    wire               shell_clearing;         // the datapath is being flushed
    wire        [4:0]  shell_data;             // for the datapath; zero in silence
    wire        [2:0]  shell_tags, tags_d28;   // {changed, last, valid}
    wire signed [9:0]  predistorted_xi_lane0, predistorted_xq_lane0, predistorted_yi_lane0;  // s10.8
    wire signed [9:0]  predistorted_yq_lane0;  // s10.8
    wire               shell_result_taken;     // the result is a beat, and goes out
    wire               shell_arriving;         // the datapath's output moves in this clock
    fiberdpd_shell shell (
        .clk(aclk), .rst(~aresetn), .s_data({s_axis_tdata[13], s_axis_tdata[9], s_axis_tdata[5], s_axis_tdata[1:0]}),
        .s_valid(s_axis_tvalid), .s_last(s_axis_tlast), .s_ready(shell_s_ready), .m_data(shell_m_data),
        .m_valid(shell_m_valid), .m_last(shell_m_last), .m_user(shell_m_user), .m_ready(m_axis_tready),
        .changed(registers_changed), .step(shell_step), .clearing(shell_clearing), .data(shell_data), .tags(shell_tags),
        .result({predistorted_yq_lane0, predistorted_yi_lane0, predistorted_xq_lane0, predistorted_xi_lane0}),
        .result_tags(tags_d28), .result_taken(shell_result_taken), .arriving(shell_arriving)
    );

    // Holds the control and status registers, behind an AXI4-Lite slave.
    wire        registers_awready, registers_wready, registers_bvalid, registers_arready, registers_rvalid;
    wire        operator_saturations, inner_saturations, correction_saturations;
    wire [1:0]  registers_bresp, registers_rresp;
    wire [31:0] registers_rdata;
    wire [11:0] registers_settings_gain;
    fiberdpd_registers registers (
        .clk(aclk), .rst(~aresetn), .awaddr(s_axil_awaddr), .awvalid(s_axil_awvalid), .awready(registers_awready),
        .wdata(s_axil_wdata), .wstrb(s_axil_wstrb), .wvalid(s_axil_wvalid), .wready(registers_wready),
        .bresp(registers_bresp), .bvalid(registers_bvalid), .bready(s_axil_bready), .araddr(s_axil_araddr),
        .arvalid(s_axil_arvalid), .arready(registers_arready), .rdata(registers_rdata), .rresp(registers_rresp),
        .rvalid(registers_rvalid), .rready(s_axil_rready), .clearing(shell_clearing), .changed(registers_changed),
        .settings_gain(registers_settings_gain),
        .saturations_operator(shell_result_taken ? operator_saturations : 1'b0),
        .saturations_inner(shell_result_taken ? inner_saturations : 1'b0),
        .saturations_correction(shell_result_taken ? correction_saturations : 1'b0), .saturations_output(1'b0)
    );

    // Carries each beat's flags beside the stages, and spreads the control signals to them.
    wire [2:0] tags = shell_tags;  // {changed, last, valid}
    fiberdpd_control control (
        .clk(aclk), .step(shell_step), .tags(tags), .tags_d28(tags_d28)
    );

    // The predistorter, which subtracts the distortion that the fibre is going to add.
    wire        clear = shell_clearing;
    wire [11:0] gain = registers_settings_gain;  // u12.10
    wire [4:0]  symbol_lane0 = shell_data;       // {yq, yi, xq, xi, present}
    fiberdpd_predistorter_stage predistorter_stage (
        .clk(aclk), .clear(clear), .gain(gain), .step(shell_step), .symbol_lane0(symbol_lane0),
        .correction_saturations(correction_saturations), .inner_saturations(inner_saturations),
        .operator_saturations(operator_saturations), .predistorted_xi_lane0(predistorted_xi_lane0),
        .predistorted_xq_lane0(predistorted_xq_lane0), .predistorted_yi_lane0(predistorted_yi_lane0),
        .predistorted_yq_lane0(predistorted_yq_lane0)
    );

    // Outputs.
    assign s_axis_tready = shell_s_ready;
    assign m_axis_tdata = shell_m_data;
    assign m_axis_tvalid = shell_m_valid;
    assign m_axis_tlast = shell_m_last;
    assign m_axis_tuser = shell_m_user;
    assign s_axil_awready = registers_awready;
    assign s_axil_wready = registers_wready;
    assign s_axil_bresp = registers_bresp;
    assign s_axil_bvalid = registers_bvalid;
    assign s_axil_arready = registers_arready;
    assign s_axil_rdata = registers_rdata;
    assign s_axil_rresp = registers_rresp;
    assign s_axil_rvalid = registers_rvalid;

    // Probes for waves. They drive nothing, so synthesis drops them.
    wire probe_step = shell_arriving;
    (* maybe_unused *) wire probe_step_unused;  // only waves show it
    assign probe_step_unused = probe_step;
endmodule

// Puts AXI4-Stream around the datapath, which has no reset and no handshake of its own. After a reset it flushes the
// datapath for 34 steps. It stalls when the output queue fills, and leaves 4 steps of silence after a frame.
//
//   step = a beat was taken, or there is room and no frame is under way
//
// Latency: 4 clocks beyond that of the datapath.
// Source: hdl/bus/shell.py, class StreamShell.
module fiberdpd_shell (
    input  wire        clk,
    input  wire        rst,
    input  wire [4:0]  s_data,
    input  wire        s_valid,
    input  wire        s_last,
    output wire        s_ready,
    output wire [39:0] m_data,
    output wire        m_valid,
    output wire        m_last,
    output wire        m_user,
    input  wire        m_ready,
    input  wire        changed,       // a setting changes at the end of this clock, so the next beat gets tuser
    output reg         step,          // the datapath moves in the next clock
    output reg         clearing,      // the datapath is being flushed
    output wire [4:0]  data,          // for the datapath; zero in silence
    output reg  [2:0]  tags,          // {changed, last, valid}
    input  wire [39:0] result,
    input  wire [2:0]  result_tags,   // the tags, behind the datapath
    output wire        result_taken,  // the result is a beat, and goes out
    output reg         arriving       // the datapath's output moves in this clock
);
    // Control and state.
    reg        caught, caught_last;
    reg  [4:0] caught_data, data_from_bit0;
    reg        room;          // the output queue can take all that is under way
    reg        in_frame;      // a frame's last beat has not come yet
    (* keep = "true", dont_touch = "true", dont_merge, preserve *)
    reg        caught_copy0;
    reg        unmarked;      // a setting has changed since the last beat
    reg        is_open;       // no flush and no gap is under way
    reg  [5:0] steps_to_wait;
    wire [3:0] slice0_level;  // the words in the queue
    wire       taken = s_valid & s_ready;
    always @(posedge clk) begin
        caught <= taken;
        caught_data <= s_data;
        caught_last <= s_last;
        step <= taken | (room & ~in_frame);
        data_from_bit0 <= caught_copy0 ? caught_data : 5'd0;
        tags <= caught ? {unmarked, caught_last, 1'b1} : 3'd0;
        unmarked <= changed | (unmarked & ~caught);
        clearing <= clearing & ~is_open;
        if (room & ~is_open) begin
            steps_to_wait <= steps_to_wait - 6'd1;
            is_open <= steps_to_wait == 6'd1;
        end
        arriving <= step & ~(clearing & ~is_open);
        if (taken) begin
            in_frame <= ~s_last;
            if (s_last) begin
                is_open <= 1'b0;
                steps_to_wait <= 6'd4;
            end
        end
        room <= slice0_level <= 4'd4;
        if (rst) begin
            caught <= 1'b0;
            step <= 1'b0;
            tags <= 3'd0;
            unmarked <= 1'b0;
            clearing <= 1'b1;
            steps_to_wait <= 6'd34;
            is_open <= 1'b0;
            arriving <= 1'b0;
            in_frame <= 1'b0;
            room <= 1'b0;
        end
    end
    (* keep = "true" *) always @(posedge clk) begin
        caught_copy0 <= taken;
        if (rst) caught_copy0 <= 1'b0;
    end

    // Queues some bits of the output stream, so that the datapath has time to stop after a stall.
    wire [41:0] slice0_data;
    wire        slice0_valid;
    fiberdpd_queue slice0 (
        .clk(clk), .rst(rst), .given({result_tags[2:1], result}), .arrives(result_taken), .data(slice0_data),
        .valid(slice0_valid), .ready(m_ready), .level(slice0_level)
    );

    // Outputs.
    assign s_ready = room & is_open;
    assign m_data = slice0_data[39:0];
    assign m_valid = slice0_valid;
    assign m_last = slice0_data[40];
    assign m_user = slice0_data[41];
    assign data = data_from_bit0;
    assign result_taken = arriving & result_tags[0];

    // Values at power-up.
    initial arriving = 1'b0;
    initial step = 1'b0;
    initial clearing = 1'b1;
    initial is_open = 1'b0;
    initial room = 1'b0;
    initial in_frame = 1'b0;
    initial steps_to_wait = 6'd34;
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
    input  wire [41:0] given,
    input  wire        arrives,  // the given word joins the queue
    output wire [41:0] data,
    output wire        valid,
    input  wire        ready,
    output wire [3:0]  level     // the words in the queue
);
    // Control and state.
    (* keep = "true", dont_touch = "true", dont_merge, preserve *)
    reg         taken_for_stalled, taken_for_output_stalled, taken_for_read_stalled, shown;
    (* keep = "true", dont_touch = "true", dont_merge, preserve *)
    reg         running;                                                 // low in the clock after a reset
    (* keep = "true", dont_touch = "true", dont_merge, preserve *)
    reg  [2:0]  write_row, read_row;
    (* keep = "true", dont_touch = "true", dont_merge, preserve *)
    reg  [3:0]  stored;
    (* keep = "true", dont_touch = "true", dont_merge, preserve *)
    reg         has_stored;                                              // stored is not 0
    (* keep = "true", dont_touch = "true", dont_merge, preserve *)
    reg         has_next;                                                // a word is in the memory's output register
    reg  [41:0] held;
    wire        stalled = shown & ~taken_for_stalled;                    // the last clock's beat was not taken
    wire        fetches = running & has_stored & ~(has_next & stalled);  // a word leaves the memory
    (* keep = "true" *) always @(posedge clk) begin
        taken_for_stalled <= ready;
        taken_for_output_stalled <= ready;
        taken_for_read_stalled <= ready;
        running <= 1'b1;
        write_row <= running ? write_row + {2'd0, arrives} : 3'd0;
        read_row <= running ? (write_row - stored[2:0]) + {2'd0, fetches} : 3'd0;
        stored <= stored + {4{fetches}} + {3'd0, arrives};
        has_stored <= arrives | (|stored[3:1]) | (stored[0] & ~fetches);
        has_next <= fetches | (has_next & stalled);
        shown <= valid;
        if (rst) begin
            running <= 1'b0;
            stored <= 4'd0;
            has_next <= 1'b0;
            shown <= 1'b0;
        end
    end
    always @(posedge clk) held <= data;

    // The next free row is written in every clock, and counts once a word arrives.
    reg  [41:0] read_data;
    wire        read_stalled = shown & ~taken_for_read_stalled;  // the last clock's beat was not taken
    reg [41:0] storage [0:7];
    always @(posedge clk) if (~stored[3]) storage[write_row] <= given;
    always @(posedge clk) if (has_stored & ~(has_next & read_stalled)) read_data <= storage[read_row];

    // Outputs.
    wire output_stalled = shown & ~taken_for_output_stalled;  // the last clock's beat was not taken
    assign data = output_stalled ? held : read_data;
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
    output wire        wready,
    output reg  [1:0]  bresp,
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
    output wire [11:0] settings_gain,
    input  wire        saturations_operator,
    input  wire        saturations_inner,
    input  wire        saturations_correction,
    input  wire        saturations_output
);
    (* maybe_unused *) wire [3:0] input_bits_unused;  // registers are whole words
    assign input_bits_unused = {awaddr[1:0], araddr[1:0]};

    // Control and state.
    reg         write_is_below_bank, write_is_whole_word, writing, write_at_control, writing_control, bypass, was_reset;
    reg         write_at_gain, writing_gain, write_at_command, writing_command, clear_counters, more_operator;
    reg         more_inner, more_correction, more_output, is_writable, reading, read_is_below_bank, read_at_id;
    reg         read_at_version, read_at_table_hash, read_at_config, read_at_latency, read_at_control, read_at_gain;
    reg         read_at_status, read_at_command, read_at_layout_hash, read_at_saturated_operator;
    reg         read_at_saturated_inner, read_at_saturated_correction, read_at_saturated_output;
    reg  [31:0] write_data, saturated_operator, saturated_inner, saturated_correction, saturated_output, answer;
    reg  [3:0]  write_strobes;
    reg  [11:0] wanted_gain, acting_gain;
    reg  [32:0] answer_of_group0, answer_of_group1, answer_of_group2;
    wire        accepts = is_writable;
    wire [32:0] answer_of_any_group = answer_of_group0 | answer_of_group1 | answer_of_group2;
    (* maybe_unused *) wire [21:0] control_fields_unused;  // fields that are not needed here
    assign control_fields_unused = {write_data[31:12], write_strobes[3:2]};
    always @(posedge clk) begin
        write_is_below_bank <= ~(|awaddr[11:8]);
        write_is_whole_word <= &wstrb;
        awready <= awvalid & wvalid & ~awready & ~writing & ~bvalid;
        writing <= awready;
        if (awready) begin
            write_data <= wdata;
            write_strobes <= wstrb;
        end
        write_at_control <= awaddr[7:2] == 6'd5;
        writing_control <= awready & (write_is_below_bank & write_at_control);
        if (writing_control & write_strobes[0]) bypass <= write_data[0];
        was_reset <= 1'b0;
        write_at_gain <= awaddr[7:2] == 6'd6;
        writing_gain <= awready & (write_is_below_bank & write_at_gain);
        if (writing_gain & write_strobes[0]) wanted_gain[7:0] <= write_data[7:0];
        if (writing_gain & write_strobes[1]) wanted_gain[11:8] <= write_data[11:8];
        if (was_reset) wanted_gain <= 12'd1024;
        acting_gain <= bypass ? 12'd0 : wanted_gain;
        write_at_command <= awaddr[7:2] == 6'd8;
        writing_command <= awready & (write_is_below_bank & (write_at_command & write_is_whole_word));
        clear_counters <= writing_command & write_strobes[0] & write_data[0];
        more_operator <= saturations_operator;
        if (clear_counters) begin
            saturated_operator <= 32'd0;
        end else if (~saturated_operator[31]) begin
            saturated_operator <= saturated_operator + {31'd0, more_operator};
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
            saturated_correction <= saturated_correction + {31'd0, more_correction};
        end
        more_output <= saturations_output;
        if (clear_counters) begin
            saturated_output <= 32'd0;
        end else if (~saturated_output[31]) begin
            saturated_output <= saturated_output + {31'd0, more_output};
        end
        is_writable <= write_is_below_bank
            & (|{write_at_gain, write_at_command & write_is_whole_word, write_at_control});
        if (writing) begin
            bvalid <= 1'b1;
            bresp <= accepts ? 2'd0 : 2'd2;
        end else if (bready) begin
            bvalid <= 1'b0;
        end
        arready <= arvalid & ~arready & ~reading & ~rvalid;
        reading <= arready;
        read_is_below_bank <= ~(|araddr[11:8]);
        read_at_id <= araddr[7:2] == 6'd0;
        read_at_version <= araddr[7:2] == 6'd1;
        read_at_table_hash <= araddr[7:2] == 6'd2;
        read_at_config <= araddr[7:2] == 6'd3;
        read_at_latency <= araddr[7:2] == 6'd4;
        read_at_control <= araddr[7:2] == 6'd5;
        answer_of_group0 <= read_is_below_bank ? (read_at_id ? 33'h146445044 : 33'd0)
            | (read_at_version ? 33'h100000001 : 33'd0) | (read_at_table_hash ? 33'h1b76e673f : 33'd0)
            | (read_at_config ? 33'h100080a01 : 33'd0) | (read_at_latency ? 33'h100000020 : 33'd0)
            | (read_at_control ? {32'd0, bypass} | 33'h100000000 : 33'd0) : 33'd0;
        read_at_gain <= araddr[7:2] == 6'd6;
        read_at_status <= araddr[7:2] == 6'd7;
        read_at_command <= araddr[7:2] == 6'd8;
        read_at_layout_hash <= araddr[7:2] == 6'd9;
        read_at_saturated_operator <= araddr[7:2] == 6'd12;
        read_at_saturated_inner <= araddr[7:2] == 6'd13;
        answer_of_group1 <= read_is_below_bank ? (read_at_gain ? {21'd0, wanted_gain} | 33'h100000000 : 33'd0)
            | (read_at_status ? {32'd0, clearing} | 33'h100000000 : 33'd0) | (read_at_command ? 33'h100000000 : 33'd0)
            | (read_at_layout_hash ? 33'h1e2a7bd89 : 33'd0)
            | (read_at_saturated_operator ? {1'b0, saturated_operator} | 33'h100000000 : 33'd0)
            | (read_at_saturated_inner ? {1'b0, saturated_inner} | 33'h100000000 : 33'd0) : 33'd0;
        read_at_saturated_correction <= araddr[7:2] == 6'd14;
        read_at_saturated_output <= araddr[7:2] == 6'd15;
        answer_of_group2 <= read_is_below_bank
            ? (read_at_saturated_correction ? {1'b0, saturated_correction} | 33'h100000000 : 33'd0)
            | (read_at_saturated_output ? {1'b0, saturated_output} | 33'h100000000 : 33'd0) : 33'd0;
        if (reading) begin
            rvalid <= 1'b1;
            answer <= answer_of_any_group[31:0];
            rresp <= answer_of_any_group[32] ? 2'd0 : 2'd2;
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
            bresp <= 2'd0;
            arready <= 1'b0;
            reading <= 1'b0;
            rvalid <= 1'b0;
            rresp <= 2'd0;
        end
    end

    // Outputs.
    assign wready = awready;
    assign rdata = answer;
    assign changed = |{writing_gain, writing_control};
    assign settings_gain = acting_gain;

    // Values at power-up.
    initial awready = 1'b0;
    initial bresp = 2'd0;
    initial bvalid = 1'b0;
    initial arready = 1'b0;
    initial rresp = 2'd0;
    initial rvalid = 1'b0;
    initial writing = 1'b0;
    initial reading = 1'b0;
    initial bypass = 1'b0;
    initial writing_control = 1'b0;
    initial writing_gain = 1'b0;
    initial was_reset = 1'b1;
    initial clear_counters = 1'b1;
    initial writing_command = 1'b0;
endmodule

// Carries each beat's flags beside the stages, and spreads the control signals to them.
//
//   flags out[t] = flags in[t - latency]
//
// Latency: 28 clocks for the flags, and 0 for control signals.
// Source: hdl/graph/sites.py, control_module().
module fiberdpd_control (
    input  wire       clk,
    input  wire       step,     // the datapath moves in the next clock
    input  wire [2:0] tags,     // {changed, last, valid}
    output wire [2:0] tags_d28  // {changed, last, valid}
);
    // Control and state.
    (* keep = "true", dont_touch = "true", dont_merge, preserve *)
    reg  enable_copy0;  // this clock moves the data
    (* keep = "true" *) always @(posedge clk) enable_copy0 <= step;

    // Delay lines.
    fiberdpd_delay #(.BITS(3), .CLOCKS(28)) u_tags_d28 (
        .clk(clk), .enable(enable_copy0), .d(tags), .q(tags_d28));
endmodule

// The predistorter, which subtracts the distortion that the fibre is going to add. Filters turn products of symbol
// pairs into a 2 x 2 matrix H_n for each lag n, and those act on the symbols a.
//
//   first[t] = sum over lags n of (H_n[t] a[t+n] + H_n[t-n]^H a[t-n])
//   predistorted[t] = a[t] - gain * (j first[t] + (H inner)[t]), where inner is gain * first, weighted by lag
//
// Latency: 28 clocks, from clock 0 to clock 28 of the datapath.
// Source: hdl/stages/predistorter.py, class PredistorterLogic.
module fiberdpd_predistorter_stage (
    input  wire               clk,
    input  wire               clear,
    input  wire        [11:0] gain,                   // u12.10
    input  wire               step,                   // the datapath moves in the next clock
    input  wire        [4:0]  symbol_lane0,           // {yq, yi, xq, xi, present}
    output wire               correction_saturations,
    output wire               inner_saturations,
    output wire               operator_saturations,
    output wire signed [9:0]  predistorted_xi_lane0,  // s10.8
    output wire signed [9:0]  predistorted_xq_lane0,  // s10.8
    output wire signed [9:0]  predistorted_yi_lane0,  // s10.8
    output wire signed [9:0]  predistorted_yq_lane0   // s10.8
);
    // Control and state.
    (* keep = "true", dont_touch = "true", dont_merge, preserve *)
    reg  enable_copy0;  // this clock moves the data
    (* keep = "true" *) always @(posedge clk) enable_copy0 <= step;

    // Delay lines.
    wire [4:0]  symbol_lane0_d9, symbol_lane0_d25;  // {yq, yi, xq, xi, present}
    wire [11:0] gain_d10, gain_d23;                 // u12.10
    fiberdpd_delay #(.BITS(5), .CLOCKS(9)) u_symbol_lane0_d9 (
        .clk(clk), .enable(enable_copy0), .d(symbol_lane0), .q(symbol_lane0_d9));
    fiberdpd_delay #(.BITS(5), .CLOCKS(16)) u_symbol_lane0_d25 (
        .clk(clk), .enable(enable_copy0), .d(symbol_lane0_d9), .q(symbol_lane0_d25));
    fiberdpd_delay #(.BITS(12), .CLOCKS(10)) u_gain_d10 (
        .clk(clk), .enable(enable_copy0), .d(gain), .q(gain_d10));
    fiberdpd_delay #(.BITS(12), .CLOCKS(13)) u_gain_d23 (
        .clk(clk), .enable(enable_copy0), .d(gain_d10), .q(gain_d23));

    // Multiplies each symbol a by itself, into a 2 x 2 matrix.
    wire signed [1:0] pair_k0_xy_re_lane0, pair_k0_xy_im_lane0;  // s2.-2
    fiberdpd_pair_k0 u_pair_k0_lane0 (
        .clk(clk), .step(step), .symbol(symbol_lane0), .pair_k0_xy_re(pair_k0_xy_re_lane0),
        .pair_k0_xy_im(pair_k0_xy_im_lane0)
    );

    // Keeps a running sum across the lanes, with a parallel prefix network around one accumulator.
    wire signed [3:0] pair_k0_xy_re_summed_lane0;  // s4.-2
    fiberdpd_integrator_s2_to_s4 u_pair_k0_xy_re_summed (
        .clk(clk), .step(step), .x_lane0(pair_k0_xy_re_lane0), .clear(clear), .sum_lane0(pair_k0_xy_re_summed_lane0)
    );

    // Delay lines.
    wire signed [3:0] pair_k0_xy_re_summed_lane0_d5;  // s4.-2
    fiberdpd_delay #(.BITS(4), .CLOCKS(5)) u_pair_k0_xy_re_summed_lane0_d5 (
        .clk(clk), .enable(enable_copy0), .d(pair_k0_xy_re_summed_lane0[3:0]), .q(pair_k0_xy_re_summed_lane0_d5[3:0]));

    // Keeps a running sum across the lanes, with a parallel prefix network around one accumulator.
    wire signed [3:0] pair_k0_xy_im_summed_lane0;  // s4.-2
    fiberdpd_integrator_s2_to_s4 u_pair_k0_xy_im_summed (
        .clk(clk), .step(step), .x_lane0(pair_k0_xy_im_lane0), .clear(clear), .sum_lane0(pair_k0_xy_im_summed_lane0)
    );

    // Delay lines.
    wire signed [3:0] pair_k0_xy_im_summed_lane0_d5;  // s4.-2
    fiberdpd_delay #(.BITS(4), .CLOCKS(5)) u_pair_k0_xy_im_summed_lane0_d5 (
        .clk(clk), .enable(enable_copy0), .d(pair_k0_xy_im_summed_lane0[3:0]), .q(pair_k0_xy_im_summed_lane0_d5[3:0]));

    // Sums the runs of the matrix of lag 0.
    wire signed [5:0] runs_lag0_xy_re_lane0, runs_lag0_xy_im_lane0;  // s6.10
    fiberdpd_runs_lag0 u_runs_lag0_lane0 (
        .clk(clk), .step(step), .pair_k0_xy_re_summed_plus2(pair_k0_xy_re_summed_lane0),
        .pair_k0_xy_re_summed_minus3(pair_k0_xy_re_summed_lane0_d5),
        .pair_k0_xy_im_summed_plus2(pair_k0_xy_im_summed_lane0),
        .pair_k0_xy_im_summed_minus3(pair_k0_xy_im_summed_lane0_d5), .runs_lag0_xy_re(runs_lag0_xy_re_lane0),
        .runs_lag0_xy_im(runs_lag0_xy_im_lane0)
    );

    // Rounds the entries of the matrix of lag 0, and forms the sum and the difference of each one's parts.
    wire signed [3:0] h_lag0_xy_re_lane0, h_lag0_xy_im_lane0;     // s4.9
    wire signed [4:0] h_lag0_xy_sum_lane0, h_lag0_xy_diff_lane0;  // s5.9
    wire              h_lag0_saturated_lane0;
    fiberdpd_matrix_lag0 u_matrix_lag0_lane0 (
        .clk(clk), .step(step), .runs_lag0_xy_re(runs_lag0_xy_re_lane0), .runs_lag0_xy_im(runs_lag0_xy_im_lane0),
        .h_lag0_xy_re(h_lag0_xy_re_lane0), .h_lag0_xy_im(h_lag0_xy_im_lane0), .h_lag0_xy_sum(h_lag0_xy_sum_lane0),
        .h_lag0_xy_diff(h_lag0_xy_diff_lane0), .h_lag0_saturated(h_lag0_saturated_lane0)
    );

    // Delay lines.
    wire signed [3:0] h_lag0_xy_re_lane0_d8, h_lag0_xy_im_lane0_d8;     // s4.9
    wire signed [4:0] h_lag0_xy_sum_lane0_d7, h_lag0_xy_diff_lane0_d7;  // s5.9
    wire              h_lag0_saturated_lane0_d19;
    fiberdpd_delay #(.BITS(8), .CLOCKS(8)) u_h_lag0_xy_re_lane0_d8 (
        .clk(clk), .enable(enable_copy0), .d({h_lag0_xy_im_lane0, h_lag0_xy_re_lane0}),
        .q({h_lag0_xy_im_lane0_d8, h_lag0_xy_re_lane0_d8}));
    fiberdpd_delay #(.BITS(10), .CLOCKS(7)) u_h_lag0_xy_sum_lane0_d7 (
        .clk(clk), .enable(enable_copy0), .d({h_lag0_xy_diff_lane0, h_lag0_xy_sum_lane0}),
        .q({h_lag0_xy_diff_lane0_d7, h_lag0_xy_sum_lane0_d7}));
    fiberdpd_delay #(.BITS(1), .CLOCKS(19)) u_h_lag0_saturated_lane0_d19 (
        .clk(clk), .enable(enable_copy0), .d(h_lag0_saturated_lane0), .q(h_lag0_saturated_lane0_d19));

    // Multiplies the matrices H_n by the symbols a, without multipliers.
    wire signed [5:0] triplets0_xi_lane0, triplets0_xq_lane0, triplets0_yi_lane0, triplets0_yq_lane0;  // s6.9
    fiberdpd_triplets0 u_triplets0_lane0 (
        .clk(clk), .step(step), .h_lag0_xy_sum(h_lag0_xy_sum_lane0), .h_lag0_xy_diff(h_lag0_xy_diff_lane0),
        .symbol(symbol_lane0_d9), .triplets0_xi(triplets0_xi_lane0), .triplets0_xq(triplets0_xq_lane0),
        .triplets0_yi(triplets0_yi_lane0), .triplets0_yq(triplets0_yq_lane0)
    );

    // Delay lines.
    wire signed [5:0] triplets0_xi_lane0_d10, triplets0_xq_lane0_d10, triplets0_yi_lane0_d10;  // s6.9
    wire signed [5:0] triplets0_yq_lane0_d10;  // s6.9
    fiberdpd_delay #(.BITS(24), .CLOCKS(10)) u_triplets0_xi_lane0_d10 (
        .clk(clk), .enable(enable_copy0),
        .d({triplets0_yq_lane0, triplets0_yi_lane0, triplets0_xq_lane0, triplets0_xi_lane0}),
        .q({triplets0_yq_lane0_d10, triplets0_yi_lane0_d10, triplets0_xq_lane0_d10, triplets0_xi_lane0_d10}));

    // Adds fields, component by component.
    wire signed [5:0] first_xi_lane0, first_xq_lane0, first_yi_lane0, first_yq_lane0;  // s6.9
    fiberdpd_first u_first_lane0 (
        .triplets0_xi(triplets0_xi_lane0_d10), .triplets0_xq(triplets0_xq_lane0_d10),
        .triplets0_yi(triplets0_yi_lane0_d10), .triplets0_yq(triplets0_yq_lane0_d10), .first_xi(first_xi_lane0),
        .first_xq(first_xq_lane0), .first_yi(first_yi_lane0), .first_yq(first_yq_lane0)
    );

    // Scales the first-order field by the gain register, for the second order to act on.
    wire              inner0_saturated_lane0;
    wire signed [1:0] inner0_xi_lane0, inner0_xq_lane0, inner0_yi_lane0, inner0_yq_lane0;  // s2.7
    fiberdpd_inner0 u_inner0_lane0 (
        .clk(clk), .step(step), .triplets0_xi(triplets0_xi_lane0), .triplets0_xq(triplets0_xq_lane0),
        .triplets0_yi(triplets0_yi_lane0), .triplets0_yq(triplets0_yq_lane0), .gain(gain_d10),
        .inner0_saturated(inner0_saturated_lane0), .inner0_xi(inner0_xi_lane0), .inner0_xq(inner0_xq_lane0),
        .inner0_yi(inner0_yi_lane0), .inner0_yq(inner0_yq_lane0)
    );

    // Delay lines.
    wire inner0_saturated_lane0_d12;
    fiberdpd_delay #(.BITS(1), .CLOCKS(12)) u_inner0_saturated_lane0_d12 (
        .clk(clk), .enable(enable_copy0), .d(inner0_saturated_lane0), .q(inner0_saturated_lane0_d12));

    // Adds the second order to the first.
    wire              correction_saturated_lane0;
    wire signed [3:0] correction_xi_lane0, correction_xq_lane0, correction_yi_lane0, correction_yq_lane0;  // s4.8
    fiberdpd_correction u_correction_lane0 (
        .clk(clk), .step(step), .inner0_yi(inner0_yi_lane0), .inner0_yq(inner0_yq_lane0),
        .h_lag0_xy_re_at1(h_lag0_xy_re_lane0_d8), .h_lag0_xy_im_at1(h_lag0_xy_im_lane0_d8),
        .h_lag0_xy_sum_at1(h_lag0_xy_sum_lane0_d7), .inner0_xi(inner0_xi_lane0), .inner0_xq(inner0_xq_lane0),
        .h_lag0_xy_diff_at1(h_lag0_xy_diff_lane0_d7), .first_xi_at5(first_xi_lane0), .first_xq_at5(first_xq_lane0),
        .first_yi_at5(first_yi_lane0), .first_yq_at5(first_yq_lane0), .correction_saturated(correction_saturated_lane0),
        .correction_xi(correction_xi_lane0), .correction_xq(correction_xq_lane0), .correction_yi(correction_yi_lane0),
        .correction_yq(correction_yq_lane0)
    );

    // Delay lines.
    wire correction_saturated_lane0_d4;
    fiberdpd_delay #(.BITS(1), .CLOCKS(4)) u_correction_saturated_lane0_d4 (
        .clk(clk), .enable(enable_copy0), .d(correction_saturated_lane0), .q(correction_saturated_lane0_d4));

    // Subtracts the correction, scaled by the gain register, from the symbol.
    fiberdpd_predistorted u_predistorted_lane0 (
        .clk(clk), .step(step), .gain(gain_d23), .correction_xi(correction_xi_lane0),
        .correction_xq(correction_xq_lane0), .correction_yi(correction_yi_lane0), .correction_yq(correction_yq_lane0),
        .symbol_at2(symbol_lane0_d25), .predistorted_xi(predistorted_xi_lane0), .predistorted_xq(predistorted_xq_lane0),
        .predistorted_yi(predistorted_yi_lane0), .predistorted_yq(predistorted_yq_lane0)
    );

    // Tells whether any operator word saturated.
    wire any_operator_saturated_lane0;
    fiberdpd_any_operator_saturated u_any_operator_saturated_lane0 (
        .h_lag0_saturated(h_lag0_saturated_lane0_d19), .any_operator_saturated(any_operator_saturated_lane0)
    );

    // Adds the words of one beat.
    fiberdpd_operator_saturations u_operator_saturations (
        .any_operator_saturated_word0(any_operator_saturated_lane0), .operator_saturations(operator_saturations)
    );

    // Tells whether any inner word saturated.
    wire any_inner_saturated_lane0;
    fiberdpd_any_inner_saturated u_any_inner_saturated_lane0 (
        .inner0_saturated(inner0_saturated_lane0_d12), .any_inner_saturated(any_inner_saturated_lane0)
    );

    // Adds the words of one beat.
    fiberdpd_inner_saturations u_inner_saturations (
        .any_inner_saturated_word0(any_inner_saturated_lane0), .inner_saturations(inner_saturations)
    );

    // Tells whether any correction word saturated.
    wire any_correction_saturated_lane0;
    fiberdpd_any_correction_saturated u_any_correction_saturated_lane0 (
        .correction_saturated(correction_saturated_lane0_d4), .any_correction_saturated(any_correction_saturated_lane0)
    );

    // Adds the words of one beat.
    fiberdpd_correction_saturations u_correction_saturations (
        .any_correction_saturated_word0(any_correction_saturated_lane0), .correction_saturations(correction_saturations)
    );

    // Probes for waves. They drive nothing, so synthesis drops them.
    wire [9:0] probe_predistorter_xi_0 = $unsigned(predistorted_xi_lane0);
    wire [9:0] probe_predistorter_xq_0 = $unsigned(predistorted_xq_lane0);
    wire [9:0] probe_predistorter_yi_0 = $unsigned(predistorted_yi_lane0);
    wire [9:0] probe_predistorter_yq_0 = $unsigned(predistorted_yq_lane0);
    (* maybe_unused *) wire [39:0] probe_bits_unused;  // only waves show it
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
// Latency: 1 clock.
// Source: hdl/blocks/integrator.py, _integrator_block().
module fiberdpd_integrator_s2_to_s4 (
    input  wire              clk,
    input  wire              step,      // the next clock moves the data
    input  wire signed [1:0] x_lane0,   // s2.0
    input  wire              clear,
    output reg  signed [3:0] sum_lane0  // s4.0, after clock 1
);
    // Control and state.
    (* keep = "true", dont_touch = "true", dont_merge, preserve *)
    reg  clearing;
    (* keep = "true", dont_touch = "true", dont_merge, preserve *)
    reg  enable_copy0;  // this clock moves the data
    (* keep = "true" *) always @(posedge clk) begin
        clearing <= clear;
        enable_copy0 <= step;
    end
    always @(posedge clk) sum_lane0 <= clearing ? 4'sd0
        : (enable_copy0 ? sum_lane0 + $signed({{2{x_lane0[1]}}, x_lane0}) : sum_lane0);
endmodule

// Sums the runs of the matrix of lag 0. Each run is the difference of two running sums S of pair products.
//
//   H[t] = the mean + sum over runs of value * (S[t + stop - 1] - S[t + start - 1]) + the rounding offset
//
// Latency: 2 clocks.
// Source: hdl/blocks/run_filter.py, filter_integrating_first().
module fiberdpd_runs_lag0 (
    input  wire              clk,
    input  wire              step,                         // the next clock moves the data
    input  wire signed [3:0] pair_k0_xy_re_summed_plus2,   // s4.-2
    input  wire signed [3:0] pair_k0_xy_re_summed_minus3,  // s4.-2
    input  wire signed [3:0] pair_k0_xy_im_summed_plus2,   // s4.-2
    input  wire signed [3:0] pair_k0_xy_im_summed_minus3,  // s4.-2
    (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
    output reg  signed [5:0] runs_lag0_xy_re,              // s6.10, after clock 2
    (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
    output reg  signed [5:0] runs_lag0_xy_im               // s6.10, after clock 2
);
    // Control and state.
    (* keep = "true", dont_touch = "true", dont_merge, preserve *)
    reg  enable_copy0;  // this clock moves the data
    (* keep = "true" *) always @(posedge clk) enable_copy0 <= step;

    // Clock 1.
    reg  signed [3:0] run1_xy_re, run1_xy_im;  // s4.-2
    always @(posedge clk) if (enable_copy0) begin
        run1_xy_re <= pair_k0_xy_re_summed_plus2 - pair_k0_xy_re_summed_minus3;
        run1_xy_im <= pair_k0_xy_im_summed_plus2 - pair_k0_xy_im_summed_minus3;
    end

    // Clock 2.
    (* keep = "true" *) always @(posedge clk) if (enable_copy0) begin
        runs_lag0_xy_re <= $signed({run1_xy_re, 2'd0} + 6'd1);
        runs_lag0_xy_im <= $signed({run1_xy_im, 2'd0} + 6'd1);
    end
endmodule

// Rounds the entries of the matrix of lag 0, and forms the sum and the difference of each one's parts.
//
//   re = saturate(round(exact re))
//   im = saturate(round(exact im))
//   sum = re + im, diff = re - im
//
// Latency: up to 2 clocks, as each output says.
// Source: hdl/blocks/matrix.py, requantised_matrix().
module fiberdpd_matrix_lag0 (
    input  wire              clk,
    input  wire              step,             // the next clock moves the data
    input  wire signed [5:0] runs_lag0_xy_re,  // s6.10
    input  wire signed [5:0] runs_lag0_xy_im,  // s6.10
    output reg  signed [3:0] h_lag0_xy_re,     // s4.9, after clock 1
    output reg  signed [3:0] h_lag0_xy_im,     // s4.9, after clock 1
    output reg  signed [4:0] h_lag0_xy_sum,    // s5.9, after clock 2
    output reg  signed [4:0] h_lag0_xy_diff,   // s5.9, after clock 2
    output reg               h_lag0_saturated  // after clock 2
);
    (* maybe_unused *) wire [1:0] input_low_bits_unused;  // rounded away
    assign input_low_bits_unused = {runs_lag0_xy_re[0], runs_lag0_xy_im[0]};

    // Control and state.
    (* keep = "true", dont_touch = "true", dont_merge, preserve *)
    reg  enable_copy0;  // this clock moves the data
    (* keep = "true" *) always @(posedge clk) enable_copy0 <= step;

    // Clock 1.
    reg               h_lag0_xy_re_saturated, h_lag0_xy_im_saturated;
    wire signed [4:0] h_lag0_xy_re_rounded = $signed(runs_lag0_xy_re[5:1]);  // s5.9
    wire              h_lag0_xy_re_overflows = (|h_lag0_xy_re_rounded[4:3]) & ~(&h_lag0_xy_re_rounded[4:3]);
    wire signed [4:0] h_lag0_xy_im_rounded = $signed(runs_lag0_xy_im[5:1]);  // s5.9
    wire              h_lag0_xy_im_overflows = (|h_lag0_xy_im_rounded[4:3]) & ~(&h_lag0_xy_im_rounded[4:3]);
    always @(posedge clk) if (enable_copy0) begin
        h_lag0_xy_re <= h_lag0_xy_re_overflows ? (h_lag0_xy_re_rounded[4] ? 4'sh8 : 4'sd7)
            : $signed(h_lag0_xy_re_rounded[3:0]);
        h_lag0_xy_re_saturated <= h_lag0_xy_re_overflows;
        h_lag0_xy_im <= h_lag0_xy_im_overflows ? (h_lag0_xy_im_rounded[4] ? 4'sh8 : 4'sd7)
            : $signed(h_lag0_xy_im_rounded[3:0]);
        h_lag0_xy_im_saturated <= h_lag0_xy_im_overflows;
    end

    // Clock 2.
    always @(posedge clk) if (enable_copy0) begin
        h_lag0_xy_sum <= $signed({h_lag0_xy_re[3], h_lag0_xy_re} + {h_lag0_xy_im[3], h_lag0_xy_im});
        h_lag0_xy_diff <= $signed({h_lag0_xy_re[3], h_lag0_xy_re} - {h_lag0_xy_im[3], h_lag0_xy_im});
        h_lag0_saturated <= |{h_lag0_xy_im_saturated, h_lag0_xy_re_saturated};
    end
endmodule

// Multiplies the matrices H_n by the symbols a, without multipliers. A symbol is a sum of digits 2^d (+-1 +-j), so each
// digit adds or subtracts the sum or the difference of an entry's two parts. Each chain of adders serves one digit, and
// passes from the farthest lag to the nearest.
//
//   triplets0[t] = sum over lags n of (H_n[t] a[t+n] + H_n[t-n]^H a[t-n])
//
// Latency: 1 clock.
// Source: hdl/blocks/triplets.py, triplet_field().
module fiberdpd_triplets0 (
    input  wire              clk,
    input  wire              step,            // the next clock moves the data
    input  wire signed [4:0] h_lag0_xy_sum,   // s5.9
    input  wire signed [4:0] h_lag0_xy_diff,  // s5.9
    input  wire        [4:0] symbol,          // {yq, yi, xq, xi, present}
    output reg  signed [5:0] triplets0_xi,    // s6.9, after clock 1
    output reg  signed [5:0] triplets0_xq,    // s6.9, after clock 1
    output reg  signed [5:0] triplets0_yi,    // s6.9, after clock 1
    output reg  signed [5:0] triplets0_yq     // s6.9, after clock 1
);
    // Control and state.
    (* keep = "true", dont_touch = "true", dont_merge, preserve *)
    reg  enable_copy0;  // this clock moves the data
    (* keep = "true" *) always @(posedge clk) enable_copy0 <= step;

    // Clock 1.
    (* maybe_unused *) reg triplets0_xi_unused, triplets0_xq_unused, triplets0_yi_unused;  // only carries into the sum
    (* maybe_unused *) reg triplets0_yq_unused;  // only carries into the sum
    wire              symbol_y_digit0_i_negative = symbol[3] & symbol[0];
    wire              symbol_y_digit0_signs_differ = symbol[3] ^ symbol[4];
    // s6.9
    wire signed [5:0] triplets0_xi_next_y0_lag0_term = $signed(symbol[0]
        ? (symbol_y_digit0_signs_differ ? {h_lag0_xy_sum[4], h_lag0_xy_sum} : {h_lag0_xy_diff[4], h_lag0_xy_diff})
        : 6'd0);
    wire              symbol_y_digit0_q_negative = symbol[4] & symbol[0];
    // s6.9
    wire signed [5:0] triplets0_xq_next_y0_lag0_term = $signed(symbol[0]
        ? (symbol_y_digit0_signs_differ ? {h_lag0_xy_diff[4], h_lag0_xy_diff} : {h_lag0_xy_sum[4], h_lag0_xy_sum})
        : 6'd0);
    wire              symbol_x_digit0_i_negative = symbol[1] & symbol[0];
    wire              symbol_x_digit0_signs_differ = symbol[1] ^ symbol[2];
    // s6.9
    wire signed [5:0] triplets0_yi_next_x0_lag0_term = $signed(symbol[0]
        ? (symbol_x_digit0_signs_differ ? {h_lag0_xy_diff[4], h_lag0_xy_diff} : {h_lag0_xy_sum[4], h_lag0_xy_sum})
        : 6'd0);
    wire              symbol_x_digit0_q_negative = symbol[2] & symbol[0];
    // s6.9
    wire signed [5:0] triplets0_yq_next_x0_lag0_term = $signed(symbol[0]
        ? (symbol_x_digit0_signs_differ ? {h_lag0_xy_sum[4], h_lag0_xy_sum} : {h_lag0_xy_diff[4], h_lag0_xy_diff})
        : 6'd0);
    always @(posedge clk) if (enable_copy0) begin
        {triplets0_xi, triplets0_xi_unused} <= {6'd0, symbol_y_digit0_i_negative}
            - {$unsigned(triplets0_xi_next_y0_lag0_term) ^ {6{~symbol_y_digit0_i_negative}}, 1'b1};
        {triplets0_xq, triplets0_xq_unused} <= {6'd0, symbol_y_digit0_q_negative}
            - {$unsigned(triplets0_xq_next_y0_lag0_term) ^ {6{~symbol_y_digit0_q_negative}}, 1'b1};
        {triplets0_yi, triplets0_yi_unused} <= {6'd0, symbol_x_digit0_i_negative}
            - {$unsigned(triplets0_yi_next_x0_lag0_term) ^ {6{~symbol_x_digit0_i_negative}}, 1'b1};
        {triplets0_yq, triplets0_yq_unused} <= {6'd0, symbol_x_digit0_q_negative}
            - {$unsigned(triplets0_yq_next_x0_lag0_term) ^ {6{~symbol_x_digit0_q_negative}}, 1'b1};
    end
endmodule

// Adds fields, component by component.
//
//   first[t] = triplets0[t] + triplets1[t]
//
// Latency: 0 clocks.
// Source: hdl/blocks/triplets.py, field_sum().
module fiberdpd_first (
    input  wire signed [5:0] triplets0_xi,  // s6.9
    input  wire signed [5:0] triplets0_xq,  // s6.9
    input  wire signed [5:0] triplets0_yi,  // s6.9
    input  wire signed [5:0] triplets0_yq,  // s6.9
    output wire signed [5:0] first_xi,      // s6.9
    output wire signed [5:0] first_xq,      // s6.9
    output wire signed [5:0] first_yi,      // s6.9
    output wire signed [5:0] first_yq       // s6.9
);
    // Outputs.
    assign first_xi = triplets0_xi;
    assign first_xq = triplets0_xq;
    assign first_yi = triplets0_yi;
    assign first_yq = triplets0_yq;
endmodule

// Scales the first-order field by the gain register, for the second order to act on.
//
//   inner0[t] = saturate(round(gain * (triplets0[t] / 2 + triplets1[t])))
//
// Latency: up to 6 clocks, as each output says.
// Source: hdl/blocks/inner.py, inner_field().
module fiberdpd_inner0 (
    input  wire               clk,
    input  wire               step,              // the next clock moves the data
    input  wire signed [5:0]  triplets0_xi,      // s6.9
    input  wire signed [5:0]  triplets0_xq,      // s6.9
    input  wire signed [5:0]  triplets0_yi,      // s6.9
    input  wire signed [5:0]  triplets0_yq,      // s6.9
    input  wire        [11:0] gain,              // u12.10
    output reg                inner0_saturated,  // after clock 6
    output reg  signed [1:0]  inner0_xi,         // s2.7, after clock 5
    output reg  signed [1:0]  inner0_xq,         // s2.7, after clock 5
    output reg  signed [1:0]  inner0_yi,         // s2.7, after clock 5
    output reg  signed [1:0]  inner0_yq          // s2.7, after clock 5
);
    // Control and state.
    (* keep = "true", dont_touch = "true", dont_merge, preserve *)
    reg  enable_copy0;  // this clock moves the data
    (* keep = "true" *) always @(posedge clk) enable_copy0 <= step;

    // Clock 1.
    reg  signed [5:0]  inner0_xi_scaled_left, inner0_xq_scaled_left, inner0_yi_scaled_left;  // s6.10
    reg  signed [5:0]  inner0_yq_scaled_left;   // s6.10
    reg         [11:0] inner0_xi_scaled_right, inner0_xq_scaled_right, inner0_yi_scaled_right;  // u12.10
    reg         [11:0] inner0_yq_scaled_right;  // u12.10
    always @(posedge clk) if (enable_copy0) begin
        inner0_xi_scaled_left <= triplets0_xi;
        inner0_xi_scaled_right <= gain;
        inner0_xq_scaled_left <= triplets0_xq;
        inner0_xq_scaled_right <= gain;
        inner0_yi_scaled_left <= triplets0_yi;
        inner0_yi_scaled_right <= gain;
        inner0_yq_scaled_left <= triplets0_yq;
        inner0_yq_scaled_right <= gain;
    end

    // Clock 2.
    (* use_dsp = "yes" *)
    reg  signed [16:0] inner0_xi_scaled_product, inner0_xq_scaled_product, inner0_yi_scaled_product;  // s17.20
    (* use_dsp = "yes" *)
    reg  signed [16:0] inner0_yq_scaled_product;  // s17.20
    always @(posedge clk) if (enable_copy0) begin
        inner0_xi_scaled_product <= $signed({{7{inner0_xi_scaled_left[5]}}, inner0_xi_scaled_left})
            * $signed({1'b0, inner0_xi_scaled_right});
        inner0_xq_scaled_product <= $signed({{7{inner0_xq_scaled_left[5]}}, inner0_xq_scaled_left})
            * $signed({1'b0, inner0_xq_scaled_right});
        inner0_yi_scaled_product <= $signed({{7{inner0_yi_scaled_left[5]}}, inner0_yi_scaled_left})
            * $signed({1'b0, inner0_yi_scaled_right});
        inner0_yq_scaled_product <= $signed({{7{inner0_yq_scaled_left[5]}}, inner0_yq_scaled_left})
            * $signed({1'b0, inner0_yq_scaled_right});
    end

    // Clock 3.
    reg  signed [16:0] inner0_xi_scaled, inner0_xq_scaled, inner0_yi_scaled, inner0_yq_scaled;  // s17.20
    (* maybe_unused *) wire [47:0] clock3_low_bits_unused;  // rounded away
    assign clock3_low_bits_unused =
        {inner0_xi_scaled[11:0], inner0_xq_scaled[11:0], inner0_yi_scaled[11:0], inner0_yq_scaled[11:0]};
    always @(posedge clk) if (enable_copy0) begin
        inner0_xi_scaled <= inner0_xi_scaled_product;
        inner0_xq_scaled <= inner0_xq_scaled_product;
        inner0_yi_scaled <= inner0_yi_scaled_product;
        inner0_yq_scaled <= inner0_yq_scaled_product;
    end

    // Clock 4.
    reg  signed [4:0] inner0_xi_rounded, inner0_xq_rounded, inner0_yi_rounded, inner0_yq_rounded;  // s5.7
    always @(posedge clk) if (enable_copy0) begin
        inner0_xi_rounded <= $signed({inner0_xi_scaled[16], inner0_xi_scaled[16:13]} + {4'd0, inner0_xi_scaled[12]});
        inner0_xq_rounded <= $signed({inner0_xq_scaled[16], inner0_xq_scaled[16:13]} + {4'd0, inner0_xq_scaled[12]});
        inner0_yi_rounded <= $signed({inner0_yi_scaled[16], inner0_yi_scaled[16:13]} + {4'd0, inner0_yi_scaled[12]});
        inner0_yq_rounded <= $signed({inner0_yq_scaled[16], inner0_yq_scaled[16:13]} + {4'd0, inner0_yq_scaled[12]});
    end

    // Clock 5.
    reg  inner0_xi_saturated, inner0_xq_saturated, inner0_yi_saturated, inner0_yq_saturated;
    wire inner0_xi_overflows = (|inner0_xi_rounded[4:1]) & ~(&inner0_xi_rounded[4:1]);
    wire inner0_xq_overflows = (|inner0_xq_rounded[4:1]) & ~(&inner0_xq_rounded[4:1]);
    wire inner0_yi_overflows = (|inner0_yi_rounded[4:1]) & ~(&inner0_yi_rounded[4:1]);
    wire inner0_yq_overflows = (|inner0_yq_rounded[4:1]) & ~(&inner0_yq_rounded[4:1]);
    always @(posedge clk) if (enable_copy0) begin
        inner0_xi <= inner0_xi_overflows ? (inner0_xi_rounded[4] ? 2'sh2 : 2'sd1) : $signed(inner0_xi_rounded[1:0]);
        inner0_xi_saturated <= inner0_xi_overflows;
        inner0_xq <= inner0_xq_overflows ? (inner0_xq_rounded[4] ? 2'sh2 : 2'sd1) : $signed(inner0_xq_rounded[1:0]);
        inner0_xq_saturated <= inner0_xq_overflows;
        inner0_yi <= inner0_yi_overflows ? (inner0_yi_rounded[4] ? 2'sh2 : 2'sd1) : $signed(inner0_yi_rounded[1:0]);
        inner0_yi_saturated <= inner0_yi_overflows;
        inner0_yq <= inner0_yq_overflows ? (inner0_yq_rounded[4] ? 2'sh2 : 2'sd1) : $signed(inner0_yq_rounded[1:0]);
        inner0_yq_saturated <= inner0_yq_overflows;
    end

    // Clock 6.
    always @(posedge clk) if (enable_copy0) begin
        inner0_saturated <= |{inner0_yq_saturated, inner0_yi_saturated, inner0_xq_saturated, inner0_xi_saturated};
    end
endmodule

// Adds the second order to the first. Each product of an entry u + jv of a matrix and a component p + jq of the inner
// field takes three multipliers, or two where narrow words can be packed.
//
//   correction[t] = saturate(round(j * first[t] + (H inner)[t]))
//   (u + jv)(p + jq) = ((u + v) p - v (p + q)) + j ((u + v) p + u (q - p))
//
// Latency: up to 9 clocks, as each output says.
// Source: hdl/blocks/correction.py, correction_field().
module fiberdpd_correction (
    input  wire              clk,
    input  wire              step,                  // the next clock moves the data
    input  wire signed [1:0] inner0_yi,             // s2.7
    input  wire signed [1:0] inner0_yq,             // s2.7
    input  wire signed [3:0] h_lag0_xy_re_at1,      // s4.9, arrives after clock 1
    input  wire signed [3:0] h_lag0_xy_im_at1,      // s4.9, arrives after clock 1
    input  wire signed [4:0] h_lag0_xy_sum_at1,     // s5.9, arrives after clock 1
    input  wire signed [1:0] inner0_xi,             // s2.7
    input  wire signed [1:0] inner0_xq,             // s2.7
    input  wire signed [4:0] h_lag0_xy_diff_at1,    // s5.9, arrives after clock 1
    input  wire signed [5:0] first_xi_at5,          // s6.9, arrives after clock 5
    input  wire signed [5:0] first_xq_at5,          // s6.9, arrives after clock 5
    input  wire signed [5:0] first_yi_at5,          // s6.9, arrives after clock 5
    input  wire signed [5:0] first_yq_at5,          // s6.9, arrives after clock 5
    output reg               correction_saturated,  // after clock 9
    output reg  signed [3:0] correction_xi,         // s4.8, after clock 8
    output reg  signed [3:0] correction_xq,         // s4.8, after clock 8
    output reg  signed [3:0] correction_yi,         // s4.8, after clock 8
    output reg  signed [3:0] correction_yq          // s4.8, after clock 8
);
    // Control and state.
    (* keep = "true", dont_touch = "true", dont_merge, preserve *)
    reg  enable_copy0;  // this clock moves the data
    (* keep = "true" *) always @(posedge clk) enable_copy0 <= step;

    // Clock 1.
    (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
    reg  signed [1:0] inner0_yi_d1, inner0_xi_d1;  // s2.7
    reg  signed [2:0] xy_lag0_p_plus_q, xy_lag0_q_minus_p, yx_lag0_p_plus_q, yx_lag0_q_minus_p;  // s3.7
    (* keep = "true" *) always @(posedge clk) if (enable_copy0) begin
        inner0_yi_d1 <= inner0_yi;
        inner0_xi_d1 <= inner0_xi;
    end
    always @(posedge clk) if (enable_copy0) begin
        xy_lag0_p_plus_q <= $signed({inner0_yi[1], inner0_yi} + {inner0_yq[1], inner0_yq});
        xy_lag0_q_minus_p <= $signed({inner0_yq[1], inner0_yq} - {inner0_yi[1], inner0_yi});
        yx_lag0_p_plus_q <= $signed({inner0_xi[1], inner0_xi} + {inner0_xq[1], inner0_xq});
        yx_lag0_q_minus_p <= $signed({inner0_xq[1], inner0_xq} - {inner0_xi[1], inner0_xi});
    end

    // Clock 2.
    reg  signed [4:0] xy_lag0_common_left, yx_lag0_common_left;    // s5.9
    reg  signed [1:0] xy_lag0_common_right, yx_lag0_common_right;  // s2.7
    reg  signed [3:0] xy_lag0_v_part_left, xy_lag0_u_part_left, yx_lag0_v_part_left, yx_lag0_u_part_left;  // s4.9
    reg  signed [2:0] xy_lag0_v_part_right, xy_lag0_u_part_right, yx_lag0_v_part_right, yx_lag0_u_part_right;  // s3.7
    always @(posedge clk) if (enable_copy0) begin
        xy_lag0_common_left <= h_lag0_xy_sum_at1;
        xy_lag0_common_right <= inner0_yi_d1;
        xy_lag0_v_part_left <= h_lag0_xy_im_at1;
        xy_lag0_v_part_right <= xy_lag0_p_plus_q;
        xy_lag0_u_part_left <= h_lag0_xy_re_at1;
        xy_lag0_u_part_right <= xy_lag0_q_minus_p;
        yx_lag0_common_left <= h_lag0_xy_diff_at1;
        yx_lag0_common_right <= inner0_xi_d1;
        yx_lag0_v_part_left <= h_lag0_xy_im_at1;
        yx_lag0_v_part_right <= yx_lag0_p_plus_q;
        yx_lag0_u_part_left <= h_lag0_xy_re_at1;
        yx_lag0_u_part_right <= yx_lag0_q_minus_p;
    end

    // Clock 3.
    reg  signed [6:0] xy_lag0_common_product, xy_lag0_v_part_product, yx_lag0_v_part_product;  // s7.16
    reg  signed [5:0] xy_lag0_u_part_product, yx_lag0_common_product, yx_lag0_u_part_product;  // s6.16
    always @(posedge clk) if (enable_copy0) begin
        xy_lag0_common_product <= xy_lag0_common_left * $signed({{3{xy_lag0_common_right[1]}}, xy_lag0_common_right});
        xy_lag0_v_part_product <= xy_lag0_v_part_left * $signed({xy_lag0_v_part_right[2], xy_lag0_v_part_right});
        xy_lag0_u_part_product <= xy_lag0_u_part_left * $signed({xy_lag0_u_part_right[2], xy_lag0_u_part_right});
        yx_lag0_common_product <= yx_lag0_common_left * $signed({{3{yx_lag0_common_right[1]}}, yx_lag0_common_right});
        yx_lag0_v_part_product <= yx_lag0_v_part_left * $signed({yx_lag0_v_part_right[2], yx_lag0_v_part_right});
        yx_lag0_u_part_product <= yx_lag0_u_part_left * $signed({yx_lag0_u_part_right[2], yx_lag0_u_part_right});
    end

    // Clock 4.
    reg  signed [6:0] xy_lag0_common, xy_lag0_v_part, yx_lag0_v_part;  // s7.16
    reg  signed [5:0] xy_lag0_u_part, yx_lag0_common, yx_lag0_u_part;  // s6.16
    always @(posedge clk) if (enable_copy0) begin
        xy_lag0_common <= xy_lag0_common_product;
        xy_lag0_v_part <= xy_lag0_v_part_product;
        xy_lag0_u_part <= xy_lag0_u_part_product;
        yx_lag0_common <= yx_lag0_common_product;
        yx_lag0_v_part <= yx_lag0_v_part_product;
        yx_lag0_u_part <= yx_lag0_u_part_product;
    end

    // Clock 5.
    reg  signed [6:0] second_xi, second_xq, second_yi, second_yq;  // s7.16
    always @(posedge clk) if (enable_copy0) begin
        second_xi <= xy_lag0_common - xy_lag0_v_part;
        second_xq <= $signed({xy_lag0_u_part[5], xy_lag0_u_part}) + xy_lag0_common;
        second_yi <= $signed({yx_lag0_common[5], yx_lag0_common}) + yx_lag0_v_part;
        second_yq <= $signed({yx_lag0_u_part[5], yx_lag0_u_part} + {yx_lag0_common[5], yx_lag0_common});
    end

    // Clock 6.
    (* shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
    reg  signed [12:0] correction_xi_exact, correction_xq_exact, correction_yi_exact, correction_yq_exact;  // s13.16
    (* maybe_unused *) wire [27:0] clock6_low_bits_unused;  // rounded away
    assign clock6_low_bits_unused =
        {correction_xi_exact[6:0], correction_xq_exact[6:0], correction_yi_exact[6:0], correction_yq_exact[6:0]};
    (* keep = "true" *) always @(posedge clk) if (enable_copy0) begin
        correction_xi_exact <= $signed({{6{second_xi[6]}}, second_xi} - {first_xq_at5, 7'd0});
        correction_xq_exact <= $signed({{6{second_xq[6]}}, second_xq} + {first_xi_at5, 7'd0});
        correction_yi_exact <= $signed({{6{second_yi[6]}}, second_yi} - {first_yq_at5, 7'd0});
        correction_yq_exact <= $signed({{6{second_yq[6]}}, second_yq} + {first_yi_at5, 7'd0});
    end

    // Clock 7.
    reg  signed [4:0] correction_xi_rounded, correction_xq_rounded, correction_yi_rounded;  // s5.8
    reg  signed [4:0] correction_yq_rounded;  // s5.8
    always @(posedge clk) if (enable_copy0) begin
        correction_xi_rounded <= $signed(correction_xi_exact[12:8] + {4'd0, correction_xi_exact[7]});
        correction_xq_rounded <= $signed(correction_xq_exact[12:8] + {4'd0, correction_xq_exact[7]});
        correction_yi_rounded <= $signed(correction_yi_exact[12:8] + {4'd0, correction_yi_exact[7]});
        correction_yq_rounded <= $signed(correction_yq_exact[12:8] + {4'd0, correction_yq_exact[7]});
    end

    // Clock 8.
    reg  correction_xi_saturated, correction_xq_saturated, correction_yi_saturated, correction_yq_saturated;
    wire correction_xi_overflows = (|correction_xi_rounded[4:3]) & ~(&correction_xi_rounded[4:3]);
    wire correction_xq_overflows = (|correction_xq_rounded[4:3]) & ~(&correction_xq_rounded[4:3]);
    wire correction_yi_overflows = (|correction_yi_rounded[4:3]) & ~(&correction_yi_rounded[4:3]);
    wire correction_yq_overflows = (|correction_yq_rounded[4:3]) & ~(&correction_yq_rounded[4:3]);
    always @(posedge clk) if (enable_copy0) begin
        correction_xi <= correction_xi_overflows ? (correction_xi_rounded[4] ? 4'sh8 : 4'sd7)
            : $signed(correction_xi_rounded[3:0]);
        correction_xi_saturated <= correction_xi_overflows;
        correction_xq <= correction_xq_overflows ? (correction_xq_rounded[4] ? 4'sh8 : 4'sd7)
            : $signed(correction_xq_rounded[3:0]);
        correction_xq_saturated <= correction_xq_overflows;
        correction_yi <= correction_yi_overflows ? (correction_yi_rounded[4] ? 4'sh8 : 4'sd7)
            : $signed(correction_yi_rounded[3:0]);
        correction_yi_saturated <= correction_yi_overflows;
        correction_yq <= correction_yq_overflows ? (correction_yq_rounded[4] ? 4'sh8 : 4'sd7)
            : $signed(correction_yq_rounded[3:0]);
        correction_yq_saturated <= correction_yq_overflows;
    end

    // Clock 9.
    always @(posedge clk) if (enable_copy0) begin
        correction_saturated <=
            |{correction_yq_saturated, correction_yi_saturated, correction_xq_saturated, correction_xi_saturated};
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
    input  wire signed [3:0]  correction_xi,    // s4.8
    input  wire signed [3:0]  correction_xq,    // s4.8
    input  wire signed [3:0]  correction_yi,    // s4.8
    input  wire signed [3:0]  correction_yq,    // s4.8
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
    reg  signed [3:0]  correction_xi_scaled_left, correction_xq_scaled_left, correction_yi_scaled_left;  // s4.8
    reg  signed [3:0]  correction_yq_scaled_left;   // s4.8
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
    reg  signed [15:0] correction_xi_scaled_product, correction_xq_scaled_product;  // s16.18
    (* use_dsp = "yes" *)
    reg  signed [15:0] correction_yi_scaled_product, correction_yq_scaled_product;  // s16.18
    always @(posedge clk) if (enable_copy0) begin
        correction_xi_scaled_product <= $signed({{9{correction_xi_scaled_left[3]}}, correction_xi_scaled_left})
            * $signed({1'b0, correction_xi_scaled_right});
        correction_xq_scaled_product <= $signed({{9{correction_xq_scaled_left[3]}}, correction_xq_scaled_left})
            * $signed({1'b0, correction_xq_scaled_right});
        correction_yi_scaled_product <= $signed({{9{correction_yi_scaled_left[3]}}, correction_yi_scaled_left})
            * $signed({1'b0, correction_yi_scaled_right});
        correction_yq_scaled_product <= $signed({{9{correction_yq_scaled_left[3]}}, correction_yq_scaled_left})
            * $signed({1'b0, correction_yq_scaled_right});
    end

    // Clock 3.
    reg  signed [15:0] correction_xi_scaled, correction_xq_scaled, correction_yi_scaled;  // s16.18
    reg  signed [15:0] correction_yq_scaled;                    // s16.18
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
    reg  signed [19:0] predistorted_xi_exact, predistorted_xq_exact, predistorted_yi_exact;  // s20.18
    reg  signed [19:0] predistorted_yq_exact;  // s20.18
    (* maybe_unused *) wire [35:0] clock4_low_bits_unused;  // rounded away
    assign clock4_low_bits_unused = {predistorted_xi_exact[8:0], predistorted_xq_exact[8:0], predistorted_yi_exact[8:0],
        predistorted_yq_exact[8:0]};
    always @(posedge clk) if (enable_copy0) begin
        predistorted_xi_exact <= $signed({level_xi, 18'd0} - {{4{correction_xi_scaled[15]}}, correction_xi_scaled});
        predistorted_xq_exact <= $signed({level_xq, 18'd0} - {{4{correction_xq_scaled[15]}}, correction_xq_scaled});
        predistorted_yi_exact <= $signed({level_yi, 18'd0} - {{4{correction_yi_scaled[15]}}, correction_yi_scaled});
        predistorted_yq_exact <= $signed({level_yq, 18'd0} - {{4{correction_yq_scaled[15]}}, correction_yq_scaled});
    end

    // Clock 5.
    always @(posedge clk) if (enable_copy0) begin
        predistorted_xi <= $signed(predistorted_xi_exact[19:10] + {9'd0, predistorted_xi_exact[9]});
        predistorted_xq <= $signed(predistorted_xq_exact[19:10] + {9'd0, predistorted_xq_exact[9]});
        predistorted_yi <= $signed(predistorted_yi_exact[19:10] + {9'd0, predistorted_yi_exact[9]});
        predistorted_yq <= $signed(predistorted_yq_exact[19:10] + {9'd0, predistorted_yq_exact[9]});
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
// Latency: 0 clocks.
// Source: hdl/blocks/saturation.py, lane_sum().
module fiberdpd_operator_saturations (
    input  wire any_operator_saturated_word0,
    output wire operator_saturations
);
    // Outputs.
    assign operator_saturations = any_operator_saturated_word0;
endmodule

// Tells whether any inner word saturated.
//
//   any_inner_saturated[t] = the OR of all inputs[t]
//
// Latency: 0 clocks.
// Source: hdl/blocks/saturation.py, saturation_count().
module fiberdpd_any_inner_saturated (
    input  wire inner0_saturated,
    output wire any_inner_saturated
);
    // Outputs.
    assign any_inner_saturated = inner0_saturated;
endmodule

// Adds the words of one beat.
//
//   inner_saturations = sum over the lanes of any_inner_saturated
//
// Latency: 0 clocks.
// Source: hdl/blocks/saturation.py, lane_sum().
module fiberdpd_inner_saturations (
    input  wire any_inner_saturated_word0,
    output wire inner_saturations
);
    // Outputs.
    assign inner_saturations = any_inner_saturated_word0;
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
// Latency: 0 clocks.
// Source: hdl/blocks/saturation.py, lane_sum().
module fiberdpd_correction_saturations (
    input  wire any_correction_saturated_word0,
    output wire correction_saturations
);
    // Outputs.
    assign correction_saturations = any_correction_saturated_word0;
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
