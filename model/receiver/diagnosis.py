"""The errors that say why the pattern was not found in a trace.

Each public function returns an error for its caller to raise. Some search the trace again first, for example at other
sample rates, so that the message can name the cause and its cure.
"""

import numpy as np

from fiberdpd.common.errors import InputError
from fiberdpd.common.options import option
from fiberdpd.model.receiver.pattern import Pattern
from fiberdpd.model.receiver.search import DelaySearch, Match, max_offset_bauds
from fiberdpd.model.receiver.spectrum import MAX_OFFSET_GHZ, Band, find_bands, find_signal_band
from fiberdpd.model.receiver.trace import Trace, slice_trace

MAX_CLOCK_ERROR_PPM = 500  # a larger error counts as a wrong sample rate

_WIDTH_RATIOS = np.geomspace(0.1, 10, 922)  # the trial widths of the band over the signal's, in steps of 0.5 %
_MAX_TRIAL_BANDS = 4  # more bands recognise more wrong rates, but slow a refusal down
_RATE_STEP = 0.012  # between trial rates, as a fraction; the search tolerates an error of half of that
_WIDTH_UNCERTAINTY = 0.03  # of a band with sharp edges, as a fraction
_OFFSET_TOLERANCE_BAUDS = 0.03
# A rate is measured over at most this many symbols, and this many periods. A longer distance is more precise, but the
# drift over it must stay within half a period.
_MAX_TIMED_SYMBOLS = 2**16
_MAX_TIMED_PERIODS = 8
_SHORT_PERIOD_SYMBOLS = 4096  # a search may span several periods that are shorter than this
_MAX_PERIOD_ERROR = 0.05  # the largest mismatch that a wrong period is suggested for, as a fraction


def too_short_error(trace: Trace, min_symbols: int) -> InputError:
    """Return the error for a trace that has fewer symbols than a measurement needs."""
    return InputError(
        f"{trace.name} is too short, with {len(trace):,} samples at {trace.sample_rate_gsa:g} GSa/s: record "
        f"{min_symbols:,} symbols or more."
    )


def wrong_rate_error(trace: Trace, pattern: Pattern, fitted_rate_gsa: float, digits: int) -> InputError:
    """Return the error that names the sample rate at which the symbols fit.

    A short pattern with a few symbols too many or too few drifts in the same way, so the message may suggest that too.
    """
    message = (
        f"{trace.name} has a wrong rate: the symbols fit it at about {fitted_rate_gsa:.{digits}g} GSa/s, and not at "
        f"{trace.sample_rate_gsa:g}. Correct its {option('sample_rate_gsa')}, or signal.baud_gbd."
    )
    fitted_period = round(pattern.period * fitted_rate_gsa / trace.sample_rate_gsa)
    period_error = abs(fitted_period - pattern.period)
    if pattern.period < _SHORT_PERIOD_SYMBOLS and 0 < period_error < _MAX_PERIOD_ERROR * pattern.period:
        message += (
            f" If both are right, its period is about {fitted_period:,} symbols, and not the {pattern.period:,} that "
            "are given as sent: give one whole period."
        )
    return InputError(message)


def no_match_error(trace: Trace, pattern: Pattern, max_spread: float) -> InputError:
    """Return the error for a trace in which the search found nothing: a wrong rate, other symbols, or only noise."""
    signal = pattern.signal
    signal_band = find_signal_band(trace, signal)
    other_bands = find_bands(trace, signal, _WIDTH_RATIOS)[:_MAX_TRIAL_BANDS]
    for band in (signal_band, *other_bands):
        if not band.is_clear:
            continue
        rate_gsa = _search_rate_gsa(trace, pattern, max_spread, band)
        if rate_gsa and _is_another_rate(trace, rate_gsa):
            return wrong_rate_error(trace, pattern, rate_gsa, digits=3)
    if signal_band.is_clear:
        return InputError(
            f"{trace.name} holds a signal, but other symbols than were sent: give one whole period of those that were "
            "playing, and check the design's symbol rate and subcarriers."
        )
    return InputError(
        f"{trace.name} holds only noise, with no band of the signal's {signal.baud_gbd * signal.width_bauds:.3g} GHz: "
        f"check that the transmitter plays, and that both lasers are on and within {MAX_OFFSET_GHZ:g} GHz."
    )


def faint_match_error(trace: Trace, pattern: Pattern, max_spread: float, match: Match) -> InputError:
    """Return the error for a pattern that matches in a slice of the band, but not in the whole band."""
    baud_gbd = pattern.signal.baud_gbd
    rate_gsa = baud_gbd * _refine_samples_per_symbol(
        trace, pattern, max_spread, trace.sample_rate_gsa / baud_gbd, match
    )
    if _is_another_rate(trace, rate_gsa):
        return wrong_rate_error(trace, pattern, rate_gsa, digits=4)
    return InputError(
        f"{trace.name} matches the symbols only faintly, as with a rate that is wrong by 0.1 %, other symbols than "
        "were sent, only a short run of them, or an SNR below 0 dB. Check its "
        f"{option('sample_rate_gsa', trace.sample_rate_gsa)} against signal.baud_gbd = {baud_gbd:g}, and then that the "
        "symbols are one whole period."
    )


def missing_y_error(trace: Trace, pattern: Pattern, search: DelaySearch, offset_bauds: float) -> InputError:
    """Return the error for a trace that holds the sent X at this offset, but the sent Y conjugated or not at all."""
    signal = pattern.signal
    match = search.match(1, offset_bauds, max_offset_bauds(signal, trace.sample_rate_gsa / signal.baud_gbd))
    if match and match.is_clear:
        return InputError(
            f"{trace.name} holds one sent polarisation conjugated and the other not, so the transmitter has a swapped "
            "or an inverted channel: negate its YQ, as the register CHANNELS can."
        )
    return InputError(
        f"{trace.name} holds the sent X, but on Y nothing or other symbols than were sent: check the transmitter's YI "
        f"and YQ. If Y is a delayed copy of X, read the sent X alone with {option('polarisation', 'copy')}."
    )


def _is_another_rate(trace: Trace, rate_gsa: float) -> bool:
    """Return whether a rate from the search differs from the trace's.

    Such a rate is only a coarse estimate, so it may differ by twice `MAX_CLOCK_ERROR_PPM`.
    """
    return abs(rate_gsa / trace.sample_rate_gsa - 1) > 2e-6 * MAX_CLOCK_ERROR_PPM


def _search_rate_gsa(trace: Trace, pattern: Pattern, max_spread: float, band: Band) -> float | None:
    """Return a sample rate at which the pattern matches, among those that give the band about the signal's width."""
    signal = pattern.signal
    # Soft edges show the band's width less precisely.
    uncertainty = _WIDTH_UNCERTAINTY + signal.roll_off / signal.subcarrier_count / 4
    max_step = round(uncertainty / _RATE_STEP)
    for step in sorted(range(-max_step, max_step + 1), key=abs):
        rate_ratio = (1 + _RATE_STEP * step) / band.width_ratio
        samples_per_symbol = rate_ratio * trace.sample_rate_gsa / signal.baud_gbd
        offset_bauds = abs(rate_ratio * band.centre_ghz / signal.baud_gbd)
        search = DelaySearch(trace, pattern, samples_per_symbol, max_spread)
        match = search.match_near(offset_bauds, _OFFSET_TOLERANCE_BAUDS)
        if match and match.is_clear:
            return signal.baud_gbd * _refine_samples_per_symbol(trace, pattern, max_spread, samples_per_symbol, match)
    return None


def _refine_samples_per_symbol(
    trace: Trace, pattern: Pattern, max_spread: float, samples_per_symbol: float, match: Match
) -> float:
    """Return the samples per symbol, refined from how far the pattern advances between two parts of the trace.

    The value stays as it is if either part does not match, or if the drift between them is implausibly large.
    """
    timed_symbols = min(_MAX_TIMED_SYMBOLS, _MAX_TIMED_PERIODS * pattern.period)
    length = round(min(len(trace) / 2, samples_per_symbol * timed_symbols))

    def match_at(start: int, samples_per_symbol: float) -> Match | None:
        search = DelaySearch(slice_trace(trace, start, length), pattern, samples_per_symbol, max_spread)
        return search.match_near(abs(match.offset_bauds), _OFFSET_TOLERANCE_BAUDS)

    for _ in range(2):
        early = match_at(0, samples_per_symbol)
        late = match_at(length, samples_per_symbol)
        if early is None or late is None:
            break
        expected_symbols = length / samples_per_symbol
        drift_symbols = pattern.wrap(late.time - early.time - expected_symbols)
        if abs(drift_symbols) >= 4 * _RATE_STEP * length / samples_per_symbol:
            break
        samples_per_symbol = length / (expected_symbols + drift_symbols)
    return samples_per_symbol
