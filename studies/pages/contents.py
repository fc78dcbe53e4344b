"""What a study's page is made of: rows of plain data, the plots of their columns, and their text for people."""

from dataclasses import dataclass
from typing import Any, Literal

Row = dict[str, Any]  # one row of a table, by column


@dataclass(frozen=True, repr=False)
class Plot:
    """A plot of one column of a study's table against another."""

    title: str
    table: str  # the table's name in `Study.tables`
    x: str  # the column along the horizontal axis
    y: str  # the column along the vertical axis; `<y>_ci` gives its error bars
    series: str | None = None  # each value of this column gets a curve of its own
    panels: str | None = None  # each value of this column gets axes of its own
    kind: Literal["line", "curve", "points", "map", "bars"] = "line"  # a line has markers, and a curve has none
    colour: str | None = None  # the column that colours a map
    log_x: bool = False
    log_y: bool = False
    level: float | None = None  # the value of `y` at which to draw a horizontal line
    level_name: str | None = None  # that line's label in the legend

    def __repr__(self) -> str:
        return f"<Plot {self.title!r}: {self.y} against {self.x}, from the table {self.table}>"


def cell_text(value: Any) -> str:
    """Return a table's value as people read it, with only the digits that matter."""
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
    return f"{value:z.2f}" if abs(value) >= 0.1 or not value else f"{value:.2g}"


def heading(column: str) -> str:
    """Return a column's name for people: launch_dbm becomes "launch, dBm"."""
    if column == "symbols_needed":
        return "symbols for a BER"
    words = {
        "snr": "SNR",
        "ber": "BER",
        "q": "Q",
        "gmi": "GMI",
        "ngmi": "NGMI",
        "papr": "PAPR",
        "luts": "LUTs",
        "ffs": "flip-flops",
        "dsps": "DSPs",
        "dac": "DAC",
        "a": "A",
        "b": "B",
    }
    words |= {name: name.upper() for name in ("x", "y", "xq", "yq")}
    units = {"db": "dB", "dbm": "dBm", "km": "km", "km2": "km²", "percent": "%", "mrad": "mrad", "degrees": "degrees"}
    units |= {"ghz": "GHz", "khz": "kHz", "ps": "ps", "us": "µs", "ppm": "ppm", "rad": "rad", "ps/nm": "ps/nm"}
    *name, last = column.replace("ps_per_nm", "ps/nm").split("_")
    if last == "ci":
        return "± 95 %"
    text = " ".join(words.get(word, word) for word in (name if last in units else [*name, last]))
    return f"{text}, {units[last]}" if last in units else text
