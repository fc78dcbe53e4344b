"""Real multiplications for a symbol pair, by the paper's formulas and by true count."""

import math

from fiberdpd.luts.sizing.float_tables import fit_floating
from fiberdpd.model.design.propagation import spread_symbols
from fiberdpd.model.design.sections import Design
from fiberdpd.studies.link.methods import NONE
from fiberdpd.studies.pages.contents import Row
from fiberdpd.studies.reproduction.claims import DBP, FORMULA
from fiberdpd.studies.reproduction.variants import FIRST, SECOND

FFT_POINTS = 4096


def unitary_products(design: Design) -> int:
    tables = fit_floating(design).floating.tables
    runs = tables.triplet_operator.runs
    terms = [*tables.first, *(branch.outer for branch in tables.branches)]
    complex_products = (
        4 * len({abs(run.source) for run in runs})
        + sum(1 if run.part == "scalar" else 3 for run in runs)
        + 4 * sum(map(len, terms))
    )
    return 4 * complex_products + 8


def multiplications(design: Design, counts: Row, unitary: dict[tuple[int, str], int]) -> dict[tuple[str, str], float]:
    spans = counts["spans"]
    window = design.predistorter.window + 1
    overlap = FFT_POINTS / max(FFT_POINTS - 2 * spread_symbols(design.link, design.signal), FFT_POINTS / 8)
    transforms = {
        NONE: 8 * (math.log2(FFT_POINTS) + 1) * overlap,
        DBP: 8 * spans * (math.log2(FFT_POINTS) + 10.5) * overlap,
    }
    formula = {name: 2 * (4 * counts[key] + 3) for name, key in ((FIRST, "first_values"), (SECOND, "term1_values"))}
    # A pair product a lag, a complex product a triplet and polarisation, and a real one a quintuplet.
    true = {FIRST: formula[FIRST] + 8 * window + 8 * counts["first_summed"]}
    true[SECOND] = true[FIRST] + formula[SECOND] + 4 * counts["term1_summed"]
    ours = {name: count for (n, name), count in unitary.items() if n == spans}
    return {
        (count, name): value
        for count, values in ((FORMULA, formula), ("true count", true))
        for name, value in ({NONE: 0} | values | transforms | ours).items()
    }
