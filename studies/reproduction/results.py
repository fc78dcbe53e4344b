"""The study `paper`: the results of Kumar, Amari, Dobre and Venkatesan, computed again on their link.

This file checks the arguments, has the curves and the costs measured, and gathers their tables into a study.
"""

from collections.abc import Sequence

from fiberdpd.common.arguments import whole_numbers
from fiberdpd.common.errors import InputError, warn
from fiberdpd.common.options import option
from fiberdpd.common.spelling import first_few
from fiberdpd.common.workers import Workers
from fiberdpd.luts.sizing.duration import announce_study
from fiberdpd.model.design.design import Design, link_summary
from fiberdpd.model.design.link_keys import MAX_SPANS
from fiberdpd.model.design.overrides import Overrides
from fiberdpd.studies.link.methods import NO_PREDISTORTION, Method, OperatingPoint, with_spans
from fiberdpd.studies.pages.limits import check_sampling
from fiberdpd.studies.pages.study import Study
from fiberdpd.studies.reproduction.claims import check_claims
from fiberdpd.studies.reproduction.coefficients import coefficient_plot_tables
from fiberdpd.studies.reproduction.costs import count_cost_tables, measure_thresholds
from fiberdpd.studies.reproduction.curves import Curves
from fiberdpd.studies.reproduction.figures import FIGURES_AGAINST_LENGTH, chosen_figures, figure_plots
from fiberdpd.studies.reproduction.names import FEC_LIMIT
from fiberdpd.studies.reproduction.plan import Plan, StudyDesigns, study_designs
from fiberdpd.studies.reproduction.presentation import HEADINGS, conclusion, method_notes

_PAPER_STEP_KM = 0.8  # the step of the paper's split-step simulation
_MIN_RUNS_PER_LENGTH = 36  # to find and measure the best powers; only the estimate of the duration uses it


def paper(
    design: Design | None = None,
    *,
    figures: Sequence[int | str] | None = None,
    full: bool = False,
    symbols: int | None = None,
    seed: int = 0,
    spans: Sequence[int] = (10, 20, 35, 50, 70, 95, 125),
    presets: Sequence[str] = ("compact", "balanced", "max"),
    overrides: Overrides = (),
    scheduler: str | None = None,
) -> Study:
    """Compute the paper's results again, and set them beside the numbers that it states.

    Args:
        design: A design whose link, signal, window and τ take the place of the paper's. Its precompensation, its launch
            power and its own tables are not used.
        figures: The paper's figures to compute, from 7 to 14, such as `[7, "12a"]`. Default: all of them.
        full: Whether to simulate at the paper's step of 0.8 km, which takes hours.
        symbols: The symbol pairs on which each point is measured. Default: 16,384, or 65,536 with `full`.
        seed: The seed of the symbols, the noise and the PMD.
        spans: The lengths to simulate, in spans. The link's own length is added if a figure is drawn at it.
        presets: The unitary presets to plot beside the paper's schemes.
        overrides: Changes to the paper's design and to those presets, as `load_design` takes them: a mapping such as
            `{"link.spans": 10}`, or strings such as `"link.spans=10"`.
        scheduler: The address of a Dask scheduler, such as "tcp://host:8786". Default: this machine's cores.

    Returns:
        A study with the tables of the chosen figures. `claims` has each of the paper's numbers beside ours, and its
        column `reproduces` is None on another link or where the spans do not cover a claim. `best`, `power`,
        `reach`, `reach_power` and `q_gain` compare the schemes, and `general` and `terms` the forms of the second
        order. `magnitudes`, `histogram`, `quantised`, `coefficients`, `pulse_width`, `threshold` and `complexity`
        describe the coefficients and their cost.

    Raises:
        InputError: An argument is out of range, or the overrides set a precompensation or a launch power.
    """
    if symbols is None:
        symbols = 2**16 if full else 2**14
    check_sampling(symbols, seed)
    chosen = chosen_figures(figures)
    designs = study_designs(design, overrides, presets)
    input_warnings = _unused_input_warnings(designs)
    warn(input_warnings)

    link_spans = len(designs.paper.link.lengths_km)
    step_km = _PAPER_STEP_KM if full else None
    baselines = {
        count: OperatingPoint(Method(with_spans(designs.paper, count), NO_PREDISTORTION), None, symbols, seed, step_km)
        for count in _span_counts(spans, link_spans, chosen)
    }
    plan = Plan(chosen, baselines, link_spans, designs.unitary)
    if chosen - {"8", "9", "10"}:  # those three need no simulation
        longest_design = baselines[max(baselines)].method.design
        announce_study(longest_design, fits=2, runs=_MIN_RUNS_PER_LENGTH, symbols=symbols)  # one fit for each order

    with Workers(scheduler) as workers:
        # The counts come first. They fill the cache with each length's tables, for which curves would wait in turn.
        tables = coefficient_plot_tables(plan) | count_cost_tables(workers, plan)
        curves = Curves(plan)
        curves.measure(workers)
        if plan.has("7"):
            tables["threshold"] = measure_thresholds(workers, plan, curves)
    tables |= curves.study_tables()

    changed_keys = designs.changed_keys
    tables["claims"] = check_claims(tables, plan, curves.second_order_scale, is_papers_link=not changed_keys)
    claims_heading = "What the paper states"
    link_notes = []
    if changed_keys:
        claims_heading += f", with no verdict: this run differs from the paper's in {first_few(changed_keys)}"
        link_notes = [
            f"The paper's numbers hold only for its own link, so none is judged. "
            f"This run changes {', '.join(changed_keys)}."
        ]
    headings = {
        "claims": claims_heading,
        "best": "Each scheme at its own best launch power",
        "reach": f"Reach at a BER of {FEC_LIMIT:g}",
    }
    return Study(
        "The paper's results, beside ours",
        "The paper is Kumar, Amari, Dobre and Venkatesan, “Second-Order Perturbation Theory-Based Digital "
        f"Predistortion for Fiber Nonlinearity Compensation”. The link here has {link_summary(designs.paper)}, and "
        "polarisation-mode dispersion.",
        tables,
        shown={name: heading for name, heading in headings.items() if name in tables},
        plots=figure_plots(chosen),
        notes=[*link_notes, *input_warnings, *method_notes(symbols, seed, full)],
        conclusion=conclusion(tables, chosen, is_papers_link=not changed_keys),
        headings=dict(HEADINGS),
    )


def _span_counts(spans: Sequence[int], link_spans: int, figures: frozenset[str]) -> list[int]:
    """Return the lengths that these figures need, in spans. The longest is first, so that the workers end together."""
    cure = f"pass numbers of spans from 1 to {MAX_SPANS}, such as {option('spans', [10, 20])}."
    requested = whole_numbers("spans", spans, cure)
    for count in requested:
        if not 1 <= count <= MAX_SPANS:
            raise InputError(f"{option('spans')} cannot hold {count}: {cure}")
    counts = set(requested) if figures & FIGURES_AGAINST_LENGTH else set()
    if figures - FIGURES_AGAINST_LENGTH or not counts:
        counts.add(link_spans)
    return sorted(counts, reverse=True)


def _unused_input_warnings(designs: StudyDesigns) -> list[str]:
    if not designs.unused_inputs:
        return []
    return [
        f"The paper's figures leave out {' and '.join(designs.unused_inputs)}, since each scheme makes its own tables "
        "and finds its own power at each length: `fiberdpd evaluate` studies the design as it is."
    ]
