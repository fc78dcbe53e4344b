"""A trace's power spectrum, and the signal's band in it.

The edges of the band give a blind, coarse estimate of the frequency offset, at which `search` starts. The band's width
lets `diagnosis` recognise a wrong sample rate.
"""

from typing import NamedTuple

import numpy as np
import scipy

from fiberdpd.common.arrays import Array
from fiberdpd.model.design.signal import Signal
from fiberdpd.model.receiver.trace import Trace

MAX_OFFSET_GHZ = 5.0  # the largest frequency offset that is searched

_SPECTRUM_SAMPLES = 2**17  # from the trace's start; more give a smoother spectrum, and take longer
_SPECTRUM_BINS = 1024  # more bins give sharper edges, but a noisier spectrum
_MEDIAN_BINS = 5  # the width of the median filter that removes tones and noise from the spectrum
# A band is clear if both its edges fall by more than this. A higher limit misses a band at a low SNR, and a lower one
# takes ripple for a band.
_MIN_EDGE_DB = 2.5
_DISTINCT_LOG_WIDTH = 0.15  # two bands count as one if the logarithms of their widths differ by no more than this


class Band(NamedTuple):
    """A part of the spectrum that lies between two edges, and so may be the signal."""

    centre_ghz: float
    width_ratio: float  # its width over the width that the signal should have
    edge_db: float  # how far the spectrum falls at the shallower edge

    @property
    def is_clear(self) -> bool:
        """Whether both edges are deep enough for the band to be a signal."""
        return self.edge_db > _MIN_EDGE_DB


def power_spectrum(trace: Trace) -> tuple[Array, Array]:
    """Estimate the power spectral density of the trace's start, by Welch's method.

    Return the rising frequencies in GHz, and the densities of X and Y as 2 × frequencies.
    """
    samples = trace.piece(0, _SPECTRUM_SAMPLES)
    samples -= samples.mean(axis=1, keepdims=True)
    fields = samples[::2] + 1j * samples[1::2]
    frequencies_ghz, power = scipy.signal.welch(
        fields, trace.sample_rate_gsa, nperseg=_SPECTRUM_BINS, detrend=False, return_onesided=False
    )
    return scipy.fft.fftshift(frequencies_ghz), scipy.fft.fftshift(power, axes=1)


def find_signal_band(trace: Trace, signal: Signal) -> Band:
    """Return the band with the deepest edges among those that are exactly as wide as the signal."""
    return find_bands(trace, signal, np.ones(1))[0]


def find_bands(trace: Trace, signal: Signal, width_ratios: Array) -> list[Band]:
    """Return the best bands of distinct widths, the deepest edges first.

    `width_ratios` are the widths to try, relative to the signal's. The gap before a neighbouring channel also counts as
    an edge, and so does the end of the scope's bandwidth.
    """
    frequencies_ghz, power = power_spectrum(trace)
    floor = 1e-9 * power.mean()
    level_db = scipy.ndimage.median_filter(10 * np.log10(power.sum(axis=0) + floor), _MEDIAN_BINS)

    def level_at(distances_ghz: Array) -> Array:
        """Return the level at these distances from every possible centre, as widths × centres."""
        return np.interp(frequencies_ghz + distances_ghz[:, None], frequencies_ghz, level_db)

    # An edge is measured from just inside the flat top to just outside the roll-off.
    stop_edge_ghz = signal.baud_gbd * signal.width_bauds / 2
    flat_edge_ghz = stop_edge_ghz - signal.baud_gbd * signal.roll_off / signal.subcarrier_count
    blur_ghz = 2 * (frequencies_ghz[1] - frequencies_ghz[0])
    inside_ghz = flat_edge_ghz * width_ratios - blur_ghz
    outside_ghz = stop_edge_ghz * width_ratios + blur_ghz
    upper_edges_db = level_at(inside_ghz) - level_at(outside_ghz)
    lower_edges_db = level_at(-inside_ghz) - level_at(-outside_ghz)
    edges_db = np.minimum(upper_edges_db, lower_edges_db)
    edges_db[np.abs(frequencies_ghz) > MAX_OFFSET_GHZ * width_ratios[:, None]] = -np.inf

    bands: list[Band] = []
    for row in np.argsort(-edges_db.max(axis=1)):
        if all(abs(np.log(width_ratios[row] / band.width_ratio)) > _DISTINCT_LOG_WIDTH for band in bands):
            bands.append(Band(frequencies_ghz[edges_db[row].argmax()], width_ratios[row], edges_db[row].max()))
    return bands
