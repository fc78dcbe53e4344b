"""Design files and `--set` overrides."""

import dataclasses
import json
import os
import tomllib
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from fiberdpd.common.errors import InputError
from fiberdpd.common.spelling import nearest
from fiberdpd.common.text import read_text
from fiberdpd.model.design.link import Link
from fiberdpd.model.design.presets import PRESET_KEYS, PRESETS
from fiberdpd.model.design.sections import Design, Hardware, Predistorter, WordLengths
from fiberdpd.model.design.settings import rules
from fiberdpd.model.design.signal import Signal

SECTIONS: dict[str, Any] = {
    "link": Link, "signal": Signal, "predistorter": Predistorter, "formats": WordLengths, "hardware": Hardware,
}  # fmt: skip
_DISPERSION_KEYS = ("beta2_ps2_per_km", "dispersion_ps_per_nm_km")


def load_design(source: str | os.PathLike[str], overrides: Iterable[str] = ()) -> Design:
    """A preset by its name, or a TOML file. Each override is `section.key=value`."""
    if isinstance(source, str) and source in PRESET_KEYS:
        return _overridden(PRESET_KEYS[source], overrides)
    path = Path(source)
    if not path.is_file():
        if path.is_dir():
            raise InputError(f"{path} is a folder: name a design file, such as {path / 'design.toml'}, or a preset.")
        raise InputError(f"{source} is neither a file nor a preset: {nearest(str(source), PRESETS)}")
    try:
        data = tomllib.loads(read_text(path, 1 << 20, "name a design file.").replace("\xa0", " "))
    except (ValueError, RecursionError) as error:
        if isinstance(error, InputError):
            raise
        raise InputError(
            f"{path} is not valid TOML: {error}. Write key = value, text in straight quotes and numbers with a "
            "decimal point."
        ) from None
    if not data:
        raise InputError(f"{path} is empty: `fiberdpd init` prints a design file to start from.")
    return _overridden(data, overrides)


def override(design: Design, *overrides: str) -> Design:
    """`design` with each `section.key=value` applied."""
    return _overridden(to_dict(design), overrides)


def to_dict(design: Design) -> dict[str, dict[str, Any]]:
    sections = dataclasses.asdict(design).items()
    return {name: {key: value for key, value in keys.items() if value is not None} for name, keys in sections}


def from_dict(data: Mapping[str, Any]) -> Design:
    _check_names(data)
    return Design(**{name: SECTIONS[name](**keys) for name, keys in data.items()})


def design_toml(design: Design) -> str:
    """A commented design file that loads as `design`."""
    lines = ["# A fiberdpd design. A key that is commented out is worked out, or has the value shown."]
    for name in SECTIONS:
        section = getattr(design, name)
        lines += ["", f"[{name}]"]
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
                hint = f"did you mean {homes[key]}.{key}?" if key in homes else nearest(key, rules(SECTIONS[name]))
                raise InputError(f"there is no key {f'{name}.{key}'!r:.80}: {hint}")


def _overridden(data: Mapping[str, Any], overrides: Iterable[str]) -> Design:
    changes: dict[str, dict[str, Any]] = {}
    for text in overrides:
        path, equals, value = text.partition("=")
        name, dot, key = path.strip().partition(".")
        if not (equals and dot):
            paths = [f"{name}.{key}" for name, section in SECTIONS.items() for key in rules(section)]
            example = next((known for known in paths if known.endswith(path.strip())), "link.spans")
            raise InputError(f"--set {text!r:.80} is not section.key=value: write it as in --set {example}=20.")
        changes.setdefault(name, {})[key] = _value(value.strip())
    _check_names(data)
    _check_names(changes)
    merged = {name: dict(data.get(name, {})) for name in SECTIONS}
    # An override replaces whatever else described the same thing.
    link, changed = merged["link"], changes.get("link", {})
    for key in _DISPERSION_KEYS if any(key in changed for key in _DISPERSION_KEYS) else ():
        link.pop(key, None)
    if isinstance(changed.get("span_km"), list):
        link.pop("spans", None)
    elif "span_km" in changed and isinstance(link.get("span_km"), list | tuple):
        link.setdefault("spans", len(link["span_km"]))
    return from_dict({name: keys | changes.get(name, {}) for name, keys in merged.items()})


def _value(text: str) -> Any:
    try:
        return text if "\n" in text else tomllib.loads(f"value = {text}")["value"]
    except (ValueError, RecursionError):
        try:
            return float(text)  # TOML refuses .5 and 5.
        except ValueError:
            return text
