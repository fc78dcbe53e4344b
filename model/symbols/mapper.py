"""Map bits to symbols, and put the pilots in. This is the model of a core's mapper and of its PRBS source.

A symbol pair takes X's label and then Y's, each from its top bit. Bits are flat arrays of 0 and 1, and symbols are
N × 2 complex, in levels. "Data" are the symbols that carry bits, without the pilots.
"""

import functools
import math
from dataclasses import dataclass

import numpy as np

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.model.symbols.alphabet import Alphabet, nearest_points
from fiberdpd.model.symbols.prbs import prbs_bits, register_bits

PILOT_CYCLE = 32  # the points of one subcarrier's pilots repeat after so many pilots
_SHUFFLE_PRBS_ORDER = 15


def has_labels(alphabet: Alphabet) -> bool:
    """Return whether any string of bits can be mapped to the alphabet: its number of points is a power of two."""
    return len(alphabet.points).bit_count() == 1


@dataclass(frozen=True)
class Mapper:
    """The mapping between bits and frames of symbols, for an alphabet whose number of points is a power of two."""

    alphabet: Alphabet

    @property
    def pair_bits(self) -> int:
        """The number of bits that one symbol pair carries."""
        return 2 * self.alphabet.label_bits

    @functools.cached_property
    def points(self) -> Array:
        """The points that carry data, in the order of their labels."""
        return self.alphabet.points[np.argsort(self.alphabet.labels)]

    @functools.cached_property
    def pilots(self) -> Symbols:
        """One cycle of pilots in the order in which they are sent, with `PILOT_CYCLE` rows per subcarrier.

        Each subcarrier and polarisation uses the pilot points equally often, in a pseudo-random order of its own.
        """
        subcarriers = self.alphabet.pilot_rows
        order = _SHUFFLE_PRBS_ORDER
        # Sorting words from the end of a PRBS gives the permutations.
        key_count = PILOT_CYCLE * subcarriers * 2
        key_bits = register_bits(order, 2**order)[-key_count * order :]
        keys = _bits_to_integers(key_bits, order).reshape(PILOT_CYCLE, subcarriers, 2)
        permutations = np.argsort(keys, axis=0, kind="stable").reshape(-1, 2)
        return np.array(self.alphabet.pilots)[permutations % len(self.alphabet.pilots)]

    @property
    def period(self) -> int:
        """The number of symbols after which the pilots start their cycle again, or 1 if there are no pilots."""
        alphabet = self.alphabet
        return PILOT_CYCLE * alphabet.pilot_period * alphabet.pilot_rows if alphabet.pilots else 1

    def symbols(self, bits: Array) -> Symbols:
        """Map bits to data symbols, with no pilots."""
        labels = _bits_to_integers(bits, self.alphabet.label_bits)
        return self.points[labels].reshape(-1, 2)

    def bits(self, data: Symbols) -> Array:
        """Return the bits of the points that are nearest to these data symbols."""
        _, labels = nearest_points(self.points, data)
        shifts = np.arange(self.alphabet.label_bits)[::-1]
        return ((labels.reshape(-1, 1) >> shifts) & 1).astype(np.uint8).ravel()

    def with_pilots(self, data: Symbols, count: int) -> Symbols:
        """Return the first `count` symbols of a frame, with pilots among the data. Silence follows the last data."""
        is_pilot = self.alphabet.is_pilot(count)
        symbols = np.zeros((count, 2), complex)
        data_rows = np.flatnonzero(~is_pilot)[: len(data)]
        symbols[data_rows] = data[: len(data_rows)]
        if self.alphabet.pilots:
            pilot_indices = np.arange(np.count_nonzero(is_pilot)) % len(self.pilots)
            symbols[is_pilot] = self.pilots[pilot_indices]
        return symbols

    def frame(self, data: Symbols, lanes: int) -> Symbols:
        """Return the frame that a core makes from whole beats of data: with its pilots, and padded to whole beats."""
        count = len(data)
        if self.alphabet.pilots:
            subcarriers = self.alphabet.pilot_rows
            data_per_pilot = self.alphabet.pilot_period - 1
            count += subcarriers * math.ceil(count / subcarriers / data_per_pilot)
        padding = -count % lanes
        return self.with_pilots(data, count + padding)

    def bits_of_frame(self, levels: Symbols, lanes: int) -> Array:
        """Return the whole beats of bits from which a core makes this frame.

        A symbol that is not one of the points counts as the nearest point. Zero bits fill the last beat.
        """
        data = levels[~self.alphabet.is_pilot(len(levels))]
        symbols_in_whole_beats = len(data) - len(data) % lanes
        if not data[symbols_in_whole_beats:].any():  # the rest is the silence that pads a frame's last beat
            data = data[:symbols_in_whole_beats]
        beats = max(math.ceil(len(data) / lanes), 1)
        bits = self.bits(data)
        return np.pad(bits, (0, beats * lanes * self.pair_bits - len(bits)))

    def prbs(self, order: int, count: int, invert: bool = False) -> Symbols:
        """Return the first `count` symbols that a core's PRBS source sends, pilots included."""
        data = self.symbols(prbs_bits(order, count * self.pair_bits, invert))
        return self.with_pilots(data, count)

    def prbs_period(self, order: int, lanes: int = 1) -> int:
        """Return the number of symbols, pilots included, after which the PRBS source repeats.

        With `lanes`, it is the number after which a core with so many lanes is back in its first state.
        """
        period_bits = 2**order - 1
        period_data_symbols = period_bits // math.gcd(period_bits, self.pair_bits)
        if not self.alphabet.pilots:
            return math.lcm(period_data_symbols, lanes)
        data_per_pilot = self.alphabet.pilot_period - 1
        pilots_until_data_repeats = period_data_symbols // math.gcd(period_data_symbols, data_per_pilot)
        period_pilots = math.lcm(pilots_until_data_repeats, lanes, len(self.pilots))
        return period_pilots * self.alphabet.pilot_period


def _bits_to_integers(bits: Array, width: int) -> Array:
    """Read each group of `width` bits as an integer, top bit first."""
    return bits.reshape(-1, width) @ (1 << np.arange(width)[::-1])
