"""Checking the receiver's cabling, and estimating its IQ imbalance and skews from channel estimates.

Whatever happened to the light, the I and Q channels of one polarisation see the same field. The ratio of their
responses therefore depends on the receiver alone.
"""

import itertools
from collections.abc import Sequence

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.common.errors import InputError
from fiberdpd.common.options import option
from fiberdpd.model.receiver.channel_estimate import ChannelEstimate
from fiberdpd.model.receiver.fourier import estimate_delay, unit_phasor
from fiberdpd.model.receiver.inspection import DEAD_CHANNEL_CURE
from fiberdpd.model.receiver.lock import Lock, Wiring
from fiberdpd.model.receiver.trace import Trace

# The least sine of the angle between an I and a Q channel. A higher limit refuses a poor optical hybrid, and a lower
# one lets wrongly paired channels pass.
_MIN_QUADRATURE = 0.7
_QUADRATURE_MARGIN = 0.005  # by which a conjugation must explain the channels better than swapped cables do
_SAME_SIGNAL_CORRELATION = 0.97
_DEAD_RATIO = 0.3  # of a channel's explained share to that of the best channel
# Each received polarisation must have this share of its power from each sent one, for Y to be compared with X. A lower
# limit gives a noisier estimate, and a higher one more often gives none.
_MIN_MIXING = 0.04
_GIVEN_ORDER = (0, 1, 2, 3)
_SWAPPED_ORDERS = ((0, 2, 1, 3), (0, 3, 2, 1))  # the other two ways to pair four channels
_BOTH_POLARISATIONS = slice(None)


class _ChannelResponses:
    """The four channels' responses in several probes, for comparing one channel with another."""

    def __init__(self, estimates: Sequence[ChannelEstimate], lock: Lock) -> None:
        stacked = np.stack([estimate.responses for estimate in estimates], axis=1)
        self.responses = stacked.reshape(*stacked.shape[:3], -1)  # channels × probes × sent polarisations × bands
        frequencies_bauds = estimates[0].frequencies_bauds.ravel()
        self.cycles_per_sample = frequencies_bauds / lock.samples_per_symbol + lock.frequency_offset

    def compare(self, first: int, second: int, sent: slice = _BOTH_POLARISATIONS) -> tuple[float, complex]:
        """Return the second channel's skew against the first, in samples, and their correlation without that skew.

        The correlation is normalised, and `sent` selects the sent polarisations that count.
        """
        first_responses, second_responses = self.responses[[first, second], :, sent]
        cross_spectrum = np.sum(second_responses * first_responses.conj(), axis=(0, 1))
        skew = estimate_delay(cross_spectrum, self.cycles_per_sample)
        correlation = cross_spectrum @ unit_phasor(self.cycles_per_sample * skew)
        return skew, complex(correlation / np.linalg.norm(first_responses) / np.linalg.norm(second_responses))

    def amplitude(self, channel: int) -> float:
        """Return the norm of a channel's responses."""
        return float(np.linalg.norm(self.responses[channel]))

    def quadrature(self, order: Sequence[int], sent: slice = _BOTH_POLARISATIONS) -> float:
        """Return how well the channels in this order form two pairs of I and Q, from 0 to 1.

        The value is the magnitude of the sine of the angle between I and Q, in the worse pair.
        """
        _, x_correlation = self.compare(order[0], order[1], sent)
        _, y_correlation = self.compare(order[2], order[3], sent)
        return min(abs(x_correlation.imag), abs(y_correlation.imag))


def check_wiring(trace: Trace, estimate: ChannelEstimate, lock: Lock) -> bool:
    """Refuse channels that are not XI, XQ, YI and YQ.

    Return True if they are in order. Return False if the fault is the transmitter's, which conjugates one sent
    polarisation and not the other.
    """
    names = trace.channel_names
    shares = estimate.explained_shares
    if shares.min() < _DEAD_RATIO * shares.max():
        raise InputError(f"{names[shares.argmin()]} of {trace.name} is dead, and holds only noise: {DEAD_CHANNEL_CURE}")
    channels = _ChannelResponses([estimate], lock)
    for first, second in itertools.combinations(range(4), 2):
        _, correlation = channels.compare(first, second)
        if abs(correlation.real) > _SAME_SIGNAL_CORRELATION:
            raise InputError(
                f"{names[first]} and {names[second]} of {trace.name} hold the same signal: connect or name each of XI, "
                "XQ, YI and YQ once."
            )
    if channels.quadrature(_GIVEN_ORDER) > _MIN_QUADRATURE:
        return True

    order = max(_SWAPPED_ORDERS, key=channels.quadrature)
    swapped_quadrature = channels.quadrature(order)
    # If one sent polarisation is conjugated, each is in quadrature alone, but the two cancel.
    separate_quadrature = min(channels.quadrature(_GIVEN_ORDER, sent) for sent in (slice(0, 1), slice(1, 2)))
    if separate_quadrature > max(swapped_quadrature + _QUADRATURE_MARGIN, _MIN_QUADRATURE):
        return False
    if swapped_quadrature > _MIN_QUADRATURE:
        channel_numbers = ",".join(str(index + 1) for index in order)
        raise InputError(
            f"{trace.name} has swapped channels: {names[0]} and {names[order[1]]} are the I and the Q of one "
            f"polarisation. Swap the cables, or read the trace with {option('channels', channel_numbers)}."
        )
    raise InputError(
        f"{trace.name} has no two pairs of channels in quadrature: give XI, XQ, YI and YQ of a coherent receiver, from "
        "one acquisition and with skews under 8 symbols."
    )


def estimate_wiring(estimates: Sequence[ChannelEstimate], lock: Lock) -> Wiring:
    """Estimate the receiver's skews and IQ imbalance, from channel estimates that were made with this lock."""
    channels = _ChannelResponses(estimates, lock)
    skews_samples = np.zeros(4)
    q_over_i = np.zeros(2, complex)
    for polarisation, (i, q) in enumerate(((0, 1), (2, 3))):
        skews_samples[q], correlation = channels.compare(i, q)
        q_over_i[polarisation] = correlation / abs(correlation) * channels.amplitude(q) / channels.amplitude(i)

    deskewed = channels.responses * unit_phasor(skews_samples[:, None, None, None] * channels.cycles_per_sample)
    fields = Wiring(q_over_i=q_over_i).to_fields(deskewed)
    y_skew, y_gain = _compare_y_with_x(fields, channels.cycles_per_sample)
    skews_samples += lock.wiring.skews_samples  # the estimates had the lock's skews removed already
    if y_gain is not None:
        skews_samples[2:] += y_skew
    return Wiring(skews_samples, q_over_i, y_gain or 1.0, is_xy_mismatch_known=y_gain is not None)


def _compare_y_with_x(fields: Array, cycles_per_sample: Array) -> tuple[float, float | None]:
    """Return the skew, in samples, and the amplitude gain of the receiver's Y against its X.

    `fields` is received polarisations × probes × sent polarisations × bands. Only light that reaches both sides of the
    receiver shows the two values, so the gain is None if the polarisations arrive unmixed.
    """
    powers = np.sum(np.abs(fields) ** 2, axis=(1, 3))  # received × sent
    shares = powers / powers.sum(axis=1, keepdims=True)
    if shares.min() < _MIN_MIXING:
        return 0.0, None
    skew_samples = estimate_delay(fields[1] * fields[0].conj(), cycles_per_sample)
    gain = float(np.prod(powers[1] / powers[0]) ** 0.25)  # the rotation of the polarisation cancels in this product
    return skew_samples, gain
