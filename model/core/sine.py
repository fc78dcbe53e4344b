"""The correction for the modulator's sine, as a stage between the filter and the DAC.

    sample + cubic · level² · (sample / full scale)³ · full scale

The level comes after this stage, and the sine sees the codes, so the cubic follows the level's square. The cube is
read from a table, by the sample's top bits. Each of the four paths has a cubic of its own.
"""

from collections.abc import Hashable, Mapping
from dataclasses import dataclass, replace
from typing import Any, Self

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.model.core.dac import LEVEL
from fiberdpd.model.core.row_format import RowFormat
from fiberdpd.model.core.stage import Fitted, Stage, StageArithmetic, WordLength
from fiberdpd.model.core.window import Window
from fiberdpd.model.design.front_end import PATHS
from fiberdpd.model.design.sections import WordLengths
from fiberdpd.model.front_end.correction import bent
from fiberdpd.model.predistorter.formats import Format
from fiberdpd.model.predistorter.table_checks import check_word
from fiberdpd.model.predistorter.values import Word
from fiberdpd.model.transmitter import reference
from fiberdpd.model.transmitter.dac import UNIT_LEVEL
from fiberdpd.model.transmitter.sine import CUBIC, USUAL_ADDRESS_BITS, address_format

_USUAL_ADDRESS = address_format(USUAL_ADDRESS_BITS)


@dataclass(frozen=True)
class FloatSine(StageArithmetic):
    name = "sine"

    given: RowFormat
    cubics: tuple[float, ...]
    full_scale: int

    def run(self, words: Array, window: Window) -> Array:
        level = window.setting(LEVEL.name)[:, None] / UNIT_LEVEL
        strengths = np.minimum(level**2 * self.cubics, 1)
        return bent(words / self.full_scale, strengths) * self.full_scale


@dataclass(frozen=True)
class SineStage(Stage):
    name = "sine"

    given: RowFormat
    dac_bits: int
    cubics: tuple[int, ...]  # words of `CUBIC`, by path
    loadable: bool
    address: Format = _USUAL_ADDRESS

    def __post_init__(self) -> None:
        for path, cubic in zip(PATHS, self.cubics, strict=True):
            check_word(f"the cubic of {path}", cubic, CUBIC.bits)

    @classmethod
    def of(cls, fitted: Fitted, given: RowFormat) -> Self | None:
        transmitter = fitted.design.transmitter
        if not transmitter or cls.name not in fitted.stage_data:
            return None
        cubics = tuple(fitted.stage_data[cls.name]["cubics"])
        return cls(given, transmitter.dac_bits, cubics, transmitter.loadable).resized(fitted.design.formats, given)

    def in_floating_point(self, given: RowFormat) -> StageArithmetic:
        return FloatSine(given, self.exact_cubics, 2 ** (self.dac_bits - 1))

    @property
    def gives(self) -> RowFormat:
        return self.given._replace(bits=max(self.given.bits, self.full_scale_bits + 1) + 1)

    @property
    def full_scale_bits(self) -> int:
        """Full scale is a sample's word of 2 to this power."""
        return self.dac_bits - 1 + self.given.fraction_bits

    def run(self, words: Array, window: Window) -> Array:
        samples = words.astype(np.int64)
        return reference.sine(samples, self.full_scale_bits, self.address, self.cubics, window.setting(LEVEL.name))

    @property
    def word_lengths(self) -> list[WordLength]:
        return [WordLength("cube", **vars(self.address))]

    def resized(self, formats: WordLengths, given: RowFormat) -> Self:
        return replace(self, given=given, address=address_format(formats.cube_bits or self.address.bits))

    @property
    def values(self) -> list[Word]:
        return [Word(path, CUBIC.bits, cubic) for path, cubic in enumerate(self.cubics) if self.loadable]

    def with_values(self, values: Mapping[Hashable, int]) -> Self:
        return replace(self, cubics=tuple(values.get(path, cubic) for path, cubic in enumerate(self.cubics)))

    def layout(self) -> list[Any]:
        return [self.name, self.address.bits, *([] if self.loadable else self.cubics)]

    @property
    def exact_cubics(self) -> tuple[float, ...]:
        """The cubics as numbers, by path."""
        return tuple(word / 2**CUBIC.fraction_bits for word in self.cubics)
