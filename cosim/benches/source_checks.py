"""The suite's check of a core's built-in test source. `suite.py` makes the cocotb test `source` of it.

It plays every PRBS, the pattern memory and the tone, checks the trigger with each, and then returns to the input port.
"""

import cocotb
import numpy as np

from fiberdpd.common.arrays import Array, Symbols, components
from fiberdpd.cosim.benches.bench import SLAVE_ERROR, Bench
from fiberdpd.cosim.benches.stimuli import random_pauses, random_symbols
from fiberdpd.cosim.benches.suite_job import SuiteJob
from fiberdpd.hdl.bus.register_map import REGISTERS
from fiberdpd.model.core.assembly import hardware_stages
from fiberdpd.model.core.pattern import PatternStage
from fiberdpd.model.core.source import MODES, SOURCE, TRIGGER_BEATS, SourceStage
from fiberdpd.model.core.stage import find_stage
from fiberdpd.model.core.tone import TONE, ToneStage
from fiberdpd.model.symbols.mapper import Mapper, has_labels
from fiberdpd.model.symbols.prbs import TAPS

_CHECKED_BEATS = 96  # of each mode; where a whole period is played, so many more follow it
_FIELD_RANGE = 2**16  # a stored component, the tone's step and its amplitude each have 16 bits


async def check_source(bench: Bench, job: SuiteJob, rng: np.random.Generator) -> None:
    """Play each mode of the source while the output stalls, and check that no data of the input port is lost."""
    levels = job.interface.as_sent(job.model.alphabet.draw(_CHECKED_BEATS * job.interface.lanes, 0))
    await bench.driver.send(levels, last=False)  # the source must end this frame itself
    bench.monitor.stalls = random_pauses(rng, 0.2, max_burst=3)

    checker = _SourceChecker(bench, job, rng)
    await checker.check_prbs()
    await checker.check_patterns()
    tone = find_stage(hardware_stages(job.model, job.fit.design.hardware), ToneStage)
    if tone:
        await checker.check_tones(tone)

    sender = cocotb.start_soon(bench.driver.send(levels))  # this frame must wait until the input is selected
    await checker.check_silence("SILENCE")
    await checker.select_mode("INPUT")
    await bench.receive_and_check(levels)
    await sender
    assert not bench.monitor.triggers, "the trigger is high for data from s_axis"
    assert await bench.read("STATUS") == 0, "STATUS still shows a switch"


class _SourceChecker:
    """The checks of the source's modes, on one bench."""

    def __init__(self, bench: Bench, job: SuiteJob, rng: np.random.Generator) -> None:
        self._bench = bench
        self._model = job.model
        self._rng = rng
        self._lanes = job.interface.lanes
        self._max_period_beats = job.stimulus_symbols  # a longer period is not played to its end

    async def select_mode(self, mode: str, invert: bool = False) -> None:
        """Switch the source to one of `MODES`, and discard the rest of the frame that this ends."""
        await self._bench.write("SOURCE", SOURCE.word(MODE=MODES[mode], INVERT=int(invert)))
        await self._bench.monitor.drop_frame()

    async def check_silence(self, mode: str) -> None:
        """Check that a mode plays silence, with no trigger."""
        await self.select_mode(mode)
        await self._check_output(self._silent_words(), _CHECKED_BEATS, period_beats=None)

    async def check_prbs(self) -> None:
        """Check the start of every PRBS, with every other one inverted, and a whole period of the shortest."""
        mapper = Mapper(self._model.alphabet)
        if not has_labels(mapper.alphabet):  # bits cannot be mapped to these points
            await self.check_silence("PRBS7")
            return
        invert = bool(self._rng.integers(2))
        for order in TAPS:
            period_beats = mapper.prbs_period(order, self._lanes) // self._lanes
            beats = _CHECKED_BEATS
            if order == min(TAPS) and period_beats <= self._max_period_beats:
                beats += period_beats
            await self.select_mode(f"PRBS{order}", invert)
            levels = mapper.prbs(order, self._symbols_needed_for(beats), invert)
            await self._check_output(self._model.words(levels), beats, period_beats)
            invert = not invert

    async def check_patterns(self) -> None:
        """Fill the pattern memory, and play a loop of one beat, a short loop, and the whole memory."""
        bench = self._bench
        memory_beats = await bench.read("PATTERN_SIZE") // self._lanes
        short_loop_beats = min(memory_beats, 2 * TRIGGER_BEATS + 3)
        memory = await self._fill_memory(memory_beats, short_loop_beats)
        await bench.write("PATTERN_Y", 1, response=SLAVE_ERROR, size_bytes=2)  # only a whole word is accepted

        periods = {1, short_loop_beats}
        if memory_beats <= self._max_period_beats:
            periods.add(memory_beats)
        for period_beats in sorted(periods):
            await bench.write("PATTERN_LAST", period_beats - 1)
            await self.select_mode("PATTERN")
            beats = period_beats + _CHECKED_BEATS
            levels = PatternStage.played_symbols(memory[:period_beats], self._symbols_needed_for(beats))
            await self._check_output(self._model.words(levels), beats, period_beats)

    async def check_tones(self, tone: ToneStage) -> None:
        """Play a tone on each of the four channels. One has a step of zero, and two have extreme amplitudes."""
        full_scale = _FIELD_RANGE // 2
        steps = [0, *self._rng.integers(1, _FIELD_RANGE, 3).tolist()]
        amplitudes = [-full_scale, full_scale - 1, *self._rng.integers(-full_scale, full_scale, 2).tolist()]
        channels = self._rng.permutation(4).tolist()
        for channel, step, amplitude in zip(channels, steps, amplitudes, strict=True):
            await self._bench.write("TONE", TONE.word(STEP=step, CHANNEL=channel))
            await self._bench.write("TONE_AMPLITUDE", amplitude % _FIELD_RANGE)
            await self.select_mode("TONE")
            expected = self._silent_words()
            expected[:, channel] = tone.codes(len(expected), channel, step, amplitude)[:, channel]
            await self._check_output(expected, _CHECKED_BEATS, period_beats=None)

    async def _fill_memory(self, memory_beats: int, short_loop_beats: int) -> Array:
        """Store random symbols in parts of the pattern memory. Return its contents, beats × lanes × 2, in levels."""
        # Each stretch is a first beat and a number of beats.
        stretches = [(0, short_loop_beats)]
        stretches += [(1 << bit, 1) for bit in range(memory_beats.bit_length() - 1)]  # for each bit of the address
        stretches += [(memory_beats - 1, 2), (memory_beats, 1)]  # across the end and past it, where nothing is stored
        memory = np.zeros((memory_beats, self._lanes, 2), complex)
        for first_beat, beats in stretches:
            levels = random_symbols(self._model.alphabet, self._rng, beats * self._lanes)
            is_silent = self._rng.random(len(levels)) < 0.1
            levels[is_silent] = 0
            await self._store(first_beat, levels)
            stored_part = memory[first_beat : first_beat + beats]
            stored_part[:] = levels.reshape(beats, self._lanes, 2)[: len(stored_part)]
        return memory

    async def _store(self, first_beat: int, levels: Symbols) -> None:
        """Write symbols, N × 2 complex in levels, to the pattern memory from `first_beat` on."""
        await self._bench.write("PATTERN_BEAT", first_beat)
        words = np.rint(components(levels) * 2**self._model.alphabet.fraction_bits).astype(int) % _FIELD_RANGE
        for xi, xq, yi, yq in words.tolist():
            await self._bench.write("PATTERN_X", REGISTERS["PATTERN_X"].word(I=xi, Q=xq))
            await self._bench.write("PATTERN_Y", REGISTERS["PATTERN_Y"].word(I=yi, Q=yq))

    def _symbols_needed_for(self, beats: int) -> int:
        """Return how many symbols the model needs for the first `beats` of an endless frame, since it looks ahead."""
        look_ahead_beats = self._model.reach // self._lanes + 1
        return (beats + look_ahead_beats) * self._lanes

    def _silent_words(self) -> Array:
        """Return the core's output, M × 4, for `_CHECKED_BEATS` of silence."""
        return self._model.words(np.zeros((_CHECKED_BEATS * self._lanes, 2), complex))

    async def _check_output(self, expected: Array, beats: int, period_beats: int | None) -> None:
        """Compare the frame's first `beats` with the start of `expected`, M × 4, and check the trigger among them.

        The trigger rises at the start of a period, unless its last pulse is too recent. With no period it stays low.
        """
        monitor = self._bench.monitor
        words = await monitor.receive_start(beats * self._lanes)
        self._bench.scoreboard.compare(words, expected[: len(words)])
        trigger_beats = SourceStage.trigger_beats(period_beats, beats) if period_beats else []
        assert monitor.triggers == trigger_beats, (
            f"the trigger is high at beats {monitor.triggers[:20]}, not at {trigger_beats[:20]}"
        )
