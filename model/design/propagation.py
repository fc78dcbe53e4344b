"""Closed forms of a signal on a link."""

import math

from fiberdpd.model.design.link import Link, watts
from fiberdpd.model.design.signal import Signal


def dispersion_per_km(link: Link, signal: Signal) -> float:
    """β₂ with time in symbols."""
    return link.beta2 * (signal.baud_gbd * 1e-3) ** 2


def spread_symbols(link: Link, signal: Signal) -> float:
    """The width of the most dispersed pulse on the link: how far apart two symbols can still interact."""
    farthest_km = link.length_km * max(link.precompensation, 1 - link.precompensation)
    return 2 * math.pi * (1 + signal.roll_off) * abs(dispersion_per_km(link, signal)) * farthest_km


def linear_snr_db(link: Link, signal: Signal, launch_dbm: float) -> float:
    """The SNR that the amplifiers alone leave."""
    noise_w = sum(map(link.noise_w_per_hz, link.lengths_km)) * signal.baud_gbd * 1e9
    return 10 * math.log10(watts(launch_dbm) / max(noise_w, 1e-30))
