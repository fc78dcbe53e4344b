"""Samples with no header: raw binary of a type that the user names, and SigMF, whose metadata names it."""

import contextlib
import json
import re
import tarfile
from pathlib import Path
from typing import Any

import numpy as np

from fiberdpd.common.errors import InputError
from fiberdpd.common.outputs import json_bytes
from fiberdpd.model.files.stored import Stored

SIGMF_ENDINGS = (".sigmf-meta", ".sigmf-data", ".sigmf")
RAW_CURE = "name its type with --raw, as in --raw complex64, --raw float64, or --raw int16_be for big-endian"
_SIGMF_TYPE = re.compile(r"([rc])([fi])(8|16|32|64)(?:_([lb])e)?")


def _sample_type(name: str) -> tuple[Any, bool] | None:
    """The type of one real number, and whether two make a sample. NumPy's names and SigMF's are known."""
    with contextlib.suppress(TypeError, ValueError, SyntaxError):
        if match := _SIGMF_TYPE.fullmatch(name := name.strip().lower()):
            return np.dtype(f"{'>' if match[4] == 'b' else '<'}{match[2]}{int(match[3]) // 8}"), match[1] == "c"
        bare = re.sub(r"[_-]?[lb]e$", "", name) if name not in ("double", "single", "cdouble", "csingle") else name
        if (dtype := np.dtype(bare)).kind in "ifc":
            order: Any = ">" if name.startswith(">") or (name != bare and name.endswith("be")) else "<"
            return np.empty(0, dtype).real.dtype.newbyteorder(order), dtype.kind == "c"
    return None


def read_raw(path: Path, name: str, both_polarisations: bool) -> Stored:
    if not (found := _sample_type(name)):
        raise InputError(f"--raw {name!r:.40} is not a type of signed numbers: {RAW_CURE}.")
    part, is_complex = found
    return _mapped(path, part, is_complex, (2 if both_polarisations else 1) * (2 - is_complex), 0, path.stat().st_size)


def read_sigmf(path: Path) -> Stored:
    """A recording with a channel for each polarisation, or for each of their four components."""
    if path.suffix.lower() == ".sigmf":
        with tarfile.open(path, "r:") as archive:
            members = [member for member in archive if member.isfile()]
            metas, datas = ([m for m in members if m.name.endswith(ending)] for ending in SIGMF_ENDINGS[:2])
            if len(metas) != 1 or len(datas) != 1 or not (text := archive.extractfile(metas[0])):
                raise InputError(f"{path} holds {len(datas)} recordings: unpack it, and name one .sigmf-meta file.")
            meta, data, start, size = json.load(text), path, datas[0].offset_data, datas[0].size
    else:
        meta = json.loads(_beside(path, path.with_suffix(".sigmf-meta")).read_bytes())
        own = Path(meta["global"].get("core:dataset", path.with_suffix(".sigmf-data"))).name
        data, start = _beside(path, path.with_name(own)), 0
        size = data.stat().st_size
    header, *more = [capture.get("core:header_bytes", 0) for capture in meta.get("captures") or [{}]]
    if any(more) or not (found := _sample_type(name := meta["global"]["core:datatype"])):
        cause = "has headers between its captures" if any(more) else f"holds {name!r:.20}, which is not signed"
        raise InputError(f"{path} {cause}: save the symbols as one cf32_le capture.")
    size -= header + meta["global"].get("core:trailing_bytes", 0)
    return _mapped(data, *found, meta["global"].get("core:num_channels", 1), start + header, size)


def sigmf_metadata(dtype: Any, channels: int) -> bytes:
    kind, bits = ("c", 4 * dtype.itemsize) if dtype.kind == "c" else ("r", 8 * dtype.itemsize)
    name = f"{kind}f{bits}_{'be' if dtype.str[0] == '>' else 'le'}"
    described = {"core:datatype": name, "core:num_channels": channels, "core:version": "1.0.0"}
    return json_bytes({"global": described, "captures": [{"core:sample_start": 0}], "annotations": []})


def _beside(path: Path, other: Path) -> Path:
    if not other.is_file():
        raise InputError(f"{path} needs {other.name} beside it: a SigMF recording is both files.")
    return other


def _mapped(path: Path, part: Any, is_complex: bool, width: int, start: int, size: int) -> Stored:
    rows, left = divmod(size, row_bytes := width * (1 + is_complex) * part.itemsize)
    if left or rows <= 0:
        raise InputError(
            f"{path} has {size:,} bytes of samples, not whole rows of {row_bytes}: it is cut off, or of another type."
        )
    dtype: Any = part
    if is_complex:
        dtype = np.dtype(
            f"{part.str[0]}c{2 * part.itemsize}"
            if part.kind == "f" and part.itemsize > 2
            else [("real", part), ("imag", part)]
        )
    notes = (f"{path} holds integers, which cannot hold a correction: a result has floats",) * (part.kind == "i")
    return Stored(
        (), (rows, width), lambda: np.memmap(path, dtype, "r", start, (rows, width)), "raw", True, notes=notes
    )
