"""Reading the long arrays of a version 5 MAT-file in pieces.

SciPy can only read a variable whole. So this file parses the header of each long, real variable itself, and maps its
values from the disk. All other variables are left to `read_mat`.
"""

import math
import struct
from pathlib import Path
from typing import Any

import numpy as np

from fiberdpd.model.files.matlab import read_mat
from fiberdpd.model.files.matlab_scan import DecompressingStream, scan_variables
from fiberdpd.model.files.raw import ByteRange
from fiberdpd.model.files.spool import Spool
from fiberdpd.model.files.stored import StoredArray, check_size

_LONG_VALUES = 2**18  # an array with fewer values is read whole
_MAX_HEADER_ELEMENT_BYTES = 4096
_CHUNK_BYTES = 2**20

# These are fixed by the MAT-file format.
_TAG_BYTES = 8
_CLASS_MASK = 0xFF
_NUMERIC_CLASSES = range(6, 16)
_COMPLEX_FLAG = 0x800
_DATA_TYPES = {1: "i1", 2: "u1", 3: "i2", 4: "u2", 5: "i4", 6: "u4", 7: "f4", 9: "f8", 12: "i8", 13: "u8"}


def read_long_mat(path: Path) -> list[StoredArray]:
    """Return the file's arrays as `read_mat` does, except that long, real, top-level variables stay on the disk."""
    long_arrays = []
    for source, byte_order, _ in scan_variables(path):
        array = _open_if_long(path, source, byte_order)
        if array is not None:
            long_arrays.append(array)
    return long_arrays + read_mat(path, "", [array.name for array in long_arrays])


def _open_if_long(path: Path, source: Any, byte_order: str) -> StoredArray | None:
    """Return the variable that starts at the stream's position, or None unless it is long and real."""
    flags, _ = struct.unpack(f"{byte_order}2I", _read_element(source, byte_order))
    if (flags & _CLASS_MASK) not in _NUMERIC_CLASSES or flags & _COMPLEX_FLAG:
        return None
    shape = tuple(np.frombuffer(_read_element(source, byte_order), f"{byte_order}i4").tolist())
    name = _read_element(source, byte_order).decode("latin-1")
    if math.prod(shape) < _LONG_VALUES or not name:
        return None
    data_type, size_bytes = struct.unpack(f"{byte_order}2I", source.read(_TAG_BYTES))
    dtype = np.dtype(byte_order + _DATA_TYPES[data_type])
    if size_bytes != math.prod(shape) * dtype.itemsize:
        raise EOFError(f"{name} is not as long as its shape")
    if isinstance(source, DecompressingStream):
        check_size(path, size_bytes)
        storage: Spool | ByteRange = _unpack_to_spool(source, size_bytes)
    else:
        storage = ByteRange(path, source.tell(), size_bytes)
    # MATLAB stores an array column by column.
    return StoredArray((name,), shape, lambda: storage.array(dtype, shape[::-1]).T, streams=True)


def _read_element(source: Any, byte_order: str) -> bytes:
    """Read one data element of a variable's header, and return its bytes without the tag and the padding."""
    tag = source.read(_TAG_BYTES)
    data_type, size_bytes = struct.unpack(f"{byte_order}2I", tag)
    # A small element has its size in the upper half of the type, and its data in the rest of the tag.
    small_size_bytes = data_type >> 16
    if small_size_bytes:
        return bytes(tag[4 : 4 + small_size_bytes])
    padded_bytes = size_bytes + -size_bytes % 8
    return bytes(source.read(min(padded_bytes, _MAX_HEADER_ELEMENT_BYTES))[:size_bytes])


def _unpack_to_spool(source: DecompressingStream, size_bytes: int) -> Spool:
    """Decompress a variable's values into a scratch file."""
    spool = Spool()
    remaining_bytes = size_bytes
    while remaining_bytes:
        data = source.read(min(remaining_bytes, _CHUNK_BYTES))
        if not data:
            raise EOFError("a variable is not whole")
        spool.write(data)
        remaining_bytes -= len(data)
    return spool
