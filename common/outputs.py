"""Write results whole or not at all, and never over the user's work.

Every command writes through this file. It replaces only files that fiberdpd wrote and that are unchanged, as
`ownership.py` tells. Any other file is kept. If such a file is in the way, the write is refused unless it is forced.
"""

import contextlib
import ctypes
import hashlib
import json
import os
import secrets
import shutil
import sys
from collections.abc import Collection, Iterable, Iterator, Mapping
from pathlib import Path, PurePosixPath
from typing import Any

from fiberdpd.common import cache
from fiberdpd.common.errors import InputError
from fiberdpd.common.options import option
from fiberdpd.common.ownership import MANIFEST, has_digest, is_recorded_file, read_manifest, record_file
from fiberdpd.common.spelling import first_few, with_article

_SCRATCH_PREFIX = ".fiberdpd-part-"
_AT_FDCWD = -100
_RENAME_EXCHANGE = 2


def json_bytes(value: Any) -> bytes:
    return (json.dumps(value, indent=1, allow_nan=False, ensure_ascii=True) + "\n").encode()


def check_file(path: Path, force: bool = False) -> None:
    """Refuse, before any work, a path that `new_file` would refuse."""
    if path.exists() and not path.is_file():
        raise InputError(f"{path} is not a plain file: name a file to write.")
    if path.exists() and not force and not is_recorded_file(path):
        raise InputError(
            f"{path} exists, and is not as fiberdpd left it: choose another name, or pass {option('force', True)}."
        )
    _check_writable(path)


@contextlib.contextmanager
def new_file(path: Path, force: bool = False) -> Iterator[Path]:
    """Give a scratch path to write to, which becomes `path` if the block ends without an error."""
    check_file(path, force)
    path = path.resolve()
    path.parent.mkdir(parents=True, exist_ok=True)
    scratch = path.with_name(_SCRATCH_PREFIX + secrets.token_hex(6) + path.suffix)
    try:
        yield scratch
        _sync(scratch)
        check_file(path, force)  # the user may have saved a file there in the meantime
        scratch.replace(path)
        record_file(path)
    finally:
        scratch.unlink(missing_ok=True)


def check_folder(folder: Path, kind: str, force: bool = False, keep: Collection[str] = ()) -> None:
    """Refuse, before any work, a folder that `write_folder` would refuse for what it holds."""
    if folder.exists() and not folder.is_dir():
        raise InputError(f"{folder} is a file: name a new or empty folder.")
    _check_writable(folder)
    if force or not folder.exists():
        return
    manifest = read_manifest(folder)
    if not manifest:
        foreign = sorted(path.name for path in _children(folder))
        if foreign:
            raise InputError(
                f"{folder} holds {first_few(foreign)}, which fiberdpd did not make: name a new or empty folder, or "
                f"pass {option('force', True)} to write into this one."
            )
        return
    if manifest.get("kind", kind) != kind:
        raise InputError(
            f"{folder} holds {with_article(manifest['kind'])}, which {with_article(kind)} would replace: name another "
            f"folder, or pass {option('force', True)}."
        )
    edited = sorted(name for name, is_unchanged in _listed_files(folder).items() if not (is_unchanged or name in keep))
    if edited:
        raise InputError(
            f"{folder} holds edits that would be lost, in {first_few(edited)}: move those files away, name another "
            f"folder, or pass {option('force', True)} to replace them."
        )


def _listed_files(folder: Path) -> dict[str, bool]:
    """Return the folder's files that its manifest lists, and for each whether it is still as it was written."""
    digests = read_manifest(folder).get("files", {})
    if not digests:
        return {}
    # The names come from the disk, so a manifest cannot point outside its folder.
    listed = _entries(folder) & digests.keys()
    return {name: not (folder / name).is_symlink() and has_digest(folder / name, digests[name]) for name in listed}


def write_folder(
    folder: Path,
    files: Mapping[str, bytes],
    manifest: Mapping[str, Any],
    force: bool = False,
    *,
    keep: Collection[str] = (),
    outdated: Collection[str] = (),
) -> dict[str, Any]:
    """Write `files`, and a manifest that lists them, in place of the folder's earlier result. Return that manifest.

    `keep` names files of the earlier result that stay as they are on the disk, edited or not. `outdated` names
    subfolders with results of their own, which describe the earlier result and go with it.
    """
    with cache.locked(cache.entry("folder", folder.resolve())):
        check_folder(folder, manifest["kind"], force, keep)
        old_digests = read_manifest(folder).get("files", {})
        digests = {name: old_digests[name] for name in keep if name in old_digests}
        digests |= {name: hashlib.sha256(data).hexdigest() for name, data in files.items()}
        manifest = {"made_by": "fiberdpd", **manifest, "files": dict(sorted(digests.items()))}
        new_files = {name: data for name, data in files.items() if name not in keep}
        new_files[MANIFEST] = json_bytes(manifest)

        replaced = _result_files(folder) - set(keep)
        for subfolder in outdated:
            ours = _result_files(folder / subfolder)
            if ours and not (folder / subfolder).is_symlink():
                replaced |= {f"{subfolder}/{name}" for name in ours}
                if _entries(folder / subfolder) - ours:
                    new_files[f"{subfolder}/{MANIFEST}"] = _empty_manifest(folder / subfolder)
        kept = _entries(folder) - replaced
        in_the_way = _in_the_way(kept, new_files)
        if in_the_way and not force:
            raise InputError(
                f"{folder} holds {first_few(sorted(in_the_way))}, which fiberdpd did not make and would replace: move "
                f"them away, name another folder, or pass {option('force', True)}."
            )
        if kept or not _can_be_swapped(folder):
            _replace_in_place(folder.resolve(), new_files, replaced | in_the_way)
        else:
            _swap_in(folder.resolve(), new_files)
    return manifest


def _result_files(folder: Path) -> set[str]:
    """Return the files of an earlier result that may be replaced: its manifest, and those that are unchanged."""
    if not read_manifest(folder):
        return set()
    return {MANIFEST} | {name for name, is_unchanged in _listed_files(folder).items() if is_unchanged}


def _empty_manifest(folder: Path) -> bytes:
    """Return a manifest with no result. It lets the next result be written beside the user's files in the folder."""
    return json_bytes({"made_by": "fiberdpd", "kind": read_manifest(folder).get("kind"), "files": {}})


def _children(folder: Path) -> list[Path]:
    return [path for path in folder.iterdir() if not path.name.startswith(_SCRATCH_PREFIX)]


def _entries(folder: Path) -> set[str]:
    """Return the names of all files, links and empty folders below a folder. Links are not followed."""
    if not folder.is_dir():
        return set()
    names = set()
    for path in _children(folder):
        is_subfolder = path.is_dir() and not path.is_symlink() and os.access(path, os.R_OK | os.X_OK)
        if not is_subfolder:
            names.add(path.name)
        elif below := _entries(path):
            names |= {f"{path.name}/{name}" for name in below}
        else:
            names.add(f"{path.name}/")
    return names


def _in_the_way(kept: Iterable[str], new_names: Collection[str]) -> set[str]:
    """Return the kept entries that stand where a new file, or a folder for one, must go."""
    new_folders = {str(parent) for name in new_names for parent in PurePosixPath(name).parents}
    return {
        name
        for name in kept
        if name in new_folders
        or name.removesuffix("/") in new_names
        or any(str(parent) in new_names for parent in PurePosixPath(name).parents)
    }


def _can_be_swapped(folder: Path) -> bool:
    folder = folder.resolve()
    if not folder.exists():
        return True
    return not Path.cwd().is_relative_to(folder) and not os.path.ismount(folder) and os.access(folder.parent, os.W_OK)


@contextlib.contextmanager
def _staged(parent: Path, files: Mapping[str, bytes]) -> Iterator[Path]:
    """Write the files into a scratch folder in `parent`, and remove what is left of it afterwards."""
    scratch = parent / (_SCRATCH_PREFIX + secrets.token_hex(6))
    try:
        for name, data in files.items():
            (scratch / name).parent.mkdir(parents=True, exist_ok=True)
            (scratch / name).write_bytes(data)
            _sync(scratch / name)
        yield scratch
    finally:
        shutil.rmtree(scratch, ignore_errors=True)


def _swap_in(folder: Path, files: Mapping[str, bytes]) -> None:
    """Replace a folder that holds nothing to keep. On Linux this is one atomic step."""
    with _staged(folder.parent, files) as scratch:
        if not folder.exists():
            scratch.rename(folder)
            return
        with contextlib.suppress(OSError):  # some file systems have no modes
            shutil.copymode(folder, scratch)
        renameat2 = getattr(ctypes.CDLL(None), "renameat2", None) if sys.platform == "linux" else None
        paths = _AT_FDCWD, os.fsencode(scratch), _AT_FDCWD, os.fsencode(folder)
        if renameat2 and renameat2(*paths, _RENAME_EXCHANGE) == 0:
            return
        _rename_all([(folder, previous := scratch.with_name(f"{scratch.name}-old")), (scratch, folder)])
        shutil.rmtree(previous, ignore_errors=True)


def _replace_in_place(folder: Path, files: Mapping[str, bytes], replaced: Collection[str]) -> None:
    """Replace files one by one, with the manifest last, so that nothing else in the folder moves."""
    with _staged(folder, files) as scratch:
        moves_out = [(folder / name, scratch / _SCRATCH_PREFIX / name) for name in replaced]
        moves_in = [(scratch / name, folder / name) for name in files]
        _rename_all(sorted(moves_out + moves_in, key=lambda move: folder / MANIFEST in move))


def _rename_all(moves: Iterable[tuple[Path, Path]]) -> None:
    """Make all these moves, or undo them if one fails. Folders are made as needed, and removed when they empty."""
    with contextlib.ExitStack() as undo:
        for source, target in moves:
            undo.callback(_move_back, target, source)
            os.renames(source, target)
        undo.pop_all()


def _move_back(target: Path, source: Path) -> None:
    if not os.path.lexists(source):
        os.renames(target, source)


def _check_writable(path: Path) -> None:
    resolved = path.resolve()
    nearest = resolved if resolved.is_dir() else next(parent for parent in resolved.parents if parent.exists())
    if not nearest.is_dir() or not os.access(nearest, os.W_OK):
        raise InputError(f"cannot write {path}: {nearest} is not a folder that you may write in. Choose another place.")


def _sync(path: Path) -> None:
    with path.open("rb+") as file:
        os.fsync(file.fileno())
