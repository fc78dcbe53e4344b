"""The engine's narrowings in one block of symbols, and the record of which saturated."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.model.design.sections import ROUNDINGS
from fiberdpd.model.predistorter.formats import ALL_QUANTISATION_POINTS, QUANTISATION_POINTS, Format, Formats

# Called with a place and its planes before they are narrowed.
Probe = Callable[[str, Array], None]


class Requantiser:
    """`saturated` has a row for each place, and a column for each symbol of a padded block."""

    def __init__(self, formats: Formats | None, symbols: int, probe: Probe | None = None) -> None:
        self.formats = formats
        self.probe = probe
        self.saturated = np.zeros((len(formats.places if formats else QUANTISATION_POINTS), symbols), bool)

    def __call__(self, place: str, planes: Array) -> Array:
        """Narrow planes that lie in the middle of the block."""
        if self.probe:
            self.probe(place, planes)
        if not self.formats:
            return planes
        word = getattr(self.formats, place)
        skip = (self.saturated.shape[1] - planes.shape[1]) // 2
        marks = self.saturated[ALL_QUANTISATION_POINTS.index(place), skip : skip + planes.shape[1]]
        dropped = self.formats.exact_fraction_bits(place) - word.fraction_bits
        out = np.empty_like(planes)
        requantise_planes(planes, range(len(planes)), word, dropped, out, marks)
        return out

    def mark(self, place: str, marks: Array, first: int, stride: int) -> None:
        """Of slow words, each of which counts for the symbol at its own position."""
        row = self.saturated[ALL_QUANTISATION_POINTS.index(place), first::stride][: len(marks)]
        row |= marks[: len(row)]


def requantise_planes(planes: Array, rows: Sequence[int], word: Format, dropped: int, out: Array, marks: Array) -> None:
    """Those rows into `out`. `marks` gains the columns that saturate."""
    from fiberdpd.model.predistorter import engine_kernels as kernels

    bits = 8 * planes.itemsize
    if 0 <= dropped < bits - 1 and word.bits <= bits:
        rounding = ROUNDINGS.index(word.rounding)
        kernels.requantise(planes, np.array(rows), dropped, rounding, word.highest, out, marks)
    else:
        out[:], saturated = word.narrow(planes[list(rows)].astype(np.int64), word.fraction_bits + dropped)
        marks |= saturated.any(axis=0)


def shortest_type(usual: Any, peak: float) -> Any:
    """16 bits in place of 32, for values below `peak`: twice as many then go through a vector unit at once."""
    return np.int16 if usual == np.int32 and peak < 2**15 else usual
