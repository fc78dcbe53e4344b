"""List the arrays in NumPy's .npy and .npz files from their headers, without reading the values.

A .npy file is mapped into memory, so it streams. Arrays of objects are never loaded, because that would unpickle them.
"""

import functools
import math
import zipfile
from pathlib import Path
from typing import IO, NamedTuple

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.common.errors import InputError
from fiberdpd.model.files.stored import NUMERIC_KINDS, StoredArray, check_count, format_shape


class _NpyHeader(NamedTuple):
    shape: tuple[int, ...]
    fortran_order: bool  # whether the values are stored column by column
    dtype: np.dtype


def pickle_error(path: Path) -> InputError:
    """Make the error for a file that holds pickled objects."""
    return InputError(
        f"{path} holds pickled objects, which are never loaded: save one plain array of numbers with numpy.save."
    )


def read_npy(path: Path) -> list[StoredArray]:
    """List the one array of a .npy file. Refuse a file that is shorter than its header says."""
    with path.open("rb") as file:
        shape, fortran_order, dtype = _read_header(file)
        values_in_file = (path.stat().st_size - file.tell()) // max(dtype.itemsize, 1)
    if dtype.hasobject:
        raise pickle_error(path)
    if dtype.kind not in NUMERIC_KINDS:
        raise InputError(f"{path} holds {dtype}, not numbers: save one plain array of real or complex numbers.")
    if values_in_file < math.prod(shape):
        cut_row = values_in_file % shape[0] if fortran_order else values_in_file // math.prod(shape[1:])
        raise InputError(
            f"{path} is cut off at row {cut_row + 1} of its {format_shape(shape)} array: copy or save it again."
        )

    def load() -> Array:
        is_empty = math.prod(shape) == 0  # then there is nothing to map
        return np.load(path, mmap_mode=None if is_empty else "r", allow_pickle=False)

    return [StoredArray((), shape, load, streams=True)]


def read_npz(path: Path) -> list[StoredArray]:
    """List the numeric arrays of a .npz archive."""
    with zipfile.ZipFile(path) as archive:
        members = archive.namelist()
        check_count(path, len(members))
        headers = {
            member.removesuffix(".npy"): _read_header(archive.open(member))
            for member in members
            if member.endswith(".npy")
        }
    arrays = [
        StoredArray(
            (name,),
            header.shape,
            functools.partial(_load_member, path, name),
            declared_bytes=math.prod(header.shape) * header.dtype.itemsize,
        )
        for name, header in headers.items()
        if header.dtype.kind in NUMERIC_KINDS
    ]
    if arrays:
        return arrays
    if any(header.dtype.hasobject for header in headers.values()):
        raise pickle_error(path)
    # An .xlsx or .ods file is a zip archive too.
    raise InputError(f"{path} holds no NumPy array of numbers: save a spreadsheet as CSV.")


def _load_member(path: Path, name: str) -> Array:
    with np.load(path, allow_pickle=False) as archive:
        return np.asarray(archive[name])


def _read_header(file: IO[bytes]) -> _NpyHeader:
    """Read the header of a .npy stream, and leave the stream at the first value."""
    if np.lib.format.read_magic(file) == (1, 0):
        return _NpyHeader(*np.lib.format.read_array_header_1_0(file))
    return _NpyHeader(*np.lib.format.read_array_header_2_0(file))
