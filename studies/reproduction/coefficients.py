"""The paper's dense tables of coefficients: truncating them, counting them, and the rows that plot them.

The paper drops the small coefficients and rounds the others. Terms that then have the same value share one
multiplication, so its cost follows the number of distinct values.
"""

import math
from collections.abc import Callable

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.luts.kernels.gaussian import GaussianTables, gaussian_tables
from fiberdpd.luts.schemes.paper_coefficients import distinct_coefficients, round_table, truncate_table
from fiberdpd.model.design.design import Design
from fiberdpd.studies.pages.contents import Row
from fiberdpd.studies.reproduction.names import PAPER_THRESHOLD_DB
from fiberdpd.studies.reproduction.plan import Plan

_MAP_THRESHOLD_DB = -200  # so low that the map of magnitudes shows the whole table
_MAGNITUDE_FLOOR = 1e-6  # keeps the logarithm of a zero finite
_HISTOGRAM_EDGES_DB = np.arange(-40, 2, 2)


def truncated_tables(design: Design, threshold_db: float) -> GaussianTables:
    """Return the design's tables without the coefficients below a threshold, in dB over each table's central one."""
    predistorter = design.predistorter
    dense = gaussian_tables(design.link, design.signal, predistorter.window, predistorter.tau_symbols)
    return GaussianTables(
        first_km=truncate_table(dense.first_km, threshold_db),
        term1_km2=truncate_table(dense.term1_km2, threshold_db),
        term2_km2=truncate_table(dense.term2_km2, threshold_db),
    )


def count_coefficients(task: tuple[Design, float]) -> Row:
    """Count a design's coefficients at a threshold in dB.

    Returns:
        A row. Its `*_terms` count the coefficients that truncation leaves, `*_summed` those that are still not zero
        after rounding, and `*_values` the distinct values among those. `distinct_values` counts Terms 1 and 2 together.
    """
    design, threshold_db = task
    tables = truncated_tables(design, threshold_db)
    # Unlike `round_table`, this rounds to whole km and km² at every length.
    rounded_first = np.round(tables.first_km)
    rounded_term1 = np.round(tables.term1_km2)
    rounded_term2 = np.round(tables.term2_km2)
    return {
        "spans": len(design.link.lengths_km),
        "length_km": design.link.length_km,
        "threshold_db": threshold_db,
        "first_terms": int(np.count_nonzero(tables.first_km)),
        "term1_terms": int(np.count_nonzero(tables.term1_km2)),
        "term2_terms": int(np.count_nonzero(tables.term2_km2)),
        "first_values": len(_distinct_values(rounded_first)),
        "term1_values": len(_distinct_values(rounded_term1)),
        "distinct_values": len(_distinct_values(np.stack([rounded_term1, rounded_term2]))),
        "first_summed": int(np.count_nonzero(rounded_first)),
        "term1_summed": int(np.count_nonzero(rounded_term1)),
    }


def second_order_terms(counts: Row) -> int:
    """Return the number of coefficients in Terms 1 and 2 together, from a row of `count_coefficients`."""
    return counts["term1_terms"] + counts["term2_terms"]


def distinct_percent(counts: Row) -> float:
    """Return the second order's distinct values as a percentage of its terms, from a row of `count_coefficients`."""
    return 100 * counts["distinct_values"] / second_order_terms(counts)


def coefficient_plot_tables(plan: Plan) -> dict[str, list[Row]]:
    """Return the tables `magnitudes` and `histogram` of Fig. 8, and `quantised` of Fig. 9, if the plan has those."""

    def rows_of_both_terms(make_rows: Callable[[str, Array], list[Row]], threshold_db: float) -> list[Row]:
        terms = _second_order_tables(plan.baselines[plan.link_spans].method.design, threshold_db)
        return [row for name, table in terms.items() for row in make_rows(name, table)]

    tables = {}
    if plan.has("8"):
        tables["magnitudes"] = rows_of_both_terms(_magnitude_rows, _MAP_THRESHOLD_DB)
        tables["histogram"] = rows_of_both_terms(_histogram_rows, PAPER_THRESHOLD_DB)
    if plan.has("9"):
        tables["quantised"] = rows_of_both_terms(_quantised_rows, PAPER_THRESHOLD_DB)
    return tables


def _second_order_tables(design: Design, threshold_db: float) -> dict[str, Array]:
    """Return the two truncated tables by name. Each is in km², and indexed [m, n, k] with zero in the middle."""
    tables = truncated_tables(design, threshold_db)
    return {"Term 1": tables.term1_km2, "Term 2": tables.term2_km2}


def _magnitude_rows(name: str, table: Array) -> list[Row]:
    """Return the magnitude of each coefficient at k = 0, in dB over the central one."""
    middle = len(table) // 2
    central = table[middle, middle, middle]
    return [
        {
            "table": f"{name}, k = 0",
            "m": m_index - middle,
            "n": n_index - middle,
            "magnitude_db": round(20 * math.log10(abs(value / central) + _MAGNITUDE_FLOOR), 1),
        }
        for (m_index, n_index), value in np.ndenumerate(table[..., middle])
    ]


def _histogram_rows(name: str, table: Array) -> list[Row]:
    """Return the number of coefficients in each bin of magnitude. A bin is 2 dB wide, and named by its centre."""
    middle = len(table) // 2
    magnitudes_db = 20 * np.log10(np.abs(table[table != 0] / table[middle, middle, middle]))
    counts, _ = np.histogram(magnitudes_db, _HISTOGRAM_EDGES_DB)
    return [
        {"table": name, "magnitude_db": int(lower_edge_db) + 1, "terms": int(count)}
        for lower_edge_db, count in zip(_HISTOGRAM_EDGES_DB[:-1], counts, strict=True)
    ]


def _quantised_rows(name: str, table: Array) -> list[Row]:
    """Return each distinct value that rounding leaves in a table."""
    return [
        {"table": name, "real_km2": value.real, "imaginary_km2": value.imag}
        for value in _distinct_values(round_table(table))
    ]


def _distinct_values(table: Array) -> Array:
    """Return a table's distinct values, apart from zero."""
    values, _ = distinct_coefficients(table)
    return values
