"""Choosing the stretch of a trace to measure, when the pattern does not fill the trace.

A preamble or a tail is left out with a warning. If the pattern is only a part of a longer loop, one pass of it is
measured. Any other break, after which the pattern returns, is refused.
"""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from fiberdpd.common.errors import InputError, warn
from fiberdpd.model.receiver.acquisition import find_first_lock, find_next_lock
from fiberdpd.model.receiver.cells import CELL_SYMBOLS
from fiberdpd.model.receiver.diagnosis import too_short_error
from fiberdpd.model.receiver.lock import Lock
from fiberdpd.model.receiver.pattern import Pattern
from fiberdpd.model.receiver.presence import Stretch, find_stretch
from fiberdpd.model.receiver.trace import Trace, slice_trace

# A stretch must meet both of these limits.
_MIN_TRACE_SYMBOLS = 3072  # of all subcarriers together
_MIN_SUBCARRIER_SYMBOLS = 1024  # of each subcarrier, not counting the pulse's memory at both ends
_PATTERN_END_CELLS = 3  # a break within this many cells of the pattern's end counts as lying at that end
_MIN_JUMP_SYMBOLS = 0.1  # of a subcarrier; after a smaller jump, the pattern counts as returning on time
# A search may step over some passes of a short pattern, so a loop of this many periods or more may be several loops.
_MAX_SINGLE_LOOP_PERIODS = 1.5


class LeftOut(NamedTuple):
    """The numbers of samples that are not measured, at either end of a trace."""

    before: int
    after: int
    loop_symbols: int | None  # the period that the trace shows, if that is not the pattern's


def min_trace_symbols(pattern: Pattern, spread: float) -> int:
    """Return how many symbols a stretch with this dispersion must have to be measured."""
    return max(_MIN_TRACE_SYMBOLS, _MIN_SUBCARRIER_SYMBOLS * pattern.subcarriers + 2 * pattern.memory_symbols(spread))


def select_stretch(trace: Trace, pattern: Pattern, max_spread: float) -> tuple[Trace, Lock, LeftOut]:
    """Return the part of a trace in which the pattern runs unbroken, a coarse lock at its start, and what is left out.

    The choice depends only on where the pattern is present, and never on its SNR.
    """
    lock = find_first_lock(trace, pattern, max_spread)
    min_symbols = min_trace_symbols(pattern, lock.spread)
    min_samples = min_symbols * lock.samples_per_symbol
    if len(trace) < min_samples:
        raise too_short_error(trace, min_symbols)

    stretches = _find_stretches(trace, pattern, max_spread, lock)
    stretch, loop_symbols = _choose_stretch(trace, pattern, stretches, min_samples)
    guard = _guard_samples(pattern, lock)
    start = stretch.start + guard if stretch.start > 0 else 0
    stop = stretch.stop - guard if stretch.stop < len(trace) else len(trace)
    if stop - start < min_samples:
        raise _short_stretch_error(trace, pattern, stretch, loop_symbols, min_symbols)

    left_out = LeftOut(start, len(trace) - stop, loop_symbols)
    if stop - start < len(trace):
        warn([_left_out_warning(trace, pattern, left_out)])
    lock = replace(stretch.start_lock, sample=0, time=stretch.start_lock.time_at(start))
    return slice_trace(trace, start, stop - start), lock, left_out


def _guard_samples(pattern: Pattern, lock: Lock) -> int:
    """Return how many samples to skip beside a break.

    A symbol there has another signal for neighbours, or has lost a part of its dispersed pulse.
    """
    return math.ceil(pattern.memory_symbols(lock.spread) * lock.samples_per_symbol)


def _find_stretches(trace: Trace, pattern: Pattern, max_spread: float, first_lock: Lock) -> Iterator[Stretch]:
    """Yield the stretches that hold the pattern, in order. The search for each starts only when it is asked for."""
    lock: Lock | None = first_lock
    earliest_sample = 0
    while lock is not None:
        stretch = find_stretch(trace, pattern, lock, earliest_sample)
        yield stretch
        earliest_sample = stretch.stop
        beyond_break = stretch.stop + _guard_samples(pattern, lock)
        lock = find_next_lock(trace, pattern, max_spread, beyond_break, stretch.stop_lock)


def _choose_stretch(
    trace: Trace, pattern: Pattern, stretches: Iterator[Stretch], min_samples: float
) -> tuple[Stretch, int | None]:
    """Return the stretch to measure, and the period of the loop if the pattern is only a part of one."""
    first, second = next(stretches), next(stretches, None)
    if second and first.length < min_samples and not _loop_symbols(pattern, first, second):
        first, second = second, next(stretches, None)  # a preamble may be a piece of the pattern
    if second is None:
        return first, None
    loop_symbols = _loop_symbols(pattern, first, second)
    if loop_symbols is None:
        raise _break_error(trace, pattern, first, second)
    # The trace may begin within the first of the two, or end within the second.
    return _longer_stretch(first, second), loop_symbols


def _longer_stretch(first: Stretch, second: Stretch) -> Stretch:
    return second if second.length > first.length else first


def _loop_symbols(pattern: Pattern, first: Stretch, second: Stretch) -> int | None:
    """Return the period of the loop, if the first stretch ends with the pattern and the second starts it again."""
    symbols_past_end = pattern.wrap(first.stop_lock.time_at(first.stop))
    symbols_past_start = pattern.wrap(second.start_lock.time_at(second.start))
    samples_per_symbol = _longer_stretch(first, second).stop_lock.samples_per_symbol
    gap_symbols = symbols_past_end + (second.start - first.stop) / samples_per_symbol - symbols_past_start
    extra_symbols = pattern.subcarriers * round(gap_symbols / pattern.subcarriers)

    tolerance = _PATTERN_END_CELLS * CELL_SYMBOLS * pattern.subcarriers + abs(first.stop_lock.y_delay)
    breaks_at_pattern_end = max(abs(symbols_past_end), abs(symbols_past_start)) < tolerance
    return pattern.period + extra_symbols if extra_symbols and breaks_at_pattern_end else None


def _break_error(trace: Trace, pattern: Pattern, first: Stretch, second: Stretch) -> InputError:
    """Return the error for a pattern that breaks off and returns, either on time or after a jump."""
    symbol = round(first.stop_lock.time_at(first.stop)) % pattern.period
    jump = pattern.wrap(second.start_lock.time_at(second.start) - first.stop_lock.time_at(second.start))
    if abs(jump) < _MIN_JUMP_SYMBOLS * pattern.subcarriers:
        return InputError(
            f"{trace.name} loses the signal from about sample {first.stop:,} to {second.start:,}, which starts near "
            f"symbol {symbol:,} of those sent: it is interrupted, or other symbols played there. Save one unbroken "
            "stretch, and give the symbols that played."
        )
    return InputError(
        f"{trace.name} loses the signal near sample {first.stop:,}, at about symbol {symbol:,} of those sent, and the "
        f"pattern goes on {abs(jump):,.1f} symbols {'further on' if jump > 0 else 'further back'}. Samples were "
        "dropped, or several acquisitions were joined, or the sent symbols have too many or too few at that point. "
        "Save one unbroken stretch, and give one whole period of the symbols."
    )


def _short_stretch_error(
    trace: Trace, pattern: Pattern, stretch: Stretch, loop_symbols: int | None, min_symbols: int
) -> InputError:
    """Return the error for a stretch that is too short once its guards are left out."""
    if loop_symbols and loop_symbols < _MAX_SINGLE_LOOP_PERIODS * pattern.period:
        return InputError(
            f"{_describe_loop(trace, pattern, loop_symbols)}, and one pass of them is too short to measure: give one "
            "whole period of the symbols that played, with any preamble."
        )
    needed_symbols = min_symbols + 2 * pattern.memory_symbols(stretch.start_lock.spread)
    return InputError(
        f"{trace.name} holds the sent symbols only from about sample {stretch.start + 1:,} to {stretch.stop:,}, which "
        f"is too short: record {needed_symbols:,} symbols or more without a break. If they played in a loop, give one "
        "whole period of it."
    )


def _left_out_warning(trace: Trace, pattern: Pattern, left_out: LeftOut) -> str:
    """Return the warning that says which samples are measured, and why the others are not."""
    sample_range = f"samples {left_out.before + 1:,} to {len(trace) - left_out.after:,} of its {len(trace):,}"
    if left_out.loop_symbols:
        return (
            f"{_describe_loop(trace, pattern, left_out.loop_symbols)}. So one pass of them is measured, in "
            f"{sample_range}. To measure it all, give one whole period of the symbols that played."
        )
    return f"{trace.name} holds the sent symbols without a break in {sample_range}, so the rest is not measured."


def _describe_loop(trace: Trace, pattern: Pattern, loop_symbols: int) -> str:
    return f"{trace.name} has a period of {loop_symbols:,} symbols, but {pattern.period:,} are given as sent"
