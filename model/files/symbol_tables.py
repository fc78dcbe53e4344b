"""Read a table of symbols in text, and work out what its columns mean.

`headers.py` knows the names of the components and the polarisations. A table with no such names is taken in the order
XI, XQ, YI, YQ. `reader.py` then finds the layout and the scale, as for an array from any other file.
"""

from pathlib import Path

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.common.errors import InputError
from fiberdpd.model.files.columns import names_a_column, parse_columns
from fiberdpd.model.files.headers import find_component_order
from fiberdpd.model.files.stored import StoredArray, in_memory_array
from fiberdpd.model.files.text_tables import TextTable, counts_rows, open_table

_REMEDY = "write one symbol pair per row, as XI XQ YI YQ or as 1+3j -3+1j."
_MIN_RISING_ROWS = 17  # fewer symbols could rise by chance
# The order that is assumed for unknown names, by the number of columns and by whether they are complex.
_USUAL_ORDERS = {(2, True): "X, Y", (2, False): "I, Q", (4, False): "XI, XQ, YI, YQ"}


def read_symbol_table(path: Path, columns: str | None = None) -> StoredArray:
    """Read a table of symbols as a 2-D array. The option `columns` picks some columns of a wider table."""

    def is_header(names: list[str]) -> bool:
        return bool(find_component_order(names)) or (columns is not None and names_a_column(columns, names))

    table = open_table(path, is_header, _REMEDY)
    if table.starts_with_a_count:
        table = table.without_first_row()
    chosen_columns, names = _choose_columns(table, columns)
    order = find_component_order(names)  # the positions of XI, XQ, YI and YQ among `names`
    if order:  # keep only those, in the file's order
        names = [names[position] for position in sorted(order)]
        if not table.row_names:
            chosen_columns = [chosen_columns[position] for position in sorted(order)]
    values, line_numbers = table.read(chosen_columns)
    if np.iscomplexobj(values) and not values.imag.any():
        values = values.real
    _refuse_scope_channel(path, values)

    notes = []
    if table.dialect.bracket_sign == "-":
        notes.append(f"{path} has numbers in brackets: they are taken as negative")
    if not order:
        if _starts_with_an_index(values):
            values, names = values[:, 1:], names[1:]
        usual_order = _USUAL_ORDERS.get((len(names), np.iscomplexobj(values)))
        if usual_order:
            notes.append(
                f"{path}: the names {', '.join(names)!r:.90} do not tell the order, so it is taken as {usual_order}"
            )
    return in_memory_array(
        (), values, line_numbers=line_numbers, column_order=_kept_order(order), header=tuple(names), notes=tuple(notes)
    )


def _kept_order(order: list[int]) -> tuple[int, ...]:
    """Renumber the positions of the components once all other columns are dropped. Return () if they are in order."""
    kept_positions = sorted(order)
    if order == kept_positions:
        return ()
    return tuple(kept_positions.index(position) for position in order)


def _refuse_scope_channel(path: Path, values: Array) -> None:
    if values.shape[1] == 2 and not np.iscomplexobj(values) and _rises(values[:, 0]):
        raise InputError(
            f"{path} is one real channel against time, as a scope saves it, and not symbols: `fiberdpd measure` "
            "recovers them from the files of all four channels."
        )


def _choose_columns(table: TextTable, columns: str | None) -> tuple[list[int], list[str]]:
    """Return the columns that may hold symbols, and their names.

    If each row starts with a name, a symbol is a column, and the names of the rows are returned instead.
    """
    filled_columns = table.filled_columns
    if table.row_names and columns is None:
        return filled_columns[1:], table.row_names
    headed_columns = [column for column, name in enumerate(table.names) if name]
    required_columns = find_component_order(table.names) if columns is None else headed_columns
    if not set(required_columns) <= set(filled_columns):
        raise InputError(
            f"{table.path}: the header names {len(headed_columns)} columns, and the rows have {len(filled_columns)}: "
            "fill the empty column, or take its name out."
        )
    names = [table.names[column] for column in filled_columns] if table.names else []
    if columns is None:
        return filled_columns, names
    positions = parse_columns(table.path, columns, len(filled_columns), names)
    chosen_names = [names[position] for position in positions] if names else []
    return [filled_columns[position] for position in positions], chosen_names


def _rises(column: Array) -> bool:
    """Return whether a column rises from each row to the next, as a time does."""
    return len(column) >= _MIN_RISING_ROWS and bool(np.all(np.diff(column) > 0))


def _starts_with_an_index(values: Array) -> bool:
    """Return whether the first column counts the rows or is a time, in a table that has one column too many."""
    first_column = values[:, 0]
    if len(values) < 2 or np.any(first_column.imag):
        return False
    has_a_symbol_per_column = len(values) <= 4 < values.shape[1] - 1
    if has_a_symbol_per_column:
        return counts_rows(first_column)
    has_one_too_many = values.shape[1] in (3, 5) or (values.shape[1] == 2 and np.iscomplexobj(values))
    return has_one_too_many and (counts_rows(first_column) or _rises(first_column.real))
