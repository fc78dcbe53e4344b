"""Fitting the rows of a Hermitian operator jointly, so that each triplet is shared between the two rows that hold it.

The triplet (m, n, d) is position m of lag n, and also position n of lag m. `fold_row` gives it to the shorter lag,
which leaves a gap with steep edges in the middle of a row. Here each row in turn is cut to fit what all the others
leave, until they settle: that is block coordinate descent. The rows become smoother, so their runs fit them better.

The unitary scheme gets its runs here. Both it and the pyramid get their `means` here: the constants that an operator
adds to its first lags.
"""

import functools
import itertools
import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.common.threads import check_interrupt
from fiberdpd.luts.schemes.kernel_rows import KernelRow, fold_row
from fiberdpd.luts.schemes.runs import RowCutter, count_runs
from fiberdpd.model.predistorter.table_entries import PART_CHANNELS, Run, Tap
from fiberdpd.model.predistorter.tables import TRIPLETS
from fiberdpd.model.symbols.alphabet import Alphabet

MAX_MEAN_LAG = 3  # the last lag with a constant: beyond it, the linear part of the distortion is negligible
_CUTTING_SWEEPS = 4  # over all rows, at one price. More change nothing
_REFITTING_SWEEPS = 30  # over all rows, where only the values change. More converge further, and take longer
_PRICE_BISECTIONS = 12  # more meet the budget more closely, and take longer
_SCALAR, _VECTOR = 0, 1  # the indices of the parts in an array


class SharedKernel:
    """A kernel from `rrc_kernel`, seen as the rows of G, where the operator is H = G + Gᴴ.

    A row is named by its lag n and its detuning d. Rows share triplets only where |m| could be a lag, which is called
    their *middle*. While it fits, this object holds the present values of all middles, in km.
    """

    def __init__(self, kernel: Array, alphabet: Alphabet) -> None:
        self._kernel = kernel
        self._alphabet = alphabet
        self._max_lag = len(kernel) - 1
        self._max_detuning = kernel.shape[1] // 2
        self._centre = kernel.shape[2] // 2  # the index of m = 0
        self._row_keys: list[tuple[int, int]] = []
        for n in range(self._max_lag + 1):
            min_detuning = -self._max_detuning if n > 0 else 0  # at lag 0, the rows d < 0 are adjoints of those d > 0
            self._row_keys += [(n, d) for d in range(min_detuning, self._max_detuning + 1)]

        self._middle_reach = self._max_lag + self._max_detuning
        self._middle = slice(self._centre - self._middle_reach, self._centre + self._middle_reach + 1)
        # The middles of G, by (n, d), are each indexed [part, m]. Those of H are one array, indexed [part, n, d, m],
        # in which n, d and m take both signs.
        self._g_middles: dict[tuple[int, int], Array] = {}
        h_shape = (2, 2 * self._max_lag + 1, 2 * self._max_detuning + 1, 2 * self._middle_reach + 1)
        self._h_middles = np.zeros(h_shape, complex)

    def folded_rows(self) -> list[KernelRow]:
        """Return the rows with no sharing: each triplet stands at its shorter lag."""
        return [self._make_row(n, d, fold_row(self._kernel_along_m(n, d), n, d)) for n, d in self._row_keys]

    def best_runs(self, folded: Sequence[Run], price: float, budget: int, adder_price: float) -> tuple[Run, ...]:
        """Cut the rows jointly into at most `budget` runs, and return the best cut that was found.

        `folded` is a cut of the folded rows, and `price` is its price. The new runs keep to the lags and parts that
        `folded` uses, and it is itself the result if no joint cut is better.
        """
        used_parts = {(run.lag, run.part) for run in folded}

        def cut_row(row: KernelRow, price: float) -> list[Run]:
            weights = {part: weight for part, weight in row.error_weights.items() if (row.lag, part) in used_parts}
            if not weights:
                return []
            cutter = RowCutter(replace(row, error_weights=weights))
            return [run for run, _ in cutter.runs(price, adder_price)]

        best_runs = tuple(folded)
        best_error = self._residual_error(folded)
        low_price = price / 4
        high_price = price * 2
        for _ in range(_PRICE_BISECTIONS):
            price = math.sqrt(low_price * high_price)
            runs = self._descend(functools.partial(cut_row, price=price), _CUTTING_SWEEPS)
            if count_runs(runs) > budget:
                low_price = price
                continue
            high_price = price
            error = self._residual_error(runs)
            if error < best_error:
                best_runs = runs
                best_error = error
        return best_runs

    def refit(self, runs: Sequence[Run]) -> tuple[Run, ...]:
        """Return the same runs with their least-squares values."""

        def refit_row(row: KernelRow) -> list[Run]:
            row_runs = _runs_of_row(runs, row.lag, row.source)
            return [replace(run, value=row.mean(run.part, run.start, run.stop)) for run in row_runs]

        return self._descend(refit_row, _REFITTING_SWEEPS)

    def means(self, entries: Sequence[Run | Tap], max_lag: int, *, smooth: bool) -> tuple[complex, ...]:
        """Return the constants of lags 0 to `max_lag`, in km: the linear part of the distortion that `entries` lack.

        At lag 0 that is a common phase, which is dropped. At other lags it is intersymbol interference, because the
        waveform's mean power varies within a symbol, and the more so the larger the roll-off.

        `smooth` says that the entries have nearly one value over the few positions that matter here, as runs do.
        """
        means = np.zeros(max_lag + 1, complex)
        for row in self.folded_rows():
            detuning = row.source - row.lag
            if not 0 < abs(detuning) <= max_lag:
                continue
            if row.source == 0:  # the mean that Q_0 has lost, all along the row
                means[row.lag] += row.values["scalar"].sum()
            for term in self._missing_linear_terms(row, entries, smooth):
                means[abs(detuning)] += term if detuning < 0 else term.conjugate()
        return tuple(means.tolist())

    def _missing_linear_terms(self, row: KernelRow, entries: Sequence[Run | Tap], smooth: bool) -> Iterator[complex]:
        """Yield the weights of a[t−d] that a row of the kernel has and `entries` lack.

        At m = −d a triplet holds |a[t+n]|², whose mean leaves a term in a[t−d] alone. Its adjoint does so at m = 0.
        """
        detuning = row.source - row.lag
        positions = (-detuning,) if smooth else (-detuning, 0)
        # The factor that such a triplet leaves on a[t−d], on average.
        if row.source:
            moments = {"scalar": 0.5, "vector": 1.5}
        elif smooth:
            moments = {"scalar": 0.0, "vector": 0.0}
        else:  # Q_0 has no mean left, so only its correlation with the symbol counts
            variance = self._alphabet.power_variance
            moments = {"scalar": variance, "vector": variance + 1}
        for part, m in itertools.product(PART_CHANNELS, positions):
            row_key = (row.lag, row.source, part)
            applied = sum(entry.weight_at(m) for entry in entries if (entry.lag, entry.source, entry.part) == row_key)
            yield moments[part] * (row.values[part][self._centre + m] - applied) / len(positions)

    def _descend(self, fit_row: Callable[[KernelRow], list[Run]], sweeps: int) -> tuple[Run, ...]:
        """Fit each row in turn to what the others leave, `sweeps` times over, and return the last sweep's runs."""
        self._reset_middles()
        for _ in range(sweeps):
            runs: list[Run] = []
            for n, d in self._row_keys:
                check_interrupt()
                row_runs = fit_row(self._target_row(n, d))
                self._set_middle(n, d, _runs_to_array(row_runs, self._middle_reach))
                runs += row_runs
        return tuple(runs)

    def _reset_middles(self) -> None:
        """Give each triplet to its two rows in shares that add up to 1, and that change smoothly along a row."""
        m = np.arange(-self._middle_reach, self._middle_reach + 1)
        for n, d in self._row_keys:
            # A row's claim on a triplet is the larger, the longer the lag at which the other row would hold it.
            claim = np.abs(2 * m + d) + 1e-9
            other_claim = abs(2 * n + d) + 1e-9
            row = self._make_row(n, d, self._kernel_along_m(n, d)[self._middle] * claim / (claim + other_claim))
            self._set_middle(n, d, np.array(list(row.values.values()), complex))

    def _set_middle(self, n: int, d: int, middle: Array) -> None:
        """Replace the middle of one row of G, and update H: both that row and its adjoint, which is (m + d, −n, −d)."""
        change = middle - self._g_middles.get((n, d), 0)
        self._g_middles[n, d] = middle
        self._h_middles[:, self._max_lag + n, self._max_detuning + d] += change
        self._h_middles[:, self._max_lag - n, self._max_detuning - d] += np.roll(change, d, axis=1).conj()

    def _target_row(self, n: int, d: int) -> KernelRow:
        """Return what a row should be if all other rows stay as they are: its residual plus its present middle."""
        row = self._residual_row(n, d)
        for values, middle in zip(row.values.values(), self._g_middles[n, d], strict=True):
            values[[self._centre + n, self._centre - n - d]] /= 2  # these triplets stand twice in this one row
            values[self._middle] += middle
        return row

    def _residual_row(self, n: int, d: int) -> KernelRow:
        """Return a row of the kernel, less what the present middles apply to its triplets and to their adjoints."""
        applied_to_adjoint = np.roll(self._applied_weights(-n, -d), -d, axis=1).conj()
        applied = (self._applied_weights(n, d) + applied_to_adjoint) / 2
        if n == d == 0:  # this row is its own adjoint
            applied = applied.real / 2
        row = self._make_row(n, d, self._kernel_along_m(n, d))
        for values, applied_part in zip(row.values.values(), applied, strict=True):
            values[self._middle] -= applied_part
        return row

    def _applied_weights(self, n: int, d: int) -> Array:
        """Return the weights, indexed [part, m], that H applies to the triplets in the middle of one row.

        They are the row's own values, plus those at position n of every lag m. A scalar value there weighs T(m, n) and
        a vector value weighs 2·T(n, m) − T(m, n), so each of them adds to both parts here.
        """
        applied = self._h_middles[:, self._max_lag + n, self._max_detuning + d].copy()
        scalar, vector = self._h_middles[:, :, self._max_detuning + d, self._middle_reach + n]
        m_is_a_lag = slice(self._max_detuning, self._max_detuning + 2 * self._max_lag + 1)
        applied[_SCALAR, m_is_a_lag] += scalar / 2 + 1.5 * vector
        applied[_VECTOR, m_is_a_lag] += (scalar - vector) / 2
        return applied

    def _residual_error(self, runs: Sequence[Run]) -> float:
        """Return the distortion that the runs leave, over κ². This sets the middles to those runs."""
        for n, d in self._row_keys:
            self._set_middle(n, d, _runs_to_array(_runs_of_row(runs, n, n + d), self._middle_reach))
        # A triplet whose |m| is a lag stands in two rows, so it counts half in each.
        shares = np.ones(2 * self._centre)
        shares[self._centre - self._max_lag : self._centre + self._max_lag + 1] = 0.5
        error = 0.0
        for n, d in self._row_keys:
            row = self._residual_row(n, d)  # so far, only the middle has been subtracted
            tails = _runs_to_array(_runs_of_row(runs, n, n + d), self._centre)[:, :-1]
            tails[:, self._middle] = 0
            error += sum(
                (row.error_weights[part] * shares) @ np.abs(row.values[part] - tail) ** 2
                for part, tail in zip(PART_CHANNELS, tails, strict=True)
            )
        return error

    def _kernel_along_m(self, n: int, d: int) -> Array:
        return self._kernel[n, self._max_detuning + d]

    def _make_row(self, n: int, d: int, kernel: Array) -> KernelRow:
        """Return the row of G that gives H these values along m."""
        if n == d == 0:  # this row is its own adjoint, so G + Gᴴ has twice its real part
            kernel = kernel.real / 2 + 0j
        return KernelRow.from_kernel(kernel, self._alphabet, operator=TRIPLETS, lag=n, source=n + d, hermitian=True)


def _runs_of_row(runs: Sequence[Run], lag: int, source: int) -> list[Run]:
    return [run for run in runs if run.lag == lag and run.source == source]


def _runs_to_array(runs: Sequence[Run], reach: int) -> Array:
    """Return the values of one row's runs for |m| ≤ `reach`, indexed [part, m + reach]."""
    values = np.zeros((2, 2 * reach + 1), complex)
    for run in runs:
        part = _VECTOR if run.part == "vector" else _SCALAR
        values[part, max(run.start + reach, 0) : max(run.stop + reach, 0)] = run.value
    return values
