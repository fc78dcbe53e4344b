"""Short correlations that tell, cell by cell, whether a trace holds the pattern and with what timing.

A *cell* is 64 symbols of each subcarrier. Its correlation with the sent symbols, at lags of a few symbols, is a power
delay profile. `presence` uses the results to find where the pattern breaks off.

A cell counts as holding the pattern down to an SNR of about −6 dB. That is far below any SNR that is measured, so a
noisy cell is never taken for another signal.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.model.receiver.blocks import matched_filter, sent_rows
from fiberdpd.model.receiver.lock import Lock
from fiberdpd.model.receiver.pattern import Pattern
from fiberdpd.model.receiver.trace import Trace

# Cells, lags and shifts are in symbols of one subcarrier. A longer cell detects a weaker signal, but locates a break
# less precisely.
CELL_SYMBOLS = 64
# A cell holds the pattern if the sent symbols explain more than this share of its power beyond chance, in each
# polarisation. A higher limit takes noisy cells for a break, and a lower one lets other symbols match.
MIN_PRESENT_SHARE = 0.08

# The share of a cell's power that unrelated symbols explain by chance, summed over the two received polarisations.
_CHANCE_SHARE = 2 / CELL_SYMBOLS
_MAX_LAG = 6
_LAGS = np.arange(-2 * _MAX_LAG, 2 * _MAX_LAG + 1) / 2  # half a symbol apart
_SHIFTS = np.linspace(-4, 4, 257)  # the trial timing errors
# A cell's timing is ambiguous if a shift that lies a symbol or more from the best one reaches this much of its share.
_AMBIGUOUS_RATIO = 0.75
_TEMPLATE_CELLS = 5  # more cells give a cleaner template, but an error in the clock smears it more
_TEMPLATE_HEIGHT_RATIO = 0.85  # the template comes from the first cells whose peak reaches this much of the highest


class Cells(NamedTuple):
    """The results for a run of cells. Each array has one value per cell."""

    samples: Array  # the middle of the cell in the trace
    shares: Array  # the share of its power that the sent symbols explain, in the weaker polarisation
    times: Array  # the pattern's time at its middle, or NaN if the cell does not show its timing
    frequency_offsets: Array  # in cycles per sample

    @classmethod
    def concatenate(cls, runs: Sequence["Cells"]) -> "Cells":
        """Join runs of cells into one."""
        return cls(*np.concatenate(runs, axis=1))

    def select(self, index: slice | Array) -> "Cells":
        """Return the cells that a slice or a mask picks."""
        return Cells(*(values[index] for values in self))


class _Profiles(NamedTuple):
    """The power delay profiles of a run of cells."""

    samples: Array  # the middle of each cell in the trace
    shares: Array  # cells × sent polarisations × lags: the share of the power that is explained beyond chance
    frequency_offset: float  # of the whole run, in cycles per sample


def find_template(trace: Trace, pattern: Pattern, lock: Lock, ends: tuple[float, float]) -> tuple[Array, int]:
    """Return the *template*: the mean delay profile of the first few cells in which the pattern has a high peak.

    The cells are sought between the two samples in `ends`. Skews, echoes and polarisation-mode dispersion give a
    profile several peaks, so each cell is timed against this whole shape.

    Returns:
        The template, sent polarisations × lags, and the index of the middle one of its cells.
    """
    profiles = _delay_profiles(trace, pattern, lock, *ends).shares
    means = np.lib.stride_tricks.sliding_window_view(profiles, _TEMPLATE_CELLS, axis=0).mean(axis=-1)
    above_floor = np.maximum(means - np.median(means, axis=2, keepdims=True), 1e-9)
    heights = above_floor.max(axis=2).min(axis=1)  # in the weaker polarisation
    first_cell = int(np.argmax(heights >= _TEMPLATE_HEIGHT_RATIO * heights.max()))
    return above_floor[first_cell], first_cell + _TEMPLATE_CELLS // 2


def measure_cells(trace: Trace, pattern: Pattern, template: Array, lock: Lock, ends: tuple[float, float]) -> Cells:
    """Slide the template over each cell between two samples, to find how much of the pattern it holds and when."""
    profiles = _delay_profiles(trace, pattern, lock, *ends)
    # Sinc interpolation delays the template by each trial shift. The axes are output lags × template lags × shifts.
    interpolator = np.sinc(2 * ((_LAGS[:, None] - _LAGS)[..., None] - _SHIFTS))
    shifted_templates = np.einsum("pk,lks->pls", template, interpolator)  # polarisations × lags × shifts
    # With this scale, a profile that is one clean pulse gives its own height.
    shifted_templates /= (np.linalg.norm(template, axis=1) * np.linalg.norm(np.sinc(_LAGS) ** 2))[:, None, None]
    shares = profiles.shares.swapaxes(0, 1) @ shifted_templates  # polarisations × cells × shifts
    summed_shares = shares.sum(axis=0)
    best_shifts = summed_shares.argmax(axis=1)
    weaker_shares = shares[:, np.arange(len(best_shifts)), best_shifts].min(axis=0)

    # Symbols that are constant or that alternate match at several shifts.
    is_far = np.abs(_SHIFTS - _SHIFTS[best_shifts, None]) >= 1
    far_shares = np.where(is_far, summed_shares, 0).max(axis=1)
    is_timed = (weaker_shares > MIN_PRESENT_SHARE) & (far_shares < _AMBIGUOUS_RATIO * summed_shares.max(axis=1))
    # A cell's lag is its shift from the template, plus the centroid of X's template.
    lags = _SHIFTS[best_shifts] + np.average(_LAGS, weights=template[0] ** 2)
    times = np.where(is_timed, lock.time_at(profiles.samples) - pattern.subcarriers * lags, np.nan)
    return Cells(profiles.samples, weaker_shares, times, np.full(len(times), profiles.frequency_offset))


def _delay_profiles(trace: Trace, pattern: Pattern, lock: Lock, start: float, stop: float) -> _Profiles:
    """Correlate the cells between two samples with the sent symbols. The cells overlap a little, to fill that range."""
    subcarriers = pattern.subcarriers
    symbols = range(math.ceil(lock.time_at(start) / subcarriers), math.floor(lock.time_at(stop) / subcarriers))
    cell_count = math.ceil(len(symbols) / CELL_SYMBOLS)
    cell_starts = np.linspace(0, len(symbols) - CELL_SYMBOLS, cell_count).astype(int)
    sent = pattern.levels[sent_rows(pattern, lock, symbols), [0, 1]].astype(np.complex64)
    shares = np.zeros((cell_count, 2, len(_LAGS)))
    rotation = 0j  # its angle is the carrier's phase advance from one cell to the next
    for subcarrier, received in enumerate(matched_filter(trace, pattern, lock, symbols, _MAX_LAG)):
        correlations = _correlate_cells(received, sent[subcarrier::subcarriers], cell_starts)
        shares += np.sum(np.abs(correlations) ** 2, axis=0).swapaxes(1, 2) / subcarriers
        rotation += np.vdot(correlations[:, :-1], correlations[:, 1:])
    samples = lock.sample_at(subcarriers * (symbols.start + cell_starts + CELL_SYMBOLS / 2))
    frequency_offset = lock.frequency_offset + np.angle(rotation) / (2 * np.pi * np.diff(samples).mean())
    return _Profiles(samples, shares - _CHANCE_SHARE, float(frequency_offset))


def _correlate_cells(received: Array, sent: Array, cell_starts: Array) -> Array:
    """Return one subcarrier's normalised correlations, as received polarisations × cells × lags × sent polarisations.

    `sent` is N × 2. `received` is 2 × samples at two samples per symbol, and reaches `_MAX_LAG` further on each side.
    """
    sent_cells = sent[cell_starts[:, None] + np.arange(CELL_SYMBOLS)]
    received_cells = received[:, 2 * cell_starts[:, None] + np.arange(2 * CELL_SYMBOLS + len(_LAGS) - 2)]
    at_lags = np.lib.stride_tricks.sliding_window_view(received_cells, 2 * CELL_SYMBOLS - 1, axis=2)[..., ::2]
    correlations = np.ascontiguousarray(at_lags) @ sent_cells.conj()
    received_powers = np.mean(np.abs(received_cells) ** 2, axis=(0, 2))
    sent_energies = np.sum(np.abs(sent_cells) ** 2, axis=1)
    correlations /= np.sqrt(CELL_SYMBOLS * (received_powers[:, None] * sent_energies) + 1e-37)[:, None]
    return correlations
