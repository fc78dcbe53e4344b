"""What a trace shows without the sent symbols: the state of its channels, and its spectrum."""

from typing import NamedTuple

import numpy as np
import scipy

from fiberdpd.common.arrays import Array
from fiberdpd.common.errors import InputError, warn
from fiberdpd.model.design.signal import Signal
from fiberdpd.model.receiver.trace import Trace, pieces

MOST_OFFSET_GHZ = 5.0
# Shares of the samples. They distort a Gaussian signal by −31 dB and by −39 dB.
_MOST_CLIPPED = 5e-3
_NOTABLY_CLIPPED = 1e-3
_RAIL_WIDTH = 1e-3  # of a channel's range
_DEAD = 0.03  # of the strongest channel's rms
_OVER_RANGE = 9e37  # SCPI writes ±9.9e37 for a sample that is out of range, and 9.91e37 for one that is missing
_SPIKE_SAMPLES = 16  # at most so many stand out in a spike
_SPIKE_RATIO = 5  # over the largest of the other samples, which is about 17 times a Gaussian signal's rms
_SPECTRUM_BINS = 1024
_SPECTRUM_SAMPLES = 2**17
_LEAST_EDGE_DB = 2.5
_ANOTHER_WIDTH = 0.15
DEAD_CURE = "check its cable, and that the scope's input is on."


def check_channels(trace: Trace) -> None:
    """Refuse a sample that is out of range, a spike, and a dead channel."""
    levels = []
    first_sample = 0
    for piece in pieces(trace):
        _check_in_range(trace, piece, first_sample)
        levels.append(_Levels.of(piece, first_sample))
        first_sample += piece.shape[1]
    peaks, peak_samples, usual_peaks, rms = np.swapaxes(levels, 0, 1)  # each is pieces × channels

    # A spike would make the other channels look dead, so it comes first.
    piece_index, channel = np.unravel_index(peaks.argmax(), peaks.shape)
    if peaks.max() > _SPIKE_RATIO * usual_peaks.max() > 0:
        sample = int(peak_samples[piece_index, channel])
        raise InputError(
            f"{trace.channel_names[channel]} of {trace.name} has a spike at sample {sample + 1:,}, whose value of "
            f"{trace.piece(sample, sample + 1)[channel, 0]:.3g} is {peaks.max() / usual_peaks.max():.3g} times the "
            "signal's peaks: acquire the trace again, or save a stretch without that sample."
        )
    amplitudes = rms.max(axis=0)
    if not amplitudes.any():
        raise InputError(f"all four channels of {trace.name} are dead, each at one value: acquire, and save again.")
    for name, share in zip(trace.channel_names, amplitudes / amplitudes.max(), strict=True):
        if share < _DEAD:
            raise InputError(
                f"{name} of {trace.name} is dead, with {share:.1%} of the strongest channel's amplitude: {DEAD_CURE}"
            )


def _check_in_range(trace: Trace, piece: Array, first_sample: int) -> None:
    is_in_range = np.abs(piece) < _OVER_RANGE
    if not is_in_range.all():
        sample, channel = np.argwhere(~is_in_range.T)[0]
        value = piece[channel, sample]
        fault = f"the over-range value {value:.3g}" if np.isfinite(value) else "no finite value"
        raise InputError(
            f"{trace.channel_names[channel]} of {trace.name} has {fault} at sample {first_sample + sample + 1:,}, as a "
            "scope marks a sample that is out of range or missing: raise its volts per division, and acquire again."
        )


class _Levels(NamedTuple):
    """How far each channel strays from its middle, in one piece of a trace."""

    peaks: Array
    peak_samples: Array
    usual_peaks: Array  # without the few samples that a spike may have
    rms: Array

    @classmethod
    def of(cls, piece: Array, first_sample: int) -> "_Levels":
        centred = piece - np.median(piece[:, ::64], axis=1, keepdims=True)
        rms = centred.std(axis=1)
        sizes = np.abs(centred, out=centred)
        peak_samples = first_sample + sizes.argmax(axis=1)
        sizes.partition(-_SPIKE_SAMPLES - 1)
        return cls(sizes[:, -_SPIKE_SAMPLES:].max(axis=1), peak_samples, sizes[:, -_SPIKE_SAMPLES - 1].copy(), rms)


def check_clipping(trace: Trace) -> float:
    """Refuse a clipped channel. Return the largest share of a channel's samples that lie at the ends of its range."""
    extremes = np.array([(piece.min(axis=1), piece.max(axis=1)) for piece in pieces(trace)])[..., None]
    lowest, highest = extremes[:, 0].min(axis=0), extremes[:, 1].max(axis=0)
    width = _RAIL_WIDTH * (highest - lowest)
    at_rails = (
        np.count_nonzero((piece <= lowest + width) | (piece >= highest - width), axis=1) for piece in pieces(trace)
    )
    shares = sum(at_rails, np.zeros(4)) / len(trace)
    message = (
        f"{trace.channel_names[shares.argmax()]} of {trace.name} is clipped, with {shares.max():.2%} of its samples at "
        "the ends of its range: raise the scope's volts per division, or lower the light."
    )
    if shares.max() > _MOST_CLIPPED:
        raise InputError(message)
    if shares.max() > _NOTABLY_CLIPPED:
        warn([message])
    return float(shares.max())


def power_spectrum(trace: Trace) -> tuple[Array, Array]:
    """Of its start: rising frequencies in GHz, and the power of X and of Y."""
    samples = trace.piece(0, _SPECTRUM_SAMPLES)
    samples -= samples.mean(axis=1, keepdims=True)
    ghz, power = scipy.signal.welch(
        samples[::2] + 1j * samples[1::2], trace.sample_rate_gsa, nperseg=_SPECTRUM_BINS, detrend=False,
        return_onesided=False,
    )  # fmt: skip
    return scipy.fft.fftshift(ghz), scipy.fft.fftshift(power, axes=1)


class Band(NamedTuple):
    """Where a spectrum has the two edges of a signal."""

    centre_ghz: float
    width_ratio: float  # over the signal's own width
    edge_db: float  # how far the lesser edge falls

    @property
    def is_clear(self) -> bool:
        return self.edge_db > _LEAST_EDGE_DB


def find_bands(trace: Trace, signal: Signal, width_ratios: Array) -> list[Band]:
    """Among those widths, the deepest edges first. The gap before a neighbour is an edge too, and so is the scope's."""
    ghz, power = power_spectrum(trace)
    level_db = scipy.ndimage.median_filter(10 * np.log10(power.sum(axis=0) + 1e-9 * power.mean()), 5)
    outer_ghz = signal.baud_gbd * signal.width_bauds / 2
    inner_ghz = outer_ghz - signal.baud_gbd * signal.roll_off / signal.subcarrier_count
    blur_ghz = 2 * (ghz[1] - ghz[0])

    def level_at(distances_ghz: Array) -> Array:
        return np.interp(ghz + distances_ghz[:, None], ghz, level_db)

    inner, outer = inner_ghz * width_ratios - blur_ghz, outer_ghz * width_ratios + blur_ghz
    edges_db = np.minimum(level_at(inner) - level_at(outer), level_at(-inner) - level_at(-outer))
    edges_db[np.abs(ghz) > MOST_OFFSET_GHZ * width_ratios[:, None]] = -np.inf
    bands: list[Band] = []
    for width in np.argsort(-edges_db.max(axis=1)):
        if all(abs(np.log(width_ratios[width] / band.width_ratio)) > _ANOTHER_WIDTH for band in bands):
            bands.append(Band(ghz[edges_db[width].argmax()], width_ratios[width], edges_db[width].max()))
    return bands
