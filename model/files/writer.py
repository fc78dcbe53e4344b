"""Saving symbols in the shape and at the scale of the file that they came from."""

import os
import re
from collections.abc import Iterable
from pathlib import Path

import numpy as np

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.common.errors import InputError
from fiberdpd.common.outputs import check_file, new_file
from fiberdpd.model.files.containers import is_hdf5
from fiberdpd.model.files.reader import MAX_LOADED_SYMBOLS, SymbolFile
from fiberdpd.model.files.text_tables import write_table
from fiberdpd.model.symbols.alphabet import components

_ENDINGS = (".npy", ".npz", ".mat", ".csv", ".tsv", ".txt", ".dat")


def write_symbols(
    path: str | os.PathLike[str],
    pieces: Iterable[Symbols],
    like: SymbolFile,
    *,
    mat_version: str | None = None,
    force: bool = False,
) -> None:
    """Write levels in the format that the name's ending gives. Only .npy is written as the pieces come."""
    path, ending = Path(path), Path(path).suffix.lower()
    if ending not in _ENDINGS:
        raise InputError(f"{path} has no known ending: use one of {', '.join(_ENDINGS)}.")
    if path.exists() and path.samefile(like.path):
        raise InputError(f"{path} is the input itself: choose another name for the result.")
    if ending != ".npy" and len(like) > MAX_LOADED_SYMBOLS:
        raise InputError(
            f"{len(like):,} symbols are more than the limit of {MAX_LOADED_SYMBOLS:,} for {ending}: write .npy."
        )
    check_file(path, force)
    dtype = np.dtype({(0, 0): "c16", (0, 1): "c8", (1, 0): "f8", (1, 1): "f4"}[like.real, like.single_precision])
    interleaved = like.polarisation == "interleaved"
    rows, width = len(like) * (1 + interleaved), (1 + like.real) * (2 - interleaved)
    shape = (
        (rows,) if width == 1 and len(like.stored.shape) == 1 else (width, rows) if like.transposed else (rows, width)
    )
    blocks = (
        ((components(piece) if like.real else piece) * like.unit).astype(dtype).reshape(-1, width) for piece in pieces
    )
    name = like.stored.name if re.fullmatch(r"[A-Za-z]\w{0,62}", like.stored.name, re.ASCII) else "symbols"

    with new_file(path, force) as stage:
        if ending == ".npy":
            with stage.open("wb") as file:
                np.lib.format.write_array_header_1_0(
                    file, {"descr": dtype.str, "fortran_order": like.transposed, "shape": shape}
                )
                for block in blocks:
                    file.write(block.tobytes())
                    os.fsync(file.fileno())  # the disk works while the next piece is made
            return
        array = np.concatenate(list(blocks))
        array = (array.T if like.transposed else array).reshape(shape)
        if ending == ".npz":
            with stage.open("wb") as file:
                np.savez(file, **{name if name not in ("file", "allow_pickle") else "symbols": array})  # type: ignore[arg-type]
        elif ending != ".mat":
            write_table(stage, array)
        elif mat_version == "7.3" or (mat_version is None and is_hdf5(like.path)):
            _write_mat73(stage, name, array)
        else:
            import scipy.io

            scipy.io.savemat(stage, {name: array}, appendmat=False, oned_as="column")


def _write_mat73(path: Path, name: str, array: Array) -> None:
    import h5py

    part = array.real.dtype
    columns = np.ascontiguousarray(array.reshape(len(array), -1).T)
    with h5py.File(path, "w", userblock_size=512) as file:
        file[name] = columns.view([("real", part), ("imag", part)]) if np.iscomplexobj(array) else columns
        file[name].attrs["MATLAB_class"] = np.bytes_("single" if part == np.float32 else "double")
    with path.open("r+b") as raw:
        raw.write(b"MATLAB 7.3 MAT-file, Platform: fiberdpd, HDF5 schema 1.00 .".ljust(116) + bytes(8) + b"\x00\x02IM")
