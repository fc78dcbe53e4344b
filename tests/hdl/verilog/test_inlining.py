from fiberdpd.hdl.verilog.inlining import inlined

MODULE = """module m(clk);
  wire [3:0] _0_;
  wire [3:0] _1_;
  wire [3:0] _2_;
  wire [3:0] _3_;
  wire [3:0] _4_;
  reg [3:0] sum = 4'h0;
  reg [4:0] wider = 5'h0;
  reg [3:0] twice = 4'h0;
  reg [3:0] extended = 4'h0;
  assign _0_ = { a[2], a } + b[3:0];
  assign _1_ = enable ? _0_ : sum;
  assign _2_ = a + b;
  assign _3_ = a - b;
  assign _4_ = $signed(a) + $signed(b);
  assign other = _3_;
  always @(posedge clk)
    sum <= _1_;
  always @(posedge clk)
    wider <= _2_;
  always @(posedge clk)
    twice <= _3_;
  always @(posedge clk)
    extended <= _4_;
endmodule
"""


def test_only_what_keeps_its_width_and_its_sign_and_has_one_reader_is_moved():
    before, after = (set(text.splitlines()) for text in (MODULE, inlined(MODULE)))
    assert after - before == {"    sum <= enable ? { a[2], a } + b[3:0] : sum;"}
    assert before - after == {line for line in before if "_0_" in line or "_1_" in line}
