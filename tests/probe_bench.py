"""Runs inside the simulator: plays stimulus.json into the inputs and records every output."""

import json
import os
from pathlib import Path

import cocotb
from cocotb.clock import Clock
from cocotb.triggers import RisingEdge

UNKNOWN = 2**50  # beyond every word. Icarus gives X until the pipeline has filled


@cocotb.test()
async def record(dut):
    folder = Path(os.environ["PROBE_FOLDER"])
    job, rows = json.loads((folder / "stimulus.json").read_text()), []
    dut.rst.value = 0
    Clock(dut.clk, 2, "ns").start(start_high=False)
    for clock in range(job["clocks"]):
        for name, words in job["inputs"].items():
            getattr(dut, name).value = words[clock]
        await RisingEdge(dut.clk)
        values = (getattr(dut, name).value for name in job["outputs"])
        rows.append([value.to_signed() if value.is_resolvable else UNKNOWN for value in values])
    (folder / "recorded.json").write_text(json.dumps(rows))
