"""The rows of a kernel, and the distortion that an error in a row causes.

A row is the kernel along m for one lag and source: the ideal impulse response of one filter. Runs and taps approximate
rows, and the weights here turn their squared errors into distortion, relative to the signal's power and over κ².
"""

from dataclasses import dataclass
from typing import Self

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.model.predistorter.table_entries import Part
from fiberdpd.model.predistorter.table_sums import own_lag_share
from fiberdpd.model.symbols.alphabet import Alphabet

# The Manakov equation applies a kernel to Q + tr(Q)·I = (3/2)·scalar(Q) + (1/2)·vector(Q).
MANAKOV_SHARES: dict[Part, float] = {"scalar": 1.5, "vector": 0.5}


def part_variance(source: int, part: Part, alphabet: Alphabet) -> float:
    """Return the mean power of part(Q_source) times an independent symbol, at E|a|² = 1."""
    scalar_variance = alphabet.power_variance if source == 0 else 0.5
    return scalar_variance if part == "scalar" else scalar_variance + 1


def error_weight(lag: int, source: int, part: Part, alphabet: Alphabet, *, hermitian: bool) -> float:
    """Return the error power at the output that an error of 1 in one coefficient of a row causes."""
    variance = part_variance(source, part, alphabet)
    if not hermitian:
        return variance
    # The adjoint repeats the error. In the row of lag 0 and source 0, it does so on the same triplet, and in phase.
    return variance * (4 if lag == source == 0 else 2)


@dataclass(frozen=True)
class KernelRow:
    """The ideal coefficients of one lag and source, for each part, and the cost of an error in them."""

    operator: int  # the index of the row's operator in the tables
    lag: int
    source: int
    values: dict[Part, Array]  # complex, in km, with m = 0 at the index length // 2
    error_weights: dict[Part, float]  # from `error_weight`. A part that is missing here gets no runs

    @classmethod
    def from_kernel(
        cls, kernel: Array, alphabet: Alphabet, *, operator: int, lag: int, source: int, hermitian: bool
    ) -> Self:
        """Split a kernel along m, in km, into the scalar and the vector part of a row."""
        values = {part: share * kernel for part, share in MANAKOV_SHARES.items()}
        weights = {part: error_weight(lag, source, part, alphabet, hermitian=hermitian) for part in MANAKOV_SHARES}
        return cls(operator, lag, source, values, weights)

    @property
    def energy(self) -> float:
        """The distortion that is left if the row gets no runs, in km²."""
        return sum(
            weight * np.vdot(self.values[part], self.values[part]).real for part, weight in self.error_weights.items()
        )

    def mean(self, part: Part, start: int, stop: int) -> complex:
        """Return the mean of a part over start ≤ m < stop, which is the best value of a run there.

        The row counts as zero beyond its ends.
        """
        values = self.values[part]
        centre = len(values) // 2
        return complex(values[max(start + centre, 0) : max(stop + centre, 0)].sum()) / (stop - start)


def fold_row(kernel: Array, lag: int, detuning: int) -> Array:
    """Return a row's share of the kernel along m, such that each triplet is counted once, at its shorter lag."""
    m = np.arange(len(kernel)) - len(kernel) // 2
    return kernel * own_lag_share(m, lag, detuning)
