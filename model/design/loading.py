"""From a preset or a design file, through its overrides and the files that it names, to a `Design`.

The readers of those files are in `model/files/`, which imports this package. So the caller passes a reader in.
"""

import functools
import re
import shlex
from collections import Counter
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

from fiberdpd.common.errors import InputError
from fiberdpd.common.spelling import did_you_mean
from fiberdpd.common.text import read_text
from fiberdpd.model.design.design import Design
from fiberdpd.model.design.design_file import Keys, check_names, from_dict
from fiberdpd.model.design.earlier_defaults import EARLIER_FIRST_LINE, with_earlier_defaults
from fiberdpd.model.design.front_end import FrontEnd
from fiberdpd.model.design.overrides import Changes
from fiberdpd.model.design.presets import PRESET_KEYS, PRESETS
from fiberdpd.model.design.schemes import keys_of_other_schemes
from fiberdpd.model.design.table_arrays import TABLE_ORDERS
from fiberdpd.model.design.toml_text import parse_toml

# Takes a key and the file that it names, and returns the keys that the file holds.
FileReader = Callable[[str, Path], dict[str, Any]]

_MAX_FILE_BYTES = 1 << 20

# A GNPy file is recognised by its first bytes: a JSON object with one of GNPy's keys.
_HEAD_BYTES = 4096
_GNPY_JSON = rb'(?s)\W{0,9}\{.*"(elements|connections|Edfa|metadata|gnpy-)'


def read_preset(name: str, changes: Changes, read_file: FileReader) -> Design:
    """Return the preset of that name with the changes made."""
    preset = PRESET_KEYS[name]
    read_file = functools.cache(read_file)  # a table's file may take seconds to read
    # The changes may choose another scheme, and only a first pass can tell which.
    scheme = design_with_changes(preset, changes, read_file).predistorter.scheme
    return design_with_changes(_drop_keys_of_other_schemes(preset, scheme), changes, read_file)


def design_with_changes(
    keys: Mapping[str, Any], changes: Changes, read_file: FileReader, folder: Path = Path()
) -> Design:
    """Return the design that has these keys with the changes made.

    A file that `keys` names is looked for in `folder`, and one that a change names in the working directory.
    """
    keys = changes.applied_to(keys)
    for key in ("constellation", "pilot_constellation"):
        file_name = keys["signal"].get(key)
        if isinstance(file_name, str):
            base = Path() if changes.sets("signal", key) else folder
            file_keys = read_file(key, base / file_name)
            # The points replace the file's name. For any other key that the file gives, the design's own value wins.
            keys["signal"] = file_keys | keys["signal"] | {key: file_keys[key]}
    for key in TABLE_ORDERS:
        file_name = keys["predistorter"].get(key)
        if isinstance(file_name, str):
            base = Path() if changes.sets("predistorter", key) else folder
            keys["predistorter"] |= read_file(key, base / file_name)
    if "response" in keys.get("front_end", {}):
        base = Path() if changes.sets("front_end", "response") else folder
        keys["front_end"]["response"] = _read_response_files(keys["front_end"]["response"], base, read_file)
    return from_dict(keys)


def read_front_end(path: Path, read_file: FileReader) -> FrontEnd:
    """Read a design file's [front_end] alone, because its other sections may be for another signal."""
    keys = read_keys(path)
    if "front_end" not in keys:
        raise InputError(f"{path} has no [front_end] section: add one, with a key such as bandwidth_ghz = 18.")
    section = keys["front_end"]
    response = _read_response_files(section.get("response"), path.parent, read_file)
    return FrontEnd(**section | {"response": response})


def read_keys(path: Path) -> dict[str, Any]:
    """Parse a design file into its sections and keys, in lower case. Their values are not yet checked."""
    if path.is_dir():
        raise InputError(f"{path} is a folder: name a design file, such as {path / 'design.toml'}, or a preset.")
    if not path.is_file():
        raise InputError(f"{path} is neither a file nor a preset: {did_you_mean(str(path), PRESETS)}")
    if _looks_like_gnpy_file(path):
        raise InputError(
            f"{path} looks like a GNPy file, not a design: make one from it with "
            f"`fiberdpd import-gnpy {shlex.quote(str(path))} SOURCE DESTINATION > link.toml`."
        )
    text = read_text(path, _MAX_FILE_BYTES, "name a design file.")
    try:
        keys = parse_toml(text, str(path))
    except InputError:
        raise
    except ValueError as error:
        raise InputError(
            f"{path} is not valid TOML: {error}. Write key = value, text in straight quotes and numbers with a "
            "decimal point."
        ) from None
    if not keys:
        raise InputError(f"{path} is empty: `fiberdpd init` prints a design file to start from.")
    keys = _lower_case_names(keys)
    check_names(keys)
    return with_earlier_defaults(keys) if text.startswith(EARLIER_FIRST_LINE) else keys


def _looks_like_gnpy_file(path: Path) -> bool:
    with path.open("rb") as file:
        head = file.read(_HEAD_BYTES).replace(b"\0", b"")  # without its zero bytes, UTF-16 matches too
    return path.suffix.lower() in (".xls", ".xlsx") or bool(re.match(_GNPY_JSON, head))


def _drop_keys_of_other_schemes(preset: Keys, scheme: str) -> Keys:
    """Remove the preset's keys that this scheme has no use for. The user never set them, so they need no warning."""
    unused_keys = keys_of_other_schemes(scheme)
    result = {}
    for name, section in preset.items():
        result[name] = {key: value for key, value in section.items() if f"{name}.{key}" not in unused_keys}
    return result


def _lower_case_names(data: dict[str, Any]) -> dict[str, Any]:
    """Put the names of sections and keys in lower case, and refuse two names that differ only in case."""
    lowered = {
        name.lower(): _lower_case_names(value) if isinstance(value, dict) else value for name, value in data.items()
    }
    if len(lowered) < len(data):
        duplicate = next(name for name, count in Counter(map(str.lower, data)).items() if count > 1)
        raise InputError(f"{duplicate} appears twice, in different letter case: keep one.")
    return lowered


def _read_response_files(response: Any, folder: Path, read_file: FileReader) -> Any:
    """Replace each file's name in the value of front_end.response with the rows of that file."""
    if isinstance(response, str):
        is_list = response.startswith("[") and response.endswith("]")  # a shell has removed its quotes
        response = [name.strip() for name in response[1:-1].split(",")] if is_list else [response]
    if not isinstance(response, list):
        return response
    return [read_file("response", folder / item)["response"] if isinstance(item, str) else item for item in response]
