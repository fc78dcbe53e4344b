"""The tables of `wordlength` that a design review needs, made from what has been measured.

sweep.py adds each of them to the empty study of layout.py. Nothing is simulated here.
"""

from operator import attrgetter

from fiberdpd.luts.fit import Fit
from fiberdpd.model.core.stage import WordLength
from fiberdpd.model.files.designs import self_contained_design
from fiberdpd.studies.pages.contents import Row
from fiberdpd.studies.pages.study import Study
from fiberdpd.studies.words.changes import apply_key_changes, pin_sweep_parameters
from fiberdpd.studies.words.cheapest import ChosenWords
from fiberdpd.studies.words.conclusion import confirmation_columns, design_conclusion, search_conclusion
from fiberdpd.studies.words.layout import word_plots
from fiberdpd.studies.words.options import WordOption, WordSweep, sweep_parameters_of

_RESOURCES = ("luts", "ffs", "dsps")
_LOSS_COLUMNS = ("loss_db", "loss_db_ci", "predicted_loss_db", "predicted_loss_db_ci")


def add_sweep_tables(study: Study, sweep: WordSweep) -> None:
    """Add the tables `design` and `sweep`, and the conclusion of a study that has no search."""
    study.tables["design"] = [_summary_row(sweep.design_row)]
    study.tables["sweep"] = [_sweep_row(word_option, row) for word_option, row in sweep.measured_options]
    study.conclusion = design_conclusion(sweep.design_row)


def add_word_tables(
    study: Study, fit: Fit, sweep: WordSweep, statistics: dict[str, list[Row]], point_rows: list[Row]
) -> None:
    """Add the tables `words`, `binary_points` and those in `statistics`, and all the plots."""
    study.tables["words"] = [_word_row(word, sweep, point_rows) for word in fit.word_lengths]
    study.tables |= statistics
    study.tables["binary_points"] = point_rows
    study.plots = word_plots(study.tables, sweep_parameters_of(fit))


def add_chosen_words(study: Study, fit: Fit, sweep: WordSweep, chosen: ChosenWords, max_loss_db: float) -> None:
    """Add the search's result: the tables `cheapest` or `nearest`, `changes` and `result`, and a design file."""
    design = fit.design
    if chosen.meets_target:
        table_name, file_name = "cheapest", "design.toml"
        title = f"The cheapest words within {max_loss_db:g} dB"
    else:
        table_name, file_name = "nearest", "nearest.toml"
        title = f"None within {max_loss_db:g} dB: the nearest"

    built_values = {parameter.key: parameter.value for parameter in sweep_parameters_of(fit)}
    chosen_values = {key.split(".")[1]: chosen.changes.get(key, value) for key, value in built_values.items()}
    result = _summary_row(chosen.row) | confirmation_columns(chosen, max_loss_db)
    study.tables[table_name] = [chosen_values | result]
    # A rounding is no sweep parameter, so its old value comes from the design.
    study.tables["changes"] = [
        {"key": key, "design": str(built_values.get(key) or attrgetter(key)(design)), table_name: str(value)}
        for key, value in chosen.changes.items()
    ]
    study.tables["result"] = [result]
    result_title = f"Their loss on {chosen.symbols:,} fresh symbols, and their estimated cost"
    study.shown = {"changes": f"{title} ({file_name})", "result": result_title} | study.shown
    study.conclusion = search_conclusion(chosen, sweep.design_row, max_loss_db)
    design_text, own_tables = self_contained_design(apply_key_changes(pin_sweep_parameters(design), chosen.changes))
    study.files |= {file_name: design_text, **own_tables}


def _word_row(word: WordLength, sweep: WordSweep, point_rows: list[Row]) -> Row:
    """Return a word's format, what one bit less costs and saves, and how often the word saturates."""
    saturated_percent = sweep.design_row["saturated"].get(word.word)
    return {
        "word": word.word,
        "bits": word.bits,
        "fraction_bits": word.fraction_bits,
        "rounding": word.rounding,
        **_one_bit_less(word, sweep),
        "saturated_percent": saturated_percent,
        "cause": _cause(word, point_rows) if saturated_percent and word.saturates_because else "",
    }


def _cause(word: WordLength, point_rows: list[Row]) -> str:
    """Say why a word saturates, with what one fraction bit less would do to its noise if that has been measured."""
    noise_db_by_point = {row["fraction_bits"]: row["noise_db"] for row in point_rows if row["word"] == word.word}
    noise_db = noise_db_by_point.get(word.fraction_bits)
    wider_noise_db = noise_db_by_point.get(word.fraction_bits - 1)
    if noise_db is None or wider_noise_db is None:
        return f"on purpose: {word.saturates_because}"
    change = f"its noise from {noise_db:.1f} to {wider_noise_db:.1f} dB"
    if wider_noise_db > noise_db:
        return f"on purpose: one fraction bit less would make its steps coarser, and raise {change}"
    return f"its range is too small: one fraction bit less would lower {change}"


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
        **{column: row[column] for column in (*_LOSS_COLUMNS, "error_db", *_RESOURCES)},
        "most_saturated": worst_word,
        "saturated_percent": percent_by_word[worst_word],
    }
