"""The entries of a predistorter's tables: runs, and a pyramid's taps. `tables.py` groups them into operators.

Each entry is one value of a filter that reads the pair products Q_k and adds to a matrix H_n. That filter's impulse
response is called a row.
"""

import functools
from dataclasses import dataclass
from typing import ClassVar, Literal

import numpy as np

from fiberdpd.common.arrays import Array

Part = Literal["scalar", "vector"]
# The channels that make up each part of a 2 × 2 matrix. Channels 0 to 3 are xx + yy, xx − yy, 2·xy and 2·yx.
PART_CHANNELS: dict[Part, range] = {"scalar": range(1), "vector": range(1, 4)}


@dataclass(frozen=True, order=True)
class Run:
    """One value for a stretch of a row: positions `start` to `stop` − 1."""

    STORED: ClassVar = ("lag", "source", "part", "start", "stop")  # the fields that files list before the value

    lag: int  # the n of the matrix H_n that it adds to
    source: int  # the offset k between the two symbols of the pair products Q_k that it reads
    part: Part  # the part of those products that it reads: "scalar" or "vector"
    start: int
    stop: int
    value: complex  # in the unit of its `Tables`

    @property
    def row(self) -> tuple[int, int, Part]:
        """The lag, the source and the part, which together name the run's row."""
        return self.lag, self.source, self.part

    @property
    def axes(self) -> tuple[bool, ...]:
        """One flag for each real number that is stored for the value, which is True for an imaginary part."""
        return False, True

    @property
    def reach(self) -> int:
        """The distance from its matrix to the furthest symbol that it reads, in symbols."""
        return max(-self.start, self.stop) + abs(self.source)

    def weight_at(self, position: int) -> complex:
        """Look up the factor that the run applies to one pair product.

        Args:
            position: The position m along the row, in symbols.

        Returns:
            The run's value, or 0 outside the run.
        """
        return self.value if self.start <= position < self.stop else 0


@dataclass(frozen=True, order=True)
class Tap:
    """One weight of a pyramid's filters, real or imaginary. It multiplies a decimated pair product."""

    STORED: ClassVar = ("lag", "source", "part", "stride", "place", "imaginary")  # as in `Run`

    lag: int  # the n of the matrix H_n that it adds to
    source: int  # the offset k between the two symbols of the pair products Q_k that it reads
    part: Part  # the part of those products that it reads: "scalar" or "vector"
    stride: int  # the distance between the decimated words that it reads, in symbols
    place: int  # the tap index: how many strides ahead of its output the word that it reads lies
    imaginary: bool  # whether its value is imaginary, and not real
    value: complex  # in the unit of its `Tables`
    apart: int = 0  # the index of the subcarrier that it reads, less that of the one that it corrects

    @property
    def axes(self) -> tuple[bool, ...]:
        """One flag for each real number that is stored for the value, which is True for an imaginary part."""
        return (self.imaginary,)

    @property
    def reach(self) -> int:
        """The distance from its coarse sample to the furthest symbol that it reads, in symbols."""
        return (abs(self.place) + 1) * self.stride + abs(self.source) // 2 + 1

    @property
    def centre(self) -> int:
        """The position m of its centre along its row, in symbols."""
        return self.stride * self.place + self.lag // 2 - self.source // 2

    def weight_at(self, position: int) -> complex:
        """Compute the factor that the tap applies to one pair product, as a mean over time.

        Args:
            position: The position m along the row, in symbols.

        Returns:
            The tap's value times its interpolation pulse at that position.
        """
        half_width = 2 * self.stride - 2
        distance = position - self.centre
        if abs(distance) > half_width:
            return 0
        return self.value * spline(self.stride)[half_width + distance]


def hat(stride: int) -> Array:
    """Return the triangular pulse 1 − |i|/stride for |i| < stride, with which a pyramid decimates and interpolates."""
    return np.bartlett(2 * stride + 1)[1:-1]


@functools.cache
def spline(stride: int) -> Array:
    """Return the response of decimating and then interpolating with `hat`, as a mean over time: 4·stride − 3 values."""
    return np.convolve(hat(stride), hat(stride)) / stride
