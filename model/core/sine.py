"""The correction for the modulator's sine, as a stage between the filter and the DAC.

The modulator's field is the sine of its drive, which compresses the peaks. A cubic term expands them in advance:

    corrected = sample + cubic · level² · (sample / full scale)³ · full scale

The DAC stage applies LEVEL after this one, and the modulator sees the resulting codes, so the correction must grow with
the level's square. The cube is read from a table, by the sample's top bits. Each of the four paths has its own
coefficient, called its cubic. The product cubic · level² saturates at 1.
"""

from collections.abc import Hashable, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any, Self

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.model.core.dac import LEVEL
from fiberdpd.model.core.row_format import RowFormat
from fiberdpd.model.core.stage import FitResults, Stage, StageArithmetic, StageRun, WordLength
from fiberdpd.model.core.window import Window
from fiberdpd.model.design.front_end import PATHS
from fiberdpd.model.design.word_lengths import WordLengths
from fiberdpd.model.front_end.correction import add_cubic
from fiberdpd.model.predistorter.formats import Format
from fiberdpd.model.predistorter.naming import COMPONENTS
from fiberdpd.model.predistorter.observer import Observer, Requantised, Seen
from fiberdpd.model.predistorter.table_checks import check_word
from fiberdpd.model.predistorter.values import LoadableWord
from fiberdpd.model.predistorter.word import Word, WordKind
from fiberdpd.model.transmitter import reference
from fiberdpd.model.transmitter.dac import UNIT_LEVEL
from fiberdpd.model.transmitter.sine import CUBIC, DEFAULT_ADDRESS_BITS, LEVEL_SQUARED, STRENGTH, address_format

_DEFAULT_ADDRESS = address_format(DEFAULT_ADDRESS_BITS)


@dataclass(frozen=True)
class FloatSine(StageArithmetic):
    """The sine's correction in floating point, with an exact cube."""

    name = "sine"

    input_format: RowFormat
    cubics: tuple[float, ...]  # by path
    full_scale: int  # in codes of the DAC

    def run(self, words: Array, window: Window) -> Array:
        return add_cubic(words / self.full_scale, self.strengths(window)) * self.full_scale

    def strengths(self, window: Window) -> Array:
        """Return each path's cubic times the level's square, with a row for each word of LEVEL."""
        level = window.setting(LEVEL.name)[:, None] / UNIT_LEVEL
        return np.minimum(level**2 * self.cubics, 1)


@dataclass(frozen=True)
class SineStage(Stage):
    """The bit-accurate correction for the modulator's sine."""

    name = "sine"

    input_format: RowFormat
    dac_bits: int
    cubics: tuple[int, ...]  # words of `CUBIC`, by path
    loadable: bool  # whether a load image can change the cubics
    address: Format = _DEFAULT_ADDRESS  # the top bits of a sample, which address the table of cubes

    def __post_init__(self) -> None:
        for path, cubic in zip(PATHS, self.cubics, strict=True):
            check_word(f"the cubic of {path}", cubic, CUBIC.bits)

    @classmethod
    def from_fit(cls, fitted: FitResults, input_format: RowFormat) -> Self | None:
        transmitter = fitted.design.transmitter
        if not transmitter or cls.name not in fitted.stage_data:
            return None
        cubics = tuple(fitted.stage_data[cls.name]["cubics"])
        stage = cls(input_format, transmitter.dac_bits, cubics, transmitter.loadable)
        return stage.resized(fitted.design.formats, input_format)

    def in_floating_point(self, input_format: RowFormat) -> StageArithmetic:
        return FloatSine(input_format, self.exact_cubics, 2 ** (self.dac_bits - 1))

    @property
    def output_format(self) -> RowFormat:
        correction_bits = self.full_scale_bits + 1  # with the sign
        return self.input_format._replace(bits=max(self.input_format.bits, correction_bits) + 1)

    @property
    def full_scale_bits(self) -> int:
        """The exponent of the DAC's full scale: an input word of 2^full_scale_bits is full scale."""
        return self.dac_bits - 1 + self.input_format.fraction_bits

    def run(self, words: Array, window: Window) -> Array:
        samples = words.astype(np.int64)
        return reference.sine(samples, self.full_scale_bits, self.address, self.cubics, window.setting(LEVEL.name))

    @property
    def word_lengths(self) -> list[WordLength]:
        return [WordLength("cube", self.address.bits, self.address.fraction_bits, self.address.rounding)]

    def datapath_words(self, run: StageRun) -> Iterator[Word]:
        assert isinstance(run.float_stage, FloatSine)
        seen: Seen = {}
        samples = run.words.astype(np.int64)
        level = np.broadcast_to(run.window.setting(LEVEL.name), len(samples))
        bent = reference.sine(samples, self.full_scale_bits, self.address, self.cubics, level, Observer(seen))

        # The Verilog has these factors once for each beat. Here each symbol has those of its first sample.
        rate = self.input_format.rate
        rows = np.ceil(np.arange(len(run.window.inputs)) * float(rate)).astype(int)
        square = seen["level_squared",].at(np.s_[rows, 0])
        float_square = (level[rows] / UNIT_LEVEL) ** 2
        yield WordKind("level_squared", "").word("level_squared", LEVEL_SQUARED, square, float_square)
        float_strengths = np.broadcast_to(run.float_stage.strengths(run.window), samples.shape)
        for path, component in enumerate(COMPONENTS):
            strength = seen["strength",].at(np.s_[rows, path])
            yield WordKind("strength", "").word(
                f"strength_{component}", STRENGTH, strength, float_strengths[rows, path]
            )

        name = "bent_{component}{index}"
        float_addresses = run.float_words / run.float_stage.full_scale
        cube = WordKind("cube", "formats.cube_bits")
        yield from cube.samples(f"{name}_step", self.address, seen["cube",], float_addresses, rate)
        bend = seen["bend",]
        values = Requantised(samples + bend.exact, bent, bend.saturated)
        word_format = Format(self.output_format.bits, self.output_format.fraction_bits)
        yield from WordKind("bent", "").samples(name, word_format, values, run.float_output(), rate)

    def resized(self, formats: WordLengths, input_format: RowFormat) -> Self:
        return replace(self, input_format=input_format, address=address_format(formats.cube_bits or self.address.bits))

    @property
    def values(self) -> list[LoadableWord]:
        if not self.loadable:
            return []
        return [LoadableWord(path, CUBIC.bits, cubic) for path, cubic in enumerate(self.cubics)]

    def with_values(self, values: Mapping[Hashable, int]) -> Self:
        return replace(self, cubics=tuple(values.get(path, cubic) for path, cubic in enumerate(self.cubics)))

    def layout(self) -> list[Any]:
        constant_cubics = () if self.loadable else self.cubics
        return [self.name, self.address.bits, *constant_cubics]

    @property
    def exact_cubics(self) -> tuple[float, ...]:
        """The real numbers that the words in `cubics` stand for."""
        return tuple(word / 2**CUBIC.fraction_bits for word in self.cubics)
