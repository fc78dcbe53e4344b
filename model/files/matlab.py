"""Read and write MAT-files of versions 4 and 5 with SciPy.

Version 5 is also what MATLAB's -v6 and -v7 save, and `hdf5.py` handles version 7.3. SciPy trusts the sizes that a file
declares, so `matlab_scan.py` checks them first.
"""

import itertools
import re
import struct
import warnings
from collections.abc import Collection
from pathlib import Path
from typing import Any, BinaryIO

import numpy as np

from fiberdpd.model.files.hdf5 import is_hdf5
from fiberdpd.model.files.matlab_scan import VERSION_4_HEADER_BYTES, check_version_4_sizes, check_version_5_sizes
from fiberdpd.model.files.stored import (
    EMPTY_MATRIX,
    NUMERIC_KINDS,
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

_MAX_NAME_BYTES = 65  # of a variable in a version 4 file, with the NUL that ends it
_VERSION_5_HEAD_BYTES = 128


def is_mat_version_4(head: bytes) -> bool:
    """Return whether a file's first bytes look like a MAT-file of version 4.

    That version has no signature. It starts with five small integers in either byte order, and then a variable's name.
    """
    if len(head) < VERSION_4_HEADER_BYTES + 2:  # the shortest name is a letter and a NUL
        return False
    header, rest = head[:VERSION_4_HEADER_BYTES], head[VERSION_4_HEADER_BYTES:]
    for byte_order in "<>":
        type_code, rows, columns, imaginary_flag, name_bytes = struct.unpack(f"{byte_order}5i", header)
        # The decimal digits give the byte order, a zero, the type of the numbers, and full, text or sparse.
        has_known_type = re.fullmatch(r"[01]0[0-5][0-2]", f"{type_code:04}")
        has_name = 1 < name_bytes <= _MAX_NAME_BYTES and re.fullmatch(rb"[A-Za-z]\w*\0", rest[:name_bytes])
        if has_known_type and has_name and min(rows, columns) >= 0 and imaginary_flag in (0, 1):
            return True
    return False


def is_mat_version_5(head: bytes) -> bool:
    """Return whether a file starts with the header of version 5, which ends in a mark of its byte order."""
    return head.startswith(b"MATLAB") and head[126:128] in (b"IM", b"MI")


def declared_shapes(path: Path) -> dict[str, tuple[int, ...]]:
    """Return the shape of each variable of a version 5 file, without loading it. Any other file gives none."""
    with path.open("rb") as file:
        head = file.read(_VERSION_5_HEAD_BYTES)
    if not is_mat_version_5(head) or is_hdf5(path):
        return {}
    import scipy.io

    with warnings.catch_warnings(action="ignore"):
        return {name: shape for name, shape, _ in scipy.io.whosmat(path, appendmat=False)}


def read_mat(path: Path, file_format: str, skipped_names: Collection[str] = ()) -> list[StoredArray]:
    """Load the numeric arrays of a MAT-file, including those in structs and cells.

    `file_format` is "4" for version 4, and empty for version 5. The variables in `skipped_names` are not loaded.
    """
    import scipy.io

    if file_format == "4":
        check_version_4_sizes(path)
    else:
        check_version_5_sizes(path)
    with warnings.catch_warnings(action="ignore"):  # SciPy warns of the objects that it cannot name
        names = None
        if skipped_names:
            names = [name for name, *_ in scipy.io.whosmat(path, appendmat=False) if name not in skipped_names]
        contents = scipy.io.loadmat(path, appendmat=False, variable_names=names)
    # SciPy adds entries of its own, such as __header__.
    walks = (_walk(path, (name,), value, file_format) for name, value in contents.items() if name[0] != "_")
    return collect_arrays(path, itertools.chain.from_iterable(walks))


def _walk(path: Path, address: Address, value: Any, file_format: str) -> Walk:
    """Visit a value that SciPy has loaded, and everything within it."""
    check_depth(path, address)
    is_plain_array = type(value) is np.ndarray  # objects, function handles and sparse matrices have other types
    if is_plain_array and value.dtype.kind in NUMERIC_KINDS:
        yield in_memory_array(address, value, file_format=file_format)
        return
    yield None
    if not is_plain_array or value.dtype.kind not in "OV":  # cells are NumPy objects, and structs are records
        return
    for position, item in enumerate(value.ravel("F")):
        if value.dtype.names:
            is_struct_array = value.size > 1
            struct_address = (*address, Element("struct", position, value.shape)) if is_struct_array else address
            for field in value.dtype.names:
                yield from _walk(path, (*struct_address, field), item[field], file_format)
        else:
            yield from _walk(path, (*address, Element("cell", position, value.shape)), item, file_format)


def write_mat(path: Path | BinaryIO, tree: Tree, version: str) -> None:
    """Save variables in a MAT-file of version "4" or "5". A 1-D array becomes a column."""
    import scipy.io

    options = {} if version == "4" else {"long_field_names": True}
    scipy.io.savemat(path, _to_scipy(tree), appendmat=False, oned_as="column", format=version, **options)


def _to_scipy(node: Any) -> Any:
    """Convert a node of a tree to what `savemat` takes: objects for a cell array, and records for a struct array."""
    if not isinstance(node, dict):
        return node
    first_key = next(iter(node))
    if isinstance(first_key, str):
        return {name: _to_scipy(value) for name, value in node.items()}

    elements = first_key.siblings()
    if first_key.kind == "cell":
        items = np.empty(len(elements), object)
        for element in elements:
            items[element.position] = _to_scipy(node.get(element, EMPTY_MATRIX))
    else:
        field_names = struct_array_fields(node)
        items = np.empty(len(elements), [(name, object) for name in field_names])
        for element in elements:
            fields = node.get(element, {})
            items[element.position] = tuple(_to_scipy(fields.get(name, EMPTY_MATRIX)) for name in field_names)
    return items.reshape(first_key.shape, order="F")
