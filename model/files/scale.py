"""Finding the scale of symbols that lie on an alphabet, to within a few printed digits."""

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.model.symbols.alphabet import Alphabet


def snap(values: Array, unit: float, alphabet: Alphabet) -> tuple[Array, Array]:
    """The nearest levels of N × 4 real values, and which rows are on the alphabet."""
    with np.errstate(invalid="ignore", over="ignore"):
        scaled = np.divide(values, unit, out=np.empty(values.shape, np.float32), casting="unsafe")
        levels = np.clip(2 * np.floor(scaled / 2) + 1, -alphabet.peak, alphabet.peak)
        scaled -= levels
        near = np.abs(scaled) <= 0.04 + 0.015 * np.abs(levels)  # two significant digits leave this much
    return levels, near[:, 0] & near[:, 1] & near[:, 2] & near[:, 3]


def likely_units(values: Array, alphabet: Alphabet) -> list[float]:
    """The sizes of level 1 that put the most rows on the alphabet. More than one means that the data cannot tell."""
    sizes = np.sort(np.abs(values[np.isfinite(values) & (values != 0)]).astype(float))
    if not len(sizes):
        return [1.0]
    scores = {}
    for level in range(1, alphabet.peak + 1, 2):
        guess = sizes[len(sizes) // 2] / level
        levels = np.clip(2 * np.floor(sizes / guess / 2) + 1, 1, alphabet.peak)
        # The upper levels carry the most digits, and a median ignores bad rows.
        near = np.abs(sizes / guess - levels) < 0.12 * levels
        upper = near & (levels >= levels[near].max() - 2 * (levels[near].max() > 3))
        unit = float(np.median(sizes[upper] / levels[upper]))
        scores[unit] = int(snap(values, unit, alphabet)[1].sum())
    return [unit for unit, score in scores.items() if score == max(scores.values())]
