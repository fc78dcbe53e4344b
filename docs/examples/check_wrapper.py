"""Checks a core inside wrapper.v with the public driver, monitor and scoreboard.

fiberdpd build compact --set hardware.lanes=2 --set formats.output_bits=10 -o core
python check_wrapper.py core
"""

import itertools
import os
import sys
from pathlib import Path
from typing import Any

import cocotb
from cocotb.clock import Clock
from cocotb.triggers import ClockCycles

from fiberdpd.cosim import Driver, Monitor, Scoreboard, run_tests
from fiberdpd.hdl import open_core


@cocotb.test()
async def a_frame_passes_through_the_wrapper(dut: Any) -> None:
    core = open_core(os.environ["CORE"])
    driver = Driver(dut, dut.clk, core.interface, prefix="in")
    monitor = Monitor(dut, dut.clk, core.interface, prefix="out")
    Clock(dut.clk, 2, "ns").start(start_high=False)
    dut.rst.value = 1
    await ClockCycles(dut.clk, 4)
    dut.rst.value = 0

    monitor.stalls = itertools.cycle([False, False, True])
    monitor.start()
    levels = core.fit.model.alphabet.draw(1000, seed=1)
    cocotb.start_soon(driver.send(levels))
    Scoreboard.of(core).check(levels, await monitor.receive(len(levels)))


if __name__ == "__main__":
    folder = Path(sys.argv[1]).resolve()
    sources = [folder / "rtl/fiberdpd.v", Path(__file__).with_name("wrapper.v")]
    print(run_tests(sources, "wrapper", __file__, environment={"CORE": str(folder)}))
