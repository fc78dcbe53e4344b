"""First-order kernels of the root-raised-cosine pulse.

C(m, n, d) = ∫ f(z) ∫ g*(t)·g(t−m)·g(t−n)·g*(t−m−n−d) dt dz. With r_n(t) = g*(t)·g(t−n), a row over m is
the correlation of r_n with r_(n+d). For another subcarrier, r_(n+d) is of its pulse, which walks off from ours.
"""

import math

import numpy as np
import scipy

from fiberdpd.common.arrays import Array
from fiberdpd.common.errors import expect
from fiberdpd.common.threads import check_interrupt, thread_map
from fiberdpd.luts.kernels.quadrature import along
from fiberdpd.model.design.link import Link
from fiberdpd.model.design.propagation import spread_symbols
from fiberdpd.model.design.signal import Signal
from fiberdpd.model.fibre.pulse import rrc_spectrum
from fiberdpd.model.predistorter.tables import Part

_BATCHES = 8  # fixed, so that the sums do not depend on the number of cores


def rrc_kernel(link: Link, signal: Signal, max_lag: int, max_detuning: int) -> Array:
    """Integrate the first-order kernel C(m, n, d) of the root-raised-cosine pulse along a link.

    Args:
        link: A design's `link`.
        signal: A design's `signal`. If it has subcarriers, the kernel is that of one subcarrier on itself.
        max_lag: The largest n, in symbols. The smallest is 0.
        max_detuning: The largest |d|, in symbols.

    Returns:
        C in km, complex, indexed [n, d + max_detuning, m + length // 2]. The length follows from the dispersion.
    """
    expect(link, Link, "pass a design's `link`.")
    expect(signal, Signal, "pass a design's `signal`.")
    return _overlaps(link, signal.one_subcarrier, max_lag, max_detuning, 0.0, [0.0])[0]


def cross_kernels(link: Link, signal: Signal, max_lag: int, max_detuning: int, apart: int) -> dict[Part, Array]:
    """Return the kernel of each part of the pair products of the subcarrier that lies `apart` places higher.

    PMD turns that subcarrier's polarisation against ours along the link. The vector part has the mean of what is left.
    """
    centres = signal.subcarrier_centres
    offset = apart * (centres[1] - centres[0])
    rad_per_ps = 2e-3 * math.pi * offset * signal.baud_gbd
    # Stokes vectors decorrelate as exp(−Δω²·⟨τ²⟩/3), and ⟨τ²⟩ is 3π/8 times the mean delay's square.
    fading_per_km = math.pi / 8 * (rad_per_ps * link.pmd_ps_per_sqrt_km) ** 2
    scalar, vector = _overlaps(
        link, signal.one_subcarrier, max_lag, max_detuning, offset * len(centres), [0.0, fading_per_km]
    )
    return {"scalar": scalar, "vector": vector}


def _overlaps(
    link: Link, signal: Signal, max_lag: int, max_detuning: int, offset: float, fadings: list[float]
) -> Array:
    """A kernel for each fading along the link. The pair products' pulse lies `offset` symbol rates higher."""
    reach, faster = max_lag + max_detuning, 1 + abs(offset)  # the walk-off makes a row longer, and change sooner
    # The pulse's own tails fall as 1/t out to about 1/roll-off, and fast from there.
    half = scipy.fft.next_fast_len(
        math.ceil(faster * spread_symbols(link, signal) + 2 * reach + 16 + 2 / signal.roll_off)
    )
    oversampling = math.ceil(2 * (1 + signal.roll_off))
    frequency = scipy.fft.fftfreq(2 * half * oversampling, 1 / oversampling)
    pulse = rrc_spectrum(frequency, signal.roll_off)
    detunings = 2 * max_detuning + 1

    def panel_width(spread: float) -> float:
        return max(0.4 / (1 + signal.roll_off), 2 * spread / (max_lag + 4)) / faster

    nodes = [along(link, signal, panel_width, fading) for fading in fadings]

    def pulse_products(dispersion: float, centre: float) -> Array:
        """The spectra of r_k, from k = −max_detuning on, with their aliases side by side."""
        g = scipy.fft.ifft(pulse * np.exp(0.5j * dispersion * (2 * np.pi * (frequency + centre)) ** 2)) * oversampling
        g = g.astype(np.complex64)
        r = scipy.fft.fft([g.conj() * np.roll(g, k * oversampling) for k in range(-max_detuning, reach + 1)])
        return r.reshape(len(r), oversampling, -1)

    def integrate(batch: int) -> Array:
        totals = np.zeros((len(nodes), max_lag + 1, detunings, 2 * half), np.complex64)
        for node in range(batch, len(nodes[0].dispersion), _BATCHES):
            check_interrupt()
            ours = pulse_products(dispersion := nodes[0].dispersion[node], 0.0)
            theirs = pulse_products(dispersion, offset) if offset else ours
            for total, each in zip(totals, nodes, strict=True):
                weighted = theirs.conj() * np.float32(each.weights_km[node])
                for lag in range(max_lag + 1):
                    total[lag] += (ours[lag + max_detuning] * weighted[lag : lag + detunings]).sum(axis=1)
        return totals

    spectrum = sum(total.astype(complex) for total in thread_map(integrate, range(_BATCHES), "kernels"))
    return scipy.fft.fftshift(scipy.fft.ifft(spectrum), axes=-1) / oversampling**2
