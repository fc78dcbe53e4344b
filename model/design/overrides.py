"""Overrides: changes to a design's keys, given as text such as "link.spans=20" or as a mapping of keys to values.

Both forms are parsed into one record, `Changes`, so they have the same checks and the same effect.
"""

import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

from fiberdpd.common.errors import InputError
from fiberdpd.common.options import option
from fiberdpd.common.spelling import one_line
from fiberdpd.model.design.design_file import OPTIONAL_SECTIONS, SECTION_OF_KEY, SECTIONS, Keys, check_names
from fiberdpd.model.design.settings import WorkedOut
from fiberdpd.model.design.table_arrays import TABLE_ORDERS
from fiberdpd.model.design.toml_text import MAX_DEPTH, parse_toml

# A mapping such as {"link.spans": 20}, a string such as "link.spans=20", or several of them. A key's last value wins.
Overrides = str | Mapping[str, Any] | Iterable[str | Mapping[str, Any]]

_USAGE = 'pass a mapping such as {"link.spans": 20}, or strings such as "link.spans=20".'
_MAX_SHOWN_KEY_LENGTH = 80  # in a message
# Pairs of keys in [link] that give the same quantity.
_ALTERNATIVE_LINK_KEYS = (
    ("beta2_ps2_per_km", "dispersion_ps_per_nm_km"),
    ("precompensation", "precompensation_ps_per_nm"),
)


@dataclass
class Changes:
    """The parsed form of some overrides: the keys to set or to leave out, and the sections to drop."""

    values: Keys = field(default_factory=dict)  # by section and key; a value of None leaves the key out
    dropped_sections: set[str] = field(default_factory=set)  # the design's own keys in these sections are discarded

    def sets(self, section: str, key: str) -> bool:
        """Return whether the overrides give that key a value."""
        return self.values.get(section, {}).get(key) is not None

    def applied_to(self, keys: Mapping[str, Any]) -> Keys:
        """Return a design's keys, by section, with these changes made."""
        check_names(keys)
        result: Keys = {name: {} for name in SECTIONS if name not in OPTIONAL_SECTIONS}
        result |= {name: dict(section) for name, section in keys.items() if name not in self.dropped_sections}
        self._drop_replaced_keys(result)
        for name, values in self.values.items():
            if not values:  # an empty mapping adds an optional section with its defaults
                result.setdefault(name, {})
            for key, value in values.items():
                if value is None:
                    result.get(name, {}).pop(key, None)
                else:
                    result.setdefault(name, {})[key] = value
        return result

    def _drop_replaced_keys(self, keys: Keys) -> None:
        """Remove the design's keys that describe the same thing as one of the overrides."""
        link = keys["link"]
        for pair in _ALTERNATIVE_LINK_KEYS:
            if any(self.sets("link", key) for key in pair):
                for key in pair:
                    link.pop(key, None)
        new_link = self.values.get("link", {})
        if isinstance(new_link.get("span_km"), list):
            link.pop("spans", None)  # the new list gives the number of spans
        elif "span_km" in new_link and isinstance(link.get("span_km"), list | tuple):
            link.setdefault("spans", len(link["span_km"]))  # keep the number that the old list gave

        describes_own_device = all(self.sets("hardware", key) for key in ("device_luts", "device_ffs", "device_dsps"))
        if self.sets("hardware", "board") or describes_own_device:
            keys["hardware"].pop("device", None)

        signal = keys["signal"]
        if self.sets("signal", "modulation"):
            signal.pop("constellation", None)
            signal.pop("probabilities", None)
        if self.sets("signal", "constellation"):
            signal.pop("modulation", None)
        if "constellation" in self.values.get("signal", {}):
            signal.pop("probabilities", None)


def parse_overrides(*groups: Overrides | None) -> Changes:
    """Parse overrides in order, and refuse any that names no key of a design."""
    changes = Changes()
    for group in groups:
        for entry in _split_group(group):
            if isinstance(entry, str):
                _add_text(changes, entry)
            elif _is_mapping(entry):
                _add_mapping(changes, dict(entry))
            else:
                raise InputError(f"{one_line(entry)} is not an override: {_USAGE}")
    check_names({name: {} for name in changes.dropped_sections} | changes.values)
    return changes


def _split_group(group: object) -> list[Any]:
    """Return the overrides in one argument, which may be None, a single override or a collection of them."""
    if group is None:
        return []
    if _is_mapping(group) or isinstance(group, str | bytes) or not isinstance(group, Iterable):
        return [group]
    return list(group)


def _is_mapping(value: Any) -> bool:
    """Return whether a value maps names to values. A row of a pandas table does, and a column of strings does not."""
    if isinstance(value, Mapping):
        return True
    return hasattr(value, "keys") and all(isinstance(key, str) for key in list(value.keys()))


def _add_text(changes: Changes, text: str) -> None:
    """Add an override of the form "section.key=value" to `changes`."""
    full_key, equals, value = text.partition("=")
    section, dot, key = full_key.strip().lower().partition(".")
    if not (equals and dot):
        known_keys = (f"{name}.{key}" for key, name in SECTION_OF_KEY.items())
        example = next((known_key for known_key in known_keys if known_key.endswith(full_key.strip())), "link.spans")
        raise InputError(
            f"{text!r:.80} in {option('overrides')} is not section.key=value: write it as in {example}=20."
        )
    shown_key = f"{section}.{key}"[:_MAX_SHOWN_KEY_LENGTH]
    changes.values.setdefault(section, {})[key] = _parse_value(value.strip(), shown_key)


def _parse_value(text: str, shown_key: str) -> Any:
    """Read a value as TOML does. Anything else is taken as text, because a shell removes quotes."""
    if "\n" in text:  # TOML would read further lines as further keys
        return text
    try:
        return parse_toml(f"value = {text}", f"{shown_key} in {option('overrides')}")["value"]
    except InputError:
        raise
    except ValueError:
        try:
            return float(text)  # TOML refuses .5 and 5.
        except ValueError:
            return text


def _add_mapping(changes: Changes, mapping: Mapping[Any, Any]) -> None:
    """Add entries of the forms {"section.key": value}, {"section": {key: value}} and {"section": None}."""
    for name, value in mapping.items():
        section, dot, key = _normalise_name(name).partition(".")
        if dot:
            _add_values(changes, section, {key: value})
        elif section in SECTION_OF_KEY:
            raise InputError(f'the key {section} needs its section: write "{SECTION_OF_KEY[section]}.{section}".')
        elif value is None:
            changes.dropped_sections.add(section)
            changes.values.pop(section, None)
        elif isinstance(value, Mapping):
            _add_values(changes, section, value)
        elif section in SECTIONS:
            raise InputError(f"{section} is a section, and {one_line(value)} is not a mapping of its keys: {_USAGE}")
        else:
            raise InputError(f"{name!r:.80} is not section.key: {_USAGE}")


def _add_values(changes: Changes, section: str, values: Mapping[Any, Any]) -> None:
    section_values = changes.values.setdefault(section, {})
    for key, value in values.items():
        shown_key = f"{section}.{key}"[:_MAX_SHOWN_KEY_LENGTH]
        name = _normalise_name(key)
        stays_as_arrays = name in TABLE_ORDERS and not isinstance(value, os.PathLike)
        section_values[name] = value if stays_as_arrays else _to_toml_types(value, shown_key)


def _normalise_name(name: object) -> str:
    if not isinstance(name, str):
        raise InputError(f"{one_line(name)} is not the name of a key: {_USAGE}")
    return name.strip().lower()


def _to_toml_types(value: Any, shown_key: str, depth: int = 0) -> Any:
    """Convert NumPy's scalars to Python's, and every kind of sequence to a list, as a design file would give them."""
    if depth > MAX_DEPTH:
        raise InputError(f"{shown_key} nests lists more than {MAX_DEPTH} deep: give one value, or a list of values.")
    if hasattr(value, "tolist") and not isinstance(value, type):
        value = value.tolist()
    if isinstance(value, WorkedOut):  # from another design, but here the user gives it
        return int(value) if isinstance(value, int) else str(value)
    if isinstance(value, os.PathLike):
        return os.fsdecode(value)
    if isinstance(value, list | tuple | range):
        return [_to_toml_types(item, shown_key, depth + 1) for item in value]
    return value
