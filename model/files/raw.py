"""Read binary samples that have no header, by mapping them into memory.

Their type comes from the user's option `raw`, or from the metadata that `sigmf.py` reads.
"""

import math
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.common.errors import InputError
from fiberdpd.common.options import option
from fiberdpd.model.files.spool import Spool
from fiberdpd.model.files.stored import NUMERIC_KINDS, StoredArray

_SIGMF_TYPE = re.compile(r"([rc])([fiu])(8|16|32|64)(?:_([lb])e)?")  # such as cf32_le
_BYTE_ORDER_SUFFIX = re.compile(r"[_-]?[lb]e$")
_NUMPY_NAMES_ENDING_IN_LE = ("double", "single", "cdouble", "csingle")
_CHUNK_BYTES = 2**24  # bounds the memory that a pass over a whole file takes


class SampleType(NamedTuple):
    """The binary type of one sample."""

    real_type: np.dtype  # of one real number, with its byte order
    is_complex: bool  # whether two such numbers, I and Q, make a sample


class ByteRange(NamedTuple):
    """A stretch of bytes, either within a file or within data that were unpacked into memory."""

    source: Path | bytes
    start: int
    size: int

    def array(self, dtype: Any, shape: tuple[int, ...]) -> Array:
        """View the bytes as a read-only array, without copying them."""
        if isinstance(self.source, bytes):
            return np.frombuffer(self.source, dtype, math.prod(shape), self.start).reshape(shape)
        return np.memmap(self.source, dtype, "r", self.start, shape)

    def chunks(self, dtype: np.dtype) -> Iterator[Array]:
        """Yield all of the bytes as 1-D arrays of bounded size."""
        for offset in range(0, self.size, _CHUNK_BYTES):
            count = min(_CHUNK_BYTES, self.size - offset) // dtype.itemsize
            yield self._replace(start=self.start + offset).array(dtype, (count,))


def raw_type_remedy() -> str:
    """Return the end of a message that asks for the type of a raw file."""
    return (
        f"name its type with {option('raw')}, as in {option('raw', 'complex64')}, {option('raw', 'float64')}, or "
        f"{option('raw', 'int16_be')} for big-endian"
    )


def parse_sample_type(name: str) -> SampleType | None:
    """Parse SigMF's or NumPy's name of a type, such as "ci16_le" or "complex64". Return None if it is neither.

    NumPy's names may end in _le or _be. The default byte order is little-endian.
    """
    name = name.strip().lower()
    try:
        return _parse_sigmf_type(name) or _parse_numpy_type(name)
    except (TypeError, ValueError, SyntaxError):  # NumPy has no such type
        return None


def _parse_sigmf_type(name: str) -> SampleType | None:
    match = _SIGMF_TYPE.fullmatch(name)
    if not match:
        return None
    real_or_complex, kind, bits, endianness = match.groups()
    byte_order = ">" if endianness == "b" else "<"
    return SampleType(np.dtype(f"{byte_order}{kind}{int(bits) // 8}"), is_complex=real_or_complex == "c")


def _parse_numpy_type(name: str) -> SampleType | None:
    numpy_name = name if name in _NUMPY_NAMES_ENDING_IN_LE else _BYTE_ORDER_SUFFIX.sub("", name)
    dtype = np.dtype(numpy_name)
    if dtype.kind not in NUMERIC_KINDS:
        return None
    is_big_endian = name.startswith(">") or name.endswith("be")
    real_type = np.empty(0, dtype).real.dtype
    return SampleType(real_type.newbyteorder(">" if is_big_endian else "<"), is_complex=dtype.kind == "c")


def read_raw(path: Path, type_name: str, both_polarisations: bool) -> StoredArray:
    """Describe a whole file as rows of symbols. A row holds X and Y if `both_polarisations`, or else one of them."""
    sample_type = parse_sample_type(type_name)
    if sample_type is None:
        raise InputError(f"{option('raw', type_name):.60} is not a type of numbers: {raw_type_remedy()}.")
    polarisations = 2 if both_polarisations else 1
    columns_per_polarisation = 1 if sample_type.is_complex else 2
    whole_file = ByteRange(path, 0, path.stat().st_size)
    return map_samples(path, whole_file, sample_type, polarisations * columns_per_polarisation)


def map_samples(path: Path, data: ByteRange, sample_type: SampleType, width: int) -> StoredArray:
    """Describe bytes as an N × `width` array of samples, which streams. `path` names the file in messages."""
    real_type = sample_type.real_type
    row_bytes = width * (2 if sample_type.is_complex else 1) * real_type.itemsize
    row_count, spare_bytes = divmod(data.size, row_bytes)
    if spare_bytes or row_count <= 0:
        raise InputError(
            f"{path} has {data.size:,} bytes of samples, not whole rows of {row_bytes}: it is cut off, or of another "
            "type."
        )
    source: ByteRange | Spool = data
    if real_type.kind == "u":
        source = _copy_as_signed(data, real_type)
        real_type = np.dtype(real_type.str.replace("u", "i"))
    dtype = _complex_type(real_type) if sample_type.is_complex else real_type
    notes: tuple[str, ...] = ()
    if real_type.kind == "i":
        notes = (f"{path} holds integers, which cannot hold a correction: a result has floats",)
    shape = (row_count, width)
    return StoredArray((), shape, lambda: source.array(dtype, shape), file_format="raw", streams=True, notes=notes)


def _complex_type(real_type: np.dtype) -> np.dtype:
    """Return the type of an I and Q pair. It is a record for integers and half floats, which NumPy cannot pair."""
    if real_type.kind == "f" and real_type.itemsize > 2:
        byte_order = real_type.str[0]
        return np.dtype(f"{byte_order}c{2 * real_type.itemsize}")
    return np.dtype([("real", real_type), ("imag", real_type)])


def _copy_as_signed(data: ByteRange, unsigned_type: np.dtype) -> Spool:
    """Convert offset binary, whose zero is the middle of its range, to two's complement by inverting the top bit."""
    top_bit = 1 << (8 * unsigned_type.itemsize - 1)
    spool = Spool()
    for codes in data.chunks(unsigned_type):
        spool.write((codes ^ top_bit).astype(unsigned_type).tobytes())
    return spool
