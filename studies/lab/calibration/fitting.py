"""The steps of a calibration, from aligned captures to a `Fit`.

It finds what the captures show of the link, and fits the table's values. It keeps the old table unless the new one is
better on symbols that were held back.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from fiberdpd.common.arrays import Symbols
from fiberdpd.common.errors import InputError
from fiberdpd.common.options import option
from fiberdpd.luts.fit import Fit
from fiberdpd.luts.pipeline import complete_fit, fit_design
from fiberdpd.luts.retarget import complete_load_image, retarget
from fiberdpd.luts.schemes.pyramid_cost import digit_luts
from fiberdpd.luts.schemes.registry import SCHEMES
from fiberdpd.luts.sizing.float_tables import fit_scheme
from fiberdpd.model.design.design import Design, without_own_tables
from fiberdpd.model.design.link import Link
from fiberdpd.model.predistorter.digits import digit_counts
from fiberdpd.model.symbols.alphabet import Alphabet
from fiberdpd.studies.lab.calibration.capture_data import (
    AlignedCapture,
    CalibrationData,
    SplitEquations,
    transmitted_symbols,
)
from fiberdpd.studies.lab.calibration.captured_scheme import CapturedScheme
from fiberdpd.studies.lab.calibration.explanations import Explanation, HeldBackErrors, explain_captures
from fiberdpd.studies.lab.calibration.filter_kinds import unit_filter_class
from fiberdpd.studies.lab.calibration.findings import (
    bench_warnings,
    check_can_be_fitted,
    describe_transmitter,
    has_designed_precompensation,
)
from fiberdpd.studies.lab.calibration.least_squares import NormalEquations
from fiberdpd.studies.lab.calibration.memoryless import memoryless_fields
from fiberdpd.studies.lab.calibration.noise_floor import with_captured_noise
from fiberdpd.studies.lab.calibration.value_fit import fit_operator, reference_links

# The labels of the held-back symbols on the page.
AS_RECEIVED = "as received"
WITH_OLD_TABLE = "corrected by the old table"
WITH_FITTED_TABLE = "corrected by the fitted table"

# Runs are cut again if the length differs from the design's by more than this share. A smaller share costs a second
# set of equations more often, and a larger one leaves runs that suit the link less well.
_LENGTH_TOLERANCE = 0.04
# The new table must leave 1 % less error. A smaller step could be lost again in the slow phase, which a capture does
# not show.
_MIN_IMPROVEMENT_DB = 0.044
# The limits on a fitted γ, in 1/(W·km).
_MIN_GAMMA = 0.05
_MAX_GAMMA = 50


@dataclass(frozen=True)
class Calibration:
    """The result of a calibration."""

    start: Fit  # the old table, which the result is compared with
    fit: Fit  # for the link as the captures show it; the old table, if they gave nothing better
    figures: dict[str, Any]  # fields of `CalibrationFigures`
    warnings: list[str]
    held_back: dict[str, Symbols]  # received symbols that no fit has seen, by their label on the page


@dataclass(frozen=True)
class _Inputs:
    """One calibration's inputs, and the explanation that they support."""

    start: Fit  # the table for the link as the design describes it
    core: Fit | None  # the loadable core that the result is for
    played: Fit | None  # the core that was playing during the captures
    sent: Symbols
    captures: Sequence[AlignedCapture]
    data: CalibrationData  # the fibre's error alone, in our sign convention
    explanation: Explanation


def check_design(design: Design, played: Fit | None = None) -> None:
    """Refuse, before any work, a design that cannot be calibrated or a core that cannot have played its symbols."""
    if design.predistorter.scheme in ("paper", "none"):
        raise InputError("calibrate fits a pyramid or unitary table: change predistorter.scheme.")
    if played and played.fixed.alphabet != Alphabet.of(design.signal):
        raise InputError(
            f"{option('played')} is for a different signal from the design's: give the core that made the waveform."
        )


def fit_captures(
    design: Design, sent: Symbols, captures: Sequence[AlignedCapture], core: Fit | None, played: Fit | None
) -> Calibration:
    """Fit the design's table to captures of `sent`, which is one period of N × 2 symbols in levels.

    With a loadable `core`, the result has its positions and formats. `played` is the fit that was playing, if any.
    """
    start = _fit_from_theory(without_own_tables(design), core)
    if not (start.floating.tables.size and start.floating.kappa_per_km):
        raise InputError("calibrate needs a link whose gamma_per_w_km is not 0: change the design.")
    link = start.design.link
    table_period = start.floating.tables.period
    has_played = played is not None

    data = CalibrationData.from_captures(sent, captures, played, table_period)
    # For the explanation, what was played stays in the error, so that the capture can show whether it is there.
    raw_data = CalibrationData.from_captures(sent, captures, None, table_period) if has_played else data
    correction = transmitted_symbols(played or core or start, sent, data.launch_dbm) - sent
    explanation = explain_captures(start.design, raw_data, correction)
    data = _isolate_fibre_error(start.design, data, explanation)
    check_can_be_fitted(explanation, data, link, has_played=has_played)

    inputs = _Inputs(start, core, played, sent, captures, data, explanation)
    result = _calibrate_values(inputs) if has_designed_precompensation(explanation, link) else _calibrate_link(inputs)

    description, transmitter_warnings = describe_transmitter(explanation, link, has_played=has_played)
    figures = result.figures | {
        "explanation": description,
        "captured_precompensation_ps_per_nm": round(explanation.precompensated_ps_per_nm(link), 1),
    }
    warnings = transmitter_warnings + result.warnings + bench_warnings(explanation, sent, result.figures["gamma_ratio"])
    if design.predistorter.own_tables:
        warnings.append(
            "the values are fitted to the capture, starting from the link's kernel, and not from your table."
        )
    return replace(result, figures=figures, warnings=warnings)


def _isolate_fibre_error(design: Design, data: CalibrationData, explanation: Explanation) -> CalibrationData:
    """Return the data in our sign convention, and without the transceiver's distortion."""
    if explanation.conjugated:
        data = data.conjugated(design.signal.subcarrier_count)
    if explanation.transceiver_weights is None:
        return data
    fields = memoryless_fields(design, data.sent, np.arange(len(data.sent)))
    return replace(data, error=data.error - np.tensordot(explanation.transceiver_weights, fields, 1))


def _calibrate_link(inputs: _Inputs) -> Calibration:
    """Take only the length, γ and the noise from the captures, and compute the values for that link.

    This is for captures with another precompensation, whose fields are not the ones that the table has to cancel.
    """
    explanation = inputs.explanation
    resized_link = inputs.start.design.link.precompensating(0).with_spans(explanation.spans)
    design, warnings = _design_with_noise(inputs, _scale_gamma(resized_link, explanation.gamma_ratio))
    return Calibration(
        start=inputs.start,
        fit=_fit_from_theory(design, inputs.core),
        figures=_figures(inputs, design.link, explanation.held_back_errors, keeps_old_table=False),
        warnings=warnings,
        held_back={AS_RECEIVED: inputs.data.held_back_symbols(None)},
    )


def _calibrate_values(inputs: _Inputs) -> Calibration:
    """Fit the table's values, and keep them if they beat the old table on the held-back symbols."""
    start = inputs.start
    data = inputs.data
    start_equations = data.equations(start, start.floating.tables)
    fit, held_back, warnings = _fit_values(inputs, start_equations)
    fitted_link = fit.design.link

    def old_error_db(candidate: Fit) -> float:
        return data.held_back_error_db(start_equations.held_back, start, candidate)

    # The table to beat is the better of the design's and the one that the core was built with.
    old_fit = min((start, inputs.core or start), key=old_error_db)
    errors = HeldBackErrors(
        without_db=data.relative_error_db(held_back.energy, data.held_back_rows),
        before_db=old_error_db(old_fit),
        after_db=data.held_back_error_db(held_back, start, fit),
    )
    keeps_old_table = errors.after_db >= errors.before_db - _MIN_IMPROVEMENT_DB
    if keeps_old_table:
        fit = _update_old_fit(old_fit, fit.design, inputs.core)
        errors = errors._replace(after_db=errors.before_db)
        warnings.insert(0, "the capture gives nothing better than the table that it started from, so that one is kept.")

    return Calibration(
        start=old_fit,
        fit=fit,
        figures=_figures(inputs, fitted_link, errors, keeps_old_table=keeps_old_table),
        warnings=warnings,
        held_back={
            AS_RECEIVED: data.held_back_symbols(None),
            WITH_OLD_TABLE: data.held_back_symbols(old_fit),
            WITH_FITTED_TABLE: data.held_back_symbols(fit),
        },
    )


def _fit_values(inputs: _Inputs, equations: SplitEquations) -> tuple[Fit, NormalEquations, list[str]]:
    """Return the new fit, the held-back equations for its positions, and warnings about the captures' noise.

    `equations` are for the positions of the starting table.
    """
    start = inputs.start
    core = inputs.core
    # In ps/nm, the precompensation stays the same when the length changes.
    designed_link = start.design.link.precompensating(start.design.link.precompensated_ps_per_nm)
    likely_design = replace(start.design, link=designed_link.with_spans(inputs.explanation.spans))

    positions = start.floating.tables
    may_move_entries = not core and unit_filter_class(positions).positions_depend_on_length
    if may_move_entries and abs(likely_design.link.length_km / designed_link.length_km - 1) > _LENGTH_TOLERANCE:
        positions = SCHEMES[likely_design.predistorter.scheme](likely_design).draft(start.baseline_dbm)
        equations = inputs.data.equations(start, positions)

    references = reference_links(likely_design, positions)
    operator, weights = fit_operator(references, equations.training, equations.validation)

    # The weights of the reference links also describe the true link. The weighted mean of their lengths is its
    # length, and the sum of the weights is its γ over the design's.
    length_km = np.average([reference.length_km for reference in references], weights=weights + 1e-12)
    link = _scale_gamma(designed_link.cut_at(round(length_km, 1)), float(weights.sum()))
    design, warnings = _design_with_noise(inputs, link)

    # The values were fitted for the design's γ, and will be multiplied by the new one.
    operator = operator.scaled(designed_link.kappa_per_km(0) / link.kappa_per_km(0))
    digit_budget_luts = 0.0 if core else _signed_digit_luts(start)
    float_fit = fit_scheme(CapturedScheme(design, replace(positions, operators=(operator,)), digit_budget_luts))
    fit = complete_load_image(core, design, float_fit) if core else complete_fit(design, float_fit)
    return fit, equations.held_back, warnings


def _fit_from_theory(design: Design, core: Fit | None) -> Fit:
    """Compute the design's table with no capture, at the positions of the loadable `core` if there is one."""
    return retarget(core, design) if core else fit_design(design)


def _design_with_noise(inputs: _Inputs, link: Link) -> tuple[Design, list[str]]:
    """Return the design for this link with the captures' noise, and warnings about that noise.

    The noise is found with the precompensation that the captures had. The result has exactly the design's again.
    """
    design = inputs.start.design
    explanation = inputs.explanation
    as_captured = replace(design, link=link.precompensating(explanation.precompensated_ps_per_nm(design.link)))
    noisy, warnings = with_captured_noise(
        as_captured, inputs.sent, inputs.captures, inputs.played, is_conjugated=explanation.conjugated
    )
    return replace(noisy, link=noisy.link.precompensating_as(design.link)), warnings


def _update_old_fit(old_fit: Fit, calibrated: Design, core: Fit | None) -> Fit:
    """Return the old table, with a power and a predicted gain that follow the calibrated noise and front end."""
    link = replace(
        old_fit.design.link,
        channels=calibrated.link.channels,
        channel_spacing_ghz=calibrated.link.channel_spacing_ghz,
    )
    design = replace(old_fit.design, link=link, signal=calibrated.signal, front_end=calibrated.front_end)
    return old_fit if design == old_fit.design else _fit_from_theory(design, core)


def _signed_digit_luts(fit: Fit) -> float:
    """Return the LUTs that the signed digits of a pyramid's taps take. A table of runs gives 0."""
    taps = fit.fixed.tables.triplet_operator.taps
    luts_per_digit = np.array([digit_luts(tap, fit.fixed.tables.subcarriers) for tap in taps])
    digits = digit_counts(np.array([abs(tap.value) for tap in taps], int))
    return float(digits @ luts_per_digit)


def _scale_gamma(link: Link, ratio: float) -> Link:
    """Multiply each span's γ by `ratio`, within the limits. A span with no nonlinearity keeps none."""

    def scale(gamma: float) -> float:
        if not gamma:
            return gamma
        return round(min(max(gamma * ratio, _MIN_GAMMA), _MAX_GAMMA), 4)

    gammas = [scale(span.gamma_per_w_km) for span in link.each_span]
    return replace(link, gamma_per_w_km=tuple(gammas) if len(set(gammas)) > 1 else gammas[0])


def _figures(inputs: _Inputs, fitted_link: Link, errors: HeldBackErrors, *, keeps_old_table: bool) -> dict[str, Any]:
    """Return the manifest's figures of the fitted link and of the held-back symbols."""
    designed_link = inputs.start.design.link
    data = inputs.data
    return {
        "length_ratio": round(fitted_link.length_km / designed_link.length_km, 3),
        "gamma_ratio": round(fitted_link.kappa_per_km(0) / designed_link.kappa_per_km(0), 3),
        "held_back_symbols": int(np.count_nonzero(data.weights[data.held_back_rows])),
        "fitted_symbols": int(np.count_nonzero(data.weights[data.fitted_rows])),
        "held_back_error_without_db": round(errors.without_db, 3),
        "held_back_error_before_db": round(errors.before_db, 3),
        "held_back_error_after_db": round(errors.after_db, 3),
        "kept_the_old_table": keeps_old_table,
    }
