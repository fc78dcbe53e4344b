// Registers of fiberdpd: 32 bits each, at byte offsets on its AXI4-Lite port. Generated; do not edit.
package fiberdpd_regs_pkg;

  // r: the letters FDPD
  localparam logic [11:0] ID = 12'h00;
  localparam logic [31:0] ID_AS_BUILT = 32'h46445044;

  // r: version of this map
  localparam logic [11:0] VERSION = 12'h04;
  localparam logic [31:0] VERSION_AS_BUILT = 32'h00000001;

  // r: names the table in use
  localparam logic [11:0] TABLE_HASH = 12'h08;
  localparam logic [31:0] TABLE_HASH_AS_BUILT = 32'hB76E673F;

  // r: how the core was built
  localparam logic [11:0] CONFIG = 12'h0C;
  localparam logic [31:0] CONFIG_AS_BUILT = 32'h00080A01;
  localparam int CONFIG_LANES_SHIFT = 0;
  localparam logic [31:0] CONFIG_LANES_MASK = 32'h000000FF;
  localparam int CONFIG_OUTPUT_BITS_SHIFT = 8;
  localparam logic [31:0] CONFIG_OUTPUT_BITS_MASK = 32'h0000FF00;
  localparam int CONFIG_FRACTION_BITS_SHIFT = 16;
  localparam logic [31:0] CONFIG_FRACTION_BITS_MASK = 32'h00FF0000;
  localparam int CONFIG_LOADABLE_SHIFT = 24;
  localparam logic [31:0] CONFIG_LOADABLE_MASK = 32'h01000000;
  localparam int CONFIG_FREE_RUNNING_SHIFT = 25;
  localparam logic [31:0] CONFIG_FREE_RUNNING_MASK = 32'h02000000;
  localparam int CONFIG_WORD_BITS_SHIFT = 26;
  localparam logic [31:0] CONFIG_WORD_BITS_MASK = 32'hFC000000;

  // r: clocks from a beat in to its beat out, with no stall
  localparam logic [11:0] LATENCY = 12'h10;
  localparam logic [31:0] LATENCY_AS_BUILT = 32'h00000020;

  // rw: BYPASS passes symbols unchanged, with the same latency and scale
  localparam logic [11:0] CONTROL = 12'h14;
  localparam logic [31:0] CONTROL_RESET = 32'h00000000;
  localparam int CONTROL_BYPASS_SHIFT = 0;
  localparam logic [31:0] CONTROL_BYPASS_MASK = 32'h00000001;

  // rw: launch power over the table's own, linear, times 1024
  localparam logic [11:0] GAIN = 12'h18;
  localparam logic [31:0] GAIN_RESET = 32'h00000400;
  localparam int GAIN_VALUE_SHIFT = 0;
  localparam logic [31:0] GAIN_VALUE_MASK = 32'h00000FFF;

  // r: flushing after a reset; a swap not yet done; a write to SOURCE not yet done
  localparam logic [11:0] STATUS = 12'h1C;
  localparam logic [31:0] STATUS_RESET = 32'h00000001;
  localparam int STATUS_CLEARING_SHIFT = 0;
  localparam logic [31:0] STATUS_CLEARING_MASK = 32'h00000001;
  localparam int STATUS_SWAPPING_SHIFT = 1;
  localparam logic [31:0] STATUS_SWAPPING_MASK = 32'h00000002;
  localparam int STATUS_SWITCHING_SHIFT = 2;
  localparam logic [31:0] STATUS_SWITCHING_MASK = 32'h00000004;

  // w: write 1 to zero the counters, or to swap the second bank in
  localparam logic [11:0] COMMAND = 12'h20;
  localparam int COMMAND_CLEAR_COUNTERS_SHIFT = 0;
  localparam logic [31:0] COMMAND_CLEAR_COUNTERS_MASK = 32'h00000001;
  localparam int COMMAND_SWAP_SHIFT = 1;
  localparam logic [31:0] COMMAND_SWAP_MASK = 32'h00000002;

  // r: names the table's positions; a load image must carry the same
  localparam logic [11:0] LAYOUT_HASH = 12'h24;
  localparam logic [31:0] LAYOUT_HASH_AS_BUILT = 32'hE2A7BD89;

  // r: symbols at which the operator word saturated; stops at 2^31
  localparam logic [11:0] SATURATED_OPERATOR = 12'h30;
  localparam logic [31:0] SATURATED_OPERATOR_RESET = 32'h00000000;

  // r: symbols at which the inner word saturated; stops at 2^31
  localparam logic [11:0] SATURATED_INNER = 12'h34;
  localparam logic [31:0] SATURATED_INNER_RESET = 32'h00000000;

  // r: symbols at which the correction word saturated; stops at 2^31
  localparam logic [11:0] SATURATED_CORRECTION = 12'h38;
  localparam logic [31:0] SATURATED_CORRECTION_RESET = 32'h00000000;

  // r: symbols at which the output word saturated; stops at 2^31
  localparam logic [11:0] SATURATED_OUTPUT = 12'h3C;
  localparam logic [31:0] SATURATED_OUTPUT_RESET = 32'h00000000;
endpackage
