"""Write and read rtl/modules.json, the list of the modules in a built folder's Verilog.

Simulation and synthesis read this list, so that neither has to parse the Verilog.
"""

import json
import re
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from fiberdpd.common.errors import InputError
from fiberdpd.common.outputs import json_bytes
from fiberdpd.common.ownership import has_digest, read_manifest
from fiberdpd.hdl.folder.paths import MODULES, VERILOG
from fiberdpd.hdl.folder.upgrade import modules_before_format_8

IDENTIFIER = re.compile(r"[A-Za-z_]\w*", re.ASCII)  # a plain Verilog name


class ListedModule(NamedTuple):
    """One entry of rtl/modules.json."""

    name: str
    instances: int  # their number in the whole core
    characters: int  # the length of its Verilog
    is_wiring: bool  # whether it is the top, a die or a stage, which joins blocks and has little logic of its own
    inputs: tuple[str, ...]  # the names of its input ports
    has_parameters: bool = False  # whether it has Verilog parameters, so that its instances differ


def module_list_bytes(modules: Iterable[ListedModule]) -> bytes:
    """Return the contents of rtl/modules.json."""
    return json_bytes([module._asdict() for module in modules])


def read_module_list(verilog_path: Path) -> tuple[ListedModule, ...]:
    """Return the modules of a built folder's Verilog.

    Without a list, the file is searched for modules in the layout of Yosys, which wrote the Verilog of formats before
    8. A file in any other layout, such as a user's wrapper, gives none.
    """
    verilog_path = verilog_path.resolve()
    folder = verilog_path.parent.parent
    digests = read_manifest(folder).get("files", {}) if verilog_path == folder / VERILOG else {}
    if MODULES in digests:
        return _read_checked_list(folder, digests[MODULES])
    entries = modules_before_format_8(verilog_path.read_text(errors="replace"))
    return tuple(ListedModule(**entry) for entry in entries)


def _read_checked_list(folder: Path, digest: str) -> tuple[ListedModule, ...]:
    """Read the folder's rtl/modules.json. Refuse one that has changed, is malformed or holds an unsafe name."""
    damaged_error = InputError(
        f"{folder} is damaged: {MODULES} is missing or has changed. Restore it, or build it again."
    )
    if not has_digest(folder / MODULES, digest):
        raise damaged_error
    try:
        modules = [ListedModule(**entry) for entry in json.loads((folder / MODULES).read_bytes())]
        names = [name for module in modules for name in (module.name, *module.inputs)]
        # The names go into the scripts of Yosys and Verilator.
        names_are_plain = all(IDENTIFIER.fullmatch(name) for name in names)
    except (TypeError, ValueError):
        raise damaged_error from None
    if not names_are_plain:
        raise damaged_error
    return tuple(module._replace(inputs=tuple(module.inputs)) for module in modules)
