"""Where along a trace the pattern is present, and where it runs without a jump.

The trace is correlated with the sent symbols in cells of 64 symbols, at lags of a few symbols. A cell counts as holding
the pattern down to an SNR of about −6 dB, far below any that is measured, so a poor cell is never taken for a foreign
one.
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
from fiberdpd.model.receiver.blocks import matched_samples, sent_rows
from fiberdpd.model.receiver.lock import Lock
from fiberdpd.model.receiver.pattern import Pattern
from fiberdpd.model.receiver.probe import probe_samples
from fiberdpd.model.receiver.trace import Trace

# Cells, lags and shifts are in symbols of one subcarrier.
CELL_SYMBOLS = 64
_MOST_LAG = 6
_LAGS = np.arange(-2 * _MOST_LAG, 2 * _MOST_LAG + 1) / 2
_SHIFTS = np.linspace(-4, 4, 257)
_CHANCE_SHARE = 2 / CELL_SYMBOLS  # of a cell's power, which any symbols explain
_LEAST_SHARE = 0.08  # beyond that, in each polarisation
_RIVAL_SHARE = 0.75  # of the best shift's share. A symbol or more away, it leaves a cell's timing open.
_IN_STEP_SYMBOLS = 0.12  # for a cell with no noise
_TEMPLATE_CELLS = 5
_PREDICTING_CELLS = 7
_RUN_CELLS = 8
_BREAK_CELLS = 6  # bad ones in such a run; fewer are a glitch
_PIECE_SYMBOLS = 2**15
_LONGEST_STEP_SYMBOLS = 2**18


class Stretch(NamedTuple):
    """Samples in which the pattern runs without a break, and a lock at either end. An end is right to about a cell."""

    start: int
    stop: int
    start_lock: Lock
    stop_lock: Lock


class _Cells(NamedTuple):
    samples: Array  # at the middle of each
    shares: Array  # of its power that the sent symbols explain, in the weaker polarisation
    times: Array  # in the pattern, or NaN if the cell does not tell its timing
    offsets: Array  # of the carrier, in cycles per sample

    def at(self, index: slice | Array) -> "_Cells":
        return _Cells(*(values[index] for values in self))


def stretch_around(trace: Trace, pattern: Pattern, lock: Lock, earliest_sample: int) -> Stretch:
    """Follow the pattern in both directions from the lock's sample, until it breaks off or the trace ends."""
    # Dispersion has carried a part of the outermost symbols beyond the trace.
    margin = pattern.dispersed_symbols(lock.spread) * lock.samples_per_symbol
    lowest, highest = max(margin, earliest_sample), len(trace) - margin
    length = probe_samples(pattern, lock.samples_per_symbol)
    start = max(min(lock.sample, highest - length), lowest)
    stop = highest if start + 1.5 * length > highest else start + length
    if start < lowest + length / 2:
        start = lowest

    template, anchor = _template(_correlate(trace, pattern, lock, start, stop)[1])
    middle = _survey(trace, pattern, template, lock, (start, stop))
    before = _walk(trace, pattern, template, _fitted(lock, middle), start, lowest)
    after = _walk(trace, pattern, template, _fitted(lock, middle), stop, highest)
    cells = _Cells(*np.concatenate([*reversed(before), middle, *after], axis=1))

    anchor += sum(len(step.samples) for step in before)
    lateness = _lateness(cells, pattern, lock)
    smeared_cells = math.ceil(2 * pattern.dispersed_symbols(lock.spread) / pattern.subcarriers / CELL_SYMBOLS)
    forwards, backwards = slice(anchor, None), slice(anchor, None, -1)
    stop_cell = anchor + _unbroken_cells(cells.shares[forwards], lateness[forwards], smeared_cells)
    start_cell = anchor + 1 - _unbroken_cells(cells.shares[backwards], lateness[backwards], smeared_cells)

    unbroken = cells.at(slice(start_cell, stop_cell))
    half_cell = CELL_SYMBOLS / 2 * pattern.subcarriers * lock.samples_per_symbol
    first_sample, last_sample = cells.samples[start_cell] - half_cell, cells.samples[stop_cell - 1] + half_cell
    near = _PIECE_SYMBOLS // CELL_SYMBOLS
    return Stretch(
        start=0 if first_sample < margin + half_cell / 2 else round(first_sample),
        stop=len(trace) if last_sample > highest - half_cell / 2 else round(last_sample),
        start_lock=_fitted(lock, unbroken.at(slice(near))),
        stop_lock=_fitted(lock, unbroken.at(slice(-near, None))),
    )


def _correlate(trace: Trace, pattern: Pattern, lock: Lock, start: float, stop: float) -> tuple[Array, Array, float]:
    """Correlate the cells between two samples with the sent symbols.

    Returns the sample at the middle of each cell; the share of its power that the symbols explain beyond chance, as
    cells × sent polarisations × lags; and the carrier's offset.
    """
    count = pattern.subcarriers
    symbols = range(math.ceil(lock.time_at(start) / count), math.floor(lock.time_at(stop) / count))
    firsts = np.linspace(0, len(symbols) - CELL_SYMBOLS, math.ceil(len(symbols) / CELL_SYMBOLS)).astype(int)
    sent = pattern.levels[sent_rows(pattern, lock, symbols), [0, 1]].astype(np.complex64)
    profiles = np.zeros((len(firsts), 2, len(_LAGS)))
    advance = 0j
    for index, received in enumerate(matched_samples(trace, pattern, lock, symbols, _MOST_LAG)):
        sent_cells = sent[index::count][firsts[:, None] + np.arange(CELL_SYMBOLS)]
        received_cells = received[:, 2 * firsts[:, None] + np.arange(2 * CELL_SYMBOLS + len(_LAGS) - 2)]
        at_lags = np.lib.stride_tricks.sliding_window_view(received_cells, 2 * CELL_SYMBOLS - 1, axis=2)[..., ::2]
        correlations = np.ascontiguousarray(at_lags) @ sent_cells.conj()  # received × cells × lags × sent
        energies = np.mean(np.abs(received_cells) ** 2, axis=(0, 2))[:, None] * np.sum(np.abs(sent_cells) ** 2, axis=1)
        correlations /= np.sqrt(CELL_SYMBOLS * energies + 1e-37)[:, None]
        profiles += np.sum(np.abs(correlations) ** 2, axis=0).swapaxes(1, 2) / count
        advance += np.vdot(correlations[:, :-1], correlations[:, 1:])
    samples = lock.sample_at(count * (symbols.start + firsts + CELL_SYMBOLS / 2))
    offset = lock.offset + np.angle(advance) / (2 * np.pi * np.diff(samples).mean())
    return samples, profiles - _CHANCE_SHARE, float(offset)


def _template(profiles: Array) -> tuple[Array, int]:
    """Return the profile of the first few cells that have a sharp one, and the index of the middle one.

    Skews, echoes and PMD give a profile several peaks, so a cell's timing is taken from its whole shape.
    """
    means = np.lib.stride_tricks.sliding_window_view(profiles, _TEMPLATE_CELLS, axis=0).mean(axis=-1)
    peaks = np.maximum(means - np.median(means, axis=2, keepdims=True), 1e-9)
    heights = peaks.max(axis=2).min(axis=1)
    first_cell = int(np.argmax(heights >= 0.85 * heights.max()))
    return peaks[first_cell], first_cell + _TEMPLATE_CELLS // 2


def _survey(trace: Trace, pattern: Pattern, template: Array, lock: Lock, ends: tuple[float, float]) -> _Cells:
    """Shift the template over each cell between two samples, to find how much of the pattern it holds and when."""
    samples, profiles, offset = _correlate(trace, pattern, lock, *ends)
    shifted = np.einsum("pk,lks->pls", template, np.sinc(2 * ((_LAGS[:, None] - _LAGS)[..., None] - _SHIFTS)))
    # With this scale, a profile that is one clean pulse gives its own height.
    shifted /= (np.linalg.norm(template, axis=1) * np.linalg.norm(np.sinc(_LAGS) ** 2))[:, None, None]
    shares = profiles.swapaxes(0, 1) @ shifted  # polarisations × cells × shifts
    together = shares.sum(axis=0)
    best = together.argmax(axis=1)
    weaker = shares[:, np.arange(len(best)), best].min(axis=0)

    # Symbols that are constant or that alternate match at several shifts.
    rivals = np.where(np.abs(_SHIFTS - _SHIFTS[best, None]) >= 1, together, 0).max(axis=1)
    is_timed = (weaker > _LEAST_SHARE) & (rivals < _RIVAL_SHARE * together.max(axis=1))
    lags = _SHIFTS[best] + np.average(_LAGS, weights=template[0] ** 2)
    times = np.where(is_timed, lock.time_at(samples) - pattern.subcarriers * lags, np.nan)
    return _Cells(samples, weaker, times, np.full(len(samples), offset))


def _walk(trace: Trace, pattern: Pattern, template: Array, lock: Lock, start: float, end: float) -> list[_Cells]:
    """Survey from one sample towards another, in steps that grow as the clock gets known, until the pattern is lost."""
    steps = []
    length: float = probe_samples(pattern, lock.samples_per_symbol)
    while start != end:
        stop = end if abs(end - start) < 1.5 * length else start + math.copysign(length, end - start)
        pieces = math.ceil(abs(stop - start) / lock.samples_per_symbol / _PIECE_SYMBOLS)
        ends = itertools.pairwise(np.linspace(min(start, stop), max(start, stop), pieces + 1))
        cells = _Cells(*np.concatenate(thread_map(functools.partial(_survey, trace, pattern, template, lock), ends), 1))
        steps.append(cells)
        if np.count_nonzero(cells.shares > _LEAST_SHARE) < len(cells.shares) / 4:
            break
        lock = _fitted(lock, cells)
        start, length = stop, min(2 * length, _LONGEST_STEP_SYMBOLS * lock.samples_per_symbol)
    return steps


def _fitted(lock: Lock, cells: _Cells) -> Lock:
    """Return the lock that runs through those cells. It keeps its rate if they are too few to tell a better one."""
    timed = cells.at(np.isfinite(cells.times))
    if not len(timed.times):
        return lock
    sample, time = timed.samples.mean(), timed.times.mean()
    if len(timed.times) > 2 * _PREDICTING_CELLS:
        lock = replace(lock, samples_per_symbol=1 / np.polyfit(timed.samples - sample, timed.times, 1)[0])
    return replace(lock, sample=sample, time=time, offset=float(np.median(timed.offsets)))


def _lateness(cells: _Cells, pattern: Pattern, lock: Lock) -> Array:
    """Return how late each cell is, in symbols of a subcarrier, against a steady clock that no jump has bent."""
    lateness = (lock.time_at(cells.samples) - cells.times) / pattern.subcarriers
    timed = np.flatnonzero(np.isfinite(lateness))
    if len(timed) < 2:
        return lateness
    changes, distances = np.diff(lateness[timed]), np.diff(cells.samples[timed])
    deviations = np.abs(changes - distances * np.median(changes / distances))
    is_steady = deviations <= max(6 * np.median(deviations), _IN_STEP_SYMBOLS)
    return lateness - cells.samples * changes[is_steady].sum() / distances[is_steady].sum()


def _unbroken_cells(shares: Array, lateness: Array, smeared_cells: int) -> int:
    """Count the cells, from the first on, that hold the pattern in step with those before them.

    Dispersion smears a jump in the scope's samples over `smeared_cells`, so each cell is compared across as many.
    """
    is_bad = shares <= _LEAST_SHARE
    timed = np.flatnonzero(np.isfinite(lateness))
    if len(timed):
        distance = _RUN_CELLS + smeared_cells
        earlier = np.r_[np.full(distance, np.median(lateness[timed[:3]])), lateness[timed]]
        expected = scipy.ndimage.median_filter(earlier, _PREDICTING_CELLS, mode="nearest")[: len(timed)]
        least_shares = scipy.ndimage.minimum_filter1d(shares[timed], 2 * distance + 1)
        is_bad[timed] = np.abs(lateness[timed] - expected) > _IN_STEP_SYMBOLS / least_shares

    bad_in_run = np.convolve(is_bad, np.ones(_RUN_CELLS))[: len(is_bad)]
    if (bad_in_run >= _BREAK_CELLS).any():
        is_bad = is_bad[: np.argmax(bad_in_run >= _BREAK_CELLS) + 1]
    # A foreign cell may match by chance, so the cut lies where the bad cells behind it most outnumber the good ones.
    excess = np.cumsum(np.where(is_bad[::-1][:_RUN_CELLS], 1, -1))
    cut_cells = int(np.flatnonzero(excess == excess.max())[-1]) + 1 if is_bad[-1] else 0
    return max(len(is_bad) - cut_cells, 1)
