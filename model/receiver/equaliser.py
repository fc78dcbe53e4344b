"""A least-squares equaliser at two samples a symbol, judged only on symbols that it was not fitted to."""

import numpy as np

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.model.symbols.alphabet import components, from_components

REACH_SYMBOLS = 16
_REACHES = (1, 3, 6, 10, REACH_SYMBOLS)
_FOLDS = 8
_RUN_SYMBOLS = 32  # neighbours share their distortion, so they share a fold
_RIDGE = 2e-6


def equalised(samples: Array, tone: Array, sent: Symbols, places: Array, reach: int, real: bool) -> Symbols:
    """`samples` are of both polarisations, from `REACH_SYMBOLS` before the first symbol to as far behind the last.

    Any amount of `tone` is taken out, and so is a constant, which is the carrier that leaks through a modulator.

    A fold is a set of `places` in the pattern, so that no repetition of a symbol trains its own taps. The length is
    chosen on the folds. So, if it may be `real`, is whether I and Q get taps of their own, as a transmitter's skew needs.
    """
    values = components(samples / np.sqrt(np.mean(np.abs(samples) ** 2))).astype(np.float32)
    windows = np.lib.stride_tricks.sliding_window_view(values.ravel(), 4 * (4 * reach + 1))
    windows = windows[8 * (REACH_SYMBOLS - reach) :: 8]
    wanted = components(sent).astype(np.float32)
    folds = [np.flatnonzero(places // _RUN_SYMBOLS % _FOLDS == fold) for fold in range(_FOLDS)]

    tones = components(np.column_stack([np.ones(len(tone)), tone])).astype(np.float32)
    seen = [np.hstack([tones[rows], windows[rows]]) for rows in folds]
    grams = np.array([each.T @ each for each in seen], float)
    targets = np.array([each.T @ wanted[rows] for each, rows in zip(seen, folds, strict=True)], float)
    choices = [
        _taps(grams, targets, _columns(reach, shorter), own_taps)
        for shorter in _REACHES
        for own_taps in {False, real}
        if shorter <= reach
    ]
    taps = min(choices, key=lambda each: np.sum(each * (grams @ each - 2 * targets)))

    result = np.empty(wanted.shape)
    for rows, each, own in zip(folds, seen, taps, strict=True):
        result[rows] = each @ own.astype(np.float32)
    return from_components(result)


def _columns(reach: int, shorter: int) -> Array:
    """The tones', and those of the samples within the shorter reach."""
    skipped = 8 * (reach - shorter)
    return np.r_[:4, 4 + skipped + np.arange(4 * (4 * shorter + 1))]


def _taps(grams: Array, targets: Array, columns: Array, own_taps: bool) -> Array:
    """For each fold, from the others: columns × components."""
    gram = (grams.sum(axis=0) - grams)[:, columns[:, None], columns]
    target = (targets.sum(axis=0) - targets)[:, columns]
    if not own_taps:
        gram, target = _as_complex(gram), _as_complex(target)
    ridge = _RIDGE * np.abs(gram).max() * np.eye(gram.shape[1])
    solved = np.linalg.solve(gram + ridge, target)
    taps = np.zeros(targets.shape)
    taps[:, columns] = solved if own_taps else _as_real(solved)
    return taps


def _as_complex(products: Array) -> Array:
    """Σ conj(a)·b, from the products of their parts."""
    real = products[:, ::2, ::2] + products[:, 1::2, 1::2]
    return real + 1j * (products[:, ::2, 1::2] - products[:, 1::2, ::2])


def _as_real(taps: Array) -> Array:
    """The same filter, from parts to parts."""
    return np.kron(taps.real, np.eye(2)) + np.kron(taps.imag, [[0, 1], [-1, 0]])
