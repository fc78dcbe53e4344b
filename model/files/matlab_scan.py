"""Scan the structure of a MAT-file without loading its values, and refuse one that asks for too much memory.

SciPy unpacks whole variables, allocates whatever size they declare before it finds that the data are missing, and
follows their nesting on the C stack. `matlab.py` therefore runs these checks before it calls SciPy.

A version 5 file is a header followed by data elements. Each element starts with a tag of 8 bytes, which gives its type
and its length. A variable is a matrix element, perhaps compressed, whose contents are further elements.
"""

import math
import os
import struct
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import IO, Any

from fiberdpd.model.files.stored import check_count, check_depth, check_size

VERSION_4_HEADER_BYTES = 20  # five 32-bit integers, before each variable
_VERSION_4_VALUE_BYTES = (8, 4, 4, 2, 2, 1)  # by the tens digit of the type code
_VERSION_4_SPARSE = 2  # the last digit of the type code
_VERSION_4_TYPE_LIMIT = 5000  # a type code that is not below this was read in the wrong byte order

_VERSION_5_HEADER_BYTES = 128
_TAG_BYTES = 8
_INT32_ELEMENT, _MATRIX_ELEMENT, _COMPRESSED_ELEMENT = 5, 14, 15
# A matrix starts with an element for its flags, whose lowest byte is its class, and then one for its shape.
_FLAGS_PART, _SHAPE_PART = 1, 2
_MAX_INSPECTED_BYTES = 256  # of either of those two
_CONTAINER_CLASSES = (1, 2, 3)  # cell, struct and object
_SPARSE_CLASS = 5


def check_version_4_sizes(path: Path) -> None:
    """Raise EOFError if a variable reaches beyond the end of the file. Version 4 has no compression."""
    file_bytes = path.stat().st_size
    with path.open("rb") as file:
        while len(header := file.read(VERSION_4_HEADER_BYTES)) == VERSION_4_HEADER_BYTES:
            is_little_endian = 0 <= struct.unpack("<i", header[:4])[0] < _VERSION_4_TYPE_LIMIT
            byte_order = "<" if is_little_endian else ">"
            type_code, rows, columns, imaginary_flag, name_bytes = struct.unpack(f"{byte_order}5i", header)
            data_bytes = rows * columns * _VERSION_4_VALUE_BYTES[type_code // 10 % 10]
            if imaginary_flag and type_code % 10 != _VERSION_4_SPARSE:
                data_bytes *= 2
            if min(data_bytes, name_bytes) < 0 or file.seek(name_bytes + data_bytes, os.SEEK_CUR) > file_bytes:
                raise EOFError("its last variable is not whole")


def check_version_5_sizes(path: Path) -> None:
    """Refuse a file whose variables unpack to too many bytes, hold too many items, or are nested too deeply."""
    total_bytes = 0
    for stream, byte_order, variable_bytes in scan_variables(path):
        total_bytes += variable_bytes
        check_size(path, total_bytes)
        _check_variable(path, stream, byte_order, variable_bytes)


def scan_variables(path: Path) -> Iterator[tuple[Any, str, int]]:
    """Yield a stream, the byte order ("<" or ">") and the unpacked size in bytes of each variable of a version 5 file.

    The stream stands just after the variable's tag, and is valid until the next variable is yielded.
    """
    file_bytes = path.stat().st_size
    with path.open("rb") as file:
        byte_order = "<" if file.read(_VERSION_5_HEADER_BYTES)[126:] == b"IM" else ">"
        while len(tag := file.read(_TAG_BYTES)) == _TAG_BYTES:
            element_type, element_bytes = _parse_tag(tag, byte_order)
            element_end = file.tell() + element_bytes
            if element_end > file_bytes:
                raise EOFError("its last variable is not whole")
            if element_type == _COMPRESSED_ELEMENT:
                stream = DecompressingStream(file)
                _, unpacked_bytes = _parse_tag(stream.read(_TAG_BYTES), byte_order)
                yield stream, byte_order, unpacked_bytes
            else:
                yield file, byte_order, element_bytes
            file.seek(element_end)


def _parse_tag(tag: bytes, byte_order: str) -> tuple[int, int]:
    """Return an element's type, and the length of its data in bytes."""
    return struct.unpack(f"{byte_order}2I", tag)


def _check_variable(path: Path, stream: Any, byte_order: str, variable_bytes: int) -> None:
    """Step through the elements of one variable, and check each length, each shape and the depth of nesting."""
    position = 0
    open_matrix_ends = [variable_bytes]  # where each of the matrices around `position` ends
    matrices_passed = 0
    part = 0  # the number of the element within its matrix, from 1
    array_class = 0
    while position < variable_bytes and len(tag := stream.read(_TAG_BYTES)) == _TAG_BYTES:
        element_type, element_bytes = _parse_tag(tag, byte_order)
        position += _TAG_BYTES
        part += 1
        if element_type >> 16:  # a small element, whose length and data lie within its tag
            continue
        if element_bytes > variable_bytes - position:
            raise EOFError("an element is longer than its variable")

        if element_type == _MATRIX_ELEMENT:  # a cell or a field, whose own elements follow
            open_matrix_ends = [end for end in open_matrix_ends if end >= position]
            open_matrix_ends.append(position + element_bytes)
            check_depth(path, ("",) * len(open_matrix_ends))  # only the length of the address matters
            check_count(path, matrices_passed)
            matrices_passed += 1
            part = 0
            continue

        is_inspected = part <= _SHAPE_PART and element_bytes <= _MAX_INSPECTED_BYTES
        data = stream.read(element_bytes) if is_inspected else b""
        if part == _FLAGS_PART and data:
            array_class = struct.unpack(f"{byte_order}I", data[:4])[0] & 0xFF
        elif part == _SHAPE_PART and element_type == _INT32_ELEMENT:
            _check_shape(path, struct.unpack(f"{byte_order}{len(data) // 4}i", data), array_class)
        padded_bytes = element_bytes + -element_bytes % 8  # elements start at multiples of 8 bytes
        position += padded_bytes
        if position < variable_bytes:  # the last element need not be skipped, which saves unpacking it
            stream.seek(padded_bytes - len(data), os.SEEK_CUR)


def _check_shape(path: Path, shape: tuple[int, ...], array_class: int) -> None:
    item_count = math.prod(shape)
    if array_class in _CONTAINER_CLASSES:
        check_count(path, item_count)
    elif array_class != _SPARSE_CLASS:
        check_size(path, item_count)  # each value takes a byte at least


class DecompressingStream:
    """A forward-only stream that decompresses a variable as it is read, and never holds all of it."""

    _READ_BYTES = 1 << 16  # of compressed data at a time
    _SKIP_BYTES = 1 << 20  # of decompressed data at a time

    def __init__(self, file: IO[bytes]) -> None:
        self._file = file
        self._decompressor = zlib.decompressobj()

    def read(self, count: int) -> bytes:
        """Return the next `count` bytes, or fewer at the end of the variable."""
        data = b""
        while len(data) < count and not self._decompressor.eof:
            compressed = self._decompressor.unconsumed_tail or self._file.read(self._READ_BYTES)
            decompressed = self._decompressor.decompress(compressed, count - len(data))
            if not compressed and not decompressed:
                break
            data += decompressed
        return data

    def seek(self, count: int, whence: int) -> None:
        """Skip `count` bytes. `whence` is there to match a file's `seek`, and is taken to be `os.SEEK_CUR`."""
        while count > 0:
            skipped = self.read(min(count, self._SKIP_BYTES))
            if not skipped:
                break
            count -= len(skipped)
