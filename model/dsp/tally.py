"""What a model has seen, and whether those symbols are the ones that its tables were made for."""

import math
from collections import Counter
from collections.abc import Callable, Iterator, Mapping

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.model.dsp.formats import ALL_PLACES
from fiberdpd.model.symbols.alphabet import Alphabet

_ENERGY_TOLERANCE = 0.05  # the mean that is left in Q_0 then turns the symbols by some 0.05 rad
_SATURATION_FLOOR = 0.005
_LEAST_SATURATIONS = 20  # fewer say nothing of a share


class Tally:
    """Counts by word, for any stage: how often it `saturated`, and of how many `chances`."""

    def __init__(self, alphabet: Alphabet) -> None:
        self._alphabet = alphabet
        self._symbols = 0
        self._energy = 0.0
        self.saturated = Counter[str]()
        self.chances = Counter[str]()

    def count(self, word: str, saturated: int | np.integer, chances: int) -> None:
        self.saturated[word] += int(saturated)
        self.chances[word] += chances

    def count_symbols(self, planes: Array) -> None:
        """4 × N levels."""
        self._symbols += int(np.count_nonzero(planes[0]))
        could_overflow = planes.shape[1] > 2**20
        energies = np.einsum("ij,ij->i", planes, planes, dtype=float if could_overflow else None)
        self._energy += float(energies.sum(dtype=float))

    def count_saturations(self, marks: Array) -> None:
        """Of the predistorter: a row for each of its words, and a column for each symbol."""
        for word, row in zip(ALL_PLACES, marks, strict=False):
            self.count(word, np.count_nonzero(row), len(row))

    @property
    def saturated_shares(self) -> dict[str, float]:
        return {word: self.saturated[word] / max(chances, 1) for word, chances in self.chances.items()}

    def concerns(self, usual_shares: Callable[[], Mapping[str, float]]) -> list[str]:
        """Of the predistorter. `usual_shares` gives each word's saturations on the alphabet's own symbols."""
        return [*self._energy_concerns(), *self._saturation_concerns(usual_shares)]

    def _energy_concerns(self) -> Iterator[str]:
        if not self._symbols:
            return
        alphabet = self._alphabet
        mean = self._energy / self._symbols
        by_chance = 4.5 * math.sqrt(alphabet.power_variance / self._symbols)
        if abs(mean / alphabet.grid_energy - 1) > max(_ENERGY_TOLERANCE, by_chance):
            yield (
                f"the symbols' mean energy is {mean:.1f} a pair, in levels, and the core was built for "
                f"{alphabet.grid_energy:.1f} ({alphabet.name}), so it may lose SNR where it should gain. Build it for "
                "these symbols: set signal.modulation, or signal.entropy_bits if they are shaped."
            )

    def _saturation_concerns(self, usual_shares: Callable[[], Mapping[str, float]]) -> Iterator[str]:
        for word, share in self.saturated_shares.items():
            if word not in ALL_PLACES or share <= _SATURATION_FLOOR or self.saturated[word] < _LEAST_SATURATIONS:
                continue
            usual = usual_shares()[word]
            margin = max(min(3 * usual, (1 - usual) / 2), _SATURATION_FLOOR)
            if share > usual + margin:
                yield (
                    f"the {word} word saturates at {share:.1%} of the symbols, where the fit expected {usual:.1%}. "
                    f"Build the core for these symbols and this signal.launch_dbm, or raise formats.{word}_bits."
                )
