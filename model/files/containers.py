"""The arrays in a .npy, .npz, MATLAB or text file, each described before it is read. No pickle is ever loaded."""

import contextlib
import functools
import math
import zipfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import IO, Any

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.common.errors import InputError
from fiberdpd.model.files.text_tables import read_table

_HDF5 = b"\x89HDF\r\n\x1a\n"
_MATLAB_NUMBERS = {"double", "single", *(f"{u}int{bits}" for u in ("", "u") for bits in (8, 16, 32, 64))}
_PICKLE = "holds pickled objects, which are never loaded: save the symbols as a plain complex array with numpy.save."


@dataclass(frozen=True)
class Stored:
    name: str
    shape: tuple[int, ...]
    load: Callable[[], Array]
    streams: bool = False  # `load` maps the file, and reads only what is touched
    lines: Array | None = None  # of a text file's rows


def is_hdf5(path: Path) -> bool:
    with path.open("rb") as file:
        head = file.read(520)
    return _HDF5 in (head[:8], head[512:])


def stored_arrays(path: Path) -> list[Stored]:
    """The numeric arrays of a file, whose kind is told by its first bytes."""
    if not path.is_file():
        raise InputError(f"{path} is not a file: name a .npy, .npz, .mat or text file of symbols.")
    with path.open("rb") as file:
        head = file.read(128)
    if not head:
        raise InputError(f"{path} is empty: save the symbols again.")
    with reading(path):
        if head.startswith(b"\x93NUMPY"):
            return [_npy(path)]
        if head.startswith(b"PK\x03\x04") or head.startswith(b"PK\x05\x06"):
            return _npz(path)
        if is_hdf5(path):
            return _hdf5(path)
        if head.startswith(b"MATLAB") and head[126:] in (b"IM", b"MI"):
            return _mat(path)
    if head[0] == 0x80 and head[1:2] in (b"\x02", b"\x03", b"\x04", b"\x05"):
        raise InputError(f"{path} {_PICKLE}")
    if path.suffix.lower() in (".npy", ".npz", ".mat"):
        raise InputError(f"{path} is cut off, or is no {path.suffix} file: save it again (in Octave, with save -v7).")
    table, lines = read_table(path)
    return [Stored("", table.shape, lambda: table, lines=lines)]


@contextlib.contextmanager
def reading(path: Path) -> Iterator[None]:
    try:
        yield
    except (InputError, PermissionError):
        raise
    except Exception as error:  # each format's reader has errors of its own
        raise InputError(
            f"{path} is cut off or damaged ({str(error)[:100] or type(error).__name__}): save it again."
        ) from None


def _header(file: IO[bytes]) -> tuple[tuple[int, ...], bool, Any]:
    older = np.lib.format.read_magic(file) == (1, 0)
    return (np.lib.format.read_array_header_1_0 if older else np.lib.format.read_array_header_2_0)(file)


def _npy(path: Path) -> Stored:
    with path.open("rb") as file:
        shape, fortran, dtype = _header(file)
        values = (path.stat().st_size - file.tell()) // max(dtype.itemsize, 1)
    if dtype.hasobject:
        raise InputError(f"{path} {_PICKLE}")
    if dtype.kind not in "iufc":
        raise InputError(f"{path} holds {dtype}, not numbers: save an N × 2 complex array.")
    if values < math.prod(shape):
        row = 1 + (values % shape[0] if fortran else values // math.prod(shape[1:]))
        raise InputError(
            f"{path} is cut off at row {row} of its {' × '.join(map(str, shape))} array: copy or save it again."
        )
    return Stored("", shape, lambda: np.load(path, "r" if math.prod(shape) else None, allow_pickle=False), streams=True)


def _npz(path: Path) -> list[Stored]:
    def load(name: str) -> Array:
        with np.load(path, allow_pickle=False) as archive:
            return np.asarray(archive[name])

    with zipfile.ZipFile(path) as archive:
        headers = {name[:-4]: _header(archive.open(name)) for name in archive.namelist() if name.endswith(".npy")}
    found = [
        Stored(name, shape, functools.partial(load, name))
        for name, (shape, _, dtype) in headers.items()
        if dtype.kind in "iufc"
    ]
    if not found:
        pickled = any(dtype.hasobject for _, _, dtype in headers.values())
        raise InputError(
            f"{path} {_PICKLE if pickled else 'holds no NumPy array of numbers: save a spreadsheet as CSV.'}"
        )
    return found


def _mat(path: Path) -> list[Stored]:
    import scipy.io

    def load(name: str) -> Array:
        return np.asarray(scipy.io.loadmat(path, appendmat=False, variable_names=[name])[name])

    variables = scipy.io.whosmat(path, appendmat=False)
    return [
        Stored(name, shape, functools.partial(load, name)) for name, shape, kind in variables if kind in _MATLAB_NUMBERS
    ]


def _hdf5(path: Path) -> list[Stored]:
    import h5py

    def load(name: str) -> Array:
        with h5py.File(path) as file:
            values = file[name][()]
        return np.asarray(
            values["real"] + 1j * values["imag"] if values.dtype.names else values
        ).T  # MATLAB stores columns first

    found = []

    def visit(name: str, item: Any) -> None:
        if (
            isinstance(item, h5py.Dataset)
            and not name.startswith("#")
            and item.shape
            and not (item.external or item.is_virtual)
        ):
            kind = item.attrs.get("MATLAB_class", "double")
            numeric = item.dtype.kind in "iufc" or item.dtype.names == ("real", "imag")
            if numeric and (kind.decode() if isinstance(kind, bytes) else kind) in _MATLAB_NUMBERS:
                found.append(Stored(name.replace("/", "."), item.shape[::-1], functools.partial(load, name)))

    with h5py.File(path) as file:
        file.visititems(visit)
    return found
