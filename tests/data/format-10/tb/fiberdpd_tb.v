// Self-checking testbench of fiberdpd. It prints PASS, or FAIL and stops with an error. From the built folder or from tb/:
//   iverilog -g2005 -o ../tb.vvp tb/fiberdpd_tb.v rtl/fiberdpd.v && vvp ../tb.vvp
// That sends one frame from input.hex, and compares it with the model's expected.hex.
// With +vectors=FILE it replays a test that `fiberdpd cosim --vectors` recorded, clock by clock and on every port.
`timescale 1ns / 1ps
module fiberdpd_tb;
  reg  aclk = 0;
  reg  aresetn = 0;
  reg [15:0] s_axis_tdata = 0;
  reg  s_axis_tvalid = 0;
  reg  s_axis_tlast = 0;
  reg  m_axis_tready = 0;
  reg [11:0] s_axil_awaddr = 0;
  reg  s_axil_awvalid = 0;
  reg [31:0] s_axil_wdata = 0;
  reg [3:0] s_axil_wstrb = 0;
  reg  s_axil_wvalid = 0;
  reg  s_axil_bready = 0;
  reg [11:0] s_axil_araddr = 0;
  reg  s_axil_arvalid = 0;
  reg  s_axil_rready = 0;
  wire  s_axis_tready;
  wire [39:0] m_axis_tdata;
  wire  m_axis_tvalid;
  wire  m_axis_tlast;
  wire  m_axis_tuser;
  wire  s_axil_awready;
  wire  s_axil_wready;
  wire [1:0] s_axil_bresp;
  wire  s_axil_bvalid;
  wire  s_axil_arready;
  wire [31:0] s_axil_rdata;
  wire [1:0] s_axil_rresp;
  wire  s_axil_rvalid;

  fiberdpd core (
    .aclk(aclk), .aresetn(aresetn), .s_axis_tdata(s_axis_tdata),
    .s_axis_tvalid(s_axis_tvalid), .s_axis_tlast(s_axis_tlast), .s_axis_tready(s_axis_tready),
    .m_axis_tdata(m_axis_tdata), .m_axis_tvalid(m_axis_tvalid), .m_axis_tlast(m_axis_tlast),
    .m_axis_tuser(m_axis_tuser), .m_axis_tready(m_axis_tready), .s_axil_awaddr(s_axil_awaddr),
    .s_axil_awvalid(s_axil_awvalid), .s_axil_awready(s_axil_awready), .s_axil_wdata(s_axil_wdata),
    .s_axil_wstrb(s_axil_wstrb), .s_axil_wvalid(s_axil_wvalid), .s_axil_wready(s_axil_wready),
    .s_axil_bresp(s_axil_bresp), .s_axil_bvalid(s_axil_bvalid), .s_axil_bready(s_axil_bready),
    .s_axil_araddr(s_axil_araddr), .s_axil_arvalid(s_axil_arvalid), .s_axil_arready(s_axil_arready),
    .s_axil_rdata(s_axil_rdata), .s_axil_rresp(s_axil_rresp), .s_axil_rvalid(s_axil_rvalid),
    .s_axil_rready(s_axil_rready)
  );

  integer file;
  reg [8*1000-1:0] vectors;
  initial if ($value$plusargs("vectors=%s", vectors)) replay; else send_frame;

  localparam BEATS = 264, INPUT_BEATS = 264;
  reg [15:0] stimulus [0:INPUT_BEATS-1];
  reg [39:0] expected [0:BEATS-1];
  integer clock, sent, received;

  task send_frame; begin
    file = $fopen("tb/input.hex", "r");
    if (file != 0) begin
      $readmemh("tb/input.hex", stimulus);
      $readmemh("tb/expected.hex", expected);
    end else begin
      file = $fopen("input.hex", "r");
      if (file == 0) $fatal(1, "FAIL: input.hex is not in the working folder or in tb/");
      $readmemh("input.hex", stimulus);
      $readmemh("expected.hex", expected);
    end
    $fclose(file);
    sent = 0;
    received = 0;
    for (clock = 0; received < BEATS; clock = clock + 1) begin
      aresetn = clock > 3;
      s_axis_tvalid = aresetn && sent < INPUT_BEATS;
      s_axis_tdata = stimulus[s_axis_tvalid ? sent : 0];
      s_axis_tlast = sent == INPUT_BEATS - 1;
      m_axis_tready = clock % 7 != 3;
      #0.5;
      if (s_axis_tvalid && s_axis_tready) sent = sent + 1;
      if (aresetn && m_axis_tvalid && m_axis_tready) begin
        if (m_axis_tdata !== expected[received] || ^m_axis_tdata === 1'bx || m_axis_tlast !== (received == BEATS - 1))
          $fatal(1, "FAIL: beat %0d is %h, and the model gives %h", received, m_axis_tdata, expected[received]);
        received = received + 1;
      end
      if (clock > 2 * BEATS + 154)
        $fatal(1, "FAIL: only %0d of %0d beats came out", received, BEATS);
      tick(-1);
    end
    $display("PASS: %0d beats equal the model", BEATS);
    $finish;
  end endtask

  // The first line of a file of vectors has the core's TABLE_HASH and the number of rows. A row has, in hexadecimal:
  // a bit for each clock that rises, whether the outputs count, each input, and each output as it is before that edge.
  reg [31:0] table_hash, rows, row, rising, counts;
  reg  row_aresetn;
  reg [15:0] row_s_axis_tdata;
  reg  row_s_axis_tvalid;
  reg  row_s_axis_tlast;
  reg  row_m_axis_tready;
  reg [11:0] row_s_axil_awaddr;
  reg  row_s_axil_awvalid;
  reg [31:0] row_s_axil_wdata;
  reg [3:0] row_s_axil_wstrb;
  reg  row_s_axil_wvalid;
  reg  row_s_axil_bready;
  reg [11:0] row_s_axil_araddr;
  reg  row_s_axil_arvalid;
  reg  row_s_axil_rready;
  reg  row_s_axis_tready;
  reg [39:0] row_m_axis_tdata;
  reg  row_m_axis_tvalid;
  reg  row_m_axis_tlast;
  reg  row_m_axis_tuser;
  reg  row_s_axil_awready;
  reg  row_s_axil_wready;
  reg [1:0] row_s_axil_bresp;
  reg  row_s_axil_bvalid;
  reg  row_s_axil_arready;
  reg [31:0] row_s_axil_rdata;
  reg [1:0] row_s_axil_rresp;
  reg  row_s_axil_rvalid;

  task replay; begin
    file = $fopen(vectors, "r");
    if (file == 0) $fatal(1, "FAIL: the file of +vectors cannot be read");
    if ($fscanf(file, "%h %h", table_hash, rows) != 2 || table_hash !== 32'hB76E673F || rows == 0)
      $fatal(1, "FAIL: these are not vectors of this core");
    for (row = 0; row < rows; row = row + 1) begin
      if ($fscanf(file, "%h %h %h %h %h %h %h %h %h %h %h %h %h %h %h %h %h %h %h %h %h %h %h %h %h %h %h %h %h", rising, counts,
          row_aresetn, row_s_axis_tdata, row_s_axis_tvalid, row_s_axis_tlast, row_m_axis_tready,
          row_s_axil_awaddr, row_s_axil_awvalid, row_s_axil_wdata, row_s_axil_wstrb, row_s_axil_wvalid,
          row_s_axil_bready, row_s_axil_araddr, row_s_axil_arvalid, row_s_axil_rready, row_s_axis_tready,
          row_m_axis_tdata, row_m_axis_tvalid, row_m_axis_tlast, row_m_axis_tuser, row_s_axil_awready,
          row_s_axil_wready, row_s_axil_bresp, row_s_axil_bvalid, row_s_axil_arready, row_s_axil_rdata,
          row_s_axil_rresp, row_s_axil_rvalid
      ) != 29) $fatal(1, "FAIL: the vectors end at row %0d of %0d", row, rows);
      aresetn = row_aresetn;
      s_axis_tdata = row_s_axis_tdata;
      s_axis_tvalid = row_s_axis_tvalid;
      s_axis_tlast = row_s_axis_tlast;
      m_axis_tready = row_m_axis_tready;
      s_axil_awaddr = row_s_axil_awaddr;
      s_axil_awvalid = row_s_axil_awvalid;
      s_axil_wdata = row_s_axil_wdata;
      s_axil_wstrb = row_s_axil_wstrb;
      s_axil_wvalid = row_s_axil_wvalid;
      s_axil_bready = row_s_axil_bready;
      s_axil_araddr = row_s_axil_araddr;
      s_axil_arvalid = row_s_axil_arvalid;
      s_axil_rready = row_s_axil_rready;
      #0.5;
      if (counts[0] && s_axis_tready !== row_s_axis_tready)
        $fatal(1, "FAIL: in row %0d, s_axis_tready is %h and should be %h", row, s_axis_tready, row_s_axis_tready);
      if (counts[0] && m_axis_tvalid && m_axis_tdata !== row_m_axis_tdata)
        $fatal(1, "FAIL: in row %0d, m_axis_tdata is %h and should be %h", row, m_axis_tdata, row_m_axis_tdata);
      if (counts[0] && m_axis_tvalid !== row_m_axis_tvalid)
        $fatal(1, "FAIL: in row %0d, m_axis_tvalid is %h and should be %h", row, m_axis_tvalid, row_m_axis_tvalid);
      if (counts[0] && m_axis_tvalid && m_axis_tlast !== row_m_axis_tlast)
        $fatal(1, "FAIL: in row %0d, m_axis_tlast is %h and should be %h", row, m_axis_tlast, row_m_axis_tlast);
      if (counts[0] && m_axis_tvalid && m_axis_tuser !== row_m_axis_tuser)
        $fatal(1, "FAIL: in row %0d, m_axis_tuser is %h and should be %h", row, m_axis_tuser, row_m_axis_tuser);
      if (counts[0] && s_axil_awready !== row_s_axil_awready)
        $fatal(1, "FAIL: in row %0d, s_axil_awready is %h and should be %h", row, s_axil_awready, row_s_axil_awready);
      if (counts[0] && s_axil_wready !== row_s_axil_wready)
        $fatal(1, "FAIL: in row %0d, s_axil_wready is %h and should be %h", row, s_axil_wready, row_s_axil_wready);
      if (counts[0] && s_axil_bvalid && s_axil_bresp !== row_s_axil_bresp)
        $fatal(1, "FAIL: in row %0d, s_axil_bresp is %h and should be %h", row, s_axil_bresp, row_s_axil_bresp);
      if (counts[0] && s_axil_bvalid !== row_s_axil_bvalid)
        $fatal(1, "FAIL: in row %0d, s_axil_bvalid is %h and should be %h", row, s_axil_bvalid, row_s_axil_bvalid);
      if (counts[0] && s_axil_arready !== row_s_axil_arready)
        $fatal(1, "FAIL: in row %0d, s_axil_arready is %h and should be %h", row, s_axil_arready, row_s_axil_arready);
      if (counts[0] && s_axil_rvalid && s_axil_rdata !== row_s_axil_rdata)
        $fatal(1, "FAIL: in row %0d, s_axil_rdata is %h and should be %h", row, s_axil_rdata, row_s_axil_rdata);
      if (counts[0] && s_axil_rvalid && s_axil_rresp !== row_s_axil_rresp)
        $fatal(1, "FAIL: in row %0d, s_axil_rresp is %h and should be %h", row, s_axil_rresp, row_s_axil_rresp);
      if (counts[0] && s_axil_rvalid !== row_s_axil_rvalid)
        $fatal(1, "FAIL: in row %0d, s_axil_rvalid is %h and should be %h", row, s_axil_rvalid, row_s_axil_rvalid);
      tick(rising);
    end
    $display("PASS: %0d clocks equal the vectors", rows);
    $finish;
  end endtask

  task tick(input [31:0] which); begin
    #0.5 {aclk} = which[0:0];
    #1 {aclk} = 0;
  end endtask
endmodule
