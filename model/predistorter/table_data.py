"""Tables as plain data, for JSON. The hashes are of this form, so it must not change for tables that exist.

That is why "taps", "apart" and "subcarriers" are left out of tables that do not use them.
"""

from dataclasses import replace
from typing import Any

from fiberdpd.model.predistorter.tables import CHANNELS, Operator, Run, Tables, Tap


def tables_to_dict(tables: Tables) -> dict[str, Any]:
    data = {"near_lags": tables.near_lags, "operators": [_operator_to_dict(each) for each in tables.operators]}
    return data | ({"subcarriers": tables.subcarriers} if tables.subcarriers > 1 else {})


def tables_from_dict(data: dict[str, Any]) -> Tables:
    return Tables(
        tuple(_operator_from_dict(each) for each in data["operators"]), data["near_lags"], data.get("subcarriers", 1)
    )


def _operator_to_dict(operator: Operator) -> dict[str, Any]:
    data = {
        "hermitian": operator.hermitian,
        "means": [_pair(mean) for mean in operator.means],
        "runs": [_row(run) for run in operator.runs],
    }
    if operator.taps:
        data["taps"] = [_row(tap) for tap in operator.taps]
    if any(tap.apart for tap in operator.taps):
        data["apart"] = [tap.apart for tap in operator.taps]
    return data


def _operator_from_dict(data: dict[str, Any]) -> Operator:
    runs = tuple(_entry(Run, row) for row in data["runs"])
    if not all(run.part in CHANNELS and run.start < run.stop for run in runs):
        raise ValueError("a run is malformed")
    taps = tuple(_entry(Tap, row) for row in data.get("taps", ()))
    if "apart" in data:
        taps = tuple(replace(tap, apart=apart) for tap, apart in zip(taps, data["apart"], strict=True))
    if not all(tap.part in CHANNELS and tap.stride > 0 and tap.stride.bit_count() == 1 for tap in taps):
        raise ValueError("a tap is malformed")
    return Operator(runs, data["hermitian"], tuple(complex(*mean) for mean in data["means"]), taps)


def _row(entry: Run | Tap) -> list[Any]:
    return [*(getattr(entry, name) for name in entry.STORED), *_pair(entry.value)]


def _entry(kind: Any, row: list[Any]) -> Any:
    *position, real, imaginary = row
    return kind(**dict(zip(kind.STORED, position, strict=True)), value=complex(real, imaginary))


def _pair(value: complex) -> list[float]:
    # Whole numbers stay exact. Six digits are beyond the kernels' accuracy, and hide a machine's last bits.
    return [int(axis) if float(axis).is_integer() else float(f"{axis:.6g}") for axis in (value.real, value.imag)]
