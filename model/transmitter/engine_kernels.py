"""Compiled inner loops of the transmit filter."""

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.common.compiled import kernel
from fiberdpd.common.own_width import add, shift_left, shift_right, subtract

TILE = 256  # blocks at a time, so that the live values stay in the second-level cache
_TRANSPOSED_TILE = 16  # blocks: one line of the cache in each row
ADD, SUBTRACT, CLIP = range(3)


@kernel()
def run_adders(
    loads: Array, steps: Array, stores: Array, before: Array, scratch: Array, out: Array, clipped: Array
) -> None:
    """An adder graph on every column. The tables are those of `engine._Program`, and `scratch` has a tile for each row.

    A step takes less time than a view of a row would, so rows are offsets. Unsigned, they need no check of their sign.
    """
    offset = np.uint64
    for begin in range(0, out.shape[1], TILE):
        count = offset(min(TILE, out.shape[1] - begin))
        column = offset(begin)
        for index in range(len(loads)):
            target, source, first = offset(TILE * loads[index, 0]), loads[index, 1], column + offset(loads[index, 2])
            for t in range(count):
                scratch[target + t] = before[source, first + t]
        for index in range(len(steps)):
            kind, constant = steps[index, 0], steps[index, 8]
            target, a, b = (
                offset(TILE * steps[index, 1]),
                offset(TILE * steps[index, 2]),
                offset(TILE * steps[index, 3]),
            )
            a_up, a_down, b_up, b_down = steps[index, 4], steps[index, 5], steps[index, 6], steps[index, 7]
            if kind == CLIP:
                lowest = np.int32(-constant - 1)
                for t in range(count):
                    kept = min(max(scratch[a + t], lowest), constant)
                    clipped[column + t] |= subtract(kept, scratch[a + t])
                    scratch[target + t] = kept
                continue
            for t in range(count):
                x = shift_right(shift_left(scratch[a + t], a_up), a_down)
                y = shift_right(add(shift_left(scratch[b + t], b_up), constant), b_down)
                scratch[target + t] = add(x, y) if kind == ADD else subtract(x, y)
        for index in range(len(stores)):
            stored = offset(TILE * stores[index])
            for t in range(count):
                out[index, column + t] = scratch[stored + t]


@kernel()
def to_rows(words: Array, first_column: int, rows: Array) -> None:
    """From two columns of N × 4 words to a row for each word of a block."""
    hop = len(rows) // 2
    for begin in range(0, rows.shape[1], _TRANSPOSED_TILE):
        for row in range(len(rows)):
            for block in range(begin, min(begin + _TRANSPOSED_TILE, rows.shape[1])):
                rows[row, block] = words[np.uint64(block * hop + row // 2), np.uint64(first_column + row % 2)]


@kernel()
def to_samples(rows: Array, first_block: int, shifts: Array, first_column: int, samples: Array) -> None:
    """Back from rows, each shifted up, to two columns of blocks × samples × 4."""
    for begin in range(0, len(samples), _TRANSPOSED_TILE):
        for row in range(len(rows)):
            sample, column, shift = np.uint64(row // 2), np.uint64(first_column + row % 2), shifts[row]
            for block in range(begin, min(begin + _TRANSPOSED_TILE, len(samples))):
                samples[np.uint64(block), sample, column] = rows[row, np.uint64(first_block + block)] << shift


@kernel()
def run_products(
    terms: Array, shifts: Array, margin: int, places: tuple[int, int, int], before: Array, out: Array, clipped: Array
) -> None:
    """`terms` has a row for each `Term`, in the order of their targets. `before` starts `margin` blocks early."""
    dropped, guard, highest = places
    count = out.shape[1]
    sums = np.zeros((2, count), np.int64)
    for index in range(len(terms)):
        source, blocks_ago, target, mirror, c, d = terms[index]
        real, imaginary = before[2 * source, margin - blocks_ago :], before[2 * source + 1, margin - blocks_ago :]
        real_up, imaginary_up = shifts[2 * source], shifts[2 * source + 1]
        sign = 1 - 2 * mirror
        for t in range(count):
            a = np.int64(real[t]) << real_up
            b = np.int64(imaginary[t]) << imaginary_up
            shared = c * (a + b) >> dropped
            sums[0, t] += shared - (b * (c + d) >> dropped)
            sums[1, t] += sign * (shared + (a * (d - c) >> dropped))
        if index + 1 < len(terms) and terms[index + 1, 2] == target:
            continue
        for axis in range(2):
            for t in range(count):
                exact = sums[axis, t] >> guard
                word = min(max(exact, -highest - 1), highest)
                out[2 * target + axis, t] = word
                clipped[t] |= word != exact
        sums[:] = 0


@kernel()
def convert(samples: Array, levels: Array, dropped: int, highest: int, codes: Array, clipped: Array) -> None:
    """Multiply M × 4 samples by each row's level, and round and clip them into `codes`. `clipped` gets the flags."""
    up, down = max(-dropped, 0), max(dropped, 0)
    for row in range(len(codes)):
        for channel in range(4):
            exact = (samples[row, channel] * levels[row] + (1 << down >> 1)) >> down << up
            codes[row, channel] = min(max(exact, -highest), highest)
            clipped[row, channel] = abs(exact) > highest


@kernel()
def add_weighted_bins(indices: Array, weights: Array, bins: Array, first_block: int, spectrum: Array) -> None:
    """Add each floating-point weight times its bin to `spectrum`, whose first column is block `first_block` of `bins`.

    A row of `indices` has a weight's row in `bins`, its delay in blocks, its row in `spectrum` and its mirror flag.
    """
    for index in range(len(weights)):
        source, blocks_ago, target, mirror = indices[index]
        delayed, total, weight = bins[source, first_block - blocks_ago :], spectrum[target], weights[index]
        sign = -1.0 if mirror else 1.0
        for block in range(len(total)):
            product = weight * delayed[block]
            total[block] += complex(product.real, sign * product.imag)
