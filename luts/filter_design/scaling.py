"""The signal levels inside a transmit filter, from the predistorter's words to the DAC's codes.

The designers use them to place the binary points, so that bins hardly ever saturate. The filter's gain is split in two:
a power of two at its output, which is free, and the rest, which the weights take. Levels here are in units of the
least significant bit of the predistorter's output.
"""

import math

import numpy as np

from fiberdpd.common.arrays import Symbols
from fiberdpd.model.core.fixed_model import FixedModel
from fiberdpd.model.design.signal import Signal
from fiberdpd.model.transmitter.dac import codes_per_unit

# A bin's word has room for this many times its rms, which a Gaussian bin exceeds once in 5·10⁸. More room widens the
# words, and less makes them saturate more often.
_PEAK_OVER_RMS = 6.0
# The few bins that a front end's inverse boosts most get only this share of that room.
BOOSTED_BIN_HEADROOM = 5 / 6


class FilterScaling:
    """The levels that one predistorter's output gives."""

    def __init__(self, predistorter: FixedModel, signal: Signal, words: Symbols, dac_bits: int) -> None:
        """Measure the level of `words`, which is typical output of the predistorter as N × 2 complex integers."""
        self._predistorter = predistorter
        self._signal = signal
        self._dac_bits = dac_bits
        self._component_rms = math.sqrt(np.mean(np.abs(words) ** 2) / 2)

    def total_gain(self, clip_db: float) -> float:
        """Return the gain from words to codes that puts the DAC's full scale `clip_db` over the samples' rms."""
        return codes_per_unit(self._component_rms, self._dac_bits, clip_db) / math.sqrt(self._signal.subcarrier_count)

    def gain_exponent(self, hop: int, peak_gain: float) -> int:
        """Return the exponent of the power of two in the filter's gain.

        `peak_gain` is the highest gain from words to codes at any bin. With the power of two taken out of it, the
        weighted bins fit into the same words as the unweighted ones.
        """
        return math.ceil(math.log2(peak_gain * self.peak_bin(hop))) - self.spectrum_limit(hop)

    def spectrum_limit(self, hop: int) -> int:
        """Return the exponent of the power of two at which bins are to saturate."""
        return math.ceil(math.log2(self.peak_bin(hop)))

    def peak_bin(self, hop: int) -> float:
        """Return the largest real or imaginary part that the forward transform is likely to give."""
        return _PEAK_OVER_RMS * self.bin_rms(hop) + self._mean_bin(self._points(hop))

    def bin_rms(self, hop: int) -> float:
        """Return the rms of a real or an imaginary part of the forward transform."""
        return self._component_rms * math.sqrt(self._points(hop))

    def _points(self, hop: int) -> int:
        return 2 * hop // self._signal.subcarrier_count

    def _mean_bin(self, points: int) -> float:
        """Return what the means of the constellation and of the pilots add to a bin. Means add up coherently."""
        alphabet = self._predistorter.alphabet
        constellation_mean = abs(alphabet.priors @ alphabet.points)
        pilot_mean = abs(sum(alphabet.pilots)) / max(len(alphabet.pilots), 1)
        pilots_per_transform = math.ceil(points / (self._signal.pilot_period or points))
        symbol_mean = constellation_mean + pilot_mean * (pilots_per_transform / points)
        return points * symbol_mean * 2**self._predistorter.formats.output.fraction_bits
