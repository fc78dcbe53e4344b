"""The page that `calibrate` writes into its folder.

It shows the error before and after, the link that was found, the captures, and the old table beside the fitted one.
"""

from collections.abc import Iterator

import numpy as np

from fiberdpd.hdl.folder.manifest import CalibrationFigures
from fiberdpd.luts.fit import Fit
from fiberdpd.model.design.design import assumptions_summary, link_summary
from fiberdpd.studies.lab.calibration.fitting import AS_RECEIVED, LESS_FITTED_FIELD, LESS_OLD_FIELD, Calibration
from fiberdpd.studies.lab.measuring import constellation_rows
from fiberdpd.studies.pages.contents import Plot, Row
from fiberdpd.studies.pages.study import Study

_PLOTTED_SYMBOLS = 2500
_PLOTTED_LAGS = 3
_PLOTTED_POSITIONS = 161  # along each lag's filter, at most


def calibration_study(calibration: Calibration, figures: CalibrationFigures, predicted_gain_db: float) -> Study:
    """Arrange a calibration's results as the tables, the plots and the notes of its page."""
    design = calibration.fit.design
    return Study(
        title="Calibration",
        subject=f"The captures had {figures.explanation}. As they show it: {link_summary(design)}.",
        tables=_page_tables(calibration, figures, predicted_gain_db),
        shown={
            "error": "Error before and after",
            "link": "The link, against its file",
            "captures": "What was found in each capture",
        },
        plots=[
            Plot(
                "Held-back symbols, X polarisation",
                table="constellation",
                x="in_phase",
                y="quadrature",
                panels="signal",
                kind="points",
            ),
            Plot(
                "The scalar rows' real parts, at the capture's power",
                table="rows",
                x="position",
                y="phase_mrad",
                series="table",
                panels="row",
                kind="bars",
            ),
        ],
        notes=[
            f"{figures.fitted_symbols:,} symbols were fitted, and {figures.held_back_symbols:,} others held back. "
            "Their error is over the signal's power, after a slow phase and a short equaliser, with the captures "
            "averaged.",
            "The predicted gain is simulated on fresh symbols, for the link file with the length, the γ and the noise "
            f"that were found. It assumes {assumptions_summary(design)}.",
        ],
        standing="The errors are those of the captures. The gain is a prediction.",
    )


def _page_tables(
    calibration: Calibration, figures: CalibrationFigures, predicted_gain_db: float
) -> dict[str, list[Row]]:
    errors_db = {
        AS_RECEIVED: figures.held_back_error_without_db,
        LESS_OLD_FIELD: figures.held_back_error_before_db,
        LESS_FITTED_FIELD: figures.held_back_error_after_db,
    }
    link = {
        "length_ratio": figures.length_ratio,
        "gamma_ratio": figures.gamma_ratio,
        "launch_dbm": calibration.fit.launch_dbm,
        "predicted_gain_db": predicted_gain_db,
    }
    constellations = []
    for label, symbols in calibration.held_back.items():
        constellations += constellation_rows(symbols[:_PLOTTED_SYMBOLS, 0], {"signal": label})
    return {
        "error": [{"held_back_symbols": label, "error_db": error_db} for label, error_db in errors_db.items()],
        "link": [link],
        "captures": figures.captures,
        "constellation": constellations,
        "rows": [
            *_filter_points(calibration.start, "the link file's", figures.launch_dbm),
            *_filter_points(calibration.fit, "fitted", figures.launch_dbm),
        ],
    }


def _filter_points(fit: Fit, label: str, launch_dbm: float) -> Iterator[Row]:
    """Yield points along the impulse responses of the first lags' scalar filters, in mrad.

    Only the filters with no detuning are plotted: those whose pair offset (`source`) equals their lag.
    """
    tables = fit.floating.tables
    kappa_per_km = fit.design.link.kappa_per_km(launch_dbm)
    positions = np.unique(np.linspace(-tables.reach, tables.reach, _PLOTTED_POSITIONS).astype(int)).tolist()
    # Taps that read another subcarrier are left out. A run never does, and has no `apart`.
    entries = [entry for entry in tables.triplet_operator.entries if not getattr(entry, "apart", 0)]

    for lag in range(_PLOTTED_LAGS):
        lag_entries = [entry for entry in entries if (entry.lag, entry.source, entry.part) == (lag, lag, "scalar")]
        if not lag_entries:
            continue
        for position in positions:
            weight_km = sum(entry.weight_at(position) for entry in lag_entries).real
            phase_mrad = float(1e3 * kappa_per_km * weight_km)
            yield {"table": label, "row": f"lag {lag}", "position": position, "phase_mrad": phase_mrad}
