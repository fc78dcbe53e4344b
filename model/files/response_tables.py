"""A response in a table of text. Its header must say what each column is, and in which unit."""

import math
import re
from pathlib import Path
from typing import NamedTuple

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.common.errors import InputError, warn
from fiberdpd.common.text import read_text
from fiberdpd.model.files.text_cells import cell_number, split_cells

MOST_BYTES = 64 << 20
GHZ_PER_UNIT = {"hz": 1e-9, "khz": 1e-6, "mhz": 1e-3, "ghz": 1.0, "thz": 1e3}

_HEADER = "start it with the line frequency_ghz,magnitude_db,phase_deg, in the units that it has"
_BRACKETED = re.compile(r"\((\d+(?:\.\d*)?)\)")  # a spreadsheet's negative number
_REMARK = re.compile(r"#(?![A-Z/0]+[!?A])|[!%]|END")  # but no error of a spreadsheet
_SURELY_HZ = 5e8  # in any larger unit, this would be beyond every instrument
# What a column's name may hold. The first that matches wins.
_KINDS = {
    "frequency": r"freq|^f\b|\b[kmgt]?hz\b|stimulus",
    "phase": r"pha|\bang|\barg|\bdeg|\brad|°",
    "real": r"\bre(al)?\b",
    "imaginary": r"\bim(ag\w*)?\b",
    "magnitude": r"mag|amp|gain|\babs|resp|\bdb|\bs(dd)? ?21|^h\b|\blin",
}


class Measured(NamedTuple):
    ghz: Array
    magnitude_db: Array
    phase_deg: Array | None

    @classmethod
    def of_complex(cls, ghz: Array, values: Array) -> "Measured":
        return cls(ghz, _in_db(np.abs(values)), np.angle(values, deg=True))

    def only(self, rows: Array) -> "Measured":
        return Measured(*(None if column is None else column[rows] for column in self))  # type: ignore[arg-type]


class _Column(NamedTuple):
    name: str  # in lower case, with its words apart
    values: Array


def read_response_table(path: Path, where: str) -> Measured:
    lines = read_text(path, MOST_BYTES, "keep fewer frequencies.").splitlines()
    header, table = _header_and_table(lines, where)
    if re.search(r"inverse|pre.?emph", header, re.IGNORECASE):
        raise InputError(
            f"{where} says that it is an inverse response: give the path's own, whose magnitude in dB and whose phase "
            "have the other sign."
        )
    columns = _named_columns(header, table, where) if header else _bare_columns(table, where)
    ghz = _ghz(columns["frequency"], where)
    if "real" in columns and "imaginary" in columns:
        return Measured.of_complex(ghz, columns["real"].values + 1j * columns["imaginary"].values)
    if "magnitude" not in columns:
        raise InputError(f"{where} has no column that is named as a magnitude: {_HEADER}.")
    phase_deg = _phase_deg(columns["phase"], where) if "phase" in columns else None
    return Measured(ghz, _magnitude_db(columns["magnitude"], where), phase_deg)


def _header_and_table(lines: list[str], where: str) -> tuple[str, Array]:
    """The header is the last line above the numbers that names a frequency. Text among them becomes NaN."""
    header = ""
    rows: list[list[float]] = []
    for number, line in enumerate(lines, 1):
        text = _BRACKETED.sub(r"-\1", line.strip())
        cells = [_real(cell) for cell in split_cells(text)]
        numbers = sum(not math.isnan(cell) for cell in cells)
        if len(rows) < 2 and re.search(_KINDS["frequency"], _in_words(text)) and 2 * numbers < len(cells):
            header = line.strip().lstrip("#!%/ ")
            rows = []
        elif not cells or _REMARK.match(text) or not (rows or numbers >= max(len(cells) / 2, 2)):
            continue
        elif rows and len(cells) != len(rows[0]):
            raise InputError(
                f"{where} has {text!r:.40} in line {number}, and {len(rows[0])} cells in its first row: mend or remove "
                "that line."
            )
        else:
            rows.append(cells)
    if not rows or len(rows[0]) < 2:
        raise InputError(f"{where} holds no rows of a frequency and a magnitude: name a Touchstone or a CSV file.")
    return header, np.array(rows)


def _real(cell: str) -> float:
    number = cell_number(cell)
    return math.nan if number is None or number.imag else number.real


def _in_words(name: str) -> str:
    """As in "freq ghz", from FreqGHz or freq_(GHz)."""
    apart = re.sub(r"([kMGT]?Hz|dB|Deg|Rad)\b", r" \1", name)
    return " ".join(re.findall(r"[a-z0-9°]+", apart.lower()))


def _named_columns(header: str, table: Array, where: str) -> dict[str, _Column]:
    splits = (re.split(between, header.strip(" \t;,")) for between in (";", ",", r"\t+", r"\s+(?![\s(\[])"))
    names = next((each for each in splits if len(each) == table.shape[1]), None)
    if names is None:
        raise InputError(f"{where} has {table.shape[1]} columns, which its header does not name: {_HEADER}.")
    columns: dict[str, _Column] = {}
    for name, values in zip(map(_in_words, names), table.T, strict=True):
        kind = next((kind for kind, pattern in _KINDS.items() if re.search(pattern, name)), None)
        if kind in columns:
            raise InputError(f"{where} has more than one column of {kind}: keep the response of one path in a file.")
        if kind:
            columns[kind] = _Column(name, values)
    if "frequency" not in columns:
        raise InputError(f"{where} has no column that is named as a frequency: {_HEADER}.")
    return columns


def _bare_columns(table: Array, where: str) -> dict[str, _Column]:
    if table.shape[1] > 3:
        raise InputError(f"{where} has {table.shape[1]} columns and no header: keep three, and {_HEADER}.")
    kinds = ("frequency", "magnitude", "phase")
    columns = {kind: _Column("", values) for kind, values in zip(kinds, table.T, strict=False)}
    warn([f"{where} has no header, so its columns are taken to be {', '.join(columns)}."])
    return columns


def _ghz(column: _Column, where: str) -> Array:
    unit = next((word for word in column.name.split() if word in GHZ_PER_UNIT), None)
    if unit is None and np.nanmax(column.values, initial=0) < _SURELY_HZ:
        raise InputError(
            f"{where} has no clear unit of frequency: it ends at {np.nanmax(column.values, initial=0):g}, which may be "
            f"GHz, MHz or kHz. To say which, {_HEADER}."
        )
    return column.values * GHZ_PER_UNIT[unit or "hz"]


def _magnitude_db(column: _Column, where: str) -> Array:
    has_negative = bool((column.values < 0).any())
    if re.search(r"\bdb|\blog", column.name):
        return column.values
    if re.search(r"\blin|\babs|\bv v\b", column.name) and not has_negative:
        return _in_db(column.values)
    if has_negative and "lin" not in column.name:
        return column.values
    raise InputError(
        f"{where} has no clear unit of magnitude, which may be dB or a ratio of voltages: name that column "
        "magnitude_db or magnitude_linear."
    )


def _phase_deg(column: _Column, where: str) -> Array:
    if re.search(r"\brad", column.name):
        return np.degrees(column.values)
    wraps_in_degrees = (np.abs(np.diff(column.values)) > 180).any() and np.abs(column.values).max() <= 360
    if re.search(r"\bdeg|°", column.name) or wraps_in_degrees or not column.values.any():
        return column.values
    raise InputError(f"{where} has no clear unit of phase: name that column phase_deg or phase_rad.")


def _in_db(ratio: Array) -> Array:
    with np.errstate(divide="ignore"):
        return 20 * np.log10(ratio)
