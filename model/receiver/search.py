"""Finding the pattern in a trace, with nothing known but the rates.

Each channel is correlated alone. A real channel holds the signal and its mirror image, so it matches however the
receiver is wired and turned. The search starts in a slice of the band that is too narrow for dispersion to matter.
"""

import math
from typing import NamedTuple

import numpy as np
import scipy

from fiberdpd.common.arrays import Array
from fiberdpd.common.threads import thread_map
from fiberdpd.model.design.signal import Signal
from fiberdpd.model.fibre.pulse import precompensation
from fiberdpd.model.receiver.fourier import spectrum_at
from fiberdpd.model.receiver.inspection import MOST_OFFSET_GHZ
from fiberdpd.model.receiver.pattern import Pattern
from fiberdpd.model.receiver.trace import Trace

_SLICE_VALUES = 256  # a slice's width times its duration: the correlation's gain
_SHORTEST_SYMBOLS = 2048  # a clock that is 100 ppm off moves a fifth of a symbol in so many
# Over the mean of a correlation's power. Noise passes the first in one cell of 10¹¹. The second is a share of what a
# perfect match gives, beyond the partial copies of itself that a PRBS holds.
_SIGNIFICANT = 9.0
_CERTAIN_SHARE = 0.4
_CELLS_AT_A_TIME = 2**18
_WINDOW_SYMBOLS = 2**16
_RIVAL_SHARE = 0.35
_MOST_RIVALS = 3
ONE_PEAK_SYMBOLS = 8  # skews and echoes spread a peak so far


class Match(NamedTuple):
    """Of one sent polarisation, at the trace's first sample."""

    time: float  # in the pattern
    offset_bauds: float
    spread: float  # the dispersion, as `precompensated_symbols` counts it
    is_clear: bool  # whether it stands out at its own offset too: the lines of two short periods may meet by chance


def most_offset_bauds(signal: Signal, samples_per_symbol: float) -> float:
    return min(MOST_OFFSET_GHZ / signal.baud_gbd, samples_per_symbol / 2)


class DelaySearch:
    """In a trace at so many samples a symbol, whose dispersion is within ± `most_spread`."""

    def __init__(self, trace: Trace, pattern: Pattern, samples_per_symbol: float, most_spread: float) -> None:
        self._trace = trace
        self._pattern = pattern
        self._samples_per_symbol = samples_per_symbol
        self._most_symbols = len(trace) / samples_per_symbol
        undispersed_bauds = max(1.5 / math.sqrt(most_spread), _SLICE_VALUES / 2 / self._most_symbols)
        self._slice_bauds = min(undispersed_bauds, 1 / 8)
        self._slice_centre = pattern.centres[pattern.subcarriers // 2]

    def match(
        self, polarisation: int, likely_offset: float, most_offset: float, within: float = math.inf
    ) -> Match | None:
        """In the slice. The offsets nearest to ± the likely one come first, and only those `within` so much."""
        symbols = self._stretch_symbols(self._slice_bauds)
        window = scipy.fft.next_fast_len(max(self._pattern.period, symbols) + symbols)
        frequencies, lines = self._pattern.spectrum(polarisation, 0, window)
        in_slice = np.abs(frequencies - self._slice_centre) < self._slice_bauds / 2
        reference = lines[in_slice].conj()

        most_shift = math.ceil(most_offset * window)
        lowest = frequencies[in_slice][0] - most_shift / window
        spectrum = self._spectrum(symbols, lowest, 1 / window, len(reference) + 2 * most_shift)
        shifted = np.lib.stride_tricks.sliding_window_view(spectrum, len(reference), axis=1)
        shifts = np.arange(-most_shift, most_shift + 1, window // (2 * symbols))
        distances = np.abs(np.abs(shifts / window) - abs(likely_offset))
        shifts = shifts[np.argsort(distances)[: np.count_nonzero(distances <= within)]]
        delays = scipy.fft.next_fast_len(3 * len(reference) // 2)
        # Later delays wrap round the window, which is no whole number of periods, so their time would be wrong.
        unwrapped = math.ceil((window - symbols) * delays / window) + 1

        def best_of(some: Array) -> tuple[float, Match]:
            power = _power(shifted[:, some + most_shift] * reference, delays)[:, :unwrapped]
            row, delay = np.unravel_index(power.argmax(), power.shape)
            is_clear = power.max() > _SIGNIFICANT * power[row].mean()
            return power.max() / power.mean(), Match(delay * window / delays, some[row] / window, 0.0, is_clear)

        certain = max(_CERTAIN_SHARE * len(reference) / window * symbols / 4, 2 * _SIGNIFICANT)
        parts = np.array_split(shifts, min(len(shifts) * delays // _CELLS_AT_A_TIME + 1, max(len(shifts), 1)))
        found: list[tuple[float, Match | None]] = [(_SIGNIFICANT, None)]
        for first in range(0, len(parts) if len(shifts) else 0, 2):
            was_certain = max(score for score, _ in found) > certain  # one more round: its peak may lie beside
            found += thread_map(best_of, parts[first : first + 2])
            if was_certain:
                break
        return max(found, key=lambda each: each[0])[1]

    def with_dispersion(self, polarisation: int, match: Match) -> Match:
        """The slice doubles until it is the whole band. Each time, the dispersion gets four times as sharp."""
        width = self._slice_bauds
        spread = 0.0
        while width < self._pattern.signal.width_bauds:
            width *= 2
            tried = spread + np.arange(-12, 13) / (2 * width**2)
            margin = self._pattern.memory_symbols(2 * np.abs(tried).max()) + math.ceil(2 / self._slice_bauds)
            first = round(match.time) - margin
            powers = self._correlations(polarisation, match, width, first, 2 * margin, tried)
            spread = float(tried[powers.max(axis=1).argmax()])
        return match._replace(spread=spread)

    def times(self, polarisation: int, match: Match) -> list[float]:
        """All at which that polarisation matches well, in the whole band. A copy of it makes a second one."""
        period = self._pattern.period
        margin = self._pattern.memory_symbols(match.spread)
        steps = self._pattern.oversampling
        windows = []
        for first in range(0, period, _WINDOW_SYMBOLS):
            count = min(_WINDOW_SYMBOLS, period - first)
            tried = np.array([match.spread])
            powers = self._correlations(polarisation, match, math.inf, first - margin, count + 2 * margin, tried)
            windows.append(powers[0, steps * margin : steps * (margin + count)])
        power = np.concatenate(windows)
        reach = steps * ONE_PEAK_SYMBOLS * self._pattern.subcarriers
        least = max(_RIVAL_SHARE * power.max(), 2 * _SIGNIFICANT * np.median(power))
        is_peak = (power == scipy.ndimage.maximum_filter1d(power, 2 * reach + 1, mode="wrap")) & (power > least)
        peaks = np.flatnonzero(is_peak)
        return (peaks[np.argsort(-power[peaks])][:_MOST_RIVALS] / steps).tolist()

    def _correlations(
        self, polarisation: int, match: Match, width: float, first: int, count: int, spreads: Array
    ) -> Array:
        """Their power for each dispersion, at the pattern's samples of `count` symbols from `first` on.

        Subcarriers add in power, since a transmitter may start each at any phase.
        """
        pattern = self._pattern
        symbols = self._stretch_symbols(width)
        window = scipy.fft.next_fast_len(count + symbols)
        frequencies, lines = pattern.spectrum(polarisation, first, window)
        spectrum = self._spectrum(symbols, frequencies[0] + match.offset_bauds, 1 / window, len(lines))
        cross = spectrum * lines.conj()
        in_slice = np.abs(frequencies - self._slice_centre) < width / 2
        powers = np.zeros((len(spreads), pattern.oversampling * count))
        for centre in pattern.centres:
            own = in_slice & (np.abs(frequencies - centre) < 0.5 / pattern.subcarriers)
            if own.any():
                undone = precompensation(frequencies[own], spreads[:, None]).astype(np.complex64)
                delays = scipy.fft.next_fast_len(2 * np.count_nonzero(own))
                nearest = np.rint(np.arange(powers.shape[1]) * delays / len(lines)).astype(int)
                powers += _power(cross[:, None, own] * undone, delays)[:, nearest % delays]
        return powers

    def _stretch_symbols(self, width_bauds: float) -> int:
        return math.floor(min(max(_SLICE_VALUES / width_bauds, _SHORTEST_SYMBOLS), self._most_symbols))

    def _spectrum(self, symbols: int, first_bauds: float, step_bauds: float, count: int) -> Array:
        """Of the trace's first symbols, with all channels as strong, and with any tone cut down to the rest."""
        rate = self._samples_per_symbol
        samples = self._trace.piece(0, round(symbols * rate))
        samples -= samples.mean(axis=1, keepdims=True)
        samples /= np.abs(samples).max() or 1
        spectrum = spectrum_at(samples, first_bauds / rate, step_bauds / rate, count)
        sizes = np.abs(spectrum) + 1e-37
        usual = np.percentile(sizes, 75, axis=1, keepdims=True)
        return (spectrum / np.maximum(usual, sizes / 2)).astype(np.complex64)


def _power(cross_spectra: Array, delays: int) -> Array:
    """Of the correlations, summed over the channels, which are the first axis."""
    correlations = scipy.fft.fft(cross_spectra, delays)
    return np.sum(correlations.real**2 + correlations.imag**2, axis=0)
