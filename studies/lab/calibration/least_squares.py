"""The normal equations of a least-squares fit of fields to a capture's error.

`capture_fields.py` sets them up. `explanations.py` and `value_fit.py` solve them.
"""

from typing import NamedTuple

import numpy as np

from fiberdpd.common.arrays import Array

_PINV_CUTOFF = 1e-5  # smaller eigenvalues, relative to the largest, count as zero


class NormalEquations(NamedTuple):
    """The equations for K real unknowns x, each of which is the weight of one field.

    The error that remains has the energy `energy` − 2·targetᵀx + xᵀ·gram·x. For a table's values, x is in km.
    """

    gram: Array  # K × K: the inner products of the fields, less the parts that a receiver removes
    target: Array  # K: the inner product of each field with the error
    energy: float  # of the error
    symbol_count: int  # the symbol pairs that have a weight above 0
    removed_gram: Array  # K × K: the Gram matrix of the part of the fields that the receiver removes

    def residual_energy(self, values: Array) -> float:
        """Return the energy of the error that remains when the unknowns have these K values."""
        return float(self.energy - 2 * self.target @ values + values @ self.gram @ values)

    def truncated(self, count: int) -> "NormalEquations":
        """Return the equations in the first `count` unknowns, with the others held at 0."""
        kept = slice(count)
        return self._replace(
            gram=self.gram[kept, kept], target=self.target[kept], removed_gram=self.removed_gram[kept, kept]
        )

    def eliminate_rest(self, count: int) -> "NormalEquations":
        """Return the equations in the first `count` unknowns, with the others at their optimum (a Schur complement)."""
        kept = slice(count)
        rest = slice(count, None)
        inverse = self._inverse_gram(rest)
        coupling = self.gram[kept, rest]
        return self.truncated(count)._replace(
            gram=self.gram[kept, kept] - coupling @ inverse @ coupling.T,
            target=self.target[kept] - coupling @ inverse @ self.target[rest],
            energy=float(self.energy - self.target[rest] @ inverse @ self.target[rest]),
        )

    def solve_rest(self, first_values: Array) -> Array:
        """Return the optimum of the other unknowns when the first ones have `first_values`."""
        kept = slice(len(first_values))
        rest = slice(len(first_values), None)
        return self._inverse_gram(rest) @ (self.target[rest] - self.gram[rest, kept] @ first_values)

    def plus(self, other: "NormalEquations") -> "NormalEquations":
        """Return the equations for the symbols of both sets together."""
        return NormalEquations(
            gram=self.gram + other.gram,
            target=self.target + other.target,
            energy=self.energy + other.energy,
            symbol_count=self.symbol_count + other.symbol_count,
            removed_gram=self.removed_gram + other.removed_gram,
        )

    def _inverse_gram(self, unknowns: slice) -> Array:
        return np.linalg.pinv(self.gram[unknowns, unknowns], _PINV_CUTOFF, hermitian=True)
