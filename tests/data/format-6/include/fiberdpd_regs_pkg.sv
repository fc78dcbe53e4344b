// Registers of fiberdpd: 32 bits each, at byte offsets on its AXI4-Lite port. Generated; do not edit.
package fiberdpd_regs_pkg;

  // r: the letters FDPD
  localparam logic [8:0] ID = 9'h00;
  localparam logic [31:0] ID_AS_BUILT = 32'h46445044;

  // r: version of this map
  localparam logic [8:0] VERSION = 9'h04;
  localparam logic [31:0] VERSION_AS_BUILT = 32'h00000001;

  // r: names the table in use
  localparam logic [8:0] TABLE_HASH = 9'h08;
  localparam logic [31:0] TABLE_HASH_AS_BUILT = 32'hF2EAFD2B;

  // r: how the core was built
  localparam logic [8:0] CONFIG = 9'h0C;
  localparam logic [31:0] CONFIG_AS_BUILT = 32'h43000602;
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
  localparam logic [8:0] LATENCY = 9'h10;
  localparam logic [31:0] LATENCY_AS_BUILT = 32'h0000003E;

  // rw: BYPASS passes symbols unchanged, with the same latency and scale
  localparam logic [8:0] CONTROL = 9'h14;
  localparam int CONTROL_BYPASS_SHIFT = 0;
  localparam logic [31:0] CONTROL_BYPASS_MASK = 32'h00000001;

  // rw: launch power over the table's own, linear, times 1024
  localparam logic [8:0] GAIN = 9'h18;
  localparam logic [31:0] GAIN_RESET = 32'h00000400;
  localparam int GAIN_VALUE_SHIFT = 0;
  localparam logic [31:0] GAIN_VALUE_MASK = 32'h00000FFF;

  // r: flushing after a reset; a swap not yet done; a write to SOURCE not yet done
  localparam logic [8:0] STATUS = 9'h1C;
  localparam int STATUS_CLEARING_SHIFT = 0;
  localparam logic [31:0] STATUS_CLEARING_MASK = 32'h00000001;
  localparam int STATUS_SWAPPING_SHIFT = 1;
  localparam logic [31:0] STATUS_SWAPPING_MASK = 32'h00000002;
  localparam int STATUS_SWITCHING_SHIFT = 2;
  localparam logic [31:0] STATUS_SWITCHING_MASK = 32'h00000004;

  // w: write 1 to zero the counters, or to swap the second bank in
  localparam logic [8:0] COMMAND = 9'h20;
  localparam int COMMAND_CLEAR_COUNTERS_SHIFT = 0;
  localparam logic [31:0] COMMAND_CLEAR_COUNTERS_MASK = 32'h00000001;
  localparam int COMMAND_SWAP_SHIFT = 1;
  localparam logic [31:0] COMMAND_SWAP_MASK = 32'h00000002;

  // r: names the table's positions; a load image must carry the same
  localparam logic [8:0] LAYOUT_HASH = 9'h24;
  localparam logic [31:0] LAYOUT_HASH_AS_BUILT = 32'hF2EAFD2B;

  // rw: becomes TABLE_HASH at the swap
  localparam logic [8:0] LOAD_HASH = 9'h28;

  // r: whether aclk runs and is out of reset; until then, only this and the constants can be read
  localparam logic [8:0] CLOCK = 9'h2C;
  localparam logic [31:0] CLOCK_AS_BUILT = 32'h00000001;
  localparam int CLOCK_RUNNING_SHIFT = 0;
  localparam logic [31:0] CLOCK_RUNNING_MASK = 32'h00000001;

  // r: symbols at which the operator word saturated; stops at 2^31
  localparam logic [8:0] SATURATED_OPERATOR = 9'h30;

  // r: symbols at which the inner word saturated; stops at 2^31
  localparam logic [8:0] SATURATED_INNER = 9'h34;

  // r: symbols at which the correction word saturated; stops at 2^31
  localparam logic [8:0] SATURATED_CORRECTION = 9'h38;

  // r: symbols at which the output word saturated; stops at 2^31
  localparam logic [8:0] SATURATED_OUTPUT = 9'h3C;

  // r: blocks of the transmit filter in which a bin saturated
  localparam logic [8:0] SATURATED_SPECTRUM = 9'h44;

  // r: codes that clipped, of all four channels
  localparam logic [8:0] SATURATED_DAC = 9'h48;

  // r: how the transmit filter was built
  localparam logic [8:0] TRANSMITTER = 9'h4C;
  localparam logic [31:0] TRANSMITTER_AS_BUILT = 32'h00040004;
  localparam int TRANSMITTER_SAMPLES_PER_BEAT_SHIFT = 0;
  localparam logic [31:0] TRANSMITTER_SAMPLES_PER_BEAT_MASK = 32'h0000FFFF;
  localparam int TRANSMITTER_HOP_SHIFT = 16;
  localparam logic [31:0] TRANSMITTER_HOP_MASK = 32'hFFFF0000;

  // rw: the codes' amplitude over the built one, times 1024; 0 mutes
  localparam logic [8:0] LEVEL = 9'h50;
  localparam logic [31:0] LEVEL_RESET = 32'h00000400;
  localparam int LEVEL_VALUE_SHIFT = 0;
  localparam logic [31:0] LEVEL_VALUE_MASK = 32'h00000FFF;

  // rw: SWAP exchanges a polarisation's I and Q; NEGATE then turns an output's sign
  localparam logic [8:0] CHANNELS = 9'h54;
  localparam logic [31:0] CHANNELS_RESET = 32'h00000000;
  localparam int CHANNELS_NEGATE_XI_SHIFT = 0;
  localparam logic [31:0] CHANNELS_NEGATE_XI_MASK = 32'h00000001;
  localparam int CHANNELS_NEGATE_XQ_SHIFT = 1;
  localparam logic [31:0] CHANNELS_NEGATE_XQ_MASK = 32'h00000002;
  localparam int CHANNELS_NEGATE_YI_SHIFT = 2;
  localparam logic [31:0] CHANNELS_NEGATE_YI_MASK = 32'h00000004;
  localparam int CHANNELS_NEGATE_YQ_SHIFT = 3;
  localparam logic [31:0] CHANNELS_NEGATE_YQ_MASK = 32'h00000008;
  localparam int CHANNELS_SWAP_X_SHIFT = 4;
  localparam logic [31:0] CHANNELS_SWAP_X_MASK = 32'h00000010;
  localparam int CHANNELS_SWAP_Y_SHIFT = 5;
  localparam logic [31:0] CHANNELS_SWAP_Y_MASK = 32'h00000020;

  // rw: what is sent; a write ends the frame under way, and starts that from its beginning. INVERT turns a PRBS's bits
  localparam logic [8:0] SOURCE = 9'h60;
  localparam logic [31:0] SOURCE_RESET = 32'h00000000;
  localparam int SOURCE_MODE_SHIFT = 0;
  localparam logic [31:0] SOURCE_MODE_MASK = 32'h0000001F;
  localparam int SOURCE_INVERT_SHIFT = 5;
  localparam logic [31:0] SOURCE_INVERT_MASK = 32'h00000020;
  localparam logic [31:0] SOURCE_INPUT = 0;
  localparam logic [31:0] SOURCE_PATTERN = 1;
  localparam logic [31:0] SOURCE_TONE = 2;
  localparam logic [31:0] SOURCE_SILENCE = 3;
  localparam logic [31:0] SOURCE_PRBS7 = 7;
  localparam logic [31:0] SOURCE_PRBS9 = 9;
  localparam logic [31:0] SOURCE_PRBS11 = 11;
  localparam logic [31:0] SOURCE_PRBS15 = 15;
  localparam logic [31:0] SOURCE_PRBS23 = 23;
  localparam logic [31:0] SOURCE_PRBS31 = 31;

  // r: symbol pairs that the pattern memory holds
  localparam logic [8:0] PATTERN_SIZE = 9'h64;
  localparam logic [31:0] PATTERN_SIZE_AS_BUILT = 32'h00000040;

  // rw: the last beat of the loop
  localparam logic [8:0] PATTERN_LAST = 9'h68;
  localparam logic [31:0] PATTERN_LAST_RESET = 32'h00000000;
  localparam int PATTERN_LAST_VALUE_SHIFT = 0;
  localparam logic [31:0] PATTERN_LAST_VALUE_MASK = 32'h000FFFFF;

  // w: the next symbol pair is the first of this beat
  localparam logic [8:0] PATTERN_BEAT = 9'h6C;
  localparam int PATTERN_BEAT_VALUE_SHIFT = 0;
  localparam logic [31:0] PATTERN_BEAT_VALUE_MASK = 32'h000FFFFF;

  // w: X of the next symbol pair, in the words of points.csv
  localparam logic [8:0] PATTERN_X = 9'h70;
  localparam int PATTERN_X_I_SHIFT = 0;
  localparam logic [31:0] PATTERN_X_I_MASK = 32'h0000FFFF;
  localparam int PATTERN_X_Q_SHIFT = 16;
  localparam logic [31:0] PATTERN_X_Q_MASK = 32'hFFFF0000;

  // w: and its Y. A beat is stored with its last pair
  localparam logic [8:0] PATTERN_Y = 9'h74;
  localparam int PATTERN_Y_I_SHIFT = 0;
  localparam logic [31:0] PATTERN_Y_I_MASK = 32'h0000FFFF;
  localparam int PATTERN_Y_Q_SHIFT = 16;
  localparam logic [31:0] PATTERN_Y_Q_MASK = 32'hFFFF0000;

  // rw: STEP is the frequency over the sample rate, times 65536: 0 for a constant. CHANNEL 0 to 3 is XI to YQ
  localparam logic [8:0] TONE = 9'h78;
  localparam logic [31:0] TONE_RESET = 32'h00000000;
  localparam int TONE_STEP_SHIFT = 0;
  localparam logic [31:0] TONE_STEP_MASK = 32'h0000FFFF;
  localparam int TONE_CHANNEL_SHIFT = 16;
  localparam logic [31:0] TONE_CHANNEL_MASK = 32'h00030000;

  // rw: over full scale, times 32768, in two's complement
  localparam logic [8:0] TONE_AMPLITUDE = 9'h7C;
  localparam logic [31:0] TONE_AMPLITUDE_RESET = 32'h00000000;
  localparam int TONE_AMPLITUDE_VALUE_SHIFT = 0;
  localparam logic [31:0] TONE_AMPLITUDE_VALUE_MASK = 32'h0000FFFF;

  // w: the second bank, in the order of an image's tables/values.hex
  localparam int VALUES = 'h100;
  localparam int VALUE_COUNT = 4;
endpackage
