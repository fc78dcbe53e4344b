"""The study's tables of cost: how many coefficients and multiplications the schemes take.

They show how the cost follows the length, the truncation threshold and the pulse's width τ. This file has the workers
make the counts that coefficients.py and complexity.py define.
"""

from fiberdpd.common.workers import Workers
from fiberdpd.model.design.design import Design
from fiberdpd.model.files.designs import override
from fiberdpd.studies.link.methods import OperatingPoint, with_spans
from fiberdpd.studies.pages.contents import Row
from fiberdpd.studies.reproduction.coefficients import count_coefficients, distinct_percent
from fiberdpd.studies.reproduction.complexity import (
    complexity_rows,
    count_unitary_multiplications,
    multiplications_by_formula,
)
from fiberdpd.studies.reproduction.names import PAPER_SECOND_ORDER, PAPER_THRESHOLD_DB
from fiberdpd.studies.reproduction.variants import Variant, measure_variant

_THRESHOLDS_DB = (-10, -20, -30, -35, -40, -50, -60)
_TAUS_SYMBOLS = (0.4, 0.6)  # the paper does not give τ, so these two show how much it matters


def measure_cost_tables(
    workers: Workers, baselines: dict[int, OperatingPoint], link_spans: int, unitary_designs: dict[str, Design]
) -> dict[str, list[Row]]:
    """Return the tables `coefficients`, `threshold`, `complexity` and `pulse_width`.

    The arguments are those of `measure_curves`.
    """
    designs = {spans: baseline.method.design for spans, baseline in baselines.items()}
    counts = workers.map(count_coefficients, [(design, PAPER_THRESHOLD_DB) for design in designs.values()], "tables")
    pulse_width_table = _pulse_width_table(workers, designs[link_spans])
    complexity_table = _complexity_table(workers, designs, counts, unitary_designs)
    return {
        "coefficients": [row | {"kept_percent": distinct_percent(row)} for row in counts],
        "threshold": _threshold_table(workers, baselines[link_spans]),
        "complexity": complexity_table,
        "pulse_width": pulse_width_table,
    }


def _pulse_width_table(workers: Workers, design: Design) -> list[Row]:
    """Count the coefficients for a narrower and a wider pulse."""
    tasks = [(override(design, f"predistorter.tau_symbols={tau}"), PAPER_THRESHOLD_DB) for tau in _TAUS_SYMBOLS]
    counts = workers.map(count_coefficients, tasks, "pulse widths")
    return [{"tau_symbols": tau, **row} for tau, row in zip(_TAUS_SYMBOLS, counts, strict=True)]


def _complexity_table(
    workers: Workers, designs: dict[int, Design], counts: list[Row], unitary_designs: dict[str, Design]
) -> list[Row]:
    """Count every scheme's multiplications at each length.

    `designs` has the paper's design by number of spans, and `counts` a row of `count_coefficients` for each.
    """
    tasks = {
        (spans, label): with_spans(design, spans) for spans in designs for label, design in unitary_designs.items()
    }
    results = workers.map(count_unitary_multiplications, tasks.values(), "counts")
    unitary_multiplications = dict(zip(tasks, results, strict=True))
    rows = []
    for (spans, design), counts_at_length in zip(designs.items(), counts, strict=True):
        unitary_at_length = {label: unitary_multiplications[spans, label] for label in unitary_designs}
        rows += complexity_rows(design, counts_at_length, unitary_at_length)
    return rows


def _threshold_table(workers: Workers, baseline: OperatingPoint) -> list[Row]:
    """Measure the best SNR and the cost of the paper's second order at each truncation threshold."""
    variants = [Variant(baseline, PAPER_SECOND_ORDER, threshold_db=float(db)) for db in _THRESHOLDS_DB]
    measurements = workers.map(measure_variant, variants, "thresholds")
    count_tasks = [(variant.design, variant.threshold_db) for variant in variants]
    counts = workers.map(count_coefficients, count_tasks, "thresholds")
    return [
        {
            "threshold_db": threshold_db,
            "snr_db": best_row["snr_db"],
            "snr_db_ci": best_row["snr_db_ci"],
            "multiplications": multiplications_by_formula(count_row["term1_values"]),
        }
        for threshold_db, (best_row,), count_row in zip(_THRESHOLDS_DB, measurements, counts, strict=True)
    ]
