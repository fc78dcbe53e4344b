"""The shapes that the slow nonlinear phase of self- and cross-phase modulation can take along the pattern.

At each point of a link, a symbol is rotated by the power around it, as far as its pulse has spread there. That depends
only on the dispersion so far, so each interval of accumulated dispersion gives one shape. `phase` fits the weight of
each shape and keeps their sum out of carrier phase recovery. Because the weights are fitted, the design's link may be
wrong.
"""

import itertools
from typing import NamedTuple

import numpy as np
import scipy

from fiberdpd.common.arrays import Array
from fiberdpd.common.threads import thread_map
from fiberdpd.model.design.link import Link
from fiberdpd.model.design.propagation import dispersion_per_km
from fiberdpd.model.receiver.fourier import unit_phasor
from fiberdpd.model.receiver.lock import Lock
from fiberdpd.model.receiver.pattern import Pattern

# The first interval spans at most this spread times the number of subcarriers. Each further one ends this many times as
# far from zero, because a wider pulse sees only slower changes. Finer intervals follow the link more closely, but leave
# more weights to fit.
_FIRST_INTERVAL_SPREAD = 4
_INTERVAL_GROWTH = 1.3


class KerrBasis(NamedTuple):
    """The basis functions of the nonlinear phase."""

    shapes: Array  # subcarriers × intervals of dispersion × the symbols in one period of a subcarrier
    memory_symbols: float  # the number of a subcarrier's symbols over which that phase is correlated

    @classmethod
    def empty(cls, pattern: Pattern) -> "KerrBasis":
        """Return a basis with no shapes, for a trace that has passed no fibre."""
        return cls(np.zeros((pattern.subcarriers, 0, pattern.period // pattern.subcarriers)), 0.0)


def build_kerr_basis(pattern: Pattern, lock: Lock, link: Link) -> KerrBasis:
    """Return shapes for every dispersion from zero to the trace's, and for any that the design's link passes."""
    subcarriers = pattern.subcarriers
    frequencies, x_spectrum = pattern.spectrum(0, 0, pattern.period)
    _, y_spectrum = pattern.spectrum(1, -round(lock.y_delay), pattern.period)
    spectra = np.array([x_spectrum, y_spectrum])
    subcarrier_period = pattern.period // subcarriers
    power_frequencies = scipy.fft.rfftfreq(subcarrier_period, subcarriers)  # in bauds

    def power_spectra_at(spread: float) -> Array:
        """Return the spectrum of the power that each subcarrier's symbols meet, as subcarriers × frequencies."""
        field = scipy.fft.ifft(spectra * unit_phasor(spread / 2 * frequencies**2), norm="forward")
        power = np.sum(field.real**2 + field.imag**2, axis=0)
        power_spectrum = scipy.fft.rfft(power, norm="forward")[: len(power_frequencies)]
        # A dispersed pulse averages the power over its own width, and each subcarrier's group delay shifts it in time.
        pulse_average = np.sinc(spread * power_frequencies / subcarriers)
        walk_off = unit_phasor(-spread * np.outer(pattern.centres_bauds, power_frequencies))
        return power_spectrum * pulse_average * walk_off

    def shape_of(interval: tuple[float, float]) -> Array:
        """Return that power, averaged over an interval of dispersion and with no mean, as subcarriers × symbols."""
        start, stop = interval
        # Other subcarriers walk past, so their power changes faster along the link than a subcarrier's own.
        steps = min(3 * subcarriers, round(abs(stop - start) / (2 * subcarriers)) + 1)
        midpoints = [start + (stop - start) * (step + 0.5) / steps for step in range(steps)]
        mean_spectra = np.mean([power_spectra_at(spread) for spread in midpoints], axis=0)
        mean_spectra[:, 0] = 0
        return scipy.fft.irfft(mean_spectra, subcarrier_period, norm="forward").astype(np.float32)

    spread_per_km = 2 * np.pi * dispersion_per_km(link, pattern.signal)
    link_spreads = [spread_per_km * (km - link.precompensated_km) for km in link.dispersed_km]
    spreads = [0.0, lock.spread, *link_spreads]
    intervals = _intervals_up_to(min(spreads), subcarriers) + _intervals_up_to(max(spreads), subcarriers)
    if not intervals:
        return KerrBasis.empty(pattern)
    shapes = np.stack(thread_map(shape_of, intervals), axis=1)
    return KerrBasis(shapes, max(map(abs, spreads)) / subcarriers)


def _intervals_up_to(spread: float, subcarriers: int) -> list[tuple[float, float]]:
    """Divide the dispersion from zero to `spread`, of either sign, into intervals that grow geometrically."""
    if abs(spread) < 1:
        return []
    first_spread = _FIRST_INTERVAL_SPREAD * subcarriers
    growth_steps = max(int(np.ceil(np.log(abs(spread) / first_spread) / np.log(_INTERVAL_GROWTH))), 0)
    edges = spread / _INTERVAL_GROWTH ** np.arange(growth_steps, -1, -1)
    return list(itertools.pairwise([0.0, *edges.tolist()]))
