"""Tables whose values are fitted to a capture.

A capture is noisy, and blind to the slow phase. So the values are first a mixture of those for links of other lengths,
which is right wherever the fibre behaves, and ridge regression then moves them from there. Cross-validation
chooses the ridge.
"""

import functools
import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np
import scipy.optimize
from threadpoolctl import threadpool_limits

from fiberdpd.common.arrays import Array
from fiberdpd.common.threads import thread_map
from fiberdpd.luts.schemes.pyramid_choice import best_digits
from fiberdpd.luts.schemes.pyramid_cost import digit_luts
from fiberdpd.luts.schemes.pyramid_error import cross_problems, problems
from fiberdpd.luts.schemes.registry import SCHEMES
from fiberdpd.luts.schemes.scheme import Scheme
from fiberdpd.model.design.sections import Design
from fiberdpd.model.predistorter.tables import CHANNELS, Operator, Tables
from fiberdpd.studies.lab.calibration.capture_fields import Normal, values_of, with_real_values

_LENGTH_RATIOS = (0.7, 0.85, 1.0, 1.18, 1.4)
_RIDGES = (30, 10, 3, 1, 0.3, 0.1, 0.03)


class Guess(NamedTuple):
    """A link that the true one may be like, and the best values for it."""

    length_km: float
    operator: Operator


def guesses(design: Design, like: Tables) -> list[Guess]:
    """Links of about the design's length, behind the same transmitter."""
    link = design.link.precompensating(design.link.precompensated_ps_per_nm)

    def guess(ratio: float) -> Guess:
        other = link.cut_at(ratio * link.length_km)
        scheme = SCHEMES[design.predistorter.scheme](replace(design, link=other), like)
        return Guess(other.length_km, scheme.draft(0.0).triplet_operator)

    with threadpool_limits(1):
        return thread_map(guess, _LENGTH_RATIOS, "other links")


def fitted(known: Sequence[Guess], fitting: Normal, checking: Normal) -> tuple[Operator, Array]:
    """The operator for both sets of symbols together, and the weight of each guess. `checking` chooses the ridge."""
    basis = np.array([values_of(each.operator) for each in known]).T

    def solve(normal: Normal) -> tuple[Array, Callable[[float], Array]]:
        gram = basis.T @ normal.gram @ basis
        root = np.linalg.cholesky(gram + 1e-7 * gram.trace() * np.eye(len(gram)))
        weights = scipy.optimize.nnls(root.T, np.linalg.solve(root, basis.T @ normal.target))[0]
        # Where the capture is blind the mixture stands for it, or a run would shrink to hide its edges.
        mixture = basis @ weights
        whole = normal.gram + normal.hidden
        sizes = np.sqrt(whole.diagonal() + 1e-3 * np.median(whole.diagonal()))
        strengths, directions = np.linalg.eigh(whole / np.outer(sizes, sizes))
        pull = directions.T @ ((normal.target - normal.gram @ mixture) / sizes)
        return weights, lambda ridge: mixture + directions @ (pull / (strengths + ridge)) / sizes

    def left(ridge: float) -> float:
        moved = (values := values_at(ridge)) - values_at(math.inf)
        return checking.left(values) + float(moved @ checking.hidden @ moved)

    values_at = solve(fitting)[1]
    ridge = min((math.inf, *_RIDGES), key=left)
    weights, values_at = solve(fitting.plus(checking))
    means = tuple((weights @ np.array([each.operator.means for each in known])).tolist())
    return replace(with_real_values(known[0].operator, values_at(ridge)), means=means), weights


class CapturedScheme(Scheme):
    """`like` has the fitted values already. With `luts`, a pyramid's are cut to the digits that those hold."""

    def __init__(self, design: Design, like: Tables, luts: float = 0.0) -> None:
        super().__init__(design, like)
        self._tables = like
        self._luts = luts

    def draft(self, baseline_dbm: float) -> Tables:
        return self._tables

    def finish(self, draft: Tables, launch_dbm: float, scales: tuple[float, ...]) -> Tables:
        if not self._luts:
            return draft
        taps = (operator := draft.triplet_operator).taps
        nothing = np.zeros((1 + max(operator.lags), 1 + 2 * max(abs(tap.source - tap.lag) for tap in taps), 1))
        grams = problems(nothing, [tap for tap in taps if not tap.apart], self.alphabet)
        for apart in {tap.apart for tap in taps} - {0}:
            across = [tap for tap in taps if tap.apart == apart]
            share = 1 - abs(apart) / draft.subcarriers
            grams += cross_problems(dict.fromkeys(CHANNELS, nothing), across, self.alphabet, share)
        candidates = (
            replace(each, target=each.gram @ values_of(Operator((), taps=tuple(each.taps)))) for each in grams
        )
        cost = functools.partial(digit_luts, subcarriers=draft.subcarriers)
        unit = self.alphabet.energy / self.design.link.kappa_per_km(launch_dbm)
        found = {
            replace(tap, value=0): value
            for tap, value in best_digits(list(candidates), cost, self._luts, unit, (1e-8, 1e2), 13).items()
        }
        values = np.array([found.get(replace(tap, value=0), 0.0) for tap in taps])
        return replace(draft, operators=(with_real_values(operator, values),))
