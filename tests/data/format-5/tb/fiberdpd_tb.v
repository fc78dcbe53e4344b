// Self-checking testbench of fiberdpd: one frame from input.hex, compared with the model's expected.hex.
// Prints PASS, or FAIL and stops with an error. From the built folder or from tb/:
//   iverilog -g2005 -o ../tb.vvp tb/fiberdpd_tb.v rtl/fiberdpd.v && vvp ../tb.vvp
`timescale 1ns / 1ps
module fiberdpd_tb;
  localparam BEATS = 136;

  reg aclk = 0;
  always #1 aclk = !aclk;

  reg [31:0] stimulus [0:BEATS-1];
  reg [71:0] expected [0:BEATS-1];
  integer file;
  initial begin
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
  end

  integer clocks = 0, sent = 0, received = 0;
  wire aresetn = clocks > 3;
  wire s_ready, m_valid, m_last;
  wire s_valid = aresetn && sent < BEATS;
  wire m_ready = clocks % 7 != 3;
  wire [71:0] m_data;

  fiberdpd core (
    .aclk(aclk), .aresetn(aresetn),
    .s_axis_tdata(stimulus[s_valid ? sent : 0]), .s_axis_tvalid(s_valid), .s_axis_tlast(sent == BEATS - 1), .s_axis_tready(s_ready),
    .m_axis_tdata(m_data), .m_axis_tvalid(m_valid), .m_axis_tlast(m_last), .m_axis_tuser(), .m_axis_tready(m_ready),
    .s_axil_awaddr(9'd0), .s_axil_awvalid(1'b0), .s_axil_awready(),
    .s_axil_wdata(32'd0), .s_axil_wstrb(4'd0), .s_axil_wvalid(1'b0), .s_axil_wready(),
    .s_axil_bresp(), .s_axil_bvalid(), .s_axil_bready(1'b0),
    .s_axil_araddr(9'd0), .s_axil_arvalid(1'b0), .s_axil_arready(),
    .s_axil_rdata(), .s_axil_rresp(), .s_axil_rvalid(), .s_axil_rready(1'b0)
  );

  always @(posedge aclk) begin
    clocks <= clocks + 1;
    if (s_valid && s_ready) sent <= sent + 1;
    if (aresetn && m_valid && m_ready) begin
      received <= received + 1;
      if (m_data !== expected[received] || ^m_data === 1'bx || m_last !== (received == BEATS - 1))
        $fatal(1, "FAIL: beat %0d is %h, and the model gives %h", received, m_data, expected[received]);
      if (received == BEATS - 1) begin
        $display("PASS: %0d beats equal the model", BEATS);
        $finish;
      end
    end
    if (clocks > 2 * BEATS + 346)
      $fatal(1, "FAIL: only %0d of %0d beats came out", received, BEATS);
  end
endmodule
