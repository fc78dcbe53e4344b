"""A built folder or a load image whose values are fitted to captures, with a page on what changed."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from fiberdpd.common.arrays import Symbols
from fiberdpd.common.errors import InputError, expect
from fiberdpd.common.outputs import check_folder
from fiberdpd.common.progress import waiting
from fiberdpd.hdl.folder.folder import OPEN_IT, BuiltCore, Where, write_core, write_values
from fiberdpd.luts.assessment.gain import assess
from fiberdpd.luts.fit import Fit
from fiberdpd.luts.retarget import unmet_wishes
from fiberdpd.model.design.sections import Design, link_summary, surroundings
from fiberdpd.model.receiver.measurement import Measurement, measure
from fiberdpd.model.receiver.synchronise import copy_delay, synchronise
from fiberdpd.model.receiver.trace import Trace
from fiberdpd.studies.lab.calibration.evidence import Capture
from fiberdpd.studies.lab.calibration.fitting import Calibration, check_design, fit_captures
from fiberdpd.studies.lab.powers import powers_dbm
from fiberdpd.studies.pages.page import study_files
from fiberdpd.studies.pages.study import Plot, Study

Received = Symbols | Trace | Measurement
_AVERAGED_SYMBOLS = 2**19  # of a trace
_DRAWN_SYMBOLS = 2500
_DRAWN_LAGS = 3


def calibrate(
    design: Design, sent: Symbols, received: Received | Sequence[Received], launch_dbm: float | Sequence[float],
    folder: Where, *, core: BuiltCore | None = None, played: Fit | None = None, force: bool = False,
) -> dict[str, Any]:  # fmt: skip
    """Fit the design's table to captures of `sent`. Returns the manifest.

    `received` is one capture or several: N × 2 symbols, a `Trace`, or its `Measurement`. `launch_dbm` is one power or
    one for each. With a loadable `core`, the folder is a load image for it, behind the core's front end unless the
    design has one. If predistortion was on, `played` is the `fit` of its core, or what `open_image` gives. Files that
    the user edited in the folder are replaced only with `force`.
    """
    expect(design, Design, "pass what `load_design` returned.")
    if core is not None:
        expect(core, BuiltCore, OPEN_IT)
    is_one = isinstance(received, Trace | Measurement) or (isinstance(received, np.ndarray) and received.ndim == 2)
    captures: list[Any] = [received] if is_one else list(received)  # type: ignore[arg-type]
    arrays = [each for each in (sent, *captures) if not isinstance(each, Trace | Measurement)]
    if not captures or any(np.shape(each)[1:] != (2,) or not np.isfinite(each).all() for each in arrays):
        raise InputError("the symbols are not all finite N × 2 arrays: pass a column for each polarisation.")
    if played is not None:
        expect(played, Fit, "pass a built core's `fit`, or what `open_image` returned.")
    check_design(design, played)
    each_dbm = powers_dbm(launch_dbm, len(captures), "--launch-dbm", "captures")
    check_folder(Path(folder), "image" if core else "core", force)
    names = [f"capture {number}" if captures[1:] else "the capture" for number in range(1, len(captures) + 1)]
    captures = [measure(design, sent, each) if isinstance(each, Trace) else each for each in captures]
    measurements = [each for each in captures if isinstance(each, Measurement)]
    sent = _as_launched(sent, measurements, design.signal.subcarrier_count)
    laid = [synchronise(sent, _symbols(each), name) for each, name in zip(captures, names, strict=True)]
    result = fit_captures(design, sent, [*map(Capture, laid, each_dbm)], core.fit if core else None, played)
    with waiting("measuring"):
        figures, warnings = assess(result.fit)
    found: dict[str, Any] = result.figures | {"launch_dbm": max(each_dbm), "captures": []}
    for each, dbm in zip(laid, each_dbm, strict=True):
        capture = each.found | {"launch_dbm": dbm}
        capture["frequency_offset_mhz"] = round(1e3 * design.signal.baud_gbd * capture.pop("frequency_offset_bauds"), 3)
        found["captures"].append(capture)
    if measurements:
        found["traces"] = [{"trace": each.name} | each.to_dict() for each in measurements]
    page = {f"report/{name}": data for name, data in study_files(_study(result, found, figures)).items()}
    unmet = list(unmet_wishes(core.fit.design, design, result.fit.design)) if core else []
    arguments = result.fit, Path(folder), figures | {"calibration": found}, result.warnings + unmet + warnings, page
    return write_values(*arguments, force=force) if core else write_core(*arguments, force=force).manifest


def _symbols(capture: Symbols | Measurement) -> Symbols:
    return np.asarray(capture.symbols[:_AVERAGED_SYMBOLS] if isinstance(capture, Measurement) else capture, complex)


def _as_launched(sent: Symbols, measurements: list[Measurement], subcarriers: int) -> Symbols:
    """Where Y is a copy of X, the delay that a trace shows between them is part of what went into the fibre."""
    if not measurements or copy_delay(sent) is None:
        return sent
    x_delay, y_delay = measurements[0].found["delay_symbols"]
    return np.column_stack([sent[:, 0], np.roll(sent[:, 1], subcarriers * round((y_delay - x_delay) / subcarriers))])


def _study(result: Calibration, found: dict[str, Any], figures: dict[str, float]) -> Study:
    errors = {
        "without": "as received",
        "before": "less the old table's field",
        "after": "less the fitted table's field",
    }
    tables: dict[str, list[dict[str, Any]]] = {
        "error": [
            {"held_back_symbols": name, "error_db": found[f"held_back_error_{key}_db"]} for key, name in errors.items()
        ],
        "link": [
            {key: found[key] for key in ("length_ratio", "gamma_ratio")}
            | {"launch_dbm": result.fit.launch_dbm, "predicted_gain_db": figures["gain_db"]}
        ],
        "captures": found["captures"],
        "constellation": [
            {"signal": name, "in_phase": round(value.real, 3), "quadrature": round(value.imag, 3)}
            for name, symbols in result.held_back.items()
            for value in symbols[:_DRAWN_SYMBOLS, 0].tolist()
        ],
        "rows": [
            *_rows(result.start, "the link file's", found["launch_dbm"]),
            *_rows(result.fit, "fitted", found["launch_dbm"]),
        ],
    }
    return Study(
        "Calibration",
        f"The captures had {found['explanation']}. As they show it: {link_summary(result.fit.design)}.",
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
            f"{found['fitted_symbols']:,} symbols were fitted, and {found['held_back_symbols']:,} others held back. "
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
