"""The scheme `paper`: the published second-order predistorter, made small enough for the same blocks as the others.

`paper_coefficients.py` truncates and rounds the tables as the paper does. The second order's Term 1 is then factored
into a few terms, each a triplet field times a filter on the symbols' power, and all operators are cut into runs.
A *triplet field* is a weighted sum of triplets, like the first order. `kernels/gaussian.py` defines Term 1.

Each term needs its own products, so a higher `predistorter.rank` costs logic. On the paper's link it gains nothing:
`fiberdpd build paper` gains 1.05 dB, and 1.03 dB at ranks 2 and 4, each ± 0.06 dB.
"""

import math
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.common.errors import InputError
from fiberdpd.luts.kernels.rrc import kernel_row_length
from fiberdpd.luts.schemes.kernel_rows import MANAKOV_SHARES, KernelRow, error_weight, fold_row
from fiberdpd.luts.schemes.paper_coefficients import paper_quintuplets, paper_triplets
from fiberdpd.luts.schemes.runs import count_exact_runs, count_runs, cut_rows, refit_runs
from fiberdpd.luts.schemes.scheme import Scheme
from fiberdpd.model.design.coefficient_table import CoefficientTable
from fiberdpd.model.design.design import Design
from fiberdpd.model.design.predistorter import Predistorter
from fiberdpd.model.predistorter.table_entries import Part, Run
from fiberdpd.model.predistorter.tables import TRIPLETS, Operator, Tables
from fiberdpd.model.symbols.alphabet import Alphabet

_LEADING_OPERATORS = 3  # the first order, and the two factors of the second order's strongest term
_RESERVED_SHARE = 0.1  # of the runs, for the weaker terms. More fits those better, and the leading operators worse
_MIN_FACTOR_RUNS = 4  # a symmetric row gains its runs in pairs


class PaperScheme(Scheme):
    """The published scheme, whose Gaussian pulses need a fitted scale ε for each order."""

    fits_scales = True
    unrepresentable = "it holds only d = 0, as far as the link's dispersion reaches"

    def triplets(self) -> CoefficientTable:
        return paper_triplets(self.design)

    def representable_part(self, table: CoefficientTable) -> CoefficientTable:
        return _representable_part(self.design, table)

    def draft(self, baseline_dbm: float) -> Tables:
        likely_dbm = self.launch_dbm_or(baseline_dbm + 1)
        return paper_tables(self.design, self.design.link.kappa_per_km(likely_dbm), self.template)

    def finish(self, draft: Tables, launch_dbm: float, scales: tuple[float, ...]) -> Tables:
        """Multiply the first order by ε_FO, and the power filter of each second-order term by ε_SO."""
        factors = [scales[0]]
        for _ in draft.quintuplet_factors:
            factors += [1, scales[-1]]  # for the triplet field, and for the power filter
        return Tables(tuple(operator.scaled(factor) for operator, factor in zip(draft.operators, factors, strict=True)))


def factor_term1(term1: Array, rank: int) -> list[tuple[Array, Array]]:
    """Find the best approximation C(m, n, k) ≈ Σ_r U_r(m, n)·V_r(k) of a given rank. Full rank is exact.

    This is a truncated singular value decomposition of `term1`, which is indexed [m, n, k].

    Returns:
        The pairs (U_r, V_r), strongest first. U_r has the unit of `term1`, and V_r has a norm of 1.
    """
    matrix = term1.reshape(-1, term1.shape[-1])
    _, eigenvectors = np.linalg.eigh(matrix.conj().T @ matrix)  # as columns, weakest first
    terms = []
    for eigenvector in eigenvectors.T[::-1][:rank]:
        # An eigenvector's phase is arbitrary, so fix it by making the largest element real and positive.
        largest_element = eigenvector[np.argmax(np.abs(eigenvector))]
        v = eigenvector * np.exp(-1j * np.angle(largest_element))
        u = (matrix @ v).reshape(term1.shape[:2])
        terms.append((u, v.conj()))
    return terms


class _IdealOperator(NamedTuple):
    """An operator before it is cut into runs."""

    rows: list[KernelRow]
    mean_km: complex  # the constant that the mean of Q_0 adds at lag 0

    @property
    def rms_km(self) -> float:
        """The rms of the operator's output, for symbols of unit power."""
        return math.sqrt(abs(self.mean_km) ** 2 + sum(row.energy for row in self.rows))

    def scaled(self, value_scale: float, weight_scale: float) -> "_IdealOperator":
        """Return a copy whose values and mean are multiplied by one number, and its error weights by another."""
        rows = []
        for row in self.rows:
            values = {part: values * value_scale for part, values in row.values.items()}
            weights = {part: weight * weight_scale for part, weight in row.error_weights.items()}
            rows.append(replace(row, values=values, error_weights=weights))
        return _IdealOperator(rows, self.mean_km * value_scale)


def paper_tables(design: Design, kappa_per_km: float, template: Tables | None = None) -> Tables:
    """Return the paper's tables with both scales ε at 1, cut into the best runs or into those of `template`.

    `kappa_per_km` need only be near its final value, since it only shares the budget between the two orders.
    """
    ideals = _ideal_operators(design, kappa_per_km)
    if template is None:
        runs = _cut_operators(ideals, design.predistorter)
        operators = [Operator(runs[index]) for index in range(len(ideals))]
    else:
        operators = [refit_runs(old, ideal.rows) for old, ideal in zip(template.operators, ideals, strict=True)]
    with_means = [replace(operator, means=(ideal.mean_km,)) for operator, ideal in zip(operators, ideals, strict=True)]
    return Tables(tuple(with_means))


def runs_for_every_coefficient(design: Design, kappa_per_km: float) -> int:
    """Return the number of runs that would hold the design's tables, at its rank, with no error to speak of."""
    return count_exact_runs([row for operator in _ideal_operators(design, kappa_per_km) for row in operator.rows])


def _representable_part(design: Design, table: CoefficientTable) -> CoefficientTable:
    reach = max(design.predistorter.window, kernel_row_length(design.link, design.signal, max_source=0)) // 2
    return table.within(reach=reach, max_detuning=0)


def _ideal_operators(design: Design, kappa_per_km: float) -> list[_IdealOperator]:
    """Return the first order, and then a triplet field and a power filter for each term of the second order."""
    settings = design.predistorter
    alphabet = Alphabet.of(design.signal)
    triplets = _representable_part(design, paper_triplets(design))
    if not triplets:
        raise InputError(
            "predistorter.triplets has no entry with d = 0 above predistorter.threshold_db, and the paper's scheme "
            'holds no others: set predistorter.scheme = "pyramid".'
        )
    half_window = settings.window // 2
    operators = [_triplet_field(TRIPLETS, triplets, half_window, alphabet)]
    if settings.order != 2:
        return operators

    quintuplets = paper_quintuplets(design)
    term1_km2 = quintuplets.to_dense(max(quintuplets.reach, half_window))
    for u, v in factor_term1(term1_km2, settings.rank):
        triplet_field = _triplet_field(len(operators), CoefficientTable.from_dense(u), half_window, alphabet)
        power_filter = _power_filter(len(operators) + 1, v, alphabet)
        # Both factors get the same rms, so that one number format serves both.
        common_rms_km = math.sqrt(triplet_field.rms_km * power_filter.rms_km)
        # An error in either factor reaches the output through the other one, and through one more κ.
        weight_scale = (kappa_per_km * common_rms_km) ** 2
        for operator in (triplet_field, power_filter):
            rms_km = operator.rms_km
            value_scale = common_rms_km / rms_km if rms_km else 0
            operators.append(operator.scaled(value_scale, weight_scale))
    return operators


def _triplet_field(index: int, table: CoefficientTable, half_window: int, alphabet: Alphabet) -> _IdealOperator:
    """Return the operator of a table of triplets with d = 0. Each of its rows reaches at least `half_window`."""
    m, n, _ = table.indices.T
    reach = max(table.reach, half_window)
    max_lag = int(np.minimum(np.abs(m), np.abs(n)).max(initial=0))

    def folded_row(lags: Array, positions: Array, lag: int) -> Array:
        row = np.zeros(2 * reach + 1, complex)
        row[positions[lags == lag] + reach] = table.values[lags == lag]
        return fold_row(row, lag, detuning=0)

    rows = []
    for lag in range(-max_lag, max_lag + 1):
        # At this lag, T(m, lag) is the scalar part of Q, and T(lag, m) is the mean of the scalar and the vector part.
        triplets = folded_row(n, m, lag)
        partners = folded_row(m, n, lag)
        values: dict[Part, Array] = {"scalar": triplets + partners / 2, "vector": partners / 2}
        weights = {part: error_weight(lag, lag, part, alphabet, hermitian=False) for part in MANAKOV_SHARES}
        rows.append(KernelRow(index, lag=lag, source=lag, values=values, error_weights=weights))
    return _IdealOperator(rows, complex(rows[max_lag].values["scalar"].sum()))


def _power_filter(index: int, v: Array, alphabet: Alphabet) -> _IdealOperator:
    """Return the operator that filters the symbols' power with Term 1's factor 2·V(k)."""
    row = KernelRow(index, lag=0, source=0, values={"scalar": 2 * v}, error_weights={"scalar": alphabet.power_variance})
    return _IdealOperator([row], complex(2 * v.sum()))


def _cut_operators(operators: list[_IdealOperator], settings: Predistorter) -> dict[int, tuple[Run, ...]]:
    """Share the budget of runs among the operators, so that every term that `rank` asks for is built.

    At one price for all runs, a weak term would get none. The second term is weak, because it is odd in k and so does
    not see the symbols' mean power. A factor that is left empty therefore gets a reserved share of the budget.

    Returns:
        The runs of each operator, by its index.
    """
    weak_indices = range(_LEADING_OPERATORS, len(operators))
    min_runs = _MIN_FACTOR_RUNS * len(weak_indices) + _LEADING_OPERATORS
    if weak_indices and settings.budget < min_runs:
        raise InputError(
            f"predistorter.rank = {settings.rank} needs at least {min_runs} runs, and predistorter.runs is "
            f"{settings.budget}: lower the rank, or raise the runs."
        )
    reserved_runs: dict[int, tuple[Run, ...]] = {}
    while True:
        competing_rows = [row for operator in operators for row in operator.rows if row.operator not in reserved_runs]
        open_budget = settings.budget - sum(map(count_runs, reserved_runs.values()))
        runs, _ = cut_rows(competing_rows, open_budget, settings.adder_price)
        empty_indices = [index for index in weak_indices if index not in reserved_runs and not runs[index]]
        if not empty_indices:
            return runs | reserved_runs
        reserved_budget = max(int(_RESERVED_SHARE * settings.budget / len(weak_indices)), _MIN_FACTOR_RUNS)
        for index in empty_indices:
            factor_runs, _ = cut_rows(operators[index].rows, reserved_budget, settings.adder_price)
            reserved_runs |= factor_runs
