"""Which taps are worth their logic, and how many signed digits each."""

import math
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np
import scipy

from fiberdpd.common.threads import check_interrupt
from fiberdpd.luts.schemes.pyramid_error import AnyTap, Problem

_NEW_SHARE = 0.02  # a tap that the chosen ones all but span would only make their values large
TapCost = Callable[[Any], float]


class TapSelection(NamedTuple):
    problems: list[Problem]  # of the chosen taps alone
    removed: float  # error power, over κ²
    price: float  # what the last LUT removed


def pursue(
    problems: Sequence[Problem],
    cost: TapCost,
    luts: float,
    enough: float = math.inf,
    is_allowed: Callable[[Any], bool] = lambda tap: True,
) -> TapSelection:
    """Add the tap that removes most error for its cost, all others refitted, until `luts` are spent or `enough`
    is removed.
    """
    allowed = ([index for index, tap in enumerate(problem.taps) if is_allowed(tap)] for problem in problems)
    pursuits = [_Pursuit(problem, indices, cost) for problem, indices in zip(problems, allowed, strict=True) if indices]
    removed = 0.0
    price = 0.0
    least = 1e-10 * max((each.score for each in pursuits), default=0)
    while pursuits and luts > 0 and removed < enough:
        if (best := max(pursuits, key=lambda each: each.score)).score <= least:
            break
        check_interrupt()
        price = best.score
        spent = best.take()
        removed = removed + price * min(spent, luts)
        luts = luts - spent
    return TapSelection([each.problem.only(sorted(each.chosen)) for each in pursuits if each.chosen], removed, price)


class _Pursuit:
    """Orthogonal least squares on one problem, by a Cholesky factor that grows a row at a time."""

    def __init__(self, problem: Problem, allowed: list[int], cost: TapCost) -> None:
        self.problem = problem
        self.chosen = list[int]()  # indices of the problem's taps. All arrays here have only the allowed ones
        self._allowed = np.array(allowed)
        self._costs = np.array([cost(problem.taps[index]) for index in allowed])
        self._unexplained = problem.target[allowed]
        self._power = problem.gram.diagonal()[allowed]
        self._least = _NEW_SHARE * self._power + 1e-9
        self._factor = np.empty((64, len(allowed)), np.float32)
        self._rank()

    def take(self) -> float:
        """Choose the best tap, and return its cost."""
        best = self._best
        count = len(self.chosen)
        gram = self.problem.gram
        if count == len(self._factor):
            self._factor = np.concatenate([self._factor, self._factor])
        tap = int(self._allowed[best])
        stored = slice(*gram.indptr[tap : tap + 2])
        gram_row = np.zeros(len(self.problem.taps))
        gram_row[gram.indices[stored]] = gram.data[stored]
        row = gram_row[self._allowed] - self._factor[:count, best] @ self._factor[:count]
        size = math.sqrt(self._power[best])
        self._factor[count] = row = row / size
        self._unexplained -= row * (self._unexplained[best] / size)
        self._power -= row**2
        self.chosen.append(tap)
        self._rank()
        return float(self._costs[best])

    def _rank(self) -> None:
        scores = (
            (self._power > self._least) * self._unexplained**2 / (np.maximum(self._power, self._least) * self._costs)
        )
        self._best = int(scores.argmax())
        self.score = float(scores[self._best])


def round_to_digits(
    problem: Problem[AnyTap], cost: TapCost, price: float, unit: float
) -> dict[AnyTap, tuple[float, int]]:
    """Values that are few signed powers of two times `unit`, with their numbers of digits; none for a tap that goes.

    The least useful tap is settled first, and those still open make up for its error.
    """
    inverse = problem.inverse_gram.copy(order="F")
    values = inverse @ problem.target
    prices = price * np.array([*map(cost, problem.taps)])
    taps = problem.taps
    settled = np.zeros(len(values), bool)
    found = {}
    for _ in range(len(taps)):
        if np.count_nonzero(settled) > max(len(taps) // 5, 32):  # the rest is cheaper to update without them
            still_open = np.flatnonzero(~settled)
            taps = [taps[at] for at in still_open]
            inverse = np.asfortranarray(inverse[np.ix_(still_open, still_open)])
            values = values[still_open]
            prices = prices[still_open]
            settled = settled[still_open]
        index = int(np.argmin(np.where(settled, np.inf, values**2 / (np.maximum(inverse.diagonal(), 1e-30) * prices))))
        column = inverse[:, index].copy()
        rest = values[index]
        digits = 0
        while rest:
            digit = math.copysign(unit * 2.0 ** math.floor(math.log2(abs(rest / unit) / 0.75)), rest)
            if digit * (2 * rest - digit) <= prices[index] * column[index]:
                break
            rest = rest - digit
            digits = digits + 1
        if digits:
            found[taps[index]] = float(values[index] - rest), digits
        values, settled[index] = values - column * (rest / column[index]), True
        inverse = scipy.linalg.blas.dger(-1 / column[index], column, column, a=inverse, overwrite_a=True)
    return found


def best_digits(
    problems: Sequence[Problem[AnyTap]],
    cost: TapCost,
    luts: float,
    unit: float,
    prices: tuple[float, float],
    tries: int = 9,
) -> dict[AnyTap, float]:
    """`round_to_digits` at the lowest of those prices that keeps within `luts`."""
    (low, high), best = prices, dict[AnyTap, tuple[float, int]]()
    for _ in range(tries):
        price = math.sqrt(low * high)
        found = {tap: value for each in problems for tap, value in round_to_digits(each, cost, price, unit).items()}
        if sum(cost(tap) * digits for tap, (_, digits) in found.items()) > luts:
            low = price
        else:
            high = price
            best = found or best
    return {tap: value for tap, (value, _) in best.items()}
