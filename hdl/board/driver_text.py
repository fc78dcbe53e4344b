"""The texts of the files in a built folder's `driver/`.

Each is a copy of `fiberdpd_driver.py` or `fiberdpd_board.py` in which one empty dictionary is filled with the facts of
one core. It then needs no other file of ours on the board.
"""

import importlib.resources
import pprint
from collections.abc import Mapping
from typing import Any

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.hdl.board.clock_settings import clock_fields
from fiberdpd.hdl.board.converter_settings import converters
from fiberdpd.hdl.bus.common_registers import BANK
from fiberdpd.hdl.bus.interface import Interface
from fiberdpd.luts.fit import Fit
from fiberdpd.model.core.registers import Register
from fiberdpd.model.core.source import SOURCE
from fiberdpd.model.design.boards import BOARDS
from fiberdpd.model.design.clock_card import plan_clock
from fiberdpd.model.design.design import Design
from fiberdpd.model.predistorter.formats import UNIT_GAIN
from fiberdpd.model.symbols.alphabet import Alphabet, design_points_and_words
from fiberdpd.model.transmitter.dac import UNIT_LEVEL

# Every core has these registers, so the driver reads them before any that another core might lack.
_COMMON_IDENTITY_REGISTERS = ("ID", "VERSION", "LAYOUT_HASH", "CONFIG", "LATENCY")


def driver_texts(
    fit: Fit, interface: Interface, registers: Mapping[str, Register], constants: Mapping[str, int]
) -> dict[str, str]:
    """Return the source of each file, by its path. `constants` has the words of the read-only registers, by name."""
    core_facts = _core_facts(fit, interface, registers, constants)
    texts = {"driver/fiberdpd_driver.py": _fill_in("fiberdpd_driver.py", "CORE", core_facts)}
    if fit.design.hardware.board:
        texts["driver/fiberdpd_board.py"] = board_text(fit.design)
    return texts


def board_text(design: Design) -> str:
    """Return the source that starts a design's board. The comment above its `BOARD` explains the keys."""
    plan = plan_clock(design.clock_mhz)
    facts = {
        "clock_mhz": design.clock_mhz,
        "clock_fields": clock_fields(plan) if plan else None,
        "clock_tile": BOARDS[str(design.hardware.board)].clock_tile,
        "tiles": converters(design).tiles,
    }
    return _fill_in("fiberdpd_board.py", "BOARD", facts)


def _fill_in(file_name: str, dictionary_name: str, facts: dict[str, Any]) -> str:
    """Return the source of one of this package's files, with these facts in its empty dictionary."""
    assignment = f"{dictionary_name}: dict[str, Any] = "
    facts_text = pprint.pformat(facts, width=110, sort_dicts=False, compact=True)
    template = (importlib.resources.files(__package__) / file_name).read_text("utf-8")
    before, after = template.split(assignment + "{}\n")
    return f"{before}{assignment}{facts_text}\n{after}"


def _core_facts(
    fit: Fit, interface: Interface, registers: Mapping[str, Register], constants: Mapping[str, int]
) -> dict[str, Any]:
    """Return the driver's `CORE`. The comment above it in `fiberdpd_driver.py` explains the keys."""
    alphabet = fit.fixed.alphabet
    is_loadable = fit.design.hardware.loadable
    identity_names = list(_COMMON_IDENTITY_REGISTERS)
    if interface.has_source:
        identity_names.append("PATTERN_SIZE")
    if not is_loadable:  # a loadable core's TABLE_HASH changes with each image
        identity_names.append("TABLE_HASH")
    offsets = {name: register.offset for name, register in registers.items()}
    if is_loadable:
        offsets[BANK.name] = BANK.offset
    source_modes = registers[SOURCE.name].choices if interface.has_source else ()
    return {
        "top": interface.top,
        "identity": {name: constants[name] for name in identity_names},
        "address_bytes": 2**interface.address_bits,
        "offsets": offsets,
        "fields": {name: _field_positions(register) for name, register in registers.items() if register.fields},
        "counters": {register.counted_word: name for name, register in registers.items() if register.counted_word},
        "modes": {mode.name: mode.value for mode in source_modes},
        "unit_gain": UNIT_GAIN,
        "unit_level": UNIT_LEVEL,
        "table_hash": constants["TABLE_HASH"],
        "launch_dbm": float(fit.launch_dbm),
        "value_count": len(fit.model.values) if is_loadable else None,
        "lanes": interface.lanes,
        "sample_rate_hz": 1e9 * fit.design.signal.baud_gbd * interface.samples_per_symbol,
        "is_shaped": bool(alphabet.probabilities),
        "subcarriers": fit.design.signal.subcarrier_count,
        "pilot_period": alphabet.pilot_period,
        "points": _point_rows(alphabet, alphabet.points),
        "pilots": _point_rows(alphabet, np.array(alphabet.pilots)),
    }


def _field_positions(register: Register) -> dict[str, tuple[int, int]]:
    """Return the lowest bit and the width of each field of a register, by the field's name."""
    return {field.name: (field.low, field.bits) for field in register.fields}


def _point_rows(alphabet: Alphabet, levels: Array) -> list[tuple[float, float, int, int]]:
    """Return a row for each point: its I and Q in the design's own units, and then as the input port's words.

    `levels` is a complex vector, in levels.
    """
    points, words = design_points_and_words(alphabet, levels)
    return [
        (float(point.real), float(point.imag), int(word.real), int(word.imag))
        for point, word in zip(points, words, strict=True)
    ]
