"""The engine's narrowings in one block of symbols, and the record of which saturated."""

from collections.abc import Callable

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.model.design.sections import ROUNDINGS
from fiberdpd.model.dsp.formats import ALL_PLACES, PLACES, Format, Formats

# Called with a place and its planes before they are narrowed.
Probe = Callable[[str, Array], None]


class Narrowing:
    """`saturated` has a row for each place, and a column for each symbol of a padded block."""

    def __init__(self, formats: Formats | None, symbols: int, probe: Probe | None = None) -> None:
        self.formats, self.probe = formats, probe
        self.saturated = np.zeros((len(formats.places if formats else PLACES), symbols), bool)

    def __call__(self, place: str, planes: Array) -> Array:
        """Narrow, in place, planes that lie in the middle of the block."""
        if self.probe:
            self.probe(place, planes)
        if self.formats:
            word, skip = getattr(self.formats, place), (self.saturated.shape[1] - planes.shape[1]) // 2
            marks = self.saturated[ALL_PLACES.index(place), skip : skip + planes.shape[1]]
            narrow_planes(planes, word, self.formats.exact_fraction_bits(place) - word.fraction_bits, marks)
        return planes

    def mark(self, place: str, marks: Array, first: int, stride: int) -> None:
        """Of slow words, each of which counts for the symbol at its own position."""
        row = self.saturated[ALL_PLACES.index(place), first::stride][: len(marks)]
        row |= marks[: len(row)]


def narrow_planes(planes: Array, word: Format, dropped: int, marks: Array) -> None:
    from fiberdpd.model.dsp import engine_kernels as kernels

    kernels.narrow(planes, dropped, ROUNDINGS.index(word.rounding), word.highest, marks.view(np.uint8))
