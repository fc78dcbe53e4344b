"""Bring what an older release stored up to today's format. This runs once, when a folder or an image is opened.

Every default for an older format stands here, so the rest of the code knows only today's. Today's format also leaves
keys out while they are empty, such as a table's "taps". Those belong to the readers, because the hashes depend on them.
"""

import re
from collections import Counter
from dataclasses import replace
from typing import Any, NamedTuple

from fiberdpd.hdl.folder.checks import check_filter_data
from fiberdpd.hdl.folder.manifest import FORMAT_VERSION
from fiberdpd.model.design.design_file import from_dict, to_dict
from fiberdpd.model.design.schemes import own_keys
from fiberdpd.model.design.sections import Design
from fiberdpd.model.symbols.alphabet import Alphabet
from fiberdpd.model.transmitter.pieces import pieces_to_dict

# The fields that each format added to interface.json, with the values that hold for every earlier core.
_ADDED_INTERFACE_FIELDS: dict[int, dict[str, Any]] = {
    2: {"input_bits": 4, "input_fraction_bits": 0, "output_word_bits": None},
    3: {"samples_per_symbol": 1, "channel_streams": False},
    6: {"has_source": False, "has_register_clock": False, "mapped_alphabet": None},
    7: {"cancels_failed_writes": False},
}


class StoredJson(NamedTuple):
    """The JSON files that a folder is opened from."""

    manifest: dict[str, Any]
    fit: dict[str, Any]
    interface: dict[str, Any] | None  # a load image has none


def upgrade(stored: StoredJson) -> StoredJson:
    """Return the files with all that today's code reads from them. The arguments are not changed."""
    version = stored.manifest["format_version"]
    if version == FORMAT_VERSION:
        return stored
    design = upgrade_design(from_dict(stored.fit["design"]), version)
    fit = stored.fit | {"design": to_dict(design)}
    if version < 2:
        fit["alphabet"] = Alphabet.of(design.signal).to_dict()
    if version < 4 and design.transmitter:
        fit["transmit_filter"] = _with_graphs_of_format_3(fit["transmit_filter"], fit["design"])
    if stored.interface is None:
        return StoredJson(stored.manifest, fit, None)

    interface = dict(stored.interface)
    for added_in, fields in _ADDED_INTERFACE_FIELDS.items():
        if version < added_in:
            interface = fields | interface
    manifest = interface | {"clock_mhz": design.clock_mhz} | stored.manifest
    return StoredJson(manifest, fit, interface)


def upgrade_design(design: Design, format_version: int) -> Design:
    """Spell out the keys whose defaults were different when a folder of this format was written."""
    hardware = design.hardware
    if format_version < 7:
        has_runs = "hardware.integrate" in own_keys(design.predistorter.scheme)
        if has_runs and not hardware.loadable and hardware.integrate is None:
            hardware = replace(hardware, integrate="last")
        if hardware.board and hardware.register_clock is None:
            hardware = replace(hardware, register_clock="stream")
    return replace(design, hardware=hardware)


def bench_replays_vectors(format_version: int) -> bool:
    """Tell whether the Verilog bench in a folder of this format can replay what `cosimulate` records."""
    return format_version >= 5


def modules_before_format_8(verilog: str) -> list[dict[str, Any]]:
    """Return the entries of rtl/modules.json, which those formats lack, from Verilog in the layout that Yosys gave it.

    Verilog in any other layout gives none.
    """
    texts = {module[1]: module[0] for module in re.finditer(r"(?ams)^module ([A-Za-z_]\w*)\(.*?^endmodule", verilog)}
    instances = Counter(re.findall(r"(?m)^  (\w+) \S+ +\($", verilog))
    return [
        {
            "name": name,
            "instances": instances[name] or 1,
            "characters": len(text),
            "is_wiring": not instances[name] or bool(re.search(r"_die\d$", name)),
            "inputs": tuple(re.findall(r"(?am)^  input (?:\[\d+:0\] )?(\w+);", text)),
        }
        for name, text in texts.items()
    ]


def _with_graphs_of_format_3(transmit_filter: dict[str, Any], design: dict[str, Any]) -> dict[str, Any]:
    """Add the adder graphs, which format 3 did not store, from the builder of that time."""
    from fiberdpd.model.transmitter.format_3 import format_3_pieces

    check_filter_data(transmit_filter, design)  # these numbers decide how much work the builder does
    return transmit_filter | {"graphs": pieces_to_dict(format_3_pieces(transmit_filter))}
