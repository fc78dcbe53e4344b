"""The paper's first- and second-order coefficients, for Gaussian pulses of peak 1 that are sampled at t = 0.

The `paper` scheme cuts these tables into runs, and `fiberdpd paper` uses them whole. Products and dispersion keep a
Gaussian a Gaussian, so the integrals over time have closed forms, and only those along the link are numerical.

Three pulses at the symbols m, n and m + n mix at the distance s into a *ghost* pulse: that is the first order. In the
second order, the ghost mixes at a later distance z with pulses at the symbol k. With p = m + n and q = m − n, a ghost
is a function of p and t times exp(−q²/4w), where w = τ² − jβ₂s. So the integral over z is taken once for each p and k,
and not for each m, n and k. Time is in symbols throughout.

The second order has two parts. The paper's *Term 1* is linear in the ghost, and its *Term 2* in the ghost's conjugate.
"""

import io
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from threadpoolctl import threadpool_limits

from fiberdpd.common import cache
from fiberdpd.common.arrays import Array
from fiberdpd.common.code_digest import code_digest
from fiberdpd.common.errors import check_argument_type
from fiberdpd.common.threads import thread_map
from fiberdpd.luts.kernels.quadrature import link_quadrature
from fiberdpd.model.design.link import Link
from fiberdpd.model.design.signal import Signal

_MIN_EXPONENT = -200  # an exponential that starts below this is taken as zero


@dataclass(frozen=True)
class GaussianTables:
    """The paper's coefficients as dense complex arrays, without the factors γ and 8/9.

    Each of m, n and k runs from −window/2 to window/2, so the index 0 lies at the middle of its axis.
    """

    first_km: Array  # the triplets, indexed [m, n]
    term1_km2: Array  # the quintuplets of Term 1, indexed [m, n, k]
    term2_km2: Array  # the quintuplets of Term 2, indexed [m, n, k]

    def __repr__(self) -> str:
        half = len(self.first_km) // 2
        middle_km = abs(self.first_km[half, half])
        return f"<GaussianTables: m, n and k from {-half} to {half}; |C(0, 0)| = {middle_km:.3g} km>"


def gaussian_tables(link: Link, signal: Signal, window: int = 100, tau_symbols: float = 0.5) -> GaussianTables:
    """Integrate the paper's first- and second-order coefficients for Gaussian pulses. The result is cached.

    Args:
        link: A design's `link`.
        signal: A design's `signal`, of which only the baud matters.
        window: The span of each index, in symbols. Memory grows with its cube.
        tau_symbols: The width τ of the pulse exp(−t²/2τ²), in symbols.

    Returns:
        The triplets in km and the quintuplets in km².
    """
    check_argument_type(link, Link, "pass a design's `link`.")
    check_argument_type(signal, Signal, "pass a design's `signal`.")

    def integrate_to_npz() -> bytes:
        with threadpool_limits(1):
            tables = _Integrator(link, signal, window, tau_symbols).integrate()
        npz = io.BytesIO()
        np.savez(npz, **vars(tables))
        return npz.getvalue()

    entry = cache.entry("kernels", code_digest(__name__), link, signal.baud_gbd, window, tau_symbols)
    with np.load(io.BytesIO(cache.cached(entry, integrate_to_npz))) as arrays:
        return GaussianTables(**arrays)


class _Ghost(NamedTuple):
    """The ghost pulse that arises at one node s, as it arrives at each later node z.

    Without its factor in q, it is amplitude · exp(−t²/2v + slope·p·t − offset·p²). Every field has one item per node z.
    """

    z: Array  # the indices of those nodes
    amplitude_km2: Array  # includes the quadrature's weight of z and s
    v: Array
    slope: Array
    offset: Array


class _Integrator:
    """The integrals along one link, for all m, n and k of a window."""

    def __init__(self, link: Link, signal: Signal, window: int, tau_symbols: float) -> None:
        half_window = window // 2
        tau_squared = tau_symbols**2

        def panel_width(dispersion: float) -> float:
            """Return the dispersion that a panel may span if it starts at this one. Both are in symbols²."""
            width_for_envelope = 0.3 * tau_squared + 0.6 * dispersion
            # A coefficient's phase is m·n over the dispersion, and large m·n matter only once the pulses overlap.
            width_for_phase = max(2.4 * tau_squared, 8 * dispersion * dispersion / (half_window * half_window + 16))
            return min(width_for_envelope, width_for_phase)

        self._half_window = half_window
        self._tau_squared = tau_squared
        self._quadrature = link_quadrature(link, signal, panel_width)
        self._p = np.arange(-2 * half_window, 2 * half_window + 1)  # q takes the same values
        self._k = np.arange(half_window + 1)  # negative k follow by symmetry

        # At each node, a pulse is proportional to exp(−t²/2w), and the product of three pulses is
        # amplitude · exp(−(t − μ·p)²/2v − ρ·p² − q²/4w).
        w = tau_squared - 1j * self._quadrature.dispersion
        self._w = w
        self._amplitude = tau_squared / w * np.sqrt(tau_squared / w.conj())
        self._v = 1 / (2 / w + 1 / w.conj())
        self._mu = self._v * (1 / w + 1 / w.conj())
        self._rho = 1 / (4 * w) + 1 / (2 * w.conj()) - self._mu**2 / (2 * self._v)

    def integrate(self) -> GaussianTables:
        """Compute all three tables."""
        second_orders = thread_map(self._second_order, range(len(self._w)), "kernels")
        term1 = np.array([term1 for term1, _ in second_orders])
        term2 = np.array([term2 for _, term2 in second_orders])
        q_factor = np.exp(-np.outer(1 / (4 * self._w), self._p**2))
        first_order = self._first_order()[:, None]  # with an axis for the single k = 0
        return GaussianTables(
            first_km=self._sum_over_s(first_order, q_factor)[..., 0],
            term1_km2=self._sum_over_s(term1, q_factor),
            term2_km2=self._sum_over_s(term2, q_factor.conj()),
        )

    def _first_order(self) -> Array:
        """Return what each node adds to the first order, without its factor in q: shape (s, p), in km."""
        v = self._v
        mu = self._mu
        scale, square = _receive_gaussian(1 / (2 * v), self._quadrature.dispersion)
        samples = np.exp(np.outer(square * (mu / v) ** 2 - mu**2 / (2 * v) - self._rho, self._p**2))
        samples *= (self._quadrature.weights_km * self._amplitude * scale)[:, None]
        return samples

    def _second_order(self, s: int) -> tuple[Array, Array]:
        """Return what the ghost of node `s` adds to Term 1 and to Term 2, without its factor in q."""
        dispersion = self._quadrature.dispersion
        nested_km2 = self._quadrature.nested_km2
        z = np.flatnonzero(nested_km2[:, s])
        v = self._v[s] - 1j * (dispersion[z] - dispersion[s])
        ghost = _Ghost(
            z=z,
            amplitude_km2=nested_km2[z, s] * self._amplitude[s] * np.sqrt(self._v[s] / v),
            v=v,
            slope=self._mu[s] / v,
            offset=self._mu[s] ** 2 / (2 * v) + self._rho[s],
        )
        return self._term1(ghost), self._term2(ghost)

    def _term1(self, ghost: _Ghost) -> Array:
        """Integrate j² · ghost · |g(t−k)|² over z. The result has the shape (k, p), in km²."""
        w = self._w[ghost.z]
        decay = (1 / w).real  # |g(t)|² is proportional to exp(−decay·t²)
        scale, square = _receive_gaussian(1 / (2 * ghost.v) + decay, self._quadrature.dispersion[ghost.z])
        weights_km2 = -ghost.amplitude_km2 * scale * self._tau_squared / np.abs(w)

        # The exponent is quadratic in k. So each sample is the one before times a ratio, which itself changes by a
        # constant factor, and no exponential is needed in the loop. These arrays have the shape (z, p).
        exponent = np.outer(square * ghost.slope**2 - ghost.offset, self._p**2)  # at k = 0
        is_significant = exponent.real > _MIN_EXPONENT
        samples = np.exp(exponent, where=is_significant, out=np.zeros_like(exponent))
        curvature = (4 * square * decay**2 - decay)[:, None]  # the exponent's coefficient of k²
        first_step = np.outer(4 * square * ghost.slope * decay, self._p) + curvature
        ratio = np.exp(first_step, where=is_significant, out=np.zeros_like(exponent))
        ratio_growth = np.exp(2 * curvature)

        term1 = np.empty((len(self._k), len(self._p)), complex)
        for k in self._k:
            term1[k] = weights_km2 @ samples
            samples *= ratio
            ratio *= ratio_growth
        return term1

    def _term2(self, ghost: _Ghost) -> Array:
        """Integrate j · (j · ghost)* · g(t−k) · g(t+k) over z. The result has the shape (k, p), in km²."""
        w = self._w[ghost.z]
        scale, square = _receive_gaussian(1 / (2 * ghost.v.conj()) + 1 / w, self._quadrature.dispersion[ghost.z])
        weights_km2 = ghost.amplitude_km2.conj() * scale * self._tau_squared / w
        # Here k and p separate, so the integral is a matrix product.
        p_factor = np.exp(np.outer(square * ghost.slope.conj() ** 2 - ghost.offset.conj(), self._p**2))
        return (np.exp(-np.outer(self._k**2, 1 / w)) * weights_km2) @ p_factor

    def _sum_over_s(self, terms: Array, q_factor: Array) -> Array:
        """Sum terms[s, k, p] · q_factor[s, q] over s. Return a table [m, n, k], with the negative k added."""
        half = self._half_window
        m, n = np.ogrid[-half : half + 1, -half : half + 1]
        p_index = m + n + 2 * half
        q_index = m - n + 2 * half
        slices = [(terms_of_k.T @ q_factor)[p_index, q_index] for terms_of_k in terms.swapaxes(0, 1)]
        from_zero = np.stack(slices, -1)
        below_zero = from_zero[::-1, ::-1, :0:-1]  # C(−m, −n, −k) = C(m, n, k)
        return np.concatenate([below_zero, from_zero], axis=-1)


def _receive_gaussian(a: Array, dispersion: Array) -> tuple[Array, Array]:
    """Undo the dispersion of the pulse exp(−a·t² + B·t), and sample it at t = 0.

    The sample is scale · exp(square · B²) for any B. Return `scale` and `square`, which have the shape of `a`.
    """
    variance = 1 / (2 * a)
    received_variance = variance + 1j * dispersion
    scale = np.sqrt(variance / received_variance)
    square = variance * (1 - variance / received_variance) / 2
    return scale, square
