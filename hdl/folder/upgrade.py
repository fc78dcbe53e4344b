"""Bring what an older release stored up to today's format. This runs once, when a folder or an image is opened.

Every default for an older format stands here, so the rest of the code knows only today's. docs/architecture.md says
how to add a format. Today's format also leaves some keys out while they are empty, such as a table's "taps". Their
defaults belong to the code that reads them, because the hashes depend on their absence.
"""

import re
from collections import Counter
from dataclasses import replace
from typing import Any, NamedTuple

from fiberdpd.hdl.bus.register_map import REGISTERS
from fiberdpd.hdl.folder.manifest import FORMAT_VERSION
from fiberdpd.hdl.folder.range_checks import check_filter_data
from fiberdpd.hdl.folder.register_entries import BANK_NAME, RegisterEntry, bank_entry, register_entry
from fiberdpd.luts.fit import design_as_json, design_from_json
from fiberdpd.model.design.design import Design
from fiberdpd.model.design.design_file import from_dict, to_dict
from fiberdpd.model.design.earlier_defaults import with_earlier_defaults
from fiberdpd.model.design.schemes import keys_used_by
from fiberdpd.model.symbols.alphabet import Alphabet
from fiberdpd.model.transmitter.pieces import pieces_to_dict

# The fields that each format added to interface.json, with the values that hold for every earlier core.
_ADDED_INTERFACE_FIELDS: dict[int, dict[str, Any]] = {
    2: {"input_bits": 4, "input_fraction_bits": 0, "output_word_bits": None},
    3: {"samples_per_symbol": 1, "channel_streams": False},
    6: {"has_source": False, "has_register_clock": False, "mapped_alphabet": None},
    7: {"cancels_failed_writes": False},
}

# In Verilog that Yosys wrote: a whole module, the module's name in an instance, and the name of an input port.
_YOSYS_MODULE = re.compile(r"(?ams)^module (?P<name>[A-Za-z_]\w*)\(.*?^endmodule")
_YOSYS_INSTANCE = re.compile(r"(?m)^  (\w+) \S+ +\($")
_YOSYS_INPUT = re.compile(r"(?am)^  input (?:\[\d+:0\] )?(\w+);")


class StoredJson(NamedTuple):
    """The JSON files that a folder is opened from."""

    manifest: dict[str, Any]  # manifest.json
    fit: dict[str, Any]  # tables/fit.json
    interface: dict[str, Any] | None  # interface.json, which a load image lacks


def upgrade(stored: StoredJson) -> StoredJson:
    """Return the files with every key that today's code reads from them. The argument is not changed."""
    version = stored.manifest["format_version"]
    if version == FORMAT_VERSION:
        return stored

    design = upgrade_design(design_from_json(stored.fit["design"]), version)
    fit_data = stored.fit | {"design": design_as_json(design)}
    if version < 2:
        fit_data["alphabet"] = Alphabet.of(design.signal).to_dict()
    if version < 4 and design.transmitter:
        fit_data["transmit_filter"] = _with_graphs_of_format_3(fit_data["transmit_filter"], fit_data["design"])
    if stored.interface is None:
        return StoredJson(stored.manifest, fit_data, None)

    # The stored values stand on the right of each `|`, so a default fills only a key that is missing.
    interface = missing_interface_fields(version) | stored.interface
    baud_gbd = design.signal.baud_gbd  # these cores' constraints asked for the line rate, whatever clock that took
    clock = {"clock_mhz": 1e3 * baud_gbd / design.hardware.lanes, "reached_baud_gbd": baud_gbd}
    manifest = interface | clock | stored.manifest
    return StoredJson(manifest, fit_data, interface)


def upgrade_design(design: Design, format_version: int) -> Design:
    """Set explicitly the keys whose defaults were different when a folder of this format was written."""
    if format_version < 9:
        design = from_dict(with_earlier_defaults(to_dict(design)))
    hardware = design.hardware
    if format_version < 7:
        has_runs = "hardware.integrate" in keys_used_by(design.predistorter.scheme)
        if has_runs and not hardware.loadable and hardware.integrate is None:
            hardware = replace(hardware, integrate="last")
        if hardware.board and hardware.register_clock is None:
            hardware = replace(hardware, register_clock="stream")
    return replace(design, hardware=hardware)


def missing_interface_fields(format_version: int) -> dict[str, Any]:
    """Return the fields of an `Interface` that this format does not store, with their values for all of its cores."""
    fields: dict[str, Any] = {}
    for added_in_version, defaults in _ADDED_INTERFACE_FIELDS.items():
        if format_version < added_in_version:
            fields |= defaults
    return fields


def registers_before_format_9(manifest: dict[str, Any]) -> dict[str, RegisterEntry | None]:
    """Return a manifest's `registers`, which formats before 9 lack, as far as its other keys tell.

    None stands for what they do not tell: a property's value, or a whole entry if the core may or may not have it.
    """
    is_loadable = _is_loadable_before_format_9(manifest)
    names_and_presence = {
        "ID VERSION TABLE_HASH CONFIG LATENCY CONTROL GAIN STATUS COMMAND LAYOUT_HASH": True,
        "LOAD_HASH": is_loadable,
        "CLOCK": manifest["has_register_clock"],
        "SATURATED_OPERATOR SATURATED_INNER SATURATED_CORRECTION SATURATED_OUTPUT": True,
        "SATURATED_DECIMATED": "decimated" in manifest["formats"],
        "SATURATED_SPECTRUM SATURATED_DAC TRANSMITTER LEVEL CHANNELS": "transmitter" in manifest,
        "SOURCE PATTERN_SIZE PATTERN_LAST PATTERN_BEAT PATTERN_X PATTERN_Y": manifest["has_source"],
        "TONE TONE_AMPLITUDE": manifest["has_source"] and manifest["samples_per_symbol"] > 1,
    }
    entries: dict[str, RegisterEntry | None] = {}
    for names, is_present in names_and_presence.items():
        if is_present:
            entries |= {name: register_entry(REGISTERS[name]) for name in names.split()}
    if pattern_size := entries.get("PATTERN_SIZE"):
        pattern_size["reset_value"] = None
    if is_loadable:
        entries[BANK_NAME] = bank_entry(words=None)
    elif is_loadable is None:
        entries |= {"LOAD_HASH": None, BANK_NAME: None}
    return entries


def _is_loadable_before_format_9(manifest: dict[str, Any]) -> bool | None:
    """Tell whether a manifest with no `registers` is of a loadable core, or return None if nothing in it shows that."""
    if manifest["format_version"] < 7:
        # The address was as narrow as it could be, and a bank starts at 0x100.
        return bool(manifest["address_bits"] > 8)
    if manifest["address_bits"] > 12 or "weight_bits" in manifest.get("transmitter", {}):
        return True
    return None


def bench_replays_vectors(format_version: int) -> bool:
    """Tell whether the Verilog bench in a folder of this format can replay what `cosimulate` records."""
    return format_version >= 5


def modules_before_format_8(verilog: str) -> list[dict[str, Any]]:
    """Return the entries of rtl/modules.json, which formats before 8 lack, by searching their Verilog.

    Yosys wrote that Verilog, in a fixed layout. Verilog in any other layout gives no entries.
    """
    text_by_module = {match["name"]: match[0] for match in _YOSYS_MODULE.finditer(verilog)}
    instance_counts = Counter(_YOSYS_INSTANCE.findall(verilog))
    entries = []
    for name, text in text_by_module.items():
        is_top = not instance_counts[name]
        is_die = bool(re.search(r"_die\d$", name))
        entry = {
            "name": name,
            "instances": 1 if is_top else instance_counts[name],
            "characters": len(text),
            "is_wiring": is_top or is_die,
            "inputs": tuple(_YOSYS_INPUT.findall(text)),
        }
        entries.append(entry)
    return entries


def _with_graphs_of_format_3(filter_data: dict[str, Any], design_data: dict[str, Any]) -> dict[str, Any]:
    """Add a transmit filter's adder graphs, which format 3 did not store, from the builder that it used."""
    from fiberdpd.model.transmitter.format_3 import format_3_pieces

    check_filter_data(filter_data, design_data)  # these numbers decide how much work the builder does
    return filter_data | {"graphs": pieces_to_dict(format_3_pieces(filter_data))}
