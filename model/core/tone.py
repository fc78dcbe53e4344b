"""A tone or a constant on one converter, as a stage behind the DAC's codes. LEVEL and CHANNELS do not act on it.

code[n] = round(cosine[the top bits of n · step] · amplitude)
"""

from dataclasses import dataclass
from typing import Self

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.model.core.optional_stage import OptionalStage
from fiberdpd.model.core.registers import BitField, Register
from fiberdpd.model.core.row_format import RowFormat
from fiberdpd.model.design.hardware import Hardware
from fiberdpd.model.symbols.alphabet import Alphabet
from fiberdpd.model.transmitter.dac import highest_code

PHASE_BITS = 16
TABLE_BITS = 8
AMPLITUDE_BITS = 16

TONE = Register(
    "TONE",
    0x78,
    "rw",
    f"STEP is the frequency over the sample rate, times {2**PHASE_BITS}: 0 for a constant. CHANNEL 0 to 3 is XI to YQ",
    (BitField("STEP", 0, PHASE_BITS), BitField("CHANNEL", PHASE_BITS, 2)),
    only_in="source in a transmitter",
    reset=0,
)
TONE_AMPLITUDE = Register(
    "TONE_AMPLITUDE",
    0x7C,
    "rw",
    f"over full scale, times {2 ** (AMPLITUDE_BITS - 1)}, in two's complement",
    (BitField("VALUE", 0, AMPLITUDE_BITS),),
    only_in=TONE.only_in,
    reset=0,
)


@dataclass(frozen=True)
class ToneStage(OptionalStage):
    name = "tone"
    declared = (TONE, TONE_AMPLITUDE)

    given: RowFormat

    @classmethod
    def of_hardware(cls, hardware: Hardware, alphabet: Alphabet, given: RowFormat) -> Self | None:
        return cls(given) if hardware.pattern_symbols and given.rate > 1 else None

    @property
    def cosine(self) -> list[int]:
        turns = np.arange(2**TABLE_BITS) / 2**TABLE_BITS
        return np.rint(highest_code(self.given.bits) * np.cos(2 * np.pi * turns)).astype(int).tolist()

    def codes(self, count: int, channel: int, step: int, amplitude: int) -> Array:
        """The first so many, as count × 4, for those words in its registers. `amplitude` is signed."""
        phases = np.arange(count) * step % 2**PHASE_BITS
        exact = np.array(self.cosine)[phases >> PHASE_BITS - TABLE_BITS] * amplitude
        codes = np.zeros((count, 4), np.int64)
        codes[:, channel] = exact + 2 ** (AMPLITUDE_BITS - 2) >> AMPLITUDE_BITS - 1
        return codes
