"""The LUTs that a lane of a pyramid core takes at 64 lanes, before its words have been sized.

It counts the adders of `hdl/blocks` with the widths that they usually have. A test holds it to the block graph's count.
"""

import math
from dataclasses import dataclass
from typing import NamedTuple

from fiberdpd.common.arrays import Array
from fiberdpd.model.dsp.tables import CHANNELS, Tap
from fiberdpd.model.symbols.alphabet import Alphabet

_LANES = 64
_DECIMATED_BITS = 6
_PAIR_LUTS = (15, 57, 106, 185, 290)  # one part of one source, by the alphabet's digits
_DELAY_LUTS = 5  # a plane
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


def digit_luts(tap: Tap) -> float:
    """An adder for each plane that the tap acts on, and the delays that feed it."""
    planes = len(CHANNELS[tap.part]) * (2 if tap.lag else 1.2 if tap.source else 1)
    return planes * (_DECIMATED_BITS + (1.6 if tap.stride > 1 else 0.5)) * _share(tap.stride)


@dataclass(frozen=True)
class LaneCost:
    alphabet: Alphabet
    row_powers: Array  # by lag, Σ|κ·C|²
    snr_db: float
    coarsest: int

    def fixed_luts(self, extent: Extent) -> float:
        """All but the taps' digits."""
        digits, strides = self.alphabet.digits, [1 << power for power in range(1, self.coarsest.bit_length())]
        down = sum(2 * _share(d) * (2 * digits + 2 * math.log2(d) - 1) for d in strides)
        down += sum(_share(d) * (_DECIMATED_BITS + 2) for d in strides if d >= extent.finest) * (digits > 1)
        up = sum(_share(d) * 15 for d in strides if d > extent.finest)
        total = 560.0 + 130 * digits + 100 * bool(self.alphabet.fraction_bits)
        for last, planes, diagonal in ((extent.lags, 2, True), (extent.vector_lags, 6, False)):
            for lag in range(last + 1):
                bits = self._entry_bits(extent, lag, diagonal)
                knots = (bits + (13 if diagonal else 17)) * _share(extent.finest)
                between = sum(
                    _share(d) * (bits + 2 + math.log2(extent.finest / d)) for d in strides if d <= extent.finest
                )
                triplets = 8 * digits * (bits + 2 + math.log2(extent.lags + 1) / 4)
                luts = _PAIR_LUTS[digits - 1] + planes * (down + up + knots + between + _DELAY_LUTS) + triplets
                if extent.near_lags is not None and lag <= extent.near_lags:
                    luts += 130 + 3 * planes * bits
                total += luts if lag else luts / 2
        return total

    def _entry_bits(self, extent: Extent, lag: int, diagonal: bool) -> float:
        allowed = (10 ** (_OPERATOR_LOSS_DB / 10) - 1) * 10 ** (-self.snr_db / 10)
        step = math.sqrt(1.5 * allowed / (extent.lags + extent.vector_lags + 1.5))
        deviation = math.sqrt(self.row_powers[lag] * (1.25 if diagonal else 0.25)) / 2
        return max(math.log2(6 * deviation / step + 1e-9) + 0.7, 2)


def _share(stride: int) -> float:
    """A level slower than the lanes still takes one copy."""
    return 1 / min(stride, _LANES)
