"""The suite's checks of the registers that change the output: bypass, gain, load images and the later stages' settings.

Most of them also make their change in mid-frame. The core then raises tuser on the first beat that has the change, and
the model makes the same change at that symbol. `suite.py` makes a cocotb test of each check.
"""

from collections.abc import Awaitable
from typing import NamedTuple

import cocotb
import numpy as np

from fiberdpd.common.arrays import Array, Symbols, components
from fiberdpd.cosim.benches.bench import SLAVE_ERROR, Bench
from fiberdpd.cosim.benches.selection import added_stage_settings
from fiberdpd.cosim.benches.stimuli import random_pauses, tone_symbols, worst_cases
from fiberdpd.cosim.benches.stream_checks import check_latency
from fiberdpd.cosim.benches.suite_job import SuiteJob
from fiberdpd.cosim.benches.weight_stimuli import delay_cases, perturb_values, worst_weights
from fiberdpd.model.core.filter import FilterStage
from fiberdpd.model.core.registers import VALUES_OFFSET
from fiberdpd.model.core.stage import find_stage
from fiberdpd.model.predistorter.formats import GAIN_BITS, HEADROOM_BITS, UNIT_GAIN

_STATUS_SWAPPING = 0b10
_CHANGE_BEAT = 12  # a change in mid-frame is asked for once so many beats have gone in
_MAX_CHANGE_DELAY_BEATS = 8  # the change must take effect within so many more
_PILOT_ALLOWANCE_BEATS = 13  # it may come this much later still in the output of a core that inserts pilots


class _ChangedFrame(NamedTuple):
    """A frame during which a register was changed."""

    levels: Symbols  # the input, N × 2 complex, in levels
    words: Array  # the output, M × 4
    change_symbol: int  # the first symbol that has the change, according to tuser


async def check_bypass(bench: Bench, job: SuiteJob, rng: np.random.Generator) -> None:
    """Check that bypass passes symbols unchanged, with the same latency, and then turn it off in mid-frame."""
    await bench.write("CONTROL", 1)
    levels = job.random_frame(rng)
    words = await bench.run_frame(levels)
    bench.scoreboard.check(levels, words, gain=0.0)
    _check_symbols_unchanged(job, levels, words)
    check_latency(bench, job)
    assert bench.monitor.marks == [0], f"tuser marks beats {bench.monitor.marks[:4]}, not the first after the write"

    levels, words, change_symbol = await _change_in_mid_frame(bench, job, rng, bench.write("CONTROL", 0))
    is_corrected = np.arange(len(levels)) >= change_symbol
    bench.scoreboard.check(levels, words, gain=is_corrected)


async def check_gain(bench: Bench, job: SuiteJob, rng: np.random.Generator) -> None:
    """Check a frame at a random correction gain, and then change to another gain in mid-frame."""
    old_gain, new_gain = rng.integers(1, 2**GAIN_BITS, 2) / UNIT_GAIN
    await bench.set_gain(old_gain)
    await bench.check_frame(job.random_frame(rng), old_gain)
    levels, words, change_symbol = await _change_in_mid_frame(bench, job, rng, bench.set_gain(new_gain))
    gains = np.where(np.arange(len(levels)) < change_symbol, old_gain, new_gain)
    bench.scoreboard.check(levels, words, gains)


async def check_swap(bench: Bench, job: SuiteJob, rng: np.random.Generator) -> None:
    """Swap new values in during a frame and between frames, and check that a reset restores both banks."""
    new_model = perturb_values(job.model, rng, spread=0.5)
    await bench.load(new_model)
    await bench.check_frame(job.random_frame(rng))  # the second bank has no effect yet
    levels, words, change_symbol = await _change_in_mid_frame(bench, job, rng, bench.command("SWAP"))
    bench.scoreboard.check_across_swap(levels, words, new_model, change_symbol)
    table_hash = await bench.read("TABLE_HASH")
    status = await bench.read("STATUS")
    assert (table_hash, status) == (new_model.table_hash, 0), "the swap is not reported"

    # This spread is far beyond the words' headroom, so many values end up at an end of their range.
    extreme_model = perturb_values(job.model, rng, spread=2**HEADROOM_BITS * 100)
    await bench.swap_in(extreme_model)
    await bench.check_frame(worst_cases(extreme_model.predistorter, rng, 256))
    if job.interface.backpressure:
        await _check_bank_is_locked_during_swap(bench, job, rng)

    await bench.reset()
    bench.scoreboard.model = job.model
    await bench.check_frame(job.random_frame(rng))
    await bench.swap_banks()  # a reset puts the built values in the second bank too
    await bench.check_frame(job.random_frame(rng))


async def check_dac(bench: Bench, job: SuiteJob, rng: np.random.Generator) -> None:
    """Check a transmitter's level, signs and I/Q swaps, on tones that saturate its filter and then in mid-frame."""
    levels = bench.in_whole_beats(_saturating_tones(job, rng))
    random_level = int(rng.integers(1, 1024))
    # The unit level, the highest and a low one. The last two values of CHANNELS together set each of its switches.
    for level, channels in ((1024, 0), (4095, 0b011001), (random_level, 0b100110)):
        settings = {"LEVEL": level, "CHANNELS": channels}
        await _write_settings(bench, settings)
        await _check_frame_with_settings(bench, levels, settings)

    for register, new_word in (("LEVEL", 1536), ("CHANNELS", 0b111111)):
        levels, words, change_symbol = await _change_in_mid_frame(bench, job, rng, bench.write(register, new_word))
        is_before_change = np.arange(len(words)) < job.interface.output_count(change_symbol)
        word_per_sample = np.where(is_before_change, settings[register], new_word)
        bench.scoreboard.check(levels, words, settings={**settings, register: word_per_sample})
        settings[register] = new_word


async def check_weights(bench: Bench, job: SuiteJob, rng: np.random.Generator) -> None:
    """Swap a loadable filter's shortest, longest and random delays in during frames, then check its largest weights."""
    for new_model in delay_cases(job.model, rng):
        await bench.load(new_model)
        levels, words, change_symbol = await _change_in_mid_frame(bench, job, rng, bench.command("SWAP"))
        bench.scoreboard.check_across_swap(levels, words, new_model, change_symbol)

    await bench.swap_in(worst_weights(job.model, rng))
    levels = job.interface.as_sent(np.concatenate([_saturating_tones(job, rng), job.random_frame(rng)]))
    await bench.check_frame(levels)
    low_level = {"LEVEL": 64}  # the frame runs again at a low level, because clipping at the DAC can hide errors
    await _write_settings(bench, low_level)
    bench.scoreboard.check(levels, await bench.run_frame(levels), settings=low_level)


async def check_settings(bench: Bench, job: SuiteJob, rng: np.random.Generator) -> None:
    """Write random words to the settings of any added stage, and check the output and the saturation counters."""
    for _ in range(3):
        settings = {register.name: int(rng.integers(2**register.bits)) for register in added_stage_settings(job.model)}
        await _write_settings(bench, settings)
        await _check_frame_with_settings(bench, job.random_frame(rng), settings)


def _check_symbols_unchanged(job: SuiteJob, levels: Symbols, words: Array) -> None:
    """Check that the bypassed predistorter gives its input, N × 2 in levels. `words` is the core's output, M × 4."""
    if job.model.later_stages:
        # The ports do not show the predistorter's output. The scoreboard has checked what follows from these words.
        words = job.fit.fixed.words(levels, 0.0)
    output_fraction_bits = job.fit.fixed.formats.output.fraction_bits
    input_fraction_bits = job.interface.input_fraction_bits
    # Symbols on the grid pass exactly. Others are rounded at the input, by up to half a step, and at the output.
    tolerance_lsb = 1 + 2.0 ** (output_fraction_bits - input_fraction_bits - 1) if input_fraction_bits else 0
    error_lsb = np.abs(words - components(levels) * 2**output_fraction_bits).max()
    assert error_lsb <= tolerance_lsb, "the symbols do not pass unchanged"


async def _check_bank_is_locked_during_swap(bench: Bench, job: SuiteJob, rng: np.random.Generator) -> None:
    """Hold a swap back by pausing a frame, and check that the core refuses writes to the bank. The frame stays open."""
    await bench.driver.send(job.random_frame(rng, beats=2), last=False)
    await bench.command("SWAP")
    for state in ("that waits for a beat", "that is under way"):
        await bench.write(VALUES_OFFSET, 0, response=SLAVE_ERROR)
        assert await bench.read("STATUS") == _STATUS_SWAPPING, f"STATUS does not show a swap {state}"
        one_beat = job.random_frame(rng, beats=2)[: job.interface.lanes]
        await bench.driver.send(one_beat, last=False)
        await bench.wait_clocks(job.interface.latency_clocks)


def _saturating_tones(job: SuiteJob, rng: np.random.Generator) -> Symbols:
    """Return tones, N × 2 complex in levels, each of which is long enough to fill the transmit filter."""
    filter_stage = find_stage(job.model.stages, FilterStage)
    assert filter_stage
    return tone_symbols(job.model.alphabet, rng, 2 * filter_stage.reach)


async def _write_settings(bench: Bench, settings: dict[str, int]) -> None:
    for register, word in settings.items():
        await bench.write(register, word)


async def _check_frame_with_settings(bench: Bench, levels: Symbols, settings: dict[str, int]) -> None:
    """Check a frame's output and saturation counts, on a core whose registers hold `settings`."""
    await bench.command("CLEAR_COUNTERS")
    bench.scoreboard.check(levels, await bench.run_frame(levels), settings=settings)
    await bench.check_counters(bench.scoreboard.model.saturations(levels, settings=settings))


async def _change_in_mid_frame(
    bench: Bench, job: SuiteJob, rng: np.random.Generator, change: Awaitable[None]
) -> _ChangedFrame:
    """Run a random frame, and await the register write `change` while it flows. Check that tuser marks one beat."""
    interface = job.interface
    levels = interface.as_sent(np.concatenate([job.random_frame(rng), job.random_frame(rng, beats=40)]))
    beats = interface.pack_input(levels)
    bench.monitor.stalls = random_pauses(rng, 0.2)
    await bench.driver.send_beats(beats[:_CHANGE_BEAT], last=False)
    sender = cocotb.start_soon(bench.driver.send_beats(beats[_CHANGE_BEAT:]))
    await change
    words = await bench.monitor.receive(len(levels))
    await sender
    marks = bench.monitor.marks
    bench.monitor.stalls = None
    await bench.wait_clocks(interface.gap_clocks)

    latest_beat = _CHANGE_BEAT + _MAX_CHANGE_DELAY_BEATS + job.crossing_clocks
    if job.inserts_pilots:
        latest_beat += _PILOT_ALLOWANCE_BEATS
    assert len(marks) == 1 and _CHANGE_BEAT <= marks[0] <= latest_beat, (
        f"tuser marks beats {marks[:4]}, for one change soon after beat {_CHANGE_BEAT}"
    )
    return _ChangedFrame(levels, words, marks[0] * interface.lanes)
