"""Checks of the symbols that a model is given.

Symbols that the core's port cannot carry are refused. Symbols that it can carry, but that are unlike the design's
signal, give warnings once the frame has run.
"""

import math
from collections.abc import Callable, Iterator, Mapping
from typing import Any

import numpy as np

from fiberdpd.common.arguments import as_numbers
from fiberdpd.common.arrays import Array, Symbols, from_components
from fiberdpd.common.errors import InputError
from fiberdpd.model.core.statistics import Statistics
from fiberdpd.model.core.window import Window
from fiberdpd.model.predistorter.formats import ALL_QUANTISATION_POINTS
from fiberdpd.model.symbols.alphabet import Alphabet

# The thresholds of the warnings. Lower ones warn of harmless input, and higher ones miss more real mismatches.
_ENERGY_TOLERANCE = 0.05  # relative. At this mismatch, the predistorter turns all symbols by some 0.05 rad
_ENERGY_STANDARD_ERRORS = 4.5  # a short frame's mean energy may be this far off by chance
_MIN_EXCESS_SHARE = 0.005  # of the symbols, by which a word's saturations must exceed the usual share
_MIN_SATURATIONS = 20  # fewer say nothing of a share


def checked_levels(levels: Symbols) -> Symbols:
    """Return the levels as an N × 2 array, and refuse any other shape."""
    levels = as_numbers("levels", levels, "an N × 2 array")
    if levels.ndim != 2 or levels.shape[1] != 2:
        raise InputError(f"the symbols have shape {levels.shape}: pass an N × 2 array.")
    return levels


def checked_planes(levels: Array, window: Window, alphabet: Alphabet, dtype: Any) -> Array:
    """Return a window's N × 4 levels as the engine's symbol planes, and add their energy to its statistics.

    The planes are 4 × N, or 8 × N for an alphabet off the grid. A symbol that the port cannot carry is refused.
    """
    to_planes = _planes_off_the_grid if alphabet.fraction_bits else _planes_on_the_grid
    planes = to_planes(levels, window, alphabet, dtype)
    if window.counted:
        counted_planes = planes[:4, window.input_format.slice_of(window.counted, window.inputs.start)]
        # Levels on the grid are odd, so XI is 0 only in silence.
        window.statistics.symbols += int(np.count_nonzero(counted_planes[0]))
        window.statistics.energy += float(np.einsum("ij,ij->i", counted_planes, counted_planes).sum(dtype=float))
    return planes


def _planes_on_the_grid(levels: Array, window: Window, alphabet: Alphabet, dtype: Any) -> Array:
    from fiberdpd.model.predistorter.engine_kernels import transpose_levels

    planes = np.empty((4, len(levels)), dtype)
    first_invalid = transpose_levels(levels, alphabet.peak, planes)
    if first_invalid < len(levels):
        symbol = _describe_symbol(levels, first_invalid, window)
        raise InputError(f"{symbol} is off the alphabet: pass odd integers up to ±{alphabet.peak}.")
    return planes


def _planes_off_the_grid(levels: Array, window: Window, alphabet: Alphabet, dtype: Any) -> Array:
    limit = alphabet.peak + 1
    in_range = (np.abs(levels) < limit - 2.0**-alphabet.fraction_bits).all(axis=1)
    if not in_range.all():
        symbol = _describe_symbol(levels, int(np.argmin(in_range)), window)
        raise InputError(f"{symbol} is beyond the grid: pass levels within ±{limit}.")
    return np.concatenate(alphabet.split(levels.T)).astype(dtype, order="C")


def _describe_symbol(levels: Array, row: int, window: Window) -> str:
    """Return the start of a message about one row: its position in the frame, and its value."""
    return f"symbol {window.inputs[row] % window.frame.stop}, {from_components(levels[row])},"


def energy_warnings(statistics: Statistics, alphabet: Alphabet) -> Iterator[str]:
    """Yield a warning if the symbols' mean energy differs from the alphabet's by more than chance explains."""
    if not statistics.symbols:
        return
    mean_energy = statistics.energy / statistics.symbols
    chance_deviation = _ENERGY_STANDARD_ERRORS * math.sqrt(alphabet.power_variance / statistics.symbols)
    if abs(mean_energy / alphabet.grid_energy - 1) > max(_ENERGY_TOLERANCE, chance_deviation):
        yield (
            f"the symbols' mean energy is {mean_energy:.1f} per symbol pair, in levels, and the core was built for "
            f"{alphabet.grid_energy:.1f} ({alphabet.name}), so it may lose SNR where it should gain. Build it for "
            "these symbols: set signal.modulation, or signal.entropy_bits if they are shaped."
        )


def saturation_warnings(statistics: Statistics, usual_shares: Callable[[], Mapping[str, float]]) -> Iterator[str]:
    """Yield a warning for each word of the predistorter that saturates more often than on the alphabet's own symbols.

    `usual_shares` is a function because it runs the model again, which is seldom needed.
    """
    for word, share in statistics.saturated_shares.items():
        if word not in ALL_QUANTISATION_POINTS:
            continue  # a later stage's word
        if share <= _MIN_EXCESS_SHARE or statistics.saturated[word] < _MIN_SATURATIONS:
            continue
        usual_share = usual_shares()[word]
        # Allow four times the usual share, but no more than halfway from it to all symbols.
        allowed_excess = max(min(3 * usual_share, (1 - usual_share) / 2), _MIN_EXCESS_SHARE)
        if share > usual_share + allowed_excess:
            yield (
                f"the {word} word saturates at {share:.1%} of the symbols, where the fit expected {usual_share:.1%}. "
                f"Build the core for these symbols and this signal.launch_dbm, or raise formats.{word}_bits."
            )
