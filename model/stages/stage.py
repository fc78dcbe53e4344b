"""What a stage of the core is. docs/architecture.md has the recipe for a new one."""

import math
from abc import ABC, abstractmethod
from collections.abc import Hashable, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any, ClassVar, NamedTuple, Protocol, Self

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.model.design.design_file import SECTIONS
from fiberdpd.model.design.sections import Design, WordLengths
from fiberdpd.model.design.settings import rules
from fiberdpd.model.dsp.models import FixedModel
from fiberdpd.model.dsp.settings import Setting
from fiberdpd.model.dsp.tally import Tally
from fiberdpd.model.dsp.values import Word
from fiberdpd.model.stages.registers import Register
from fiberdpd.model.stages.rows import RowFormat, Rows
from fiberdpd.model.transmitter.filter import TransmitFilter


@dataclass(frozen=True)
class Pass:
    """One pass of symbols through a chain."""

    settings: Mapping[str, Any]  # by register: the word that acts, or an array with one for each row
    tally: Tally
    periodic: bool = False  # whether the block's own repetitions lie around it, and not silence


class Fitted(Protocol):
    """What stages are made from: a design, and what has been fitted for it."""

    @property
    def design(self) -> Design: ...

    @property
    def fixed(self) -> FixedModel: ...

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


class Lever(NamedTuple):
    """A key that trades a stage's logic against its error, and the other values that a study should try."""

    word: str
    key: str
    value: float
    others: tuple[float, ...]
    is_free: bool = True  # whether a search may change it unasked


class Step(ABC):
    """A stage's arithmetic, bit-accurate or in floating point. Unless it says otherwise, it has no memory."""

    given: RowFormat  # of the rows that it takes

    @abstractmethod
    def run(self, rows: Rows, this: Pass) -> Rows: ...

    @property
    def gives(self) -> RowFormat:
        return self.given

    @property
    def reach(self) -> int:
        """No symbol changes a row further away than this."""
        return 0

    @property
    def period(self) -> int:
        """A row depends on its symbol's position modulo this."""
        return 1

    @property
    def registers(self) -> tuple[Register, ...]:
        return ()

    @property
    def settings(self) -> list[Setting]:
        """The registers that a caller can set by name."""
        return [
            Setting(register.name, register.bits, register.reset, register.bypassed, self.gives.rate)
            for register in self.registers
            if register.reset is not None
        ]

    def stream(self, pieces: Iterable[Rows], this: Pass) -> Iterator[Rows]:
        """`run` on all pieces joined, in bounded memory."""
        return (self.run(piece, this) for piece in pieces)

    def concerns(self, tally: Tally) -> list[str]:
        """Where the symbols of a pass were not those that it was made for."""
        return []


class Stage(Step):
    """The bit-accurate step, with all that the core's other parts need to know of it. A subclass is a dataclass."""

    name: ClassVar[str]  # of its files, too
    declared: ClassVar[tuple[Register, ...]] = ()  # every register that it can have

    @classmethod
    @abstractmethod
    def of(cls, fitted: Fitted, given: RowFormat) -> Self | None:
        """This stage of a design, behind rows of that format, or None if the design has none."""

    def in_floating_point(self, given: RowFormat) -> Step:
        """The same with nothing rounded. Its own `run` serves, if that takes floats."""
        return replace(self, given=given)  # type: ignore[type-var]

    @property
    def least_lanes(self) -> int:
        """A core's lanes are a multiple of this."""
        return self.gives.rate.denominator

    @property
    def registers(self) -> tuple[Register, ...]:
        return self.declared

    def constants(self, lanes: int) -> dict[str, int]:
        """What its read-only registers hold, apart from the counters."""
        return {}

    @property
    def word_lengths(self) -> list[WordLength]:
        return []

    def levers(self, design: Design) -> list[Lever]:
        """Each word's width, and whatever else the stage adds."""
        return [Lever(each.word, each.key, each.bits, near(each.key, each.bits, 3)) for each in self.word_lengths]

    def resized(self, formats: WordLengths, given: RowFormat) -> Self:
        """With the widths that `formats` names, behind rows of another format, and fitted no further."""
        return replace(self, given=given)  # type: ignore[type-var]

    @property
    def values(self) -> list[Word]:
        """What a load image holds for it, in the order of their addresses."""
        return []

    def with_values(self, values: Mapping[Hashable, int]) -> Self:
        return self

    def run_across_swap(self, rows: Rows, this: Pass, new: Self, at: int) -> Rows:
        """`run`, where its values become those of `new` at symbol `at`."""
        before = self.run(rows, this)
        if not self.values:
            return before
        first_new = math.ceil(at * before.rate)
        return before.with_words(np.concatenate([before.words[:first_new], new.run(rows, this).words[first_new:]]))

    def layout(self) -> list[Any]:
        """As JSON, all that a load image cannot change. LAYOUT_HASH is made from it."""
        return []

    def table(self) -> list[Any]:
        """The same with the values, for TABLE_HASH."""
        return [*self.layout(), *(word.value for word in self.values)]

    def figures(self, design: Design) -> dict[str, Any]:
        """What the manifest says of it."""
        return {}

    def files(self) -> dict[str, str]:
        """Text files for a built folder and a load image, by their paths there."""
        return {}


def per_row(setting: float | Array, rows: Rows) -> Array:
    """A setting, as a column with one value for each row."""
    return np.broadcast_to(setting, len(rows.words))[:, None]


def near(key: str, value: float, steps: int, step: float = 1) -> tuple[float, ...]:
    """The values that `section.key` allows within so many steps of that one."""
    section, name = key.split(".")
    values = (round(value + count * step, 6) for count in range(-steps, steps + 1) if count)
    return tuple(filter(rules(SECTIONS[section])[name].admits, values))
