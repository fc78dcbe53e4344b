"""A built folder's driver: `fiberdpd_driver.py`, with the facts of its core filled in."""

import importlib.resources
import pprint
from collections.abc import Mapping
from typing import Any

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.hdl.bus.interface import Interface
from fiberdpd.luts.fit import Fit
from fiberdpd.model.core.registers import VALUES_OFFSET, Register
from fiberdpd.model.core.source import MODES
from fiberdpd.model.predistorter.formats import UNIT_GAIN
from fiberdpd.model.symbols.alphabet import Alphabet, given_and_words
from fiberdpd.model.symbols.mapper import has_labels
from fiberdpd.model.transmitter.dac import UNIT_LEVEL

_BLANK = "CORE: dict[str, Any] = {}\n"
# Every core has these, so they are read before any register that another core might lack.
_OF_ANY_CORE = ("ID", "VERSION", "LAYOUT_HASH", "CONFIG", "LATENCY")


def driver_text(fit: Fit, interface: Interface, registers: Mapping[str, Register], constants: Mapping[str, int]) -> str:
    alphabet = fit.fixed.alphabet
    loadable = fit.design.hardware.loadable
    identity = list(_OF_ANY_CORE)
    if interface.has_source:
        identity.append("PATTERN_SIZE")
    if not loadable:
        identity.append("TABLE_HASH")
    core: dict[str, Any] = {
        "top": interface.top,
        "identity": {name: constants[name] for name in identity},
        "address_bytes": 2**interface.address_bits,
        "offsets": {name: register.offset for name, register in registers.items()} | {"VALUES": VALUES_OFFSET},
        "fields": {
            name: {field: (low, bits) for field, low, bits in register.fields}
            for name, register in registers.items()
            if register.fields
        },
        "counters": {register.counts: name for name, register in registers.items() if register.counts},
        "modes": MODES,
        "unit_gain": UNIT_GAIN,
        "unit_level": UNIT_LEVEL,
        "table_hash": constants["TABLE_HASH"],
        "launch_dbm": float(fit.launch_dbm),
        "value_count": len(fit.model.values) if loadable else None,
        "lanes": interface.lanes,
        "sample_rate_hz": 1e9 * fit.design.signal.baud_gbd * interface.samples_per_symbol,
        "has_labels": has_labels(alphabet),
        "is_shaped": bool(alphabet.probabilities),
        "subcarriers": fit.design.signal.subcarrier_count,
        "pilot_period": alphabet.pilot_period,
        "points": _points(alphabet, alphabet.points),
        "pilots": _points(alphabet, np.array(alphabet.pilots)),
    }
    source = (importlib.resources.files(__package__) / "fiberdpd_driver.py").read_text("utf-8")
    before, after = source.split(_BLANK)
    return f"{before}{_BLANK[:-3]}{pprint.pformat(core, width=110, sort_dicts=False, compact=True)}\n{after}"


def _points(alphabet: Alphabet, levels: Array) -> list[tuple[float, float, int, int]]:
    """I and Q in the design's own units, and then as the port's words."""
    return [
        (float(point.real), float(point.imag), int(word.real), int(word.imag))
        for point, word in zip(*given_and_words(alphabet, levels), strict=True)
    ]
