"""The best linear receiver for a transmitter that is not equalised: a real 4 × 4 filter at two samples a symbol."""

import numpy as np

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.model.symbols.alphabet import components, from_components

_REACH_SYMBOLS = 10
_FOLDS = 8
_FITTED_SYMBOLS = 2**15  # more would add nothing
_RIDGE = 1e-4


def equalised(on_time: Symbols, half_later: Symbols, sent: Symbols) -> Symbols:
    """One period of one carrier. Each part goes through the taps that were fitted to the others."""
    samples = np.hstack([components(on_time), components(half_later)])
    wanted = components(sent)
    reach = min(_REACH_SYMBOLS, len(sent) // 512)

    def windows(rows: Array) -> Array:
        return samples[(rows[:, None] + np.arange(-reach, reach + 1)) % len(samples)].reshape(len(rows), -1)

    folds = np.array_split(np.arange(len(sent)), _FOLDS)
    fitted = [rows[: _FITTED_SYMBOLS // _FOLDS] for rows in folds]
    grams = [(seen := windows(rows)).T @ seen for rows in fitted]
    targets = [windows(rows).T @ wanted[rows] for rows in fitted]
    result = np.empty(wanted.shape)
    for rows, own_gram, own_target in zip(folds, grams, targets, strict=True):
        gram = sum(grams) - own_gram
        gram += _RIDGE * gram.diagonal().mean() * np.eye(len(gram))
        result[rows] = windows(rows) @ np.linalg.lstsq(gram, sum(targets) - own_target)[0]
    return from_components(result)
