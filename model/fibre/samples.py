"""A waveform that knows its rate."""

from dataclasses import dataclass
from fractions import Fraction

from fiberdpd.common.arrays import Symbols


@dataclass(frozen=True)
class Samples:
    """What a transmitter sends: M × 2 complex, at any scale.

    At a rate of 1 they are symbols, which still need the pulse and the precompensation. Faster ones have had both.
    """

    values: Symbols
    per_symbol: Fraction = Fraction(1)
    need_an_equaliser: bool = False  # a front end has filtered them, and nothing has undone that

    @classmethod
    def of(cls, sent: "Symbols | Samples") -> "Samples":
        """A bare array is symbols."""
        return sent if isinstance(sent, Samples) else cls(sent)

    @property
    def are_symbols(self) -> bool:
        return self.per_symbol == 1

    @property
    def symbol_count(self) -> Fraction:
        return len(self.values) / self.per_symbol
