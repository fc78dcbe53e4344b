"""The section [front_end]: the four analogue paths from the DAC's codes to the light.

This file holds the keys, and checks the rows of measured responses. `model/front_end/` computes what the paths do to a
signal, and what undoes that.
"""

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
_MIN_RESPONSE_ROWS = 4
_MAX_RESPONSE_GHZ = 1e6
_MAX_MAGNITUDE_DB = 300
_PER_PATH_KEYS = ("response", "bandwidth_ghz", "skew_ps", "gain_db", "high_pass_mhz")

# The part of the signal's band that a measured response must cover, as shares of the band's edge. Outside its rows a
# response is extrapolated, so looser limits accept more files, and guess more of what the signal meets.
_MAX_FIRST_ROW_SHARE = 0.25  # below the first row, the magnitude is taken to be flat
_MIN_LAST_ROW_SHARE = 0.99  # beyond this, the pulse has next to no power left

# Rows of frequency in GHz, magnitude in dB and unwrapped phase in degrees.
Response = tuple[tuple[float, float, float], ...]
# One number for all paths, one for each, or None for a key that is left out.
PerPath = float | tuple[float, ...] | None


@dataclass(frozen=True, kw_only=True, repr=False)
class FrontEnd(Section):
    """The section [front_end]: the DAC's hold, the driver, the cables and the modulator. Their responses multiply."""

    response: tuple[Response, ...] | None = setting(
        None,
        tuple,
        "A path's measured frequency response. Name a Touchstone file, or a CSV file with the columns frequency_ghz, "
        "magnitude_db and phase_deg. Default: flat.",
        example="driver.s2p",
    )
    bandwidth_ghz: PerPath = setting(
        None,
        float,
        "The 3 dB bandwidth of a path, in GHz. It is modelled as a second-order Bessel low-pass. Default: unlimited.",
        low=0.01,
        high=1000,
        allow_list=True,
        example=18,
        mistaken_units=(("Hz", 1e-9), ("MHz", 1e-3)),
    )
    skew_ps: PerPath = setting(
        None,
        float,
        "The delay of a path, in ps. A positive value is late. Default: 0.",
        low=1e-6,
        high=2000,
        allow_zero=True,
        either_sign=True,
        allow_list=True,
        example=[0, 2, 6.25, 4.7],
        mistaken_units=(("s", 1e12),),
    )
    gain_db: PerPath = setting(
        None,
        float,
        "The amplitude of a path, in dB. Default: 0.",
        low=-40,
        high=40,
        allow_list=True,
        example=[0, -0.5, 0, 0],
    )
    high_pass_mhz: PerPath = setting(
        None,
        float,
        "The 3 dB corner of a coupling capacitor or a balun, in MHz. The core cannot correct this high-pass. Default: "
        "the path passes DC.",
        low=1e-6,
        high=1000,
        allow_zero=True,
        allow_list=True,
        example=1,
        mistaken_units=(("Hz", 1e-6),),
    )
    hold: bool = setting(
        False,
        bool,
        "Set this to true to model the DAC's zero-order hold. Keep it false if the measured response already includes "
        "the hold.",
    )
    drive_v_pi: float | None = setting(
        None,
        float,
        "The DAC's full scale at the modulator, divided by the modulator's Vπ. The optical field is sin(π/2 · V/Vπ). "
        "Default: a linear modulator.",
        low=0.01,
        high=2,
        example=0.8,
        mistaken_units=(("per cent", 0.01),),
    )
    compensate: bool = setting(
        True,
        bool,
        "If this is true, the transmitter corrects the front end. Set it to false to see what the uncorrected front "
        "end costs.",
    )

    def __post_init__(self) -> None:
        validate(self, "front_end")
        if self.response is not None:
            object.__setattr__(self, "response", _parse_responses(self.response))
        for key in _PER_PATH_KEYS:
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


def check_response_band(signal: Signal, front_end: FrontEnd) -> None:
    """Refuse a measured response that does not cover the signal's band."""
    edge_ghz = signal.baud_gbd * signal.width_bauds / 2  # the highest frequency in the real signal of one path
    max_first_ghz = _MAX_FIRST_ROW_SHARE * edge_ghz
    responses = front_end.response or ()
    for path, rows in zip(PATHS, responses, strict=False):
        name = f"front_end.response of {path}" if len(responses) > 1 else "front_end.response"
        first_ghz = rows[0][0]
        last_ghz = rows[-1][0]
        if last_ghz < _MIN_LAST_ROW_SHARE * edge_ghz:
            raise InputError(
                f"{name} ends at {last_ghz:.4g} GHz, inside the signal's band, which reaches {edge_ghz:.4g} GHz: "
                "measure it further, check the file's unit of frequency, or lower signal.baud_gbd."
            )
        if first_ghz > max_first_ghz:
            raise InputError(
                f"{name} starts at {first_ghz:.4g} GHz, inside the signal's band of 0 to {edge_ghz:.4g} GHz: measure "
                f"it from {max_first_ghz:.3g} GHz or lower, or check the file's unit of frequency."
            )


def _parse_responses(value: Any) -> tuple[Response, ...]:
    """Return the checked responses in the value of front_end.response: one table of rows, or a list of such tables."""
    items = value if isinstance(value, list | tuple) else [value]
    if any(isinstance(item, str | os.PathLike) for item in items):
        raise InputError(
            "front_end.response names a file: `load_design` and `override` read one, and a FrontEnd takes the rows."
        )
    try:
        items_are_tables = hasattr(items[0][0], "__len__")  # a table starts with a row, and a row with a number
        tables = items if items_are_tables else [items]
        responses = tuple(_rows_as_floats(table) for table in tables)
    except (TypeError, ValueError, LookupError, OverflowError):
        raise InputError(
            f"front_end.response = {value!r:.60} is not a response: name a file, or write rows of "
            "[frequency_ghz, magnitude_db, phase_deg]."
        ) from None
    for rows in responses:
        _check_response_rows(rows)
    return responses


def _rows_as_floats(table: Any) -> Response:
    return tuple((float(ghz), float(db), float(deg)) for ghz, db, deg in table)


def _check_response_rows(rows: Response) -> None:
    if not _MIN_RESPONSE_ROWS <= len(rows) <= MAX_RESPONSE_ROWS:
        raise InputError(f"front_end.response has {len(rows)} rows: give {_MIN_RESPONSE_ROWS} to {MAX_RESPONSE_ROWS}.")
    is_in_range = all(
        0 <= ghz < _MAX_RESPONSE_GHZ and abs(db) <= _MAX_MAGNITUDE_DB and math.isfinite(deg) for ghz, db, deg in rows
    )
    is_rising = all(row[0] < next_row[0] for row, next_row in itertools.pairwise(rows))
    if not (is_in_range and is_rising):
        raise InputError(
            "front_end.response has a row that is out of order or of range: give rising frequencies from 0 GHz on, "
            f"magnitudes within ±{_MAX_MAGNITUDE_DB} dB, and finite phases."
        )
