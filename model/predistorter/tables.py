"""The coefficient tables of a predistorter, and how its operators are wired.

With Q_k[t] = a[t]·a[t+k]ᴴ, less its mean when k = 0, an operator is a set of 2×2 matrices

    H_n[t] = mean_n·I + Σ_runs value · Σ_(start ≤ m < stop) part(Q_source[t+m])

where scalar(Q) = tr(Q)·I and vector(Q) = 2Q − tr(Q)·I. A pyramid has taps in place of runs: see `pyramid.py`.
Every scheme then computes

    ã = a − g·(j·first + Σ_branches outer·(g·inner))

from such operators, with g the gain: the launch power over the one that the tables were made for.
"""

import functools
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Any, ClassVar, Literal, NamedTuple

import numpy as np

from fiberdpd.common.arrays import Array

Part = Literal["scalar", "vector"]
# The four channels of a 2×2 matrix: xx + yy, xx − yy, and twice xy and yx. A part is a range of them.
CHANNELS: dict[Part, range] = {"scalar": range(1), "vector": range(1, 4)}
ADJOINT_CHANNEL = (0, 1, 3, 2)
TRIPLETS = 0  # the index of the first order's operator


@dataclass(frozen=True, order=True)
class Run:
    """One value for a stretch of a row: positions `start` to `stop` − 1."""

    STORED: ClassVar = ("lag", "source", "part", "start", "stop")  # before its value, in this order, in every file

    lag: int
    source: int
    part: Part
    start: int
    stop: int
    value: complex

    @property
    def row(self) -> tuple[int, int, Part]:
        return self.lag, self.source, self.part

    @property
    def axes(self) -> tuple[bool, ...]:
        """For each real number in its value, whether it is the imaginary part."""
        return False, True

    @property
    def reach(self) -> int:
        """How far from its matrix the symbols that it reads lie."""
        return max(-self.start, self.stop) + abs(self.source)

    def weight_at(self, position: int) -> complex:
        """What it multiplies the pair product at that position by."""
        return self.value if self.start <= position < self.stop else 0


@dataclass(frozen=True, order=True)
class Tap:
    """One real or imaginary value of a pyramid, on the decimated word `place` strides away."""

    STORED: ClassVar = ("lag", "source", "part", "stride", "place", "imaginary")

    lag: int
    source: int
    part: Part
    stride: int
    place: int
    imaginary: bool
    value: complex
    apart: int = 0  # the subcarrier whose words it reads, counted up from the one that it corrects

    @property
    def axes(self) -> tuple[bool, ...]:
        """For each real number in its value, whether it is the imaginary part."""
        return (self.imaginary,)

    @property
    def reach(self) -> int:
        """How far from its knot the symbols that it reads lie."""
        return (abs(self.place) + 1) * self.stride + abs(self.source) // 2 + 1

    @property
    def centre(self) -> int:
        """Its position m along its row."""
        return self.stride * self.place + self.lag // 2 - self.source // 2

    def weight_at(self, position: int) -> complex:
        """What it multiplies the pair product at that position by, as a mean over time."""
        index = position - self.centre + 2 * self.stride - 2
        return self.value * spline(self.stride)[index] if 0 <= index <= 4 * self.stride - 4 else 0


def hat(stride: int) -> Array:
    """1 − |i|/stride, for |i| < stride."""
    return np.bartlett(2 * stride + 1)[1:-1]


@functools.cache
def spline(stride: int) -> Array:
    """The mean response of a hat going down and a hat going up."""
    return np.convolve(hat(stride), hat(stride)) / stride


@dataclass(frozen=True)
class Operator:
    """The filters that give one set of matrices H_n."""

    runs: tuple[Run, ...]
    hermitian: bool = False  # the runs give G for lags n ≥ 0, and the operator is G + Gᴴ
    means: tuple[complex, ...] = ()  # constants times I at lags 0, 1, …: what the mean of Q_0 adds
    taps: tuple[Tap, ...] = ()  # a pyramid's, in place of runs

    @property
    def entries(self) -> tuple[Run | Tap, ...]:
        return self.runs or self.taps

    @property
    def strides(self) -> tuple[int, ...]:
        """Every power of two from the finest tap's stride to the coarsest's."""
        used = [tap.stride.bit_length() for tap in self.taps] or [1]
        return tuple(1 << level for level in range(min(used) - 1, max(used)))

    @property
    def lags(self) -> tuple[int, ...]:
        return tuple(sorted({entry.lag for entry in self.entries} | set(range(len(self.means)))))

    def mean(self, lag: int) -> complex:
        return complex(self.means[lag]) if 0 <= lag < len(self.means) else 0j

    def with_values(self, values: Sequence[complex]) -> "Operator":
        entries: Any = tuple(replace(e, value=complex(v)) for e, v in zip(self.entries, values, strict=True))
        return replace(self, taps=entries) if self.taps else replace(self, runs=entries)

    def scaled(self, factor: float, mean_factor: float | None = None) -> "Operator":
        means = tuple(mean * (factor if mean_factor is None else mean_factor) for mean in self.means)
        return replace(self.with_values([entry.value * factor for entry in self.entries]), means=means)


class Term(NamedTuple):
    """H_lag[t]·v[t+lag] of one operator, or its adjoint H_lag[t−lag]ᴴ·v[t−lag]."""

    operator: int
    lag: int
    adjoint: bool
    rows_a_lag: int = 1  # the number of subcarriers

    @property
    def matrix_offset(self) -> int:
        return self.vector_offset if self.adjoint else 0

    @property
    def vector_offset(self) -> int:
        return self.rows_a_lag * (-self.lag if self.adjoint else self.lag)


Terms = tuple[Term, ...]


class Branch(NamedTuple):
    """One factored quintuplet field."""

    inner: tuple[tuple[Terms, int], ...]  # sums of terms on the symbols, each with its weight in halves
    outer: Terms


@dataclass(frozen=True)
class Tables:
    """One Hermitian operator; or the paper's first-order one, then a triplet field and a power filter a rank.

    Values are in km, to be multiplied by κ, or whole numbers of a coefficient format's last place.
    """

    operators: tuple[Operator, ...]
    near_lags: int | None = None  # the Hermitian second order's reach; None leaves it out
    subcarriers: int = 1  # lags, strides and places count one's symbols, and every reach counts rows

    @property
    def triplet_operator(self) -> Operator:
        """The one that gives the first order. Only the paper's scheme has others."""
        return self.operators[TRIPLETS]

    @property
    def quintuplet_factors(self) -> list[tuple[int, int]]:
        """For each rank of the paper's second order, the indices of its triplet field and of its power filter."""
        return [(index, index + 1) for index in range(1, len(self.operators), 2)]

    @property
    def run_count(self) -> int:
        """Stretches of a row with one value: the vector part is cut only where the scalar part is."""
        return sum(run.part == "scalar" for operator in self.operators for run in operator.runs)

    @property
    def slots(self) -> list[tuple[int, int]]:
        """The operator and the lag of every matrix."""
        return [(index, lag) for index, operator in enumerate(self.operators) for lag in operator.lags]

    @property
    def tap_count(self) -> int:
        return sum(len(operator.taps) for operator in self.operators)

    @property
    def size(self) -> int:
        """Its taps, or its runs."""
        return self.tap_count + self.run_count

    @property
    def filters(self) -> Literal["runs", "pyramid"]:
        """The way from pair products to the matrices."""
        return "pyramid" if self.tap_count else "runs"

    @property
    def summary(self) -> str:
        return f"{self.size} {'taps' if self.filters == 'pyramid' else 'runs'}"

    @property
    def period(self) -> int:
        """An output depends on its symbol's position modulo this, counted from the first symbol."""
        return self.triplet_operator.strides[-1] * self.subcarriers

    @property
    def first(self) -> tuple[Terms, ...]:
        return self._terms(TRIPLETS, self._is_near), self._terms(TRIPLETS, lambda lag: not self._is_near(lag))

    @property
    def branches(self) -> tuple[Branch, ...]:
        if self.near_lags is not None:
            near, far = self.first
            return (Branch(((near, 1), (far, 2)), near),)
        return tuple(Branch(((self._terms(field), 2),), self._terms(power)) for field, power in self.quintuplet_factors)

    @property
    def product_reach(self) -> int:
        """How far from a symbol the matrices and symbols that multiply into it lie."""
        farthest = max((abs(lag) for operator in self.operators for lag in operator.lags), default=0)
        return (farthest + (self.near_lags or 0)) * self.subcarriers

    @property
    def reach(self) -> int:
        """No symbol changes an output further away than this. It is a whole number of periods."""
        farthest = max((entry.reach for operator in self.operators for entry in operator.entries), default=0)
        beyond = self.knot_reach if self.filters == "pyramid" else self.product_reach
        return beyond + (rows := farthest * self.subcarriers) + -rows % self.period

    @property
    def knot_reach(self) -> int:
        """How far from a symbol the pyramid's slow samples that interpolate into it lie, in whole periods."""
        reach = self.product_reach + max(self.triplet_operator.lags) // 2 * self.subcarriers + self.period
        return reach + -reach % self.period

    def first_order(self) -> "Tables":
        return Tables((self.triplet_operator,), subcarriers=self.subcarriers)

    def _is_near(self, lag: int) -> bool:
        return self.near_lags is not None and lag <= self.near_lags

    def _terms(self, index: int, wanted: Callable[[int], bool] = lambda lag: True) -> Terms:
        operator = self.operators[index]
        return tuple(
            Term(index, lag, adjoint, self.subcarriers)
            for lag in filter(wanted, operator.lags)
            for adjoint in ((False, True) if operator.hermitian and lag else (False,))
        )
