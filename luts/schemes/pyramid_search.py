"""The search for a pyramid's extent: its lags, its finest stride and the lags of its second order.

Each of those costs logic whatever the taps are, and so leaves less of the budget for taps. An extent is therefore
judged by selecting taps for the LUTs that it leaves. `pyramid.py` runs this search once, for its draft.
"""

import functools
import math
from typing import NamedTuple, Self

import numpy as np

from fiberdpd.common.arrays import Symbols
from fiberdpd.common.threads import thread_map
from fiberdpd.luts.schemes.pyramid_choice import TapSelection, select_taps_greedily
from fiberdpd.luts.schemes.pyramid_cost import LaneCost, PyramidExtent
from fiberdpd.luts.schemes.pyramid_error import least_squares_taps
from fiberdpd.luts.schemes.pyramid_kernels import PyramidKernels, row_reach_symbols
from fiberdpd.luts.schemes.scheme import FIT_SEED
from fiberdpd.model.core.float_model import FloatModel
from fiberdpd.model.design.design import Design
from fiberdpd.model.design.lanes import usual_finest_stride
from fiberdpd.model.fibre.transceiver import Simulation, block_symbols, transmit
from fiberdpd.model.symbols.alphabet import Alphabet
from fiberdpd.model.symbols.snr import snr_db

_MAX_LAG = 48  # for any budget. More lags make the kernel and the search slower
_MIN_POWER_VARIANCE = 0.01  # if the symbols' power varies less, as QPSK's does, lag 0 has almost no scalar part
_MEAN_DIGITS_PER_TAP = 1.2  # the signed digits that a tap is expected to have once it is rounded
_STARTING_FIXED_SHARE = 0.68  # of the budget: the search starts where about a third is left for the taps
# The steps of the search, as changes of the largest lag and of the largest lag with a vector part.
_LAG_STEPS = ((0, 0), (1, 0), (-1, 0), (0, 1), (0, -1), (1, -1), (-1, 1), (-1, -1))

# A core gets at most one near lag beyond lag 0 per this many LUTs of its budget. On a VU13P, that keeps its share of
# the DSPs near its share of the LUTs.
_LUTS_PER_NEAR_LAG = 3600
_MIN_NEAR_LAG_GAIN_DB = 0.02  # what a near lag must gain to be worth its 24 multipliers per lane
_TRIAL_SYMBOLS = 2**14  # on which near lags are judged. More judge them more finely, and take longer


def max_pyramid_lag(design: Design, alphabet: Alphabet) -> int:
    """Return the largest lag that the design's budget could pay for. An automatic budget could pay for any."""
    if design.predistorter.has_auto_budget:
        return _MAX_LAG
    luts_per_lag = 250 * (1 + alphabet.digits)
    return min(4 + design.predistorter.budget // luts_per_lag, _MAX_LAG)


class SearchLimits(NamedTuple):
    """The bounds of the search for one design. Strides are powers of two, in symbols."""

    max_lag: int
    usual_stride: int  # the finest stride that the search starts from
    coarsest_stride: int
    needs_vector_part: bool  # whether even the smallest core must have one, at lag 0

    @classmethod
    def for_design(cls, design: Design, alphabet: Alphabet) -> Self:
        """Derive the bounds from the design's budget, and from the length of its kernel's rows."""
        subcarriers = design.signal.subcarrier_count
        self_reach_symbols = row_reach_symbols(design.link, design.signal, 0)
        longest_reach_symbols = row_reach_symbols(design.link, design.signal, subcarriers - 1)

        max_lag = max_pyramid_lag(design, alphabet)
        if subcarriers > 1:  # a subcarrier's pulse spreads far less, and every lag has a row from each of the others
            max_lag = min(max_lag, 3 + math.ceil(math.sqrt(self_reach_symbols)))

        # A row's middle needs the fine strides, and its tails the coarse ones.
        usual_stride = usual_finest_stride(self_reach_symbols)
        coarsest_stride = max(4 * usual_stride, _round_down_to_stride(longest_reach_symbols / 10))
        return cls(max_lag, usual_stride, coarsest_stride, alphabet.power_variance <= _MIN_POWER_VARIANCE)

    @property
    def finest_strides(self) -> list[int]:
        """The strides that may be the finest one, in rising order."""
        usual = self.usual_stride
        return [stride for stride in (usual // 2, usual, 2 * usual) if stride]

    def smallest_extent(self, near_lags: int | None) -> PyramidExtent:
        """Return the extent of the smallest useful core, which has only lag 0."""
        max_vector_lag = 0 if self.needs_vector_part else -1
        return PyramidExtent(0, max_vector_lag, self.usual_stride, near_lags)

    def allows(self, extent: PyramidExtent) -> bool:
        return (
            0 <= extent.max_lag <= self.max_lag
            and -1 <= extent.max_vector_lag <= extent.max_lag
            and extent.finest_stride in self.finest_strides
        )


class ExtentSearch:
    """The search for one design's best extent, among the candidate taps of its kernels."""

    def __init__(self, design: Design, kernels: PyramidKernels, cost: LaneCost, limits: SearchLimits) -> None:
        self._design = design
        self._kernels = kernels
        self._cost = cost
        self._limits = limits
        self._budget = design.predistorter.budget
        self._candidates = kernels.problems(kernels.candidate_taps(limits.finest_strides[0], limits.coarsest_stride))

    def select_taps(self, extent: PyramidExtent, luts_factor: float = 1 / _MEAN_DIGITS_PER_TAP) -> TapSelection:
        """Select the best taps within an extent, for `luts_factor` times the LUTs that the extent leaves.

        The selection charges one digit per tap, so the default factor gives about as many taps as the final core has.
        """
        tap_luts = luts_factor * (self._budget - self._cost.fixed_luts(extent))
        return select_taps_greedily(self._candidates, self._cost.digit_luts, tap_luts, is_allowed=extent.contains)

    def best_extent(self, near_lags: int | None) -> PyramidExtent:
        """Find, by hill climbing, the extent with these near lags whose taps remove the most distortion."""

        @functools.cache
        def removed_error(extent: PyramidExtent) -> float:
            if not self._limits.allows(extent):
                return -math.inf
            return self.select_taps(extent).removed_error or -math.inf  # an extent that gets no taps is of no use

        extent = self._starting_extent(near_lags)
        while True:
            neighbours = _neighbourhood(extent)
            best_neighbour = neighbours[int(np.argmax(thread_map(removed_error, neighbours)))]
            if best_neighbour == extent:
                return extent
            extent = best_neighbour

    def best_extent_and_near_lags(self, likely_dbm: float) -> PyramidExtent:
        """Add near lags one at a time while they pay, and return the best extent for that number.

        What the second order leaves has no closed form, so the split-step channel judges it, around `likely_dbm`.
        """
        link = self._design.link
        signal = self._design.signal
        best_extent = self.best_extent(near_lags=0)
        max_near_lags = min(math.ceil(self._budget / _LUTS_PER_NEAR_LAG) - 1, best_extent.max_lag)
        if max_near_lags < 1:
            return best_extent

        levels = self._cost.alphabet.draw(block_symbols(link, signal, _TRIAL_SYMBOLS), FIT_SEED)
        powers_dbm = [likely_dbm - 1, likely_dbm, likely_dbm + 1] if signal.launch_dbm is None else [likely_dbm]
        best_snr_db = self._simulate_snr_db(best_extent, levels, powers_dbm)
        for near_lags in range(1, max_near_lags + 1):
            extent = self.best_extent(near_lags)
            extent_snr_db = self._simulate_snr_db(extent, levels, powers_dbm)
            if extent_snr_db < best_snr_db + _MIN_NEAR_LAG_GAIN_DB:
                break
            best_extent = extent
            best_snr_db = extent_snr_db
        return best_extent

    def _starting_extent(self, near_lags: int | None) -> PyramidExtent:
        """Return the extent with the most lags that leaves enough for taps, if half of the lags have a vector part."""
        for max_lag in range(self._limits.max_lag, 0, -1):
            extent = PyramidExtent(max_lag, max_lag // 2, self._limits.usual_stride, near_lags)
            if self._cost.fixed_luts(extent) < _STARTING_FIXED_SHARE * self._budget:
                return extent
        return self._limits.smallest_extent(near_lags)

    def _simulate_snr_db(self, extent: PyramidExtent, levels: Symbols, powers_dbm: list[float]) -> float:
        """Send symbols through an extent's best taps and the channel, and return the best SNR among the powers."""
        link = self._design.link
        signal = self._design.signal
        problems = self.select_taps(extent).problems
        if not problems:
            return -math.inf
        tables = self._kernels.tables(least_squares_taps(problems), extent.near_lags)

        def snr_db_at(launch_dbm: float) -> float:
            model = FloatModel(tables, self._cost.alphabet, link.kappa_per_km(launch_dbm))
            sent = model(levels, periodic=True, check=False)
            received = transmit(sent, link, signal, launch_dbm, Simulation(seed=FIT_SEED))
            return snr_db(received, levels)

        return max(thread_map(snr_db_at, powers_dbm))


def _neighbourhood(extent: PyramidExtent) -> list[PyramidExtent]:
    """Return the extents one step away. The extent itself comes first, so that it wins a tie and the search ends."""
    neighbours = [
        extent._replace(max_lag=extent.max_lag + lag_step, max_vector_lag=extent.max_vector_lag + vector_step)
        for lag_step, vector_step in _LAG_STEPS
    ]
    neighbours.append(extent._replace(finest_stride=2 * extent.finest_stride))
    neighbours.append(extent._replace(finest_stride=extent.finest_stride // 2))
    return neighbours


def _round_down_to_stride(symbols: float) -> int:
    """Round down to a power of two, but not below 1."""
    return 1 << max(int(math.log2(symbols)), 0)
