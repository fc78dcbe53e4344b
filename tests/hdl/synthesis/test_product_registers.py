import json

from fiberdpd.hdl.synthesis.ecp5 import map_ecp5
from fiberdpd.hdl.synthesis.product_registers import absorb_product_registers

PRODUCTS = """
module top(input clk, enable, reset, input [7:0] a, b, c, d,
           output reg [15:0] plain, stalled, cleared, also, output [15:0] bare);
  assign bare = c * d;
  always @(posedge clk) begin
    plain <= a * b;
    if (enable) stalled <= a * c;
    cleared <= reset ? 0 : a * d;
    also <= bare;
  end
endmodule
"""


def test_only_a_plain_register_that_alone_reads_a_product_moves_into_the_multiplier(tmp_path):
    (tmp_path / "core.v").write_text(PRODUCTS)
    assert map_ecp5("top", tmp_path)["TRELLIS_FF"] == 64
    top = json.loads((tmp_path / "netlist.json").read_text())["modules"]["top"]
    absorb_product_registers(top)
    ports = {name: port["bits"] for name, port in top["ports"].items()}
    registered = {
        tuple(cell["connections"][f"P{bit}"][0] for bit in range(16)): [
            cell["connections"][pin] for pin in ("CLK0", "CE0")
        ]
        for cell in top["cells"].values()
        if cell["parameters"].get("REG_OUTPUT_CLK") == "CLK0"
    }
    assert registered == {
        tuple(ports["plain"]): [ports["clk"], ["1"]],
        tuple(ports["stalled"]): [ports["clk"], ports["enable"]],
    }
    left = {cell["connections"]["Q"][0] for cell in top["cells"].values() if cell["type"] == "TRELLIS_FF"}
    assert left == {*ports["cleared"], *ports["also"]}
