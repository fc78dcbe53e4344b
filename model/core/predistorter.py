"""The predistorter as the first stage of every model, which turns levels into predistorted symbols.

`model/predistorter/` has the arithmetic. This file connects its engine to the runner, and declares its registers.
"""

import functools
from abc import abstractmethod
from collections.abc import Hashable, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any, Self

import numpy as np

from fiberdpd.common.arrays import Array, from_components
from fiberdpd.common.errors import InputError
from fiberdpd.model.core.features import Feature, Rule
from fiberdpd.model.core.input_checks import checked_planes, energy_warnings, saturation_warnings
from fiberdpd.model.core.registers import BitField, Register, saturation_counter
from fiberdpd.model.core.row_format import UNLIMITED_BITS, RowFormat, port_format
from fiberdpd.model.core.runner import Runner
from fiberdpd.model.core.stage import Stage, StageArithmetic, StageRun, WordLength
from fiberdpd.model.core.statistics import Statistics
from fiberdpd.model.core.window import Frame, Window
from fiberdpd.model.predistorter import reference
from fiberdpd.model.predistorter.engine import Engine
from fiberdpd.model.predistorter.formats import (
    ALL_QUANTISATION_POINTS,
    GAIN_BITS,
    GAIN_FRACTION_BITS,
    MAX_GAIN,
    UNIT_GAIN,
    Formats,
)
from fiberdpd.model.predistorter.named_words import predistorter_words
from fiberdpd.model.predistorter.observer import UNOBSERVED, Observer, Seen
from fiberdpd.model.predistorter.table_data import tables_to_dict
from fiberdpd.model.predistorter.tables import Tables
from fiberdpd.model.predistorter.values import LoadableWord, loadable_words, tables_with_values
from fiberdpd.model.predistorter.word import Word
from fiberdpd.model.symbols.alphabet import Alphabet

_TRIAL_SYMBOLS = 2**14  # to measure the usual share of saturations: more are slower, and fewer less exact
_SATURATION_REASON = "its range leaves the least error from rounding and clipping together"
_FIRST_COUNTER_OFFSET = 0x30

# What each of the predistorter's rounded words holds.
WORD_CONTENTS = {
    "coefficient": "a value of the table, scaled for the launch power",
    "decimated": "the products of symbol pairs at a pyramid's reduced rates",
    "operator": "an entry of the matrices that the filters give",
    "inner": "the input of the second order, after the correction gain",
    "correction": "the sum of both orders, before the correction gain",
    "output": "a predistorted symbol",
}

GAIN = Register(
    "GAIN",
    0x18,
    "rw",
    f"Sets the correction gain, which adapts the predistortion to the launch power. Write {UNIT_GAIN} * 10^(D / 10) "
    "for a launch power that is D dB above the table's own, up to 6 dB.",
    (BitField("VALUE", 0, GAIN_BITS),),
    rules=(
        Rule(
            "It does not change the power of the light. The words' ranges leave 1 dB of headroom, so watch the "
            "saturation counters above that."
        ),
        Rule("It acts on the predistorter alone. `LEVEL` sets the amplitude of the codes.", Feature.TRANSMITTER),
        Rule(
            "Within `predistorter.near_lags` symbols of a change, the second order uses both the old and the new "
            "correction gain.",
            Feature.SECOND_ORDER,
        ),
        Rule("It has no effect, since there is nothing to correct with.", Feature.NO_PREDISTORTER),
    ),
    reset=UNIT_GAIN,
    bypass_word=0,
    fraction_bits=GAIN_FRACTION_BITS,
)
_COUNTERS = tuple(
    saturation_counter(
        word,
        _FIRST_COUNTER_OFFSET + 4 * index,
        f"Counts the symbols at which the word `{word}` saturated. That word holds {WORD_CONTENTS[word]}.",
        Feature.PYRAMID if word == "decimated" else Feature.ANY_CORE,
        (Rule("The count stays 0, since there is no second order.", Feature.FIRST_ORDER),) if word == "inner" else (),
    )
    for index, word in enumerate(ALL_QUANTISATION_POINTS)
)


@dataclass(frozen=True)
class _PredistorterBase(StageArithmetic):
    """The part that the bit-accurate and the floating-point predistorter share."""

    name = "predistorter"

    tables: Tables
    alphabet: Alphabet

    @property
    @abstractmethod
    def engine(self) -> Engine: ...

    @property
    def input_format(self) -> RowFormat:  # type: ignore[override]
        """The format of the core's port. The models take levels whatever that format is."""
        return port_format(self.alphabet)

    @functools.cached_property
    def reach(self) -> int:
        return self.tables.reach

    @functools.cached_property
    def period(self) -> int:
        return self.tables.period

    @property
    def window_symbols(self) -> int:
        return self.engine.filters.block_symbols

    @property
    def registers(self) -> tuple[Register, ...]:
        return (GAIN,)

    def run(self, words: Array, window: Window) -> Array:
        planes = checked_planes(words, window, self.alphabet, self.engine.dtype)
        outputs, saturated = self.engine.predistort(
            planes, self._correction_gains(window), first_position=window.outputs.start, probe=window.frame.probe
        )
        # Only a bit-accurate pyramid has flags for the last quantisation point.
        for point, flags in zip(ALL_QUANTISATION_POINTS, saturated, strict=False):
            window.count_saturations(point, flags)
        return outputs.T

    def warnings(self, statistics: Statistics) -> list[str]:
        return list(energy_warnings(statistics, self.alphabet))

    def _run_reference(
        self, run: StageRun, formats: Formats | None = None, observer: Observer = UNOBSERVED
    ) -> reference.DatapathSignals:
        """Run the plain reference on a window's inputs. It takes them as periodic, which spoils only the margins."""
        return reference.stages(
            from_components(run.words),
            self.tables,
            self.alphabet,
            self._correction_gains(run.window)[:, None],
            formats,
            first_position=run.window.inputs.start,
            observer=observer,
        )

    @abstractmethod
    def _correction_gains(self, window: Window) -> Array:
        """Return the correction gain for each input symbol, in the form that the engine takes."""


@dataclass(frozen=True)
class FloatPredistorter(_PredistorterBase):
    """The predistorter with nothing rounded. Its tables act on levels."""

    @functools.cached_property
    def engine(self) -> Engine:
        return Engine(self.tables, self.alphabet)

    @property
    def output_format(self) -> RowFormat:
        return self.input_format._replace(bits=UNLIMITED_BITS, fraction_bits=0)

    def _correction_gains(self, window: Window) -> Array:
        return np.broadcast_to(window.setting(GAIN.name) / UNIT_GAIN, len(window.inputs))


@dataclass(frozen=True)
class PredistorterStage(_PredistorterBase, Stage):
    """The predistorter on whole-number tables, with exactly the datapath's arithmetic."""

    declared_registers = (GAIN, *_COUNTERS)
    output_bits_key = "formats.output_bits"

    formats: Formats

    @functools.cached_property
    def engine(self) -> Engine:
        return Engine(self.tables, self.alphabet, self.formats)

    @property
    def output_format(self) -> RowFormat:
        word = self.formats.output
        return self.input_format._replace(bits=word.bits, fraction_bits=word.fraction_bits)

    def in_floating_point(self, input_format: RowFormat) -> StageArithmetic:
        """Return the predistorter that has these same rounded coefficients, but rounds no signal."""
        return FloatPredistorter(_scaled(self.tables, 2.0**-self.formats.coefficient.fraction_bits), self.alphabet)

    def has_layout_of(self, floating: FloatPredistorter) -> bool:
        """Tell whether a floating-point predistorter has the same alphabet, and its runs or taps in the same places."""
        return self.alphabet == floating.alphabet and _scaled(self.tables, 0) == _scaled(floating.tables, 0)

    @property
    def least_lanes(self) -> int:
        return self.tables.subcarriers

    @property
    def registers(self) -> tuple[Register, ...]:
        return GAIN, *(register for register in _COUNTERS if register.counted_word in self.formats.places)

    @property
    def word_lengths(self) -> list[WordLength]:
        lengths = []
        for name, word in self.formats.words.items():
            reason = "" if name == "coefficient" else _SATURATION_REASON
            lengths.append(WordLength(name, word.bits, word.fraction_bits, word.rounding, saturates_because=reason))
        return lengths

    def datapath_words(self, run: StageRun) -> Iterator[Word]:
        assert isinstance(run.float_stage, FloatPredistorter)
        checked_planes(run.words, run.window, self.alphabet, self.engine.dtype)  # the reference checks no symbols
        seen: Seen = {}
        self._run_reference(run, self.formats, Observer(seen))
        return predistorter_words(self.tables, self.formats, seen, run.float_stage._run_reference(run))

    @property
    def values(self) -> list[LoadableWord]:
        return loadable_words(self.tables, self.formats)

    def with_values(self, values: Mapping[Hashable, int]) -> Self:
        return replace(self, tables=tables_with_values(self.tables, values))

    def run_across_swap(self, words: Array, window: Window, new: Self, swap_position: int) -> Array:
        planes = checked_planes(words, window, self.alphabet, self._int64_engine.dtype)
        outputs = self._int64_engine.predistort_across_swap(
            new._int64_engine,
            planes,
            self._correction_gains(window),
            first_position=window.outputs.start,
            swap_index=swap_position - window.outputs.start,
        )
        return outputs.T

    def warnings(self, statistics: Statistics) -> list[str]:
        return [*super().warnings(statistics), *saturation_warnings(statistics, lambda: self._usual_saturated_shares)]

    def layout(self) -> list[Any]:
        return self._describe(_scaled(self.tables, 0))

    def layout_with_values(self) -> list[Any]:
        return self._describe(self.tables)

    def _describe(self, tables: Tables) -> list[Any]:
        """Return the stage with these tables as data for JSON. Existing cores' hashes depend on this very form."""
        stored_formats = self.formats.to_dict().values()
        formats = [list(field.values()) if isinstance(field, dict) else field for field in stored_formats]
        is_uniform_square_qam = self.alphabet == Alphabet(self.alphabet.digits)
        alphabet = self.alphabet.digits if is_uniform_square_qam else self.alphabet.to_dict()
        return [tables_to_dict(tables), formats, alphabet]

    def _correction_gains(self, window: Window) -> Array:
        words = np.rint(window.setting(GAIN.name))
        if not np.all((words >= 0) & (words < 2**GAIN_BITS)):
            raise InputError(f"the gain is outside the register's range: use 0 to {MAX_GAIN:.3f}.")
        return np.broadcast_to(words.astype(np.int64), len(window.inputs))

    @functools.cached_property
    def _int64_engine(self) -> Engine:
        """An engine on 64 bits, which hold the sums of any two tables."""
        return Engine(self.tables, self.alphabet, self.formats, force_int64=True)

    @functools.cached_property
    def _usual_saturated_shares(self) -> dict[str, float]:
        """The share of the alphabet's own symbols at which each word saturates, at a correction gain of 1."""
        runner = Runner([self])
        levels = self.alphabet.draw(_TRIAL_SYMBOLS, seed=0)
        runner.words(Frame(levels, {GAIN.name: np.array([UNIT_GAIN])}, periodic=True))
        return runner.statistics.saturated_shares


def _scaled(tables: Tables, factor: float) -> Tables:
    return replace(tables, operators=tuple(operator.scaled(factor) for operator in tables.operators))
