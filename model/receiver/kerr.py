"""The shapes that the Kerr effect's slow phase can have, so that a phase tracker can leave it alone.

At each place in a link, a symbol is turned by the power around it, as far as its pulse has spread there. That depends
only on the dispersion so far. How much each stretch of dispersion counts is left to a fit, so the link file may
be wrong.
"""

import itertools
from typing import NamedTuple

import numpy as np
import scipy

from fiberdpd.common.arrays import Array
from fiberdpd.common.threads import thread_map
from fiberdpd.model.design.link import Link
from fiberdpd.model.design.propagation import dispersion_per_km
from fiberdpd.model.receiver.fourier import turning
from fiberdpd.model.receiver.lock import Lock
from fiberdpd.model.receiver.pattern import Pattern

_FIRST_STRETCH = 4  # symbols of spread, for each subcarrier
_GROWTH = 1.3  # from one stretch to the next: a wider pulse sees only slower changes


class Kerr(NamedTuple):
    shapes: Array  # subcarriers × stretches × the pattern's places
    memory_symbols: float  # of a subcarrier, over which that phase is alike

    @classmethod
    def absent(cls, pattern: Pattern) -> "Kerr":
        return cls(np.zeros((pattern.subcarriers, 0, pattern.period // pattern.subcarriers)), 0.0)


def kerr_of(pattern: Pattern, lock: Lock, link: Link) -> Kerr:
    """For all the dispersion between the transmitter and the trace, and all that the link file has on the way."""
    count = pattern.subcarriers
    frequencies, x_lines = pattern.spectrum(0, 0, pattern.period)
    lines = np.array([x_lines, pattern.spectrum(1, -round(lock.y_delay), pattern.period)[1]])
    places = pattern.period // count
    slow = scipy.fft.rfftfreq(places, count)

    def seen(spread: float) -> Array:
        """The spectrum of the power that each subcarrier's symbols meet there."""
        field = scipy.fft.ifft(lines * turning(spread / 2 * frequencies**2), norm="forward")
        power = scipy.fft.rfft(np.sum(field.real**2 + field.imag**2, axis=0), norm="forward")[: len(slow)]
        return power * np.sinc(spread * slow / count) * turning(-spread * np.outer(pattern.centres, slow))

    spread_a_km = 2 * np.pi * dispersion_per_km(link, pattern.signal)
    ends = [0.0, lock.spread, *(spread_a_km * (km - link.precompensated_km) for km in link.dispersed_km)]

    def shape(stretch: tuple[float, float]) -> Array:
        start, stop = stretch
        # Another subcarrier walks by, so its power changes faster along the link than a subcarrier's own.
        steps = min(3 * count, round(abs(stop - start) / (2 * count)) + 1)
        spectra = np.mean([seen(start + (stop - start) * (step + 0.5) / steps) for step in range(steps)], axis=0)
        spectra[:, 0] = 0
        return scipy.fft.irfft(spectra, places, norm="forward").astype(np.float32)

    shapes = thread_map(shape, [*_stretches(min(ends), count), *_stretches(max(ends), count)])
    return Kerr(np.stack(shapes, axis=1), max(map(abs, ends)) / count) if shapes else Kerr.absent(pattern)


def _stretches(end: float, subcarriers: int) -> list[tuple[float, float]]:
    """From no dispersion to that one."""
    first = _FIRST_STRETCH * subcarriers
    if abs(end) < 1:
        return []
    count = max(int(np.ceil(np.log(abs(end) / first) / np.log(_GROWTH))), 0)
    edges = end / _GROWTH ** np.arange(count, -1, -1)
    return list(itertools.pairwise([0.0, *edges.tolist()]))
