"""The page that `calibrate` writes into its folder.

It shows the error before and after, the link that was found, the captures, and the old table beside the fitted one.
"""

from collections.abc import Iterator

import numpy as np

from fiberdpd.hdl.folder.manifest import CalibrationFigures
from fiberdpd.luts.fit import Fit
from fiberdpd.model.design.design import assumptions_summary, link_summary
from fiberdpd.studies.lab.calibration.fitting import AS_RECEIVED, WITH_FITTED_TABLE, WITH_OLD_TABLE, Calibration
from fiberdpd.studies.lab.measuring import constellation_rows
from fiberdpd.studies.pages.contents import Plot, Row
from fiberdpd.studies.pages.study import Study

_PLOTTED_SYMBOLS = 2500
_PLOTTED_LAGS = 3
_PLOTTED_POSITIONS = 161  # along each lag's filter, at most
_HEADINGS = {
    "held_back_symbols": "symbols",
    "error_db": "error relative to the signal, dB",
    "length_ratio": "length, as a multiple of the design's",
    "gamma_ratio": "nonlinearity γ, as a multiple of the design's",
    "delay_symbols": "delay, symbols",
    "skew_symbols": "skew of Y, symbols",
    "swapped": "X and Y swapped",
    "rotation_degrees": "rotation of the polarisation, degrees",
    "position": "distance, symbols",
}


def calibration_study(calibration: Calibration, figures: CalibrationFigures, predicted_gain_db: float) -> Study:
    """Arrange a calibration's results as the tables, the plots and the notes of its page."""
    design = calibration.fit.design
    return Study(
        title="Calibration",
        subject=f"The captures show a link of {link_summary(design)}. They were sent with: {figures.explanation}.",
        tables=_page_tables(calibration, figures, predicted_gain_db),
        shown={
            "error": "The error of the symbols that were held back from the fit",
            "link": "The link that the captures show",
            "captures": "What was found in each capture, and undone before the fit",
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
                "The filters of the first lags, in the old and the fitted table",
                table="rows",
                x="position",
                y="phase_mrad",
                series="table",
                panels="row",
                kind="bars",
            ),
        ],
        notes=[
            f"The table was fitted to {figures.fitted_symbols:,} symbols, and {figures.held_back_symbols:,} others "
            "were held back to test it. Their error is measured after a slow phase correction and a short equaliser, "
            "and is averaged over the captures.",
            "A table corrects the received symbols by subtracting the distortion that it predicts. The better the "
            "table, the less error is left.",
            "The plot of the tables shows the real part of the scalar filter of each of the first lags, at the "
            "captures' launch power.",
            "The predicted SNR gain is simulated on fresh symbols, for the design with the length, the nonlinearity "
            f"and the noise that were found. It assumes {assumptions_summary(design)}.",
        ],
        standing="The errors are measured on the captures. The SNR gain is a prediction.",
        conclusion=_conclusion(figures, predicted_gain_db),
        headings=dict(_HEADINGS),
    )


def _conclusion(figures: CalibrationFigures, predicted_gain_db: float) -> str:
    """Say what the fit has changed, and what the table in the folder should gain."""
    before_db, after_db = figures.held_back_error_before_db, figures.held_back_error_after_db
    if figures.kept_the_old_table:
        result = f"The fit did not improve on the old table, which is kept with its error of {before_db:.2f} dB"
    else:
        result = f"The new table leaves an error of {after_db:.2f} dB, against {before_db:.2f} dB for the old one"
    return f"{result}, and its predicted SNR gain is {predicted_gain_db:z.2f} dB."


def _page_tables(
    calibration: Calibration, figures: CalibrationFigures, predicted_gain_db: float
) -> dict[str, list[Row]]:
    errors_db = {
        AS_RECEIVED: figures.held_back_error_without_db,
        WITH_OLD_TABLE: figures.held_back_error_before_db,
        WITH_FITTED_TABLE: figures.held_back_error_after_db,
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
            *_filter_points(calibration.start, "old", figures.launch_dbm),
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
