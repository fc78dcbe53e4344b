"""Save symbols in the layout and at the scale of the file that they came from.

The input's `SymbolFile` serves as a template, and the ending of the new file's name gives its format. Formats that
stream are written piece by piece, and the others from one array in memory.
"""

import contextlib
import os
import re
import zipfile
from collections.abc import Iterable
from pathlib import Path
from typing import BinaryIO

import numpy as np

from fiberdpd.common.arguments import PathName, as_path, check_choice
from fiberdpd.common.arrays import Array, Symbols, components
from fiberdpd.common.errors import InputError, check_argument_type
from fiberdpd.common.options import option
from fiberdpd.common.outputs import check_file, new_file
from fiberdpd.common.spelling import one_line
from fiberdpd.model.files.hdf5 import write_hdf5, write_mat73
from fiberdpd.model.files.matlab import write_mat
from fiberdpd.model.files.octave import write_octave
from fiberdpd.model.files.sigmf import SIGMF_DATA, SIGMF_META, sigmf_metadata
from fiberdpd.model.files.stored import Address, StoredArray, Tree, tree_from_addresses
from fiberdpd.model.files.symbol_file import SymbolFile
from fiberdpd.model.files.symbol_layout import MAX_LOADED_SYMBOLS
from fiberdpd.model.files.text_tables import write_table

_STREAMED_ENDINGS = (".npy", ".bin", ".raw", SIGMF_META, SIGMF_DATA)
_ENDINGS = (*_STREAMED_ENDINGS, ".npz", ".mat", ".h5", ".hdf5", ".csv", ".tsv", ".txt", ".dat")
_SIGMF_ARCHIVE_SUFFIXES = (".sigmf", ".gz", ".xz", ".zip")  # these are read, but never written
_DEFAULT_VARIABLE = "symbols"  # where the input's variable has no name, or one that the new format does not allow

# Each array to save, with the input's array whose name it takes.
_Variables = list[tuple[StoredArray, Array]]


def check_ending(path: Path) -> None:
    """Refuse a name whose ending is not that of a format in which symbols are written."""
    if path.suffix.lower() not in _ENDINGS:
        raise InputError(f"{path} has no known ending: use one of {', '.join(_ENDINGS)}.")


def write_symbols(
    path: PathName, pieces: Iterable[Symbols], like: SymbolFile, *, mat_version: str | None = None, force: bool = False
) -> None:
    """Save symbols in the layout and at the scale of a file that was read.

    The endings are .npy, .npz, .mat and .h5; .bin and .raw for raw binary; .sigmf-meta or .sigmf-data; and .csv, .tsv,
    .txt and .dat for text. A SigMF result keeps the input's `core:sample_rate`.

    Args:
        path: The file to write. Its ending gives the format.
        pieces: The symbols in levels, as one N × 2 complex array or as several of any lengths. Only .npy, raw and SigMF
            files are written as the pieces come, in bounded memory.
        like: What `read_symbols` returned. The result has its orientation, precision, scale and variable names.
        mat_version: "4", "5" or "7.3", for a .mat file. Default: that of `like`, or else "5".
        force: Whether to replace a file that fiberdpd did not write, or that was edited since.

    Raises:
        InputError: If the ending is unknown, the format cannot hold the symbols, or a file is in the way.
    """
    path = as_path(path)
    if not isinstance(pieces, Iterable):
        raise InputError(f"{one_line(pieces)} holds no symbols: pass an N × 2 complex array, or several.")
    check_argument_type(like, SymbolFile, "pass what `read_symbols` returned as `like`.")
    check_choice("mat_version", mat_version, ("4", "5", "7.3"))
    ending = _output_ending(path, like)
    is_sigmf = ending in (SIGMF_META, SIGMF_DATA)
    paths = [path.with_suffix(SIGMF_DATA), path.with_suffix(SIGMF_META)] if is_sigmf else [path]
    for output_path in paths:
        if output_path.exists() and output_path.samefile(like.path):
            raise InputError(f"{path} is the input itself: choose another name for the result.")
        check_file(output_path, force)
    if ending not in _STREAMED_ENDINGS and len(like) > MAX_LOADED_SYMBOLS:
        raise InputError(
            f"{len(like):,} symbols are more than the limit of {MAX_LOADED_SYMBOLS:,} for {ending}: write .npy."
        )

    dtype = _output_type(like)
    if isinstance(pieces, np.ndarray):
        pieces = [pieces]
    blocks = (_to_file_rows(piece, like).astype(dtype) for piece in pieces)
    with contextlib.ExitStack() as stack:
        scratch_paths = [stack.enter_context(new_file(output_path, force)) for output_path in paths]
        if ending in _STREAMED_ENDINGS:
            _write_streamed(scratch_paths[0], blocks, like, dtype, is_npy=ending == ".npy")
        else:
            _write_whole(scratch_paths[0], ending, _join_blocks(blocks, like, dtype), like, mat_version)
        if is_sigmf:
            scratch_paths[1].write_bytes(sigmf_metadata(dtype, _row_width(like), like.stored.sample_rate_hz))


def _output_ending(path: Path, template: SymbolFile) -> str:
    """Return the ending that stands for the output's format.

    A raw input may have any ending, such as .dat. An output with that same ending is raw too.
    """
    ending = path.suffix.lower()
    is_named_like_raw_input = template.stored.file_format == "raw" and ending == template.path.suffix.lower()
    if is_named_like_raw_input and ending not in (*_STREAMED_ENDINGS, *_SIGMF_ARCHIVE_SUFFIXES):
        return ".raw"
    check_ending(path)
    return ending


def _output_type(template: SymbolFile) -> np.dtype:
    """Return the floating-point type of the output. It is big-endian only if the input streams and is big-endian."""
    # `descr` also shows the byte order within the records that hold complex integers.
    is_big_endian = template.stored.streams and ">" in str(template.stored.load().dtype.descr)
    byte_order = ">" if is_big_endian else "<"
    real_bytes = 4 if template.single_precision else 8
    return np.dtype(f"{byte_order}f{real_bytes}" if template.real else f"{byte_order}c{2 * real_bytes}")


def _row_width(template: SymbolFile) -> int:
    """Return the number of values in a row of the output, before any transposition."""
    polarisations = 1 if template.polarisation == "interleaved" else 2
    return 2 * polarisations if template.real else polarisations


def _output_shape(template: SymbolFile, row_count: int) -> tuple[int, ...]:
    width = _row_width(template)
    if width == 1 and len(template.stored.shape) == 1:
        return (row_count,)
    return (width, row_count) if template.transposed else (row_count, width)


def _to_file_rows(piece: Symbols, template: SymbolFile) -> Array:
    """Convert N × 2 complex levels to rows with the template's scale, width and order of columns."""
    if np.shape(piece)[-1:] != (2,):
        raise InputError(f"a piece has shape {np.shape(piece)}: pass N × 2 complex arrays.")
    symbols = np.asarray(piece)
    # The alphabet's levels may be rotated from the design's own points, which are what files hold.
    scale = template.unit if template.alphabet.turn == 1 else template.unit / template.alphabet.turn
    if scale != 1:
        symbols = symbols * scale
    width = _row_width(template)
    rows = (components(symbols) if template.real else symbols).reshape(-1, width)
    column_order = template.stored.column_order
    return rows[:, np.argsort(column_order)] if len(column_order) == width else rows


def _write_streamed(
    path: Path, blocks: Iterable[Array], template: SymbolFile, dtype: np.dtype, *, is_npy: bool
) -> None:
    """Write blocks of rows as they come, as raw samples or as a .npy file."""
    with path.open("wb") as file:
        if is_npy:
            _write_npy_header(file, template, dtype, row_count=0)
        row_count = 0
        for block in blocks:
            row_count += len(block)
            file.write(np.ascontiguousarray(block).data)
            os.fsync(file.fileno())  # this blocks, but a caller may make the next piece in another thread
        if is_npy:  # NumPy leaves room in a header for the length to grow, so the new one fits over the old
            file.seek(0)
            _write_npy_header(file, template, dtype, row_count)


def _write_npy_header(file: BinaryIO, template: SymbolFile, dtype: np.dtype, row_count: int) -> None:
    # Symbols are written one after another, which for a transposed array is Fortran's order.
    header = {"descr": dtype.str, "fortran_order": template.transposed, "shape": _output_shape(template, row_count)}
    np.lib.format.write_array_header_1_0(file, header)


def _join_blocks(blocks: Iterable[Array], template: SymbolFile, dtype: np.dtype) -> Array:
    """Join blocks of rows into one array with the template's orientation."""
    no_rows = np.zeros((0, _row_width(template)), dtype)  # there may be no blocks
    rows = np.concatenate([no_rows, *blocks], dtype=dtype)
    array = rows.T if template.transposed else rows
    return array.reshape(_output_shape(template, len(rows)))


def _write_whole(path: Path, ending: str, array: Array, template: SymbolFile, mat_version: str | None) -> None:
    """Write an array in a format that does not stream, under the names that the input had."""
    stored = template.stored
    variables = _split_into_variables(array, stored)
    if ending == ".npz":
        _write_npz(path, variables)
    elif ending in (".h5", ".hdf5"):
        write_hdf5(path, {_archive_name(original): values for original, values in variables})
    elif ending == ".mat":
        _write_mat_file(path, variables, stored, mat_version)
    elif stored.file_format == "octave" and ending in (".txt", ".dat"):
        write_octave(path, _matlab_tree(variables, stored, mat_version))
    else:
        header_fits = len(stored.header) in array.shape
        write_table(path, array, stored.header if header_fits else ())


def _split_into_variables(array: Array, stored: StoredArray) -> _Variables:
    """Return the array as one variable, or as a vector for each column if the input was read from such vectors."""
    if not stored.vectors or len(stored.vectors) != array.shape[-1]:
        return [(stored, array)]
    variables = []
    for vector, column in zip(stored.vectors, array.T, strict=True):
        # A row vector stays a row and a column vector a column, whatever the new length.
        shape = [-1 if size > 1 else 1 for size in vector.shape] if max(vector.shape) > 1 else [-1]
        variables.append((vector, column.reshape(shape)))
    return variables


def _write_npz(path: Path, variables: _Variables) -> None:
    with zipfile.ZipFile(path, "w") as archive:
        for original, values in variables:
            with archive.open(f"{_archive_name(original)}.npy", "w", force_zip64=True) as file:
                np.lib.format.write_array(file, values)


def _archive_name(stored: StoredArray) -> str:
    """Return an array's name if it is safe in a .npz or an HDF5 file, and otherwise the default."""
    return stored.name if re.fullmatch(r"\w[\w .(){}-]*", stored.name) else _DEFAULT_VARIABLE


def _write_mat_file(path: Path, variables: _Variables, stored: StoredArray, mat_version: str | None) -> None:
    version = mat_version or (stored.file_format if stored.file_format in ("4", "7.3") else "5")
    tree = _matlab_tree(variables, stored, version)
    if version == "7.3":
        write_mat73(path, tree)
    else:
        write_mat(path, tree, version)


def _matlab_tree(variables: _Variables, stored: StoredArray, version: str | None) -> Tree:
    """Nest the variables in structs and cells as the input had them. Refuse what this MAT-file version cannot hold."""
    tree = tree_from_addresses({_matlab_address(original.address): values for original, values in variables})
    top_level_names = {original.address[:1] for original, _ in variables}
    if len(tree) < len(top_level_names):  # several fell back to the default name
        raise InputError(f"{stored.name} are not all names that MATLAB allows: write .npz or .h5.")
    if version == "4" and any(isinstance(node, dict) for node in tree.values()):
        raise InputError(f"a MAT-file of version 4 cannot hold {stored.name}: leave {option('mat_version')} out.")
    return tree


def _matlab_address(address: Address) -> Address:
    """Return an address if MATLAB allows all names in it, and otherwise that of the default variable."""
    names = [step for step in address if isinstance(step, str)]
    are_allowed = all(re.fullmatch(r"[A-Za-z]\w{0,62}", name, re.ASCII) for name in names)
    return address if address and are_allowed else (_DEFAULT_VARIABLE,)
