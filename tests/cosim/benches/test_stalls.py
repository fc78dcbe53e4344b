"""A user's test that leaves the core waiting is told so, and only a broken core is said to hang."""

import pytest
from support import built, tiny_design

from fiberdpd.cosim import FailedTests, run_tests

WRAPPER = """
module wrapper(
  input clk, input resetn, input broken,
  input [{input_bit}:0] in_tdata, input in_tvalid, input in_tlast, output in_tready,
  output [{output_bit}:0] out_tdata, output out_tvalid, output out_tlast, input out_tready
);
  wire valid;
  assign out_tvalid = valid && !broken;
  fiberdpd core(
    .aclk(clk), .aresetn(resetn), .s_axil_awvalid(1'b0), .s_axil_wvalid(1'b0), .s_axil_arvalid(1'b0),
    .s_axis_tdata(in_tdata), .s_axis_tvalid(in_tvalid), .s_axis_tlast(in_tlast), .s_axis_tready(in_tready),
    .m_axis_tdata(out_tdata), .m_axis_tvalid(valid), .m_axis_tlast(out_tlast), .m_axis_tready(out_tready)
  );
endmodule
"""
BENCH = """
import itertools, os
import cocotb
from cocotb.clock import Clock
from cocotb.triggers import ClockCycles
from fiberdpd.cosim import Driver, Monitor
from fiberdpd.hdl import open_core

CORE = open_core(os.environ["CORE"])
LEVELS = CORE.fit.model.alphabet.draw((CORE.interface.latency_clocks + 50) * CORE.interface.lanes, seed=1)

async def send_and_receive(dut, last=True, broken=False, stalled=False, extra_symbols=0):
    driver = Driver(dut, dut.clk, CORE.interface, prefix="in")
    monitor = Monitor(dut, dut.clk, CORE.interface, prefix="out")
    Clock(dut.clk, 2, "ns").start(start_high=False)
    dut.broken.value = int(broken)
    dut.resetn.value = 0
    await ClockCycles(dut.clk, 4)
    dut.resetn.value = 1
    monitor.stalls = itertools.repeat(stalled)
    monitor.start()
    await driver.send(LEVELS, last=last)
    await monitor.receive(len(LEVELS) + extra_symbols)
    beats = len(LEVELS) // CORE.interface.lanes
    assert repr(driver) == f"<Driver of in: {beats} beats sent>"
    assert repr(monitor) == f"<Monitor of out: {beats} beats seen, 0 waiting>"

@cocotb.test()
async def open_frame(dut):
    await send_and_receive(dut, last=False)

@cocotb.test()
async def broken_core_in_an_open_frame(dut):
    await send_and_receive(dut, last=False, broken=True)

@cocotb.test()
async def broken_core(dut):
    await send_and_receive(dut, broken=True)

@cocotb.test()
async def stalled_output(dut):
    await send_and_receive(dut, stalled=True)

@cocotb.test()
async def more_than_was_sent(dut):
    await send_and_receive(dut, extra_symbols=100)

@cocotb.test()
async def whole_frame(dut):
    await send_and_receive(dut)
"""


@pytest.mark.slow
def test_only_a_broken_core_is_said_to_hang(tmp_path):
    core = built(tiny_design())
    top_bits = {"input_bit": core.interface.input_width - 1, "output_bit": core.interface.output_width - 1}
    (tmp_path / "wrapper.v").write_text(WRAPPER.format(**top_bits))
    (tmp_path / "stalls_bench.py").write_text(BENCH)
    with pytest.raises(FailedTests) as failed:
        run_tests(
            [core.folder / "rtl/fiberdpd.v", tmp_path / "wrapper.v"],
            "wrapper",
            tmp_path / "stalls_bench.py",
            environment={"CORE": str(core.folder)},
            output=tmp_path / "results",
            waves=False,
        )
    failures = {outcome.name: outcome.failure for outcome in failed.value.outcomes}
    assert failures.pop("whole_frame") is None
    assert "wait in the core for tlast or for more input" in failures["open_frame"]
    assert "its output is stalled" in failures["stalled_output"]
    assert "all that went in" in failures["more_than_was_sent"]
    hanging = {name for name, failure in failures.items() if "hangs" in failure}
    assert hanging == {"broken_core", "broken_core_in_an_open_frame"}
    assert "5 of 6" in repr(failed.value) and "open_frame (seed 0)" in repr(failed.value)
    for printed in map(repr, [failed.value, *failed.value.outcomes]):
        assert "\n" not in printed and len(printed) < 350
