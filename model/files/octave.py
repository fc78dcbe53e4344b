"""Read and write Octave's own text format, which its `save` uses by default.

The file is a flat list of records. Each has the lines "# name:" and "# type:", then keys such as "# rows:", and then
any numbers. The fields of a struct and the elements of a cell array are the records that follow it.
"""

import math
import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.model.files.stored import (
    EMPTY_MATRIX,
    Address,
    Element,
    StoredArray,
    Tree,
    Walk,
    check_depth,
    collect_arrays,
    in_memory_array,
    struct_array_fields,
)

_RECORD_START = re.compile(r"^[#%] name: (.*)\n[#%] type: (?:global )?(.*)\n", re.MULTILINE)
_KEY_LINE = re.compile(r"^[#%] (\w+): *(.*)\n", re.MULTILINE)
_MATRIX_TYPE = re.compile(r"(float )?(complex )?matrix|u?int\d+ matrix")
_STRUCT_TYPES = ("struct", "scalar struct", "class")
_FIRST_RECORD_CHARACTERS = 4096  # the first record must start within these
# The keys stand at the start of a record, so the numbers after them need not be searched.
_KEY_CHARACTERS = 200
_MAX_KEY_LINES = 3


class _Record(NamedTuple):
    name: str
    type_name: str  # such as "complex matrix" or "cell"
    body: str  # the keys and the numbers


def is_octave_text(text: str) -> bool:
    """Return whether the start of a text holds a record of Octave's."""
    return bool(_RECORD_START.search(text[:_FIRST_RECORD_CHARACTERS]))


def read_octave(path: Path, text: str) -> list[StoredArray]:
    """Parse the numeric arrays in the text of a file, including those in structs and cells."""
    return collect_arrays(path, _RecordParser(path, text).walk_file())


class _RecordParser:
    """A recursive-descent parser of a file's records. A struct or a cell array consumes the records of its contents."""

    def __init__(self, path: Path, text: str) -> None:
        self._path = path
        parts = _RECORD_START.split(text + "\n")[1:]  # a name, a type and a body for each record
        self._records = map(_Record, parts[::3], parts[1::3], parts[2::3])

    def walk_file(self) -> Walk:
        for record in self._records:
            yield from self._walk((record.name,), record)

    def _next_record(self) -> _Record:
        record = next(self._records, None)
        if record is None:
            raise EOFError("a struct or a cell is not whole")
        return record

    def _walk(self, address: Address, record: _Record) -> Walk:
        """Visit a record, and those of its contents."""
        check_depth(self._path, address)
        keys, shape, numbers_text = _split_body(record.body)
        yield None
        if _MATRIX_TYPE.fullmatch(record.type_name):
            values = _parse_numbers(numbers_text, record.type_name)
            # Octave lists the values column by column after "ndims", but row by row after "rows" and "columns".
            yield in_memory_array(
                address, values.reshape(shape, order="F" if "ndims" in keys else "C"), file_format="octave"
            )
        elif record.type_name == "cell":
            for position in range(math.prod(shape)):
                yield from self._walk((*address, Element("cell", position, shape)), self._next_record())
        elif record.type_name in _STRUCT_TYPES:
            for _ in range(int(keys["length"])):
                field = self._next_record()
                for stored in self._walk((*address, field.name), field):
                    if stored is None or record.type_name == "scalar struct":
                        yield stored
                    else:
                        yield _in_struct_array(stored, len(address))


def _split_body(body: str) -> tuple[dict[str, str], tuple[int, ...], str]:
    """Return a record's keys, its shape, and the text of its numbers."""
    keys = dict(_KEY_LINE.findall(body[:_KEY_CHARACTERS]))
    numbers_text = _KEY_LINE.sub("", body, count=_MAX_KEY_LINES)
    if "ndims" in keys:
        shape_line, _, numbers_text = numbers_text.partition("\n")
        shape = tuple(map(int, shape_line.split()))
    else:
        shape = (int(keys.get("rows", 1)), int(keys.get("columns", 1)))
    return keys, shape, numbers_text


def _parse_numbers(text: str, type_name: str) -> Array:
    """Return the values of a matrix as a 1-D array. A complex value is written as (1,3), and a missing one as NA."""
    words = re.sub(r"[(),]", " ", text).replace("NA", "nan").split()
    values = np.array(words, "f4" if "float" in type_name else "f8")
    return values.view(f"c{2 * values.itemsize}") if "complex" in type_name else values


def _in_struct_array(stored: StoredArray, depth: int) -> StoredArray:
    """Correct the address of an array within a struct array, whose own address has `depth` steps.

    Octave saves each field of a struct array as a cell array, so runs(2).symbols is found as runs.symbols{2}.
    """
    field, cell = stored.address[depth], stored.address[depth + 1]
    if not isinstance(cell, Element):
        return stored
    struct_address = stored.address[:depth]
    if math.prod(cell.shape) > 1:
        struct_address = (*struct_address, cell._replace(kind="struct"))
    return replace(stored, address=(*struct_address, field, *stored.address[depth + 2 :]))


def write_octave(path: Path, tree: Tree) -> None:
    """Save variables in Octave's text format, with 10 significant digits."""
    with path.open("w", encoding="ascii") as file:
        for name, node in tree.items():
            file.writelines(f"{line}\n" for line in _record_lines(name, node))


def _record_lines(name: str, node: Any) -> Iterator[str]:
    """Yield the lines for a node of a tree, and for everything within it."""
    yield f"# name: {name}"
    if isinstance(node, dict):
        yield from _container_lines(node)
    else:
        yield from _matrix_lines(node)
    yield ""


def _matrix_lines(array: Array) -> Iterator[str]:
    rows = array if array.ndim == 2 else array[:, None]
    if np.iscomplexobj(array):
        type_name, value_format = "complex matrix", " ({0.real:.10g},{0.imag:.10g})"
    else:
        type_name, value_format = "matrix", " {0:.10g}"
    yield f"# type: {type_name}"
    yield f"# rows: {len(rows)}"
    yield f"# columns: {rows.shape[1]}"
    for row in rows:
        yield "".join(map(value_format.format, row))


def _container_lines(node: Tree) -> Iterator[str]:
    """Yield the lines for a struct, a cell array or a struct array."""
    first_key = next(iter(node))
    if isinstance(first_key, str):
        yield from _type_and_shape_lines("scalar struct", (1, 1))
        yield f"# length: {len(node)}"
        for field, value in node.items():
            yield from _record_lines(field, value)
    elif first_key.kind == "cell":
        yield from _type_and_shape_lines("cell", first_key.shape)
        for element in first_key.siblings():
            yield from _record_lines("<cell-element>", node.get(element, EMPTY_MATRIX))
    else:
        field_names = struct_array_fields(node)
        yield from _type_and_shape_lines("struct", first_key.shape)
        yield f"# length: {len(field_names)}"
        for field in field_names:  # each is saved as a cell array
            cells = {element._replace(kind="cell"): fields.get(field, EMPTY_MATRIX) for element, fields in node.items()}
            yield from _record_lines(field, cells)


def _type_and_shape_lines(type_name: str, shape: tuple[int, ...]) -> list[str]:
    return [f"# type: {type_name}", f"# ndims: {len(shape)}", " " + " ".join(map(str, shape))]
