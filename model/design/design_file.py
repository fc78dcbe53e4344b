"""Conversions between a `Design` and its keys by section, which is the form that a design file has.

This file makes a design from nested dictionaries, and writes one as dictionaries or as commented TOML. It also refuses
unknown sections and keys, with a guess at the one that was meant.
"""

import difflib
import json
import re
import textwrap
from collections.abc import Collection, Iterable, Mapping
from typing import Any

from fiberdpd.common.errors import InputError
from fiberdpd.common.spelling import did_you_mean
from fiberdpd.model.design.design import Design
from fiberdpd.model.design.front_end import FrontEnd
from fiberdpd.model.design.hardware import Hardware
from fiberdpd.model.design.link import Link
from fiberdpd.model.design.predistorter import Predistorter
from fiberdpd.model.design.settings import Rule, as_written, rules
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
    "transmitter": "This core ends at the predistorted symbols. A [transmitter] section would add the pulse shaper and "
    "end it at the DAC's codes. `fiberdpd init transmitter` prints one.",
    "front_end": "The analogue paths from the DACs to the light are taken to be ideal. A [front_end] section would "
    "describe real ones. `fiberdpd init --all --set front_end.hold=true` prints one.",
}
# What holds for several keys of a section.
SECTION_NOTES = {
    "link": "A span's length, loss, dispersion, γ, noise figure and power offset each take one number, or a list with "
    "one per span.",
    "front_end": "The response, bandwidth, skew, amplitude and high-pass each take one value, or a list for the four "
    "paths XI, XQ, YI and YQ. Their effects multiply.",
}

_FIRST_LINE = "A fiberdpd design. A key that is commented out has its default, and the value shown is only an example."
_LINE_WIDTH = 120
_COMMENT_COLUMN = 36
_NO_BREAK_SPACE = "\xa0"
# The keys that every user must think about. A short design file shows them even where they have their defaults.
_MAIN_KEYS = (
    *("spans", "span_km", "loss_db_per_km", "dispersion_ps_per_nm_km", "gamma_per_w_km", "noise_figure_db", "channels"),
    *("modulation", "baud_gbd"),
    *("samples_per_symbol", "dac_bits"),
    *("device", "clock_mhz"),
)
# A main key is not shown if the design gives the same thing through this other key.
_REPLACED_BY = {"dispersion_ps_per_nm_km": "beta2_ps2_per_km", "modulation": "constellation", "device": "board"}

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
    """Return the text of a design file that loads as `design`, and that lists and explains every key."""
    return _toml_text(design, SECTION_OF_KEY, [_FIRST_LINE])


def short_design_toml(design: Design, extra_keys: Iterable[str] = ()) -> str:
    """Return the text of a design file with only the main keys, the `extra_keys`, and those that differ from defaults.

    It loads as `design` all the same.
    """
    given_keys = {
        key
        for name, values in to_dict(design).items()
        for key, value in values.items()
        if value != as_written(getattr(SECTIONS[name], key))  # the class's attribute is the default
    }
    main_keys = {key for key in _MAIN_KEYS if _REPLACED_BY.get(key) not in given_keys}
    note = "These are only the main keys. `fiberdpd init --all` lists every key, and you can add any of them here."
    return _toml_text(design, {*main_keys, *given_keys, *extra_keys}, [_FIRST_LINE, note])


def _toml_text(design: Design, shown_keys: Collection[str], opening_comments: list[str]) -> str:
    """Return a design file that opens with these comments and has these keys."""
    lines = [f"# {comment}" for comment in opening_comments]
    if design.predistorter.scheme not in ("pyramid", "none"):
        lines.append("# The pyramid scheme gains more SNR for the same logic. To use it, start from `fiberdpd init`.")
    keys = to_written_keys(design)
    for name, section in SECTIONS.items():
        shown_rules = {key: rule for key, rule in rules(section).items() if key in shown_keys}
        if name not in keys:
            lines += ["", *_comment_lines(OPTIONAL_SECTIONS[name])]
        elif shown_rules or name in OPTIONAL_SECTIONS:
            lines += ["", f"[{name}]", *_comment_lines(SECTION_NOTES.get(name, ""))]
            for key, rule in shown_rules.items():
                lines += _key_lines(key, keys[name].get(key), rule)
    return "\n".join(lines) + "\n"


def _key_lines(key: str, value: Any, rule: Rule) -> list[str]:
    """Return a key's line, with its meaning in a column on the right. A key that is not set is a commented example."""
    entry = f"# {key} = {json.dumps(rule.example)}" if value is None else f"{key} = {json.dumps(value)}"
    meaning = rule.meaning
    if not all(f'"{choice}"' in meaning for choice in rule.choices):
        meaning += f" Choices: {rule.allowed}."
    first_line, *other_lines = _comment_lines(meaning, indent=_COMMENT_COLUMN)
    if len(entry) >= _COMMENT_COLUMN:
        return [entry, first_line, *other_lines]
    return [entry + first_line[len(entry) :], *other_lines]


def _comment_lines(text: str, indent: int = 0) -> list[str]:
    """Return the text as the lines of a TOML comment."""
    start = " " * indent + "# "
    text = text.replace("Default: ", f"Default:{_NO_BREAK_SPACE}")  # so that no line ends between it and its value
    lines = textwrap.wrap(text, _LINE_WIDTH, initial_indent=start, subsequent_indent=start, break_on_hyphens=False)
    return [line.replace(_NO_BREAK_SPACE, " ") for line in lines]


def check_names(data: Mapping[str, Any]) -> None:
    """Refuse a section or a key that no design has, and suggest the one that was meant."""
    for name, keys in data.items():
        if name in SECTION_OF_KEY:
            raise InputError(f"{name} is outside any section: put it under [{SECTION_OF_KEY[name]}].")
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
