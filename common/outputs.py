"""Writing results whole or not at all, and only over what we made.

A folder of ours lists its files in manifest.json. A single file of ours is noted in the cache.
"""

import contextlib
import ctypes
import hashlib
import json
import os
import secrets
import shutil
import sys
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from fiberdpd.common import cache
from fiberdpd.common.errors import InputError

MANIFEST = "manifest.json"
_STAGE = ".fiberdpd-part-"


def json_bytes(value: Any) -> bytes:
    return (json.dumps(value, indent=1, allow_nan=False, ensure_ascii=True) + "\n").encode()


def check_file(path: Path, force: bool = False) -> None:
    """Refuse, before any work, a path that `new_file` would refuse."""
    if path.is_dir() or (path.exists() and not path.is_file()):
        raise InputError(f"{path} is not a plain file: name a file to write.")
    if path.exists() and not force and cache.read(_note(path)) is None:
        raise InputError(f"{path} exists, and is not as fiberdpd left it: choose another name, or pass --force.")
    _check_writable(path)


@contextlib.contextmanager
def new_file(path: Path, force: bool = False) -> Iterator[Path]:
    """A scratch path that becomes `path` when the block ends well."""
    check_file(path, force)
    path = path.resolve()
    path.parent.mkdir(parents=True, exist_ok=True)
    stage = path.with_name(_STAGE + secrets.token_hex(6) + path.suffix)
    try:
        yield stage
        _sync(stage)
        stage.replace(path)
        cache.write(_note(path), b"")
    finally:
        stage.unlink(missing_ok=True)


def check_folder(folder: Path, kind: str) -> None:
    """Refuse, before any work, a folder that `write_folder` would refuse. A result replaces only its own kind."""
    if folder.exists() and not folder.is_dir():
        raise InputError(f"{folder} is a file: name a new or empty folder.")
    if folder.exists() and (foreign := next(_foreign_files(folder), None)):
        raise InputError(
            f"{folder} holds {foreign.relative_to(folder)}, which fiberdpd did not make: name a new or empty folder."
        )
    held = _manifest(folder).get("kind", kind)
    if held != kind:
        raise InputError(f"{folder} holds a {held}, which a {kind} would replace: name another folder.")
    _check_writable(folder)


def write_folder(folder: Path, files: Mapping[str, bytes], manifest: Mapping[str, Any]) -> dict[str, Any]:
    """Replace `folder` by `files` and a manifest that lists them, in one step. Returns that manifest."""
    check_folder(folder, manifest["kind"])
    folder = folder.resolve()
    digests = {name: hashlib.sha256(data).hexdigest() for name, data in sorted(files.items())}
    manifest = {"made_by": "fiberdpd", **manifest, "files": digests}
    # The working folder and mount points cannot be swapped: theirs is the one case of several steps.
    in_place = folder.exists() and (
        Path.cwd().is_relative_to(folder) or os.path.ismount(folder) or not os.access(folder.parent, os.W_OK)
    )
    stage = (folder if in_place else folder.parent) / (_STAGE + secrets.token_hex(6))
    try:
        for name, data in {**files, MANIFEST: json_bytes(manifest)}.items():
            (stage / name).parent.mkdir(parents=True, exist_ok=True)
            (stage / name).write_bytes(data)
            _sync(stage / name)
        if in_place:
            new = sorted(stage.iterdir(), key=lambda path: path.name == MANIFEST)
            (old := stage / _STAGE).mkdir()
            for path in set(folder.iterdir()) - {stage}:
                path.rename(old / path.name)
            for path in new:
                path.rename(folder / path.name)
        else:
            _swap(stage, folder, manifest["kind"])
    finally:
        shutil.rmtree(stage, ignore_errors=True)
    return manifest


def _swap(stage: Path, folder: Path, kind: str) -> None:
    try:
        stage.rename(folder)
    except OSError:
        check_folder(folder, kind)
        exchange = getattr(ctypes.CDLL(None), "renameat2", None) if sys.platform == "linux" else None
        at_cwd = -100
        rename_exchange = 2
        if exchange and exchange(at_cwd, os.fsencode(stage), at_cwd, os.fsencode(folder), rename_exchange) == 0:
            return
        previous = folder.rename(folder.with_name(f"{folder.name}.previous-{secrets.token_hex(3)}"))
        try:
            stage.rename(folder)
        finally:
            previous.rename(stage if folder.exists() else folder)


def _manifest(folder: Path) -> dict[str, Any]:
    """Empty unless the folder has a manifest of ours."""
    with contextlib.suppress(OSError, ValueError, KeyError, TypeError, RecursionError):
        manifest: dict[str, Any] = json.loads((folder / MANIFEST).read_bytes())
        if manifest["made_by"] == "fiberdpd" and isinstance(manifest["files"], dict):
            return manifest
    return {}


def _foreign_files(folder: Path, listed: frozenset[Path] = frozenset()) -> Iterator[Path]:
    manifest = _manifest(folder)
    if manifest:
        listed |= {folder / name for name in (MANIFEST, *manifest["files"])}
    for path in sorted(folder.iterdir()):
        if path.name.startswith(_STAGE):
            continue
        if path.is_dir() and not path.is_symlink() and listed:
            yield from _foreign_files(path, listed)
        elif path not in listed:
            yield path


def _check_writable(path: Path) -> None:
    parent = next(
        parent
        for parent in (path.resolve(), *path.resolve().parents)
        if parent.exists() and (parent.is_dir() or parent != path.resolve())
    )
    if not parent.is_dir() or not os.access(parent, os.W_OK):
        raise InputError(
            f"cannot write {path}: {parent} is not a folder that you may write in. Choose another with -o."
        )


def _note(path: Path) -> Path:
    status = path.stat()
    return cache.entry("made", status.st_dev, status.st_ino, status.st_size, status.st_mtime_ns)


def _sync(path: Path) -> None:
    with path.open("rb+") as file:
        os.fsync(file.fileno())
