"""Choosing which taps are worth their logic, and how many signed digits each of them gets.

Both steps work on the least-squares problems of `pyramid_error.py`, and need no symbols. A *price* here is error power
per LUT: what a tap or a digit must remove, for each LUT that it takes, to be worth having. The transmit filter selects
its weights with the same code.
"""

import math
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np
import scipy

from fiberdpd.common.threads import check_interrupt
from fiberdpd.luts.schemes.pyramid_error import AnyTap, LeastSquaresProblem

# The share of a tap's power that must lie outside the span of the selected taps. A smaller share admits taps that only
# make the others' values large, and a larger one shuts out useful taps.
_MIN_INDEPENDENT_SHARE = 0.02
_MIN_RELATIVE_SCORE = 1e-10  # over the first tap's score: a tap that removes less is never selected
_INITIAL_FACTOR_ROWS = 64  # the Cholesky factor doubles its storage whenever that is full

TapCost = Callable[[Any], float]  # the LUTs of one signed digit of a tap


class TapSelection(NamedTuple):
    """The taps that were selected for a budget."""

    problems: list[LeastSquaresProblem]  # reduced to the selected taps. A problem with none is left out
    removed_error: float  # the error power that they remove, over κ²
    price: float  # the error power that the last tap removed, per LUT


def select_taps_greedily(
    problems: Sequence[LeastSquaresProblem],
    cost: TapCost,
    luts: float,
    *,
    enough_removed_error: float = math.inf,
    is_allowed: Callable[[Any], bool] = lambda tap: True,
) -> TapSelection:
    """Select taps greedily, by orthogonal least squares.

    Each step adds the tap that removes the most error for its cost, once all selected taps have been fitted again.

    Args:
        problems: Independent problems, whose taps are the candidates.
        cost: The cost of a tap.
        luts: The budget. The last tap may overrun it, and its gain then counts only in proportion.
        enough_removed_error: The removed error power at which to stop early.
        is_allowed: A test that a candidate must pass.
    """
    selectors = []
    for problem in problems:
        allowed_indices = [index for index, tap in enumerate(problem.taps) if is_allowed(tap)]
        if allowed_indices:
            selectors.append(_GreedySelector(problem, allowed_indices, cost))

    min_score = _MIN_RELATIVE_SCORE * max((selector.best_score for selector in selectors), default=0)
    luts_left = luts
    removed_error = 0.0
    price = 0.0
    while selectors and luts_left > 0 and removed_error < enough_removed_error:
        best_selector = max(selectors, key=lambda selector: selector.best_score)
        if best_selector.best_score <= min_score:
            break
        check_interrupt()
        price = best_selector.best_score
        tap_luts = best_selector.select_best()
        removed_error += price * min(tap_luts, luts_left)
        luts_left = luts_left - tap_luts
    reduced_problems = [
        selector.problem.subproblem(sorted(selector.selected)) for selector in selectors if selector.selected
    ]
    return TapSelection(reduced_problems, removed_error, price)


class _GreedySelector:
    """Orthogonal least squares on one problem, with a Cholesky factor that grows by one row per selected tap.

    Each array has one item, or one column, per allowed tap.
    """

    def __init__(self, problem: LeastSquaresProblem, allowed_indices: list[int], cost: TapCost) -> None:
        self.problem = problem
        self.selected: list[int] = []  # indices into all of the problem's taps
        self._allowed_indices = np.array(allowed_indices)
        self._costs = np.array([cost(problem.taps[index]) for index in allowed_indices])
        # Each tap's inner product with the error that is left, and its power outside the span of the selected taps.
        self._correlations = problem.target[allowed_indices]
        self._powers = problem.gram.diagonal()[allowed_indices]
        self._min_powers = _MIN_INDEPENDENT_SHARE * self._powers + 1e-9
        self._cholesky = np.empty((_INITIAL_FACTOR_ROWS, len(allowed_indices)), np.float32)
        self._find_best()

    def select_best(self) -> float:
        """Select the tap that has `best_score`, make all others orthogonal to it, and return its cost."""
        best = self._best
        count = len(self.selected)
        if count == len(self._cholesky):
            self._cholesky = np.concatenate([self._cholesky, self._cholesky])

        tap_index = int(self._allowed_indices[best])
        gram = self.problem.gram
        stored = slice(gram.indptr[tap_index], gram.indptr[tap_index + 1])  # the tap's row in the CSR arrays
        gram_row = np.zeros(len(self.problem.taps))
        gram_row[gram.indices[stored]] = gram.data[stored]

        norm = math.sqrt(self._powers[best])
        projections = self._cholesky[:count, best] @ self._cholesky[:count]
        new_row = (gram_row[self._allowed_indices] - projections) / norm
        self._cholesky[count] = new_row
        self._correlations -= new_row * (self._correlations[best] / norm)
        self._powers -= new_row**2
        self.selected.append(tap_index)
        self._find_best()
        return float(self._costs[best])

    def _find_best(self) -> None:
        """Find the tap with the best score, which is the error power that it would remove over its cost."""
        independent_mask = self._powers > self._min_powers
        scores = independent_mask * self._correlations**2 / (np.maximum(self._powers, self._min_powers) * self._costs)
        self._best = int(scores.argmax())
        self.best_score = float(scores[self._best])


class _RoundedValue(NamedTuple):
    value: float
    digit_count: int


def round_taps_within_budget(
    problems: Sequence[LeastSquaresProblem[AnyTap]],
    cost: TapCost,
    luts: float,
    unit: float,
    price_range: tuple[float, float],
    *,
    bisections: int = 9,
) -> dict[AnyTap, float]:
    """Round the taps' least-squares values to signed digits, at the lowest price that keeps within a budget.

    Args:
        problems: Independent problems, reduced to the selected taps.
        cost: The LUTs of one digit of a tap.
        luts: The budget for all digits.
        unit: A digit is this value times a signed power of two.
        price_range: The lowest and the highest price to consider.
        bisections: The number of prices to try. More use the budget more fully, but each rounds all taps again.

    Returns:
        The value of each tap that gets a digit. It is empty if no price gave any digits within the budget.
    """
    low_price, high_price = price_range
    best_rounding: dict[AnyTap, _RoundedValue] = {}
    for _ in range(bisections):
        price = math.sqrt(low_price * high_price)
        rounding: dict[AnyTap, _RoundedValue] = {}
        for problem in problems:
            rounding |= _round_at_price(problem, cost, price, unit)
        if sum(cost(tap) * rounded.digit_count for tap, rounded in rounding.items()) > luts:
            low_price = price
        else:
            high_price = price
            best_rounding = rounding or best_rounding
    return {tap: rounded.value for tap, rounded in best_rounding.items()}


def _round_at_price(
    problem: LeastSquaresProblem[AnyTap], cost: TapCost, price: float, unit: float
) -> dict[AnyTap, _RoundedValue]:
    """Round one problem's values to the digits that are worth their price. A tap that gets none is left out.

    The least useful tap is rounded first, and the taps that are still open move to make up for its error. An error e in
    tap i then adds only e² / inverse_gram[i, i] of error power.
    """
    taps = problem.taps
    inverse_gram = problem.inverse_gram.copy(order="F")  # BLAS updates it in place in this order
    values = inverse_gram @ problem.target
    digit_prices = price * np.array([cost(tap) for tap in taps])
    is_rounded = np.zeros(len(taps), bool)
    rounding = {}
    for _ in range(len(problem.taps)):
        # From time to time, drop the rounded taps from the arrays, since the rest is cheaper to update without them.
        if np.count_nonzero(is_rounded) > max(len(taps) // 5, 32):
            open_indices = np.flatnonzero(~is_rounded)
            taps = [taps[index] for index in open_indices]
            inverse_gram = np.asfortranarray(inverse_gram[np.ix_(open_indices, open_indices)])
            values = values[open_indices]
            digit_prices = digit_prices[open_indices]
            is_rounded = is_rounded[open_indices]

        usefulness = values**2 / (np.maximum(inverse_gram.diagonal(), 1e-30) * digit_prices)
        index = int(np.argmin(np.where(is_rounded, np.inf, usefulness)))
        column = inverse_gram[:, index].copy()
        remainder, digit_count = _take_digits(values[index], unit, min_gain=digit_prices[index] * column[index])
        if digit_count:
            rounding[taps[index]] = _RoundedValue(float(values[index] - remainder), digit_count)

        is_rounded[index] = True
        values = values - column * (remainder / column[index])
        # This rank-one update leaves the inverse of the Gram matrix of the open taps.
        inverse_gram = scipy.linalg.blas.dger(-1 / column[index], column, column, a=inverse_gram, overwrite_a=True)
    return rounding


def _take_digits(value: float, unit: float, min_gain: float) -> tuple[float, int]:
    """Subtract the nearest signed digit again and again, while each lowers the value's square by more than `min_gain`.

    Returns:
        What remains of the value, and the number of digits that were subtracted.
    """
    remainder = value
    digit_count = 0
    while remainder:
        exponent = math.floor(math.log2(abs(remainder / unit) / 0.75))  # 2^e is the nearest from 0.75·2^e to 1.5·2^e
        digit = math.copysign(unit * 2.0**exponent, remainder)
        gain = digit * (2 * remainder - digit)  # remainder² − (remainder − digit)²
        if gain <= min_gain:
            break
        remainder = remainder - digit
        digit_count += 1
    return remainder, digit_count
