"""Describe an array in a file before its values are read, and limit the memory that a file may ask for.

The reader of each format returns `StoredArray` records, so later steps need not know the format. An array's `Address`
says where it lies among structs and cells, so that a result can be saved at the same place.
"""

import itertools
import math
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal, NamedTuple

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.common.errors import InputError

MAX_DEPTH = 16  # of structs and cells within each other
MAX_VARIABLES = 10_000  # fields and cells count too
MAX_UNPACKED_BYTES = 2**32
# Symbols never compress much better than 100 to 1. A file that claims far more asks for memory with no data behind it.
_MAX_COMPRESSION_RATIO = 400
_ALWAYS_ALLOWED_BYTES = 2**25  # up to this size, any compression ratio is accepted

NUMERIC_KINDS = "iufc"  # NumPy's codes for signed, unsigned, floating-point and complex types
SCOPE_FILE_REMEDY = "which holds voltages and not symbols: `fiberdpd measure` recovers those from MAT, HDF5 or CSV."
EMPTY_MATRIX = np.zeros((0, 0))  # fills the cells and fields of a result that hold no symbols


class Element(NamedTuple):
    """One element of a MATLAB cell array or struct array."""

    kind: Literal["cell", "struct"]
    position: int  # from 0, counted down the columns
    shape: tuple[int, ...]  # of the whole cell array or struct array

    def siblings(self) -> list["Element"]:
        """Return all elements of the same array in order, including this one."""
        return [self._replace(position=position) for position in range(math.prod(self.shape))]


# A variable's name, and then the fields and elements that lead to an array. It is empty in a file with no variables.
Address = tuple[str | Element, ...]
# Nested dictionaries whose keys are the steps of addresses, and whose leaves are arrays. A dictionary with names as
# keys is a struct. One with `Element` keys is a cell array or a struct array.
Tree = dict[Any, Any]


@dataclass(frozen=True)
class StoredArray:
    """A numeric array in a file, whose values may not have been read yet."""

    address: Address
    shape: tuple[int, ...]
    load: Callable[[], Array]
    file_format: str = ""  # set where a result should keep it: MAT-file version "4" or "7.3", "octave" or "raw"
    streams: bool = False  # whether `load` maps the file into memory, so that only the values in use are read
    line_numbers: Array | None = None  # for a table in text, the line of each row, from 1
    column_order: tuple[int, ...] = ()  # the columns of XI, XQ, YI, YQ or of X, Y; empty if they are in that order
    header: tuple[str, ...] = ()  # for a table in text, the names of the components, in the file's order
    vectors: tuple["StoredArray", ...] = ()  # the variables that form the columns, if the user named several
    notes: tuple[str, ...] = ()  # what was assumed in reading it
    declared_bytes: int = 0  # the memory that `load` will take, if the values are not yet unpacked
    sample_rate_hz: float | None = None  # from the file's metadata

    @property
    def name(self) -> str:
        """The address in MATLAB's notation, such as tx.runs{2} or runs(2).symbols."""
        return "".join(map(_step_notation, self.address)).removeprefix(".")


# A walk through a file yields each array, and None for each item that it visits, so that `collect_arrays` can stop it.
Walk = Iterator[StoredArray | None]


def _step_notation(step: str | Element) -> str:
    if isinstance(step, str):
        return f".{step}"
    number = step.position + 1
    return f"{{{number}}}" if step.kind == "cell" else f"({number})"


def in_memory_array(address: Address, array: Array, **fields: Any) -> StoredArray:
    """Describe an array that is already in memory. `fields` sets further fields of the record."""
    return StoredArray(address, array.shape, lambda: array, **fields)


def collect_arrays(path: Path, walk: Iterable[StoredArray | None]) -> list[StoredArray]:
    """Return the arrays that a walk through a file finds. Refuse the file once the walk has visited too many items."""
    items = list(itertools.islice(walk, MAX_VARIABLES + 1))
    check_count(path, len(items))
    return [item for item in items if item is not None]


def check_depth(path: Path, address: Address) -> None:
    """Refuse an address that is nested too deeply. An element of a struct array and its field count as one level."""
    if sum(isinstance(step, str) or step.kind == "cell" for step in address) > MAX_DEPTH:
        raise InputError(
            f"{path} nests structs or cells more than {MAX_DEPTH} deep, which is the limit: save the array alone."
        )


def check_count(path: Path, count: int) -> None:
    """Refuse a file with too many variables, fields and cells."""
    if count > MAX_VARIABLES:
        raise InputError(
            f"{path} has more than {MAX_VARIABLES:,} variables, fields and cells, which is the limit: save the "
            "array alone."
        )


def check_size(path: Path, declared_bytes: int) -> None:
    """Refuse a file that would unpack to too many bytes. Call this before any of that memory is taken."""
    if declared_bytes > MAX_UNPACKED_BYTES:
        raise InputError(
            f"{path} unpacks to more than {MAX_UNPACKED_BYTES >> 30} GB, which is the limit: save the array alone, "
            "or as .npy, which streams."
        )
    file_bytes = path.stat().st_size
    if declared_bytes > max(_ALWAYS_ALLOWED_BYTES, _MAX_COMPRESSION_RATIO * file_bytes):
        raise InputError(
            f"{path} declares {declared_bytes / 1e6:,.0f} MB of values in a file of {file_bytes:,} bytes, so they were "
            "never written or are all alike: save them again, without compression."
        )


def tree_from_addresses(arrays: Mapping[Address, Array]) -> Tree:
    """Nest arrays in a tree, each at its address."""
    tree: Tree = {}
    for address, array in arrays.items():
        node = tree
        for step in address[:-1]:
            node = node.setdefault(step, {})
        node[address[-1]] = array
    return tree


def struct_array_fields(struct_array: Tree) -> list[str]:
    """Return the name of each field that any element of a struct array has, in order of appearance."""
    return list(dict.fromkeys(name for fields in struct_array.values() for name in fields))


def pairs_to_complex(array: Array) -> Array:
    """Convert records with the fields "real" and "imag" to complex numbers, and return any other array unchanged.

    Complex integers are stored as such records, because NumPy has no type for them.
    """
    return array["real"] + np.complex64(1j) * array["imag"] if array.dtype.names else array


def matrix_shape(shape: tuple[int, ...]) -> tuple[int, ...]:
    """Return the shape of an array as a matrix: (N,) and (1, 1, N) both give (N, 1), and a 2-D shape is kept.

    The result has more than two axes if more than two are longer than 1.
    """
    if len(shape) == 2:
        return shape
    sizes = [size for size in shape if size != 1]
    while len(sizes) < 2:
        sizes.append(1)
    return tuple(sizes)


def format_shape(shape: tuple[int, ...]) -> str:
    """Return a shape as messages show it, such as "512 × 2"."""
    return " × ".join(map(str, shape))
