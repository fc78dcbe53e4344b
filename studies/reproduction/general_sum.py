"""The paper's general sum: Term 1 without the simplification that its tables make.

A triplet of symbols makes a first-order *ghost pulse*, which then takes part in the second order. The tables keep only
the quintuplets whose ghost pulse lands exactly on a symbol. Here it may stand at any index, and there is no window,
because the fields are integrated along the link on the waveform of Gaussian pulses.
"""

import math

import numpy as np
import scipy.fft

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.model.design.design import Design
from fiberdpd.model.design.propagation import dispersion_per_km
from fiberdpd.model.fibre.steps import kerr_points

# More of either makes the integral more accurate, and slower.
_SAMPLES_PER_SYMBOL = 3
_STEPS_PER_SPAN = 14


def general_fields(symbols: Symbols, design: Design, power_offset: float = 0.0) -> tuple[Symbols, Symbols]:
    """Integrate the first-order field and Term 1 over every index.

    Args:
        symbols: A periodic block, N × 2 complex, at unit power.
        design: It gives the link, the baud and the pulse's width.
        power_offset: A constant to subtract from the waveform's power everywhere, which removes some mean rotation.

    Returns:
        The first-order field in km and Term 1 in km², each N × 2 complex, at the sampling instants.
    """
    link = design.link.precompensating(0)
    omega = 2 * np.pi * scipy.fft.fftfreq(_SAMPLES_PER_SYMBOL * len(symbols), 1 / _SAMPLES_PER_SYMBOL)  # rad per symbol
    launched_spectrum = _gaussian_spectrum(symbols, design.predistorter.tau_symbols, omega)
    # Both sums are spectra with the dispersion undone, as if at the start of the link.
    first_order = np.zeros_like(launched_spectrum)
    term1 = np.zeros_like(launched_spectrum)
    for span, start_km in zip(link.each_span, link.dispersed_km, strict=False):
        for position_km, weight_km in zip(*kerr_points(span, _STEPS_PER_SPAN), strict=True):
            dispersed_km = start_km + link.dispersion_share(span) * position_km
            dispersion = np.exp(0.5j * dispersion_per_km(link, design.signal) * dispersed_km * omega**2)
            field = scipy.fft.ifft(launched_spectrum * dispersion)
            weighted_power = link.kerr_share(span) * weight_km * (np.sum(np.abs(field) ** 2, axis=0) - power_offset)
            new_ghosts = scipy.fft.fft(weighted_power * field) * dispersion.conj()
            # The power acts on the ghost pulses of all earlier steps, and on half of this step's.
            ghost_field = scipy.fft.ifft((first_order + new_ghosts / 2) * dispersion)
            term1 -= 2 * scipy.fft.fft(weighted_power * ghost_field) * dispersion.conj()
            first_order += new_ghosts
    return _sample_symbols(first_order), _sample_symbols(term1)


def comparable_term1(symbols: Symbols, design: Design, rotation_km: float) -> Symbols:
    """Return the general Term 1 in km², adjusted so that it can stand in for the Term 1 of the tables.

    It gets the mean rotation of the windowed tables, `rotation_km`, in place of the whole link's. The tables also leave
    out the overlap of neighbouring Gaussian pulses at the sampling instant, so that overlap is undone. The symbols and
    the result are N × 2 complex.
    """
    count = len(symbols)
    distance_symbols = np.minimum(np.arange(count), np.arange(count, 0, -1))  # from index 0, in a periodic block
    sampled_pulse = np.exp(-0.5 * (distance_symbols / design.predistorter.tau_symbols) ** 2)
    overlap_response = scipy.fft.fft(sampled_pulse).real[:, None]

    def undo_overlap(field: Symbols) -> Symbols:
        return scipy.fft.ifft(scipy.fft.fft(field, axis=0) / overlap_response, axis=0)

    first_order, _ = general_fields(symbols, design)
    link_rotation_km = np.vdot(symbols, undo_overlap(first_order)).real / np.vdot(symbols, symbols).real
    effective_km = sum(design.link.kerr_share(span) * span.effective_km() for span in design.link.each_span)
    _, term1 = general_fields(symbols, design, power_offset=(link_rotation_km - rotation_km) / effective_km)
    return undo_overlap(term1)


def _gaussian_spectrum(symbols: Symbols, tau_symbols: float, omega: Array) -> Array:
    """Return the spectrum, 2 × 3N, of N symbol pairs on pulses exp(−t²/2τ²). `omega` is in radians per symbol."""
    upsampled = np.tile(scipy.fft.fft(symbols.T), _SAMPLES_PER_SYMBOL) * _SAMPLES_PER_SYMBOL
    return upsampled * tau_symbols * math.sqrt(2 * math.pi) * np.exp(-((omega * tau_symbols) ** 2) / 2)


def _sample_symbols(spectrum: Array) -> Symbols:
    """Return the waveform of a 2 × 3N spectrum at the symbols' instants, N × 2."""
    return scipy.fft.ifft(spectrum)[:, ::_SAMPLES_PER_SYMBOL].T
