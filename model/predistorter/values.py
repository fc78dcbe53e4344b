"""The numbers of a predistorter's tables as words that a loadable core holds."""

from collections.abc import Hashable, Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple

from fiberdpd.model.predistorter.formats import HEADROOM_BITS, Formats
from fiberdpd.model.predistorter.table_checks import MAX_MEAN_BITS
from fiberdpd.model.predistorter.tables import Tables


@dataclass(frozen=True)
class Word:
    """One loadable value, signed. Its key names it within its stage."""

    key: Hashable
    bits: int
    value: int


class ValueKey(NamedTuple):
    """One real number of a table."""

    operator: int
    at: int  # an entry's index, or a mean's lag
    imaginary: bool
    is_mean: bool = False


def mean_keys(operator: int, lag: int) -> list[ValueKey]:
    return [ValueKey(operator, lag, imaginary, is_mean=True) for imaginary in (False, True)]


def loadable_words(tables: Tables, formats: Formats) -> list[Word]:
    """Return the words in address order: each operator's entries and then its means, real before imaginary."""
    entry_bits = formats.coefficient.bits + HEADROOM_BITS
    mean_bits = min(formats.coefficient.fraction_bits + 4, MAX_MEAN_BITS)  # a mean is a phase, of less than 8 rad

    def word(key: ValueKey, bits: int, value: complex) -> Word:
        return Word(key, bits, int(value.imag if key.imaginary else value.real))

    words = []
    for index, operator in enumerate(tables.operators):
        for at, entry in enumerate(operator.entries):
            words += [word(ValueKey(index, at, axis), entry_bits, entry.value) for axis in entry.axes]
        for lag, mean in enumerate(operator.means):
            if lag or not operator.hermitian:
                words += [word(key, mean_bits, mean) for key in mean_keys(index, lag)]
    return words


def with_words(tables: Tables, values: Mapping[Hashable, int]) -> Tables:
    """Return the tables with these values in place of those of `loadable_words`."""

    def value(operator: int, at: int, is_mean: bool) -> complex:
        return complex(*(values.get(ValueKey(operator, at, axis, is_mean), 0) for axis in (False, True)))

    operators = []
    for index, operator in enumerate(tables.operators):
        entries = [value(index, at, False) for at in range(len(operator.entries))]
        means = tuple(value(index, lag, True) for lag in range(len(operator.means)))
        operators.append(replace(operator.with_values(entries), means=means))
    return replace(tables, operators=tuple(operators))
