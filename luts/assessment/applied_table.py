"""The middle of a design's table, beside what the core's taps or runs make of it. The datasheet draws both.

A *plane* is indexed [m, n] and centred on zero. It holds the triplets with d = 0, or the quintuplets with k = 0.
"""

from typing import NamedTuple

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.luts.fit import Fit
from fiberdpd.luts.kernels.choice import design_triplets
from fiberdpd.luts.schemes.paper_coefficients import paper_quintuplets, paper_triplets
from fiberdpd.luts.sizing.table_scale import with_scaled_tables
from fiberdpd.model.predistorter.tables import Operator, Tables


class PlanePair(NamedTuple):
    """One plane of a table, in km or km². Neither array includes the paper's scales ε."""

    order: int  # 1 for the triplets, and 2 for the quintuplets
    wanted: Array
    applied: Array  # the weight that the core gives each entry, on average over time and before any rounding to words


def table_planes(fit: Fit, reach: int) -> list[PlanePair]:
    """Return the planes of the fit's tables up to |m| = |n| = `reach`. With subcarriers, they are one's on itself."""
    tables = fit.floating.tables
    if not tables.size:
        return []
    design = with_scaled_tables(fit.design)
    applied = applied_triplets(tables.triplet_operator, reach) * tables.subcarriers
    if design.predistorter.scheme != "paper":
        return [PlanePair(1, design_triplets(design, max_lag=reach, max_detuning=0).to_dense(reach), applied)]

    pairs = [PlanePair(1, paper_triplets(design).to_dense(reach), applied / (fit.scales[0] or 1))]
    if tables.quintuplet_factors:
        wanted = paper_quintuplets(design).to_dense(reach)[:, :, reach]
        pairs.append(PlanePair(2, wanted, _applied_quintuplets(tables, reach) / (fit.scales[1] or 1)))
    return pairs


def applied_triplets(operator: Operator, reach: int) -> Array:
    """Return the plane of the weights that an operator's runs or taps give the triplets T(m, n, 0)."""
    positions = range(-reach, reach + 1)
    rows = {part: np.zeros((len(positions), len(positions)), complex) for part in ("scalar", "vector")}  # as [n, m]
    for entry in operator.entries:
        if entry.source == entry.lag and abs(entry.lag) <= reach and not getattr(entry, "apart", 0):
            rows[entry.part][entry.lag + reach] += [entry.weight_at(m) for m in positions]
    if operator.hermitian:
        rows = {part: weights + weights[::-1].conj() for part, weights in rows.items()}
    # A scalar value weighs T(m, n), and a vector value weighs 2·T(n, m) − T(m, n).
    return rows["scalar"].T - rows["vector"].T + 2 * rows["vector"]


def _applied_quintuplets(tables: Tables, reach: int) -> Array:
    """Add up, over the ranks, each triplet field times its filter's weight of the symbol power at k = 0."""
    plane = np.zeros((2 * reach + 1, 2 * reach + 1), complex)
    for field_index, power_index in tables.quintuplet_factors:
        power_weight = sum(run.weight_at(0) for run in tables.operators[power_index].runs) / 2  # Term 1 has a factor 2
        plane += power_weight * applied_triplets(tables.operators[field_index], reach)
    return plane
