"""Loss and cost against each word length, the cheapest set within a loss, and gain against cost."""

import functools
import tempfile
import threading
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from fiberdpd.hdl.bundle import link_summary
from fiberdpd.hdl.datapath import Datapath
from fiberdpd.hdl.folder import build
from fiberdpd.hdl.synthesis import require_tools, synthesise
from fiberdpd.luts.fit import fit_design, fit_floating
from fiberdpd.luts.gain import measure_gain
from fiberdpd.luts.power import Trial
from fiberdpd.luts.widths import WORDS, Sizer, width_range
from fiberdpd.model.design import Design
from fiberdpd.model.design_file import design_toml, override
from fiberdpd.model.errors import CheckError, InputError
from fiberdpd.model.formats import ROUNDINGS
from fiberdpd.model.metrics import error_db
from fiberdpd.model.workers import Workers
from fiberdpd.studies.study import Plot, Row, Study, check_sampling

_LUTS_PER_DSP = 140  # their ratio on a VU13P
_SHARED = threading.Lock()
# A design, the changes to its [formats], and the symbols and seed to measure on.
_Task = tuple[Design, dict[str, Any], int, int]


def wordlength(
    design: Design, *, max_loss_db: float | None = None, symbols: int = 2**14, seed: int = 0,
    budgets: Sequence[int] | None = None, check_synthesis: bool = False, scheduler: str | None = None,
) -> Study:  # fmt: skip
    """Tables: words, sweep and pareto. With `max_loss_db`, also cheapest, and the file design.toml."""
    check_sampling(symbols, seed)
    if max_loss_db is not None:
        if not 0.001 <= max_loss_db <= 3:
            raise InputError(f"--max-loss-db {max_loss_db:g} is out of range: use 0.001 to 3.")
        automatic: dict[str, Any] = {f"{word}_bits": None for word in WORDS}
        design = replace(design, formats=replace(design.formats, max_loss_db=max_loss_db, **automatic))
    if check_synthesis:
        require_tools("xcup")
    runs = design.predistorter.budget
    budgets = (
        sorted({min(max(round(runs * share), 1), 5000) for share in (0.25, 0.5, 0.7, 1, 1.4, 2)})
        if budgets is None
        else budgets
    )
    budgeted = [override(design, f"predistorter.runs={budget}") for budget in budgets]

    formats = fit_design(design).fixed.formats
    bits = {word: getattr(formats, word).bits for word in WORDS}
    sized = replace(design, formats=replace(design.formats, **{f"{word}_bits": width for word, width in bits.items()}))
    options = [
        {f"{word}_bits": width} | ({} if word == "coefficient" else {f"{word}_rounding": rounding})
        for word in WORDS
        for rounding in ROUNDINGS[: 1 if word == "coefficient" else None]
        for width in width_range(word)
        if -3 <= width - bits[word] <= 2
    ]
    study = Study(
        "Word lengths", f"{link_summary(design)}; {design.predistorter.scheme} scheme, lanes: {design.hardware.lanes}."
    )
    with Workers(scheduler) as workers:
        base, *swept = workers.map(
            _measure, [(sized, option, symbols, seed) for option in ({}, *options)], "word lengths"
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
        study.tables["words"] = [{"word": word, **vars(getattr(formats, word))} for word in WORDS]
        study.tables["design"] = [base]
        study.tables["pareto"] = _pareto(
            workers.map(_budget, [(each, symbols, seed) for each in budgeted], "run budgets")
        )
        study.shown = {
            "words": "The design's words",
            "design": "Its loss and estimated cost",
            "pareto": "Gain against cost",
        }
        if max_loss_db is not None:
            sized = _add_cheapest(study, workers, (sized, {}, symbols, seed), options, base, max_loss_db)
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
        Plot("Gain against estimated LUTs, over the run budget", "pareto", "luts", "gain_db"),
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


@functools.lru_cache(4)
def _context(design: Design, symbols: int, seed: int) -> tuple[Sizer, Trial, Any, float, float]:
    floating, figures = fit_floating(design)
    trial, dbm = Trial.draw(design.link, design.signal, symbols, seed), figures["launch_dbm"]
    exact = floating(trial.levels, periodic=True)
    return Sizer(floating, figures["fit_snr_db"]), trial, exact, dbm, trial.snr_db(exact, dbm)


def _measure(task: _Task) -> Row:
    design, changes, symbols, seed = task
    with _SHARED:
        sizer, trial, exact, dbm, exact_snr_db = _context(design, symbols, seed)
    model = sizer.fixed(replace(design.formats, **changes))
    sent = model(trial.levels, periodic=True)
    return {
        "loss_db": exact_snr_db - trial.snr_db(sent, dbm),
        "predicted_loss_db": sizer.loss_db(model),
        "error_db": error_db(sent, exact),
        "saturated_percent": min(100 * sum(model.saturations(trial.levels).values()) / len(sent), 100),
        **vars(Datapath(model, design.hardware).cost),
    }


def _budget(task: tuple[Design, int, int]) -> Row:
    design, symbols, seed = task
    fit, trial = fit_design(design), Trial.draw(design.link, design.signal, symbols, seed)
    gain = measure_gain(fit, trial, fit.fixed(trial.levels, periodic=True))
    cost = Datapath(fit.fixed, design.hardware).cost
    return {"runs": fit.fixed.tables.run_count, "gain_db": gain.gain_db, "gain_db_ci": gain.gain_db_ci, **vars(cost)}


def _pareto(rows: list[Row]) -> list[Row]:
    return [
        row | {"on_front": not any(o["luts"] <= row["luts"] and o["gain_db"] > row["gain_db"] for o in rows)}
        for row in rows
    ]


def _add_cheapest(
    study: Study, workers: Workers, task: _Task, options: list[dict[str, Any]], base: Row, limit_db: float
) -> Design:
    """Errors and costs of the words nearly add, so the sweep ranks every combination.

    They do not add exactly, so each is then tried as a whole, cheapest first, and the channel judges.
    """
    design, _, symbols, seed = task
    front: list[tuple[float, float, dict[str, Any]]] = [(0.0, base["predicted_loss_db"], {})]
    for word in WORDS:
        steps = [
            (
                row["luts"] - base["luts"] + _LUTS_PER_DSP * (row["dsps"] - base["dsps"]),
                row["predicted_loss_db"] - base["predicted_loss_db"],
                option,
            )
            for option, row in zip(options, study.tables["sweep"], strict=True)
            if row["word"] == word
        ]
        merged = sorted(
            ((c + dc, loss + dl, chosen | option) for c, loss, chosen in front for dc, dl, option in steps),
            key=lambda x: x[:2],
        )
        front = []
        for candidate in merged:
            if not front or candidate[1] < front[-1][1]:
                front.append(candidate)

    with _SHARED:
        sizer = _context(design, symbols, seed)[0]
    target_db, attempt = limit_db, 0
    for _, added_db, chosen in sorted([*front, (0.0, base["predicted_loss_db"], {})], key=lambda each: each[0]):
        formats = replace(design.formats, **chosen)
        if added_db > 1.2 * target_db or sizer.loss_db(sizer.fixed(formats)) > target_db:
            continue
        attempt += 1  # each has symbols of its own, so that the one that passes has seen no selection
        (row,) = workers.map(_measure, [(design, chosen, min(4 * symbols, 2**20), seed + attempt)], "confirming")
        if row["loss_db"] <= limit_db:
            design = replace(design, formats=formats)
            study.tables["cheapest"] = [{f"{word}_bits": getattr(formats, f"{word}_bits") for word in WORDS} | row]
            study.shown["cheapest"] = (
                f"The cheapest widths within {limit_db:g} dB, confirmed on fresh symbols (design.toml)"
            )
            study.files["design.toml"] = design_toml(design)
            return design
        target_db = row["predicted_loss_db"] * min(limit_db / row["loss_db"], 0.97)
    raise CheckError(f"no widths were confirmed within {limit_db:g} dB: allow more loss, or use more --symbols.")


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
