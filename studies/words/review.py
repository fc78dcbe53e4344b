"""A sweep's rows, and the one table that a design review needs."""

from collections.abc import Sequence

from fiberdpd.luts.fit import Fit
from fiberdpd.studies.pages.contents import Row
from fiberdpd.studies.words.options import Option

_RESOURCES = ("luts", "ffs", "dsps")


def sweep_rows(swept: Sequence[tuple[Option, Row]]) -> list[Row]:
    rows = []
    for option, row in swept:
        parameter = option.parameter
        bits = option.value if parameter.key.endswith("_bits") else None
        which = {
            "word": parameter.word,
            "bits": bits,
            "rounding": option.rounding,
            "key": parameter.key,
            "value": option.value,
        }
        figures = {key: value for key, value in row.items() if key != "saturated"}
        rows.append(which | figures | {"saturated_percent": row["saturated"].get(parameter.word, 0.0)})
    return rows


def word_rows(fit: Fit, swept: Sequence[tuple[Option, Row]], base: Row) -> list[Row]:
    """For each word: its format, what one bit less costs and saves, and how often it saturates."""
    rows = []
    for word in (word for stage in fit.model.stages for word in stage.word_lengths):
        shorter = next((row for option, row in swept if option.changes == {word.key: word.bits - 1}), None)
        percent = base["saturated"].get(word.word)
        rows.append({
            "word": word.word,
            "bits": word.bits,
            "fraction_bits": word.fraction_bits,
            "rounding": word.rounding,
            "bit_less_costs_db": shorter and shorter["extra_loss_db"],
            "bit_less_costs_db_ci": shorter and shorter["extra_loss_db_ci"],
            **{f"saves_{name}": shorter and base[name] - shorter[name] for name in _RESOURCES},
            "saturated_percent": percent,
            "cause": f"on purpose: {word.saturates_because}" if percent and word.saturates_because else "",
        })  # fmt: skip
    return rows


def summary_row(row: Row) -> Row:
    """Of a whole set of words."""
    word = max(row["saturated"], key=row["saturated"].get)
    figures = {key: row[key] for key in ("loss_db", "predicted_loss_db", "error_db", *_RESOURCES)}
    return figures | {"most_saturated": word, "saturated_percent": row["saturated"][word]}
