"""A way to look into the plain references while they compute.

Wherever a reference rounds or saturates, it shows the result to an `Observer`. The files `named_words.py` turn what the
observer has seen into named words, so they repeat none of the arithmetic.
"""

from collections.abc import Hashable
from typing import NamedTuple

from fiberdpd.common.arrays import Array
from fiberdpd.model.predistorter.formats import Format


class Requantised(NamedTuple):
    """Values before and after they were rounded and saturated. All three are real arrays of one shape."""

    exact: Array  # in last places of the word
    integers: Array
    saturated: Array

    def at(self, index: object) -> "Requantised":
        """Return the same part of each array, for any index that NumPy takes."""
        return Requantised(*(array[index] for array in self))  # type: ignore[call-overload]


Seen = dict[tuple[Hashable, ...], Requantised]  # by label


class Observer:
    """Keeps what a reference requantises, each under a label such as ("inner", 0)."""

    def __init__(self, seen: Seen | None, label: tuple[Hashable, ...] = ()) -> None:
        """Make an observer that fills `seen`. With None it keeps nothing."""
        self._seen = seen
        self._label = label

    @property
    def is_watching(self) -> bool:
        """Whether it keeps anything. If not, a reference can skip values that only an observer needs."""
        return self._seen is not None

    def of(self, *label: Hashable) -> "Observer":
        """Return the observer of one part of the arithmetic, whose labels go on with `label`."""
        return Observer(self._seen, (*self._label, *label))

    def see(self, exact: Array, integers: Array, saturated: Array) -> None:
        """Keep the fields of a `Requantised` under this observer's label."""
        if self._seen is not None:
            self._seen[self._label] = Requantised(exact, integers, saturated)

    def narrow(self, word: Format, values: Array, fraction_bits: int) -> Array:
        """Return the integers of `word.narrow`, and keep them with their exact values."""
        integers, saturated = word.narrow(values, fraction_bits)
        if self.is_watching:
            self.see(values * 2.0 ** (word.fraction_bits - fraction_bits), integers, saturated)
        return integers


UNOBSERVED = Observer(None)
