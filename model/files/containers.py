"""The arrays in a file of any kind that we read. No pickle is ever loaded."""

import contextlib
import functools
import math
import re
import zipfile
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import IO, Any

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.common.errors import InputError
from fiberdpd.common.options import option
from fiberdpd.common.text import check_text_size, read_text, text_encoding, without_lookalikes
from fiberdpd.model.files.hdf5 import is_hdf5, read_hdf5
from fiberdpd.model.files.matlab import is_version_4, read_mat
from fiberdpd.model.files.octave import is_octave_text, read_octave
from fiberdpd.model.files.raw import raw_cure, read_raw
from fiberdpd.model.files.sigmf import SIGMF_ENDINGS, read_sigmf
from fiberdpd.model.files.stored import RECOVER_FIRST, StoredArray, check_count
from fiberdpd.model.files.symbol_tables import read_symbol_table

_TEXT_LIMIT_BYTES = 512 << 20
_SAVE_AS_NPY = "save the symbols as .npy, which streams."
_SCOPE_FILES = {
    "Keysight": rb"AG(01|03|10)[\0-\xff]{4}[\1-\x40]\0\0\0",
    "Tektronix": rb"(\x0f\x0f|\xf0\xf0):WFM#|:WFMP(RE)?:",
    "LeCroy": rb"(#\d{2,10})?WAVEDESC",
}
_PICKLE = "holds pickled objects, which are never loaded: save the symbols as a plain complex array with numpy.save."


class RawBinaryError(InputError):
    """The file holds bare numbers, and their type was not given."""


def stored_arrays(
    path: Path, raw: str | None = None, both_polarisations: bool = True, columns: str | None = None
) -> list[StoredArray]:
    """The numeric arrays of a file, whose kind is told by its first bytes. `raw` is the type of one that has none.

    A table in text has only its `columns`.
    """
    if not path.is_file():
        raise InputError(f"{path} is not a file: name a .npy, .npz, .mat, HDF5, SigMF, raw or text file of symbols.")
    with path.open("rb") as file:
        head = file.read(4096)
    if not head:
        raise InputError(f"{path} is empty: save the symbols again.")
    if not raw and (scope := scope_of(head)):
        raise InputError(f"{path} is a {scope} scope's own waveform file, {RECOVER_FIRST}")
    with reading(path):
        if path.name.lower().endswith(SIGMF_ENDINGS) and not (raw and path.suffix.lower() == ".sigmf-data"):
            return [read_sigmf(path)]
        reader = _described(path, head)
        if reader:
            if raw:
                raise InputError(f"{path} says itself what it holds: leave {option('raw')} out.")
            return reader(path)
    if raw:
        return [read_raw(path, raw, both_polarisations)]
    if head[0] == 0x80 and head[1:2] in (b"\x02", b"\x03", b"\x04", b"\x05") and path.suffix.lower() != ".dat":
        raise InputError(f"{path} {_PICKLE}")
    if head.startswith((b"Octave-1-", b"\x1f\x8b\x08")):
        raise InputError(f"{path} is gzipped, or in Octave's binary format: unpack it, or use save -v7 in Octave.")
    text_head = _text_head(path)
    if text_head is None:
        if path.suffix.lower() in (".npy", ".npz", ".mat"):
            raise InputError(f"{path} is cut off, or is no {path.suffix} file: save it again.")
        raise RawBinaryError(f"{path} looks like raw binary: {raw_cure()}.")
    if is_octave_text(text_head):
        with reading(path):
            return read_octave(path, read_text(path, _TEXT_LIMIT_BYTES, _SAVE_AS_NPY))
    check_text_size(path, _TEXT_LIMIT_BYTES, _SAVE_AS_NPY)
    return [read_symbol_table(path, columns)]


def scope_of(head: bytes) -> str | None:
    """The maker of the scope whose own binary format starts so."""
    return next((name for name, pattern in _SCOPE_FILES.items() if re.match(pattern, head)), None)


def is_text_table(path: Path) -> bool:
    """Return whether a file is a table in text, and not an array in one of the other formats."""
    if not path.is_file():
        return False
    with path.open("rb") as file:
        head = file.read(4096)
    if not head or path.name.lower().endswith(SIGMF_ENDINGS) or _described(path, head):
        return False
    text_head = _text_head(path)
    return text_head is not None and not is_octave_text(text_head)


def _described(path: Path, head: bytes) -> Callable[[Path], list[StoredArray]] | None:
    if head.startswith(b"\x93NUMPY"):
        return lambda path: [_npy(path)]
    if head.startswith((b"PK\x03\x04", b"PK\x05\x06")):
        return _npz
    if is_hdf5(path):
        return read_hdf5
    if (head.startswith(b"MATLAB") and head[126:128] in (b"IM", b"MI")) or is_version_4(head):
        return functools.partial(read_mat, form="4" if is_version_4(head) else "")
    return None


def _text_head(path: Path) -> str | None:
    """Return the start of a text file, or None if the file is binary."""
    encoding = text_encoding(path)
    if encoding is None:
        return None
    with path.open(encoding=encoding, errors="replace") as file:
        head = file.read(4096)
    has_control_characters = re.search(r"[\x00-\x08\x0e-\x19]", head)
    # Raw numbers may happen to decode as letters, but then they make no lines and are not ASCII.
    looks_like_text = "\n" in head or without_lookalikes(head).isascii()
    return head if looks_like_text and not has_control_characters else None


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


def _npy(path: Path) -> StoredArray:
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
    return StoredArray(
        (), shape, lambda: np.load(path, "r" if math.prod(shape) else None, allow_pickle=False), streams=True
    )


def _npz(path: Path) -> list[StoredArray]:
    def load(name: str) -> Array:
        with np.load(path, allow_pickle=False) as archive:
            return np.asarray(archive[name])

    with zipfile.ZipFile(path) as archive:
        check_count(path, len(archive.namelist()))
        headers = {name[:-4]: _header(archive.open(name)) for name in archive.namelist() if name.endswith(".npy")}
    found = [
        StoredArray((name,), shape, functools.partial(load, name), declared_bytes=math.prod(shape) * dtype.itemsize)
        for name, (shape, _, dtype) in headers.items()
        if dtype.kind in "iufc"
    ]
    if not found:
        pickled = any(dtype.hasobject for _, _, dtype in headers.values())
        raise InputError(
            f"{path} {_PICKLE if pickled else 'holds no NumPy array of numbers: save a spreadsheet as CSV.'}"
        )
    return found
