"""The noise that other WDM channels cause, in closed form. Their symbols are unknown, so nothing can cancel it.

A neighbour with symbols a acts through its pair products a[t]·a[t+k]ᴴ, weighted by a perturbation kernel C(m, n, k).
With κ from `Link.kappa_per_km` and v = var(|a|²), the noise over the signal's power is:

    noise = κ² · (1.5·Σ_(m,n,k) |C|² + 2.5·(v − ½)·Σ_(m,n) |C(m, n, 0)|²)

The first term is the Gaussian-noise model's. The second corrects it for symbols whose power varies less. By Parseval's
theorem both sums are integrals over frequency of the link's four-wave-mixing efficiency η, so their cost does not grow
with the walk-off. Mixing among three different channels, Raman gain and the dispersion's slope are left out.

Frequencies and distances between channels are in symbol rates. The beat ν is the difference between two frequencies
of the neighbour. It shifts a frequency of our channel by ν, and u is the distance from that frequency to those two. The
phase mismatch is then proportional to the product ν·u.
"""

import functools
import math
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.model.design.link import Link
from fiberdpd.model.design.propagation import channel_spacing_ghz, dispersion_per_km
from fiberdpd.model.design.signal import Signal
from fiberdpd.model.fibre.pulse import rrc_spectrum
from fiberdpd.model.symbols.alphabet import Alphabet

# The sizes of the numerical grids. Larger ones are more accurate, and take longer.
_MIN_EFFICIENCY_POINTS = 4096
_MAX_EFFICIENCY_POINTS = 2**18  # beyond these, η has long fallen to its smooth tail
_TABULATED_DISTANCES = 12  # the sums are smooth in the distance, so they are interpolated between so many
_FREQUENCY_STEPS_PER_SUBCARRIER = 48
_BEAT_CELLS = 60
_BAND_CELLS = 10

# A function from distances in symbol rates to a sum over the kernel, in km².
_SumByDistance = Callable[[Array], Array]


def neighbour_noise(link: Link, signal: Signal, launch_dbm: float) -> float:
    """Return the noise from all the link's other channels over the signal's power, with each at `launch_dbm`."""
    channels = link.channels or 1
    if channels == 1:
        return 0.0
    middle = channels // 2
    neighbour_slots = np.delete(np.arange(channels) - middle, middle)
    distances_ghz = np.abs(neighbour_slots) * channel_spacing_ghz(link, signal)
    return link.kappa_per_km(launch_dbm) ** 2 * float(interference_km2(link, signal, distances_ghz).sum())


def interference_km2(link: Link, signal: Signal, distances_ghz: Array) -> Array:
    """Return the relative noise over κ² that one neighbour causes, for each of these distances from our channel."""
    distances = distances_ghz / signal.baud_gbd

    # Similar channel plans share their tables: the range is a power of two, and keys with no effect are cleared.
    max_distance = 2.0 ** math.ceil(math.log2(distances.max() + 2))
    bare_link = replace(link, channels=None, channel_spacing_ghz=None)
    bare_signal = replace(signal, launch_dbm=None, transceiver_snr_db=None)
    full_sum, zero_offset_sum = _tabulate_sums(bare_link, bare_signal, max_distance)

    # Only the pair products within one subcarrier have less than a Gaussian's variance. Each of S subcarriers has 1/S
    # of the power.
    subcarrier_offsets = np.subtract.outer(signal.subcarrier_centres, signal.subcarrier_centres).ravel()
    correction = zero_offset_sum(distances[:, None] + subcarrier_offsets).sum(axis=1) / signal.subcarrier_count**3
    return 1.5 * full_sum(distances) + 2.5 * (Alphabet.of(signal).power_variance - 0.5) * correction


class _MixingEfficiency:
    """The link's four-wave-mixing efficiency η(ν·u), in km, for products ν·u up to `max_product`.

    η oscillates quickly, so it is kept as running integrals. Their differences give its integral over a cell of any
    width.
    """

    def __init__(self, link: Link, signal: Signal, max_product: float) -> None:
        mismatch_rad_per_km = 4 * math.pi**2 * abs(dispersion_per_km(link, signal))  # at ν·u = 1
        span_starts_km = np.array(link.dispersed_km) - link.precompensated_km

        # One point per radian, or six per turn, of the phase that the most dispersed span adds.
        max_dispersed_km = max(np.abs(span_starts_km).max(), np.ptp(span_starts_km))
        self.step = min(1 / max(mismatch_rad_per_km * max_dispersed_km, 1e-9), max_product / _MIN_EFFICIENCY_POINTS)
        point_count = min(math.ceil(max_product / self.step) + 2, _MAX_EFFICIENCY_POINTS)
        self._products = self.step * np.arange(point_count)

        eta = np.zeros(point_count, complex)
        for span, start_km in zip(link.each_span, span_starts_km, strict=False):
            loss_per_km = span.alpha_per_km + 1e-12  # never 0, since it is a divisor at ν·u = 0
            decay_per_km = loss_per_km - 1j * mismatch_rad_per_km * link.dispersion_share(span) * self._products
            start_phasor = np.exp(1j * mismatch_rad_per_km * start_km * self._products)
            eta += link.kerr_share(span) * start_phasor * -np.expm1(-decay_per_km * span.length_km) / decay_per_km
        self._eta_integral = self._cumulative_trapezoid(eta)
        self._power_integral = self._cumulative_trapezoid(np.abs(eta) ** 2)

    def integral(self, products: Array) -> Array:
        """Return the integral of η from 0 to each product. Negative products follow from η(−x) = η(x)*."""
        integrals = np.interp(np.abs(products), self._products, self._eta_integral)
        return np.where(products < 0, -integrals.conj(), integrals)

    def power_integral(self, products: Array) -> Array:
        """Return the integral of |η|² from 0 to each product."""
        return np.sign(products) * np.interp(np.abs(products), self._products, self._power_integral)

    def _cumulative_trapezoid(self, values: Array) -> Array:
        return np.concatenate([[0], np.cumsum(values[1:] + values[:-1])]) * self.step / 2


@functools.lru_cache(16)
def _tabulate_sums(link: Link, signal: Signal, max_distance: float) -> tuple[_SumByDistance, _SumByDistance]:
    """Return Σ|C|² against the distance between two channels, and Σ|C(m, n, 0)|² against that of two subcarriers."""
    channel_width = signal.width_bauds
    subcarrier_width = (1 + signal.roll_off) / signal.subcarrier_count
    efficiency = _MixingEfficiency(link, signal, (max_distance + channel_width) * channel_width)
    return (
        _log_log_interpolator(functools.partial(_full_sum, efficiency, signal), channel_width, max_distance),
        _log_log_interpolator(functools.partial(_zero_offset_sum, efficiency, signal), subcarrier_width, max_distance),
    )


def _log_log_interpolator(sum_at: Callable[[float], float], min_distance: float, max_distance: float) -> _SumByDistance:
    """Evaluate a sum at a few distances, and return a function that interpolates it on logarithmic axes."""
    tabulated_distances = np.geomspace(min_distance, max_distance, _TABULATED_DISTANCES)
    log_sums = np.log([max(sum_at(distance), 1e-30) for distance in tabulated_distances])
    return lambda distances: np.exp(np.interp(np.log(distances), np.log(tabulated_distances), log_sums))


def _full_sum(efficiency: _MixingEfficiency, signal: Signal, distance: float) -> float:
    """Compute Σ|C|² for a neighbour at this distance.

    It is ∫∫∫ P(f)·P(f+ν)·P(f′)·P(f′+ν)·|η(ν·(distance + f′ − f))|², where P is the signal's power spectrum.
    """
    subcarriers = signal.subcarrier_count
    width = signal.width_bauds
    frequency_count = _FREQUENCY_STEPS_PER_SUBCARRIER * subcarriers + 1
    frequencies, step = np.linspace(-width / 2, width / 2, frequency_count, retstep=True)

    def power_spectrum(f: Array) -> Array:
        pulses = [rrc_spectrum(subcarriers * (f - centre), signal.roll_off) for centre in signal.subcarrier_centres]
        return np.sum([pulse**2 for pulse in pulses], axis=0)

    beat_edges = np.concatenate([[0], np.geomspace(1e-3, width, _BEAT_CELLS)])[:, None]
    beat_middles = (beat_edges[1:] + beat_edges[:-1]) / 2
    overlaps = power_spectrum(frequencies) * power_spectrum(frequencies + beat_middles)  # beats × frequencies

    # η depends on f and f′ only through f′ − f, so the overlaps enter through their autocorrelation.
    weights = np.array([np.correlate(overlap, overlap, "full") for overlap in overlaps]) * step**2
    u = np.maximum(distance + step * np.arange(1 - frequency_count, frequency_count), 1e-6)
    power_per_cell = np.diff(efficiency.power_integral(beat_edges * u), axis=0)
    return float(2 * np.sum(weights * power_per_cell / u))  # doubled for the negative beats


def _zero_offset_sum(efficiency: _MixingEfficiency, signal: Signal, distance: float) -> float:
    """Compute Σ|C(m, n, 0)|² for two subcarriers at this distance.

    It is ∫∫ P(f)·P(f+ν)·|∫ G(f′)·G(f′+ν)·η(ν·(distance + f′ − f)) df′|², for one subcarrier's pulse G, with P = G².
    Apart from `distance`, frequencies here are in one subcarrier's symbol rates.
    """
    subcarriers = signal.subcarrier_count
    width = 1 + signal.roll_off

    # The period of the spans makes narrow peaks along ν. A further neighbour has narrower ones, and gets more points.
    min_beat = min(efficiency.step * subcarriers / distance, 1e-3) / 8
    beat_count = min(round(600 + 80 * distance * subcarriers), 3000)
    beats = np.geomspace(min_beat, width, beat_count)
    beat = beats[:, None]

    # For each beat, cells across the band in which both of its frequencies lie. These arrays are beats × cells.
    edges = (width - beat) * np.linspace(-0.5, 0.5, _BAND_CELLS + 1)
    middles = (edges[:, 1:] + edges[:, :-1]) / 2
    overlaps = rrc_spectrum(middles - beat / 2, signal.roll_off) * rrc_spectrum(middles + beat / 2, signal.roll_off)

    u = distance * subcarriers + edges[:, None, :] - middles[:, :, None]  # beats × cells of f × edges of f′
    eta_per_cell = np.diff(efficiency.integral(beat[..., None] * u / subcarriers**2))
    inner_integrals = np.sum(overlaps[:, None] * eta_per_cell, axis=2) * subcarriers**2 / beat
    per_beat = np.sum(overlaps**2 * np.abs(inner_integrals) ** 2 * np.diff(edges), axis=1)
    below_min_beat = per_beat[0] * min_beat
    return float(2 * (np.trapezoid(per_beat, beats) + below_min_beat))  # doubled for the negative beats
