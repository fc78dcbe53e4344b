"""A least-squares equaliser at two samples a symbol, judged only on symbols that it was not fitted to.

Its samples are of both polarisations, and reach `REACH_SYMBOLS` beyond the first symbol and the last.
"""

import numpy as np

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.model.symbols.alphabet import components, from_components
from fiberdpd.model.symbols.metrics import is_circular

REACH_SYMBOLS = 16
_REACHES = (1, 3, 6, 10, REACH_SYMBOLS)
_DRAFT_REACH = 3
_DRAFT_SYMBOLS = 4096
_FOLDS = 8
_FITTED_SYMBOLS = 2**15
_RUN_SYMBOLS = 32  # neighbours share their distortion, so they share a fold
_RIDGE = 2e-6
_TONES = 4  # columns


def drafted(samples: Array, sent: Symbols) -> Symbols:
    """Short and quick, and fitted to the symbols themselves: good for a slow phase, and for no figure."""
    windows = np.ascontiguousarray(_windows(samples, _DRAFT_REACH))
    some = slice(None, None, max(len(sent) // _DRAFT_SYMBOLS, 1))
    seen = windows[some].astype(float)
    taps = _solved(seen.T @ seen, seen.T @ components(sent[some]), is_circular(sent))
    return from_components(windows @ taps.astype(np.float32))


def equalised(samples: Array, tone: Array, sent: Symbols, places: Array, reach: int) -> Symbols:
    """Each fold goes through the taps that were fitted to the others.

    A fold is a set of `places` in the pattern, so that no repetition of a symbol trains its own taps. Any amount of
    `tone` is taken out, and so is a constant, which is the carrier that leaks through a modulator.
    """
    windows = _windows(samples, reach)
    tones = components(np.column_stack([np.ones(len(tone)), tone])).astype(np.float32)
    wanted = components(sent).astype(np.float32)
    folds = [np.flatnonzero(places // _RUN_SYMBOLS % _FOLDS == fold) for fold in range(_FOLDS)]

    fitted = [_spread_evenly(rows, _FITTED_SYMBOLS // _FOLDS) for rows in folds]
    together = (np.hstack([tones[rows], windows[rows], wanted[rows]]) for rows in fitted)
    products = np.array([each.T @ each for each in together], float)
    different_symbols = min(sum(map(len, fitted)), places.max() + 1)
    columns, own_taps = _best_shape(products.sum(axis=0), different_symbols, reach, is_circular(sent))
    others = (products.sum(axis=0) - products)[:, columns]
    taps = _solved(others[:, :, columns], others[:, :, -4:], own_taps).astype(np.float32)

    used = windows[:, columns[_TONES] - _TONES : columns[-1] + 1 - _TONES]
    result = np.empty(wanted.shape)
    for rows, own in zip(folds, taps, strict=True):
        result[rows] = tones[rows] @ own[:_TONES] + used[rows] @ own[_TONES:]
    return from_components(result)


def _windows(samples: Array, reach: int) -> Array:
    """A row for each symbol, of the components of the samples within that reach."""
    values = components(samples).astype(np.float32).ravel()
    values /= np.sqrt(np.mean(values**2))
    skipped = 8 * (REACH_SYMBOLS - reach)
    return np.lib.stride_tricks.sliding_window_view(values[skipped : len(values) - skipped], 4 * (4 * reach + 1))[::8]


def _spread_evenly(rows: Array, most: int) -> Array:
    return rows[np.linspace(0, len(rows) - 1, min(most, len(rows))).astype(int)]


def _best_shape(products: Array, symbols: int, reach: int, may_be_real: bool) -> tuple[Array, bool]:
    """The columns to use, and whether I and Q get taps of their own, as a transmitter's skew needs.

    Such taps would also drop the noise along an axis that an alphabet hardly uses. The choice is by the final
    prediction error.
    """

    def predicted_error(shape: tuple[Array, bool]) -> float:
        columns, own_taps = shape
        gram, target = products[np.ix_(columns, columns)], products[columns, -4:]
        taps = _solved(gram, target, own_taps)
        left = np.trace(products[-4:, -4:]) + np.sum(taps * (gram @ taps - 2 * target))
        unknowns = len(columns) / (1 if own_taps else 2)
        return float(left * (symbols + unknowns) / (symbols - unknowns))

    shapes = [
        (np.r_[:_TONES, _TONES + 8 * (reach - shorter) + np.arange(4 * (4 * shorter + 1))], own_taps)
        for shorter in sorted({min(each, reach) for each in _REACHES})
        for own_taps in {False, may_be_real}
    ]
    return min(shapes, key=predicted_error)


def _solved(gram: Array, target: Array, own_taps: bool) -> Array:
    """Columns × components."""
    if not own_taps:
        gram, target = _as_complex(gram), _as_complex(target)
    taps = np.linalg.solve(gram + _RIDGE * np.abs(gram).max() * np.eye(gram.shape[-1]), target)
    return taps if own_taps else np.kron(taps.real, np.eye(2)) + np.kron(taps.imag, [[0, 1], [-1, 0]])


def _as_complex(products: Array) -> Array:
    """Σ conj(a)·b, from the products of their parts."""
    real = products[..., ::2, ::2] + products[..., 1::2, 1::2]
    return real + 1j * (products[..., ::2, 1::2] - products[..., 1::2, ::2])
