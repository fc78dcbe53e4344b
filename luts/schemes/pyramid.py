"""The pyramid scheme's table: the lags, strides, taps and digits that remove most distortion for a budget of LUTs."""

import functools
import math
from collections.abc import Callable, Iterable
from dataclasses import replace

import numpy as np

from fiberdpd.common.errors import InputError
from fiberdpd.common.progress import waiting
from fiberdpd.common.threads import thread_map
from fiberdpd.luts.schemes.pyramid_choice import TapSelection, best_digits, pursue
from fiberdpd.luts.schemes.pyramid_cost import LaneCost, PyramidExtent
from fiberdpd.luts.schemes.pyramid_error import Problem
from fiberdpd.luts.schemes.pyramid_kernels import PyramidKernels, row_symbols
from fiberdpd.luts.schemes.scheme import FIT_SEED, Scheme
from fiberdpd.model.core.float_model import FloatModel
from fiberdpd.model.design.propagation import linear_snr_db, transceiver_noise
from fiberdpd.model.design.sections import Design
from fiberdpd.model.fibre.neighbours import neighbour_noise
from fiberdpd.model.fibre.transceiver import Simulation, block_symbols, transmit
from fiberdpd.model.predistorter.tables import Operator, Tables, Tap
from fiberdpd.model.symbols.metrics import snr_db

_MOST_LAGS = 48
_LEAST_TAP_LUTS = 100
_SPARE_TAPS = 1.35  # more are chosen than the budget holds: rounding to digits drops the weakest
_DIGITS_A_TAP = 1.2  # on average
_LUTS_PER_NEAR_LAG = 3600  # keeps the share of a VU13P's DSPs near that of its LUTs
_NEAR_LAG_PAYS_DB = 0.02  # for its 24 multipliers a lane


class PyramidScheme(Scheme):
    """One Hermitian operator of taps. Their digits are settled last, since a digit is a power of two only after κ."""

    def draft(self, baseline_dbm: float) -> Tables:
        design = self.design
        settings = self.design.predistorter
        if self.like:
            return self._refitted(self.like)
        lags = min(4 + settings.budget // (250 * (1 + self.alphabet.digits)), _MOST_LAGS)
        # A row's middle needs the fine strides, and its tails the coarse ones.
        count = design.signal.subcarrier_count
        own_symbols, longest_symbols = (row_symbols(design.link, design.signal, apart) for apart in (0, count - 1))
        usual = 1 << max(int(math.log2(math.sqrt(own_symbols) / 3)), 0)
        coarsest = max(4 * usual, 1 << max(int(math.log2(longest_symbols / 10)), 0))
        if count > 1:  # a subcarrier's pulse spreads far less, and every lag has a row from each of the others
            lags = min(lags, 3 + math.ceil(math.sqrt(own_symbols)))
        self._kernels = PyramidKernels(design.link, design.signal, lags)
        near_lags = (settings.near_lags or 0) if settings.order == 2 else None

        dbm = self.power_near_dbm(_likely_power_dbm(design, baseline_dbm))
        powers = self._kernels.lag_powers(design.link.kappa_per_km(dbm))
        expected_db = linear_snr_db(design.link, design.signal, dbm) - 10 * math.log10(1.5)
        expected_db -= 10 * math.log10(1 + transceiver_noise(design.signal) * 10 ** (expected_db / 10))
        self._cost = LaneCost(self.alphabet, powers, min(expected_db, 40), coarsest, count)

        smallest = PyramidExtent(0, -1 if self.alphabet.power_variance > 0.01 else 0, usual, near_lags)
        least = math.ceil((self._cost.fixed_luts(smallest) + _LEAST_TAP_LUTS) / 50) * 50
        if least > settings.budget:
            raise InputError(
                f"predistorter.luts_per_lane = {settings.budget} is too small for any pyramid core on this link: "
                f"the least that works is {least}."
            )
        with waiting("taps"):
            finest = [stride for stride in (usual // 2, usual, 2 * usual) if stride]
            candidates = self._kernels.problems(self._kernels.candidates(finest[0], coarsest))

            def extent_for(near_lags: int | None) -> PyramidExtent:
                return self._best_extent(candidates, smallest._replace(near_lags=near_lags), lags, finest)

            automatic = settings.order == 2 and settings.near_lags is None
            self._extent = (
                self._with_best_near_lags(candidates, extent_for, dbm) if automatic else extent_for(near_lags)
            )
            self._choice = self._choose(candidates, self._extent, _SPARE_TAPS)
        return self._tables(_best_taps(self._choice.problems), self._extent.near_lags)

    def finish(self, draft: Tables, launch_dbm: float, scales: tuple[float, ...]) -> Tables:
        if self.like or not (kappa := self.design.link.kappa_per_km(launch_dbm)):
            return draft
        luts = self.design.predistorter.budget - self._cost.fixed_luts(self._extent)
        unit = self.alphabet.energy / kappa
        with waiting("digits"):
            # Where the taps fit the kernel almost exactly, the last one's price is far below that of a digit.
            for price in self._choice.price * 256.0 ** np.arange(5):
                best = best_digits(self._choice.problems, self._cost.digit_luts, luts, unit, (price / 4, price * 64))
                if best:
                    return self._tables([_with_value(*pair) for pair in best.items()], self._extent.near_lags)
        return draft

    def _choose(self, candidates: list[Problem], extent: PyramidExtent, spare: float = 1.0) -> TapSelection:
        luts = spare * (self.design.predistorter.budget - self._cost.fixed_luts(extent))
        return pursue(candidates, self._cost.digit_luts, luts, is_allowed=extent.holds)

    def _best_extent(
        self, candidates: list[Problem], smallest: PyramidExtent, most_lags: int, finest: list[int]
    ) -> PyramidExtent:
        """Climb from the extent that leaves a third of the budget for taps. `near_lags` stays as it is."""

        @functools.cache
        def removed(extent: PyramidExtent) -> float:
            lags, vector_lags, stride, _ = extent
            if not (-1 <= vector_lags <= lags and 0 <= lags <= most_lags and stride in finest):
                return -math.inf
            return self._choose(candidates, extent, 1 / _DIGITS_A_TAP).removed or -math.inf

        best = smallest
        for lags in range(1, most_lags + 1):
            extent = smallest._replace(lags=lags, vector_lags=lags // 2)
            best = extent if self._cost.fixed_luts(extent) < 0.68 * self.design.predistorter.budget else best
        while True:
            lags, vector, stride, near = best
            steps = (0, 0), (1, 0), (-1, 0), (0, 1), (0, -1), (1, -1), (-1, 1), (-1, -1)
            moves = [PyramidExtent(lags + a, vector + b, stride, near) for a, b in steps]
            moves += [best._replace(finest=other) for other in (2 * stride, stride // 2)]
            better = moves[int(np.argmax(thread_map(removed, moves)))]
            if better == best:
                return best
            best = better

    def _with_best_near_lags(
        self, candidates: list[Problem], extent_for: Callable[[int], PyramidExtent], dbm: float
    ) -> PyramidExtent:
        """Add near lags while they pay. What the second order leaves has no closed form, so the channel judges."""
        design = self.design
        budget = self.design.predistorter.budget
        levels = self.alphabet.draw(block_symbols(design.link, design.signal, 2**14), FIT_SEED)
        powers_dbm = [dbm] if design.signal.launch_dbm is not None else [dbm - 1, dbm, dbm + 1]

        def best_snr_db(extent: PyramidExtent) -> float:
            chosen = self._choose(candidates, extent, 1 / _DIGITS_A_TAP).problems
            if not chosen:
                return -math.inf
            tables = self._tables(_best_taps(chosen), extent.near_lags)

            def snr_at(power_dbm: float) -> float:
                model = FloatModel(tables, self.alphabet, design.link.kappa_per_km(power_dbm))
                sent = model(levels, periodic=True, check=False)
                return snr_db(transmit(sent, design.link, design.signal, power_dbm, Simulation(seed=FIT_SEED)), levels)

            return max(thread_map(snr_at, powers_dbm))

        best = extent_for(0)
        more = range(1, min(math.ceil(budget / _LUTS_PER_NEAR_LAG), best.lags + 1))
        reached_db = best_snr_db(best) if more else 0.0
        for near_lags in more:
            own_db = best_snr_db(extent := extent_for(near_lags))
            if own_db < reached_db + _NEAR_LAG_PAYS_DB:
                break
            best = extent
            reached_db = own_db
        return best

    def _refitted(self, like: Tables) -> Tables:
        taps = like.triplet_operator.taps
        self._kernels = PyramidKernels(self.design.link, self.design.signal, max(like.triplet_operator.lags))
        return self._tables(_best_taps(self._kernels.problems(taps)), like.near_lags)

    def _tables(self, taps: list[Tap], near_lags: int | None) -> Tables:
        lags = max(tap.lag for tap in taps)
        means = self._kernels.means(taps, lags)
        ordered = tuple(sorted(taps, key=lambda tap: replace(tap, value=0)))
        return Tables(
            (Operator((), True, means, ordered),),
            near_lags and min(near_lags, lags),
            self.design.signal.subcarrier_count,
        )


def _likely_power_dbm(design: Design, baseline_dbm: float) -> float:
    """3 dB over the baseline's, where an eighth of the distortion is left. All of the neighbours' share is left."""
    amplifiers = 10 ** (-linear_snr_db(design.link, design.signal, baseline_dbm) / 10)
    share = min(neighbour_noise(design.link, design.signal, baseline_dbm) / (amplifiers / 2), 1)
    return baseline_dbm + 3 - 10 / 3 * math.log10(1 + 7 * share)


def _best_taps(solved: Iterable[Problem]) -> list[Tap]:
    return [_with_value(*pair) for each in solved for pair in zip(each.taps, each.best_values().tolist(), strict=True)]


def _with_value(tap: Tap, value: float) -> Tap:
    return replace(tap, value=complex(0, value) if tap.imaginary else complex(value))
