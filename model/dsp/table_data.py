"""Tables as plain data, for JSON."""

from typing import Any

from fiberdpd.model.dsp.tables import CHANNELS, Operator, Run, Tables


def tables_to_dict(tables: Tables) -> dict[str, Any]:
    """A run is [lag, source, part, start, stop, real, imaginary]."""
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
            for operator in tables.operators
        ],
    }


def tables_from_dict(data: dict[str, Any]) -> Tables:
    operators = []
    for operator in data["operators"]:
        runs = tuple(Run(*fields[:5], complex(*fields[5:])) for fields in operator["runs"])  # type: ignore[call-arg]
        if not all(run.part in CHANNELS and run.start < run.stop for run in runs):
            raise ValueError("a run is malformed")
        operators.append(Operator(runs, operator["hermitian"], tuple(complex(*mean) for mean in operator["means"])))
    return Tables(tuple(operators), data["near_lags"])


def _pair(value: complex) -> list[float]:
    # Whole numbers stay exact. Six digits are beyond the kernels' accuracy, and hide a machine's last bits.
    return [int(part) if float(part).is_integer() else float(f"{part:.6g}") for part in (value.real, value.imag)]
