"""The cocotb tests of a built core. This module runs inside the simulator; `regression/jobs.py` starts it."""

import functools
import json
import os
import time
from collections.abc import Awaitable, Callable
from pathlib import Path
from typing import Any

import cocotb
import numpy as np
from cocotb.triggers import Timer, with_timeout
from cocotbext.axi import AxiStreamBus, AxiStreamSink, AxiStreamSource

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.cosim.benches.bench import PERIOD_NS, SLAVE_ERROR, Bench
from fiberdpd.cosim.benches.clock_checks import check_clocks
from fiberdpd.cosim.benches.harness import BLOCK_CLOCKS
from fiberdpd.cosim.benches.needs import other_settings
from fiberdpd.cosim.benches.patterns import chance, corners, impulses, scramble_ignored_bits, tones, worst_cases
from fiberdpd.cosim.benches.source_checks import SourceChecks
from fiberdpd.cosim.benches.vectors import Recorder
from fiberdpd.cosim.benches.weight_patterns import delay_cases, worst_weights
from fiberdpd.cosim.simulators.runner import HEARTBEAT
from fiberdpd.hdl.blocks.field import COMPONENTS
from fiberdpd.hdl.bus.interface import Interface
from fiberdpd.hdl.bus.register_map import REGISTERS, register_map
from fiberdpd.luts.fit import Fit
from fiberdpd.model.core.assembly import hardware_stages
from fiberdpd.model.core.filter import FilterStage
from fiberdpd.model.core.fixed_model import FixedModel
from fiberdpd.model.core.registers import VALUES_OFFSET, counter_name
from fiberdpd.model.core.stage import find_stage
from fiberdpd.model.core.tone import ToneStage
from fiberdpd.model.predistorter.formats import GAIN_BITS, HEADROOM_BITS, TOP_GAIN, UNIT_GAIN
from fiberdpd.model.symbols.alphabet import components
from fiberdpd.model.symbols.mapper import Mapper

JOB = json.loads(Path(os.environ["FIBERDPD_JOB"]).read_bytes())
FIT = Fit.from_dict(JOB["fit"])
INTERFACE = Interface(**JOB["interface"])
MODEL = FIT.model
LANES = INTERFACE.lanes
FILTER_STAGE = find_stage(MODEL.stages, FilterStage)
LOADABLE = FIT.design.hardware.loadable
STAGES = hardware_stages(MODEL, FIT.design.hardware)
STAGE_REGISTERS = [register for stage in STAGES for register in stage.registers]
PUTS_PILOTS_IN = INTERFACE.takes_bits and bool(MODEL.alphabet.pilots)  # so tready has their rhythm too
CROSSING_CLOCKS = 24 * INTERFACE.has_register_clock  # by which an access may be later
Random = np.random.Generator


def case(body: Callable[[Bench, Random], Awaitable[None]]) -> Any:
    @functools.wraps(body)
    async def test(dut: Any) -> None:
        bench = Bench(dut, MODEL, INTERFACE)
        cocotb.start_soon(_heartbeat(bench))
        recorder = Recorder(dut, INTERFACE) if JOB["vectors"] else None
        try:
            await bench.power_up()
            await body(bench, np.random.default_rng([JOB["seed"], *body.__name__.encode()]))
            await bench.clocks(INTERFACE.latency_clocks + 8)
            assert not bench.monitor.waiting, f"{bench.monitor.waiting} beats came out that never went in"
            if recorder:
                recorder.write(Path(f"{body.__name__}.hex"), MODEL.table_hash)
        finally:
            Path(f"{body.__name__}.json").write_text(
                json.dumps([bench.scoreboard.symbols, bench.scoreboard.mismatches])
            )

    return cocotb.test(test)


async def _heartbeat(bench: Bench) -> None:
    """Shows that time moves, and how far. It wakes Python no more often than that needs."""
    clocks = 16
    while True:
        beats = max(bench.monitor.waiting, bench.blocks.received if bench.blocks else 0)
        started = time.monotonic()
        Path(HEARTBEAT).write_text(str(beats * LANES))
        await Timer(clocks * PERIOD_NS, "ns")
        clocks = min(2 * clocks, 4096) if time.monotonic() - started < 0.1 else max(clocks // 2, 16)


def data(rng: Random, beats: int = 0) -> Symbols:
    """Whole beats of random symbols; by default, enough to fill every filter."""
    beats = beats or max(MODEL.reach, 150) // LANES + 24
    return INTERFACE.as_sent(MODEL.alphabet.draw(beats * LANES, int(rng.integers(2**31))))


@case
async def channel(bench: Bench, rng: Random) -> None:
    """The job's own symbols. Their output is kept, for the channel or for `apply`."""
    levels = INTERFACE.as_sent(np.load(os.environ["FIBERDPD_LEVELS"]))
    if JOB["image"]:
        await bench.swap_in(Fit.from_dict(JOB["image"]).model)
    await bench.set_gain(JOB["gain"])
    np.save("words.npy", words := await bench.long_frame(levels))
    bench.scoreboard.check(levels, words, JOB["gain"])


@case
async def impulse(bench: Bench, rng: Random) -> None:
    await bench.check(impulses(FIT.fixed, rng))
    _check_latency(bench)
    await bench.check(data(rng, 1))
    if INTERFACE.takes_bits:  # which know no silence, and all count
        return
    levels = data(rng, 400 // LANES + 1)
    levels[rng.random(len(levels)) < 0.4] = 0
    await bench.driver.send_beats(scramble_ignored_bits(INTERFACE.pack_input(levels), MODEL.alphabet, rng))
    bench.scoreboard.check(levels, await bench.monitor.receive(len(levels)))


@case
async def worst_case(bench: Bench, rng: Random) -> None:
    levels = worst_cases(FIT.fixed, rng, JOB["pattern_symbols"])
    await bench.check(levels)
    await bench.set_gain(TOP_GAIN)
    outer = corners(MODEL.alphabet, rng, JOB["pattern_symbols"] // 2)
    await bench.check(np.concatenate([levels[: 4 * MODEL.reach + 64], outer]), TOP_GAIN)


@case
async def gaps_and_stalls(bench: Bench, rng: Random) -> None:
    if not INTERFACE.backpressure and PUTS_PILOTS_IN:
        return await _check_gaps_among_pilots(bench, rng)
    if not INTERFACE.backpressure:  # a gap is silence
        levels = data(rng)
        sent = []
        gaps = (sent.append(not gap) or gap for gap in chance(rng, 0.3, 3))  # type: ignore[func-returns-value]
        await bench.clocks(INTERFACE.clear_clocks)
        words = await bench.frame(levels, gaps)
        mask = np.repeat(np.trim_zeros(np.array(sent), "f"), LANES)
        spread = np.zeros((len(mask), 2), complex)
        spread[mask] = levels
        return bench.scoreboard.compare(words, MODEL.words(spread)[np.repeat(mask[::LANES], INTERFACE.output_lanes)])
    await bench.driver.send(levels := data(rng, 1))
    await _check_not_ready(bench, INTERFACE.gap_clocks, "tlast")
    bench.scoreboard.check(levels, await bench.monitor.receive(len(levels)))
    # Frames follow at once, so each must be kept from the last.
    for gap, stall, longest in ((0.4, 0.4, 1), (0.0, 0.6, 20), (0.6, 0.0, 6)):
        frames = [data(rng), data(rng, 2), data(rng, 1), data(rng, 3)[: int(rng.integers(1, 3 * LANES))]]
        frames = list(map(INTERFACE.as_sent, frames))
        bench.monitor.stalls = chance(rng, stall, longest)
        for levels in frames:
            await bench.driver.send(levels, gaps=chance(rng, gap, longest))
        for levels in frames:
            bench.scoreboard.check(levels, await bench.monitor.receive(len(levels)))
    if bench.blocks:
        bench.monitor.stalls, levels = chance(rng, 0.3, 20), data(rng, 2 * BLOCK_CLOCKS)
        bench.scoreboard.check(levels, await bench.long_frame(levels, chance(rng, 0.3, 6)))


@case
async def axi_stream(bench: Bench, rng: Random) -> None:
    """The same ports under cocotbext-axi's source and sink, which share no code with ours."""
    bench.monitor.stop()
    source = AxiStreamSource(AxiStreamBus.from_prefix(bench.dut, "s_axis"), bench.dut.aclk)
    sink = AxiStreamSink(AxiStreamBus.from_prefix(bench.dut, "m_axis"), bench.dut.aclk)
    if INTERFACE.backpressure:
        source.set_pause_generator(chance(rng, 0.2))
        sink.set_pause_generator(chance(rng, 0.3))
    await source.send(INTERFACE.pack_input(levels := data(rng)).tobytes())
    frame = await with_timeout(sink.recv(), 8 * (len(levels) // LANES + INTERFACE.clear_clocks + 100) * PERIOD_NS, "ns")
    bench.scoreboard.check(levels, INTERFACE.unpack_output(np.frombuffer(bytes(frame.tdata), np.uint8)))


@case
async def reset(bench: Bench, rng: Random) -> None:
    """One clock of reset, with the pipeline full of extreme data and the queue stalled."""
    await bench.set_gain(TOP_GAIN)
    bench.monitor.stalls = chance(rng, 0.5, 4)
    extreme = np.tile(worst_cases(FIT.fixed, rng, 0), (4 * LANES + 64, 1))[: 20_000 * LANES]
    sender = cocotb.start_soon(bench.driver.send(INTERFACE.as_sent(extreme)))
    await bench.clocks(INTERFACE.clear_clocks + 3 * INTERFACE.latency_clocks + int(rng.integers(64)))
    sender.cancel()
    await bench.reset()
    flush = cocotb.start_soon(_check_not_ready(bench, INTERFACE.clear_clocks, "a reset"))
    assert await bench.read("STATUS") & 1 or INTERFACE.clear_clocks < 12 + CROSSING_CLOCKS, (
        "STATUS does not show the flush"
    )
    for word in MODEL.places:
        assert await bench.read(counter_name(word)) == 0, "a counter outlives the reset"
    await flush
    await bench.check(data(rng))
    assert not bench.monitor.marks, "tuser outlives the reset"


@case
async def bypass(bench: Bench, rng: Random) -> None:
    await bench.write("CONTROL", 1)
    words = await bench.frame(levels := data(rng))
    bench.scoreboard.check(levels, words, 0.0)
    # The output has just been checked against what follows from these words.
    passed = FIT.fixed.words(levels, 0.0) if MODEL.later_stages else words
    fraction_bits = FIT.fixed.formats.output.fraction_bits
    rounding = 1 + 2.0 ** (fraction_bits - INTERFACE.input_fraction_bits - 1)
    error = np.abs(passed - components(levels) * 2**fraction_bits).max()
    assert error <= rounding * bool(INTERFACE.input_fraction_bits), "the symbols do not pass unchanged"
    _check_latency(bench)
    assert bench.monitor.marks == [0], f"tuser marks beats {bench.monitor.marks[:4]}, not the first after the write"
    levels, words, at = await _change_in_mid_frame(bench, rng, bench.write("CONTROL", 0))
    bench.scoreboard.check(levels, words, np.arange(len(levels)) >= at)


@case
async def gain(bench: Bench, rng: Random) -> None:
    before, after = rng.integers(1, 2**GAIN_BITS, 2) / UNIT_GAIN
    await bench.set_gain(before)
    await bench.check(data(rng), before)
    levels, words, at = await _change_in_mid_frame(bench, rng, bench.set_gain(after))
    bench.scoreboard.check(levels, words, np.where(np.arange(len(levels)) < at, before, after))


@case
async def swap(bench: Bench, rng: Random) -> None:
    other = _other_values(rng, 0.5)
    await bench.load(other)
    await bench.check(data(rng))  # the second bank has no effect yet
    levels, words, at = await _change_in_mid_frame(bench, rng, bench.command("SWAP"))
    bench.scoreboard.check_across_swap(levels, words, other, at)
    assert (await bench.read("TABLE_HASH"), await bench.read("STATUS")) == (other.table_hash, 0), (
        "the swap is not reported"
    )
    extreme = _other_values(rng, 2**HEADROOM_BITS * 100)
    await bench.swap_in(extreme)
    await bench.check(worst_cases(extreme.predistorter, rng, 256))
    if INTERFACE.backpressure:  # a paused frame holds the swap back, and the bank is locked meanwhile
        await bench.driver.send(data(rng, 2), last=False)
        await bench.command("SWAP")
        for state in ("that waits for a beat", "that is under way"):
            await bench.write(VALUES_OFFSET, 0, SLAVE_ERROR)
            assert await bench.read("STATUS") == 2, f"STATUS does not show a swap {state}"
            await bench.driver.send(data(rng, 2)[:LANES], last=False)
            await bench.clocks(INTERFACE.latency_clocks)
    await bench.reset()
    bench.scoreboard.model = MODEL
    await bench.check(data(rng))
    await bench.command("SWAP")  # a reset puts the built values in the second bank too
    await bench.clocks(INTERFACE.latency_clocks + INTERFACE.gap_clocks)
    await bench.check(data(rng))


@case
async def dac(bench: Bench, rng: Random) -> None:
    """A transmitter's level, signs and swaps, and the symbols that saturate its filter."""
    levels = tones(MODEL.alphabet, rng, 2 * _filter_reach())
    levels = INTERFACE.as_sent(np.pad(levels, ((0, -len(levels) % LANES), (0, 0))))
    for level, channels in ((1024, 0), (4095, 0b011001), (int(rng.integers(1, 1024)), 0b100110)):
        written = {"LEVEL": level, "CHANNELS": channels}
        for register, value in written.items():
            await bench.write(register, value)
        await bench.command("CLEAR_COUNTERS")
        bench.scoreboard.check(levels, await bench.frame(levels), settings=written)
        await bench.check_counters(MODEL.saturations(levels, settings=written))
    for register, value in (("LEVEL", 1536), ("CHANNELS", 0b111111)):
        levels, words, at = await _change_in_mid_frame(bench, rng, bench.write(register, value))
        is_before = np.arange(len(words)) < INTERFACE.output_count(at)
        changing = np.where(is_before, written[register], value)
        bench.scoreboard.check(levels, words, settings={**written, register: changing})
        written[register] = value


@case
async def weights(bench: Bench, rng: Random) -> None:
    """A loadable filter's shortest and longest delays, each swapped in within a frame, and then its largest weights."""
    for other in delay_cases(MODEL, rng):
        await bench.load(other)
        levels, words, at = await _change_in_mid_frame(bench, rng, bench.command("SWAP"))
        bench.scoreboard.check_across_swap(levels, words, other, at)
    await bench.swap_in(worst_weights(MODEL, rng))
    levels = INTERFACE.as_sent(np.concatenate([tones(MODEL.alphabet, rng, 2 * _filter_reach()), data(rng)]))
    await bench.check(levels)
    await bench.write("LEVEL", 64)  # so that the codes show what the clipping hid
    bench.scoreboard.check(levels, await bench.frame(levels), settings={"LEVEL": 64})


@case
async def settings(bench: Bench, rng: Random) -> None:
    """The settings of any stage that no other test knows, at random, with the counters."""
    for _ in range(3):
        words = {each.name: int(rng.integers(2**each.bits)) for each in other_settings(MODEL)}
        for name, word in words.items():
            await bench.write(name, word)
        await bench.command("CLEAR_COUNTERS")
        levels = data(rng)
        bench.scoreboard.check(levels, await bench.frame(levels), settings=words)
        await bench.check_counters(MODEL.saturations(levels, settings=words))


@case
async def channel_streams(bench: Bench, rng: Random) -> None:
    """Each converter's own stream, read word by word."""
    expected = MODEL.words(levels := data(rng))
    bits = INTERFACE.output_lane_bits // 4
    sender = cocotb.start_soon(bench.frame(levels))
    found = {name: list[int]() for name in COMPONENTS}
    while not sender.done():
        await bench.clocks(1)
        for name, words in found.items():
            if getattr(bench.dut, f"m_axis_{name}_tvalid").value:
                beat = getattr(bench.dut, f"m_axis_{name}_tdata").value
                words += [beat[low + bits - 1 : low].to_signed() for low in range(0, len(beat), bits)]
    assert len(set(map(len, found.values()))) == 1, "the channels' streams differ in length"
    bench.scoreboard.compare(np.array([*found.values()]).T, expected << bits - INTERFACE.output_bits)


@case
async def source(bench: Bench, rng: Random) -> None:
    await SourceChecks(bench, MODEL, find_stage(STAGES, ToneStage), rng, JOB["pattern_symbols"]).run()


@case
async def clocks(bench: Bench, rng: Random) -> None:
    await check_clocks(bench, MODEL, rng)


@case
async def registers(bench: Bench, rng: Random) -> None:
    for channel in (
        bench.bus.write_if.aw_channel,
        bench.bus.write_if.w_channel,
        bench.bus.write_if.b_channel,
        bench.bus.read_if.r_channel,
    ):
        channel.set_pause_generator(chance(rng, 0.5, 4))
    for name, value in _after_reset().items():
        if REGISTERS[name].access == "r":
            await bench.write(name, ~value, SLAVE_ERROR)
        assert (found := await bench.read(name)) == value, f"{name} reads {found:#x}, not {value:#x}"
    await bench.write("GAIN", -1)
    await bench.write("GAIN", 0x5A, size=1)
    await bench.write(REGISTERS["GAIN"].offset + 1, 0x03, size=1)
    # Several accesses at once, so that requests wait while an answer is stalled.
    accesses = [bench.read("GAIN"), bench.read("ID"), bench.write("CONTROL", 1), bench.write("ID", 0, SLAVE_ERROR)]
    gain_word, *_ = [await task for task in [cocotb.start_soon(access) for access in accesses]]
    assert (gain_word, await bench.read("CONTROL")) == (0x35A, 1), "byte strobes or queued writes go wrong"
    if LOADABLE:
        await bench.write("LOAD_HASH", 0)
        for byte in range(4):
            await bench.write(REGISTERS["LOAD_HASH"].offset + byte, 0xFF, size=1)
            assert await bench.read("LOAD_HASH") == 256 ** (byte + 1) - 1, f"LOAD_HASH's strobe {byte} goes wrong"
    for offset in _unmapped_offsets(rng):
        await bench.write(offset, -2, SLAVE_ERROR)
        assert await bench.read(offset, SLAVE_ERROR) == 0, "an unmapped address reads as data"
    found_words = [await bench.read(name) for name in ("GAIN", "CONTROL", "COMMAND")]
    assert found_words == [0x35A, 1, 0], f"GAIN, CONTROL and COMMAND read {found_words} after refused writes"
    if LOADABLE:  # the bank cannot be read, so the data must show that no refused write has reached it
        await bench.write("CONTROL", 0)
        await bench.command("SWAP")
        await bench.clocks(INTERFACE.latency_clocks + INTERFACE.gap_clocks)
        await bench.check(data(rng), 0x35A / UNIT_GAIN)


def _unmapped_offsets(rng: Random) -> list[int]:
    """Return the unmapped addresses at which a faulty decoder would show. The whole window would take too long.

    They are the gaps between registers, the words at either end of the rest, a few at random, and each address that
    differs in one bit from that of ID, CONTROL, GAIN or the bank's first or last word.
    """
    window_bytes = 2**INTERFACE.address_bits
    bank = range(VALUES_OFFSET, VALUES_OFFSET + 4 * len(MODEL.values) if LOADABLE else VALUES_OFFSET, 4)
    mapped = register_map(STAGE_REGISTERS, LOADABLE, INTERFACE.has_register_clock)
    originals = [*(mapped[name].offset for name in ("ID", "CONTROL", "GAIN")), *bank[:1], *bank[-1:]]
    offsets = {*range(0, VALUES_OFFSET, 4), bank.stop % window_bytes, window_bytes - 4}
    offsets |= {offset ^ (1 << bit) for offset in originals for bit in range(2, INTERFACE.address_bits)}
    offsets |= set((4 * rng.integers(window_bytes // 4, size=8)).tolist())
    return sorted(offsets - {register.offset for register in mapped.values()} - set(bank))


def _after_reset() -> dict[str, int]:
    """What the registers hold. Where the manual gives a word, it is spelt out, so that it does not rest on the map."""
    hardware = FIT.design.hardware
    word = MODEL.output_word
    flags = LOADABLE + 2 * (hardware.flow == "free_running") + 4 * (hardware.word_bits or 0)
    words = {register.name: register.reset for register in STAGE_REGISTERS if register.reset is not None}
    words |= {
        "ID": int.from_bytes(b"FDPD", "big"),
        "VERSION": 1,
        "TABLE_HASH": MODEL.table_hash,
        "LAYOUT_HASH": MODEL.layout_hash,
        "CONFIG": int.from_bytes(bytes([hardware.lanes, word.bits, word.fraction_bits, flags]), "little"),
        "LATENCY": INTERFACE.latency_clocks,
        "GAIN": 1024,
        "CONTROL": 0,
    }
    if LOADABLE:
        words["LOAD_HASH"] = MODEL.table_hash
    if FILTER_STAGE:
        shape = FILTER_STAGE.filter.hop << 16 | round(LANES * INTERFACE.samples_per_symbol)
        words |= {"TRANSMITTER": shape, "LEVEL": 1024, "CHANNELS": 0}
    return words


def _check_latency(bench: Bench) -> None:
    clocks = round((bench.monitor.first_beat_ns - bench.driver.first_beat_ns) / PERIOD_NS)
    clocks += PUTS_PILOTS_IN and MODEL.alphabet.pilot_rows == LANES  # the first beat is all pilots, and takes no bits
    assert clocks == INTERFACE.latency_clocks, f"the latency is {clocks} clocks, not {INTERFACE.latency_clocks}"


async def _check_not_ready(bench: Bench, expected_clocks: int, after: str) -> None:
    for clock in range(expected_clocks + (not PUTS_PILOTS_IN)):
        await bench.clocks(1)
        ready = bench.dut.s_axis_tready.value
        assert ready == int(clock == expected_clocks), (
            f"s_axis_tready is {ready} in clock {clock + 1} after {after}, and should be low for {expected_clocks}"
        )


async def _check_gaps_among_pilots(bench: Bench, rng: Random) -> None:
    """A free-running mapper's pilots keep their time, and each word that it is ready for and misses is silence."""
    mapper = Mapper(MODEL.alphabet)
    levels = data(rng)
    await bench.clocks(INTERFACE.clear_clocks)
    sender = cocotb.start_soon(bench.driver.send(levels, gaps=chance(rng, 0.3, 3)))
    came = []
    while not sender.done():
        await bench.clocks(1)
        came += [bool(bench.dut.s_axis_tvalid.value)] * int(bench.dut.s_axis_tready.value)
    mask = np.repeat(np.trim_zeros(np.array(came)), LANES)
    spread = np.zeros((len(mask), 2), complex)
    spread[mask] = mapper.symbols(mapper.bits_of_frame(levels, LANES))
    sent = mapper.frame(spread, LANES)
    bench.scoreboard.check(sent, await bench.monitor.receive(len(sent)))


async def _change_in_mid_frame(bench: Bench, rng: Random, change: Awaitable[None]) -> tuple[Symbols, Array, int]:
    """A frame, its output, and the symbol at which the core says that the change came."""
    levels = INTERFACE.as_sent(np.concatenate([data(rng), data(rng, 40)]))
    beats = INTERFACE.pack_input(levels)
    bench.monitor.stalls = chance(rng, 0.2)
    await bench.driver.send_beats(beats[:12], last=False)
    sender = cocotb.start_soon(bench.driver.send_beats(beats[12:]))
    await change
    words = await bench.monitor.receive(len(levels))
    await sender
    marks = bench.monitor.marks
    bench.monitor.stalls = None
    await bench.clocks(INTERFACE.gap_clocks)
    latest = 20 + 13 * PUTS_PILOTS_IN + CROSSING_CLOCKS
    assert len(marks) == 1 and 12 <= marks[0] <= latest, (
        f"tuser marks beats {marks[:4]}, for one change soon after beat 12"
    )
    return levels, words, marks[0] * LANES


def _other_values(rng: Random, spread: float) -> FixedModel:
    """The built values, each moved at random and held within its word."""
    values = []
    for word in MODEL.values:
        moved = round(word.value + spread * (abs(word.value) + 2) * rng.standard_normal())
        limit = 1 << (word.bits - 1)
        values.append(min(max(moved, -limit), limit - 1))
    return MODEL.with_values(values)


def _filter_reach() -> int:
    assert FILTER_STAGE
    return FILTER_STAGE.reach
