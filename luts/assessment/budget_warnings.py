"""Where noise that no predistorter can cancel leaves little to gain: saying so, and finding a core that suits it."""

from dataclasses import replace
from typing import Any

from fiberdpd.common.errors import InputError
from fiberdpd.luts.assessment.figures import Figures
from fiberdpd.luts.assessment.result_warnings import gain_in_words, others_dominate
from fiberdpd.luts.fit import Fit
from fiberdpd.luts.sizing.float_tables import fit_floating
from fiberdpd.model.design.sections import Design

_AS_MUCH_DB = 0.05
_SHARES = (0.2, 0.35, 0.6)  # of the budget. The smallest are the quickest to fit, so they come first


def smaller_budget(fit: Fit, figures: Figures) -> int | None:
    """Return a smaller budget that gains as much, if the link leaves little to gain and there is one.

    Each candidate is fitted, and compared at its own best power on the same symbols and noise.
    """
    if not _leaves_little_to_gain(fit, figures):
        return None
    present = fit.design.predistorter.budget
    present_db = _fit_snr_db(fit.design, present)  # the fit's own figure may include a front end
    for budget in (max(int(float(f"{share * present:.2g}")), 1) for share in _SHARES):
        if budget < present and _fit_snr_db(fit.design, budget) >= present_db - _AS_MUCH_DB + 0.005:
            return budget
    return None


def budget_warnings(fit: Fit, figures: Figures) -> list[str]:
    """Return a warning if the link leaves little to gain. It names the figures' smaller budget, if they have one."""
    if not _leaves_little_to_gain(fit, figures):
        return []
    shares = {
        "the WDM neighbours": figures.noise_shares.neighbours,
        "the transceiver": figures.noise_shares.transceiver,
    }
    causes = " and ".join(f"{share:.0%} from {name}" for name, share in shares.items() if share)
    text = f"this link leaves little to gain ({gain_in_words(figures)}): of the noise, {causes} cannot be cancelled."
    if figures.smaller_budget:
        key = fit.design.predistorter.budget_key
        text += f" predistorter.{key} = {figures.smaller_budget} gains as much, within {_AS_MUCH_DB} dB."
    return [text]


def _leaves_little_to_gain(fit: Fit, figures: Figures) -> bool:
    return fit.fixed.tables.size > 0 and others_dominate(figures)


def _fit_snr_db(design: Design, budget: int) -> float:
    change: dict[str, Any] = {design.predistorter.budget_key: budget}
    try:
        return float(fit_floating(replace(design, predistorter=replace(design.predistorter, **change))).fit_snr_db)
    except InputError:  # too small for any core
        return float("-inf")
