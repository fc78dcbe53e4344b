"""The figures of the table behind a core, in words. The datasheet and the summary of `build` both print them."""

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
    return [*lines, ("exact sum", f"gains {exact_gain} in floating point, and the core gains {figures.gain_db:.2f} dB")]


def _own_table_text(figures: OwnTableFigures, noun: str) -> str:
    changes = []
    if figures.conjugated:
        changes.append("conjugated")
    if figures.scale != "1":
        changes.append(f"multiplied by {figures.scale}")
    text = f"{figures.entries:,} {noun}, {' and '.join(changes) or 'as they are given'}"
    if figures.left_out_share >= 0.0005:  # less would print as 0.0%
        text += f"; the scheme cannot represent {figures.left_out_share:.1%} of their power"
    return text


def _paper_lines(figures: PaperFigures, runs: int) -> list[LabelledText]:
    lines = [
        ("threshold", f"{figures.threshold_db:g} dB, relative to the central coefficient"),
        ("triplets", _kept_text(figures.triplets, figures.distinct_triplet_values, "ε_FO", figures.epsilon_fo)),
    ]
    if figures.quintuplets and figures.distinct_quintuplet_values and figures.epsilon_so is not None:
        kept = _kept_text(figures.quintuplets, figures.distinct_quintuplet_values, "ε_SO", figures.epsilon_so)
        lines.append(("quintuplets", kept))
    limit = "the limit predistorter.runs binds" if figures.run_limit_binds else "the limit does not bind"
    needed = f"every coefficient would take {figures.runs_for_every_coefficient:,} runs, and the core has {runs:,}"
    return [*lines, ("runs", f"{limit}: {needed}")]


def _kept_text(count: int, distinct_values: int, scale_name: str, scale: float) -> str:
    return f"{count:,} kept, with {distinct_values:,} distinct values; {scale_name} = {scale:.3f}"
