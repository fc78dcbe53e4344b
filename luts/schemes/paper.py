"""The scheme `paper`: the published second-order predistorter, made small enough for the same blocks as the others.

The Gaussian tables are truncated and rounded as the paper does it. The second order's Term 1 is then factored into a
few terms, each a triplet field times a filter on the symbols' power, and all operators are cut into runs.
A *triplet field* is a weighted sum of triplets, like the first order. `kernels/gaussian.py` defines Term 1.
"""

import math
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.common.errors import InputError
from fiberdpd.luts.kernels.gaussian import gaussian_tables
from fiberdpd.luts.schemes.kernel_rows import KernelRow, fold_row
from fiberdpd.luts.schemes.runs import count_runs, cut_rows, refit_runs
from fiberdpd.luts.schemes.scheme import Scheme
from fiberdpd.model.design.design import Design
from fiberdpd.model.design.predistorter import Predistorter
from fiberdpd.model.predistorter.table_entries import Run
from fiberdpd.model.predistorter.tables import TRIPLETS, Operator, Tables
from fiberdpd.model.symbols.alphabet import Alphabet

_LEADING_OPERATORS = 3  # the first order, and the two factors of the second order's strongest term
_RESERVED_SHARE = 0.1  # of the runs, for the weaker terms. More fits those better, and the leading operators worse
_MIN_FACTOR_RUNS = 4  # a symmetric row gains its runs in pairs
# The fewest rounding steps from zero to a table's largest coefficient.
_MIN_FIRST_ORDER_STEPS = 16
_MIN_SECOND_ORDER_STEPS = 128


class PaperScheme(Scheme):
    """The published scheme, whose Gaussian pulses need a fitted scale ε for each order."""

    fits_scales = True

    def draft(self, baseline_dbm: float) -> Tables:
        likely_dbm = self.launch_dbm_or(baseline_dbm + 1)
        return paper_tables(self.design, self.design.link.kappa_per_km(likely_dbm), self.template)

    def finish(self, draft: Tables, launch_dbm: float, scales: tuple[float, ...]) -> Tables:
        """Multiply the first order by ε_FO, and the power filter of each second-order term by ε_SO."""
        factors = [scales[0]]
        for _ in draft.quintuplet_factors:
            factors += [1, scales[-1]]  # for the triplet field, and for the power filter
        return Tables(tuple(operator.scaled(factor) for operator, factor in zip(draft.operators, factors, strict=True)))


def truncate_table(table: Array, threshold_db: float) -> Array:
    """Zero each coefficient whose level over the central one is below `threshold_db`, which is a negative number."""
    central_magnitude = abs(table.flat[table.size // 2])
    return np.where(np.abs(table) >= central_magnitude * 10 ** (threshold_db / 20), table, 0)


def round_table(table: Array) -> Array:
    """Round the real and imaginary parts of a table to whole km or km², as the paper does.

    On a link whose coefficients are smaller than the paper's, the step is halved until as many levels remain.
    """
    min_steps = _MIN_FIRST_ORDER_STEPS if table.ndim == 2 else _MIN_SECOND_ORDER_STEPS
    peak = max(np.abs(table).max(), 1e-30)
    step = min(1.0, 2.0 ** math.floor(math.log2(peak / min_steps)))
    return np.round(table / step) * step


def distinct_coefficients(table: Array) -> tuple[Array, Array]:
    """Return a table's distinct values other than zero, and the number of terms that have each.

    The paper combines the terms that share a value, so that each value takes one multiplication.
    """
    return np.unique(table[table != 0], return_counts=True)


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


def _ideal_operators(design: Design, kappa_per_km: float) -> list[_IdealOperator]:
    """Return the first order, and then a triplet field and a power filter for each term of the second order."""
    settings = design.predistorter
    alphabet = Alphabet.of(design.signal)
    dense = gaussian_tables(design.link, design.signal, settings.window, settings.tau_symbols)
    # The first-order table is not rounded: whole km would zero its tails, which cost a run nothing.
    first_km = truncate_table(dense.first_km, settings.threshold_db)
    operators = [_triplet_field(TRIPLETS, first_km, alphabet)]
    if settings.order != 2:
        return operators

    term1_km2 = round_table(truncate_table(dense.term1_km2, settings.threshold_db))
    for u, v in factor_term1(term1_km2, settings.rank):
        triplet_field = _triplet_field(len(operators), u, alphabet)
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


def _triplet_field(index: int, table: Array, alphabet: Alphabet) -> _IdealOperator:
    """Return the operator of a table of triplets, which is indexed [m, n] and is symmetric in the two."""
    half_window = len(table) // 2
    rows = []
    for lag in range(-half_window, half_window + 1):
        kernel = fold_row(table[:, lag + half_window], lag, detuning=0)
        rows.append(KernelRow.from_kernel(kernel, alphabet, operator=index, lag=lag, source=lag, hermitian=False))
    lag_zero = rows[half_window]
    return _IdealOperator(rows, complex(lag_zero.values["scalar"].sum()))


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
