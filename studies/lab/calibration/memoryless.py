"""The distortions that a transceiver adds with no memory, such as the compression of a driver or a modulator.

They are fitted beside the fibre's distortion, so that a calibration does not take them for it. Each acts on one
polarisation alone: on the symbol itself, or on the waveform as it leaves the transmitter.
"""

import math

import numpy as np
import scipy

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.model.design.design import Design
from fiberdpd.model.fibre.pulse import matched_symbols, shaped_spectrum, subcarrier_responses

_OVERSAMPLING = 2  # times the signal's width, so that a cube's spectrum does not alias into the band


def memoryless_fields(design: Design, symbols: Symbols, rows: Array) -> Array:
    """Return a basis of memoryless distortions: any mixture of these fields with real weights is one.

    The result is 8 × R × 2, for R rows of the periodic N × 2 `symbols`. Those rows are taken to repeat without end.
    """
    normalised = symbols[rows % len(symbols)] / np.sqrt(np.mean(np.abs(symbols) ** 2))
    fifth_order = normalised * np.abs(normalised) ** 4
    fields = [*_cubic_distortions(normalised), fifth_order, 1j * fifth_order]

    samples_per_symbol = math.ceil(_OVERSAMPLING * design.signal.width_bauds)
    responses = subcarrier_responses(design.link, design.signal, len(rows), samples_per_symbol * len(rows))
    waveform = scipy.fft.ifft(shaped_spectrum(normalised, responses), norm="forward")
    for distortion in _cubic_distortions(waveform):
        fields.append(matched_symbols(scipy.fft.fft(distortion, norm="forward"), responses, len(rows)))
    return np.array(fields)


def _cubic_distortions(signal: Array) -> list[Array]:
    """Return the cubic terms of AM/AM conversion, of AM/PM conversion, and of compressing I and Q separately."""
    compression = signal * np.abs(signal) ** 2
    return [compression, 1j * compression, signal.real**3 + 1j * signal.imag**3]
