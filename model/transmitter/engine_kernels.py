"""Compiled inner loops of the transmit filter."""

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.common.compiled import kernel
from fiberdpd.common.own_width import add, shift_left, shift_right, subtract

TILE = 256  # blocks at a time, so that the live values stay in the second-level cache
ADD, SUBTRACT, CLIP = range(3)


@kernel()
def run_adders(
    loads: Array, steps: Array, stores: Array, before: Array, scratch: Array, out: Array, clipped: Array
) -> None:
    """An adder graph on every column. The tables are those of `engine._Program`."""
    word = np.int32
    for begin in range(0, out.shape[1], TILE):
        count = min(TILE, out.shape[1] - begin)
        for index in range(len(loads)):
            target, source = scratch[loads[index, 0]], before[loads[index, 1], begin + loads[index, 2] :]
            for t in range(count):
                target[t] = source[t]
        for index in range(len(steps)):
            step = steps[index]
            target, a, b, constant = scratch[step[1]], scratch[step[2]], scratch[step[3]], step[8]
            a_up, a_down, b_up, b_down = step[4], step[5], step[6], step[7]
            if step[0] == ADD:
                for t in range(count):
                    first = shift_right(shift_left(a[t], a_up), a_down)
                    target[t] = add(first, shift_right(add(shift_left(b[t], b_up), constant), b_down))
            elif step[0] == SUBTRACT:
                for t in range(count):
                    first = shift_right(shift_left(a[t], a_up), a_down)
                    target[t] = subtract(first, shift_right(add(shift_left(b[t], b_up), constant), b_down))
            else:
                flags, lowest = clipped[begin:], word(-constant - 1)
                for t in range(count):
                    target[t] = min(max(a[t], lowest), constant)
                    flags[t] |= word(target[t] ^ a[t])
        for index in range(len(stores)):
            target, source = out[index, begin:], scratch[stores[index]]
            for t in range(count):
                target[t] = source[t]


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
def convert(samples: Array, levels: Array, dropped: int, highest: int, codes: Array) -> int:
    """M × 4 samples times each row's level, rounded and clipped. Returns how many clipped."""
    up, down, clipped = max(-dropped, 0), max(dropped, 0), 0
    for row in range(len(codes)):
        for channel in range(4):
            exact = (samples[row, channel] * levels[row] + (1 << down >> 1)) >> down << up
            codes[row, channel] = min(max(exact, -highest), highest)
            clipped += abs(exact) > highest
    return clipped
