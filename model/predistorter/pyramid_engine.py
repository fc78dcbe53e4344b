"""The compiled filters of a pyramid, which turn a block of symbols into the matrices H_n for `engine.py`.

There are three steps: `pyramid_decimator.py` gives the decimated words, `pyramid_taps.py` filters those into coarse
samples, and this file interpolates the coarse samples to every symbol. `pyramid.py` has the formulas.
A block must start at a multiple of `tables.period`.
"""

import math
from collections.abc import Callable
from dataclasses import replace
from typing import Any, NamedTuple, Self

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.model.design.word_lengths import ROUNDINGS
from fiberdpd.model.predistorter.formats import Format, Formats
from fiberdpd.model.predistorter.planes import PLANE_COUNT
from fiberdpd.model.predistorter.pyramid import GUARD_BITS, Pyramid
from fiberdpd.model.predistorter.pyramid_decimator import PyramidDecimator
from fiberdpd.model.predistorter.pyramid_taps import LevelSums, PyramidTaps
from fiberdpd.model.predistorter.requantiser import Requantiser, requantise_planes, shortest_dtype
from fiberdpd.model.predistorter.tables import Tables
from fiberdpd.model.symbols.alphabet import Alphabet

# A block calls many short kernels, each of which waits for the interpreter's lock. Longer blocks wait less often, but
# take more memory and leave fewer blocks to share among the threads.
_INTEGER_BLOCK_SYMBOLS = 2**17
_FLOAT_BLOCK_SYMBOLS = 2**14


class _EntryGroup(NamedTuple):
    """Neighbouring entry planes of a matrix that have the same format."""

    planes: slice
    is_diagonal: bool


_XX = _EntryGroup(slice(0, 2), is_diagonal=True)
_XY_AND_YX = _EntryGroup(slice(2, 6), is_diagonal=False)
_YY = _EntryGroup(slice(6, 8), is_diagonal=True)


class PyramidEngine:
    """A pyramid's filters: in integers if it has `formats`, and in floating point otherwise.

    A block takes only a few milliseconds, so all that depends on the tables alone is worked out in advance.
    """

    def __init__(self, tables: Tables, alphabet: Alphabet, formats: Formats | None) -> None:
        self.block_symbols = _INTEGER_BLOCK_SYMBOLS if formats else _FLOAT_BLOCK_SYMBOLS
        self._formats = formats
        self._subcarriers = tables.subcarriers
        operator = tables.triplet_operator
        self._lags = operator.lags
        self._vector_lags = {tap.lag for tap in operator.taps if tap.part == "vector"}

        # How far the symbols, the coarse samples and the matrices extend beyond a block, in one subcarrier's symbols.
        one_subcarrier = replace(tables, subcarriers=1)
        self._symbol_reach = one_subcarrier.reach
        self._coarse_reach = one_subcarrier.knot_reach
        self._matrix_reach = one_subcarrier.product_reach
        self._tap_margin = self._symbol_reach - self._coarse_reach

        self._pyramid = pyramid = Pyramid(operator, formats, tables.subcarriers)
        self._decimator = PyramidDecimator(pyramid, alphabet, formats)
        self._taps = PyramidTaps(pyramid, self._tap_margin)

        # By lag and by whether an entry is on the diagonal: its format before and after the interpolation.
        self._coarse_words: dict[tuple[int, bool], Format] = {}
        self._entry_words: dict[tuple[int, bool], Format] = {}
        if formats:
            for lag in self._lags:
                for is_diagonal in (False, True):
                    self._coarse_words[lag, is_diagonal] = pyramid.coarse_word(lag, is_diagonal)
                    self._entry_words[lag, is_diagonal] = pyramid.entry_word(lag, is_diagonal)

    @property
    def peak(self) -> float:
        """A bound on every exact value in the bit-accurate filters."""
        return max(self._taps.peak, self._interpolator_peak, self._decimator.peak(self._pyramid.strides[-1]))

    def matrix_dtype(self, symbol_dtype: Any) -> Any:
        """Return the type of the planes that `matrices` gives for symbol planes of that type."""
        return shortest_dtype(symbol_dtype, self._interpolator_peak)

    def matrices(self, symbols: Array, requantiser: Requantiser) -> list[Array]:
        """Return the requantised entry planes of each lag's matrix, for a padded block's four symbol planes.

        They extend `tables.product_reach` symbols beyond each end of the block. A multiple of I has only two planes.
        """
        words = self._decimator.decimate(symbols, requantiser)
        return self._matrices_from(lambda index: self._taps.level_sums(words, index), symbols.shape[1], requantiser)

    def matrices_across_swap(self, new: Self, symbols: Array, requantiser: Requantiser, swap_index: int) -> list[Array]:
        """Return `matrices`, with the table values of `new` in each level's sums from output `swap_index` on."""
        words = self._decimator.decimate(symbols, requantiser)
        swap_position = swap_index // self._subcarriers + self._coarse_reach  # from the start of the sums

        def spliced_sums(matrix_index: int) -> LevelSums:
            sums = self._taps.level_sums(words, matrix_index)
            for stride, new_sums in new._taps.level_sums(words, matrix_index).items():
                first_new = max(math.ceil(swap_position / stride), 0)
                sums[stride][:, first_new:] = new_sums[:, first_new:]
            return sums

        return self._matrices_from(spliced_sums, symbols.shape[1], requantiser)

    def coarse_samples(self, symbols: Array) -> Array:
        """Return the exact coarse samples for a padded block's four symbol planes.

        The result is subcarriers × lags × 8 × samples. Its planes are re + im and re − im of xx, xy, yx and yy.
        """
        words = self._decimator.decimate(symbols, Requantiser(self._formats, symbols.shape[1]))
        by_matrix = [
            self._taps.combine_levels(self._taps.level_sums(words, index), index)
            for index in range(len(self._taps.matrix_lags))
        ]
        return np.reshape(by_matrix, (self._subcarriers, len(self._lags), PLANE_COUNT, -1))

    @property
    def _interpolator_peak(self) -> int:
        """A bound on the integers in the last interpolation, or 0 in floating point."""
        if not self._formats:
            return 0
        return 1 << (self._formats.operator.bits + GUARD_BITS + self._pyramid.interpolation_bits)

    def _matrices_from(
        self, level_sums: Callable[[int], LevelSums], symbol_count: int, requantiser: Requantiser
    ) -> list[Array]:
        """Compute `matrices` for a padded block of `symbol_count` symbols, from each matrix's `level_sums`."""
        subcarriers = self._subcarriers
        finest_stride = self._pyramid.strides[0]
        coarse_length = (self._decimator.padded_length(symbol_count) - 2 * self._tap_margin) // finest_stride
        matrix_length = math.ceil(symbol_count / subcarriers) - 2 * (self._symbol_reach - self._matrix_reach)

        saturated = np.zeros(coarse_length, bool)
        matrices = []
        # One matrix is finished before the next is summed, so that its planes stay in the cache.
        for index, lag in enumerate(self._taps.matrix_lags):
            coarse_samples = self._taps.combine_levels(level_sums(index), index)
            if requantiser.probe:
                requantiser.probe("operator", coarse_samples / 2)
            matrices.append(self._interpolate_matrix(lag, coarse_samples, matrix_length, saturated))

        requantiser.record_saturations(
            "operator", saturated, first_symbol=subcarriers * self._tap_margin, stride=subcarriers * finest_stride
        )
        if subcarriers == 1:
            return matrices
        lag_count = len(self._lags)
        return [_interleave(matrices[lag_index::lag_count]) for lag_index in range(lag_count)]

    def _interpolate_matrix(self, lag: int, coarse_samples: Array, length: int, saturated: Array) -> Array:
        """Return one matrix's entry planes at `length` symbols, and flag the coarse samples that saturate."""
        from fiberdpd.model.predistorter import engine_kernels as kernels

        pyramid = self._pyramid
        groups = (_XX, _XY_AND_YX, _YY) if lag in self._vector_lags else (_XX,)
        matrix = np.empty((groups[-1].planes.stop, length), self.matrix_dtype(coarse_samples.dtype))
        first_column = self._coarse_reach - self._matrix_reach + lag // 2

        # The sum and the difference of (re + im)/2 and (re − im)/2 are the entry's re and im.
        for planes, is_diagonal in groups:
            exact = coarse_samples[planes]
            if not self._formats:
                halves = self._interpolate_to_symbols(exact) / (2 * pyramid.strides[0])
                kernels.butterflies(halves, first_column, matrix[planes])
                continue

            coarse_word = self._coarse_words[lag, is_diagonal]
            guarded = np.empty(exact.shape, matrix.dtype)
            dropped_bits = pyramid.coarse_fraction_bits - coarse_word.fraction_bits
            requantise_planes(exact, range(len(exact)), coarse_word, dropped_bits, out=guarded, saturated=saturated)
            halves = self._interpolate_to_symbols(guarded)

            entry_word = self._entry_words[lag, is_diagonal]
            excess_bits = GUARD_BITS + pyramid.interpolation_bits
            rounding = ROUNDINGS.index(entry_word.rounding)
            kernels.rounded_butterflies(halves, first_column, excess_bits, rounding, entry_word.highest, matrix[planes])
        return matrix

    def _interpolate_to_symbols(self, planes: Array) -> Array:
        """Interpolate planes linearly from the finest stride to every symbol. That multiplies them by the stride."""
        from fiberdpd.model.predistorter import engine_kernels as kernels

        for _ in range(self._pyramid.interpolation_bits):
            finer_planes = np.empty((len(planes), 2 * planes.shape[1]), planes.dtype)
            kernels.interpolate_by_two(planes, finer_planes)
            planes = finer_planes
        return planes


def _interleave(planes_by_subcarrier: list[Array]) -> Array:
    """Merge the subcarriers' planes into planes whose columns take the subcarriers in turn, as the symbols do."""
    return np.stack(planes_by_subcarrier, axis=2).reshape(len(planes_by_subcarrier[0]), -1)
