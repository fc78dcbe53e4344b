"""A compiled adaptive receiver."""

import numpy as np

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.common.compiled import kernel

_TAPS = 15
_TAP_STEP = 2e-3
_PHASE_STEP = 0.03
PILOT_SPACING = 32


def equalise(received: Symbols, sent: Symbols, points: Array, subcarriers: int = 1) -> Symbols:
    """Each subcarrier on its own."""
    out = np.empty_like(received)
    for rows in (slice(index, None, subcarriers) for index in range(subcarriers)):
        out[rows] = _equalise(np.ascontiguousarray(received[rows]), np.ascontiguousarray(sent[rows]), points)
    return out


@kernel()
def _equalise(received: Symbols, sent: Symbols, points: Array) -> Symbols:
    """A 2×2 LMS equaliser and one phase-locked loop, led by decisions and by pilots.

    The block is periodic: a first pass over it trains on the known symbols, and the second is returned.
    """
    count, energy = len(received), np.mean(np.abs(sent) ** 2)
    taps, window, out = (
        np.zeros((2, 2 * _TAPS), np.complex128),
        np.zeros(2 * _TAPS, np.complex128),
        np.empty_like(received),
    )
    taps[0, _TAPS // 2] = taps[1, _TAPS + _TAPS // 2] = np.sqrt(energy / np.mean(np.abs(received) ** 2))
    phase = np.angle(np.sum(received[:64] * np.conj(sent[:64])))
    for step in range(2 * count):
        t, turn, lead = step % count, np.exp(-1j * phase), 0.0
        for tap in range(_TAPS):
            window[tap], window[_TAPS + tap] = received[(t + tap - _TAPS // 2) % count] * turn
        power = np.sum(np.abs(window) ** 2)
        for pol in range(2):
            out[t, pol] = value = np.sum(taps[pol] * window)
            wanted = sent[t, pol]
            if step >= count and t % PILOT_SPACING:
                wanted = points[np.argmin(np.abs(points - value))]
            taps[pol] += _TAP_STEP * (wanted - value) * np.conj(window) / power
            lead += (value * np.conj(wanted)).imag
        phase += _PHASE_STEP * lead / (2 * energy)
    return out
