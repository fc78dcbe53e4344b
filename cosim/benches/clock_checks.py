"""The suite's check of registers that have their own clock. `suite.py` makes the cocotb test `clocks` of it.

It runs the bus's clock faster and slower than the streams', resets either side alone, and stops the streams' clock.
GAIN serves as the register that lies beyond the clock crossing.
"""

from typing import Any

import cocotb
import numpy as np
from cocotb.task import Task
from cocotb.triggers import ClockCycles, Timer
from cocotbext.axi import AxiResp

from fiberdpd.cosim.benches.bench import PERIOD_NS, SLAVE_ERROR, Bench, run_concurrently
from fiberdpd.cosim.benches.register_bus import WORD_BYTES
from fiberdpd.cosim.benches.suite_job import SuiteJob
from fiberdpd.hdl.bus.common_registers import BUS_TIMEOUT_CLOCKS
from fiberdpd.hdl.bus.register_map import IDENTITY, REGISTERS
from fiberdpd.model.predistorter.formats import GAIN_BITS, UNIT_GAIN

# The streams' period is 2000 ps. The bus's clock is much faster, drifts slowly past it, and is much slower.
_DRIFTING_PERIOD_PS = 1998
_BUS_PERIODS_PS = (314, _DRIFTING_PERIOD_PS, 9722)
_RESETS_PER_PERIOD = 12  # of each side; more hit more phases of an access, and take longer
_WRITE_CLOCKS = 24  # stream clocks within which a write ends, if the bus's clock is about as fast
_GAIN_OFFSET = REGISTERS["GAIN"].offset


async def check_clocks(bench: Bench, job: SuiteJob, rng: np.random.Generator) -> None:
    """Check accesses and resets at each period of the bus's clock, and then with the streams' clock stopped."""
    for period_ps in _BUS_PERIODS_PS:
        bench.start_bus_clock(period_ps)
        await _check_concurrent_accesses(bench, rng)
        await _check_bus_resets_within_accesses(bench, rng, period_ps)
        await _check_bus_resets_within_a_frame(bench, job, rng)
        await _check_stream_resets_within_writes(bench, rng, period_ps)
    await _check_bus_without_streams(bench)
    if bench.interface.cancels_failed_writes:
        await _check_interrupted_writes(bench, rng)


async def _check_concurrent_accesses(bench: Bench, rng: np.random.Generator) -> None:
    """Make writes and reads at once, so that each has to wait for the other."""
    for word in rng.integers(2**GAIN_BITS, size=8).tolist():
        _, clock_word, _, id_word = await run_concurrently(
            bench.write("GAIN", word), bench.read("CLOCK"), bench.write("ID", 0, response=SLAVE_ERROR), bench.read("ID")
        )
        words = await bench.read("GAIN"), clock_word, id_word
        assert words == (word, 1, IDENTITY), f"GAIN, CLOCK and ID read {words} after a write of {word}"


async def _check_bus_resets_within_accesses(bench: Bench, rng: np.random.Generator, period_ps: int) -> None:
    """Cut off reads and writes in turn by a reset of the bus, and check that each happens wholly or not at all."""
    for index in range(_RESETS_PER_PERIOD):
        old_word, new_word = rng.choice(2**GAIN_BITS, 2, replace=False).tolist()
        await bench.write("GAIN", old_word)
        if index % 2:
            access = cocotb.start_soon(bench.bus.write(_GAIN_OFFSET, new_word.to_bytes(WORD_BYTES, "little")))
            allowed_words = [old_word, new_word]
        else:
            access = cocotb.start_soon(bench.bus.read(_GAIN_OFFSET, WORD_BYTES))
            allowed_words = [old_word]
        await _wait_part_of_an_access(rng, period_ps)
        await bench.reset_bus()
        await access
        assert await bench.read("CONTROL") == 0, "a read gets the answer to an access from before the bus's reset"
        word = await bench.read("GAIN")
        assert word in allowed_words, f"a reset of the bus leaves {word} in GAIN"


async def _check_bus_resets_within_a_frame(bench: Bench, job: SuiteJob, rng: np.random.Generator) -> None:
    """Check that resets of the bus change neither the data that flows nor the gain that it gets."""
    gain = 2
    await bench.write("GAIN", gain * UNIT_GAIN)
    levels = job.random_frame(rng, beats=64)
    frame = cocotb.start_soon(bench.run_frame(levels))
    while not frame.done():
        await bench.reset_bus()
        await bench.wait_clocks(7)
    bench.scoreboard.check(levels, await frame, float(gain))


async def _check_stream_resets_within_writes(bench: Bench, rng: np.random.Generator, period_ps: int) -> None:
    """Check that a write which meets a reset of the streams gets a response, and has no effect if it is refused."""
    for index in range(_RESETS_PER_PERIOD):
        new_word = int(rng.integers(UNIT_GAIN))
        write = _start_gain_write(bench, new_word)
        await _wait_part_of_an_access(rng, period_ps)
        await bench.wait_clocks(1)
        await bench.reset(clocks=9 if index % 2 else 1)
        response = (await write).resp
        # The reset restores the unit gain, and a write that is accepted may come before or after it.
        allowed_words = (UNIT_GAIN, new_word) if response == AxiResp.OKAY else (UNIT_GAIN,)
        word = await bench.read("GAIN")
        assert word in allowed_words, f"a reset of the streams leaves {word} in GAIN, not one of {allowed_words}"


async def _check_bus_without_streams(bench: Bench) -> None:
    """Check that the bus still answers while the streams are in reset or have no clock, and that it recovers."""
    long_reset = cocotb.start_soon(bench.reset(clocks=1000))
    await _check_streams_are_reported_absent(bench)
    await bench.write("GAIN", 0, response=SLAVE_ERROR)
    await long_reset

    bench.clock.stop()
    await _check_streams_are_reported_absent(bench)
    bench.clock.start(start_high=False)
    assert (await bench.read("CLOCK"), await bench.read("GAIN")) == (1, UNIT_GAIN), "the bus does not recover"


async def _check_streams_are_reported_absent(bench: Bench) -> None:
    assert (await bench.read("ID"), await bench.read("CLOCK")) == (IDENTITY, 0), "ID or CLOCK needs the streams"
    await bench.read("GAIN", response=SLAVE_ERROR)


async def _check_interrupted_writes(bench: Bench, rng: np.random.Generator) -> None:
    """Stop the streams' clock within writes. Each sweep tries every third clock, from a random start."""
    bench.start_bus_clock(_DRIFTING_PERIOD_PS)
    # The clock stops at various points of the write, and starts again after the bus has given up.
    for running_clocks in range(int(rng.integers(1, 4)), _WRITE_CLOCKS, 3):
        await _check_interrupted_write(bench, running_clocks, BUS_TIMEOUT_CLOCKS + _WRITE_CLOCKS)
    # The clock stops at once, and starts again just as the bus gives up.
    for early_clocks in range(int(rng.integers(3)), 12, 3):
        await _check_interrupted_write(bench, 1, BUS_TIMEOUT_CLOCKS - early_clocks)


async def _check_interrupted_write(bench: Bench, running_clocks: int, stopped_bus_clocks: int) -> None:
    """Check that a write takes effect if it gets OKAY, and never if it gets an error.

    The streams' clock stops `running_clocks` into the write, for `stopped_bus_clocks` of the bus's clock.
    """
    old_word = await bench.read("GAIN")
    new_word = (old_word + 1) % 2**GAIN_BITS
    write = _start_gain_write(bench, new_word)
    await bench.wait_clocks(running_clocks)
    bench.clock.stop()
    await ClockCycles(bench.dut.s_axil_aclk, stopped_bus_clocks)
    bench.clock.start(start_high=False)
    response = (await write).resp
    expected = new_word if response == AxiResp.OKAY else old_word
    word = await bench.read("GAIN")
    assert word == expected, (
        f"aclk stopped {running_clocks} clocks into a write, which got {response.name}. Once aclk runs again, GAIN is "
        f"{word}, and should be {expected}"
    )


def _start_gain_write(bench: Bench, word: int) -> Task[Any]:
    """Start a write to GAIN that may get any response. The task's result has that response in `resp`."""
    write = bench.bus.write(_GAIN_OFFSET, word.to_bytes(WORD_BYTES, "little"))
    return cocotb.start_soon(bench.registers.answer(write, "GAIN"))


async def _wait_part_of_an_access(rng: np.random.Generator, bus_period_ps: int) -> None:
    """Wait for a random time of up to 16 periods of each clock, so that what follows may hit any phase of an access."""
    stream_period_ps = 1000 * PERIOD_NS
    await Timer(int(rng.integers(1, 16 * (bus_period_ps + stream_period_ps))), "ps")
