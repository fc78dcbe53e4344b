"""The coefficient tables of a predistorter, and how its operators are wired.

With Q_k[t] = a[t]·a[t+k]ᴴ, less its mean when k = 0, an operator is a set of 2×2 matrices

    H_n[t] = mean_n·I + Σ_runs value · Σ_(start ≤ m < stop) part(Q_source[t+m])

where scalar(Q) = tr(Q)·I and vector(Q) = 2Q − tr(Q)·I. Both schemes then compute

    ã = a − g·(j·first + Σ_branches outer·(g·inner))

from such operators, with g the gain: the launch power over the one that the tables were made for.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

Part = Literal["scalar", "vector"]
# The four channels of a 2×2 matrix: xx + yy, xx − yy, and twice xy and yx. A part is a range of them.
CHANNELS: dict[Part, range] = {"scalar": range(1), "vector": range(1, 4)}
ADJOINT_CHANNEL = (0, 1, 3, 2)


@dataclass(frozen=True, order=True)
class Run:
    """One value for a stretch of a row: positions `start` to `stop` − 1."""

    lag: int
    source: int
    part: Part
    start: int
    stop: int
    value: complex

    @property
    def row(self) -> tuple[int, int, Part]:
        return self.lag, self.source, self.part


@dataclass(frozen=True)
class Operator:
    """The filters that give one set of matrices H_n."""

    runs: tuple[Run, ...]
    hermitian: bool = False  # the runs give G for lags n ≥ 0, and the operator is G + Gᴴ
    means: tuple[complex, ...] = ()  # constants times I at lags 0, 1, …: what the mean of Q_0 adds

    @property
    def lags(self) -> tuple[int, ...]:
        return tuple(sorted({run.lag for run in self.runs} | set(range(len(self.means)))))

    def mean(self, lag: int) -> complex:
        return complex(self.means[lag]) if 0 <= lag < len(self.means) else 0j

    def with_values(self, values: Sequence[complex]) -> "Operator":
        runs = (replace(run, value=complex(value)) for run, value in zip(self.runs, values, strict=True))
        return replace(self, runs=tuple(runs))

    def scaled(self, factor: float, mean_factor: float | None = None) -> "Operator":
        means = tuple(mean * (factor if mean_factor is None else mean_factor) for mean in self.means)
        return replace(self.with_values([run.value * factor for run in self.runs]), means=means)


class Term(NamedTuple):
    """H_lag[t]·v[t+lag] of one operator, or its adjoint H_lag[t−lag]ᴴ·v[t−lag]."""

    operator: int
    lag: int
    adjoint: bool

    @property
    def matrix_offset(self) -> int:
        return -self.lag if self.adjoint else 0

    @property
    def vector_offset(self) -> int:
        return -self.lag if self.adjoint else self.lag


Terms = tuple[Term, ...]


class Branch(NamedTuple):
    """One factored quintuplet field."""

    inner: tuple[tuple[Terms, int], ...]  # sums of terms on the symbols, each with its weight in halves
    outer: Terms


@dataclass(frozen=True)
class Tables:
    """`unitary`: one Hermitian operator. `paper`: the first-order one, then a triplet field and a power filter a rank.

    Values are in km, to be multiplied by κ, or whole numbers of a coefficient format's last place.
    """

    operators: tuple[Operator, ...]
    near_lags: int | None = None  # the unitary second order's reach; None leaves it out

    @property
    def run_count(self) -> int:
        """Stretches of a row with one value: the vector part is cut only where the scalar part is."""
        return sum(run.part == "scalar" for operator in self.operators for run in operator.runs)

    @property
    def first(self) -> tuple[Terms, ...]:
        return self._terms(0, self._is_near), self._terms(0, lambda lag: not self._is_near(lag))

    @property
    def branches(self) -> tuple[Branch, ...]:
        if self.near_lags is not None:
            near, far = self.first
            return (Branch(((near, 1), (far, 2)), near),)
        return tuple(Branch(((self._terms(i), 2),), self._terms(i + 1)) for i in range(1, len(self.operators), 2))

    @property
    def product_reach(self) -> int:
        """How far from a symbol the matrices and symbols that multiply into it lie."""
        return max((abs(lag) for operator in self.operators for lag in operator.lags), default=0) + (
            self.near_lags or 0
        )

    @property
    def reach(self) -> int:
        """No symbol changes an output further away than this."""
        runs = [run for operator in self.operators for run in operator.runs]
        return self.product_reach + max((max(-r.start, r.stop) + abs(r.source) for r in runs), default=0)

    def first_order(self) -> "Tables":
        return Tables(self.operators[:1])

    def _is_near(self, lag: int) -> bool:
        return self.near_lags is not None and lag <= self.near_lags

    def _terms(self, index: int, wanted: Callable[[int], bool] = lambda lag: True) -> Terms:
        operator = self.operators[index]
        return tuple(
            Term(index, lag, adjoint)
            for lag in filter(wanted, operator.lags)
            for adjoint in ((False, True) if operator.hermitian and lag else (False,))
        )
