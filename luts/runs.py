"""Cutting rows of coefficients into piecewise-constant runs, with one price a run for the whole table."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from fiberdpd.model.alphabet import Alphabet
from fiberdpd.model.arrays import Array
from fiberdpd.model.tables import Operator, Part, Run

# Q + tr(Q)·I = (3/2)·scalar(Q) + (1/2)·vector(Q).
MANAKOV: dict[Part, float] = {"scalar": 1.5, "vector": 0.5}
# Logic of a run's vector part, and of each part of a lag (pair products, integrators, matrix products),
# in about 40 LUTs: what the scalar part of a run takes.
_VECTOR_RUN_COST = 3
_LAG_COST: dict[Part, float] = {"scalar": 12, "vector": 20}


def part_variance(source: int, part: Part, alphabet: Alphabet) -> float:
    """The mean power of part(Q_source) times an independent symbol, at E|a|² = 1."""
    diagonal = alphabet.power_variance if source == 0 else 0.5
    return diagonal if part == "scalar" else diagonal + 1


def run_weight(lag: int, source: int, part: Part, hermitian: bool, alphabet: Alphabet) -> float:
    """The output's error power for a unit error in one coefficient of a row."""
    return part_variance(source, part, alphabet) * ((4 if lag == source == 0 else 2) if hermitian else 1)


@dataclass(frozen=True)
class Row:
    """Coefficients of one lag and source, centred on m = 0."""

    operator: int
    lag: int
    source: int
    values: Array
    shares: dict[Part, float]  # each part's value for a coefficient of 1
    weights: dict[Part, float]  # each part's error power for a coefficient error of 1

    @classmethod
    def manakov(cls, operator: int, lag: int, source: int, values: Array, hermitian: bool, alphabet: Alphabet) -> "Row":
        weights = {part: share**2 * run_weight(lag, source, part, hermitian, alphabet) for part, share in MANAKOV.items()}
        return cls(operator, lag, source, values, MANAKOV, weights)


def fold(values: Array, lag: int, detuning: int) -> Array:
    """A row's share of the kernel, so that each triplet is counted once and at its shorter lag."""
    m = np.arange(len(values)) - len(values) // 2
    return values * (1 + np.sign(np.abs(2 * m + detuning) - abs(2 * lag + detuning))) / 2


class _Cutter:
    def __init__(self, row: Row) -> None:
        self.row, self.centre = row, len(row.values) // 2
        # Rows get smoother away from their middle, so far edges need be placed only within 3 %.
        offsets = np.concatenate([np.arange(1, 64), np.rint(64 * 1.03 ** np.arange(400)).astype(int)])
        self.edges = np.unique(np.clip([self.centre + offsets, self.centre + 1 - offsets], 0, len(row.values)))
        self.sums = np.concatenate([[0], np.cumsum(row.values)])
        self.energy = float(np.sum(np.abs(row.values) ** 2))

    def runs(self, price: float, vector_price: float) -> list[tuple[Run, float]]:
        """The row's runs, each with the error that it removes less its price."""
        row = self.row
        pieces = self._cut(self.edges, sum(row.weights.values()), price)
        runs = [self._run("scalar", *piece, price) for piece in pieces]
        if pieces and "vector" in row.shares:
            if vector_price:
                pieces = self._cut(np.unique(pieces), row.weights["vector"], vector_price)
            runs += [self._run("vector", *piece, vector_price) for piece in pieces]
        return runs

    def _run(self, part: Part, start: int, stop: int, price: float) -> tuple[Run, float]:
        row, mean = self.row, complex(self.sums[stop] - self.sums[start]) / (stop - start)
        run = Run(row.lag, row.source, part, start - self.centre, stop - self.centre, row.shares[part] * mean)
        return run, row.weights[part] * abs(mean) ** 2 * (stop - start) - price

    def _cut(self, edges: Array, weight: float, price: float) -> list[tuple[int, int]]:
        from fiberdpd.luts.run_kernels import best_starts

        if weight * self.energy <= price:
            return []
        starts = best_starts(self.sums[edges], edges, price / weight)
        pieces, stop = [], len(edges) - 1
        while stop > 0:
            if starts[stop] >= 0:
                pieces.append((int(edges[starts[stop]]), int(edges[stop])))
            stop = starts[stop] if starts[stop] >= 0 else stop - 1
        return pieces[::-1]


def cut_rows(rows: Sequence[Row], budget: int, adder_price: float) -> dict[int, tuple[Run, ...]]:
    """At most `budget` runs, by operator, that remove the most error for their number and their adders.

    A run has one price. With `adder_price`, vector parts and whole lags must also pay for their logic:
    the vector part takes three times the adders of the scalar one, for a third of the effect.
    """
    cutters = [_Cutter(row) for row in rows]

    def select(price: float) -> list[list[Run]]:
        found = [cutter.runs(price, price * adder_price * _VECTOR_RUN_COST) for cutter in cutters]
        profit: defaultdict[tuple[int, int, Part], float] = defaultdict(float)
        for row, runs in zip(rows, found, strict=True):
            for run, gain in runs:
                profit[row.operator, run.lag, run.part] += gain

        def pays(operator: int, run: Run) -> bool:
            scalar, vector = (profit[operator, run.lag, part] - price * adder_price * cost for part, cost in _LAG_COST.items())
            return not adder_price or run.lag == 0 or (scalar + max(vector, 0) > 0 and (run.part == "scalar" or vector > 0))

        return [[run for run, _ in runs if pays(row.operator, run)] for row, runs in zip(rows, found, strict=True)]

    def count(runs: Iterable[Run]) -> int:
        return sum(run.part == "scalar" for run in runs)

    high = 1.01 * max(sum(cutter.row.weights.values()) * cutter.energy for cutter in cutters)
    low = high * 1e-10  # below this, runs would describe rounding noise
    for _ in range(22):
        price = (low * high) ** 0.5
        low, high = (price, high) if sum(map(count, select(price))) > budget else (low, price)
    chosen = select(high)
    spare = budget - sum(map(count, chosen))
    table: dict[int, list[Run]] = {row.operator: [] for row in rows}
    for row, runs, finer in zip(rows, chosen, select(low), strict=True):
        if count(finer) - count(runs) <= spare:  # rows tie at the price, and the budget holds only some of them
            runs, spare = finer, spare - count(finer) + count(runs)
        table[row.operator] += runs
    return {operator: tuple(runs) for operator, runs in table.items()}


def project(index: int, operator: Operator, rows: Sequence[Row]) -> Operator:
    """The runs of operator `index` where they stand, each at the mean of other rows."""
    by_key = {(row.lag, row.source): row for row in rows if row.operator == index}

    def mean(run: Run) -> complex:
        if (row := by_key.get((run.lag, run.source))) is None:
            return 0
        start, stop = (max(edge + len(row.values) // 2, 0) for edge in (run.start, run.stop))
        return row.shares[run.part] * row.values[start:stop].sum() / (run.stop - run.start)

    return operator.with_values([mean(run) for run in operator.runs])
