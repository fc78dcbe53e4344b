"""The search for the core with the most gain that fits its device.

It starts from the smallest core, and doubles the budget for as long as the core fits and gains. At each budget it adds
near lags while they pay. Small cores are quick to fit, so most of the time goes to the last one or two candidates.
Every gain here is measured on the split-step channel, because beyond some size more taps can even lose.

The search keeps every key that the design gives. The order falls to 1 if the second order does not fit or does not pay,
unless the design gives `near_lags`. `prices.py` counts logic with a margin, so a core that is limited by its LUTs takes
a few points less than `hardware.max_utilisation`.
"""

import math

from fiberdpd.common.progress import waiting
from fiberdpd.luts.device.candidates import FIRST_ORDER, Candidate, Candidates
from fiberdpd.luts.device.footprint import Footprint
from fiberdpd.luts.fit import Fit
from fiberdpd.model.design.design import Design
from fiberdpd.model.design.predistorter import MAX_LUTS_PER_LANE, MAX_NEAR_LAGS

MIN_GAIN_DB = 0.02  # that one more near lag, or half as much logic again, must gain
_MIN_SLOPE_DB = MIN_GAIN_DB / math.log2(1.5)  # the same, per doubling of the budget

_SMALLEST_BUDGET = 1  # `Candidates.at` raises this to the least that works
_BUDGET_UNIT = 50  # budgets are multiples of this, in LUTs per lane
_SHORTEST_STEP = 1.025  # a core's logic scatters by more than this from one budget to the next
_USUAL_STEP = 2.0  # the factor from one budget to the next
_LONGEST_STEP = 2.9  # if the device's limit is no further, the next budget is that limit
# Each doubling of the budget gains at most about this share of what the doubling before it gained. With a larger share,
# the search fits a large core more often only to find that it gains nothing.
_SLOPE_DECAY = 0.7
_MIN_SLOPE_STEP = 1.3  # over a shorter step, the SNRs' scatter would hide the slope
_MAX_SCATTER_DB = 0.05  # between the SNRs of cores that are as good as each other
_MIN_FILLING_GAIN_DB = 0.008  # a step up to the device's limit that promises less is not worth another fit
# What a near lag takes from the taps' share of the budget, per lane. Lag 0 is Hermitian, and takes far less.
_NEAR_LAG_LUTS = 400
_LAG_0_LUTS = 120
_SHRINKING_MARGIN = 0.99  # a core that is too large aims this far below the limit, so that one more fit is enough


def fit_to_device(design: Design) -> Fit:
    """Return the best fit of a design whose budget is "auto". If no core is within the limits, return the smallest."""
    settings = design.predistorter
    if settings.order == 1:
        least_near_lags = most_near_lags = FIRST_ORDER
    elif settings.near_lags is not None:
        least_near_lags = most_near_lags = settings.near_lags
    else:
        least_near_lags, most_near_lags = FIRST_ORDER, MAX_NEAR_LAGS

    with waiting("sizing the core for the device"):
        candidates = Candidates(design)
        smallest = candidates.at(_SMALLEST_BUDGET, least_near_lags)
        best = smallest
        while smallest.footprint.fits and most_near_lags >= least_near_lags:
            climb = _Climb(candidates, most_near_lags)
            top = climb.from_candidate(smallest)
            if top.snr_db <= best.snr_db:
                break
            best = top
            most_near_lags = top.near_lags - 1  # the DSPs of a near lag may gain more in the taps
            if not climb.ran_out_of_dsps or candidates.snr_bound_db(most_near_lags) < top.snr_db:
                break
        return _whole_fit_within_limits(candidates, best, smallest)


def _whole_fit_within_limits(candidates: Candidates, best: Candidate, smallest: Candidate) -> Fit:
    """Give the best candidate its own transmit filter, and shrink it if that filter is larger than was assumed."""
    while True:
        fit = candidates.whole_fit(best)
        room = Footprint(fit).room
        if room >= 1 or best is smallest:
            return fit
        smaller = _largest_that_fits(candidates, _shrunk_budget(best.budget, room), best.near_lags)
        best = smaller if smaller and smaller.budget < best.budget else smallest


class _Climb:
    """One pass from the smallest core to the best, with no more than some number of near lags."""

    def __init__(self, candidates: Candidates, most_near_lags: int) -> None:
        self.ran_out_of_dsps = False  # whether they, and not the LUTs or the gain, stopped the budget
        self._candidates = candidates
        self._most_near_lags = most_near_lags
        self._slopes_db: list[float] = []  # what each long step has gained, per doubling of the budget
        self._too_large_budget = math.inf  # the least that has been found not to fit, or to lose

    def from_candidate(self, start: Candidate) -> Candidate:
        """Grow a candidate that fits, and return the best that is found."""
        best = self._with_best_near_lags(start)
        while budget := self._next_budget(best):
            grown = _largest_that_fits(self._candidates, budget, best.near_lags, smaller=best)
            if not grown or grown.budget < budget:
                self._too_large_budget = budget
                self.ran_out_of_dsps |= self._candidates.at(budget, best.near_lags).footprint.is_limited_by_dsps
            if not grown:
                continue  # a budget halfway up may still fit
            doublings = math.log2(grown.budget / best.budget)
            is_long_step = grown.budget >= _MIN_SLOPE_STEP * best.budget
            if is_long_step and grown.snr_db < best.snr_db - _MAX_SCATTER_DB:
                self._too_large_budget = grown.budget  # its taps fit the error's model better than the link
                continue
            if is_long_step:
                self._slopes_db.append((grown.snr_db - best.snr_db) / doublings)
            grown = self._with_best_near_lags(grown)
            if grown.snr_db - best.snr_db < _MIN_SLOPE_DB * doublings:
                break
            best = grown
        self.ran_out_of_dsps |= best.footprint.is_limited_by_dsps and best.room < _MIN_SLOPE_STEP
        return best

    def _next_budget(self, best: Candidate) -> int | None:
        """Return the budget to try next, or None if no larger one is expected both to fit and to pay."""
        step = best.room if best.room <= _LONGEST_STEP else _USUAL_STEP
        halfway_budget = (best.budget + self._too_large_budget) / 2
        budget = _round_down(min(step * best.budget, halfway_budget, MAX_LUTS_PER_LANE))
        if budget < _SHORTEST_STEP * best.budget:
            return None
        if not self._slopes_db:
            return budget

        doublings = math.log2(budget / best.budget)
        slope_db = self._expected_slope_db
        if slope_db * doublings < _MIN_FILLING_GAIN_DB:
            return None
        if len(self._slopes_db) > 1 and self._slopes_db[-1] < self._slopes_db[-2]:
            slope_db *= (self._slopes_db[-1] / self._slopes_db[-2]) ** min(doublings, 1)  # the curve flattens faster
        return budget if slope_db >= _MIN_SLOPE_DB else None

    def _with_best_near_lags(self, best: Candidate) -> Candidate:
        """Add near lags one at a time, within the same budget, while each fits and pays."""
        while best.near_lags < self._most_near_lags and self._near_lag_may_pay(best):
            if self._candidates.float_snr_db(best.budget, best.near_lags + 1) < best.snr_db + MIN_GAIN_DB:
                break
            deeper = self._deeper_that_fits(best)
            if not deeper or deeper.snr_db < best.snr_db + MIN_GAIN_DB:
                if not self._candidates.at(best.budget, best.near_lags + 1).footprint.fits:
                    self._most_near_lags = best.near_lags  # a larger budget would fit even less
                break
            best = deeper
        return best

    def _deeper_that_fits(self, best: Candidate) -> Candidate | None:
        """Return the largest candidate that fits with one more near lag, unless it must shrink too far to pay."""
        deeper = self._candidates.at(best.budget, best.near_lags + 1)
        if deeper.footprint.fits:
            return deeper
        if not deeper.room or deeper.snr_db + self._expected_slope_db * math.log2(min(deeper.room, 1)) < best.snr_db:
            return None
        return _largest_that_fits(self._candidates, best.budget, best.near_lags + 1)

    @property
    def _expected_slope_db(self) -> float:
        """The gain that is expected of the next doubling of the budget. It is 0 until a step has been measured."""
        return _SLOPE_DECAY * max(self._slopes_db[-1], 0) if self._slopes_db else 0.0

    def _near_lag_may_pay(self, candidate: Candidate) -> bool:
        """Tell whether one more near lag gains enough, once the taps that it displaces are allowed for."""
        if candidate.near_lags >= max(candidate.fit.fixed.tables.triplet_operator.lags):
            return False
        lag_luts = _LAG_0_LUTS if candidate.near_lags == FIRST_ORDER else _NEAR_LAG_LUTS
        displaced_gain_db = self._expected_slope_db * math.log2(1 + lag_luts / candidate.budget)
        return self._candidates.near_lag_gain_db(candidate) - displaced_gain_db >= MIN_GAIN_DB


def _largest_that_fits(
    candidates: Candidates, budget: int, near_lags: int, smaller: Candidate | None = None
) -> Candidate | None:
    """Lower a budget until its candidate fits. Return None if none does, or none that is larger than `smaller`."""
    while budget > (smaller.budget if smaller else 0):
        candidate = candidates.at(budget, near_lags)
        if candidate.footprint.fits:
            return candidate
        if candidate.budget > budget:  # it is the smallest core already
            return None
        budget = _budget_at_limit(smaller, candidate) if smaller else _shrunk_budget(budget, candidate.room)
    return None


def _budget_at_limit(fitting: Candidate, too_large: Candidate) -> int:
    """Interpolate the budget that just fits, between a candidate that fits and a larger one that does not."""
    if not too_large.room:
        return 0
    low_fullness, high_fullness = 1 / fitting.room, 1 / min(too_large.room, _SHRINKING_MARGIN)
    share = (_SHRINKING_MARGIN - low_fullness) / (high_fullness - low_fullness)
    return _round_down(fitting.budget + share * (too_large.budget - fitting.budget))


def _shrunk_budget(budget: int, room: float) -> int:
    return _round_down(_SHRINKING_MARGIN * min(room, 1) * budget)


def _round_down(budget: float) -> int:
    return int(budget // _BUDGET_UNIT) * _BUDGET_UNIT
