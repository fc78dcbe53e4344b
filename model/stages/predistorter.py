"""The predistorter as a stage: from levels to predistorted symbols."""

import functools
from collections import deque
from collections.abc import Hashable, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any, Self

import numpy as np

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.model.dsp import settings
from fiberdpd.model.dsp.formats import ALL_PLACES, UNIT_GAIN
from fiberdpd.model.dsp.models import FixedModel, FloatModel
from fiberdpd.model.dsp.runner import Runner
from fiberdpd.model.dsp.table_data import tables_to_dict
from fiberdpd.model.dsp.tables import Tables
from fiberdpd.model.dsp.tally import Tally
from fiberdpd.model.dsp.values import Word, loadable_words, with_words
from fiberdpd.model.stages.registers import BitField, Register, counter
from fiberdpd.model.stages.rows import UNLIMITED_BITS, RowFormat, Rows
from fiberdpd.model.stages.stage import Fitted, Pass, Stage, Step, WordLength
from fiberdpd.model.symbols.alphabet import Alphabet, from_components

_ON_PURPOSE = "its range leaves the least error from rounding and clipping together"

GAIN = Register(
    settings.GAIN.name,
    0x18,
    "rw",
    f"launch power over the table's own, linear, times {UNIT_GAIN}",
    (BitField("VALUE", 0, settings.GAIN.bits),),
    reset=settings.GAIN.reset,
    bypassed=settings.GAIN.bypassed,
)
_COUNTERS = tuple(
    counter(
        word,
        0x30 + 4 * index,
        f"symbols at which the {word} word saturated; stops at 2^31",
        only_in="pyramid" if word == "decimated" else "",
    )
    for index, word in enumerate(ALL_PLACES)
)


@dataclass(frozen=True)
class Predistorting(Step):
    """Either model as a step. It takes levels, whatever the port's format."""

    model: FixedModel | FloatModel

    @property
    def given(self) -> RowFormat:  # type: ignore[override]
        return input_format(self.model.alphabet)

    @property
    def gives(self) -> RowFormat:
        return self.given._replace(bits=UNLIMITED_BITS, fraction_bits=0)

    @property
    def reach(self) -> int:
        return self.model.reach

    @property
    def period(self) -> int:
        return self.model.period

    @property
    def registers(self) -> tuple[Register, ...]:
        return (GAIN,)

    def run(self, rows: Rows, this: Pass) -> Rows:
        planes = self._runner.run(from_components(rows.words), _gain(this), this.periodic, this.tally)
        return rows.with_words(planes.T)

    def stream(self, pieces: Iterable[Rows], this: Pass) -> Iterator[Rows]:
        waiting = deque[Array]()  # the presence of symbols that have gone in, and not yet come out

        def levels() -> Iterator[Symbols]:
            for piece in pieces:
                waiting.append(piece.present)
                yield from_components(piece.words)

        for planes in self._runner.stream(levels(), _gain(this), this.tally):
            present, later = np.split(np.concatenate(waiting), [planes.shape[1]])
            waiting.clear()
            waiting.append(later)
            yield Rows(planes.T, present)

    def concerns(self, tally: Tally) -> list[str]:
        return self._runner.concerns(tally)

    @functools.cached_property
    def _runner(self) -> Runner:
        return Runner(self.model.engine)


@dataclass(frozen=True)
class PredistorterStage(Predistorting, Stage):
    name = "predistorter"
    declared = (GAIN, *_COUNTERS)

    model: FixedModel

    @classmethod
    def of(cls, fitted: Fitted, given: RowFormat) -> Self:
        return cls(fitted.fixed)

    @property
    def gives(self) -> RowFormat:
        word = self.model.formats.output
        return self.given._replace(bits=word.bits, fraction_bits=word.fraction_bits)

    @property
    def least_lanes(self) -> int:
        return self.model.least_lanes

    @property
    def registers(self) -> tuple[Register, ...]:
        return GAIN, *(each for each in _COUNTERS if each.counts in self.model.places)

    @property
    def word_lengths(self) -> list[WordLength]:
        return [
            WordLength(name, **vars(word), saturates_because=_ON_PURPOSE * (name != "coefficient"))
            for name, word in self.model.formats.words.items()
        ]

    @property
    def values(self) -> list[Word]:
        return loadable_words(self.model)

    def with_values(self, values: Mapping[Hashable, int]) -> Self:
        return replace(self, model=with_words(self.model, values))

    def run_across_swap(self, rows: Rows, this: Pass, new: Self, at: int) -> Rows:
        planes = self._runner.across_swap(from_components(rows.words), new._runner, at, _gain(this))
        return rows.with_words(planes.T)

    def layout(self) -> list[Any]:
        tables = self.model.tables
        return self._described(replace(tables, operators=tuple(operator.scaled(0) for operator in tables.operators)))

    def table(self) -> list[Any]:
        return self._described(self.model.tables)

    def _described(self, tables: Tables) -> list[Any]:
        """The hashes in the field depend on this very form."""
        alphabet = self.model.alphabet
        formats = self.model.formats.to_dict().values()
        words = [list(each.values()) if isinstance(each, dict) else each for each in formats]
        is_plain = alphabet == Alphabet(alphabet.digits)
        return [tables_to_dict(tables), words, alphabet.digits if is_plain else alphabet.to_dict()]


def _gain(this: Pass) -> Array:
    return this.settings[GAIN.name] / UNIT_GAIN


def input_format(alphabet: Alphabet) -> RowFormat:
    """Of the core's port."""
    return RowFormat(Rows.rate, alphabet.port_bits, alphabet.fraction_bits)
