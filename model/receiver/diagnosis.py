"""Why a pattern was not found in a trace."""

import numpy as np

from fiberdpd.common.errors import InputError
from fiberdpd.common.options import option
from fiberdpd.model.receiver.inspection import MOST_OFFSET_GHZ, Band, find_bands
from fiberdpd.model.receiver.pattern import Pattern
from fiberdpd.model.receiver.search import DelaySearch, Match, most_offset_bauds
from fiberdpd.model.receiver.trace import Trace, part_of

MOST_CLOCK_ERROR_PPM = 500
_WIDTH_RATIOS = np.geomspace(0.1, 10, 922)  # in steps of 0.5 %
_TRIED_BANDS = 4
_RATE_STEP = 0.012  # the search holds to half of that
_NEAR_BAUDS = 0.03  # of an offset
_TIMED_SYMBOLS = 2**16
_SHORT_PERIOD = 4096  # symbols: a search may span several such periods


def too_short(trace: Trace, symbols: int) -> InputError:
    return InputError(
        f"{trace.name} is too short, with {len(trace):,} samples at {trace.sample_rate_gsa:g} GSa/s: record "
        f"{symbols:,} symbols or more."
    )


def wrong_rate(trace: Trace, pattern: Pattern, fitting_gsa: float, digits: int) -> InputError:
    """Name the rate at which the symbols fit. A short pattern with a few symbols too many or too few drifts alike."""
    message = (
        f"{trace.name} has a wrong rate: the symbols fit it at about {fitting_gsa:.{digits}g} GSa/s, and not at "
        f"{trace.sample_rate_gsa:g}. Correct its {option('sample_rate_gsa')}, or signal.baud_gbd."
    )
    period = round(pattern.period * fitting_gsa / trace.sample_rate_gsa)
    if pattern.period < _SHORT_PERIOD and 0 < abs(period - pattern.period) < 0.05 * pattern.period:
        message += (
            f" If both are right, its period is about {period:,} symbols, and not the {pattern.period:,} that are "
            "given as sent: give one whole period."
        )
    return InputError(message)


def no_match(trace: Trace, pattern: Pattern, most_spread: float) -> InputError:
    signal = pattern.signal
    as_designed = find_bands(trace, signal, np.ones(1))[0]
    bands = [band for band in (as_designed, *find_bands(trace, signal, _WIDTH_RATIOS)[:_TRIED_BANDS]) if band.is_clear]
    for band in bands:
        rate_gsa = _rate_that_matches(trace, pattern, most_spread, band)
        if rate_gsa and _is_another_rate(trace, rate_gsa):
            return wrong_rate(trace, pattern, rate_gsa, digits=3)
    if as_designed.is_clear:
        return InputError(
            f"{trace.name} holds a signal, but other symbols than were sent: give one whole period of those that were "
            "playing, and check the design's baud and subcarriers."
        )
    return InputError(
        f"{trace.name} holds noise alone, with no band of the signal's {signal.baud_gbd * signal.width_bauds:.3g} GHz: "
        f"check that the transmitter plays, and that both lasers are on and within {MOST_OFFSET_GHZ:g} GHz."
    )


def poor_match(trace: Trace, pattern: Pattern, most_spread: float, match: Match) -> InputError:
    """For symbols that show in a slice of the band, and not in all of it."""
    baud_gbd = pattern.signal.baud_gbd
    rate_gsa = baud_gbd * _timed_rate(trace, pattern, most_spread, trace.sample_rate_gsa / baud_gbd, match)
    if _is_another_rate(trace, rate_gsa):
        return wrong_rate(trace, pattern, rate_gsa, digits=4)
    return InputError(
        f"{trace.name} matches the symbols only faintly, as with a rate that is wrong by 0.1 %, other symbols than "
        "were sent, only a short run of them, or an SNR below 0 dB. Check its "
        f"{option('sample_rate_gsa', trace.sample_rate_gsa)} against signal.baud_gbd = {baud_gbd:g}, and then that the "
        "symbols are one whole period."
    )


def no_second_polarisation(trace: Trace, pattern: Pattern, search: DelaySearch, likely_offset: float) -> InputError:
    signal = pattern.signal
    match = search.match(1, likely_offset, most_offset_bauds(signal, trace.sample_rate_gsa / signal.baud_gbd))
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
    """A rate from the search is rough, so it gets twice a clock's room."""
    return abs(rate_gsa / trace.sample_rate_gsa - 1) > 2e-6 * MOST_CLOCK_ERROR_PPM


def _rate_that_matches(trace: Trace, pattern: Pattern, most_spread: float, band: Band) -> float | None:
    """In GSa/s, among those that give the band about the signal's width. Soft edges tell that width less well."""
    signal = pattern.signal
    steps = round((0.03 + signal.roll_off / signal.subcarrier_count / 4) / _RATE_STEP)
    for step in sorted(range(-steps, steps + 1), key=abs):
        ratio = (1 + _RATE_STEP * step) / band.width_ratio
        rate = ratio * trace.sample_rate_gsa / signal.baud_gbd
        offset = abs(ratio * band.centre_ghz / signal.baud_gbd)
        match = DelaySearch(trace, pattern, rate, most_spread).match(0, offset, offset + _NEAR_BAUDS, _NEAR_BAUDS)
        if match and match.is_clear:
            return signal.baud_gbd * _timed_rate(trace, pattern, most_spread, rate, match)
    return None


def _timed_rate(trace: Trace, pattern: Pattern, most_spread: float, rate: float, match: Match) -> float:
    """Samples a symbol, from how far the pattern gets between two stretches; or `rate`, if they do not show it."""
    count = round(min(len(trace) / 2, rate * min(_TIMED_SYMBOLS, 8 * pattern.period)))
    offset = abs(match.offset_bauds)
    for _ in range(2):
        searches = (DelaySearch(part_of(trace, first, count), pattern, rate, most_spread) for first in (0, count))
        early, late = (each.match(0, offset, offset + _NEAR_BAUDS, _NEAR_BAUDS) for each in searches)
        if not (early and late):
            break
        ahead = pattern.nearest(late.time - early.time - count / rate)
        if abs(ahead) >= 4 * _RATE_STEP * count / rate:
            break
        rate = count / (count / rate + ahead)
    return rate
