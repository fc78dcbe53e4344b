"""Tell the files that fiberdpd wrote, and that are still unchanged, from those that belong to the user.

A result folder lists its files and their hashes in manifest.json. A single file has a record in the user's state
folder. Neither depends on the cache. `outputs.py` asks here before it replaces anything.
"""

import contextlib
import hashlib
import json
import os
from pathlib import Path
from typing import Any

import platformdirs

MANIFEST = "manifest.json"


def read_manifest(folder: Path) -> dict[str, Any]:
    """Return the folder's manifest, or an empty dictionary if it has none that fiberdpd wrote."""
    with contextlib.suppress(OSError, ValueError, KeyError, TypeError, RecursionError):
        manifest: dict[str, Any] = json.loads((folder / MANIFEST).read_bytes())
        if manifest["made_by"] == "fiberdpd" and isinstance(manifest["files"], dict):
            return manifest
    return {}


def has_digest(path: Path, digest: str) -> bool:
    """Return whether a file has this SHA-256. Line ends that version control has turned into CRLF still match."""
    if not path.is_file():
        return False
    if _file_digest(path) == digest:
        return True
    return hashlib.sha256(path.read_bytes().replace(b"\r\n", b"\n")).hexdigest() == digest


def record_file(path: Path) -> None:
    """Record that fiberdpd wrote this single file.

    If the state folder cannot be written, the file simply counts as the user's, and replacing it needs `force`.
    """
    record = {"status": _stat_fingerprint(path), "sha256": _file_digest(path)}
    with contextlib.suppress(OSError, RuntimeError, KeyError):
        record_path = _record_path(path)
        record_path.parent.mkdir(0o700, parents=True, exist_ok=True)
        record_path.write_text(json.dumps(record), encoding="ascii")


def is_recorded_file(path: Path) -> bool:
    """Return whether fiberdpd wrote this single file, and its content has not changed since."""
    try:
        record = json.loads(_record_path(path).read_bytes())
        # A file of many gigabytes is hashed again only if something has touched it.
        return bool(record["status"] == _stat_fingerprint(path) or record["sha256"] == _file_digest(path))
    except (OSError, RuntimeError, ValueError, KeyError, TypeError):
        return False


def _record_path(path: Path) -> Path:
    """Return where the record of a single file is kept."""
    state_folder = platformdirs.user_state_path("fiberdpd")
    if not state_folder.is_absolute():
        raise FileNotFoundError("the user has no home folder")
    return state_folder / "written" / hashlib.sha256(os.fsencode(path.resolve())).hexdigest()


def _stat_fingerprint(path: Path) -> list[int]:
    """Return numbers that any write changes. Unlike the time of modification, `st_ctime` cannot be set back."""
    status = path.stat()
    return [status.st_ino, status.st_size, status.st_mtime_ns, status.st_ctime_ns]


def _file_digest(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()
