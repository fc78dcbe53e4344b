"""Where the split-step method applies the Kerr phase, and how finely it samples."""

import math

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.model.design.link import Link, Span
from fiberdpd.model.design.propagation import dispersion_per_km, spread_symbols
from fiberdpd.model.design.signal import Signal


def samples_per_symbol(link: Link, signal: Signal) -> int:
    """Enough that mixing products do not alias into the signal's band."""
    if spread_symbols(link, signal) < 16:
        return max(
            4, math.ceil(2 * signal.width_bauds)
        )  # without dispersion to scramble it, self-phase modulation widens the spectrum
    return 2 if signal.width_bauds <= 1.25 else max(3, math.ceil(1.5 * signal.width_bauds))


def steps_for(link: Link, signal: Signal, span: Span, launch_dbm: float, band_ghz: float) -> int:
    """Steps that hold both the phase mismatch of mixing products and the Kerr phase small in each."""
    mismatch_per_km = (
        abs(dispersion_per_km(link, signal) * link.dispersion_share(span)) * (math.pi * band_ghz / signal.baud_gbd) ** 2
    )
    mismatch_rad = mismatch_per_km * 3 * span.effective_km(span.length_km / 3)
    kerr_rad = link.kappa_per_km(launch_dbm) * link.kerr_share(span) * span.effective_km()
    # A quarter of a step for each radian at the band's edge keeps the error near −50 dB from 8 to 200 GBd.
    return max(2, math.ceil(min(mismatch_rad, mismatch_rad / 4 + 3)), min(math.ceil(kerr_rad / 0.03), 40))


def kerr_points(span: Span, steps: int, *, uniform: bool = False) -> tuple[Array, Array]:
    """Position and effective length, in km, of each step in a span.

    Steps lengthen as exp(αz/3), which evens out their errors, and each acts at its centre of power.
    """
    span_km = span.length_km
    alpha = span.alpha_per_km
    share = np.linspace(0, 1, steps + 1)
    if alpha == 0:
        return span_km * (share[1:] + share[:-1]) / 2, np.full(steps, span_km / steps)
    edges = span_km * share if uniform else -3 / alpha * np.log1p(share * math.expm1(-alpha * span_km / 3))
    lengths = np.diff(edges)
    weights = np.exp(-alpha * edges[:-1]) * -np.expm1(-alpha * lengths) / alpha
    return edges[:-1] + 1 / alpha - lengths / np.expm1(alpha * lengths), weights
