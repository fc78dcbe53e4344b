"""Cutting rows of coefficients into piecewise-constant runs, with one price a run for the whole table."""

import functools
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.model.predistorter.tables import Operator, Part, Run
from fiberdpd.model.symbols.alphabet import Alphabet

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
class KernelRow:
    """What each part of one lag and source should be, centred on m = 0, and what an error in it costs."""

    operator: int
    lag: int
    source: int
    values: dict[Part, Array]
    weights: dict[Part, float]

    @classmethod
    def manakov(
        cls, operator: int, lag: int, source: int, kernel: Array, hermitian: bool, alphabet: Alphabet
    ) -> "KernelRow":
        weights = {part: run_weight(lag, source, part, hermitian, alphabet) for part in MANAKOV}
        return cls(operator, lag, source, {part: share * kernel for part, share in MANAKOV.items()}, weights)

    @property
    def energy(self) -> float:
        return sum(weight * np.vdot(self.values[part], self.values[part]).real for part, weight in self.weights.items())

    def mean(self, part: Part, start: int, stop: int) -> complex:
        first, last = (max(edge + len(self.values[part]) // 2, 0) for edge in (start, stop))
        return complex(self.values[part][first:last].sum()) / (stop - start)


def fold(values: Array, lag: int, detuning: int) -> Array:
    """A row's share of the kernel, so that each triplet is counted once and at its shorter lag."""
    m = np.arange(len(values)) - len(values) // 2
    return values * (1 + np.sign(np.abs(2 * m + detuning) - abs(2 * lag + detuning))) / 2


def count_runs(runs: Iterable[Run]) -> int:
    return sum(run.part == "scalar" for run in runs)


class Cutter:
    """The best runs of one row, at any price."""

    def __init__(self, row: KernelRow) -> None:
        self._row = row
        self._energy = row.energy
        self._centre = len(row.values["scalar"]) // 2

    @functools.cached_property
    def _sums(self) -> Array:
        row = self._row
        return np.cumsum(
            np.pad([row.values[part] * weight**0.5 for part, weight in row.weights.items()], ((0, 0), (1, 0))),
            axis=1,
            dtype=complex,
        )

    def runs(self, price: float, adder_price: float) -> list[tuple[Run, float]]:
        """Each run with the error that it removes, less its price."""
        if self._energy <= price:
            return []
        pieces = _cut(self._sums, _edges(self._sums.shape[1] - 1), price)
        runs = [self._run("scalar", *piece, price) for piece in pieces]
        if pieces and "vector" in self._row.weights:
            vector_price = price * adder_price * _VECTOR_RUN_COST
            pieces = _cut(self._sums[1:], np.unique(pieces), vector_price) if vector_price else pieces
            runs += [self._run("vector", *piece, vector_price) for piece in pieces]
        return runs

    def _run(self, part: Part, first: int, last: int, price: float) -> tuple[Run, float]:
        row = self._row
        start = first - self._centre
        stop = last - self._centre
        run = Run(row.lag, row.source, part, start, stop, row.mean(part, start, stop))
        return run, row.weights[part] * abs(run.value) ** 2 * (stop - start) - price


@functools.cache
def _edges(length: int) -> Array:
    """Rows get smoother away from their middle, so far edges need be placed only within 4 %."""
    offsets = np.concatenate([np.arange(1, 48), np.rint(48 * 1.04 ** np.arange(300)).astype(int)])
    return np.unique(np.clip([length // 2 + offsets, length // 2 + 1 - offsets], 0, length))


def _cut(sums: Array, edges: Array, price: float) -> list[tuple[int, int]]:
    from fiberdpd.luts.schemes.run_kernels import best_starts

    starts = best_starts(np.ascontiguousarray(sums[:, edges].T).view(float), edges, price)
    pieces = []
    stop = len(edges) - 1
    while stop > 0:
        if starts[stop] >= 0:
            pieces.append((int(edges[starts[stop]]), int(edges[stop])))
        stop = starts[stop] if starts[stop] >= 0 else stop - 1
    return pieces[::-1]


def cut_rows(rows: Sequence[KernelRow], budget: int, adder_price: float) -> tuple[dict[int, tuple[Run, ...]], float]:
    """At most `budget` runs, by operator, that remove the most error for their number and adders; and their price.

    A run has one price. With `adder_price`, vector parts and whole lags must also pay for their logic:
    the vector part takes three times the adders of the scalar one, for a third of the effect.
    """
    cutters = [Cutter(row) for row in rows]

    def select(price: float) -> list[list[Run]]:
        found = [cutter.runs(price, adder_price) for cutter in cutters]
        profit: defaultdict[tuple[int, int, Part], float] = defaultdict(float)
        for row, runs in zip(rows, found, strict=True):
            for run, gain in runs:
                profit[row.operator, run.lag, run.part] += gain

        def pays(operator: int, run: Run) -> bool:
            scalar, vector = (
                profit[operator, run.lag, part] - price * adder_price * cost for part, cost in _LAG_COST.items()
            )
            return (
                not adder_price
                or run.lag == 0
                or (scalar + max(vector, 0) > 0 and (run.part == "scalar" or vector > 0))
            )

        return [[run for run, _ in runs if pays(row.operator, run)] for row, runs in zip(rows, found, strict=True)]

    high = 1.01 * max(row.energy for row in rows)
    low = high * 1e-10  # below this, runs would describe rounding noise
    for _ in range(22):
        price = (low * high) ** 0.5
        low, high = (price, high) if sum(map(count_runs, select(price))) > budget else (low, price)
    chosen = select(high)
    spare = budget - sum(map(count_runs, chosen))
    table: dict[int, list[Run]] = {row.operator: [] for row in rows}
    for row, runs, finer in zip(rows, chosen, select(low), strict=True):
        if (
            count_runs(finer) - count_runs(runs) <= spare
        ):  # rows tie at the price, and the budget holds only some of them
            runs, spare = finer, spare - count_runs(finer) + count_runs(runs)
        table[row.operator] += runs
    return {operator: tuple(runs) for operator, runs in table.items()}, high


def project(index: int, operator: Operator, rows: Sequence[KernelRow]) -> Operator:
    """The runs of operator `index` where they stand, each at the mean of other rows."""
    by_key = {(row.lag, row.source): row for row in rows if row.operator == index}
    return operator.with_values(
        [by_key[run.lag, run.source].mean(run.part, run.start, run.stop) for run in operator.runs]
    )
