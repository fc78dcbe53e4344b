"""The coefficients of the scheme `paper`, truncated and rounded as the paper does it.

They are the Gaussian pulses' tables, unless the design has tables of the user's own. `paper.py` cuts them into runs.
"""

import math

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.luts.kernels.gaussian import GaussianTables, gaussian_tables
from fiberdpd.model.design.coefficient_table import CoefficientTable
from fiberdpd.model.design.design import Design

# The fewest rounding steps from zero to a table's largest coefficient.
_MIN_FIRST_ORDER_STEPS = 16
_MIN_SECOND_ORDER_STEPS = 128
_TRIPLET_BITS = 36  # below the peak. The bits beyond are rounding errors, which would part values that are equal


def paper_triplets(design: Design) -> CoefficientTable:
    """Return the triplets above the design's threshold, in km.

    They are not rounded to whole km, because that would zero their tails, which cost a run nothing.
    """
    table = design.predistorter.triplets or CoefficientTable.from_dense(_gaussian_tables(design).first_km)
    central_value = table.to_dense(reach=0).item()
    values = _truncate(table.values, central_value, design.predistorter.threshold_db)
    step_km = 2.0 ** (math.floor(math.log2(np.abs(values).max())) - _TRIPLET_BITS)
    return table.with_values(np.round(values / step_km) * step_km)


def paper_quintuplets(design: Design, term: int = 1) -> CoefficientTable:
    """Return the quintuplets of Term 1 or Term 2 that are above the design's threshold, rounded, in km²."""
    settings = design.predistorter
    rounding_error_km2 = 0.0
    if term == 2:
        dense_km2 = _gaussian_tables(design).term2_km2
    elif settings.quintuplets is None:
        dense_km2 = _gaussian_tables(design).term1_km2
    else:
        dense_km2 = settings.quintuplets.to_dense()
        # In a table that is rounded already, such as one that we wrote, rounding has taken entries below the threshold.
        if np.array_equal(round_table(dense_km2), dense_km2):
            rounding_error_km2 = _rounding_step(dense_km2) / math.sqrt(2)
    table = CoefficientTable.from_dense(
        round_table(truncate_table(dense_km2, settings.threshold_db, rounding_error_km2))
    )
    return CoefficientTable(table.indices, table.values, order=2, term=term)


def _gaussian_tables(design: Design) -> GaussianTables:
    return gaussian_tables(design.link, design.signal, design.predistorter.window, design.predistorter.tau_symbols)


def truncate_table(table: Array, threshold_db: float, error: float = 0) -> Array:
    """Zero each coefficient whose level over the central one is below `threshold_db`, which is a negative number.

    If the values are known only to within `error`, a coefficient that may be above the threshold is kept.
    """
    return _truncate(table, table.flat[table.size // 2], threshold_db, error)


def _truncate(values: Array, central_value: complex, threshold_db: float, error: float = 0) -> Array:
    return np.where(np.abs(values) + error >= (abs(central_value) - error) * 10 ** (threshold_db / 20), values, 0)


def round_table(table: Array) -> Array:
    """Round the real and imaginary parts of a table to whole km or km², as the paper does.

    On a link whose coefficients are smaller than the paper's, the step is halved until as many levels remain.
    """
    step = _rounding_step(table)
    return np.round(table / step) * step


def _rounding_step(table: Array) -> float:
    min_steps = _MIN_FIRST_ORDER_STEPS if table.ndim == 2 else _MIN_SECOND_ORDER_STEPS
    peak = max(np.abs(table).max(), 1e-30)
    return min(1.0, 2.0 ** math.floor(math.log2(peak / min_steps)))


def distinct_coefficients(table: Array) -> tuple[Array, Array]:
    """Return a table's distinct values other than zero, and the number of terms that have each.

    The paper combines the terms that share a value, so that each value takes one multiplication.
    """
    return np.unique(table[table != 0], return_counts=True)
