"""MAT-files of versions 4 and 5, which is all before 7.3."""

import itertools
import math
import os
import re
import struct
import warnings
import zlib
from collections.abc import Collection, Iterator
from pathlib import Path
from typing import IO, Any

import numpy as np

from fiberdpd.model.files.stored import (
    EMPTY,
    Address,
    Element,
    StoredArray,
    Tree,
    check_count,
    check_depth,
    check_size,
    held,
    limited,
)

_NUMBERS = "iufc"
_INT32, _MATRIX = 5, 14  # types of an element
_CONTAINERS, _SPARSE = (1, 2, 3), 5  # classes of an array: cells, structs and objects


def is_version_4(head: bytes) -> bool:
    """It has no signature: five small integers, and then a name."""
    for order in "<>" if len(head) >= 22 else "":
        kind, rows, columns, imaginary, length = struct.unpack(f"{order}5i", head[:20])
        plausible = re.fullmatch(r"[01]0[0-5][0-2]", f"{kind:04}") and min(rows, columns) >= 0 and imaginary in (0, 1)
        if plausible and 1 < length <= 65 and re.fullmatch(rb"[A-Za-z]\w*\0", head[20 : 20 + length]):
            return True
    return False


def read_mat(path: Path, form: str, skipped: Collection[str] = ()) -> list[StoredArray]:
    import scipy.io

    def walk(address: Address, value: Any) -> Iterator[StoredArray | None]:
        check_depth(path, address)
        if type(value) is not np.ndarray:  # objects, handles and sparse matrices
            yield None
        elif value.dtype.kind in _NUMBERS:
            yield held(address, value, form=form)
        else:
            yield None
            for index, item in enumerate(value.ravel("F") if value.dtype.kind in "OV" else ()):
                if not value.dtype.names:
                    yield from walk((*address, Element("cell", index, value.shape)), item)
                for name in value.dtype.names or ():
                    yield from walk(
                        (*address, *[Element("struct", index, value.shape)] * (value.size > 1), name), item[name]
                    )

    (_check_version_4 if form == "4" else _check_size)(path)
    with warnings.catch_warnings(action="ignore"):  # of the objects that it cannot name
        names = (
            [name for name, *_ in scipy.io.whosmat(path, appendmat=False) if name not in skipped] if skipped else None
        )
        loaded = scipy.io.loadmat(path, appendmat=False, variable_names=names)
    return limited(path, (each for name, value in loaded.items() if name[0] != "_" for each in walk((name,), value)))


def _check_version_4(path: Path) -> None:
    """Nothing is compressed, so every variable must lie within the file."""
    end = path.stat().st_size
    with path.open("rb") as file:
        while len(head := file.read(20)) == 20:
            order = "<" if 0 <= struct.unpack("<i", head[:4])[0] < 5000 else ">"
            kind, rows, columns, imaginary, name_bytes = struct.unpack(f"{order}5i", head)
            size = rows * columns * (8, 4, 4, 2, 2, 1)[kind // 10 % 10] * (1 + (imaginary and kind % 10 != 2))
            if min(size, name_bytes) < 0 or file.seek(name_bytes + size, os.SEEK_CUR) > end:
                raise EOFError("its last variable is not whole")


def _check_size(path: Path) -> None:
    """SciPy unpacks whole variables, and follows their nesting on the C stack. So both are measured first."""
    total = 0
    for source, order, size in variables(path):
        total += size
        check_size(path, total)
        _check_nesting(path, source, order, size)


def variables(path: Path) -> Iterator[tuple[Any, str, int]]:
    """Of a version 5 file: a stream at the start of each, the byte order, and its unpacked size."""
    end = path.stat().st_size
    with path.open("rb") as file:
        order = "<" if file.read(128)[126:] == b"IM" else ">"
        while len(tag := file.read(8)) == 8:
            kind, size = struct.unpack(f"{order}2I", tag)
            following = file.tell() + size
            if following > end:
                raise EOFError("its last variable is not whole")
            source: Any = Inflating(file) if kind == 15 else file
            yield source, order, struct.unpack(f"{order}2I", source.read(8))[1] if kind == 15 else size
            file.seek(following)


def _check_nesting(path: Path, source: Any, order: str, size: int) -> None:
    """SciPy makes room for what each element and each shape declares, before it finds that there is less."""
    ends = [size]
    position = 0
    count = itertools.count()
    field = 0
    array_class = 0
    while position < size and len(tag := source.read(8)) == 8:
        (kind, length), position, field = struct.unpack(f"{order}2I", tag), position + 8, field + 1
        if kind >> 16:  # a small element lies in its tag
            continue
        if length > size - position:
            raise EOFError("an element is longer than its variable")
        if kind == _MATRIX:
            ends = [*(end for end in ends if end >= position), position + length]
            field = 0
            check_depth(path, ("",) * len(ends))
            check_count(path, next(count))
            continue
        # An array starts with its class, and then its shape.
        data = source.read(length) if field <= 2 and length <= 256 else b""
        if field == 1 and data:
            array_class = struct.unpack(f"{order}I", data[:4])[0] & 0xFF
        elif field == 2 and kind == _INT32:
            items = math.prod(struct.unpack(f"{order}{len(data) // 4}i", data))
            if array_class in _CONTAINERS:
                check_count(path, items)
            elif array_class != _SPARSE:
                check_size(path, items)
        position = position + length + -length % 8
        if position < size:
            source.seek(length + -length % 8 - len(data), os.SEEK_CUR)


class Inflating:
    """Enough of a file to walk a compressed variable without holding it."""

    def __init__(self, file: IO[bytes]) -> None:
        self._file = file
        self._stream = zlib.decompressobj()

    def read(self, count: int) -> bytes:
        data = b""
        while len(data) < count and not self._stream.eof:
            packed = self._stream.unconsumed_tail or self._file.read(1 << 16)
            data += (more := self._stream.decompress(packed, count - len(data)))
            if not packed and not more:
                break
        return data

    def seek(self, count: int, whence: int) -> None:
        while count > 0 and (data := self.read(min(count, 1 << 20))):
            count -= len(data)


def write_mat(path: Path, tree: Tree, version: str) -> None:
    import scipy.io

    def converted(node: Any) -> Any:
        if not isinstance(node, dict):
            return node
        if isinstance(first := next(iter(node)), str):
            return {name: converted(value) for name, value in node.items()}
        names = list(dict.fromkeys(name for value in node.values() for name in value)) if first.kind == "struct" else []
        items = np.empty(math.prod(first.shape), [(name, object) for name in names] or object)
        for index in range(len(items)):
            value = converted(node.get(first._replace(position=index), EMPTY))
            items[index] = tuple(value.get(n, EMPTY) if isinstance(value, dict) else EMPTY for n in names) or value
        return items.reshape(first.shape, order="F")

    options = {} if version == "4" else {"long_field_names": True}
    scipy.io.savemat(path, converted(tree), appendmat=False, oned_as="column", format=version, **options)
