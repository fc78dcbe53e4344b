"""95 % confidence intervals for the figures that are measured on received symbols.

Nonlinear noise is correlated over many symbols, so the spread of single symbols would understate the uncertainty.
Intervals therefore come from the method of batch means. A count of only a few errors gets binomial bounds instead.
"""

import math

import numpy as np
import scipy

from fiberdpd.common.arrays import Array

DB_PER_RELATIVE_CHANGE = 10 / math.log(10)  # converts a small relative change of a power to dB

_BATCHES = 16  # more batches give a steadier interval, but each is shorter and so less independent of the next


def batch_means(sums: Array, counts: Array, batches: int) -> Array:
    """Cut two arrays of one length into consecutive batches, and return Σ`sums` / Σ`counts` for each batch."""
    pairs = zip(np.array_split(sums, batches), np.array_split(counts, batches), strict=True)
    return np.array([batch_sums.sum() / batch_counts.sum() for batch_sums, batch_counts in pairs])


def confidence_half_width(sums: Array, counts: Array) -> float:
    """Return half the width of the 95 % interval of Σ`sums` / Σ`counts`."""
    means = batch_means(sums, counts, min(_BATCHES, len(sums)))
    degrees_of_freedom = max(len(means) - 1, 1)
    student_t = round(float(scipy.special.stdtrit(degrees_of_freedom, 0.975)), 3)  # to the digits of a printed table
    return float(student_t * np.std(means) / math.sqrt(degrees_of_freedom))


def symbols_to_resolve(distance: float, half_width: float, symbols: int) -> float:
    """Return the power of two of symbols at which an interval, measured on `symbols`, would shrink to `distance`.

    The width falls with the square root of the length. The result is infinite for a distance of 0.
    """
    if distance == 0:
        return math.inf
    return 2.0 ** math.ceil(math.log2(symbols * (half_width / distance) ** 2))


def binomial_bounds(errors: int, trials: int) -> tuple[float, float]:
    """Return the one-sided 95 % Clopper–Pearson bounds, lower and upper, on the probability of an error."""
    lower = scipy.special.betaincinv(errors, trials - errors + 1, 0.05) if errors else 0.0
    upper = scipy.special.betaincinv(errors + 1, trials - errors, 0.95) if errors < trials else 1.0
    return float(lower), float(upper)
