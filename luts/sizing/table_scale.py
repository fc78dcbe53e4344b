"""Bringing the user's own tables to our units and signs, and checking on the channel that they gain.

A table's exact sum is regressed on the distortion that the simulated link causes without noise. That gives the best
complex factor for the table and for its conjugate, and the share of the distortion that any other factor would remove.
"""

import json
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from fiberdpd.common import cache
from fiberdpd.common.arrays import Symbols
from fiberdpd.common.code_digest import code_digest
from fiberdpd.common.errors import InputError
from fiberdpd.luts.schemes.paper_coefficients import paper_triplets
from fiberdpd.luts.schemes.registry import SCHEMES
from fiberdpd.luts.schemes.scheme import FIT_SEED
from fiberdpd.luts.sizing.power import START_SCALES, Trial, plain_power_dbm
from fiberdpd.model.design.coefficient_table import CoefficientTable
from fiberdpd.model.design.design import Design
from fiberdpd.model.design.predistorter import FIT
from fiberdpd.model.design.schemes import keys_used_by
from fiberdpd.model.fibre.transceiver import Simulation
from fiberdpd.model.predistorter.table_sums import TripletOperator, term1_field
from fiberdpd.model.symbols.alphabet import Alphabet
from fiberdpd.model.symbols.snr import align

# By the order: the least share of the distortion that a table must remove. Quintuplets need only do no harm, because
# on many links the second order has nothing to give.
_MIN_REMOVED_SHARES = {1: 0.01, 2: -0.01}
# By the order: the scales ε that the paper's scheme can find from its starting point.
_EPSILON_RANGES = {1: [(0.08, 2.2)], 2: [(-3.0, -0.06), (0.06, 2.0)]}
_NOTABLE_SHARE = 0.05  # of the distortion. A better factor is pointed out if it would remove this much more
_SUITED_SHARE = 0.8  # a table that can remove this much was made for the link, so no other link is tried
_SCALE_DIGITS = 4


class UselessTableError(InputError):
    """No factor makes a table gain on the design's link."""


class TableFactor(NamedTuple):
    """A way to bring a table to our units and signs, and how well the table then does."""

    scale: complex
    is_conjugated: bool  # before it is scaled
    removed_share: float  # of the distortion's power. It is negative if the table adds to the distortion

    def applied_to(self, table: CoefficientTable) -> CoefficientTable:
        return table.with_values(self.scale * (table.values.conj() if self.is_conjugated else table.values))


class FactorComparison(NamedTuple):
    """The factor that a design gives one of its tables, beside the best one."""

    used: TableFactor
    best: TableFactor
    # What the best factor would remove if the link had no precompensation, which most published tables assume. It is 0
    # where that was not tried.
    share_without_precompensation: float = 0.0

    @property
    def precompensation_hint(self) -> str:
        """A sentence for a table that seems to be made for a link with no precompensation, and otherwise nothing."""
        if self.share_without_precompensation - self.best.removed_share <= _NOTABLE_SHARE:
            return ""
        return (
            f"It seems to be made for a link with no precompensation, where it can remove "
            f"{self.share_without_precompensation:.0%} of the distortion and not {self.best.removed_share:.0%}: "
            "set link.precompensation = 0."
        )

    @property
    def is_notably_short(self) -> bool:
        return self.best.removed_share - self.used.removed_share > _NOTABLE_SHARE

    def remedy(self, key: str) -> str:
        """Say what the best factor would remove, and how to get it. `key` is "triplets" or "quintuplets"."""
        best = self.best
        change = f"{'conjugated and ' if best.is_conjugated else ''}multiplied by {scale_text(best.scale)}"
        keys = f'predistorter.table_scale = "{FIT}"'
        if key == "triplets":  # the quintuplets have no factor of their own in a design
            keys = f'predistorter.table_scale = "{scale_text(best.scale)}"'
            if best.is_conjugated or self.used.is_conjugated:
                keys += f" with table_conjugate = {json.dumps(best.is_conjugated)}"
            keys += f', or table_scale = "{FIT}" alone'
        return f"If the table were {change}, it would remove {best.removed_share:.0%}: set {keys}."


def scale_text(scale: complex) -> str:
    """Write a complex factor as `predistorter.table_scale` takes it."""
    return f"{scale.real:z.{_SCALE_DIGITS}g}{scale.imag:+.{_SCALE_DIGITS}g}j" if scale.imag else f"{scale.real:g}"


def with_scaled_tables(design: Design) -> Design:
    """Return the design with the user's tables in our units and signs, as a scheme takes them.

    Raises:
        InputError: A table gains nothing with the factor that the design gives it.
    """
    return _scale_tables(design)[0]


def compare_factors(design: Design) -> dict[str, FactorComparison]:
    """Return the factors of each table of the user's own that the scheme uses, by its key."""
    return _scale_tables(design)[1]


def _scale_tables(design: Design) -> tuple[Design, dict[str, FactorComparison]]:
    """Scale the triplets and then the quintuplets, which are judged on what the first order leaves."""
    settings = design.predistorter
    scaled_design = design
    comparisons = {}
    for key, table in settings.own_tables.items():
        if f"predistorter.{key}" in keys_used_by(settings.scheme) and table.order <= settings.order:
            comparison = _used_and_best(design, table, _cached_regressions(scaled_design, table))
            comparisons[key] = _with_share_without_precompensation(design, table, comparison)
            _check_gains(key, table, comparisons[key])
            change: dict[str, Any] = {key: comparisons[key].used.applied_to(table)}
            scaled_design = replace(scaled_design, predistorter=replace(scaled_design.predistorter, **change))
    return scaled_design, comparisons


@dataclass(frozen=True)
class _Regression:
    """The least-squares fit of one field to the distortion."""

    best_scale: complex
    relative_power: float  # of the field at a scale of 1, over the distortion's

    def removed_share(self, scale: complex) -> float:
        return self.relative_power * (abs(self.best_scale) ** 2 - abs(scale - self.best_scale) ** 2)


def _used_and_best(design: Design, table: CoefficientTable, regressions: list[_Regression]) -> FactorComparison:
    """Find the factor that the design asks for, and the best. `regressions` are for the table and its conjugate."""
    settings = design.predistorter
    fits_epsilon = SCHEMES[settings.scheme].fits_scales
    usual_epsilon = START_SCALES[table.order - 1] if fits_epsilon else 1.0
    best_factors = [
        TableFactor(_rounded(fit.best_scale / usual_epsilon), bool(index), fit.removed_share(fit.best_scale))
        for index, fit in enumerate(regressions)
    ]
    # A real table equals its conjugate, so a tie must go to the plain one.
    plain, conjugated = best_factors
    best = conjugated if conjugated.removed_share > plain.removed_share + 1e-9 else plain
    if settings.table_scale == FIT:
        return FactorComparison(
            best if settings.table_conjugate is None else best_factors[settings.table_conjugate], best
        )

    scale = complex(settings.table_scale or 1) ** table.order
    is_conjugated = bool(settings.table_conjugate)
    regression = regressions[is_conjugated]
    epsilon_ranges = _EPSILON_RANGES[table.order] if fits_epsilon else [(1.0, 1.0)]
    best_epsilon = (regression.best_scale / scale).real
    removed_share = max(regression.removed_share(scale * np.clip(best_epsilon, *limits)) for limits in epsilon_ranges)
    return FactorComparison(TableFactor(scale, is_conjugated, float(removed_share)), best)


def _with_share_without_precompensation(
    design: Design, table: CoefficientTable, comparison: FactorComparison
) -> FactorComparison:
    if table.order == 2 or not design.link.precompensated_km or comparison.best.removed_share >= _SUITED_SHARE:
        return comparison
    regressions = _cached_regressions(replace(design, link=design.link.precompensating(0)), table)
    share = max(regression.removed_share(regression.best_scale) for regression in regressions)
    return comparison._replace(share_without_precompensation=share)


def _rounded(scale: complex) -> complex:
    """Round a factor to `_SCALE_DIGITS` digits of its magnitude, so that the one that is printed is the one in use."""
    if not scale:
        return 0j
    decimals = _SCALE_DIGITS - 1 - int(np.floor(np.log10(abs(scale))))
    return complex(round(scale.real, decimals), round(scale.imag, decimals))


def _check_gains(key: str, table: CoefficientTable, comparison: FactorComparison) -> None:
    min_share = _MIN_REMOVED_SHARES[table.order]
    removed_share = comparison.used.removed_share
    if removed_share >= min_share and comparison.used.scale:
        return
    if comparison.best.removed_share < min_share or not comparison.best.scale:
        cure = "Check that it was made for this link and symbol rate, and that its indices are centred on zero."
        raise UselessTableError(
            f"predistorter.{key} gains no SNR on this link with any factor, conjugated or not. "
            f"{comparison.precompensation_hint or cure}"
        )
    if removed_share < 0:
        effect = f"loses SNR as it is given: it multiplies the power of the distortion by {1 - removed_share:.3g}"
    else:
        effect = f"gains no SNR as it is given: it removes under {min_share:.0%} of the distortion"
    raise InputError(f"predistorter.{key} {effect}. {comparison.remedy(key)} {comparison.precompensation_hint}".strip())


def _cached_regressions(design: Design, table: CoefficientTable) -> list[_Regression]:
    first_order = paper_triplets(design) if table.order == 2 else None

    def regressions_as_json() -> bytes:
        regressions = _regress_table(design, table, first_order)
        return json.dumps([[str(fit.best_scale), fit.relative_power] for fit in regressions]).encode()

    tables = table.digest, first_order and first_order.digest
    entry = cache.entry("scale", code_digest(__name__), design.link, replace(design.signal, launch_dbm=None), tables)
    return [_Regression(complex(scale), power) for scale, power in json.loads(cache.cached(entry, regressions_as_json))]


def _regress_table(design: Design, table: CoefficientTable, first_order: CoefficientTable | None) -> list[_Regression]:
    """Regress the sums of a table and of its conjugate on the distortion, or on what `first_order` leaves of it.

    The launch power is the best one with no predistortion, at which the distortion is still a small perturbation.
    """
    launch_dbm = plain_power_dbm(design.link.precompensating(0), design.signal)
    kappa_per_km = design.link.kappa_per_km(launch_dbm)
    trial = replace(Trial.draw(design.link, design.signal), simulation=Simulation(seed=FIT_SEED, noise=False))
    a = trial.levels / np.sqrt(Alphabet.of(design.signal).energy)

    def triplet_field(triplets: CoefficientTable) -> Symbols:
        return 1j * kappa_per_km * TripletOperator(triplets, a, keeps_mean=True)(a)

    def distortion_of(sent: Symbols) -> Symbols:
        return align(trial.received(sent, launch_dbm), a) - a

    tables = [table, table.with_values(table.values.conj())]
    distortion = distortion_of(a)
    if first_order is None:
        return [_regress(triplet_field(triplets), distortion, a) for triplets in tables]

    first_field = triplet_field(first_order)
    sent = a - _regress(first_field, distortion, a).best_scale.real * first_field
    residual = distortion_of(sent)
    receiver_gain = np.vdot(a, a) / np.vdot(a, sent)  # it acts on the second order's field too
    fields = [receiver_gain * kappa_per_km**2 * term1_field(quintuplets, a) for quintuplets in tables]
    return [_regress(field, residual, a) for field in fields]


def _regress(field: Symbols, distortion: Symbols, a: Symbols) -> _Regression:
    """Fit a field to the distortion. Its part along the symbols does not count, because a receiver removes that."""
    field = field - a * (np.vdot(a, field) / np.vdot(a, a))
    field_power = np.vdot(field, field).real
    if not field_power:
        return _Regression(0j, 0.0)
    best_scale = complex(np.vdot(field, distortion) / field_power)
    return _Regression(best_scale, float(field_power / np.vdot(distortion, distortion).real))
