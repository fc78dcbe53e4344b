"""Aligning symbols that a receiver has already recovered with the symbols that were sent.

A capture at one sample per symbol may still have a frequency offset, a delay, a conjugation, cycle slips, a rotation of
its polarisation, a scale and a slow phase drift. They are estimated from the sent symbols and removed in that order,
for `calibrate`. Symbols are N × 2 complex.
"""

import itertools
import math
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
import scipy

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.common.errors import InputError
from fiberdpd.common.options import in_a_command, option
from fiberdpd.model.symbols.snr import error_db

_MIN_SYMBOLS = 4096
# The delay is found from this many segments of this length. They are short, so that a cycle slip spoils few of them.
_SEGMENT_COUNT = 16
_SEGMENT_SYMBOLS = 1024
_MIN_EXPLAINED_SHARE = 0.25  # of a received polarisation's power, which the sent symbols must explain
_MAX_CANDIDATES = 4
_CANDIDATE_RATIO = 0.8  # a further delay is a candidate if it scores this much of the best delay's score
_COPY_CORRELATION = 0.9  # Y is a copy of X if their normalised correlation exceeds this
_MIN_OFFSET_CYCLES = 0.05  # an offset that turns the phase by no more than this over the whole capture counts as 0
_PERIODOGRAM_PADDING = 8
# The lengths of the moving averages. Longer ones have less noise, but blur a slip and follow a drift less closely.
_SLIP_WINDOW_SYMBOLS = 33
_DRIFT_WINDOW_SYMBOLS = 257
_COHERENT_SYMBOLS = 64  # the phase is taken to be constant over this many symbols
_OUTLIER_RATIO = 4  # symbols are left out where the averaged error power exceeds this many times its median
_MAX_CONDITION_NUMBER = 3  # of the Jones matrix, for which a pure rotation of the polarisation gives 1


@dataclass(frozen=True)
class SynchronisedCapture:
    """A capture, folded onto one period of the sent symbols. `total` over `count` is the mean received symbol."""

    total: Symbols  # the sum of what was received for each sent symbol, in levels
    count: Array  # how many received symbols each sum has
    found: dict[str, Any]  # the impairments that were removed and the SNR, under their names in the JSON


class _Alignment(NamedTuple):
    """How one received polarisation matches the sent symbols."""

    delay_symbols: int
    is_conjugated: bool


def synchronise(sent: Symbols, received: Symbols, name: str = "the capture") -> SynchronisedCapture:
    """Align a capture with the sent symbols, and remove its linear impairments. Messages call the capture `name`.

    The sent symbols are taken to repeat. A capture may be shorter than they are, or hold them many times.

    Raises:
        InputError: If the capture is too short, does not match, or lacks one polarisation.
    """
    _check_capture(sent, received, name)
    received = received - received.mean(axis=0)
    offset_bauds = _estimate_frequency_offset(sent, received)
    received = received * np.exp(-2j * np.pi * offset_bauds * np.arange(len(received)))[:, None]

    x, y = _find_alignments(sent, received, name)
    skew_symbols = _skew_symbols(x, y, len(sent))
    x_column = received[:, 0].conj() if x.is_conjugated else received[:, 0]
    y_column = received[:, 1].conj() if y.is_conjugated else received[:, 1]
    received = np.column_stack([x_column, np.roll(y_column, -skew_symbols)])
    rows = (np.arange(len(received)) - x.delay_symbols) % len(sent)
    reference = sent[rows]  # the sent symbol pair that belongs to each received one

    is_valid, cycle_slips = _correct_cycle_slips(received, reference)
    jones, received, is_valid = _fit_jones_matrix(received, reference, is_valid)
    _check_fit(jones, is_valid, name)
    beat = received * (reference @ jones).conj() * is_valid[:, None]
    drift_rad = np.angle(_moving_average(beat, _DRIFT_WINDOW_SYMBOLS))
    received = (received * np.exp(-1j * drift_rad)) @ np.linalg.inv(jones)

    total = np.zeros_like(sent)
    np.add.at(total, rows[is_valid], received[is_valid])
    conjugated_count = sum(alignment.is_conjugated for alignment in (x, y))
    figures = {
        "delay_symbols": x.delay_symbols - len(sent) if x.delay_symbols > len(sent) // 2 else x.delay_symbols,
        "skew_symbols": skew_symbols,
        "conjugated": ("no", "one", "both")[conjugated_count],
        **_jones_figures(jones),
        "frequency_offset_bauds": float(f"{offset_bauds:.4g}"),
        "cycle_slips": cycle_slips,
        "symbols": int(np.count_nonzero(is_valid)),
        "snr_db": round(-error_db(received[is_valid], reference[is_valid]), 2),
    }
    return SynchronisedCapture(total, np.bincount(rows[is_valid], minlength=len(sent)), figures)


def copy_delay(sent: Symbols) -> int | None:
    """Return by how many symbols Y follows X if it is a copy of X, as from one PRBS or a polarisation emulator."""
    x, y = (sent - sent.mean(axis=0)).T
    correlation = np.abs(_circular_correlation(y, x))
    is_copy = correlation.max() > _COPY_CORRELATION * np.linalg.norm(x) * np.linalg.norm(y)
    return int(correlation.argmax()) if is_copy else None


def _check_capture(sent: Symbols, received: Symbols, name: str) -> None:
    """Refuse a capture that is too short, or whose two columns are equal."""
    shared_symbols = min(len(sent), len(received))
    if shared_symbols < _MIN_SYMBOLS:
        raise InputError(
            f"{name} is too short: it shares {shared_symbols:,} symbols with those sent, and a fit needs "
            f"{_MIN_SYMBOLS:,}."
        )
    if received.any() and np.array_equal(*received.T):
        raise InputError(
            f"{name} holds one polarisation twice, and a fit needs both, since each distorts the other: capture "
            "X and Y."
        )


def _estimate_frequency_offset(sent: Symbols, received: Symbols) -> float:
    """Return the frequency offset in bauds, or 0 if the phase hardly moves over the whole capture."""
    # Differential correlation is blind to the offset and to the polarisation, so it gives the delay first.
    received_steps = _differential_products(received)
    sent_steps = _differential_products(sent)
    scores = np.abs([_circular_correlation(received_steps, steps) for steps in (sent_steps, sent_steps.conj())])
    is_conjugated, delay = np.unravel_index(scores.argmax(), scores.shape)
    reference = sent[(np.arange(len(received)) - delay) % len(sent)]
    demodulator = reference if is_conjugated else reference.conj()
    beats = (received[:, :, None] * demodulator[:, None, :]).reshape(-1, 4)  # each received with each sent
    coarse_bauds, strongest = _periodogram_peak(beats)

    # The fourth power is blind to cycle slips, which would otherwise pass for a small offset.
    beat = beats[:, strongest] * np.exp(-2j * np.pi * coarse_bauds * np.arange(len(beats)))
    fourth_power_bauds, _ = _periodogram_peak(_moving_average(beat, _SLIP_WINDOW_SYMBOLS)[:, None] ** 4)
    offset_bauds = coarse_bauds + fourth_power_bauds / 4
    return offset_bauds if abs(offset_bauds) * len(received) > _MIN_OFFSET_CYCLES else 0.0


def _differential_products(symbols: Symbols) -> Array:
    """Return each symbol times the conjugate of the one before, summed over the polarisations."""
    return np.sum(symbols * np.roll(symbols, 1, axis=0).conj(), axis=1)


def _periodogram_peak(columns: Array) -> tuple[float, int]:
    """Return the frequency of the highest peak in any column, in cycles per row, and the index of that column."""
    fft_size = scipy.fft.next_fast_len(_PERIODOGRAM_PADDING * len(columns))
    spectra = np.abs(scipy.fft.fft(columns.astype(np.complex64), fft_size, axis=0))
    row, column = np.unravel_index(spectra.argmax(), spectra.shape)
    return float(scipy.fft.fftfreq(fft_size)[row]), int(column)


def _find_alignments(sent: Symbols, received: Symbols, name: str) -> tuple[_Alignment, _Alignment]:
    """Return how the received X and the received Y match the sent symbols.

    If Y is a delayed copy of X, each matches at two delays. The true pair is the one that lies closest together.
    """
    x_candidates, y_candidates = (_candidate_alignments(sent, column, name) for column in received.T)
    pairs = itertools.product(x_candidates, y_candidates)
    return min(pairs, key=lambda pair: abs(_skew_symbols(pair[0], pair[1], len(sent))))


def _skew_symbols(x: _Alignment, y: _Alignment, period: int) -> int:
    """Return how much later Y is than X, wrapped to within half a period."""
    return (y.delay_symbols - x.delay_symbols + period // 2) % period - period // 2


def _candidate_alignments(sent: Symbols, column: Array, name: str) -> list[_Alignment]:
    """Return the ways in which one received polarisation matches the sent symbols, the best first.

    The correlations of the segments add in power, so the carrier phase does not matter.
    """
    sent_spectra = scipy.fft.fft(sent, axis=0).conj()
    scores = np.zeros((2, len(sent)))  # plain and conjugated × delays
    for start in np.linspace(0, len(column) - _SEGMENT_SYMBOLS, _SEGMENT_COUNT).astype(int):
        segment = column[start : start + _SEGMENT_SYMBOLS]
        energy = np.vdot(segment, segment).real * _SEGMENT_SYMBOLS * np.mean(np.abs(sent) ** 2)
        if not energy:
            continue
        for row, variant in enumerate((segment, segment.conj())):
            spectrum = scipy.fft.fft(variant, len(sent))
            correlations = scipy.fft.ifft(spectrum[:, None] * sent_spectra, axis=0)
            scores[row] += np.roll(np.sum(np.abs(correlations) ** 2, axis=1), start) / energy

    explained_share = scores.max() / _SEGMENT_COUNT
    if explained_share < _MIN_EXPLAINED_SHARE:
        trace_cure = f"give {option('sample_rate_gsa')}" if in_a_command() else "pass what `measure` returns"
        raise InputError(
            f"{name} does not match the sent symbols: at the best delay they explain {explained_share:.0%} of its "
            "power. Give the symbols that were played, and a capture with one sample per symbol, equalised and with "
            f"its carrier recovered. For a scope's trace, {trace_cure}."
        )
    best_rows, best_delays = np.unravel_index(np.argsort(-scores, axis=None)[:_MAX_CANDIDATES], scores.shape)
    return [
        _Alignment(int(delay), is_conjugated=bool(row))
        for row, delay in zip(best_rows, best_delays, strict=True)
        if scores[row, delay] > _CANDIDATE_RATIO * scores.max()
    ]


def _correct_cycle_slips(received: Symbols, reference: Symbols) -> tuple[Array, int]:
    """Undo slips by multiples of 90° in each polarisation of `received`, in place.

    Return a mask of the symbols that lie clear of any slip, and the number of slips.
    """
    is_valid = np.ones(len(received), bool)
    slip_count = 0
    for column in received.T:
        expected = reference @ _estimate_mixture(reference, column)
        beat = _moving_average(column * expected.conj(), _SLIP_WINDOW_SYMBOLS)
        phase_rad = np.angle(np.sum(beat**4)) / 4  # Viterbi and Viterbi's estimate, which slips do not affect
        quadrants = np.rint((np.angle(beat) - phase_rad) / (np.pi / 2)).astype(int) % 4
        is_change = np.diff(quadrants, prepend=quadrants[0]) != 0
        is_settled = ~scipy.ndimage.maximum_filter1d(is_change, 2 * _SLIP_WINDOW_SYMBOLS)
        is_valid &= is_settled
        slip_count += int(np.count_nonzero(np.diff(quadrants[is_settled])))
        usual_quadrant = np.bincount(quadrants).argmax()
        column *= (-1j) ** (quadrants - usual_quadrant)
    return is_valid, slip_count


def _estimate_mixture(reference: Symbols, column: Array) -> Array:
    """Return the two weights with which one received polarisation holds the sent ones, up to a common factor."""
    whole_symbols = len(reference) // _COHERENT_SYMBOLS * _COHERENT_SYMBOLS
    beats = (column[:, None] * reference.conj())[:whole_symbols]
    sums = beats.reshape(-1, _COHERENT_SYMBOLS, 2).sum(axis=1)
    return np.linalg.eigh(sums.T @ sums.conj())[1][:, -1]


def _fit_jones_matrix(received: Symbols, reference: Symbols, is_valid: Array) -> tuple[Array, Symbols, Array]:
    """Fit `received` as `reference @ jones` plus a constant, by least squares on the valid symbols.

    The fit is repeated without the stretches that do not match, such as any before the first symbol. The constant
    restores the symbols' own mean, which was removed together with the capture's DC offset.

    Returns:
        The 2 × 2 Jones matrix, the received symbols less the constant, and the mask of those that remain valid.
    """
    regressors = np.c_[reference, np.ones(len(reference))]
    for _ in range(2):
        solution = np.linalg.lstsq(regressors[is_valid], received[is_valid], rcond=None)[0]
        jones, constant = solution[:2], solution[2]
        received = received - constant
        squared_errors = np.sum(np.abs(received - reference @ jones) ** 2, axis=1)
        error_power = _moving_average(squared_errors, _SLIP_WINDOW_SYMBOLS)
        is_outlier = error_power > _OUTLIER_RATIO * np.median(error_power)
        is_valid = is_valid & ~scipy.ndimage.maximum_filter1d(is_outlier, _SLIP_WINDOW_SYMBOLS)
    return jones, received, is_valid


def _check_fit(jones: Array, is_valid: Array, name: str) -> None:
    """Refuse a capture that has too few valid symbols, or whose Jones matrix is close to singular."""
    if np.count_nonzero(is_valid) < _MIN_SYMBOLS // 2:
        raise InputError(
            f"{name} does not match the sent symbols for long: its phase wanders. Recover the carrier first."
        )
    if np.linalg.cond(jones) > _MAX_CONDITION_NUMBER:
        raise InputError(
            f"{name} holds nearly the same polarisation twice: its equaliser has not converged. Capture again."
        )


def _jones_figures(jones: Array) -> dict[str, Any]:
    """Describe a Jones matrix as a swap of X and Y, a remaining rotation, a phase and a scale."""
    cross_terms = jones[[0, 1], [1, 0]]
    rotation_degrees = math.degrees(math.atan2(np.linalg.norm(cross_terms), np.linalg.norm(jones.diagonal())))
    is_swapped = rotation_degrees > 45
    main_x_term = jones[1, 0] if is_swapped else jones[0, 0]
    return {
        "swapped": is_swapped,
        "rotation_degrees": round(min(rotation_degrees, 90 - rotation_degrees), 1),
        "phase_degrees": round(math.degrees(np.angle(main_x_term)), 1),
        "scale": float(f"{abs(np.linalg.det(jones)) ** 0.5:.4g}"),
    }


def _circular_correlation(values: Array, periodic: Array) -> Array:
    """Return Σ_t values[t]·conj(periodic[t − delay]) for each delay, over at most one period of `values`."""
    return scipy.fft.ifft(scipy.fft.fft(values, len(periodic)) * scipy.fft.fft(periodic).conj())


def _moving_average(values: Array, window: int) -> Array:
    return scipy.ndimage.uniform_filter1d(values, window, axis=0)
