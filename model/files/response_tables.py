"""Read a measured response from a table in text, by working out what its columns mean.

A column's name must say which quantity it holds, and in which unit. `responses.py` checks the result. The parameter
`where` is always the design's key and the file, which start a message.
"""

import re
from pathlib import Path
from typing import NamedTuple

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.common.errors import InputError, warn
from fiberdpd.common.text import check_text_size
from fiberdpd.model.files.headers import normalise_name
from fiberdpd.model.files.text_tables import TextTable, open_table

MAX_RESPONSE_BYTES = 64 << 20
GHZ_PER_UNIT = {"hz": 1e-9, "khz": 1e-6, "mhz": 1e-3, "ghz": 1.0, "thz": 1e3}

# A sweep with no unit is taken to be in Hz if it reaches this number. In any larger unit, no instrument would reach it.
_MIN_FREQUENCY_WITHOUT_UNIT = 5e8
# An S-parameter in a normalised name: its modes if any, its output port and its source port.
_S_PARAMETER = re.compile(r"\bs(dd|cc|dc|cd|sd|ds|sc|cs|ss)? (\d) ?(\d)\b")
# These words name no quantity. A column whose name has only "dB" and such words holds the gain.
_NEUTRAL_WORD = (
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
    "gain": rf"gain|level|resp|transmi|transfer|^({_NEUTRAL_WORD} )*db[em]?( {_NEUTRAL_WORD})*$",
}
_MAGNITUDES = ("amplitude", "gain", "power", "loss")
_KNOWN_NAMES = (
    "frequency (Hz to THz); magnitude, amplitude, S21 or power (dB or linear); gain, response or loss (dB); "
    "phase (deg or rad); real and imaginary"
)
_HEADER_REMEDY = "start it with the line frequency_ghz,magnitude_db,phase_deg, in the units that it has"


class MeasuredResponse(NamedTuple):
    """A response as a file gives it, with one value in each array for each row."""

    frequency_ghz: Array
    magnitude_db: Array
    phase_deg: Array | None  # None if the file has a magnitude alone

    @classmethod
    def from_complex(cls, frequency_ghz: Array, values: Array) -> "MeasuredResponse":
        """Make a response from complex ratios of voltages."""
        return cls(frequency_ghz, _amplitude_db(np.abs(values)), np.angle(values, deg=True))

    def select_rows(self, rows: Array) -> "MeasuredResponse":
        """Return the response with only the rows at these indices."""
        phase_deg = None if self.phase_deg is None else self.phase_deg[rows]
        return MeasuredResponse(self.frequency_ghz[rows], self.magnitude_db[rows], phase_deg)


class _Column(NamedTuple):
    meaning: str  # a key of `_MEANINGS`
    words: str  # its name and its unit, normalised
    values: Array


def read_response_table(path: Path, where: str) -> MeasuredResponse:
    """Read a response from a table in text."""
    check_text_size(path, MAX_RESPONSE_BYTES, "keep fewer frequencies.")
    table = open_table(path, _is_header, "save a row for each frequency, with its magnitude and its phase.")
    columns = _read_named_columns(table, where) if table.names else _read_unnamed_columns(table, where)
    frequency_ghz = _frequency_ghz(columns["frequency"], where)
    if "real" in columns and "imaginary" in columns:
        return MeasuredResponse.from_complex(frequency_ghz, columns["real"].values + 1j * columns["imaginary"].values)
    phase_deg = _phase_deg(columns["phase"], where) if "phase" in columns else None
    return MeasuredResponse(frequency_ghz, _gain_db(columns["magnitude"], frequency_ghz, where), phase_deg)


def _meaning(name: str) -> str | None:
    """Return the first key of `_MEANINGS` that a column's name matches, or None."""
    words = normalise_name(name)
    s_parameter = _S_PARAMETER.search(words)
    if s_parameter:
        modes, output, source = s_parameter.groups(default="")
        # A common mode counts as a reflection, because it is not the signal's path either.
        if output == source or "c" in modes:
            return "reflection"
    return next((meaning for meaning, pattern in _MEANINGS.items() if re.search(pattern, words)), None)


def _is_header(names: list[str]) -> bool:
    """Return whether the names are those of a frequency and of something measured against it."""
    meanings = set(map(_meaning, names))
    has_a_measurement = meanings - {"frequency", None} or re.search(r"\b(db|data)\b", normalise_name(" ".join(names)))
    return "frequency" in meanings and bool(has_a_measurement)


def _read_named_columns(table: TextTable, where: str) -> dict[str, _Column]:
    """Return the columns that give the path, by their role: frequency, magnitude, phase, real or imaginary."""
    labels = [table.label(column) for column in range(len(table.names))]
    if re.search(r"inverse|pre.?emph", " ".join(labels), re.IGNORECASE):
        raise InputError(
            f"{where} says that it is an inverse response: give the path's own, whose magnitude in dB and whose phase "
            "have the other sign."
        )
    if table.header_is_short:
        raise InputError(
            f"{where} has {table.width} columns, which its header does not name one by one: {_HEADER_REMEDY}."
        )

    column_by_role: dict[str, int] = {}
    for column in _transmission_columns(labels, table.preamble):
        meaning = _meaning(labels[column])
        role = "magnitude" if meaning in _MAGNITUDES else str(meaning)
        if role in column_by_role:
            raise InputError(f"{where} has more than one column of {role}: keep the response of one path in a file.")
        column_by_role[role] = column
    if "frequency" not in column_by_role:
        raise _missing_column_error(labels, "a frequency", where)
    has_magnitude = "magnitude" in column_by_role or {"real", "imaginary"} <= column_by_role.keys()
    if not has_magnitude:
        quantity = "the magnitude of a transmission (a reflection such as S11 does not count)"
        raise _missing_column_error(labels, quantity, where)

    values = _read_real_columns(table, list(column_by_role.values()), where)
    columns = {}
    for (role, column), column_values in zip(column_by_role.items(), values, strict=True):
        columns[role] = _Column(str(_meaning(labels[column])), normalise_name(labels[column]), column_values)
    return columns


def _missing_column_error(labels: list[str], quantity: str, where: str) -> InputError:
    return InputError(
        f"{where} has the columns {', '.join(labels)!r:.120}, and none is clearly {quantity}. The names that we know "
        f"are: {_KNOWN_NAMES}."
    )


def _transmission_columns(labels: list[str], preamble: list[str]) -> list[int]:
    """Return the columns of the frequency and of the transmission.

    This leaves out reflections and unknown columns, and the other S-parameters where there is an S21. A column such as
    "Phase" or "dB" belongs to the nearest S-parameter on its left, or else to one in a line above.
    """
    headings = " ".join(line for line in preamble if _is_a_heading(line))
    has_s21 = ("2", "1") in _ports_named_in(" ".join(labels))
    # These two carry over from each column to the next.
    is_transmission = all(output != source for output, source in _ports_named_in(headings))
    follows_s_parameter = not is_transmission
    columns = []
    for column, label in enumerate(labels):
        meaning = _meaning(label)
        ports = _ports_named_in(label)
        if ports or meaning == "reflection":
            is_transmission = meaning != "reflection" and (("2", "1") in ports or not has_s21)
            follows_s_parameter = bool(ports)
        elif meaning in _MAGNITUDES and (not follows_s_parameter or re.search("gain|loss", normalise_name(label))):
            is_transmission = True  # this magnitude is a quantity of its own, and starts a new group of columns
        if meaning == "frequency" or (is_transmission and meaning not in (None, "unused")):
            columns.append(column)
    return columns


def _is_a_heading(line: str) -> bool:
    """Return whether a line holds S-parameters alone, as "Trace: S11" does and a remark about one does not."""
    other_words = _S_PARAMETER.sub("", normalise_name(line)).split()
    return all(re.fullmatch(rf"{_NEUTRAL_WORD}|param\w*|measurement|mag", word) for word in other_words)


def _ports_named_in(text: str) -> set[tuple[str, str]]:
    """Return the output port and the source port of each S-parameter that the text names."""
    return {(match[2], match[3]) for match in _S_PARAMETER.finditer(normalise_name(text))}


def _read_unnamed_columns(table: TextTable, where: str) -> dict[str, _Column]:
    """Take a table with no header as frequency, magnitude and phase. Their values must then show their units."""
    if len(table.numeric_columns) not in (2, 3):
        raise InputError(
            f"{where} has {len(table.numeric_columns)} columns and no header: keep three, and {_HEADER_REMEDY}."
        )
    if table.starts_with_a_count:
        table = table.without_first_row()
    values = _read_real_columns(table, table.numeric_columns, where)
    roles = ("frequency", "magnitude", "phase")
    # Only the magnitude's meaning is ever read, so all three columns can share it.
    columns = {role: _Column("gain", "", column_values) for role, column_values in zip(roles, values, strict=False)}
    warn([f"{where} has no header, so its columns are taken to be {', '.join(columns)}."])
    return columns


def _read_real_columns(table: TextTable, columns: list[int], where: str) -> Array:
    """Return the values of these columns, as an array of columns × rows."""
    values = table.read(columns).values
    if np.any(values.imag):
        raise InputError(f"{where} has complex numbers: give their real and imaginary parts a column each.")
    return values.real.T


def _frequency_ghz(column: _Column, where: str) -> Array:
    unit = next((word for word in column.words.split() if word in GHZ_PER_UNIT), None)
    max_frequency = np.nanmax(column.values, initial=0)
    if unit is None and (max_frequency < _MIN_FREQUENCY_WITHOUT_UNIT or re.search(r"\brad|angular", column.words)):
        raise InputError(
            f"{where} has no clear unit of frequency: it ends at {max_frequency:g}. To say whether that is in GHz, "
            f"MHz, kHz or Hz, {_HEADER_REMEDY}."
        )
    return column.values * GHZ_PER_UNIT[unit or "hz"]


def _gain_db(column: _Column, frequency_ghz: Array, where: str) -> Array:
    """Return the path's gain in dB, from a magnitude, a power or a loss."""
    values = column.values
    falls_with_frequency = values[np.argmax(frequency_ghz)] < values[np.argmin(frequency_ghz)]
    has_negative_values = bool((values < 0).any())
    is_linear = bool(re.search(r"\blin|\babs|\bv v\b|\bm?w\b|squared", column.words))
    looks_like_db = has_negative_values and falls_with_frequency and "lin" not in column.words
    is_db = bool(re.search(r"\bdb|\blog", column.words)) or looks_like_db
    if is_db and column.meaning == "loss":
        # Data sheets often print S21 itself under this name. As a loss, that would be a gain that keeps rising.
        is_s21 = falls_with_frequency and np.median(values) < 0
        return values if is_s21 else -values
    is_optical_db = bool(re.search(r"\bdb ?o(pt\w*)?\b", column.words))  # half of electrical dB; refused below
    if is_db and not is_optical_db:
        return values
    if is_linear and not has_negative_values and column.meaning == "power":
        return _amplitude_db(values) / 2
    if is_linear and not has_negative_values and column.meaning == "amplitude":
        return _amplitude_db(values)
    raise InputError(
        f"{where} has no clear unit of magnitude, which may be dB, a ratio of voltages or a ratio of powers: name that "
        "column magnitude_db, loss_db, magnitude_linear or power_linear."
    )


def _phase_deg(column: _Column, where: str) -> Array:
    """Return the phase in degrees, with a delay as a falling phase. A column with no unit must wrap, or be zero."""
    values = -column.values if re.search(r"\blag\b", column.words) else column.values
    if re.search(r"\brad", column.words):
        return np.degrees(values)
    wraps_in_degrees = (np.abs(np.diff(values)) > 180).any() and np.abs(values).max() <= 360
    if re.search(r"\bdeg", column.words) or wraps_in_degrees or not values.any():
        return values
    raise InputError(f"{where} has no clear unit of phase: name that column phase_deg or phase_rad, in a header.")


def _amplitude_db(amplitude_ratio: Array) -> Array:
    with np.errstate(divide="ignore"):
        return 20 * np.log10(amplitude_ratio)
