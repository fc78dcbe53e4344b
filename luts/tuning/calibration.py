"""From captures to a fit: what they show of the link, and whether the new table beats the old on symbols held back."""

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.common.errors import InputError
from fiberdpd.common.progress import waiting
from fiberdpd.luts.schemes.capture_fields import Normal, normal_equations, values_of
from fiberdpd.luts.schemes.captured import CapturedScheme, fitted, guesses
from fiberdpd.luts.schemes.pyramid_cost import digit_luts
from fiberdpd.luts.schemes.registry import SCHEMES
from fiberdpd.luts.tuning.fit import Fit, fit_design, sized, tuned
from fiberdpd.luts.tuning.loadable import on_core, retarget
from fiberdpd.luts.tuning.quantise import signed_digits
from fiberdpd.model.design.link import Link
from fiberdpd.model.design.sections import Design
from fiberdpd.model.dsp.tables import Operator, Tables
from fiberdpd.model.symbols.synchronise import Synchronised

MOST_SYMBOLS = 2**17
_SAME_LENGTH = 0.04
_CLEARLY_BETTER = 0.99  # a smaller step could be lost again in the slow phase, which a capture does not show
_LEAST_SIGNIFICANCE = 20  # the distortion's size over its standard error: it is then known to 5 %


@dataclass(frozen=True)
class Calibration:
    """`fit` is for the link as the captures show it. If they gave nothing better, it is `start`."""

    start: Fit
    fit: Fit
    figures: dict[str, Any]
    warnings: list[str]
    held_back: dict[str, Symbols]  # received symbols that no fit has seen: as they came, and less each table's field


def fit_captures(
    design: Design, sent: Symbols, captures: Sequence[Synchronised], launch_dbm: float, core: Fit | None
) -> Calibration:
    """With a loadable `core`, the result has its positions and formats."""
    start = retarget(core, design) if core else fit_design(design)
    design, warnings = start.design, []
    if (
        design.predistorter.scheme == "paper"
        or not start.floating.tables.operators[0].entries
        or not start.floating.kappa_per_km
    ):
        raise InputError(
            "calibrate fits a pyramid or unitary table, on a link whose gamma_per_w_km is not 0: change the design."
        )
    count = np.sum([each.count for each in captures], axis=0)
    error = (np.sum([each.total for each in captures], axis=0) - count[:, None] * sent) / np.maximum(count, 1)[:, None]
    model = replace(start.floating, kappa_per_km=design.link.kappa_per_km(launch_dbm))
    field = _field(start, launch_dbm, sent)
    if np.vdot(field, error).real < -0.02 * np.linalg.norm(error) * np.linalg.norm(field):
        sent, error = sent.conj(), error.conj()
        warnings.append(
            "the distortion has the opposite sign, so the transmitter conjugates its spectrum: negate its Q channels "
            "after the core, as `fiberdpd waveform --conjugate` does."
        )

    # The capture may cover only part of the symbols. A quarter of that part is held back.
    seen = np.flatnonzero(count)[:MOST_SYMBOLS]
    edges = [edge - edge % model.tables.period for edge in seen[[0, len(seen) // 2, 3 * len(seen) // 4]].tolist()]
    stretches = [range(*ends) for ends in itertools.pairwise([*edges, seen[-1] + 1])]

    def equations(tables: Tables) -> list[Normal]:
        with waiting("fields"):
            weights = count / count.max()
            return [normal_equations(replace(model, tables=tables), sent, error, weights, each) for each in stretches]

    fitting, checking, old_held = equations(positions := model.tables)
    _require_distortion(fitting.plus(checking), values_of(positions.operators[0]), launch_dbm)
    operator, strength, ratio, share = _solved(design, positions, fitting, checking)
    held = old_held
    if not core and not positions.tap_count and abs(ratio - 1) > _SAME_LENGTH:
        # A run's edges move with the link's length, where a pyramid's taps cover every place.
        scheme = SCHEMES[design.predistorter.scheme](replace(design, link=_as_found(design.link, ratio, share, 1)))
        fitting, checking, held = equations(positions := scheme.draft(start.baseline_dbm))
        operator, strength, ratio, share = _solved(design, positions, fitting, checking)
    if not 1 / 3 < strength < 3:
        warnings.append(
            f"the nonlinearity is {strength:.2g} times the link file's: check --launch-dbm, and that the capture was "
            "made without predistortion."
        )
    found = replace(design, link=_as_found(design.link, ratio, share, strength))
    strength = found.link.kappa_per_km(0) / design.link.kappa_per_km(0)
    tables = replace(positions, operators=(operator.scaled(1 / strength),))
    taps = () if core else start.fixed.tables.operators[0].taps
    luts = float(signed_digits(np.array([abs(tap.value) for tap in taps], int)) @ np.array([*map(digit_luts, taps)]))
    tuning = tuned(CapturedScheme(found, tables, luts))
    fit = on_core(core, found, *tuning) if core else sized(found, *tuning)

    def left(each: Fit, held: Normal = old_held) -> float:
        """The held-back error that its whole-number values leave."""
        unit = each.floating.alphabet.energy / 2**each.fixed.formats.coefficient.fraction_bits
        at_capture = model.kappa_per_km / each.gain_for(launch_dbm)
        return held.left(values_of(each.fixed.tables.operators[0]) * unit / at_capture)

    start = min((start, core or start), key=left)
    errors = {"without": held.energy, "before": left(start), "after": left(fit, held)}
    if kept := errors["after"] >= _CLEARLY_BETTER * errors["before"]:
        fit, errors["after"] = start, errors["before"]
        warnings.append("the capture gives nothing better than the table that it started from, so that one is kept.")
    signal = float(np.sum(np.abs(sent[stretches[-1]]) ** 2 * (count / count.max())[stretches[-1], None]))
    figures = {f"held_back_error_{name}_db": round(10 * math.log10(each / signal), 3) for name, each in errors.items()}
    figures |= {"held_back_symbols": held.symbols, "fitted_symbols": fitting.symbols + checking.symbols}
    figures |= {"length_ratio": round(ratio, 3), "gamma_ratio": round(strength, 3), "kept_the_old_table": kept}
    rows = np.array(stretches[-1])[count[stretches[-1]] > 0]
    received = sent + error
    shown = {"as received": received[rows]} | {
        name: (received - _field(each, launch_dbm, sent))[rows]
        for name, each in (("less the old table's field", start), ("less the fitted table's field", fit))
    }
    return Calibration(start, fit, figures, warnings, shown)


def _solved(design: Design, like: Tables, fitting: Normal, checking: Normal) -> tuple[Operator, float, float, float]:
    """The operator, and the link that it shows: γ and length over the link file's, and the precompensation."""
    operator, weights = fitted(known := guesses(design, like), fitting, checking)
    ratio, share = np.average([each[:2] for each in known], 0, weights).tolist()
    return operator, float(weights.sum()), ratio, share


def _field(fit: Fit, launch_dbm: float, sent: Symbols) -> Symbols:
    """The first-order distortion that its tables expect."""
    model = replace(fit.floating, tables=fit.floating.tables.first_order())
    return sent - model(sent, fit.gain_for(launch_dbm), periodic=True, check=False)


def _require_distortion(normal: Normal, values: Array, launch_dbm: float) -> None:
    explained = max(float(normal.target @ values), 0) ** 2 / (values @ normal.gram @ values)
    if explained * 4 * normal.symbols < _LEAST_SIGNIFICANCE**2 * normal.energy:
        raise InputError(
            f"the capture shows too little nonlinearity to fit: at {launch_dbm:g} dBm it explains "
            f"{explained / max(normal.energy, 1e-300):.2%} of the error. Launch more power, or capture more symbols."
        )


def _as_found(link: Link, ratio: float, precompensation: float, strength: float) -> Link:
    """The link file's, with the length and the γ that fit. Its noise stays, since a capture cannot tell it apart."""
    link = link.cut_at(round(ratio * link.length_km, 1))
    gammas = [span.gamma_per_w_km for span in link.each_span]
    gammas = [gamma and round(min(max(gamma * strength, 0.05), 50), 4) for gamma in gammas]
    return replace(
        link,
        precompensation=round(precompensation, 4),
        gamma_per_w_km=tuple(gammas) if len(set(gammas)) > 1 else gammas[0],
    )
