"""Gain against cost, over the predistorter's budget: its runs, or a pyramid's LUTs per lane.

Each budget is fitted anew, with the word lengths that `build` would give it. The rows are the table `pareto` of
`wordlength`.
"""

from fiberdpd.hdl.stages.datapath import Datapath
from fiberdpd.luts.assessment.gain import measure_gain
from fiberdpd.luts.pipeline import fit_design
from fiberdpd.luts.sizing.power import Trial
from fiberdpd.model.design.design import Design
from fiberdpd.model.design.predistorter import Predistorter
from fiberdpd.model.design.settings import rules
from fiberdpd.model.predistorter.filter_kinds import filter_kind
from fiberdpd.studies.pages.contents import Row

_BUDGET_RATIOS = (0.25, 0.5, 0.7, 1, 1.4, 2)  # to the design's budget
# A pyramid's smallest core has a cost of its own, which a quarter of a small budget would not cover.
_MIN_PYRAMID_LUTS_PER_LANE = 4000


def default_budgets(design: Design) -> list[int]:
    """Return budgets from a quarter of the design's to twice it, as far as its scheme allows, in ascending order."""
    key = design.predistorter.budget_key
    design_budget = design.predistorter.budget
    if not design_budget:
        return [1]
    min_budget = 1 if key == "runs" else min(design_budget, _MIN_PYRAMID_LUTS_PER_LANE)
    max_budget = int(rules(Predistorter)[key].high)
    budgets = {min(max(round(design_budget * ratio), min_budget), max_budget) for ratio in _BUDGET_RATIOS}
    return sorted(budgets)


def measure_budget(task: tuple[Design, int, int]) -> Row:
    """Fit a design, and return its budget, the size of its tables, its gain and its estimated cost.

    The task is the design, the number of symbol pairs to measure on, and their seed.
    """
    design, symbols, seed = task
    fit = fit_design(design)
    trial = Trial.draw(design.link, design.signal, symbols, seed)
    gain = measure_gain(fit, trial, fit.model.sent(trial.levels))
    tables = fit.fixed.tables
    budget_key = design.predistorter.budget_key
    return {
        "max_runs" if budget_key == "runs" else budget_key: design.predistorter.budget,
        filter_kind(tables).entry_noun: tables.size,
        "gain_db": gain.gain_db,
        "gain_db_ci": gain.gain_db_ci,
        **vars(Datapath(fit.model, design.hardware).cost),
    }


def mark_pareto_front(rows: list[Row]) -> list[Row]:
    """Add the column `on_front`, which is true unless another row gains more with no more LUTs."""

    def is_dominated(row: Row) -> bool:
        return any(other["luts"] <= row["luts"] and other["gain_db"] > row["gain_db"] for other in rows)

    return [row | {"on_front": not is_dominated(row)} for row in rows]
