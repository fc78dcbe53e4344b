"""An array in a file, described before it is read."""

import functools
import itertools
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal, NamedTuple

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.common.errors import InputError

MAX_DEPTH = 16  # of structs and cells within each other
MAX_VARIABLES = 10_000
MAX_UNPACKED_BYTES = 2**32
# No symbols pack much better than 100 to 1. A file that claims far more is asking for memory with no data behind it.
_MOST_PACKING = 400
_ALWAYS_ALLOWED_BYTES = 2**25
RECOVER_FIRST = "which holds voltages and not symbols: `fiberdpd measure` recovers those from MAT, HDF5 or CSV."


class Element(NamedTuple):
    """One of a cell array or a struct array, counted down its columns."""

    kind: Literal["cell", "struct"]
    position: int
    shape: tuple[int, ...]


# A variable's name, and then the fields and elements that lead to the array.
Address = tuple[str | Element, ...]
Tree = dict[Any, Any]  # by the steps of addresses, down to arrays
EMPTY = np.zeros((0, 0))  # what a result has in the other cells


@dataclass(frozen=True)
class StoredArray:
    address: Address
    shape: tuple[int, ...]
    load: Callable[[], Array]
    form: str = ""  # of the file, where a result should keep it: "4", "7.3", "octave" or "raw"
    streams: bool = False  # `load` maps the file, and reads only what is touched
    lines: Array | None = None  # of a text file's rows
    order: tuple[int, ...] = ()  # where the file has XI, XQ, YI, YQ or X, Y, if not in that order
    header: tuple[str, ...] = ()  # the names that said so
    vectors: tuple["StoredArray", ...] = ()  # that are its columns, where each is a variable of its own
    notes: tuple[str, ...] = ()
    declared_bytes: int = 0  # that `load` will take, where it has yet to unpack them
    sample_rate_hz: float | None = None  # where its own metadata has one

    @property
    def name(self) -> str:
        """As MATLAB writes it."""
        return "".join(
            f".{step}" if isinstance(step, str) else ("{%d}" if step.kind == "cell" else "(%d)") % (step.position + 1)
            for step in self.address
        ).removeprefix(".")


def held(address: Address, array: Array, **fields: Any) -> StoredArray:
    return StoredArray(address, array.shape, lambda: array, **fields)


def check_depth(path: Path, address: Address) -> None:
    if sum(isinstance(step, str) or step.kind == "cell" for step in address) > MAX_DEPTH:
        raise InputError(
            f"{path} nests structs or cells more than {MAX_DEPTH} deep, which is the limit: save the symbols alone."
        )


def check_count(path: Path, count: int) -> None:
    if count > MAX_VARIABLES:
        raise InputError(
            f"{path} has more than {MAX_VARIABLES:,} variables, fields and cells, which is the limit: save the "
            "symbols alone."
        )


def check_size(path: Path, declared_bytes: int) -> None:
    """Before any of that memory is taken."""
    if declared_bytes > MAX_UNPACKED_BYTES:
        raise InputError(
            f"{path} unpacks to more than {MAX_UNPACKED_BYTES >> 30} GB, which is the limit: save the symbols alone, "
            "or as .npy, which streams."
        )
    if declared_bytes > max(_ALWAYS_ALLOWED_BYTES, _MOST_PACKING * (size := path.stat().st_size)):
        raise InputError(
            f"{path} declares {declared_bytes / 1e6:,.0f} MB of values in a file of {size:,} bytes, so they were "
            "never written or are all alike: save the symbols again, without compression."
        )


def nested(arrays: Mapping[Address, Array]) -> Tree:
    tree: Tree = {}
    for (*way, last), array in arrays.items():
        functools.reduce(lambda node, step: node.setdefault(step, {}), way, tree)[last] = array
    return tree


def limited(path: Path, found: Iterable[StoredArray | None]) -> list[StoredArray]:
    """The arrays of a walk that gives None for every other item that it passes."""
    check_count(path, len(items := list(itertools.islice(found, MAX_VARIABLES + 1))))
    return [item for item in items if item]


def numbers(array: Array) -> Array:
    """Pairs of integers, for which NumPy has no complex type, as complex numbers."""
    return array["real"] + np.complex64(1j) * array["imag"] if array.dtype.names else array
