"""Saving symbols in the layout and at the scale of the file that they came from."""

import contextlib
import os
import re
import zipfile
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import numpy as np

from fiberdpd.common.arguments import PathName, as_path, check_choice
from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.common.errors import InputError, expect
from fiberdpd.common.options import option
from fiberdpd.common.outputs import check_file, new_file
from fiberdpd.common.spelling import one_line
from fiberdpd.model.files.hdf5 import write_hdf5, write_mat73
from fiberdpd.model.files.matlab import write_mat
from fiberdpd.model.files.octave import write_octave
from fiberdpd.model.files.sigmf import sigmf_metadata
from fiberdpd.model.files.stored import Address, nested
from fiberdpd.model.files.symbol_file import SymbolFile
from fiberdpd.model.files.symbol_layout import MAX_LOADED_SYMBOLS
from fiberdpd.model.files.text_tables import write_table
from fiberdpd.model.symbols.alphabet import components

_STREAMED = (".npy", ".bin", ".raw", ".sigmf-meta", ".sigmf-data")
_ENDINGS = (*_STREAMED, ".npz", ".mat", ".h5", ".hdf5", ".csv", ".tsv", ".txt", ".dat")


def check_ending(path: Path) -> None:
    if path.suffix.lower() not in _ENDINGS:
        raise InputError(f"{path} has no known ending: use one of {', '.join(_ENDINGS)}.")


def write_symbols(
    path: PathName, pieces: Iterable[Symbols], like: SymbolFile, *, mat_version: str | None = None, force: bool = False
) -> None:
    """Save symbols in the layout and at the scale of a file that was read.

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
    expect(like, SymbolFile, "pass what `read_symbols` returned as `like`.")
    check_choice("mat_version", mat_version, ("4", "5", "7.3"))
    ending = path.suffix.lower()
    if (
        like.stored.form == "raw"
        and ending == like.path.suffix.lower()
        and ending not in (*_STREAMED, ".sigmf", ".gz", ".xz", ".zip")
    ):
        ending = ".raw"
    else:
        check_ending(path)
    paths = [path.with_suffix(each) for each in (".sigmf-data", ".sigmf-meta")] if "sigmf" in ending else [path]
    for each in paths:
        if each.exists() and each.samefile(like.path):
            raise InputError(f"{path} is the input itself: choose another name for the result.")
        check_file(each, force)
    if ending not in _STREAMED and len(like) > MAX_LOADED_SYMBOLS:
        raise InputError(
            f"{len(like):,} symbols are more than the limit of {MAX_LOADED_SYMBOLS:,} for {ending}: write .npy."
        )
    order = ">" if like.stored.streams and ">" in str(like.stored.load().dtype.descr) else "<"
    dtype = np.dtype(f"{order}{'f' if like.real else 'c'}{(2 - like.real) * (4 if like.single_precision else 8)}")
    width = (1 + like.real) * (1 if like.polarisation == "interleaved" else 2)
    blocks = (
        _rows(piece, like, width).astype(dtype) for piece in ([pieces] if isinstance(pieces, np.ndarray) else pieces)
    )

    with contextlib.ExitStack() as stack:
        stage, *meta = (stack.enter_context(new_file(each, force)) for each in paths)
        if ending in _STREAMED:
            _stream(stage, blocks, like, dtype, width, ending == ".npy")
            for each in meta:
                each.write_bytes(sigmf_metadata(dtype, width, like.stored.sample_rate_hz))
        else:
            rows = np.concatenate([np.zeros((0, width), dtype), *blocks], dtype=dtype)
            _save(
                stage,
                ending,
                (rows.T if like.transposed else rows).reshape(_shape(like, len(rows), width)),
                like,
                mat_version,
            )


def _rows(piece: Symbols, like: SymbolFile, width: int) -> Array:
    if np.shape(piece)[-1:] != (2,):
        raise InputError(f"a piece has shape {np.shape(piece)}: pass N × 2 complex arrays.")
    scale = like.unit if like.alphabet.turn == 1 else like.unit / like.alphabet.turn
    piece = np.asarray(piece) if scale == 1 else np.asarray(piece) * scale
    rows = (components(piece) if like.real else piece).reshape(-1, width)
    return rows[:, np.argsort(like.stored.order)] if len(like.stored.order) == width else rows


def _shape(like: SymbolFile, rows: int, width: int) -> tuple[int, ...]:
    return (
        (rows,) if width == 1 and len(like.stored.shape) == 1 else (width, rows) if like.transposed else (rows, width)
    )


def _stream(path: Path, blocks: Iterable[Array], like: SymbolFile, dtype: Any, width: int, described: bool) -> None:
    def describe(rows: int) -> None:
        # NumPy leaves room in a header for the length to grow.
        header = {"descr": dtype.str, "fortran_order": like.transposed, "shape": _shape(like, rows, width)}
        file.seek(0)
        if described:
            np.lib.format.write_array_header_1_0(file, header)

    with path.open("wb") as file:
        describe(rows := 0)
        for block in blocks:
            rows += len(block)
            file.write(np.ascontiguousarray(block).data)
            os.fsync(file.fileno())  # the disk works while the next piece is made
        describe(rows)


def _save(path: Path, ending: str, array: Array, like: SymbolFile, mat_version: str | None) -> None:
    stored = like.stored
    named = [(like.stored, array)]
    if stored.vectors and len(stored.vectors) == array.shape[-1]:
        named = [
            (vector, column.reshape([-1 if size > 1 else 1 for size in vector.shape] if max(vector.shape) > 1 else -1))
            for vector, column in zip(stored.vectors, array.T, strict=True)
        ]
    if ending == ".npz":
        with zipfile.ZipFile(path, "w") as archive:
            for each, values in named:
                with archive.open(f"{_plain(each.name)}.npy", "w", force_zip64=True) as file:
                    np.lib.format.write_array(file, values)
    elif ending in (".h5", ".hdf5"):
        write_hdf5(path, {_plain(each.name): values for each, values in named})
    elif ending == ".mat" or (stored.form == "octave" and ending in (".txt", ".dat")):
        tree = nested({_identifiers(each.address): values for each, values in named})
        if len(tree) < len({each.address[:1] for each, _ in named}):
            raise InputError(f"{stored.name} are not all names that MATLAB allows: write .npz or .h5.")
        version = mat_version or (stored.form if stored.form in ("4", "7.3") else "5")
        if version == "4" and any(isinstance(node, dict) for node in tree.values()):
            raise InputError(f"a MAT-file of version 4 cannot hold {stored.name}: leave {option('mat_version')} out.")
        if ending != ".mat":
            write_octave(path, tree)
        elif version == "7.3":
            write_mat73(path, tree)
        else:
            write_mat(path, tree, version)
    else:
        write_table(path, array, stored.header if len(stored.header) in array.shape else ())


def _plain(name: str) -> str:
    return name if re.fullmatch(r"\w[\w .(){}-]*", name) else "symbols"


def _identifiers(address: Address) -> Address:
    legal = (not isinstance(step, str) or re.fullmatch(r"[A-Za-z]\w{0,62}", step, re.ASCII) for step in address)
    return address if address and all(legal) else ("symbols",)
