"""Results kept by content in the user's cache folder. Losing any of it costs time and nothing else."""

import contextlib
import functools
import hashlib
import importlib.resources
import os
import re
import threading
from collections.abc import Callable
from pathlib import Path

import filelock
import platformdirs

from fiberdpd.common.errors import InputError

_ENTRY = re.compile(r"[a-z]+-[0-9a-f]{64}(\.lock|\.\d+\.part)?")


def cache_folder() -> Path:
    return Path(os.environ.get("FIBERDPD_CACHE_DIR") or platformdirs.user_cache_dir("fiberdpd"))


def limit_bytes() -> int:
    text = os.environ.get("FIBERDPD_CACHE_MB", "2000")
    if not text.isdecimal():
        raise InputError(f"FIBERDPD_CACHE_MB is {text!r}: set it to a whole number of megabytes.")
    return int(text) * 10**6


@functools.cache
def source_digest(*packages: str) -> str:
    """Part of a key, so that no result outlives the code that made it."""
    digest = hashlib.sha256()
    for package in packages:
        for file in sorted(importlib.resources.files(f"fiberdpd.{package}").iterdir(), key=lambda file: file.name):
            if file.name.endswith(".py"):
                digest.update(file.read_bytes())
    return digest.hexdigest()


def entry(kind: str, *key: object) -> Path:
    return cache_folder() / f"{kind}-{hashlib.sha256(repr(key).encode(errors='replace')).hexdigest()}"


def read(path: Path) -> bytes | None:
    """None where the entry is missing or damaged."""
    try:
        stored = path.read_bytes()
        path.touch()
    except OSError:
        return None
    return stored[32:] if hashlib.sha256(stored[32:]).digest() == stored[:32] else None


def write(path: Path, data: bytes) -> None:
    part = path.with_name(f"{path.name}.{threading.get_native_id()}.part")
    with contextlib.suppress(OSError):  # a full or read-only cache must not stop the work
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            part.write_bytes(hashlib.sha256(data).digest() + data)
            part.replace(path)
        finally:
            part.unlink(missing_ok=True)
        trim(limit_bytes())


def cached(path: Path, make: Callable[[], bytes]) -> bytes:
    """The entry, made if it is not there. A second process waits for the first instead of repeating it."""
    limit_bytes()
    with contextlib.ExitStack() as stack:
        with contextlib.suppress(OSError):
            stack.enter_context(filelock.FileLock(path.with_name(f"{path.name}.lock")))
        if (data := read(path)) is None:
            write(path, data := make())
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
