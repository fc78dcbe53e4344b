"""The unitary scheme's table, straight from the kernel."""

import math
from collections.abc import Sequence
from dataclasses import replace

from fiberdpd.common.progress import waiting
from fiberdpd.luts.kernels.rrc import rrc_kernel
from fiberdpd.luts.schemes.runs import cut_rows
from fiberdpd.luts.schemes.scheme import Scheme
from fiberdpd.luts.schemes.sharing import MEAN_LAGS, SharedKernel
from fiberdpd.model.predistorter.tables import Operator, Run, Tables


class UnitaryScheme(Scheme):
    """One Hermitian operator of runs: the best for the budget."""

    def draft(self, baseline_dbm: float) -> Tables:
        design = self.design
        like = self.like
        settings = self.design.predistorter
        alphabet = self.alphabet
        if like is not None:
            lags, detunings = _extent(like.triplet_operator.runs)
            shared = SharedKernel(rrc_kernel(design.link, design.signal, lags, max(detunings, MEAN_LAGS)), alphabet)
            return replace(like, operators=(_operator(shared, shared.best_values(like.triplet_operator.runs)),))

        lags = math.ceil(math.sqrt(settings.budget)) + 3
        detunings = math.ceil(math.sqrt(settings.budget) / 5) + 2
        while True:  # widen the search until its outermost rows stay empty
            kernel = rrc_kernel(design.link, design.signal, lags, detunings)
            folded, price = cut_rows(
                (whole := SharedKernel(kernel, alphabet)).folded_rows(), settings.budget, settings.adder_price
            )
            used_lags, used_detunings = _extent(folded[0])
            if used_lags < lags and used_detunings < detunings:
                break
            lags += (used_lags == lags) * (lags // 2)
            detunings += (used_detunings == detunings) * (detunings // 2 + 1)
        with waiting("runs"):
            used = kernel[: used_lags + 1, detunings - used_detunings - 1 : detunings + used_detunings + 2]
            runs = SharedKernel(used, alphabet).best_runs(folded[0], price, settings.budget, settings.adder_price)
        near_lags = max(1, round(settings.budget**0.25 / 1.6)) if settings.near_lags is None else settings.near_lags
        return Tables((_operator(whole, runs),), min(near_lags, _extent(runs)[0]) if settings.order == 2 else None)


def _operator(kernel: SharedKernel, runs: tuple[Run, ...]) -> Operator:
    return Operator(runs, True, kernel.means(runs, min(_extent(runs)[0], MEAN_LAGS), smooth=True))


def _extent(runs: Sequence[Run]) -> tuple[int, int]:
    return max((run.lag for run in runs), default=0), max((abs(run.source - run.lag) for run in runs), default=0)
