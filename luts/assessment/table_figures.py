"""The assessment of the table behind a core: what it gains if it is summed exactly, and what of it a core cannot hold.

It is made for the paper's scheme, and for a table of the user's own. The exact sum has the scheme's own formula, with
no runs, taps or rounding, and an ideal transmitter. It gets its own best launch power, and the paper's own scales ε.
"""

import json
from collections.abc import Iterator

import attrs
import numpy as np

from fiberdpd.common import cache
from fiberdpd.common.arrays import Symbols
from fiberdpd.common.code_digest import code_digest
from fiberdpd.common.records import rounded
from fiberdpd.luts.assessment.figures import FIGURE_DECIMALS, Assessment, OwnTableFigures, PaperFigures, TableFigures
from fiberdpd.luts.assessment.gain import measurement_trial
from fiberdpd.luts.fit import Fit
from fiberdpd.luts.schemes.paper import runs_for_every_coefficient
from fiberdpd.luts.schemes.paper_coefficients import paper_quintuplets
from fiberdpd.luts.schemes.registry import SCHEMES
from fiberdpd.luts.schemes.scheme import Scheme
from fiberdpd.luts.sizing.power import Trial, add_scaled_fields, fit_scales
from fiberdpd.luts.sizing.table_scale import FactorComparison, compare_factors, scale_text, with_scaled_tables
from fiberdpd.model.design.coefficient_table import CoefficientTable
from fiberdpd.model.predistorter.table_sums import TripletOperator, term1_field

_NOTABLE_LEFT_OUT_SHARE = 0.01  # of a table's power. A smaller part is among the figures, but gets no warning


def with_table_figures(fit: Fit, assessment: Assessment) -> Assessment:
    """Add the figures and the warnings of the fit's table to its assessment, if its design has such a table."""
    comparisons = compare_factors(fit.design)
    scheme = SCHEMES[fit.design.predistorter.scheme](with_scaled_tables(fit.design))
    if not (comparisons or scheme.fits_scales):
        return assessment

    triplets = scheme.triplets()
    snr_db, launch_dbm = _cached_exact_sum(scheme, triplets, fit.baseline_dbm)
    own_tables = {key: _own_table_figures(fit, scheme, key, comparison) for key, comparison in comparisons.items()}
    figures = TableFigures(
        exact_gain_db=round(snr_db - assessment.figures.baseline_snr_db, FIGURE_DECIMALS),
        exact_launch_dbm=launch_dbm,
        own_triplets=own_tables.get("triplets"),
        own_quintuplets=own_tables.get("quintuplets"),
        paper=_paper_figures(fit, scheme, triplets) if scheme.fits_scales else None,
    )
    warnings = [*assessment.warnings, *_table_warnings(scheme, figures, comparisons)]
    return Assessment(attrs.evolve(assessment.figures, table=figures), warnings)


def _own_table_figures(fit: Fit, scheme: Scheme, key: str, comparison: FactorComparison) -> OwnTableFigures:
    table = scheme.design.predistorter.own_tables[key]
    held_power = scheme.representable_part(table).power if key == "triplets" else table.power
    return OwnTableFigures(
        entries=len(fit.design.predistorter.own_tables[key]),
        scale=scale_text(comparison.used.scale),
        conjugated=comparison.used.is_conjugated,
        left_out_share=rounded(max(1 - held_power / table.power, 0.0), 2 * FIGURE_DECIMALS),
    )


def _paper_figures(fit: Fit, scheme: Scheme, triplets: CoefficientTable) -> PaperFigures:
    settings = scheme.design.predistorter
    quintuplets = paper_quintuplets(scheme.design) if settings.order == 2 else None
    runs_needed = runs_for_every_coefficient(scheme.design, fit.floating.kappa_per_km)
    return PaperFigures(
        threshold_db=settings.threshold_db,
        triplets=len(triplets),
        distinct_triplet_values=triplets.group_count,
        epsilon_fo=fit.scales[0],
        quintuplets=len(quintuplets) if quintuplets else None,
        distinct_quintuplet_values=quintuplets.group_count if quintuplets else None,
        epsilon_so=fit.scales[1] if quintuplets else None,
        runs_for_every_coefficient=runs_needed,
        run_limit_binds=runs_needed > settings.budget,
    )


def _table_warnings(scheme: Scheme, figures: TableFigures, comparisons: dict[str, FactorComparison]) -> Iterator[str]:
    left_out_share = figures.own_triplets.left_out_share if figures.own_triplets else 0
    if left_out_share >= _NOTABLE_LEFT_OUT_SHARE:
        yield (
            f"the {scheme.design.predistorter.scheme} scheme cannot represent {left_out_share:.1%} of the power of "
            f"predistorter.triplets, and leaves it out: {scheme.unrepresentable}."
        )
    for key, comparison in comparisons.items():
        if comparison.is_notably_short:
            effect = f"removes {max(comparison.used.removed_share, 0):.0%} of the distortion as it is given"
            yield f"predistorter.{key} {effect}. {comparison.remedy(key)}"
        if comparison.precompensation_hint:
            yield f"predistorter.{key} does not suit this link. {comparison.precompensation_hint}"


def _cached_exact_sum(scheme: Scheme, triplets: CoefficientTable, baseline_dbm: float) -> tuple[float, float]:
    """Return the SNR of the exact sum in dB, and its launch power in dBm. Neither depends on the core's budget."""
    design = scheme.design
    order = design.predistorter.order
    quintuplets = paper_quintuplets(design) if scheme.fits_scales and order == 2 else None

    def fields_of(levels: Symbols) -> list[Symbols]:
        """Return what each order adds to the levels, at κ = 1/km and with any scale ε at 1."""
        rms_level = np.sqrt(scheme.alphabet.energy)
        a = levels / rms_level
        operator = TripletOperator(triplets, a, keeps_mean=scheme.fits_scales)
        first_order = operator(a)
        fields: list[Symbols] = [-1j * first_order]
        if order == 2:
            fields.append(-term1_field(quintuplets, a) if quintuplets else -operator(first_order) / 2)
        return [rms_level * field for field in fields]

    def measure_as_json() -> bytes:
        fit_trial = Trial.draw(design.link, design.signal)
        scales, launch_dbm = _tune(scheme, fit_trial, fields_of(fit_trial.levels), baseline_dbm)
        trial = measurement_trial(design)
        sent = add_scaled_fields(trial.levels, fields_of(trial.levels), scales, design.link.kappa_per_km(launch_dbm))
        return json.dumps([trial.snr_db(sent, launch_dbm), launch_dbm]).encode()

    tables = triplets.digest, quintuplets and quintuplets.digest
    entry = cache.entry("exact", code_digest(__name__), design.link, design.signal, scheme.fits_scales, order, tables)
    snr_db, launch_dbm = json.loads(cache.cached(entry, measure_as_json))
    return snr_db, launch_dbm


def _tune(scheme: Scheme, trial: Trial, fields: list[Symbols], baseline_dbm: float) -> tuple[tuple[float, ...], float]:
    """Return the scale of each field and the launch power: the design's if it gives one, and otherwise the best."""
    given_dbm = scheme.design.signal.launch_dbm
    if scheme.fits_scales:
        return fit_scales(trial, fields, scheme.launch_dbm_or(baseline_dbm + 1), free_power=given_dbm is None)
    scales = (1.0,) * len(fields)
    if given_dbm is not None:
        return scales, given_dbm

    def sent_at(launch_dbm: float) -> Symbols:
        return add_scaled_fields(trial.levels, fields, scales, trial.link.kappa_per_km(launch_dbm))

    return scales, trial.best_power_dbm(sent_at, start_dbm=baseline_dbm + 2)
