"""Writes that cross into a clock which stops: an error means no effect, OKAY means one, and the bus never hangs."""

import re
import subprocess
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from amaranth.hdl import Module
from amaranth.lib import wiring
from amaranth.lib.wiring import Out
from support import DATA

from fiberdpd.cosim.regression import jobs
from fiberdpd.cosim.regression.planning import make_jobs
from fiberdpd.hdl import open_core
from fiberdpd.hdl.bus import crossing
from fiberdpd.hdl.bus.axi import axi_lite_members, join_axi_lite
from fiberdpd.hdl.bus.register_map import REGISTERS, register_map
from fiberdpd.hdl.bus.registers import Registers
from fiberdpd.hdl.verilog.export import to_verilog

BUS_TIMEOUT_CLOCKS = 20  # in place of 1024, so that every pair of stop and restart can be tried


class CrossedRegisters(wiring.Component):
    def __init__(self):
        super().__init__(axi_lite_members(12) | {"gain": Out(12), "changed": Out(1)})

    def elaborate(self, platform):
        m = Module()
        constants = dict.fromkeys(REGISTERS, 0)
        m.submodules.registers = registers = Registers(12, register_map([REGISTERS["GAIN"]], False), constants, 0, {})
        m.submodules.crossing = bridge = crossing.Crossing(12, {})
        join_axi_lite(m, self, bridge.outer)
        join_axi_lite(m, bridge.inner, registers)
        m.d.comb += bridge.accepts.eq(registers.accepts)
        m.d.comb += [self.gain.eq(registers.settings.GAIN), self.changed.eq(registers.changed)]
        return m


@pytest.mark.icarus
@pytest.mark.parametrize(
    ("bus_half_ps", "running_clocks"), [(613, 16), (1009, 24), (2311, 36)], ids=["fast bus", "alike", "slow bus"]
)
def test_a_write_takes_effect_if_and_only_if_it_gets_okay(bus_half_ps, running_clocks, tmp_path, monkeypatch):
    monkeypatch.setattr(crossing, "BUS_TIMEOUT_CLOCKS", BUS_TIMEOUT_CLOCKS)
    (tmp_path / "crossed.v").write_text(to_verilog(CrossedRegisters(), "crossed"))
    stopped_clocks = 2 * BUS_TIMEOUT_CLOCKS + 12  # long enough for both writes to time out
    settings = {"BUS_HALF_PS": bus_half_ps, "RUNNING_CLOCKS": running_clocks, "STOPPED_CLOCKS": stopped_clocks}
    flags = [f"-Pbench.{name}={value}" for name, value in settings.items()]
    bench = Path(__file__).with_name("interrupted_writes.v")
    subprocess.run(["iverilog", "-s", "bench", *flags, bench, "crossed.v"], cwd=tmp_path, check=True)
    printed = subprocess.check_output(["vvp", "-n", "a.out"], cwd=tmp_path, text=True)

    trials = np.array([line.split() for line in re.findall(r"(?m)^trial (.*)$", printed)], int)
    okays, effects, effects_at_answer, expected_gain, gain, longest_wait = trials.T
    assert len(trials) == running_clocks * stopped_clocks
    assert np.array_equal(effects, okays) and np.array_equal(gain, expected_gain)
    assert longest_wait.max() <= BUS_TIMEOUT_CLOCKS + 6
    # The trials reach every outcome, including a write that is committed just before its clock stops.
    assert {0, 1} <= set(okays) and (effects_at_answer < okays).any()


@pytest.mark.slow
def test_the_regression_catches_a_failed_write_that_takes_effect_unless_the_folder_predates_the_rule():
    core = open_core(DATA / "format-6")
    (job,) = make_jobs(core, ["clocks"], [0], symbols=64, diagnose_failures=False)
    assert [outcome.failure for outcome in jobs.run_job(job).outcomes] == [None]
    as_if_new = replace(job, interface=replace(job.interface, cancels_failed_writes=True))
    assert "which got SLVERR. Once aclk runs again" in jobs.run_job(as_if_new).outcomes[0].failure
