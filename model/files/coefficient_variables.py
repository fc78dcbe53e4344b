"""Find the coefficients among the variables of a NumPy, MATLAB, Octave or HDF5 file, and read them.

They are a list with one variable for each column, a dense array, or one array with a row for each entry. Any of these
may lie in a struct, beside other variables. The choice goes by names and shapes, so that little else is loaded.
"""

import itertools
import math
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.common.errors import InputError
from fiberdpd.common.spelling import first_few
from fiberdpd.model.design.coefficient_table import INDEX_NAMES, CoefficientTable
from fiberdpd.model.design.table_arrays import check_entry_count, has_equal_sides, table_from_arrays
from fiberdpd.model.design.table_columns import INDEX_MEANINGS, column_meanings, name_meaning
from fiberdpd.model.files.containers import RawBinaryError, list_stored_arrays, reporting_damage
from fiberdpd.model.files.matlab import declared_shapes
from fiberdpd.model.files.stored import Address, StoredArray, check_size, format_shape, pairs_to_complex

_LIST_WIDTHS = (3, 4, 5)  # of one array that holds a list
_SUM_TOLERANCE = 1e-6  # relative; this allows for single precision

_Variables = dict[str, StoredArray]  # by their meanings


def read_stored_coefficients(path: Path, order: int) -> CoefficientTable:
    """Read the triplets (order 1) or the quintuplets (order 2) in a file that is not a table in text."""
    arrays = _list_arrays(path)
    structs = _variables_by_struct(path, arrays)
    lists = [variables for variables in structs.values() if _is_a_list(variables)]
    lists = [variables for variables in lists if ("k" in variables) == (order == 2)] or lists
    if len(lists) > 1:
        raise _several_tables_error(path, [variables["m"] for variables in lists])
    if lists:
        return table_from_arrays(_load_columns(path, lists[0]), order, str(path))

    stored, values = _choose_array(path, arrays, structs, order)
    return table_from_arrays(_with_indices(path, values, structs[stored.address[:-1]]), order, str(path))


def _list_arrays(path: Path) -> list[StoredArray]:
    with reporting_damage(path):
        shapes = declared_shapes(path)
    for name, shape in shapes.items():  # to list the arrays of such a MAT-file is to load them all
        if name_meaning(name) or has_equal_sides(shape):
            check_entry_count(math.prod(shape), str(path))
    try:
        return list_stored_arrays(path)
    except RawBinaryError:
        raise InputError(f"{path} looks like raw binary: save the coefficients as CSV, .npy, .npz or .mat.") from None


def _own_name(stored: StoredArray) -> str:
    """Return a variable's name without those of the structs around it."""
    return stored.name.rpartition(".")[2]


def _variables_by_struct(path: Path, arrays: list[StoredArray]) -> dict[Address, _Variables]:
    """Return the variables whose names are known, for the file's top level and for each struct."""
    members: dict[Address, list[StoredArray]] = {}
    for stored in arrays:
        members.setdefault(stored.address[:-1], []).append(stored)
    structs = {}
    for address, variables in members.items():
        # A workspace's constants, such as D, N and c, are no columns.
        if any(_size(stored) > 1 for stored in variables):
            variables = [stored for stored in variables if _size(stored) > 1 or _own_name(stored) in ("d", "term")]
        meanings = column_meanings([_own_name(stored) for stored in variables], str(path))
        structs[address] = {meaning: variables[position] for meaning, position in meanings.items()}
    return structs


def _size(stored: StoredArray) -> int:
    return math.prod(stored.shape)


def _is_a_list(variables: _Variables) -> bool:
    """Return whether there are indices, and values that are not a dense array with the indices as its axes."""
    values = variables.get("value") or variables.get("real")
    return values is not None and {"m", "n"} <= variables.keys() and not _is_dense(values)


def _is_dense(stored: StoredArray) -> bool:
    return sum(side > 1 for side in stored.shape) > 1


def _load(path: Path, stored: StoredArray, values_per_entry: int = 1) -> Array:
    check_entry_count(_size(stored) // values_per_entry, str(path))
    check_size(path, stored.declared_bytes)
    with reporting_damage(path):
        return pairs_to_complex(stored.load())


def _load_columns(path: Path, variables: _Variables) -> dict[str, Array]:
    return {meaning: _load(path, stored) for meaning, stored in variables.items()}


def _choose_array(
    path: Path, arrays: list[StoredArray], structs: dict[Address, _Variables], order: int
) -> tuple[StoredArray, Array]:
    """Return the one array that can be the table, and its values. A lone array always can."""
    imaginary_parts = {
        variables["real"].address: variables["imag"]
        for variables in structs.values()
        if {"real", "imag"} <= variables.keys() and variables["real"].shape == variables["imag"].shape
    }
    candidates = [stored for stored in arrays if _could_be_a_table(stored)] if len(arrays) != 1 else arrays
    candidates = [stored for stored in candidates if all(stored is not part for part in imaginary_parts.values())]
    # One file may hold both a matrix of triplets and a cube of quintuplets.
    candidates = [stored for stored in candidates if len(stored.shape) == order + 1] or candidates
    if not candidates:
        contents = first_few([f"{stored.name} {format_shape(stored.shape)}" for stored in arrays])
        raise InputError(
            f"{path} has no table of coefficients (it has {contents or 'no numeric array'}): save a full square matrix "
            f"or cube, or one vector each for {', '.join(INDEX_NAMES[order])}, real and imag."
        )
    stored = candidates[0] if len(candidates) == 1 else _sum_of_the_others(path, candidates)
    values = _load(path, stored, values_per_entry=stored.shape[1] if _has_rows_of_entries(stored) else 1)
    if stored.address in imaginary_parts:
        values = values.astype(complex)
        values.imag = _load(path, imaginary_parts[stored.address]).real
    elif len(arrays) > 1 and name_meaning(_own_name(stored)) in ("real", "imag"):
        raise InputError(f"{path} has {stored.name}, but no other part of that shape: save one complex array.")
    return stored, values


def _has_rows_of_entries(stored: StoredArray) -> bool:
    return len(stored.shape) == 2 and stored.shape[1] in _LIST_WIDTHS


def _could_be_a_table(stored: StoredArray) -> bool:
    meaning = name_meaning(_own_name(stored))
    has_shape_of_a_table = has_equal_sides(stored.shape) or _has_rows_of_entries(stored) or meaning in ("value", "real")
    return _is_dense(stored) and has_shape_of_a_table and meaning not in INDEX_MEANINGS


def _sum_of_the_others(path: Path, candidates: list[StoredArray]) -> StoredArray:
    """Return the one of three matrices that is the sum of the other two, except at its centre. Refuse any other set.

    OptiCommPy returns its matrix together with the parts for four-wave mixing and for cross-phase modulation.
    """
    if len(candidates) == 3 and len({stored.shape for stored in candidates}) == 1:
        centre = _size(candidates[0]) // 2
        matrices = [np.delete(_load(path, stored).ravel(), centre) for stored in candidates]
        for whole, first_part, second_part in itertools.permutations(range(3)):
            parts = matrices[first_part], matrices[second_part]
            if all(map(np.any, parts)) and np.allclose(parts[0] + parts[1], matrices[whole], _SUM_TOLERANCE, atol=0):
                return candidates[whole]
    raise _several_tables_error(path, candidates)


def _several_tables_error(path: Path, arrays: Sequence[StoredArray]) -> InputError:
    names = first_few([stored.name for stored in arrays])
    return InputError(f"{path} could hold {len(arrays):,} tables ({names}): save the one that you want alone.")


def _with_indices(path: Path, values: Array, neighbours: _Variables) -> Array | dict[str, Array]:
    """Return a dense array as columns if its indices lie beside it, as grids or as one vector for each axis."""
    meanings = ("m", "n", "k")[: values.ndim]
    if not set(meanings) <= neighbours.keys():
        return values
    indices = [_load(path, neighbours[meaning]) for meaning in meanings]
    if tuple(axis.size for axis in indices) == values.shape:
        indices = list(np.meshgrid(*indices, indexing="ij"))
    if any(grid.shape != values.shape for grid in indices):
        raise InputError(
            f"{path} has indices {', '.join(meanings)} that do not fit its {format_shape(values.shape)} array: correct "
            "them, or save the array alone."
        )
    return dict(zip(meanings, indices, strict=True)) | {"value": values}
