"""What a study returns: tables of plain data, and how to plot them."""

from dataclasses import dataclass, field
from numbers import Integral
from typing import Any, Literal

from fiberdpd.common.errors import InputError
from fiberdpd.common.options import option
from fiberdpd.luts.schemes.scheme import FIT_SEED
from fiberdpd.model.symbols.metrics import MIN_BIT_ERRORS, bound_texts

Row = dict[str, Any]
MIN_STUDY_SYMBOLS = 256
MAX_STUDY_SYMBOLS = 2**22
BOUNDS_NOTE = (
    f"Where fewer than {MIN_BIT_ERRORS} bit errors were counted, the BER and Q are 95 % bounds. Tables mark them with "
    "< and >, and plots with hollow triangles."
)


@dataclass(frozen=True)
class Plot:
    """Columns of one table. The column `series` separates curves, and `panels` separates axes."""

    title: str
    table: str
    x: str
    y: str
    series: str | None = None
    panels: str | None = None
    kind: Literal["line", "curve", "points", "map", "bars"] = "line"
    colour: str | None = None  # a map's values
    log_x: bool = False
    log_y: bool = False
    level: float | None = None  # a horizontal mark
    level_name: str | None = None


@dataclass
class Study:
    """`tables` are lists of rows. Those in `shown` are short, and are printed and put on the page."""

    title: str
    subject: str
    tables: dict[str, list[Row]] = field(default_factory=dict)
    shown: dict[str, str] = field(default_factory=dict)  # table and heading
    plots: list[Plot] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    files: dict[str, str] = field(default_factory=dict)  # more text files for its folder
    standing: str = "Everything here is simulated or estimated."

    def to_dict(self) -> dict[str, Any]:
        return {"title": self.title, "subject": self.subject, **self.tables, "notes": self.notes}

    def shown_rows(self, table: str) -> list[Row]:
        """Return a table as it is shown: where too few errors were counted, bounds stand in for the BER and Q."""
        rows = self.tables[table]
        hidden = {"ber_upper_bound", "q_db_lower_bound"}
        if not any(map(bound_texts, rows)):
            hidden |= {"bit_errors", "symbols_needed"}
        return [{column: value for column, value in _with_bounds(row).items() if column not in hidden} for row in rows]


def _with_bounds(row: Row) -> Row:
    texts: Row = bound_texts(row)
    if texts and "ber_ci" in row:
        texts["ber_ci"] = None
    return row | texts


def check_sampling(symbols: int, seed: int) -> None:
    """Refuse a number of symbol pairs, or a seed, that a study cannot use."""
    if not isinstance(symbols, Integral) or not MIN_STUDY_SYMBOLS <= symbols <= MAX_STUDY_SYMBOLS:
        raise InputError(
            f"{option('symbols', symbols)} is outside a study's limits: use a whole number from {MIN_STUDY_SYMBOLS} "
            f"to {MAX_STUDY_SYMBOLS:,}."
        )
    check_seed(seed)


def check_seed(seed: int) -> None:
    """Refuse a seed near those of the symbols that tables are fitted on."""
    highest = FIT_SEED - 101
    if not isinstance(seed, Integral) or not 0 <= seed <= highest:
        raise InputError(f"{option('seed', seed)} is out of range: use a whole number from 0 to {highest}.")


def cell_text(value: Any) -> str:
    if value is None:
        return "–"
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float):
        return (
            f"{value:,.0f}"
            if abs(value) >= 1000
            else f"{value:z.2f}"
            if abs(value) >= 0.1 or not value
            else f"{value:.2g}"
        )
    return f"{value:,}" if isinstance(value, int) else str(value)


def heading(column: str) -> str:
    """A column's name for people: launch_dbm becomes "launch, dBm"."""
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
