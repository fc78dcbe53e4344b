"""The first step of `pyramid_engine.py`: from a block of symbols to the decimated words that the taps read.

It forms the pair products Q_k, halves their rate again and again, and requantises the planes that each level needs.
Lengths and strides count the symbols of one subcarrier.
"""

import itertools
from typing import NamedTuple

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.model.predistorter.formats import Formats
from fiberdpd.model.predistorter.planes import PLANE_COUNT
from fiberdpd.model.predistorter.pyramid import Pyramid
from fiberdpd.model.predistorter.requantiser import Requantiser, requantise_planes, shortest_dtype
from fiberdpd.model.symbols.alphabet import Alphabet

_FORMED_PLANE_COUNTS = (2, 4, PLANE_COUNT)  # the choices that the kernel `pair_planes` offers


class _PlaneGroup(NamedTuple):
    """Neighbouring words of a level that come from one Q_k and drop the same bits, so one call requantises them."""

    first_row: int  # among the level's words
    planes: list[int]  # of Q_k
    dropped_bits: int


class PyramidDecimator:
    """The decimation filters of one pyramid."""

    def __init__(self, pyramid: Pyramid, alphabet: Alphabet, formats: Formats | None) -> None:
        self._pyramid = pyramid
        self._alphabet = alphabet
        self._formats = formats
        self._all_strides = [1 << level for level in range(pyramid.strides[-1].bit_length())]

        # By pair offset, in rising order: how many planes of Q_k are decimated, counted from plane 0.
        self._plane_counts: dict[int, int] = {}
        for pair_offset, plane in sorted(itertools.chain.from_iterable(pyramid.tapped_planes.values())):
            self._plane_counts[pair_offset] = plane + 1

        self._groups = {
            (pair_offset, stride): self._plane_groups(pair_offset, stride)
            for pair_offset, stride in itertools.product(self._plane_counts, pyramid.strides)
        }

    def peak(self, stride: int) -> int:
        """Return a bound on the exact values at one stride, before they are requantised."""
        # A plane of Q_k is at most 4·peak², and the filters' gain is stride². The bound is twice their product.
        return 8 * (self._alphabet.peak * stride) ** 2

    def padded_length(self, symbol_count: int) -> int:
        """Return one subcarrier's share of a block's symbols, rounded up to a multiple of the coarsest stride."""
        coarsest = self._pyramid.strides[-1]
        return -(-symbol_count // (self._pyramid.subcarriers * coarsest)) * coarsest

    def decimate(self, symbols: Array, requantiser: Requantiser) -> dict[int, Array]:
        """Return each level's decimated words, by stride, for 4 × N symbol planes.

        A level has one row for each plane that its taps read, for one subcarrier after another. It has
        `padded_length(N)` / stride columns.
        """
        subcarriers = self._pyramid.subcarriers
        length = self.padded_length(symbols.shape[1])
        words = {
            stride: np.empty((subcarriers, len(pair_planes), length // stride), symbols.dtype)
            for stride, pair_planes in self._pyramid.tapped_planes.items()
        }
        saturated = {stride: np.zeros(length // stride, bool) for stride in words}

        for subcarrier in range(subcarriers):
            subcarrier_words = {stride: level[subcarrier] for stride, level in words.items()}
            self._decimate_subcarrier(symbols[:, subcarrier::subcarriers], length, subcarrier_words, saturated)

        if self._formats:
            for stride, flags in saturated.items():
                requantiser.record_saturations("decimated", flags, first_symbol=0, stride=subcarriers * stride)
        return {stride: level.reshape(-1, length // stride) for stride, level in words.items()}

    def _decimate_subcarrier(
        self, symbols: Array, length: int, words: dict[int, Array], saturated: dict[int, Array]
    ) -> None:
        """Fill in one subcarrier's `words`, and set the flags in `saturated`. Both are by stride."""
        from fiberdpd.model.predistorter import engine_kernels as kernels

        max_offset = max(self._plane_counts)
        pair_dtype = shortest_dtype(symbols.dtype, self.peak(1))
        padding = (max_offset, max_offset + length - symbols.shape[1])
        padded = np.pad(symbols.astype(pair_dtype, copy=False), ((0, 0), padding))
        pair_products = np.empty((PLANE_COUNT, length), pair_dtype)

        for pair_offset, plane_count in self._plane_counts.items():
            start = max_offset - pair_offset // 2  # column t then holds Q_k[t − ⌊k/2⌋]
            window = np.ascontiguousarray(padded[:, start : start + length + pair_offset])
            formed_count = next(count for count in _FORMED_PLANE_COUNTS if count >= plane_count)
            kernels.pair_planes(window, pair_offset, self._alphabet.removed_mean, pair_products[:formed_count])

            level = pair_products[:plane_count]
            for stride in self._all_strides:
                if stride > 1:
                    level_dtype = shortest_dtype(symbols.dtype, self.peak(stride))
                    coarser_level = np.empty((plane_count, length // stride), level_dtype)
                    kernels.decimate_by_two(level, coarser_level)
                    level = coarser_level
                for group in self._groups.get((pair_offset, stride), ()):
                    self._store_group(group, level, words[stride], saturated[stride])

    def _store_group(self, group: _PlaneGroup, exact: Array, words: Array, saturated: Array) -> None:
        """Requantise a group's planes of `exact` into its rows of `words`. In floating point they are only copied."""
        rows = words[group.first_row : group.first_row + len(group.planes)]
        if self._formats and self._formats.decimated:
            requantise_planes(
                exact, group.planes, self._formats.decimated, group.dropped_bits, out=rows, saturated=saturated
            )
        else:
            rows[:] = exact[group.planes]

    def _plane_groups(self, pair_offset: int, stride: int) -> list[_PlaneGroup]:
        """Group the words of one level that come from one pair offset."""
        groups: list[_PlaneGroup] = []
        for row, (word_pair_offset, plane) in enumerate(self._pyramid.tapped_planes[stride]):
            if word_pair_offset != pair_offset:
                continue
            dropped_bits = self._pyramid.dropped_bits(stride, (pair_offset, plane))
            if groups and groups[-1].dropped_bits == dropped_bits:
                groups[-1].planes.append(plane)
            else:
                groups.append(_PlaneGroup(row, [plane], dropped_bits))
        return groups
