"""The LUTs that a lane of a pyramid core takes at 64 lanes, before its words have been sized.

It counts the adders of `hdl/blocks` at the widths that they usually have. What each element costs comes from
`logic_costs.py`, as it does for the block graph. A slow element serves several lanes, so each lane pays a share. The
constants below are means over whole blocks of cores on the paper's link. Tests hold the result to `Datapath.cost`.

Every pyramid's choice of taps depends on these numbers, so changing one changes tables.
"""

import math
from dataclasses import dataclass
from typing import NamedTuple

from fiberdpd.common.arrays import Array
from fiberdpd.model.design.logic_costs import FLAG_LUTS, ROUNDING_LUTS, adder_luts, saturation_luts
from fiberdpd.model.predistorter.tables import CHANNELS, Tap
from fiberdpd.model.symbols.alphabet import Alphabet

_LANES = 64
_DECIMATED_BITS = 6  # the width that the sizer usually finds
_TAP_SUM_BITS = 16  # the usual width of the taps' sums

_TAP_DELAY_LUTS = {True: 1.6, False: 0.5}  # tap_filter.py: the delays that feed one adder, at a slow and the full rate
_PAIR_LUTS = (15, 57, 106, 185, 290)  # pairs.py: one part of one source, by the alphabet's digits
_DELAY_LUTS = 5  # the shift registers of one plane
_COARSE_SAMPLE_LUTS = {True: 13, False: 17}  # knots.py: the sums before the clip, on and off the diagonal
_NEAR_LUTS = 130  # correction.py: the adders around one part of a near lag's multipliers
_TAIL_LUTS, _TAIL_LUTS_PER_DIGIT = 560.0, 130  # inner.py, output.py, the symbols' delay lines and the shell
_FINE_LUTS = 100  # the delay line of the exact symbol, where the points are off the grid
_OPERATOR_LOSS_DB = 0.012  # its usual share of the loss


class PyramidExtent(NamedTuple):
    """The lags, and also the sources, that have a scalar part and a vector part; and the finest stride."""

    lags: int
    vector_lags: int  # −1 for none
    finest: int
    near_lags: int | None  # of the second order

    def holds(self, tap: Tap) -> bool:
        most = self.vector_lags if tap.part == "vector" else self.lags
        return max(tap.lag, abs(tap.source)) <= most and tap.stride >= self.finest


def digit_luts(tap: Tap, subcarriers: int = 1) -> float:
    """Return the LUTs of one signed digit of a tap: an adder and its delays, for each plane that the tap acts on."""
    planes = len(CHANNELS[tap.part]) * (2 if tap.lag else 1.2 if tap.source else 1)
    plane_luts = adder_luts(_DECIMATED_BITS + 1) + _TAP_DELAY_LUTS[tap.stride > 1]
    subcarriers_with_tap = 1 - abs(tap.apart) / subcarriers
    return planes * plane_luts * _share(tap.stride, subcarriers) * subcarriers_with_tap


@dataclass(frozen=True)
class LaneCost:
    alphabet: Alphabet
    row_powers: Array  # by lag, Σ|κ·C|²
    snr_db: float
    coarsest: int
    subcarriers: int = 1

    def digit_luts(self, tap: Tap) -> float:
        return digit_luts(tap, self.subcarriers)

    def fixed_luts(self, extent: PyramidExtent) -> float:
        """Return the LUTs of all but the taps' digits."""
        total = _TAIL_LUTS + _TAIL_LUTS_PER_DIGIT * self.alphabet.digits
        if self.alphabet.fraction_bits:
            total += _FINE_LUTS
        for last_lag, diagonal in ((extent.lags, True), (extent.vector_lags, False)):
            for lag in range(last_lag + 1):
                luts = self._part_luts(extent, lag, diagonal)
                total += luts if lag else luts / 2  # lag 0 is Hermitian, so half of it determines the rest
        return total

    def _part_luts(self, extent: PyramidExtent, lag: int, diagonal: bool) -> float:
        """Return the LUTs of one lag's scalar part, which is on the diagonal, or of its vector part."""
        digits = self.alphabet.digits
        planes = 2 if diagonal else 6
        bits = self._entry_bits(extent, lag, diagonal)
        knots = (bits + _COARSE_SAMPLE_LUTS[diagonal]) * self._share(extent.finest)
        plane_luts = self._decimator_luts(extent) + knots + self._interpolator_luts(extent, bits) + _DELAY_LUTS
        triplets = 8 * digits * adder_luts(bits + 3 + math.log2(extent.lags + 1) / 4)
        luts = _PAIR_LUTS[digits - 1] + planes * plane_luts + triplets
        if extent.near_lags is not None and lag <= extent.near_lags:
            luts += _NEAR_LUTS + 3 * planes * bits
        return luts

    def _decimator_luts(self, extent: PyramidExtent) -> float:
        """Return the LUTs that halve one plane's rate again and again, and round it for the taps."""
        digits = self.alphabet.digits
        rounding_luts = ROUNDING_LUTS + saturation_luts(_DECIMATED_BITS) + FLAG_LUTS
        luts = 0.0
        for stride in self._slow_strides:
            luts += 2 * adder_luts(2 * digits + 2 * math.log2(stride)) * self._share(stride)
            if digits > 1 and stride >= extent.finest:
                luts += rounding_luts * self._share(stride)
        return luts

    def _interpolator_luts(self, extent: PyramidExtent, entry_bits: float) -> float:
        """Return the LUTs that double one plane's rate: the taps' sums to the finest stride, then the entries."""
        luts = 0.0
        for stride in self._slow_strides:
            is_tap_sum = stride > extent.finest
            sum_bits = _TAP_SUM_BITS if is_tap_sum else entry_bits + 3 + math.log2(extent.finest / stride)
            luts += adder_luts(sum_bits) * self._share(stride)
        return luts

    @property
    def _slow_strides(self) -> list[int]:
        return [1 << power for power in range(1, self.coarsest.bit_length())]

    def _share(self, stride: int) -> float:
        return _share(stride, self.subcarriers)

    def _entry_bits(self, extent: PyramidExtent, lag: int, diagonal: bool) -> float:
        allowed = (10 ** (_OPERATOR_LOSS_DB / 10) - 1) * 10 ** (-self.snr_db / 10)
        step = math.sqrt(1.5 * allowed / (extent.lags + extent.vector_lags + 1.5))
        deviation = math.sqrt(self.row_powers[lag] * (1.25 if diagonal else 0.25)) / 2
        return max(math.log2(6 * deviation / step + 1e-9) + 0.7, 2)


def _share(stride: int, subcarriers: int) -> float:
    """A level slower than a subcarrier's lanes still takes one copy."""
    return 1 / min(stride, _LANES / subcarriers)
