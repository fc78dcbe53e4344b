"""The two FFTs that the split steps in `stepping.py` use.

Both are four-step FFTs. The samples are written into a matrix row after row. The transform is then a short FFT down
each column, a multiplication by twiddle factors, and a short FFT along each row. Dispersion acts on each bin alone, so
neither FFT spends time on sorting the bins.
"""

import functools
import math

import numpy as np
import scipy

from fiberdpd.common.arrays import Array

_FLOAT_BYTES = 4
_CACHE_LINE_FLOATS = 16


class FoldedFft:
    """An FFT of any length, made of two batches of short FFTs, which SciPy vectorises.

    It transforms 2 × N arrays in single precision. The spectrum is left in "folded" order: position i holds the bin
    whose index in a plain FFT is `bins[i]`.
    """

    def __init__(self, samples: int) -> None:
        max_rows = math.isqrt(max(samples // 4, 1))
        rows = max(divisor for divisor in range(1, max_rows + 1) if samples % divisor == 0)
        columns = samples // rows
        row, column = np.ogrid[:rows, :columns]
        self.bins = (row + rows * column).ravel()
        self._matrix_shape = (2, rows, columns)
        self._twiddles = _roots_of_unity(row * column, samples)
        self._inverse_twiddles = self._twiddles.conj()

    def forward(self, field: Array) -> Array:
        """Return the folded spectrum of a field, divided by N. The argument is overwritten."""
        matrix = scipy.fft.fft(field.reshape(self._matrix_shape), axis=1, norm="forward", overwrite_x=True)
        matrix *= self._twiddles
        return scipy.fft.fft(matrix, axis=2, norm="forward", overwrite_x=True).reshape(2, -1)

    def inverse(self, spectrum: Array) -> Array:
        """Return the field of a folded spectrum. The argument is overwritten."""
        matrix = scipy.fft.ifft(spectrum.reshape(self._matrix_shape), axis=2, norm="forward", overwrite_x=True)
        matrix *= self._inverse_twiddles
        return scipy.fft.ifft(matrix, axis=1, norm="forward", overwrite_x=True).reshape(2, -1)


@functools.lru_cache(4)
def folded_fft(samples: int) -> FoldedFft:
    """Return the FFT of this length. Recent ones are reused."""
    return FoldedFft(samples)


class SimdFftPlan:
    """The tables for the FFTs of `transform_kernels.py`, whose length is a power of two.

    Those kernels store a matrix as strips. A strip is eight neighbouring columns, with one SIMD vector in each row.
    The field is the matrix of samples, and the spectrum is stored transposed, so every short FFT runs down a strip.

    Attributes:
        field_shape: The shape in floats of one polarisation's field: strips × rows × 16.
        spectrum_shape: The shape in floats of one polarisation's spectrum.
        roots: The roots of unity for the short FFTs down the field's strips, and for those down the spectrum's.
        twiddles: The twiddle factors, laid out as a field.
        folded_indices: For each vector and lane of a spectrum, the position of its bin in the order of `FoldedFft`.
    """

    def __init__(self, samples: int) -> None:
        from fiberdpd.common.simd import LANES

        def as_strips(matrix: Array) -> Array:
            return matrix.reshape(len(matrix), -1, LANES).transpose(1, 0, 2)

        log2_samples = samples.bit_length() - 1
        rows = 2 ** (log2_samples // 2)
        columns = samples // rows
        self.field_shape = (columns // LANES, rows, 2 * LANES)
        self.spectrum_shape = (rows // LANES, columns, 2 * LANES)
        self.roots = _roots_of_unity(np.arange(rows), rows), _roots_of_unity(np.arange(columns), columns)

        # Each short FFT leaves its result in bit-reversed order.
        twiddles = as_strips(_roots_of_unity(np.outer(_bit_reversed(rows), np.arange(columns)), samples))
        self.twiddles = empty_aligned(self.field_shape)
        np.concatenate([twiddles.real, twiddles.imag], axis=-1, out=self.twiddles)

        bins = as_strips(_bit_reversed(rows) + rows * _bit_reversed(columns)[:, None]).reshape(-1, LANES)
        folded_index_of_bin = np.argsort(folded_fft(samples).bins).astype(np.uint32)
        self.folded_indices = folded_index_of_bin[bins]


@functools.lru_cache(4)
def simd_fft_plan(samples: int) -> SimdFftPlan:
    """Return the plan for this length. Recent ones are reused."""
    return SimdFftPlan(samples)


def empty_aligned(shape: tuple[int, ...]) -> Array:
    """Allocate uninitialised floats that start on a cache line, so that no SIMD vector straddles two lines."""
    size = math.prod(shape)
    floats = np.empty(size + _CACHE_LINE_FLOATS, np.float32)
    start = -(floats.ctypes.data // _FLOAT_BYTES) % _CACHE_LINE_FLOATS
    return floats[start : start + size].reshape(shape)


def _roots_of_unity(exponents: Array, order: int) -> Array:
    return np.exp(-2j * np.pi * exponents / order).astype(np.complex64)


def _bit_reversed(count: int) -> Array:
    """Return the numbers below a power of two, each with its bits in reverse order."""
    bits = count.bit_length() - 1
    return np.arange(count).reshape([2] * bits).T.ravel()  # one axis per bit, so transposing reverses them
