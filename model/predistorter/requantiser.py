"""Rounding and saturation for the compiled engine, at each quantisation point of the datapath.

The engine makes one `Requantiser` for each block, which also records the symbols at which a word saturated.
"""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.model.design.word_lengths import ROUNDINGS
from fiberdpd.model.predistorter.formats import ALL_QUANTISATION_POINTS, QUANTISATION_POINTS, Format, Formats

# A function that is called with the name of a quantisation point, and with the planes that are about to be requantised.
Probe = Callable[[str, Array], None]


class Requantiser:
    """The quantisation points of one padded block. Without `formats`, values pass unchanged."""

    def __init__(self, formats: Formats | None, symbol_count: int, probe: Probe | None = None) -> None:
        self.formats = formats
        self.probe = probe
        points = formats.places if formats else QUANTISATION_POINTS
        self.saturated = np.zeros((len(points), symbol_count), bool)  # rows follow `ALL_QUANTISATION_POINTS`

    def requantise(self, point: str, planes: Array) -> Array:
        """Return planes in the word of a quantisation point. They have one column per symbol, centred on the block."""
        if self.probe:
            self.probe(point, planes)
        if not self.formats:
            return planes

        word = getattr(self.formats, point)
        dropped_bits = self.formats.exact_fraction_bits(point) - word.fraction_bits
        first_symbol = (self.saturated.shape[1] - planes.shape[1]) // 2
        flags = self._flags_of(point)[first_symbol : first_symbol + planes.shape[1]]
        words = np.empty_like(planes)
        requantise_planes(planes, range(len(planes)), word, dropped_bits, out=words, saturated=flags)
        return words

    def record_saturations(self, point: str, flags: Array, *, first_symbol: int, stride: int) -> None:
        """Record the flags of words that lie `stride` symbols apart. Each counts for the symbol at its position."""
        symbol_flags = self._flags_of(point)[first_symbol::stride][: len(flags)]
        symbol_flags |= flags[: len(symbol_flags)]

    def _flags_of(self, point: str) -> Array:
        return self.saturated[ALL_QUANTISATION_POINTS.index(point)]


def requantise_planes(
    planes: Array, rows: Sequence[int], word: Format, dropped_bits: int, *, out: Array, saturated: Array
) -> None:
    """Drop the low bits of the listed rows of `planes`, round and saturate them to `word`, and write them into `out`.

    `saturated` has one flag per column, which is set if any row saturates there, and is never cleared.
    """
    from fiberdpd.model.predistorter import engine_kernels as kernels

    # The kernel computes in the planes' own width, and shifts only to the right.
    plane_bits = 8 * planes.itemsize
    if 0 <= dropped_bits < plane_bits - 1 and word.bits <= plane_bits:
        rounding = ROUNDINGS.index(word.rounding)
        kernels.requantise(planes, np.array(rows), dropped_bits, rounding, word.highest, out, saturated)
    else:
        out[:], flags = word.narrow(planes[list(rows)].astype(np.int64), word.fraction_bits + dropped_bits)
        saturated |= flags.any(axis=0)


def shortest_dtype(dtype: Any, peak: float) -> Any:
    """Return int16 in place of int32 if it holds values up to `peak`: a SIMD vector then takes twice as many."""
    return np.int16 if dtype == np.int32 and peak < 2**15 else dtype
