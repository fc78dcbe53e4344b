"""Results kept by content in the user's cache folder. Losing any of it costs time and nothing else."""

import contextlib
import dataclasses
import hashlib
import json
import os
import re
import stat
import sys
import tempfile
import threading
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import filelock
import numpy as np
import platformdirs

from fiberdpd.common.errors import InputError, warn

_PROGRAMS = ("compiled-", "simulator-", "runtime-")  # kinds of entry that are run
_ENTRY = re.compile(r"[a-z]+-[0-9a-f]{64}(\.lock|\.\d+\.part)?")


def cache_folder() -> Path:
    chosen = os.environ.get("FIBERDPD_CACHE_DIR")
    if chosen:
        return Path(chosen)
    with contextlib.suppress(RuntimeError, KeyError):
        if (usual := Path(platformdirs.user_cache_dir("fiberdpd"))).is_absolute():
            return usual
    return Path(os.devnull, "fiberdpd")  # with no home, nothing is kept


def limit_bytes() -> int:
    text = os.environ.get("FIBERDPD_CACHE_MB", "2000")
    if not text.isdecimal():
        raise InputError(f"FIBERDPD_CACHE_MB is {text!r}: set it to a whole number of megabytes.")
    return int(text) * 10**6


def entry(kind: str, *key: object) -> Path:
    return cache_folder() / f"{kind}-{key_digest(key)}"


def key_digest(key: object) -> str:
    return hashlib.sha256(json.dumps(key, default=_content, sort_keys=True).encode()).hexdigest()


def _content(value: Any) -> Any:
    """All of a key's content, as JSON. A `repr` may leave out fields or the middle of an array."""
    if dataclasses.is_dataclass(value):
        return {type(value).__qualname__: {each.name: getattr(value, each.name) for each in dataclasses.fields(value)}}
    if isinstance(value, bytes):
        return {"bytes": hashlib.sha256(value).hexdigest()}
    if isinstance(value, np.ndarray | np.generic) and not value.dtype.hasobject:
        return {"array": [value.dtype.str, value.shape, value.tobytes()]}
    if isinstance(value, complex):
        return {"complex": [value.real, value.imag]}
    if isinstance(value, Path):
        return {"path": str(value)}
    raise TypeError(f"a {type(value).__name__} cannot be part of a cache key")


def read(path: Path) -> bytes | None:
    """None where the entry is missing or damaged."""
    try:
        with path.open("rb") as file:
            if path.name.startswith(_PROGRAMS) and _others_can_write(os.fstat(file.fileno()), path.parent.stat()):
                warn([
                    f"other users can write to the cache in {path.parent}, so its compiled programs are not run, and "
                    "are compiled again: point FIBERDPD_CACHE_DIR at a folder that is yours alone."
                ])  # fmt: skip
                return None
            stored = file.read()
    except OSError:
        return None
    with contextlib.suppress(OSError):  # a read-only cache still serves
        os.utime(path)
    return stored[32:] if hashlib.sha256(stored[32:]).digest() == stored[:32] else None


def _others_can_write(*statuses: os.stat_result) -> bool:
    if sys.platform == "win32":
        return False  # its cache lies in the user's profile, and has no such modes
    import grp
    import pwd

    def is_private(group_id: int) -> bool:
        with contextlib.suppress(KeyError):
            group = grp.getgrgid(group_id)
            return {group.gr_name, *group.gr_mem} == {pwd.getpwuid(os.geteuid()).pw_name}
        return False

    return any(
        each.st_uid not in (0, os.geteuid())
        or each.st_mode & stat.S_IWOTH
        or (each.st_mode & stat.S_IWGRP and not is_private(each.st_gid))
        for each in statuses
    )


def write(path: Path, data: bytes) -> None:
    partial = path.with_name(f"{path.name}.{threading.get_native_id()}.part")
    with contextlib.suppress(OSError):  # a full or read-only cache must not stop the work
        try:
            path.parent.mkdir(0o700, parents=True, exist_ok=True)
            partial.touch(0o644)
            partial.write_bytes(hashlib.sha256(data).digest() + data)
            partial.replace(path)
        finally:
            partial.unlink(missing_ok=True)
        trim(limit_bytes())


@contextlib.contextmanager
def locked(path: Path) -> Iterator[None]:
    """While one process makes an entry, a second waits for it instead of repeating the work."""
    limit_bytes()
    with contextlib.ExitStack() as stack:
        with contextlib.suppress(OSError):
            path.parent.mkdir(0o700, parents=True, exist_ok=True)
            stack.enter_context(filelock.FileLock(path.with_name(f"{path.name}.lock")))
        yield


def cached(path: Path, make: Callable[[], bytes]) -> bytes:
    """The entry, made if it is not there."""
    with locked(path):
        data = read(path)
        if data is None:
            data = make()
            write(path, data)
        return data


def entries() -> list[tuple[Path, int]]:
    """Our files and their sizes, the most recently used first."""
    found = []
    for path in cache_folder().glob("*-*"):
        with contextlib.suppress(FileNotFoundError):
            if _ENTRY.fullmatch(path.name):
                found.append(((status := path.stat()).st_mtime, path, status.st_size))
    return [(path, size) for _, path, size in sorted(found, reverse=True)]


def trim(keep_bytes: int) -> None:
    total = 0
    for path, size in entries():
        total += size
        if total > keep_bytes or not keep_bytes:
            path.unlink(missing_ok=True)


def wasm_folder() -> Path:
    """Where the WebAssembly tools keep a cache of their own."""
    with contextlib.suppress(RuntimeError, KeyError):
        usual = Path(platformdirs.user_cache_dir())
        if usual.is_absolute():
            return usual
    return Path(os.devnull)


@contextlib.contextmanager
def wasm_environment() -> Iterator[dict[str, str]]:
    """For those tools, which fail where they cannot keep it."""
    with contextlib.suppress(OSError):
        wasm_folder().mkdir(parents=True, exist_ok=True)
    if wasm_folder().is_dir() and os.access(wasm_folder(), os.W_OK):
        yield dict(os.environ)
        return
    with tempfile.TemporaryDirectory(prefix="fiberdpd-") as home:
        yield os.environ | {"HOME": home, "XDG_CACHE_HOME": home}
