"""Where noise that no predistorter can cancel leaves little to gain: saying so, and finding a core that suits it."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from fiberdpd.common.errors import InputError
from fiberdpd.luts.assessment.result_warnings import gain_in_words, others_dominate
from fiberdpd.luts.fit import Fit
from fiberdpd.luts.sizing.float_tables import fit_floating
from fiberdpd.model.design.sections import Design

_AS_MUCH_DB = 0.05
_SHARES = (0.2, 0.35, 0.6)  # of the budget. The smallest are the quickest to fit, so they come first


def budget_advice(fit: Fit, figures: Mapping[str, float], *, searches: bool = True) -> tuple[dict[str, int], list[str]]:
    """Figures for the manifest, and a warning. If it `searches`, they name a smaller budget where there is one."""
    if not fit.fixed.tables.size or not others_dominate(figures):
        return {}, []
    shares = {
        "the WDM neighbours": figures["noise_share_neighbours"],
        "the transceiver": figures["noise_share_transceiver"],
    }
    causes = " and ".join(f"{share:.0%} from {name}" for name, share in shares.items() if share)
    said = f"this link leaves little to gain ({gain_in_words(figures)}): of the noise, {causes} cannot be cancelled."
    if not searches or (budget := _smaller_budget(fit)) is None:
        return {}, [said]
    key = fit.design.predistorter.budget_key
    return {"smaller_budget": budget}, [f"{said} predistorter.{key} = {budget} gains as much, within {_AS_MUCH_DB} dB."]


def _smaller_budget(fit: Fit) -> int | None:
    """Each is fitted, and compared at its own best power on the same symbols and noise."""
    present = fit.design.predistorter.budget
    present_db = _fit_snr_db(fit.design, present)  # the fit's own figure may include a front end
    for budget in (max(int(float(f"{share * present:.2g}")), 1) for share in _SHARES):
        if budget < present and _fit_snr_db(fit.design, budget) >= present_db - _AS_MUCH_DB + 0.005:
            return budget
    return None


def _fit_snr_db(design: Design, budget: int) -> float:
    change: dict[str, Any] = {design.predistorter.budget_key: budget}
    try:
        return float(fit_floating(replace(design, predistorter=replace(design.predistorter, **change))).fit_snr_db)
    except InputError:  # too small for any core
        return float("-inf")
