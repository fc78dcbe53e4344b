"""The coefficient tables of a predistorter, and how its operators are wired. `luts/schemes/` makes them.

With the pair products Q_k[t] = a[t]·a[t+k]ᴴ, less their mean when k = 0, an operator is a set of 2 × 2 matrices

    H_n[t] = mean_n·I + Σ_runs value · Σ_(start ≤ m < stop) part(Q_k[t+m])

where each run has its own pair offset k, scalar(Q) = tr(Q)·I and vector(Q) = 2Q − tr(Q)·I. A pyramid has taps in place
of runs: see `pyramid.py`. From such operators, every scheme computes

    ã = a − g·(j·first + Σ_branches outer·(g·inner))

where g is the correction gain: the launch power over the one that the tables were made for. `first` is the first-order
field Σ H·a. In each branch of the second order, `inner` is such a field too, and the `outer` matrices act on it.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Any, Literal, NamedTuple

from fiberdpd.common.summaries import summary
from fiberdpd.model.predistorter.table_entries import Run, Tap

TRIPLETS = 0  # the index of the first order's operator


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
        levels = [tap.stride.bit_length() - 1 for tap in self.taps] or [0]  # log₂ of each stride
        return tuple(1 << level for level in range(min(levels), max(levels) + 1))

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
        entries: Any = tuple(
            replace(entry, value=complex(value)) for entry, value in zip(self.entries, values, strict=True)
        )
        return replace(self, taps=entries) if self.taps else replace(self, runs=entries)

    def scaled(self, factor: float, mean_factor: float | None = None) -> "Operator":
        """Multiply the operator by a number.

        Args:
            factor: The factor for the values of the runs or the taps.
            mean_factor: The factor for the means. Default: `factor`.

        Returns:
            The scaled operator.
        """
        if mean_factor is None:
            mean_factor = factor
        means = tuple(mean * mean_factor for mean in self.means)
        return replace(self.with_values([entry.value * factor for entry in self.entries]), means=means)


class MatrixTerm(NamedTuple):
    """One matrix-vector product of an operator: H_lag[t]·v[t+lag], or its adjoint H_lag[t−lag]ᴴ·v[t−lag]."""

    operator: int  # the operator's index
    lag: int  # in the symbols of one subcarrier
    adjoint: bool
    subcarriers: int = 1

    @property
    def matrix_offset(self) -> int:
        """The position of the matrix relative to the output, in the symbols of all subcarriers."""
        return self.vector_offset if self.adjoint else 0

    @property
    def vector_offset(self) -> int:
        """The position of the vector relative to the output, in the symbols of all subcarriers."""
        return self.subcarriers * (-self.lag if self.adjoint else self.lag)


MatrixTerms = tuple[MatrixTerm, ...]


class Branch(NamedTuple):
    """One second-order field in factored form: the `outer` terms act on the field that the `inner` terms give."""

    inner: tuple[tuple[MatrixTerms, int], ...]  # groups of terms that act on the symbols, and their weights in halves
    outer: MatrixTerms


@dataclass(frozen=True)
class Tables:
    """The coefficient tables of a predistorter.

    Most schemes have one Hermitian operator. The paper's has a first-order operator, and then a triplet field and a
    power filter for each rank. A floating-point model's values are in km, and its `scaled_tables` include the Kerr
    strength κ. A bit-accurate model's values are whole numbers, in last places of the coefficient format.
    """

    operators: tuple[Operator, ...]
    near_lags: int | None = None  # the largest lag in the Hermitian second order; None leaves that order out
    subcarriers: int = 1  # lags and strides count one subcarrier's symbols; the reaches below count those of all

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
        """The number of runs. Only scalar runs count, because vector runs start and stop where scalar runs do."""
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
        noun = "taps" if self.filters == "pyramid" else "runs"
        return f"{self.size} {noun}"

    @property
    def period(self) -> int:
        """The period of the filters, in symbols. An output depends on its symbol's position modulo this number."""
        return self.triplet_operator.strides[-1] * self.subcarriers

    @property
    def first(self) -> tuple[MatrixTerms, ...]:
        """The terms of the first order in two groups: the near lags, and the others."""
        lags = self.triplet_operator.lags
        near = [lag for lag in lags if self.near_lags is not None and lag <= self.near_lags]
        far = [lag for lag in lags if lag not in near]
        return self._terms(TRIPLETS, near), self._terms(TRIPLETS, far)

    @property
    def branches(self) -> tuple[Branch, ...]:
        """The factored fields that make up the second order. A first-order table has none."""
        if self.near_lags is not None:
            # H_near·(½·H_near·a + H_far·a)
            near, far = self.first
            return (Branch(inner=((near, 1), (far, 2)), outer=near),)

        branches = []
        for field_index, power_index in self.quintuplet_factors:
            field_terms = self._terms(field_index, self.operators[field_index].lags)
            power_terms = self._terms(power_index, self.operators[power_index].lags)
            branches.append(Branch(inner=((field_terms, 2),), outer=power_terms))
        return tuple(branches)

    @property
    def product_reach(self) -> int:
        """The distance from a symbol to the furthest matrix or symbol that multiplies into it, in symbols."""
        max_lag = max((abs(lag) for operator in self.operators for lag in operator.lags), default=0)
        return (max_lag + (self.near_lags or 0)) * self.subcarriers

    @property
    def reach(self) -> int:
        """The furthest distance at which a symbol changes an output, in symbols. It is a whole number of periods."""
        entry_reach = max((entry.reach for operator in self.operators for entry in operator.entries), default=0)
        filter_output_reach = self.knot_reach if self.filters == "pyramid" else self.product_reach
        return filter_output_reach + self._round_up_to_periods(entry_reach * self.subcarriers)

    @property
    def knot_reach(self) -> int:
        """The distance from a symbol to the furthest coarse sample that it depends on, rounded up to whole periods."""
        half_lag = max(self.triplet_operator.lags) // 2 * self.subcarriers  # H_n[t] is interpolated at t + ⌊n/2⌋
        return self._round_up_to_periods(self.product_reach + half_lag + self.period)

    def first_order(self) -> "Tables":
        """Return the tables without their second order."""
        return Tables((self.triplet_operator,), subcarriers=self.subcarriers)

    def _round_up_to_periods(self, symbols: int) -> int:
        return symbols + -symbols % self.period

    def _terms(self, operator_index: int, lags: Iterable[int]) -> MatrixTerms:
        """Return an operator's terms at these lags. A Hermitian operator's negative lags are the adjoint terms."""
        terms = []
        for lag in lags:
            terms.append(MatrixTerm(operator_index, lag, adjoint=False, subcarriers=self.subcarriers))
            if self.operators[operator_index].hermitian and lag != 0:
                terms.append(MatrixTerm(operator_index, lag, adjoint=True, subcarriers=self.subcarriers))
        return tuple(terms)
