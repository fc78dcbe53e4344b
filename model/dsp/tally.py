"""Whether the symbols that a model has seen are those that its tables were made for."""

import math
from collections.abc import Callable

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.model.dsp.formats import ALL_PLACES
from fiberdpd.model.symbols.alphabet import Alphabet

_ENERGY_TOLERANCE = 0.05  # the mean that is left in Q_0 then turns the symbols by some 0.05 rad
_SATURATION_FLOOR = 0.005


class Tally:
    def __init__(self, alphabet: Alphabet) -> None:
        self._alphabet, self._symbols, self._energy = alphabet, 0, 0.0
        self._outputs, self._saturated = 0, np.zeros(len(ALL_PLACES), np.int64)

    def count_symbols(self, planes: Array) -> None:
        """4 × N levels."""
        self._symbols += int(np.count_nonzero(planes[0]))
        self._energy += float(
            np.einsum("ij,ij->i", planes, planes, dtype=float if planes.shape[1] > 2**20 else None).sum(dtype=float)
        )

    def count_saturations(self, marks: Array) -> None:
        self._outputs += marks.shape[1]
        self._saturated[: len(marks)] += [np.count_nonzero(row) for row in marks]

    def concerns(self, expected_shares: Callable[[], Array]) -> list[str]:
        """`expected_shares` gives each place's saturations on the alphabet's own symbols, at a gain of 1."""
        alphabet, found = self._alphabet, []
        if self._symbols:
            mean, built = self._energy / self._symbols, alphabet.grid_energy
            if abs(mean / built - 1) > max(_ENERGY_TOLERANCE, 4.5 * math.sqrt(alphabet.power_variance / self._symbols)):
                found.append(
                    f"the symbols' mean energy is {mean:.1f} a pair, in levels, and the core was built for {built:.1f} "
                    f"({alphabet.name}), so it may lose SNR where it should gain. Build it for these symbols: set "
                    "signal.modulation, or signal.entropy_bits if they are shaped."
                )
        shares = self._saturated / max(self._outputs, 1)
        for index in np.flatnonzero((shares > _SATURATION_FLOOR) & (self._saturated >= 20)):
            if shares[index] > (expected := expected_shares()[index]) + max(
                min(3 * expected, (1 - expected) / 2), _SATURATION_FLOOR
            ):
                found.append(
                    f"the {ALL_PLACES[index]} word saturates at {shares[index]:.1%} of the symbols, where the fit "
                    f"expected {expected:.1%}. Build the core for these symbols and this signal.launch_dbm, or raise "
                    f"formats.{ALL_PLACES[index]}_bits."
                )
        return found
