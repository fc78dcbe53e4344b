"""The warning for a link whose noise no predistorter can cancel, and the search for a smaller core that suits it.

Such noise comes from the WDM neighbours and from the transceiver. The *budget* is the key of [predistorter] that sizes
the design's scheme, such as its number of runs. The search fits the design again, so it runs only for a new core.
"""

from dataclasses import replace
from typing import Any

from fiberdpd.common.errors import InputError
from fiberdpd.luts.assessment.figures import Figures
from fiberdpd.luts.assessment.result_warnings import describe_gain, uncancellable_noise_dominates
from fiberdpd.luts.fit import Fit
from fiberdpd.luts.sizing.float_tables import fit_floating
from fiberdpd.model.design.design import Design

# A smaller core gains "as much" if it is within this of the present one. With a larger tolerance the suggested core
# may lose more, and with a smaller one a core is suggested less often.
_TOLERANCE_DB = 0.05
_HALF_SNR_STEP_DB = 0.005  # a fit's SNR is rounded to 0.01 dB, so the threshold is put between two steps
_BUDGET_SHARES = (0.2, 0.35, 0.6)  # of the present budget, to try. The smallest is the quickest to fit


def find_smaller_budget(fit: Fit, figures: Figures) -> int | None:
    """Return a smaller budget that gains as much, if the link leaves little to gain and there is one.

    Each candidate is fitted, and compared at its own best power on the same symbols and noise.
    """
    if not _leaves_little_to_gain(fit, figures):
        return None
    present_budget = fit.design.predistorter.budget
    # `fit.fit_snr_db` may include a front end, which the candidates' figures do not.
    present_snr_db = _fit_snr_db(fit.design, present_budget)
    min_snr_db = present_snr_db - _TOLERANCE_DB + _HALF_SNR_STEP_DB
    for share in _BUDGET_SHARES:
        budget = _round_budget(share * present_budget)
        if budget < present_budget and _fit_snr_db(fit.design, budget) >= min_snr_db:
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
    text = (
        f"little SNR can be gained on this link ({describe_gain(figures)}): of the noise, {causes} cannot be cancelled."
    )
    if figures.smaller_budget:
        key = fit.design.predistorter.budget_key
        text += f" predistorter.{key} = {figures.smaller_budget} gains as much, within {_TOLERANCE_DB} dB."
    return [text]


def _leaves_little_to_gain(fit: Fit, figures: Figures) -> bool:
    has_predistortion = fit.fixed.tables.size > 0
    return has_predistortion and uncancellable_noise_dominates(figures)


def _round_budget(budget: float) -> int:
    """Round to two significant digits, and then down to a whole number of at least 1."""
    return max(int(float(f"{budget:.2g}")), 1)


def _fit_snr_db(design: Design, budget: int) -> float:
    """Fit the design's tables with this budget, and return their SNR. It is −∞ if the budget is too small to fit."""
    change: dict[str, Any] = {design.predistorter.budget_key: budget}
    try:
        changed_design = replace(design, predistorter=replace(design.predistorter, **change))
        return float(fit_floating(changed_design).fit_snr_db)
    except InputError:
        return float("-inf")
