"""Samples with no header: raw binary, of a type that the user or SigMF's metadata names."""

import contextlib
import math
import re
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.common.errors import InputError
from fiberdpd.common.options import option
from fiberdpd.model.files.spool import Spool
from fiberdpd.model.files.stored import StoredArray

_SIGMF_TYPE = re.compile(r"([rc])([fiu])(8|16|32|64)(?:_([lb])e)?")
_CONVERTED_BYTES = 2**24  # at a time


def raw_cure() -> str:
    """Return the end of a message that asks for the type of a raw file."""
    return (
        f"name its type with {option('raw')}, as in {option('raw', 'complex64')}, {option('raw', 'float64')}, or "
        f"{option('raw', 'int16_be')} for big-endian"
    )


def sample_type(name: str) -> tuple[Any, bool] | None:
    """The type of one real number, and whether two make a sample. NumPy's names and SigMF's are known."""
    with contextlib.suppress(TypeError, ValueError, SyntaxError):
        match = _SIGMF_TYPE.fullmatch(name := name.strip().lower())
        if match:
            return np.dtype(f"{'>' if match[4] == 'b' else '<'}{match[2]}{int(match[3]) // 8}"), match[1] == "c"
        bare = re.sub(r"[_-]?[lb]e$", "", name) if name not in ("double", "single", "cdouble", "csingle") else name
        if (dtype := np.dtype(bare)).kind in "iufc":
            order: Any = ">" if name.startswith(">") or (name != bare and name.endswith("be")) else "<"
            return np.empty(0, dtype).real.dtype.newbyteorder(order), dtype.kind == "c"
    return None


def read_raw(path: Path, name: str, both_polarisations: bool) -> StoredArray:
    found = sample_type(name)
    if not found:
        raise InputError(f"{option('raw', name):.60} is not a type of numbers: {raw_cure()}.")
    width = (2 if both_polarisations else 1) * (2 - found[1])
    return stored_samples(path, ByteRange(path, 0, path.stat().st_size), *found, width)


class ByteRange(NamedTuple):
    """Bytes that lie in a file as they are, or that have been unpacked from it."""

    source: Path | bytes
    start: int
    size: int

    def array(self, dtype: Any, shape: tuple[int, ...]) -> Array:
        if isinstance(self.source, bytes):
            return np.frombuffer(self.source, dtype, math.prod(shape), self.start).reshape(shape)
        return np.memmap(self.source, dtype, "r", self.start, shape)


def stored_samples(path: Path, extent: ByteRange, real_type: Any, is_complex: bool, width: int) -> StoredArray:
    size = extent.size
    rows, left = divmod(size, row_bytes := width * (1 + is_complex) * real_type.itemsize)
    if left or rows <= 0:
        raise InputError(
            f"{path} has {size:,} bytes of samples, not whole rows of {row_bytes}: it is cut off, or of another type."
        )
    source: ByteRange | Spool = extent
    if real_type.kind == "u":
        source = _signed_copy(extent, real_type)
        real_type = np.dtype(real_type.str.replace("u", "i"))
    dtype: Any = real_type
    if is_complex:
        dtype = np.dtype(
            f"{real_type.str[0]}c{2 * real_type.itemsize}"
            if real_type.kind == "f" and real_type.itemsize > 2
            else [("real", real_type), ("imag", real_type)]
        )
    notes = (f"{path} holds integers, which cannot hold a correction: a result has floats",) * (real_type.kind == "i")
    return StoredArray((), (rows, width), lambda: source.array(dtype, (rows, width)), "raw", True, notes=notes)


def _signed_copy(extent: ByteRange, unsigned_type: Any) -> Spool:
    """Convert offset binary, whose zero is the middle of its range, to two's complement by inverting the top bit."""
    top_bit = 1 << (8 * unsigned_type.itemsize - 1)
    spool = Spool()
    for done in range(0, extent.size, _CONVERTED_BYTES):
        count = min(_CONVERTED_BYTES, extent.size - done) // unsigned_type.itemsize
        codes = extent._replace(start=extent.start + done).array(unsigned_type, (count,))
        spool.write((codes ^ top_bit).astype(unsigned_type).tobytes())
    return spool
