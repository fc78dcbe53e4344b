"""Laying received symbols on those that were sent: delay, conjugation, polarisation, carrier, scale and slips."""

import itertools
import math
from dataclasses import dataclass
from typing import Any

import numpy as np
import scipy

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.common.errors import InputError
from fiberdpd.common.options import in_a_command, option
from fiberdpd.model.symbols.metrics import error_db

LEAST_SYMBOLS = 4096
_SEGMENT, _SEGMENTS = 1024, 16  # short, so that a cycle slip spoils few of them
_LEAST_LIKENESS = 0.25  # the share of a received polarisation's power that the sent symbols explain
_LEAST_OFFSET_CYCLES = 0.05
_SLIP_WINDOW = 33
_PHASE_WINDOW = 257


@dataclass(frozen=True)
class Synchronised:
    """`total` over `count` is the mean of what was received for each sent symbol, in levels."""

    total: Symbols
    count: Array
    found: dict[str, Any]


def synchronise(sent: Symbols, received: Symbols, name: str = "the capture") -> Synchronised:
    """The sent symbols are taken to repeat. A capture may be shorter than they are, or hold them many times."""
    fewer = min(len(sent), len(received))
    if fewer < LEAST_SYMBOLS:
        raise InputError(
            f"{name} is too short: it shares {fewer:,} symbols with those sent, and a fit needs {LEAST_SYMBOLS:,}."
        )
    if received.any() and np.array_equal(*received.T):
        raise InputError(
            f"{name} holds one polarisation twice, and a fit needs both, since each distorts the other: capture "
            "X and Y."
        )
    received = received - received.mean(axis=0)
    offset = _frequency_offset(sent, received)
    received = received * np.exp(-2j * np.pi * offset * np.arange(len(received)))[:, None]

    def apart(one: int, other: int) -> int:
        return (other - one + len(sent) // 2) % len(sent) - len(sent) // 2

    # Where Y is a delayed copy of X, each column matches at two delays. The true ones lie together.
    matches = itertools.product(*(_delays(sent, column, name) for column in received.T))
    delays, conjugated = zip(*min(matches, key=lambda pair: abs(apart(pair[0][0], pair[1][0]))), strict=True)
    skew = apart(*delays)
    y = np.column_stack([each.conj() if flag else each for each, flag in zip(received.T, conjugated, strict=True)])
    y[:, 1] = np.roll(y[:, 1], -skew)
    index = (np.arange(len(y)) - delays[0]) % len(sent)
    a = sent[index]
    good = np.ones(len(y), bool)
    slips = 0

    for column in y.T:
        expected = a @ _direction(a, column)
        likeness = _smooth(column * expected.conj(), _SLIP_WINDOW)
        phase = np.angle(np.sum(likeness**4)) / 4
        quadrant = np.rint((np.angle(likeness) - phase) / (np.pi / 2)).astype(int) % 4
        slipped = np.diff(quadrant, prepend=quadrant[0]) != 0
        good &= ~scipy.ndimage.maximum_filter1d(slipped, 2 * _SLIP_WINDOW)
        slips += int(np.count_nonzero(np.diff(quadrant[~scipy.ndimage.maximum_filter1d(slipped, 2 * _SLIP_WINDOW)])))
        column *= (-1j) ** (quadrant - np.bincount(quadrant).argmax())

    for _ in range(2):  # once more without the stretches that do not match, such as those before the first symbol
        solved = np.linalg.lstsq(np.c_[a, np.ones(len(a))][good], y[good], rcond=None)[0]
        mixing, y = solved[:2], y - solved[2]  # the symbols' own mean, which went with the offset, comes back
        error = _smooth(np.sum(np.abs(y - a @ mixing) ** 2, axis=1), _SLIP_WINDOW)
        good &= ~scipy.ndimage.maximum_filter1d(error > 4 * np.median(error), _SLIP_WINDOW)
    if np.count_nonzero(good) < LEAST_SYMBOLS // 2:
        raise InputError(
            f"{name} does not match the sent symbols for long: its phase wanders. Recover the carrier first."
        )
    if np.linalg.cond(mixing) > 3:
        raise InputError(
            f"{name} holds nearly the same polarisation twice: its equaliser has not converged. Capture again."
        )
    drift = np.angle(_smooth(y * (a @ mixing).conj() * good[:, None], _PHASE_WINDOW))
    y = (y * np.exp(-1j * drift)) @ np.linalg.inv(mixing)

    total = np.zeros_like(sent)
    np.add.at(total, index[good], y[good])
    turned = math.degrees(math.atan2(np.linalg.norm(mixing[[0, 1], [1, 0]]), np.linalg.norm(mixing.diagonal())))
    found = {
        "delay_symbols": int(delays[0] - len(sent) * (delays[0] > len(sent) // 2)),
        "skew_symbols": int(skew),
        "conjugated": "both" if all(conjugated) else "one" if any(conjugated) else "no",
        "swapped": turned > 45,
        "rotation_degrees": round(min(turned, 90 - turned), 1),
        "phase_degrees": round(math.degrees(np.angle(mixing[int(turned > 45), 0])), 1),
        "scale": float(f"{abs(np.linalg.det(mixing)) ** 0.5:.4g}"),
        "frequency_offset_bauds": float(f"{offset:.4g}"),
        "cycle_slips": slips,
        "symbols": int(np.count_nonzero(good)),
        "snr_db": round(-error_db(y[good], a[good]), 2),
    }
    return Synchronised(total, np.bincount(index[good], minlength=len(sent)), found)


def copy_delay(sent: Symbols) -> int | None:
    """By how much Y follows X, if it is only a copy of it, as from one PRBS or a polarisation emulator."""
    x, y = (sent - sent.mean(axis=0)).T
    likeness = np.abs(_correlation(y, x))
    return int(likeness.argmax()) if likeness.max() > 0.9 * np.linalg.norm(x) * np.linalg.norm(y) else None


def _correlation(values: Array, periodic: Array) -> Array:
    """Σ_t values[t]·periodic[t − delay]*, by delay."""
    return scipy.fft.ifft(scipy.fft.fft(values, len(periodic)) * scipy.fft.fft(periodic).conj())


def _frequency_offset(sent: Symbols, received: Symbols) -> float:
    """In symbol rates; 0 where the phase hardly moves over the whole capture."""
    # The product of two neighbours is blind to an offset and to the polarisation, so it gives the delay first.
    steps, sent_steps = (np.sum(each * np.roll(each, 1, axis=0).conj(), axis=1) for each in (received, sent))
    scores = np.abs([_correlation(steps, each) for each in (sent_steps, sent_steps.conj())])
    conjugated, delay = np.unravel_index(scores.argmax(), scores.shape)
    a = sent[(np.arange(len(received)) - delay) % len(sent)]
    beats = (received[:, :, None] * (a if conjugated else a.conj())[:, None, :]).reshape(-1, 4)
    coarse, strongest = _peak_frequency(beats)
    # The fourth power is blind to cycle slips, which would pass for a small offset.
    slow = _smooth(beats[:, strongest] * np.exp(-2j * np.pi * coarse * np.arange(len(beats))), _SLIP_WINDOW)
    offset = coarse + _peak_frequency(slow[:, None] ** 4)[0] / 4
    return offset if abs(offset) * len(received) > _LEAST_OFFSET_CYCLES else 0.0


def _peak_frequency(columns: Array) -> tuple[float, int]:
    """In cycles a row, and the column that has it."""
    spectra = np.abs(scipy.fft.fft(columns.astype(np.complex64), scipy.fft.next_fast_len(8 * len(columns)), axis=0))
    row, column = np.unravel_index(spectra.argmax(), spectra.shape)
    return float(scipy.fft.fftfreq(len(spectra))[row]), int(column)


def _delays(sent: Symbols, column: Array, name: str) -> list[tuple[int, bool]]:
    """Those at which one received polarisation matches, the best first, each with whether it is conjugated.

    Segments add in power, so phase does not matter.
    """
    spectra = scipy.fft.fft(sent, axis=0).conj()
    scores = np.zeros((2, len(sent)))
    starts = np.linspace(0, len(column) - _SEGMENT, _SEGMENTS).astype(int)
    for start, conjugated in itertools.product(starts, (0, 1)):
        segment = column[start : start + _SEGMENT]
        energy = np.vdot(segment, segment).real * _SEGMENT * np.mean(np.abs(sent) ** 2)
        if energy:
            spectrum = scipy.fft.fft(segment.conj() if conjugated else segment, len(sent))
            scores[conjugated] += (
                np.roll(np.sum(np.abs(scipy.fft.ifft(spectrum[:, None] * spectra, axis=0)) ** 2, axis=1), start)
                / energy
            )
    likeness = scores.max() / _SEGMENTS
    if likeness < _LEAST_LIKENESS:
        trace_cure = f"give {option('sample_rate_gsa')}" if in_a_command() else "pass what `measure` returns"
        raise InputError(
            f"{name} does not match the sent symbols: at the best delay they explain {likeness:.0%} of its power. Give "
            "the symbols that were played, and a capture with one sample a symbol, equalised and with its carrier "
            f"recovered. For a scope's trace, {trace_cure}."
        )
    best = (np.unravel_index(at, scores.shape) for at in np.argsort(-scores, axis=None)[:4])
    return [(int(delay), bool(flag)) for flag, delay in best if scores[flag, delay] > 0.8 * scores.max()]


def _direction(a: Symbols, column: Array) -> Array:
    """The mixture of the sent polarisations that a received one holds, up to a phase."""
    blocks = (column[:, None] * a.conj())[: len(a) // 64 * 64].reshape(-1, 64, 2).sum(axis=1)
    return np.linalg.eigh(blocks.T @ blocks.conj())[1][:, -1]


def _smooth(values: Array, window: int) -> Array:
    return scipy.ndimage.uniform_filter1d(values, window, axis=0)
