"""Registers as their owners declare them, and the check that no two lie on one another."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, NamedTuple

VALUES_OFFSET = 0x100  # loadable values start here, so registers lie below


class BitField(NamedTuple):
    name: str
    low: int
    bits: int = 1


@dataclass(frozen=True)
class Register:
    """32 bits at a byte offset of the AXI4-Lite port. A stage's are settings, counters, constants or strobes."""

    name: str
    offset: int
    access: Literal["r", "w", "rw"]
    meaning: str
    fields: tuple[BitField, ...] = ()
    only_in: str = ""  # for the manual: the cores that have it, unless all do
    reset: int | None = None  # only a setting has one. A setting reaches the datapath with each beat
    bypassed: int | None = None  # what a setting acts as while CONTROL.BYPASS is set, unless it stays
    counts: str | None = None  # only a counter has one: the word whose saturations it counts
    choices: tuple[tuple[str, int], ...] = ()  # the values of its first field that have a name
    fraction_bits: int = 0  # of a setting that is one number

    @property
    def is_setting(self) -> bool:
        return self.reset is not None

    @property
    def is_strobe(self) -> bool:
        """It stores nothing: each word that is written passes on, for one clock."""
        return self.access == "w"

    @property
    def bits(self) -> int:
        return max((field.low + field.bits for field in self.fields), default=32)

    def word(self, **values: int) -> int:
        return sum(value << self.low(field) for field, value in values.items())

    def low(self, name: str) -> int:
        return next(field.low for field in self.fields if field.name == name)


def counter(word: str, offset: int, meaning: str, only_in: str = "") -> Register:
    return Register(counter_name(word), offset, "r", meaning, only_in=only_in, counts=word)


def counter_name(word: str) -> str:
    return f"SATURATED_{word.upper()}"


def by_name(registers: Iterable[Register]) -> dict[str, Register]:
    """In the order of their offsets. Raises ValueError where two share a name or an address."""
    mapped: dict[str, Register] = {}
    for register in sorted(registers, key=lambda each: each.offset):
        if register.offset not in range(0, VALUES_OFFSET, 4):
            raise ValueError(
                f"{register.name} is at {register.offset:#x}: use a multiple of 4 below {VALUES_OFFSET:#x}"
            )
        for other in mapped.values():
            if other.name == register.name or other.offset == register.offset:
                raise ValueError(
                    f"{register.name} at {register.offset:#x} overlaps {other.name} at {other.offset:#x}: each "
                    "register needs a name and an offset of its own"
                )
        mapped[register.name] = register
    return mapped
