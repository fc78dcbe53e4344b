// A user's wrapper: its own port names, an active-high reset, and the register port tied off.
// The widths are those of a core with 2 lanes and 10-bit outputs.
`timescale 1ns / 1ps
module wrapper (
  input clk, rst,
  input [31:0] in_tdata, input in_tvalid, in_tlast, output in_tready,
  output [79:0] out_tdata, output out_tvalid, out_tlast, input out_tready
);
  fiberdpd core (
    .aclk(clk), .aresetn(!rst),
    .s_axis_tdata(in_tdata), .s_axis_tvalid(in_tvalid), .s_axis_tlast(in_tlast), .s_axis_tready(in_tready),
    .m_axis_tdata(out_tdata), .m_axis_tvalid(out_tvalid), .m_axis_tlast(out_tlast), .m_axis_tready(out_tready),
    .m_axis_tuser(),
    .s_axil_awaddr(12'd0), .s_axil_awvalid(1'b0), .s_axil_awready(),
    .s_axil_wdata(32'd0), .s_axil_wstrb(4'd0), .s_axil_wvalid(1'b0), .s_axil_wready(),
    .s_axil_bresp(), .s_axil_bvalid(), .s_axil_bready(1'b0),
    .s_axil_araddr(12'd0), .s_axil_arvalid(1'b0), .s_axil_arready(),
    .s_axil_rdata(), .s_axil_rresp(), .s_axil_rvalid(), .s_axil_rready(1'b0)
  );
endmodule
