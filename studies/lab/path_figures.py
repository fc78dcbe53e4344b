"""The tables and the figures of a board's four analogue paths: XI, XQ, YI and YQ.

`measured_front_end.py` identifies the paths' complex responses. This file turns them into the rows that a design's
[front_end] reads, and into the skews, gains and bandwidths that the command prints.
"""

from typing import Any

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.model.design.front_end import Response
from fiberdpd.model.design.signal import Signal
from fiberdpd.model.receiver.identification import IdentifiedPaths

_LOW_BAND_SHARE = 0.1  # a path's gain is its mean level up to this share of the signal's width
_BANDWIDTH_LEVEL_DB = -3
# The range that `front_end.drive_v_pi` accepts.
_MIN_DRIVE_V_PI = 0.01
_MAX_DRIVE_V_PI = 2


def response_tables(signal: Signal, paths: IdentifiedPaths) -> tuple[Response, ...]:
    """Return each path's rows of frequency (GHz), magnitude (dB) and phase (°). The earliest path has no delay."""
    frequencies_ghz = paths.frequencies_bauds * signal.baud_gbd
    magnitudes_db = 20 * np.log10(np.abs(paths.responses))

    # Each delay is taken out while the phase is unwrapped, and then put back relative to the earliest path.
    delay_cycles = np.outer(paths.delays_symbols, paths.frequencies_bauds)
    undelayed_rad = np.unwrap(np.angle(paths.responses * np.exp(2j * np.pi * delay_cycles)))
    phases_deg = np.degrees(undelayed_rad) - 360 * (delay_cycles - delay_cycles.min(axis=0))

    tables = []
    for magnitude_db, phase_deg in zip(magnitudes_db, phases_deg, strict=True):
        columns = frequencies_ghz.round(6).tolist(), magnitude_db.round(4).tolist(), _round_angles(phase_deg, 3)
        tables.append(tuple(zip(*columns, strict=True)))
    return tuple(tables)


def summarise_paths(signal: Signal, paths: IdentifiedPaths, *, knows_full_scale: bool) -> dict[str, Any]:
    """Return the figures of `measure --json`. The skews and the gains are relative to XI.

    `knows_full_scale` says that the paths were fitted to the codes that played. Without it, `drive_v_pi` is None.
    """
    baud_gbd = signal.baud_gbd
    magnitudes_db = 20 * np.log10(np.abs(paths.responses))
    gains_db = magnitudes_db[:, paths.frequencies_bauds < _LOW_BAND_SHARE * signal.width_bauds].mean(axis=1)
    relative_db = magnitudes_db - gains_db[:, None]

    # The field is sin(π/2 · V/Vπ), and `drive_v_pi` is the DAC's full scale over Vπ.
    drive_rms_v_pi = paths.drive_rms_rad / (np.pi / 2)
    drive_v_pi = drive_rms_v_pi / paths.voltage_rms
    has_drive = knows_full_scale and _MIN_DRIVE_V_PI <= drive_v_pi <= _MAX_DRIVE_V_PI
    return {
        "skew_ps": (1e3 / baud_gbd * (paths.delays_symbols - paths.delays_symbols[0])).round(2).tolist(),
        "gain_db": (gains_db - gains_db[0]).round(2).tolist(),
        "bandwidth_ghz": [_bandwidth_ghz(baud_gbd * paths.frequencies_bauds, levels_db) for levels_db in relative_db],
        "band_ghz": round(baud_gbd * float(paths.frequencies_bauds[-1]), 3),
        "quadrature_error_degrees": _round_angles(paths.quadrature_errors_degrees, 1),
        "drive_rms_v_pi": round(drive_rms_v_pi, 3) or None,
        "drive_v_pi": round(drive_v_pi, 3) if has_drive else None,
        "explained_db": round(paths.explained_db, 2),
    }


def describe_paths(figures: dict[str, Any]) -> str:
    """Sum up the figures of `summarise_paths` in the sentence that opens their page."""
    bandwidths_ghz = [ghz for ghz in figures["bandwidth_ghz"] if ghz is not None]
    if bandwidths_ghz:
        bandwidth = f"the narrowest has a bandwidth of {min(bandwidths_ghz):.3g} GHz"
    else:
        bandwidth = f"none falls by 3 dB within the measured {figures['band_ghz']:.3g} GHz"
    return (
        f"The four paths differ by up to {np.ptp(figures['skew_ps']):.2f} ps in delay and "
        f"{np.ptp(figures['gain_db']):.2f} dB in amplitude, and {bandwidth}."
    )


def _bandwidth_ghz(frequencies_ghz: Array, levels_db: Array) -> float | None:
    """Return the frequency at which a response first falls by 3 dB, or None if that is beyond the band."""
    before_low = np.flatnonzero(levels_db[1:] < _BANDWIDTH_LEVEL_DB)  # the points whose next point is below −3 dB
    if not len(before_low):
        return None
    crossing = [before_low[0] + 1, before_low[0]]  # in rising order of level, as `np.interp` needs
    return round(float(np.interp(_BANDWIDTH_LEVEL_DB, levels_db[crossing], frequencies_ghz[crossing])), 2)


def _round_angles(degrees: Array, digits: int) -> list[float]:
    return (degrees.round(digits) + 0).tolist()  # adding 0 turns −0 into 0
