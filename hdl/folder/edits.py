"""Find what has been edited in a built folder or a load image since it was written.

The models are made from tables/fit.json alone, so an edit to any other table changes nothing in them, while a board may
still load it. Commands use this file to say so, and a rebuild uses it to keep the design file that it was given.
"""

import contextlib
import shlex
from pathlib import Path

from fiberdpd.common.errors import InputError
from fiberdpd.common.ownership import has_digest, read_manifest
from fiberdpd.common.spelling import first_few
from fiberdpd.hdl.folder.paths import DESIGN
from fiberdpd.hdl.folder.upgrade import upgrade_design
from fiberdpd.model.design.design_file import to_dict
from fiberdpd.model.design.sections import Design
from fiberdpd.model.files.designs import read_design_file

# These tell a board which values to load, and where. Constraints, scripts and the Verilog are the user's to edit.
_VALUE_FOLDERS = ("tables/", "include/", "driver/")


def edit_warnings(folder: Path, built_design: Design) -> list[str]:
    """Return a warning for edited tables, and one for an edited design file."""
    messages = [_edited_values_message(folder), _edited_design_message(folder, built_design)]
    return [message for message in messages if message]


def check_values_as_built(folder: Path) -> None:
    """Refuse a folder whose tables, headers or driver are not those that its manifest lists."""
    message = _edited_values_message(folder)
    if message:
        raise InputError(message)


def design_file_to_keep(folder: Path, design: Design) -> list[str]:
    """Return ["design.toml"] if the user edited that file and it describes `design`, and otherwise an empty list."""
    if not _is_edited(folder, DESIGN, read_manifest(folder).get("files", {})):
        return []
    with contextlib.suppress(InputError):
        if read_design_file(folder / DESIGN) == design:
            return [DESIGN]
    return []


def _is_edited(folder: Path, name: str, digests: dict[str, str]) -> bool:
    return name in digests and (folder / name).is_file() and not has_digest(folder / name, digests[name])


def _edited_values_message(folder: Path) -> str | None:
    digests = read_manifest(folder).get("files", {})
    edited = [name for name in digests if name.startswith(_VALUE_FOLDERS) and _is_edited(folder, name, digests)]
    if not edited:
        return None
    return (
        f"{folder} differs from its manifest in {first_few(edited, 12)}. The models and the Verilog do not follow "
        "such edits, so a board would load values that were never checked. Restore those files, or make the folder "
        "again under a new name."
    )


def _edited_design_message(folder: Path, built_design: Design) -> str | None:
    manifest = read_manifest(folder)
    if not _is_edited(folder, DESIGN, manifest.get("files", {})):
        return None
    try:
        edited_design = upgrade_design(read_design_file(folder / DESIGN), manifest["format_version"])
        changes = ", ".join(_differing_keys(edited_design, built_design))
    except InputError:
        changes = "it no longer loads"
    if not changes:
        return None
    return (
        f"{folder / DESIGN} has been edited ({changes}), so the folder no longer matches it: its tables are those of "
        f"the old design. To use the new one, {_how_to_rebuild(folder)}."
    )


def _differing_keys(design: Design, other: Design) -> list[str]:
    first, second = (
        {f"{section}.{key}": value for section, keys in to_dict(compared).items() for key, value in keys.items()}
        for compared in (design, other)
    )
    return [key for key in first | second if first.get(key) != second.get(key)]


def _how_to_rebuild(folder: Path) -> str:
    is_core = read_manifest(folder).get("kind") == "core"
    words, function = (["build"], "build") if is_core else (["retarget", "DIR"], "write_image")
    command = shlex.join(["fiberdpd", *words, str(folder / DESIGN), "-o", str(folder)])
    return f"run `{command}`, or `{function}` in Python"
