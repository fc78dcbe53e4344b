"""An adaptive receiver: a 2 × 2 normalised LMS equaliser with a phase-locked loop.

Simulations whose lasers have phase noise use it after the matched filter, to follow the carrier as a real receiver
would. It works at one sample per symbol, and is compiled.
"""

import numpy as np

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.common.compiled import kernel

_TAPS = 15  # per polarisation: more undo longer responses, but adapt more slowly
# Larger steps follow faster changes, and smaller steps add less noise.
_LMS_STEP = 2e-3
_PLL_STEP = 0.03
_PILOT_SPACING = 32  # the receiver knows one symbol in so many, whatever pilots the signal has
_FIRST_PHASE_SYMBOLS = 64  # the loop starts from the mean phase of so many symbols


def lms_equalise(received: Symbols, sent: Symbols, points: Array, subcarriers: int = 1) -> Symbols:
    """Equalise one period of a periodic block, and recover its carrier. Each subcarrier has its own receiver.

    Args:
        received: The matched filter's output, N × 2 complex, at any scale.
        sent: The symbols that were sent, N × 2 complex, in levels: on the grid of odd integers.
        points: The complex points that decisions choose from, in levels.
        subcarriers: The number of subcarriers, whose symbols take the rows in turn.

    Returns:
        N × 2 complex, in levels.
    """
    outputs = np.empty_like(received)
    for index in range(subcarriers):
        rows = slice(index, None, subcarriers)
        outputs[rows] = _equalise_carrier(
            np.ascontiguousarray(received[rows]), np.ascontiguousarray(sent[rows]), points
        )
    return outputs


@kernel()
def _equalise_carrier(received: Symbols, sent: Symbols, points: Array) -> Symbols:
    """Run the equaliser twice around one carrier's block, and return the second pass.

    The first pass trains on the sent symbols. The second is led by its decisions and by pilots. Both polarisations
    share one phase-locked loop.
    """
    count = len(received)
    energy = np.mean(np.abs(sent) ** 2)
    taps = np.zeros((2, 2 * _TAPS), np.complex128)  # for each output: the taps on X, and then those on Y
    window = np.zeros(2 * _TAPS, np.complex128)  # the samples under those taps
    outputs = np.empty_like(received)

    first_gain = np.sqrt(energy / np.mean(np.abs(received) ** 2))
    taps[0, _TAPS // 2] = first_gain
    taps[1, _TAPS + _TAPS // 2] = first_gain
    phase = np.angle(np.sum(received[:_FIRST_PHASE_SYMBOLS] * np.conj(sent[:_FIRST_PHASE_SYMBOLS])))

    for step in range(2 * count):
        row = step % count
        derotation = np.exp(-1j * phase)
        for tap in range(_TAPS):
            window[tap], window[_TAPS + tap] = received[(row + tap - _TAPS // 2) % count] * derotation
        window_energy = np.sum(np.abs(window) ** 2)
        phase_error = 0.0
        for polarisation in range(2):
            output = np.sum(taps[polarisation] * window)
            outputs[row, polarisation] = output
            target = sent[row, polarisation]
            if step >= count and row % _PILOT_SPACING != 0:
                target = points[np.argmin(np.abs(points - output))]
            taps[polarisation] += _LMS_STEP * (target - output) * np.conj(window) / window_energy
            phase_error += (output * np.conj(target)).imag
        phase += _PLL_STEP * phase_error / (2 * energy)
    return outputs
