"""The test source as an optional stage at the core's input.

Its register SOURCE chooses between the port's data and the core's own signals. This stage also makes a PRBS's bits.
"""

import math
from dataclasses import dataclass
from typing import Self

from fiberdpd.model.core.optional_stage import OptionalStage
from fiberdpd.model.core.registers import BitField, Register
from fiberdpd.model.core.row_format import RowFormat
from fiberdpd.model.design.hardware import Hardware
from fiberdpd.model.symbols.alphabet import Alphabet
from fiberdpd.model.symbols.prbs import TAPS

# The values of SOURCE.MODE. A PRBS is chosen by its order.
MODES = {"INPUT": 0, "PATTERN": 1, "TONE": 2, "SILENCE": 3} | {f"PRBS{order}": order for order in TAPS}
MODE_BITS = 5
TRIGGER_BEATS = 8  # the trigger is high for this many beats, and then low for at least as many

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
    """The test source of a core. Every core with a pattern memory has one."""

    name = "source"
    declared_registers = (SOURCE,)

    input_format: RowFormat
    alphabet: Alphabet  # if it has no labels, a PRBS is silence

    @classmethod
    def from_hardware(cls, hardware: Hardware, alphabet: Alphabet, input_format: RowFormat) -> Self | None:
        return cls(input_format, alphabet) if hardware.pattern_symbols else None

    @staticmethod
    def trigger_beats(period_beats: int, beats: int) -> list[int]:
        """Return the beats at which the trigger is high, among the first `beats` of a signal with that period.

        The trigger rises at the start of a period, but skips periods that are too short for it to fall in between.
        """
        periods_per_rise = math.ceil(2 * TRIGGER_BEATS / period_beats)
        high_beats: list[int] = []
        for rise in range(0, beats, period_beats * periods_per_rise):
            high_beats += range(rise, min(rise + TRIGGER_BEATS, beats))
        return high_beats
