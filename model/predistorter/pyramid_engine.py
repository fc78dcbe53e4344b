"""From symbols to the matrices H_n through a pyramid, on compiled kernels. A block starts on a whole period."""

import itertools
import math
from collections import Counter
from collections.abc import Iterable
from dataclasses import replace
from typing import Any, Self

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.model.design.sections import ROUNDINGS
from fiberdpd.model.predistorter.formats import Formats
from fiberdpd.model.predistorter.pyramid import GUARD_BITS, Pyramid
from fiberdpd.model.predistorter.requantiser import Requantiser, requantise_planes, shortest_type
from fiberdpd.model.predistorter.tables import Tables
from fiberdpd.model.symbols.alphabet import Alphabet

_ROWS = ((slice(0, 2), True), (slice(2, 6), False), (slice(6, 8), True))  # of xx; xy and yx; yy. On the diagonal?


class PyramidEngine:
    def __init__(self, tables: Tables, alphabet: Alphabet, formats: Formats | None) -> None:
        self.block_symbols = 2**17 if formats else 2**14  # its many short kernels each wait for the interpreter's lock
        # Within, all is counted in the symbols of one subcarrier.
        self._subcarriers = tables.subcarriers
        tables = replace(tables, subcarriers=1)
        self._tables = tables
        self._alphabet = alphabet
        self._formats = formats
        self._pyramid = pyramid = Pyramid(operator := tables.triplet_operator, formats, self._subcarriers)
        self._lags = operator.lags
        self._sources = sorted({source for source, _ in pyramid.planes})
        self._origin = tables.reach - tables.knot_reach
        self._margin = tables.knot_reach - tables.product_reach
        self._period = tables.period
        self._index = {}
        self._weights = {}
        # All that depends only on the tables is worked out once: a block takes a few milliseconds.
        self._constants = np.array([pyramid.constants(lag) for lag in self._lags] * self._subcarriers).reshape(-1, 1)
        self._vector_lags = {tap.lag for tap in operator.taps if tap.part == "vector"}
        self._planes = {source: 1 + plane for source, plane in pyramid.planes}  # how many each source needs
        self._groups = {key: self._grouped(*key) for key in itertools.product(self._sources, pyramid.strides)}
        keys = itertools.product(self._lags, (False, True)) if formats else ()
        self._words = {key: (pyramid.coarse_word(*key), pyramid.entry_word(*key)) for key in keys}
        for stride, level in pyramid.products.items():
            rows = {word: row for row, word in enumerate(pyramid.words[stride])}
            weights = Counter[tuple[int, ...]]()
            for (product, factor), subcarrier in itertools.product(level.items(), range(self._subcarriers)):
                origin = pyramid.origin(product, subcarrier)
                if origin is None:
                    continue
                target = 8 * (subcarrier * len(self._lags) + self._lags.index(product.lag)) + product.target
                weight = factor * product.coefficient(operator) * pyramid.scale(stride, word := product.source_plane)
                weights[target, origin * len(rows) + rows[word], operator.taps[product.entry].place] += weight  # type: ignore[assignment]
            self._index[stride] = np.array(sorted(weights), np.int64).reshape(-1, 3)
            self._weights[stride] = np.array([weights[key] for key in sorted(weights)])
        self._matrices = range(self._subcarriers * len(self._lags))  # one for each lag of each subcarrier
        self._taps = {key: self._taps_of(*key) for key in itertools.product(pyramid.strides, self._matrices)}

    @property
    def peak(self) -> float:
        """No exact value is larger than this."""
        pyramid = self._pyramid
        formats = self._pyramid.formats
        sums = np.zeros(len(self._constants))
        assert formats.decimated
        for stride, index in self._index.items():
            sizes = np.abs(self._weights[stride]) * -formats.decimated.lowest * stride / pyramid.strides[0]
            np.add.at(sums, index[:, 0], sizes)
        constant = max(abs(each) for lag in self._lags for each in pyramid.constants(lag))
        return max(4 * (sums.max() + constant), self._interpolated_peak, self._level_peak(pyramid.strides[-1]))

    @property
    def _interpolated_peak(self) -> int:
        return 1 << self._formats.operator.bits + GUARD_BITS + self._pyramid.interpolation_bits if self._formats else 0

    def matrix_dtype(self, usual: Any) -> Any:
        """Of what `matrices` gives for planes of that type."""
        return shortest_type(usual, self._interpolated_peak)

    def _level_peak(self, stride: int) -> int:
        return 8 * (self._alphabet.peak * stride) ** 2

    def matrices(self, padded: Array, narrow: Requantiser) -> list[Array]:
        """The narrowed planes of every H_n, up to `product_reach` symbols beyond the block. A multiple of I has two."""
        words = self._decimated(padded, narrow)
        return self._interpolate((self._level_sums(words, each) for each in self._matrices), padded.shape[1], narrow)

    def across_swap(self, new: Self, padded: Array, narrow: Requantiser, at: int) -> list[Array]:
        """`matrices`, with the values of `new` in each level's samples from symbol `at` on."""
        words = self._decimated(padded, narrow)

        def spliced(matrix: int) -> dict[int, Array]:
            sums = self._level_sums(words, matrix)
            for stride, later in new._level_sums(words, matrix).items():
                first = max(math.ceil((at // self._subcarriers + self._tables.knot_reach) / stride), 0)
                sums[stride][:, first:] = later[:, first:]
            return sums

        return self._interpolate(map(spliced, self._matrices), padded.shape[1], narrow)

    def coarse_samples(self, padded: Array) -> Array:
        """By subcarrier and lag, the exact re ± im of xx, xy, yx and yy at the finest stride."""
        words = self._decimated(padded, Requantiser(self._formats, padded.shape[1]))
        each = [self._knots(self._level_sums(words, matrix), matrix) for matrix in self._matrices]
        return np.reshape(each, (self._subcarriers, len(self._lags), 8, -1))

    def _level_sums(self, words: dict[int, Array], matrix: int) -> dict[int, Array]:
        """By stride, the taps' sums for the planes of one matrix, up to `knot_reach` symbols beyond the block."""
        from fiberdpd.model.predistorter import engine_kernels as kernels

        sums = {}
        for stride, level in words.items():
            first = self._origin // stride
            sums[stride] = out = np.zeros((8, level.shape[1] - 2 * first), level.dtype)
            index, weights = self._taps[stride, matrix]
            if len(index):
                kernels.add_steps(level, index, weights.astype(level.dtype), first, out)
        finest = sums[self._pyramid.strides[0]]
        finest += self._constants[8 * matrix :][:8].astype(finest.dtype)
        return sums

    def _knots(self, sums: dict[int, Array], matrix: int) -> Array:
        """It changes `sums`."""
        from fiberdpd.model.predistorter import engine_kernels as kernels

        for coarse, fine in itertools.pairwise(self._pyramid.strides[::-1]):
            kernels.add_doubled(sums[coarse], sums[fine])
        total = sums[self._pyramid.strides[0]]
        knots = np.empty_like(total)
        kernels.entry_butterflies(total, self._lags[matrix % len(self._lags)] == 0, knots)
        return knots

    def _interpolate(self, sums: Iterable[dict[int, Array]], rows: int, narrow: Requantiser) -> list[Array]:
        """One matrix is finished before the next is summed, so that its planes stay in the cache."""
        count = self._subcarriers
        marks = None
        each = []
        for matrix, of_matrix in enumerate(sums):
            knots = self._knots(of_matrix, matrix)
            marks = np.zeros(knots.shape[1], bool) if marks is None else marks
            lag = self._lags[matrix % len(self._lags)]
            each.append(self._interpolated(lag, knots, -(-rows // count), narrow, marks))
        assert marks is not None
        narrow.mark("operator", marks, count * self._origin, count * self._pyramid.strides[0])
        if count == 1:
            return each
        by_lag = (each[first :: len(self._lags)] for first in range(len(self._lags)))
        return [np.stack(parts, axis=2).reshape(len(parts[0]), -1) for parts in by_lag]  # the subcarriers in turn

    def _interpolated(self, lag: int, knots: Array, symbols: int, narrow: Requantiser, marks: Array) -> Array:
        from fiberdpd.model.predistorter import engine_kernels as kernels

        pyramid = self._pyramid
        count = symbols - 2 * (self._origin + self._margin)
        matrix = np.empty((8 if lag in self._vector_lags else 2, count), self.matrix_dtype(knots.dtype))
        if narrow.probe:
            narrow.probe("operator", knots / 2)
        first = self._margin + lag // 2
        for rows, diagonal in _ROWS if len(matrix) == 8 else _ROWS[:1]:
            halves = exact = knots[rows]
            if self._formats:
                knot, entry = self._words[lag, diagonal]
                halves = np.empty(exact.shape, matrix.dtype)
                dropped = pyramid.coarse_fraction_bits - knot.fraction_bits
                requantise_planes(exact, range(len(exact)), knot, dropped, halves, marks)
            for _ in range(pyramid.interpolation_bits):
                halves = _doubled(halves)
            if self._formats:
                dropped = GUARD_BITS + pyramid.interpolation_bits
                rounding = ROUNDINGS.index(entry.rounding)
                kernels.rounded_butterflies(halves, first, dropped, rounding, entry.highest, matrix[rows])
            else:
                kernels.butterflies(halves / (2 * pyramid.strides[0]), first, matrix[rows])
        return matrix

    def _decimated(self, padded: Array, narrow: Requantiser) -> dict[int, Array]:
        """By stride, the words that its taps read, of one subcarrier after another."""
        pyramid = self._pyramid
        count = self._subcarriers
        length = -(-padded.shape[1] // (count * self._period)) * self._period
        found = {
            stride: np.empty((count, len(each), length // stride), padded.dtype)
            for stride, each in pyramid.words.items()
        }
        marks = {stride: np.zeros(length // stride, bool) for stride in pyramid.strides}
        for subcarrier in range(count):
            self._decimate(
                padded[:, subcarrier::count],
                length,
                {stride: words[subcarrier] for stride, words in found.items()},
                marks,
            )
        for stride in pyramid.strides if self._formats else ():
            narrow.mark("decimated", marks[stride], 0, count * stride)
        return {stride: words.reshape(-1, length // stride) for stride, words in found.items()}

    def _decimate(self, padded: Array, length: int, found: dict[int, Array], marks: dict[int, Array]) -> None:
        from fiberdpd.model.predistorter import engine_kernels as kernels

        last = self._sources[-1]
        dtype = shortest_type(padded.dtype, self._level_peak(1))
        led = np.pad(padded.astype(dtype, copy=False), ((0, 0), (last, last + length - padded.shape[1])))
        pairs = np.empty((8, length), dtype)
        word = self._formats and self._formats.decimated
        for source in self._sources:
            window = np.ascontiguousarray(led[:, last - source // 2 :][:, : length + source])
            level = pairs[: self._planes[source]]
            formed = next(count for count in (2, 4, 8) if count >= len(level))
            kernels.pair_planes(window, source, self._alphabet.removed_mean, pairs[:formed])
            for stride in (1 << power for power in range(self._period.bit_length())):
                if stride > 1:
                    dtype = shortest_type(padded.dtype, self._level_peak(stride))
                    kernels.halve(level, level := np.empty((len(level), length // stride), dtype))
                for first, planes, dropped in self._groups.get((source, stride), ()):
                    words = found[stride][first : first + len(planes)]
                    if word:
                        requantise_planes(level, planes, word, dropped, words, marks[stride])
                    else:
                        words[:] = level[planes]

    def _taps_of(self, stride: int, matrix: int) -> tuple[Array, Array]:
        """The rows of that level's index and weights that add to one matrix, with its planes counted from 0."""
        own = self._index[stride][:, 0] // 8 == matrix
        return self._index[stride][own] - [8 * matrix, 0, 0], self._weights[stride][own]

    def _grouped(self, source: int, stride: int) -> list[tuple[int, list[int], int]]:
        """A source's words at a stride that narrow alike: their first row, their planes and the bits that they drop."""
        of_source = [(row, word) for row, word in enumerate(self._pyramid.words[stride]) if word[0] == source]
        groups = itertools.groupby(of_source, lambda each: self._pyramid.dropped_bits(stride, each[1]))
        return [(rows[0][0], [word[1] for _, word in rows], bits) for bits, group in groups for rows in [list(group)]]


def _doubled(coarse: Array) -> Array:
    from fiberdpd.model.predistorter import engine_kernels as kernels

    kernels.double(coarse, fine := np.empty((len(coarse), 2 * coarse.shape[1]), coarse.dtype))
    return fine
