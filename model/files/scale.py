"""Finding the scale of symbols that lie on an alphabet, to within a few printed digits."""

import itertools
import math

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.model.symbols.alphabet import Alphabet, components, from_components, nearest_points
from fiberdpd.model.symbols.grid import nearest_odd


def snap(values: Array, unit: float, alphabet: Alphabet) -> tuple[Array, Array]:
    """The nearest levels of N × 4 real values, and which rows are on the alphabet or are silence."""
    with np.errstate(invalid="ignore", over="ignore"):
        levels, near = (_nearest_square if alphabet.is_square else _nearest_point)(values, unit, alphabet)
    good = np.ascontiguousarray(near).view(np.uint32)[:, 0] == 0x01010101  # all four of a row, at once
    if not good.all():
        levels[silent := ~values.any(axis=1)] = 0
        good |= silent
    return levels, good


def _nearest_square(values: Array, unit: float, alphabet: Alphabet) -> tuple[Array, Array]:
    scaled = np.divide(values, unit, out=np.empty(values.shape, np.float32), casting="unsafe")
    levels = nearest_odd(scaled, alphabet.peak)
    scaled -= levels
    allowed = np.abs(levels)
    allowed *= 0.015
    allowed += 0.04  # two significant digits leave this much
    return levels, np.abs(scaled, out=scaled) <= allowed


def _nearest_point(values: Array, unit: float, alphabet: Alphabet) -> tuple[Array, Array]:
    points = alphabet.all_points
    scaled = from_components(values) * (alphabet.turn / unit)
    finite = np.nan_to_num(components(scaled), nan=1e9).clip(-1e9, 1e9)
    distance, index = nearest_points(points, from_components(finite))
    near = distance <= 0.012 * (math.sqrt(alphabet.energy) + np.abs(points[index]))
    return components(points[index]), np.repeat(near, 2, axis=1)


def likely_units(values: Array, alphabet: Alphabet) -> list[float]:
    """The sizes of level 1 that put the most rows on the alphabet. More than one means that the data cannot tell."""
    values = values[np.isfinite(values).all(axis=1) & values.any(axis=1)][:8192]
    if not len(values):
        return [1.0]
    # Components tell the scale of square QAM, and radii that of any other.
    square = alphabet.is_square
    points = alphabet.all_points
    sizes = np.sort(np.abs(values if square else from_components(values)).ravel().astype(float))
    sizes = sizes[sizes > 0]
    rings = np.unique(np.abs(points.real if square else points).round(9))
    scores: dict[float, int] = {}
    for share, ring in itertools.product((0.5, 0.8, 0.2), rings[rings > 0]):
        guess = sizes[int(share * len(sizes))] / ring
        nearest_rings = rings[np.searchsorted((rings[1:] + rings[:-1]) / 2, sizes / guess)]
        # The upper rings carry the most digits, and a median ignores bad rows.
        near = np.abs(sizes / guess - nearest_rings) < 0.12 * nearest_rings
        upper = near & (nearest_rings >= 0.7 * nearest_rings[near].max())
        unit = float(np.median(sizes[upper] / nearest_rings[upper]))
        if not any(math.isclose(unit, known, rel_tol=1e-3) for known in scores):
            scores[unit] = int(snap(values[: 8192 if len(rings) < 40 else 256], unit, alphabet)[1].sum())
    best = [unit for unit, score in scores.items() if score == max(scores.values())]
    return [
        unit for index, unit in enumerate(best) if not any(math.isclose(unit, b, rel_tol=0.05) for b in best[:index])
    ]


def fitting_unit(values: Array, alphabet: Alphabet) -> float | None:
    """A size of level 1 that puts every row on the alphabet."""
    return next((unit for unit in likely_units(values, alphabet) if snap(values, unit, alphabet)[1].all()), None)
