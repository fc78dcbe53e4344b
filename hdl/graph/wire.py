"""Fixed-point numbers in hardware, on which the rest of the block graph is built.

A `Range` holds the values that a number can take and its binary point, from which its width follows. A `Wire` is an
Amaranth value with its range and the clock at which it is valid. Nothing in this file adds a register.
"""

from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from amaranth.hdl import Const, Shape, signed


@dataclass(frozen=True)
class Range:
    """The values of a fixed-point number: stored · 2^shift / 2^fraction_bits, for `stored` from `low` to `high`.

    Registers hold only the integer `stored`, so the `shift` low bits that are always zero cost nothing.
    """

    low: int
    high: int  # inclusive
    shift: int = 0
    fraction_bits: int = 0
    fields: str = field(default="", compare=False)  # what the bits hold, if the word is not a number

    @classmethod
    def signed(cls, bits: int, fraction_bits: int = 0) -> "Range":
        """Return the full range of a two's complement word."""
        magnitude = 1 << (bits - 1)
        return cls(-magnitude, magnitude - 1, fraction_bits=fraction_bits)

    @classmethod
    def unsigned(cls, bits: int, fraction_bits: int = 0) -> "Range":
        """Return the full range of an unsigned word."""
        return cls(0, (1 << bits) - 1, fraction_bits=fraction_bits)

    @classmethod
    def packed(cls, bits: int, fields: str) -> "Range":
        """Return the range of a word of bit fields, which `fields` describes to a reader of the Verilog."""
        return cls(0, (1 << bits) - 1, fields=fields)

    @property
    def shape(self) -> Any:
        """The Amaranth shape of the stored integer."""
        return Shape(self.bits, signed=self.low < 0)

    @property
    def bits(self) -> int:
        """The width of the stored integer, including a sign bit if it can be negative."""
        magnitude_bits = max(~self.low, self.high).bit_length()  # ~low is −low − 1, so −2^n counts as n bits
        return magnitude_bits + 1 if self.low < 0 else magnitude_bits

    @property
    def constant(self) -> bool:
        """Whether the number has only one value. Such a number gets no register and no port."""
        return self.low == self.high

    @property
    def zero(self) -> bool:
        """Whether the number is always zero."""
        return self.low == self.high == 0

    @property
    def peak(self) -> int:
        """The largest magnitude of the number, in units of 2^-fraction_bits."""
        return max(-self.low, self.high) << self.shift

    @property
    def format(self) -> str:
        """The format of the stored bits, such as s10.8 for a signed word of 10 bits, of which 8 are fraction bits.

        It is empty for a flag, a count or a word of bit fields.
        """
        if self.low >= 0 and not self.shift and not self.fraction_bits:
            return ""
        sign_letter = "s" if self.low < 0 else "u"
        return f"{sign_letter}{self.bits}.{self.fraction_bits - self.shift}"

    @property
    def notes(self) -> dict[str, str]:
        """The fields of `marks.Notes` that describe a word of this range at its declaration in the Verilog."""
        return {"format": self.format, "fields": self.fields}


FLAG = Range(0, 1)


@dataclass(frozen=True, eq=False)
class Wire:
    """A number inside a block. Its methods only reinterpret or pad the bits, so they take no logic and no clock."""

    value: Any  # the Amaranth value of the stored integer
    bounds: Range
    time: int = 0  # the clock at which the value is valid, counted from the block's start
    name: str = "word"  # the stem of the names of its delayed copies

    @classmethod
    def of(cls, number: int, fraction_bits: int = 0) -> "Wire":
        """Return the constant number / 2^fraction_bits."""
        shift = trailing_zeros(number)
        stored = number >> shift
        return cls(Const(stored), Range(stored, stored, shift, fraction_bits))

    def __lshift__(self, bits: int) -> "Wire":
        """Multiply by 2^bits. The binary point stays, and the new low zeros are not stored."""
        return replace(self, bounds=replace(self.bounds, shift=self.bounds.shift + bits))

    def __rshift__(self, bits: int) -> "Wire":
        """Divide by 2^bits, exactly. Only the binary point moves."""
        return self.with_binary_point(self.bounds.fraction_bits + bits)

    def with_binary_point(self, fraction_bits: int) -> "Wire":
        """Return the same bits with another binary point, which scales the number by a power of two."""
        return replace(self, bounds=replace(self.bounds, fraction_bits=fraction_bits))

    def padded_to(self, fraction_bits: int) -> "Wire":
        """Return the same number with more fraction bits, so that it can be added to a number that has as many."""
        extra_bits = fraction_bits - self.bounds.fraction_bits
        return (self << extra_bits).with_binary_point(fraction_bits)

    def at_shift(self, shift: int) -> "Wire":
        """Return the same number with a smaller `Range.shift`, so that `value` includes more of its low zeros."""
        zeros = self.bounds.shift - shift
        if not zeros:
            return self
        bounds = Range(self.bounds.low << zeros, self.bounds.high << zeros, shift, self.bounds.fraction_bits)
        return Wire(self.value.shift_left(zeros), bounds, self.time, f"{self.name}_padded")


Addends = list[tuple[Wire, int]]  # the terms of `Block.total`: each is a wire and its sign, +1 or -1


class Complex(NamedTuple):
    """A complex number as two wires."""

    real: Wire
    imaginary: Wire


def common_fraction_bits(*ranges: Range) -> int:
    """Return the fraction bits of numbers that are to be added or multiplexed, which must all have the same.

    A number that is always zero suits any binary point.
    """
    fraction_bits = {bounds.fraction_bits for bounds in ranges if not bounds.zero}
    if len(fraction_bits) > 1:
        raise ValueError(f"numbers with {sorted(fraction_bits)} fraction bits meet: align them with `padded_to`")
    return fraction_bits.pop() if fraction_bits else 0


def extended(value: Any, bits: int) -> Any:
    """Return an Amaranth value, extended by its sign if it is narrower than `bits`."""
    if len(value) >= bits:
        return value
    return value | Const(0, signed(bits))  # this OR leaves no trace in the Verilog


def resized(value: Any, bits: int) -> Any:
    """Return an Amaranth value that is truncated, or extended by its sign, to exactly `bits` bits."""
    return extended(value, bits)[:bits]


def tree_clocks(count: int, inputs: int = 2) -> int:
    """Return the latency of a tree that joins `count` words, `inputs` at a time, with a register at each level."""
    if count <= 1:
        return 0
    next_level_count = -(-count // inputs)  # rounded up
    return 1 + tree_clocks(next_level_count, inputs)


def trailing_zeros(number: int) -> int:
    """Return how many zero bits lie below the lowest set bit of a number, or 0 if the number is 0."""
    lowest_set_bit = number & -number
    return max(lowest_set_bit.bit_length() - 1, 0)


def times_constant(wire: Wire, constant: int, fraction_bits: int = 0) -> Addends:
    """Return the terms that add up to wire · constant / 2^fraction_bits.

    There is one term for each non-zero digit of the constant's canonical signed-digit form.
    """
    scaled = wire >> fraction_bits
    terms = []
    exponent = 0
    while constant:
        if constant & 1:
            digit = 2 - (constant & 3)  # +1 or -1, whichever makes the next digit zero
            terms.append((scaled << exponent, digit))
            constant -= digit
        constant >>= 1
        exponent += 1
    return terms
