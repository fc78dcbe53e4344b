"""Checks of the symbols that a model is given: refusals of what the core's port cannot carry, and warnings."""

import math
from collections.abc import Callable, Iterator, Mapping
from typing import Any

import numpy as np

from fiberdpd.common.arguments import as_numbers
from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.common.errors import InputError
from fiberdpd.model.core.statistics import Statistics
from fiberdpd.model.core.window import Window
from fiberdpd.model.predistorter.formats import ALL_QUANTISATION_POINTS
from fiberdpd.model.symbols.alphabet import Alphabet, from_components

_ENERGY_TOLERANCE = 0.05  # the mean that is left in Q_0 then turns the symbols by some 0.05 rad
_SATURATION_FLOOR = 0.005
_LEAST_SATURATIONS = 20  # fewer say nothing of a share


def checked_levels(levels: Symbols) -> Symbols:
    """Return the levels as an array, which must have a column for each polarisation."""
    levels = as_numbers("levels", levels, "an N × 2 array")
    if levels.ndim != 2 or levels.shape[1] != 2:
        raise InputError(f"the symbols have shape {levels.shape}: pass an N × 2 array.")
    return levels


def checked_planes(levels: Array, window: Window, alphabet: Alphabet, dtype: Any) -> Array:
    """Return a window's N × 4 levels as the engine's planes, and count their energy."""
    split = _planes_off_the_grid if alphabet.fraction_bits else _planes_on_the_grid
    planes = split(levels, window, alphabet, dtype)
    if window.counted:
        counted = planes[:4, window.given.slice_of(window.counted, window.inputs.start)]
        window.statistics.symbols += int(np.count_nonzero(counted[0]))
        window.statistics.energy += float(np.einsum("ij,ij->i", counted, counted).sum(dtype=float))
    return planes


def _planes_on_the_grid(levels: Array, window: Window, alphabet: Alphabet, dtype: Any) -> Array:
    from fiberdpd.model.predistorter.engine_kernels import odd_planes

    planes = np.empty((4, len(levels)), dtype)
    row = odd_planes(levels, alphabet.peak, planes)
    if row < len(levels):
        symbol = _named_symbol(levels, row, window)
        raise InputError(f"{symbol} is off the alphabet: pass odd integers up to ±{alphabet.peak}.")
    return planes


def _planes_off_the_grid(levels: Array, window: Window, alphabet: Alphabet, dtype: Any) -> Array:
    limit = alphabet.peak + 1
    inside = (np.abs(levels) < limit - 2.0**-alphabet.fraction_bits).all(axis=1)
    if not inside.all():
        symbol = _named_symbol(levels, int(np.argmin(inside)), window)
        raise InputError(f"{symbol} is beyond the grid: pass levels within ±{limit}.")
    return np.concatenate(alphabet.split(levels.T)).astype(dtype, order="C")


def _named_symbol(levels: Array, row: int, window: Window) -> str:
    """Return the start of a message about one row: its position in the frame, and its value."""
    return f"symbol {window.inputs[row] % window.frame.stop}, {from_components(levels[row])},"


def energy_warnings(statistics: Statistics, alphabet: Alphabet) -> Iterator[str]:
    """Warn if the symbols' mean energy is not the alphabet's."""
    if not statistics.symbols:
        return
    mean = statistics.energy / statistics.symbols
    by_chance = 4.5 * math.sqrt(alphabet.power_variance / statistics.symbols)
    if abs(mean / alphabet.grid_energy - 1) > max(_ENERGY_TOLERANCE, by_chance):
        yield (
            f"the symbols' mean energy is {mean:.1f} a pair, in levels, and the core was built for "
            f"{alphabet.grid_energy:.1f} ({alphabet.name}), so it may lose SNR where it should gain. Build it for "
            "these symbols: set signal.modulation, or signal.entropy_bits if they are shaped."
        )


def saturation_warnings(statistics: Statistics, usual_shares: Callable[[], Mapping[str, float]]) -> Iterator[str]:
    """Warn of each word of the predistorter that saturates more often than on the alphabet's own symbols.

    `usual_shares` is a function because it runs the model again, which is seldom needed.
    """
    for word, share in statistics.saturated_shares.items():
        if (
            word not in ALL_QUANTISATION_POINTS
            or share <= _SATURATION_FLOOR
            or statistics.saturated[word] < _LEAST_SATURATIONS
        ):
            continue
        usual = usual_shares()[word]
        margin = max(min(3 * usual, (1 - usual) / 2), _SATURATION_FLOOR)
        if share > usual + margin:
            yield (
                f"the {word} word saturates at {share:.1%} of the symbols, where the fit expected {usual:.1%}. "
                f"Build the core for these symbols and this signal.launch_dbm, or raise formats.{word}_bits."
            )
