"""The study's tables of cost: how many coefficients and multiplications the schemes take.

They show how the cost follows the length, the truncation threshold and the pulse's width τ. This file has the workers
make the counts that coefficients.py and complexity.py define.
"""

from fiberdpd.common.workers import Workers
from fiberdpd.model.design.design import Design
from fiberdpd.model.files.designs import override
from fiberdpd.studies.link.methods import with_spans
from fiberdpd.studies.pages.contents import Row
from fiberdpd.studies.reproduction.coefficients import count_coefficients, distinct_percent
from fiberdpd.studies.reproduction.complexity import (
    complexity_rows,
    count_unitary_multiplications,
    multiplications_by_formula,
)
from fiberdpd.studies.reproduction.curves import Curves
from fiberdpd.studies.reproduction.names import PAPER_SECOND_ORDER, PAPER_THRESHOLD_DB
from fiberdpd.studies.reproduction.plan import Plan
from fiberdpd.studies.reproduction.variants import Variant, measure_variant

_THRESHOLDS_DB = (-10, -20, -30, -35, -40, -50, -60)
_TAUS_SYMBOLS = (0.4, 0.6)  # the paper does not give τ, so these two show how much it matters


def count_cost_tables(workers: Workers, plan: Plan) -> dict[str, list[Row]]:
    """Return those of the tables `coefficients`, `complexity` and `pulse_width` that the plan's figures need."""
    if not plan.has("8", "10", "13"):
        return {}
    span_counts = list(plan.baselines) if plan.has("10", "13") else [plan.link_spans]
    designs = {spans: plan.baselines[spans].method.design for spans in span_counts}
    counts = workers.map(count_coefficients, [(design, PAPER_THRESHOLD_DB) for design in designs.values()], "tables")
    tables = {"coefficients": [row | {"kept_percent": distinct_percent(row)} for row in counts]}
    if plan.has("13"):
        tables["complexity"] = _complexity_table(workers, designs, counts, plan.unitary_designs)
    if plan.has("10") and plan.link_spans in designs:
        tables["pulse_width"] = _pulse_width_table(workers, designs[plan.link_spans])
    return tables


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
    # Presets of one length share a kernel, so neighbouring tasks have different lengths and do not wait for it.
    tasks = {
        (spans, label): with_spans(design, spans) for label, design in unitary_designs.items() for spans in designs
    }
    results = workers.map(count_unitary_multiplications, tasks.values(), "counts")
    unitary_multiplications = dict(zip(tasks, results, strict=True))
    rows = []
    for (spans, design), counts_at_length in zip(designs.items(), counts, strict=True):
        unitary_at_length = {label: unitary_multiplications[spans, label] for label in unitary_designs}
        rows += complexity_rows(design, counts_at_length, unitary_at_length)
    return rows


def measure_thresholds(workers: Workers, plan: Plan, curves: Curves) -> list[Row]:
    """Measure the best SNR and the cost of the paper's second order at each truncation threshold.

    The paper's own threshold is taken from `curves`, if they have it.
    """
    baseline = plan.baselines[plan.link_spans]
    count_tasks = [(baseline.method.design, float(db)) for db in _THRESHOLDS_DB]
    counts = workers.map(count_coefficients, count_tasks, "thresholds")

    best_rows = {}
    if (plan.link_spans, PAPER_SECOND_ORDER) in curves:
        best_rows[PAPER_THRESHOLD_DB] = curves.best_row(plan.link_spans, PAPER_SECOND_ORDER)
    missing_db = [float(db) for db in _THRESHOLDS_DB if db not in best_rows]
    variants = [Variant(baseline, PAPER_SECOND_ORDER, threshold_db=db) for db in missing_db]
    for threshold_db, (best_row,) in zip(missing_db, workers.map(measure_variant, variants, "thresholds"), strict=True):
        best_rows[threshold_db] = best_row
    return [
        {
            "threshold_db": threshold_db,
            "snr_db": best_rows[threshold_db]["snr_db"],
            "snr_db_ci": best_rows[threshold_db]["snr_db_ci"],
            "multiplications": multiplications_by_formula(count_row["term1_values"]),
        }
        for threshold_db, count_row in zip(_THRESHOLDS_DB, counts, strict=True)
    ]
