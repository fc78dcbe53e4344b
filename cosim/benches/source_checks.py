"""The suite's test of a core's source: every PRBS, the pattern memory, the tone, the trigger, and the way back."""

import cocotb
import numpy as np

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.cosim.benches.bench import SLAVE_ERROR, Bench
from fiberdpd.cosim.benches.patterns import chance
from fiberdpd.hdl.bus.register_map import REGISTERS
from fiberdpd.model.core.fixed_model import FixedModel
from fiberdpd.model.core.pattern import PatternStage
from fiberdpd.model.core.source import MODES, SOURCE, TRIGGER_BEATS, SourceStage
from fiberdpd.model.core.tone import TONE, ToneStage
from fiberdpd.model.symbols.alphabet import components
from fiberdpd.model.symbols.mapper import Mapper, has_labels
from fiberdpd.model.symbols.prbs import TAPS

_USUAL_BEATS = 96


class SourceChecks:
    """Plays each mode of a core's source. A period of more than `most_beats` is not played to its end."""

    def __init__(
        self, bench: Bench, model: FixedModel, tone: ToneStage | None, rng: np.random.Generator, most_beats: int
    ) -> None:
        self._bench = bench
        self._model = model
        self._tone = tone
        self._rng = rng
        self._most_beats = most_beats
        self._lanes = bench.interface.lanes
        self._ahead_beats = model.reach // self._lanes + 1

    async def run(self) -> None:
        bench = self._bench
        levels = bench.interface.as_sent(self._model.alphabet.draw(_USUAL_BEATS * self._lanes, 0))
        await bench.driver.send(levels, last=False)  # the source must end this frame itself
        bench.monitor.stalls = chance(self._rng, 0.2, 3)
        await self._check_prbs()
        await self._check_patterns()
        if self._tone:
            await self._check_tones(self._tone)

        sender = cocotb.start_soon(bench.driver.send(levels))  # which must wait, and lose nothing
        await self._play("SILENCE")
        await self._expect(self._silence(_USUAL_BEATS), _USUAL_BEATS, None)
        await self._play("INPUT")
        bench.scoreboard.check(levels, await bench.monitor.receive(len(levels)))
        await sender
        assert not bench.monitor.triggers, "the trigger is high for the port's own data"
        assert await bench.read("STATUS") == 0, "STATUS still shows a switch"

    async def _check_prbs(self) -> None:
        mapper = Mapper(self._model.alphabet)
        if not has_labels(mapper.alphabet):
            await self._play("PRBS7")
            return await self._expect(self._silence(_USUAL_BEATS), _USUAL_BEATS, None)
        first_inverted = int(self._rng.integers(2))
        for index, order in enumerate(TAPS, first_inverted):
            period = mapper.prbs_period(order, self._lanes) // self._lanes
            beats = period + _USUAL_BEATS if order == min(TAPS) and period <= self._most_beats else _USUAL_BEATS
            await self._play(f"PRBS{order}", invert=index % 2)
            levels = mapper.prbs(order, (beats + self._ahead_beats) * self._lanes, bool(index % 2))
            await self._expect(self._model.words(levels), beats, period)

    async def _check_patterns(self) -> None:
        """A loop of one beat, a short one, and the whole memory with a beat stored for each bit of its address."""
        bench = self._bench
        size = await bench.read("PATTERN_SIZE") // self._lanes
        stored = np.zeros((size, self._lanes, 2), complex)
        short = min(size, 2 * TRIGGER_BEATS + 3)
        for first, count in [
            (0, short),
            *((1 << bit, 1) for bit in range(size.bit_length() - 1)),
            (size - 1, 2),
            (size, 1),
        ]:
            symbols = self._model.alphabet.draw(count * self._lanes, int(self._rng.integers(2**31)))
            symbols[self._rng.random(len(symbols)) < 0.1] = 0
            await self._store(first, symbols)
            kept = stored[first : first + count]  # nothing is stored past the end
            kept[:] = symbols.reshape(count, self._lanes, 2)[: len(kept)]
        await bench.write("PATTERN_Y", 1, SLAVE_ERROR, size=2)
        for period in dict.fromkeys((1, short, size if size <= self._most_beats else short)):
            await bench.write("PATTERN_LAST", period - 1)
            await self._play("PATTERN")
            beats = period + _USUAL_BEATS
            loop = PatternStage.loop(stored[:period], (beats + self._ahead_beats) * self._lanes)
            await self._expect(self._model.words(loop), beats, period)

    async def _check_tones(self, tone: ToneStage) -> None:
        steps = 0, *self._rng.integers(1, 2**16, 3).tolist()
        amplitudes = -(2**15), 2**15 - 1, *self._rng.integers(-(2**15), 2**15, 2).tolist()
        for channel, step, amplitude in zip(self._rng.permutation(4).tolist(), steps, amplitudes, strict=True):
            await self._bench.write("TONE", TONE.word(STEP=step, CHANNEL=channel))
            await self._bench.write("TONE_AMPLITUDE", amplitude % 2**16)
            await self._play("TONE")
            expected = self._silence(_USUAL_BEATS)
            expected[:, channel] = tone.codes(len(expected), channel, step, amplitude)[:, channel]
            await self._expect(expected, _USUAL_BEATS, None)

    async def _store(self, first_beat: int, symbols: Symbols) -> None:
        await self._bench.write("PATTERN_BEAT", first_beat)
        for pair in np.rint(components(symbols) * 2**self._model.alphabet.fraction_bits).astype(int) % 2**16:
            for name, (in_phase, quadrature) in zip(
                ("PATTERN_X", "PATTERN_Y"), pair.reshape(2, 2).tolist(), strict=True
            ):
                await self._bench.write(name, REGISTERS[name].word(I=in_phase, Q=quadrature))

    async def _play(self, mode: str, invert: int = 0) -> None:
        await self._bench.write("SOURCE", SOURCE.word(MODE=MODES[mode], INVERT=invert))
        await self._bench.monitor.drop_frame()

    def _silence(self, beats: int) -> Array:
        return self._model.words(np.zeros((beats * self._lanes, 2), complex))

    async def _expect(self, words: Array, beats: int, period: int | None) -> None:
        """The frame's first beats, with a trigger for each `period` of them that finds it at rest."""
        monitor = self._bench.monitor
        found = await monitor.receive_start(beats * self._lanes)
        self._bench.scoreboard.compare(found, words[: len(found)])
        high = SourceStage.trigger(period, beats) if period else []
        assert monitor.triggers == high, f"the trigger is high at beats {monitor.triggers[:20]}, not at {high[:20]}"
