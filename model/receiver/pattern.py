"""The symbols that were played in a loop, and their ideal waveform.

This is the reference that every data-aided step of the receiver compares the trace with.
"""

import math

import numpy as np
import scipy

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.model.design.link import Link
from fiberdpd.model.design.signal import Signal
from fiberdpd.model.fibre.pulse import periodic_waveform, precompensation
from fiberdpd.model.receiver.fourier import samples_at
from fiberdpd.model.receiver.synchronise import copy_delay
from fiberdpd.model.symbols.snr import is_circular

# How far the tail of a pulse is taken to reach, in symbols of a subcarrier. A longer tail leaves out more symbols at
# the ends of a trace, and a shorter one lets those ends distort the symbols beside them.
_TAIL_SYMBOLS = 64


class Pattern:
    """One period of the sent symbols, N × 2 complex in levels, with their waveform.

    The subcarriers take turns in the rows of `levels`. The waveform has no precompensation, so the dispersion that a
    trace shows against it is the residual dispersion.
    """

    def __init__(self, levels: Symbols, signal: Signal) -> None:
        self.levels = levels
        self.signal = signal
        self.period = len(levels)
        self.subcarriers = signal.subcarrier_count
        # Each subcarrier's centre is rounded to a whole number of cycles per period.
        self.centres_bauds = np.rint(np.array(signal.subcarrier_centres) * self.period) / self.period
        self.oversampling = math.floor(signal.width_bauds) + 1  # the waveform's samples per symbol
        self.is_circular = is_circular(levels)
        self._copy_delay = copy_delay(levels)
        plain_link = Link().precompensating(0)
        waveform = periodic_waveform(levels, plain_link, signal, self.oversampling * self.period)
        self._waveform = waveform.T.astype(np.complex64)  # polarisations × samples

    def wrap(self, symbols: float) -> float:
        """Wrap a time or a delay to within half a period of zero."""
        return float((symbols + self.period / 2) % self.period - self.period / 2)

    def copy_distance(self, y_delay: float) -> float:
        """Return how far apart the same symbols arrive in X and in Y, in symbols of a subcarrier.

        The distance is infinite unless the sent Y is a delayed copy of the sent X.
        """
        if self._copy_delay is None:
            return math.inf
        return abs(self.wrap(self._copy_delay + y_delay)) / self.subcarriers

    def edge_delay_symbols(self, spread: float) -> int:
        """Return how far this dispersion delays or advances the edges of the band."""
        return math.ceil(abs(spread) * self.signal.width_bauds / 2)

    def memory_symbols(self, spread: float) -> int:
        """Return how far a pulse with this dispersion reaches to either side, with its tail."""
        return self.edge_delay_symbols(spread) + _TAIL_SYMBOLS * self.subcarriers

    def spectrum(self, polarisation: int, first_time: int, symbols: int) -> tuple[Array, Array]:
        """Return the rising frequencies, in bauds, and the spectrum of a part of one polarisation's waveform."""
        indices = self.oversampling * first_time + np.arange(self.oversampling * symbols)
        waveform = self._waveform[polarisation].take(indices % self._waveform.shape[1])
        spectrum = scipy.fft.fft(waveform, norm="forward")
        frequencies = scipy.fft.fftfreq(len(indices), 1 / self.oversampling)
        return scipy.fft.fftshift(frequencies), scipy.fft.fftshift(spectrum)

    def dispersed_waveform(self, polarisation: int, spread: float, first_time: float, step: float, count: int) -> Array:
        """Return one polarisation's waveform after this dispersion, at `count` times that lie `step` symbols apart."""
        margin = self.memory_symbols(spread)
        start = math.floor(first_time) - margin
        symbols = scipy.fft.next_fast_len(math.ceil(count * step) + 2 * margin)
        frequencies, spectrum = self.spectrum(polarisation, start, symbols)
        dispersed = spectrum * precompensation(frequencies, -spread)
        return samples_at(dispersed, frequencies, first_time - start, step, count)
