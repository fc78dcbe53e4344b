"""SigMF recordings: a pair of files, or an archive of them, plain or compressed."""

import contextlib
import hashlib
import json
import math
import tarfile
import zipfile
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from fiberdpd.common.errors import InputError
from fiberdpd.common.outputs import json_bytes
from fiberdpd.common.text import read_text
from fiberdpd.model.files.raw import ByteRange, sample_type, stored_samples
from fiberdpd.model.files.sigmf_captures import check_unbroken
from fiberdpd.model.files.stored import StoredArray, check_count, check_size

_PAIR = (".sigmf-meta", ".sigmf-data")
SIGMF_ENDINGS = (*_PAIR, ".sigmf", ".sigmf.gz", ".sigmf.xz", ".sigmf.zip")
_HASHED_BYTES = 2**24  # at a time
_MOST_METADATA_BYTES = 256 << 20


def read_sigmf(path: Path) -> StoredArray:
    """A recording with a channel for each polarisation, or for each of their four components."""
    ending = path.suffix.lower()
    meta, data = _pair(path) if ending in _PAIR else _unzipped(path) if ending == ".zip" else _untarred(path)
    described = meta["global"]
    stated = described.get("core:sha512")
    if stated and _sha512(data) != stated.lower():
        raise InputError(
            f"the samples of {path} do not match its core:sha512: they are cut off or changed. Copy them again."
        )
    found = sample_type(str(described["core:datatype"]))
    if not found:
        raise InputError(
            f"{path} has the core:datatype {described['core:datatype']!r:.20}, which is none of SigMF's: write it as "
            "in cf32_le, ci16_le or cu8."
        )
    rate_hz = _sample_rate_hz(path, described)
    captures = meta.get("captures") or [{}]
    check_unbroken(path, captures, described.get("core:offset", 0), rate_hz)
    header = captures[0].get("core:header_bytes", 0)
    samples = ByteRange(data.source, data.start + header, data.size - header - described.get("core:trailing_bytes", 0))
    source = data.source if isinstance(data.source, Path) else path
    stored = stored_samples(source, samples, *found, _channel_count(path, described))
    return replace(stored, sample_rate_hz=rate_hz)


def sigmf_metadata(dtype: Any, channels: int, sample_rate_hz: float | None = None) -> bytes:
    kind, bits = ("c", 4 * dtype.itemsize) if dtype.kind == "c" else ("r", 8 * dtype.itemsize)
    name = f"{kind}{'i' if dtype.kind == 'i' else 'f'}{bits}_{'be' if dtype.str[0] == '>' else 'le'}"
    described: dict[str, Any] = {"core:datatype": name, "core:num_channels": channels, "core:version": "1.0.0"}
    described |= {"core:sample_rate": sample_rate_hz} if sample_rate_hz else {}
    return json_bytes({"global": described, "captures": [{"core:sample_start": 0}], "annotations": []})


def _sample_rate_hz(path: Path, described: dict[str, Any]) -> float | None:
    stated = described.get("core:sample_rate")
    if not stated:
        return None
    with contextlib.suppress(TypeError, ValueError):
        if 0 < float(stated) < math.inf:
            return float(stated)
    raise InputError(f"{path} has the core:sample_rate {stated!r:.30}: write a positive number of samples per second.")


def _channel_count(path: Path, described: dict[str, Any]) -> int:
    stated = described.get("core:num_channels", 1)
    if not isinstance(stated, int | float) or stated < 1 or stated % 1:
        raise InputError(f"{path} has the core:num_channels {stated!r:.30}: write a whole number, with no quotes.")
    return int(stated)


def _metadata(path: Path, text: str | bytes) -> Any:
    try:
        meta = json.loads(text)
    except json.JSONDecodeError as error:
        raise InputError(f"the metadata of {path} is cut off or is not valid JSON ({error}): mend it there.") from None
    if not (isinstance(meta, dict) and isinstance(meta.get("global"), dict) and "core:datatype" in meta["global"]):
        raise InputError(f'the metadata of {path} has no "core:datatype" under "global": add it, as in "cf32_le".')
    return meta


def _pair(path: Path) -> tuple[Any, ByteRange]:
    def beside(other: Path) -> Path:
        if not other.is_file():
            raise InputError(f"{path} needs {other.name} beside it: a SigMF recording is both files.")
        return other

    meta_path = beside(path.with_suffix(".sigmf-meta"))
    meta = _metadata(path, read_text(meta_path, _MOST_METADATA_BYTES, "keep fewer annotations.", as_typed=True))
    data = beside(path.with_name(Path(meta["global"].get("core:dataset", path.with_suffix(".sigmf-data"))).name))
    return meta, ByteRange(data, 0, data.stat().st_size)


def _recording(path: Path, names: list[str]) -> tuple[str, str]:
    """The metadata and the samples among an archive's members. macOS adds a "._" member for each."""
    members = [name for name in names if not Path(name).name.startswith("._")]
    metas, datas = ([name for name in members if name.endswith(ending)] for ending in _PAIR)
    if len(metas) != 1 or len(datas) != 1:
        raise InputError(f"{path} holds {len(datas)} recordings: unpack it, and name one .sigmf-meta file.")
    return metas[0], datas[0]


def _unzipped(path: Path) -> tuple[Any, ByteRange]:
    with zipfile.ZipFile(path) as archive:
        members = [archive.getinfo(name) for name in _recording(path, archive.namelist())]
        check_size(path, sum(member.file_size for member in members))
        meta, data = (archive.open(member).read(member.file_size) for member in members)
    return _metadata(path, meta), ByteRange(data, 0, len(data))


def _untarred(path: Path) -> tuple[Any, ByteRange]:
    """A plain archive's samples are read where they lie."""
    plain = path.suffix.lower() == ".sigmf"
    members = dict[str, tarfile.TarInfo]()
    with tarfile.open(path, "r:" if plain else "r:*") as archive:
        for count, member in enumerate(archive):
            check_count(path, count)
            if not plain:
                check_size(path, member.offset_data + member.size)
            if member.isfile() and not member.issparse():
                members[member.name] = member
        meta, data = (members[name] for name in _recording(path, list(members)))
        text = archive.extractfile(meta)
        samples = archive.extractfile(data)
        assert text and samples
        extent = ByteRange(path, data.offset_data, data.size) if plain else ByteRange(samples.read(), 0, data.size)
        return _metadata(path, text.read()), extent


def _sha512(data: ByteRange) -> str:
    digest = hashlib.sha512()
    for done in range(0, data.size, _HASHED_BYTES):
        digest.update(
            data._replace(start=data.start + done).array(np.uint8, (min(_HASHED_BYTES, data.size - done),)).data
        )
    return digest.hexdigest()
