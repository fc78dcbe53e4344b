"""The predistorter as the first stage of every model: from levels to predistorted symbols."""

import functools
from abc import abstractmethod
from collections.abc import Hashable, Mapping
from dataclasses import dataclass, replace
from typing import Any, Self

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.common.errors import InputError
from fiberdpd.model.core.input_checks import checked_planes, energy_warnings, saturation_warnings
from fiberdpd.model.core.registers import BitField, Register, counter
from fiberdpd.model.core.row_format import UNLIMITED_BITS, RowFormat, input_format
from fiberdpd.model.core.runner import Runner
from fiberdpd.model.core.stage import Stage, StageArithmetic, WordLength
from fiberdpd.model.core.statistics import Statistics
from fiberdpd.model.core.window import Frame, Window
from fiberdpd.model.predistorter.engine import Engine
from fiberdpd.model.predistorter.formats import (
    ALL_QUANTISATION_POINTS,
    GAIN_BITS,
    GAIN_FRACTION_BITS,
    TOP_GAIN,
    UNIT_GAIN,
    Formats,
)
from fiberdpd.model.predistorter.table_data import tables_to_dict
from fiberdpd.model.predistorter.tables import Tables
from fiberdpd.model.predistorter.values import Word, loadable_words, with_words
from fiberdpd.model.symbols.alphabet import Alphabet

_TYPICAL_SYMBOLS = 2**14  # enough to tell the usual share of saturations
_ON_PURPOSE = "its range leaves the least error from rounding and clipping together"

GAIN = Register(
    "GAIN",
    0x18,
    "rw",
    f"launch power over the table's own, linear, times {UNIT_GAIN}",
    (BitField("VALUE", 0, GAIN_BITS),),
    reset=UNIT_GAIN,
    bypassed=0,
    fraction_bits=GAIN_FRACTION_BITS,
)
_COUNTERS = tuple(
    counter(
        word,
        0x30 + 4 * index,
        f"symbols at which the {word} word saturated; stops at 2^31",
        only_in="pyramid" if word == "decimated" else "",
    )
    for index, word in enumerate(ALL_QUANTISATION_POINTS)
)


@dataclass(frozen=True)
class _Predistorting(StageArithmetic):
    """What the bit-accurate and the floating-point predistorter share."""

    name = "predistorter"

    tables: Tables
    alphabet: Alphabet

    @property
    @abstractmethod
    def engine(self) -> Engine: ...

    @property
    def given(self) -> RowFormat:  # type: ignore[override]
        """The format of the core's port. The models take levels whatever that format is."""
        return input_format(self.alphabet)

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
        outputs, saturated = self.engine.block(planes, self._gains(window), window.frame.probe, window.outputs.start)
        for word, flags in zip(ALL_QUANTISATION_POINTS, saturated, strict=False):
            window.count_saturations(word, flags)
        return outputs.T

    def warnings(self, statistics: Statistics) -> list[str]:
        return list(energy_warnings(statistics, self.alphabet))

    @abstractmethod
    def _gains(self, window: Window) -> Array:
        """Return the engine's gain for each input symbol."""


@dataclass(frozen=True)
class FloatPredistorter(_Predistorting):
    """The predistorter with nothing rounded. Its tables act on levels."""

    @functools.cached_property
    def engine(self) -> Engine:
        return Engine(self.tables, self.alphabet)

    @property
    def gives(self) -> RowFormat:
        return self.given._replace(bits=UNLIMITED_BITS, fraction_bits=0)

    def _gains(self, window: Window) -> Array:
        return np.broadcast_to(window.setting(GAIN.name) / UNIT_GAIN, len(window.inputs))


@dataclass(frozen=True)
class PredistorterStage(_Predistorting, Stage):
    """The predistorter on whole-number tables, with exactly the datapath's arithmetic."""

    declared = (GAIN, *_COUNTERS)
    output_bits_key = "formats.output_bits"

    formats: Formats

    @functools.cached_property
    def engine(self) -> Engine:
        return Engine(self.tables, self.alphabet, self.formats)

    @property
    def gives(self) -> RowFormat:
        word = self.formats.output
        return self.given._replace(bits=word.bits, fraction_bits=word.fraction_bits)

    @property
    def least_lanes(self) -> int:
        return self.tables.subcarriers

    @property
    def registers(self) -> tuple[Register, ...]:
        return GAIN, *(register for register in _COUNTERS if register.counts in self.formats.places)

    @property
    def word_lengths(self) -> list[WordLength]:
        return [
            WordLength(name, **vars(word), saturates_because="" if name == "coefficient" else _ON_PURPOSE)
            for name, word in self.formats.words.items()
        ]

    @property
    def values(self) -> list[Word]:
        return loadable_words(self.tables, self.formats)

    def with_values(self, values: Mapping[Hashable, int]) -> Self:
        return replace(self, tables=with_words(self.tables, values))

    def run_across_swap(self, words: Array, window: Window, new: Self, at: int) -> Array:
        old_engine = self._wide_engine
        planes = checked_planes(words, window, self.alphabet, old_engine.dtype)
        first = window.outputs.start
        return old_engine.block_across_swap(new._wide_engine, planes, self._gains(window), first, at - first).T

    def warnings(self, statistics: Statistics) -> list[str]:
        return [*super().warnings(statistics), *saturation_warnings(statistics, lambda: self._usual_saturations)]

    def layout(self) -> list[Any]:
        emptied = tuple(operator.scaled(0) for operator in self.tables.operators)
        return self._described(replace(self.tables, operators=emptied))

    def table(self) -> list[Any]:
        return self._described(self.tables)

    def _described(self, tables: Tables) -> list[Any]:
        """Return the stage as JSON. The hashes of cores in the field depend on this very form."""
        formats = self.formats.to_dict().values()
        words = [list(word.values()) if isinstance(word, dict) else word for word in formats]
        is_plain = self.alphabet == Alphabet(self.alphabet.digits)
        return [tables_to_dict(tables), words, self.alphabet.digits if is_plain else self.alphabet.to_dict()]

    def _gains(self, window: Window) -> Array:
        words = np.rint(window.setting(GAIN.name))
        if not np.all((words >= 0) & (words < 2**GAIN_BITS)):
            raise InputError(f"the gain is outside the register's range: use 0 to {TOP_GAIN:.3f}.")
        return np.broadcast_to(words.astype(np.int64), len(window.inputs))

    @functools.cached_property
    def _wide_engine(self) -> Engine:
        """An engine on 64 bits, which hold the sums of any two tables."""
        return Engine(self.tables, self.alphabet, self.formats, wide=True)

    @functools.cached_property
    def _usual_saturations(self) -> dict[str, float]:
        """The share of the alphabet's own symbols at which each word saturates, at a gain of 1."""
        runner = Runner([self])
        levels = self.alphabet.draw(_TYPICAL_SYMBOLS, seed=0)
        runner.words(Frame(levels, {GAIN.name: np.array([UNIT_GAIN])}, periodic=True))
        return runner.statistics.saturated_shares
