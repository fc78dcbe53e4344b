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
from fiberdpd.common.summaries import summary

Part = Literal["scalar", "vector"]
# The four channels of a 2×2 matrix: xx + yy, xx − yy, and twice xy and yx. A part is a range of them.
CHANNELS: dict[Part, range] = {"scalar": range(1), "vector": range(1, 4)}
ADJOINT_CHANNEL = (0, 1, 3, 2)
TRIPLETS = 0  # the index of the first order's operator


@dataclass(frozen=True, order=True)
class Run:
    """One value for a stretch of a row: positions `start` to `stop` − 1."""

    STORED: ClassVar = ("lag", "source", "part", "start", "stop")  # the fields that files list before the value

    lag: int  # the n of the matrix H_n that it adds to
    source: int  # the offset k between the two symbols of the pair products Q_k that it reads
    part: Part  # the part of those products that it reads: "scalar" or "vector"
    start: int
    stop: int
    value: complex  # in the unit of its `Tables`

    @property
    def row(self) -> tuple[int, int, Part]:
        """The lag, the source and the part, which together name the run's row."""
        return self.lag, self.source, self.part

    @property
    def axes(self) -> tuple[bool, ...]:
        """One flag for each real number that is stored for the value, which is True for an imaginary part."""
        return False, True

    @property
    def reach(self) -> int:
        """The distance from its matrix to the furthest symbol that it reads, in symbols."""
        return max(-self.start, self.stop) + abs(self.source)

    def weight_at(self, position: int) -> complex:
        """Look up the factor that the run applies to one pair product.

        Args:
            position: The position m along the row, in symbols.

        Returns:
            The run's value, or 0 outside the run.
        """
        return self.value if self.start <= position < self.stop else 0


@dataclass(frozen=True, order=True)
class Tap:
    """One real or imaginary value of a pyramid, on the decimated word `place` strides away."""

    STORED: ClassVar = ("lag", "source", "part", "stride", "place", "imaginary")  # as in `Run`

    lag: int  # the n of the matrix H_n that it adds to
    source: int  # the offset k between the two symbols of the pair products Q_k that it reads
    part: Part  # the part of those products that it reads: "scalar" or "vector"
    stride: int  # the decimation of the words that it reads, in symbols
    place: int  # its index along those words
    imaginary: bool  # whether its value is imaginary, and not real
    value: complex  # in the unit of its `Tables`
    apart: int = 0  # the subcarrier whose words it reads, counted up from the one that it corrects

    @property
    def axes(self) -> tuple[bool, ...]:
        """One flag for each real number that is stored for the value, which is True for an imaginary part."""
        return (self.imaginary,)

    @property
    def reach(self) -> int:
        """The distance from its coarse sample to the furthest symbol that it reads, in symbols."""
        return (abs(self.place) + 1) * self.stride + abs(self.source) // 2 + 1

    @property
    def centre(self) -> int:
        """The position m of its centre along its row, in symbols."""
        return self.stride * self.place + self.lag // 2 - self.source // 2

    def weight_at(self, position: int) -> complex:
        """Compute the factor that the tap applies to one pair product, as a mean over time.

        Args:
            position: The position m along the row, in symbols.

        Returns:
            The tap's value times its interpolation pulse at that position.
        """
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

    runs: tuple[Run, ...]  # empty in a pyramid
    hermitian: bool = False  # the runs give G for lags n ≥ 0, and the operator is G + Gᴴ
    means: tuple[complex, ...] = ()  # constants times I at lags 0, 1, …: what the mean of Q_0 adds
    taps: tuple[Tap, ...] = ()  # a pyramid's, in place of runs

    def __repr__(self) -> str:
        parts = [f"{len(self.taps):,} taps" if self.taps else f"{len(self.runs):,} runs"]
        if self.lags:
            parts.append(f"lags {self.lags[0]} to {self.lags[-1]}")
        if self.taps:
            parts.append(f"strides {self.strides[0]} to {self.strides[-1]}")
        if self.hermitian:
            parts.append("Hermitian")
        return summary("Operator", parts)

    @property
    def entries(self) -> tuple[Run | Tap, ...]:
        """The runs, or a pyramid's taps."""
        return self.runs or self.taps

    @property
    def strides(self) -> tuple[int, ...]:
        """The strides in use: every power of two from the finest tap's to the coarsest's."""
        used = [tap.stride.bit_length() for tap in self.taps] or [1]
        return tuple(1 << level for level in range(min(used) - 1, max(used)))

    @property
    def lags(self) -> tuple[int, ...]:
        """The lags n that have a matrix H_n, in rising order."""
        return tuple(sorted({entry.lag for entry in self.entries} | set(range(len(self.means)))))

    def mean(self, lag: int) -> complex:
        """Look up the constant that is added to a matrix, as a multiple of I.

        Args:
            lag: The n of the matrix H_n.

        Returns:
            That lag's item of `means`, or 0 if it has none.
        """
        return complex(self.means[lag]) if 0 <= lag < len(self.means) else 0j

    def with_values(self, values: Sequence[complex]) -> "Operator":
        """Replace the values of the runs or the taps.

        Args:
            values: One value for each of `entries`, in their order.

        Returns:
            An operator with the same layout and the same means.
        """
        entries: Any = tuple(replace(e, value=complex(v)) for e, v in zip(self.entries, values, strict=True))
        return replace(self, taps=entries) if self.taps else replace(self, runs=entries)

    def scaled(self, factor: float, mean_factor: float | None = None) -> "Operator":
        """Multiply the operator by a number.

        Args:
            factor: The factor for the values of the runs or the taps.
            mean_factor: The factor for the means. Default: `factor`.

        Returns:
            The scaled operator.
        """
        means = tuple(mean * (factor if mean_factor is None else mean_factor) for mean in self.means)
        return replace(self.with_values([entry.value * factor for entry in self.entries]), means=means)


class MatrixTerm(NamedTuple):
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


MatrixTerms = tuple[MatrixTerm, ...]


class Branch(NamedTuple):
    """One factored quintuplet field."""

    inner: tuple[tuple[MatrixTerms, int], ...]  # sums of terms on the symbols, each with its weight in halves
    outer: MatrixTerms


@dataclass(frozen=True)
class Tables:
    """The coefficient tables of a predistorter.

    Most schemes have one Hermitian operator. The paper's has a first-order operator, and then a triplet field and a
    power filter for each rank. Values are in km, to be multiplied by κ, or whole numbers of a coefficient format's last
    place.
    """

    operators: tuple[Operator, ...]
    near_lags: int | None = None  # the largest lag in the Hermitian second order; None leaves that order out
    subcarriers: int = 1  # lags, strides and places count the symbols of one subcarrier, and every reach counts rows

    def __repr__(self) -> str:
        parts = [self.summary]
        if self.near_lags is not None:
            parts.append(f"second order up to lag {self.near_lags}")
        elif self.quintuplet_factors:
            parts.append(f"second order of rank {len(self.quintuplet_factors)}")
        else:
            parts.append("first order")
        if self.subcarriers > 1:
            parts.append(f"{self.subcarriers} subcarriers")
        return summary("Tables", [*parts, f"reach of {self.reach:,} symbols"])

    @property
    def triplet_operator(self) -> Operator:
        """The operator that gives the first order. Only the paper's scheme has others."""
        return self.operators[TRIPLETS]

    @property
    def quintuplet_factors(self) -> list[tuple[int, int]]:
        """The indices of the triplet field and of the power filter, for each rank of the paper's second order."""
        return [(index, index + 1) for index in range(1, len(self.operators), 2)]

    @property
    def run_count(self) -> int:
        """The number of runs. Only scalar ones count, because the vector part is cut only where the scalar part is."""
        return sum(run.part == "scalar" for operator in self.operators for run in operator.runs)

    @property
    def slots(self) -> list[tuple[int, int]]:
        """The operator's index and the lag of every matrix."""
        return [(index, lag) for index, operator in enumerate(self.operators) for lag in operator.lags]

    @property
    def tap_count(self) -> int:
        """The number of taps in a pyramid, and 0 in any other scheme."""
        return sum(len(operator.taps) for operator in self.operators)

    @property
    def size(self) -> int:
        """The number of taps or of runs."""
        return self.tap_count + self.run_count

    @property
    def filters(self) -> Literal["runs", "pyramid"]:
        """The kind of filters that turn pair products into matrices: "runs" or "pyramid"."""
        return "pyramid" if self.tap_count else "runs"

    @property
    def summary(self) -> str:
        """The size in words, such as "96 runs"."""
        return f"{self.size} {'taps' if self.filters == 'pyramid' else 'runs'}"

    @property
    def period(self) -> int:
        """The period of the filters, in symbols. An output depends on its symbol's position modulo this number."""
        return self.triplet_operator.strides[-1] * self.subcarriers

    @property
    def first(self) -> tuple[MatrixTerms, ...]:
        """The terms of the first order in two groups: the near lags, and the others."""
        return self._terms(TRIPLETS, self._is_near), self._terms(TRIPLETS, lambda lag: not self._is_near(lag))

    @property
    def branches(self) -> tuple[Branch, ...]:
        """The factored fields that make up the second order. A first-order table has none."""
        if self.near_lags is not None:
            near, far = self.first
            return (Branch(((near, 1), (far, 2)), near),)
        return tuple(Branch(((self._terms(field), 2),), self._terms(power)) for field, power in self.quintuplet_factors)

    @property
    def product_reach(self) -> int:
        """The distance from a symbol to the furthest matrix or symbol that multiplies into it, in symbols."""
        farthest = max((abs(lag) for operator in self.operators for lag in operator.lags), default=0)
        return (farthest + (self.near_lags or 0)) * self.subcarriers

    @property
    def reach(self) -> int:
        """The furthest distance at which a symbol changes an output, in symbols. It is a whole number of periods."""
        farthest = max((entry.reach for operator in self.operators for entry in operator.entries), default=0)
        beyond = self.knot_reach if self.filters == "pyramid" else self.product_reach
        return beyond + (rows := farthest * self.subcarriers) + -rows % self.period

    @property
    def knot_reach(self) -> int:
        """The distance from a symbol to the furthest coarse sample that it depends on, rounded up to whole periods."""
        reach = self.product_reach + max(self.triplet_operator.lags) // 2 * self.subcarriers + self.period
        return reach + -reach % self.period

    def first_order(self) -> "Tables":
        """Return the tables without their second order."""
        return Tables((self.triplet_operator,), subcarriers=self.subcarriers)

    def _is_near(self, lag: int) -> bool:
        return self.near_lags is not None and lag <= self.near_lags

    def _terms(self, index: int, wanted: Callable[[int], bool] = lambda lag: True) -> MatrixTerms:
        operator = self.operators[index]
        return tuple(
            MatrixTerm(index, lag, adjoint, self.subcarriers)
            for lag in filter(wanted, operator.lags)
            for adjoint in ((False, True) if operator.hermitian and lag else (False,))
        )
