"""The numbers of a predistorter's tables as the words that a loadable core holds.

`loadable_words` lists them. The core's bank of registers follows that list, and so does a *load image*: the set of new
values that software writes into the bank.
"""

from collections.abc import Hashable, Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple

from fiberdpd.model.predistorter.formats import HEADROOM_BITS, Formats
from fiberdpd.model.predistorter.table_checks import MAX_MEAN_BITS, mean_axes
from fiberdpd.model.predistorter.tables import Tables

_MEAN_INTEGER_BITS = 4  # with the sign: a mean is a phase of less than 8 rad


@dataclass(frozen=True)
class LoadableWord:
    """One loadable value of any stage."""

    key: Hashable  # names the value within its stage
    bits: int  # the whole width, with the sign
    value: int


class ValueKey(NamedTuple):
    """The key of one real number in a predistorter's tables."""

    operator: int  # the operator's index
    position: int  # an entry's index, or a mean's lag
    imaginary: bool
    is_mean: bool = False


def mean_keys(operator: int, lag: int) -> list[ValueKey]:
    """Return the keys of the real and the imaginary part of a mean, for the operator with that index."""
    return [ValueKey(operator, lag, imaginary, is_mean=True) for imaginary in (False, True)]


def loadable_words(tables: Tables, formats: Formats) -> list[LoadableWord]:
    """Return the words in address order: each operator's entries and then its means, real before imaginary."""
    value_bits = formats.coefficient.bits + HEADROOM_BITS
    mean_bits = min(formats.coefficient.fraction_bits + _MEAN_INTEGER_BITS, MAX_MEAN_BITS)

    words = []
    for index, operator in enumerate(tables.operators):
        for position, entry in enumerate(operator.entries):
            for imaginary in entry.axes:
                words.append(_word(ValueKey(index, position, imaginary), value_bits, entry.value))
        for lag, mean in enumerate(operator.means):
            for imaginary in mean_axes(operator, lag):
                words.append(_word(ValueKey(index, lag, imaginary, is_mean=True), mean_bits, mean))
    return words


def tables_with_values(tables: Tables, values: Mapping[Hashable, int]) -> Tables:
    """Return the tables with other values, which have the keys of `loadable_words`. A part with no key becomes 0."""

    def complex_value(operator_index: int, position: int, *, is_mean: bool) -> complex:
        real = values.get(ValueKey(operator_index, position, imaginary=False, is_mean=is_mean), 0)
        imaginary = values.get(ValueKey(operator_index, position, imaginary=True, is_mean=is_mean), 0)
        return complex(real, imaginary)

    operators = []
    for index, operator in enumerate(tables.operators):
        entry_values = [complex_value(index, position, is_mean=False) for position in range(len(operator.entries))]
        means = tuple(complex_value(index, lag, is_mean=True) for lag in range(len(operator.means)))
        operators.append(replace(operator.with_values(entry_values), means=means))
    return replace(tables, operators=tuple(operators))


def _word(key: ValueKey, bits: int, value: complex) -> LoadableWord:
    """Return the word for the part of `value` that the key names."""
    return LoadableWord(key, bits, int(value.imag if key.imaginary else value.real))
