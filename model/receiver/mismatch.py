"""The receiver's own wiring, skews and gains, from probes.

Whatever the light has met, the I and the Q channel of one polarisation see the same field. So their ratio is the
receiver's alone.
"""

import itertools
from collections.abc import Sequence

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.common.errors import InputError
from fiberdpd.common.options import option
from fiberdpd.model.receiver.fourier import peak_delay, turning
from fiberdpd.model.receiver.inspection import DEAD_CURE
from fiberdpd.model.receiver.lock import Lock, Wiring
from fiberdpd.model.receiver.probe import Probe
from fiberdpd.model.receiver.trace import Trace

_IN_QUADRATURE = 0.7  # the sine of the angle between two channels
_DEAD = 0.3  # of what the symbols explain in the best channel
_LEAST_MIXING = 0.04  # of a polarisation's power
_OTHER_ORDERS = ((0, 2, 1, 3), (0, 3, 2, 1))


class _Channels:
    """Their responses in all probes, against the frequency in the trace, in cycles a sample."""

    def __init__(self, probes: Sequence[Probe], lock: Lock) -> None:
        responses = np.stack([each.responses for each in probes], axis=1)
        self.responses = responses.reshape(*responses.shape[:3], -1)  # channels × probes × polarisations × bands
        self.frequencies = probes[0].frequencies.ravel() / lock.samples_per_symbol + lock.offset

    def compared(self, one: int, other: int, sent: slice = slice(None)) -> tuple[float, complex]:
        """How much later the other is, in samples; and their correlation without that, in those polarisations."""
        ones, others = self.responses[[one, other], :, sent]
        cross = np.sum(others * ones.conj(), axis=(0, 1))
        skew = peak_delay(cross, self.frequencies)
        return skew, complex(cross @ turning(self.frequencies * skew) / np.linalg.norm(ones) / np.linalg.norm(others))

    def size(self, channel: int) -> float:
        return float(np.linalg.norm(self.responses[channel]))

    def quadrature(self, order: Sequence[int], sent: slice = slice(None)) -> float:
        """1 if the channels in that order are two pairs of I and Q."""
        return min(abs(self.compared(i, q, sent)[1].imag) for i, q in (order[:2], order[2:]))


def check_wiring(trace: Trace, probes: Sequence[Probe], lock: Lock) -> bool:
    """Refuse channels that are not XI, XQ, YI and YQ. Returns whether the sent X and Y are conjugated alike."""
    names = trace.channel_names
    explained = np.mean([each.explained for each in probes], axis=0)
    if explained.min() < _DEAD * explained.max():
        raise InputError(f"{names[explained.argmin()]} of {trace.name} is dead, and holds only noise: {DEAD_CURE}")
    channels = _Channels(probes, lock)
    for one, other in itertools.combinations(range(4), 2):
        if abs(channels.compared(one, other)[1].real) > 0.97:
            raise InputError(
                f"{names[one]} and {names[other]} of {trace.name} hold the same signal: connect or name each of XI, "
                "XQ, YI and YQ once."
            )
    if channels.quadrature(range(4)) > _IN_QUADRATURE:
        return True
    order = max(_OTHER_ORDERS, key=channels.quadrature)
    of_each_sent = min(channels.quadrature(range(4), slice(sent, sent + 1)) for sent in (0, 1))
    if of_each_sent > max(channels.quadrature(order) + 0.005, _IN_QUADRATURE):
        return False
    if channels.quadrature(order) > _IN_QUADRATURE:
        channel_numbers = ",".join(str(index + 1) for index in order)
        raise InputError(
            f"{trace.name} has swapped channels: {names[0]} and {names[order[1]]} are the I and the Q of one "
            f"polarisation. Swap the cables, or read the trace with {option('channels', channel_numbers)}."
        )
    raise InputError(
        f"{trace.name} has no two pairs of channels in quadrature: give XI, XQ, YI and YQ of a coherent receiver, from "
        "one acquisition and with skews under 8 symbols."
    )


def refined_wiring(probes: Sequence[Probe], lock: Lock) -> Wiring:
    """The probes were taken with the lock's own skews undone."""
    channels = _Channels(probes, lock)
    skews = np.zeros(4)
    q_over_i = np.zeros(2, complex)
    for row, (i, q) in enumerate(((0, 1), (2, 3))):
        skews[q], correlation = channels.compared(i, q)
        q_over_i[row] = correlation / abs(correlation) * channels.size(q) / channels.size(i)

    deskewed = channels.responses * turning(skews[:, None, None, None] * channels.frequencies)
    y_skew, y_gain = _y_against_x(Wiring(skews, q_over_i).fields(deskewed), channels.frequencies)
    skews += lock.wiring.skews_samples
    if y_gain is not None:
        skews[2:] += y_skew
    return Wiring(skews, q_over_i, y_gain or 1.0, tells_x_from_y=y_gain is not None)


def _y_against_x(fields: Array, frequencies: Array) -> tuple[float, float | None]:
    """The skew and the gain of the receiver's Y. Only a sent polarisation that reaches both of its sides shows them."""
    powers = np.sum(np.abs(fields) ** 2, axis=(1, 3))  # received × sent
    shares = powers / powers.sum(axis=1, keepdims=True)
    if shares.min() < _LEAST_MIXING:
        return 0.0, None
    return peak_delay(fields[1] * fields[0].conj(), frequencies), float(np.prod(powers[1] / powers[0]) ** 0.25)
