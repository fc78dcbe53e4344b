"""An estimate of the LUTs per lane of a pyramid core with 64 lanes, made before its words have been sized.

The search for the taps spends its budget by this estimate, so changing any number here changes tables. It counts the
adders of `hdl/blocks` at the widths that they usually have. The cost of each element comes from `model/logic/costs.py`,
as it does for the block graph. An element that works at a stride serves several lanes, so each lane pays a share of it.
A *plane* is one of the eight real streams of a complex 2 × 2 matrix.

The constants are means over whole blocks of cores on the paper's link. Tests compare the result with `Datapath.cost`.

H·a is counted as adders, although most DSPs are idle. A DSP could hold one of its complex products, with packed
operands. But Yosys leaves the sums outside an UltraScale+ DSP, and those take as many LUTs as the adders do.
"""

import math
from dataclasses import dataclass
from typing import NamedTuple

from fiberdpd.common.arrays import Array
from fiberdpd.model.logic.costs import FLAG_LUTS, ROUNDING_LUTS, adder_luts, saturation_luts
from fiberdpd.model.predistorter.table_entries import PART_CHANNELS, Part, Tap
from fiberdpd.model.symbols.alphabet import Alphabet

_LANES = 64
_DECIMATED_BITS = 6  # the width that the sizer usually finds
_TAP_SUM_BITS = 16  # the usual width of the taps' sums
_OPERATOR_LOSS_DB = 0.012  # the SNR that rounding the operator's entries usually loses

# The delays that feed one adder of a tap filter, at a stride above 1 and at the full rate.
_SLOW_TAP_DELAY_LUTS = 1.6
_FULL_RATE_TAP_DELAY_LUTS = 0.5
_PAIR_PRODUCT_LUTS = (15, 57, 106, 185, 290)  # one part of one source, for an alphabet of 1 to 5 digits
_PLANE_DELAY_LUTS = 5  # the shift registers of one plane
_COARSE_SAMPLE_LUTS: dict[Part, int] = {"scalar": 13, "vector": 17}  # one plane's sums, before they are clipped
_NEAR_LAG_LUTS = 130  # the adders around the multipliers of one part of a near lag, in the correction block
# What every core has: the inner and output blocks, the symbols' delay lines and the stream shell.
_BASE_LUTS = 560.0
_BASE_LUTS_PER_DIGIT = 130
_EXACT_SYMBOL_LUTS = 100  # the delay line of the exact symbol, where the points are off the grid


class PyramidExtent(NamedTuple):
    """The outline of a pyramid, which decides all of its logic but the taps."""

    max_lag: int  # the largest lag, and also the largest source, with a scalar part
    max_vector_lag: int  # the same for the vector part, or −1 if there is none
    finest_stride: int
    near_lags: int | None  # the largest lag of the second order, or None for the first order alone

    def contains(self, tap: Tap) -> bool:
        """Tell whether a pyramid of this extent can have the tap."""
        max_lag = self.max_vector_lag if tap.part == "vector" else self.max_lag
        return max(tap.lag, abs(tap.source)) <= max_lag and tap.stride >= self.finest_stride


def digit_luts(tap: Tap, subcarriers: int = 1) -> float:
    """Return the LUTs per lane of one signed digit of a tap: an adder and its delays in each plane that it acts on."""
    planes_per_channel: float
    if tap.lag:
        planes_per_channel = 2  # the real and the imaginary one
    elif tap.source:
        planes_per_channel = 1.2  # on average: lag 0 is Hermitian, so it needs only some of its planes
    else:
        planes_per_channel = 1
    planes = len(PART_CHANNELS[tap.part]) * planes_per_channel
    delay_luts = _SLOW_TAP_DELAY_LUTS if tap.stride > 1 else _FULL_RATE_TAP_DELAY_LUTS
    plane_luts = adder_luts(_DECIMATED_BITS + 1) + delay_luts
    share_of_subcarriers = 1 - abs(tap.apart) / subcarriers  # near the band's edge, the tap has nothing to read
    return planes * plane_luts * _copies_per_lane(tap.stride, subcarriers) * share_of_subcarriers


@dataclass(frozen=True)
class LaneCost:
    """The estimate of the LUTs per lane for one design, at any extent."""

    alphabet: Alphabet
    lag_powers: Array  # Σ|κ·C|² of each lag, which sets the range of its entries
    snr_db: float  # the link's expected SNR, which sets their precision
    coarsest_stride: int
    subcarriers: int = 1

    def digit_luts(self, tap: Tap) -> float:
        """Return the LUTs of one signed digit of a tap."""
        return digit_luts(tap, self.subcarriers)

    def fixed_luts(self, extent: PyramidExtent) -> float:
        """Return the LUTs of everything but the taps' digits."""
        total_luts = _BASE_LUTS + _BASE_LUTS_PER_DIGIT * self.alphabet.digits
        if self.alphabet.fraction_bits:
            total_luts += _EXACT_SYMBOL_LUTS
        max_lags: dict[Part, int] = {"scalar": extent.max_lag, "vector": extent.max_vector_lag}
        for part, max_lag in max_lags.items():
            for lag in range(max_lag + 1):
                luts = self._part_luts(extent, lag, part)
                total_luts += luts if lag else luts / 2  # lag 0 is Hermitian, so half of it determines the rest
        return total_luts

    def _part_luts(self, extent: PyramidExtent, lag: int, part: Part) -> float:
        """Return the LUTs of one part of one lag, from its pair products to its share of H·a and the second order."""
        digits = self.alphabet.digits
        planes = 2 * len(PART_CHANNELS[part])
        entry_bits = self._entry_bits(extent, lag, part)
        coarse_sample_luts = (entry_bits + _COARSE_SAMPLE_LUTS[part]) * self._copies_per_lane(extent.finest_stride)
        interpolator_luts = self._interpolator_luts(extent, entry_bits)
        plane_luts = self._decimator_luts(extent) + coarse_sample_luts + interpolator_luts + _PLANE_DELAY_LUTS
        triplet_sum_bits = entry_bits + 3 + math.log2(extent.max_lag + 1) / 4  # of the adders of H·a
        triplet_luts = 8 * digits * adder_luts(triplet_sum_bits)
        luts = _PAIR_PRODUCT_LUTS[digits - 1] + planes * plane_luts + triplet_luts
        if extent.near_lags is not None and lag <= extent.near_lags:
            luts += _NEAR_LAG_LUTS + 3 * planes * entry_bits
        return luts

    def _decimator_luts(self, extent: PyramidExtent) -> float:
        """Return the LUTs that halve one plane's rate again and again, and round it for the taps."""
        digits = self.alphabet.digits
        rounding_luts = ROUNDING_LUTS + saturation_luts(_DECIMATED_BITS) + FLAG_LUTS
        luts = 0.0
        for stride in self._slow_strides:
            sum_bits = 2 * digits + 2 * math.log2(stride)  # each [1 2 1] filter adds two bits, with two adders
            luts += 2 * adder_luts(sum_bits) * self._copies_per_lane(stride)
            if digits > 1 and stride >= extent.finest_stride:
                luts += rounding_luts * self._copies_per_lane(stride)
        return luts

    def _interpolator_luts(self, extent: PyramidExtent, entry_bits: float) -> float:
        """Return the LUTs that double one plane's rate: the taps' sums to the finest stride, then the entries."""
        luts = 0.0
        for stride in self._slow_strides:
            is_tap_sum = stride > extent.finest_stride
            sum_bits = _TAP_SUM_BITS if is_tap_sum else entry_bits + 3 + math.log2(extent.finest_stride / stride)
            luts += adder_luts(sum_bits) * self._copies_per_lane(stride)
        return luts

    def _entry_bits(self, extent: PyramidExtent, lag: int, part: Part) -> float:
        """Estimate the width of an entry of κ·H_lag, in bits. The estimate need not be a whole number.

        The word spans six standard deviations, with a margin. Its step is such that the rounding errors of all lags and
        parts together lose `_OPERATOR_LOSS_DB`.
        """
        allowed_error = (10 ** (_OPERATOR_LOSS_DB / 10) - 1) * 10 ** (-self.snr_db / 10)
        step = math.sqrt(1.5 * allowed_error / (extent.max_lag + extent.max_vector_lag + 1.5))
        variance_share = 1.25 if part == "scalar" else 0.25  # of an entry on the diagonal, and of one off it
        deviation = math.sqrt(self.lag_powers[lag] * variance_share) / 2
        return max(math.log2(6 * deviation / step + 1e-9) + 0.7, 2)

    @property
    def _slow_strides(self) -> list[int]:
        """The strides 2, 4 and so on, up to the coarsest."""
        return [1 << power for power in range(1, self.coarsest_stride.bit_length())]

    def _copies_per_lane(self, stride: int) -> float:
        return _copies_per_lane(stride, self.subcarriers)


def _copies_per_lane(stride: int, subcarriers: int) -> float:
    """Return a lane's share of an element that works once per stride. Each subcarrier needs at least one whole copy."""
    return 1 / min(stride, _LANES / subcarriers)
