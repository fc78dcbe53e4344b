"""The fit of a table's values to a capture.

A capture is noisy, and blind to the slow phase. So the values start as a mixture of the tables for links of several
lengths, which is right wherever the fibre follows the theory. Ridge regression then moves them away from that mixture,
with a strength that the validation symbols choose.
"""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np
import scipy.optimize
from threadpoolctl import threadpool_limits

from fiberdpd.common.arrays import Array
from fiberdpd.common.threads import thread_map
from fiberdpd.luts.schemes.registry import SCHEMES
from fiberdpd.model.design.design import Design
from fiberdpd.model.predistorter.tables import Operator, Tables
from fiberdpd.studies.lab.calibration.capture_fields import real_values, with_real_values
from fiberdpd.studies.lab.calibration.least_squares import NormalEquations

# The lengths of the reference links, over the likeliest length. Each costs one design of a table.
_LENGTH_RATIOS = (0.7, 0.85, 1.0, 1.18, 1.4)
# The ridge strengths to try. Infinity keeps the mixture as it is, and the stronger ridge wins a tie.
_RIDGES = (math.inf, 30, 10, 3, 1, 0.3, 0.1, 0.03)


class ReferenceLink(NamedTuple):
    """A link that the true one may resemble, with the best values for it."""

    length_km: float
    operator: Operator  # in km


def reference_links(design: Design, positions: Tables) -> list[ReferenceLink]:
    """Compute values at the given positions for links of about the design's length, with its precompensation."""
    link = design.link.precompensating(design.link.precompensated_ps_per_nm)

    def reference_at(length_ratio: float) -> ReferenceLink:
        resized = link.cut_at(length_ratio * link.length_km)
        scheme = SCHEMES[design.predistorter.scheme](replace(design, link=resized), positions)
        return ReferenceLink(resized.length_km, scheme.draft(0.0).triplet_operator)

    with threadpool_limits(1):
        return thread_map(reference_at, _LENGTH_RATIOS, "other links")


def fit_operator(
    references: Sequence[ReferenceLink], training: NormalEquations, validation: NormalEquations
) -> tuple[Operator, Array]:
    """Return the fitted operator in km, and the weight of each reference link in the mixture.

    The validation symbols choose the ridge strength. The final fit then uses both sets of symbols.
    """
    reference_values = np.array([real_values(reference.operator) for reference in references]).T
    on_training = _RidgeRegression(reference_values, training)
    ridge = min(_RIDGES, key=lambda strength: on_training.validation_error(strength, validation))

    final = _RidgeRegression(reference_values, training.plus(validation))
    operator = with_real_values(references[0].operator, final.values(ridge))
    means = final.mixture_weights @ np.array([reference.operator.means for reference in references])
    return replace(operator, means=tuple(means.tolist())), final.mixture_weights


class _RidgeRegression:
    """The best non-negative mixture of the reference links, and the regression that departs from it.

    One eigendecomposition serves every ridge strength.
    """

    def __init__(self, reference_values: Array, equations: NormalEquations) -> None:
        """Take the K values of each of L reference links, as K × L in km."""
        self.mixture_weights = _mixture_weights(reference_values, equations)
        self._mixture = reference_values @ self.mixture_weights

        # Where the capture is blind, the mixture stands in for it: a departure also pays for the part of its field
        # that the receiver removes. Otherwise a run would shrink to hide its edges.
        gram = equations.gram + equations.removed_gram
        self._field_norms = np.sqrt(gram.diagonal() + 1e-3 * np.median(gram.diagonal()))
        self._eigenvalues, self._eigenvectors = np.linalg.eigh(gram / np.outer(self._field_norms, self._field_norms))
        residual_target = equations.target - equations.gram @ self._mixture
        self._target_in_eigenbasis = self._eigenvectors.T @ (residual_target / self._field_norms)

    def values(self, ridge: float) -> Array:
        """Return the K values for one ridge strength, in km."""
        departure = self._eigenvectors @ (self._target_in_eigenbasis / (self._eigenvalues + ridge))
        return self._mixture + departure / self._field_norms

    def validation_error(self, ridge: float, validation: NormalEquations) -> float:
        """Return the error energy on other symbols, with the same cost for departures that the receiver removes."""
        values = self.values(ridge)
        departure = values - self.values(math.inf)
        return validation.residual_energy(values) + float(departure @ validation.removed_gram @ departure)


def _mixture_weights(reference_values: Array, equations: NormalEquations) -> Array:
    """Return the weight of each reference link, by non-negative least squares."""
    gram = reference_values.T @ equations.gram @ reference_values
    # The solver takes a matrix and not its Gram matrix, so it gets a Cholesky factor. A tiny ridge lets that exist.
    factor = np.linalg.cholesky(gram + 1e-7 * gram.trace() * np.eye(len(gram)))
    weights, _ = scipy.optimize.nnls(factor.T, np.linalg.solve(factor, reference_values.T @ equations.target))
    return weights
