"""From bits to symbols, with the pilots put in. A symbol pair takes X's label and then Y's, each from its top bit."""

import functools
import math
from dataclasses import dataclass

import numpy as np

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.model.symbols.alphabet import Alphabet, nearest_points
from fiberdpd.model.symbols.prbs import prbs_bits, register_bits

PILOT_CYCLE = 32  # pilots of one subcarrier, after which their points repeat
_SHUFFLE_ORDER = 15


def has_labels(alphabet: Alphabet) -> bool:
    """Whether every string of bits is a string of its points."""
    return len(alphabet.points).bit_count() == 1


@dataclass(frozen=True)
class Mapper:
    """Of an alphabet that has labels."""

    alphabet: Alphabet

    @property
    def pair_bits(self) -> int:
        return 2 * self.alphabet.label_bits

    @functools.cached_property
    def points(self) -> Array:
        """In the order of their labels."""
        return self.alphabet.points[np.argsort(self.alphabet.labels)]

    @functools.cached_property
    def pilots(self) -> Symbols:
        """One cycle, as it is sent. Each subcarrier and polarisation has the points equally often, in its own order."""
        rows = self.alphabet.pilot_rows
        bits = register_bits(_SHUFFLE_ORDER, 2**_SHUFFLE_ORDER)[-PILOT_CYCLE * rows * 2 * _SHUFFLE_ORDER :]
        keys = _numbers(bits, _SHUFFLE_ORDER).reshape(PILOT_CYCLE, rows, 2)
        shuffled = np.argsort(keys, axis=0, kind="stable").reshape(-1, 2)
        return np.array(self.alphabet.pilots)[shuffled % len(self.alphabet.pilots)]

    @property
    def period(self) -> int:
        """The symbols after which the pilots are at the start of their cycle again."""
        alphabet = self.alphabet
        return PILOT_CYCLE * alphabet.pilot_period * alphabet.pilot_rows if alphabet.pilots else 1

    def symbols(self, bits: Array) -> Symbols:
        """The data alone."""
        return self.points[_numbers(bits, self.alphabet.label_bits)].reshape(-1, 2)

    def bits(self, data: Symbols) -> Array:
        """Of the nearest points."""
        labels = nearest_points(self.points, data)[1].reshape(-1, 1)
        return (labels >> np.arange(self.alphabet.label_bits)[::-1] & 1).astype(np.uint8).ravel()

    def with_pilots(self, data: Symbols, count: int) -> Symbols:
        """So many symbols from the start of a frame. Silence follows the data."""
        at_pilots = self.alphabet.is_pilot(count)
        symbols = np.zeros((count, 2), complex)
        at_data = np.flatnonzero(~at_pilots)[: len(data)]
        symbols[at_data] = data[: len(at_data)]
        if self.alphabet.pilots:
            symbols[at_pilots] = self.pilots[np.arange(np.count_nonzero(at_pilots)) % len(self.pilots)]
        return symbols

    def frame(self, data: Symbols, lanes: int) -> Symbols:
        """What whole beats of data become: whole beats again, and more of them where there are pilots."""
        count = len(data)
        if self.alphabet.pilots:
            rows = self.alphabet.pilot_rows
            count += rows * math.ceil(count / rows / (self.alphabet.pilot_period - 1))
        return self.with_pilots(data, count + -count % lanes)

    def bits_of_frame(self, levels: Symbols, lanes: int) -> Array:
        """What gives that frame. Other symbols count as their nearest points, and zeros fill the last beat."""
        data = levels[~self.alphabet.is_pilot(len(levels))]
        whole = len(data) - len(data) % lanes
        if not data[whole:].any():  # the silence that fills a frame's last beat
            data = data[:whole]
        beats = max(math.ceil(len(data) / lanes), 1)
        bits = self.bits(data)
        return np.pad(bits, (0, beats * lanes * self.pair_bits - len(bits)))

    def prbs(self, order: int, count: int, invert: bool = False) -> Symbols:
        """The first symbols that the core's source sends."""
        return self.with_pilots(self.symbols(prbs_bits(order, count * self.pair_bits, invert)), count)

    def prbs_period(self, order: int, lanes: int = 1) -> int:
        """In symbols, with the pilots. With `lanes`, until a core of so many is as it began."""
        data = (2**order - 1) // math.gcd(2**order - 1, self.pair_bits)
        if not self.alphabet.pilots:
            return math.lcm(data, lanes)
        between = self.alphabet.pilot_period - 1
        pilots = math.lcm(data // math.gcd(data, between), lanes, len(self.pilots))
        return pilots * self.alphabet.pilot_period


def _numbers(bits: Array, width: int) -> Array:
    return bits.reshape(-1, width) @ (1 << np.arange(width)[::-1])
