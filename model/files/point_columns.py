"""Read a file of constellation points as named columns, and say what each name means.

A table in text names its columns in a header, and a MAT or NumPy file by its variables. `points.py` makes the
constellation from the columns. The parameter `where` is always the design's key and the file, which start a message.
"""

import math
import re
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.common.errors import InputError
from fiberdpd.model.design.settings import MAX_POINTS
from fiberdpd.model.files.containers import RawBinaryError, is_text_table, list_stored_arrays, reporting_damage
from fiberdpd.model.files.headers import component_columns, normalise_name
from fiberdpd.model.files.stored import matrix_shape, pairs_to_complex
from fiberdpd.model.files.text_tables import TextTable, counts_rows, open_table

_TITLE_WORDS = r"\bconst|alphabet|qam|psk"
# What a column holds, by the words of its name. The first pattern that matches wins. `headers.py` knows I and Q.
_MEANINGS = {
    "probability": r"prob|prior|pmf|weight|count|chance|freq|distrib|^dist$|^p( ?[xk])?$",
    "label": r"label|bit|gr[ae]y|index|idx|code|map",
    "amplitude": r"^(?!.*\b(db|squared))(.*\b(amp|mag|abs|modulus|radi(us|i)|rho)|r$)",
    "phase": r"\b(pha|ang|arg|theta|phi|deg|rad)",
    "I": r"^x( coord\w*| pos\w*)?$|^real",
    "Q": r"^y( coord\w*| pos\w*)?$|^imag",
    # These say no more than a missing header does.
    "unnamed": rf"^$|^(\w+ )?\d+$|point|symbol|{_TITLE_WORDS}",
}
KNOWN_POINT_NAMES = "I and Q, re and im, or x and y; amplitude, with phase_deg or phase_rad; label; probability"
_REMEDY = "write one point per row, as I and Q or as 1+3j."
_MAX_VALUES = 8 * MAX_POINTS  # this leaves room for several columns per point


class PointColumn(NamedTuple):
    """One column of a file of points."""

    name: str  # empty if the file gives none
    meaning: str | None  # a key of `_MEANINGS`, or None if the name is not known
    values: Array  # one for each point, real or complex


def read_point_columns(path: Path, where: str) -> list[PointColumn]:
    """Return the file's columns of numbers, each with a value for every point."""
    names, values = _read_text_columns(path, where) if is_text_table(path) else _read_array_columns(path, where)
    return list(map(PointColumn, names, _meanings(names), values))


def _meaning(name: str) -> str | None:
    words = normalise_name(name)
    return next((meaning for meaning, pattern in _MEANINGS.items() if re.search(pattern, words)), None)


def _meanings(names: list[str]) -> list[str | None]:
    """Return what each name means. Names that clearly say I and Q overrule others such as x and y."""
    meanings = [_meaning(name) for name in names]
    components = component_columns(names)
    if len(components) == 2:
        i_column, q_column = components
        meanings = [None if meaning in ("I", "Q") else meaning for meaning in meanings]
        meanings[i_column], meanings[q_column] = "I", "Q"
    return meanings


def _is_header(names: list[str]) -> bool:
    """Return whether the names include both coordinates of a point."""
    meanings = set(_meanings(names))
    return {"I", "Q"} <= meanings or {"amplitude", "phase"} <= meanings


def _read_text_columns(path: Path, where: str) -> tuple[list[str], list[Array]]:
    """Return the names and the values of a table's columns, without any column that only numbers the rows."""
    table, columns = _open_point_table(path)
    pieces = []
    for piece in table.pieces(columns):  # check as we go, since a file of symbols may be huge
        pieces.append(piece.values)
        _check_size(sum(values.size for values in pieces), where)
    values = np.concatenate(pieces)

    names = [table.label(column) for column in columns]
    if not _is_header(names) and _has_a_point_per_column(values.shape, table):
        return _rows_as_columns(table, values)
    if not table.names and table.starts_with_a_count and _first_row_is_a_header(values, where):
        values = values[1:]
    has_more_than_points = len(columns) > (1 if np.iscomplexobj(values) else 2)
    # In a header, pandas leaves the name of its index empty.
    starts_with_an_index = not names[0] and (any(names) or counts_rows(values[:, 0]))
    if has_more_than_points and starts_with_an_index:
        return names[1:], _split_columns(values[:, 1:])
    return names, _split_columns(values)


def _open_point_table(path: Path) -> tuple[TextTable, list[int]]:
    """Open a table of points, and return it with the columns that must hold numbers."""
    table = open_table(path, _is_header, _REMEDY)
    meanings = _meanings([table.label(column) for column in range(len(table.names))])
    known_columns = [column for column, meaning in enumerate(meanings) if meaning not in (None, "unnamed")]
    if not known_columns and re.search(_TITLE_WORDS, normalise_name(" ".join(table.names))):
        table = replace(table, names=[], units=[])  # a title with as many words as there are columns
    # A column with a known name must hold numbers, and so must one whose cells start like numbers, as 0xF or 4% do.
    last_row_kinds = table.first_rows[-1].kinds[: table.width]
    malformed_columns = [column for column, kind in enumerate(last_row_kinds) if kind == "M"]
    return table, sorted({*table.numeric_columns, *known_columns, *malformed_columns})


def _rows_as_columns(table: TextTable, values: Array) -> tuple[list[str], list[Array]]:
    """Transpose a table that has a point in each column, without any row or column that only numbers the others."""
    if table.starts_with_a_count:
        values = values[1:]
    if counts_rows(values[:, 0]):
        values = values[:, 1:]
    names = table.row_names[-len(values) :] or [""] * len(values)
    return names, _split_columns(values.T)


def _first_row_is_a_header(values: Array, where: str) -> bool:
    """Return whether a first row of 0,1 is the header that pandas writes, rather than the point (0, 1).

    A constellation's mean is zero, so the right reading is the one that gives that mean.
    """
    if np.iscomplexobj(values):
        return True
    points = values[:, 0] + 1j * values[:, 1]
    tolerance = abs(points[0]) / 4
    if abs(points.sum()) < tolerance:
        return False
    if abs(points[1:].sum()) < tolerance:
        return True
    raise InputError(
        f"{where} starts with the row {values[0, 0]:g}, {values[0, 1]:g}, which may be a point or may number the "
        "columns: put the header I,Q above the points."
    )


def _read_array_columns(path: Path, where: str) -> tuple[list[str], list[Array]]:
    """Return the names and the values of the columns of all arrays in a file. Scalars are ignored."""
    try:
        arrays = [stored for stored in list_stored_arrays(path) if math.prod(stored.shape) > 1]
    except RawBinaryError:
        raise InputError(f"{where} looks like raw binary: save the points as text, .npy or .mat.") from None
    _check_size(sum(math.prod(stored.shape) for stored in arrays), where)
    names, columns = [], []
    for stored in arrays:
        with reporting_damage(path):
            values = pairs_to_complex(stored.load()).reshape(matrix_shape(stored.shape))
        if _has_a_point_per_column(values.shape):
            values = values.T
        if values.shape[1] == 1:
            names.append(stored.name.rpartition(".")[2])  # a struct's field is named without the struct
        else:  # the name of a whole table says nothing about its columns
            names += [""] * values.shape[1]
        columns += _split_columns(values)
    have_one_length = len({column.shape for column in columns}) == 1 and columns[0].ndim == 1
    if not 1 <= len(arrays) <= 4 or not have_one_length:
        contents = ", ".join(stored.name for stored in arrays) or "no array"
        raise InputError(f"{where} holds {contents}: save the points alone, or with their labels or probabilities.")
    return names, columns


def _split_columns(values: Array) -> list[Array]:
    """Split a table into its columns. A column with no imaginary parts, beside one that has some, becomes real."""
    has_imaginary_parts = np.iscomplexobj(values) and values.imag.any()
    return [column.real if has_imaginary_parts and not column.imag.any() else column for column in values.T]


def _has_a_point_per_column(shape: tuple[int, ...], table: TextTable | None = None) -> bool:
    """Return whether each point is a column: the rows have known names, or they are few and long.

    The exception is two rows of three, which are two points, each with its label or probability.
    """
    has_row_names = table is not None and bool(table.row_names) and _is_header(table.row_names)
    return has_row_names or (shape[0] < min(shape[1], 4) and shape != (2, 3))


def _check_size(value_count: int, where: str) -> None:
    if value_count > _MAX_VALUES:
        raise InputError(f"{where} holds more than {MAX_POINTS} points: give the constellation, not symbols.")
