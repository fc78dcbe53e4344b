"""The inner loops of the compiled predistorter, as Numba kernels. Those that do not round also take floating point.

Every array of planes has one row per real stream and one column per symbol or coarse sample. `planes.py` gives the
order of a matrix's channel planes and entry planes. A vector's four planes are XI, XQ, YI and YQ. Kernels write into
arrays that the caller allocates. Only short loops over few arrays vectorise, so many kernels make several passes.
"""

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.common.compiled import helper, kernel
from fiberdpd.common.wrapping_arithmetic import add, bitwise_and, shift_right, subtract

# Indices into `ROUNDINGS`.
_HALF_EVEN = 1
_FLOOR = 2
# The columns that `add_taps` sums at a time. They must stay in the first-level cache while a row's taps add up, but a
# shorter tile spends more time on setting up each tap.
_TILE_COLUMNS = 1024


@kernel()
def pair_planes(symbols: Array, pair_offset: int, removed_mean: int, out: Array) -> None:
    """Write the channel planes of Q_k[t] = a[t]·a[t+k]ᴴ into `out`, for k = `pair_offset`.

    `symbols` is 4 × N, and N − k columns are written. `out` has 2 rows for the scalar part, 4 for the whole diagonal,
    or all 8. The trace of Q_0 loses `removed_mean`, except in silence.
    """
    count = symbols.shape[1] - pair_offset
    # a[t] = (x, y) and a[t+k] = (u, v), each as its real and imaginary part.
    xr, xi, yr, yi = symbols[0], symbols[1], symbols[2], symbols[3]
    ur, ui = symbols[0, pair_offset:], symbols[1, pair_offset:]
    vr, vi = symbols[2, pair_offset:], symbols[3, pair_offset:]
    for t in range(count):
        out[0, t] = (xr[t] * ur[t] + xi[t] * ui[t]) + (yr[t] * vr[t] + yi[t] * vi[t])
    for t in range(count if pair_offset == 0 else 0):
        out[0, t] -= removed_mean if xr[t] != 0 else 0
    for t in range(count):
        out[1, t] = (xi[t] * ur[t] - xr[t] * ui[t]) + (yi[t] * vr[t] - yr[t] * vi[t])
    if len(out) == 2:
        return
    for t in range(count):
        out[2, t] = (xr[t] * ur[t] + xi[t] * ui[t]) - (yr[t] * vr[t] + yi[t] * vi[t])
    for t in range(count):
        out[3, t] = (xi[t] * ur[t] - xr[t] * ui[t]) - (yi[t] * vr[t] - yr[t] * vi[t])
    if len(out) == 4:
        return
    for t in range(count):
        out[4, t], out[5, t] = 2 * (xr[t] * vr[t] + xi[t] * vi[t]), 2 * (xi[t] * vr[t] - xr[t] * vi[t])
    for t in range(count):
        out[6, t], out[7, t] = 2 * (yr[t] * ur[t] + yi[t] * ui[t]), 2 * (yi[t] * ur[t] - yr[t] * ui[t])


@kernel()
def accumulate(planes: Array) -> None:
    """Replace each plane by its running sum. Integer sums may wrap, because only their differences are used."""
    for row in range(len(planes)):
        plane = planes[row]
        total = planes.dtype.type(0)
        for t in range(len(plane)):
            total += plane[t]
            plane[t] = total


@kernel()
def add_taps(inputs: Array, taps: Array, weights: Array, origin: int, out: Array) -> None:
    """Apply a sparse FIR filter: out[out_row, t] += weight · inputs[in_row, origin + t + offset] for each tap.

    `taps` has one row (out_row, in_row, offset) for each of `weights`. The taps of one out_row must lie together.
    """
    for tile_start in range(0, out.shape[1], _TILE_COLUMNS):
        count = min(_TILE_COLUMNS, out.shape[1] - tile_start)
        first = origin + tile_start
        i = 0
        while i < len(weights):
            target = out[taps[i, 0], tile_start : tile_start + count]
            x0 = inputs[taps[i, 1], first + taps[i, 2] :]
            # Four taps of one row share its load and store. The sum keeps its order.
            if i + 3 < len(weights) and taps[i, 0] == taps[i + 3, 0]:
                x1 = inputs[taps[i + 1, 1], first + taps[i + 1, 2] :]
                x2 = inputs[taps[i + 2, 1], first + taps[i + 2, 2] :]
                x3 = inputs[taps[i + 3, 1], first + taps[i + 3, 2] :]
                w0, w1, w2, w3 = weights[i], weights[i + 1], weights[i + 2], weights[i + 3]
                for t in range(count):
                    target[t] = target[t] + w0 * x0[t] + w1 * x1[t] + w2 * x2[t] + w3 * x3[t]
                i += 4
            else:
                weight = weights[i]
                for t in range(count):
                    target[t] += weight * x0[t]
                i += 1


@kernel()
def channels_to_entries(h: Array, hermitian: bool) -> None:
    """Turn a matrix's eight channel planes into its entry planes, in place. A Hermitian matrix gets zeros for yx."""
    for t in range(h.shape[1]):
        xx_re, xx_im = h[0, t] + h[2, t], h[1, t] + h[3, t]
        yy_re, yy_im = h[0, t] - h[2, t], h[1, t] - h[3, t]
        h[0, t], h[1, t] = xx_re, xx_im
        h[2, t], h[3, t] = h[4, t], h[5, t]
        h[4, t], h[5, t] = (0, 0) if hermitian else (h[6, t], h[7, t])
        h[6, t], h[7, t] = yy_re, yy_im


@kernel()
def add_product(h: Array, h_first: int, v: Array, v_first: int, adjoint: bool, out: Array) -> None:
    """Add H[h_first + t]·v[v_first + t] to out[t], with Hᴴ in place of H if `adjoint` is set.

    `h` has eight entry planes, and `v` and `out` are vectors.
    """
    count = out.shape[1]
    sign = -1 if adjoint else 1  # of the entries' imaginary parts
    xr, xi, yr, yi = v[0, v_first:], v[1, v_first:], v[2, v_first:], v[3, v_first:]
    for row in range(2):
        re, im = out[2 * row], out[2 * row + 1]
        # This row of the matrix is (a, b). The adjoint takes it from a column of H.
        a_plane, b_plane = (2 * row, 2 * row + 4) if adjoint else (4 * row, 4 * row + 2)
        ar, ai = h[a_plane, h_first:], h[a_plane + 1, h_first:]
        br, bi = h[b_plane, h_first:], h[b_plane + 1, h_first:]
        for t in range(count):
            re[t] += ar[t] * xr[t] + br[t] * yr[t] - sign * (ai[t] * xi[t] + bi[t] * yi[t])
        for t in range(count):
            im[t] += ar[t] * xi[t] + br[t] * yi[t] + sign * (ai[t] * xr[t] + bi[t] * yr[t])


@kernel()
def add_scalar_product(h: Array, h_first: int, v: Array, v_first: int, adjoint: bool, out: Array) -> None:
    """Do as `add_product` does for a multiple of I, of which `h` has the real and the imaginary plane."""
    hr, hi = h[0, h_first:], h[1, h_first:]
    sign = -1 if adjoint else 1
    for row in range(0, 4, 2):
        re, im = out[row], out[row + 1]
        vr, vi = v[row, v_first:], v[row + 1, v_first:]
        for t in range(len(re)):
            signed_hi = out.dtype.type(sign * hi[t])
            re[t] += hr[t] * vr[t] - signed_hi * vi[t]
            im[t] += hr[t] * vi[t] + signed_hi * vr[t]


@helper(inline="always")
def _round(exact: int, dropped_bits: int, rounding: int) -> int:
    """Drop an integer's low bits with the rounding of that index in `ROUNDINGS`, without widening the integer.

    The dropped bits are rounded apart from the rest, so nothing overflows.
    """
    half = 0 if rounding == _FLOOR else (1 << dropped_bits) >> 1
    ties_to_even = int(rounding == _HALF_EVEN and dropped_bits > 0)
    floor = shift_right(exact, dropped_bits)
    low_bits = bitwise_and(exact, (1 << dropped_bits) - 1)
    tie_break = bitwise_and(add(floor, 1), ties_to_even)  # an even floor takes a tie down
    carry = shift_right(subtract(add(low_bits, half), tie_break), dropped_bits)
    return add(floor, carry)


@kernel()
def requantise(
    planes: Array, rows: Array, dropped_bits: int, rounding: int, highest: int, out: Array, saturated: Array
) -> None:
    """Round and saturate the listed rows of `planes` into `out`, as `Format.narrow` does, but in the planes' width.

    `rounding` is an index into `ROUNDINGS`, and `highest` is the word's largest integer. `saturated` has one flag
    per column, which is set if any row saturates there, and is never cleared.
    """
    bottom = planes.dtype.type(-highest - 1)
    top = planes.dtype.type(highest)
    excess = np.zeros(planes.shape[1], planes.dtype)
    for index in range(len(rows)):
        plane = planes[rows[index]]
        target = out[index]
        for t in range(len(plane)):
            rounded = _round(plane[t], dropped_bits, rounding)
            clipped = min(max(rounded, bottom), top)
            target[t] = clipped
            excess[t] |= subtract(clipped, rounded)
    for t in range(len(saturated)):
        saturated[t] |= excess[t] != 0


@kernel()
def decimate_by_two(fine: Array, coarse: Array) -> None:
    """Write coarse[b] = fine[2b−1] + 2·fine[2b] + fine[2b+1]. Column 0 lacks a neighbour, and becomes 0."""
    for row in range(len(coarse)):
        x, out = fine[row, 1:], coarse[row, 1:]
        for b in range(len(out)):
            out[b] = x[2 * b] + 2 * x[2 * b + 1] + x[2 * b + 2]
        coarse[row, 0] = 0


@kernel()
def interpolate_by_two(coarse: Array, fine: Array) -> None:
    """Write fine[2b] = 2·coarse[b] and fine[2b+1] = coarse[b] + coarse[b+1]: linear interpolation with a gain of 2.

    The last coarse sample lacks a neighbour, and is held.
    """
    for row in range(len(coarse)):
        x, out = coarse[row], fine[row]
        for b in range(len(x) - 1):
            out[2 * b], out[2 * b + 1] = 2 * x[b], x[b] + x[b + 1]
        out[-2] = out[-1] = 2 * x[-1]


@kernel()
def add_interpolated(coarse: Array, fine: Array) -> None:
    """Add to `fine` what `interpolate_by_two` would write there."""
    for row in range(len(coarse)):
        x, out = coarse[row], fine[row]
        for b in range(len(x) - 1):
            out[2 * b] += 2 * x[b]
            out[2 * b + 1] += x[b] + x[b + 1]
        out[-2] += 2 * x[-1]
        out[-1] += 2 * x[-1]


@kernel()
def butterflies(planes: Array, first: int, out: Array) -> None:
    """Write the sum and the difference of each pair of rows into `out`, starting at column `first` of `planes`."""
    for row in range(0, len(out), 2):
        x, y = planes[row, first:], planes[row + 1, first:]
        plus, minus = out[row], out[row + 1]
        for t in range(len(plus)):
            plus[t], minus[t] = x[t] + y[t], x[t] - y[t]


@kernel()
def entry_butterflies(h: Array, hermitian: bool, out: Array) -> None:
    """Write re + im and re − im of xx, xy, yx and yy into `out`, from a matrix's eight channel planes.

    This is `channels_to_entries` and then `butterflies` in one pass.
    """
    for t in range(h.shape[1]):
        real, imaginary = h[0, t] + h[2, t], h[1, t] + h[3, t]
        out[0, t], out[1, t] = real + imaginary, real - imaginary
    for t in range(h.shape[1]):
        out[2, t], out[3, t] = h[4, t] + h[5, t], h[4, t] - h[5, t]
    for t in range(h.shape[1]):
        out[4, t], out[5, t] = (0, 0) if hermitian else (h[6, t] + h[7, t], h[6, t] - h[7, t])
    for t in range(h.shape[1]):
        real, imaginary = h[0, t] - h[2, t], h[1, t] - h[3, t]
        out[6, t], out[7, t] = real + imaginary, real - imaginary


@kernel()
def rounded_butterflies(planes: Array, first: int, dropped_bits: int, rounding: int, highest: int, out: Array) -> None:
    """Do `requantise` and then `butterflies` in one pass, for values that only rounding up can take out of range."""
    top = planes.dtype.type(highest)
    for row in range(0, len(out), 2):
        x, y = planes[row, first:], planes[row + 1, first:]
        plus, minus = out[row], out[row + 1]
        for t in range(len(plus)):
            rounded_x = min(_round(x[t], dropped_bits, rounding), top)
            rounded_y = min(_round(y[t], dropped_bits, rounding), top)
            plus[t], minus[t] = add(rounded_x, rounded_y), subtract(rounded_x, rounded_y)


@kernel()
def transpose_levels(levels: Array, peak: int, planes: Array) -> int:
    """Copy N × 4 levels into 4 × N planes, and return the index of the first invalid symbol, or N if there is none.

    A valid symbol is either silence or four odd integers within ±`peak`.
    """
    for t in range(len(levels)):
        all_odd = all_zero = True
        for component in range(4):
            value = levels[t, component]
            planes[component, t] = whole = int(value) if abs(value) <= peak else 0
            all_odd &= (whole == value) & (whole & 1 == 1)
            all_zero &= value == 0
        if not (all_odd | all_zero):
            return t
    return len(levels)
