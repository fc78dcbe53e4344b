"""What a transmitter sends into the simulated link, together with its sample rate.

A core gives either symbols or a DAC's samples. `Samples` carries both, so that the link can tell which it has.
"""

from dataclasses import dataclass
from fractions import Fraction

from fiberdpd.common.arrays import Symbols


@dataclass(frozen=True)
class Samples:
    """One block of a transmitter's output.

    At one sample per symbol the values are symbols, which still need the pulse and the precompensation. At a higher
    rate they are a waveform that has had both.
    """

    values: Symbols  # M × 2 complex, at any scale
    per_symbol: Fraction = Fraction(1)  # the number of samples per symbol
    needs_equaliser: bool = False  # whether a front end has filtered them, and nothing has undone that

    @classmethod
    def of(cls, sent: "Symbols | Samples") -> "Samples":
        """Return `Samples` unchanged, and take a bare array to be symbols."""
        return sent if isinstance(sent, Samples) else cls(sent)

    @property
    def are_symbols(self) -> bool:
        return self.per_symbol == 1

    @property
    def symbol_count(self) -> Fraction:
        """The duration of the block, in symbols."""
        return len(self.values) / self.per_symbol
