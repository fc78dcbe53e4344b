"""The LUTs that a lane of a pyramid core takes at 64 lanes, before its words have been sized.

It counts the adders of `hdl/blocks` with the widths that they usually have: a LUT for each bit of an adder, and a share
of 1/stride at a slow rate. The constants that are no such count were read off the block graph's own estimate for cores
on the paper's link. That estimate is `Datapath.cost`, and tests hold this one to it, and it to Yosys.

Every pyramid's choice of taps depends on these numbers, so changing one changes tables.
"""

import functools
import math
from dataclasses import dataclass
from typing import NamedTuple

from fiberdpd.common.arrays import Array
from fiberdpd.model.predistorter.tables import CHANNELS, Tap
from fiberdpd.model.symbols.alphabet import Alphabet

_LANES = 64
_DECIMATED_BITS = 6  # the width that the sizer usually finds
_PAIR_LUTS = (15, 57, 106, 185, 290)  # pairs.py: one part of one source, by the alphabet's digits
_DELAY_LUTS = 5  # the shift registers of one plane
_UP_LUTS = 15  # interpolator.py: one adder, at the width of the taps' sums
_KNOT_LUTS = {True: 13, False: 17}  # knots.py: the sums before the clip, on and off the diagonal
_NEAR_LUTS = 130  # correction.py: the adders around one part of a near lag's multipliers
_TAIL_LUTS, _TAIL_LUTS_PER_DIGIT = 560.0, 130  # inner.py, output.py, the symbols' delay lines and the shell
_FINE_LUTS = 100  # the delay line of the exact symbol, where the points are off the grid
_OPERATOR_LOSS_DB = 0.012  # its usual share of the loss


class Extent(NamedTuple):
    """The lags, and also the sources, that have a scalar part and a vector part; and the finest stride."""

    lags: int
    vector_lags: int  # −1 for none
    finest: int
    near_lags: int | None  # of the second order

    def holds(self, tap: Tap) -> bool:
        most = self.vector_lags if tap.part == "vector" else self.lags
        return max(tap.lag, abs(tap.source)) <= most and tap.stride >= self.finest


def digit_luts(tap: Tap, subcarriers: int = 1) -> float:
    """An adder for each plane that the tap acts on, and the delays that feed it, in each subcarrier that has it."""
    planes = len(CHANNELS[tap.part]) * (2 if tap.lag else 1.2 if tap.source else 1)
    return (
        planes
        * (_DECIMATED_BITS + (1.6 if tap.stride > 1 else 0.5))
        * _share(tap.stride, subcarriers)
        * (1 - abs(tap.apart) / subcarriers)
    )


@dataclass(frozen=True)
class LaneCost:
    alphabet: Alphabet
    row_powers: Array  # by lag, Σ|κ·C|²
    snr_db: float
    coarsest: int
    subcarriers: int = 1

    def digit_luts(self, tap: Tap) -> float:
        return digit_luts(tap, self.subcarriers)

    def fixed_luts(self, extent: Extent) -> float:
        """All but the taps' digits."""
        digits = self.alphabet.digits
        strides = [1 << power for power in range(1, self.coarsest.bit_length())]
        share = functools.partial(_share, subcarriers=self.subcarriers)
        down = sum(2 * share(d) * (2 * digits + 2 * math.log2(d) - 1) for d in strides)
        down += sum(share(d) * (_DECIMATED_BITS + 2) for d in strides if d >= extent.finest) * (digits > 1)
        up = sum(share(d) * _UP_LUTS for d in strides if d > extent.finest)
        total = _TAIL_LUTS + _TAIL_LUTS_PER_DIGIT * digits + _FINE_LUTS * bool(self.alphabet.fraction_bits)
        for last, planes, diagonal in ((extent.lags, 2, True), (extent.vector_lags, 6, False)):
            for lag in range(last + 1):
                bits = self._entry_bits(extent, lag, diagonal)
                knots = (bits + _KNOT_LUTS[diagonal]) * share(extent.finest)
                between = sum(
                    share(d) * (bits + 2 + math.log2(extent.finest / d)) for d in strides if d <= extent.finest
                )
                triplets = 8 * digits * (bits + 2 + math.log2(extent.lags + 1) / 4)
                luts = _PAIR_LUTS[digits - 1] + planes * (down + up + knots + between + _DELAY_LUTS) + triplets
                if extent.near_lags is not None and lag <= extent.near_lags:
                    luts += _NEAR_LUTS + 3 * planes * bits
                total += luts if lag else luts / 2
        return total

    def _entry_bits(self, extent: Extent, lag: int, diagonal: bool) -> float:
        allowed = (10 ** (_OPERATOR_LOSS_DB / 10) - 1) * 10 ** (-self.snr_db / 10)
        step = math.sqrt(1.5 * allowed / (extent.lags + extent.vector_lags + 1.5))
        deviation = math.sqrt(self.row_powers[lag] * (1.25 if diagonal else 0.25)) / 2
        return max(math.log2(6 * deviation / step + 1e-9) + 0.7, 2)


def _share(stride: int, subcarriers: int) -> float:
    """A level slower than a subcarrier's lanes still takes one copy."""
    return 1 / min(stride, _LANES / subcarriers)
