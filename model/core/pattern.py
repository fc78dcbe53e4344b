"""The pattern memory as a stage: whole beats of the user's symbols, played in a loop."""

import math
from dataclasses import dataclass
from typing import Self

import numpy as np

from fiberdpd.common.arrays import Symbols
from fiberdpd.model.core.optional_stage import OptionalStage
from fiberdpd.model.core.registers import BitField, Register
from fiberdpd.model.core.row_format import RowFormat
from fiberdpd.model.design.hardware import MAX_PATTERN_SYMBOLS, Hardware
from fiberdpd.model.symbols.alphabet import Alphabet

_BEAT = (BitField("VALUE", 0, (MAX_PATTERN_SYMBOLS - 1).bit_length()),)
_POINT = (BitField("I", 0, 16), BitField("Q", 16, 16))

PATTERN_SIZE = Register("PATTERN_SIZE", 0x64, "r", "symbol pairs that the pattern memory holds", only_in="source")
PATTERN_LAST = Register("PATTERN_LAST", 0x68, "rw", "the last beat of the loop", _BEAT, "source", reset=0)
PATTERN_BEAT = Register("PATTERN_BEAT", 0x6C, "w", "the next symbol pair is the first of this beat", _BEAT, "source")
PATTERN_X = Register("PATTERN_X", 0x70, "w", "X of the next symbol pair, in the words of points.csv", _POINT, "source")
PATTERN_Y = Register("PATTERN_Y", 0x74, "w", "and its Y. A beat is stored with its last pair", _POINT, "source")


@dataclass(frozen=True)
class PatternStage(OptionalStage):
    name = "pattern"
    declared = (PATTERN_SIZE, PATTERN_LAST, PATTERN_BEAT, PATTERN_X, PATTERN_Y)

    given: RowFormat
    alphabet: Alphabet
    least_symbols: int

    @classmethod
    def of_hardware(cls, hardware: Hardware, alphabet: Alphabet, given: RowFormat) -> Self | None:
        return cls(given, alphabet, hardware.pattern_symbols) if hardware.pattern_symbols else None

    def address_bits(self, lanes: int) -> int:
        """Block RAM comes in powers of two, so the beats do too."""
        return max(math.ceil(self.least_symbols / lanes) - 1, 1).bit_length()

    @staticmethod
    def loop(stored: Symbols, count: int) -> Symbols:
        """The first so many symbols that it plays."""
        return np.resize(stored, (count, 2))

    def constants(self, lanes: int) -> dict[str, int]:
        return {PATTERN_SIZE.name: lanes << self.address_bits(lanes)}
