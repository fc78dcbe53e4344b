"""The suite's test of registers on their own clock: either clock faster, either reset alone, and no stream clock."""

import cocotb
import numpy as np
from cocotb.triggers import ClockCycles, Timer
from cocotbext.axi import AxiResp

from fiberdpd.cosim.benches.bench import PERIOD_NS, SLAVE_ERROR, Bench
from fiberdpd.hdl.bus.register_map import IDENTITY, PATIENCE_CLOCKS, REGISTERS
from fiberdpd.model.core.fixed_model import FixedModel
from fiberdpd.model.predistorter.formats import GAIN_BITS, UNIT_GAIN

_BUS_PERIODS_PS = (314, 1998, 9722)  # against the streams' 2000: much faster, drifting slowly past, and much slower
_RESETS = 12  # of each kind, at each period
_WRITE_CLOCKS = 24  # of the streams: a write has ended by then, if the bus's clock is about as fast
_GAIN = REGISTERS["GAIN"].offset


async def check_clocks(bench: Bench, model: FixedModel, rng: np.random.Generator) -> None:
    for period_ps in _BUS_PERIODS_PS:
        bench.start_bus_clock(period_ps)
        await _check_accesses(bench, rng)
        await _check_bus_resets(bench, model, rng, period_ps)
        await _check_stream_resets(bench, rng, period_ps)
    await _check_without_the_streams(bench)
    if bench.interface.cancels_failed_writes:
        await _check_interrupted_writes(bench, rng)


async def _check_accesses(bench: Bench, rng: np.random.Generator) -> None:
    """Writes and reads at once, so that each waits for the other."""
    for word in rng.integers(2**GAIN_BITS, size=8).tolist():
        accesses = bench.write("GAIN", word), bench.read("CLOCK"), bench.write("ID", 0, SLAVE_ERROR), bench.read("ID")
        _, is_running, _, identity = [await task for task in [cocotb.start_soon(each) for each in accesses]]
        found = await bench.read("GAIN"), is_running, identity
        assert found == (word, 1, IDENTITY), f"GAIN, CLOCK and ID read {found} after a write of {word}"


async def _check_bus_resets(bench: Bench, model: FixedModel, rng: np.random.Generator, period_ps: int) -> None:
    """An access that is cut off happens wholly or not at all, and the data does not notice."""
    for index in range(_RESETS):
        before, after = rng.choice(2**GAIN_BITS, 2, replace=False).tolist()
        await bench.write("GAIN", before)
        writes = index % 2
        access = bench.bus.write(_GAIN, after.to_bytes(4, "little")) if writes else bench.bus.read(_GAIN, 4)
        cut_off = cocotb.start_soon(access)
        await _within_an_access(rng, period_ps)
        await bench.reset_bus()
        await cut_off
        assert await bench.read("CONTROL") == 0, "a read gets the answer to an access from before the bus's reset"
        found = await bench.read("GAIN")
        assert found in (before, after if writes else before), f"a reset of the bus leaves {found} in GAIN"

    await bench.write("GAIN", 2 * UNIT_GAIN)
    levels = bench.interface.as_sent(model.alphabet.draw(64 * bench.interface.lanes, int(rng.integers(2**31))))
    frame = cocotb.start_soon(bench.frame(levels))
    while not frame.done():
        await bench.reset_bus()
        await bench.clocks(7)
    bench.scoreboard.check(levels, await frame, 2.0)


async def _check_stream_resets(bench: Bench, rng: np.random.Generator, period_ps: int) -> None:
    """An access gets an answer, and a write that is refused leaves nothing behind."""
    for index in range(_RESETS):
        word = int(rng.integers(UNIT_GAIN))
        write = cocotb.start_soon(bench.registers.answer(bench.bus.write(_GAIN, word.to_bytes(4, "little")), "GAIN"))
        await _within_an_access(rng, period_ps)
        await bench.clocks(1)
        await bench.reset(1 + 8 * (index % 2))
        allowed = (UNIT_GAIN, word) if (await write).resp == AxiResp.OKAY else (UNIT_GAIN,)
        found = await bench.read("GAIN")
        assert found in allowed, f"a reset of the streams leaves {found} in GAIN, not one of {allowed}"


async def _check_without_the_streams(bench: Bench) -> None:
    async def check_absent() -> None:
        assert (await bench.read("ID"), await bench.read("CLOCK")) == (IDENTITY, 0), "ID or CLOCK needs the streams"
        await bench.read("GAIN", SLAVE_ERROR)

    resetting = cocotb.start_soon(bench.reset(1000))
    await check_absent()
    await bench.write("GAIN", 0, SLAVE_ERROR)
    await resetting
    bench.clock.stop()
    await check_absent()
    bench.clock.start(start_high=False)
    assert (await bench.read("CLOCK"), await bench.read("GAIN")) == (1, UNIT_GAIN), "the bus does not recover"


async def _check_interrupted_writes(bench: Bench, rng: np.random.Generator) -> None:
    """Stop the streams' clock within a write, and start it again after the answer or just as the bus gives up."""
    bench.start_bus_clock(_BUS_PERIODS_PS[1])
    for running_clocks in range(int(rng.integers(1, 4)), _WRITE_CLOCKS, 3):
        await _check_interrupted_write(bench, running_clocks, PATIENCE_CLOCKS + _WRITE_CLOCKS)
    for early_clocks in range(int(rng.integers(3)), 12, 3):
        await _check_interrupted_write(bench, 1, PATIENCE_CLOCKS - early_clocks)


async def _check_interrupted_write(bench: Bench, running_clocks: int, stopped_bus_clocks: int) -> None:
    """Check that the write takes effect if it gets OKAY, and never if it gets an error."""
    before = await bench.read("GAIN")
    after = (before + 1) % 2**GAIN_BITS
    write = cocotb.start_soon(bench.registers.answer(bench.bus.write(_GAIN, after.to_bytes(4, "little")), "GAIN"))
    await bench.clocks(running_clocks)
    bench.clock.stop()
    await ClockCycles(bench.dut.s_axil_aclk, stopped_bus_clocks)
    bench.clock.start(start_high=False)
    response = (await write).resp
    expected = after if response == AxiResp.OKAY else before
    found = await bench.read("GAIN")
    assert found == expected, (
        f"aclk stopped {running_clocks} clocks into a write, which got {response.name}. Once aclk runs again, GAIN is "
        f"{found}, and should be {expected}"
    )


async def _within_an_access(rng: np.random.Generator, period_ps: int) -> None:
    await Timer(int(rng.integers(1, 16 * (period_ps + 1000 * PERIOD_NS))), "ps")
