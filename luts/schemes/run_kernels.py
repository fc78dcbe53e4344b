"""The compiled dynamic programme behind `runs.py`."""

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.common.compiled import kernel


@kernel()
def best_starts(sums: Array, edges: Array, price: float) -> Array:
    """For each edge, where the run that ends there starts in the best cut up to it; −1 leaves a gap.

    A run at its mean removes |sum|² / length of squared error, and costs `price`.
    """
    profit, starts = np.zeros(len(edges)), np.full(len(edges), -1)
    for stop in range(1, len(edges)):
        profit[stop] = profit[stop - 1]
        for start in range(stop):
            square = 0.0
            for column in range(sums.shape[1]):
                square += (sums[stop, column] - sums[start, column]) ** 2
            candidate = profit[start] + square / (edges[stop] - edges[start]) - price
            if candidate > profit[stop]:
                profit[stop], starts[stop] = candidate, start
    return starts
