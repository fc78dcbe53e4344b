"""The record of one rounded word of the datapath, with its values over a run of symbols.

`FixedModel.datapath_words` returns these records. Each stage makes its own, from what its reference has computed.
"""

import functools
import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any, NamedTuple

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.model.predistorter.formats import Format
from fiberdpd.model.predistorter.naming import COMPONENTS
from fiberdpd.model.predistorter.observer import Requantised


@dataclass(frozen=True, repr=False, eq=False)
class Word:
    """One real signal that the core rounds or saturates, and its values in the order of time.

    All its arrays have one item for each value. `value`, `exact` and `floating` are in the same unit.

    Attributes:
        name: Its name in the Verilog, such as "inner0_xi". There, the wire of each lane ends in `_lane0` and so on.
        kind: The name that it shares with the words that do the same job, such as "inner".
        key: The design key that sets its width, such as "formats.inner_bits", or "" if no key does.
        format: Its width, binary point and rounding.
        integers: Its bits, as signed integers.
        exact: What its block computed from bit-true inputs, before it rounded and saturated.
        floating: What it would be if the core rounded and saturated nothing at all.
        saturated: Whether each value saturated.
        stride: The symbols from one value to the next.
        first_symbol: The position in the frame of its first value. It is a fraction for a sample between two symbols.
        stage: The name of its stage, such as "predistorter".
    """

    name: str
    kind: str
    key: str
    format: Format
    integers: Array
    exact: Array
    floating: Array
    saturated: Array
    stride: int | Fraction = 1
    first_symbol: int | Fraction = 0
    stage: str = ""

    def __repr__(self) -> str:
        word = self.format
        return f"<Word {self.name} of the {self.stage}: s{word.bits}.{word.fraction_bits}, {len(self):,} values>"

    def __len__(self) -> int:
        return len(self.integers)

    @functools.cached_property
    def value(self) -> Any:
        """Its bit-true values, as an `fxpmath.Fxp` in its format."""
        return self.format.fxp(self._rounded)

    @property
    def error(self) -> Array:
        """The error that this word's own rounding and saturation add, which is `value` less `exact`."""
        return self._rounded - self.exact

    @property
    def symbols(self) -> Array:
        """The position in the frame of each value, in symbols."""
        return float(self.first_symbol) + float(self.stride) * np.arange(len(self))

    @property
    def _rounded(self) -> Array:
        return self.integers * 2.0**-self.format.fraction_bits


class WordKind(NamedTuple):
    """What several words have in common. Its fields are those of `Word`."""

    kind: str
    key: str
    stride: int | Fraction = 1

    def word(
        self, name: str, word_format: Format, values: Requantised, floating: Array, first_symbol: int | Fraction = 0
    ) -> Word:
        """Return one word of this kind, from arrays that have one axis. `floating` is in the unit of the format."""
        exact = values.exact * 2.0**-word_format.fraction_bits
        integers = values.integers.astype(np.int64)
        return Word(
            name,
            self.kind,
            self.key,
            word_format,
            integers,
            exact,
            floating,
            values.saturated,
            self.stride,
            first_symbol,
        )

    def field(
        self, name: str, word_format: Format, values: Requantised, floating: Array, first_symbol: int = 0
    ) -> Iterator[Word]:
        """Yield the words `<name>_xi` to `<name>_yq`, from arrays that are N × 4."""
        for column, component in enumerate(COMPONENTS):
            rows = np.s_[:, column]
            yield self.word(f"{name}_{component}", word_format, values.at(rows), floating[rows], first_symbol)

    def samples(
        self, name: str, word_format: Format, values: Requantised, floating: Array, rate: Fraction
    ) -> Iterator[Word]:
        """Yield the words of samples, from arrays that are M × 4. `name` has the fields {component} and {index}.

        The Verilog takes samples in the smallest group that is a whole number of symbols, and has a word for each.
        """
        kind = self._replace(stride=rate.denominator)
        for column, component in enumerate(COMPONENTS):
            for index in range(rate.numerator):
                rows = np.s_[index :: rate.numerator, column]
                word_name = name.format(component=component, index=index)
                yield kind.word(word_name, word_format, values.at(rows), floating[rows], index / rate)


def word_within(word: Word, symbols: range, block_start: int) -> Word:
    """Return the part of a word that lies at some symbols of a frame.

    The word counts its positions from `block_start`, and the result counts them from the start of the frame.
    """
    origin = Fraction(block_start + word.first_symbol)
    first, stop = (math.ceil((position - origin) / word.stride) for position in (symbols.start, symbols.stop))
    first_symbol = origin + first * word.stride
    return replace(
        word,
        integers=word.integers[first:stop],
        exact=word.exact[first:stop],
        floating=word.floating[first:stop],
        saturated=word.saturated[first:stop],
        first_symbol=int(first_symbol) if first_symbol.denominator == 1 else first_symbol,
    )
