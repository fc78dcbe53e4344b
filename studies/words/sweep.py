"""Loss and cost against each word length, the cheapest set within a loss, and gain against cost."""

import tempfile
from collections.abc import Sequence
from operator import attrgetter
from pathlib import Path

from fiberdpd.common.arguments import check_range, whole_numbers
from fiberdpd.common.errors import CheckError, InputError, expect
from fiberdpd.common.options import option
from fiberdpd.common.progress import announce
from fiberdpd.common.workers import Workers
from fiberdpd.hdl.folder.building import build
from fiberdpd.hdl.synthesis.report import require_tools, synthesise
from fiberdpd.luts.pipeline import fit_design
from fiberdpd.luts.sizing.duration import announce_study
from fiberdpd.model.core.dac import DacStage
from fiberdpd.model.core.stage import SweepParameter, find_stage
from fiberdpd.model.design.design_file import design_toml
from fiberdpd.model.design.sections import Design, Predistorter, link_summary
from fiberdpd.model.design.settings import rules
from fiberdpd.model.files.designs import override
from fiberdpd.studies.pages.contents import Plot, Row
from fiberdpd.studies.pages.study import Study, check_sampling
from fiberdpd.studies.words.cheapest import Chooser, Found
from fiberdpd.studies.words.options import DAC_KEY, options_of, sweep_parameters_of
from fiberdpd.studies.words.points import WordTask, changed, measure_budget, measure_words, pinned, sizing_context
from fiberdpd.studies.words.review import summary_row, sweep_rows, word_rows

_LEAST_SWEEP_POINTS = 30  # five words at six other widths
_PLOTS = (
    ("SNR loss", "loss_db"),
    ("Error against floating point", "error_db"),
    ("Estimated LUTs", "luts"),
    ("Saturations", "saturated_percent"),
)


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
        A study with the tables `words` (what one bit less does to each word), `design` (the design's own loss and
        cost), `sweep` (every point) and `pareto` (gain against cost). It also has `dac` for a transmitter, and
        `synthesis` with `check_synthesis`. With `max_loss_db` it has `cheapest`, `changes` and `result`, and
        `files["design.toml"]` is the design with those words.

    Raises:
        InputError: An argument is out of range, or `check_synthesis` finds no Yosys.
        TargetMissed: No words are within `max_loss_db`. The exception holds the study.
    """
    expect(design, Design, "pass what `load_design` returned.")
    check_sampling(symbols, seed)
    dac_bits = whole_numbers("dac_bits", dac_bits, "pass the widths that the search may choose from, such as [8, 10].")
    _check_target(design, max_loss_db, dac_bits)
    if budgets is not None:
        budgets = whole_numbers("budgets", budgets, "pass runs or LUTs per lane, such as [2000, 4000].")
    if check_synthesis:
        require_tools("xcup")
    key = design.predistorter.budget_key
    budgets = _budgets(design) if budgets is None else budgets
    budgeted = [override(design, f"predistorter.{key}={budget}") for budget in budgets]

    announce_study(design, fits=len(budgeted), runs=_LEAST_SWEEP_POINTS, symbols=symbols)
    fit = fit_design(design)
    task = WordTask(design, {}, symbols, seed)
    dac = find_stage(fit.model.stages, DacStage)
    floor = _dac_floor(task, max_loss_db, max(dac_bits, default=dac.bits)) if max_loss_db and dac else ""
    if floor:
        announce(f"{floor} The sweep goes on, to find the nearest.")
    options = options_of(fit, dac_bits)
    study = _empty_study(design, symbols, seed)
    found = None
    with Workers(scheduler) as workers:
        changing = [trial.changes for trial in options if trial.changes]
        base, *rows = workers.map(measure_words, [task._replace(changes=each) for each in ({}, *changing)], "words")
        swept = [(trial, rows.pop(0) if trial.changes else base) for trial in options]
        study.tables = {"words": word_rows(fit, swept, base), "design": [summary_row(base)], "sweep": sweep_rows(swept)}
        chooser = Chooser(workers, task, swept, base)
        if dac:
            within_db = max_loss_db or base["predicted_loss_db"]
            study.tables["dac"] = list(chooser.dac_rows(within_db))
            study.shown["dac"] = (
                f"Other DACs: the loss with these words, and what others within {within_db:.2g} dB save"
            )
        measured = workers.map(measure_budget, [(each, symbols, seed) for each in budgeted], "budgets")
        study.tables["pareto"] = _pareto(measured)
        study.shown["pareto"] = "Gain against cost"
        if max_loss_db is not None:
            found = chooser.best(max_loss_db, dac_bits)
            _add_found(study, design, sweep_parameters_of(fit), found, max_loss_db)
    if check_synthesis:
        study.tables["synthesis"] = _synthesis(changed(pinned(design), found.changes) if found else design)
        study.shown["synthesis"] = "The estimate against Yosys, UltraScale+"
    if found and not found.is_within:
        cure = floor or f"Allow more loss, or raise {option('symbols')}."
        nearest = f"the nearest lose {found.row['loss_db']:.2g} dB"
        raise TargetMissed(
            f"no words were confirmed within {max_loss_db:g} dB: {nearest}. {cure[0].upper()}{cure[1:]}", study
        )
    return study


def _check_target(design: Design, max_loss_db: float | None, dac_bits: Sequence[int]) -> None:
    """Refuse, before any work, a search that cannot be made."""
    if max_loss_db is not None:
        check_range("max_loss_db", max_loss_db, 0.001, 3, "dB")
    if dac_bits and not (design.transmitter and max_loss_db):
        raise InputError(
            f"{option('dac_bits')} is for the search of a transmitter: give {option('max_loss_db')} and a "
            "[transmitter] section."
        )
    for bits in dac_bits:
        changed(design, {DAC_KEY: bits})


def _dac_floor(task: WordTask, max_loss_db: float, bits: int) -> str:
    """Return a warning if a DAC of so many bits loses too much by itself, and otherwise an empty string."""
    loss_db = sizing_context(task).dac_loss_db({DAC_KEY: bits, "transmitter.clip_db": None})
    if loss_db < max_loss_db:
        return ""
    wider = sorted({min(bits + 1, 16), min(bits + 2, 16)})
    return (
        f"the DAC's {bits} bits alone lose {loss_db:.2f} dB, so no words can be within {max_loss_db:g}: allow more "
        f"loss, or another DAC with {option('dac_bits', wider)}."
    )


def _budgets(design: Design) -> list[int]:
    """A pyramid's smallest core has a cost of its own, which a quarter of a small budget would not cover."""
    key = design.predistorter.budget_key
    present = design.predistorter.budget
    least = 1 if key == "runs" else min(present, 4000)
    most = int(rules(Predistorter)[key].high)
    shares = (0.25, 0.5, 0.7, 1, 1.4, 2)
    return sorted({min(max(round(present * share), least), most) for share in shares}) if present else [1]


def _add_found(
    study: Study, design: Design, sweep_parameters: list[SweepParameter], found: Found, limit_db: float
) -> None:
    name, file = ("cheapest", "design.toml") if found.is_within else ("nearest", "nearest.toml")
    values = {
        parameter.key.split(".")[1]: found.changes.get(parameter.key, parameter.value) for parameter in sweep_parameters
    }
    study.tables[name] = [values | summary_row(found.row)]
    own = {parameter.key: parameter.value for parameter in sweep_parameters}
    study.tables["changes"] = [
        {"key": key, "design": str(own.get(key) or attrgetter(key)(design)), name: str(value)}
        for key, value in found.changes.items()
    ]
    study.tables["result"] = [summary_row(found.row)]
    verdict = (
        f"The cheapest words within {limit_db:g} dB" if found.is_within else f"None within {limit_db:g} dB: the nearest"
    )
    study.shown |= {"changes": f"{verdict} ({file})", "result": "Their loss on fresh symbols, and their estimated cost"}
    study.files[file] = design_toml(changed(pinned(design), found.changes))


def _empty_study(design: Design, symbols: int, seed: int) -> Study:
    subject = f"{link_summary(design)}; {design.predistorter.scheme} scheme, lanes: {design.hardware.lanes}."
    study = Study("Word lengths", subject)
    study.shown = {"words": "The design's words, and what one bit less does", "design": "Its loss and estimated cost"}
    study.plots = [
        *(Plot(title, "sweep", "value", y, "rounding", "word", log_y=y == "loss_db") for title, y in _PLOTS),
        Plot("Gain against estimated LUTs, over the budget", "pareto", "luts", "gain_db"),
    ]
    study.notes = [
        "One word changes at a time, with the others as designed. For each width the binary point is placed anew.",
        f"Loss is the floating-point model's SNR less the bit-accurate one's, on the same {symbols:,} symbols and "
        f"noise, seed {seed}. An interval is that of the difference from the design's own words.",
        "Predicted loss counts the error against floating point as noise, on the fit's own symbols. Only it "
        "guides the search.",
        "A word's saturations are the share of symbols at which any of its copies clips: of blocks for the spectrum, "
        "and of codes for the DAC.",
        f"Cost is an estimate for UltraScale+; {option('check_synthesis', True)} checks it. What a DAC saves adds up "
        "the sweep's single changes, and counts a DSP as the device's LUTs over its DSPs.",
    ]
    return study


def _pareto(rows: list[Row]) -> list[Row]:
    return [
        row | {"on_front": not any(o["luts"] <= row["luts"] and o["gain_db"] > row["gain_db"] for o in rows)}
        for row in rows
    ]


def _synthesis(design: Design) -> list[Row]:
    with tempfile.TemporaryDirectory(prefix="fiberdpd-") as scratch:
        core = build(design, Path(scratch) / "core")
        measured = synthesise(core, "xcup")
    return [
        {
            "resource": name,
            "estimated": estimate,
            "synthesised": measured[name],
            "error_percent": 100 * (estimate - measured[name]) / max(measured[name], 1),
        }
        for name, estimate in core.manifest["estimated_cost"].items()
    ]
