"""Put new files in place so that a failure or an interruption leaves the previous ones.

The new files are first written under a scratch name and flushed to the disk, and only then renamed. This is the
mechanism behind `outputs.py`, which decides what may be replaced.
"""

import contextlib
import ctypes
import os
import secrets
import shutil
import sys
from collections.abc import Collection, Iterable, Iterator, Mapping
from pathlib import Path

from fiberdpd.common.ownership import MANIFEST

SCRATCH_PREFIX = ".fiberdpd-part-"

# Linux's constants for the system call renameat2.
_AT_FDCWD = -100
_RENAME_EXCHANGE = 2


def new_scratch_name() -> str:
    """Return a random name for a hidden file or folder that is still being written."""
    return SCRATCH_PREFIX + secrets.token_hex(6)


def flush_to_disk(path: Path) -> None:
    with path.open("rb+") as file:
        os.fsync(file.fileno())


def can_swap_folder(folder: Path) -> bool:
    """Return whether another folder can take this one's place.

    It cannot if this one holds the working directory, is a mount point, or lies in a folder that is not writable.
    """
    folder = folder.resolve()
    if not folder.exists():
        return True
    return not Path.cwd().is_relative_to(folder) and not os.path.ismount(folder) and os.access(folder.parent, os.W_OK)


def swap_folder(folder: Path, files: Mapping[str, bytes]) -> None:
    """Create a folder of these files, or replace one that holds nothing to keep. On Linux this is one atomic step."""
    with _scratch_folder(folder.parent, files) as scratch:
        if not folder.exists():
            scratch.rename(folder)
            return
        with contextlib.suppress(OSError):  # some file systems have no modes
            shutil.copymode(folder, scratch)
        if not _try_atomic_exchange(scratch, folder):
            old_folder = scratch.with_name(f"{scratch.name}-old")
            _move_all([(folder, old_folder), (scratch, folder)])
            shutil.rmtree(old_folder, ignore_errors=True)


def replace_files_in_place(folder: Path, files: Mapping[str, bytes], names_to_remove: Collection[str]) -> None:
    """Remove old files and add new ones one by one, with the manifest last. Nothing else in the folder moves."""
    with _scratch_folder(folder, files) as scratch:
        # Old files are parked in the scratch folder, from where a failure can still bring them back.
        moves_out = [(folder / name, scratch / SCRATCH_PREFIX / name) for name in names_to_remove]
        moves_in = [(scratch / name, folder / name) for name in files]
        manifest_path = folder / MANIFEST
        # The sort is stable, so it only puts the manifest's moves at the end: first out, and then in.
        _move_all(sorted(moves_out + moves_in, key=lambda move: manifest_path in move))


@contextlib.contextmanager
def _scratch_folder(parent: Path, files: Mapping[str, bytes]) -> Iterator[Path]:
    """Write the files into a scratch folder in `parent`, and remove what is left of it afterwards."""
    scratch = parent / new_scratch_name()
    try:
        for name, data in files.items():
            path = scratch / name
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(data)
            flush_to_disk(path)
        yield scratch
    finally:
        shutil.rmtree(scratch, ignore_errors=True)


def _try_atomic_exchange(first: Path, second: Path) -> bool:
    """Exchange the names of two folders in one step, and return whether the system could do that."""
    renameat2 = getattr(ctypes.CDLL(None), "renameat2", None) if sys.platform == "linux" else None
    if not renameat2:
        return False
    return renameat2(_AT_FDCWD, os.fsencode(first), _AT_FDCWD, os.fsencode(second), _RENAME_EXCHANGE) == 0


def _move_all(moves: Iterable[tuple[Path, Path]]) -> None:
    """Move each source to its target, or undo all moves if one fails. Folders are made and removed as needed."""
    with contextlib.ExitStack() as undo:
        for source, target in moves:
            undo.callback(_undo_move, source, target)  # first, since an interruption may come just after the move
            os.renames(source, target)
        undo.pop_all()


def _undo_move(source: Path, target: Path) -> None:
    was_moved = not os.path.lexists(source)
    if was_moved:
        os.renames(target, source)
