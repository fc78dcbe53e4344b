"""Compiled inner loops of the predistorter, for integer and floating-point planes alike."""

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.common.compiled import kernel

_TILE = 1024  # a target's tile stays in the first-level cache while its steps add up


@kernel()
def pair_planes(a: Array, source: int, energy: int, out: Array) -> None:
    """The planes of Q_source, as far as `a` reaches: all eight, or the diagonal's four if `out` has no more."""
    count, mean = a.shape[1] - source, energy if source == 0 else 0
    xr, xi, yr, yi = a[0], a[1], a[2], a[3]
    ur, ui, vr, vi = a[0, source:], a[1, source:], a[2, source:], a[3, source:]
    # Short loops over few arrays are the ones that vectorise.
    for t in range(count):
        xx, yy = xr[t] * ur[t] + xi[t] * ui[t], yr[t] * vr[t] + yi[t] * vi[t]
        out[0, t], out[2, t] = xx + yy - (mean if xr[t] != 0 else 0), xx - yy
    for t in range(count):
        xx, yy = xi[t] * ur[t] - xr[t] * ui[t], yi[t] * vr[t] - yr[t] * vi[t]
        out[1, t], out[3, t] = xx + yy, xx - yy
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
            re[t] += hr[t] * vr[t] - sign * hi[t] * vi[t]
        for t in range(len(re)):
            im[t] += hr[t] * vi[t] + sign * hi[t] * vr[t]


@kernel()
def narrow(planes: Array, dropped: int, rounding: int, highest: int, saturated: Array) -> None:
    """`Format.narrow` in place, marking the columns that saturate. `rounding` indexes `ROUNDINGS`."""
    up, down = max(-dropped, 0), max(dropped, 0)
    half = (1 << down >> 1) if rounding < 2 else 0
    even = np.int64(rounding == 1 and down > 0)
    word = planes.dtype.type
    # Below this size nothing saturates or overflows, so the planes' own width will do, at twice the speed.
    safe = min(highest, 2**30 >> down) << down if 0 < down < 31 else 0
    for row in range(len(planes)):
        plane, low, high = planes[row], word(0), word(0)
        for t in range(len(plane)):
            low, high = min(low, plane[t]), max(high, plane[t])
        if -safe <= low and high < safe:
            shift = down & 31  # tells the compiler its range
            for t in range(len(plane)):
                plane[t] = word(plane[t] + half - (even & ~(plane[t] >> shift))) >> shift
            continue
        for t in range(len(plane)):
            value = (plane[t] + half - (even & ~(plane[t] >> down))) >> down << up
            clipped = min(max(value, -highest - 1), highest)
            plane[t] = clipped
            saturated[t] |= np.uint8(clipped != value)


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
def butterflies(planes: Array, first: int, out: Array) -> None:
    """The sum and the difference of each two rows, from column `first` on."""
    for row in range(0, len(out), 2):
        x, y, plus, minus = planes[row, first:], planes[row + 1, first:], out[row], out[row + 1]
        for t in range(len(plus)):
            plus[t], minus[t] = x[t] + y[t], x[t] - y[t]


@kernel()
def rounded_butterflies(planes: Array, first: int, dropped: int, rounding: int, highest: int, out: Array) -> None:
    """`narrow` and then `butterflies` in one pass, for values that only rounding can take out of range."""
    word, shift = planes.dtype.type, dropped & 31
    half, even, top = word((1 << shift >> 1) * (rounding < 2)), word(rounding == 1), word(highest)
    for row in range(0, len(out), 2):
        x, y, plus, minus = planes[row, first:], planes[row + 1, first:], out[row], out[row + 1]
        for t in range(len(plus)):
            a = min(word(word(x[t] + half - (even & ~(x[t] >> shift))) >> shift), top)
            b = min(word(word(y[t] + half - (even & ~(y[t] >> shift))) >> shift), top)
            plus[t], minus[t] = a + b, a - b
