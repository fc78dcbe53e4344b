"""Find the scale of symbols that lie on an alphabet, and snap them to its levels.

A file may hold symbols at any scale, rounded to a few printed digits. The scale is given as a *unit*: the number in
the file that stands for level 1. Here `values` is always N × 4 real, with XI, XQ, YI and YQ at the file's scale.
"""

import itertools
import math
from collections.abc import Iterable

import numpy as np

from fiberdpd.common.arrays import Array, components, from_components
from fiberdpd.model.symbols.alphabet import Alphabet, nearest_points
from fiberdpd.model.symbols.grid import nearest_odd

# How far a value may lie from the alphabet. Wider tolerances accept wrong points or a wrong scale, and tighter ones
# refuse rounded files. Those of square QAM allow for two significant digits.
_SQUARE_TOLERANCE_LEVELS = 0.04
_SQUARE_RELATIVE_TOLERANCE = 0.015
_POINT_RELATIVE_TOLERANCE = 0.012  # of the alphabet's rms size plus the point's own size
_FAR_AWAY_LEVELS = 1e9  # stands in for NaN and infinity, which the search for the nearest point cannot take
_FOUR_TRUE_BYTES = 0x01010101  # four of NumPy's True values, viewed as one 32-bit word

# The rows from which the unit is estimated. More take longer, and fewer may miss a ring of the alphabet.
_ESTIMATION_ROWS = 8192
# An alphabet with this many rings gives so many candidates that each is scored on fewer rows.
_MANY_RINGS = 40
_SCORED_ROWS_WITH_MANY_RINGS = 256
_GUESS_QUANTILES = (0.5, 0.8, 0.2)  # of the magnitudes; each is tried as every ring in turn
_RING_TOLERANCE = 0.12  # the relative distance from its ring beyond which a magnitude does not refine a guess
_OUTER_RING_FRACTION = 0.7  # of the largest ring in use; smaller rings do not refine a guess
_SAME_CANDIDATE_TOLERANCE = 1e-3  # candidates this close are scored only once
_SAME_UNIT_TOLERANCE = 0.05  # equally good candidates this close are one answer, and no ambiguity


def snap_to_alphabet(values: Array, unit: float, alphabet: Alphabet) -> tuple[Array, Array]:
    """Return the nearest levels (N × 4), and whether each row is valid (N): on the alphabet, or silence."""
    snap = _snap_to_grid if alphabet.is_square else _snap_to_points
    with np.errstate(invalid="ignore", over="ignore"):
        levels, is_close = snap(values, unit, alphabet)
    # This is `is_close.all(axis=1)`, with the four flags of a row compared at once as one word.
    is_valid = np.ascontiguousarray(is_close).view(np.uint32)[:, 0] == _FOUR_TRUE_BYTES
    if not is_valid.all():
        is_silent = ~values.any(axis=1)
        levels[is_silent] = 0
        is_valid |= is_silent
    return levels, is_valid


def valid_rows(values: Array, unit: float, alphabet: Alphabet) -> Array:
    """Return whether each of the N rows is on the alphabet or is silence."""
    return snap_to_alphabet(values, unit, alphabet)[1]


def _snap_to_grid(values: Array, unit: float, alphabet: Alphabet) -> tuple[Array, Array]:
    """Return the nearest levels of square QAM, and whether each component is close to its level. Both are N × 4."""
    # Every symbol of a file passes here, so this works in single precision and in place.
    scaled = np.divide(values, unit, out=np.empty(values.shape, np.float32), casting="unsafe")
    levels = nearest_odd(scaled, alphabet.peak)
    errors = np.subtract(scaled, levels, out=scaled)
    tolerances = np.abs(levels)
    tolerances *= _SQUARE_RELATIVE_TOLERANCE
    tolerances += _SQUARE_TOLERANCE_LEVELS
    return levels, np.abs(errors, out=errors) <= tolerances


def _snap_to_points(values: Array, unit: float, alphabet: Alphabet) -> tuple[Array, Array]:
    """Return the nearest points of any alphabet, and whether each component's symbol is close. Both are N × 4."""
    points = alphabet.all_points
    # Files hold the design's own points, which the phase factor `alphabet.turn` rotates into levels.
    symbols = from_components(values) * (alphabet.turn / unit)
    finite_values = np.nan_to_num(components(symbols), nan=_FAR_AWAY_LEVELS).clip(-_FAR_AWAY_LEVELS, _FAR_AWAY_LEVELS)
    distances, indices = nearest_points(points, from_components(finite_values))
    is_close = distances <= _POINT_RELATIVE_TOLERANCE * (math.sqrt(alphabet.energy) + np.abs(points[indices]))
    return components(points[indices]), np.repeat(is_close, 2, axis=1)


def likely_units(values: Array, alphabet: Alphabet) -> list[float]:
    """Return the units that put the most rows on the alphabet. More than one means that the values cannot tell.

    A *ring* is a magnitude that the alphabet has: that of a component for square QAM, and otherwise that of a point.
    Each candidate unit comes from assuming that a typical magnitude in the file lies on one particular ring.
    """
    is_informative = np.isfinite(values).all(axis=1) & values.any(axis=1)
    values = values[is_informative][:_ESTIMATION_ROWS]
    if not len(values):
        return [1.0]
    if alphabet.is_square:
        magnitudes, point_magnitudes = np.abs(values), np.abs(alphabet.all_points.real)
    else:
        magnitudes, point_magnitudes = np.abs(from_components(values)), np.abs(alphabet.all_points)
    magnitudes = np.sort(magnitudes.ravel().astype(float))
    magnitudes = magnitudes[magnitudes > 0]
    rings = np.unique(point_magnitudes.round(9))
    scored_values = values if len(rings) < _MANY_RINGS else values[:_SCORED_ROWS_WITH_MANY_RINGS]

    valid_counts: dict[float, int] = {}  # by candidate unit
    for quantile, ring in itertools.product(_GUESS_QUANTILES, rings[rings > 0]):
        guess = magnitudes[int(quantile * len(magnitudes))] / ring
        unit = _refine_unit(guess, magnitudes, rings)
        if not _is_among(unit, valid_counts, _SAME_CANDIDATE_TOLERANCE):
            valid_counts[unit] = int(valid_rows(scored_values, unit, alphabet).sum())
    best_units = [unit for unit, count in valid_counts.items() if count == max(valid_counts.values())]
    return [
        unit for index, unit in enumerate(best_units) if not _is_among(unit, best_units[:index], _SAME_UNIT_TOLERANCE)
    ]


def _refine_unit(guess: float, magnitudes: Array, rings: Array) -> float:
    """Improve a guess of the unit, from the ratios of the magnitudes to their nearest rings. `rings` is sorted."""
    boundaries = (rings[1:] + rings[:-1]) / 2
    nearest_rings = rings[np.searchsorted(boundaries, magnitudes / guess)]
    is_close = np.abs(magnitudes / guess - nearest_rings) < _RING_TOLERANCE * nearest_rings
    # The outer rings carry the most digits, and a median ignores bad rows.
    is_outer = is_close & (nearest_rings >= _OUTER_RING_FRACTION * nearest_rings[is_close].max())
    return float(np.median(magnitudes[is_outer] / nearest_rings[is_outer]))


def _is_among(unit: float, units: Iterable[float], relative_tolerance: float) -> bool:
    return any(math.isclose(unit, other, rel_tol=relative_tolerance) for other in units)


def find_fitting_unit(values: Array, alphabet: Alphabet) -> float | None:
    """Return a unit that puts every row on the alphabet, or None if there is none."""
    return next((unit for unit in likely_units(values, alphabet) if valid_rows(values, unit, alphabet).all()), None)
