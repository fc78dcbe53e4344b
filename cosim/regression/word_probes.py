# amaranth: UnusedElaboratable=no
"""Find the first rounded word of a core that differs from the model's, for `diagnosis.py`.

The words need no probes in the Verilog, because they are the wires between its blocks. The core's block graph is
scheduled again, which tells in which lane and step the waves show each value.
"""

import functools
import math
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.cosim.benches.evidence import MismatchEvidence
from fiberdpd.cosim.regression.core_waves import CoreWaves, Steps
from fiberdpd.cosim.simulators.outcomes import WordDifference
from fiberdpd.cosim.simulators.waves import WaveSignal
from fiberdpd.hdl.bus.interface import Interface
from fiberdpd.luts.fit import Fit
from fiberdpd.model.core.datapath_words import observe_words
from fiberdpd.model.predistorter.word import Word

if TYPE_CHECKING:
    from fiberdpd.hdl.stages.word_signals import WordSignals


class SimulatedWord(NamedTuple):
    """Those values of a word that the waves show. Each array has one item for each value."""

    word: Word
    signals: list[WaveSignal]  # by lane
    symbols: Array  # the positions in the frame
    lanes: Array
    times_ns: Array
    found: Array  # the integers in the signal, with NaN for one that has an X or a Z
    expected: Array  # the model's, without any low bits that the signal leaves out


class WordProbes:
    """The reader of a core's rounded words in waves. It does no work until it is first asked."""

    def __init__(self, fit: Fit, interface: Interface) -> None:
        """Prepare to read the waves of the core that was built from `fit`, and that has this `interface`."""
        self._fit = fit
        self._interface = interface

    def instances_to_trace(self) -> tuple[str, ...]:
        """Return patterns of the blocks whose insides the waves must show, because a word never leaves them."""
        names = self._fit.model.datapath_words(np.zeros((1, 2), complex))
        inner_words = [
            self._signals[name] for name in names if name in self._signals and not self._signals[name].is_read
        ]
        return tuple(sorted({f"*.{lane.instance}" for word in inner_words for lane in word.lanes}))

    def first_difference(
        self, waves: CoreWaves, evidence: MismatchEvidence, stage: str, frame_step: int
    ) -> tuple[WordDifference, list[WaveSignal]] | None:
        """Return a stage's first word that differs, in the order of the data, with the signals of all its lanes.

        `frame_step` is as in `read`. The result is None if the waves show no such word.
        """
        if not evidence.frame:
            return None
        model = self._fit.model
        if evidence.loaded_values != [word.value for word in model.values]:
            model = model.with_values(evidence.loaded_values)
        # A word is ahead of the outputs that it changes by at most the model's reach.
        first_symbol = evidence.first_beat * self._interface.lanes
        stop_symbol = first_symbol + len(evidence.port_words) * self._interface.lanes + model.reach
        words = observe_words(model.stages, evidence.frame, range(first_symbol, min(stop_symbol, evidence.frame.stop)))

        for simulated in self.read(waves, [word for word in words.values() if word.stage == stage], frame_step):
            wrong = np.flatnonzero(simulated.found != simulated.expected)
            if len(wrong):
                return _difference(simulated, wrong[0], evidence.period_ns), simulated.signals
        return None

    def read(self, waves: CoreWaves, words: Iterable[Word], frame_step: int) -> Iterator[SimulatedWord]:
        """Yield each of the words that the waves have, with its simulated values.

        `frame_step` is the step of the waves in which the frame's first beat leaves the datapath. It may be negative.
        """
        by_name = {}  # by the instance of a block, which is "" for a stage's own wires, and by the signal's name
        for signal in waves.signals:
            *parents, module = signal.scope
            if module.endswith("_stage"):
                by_name["", signal.name] = signal
            elif parents and parents[-1].endswith("_stage"):
                by_name[module, signal.name] = signal

        signals_by_word = {}
        for word in words:
            lanes = self._signals[word.name].lanes if word.name in self._signals else []
            found = [by_name.get(("", lane.wire)) or by_name.get((lane.instance, lane.inner_name)) for lane in lanes]
            if lanes and all(found):
                signals_by_word[word] = [signal for signal in found if signal]

        steps = waves.steps([signal for signals in signals_by_word.values() for signal in signals])
        for word, signals in signals_by_word.items():
            yield self._read_word(word, signals, steps, frame_step)

    def _read_word(self, word: Word, signals: list[WaveSignal], steps: Steps, frame_step: int) -> SimulatedWord:
        place = self._signals[word.name]
        # The model repeats a word that the Verilog has once per beat, for each symbol.
        repeats = self._interface.lanes if place.is_per_beat else 1
        value_numbers = (word.first_symbol // word.stride + np.arange(len(word))) // repeats  # from the frame's start
        turns, lanes = np.divmod(value_numbers, len(signals))
        step_numbers = frame_step - place.lead_steps + turns * place.period
        shown = (step_numbers >= 0) & (step_numbers < len(steps.times_ns))
        lanes, step_numbers = lanes[shown], step_numbers[shown]

        found = [
            _as_integer(steps.values[signals[lane]][step], signals[lane].bits, place.is_signed)
            for lane, step in zip(lanes, step_numbers, strict=True)
        ]
        expected = word.integers[shown] >> place.omitted_bits(word)
        times_ns = np.take(steps.times_ns, step_numbers)
        return SimulatedWord(word, signals, word.symbols[shown], lanes, times_ns, np.array(found), expected)

    @functools.cached_property
    def _signals(self) -> dict[str, "WordSignals"]:
        """The signals of each word. There are none if the Verilog is from a release that scheduled it differently."""
        from fiberdpd.hdl.bus.core import Core  # this imports Amaranth, which a run that passes does not need
        from fiberdpd.hdl.stages.word_signals import word_signals

        core = Core(self._fit.model, self._fit.design.hardware)
        if core.interface.latency_clocks != self._interface.latency_clocks:
            return {}
        return word_signals(core.datapath.network)


def _as_integer(binary: str, bits: int, is_signed: bool) -> float:
    """Return the number in a signal's value, which may lack its leading zeros. It is NaN if any bit is X or Z."""
    if not set(binary) <= {"0", "1"}:
        return math.nan
    number = int(binary, 2)
    is_negative = is_signed and number >> (bits - 1)
    return number - (1 << bits) if is_negative else number


def _difference(simulated: SimulatedWord, index: int, period_ns: float) -> WordDifference:
    """Describe one of a word's values."""
    lane = int(simulated.lanes[index])
    signal = simulated.signals[lane]
    time_ns = float(simulated.times_ns[index])
    found = simulated.found[index]
    return WordDifference(
        name=simulated.word.name,
        stage=simulated.word.stage,
        signal=".".join([*signal.scope, signal.name]),
        lane=lane,
        clock=int(time_ns // period_ns),
        time_ns=time_ns,
        symbol=int(simulated.symbols[index]),
        verilog=None if math.isnan(found) else int(found),
        model=int(simulated.expected[index]),
    )
