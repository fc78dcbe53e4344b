"""The test source as an optional stage at the core's input.

Its register SOURCE chooses between the port's data and the core's own signals. This stage also makes a PRBS's bits.
"""

import math
from dataclasses import dataclass
from typing import Self

from fiberdpd.model.core.features import Feature, Rule
from fiberdpd.model.core.optional_stage import OptionalStage
from fiberdpd.model.core.registers import BitField, Choice, Register
from fiberdpd.model.core.row_format import RowFormat
from fiberdpd.model.design.hardware import Hardware
from fiberdpd.model.symbols.alphabet import Alphabet
from fiberdpd.model.symbols.prbs import SENT_INVERTED, TAPS

MODE_BITS = 5
TRIGGER_BEATS = 8  # the trigger is high for this many beats, and then low for at least as many


def _prbs_choice(order: int) -> Choice:
    """Return the mode that sends a PRBS. Its value is the order."""
    polarity = ", inverted as ITU-T O.150 has it" if order in SENT_INVERTED else ""
    return Choice(f"PRBS{order}", order, f"Sends the PRBS x^{order} + x^{TAPS[order]} + 1{polarity}.", Feature.LABELS)


SOURCE = Register(
    "SOURCE",
    0x60,
    "rw",
    "Chooses between the input stream and the signals of the test source.",
    (
        BitField("MODE", 0, MODE_BITS, "This field selects what the core sends."),
        BitField("INVERT", MODE_BITS, 1, "While this bit is set, the bits of a PRBS are inverted.", Feature.LABELS),
    ),
    rules=(
        Rule(
            "A write ends the current frame with a silent beat that has `m_axis_tlast`. After `gap_clocks` clocks the "
            "new mode starts from its beginning. The test source sends one frame that never ends, so its output "
            "equals the model's from the first sample on."
        ),
        Rule(
            "A PRBS starts from a register of ones, and passes through the mapper. `fiberdpd symbols --prbs` writes "
            "one period of the same symbols. A PRBS is not shaped, and a short one is not random over the fibre's "
            "memory, so measure an SNR gain with a pattern.",
            Feature.LABELS,
        ),
    ),
    only_in=Feature.TEST_SOURCE,
    reset=0,
    choices=(
        Choice("INPUT", 0, "Sends what comes in on `s_axis_tdata`."),
        Choice("PATTERN", 1, "Sends the stored pattern in a loop."),
        Choice("TONE", 2, "Sends the tone that the register `TONE` describes.", Feature.TRANSMITTER),
        Choice("SILENCE", 3, "Sends silence."),
        *(_prbs_choice(order) for order in TAPS),
    ),
)
MODES = {choice.name: choice.value for choice in SOURCE.choices}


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
