"""The suite's checks of the datapath and its two streams: results, latency, gaps, stalls and reset.

`suite.py` makes a cocotb test of each check, and passes it a core that has just been reset.
"""

import os
from collections.abc import Iterator

import cocotb
import numpy as np
from cocotb.triggers import with_timeout
from cocotbext.axi import AxiStreamBus, AxiStreamSink, AxiStreamSource

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.cosim.benches.bench import PERIOD_NS, Bench
from fiberdpd.cosim.benches.harness import BLOCK_CLOCKS
from fiberdpd.cosim.benches.stimuli import (
    impulse_symbols,
    random_corners,
    random_pauses,
    scramble_ignored_bits,
    worst_cases,
)
from fiberdpd.cosim.benches.suite_job import LEVELS_VARIABLE, OUTPUT_WORDS_FILE, SuiteJob
from fiberdpd.model.core.registers import counter_name
from fiberdpd.model.predistorter.formats import MAX_GAIN
from fiberdpd.model.predistorter.naming import COMPONENTS
from fiberdpd.model.symbols.mapper import Mapper

# Each mix has the share of clocks with an input gap, the share with an output stall, and the longest burst of either.
_PAUSE_MIXES = ((0.4, 0.4, 1), (0.0, 0.6, 20), (0.6, 0.0, 6))
_STATUS_CLEARING = 0b1
_STATUS_READ_CLOCKS = 12  # a shorter flush may be over before a read of STATUS arrives


async def check_channel(bench: Bench, job: SuiteJob, rng: np.random.Generator) -> None:
    """Send the regression's own symbols, and save their output for the measurement of the gain or for `run_rtl`."""
    levels = job.interface.as_sent(np.load(os.environ[LEVELS_VARIABLE]))
    if job.image:
        await bench.swap_in(job.image.model)
    await bench.set_gain(job.gain)
    words = await bench.run_long_frame(levels)
    np.save(OUTPUT_WORDS_FILE, words)
    bench.scoreboard.check(levels, words, job.gain)


async def check_impulses(bench: Bench, job: SuiteJob, rng: np.random.Generator) -> None:
    """Check lone symbols and triplets, the latency, a frame of one beat, and silence among symbols."""
    interface = job.interface
    await bench.check_frame(impulse_symbols(job.fit.fixed, rng))
    check_latency(bench, job)
    await bench.check_frame(job.random_frame(rng, beats=1))
    if interface.takes_bits:  # bits cannot express silence, and the core ignores none of them
        return
    levels = job.random_frame(rng, beats=400 // interface.lanes + 1)
    is_silent = rng.random(len(levels)) < 0.4
    levels[is_silent] = 0
    await bench.driver.send_beats(scramble_ignored_bits(interface.pack_input(levels), job.model.alphabet, rng))
    await bench.receive_and_check(levels)


async def check_worst_cases(bench: Bench, job: SuiteJob, rng: np.random.Generator) -> None:
    """Drive the filters to the ends of their ranges, and then saturate the output at the highest correction gain."""
    levels = worst_cases(job.fit.fixed, rng, job.stimulus_symbols)
    await bench.check_frame(levels)
    await bench.set_gain(MAX_GAIN)
    first_cases = levels[: 4 * job.model.reach + 64]
    corners = random_corners(job.model.alphabet, rng, job.stimulus_symbols // 2)
    await bench.check_frame(np.concatenate([first_cases, corners]), MAX_GAIN)


async def check_gaps_and_stalls(bench: Bench, job: SuiteJob, rng: np.random.Generator) -> None:
    """Pause the streams at random. What a gap in the input means depends on the kind of core."""
    if job.interface.backpressure:
        await _check_pauses_with_backpressure(bench, job, rng)
    elif job.inserts_pilots:
        await _check_gaps_among_pilots(bench, job, rng)
    else:
        await _check_gaps_as_silence(bench, job, rng)


async def check_axi_stream(bench: Bench, job: SuiteJob, rng: np.random.Generator) -> None:
    """Run a frame through cocotbext-axi's source and sink, which share no code with our driver and monitor."""
    interface = job.interface
    bench.monitor.stop()
    source = AxiStreamSource(AxiStreamBus.from_prefix(bench.dut, "s_axis"), bench.dut.aclk)
    sink = AxiStreamSink(AxiStreamBus.from_prefix(bench.dut, "m_axis"), bench.dut.aclk)
    if interface.backpressure:
        source.set_pause_generator(random_pauses(rng, 0.2))
        sink.set_pause_generator(random_pauses(rng, 0.3))
    levels = job.random_frame(rng)
    await source.send(interface.pack_input(levels).tobytes())
    timeout_clocks = 8 * (len(levels) // interface.lanes + interface.clear_clocks + 100)
    frame = await with_timeout(sink.recv(), timeout_clocks * PERIOD_NS, "ns")
    bench.scoreboard.check(levels, interface.unpack_output(np.frombuffer(bytes(frame.tdata), np.uint8)))


async def check_reset(bench: Bench, job: SuiteJob, rng: np.random.Generator) -> None:
    """Reset for one clock while the pipeline is full of extreme data and the output stalls. Nothing may survive."""
    interface = job.interface
    await bench.set_gain(MAX_GAIN)
    bench.monitor.stalls = random_pauses(rng, 0.5, max_burst=4)
    # The frame is repeated so that it is still under way when the reset comes.
    repeated = np.tile(worst_cases(job.fit.fixed, rng, 0), (4 * interface.lanes + 64, 1))
    sender = cocotb.start_soon(bench.driver.send(interface.as_sent(repeated[: 20_000 * interface.lanes])))
    await bench.wait_clocks(interface.clear_clocks + 3 * interface.latency_clocks + int(rng.integers(64)))
    sender.cancel()
    await bench.reset()

    flush = cocotb.start_soon(_check_tready_low(bench, job, interface.clear_clocks, after="a reset"))
    status = await bench.read("STATUS")
    if interface.clear_clocks >= _STATUS_READ_CLOCKS + job.crossing_clocks:
        assert status & _STATUS_CLEARING, "STATUS does not show the flush"
    for quantisation_point in job.model.places:
        assert await bench.read(counter_name(quantisation_point)) == 0, (
            "a saturation counter is not zero after the reset"
        )
    await flush
    await bench.check_frame(job.random_frame(rng))
    assert not bench.monitor.marks, "tuser is still high after the reset"


async def check_channel_streams(bench: Bench, job: SuiteJob, rng: np.random.Generator) -> None:
    """Read the separate streams of XI, XQ, YI and YQ word by word, and compare them with the model."""
    levels = job.random_frame(rng)
    word_bits = job.interface.output_lane_bits // 4
    expected = job.model.words(levels) << (word_bits - job.interface.output_bits)  # each code is at its word's top
    frame = cocotb.start_soon(bench.run_frame(levels))
    words_by_channel: dict[str, list[int]] = {name: [] for name in COMPONENTS}
    while not frame.done():
        await bench.wait_clocks(1)
        for name, words in words_by_channel.items():
            if getattr(bench.dut, f"m_axis_{name}_tvalid").value:
                beat = getattr(bench.dut, f"m_axis_{name}_tdata").value
                words += [beat[low + word_bits - 1 : low].to_signed() for low in range(0, len(beat), word_bits)]
    lengths = {len(words) for words in words_by_channel.values()}
    assert len(lengths) == 1, "the channels' streams differ in length"
    bench.scoreboard.compare(np.array(list(words_by_channel.values())).T, expected)


def check_latency(bench: Bench, job: SuiteJob) -> None:
    """Check the clocks between the latest frame's first beat in and its first beat out."""
    expected_clocks = job.interface.latency_clocks
    clocks = round((bench.monitor.first_beat_ns - bench.driver.first_beat_ns) / PERIOD_NS)
    if job.inserts_pilots and job.model.alphabet.pilot_rows == job.interface.lanes:
        clocks += 1  # the first beat out is all pilots, so it is one ahead of the first beat in
    assert clocks == expected_clocks, f"the latency is {clocks} clocks, not {expected_clocks}"


async def _check_pauses_with_backpressure(bench: Bench, job: SuiteJob, rng: np.random.Generator) -> None:
    """Check that neither gaps nor stalls change the output, and that the core keeps frames apart by itself."""
    interface = job.interface
    levels = job.random_frame(rng, beats=1)
    await bench.driver.send(levels)
    await _check_tready_low(bench, job, interface.gap_clocks, after="tlast")
    await bench.receive_and_check(levels)

    for gap_share, stall_share, max_burst in _PAUSE_MIXES:
        frames = [job.random_frame(rng, beats) for beats in (None, 2, 1, 3)]
        # The last frame is cut at random, so that it may end within a beat.
        frames[-1] = frames[-1][: int(rng.integers(1, 3 * interface.lanes))]
        frames = [interface.as_sent(levels) for levels in frames]
        bench.monitor.stalls = random_pauses(rng, stall_share, max_burst)
        for levels in frames:
            await bench.driver.send(levels, gaps=random_pauses(rng, gap_share, max_burst))
        for levels in frames:
            await bench.receive_and_check(levels)

    if bench.harness:
        bench.monitor.stalls = random_pauses(rng, 0.3, max_burst=20)
        levels = job.random_frame(rng, beats=2 * BLOCK_CLOCKS)
        words = await bench.run_long_frame(levels, gaps=random_pauses(rng, 0.3, max_burst=6))
        bench.scoreboard.check(levels, words)


async def _check_gaps_as_silence(bench: Bench, job: SuiteJob, rng: np.random.Generator) -> None:
    """Check that a free-running core takes each gap as a beat of silence, and gives no output beat for it."""
    interface = job.interface
    levels = job.random_frame(rng)
    offered_by_clock: list[bool] = []

    def recorded_gaps() -> Iterator[bool]:
        for is_gap in random_pauses(rng, 0.3, max_burst=3):
            offered_by_clock.append(not is_gap)
            yield is_gap

    await bench.wait_clocks(interface.clear_clocks)
    words = await bench.run_frame(levels, recorded_gaps())
    has_data = np.trim_zeros(np.array(offered_by_clock), "f")  # the frame starts with its first beat
    words_of_every_clock = job.model.words(_with_silent_beats(levels, has_data, interface.lanes))
    bench.scoreboard.compare(words, words_of_every_clock[np.repeat(has_data, interface.output_lanes)])


async def _check_gaps_among_pilots(bench: Bench, job: SuiteJob, rng: np.random.Generator) -> None:
    """Check that a free-running mapper keeps its pilots on time, and sends silence for each beat that it misses."""
    lanes = job.interface.lanes
    mapper = Mapper(job.model.alphabet)
    levels = job.random_frame(rng)
    await bench.wait_clocks(job.interface.clear_clocks)
    sender = cocotb.start_soon(bench.driver.send(levels, gaps=random_pauses(rng, 0.3, max_burst=3)))
    offered_when_ready = []
    while not sender.done():
        await bench.wait_clocks(1)
        if int(bench.dut.s_axis_tready.value):
            offered_when_ready.append(bool(bench.dut.s_axis_tvalid.value))
    has_data = np.trim_zeros(np.array(offered_when_ready))
    data_symbols = mapper.symbols(mapper.bits_of_frame(levels, lanes))
    await bench.receive_and_check(mapper.frame(_with_silent_beats(data_symbols, has_data, lanes), lanes))


def _with_silent_beats(levels: Symbols, has_data: Array, lanes: int) -> Symbols:
    """Spread symbols, N × 2, over the beats for which `has_data` is true, and fill the other beats with silence."""
    is_symbol = np.repeat(has_data, lanes)
    spread = np.zeros((len(is_symbol), 2), complex)
    spread[is_symbol] = levels
    return spread


async def _check_tready_low(bench: Bench, job: SuiteJob, low_clocks: int, after: str) -> None:
    """Check that `s_axis_tready` is low for exactly the next `low_clocks`. `after` names the cause in the message."""
    # Pilots may keep it low for longer, so its rise is checked only on a core that inserts none.
    checked_clocks = low_clocks if job.inserts_pilots else low_clocks + 1
    for clock in range(checked_clocks):
        await bench.wait_clocks(1)
        ready = bench.dut.s_axis_tready.value
        assert ready == int(clock == low_clocks), (
            f"s_axis_tready is {ready} in clock {clock + 1} after {after}, and should be low for {low_clocks}"
        )
