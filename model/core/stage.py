"""The interface of a core's stages. docs/architecture.md has the recipe for a new one.

A `StageArithmetic` is only a stage's arithmetic, which is all that the floating-point model needs.
A `Stage` is bit-accurate, and also declares its registers, word lengths and loadable values.
"""

import sys
from abc import ABC, abstractmethod
from collections.abc import Hashable, Iterable, Iterator, Mapping
from dataclasses import replace
from typing import Any, ClassVar, NamedTuple, Protocol, Self, TypeVar

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.model.core.registers import Register
from fiberdpd.model.core.row_format import RowFormat
from fiberdpd.model.core.statistics import Statistics
from fiberdpd.model.core.window import Window
from fiberdpd.model.design.design import Design
from fiberdpd.model.design.design_file import SECTIONS
from fiberdpd.model.design.settings import rules
from fiberdpd.model.design.word_lengths import WordLengths
from fiberdpd.model.predistorter.formats import Format
from fiberdpd.model.predistorter.observer import Requantised
from fiberdpd.model.predistorter.values import LoadableWord
from fiberdpd.model.predistorter.word import Word, WordKind
from fiberdpd.model.transmitter.filter import TransmitFilter

_StageT = TypeVar("_StageT", bound="Stage")


class FitResults(Protocol):
    """The part of a `Fit` from which the stages after the predistorter are made."""

    @property
    def design(self) -> Design: ...

    @property
    def transmit_filter(self) -> TransmitFilter | None: ...

    @property
    def stage_data(self) -> Mapping[str, Any]:
        """The results of the stages' own fitters, by the name of the stage."""


class WordLength(NamedTuple):
    """A word of the datapath whose width is set by a key of the design."""

    word: str  # its name
    bits: int
    fraction_bits: int
    rounding: str  # for reports: one of `ROUNDINGS`, or a description
    saturates_because: str = ""  # for reports: the reason, if the word is meant to saturate now and then
    other_key: str = ""  # the design key, if that is not `formats.<word>_bits`

    @property
    def key(self) -> str:
        """The design key that sets the width, as "section.name"."""
        return self.other_key or f"formats.{self.word}_bits"


class SweepParameter(NamedTuple):
    """A design key that trades a stage's logic against its error, for a word-length study to sweep."""

    word: str  # its name in the study's tables
    key: str  # as "section.name"
    value: float  # the stage's present value
    other_values: tuple[float, ...]  # the other values to try
    is_free: bool = True  # whether a search may change it unasked


class StageArithmetic(ABC):
    """A stage's arithmetic, bit-accurate or in floating point. The defaults suit a stage that has no memory."""

    name: ClassVar[str]
    input_format: RowFormat  # the format of the rows that the stage takes

    @abstractmethod
    def run(self, words: Array, window: Window) -> Array:
        """Return the rows of `window.outputs`, M × 4, from the rows of `window.inputs`.

        Several threads call this at once. It must not change `words`, which may be part of the caller's array.
        """

    @property
    def output_format(self) -> RowFormat:
        """The format of the rows that the stage returns."""
        return self.input_format

    @property
    def reach(self) -> int:
        """The distance in symbols beyond which an input changes no output. It is a whole number of periods."""
        return 0

    @property
    def period(self) -> int:
        """The stage's period, in symbols.

        An output depends on its symbol's position modulo this number. Every window is a whole number of periods.
        """
        return 1

    @property
    def window_symbols(self) -> int:
        """The longest window that the stage runs well on, in symbols."""
        return sys.maxsize

    @property
    def registers(self) -> tuple[Register, ...]:
        """The registers that this stage has."""
        return ()

    def warnings(self, statistics: Statistics) -> list[str]:
        """Return a warning for each way in which the counted symbols differ from the design's signal."""
        return []


class StageRun(NamedTuple):
    """One window of a stage's input, both bit-true and in floating point, from which the stage gives its words."""

    window: Window
    words: Array  # the rows that the stage's `run` would get
    float_stage: StageArithmetic  # the same stage in the floating-point model
    float_words: Array  # the rows that it would get there

    def float_output(self) -> Array:
        """Return the rows that the stage gives in the floating-point model."""
        return self.float_stage.run(self.float_words, self.window)


class Stage(StageArithmetic):
    """A bit-accurate stage, with all that the rest of a core needs to know of it. A subclass must be a dataclass."""

    declared_registers: ClassVar[tuple[Register, ...]] = ()  # every register that a stage of this class can have
    output_bits_key: ClassVar[str] = ""  # the design key that sets the width of its output, if one does

    @classmethod
    def from_fit(cls, fitted: FitResults, input_format: RowFormat) -> Self | None:
        """Return the stage for that input format, or None if the fit has no such stage after its predistorter."""
        return None

    def in_floating_point(self, input_format: RowFormat) -> StageArithmetic:
        """Return the same stage with nothing rounded, for rows that are levels or codes instead of words.

        The default keeps the stage's own `run`, which suits only arithmetic that does not depend on the scale.
        """
        return replace(self, input_format=input_format)  # type: ignore[type-var]

    @property
    def least_lanes(self) -> int:
        """The number of which a core's lanes must be a multiple."""
        return self.output_format.rate.denominator

    @property
    def registers(self) -> tuple[Register, ...]:
        return self.declared_registers

    def constant_registers(self, lanes: int) -> dict[str, int]:
        """Return the words in the stage's read-only registers by name, apart from the counters."""
        return {}

    @property
    def word_lengths(self) -> list[WordLength]:
        """The stage's words whose widths the design sets."""
        return []

    def datapath_words(self, run: StageRun) -> Iterator[Word]:
        """Yield the words that the stage rounds, in the order of the data.

        They cover the window's outputs or more, and count their positions from its first input. The default gives the
        stage's four outputs, named as `give_requantised` names them in the Verilog.
        """
        output = self.output_format
        word_format = Format(output.bits, output.fraction_bits)
        unrounded = run.float_stage.run(run.words * 2.0**-self.input_format.fraction_bits, run.window)
        exact = unrounded * 2.0**output.fraction_bits
        is_beyond_range = (exact < word_format.lowest - 0.5) | (exact >= word_format.highest + 0.5)
        values = Requantised(exact, self.run(run.words, run.window), is_beyond_range)
        kind = WordKind(self.name, self.output_bits_key, 1 / output.rate)
        return kind.field(self.name, word_format, values, run.float_output(), first_symbol=self.reach)

    def sweep_parameters(self, design: Design) -> list[SweepParameter]:
        """Return the keys that a word-length study may sweep: each word's width, and any that the stage adds."""
        return [
            SweepParameter(length.word, length.key, length.bits, neighbouring_values(length.key, length.bits, steps=3))
            for length in self.word_lengths
        ]

    def resized(self, formats: WordLengths, input_format: RowFormat) -> Self:
        """Return a copy with the given word lengths and input format. Nothing is fitted again."""
        return replace(self, input_format=input_format)  # type: ignore[type-var]

    @property
    def values(self) -> list[LoadableWord]:
        """The words that a load image holds for the stage, in the order of their addresses."""
        return []

    def with_values(self, values: Mapping[Hashable, int]) -> Self:
        """Return the stage with other loadable values, which have the keys of the words in its `values`."""
        return self

    def run_across_swap(self, words: Array, window: Window, new: Self, swap_position: int) -> Array:
        """Return what `run` gives if the values of `new` take effect at that symbol of the frame."""
        old_words = self.run(words, window)
        if not self.values:
            return old_words
        before_swap = range(window.outputs.start, max(swap_position, window.outputs.start))
        first_new = len(self.output_format.rows_of(before_swap))
        return np.concatenate([old_words[:first_new], new.run(words, window)[first_new:]])

    def layout(self) -> list[Any]:
        """Describe all that a load image cannot change, as data for JSON. LAYOUT_HASH is made from it."""
        return []

    def layout_with_values(self) -> list[Any]:
        """Describe the layout and the loadable values, as data for JSON. TABLE_HASH is made from it."""
        return [*self.layout(), *(word.value for word in self.values)]

    def files(self) -> dict[str, str]:
        """Return text files for a built folder and a load image, by their paths there."""
        return {}


def floating_stages(first: StageArithmetic, later_stages: Iterable[Stage]) -> list[StageArithmetic]:
    """Return a first stage that is in floating point, followed by the later stages with nothing rounded."""
    stages = [first]
    for stage in later_stages:
        stages.append(stage.in_floating_point(stages[-1].output_format))
    return stages


def find_stage(stages: Iterable[Stage], stage_class: type[_StageT]) -> _StageT | None:
    """Return the stage of that class, if there is one."""
    return next((stage for stage in stages if isinstance(stage, stage_class)), None)


def neighbouring_values(key: str, value: float, steps: int, step_size: float = 1) -> tuple[float, ...]:
    """Return the values up to `steps` steps below and above `value` that the design key "section.name" allows."""
    section, name = key.split(".")
    rule = rules(SECTIONS[section])[name]
    candidates = (round(value + step * step_size, 6) for step in range(-steps, steps + 1) if step != 0)
    return tuple(filter(rule.admits, candidates))
