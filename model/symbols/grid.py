"""Scale and rotate a constellation so that it lies on, or near, a grid of odd integers.

The predistorter computes its correction from symbols that are rounded to this grid, because their products are small
integers. A grid of d digits has the levels ±1, ±3, … ±(2^d − 1) in each component. More digits round less, but cost
more logic.
"""

import math
from typing import NamedTuple

import numpy as np

from fiberdpd.common.arrays import Array

MAX_GRID_DIGITS = 5
ALLOWED_LOSS_DB = 0.05  # the SNR that rounding may cost; a lower limit leads to more digits

# A triplet has the errors of three symbols, and at the best launch power the distortion is some three times all the
# noise that is left after its correction.
_DISTORTION_PER_ERROR = 9.0

# Points count as exactly on the grid if they miss it by no more than printing a few digits would explain.
_TOLERANCE_PER_OUTERMOST_LEVEL = 0.005
_MAX_TOLERANCE_LEVELS = 0.02

# The search for points that are off the grid. A wider or finer search may find a smaller error, but takes longer.
_MIN_FILL, _MAX_FILL = 0.55, 0.995  # the range of the largest component, over 2^digits
_SCALES_PER_DIGIT = 30
_ANGLE_STEP_DEGREES = 0.5
_MAX_POINTS_TO_ROTATE = 128
_MIN_ROTATION_BENEFIT = 1.5  # a rotation that still loses too much is used if it divides the error by more than this


class GridPlacement(NamedTuple):
    """The grid for a constellation, and the scale and rotation that take its points there."""

    digits: int
    scale: float  # levels per unit of the points
    degrees: float  # the angle by which the points are rotated
    error: float  # the power of the rounding error over that of the symbols; 0 for points on the grid


def rounding_loss_db(error: float) -> float:
    """Estimate the SNR that is lost to a rounding error with this power, relative to that of the symbols."""
    return 10 * math.log10(1 + _DISTORTION_PER_ERROR * error)


def nearest_odd(values: Array, peak: int) -> Array:
    """Round real values to the nearest odd integers from −`peak` to `peak`, and return those as floats."""
    odd = np.floor(values * 0.5)
    odd *= 2
    odd += 1
    return np.clip(odd, -peak, peak, out=odd)


def place_on_grid(points: Array, probabilities: Array, digits: int | None = None) -> GridPlacement:
    """Place complex points, each sent with its probability, on the grid with this many digits.

    Without `digits`, choose the smallest grid that loses less than `ALLOWED_LOSS_DB`, or else the largest.
    """
    if digits:
        return _place_exactly(points, digits) or _place_approximately(points, probabilities, digits)
    for trial_digits in range(1, MAX_GRID_DIGITS + 1):
        exact_placement = _place_exactly(points, trial_digits)
        if not exact_placement and trial_digits < MAX_GRID_DIGITS:
            # If the points lie on the next grid, prefer that to this one, which could come close only by chance.
            exact_placement = _place_exactly(points, trial_digits + 1)
        if exact_placement:
            return exact_placement
        placement = _place_approximately(points, probabilities, trial_digits)
        if rounding_loss_db(placement.error) < ALLOWED_LOSS_DB:
            break
    return placement


def _place_exactly(points: Array, digits: int) -> GridPlacement | None:
    """Return the placement with the smallest scale that puts every point on the grid unrotated, or else None."""
    coordinates = points.view(float)
    for outermost_level in range(1, 2**digits, 2):
        scale = outermost_level / np.abs(coordinates).max()
        scaled = coordinates * scale
        tolerance = min(_TOLERANCE_PER_OUTERMOST_LEVEL * outermost_level, _MAX_TOLERANCE_LEVELS)
        if np.abs(scaled - nearest_odd(scaled, outermost_level)).max() < tolerance:
            return GridPlacement(digits, float(scale), degrees=0.0, error=0.0)
    return None


def _place_approximately(points: Array, probabilities: Array, digits: int) -> GridPlacement:
    """Return the best placement on one grid. The points are rotated only if they lose too much without that."""
    upright = _best_scale(points, probabilities, digits, 0.0)
    if rounding_loss_db(upright.error) >= ALLOWED_LOSS_DB and len(points) <= _MAX_POINTS_TO_ROTATE:
        angles = np.arange(0, 90, _ANGLE_STEP_DEGREES).tolist()
        placements = [_best_scale(points, probabilities, digits, degrees) for degrees in angles]
        rotated = min(placements, key=lambda placement: placement.error)
        if rounding_loss_db(rotated.error) < ALLOWED_LOSS_DB or rotated.error < upright.error / _MIN_ROTATION_BENEFIT:
            return rotated
    return upright


def _best_scale(points: Array, probabilities: Array, digits: int, degrees: float) -> GridPlacement:
    """Search for the scale with the least rounding error, on one grid and at one angle."""
    power = probabilities @ np.abs(points) ** 2
    coordinates = (points * np.exp(1j * math.radians(degrees))).view(float)
    scales = np.linspace(_MIN_FILL, _MAX_FILL, _SCALES_PER_DIGIT * digits) * 2**digits / np.abs(coordinates).max()
    scaled = np.outer(scales, coordinates).round(9)  # scales × coordinates
    squared_errors = (scaled - nearest_odd(scaled, 2**digits - 1)) ** 2
    errors = squared_errors @ np.repeat(probabilities, 2) / (scales**2 * power)
    return GridPlacement(digits, float(scales[np.argmin(errors)]), degrees, float(errors.min().round(12)))
