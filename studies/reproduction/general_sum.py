"""The paper's general sum, in which the first-order ghost pulse may stand at any index."""

import math

import numpy as np
import scipy.fft

from fiberdpd.common.arrays import Symbols
from fiberdpd.model.design.propagation import dispersion_per_km
from fiberdpd.model.design.sections import Design
from fiberdpd.model.fibre.steps import kerr_points


def general_fields(a: Symbols, design: Design, dropped_power: float = 0.0) -> tuple[Symbols, Symbols]:
    """The first order and Term 1 over every index, with no window: integrated on the waveform of Gaussian pulses.

    `dropped_power` is taken off the waveform's power everywhere.
    """
    link = design.link.precompensating(0)
    oversampling = 3
    tau = design.predistorter.tau_symbols
    omega = 2 * np.pi * scipy.fft.fftfreq(oversampling * len(a), 1 / oversampling)
    launched = (
        np.tile(scipy.fft.fft(a.T), oversampling)
        * oversampling
        * tau
        * math.sqrt(2 * math.pi)
        * np.exp(-((omega * tau) ** 2) / 2)
    )
    first = np.zeros_like(launched)
    second = np.zeros_like(launched)
    for span, start_km in zip(link.each_span, link.dispersed_km, strict=False):
        for position_km, weight_km in zip(*kerr_points(span, 14), strict=True):
            dispersed_km = start_km + link.dispersion_share(span) * position_km
            dispersion = np.exp(0.5j * dispersion_per_km(link, design.signal) * dispersed_km * omega**2)
            field = scipy.fft.ifft(launched * dispersion)
            power = link.kerr_share(span) * weight_km * (np.sum(np.abs(field) ** 2, axis=0) - dropped_power)
            ghost = scipy.fft.fft(power * field) * dispersion.conj()
            second -= 2 * scipy.fft.fft(power * scipy.fft.ifft((first + ghost / 2) * dispersion)) * dispersion.conj()
            first += ghost
    first, second = (scipy.fft.ifft(spectrum)[:, ::oversampling].T for spectrum in (first, second))
    return first, second


def comparable_term1(a: Symbols, design: Design, rotation_km: float) -> Symbols:
    """The general Term 1, with the mean rotation of the windowed tables in place of the whole link's.

    The tables also leave out the overlap of neighbouring Gaussian pulses at the sampling instant, so it is undone.
    """
    distance = np.minimum(np.arange(len(a)), np.arange(len(a), 0, -1))
    overlap = scipy.fft.fft(np.exp(-0.5 * (distance / design.predistorter.tau_symbols) ** 2)).real[:, None]

    def equalised(field: Symbols) -> Symbols:
        return scipy.fft.ifft(scipy.fft.fft(field, axis=0) / overlap, axis=0)

    whole_km = np.vdot(a, equalised(general_fields(a, design)[0])).real / np.vdot(a, a).real
    effective_km = sum(design.link.kerr_share(span) * span.effective_km() for span in design.link.each_span)
    return equalised(general_fields(a, design, (whole_km - rotation_km) / effective_km)[1])
