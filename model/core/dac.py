"""The DAC's codes as a stage.

code = clip(round(sample · level), ±highest)        then I and Q change places, and each its sign, if asked
"""

from dataclasses import dataclass
from typing import Self

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.model.core.registers import BitField, Register, counter
from fiberdpd.model.core.row_format import RowFormat
from fiberdpd.model.core.stage import Fitted, Stage, StageArithmetic, SweepParameter, WordLength, near
from fiberdpd.model.core.window import Window
from fiberdpd.model.design.sections import Design
from fiberdpd.model.transmitter.dac import LEVEL_BITS, LEVEL_FRACTION_BITS, UNIT_LEVEL, highest_code, routed

_SWITCHES = ("NEGATE_XI", "NEGATE_XQ", "NEGATE_YI", "NEGATE_YQ", "SWAP_X", "SWAP_Y")

LEVEL = Register(
    "LEVEL",
    0x50,
    "rw",
    f"the codes' amplitude over the built one, times {UNIT_LEVEL}; 0 mutes",
    (BitField("VALUE", 0, LEVEL_BITS),),
    only_in="transmitter",
    reset=UNIT_LEVEL,
    fraction_bits=LEVEL_FRACTION_BITS,
)
CHANNELS = Register(
    "CHANNELS",
    0x54,
    "rw",
    "SWAP exchanges a polarisation's I and Q; NEGATE then turns an output's sign",
    tuple(BitField(name, bit) for bit, name in enumerate(_SWITCHES)),
    only_in="transmitter",
    reset=0,
)
_CLIPPED = counter("dac", 0x48, "codes that clipped, of all four channels", "transmitter")


@dataclass(frozen=True)
class FloatDac(StageArithmetic):
    """Nothing is rounded or clipped."""

    name = "dac"

    given: RowFormat

    @property
    def registers(self) -> tuple[Register, ...]:
        return LEVEL, CHANNELS

    def run(self, words: Array, window: Window) -> Array:
        level = window.setting(LEVEL.name)[:, None] / UNIT_LEVEL
        return routed(words * level, window.setting(CHANNELS.name))


@dataclass(frozen=True)
class DacStage(Stage):
    name = "dac"
    declared = (_CLIPPED, LEVEL, CHANNELS)
    output_bits_key = "transmitter.dac_bits"

    given: RowFormat
    bits: int

    @classmethod
    def of(cls, fitted: Fitted, given: RowFormat) -> Self | None:
        return cls(given, fitted.transmit_filter.dac_bits) if fitted.transmit_filter else None

    def in_floating_point(self, given: RowFormat) -> StageArithmetic:
        return FloatDac(given)

    @property
    def gives(self) -> RowFormat:
        return self.given._replace(bits=self.bits, fraction_bits=0)

    @property
    def dropped_bits(self) -> int:
        """From a sample times the level, to a code."""
        return self.given.fraction_bits + LEVEL_FRACTION_BITS

    @property
    def word_lengths(self) -> list[WordLength]:
        because = "clipping its rare peaks costs less than coarser steps would"
        return [WordLength(self.name, self.bits, 0, "half_up", because, self.output_bits_key)]

    def sweep_parameters(self, design: Design) -> list[SweepParameter]:
        """The converter is a part that has been bought."""
        (word,) = self.word_lengths
        return [SweepParameter(word.word, word.key, self.bits, near(word.key, self.bits, 4), is_free=False)]

    def run(self, words: Array, window: Window) -> Array:
        from fiberdpd.model.transmitter.engine_kernels import convert

        samples = np.ascontiguousarray(words, np.int32)
        levels = np.full(len(samples), window.setting(LEVEL.name), np.int64)
        codes = np.empty_like(samples)
        clipped = np.empty(samples.shape, bool)
        convert(samples, levels, self.dropped_bits, highest_code(self.bits), codes, clipped)
        window.count_saturations("dac", clipped)
        return routed(codes, window.setting(CHANNELS.name))
