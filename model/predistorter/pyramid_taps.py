"""The second step of `pyramid_engine.py`: from the decimated words to each matrix's exact coarse samples.

Each level's taps are one sparse FIR filter. The levels' sums are then added up, from the coarsest stride to the finest.
The matrices are numbered through all lags of subcarrier 0, then through those of subcarrier 1, and so on.
"""

import itertools
from collections import defaultdict
from typing import NamedTuple

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.model.predistorter.planes import PLANE_COUNT
from fiberdpd.model.predistorter.pyramid import Pyramid

# By stride: the eight channel planes of one matrix, summed over that level's taps.
LevelSums = dict[int, Array]


class _SparseFilter(NamedTuple):
    """The taps that one level adds to one matrix, as the kernel `add_taps` takes them."""

    taps: Array  # one row per tap: the matrix's plane, the row of the decimated words, and the tap index
    weights: Array


class PyramidTaps:
    """The tap filters of one pyramid.

    Their sums are `margin` symbols of a subcarrier shorter than the decimated words at each end, so that every tap has
    a word to read. The margin must be a multiple of the coarsest stride.
    """

    def __init__(self, pyramid: Pyramid, margin: int) -> None:
        self._pyramid = pyramid
        self._margin = margin
        self._lags = pyramid.operator.lags
        self.matrix_lags = self._lags * pyramid.subcarriers  # the lag of each matrix
        self._constants = np.array([pyramid.constants(lag) for lag in self.matrix_lags])  # matrices × planes
        self._filters = {stride: self._level_filters(stride) for stride in pyramid.strides}  # then by matrix

    @property
    def peak(self) -> float:
        """A bound on every exact sum and coarse sample of a bit-accurate pyramid."""
        decimated_word = self._pyramid.formats.decimated
        assert decimated_word
        word_peak = -decimated_word.lowest

        plane_peaks = np.zeros(self._constants.shape)
        for stride, filters in self._filters.items():
            interpolation_gain = stride // self._pyramid.strides[0]
            for matrix_peaks, (taps, weights) in zip(plane_peaks, filters, strict=True):
                np.add.at(matrix_peaks, taps[:, 0], np.abs(weights) * word_peak * interpolation_gain)
        planes_per_coarse_sample = 4  # re ± im of a diagonal entry
        return planes_per_coarse_sample * (plane_peaks.max() + np.abs(self._constants).max())

    def level_sums(self, words: dict[int, Array], matrix_index: int) -> LevelSums:
        """Apply one matrix's taps to the decimated words of each stride. The finest level also gets the constants."""
        from fiberdpd.model.predistorter import engine_kernels as kernels

        sums = {}
        for stride, level in words.items():
            margin = self._margin // stride
            sums[stride] = np.zeros((PLANE_COUNT, level.shape[1] - 2 * margin), level.dtype)
            taps, weights = self._filters[stride][matrix_index]
            if len(taps):
                kernels.add_taps(level, taps, weights.astype(level.dtype), margin, sums[stride])
        finest = sums[self._pyramid.strides[0]]
        finest += self._constants[matrix_index, :, None].astype(finest.dtype)
        return sums

    def combine_levels(self, sums: LevelSums, matrix_index: int) -> Array:
        """Return one matrix's coarse samples as eight planes: re + im and re − im of xx, xy, yx and yy.

        Each level is interpolated and added to the next finer one in place, so this overwrites `sums`.
        """
        from fiberdpd.model.predistorter import engine_kernels as kernels

        for coarser, finer in itertools.pairwise(reversed(self._pyramid.strides)):
            kernels.add_interpolated(sums[coarser], sums[finer])
        total = sums[self._pyramid.strides[0]]
        coarse_samples = np.empty_like(total)
        is_hermitian = self.matrix_lags[matrix_index] == 0
        kernels.entry_butterflies(total, is_hermitian, coarse_samples)
        return coarse_samples

    def _level_filters(self, stride: int) -> list[_SparseFilter]:
        """Return one level's filter for each matrix. Products that read the same word for the same plane are merged."""
        pyramid = self._pyramid
        word_rows = {pair_plane: row for row, pair_plane in enumerate(pyramid.tapped_planes[stride])}
        weights_by_matrix: list[dict[tuple[int, int, int], float]] = [defaultdict(float) for _ in self.matrix_lags]

        for product, factor in pyramid.products[stride].items():
            weight = factor * product.coefficient(pyramid.operator) * pyramid.scale(stride, product.pair_plane)
            tap_index = pyramid.operator.taps[product.entry_index].place
            for subcarrier in range(pyramid.subcarriers):
                input_subcarrier = pyramid.input_subcarrier(product, subcarrier)
                if input_subcarrier is None:
                    continue
                matrix_index = subcarrier * len(self._lags) + self._lags.index(product.lag)
                word_row = input_subcarrier * len(word_rows) + word_rows[product.pair_plane]
                weights_by_matrix[matrix_index][product.target_plane, word_row, tap_index] += weight
        return [_sparse_filter(weights) for weights in weights_by_matrix]


def _sparse_filter(weights: dict[tuple[int, int, int], float]) -> _SparseFilter:
    taps = sorted(weights)
    return _SparseFilter(np.array(taps, np.int64).reshape(-1, 3), np.array([weights[tap] for tap in taps]))
