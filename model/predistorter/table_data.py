"""Conversion of tables to and from plain data, which built folders and the cache store as JSON.

A core's hashes are taken of this form, so it must not change for tables that exist. That is why "taps", "apart" and
"subcarriers" are left out of tables that do not use them.
"""

from dataclasses import replace
from typing import Any

from fiberdpd.model.predistorter.table_entries import PART_CHANNELS, Run, Tap
from fiberdpd.model.predistorter.tables import Operator, Tables


def tables_to_dict(tables: Tables) -> dict[str, Any]:
    """Return the tables as data for JSON. Values that are not whole keep six significant digits."""
    data: dict[str, Any] = {
        "near_lags": tables.near_lags,
        "operators": [_operator_to_dict(operator) for operator in tables.operators],
    }
    if tables.subcarriers > 1:
        data["subcarriers"] = tables.subcarriers
    return data


def tables_from_dict(data: dict[str, Any]) -> Tables:
    """Restore tables from the result of `tables_to_dict`. Raises ValueError for a malformed run or tap."""
    operators = tuple(_operator_from_dict(operator_data) for operator_data in data["operators"])
    return Tables(operators, data["near_lags"], data.get("subcarriers", 1))


def _operator_to_dict(operator: Operator) -> dict[str, Any]:
    data = {
        "hermitian": operator.hermitian,
        "means": [_complex_to_list(mean) for mean in operator.means],
        "runs": [_entry_to_list(run) for run in operator.runs],
    }
    if operator.taps:
        data["taps"] = [_entry_to_list(tap) for tap in operator.taps]
    if any(tap.apart for tap in operator.taps):
        data["apart"] = [tap.apart for tap in operator.taps]
    return data


def _operator_from_dict(data: dict[str, Any]) -> Operator:
    runs = tuple(_entry_from_list(Run, row) for row in data["runs"])
    if not all(run.part in PART_CHANNELS and run.start < run.stop for run in runs):
        raise ValueError("a run is malformed")

    taps = tuple(_entry_from_list(Tap, row) for row in data.get("taps", ()))
    if "apart" in data:
        taps = tuple(replace(tap, apart=apart) for tap, apart in zip(taps, data["apart"], strict=True))
    if not all(tap.part in PART_CHANNELS and tap.stride > 0 and tap.stride.bit_count() == 1 for tap in taps):
        raise ValueError("a tap is malformed")

    return Operator(runs, data["hermitian"], tuple(complex(*mean) for mean in data["means"]), taps)


def _entry_to_list(entry: Run | Tap) -> list[Any]:
    """Return the entry's `STORED` fields, followed by the real and the imaginary part of its value."""
    fields = [getattr(entry, name) for name in entry.STORED]
    return fields + _complex_to_list(entry.value)


def _entry_from_list(entry_class: Any, row: list[Any]) -> Any:
    *stored_fields, real, imaginary = row
    fields = dict(zip(entry_class.STORED, stored_fields, strict=True))
    return entry_class(**fields, value=complex(real, imaginary))


def _complex_to_list(value: complex) -> list[float]:
    # Whole numbers stay exact. Six digits are beyond the kernels' accuracy, and hide a machine's last bits.
    return [int(part) if float(part).is_integer() else float(f"{part:.6g}") for part in (value.real, value.imag)]
