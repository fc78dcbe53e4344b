"""From a preset or a design file, through its overrides and the files that it names, to a `Design`.

The readers of those files live in `model/files/`, which comes later in the layout, so the caller passes one in.
"""

import re
import shlex
from collections import Counter
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

from fiberdpd.common.errors import InputError
from fiberdpd.common.spelling import nearest
from fiberdpd.common.text import read_text
from fiberdpd.model.design.design_file import Keys, check_names, from_dict, to_dict
from fiberdpd.model.design.front_end import FrontEnd
from fiberdpd.model.design.overrides import Changes, parse_overrides
from fiberdpd.model.design.presets import PRESET_CHOICES, PRESET_KEYS, PRESETS
from fiberdpd.model.design.schemes import foreign_keys
from fiberdpd.model.design.sections import Design
from fiberdpd.model.design.toml_text import parse_toml

# Takes a key and the file that it names, and returns the keys that the file holds.
FileReader = Callable[[str, Path], dict[str, Any]]

_GNPY_JSON = rb'(?s)\W{0,9}\{.*"(elements|connections|Edfa|metadata|gnpy-)'


def read_preset(name: str, changes: Changes, read_file: FileReader) -> Design:
    """Return the preset of that name with the changes made."""
    preset = PRESET_KEYS[name]
    scheme = changed_design(preset, changes, read_file).predistorter.scheme
    design = changed_design(_without_foreign_keys(preset, scheme), changes, read_file)

    plain = from_dict(preset)
    if (design.link, design.signal, design.predistorter) != (plain.link, plain.signal, plain.predistorter):
        return design
    choices = PRESET_CHOICES.get(name, {})
    kept_choices = {path: value for path, value in choices.items() if not changes.names(path)}
    return changed_design(to_dict(design), parse_overrides(kept_choices), read_file)


def changed_design(keys: Mapping[str, Any], changes: Changes, read_file: FileReader, folder: Path = Path()) -> Design:
    """Return the design that has these keys with the changes made.

    A file that `keys` names is looked for in `folder`, and one that a change names in the working directory.
    """
    keys = changes.applied_to(keys)
    for key in ("constellation", "pilot_constellation"):
        file_name = keys["signal"].get(key)
        if isinstance(file_name, str):
            base = Path() if changes.sets("signal", key) else folder
            found = read_file(key, base / file_name)
            keys["signal"] = found | keys["signal"] | {key: found[key]}
    if "response" in keys.get("front_end", {}):
        base = Path() if changes.sets("front_end", "response") else folder
        keys["front_end"]["response"] = _with_files_read(keys["front_end"]["response"], base, read_file)
    return from_dict(keys)


def read_front_end(path: Path, read_file: FileReader) -> FrontEnd:
    """Read a design file's [front_end] alone, because its other sections may be for another signal."""
    keys = read_keys(path)
    check_names(keys)
    if "front_end" not in keys:
        raise InputError(f"{path} has no [front_end] section: add one, with a key such as bandwidth_ghz = 18.")
    section = keys["front_end"]
    return FrontEnd(**section | {"response": _with_files_read(section.get("response"), path.parent, read_file)})


def read_keys(path: Path) -> dict[str, Any]:
    """Parse a design file into its sections and keys, in lower case and not yet checked."""
    if path.is_dir():
        raise InputError(f"{path} is a folder: name a design file, such as {path / 'design.toml'}, or a preset.")
    if not path.is_file():
        raise InputError(f"{path} is neither a file nor a preset: {nearest(str(path), PRESETS)}")
    with path.open("rb") as file:
        head = file.read(4096).replace(b"\0", b"")
    if path.suffix.lower() in (".xls", ".xlsx") or re.match(_GNPY_JSON, head):
        raise InputError(
            f"{path} looks like a GNPy file, not a design: make one from it with "
            f"`fiberdpd import-gnpy {shlex.quote(str(path))} SOURCE DESTINATION > link.toml`."
        )
    try:
        keys = parse_toml(read_text(path, 1 << 20, "name a design file."), str(path))
    except InputError:
        raise
    except ValueError as error:
        raise InputError(
            f"{path} is not valid TOML: {error}. Write key = value, text in straight quotes and numbers with a "
            "decimal point."
        ) from None
    if not keys:
        raise InputError(f"{path} is empty: `fiberdpd init` prints a design file to start from.")
    return _lower_case(keys)


def _without_foreign_keys(preset: Keys, scheme: str) -> Keys:
    """Remove the preset's keys that this scheme has no use for. The user never set them, so they need no warning."""
    unused = foreign_keys(scheme)
    return {
        name: {key: value for key, value in section.items() if f"{name}.{key}" not in unused}
        for name, section in preset.items()
    }


def _lower_case(data: dict[str, Any]) -> dict[str, Any]:
    lowered = {name.lower(): _lower_case(value) if isinstance(value, dict) else value for name, value in data.items()}
    if len(lowered) < len(data):
        twice = next(name for name, count in Counter(map(str.lower, data)).items() if count > 1)
        raise InputError(f"{twice} stands twice, in unlike letter case: keep one.")
    return lowered


def _with_files_read(response: Any, folder: Path, read_file: FileReader) -> Any:
    """Replace each file's name in the value of front_end.response with the rows of that file."""
    if isinstance(response, str):
        is_list = response.startswith("[") and response.endswith("]")  # a shell has removed its quotes
        response = [name.strip() for name in response[1:-1].split(",")] if is_list else [response]
    if not isinstance(response, list):
        return response
    return [read_file("response", folder / item)["response"] if isinstance(item, str) else item for item in response]
