"""What differs between runs and a pyramid's taps when their values are fitted to a capture.

`capture_fields.py` needs the matrices H_n[t] that each entry gives on its own. The classes here compute them with the
predistorter's plain reference.
"""

from abc import ABC, abstractmethod
from typing import Any

import numpy as np

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.model.predistorter import reference
from fiberdpd.model.predistorter.table_entries import Part, Run, Tap
from fiberdpd.model.predistorter.tables import Tables


class UnitFilters(ABC):
    """The filters of a table's single entries, each with a value of 1, for one subcarrier of a block of symbols."""

    positions_depend_on_length: bool  # whether a link of another length needs the entries at other positions

    def __init__(self, symbols: Symbols, removed_mean: float, subcarrier: int, subcarriers: int) -> None:
        """Take N × 2 symbols on the grid, and the mean that is subtracted from the trace of Q_0."""
        self._symbols = symbols
        self._removed_mean = removed_mean
        self._subcarrier = subcarrier
        self._subcarriers = subcarriers
        self._filtered_products: dict[tuple[Any, ...], Array] = {}  # kept, because many entries read the same ones

    @abstractmethod
    def matrices(self, entry: Any, first: int, count: int) -> Array:
        """Return the entry's matrices from symbol `first` on: 2 × 2 × `count`, or 1 × 1 × `count` for a scalar part."""


class _RunFilters(UnitFilters):
    """The filters of runs. Each is the difference between two samples of a running sum of pair products."""

    positions_depend_on_length = True

    def matrices(self, entry: Run, first: int, count: int) -> Array:
        sums = self._running_sums(entry)
        at_stop = sums[..., first + entry.stop - 1 :][..., :count]
        at_start = sums[..., first + entry.start - 1 :][..., :count]
        return at_stop - at_start

    def _running_sums(self, run: Run) -> Array:
        key = run.source, run.part
        if key not in self._filtered_products:
            products = reference.part_of(reference.pairs(self._symbols, run.source, self._removed_mean), run.part)
            self._filtered_products[key] = _with_time_last(reference.integrator(products), run.part)
        return self._filtered_products[key]


class _TapFilters(UnitFilters):
    """The filters of a pyramid's taps. Each is a shifted copy of pair products that were decimated and interpolated."""

    positions_depend_on_length = False  # the taps cover every position

    def matrices(self, entry: Tap, first: int, count: int) -> Array:
        if not 0 <= self._subcarrier + entry.apart < self._subcarriers:  # the subcarrier that it reads does not exist
            return np.zeros((1, 1, count), np.complex64)
        start = first + entry.stride * entry.place + entry.lag // 2
        return self._smoothed_products(entry)[..., start:][..., :count]

    def _smoothed_products(self, tap: Tap) -> Array:
        key = tap.source, tap.part, tap.stride, tap.apart
        if key not in self._filtered_products:
            symbols = self._symbols[self._subcarrier + tap.apart :: self._subcarriers]
            decimated = reference.decimator(symbols, tap.source, tap.part, tap.stride, self._removed_mean, None)
            self._filtered_products[key] = _with_time_last(reference.interpolator(decimated, tap.stride), tap.part)
        return self._filtered_products[key]


def unit_filter_class(tables: Tables) -> type[UnitFilters]:
    """Return the class that handles the kind of filters that these tables have."""
    classes: dict[str, type[UnitFilters]] = {"runs": _RunFilters, "pyramid": _TapFilters}
    return classes[tables.filters]


def _with_time_last(matrices: Array, part: Part) -> Array:
    """Turn N × 2 × 2 matrices into 2 × 2 × N. A scalar part is a multiple of the identity, so it keeps 1 × 1 × N."""
    polarisations = slice(None) if part == "vector" else slice(1)
    return np.ascontiguousarray(matrices.transpose(1, 2, 0)[polarisations, polarisations], np.complex64)
