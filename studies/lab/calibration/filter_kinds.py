"""What differs between runs and a pyramid's taps when their values are fitted to a capture."""

import functools
from abc import ABC, abstractmethod
from typing import Any

import numpy as np

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.model.predistorter import reference
from fiberdpd.model.predistorter.tables import Part, Run, Tables, Tap


class UnitFilters(ABC):
    """The matrices that single entries with a value of 1 make of the symbols `a`, for one of their subcarriers."""

    follows_length: bool  # whether another length of link wants the entries elsewhere

    def __init__(self, a: Symbols, energy: float, subcarrier: int, subcarriers: int) -> None:
        self._a = a
        self._subcarrier = subcarrier
        self._subcarriers = subcarriers
        self._energy = energy
        self._filtered = functools.cache(self._filter)

    @abstractmethod
    def _filter(self, source: int, part: Part, *more: Any) -> Array: ...

    @abstractmethod
    def matrix(self, entry: Any, first: int, count: int) -> Array:
        """2 × 2 × `count` from symbol `first` on; 1 × 1 × `count` for a scalar part."""


class _Runs(UnitFilters):
    follows_length = True

    def _filter(self, source: int, part: Part, *more: Any) -> Array:
        products = reference.part_of(reference.pairs(self._a, source, self._energy), part)
        return _by_entry(reference.integrator(products), part)

    def matrix(self, entry: Run, first: int, count: int) -> Array:
        sums = self._filtered(entry.source, entry.part)
        return sums[..., first + entry.stop - 1 :][..., :count] - sums[..., first + entry.start - 1 :][..., :count]


class _Taps(UnitFilters):
    follows_length = False  # they cover every place

    def _filter(self, source: int, part: Part, *more: Any) -> Array:
        stride, apart = more
        words = reference.decimator(
            self._a[self._subcarrier + apart :: self._subcarriers], source, part, stride, self._energy, None
        )
        return _by_entry(reference.interpolator(words, stride), part)

    def matrix(self, entry: Tap, first: int, count: int) -> Array:
        if not 0 <= self._subcarrier + entry.apart < self._subcarriers:
            return np.zeros((1, 1, count), np.complex64)
        level = self._filtered(entry.source, entry.part, entry.stride, entry.apart)
        return level[..., first + entry.stride * entry.place + entry.lag // 2 :][..., :count]


def unit_filters(tables: Tables) -> type[UnitFilters]:
    kinds: dict[str, type[UnitFilters]] = {"runs": _Runs, "pyramid": _Taps}
    return kinds[tables.filters]


def _by_entry(matrices: Array, part: Part) -> Array:
    polarisations = slice(None) if part == "vector" else slice(1)
    return np.ascontiguousarray(matrices.transpose(1, 2, 0)[polarisations, polarisations], np.complex64)
