"""The points of each named modulation, such as 16QAM.

A point's index in its array is its bit label. `alphabet.py` builds an alphabet from these points.
"""

import math

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.model.design.signal import MODULATIONS


def constellation(modulation: str) -> Array:
    """Return a modulation's complex points, in the order of their labels. All but 8QAM lie on the odd integers."""
    if modulation == "8qam":
        return _star_8qam()
    if modulation == "32qam":
        return _cross_32qam()
    side = math.isqrt(MODULATIONS[modulation])
    return _gray_rectangle(side, side)


def gray_code(count: int) -> Array:
    """Return the binary-reflected Gray code of each number below `count`."""
    numbers = np.arange(count)
    return numbers ^ (numbers >> 1)


def _gray_rectangle(columns: int, rows: int) -> Array:
    """Return rectangular QAM whose labels have the Gray code of the column above that of the row."""
    return (_gray_levels(columns)[:, None] + 1j * _gray_levels(rows)).ravel()


def _gray_levels(count: int) -> Array:
    """Return `count` odd integers centred on 0, in the order of their Gray labels."""
    return 2 * np.argsort(gray_code(count)) + 1 - count


def _star_8qam() -> Array:
    """Return the points ±1 ± j and four more on the axes at a radius of 1 + √3, Gray-coded around the circle."""
    radii = np.tile([1 + math.sqrt(3), math.sqrt(2)], 4)
    points = np.empty(8, complex)
    points[gray_code(8)] = radii * np.exp(0.25j * np.pi * np.arange(8))
    return points.round(12)


def _cross_32qam() -> Array:
    """Return a Gray-coded rectangle of 8 × 4 whose outer columns, at ±7, have moved to the rows at ±5."""
    points = _gray_rectangle(8, 4)
    moved_points = np.sign(points.real) * (4 - np.abs(points.imag)) + 5j * np.sign(points.imag)
    return np.where(np.abs(points.real) == 7, moved_points, points)
