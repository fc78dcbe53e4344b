"""Finding the angle by which symbols are turned from an alphabet."""

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.model.files.scale import snap
from fiberdpd.model.symbols.alphabet import Alphabet, components, nearest_points

_SCREENED_SYMBOLS = 64
_MOST_CANDIDATES = 16  # that are checked against every symbol, from the smallest angle up
_SAME_FIT = 1e-6  # of the rms distance to the alphabet, in levels


def turn_degrees(symbols: Array, alphabet: Alphabet) -> float | None:
    """Return the smallest anticlockwise turn of the alphabet that holds all of one polarisation's symbols.

    The symbols may have any scale. The result is None if no turn fits.
    """
    symbols = symbols[symbols != 0]
    if not len(symbols):
        return None
    points = alphabet.all_points
    screened = symbols[:: -(-len(symbols) // _SCREENED_SYMBOLS)]
    # The largest symbol is one of the points, so each point gives one candidate for the complex gain.
    gains = symbols[np.argmax(np.abs(symbols))] / points[points != 0]
    gains = gains[np.argsort(np.abs(np.angle(gains * alphabet.turn)))]
    distances = nearest_points(points, screened / gains[:, None])[0]
    errors = np.sqrt(np.mean(distances**2, axis=1))
    angles = []
    for gain in gains[errors <= 2 * errors.min() + _SAME_FIT][:_MOST_CANDIDATES]:
        decided = points[nearest_points(points, symbols / gain)[1]]
        fitted_gain = np.vdot(decided, symbols) / np.vdot(decided, decided)
        # Files hold the design's own points, which the alphabet's levels have turned by `alphabet.turn`.
        turned_back = symbols / fitted_gain / alphabet.turn
        if snap(components(np.column_stack([turned_back, turned_back])), 1.0, alphabet)[1].all():
            angles.append(float(np.angle(fitted_gain * alphabet.turn, deg=True)))
    return min(angles, key=lambda angle: (round(abs(angle), 1), -angle), default=None)
