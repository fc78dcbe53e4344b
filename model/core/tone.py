"""The test tone as an optional stage after the DAC stage. It replaces one converter's codes by a cosine or a constant.

    code[n] = round(cosine[the top bits of n · step] · amplitude)

This is a direct digital synthesiser. LEVEL and CHANNELS do not act on it.
"""

from dataclasses import dataclass
from typing import Self

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.model.core.features import Feature, Rule
from fiberdpd.model.core.optional_stage import OptionalStage
from fiberdpd.model.core.registers import BitField, Register
from fiberdpd.model.core.row_format import RowFormat
from fiberdpd.model.design.hardware import Hardware
from fiberdpd.model.symbols.alphabet import Alphabet
from fiberdpd.model.transmitter.dac import highest_code

PHASE_BITS = 16  # of the phase accumulator
TABLE_BITS = 8  # the top bits of the phase, which address the table of the cosine
AMPLITUDE_BITS = 16  # with the sign. All others are fraction bits

TONE = Register(
    "TONE",
    0x78,
    "rw",
    "Sets the frequency and the converter of the test tone, which is a cosine in place of one converter's codes.",
    (
        BitField(
            "STEP",
            0,
            PHASE_BITS,
            f"Write the frequency divided by the sample rate, times {2**PHASE_BITS}. The value 0 gives a constant.",
        ),
        BitField("CHANNEL", PHASE_BITS, 2, "The values 0 to 3 select XI, XQ, YI and YQ. The other three send 0."),
    ),
    rules=(
        Rule(
            f"The cosine's table has {2**TABLE_BITS} phases, so the tone is cleanest at a multiple of "
            f"1/{2**TABLE_BITS} of the sample rate. `LEVEL`, `CHANNELS` and the transmit filter do not act on it."
        ),
    ),
    only_in=Feature.TEST_SOURCE | Feature.TRANSMITTER,
    reset=0,
)
TONE_AMPLITUDE = Register(
    "TONE_AMPLITUDE",
    0x7C,
    "rw",
    f"Sets the tone's amplitude. Write its share of full scale times {2 ** (AMPLITUDE_BITS - 1)}, in two's complement.",
    (BitField("VALUE", 0, AMPLITUDE_BITS),),
    only_in=TONE.only_in,
    reset=0,
)


@dataclass(frozen=True)
class ToneStage(OptionalStage):
    """The tone generator of a transmitter that has a test source."""

    name = "tone"
    declared_registers = (TONE, TONE_AMPLITUDE)

    input_format: RowFormat

    @classmethod
    def from_hardware(cls, hardware: Hardware, alphabet: Alphabet, input_format: RowFormat) -> Self | None:
        is_transmitter = input_format.rate > 1
        return cls(input_format) if hardware.pattern_symbols and is_transmitter else None

    @property
    def cosine(self) -> list[int]:
        """One period of a full-scale cosine, in codes of the DAC."""
        turns = np.arange(2**TABLE_BITS) / 2**TABLE_BITS
        return np.rint(highest_code(self.input_format.bits) * np.cos(2 * np.pi * turns)).astype(int).tolist()

    def codes(self, count: int, channel: int, step: int, amplitude: int) -> Array:
        """Return the tone's first `count` samples as `count` × 4 codes, with zeros on the other three channels.

        `channel` and `step` are the fields of TONE, and `amplitude` is TONE_AMPLITUDE as a signed number.
        """
        phases = np.arange(count) * step % 2**PHASE_BITS
        exact = np.array(self.cosine)[phases >> (PHASE_BITS - TABLE_BITS)] * amplitude
        fraction_bits = AMPLITUDE_BITS - 1
        half = 1 << (fraction_bits - 1)
        codes = np.zeros((count, 4), np.int64)
        codes[:, channel] = (exact + half) >> fraction_bits
        return codes
