"""A measured response of an analogue path, from a Touchstone or a CSV file, as rows for `front_end.response`."""

from pathlib import Path

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from fiberdpd.common.arrays import Array
from fiberdpd.common.errors import InputError, warn
from fiberdpd.model.design.front_end import MAX_RESPONSE_ROWS, Response
from fiberdpd.model.files.response_tables import Measured, read_response_table
from fiberdpd.model.files.touchstone import is_touchstone, read_touchstone
from fiberdpd.model.front_end.minimum_phase import minimum_phase_deg

_PADDING_DB = 200  # a row so far below the others stands for "nothing here"
_DEEPEST_DB = 120  # of a null, below the peak
_INVERSE_RISE_DB = 3
_NEGATIVE_DELAY_NS = -0.05  # a calibration may leave less than that
# A stretch of this many rows tells a path from noise. It is a tenth of the sweep, within these limits.
_STRETCH_ROWS = (16, 64)
_SMOOTH_DB = 3.5  # three in four second differences of a path's magnitude are smaller, and one in five of noise's
_COHERENT = 0.85  # the mean of the phase steps as unit vectors, which is near 0 for noise


def read_response(path: Path) -> Response:
    """Read a response. A Touchstone file's name may end in the path to take, as in board.s4p:S31.

    Raises InputError, or warns, where the file is likely not the response of a path.
    """
    where = f"front_end.response: {path}"
    measured = _without_padding(_in_order(_read_file(path, where), where), where)
    _refuse_noise(measured, where)
    ghz, magnitude_db, phase_deg = measured
    magnitude_db = np.maximum(magnitude_db, magnitude_db.max() - _DEEPEST_DB)
    if phase_deg is None:
        warn([f"{where} has a magnitude alone, so the minimum phase is taken. Give any skew as front_end.skew_ps."])
        phase_deg = minimum_phase_deg(ghz, magnitude_db)
    else:
        phase_deg = _unwrapped(ghz, phase_deg, where)
    _doubt_a_rise(magnitude_db, where)
    return _rows(ghz, magnitude_db, phase_deg)


def _read_file(path: Path, where: str) -> Measured:
    file, path_name = path, None
    if ":" in path.name and not path.is_file():
        file_name, _, path_name = path.name.rpartition(":")
        file = path.parent / file_name
    if not file.is_file():
        raise InputError(f"front_end.response: {file} is not a file: name a Touchstone or a CSV file.")
    if is_touchstone(file):
        return read_touchstone(file, path_name, where)
    if path_name is not None:
        raise InputError(f"{where} names a path, which only a Touchstone file can have: leave :{path_name} out.")
    return read_response_table(file, where)


def _in_order(measured: Measured, where: str) -> Measured:
    """Each frequency once, from 0 on. A table of both signs says the same twice."""
    ghz, magnitude_db, phase_deg = measured
    numbers = [ghz, np.where(np.isneginf(magnitude_db), 0, magnitude_db), *([] if phase_deg is None else [phase_deg])]
    wrong = np.flatnonzero(~np.isfinite(numbers).all(axis=0))
    if len(wrong):
        raise InputError(f"{where} has a value that is not a finite number, in row {wrong[0] + 1}: mend or remove it.")
    unique_ghz, rows = np.unique(ghz, return_index=True)
    if len(rows) < 0.9 * len(ghz):
        raise InputError(f"{where} has its frequencies more than once: keep one sweep of one path.")
    rows = rows[unique_ghz >= 0]
    if len(rows) < 4:
        raise InputError(f"{where} has {len(rows)} frequencies: a response needs 4 or more, across the signal's band.")
    return measured.only(rows)


def _without_padding(measured: Measured, where: str) -> Measured:
    """A filter that was designed to undo a path rises to the band's edge, and is cut off there."""
    magnitude_db = measured.magnitude_db
    filled = np.flatnonzero(magnitude_db > max(magnitude_db.max() - _PADDING_DB, -_PADDING_DB))
    if len(filled) < 4 or magnitude_db.max() > _PADDING_DB:
        raise InputError(f"{where} has no magnitude within ±{_PADDING_DB} dB: check its columns and their units.")
    kept = measured.only(np.arange(filled[0], filled[-1] + 1))
    is_cut_off = filled[-1] < len(magnitude_db) - 1
    if is_cut_off and np.median(kept.magnitude_db[len(filled) // 2 :]) > kept.magnitude_db[0]:
        raise InputError(
            f"{where} rises to {kept.ghz[-1]:.4g} GHz and then drops to {magnitude_db[-1]:.0f} dB, so it is an inverse "
            "response, made for pre-emphasis: give the path's own. Its magnitude in dB and its phase have the other "
            "sign, and it has no rows beyond that frequency."
        )
    return kept


def _refuse_noise(measured: Measured, where: str) -> None:
    """Refuse a sweep that jumps at random from row to row throughout.

    The level does not count, so a path may be weak, or sink into the noise for most of the sweep. It needs one stretch
    with a smooth magnitude, whatever its delay, or with even steps of phase, whatever its ripple.
    """
    above_floor = np.flatnonzero(measured.magnitude_db > measured.magnitude_db.max() - _DEEPEST_DB)
    _, magnitude_db, phase_deg = measured.only(above_floor)
    rows = int(np.clip(len(magnitude_db) // 10, *_STRETCH_ROWS))
    if len(magnitude_db) < rows + 2:
        return
    is_smooth = np.abs(np.diff(magnitude_db, 2)) < _SMOOTH_DB
    if sliding_window_view(is_smooth, rows).mean(axis=1).max() >= 0.75:
        return
    if phase_deg is not None and np.ptp(phase_deg) > 0:
        phase_steps = np.exp(1j * np.radians(np.diff(phase_deg)))
        if np.abs(sliding_window_view(phase_steps, rows).mean(axis=1)).max() > _COHERENT:
            return
    raise InputError(
        f"{where} holds only an analyser's noise: its response is near {np.median(magnitude_db):.0f} dB, and jumps at "
        "random from one frequency to the next. Measure the transmission with both ends connected, or name the "
        "file or the path that has it."
    )


def _doubt_a_rise(magnitude_db: Array, where: str) -> None:
    tenths = [float(np.median(each)) for each in np.array_split(magnitude_db, min(10, len(magnitude_db)))]
    rise_db = tenths[-1] - tenths[0]
    if rise_db > _INVERSE_RISE_DB and tenths[-1] == max(tenths):
        warn([
            f"{where} rises by {rise_db:.1f} dB to its very end, as an inverse response does. It is taken to be the "
            "path's own: if it is the correction, turn the sign of its magnitude in dB and of its phase."
        ])  # fmt: skip


def _unwrapped(ghz: Array, phase_deg: Array, where: str) -> Array:
    """A cable's delay may turn the phase by more than half a cycle a row, so it is set aside first."""
    cycles_lost = -np.diff(phase_deg) / 360
    is_wrapped = np.ptp(phase_deg) <= 360.5
    if is_wrapped:
        cycles_lost = (cycles_lost + 0.2) % 1 - 0.2  # a path is seldom early
    delay_ns = float(np.median(cycles_lost / np.diff(ghz)))
    if delay_ns < _NEGATIVE_DELAY_NS:
        warn([
            f"{where} has a phase that rises with frequency, which is a delay of {delay_ns:.3g} ns. A delay is a "
            "falling phase here: if the file has the other convention, turn the sign of its phase."
        ])  # fmt: skip
    straight_deg = -360 * ghz * delay_ns
    return np.unwrap(phase_deg - straight_deg, period=360) + straight_deg


def _rows(ghz: Array, magnitude_db: Array, phase_deg: Array) -> Response:
    """Few and short enough to stand in a design file."""
    kept = np.unique(np.linspace(0, len(ghz) - 1, MAX_RESPONSE_ROWS).round().astype(int))
    return tuple(
        (float(f"{ghz[row]:.12g}"), round(float(magnitude_db[row]), 4), round(float(phase_deg[row]), 3)) for row in kept
    )
