"""What follows the core in a transmitter: the pulse, and the design's share of the dispersion.

The envelope is that of Re(A·exp(−jω₀t)). A length z of fibre multiplies the component exp(+jωt) by exp(+jβ₂zω²/2), so
precompensation multiplies it by exp(−jβ₂zω²/2). A modulator that sends I·cos ω₀t − Q·sin ω₀t needs the conjugate.
"""

import functools
import math

import numpy as np
import scipy

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.common.errors import InputError
from fiberdpd.model.design.link import LIGHT_NM_PER_PS, Link
from fiberdpd.model.design.propagation import dispersion_per_km
from fiberdpd.model.design.signal import Signal

FIR_OVERSAMPLING = 2
FIR_BITS = 16
_FIR_ERROR_DB = -45.0


def rrc_spectrum(frequency: Array, roll_off: float) -> Array:
    """The unit-energy root-raised-cosine pulse; frequency in symbol rates."""
    return np.cos(np.pi / 2 * np.clip((np.abs(frequency) - (1 - roll_off) / 2) / roll_off, 0, 1)).round(15)


def precompensated_symbols(link: Link, signal: Signal) -> float:
    """The dispersion that the transmitter undoes, as the group delay across one baud. Its sign is that of β₂."""
    return 2 * math.pi * dispersion_per_km(link, signal) * link.precompensated_km


def spread_per_ps_per_nm(link: Link, signal: Signal) -> float:
    """The size of what `precompensated_symbols` gives for 1 ps/nm."""
    symbols_a_ps = 1e-3 * signal.baud_gbd
    width_nm = link.wavelength_nm**2 * symbols_a_ps / LIGHT_NM_PER_PS
    return width_nm * symbols_a_ps


def precompensation(frequency: Array, spread_symbols: float | Array) -> Array:
    """At frequencies in symbol rates, for what `precompensated_symbols` gives."""
    return np.exp(-1j * np.pi * spread_symbols * frequency**2)


def subcarrier_responses(link: Link, signal: Signal, symbols: int, samples: int) -> list[tuple[Array, Array]]:
    """For each subcarrier of a periodic block: its response at each of the block's bins, and its own bin that lies
    there.

    A centre that falls between two bins moves to the nearer.
    """
    if symbols % (count := signal.subcarrier_count):
        raise InputError(
            f"{symbols:,} symbols are no whole number for each of {count} subcarriers: send a multiple of {count}."
        )
    bins = np.rint(scipy.fft.fftfreq(samples, 1 / samples)).astype(int)
    phase = precompensation(bins / symbols, precompensated_symbols(link, signal))
    per_subcarrier = symbols // count
    offsets = (bins - round(centre * symbols) for centre in signal.subcarrier_centres)
    return [(rrc_spectrum(each / per_subcarrier, signal.roll_off) * phase, each % per_subcarrier) for each in offsets]


def shaped_spectrum(symbols: Symbols, responses: list[tuple[Array, Array]]) -> Array:
    """2 × bins, of symbols that repeat without end."""
    spectra = (scipy.fft.fft(symbols[index :: len(responses)].T, norm="forward") for index in range(len(responses)))
    return functools.reduce(
        np.add, (each[:, bins] * response for each, (response, bins) in zip(spectra, responses, strict=True))
    )


def matched_symbols(spectrum: Array, responses: list[tuple[Array, Array]], symbols: int) -> Symbols:
    """The way back from `shaped_spectrum`, for a whole number of samples a symbol."""
    count = len(responses)
    received = np.empty((symbols, 2), complex)
    for index, (response, bins) in enumerate(responses):
        folded = (spectrum * response.conj()).reshape(2, -1, symbols // count).sum(axis=1)
        received[index::count] = scipy.fft.ifft(np.roll(folded, bins[0], axis=1), norm="forward").T
    return received


def one_period(symbols: Symbols, link: Link, signal: Signal, samples: int) -> Array:
    """Symbols that repeat without end, as so many samples × 2. The first sample is at the first symbol."""
    spectrum = shaped_spectrum(symbols, subcarrier_responses(link, signal, len(symbols), samples))
    return scipy.fft.ifft(spectrum, norm="forward").T


def plain_fir(link: Link, signal: Signal) -> tuple[Array, float]:
    """One carrier's shortest FIR filter within −45 dB, as complex whole numbers, and its relative error in dB."""
    spread = abs(precompensated_symbols(link, signal))
    count = FIR_OVERSAMPLING * scipy.fft.next_fast_len(math.ceil(4 * spread + 64 / signal.roll_off**0.5 + 1024))
    ((response, _),) = subcarrier_responses(link, signal, count // FIR_OVERSAMPLING, count)
    exact = scipy.fft.fftshift(scipy.fft.ifft(response))
    exact *= (2 ** (FIR_BITS - 1) - 1) / np.abs(exact.view(float)).max()
    power = np.abs(exact) ** 2
    middle = count // 2
    beyond = np.cumsum((power[middle + 1 :] + power[middle - 1 : 0 : -1])[::-1])[::-1]
    half = int(np.argmax(beyond < 10 ** (_FIR_ERROR_DB / 10) * power.sum()))
    taps = np.rint(exact[middle - half : middle + half + 1])
    error = beyond[half] + np.sum(np.abs(taps - exact[middle - half : middle + half + 1]) ** 2)
    return taps, 10 * math.log10(error / power.sum())
