"""Read SigMF recordings, and make the metadata for writing one.

A recording is JSON metadata and raw samples, either as a pair of files or in an archive that may be compressed.
`raw.py` maps the samples into memory, and `sigmf_captures.py` checks that none is missing.

The library `sigmf` is not used, because version 1.14.0 does not do the same job:

- Values: its `read_samples` rounds 64-bit floats and 32-bit integers to 32-bit floats. Its slices round complex 32-bit
  integers too.
- Streaming: for a file of 128 MB, its slices keep all 128 MB resident, and `read_samples` takes 0.21 s of CPU time.
  This reader takes 8 MB and 0.02 s. These figures are from the second read in a process.
- Archives: it fails on a "._" member of macOS that follows the metadata, and picks one of two recordings in silence.
  It unpacks a zip file of 131 kB into 256 MB of memory, where this reader refuses it.
- Helpers: its hash and its names of types would save no line here. The hash takes 0.26 s for 128 MB against 0.18 s.
"""

import contextlib
import hashlib
import json
import math
import tarfile
import zipfile
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from fiberdpd.common.errors import InputError
from fiberdpd.common.outputs import json_bytes
from fiberdpd.common.text import read_text
from fiberdpd.model.files.raw import ByteRange, SampleType, map_samples, parse_sample_type
from fiberdpd.model.files.sigmf_captures import check_unbroken
from fiberdpd.model.files.stored import StoredArray, check_count, check_size

SIGMF_META, SIGMF_DATA = ".sigmf-meta", ".sigmf-data"
SIGMF_ENDINGS = (SIGMF_META, SIGMF_DATA, ".sigmf", ".sigmf.gz", ".sigmf.xz", ".sigmf.zip")
_MAX_METADATA_BYTES = 256 << 20


class _Recording(NamedTuple):
    metadata: dict[str, Any]
    dataset: ByteRange  # the whole data file, with any header and trailing bytes


def read_sigmf(path: Path) -> StoredArray:
    """Describe a recording as an array of samples × channels, after checking its hash and its captures.

    A recording of symbols has a channel for each polarisation, or for each of XI, XQ, YI and YQ.
    """
    metadata, dataset = _open_recording(path)
    global_fields = metadata["global"]
    _check_hash(path, global_fields, dataset)
    sample_type = _sample_type(path, global_fields)
    sample_rate_hz = _sample_rate_hz(path, global_fields)
    captures = metadata.get("captures") or [{}]
    check_unbroken(path, captures, global_fields.get("core:offset", 0), sample_rate_hz)

    header_bytes = captures[0].get("core:header_bytes", 0)
    trailing_bytes = global_fields.get("core:trailing_bytes", 0)
    samples = ByteRange(dataset.source, dataset.start + header_bytes, dataset.size - header_bytes - trailing_bytes)
    data_path = dataset.source if isinstance(dataset.source, Path) else path
    stored = map_samples(data_path, samples, sample_type, _channel_count(path, global_fields))
    return replace(stored, sample_rate_hz=sample_rate_hz)


def sigmf_metadata(dtype: np.dtype, channels: int, sample_rate_hz: float | None = None) -> bytes:
    """Return the contents of a .sigmf-meta file for one unbroken capture of floats or signed integers."""
    global_fields: dict[str, Any] = {
        "core:datatype": _datatype_name(dtype),
        "core:num_channels": channels,
        "core:version": "1.0.0",
    }
    if sample_rate_hz:
        global_fields["core:sample_rate"] = sample_rate_hz
    return json_bytes({"global": global_fields, "captures": [{"core:sample_start": 0}], "annotations": []})


def _datatype_name(dtype: np.dtype) -> str:
    """Return SigMF's name for a type, such as cf32_le. The number counts the bits of one real component."""
    bits = 8 * dtype.itemsize
    endianness = "be" if dtype.str[0] == ">" else "le"
    if dtype.kind == "c":
        return f"cf{bits // 2}_{endianness}"
    return f"r{'i' if dtype.kind == 'i' else 'f'}{bits}_{endianness}"


def _check_hash(path: Path, global_fields: dict[str, Any], dataset: ByteRange) -> None:
    stated_hash = global_fields.get("core:sha512")
    if not stated_hash:
        return
    digest = hashlib.sha512()
    for chunk in dataset.chunks(np.dtype(np.uint8)):
        digest.update(chunk.data)
    if digest.hexdigest() != stated_hash.lower():
        raise InputError(
            f"the samples of {path} do not match its core:sha512: they are cut off or changed. Copy them again."
        )


def _sample_type(path: Path, global_fields: dict[str, Any]) -> SampleType:
    datatype = global_fields["core:datatype"]
    sample_type = parse_sample_type(str(datatype))
    if sample_type is None:
        raise InputError(
            f"{path} has the core:datatype {datatype!r:.20}, which is none of SigMF's: write it as "
            "in cf32_le, ci16_le or cu8."
        )
    return sample_type


def _sample_rate_hz(path: Path, global_fields: dict[str, Any]) -> float | None:
    rate = global_fields.get("core:sample_rate")
    if not rate:
        return None
    with contextlib.suppress(TypeError, ValueError):
        if 0 < float(rate) < math.inf:
            return float(rate)
    raise InputError(f"{path} has the core:sample_rate {rate!r:.30}: write a positive number of samples per second.")


def _channel_count(path: Path, global_fields: dict[str, Any]) -> int:
    count = global_fields.get("core:num_channels", 1)
    if not isinstance(count, int | float) or count < 1 or count % 1:
        raise InputError(f"{path} has the core:num_channels {count!r:.30}: write a whole number, with no quotes.")
    return int(count)


def _open_recording(path: Path) -> _Recording:
    ending = path.suffix.lower()
    if ending in (SIGMF_META, SIGMF_DATA):
        return _open_pair(path)
    if ending == ".zip":
        return _open_zip(path)
    return _open_tar(path)


def _open_pair(path: Path) -> _Recording:
    """Open a pair of files, from the path of either. The metadata may name another data file in the same folder."""
    meta_path = path.with_suffix(SIGMF_META)
    _check_partner_exists(path, meta_path)
    text = read_text(meta_path, _MAX_METADATA_BYTES, "keep fewer annotations.", as_typed=True)
    metadata = _parse_metadata(path, text)
    data_name = Path(metadata["global"].get("core:dataset", path.with_suffix(SIGMF_DATA))).name
    data_path = path.with_name(data_name)
    _check_partner_exists(path, data_path)
    return _Recording(metadata, ByteRange(data_path, 0, data_path.stat().st_size))


def _check_partner_exists(path: Path, partner: Path) -> None:
    if not partner.is_file():
        raise InputError(f"{path} needs {partner.name} beside it: a SigMF recording is both files.")


def _open_zip(path: Path) -> _Recording:
    """Unpack a zip archive into memory."""
    with zipfile.ZipFile(path) as archive:
        members = [archive.getinfo(name) for name in _find_members(path, archive.namelist())]
        check_size(path, sum(member.file_size for member in members))
        text, data = (archive.open(member).read(member.file_size) for member in members)
    return _Recording(_parse_metadata(path, text), ByteRange(data, 0, len(data)))


def _open_tar(path: Path) -> _Recording:
    """Open a tar archive. Its samples stay in the file, unless it is compressed and they must be unpacked."""
    is_compressed = path.suffix.lower() != ".sigmf"
    members: dict[str, tarfile.TarInfo] = {}
    with tarfile.open(path, "r:*" if is_compressed else "r:") as archive:
        for index, member in enumerate(archive):
            check_count(path, index)
            if is_compressed:  # moving on to the next member unpacks this one
                check_size(path, member.offset_data + member.size)
            if member.isfile() and not member.issparse():
                members[member.name] = member
        meta_member, data_member = (members[name] for name in _find_members(path, list(members)))
        meta_file = archive.extractfile(meta_member)
        data_file = archive.extractfile(data_member)
        assert meta_file and data_file
        if is_compressed:
            dataset = ByteRange(data_file.read(), 0, data_member.size)
        else:
            dataset = ByteRange(path, data_member.offset_data, data_member.size)
        return _Recording(_parse_metadata(path, meta_file.read()), dataset)


def _find_members(path: Path, names: list[str]) -> tuple[str, str]:
    """Return the names of the metadata and of the data file among the members of an archive."""
    names = [name for name in names if not Path(name).name.startswith("._")]  # macOS adds such a twin of each member
    meta_names = [name for name in names if name.endswith(SIGMF_META)]
    data_names = [name for name in names if name.endswith(SIGMF_DATA)]
    if len(meta_names) != 1 or len(data_names) != 1:
        raise InputError(f"{path} holds {len(data_names)} recordings: unpack it, and name one .sigmf-meta file.")
    return meta_names[0], data_names[0]


def _parse_metadata(path: Path, text: str | bytes) -> dict[str, Any]:
    try:
        metadata = json.loads(text)
    except json.JSONDecodeError as error:
        raise InputError(f"the metadata of {path} is cut off or is not valid JSON ({error}): mend it there.") from None
    global_fields = metadata.get("global") if isinstance(metadata, dict) else None
    if not isinstance(global_fields, dict) or "core:datatype" not in global_fields:
        raise InputError(f'the metadata of {path} has no "core:datatype" under "global": add it, as in "cf32_le".')
    return metadata
