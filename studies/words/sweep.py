"""The study `wordlength`: loss and cost against each word length, and the cheapest words within a loss.

This file checks the arguments and runs the study's parts in turn: the sweeps of one word at a time, the words'
statistics, the other budgets, the search, and the check against Yosys.
"""

import tempfile
from collections.abc import Sequence
from pathlib import Path

from fiberdpd.common.arguments import check_range, whole_numbers
from fiberdpd.common.errors import CheckError, InputError, check_argument_type
from fiberdpd.common.options import option
from fiberdpd.common.progress import warn_at_once
from fiberdpd.common.workers import Workers
from fiberdpd.hdl.folder.building import build
from fiberdpd.hdl.synthesis.report import require_tools, synthesise
from fiberdpd.luts.pipeline import fit_design, with_chosen_size
from fiberdpd.luts.sizing.duration import announce_study
from fiberdpd.model.core.dac import DacStage
from fiberdpd.model.core.stage import find_stage
from fiberdpd.model.design.design import Design
from fiberdpd.model.files.designs import override
from fiberdpd.studies.pages.limits import check_sampling
from fiberdpd.studies.pages.study import Study
from fiberdpd.studies.words.budgets import default_budgets, mark_pareto_front, measure_budget
from fiberdpd.studies.words.changes import DAC_BITS_KEY, apply_key_changes, pin_sweep_parameters
from fiberdpd.studies.words.cheapest import ChosenWords, WordChooser
from fiberdpd.studies.words.conclusion import confirmation_columns, loss_text
from fiberdpd.studies.words.layout import empty_word_study
from fiberdpd.studies.words.observing import measure_binary_point, measure_statistics
from fiberdpd.studies.words.options import WordOption, WordSweep, list_binary_points, list_word_options
from fiberdpd.studies.words.points import WordTask, measure_dac_loss, measure_words
from fiberdpd.studies.words.review import add_chosen_words, add_sweep_tables, add_word_tables

_MIN_SWEEP_POINTS = 30  # five words at six other widths; only the estimate of the duration uses it
_MAX_DAC_BITS = 16  # the widest DAC that a design allows
_FPGA_FAMILY = "xcup"  # UltraScale+, which the estimates of cost are made for


class TargetMissed(CheckError):
    """`wordlength` found no word lengths within the allowed loss.

    Attributes:
        study: The whole sweep, with the nearest words in its table `nearest` and its file nearest.toml.
    """

    def __init__(self, message: str, study: Study | None = None) -> None:
        """Keep the message, and the study that was made before the search failed."""
        super().__init__(message)
        self.study = study


def wordlength(
    design: Design,
    *,
    max_loss_db: float | None = None,
    symbols: int = 2**14,
    seed: int = 0,
    budgets: Sequence[int] | None = None,
    check_synthesis: bool = False,
    scheduler: str | None = None,
    dac_bits: Sequence[int] = (),
) -> Study:
    """Measure loss and logic against each word length, and find the cheapest words within a loss.

    The study has these tables:

    - `design` has the loss and the logic of the design's own words.
    - `words` has each word's format, what one bit less loses and saves, and how often and why the word saturates.
    - `statistics` describes each word's values before they are rounded, on up to 16,384 symbols. It has their peak, rms
      and headroom, the share that saturates, and the quantisation noise over the word's own power.
    - `histograms` has the same values, in bins of half a bit.
    - `binary_points` has the saturations, the noise and the loss at two binary points to either side of each word's
      own. A pyramid drops the unused top bits of its operator, so a coarser point need not widen that word's range.
    - `sweep` has the loss, the error against floating point, the saturations and the logic of every width and rounding.
    - `pareto` has the SNR gain and the logic at each budget, which is `luts_per_lane` or `max_runs`. Its column `taps`
      or `runs` is the size of the table.
    - `dac`, for a transmitter, has the loss at each width of the DAC, and what the cheapest words for it would save.
    - `synthesis`, with `check_synthesis`, has the estimated logic beside the count from Yosys.
    - `cheapest`, `changes` and `result`, with `max_loss_db`, have the cheapest words within that loss. In `result`,
      `confirmed` says whether the loss's whole interval is within the target. If the interval reaches across the
      target, `symbols_to_confirm` says how many symbols would settle it. A slightly lower target is a quicker way to a
      margin.

    Args:
        design: What `load_design` returned.
        max_loss_db: The SNR that the words may lose against floating point, from 0.001 to 3 dB. Default: no search.
        symbols: The symbol pairs on which each point is measured, from 256 to 4,194,304.
        seed: The seed of the symbols, the noise and the PMD.
        budgets: The budgets at which gain is set against cost: runs, or a pyramid's LUTs per lane. Default: from a
            quarter of the design's to twice it.
        check_synthesis: Whether to check the estimated logic against Yosys.
        scheduler: The address of a Dask scheduler, such as "tcp://host:8786". Default: this machine's cores.
        dac_bits: The widths of a transmitter's DAC that the search may choose from. Default: the design's own.

    Returns:
        A study with those tables. With `max_loss_db`, its `files["design.toml"]` is the design with the cheapest words.

    Raises:
        InputError: An argument is out of range, or `check_synthesis` finds no Yosys.
        TargetMissed: No words are within `max_loss_db`. The exception holds the study.
    """
    check_argument_type(design, Design, "pass what `load_design` returned.")
    check_sampling(symbols, seed)
    dac_bits = whole_numbers("dac_bits", dac_bits, "pass the widths that the search may choose from, such as [8, 10].")
    _check_search_arguments(design, max_loss_db, dac_bits)
    if budgets is not None:
        budgets = whole_numbers("budgets", budgets, "pass runs or LUTs per lane, such as [2000, 4000].")
    if check_synthesis:
        require_tools(_FPGA_FAMILY)
    design = with_chosen_size(design)
    budget_designs = _designs_for_budgets(design, budgets)
    announce_study(design, fits=len(budget_designs), runs=_MIN_SWEEP_POINTS, symbols=symbols)

    fit = fit_design(design)
    task = WordTask(design, {}, symbols, seed)
    dac = find_stage(fit.model.stages, DacStage)
    dac_warning = None
    if dac and max_loss_db is not None:
        dac_warning = _warn_of_dac_loss(task, max_loss_db, max(dac_bits, default=dac.bits))

    study = empty_word_study(design, symbols, seed)
    chosen = None
    with Workers(scheduler) as workers:
        sweep = _run_sweep(workers, task, list_word_options(fit, dac_bits))
        add_sweep_tables(study, sweep)
        (statistics,) = workers.map(measure_statistics, [task], "statistics")
        point_rows = workers.map(measure_binary_point, [(task, *point) for point in list_binary_points(fit)], "points")
        add_word_tables(study, fit, sweep, statistics, [row for row in point_rows if row])
        chooser = WordChooser(workers, task, sweep)
        if dac:
            # With no target, the other DACs are compared at the loss of the design's own words.
            _add_dac_table(study, chooser, max_loss_db or sweep.design_row["predicted_loss_db"])

        budget_tasks = [(budget_design, symbols, seed) for budget_design in budget_designs]
        study.tables["pareto"] = mark_pareto_front(workers.map(measure_budget, budget_tasks, "budgets"))
        study.shown["pareto"] = "SNR gain and logic at other budgets"

        if max_loss_db is not None:
            chosen = chooser.choose(max_loss_db, dac_bits)
            add_chosen_words(study, fit, sweep, chosen, max_loss_db)

    if check_synthesis:
        _add_synthesis_table(
            study, apply_key_changes(pin_sweep_parameters(design), chosen.changes) if chosen else design
        )
    if chosen and not chosen.meets_target:
        assert max_loss_db is not None
        raise TargetMissed(_missed_target_message(chosen, max_loss_db, dac_warning), study)
    return study


def _check_search_arguments(design: Design, max_loss_db: float | None, dac_bits: Sequence[int]) -> None:
    """Refuse, before any work, a search that cannot be made."""
    if max_loss_db is not None:
        check_range("max_loss_db", max_loss_db, 0.001, 3, "dB")
    if dac_bits and not (design.transmitter and max_loss_db):
        raise InputError(
            f"{option('dac_bits')} is for the search of a transmitter: give {option('max_loss_db')} and a "
            "[transmitter] section."
        )
    for bits in dac_bits:
        apply_key_changes(design, {DAC_BITS_KEY: bits})  # the design itself refuses a width that is out of range


def _designs_for_budgets(design: Design, budgets: Sequence[int] | None) -> list[Design]:
    """Return a copy of the design for each budget, or for the default budgets if none are given."""
    if budgets is None:
        budgets = default_budgets(design)
    key = design.predistorter.budget_key
    return [override(design, f"predistorter.{key}={budget}") for budget in budgets]


def _warn_of_dac_loss(task: WordTask, max_loss_db: float, dac_bits: int) -> str | None:
    """Tell the user at once if a DAC of this width loses too much by itself. Return that warning, or None."""
    loss = measure_dac_loss(task, dac_bits)
    if loss.db - loss.ci_db < max_loss_db:
        return None
    wider_bits = sorted({min(dac_bits + 1, _MAX_DAC_BITS), min(dac_bits + 2, _MAX_DAC_BITS)})
    warning = (
        f"the DAC's {dac_bits} bits alone lose {loss_text(*loss)}, so no words can be within {max_loss_db:g}: allow "
        f"more loss, or another DAC with {option('dac_bits', wider_bits)}."
    )
    warn_at_once(f"{warning} The sweep goes on, to find the nearest.")
    return warning


def _run_sweep(workers: Workers, task: WordTask, word_options: list[WordOption]) -> WordSweep:
    """Measure every option that can be built. Those that change nothing share the measurement of the design's words."""
    changed_tasks = [task._replace(changes=word_option.changes) for word_option in word_options if word_option.changes]
    rows = iter(workers.map(measure_words, [task, *changed_tasks], "words"))
    design_row = next(rows)
    measured_options = [
        (word_option, next(rows) if word_option.changes else design_row) for word_option in word_options
    ]
    return WordSweep(design_row, [(word_option, row) for word_option, row in measured_options if row])


def _add_dac_table(study: Study, chooser: WordChooser, max_loss_db: float) -> None:
    study.tables["dac"] = chooser.dac_rows(max_loss_db)
    study.shown["dac"] = (
        f"Other DACs: the loss with the design's words, and the LUTs that the cheapest within {max_loss_db:.2g} dB save"
    )


def _add_synthesis_table(study: Study, design: Design) -> None:
    """Build the design in a temporary folder, and set its estimated cost beside the count from Yosys."""
    with tempfile.TemporaryDirectory(prefix="fiberdpd-") as scratch:
        core = build(design, Path(scratch) / "core")
        synthesised = synthesise(core, _FPGA_FAMILY)
    study.tables["synthesis"] = [
        {
            "resource": resource,
            "estimated": estimated_count,
            "synthesised": synthesised[resource],
            "error_percent": 100 * (estimated_count - synthesised[resource]) / max(synthesised[resource], 1),
        }
        for resource, estimated_count in core.manifest["estimated_cost"].items()
    ]
    study.shown["synthesis"] = "The estimated logic against the count from Yosys, for UltraScale+"


def _missed_target_message(nearest: ChosenWords, max_loss_db: float, dac_warning: str | None) -> str:
    symbols = confirmation_columns(nearest, max_loss_db)["symbols_to_confirm"]
    longer_run = f", or try {option('symbols', symbols)}, since this run is too short to tell" if symbols else ""
    remedy = dac_warning or f"Allow more loss{longer_run}."
    loss = loss_text(nearest.row["loss_db"], nearest.row["loss_db_ci"])
    return (
        f"no words were confirmed within {max_loss_db:g} dB: the nearest lose {loss}. {remedy[0].upper()}{remedy[1:]}"
    )
