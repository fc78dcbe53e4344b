"""Read coefficients from a table in text: a list under a header, a list with no header, or a matrix.

pandas and spreadsheets put labels above a matrix and at its left. Labels that count from 0 or 1 only number the rows or
the columns, and are dropped. Any others are the indices m and n.
"""

import re
from pathlib import Path

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.common.errors import InputError
from fiberdpd.common.text import check_text_size, open_text
from fiberdpd.model.design.coefficient_table import CoefficientTable
from fiberdpd.model.design.table_arrays import check_entry_count, table_from_arrays
from fiberdpd.model.design.table_columns import check_meanings, column_meanings, name_meaning
from fiberdpd.model.files.table_layout import TextLine, counts_columns
from fiberdpd.model.files.text_tables import TextTable, counts_rows, open_table

_REMEDY = "write one entry per row under the header m,n,real,imag, or a square matrix."
_MAX_TEXT_BYTES = 2**30  # this leaves 128 bytes for each entry of the longest list
_COUNTED_CHARACTERS = 2**20  # of text at a time, where only its lines are counted
_MAX_LIST_WIDTH = 6  # of a list with no names: the number of its row, three indices and two parts
_NUMBERED_NAME = re.compile(r"([^\d-]*\d+)?")  # such as MATLAB's Var1 or R's V1, which say nothing


def read_text_coefficients(path: Path, order: int) -> CoefficientTable:
    """Read the triplets (order 1) or the quintuplets (order 2) in a text file."""
    check_text_size(path, _MAX_TEXT_BYTES, "list only the largest entries, or save them as .npz.")
    table = open_table(path, _is_header, _REMEDY)
    has_names = not all(map(_NUMBERED_NAME.fullmatch, table.names))
    return _read_named_list(table, order) if has_names else _read_unnamed(table, order)


def _is_header(names: list[str]) -> bool:
    return {"m", "n"} <= set(map(name_meaning, names))


def _read_named_list(table: TextTable, order: int) -> CoefficientTable:
    name = str(table.path)
    meanings = column_meanings(table.names, name)
    check_meanings(meanings, order, name)
    if table.header_is_short and table.names[0]:
        raise InputError(f"{name} has more columns than its header has names: name every column.")
    check_entry_count(_count_rows(table), name)
    values, line_numbers = table.read(list(meanings.values()))
    return table_from_arrays(dict(zip(meanings, values.T, strict=True)), order, name, line_numbers)


def _count_rows(table: TextTable) -> int:
    """Count the lines from the first row on, which is far quicker than parsing them."""
    with open_text(table.path) as file:
        line_count = sum(text.count("\n") for text in iter(lambda: file.read(_COUNTED_CHARACTERS), ""))
    return line_count - len(table.preamble)


def _read_unnamed(table: TextTable, order: int) -> CoefficientTable:
    """Read a matrix, or a list whose columns have no names."""
    name = str(table.path)
    columns = table.numeric_columns
    entries_per_row = len(columns) if len(columns) > _MAX_LIST_WIDTH else 1
    check_entry_count(_count_rows(table) * entries_per_row, name)
    if _has_a_corner(table):
        return _read_labelled_matrix(table, order)

    values, line_numbers = table.read(columns)
    is_square = len(values) == len(columns)  # then it needs no labels to be a matrix
    has_numbered_header = _has_numbering_above(table)
    if table.starts_with_a_count and not is_square and (values[0, 0] == 0 or len(columns) >= _MAX_LIST_WIDTH):
        values, line_numbers = values[1:], line_numbers[1:]
    elif counts_rows(values[:, 0]) and (has_numbered_header or not is_square):
        if not has_numbered_header and len(columns) < _MAX_LIST_WIDTH:
            raise InputError(f"{name} has a first column that could be m or could number the rows: {_REMEDY}")
        values = values[:, 1:]
    return table_from_arrays(values, order, name, line_numbers)


def _has_numbering_above(table: TextTable) -> bool:
    """Return whether a line above the rows numbers all columns but the first, as pandas and R head theirs."""
    if table.names:
        return not table.names[0]
    lines = [TextLine(number, text, kinds="") for number, text in enumerate(table.preamble, 1)]
    return any(counts_columns(line, table.numeric_columns[1:], table.dialect) for line in lines)


def _has_a_corner(table: TextTable) -> bool:
    """Return whether the first row labels the columns, after a first cell that is empty or names the axes."""
    first_row, *other_rows = table.first_rows
    if not other_rows or table.numeric_columns[0] != 0 or first_row.kinds[0] not in "_W":
        return False
    return all(re.fullmatch(r"[+-]?\d+(\.0*)?", cell) for cell in _first_row_cells(table)[1:])


def _first_row_cells(table: TextTable) -> list[str]:
    """Return the cells of the first row, without any empty ones at its end."""
    first_row = table.first_rows[0]
    return table.dialect.cells(first_row.text)[: len(first_row.kinds)]


def _read_labelled_matrix(table: TextTable, order: int) -> CoefficientTable:
    """Read a matrix whose first row and first column are its indices. The rows are m, unless the corner says n."""
    corner, *column_labels = _first_row_cells(table)
    values, line_numbers = table.without_first_row().read(range(1 + len(column_labels)))
    row_indices, column_indices = np.meshgrid(values[:, 0], np.array(column_labels, float), indexing="ij")
    row_meaning, column_meaning = ("n", "m") if re.match(r"n\b", corner, re.IGNORECASE) else ("m", "n")
    columns: dict[str, Array] = {row_meaning: row_indices, column_meaning: column_indices, "value": values[:, 1:]}
    return table_from_arrays(columns, order, str(table.path), np.repeat(line_numbers, len(column_labels)))
