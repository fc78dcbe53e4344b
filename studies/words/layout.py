"""The layout of the page of `wordlength`: its titles, its columns' headings, its plots and its notes on the method.

sweep.py starts from `empty_word_study`, and review.py adds each table as it is measured.
"""

from dataclasses import replace

from fiberdpd.common.options import option
from fiberdpd.model.core.stage import SweepParameter
from fiberdpd.model.design.design import Design, link_summary
from fiberdpd.studies.pages.contents import Mark, Plot, Row
from fiberdpd.studies.pages.study import Study
from fiberdpd.studies.words.observing import MAX_STATISTICS_SYMBOLS, POINT_NOISE_SYMBOLS

_TITLES = {
    "design": "The design's loss and estimated cost",
    "words": "Its words, and what one bit less costs and saves",
    "statistics": "The values in each word",
    "binary_points": "Other binary points, at the same widths",
}
_HEADINGS = {
    "bit_less_costs_db": "one bit less costs, dB",
    "saturated_percent": "saturation counter, %",
    "most_saturated": "highest counter",
    "cause": "why it saturates",
    "range": "range, ±",
    "headroom_bits": "headroom, bits",
    "saturated_values_percent": "values that saturate, %",
    "noise_db": "quantisation noise, dB",
    "saturation_share_percent": "noise due to saturation, %",
    "error_db": "error against floating point, dB",
    "extra_loss_db": "loss over the design's, dB",
    "from_magnitude": "magnitude before rounding",
    "values_percent": "values, %",
    "luts_per_lane": "budget, LUTs per lane",
    "max_runs": "budget, runs",
    "runs": "runs in the table",
    "taps": "taps in the table",
    "on_front": "best at its cost",
    "confirmed": "target confirmed",
    "symbols_to_confirm": "symbols needed",
}
# The title of each plot of a sweep, and the column that it shows.
_WIDTH_PLOTS = (
    ("SNR loss against each width, with 95 % intervals", "loss_db"),
    ("Error against floating point", "error_db"),
    ("Estimated LUTs", "luts"),
    ("Saturations", "saturated_percent"),
)
_POINT_PLOTS = (
    ("Each word's own noise against its binary point", "noise_db"),
    ("SNR loss against each binary point, with 95 % intervals", "loss_db"),
)
# The columns of the table `statistics` that are marked in each histogram, and their labels.
_MARKED_COLUMNS = {"range": "the format's range", "step": "its step", "rms": "rms"}
_DESIGN_MARK = "as designed"


def empty_word_study(design: Design, symbols: int, seed: int) -> Study:
    """Return the study's titles, headings and notes, with no tables yet."""
    subject = f"{link_summary(design)}; {design.predistorter.scheme} scheme, lanes: {design.hardware.lanes}."
    study = Study("Word lengths", subject, shown=dict(_TITLES), headings=dict(_HEADINGS))
    study.notes = [
        "One word changes at a time, with the others as designed. For each width the binary point is placed anew, "
        "unless the design gives it. A format that cannot be built is left out.",
        f"Loss is the floating-point model's SNR less the bit-accurate one's, on the same {symbols:,} symbols and "
        f"noise, seed {seed}. Each ± is half the 95 % interval of that paired difference, from 16 batch means.",
        "Predicted loss counts the error against floating point as noise, on the fit's own symbols. Only it "
        "guides the search. Its ± covers the choice of symbols, and not that approximation.",
        "Peak, rms and histogram are of a word's values before it rounds and saturates them, over all its copies. "
        "Headroom is log₂ of the range over the peak. The highest value of a word is one step less than its range.",
        "A pyramid makes each copy of the operator only as wide as its values need, so a coarser point narrows them. "
        "The range is that of the widest copy, and the headroom the least of any. Each stride's decimated word has a "
        "scale of its own, in which the automatic step is 1.",
        "Quantisation noise is the error of a word's own rounding and saturation, over the power of its values. Its "
        "error against floating point also has the noise of the words before it. The operator of a pyramid and the "
        "spectrum are rounded in several steps, whose noises the table of binary points adds up.",
        f"The statistics are of {min(symbols, MAX_STATISTICS_SYMBOLS):,} symbols, and the noise at each binary point "
        f"of {POINT_NOISE_SYMBOLS:,}, or of more on a long link. A histogram's plot leaves out its first bin, from 0.",
        "A saturation counter, as in the core, counts the symbols at which any copy of the word saturates: blocks for "
        "the spectrum, and codes for the DAC. It is therefore higher than the share of the values.",
        f"Cost is an estimate for UltraScale+; {option('check_synthesis', True)} checks it. What a DAC saves adds up "
        "the sweep's single changes, and counts a DSP as the device's LUTs over its DSPs.",
    ]
    return study


def word_plots(tables: dict[str, list[Row]], parameters: list[SweepParameter]) -> list[Plot]:
    """Return the study's plots, with the design's formats marked in them. `parameters` are those of the design."""
    histograms = Plot(
        "The magnitudes of each word's values, in bins of half a bit",
        "histograms",
        "from_magnitude",
        "values_percent",
        x_end="to_magnitude",
        y_part="saturated_values_percent",
        panels="word",
        kind="histogram",
        log_y=True,
        marks=tuple(
            Mark(row["word"], row[column], label)
            for row in tables["statistics"]
            for column, label in _MARKED_COLUMNS.items()
        ),
        below="statistics",
    )
    point_marks = tuple(Mark(row["word"], row["fraction_bits"], _DESIGN_MARK) for row in tables["words"])
    point_plot = Plot("", "binary_points", "fraction_bits", "", marks=point_marks, below="binary_points")
    width_marks = tuple(Mark(parameter.word, parameter.value, _DESIGN_MARK) for parameter in parameters)
    width_plot = Plot("", "sweep", "value", "", series="rounding", x_name="key", marks=width_marks)
    sweep_plots = [
        replace(plot, title=title, y=column, panels="word", shared_y=False)
        for plot, columns_by_title in ((point_plot, _POINT_PLOTS), (width_plot, _WIDTH_PLOTS))
        for title, column in columns_by_title
    ]
    budgets = Plot("Gain against estimated LUTs, over the budget", "pareto", "luts", "gain_db", below="pareto")
    return [histograms, *sweep_plots, budgets]
