"""The paper's own predistorter, computed in floating point from its dense tables, with no core.

`measure_variant` takes one form of it, at one length and one truncation threshold. It fits the scales ε and the launch
power on the fit's symbols, and measures them on the study's. Symbols and fields are N × 2 complex.
"""

import math
from dataclasses import dataclass

import numpy as np

from fiberdpd.common.arrays import Symbols
from fiberdpd.luts.kernels.gaussian import GaussianTables
from fiberdpd.luts.schemes.paper import factor_term1
from fiberdpd.luts.schemes.paper_coefficients import round_table
from fiberdpd.luts.sizing.power import Trial, add_scaled_fields, fit_scales
from fiberdpd.model.design.design import Design
from fiberdpd.model.predistorter.paper_reference import factored_term1, quintuplet_fields, triplet_field
from fiberdpd.model.symbols.alphabet import Alphabet
from fiberdpd.model.symbols.metrics import quality
from fiberdpd.studies.link.methods import OperatingPoint
from fiberdpd.studies.pages.contents import Row
from fiberdpd.studies.reproduction.coefficients import truncated_tables
from fiberdpd.studies.reproduction.general_sum import comparable_term1
from fiberdpd.studies.reproduction.names import (
    AS_PRINTED,
    BOTH_TERMS,
    GENERAL_SUM,
    PAPER_FIRST_ORDER,
    PAPER_THRESHOLD_DB,
    TERM1_UNFACTORED,
)

_Scales = tuple[float, ...]  # the ε of each order

_TERM1_RANK = 4  # of Term 1's factored form; any rank above 1 gives the same SNR to within its noise
_MAX_FIT_SYMBOLS = 2**14  # more would give steadier scales, and take longer
_PRINTED_SCALES = (1.0, 1.0)
_START_ABOVE_BASELINE_DB = 0.5  # where the joint search for the scales and the power starts


@dataclass(frozen=True)
class Variant:
    """One form of the paper's predistorter, and where to measure it."""

    baseline: OperatingPoint  # gives the link and the symbols; its best power starts the search
    name: str  # a scheme or a variation from names.py
    powers_dbm: tuple[float, ...] = ()  # to measure at, besides the best power
    threshold_db: float = PAPER_THRESHOLD_DB

    @property
    def design(self) -> Design:
        return self.baseline.method.design


def measure_variant(variant: Variant) -> list[Row]:
    """Measure a variant at its best power and at each of its `powers_dbm`, with the scales that are best there.

    Returns:
        One row for each power, in that order. The first also has its `scales`.
    """
    design = variant.design
    alphabet = Alphabet.of(design.signal)
    tables = _rounded_tables(design, variant.threshold_db)
    trial = variant.baseline.draw_trial()

    fit_trial = Trial.draw(design.link, design.signal, min(len(trial.levels), _MAX_FIT_SYMBOLS))
    fit_fields = _correction_fields(variant, tables, fit_trial.levels)
    best_dbm, scales_by_dbm = _tune_variant(variant, fit_trial, fit_fields)

    fields = _correction_fields(variant, tables, trial.levels)

    def measure_at(dbm: float) -> Row:
        sent = add_scaled_fields(trial.levels, fields, scales_by_dbm[dbm], design.link.kappa_per_km(dbm))
        figures = quality(trial.received(sent, dbm), trial.levels, alphabet)
        return {"scheme": variant.name, "launch_dbm": dbm, **vars(figures)}

    best_row = measure_at(best_dbm) | {"scales": list(scales_by_dbm[best_dbm])}
    return [best_row, *map(measure_at, variant.powers_dbm)]


def _rounded_tables(design: Design, threshold_db: float) -> GaussianTables:
    """Return the tables truncated and rounded, as the paper uses them."""
    tables = truncated_tables(design, threshold_db)
    return GaussianTables(round_table(tables.first_km), round_table(tables.term1_km2), round_table(tables.term2_km2))


def _correction_fields(variant: Variant, tables: GaussianTables, levels: Symbols) -> list[Symbols]:
    """Return the field that ε·κ multiplies and, for a second order, the one that ε·κ² multiplies, in levels."""
    rms_level = math.sqrt(Alphabet.of(variant.design.signal).energy)
    symbols = levels / rms_level  # the tables are made for unit power
    first_order = triplet_field(symbols, tables.first_km)
    fields = [-1j * first_order]
    if variant.name != PAPER_FIRST_ORDER:
        fields.append(-_second_order_field(variant, tables, symbols, first_order))
    return [field * rms_level for field in fields]


def _second_order_field(variant: Variant, tables: GaussianTables, symbols: Symbols, first_order: Symbols) -> Symbols:
    """Return the variant's second-order field in km², for symbols of unit power and their first-order field in km."""
    if variant.name == GENERAL_SUM:
        rotation_km = float(np.vdot(symbols, first_order).real / np.vdot(symbols, symbols).real)
        return comparable_term1(symbols, variant.design, rotation_km)
    if variant.name in (TERM1_UNFACTORED, BOTH_TERMS):
        term1, term2 = quintuplet_fields(symbols, tables.term1_km2, tables.term2_km2)
        return term1 + term2 if variant.name == BOTH_TERMS else term1
    return factored_term1(symbols, factor_term1(tables.term1_km2, _TERM1_RANK))


def _tune_variant(variant: Variant, trial: Trial, fields: list[Symbols]) -> tuple[float, dict[float, _Scales]]:
    """Return the best launch power in dBm, and the scales to use at that power and at each of the variant's."""
    baseline_dbm = variant.baseline.method.launch_dbm
    if variant.name == AS_PRINTED:

        def sent_at(dbm: float) -> Symbols:
            return add_scaled_fields(trial.levels, fields, _PRINTED_SCALES, trial.link.kappa_per_km(dbm))

        best_dbm = trial.best_power_dbm(sent_at, baseline_dbm)
        return best_dbm, dict.fromkeys((best_dbm, *variant.powers_dbm), _PRINTED_SCALES)

    best_scales, best_dbm = fit_scales(trial, fields, baseline_dbm + _START_ABOVE_BASELINE_DB)
    scales_by_dbm = {best_dbm: best_scales}
    # Work outwards from the best power, and start each fit from the scales of the nearest power that has some.
    for power_dbm in sorted(variant.powers_dbm, key=lambda dbm: abs(dbm - best_dbm)):
        if power_dbm not in scales_by_dbm:
            nearest_dbm = min(scales_by_dbm, key=lambda dbm: abs(dbm - power_dbm))
            scales, _ = fit_scales(trial, fields, power_dbm, free_power=False, start_scales=scales_by_dbm[nearest_dbm])
            scales_by_dbm[power_dbm] = scales
    return best_dbm, scales_by_dbm
