"""The parameters of a transmit filter: the shape of its blocks, its weights and its word lengths.

They are the terms of the formulas in `filter.py`. `luts/filter_design` chooses them, and `piece_builder.py` turns them
into adder graphs.
"""

import dataclasses
import math
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, NamedTuple, Protocol

from fiberdpd.common.errors import InputError

WEIGHT_FRACTION_BITS = 20  # of `Weight.value`


class BinPosition(Protocol):
    """Anything that belongs to one bin: a weight, or a loadable filter's slot for one."""

    @property
    def subcarrier(self) -> int: ...
    @property
    def bin(self) -> int: ...
    @property
    def mirror(self) -> bool: ...


class Weight(NamedTuple):
    """The real or the imaginary part of one weight on a bin's delay line.

    The two parts are separate records, because a constant filter may use one without the other.
    """

    subcarrier: int
    bin: int  # counted from the subcarrier's centre, so of either sign
    blocks_ago: int  # the delay; a negative one reads a later block
    imaginary: bool
    value: int  # the part times 2^WEIGHT_FRACTION_BITS
    mirror: bool = False  # whether the product is conjugated and goes to the opposite bin

    @property
    def number(self) -> complex:
        """The real or imaginary number that multiplies the bin."""
        return self.value * (1j if self.imaginary else 1) / 2**WEIGHT_FRACTION_BITS


@dataclass(frozen=True, kw_only=True, repr=False)
class FilterParameters:
    """All that a transmit filter is to compute.

    A limit or an exponent e stands for 2^e, in units of the least significant bit (LSB) of the filter's input.
    """

    samples_per_symbol: float
    hop: int  # the block advance, in symbols of all subcarriers together
    lead: int  # how early a block starts, in symbols of one subcarrier
    centres: tuple[int, ...]  # each subcarrier's centre frequency, in bins
    weights: tuple[Weight, ...]  # of X, and of Y too unless there are `y_weights`
    input_bits: int
    spectrum_bits: int  # a bin's width, before and after the weights; it also sets how finely the transforms round
    spectrum_limit: int  # bins saturate at ±2^spectrum_limit
    twiddle_bits: int  # each part of a twiddle factor is within 2^−twiddle_bits of its exact value
    output_exponent: int  # a code is y·2^output_exponent, times the register LEVEL
    dac_bits: int
    y_weights: tuple[Weight, ...] | None = None
    clip_db: float | None = None  # the DAC's clipping level, if it was chosen for a front end or for loaded weights

    def __post_init__(self) -> None:
        for weight in self._all_weights:
            if not float(weight.value).is_integer():
                raise InputError(
                    f"a weight of the transmit filter on bin {weight.bin} is {weight.value}: use a whole number, which "
                    f"is the weight times 2^{WEIGHT_FRACTION_BITS}."
                )

    def weights_of(self, polarisation: int) -> tuple[Weight, ...]:
        """Return the weights that act on X (0) or on Y (1)."""
        return self.y_weights if polarisation and self.y_weights else self.weights

    def target_bin(self, weight: BinPosition) -> int:
        """Return the bin of the inverse transform that a weight's product is added to."""
        signed_bin = self.centres[weight.subcarrier] + weight.bin
        return (-signed_bin if weight.mirror else signed_bin) % (2 * self.block_samples)

    def source_bin(self, weight: BinPosition) -> int:
        """Return the bin that a weight reads. The bins of all subcarriers' forward transforms are numbered in turn."""
        return weight.subcarrier * self.points + weight.bin % self.points

    @property
    def farthest_block(self) -> int:
        """The greatest distance, in blocks and in either direction, over which a weight reads a bin."""
        return max(abs(weight.blocks_ago) for weight in self._all_weights)

    @property
    def rate(self) -> Fraction:
        """The samples per symbol, as an exact fraction."""
        return Fraction(self.samples_per_symbol)

    @property
    def block_samples(self) -> int:
        """The number of samples that each block gives. The inverse transform has twice as many bins."""
        return int(self.rate * self.hop)

    @property
    def spectrum_exponent(self) -> int:
        """The exponent of a bin's LSB."""
        return self.spectrum_limit + 1 - self.spectrum_bits

    @property
    def points(self) -> int:
        """The size of one subcarrier's forward transform."""
        return 2 * self.hop // len(self.centres)

    @property
    def alternating_subcarriers(self) -> list[int]:
        """The subcarriers that are centred on an odd bin. Their carriers turn by half a cycle from block to block."""
        return [subcarrier for subcarrier, centre in enumerate(self.centres) if centre % 2]

    def negates(self, symbol_index: int) -> bool:
        """Tell whether a symbol is negated before the filter, to give an alternating subcarrier its half turn."""
        subcarrier = symbol_index % len(self.centres)
        block = symbol_index // self.hop
        return subcarrier in self.alternating_subcarriers and block % 2 == 1

    @property
    def period(self) -> int:
        """The number of symbols after which the filter's arithmetic repeats."""
        return 2 * self.hop if self.alternating_subcarriers else self.hop

    @property
    def loop_symbols(self) -> int:
        """The fewest symbols after which every subcarrier's phase is back at its start.

        A frame that is played in a loop must be a multiple of this long, or a phase jumps where it starts again.
        """
        cycles_per_symbol = [Fraction(centre, 2 * self.hop) for centre in self.centres]
        return math.lcm(len(self.centres), *(cycles.denominator for cycles in cycles_per_symbol))

    @property
    def reach(self) -> int:
        """The farthest that a symbol's effect on the samples extends, in symbols, rounded up to whole periods."""
        symbols = self.hop * (2 + self.farthest_block)
        return math.ceil(symbols / self.period) * self.period

    def __repr__(self) -> str:
        return (
            f"<{type(self).__name__}: {len(self.weights):,} weights, a hop of {self.hop} symbols, "
            f"{self.samples_per_symbol:g} samples per symbol, {self.dac_bits}-bit codes>"
        )

    def sample_count(self, symbols: int) -> int:
        """Return the number of samples for a number of symbols, rounded up."""
        return math.ceil(self.rate * symbols)

    def parameters(self) -> dict[str, Any]:
        """Return the fields as plain data, for storing and for hashing.

        Fields that are None are left out, and so is the mirror flag of a weight that is no mirror. A core's hashes
        depend on that, and on the order of the fields.
        """
        fields = {field.name: getattr(self, field.name) for field in dataclasses.fields(self)}
        for key in ("weights", "y_weights"):
            if fields[key]:
                fields[key] = [weight if weight.mirror else weight[:-1] for weight in fields[key]]
        return {key: value for key, value in fields.items() if value is not None}

    @property
    def _all_weights(self) -> tuple[Weight, ...]:
        return (*self.weights, *(self.y_weights or ()))
