"""The default resolution of the split-step method, in time and along the fibre.

These functions choose the oversampling, the number of steps in each span, and where each step applies its Kerr phase.
`transceiver.py` passes their results to the channel.
"""

import math

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.model.design.link import Link
from fiberdpd.model.design.propagation import dispersion_per_km, spread_symbols
from fiberdpd.model.design.signal import Signal
from fiberdpd.model.design.span import Span

_LOW_DISPERSION_SYMBOLS = 16  # a link that spreads a pulse over fewer symbols is sampled more finely
_MAX_WIDTH_FOR_TWO_SAMPLES = 1.25  # in symbol rates

# More steps are more accurate, and take longer in proportion.
_MIN_STEPS = 2
_KERR_RAD_PER_STEP = 0.03
_MAX_STEPS_FOR_KERR = 40  # per span; the phase mismatch may still ask for more


def samples_per_symbol(link: Link, signal: Signal) -> int:
    """Return an oversampling at which mixing products do not alias into the signal's band."""
    if spread_symbols(link, signal) < _LOW_DISPERSION_SYMBOLS:
        # Without dispersion to scramble it, self-phase modulation widens the spectrum.
        return max(4, math.ceil(2 * signal.width_bauds))
    if signal.width_bauds <= _MAX_WIDTH_FOR_TWO_SAMPLES:
        return 2
    return max(3, math.ceil(1.5 * signal.width_bauds))


def default_step_count(link: Link, signal: Signal, span: Span, launch_dbm: float, band_ghz: float) -> int:
    """Return how many steps a span needs, so that each has a small phase mismatch and a small Kerr phase.

    The mismatch is that of mixing products at the edge of the occupied band, whose whole width is `band_ghz`.
    """
    span_dispersion_per_km = abs(dispersion_per_km(link, signal) * link.dispersion_share(span))
    mismatch_rad_per_km = span_dispersion_per_km * (math.pi * band_ghz / signal.baud_gbd) ** 2
    # Steps lengthen as exp(αz/3), so the length that counts is ∫ exp(−αz/3) dz.
    mismatch_rad = mismatch_rad_per_km * 3 * span.effective_km(span.length_km / 3)
    # One step per radian up to 4 rad, and one per 4 rad beyond, keeps the error near −50 dB from 8 to 200 GBd.
    steps_for_mismatch = math.ceil(min(mismatch_rad, mismatch_rad / 4 + 3))

    kerr_rad = link.kappa_per_km(launch_dbm) * link.kerr_share(span) * span.effective_km()
    steps_for_kerr = min(math.ceil(kerr_rad / _KERR_RAD_PER_STEP), _MAX_STEPS_FOR_KERR)
    return max(_MIN_STEPS, steps_for_mismatch, steps_for_kerr)


def kerr_points(span: Span, steps: int, *, uniform: bool = False) -> tuple[Array, Array]:
    """Divide a span into steps, and return the position of each step's Kerr phase and its effective length, in km.

    Unless they are `uniform`, steps lengthen as exp(αz/3), which evens out their errors. Each applies its Kerr phase
    at its centre of power.
    """
    span_km = span.length_km
    alpha = span.alpha_per_km
    fractions = np.linspace(0, 1, steps + 1)
    if alpha == 0:
        return span_km * (fractions[1:] + fractions[:-1]) / 2, np.full(steps, span_km / steps)
    edges_km = span_km * fractions if uniform else -3 / alpha * np.log1p(fractions * math.expm1(-alpha * span_km / 3))
    starts_km = edges_km[:-1]
    lengths_km = np.diff(edges_km)
    centres_km = starts_km + 1 / alpha - lengths_km / np.expm1(alpha * lengths_km)
    effective_lengths_km = np.exp(-alpha * starts_km) * -np.expm1(-alpha * lengths_km) / alpha
    return centres_km, effective_lengths_km
