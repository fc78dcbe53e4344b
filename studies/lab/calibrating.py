"""A built folder or a load image whose values are fitted to captures, with a page on what changed."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from fiberdpd.common.arguments import PathName, as_symbols
from fiberdpd.common.arrays import Symbols
from fiberdpd.common.errors import InputError, expect
from fiberdpd.common.options import option
from fiberdpd.common.progress import waiting
from fiberdpd.hdl.folder.manifest import CalibrationFigures, Manifest
from fiberdpd.hdl.folder.opening import OPEN_IT, BuiltCore
from fiberdpd.hdl.folder.writing import Calibrated, Destination, write_core, write_values
from fiberdpd.luts.assessment.figures import Assessment
from fiberdpd.luts.assessment.gain import assess
from fiberdpd.luts.fit import Fit
from fiberdpd.luts.retarget import unmet_wishes
from fiberdpd.model.design.sections import Design, link_summary, surroundings
from fiberdpd.model.receiver.measurement import Measurement, measure
from fiberdpd.model.receiver.synchronise import copy_delay, synchronise
from fiberdpd.model.receiver.trace import Trace
from fiberdpd.studies.lab.calibration.evidence import Capture
from fiberdpd.studies.lab.calibration.fitting import Calibration, check_design, fit_captures
from fiberdpd.studies.lab.played import played_fit
from fiberdpd.studies.lab.powers import powers_dbm
from fiberdpd.studies.pages.contents import Plot
from fiberdpd.studies.pages.page import study_files
from fiberdpd.studies.pages.study import Study

Received = Symbols | Trace | Measurement
_AVERAGED_SYMBOLS = 2**19  # of a trace
_DRAWN_SYMBOLS = 2500
_DRAWN_LAGS = 3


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
    expect(design, Design, "pass what `load_design` returned.")
    if core is not None:
        expect(core, BuiltCore, OPEN_IT)
    played = None if played is None else played_fit(played)
    sent = as_symbols("sent", sent).astype(complex)
    listed = _listed_captures(received)
    check_design(design, played)
    each_dbm = powers_dbm(launch_dbm, len(listed), option("launch_dbm"), "captures")
    destination = Destination.checked(folder, "image" if core else "core", force)

    measured = [measure(design, sent, capture) if isinstance(capture, Trace) else capture for capture in listed]
    measurements = [capture for capture in measured if isinstance(capture, Measurement)]
    sent = _as_launched(sent, measurements, design.signal.subcarrier_count)
    names = [f"capture {number}" for number in range(1, len(listed) + 1)] if len(listed) > 1 else ["the capture"]
    aligned = [synchronise(sent, _symbols(capture), name) for capture, name in zip(measured, names, strict=True)]
    result = fit_captures(design, sent, [*map(Capture, aligned, each_dbm)], core.fit if core else None, played)
    with waiting("measuring"):
        figures, warnings = assess(result.fit)

    found = CalibrationFigures(
        **result.figures,
        launch_dbm=max(each_dbm),
        captures=[_capture_row(design, capture.found, dbm) for capture, dbm in zip(aligned, each_dbm, strict=True)],
        traces=[{"trace": measurement.name} | measurement.to_dict() for measurement in measurements] or None,
    )
    page = study_files(_study(result, found, figures.gain_db))
    calibrated = Calibrated(found, {f"report/{name}": data for name, data in page.items()})
    if core is None:
        return write_core(result.fit, Assessment(figures, result.warnings + warnings), destination, calibrated).manifest
    warnings = [*result.warnings, *unmet_wishes(core.fit.design, design, result.fit.design), *warnings]
    return write_values(result.fit, Assessment(figures, warnings), destination, calibrated)


def _listed_captures(received: Received | Sequence[Received]) -> list[Received]:
    """Return one capture or several as a list, and refuse any that is not symbols, a trace or a measurement."""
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


def _capture_row(design: Design, found: Mapping[str, Any], launch_dbm: float) -> dict[str, Any]:
    """Return what synchronising found in a capture, with its launch power and its frequency offset in MHz."""
    row = {**found, "launch_dbm": launch_dbm}
    row["frequency_offset_mhz"] = round(1e3 * design.signal.baud_gbd * row.pop("frequency_offset_bauds"), 3)
    return row


def _symbols(capture: Symbols | Measurement) -> Symbols:
    return np.asarray(capture.symbols[:_AVERAGED_SYMBOLS], complex) if isinstance(capture, Measurement) else capture


def _as_launched(sent: Symbols, measurements: list[Measurement], subcarriers: int) -> Symbols:
    """Where Y is a copy of X, the delay that a trace shows between them is part of what went into the fibre."""
    if not measurements or copy_delay(sent) is None:
        return sent
    x_delay, y_delay = measurements[0].found["delay_symbols"]
    return np.column_stack([sent[:, 0], np.roll(sent[:, 1], subcarriers * round((y_delay - x_delay) / subcarriers))])


def _study(result: Calibration, found: CalibrationFigures, gain_db: float) -> Study:
    """Return the page that shows the error before and after, the link, the captures and the tables."""
    errors_db = {
        "as received": found.held_back_error_without_db,
        "less the old table's field": found.held_back_error_before_db,
        "less the fitted table's field": found.held_back_error_after_db,
    }
    link = {
        "length_ratio": found.length_ratio,
        "gamma_ratio": found.gamma_ratio,
        "launch_dbm": result.fit.launch_dbm,
        "predicted_gain_db": gain_db,
    }
    tables: dict[str, list[dict[str, Any]]] = {
        "error": [{"held_back_symbols": name, "error_db": error_db} for name, error_db in errors_db.items()],
        "link": [link],
        "captures": found.captures,
        "constellation": [
            {"signal": name, "in_phase": round(value.real, 3), "quadrature": round(value.imag, 3)}
            for name, symbols in result.held_back.items()
            for value in symbols[:_DRAWN_SYMBOLS, 0].tolist()
        ],
        "rows": [
            *_rows(result.start, "the link file's", found.launch_dbm),
            *_rows(result.fit, "fitted", found.launch_dbm),
        ],
    }
    return Study(
        "Calibration",
        f"The captures had {found.explanation}. As they show it: {link_summary(result.fit.design)}.",
        tables,
        {
            "error": "Error before and after",
            "link": "The link, against its file",
            "captures": "What was found in each capture",
        },
        [
            Plot(
                "Held-back symbols, X polarisation",
                "constellation",
                "in_phase",
                "quadrature",
                panels="signal",
                kind="points",
            ),
            Plot(
                "The scalar rows' real parts, at the capture's power",
                "rows",
                "position",
                "phase_mrad",
                "table",
                "row",
                kind="bars",
            ),
        ],
        [
            f"{found.fitted_symbols:,} symbols were fitted, and {found.held_back_symbols:,} others held back. "
            "Their error is over the signal's power, after a slow phase and a short equaliser, with the captures "
            "averaged.",
            "The predicted gain is simulated on fresh symbols, for the link file with the length, the γ and the noise "
            f"that were found. It assumes {surroundings(result.fit.design)}.",
        ],
        standing="The errors are those of the captures. The gain is a prediction.",
    )


def _rows(fit: Fit, name: str, launch_dbm: float) -> Iterator[dict[str, Any]]:
    operator = fit.floating.tables.triplet_operator
    kappa = fit.design.link.kappa_per_km(launch_dbm)
    positions = np.unique(np.linspace(-fit.floating.tables.reach, fit.floating.tables.reach, 161).astype(int)).tolist()
    own = [entry for entry in operator.entries if not getattr(entry, "apart", 0)]
    for lag in range(_DRAWN_LAGS):
        diagonal = [entry for entry in own if (entry.lag, entry.source, entry.part) == (lag, lag, "scalar")]
        for position in positions if diagonal else ():
            value = sum(entry.weight_at(position) for entry in diagonal).real
            yield {"table": name, "row": f"lag {lag}", "position": position, "phase_mrad": float(1e3 * kappa * value)}
