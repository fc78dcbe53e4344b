"""Acquisition: from a trace and its pattern to a lock, and then to a clock for the whole trace.

`find_first_lock` and `find_next_lock` search for a coarse lock, which `stretches` uses to choose the part to measure.
`acquire_clock` then refines the lock on that part, and tracks it to the end.

A *place* is a sample of the trace from which the search is tried, since the pattern may start after a preamble.
"""

import contextlib
import itertools
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from fiberdpd.common.errors import InputError
from fiberdpd.common.threads import thread_map
from fiberdpd.model.receiver.channel_estimate import (
    ChannelEstimate,
    estimate_channel,
    is_image_separable,
    probe_samples,
)
from fiberdpd.model.receiver.clock import Clock, jones_determinant, track_clock
from fiberdpd.model.receiver.diagnosis import (
    MAX_CLOCK_ERROR_PPM,
    faint_match_error,
    missing_y_error,
    no_match_error,
    wrong_rate_error,
)
from fiberdpd.model.receiver.fourier import estimate_delay
from fiberdpd.model.receiver.lock import Lock
from fiberdpd.model.receiver.mismatch import check_wiring, estimate_wiring
from fiberdpd.model.receiver.pattern import Pattern
from fiberdpd.model.receiver.search import DelaySearch, Match, max_offset_bauds
from fiberdpd.model.receiver.spectrum import find_signal_band
from fiberdpd.model.receiver.trace import Trace, slice_trace

_MIN_COPY_SYMBOLS = 8  # the least delay at which the equaliser can separate a copy of X from X
# The share of the best channel's power that a lock must explain. A higher limit refuses a trace with a low SNR, and a
# lower one accepts false locks.
_MIN_EXPLAINED_SHARE = 0.3
_TIE_RATIO = 0.9  # a pair of delays ties if it explains at least this fraction of the power that the best pair does
_LATER_Y_BIAS_SYMBOLS = 0.25  # breaks a tie in favour of a later Y, because that is how a copy is made
_COARSE_ROUNDS = 3  # a skew of several symbols misleads the search, and takes this many refinements to correct
_PROBES_PER_ROUND = (1, 4, 16)  # of the fine refinement; more probes average more noise, and take longer
# A long trace is searched at no fewer places than this. More places find a shorter stretch, but slow a refusal down.
_MIN_SEARCH_PLACES = 32
# The search gives up after this many places show a fault. One is not enough, because a place that partly holds another
# signal may show a fault that the next place does not.
_MAX_REFUSALS = 3
_MAX_DRIFT_BAUDS = 0.005  # of the frequency offset, from one stretch to the next


def find_first_lock(trace: Trace, pattern: Pattern, max_spread: float) -> Lock:
    """Return a coarse lock at the first place that holds the pattern, with a dispersion within ± `max_spread`.

    Raises:
        InputError: If no place holds it. The message gives the most specific cause that was seen.
    """
    signal = pattern.signal
    samples_per_symbol = _nominal_samples_per_symbol(trace, pattern)
    refusals: list[InputError] = []
    faint_matches: list[tuple[Trace, Match]] = []
    parts_with_band: list[Trace] = []
    for start, part in _search_places(trace, pattern, 0):
        band = find_signal_band(part, signal)
        if band.is_clear:
            parts_with_band.append(part)
        search = DelaySearch(part, pattern, samples_per_symbol, max_spread)
        match = search.match(0, band.centre_ghz / signal.baud_gbd, max_offset_bauds(signal, samples_per_symbol))
        if match is None:
            continue
        try:
            lock = _coarse_lock(part, pattern, search, match)
            if lock is not None:
                return replace(lock, sample=start + lock.sample)
        except InputError as refusal:
            refusals.append(refusal)
            if len(refusals) == _MAX_REFUSALS:
                break
        if match.is_clear:
            faint_matches.append((part, match))

    if refusals:
        raise refusals[-1]
    if faint_matches:
        part, match = faint_matches[0]
        raise faint_match_error(part, pattern, max_spread, match)
    raise no_match_error(parts_with_band[0] if parts_with_band else trace, pattern, max_spread)


def find_next_lock(trace: Trace, pattern: Pattern, max_spread: float, first_sample: int, previous: Lock) -> Lock | None:
    """Return a coarse lock at the first place from `first_sample` on that holds the pattern again, or None.

    Only frequency offsets near that of the previous lock are searched.
    """
    samples_per_symbol = _nominal_samples_per_symbol(trace, pattern)
    offset_bauds = abs(previous.frequency_offset * samples_per_symbol)
    for start, part in _search_places(trace, pattern, first_sample):
        search = DelaySearch(part, pattern, samples_per_symbol, max_spread)
        match = search.match_near(offset_bauds, _MAX_DRIFT_BAUDS)
        if match is None:
            continue
        # The wiring was right before, so a refusal only means that this place partly holds another signal.
        with contextlib.suppress(InputError):
            lock = _coarse_lock(part, pattern, search, match)
            if lock is not None:
                return replace(lock, sample=start + lock.sample)
    return None


def acquire_clock(trace: Trace, pattern: Pattern, lock: Lock) -> Clock:
    """Refine a coarse lock at the start of a trace that the pattern fills, and track it to the end."""
    probe_length = _probe_length(trace, pattern)
    # Tracking the clock needs the wiring, and the wiring is more precise once the clock is known, so they alternate.
    for probe_count in _PROBES_PER_ROUND:
        stop_sample = min(probe_count * probe_length, len(trace))
        if probe_count > 1:
            lock = track_clock(trace, pattern, lock, probe_length, stop_sample).mean_lock
        lock = _refine_lock(trace, pattern, lock, probe_length, stop_sample)
    clock = track_clock(trace, pattern, lock, probe_length, len(trace))
    fitted_rate_gsa = clock.mean_lock.samples_per_symbol * pattern.signal.baud_gbd
    if abs(fitted_rate_gsa / trace.sample_rate_gsa - 1) > 1e-6 * MAX_CLOCK_ERROR_PPM:
        raise wrong_rate_error(trace, pattern, fitted_rate_gsa, digits=6)
    return clock


def _nominal_samples_per_symbol(trace: Trace, pattern: Pattern) -> float:
    return trace.sample_rate_gsa / pattern.signal.baud_gbd


def _probe_length(trace: Trace, pattern: Pattern) -> int:
    """Return the length of a probe in samples. It is at most two thirds of the trace, so that two probes differ."""
    return min(probe_samples(pattern, _nominal_samples_per_symbol(trace, pattern)), 2 * len(trace) // 3)


def _search_places(trace: Trace, pattern: Pattern, first_sample: int) -> Iterator[tuple[int, Trace]]:
    """Yield the places to search, each with the trace from there on. Their spacing grows from `first_sample` on."""
    probe_length = probe_samples(pattern, _nominal_samples_per_symbol(trace, pattern))
    last_start = max(len(trace) - 3 * probe_length // 2, 0)
    start = first_sample
    while start <= last_start:
        yield start, slice_trace(trace, start, len(trace) - start)
        if start == last_start:
            return
        step = min((start - first_sample) // 2, len(trace) // _MIN_SEARCH_PLACES)
        start = min(start + max(step, probe_length), last_start)


def _coarse_lock(trace: Trace, pattern: Pattern, search: DelaySearch, match: Match) -> Lock | None:
    """Turn a match of X at the trace's start into a lock, or return None if the pattern explains too little there.

    Raises:
        InputError: If the match shows a fault of the wiring or of the sent polarisations.
    """
    match = search.estimate_dispersion(0, match)
    probe_length = _probe_length(trace, pattern)
    lock = _lock_both_polarisations(trace, pattern, search, match, probe_length)
    if lock is None:
        return None
    estimate = estimate_channel(trace, pattern, lock, 0, probe_length)
    if estimate.explained_shares.max() < _MIN_EXPLAINED_SHARE:
        return None
    if pattern.copy_distance(lock.y_delay) < _MIN_COPY_SYMBOLS:
        raise InputError(
            f"{trace.name} holds the same symbols in X and Y, under {_MIN_COPY_SYMBOLS} symbols apart, or one "
            "polarisation alone. No equaliser can separate those: send other symbols on Y, or delay the copy further."
        )
    lock = replace(lock, frequency_offset=estimate.frequency_offset)
    if is_image_separable(pattern, lock, probe_length):
        are_conjugated_alike = check_wiring(trace, estimate, lock)
        if not are_conjugated_alike:
            raise missing_y_error(trace, pattern, search, match.offset_bauds)
    for _ in range(_COARSE_ROUNDS):
        lock = _refine_lock(trace, pattern, lock, probe_length, stop_sample=probe_length)
    return lock


def _lock_both_polarisations(
    trace: Trace, pattern: Pattern, search: DelaySearch, match: Match, probe_length: int
) -> Lock | None:
    """Return the lock with the best pair of times for X and Y, or None if X does not match in the whole band.

    If Y is a copy of X, each matches at two times. A pair explains the whole trace only if its two times belong to
    different polarisations of the light. Among pairs that tie, the one with the least delay between X and Y wins.
    """
    x_times = search.candidate_times(0, match)
    if not x_times:
        return None
    y_times = search.candidate_times(1, match)
    if not y_times:
        raise missing_y_error(trace, pattern, search, match.offset_bauds)
    samples_per_symbol = _nominal_samples_per_symbol(trace, pattern)
    locks = [
        Lock(
            sample=0,
            time=x_time,
            samples_per_symbol=samples_per_symbol,
            y_delay=pattern.wrap(x_time - y_time),
            frequency_offset=match.offset_bauds / samples_per_symbol,
            spread=match.spread,
        )
        for x_time, y_time in itertools.product(x_times, y_times)
    ]
    shares = [estimate_channel(trace, pattern, lock, 0, probe_length).explained_shares.mean() for lock in locks]
    best_locks = [lock for lock, share in zip(locks, shares, strict=True) if share >= _TIE_RATIO * max(shares)]
    return min(best_locks or locks, key=lambda lock: abs(lock.y_delay - _LATER_Y_BIAS_SYMBOLS))


def _refine_lock(trace: Trace, pattern: Pattern, lock: Lock, probe_length: int, stop_sample: int) -> Lock:
    """Refine the wiring, the delays and the dispersion, from adjacent probes that reach up to `stop_sample`."""
    starts = range(0, stop_sample - probe_length + 1, probe_length)

    def estimate_channels(lock: Lock) -> list[ChannelEstimate]:
        return thread_map(lambda start: estimate_channel(trace, pattern, lock, start, probe_length), starts)

    if is_image_separable(pattern, lock, probe_length):
        lock = replace(lock, wiring=estimate_wiring(estimate_channels(lock), lock))
    estimates = estimate_channels(lock)
    # The axes are probes × received polarisations × sent polarisations × subcarriers × bands.
    jones_matrices = np.array([lock.wiring.to_fields(estimate.responses) for estimate in estimates])
    x_timing_error = estimate_delay(jones_matrices[:, :, 0], estimates[0].frequencies_bauds)
    y_timing_error = estimate_delay(jones_matrices[:, :, 1], estimates[0].frequencies_bauds)
    return replace(
        lock.delayed_by(x_timing_error),
        y_delay=lock.y_delay + y_timing_error - x_timing_error,
        spread=lock.spread - _group_delay_slope(estimates, lock),
    )


def _group_delay_slope(estimates: list[ChannelEstimate], lock: Lock) -> float:
    """Return the dispersion that the lock leaves, as the slope of the group delay in symbols per baud.

    The group delay is measured in the lower and the upper half of each subcarrier.
    """
    frequencies = estimates[0].frequencies_bauds
    half_bands = frequencies.reshape(2 * len(frequencies), -1)
    determinants = np.array([jones_determinant(estimate, lock) for estimate in estimates])
    determinants = determinants.reshape(-1, *half_bands.shape)
    # A determinant has twice the mean delay of the two polarisations.
    delays = [estimate_delay(determinants[:, index], half_band) / 2 for index, half_band in enumerate(half_bands)]
    return np.polyfit(half_bands.mean(axis=1), delays, 1)[0]
