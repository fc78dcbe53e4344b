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
    "words": "The design's words, and what one bit less in each would cost and save",
    "statistics": "The values in each word",
    "binary_points": "Other binary points, at the same widths",
}
_HEADINGS = {
    "bit_less_costs_db": "one bit less costs, dB",
    "saturated_percent": "how often it saturates, %",
    "most_saturated": "word that saturates most",
    "cause": "why it saturates",
    "range": "range, ±",
    "headroom_bits": "headroom, bits",
    "saturated_values_percent": "values that saturate, %",
    "noise_db": "quantisation noise, dB",
    "saturation_share_percent": "noise due to saturation, %",
    "error_db": "error against floating point, dB",
    "extra_loss_db": "loss beyond the design's, dB",
    "from_magnitude": "magnitude before rounding",
    "values_percent": "values, %",
    "luts_per_lane": "budget, LUTs per lane",
    "max_runs": "budget, runs",
    "runs": "runs in the table",
    "taps": "taps in the table",
    "on_front": "best for its LUTs",
    "design": "as designed",
    "values": "values counted",
    "saves_luts": "LUTs saved",
    "saves_ffs": "flip-flops saved",
    "saves_dsps": "DSPs saved",
    "error_percent": "error of the estimate, %",
    "confirmed": "target confirmed",
    "symbols_to_confirm": "symbols needed to confirm it",
}
# The title of each plot of a sweep, and the column that it shows.
_WIDTH_PLOTS = (
    ("SNR loss against each width, with 95 % intervals", "loss_db"),
    ("Error against floating point, at each width", "error_db"),
    ("Estimated LUTs against each width", "luts"),
    ("Saturations against each width", "saturated_percent"),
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
    subject = (
        f"The link has {link_summary(design)}. The predistorter has the {design.predistorter.scheme} scheme, and the "
        f"logic is for hardware.lanes = {design.hardware.lanes}."
    )
    study = Study("Word lengths", subject, shown=dict(_TITLES), headings=dict(_HEADINGS))
    study.notes = [
        "One word changes at a time, and the others stay as designed. The binary point is chosen again for each width, "
        "unless the design sets it. A format that cannot be built is left out.",
        "The loss is the SNR of the floating-point model minus that of the bit-accurate one. Both are simulated on the "
        f"same {symbols:,} symbols and the same noise, with the seed {seed}. Its interval comes from 16 batch means.",
        "The predicted loss needs no simulation of the fibre. It treats the error against floating point as extra "
        "noise, on the symbols that the tables were fitted with. The search uses only this figure. Its interval covers "
        "the choice of symbols, but not the error of that approximation.",
        "The peak, the rms and the histogram describe a word's values before they are rounded and saturated, in all "
        "copies of the word together. The headroom is log₂(range / peak). A word's highest value is one step below its "
        "range.",
        "In a pyramid, each copy of the word “operator” is only as wide as its values need, so fewer fraction bits "
        "make the copies narrower. The table gives the range of the widest copy, and the least headroom of any copy. "
        "The word “decimated” has its own scale at each rate, on which the automatic step is 1.",
        "The quantisation noise is the error from a word's own rounding and saturation, relative to the power of its "
        "values. The error against floating point also includes the noise of all earlier words. A pyramid's operator "
        "and the filter's spectrum are rounded in several steps, and the table of binary points adds those noises up.",
        f"The statistics rest on {min(symbols, MAX_STATISTICS_SYMBOLS):,} symbols. The noise at each binary point "
        f"rests on {POINT_NOISE_SYMBOLS:,}, or on more for a long link. A histogram leaves out its first bin, which "
        "starts at 0.",
        "“How often it saturates” is what the core's own counter would show: the share of symbols at which any copy of "
        "the word saturates. For the spectrum it is a share of blocks, and for the DAC of codes. It is therefore "
        "higher than the share of values that saturate.",
        f"The logic is an estimate for an UltraScale+ device, which {option('check_synthesis', True)} checks. The LUTs "
        "that another DAC saves are the sum of the sweep's single changes. In that sum, one DSP counts as the device's "
        "number of LUTs divided by its number of DSPs.",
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
    budgets = Plot("SNR gain against estimated LUTs, for each budget", "pareto", "luts", "gain_db", below="pareto")
    return [histograms, *sweep_plots, budgets]
