"""Compiled inner loops of the predistorter, for integer and floating-point planes alike."""

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.common.compiled import helper, kernel
from fiberdpd.common.own_width import add, masked, shift_right, subtract

_HALF_EVEN = 1  # as `ROUNDINGS` has them
_FLOOR = 2
_TILE = 1024  # a target's tile stays in the first-level cache while its steps add up


@kernel()
def pair_planes(a: Array, source: int, energy: int, out: Array) -> None:
    """The planes of Q_source, as far as `a` reaches: the scalar part's two, the diagonal's four or all eight."""
    count = a.shape[1] - source
    xr, xi, yr, yi = a[0], a[1], a[2], a[3]
    ur, ui, vr, vi = a[0, source:], a[1, source:], a[2, source:], a[3, source:]
    # Short loops over few arrays are the ones that vectorise.
    for t in range(count):
        out[0, t] = (xr[t] * ur[t] + xi[t] * ui[t]) + (yr[t] * vr[t] + yi[t] * vi[t])
    for t in range(count if source == 0 else 0):
        out[0, t] -= energy if xr[t] != 0 else 0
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
    """Running sums, in place. Integer sums may wrap: only their differences are used."""
    for row in range(len(planes)):
        plane, total = planes[row], planes.dtype.type(0)
        for t in range(len(plane)):
            total += plane[t]
            plane[t] = total


@kernel()
def add_steps(sums: Array, index: Array, weights: Array, origin: int, out: Array) -> None:
    """out[target, t] += weight · sums[stream, origin + t + offset] for each (target, stream, offset) of `index`.

    The rows of one target must lie together.
    """
    for begin in range(0, out.shape[1], _TILE):
        count, first, i = min(_TILE, out.shape[1] - begin), origin + begin, 0
        while i < len(weights):
            target, a = out[index[i, 0], begin : begin + count], sums[index[i, 1], first + index[i, 2] :]
            # Four steps of one target share its load and store. The sum keeps its order.
            if i + 3 < len(weights) and index[i, 0] == index[i + 3, 0]:
                b = sums[index[i + 1, 1], first + index[i + 1, 2] :]
                c = sums[index[i + 2, 1], first + index[i + 2, 2] :]
                d = sums[index[i + 3, 1], first + index[i + 3, 2] :]
                wa, wb, wc, wd = weights[i], weights[i + 1], weights[i + 2], weights[i + 3]
                for t in range(count):
                    target[t] = target[t] + wa * a[t] + wb * b[t] + wc * c[t] + wd * d[t]
                i += 4
            else:
                weight = weights[i]
                for t in range(count):
                    target[t] += weight * a[t]
                i += 1


@kernel()
def to_entries(h: Array, hermitian: bool) -> None:
    """From the planes of channels to those of the entries xx, xy, yx, yy, in place."""
    for t in range(h.shape[1]):
        xx_re, xx_im, yy_re, yy_im = h[0, t] + h[2, t], h[1, t] + h[3, t], h[0, t] - h[2, t], h[1, t] - h[3, t]
        h[0, t], h[1, t], h[2, t], h[3, t] = xx_re, xx_im, h[4, t], h[5, t]
        h[4, t], h[5, t] = (0, 0) if hermitian else (h[6, t], h[7, t])
        h[6, t], h[7, t] = yy_re, yy_im


@kernel()
def add_product(h: Array, h_first: int, v: Array, v_first: int, adjoint: bool, out: Array) -> None:
    """out[t] += h[h_first + t] · v[v_first + t], with h's adjoint if asked."""
    count, sign = out.shape[1], -1 if adjoint else 1
    xr, xi, yr, yi = v[0, v_first:], v[1, v_first:], v[2, v_first:], v[3, v_first:]
    for row in range(2):
        re, im = out[2 * row], out[2 * row + 1]
        x, y = (2 * row, 2 * row + 4) if adjoint else (4 * row, 4 * row + 2)  # planes of the row's two entries
        ar, ai, br, bi = h[x, h_first:], h[x + 1, h_first:], h[y, h_first:], h[y + 1, h_first:]
        for t in range(count):
            re[t] += ar[t] * xr[t] + br[t] * yr[t] - sign * (ai[t] * xi[t] + bi[t] * yi[t])
        for t in range(count):
            im[t] += ar[t] * xi[t] + br[t] * yi[t] + sign * (ai[t] * xr[t] + bi[t] * yr[t])


@kernel()
def add_scalar_product(h: Array, h_first: int, v: Array, v_first: int, adjoint: bool, out: Array) -> None:
    """`add_product` for a multiple of I, given as its two planes."""
    hr, hi, sign = h[0, h_first:], h[1, h_first:], -1 if adjoint else 1
    for row in range(0, 4, 2):
        re, im, vr, vi = out[row], out[row + 1], v[row, v_first:], v[row + 1, v_first:]
        for t in range(len(re)):
            turned = out.dtype.type(sign * hi[t])
            re[t] += hr[t] * vr[t] - turned * vi[t]
            im[t] += hr[t] * vi[t] + turned * vr[t]


@helper(inline="always")
def _rounded(exact: int, dropped: int, rounding: int) -> int:
    """In its own width. The dropped bits are rounded apart from the rest, so nothing overflows."""
    half = 0 if rounding == _FLOOR else (1 << dropped) >> 1
    ties_to_even = int(rounding == _HALF_EVEN and dropped > 0)
    floor = shift_right(exact, dropped)
    low_bits = masked(exact, (1 << dropped) - 1)
    tie_break = masked(add(floor, 1), ties_to_even)  # an even floor takes a tie down
    return add(floor, shift_right(subtract(add(low_bits, half), tie_break), dropped))


@kernel()
def requantise(planes: Array, rows: Array, dropped: int, rounding: int, highest: int, out: Array, marks: Array) -> None:
    """`Format.narrow` of those rows into `out`, in the planes' own width. `rounding` indexes `ROUNDINGS`.

    `marks` gains the columns that saturate.
    """
    bottom = planes.dtype.type(-highest - 1)
    top = planes.dtype.type(highest)
    excess = np.zeros(planes.shape[1], planes.dtype)
    for index in range(len(rows)):
        plane = planes[rows[index]]
        target = out[index]
        for t in range(len(plane)):
            rounded = _rounded(plane[t], dropped, rounding)
            kept = min(max(rounded, bottom), top)
            target[t] = kept
            excess[t] |= subtract(kept, rounded)
    for t in range(len(marks)):
        marks[t] |= excess[t] != 0


@kernel()
def halve(fine: Array, coarse: Array) -> None:
    """coarse[b] = fine[2b−1] + 2·fine[2b] + fine[2b+1], for b from 1."""
    for row in range(len(coarse)):
        x, out = fine[row, 1:], coarse[row, 1:]
        for b in range(len(out)):
            out[b] = x[2 * b] + 2 * x[2 * b + 1] + x[2 * b + 2]
        coarse[row, 0] = 0


@kernel()
def double(coarse: Array, fine: Array) -> None:
    """fine[2b] = 2·coarse[b] and fine[2b+1] = coarse[b] + coarse[b+1], but for the last."""
    for row in range(len(coarse)):
        x, out = coarse[row], fine[row]
        for b in range(len(x) - 1):
            out[2 * b], out[2 * b + 1] = 2 * x[b], x[b] + x[b + 1]
        out[-2] = out[-1] = 2 * x[-1]


@kernel()
def add_doubled(coarse: Array, fine: Array) -> None:
    """Adds to `fine` what `double` would write there."""
    for row in range(len(coarse)):
        x, out = coarse[row], fine[row]
        for b in range(len(x) - 1):
            out[2 * b] += 2 * x[b]
            out[2 * b + 1] += x[b] + x[b + 1]
        out[-2] += 2 * x[-1]
        out[-1] += 2 * x[-1]


@kernel()
def butterflies(planes: Array, first: int, out: Array) -> None:
    """The sum and the difference of each two rows, from column `first` on."""
    for row in range(0, len(out), 2):
        x, y, plus, minus = planes[row, first:], planes[row + 1, first:], out[row], out[row + 1]
        for t in range(len(plus)):
            plus[t], minus[t] = x[t] + y[t], x[t] - y[t]


@kernel()
def entry_butterflies(h: Array, hermitian: bool, out: Array) -> None:
    """`to_entries` and then `butterflies` in one pass."""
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
def rounded_butterflies(planes: Array, first: int, dropped: int, rounding: int, highest: int, out: Array) -> None:
    """`requantise` and then `butterflies` in one pass, for values that only rounding can take out of range."""
    top = planes.dtype.type(highest)
    for row in range(0, len(out), 2):
        x, y, plus, minus = planes[row, first:], planes[row + 1, first:], out[row], out[row + 1]
        for t in range(len(plus)):
            a = min(_rounded(x[t], dropped, rounding), top)
            b = min(_rounded(y[t], dropped, rounding), top)
            plus[t], minus[t] = add(a, b), subtract(a, b)


@kernel()
def odd_planes(rows: Array, peak: int, planes: Array) -> int:
    """From N × 4 rows to planes. Returns the first row that is neither silence nor odd up to `peak`, or else N."""
    for t in range(len(rows)):
        odd = silent = True
        for component in range(4):
            value = rows[t, component]
            planes[component, t] = whole = int(value) if abs(value) <= peak else 0
            odd &= (whole == value) & (whole & 1 == 1)
            silent &= value == 0
        if not (odd | silent):
            return t
    return len(rows)
