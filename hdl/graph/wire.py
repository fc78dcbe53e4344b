"""Numbers in hardware: the range that each can take, its binary point, and the clock at which it is there."""

from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from amaranth.hdl import Const, Shape, signed


@dataclass(frozen=True)
class Range:
    """The integers `stored << shift`, for `stored` from `low` to `high`. Each stands for itself over 2^fraction_bits.

    The low `shift` bits are always zero, so no register holds them.
    """

    low: int
    high: int
    shift: int = 0
    fraction_bits: int = 0
    fields: str = field(default="", compare=False)  # of a word that is no number: what its bits hold

    @classmethod
    def signed(cls, bits: int, fraction_bits: int = 0) -> "Range":
        return cls(-(1 << bits - 1), (1 << bits - 1) - 1, 0, fraction_bits)

    @classmethod
    def unsigned(cls, bits: int, fraction_bits: int = 0) -> "Range":
        return cls(0, (1 << bits) - 1, 0, fraction_bits)

    @classmethod
    def packed(cls, bits: int, fields: str) -> "Range":
        """Return the range of a word of fields, which `fields` describes to a reader of the Verilog."""
        return cls(0, (1 << bits) - 1, fields=fields)

    @property
    def shape(self) -> Any:
        return Shape(self.bits, self.low < 0)

    @property
    def bits(self) -> int:
        return max(~self.low, self.high).bit_length() + (self.low < 0)

    @property
    def constant(self) -> bool:
        return self.low == self.high

    @property
    def zero(self) -> bool:
        return self.low == self.high == 0

    @property
    def peak(self) -> int:
        return max(-self.low, self.high) << self.shift

    @property
    def format(self) -> str:
        """The format of the stored bits, such as s10.8. A flag, a count or a word of fields has none."""
        if self.low >= 0 and not self.shift and not self.fraction_bits:
            return ""
        return f"{'s' if self.low < 0 else 'u'}{self.bits}.{self.fraction_bits - self.shift}"

    @property
    def notes(self) -> dict[str, str]:
        """What the declaration of such a word says of it, as fields of `Notes`."""
        return {"format": self.format, "fields": self.fields}


FLAG = Range(0, 1)


@dataclass(frozen=True, eq=False)
class Wire:
    value: Any
    bounds: Range
    time: int = 0  # clocks after the block's start
    name: str = "word"  # its delayed copies are named after it

    @classmethod
    def of(cls, number: int, fraction_bits: int = 0) -> "Wire":
        """Return the constant `number` over 2^fraction_bits."""
        shift = trailing_zeros(number)
        return cls(Const(number >> shift), Range(number >> shift, number >> shift, shift, fraction_bits))

    def __lshift__(self, bits: int) -> "Wire":
        """Multiply by 2^bits, which takes no logic."""
        return replace(self, bounds=replace(self.bounds, shift=self.bounds.shift + bits))

    def __rshift__(self, bits: int) -> "Wire":
        """Divide by 2^bits, exactly. Only the binary point moves."""
        return self.read_with(self.bounds.fraction_bits + bits)

    def read_with(self, fraction_bits: int) -> "Wire":
        """Return the same bits, read as a number with so many fraction bits."""
        return replace(self, bounds=replace(self.bounds, fraction_bits=fraction_bits))

    def padded_to(self, fraction_bits: int) -> "Wire":
        """Return the same number with more fraction bits, so that it can be added to one that has those."""
        return (self << fraction_bits - self.bounds.fraction_bits).read_with(fraction_bits)

    def at_shift(self, shift: int) -> "Wire":
        """Return the same number, stored with more of its low zeros."""
        up = self.bounds.shift - shift
        if not up:
            return self
        bounds = Range(self.bounds.low << up, self.bounds.high << up, shift, self.bounds.fraction_bits)
        return Wire(self.value.shift_left(up), bounds, self.time, f"{self.name}_padded")


Addends = list[tuple[Wire, int]]  # for `Block.total`: each with its sign


class Complex(NamedTuple):
    """Two wires that are one number."""

    real: Wire
    imaginary: Wire


def common_fraction_bits(*ranges: Range) -> int:
    """Return the binary point of numbers that are added, or chosen between. Zero suits any."""
    points = {bounds.fraction_bits for bounds in ranges if not bounds.zero}
    if len(points) > 1:
        raise ValueError(f"numbers with {sorted(points)} fraction bits meet: align them with `padded_to`")
    return points.pop() if points else 0


def extended(value: Any, bits: int) -> Any:
    """Return a value with at least so many bits. The operator that widens it leaves no trace in the Verilog."""
    return value if len(value) >= bits else value | Const(0, signed(bits))


def resized(value: Any, bits: int) -> Any:
    """Return the low bits of a value, which is extended by its sign if it has fewer."""
    return extended(value, bits)[:bits]


def tree_clocks(count: int, inputs: int = 2) -> int:
    """Return the levels of a tree that joins so many words."""
    return 0 if count <= 1 else 1 + tree_clocks(-(-count // inputs), inputs)


def trailing_zeros(number: int) -> int:
    return max((number & -number).bit_length() - 1, 0)


def times_constant(wire: Wire, constant: int, fraction_bits: int = 0) -> Addends:
    """Return the terms that add up to `wire` times `constant` over 2^fraction_bits.

    There is one for each digit of the constant's canonical signed-digit form.
    """
    scaled = wire >> fraction_bits
    terms = []
    exponent = 0
    while constant:
        if constant & 1:
            digit = 2 - (constant & 3)
            terms.append((scaled << exponent, digit))
            constant -= digit
        constant >>= 1
        exponent += 1
    return terms
