"""The stage that turns the transmitter's samples into the DAC's codes. It is the last stage of a model.

    code = clip(round(sample · level), ±highest code)

The level is an amplitude factor, which the register LEVEL sets. The register CHANNELS can then swap I and Q, and negate
any of the four channels.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Self

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.model.core.features import Feature, Rule
from fiberdpd.model.core.registers import BitField, Register, saturation_counter
from fiberdpd.model.core.row_format import RowFormat
from fiberdpd.model.core.stage import (
    FitResults,
    Stage,
    StageArithmetic,
    StageRun,
    SweepParameter,
    WordLength,
    neighbouring_values,
)
from fiberdpd.model.core.window import Window
from fiberdpd.model.design.design import Design
from fiberdpd.model.predistorter.formats import Format
from fiberdpd.model.predistorter.observer import Observer, Seen
from fiberdpd.model.predistorter.word import Word, WordKind
from fiberdpd.model.transmitter import reference
from fiberdpd.model.transmitter.dac import LEVEL_BITS, LEVEL_FRACTION_BITS, UNIT_LEVEL, highest_code, route_channels

LEVEL = Register(
    "LEVEL",
    0x50,
    "rw",
    f"Scales the DAC's codes. Write {UNIT_LEVEL} for the amplitude that the core was built with, and 0 to mute them.",
    (BitField("VALUE", 0, LEVEL_BITS),),
    rules=(Rule("The correction of the modulator's sine follows this level.", Feature.SINE_CORRECTION),),
    only_in=Feature.TRANSMITTER,
    reset=UNIT_LEVEL,
    fraction_bits=LEVEL_FRACTION_BITS,
)
CHANNELS = Register(
    "CHANNELS",
    0x54,
    "rw",
    "Exchanges I and Q, and then negates outputs, to match the board's wiring and the modulator's signs.",
    (
        BitField("NEGATE_XI", 0, 1, "Set this bit to negate the output XI."),
        BitField("NEGATE_XQ", 1, 1, "Set this bit to negate the output XQ."),
        BitField("NEGATE_YI", 2, 1, "Set this bit to negate the output YI."),
        BitField("NEGATE_YQ", 3, 1, "Set this bit to negate the output YQ."),
        BitField("SWAP_X", 4, 1, "Set this bit to exchange XI and XQ."),
        BitField("SWAP_Y", 5, 1, "Set this bit to exchange YI and YQ."),
    ),
    only_in=Feature.TRANSMITTER,
    reset=0,
)
_CLIP_COUNTER = saturation_counter(
    "dac", 0x48, "Counts the codes that were clipped, on all four converters together.", Feature.TRANSMITTER
)


@dataclass(frozen=True)
class FloatDac(StageArithmetic):
    """The DAC stage in floating point: it applies LEVEL and CHANNELS, but neither rounds nor clips."""

    name = "dac"

    input_format: RowFormat

    @property
    def registers(self) -> tuple[Register, ...]:
        return LEVEL, CHANNELS

    def run(self, words: Array, window: Window) -> Array:
        level = window.setting(LEVEL.name)[:, None] / UNIT_LEVEL
        return route_channels(words * level, window.setting(CHANNELS.name))


@dataclass(frozen=True)
class DacStage(Stage):
    """The bit-accurate DAC stage, which counts the codes that clip."""

    name = "dac"
    declared_registers = (_CLIP_COUNTER, LEVEL, CHANNELS)
    output_bits_key = "transmitter.dac_bits"

    input_format: RowFormat
    bits: int  # the width of a code, with the sign

    @classmethod
    def from_fit(cls, fitted: FitResults, input_format: RowFormat) -> Self | None:
        return cls(input_format, fitted.transmit_filter.dac_bits) if fitted.transmit_filter else None

    def in_floating_point(self, input_format: RowFormat) -> StageArithmetic:
        return FloatDac(input_format)

    @property
    def output_format(self) -> RowFormat:
        return self.input_format._replace(bits=self.bits, fraction_bits=0)

    @property
    def dropped_bits(self) -> int:
        """The fraction bits that a sample times the level loses when it is rounded to a code."""
        return self.input_format.fraction_bits + LEVEL_FRACTION_BITS

    @property
    def word_lengths(self) -> list[WordLength]:
        reason = "clipping its rare peaks costs less than coarser steps would"
        return [
            WordLength(self.name, self.bits, 0, "half_up", saturates_because=reason, other_key=self.output_bits_key)
        ]

    def datapath_words(self, run: StageRun) -> Iterator[Word]:
        seen: Seen = {}
        level, channels = run.window.setting(LEVEL.name), run.window.setting(CHANNELS.name)
        reference.dac(run.words, self.dropped_bits, self.bits, level, channels, Observer(seen).of("code"))
        kind = WordKind(self.name, self.output_bits_key)
        name = "code_{component}{index}"
        return kind.samples(name, Format(self.bits, 0), seen["code",], run.float_output(), self.input_format.rate)

    def sweep_parameters(self, design: Design) -> list[SweepParameter]:
        """Return the DAC's width. A search may not change it unasked, because the choice of DAC fixes it."""
        (word,) = self.word_lengths
        other_widths = neighbouring_values(word.key, self.bits, steps=4)
        return [SweepParameter(word.word, word.key, self.bits, other_widths, is_free=False)]

    def run(self, words: Array, window: Window) -> Array:
        from fiberdpd.model.transmitter.engine_kernels import convert_to_codes

        samples = np.ascontiguousarray(words, np.int32)
        level_words = np.full(len(samples), window.setting(LEVEL.name), np.int64)
        codes = np.empty_like(samples)
        clipped = np.empty(samples.shape, bool)
        convert_to_codes(samples, level_words, self.dropped_bits, highest_code(self.bits), codes, clipped)
        window.count_saturations("dac", clipped)
        return route_channels(codes, window.setting(CHANNELS.name))
