"""The cocotb tests of a built core. cocotb imports this module in the simulator that `regression/jobs.py` starts.

Every test powers the core up, runs one check from a file `*_checks.py`, and saves its counts. The list at the end
gives the tests their names and their order. A new test must also be named in `TESTS`, in `selection.py`.
"""

import atexit
import gc
import json
import os
import time
from collections.abc import Awaitable, Callable
from pathlib import Path
from typing import Any

import cocotb
import numpy as np
from cocotb.triggers import Timer

from fiberdpd.common.garbage import collect_rarely
from fiberdpd.cosim.benches import clock_checks, control_checks, register_checks, source_checks, stream_checks
from fiberdpd.cosim.benches.bench import PERIOD_NS, Bench
from fiberdpd.cosim.benches.suite_job import COUNTS_FILE, JOB_VARIABLE, VECTORS_FILE, SuiteJob
from fiberdpd.cosim.benches.vectors import VectorRecorder
from fiberdpd.cosim.simulators.runner import HEARTBEAT_FILE

# The simulator's process is ours alone. Collecting rarely, and not at its exit, takes a sixth off a short run.
collect_rarely()
atexit.register(gc.freeze)

_Check = Callable[[Bench, SuiteJob, np.random.Generator], Awaitable[None]]

_JOB = SuiteJob.load(Path(os.environ[JOB_VARIABLE]))
_DRAIN_CLOCKS = 8  # for which a test waits for stray beats at its end, beyond the core's latency

# The heartbeat's interval in clocks adapts, so that it takes about _HEARTBEAT_S of real time. A shorter one wakes
# Python more often, and a longer one leaves the progress bar further behind.
_HEARTBEAT_S = 0.1
_MIN_HEARTBEAT_CLOCKS = 16
_MAX_HEARTBEAT_CLOCKS = 4096


def _make_test(name: str, check: _Check) -> Any:
    """Return a cocotb test that runs `check` on a core that has just been reset."""

    async def test(dut: Any) -> None:
        bench = Bench(dut, _JOB.model, _JOB.interface)
        cocotb.start_soon(_write_heartbeats(bench))
        recorder = VectorRecorder(dut, _JOB.interface) if _JOB.vectors else None
        # Each test has its own random numbers, so it gets the same data whichever other tests run.
        rng = np.random.default_rng([_JOB.seed, *name.encode()])
        try:
            await bench.power_up()
            await check(bench, _JOB, rng)
            await bench.wait_clocks(_JOB.interface.latency_clocks + _DRAIN_CLOCKS)
            assert not bench.monitor.waiting, f"{bench.monitor.waiting} beats came out that never went in"
            if recorder:
                recorder.write(Path(VECTORS_FILE.format(test=name)), _JOB.model.table_hash)
        finally:
            counts = [bench.scoreboard.symbols, bench.scoreboard.mismatches]
            Path(COUNTS_FILE.format(test=name)).write_text(json.dumps(counts))

    test.__doc__ = check.__doc__  # cocotb prints its first line in the log
    return cocotb.test(name=name)(test)


async def _write_heartbeats(bench: Bench) -> None:
    """Keep rewriting the heartbeat file with the number of the frame's symbols that have come out.

    The file's age tells the regression that the simulator does not hang, and its number drives the progress bar.
    """
    interval_clocks = _MIN_HEARTBEAT_CLOCKS
    while True:
        harness_beats = bench.harness.received_beats if bench.harness else 0
        beats = max(bench.monitor.waiting, harness_beats)
        started_s = time.monotonic()
        Path(HEARTBEAT_FILE).write_text(str(beats * bench.interface.lanes))
        await Timer(interval_clocks * PERIOD_NS, "ns")
        if time.monotonic() - started_s < _HEARTBEAT_S:
            interval_clocks = min(2 * interval_clocks, _MAX_HEARTBEAT_CLOCKS)
        else:
            interval_clocks = max(interval_clocks // 2, _MIN_HEARTBEAT_CLOCKS)


# cocotb finds the tests among the module's variables, and runs them in this order.
channel = _make_test("channel", stream_checks.check_channel)
impulse = _make_test("impulse", stream_checks.check_impulses)
worst_case = _make_test("worst_case", stream_checks.check_worst_cases)
gaps_and_stalls = _make_test("gaps_and_stalls", stream_checks.check_gaps_and_stalls)
axi_stream = _make_test("axi_stream", stream_checks.check_axi_stream)
reset = _make_test("reset", stream_checks.check_reset)
bypass = _make_test("bypass", control_checks.check_bypass)
gain = _make_test("gain", control_checks.check_gain)
swap = _make_test("swap", control_checks.check_swap)
dac = _make_test("dac", control_checks.check_dac)
weights = _make_test("weights", control_checks.check_weights)
settings = _make_test("settings", control_checks.check_settings)
channel_streams = _make_test("channel_streams", stream_checks.check_channel_streams)
source = _make_test("source", source_checks.check_source)
clocks = _make_test("clocks", clock_checks.check_clocks)
registers = _make_test("registers", register_checks.check_registers)
