"""The description of one register, as a stage or the bus declares it.

`hdl/bus/register_map.py` gathers the declarations into a core's map, with the check here that no two overlap.
"""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple, Self

from fiberdpd.model.core.features import Feature, Rule, present_in

VALUES_OFFSET = 0x100  # loadable values start here, so registers lie below


class BitField(NamedTuple):
    """A named range of bits in a register."""

    name: str
    low: int  # the index of its least significant bit
    bits: int = 1
    meaning: str = ""  # in full sentences. A register's only field may leave it to the register
    only_in: Feature = Feature.ANY_CORE  # of the cores that have its register. In any other, the field does nothing

    @property
    def mask(self) -> int:
        """The register's word in which only this field's bits are set."""
        return ((1 << self.bits) - 1) << self.low


class Choice(NamedTuple):
    """A value of a field that has a name."""

    name: str
    value: int
    meaning: str
    only_in: Feature = Feature.ANY_CORE  # of the cores that have its register


@dataclass(frozen=True)
class Register:
    """A 32-bit register of the AXI4-Lite port. A stage's register is a setting, a counter, a constant or a strobe."""

    name: str
    offset: int  # in bytes
    access: Literal["r", "w", "rw"]
    meaning: str  # what it is for, as the manual and a built folder say it. It starts with a verb
    fields: tuple[BitField, ...] = ()
    rules: tuple[Rule, ...] = ()
    only_in: Feature = Feature.ANY_CORE  # for the manual: the kind of core that has it
    reset: int | None = None  # a setting's word after a reset. Other registers have none
    bypass_word: int | None = None  # the word that replaces a setting while CONTROL.BYPASS is set, if one does
    counted_word: str | None = None  # for a counter: the name of the word whose saturations it counts
    choices: tuple[Choice, ...] = ()  # for its first field
    fraction_bits: int = 0  # of a setting that is one number

    @property
    def is_setting(self) -> bool:
        """Whether the register holds a word that reaches the datapath with each beat."""
        return self.reset is not None

    @property
    def is_strobe(self) -> bool:
        """Whether the register stores nothing, and only passes each written word on for one clock."""
        return self.access == "w"

    @property
    def bits(self) -> int:
        """The number of bits up to the top of its highest field, or 32 if it has no fields."""
        return max((field.low + field.bits for field in self.fields), default=32)

    def word(self, **values: int) -> int:
        """Pack the values of fields, given by name, into a word of the register."""
        return sum(value << self.low_bit_of(field) for field, value in values.items())

    def low_bit_of(self, name: str) -> int:
        """Return the index of the least significant bit of the field with that name."""
        return next(field.low for field in self.fields if field.name == name)

    def as_in(self, features: Feature) -> Self:
        """Return a copy with only the fields, the choices and the rules of a core that has these features."""
        return replace(
            self,
            fields=present_in(features, self.fields),
            choices=present_in(features, self.choices),
            rules=present_in(features, self.rules),
        )


def saturation_counter(
    word: str, offset: int, meaning: str, only_in: Feature = Feature.ANY_CORE, rules: tuple[Rule, ...] = ()
) -> Register:
    """Declare the read-only register that counts the saturations of the word with that name."""
    meaning = f"{meaning} The count stops once it has reached 2^31."
    return Register(counter_name(word), offset, "r", meaning, rules=rules, only_in=only_in, counted_word=word)


def counter_name(word: str) -> str:
    """Return the name of the register that counts a word's saturations."""
    return f"SATURATED_{word.upper()}"


def registers_by_name(registers: Iterable[Register]) -> dict[str, Register]:
    """Return the registers by name, in the order of their offsets.

    Raises ValueError if an offset is misaligned or out of range, or if two registers share a name or an offset.
    """
    register_map: dict[str, Register] = {}
    for register in sorted(registers, key=lambda register: register.offset):
        if register.offset not in range(0, VALUES_OFFSET, 4):
            raise ValueError(
                f"{register.name} is at {register.offset:#x}: use a multiple of 4 below {VALUES_OFFSET:#x}"
            )
        for other in register_map.values():
            if other.name == register.name or other.offset == register.offset:
                raise ValueError(
                    f"{register.name} at {register.offset:#x} overlaps {other.name} at {other.offset:#x}: each "
                    "register needs a name and an offset of its own"
                )
        register_map[register.name] = register
    return register_map
