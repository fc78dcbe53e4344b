"""The page of `evaluate`: its titles, plots and notes, and the tables that summarise the measured rows.

evaluation.py starts from `empty_link_study`, and adds each part as it is measured. Nothing is simulated here.
"""

from fiberdpd.luts.assessment.figures import FIGURE_DECIMALS
from fiberdpd.model.design.design import link_summary
from fiberdpd.model.symbols.ber import BER_COLUMNS
from fiberdpd.studies.link.methods import NO_PREDISTORTION, OperatingPoint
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
        f"The link has {link_summary(design)}. The predistorter has the {predistorter.scheme} scheme, with "
        f"{predistorter.budget_key} = {predistorter.budget}.",
        shown={"best": "Each scheme at its own best launch power", "papr": "Peak-to-average power ratio at the DAC"},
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
        "The reach is the longest link that stays within that BER. The tables and the launch power are fitted again "
        "for each length. A dash means that the reach is below one span, or beyond the longest link that is allowed."
    )


def add_real_system_table(study: Study, rows: list[Row]) -> None:
    """Add the gain under each impairment."""
    study.tables["real_system"] = rows
    study.shown["real_system"] = "SNR gain with the impairments of a real system"
    study.notes.append(
        "The impairments are tried one at a time. Each acts on both the core's signal and the baseline's, and the core "
        "is not fitted again for it."
    )


def add_conclusion(study: Study, core_scheme: str) -> None:
    """State what the core as built gains, and how far it reaches if that was measured."""
    core = next(row for row in study.tables["best"] if row["scheme"] == core_scheme)
    result = (
        f"In simulation, the core gives an SNR gain of {core['gain_db']:z.2f} dB at a launch power of "
        f"{core['launch_dbm']:z.2f} dBm"
    )
    reaches_km = {row["scheme"]: row["reach_km"] for row in study.tables.get("reach", [])}
    if (core_km := reaches_km.get(core_scheme)) and (baseline_km := reaches_km.get(NO_PREDISTORTION)):
        result += f", and a core of its size extends the reach from {baseline_km:,.0f} to {core_km:,.0f} km"
    study.conclusion = f"{result}."


def _best_summary(row: Row, baseline_snr_db: float) -> Row:
    return {
        **{column: row[column] for column in ("scheme", "launch_dbm", "snr_db", "snr_db_ci")},
        "gain_db": round(row["snr_db"] - baseline_snr_db, FIGURE_DECIMALS),  # as a manifest has it
        **{column: row[column] for column in (*BER_COLUMNS, "gmi_bits", "ngmi")},
    }


def _subcarrier_summary(row: Row) -> Row:
    return {column: value for column, value in row.items() if column.startswith(("scheme", "subcarrier"))}


def _method_notes(core_point: OperatingPoint) -> list[str]:
    """Return the sentences that tell the page's reader how the figures were measured."""
    design = core_point.method.design
    notes = [
        f"The row “{core_point.method.name}” is the core as it is built. A row that says “fixed” is a bit-accurate "
        "model, and the other predistorters are in floating point.",
        f"Each point sends {len(core_point.draw_trial().levels):,} symbol pairs through a split-step simulation of the "
        f"fibre, with the seed {core_point.seed}. The launch powers and the tables' scales were fitted on other "
        "symbols and other noise.",
        "An SNR gain is measured against the baseline, which has no predistortion and no precompensation. Error bars "
        "are 95 % intervals, for one random draw of the fibre's polarisation-mode dispersion.",
        BOUNDS_NOTE,
        "The generalised mutual information (GMI) is the number of bits that an ideal soft-decision code could carry.",
        "Along a curve, the tables stay as they were built. The correction gain follows the launch power, as far as "
        "the 6 dB above the built power that its register reaches.",
        "Back-propagation is the usual alternative, and runs in the receiver. Its rows give its number of steps per "
        "span, and the strength of its nonlinear step is fitted.",
        "The peak-to-average power ratio (PAPR) is the power that only 0.01 % of one DAC's samples exceed, divided by "
        "their mean power. It is measured after the pulse shaping and the precompensation.",
    ]
    if design.transmitter:
        path = " through its front end" if design.front_end else ""
        notes.append(
            f"The fixed-point rows send the core's own DAC codes{path}. Every other row has an ideal pulse and DAC."
        )
    elif design.front_end:
        notes.append(
            "In the fixed-point rows, only an equaliser in the receiver undoes the front end. Every other row has an "
            "ideal front end."
        )
    return notes
