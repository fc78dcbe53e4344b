"""Conversions between a `Design` and its keys by section, which is the form that a design file has.

This file makes a design from nested dictionaries, and writes one as dictionaries or as commented TOML. It also refuses
unknown sections and keys, with a guess at the one that was meant.
"""

import difflib
import json
import re
from collections.abc import Mapping
from typing import Any

from fiberdpd.common.errors import InputError
from fiberdpd.common.spelling import did_you_mean
from fiberdpd.model.design.design import Design
from fiberdpd.model.design.front_end import FrontEnd
from fiberdpd.model.design.hardware import Hardware
from fiberdpd.model.design.link import Link
from fiberdpd.model.design.predistorter import Predistorter
from fiberdpd.model.design.settings import as_written, rules
from fiberdpd.model.design.signal import Signal
from fiberdpd.model.design.transmitter import Transmitter
from fiberdpd.model.design.word_lengths import FIXED_POINT_REASONS, WordLengths, point_key

# A design's values, by section and then by key.
Keys = dict[str, dict[str, Any]]

# The class of each section, in the order in which a design file lists them.
SECTIONS: dict[str, Any] = {
    "link": Link,
    "signal": Signal,
    "predistorter": Predistorter,
    "transmitter": Transmitter,
    "front_end": FrontEnd,
    "formats": WordLengths,
    "hardware": Hardware,
}
# No two sections have a key of the same name.
SECTION_OF_KEY = {key: name for name, section in SECTIONS.items() for key in rules(section)}
# These sections change a design even if they are empty. A design file that lacks one gets this comment instead.
OPTIONAL_SECTIONS = {
    "transmitter": "With a [transmitter] section, the core ends at the DAC: `fiberdpd init transmitter` prints one.",
    "front_end": "A [front_end] section describes a board: `fiberdpd init --set front_end.hold=true` prints one.",
}
_SECTION_COMMENTS = {
    "link": "What a span has is one number for all, or a list with one for each.",
    "front_end": "The first five keys take one value, or a list for XI, XQ, YI and YQ.",
}

# How alike an unknown key and one of ours must be, from 0 to 1, to count as a misspelling. A lower value catches more
# typing errors, but lets a chance likeness overrule the synonyms below.
_MIN_SPELLING_SIMILARITY = 0.87
# Patterns of other words that users try for our keys. The first pattern that matches wins.
_KEY_SYNONYMS = {
    r"^(table|coeff|kernel)\w*?(file|s)?$": "triplets",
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
    r"clock|^clk|f_?max|mhz": "clock_mhz",
    r"^(part|fpga|chip)": "device",
    r"utili[sz]": "max_utilisation",
    r"dsp|multipl": "device_dsps",
    r"^ffs?$|flip_?flop": "device_ffs",
    r"prbs|pattern|source": "pattern_symbols",
    r"mapper": "input",
    r"lut|budget": "luts_per_lane",
}


def to_dict(design: Design) -> Keys:
    """Return the design's keys by section, as they were written, and without those that are left out."""
    result = {}
    for name, section in vars(design).items():
        if section is not None:
            values = {key: as_written(getattr(section, key)) for key in rules(section)}
            result[name] = {key: value for key, value in values.items() if value is not None}
    return result


def to_written_keys(design: Design) -> Keys:
    """Return the keys of `to_dict` as a design file has them, with the name of its file in place of each table."""
    keys = to_dict(design)
    keys["predistorter"] |= {key: table.file_name for key, table in design.predistorter.own_tables.items()}
    return keys


def from_dict(data: Mapping[str, Any]) -> Design:
    """Make a design from its keys by section."""
    check_names(data)
    return Design(**{name: SECTIONS[name](**keys) for name, keys in data.items()})


def design_toml(design: Design) -> str:
    """Return the text of a commented design file that loads as `design`."""
    lines = ["# A fiberdpd design. A key that is commented out is left out, and the value shown is an example."]
    if design.predistorter.scheme not in ("pyramid", "none"):
        lines += ["# The pyramid scheme gains more for the same logic: start from `fiberdpd init`."]
    keys = to_written_keys(design)
    for name in SECTIONS:
        if name in keys:
            lines += ["", *_section_lines(name, keys[name])]
        else:
            lines += ["", f"# {OPTIONAL_SECTIONS[name]}"]
    return "\n".join(lines) + "\n"


def _section_lines(name: str, values: Mapping[str, Any]) -> list[str]:
    """Return a section's header and one line for each key. A key that is left out appears as a commented example."""
    lines = [f"[{name}]"]
    if name in _SECTION_COMMENTS:
        lines.append(f"# {_SECTION_COMMENTS[name]}")
    for key, rule in rules(SECTIONS[name]).items():
        value = values.get(key)
        entry = f"# {key} = {json.dumps(rule.example)}" if value is None else f"{key} = {json.dumps(value)}"
        comment = f"{rule.meaning} ({rule.allowed})" if rule.choices else rule.meaning
        lines.append(f"{entry:<34} # {comment}")
    return lines


def check_names(data: Mapping[str, Any]) -> None:
    """Refuse a section or a key that no design has, and suggest the one that was meant."""
    for name, keys in data.items():
        if name in SECTION_OF_KEY:
            raise InputError(f"{name} stands outside a section: put it under [{SECTION_OF_KEY[name]}].")
        if name not in SECTIONS:
            raise InputError(f"there is no section {name!r:.60}: {did_you_mean(name, SECTIONS)}")
        if not isinstance(keys, Mapping):
            raise InputError(f"{name} is a section: write [{name}] once, on a line of its own, with its keys below.")
        for word, reason in FIXED_POINT_REASONS.items():
            if point_key(word) in keys:
                raise InputError(f"{name}.{point_key(word)} cannot be set: {reason}.")
        for key in keys:
            if SECTION_OF_KEY.get(key) != name:
                full_key = f"{name}.{key}"
                raise InputError(f"there is no key {full_key!r:.80}: {_suggest_key(key, name)}")


def _suggest_key(key: str, section: str) -> str:
    """Suggest the key that was meant: by a close spelling in any section, or else by the word's meaning."""
    by_spelling = difflib.get_close_matches(key, SECTION_OF_KEY, n=1, cutoff=_MIN_SPELLING_SIMILARITY)
    by_meaning = [our_key for pattern, our_key in _KEY_SYNONYMS.items() if re.search(pattern, key)]
    if not by_spelling and not by_meaning:
        return did_you_mean(key, rules(SECTIONS[section]))
    suggestion = (by_spelling or by_meaning)[0]
    if SECTION_OF_KEY[suggestion] != section:
        suggestion = f"{SECTION_OF_KEY[suggestion]}.{suggestion}"
    return f"did you mean {suggestion}?"
