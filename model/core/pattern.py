"""The pattern memory as an optional stage before the predistorter.

Software writes whole beats of its own symbols into the memory, and the core plays them in a loop.
"""

import math
from dataclasses import dataclass
from typing import Self

import numpy as np

from fiberdpd.common.arrays import Symbols
from fiberdpd.model.core.features import Feature, Rule
from fiberdpd.model.core.optional_stage import OptionalStage
from fiberdpd.model.core.registers import BitField, Register
from fiberdpd.model.core.row_format import RowFormat
from fiberdpd.model.design.hardware import MAX_PATTERN_SYMBOLS, Hardware
from fiberdpd.model.symbols.alphabet import Alphabet

_BEAT_FIELDS = (BitField("VALUE", 0, (MAX_PATTERN_SYMBOLS - 1).bit_length()),)
_POINT_FIELDS = (
    BitField("I", 0, 16, "This is the in-phase word of the point, in two's complement."),
    BitField("Q", 16, 16, "This is the quadrature word of the point, in two's complement."),
)
_WHOLE_WORDS = Rule("A write of less than the whole word gets SLVERR.")

PATTERN_SIZE = Register(
    "PATTERN_SIZE",
    0x64,
    "r",
    "Gives the number of symbol pairs that the pattern memory holds, which is a power of two of beats.",
    rules=(
        Rule(
            "A pattern is whole beats of any of the core's points, or of silence. The memory is block RAM, and keeps "
            "its pattern through a reset."
        ),
        Rule("A pattern is sent as it is, so it must hold its own pilots.", Feature.PILOTS),
        Rule(
            "To store one, write 0 to `PATTERN_BEAT`, then `PATTERN_X` and `PATTERN_Y` for each symbol pair, and then "
            "`PATTERN_LAST`. The C header and the driver each have a function that does this."
        ),
    ),
    only_in=Feature.TEST_SOURCE,
)
PATTERN_LAST = Register(
    "PATTERN_LAST",
    0x68,
    "rw",
    "Sets the index of the pattern's last beat, after which the pattern starts again.",
    _BEAT_FIELDS,
    only_in=Feature.TEST_SOURCE,
    reset=0,
)
PATTERN_BEAT = Register(
    "PATTERN_BEAT",
    0x6C,
    "w",
    "Selects the beat of the pattern memory that the next symbol pair starts.",
    _BEAT_FIELDS,
    rules=(_WHOLE_WORDS,),
    only_in=Feature.TEST_SOURCE,
)
PATTERN_X = Register(
    "PATTERN_X",
    0x70,
    "w",
    "Takes the X polarisation of the pattern's next symbol pair, in the words of `tables/points.csv`.",
    _POINT_FIELDS,
    rules=(_WHOLE_WORDS,),
    only_in=Feature.TEST_SOURCE,
)
PATTERN_Y = Register(
    "PATTERN_Y",
    0x74,
    "w",
    "Takes the Y polarisation, which completes the symbol pair. A beat is stored once its last pair is complete.",
    _POINT_FIELDS,
    rules=(_WHOLE_WORDS,),
    only_in=Feature.TEST_SOURCE,
)


@dataclass(frozen=True)
class PatternStage(OptionalStage):
    """The pattern memory of a core."""

    name = "pattern"
    declared_registers = (PATTERN_SIZE, PATTERN_LAST, PATTERN_BEAT, PATTERN_X, PATTERN_Y)

    input_format: RowFormat
    alphabet: Alphabet
    min_symbols: int  # the symbol pairs that the design asks it to hold

    @classmethod
    def from_hardware(cls, hardware: Hardware, alphabet: Alphabet, input_format: RowFormat) -> Self | None:
        return cls(input_format, alphabet, hardware.pattern_symbols) if hardware.pattern_symbols else None

    def address_bits(self, lanes: int) -> int:
        """Return the width of a beat's address. Block RAM comes in powers of two, so the number of beats does too."""
        min_beats = math.ceil(self.min_symbols / lanes)
        return max(min_beats - 1, 1).bit_length()

    @staticmethod
    def played_symbols(stored: Symbols, count: int) -> Symbols:
        """Return the first `count` symbol pairs that are played from a stored pattern, `count` × 2."""
        return np.resize(stored, (count, 2))

    def constant_registers(self, lanes: int) -> dict[str, int]:
        return {PATTERN_SIZE.name: lanes << self.address_bits(lanes)}
