"""The datasheet's plots of power and dispersion along the link, and of the DAC's spectrum, as points for an SVG."""

import itertools
from typing import NamedTuple

import numpy as np

from fiberdpd.luts.fit import Fit
from fiberdpd.model.core.dac import DacStage
from fiberdpd.model.core.stage import find_stage
from fiberdpd.model.design.link import Link

WIDTH = 340
HEIGHT = 80
_SEGMENT = 256  # samples
_KAISER_BETA = 12  # it puts the side lobes about 90 dB down


class Profile(NamedTuple):
    title: str
    points: str
    low: float
    high: float


def link_profiles(link: Link, launch_dbm: float) -> list[Profile]:
    starts_km = list(itertools.accumulate(link.lengths_km, initial=0.0))
    power = []
    for span, start_km in zip(link.each_span, starts_km, strict=False):
        dbm = launch_dbm + span.power_offset_db
        power += [(start_km, dbm), (start_km + span.length_km, dbm - span.loss_db_per_km * span.length_km)]
    dispersion = zip(starts_km, link.ps_per_nm_km * (np.array(link.dispersed_km) - link.precompensated_km), strict=True)
    return [_profile("Power in the fibre, dBm", power), _profile("Accumulated dispersion, ps/nm", list(dispersion))]


def spectrum_profile(fit: Fit) -> Profile | None:
    """Return the spectrum of the DAC's codes for random symbols, by Welch's method, or None if there is no DAC."""
    if not find_stage(fit.model.stages, DacStage):
        return None
    codes = fit.model(fit.model.alphabet.draw(2**14, 0), check=False)
    # SciPy's `welch` would do, but `scipy.signal` takes most of a second to import.
    segments = np.lib.stride_tricks.sliding_window_view(codes, _SEGMENT, axis=0)[:: _SEGMENT // 2]
    density = (np.abs(np.fft.fft(segments * np.kaiser(_SEGMENT, _KAISER_BETA))) ** 2).sum(axis=(0, 1))
    density_db = 10 * np.log10(np.fft.fftshift(density) / density.max() + 1e-12)
    return _profile("Spectrum of the DAC's codes, dB", list(enumerate(density_db.round(1).tolist())))


def _profile(title: str, points: list[tuple[float, float]]) -> Profile:
    km, values = np.array(points).T
    x = WIDTH * km / km[-1]
    y = HEIGHT * (values.max() - values) / (np.ptp(values) or 1)
    return Profile(
        title, " ".join(f"{a:.1f},{b:.1f}" for a, b in zip(x, y, strict=True)), values.min() + 0, values.max() + 0
    )
