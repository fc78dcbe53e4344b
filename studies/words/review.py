"""The page of `wordlength`: its titles, plots and notes, and the tables that a design review needs.

sweep.py starts from `empty_word_study`, and adds each part as it is measured. Nothing is simulated here.
"""

from operator import attrgetter

from fiberdpd.common.options import option
from fiberdpd.luts.fit import Fit
from fiberdpd.model.core.stage import WordLength
from fiberdpd.model.design.design import Design, link_summary
from fiberdpd.model.files.designs import self_contained_design
from fiberdpd.studies.pages.contents import Plot, Row
from fiberdpd.studies.pages.study import Study
from fiberdpd.studies.words.changes import apply_key_changes, pin_sweep_parameters
from fiberdpd.studies.words.cheapest import ChosenWords
from fiberdpd.studies.words.options import WordOption, WordSweep, sweep_parameters_of

_RESOURCES = ("luts", "ffs", "dsps")
# The title of each plot of the sweep, and the column that it shows.
_SWEEP_PLOTS = (
    ("SNR loss", "loss_db"),
    ("Error against floating point", "error_db"),
    ("Estimated LUTs", "luts"),
    ("Saturations", "saturated_percent"),
)


def empty_word_study(design: Design, symbols: int, seed: int) -> Study:
    """Return the study's titles, plots and notes, with no tables yet."""
    subject = f"{link_summary(design)}; {design.predistorter.scheme} scheme, lanes: {design.hardware.lanes}."
    study = Study("Word lengths", subject)
    study.shown = {"words": "The design's words, and what one bit less does", "design": "Its loss and estimated cost"}
    study.plots = [
        Plot(title, "sweep", "value", column, series="rounding", panels="word", log_y=column == "loss_db")
        for title, column in _SWEEP_PLOTS
    ]
    study.plots.append(Plot("Gain against estimated LUTs, over the budget", "pareto", "luts", "gain_db"))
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


def add_sweep_tables(study: Study, fit: Fit, sweep: WordSweep) -> None:
    """Add the tables `words`, `design` and `sweep`."""
    study.tables["words"] = [_word_row(word, sweep) for stage in fit.model.stages for word in stage.word_lengths]
    study.tables["design"] = [_summary_row(sweep.design_row)]
    study.tables["sweep"] = [_sweep_row(word_option, row) for word_option, row in sweep.measured_options]


def add_chosen_words(study: Study, design: Design, fit: Fit, chosen: ChosenWords, max_loss_db: float) -> None:
    """Add the search's result: the tables `cheapest` or `nearest`, `changes` and `result`, and a design file."""
    if chosen.meets_target:
        table_name, file_name = "cheapest", "design.toml"
        title = f"The cheapest words within {max_loss_db:g} dB"
    else:
        table_name, file_name = "nearest", "nearest.toml"
        title = f"None within {max_loss_db:g} dB: the nearest"

    built_values = {parameter.key: parameter.value for parameter in sweep_parameters_of(fit)}
    chosen_values = {key.split(".")[1]: chosen.changes.get(key, value) for key, value in built_values.items()}
    study.tables[table_name] = [chosen_values | _summary_row(chosen.row)]
    # A rounding is no sweep parameter, so its old value comes from the design.
    study.tables["changes"] = [
        {"key": key, "design": str(built_values.get(key) or attrgetter(key)(design)), table_name: str(value)}
        for key, value in chosen.changes.items()
    ]
    study.tables["result"] = [_summary_row(chosen.row)]
    study.shown["changes"] = f"{title} ({file_name})"
    study.shown["result"] = "Their loss on fresh symbols, and their estimated cost"
    design_text, own_tables = self_contained_design(apply_key_changes(pin_sweep_parameters(design), chosen.changes))
    study.files |= {file_name: design_text, **own_tables}


def _word_row(word: WordLength, sweep: WordSweep) -> Row:
    """Return a word's format, what one bit less costs and saves, and how often the word saturates."""
    saturated_percent = sweep.design_row["saturated"].get(word.word)
    return {
        "word": word.word,
        "bits": word.bits,
        "fraction_bits": word.fraction_bits,
        "rounding": word.rounding,
        **_one_bit_less(word, sweep),
        "saturated_percent": saturated_percent,
        "cause": f"on purpose: {word.saturates_because}" if saturated_percent and word.saturates_because else "",
    }


def _one_bit_less(word: WordLength, sweep: WordSweep) -> Row:
    """Return what one bit less in a word costs and saves. The columns are empty if the sweep has no such point."""
    for word_option, row in sweep.measured_options:
        if word_option.changes == {word.key: word.bits - 1}:
            savings = {f"saves_{resource}": sweep.design_row[resource] - row[resource] for resource in _RESOURCES}
            return {
                "bit_less_costs_db": row["extra_loss_db"],
                "bit_less_costs_db_ci": row["extra_loss_db_ci"],
                **savings,
            }
    no_savings = {f"saves_{resource}": None for resource in _RESOURCES}
    return {"bit_less_costs_db": None, "bit_less_costs_db_ci": None, **no_savings}


def _sweep_row(word_option: WordOption, row: Row) -> Row:
    """Return an option and its measured figures, with the saturations of only the word that it changes."""
    parameter = word_option.parameter
    return {
        "word": parameter.word,
        "bits": word_option.value if parameter.key.endswith("_bits") else None,
        "rounding": word_option.rounding,
        "key": parameter.key,
        "value": word_option.value,
        **{column: value for column, value in row.items() if column != "saturated"},
        "saturated_percent": row["saturated"].get(parameter.word, 0.0),
    }


def _summary_row(row: Row) -> Row:
    """Return the loss and the cost of a whole set of words, and the word that saturates most often."""
    percent_by_word = row["saturated"]
    worst_word = max(percent_by_word, key=percent_by_word.get)
    return {
        **{column: row[column] for column in ("loss_db", "predicted_loss_db", "error_db", *_RESOURCES)},
        "most_saturated": worst_word,
        "saturated_percent": percent_by_word[worst_word],
    }
