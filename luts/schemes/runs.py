"""Cutting a kernel's rows into runs: stretches with one value each. The unitary scheme and the paper's both do that.

The budget of runs is met by Lagrangian relaxation. Every run has the same *price*, which is the distortion that it must
remove to be worth having. Dynamic programming finds each row's best runs at a price, and bisection finds the price at
which the whole table meets the budget.

The budget counts only scalar runs. `adder_price`, the design key of that name, makes vector runs and whole lags pay for
their logic too: each must remove price × `adder_price` × its cost in scalar runs. At 0 they are free.
"""

import functools
from collections import defaultdict
from collections.abc import Iterable, Sequence

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.luts.schemes.kernel_rows import KernelRow
from fiberdpd.model.predistorter.table_entries import Part, Run
from fiberdpd.model.predistorter.tables import Operator

# Costs of logic, in units of the scalar part of one run, which takes about 40 LUTs.
_VECTOR_RUN_COST = 3
_LAG_COST: dict[Part, float] = {"scalar": 12, "vector": 20}  # a lag's pair products, integrators and matrix products

_MIN_RELATIVE_PRICE = 1e-10  # over the highest price: below this, runs would describe rounding noise
_PRICE_BISECTIONS = 22  # more find the price more closely, but each one cuts all rows again

# Rows get smoother away from their middle, so a far edge need only be placed to within 4 %. A finer grid of edges fits
# a little better, but the time of a cut grows with the square of their number.
_DENSE_EDGES = 48  # up to this distance from the middle, a run may start or stop at any symbol
_EDGE_GROWTH = 1.04
_SPARSE_EDGES = 300


def count_runs(runs: Iterable[Run]) -> int:
    """Count runs as a budget does. Only scalar ones count, since the vector part is cut only where the scalar is."""
    return sum(run.part == "scalar" for run in runs)


class RowCutter:
    """The finder of one row's best runs, at any price."""

    def __init__(self, row: KernelRow) -> None:
        self.row = row
        self._energy = row.energy
        self._centre = len(row.values["scalar"]) // 2

    @functools.cached_property
    def _running_sums(self) -> Array:
        """The running sums of each weighted part, starting from zero: complex, of shape (parts, length + 1)."""
        weighted = [self.row.values[part] * weight**0.5 for part, weight in self.row.error_weights.items()]
        return np.cumsum(np.pad(weighted, ((0, 0), (1, 0))), axis=1, dtype=complex)

    def runs(self, price: float, adder_price: float) -> list[tuple[Run, float]]:
        """Return the best runs at a price, each with its profit: the distortion that it removes, less its price.

        Both parts are cut together. With an `adder_price`, the vector part is then cut again, at the same edges or
        fewer, because its runs must pay for their own adders.
        """
        if self._energy <= price:
            return []
        sums = self._running_sums
        segments = _best_segments(sums, _candidate_edges(sums.shape[1] - 1), price)
        runs = [self._run_with_profit("scalar", segment, price) for segment in segments]
        if segments and "vector" in self.row.error_weights:
            vector_price = price * adder_price * _VECTOR_RUN_COST
            if vector_price:
                segments = _best_segments(sums[1:], np.unique(segments), vector_price)
            runs += [self._run_with_profit("vector", segment, vector_price) for segment in segments]
        return runs

    def _run_with_profit(self, part: Part, segment: tuple[int, int], price: float) -> tuple[Run, float]:
        row = self.row
        start = segment[0] - self._centre
        stop = segment[1] - self._centre
        run = Run(row.lag, row.source, part, start, stop, row.mean(part, start, stop))
        removed_error = row.error_weights[part] * abs(run.value) ** 2 * (stop - start)
        return run, removed_error - price


@functools.cache
def _candidate_edges(length: int) -> Array:
    """Return the indices, from 0 to `length`, at which a run may start or stop in a row of that length."""
    near_offsets = np.arange(1, _DENSE_EDGES)
    far_offsets = np.rint(_DENSE_EDGES * _EDGE_GROWTH ** np.arange(_SPARSE_EDGES)).astype(int)
    offsets = np.concatenate([near_offsets, far_offsets])
    centre = length // 2
    return np.unique(np.clip([centre + offsets, centre + 1 - offsets], 0, length))


def _best_segments(running_sums: Array, edges: Array, price: float) -> list[tuple[int, int]]:
    """Return the start and stop indices of the best runs, from left to right. Each index is one of `edges`."""
    from fiberdpd.luts.schemes.run_kernels import best_run_starts

    # The kernel takes each part's real and imaginary sums as separate components: shape (edges, 2·parts).
    real_sums = np.ascontiguousarray(running_sums[:, edges].T).view(float)
    starts = best_run_starts(real_sums, edges, price)

    # Trace the best cut back from the last edge.
    segments = []
    stop = len(edges) - 1
    while stop > 0:
        start = starts[stop]
        if start >= 0:
            segments.append((int(edges[start]), int(edges[stop])))
            stop = start
        else:
            stop -= 1
    return segments[::-1]


def cut_rows(rows: Sequence[KernelRow], budget: int, adder_price: float) -> tuple[dict[int, tuple[Run, ...]], float]:
    """Cut rows into the `budget` runs, or fewer, that remove the most distortion for their logic.

    With an `adder_price`, vector parts and whole lags must also pay for their logic. That matters because the vector
    part takes three times the adders of the scalar one, for a third of the effect.

    Returns:
        The runs of each operator, by its index; and the price at which they meet the budget, in km².
    """
    cutters = [RowCutter(row) for row in rows]
    high_price = 1.01 * max(row.energy for row in rows)  # no row gets a run at this price
    low_price = high_price * _MIN_RELATIVE_PRICE
    for _ in range(_PRICE_BISECTIONS):
        price = (low_price * high_price) ** 0.5
        if sum(map(count_runs, _profitable_runs(cutters, price, adder_price))) > budget:
            low_price = price
        else:
            high_price = price

    # Rows can tie at the price, and the budget then holds the finer cuts of only some of them.
    coarse_cuts = _profitable_runs(cutters, high_price, adder_price)
    fine_cuts = _profitable_runs(cutters, low_price, adder_price)
    spare_runs = budget - sum(map(count_runs, coarse_cuts))
    runs_by_operator: dict[int, list[Run]] = {row.operator: [] for row in rows}
    for row, coarse_cut, fine_cut in zip(rows, coarse_cuts, fine_cuts, strict=True):
        extra_runs = count_runs(fine_cut) - count_runs(coarse_cut)
        if extra_runs <= spare_runs:
            runs_by_operator[row.operator] += fine_cut
            spare_runs -= extra_runs
        else:
            runs_by_operator[row.operator] += coarse_cut
    return {operator: tuple(runs) for operator, runs in runs_by_operator.items()}, high_price


def count_exact_runs(rows: Sequence[KernelRow]) -> int:
    """Count the runs that the rows get from `cut_rows` if no budget limits them and no adder has a price."""
    price = max(row.energy for row in rows) * _MIN_RELATIVE_PRICE
    return sum(map(count_runs, _profitable_runs([RowCutter(row) for row in rows], price, adder_price=0)))


def _profitable_runs(cutters: Sequence[RowCutter], price: float, adder_price: float) -> list[list[Run]]:
    """Return each row's best runs at a price, less those of any lag or part that does not pay for its fixed logic."""
    cuts = [(cutter.row.operator, cutter.runs(price, adder_price)) for cutter in cutters]
    profits: defaultdict[tuple[int, int, Part], float] = defaultdict(float)  # by operator, lag and part
    for operator, cut in cuts:
        for run, profit in cut:
            profits[operator, run.lag, run.part] += profit

    def is_kept(operator: int, run: Run) -> bool:
        if not adder_price or run.lag == 0:
            return True
        scalar_profit = profits[operator, run.lag, "scalar"] - price * adder_price * _LAG_COST["scalar"]
        vector_profit = profits[operator, run.lag, "vector"] - price * adder_price * _LAG_COST["vector"]
        lag_pays = scalar_profit + max(vector_profit, 0) > 0
        return lag_pays and (run.part == "scalar" or vector_profit > 0)

    return [[run for run, _ in cut if is_kept(operator, run)] for operator, cut in cuts]


def refit_runs(operator: Operator, rows: Sequence[KernelRow]) -> Operator:
    """Return an operator with the same runs, in which each value is the mean of its row over the run, or else 0."""
    rows_by_key = {(row.lag, row.source): row for row in rows}
    values = []
    for run in operator.runs:
        row = rows_by_key.get((run.lag, run.source))
        values.append(row.mean(run.part, run.start, run.stop) if row else 0)
    return operator.with_values(values)
