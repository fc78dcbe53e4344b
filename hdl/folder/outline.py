"""The outline of a core: what its manifest says of its ports, its registers, its gain and its logic.

`compare` works on outlines, so a manifest that is kept without its folder serves as well as the folder. No hash guards
such a file, and so every value that is used is checked here.
"""

import dataclasses
import json
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from fiberdpd.common.arguments import PathName, as_path
from fiberdpd.common.errors import InputError
from fiberdpd.common.ownership import MANIFEST
from fiberdpd.common.spelling import one_line
from fiberdpd.hdl.bus.interface import Interface
from fiberdpd.hdl.folder.opening import BuiltCore, open_core, refuse_newer_format
from fiberdpd.hdl.folder.paths import FIT, INTERFACE
from fiberdpd.hdl.folder.range_checks import alphabet_is_valid
from fiberdpd.hdl.folder.register_entries import RegisterEntry, register_entries
from fiberdpd.hdl.folder.upgrade import missing_interface_fields, registers_before_format_9
from fiberdpd.model.symbols.alphabet import Alphabet

RESOURCES = ("luts", "ffs", "dsps")
# The manifest's figures that an outline keeps. A core lacks the loss of a stage that it does not have.
_LOSSES = tuple(f"{cause}_loss_db{suffix}" for cause in ("fixed_point", "filter", "dac") for suffix in ("", "_ci"))
_FIGURES = ("gain_db", "gain_db_ci", "snr_db", "launch_dbm", *_LOSSES)
_TIMING = ("latency_clocks", "clear_clocks", "gap_clocks")

_MAX_MANIFEST_BYTES = 2**24  # a manifest has a few kilobytes
_MAX_NUMBER = 2**32  # a register's mask is the largest number in a manifest
_REGISTERS_HEADER = "include/fiberdpd_regs.h"
_NAME_A_CORE = f"name a folder that `fiberdpd build` wrote, or its {MANIFEST}."
_RESTORE = f"Restore it, or copy the {MANIFEST} of a built folder again."


@dataclass(frozen=True)
class Outline:
    """What a manifest says of a core, in today's terms."""

    path: Path  # of the folder, or of the manifest if there is no folder
    core: BuiltCore | None  # None if there is only a manifest
    interface: Interface
    modulation: str
    subcarriers: int
    registers: dict[str, RegisterEntry | None]  # None, here or in an entry, is what an older manifest does not tell
    predistorter_words: dict[str, dict[str, Any]]  # the bits, the fraction bits and the rounding of each
    figures: dict[str, float]  # the gain, the losses, the timing and the logic, as the build found them
    table_hash: str
    layout_hash: str
    header_hash: str | None  # of the C header. Cores with the same header have the same registers


def open_outline(source: BuiltCore | PathName) -> Outline:
    """Return the outline of an open core, of a built folder, or of a manifest under any name."""
    if isinstance(source, BuiltCore):
        return _checked_outline(source.folder, source.manifest, source)
    path = as_path(source, "a core from `open_core` or `build`, or the name of a folder or a manifest")
    if _holds_only_a_manifest(path):
        path /= MANIFEST
    if path.is_dir():
        return open_outline(open_core(path))
    return _checked_outline(path, _read_manifest(path), None)


def _holds_only_a_manifest(folder: Path) -> bool:
    return (folder / MANIFEST).is_file() and not (folder / FIT).exists() and not (folder / INTERFACE).exists()


def _read_manifest(path: Path) -> dict[str, Any]:
    """Return the manifest in a file or a pipe, if it is that of a core."""
    try:
        with path.open("rb") as file:
            content = file.read(_MAX_MANIFEST_BYTES + 1)
    except OSError as error:
        raise InputError(f"{path} cannot be read ({error.strerror}): {_NAME_A_CORE}") from None
    if len(content) > _MAX_MANIFEST_BYTES:
        raise InputError(f"{path} has over {_MAX_MANIFEST_BYTES >> 20} MiB, so it is not a manifest: {_NAME_A_CORE}")
    try:
        manifest = json.loads(content)  # from bytes, it takes UTF-8 and UTF-16, with or without a byte order mark
    except (ValueError, RecursionError) as error:
        if b'"made_by"' in content:
            raise InputError(f"{path} is cut short or damaged ({error}). {_RESTORE}") from None
        raise InputError(f"{path} is not JSON, so it is not a manifest: {_NAME_A_CORE}") from None
    if not isinstance(manifest, dict) or manifest.get("made_by") != "fiberdpd":
        raise InputError(f"{path} is JSON, but not a manifest of fiberdpd: {_NAME_A_CORE}")
    kind = manifest.get("kind")
    if kind != "core":
        subject = "a load image" if kind == "image" else f"a result of the kind {one_line(kind)}"
        raise InputError(f"{path} is the manifest of {subject}, not of a core: {_NAME_A_CORE}")
    return manifest


def _checked_outline(path: Path, manifest: dict[str, Any], core: BuiltCore | None) -> Outline:
    """Check a core's manifest, supply what its format lacks, and return its outline."""
    _check_keys(path, manifest, {"format_version": lambda version: _is_count(version) and version > 0})
    refuse_newer_format(path, manifest["format_version"])
    manifest = missing_interface_fields(manifest["format_version"]) | manifest
    _check_keys(path, manifest, _REQUIRED_KEYS)
    _check_keys(path, manifest, {key: is_valid for key, is_valid in _OPTIONAL_KEYS.items() if key in manifest})

    figures = {key: manifest[key] for key in (*_FIGURES, *_TIMING) if key in manifest}
    return Outline(
        path=path,
        core=core,
        interface=Interface(**{field.name: manifest[field.name] for field in dataclasses.fields(Interface)}),
        modulation=manifest["modulation"],
        subcarriers=len(manifest.get("subcarrier_snr_db", ())) or 1,
        registers=_registers(path, manifest, core),
        predistorter_words=manifest["formats"],
        figures=figures | {resource: manifest["estimated_cost"][resource] for resource in RESOURCES},
        table_hash=manifest["table_hash"],
        layout_hash=manifest["layout_hash"],
        header_hash=manifest.get("files", {}).get(_REGISTERS_HEADER),
    )


def _registers(path: Path, manifest: dict[str, Any], core: BuiltCore | None) -> dict[str, RegisterEntry | None]:
    """Return the registers that the manifest lists. An older one lists none, so they are derived."""
    if "registers" in manifest:
        _check_keys(path, manifest, {"registers": lambda registers: _all_values(registers, _is_register)})
        return dict(manifest["registers"])
    if core:
        return dict(register_entries(core.fit.model, core.fit.design.hardware))
    return registers_before_format_9(manifest)


def _check_keys(path: Path, manifest: dict[str, Any], tests: dict[str, Callable[[Any], bool]]) -> None:
    """Refuse a manifest that lacks one of these keys, or whose value for it fails its test."""
    for key, is_valid in tests.items():
        if key not in manifest:
            raise InputError(f"{path} is damaged: it lacks the manifest's key {key}. {_RESTORE}")
        if not is_valid(manifest[key]):
            raise InputError(f"{path} is damaged: {key} cannot be {one_line(manifest[key])}. {_RESTORE}")


def _is_count(value: Any) -> bool:
    return type(value) is int and 0 <= value < _MAX_NUMBER


def _is_number(value: Any) -> bool:
    return type(value) in (int, float) and abs(value) < _MAX_NUMBER  # NaN fails too


def _is_switch(value: Any) -> bool:
    return isinstance(value, bool)


def _is_text(value: Any) -> bool:
    return isinstance(value, str) and value.isprintable()


def _all_values(value: Any, is_valid: Callable[[Any], bool]) -> bool:
    """Tell whether a value is a dictionary with plain names, all of whose values pass a test."""
    return isinstance(value, dict) and all(_is_text(name) and is_valid(item) for name, item in value.items())


def _is_property(value: Any) -> bool:
    return _is_number(value) or _is_text(value) or _all_values(value, _is_count)


def _is_register(entry: Any) -> bool:
    return _all_values(entry, _is_property) and _is_count(entry.get("offset"))


def _is_word(word: Any) -> bool:
    return _all_values(word, _is_property) and _is_count(word.get("bits"))


def _is_cost(cost: Any) -> bool:
    return isinstance(cost, dict) and all(_is_count(cost.get(resource)) for resource in RESOURCES)


def _is_mapped_alphabet(data: Any) -> bool:
    if data is None:
        return True
    try:
        json.dumps(data, allow_nan=False)  # raises ValueError for a number that is not finite
        return alphabet_is_valid(data) and Alphabet.from_dict(data).label_bits > 0
    except (ValueError, LookupError, TypeError, AttributeError, OverflowError):
        return False


_REQUIRED_KEYS: dict[str, Callable[[Any], bool]] = {
    **{field.name: _is_count for field in dataclasses.fields(Interface) if field.type is int},
    **{field.name: _is_switch for field in dataclasses.fields(Interface) if field.type is bool},
    **dict.fromkeys(("top", "modulation", "table_hash", "layout_hash"), _is_text),
    "output_fraction_bits": lambda bits: type(bits) is int and _is_number(bits),  # it may be negative
    "output_word_bits": lambda bits: bits is None or _is_count(bits),
    "samples_per_symbol": _is_number,
    "mapped_alphabet": _is_mapped_alphabet,
    "gain_db": _is_number,
    "formats": lambda words: _all_values(words, _is_word),
    "estimated_cost": _is_cost,
}
_OPTIONAL_KEYS: dict[str, Callable[[Any], bool]] = {
    **dict.fromkeys(_FIGURES, _is_number),
    "subcarrier_snr_db": lambda snrs_db: isinstance(snrs_db, list),
    "transmitter": lambda figures: isinstance(figures, dict),
    "files": lambda hashes: isinstance(hashes, dict),
}
