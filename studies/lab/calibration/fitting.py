"""The steps of a calibration, from captures to a `Fit`.

It finds what the captures show of the link, fits the values, and keeps the old table unless the new one is better on
symbols that were held back.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from fiberdpd.common.arrays import Symbols
from fiberdpd.common.errors import InputError
from fiberdpd.common.options import option
from fiberdpd.luts.fit import Fit
from fiberdpd.luts.pipeline import complete_fit, fit_design
from fiberdpd.luts.retarget import on_core, retarget
from fiberdpd.luts.schemes.pyramid_cost import digit_luts
from fiberdpd.luts.schemes.registry import SCHEMES
from fiberdpd.luts.sizing.float_tables import fit_scheme
from fiberdpd.model.design.link import Link
from fiberdpd.model.design.sections import Design
from fiberdpd.model.predistorter.digits import digit_counts
from fiberdpd.model.receiver.synchronise import copy_delay
from fiberdpd.model.symbols.alphabet import Alphabet
from fiberdpd.studies.lab.calibration.capture_fields import Normal
from fiberdpd.studies.lab.calibration.captured import CapturedScheme, fitted, guesses
from fiberdpd.studies.lab.calibration.evidence import CalibrationData, Capture, launched
from fiberdpd.studies.lab.calibration.explanations import LONGEST, Explanation, explain
from fiberdpd.studies.lab.calibration.filter_kinds import unit_filters
from fiberdpd.studies.lab.calibration.memoryless import memoryless_fields
from fiberdpd.studies.lab.calibration.noise_floor import with_captured_noise

_SAME_LENGTH = 0.04
_CLEARLY_BETTER_DB = 0.044  # 1 %: a smaller step could be lost again in the slow phase, which a capture does not show
_LEAST_SIGNIFICANCE = 20  # the distortion's size over its standard error: it is then known to 5 %
_PREDISTORTION_ON = 0.4  # of the known correction


@dataclass(frozen=True)
class Calibration:
    """`fit` is for the link as the captures show it. If they gave nothing better, it has the values of `start`."""

    start: Fit
    fit: Fit
    figures: dict[str, Any]
    warnings: list[str]
    held_back: dict[str, Symbols]  # received symbols that no fit has seen: as they came, and less each table's field


@dataclass(frozen=True)
class _Case:
    """One calibration's inputs, and the explanation that they support."""

    start: Fit
    core: Fit | None
    played: Fit | None
    sent: Symbols
    captures: Sequence[Capture]
    evidence: CalibrationData
    found: Explanation

    @property
    def captured_ps_per_nm(self) -> float:
        return self.found.precompensated_km * self.start.design.link.ps_per_nm_km + 0.0

    def with_noise(self, link: Link) -> tuple[Design, list[str]]:
        """The design for that link with the captures' noise, and with its own precompensation exactly."""
        design = self.start.design
        as_captured = replace(design, link=link.precompensating(self.captured_ps_per_nm))
        noisy, warnings = with_captured_noise(as_captured, self.sent, self.captures, self.played, self.found.conjugated)
        return replace(noisy, link=noisy.link.precompensating_as(design.link)), warnings


def fit_captures(
    design: Design, sent: Symbols, captures: Sequence[Capture], core: Fit | None, played: Fit | None
) -> Calibration:
    """Fit the design's table to captures of `sent`.

    With a loadable `core`, the result has its positions and formats. `played` is the fit that was playing, if any.
    """
    start = retarget(core, design) if core else fit_design(design)
    if not (start.floating.tables.size and start.floating.kappa_per_km):
        raise InputError("calibrate needs a link whose gamma_per_w_km is not 0: change the design.")
    evidence = CalibrationData.of(sent, captures, played, start.floating.tables.period)
    # For the explanation, what was played stays in the error, so that the capture can say whether it is there.
    whole = CalibrationData.of(sent, captures, None, start.floating.tables.period) if played else evidence
    found = explain(start.design, whole, launched(played or core or start, sent, evidence.launch_dbm) - sent)
    case = _Case(start, core, played, sent, captures, _of_the_fibre(start.design, evidence, found), found)
    _require_a_fit(case)

    as_designed = math.isclose(found.precompensated_km, start.design.link.precompensated_km, abs_tol=1e-6)
    result = _fitted_values(case) if as_designed else _values_of_the_link(case)
    explanation, warnings = _in_words(case, as_designed)
    figures = result.figures | {
        "explanation": explanation,
        "captured_precompensation_ps_per_nm": round(case.captured_ps_per_nm, 1),
    }
    return replace(
        result,
        figures=figures,
        warnings=[*warnings, *result.warnings, *_capture_warnings(case, result.figures["gamma_ratio"])],
    )


def check_design(design: Design, played: Fit | None = None) -> None:
    """Refuse, before any work, what cannot be calibrated."""
    if design.predistorter.scheme in ("paper", "none"):
        raise InputError("calibrate fits a pyramid or unitary table: change predistorter.scheme.")
    if played and played.fixed.alphabet != Alphabet.of(design.signal):
        raise InputError(
            f"{option('played')} is for other symbols than the design's: give the core that made the waveform."
        )


def _of_the_fibre(design: Design, evidence: CalibrationData, found: Explanation) -> CalibrationData:
    """In our own sign, and without the transceiver's distortion."""
    if found.conjugated:
        evidence = evidence.conjugated(design.signal.subcarrier_count)
    if found.transceiver is None:
        return evidence
    fields = memoryless_fields(design, evidence.sent, np.arange(len(evidence.sent)))
    return replace(evidence, error=evidence.error - np.tensordot(found.transceiver, fields, 1))


def _require_a_fit(case: _Case) -> None:
    found = case.found
    evidence = case.evidence
    link = case.start.design.link
    if found.predistortion > _PREDISTORTION_ON and not case.played and found.significance > _LEAST_SIGNIFICANCE / 4:
        raise InputError(
            "the capture was made with predistortion on, so its error is not the fibre's: give the core or the image "
            f"that was playing as {option('played')}, or make the waveform with {option('predistort', False)} and "
            "capture again."
        )
    symbols = sum(len(each) for each in evidence.stretches[:2])
    significance = math.sqrt(max(found.explained, 0) * 4 * symbols)
    if significance < _LEAST_SIGNIFICANCE and not (case.played and found.predistortion > _PREDISTORTION_ON):
        if found.transceiver is not None:
            raise InputError(
                f"the capture's distortion has no memory ({found.transceiver_share:.0%} of its error), so it is the "
                "transceiver's, and tells nothing of the link or its sign. Capture behind the fibre at a higher launch "
                "power, and lower the modulator's drive."
            )
        raise InputError(
            f"the capture shows too little nonlinearity to fit: at {evidence.launch_dbm:g} dBm it explains "
            f"{max(found.explained, 0):.2%} of the error. Launch more power, or capture more symbols."
        )
    if case.played and not 0.7 < found.predistortion < 1.4:
        raise InputError(
            f"the capture holds {found.predistortion:.0%} of the predistortion of {option('played')} at "
            f"{evidence.launch_dbm:g} dBm: give the core that was playing and make its waveform with that "
            f"{option('launch_dbm')}, or leave {option('played')} out."
        )
    if found.spans > LONGEST * len(link.each_span):
        raise InputError(
            f"the capture shows a link at least {LONGEST:g} times as dispersive as the file's {link.length_km:g} km, "
            "which is where the search ends: correct link.spans or the dispersion, and calibrate again."
        )


def _in_words(case: _Case, as_designed: bool) -> tuple[str, list[str]]:
    """What the captures had, and a warning where the user must act on that."""
    designed = case.start.design.link.precompensated_ps_per_nm
    captured = case.captured_ps_per_nm
    words = ["predistortion on" if case.played else "no predistortion"]
    warnings = []
    if case.found.conjugated:
        words.append("a transmitter of the other sign")
        warnings.append(
            "the distortion has the opposite sign, so the transmitter conjugates its spectrum: negate its Q channels "
            f"after the core, as `waveform` does with {option('conjugate', True)}."
        )
    if as_designed:
        return ", ".join([*words, "the design's precompensation"]), warnings
    if case.found.conjugated and math.isclose(captured, -designed):
        return ", ".join([*words, "the precompensation turned by that"]), warnings
    amount = f"about {captured:,.0f} ps/nm of precompensation" if captured else "no precompensation"
    warnings.append(
        f"the capture had {amount}, where the design has {designed:,.0f} ps/nm. So it gives only the link's length and "
        f"γ, and the values are computed for those and for the design's {designed:,.0f} ps/nm. If the transmitter is "
        "to stay as it was, set link.precompensation_ps_per_nm to its amount."
    )
    return ", ".join([*words, amount]), warnings


def _capture_warnings(case: _Case, gamma_ratio: float) -> list[str]:
    """Return a warning for each sign that the bench was not as the design describes it."""
    found = []
    if case.found.transceiver is not None:
        found.append(
            f"{case.found.transceiver_share:.0%} of the capture's error is a distortion with no memory, so it is the "
            "transceiver's. It is left out of the table, and counts as noise: lower the modulator's drive."
        )
    if not 1 / 3 < gamma_ratio < 3:
        found.append(f"the nonlinearity is {gamma_ratio:.2g} times the link file's: check {option('launch_dbm')}.")
    delay = copy_delay(case.sent)
    if delay is not None:
        found.append(
            f"Y is a copy of X, {delay:,} symbols later. That serves for a capture. But an optical polarisation "
            "emulator cannot carry the predistortion, which differs between X and Y: it takes four DAC channels."
        )
    return found


def _values_of_the_link(case: _Case) -> Calibration:
    """The captures' fields are not those that the table is to cancel, so only the link is taken from them."""
    start = case.start
    found = case.found
    link = case.start.design.link
    design, warnings = case.with_noise(_stronger(link.precompensating(0).with_spans(found.spans), found.strength))
    errors_db = {f"held_back_error_{name}_db": round(each, 3) for name, each in found.held_back_db.items()}
    figures = errors_db | _link_figures(link, design.link) | _counts(case.evidence) | {"kept_the_old_table": False}
    fit = retarget(case.core, design) if case.core else fit_design(design)
    return Calibration(start, fit, figures, warnings, {"as received": case.evidence.held_back(None)})


def _fitted_values(case: _Case) -> Calibration:
    start = case.start
    evidence = case.evidence
    equations = evidence.equations(start, start.floating.tables)
    fit, held, warnings = _refitted(case, equations)
    figures = _link_figures(start.design.link, fit.design.link) | _counts(evidence)

    old = min((start, case.core or start), key=lambda each: evidence.left_db(equations[-1], start, each))
    errors_db = {
        "without": evidence.over_signal_db(held.energy),
        "before": evidence.left_db(equations[-1], start, old),
        "after": evidence.left_db(held, start, fit),
    }
    kept = errors_db["after"] >= errors_db["before"] - _CLEARLY_BETTER_DB
    if kept:
        fit, errors_db["after"] = _with_noise_of(old, fit.design, case.core), errors_db["before"]
        warnings.insert(0, "the capture gives nothing better than the table that it started from, so that one is kept.")
    figures |= {f"held_back_error_{name}_db": round(each, 3) for name, each in errors_db.items()}
    shown = {"as received": None, "less the old table's field": old, "less the fitted table's field": fit}
    held_back = {name: evidence.held_back(each) for name, each in shown.items()}
    return Calibration(old, fit, figures | {"kept_the_old_table": kept}, warnings, held_back)


def _refitted(case: _Case, equations: list[Normal]) -> tuple[Fit, Normal, list[str]]:
    """Return the fit for the link that the captures show, its held-back equations, and warnings about its noise."""
    start = case.start
    core = case.core
    positions = case.start.floating.tables
    designed = start.design.link.precompensating(start.design.link.precompensated_ps_per_nm)
    likely = replace(start.design, link=designed.with_spans(case.found.spans))
    if (
        not core
        and unit_filters(positions).follows_length
        and abs(likely.link.length_km / designed.length_km - 1) > _SAME_LENGTH
    ):
        positions = SCHEMES[likely.predistorter.scheme](likely).draft(start.baseline_dbm)
        equations = case.evidence.equations(start, positions)
    operator, weights = fitted(known := guesses(likely, positions), *equations[:2])
    length_km = np.average([each.length_km for each in known], weights=weights + 1e-12)
    link = _stronger(designed.cut_at(round(length_km, 1)), float(weights.sum()))
    design, warnings = case.with_noise(link)

    tables = replace(positions, operators=(operator.scaled(designed.kappa_per_km(0) / link.kappa_per_km(0)),))
    float_fit = fit_scheme(CapturedScheme(design, tables, 0.0 if core else _digit_luts(start)))
    fit = on_core(core, design, float_fit) if core else complete_fit(design, float_fit)
    return fit, equations[-1], warnings


def _with_noise_of(old: Fit, found: Design, core: Fit | None) -> Fit:
    """The old table. Its power and its predicted gain still follow the captures' noise and the design's front end."""
    link = replace(old.design.link, channels=found.link.channels, channel_spacing_ghz=found.link.channel_spacing_ghz)
    design = replace(old.design, link=link, signal=found.signal, front_end=found.front_end)
    if design == old.design:
        return old
    return retarget(core, design) if core else fit_design(design)


def _digit_luts(fit: Fit) -> float:
    """What the signed digits of its taps take, if it has any."""
    taps = fit.fixed.tables.triplet_operator.taps
    each = np.array([digit_luts(tap, fit.fixed.tables.subcarriers) for tap in taps])
    return float(digit_counts(np.array([abs(tap.value) for tap in taps], int)) @ each)


def _stronger(link: Link, strength: float) -> Link:
    gammas = [
        span.gamma_per_w_km and round(min(max(span.gamma_per_w_km * strength, 0.05), 50), 4) for span in link.each_span
    ]
    return replace(link, gamma_per_w_km=tuple(gammas) if len(set(gammas)) > 1 else gammas[0])


def _link_figures(stated: Link, found: Link) -> dict[str, Any]:
    gamma_ratio = found.kappa_per_km(0) / stated.kappa_per_km(0)
    return {"length_ratio": round(found.length_km / stated.length_km, 3), "gamma_ratio": round(gamma_ratio, 3)}


def _counts(evidence: CalibrationData) -> dict[str, Any]:
    *fitted_symbols, held = (int(np.count_nonzero(evidence.weights[each])) for each in evidence.stretches)
    return {"held_back_symbols": held, "fitted_symbols": sum(fitted_symbols)}
