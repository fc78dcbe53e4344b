"""The choice of a constant filter's weights among the candidates, and their rounding to signed digits.

Each signed digit costs adders, so the aim is the fewest digits that stay within an allowed error. The weights are
first selected greedily by orthogonal least squares, as a pyramid's taps are. Then a digit is kept only if it removes
more error power than a *price*, and bisection finds the highest price that stays within the error.
"""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from fiberdpd.luts.schemes.pyramid_choice import select_taps_greedily
from fiberdpd.luts.schemes.pyramid_error import LeastSquaresProblem
from fiberdpd.model.predistorter.digits import signed_digits
from fiberdpd.model.transmitter.parameters import WEIGHT_FRACTION_BITS, Weight

# The share of the allowed error that the selected weights may leave before they are rounded. A larger share takes
# fewer weights with more digits each, and a smaller one more weights with fewer digits.
_SHARE_BEFORE_ROUNDING = 0.45
# Wider sets of candidates are tried, in this order, while the selection leaves more than this share.
_WIDENINGS = (1, 2, 4)
_SHARE_THAT_WIDENS = (1 + _SHARE_BEFORE_ROUNDING) / 2
# The rounded weights may always leave this many times the error of the exact ones, even if that is more than allowed.
# A larger factor adds error where the allowed one is out of reach, and a smaller one adds digits.
_MIN_ROUNDING_ALLOWANCE = 1.3

# The search for the price, relative to a first estimate. It starts between the first two factors. If the lower end
# leaves too much error, that end falls in steps until it passes the lowest price.
_LOW_PRICE_FACTOR = 0.5
_HIGH_PRICE_FACTOR = 64
_PRICE_STEP_DIVISOR = 8
_LOWEST_PRICE_DIVISOR = 1000
_BISECTION_STEPS = 8  # more steps take longer, and fewer leave digits that are not needed


class FittedWeights(NamedTuple):
    """The result of a fit."""

    weights: tuple[Weight, ...]
    error: float  # that the weights leave, over the signal's power


def select_weights(
    problems_for_widening: Callable[[int], list[LeastSquaresProblem[Weight]]],
    signal_energy: float,
    allowed_error: float,
    max_weights: float = math.inf,
) -> FittedWeights:
    """Select and round the weights with the fewest digits that leave at most the allowed error, if any can.

    Args:
        problems_for_widening: Gives one problem per subcarrier, with more candidates for a larger widening.
        signal_energy: The error power that no weights at all would leave, in the unit of the problems.
        allowed_error: The error that the weights may leave, over the signal's power.
        max_weights: A limit on their number. Real and imaginary parts count separately.
    """
    energy_to_remove = signal_energy * (1 - _SHARE_BEFORE_ROUNDING * allowed_error)
    for widening in _WIDENINGS:
        # Every weight has the same cost, so the budget of the selection is a number of weights.
        selection = select_taps_greedily(
            problems_for_widening(widening), lambda weight: 1.0, max_weights, enough_removed_error=energy_to_remove
        )
        unrounded_error = 1 - selection.removed_error / signal_energy
        if unrounded_error < _SHARE_THAT_WIDENS * allowed_error:
            break
    allowed_error = max(allowed_error, _MIN_ROUNDING_ALLOWANCE * unrounded_error)
    return _round_within_error(selection.problems, signal_energy, unrounded_error, allowed_error)


def _round_within_error(
    problems: Sequence[LeastSquaresProblem[Weight]], signal_energy: float, unrounded_error: float, allowed_error: float
) -> FittedWeights:
    """Round the selected weights at the highest price per digit that stays within the allowed error."""
    rounders = [_DigitRounder(problem) for problem in problems]

    def round_at(price: float) -> FittedWeights:
        results = [rounder.round_at(price) for rounder in rounders]
        weights = tuple(weight for subcarrier_weights, _ in results for weight in subcarrier_weights)
        removed_energy = sum(removed for _, removed in results)
        return FittedWeights(weights, 1 - removed_energy / signal_energy)

    # Rounding a weight leaves about a third of the price, so the answer is near the spare error power per weight.
    weight_count = sum(len(problem.taps) for problem in problems)
    estimated_price = (allowed_error - unrounded_error) * signal_energy / weight_count
    low_price = estimated_price * _LOW_PRICE_FACTOR
    high_price = estimated_price * _HIGH_PRICE_FACTOR
    best = round_at(low_price)
    while best.error > allowed_error and low_price > estimated_price / _LOWEST_PRICE_DIVISOR:
        low_price /= _PRICE_STEP_DIVISOR
        best = round_at(low_price)

    for _ in range(_BISECTION_STEPS):
        price = math.sqrt(low_price * high_price)
        candidate = round_at(price)
        if candidate.error <= allowed_error:
            best = candidate
            low_price = price
        else:
            high_price = price
    return best


class _DigitRounder:
    """The rounding of one problem's weights to signed digits, one weight at a time and with error feedback.

    The least useful weight is rounded first, and those that are still unrounded move to make up for its error.
    A pyramid ranks its taps again after each one. Here there can be thousands, so one ranking serves every price.
    """

    def __init__(self, problem: LeastSquaresProblem[Weight]) -> None:
        inverse_gram = np.linalg.inv(problem.gram.toarray())
        values = inverse_gram @ problem.target
        error_if_dropped = values**2 / inverse_gram.diagonal()
        order = np.argsort(error_if_dropped, kind="stable")
        self._problem = problem.subproblem(order.tolist())
        self._exact_values = values[order]
        # Row i of this upper Cholesky factor says how the later weights move when weight i is changed. Changing that
        # weight by e then adds an error power of (e / row[i])².
        self._cholesky_rows = np.ascontiguousarray(np.linalg.cholesky(inverse_gram[np.ix_(order, order)]).T)

    def round_at(self, price: float) -> tuple[list[Weight], float]:
        """Return the weights whose digits each remove more error power than `price`, and the power that all remove."""
        values = self._exact_values.copy()
        for index, row in enumerate(self._cholesky_rows):
            residual = values[index]
            for sign, exponent in signed_digits(residual, 2.0**-WEIGHT_FRACTION_BITS):
                digit = math.ldexp(sign, exponent)
                fall_in_squared_residual = digit * (2 * residual - digit)
                if fall_in_squared_residual <= price * row[index] ** 2:
                    break
                residual -= digit
            # This leaves the sum of the kept digits at `index`, and passes the residual on to the later weights.
            values[index:] -= row[index:] * (residual / row[index])

        problem = self._problem
        words = np.rint(values * 2**WEIGHT_FRACTION_BITS).tolist()
        weights = [weight._replace(value=int(word)) for weight, word in zip(problem.taps, words, strict=True) if word]
        return weights, float(2 * problem.target @ values - values @ problem.gram @ values)
