"""Frame synchronisation: finding the pattern in a trace when only the sample rate and the symbol rate are known.

The delay and the frequency offset are the peak of the cross-ambiguity function of the trace and the pattern. That is
computed in a *slice* of the band, which is too narrow for dispersion to matter. A scan over the chromatic dispersion
then widens the slice to the whole band.

The four channels are correlated separately, and added in power. A real channel holds both the signal and its mirror
image, so it matches whatever the receiver's wiring and the state of polarisation.

The search needs no spectral line at the symbol rate and no spread of amplitudes, so it serves any roll-off and any
alphabet.
"""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np
import scipy

from fiberdpd.common.arrays import Array
from fiberdpd.common.threads import thread_map
from fiberdpd.model.design.signal import Signal
from fiberdpd.model.fibre.pulse import precompensation
from fiberdpd.model.receiver.fourier import chirp_z_transform
from fiberdpd.model.receiver.pattern import Pattern
from fiberdpd.model.receiver.spectrum import MAX_OFFSET_GHZ
from fiberdpd.model.receiver.trace import Trace

# The time-bandwidth product of a correlation, which is its processing gain. A larger one finds a weaker signal, but
# needs a longer trace and more trial offsets.
_TIME_BANDWIDTH = 256
_MIN_INTEGRATION_SYMBOLS = 2048  # a clock that is 100 ppm off drifts by a fifth of a symbol in this many
_MAX_SLICE_BAUDS = 1 / 8
# The peak-to-mean ratio of a correlation's power that counts as a detection. Noise reaches it at one point in 10¹¹.
_DETECTION_RATIO = 9.0
# A match is *certain*, and ends the search early, at this share of a perfect match's ratio. A PRBS holds partial copies
# of itself, whose peaks stay below this share.
_CERTAIN_SHARE = 0.4
# Larger values of these three take more memory. The first two also let the search run on further after a certain match.
_POINTS_PER_BATCH = 2**18  # trial offsets times delays
_BATCHES_PER_ROUND = 2  # these are searched in parallel
_WINDOW_SYMBOLS = 2**16  # the part of the period that `candidate_times` correlates at a time
_SPREAD_STEPS = 12  # the trial dispersions on either side of the last estimate
# A further peak is a candidate if it has this share of the highest peak's power. A lower share costs more channel
# estimates, and a higher one may miss the true peak beside that of a copy.
_CANDIDATE_SHARE = 0.35
_MAX_CANDIDATES = 3
_PEAK_REACH_SYMBOLS = 8  # of a subcarrier: skews and echoes spread one peak this far


class Match(NamedTuple):
    """A correlation peak of one sent polarisation."""

    time: float  # the pattern's time at the trace's first sample
    offset_bauds: float  # the carrier's frequency offset
    spread: float  # the dispersion, or 0 until it has been estimated
    # Whether the peak also stands out among the delays at its own offset. If it does not, the spectral lines of two
    # short periods may have met by chance.
    is_clear: bool


class _Peak(NamedTuple):
    """The best match at some offsets, and its peak-to-mean ratio."""

    ratio: float
    match: Match | None


def max_offset_bauds(signal: Signal, samples_per_symbol: float) -> float:
    """Return the largest frequency offset to search, which is at most the scope's Nyquist frequency."""
    return min(MAX_OFFSET_GHZ / signal.baud_gbd, samples_per_symbol / 2)


class DelaySearch:
    """A search for the pattern at the start of a trace, whose dispersion lies within ± `max_spread`."""

    def __init__(self, trace: Trace, pattern: Pattern, samples_per_symbol: float, max_spread: float) -> None:
        self._trace = trace
        self._pattern = pattern
        self._samples_per_symbol = samples_per_symbol
        self._trace_symbols = len(trace) / samples_per_symbol
        # Across a slice of width B, dispersion changes the delay by spread·B, and the correlation peak is 1/B wide. The
        # two are comparable at this width.
        undispersed_bauds = 1.5 / math.sqrt(max_spread)
        # A short trace needs a wider slice to reach even half of the processing gain.
        half_gain_bauds = _TIME_BANDWIDTH / 2 / self._trace_symbols
        self._slice_bauds = min(max(undispersed_bauds, half_gain_bauds), _MAX_SLICE_BAUDS)
        self._slice_centre_bauds = pattern.centres_bauds[pattern.subcarriers // 2]

    def match(
        self, polarisation: int, likely_offset: float, max_offset: float, tolerance: float = math.inf
    ) -> Match | None:
        """Return the peak of the cross-ambiguity function in the slice, or None if nothing is detected.

        `polarisation` is the sent one: 0 for X or 1 for Y. The sign of the offset is open, because the receiver may
        conjugate the field.

        The offsets are in bauds. Those nearest to ± `likely_offset` are tried first. None is tried that lies more than
        `tolerance` from there, or beyond ± `max_offset`.
        """
        symbols = self._integration_symbols(self._slice_bauds)
        # The part of the pattern to correlate with, in symbols, covers every delay within one period.
        window = scipy.fft.next_fast_len(max(self._pattern.period, symbols) + symbols)
        frequencies, sent_spectrum = self._pattern.spectrum(polarisation, 0, window)
        in_slice = np.abs(frequencies - self._slice_centre_bauds) < self._slice_bauds / 2
        reference = sent_spectrum[in_slice].conj()

        # A trial offset is a shift of the trace's spectrum by a whole number of the window's bins.
        max_shift = math.ceil(max_offset * window)
        lowest_bauds = frequencies[in_slice][0] - max_shift / window
        spectra = self._trace_spectra(symbols, lowest_bauds, 1 / window, len(reference) + 2 * max_shift)
        shifted_spectra = np.lib.stride_tricks.sliding_window_view(spectra, len(reference), axis=1)
        # The trial offsets are about half of the correlation's frequency resolution, 1 / `symbols`, apart.
        shifts = np.arange(-max_shift, max_shift + 1, window // (2 * symbols))
        distances = np.abs(np.abs(shifts / window) - abs(likely_offset))
        shifts = shifts[np.argsort(distances)[: np.count_nonzero(distances <= tolerance)]]
        if not len(shifts):
            return None

        delay_count = scipy.fft.next_fast_len(3 * len(reference) // 2)
        # Later delays wrap round the window, which is not a whole number of periods, so their time would be wrong.
        valid_delays = math.ceil((window - symbols) * delay_count / window) + 1

        def find_peak(batch: Array) -> _Peak:
            cross_spectra = shifted_spectra[:, batch + max_shift] * reference
            power = _correlation_power(cross_spectra, delay_count)[:, :valid_delays]  # shifts × delays
            row, delay = np.unravel_index(power.argmax(), power.shape)
            is_clear = power.max() > _DETECTION_RATIO * power[row].mean()
            match = Match(delay * window / delay_count, batch[row] / window, 0.0, is_clear)
            return _Peak(power.max() / power.mean(), match)

        # A perfect match has a ratio of a quarter of the time-bandwidth product.
        certain_ratio = max(_CERTAIN_SHARE * len(reference) / window * symbols / 4, 2 * _DETECTION_RATIO)
        batch_count = min(len(shifts) * delay_count // _POINTS_PER_BATCH + 1, len(shifts))
        return _search_batches(find_peak, np.array_split(shifts, batch_count), certain_ratio)

    def match_near(self, offset_bauds: float, tolerance_bauds: float) -> Match | None:
        """Return the match of X whose frequency offset has about this magnitude, or None."""
        return self.match(0, offset_bauds, offset_bauds + tolerance_bauds, tolerance_bauds)

    def estimate_dispersion(self, polarisation: int, match: Match) -> Match:
        """Return the match with the dispersion that gives the highest correlation peak.

        The slice doubles until it is the whole band. Each doubling makes the estimate four times as fine.
        """
        width_bauds = self._slice_bauds
        spread = 0.0
        while width_bauds < self._pattern.signal.width_bauds:
            width_bauds *= 2
            # A slice of width B resolves a dispersion of about 1/B², and the trials lie half of that apart.
            trial_spreads = spread + np.arange(-_SPREAD_STEPS, _SPREAD_STEPS + 1) / (2 * width_bauds**2)
            margin = self._pattern.memory_symbols(2 * np.abs(trial_spreads).max()) + math.ceil(2 / self._slice_bauds)
            times = range(round(match.time) - margin, round(match.time) + margin)
            powers = self._correlate(polarisation, match.offset_bauds, width_bauds, times, trial_spreads)
            spread = float(trial_spreads[powers.max(axis=1).argmax()])
        return match._replace(spread=spread)

    def candidate_times(self, polarisation: int, match: Match) -> list[float]:
        """Return the times at which a sent polarisation correlates well in the whole band, the best first.

        `match` supplies the offset and the dispersion. If Y is a delayed copy of X, there are two such times.
        """
        period = self._pattern.period
        oversampling = self._pattern.oversampling
        margin = self._pattern.memory_symbols(match.spread)
        windows = []
        for first in range(0, period, _WINDOW_SYMBOLS):
            count = min(_WINDOW_SYMBOLS, period - first)
            times = range(first - margin, first + count + margin)
            powers = self._correlate(polarisation, match.offset_bauds, math.inf, times, np.array([match.spread]))
            windows.append(powers[0, oversampling * margin : oversampling * (margin + count)])
        power = np.concatenate(windows)

        reach = oversampling * _PEAK_REACH_SYMBOLS * self._pattern.subcarriers
        is_local_maximum = power == scipy.ndimage.maximum_filter1d(power, 2 * reach + 1, mode="wrap")
        threshold = max(_CANDIDATE_SHARE * power.max(), 2 * _DETECTION_RATIO * np.median(power))
        peaks = np.flatnonzero(is_local_maximum & (power > threshold))
        highest_peaks = peaks[np.argsort(-power[peaks])][:_MAX_CANDIDATES]
        return (highest_peaks / oversampling).tolist()

    def _correlate(
        self, polarisation: int, offset_bauds: float, width_bauds: float, times: range, spreads: Array
    ) -> Array:
        """Return the correlation's power in a slice of this width, for each trial dispersion.

        The result is spreads × the pattern's samples within `times`. The subcarriers add in power, because a
        transmitter may start each at any phase.
        """
        pattern = self._pattern
        symbols = self._integration_symbols(width_bauds)
        window = scipy.fft.next_fast_len(len(times) + symbols)
        frequencies, sent_spectrum = pattern.spectrum(polarisation, times.start, window)
        spectra = self._trace_spectra(symbols, frequencies[0] + offset_bauds, 1 / window, len(frequencies))
        cross_spectra = spectra * sent_spectrum.conj()
        in_slice = np.abs(frequencies - self._slice_centre_bauds) < width_bauds / 2
        powers = np.zeros((len(spreads), pattern.oversampling * len(times)))
        for centre in pattern.centres_bauds:
            in_band = in_slice & (np.abs(frequencies - centre) < 0.5 / pattern.subcarriers)
            if not in_band.any():
                continue
            compensation = precompensation(frequencies[in_band], spreads[:, None]).astype(np.complex64)
            delay_count = scipy.fft.next_fast_len(2 * np.count_nonzero(in_band))
            power = _correlation_power(cross_spectra[:, None, in_band] * compensation, delay_count)
            nearest_delays = np.rint(np.arange(powers.shape[1]) * delay_count / len(frequencies)).astype(int)
            powers += power[:, nearest_delays % delay_count]
        return powers

    def _integration_symbols(self, width_bauds: float) -> int:
        """Return how many symbols of the trace to correlate in a slice of this width."""
        symbols = max(_TIME_BANDWIDTH / width_bauds, _MIN_INTEGRATION_SYMBOLS)
        return math.floor(min(symbols, self._trace_symbols))

    def _trace_spectra(self, symbols: int, first_bauds: float, step_bauds: float, count: int) -> Array:
        """Return the spectra of the trace's first symbols, 4 × count.

        Every channel is scaled to the same level, and a limiter cuts any tone down to twice that level.
        """
        samples_per_symbol = self._samples_per_symbol
        samples = self._trace.piece(0, round(symbols * samples_per_symbol))
        samples -= samples.mean(axis=1, keepdims=True)
        samples /= np.abs(samples).max() or 1
        spectra = chirp_z_transform(samples, first_bauds / samples_per_symbol, step_bauds / samples_per_symbol, count)
        magnitudes = np.abs(spectra) + 1e-37
        levels = np.percentile(magnitudes, 75, axis=1, keepdims=True)
        return (spectra / np.maximum(levels, magnitudes / 2)).astype(np.complex64)


def _search_batches(find_peak: Callable[[Array], _Peak], batches: list[Array], certain_ratio: float) -> Match | None:
    """Return the best detected match in these batches of trial offsets.

    The search ends one round after a certain match, because the top of that peak may lie in the next batch.
    """
    peaks = [_Peak(_DETECTION_RATIO, None)]
    for first in range(0, len(batches), _BATCHES_PER_ROUND):
        was_certain = max(peak.ratio for peak in peaks) > certain_ratio
        peaks += thread_map(find_peak, batches[first : first + _BATCHES_PER_ROUND])
        if was_certain:
            break
    return max(peaks, key=lambda peak: peak.ratio).match


def _correlation_power(cross_spectra: Array, delay_count: int) -> Array:
    """Turn cross-spectra, channels × … × bins, into the power of all channels' correlations, … × delays."""
    correlations = scipy.fft.fft(cross_spectra, delay_count)
    return np.sum(correlations.real**2 + correlations.imag**2, axis=0)
