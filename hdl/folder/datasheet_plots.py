"""Compute the datasheet's plots of power and dispersion along the link, and of the DAC's spectrum.

A plot is the points of an SVG polyline, which `templates/datasheet.html` frames and labels. `response_plots.py` has the
plots of the front end.
"""

import itertools
from typing import NamedTuple

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.luts.fit import Fit
from fiberdpd.model.core.dac import DacStage
from fiberdpd.model.core.stage import find_stage
from fiberdpd.model.design.link import Link

# The size of a plot's frame in the template, in SVG units.
FRAME_WIDTH = 340
FRAME_HEIGHT = 80

_SPECTRUM_SYMBOLS = 2**14  # more would smooth the spectrum, and slow the build
_SEGMENT_SAMPLES = 256  # longer segments would resolve finer detail, and leave fewer to average
_KAISER_BETA = 12  # it puts the side lobes about 90 dB down; a larger one would widen the main lobe
_MIN_RELATIVE_DENSITY = 1e-12  # keeps the logarithm finite


class LinePlot(NamedTuple):
    """A plot of one curve."""

    title: str
    points: str  # of the SVG polyline
    low: float  # the value at the bottom of the frame
    high: float  # the value at its top


def link_plots(link: Link, launch_dbm: float) -> list[LinePlot]:
    """Return the plots of the power and of the accumulated dispersion, against the distance along the link."""
    boundaries_km = list(itertools.accumulate(link.lengths_km, initial=0.0))  # the link's start, and each span's end

    distances_km = []
    powers_dbm = []
    for span, start_km in zip(link.each_span, boundaries_km, strict=False):
        start_dbm = launch_dbm + span.power_offset_db
        distances_km += [start_km, start_km + span.length_km]
        powers_dbm += [start_dbm, start_dbm - span.loss_db_per_km * span.length_km]

    dispersions_ps_per_nm = link.ps_per_nm_km * (np.array(link.dispersed_km) - link.precompensated_km)
    return [
        _line_plot("Power in the fibre, dBm", np.array(distances_km), np.array(powers_dbm)),
        _line_plot("Accumulated dispersion, ps/nm", np.array(boundaries_km), dispersions_ps_per_nm),
    ]


def dac_spectrum_plot(fit: Fit) -> LinePlot | None:
    """Return the spectrum of the DAC's codes for random symbols, by Welch's method, or None if there is no DAC."""
    if not find_stage(fit.model.stages, DacStage):
        return None
    codes = fit.model(fit.model.alphabet.draw(_SPECTRUM_SYMBOLS, seed=0), check=False)

    # SciPy's `welch` would do, but `scipy.signal` takes most of a second to import.
    windows = np.lib.stride_tricks.sliding_window_view(codes, _SEGMENT_SAMPLES, axis=0)
    segments = windows[:: _SEGMENT_SAMPLES // 2]  # segments × polarisations × samples, overlapping by half
    spectra = np.fft.fft(segments * np.kaiser(_SEGMENT_SAMPLES, _KAISER_BETA))
    density = (np.abs(spectra) ** 2).sum(axis=(0, 1))
    density_db = 10 * np.log10(np.fft.fftshift(density) / density.max() + _MIN_RELATIVE_DENSITY)
    return _line_plot("Spectrum of the DAC's codes, dB", np.arange(len(density_db)), density_db.round(1))


def polyline_points(x: Array, y: Array) -> str:
    """Return the `points` attribute of an SVG polyline, from N coordinates of each axis."""
    return " ".join(f"{point_x:.1f},{point_y:.1f}" for point_x, point_y in zip(x, y, strict=True))


def _line_plot(title: str, positions: Array, values: Array) -> LinePlot:
    """Scale a curve of N values to fill the frame. Its N positions rise from 0."""
    x = FRAME_WIDTH * positions / positions[-1]
    y = FRAME_HEIGHT * (values.max() - values) / (np.ptp(values) or 1)  # in SVG, y runs downwards
    # Adding 0 turns −0.0 into 0.0, for the labels.
    return LinePlot(title, polyline_points(x, y), low=values.min() + 0, high=values.max() + 0)
