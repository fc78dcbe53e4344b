"""What the columns of a table of symbols mean.

`headers.py` knows the names of the components and the polarisations. A table with no such names is taken in the order
XI, XQ, YI, YQ. `reader.py` then finds the layout and the scale, as for an array from any other file.
"""

from pathlib import Path

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.common.errors import InputError
from fiberdpd.model.files.columns import column_indices, names_a_column
from fiberdpd.model.files.headers import named_columns
from fiberdpd.model.files.stored import StoredArray, held
from fiberdpd.model.files.text_tables import TextTable, counts_rows, open_table

_CURE = "write a symbol pair a row, as XI XQ YI YQ or as 1+3j -3+1j."
_LEAST_RISING_ROWS = 17  # fewer symbols could rise by chance
# By the number of columns, and by whether they are complex.
_USUAL_ORDERS = {(2, True): "X, Y", (2, False): "I, Q", (4, False): "XI, XQ, YI, YQ"}


def read_symbol_table(path: Path, columns: str | None = None) -> StoredArray:
    """Read a table of symbols as a 2-D array. `columns` picks some of a wider table's."""

    def is_header(names: list[str]) -> bool:
        return bool(named_columns(names)) or (columns is not None and names_a_column(columns, names))

    table = open_table(path, is_header, _CURE)
    if table.starts_with_a_count:
        table = table.without_first_row()
    chosen, names = _chosen_columns(table, columns)
    order = named_columns(names)
    if order and not table.row_names:
        chosen = [chosen[position] for position in sorted(order)]
    values, lines = table.read(chosen)
    values = values if np.iscomplexobj(values) and values.imag.any() else values.real
    if values.shape[1] == 2 and not np.iscomplexobj(values) and _rises(values[:, 0]):
        raise InputError(
            f"{path} is one real channel against time, as a scope saves it, and not symbols: `fiberdpd measure` "
            "recovers them from the files of all four channels."
        )

    notes = []
    if table.dialect.bracket_sign == "-":
        notes.append(f"{path} has numbers in brackets: they are taken as negative")
    if order:
        names = [names[position] for position in sorted(order)]
    elif _starts_with_an_index(values):
        values, names = values[:, 1:], names[1:]
    usual_order = _USUAL_ORDERS.get((len(names), np.iscomplexobj(values)))
    if usual_order and not order:
        notes.append(
            f"{path}: the names {', '.join(names)!r:.90} do not tell the order, so it is taken as {usual_order}"
        )
    ranks = tuple(np.argsort(np.argsort(order)).tolist()) if order != sorted(order) else ()
    return held((), values, lines=lines, order=ranks, header=tuple(names), notes=tuple(notes))


def _chosen_columns(table: TextTable, columns: str | None) -> tuple[list[int], list[str]]:
    """Return the columns that may hold symbols, and the names of the components, which may be those of the rows."""
    filled = table.filled
    if table.row_names and columns is None:
        return filled[1:], table.row_names
    named = [column for column, name in enumerate(table.names) if name]
    needed = set(named_columns(table.names)) if columns is None else set(named)
    if not needed <= set(filled):
        raise InputError(
            f"{table.path}: the header names {len(named)} columns, and the rows have {len(filled)}: fill the empty "
            "column, or take its name out."
        )
    names = [table.names[column] for column in filled] if table.names else []
    if columns is None:
        return filled, names
    positions = column_indices(table.path, columns, len(filled), names)
    return [filled[position] for position in positions], [names[position] for position in positions if names]


def _rises(column: Array) -> bool:
    return len(column) >= _LEAST_RISING_ROWS and bool(np.all(np.diff(column) > 0))


def _starts_with_an_index(values: Array) -> bool:
    """Return whether the first column counts the rows or is a time, in a table that has one column too many."""
    first = values[:, 0]
    if len(values) < 2 or np.any(first.imag):
        return False
    has_a_symbol_per_column = len(values) <= 4 < values.shape[1] - 1
    if has_a_symbol_per_column:
        return counts_rows(first)
    has_one_too_many = values.shape[1] in (3, 5) or (values.shape[1] == 2 and np.iscomplexobj(values))
    return has_one_too_many and (counts_rows(first) or _rises(first.real))
