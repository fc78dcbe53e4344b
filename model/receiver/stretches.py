"""Which stretch of a trace is measured, where the pattern does not fill it."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from fiberdpd.common.errors import InputError, warn
from fiberdpd.model.receiver.acquisition import first_lock, next_lock
from fiberdpd.model.receiver.diagnosis import too_short
from fiberdpd.model.receiver.lock import Lock
from fiberdpd.model.receiver.pattern import Pattern
from fiberdpd.model.receiver.presence import CELL_SYMBOLS, Stretch, stretch_around
from fiberdpd.model.receiver.trace import Trace, part_of

_SHORTEST_TRACE_SYMBOLS = 3072
_LEAST_SYMBOLS = 1024  # of each subcarrier, beyond the dispersion's spread
_NEAR_CELLS = 3  # within so many, a break lies at the pattern's end


class LeftOut(NamedTuple):
    """The samples of a trace that are not measured."""

    before: int
    after: int
    loop_symbols: int | None  # the period that the trace shows, if that is not the pattern's


def least_symbols(pattern: Pattern, spread: float) -> int:
    """Return how many symbols a stretch with that dispersion must have to be measured."""
    return max(_SHORTEST_TRACE_SYMBOLS, _LEAST_SYMBOLS * pattern.subcarriers + 2 * pattern.memory_symbols(spread))


def part_with_pattern(trace: Trace, pattern: Pattern, most_spread: float) -> tuple[Trace, Lock, LeftOut]:
    """Return the part of a trace in which the pattern runs unbroken, a rough lock at its start, and what is left out.

    The choice depends only on where the pattern is present, and never on its SNR.
    """
    lock = first_lock(trace, pattern, most_spread)
    least = least_symbols(pattern, lock.spread)
    least_samples = least * lock.samples_per_symbol
    if len(trace) < least_samples:
        raise too_short(trace, least)

    stretch, loop_symbols = _chosen(trace, pattern, _stretches(trace, pattern, most_spread, lock), least_samples)
    # A symbol beside a break has foreign neighbours, or has lost a part of its dispersed pulse.
    guard = math.ceil(pattern.memory_symbols(lock.spread) * lock.samples_per_symbol)
    start = stretch.start + guard if stretch.start else 0
    stop = stretch.stop - guard if stretch.stop < len(trace) else len(trace)
    if stop - start < least_samples:
        raise _too_short_a_stretch(trace, pattern, stretch, loop_symbols, least)

    left_out = LeftOut(start, len(trace) - stop, loop_symbols)
    if stop - start < len(trace):
        warn([_what_is_left_out(trace, pattern, left_out)])
    lock = replace(stretch.start_lock, sample=0, time=stretch.start_lock.time_at(start))
    return part_of(trace, start, stop - start), lock, left_out


def _stretches(trace: Trace, pattern: Pattern, most_spread: float, lock: Lock | None) -> Iterator[Stretch]:
    earliest_sample = 0
    while lock:
        stretch = stretch_around(trace, pattern, lock, earliest_sample)
        yield stretch
        earliest_sample = stretch.stop
        beyond_break = stretch.stop + math.ceil(pattern.memory_symbols(lock.spread) * lock.samples_per_symbol)
        lock = next_lock(trace, pattern, most_spread, beyond_break, stretch.stop_lock)


def _chosen(
    trace: Trace, pattern: Pattern, stretches: Iterator[Stretch], least_samples: float
) -> tuple[Stretch, int | None]:
    """Return the stretch to measure, and the period of the loop if the pattern is only a part of one."""
    first, second = next(stretches), next(stretches, None)
    if second and first.stop - first.start < least_samples and not _loop_symbols(pattern, first, second):
        first, second = second, next(stretches, None)  # a preamble may be a piece of the pattern
    if second is None:
        return first, None
    loop_symbols = _loop_symbols(pattern, first, second)
    if loop_symbols is None:
        raise _broken(trace, pattern, first, second)
    # The trace may have begun within the first of the two, or end within the second.
    return max(first, second, key=lambda stretch: stretch.stop - stretch.start), loop_symbols


def _loop_symbols(pattern: Pattern, first: Stretch, second: Stretch) -> int | None:
    """Return the period of the loop, if the first stretch ends with the pattern and the second starts it again."""
    past_end = pattern.nearest(first.stop_lock.time_at(first.stop))
    past_start = pattern.nearest(second.start_lock.time_at(second.start))
    near = _NEAR_CELLS * CELL_SYMBOLS * pattern.subcarriers + abs(first.stop_lock.y_delay)
    longer = max(first, second, key=lambda stretch: stretch.stop - stretch.start)
    gap = past_end + (second.start - first.stop) / longer.stop_lock.samples_per_symbol - past_start
    extra_symbols = pattern.subcarriers * round(gap / pattern.subcarriers)
    return pattern.period + extra_symbols if extra_symbols and max(abs(past_end), abs(past_start)) < near else None


def _broken(trace: Trace, pattern: Pattern, first: Stretch, second: Stretch) -> InputError:
    place = round(first.stop_lock.time_at(first.stop)) % pattern.period
    jump = pattern.nearest(second.start_lock.time_at(second.start) - first.stop_lock.time_at(second.start))
    if abs(jump) < 0.1 * pattern.subcarriers:
        return InputError(
            f"{trace.name} loses the signal from about sample {first.stop:,} to {second.start:,}, which starts near "
            f"symbol {place:,} of those sent: it is interrupted, or other symbols played there. Save one unbroken "
            "stretch, and give the symbols that played."
        )
    return InputError(
        f"{trace.name} loses the signal near sample {first.stop:,}, at about symbol {place:,} of those sent, and the "
        f"pattern goes on {abs(jump):,.1f} symbols {'further on' if jump > 0 else 'further back'}. Samples were "
        "dropped, or several acquisitions were joined, or the sent symbols have too many or too few at that place. "
        "Save one unbroken stretch, and give one whole period of the symbols."
    )


def _too_short_a_stretch(
    trace: Trace, pattern: Pattern, stretch: Stretch, loop_symbols: int | None, least: int
) -> InputError:
    # A search may step over some passes of a short pattern, so a far longer loop may be several.
    if loop_symbols and loop_symbols < 1.5 * pattern.period:
        return InputError(
            f"{_other_period(trace, pattern, loop_symbols)}, and one pass of them is too short to measure: give one "
            "whole period of the symbols that played, with any preamble."
        )
    return InputError(
        f"{trace.name} holds the sent symbols only from about sample {stretch.start + 1:,} to {stretch.stop:,}, which "
        f"is too short: record {least + 2 * pattern.memory_symbols(stretch.start_lock.spread):,} symbols or more "
        "without a break. If they played in a loop, give one whole period of it."
    )


def _what_is_left_out(trace: Trace, pattern: Pattern, left_out: LeftOut) -> str:
    measured = f"samples {left_out.before + 1:,} to {len(trace) - left_out.after:,} of its {len(trace):,}"
    if left_out.loop_symbols:
        return (
            f"{_other_period(trace, pattern, left_out.loop_symbols)}. So one pass of them is measured, in {measured}. "
            "To measure it all, give one whole period of the symbols that played."
        )
    return f"{trace.name} holds the sent symbols without a break in {measured}, so the rest is left out."


def _other_period(trace: Trace, pattern: Pattern, loop_symbols: int) -> str:
    return f"{trace.name} has a period of {loop_symbols:,} symbols, but {pattern.period:,} are given as sent"
