"""Numbers in hardware: the range that each can take, and the clock at which it is there."""

from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from amaranth.hdl import Const, Shape


@dataclass(frozen=True)
class Range:
    """The numbers `stored << shift`, for `stored` from `low` to `high`."""

    low: int
    high: int
    shift: int = 0

    @classmethod
    def signed(cls, bits: int, shift: int = 0) -> "Range":
        return cls(-(1 << bits - 1), (1 << bits - 1) - 1, shift)

    @classmethod
    def unsigned(cls, bits: int) -> "Range":
        return cls(0, (1 << bits) - 1)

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


FLAG = Range(0, 1)


@dataclass(frozen=True, eq=False)
class Wire:
    value: Any
    bounds: Range
    time: int = 0  # clocks after the block's start

    @classmethod
    def of(cls, number: int) -> "Wire":
        shift = trailing_zeros(number)
        return cls(Const(number >> shift), Range(number >> shift, number >> shift, shift))

    def __lshift__(self, bits: int) -> "Wire":
        return replace(self, bounds=replace(self.bounds, shift=self.bounds.shift + bits))

    def at_shift(self, shift: int) -> "Wire":
        """The same number, stored with more of its low zeros."""
        up = self.bounds.shift - shift
        return (
            Wire(self.value.shift_left(up), Range(self.bounds.low << up, self.bounds.high << up, shift), self.time)
            if up
            else self
        )


Addends = list[tuple[Wire, int]]  # for `Block.total`: each with its sign


class Complex(NamedTuple):
    """Two wires that are one number."""

    real: Wire
    imaginary: Wire


def tree_clocks(count: int, inputs: int = 2) -> int:
    """The levels of a tree that joins so many words."""
    return 0 if count <= 1 else 1 + tree_clocks(-(-count // inputs), inputs)


def trailing_zeros(number: int) -> int:
    return max((number & -number).bit_length() - 1, 0)


def times_constant(wire: Wire, constant: int) -> Addends:
    """Terms for `Block.total`: one for each digit of the constant's shortest signed binary form."""
    terms = []
    exponent = 0
    while constant:
        if constant & 1:
            digit = 2 - (constant & 3)
            terms.append((wire << exponent, digit))
            constant -= digit
        constant >>= 1
        exponent += 1
    return terms
