"""Closed formulas for a signal on a link: how far a pulse spreads, and how much noise it meets.

They need no simulation. The checks of a design use them, and so does the code that sizes kernels and simulations.
"""

import math

from fiberdpd.model.design.link import Link
from fiberdpd.model.design.physics import watts
from fiberdpd.model.design.signal import Signal

_MIN_NOISE_W = 1e-30  # keeps the SNR of a link with no noise finite
_USUAL_SPACING_GHZ = 50.0
_SPACING_STEP_GHZ = 12.5


def dispersion_per_km(link: Link, signal: Signal) -> float:
    """Return the link's largest β₂ with time counted in symbols, so in symbols²/km."""
    symbols_per_ps = signal.baud_gbd * 1e-3
    return link.largest_beta2 * symbols_per_ps**2


def spread_symbols(link: Link, signal: Signal) -> float:
    """Return the width of the most dispersed pulse on the link, in symbols. Symbols further apart do not interact."""
    # A pulse is at its narrowest where the fibre's dispersion has cancelled the precompensation.
    narrowest_km = link.precompensated_km
    farthest_km = max(abs(km - narrowest_km) for km in link.dispersed_km)
    return 2 * math.pi * signal.width_bauds * abs(dispersion_per_km(link, signal)) * farthest_km


def linear_snr_db(link: Link, signal: Signal, launch_dbm: float) -> float:
    """Return the SNR at the receiver if the amplifiers' noise were the only impairment."""
    noise_w_per_hz = sum(span.noise_w_per_hz + link.booster_noise_w_per_hz(span, launch_dbm) for span in link.each_span)
    noise_w = noise_w_per_hz * signal.baud_gbd * 1e9
    return 10 * math.log10(watts(launch_dbm) / max(noise_w, _MIN_NOISE_W))


def channel_spacing_ghz(link: Link, signal: Signal) -> float:
    """Return the spacing of the WDM channels. The default is 50 GHz, or more in steps of 12.5 for a wider signal."""
    if link.channel_spacing_ghz:
        return link.channel_spacing_ghz
    steps = math.ceil(signal.baud_gbd * signal.width_bauds / _SPACING_STEP_GHZ - 1e-9)
    return max(_USUAL_SPACING_GHZ, _SPACING_STEP_GHZ * steps)


def transceiver_noise(signal: Signal) -> float:
    """Return the power of the transceiver's noise over that of the signal, or 0 if the design gives none."""
    return 0.0 if signal.transceiver_snr_db is None else 10 ** (-signal.transceiver_snr_db / 10)
