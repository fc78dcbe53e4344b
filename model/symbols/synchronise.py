"""Laying received symbols on those that were sent: delay, conjugation, polarisation, phase, scale and cycle slips."""

import itertools
import math
from dataclasses import dataclass
from typing import Any

import numpy as np
import scipy.fft
import scipy.ndimage

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.common.errors import InputError
from fiberdpd.model.symbols.metrics import error_db

LEAST_SYMBOLS = 4096
_SEGMENT, _SEGMENTS = 1024, 16  # short, so that a cycle slip spoils few of them
_LEAST_LIKENESS = 0.25  # the share of a received polarisation's power that the sent symbols explain
_SLIP_WINDOW, _PHASE_WINDOW = 33, 257


@dataclass(frozen=True)
class Synchronised:
    """`total` over `count` is the mean of what was received for each sent symbol, in levels."""

    total: Symbols
    count: Array
    found: dict[str, Any]


def synchronise(sent: Symbols, received: Symbols, name: str = "the capture") -> Synchronised:
    """The sent symbols are taken to repeat. A capture may be shorter than they are, or hold them many times."""
    if (fewer := min(len(sent), len(received))) < LEAST_SYMBOLS:
        raise InputError(
            f"{name} is too short: it shares {fewer:,} symbols with those sent, and a fit needs {LEAST_SYMBOLS:,}."
        )
    received = received - received.mean(axis=0)
    delays, conjugated = zip(*(_delay(sent, column, name) for column in received.T), strict=True)
    skew = (delays[1] - delays[0] + len(sent) // 2) % len(sent) - len(sent) // 2
    y = np.column_stack([each.conj() if flag else each for each, flag in zip(received.T, conjugated, strict=True)])
    y[:, 1] = np.roll(y[:, 1], -skew)
    index = (np.arange(len(y)) - delays[0]) % len(sent)
    a, good, slips = sent[index], np.ones(len(y), bool), 0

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
        "cycle_slips": slips,
        "symbols": int(np.count_nonzero(good)),
        "snr_db": round(-error_db(y[good], a[good]), 2),
    }
    return Synchronised(total, np.bincount(index[good], minlength=len(sent)), found)


def _delay(sent: Symbols, column: Array, name: str) -> tuple[int, bool]:
    """Of one received polarisation, and whether it is conjugated. Segments add in power, so phase does not matter."""
    spectra, scores = scipy.fft.fft(sent, axis=0).conj(), np.zeros((2, len(sent)))
    starts = np.linspace(0, len(column) - _SEGMENT, _SEGMENTS).astype(int)
    for start, conjugated in itertools.product(starts, (0, 1)):
        segment = column[start : start + _SEGMENT]
        if energy := np.vdot(segment, segment).real * _SEGMENT * np.mean(np.abs(sent) ** 2):
            spectrum = scipy.fft.fft(segment.conj() if conjugated else segment, len(sent))
            scores[conjugated] += (
                np.roll(np.sum(np.abs(scipy.fft.ifft(spectrum[:, None] * spectra, axis=0)) ** 2, axis=1), start)
                / energy
            )
    if (likeness := scores.max() / _SEGMENTS) < _LEAST_LIKENESS:
        raise InputError(
            f"{name} does not match the sent symbols: at the best delay they explain {likeness:.0%} of its power. Give "
            "the symbols that were played, and a capture with one sample a symbol, equalised "
            "and with its carrier recovered."
        )
    conjugated, delay = np.unravel_index(scores.argmax(), scores.shape)
    return int(delay), bool(conjugated)


def _direction(a: Symbols, column: Array) -> Array:
    """The mixture of the sent polarisations that a received one holds, up to a phase."""
    blocks = (column[:, None] * a.conj())[: len(a) // 64 * 64].reshape(-1, 64, 2).sum(axis=1)
    return np.linalg.eigh(blocks.T @ blocks.conj())[1][:, -1]


def _smooth(values: Array, window: int) -> Array:
    return scipy.ndimage.uniform_filter1d(values, window, axis=0)
