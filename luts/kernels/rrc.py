"""The first-order kernels of the root-raised-cosine pulse g, to which the pyramid and unitary schemes are fitted.

    C(m, n, d) = ∫ f(z) ∫ g*(t)·g(t−m)·g(t−n)·g*(t−m−n−d) dt dz

With the pulse products r_k(t) = g*(t)·g(t−k), a row over m is the correlation of r_n with r_(n+d), so FFTs give it
whole. In the kernel between two subcarriers, r_(n+d) is made from the pulse of the disturbing subcarrier, which
walks off from the disturbed one.
"""

import math

import numpy as np
import scipy

from fiberdpd.common.arrays import Array
from fiberdpd.common.errors import check_argument_type
from fiberdpd.common.threads import check_interrupt, thread_map
from fiberdpd.luts.kernels.quadrature import link_quadrature
from fiberdpd.model.design.link import Link
from fiberdpd.model.design.propagation import spread_symbols
from fiberdpd.model.design.signal import Signal
from fiberdpd.model.fibre.pulse import rrc_spectrum
from fiberdpd.model.predistorter.table_entries import Part

_BATCHES = 8  # of the quadrature's nodes, for the threads. Fixed, so that no sum depends on the number of cores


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
    check_argument_type(link, Link, "pass a design's `link`.")
    check_argument_type(signal, Signal, "pass a design's `signal`.")
    (kernel,) = _integrate(link, signal.one_subcarrier, max_lag, max_detuning, offset_bauds=0.0, fadings_per_km=[0.0])
    return kernel


def cross_kernels(link: Link, signal: Signal, max_lag: int, max_detuning: int, apart: int) -> dict[Part, Array]:
    """Return the kernels through which a subcarrier is disturbed by the one that lies `apart` subcarriers above it.

    There is one kernel for each part of the pair products, in km and indexed as that of `rrc_kernel`. The two differ
    because PMD turns the subcarriers' polarisations against each other along the link. That leaves the scalar part as
    it is, and the vector part is weighted by what remains of it on average.
    """
    centres = signal.subcarrier_centres
    offset = apart * (centres[1] - centres[0])  # over the symbol rate of the whole signal
    offset_rad_per_ps = 2e-3 * math.pi * offset * signal.baud_gbd
    # Stokes vectors decorrelate as exp(−Δω²·⟨τ²⟩/3), and ⟨τ²⟩ is 3π/8 times the mean delay's square.
    fading_per_km = math.pi / 8 * (offset_rad_per_ps * link.pmd_ps_per_sqrt_km) ** 2
    scalar, vector = _integrate(
        link,
        signal.one_subcarrier,
        max_lag,
        max_detuning,
        offset_bauds=offset * len(centres),
        fadings_per_km=[0.0, fading_per_km],
    )
    return {"scalar": scalar, "vector": vector}


def kernel_row_length(link: Link, signal: Signal, max_source: int, walk_off_factor: float = 1) -> int:
    """Return a number of positions m that holds every row of a kernel whose largest pair offset is `max_source`."""
    # The pulse's own tails fall as 1/t out to about 1/roll-off, and fast from there.
    reach_symbols = walk_off_factor * spread_symbols(link, signal) + 2 * max_source + 16 + 2 / signal.roll_off
    return 2 * int(scipy.fft.next_fast_len(math.ceil(reach_symbols)))


def _integrate(
    link: Link, signal: Signal, max_lag: int, max_detuning: int, *, offset_bauds: float, fadings_per_km: list[float]
) -> Array:
    """Integrate one kernel for each rate of fading along the link. The result is indexed [fading, n, d, m], in km.

    `signal` is a single subcarrier, and the disturbing pulse lies `offset_bauds` of its symbol rates higher.
    A fading is a further exponential decay of the power profile, by which `cross_kernels` models PMD.
    """
    max_source = max_lag + max_detuning  # the largest pair offset k = n + d
    detuning_count = 2 * max_detuning + 1
    walk_off_factor = 1 + abs(offset_bauds)  # the walk-off makes a row longer, and makes it change sooner along z
    row_length = kernel_row_length(link, signal, max_source, walk_off_factor)
    products = _PulseProducts(signal.roll_off, row_length, sources=range(-max_detuning, max_source + 1))

    def panel_width(dispersion: float) -> float:
        """Return the dispersion that a panel may span if it starts at this one. Both are in symbols²."""
        return max(0.4 / (1 + signal.roll_off), 2 * dispersion / (max_lag + 4)) / walk_off_factor

    quadratures = [link_quadrature(link, signal, panel_width, fading_per_km) for fading_per_km in fadings_per_km]
    dispersions = quadratures[0].dispersion  # the fading changes only the weights

    def integrate_batch(batch: int) -> Array:
        """Return the spectra of all rows, summed over one batch of the nodes."""
        totals = np.zeros((len(quadratures), max_lag + 1, detuning_count, row_length), np.complex64)
        for node in range(batch, len(dispersions), _BATCHES):
            check_interrupt()
            disturbed = products.spectra(dispersions[node], 0.0)
            disturbing = products.spectra(dispersions[node], offset_bauds) if offset_bauds else disturbed
            for total, quadrature in zip(totals, quadratures, strict=True):
                weighted = disturbing.conj() * np.float32(quadrature.weights_km[node])
                for lag in range(max_lag + 1):
                    # Summing the aliases samples the correlation at whole symbols.
                    total[lag] += (disturbed[lag + max_detuning] * weighted[lag : lag + detuning_count]).sum(axis=1)
        return totals

    spectra = sum(totals.astype(complex) for totals in thread_map(integrate_batch, range(_BATCHES), "kernels"))
    return scipy.fft.fftshift(scipy.fft.ifft(spectra), axes=-1) / products.samples_per_symbol**2


class _PulseProducts:
    """The products r_k(t) = g*(t)·g(t−k) of a dispersed pulse, for each k of `sources`, over a period of symbols."""

    def __init__(self, roll_off: float, period_symbols: int, sources: range) -> None:
        self.samples_per_symbol = math.ceil(2 * (1 + roll_off))  # a product has twice the pulse's bandwidth
        self._sources = sources
        self._frequency = scipy.fft.fftfreq(period_symbols * self.samples_per_symbol, 1 / self.samples_per_symbol)
        self._pulse_spectrum = rrc_spectrum(self._frequency, roll_off)

    def spectra(self, dispersion: float, centre_bauds: float) -> Array:
        """Return the products' spectra, for a dispersion in symbols² and a pulse at the given centre frequency.

        The result is indexed [k, alias, bin]. The aliases of a bin lie one symbol rate apart.
        """
        omega = 2 * np.pi * (self._frequency + centre_bauds)
        pulse = scipy.fft.ifft(self._pulse_spectrum * np.exp(0.5j * dispersion * omega**2)) * self.samples_per_symbol
        pulse = pulse.astype(np.complex64)
        spectra = scipy.fft.fft([pulse.conj() * np.roll(pulse, k * self.samples_per_symbol) for k in self._sources])
        return spectra.reshape(len(spectra), self.samples_per_symbol, -1)
