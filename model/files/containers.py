"""Recognise a file's format, and list its numeric arrays with the reader for that format.

This is the first step in reading symbols, points, coefficients or a trace. The format is recognised by the file's first
bytes, except that SigMF is recognised by the file's name. No pickle is ever loaded.
"""

import contextlib
import functools
import re
from collections.abc import Callable, Iterator
from pathlib import Path

from fiberdpd.common.errors import InputError
from fiberdpd.common.options import option
from fiberdpd.common.text import check_text_size, read_text, text_encoding, without_lookalikes
from fiberdpd.model.files.hdf5 import is_hdf5, read_hdf5
from fiberdpd.model.files.matlab import is_mat_version_4, is_mat_version_5, read_mat
from fiberdpd.model.files.numpy_files import pickle_error, read_npy, read_npz
from fiberdpd.model.files.octave import is_octave_text, read_octave
from fiberdpd.model.files.raw import raw_type_remedy, read_raw
from fiberdpd.model.files.sigmf import SIGMF_ENDINGS, read_sigmf
from fiberdpd.model.files.stored import SCOPE_FILE_REMEDY, StoredArray
from fiberdpd.model.files.symbol_tables import read_symbol_table

_HEAD_LENGTH = 4096  # the bytes or characters at the start of a file that decide its format
_MAX_TEXT_BYTES = 512 << 20
_LARGE_TEXT_REMEDY = "save the array as .npy, which streams."

_NPY_SIGNATURE = b"\x93NUMPY"
_ZIP_SIGNATURES = (b"PK\x03\x04", b"PK\x05\x06")  # the second is that of an empty archive
_PICKLE_SIGNATURES = (b"\x80\x02", b"\x80\x03", b"\x80\x04", b"\x80\x05")  # protocols 2 to 5
_OCTAVE_BINARY_SIGNATURE = b"Octave-1-"
_GZIP_SIGNATURE = b"\x1f\x8b\x08"
_SCOPE_SIGNATURES = {
    "Keysight": rb"AG(01|03|10)[\0-\xff]{4}[\1-\x40]\0\0\0",
    "Tektronix": rb"(\x0f\x0f|\xf0\xf0):WFM#|:WFMP(RE)?:",
    "LeCroy": rb"(#\d{2,10})?WAVEDESC",
}


class RawBinaryError(InputError):
    """The error for a file that holds bare numbers, when the user has not named their type."""


def list_stored_arrays(
    path: Path, raw: str | None = None, both_polarisations: bool = True, columns: str | None = None
) -> list[StoredArray]:
    """List the numeric arrays in a file of any format that we read.

    Args:
        path: The file.
        raw: The type of the numbers in a file with no header, such as "complex64".
        both_polarisations: Whether each row of such a file holds X and Y, and not a single polarisation.
        columns: The columns to keep of a table in text, such as "5-8". Other formats ignore this.
    """
    if not path.is_file():
        raise InputError(f"{path} is not a file: name a .npy, .npz, .mat, HDF5, SigMF, raw or text file of symbols.")
    head = _read_head(path)
    if not head:
        raise InputError(f"{path} is empty: save it again.")
    scope_maker = find_scope_maker(head)
    if scope_maker and not raw:
        raise InputError(f"{path} is a {scope_maker} scope's own waveform file, {SCOPE_FILE_REMEDY}")

    ignores_metadata = raw and path.suffix.lower() == ".sigmf-data"
    with reporting_damage(path):
        if _has_sigmf_ending(path) and not ignores_metadata:
            return [read_sigmf(path)]
        reader = _binary_format_reader(path, head)
        if reader:
            if raw:
                raise InputError(f"{path} has a header that gives its type: leave {option('raw')} out.")
            return reader(path)
    if raw:
        return [read_raw(path, raw, both_polarisations)]
    _refuse_unsupported_formats(path, head)
    return _read_text_arrays(path, columns)


def find_scope_maker(head: bytes) -> str | None:
    """Return the maker of the oscilloscope whose own binary format starts with these bytes, or None."""
    return next((maker for maker, signature in _SCOPE_SIGNATURES.items() if re.match(signature, head)), None)


def is_text_table(path: Path) -> bool:
    """Return whether a file is a table in text, and not an array in one of the other formats."""
    if not path.is_file():
        return False
    head = _read_head(path)
    if not head or _has_sigmf_ending(path) or _binary_format_reader(path, head):
        return False
    text_head = _read_text_head(path)
    return text_head is not None and not is_octave_text(text_head)


@contextlib.contextmanager
def reporting_damage(path: Path) -> Iterator[None]:
    """Turn an error that a format's reader raises in this block into an `InputError` about a damaged file."""
    try:
        yield
    except (InputError, PermissionError):
        raise
    except Exception as error:  # each format's library has its own types of error
        raise InputError(
            f"{path} is cut off or damaged ({str(error)[:100] or type(error).__name__}): save it again."
        ) from None


def _read_head(path: Path) -> bytes:
    with path.open("rb") as file:
        return file.read(_HEAD_LENGTH)


def _has_sigmf_ending(path: Path) -> bool:
    return path.name.lower().endswith(SIGMF_ENDINGS)


def _binary_format_reader(path: Path, head: bytes) -> Callable[[Path], list[StoredArray]] | None:
    """Return the reader for a binary file that describes its own contents, or None for any other file."""
    if head.startswith(_NPY_SIGNATURE):
        return read_npy
    if head.startswith(_ZIP_SIGNATURES):
        return read_npz
    if is_hdf5(path):  # this comes first, because a MAT-file of version 7.3 starts like one of version 5
        return read_hdf5
    if is_mat_version_4(head):
        return functools.partial(read_mat, file_format="4")
    if is_mat_version_5(head):
        return functools.partial(read_mat, file_format="")
    return None


def _refuse_unsupported_formats(path: Path, head: bytes) -> None:
    if head.startswith(_PICKLE_SIGNATURES) and path.suffix.lower() != ".dat":
        raise pickle_error(path)
    if head.startswith((_OCTAVE_BINARY_SIGNATURE, _GZIP_SIGNATURE)):
        raise InputError(f"{path} is gzipped, or in Octave's binary format: unpack it, or use save -v7 in Octave.")


def _read_text_arrays(path: Path, columns: str | None) -> list[StoredArray]:
    """Read Octave's text format or a table in text. Refuse a binary file, since no other reader is left for it."""
    text_head = _read_text_head(path)
    if text_head is None:
        if path.suffix.lower() in (".npy", ".npz", ".mat"):
            raise InputError(f"{path} is cut off, or is not a {path.suffix} file: save it again.")
        raise RawBinaryError(f"{path} looks like raw binary: {raw_type_remedy()}.")
    if is_octave_text(text_head):
        with reporting_damage(path):
            return read_octave(path, read_text(path, _MAX_TEXT_BYTES, _LARGE_TEXT_REMEDY))
    check_text_size(path, _MAX_TEXT_BYTES, _LARGE_TEXT_REMEDY)
    return [read_symbol_table(path, columns)]


def _read_text_head(path: Path) -> str | None:
    """Return the start of a text file, or None if the file is binary."""
    encoding = text_encoding(path)
    if encoding is None:
        return None
    with path.open(encoding=encoding, errors="replace") as file:
        head = file.read(_HEAD_LENGTH)
    has_control_characters = re.search(r"[\x00-\x08\x0e-\x19]", head)
    # Raw numbers may happen to decode as letters, but then they make no lines and are not ASCII.
    looks_like_text = "\n" in head or without_lookalikes(head).isascii()
    return head if looks_like_text and not has_control_characters else None
