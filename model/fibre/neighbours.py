"""The noise that other WDM channels cause, in closed form. Their symbols are unknown, so nothing can cancel it.

A neighbour acts through the kernel C(m, n, k) of its pair products. Over the signal's power, with v = var(|a|²):

    noise = κ² · (1.5·Σ_(m,n,k) |C|² + 2.5·(v − ½)·Σ_(m,n) |C(m, n, 0)|²)

The first term is the Gaussian-noise model's. The second corrects it for symbols whose power varies less. By Parseval
both sums are integrals over frequency of the link's four-wave-mixing efficiency η, so their cost does not grow with the
walk-off. Mixing among three different channels, Raman gain and the dispersion's slope are left out.

Frequencies are in symbol rates. ν is the beat between two of the neighbour's components, which moves one of ours by ν,
and u is the distance from that one to them. The phase mismatch is then proportional to ν·u.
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

_MOST_POINTS = 2**18  # of the efficiency; beyond them it has long fallen to its smooth tail
_DISTANCES = 12  # at which the sums are worked out: between them they are smooth


def neighbour_noise(link: Link, signal: Signal, launch_dbm: float) -> float:
    """Over the signal's power, with every channel at `launch_dbm`."""
    count = link.channels or 1
    if count == 1:
        return 0.0
    distances = np.abs(np.delete(np.arange(count) - count // 2, count // 2)) * channel_spacing_ghz(link, signal)
    return link.kappa_per_km(launch_dbm) ** 2 * float(interference_km2(link, signal, distances).sum())


def interference_km2(link: Link, signal: Signal, distances_ghz: Array) -> Array:
    """The noise over κ², of a neighbour at each of those distances."""
    distances = distances_ghz / signal.baud_gbd
    count = signal.subcarrier_count
    farthest = 2.0 ** math.ceil(math.log2(distances.max() + 2))  # a power of two, so that like plans share the work
    plain = replace(signal, launch_dbm=None, transceiver_snr_db=None)
    whole, lag_0 = _sums(replace(link, channels=None, channel_spacing_ghz=None), plain, farthest)
    # Only a subcarrier's own pair products have less than a Gaussian's variance. Each has 1/count of the power.
    apart = np.subtract.outer(signal.subcarrier_centres, signal.subcarrier_centres).ravel()
    correction = lag_0(distances[:, None] + apart).sum(axis=1) / count**3
    return 1.5 * whole(distances) + 2.5 * (Alphabet.of(signal).power_variance - 0.5) * correction


class _Efficiency:
    """η(ν·u) in km, and the integrals of η and of |η|² from 0."""

    def __init__(self, link: Link, signal: Signal, most: float) -> None:
        rad_per_km = 4 * math.pi**2 * abs(dispersion_per_km(link, signal))
        starts_km = np.array(link.dispersed_km) - link.precompensated_km
        # Six points for each turn of the phase that the most dispersed span adds.
        self.step = min(1 / max(rad_per_km * max(np.abs(starts_km).max(), np.ptp(starts_km)), 1e-9), most / 4096)
        self._grid = self.step * np.arange(min(math.ceil(most / self.step) + 2, _MOST_POINTS))
        eta = np.zeros(len(self._grid), complex)
        for span, start_km in zip(link.each_span, starts_km, strict=False):
            decay = span.alpha_per_km + 1e-12 - 1j * rad_per_km * link.dispersion_share(span) * self._grid
            turn = np.exp(1j * rad_per_km * start_km * self._grid)
            eta += link.kerr_share(span) * turn * -np.expm1(-decay * span.length_km) / decay
        self._field, self._power = (
            np.concatenate([[0], np.cumsum(each[1:] + each[:-1])]) * self.step / 2 for each in (eta, np.abs(eta) ** 2)
        )

    def field(self, product: Array) -> Array:
        found = np.interp(np.abs(product), self._grid, self._field)
        return np.where(product < 0, -found.conj(), found)

    def power(self, product: Array) -> Array:
        return np.sign(product) * np.interp(np.abs(product), self._grid, self._power)


@functools.lru_cache(16)
def _sums(link: Link, signal: Signal, farthest: float) -> tuple[Callable[[Array], Array], Callable[[Array], Array]]:
    """Σ|C|² against a whole neighbour's distance, and Σ|C(m, n, 0)|² against that between two subcarriers."""
    width = signal.width_bauds
    own_width = (1 + signal.roll_off) / signal.subcarrier_count
    efficiency = _Efficiency(link, signal, (farthest + width) * width)

    def smooth(function: Callable[[_Efficiency, Signal, float], float], nearest: float) -> Callable[[Array], Array]:
        distances = np.geomspace(nearest, farthest, _DISTANCES)
        logs = np.log([max(function(efficiency, signal, each), 1e-30) for each in distances])
        return lambda wanted: np.exp(np.interp(np.log(wanted), np.log(distances), logs))

    return smooth(_whole_sum, width), smooth(_lag_0_sum, own_width)


def _whole_sum(efficiency: _Efficiency, signal: Signal, distance: float) -> float:
    """∫∫∫ P(f)·P(f+ν)·P(f′)·P(f′+ν)·|η(ν·(distance + f′ − f))|², where P is the signal's spectrum."""
    count = signal.subcarrier_count
    width = signal.width_bauds
    frequency, step = np.linspace(-width / 2, width / 2, 48 * count + 1, retstep=True)

    def density(f: Array) -> Array:
        return np.sum(
            [rrc_spectrum(count * (f - centre), signal.roll_off) ** 2 for centre in signal.subcarrier_centres], 0
        )

    beats = np.concatenate([[0], np.geomspace(1e-3, width, 60)])
    products = density(frequency) * density(frequency + (beats[1:, None] + beats[:-1, None]) / 2)
    weights = np.array([np.correlate(each, each, "full") for each in products]) * step**2
    u = np.maximum(distance + step * np.arange(1 - len(frequency), len(frequency)), 1e-6)
    return float(2 * np.sum(weights * np.diff(efficiency.power(beats[:, None] * u), axis=0) / u))


def _lag_0_sum(efficiency: _Efficiency, signal: Signal, distance: float) -> float:
    """∫∫ P(f)·P(f+ν)·|∫ G(f′)·G(f′+ν)·η(ν·(distance + f′ − f)) df′|², for one subcarrier's pulse G, with P = G²."""
    count, width = signal.subcarrier_count, 1 + signal.roll_off  # from here on, in one subcarrier's symbol rates
    least = min(efficiency.step * count / distance, 1e-3) / 8
    # The spans' period makes narrow peaks along ν, and the narrower the further the neighbour is.
    beats = np.geomspace(least, width, min(round(600 + 80 * distance * count), 3000))
    beat = beats[:, None]
    edges = (width - beat) * np.linspace(-0.5, 0.5, 11)  # of cells across the band that both components lie in
    middles = (edges[:, 1:] + edges[:, :-1]) / 2
    pulses = rrc_spectrum(middles - beat / 2, signal.roll_off) * rrc_spectrum(middles + beat / 2, signal.roll_off)
    u = distance * count + edges[:, None, :] - middles[:, :, None]
    inner = (
        np.sum(pulses[:, None] * np.diff(efficiency.field(beat[..., None] * u / count**2)), axis=2) * count**2 / beat
    )
    along = np.sum(pulses**2 * np.abs(inner) ** 2 * np.diff(edges), axis=1)
    return float(2 * (np.trapezoid(along, beats) + along[0] * least))
