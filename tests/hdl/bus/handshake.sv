// The stream shell around a three-stage datapath that, like the real one, has an enable and no reset.
// It runs LEAD clocks behind, as the real one does while its enable spreads.
// Inputs, stalls and resets are free. Beats carry their own number, so any loss, repeat or swap shows.
module handshake (input clk, rst, s_valid, s_last, m_ready, changed);
  localparam STAGES = 3, LEAD = `LEAD, CLEAR_STEPS = 6 + LEAD, DEPTH = 8, DRAIN = 21;

  reg [4:0] sent = 0, received = 0;
  wire s_ready, m_valid, m_last, m_user, step, moving, arriving, clearing;
  wire [5:0] m_data, data;
  wire [2:0] tags;
  reg [2:0] enables = 0;
  reg [8:0] late1 = 0, late2 = 0, stage0, stage1, stage2;
  localparam WORDS = STAGES + LEAD + 1;
  wire [9*WORDS-1:0] line = LEAD ? {tags, data, late1, late2, stage0, stage1, stage2} : {tags, data, stage0, stage1, stage2};
  wire [2:0] under_way = step + enables[0] + (LEAD ? enables[1] + enables[2] : 0);

  // The shell's own state, for the invariants that make the proof inductive.
  wire is_open, in_frame, room, caught, caught_last, has_next, repeated;
  wire [7:0] next_word;
  wire [5:0] caught_data;
  wire [$clog2(CLEAR_STEPS + 1) - 1:0] waiting;
  wire [2:0] produce, consume;
  wire [3:0] stored;
  wire [7:0] word0, word1, word2, word3, word4, word5, word6, word7;
  wire [8*DEPTH-1:0] words = {word7, word6, word5, word4, word3, word2, word1, word0};

  shell shell (
    .s_data({s_last, sent}), .result(stage2[5:0]), .result_tags(stage2[8:6]), .result_taken(), .*
  );

  always @(posedge clk) begin
    {enables, late1, late2} <= {enables[1:0], step, tags, data, late1};
    if (enables[LEAD]) {stage0, stage1, stage2} <= line[9 +: 9*STAGES];
    sent <= rst ? 0 : sent + (s_valid && s_ready);
    received <= rst ? 0 : received + (m_valid && m_ready);
  end

  reg stalled = 0, ended = 1;
  reg [7:0] held;
  reg [4:0] drained = 0;
  always @(posedge clk) begin
    stalled <= m_valid && !m_ready && !rst;
    held <= {m_user, m_last, m_data};
    ended <= rst || (s_valid && s_ready ? s_last : ended);
    drained <= ended && m_ready && !s_valid ? drained + (drained < DRAIN) : 0;
  end

  // The end of a frame comes out. This looks DRAIN clocks back, so it is proved apart, assuming all that is below.
`ifdef DRAINS
  `define HOLDS assume
  always @* if (drained == DRAIN) assert (received == sent);
`else
  `define HOLDS assert
`endif

  // What is promised in every clock.
  always @* begin
    if (m_valid) `HOLDS (m_data[4:0] == received && m_last == m_data[5]);
    if (stalled) `HOLDS (m_valid && {m_user, m_last, m_data} == held);
  end

  // Every beat between `received` and `sent` is somewhere, in order.
  integer i;
  reg [4:0] next;
  reg [2:0] address;
  always @* begin
    `HOLDS (stored <= DEPTH && produce == consume + stored[2:0] && in_frame == !ended && drained <= DRAIN);
    `HOLDS (is_open ? waiting == 0 : waiting != 0 && !in_frame);
    `HOLDS (waiting <= CLEAR_STEPS && !(clearing && (caught || in_frame)));
    `HOLDS (clearing || stored + has_next + under_way + room <= DEPTH + 1);
    `HOLDS (!(clearing && (stored || m_valid)));
    next = received + repeated;
    if (has_next) `HOLDS (next_word[4:0] == next && next_word[5] == next_word[6]);
    next = next + has_next;
    for (i = 0; i < DEPTH; i = i + 1) begin
      address = consume + i;
      if (i < stored) begin
        `HOLDS (words[8*address +: 5] == next && words[8*address + 5] == words[8*address + 6]);
        next = next + 1;
      end
    end
    for (i = 0; i < WORDS; i = i + 1) begin
      if (clearing) begin
        if (i < STAGES && i + CLEAR_STEPS >= STAGES + waiting + under_way + 1) `HOLDS (!line[9*i + 6]);
      end else if (line[9*i + 6]) begin
        `HOLDS (line[9*i +: 5] == next && line[9*i + 5] == line[9*i + 7]);
        next = next + 1;
      end
    end
    if (caught) `HOLDS (step && caught_data == {caught_last, next});
    `HOLDS (sent - next == {4'b0, caught});
  end
endmodule
