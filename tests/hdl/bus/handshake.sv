// The stream shell around a three-stage datapath that, like the real one, has an enable and no reset.
// Inputs, stalls and resets are free. Beats carry their own number, so any loss, repeat or swap shows.
module handshake (input clk, rst, s_valid, s_last, m_ready, changed);
  localparam STAGES = 3, CLEAR_STEPS = 6, DEPTH = 8;

  reg [4:0] sent = 0, received = 0;
  wire s_ready, m_valid, m_last, m_user, step, moving, clearing;
  wire [5:0] m_data, data;
  wire [2:0] tags;
  reg enable = 0;
  reg [8:0] stage0, stage1, stage2;
  wire [9*STAGES+8:0] line = {tags, data, stage0, stage1, stage2};

  // The shell's own state, for the invariants that make the proof inductive.
  wire is_open, in_frame, room, caught, caught_last;
  wire [5:0] caught_data;
  wire [2:0] waiting, produce, consume;
  wire [3:0] stored;
  wire [7:0] word0, word1, word2, word3, word4, word5, word6, word7;
  wire [8*DEPTH-1:0] words = {word7, word6, word5, word4, word3, word2, word1, word0};

  shell shell (
    .s_data({s_last, sent}), .result(stage2[5:0]), .result_tags(stage2[8:6]), .result_taken(), .*
  );

  always @(posedge clk) begin
    enable <= step;
    if (enable) {stage0, stage1, stage2} <= {tags, data, stage0, stage1};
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
    drained <= ended && m_ready && !s_valid ? drained + (drained < 16) : 0;
  end

  // What is promised.
  always @* begin
    if (m_valid) assert (m_data[4:0] == received && m_last == m_data[5]);
    if (stalled) assert (m_valid && {m_user, m_last, m_data} == held);
    if (drained == 16) assert (received == sent);
  end

  // Every beat between `received` and `sent` is somewhere, in order.
  integer i;
  reg [4:0] next;
  reg [2:0] address;
  always @* begin
    assert (stored <= DEPTH && produce == consume + stored[2:0] && in_frame == !ended && drained <= 16);
    assert (is_open ? waiting == 0 : waiting != 0 && !in_frame);
    assert (waiting <= CLEAR_STEPS && !(clearing && (caught || in_frame)));
    assert (stored + m_valid + moving + step + room <= DEPTH + 1);
    next = received + m_valid;
    for (i = 0; i < DEPTH; i = i + 1) begin
      address = consume + i;
      if (i < stored) begin
        assert (words[8*address +: 5] == next && words[8*address + 5] == words[8*address + 6]);
        next = next + 1;
      end
    end
    for (i = 0; i <= STAGES; i = i + 1) begin
      if (clearing) begin
        if (i + CLEAR_STEPS >= STAGES + waiting + step + moving + 1) assert (!line[9*i + 6]);
      end else if (line[9*i + 6]) begin
        assert (line[9*i +: 5] == next && line[9*i + 5] == line[9*i + 7]);
        next = next + 1;
      end
    end
    if (caught) assert (step && caught_data == {caught_last, next});
    assert (sent - next == {4'b0, caught});
  end
endmodule
