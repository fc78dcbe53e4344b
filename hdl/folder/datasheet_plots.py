"""Compute the datasheet's charts of the SNR, of the link and of the DAC's spectrum.

`charts.py` scales the curves, and `response_plots.py` has the charts of the front end.
"""

import itertools

import numpy as np

from fiberdpd.hdl.folder.charts import Chart, Curve, chart
from fiberdpd.luts.assessment.power_curves import PowerCurves
from fiberdpd.luts.fit import Fit
from fiberdpd.model.core.dac import DacStage
from fiberdpd.model.core.stage import find_stage
from fiberdpd.model.design.link import Link

_POWER_CHART_HEIGHT = 190  # in SVG units
_SPECTRUM_SYMBOLS = 2**14  # more would smooth the spectrum, and slow the build
_SEGMENT_SAMPLES = 256  # longer segments would resolve finer detail, and leave fewer to average
_KAISER_BETA = 12  # it puts the side lobes about 90 dB down; a larger one would widen the main lobe
_MIN_RELATIVE_DENSITY = 1e-12  # keeps the logarithm finite


def power_chart(curves: PowerCurves) -> Chart:
    """Return the chart of the SNR against the launch power, with a marker at each simulated point."""
    named_curves = [
        Curve(curve.line_dbm, curve.line_snr_db, name, [(point.launch_dbm, point.snr_db) for point in curve.points])
        for name, curve in (("With this core", curves.core), ("Without it", curves.baseline))
    ]
    return chart("SNR, dB", "Launch power, dBm", named_curves, height=_POWER_CHART_HEIGHT)


def link_charts(link: Link, launch_dbm: float) -> list[Chart]:
    """Return the charts of the power and of the accumulated dispersion, against the distance along the link."""
    boundaries_km = list(itertools.accumulate(link.lengths_km, initial=0.0))  # the link's start, and each span's end

    distances_km = []
    powers_dbm = []
    for span, start_km in zip(link.each_span, boundaries_km, strict=False):
        start_dbm = launch_dbm + span.power_offset_db
        distances_km += [start_km, start_km + span.length_km]
        powers_dbm += [start_dbm, start_dbm - span.loss_db_per_km * span.length_km]

    dispersions_ps_per_nm = link.ps_per_nm_km * (np.array(link.dispersed_km) - link.precompensated_km)
    return [
        chart("Power in the fibre, dBm", "Distance, km", [Curve(np.array(distances_km), np.array(powers_dbm))]),
        chart("Accumulated dispersion, ps/nm", "Distance, km", [Curve(np.array(boundaries_km), dispersions_ps_per_nm)]),
    ]


def dac_spectrum_chart(fit: Fit) -> Chart | None:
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
    sample_rate_gsa = fit.design.signal.baud_gbd * float(fit.model.rate)
    frequencies_ghz = np.fft.fftshift(np.fft.fftfreq(_SEGMENT_SAMPLES, 1 / sample_rate_gsa))
    return chart("Spectrum of the DAC's codes, dB", "Frequency, GHz", [Curve(frequencies_ghz, density_db.round(1))])
