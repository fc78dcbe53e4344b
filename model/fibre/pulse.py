"""The ideal transmit filter: a root-raised-cosine pulse, and the design's precompensation of dispersion.

The simulated link applies it to periodic blocks, and a core's transmit filter is designed to come close to it.

The envelope is that of Re(A·exp(−jω₀t)). A length z of fibre multiplies the component exp(+jωt) by exp(+jβ₂zω²/2), so
precompensation multiplies it by exp(−jβ₂zω²/2). A modulator that sends I·cos ω₀t − Q·sin ω₀t needs the conjugate.
"""

import functools
import math

import numpy as np
import scipy

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.common.errors import InputError
from fiberdpd.model.design.link import Link
from fiberdpd.model.design.physics import LIGHT_NM_PER_PS
from fiberdpd.model.design.propagation import dispersion_per_km
from fiberdpd.model.design.signal import Signal

FIR_OVERSAMPLING = 2  # the FIR filter's taps per symbol
FIR_BITS = 16  # the width of each tap's real and imaginary part
_FIR_TRUNCATION_DB = -45.0  # the energy that the FIR filter may leave out; a lower value needs more taps

# For each subcarrier, two arrays over the bins of a block's spectrum: the transmit filter's complex response, and the
# index of the bin in the FFT of that subcarrier's symbols which lands there.
SubcarrierResponses = list[tuple[Array, Array]]


def rrc_spectrum(frequency: Array, roll_off: float) -> Array:
    """Return the spectrum of the root-raised-cosine pulse with unit energy, at frequencies in symbol rates."""
    share_of_roll_off = np.clip((np.abs(frequency) - (1 - roll_off) / 2) / roll_off, 0, 1)
    return np.cos(np.pi / 2 * share_of_roll_off).round(15)  # rounded, so that the stop band is exactly 0


def precompensated_spread_symbols(link: Link, signal: Signal) -> float:
    """Return the dispersion that the transmitter undoes, as a spread with the sign of β₂.

    A spread is the difference in group delay across a band of one symbol rate, in symbols.
    """
    return 2 * math.pi * dispersion_per_km(link, signal) * link.precompensated_km


def spread_per_ps_per_nm(link: Link, signal: Signal) -> float:
    """Return the magnitude of the spread, in symbols, that 1 ps/nm of dispersion causes."""
    symbols_per_ps = 1e-3 * signal.baud_gbd
    symbol_rate_nm = link.wavelength_nm**2 * symbols_per_ps / LIGHT_NM_PER_PS
    return symbol_rate_nm * symbols_per_ps


def precompensation(frequency: Array, spread_symbols: float | Array) -> Array:
    """Return the all-pass response that undoes a spread, at frequencies in symbol rates."""
    return np.exp(-1j * np.pi * spread_symbols * frequency**2)


def subcarrier_responses(link: Link, signal: Signal, symbol_count: int, sample_count: int) -> SubcarrierResponses:
    """Compute the transmit filter for a periodic block of so many symbols, whose waveform has so many samples.

    A subcarrier whose centre falls between two bins moves to the nearer one.
    """
    subcarriers = signal.subcarrier_count
    if symbol_count % subcarriers:
        raise InputError(
            f"{symbol_count:,} symbols do not divide evenly among {subcarriers} subcarriers: send a multiple of "
            f"{subcarriers}."
        )
    bins = np.rint(scipy.fft.fftfreq(sample_count, 1 / sample_count)).astype(int)  # signed, in FFT order
    all_pass = precompensation(bins / symbol_count, precompensated_spread_symbols(link, signal))
    symbols_per_subcarrier = symbol_count // subcarriers
    responses = []
    for centre in signal.subcarrier_centres:
        bins_from_centre = bins - round(centre * symbol_count)
        pulse = rrc_spectrum(bins_from_centre / symbols_per_subcarrier, signal.roll_off)
        responses.append((pulse * all_pass, bins_from_centre % symbols_per_subcarrier))
    return responses


def shaped_spectrum(symbols: Symbols, responses: SubcarrierResponses) -> Array:
    """Apply the transmit filter to one period of N × 2 symbols, and return the waveform's spectrum, 2 × bins."""
    subcarriers = len(responses)

    def subcarrier_spectrum(index: int) -> Array:
        response, symbol_bins = responses[index]
        symbol_spectrum = scipy.fft.fft(symbols[index::subcarriers].T, norm="forward")
        return symbol_spectrum[:, symbol_bins] * response

    return functools.reduce(np.add, map(subcarrier_spectrum, range(subcarriers)))


def matched_symbols(spectrum: Array, responses: SubcarrierResponses, symbol_count: int) -> Symbols:
    """Apply the matched filter to a spectrum of 2 × bins, and sample it to give `symbol_count` × 2 symbols.

    This inverts `shaped_spectrum`. The waveform must have a whole number of samples per symbol.
    """
    subcarriers = len(responses)
    received = np.empty((symbol_count, 2), complex)
    for index, (response, symbol_bins) in enumerate(responses):
        # Sampling at the subcarrier's symbol rate adds up all aliases of each bin.
        aliased = (spectrum * response.conj()).reshape(2, -1, symbol_count // subcarriers).sum(axis=1)
        baseband = np.roll(aliased, symbol_bins[0], axis=1)
        received[index::subcarriers] = scipy.fft.ifft(baseband, norm="forward").T
    return received


def periodic_waveform(symbols: Symbols, link: Link, signal: Signal, sample_count: int) -> Array:
    """Return one period of the ideal waveform of N × 2 symbols that repeat without end, as `sample_count` × 2 complex.

    The first sample is at the instant of the first symbol.
    """
    spectrum = shaped_spectrum(symbols, subcarrier_responses(link, signal, len(symbols), sample_count))
    return scipy.fft.ifft(spectrum, norm="forward").T


def design_pulse_fir(link: Link, signal: Signal) -> tuple[Array, float]:
    """Design the shortest FIR filter that is within −45 dB of a single carrier's ideal transmit filter.

    Returns:
        The taps, as complex whole numbers of `FIR_BITS`, and the relative error in dB from truncating and rounding.
    """
    # The impulse response is taken from a period that is far longer than the spread and the pulse's tails.
    spread_symbols = abs(precompensated_spread_symbols(link, signal))
    symbol_count = scipy.fft.next_fast_len(math.ceil(4 * spread_symbols + 64 / signal.roll_off**0.5 + 1024))
    sample_count = FIR_OVERSAMPLING * symbol_count
    [(response, _)] = subcarrier_responses(link, signal, symbol_count, sample_count)
    impulse_response = scipy.fft.fftshift(scipy.fft.ifft(response))
    impulse_response *= (2 ** (FIR_BITS - 1) - 1) / np.abs(impulse_response.view(float)).max()

    energies = np.abs(impulse_response) ** 2
    middle = sample_count // 2
    energy_by_distance = energies[middle + 1 :] + energies[middle - 1 : 0 : -1]
    tail_energies = np.cumsum(energy_by_distance[::-1])[::-1]  # item k is the energy beyond k taps from the middle
    half_length = int(np.argmax(tail_energies < 10 ** (_FIR_TRUNCATION_DB / 10) * energies.sum()))

    exact_taps = impulse_response[middle - half_length : middle + half_length + 1]
    taps = np.rint(exact_taps)
    error_energy = tail_energies[half_length] + np.sum(np.abs(taps - exact_taps) ** 2)
    return taps, 10 * math.log10(error_energy / energies.sum())
