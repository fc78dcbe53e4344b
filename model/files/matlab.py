"""MAT-files of versions 4 and 5, which is all before 7.3."""

import itertools
import math
import os
import re
import struct
import warnings
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import IO, Any

import numpy as np

from fiberdpd.common.errors import InputError
from fiberdpd.model.files.stored import (
    EMPTY,
    MAX_UNPACKED_BYTES,
    Address,
    Element,
    Stored,
    Tree,
    check_count,
    check_depth,
    held,
    limited,
)

_NUMBERS = "iufc"


def is_version_4(head: bytes) -> bool:
    """It has no signature: five small integers, and then a name."""
    for order in "<>" if len(head) >= 22 else "":
        kind, rows, columns, imaginary, length = struct.unpack(f"{order}5i", head[:20])
        plausible = re.fullmatch(r"[01]0[0-5][0-2]", f"{kind:04}") and min(rows, columns) >= 0 and imaginary in (0, 1)
        if plausible and 1 < length <= 65 and re.fullmatch(rb"[A-Za-z]\w*\0", head[20 : 20 + length]):
            return True
    return False


def read_mat(path: Path, form: str) -> list[Stored]:
    import scipy.io

    def walk(address: Address, value: Any) -> Iterator[Stored | None]:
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

    if form != "4":
        _check_size(path)
    with warnings.catch_warnings(action="ignore"):  # of the objects that it cannot name
        variables = scipy.io.loadmat(path, appendmat=False)
    return limited(path, (each for name, value in variables.items() if name[0] != "_" for each in walk((name,), value)))


def _check_size(path: Path) -> None:
    """SciPy unpacks whole variables, and follows their nesting on the C stack. So both are measured first."""
    total, end = 0, path.stat().st_size
    with path.open("rb") as file:
        order = "<" if file.read(128)[126:] == b"IM" else ">"
        while len(tag := file.read(8)) == 8:
            kind, size = struct.unpack(f"{order}2I", tag)
            if (following := file.tell() + size) > end:
                raise EOFError("its last variable is not whole")
            source: Any = _Inflating(file) if kind == 15 else file
            total += (size := struct.unpack(f"{order}2I", source.read(8))[1] if kind == 15 else size)
            if total > MAX_UNPACKED_BYTES:
                raise InputError(
                    f"{path} unpacks to more than {MAX_UNPACKED_BYTES >> 30} GB, which is the limit: save the symbols "
                    "alone, or with -v7.3."
                )
            _check_nesting(path, source, order, size)
            file.seek(following)


def _check_nesting(path: Path, source: Any, order: str, size: int) -> None:
    ends, position, count = [size], 0, itertools.count()
    while position < size and len(tag := source.read(8)) == 8:
        (kind, length), position = struct.unpack(f"{order}2I", tag), position + 8
        if kind == 14:
            ends = [*(end for end in ends if end >= position), position + length]
            check_depth(path, ("",) * len(ends))
            check_count(path, next(count))
        # A small element lies in its tag.
        elif not kind >> 16 and (position := position + length + -length % 8) < size:
            source.seek(length + -length % 8, os.SEEK_CUR)


class _Inflating:
    """Enough of a file to walk a compressed variable without holding it."""

    def __init__(self, file: IO[bytes]) -> None:
        self._file, self._stream = file, zlib.decompressobj()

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
