"""The fixed-point formats of the predistorter's words, and the one way in which the datapath requantises a number.

The datapath is exact except at its quantisation points, where a value is rounded and saturated to a word.
`luts/sizing/` chooses the formats, and the models and the hardware both follow them.
"""

import dataclasses
import math
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.common.errors import InputError
from fiberdpd.common.summaries import summary
from fiberdpd.model.design.word_lengths import ROUNDINGS

# Where every datapath requantises, in the order of the data.
QUANTISATION_POINTS = ("operator", "inner", "correction", "output")
# A pyramid has one more point. It comes first in the data, but last among the saturation counters.
ALL_QUANTISATION_POINTS = (*QUANTISATION_POINTS, "decimated")

# The correction gain, as the unsigned register GAIN holds it.
GAIN_BITS = 12
GAIN_FRACTION_BITS = 10
UNIT_GAIN = 1 << GAIN_FRACTION_BITS  # the word for a ratio of 1
MAX_GAIN = (2**GAIN_BITS - 1) / UNIT_GAIN  # the largest ratio

HEADROOM_BITS = 2  # of a table value beyond its format: another link's values may be four times the built ones
_FXPMATH_ROUNDINGS = {"half_up": "nearest_posinf", "half_even": "around", "floor": "floor"}
_STORED_FIELDS = ("coefficient", *ALL_QUANTISATION_POINTS, "decimated_shifts", "entry_bits")


@dataclass(frozen=True)
class Format:
    """A two's-complement word that saturates. Its value is the integer over 2^fraction_bits."""

    bits: int  # the whole width, with the sign
    fraction_bits: int  # negative if the last place is more than 1
    rounding: str = "half_up"  # or "half_even" or "floor"

    def __post_init__(self) -> None:
        if not (2 <= self.bits <= 62 and abs(self.fraction_bits) <= 62 and self.rounding in ROUNDINGS):
            raise InputError(f"{self} is not a format: use 2 to 62 bits, and one of {ROUNDINGS}")

    @property
    def lowest(self) -> int:
        """The most negative integer that the word holds."""
        return -(1 << (self.bits - 1))

    @property
    def highest(self) -> int:
        """The largest integer that the word holds."""
        return (1 << (self.bits - 1)) - 1

    def fxp(self, values: Any = 0) -> Any:
        """Convert values to this format in the library fxpmath, with the bits that the core would give them.

        Args:
            values: A real number, or an array of them.

        Returns:
            An `fxpmath.Fxp`. It also rounds and saturates as the core does when you assign to it.
        """
        from fxpmath import Fxp

        return Fxp(
            np.asarray(values) * 1.0,  # an Fxp that starts from integers would read back only integers ever after
            signed=True,
            n_word=self.bits,
            n_frac=self.fraction_bits,
            rounding=_FXPMATH_ROUNDINGS[self.rounding],
            overflow="saturate",
        )

    def offset(self, fraction_bits: int) -> int:
        """Find the constant that turns half-up rounding into dropping bits. It is added upstream, where it is free.

        Args:
            fraction_bits: The fraction bits of the exact value.

        Returns:
            Half of this format's last place, in the exact value's last places; or 0 if no offset is needed.
        """
        dropped_bits = fraction_bits - self.fraction_bits
        if self.rounding == "half_up" and dropped_bits > 0:
            return 1 << (dropped_bits - 1)
        return 0

    @property
    def after_offset(self) -> "Format":
        """The format to round to once `offset` has been added."""
        return replace(self, rounding="floor") if self.rounding == "half_up" else self

    def narrow(self, values: Array, fraction_bits: int) -> tuple[Array, Array]:
        """Round and saturate integers to this format.

        Args:
            values: An array of integers.
            fraction_bits: The fraction bits that they have.

        Returns:
            The integers in this format, and an array of booleans that marks those that saturated.
        """
        dropped_bits = fraction_bits - self.fraction_bits
        if dropped_bits <= 0:
            rounded = values << -dropped_bits
        elif self.rounding == "floor":
            rounded = values >> dropped_bits
        else:
            half = 1 << (dropped_bits - 1)
            # A tie goes up where this is 1: always for half-up, and from an odd floor for half-even.
            tie_goes_up = (values >> dropped_bits) & 1 if self.rounding == "half_even" else 1
            rounded = (values + half - 1 + tie_goes_up) >> dropped_bits
        clipped = np.clip(rounded, self.lowest, self.highest)
        return clipped, clipped != rounded


@dataclass(frozen=True)
class Formats:
    """The formats of all words of the datapath that are not exact. Signals count in levels.

    It prints each as s9.7, for example: a signed word of 9 bits, of which 7 are fraction bits.
    """

    coefficient: Format  # a table's value times κ, over the alphabet's energy
    operator: Format  # entries of κ·H
    inner: Format  # the triplet field that the second order acts on
    correction: Format  # both orders together, before the gain
    output: Format  # each component of a predistorted symbol
    decimated: Format | None = None  # a pyramid's filtered pair products, before their shifts
    # The bits that the decimated words drop. There is one row for each stride 1, 2, 4, …, with four items: on and off
    # the diagonal for pair offsets other than 0, and then the same for pair offset 0.
    decimated_shifts: tuple[tuple[int, ...], ...] = ()
    # The widths of a pyramid's operator words. There is one row for each lag: on the diagonal, and off it.
    entry_bits: tuple[tuple[int, ...], ...] = ()

    def __post_init__(self) -> None:
        for name, word in self.words.items():
            if word.fraction_bits < 0:
                raise InputError(f"the {name} word has {word.fraction_bits} fraction bits: give it 0 or more.")

    def __repr__(self) -> str:
        parts = []
        for name, word in self.words.items():
            rounding = "" if word.rounding == Format.rounding else f" {word.rounding}"
            parts.append(f"{name}=s{word.bits}.{word.fraction_bits}{rounding}")
        return summary("Formats", parts)

    @property
    def words(self) -> dict[str, Format]:
        """The formats that the datapath has, by name."""
        return {name: word for name, word in vars(self).items() if isinstance(word, Format)}

    @property
    def places(self) -> tuple[str, ...]:
        """The names of the quantisation points, each of which has a saturation counter."""
        return ALL_QUANTISATION_POINTS if self.decimated else QUANTISATION_POINTS

    def to_dict(self) -> dict[str, Any]:
        """Return the fields that are not empty, for JSON. Their order is fixed, because hashes depend on it."""
        data = dataclasses.asdict(self)
        return {name: data[name] for name in _STORED_FIELDS if data[name]}

    @classmethod
    def from_dict(cls, data: dict[str, Any]) -> "Formats":
        """Restore formats from their JSON.

        Args:
            data: What `to_dict` returned.

        Returns:
            Formats that equal the original.
        """
        fields: dict[str, Any] = {}
        for name, value in data.items():
            if isinstance(value, dict):
                fields[name] = Format(**value)
            else:
                fields[name] = tuple(tuple(row) for row in value)
        return cls(**fields)

    def exact_fraction_bits(self, place: str) -> int:
        """Find the precision of the exact value that is rounded to one of the words.

        Args:
            place: "operator", "inner", "correction" or "output".

        Returns:
            The number of fraction bits that the value has before it is rounded.
        """
        return {
            "operator": self.coefficient.fraction_bits,
            "inner": self.operator.fraction_bits + 1 + GAIN_FRACTION_BITS,  # its terms are weighted in halves
            "correction": self.operator.fraction_bits + self.inner.fraction_bits,
            "output": self.correction.fraction_bits + GAIN_FRACTION_BITS,
        }[place]


def decimated_shift(formats: Formats, stride: int, pair_offset: int, is_diagonal: bool) -> int:
    """Look up the number of bits that a pyramid drops from one entry of its decimated pair products."""
    shifts = formats.decimated_shifts[stride.bit_length() - 1]
    diagonal_shift, off_diagonal_shift = shifts[2:4] if pair_offset == 0 else shifts[0:2]
    return diagonal_shift if is_diagonal else off_diagonal_shift


def gaussian_error(step: float, clip_steps: float) -> float:
    """Return the error power of a unit-power Gaussian signal, rounded to `step` and clipped at ±`clip_steps` steps."""
    z = clip_steps * step  # the clipping level, in standard deviations
    rounding_error = step**2 / 12
    # The clipping error is the mean of (|x| − z)² beyond ±z, which is the difference of these two terms.
    tail_term = (1 + z * z) * math.erfc(z / math.sqrt(2))
    density_term = z * math.sqrt(2 / math.pi) * math.exp(-z * z / 2)
    return rounding_error + tail_term - density_term
