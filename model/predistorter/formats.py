"""Fixed-point formats, and the one way in which the datapath narrows a number."""

import dataclasses
import math
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.model.design.sections import ROUNDINGS

# Where every datapath narrows, in the order of the data. A pyramid has one more place, before these.
PLACES = ("operator", "inner", "correction", "output")
ALL_PLACES = (*PLACES, "decimated")
GAIN_BITS = 12
GAIN_FRACTION_BITS = 10
UNIT_GAIN = 1 << GAIN_FRACTION_BITS
TOP_GAIN = (2**GAIN_BITS - 1) / UNIT_GAIN
HEADROOM_BITS = 2  # of a table value beyond its format: another link's values may be four times the built ones
_STORED = ("coefficient", *ALL_PLACES, "decimated_shifts", "entry_bits")


@dataclass(frozen=True)
class Format:
    """A two's-complement word that saturates. Its value is the integer over 2^fraction_bits."""

    bits: int
    fraction_bits: int
    rounding: str = "half_up"

    def __post_init__(self) -> None:
        if not (2 <= self.bits <= 62 and 0 <= self.fraction_bits <= 62 and self.rounding in ROUNDINGS):
            raise ValueError(f"{self} is not a format: use 2 to 62 bits, and one of {ROUNDINGS}")

    @property
    def lowest(self) -> int:
        return -(1 << self.bits - 1)

    @property
    def highest(self) -> int:
        return (1 << self.bits - 1) - 1

    def fxp(self, values: Any = 0) -> Any:
        """Real values as an `fxpmath.Fxp` of this format. fxpmath has no half-up: those ties go to even."""
        from fxpmath import Fxp

        rounding = "floor" if self.rounding == "floor" else "around"
        return Fxp(
            values, signed=True, n_word=self.bits, n_frac=self.fraction_bits, rounding=rounding, overflow="saturate"
        )

    def offset(self, fraction_bits: int) -> int:
        """What may be added upstream, where it is free, so that narrowing need only drop bits."""
        dropped = fraction_bits - self.fraction_bits
        return 1 << dropped - 1 if self.rounding == "half_up" and dropped > 0 else 0

    @property
    def after_offset(self) -> "Format":
        """The narrowing that is left once `offset` has been added."""
        return replace(self, rounding="floor") if self.rounding == "half_up" else self

    def narrow(self, values: Array, fraction_bits: int) -> tuple[Array, Array]:
        """Integers with `fraction_bits` in this format, and which of them saturated."""
        dropped = fraction_bits - self.fraction_bits
        if dropped <= 0:
            rounded = values << -dropped
        elif self.rounding == "floor":
            rounded = values >> dropped
        else:
            odd = values >> dropped & 1 if self.rounding == "half_even" else 1
            rounded = values + (1 << dropped - 1) - 1 + odd >> dropped
        clipped = np.clip(rounded, self.lowest, self.highest)
        return clipped, clipped != rounded


@dataclass(frozen=True)
class Formats:
    """Every word of the datapath that is not exact. Signals count in levels: the alphabet is the odd integers."""

    coefficient: Format  # a table's value times κ, over the alphabet's energy
    operator: Format  # entries of κ·H
    inner: Format  # the triplet field that the second order acts on
    correction: Format  # both orders together, before the gain
    output: Format
    decimated: Format | None = None  # a pyramid's filtered pair products, before their shifts
    # By log₂ of the stride, the bits that those drop: on and off the diagonal, and then the same for source 0.
    decimated_shifts: tuple[tuple[int, ...], ...] = ()
    entry_bits: tuple[tuple[int, ...], ...] = ()  # a pyramid's operator word by lag, on and off the diagonal

    @property
    def words(self) -> dict[str, Format]:
        return {name: word for name, word in vars(self).items() if isinstance(word, Format)}

    @property
    def places(self) -> tuple[str, ...]:
        """The words that have a saturation counter."""
        return ALL_PLACES if self.decimated else PLACES

    def to_dict(self) -> dict[str, Any]:
        """What is not empty, in a fixed order: the hashes depend on it."""
        data = dataclasses.asdict(self)
        return {name: data[name] for name in _STORED if data[name]}

    @classmethod
    def from_dict(cls, data: dict[str, Any]) -> "Formats":
        fields: dict[str, Any] = {
            name: Format(**value) if isinstance(value, dict) else tuple(map(tuple, value))
            for name, value in data.items()
        }
        return cls(**fields)

    def exact_fraction_bits(self, place: str) -> int:
        """The fraction bits of the exact value that `place` narrows."""
        return {
            "operator": self.coefficient.fraction_bits,
            "inner": self.operator.fraction_bits + 1 + GAIN_FRACTION_BITS,
            "correction": self.operator.fraction_bits + self.inner.fraction_bits,
            "output": self.correction.fraction_bits + GAIN_FRACTION_BITS,
        }[place]


def gaussian_error(step: float, top: float) -> float:
    """What rounding to `step`, and clipping at `top` steps, adds to a Gaussian signal of power 1."""
    z = top * step
    return step**2 / 12 + (1 + z * z) * math.erfc(z / math.sqrt(2)) - z * math.sqrt(2 / math.pi) * math.exp(-z * z / 2)
