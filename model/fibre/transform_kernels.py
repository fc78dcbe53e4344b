"""The compiled FFTs of a split step, on SIMD vectors. `SimdFftPlan` in `fft_plans.py` has their layout and tables.

A strip is eight columns of a matrix, with one vector in each row: rows × 16 floats, which fit the first-level cache.
The eight columns are transformed at once, one in each lane. No transform here sorts its result: the spectrum stays in
bit-reversed order, and the inverse takes it in that order.
"""

from fiberdpd.common.arrays import Array
from fiberdpd.common.compiled import helper, kernel
from fiberdpd.common.simd import LANES, broadcast, conjugate, load, store, times_j, transpose

_ODD_POWERS_OF_TWO = 0xAAAAAAAA  # a mask of 2, 8, 32 and so on


@helper()
def _fft_columns(strip: Array, roots: Array) -> None:
    """Transform a strip's columns in place, by radix-4 decimation in frequency. `roots[k]` is exp(−2πjk / rows)."""
    rows = len(strip)
    size = rows  # of the transforms in the current stage
    while size >= 4:
        quarter = size // 4
        stride = rows // size
        for k in range(quarter):
            w1 = broadcast(roots[k * stride])
            w2 = broadcast(roots[2 * k * stride])
            w3 = broadcast(roots[3 * k * stride])
            for row in range(k, rows, size):
                a = load(strip, row)
                b = load(strip, row + quarter)
                c = load(strip, row + 2 * quarter)
                d = load(strip, row + 3 * quarter)
                # The middle two outputs change places, which makes the order bit-reversed.
                store(strip, row, (a + c) + (b + d))
                store(strip, row + quarter, ((a + c) - (b + d)) * w2)
                store(strip, row + 2 * quarter, ((a - c) - times_j(b - d)) * w1)
                store(strip, row + 3 * quarter, ((a - c) + times_j(b - d)) * w3)
        size = quarter
    if size == 2:
        _radix_2_stage(strip)


@helper()
def _inverse_fft_columns(strip: Array, roots: Array) -> None:
    """Invert `_fft_columns` in place, by decimation in time. The result is not divided by the number of rows."""
    rows = len(strip)
    quarter = 1
    if rows & _ODD_POWERS_OF_TWO:
        _radix_2_stage(strip)
        quarter = 2
    while quarter < rows:
        size = 4 * quarter
        stride = rows // size
        for k in range(quarter):
            w1 = broadcast(roots[k * stride])
            w2 = broadcast(roots[2 * k * stride])
            w3 = broadcast(roots[3 * k * stride])
            for row in range(k, rows, size):
                a = load(strip, row)
                b = load(strip, row + quarter) * conjugate(w2)
                c = load(strip, row + 2 * quarter) * conjugate(w1)
                d = load(strip, row + 3 * quarter) * conjugate(w3)
                store(strip, row, (a + b) + (c + d))
                store(strip, row + quarter, (a - b) + times_j(c - d))
                store(strip, row + 2 * quarter, (a + b) - (c + d))
                store(strip, row + 3 * quarter, (a - b) - times_j(c - d))
        quarter = size


@helper()
def _radix_2_stage(strip: Array) -> None:
    """Replace each pair of rows by its sum and its difference. A length that is no power of four needs this once."""
    for row in range(0, len(strip), 2):
        a, b = load(strip, row), load(strip, row + 1)
        store(strip, row, a + b)
        store(strip, row + 1, a - b)


@kernel()
def to_field(spectrum: Array, factors: Array, twiddles: Array, roots: tuple[Array, Array], field: Array) -> None:
    """Write the unscaled inverse FFT of one polarisation's `spectrum` times `factors` to `field`.

    `factors` is laid out as the spectrum is. `spectrum` is overwritten.
    """
    field_roots, spectrum_roots = roots
    for spectrum_index in range(len(spectrum)):
        strip, strip_factors = spectrum[spectrum_index], factors[spectrum_index]
        for row in range(len(strip)):
            store(strip, row, load(strip, row) * load(strip_factors, row))
        _inverse_fft_columns(strip, spectrum_roots)
        for field_index in range(len(field)):
            transpose(strip, LANES * field_index, field[field_index], LANES * spectrum_index)
    for field_index in range(len(field)):
        strip, strip_twiddles = field[field_index], twiddles[field_index]
        for row in range(len(strip)):
            store(strip, row, load(strip, row) * conjugate(load(strip_twiddles, row)))
        _inverse_fft_columns(strip, field_roots)


@kernel()
def to_spectrum(field: Array, twiddles: Array, roots: tuple[Array, Array], spectrum: Array) -> None:
    """Write the FFT of one polarisation's `field`, divided by its length, to `spectrum`. `field` is overwritten."""
    field_roots, spectrum_roots = roots
    scale = broadcast(2 / field.size)  # the field has two floats per sample
    for field_index in range(len(field)):
        strip, strip_twiddles = field[field_index], twiddles[field_index]
        _fft_columns(strip, field_roots)
        for row in range(len(strip)):
            store(strip, row, load(strip, row) * load(strip_twiddles, row) * scale)
        for spectrum_index in range(len(spectrum)):
            transpose(strip, LANES * spectrum_index, spectrum[spectrum_index], LANES * field_index)
    for spectrum_index in range(len(spectrum)):
        _fft_columns(spectrum[spectrum_index], spectrum_roots)
