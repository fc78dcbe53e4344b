"""What a transmit filter is to compute, in the terms of the formulas in `filter.py`."""

import dataclasses
import math
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, NamedTuple, Protocol

from fiberdpd.common.errors import InputError

WEIGHT_FRACTION_BITS = 20


class OnABin(Protocol):
    """A weight, or the place of one."""

    @property
    def subcarrier(self) -> int: ...
    @property
    def bin(self) -> int: ...
    @property
    def mirror(self) -> bool: ...


class Weight(NamedTuple):
    """One real or imaginary number on a bin's delay line, times 2^WEIGHT_FRACTION_BITS."""

    subcarrier: int
    bin: int  # from that subcarrier's centre, of either sign
    blocks_ago: int
    imaginary: bool
    value: int
    mirror: bool = False  # the product's conjugate goes to the opposite bin

    @property
    def number(self) -> complex:
        return self.value * (1j if self.imaginary else 1) / 2**WEIGHT_FRACTION_BITS


@dataclass(frozen=True, kw_only=True, repr=False)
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
    y_weights: tuple[Weight, ...] | None = None  # where Y does not share those of X
    clip_db: float | None = None  # where it was chosen for a front end

    def __post_init__(self) -> None:
        for weight in (*self.weights, *(self.y_weights or ())):
            if not float(weight.value).is_integer():
                raise InputError(
                    f"a weight of the transmit filter on bin {weight.bin} is {weight.value}: use a whole number, which "
                    f"is the weight times 2^{WEIGHT_FRACTION_BITS}."
                )

    def weights_of(self, polarisation: int) -> tuple[Weight, ...]:
        return self.y_weights if polarisation and self.y_weights else self.weights

    def target(self, weight: OnABin) -> int:
        """The bin of the inverse transform that it adds to."""
        position = self.centres[weight.subcarrier] + weight.bin
        return (-position if weight.mirror else position) % (2 * self.block_samples)

    def source(self, weight: OnABin) -> int:
        """The bin that it reads, of all subcarriers' forward transforms in turn."""
        return weight.subcarrier * self.points + weight.bin % self.points

    @property
    def farthest_block(self) -> int:
        """That any weight reads, before or after its own."""
        return max(abs(weight.blocks_ago) for weight in (*self.weights, *(self.y_weights or ())))

    @property
    def rate(self) -> Fraction:
        return Fraction(self.samples_per_symbol)

    @property
    def block_samples(self) -> int:
        return int(self.rate * self.hop)

    @property
    def spectrum_exponent(self) -> int:
        """Of a bin's last place."""
        return self.spectrum_limit + 1 - self.spectrum_bits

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
        reach = self.hop * (2 + self.farthest_block)
        return reach + -reach % self.period

    def __repr__(self) -> str:
        return (
            f"<{type(self).__name__}: {len(self.weights):,} weights, a hop of {self.hop} symbols, "
            f"{self.samples_per_symbol:g} samples per symbol, {self.dac_bits}-bit codes>"
        )

    def sample_count(self, symbols: int) -> int:
        return math.ceil(self.rate * symbols)

    def parameters(self) -> dict[str, Any]:
        """In a fixed order, and without what this filter does not use: the hashes depend on both."""
        found = {field.name: getattr(self, field.name) for field in dataclasses.fields(self)}
        for key in ("weights", "y_weights"):
            found[key] = found[key] and [weight if weight.mirror else weight[:-1] for weight in found[key]]
        return {key: value for key, value in found.items() if value is not None}
