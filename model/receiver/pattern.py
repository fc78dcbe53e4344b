"""The symbols that were played in a loop, and their waveform."""

import math

import numpy as np
import scipy

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.model.design.link import Link
from fiberdpd.model.design.signal import Signal
from fiberdpd.model.fibre.pulse import one_period, precompensation
from fiberdpd.model.receiver.fourier import samples_at
from fiberdpd.model.receiver.synchronise import copy_delay
from fiberdpd.model.symbols.metrics import is_circular

_TAIL_SYMBOLS = 64  # of a subcarrier's pulse


class Pattern:
    """Times are in symbols of the whole signal, and frequencies in its bauds.

    The waveform has no precompensation, so all the dispersion that a trace shows against it is what is left.
    """

    def __init__(self, levels: Symbols, signal: Signal) -> None:
        self.levels = levels
        self.signal = signal
        self.period = len(levels)
        self.subcarriers = signal.subcarrier_count
        self.centres = np.rint(np.array(signal.subcarrier_centres) * self.period) / self.period
        self.oversampling = math.floor(signal.width_bauds) + 1
        self._copy_delay = copy_delay(levels)
        self.is_circular = is_circular(levels)
        plain = Link().precompensating(0)
        self._waveform = one_period(levels, plain, signal, self.oversampling * self.period).T.astype(np.complex64)

    def nearest(self, symbols: float) -> float:
        """The shortest delay that the loop cannot tell from that one."""
        return float((symbols + self.period / 2) % self.period - self.period / 2)

    def copy_distance(self, y_delay: float) -> float:
        """How far apart the same symbols arrive in X and in Y, in symbols of a subcarrier."""
        if self._copy_delay is None:
            return math.inf
        return abs(self.nearest(self._copy_delay + y_delay)) / self.subcarriers

    def dispersed_symbols(self, spread: float) -> int:
        """Return how far that dispersion carries the edges of the band, to either side."""
        return math.ceil(abs(spread) * self.signal.width_bauds / 2)

    def memory_symbols(self, spread: float) -> int:
        """How far a pulse reaches to either side, with that dispersion."""
        return self.dispersed_symbols(spread) + _TAIL_SYMBOLS * self.subcarriers

    def spectrum(self, polarisation: int, first: int, count: int) -> tuple[Array, Array]:
        """Of so many symbols from `first` on: its frequencies, which rise, and its lines."""
        at = self.oversampling * first + np.arange(self.oversampling * count)
        lines = scipy.fft.fft(self._waveform[polarisation].take(at % self._waveform.shape[1]), norm="forward")
        frequencies = scipy.fft.fftfreq(len(at), 1 / self.oversampling)
        return scipy.fft.fftshift(frequencies), scipy.fft.fftshift(lines)

    def dispersed(self, polarisation: int, spread: float, first: float, step: float, count: int) -> Array:
        """The waveform behind so much dispersion, at `count` times."""
        margin = self.memory_symbols(spread)
        start = math.floor(first) - margin
        symbols = scipy.fft.next_fast_len(math.ceil(count * step) + 2 * margin)
        frequencies, lines = self.spectrum(polarisation, start, symbols)
        return samples_at(lines * precompensation(frequencies, -spread), frequencies, first - start, step, count)
