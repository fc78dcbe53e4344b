"""The base class of `FixedModel` and `FloatModel`, with the ways of running a core that both share.

Each method checks its arguments, and hands the model's stages and one frame of symbols to the runner.
"""

import math
from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.common.errors import warn
from fiberdpd.model.core.input_checks import checked_levels
from fiberdpd.model.core.runner import Runner
from fiberdpd.model.core.settings import Settings, checked_frame, register_words
from fiberdpd.model.core.stage import StageArithmetic
from fiberdpd.model.core.statistics import Statistics
from fiberdpd.model.core.window import Frame
from fiberdpd.model.fibre.samples import Samples
from fiberdpd.model.predistorter.tables import Tables
from fiberdpd.model.symbols.alphabet import Alphabet


class CoreModel(ABC):
    """The model of a predistorter and of any stages that follow it."""

    tables: Tables
    alphabet: Alphabet

    @property
    @abstractmethod
    def stages(self) -> Sequence[StageArithmetic]:
        """The predistorter and the later stages, in the order of the data. Their classes are not public API."""

    @property
    def rate(self) -> Fraction:
        """The outputs per symbol: 1 for a predistorter, and the samples per symbol for a transmitter."""
        return self.stages[-1].output_format.rate

    @property
    def reach(self) -> int:
        """The distance in symbols beyond which an input changes no output."""
        return sum(stage.reach for stage in self.stages)

    @property
    def period(self) -> int:
        """The period of the core, in symbols. An output depends on its symbol's position modulo this number."""
        return math.lcm(*(stage.period for stage in self.stages))

    def __call__(
        self,
        levels: Symbols,
        gain: float | Array = 1.0,
        *,
        periodic: bool = False,
        check: bool = True,
        settings: Settings | None = None,
    ) -> Symbols:
        """Run the core on one frame of symbols.

        Args:
            levels: The symbols, N × 2 complex, in levels. A row of zeros is silence.
            gain: The launch power over the one that the tables were made for, as a ratio. One value, or N.
            periodic: Whether the frame's own repetitions lie around it, instead of silence.
            check: Whether to issue an `InputWarning` for each of `concerns`.
            settings: The words that software would write to the registers, by name: CONTROL and GAIN, and in a
                transmitter LEVEL and CHANNELS. A word may be an array, with one for each symbol for the first two
                and one for each sample for the others.

        Returns:
            M × 2 complex: predistorted symbols in levels, or a transmitter's samples in codes of the DAC. The core's
            latency is left out, so output 0 is the centre of symbol 0.
        """
        runner = Runner(self.stages)
        outputs = runner.values(checked_frame(self.stages, levels, gain, settings, periodic))
        if check:
            warn(self._warnings(runner.statistics))
        return outputs

    def stream(
        self, pieces: Iterable[Symbols], gain: float = 1.0, *, settings: Settings | None = None
    ) -> Iterator[Symbols]:
        """Run the core on a frame of any length, in bounded memory. Any warnings come at the end.

        Args:
            pieces: The frame's symbols, as N × 2 arrays of any lengths, in levels.
            gain: As in a call of the model, but one value.
            settings: As in a call of the model, but one word for each register.

        Yields:
            Arrays that, joined, are what one call gives for all pieces joined.
        """
        runner = Runner(self.stages)
        checked_pieces = map(checked_levels, pieces)
        yield from runner.stream(checked_pieces, register_words(self.stages, settings, gain, symbol_count=None))
        warn(self._warnings(runner.statistics))

    def concerns(self, levels: Symbols, gain: float | Array = 1.0, *, settings: Settings | None = None) -> list[str]:
        """Check whether these symbols are like the design's signal.

        Args:
            levels: The symbols, N × 2 complex, in levels.
            gain: The launch power over the one that the tables were made for, as a ratio. One value, or N.
            settings: The words in the registers by name, as in a call of the model.

        Returns:
            A warning if they have another mean energy, and one for each word that saturates more often than usual.
        """
        return self._warnings(self._statistics(checked_frame(self.stages, levels, gain, settings)))

    def sent(self, levels: Symbols, gain: float = 1.0) -> Samples:
        """Run the core on a frame that repeats without end, as a simulated link takes it.

        Args:
            levels: The symbols, N × 2 complex, in levels.
            gain: The launch power over the one that the tables were made for, as a ratio.

        Returns:
            The outputs of a call in `values`, with their rate in `per_symbol`.
        """
        return Samples(self(levels, gain, periodic=True, check=False), self.rate)

    def sent_by_stage(self, levels: Symbols) -> dict[str, Samples]:
        """Run the core on a frame that repeats without end, and keep the output of every stage.

        Args:
            levels: The symbols, N × 2 complex, in levels.

        Returns:
            By the name of each stage, what `sent` would give if the core ended there.
        """
        frame = checked_frame(self.stages, levels, periodic=True)
        outputs = {}
        for count, stage in enumerate(self.stages, start=1):
            runner = Runner(self.stages[:count])
            outputs[stage.name] = Samples(runner.values(frame), stage.output_format.rate)
        return outputs

    def __repr__(self) -> str:
        entries = f"{self.tables.tap_count:,} taps" if self.tables.tap_count else f"{self.tables.run_count:,} runs"
        stages = " → ".join(stage.name for stage in self.stages)
        return f"<{type(self).__name__}: {stages}; {self.alphabet.name}, {entries}>"

    def _statistics(self, frame: Frame) -> Statistics:
        """Run a frame only to count its saturations and its energy."""
        runner = Runner(self.stages)
        runner.values(frame)
        return runner.statistics

    def _warnings(self, statistics: Statistics) -> list[str]:
        return [warning for stage in self.stages for warning in stage.warnings(statistics)]
