"""The unitary scheme's table, straight from the kernel."""

import math
from collections.abc import Sequence
from dataclasses import replace

from fiberdpd.luts.rrc import rrc_kernel
from fiberdpd.luts.runs import Row, cut_rows, fold, project
from fiberdpd.model.alphabet import Alphabet
from fiberdpd.model.arrays import Array
from fiberdpd.model.design import Design
from fiberdpd.model.tables import Operator, Run, Tables


def hermitian_rows(kernel: Array, alphabet: Alphabet) -> list[Row]:
    """The rows of G, with H = G + Gᴴ. At lag 0 the rows d < 0 are the adjoints of those d > 0."""
    rows = []
    for lag, by_detuning in enumerate(kernel):
        for detuning, values in enumerate(by_detuning, -(len(by_detuning) // 2)):
            if lag or detuning >= 0:
                share = values.real / 2 if lag == detuning == 0 else values
                rows.append(Row.manakov(0, lag, lag + detuning, fold(share, lag, detuning), True, alphabet))
    return rows


def unitary_tables(design: Design, like: Tables | None = None) -> Tables:
    """The best table for the budget or, given `like`, the best values for its runs."""
    settings, alphabet = design.predistorter, Alphabet.of(design.signal.modulation)

    def rows(lags: int, detunings: int) -> list[Row]:
        return hermitian_rows(rrc_kernel(design.link, design.signal, lags, detunings), alphabet)

    if like is not None:
        return replace(like, operators=(project(0, like.operators[0], rows(*_extent(like.operators[0].runs))),))
    lags, detunings = math.ceil(math.sqrt(settings.budget)) + 3, math.ceil(math.sqrt(settings.budget) / 5) + 1
    while True:  # widen the search until its outermost rows stay empty
        runs = cut_rows(rows(lags, detunings), settings.budget, settings.adder_price)[0]
        used_lags, used_detunings = _extent(runs)
        if used_lags < lags and used_detunings < detunings:
            break
        lags += (used_lags == lags) * (lags // 2)
        detunings += (used_detunings == detunings) * (detunings // 2 + 1)
    near_lags = max(1, round(settings.budget**0.25 / 1.6)) if settings.near_lags is None else settings.near_lags
    return Tables((Operator(runs, hermitian=True),), min(near_lags, used_lags) if settings.order == 2 else None)


def _extent(runs: Sequence[Run]) -> tuple[int, int]:
    return max((run.lag for run in runs), default=0), max((abs(run.source - run.lag) for run in runs), default=0)
