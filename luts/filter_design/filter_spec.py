"""The specification that a transmit filter's weights are fitted to.

A designer fills it in, and every fit of weights starts from it. Times are in symbols of one subcarrier, and
frequencies are in that subcarrier's symbol rate and count from its centre, unless a name says "bauds". Those are in
the baud of the whole signal, and count from the centre of the channel.
"""

from dataclasses import dataclass

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.model.front_end.correction import FrontEndInverse
from fiberdpd.model.transmitter.parameters import Weight

# The tails of a root-raised-cosine pulse are taken to end after this many symbols divided by its roll-off.
_PULSE_SYMBOLS_TIMES_ROLL_OFF = 40


@dataclass(frozen=True)
class FilterSpec:
    """The response that the filter is to have behind an ideal front end, and the shape of its blocks."""

    roll_off: float
    spread_symbols: float  # the precompensation, as the group delay across one baud, in symbols of the whole signal
    gain: float  # in the passband
    samples_per_symbol: float
    hop: int  # the block advance, in symbols of all subcarriers together
    centres: tuple[int, ...]  # each subcarrier's centre frequency, in bins
    fixed_lead: int | None = None  # the `lead`, where it is not free to choose

    @property
    def subcarrier_hop(self) -> int:
        """The block advance in symbols of one subcarrier. Its forward transform has twice as many points."""
        return self.hop // len(self.centres)

    @property
    def lead(self) -> int:
        """The number of symbols by which a block starts early.

        A short response fits into one block if that is centred on it. A long one does better between two blocks.
        """
        if self.fixed_lead is not None:
            return self.fixed_lead
        is_short = abs(self.spread_symbols) <= self.hop / 2
        return self.subcarrier_hop // 2 if is_short else 0

    @property
    def block_samples(self) -> int:
        """The number of samples that each block gives."""
        return round(self.samples_per_symbol * self.hop)

    @property
    def pulse_symbols(self) -> float:
        """The length of the pulse with its tails, before any precompensation."""
        return _PULSE_SYMBOLS_TIMES_ROLL_OFF / self.roll_off

    def group_delay(self, subcarrier: int, bin_index: float) -> float:
        """Return the precompensation's group delay, in symbols, at a bin that counts from the subcarrier's centre."""
        return self.spread_symbols * (self.centres[subcarrier] + bin_index) / (2 * self.hop) / len(self.centres)

    def blocks_ago_for(self, delay_symbols: float) -> float:
        """Return the `blocks_ago`, with its fraction, of a weight that would be centred on this delay."""
        return (delay_symbols + self.subcarrier_hop / 2 - self.lead) / self.subcarrier_hop

    def bins_up_to(self, subcarrier: int, highest_bin: int) -> range:
        """Return a subcarrier's bins within ±highest_bin of its centre, as far as the inverse transform has them."""
        centre = self.centres[subcarrier]
        return range(max(-highest_bin, -self.block_samples - centre), min(highest_bin + 1, self.block_samples - centre))

    def to_bauds(self, subcarrier: int, frequencies: Array) -> Array:
        """Convert frequencies of one subcarrier to those of the whole signal."""
        return frequencies / len(self.centres) + self.centres[subcarrier] / (2 * self.hop)

    def carrier_phasor(self, subcarrier: int) -> complex:
        """Return the factor that brings a subcarrier's phase to 0 at a block's first kept sample.

        The kept samples start a quarter of the way through the inverse transform, where the carrier has already turned.
        """
        return (-1j) ** self.centres[subcarrier]

    def with_alternating_sign(self, weight: Weight) -> Weight:
        """Return a fitted weight with the sign that the datapath needs.

        A carrier on an odd bin turns by half a cycle per block, which the datapath does by negating every other block's
        symbols. A weight that reads an odd number of blocks away gets them with the wrong sign, so it is negated too.
        """
        if self.centres[weight.subcarrier] % 2 and weight.blocks_ago % 2:
            return weight._replace(value=-weight.value)
        return weight


@dataclass(frozen=True)
class PolarisationSpec:
    """The specification of one polarisation's filter, which must also undo that polarisation's I and Q paths."""

    spec: FilterSpec
    inverse: FrontEndInverse | None  # None for an ideal front end
    polarisation: int

    @property
    def path_delays(self) -> Array:
        """The two delays, in symbols, that the filter must add to I and to Q to cancel their paths' skews."""
        if not self.inverse:
            return np.zeros(2)
        return -self._i_and_q(self.inverse.paths.delays_symbols) / len(self.spec.centres)

    def inverse_response(self, bauds: Array) -> Array:
        """Return the responses that undo the paths of I and of Q, as 2 × frequencies."""
        if not self.inverse:
            return np.ones((2, len(bauds)))
        return self._i_and_q(self.inverse.response(bauds))

    def importance(self, bauds: Array) -> Array:
        """Return how much an error power in I and in Q counts in the light, as 2 × frequencies."""
        if not self.inverse:
            return np.ones((2, len(bauds)))
        return self._i_and_q(self.inverse.error_weight(bauds))

    def error_if_shared_with(self, other: "PolarisationSpec") -> float:
        """Return the error that this polarisation's exact filter would leave in the other polarisation."""
        assert self.inverse
        band = self.inverse.paths.band_frequencies
        other_response = other.inverse_response(band)
        importance = other.importance(band)
        error_power = np.sum(importance * np.abs(self.inverse_response(band) - other_response) ** 2)
        signal_power = np.sum(importance * np.abs(other_response) ** 2)
        return float(error_power / signal_power)

    def _i_and_q(self, by_path: Array) -> Array:
        """Select this polarisation's two rows from those of XI, XQ, YI and YQ."""
        return by_path[2 * self.polarisation : 2 * self.polarisation + 2]
