"""Finding the stretch of a trace, around a lock, in which the pattern runs without a break.

The trace is measured cell by cell (see `cells`), outwards from the lock. A break is a run of cells that lack the
pattern, or whose timing has jumped. `stretches` decides what to do about a break.
"""

import functools
import itertools
import math
from dataclasses import replace
from typing import NamedTuple

import numpy as np
import scipy

from fiberdpd.common.arrays import Array
from fiberdpd.common.threads import thread_map
from fiberdpd.model.receiver.cells import CELL_SYMBOLS, MIN_PRESENT_SHARE, Cells, find_template, measure_cells
from fiberdpd.model.receiver.channel_estimate import probe_samples
from fiberdpd.model.receiver.lock import Lock
from fiberdpd.model.receiver.pattern import Pattern
from fiberdpd.model.receiver.trace import Trace

# The timing error that a noiseless cell may have, in symbols of a subcarrier. A larger tolerance misses small jumps,
# and a smaller one takes jitter for a jump.
_TIMING_TOLERANCE = 0.12
_OUTLIER_RATIO = 6  # a change of timing is a jump, not drift, if it is this many times the median deviation
_PREDICTING_CELLS = 7  # the length of the median filter that predicts a cell's timing
# A break is at least `_BREAK_CELLS` bad cells among `_WINDOW_CELLS` in a row. Fewer are a glitch, which is measured.
_WINDOW_CELLS = 8
_BREAK_CELLS = 6
_PIECE_SYMBOLS = 2**15  # the most that one thread correlates at a time
# The most that is measured before the lock is fitted again. Longer steps keep more threads busy, but the clock may
# drift further within one.
_MAX_STEP_SYMBOLS = 2**18
_MAX_LAST_STEP = 1.5  # the last step may be this many times as long, so that no short remainder is left


class Stretch(NamedTuple):
    """Samples in which the pattern runs without a break, and a lock at either end. An end is right to about a cell."""

    start: int
    stop: int
    start_lock: Lock
    stop_lock: Lock

    @property
    def length(self) -> int:
        """The number of its samples."""
        return self.stop - self.start


def find_stretch(trace: Trace, pattern: Pattern, lock: Lock, earliest_sample: int) -> Stretch:
    """Follow the pattern in both directions from the lock's sample, until it breaks off or the trace ends."""
    # The outermost symbols are not examined, because dispersion has carried a part of their pulses beyond the trace.
    edge_symbols = pattern.edge_delay_symbols(lock.spread)
    margin = edge_symbols * lock.samples_per_symbol
    lowest, highest = max(margin, earliest_sample), len(trace) - margin
    cells, anchor = _measure_outwards(trace, pattern, lock, lowest, highest)

    timing_errors = _detrended_timing_errors(cells, pattern, lock)
    smeared_cells = math.ceil(2 * edge_symbols / pattern.subcarriers / CELL_SYMBOLS)
    forwards, backwards = slice(anchor, None), slice(anchor, None, -1)
    stop_cell = anchor + _count_unbroken(cells.shares[forwards], timing_errors[forwards], smeared_cells)
    start_cell = anchor + 1 - _count_unbroken(cells.shares[backwards], timing_errors[backwards], smeared_cells)

    unbroken = cells.select(slice(start_cell, stop_cell))
    half_cell = CELL_SYMBOLS / 2 * pattern.subcarriers * lock.samples_per_symbol
    first_sample = cells.samples[start_cell] - half_cell
    last_sample = cells.samples[stop_cell - 1] + half_cell
    end_cells = _PIECE_SYMBOLS // CELL_SYMBOLS  # the lock at each end is fitted to this many
    # A stretch that reaches a margin extends to that end of the trace.
    return Stretch(
        start=0 if first_sample < margin + half_cell / 2 else round(first_sample),
        stop=len(trace) if last_sample > highest - half_cell / 2 else round(last_sample),
        start_lock=_fit_lock(lock, unbroken.select(slice(end_cells))),
        stop_lock=_fit_lock(lock, unbroken.select(slice(-end_cells, None))),
    )


def _measure_outwards(trace: Trace, pattern: Pattern, lock: Lock, lowest: float, highest: float) -> tuple[Cells, int]:
    """Measure the cells on both sides of the lock's sample, until the pattern is lost.

    No cell lies outside the samples `lowest` to `highest`.

    Return the cells in the trace's order, with the index of an *anchor* cell that clearly holds the pattern.
    """
    length = probe_samples(pattern, lock.samples_per_symbol)
    start = max(min(lock.sample, highest - length), lowest)
    stop = highest if start + _MAX_LAST_STEP * length > highest else start + length
    if start < lowest + length / 2:
        start = lowest

    template, anchor = find_template(trace, pattern, lock, (start, stop))
    middle = measure_cells(trace, pattern, template, lock, (start, stop))
    middle_lock = _fit_lock(lock, middle)
    runs_before = _measure_towards(trace, pattern, template, middle_lock, start=start, end=lowest)
    runs_after = _measure_towards(trace, pattern, template, middle_lock, start=stop, end=highest)
    cells = Cells.concatenate([*reversed(runs_before), middle, *runs_after])
    return cells, anchor + sum(len(run.samples) for run in runs_before)


def _measure_towards(
    trace: Trace, pattern: Pattern, template: Array, lock: Lock, *, start: float, end: float
) -> list[Cells]:
    """Measure cells from one sample towards another, in either direction, until the pattern is lost.

    Each step gives one run of cells. The steps grow as the clock's rate becomes better known.
    """
    runs = []
    step: float = probe_samples(pattern, lock.samples_per_symbol)
    while start != end:
        is_last_step = abs(end - start) < _MAX_LAST_STEP * step
        stop = end if is_last_step else start + math.copysign(step, end - start)
        piece_count = math.ceil(abs(stop - start) / lock.samples_per_symbol / _PIECE_SYMBOLS)
        pieces = itertools.pairwise(np.linspace(min(start, stop), max(start, stop), piece_count + 1))
        measure_piece = functools.partial(measure_cells, trace, pattern, template, lock)
        cells = Cells.concatenate(thread_map(measure_piece, pieces))
        runs.append(cells)
        is_lost = np.count_nonzero(cells.shares > MIN_PRESENT_SHARE) < len(cells.shares) / 4
        if is_lost:
            break
        lock = _fit_lock(lock, cells)
        start = stop
        step = min(2 * step, _MAX_STEP_SYMBOLS * lock.samples_per_symbol)
    return runs


def _fit_lock(lock: Lock, cells: Cells) -> Lock:
    """Return the lock that runs through these cells. It keeps its rate if too few of them show their timing."""
    timed = cells.select(np.isfinite(cells.times))
    if not len(timed.times):
        return lock
    sample, time = timed.samples.mean(), timed.times.mean()
    if len(timed.times) > 2 * _PREDICTING_CELLS:
        symbols_per_sample = np.polyfit(timed.samples - sample, timed.times, 1)[0]
        lock = replace(lock, samples_per_symbol=1 / symbols_per_sample)
    return replace(lock, sample=sample, time=time, frequency_offset=float(np.median(timed.frequency_offsets)))


def _detrended_timing_errors(cells: Cells, pattern: Pattern, lock: Lock) -> Array:
    """Return how late each cell is, in symbols of a subcarrier, once the clock's steady drift is removed.

    Jumps are left out of the estimate of the drift. A cell that does not show its timing gives NaN.
    """
    errors = (lock.time_at(cells.samples) - cells.times) / pattern.subcarriers
    timed = np.flatnonzero(np.isfinite(errors))
    if len(timed) < 2:
        return errors
    changes, distances = np.diff(errors[timed]), np.diff(cells.samples[timed])
    deviations = np.abs(changes - distances * np.median(changes / distances))
    is_steady = deviations <= max(_OUTLIER_RATIO * np.median(deviations), _TIMING_TOLERANCE)
    return errors - cells.samples * changes[is_steady].sum() / distances[is_steady].sum()


def _count_unbroken(shares: Array, timing_errors: Array, smeared_cells: int) -> int:
    """Count the cells, from the first on, that come before a break. The count is at least 1."""
    is_bad = _find_bad_cells(shares, timing_errors, smeared_cells)
    bad_in_window = np.convolve(is_bad, np.ones(_WINDOW_CELLS))[: len(is_bad)]
    is_break = bad_in_window >= _BREAK_CELLS
    if is_break.any():
        is_bad = is_bad[: np.argmax(is_break) + 1]
    if not is_bad[-1]:
        return len(is_bad)
    # A cell of another signal may match by chance. So the cut lies where, among the last cells that it removes, the bad
    # ones most outnumber the good ones.
    excess_of_bad = np.cumsum(np.where(is_bad[::-1][:_WINDOW_CELLS], 1, -1))
    cut_cells = int(np.flatnonzero(excess_of_bad == excess_of_bad.max())[-1]) + 1
    return max(len(is_bad) - cut_cells, 1)


def _find_bad_cells(shares: Array, timing_errors: Array, smeared_cells: int) -> Array:
    """Return a mask of the cells that lack the pattern, or that are out of step with the cells before them.

    Dispersion smears a jump in the scope's samples over `smeared_cells`, so each cell is compared across that many and
    one window more.
    """
    is_bad = shares <= MIN_PRESENT_SHARE
    timed = np.flatnonzero(np.isfinite(timing_errors))
    if len(timed):
        distance = _WINDOW_CELLS + smeared_cells
        initial_error = np.median(timing_errors[timed[:3]])
        earlier_errors = np.r_[np.full(distance, initial_error), timing_errors[timed]]
        expected_errors = scipy.ndimage.median_filter(earlier_errors, _PREDICTING_CELLS, mode="nearest")[: len(timed)]
        # Noisy cells are timed less precisely, so the weakest cell nearby widens the tolerance.
        weakest_shares = scipy.ndimage.minimum_filter1d(shares[timed], 2 * distance + 1)
        is_bad[timed] = np.abs(timing_errors[timed] - expected_errors) > _TIMING_TOLERANCE / weakest_shares
    return is_bad
