"""Run a mutant of a core beside the original, on long random stimulus, and compare their outputs.

`mutation.py` uses this on each mutant that the regression does not catch, to learn whether it behaves differently.
"""

import re
import tempfile
from pathlib import Path

from fiberdpd.cosim import run_tests
from fiberdpd.hdl import BuiltCore
from fiberdpd.hdl.bus.port_list import top_ports
from fiberdpd.model import CheckError

CLOCKS = 3_000_000  # more find rarer differences, and take longer for each mutant that shows none
COCOTB_TEST = f"""
import cocotb.clock, cocotb.triggers

@cocotb.test
async def agree(dut):
    cocotb.clock.Clock(dut.aclk, 2, "ns", impl="gpi").start()
    for _ in range({CLOCKS} // 1000):
        await cocotb.triggers.Timer(2000, "ns")
        assert not dut.differs.value, "the outputs differ"
"""

# The Verilog for the next value of each input that is not plain `$random`. `t` counts the clocks, so its bits switch
# between kinds of stimulus.
STIMULUS = {
    "aresetn": "$random % 1500 != 0",
    "s_axis_tdata": (
        "t[10:9] == 3 ? $random : 32'h11111111 | (t[9] ? $random & 32'h44444444 ^ 32'h22222222 & {32{t[7]}} : $random)"
    ),
    "s_axis_tvalid": "$random % 8 != 0",
    "s_axis_tlast": "$random % 200 == 0",
    "m_axis_tready": "t[6] || $random % 3 == 0",
    "s_axil_awaddr": "$random & (t[11] ? 8'h3c : t[12] ? 8'hfc : 32'hfffffffc)",
    "s_axil_araddr": "$random & (t[11] ? 8'h3c : 8'hfc)",
}
# An AXI4-Lite request is held until the original takes it. The keys are the prefixes of each channel's ports.
HOLD_CONDITIONS = {
    "s_axil_aw": "s_axil_awvalid && !a_s_axil_awready",
    "s_axil_w": "s_axil_wvalid && !a_s_axil_wready",
    "s_axil_ar": "s_axil_arvalid && !a_s_axil_arready",
}


def outputs_differ(core: BuiltCore, mutant: str) -> bool:
    """Simulate a core and the Verilog of its mutant on Verilator, and tell whether any output ever differs."""
    sources = [comparison_module(core), core.verilog().decode(), mutant.replace("fiberdpd", "mutant")]
    with tempfile.TemporaryDirectory() as scratch:
        verilog_path = Path(scratch, "all.v")
        verilog_path.write_text("\n".join(sources))
        test_path = Path(scratch, "side_by_side_test.py")
        test_path.write_text(COCOTB_TEST)
        results_folder = Path(scratch, "results")
        try:
            run_tests([verilog_path], "compare", test_path, simulator="verilator", output=results_folder, waves=False)
        except CheckError as error:
            if "the outputs differ" not in str(error):
                raise
            return True
    return False


def comparison_module(core: BuiltCore) -> str:
    """Write the module `compare`, which drives both cores alike, and sets `differs` once their outputs differ.

    The original's outputs have the prefix `a_`, and the mutant's have `b_`.
    """
    ports = [port for port in top_ports(core.interface) if not port.is_clock]
    inputs = [port for port in ports if port.is_input]
    outputs = [port for port in ports if not port.is_input]

    lines = ["module compare(input aclk, output reg differs = 0); integer t = 0;"]
    lines += [f"reg [{port.bits - 1}:0] {port.name} = 0;" for port in inputs]
    for side, module in (("a", "fiberdpd"), ("b", "mutant")):
        lines += [f"wire [{port.bits - 1}:0] {side}_{port.name};" for port in outputs]
        connections = [".aclk(aclk)"]
        connections += [f".{port.name}({port.name})" for port in inputs]
        connections += [f".{port.name}({side}_{port.name})" for port in outputs]
        lines.append(f"{module} {side} ({', '.join(connections)});")

    lines.append("always @(posedge aclk) begin t <= t + 1;")
    next_values = {port.name: "$random" for port in inputs} | STIMULUS
    lines += [drive_statement(name, value) for name, value in next_values.items()]
    lines += [compare_statement(port.name) for port in outputs]
    lines.append("end endmodule")
    return "\n".join(lines)


def drive_statement(input_name: str, next_value: str) -> str:
    """Write the statement that gives an input its next value, unless its request must be held."""
    hold = next((condition for prefix, condition in HOLD_CONDITIONS.items() if input_name.startswith(prefix)), "0")
    return f"if (!({hold})) {input_name} <= {next_value};"


def compare_statement(output_name: str) -> str:
    """Write the statement that compares an output of both cores. A payload counts only while its valid is high."""
    is_handshake = output_name.endswith(("valid", "ready"))
    valid = "1" if is_handshake else "a_" + re.sub(r"(data|last|user|resp)$", "valid", output_name)
    return f"if ({valid} && a_{output_name} !== b_{output_name}) differs <= 1;"
