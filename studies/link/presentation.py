"""The page of `evaluate`: its titles, plots and notes, and the tables that summarise the measured rows.

evaluation.py starts from `empty_link_study`, and adds each part as it is measured. Nothing is simulated here.
"""

from fiberdpd.model.design.design import link_summary
from fiberdpd.model.symbols.ber import BER_COLUMNS
from fiberdpd.studies.link.methods import OperatingPoint
from fiberdpd.studies.link.reach import reach_km
from fiberdpd.studies.pages.contents import Plot, Row
from fiberdpd.studies.pages.study import BOUNDS_NOTE, Study

_POWER_PLOTS = [
    Plot(f"{figure} against launch power", "power", "launch_dbm", column, series="scheme", log_y=column == "ber")
    for figure, column in (("SNR", "snr_db"), ("BER", "ber"), ("Q", "q_db"), ("GMI", "gmi_bits"))
]
_CONSTELLATION_PLOT = Plot(
    "Constellations, X polarisation", "constellation", "in_phase", "quadrature", panels="signal", kind="points"
)


def empty_link_study(core_point: OperatingPoint) -> Study:
    """Return the study's titles, plots and notes, with no tables yet. `core_point` measures the core as built."""
    design = core_point.method.design
    predistorter = design.predistorter
    return Study(
        "Link performance",
        f"{link_summary(design)}; {predistorter.scheme} scheme, {predistorter.budget_key} = {predistorter.budget}.",
        shown={"best": "Each scheme at its own best power", "papr": "Peak-to-average power at the DAC"},
        plots=[*_POWER_PLOTS, _CONSTELLATION_PLOT],
        notes=_method_notes(core_point),
    )


def add_best_tables(study: Study, best_rows: list[Row], subcarriers: int) -> None:
    """Add the tables of each method at its best power. The first row must be the baseline's."""
    baseline_snr_db = best_rows[0]["snr_db"]
    study.tables["best"] = [_best_summary(row, baseline_snr_db) for row in best_rows]
    if subcarriers > 1:
        study.tables["subcarriers"] = [_subcarrier_summary(row) for row in best_rows]
        study.shown["subcarriers"] = "Each subcarrier at that power, from the lowest frequency"


def add_reach_tables(study: Study, searches: list[list[Row]], ber_threshold: float) -> None:
    """Add each method's reach, and the lengths behind it. `searches` has the rows of `find_reach` for each method."""
    study.tables["length"] = [row for rows in searches for row in rows]
    study.tables["reach"] = [
        {"scheme": rows[0]["scheme"], "reach_km": reach_km(rows, ber_threshold)} for rows in searches
    ]
    study.shown["reach"] = f"Reach at a BER of {ber_threshold:g}"
    plot = Plot("BER against length", "length", "length_km", "ber", series="scheme", log_y=True, level=ber_threshold)
    study.plots.insert(len(_POWER_PLOTS), plot)
    study.notes.append(
        "For reach, tables and power are found anew at each length. A dash means below one span or beyond the "
        "limit on spans."
    )


def add_real_system_table(study: Study, rows: list[Row]) -> None:
    """Add the gain under each impairment."""
    study.tables["real_system"] = rows
    study.shown["real_system"] = "Gain that survives a real system"
    study.notes.append("Each impairment acts alone, on the baseline too. The core stays as it was built.")


def _best_summary(row: Row, baseline_snr_db: float) -> Row:
    return {
        **{column: row[column] for column in ("scheme", "launch_dbm", "snr_db", "snr_db_ci")},
        "gain_db": row["snr_db"] - baseline_snr_db,
        **{column: row[column] for column in (*BER_COLUMNS, "gmi_bits", "ngmi")},
    }


def _subcarrier_summary(row: Row) -> Row:
    return {column: value for column, value in row.items() if column.startswith(("scheme", "subcarrier"))}


def _method_notes(core_point: OperatingPoint) -> list[str]:
    """Return the sentences that tell the page's reader how the figures were measured."""
    design = core_point.method.design
    notes = [
        f"Split-step simulation, {len(core_point.draw_trial().levels):,} symbol pairs, seed {core_point.seed}. "
        "Powers and scales were fitted on other symbols and noise.",
        "Gains are over no predistortion and no precompensation. Bars are 95 % intervals for one draw of the PMD.",
        BOUNDS_NOTE,
        "Along a curve the tables stay as built and the gain register follows the power; it ends at +6 dB.",
        "Back-propagation is in the receiver, at that many steps a span, with its Kerr scale fitted.",
        "PAPR is the power that 0.01 % of one DAC's samples pass, over their mean, after shaping and precompensation.",
    ]
    if design.transmitter:
        codes = "own codes through its front end" if design.front_end else "own codes"
        notes.append(
            f"The fixed-point rows send the transmitter's {codes}. Every other row has an ideal pulse and DAC."
        )
    elif design.front_end:
        notes.append(
            "The fixed-point rows pass the untouched front end and an equaliser. Every other row has an ideal "
            "front end."
        )
    return notes
