"""The scheme `unitary`: one Hermitian operator of runs, fitted to the kernel of the real pulse or to the user's own.

A first cut of the folded rows finds which lags and detunings the budget reaches. `sharing.py` then cuts those rows
again, jointly, so that the same number of runs removes more distortion.

The values are not fitted to the channel, because that gains nothing on unseen symbols. `python bench/refit.py` fits
those of `balanced` to back-propagated symbols and to the split-step channel. Both fits do worse than the kernel's own
values, by less than 0.01 dB.
"""

import math
from collections.abc import Sequence
from dataclasses import replace

from fiberdpd.common.arrays import Array
from fiberdpd.common.progress import waiting
from fiberdpd.luts.kernels.choice import design_kernel, design_triplets, hermitian_part
from fiberdpd.luts.schemes.runs import cut_rows
from fiberdpd.luts.schemes.scheme import Scheme
from fiberdpd.luts.schemes.sharing import MAX_MEAN_LAG, SharedKernel
from fiberdpd.model.design.coefficient_table import CoefficientTable
from fiberdpd.model.design.table_arrays import MAX_DETUNING
from fiberdpd.model.predistorter.table_entries import Run
from fiberdpd.model.predistorter.tables import TRIPLETS, Operator, Tables


class UnitaryScheme(Scheme):
    """The scheme whose one Hermitian operator has the best runs for a budget."""

    unrepresentable = (
        "it holds only what is Hermitian and symmetric in m and n, as far as the link's dispersion reaches"
    )

    def triplets(self) -> CoefficientTable:
        if self.design.predistorter.triplets:
            return self.design.predistorter.triplets
        kernel, _, _ = self._cut_folded_rows()
        return design_triplets(self.design, max_lag=len(kernel) - 1, max_detuning=kernel.shape[1] // 2)

    def representable_part(self, table: CoefficientTable) -> CoefficientTable:
        return hermitian_part(self.design, table, MAX_DETUNING)

    def draft(self, baseline_dbm: float) -> Tables:
        if self.template is not None:
            return self._refit(self.template)
        settings = self.design.predistorter
        kernel, folded_runs, price = self._cut_folded_rows()
        with waiting("choosing runs"):
            shared = SharedKernel(_crop_kernel(kernel, folded_runs), self.alphabet)
            runs = shared.best_runs(folded_runs, price, settings.budget, settings.adder_price)
        operator = _hermitian_operator(SharedKernel(kernel, self.alphabet), runs)
        return Tables((operator,), self._near_lags(runs))

    def _cut_folded_rows(self) -> tuple[Array, tuple[Run, ...], float]:
        """Cut the folded rows of a kernel, which is widened until its outermost lag and detuning get no runs.

        Returns:
            That kernel, its runs, and their price.
        """
        settings = self.design.predistorter
        max_lag = math.ceil(math.sqrt(settings.budget)) + 3
        max_detuning = math.ceil(math.sqrt(settings.budget) / 5) + 2
        while True:
            kernel = design_kernel(self.design, max_lag, max_detuning)
            rows = SharedKernel(kernel, self.alphabet).folded_rows()
            runs_by_operator, price = cut_rows(rows, settings.budget, settings.adder_price)
            runs = runs_by_operator[TRIPLETS]
            needs_more_lags = _max_lag(runs) == max_lag
            needs_more_detunings = _max_detuning(runs) == max_detuning
            if not (needs_more_lags or needs_more_detunings):
                return kernel, runs, price
            if needs_more_lags:
                max_lag += max_lag // 2
            if needs_more_detunings:
                max_detuning += max_detuning // 2 + 1

    def _near_lags(self, runs: Sequence[Run]) -> int | None:
        """Return the largest lag of the second order, or None if the design has only the first order."""
        settings = self.design.predistorter
        if settings.order != 2:
            return None
        near_lags = settings.near_lags
        if near_lags is None:
            near_lags = max(1, round(settings.budget**0.25 / 1.6))  # 1 for 24 runs, 2 for 96 and 3 for 500
        return min(near_lags, _max_lag(runs))

    def _refit(self, template: Tables) -> Tables:
        """Return the template's runs with the best values for this design's link."""
        old_runs = template.triplet_operator.runs
        max_detuning = max(_max_detuning(old_runs), MAX_MEAN_LAG)  # the constant of lag n comes from detunings ±n
        kernel = design_kernel(self.design, _max_lag(old_runs), max_detuning)
        shared = SharedKernel(kernel, self.alphabet)
        return replace(template, operators=(_hermitian_operator(shared, shared.refit(old_runs)),))


def _crop_kernel(kernel: Array, runs: Sequence[Run]) -> Array:
    """Return the lags of a kernel that the runs use, with their detunings and one more on either side."""
    zero_detuning = kernel.shape[1] // 2
    max_detuning = _max_detuning(runs) + 1
    return kernel[: _max_lag(runs) + 1, zero_detuning - max_detuning : zero_detuning + max_detuning + 1]


def _hermitian_operator(kernel: SharedKernel, runs: tuple[Run, ...]) -> Operator:
    means = kernel.means(runs, min(_max_lag(runs), MAX_MEAN_LAG), smooth=True)
    return Operator(runs, hermitian=True, means=means)


def _max_lag(runs: Sequence[Run]) -> int:
    return max((run.lag for run in runs), default=0)


def _max_detuning(runs: Sequence[Run]) -> int:
    return max((abs(run.source - run.lag) for run in runs), default=0)
