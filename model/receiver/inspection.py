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
_SPECTRUM_BINS = 1024
_SPECTRUM_SAMPLES = 2**17
_LEAST_EDGE_DB = 2.5
_ANOTHER_WIDTH = 0.15
DEAD_CURE = "check its cable, and that the scope's input is on."


def check_channels(trace: Trace) -> float:
    """Refuse a dead or a clipped one. Returns the largest share of a channel's samples that lie at its rails."""
    lowest, highest, deviation = _extent(trace)
    if not deviation.any():
        raise InputError(f"all four channels of {trace.name} are dead, each at one value: acquire, and save again.")
    for name, rms in zip(trace.channel_names, deviation, strict=True):
        if rms < _DEAD * deviation.max():
            raise InputError(
                f"{name} of {trace.name} is dead, with {rms / deviation.max():.1%} of the strongest channel's "
                f"amplitude: {DEAD_CURE}"
            )
    width = _RAIL_WIDTH * (highest - lowest)
    at_rails = (
        np.count_nonzero((each <= lowest + width) | (each >= highest - width), axis=1) for each in pieces(trace)
    )
    shares = sum(at_rails, np.zeros(4)) / len(trace)
    told = (
        f"{trace.channel_names[shares.argmax()]} of {trace.name} is clipped, with {shares.max():.2%} of its samples at "
        "the ends of its range: raise the scope's volts a division, or lower the light."
    )
    if shares.max() > _MOST_CLIPPED:
        raise InputError(told)
    warn([told] * bool(shares.max() > _NOTABLY_CLIPPED))
    return float(shares.max())


def _extent(trace: Trace) -> tuple[Array, Array, Array]:
    """Each channel's least and greatest value, as columns, and its largest deviation in a piece."""
    found = []
    done = 0
    for piece in pieces(trace):
        if not np.isfinite(piece).all():
            sample, channel = np.argwhere(~np.isfinite(piece.T))[0]
            raise InputError(
                f"{trace.channel_names[channel]} of {trace.name} has no finite value at sample {done + sample + 1:,}, "
                "as a scope marks one that is clipped or missing: raise its volts a division, and save it again."
            )
        found.append((piece.min(axis=1), piece.max(axis=1), piece.std(axis=1) * (np.ptp(piece, axis=1) > 0)))
        done += piece.shape[1]
    lowest, highest, deviation = zip(*found, strict=True)
    return np.min(lowest, axis=0)[:, None], np.max(highest, axis=0)[:, None], np.max(deviation, axis=0)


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
