"""From a user's arrays to a `CoefficientTable`, and the limits on a table that a design takes.

Arrays from Python and arrays from a file both pass through here, so the two are checked alike.
"""

import os
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.common.errors import InputError
from fiberdpd.model.design.coefficient_table import INDEX_NAMES, MAX_INDEX, CoefficientTable

TABLE_ORDERS = {"triplets": 1, "quintuplets": 2}  # by the key of [predistorter] that takes the table

MAX_ENTRIES = 2**23  # this holds every quintuplet of the widest window
MAX_QUINTUPLET_INDEX = 100  # the paper's scheme factors its quintuplets as one dense array
# The exact sum of triplets takes one filter for each pair of a lag and a detuning. A triplet's lag is the smaller of
# |m| and |n|.
MAX_LAG = 256
MAX_DETUNING = 32
_MAGNITUDE_RANGE = (1e-60, 1e60)  # of the largest value, so that no power of it overflows


def table_from_arrays(arrays: Any, order: int, name: str) -> CoefficientTable:
    """Make a table that a design can take, or refuse the arrays. `name` is their key or their file, for messages.

    `arrays` may be a table, columns by name, a list of rows in the columns' order, or a dense array centred on zero.
    """
    if isinstance(arrays, str | os.PathLike):
        raise InputError(f"{name} names a file: `load_design` and `override` read one, and a section takes arrays.")
    if isinstance(arrays, CoefficientTable):
        table = arrays
    elif hasattr(arrays, "keys"):
        table = _table_from_columns({str(key): arrays[key] for key in arrays.keys()}, order, name)  # noqa: SIM118
    elif getattr(getattr(arrays, "dtype", None), "names", None):
        table = _table_from_columns({key: arrays[key] for key in arrays.dtype.names}, order, name)
    else:
        table = _table_from_array(_as_numbers(arrays, name), order, name)
    _check_kind(table, order, name)
    _check_size(table, name)
    return table


def check_entry_count(count: int, name: str) -> None:
    """Refuse a table with too many entries. A reader calls this as soon as it knows their number."""
    if count > MAX_ENTRIES:
        raise InputError(f"{name} has {count:,} entries, and the limit is {MAX_ENTRIES:,}: list only the largest.")


def _table_from_array(array: Array, order: int, name: str) -> CoefficientTable:
    """Take an array as a dense table if it has the shape of one, and otherwise as a list of rows."""
    is_dense = array.ndim == order + 1 and len(set(array.shape)) == 1 and len(array) % 2 == 1
    if is_dense:
        check_entry_count(array.size, name)
        try:
            return CoefficientTable.from_dense(array)
        except InputError as error:
            raise InputError(str(error).replace("the table", name, 1)) from None

    column_names = [*INDEX_NAMES[order], "real", "imag"]
    if array.ndim == 2 and order == 1 and array.shape[1] == len(column_names) - 1:
        column_names.remove("d")
    if array.ndim == 2 and array.shape[1] == len(column_names) and not np.iscomplexobj(array):
        return _table_from_columns(dict(zip(column_names, array.T, strict=True)), order, name)

    dense_form = "a square matrix C[m, n]" if order == 1 else "a cube C[m, n, k]"
    raise InputError(
        f"{name} has the shape {array.shape}: give {dense_form} with sides of odd length, whose middle is the index "
        f"0, or one row of {', '.join(INDEX_NAMES[order])}, real and imag for each entry."
    )


def _table_from_columns(columns: Mapping[str, Any], order: int, name: str) -> CoefficientTable:
    """Make a table from its columns. Their own names tell whether it holds triplets or quintuplets."""
    columns = {key.strip().lower(): column for key, column in columns.items()}
    own_order = 2 if "k" in columns else 1
    index_names = INDEX_NAMES[own_order]
    missing_names = [key for key in ("m", "n", "real", "imag") if key not in columns]
    if missing_names:
        raise InputError(
            f"{name} has no column {missing_names[0]}: name its columns {', '.join(INDEX_NAMES[order])}, real and imag."
        )
    used_names = [key for key in (*index_names, "real", "imag") if key in columns]
    arrays = {key: _as_real_column(columns[key], f"the column {key} of {name}") for key in used_names}
    count = len(arrays["m"])
    check_entry_count(count, name)
    for key, array in arrays.items():
        if len(array) != count:
            raise InputError(
                f"in {name}, {key} has {len(array):,} values and m has {count:,}: give one for each entry."
            )

    indices = [_as_indices(arrays.get(key, np.zeros(count)), f"the column {key} of {name}") for key in index_names]
    values = arrays["real"].astype(complex)
    values.imag = arrays["imag"]
    is_term_2 = "term" in columns and 2 in _as_numbers(columns["term"], f"the column term of {name}")
    table = CoefficientTable(np.column_stack(indices), values, own_order, term=2 if is_term_2 else 1, file_name=name)
    return replace(table, file_name="")


def _as_numbers(value: Any, name: str) -> Array:
    try:
        array = np.asarray(value)
    except ValueError:  # rows of unequal lengths
        array = np.array(None)
    if array.dtype.kind not in "iufc":
        raise InputError(f"{name} is not an array of numbers: give a file's name, a dense array or a list of entries.")
    return array


def _as_real_column(value: Any, name: str) -> Array:
    array = _as_numbers(value, name)
    if np.iscomplexobj(array) or array.size != max(array.shape, default=1):
        raise InputError(f"{name} is not one column of real numbers: give one number for each entry.")
    return array.ravel().astype(float)


def _as_indices(column: Array, name: str) -> Array:
    is_index = (np.abs(column) <= MAX_INDEX) & (column == np.round(column))
    if not is_index.all():
        raise InputError(
            f"{name} has the index {column[is_index.argmin()]:g}: count whole symbols, up to ±{MAX_INDEX:,}."
        )
    return column.astype(np.int64)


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


def _check_size(table: CoefficientTable, name: str) -> None:
    check_entry_count(len(table), name)
    if not len(table):
        raise InputError(f"{name} has no value but zero: give a table with at least one coefficient.")
    peak = np.abs(table.values).max()
    if not _MAGNITUDE_RANGE[0] <= peak <= _MAGNITUDE_RANGE[1]:
        raise InputError(
            f"the largest value of {name} is {peak:.3g}: scale the table to km, or to km² for quintuplets."
        )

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
