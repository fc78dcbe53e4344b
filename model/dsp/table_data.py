"""Tables as plain data, for JSON."""

from typing import Any

from fiberdpd.model.dsp.tables import CHANNELS, Operator, Run, Tables, Tap


def tables_to_dict(tables: Tables) -> dict[str, Any]:
    """A run is [lag, source, part, start, stop, real, imaginary], and a tap has stride, place and axis there."""
    return {
        "near_lags": tables.near_lags,
        "operators": [
            {
                "hermitian": operator.hermitian,
                "means": [_pair(mean) for mean in operator.means],
                "runs": [
                    [run.lag, run.source, run.part, run.start, run.stop, *_pair(run.value)] for run in operator.runs
                ],
            }
            | (
                {"taps": [[*[*vars(tap).values()][:6], *_pair(tap.value)] for tap in operator.taps]}
                if operator.taps
                else {}
            )
            for operator in tables.operators
        ],
    }


def tables_from_dict(data: dict[str, Any]) -> Tables:
    operators = []
    for operator in data["operators"]:
        runs = tuple(Run(*fields[:5], complex(*fields[5:])) for fields in operator["runs"])  # type: ignore[call-arg]
        if not all(run.part in CHANNELS and run.start < run.stop for run in runs):
            raise ValueError("a run is malformed")
        taps = tuple(Tap(*fields[:6], complex(*fields[6:])) for fields in operator.get("taps", ()))  # type: ignore[call-arg]
        if not all(tap.part in CHANNELS and tap.stride > 0 and tap.stride.bit_count() == 1 for tap in taps):
            raise ValueError("a tap is malformed")
        operators.append(
            Operator(runs, operator["hermitian"], tuple(complex(*mean) for mean in operator["means"]), taps)
        )
    return Tables(tuple(operators), data["near_lags"])


def _pair(value: complex) -> list[float]:
    # Whole numbers stay exact. Six digits are beyond the kernels' accuracy, and hide a machine's last bits.
    return [int(part) if float(part).is_integer() else float(f"{part:.6g}") for part in (value.real, value.imag)]
