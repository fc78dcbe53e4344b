"""What a stage of the core is. docs/architecture.md has the recipe for a new one.

A `StageArithmetic` is only a stage's arithmetic, which is all that the floating-point model needs.
A `Stage` is a bit-accurate step that also declares its registers, word lengths and loadable values.
"""

import sys
from abc import ABC, abstractmethod
from collections.abc import Hashable, Iterable, Mapping
from dataclasses import replace
from typing import Any, ClassVar, NamedTuple, Protocol, Self, TypeVar

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.model.core.registers import Register
from fiberdpd.model.core.row_format import RowFormat
from fiberdpd.model.core.statistics import Statistics
from fiberdpd.model.core.window import Window
from fiberdpd.model.design.design_file import SECTIONS
from fiberdpd.model.design.sections import Design, WordLengths
from fiberdpd.model.design.settings import rules
from fiberdpd.model.predistorter.values import Word
from fiberdpd.model.transmitter.filter import TransmitFilter

Kind = TypeVar("Kind", bound="Stage")


class Fitted(Protocol):
    """What the stages behind the predistorter are made from: a design, and what has been fitted for it."""

    @property
    def design(self) -> Design: ...

    @property
    def transmit_filter(self) -> TransmitFilter | None: ...

    @property
    def stage_data(self) -> Mapping[str, Any]: ...


class WordLength(NamedTuple):
    """A word whose width a key of the design sets."""

    word: str
    bits: int
    fraction_bits: int
    rounding: str
    saturates_because: str = ""  # where it is meant to
    other_key: str = ""  # unless it is `formats.<word>_bits`

    @property
    def key(self) -> str:
        return self.other_key or f"formats.{self.word}_bits"


class SweepParameter(NamedTuple):
    """A key that trades a stage's logic against its error, and the other values that a study should try."""

    word: str
    key: str
    value: float
    others: tuple[float, ...]
    is_free: bool = True  # whether a search may change it unasked


class StageArithmetic(ABC):
    """A stage's arithmetic, bit-accurate or in floating point. Unless it says otherwise, it has no memory."""

    name: ClassVar[str]
    given: RowFormat  # of the rows that it takes

    @abstractmethod
    def run(self, words: Array, window: Window) -> Array:
        """Return the rows of `window.outputs`, M × 4, from the rows of `window.inputs`.

        Several threads call this at once. It must not change `words`, which may be part of the caller's array.
        """

    @property
    def gives(self) -> RowFormat:
        """The format of the rows that it returns."""
        return self.given

    @property
    def reach(self) -> int:
        """The distance in symbols beyond which an input changes no output. It is a whole number of periods."""
        return 0

    @property
    def period(self) -> int:
        """An output depends on its symbol's position modulo this. A window is a whole number of periods."""
        return 1

    @property
    def window_symbols(self) -> int:
        """The longest window that it runs well on."""
        return sys.maxsize

    @property
    def registers(self) -> tuple[Register, ...]:
        return ()

    def warnings(self, statistics: Statistics) -> list[str]:
        """Return a warning for each way in which the counted symbols differ from the design's signal."""
        return []


class Stage(StageArithmetic):
    """A bit-accurate step, with all that the core's other parts need to know of it. A subclass is a dataclass."""

    declared: ClassVar[tuple[Register, ...]] = ()  # every register that it can have
    output_bits_key: ClassVar[str] = ""  # the design key that sets the width of its output, if one does

    @classmethod
    def of(cls, fitted: Fitted, given: RowFormat) -> Self | None:
        """Return the stage that a fit puts behind rows of the given format, or None if it has no such stage."""
        return None

    def in_floating_point(self, given: RowFormat) -> StageArithmetic:
        """Return the same step with nothing rounded, for rows that are levels or codes instead of words.

        The default keeps the stage's own `run`, which suits only arithmetic that does not depend on the scale.
        """
        return replace(self, given=given)  # type: ignore[type-var]

    @property
    def least_lanes(self) -> int:
        """The number of which a core's lanes must be a multiple."""
        return self.gives.rate.denominator

    @property
    def registers(self) -> tuple[Register, ...]:
        return self.declared

    def constants(self, lanes: int) -> dict[str, int]:
        """Return what its read-only registers hold, apart from the counters."""
        return {}

    @property
    def word_lengths(self) -> list[WordLength]:
        return []

    def sweep_parameters(self, design: Design) -> list[SweepParameter]:
        """Return the keys that a word-length study may sweep: each word's width, and any that the stage adds."""
        return [
            SweepParameter(each.word, each.key, each.bits, near(each.key, each.bits, 3)) for each in self.word_lengths
        ]

    def resized(self, formats: WordLengths, given: RowFormat) -> Self:
        """Return a copy with the given word lengths and input format. Nothing is fitted again."""
        return replace(self, given=given)  # type: ignore[type-var]

    @property
    def values(self) -> list[Word]:
        """The words that a load image holds for it, in the order of their addresses."""
        return []

    def with_values(self, values: Mapping[Hashable, int]) -> Self:
        return self

    def run_across_swap(self, words: Array, window: Window, new: Self, at: int) -> Array:
        """Return what `run` gives if the values of `new` take effect at symbol `at` of the frame."""
        old_words = self.run(words, window)
        if not self.values:
            return old_words
        before_swap = range(window.outputs.start, max(at, window.outputs.start))
        first_new = len(self.gives.rows_of(before_swap))
        return np.concatenate([old_words[:first_new], new.run(words, window)[first_new:]])

    def layout(self) -> list[Any]:
        """Return, as JSON, all that a load image cannot change. LAYOUT_HASH is made from it."""
        return []

    def table(self) -> list[Any]:
        """Return the layout with the values. TABLE_HASH is made from it."""
        return [*self.layout(), *(word.value for word in self.values)]

    def files(self) -> dict[str, str]:
        """Return text files for a built folder and a load image, by their paths there."""
        return {}


def find_stage(stages: Iterable[Stage], kind: type[Kind]) -> Kind | None:
    """Return the stage of that class, if there is one."""
    return next((stage for stage in stages if isinstance(stage, kind)), None)


def near(key: str, value: float, steps: int, step: float = 1) -> tuple[float, ...]:
    """Return the other values that `section.key` allows within so many steps of `value`."""
    section, name = key.split(".")
    values = (round(value + count * step, 6) for count in range(-steps, steps + 1) if count)
    return tuple(filter(rules(SECTIONS[section])[name].admits, values))
