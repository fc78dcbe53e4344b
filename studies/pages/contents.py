"""The parts of a study's page: rows of plain data, and descriptions of plots.

This file also turns a table's values and column names into text, for both the page and the command line.
"""

from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

Row = dict[str, Any]  # one row of a table, by column

# The headings of the columns that several studies have, where the name alone would be unclear.
_HEADINGS = {
    "launch_dbm": "launch power, dBm",
    "baseline_dbm": "baseline's launch power, dBm",
    "gain_db": "SNR gain, dB",
    "predicted_gain_db": "predicted SNR gain, dB",
    "q_db": "Q factor, dB",
    "gmi_bits": "GMI, bits per symbol pair",
    "ngmi": "normalised GMI",
    "symbols_needed": "symbols needed to measure the BER",
    "error_vs_float_db": "error against floating point, dB",
    "simulator_version": "version",
    "mismatches": "mismatches with the model",
    "in_phase": "in-phase",
}
# How a heading spells these words of a column's name. Other words stay as they are.
_SPELLINGS = {
    "snr": "SNR",
    "ber": "BER",
    "q": "Q",
    "gmi": "GMI",
    "ngmi": "NGMI",
    "papr": "PAPR",
    "rms": "RMS",
    "luts": "LUTs",
    "ffs": "flip-flops",
    "dsps": "DSPs",
    "dac": "DAC",
    "a": "A",
    "b": "B",
    "x": "X",
    "y": "Y",
    "xq": "XQ",
    "yq": "YQ",
}
# The units that a column's name may end in, and how a heading spells them.
_UNITS = {
    "db": "dB",
    "dbm": "dBm",
    "km": "km",
    "km2": "km²",
    "percent": "%",
    "mrad": "mrad",
    "degrees": "degrees",
    "ghz": "GHz",
    "mhz": "MHz",
    "khz": "kHz",
    "ps": "ps",
    "us": "µs",
    "ppm": "ppm",
    "rad": "rad",
    "clocks": "clocks",
    "ps/nm": "ps/nm",
}


class Mark(NamedTuple):
    """A vertical line in one panel of a plot."""

    panel: str  # the panel's value in the column `Plot.panels`
    x: float
    label: str  # for the legend. Marks with the same label look the same


@dataclass(frozen=True, repr=False)
class Plot:
    """A plot of one column of a study's table against another."""

    title: str
    table: str  # the table's name in `Study.tables`
    x: str  # the column along the horizontal axis
    y: str  # the column along the vertical axis; `<y>_ci` gives its error bars
    series: str | None = None  # each value of this column gets a curve of its own
    panels: str | None = None  # each value of this column gets axes of its own
    # A line has markers, and a curve has none. A histogram has bins from `x` to `x_end`, on a scale of powers of two.
    kind: Literal["line", "curve", "points", "map", "bars", "histogram"] = "line"
    colour: str | None = None  # the column that colours a map
    log_x: bool = False
    log_y: bool = False
    level: float | None = None  # the value of `y` at which to draw a horizontal line
    level_name: str | None = None  # that line's label in the legend
    x_end: str | None = None  # the column at which a histogram's bins end
    y_part: str | None = None  # the column with a part of `y`, which a histogram draws in another colour
    shared_y: bool = True  # whether all panels have one vertical scale
    x_name: str | None = None  # the column whose text names each panel's horizontal axis
    marks: tuple[Mark, ...] = ()
    below: str | None = None  # the shown table that the plot follows. Other plots follow all tables

    def __repr__(self) -> str:
        return f"<Plot {self.title!r}: {self.y} against {self.x}, from the table {self.table}>"


def cell_text(value: Any) -> str:
    """Format a table's value for a reader, with only the digits that matter."""
    if value is None:
        return "–"
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, int):
        return f"{value:,}"
    if not isinstance(value, float):
        return str(value)
    if abs(value) >= 1000:
        return f"{value:,.0f}"
    if abs(value) >= 0.1 or value == 0:
        return f"{value:z.2f}"
    return f"{value:.2g}"


def column_heading(column: str) -> str:
    """Turn a column's name into its heading: snr_db becomes "SNR, dB"."""
    if column in _HEADINGS:
        return _HEADINGS[column]
    words = column.replace("ps_per_nm", "ps/nm").split("_")
    suffix = words[-1]
    if suffix == "ci":
        return "± (95 %)"
    if suffix in _UNITS:
        return f"{_spell(words[:-1])}, {_UNITS[suffix]}"
    return _spell(words)


def _spell(words: list[str]) -> str:
    return " ".join(_SPELLINGS.get(word, word) for word in words)
