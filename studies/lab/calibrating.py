"""The `calibrate` command: a built folder or a load image whose values are fitted to captures from the real link.

This file aligns the captures with the sent symbols and writes the folder. The fit itself is in `calibration/`.
"""

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from fiberdpd.common.arguments import PathName, as_symbols
from fiberdpd.common.arrays import Symbols
from fiberdpd.common.errors import InputError, check_argument_type
from fiberdpd.common.options import option
from fiberdpd.common.progress import waiting
from fiberdpd.hdl.folder.manifest import CalibrationFigures, Manifest
from fiberdpd.hdl.folder.opening import BUILT_CORE_HINT, BuiltCore
from fiberdpd.hdl.folder.writing import CalibrationResults, Destination, write_core, write_image_folder
from fiberdpd.luts.assessment.figures import Assessment
from fiberdpd.luts.assessment.gain import assess
from fiberdpd.luts.fit import Fit
from fiberdpd.luts.retarget import load_image_warnings
from fiberdpd.model.design.design import Design
from fiberdpd.model.receiver.measurement import Measurement, measure
from fiberdpd.model.receiver.synchronise import copy_delay, synchronise
from fiberdpd.model.receiver.trace import Trace
from fiberdpd.studies.lab.calibration.capture_data import AlignedCapture
from fiberdpd.studies.lab.calibration.fitting import check_design, fit_captures
from fiberdpd.studies.lab.calibration_page import calibration_study
from fiberdpd.studies.lab.played import played_fit
from fiberdpd.studies.lab.powers import checked_powers_dbm
from fiberdpd.studies.pages.writing import study_files

Received = Symbols | Trace | Measurement

# Only the start of a long trace is averaged. More of it would remove more noise, and take longer.
_MAX_TRACE_SYMBOLS = 2**19


def calibrate(
    design: Design,
    sent: Symbols,
    received: Received | Sequence[Received],
    launch_dbm: float | Sequence[float],
    folder: PathName,
    *,
    core: BuiltCore | None = None,
    played: BuiltCore | Fit | PathName | None = None,
    force: bool = False,
) -> Manifest:
    """Fit the design's table to captures from the real link, and write a built folder or a load image.

    Only the values are fitted. The taps and the runs keep their positions, except that a new core's runs are cut again
    for the length that the captures show. Recovered symbols must have their subcarriers in the order of the sent ones
    and at one phase, as `measure` gives them.

    If the captures have another precompensation than the design, only the link's length and γ are taken from them. If Y
    is a delayed copy of X, the fit works, but an optical polarisation emulator cannot carry the predistortion.

    Args:
        design: What `load_design` returned, for the link as it is believed to be.
        sent: The symbols that were played, N × 2 complex, in levels.
        received: One capture of them, or a list of captures. Each is N × 2 complex symbols, a `Trace`, or the
            `Measurement` of a trace.
        launch_dbm: The launch power of the captures in dBm: one for all, or one for each.
        folder: The path of the folder to write. Its report/index.html shows what changed.
        core: A loadable core. If one is given, the folder is a load image for it, behind the core's front end unless
            the design has one.
        played: If predistortion was on during the captures: its core or load image, as an object or as a path.
        force: Whether to replace files that the user edited or that fiberdpd did not make.

    Returns:
        The folder's manifest. Its `calibration` has what the captures showed, and its gain is a prediction.

    Raises:
        InputError: The captures do not show enough to fit, or the folder holds files that would be lost.
    """
    check_argument_type(design, Design, "pass what `load_design` returned.")
    if core is not None:
        check_argument_type(core, BuiltCore, BUILT_CORE_HINT)
    played = None if played is None else played_fit(played)
    sent = as_symbols("sent", sent).astype(complex)
    recordings = _checked_recordings(received)
    check_design(design, played)
    powers_dbm = checked_powers_dbm(launch_dbm, len(recordings), option_name=option("launch_dbm"), noun="captures")
    destination = Destination.checked(folder, "image" if core else "core", force)

    recovered = [
        measure(design, sent, recording) if isinstance(recording, Trace) else recording for recording in recordings
    ]
    measurements = [capture for capture in recovered if isinstance(capture, Measurement)]
    sent = _with_emulator_delay(sent, measurements, design.signal.subcarrier_count)
    captures = _align_captures(sent, recovered, powers_dbm)

    calibration = fit_captures(design, sent, captures, core.fit if core else None, played)
    fit = calibration.fit
    with waiting("measuring"):
        link_figures, link_warnings = assess(fit)

    figures = CalibrationFigures(
        **calibration.figures,
        launch_dbm=max(powers_dbm),
        captures=[_capture_row(design, capture) for capture in captures],
        traces=[{"trace": measurement.name} | measurement.to_dict() for measurement in measurements] or None,
    )
    page_files = study_files(calibration_study(calibration, figures, link_figures.gain_db))
    calibrated = CalibrationResults(figures, {f"report/{name}": data for name, data in page_files.items()})
    if core is None:
        warnings = [*calibration.warnings, *link_warnings]
        return write_core(fit, Assessment(link_figures, warnings), destination, calibrated).manifest
    warnings = [*calibration.warnings, *load_image_warnings(core.fit.design, design, fit.design), *link_warnings]
    return write_image_folder(fit, Assessment(link_figures, warnings), destination, calibrated)


def _checked_recordings(received: Received | Sequence[Received]) -> list[Received]:
    """Return one capture or several as a list, and refuse any that is not symbols, a trace or a measurement."""
    # An array with three dimensions is a stack of captures.
    is_one_array = isinstance(received, np.ndarray) and received.ndim != 3
    if is_one_array or isinstance(received, Trace | Measurement) or not isinstance(received, Iterable):
        captures: list[Any] = [received]
    else:
        captures = list(received)
    if not captures:
        raise InputError("there is no capture to calibrate from: pass at least one.")
    return [
        capture if isinstance(capture, Trace | Measurement) else as_symbols("received", capture).astype(complex)
        for capture in captures
    ]


def _with_emulator_delay(sent: Symbols, measurements: list[Measurement], subcarriers: int) -> Symbols:
    """Return the symbols as they went into the fibre.

    If Y is a copy of X, as behind a polarisation emulator, Y is delayed against X as the first trace shows.
    """
    if not measurements or copy_delay(sent) is None:
        return sent
    x_delay, y_delay = measurements[0].found["delay_symbols"]
    delay_symbols = subcarriers * round((y_delay - x_delay) / subcarriers)
    return np.column_stack([sent[:, 0], np.roll(sent[:, 1], delay_symbols)])


def _align_captures(
    sent: Symbols, recovered: Sequence[Symbols | Measurement], powers_dbm: list[float]
) -> list[AlignedCapture]:
    """Synchronise each capture with the sent symbols, and pair it with its launch power."""
    aligned = []
    for index, capture in enumerate(recovered):
        name = f"capture {index + 1}" if len(recovered) > 1 else "the capture"
        if isinstance(capture, Measurement):
            capture = np.asarray(capture.symbols[:_MAX_TRACE_SYMBOLS], complex)
        aligned.append(AlignedCapture(synchronise(sent, capture, name), powers_dbm[index]))
    return aligned


def _capture_row(design: Design, capture: AlignedCapture) -> dict[str, Any]:
    """Return what synchronising found in a capture, with its launch power and its frequency offset in MHz."""
    row = {**capture.received.found, "launch_dbm": capture.launch_dbm}
    row["frequency_offset_mhz"] = round(1e3 * design.signal.baud_gbd * row.pop("frequency_offset_bauds"), 3)
    return row
