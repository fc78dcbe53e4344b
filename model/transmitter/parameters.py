"""What a transmit filter is to compute, in the terms of the formulas in `filter.py`."""

import dataclasses
import math
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, NamedTuple

WEIGHT_FRACTION_BITS = 20


class Weight(NamedTuple):
    """One real or imaginary number on a bin's delay line, times 2^WEIGHT_FRACTION_BITS."""

    subcarrier: int
    bin: int  # from that subcarrier's centre, of either sign
    blocks_ago: int
    imaginary: bool
    value: int

    @property
    def number(self) -> complex:
        return self.value * (1j if self.imaginary else 1) / 2**WEIGHT_FRACTION_BITS


@dataclass(frozen=True, kw_only=True)
class FilterParameters:
    """Exponents count from the last place of the filter's input."""

    samples_per_symbol: float
    hop: int  # in symbols, of all subcarriers together
    lead: int  # by which a block starts early, in symbols of one subcarrier
    centres: tuple[int, ...]  # of the subcarriers, in bins
    weights: tuple[Weight, ...]
    input_bits: int
    spectrum_bits: int  # of a bin, before and after the weights; it also sets how finely the transforms round
    spectrum_limit: int  # bins saturate at ±2^spectrum_limit
    twiddle_bits: int
    output_exponent: int  # a code is y·2^output_exponent, times the level
    dac_bits: int

    @property
    def rate(self) -> Fraction:
        return Fraction(self.samples_per_symbol)

    @property
    def block_samples(self) -> int:
        return int(self.rate * self.hop)

    @property
    def points(self) -> int:
        """Of a forward transform."""
        return 2 * self.hop // len(self.centres)

    @property
    def alternating(self) -> list[int]:
        """The subcarriers on an odd bin, whose carrier turns by half a cycle from block to block."""
        return [index for index, centre in enumerate(self.centres) if centre % 2]

    def negates(self, symbol: int) -> bool:
        """Whether the symbol at that position changes its sign before the filter, which does that turn."""
        return symbol % len(self.centres) in self.alternating and symbol // self.hop % 2 == 1

    @property
    def period(self) -> int:
        """A sample depends on its symbol's position modulo this."""
        return self.hop * (2 if self.alternating else 1)

    @property
    def loop_symbols(self) -> int:
        """A block that repeats must be a multiple of this, or a subcarrier's phase jumps where it starts again."""
        cycles_a_symbol = (Fraction(centre, 2 * self.hop) for centre in self.centres)
        return math.lcm(len(self.centres), *(each.denominator for each in cycles_a_symbol))

    @property
    def reach(self) -> int:
        """No symbol changes a sample further away than this. It is a whole number of periods."""
        reach = self.hop * (2 + max(abs(weight.blocks_ago) for weight in self.weights))
        return reach + -reach % self.period

    def sample_count(self, symbols: int) -> int:
        return math.ceil(self.rate * symbols)

    def parameters(self) -> dict[str, Any]:
        """In a fixed order: the hashes depend on it."""
        return {field.name: getattr(self, field.name) for field in dataclasses.fields(self)}
