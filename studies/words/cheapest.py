"""The cheapest word lengths within a loss."""

from dataclasses import replace
from typing import Any

from fiberdpd.common.errors import CheckError
from fiberdpd.common.workers import Workers
from fiberdpd.model.design.design_file import design_toml
from fiberdpd.model.design.sections import Design
from fiberdpd.studies.pages.study import Row, Study
from fiberdpd.studies.words.points import WordTask, measure_words, sizing_context


def add_cheapest(
    study: Study, workers: Workers, task: WordTask, options: list[dict[str, Any]], base: Row, limit_db: float
) -> Design:
    """Errors and costs of the words nearly add, so the sweep ranks every combination.

    They do not add exactly, so each is then tried as a whole, cheapest first, and the channel judges.
    """
    design, _, symbols, seed = task
    front: list[tuple[float, float, dict[str, Any]]] = [(0.0, base["predicted_loss_db"], {})]
    luts_per_dsp = design.hardware.fpga.luts // design.hardware.fpga.dsps
    words = [row["word"] for row in study.tables["words"]]
    for word in words:
        steps = [
            (
                row["luts"] - base["luts"] + luts_per_dsp * (row["dsps"] - base["dsps"]),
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

    context = sizing_context(design, symbols, seed)
    target_db = limit_db
    attempt = 0
    for _, added_db, chosen in sorted([*front, (0.0, base["predicted_loss_db"], {})], key=lambda each: each[0]):
        formats = replace(design.formats, **chosen)
        if added_db > 1.2 * target_db or context.predicted_loss_db(context.model(formats)) > target_db:
            continue
        attempt += 1  # each has symbols of its own, so that the one that passes has seen no selection
        (row,) = workers.map(measure_words, [(design, chosen, min(4 * symbols, 2**20), seed + attempt)], "confirming")
        if row["loss_db"] <= limit_db:
            design = replace(design, formats=formats)
            study.tables["cheapest"] = [{f"{word}_bits": getattr(formats, f"{word}_bits") for word in words} | row]
            study.shown["cheapest"] = (
                f"The cheapest widths within {limit_db:g} dB, confirmed on fresh symbols (design.toml)"
            )
            study.files["design.toml"] = design_toml(design)
            return design
        target_db = row["predicted_loss_db"] * min(limit_db / row["loss_db"], 0.97)
    cure = "allow more loss, or use more --symbols" + " or transmitter.dac_bits" * bool(design.transmitter)
    raise CheckError(f"no widths were confirmed within {limit_db:g} dB: {cure}.")
