"""Checks of a trace's samples that need no pattern.

They refuse a sample that is out of range, a spike, a dead channel and a clipped channel. `locking` looks for clipping
only in the part that it measures, and for the other faults in the whole trace.
"""

from typing import NamedTuple

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.common.errors import InputError, warn
from fiberdpd.model.receiver.trace import Trace, read_pieces

DEAD_CHANNEL_CURE = "check its cable, and that the scope's input is on."

# Clipping these shares of the samples distorts a Gaussian signal by −31 dB and by −39 dB.
_REFUSED_CLIPPED_SHARE = 5e-3
_WARNED_CLIPPED_SHARE = 1e-3
_RAIL_WIDTH = 1e-3  # a sample counts as clipped within this fraction of a channel's range from either end
_DEAD_RATIO = 0.03  # of a channel's rms to that of the strongest channel
_OVER_RANGE = 9e37  # SCPI writes ±9.9e37 for a sample that is out of range, and 9.91e37 for one that is missing
# A spike has at most this many samples, and is this many times as large as all others. For a Gaussian signal, that
# puts the limit at about 17 times the rms.
_MAX_SPIKE_SAMPLES = 16
_SPIKE_RATIO = 5
_MEDIAN_STRIDE = 64  # for speed, a channel's median is taken from one sample in this many


class _Amplitudes(NamedTuple):
    """How far the samples stray from their median, in one piece of a trace. Each array has one value per channel."""

    peaks: Array
    peak_samples: Array  # where in the trace the peaks lie
    usual_peaks: Array  # the peaks without the few largest samples, which may be a spike
    rms: Array


def check_channels(trace: Trace) -> None:
    """Refuse a sample that is out of range, a spike, and a dead channel."""
    amplitudes = []
    first_sample = 0
    for piece in read_pieces(trace):
        _check_in_range(trace, piece, first_sample)
        amplitudes.append(_measure_amplitudes(piece, first_sample))
        first_sample += piece.shape[1]
    peaks, peak_samples, usual_peaks, rms = np.swapaxes(amplitudes, 0, 1)  # each is pieces × channels

    # A spike would make the other channels look dead, so it is checked first.
    piece_index, channel = np.unravel_index(peaks.argmax(), peaks.shape)
    if peaks.max() > _SPIKE_RATIO * usual_peaks.max() > 0:
        sample = int(peak_samples[piece_index, channel])
        raise InputError(
            f"{trace.channel_names[channel]} of {trace.name} has a spike at sample {sample + 1:,}, whose value of "
            f"{trace.piece(sample, sample + 1)[channel, 0]:.3g} is {peaks.max() / usual_peaks.max():.3g} times the "
            "signal's peaks: acquire the trace again, or save a stretch without that sample."
        )
    _check_alive(trace, rms.max(axis=0))


def check_clipping(trace: Trace) -> float:
    """Refuse a clipped channel, or warn of a slightly clipped one.

    Return the largest share of a channel's samples that lie at the ends of its range.
    """
    extremes = np.array([(piece.min(axis=1), piece.max(axis=1)) for piece in read_pieces(trace)])
    lowest = extremes[:, 0].min(axis=0)[:, None]
    highest = extremes[:, 1].max(axis=0)[:, None]
    rail_width = _RAIL_WIDTH * (highest - lowest)
    clipped_counts = np.zeros(4)
    for piece in read_pieces(trace):
        is_clipped = (piece <= lowest + rail_width) | (piece >= highest - rail_width)
        clipped_counts += np.count_nonzero(is_clipped, axis=1)
    shares = clipped_counts / len(trace)
    message = (
        f"{trace.channel_names[shares.argmax()]} of {trace.name} is clipped, with {shares.max():.2%} of its samples at "
        "the ends of its range: raise the scope's volts per division, or lower the light."
    )
    if shares.max() > _REFUSED_CLIPPED_SHARE:
        raise InputError(message)
    if shares.max() > _WARNED_CLIPPED_SHARE:
        warn([message])
    return float(shares.max())


def _check_in_range(trace: Trace, piece: Array, first_sample: int) -> None:
    """Refuse the first sample of a piece, 4 × samples, that is over range or not finite."""
    is_in_range = np.abs(piece) < _OVER_RANGE
    if not is_in_range.all():
        sample, channel = np.argwhere(~is_in_range.T)[0]
        value = piece[channel, sample]
        fault = f"the over-range value {value:.3g}" if np.isfinite(value) else "no finite value"
        raise InputError(
            f"{trace.channel_names[channel]} of {trace.name} has {fault} at sample {first_sample + sample + 1:,}, as a "
            "scope marks a sample that is out of range or missing: raise its volts per division, and acquire again."
        )


def _measure_amplitudes(piece: Array, first_sample: int) -> _Amplitudes:
    """Measure a piece, 4 × samples, that begins at `first_sample` of the trace."""
    centred = piece - np.median(piece[:, ::_MEDIAN_STRIDE], axis=1, keepdims=True)
    rms = centred.std(axis=1)
    magnitudes = np.abs(centred, out=centred)
    peak_samples = first_sample + magnitudes.argmax(axis=1)
    magnitudes.partition(-_MAX_SPIKE_SAMPLES - 1)
    peaks = magnitudes[:, -_MAX_SPIKE_SAMPLES:].max(axis=1)
    usual_peaks = magnitudes[:, -_MAX_SPIKE_SAMPLES - 1].copy()  # a view would keep the whole piece in memory
    return _Amplitudes(peaks, peak_samples, usual_peaks, rms)


def _check_alive(trace: Trace, rms: Array) -> None:
    """Refuse a channel whose rms is far below that of the strongest of the four."""
    if not rms.any():
        raise InputError(f"all four channels of {trace.name} are dead, each at one value: acquire, and save again.")
    for name, ratio in zip(trace.channel_names, rms / rms.max(), strict=True):
        if ratio < _DEAD_RATIO:
            raise InputError(
                f"{name} of {trace.name} is dead, with {ratio:.1%} of the strongest channel's amplitude: "
                f"{DEAD_CHANNEL_CURE}"
            )
