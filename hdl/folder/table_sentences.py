"""The figures of the table behind a core, in sentences. The datasheet and the summary of `build` both print them."""

from fiberdpd.luts.assessment.figures import Figures, OwnTableFigures, PaperFigures

# A short label, and its text.
LabelledText = tuple[str, str]


def table_sentences(figures: Figures, runs: int) -> list[LabelledText]:
    """Describe the user's own tables, the paper's tables, and the gain of their exact sum. `runs` is the core's."""
    table = figures.table
    if not table:
        return []
    lines = []
    if table.own_triplets:
        lines.append(("own table", _own_table_text(table.own_triplets, "triplets")))
    if table.own_quintuplets:
        lines.append(("own table", _own_table_text(table.own_quintuplets, "quintuplets")))
    if table.paper:
        lines += _paper_lines(table.paper, runs)
    exact_gain = f"{table.exact_gain_db:.2f} dB at {table.exact_launch_dbm:.2f} dBm"
    comparison = f"In floating point the exact sum gains {exact_gain}, and the core gains {figures.gain_db:.2f} dB."
    return [*lines, ("exact sum", comparison)]


def _own_table_text(figures: OwnTableFigures, noun: str) -> str:
    changes = []
    if figures.conjugated:
        changes.append("conjugated")
    if figures.scale != "1":
        changes.append(f"multiplied by {figures.scale}")
    text = f"Your {figures.entries:,} {noun} are {' and '.join(changes) or 'used as they are given'}."
    if figures.left_out_share >= 0.0005:  # less would print as 0.0%
        text += f" The scheme cannot represent {figures.left_out_share:.1%} of their power."
    return text


def _paper_lines(figures: PaperFigures, runs: int) -> list[LabelledText]:
    triplets = _kept_text(figures.triplets, "triplets", figures.distinct_triplet_values, "ε_FO", figures.epsilon_fo)
    lines = [
        ("threshold", f"Coefficients are kept down to {figures.threshold_db:g} dB, relative to the central one."),
        ("triplets", triplets),
    ]
    if figures.quintuplets and figures.distinct_quintuplet_values and figures.epsilon_so is not None:
        distinct_values = figures.distinct_quintuplet_values
        kept = _kept_text(figures.quintuplets, "quintuplets", distinct_values, "ε_SO", figures.epsilon_so)
        lines.append(("quintuplets", kept))
    needed = f"All of them would take {figures.runs_for_every_coefficient:,} runs, and the core has {runs:,}"
    limit = "limits" if figures.run_limit_binds else "does not limit"
    return [*lines, ("runs", f"{needed}, so predistorter.runs {limit} its accuracy.")]


def _kept_text(count: int, noun: str, distinct_values: int, scale_name: str, scale: float) -> str:
    return f"{count:,} {noun} are kept, with {distinct_values:,} distinct values and {scale_name} = {scale:.3f}."
