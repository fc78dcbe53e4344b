"""From a user's arrays to a `CoefficientTable`, and the limits on a table that a design takes.

Arrays from Python and arrays from a file both pass through here, so the two are checked alike. `table_columns.py` says
what each column of a list holds.
"""

import os
from collections.abc import Mapping
from typing import Any

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.common.errors import InputError
from fiberdpd.common.spelling import first_few
from fiberdpd.model.design.coefficient_table import INDEX_NAMES, MAX_INDEX, CoefficientTable, EntryError
from fiberdpd.model.design.table_columns import are_whole, check_meanings, column_meanings, unnamed_columns

TABLE_ORDERS = {"triplets": 1, "quintuplets": 2}  # by the key of [predistorter] that takes the table

MAX_ENTRIES = 2**23  # this holds every quintuplet of the widest window
MAX_QUINTUPLET_INDEX = 100  # the paper's scheme factors its quintuplets as one dense array
# The exact sum of triplets takes one filter for each pair of a lag and a detuning. A triplet's lag is the smaller of
# |m| and |n|.
MAX_LAG = 256
MAX_DETUNING = 32
_MAGNITUDE_RANGE = (1e-60, 1e60)  # of the largest value, so that no power of it overflows
_MIN_JUDGED_SIDE = 5  # a table with a shorter side is too small to show where its centre lies


def table_from_arrays(arrays: Any, order: int, name: str, line_numbers: Array | None = None) -> CoefficientTable:
    """Make a table that a design can take, or refuse the arrays.

    Args:
        arrays: A table, columns by name, a list of rows in the columns' order, or a dense array centred on zero.
        order: 1 for triplets, and 2 for quintuplets.
        name: The key or the file that the arrays come from, for messages.
        line_numbers: The line of each row, if they come from text.
    """
    if isinstance(arrays, str | os.PathLike):
        raise InputError(f"{name} names a file: `load_design` and `override` read one, and a section takes arrays.")
    field_names = getattr(getattr(arrays, "dtype", None), "names", None)
    if isinstance(arrays, CoefficientTable):
        table = arrays
    elif field_names or hasattr(arrays, "keys"):
        keys = field_names or list(arrays.keys())
        meanings = column_meanings([str(key) for key in keys], name)
        columns = {meaning: arrays[keys[position]] for meaning, position in meanings.items()}
        table = _table_from_columns(columns, order, name, line_numbers)
    else:
        table = _table_from_array(_as_numbers(arrays, name), order, name, line_numbers)
    _check_kind(table, order, name)
    _check_values(table, name)
    _check_centre(table, name)
    _check_reach(table, name)
    return table


def check_entry_count(count: int, name: str) -> None:
    """Refuse a table with too many entries. A reader calls this as soon as it knows their number."""
    if count > MAX_ENTRIES:
        raise InputError(f"{name} has {count:,} entries, and the limit is {MAX_ENTRIES:,}: list only the largest.")


def has_equal_sides(shape: tuple[int, ...]) -> bool:
    """Return whether a shape is that of a square matrix or of a cube."""
    return len(shape) in (2, 3) and len(set(shape)) == 1


def _table_from_array(array: Array, order: int, name: str, line_numbers: Array | None) -> CoefficientTable:
    """Take an array as a dense table or as a list of rows, whichever it can be."""
    shape = " × ".join(map(str, array.shape)) or "one number"
    columns = unnamed_columns(array, order, name)
    is_dense = has_equal_sides(array.shape) and len(array) % 2 == 1
    could_be_a_list = bool(columns) and are_whole(array[:, :2]) and array[:, 2:].any()
    if is_dense and order == 1 and could_be_a_list:
        raise InputError(
            f"{name} is {shape}, and could be a matrix C[m, n] or a list of {len(array)} entries: name the columns of "
            "a list, or pad a matrix with zeros to 7 × 7."
        )
    if could_be_a_list or (columns and not has_equal_sides(array.shape)):
        return _table_from_columns(columns, order, name, line_numbers)
    if is_dense:
        return _table_from_dense(array, name, line_numbers)
    if has_equal_sides(array.shape):
        raise InputError(
            f"{name} is {shape}, and a side of even length has no middle for the index 0: remove any row and "
            "column of labels, or pad it with zeros so that the index 0 is in the middle."
        )
    dense_form = "a square matrix C[m, n]" if order == 1 else "a cube C[m, n, k]"
    raise InputError(
        f"{name} is {shape}: give {dense_form} with sides of odd length, whose middle is the index 0, or one row of "
        f"{', '.join(INDEX_NAMES[order])}, real and imag for each entry."
    )


def _table_from_dense(dense: Array, name: str, line_numbers: Array | None) -> CoefficientTable:
    check_entry_count(dense.size, name)
    try:
        return CoefficientTable.from_dense(dense)
    except EntryError as error:
        row = error.entry[0] + len(dense) // 2
        raise InputError(f"{_place(name, line_numbers, [row])}: {error}") from None


def _table_from_columns(
    columns: Mapping[str, Any], order: int, name: str, line_numbers: Array | None
) -> CoefficientTable:
    """Make a table from its columns, by their meanings. A column k shows that it holds quintuplets."""
    check_meanings(columns, order, name)
    arrays = {key: _as_numbers(column, f"the column {key} of {name}") for key, column in columns.items()}
    term = 2 if 2 in arrays.pop("term", ()) else 1
    count = arrays["m"].size
    check_entry_count(count, name)
    for key, array in arrays.items():
        if array.size != count:
            raise InputError(
                f"in {name}, {key} has {array.size:,} values and m has {count:,}: give one for each entry."
            )
        if key != "value" and np.iscomplexobj(array) and array.imag.any():
            raise InputError(f"the column {key} of {name} is complex: name a column of complex coefficients C.")
    arrays = {key: array.ravel() for key, array in arrays.items()}

    own_order = 2 if "k" in arrays else 1
    index_columns = [arrays.get(key, np.zeros(count)).real for key in INDEX_NAMES[own_order]]
    indices = _as_indices(np.stack(index_columns, axis=1, dtype=float), name, line_numbers)
    if "value" in arrays:
        values = arrays["value"]
    else:
        values = arrays["real"].astype(complex)
        values.imag = arrays["imag"].real
    try:
        return CoefficientTable(indices, values, own_order, term)
    except EntryError as error:
        rows = np.flatnonzero((indices == error.entry).all(axis=1))
        raise InputError(f"{_place(name, line_numbers, rows.tolist())}: {error}") from None


def _place(name: str, line_numbers: Array | None, rows: list[int]) -> str:
    """Return the start of a message about some rows, with their lines if they have any."""
    if line_numbers is None:
        return name
    lines = [str(number) for number in np.unique(line_numbers[rows])]
    return f"{name}, {'line' if len(lines) == 1 else 'lines'} {first_few(lines)}"


def _as_numbers(value: Any, name: str) -> Array:
    try:
        array = np.asarray(value)
    except ValueError:  # rows of unequal lengths, or several arrays
        array = np.array(None)
    if array.dtype.kind not in "iufc":
        raise InputError(
            f"{name} is not an array of numbers: give a file's name, one dense array or a list of entries."
        )
    return array


def _as_indices(rows: Array, name: str, line_numbers: Array | None) -> Array:
    is_index = (np.abs(rows) <= MAX_INDEX) & (rows == np.round(rows))
    if not is_index.all():
        row, column = np.argwhere(~is_index)[0]
        raise InputError(
            f"{_place(name, line_numbers, [row])} has the index {rows[row, column]:.10g}: count whole symbols, up to "
            f"±{MAX_INDEX:,}."
        )
    return rows.astype(np.int64)


def _check_kind(table: CoefficientTable, order: int, name: str) -> None:
    if table.term == 2:
        raise InputError(
            f"{name} holds Term 2 of the quintuplets, which no core computes: give Term 1, as `fiberdpd table --order "
            "2` writes it."
        )
    if table.order > order:
        raise InputError(f"{name} holds quintuplets, since it has the index k: give it as predistorter.quintuplets.")
    if table.order < order:
        raise InputError(f"{name} holds triplets, since it has no index k: give it as predistorter.triplets.")


def _check_values(table: CoefficientTable, name: str) -> None:
    check_entry_count(len(table), name)
    if not len(table):
        raise InputError(f"{name} has no value but zero: give a table with at least one coefficient.")
    peak = np.abs(table.values).max()
    if not _MAGNITUDE_RANGE[0] <= peak <= _MAGNITUDE_RANGE[1]:
        raise InputError(
            f"the largest value of {name} is {peak:.3g}: scale the table to km, or to km² for quintuplets."
        )


def _check_centre(table: CoefficientTable, name: str) -> None:
    """Refuse indices that are positions in an array: they count from 0 or 1, and the power lies around their middle."""
    for index_name, positions in zip("mn", table.indices.T, strict=False):
        first, last = int(positions.min()), int(positions.max())
        side = last - first + 1
        if first not in (0, 1) or not _MIN_JUDGED_SIDE <= side < len(table):
            continue
        middle = (first + last + 1) // 2
        centre_of_power = np.average(positions, weights=np.abs(table.values) ** 2)
        if abs(centre_of_power - middle) <= 1:
            raise InputError(
                f"in {name}, {index_name} runs from {first} to {last} and the values are centred on {middle}, so the "
                f"indices seem to be positions in an array: subtract {middle}, so that they are centred on zero."
            )


def _check_reach(table: CoefficientTable, name: str) -> None:
    m, n, third = np.abs(table.indices).T
    if table.order == 2:
        limits = {"an index": (table.reach, MAX_QUINTUPLET_INDEX)}
    else:
        limits = {"both |m| and |n|": (np.minimum(m, n).max(), MAX_LAG), "|d|": (third.max(), MAX_DETUNING)}
    for quantity, (largest, limit) in limits.items():
        if largest > limit:
            raise InputError(
                f"{name} has an entry with {quantity} at {largest:,} or more, and the limit is {limit}: leave such "
                "entries out, and check that the indices are centred on zero."
            )
