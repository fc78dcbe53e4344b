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
from fiberdpd.common.summaries import summary
from fiberdpd.model.predistorter.formats import Format
from fiberdpd.model.predistorter.naming import COMPONENTS
from fiberdpd.model.predistorter.observer import Requantised


@dataclass(frozen=True, repr=False, eq=False)
class Word:
    """One real signal that the core rounds or saturates, and its values in the order of time.

    All its arrays have one item for each value. `value`, `exact` and `floating` are in the same unit.

    These are the kinds, in the order of the data, with examples of their names:

    - `decimated` is a pyramid's pair product. `pair_k1_by4_sub1_xy_re` has the pair offset 1 and the stride 4, and is
      on subcarrier 1. Subcarrier 0 has no `_sub`.
    - `coarse`, as in `coarse_lag1_xx_half_sum`, is a pyramid's matrix at its finest stride, if that is above 1. It has
      two guard bits, and includes the offset of half-up rounding.
    - `operator`, as in `h_lag1_xx_re` or `h_op2_lag0_xx_re`, is an entry of a matrix. A pyramid has re + im and re − im
      instead, as `_sum` and `_diff`, with one fraction bit fewer than the operator's format. Its lag n is ⌊n/2⌋ symbols
      late.
    - `inner`, `correction` and `output` have names such as `inner0_xi`, `correction_xi` and `predistorted_xi`.
    - `bin`, `weighted` and `sample` have one value for each block of the transmit filter, as in `forward_x_bin3_re`,
      `weights_x_weighted3_re` and `inverse_x_sample0_i`. Loadable weights give `weighted_x3_result_re`. Their `error`
      is that of all adders in the transform or the sum. A bin may be negated, as it is in the Verilog.
    - `level_squared`, `strength`, `cube` and `bent` belong to the modulator correction, as in `strength_xi`,
      `bent_xi0_step` and `bent_xi0`. A `cube` is the address of its table.
    - `dac` is a code. At 2 samples per symbol, `code_xi0` has the even samples and `code_xi1` the odd ones.

    In the Verilog, a word's values take the wires `_lane0`, `_lane1` and so on in turn, in its stage's module. A word
    that no other block reads is inside its own block, under its plain name. The Verilog omits bits that never change,
    and words that are constant or that repeat another.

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
        parts = [f"{self.name} of the {self.stage}", f"s{word.bits}.{word.fraction_bits}", f"{len(self):,} values"]
        return summary("Word", parts)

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
