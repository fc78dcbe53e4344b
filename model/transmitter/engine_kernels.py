"""The inner loops of the transmit filter and of the DAC, compiled by Numba.

`engine.py`, `float_engine.py` and the DAC's stage prepare the arrays and call them. A kernel writes its results into
arrays that it is given, and checks no bounds. Indices are often made unsigned, which spares Numba's check for a
negative index.
"""

from typing import NamedTuple

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.common.compiled import kernel
from fiberdpd.common.wrapping_arithmetic import add, shift_left, shift_right, subtract

# An adder graph runs on this many blocks at a time. With more, its live values would leave the second-level cache. With
# fewer, the steps would be decoded more often.
TILE_BLOCKS = 256
_TRANSPOSE_TILE_BLOCKS = 16  # this many 32-bit words of a row fill one line of the cache

ADD, SUBTRACT, CLIP = range(3)
STEP_COLUMNS = 9


class AdderTables(NamedTuple):
    """An adder graph as three tables of 32-bit integers. Its slots are rows of a scratch array."""

    # Per input: its scratch row, its row in the kernel's `inputs`, and the column there that output block 0 reads.
    loads: Array
    # Per step: ADD, SUBTRACT or CLIP; the scratch rows of the result, of a and of b; the left and the right shift of
    # a, and those of b; and a constant. The constant is the highest word of a clip, or else what is added to round b.
    steps: Array
    stores: Array  # per output: its scratch row


class ProductTables(NamedTuple):
    """A loadable filter's `Products`, in types that a kernel can take."""

    terms: Array  # one row per `WeightTerm`, sorted by target
    shifts: Array
    dropped_bits: int
    guard_bits: int
    highest_word: int  # of the result


@kernel()
def run_adders(tables: AdderTables, inputs: Array, scratch: Array, outputs: Array, saturated: Array) -> None:
    """Evaluate an adder graph from `inputs` into `outputs`, which are words × blocks.

    `saturated` becomes non-zero for each block in which a step clips. `scratch` starts as zeros, with `TILE_BLOCKS`
    words per row. It is flat and indexed by offsets, because a step takes less time than making a view of a row would.
    """
    loads, steps, stores = tables
    unsigned = np.uint64
    for tile_start in range(0, outputs.shape[1], TILE_BLOCKS):
        block_count = unsigned(min(TILE_BLOCKS, outputs.shape[1] - tile_start))
        first_block = unsigned(tile_start)
        for index in range(len(loads)):
            target = unsigned(TILE_BLOCKS * loads[index, 0])
            input_row = loads[index, 1]
            first_input_block = first_block + unsigned(loads[index, 2])
            for t in range(block_count):
                scratch[target + t] = inputs[input_row, first_input_block + t]
        for index in range(len(steps)):
            opcode = steps[index, 0]
            target = unsigned(TILE_BLOCKS * steps[index, 1])
            a = unsigned(TILE_BLOCKS * steps[index, 2])
            b = unsigned(TILE_BLOCKS * steps[index, 3])
            a_left, a_right = steps[index, 4], steps[index, 5]
            b_left, b_right = steps[index, 6], steps[index, 7]
            constant = steps[index, 8]
            if opcode == CLIP:
                lowest = np.int32(-constant - 1)
                for t in range(block_count):
                    clipped = min(max(scratch[a + t], lowest), constant)
                    saturated[first_block + t] |= subtract(clipped, scratch[a + t])
                    scratch[target + t] = clipped
                continue
            for t in range(block_count):
                x = shift_right(shift_left(scratch[a + t], a_left), a_right)
                y = shift_right(add(shift_left(scratch[b + t], b_left), constant), b_right)
                scratch[target + t] = add(x, y) if opcode == ADD else subtract(x, y)
        for index in range(len(stores)):
            source = unsigned(TILE_BLOCKS * stores[index])
            for t in range(block_count):
                outputs[index, first_block + t] = scratch[source + t]


@kernel()
def words_to_rows(words: Array, first_channel: int, rows: Array) -> None:
    """Transpose one polarisation of N × 4 words into `rows`, which is words × blocks.

    `first_channel` is the column of its I, and the next column is its Q.
    """
    hop = len(rows) // 2
    for tile_start in range(0, rows.shape[1], _TRANSPOSE_TILE_BLOCKS):
        for row in range(len(rows)):
            for block in range(tile_start, min(tile_start + _TRANSPOSE_TILE_BLOCKS, rows.shape[1])):
                rows[row, block] = words[np.uint64(block * hop + row // 2), np.uint64(first_channel + row % 2)]


@kernel()
def rows_to_samples(rows: Array, first_block: int, shifts: Array, first_channel: int, samples: Array) -> None:
    """Transpose `rows`, from column `first_block` on, into one polarisation of `samples`.

    `rows` is words × blocks, and each row is shifted left by its entry of `shifts`. `samples` is blocks × samples × 4.
    """
    for tile_start in range(0, len(samples), _TRANSPOSE_TILE_BLOCKS):
        for row in range(len(rows)):
            sample = np.uint64(row // 2)
            channel = np.uint64(first_channel + row % 2)
            shift = shifts[row]
            for block in range(tile_start, min(tile_start + _TRANSPOSE_TILE_BLOCKS, len(samples))):
                samples[np.uint64(block), sample, channel] = rows[row, np.uint64(first_block + block)] << shift


@kernel()
def run_products(tables: ProductTables, inputs: Array, first_block: int, outputs: Array, saturated: Array) -> None:
    """Apply a loadable filter's weights from `inputs` into `outputs`, which are words × blocks.

    Column 0 of `outputs` is column `first_block` of `inputs`. A bin with no weight is not written. `saturated` becomes
    1 for each block in which a word clips.
    """
    terms, shifts, dropped_bits, guard_bits, highest_word = tables
    block_count = outputs.shape[1]
    sums = np.zeros((2, block_count), np.int64)
    for index in range(len(terms)):
        # The bin is a + jb and the weight c + jd, as in `products.py`.
        source, blocks_ago, target, mirror, c, d = terms[index]
        real = inputs[2 * source, first_block - blocks_ago :]
        imaginary = inputs[2 * source + 1, first_block - blocks_ago :]
        real_shift, imaginary_shift = shifts[2 * source], shifts[2 * source + 1]
        imaginary_sign = 1 - 2 * mirror
        for t in range(block_count):
            a = np.int64(real[t]) << real_shift
            b = np.int64(imaginary[t]) << imaginary_shift
            shared = (c * (a + b)) >> dropped_bits
            sums[0, t] += shared - ((b * (c + d)) >> dropped_bits)
            sums[1, t] += imaginary_sign * (shared + ((a * (d - c)) >> dropped_bits))
        target_has_more_terms = index + 1 < len(terms) and terms[index + 1, 2] == target
        if target_has_more_terms:
            continue
        for axis in range(2):
            for t in range(block_count):
                unclipped = sums[axis, t] >> guard_bits
                word = min(max(unclipped, -highest_word - 1), highest_word)
                outputs[2 * target + axis, t] = word
                saturated[t] |= word != unclipped
        sums[:] = 0


@kernel()
def convert_to_codes(
    samples: Array, levels: Array, dropped_bits: int, highest_code: int, codes: Array, clipped: Array
) -> None:
    """Turn M × 4 integer samples into the DAC's `codes`, and mark in `clipped` those that passed full scale.

    Each row is multiplied by its word in `levels`, and `dropped_bits` of the product are rounded away, half up.
    """
    left_shift = max(-dropped_bits, 0)
    right_shift = max(dropped_bits, 0)
    half = (1 << right_shift) >> 1
    for row in range(len(codes)):
        for channel in range(4):
            unclipped = ((samples[row, channel] * levels[row] + half) >> right_shift) << left_shift
            codes[row, channel] = min(max(unclipped, -highest_code), highest_code)
            clipped[row, channel] = abs(unclipped) > highest_code


@kernel()
def add_weighted_bins(indices: Array, weights: Array, bins: Array, first_block: int, spectrum: Array) -> None:
    """Add each floating-point weight times its bin to `spectrum`, whose first column is block `first_block` of `bins`.

    Both arrays are bins × blocks, and complex. A row of `indices` has a weight's row in `bins`, its delay in blocks,
    its row in `spectrum` and its mirror flag.
    """
    for index in range(len(weights)):
        source, blocks_ago, target, mirror = indices[index]
        delayed = bins[source, first_block - blocks_ago :]
        sums = spectrum[target]
        weight = weights[index]
        imaginary_sign = -1.0 if mirror else 1.0
        for block in range(len(sums)):
            product = weight * delayed[block]
            sums[block] += complex(product.real, imaginary_sign * product.imag)
