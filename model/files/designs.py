"""Load and change designs, together with the files of points, responses and coefficients that they name.

`model/design/loading.py` does the parsing, but lies in a lower layer, so it cannot import the readers of those
files. The functions here pass the readers to it.
"""

from dataclasses import replace
from pathlib import Path
from typing import Any

from fiberdpd.common.arguments import PathName, as_path
from fiberdpd.common.errors import check_argument_type, warn
from fiberdpd.model.design.design import Design
from fiberdpd.model.design.design_file import design_toml, to_dict
from fiberdpd.model.design.design_warnings import design_warnings
from fiberdpd.model.design.front_end import FrontEnd
from fiberdpd.model.design.loading import design_with_changes, read_front_end, read_keys, read_preset
from fiberdpd.model.design.overrides import Changes, Overrides, parse_overrides
from fiberdpd.model.design.presets import PRESET_KEYS
from fiberdpd.model.design.table_arrays import TABLE_ORDERS
from fiberdpd.model.files.coefficient_files import read_table, table_bytes
from fiberdpd.model.files.points import read_points
from fiberdpd.model.files.responses import read_response

MEASURED_FRONT_END_FILE = "front_end.toml"  # the design file in the folder of a measured front end


def load_design(source: PathName, overrides: Overrides = ()) -> Design:
    """Load a preset or a design file, and change some of its keys.

    A list, a tuple, a range or an array sets a key that takes a list. A mapping for a section sets those keys and keeps
    the others. So `{"transmitter": {}}` adds that section with its defaults, and `{"transmitter": None}` removes it.

    Args:
        source: The name of one of `PRESETS`, or the path of a TOML design file.
        overrides: A mapping such as `{"link.spans": 10}` or `{"link": {"spans": 10}}`, or strings such as
            `"link.spans=10"`. A key's name gives its unit. In a mapping, a value may be a NumPy scalar or array, a
            `CoefficientTable` or the path of a file, and None leaves the key or the section out.

    Returns:
        The design, with the contents of any files that it names. Keys that clash, or that look like a slip of sign or
        unit, get an `InputWarning`.

    Raises:
        InputError: If the file cannot be read, a key is unknown, or a value is out of range.
    """
    changes = parse_overrides(overrides)
    if isinstance(source, str) and source in PRESET_KEYS:
        design = read_preset(source, changes, _read_named_file)
    else:
        path = as_path(source, "the name of a preset or of a design file")
        design = design_with_changes(read_keys(path), changes, _read_named_file, path.parent)
    warn(design_warnings(design))
    return design


def override(design: Design, *overrides: Overrides) -> Design:
    """Return a copy of a design with some keys changed.

    Args:
        design: The design to start from.
        *overrides: Mappings such as `{"link.spans": 10}` and strings such as `"link.spans=10"`, as `load_design` takes
            them. They are checked together, and a key's last value wins.

    Returns:
        The changed design. A key that gives the same quantity as an override, in another way, is removed.

    Raises:
        InputError: If a key is unknown, or a value is out of range.
    """
    check_argument_type(design, Design, "pass what `load_design` returned.")
    return design_with_changes(to_dict(design), parse_overrides(*overrides), _read_named_file)


def read_design_file(path: Path) -> Design:
    """Read a design file and the files that it names, without warning about its keys."""
    return design_with_changes(read_keys(path), Changes(), _read_named_file, path.parent)


def self_contained_design(design: Design) -> tuple[str, dict[str, bytes]]:
    """Return the text of a design file, and a copy of each of the user's tables by the relative path that it names."""
    tables: dict[str, Any] = {
        key: replace(table, file_name=f"tables/own_{key}.npz") for key, table in design.predistorter.own_tables.items()
    }
    text = design_toml(replace(design, predistorter=replace(design.predistorter, **tables)))
    return text, {table.file_name: table_bytes(table, ".npz") for table in tables.values()}


def has_front_end(source: str) -> bool:
    """Return whether a preset or a design file has a [front_end] section of its own."""
    return "front_end" in (PRESET_KEYS[source] if source in PRESET_KEYS else read_keys(Path(source)))


def load_front_end(path: PathName) -> FrontEnd:
    """Read the [front_end] section of a design file, or of the one in a measured front end's folder."""
    path = as_path(path)
    file_in_folder = path / MEASURED_FRONT_END_FILE
    return read_front_end(file_in_folder if file_in_folder.is_file() else path, _read_named_file)


def _read_named_file(key: str, path: Path) -> dict[str, Any]:
    """Read the file that a design's key names, and return the keys and values that take its place."""
    if key in TABLE_ORDERS:
        return {key: read_table(path, TABLE_ORDERS[key])}
    return {key: read_response(path)} if key == "response" else read_points(key, path)
