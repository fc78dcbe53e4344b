"""Read the measured response of an analogue path, as rows for the design's key `front_end.response`.

`touchstone.py` or `response_tables.py` reads the file. The steps here sort its rows, check that they can be a path's
response, and give it a continuous phase. In the prose here, a *path* is a signal path, such as a driver and its cable.
The parameter `where` is always the start of a message.
"""

from pathlib import Path

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from fiberdpd.common.arrays import Array
from fiberdpd.common.errors import InputError, warn
from fiberdpd.model.design.front_end import MAX_RESPONSE_ROWS, Response
from fiberdpd.model.files.response_tables import MeasuredResponse, read_response_table
from fiberdpd.model.files.touchstone import is_touchstone, read_touchstone
from fiberdpd.model.front_end.minimum_phase import minimum_phase_deg

_MIN_FREQUENCIES = 4
_MIN_DISTINCT_SHARE = 0.9  # a file with fewer distinct frequencies per row is taken to hold several sweeps
_PADDING_DB = 200  # a row this far below the peak, or below 0 dB, is a filler and not a measurement
_MAX_NULL_DEPTH_DB = 120  # below the peak; deeper nulls are raised to this
_INVERSE_RISE_DB = 3  # a response that rises by more than this, up to its end, gets a warning
_NEGATIVE_DELAY_NS = -0.05  # a delay below this gets a warning; a calibration may leave a slightly negative one
_MAX_WRAPPED_RANGE_DEG = 360.5  # a phase that spans more than this has been unwrapped already
_MAX_PHASE_RISE_CYCLES = 0.2  # per row; a larger rise is taken as a wrapped fall, since delays are seldom negative

# A path is told from noise over a stretch of rows. Its length is a tenth of the sweep, within these limits.
_STRETCH_ROWS = (16, 64)
# The magnitude's second difference is below this level in three rows of four for a path, but in one of five for noise.
_SMOOTH_DB = 3.5
_MIN_SMOOTH_SHARE = 0.75
_MIN_PHASE_COHERENCE = 0.85  # the magnitude of the mean of the phase steps as unit vectors, which is near 0 for noise


def read_response(path: Path) -> Response:
    """Read a response as rows of frequency in GHz, magnitude in dB and phase in degrees.

    A Touchstone file's name may end in the path to take, as in board.s4p:S31. A file that is unlikely to be the
    response of a path gets an `InputError` or a warning.
    """
    where = f"front_end.response: {path}"
    response = _read_file(path, where)
    response = _sort_rows(response, where)
    response = _trim_padding(response, where)
    _refuse_noise(response, where)
    frequency_ghz, magnitude_db, phase_deg = response
    magnitude_db = np.maximum(magnitude_db, magnitude_db.max() - _MAX_NULL_DEPTH_DB)
    if phase_deg is None:
        warn([f"{where} has only a magnitude, so the minimum phase is taken. Give any skew as front_end.skew_ps."])
        phase_deg = minimum_phase_deg(frequency_ghz, magnitude_db)
    else:
        phase_deg = _unwrap_phase(frequency_ghz, phase_deg, where)
    _warn_if_rising(magnitude_db, where)
    return _to_design_rows(frequency_ghz, magnitude_db, phase_deg)


def _read_file(path: Path, where: str) -> MeasuredResponse:
    file, route_name = path, None
    if ":" in path.name and not path.is_file():
        file_name, _, route_name = path.name.rpartition(":")
        file = path.parent / file_name
    if not file.is_file():
        raise InputError(f"front_end.response: {file} is not a file: name a Touchstone or a CSV file.")
    if is_touchstone(file):
        return read_touchstone(file, route_name, where)
    if route_name is not None:
        raise InputError(f"{where} names a path, which only a Touchstone file can have: leave :{route_name} out.")
    return read_response_table(file, where)


def _sort_rows(response: MeasuredResponse, where: str) -> MeasuredResponse:
    """Keep each frequency once, in rising order. Negative frequencies only mirror the others, and are dropped."""
    frequency_ghz, magnitude_db, phase_deg = response
    # A magnitude of −∞ dB is an exact null, and no fault.
    is_valid = np.isfinite(frequency_ghz) & (np.isfinite(magnitude_db) | np.isneginf(magnitude_db))
    if phase_deg is not None:
        is_valid &= np.isfinite(phase_deg)
    if not is_valid.all():
        row = np.argmin(is_valid)
        raise InputError(f"{where} has a value that is not a finite number, in row {row + 1}: mend or remove it.")
    unique_ghz, rows = np.unique(frequency_ghz, return_index=True)
    if len(rows) < _MIN_DISTINCT_SHARE * len(frequency_ghz):
        raise InputError(f"{where} has its frequencies more than once: keep one sweep of one path.")
    rows = rows[unique_ghz >= 0]
    if len(rows) < _MIN_FREQUENCIES:
        raise InputError(
            f"{where} has {len(rows)} frequencies: a response needs {_MIN_FREQUENCIES} or more, across the signal's "
            "band."
        )
    return response.select_rows(rows)


def _trim_padding(response: MeasuredResponse, where: str) -> MeasuredResponse:
    """Drop the rows of padding at both ends, and refuse an inverse response.

    A filter that was designed to undo a path rises to the band's edge, and has only padding beyond it.
    """
    magnitude_db = response.magnitude_db
    signal_rows = np.flatnonzero(magnitude_db > max(magnitude_db.max() - _PADDING_DB, -_PADDING_DB))
    if len(signal_rows) < _MIN_FREQUENCIES or magnitude_db.max() > _PADDING_DB:
        raise InputError(f"{where} has no magnitude within ±{_PADDING_DB} dB: check its columns and their units.")
    trimmed = response.select_rows(np.arange(signal_rows[0], signal_rows[-1] + 1))
    is_cut_off = signal_rows[-1] < len(magnitude_db) - 1
    if is_cut_off and np.median(trimmed.magnitude_db[len(signal_rows) // 2 :]) > trimmed.magnitude_db[0]:
        raise InputError(
            f"{where} rises to {trimmed.frequency_ghz[-1]:.4g} GHz and then drops to {magnitude_db[-1]:.0f} dB, so it "
            "is an inverse response, made for pre-emphasis: give the path's own. Its magnitude in dB and its phase "
            "have the other sign, and it has no rows beyond that frequency."
        )
    return trimmed


def _refuse_noise(response: MeasuredResponse, where: str) -> None:
    """Refuse a sweep that jumps at random from row to row throughout.

    The level does not count, so a path may be weak, or sink into the noise for most of the sweep. It needs one stretch
    with a smooth magnitude, whatever its delay, or with even steps of phase, whatever its ripple.
    """
    above_floor = np.flatnonzero(response.magnitude_db > response.magnitude_db.max() - _MAX_NULL_DEPTH_DB)
    _, magnitude_db, phase_deg = response.select_rows(above_floor)
    stretch_rows = int(np.clip(len(magnitude_db) // 10, *_STRETCH_ROWS))
    if len(magnitude_db) < stretch_rows + 2:
        return
    is_smooth = np.abs(np.diff(magnitude_db, 2)) < _SMOOTH_DB
    if sliding_window_view(is_smooth, stretch_rows).mean(axis=1).max() >= _MIN_SMOOTH_SHARE:
        return
    if phase_deg is not None and np.ptp(phase_deg) > 0:
        phase_steps = np.exp(1j * np.radians(np.diff(phase_deg)))
        if np.abs(sliding_window_view(phase_steps, stretch_rows).mean(axis=1)).max() > _MIN_PHASE_COHERENCE:
            return
    raise InputError(
        f"{where} holds only an analyser's noise: its response is near {np.median(magnitude_db):.0f} dB, and jumps at "
        "random from one frequency to the next. Measure the transmission with both ends connected, or name the "
        "file or the path that has it."
    )


def _warn_if_rising(magnitude_db: Array, where: str) -> None:
    """Warn of a magnitude that rises to the end of the sweep, judging by the median of each tenth of the rows."""
    tenths = np.array_split(magnitude_db, min(10, len(magnitude_db)))
    medians_db = [float(np.median(tenth)) for tenth in tenths]
    rise_db = medians_db[-1] - medians_db[0]
    if rise_db > _INVERSE_RISE_DB and medians_db[-1] == max(medians_db):
        message = (
            f"{where} rises by {rise_db:.1f} dB to its very end, as an inverse response does. It is taken to be the "
            "path's own: if it is the correction, negate its magnitude in dB and its phase."
        )
        warn([message])


def _unwrap_phase(frequency_ghz: Array, phase_deg: Array, where: str) -> Array:
    """Return the phase in degrees, without jumps of 360°.

    A cable's delay may turn the phase by more than half a cycle per row, which plain unwrapping would misread. The
    delay is therefore estimated and removed first, and put back afterwards.
    """
    fall_cycles = -np.diff(phase_deg) / 360  # from each row to the next
    is_wrapped = np.ptp(phase_deg) <= _MAX_WRAPPED_RANGE_DEG
    if is_wrapped:
        fall_cycles = (fall_cycles + _MAX_PHASE_RISE_CYCLES) % 1 - _MAX_PHASE_RISE_CYCLES
    delay_ns = float(np.median(fall_cycles / np.diff(frequency_ghz)))
    if delay_ns < _NEGATIVE_DELAY_NS:
        message = (
            f"{where} has a phase that rises with frequency, which is a delay of {delay_ns:.3g} ns. A delay is a "
            "falling phase here: if the file has the other convention, negate its phase."
        )
        warn([message])
    delay_phase_deg = -360 * frequency_ghz * delay_ns
    return np.unwrap(phase_deg - delay_phase_deg, period=360) + delay_phase_deg


def _to_design_rows(frequency_ghz: Array, magnitude_db: Array, phase_deg: Array) -> Response:
    """Thin out and round the rows, so that they are few and short enough to stand in a design file."""
    rows = np.unique(np.linspace(0, len(frequency_ghz) - 1, MAX_RESPONSE_ROWS).round().astype(int))
    return tuple(
        (float(f"{frequency_ghz[row]:.12g}"), round(float(magnitude_db[row]), 4), round(float(phase_deg[row]), 3))
        for row in rows
    )
