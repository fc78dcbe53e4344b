"""The long arrays of a version 5 MAT-file, which SciPy could only read whole."""

import math
import struct
from pathlib import Path
from typing import Any

import numpy as np

from fiberdpd.model.files.matlab import Inflating, read_mat, variables
from fiberdpd.model.files.raw import ByteRange
from fiberdpd.model.files.spool import Spool
from fiberdpd.model.files.stored import StoredArray, check_size

_LONG_VALUES = 2**18
_NUMERIC_CLASSES = range(6, 16)
_COMPLEX_FLAG = 0x800
_TYPES = {1: "i1", 2: "u1", 3: "i2", 4: "u2", 5: "i4", 6: "u4", 7: "f4", 9: "f8", 12: "i8", 13: "u8"}


def read_long_mat(path: Path) -> list[StoredArray]:
    """As `read_mat`, but a long real array that is a variable of its own streams."""
    long = [each for source, order, _ in variables(path) for each in _streamed(path, source, order)]
    return long + read_mat(path, "", [each.name for each in long])


def _streamed(path: Path, source: Any, order: str) -> list[StoredArray]:
    """The variable that starts here, if it is long and real."""
    flags = struct.unpack(f"{order}2I", _element(source, order))[0]
    if flags & 0xFF not in _NUMERIC_CLASSES or flags & _COMPLEX_FLAG:
        return []
    shape = tuple(np.frombuffer(_element(source, order), f"{order}i4").tolist())
    name = _element(source, order).decode("latin-1")
    if math.prod(shape) < _LONG_VALUES or not name:
        return []
    kind, size = struct.unpack(f"{order}2I", source.read(8))
    dtype = np.dtype(order + _TYPES[kind])
    if size != math.prod(shape) * dtype.itemsize:
        raise EOFError(f"{name} is not as long as its shape")
    if isinstance(source, Inflating):
        check_size(path, size)
        values: Spool | ByteRange = _unpacked(source, size)
    else:
        values = ByteRange(path, source.tell(), size)
    return [StoredArray((name,), shape, lambda: values.array(dtype, shape[::-1]).T, streams=True)]


def _element(source: Any, order: str) -> bytes:
    tag = source.read(8)
    kind, size = struct.unpack(f"{order}2I", tag)
    if kind >> 16:  # a small element lies in its tag
        return bytes(tag[4 : 4 + (kind >> 16)])
    return bytes(source.read(min(size + -size % 8, 4096))[:size])


def _unpacked(source: Inflating, size: int) -> Spool:
    spool = Spool()
    while size:
        data = source.read(min(size, 2**20))
        if not data:
            raise EOFError("a variable is not whole")
        spool.write(data)
        size -= len(data)
    return spool
