"""The paper's tables made small: truncated, rounded and combined as it does, then factored and cut into runs."""

import math
from dataclasses import replace

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.common.errors import InputError
from fiberdpd.luts.kernels.gaussian import gaussian_tables
from fiberdpd.luts.schemes.runs import KernelRow, count_runs, cut_rows, fold, project
from fiberdpd.luts.schemes.scheme import Scheme
from fiberdpd.model.design.sections import Design, Predistorter
from fiberdpd.model.predistorter.tables import Operator, Run, Tables
from fiberdpd.model.symbols.alphabet import Alphabet

_LEADING_OPERATORS = 3  # the first order, and the two factors of the leading term
_RESERVED_SHARE = 0.1  # of the runs, for the terms after the leading one
_LEAST_FACTOR_RUNS = 4  # a symmetric row gains its runs in pairs


class PaperScheme(Scheme):
    """The published scheme, whose Gaussian pulses need a fitted ε for each order."""

    fits_scales = True

    def draft(self, baseline_dbm: float) -> Tables:
        return paper_tables(
            self.design, self.design.link.kappa_per_km(self.power_near_dbm(baseline_dbm + 1)), self.like
        )

    def finish(self, draft: Tables, launch_dbm: float, scales: tuple[float, ...]) -> Tables:
        factors = [scales[0], *[1, scales[-1]] * (len(draft.operators) // 2)]  # the power filters carry ε_SO
        return Tables(tuple(operator.scaled(factor) for operator, factor in zip(draft.operators, factors, strict=True)))


def truncate(table: Array, threshold_db: float) -> Array:
    """Zero where a coefficient is more than `threshold_db` below the central one."""
    return np.where(np.abs(table) >= abs(table.flat[table.size // 2]) * 10 ** (threshold_db / 20), table, 0)


def round_table(table: Array) -> Array:
    """Real and imaginary parts to whole km or km², as the paper rounds them.

    On a link whose coefficients are smaller than the paper's, the step halves until as many levels remain.
    """
    levels = 16 if table.ndim == 2 else 128
    step = min(1.0, 2.0 ** math.floor(math.log2(max(np.abs(table).max(), 1e-30) / levels)))
    return np.round(table / step) * step


def combine(table: Array) -> tuple[Array, Array]:
    """The distinct non-zero values, and how many terms share each: one multiplication a value."""
    return np.unique(table[table != 0], return_counts=True)


def factor(term1: Array, rank: int) -> list[tuple[Array, Array]]:
    """The best C(m, n, k) ≈ Σ_r U_r(m, n)·V_r(k) of that rank; full rank is exact."""
    flat = term1.reshape(-1, term1.shape[-1])
    largest = np.linalg.eigh(flat.conj().T @ flat)[1].T[::-1][:rank]
    vectors = [v * np.exp(-1j * np.angle(v[np.argmax(np.abs(v))])) for v in largest]
    return [((flat @ v).reshape(term1.shape[:2]), v.conj()) for v in vectors]


def paper_tables(design: Design, kappa_per_km: float, like: Tables | None = None) -> Tables:
    """The paper's scheme with both ε at 1, in the best runs or in those of `like`.

    `kappa_per_km` need only be near the final one: it shares the budget between the two orders.
    """
    settings = design.predistorter
    alphabet = Alphabet.of(design.signal)
    dense = gaussian_tables(design.link, design.signal, settings.window, settings.tau_symbols)
    # The first-order table is not rounded: whole km would zero its tails, which cost a run nothing.
    first = truncate(dense.first_km, settings.threshold_db)
    term1 = round_table(truncate(dense.term1_km2, settings.threshold_db))
    operators = [_triplet_rows(0, first, alphabet)]
    for u, v in factor(term1, settings.rank) if settings.order == 2 else ():
        index = len(operators)
        power = KernelRow(index + 1, 0, 0, {"scalar": 2 * v}, {"scalar": alphabet.power_variance})
        pair = [_triplet_rows(index, u, alphabet), ([power], complex(2 * v.sum()))]
        # Both factors get the same size, so that one number format serves both.
        sizes = [_size_km(*operator) for operator in pair]
        size_km = math.sqrt(sizes[0] * sizes[1])
        weight = (kappa_per_km * size_km) ** 2
        for (rows, mean), own_km in zip(pair, sizes, strict=True):
            scale = size_km / own_km if own_km else 0
            weighted = [
                replace(
                    row,
                    values={part: values * scale for part, values in row.values.items()},
                    weights={part: of_part * weight for part, of_part in row.weights.items()},
                )
                for row in rows
            ]
            operators.append((weighted, mean * scale))
    every_row = [row for rows, _ in operators for row in rows]
    if like is None:
        runs = _cut_every_term([rows for rows, _ in operators], settings)
        cut = [Operator(runs[index]) for index in range(len(operators))]
    else:
        cut = [project(index, operator, every_row) for index, operator in enumerate(like.operators)]
    return Tables(tuple(replace(operator, means=(mean,)) for operator, (_, mean) in zip(cut, operators, strict=True)))


def _cut_every_term(operators: list[list[KernelRow]], settings: Predistorter) -> dict[int, tuple[Run, ...]]:
    """Share the budget of runs among the operators, so that every term that `rank` asks for is built.

    At one price for all runs, a weak term would get none. The second term is such a one: it is odd in k, so it does
    not see the symbols' mean power. A factor that is left empty gets a reserved share instead.
    """
    further = range(_LEADING_OPERATORS, len(operators))
    least_runs = _LEAST_FACTOR_RUNS * len(further) + _LEADING_OPERATORS
    if further and settings.budget < least_runs:
        raise InputError(
            f"predistorter.rank = {settings.rank} needs at least {least_runs} runs, and predistorter.runs is "
            f"{settings.budget}: lower the rank, or raise the runs."
        )
    reserved: dict[int, tuple[Run, ...]] = {}
    while True:
        competing = [row for index, rows in enumerate(operators) if index not in reserved for row in rows]
        budget = settings.budget - sum(map(count_runs, reserved.values()))
        runs = cut_rows(competing, budget, settings.adder_price)[0]
        empty = [index for index in further if index not in reserved and not runs[index]]
        if not empty:
            return runs | reserved
        share = max(int(_RESERVED_SHARE * settings.budget / len(further)), _LEAST_FACTOR_RUNS)
        for index in empty:
            reserved |= cut_rows(operators[index], share, settings.adder_price)[0]


def _triplet_rows(index: int, table: Array, alphabet: Alphabet) -> tuple[list[KernelRow], complex]:
    """Rows of a table that is symmetric in m and n, and the constant that the mean of Q_0 adds."""
    half = len(table) // 2
    rows = [
        KernelRow.manakov(index, n, n, fold(table[:, n + half], n, 0), False, alphabet) for n in range(-half, half + 1)
    ]
    return rows, complex(rows[half].values["scalar"].sum())


def _size_km(rows: list[KernelRow], mean: complex) -> float:
    return math.sqrt(abs(mean) ** 2 + sum(row.energy for row in rows))
