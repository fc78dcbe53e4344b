"""Read and write HDF5 files: plain ones, and MAT-files of version 7.3. Octave's HDF5 files are read too.

MATLAB and Octave store arrays column by column, so h5py shows their axes in reverse order. Such arrays are transposed
here, and have the shape that their author saw.
"""

import contextlib
import functools
import io
import itertools
import math
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.common.errors import InputError
from fiberdpd.model.files.stored import (
    NUMERIC_KINDS,
    SCOPE_FILE_REMEDY,
    Address,
    Element,
    StoredArray,
    Tree,
    Walk,
    check_count,
    check_depth,
    collect_arrays,
    struct_array_fields,
)

_SIGNATURE = b"\x89HDF\r\n\x1a\n"
_MIN_USER_BLOCK_BYTES = 512
_COMPLEX_FIELDS = (("real", "imag"), ("re", "im"), ("r", "i"))
_MATLAB_NUMERIC_CLASSES = {
    "double",
    "single",
    *(f"{kind}{bits}" for kind in ("int", "uint") for bits in (8, 16, 32, 64)),
}
# 116 bytes of text, 8 unused bytes, the version, and the mark of a little-endian file.
_MAT73_HEADER = b"MATLAB 7.3 MAT-file, Platform: fiberdpd, HDF5 schema 1.00 .".ljust(116) + bytes(8) + b"\x00\x02IM"


def is_hdf5(path: Path) -> bool:
    """Return whether a file has HDF5's signature, at its start or after a user block.

    A user block's size is any power of two from 512 bytes up.
    """
    file_bytes = path.stat().st_size
    offset = 0
    with path.open("rb") as file:
        while offset <= file_bytes:
            file.seek(offset)
            if file.read(len(_SIGNATURE)) == _SIGNATURE:
                return True
            offset = max(2 * offset, _MIN_USER_BLOCK_BYTES)
    return False


def read_hdf5(path: Path) -> list[StoredArray]:
    """List the numeric arrays of an HDF5 file, including those in groups, structs and cells."""
    import h5py

    with path.open("rb") as raw_file:
        is_from_matlab = raw_file.read(6) == b"MATLAB"
    with h5py.File(path) as file:
        if {"FileType", "Waveforms"} <= set(file):
            raise InputError(f"{path} is a Keysight scope's own waveform file, {SCOPE_FILE_REMEDY}")
        return collect_arrays(path, _walk(path, (), file, column_major=is_from_matlab))


def _walk(path: Path, address: Address, item: Any, *, column_major: bool) -> Walk:
    """Visit a group or a dataset, and everything within it."""
    import h5py

    check_depth(path, address)
    matlab_class = _matlab_class(item)
    column_major = column_major or bool(matlab_class)
    yield None
    if isinstance(item, h5py.Group):
        yield from _walk_group(path, address, item, column_major=column_major)
        return
    # The values of an external or a virtual dataset lie in other files.
    if not isinstance(item, h5py.Dataset) or not item.shape or item.external or item.is_virtual:
        return
    if h5py.check_ref_dtype(item.dtype):
        yield from _walk_references(path, address, item)
    elif _holds_numbers(item):
        yield StoredArray(
            address,
            item.shape[::-1] if column_major else item.shape,
            functools.partial(_load_dataset, path, item.name, column_major),
            file_format="7.3",
            declared_bytes=_unpacked_value_count(item) * item.dtype.itemsize,
        )


def _walk_group(path: Path, address: Address, group: Any, *, column_major: bool) -> Walk:
    if "OCTAVE_NEW_FORMAT" in group.attrs:  # Octave wraps each variable in a group
        if _is_in_this_file(group, "value"):
            yield from _walk(path, address, group["value"], column_major=True)
    elif _matlab_class(group) in ("", "struct"):
        for name in group:
            is_internal = name[0] == "#"  # such as MATLAB's #refs#
            if not is_internal and _is_in_this_file(group, name):
                yield from _walk(path, (*address, name), group[name], column_major=column_major)


def _is_in_this_file(group: Any, name: str) -> bool:
    """Return whether a group has a hard link of that name. Any other link may lead to another file."""
    import h5py

    return isinstance(group.get(name, getlink=True), h5py.HardLink)


def _walk_references(path: Path, address: Address, dataset: Any) -> Walk:
    """Follow a dataset of references, which is how MATLAB stores a cell array or one field of a struct array."""
    check_count(path, _unpacked_value_count(dataset))
    shape = dataset.shape[::-1]
    is_cell_array = _matlab_class(dataset) == "cell"
    for position, reference in enumerate(dataset[()].ravel()):
        if is_cell_array:
            target_address = (*address, Element("cell", position, shape))
        else:  # the element goes before the field's name, as in runs(2).symbols
            target_address = (*address[:-1], Element("struct", position, shape), address[-1])
        yield from _walk(path, target_address, dataset.file[reference], column_major=True)


def _matlab_class(item: Any) -> str:
    """Return the class that MATLAB gave a group or a dataset, such as "struct", or "" if it has none."""
    name = item.attrs.get("MATLAB_class", "")
    return name.decode() if isinstance(name, bytes) else name


def _holds_numbers(dataset: Any) -> bool:
    """Return whether a dataset is a numeric array. MATLAB also stores text, logicals and empty arrays as integers."""
    has_numeric_type = dataset.dtype.kind in NUMERIC_KINDS or dataset.dtype.names in _COMPLEX_FIELDS
    return (
        has_numeric_type
        and _matlab_class(dataset) in ("", *_MATLAB_NUMERIC_CLASSES)
        and "MATLAB_empty" not in dataset.attrs
    )


def _unpacked_value_count(dataset: Any) -> int:
    """Count the values that reading a dataset unpacks. A chunk is unpacked whole, and may exceed the dataset."""
    return max(dataset.size, math.prod(dataset.chunks or ()))


def _load_dataset(path: Path, name: str, column_major: bool) -> Array:
    import h5py

    with h5py.File(path) as file:
        values = file[name][()]
    if values.dtype.names:
        real_field, imaginary_field = values.dtype.names
        values = values[real_field] + values[imaginary_field] * 1j
    return np.asarray(values.T if column_major else values)


def write_hdf5(path: Path, arrays: Mapping[str, Array]) -> None:
    """Save arrays in a plain HDF5 file. A name with dots, such as tx.symbols, puts its array in a group."""
    with _create_file(path) as file:
        for name, array in arrays.items():
            file[name.replace(".", "/")] = array


def write_mat73(path: Path, tree: Tree) -> None:
    """Save variables in a MAT-file of version 7.3, which is HDF5 with MATLAB's header in its user block."""
    writer = _Mat73Writer()
    with _create_file(path, userblock_size=_MIN_USER_BLOCK_BYTES) as file:
        for name, node in tree.items():
            writer.write_node(file, name, node)
    with path.open("r+b") as raw_file:
        raw_file.write(_MAT73_HEADER)


@contextlib.contextmanager
def _create_file(path: Path, **options: Any) -> Iterator[Any]:
    """Yield a new HDF5 file in memory, and save it afterwards.

    The HDF5 library must not write to the disk itself, because it crashes the process when such a write fails.
    """
    import h5py

    image = io.BytesIO()
    with h5py.File(image, "w", **options) as file:
        yield file
    path.write_bytes(image.getbuffer())


class _Mat73Writer:
    """A writer of arrays, structs and cells in MATLAB's layout, for one file."""

    def __init__(self) -> None:
        self._reference_numbers = itertools.count()

    def write_node(self, group: Any, name: str, node: Tree | Array | None) -> Any:
        """Write a node of a tree into a group, and return the new HDF5 object. None becomes an empty matrix."""
        if node is None:
            item = group.create_dataset(name, data=np.zeros(2, np.uint64))  # the data are its shape, 0 × 0
            item.attrs["MATLAB_empty"] = np.uint8(1)
            matlab_class = "double"
        elif isinstance(node, dict):
            item, matlab_class = self._write_container(group, name, node)
        else:
            item = group.create_dataset(name, data=_matlab_layout(node))
            matlab_class = "single" if node.real.itemsize == 4 else "double"
        item.attrs["MATLAB_class"] = np.bytes_(matlab_class)
        return item

    def _write_container(self, group: Any, name: str, node: Tree) -> tuple[Any, str]:
        """Write a struct, a cell array or a struct array. Return the new HDF5 object and its MATLAB class."""
        first_key = next(iter(node))
        if isinstance(first_key, str):
            struct = group.create_group(name)
            for field, value in node.items():
                self.write_node(struct, field, value)
            return struct, "struct"

        contents = [node.get(element) for element in first_key.siblings()]
        if first_key.kind == "cell":
            return self._write_references(group, name, first_key.shape, contents), "cell"

        struct_array = group.create_group(name)
        for field in struct_array_fields(node):
            values = [fields.get(field) if fields else None for fields in contents]
            self._write_references(struct_array, field, first_key.shape, values)
        return struct_array, "struct"

    def _write_references(self, group: Any, name: str, shape: tuple[int, ...], nodes: list[Any]) -> Any:
        """Write nodes into the file's group #refs#, and return a new dataset of references to them."""
        import h5py

        targets = group.file.require_group("#refs#")
        references = [self.write_node(targets, f"r{next(self._reference_numbers)}", node).ref for node in nodes]
        return group.create_dataset(name, data=np.array(references, h5py.ref_dtype).reshape(shape[::-1]))


def _matlab_layout(array: Array) -> Array:
    """Return a vector or a matrix as MATLAB stores it: transposed, and with each complex number as a record."""
    transposed = np.ascontiguousarray(array.reshape(len(array), -1).T, array.dtype.newbyteorder("="))
    if not np.iscomplexobj(array):
        return transposed
    real_type = transposed.real.dtype
    return transposed.view([("real", real_type), ("imag", real_type)])
