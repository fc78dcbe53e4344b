"""Find the angle by which symbols are rotated from an alphabet.

The reader never undoes a rotation. `diagnosis.py` uses the angle to tell the user why a file was refused.
"""

import math

import numpy as np

from fiberdpd.common.arrays import Array, components
from fiberdpd.model.files.scale import valid_rows
from fiberdpd.model.symbols.alphabet import Alphabet, nearest_points

# Every candidate is screened on a few symbols, and only some are then checked on all. Larger numbers take longer, and
# smaller ones may lose the right candidate.
_SCREENED_SYMBOLS = 64
_MAX_CHECKED_CANDIDATES = 16
_RMS_ERROR_MARGIN_LEVELS = 1e-6  # keeps candidates that differ from the best only by rounding errors


def find_rotation_degrees(symbols: Array, alphabet: Alphabet) -> float | None:
    """Return the smallest anticlockwise rotation of the alphabet that holds all symbols, or None if none does.

    `symbols` is the N complex symbols of one polarisation, at any scale.
    """
    symbols = symbols[symbols != 0]
    if not len(symbols):
        return None
    points = alphabet.all_points
    angles_deg = []
    for gain in _candidate_gains(symbols, alphabet):
        _, indices = nearest_points(points, symbols / gain)
        decisions = points[indices]
        least_squares_gain = np.vdot(decisions, symbols) / np.vdot(decisions, decisions)
        # Files hold the design's own points, whereas the alphabet's levels are rotated by `alphabet.turn`.
        derotated = symbols / least_squares_gain / alphabet.turn
        if valid_rows(on_both_polarisations(derotated), 1.0, alphabet).all():
            angles_deg.append(float(np.angle(least_squares_gain * alphabet.turn, deg=True)))
    # Of two opposite angles, such as ±45°, the positive one wins.
    return min(angles_deg, key=lambda angle: (round(abs(angle), 1), -angle), default=None)


def on_both_polarisations(symbols: Array) -> Array:
    """Return N × 4 real values that carry the same N complex symbols on X and on Y."""
    return components(np.column_stack([symbols, symbols]))


def _candidate_gains(symbols: Array, alphabet: Alphabet) -> Array:
    """Return the complex gains that best map the alphabet to a sample of the symbols, from the smallest angle up."""
    points = alphabet.all_points
    # The largest symbol is one of the points, so each point gives one candidate.
    gains = symbols[np.argmax(np.abs(symbols))] / points[points != 0]
    gains = gains[np.argsort(np.abs(np.angle(gains * alphabet.turn)))]
    sample = symbols[:: math.ceil(len(symbols) / _SCREENED_SYMBOLS)]
    distances, _ = nearest_points(points, sample / gains[:, None])
    rms_errors = np.sqrt(np.mean(distances**2, axis=1))
    return gains[rms_errors <= 2 * rms_errors.min() + _RMS_ERROR_MARGIN_LEVELS][:_MAX_CHECKED_CANDIDATES]
