"""The datasheet's plots of power and dispersion along the link, as points for an SVG."""

import itertools
import math
from typing import NamedTuple

import numpy as np

from fiberdpd.model.design.link import LIGHT_NM_PER_PS, Link

WIDTH, HEIGHT = 340, 80


class Profile(NamedTuple):
    title: str
    points: str
    low: float
    high: float


def link_profiles(link: Link, launch_dbm: float) -> list[Profile]:
    starts_km, power = list(itertools.accumulate(link.lengths_km, initial=0.0)), []
    for span, start_km in zip(link.each_span, starts_km, strict=False):
        dbm = launch_dbm + span.power_offset_db
        power += [(start_km, dbm), (start_km + span.length_km, dbm - span.loss_db_per_km * span.length_km)]
    ps_per_nm_km = -link.largest_beta2 * 2 * math.pi * LIGHT_NM_PER_PS / link.wavelength_nm**2
    dispersed_km = np.array(link.dispersed_km)
    dispersion = zip(starts_km, ps_per_nm_km * (dispersed_km - link.precompensation * dispersed_km[-1]), strict=True)
    return [_profile("Power in the fibre, dBm", power), _profile("Accumulated dispersion, ps/nm", list(dispersion))]


def _profile(title: str, points: list[tuple[float, float]]) -> Profile:
    km, values = np.array(points).T
    x, y = WIDTH * km / km[-1], HEIGHT * (values.max() - values) / (np.ptp(values) or 1)
    return Profile(
        title, " ".join(f"{a:.1f},{b:.1f}" for a, b in zip(x, y, strict=True)), values.min() + 0, values.max() + 0
    )
