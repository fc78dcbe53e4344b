"""The points of each modulation, in the order of their bit labels."""

import math

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.model.design.signal import MODULATIONS


def constellation(modulation: str) -> Array:
    """QAM lies on the odd integers. 8QAM is the star: ±1 ± j, and 1 + √3 on the axes."""
    if modulation == "8qam":
        points = np.empty(8, complex)
        points[gray(8)] = np.tile([1 + math.sqrt(3), math.sqrt(2)], 4) * np.exp(0.25j * np.pi * np.arange(8))
        return points.round(12)
    if modulation == "32qam":
        # The cross: a Gray-coded rectangle, whose outer columns move to the top and the bottom.
        points = _rectangle(8, 4)
        moved = np.sign(points.real) * (4 - np.abs(points.imag)) + 5j * np.sign(points.imag)
        return np.where(np.abs(points.real) == 7, moved, points)
    return _rectangle(side := math.isqrt(MODULATIONS[modulation]), side)


def gray(count: int) -> Array:
    return np.arange(count) ^ np.arange(count) >> 1


def _rectangle(columns: int, rows: int) -> Array:
    i, q = (2 * np.argsort(gray(count)) + 1 - count for count in (columns, rows))
    return (i[:, None] + 1j * q).ravel()
