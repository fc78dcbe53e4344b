"""The FFTs of a split step, on packs. A strip is rows × 16: eight columns of a matrix, which fit the first cache.

No transform here sorts its result: the spectrum stays in bit-reversed order, and the inverse takes it so.
"""

from fiberdpd.common.arrays import Array
from fiberdpd.common.compiled import helper, kernel
from fiberdpd.common.simd import LANES, conjugate, load, repeated, store, times_j, transpose


@helper()
def _transform_columns(strip: Array, roots: Array) -> None:
    """In place, by decimation in frequency. `roots[k]` is exp(−2πjk / rows)."""
    size = rows = len(strip)
    while size >= 4:
        quarter, stride = size // 4, rows // size
        for k in range(quarter):
            w1, w2, w3 = repeated(roots[k * stride]), repeated(roots[2 * k * stride]), repeated(roots[3 * k * stride])
            for row in range(k, rows, size):
                a, b = load(strip, row), load(strip, row + quarter)
                c, d = load(strip, row + 2 * quarter), load(strip, row + 3 * quarter)
                store(strip, row, (a + c) + (b + d))
                store(strip, row + quarter, ((a + c) - (b + d)) * w2)
                store(strip, row + 2 * quarter, ((a - c) - times_j(b - d)) * w1)
                store(strip, row + 3 * quarter, ((a - c) + times_j(b - d)) * w3)
        size = quarter
    if size == 2:
        _butterflies(strip)


@helper()
def _restore_columns(strip: Array, roots: Array) -> None:
    """The inverse of `_transform_columns`, times the number of rows."""
    rows, quarter = len(strip), 1
    if rows & 0xAAAAAAAA:  # an odd power of two
        _butterflies(strip)
        quarter = 2
    while quarter < rows:
        size, stride = 4 * quarter, rows // (4 * quarter)
        for k in range(quarter):
            w1, w2, w3 = repeated(roots[k * stride]), repeated(roots[2 * k * stride]), repeated(roots[3 * k * stride])
            for row in range(k, rows, size):
                a, b = load(strip, row), load(strip, row + quarter) * conjugate(w2)
                c, d = load(strip, row + 2 * quarter) * conjugate(w1), load(strip, row + 3 * quarter) * conjugate(w3)
                store(strip, row, (a + b) + (c + d))
                store(strip, row + quarter, (a - b) + times_j(c - d))
                store(strip, row + 2 * quarter, (a + b) - (c + d))
                store(strip, row + 3 * quarter, (a - b) - times_j(c - d))
        quarter = size


@helper()
def _butterflies(strip: Array) -> None:
    for row in range(0, len(strip), 2):
        a, b = load(strip, row), load(strip, row + 1)
        store(strip, row, a + b)
        store(strip, row + 1, a - b)


@kernel()
def to_field(spectrum: Array, factors: Array, twiddles: Array, roots: tuple[Array, Array], field: Array) -> None:
    """One polarisation's inverse FFT of `spectrum` times `factors`, unscaled. It spoils `spectrum`."""
    for index in range(len(spectrum)):
        strip, strip_factors = spectrum[index], factors[index]
        for row in range(len(strip)):
            store(strip, row, load(strip, row) * load(strip_factors, row))
        _restore_columns(strip, roots[1])
        for other in range(len(field)):
            transpose(strip, LANES * other, field[other], LANES * index)
    for index in range(len(field)):
        strip, strip_twiddles = field[index], twiddles[index]
        for row in range(len(strip)):
            store(strip, row, load(strip, row) * conjugate(load(strip_twiddles, row)))
        _restore_columns(strip, roots[0])


@kernel()
def to_spectrum(field: Array, twiddles: Array, roots: tuple[Array, Array], spectrum: Array) -> None:
    """One polarisation's FFT, over its length. It spoils `field`."""
    scale = repeated(2 / field.size)
    for index in range(len(field)):
        strip, strip_twiddles = field[index], twiddles[index]
        _transform_columns(strip, roots[0])
        for row in range(len(strip)):
            store(strip, row, load(strip, row) * load(strip_twiddles, row) * scale)
        for other in range(len(spectrum)):
            transpose(strip, LANES * other, spectrum[other], LANES * index)
    for index in range(len(spectrum)):
        _transform_columns(spectrum[index], roots[1])
