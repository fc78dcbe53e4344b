"""From a trace and its pattern to a lock that holds along all of it."""

import contextlib
import itertools
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from fiberdpd.common.errors import InputError
from fiberdpd.common.threads import thread_map
from fiberdpd.model.receiver.clock import Clock, determinant, follow
from fiberdpd.model.receiver.diagnosis import (
    MOST_CLOCK_ERROR_PPM,
    no_match,
    no_second_polarisation,
    poor_match,
    wrong_rate,
)
from fiberdpd.model.receiver.fourier import peak_delay
from fiberdpd.model.receiver.inspection import find_bands
from fiberdpd.model.receiver.lock import Lock
from fiberdpd.model.receiver.mismatch import check_wiring, refined_wiring
from fiberdpd.model.receiver.pattern import Pattern
from fiberdpd.model.receiver.probe import Probe, probe, probe_samples, shows_mirror
from fiberdpd.model.receiver.search import DelaySearch, Match, most_offset_bauds
from fiberdpd.model.receiver.trace import Trace, part_of

_LEAST_COPY_SYMBOLS = 8
_LEAST_EXPLAINED = 0.3
_AS_GOOD = 0.9  # of what the best pair of delays explains
_ROUGH_ROUNDS = 3  # a skew of symbols misleads the search, and takes so many to mend
_FIRST_PROBES = 4
_MOST_PROBES = 16
_EVEN_PLACES = 32  # at which a long trace is searched
_MOST_REFUSALS = 3  # a place that is partly foreign may show a fault that the next one has not
_DRIFT_BAUDS = 0.005  # of the carrier, from one stretch to the next


def first_lock(trace: Trace, pattern: Pattern, most_spread: float) -> Lock:
    """Return a rough lock at the first place that holds the pattern, with a dispersion within ± `most_spread`."""
    signal = pattern.signal
    rate = trace.sample_rate_gsa / signal.baud_gbd
    refusals: list[InputError] = []
    faint: list[tuple[Trace, Match]] = []
    with_band: list[Trace] = []
    for start, part in _places(trace, pattern, 0):
        band = find_bands(part, signal, np.ones(1))[0]
        if band.is_clear:
            with_band.append(part)
        search = DelaySearch(part, pattern, rate, most_spread)
        match = search.match(0, band.centre_ghz / signal.baud_gbd, most_offset_bauds(signal, rate))
        try:
            if match and (lock := _rough_lock(part, pattern, search, match)):
                return replace(lock, sample=start + lock.sample)
        except InputError as refusal:
            refusals.append(refusal)
            if len(refusals) == _MOST_REFUSALS:
                break
        if match and match.is_clear:
            faint.append((part, match))
    if refusals:
        raise refusals[-1]
    if faint:
        part, match = faint[0]
        raise poor_match(part, pattern, most_spread, match)
    raise no_match(with_band[0] if with_band else trace, pattern, most_spread)


def next_lock(trace: Trace, pattern: Pattern, most_spread: float, first_sample: int, earlier: Lock) -> Lock | None:
    """Return a rough lock at the first place from that sample on that holds the pattern again, if there is one."""
    rate = trace.sample_rate_gsa / pattern.signal.baud_gbd
    offset_bauds = abs(earlier.offset * rate)
    for start, part in _places(trace, pattern, first_sample):
        search = DelaySearch(part, pattern, rate, most_spread)
        match = search.match(0, offset_bauds, offset_bauds + _DRIFT_BAUDS, _DRIFT_BAUDS)
        with contextlib.suppress(InputError):  # the wiring was right before, so this place is partly foreign
            if match and (lock := _rough_lock(part, pattern, search, match)):
                return replace(lock, sample=start + lock.sample)
    return None


def _places(trace: Trace, pattern: Pattern, first_sample: int) -> Iterator[tuple[int, Trace]]:
    """Yield the samples at which to search, each with the trace from there on. They lie closest at the start."""
    count = probe_samples(pattern, trace.sample_rate_gsa / pattern.signal.baud_gbd)
    last = max(len(trace) - 3 * count // 2, 0)
    start = first_sample
    while start <= last:
        yield start, part_of(trace, start, len(trace) - start)
        step = max(min((start - first_sample) // 2, len(trace) // _EVEN_PLACES), count)
        start = min(start + step, last) if start < last else len(trace)


def _rough_lock(trace: Trace, pattern: Pattern, search: DelaySearch, match: Match) -> Lock | None:
    """Return the lock that a match at the trace's start leads to, or None if the symbols explain too little there."""
    match = search.with_dispersion(0, match)
    count = _probe_length(trace, pattern)
    lock = _both_polarisations(trace, pattern, search, match, count)
    if lock is None:
        return None
    first = probe(trace, pattern, lock, 0, count)
    if first.explained.max() < _LEAST_EXPLAINED:
        return None
    if pattern.copy_distance(lock.y_delay) < _LEAST_COPY_SYMBOLS:
        raise InputError(
            f"{trace.name} holds the same symbols in X and Y, under {_LEAST_COPY_SYMBOLS} symbols apart, or one "
            "polarisation alone. No equaliser can part those: send other symbols on Y, or delay the copy further."
        )
    lock = replace(lock, offset=first.offset)
    if shows_mirror(pattern, lock, count) and not check_wiring(trace, [first], lock):
        raise no_second_polarisation(trace, pattern, search, match.offset_bauds)
    for _ in range(_ROUGH_ROUNDS):
        lock = _refined(trace, pattern, lock, range(0, count, count))
    return lock


def acquire(trace: Trace, pattern: Pattern, lock: Lock) -> Clock:
    """Refine a rough lock at the start of a trace that the pattern fills, and follow it to the end."""
    count = _probe_length(trace, pattern)
    # The clock is followed through the wiring, and the wiring is sharper once the clock is known.
    for probes in (1, _FIRST_PROBES, _MOST_PROBES):
        last_sample = min(probes * count, len(trace))
        if probes > 1:
            lock = follow(trace, pattern, lock, count, last_sample).overall
        lock = _refined(trace, pattern, lock, range(0, last_sample - count + 1, count))
    clock = follow(trace, pattern, lock, count, len(trace))
    fitting_gsa = clock.overall.samples_per_symbol * pattern.signal.baud_gbd
    if abs(fitting_gsa / trace.sample_rate_gsa - 1) > 1e-6 * MOST_CLOCK_ERROR_PPM:
        raise wrong_rate(trace, pattern, fitting_gsa, digits=6)
    return clock


def _probe_length(trace: Trace, pattern: Pattern) -> int:
    return min(probe_samples(pattern, trace.sample_rate_gsa / pattern.signal.baud_gbd), 2 * len(trace) // 3)


def _both_polarisations(trace: Trace, pattern: Pattern, search: DelaySearch, match: Match, count: int) -> Lock | None:
    """Where Y is a copy of X, each matches twice. Two delays explain the trace if they are not of the same light."""
    rate = trace.sample_rate_gsa / pattern.signal.baud_gbd
    x_times, y_times = (search.times(polarisation, match) for polarisation in (0, 1))
    if not x_times:
        return None
    if not y_times:
        raise no_second_polarisation(trace, pattern, search, match.offset_bauds)
    locks = [
        Lock(0, x_time, rate, pattern.nearest(x_time - y_time), match.offset_bauds / rate, match.spread)
        for x_time, y_time in itertools.product(x_times, y_times)
    ]
    explained = [probe(trace, pattern, lock, 0, count).explained.mean() for lock in locks]
    good = [lock for lock, share in zip(locks, explained, strict=True) if share >= _AS_GOOD * max(explained)]
    # Of two that are as near, Y is the later: that is how a copy is made.
    return min(good or locks, key=lambda lock: abs(lock.y_delay - 0.25))


def _probes(trace: Trace, pattern: Pattern, lock: Lock, starts: range) -> list[Probe]:
    return thread_map(lambda start: probe(trace, pattern, lock, start, starts.step), starts)


def _refined(trace: Trace, pattern: Pattern, lock: Lock, starts: range) -> Lock:
    """Return the lock with the wiring, the delays and the dispersion that probes at those samples show."""
    if shows_mirror(pattern, lock, starts.step):
        lock = replace(lock, wiring=refined_wiring(_probes(trace, pattern, lock, starts), lock))
    probes = _probes(trace, pattern, lock, starts)
    frequencies = probes[0].frequencies
    fields = np.array([lock.wiring.fields(each.responses) for each in probes])
    x_late, y_late = (peak_delay(fields[:, :, polarisation], frequencies) for polarisation in (0, 1))

    # Dispersion is a delay that changes along the band.
    halves = frequencies.reshape(2 * len(frequencies), -1)
    determinants = np.array([determinant(each, lock) for each in probes]).reshape(-1, *halves.shape)
    delays = [peak_delay(determinants[:, index], half) / 2 for index, half in enumerate(halves)]
    slope = np.polyfit(halves.mean(axis=1), delays, 1)[0]
    return replace(lock.later(x_late), y_delay=lock.y_delay + y_late - x_late, spread=lock.spread - slope)
