"""The real multiplications per symbol pair that each scheme takes, by the paper's formulas and by a true count.

The paper's formula for its predistorter leaves out forming the triplets and quintuplets, and the true count adds that.
The other schemes have the same figure in both counts.
"""

import math

from fiberdpd.luts.sizing.float_tables import fit_floating
from fiberdpd.model.design.design import Design
from fiberdpd.model.design.propagation import spread_symbols
from fiberdpd.studies.link.methods import BACKPROPAGATION_1_STEP, NO_PREDISTORTION
from fiberdpd.studies.pages.contents import Row
from fiberdpd.studies.reproduction.names import COUNT_BY_FORMULA, PAPER_FIRST_ORDER, PAPER_SECOND_ORDER, TRUE_COUNT

FFT_POINTS = 4096  # of the receiver's transforms, for dispersion compensation and for back-propagation


def multiplications_by_formula(distinct_values: int) -> int:
    """Return the paper's count, 2(4M + 3), for a table of M distinct values."""
    return 2 * (4 * distinct_values + 3)


def count_unitary_multiplications(design: Design) -> int:
    """Fit a design of the unitary scheme, and count its real multiplications per symbol pair."""
    tables = fit_floating(design).floating.tables
    runs = tables.triplet_operator.runs
    term_groups = [*tables.first, *(branch.outer for branch in tables.branches)]
    # These three count complex products. A 2 × 2 matrix takes four: one for its scalar part, and three for the rest.
    pair_products = 4 * len({abs(run.source) for run in runs})
    run_products = sum(1 if run.part == "scalar" else 3 for run in runs)
    matrix_products = 4 * sum(len(terms) for terms in term_groups)
    real_gain_products = 8
    # A complex product takes four real ones.
    return 4 * (pair_products + run_products + matrix_products) + real_gain_products


def complexity_rows(design: Design, counts: Row, unitary_multiplications: dict[str, int]) -> list[Row]:
    """Return the rows of the table `complexity` for one length: one for each way to count and each scheme.

    Args:
        design: The paper's design at that length.
        counts: Its row from `count_coefficients`.
        unitary_multiplications: The count of each unitary preset at that length, by its label.
    """
    spans = counts["spans"]
    overlap_factor = _overlap_factor(design)
    dispersion_compensation = 8 * (math.log2(FFT_POINTS) + 1) * overlap_factor
    backpropagation = 8 * spans * (math.log2(FFT_POINTS) + 10.5) * overlap_factor

    rows = []
    for way_to_count, (first_order, second_order) in _paper_multiplications(design, counts).items():
        by_scheme = {
            NO_PREDISTORTION: dispersion_compensation,
            PAPER_FIRST_ORDER: first_order,
            PAPER_SECOND_ORDER: second_order,
            BACKPROPAGATION_1_STEP: backpropagation,
            **unitary_multiplications,
        }
        for scheme, multiplications in by_scheme.items():
            rows.append(
                {"count": way_to_count, "scheme": scheme, "spans": spans, "multiplications": round(multiplications)}
            )
    return rows


def _overlap_factor(design: Design) -> float:
    """Return the ratio of an FFT's length to its useful part, which excludes the overlap. It is at most 8."""
    useful_points = max(FFT_POINTS - 2 * spread_symbols(design.link, design.signal), FFT_POINTS / 8)
    return FFT_POINTS / useful_points


def _paper_multiplications(design: Design, counts: Row) -> dict[str, tuple[int, int]]:
    """Return the multiplications of the paper's first and second order, for each way to count."""
    first_by_formula = multiplications_by_formula(counts["first_values"])
    second_by_formula = multiplications_by_formula(counts["term1_values"])
    # The true count adds a pair product per lag, a complex product per triplet and polarisation, and a real-by-complex
    # one per quintuplet and polarisation. Its second order also includes the first.
    lags = design.predistorter.window + 1
    true_first = first_by_formula + 8 * lags + 8 * counts["first_summed"]
    true_second = true_first + second_by_formula + 4 * counts["term1_summed"]
    return {COUNT_BY_FORMULA: (first_by_formula, second_by_formula), TRUE_COUNT: (true_first, true_second)}
