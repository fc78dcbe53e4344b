"""The source as a stage: it chooses between the port's data and the core's own, and makes the bits of a PRBS."""

import math
from dataclasses import dataclass
from typing import Self

from fiberdpd.model.core.optional_stage import OptionalStage
from fiberdpd.model.core.registers import BitField, Register
from fiberdpd.model.core.row_format import RowFormat
from fiberdpd.model.design.hardware import Hardware
from fiberdpd.model.symbols.alphabet import Alphabet
from fiberdpd.model.symbols.prbs import TAPS

MODES = {"INPUT": 0, "PATTERN": 1, "TONE": 2, "SILENCE": 3} | {f"PRBS{order}": order for order in TAPS}
MODE_BITS = 5
TRIGGER_BEATS = 8  # for which the trigger is high, and at least as many for which it is then low

SOURCE = Register(
    "SOURCE",
    0x60,
    "rw",
    "what is sent; a write ends the frame under way, and starts that from its beginning. INVERT turns a PRBS's bits",
    (BitField("MODE", 0, MODE_BITS), BitField("INVERT", MODE_BITS)),
    only_in="source",
    reset=MODES["INPUT"],
    choices=tuple(MODES.items()),
)


@dataclass(frozen=True)
class SourceStage(OptionalStage):
    name = "source"
    declared = (SOURCE,)

    given: RowFormat
    alphabet: Alphabet  # if it has no labels, a PRBS is silence

    @classmethod
    def of_hardware(cls, hardware: Hardware, alphabet: Alphabet, given: RowFormat) -> Self | None:
        return cls(given, alphabet) if hardware.pattern_symbols else None

    @staticmethod
    def trigger(period_beats: int, beats: int) -> list[int]:
        """The beats at which it is high, among a frame's first so many."""
        rises = range(0, beats, period_beats * math.ceil(2 * TRIGGER_BEATS / period_beats))
        return [beat for rise in rises for beat in range(rise, min(rise + TRIGGER_BEATS, beats))]
