"""Design files and `--set` overrides."""

import dataclasses
import difflib
import json
import os
import re
import shlex
from collections import Counter
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import Any

from fiberdpd.common.errors import InputError, expect
from fiberdpd.common.spelling import nearest, several
from fiberdpd.common.text import read_text
from fiberdpd.model.design.front_end import FrontEnd
from fiberdpd.model.design.hardware import Hardware
from fiberdpd.model.design.link import Link
from fiberdpd.model.design.presets import PRESET_CHOICES, PRESET_KEYS, PRESETS
from fiberdpd.model.design.schemes import foreign_keys
from fiberdpd.model.design.sections import Design, Predistorter, WordLengths, least_lanes
from fiberdpd.model.design.settings import rules
from fiberdpd.model.design.signal import Signal
from fiberdpd.model.design.toml_text import parse_toml
from fiberdpd.model.design.transmitter import Transmitter

SECTIONS: dict[str, Any] = {
    "link": Link, "signal": Signal, "predistorter": Predistorter, "transmitter": Transmitter, "front_end": FrontEnd,
    "formats": WordLengths, "hardware": Hardware,
}  # fmt: skip
# Being there is a choice, even with no key. Each has what a design file says where it is left out.
_OPTIONAL = {
    "transmitter": "With a [transmitter] section, the core ends at the DAC: `fiberdpd init transmitter` prints one.",
    "front_end": "A [front_end] section describes a board: `fiberdpd init --set front_end.hold=true` prints one.",
}
# Other words for our keys. The first pattern that matches wins.
_MEANINGS = {
    r"skew|deskew": "skew_ps",
    r"v_?pi|swing": "drive_v_pi",
    r"^(bw|bandwidth|cut_?off)": "bandwidth_ghz",
    r"s_?21|touchstone|s_?param": "response",
    r"sub_?c|^n?_?scm?$": "subcarriers",
    r"spacing|grid": "channel_spacing_ghz",
    r"wdm|neighbo|^n_?ch|channel": "channels",
    r"trx|b2b|back_?to|transceiver|snr": "transceiver_snr_db",
    r"^sps$|oversampl|sample_?rate": "samples_per_symbol",
    r"^(dac|enob|resolution)": "dac_bits",
    r"connector|splice|margin|lumped": "extra_loss_db",
    r"loss|atten|alpha": "loss_db_per_km",
    r"^(n|num|number)_?(of_)?spans?$|span_?count": "spans",
    r"lambda|wavel|frequency": "wavelength_nm",
    r"length|distance|^l_?span$|^km$": "span_km",
    r"^nf|noise": "noise_figure_db",
    r"pre_?(comp|disp|cd)": "precompensation",
    r"beta|gvd": "beta2_ps2_per_km",
    r"^c?d$|disp": "dispersion_ps_per_nm_km",
    r"gamma|kerr|nonlin": "gamma_per_w_km",
    r"pmd|dgd": "pmd_ps_per_sqrt_km",
    r"baud|symbol_?rate|^rs$|^rate": "baud_gbd",
    r"roll|rrc|excess": "roll_off",
    r"offset": "power_offset_db",
    r"power|launch|dbm": "launch_dbm",
    r"shap|pcs|entropy": "entropy_bits",
    r"^format$|qam|^mod$": "modulation",
    r"parallel": "lanes",
    r"prbs|pattern|source": "pattern_symbols",
    r"mapper": "input",
    r"lut|budget": "luts_per_lane",
}
# Keys of [link] that give the same thing.
_ALTERNATIVES = ("beta2_ps2_per_km", "dispersion_ps_per_nm_km"), ("precompensation", "precompensation_ps_per_nm")


# Reads the file that a key names, and gives the keys that it holds.
FileReader = Callable[[str, Path], dict[str, Any]]


def read_design(
    source: str | os.PathLike[str], overrides: Iterable[str] = (), read_file: FileReader | None = None
) -> Design:
    """A preset by its name, or a TOML file. Each override is `section.key=value`."""
    if isinstance(source, str) and source in PRESET_KEYS:
        overrides = several(overrides)
        scheme = _overridden(PRESET_KEYS[source], overrides, read_file).predistorter.scheme
        design = _overridden(_for_scheme(PRESET_KEYS[source], scheme), overrides, read_file)
        plain = from_dict(PRESET_KEYS[source])
        if (design.link, design.signal, design.predistorter) != (plain.link, plain.signal, plain.predistorter):
            return design
        return _overridden(to_dict(design), PRESET_CHOICES.get(source, ()), read_file)
    path = Path(source)
    return _overridden(_file_data(path), overrides, read_file, path.parent)


def read_front_end(path: Path, read_file: FileReader) -> FrontEnd:
    """The other sections may be for another signal, so they are not read."""
    data = _file_data(path)
    _check_names(data)
    if "front_end" not in data:
        raise InputError(f"{path} has no [front_end] section: `fiberdpd init --set front_end.hold=true` prints one.")
    keys = data["front_end"]
    return FrontEnd(**keys | {"response": _with_files_read(keys.get("response"), path.parent, read_file)})


def _file_data(path: Path) -> dict[str, Any]:
    if not path.is_file():
        if path.is_dir():
            raise InputError(f"{path} is a folder: name a design file, such as {path / 'design.toml'}, or a preset.")
        raise InputError(f"{path} is neither a file nor a preset: {nearest(str(path), PRESETS)}")
    with path.open("rb") as file:
        head = file.read(4096).replace(b"\0", b"")
    if path.suffix.lower() in (".xls", ".xlsx") or re.match(
        rb'(?s)\W{0,9}\{.*"(elements|connections|Edfa|metadata|gnpy-)', head
    ):
        raise InputError(
            f"{path} looks like a GNPy file, not a design: make one from it with "
            f"`fiberdpd import-gnpy {shlex.quote(str(path))} SOURCE DESTINATION > link.toml`."
        )
    try:
        data = parse_toml(read_text(path, 1 << 20, "name a design file."), str(path))
    except InputError:
        raise
    except ValueError as error:
        raise InputError(
            f"{path} is not valid TOML: {error}. Write key = value, text in straight quotes and numbers with a "
            "decimal point."
        ) from None
    if not data:
        raise InputError(f"{path} is empty: `fiberdpd init` prints a design file to start from.")
    return _lower_case(data)


def _for_scheme(preset: Mapping[str, Any], scheme: str) -> dict[str, Any]:
    """Without the preset's keys that this scheme has no use for: the user never set them."""
    unused = foreign_keys(scheme)
    return {
        name: {key: value for key, value in keys.items() if f"{name}.{key}" not in unused}
        for name, keys in preset.items()
    }


def overridden(design: Design, overrides: Iterable[str], read_file: FileReader) -> Design:
    return _overridden(to_dict(design), overrides, read_file)


def to_dict(design: Design) -> dict[str, dict[str, Any]]:
    sections = ((name, keys) for name, keys in dataclasses.asdict(design).items() if keys is not None)
    return {name: {key: value for key, value in keys.items() if value is not None} for name, keys in sections}


def from_dict(data: Mapping[str, Any]) -> Design:
    _check_names(data)
    sections = {name: SECTIONS[name](**keys) for name, keys in data.items()}
    if "lanes" not in data.get("hardware", {}):
        lanes = least_lanes(sections.get("signal", Signal()), sections.get("transmitter"))
        sections["hardware"] = dataclasses.replace(sections.get("hardware", Hardware()), lanes=lanes)
    return Design(**sections)


def design_toml(design: Design) -> str:
    """A commented design file that loads as `design`."""
    lines = ["# A fiberdpd design. A key that is commented out is worked out, or has the value shown."]
    if design.predistorter.scheme not in ("pyramid", "none"):
        lines += ["# The pyramid scheme gains more for the same logic: start from `fiberdpd init transmitter-small`."]
    for name in SECTIONS:
        section = getattr(design, name)
        if section is None:
            lines += ["", f"# {_OPTIONAL[name]}"]
            continue
        lines += [
            "",
            f"[{name}]",
            *["# What a span has is one number for all, or a list with one for each."] * (name == "link"),
            *["# The first five keys take one value, or a list for XI, XQ, YI and YQ."] * (name == "front_end"),
        ]
        for key, rule in rules(section).items():
            value = getattr(section, key)
            entry = f"# {key} = {json.dumps(rule.example)}" if value is None else f"{key} = {json.dumps(value)}"
            lines.append(f"{entry:<34} # {rule.meaning}" + (f" ({rule.allowed})" if rule.choices else ""))
    return "\n".join(lines) + "\n"


def _check_names(data: Mapping[str, Any]) -> None:
    homes = {key: name for name, section in SECTIONS.items() for key in rules(section)}
    for name, keys in data.items():
        if name in homes:
            raise InputError(f"{name} stands outside a section: put it under [{homes[name]}].")
        if name not in SECTIONS:
            raise InputError(f"there is no section {name!r:.60}: {nearest(name, SECTIONS)}")
        if not isinstance(keys, Mapping):
            raise InputError(f"{name} is a section: write [{name}] once, on a line of its own, with its keys below.")
        for key in keys:
            if homes.get(key) != name:
                hint = _hint(key, name, homes)
                raise InputError(f"there is no key {f'{name}.{key}'!r:.80}: {hint}")


def _hint(key: str, section: str, homes: Mapping[str, str]) -> str:
    """By meaning where the word is one that people use, and else by spelling."""
    meant = (
        key if key in homes else next((ours for pattern, ours in _MEANINGS.items() if re.search(pattern, key)), None)
    )
    if meant is None or (key not in homes and difflib.get_close_matches(key, homes, cutoff=0.87)):
        close = difflib.get_close_matches(key, homes, 1, 0.87)
        if not close:
            return nearest(key, rules(SECTIONS[section]))
        meant = close[0]
    return f"did you mean {f'{homes[meant]}.' * (homes[meant] != section)}{meant}?"


def _lower_case(data: dict[str, Any]) -> dict[str, Any]:
    lowered = {name.lower(): _lower_case(value) if isinstance(value, dict) else value for name, value in data.items()}
    if len(lowered) < len(data):
        twice = next(name for name, count in Counter(map(str.lower, data)).items() if count > 1)
        raise InputError(f"{twice} stands twice, in unlike letter case: keep one.")
    return lowered


def _overridden(
    data: Mapping[str, Any], overrides: Iterable[str], read_file: FileReader | None, folder: Path = Path()
) -> Design:
    """A file that `data` names is looked for in `folder`."""
    changes: dict[str, dict[str, Any]] = {}
    for text in several(overrides):
        expect(text, str, 'pass each change as a string, as in "link.spans=20".')
        path, equals, value = text.partition("=")
        name, dot, key = path.strip().lower().partition(".")
        if not (equals and dot):
            paths = [f"{name}.{key}" for name, section in SECTIONS.items() for key in rules(section)]
            example = next((known for known in paths if known.endswith(path.strip())), "link.spans")
            raise InputError(f"--set {text!r:.80} is not section.key=value: write it as in --set {example}=20.")
        changes.setdefault(name, {})[key] = _value(value.strip(), f"--set {name}.{key}"[:80])
    _check_names(data)
    _check_names(changes)
    merged = {name: dict(data.get(name, {})) for name in SECTIONS if name not in _OPTIONAL or name in {*data, *changes}}
    # An override replaces whatever else described the same thing.
    link = merged["link"]
    changed = changes.get("link", {})
    for key in (key for keys in _ALTERNATIVES if changed.keys() & keys for key in keys):
        link.pop(key, None)
    if isinstance(changed.get("span_km"), list):
        link.pop("spans", None)
    elif "span_km" in changed and isinstance(link.get("span_km"), list | tuple):
        link.setdefault("spans", len(link["span_km"]))
    if "board" in changes.get("hardware", {}):
        merged["hardware"].pop("device", None)
    if "modulation" in changes.get("signal", {}):
        for key in ("constellation", "probabilities"):
            merged["signal"].pop(key, None)
    elif "constellation" in changes.get("signal", {}):
        for key in ("modulation", "probabilities"):
            merged["signal"].pop(key, None)
    whole = {name: keys | changes.get(name, {}) for name, keys in merged.items()}
    for key in ("constellation", "pilot_constellation"):
        if read_file and isinstance(file := whole["signal"].get(key), str):
            where = (Path() if key in changes.get("signal", {}) else folder) / file
            whole["signal"] = (found := read_file(key, where)) | whole["signal"] | {key: found[key]}
    if read_file and "response" in whole.get("front_end", {}):
        where = Path() if "response" in changes.get("front_end", {}) else folder
        whole["front_end"]["response"] = _with_files_read(whole["front_end"]["response"], where, read_file)
    return from_dict(whole)


def _with_files_read(response: Any, folder: Path, read_file: FileReader) -> Any:
    if isinstance(response, str):
        is_list = response.startswith("[") and response.endswith("]")  # whose quotes a shell has taken away
        response = [name.strip() for name in response[1:-1].split(",")] if is_list else [response]
    if not isinstance(response, list):
        return response
    return [read_file("response", folder / each)["response"] if isinstance(each, str) else each for each in response]


def _value(text: str, source: str) -> Any:
    try:
        return text if "\n" in text else parse_toml(f"value = {text}", source)["value"]
    except InputError:
        raise
    except ValueError:
        try:
            return float(text)  # TOML refuses .5 and 5.
        except ValueError:
            return text
