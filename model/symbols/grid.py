"""The odd grid that the correction is computed on, and how a constellation lies on it."""

import math
from typing import NamedTuple

import numpy as np

from fiberdpd.common.arrays import Array

MOST_DIGITS = 5
ALLOWED_LOSS_DB = 0.05
# A triplet has three symbols' errors, and at the best power the distortion is some three times all that is left.
_DISTORTION_PER_ERROR = 9.0
_ON_GRID = 0.005  # what a few printed digits leave, over the outermost level


class Placing(NamedTuple):
    digits: int
    scale: float  # levels for a unit of the points
    degrees: float  # by which they are turned
    error: float  # the power of what the grid leaves out, over the symbols'; 0 for points on it


def loss_db(error: float) -> float:
    """An estimate of the SNR that such an error costs."""
    return 10 * math.log10(1 + _DISTORTION_PER_ERROR * error)


def nearest_odd(values: Array, peak: int) -> Array:
    odd = np.floor(values * 0.5)
    odd *= 2
    odd += 1
    return np.clip(odd, -peak, peak, out=odd)


def place(points: Array, probabilities: Array, digits: int | None = None) -> Placing:
    """On the smallest grid that costs little, or on the one given. Points are turned only if that saves a digit."""
    for each in [digits] if digits else range(1, MOST_DIGITS + 1):
        exact = _on_grid(points, each)
        if exact:
            return exact
        # A finer grid must not wait for a coarser one that comes close by chance, if the points lie on it.
        if not digits and any(_on_grid(points, finer) for finer in range(each, min(each + 1, MOST_DIGITS) + 1)):
            continue
        best = _best(points, probabilities, each, [0.0])
        if loss_db(best.error) >= ALLOWED_LOSS_DB and len(points) <= 128:
            turned = _best(points, probabilities, each, np.arange(0, 90, 0.5).tolist())
            best = turned if loss_db(turned.error) < ALLOWED_LOSS_DB or turned.error < best.error / 1.5 else best
        if loss_db(best.error) < ALLOWED_LOSS_DB:
            break
    return best


def _on_grid(points: Array, digits: int) -> Placing | None:
    parts = points.view(float)
    for outermost in range(1, 2**digits, 2):
        scaled = parts * (scale := outermost / np.abs(parts).max())
        if np.abs(scaled - nearest_odd(scaled, outermost)).max() < min(_ON_GRID * outermost, 0.02):
            return Placing(digits, float(scale), 0.0, 0.0)
    return None


def _best(points: Array, probabilities: Array, digits: int, angles: list[float]) -> Placing:
    found = []
    power = probabilities @ np.abs(points) ** 2
    for degrees in angles:
        parts = (points * np.exp(1j * math.radians(degrees))).view(float)
        scales = np.linspace(0.55, 0.995, 30 * digits) * 2**digits / np.abs(parts).max()
        scaled = np.outer(scales, parts).round(9)
        errors = (scaled - nearest_odd(scaled, 2**digits - 1)) ** 2 @ np.repeat(probabilities, 2) / (scales**2 * power)
        found.append(Placing(digits, float(scales[np.argmin(errors)]), degrees, float(errors.min().round(12))))
    return min(found, key=lambda each: each.error)
