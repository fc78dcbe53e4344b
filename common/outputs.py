"""Write results whole or not at all, and never over the user's work.

Every command writes through this file. It replaces only files that fiberdpd wrote and that are unchanged, as
`ownership.py` tells. Any other file is kept. If such a file is in the way, the write is refused unless it is forced.

A file in a result folder is named by its path from that folder, with forward slashes.
"""

import contextlib
import hashlib
import json
import os
from collections.abc import Collection, Iterable, Iterator, Mapping
from pathlib import Path, PurePosixPath
from typing import Any

from fiberdpd.common import cache
from fiberdpd.common.atomic_writes import (
    SCRATCH_PREFIX,
    can_swap_folder,
    flush_to_disk,
    new_scratch_name,
    replace_files_in_place,
    swap_folder,
)
from fiberdpd.common.errors import InputError
from fiberdpd.common.options import option
from fiberdpd.common.ownership import MANIFEST, has_digest, is_recorded_file, read_manifest, record_file
from fiberdpd.common.spelling import first_few, with_article


def json_bytes(value: Any) -> bytes:
    """Return the content of a JSON file: indented ASCII with a final newline. NaN and infinity are refused."""
    return (json.dumps(value, indent=1, allow_nan=False, ensure_ascii=True) + "\n").encode()


def check_file(path: Path, force: bool = False) -> None:
    """Refuse, before any work, a path that `new_file` would refuse."""
    if path.exists() and not path.is_file():
        raise InputError(f"{path} is not a plain file: name a file to write.")
    if path.exists() and not force and not is_recorded_file(path):
        raise InputError(
            f"{path} exists, and has been edited or was not written by fiberdpd: choose another name, or pass "
            f"{option('force', True)}."
        )
    _check_writable(path)


@contextlib.contextmanager
def new_file(path: Path, force: bool = False) -> Iterator[Path]:
    """Provide a scratch path to write to, which becomes `path` if the block ends without an error."""
    check_file(path, force)
    path = path.resolve()
    path.parent.mkdir(parents=True, exist_ok=True)
    scratch = path.with_name(new_scratch_name() + path.suffix)
    try:
        yield scratch
        flush_to_disk(scratch)
        check_file(path, force)  # the user may have saved a file there in the meantime
        scratch.replace(path)
        record_file(path)
    finally:
        scratch.unlink(missing_ok=True)


def check_folder(folder: Path, kind: str, force: bool = False, keep: Collection[str] = ()) -> None:
    """Refuse, before any work, a folder that `write_folder` would refuse for what it holds.

    A folder is accepted if it is new, is empty, or holds an unedited result of the same `kind`, such as "study". The
    files in `keep` may have been edited.
    """
    if folder.exists() and not folder.is_dir():
        raise InputError(f"{folder} is a file: name a new or empty folder.")
    _check_writable(folder)
    if force or not folder.exists():
        return
    manifest = read_manifest(folder)
    if not manifest:
        users_names = sorted(path.name for path in _children(folder))
        if users_names:
            raise InputError(
                f"{folder} holds {first_few(users_names)}, which fiberdpd did not make: name a new or empty folder, or "
                f"pass {option('force', True)} to write into this one."
            )
        return
    if manifest.get("kind", kind) != kind:
        raise InputError(
            f"{folder} holds {with_article(manifest['kind'])}, which {with_article(kind)} would replace: name another "
            f"folder, or pass {option('force', True)}."
        )
    listed_files = _compare_with_manifest(folder)
    edited_names = sorted(name for name, is_unchanged in listed_files.items() if not is_unchanged and name not in keep)
    if edited_names:
        raise InputError(
            f"{folder} holds edits that would be lost, in {first_few(edited_names)}: move those files away, name "
            f"another folder, or pass {option('force', True)} to replace them."
        )


def write_folder(
    folder: Path,
    files: Mapping[str, bytes],
    manifest: Mapping[str, Any],
    force: bool = False,
    *,
    keep: Collection[str] = (),
    outdated: Collection[str] = (),
) -> dict[str, Any]:
    """Write a result in place of the folder's earlier one.

    Args:
        folder: The folder, which is made if it does not exist.
        files: The content of each file, by name.
        manifest: The manifest's fields, among them "kind". The list of files is added here.
        force: Whether to replace the user's files where they are in the way.
        keep: Files of the earlier result that stay as they are on the disk, edited or not.
        outdated: Subfolders with further results, which describe the earlier result and are removed with it.

    Returns:
        The manifest as it was written.
    """
    # Nothing is stored in this entry. Its lock keeps two processes from writing one folder at once.
    with cache.locked(cache.entry("folder", folder.resolve())):
        check_folder(folder, manifest["kind"], force, keep)
        manifest = {"made_by": "fiberdpd", **manifest, "files": _file_digests(folder, files, keep)}
        new_files = {name: data for name, data in files.items() if name not in keep}
        new_files[MANIFEST] = json_bytes(manifest)

        names_to_remove = _replaceable_files(folder) - set(keep)
        for subfolder in outdated:
            outdated_names = _replaceable_files(folder / subfolder)
            if outdated_names and not (folder / subfolder).is_symlink():
                names_to_remove |= {f"{subfolder}/{name}" for name in outdated_names}
                users_names = _names_below(folder / subfolder) - outdated_names
                if users_names:
                    new_files[f"{subfolder}/{MANIFEST}"] = _empty_manifest(folder / subfolder)

        kept_names = _names_below(folder) - names_to_remove
        in_the_way = _names_in_the_way(kept_names, new_files)
        if in_the_way and not force:
            raise InputError(
                f"{folder} holds {first_few(sorted(in_the_way))}, which fiberdpd did not make and would replace: move "
                f"them away, name another folder, or pass {option('force', True)}."
            )
        if kept_names or not can_swap_folder(folder):
            replace_files_in_place(folder.resolve(), new_files, names_to_remove | in_the_way)
        else:
            swap_folder(folder.resolve(), new_files)
    return manifest


def _file_digests(folder: Path, files: Mapping[str, bytes], keep: Collection[str]) -> dict[str, str]:
    """Return the SHA-256 of each file for the new manifest. A kept file that is not in `files` keeps its old digest."""
    old_digests = read_manifest(folder).get("files", {})
    digests = {name: old_digests[name] for name in keep if name in old_digests}
    digests |= {name: hashlib.sha256(data).hexdigest() for name, data in files.items()}
    return dict(sorted(digests.items()))


def _compare_with_manifest(folder: Path) -> dict[str, bool]:
    """Return, for each of the folder's files that its manifest lists, whether it is still as it was written."""
    digests = read_manifest(folder).get("files", {})
    if not digests:
        return {}
    # The names come from the disk, so a manifest cannot point outside its folder.
    names = _names_below(folder) & digests.keys()
    return {name: not (folder / name).is_symlink() and has_digest(folder / name, digests[name]) for name in names}


def _replaceable_files(folder: Path) -> set[str]:
    """Return the files of an earlier result that may be replaced: its manifest, and those that are unchanged."""
    if not read_manifest(folder):
        return set()
    return {MANIFEST} | {name for name, is_unchanged in _compare_with_manifest(folder).items() if is_unchanged}


def _empty_manifest(folder: Path) -> bytes:
    """Return a manifest with no result. It lets the next result be written beside the user's files in the folder."""
    return json_bytes({"made_by": "fiberdpd", "kind": read_manifest(folder).get("kind"), "files": {}})


def _children(folder: Path) -> list[Path]:
    """List a folder, without the scratch files of any unfinished write."""
    return [path for path in folder.iterdir() if not path.name.startswith(SCRATCH_PREFIX)]


def _names_below(folder: Path) -> set[str]:
    """Return the names of all files, links and empty folders below a folder.

    Links are not followed. The name of an empty folder ends in a slash.
    """
    if not folder.is_dir():
        return set()
    names = set()
    for path in _children(folder):
        is_subfolder = path.is_dir() and not path.is_symlink() and os.access(path, os.R_OK | os.X_OK)
        if not is_subfolder:
            names.add(path.name)
            continue
        inner_names = _names_below(path)
        if inner_names:
            names |= {f"{path.name}/{name}" for name in inner_names}
        else:
            names.add(f"{path.name}/")
    return names


def _names_in_the_way(kept_names: Iterable[str], new_names: Collection[str]) -> set[str]:
    """Return the kept names that stand where a new file, or a folder for one, must go."""
    new_folders = {str(parent) for name in new_names for parent in PurePosixPath(name).parents}

    def is_in_the_way(name: str) -> bool:
        blocks_a_folder = name in new_folders
        blocks_a_file = name.removesuffix("/") in new_names
        parent_blocks_a_file = any(str(parent) in new_names for parent in PurePosixPath(name).parents)
        return blocks_a_folder or blocks_a_file or parent_blocks_a_file

    return {name for name in kept_names if is_in_the_way(name)}


def _check_writable(path: Path) -> None:
    """Refuse a path unless the nearest folder that already exists on the way to it can be written."""
    resolved = path.resolve()
    existing = resolved if resolved.is_dir() else next(parent for parent in resolved.parents if parent.exists())
    if not existing.is_dir() or not os.access(existing, os.W_OK):
        raise InputError(
            f"cannot write {path}: {existing} is not a folder that you may write in. Choose another folder."
        )
