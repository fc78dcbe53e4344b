"""A data-aided, T/2-spaced MIMO equaliser, whose taps are fitted by least squares.

It is either a complex 2 × 2 butterfly, or a real 4 × 4 (widely linear) equaliser, which also corrects a transmitter's
IQ skew and imbalance. It is cross-validated: no symbol is equalised with taps that were fitted to it, since
those would overstate the SNR.

For N symbols, the input is samples × 2 complex, at two samples per symbol. It reaches `MAX_REACH_SYMBOLS` beyond the
first symbol and the last. The arithmetic is on the real components XI, XQ, YI and YQ.
"""

from typing import NamedTuple

import numpy as np

from fiberdpd.common.arrays import Array, Symbols, components, from_components
from fiberdpd.model.symbols.snr import is_circular

# A reach is how many symbols the taps span on either side. A longer one undoes longer echoes, but fits more noise.
MAX_REACH_SYMBOLS = 16
_TRIAL_REACHES = (1, 3, 6, 10, MAX_REACH_SYMBOLS)
_PRE_EQUALISER_REACH = 3
# The number of symbols that the taps are fitted to. More give better taps, and take longer.
_TRAINING_SYMBOLS = 2**15
_PRE_EQUALISER_TRAINING_SYMBOLS = 4096
_FOLDS = 8  # more folds leave more symbols to train on, but each needs its own solution
_FOLD_RUN_SYMBOLS = 32  # neighbouring symbols share their distortion, so this many in a row share a fold
_RIDGE = 2e-6  # relative to the largest element of the Gram matrix

_COMPONENTS = 4
_VALUES_PER_SYMBOL = 2 * _COMPONENTS  # at two samples per symbol
_TONE_COLUMNS = 4  # the real and imaginary parts of a constant and of a tone


class _Structure(NamedTuple):
    """The size and the kind of an equaliser."""

    columns: Array  # the indices of the regressors in use: the tones, and then the samples within its reach
    is_widely_linear: bool  # whether I and Q have separate taps


def pre_equalise(samples: Array, sent: Symbols) -> Symbols:
    """Return the symbols, N × 2, from a short and quick equaliser.

    It is fitted to these same symbols, so its output serves to estimate a slow phase, but not an SNR.
    """
    windows = np.ascontiguousarray(_tap_windows(samples, _PRE_EQUALISER_REACH))
    stride = max(len(sent) // _PRE_EQUALISER_TRAINING_SYMBOLS, 1)
    training = windows[::stride].astype(float)
    taps = _solve_taps(training.T @ training, training.T @ components(sent[::stride]), is_circular(sent))
    return from_components(windows @ taps.astype(np.float32))


def equalise(samples: Array, tone: Array, sent: Symbols, positions: Array, reach: int) -> Symbols:
    """Return the equalised symbols, N × 2, by k-fold cross-validation: each fold uses taps fitted to the others.

    Args:
        samples: The input, with the slow carrier phase removed.
        tone: N values of a tone to cancel, whose amplitude and phase are fitted with the taps. A constant is cancelled
            too, which is the carrier that leaks through a modulator.
        sent: The sent symbols, N × 2.
        positions: The index of each symbol within the period. It decides the fold, so that no repetition of a symbol
            trains that symbol's taps.
        reach: The largest reach that the taps may have, in symbols.
    """
    windows = _tap_windows(samples, reach)
    tones = components(np.column_stack([np.ones(len(tone)), tone])).astype(np.float32)
    targets = components(sent).astype(np.float32)
    fold_numbers = positions // _FOLD_RUN_SYMBOLS % _FOLDS
    folds = [np.flatnonzero(fold_numbers == number) for number in range(_FOLDS)]

    def gram_matrix(rows: Array) -> Array:
        """Return the products of all columns over these symbols. The targets are the last four columns."""
        matrix = np.hstack([tones[rows], windows[rows], targets[rows]])
        return matrix.T @ matrix

    training_rows = [_subsample(rows, _TRAINING_SYMBOLS // _FOLDS) for rows in folds]
    fold_grams = np.array([gram_matrix(rows) for rows in training_rows], float)
    total_gram = fold_grams.sum(axis=0)
    distinct_symbols = min(sum(map(len, training_rows)), positions.max() + 1)
    columns, is_widely_linear = _select_structure(total_gram, distinct_symbols, reach, is_circular(sent))
    other_folds = (total_gram - fold_grams)[:, columns]  # folds × the columns in use × all columns
    fold_taps = _solve_taps(other_folds[:, :, columns], other_folds[:, :, -_COMPONENTS:], is_widely_linear)

    window_columns = columns[_TONE_COLUMNS:] - _TONE_COLUMNS
    used_windows = windows[:, window_columns[0] : window_columns[-1] + 1]
    output = np.empty(targets.shape)
    for rows, taps in zip(folds, fold_taps.astype(np.float32), strict=True):
        output[rows] = tones[rows] @ taps[:_TONE_COLUMNS] + used_windows[rows] @ taps[_TONE_COLUMNS:]
    return from_components(output)


def _window_columns(reach: int) -> int:
    """Return the number of real values that lie within this reach of a symbol."""
    return 2 * reach * _VALUES_PER_SYMBOL + _COMPONENTS


def _tap_windows(samples: Array, reach: int) -> Array:
    """Return a row for each symbol, with the components of the samples within this reach, scaled to unit rms."""
    values = components(samples).astype(np.float32).ravel()
    values /= np.sqrt(np.mean(values**2))
    margin = _VALUES_PER_SYMBOL * (MAX_REACH_SYMBOLS - reach)
    windows = np.lib.stride_tricks.sliding_window_view(values[margin : len(values) - margin], _window_columns(reach))
    return windows[::_VALUES_PER_SYMBOL]


def _subsample(rows: Array, max_count: int) -> Array:
    """Return at most `max_count` of the rows, evenly spaced."""
    return rows[np.linspace(0, len(rows) - 1, min(max_count, len(rows))).astype(int)]


def _select_structure(gram: Array, symbol_count: int, max_reach: int, allow_widely_linear: bool) -> _Structure:
    """Choose the equaliser's reach and kind by Akaike's final prediction error (FPE).

    `gram` has the products of the tones, the samples within `max_reach` and the four targets, in that order. It was
    summed over `symbol_count` distinct symbols.

    A widely linear equaliser must not be allowed for an alphabet that hardly uses one axis, because it would drop the
    noise along that axis.
    """
    targets = slice(-_COMPONENTS, None)

    def final_prediction_error(structure: _Structure) -> float:
        columns, is_widely_linear = structure
        autocorrelation = gram[np.ix_(columns, columns)]
        cross_correlation = gram[columns, targets]
        taps = _solve_taps(autocorrelation, cross_correlation, is_widely_linear)
        target_energy = np.trace(gram[targets, targets])
        error_energy = target_energy + np.sum(taps * (autocorrelation @ taps - 2 * cross_correlation))
        unknowns = len(columns) if is_widely_linear else len(columns) / 2
        return float(error_energy * (symbol_count + unknowns) / (symbol_count - unknowns))

    structures = []
    for reach in sorted({min(trial, max_reach) for trial in _TRIAL_REACHES}):
        first_column = _TONE_COLUMNS + _VALUES_PER_SYMBOL * (max_reach - reach)
        columns = np.r_[:_TONE_COLUMNS, first_column + np.arange(_window_columns(reach))]
        structures.append(_Structure(columns, is_widely_linear=False))
        if allow_widely_linear:
            structures.append(_Structure(columns, is_widely_linear=True))
    return min(structures, key=final_prediction_error)


def _solve_taps(autocorrelation: Array, cross_correlation: Array, is_widely_linear: bool) -> Array:
    """Solve the Wiener-Hopf equations for the taps, as real … × columns × 4."""
    if is_widely_linear:
        return _solve_with_ridge(autocorrelation, cross_correlation)
    taps = _solve_with_ridge(_to_complex(autocorrelation), _to_complex(cross_correlation))
    # Each complex tap becomes the real 2 × 2 matrix that multiplies by it.
    return np.kron(taps.real, np.eye(2)) + np.kron(taps.imag, [[0, 1], [-1, 0]])


def _solve_with_ridge(gram: Array, right_side: Array) -> Array:
    return np.linalg.solve(gram + _RIDGE * np.abs(gram).max() * np.eye(gram.shape[-1]), right_side)


def _to_complex(products: Array) -> Array:
    """Return the sums Σ conj(a)·b, from the sums of products of the interleaved real and imaginary parts."""
    real = products[..., ::2, ::2] + products[..., 1::2, 1::2]
    imaginary = products[..., ::2, 1::2] - products[..., 1::2, ::2]
    return real + 1j * imaginary
