"""HDF5 files: plain ones, MATLAB's version 7.3 and Octave's. The last two store columns first."""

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
    RECOVER_FIRST,
    Address,
    Element,
    StoredArray,
    Tree,
    check_count,
    check_depth,
    limited,
)

_SIGNATURE = b"\x89HDF\r\n\x1a\n"
_MATLAB_NUMBERS = {"double", "single", *(f"{u}int{bits}" for u in ("", "u") for bits in (8, 16, 32, 64))}


def is_hdf5(path: Path) -> bool:
    """The signature may follow a user block of any power of two from 512 on."""
    with path.open("rb") as file:
        for offset in (0, *(1 << power for power in range(9, path.stat().st_size.bit_length()))):
            file.seek(offset)
            if file.read(8) == _SIGNATURE:
                return True
    return False


def read_hdf5(path: Path) -> list[StoredArray]:
    import h5py

    def load(name: str, turned: bool) -> Array:
        with h5py.File(path) as file:
            values = file[name][()]
        names = values.dtype.names
        if names:
            values = values[names[0]] + values[names[1]] * 1j
        return np.asarray(values.T if turned else values)

    def walk(address: Address, item: Any, turned: bool) -> Iterator[StoredArray | None]:
        check_depth(path, address)
        kind = item.attrs.get("MATLAB_class", "")
        kind, turned = kind.decode() if isinstance(kind, bytes) else kind, turned or bool(kind)
        yield None
        if isinstance(item, h5py.Group):
            if "OCTAVE_NEW_FORMAT" in item.attrs:
                yield from walk(address, item["value"], True)
                return
            for name in item if kind in ("", "struct") else ():
                # A link may lead to another file.
                if name[0] != "#" and isinstance(item.get(name, getlink=True), h5py.HardLink):
                    yield from walk((*address, name), item[name], turned)
        elif not isinstance(item, h5py.Dataset) or not item.shape or item.external or item.is_virtual:
            return
        elif h5py.check_ref_dtype(item.dtype):
            check_count(path, max(item.size, math.prod(item.chunks or ())))
            for index, target in enumerate(item[()].ravel()):
                element = Element("cell" if kind == "cell" else "struct", index, item.shape[::-1])
                way = (*address, element) if kind == "cell" else (*address[:-1], element, address[-1])
                yield from walk(way, item.file[target], True)
        elif (
            (item.dtype.kind in "iufc" or item.dtype.names in (("real", "imag"), ("re", "im"), ("r", "i")))
            and kind in ("", *_MATLAB_NUMBERS)
            and "MATLAB_empty" not in item.attrs
        ):
            shape = item.shape[::-1] if turned else item.shape
            declared = max(item.size, math.prod(item.chunks or ())) * item.dtype.itemsize  # a chunk is unpacked whole
            yield StoredArray(
                address, shape, functools.partial(load, item.name, turned), "7.3", declared_bytes=declared
            )

    with path.open("rb") as raw:
        from_matlab = raw.read(6) == b"MATLAB"
    with h5py.File(path) as file:
        if {"FileType", "Waveforms"} <= set(file):
            raise InputError(f"{path} is a Keysight scope's own waveform file, {RECOVER_FIRST}")
        return limited(path, walk((), file, from_matlab))


@contextlib.contextmanager
def _new_file(path: Path, **options: Any) -> Iterator[Any]:
    """Made in memory and then saved, since the HDF5 library crashes the process when a write of its own fails."""
    import h5py

    image = io.BytesIO()
    with h5py.File(image, "w", **options) as file:
        yield file
    path.write_bytes(image.getbuffer())


def write_hdf5(path: Path, arrays: Mapping[str, Array]) -> None:
    with _new_file(path) as file:
        for name, array in arrays.items():
            file[name.replace(".", "/")] = array


def write_mat73(path: Path, tree: Tree) -> None:
    import h5py

    def references(group: Any, name: str, shape: tuple[int, ...], values: list[Any]) -> Any:
        pool = group.file.require_group("#refs#")
        made = [put(pool, f"r{next(counter)}", value).ref for value in values]
        return group.create_dataset(name, data=np.array(made, h5py.ref_dtype).reshape(shape[::-1]))

    def put(group: Any, name: str, node: Any) -> Any:
        if isinstance(node, dict):
            first = next(iter(node))
            kind = "struct" if isinstance(first, str) else first.kind
            if isinstance(first, str):
                item = group.create_group(name)
                for key, value in node.items():
                    put(item, key, value)
            else:
                items = [node.get(first._replace(position=index)) for index in range(math.prod(first.shape))]
                item = references(group, name, first.shape, items) if kind == "cell" else group.create_group(name)
                for key in {key: None for each in node.values() for key in each} if kind == "struct" else ():
                    references(item, key, first.shape, [(each or {}).get(key) for each in items])
        elif node is None:
            item = group.create_dataset(name, data=np.zeros(2, np.uint64))
            kind = "double"
            item.attrs["MATLAB_empty"] = np.uint8(1)
        else:
            columns = np.ascontiguousarray(node.reshape(len(node), -1).T, node.dtype.newbyteorder("="))
            part = columns.real.dtype
            kind = "single" if columns.real.itemsize == 4 else "double"
            data = columns.view([("real", part), ("imag", part)]) if np.iscomplexobj(node) else columns
            item = group.create_dataset(name, data=data)
        item.attrs["MATLAB_class"] = np.bytes_(kind)
        return item

    counter = itertools.count()
    with _new_file(path, userblock_size=512) as file:
        for name, node in tree.items():
            put(file, name, node)
    with path.open("r+b") as raw:
        raw.write(b"MATLAB 7.3 MAT-file, Platform: fiberdpd, HDF5 schema 1.00 .".ljust(116) + bytes(8) + b"\x00\x02IM")
