"""The scheme `pyramid`: the lags, strides, taps and signed digits that remove the most distortion for a budget of LUTs.

This file takes the steps in order, and the others do the work:

1. `pyramid_kernels.py` integrates the kernels, and lists the candidate taps.
2. `pyramid_error.py` writes the distortion that taps leave as a quadratic in their values.
3. `pyramid_cost.py` estimates the LUTs of a tap, and of everything else in a lane.
4. `pyramid_search.py` finds how many lags to have, and the finest stride.
5. `pyramid_choice.py` selects the taps, and later rounds their values to signed digits.
"""

import math

import numpy as np

from fiberdpd.common.errors import InputError
from fiberdpd.common.progress import waiting
from fiberdpd.luts.kernels.choice import design_triplets, hermitian_part
from fiberdpd.luts.schemes.pyramid_choice import TapSelection, round_taps_within_budget
from fiberdpd.luts.schemes.pyramid_cost import LaneCost, PyramidExtent
from fiberdpd.luts.schemes.pyramid_error import least_squares_taps, tap_with_value
from fiberdpd.luts.schemes.pyramid_kernels import MAX_TAP_DETUNING, PyramidKernels
from fiberdpd.luts.schemes.pyramid_search import ExtentSearch, SearchLimits, max_pyramid_lag
from fiberdpd.luts.schemes.scheme import Scheme
from fiberdpd.model.design.coefficient_table import CoefficientTable
from fiberdpd.model.design.design import Design
from fiberdpd.model.design.propagation import linear_snr_db, transceiver_noise
from fiberdpd.model.fibre.neighbours import neighbour_noise
from fiberdpd.model.predistorter.tables import Tables

_MIN_TAP_LUTS = 100  # per lane: a budget that leaves less for the taps is refused
# The draft has more taps than the budget holds, because rounding to digits drops the weakest. A larger factor gives the
# rounding more to choose from, but makes it slower, and the draft less like the final tables.
_SPARE_TAP_FACTOR = 1.35
_MAX_EXPECTED_SNR_DB = 40  # on a better link, the cost model assumes no wider words than for this SNR
_PRICE_RANGES = 5  # the ranges of a digit's price that are tried, each 256 times as high as the one before


class BudgetTooSmall(InputError):
    """A budget does not hold the smallest pyramid core. `min_budget` is the least that does."""

    def __init__(self, message: str, min_budget: int = 0) -> None:
        super().__init__(message)
        self.min_budget = min_budget


class PyramidScheme(Scheme):
    """The scheme whose one Hermitian operator is made of taps.

    The draft has the taps' exact values. They are rounded to signed digits only in `finish`, because a digit must be a
    power of two after it is multiplied by κ, which follows the launch power.
    """

    unrepresentable = (
        f"it holds only what is Hermitian and symmetric in m and n, up to |d| = {MAX_TAP_DETUNING} and as far as the "
        "link's dispersion reaches"
    )

    # What `draft` leaves for `finish`, unless there is a template.
    _kernels: PyramidKernels
    _cost: LaneCost
    _extent: PyramidExtent
    _selection: TapSelection

    def triplets(self) -> CoefficientTable:
        return design_triplets(self.design, max_pyramid_lag(self.design, self.alphabet), MAX_TAP_DETUNING)

    def representable_part(self, table: CoefficientTable) -> CoefficientTable:
        return hermitian_part(self.design, table, MAX_TAP_DETUNING)

    def draft(self, baseline_dbm: float) -> Tables:
        if self.template is not None:
            return self._refit(self.template)
        design = self.design
        settings = design.predistorter
        limits = SearchLimits.for_design(design, self.alphabet)
        self._kernels = PyramidKernels(design, limits.max_lag)

        likely_dbm = self.launch_dbm_or(_likely_power_dbm(design, baseline_dbm))
        self._cost = LaneCost(
            alphabet=self.alphabet,
            lag_powers=self._kernels.lag_powers(design.link.kappa_per_km(likely_dbm)),
            snr_db=_expected_snr_db(design, likely_dbm),
            coarsest_stride=limits.coarsest_stride,
            subcarriers=design.signal.subcarrier_count,
        )
        near_lags = (settings.near_lags or 0) if settings.order == 2 else None
        self._check_budget(limits.smallest_extent(near_lags))

        with waiting("choosing taps"):
            search = ExtentSearch(design, self._kernels, self._cost, limits)
            if settings.order == 2 and settings.near_lags is None:
                self._extent = search.best_extent_and_near_lags(likely_dbm)
            else:
                self._extent = search.best_extent(near_lags)
            self._selection = search.select_taps(self._extent, _SPARE_TAP_FACTOR)
        return self._kernels.tables(least_squares_taps(self._selection.problems), self._extent.near_lags)

    def finish(self, draft: Tables, launch_dbm: float, scales: tuple[float, ...]) -> Tables:
        """Round the draft's values to as many signed digits as the budget holds. A template's values stay exact."""
        kappa_per_km = self.design.link.kappa_per_km(launch_dbm)
        if self.template is not None or not kappa_per_km:
            return draft
        tap_luts = self.design.predistorter.budget - self._cost.fixed_luts(self._extent)
        unit_km = self.alphabet.energy / kappa_per_km  # the value that the datapath holds as 1
        with waiting("rounding the coefficients"):
            # A digit's price is usually near that of the last tap. But where the taps fit the kernel almost exactly,
            # the last tap's price is far lower, so higher ranges are tried until one meets the budget.
            for price in self._selection.price * 256.0 ** np.arange(_PRICE_RANGES):
                price_range = (price / 4, price * 64)
                values_km = round_taps_within_budget(
                    self._selection.problems, self._cost.digit_luts, tap_luts, unit_km, price_range
                )
                if values_km:
                    taps = [tap_with_value(tap, value_km) for tap, value_km in values_km.items()]
                    return self._kernels.tables(taps, self._extent.near_lags)
        return draft

    def _check_budget(self, smallest_extent: PyramidExtent) -> None:
        """Refuse a budget that does not hold the smallest core with a few taps."""
        budget = self.design.predistorter.budget
        min_luts = self._cost.fixed_luts(smallest_extent) + _MIN_TAP_LUTS
        min_budget = math.ceil(min_luts / 50) * 50  # a round number for the message
        if min_budget > budget:
            raise BudgetTooSmall(
                f"predistorter.luts_per_lane = {budget} is too small for any pyramid core on this link: "
                f"the least that works is {min_budget}.",
                min_budget,
            )

    def _refit(self, template: Tables) -> Tables:
        """Return the template's taps with the best values for this design's link."""
        operator = template.triplet_operator
        kernels = PyramidKernels(self.design, max(operator.lags))
        return kernels.tables(least_squares_taps(kernels.problems(operator.taps)), template.near_lags)


def _likely_power_dbm(design: Design, baseline_dbm: float) -> float:
    """Guess the best launch power with predistortion, before there are any tables.

    The best power goes as the inverse cube root of the distortion. The guess is that predistortion leaves an
    eighth of the channel's own distortion, which alone would raise the power by 3 dB. It leaves all of the distortion
    that the neighbouring channels cause.
    """
    amplifier_noise = 10 ** (-linear_snr_db(design.link, design.signal, baseline_dbm) / 10)
    distortion = amplifier_noise / 2  # as it is at any best power
    neighbours_share = min(neighbour_noise(design.link, design.signal, baseline_dbm) / distortion, 1)
    return baseline_dbm + 3 - 10 / 3 * math.log10(1 + 7 * neighbours_share)


def _expected_snr_db(design: Design, launch_dbm: float) -> float:
    """Estimate the SNR at a launch power that is the best one, where distortion adds half of the amplifiers' noise."""
    link_snr_db = linear_snr_db(design.link, design.signal, launch_dbm) - 10 * math.log10(1.5)
    transceiver_loss_db = 10 * math.log10(1 + transceiver_noise(design.signal) * 10 ** (link_snr_db / 10))
    return min(link_snr_db - transceiver_loss_db, _MAX_EXPECTED_SNR_DB)
