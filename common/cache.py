"""The cache of results on disk. Losing any of it costs time and nothing else.

An entry is one file in the user's cache folder, named `<kind>-<SHA-256 of its key>`. It holds the SHA-256 of its data
and then the data, so damage is noticed. The least recently used entries are deleted when the cache exceeds its limit.
Most callers need only `cached(entry(kind, *key), make)`.
"""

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

_EXECUTABLE_PREFIXES = ("compiled-", "simulator-", "runtime-")  # the kinds of entry that hold code which we run
_CACHE_FILE_NAME = re.compile(r"[a-z]+-[0-9a-f]{64}(\.lock|\.\d+\.part)?")  # an entry, its lock, or a partial write
_CHECKSUM_BYTES = 32
# A trim reads the whole folder, which takes 60 ms for 5,000 files. So a process trims at its first write, and then
# each time that it has added this share of the limit. The cache may exceed its limit by that much for each process.
_SHARE_BETWEEN_TRIMS = 0.01
_bytes_until_trim: dict[tuple[Path, int], float] = {}  # by the cache's folder and its limit


def cache_folder() -> Path:
    """Return the folder of the cache. For a user with no home it is a path that cannot exist, so nothing is kept."""
    configured_folder = os.environ.get("FIBERDPD_CACHE_DIR")
    if configured_folder:
        return Path(configured_folder)
    return _platform_cache_folder("fiberdpd") or Path(os.devnull, "fiberdpd")


def _platform_cache_folder(application: str | None) -> Path | None:
    """Return the platform's cache folder for one application or for all, or None if the user has no home."""
    with contextlib.suppress(RuntimeError, KeyError):
        folder = Path(platformdirs.user_cache_dir(application))
        if folder.is_absolute():
            return folder
    return None


def limit_bytes() -> int:
    """Return the size that the cache may reach, as FIBERDPD_CACHE_MB sets it."""
    text = os.environ.get("FIBERDPD_CACHE_MB", "2000")
    if not text.isdecimal():
        raise InputError(f"FIBERDPD_CACHE_MB is {text!r}: set it to a whole number of megabytes.")
    return int(text) * 10**6


def entry(kind: str, *key: object) -> Path:
    """Return the path of an entry. `kind` is one word in lower case, and `key` is all that the data depends on."""
    return cache_folder() / f"{kind}-{key_digest(key)}"


def key_digest(key: object) -> str:
    """Return the SHA-256 of a key that is made of JSON's types, dataclasses, arrays, bytes and paths."""
    return hashlib.sha256(json.dumps(key, default=_key_part_as_json, sort_keys=True).encode()).hexdigest()


def _key_part_as_json(value: Any) -> Any:
    """Convert a value that JSON does not know, losing nothing. A `repr` may omit fields or the middle of an array."""
    if dataclasses.is_dataclass(value):
        fields = {field.name: getattr(value, field.name) for field in dataclasses.fields(value)}
        return {type(value).__qualname__: fields}
    if isinstance(value, bytes):
        return {"bytes": hashlib.sha256(value).hexdigest()}
    if isinstance(value, np.ndarray | np.generic) and not value.dtype.hasobject:
        return {"array": [value.dtype.str, value.shape, value.tobytes()]}
    if isinstance(value, complex):
        return {"complex": [value.real, value.imag]}
    if isinstance(value, Path):
        return {"path": str(value)}
    raise TypeError(f"a {type(value).__name__} cannot be part of a cache key")


def cached(path: Path, make: Callable[[], bytes]) -> bytes:
    """Return an entry's data. If the cache does not have it, call `make` and store the result."""
    with locked(path):
        data = read(path)
        if data is None:
            data = make()
            write(path, data)
        return data


@contextlib.contextmanager
def locked(path: Path) -> Iterator[None]:
    """Lock an entry, so that a second process waits for it instead of repeating the work.

    If the cache cannot be written, the block runs without a lock.
    """
    limit_bytes()  # refuses a bad FIBERDPD_CACHE_MB before the work, and not after it
    with contextlib.ExitStack() as stack:
        with contextlib.suppress(OSError):
            path.parent.mkdir(0o700, parents=True, exist_ok=True)
            stack.enter_context(filelock.FileLock(path.with_name(f"{path.name}.lock")))
        yield


def read(path: Path) -> bytes | None:
    """Return an entry's data, or None if it is missing, damaged, or code that another user could have changed."""
    is_executable = path.name.startswith(_EXECUTABLE_PREFIXES)
    try:
        with path.open("rb") as file:
            if is_executable and _others_can_write(os.fstat(file.fileno()), path.parent.stat()):
                message = (
                    f"other users can write to the cache in {path.parent}, so its compiled programs are not run, and "
                    "are compiled again: point FIBERDPD_CACHE_DIR at a folder that is yours alone."
                )
                warn([message])
                return None
            stored = file.read()
    except OSError:
        return None
    with contextlib.suppress(OSError):  # a read-only cache still serves
        os.utime(path)  # marks the entry as recently used
    checksum, data = stored[:_CHECKSUM_BYTES], stored[_CHECKSUM_BYTES:]
    return data if hashlib.sha256(data).digest() == checksum else None


def _others_can_write(*statuses: os.stat_result) -> bool:
    """Return whether anyone but this user and root can write to any of these files or folders."""
    if sys.platform == "win32":
        return False  # on Windows the cache lies in the user's profile, and files have no such modes
    import grp
    import pwd

    def is_private_group(group_id: int) -> bool:
        with contextlib.suppress(KeyError):
            group = grp.getgrgid(group_id)
            return {group.gr_name, *group.gr_mem} == {pwd.getpwuid(os.geteuid()).pw_name}
        return False

    return any(
        status.st_uid not in (0, os.geteuid())
        or status.st_mode & stat.S_IWOTH
        or (status.st_mode & stat.S_IWGRP and not is_private_group(status.st_gid))
        for status in statuses
    )


def write(path: Path, data: bytes) -> None:
    """Store an entry in one atomic step, and keep the cache to its limit."""
    partial_path = path.with_name(f"{path.name}.{threading.get_native_id()}.part")
    with contextlib.suppress(OSError):  # a full or read-only cache must not stop the work
        try:
            path.parent.mkdir(0o700, parents=True, exist_ok=True)
            partial_path.touch(0o644)
            partial_path.write_bytes(hashlib.sha256(data).digest() + data)
            partial_path.replace(path)
        finally:
            partial_path.unlink(missing_ok=True)
        _trim_if_due(_CHECKSUM_BYTES + len(data))


def _trim_if_due(added_bytes: int) -> None:
    """Count the bytes of a new entry, and trim the cache if this process has added enough since it last did."""
    limit = limit_bytes()
    key = cache_folder(), limit
    _bytes_until_trim[key] = _bytes_until_trim.get(key, 0) - added_bytes
    if _bytes_until_trim[key] < 0:
        _bytes_until_trim[key] = _SHARE_BETWEEN_TRIMS * limit
        trim(limit)


def entries() -> list[tuple[Path, int]]:
    """Return the path and the size in bytes of each of the cache's files, the most recently used first."""
    files = []
    for path in cache_folder().glob("*-*"):
        if _CACHE_FILE_NAME.fullmatch(path.name):
            with contextlib.suppress(FileNotFoundError):  # another process may be trimming
                status = path.stat()
                files.append((status.st_mtime, path, status.st_size))
    return [(path, size) for _, path, size in sorted(files, reverse=True)]


def trim(keep_bytes: int) -> None:
    """Delete the least recently used files until at most `keep_bytes` are left. With 0, empty files go too."""
    total_bytes = 0
    for path, size in entries():
        total_bytes += size
        if total_bytes > keep_bytes or keep_bytes == 0:
            path.unlink(missing_ok=True)


def wasm_folder() -> Path:
    """Return the platform's cache folder, below which the WebAssembly synthesis tools keep a cache of their own."""
    return _platform_cache_folder(None) or Path(os.devnull)


@contextlib.contextmanager
def wasm_environment() -> Iterator[dict[str, str]]:
    """Provide the environment variables for running a WebAssembly tool.

    Such a tool fails if it cannot write its cache. If its usual folder cannot be written, it gets a temporary home.
    """
    with contextlib.suppress(OSError):
        wasm_folder().mkdir(parents=True, exist_ok=True)
    if wasm_folder().is_dir() and os.access(wasm_folder(), os.W_OK):
        yield dict(os.environ)
        return
    with tempfile.TemporaryDirectory(prefix="fiberdpd-") as home:
        yield os.environ | {"HOME": home, "XDG_CACHE_HOME": home}
