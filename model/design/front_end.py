"""The section [front_end]: the four analogue paths from the DAC's codes to the light."""

import itertools
import math
import os
from dataclasses import dataclass
from typing import Any

from fiberdpd.common.errors import InputError
from fiberdpd.model.design.settings import Section, setting, validate
from fiberdpd.model.design.signal import Signal

PATHS = ("XI", "XQ", "YI", "YQ")
MAX_RESPONSE_ROWS = 2001
_BY_PATH = ("response", "bandwidth_ghz", "skew_ps", "gain_db", "high_pass_mhz")
_LEAST_ROWS = 4
_LAST_START = 0.25  # of the band. Below a response's first row its magnitude is taken to be flat
_EARLIEST_END = 0.99  # of the band, where the pulse has next to nothing left

# Rows of frequency in GHz, magnitude in dB and unwrapped phase in degrees.
Response = tuple[tuple[float, float, float], ...]
ByPath = float | tuple[float, ...] | None


@dataclass(frozen=True, kw_only=True, repr=False)
class FrontEnd(Section):
    """The section [front_end]: the DAC's hold, the driver, the cables and the modulator. Their responses multiply."""

    response: tuple[Response, ...] | None = setting(
        None, tuple, "measured: a Touchstone file, or a CSV of frequency_ghz, magnitude_db and phase_deg",
        example="driver.s2p",
    )  # fmt: skip
    bandwidth_ghz: ByPath = setting(
        None, float, "where a second-order Bessel low-pass is 3 dB down", 0.01, 1000,
        many=True, example=18, lookalikes=(("Hz", 1e-9), ("MHz", 1e-3)),
    )  # fmt: skip
    skew_ps: ByPath = setting(
        None, float, "a path's own delay; positive is late", 1e-6, 2000,
        zero=True, signed=True, many=True, example=[0, 2, 6.25, 4.7], lookalikes=(("s", 1e12),),
    )  # fmt: skip
    gain_db: ByPath = setting(None, float, "a path's own gain", -40, 40, many=True, example=[0, -0.5, 0, 0])
    high_pass_mhz: ByPath = setting(
        None, float, "where a coupling capacitor or a balun is 3 dB down", 1e-6, 1000,
        zero=True, many=True, example=1, lookalikes=(("Hz", 1e-6),),
    )  # fmt: skip
    hold: bool = setting(False, bool, "the DAC's zero-order hold, unless the response has it already")
    drive_v_pi: float | None = setting(
        None, float, "full scale over Vπ; the field is sin(π/2 · V/Vπ). Left out, the modulator is linear", 0.01, 2,
        example=0.8, lookalikes=(("per cent", 0.01),),
    )  # fmt: skip
    compensate: bool = setting(True, bool, "undo it in the transmitter; false shows what the board costs")

    def __post_init__(self) -> None:
        validate(self, "front_end")
        if self.response is not None:
            object.__setattr__(self, "response", _responses(self.response))
        for key in _BY_PATH:
            values = getattr(self, key)
            if isinstance(values, tuple) and len(values) not in (1, len(PATHS)):
                raise InputError(
                    f"front_end.{key} has {len(values)} values: give one for all paths, or four for XI, XQ, YI and YQ."
                )

    def by_path(self, key: str) -> tuple[Any, ...]:
        """Look up a key that may have a value for each path.

        Args:
            key: "response", "bandwidth_ghz", "skew_ps", "gain_db" or "high_pass_mhz".

        Returns:
            Its values for XI, XQ, YI and YQ, in the key's unit. They are None if the key is left out.
        """
        value = getattr(self, key)
        values = value if isinstance(value, tuple) else (value,)
        return values * (len(PATHS) // len(values))


def band_edge_ghz(signal: Signal) -> float:
    """The highest frequency in the signal of one path."""
    return signal.baud_gbd * signal.width_bauds / 2


def check_band(signal: Signal, front_end: FrontEnd) -> None:
    """Refuse a response that does not say what the signal meets."""
    edge_ghz = band_edge_ghz(signal)
    responses = front_end.response or ()
    for path, rows in zip(PATHS, responses, strict=False):
        name = "front_end.response" + f" of {path}" * (len(responses) > 1)
        first_ghz = rows[0][0]
        last_ghz = rows[-1][0]
        if last_ghz < _EARLIEST_END * edge_ghz:
            raise InputError(
                f"{name} ends at {last_ghz:.4g} GHz, inside the signal's band, which reaches {edge_ghz:.4g} GHz: "
                "measure it further, check the file's unit of frequency, or lower signal.baud_gbd."
            )
        if first_ghz > _LAST_START * edge_ghz:
            raise InputError(
                f"{name} starts at {first_ghz:.4g} GHz, inside the signal's band of 0 to {edge_ghz:.4g} GHz: measure "
                f"it from {_LAST_START * edge_ghz:.3g} GHz or lower, or check the file's unit of frequency."
            )


def _responses(value: Any) -> tuple[Response, ...]:
    """From one table of rows, or from a list of such tables."""
    given = value if isinstance(value, list | tuple) else [value]
    if any(isinstance(each, str | os.PathLike) for each in given):
        raise InputError(
            "front_end.response names a file: `load_design` and `override` read one, and a FrontEnd takes the rows."
        )
    try:
        tables = given if hasattr(given[0][0], "__len__") else [given]
        responses = tuple(tuple((float(f), float(db), float(deg)) for f, db, deg in rows) for rows in tables)
    except (TypeError, ValueError, LookupError, OverflowError):
        raise InputError(
            f"front_end.response = {value!r:.60} is not a response: name a file, or write rows of "
            "[frequency_ghz, magnitude_db, phase_deg]."
        ) from None
    for rows in responses:
        _check_rows(rows)
    return responses


def _check_rows(rows: Response) -> None:
    if not _LEAST_ROWS <= len(rows) <= MAX_RESPONSE_ROWS:
        raise InputError(f"front_end.response has {len(rows)} rows: give {_LEAST_ROWS} to {MAX_RESPONSE_ROWS}.")
    in_range = all(0 <= ghz < 1e6 and abs(db) <= 300 and math.isfinite(deg) for ghz, db, deg in rows)
    rising = all(row[0] < later[0] for row, later in itertools.pairwise(rows))
    if not (in_range and rising):
        raise InputError(
            "front_end.response has a row that is out of order or of range: give rising frequencies from 0 GHz on, "
            "magnitudes within ±300 dB, and finite phases."
        )
