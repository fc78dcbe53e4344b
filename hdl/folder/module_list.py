"""The list of the Verilog's modules that a built folder keeps, so that no tool has to parse the Verilog for them."""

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

IDENTIFIER = re.compile(r"[A-Za-z_]\w*", re.ASCII)


class ListedModule(NamedTuple):
    name: str
    instances: int  # in the whole core
    characters: int  # of its text
    is_wiring: bool  # the top, a die or a stage: it joins blocks, and has little logic of its own
    inputs: tuple[str, ...]
    has_parameters: bool = False  # so its instances differ


def module_list_bytes(modules: Iterable[ListedModule]) -> bytes:
    return json_bytes([module._asdict() for module in modules])


def modules_of(verilog_path: Path) -> tuple[ListedModule, ...]:
    """Return the modules of a built folder's Verilog. Any other file, such as a user's wrapper, has none listed."""
    verilog_path = verilog_path.resolve()
    folder = verilog_path.parent.parent
    digests = read_manifest(folder).get("files", {}) if verilog_path == folder / VERILOG else {}
    if MODULES not in digests:
        stored = modules_before_format_8(verilog_path.read_text(errors="replace"))
        return tuple(ListedModule(**module) for module in stored)
    damaged = InputError(f"{folder} is damaged: {MODULES} is missing or has changed. Restore it, or build it again.")
    if not has_digest(folder / MODULES, digests[MODULES]):
        raise damaged
    try:
        listed = [ListedModule(**module) for module in json.loads((folder / MODULES).read_bytes())]
        # The names go into the scripts of Yosys and Verilator.
        are_plain = all(IDENTIFIER.fullmatch(name) for module in listed for name in (module.name, *module.inputs))
    except (TypeError, ValueError):
        raise damaged from None
    if not are_plain:
        raise damaged
    return tuple(module._replace(inputs=tuple(module.inputs)) for module in listed)
