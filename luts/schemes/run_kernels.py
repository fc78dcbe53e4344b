"""The dynamic programme that finds the best runs of one row, compiled by Numba.

It stands apart from `runs.py`, so that Numba is imported only when a row is cut.
"""

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.common.compiled import kernel


@kernel()
def best_run_starts(sums: Array, edges: Array, price: float) -> Array:
    """Find the best cut of a row up to each edge, and return where the last run of each such cut starts.

    A run whose value is the row's mean removes |sum|² / length of squared error, and costs `price`.

    Args:
        sums: The row's running sums at the edges: real, of shape (edges, components).
        edges: The indices along the row at which a run may start or stop, in rising order.
        price: The squared error that a run must remove to be worth having.

    Returns:
        For each edge, an index into `edges`; or −1 if no run of the best cut stops at that edge.
    """
    best_profit = np.zeros(len(edges))
    starts = np.full(len(edges), -1)
    for stop in range(1, len(edges)):
        best_profit[stop] = best_profit[stop - 1]
        for start in range(stop):
            squared_sum = 0.0
            for component in range(sums.shape[1]):
                squared_sum += (sums[stop, component] - sums[start, component]) ** 2
            profit = best_profit[start] + squared_sum / (edges[stop] - edges[start]) - price
            if profit > best_profit[stop]:
                best_profit[stop] = profit
                starts[stop] = start
    return starts
