"""The format of the words that pass from one stage to the next.

Words travel as an M × 4 array. Each row is one symbol or one sample, with the columns XI, XQ, YI and YQ.
"""

import math
from fractions import Fraction
from typing import NamedTuple

from fiberdpd.model.symbols.alphabet import Alphabet

UNLIMITED_BITS = 62  # stands for the width of rows in floating point


class RowFormat(NamedTuple):
    """The rate and the fixed-point format of the rows between two stages.

    A word divided by 2^fraction_bits is in levels at the symbol rate, and in codes of the DAC at a higher rate.
    """

    rate: Fraction  # rows per symbol
    bits: int  # the whole width, with the sign
    fraction_bits: int

    def rows_of(self, symbols: range) -> range:
        """Return the positions of the rows that belong to these symbols."""
        return range(math.ceil(symbols.start * self.rate), math.ceil(symbols.stop * self.rate))

    def slice_of(self, symbols: range, first_symbol: int) -> slice:
        """Return where the rows of `symbols` lie in an array that starts at `first_symbol`."""
        rows = self.rows_of(symbols)
        first_row = math.ceil(first_symbol * self.rate)
        return slice(rows.start - first_row, rows.stop - first_row)


def port_format(alphabet: Alphabet) -> RowFormat:
    """Return the format of the core's input port."""
    return RowFormat(Fraction(1), alphabet.port_bits, alphabet.fraction_bits)
