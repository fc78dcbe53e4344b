"""The distortions that a transceiver adds with no memory, so that a capture's fit does not take them for the fibre's.

Each acts on one polarisation alone: on the symbol itself, or on the waveform as it leaves the transmitter.
"""

import math

import numpy as np
import scipy

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.model.design.sections import Design
from fiberdpd.model.fibre.pulse import matched_symbols, shaped_spectrum, subcarrier_responses

_OVERSAMPLING = 2  # times the signal's width: a cube's spectrum then does not fold into the band


def memoryless_fields(design: Design, symbols: Symbols, rows: Array) -> Array:
    """Fields × rows × 2, as if those rows repeated without end. Any real mixture of them is such a distortion."""
    a = symbols[rows % len(symbols)] / np.sqrt(np.mean(np.abs(symbols) ** 2))
    fifth_order = a * np.abs(a) ** 4
    steps = math.ceil(_OVERSAMPLING * design.signal.width_bauds)
    responses = subcarrier_responses(design.link, design.signal, len(a), steps * len(a))
    waveform = scipy.fft.ifft(shaped_spectrum(a, responses), norm="forward")

    def received(distortion: Array) -> Symbols:
        return matched_symbols(scipy.fft.fft(distortion, norm="forward"), responses, len(a))

    return np.array([*_cubes(a), fifth_order, 1j * fifth_order, *map(received, _cubes(waveform))])


def _cubes(field: Array) -> list[Array]:
    """Compression of the envelope, a phase that follows it, and compression of I and of Q apart."""
    envelope = field * np.abs(field) ** 2
    return [envelope, 1j * envelope, field.real**3 + 1j * field.imag**3]
