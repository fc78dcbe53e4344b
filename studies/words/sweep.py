"""Loss and cost against each word length, the cheapest set within a loss, and gain against cost."""

import tempfile
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from fiberdpd.common.errors import InputError, expect
from fiberdpd.common.workers import Workers
from fiberdpd.hdl.bundle.folder import build
from fiberdpd.hdl.synthesis.report import require_tools, synthesise
from fiberdpd.luts.tuning.fit import fit_design
from fiberdpd.luts.tuning.widths import width_range
from fiberdpd.model.design.sections import ROUNDINGS, Design, Predistorter, WordLengths, link_summary
from fiberdpd.model.design.settings import rules
from fiberdpd.model.files.designs import override
from fiberdpd.studies.pages.study import Plot, Row, Study, check_sampling
from fiberdpd.studies.words.cheapest import add_cheapest
from fiberdpd.studies.words.points import measure_budget, measure_words


def wordlength(
    design: Design, *, max_loss_db: float | None = None, symbols: int = 2**14, seed: int = 0,
    budgets: Sequence[int] | None = None, check_synthesis: bool = False, scheduler: str | None = None,
) -> Study:  # fmt: skip
    """Tables: words, sweep and pareto. With `max_loss_db`, also cheapest, and the file design.toml."""
    expect(design, Design, "pass what `load_design` returned.")
    check_sampling(symbols, seed)
    if max_loss_db is not None:
        if not 0.001 <= max_loss_db <= 3:
            raise InputError(f"--max-loss-db {max_loss_db:g} is out of range: use 0.001 to 3.")
        automatic: dict[str, Any] = {key: None for key in rules(WordLengths) if key.endswith("_bits")}
        if design.transmitter:  # the loss is of the whole core, so the filter's weights take a share of it
            design = replace(
                design, transmitter=replace(design.transmitter, filter_loss_db=max(max_loss_db / 2, 0.001))
            )
        design = replace(design, formats=replace(design.formats, max_loss_db=max_loss_db, **automatic))
    if check_synthesis:
        require_tools("xcup")
    key = design.predistorter.budget_key
    present = design.predistorter.budget
    if budgets is None:
        # A pyramid's smallest core has a cost of its own, which a quarter of a small budget would not cover.
        shares = (0.25, 0.5, 0.7, 1, 1.4, 2)
        least = 1 if key == "runs" else min(present, 4000)
        most = int(rules(Predistorter)[key].high)
        budgets = sorted({min(max(round(present * share), least), most) for share in shares}) if present else [1]
    budgeted = [override(design, f"predistorter.{key}={budget}") for budget in budgets]

    words = [word._asdict() for stage in fit_design(design).chain.stages for word in stage.word_lengths]
    bits = {row["word"]: row["bits"] for row in words}
    sized = replace(design, formats=replace(design.formats, **{f"{word}_bits": width for word, width in bits.items()}))
    options = [
        {f"{word}_bits": width} | rounding
        for word in bits
        for rounding in _roundings(word)
        for width in width_range(word)
        if -3 <= width - bits[word] <= 2
    ]
    study = Study(
        "Word lengths", f"{link_summary(design)}; {design.predistorter.scheme} scheme, lanes: {design.hardware.lanes}."
    )
    with Workers(scheduler) as workers:
        base, *swept = workers.map(
            measure_words, [(sized, option, symbols, seed) for option in ({}, *options)], "word lengths"
        )
        study.tables["sweep"] = [
            {
                "word": next(iter(option)).removesuffix("_bits"),
                "bits": values[0],
                "rounding": (*values, "half_even")[1],
                **row,
            }
            for option, row in zip(options, swept, strict=True)
            for values in [tuple(option.values())]
        ]
        study.tables["words"] = words
        study.tables["design"] = [base]
        study.tables["pareto"] = _pareto(
            workers.map(measure_budget, [(each, symbols, seed) for each in budgeted], "budgets")
        )
        study.shown = {
            "words": "The design's words",
            "design": "Its loss and estimated cost",
            "pareto": "Gain against cost",
        }
        if max_loss_db is not None:
            sized = add_cheapest(study, workers, (sized, {}, symbols, seed), options, base, max_loss_db)
    if check_synthesis:
        study.tables["synthesis"], study.shown["synthesis"] = (
            _synthesis(sized),
            "The estimate against Yosys, UltraScale+",
        )
    study.plots = [
        *(
            Plot(title, "sweep", "bits", y, "rounding", "word", log_y=y == "loss_db")
            for title, y in (
                ("SNR loss", "loss_db"),
                ("Error against floating point", "error_db"),
                ("Estimated LUTs", "luts"),
                ("Saturations", "saturated_percent"),
            )
        ),
        Plot("Gain against estimated LUTs, over the budget", "pareto", "luts", "gain_db"),
    ]
    study.notes = [
        "One word changes at a time, with the others as designed. For each width the binary point is placed anew.",
        f"Loss is the floating-point model's SNR less the bit-accurate one's, on the same {symbols:,} symbols and "
        f"noise, seed {seed}.",
        "Predicted loss counts the error against floating point as noise, on the fit's own symbols. Only it "
        "guides the search.",
        "Saturations are the share of symbols at which any word clips. Cost is an estimate for UltraScale+; "
        "--synth checks it.",
    ]
    return study


def _roundings(word: str) -> list[dict[str, str]]:
    """The changes to try. Some words' rounding is not the user's to choose."""
    key = f"{word}_rounding"
    return [{key: rounding} for rounding in ROUNDINGS] if key in rules(WordLengths) else [{}]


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
