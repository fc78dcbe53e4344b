"""What the columns of a response's table mean.

A name must say which quantity its column holds, and in which unit. `responses.py` checks the result.
"""

import re
from pathlib import Path
from typing import NamedTuple

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.common.errors import InputError, warn
from fiberdpd.common.text import check_text_size
from fiberdpd.model.files.headers import in_words
from fiberdpd.model.files.text_tables import TextTable, open_table

MOST_BYTES = 64 << 20
GHZ_PER_UNIT = {"hz": 1e-9, "khz": 1e-6, "mhz": 1e-3, "ghz": 1.0, "thz": 1e3}

_SURELY_HZ = 5e8  # in any larger unit, this would be beyond every instrument
_S_PARAMETER = re.compile(r"\bs(dd|cc|dc|cd|sd|ds|sc|cs|ss)? (\d) ?(\d)\b")
# These words leave "dB" to mean the gain.
_NO_QUANTITY = (
    r"(db[em]?|log|lin|linear|[xy] ?[iq]?|trace|ch|channel|data|formatted|value|measured|normali[sz]ed|relative|eo|in"
    r"|\d+)"
)

# What a column holds, by the words of its name. The first pattern that matches wins.
_MEANINGS = {
    "unused": r"\binput|incident|\bpsd\b|delay(?!.*\b(deg|rad))|noise|ripple|flatness|error|uncert|\bstd"
    r"|imbalance|isolation|crosstalk|\bsnr\b",
    "reflection": r"return|reflect|vswr|\brl\b",
    "frequency": r"\bfreq(?!uency resp)|^f\b|\b[kmgt]?hz\b|stimulus|\brad s\b",
    "phase": r"\bpha|\bphi\b|\bang|\barg|\bdeg|\brad",
    "loss": r"loss|atten|\bil\b",
    "power": r"power|\bpwr|intensity|squared|\bm?w\b",
    "real": r"^(?!.*\bdb).*\bre(al)?\b",
    "imaginary": r"\bim(ag\w*)?\b",
    "amplitude": rf"\b(log|lin)?mag|\bamp|\babs|betrag|\bvolt|^h\b|\bv v\b|{_S_PARAMETER.pattern}",
    "gain": rf"gain|level|resp|transmi|transfer|^({_NO_QUANTITY} )*db[em]?( {_NO_QUANTITY})*$",
}
_MAGNITUDES = ("amplitude", "gain", "power", "loss")
_KNOWN_NAMES = (
    "frequency (Hz to THz); magnitude, amplitude, S21 or power (dB or linear); gain, response or loss (dB); "
    "phase (deg or rad); real and imaginary"
)
_HEADER = "start it with the line frequency_ghz,magnitude_db,phase_deg, in the units that it has"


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
    meaning: str
    words: str  # of its name and its unit
    values: Array


def read_response_table(path: Path, where: str) -> Measured:
    """Read a response from a table in text. `where` starts each message."""
    check_text_size(path, MOST_BYTES, "keep fewer frequencies.")
    table = open_table(path, _is_header, "save a row for each frequency, with its magnitude and its phase.")
    columns = _named_columns(table, where) if table.names else _bare_columns(table, where)
    ghz = _ghz(columns["frequency"], where)
    if "real" in columns and "imaginary" in columns:
        return Measured.of_complex(ghz, columns["real"].values + 1j * columns["imaginary"].values)
    phase_deg = _phase_deg(columns["phase"], where) if "phase" in columns else None
    return Measured(ghz, _gain_db(columns["magnitude"], ghz, where), phase_deg)


def _meaning(name: str) -> str | None:
    words = in_words(name)
    path = _S_PARAMETER.search(words)
    if path and (path[2] == path[3] or "c" in (path[1] or "")):
        return "reflection"  # a common mode counts as one, because it is not the signal's path either
    return next((meaning for meaning, pattern in _MEANINGS.items() if re.search(pattern, words)), None)


def _is_header(names: list[str]) -> bool:
    """Return whether the names are those of a frequency and of something measured against it."""
    meanings = set(map(_meaning, names))
    has_a_measurement = meanings - {"frequency", None} or re.search(r"\b(db|data)\b", in_words(" ".join(names)))
    return "frequency" in meanings and bool(has_a_measurement)


def _named_columns(table: TextTable, where: str) -> dict[str, _Column]:
    """Return the columns that give the path, as frequency, magnitude, phase, real and imaginary."""
    labels = [table.label(column) for column in range(len(table.names))]
    if re.search(r"inverse|pre.?emph", " ".join(labels), re.IGNORECASE):
        raise InputError(
            f"{where} says that it is an inverse response: give the path's own, whose magnitude in dB and whose phase "
            "have the other sign."
        )
    if table.header_is_short:
        raise InputError(f"{where} has {table.width} columns, which its header does not name one by one: {_HEADER}.")

    chosen: dict[str, int] = {}
    for column in _columns_of_the_path(labels, table.preamble):
        meaning = _meaning(labels[column])
        role = "magnitude" if meaning in _MAGNITUDES else str(meaning)
        if role in chosen:
            raise InputError(f"{where} has more than one column of {role}: keep the response of one path in a file.")
        chosen[role] = column
    if "frequency" not in chosen or not ("magnitude" in chosen or {"real", "imaginary"} <= chosen.keys()):
        magnitude = "the magnitude of a transmission (a reflection such as S11 does not count)"
        needed = magnitude if "frequency" in chosen else "a frequency"
        raise InputError(
            f"{where} has the columns {', '.join(labels)!r:.120}, and none is clearly {needed}. The names that we know "
            f"are: {_KNOWN_NAMES}."
        )
    values = _real_columns(table, list(chosen.values()), where)
    return {
        role: _Column(str(_meaning(labels[column])), in_words(labels[column]), column_values)
        for (role, column), column_values in zip(chosen.items(), values, strict=True)
    }


def _columns_of_the_path(labels: list[str], preamble: list[str]) -> list[int]:
    """Leave out reflections and unknown columns, and the other S-parameters where there is an S21.

    A column such as "Phase" or "dB" belongs to the nearest S-parameter on its left, or else to one in a line above.
    """
    headings = " ".join(line for line in preamble if _is_a_heading(line))
    is_of_a_path = all(output != source for output, source in _ports_named_in(headings))
    has_s21 = ("2", "1") in _ports_named_in(" ".join(labels))
    follows_s_parameter = not is_of_a_path
    columns = []
    for column, label in enumerate(labels):
        meaning = _meaning(label)
        ports = _ports_named_in(label)
        if ports or meaning == "reflection":
            is_of_a_path = meaning != "reflection" and (("2", "1") in ports or not has_s21)
            follows_s_parameter = bool(ports)
        elif meaning in _MAGNITUDES and (not follows_s_parameter or re.search("gain|loss", in_words(label))):
            is_of_a_path = True
        if meaning == "frequency" or (is_of_a_path and meaning not in (None, "unused")):
            columns.append(column)
    return columns


def _is_a_heading(line: str) -> bool:
    """Return whether a line holds S-parameters alone, as "Trace: S11" does and a remark about one does not."""
    other_words = _S_PARAMETER.sub("", in_words(line)).split()
    return all(re.fullmatch(rf"{_NO_QUANTITY}|param\w*|measurement|mag", word) for word in other_words)


def _ports_named_in(text: str) -> set[tuple[str, str]]:
    """Return the output port and the source port of each S-parameter that the text names."""
    return {(found[2], found[3]) for found in _S_PARAMETER.finditer(in_words(text))}


def _bare_columns(table: TextTable, where: str) -> dict[str, _Column]:
    """Take a table with no header as frequency, magnitude and phase. Their values must then show their units."""
    if len(table.numeric) not in (2, 3):
        raise InputError(f"{where} has {len(table.numeric)} columns and no header: keep three, and {_HEADER}.")
    if table.starts_with_a_count:
        table = table.without_first_row()
    values = _real_columns(table, table.numeric, where)
    roles = ("frequency", "magnitude", "phase")
    columns = {role: _Column("gain", "", column_values) for role, column_values in zip(roles, values, strict=False)}
    warn([f"{where} has no header, so its columns are taken to be {', '.join(columns)}."])
    return columns


def _real_columns(table: TextTable, columns: list[int], where: str) -> Array:
    values = table.read(columns).values
    if np.any(values.imag):
        raise InputError(f"{where} has complex numbers: give their real and imaginary parts a column each.")
    return values.real.T


def _ghz(column: _Column, where: str) -> Array:
    unit = next((word for word in column.words.split() if word in GHZ_PER_UNIT), None)
    highest = np.nanmax(column.values, initial=0)
    if unit is None and (highest < _SURELY_HZ or re.search(r"\brad|angular", column.words)):
        raise InputError(
            f"{where} has no clear unit of frequency: it ends at {highest:g}. To say whether that is in GHz, MHz, kHz "
            f"or Hz, {_HEADER}."
        )
    return column.values * GHZ_PER_UNIT[unit or "hz"]


def _gain_db(column: _Column, ghz: Array, where: str) -> Array:
    """Return the path's gain in dB, from a magnitude, a power or a loss."""
    values = column.values
    falls = values[np.argmax(ghz)] < values[np.argmin(ghz)]
    has_negative = bool((values < 0).any())
    is_linear = bool(re.search(r"\blin|\babs|\bv v\b|\bm?w\b|squared", column.words))
    is_db = bool(re.search(r"\bdb|\blog", column.words)) or (has_negative and falls and "lin" not in column.words)
    if is_db and column.meaning == "loss":
        # Data sheets often print S21 itself under this name. As a loss, that would be a gain that keeps rising.
        is_s21 = falls and np.median(values) < 0
        return values if is_s21 else -values
    is_optical_db = bool(re.search(r"\bdb ?o(pt\w*)?\b", column.words))  # half as many as electrical dB
    if is_db and not is_optical_db:
        return values
    if is_linear and not has_negative and column.meaning == "power":
        return _in_db(values) / 2
    if is_linear and not has_negative and column.meaning == "amplitude":
        return _in_db(values)
    raise InputError(
        f"{where} has no clear unit of magnitude, which may be dB, a ratio of voltages or a ratio of powers: name that "
        "column magnitude_db, loss_db, magnitude_linear or power_linear."
    )


def _phase_deg(column: _Column, where: str) -> Array:
    values = -column.values if re.search(r"\blag\b", column.words) else column.values
    if re.search(r"\brad", column.words):
        return np.degrees(values)
    wraps_in_degrees = (np.abs(np.diff(values)) > 180).any() and np.abs(values).max() <= 360
    if re.search(r"\bdeg", column.words) or wraps_in_degrees or not values.any():
        return values
    raise InputError(f"{where} has no clear unit of phase: name that column phase_deg or phase_rad, in a header.")


def _in_db(amplitude_ratio: Array) -> Array:
    with np.errstate(divide="ignore"):
        return 20 * np.log10(amplitude_ratio)
