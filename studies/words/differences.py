"""What differs between two cores: their design keys, words, ports and registers, as rows of plain values.

Each word, port and register is described by its properties, such as its bits, and each property that differs gets a
row. `comparison.py` shows these rows, and `check.py` judges them.
"""

from collections.abc import Mapping
from typing import Any

from fiberdpd.common.records import rounded
from fiberdpd.hdl.bus.port_list import top_ports
from fiberdpd.hdl.folder.opening import BuiltCore
from fiberdpd.hdl.folder.outline import Outline
from fiberdpd.hdl.folder.register_entries import BANK_NAME
from fiberdpd.model.design.design_file import to_dict
from fiberdpd.studies.pages.contents import Row, cell_text

Properties = dict[str, Any]  # by name

# By the name of a table's first column: the one property that is given for a thing that only one core has.
MAIN_PROPERTY = {"word": "bits", "port": "bits", "register": "offset"}

_MAX_VALUE_CHARACTERS = 40  # a longer value is cut short for a reader
_POINT_DECIMALS = 9  # a mapper's points are compared to this precision, since their last bits may follow the machine


def key_rows(a: BuiltCore, b: BuiltCore) -> list[Row]:
    """Return a row for each design key that differs."""
    return [{"key": key, "a": old, "b": new} for key, old, new in _changes(_design_keys(a), _design_keys(b))]


def word_rows(a: Outline, b: Outline) -> list[Row]:
    """Return a row for each difference between the words. A manifest gives only those of the predistorter."""
    if a.core and b.core:
        return _property_rows("word", _words(a.core), _words(b.core))
    return _property_rows("word", a.predistorter_words, b.predistorter_words)


def port_rows(a: Outline, b: Outline) -> list[Row]:
    """Return a row for each difference in the module's name, in its ports, or in what their bits mean."""
    return _property_rows("port", _ports(a), _ports(b))


def register_rows(a: Outline, b: Outline) -> list[Row]:
    """Return a row for each difference between the registers, as far as both outlines know them."""
    a_registers: dict[str, Properties] = {}
    b_registers: dict[str, Properties] = {}
    for name in {**a.registers, **b.registers}:
        a_entry, b_entry = a.registers.get(name, {}), b.registers.get(name, {})
        if a_entry is None or b_entry is None:
            continue
        unknown_keys = {key for key, value in (*a_entry.items(), *b_entry.items()) if value is None}
        a_registers[name] = _flattened({key: value for key, value in a_entry.items() if key not in unknown_keys})
        b_registers[name] = _flattened({key: value for key, value in b_entry.items() if key not in unknown_keys})
    return _property_rows("register", a_registers, b_registers)


def unknown_registers(outline: Outline, other: Outline) -> list[Row]:
    """Return a row for each thing that `register_rows` cannot compare, because `outline` does not know it.

    The property is None where it is not even known whether the core has the register.
    """
    if outline.header_hash and outline.header_hash == other.header_hash:
        return []
    rows: list[Row] = []
    for name, entry in outline.registers.items():
        if entry is None:
            rows.append({"register": name, "property": None})
        elif name == BANK_NAME and outline.layout_hash == other.layout_hash:
            continue  # one load image fits both, so the banks have one size
        elif name in other.registers:
            rows += [{"register": name, "property": key} for key, value in entry.items() if value is None]
    return rows


def value_text(row: Row, side: str) -> str:
    """Return a row's value for core "a" or "b" as a reader would write it, with offsets and masks in hexadecimal."""
    value = row[side]
    is_hexadecimal = row.get("property", "").startswith(("offset", "fields."))
    if is_hexadecimal and isinstance(value, int):
        return f"{value:#04x}"
    text = str(value) if isinstance(value, float) else cell_text(value)  # rounding could hide the difference
    return text if len(text) <= _MAX_VALUE_CHARACTERS else f"{text[:_MAX_VALUE_CHARACTERS]}…"


def _property_rows(column: str, a_things: Mapping[str, Properties], b_things: Mapping[str, Properties]) -> list[Row]:
    """Return a row for each property that differs, but only one for a thing that one of the cores lacks."""
    rows = []
    for name in {**a_things, **b_things}:
        a_properties, b_properties = a_things.get(name, {}), b_things.get(name, {})
        for key, old, new in _changes(a_properties, b_properties):
            if (a_properties and b_properties) or key == MAIN_PROPERTY[column]:
                rows.append({column: name, "property": key, "a": old, "b": new})
    return rows


def _changes(a_values: Properties, b_values: Properties) -> list[tuple[str, Any, Any]]:
    """Return the name and both values of each item that differs. A missing value is None."""
    items = ((name, a_values.get(name), b_values.get(name)) for name in {**a_values, **b_values})
    return [(name, old, new) for name, old, new in items if old != new]


def _flattened(properties: Properties) -> Properties:
    """Replace each dictionary among the values by its items, under names such as "fields.LANES"."""
    flat: Properties = {}
    for name, value in properties.items():
        if isinstance(value, dict):
            flat |= {f"{name}.{key}": item for key, item in value.items()}
        else:
            flat[name] = value
    return flat


def _design_keys(core: BuiltCore) -> Properties:
    """Return the values of the core's design, by `section.key`."""
    design = core.fit.design
    tables = {
        f"predistorter.{key}": f"{len(table):,} entries, hash {table.digest[:8]}"
        for key, table in design.predistorter.own_tables.items()
    }
    return _flattened(to_dict(design)) | tables


def _words(core: BuiltCore) -> dict[str, Properties]:
    """Return the format of each word of each stage, by name."""
    words = core.fit.word_lengths
    return {
        word.word: {"bits": word.bits, "fraction_bits": word.fraction_bits, "rounding": word.rounding} for word in words
    }


def _ports(outline: Outline) -> dict[str, Properties]:
    """Return the module's name, and the properties of each port. The two data ports also say what their bits mean."""
    interface = outline.interface
    ports: dict[str, Properties] = {"module": {"name": interface.top}}
    ports |= {port.name: {"bits": port.bits, "direction": port.direction} for port in top_ports(interface)}
    ports["s_axis_tdata"] |= _input_meaning(outline)
    ports["m_axis_tdata"] |= {
        "lanes": interface.output_lanes,
        "samples_per_symbol": interface.samples_per_symbol,
        "component_bits": interface.output_bits,
        "fraction_bits": interface.output_fraction_bits,
        "padding_bits": interface.output_offsets[0],  # the zeros below each component
    }
    return ports


def _input_meaning(outline: Outline) -> Properties:
    """Return what the bits of the input stream mean: the format of its symbols, or the alphabet of its mapper."""
    interface = outline.interface
    meaning = {"lanes": interface.lanes, "modulation": outline.modulation, "subcarriers": outline.subcarriers}
    if interface.mapped_alphabet is None:
        word = {"component_bits": interface.input_bits, "fraction_bits": interface.input_fraction_bits}
        return meaning | {"content": "symbols"} | word
    mapper = {key: value for key, value in interface.mapped_alphabet.items() if key != "label"}
    return meaning | {"content": "bits"} | _flattened({"mapper": rounded(mapper, _POINT_DECIMALS)})
