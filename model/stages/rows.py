"""What passes from one stage's model to the next."""

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from fiberdpd.common.arrays import Array

UNLIMITED_BITS = 62  # of rows in floating point


class RowFormat(NamedTuple):
    """A word over 2^fraction_bits is a level at the symbol rate, and a code of the DAC at a higher one."""

    rate: Fraction  # rows a symbol
    bits: int
    fraction_bits: int


@dataclass(frozen=True)
class Rows:
    words: Array  # M × 4: XI, XQ, YI, YQ
    present: Array  # for each symbol, whether the core's input was other than silence
    rate: Fraction = Fraction(1)

    @property
    def symbols(self) -> int:
        return len(self.present)

    def with_words(self, words: Array) -> "Rows":
        return replace(self, words=words)

    def part(self, start: int, stop: int) -> "Rows":
        """Of those symbols. `start` must fall on a row."""
        rows = slice(int(start * self.rate), math.ceil(stop * self.rate))
        return Rows(self.words[rows], self.present[start:stop], self.rate)

    def padded(self, before: int, after: int, periodic: bool = False) -> "Rows":
        """With so many more symbols: silence, or its own repetitions."""
        rows_before = int(before * self.rate)
        rows_after = math.ceil((self.symbols + after) * self.rate) - len(self.words)
        mode = "wrap" if periodic else "constant"
        words = np.pad(self.words, ((rows_before, rows_after), (0, 0)), mode)  # type: ignore[call-overload]
        return Rows(words, np.pad(self.present, (before, after), mode), self.rate)  # type: ignore[call-overload]

    def followed_by(self, later: "Rows") -> "Rows":
        words = np.concatenate([self.words, later.words])
        return Rows(words, np.concatenate([self.present, later.present]), self.rate)


# From rows that start on a period and have `reach` more symbols on either side, to those of so many symbols between.
Window = Callable[[Rows, int], Rows]


def in_one_window(window: Window, rows: Rows, reach: int, period: int, periodic: bool) -> Rows:
    """For a stage with memory, whose `reach` is a whole number of periods."""
    if not rows.symbols:
        return rows
    return window(rows.padded(reach, reach + -rows.symbols % period, periodic), rows.symbols)


def in_windows(window: Window, pieces: Iterable[Rows], reach: int, period: int) -> Iterator[Rows]:
    """The same for a stream, in bounded memory."""
    held = None
    for piece in pieces:
        held = piece.padded(reach, 0) if held is None else held.followed_by(piece)
        ready = (held.symbols - 2 * reach) // period * period
        if ready > 0:
            yield window(held.part(0, ready + 2 * reach), ready)
            held = held.part(ready, held.symbols)
    if held is not None and held.symbols > reach:
        left = held.symbols - reach
        yield window(held.padded(0, reach + -left % period), left)
