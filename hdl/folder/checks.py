"""A folder may come from anyone, and its hashes show only accidents. So what is read from it is checked first."""

import math
from collections.abc import Iterable
from typing import Any

from fiberdpd.hdl.bus.interface import Interface, shape_fields
from fiberdpd.luts.fit import Fit
from fiberdpd.model.core.sine import SineStage
from fiberdpd.model.design.sections import MAX_SPREAD_SYMBOLS
from fiberdpd.model.transmitter.loadable_filter import MOST_CHOICES
from fiberdpd.model.transmitter.sine import CUBIC

_MOST_CLOCKS = 2**22
_FARTHEST = 4 * MAX_SPREAD_SYMBOLS  # of any position in a table


def interface_faults(interface: Interface, fit: Fit) -> list[str]:
    """Name the fields that the design does not bear out. The top's name reaches scripts, and numbers size arrays."""
    known = shape_fields(fit.model, fit.design.hardware)
    most = {"address_bits": 32} | dict.fromkeys(("latency_clocks", "clear_clocks", "gap_clocks"), _MOST_CLOCKS)
    found = vars(interface)
    return [
        *(key for key, value in known.items() if (type(found[key]), found[key]) != (type(value), value)),
        *(key for key, limit in most.items() if not _whole([found[key]], 1, limit)),
    ]


def check_fit_data(data: dict[str, Any]) -> None:
    """Raise ValueError if a number in fit.json is out of range, since compiled kernels trust their bounds.

    The design checks itself. A key that is read with a default is one that the file leaves out while it is empty.
    """
    alphabet = data["alphabet"]
    formats = data["formats"]
    lists = [value for key in ("decimated_shifts", "entry_bits") for row in formats.get(key, ()) for value in row]
    words = [word[key] for word in formats.values() if isinstance(word, dict) for key in ("bits", "fraction_bits")]
    checks = {
        "a power": _finite(data[key] for key in ("launch_dbm", "baseline_dbm", "fit_snr_db"))
        and abs(data["launch_dbm"]) <= 60,
        "the alphabet": _whole([alphabet["digits"]], 1, 5)
        and _whole([alphabet.get("fraction_bits", 0)], 0, 12)
        and _whole([alphabet.get("pilot_period", 0)], 0, 4096)
        and _whole([alphabet.get("pilot_rows", 1)], 1, 8),
        "a word length": _whole([*lists, *words], 0, 62),
        "a table": all(_tables_are_sound(data[key]) for key in ("tables_km", "tables_fixed")),
        "the sine's correction": _sine_is_sound(data),
    }
    wrong = [name for name, sound in checks.items() if not sound]
    if wrong:
        raise ValueError(f"{wrong[0]} is out of range")
    if "transmit_filter" in data:
        check_filter_data(data["transmit_filter"], data["design"])


def check_filter_data(stored: dict[str, Any], design: dict[str, Any]) -> None:
    """Raise ValueError if a parameter of a stored transmit filter is out of range, or does not suit its design."""
    if not _filter_is_sound(stored, design):
        raise ValueError("the transmit filter is out of range")


def _tables_are_sound(tables: dict[str, Any]) -> bool:
    rows = [row for operator in tables["operators"] for row in (*operator["runs"], *operator.get("taps", ()))]
    taps = [row for operator in tables["operators"] for row in operator.get("taps", ())]
    return (
        1 <= len(tables["operators"]) <= 17
        and _whole([tables["near_lags"] or 0], 0, 16)
        and _whole([tables.get("subcarriers", 1)], 1, 8)
        and _whole((apart for each in tables["operators"] for apart in each.get("apart", ())), -7, 7)
        and _whole((value for row in rows for value in row[:2]), -1024, 1024)
        and _whole((value for row in rows for value in row[3:5]), -_FARTHEST, _FARTHEST)
        and all(row[0] >= 0 and row[3] * abs(row[4]) <= _FARTHEST for row in taps)
        and _finite(value for row in rows for value in row[5:])
        and all(
            len(each["means"]) <= 64 and _finite(v for mean in each["means"] for v in mean)
            for each in tables["operators"]
        )
    )


def _filter_is_sound(stored: dict[str, Any], design: dict[str, Any]) -> bool:
    hop = stored["hop"]
    count = len(stored["centres"])
    return (
        stored["samples_per_symbol"] == design["transmitter"]["samples_per_symbol"]
        and _whole([hop], 4, 8192)
        and count == design["signal"].get("subcarriers", 1)
        and hop % count == hop * stored["samples_per_symbol"] % 2 == 0
        and _whole([stored["lead"], *stored["centres"]], -4 * hop, 4 * hop)
        and _whole((stored[f"{word}_bits"] for word in ("input", "spectrum", "twiddle", "dac")), 2, 18)
        and _whole([stored["spectrum_limit"], stored["output_exponent"]], -30, 30)
        and all(_weights_are_sound(stored[key], count) for key in ("weights", "y_weights") if key in stored)
        and _finite([stored.get("clip_db", 0)])
        and ("slots" in stored) == (design["transmitter"].get("weights") == "loadable")
        and ("slots" not in stored or _slots_are_sound(stored))
    )


def _weights_are_sound(rows: list[list[Any]], subcarriers: int) -> bool:
    return (
        len(rows) > 0
        and _whole((row[0] for row in rows), 0, subcarriers - 1)
        and _whole((value for row in rows for value in row[1:3]), -(2**16), 2**16)
        and _whole((row[4] for row in rows), -(2**26), 2**26)
        and all(row[5:] in ([], [True]) for row in rows)
    )


def _slots_are_sound(stored: dict[str, Any]) -> bool:
    slots = stored["slots"]
    return (
        len(stored["weights"]) == len(stored["y_weights"]) == 2 * len(slots)
        and _whole((row[0] for row in slots), 0, len(stored["centres"]) - 1)
        and _whole((value for row in slots for value in (row[1], row[3])), -(2**16), 2**16)
        and all(type(row[2]) is bool for row in slots)
        and _whole((value for row in slots for value in row[4:]), 1, MOST_CHOICES)
        and _whole([stored["weight_bits"]], 4, 13)
        and _whole([stored["weight_limit"]], -6, 3)
        and _finite(stored[key] for key in ("max_spread_symbols", "max_roll_off"))
    )


def _sine_is_sound(data: dict[str, Any]) -> bool:
    cubics = data.get("stages", {}).get(SineStage.name, {"cubics": [0] * 4})["cubics"]
    return len(cubics) == 4 and _whole(cubics, CUBIC.lowest, CUBIC.highest)


def _whole(values: Iterable[Any], low: int, high: int) -> bool:
    return all(type(value) is int and low <= value <= high for value in values)


def _finite(values: Iterable[Any]) -> bool:
    return all(isinstance(value, int | float) and math.isfinite(value) for value in values)
