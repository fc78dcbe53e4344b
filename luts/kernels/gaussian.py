"""The paper's tables: Gaussian pulses of peak 1, sampled at t = 0.

Products and dispersion keep a Gaussian a Gaussian, so the integrals over time are closed forms. With
p = m + n and q = m − n, a triplet at s is a function of p and t times exp(−q²/4w), where w = τ² − jβ₂s:
the integral over z is taken once for each p and k, not for each m, n and k.
"""

import io
from dataclasses import dataclass

import numpy as np
from threadpoolctl import threadpool_limits

from fiberdpd.common import cache
from fiberdpd.common.arrays import Array
from fiberdpd.common.code_digest import code_digest
from fiberdpd.common.errors import expect
from fiberdpd.common.threads import thread_map
from fiberdpd.luts.kernels.quadrature import along
from fiberdpd.model.design.link import Link
from fiberdpd.model.design.signal import Signal


@dataclass(frozen=True)
class GaussianTables:
    """The paper's coefficients as dense complex arrays, without the factors γ and 8/9.

    Each index runs from −window/2 to window/2, so the middle of an array is zero.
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
    expect(link, Link, "pass a design's `link`.")
    expect(signal, Signal, "pass a design's `signal`.")

    def make() -> bytes:
        with threadpool_limits(1):
            np.savez(buffer := io.BytesIO(), **vars(_integrate(link, signal, window, tau_symbols)))
        return buffer.getvalue()

    key = code_digest(__name__), link, signal.baud_gbd, window, tau_symbols
    with np.load(io.BytesIO(cache.cached(cache.entry("kernels", *key), make))) as arrays:
        return GaussianTables(**arrays)


def _integrate(link: Link, signal: Signal, window: int, tau_symbols: float) -> GaussianTables:
    half = window // 2
    tau2 = tau_symbols**2
    # A coefficient's phase is m·n over the dispersion, and large m·n matter only once the pulses overlap.
    nodes = along(link, signal, lambda b: min(0.3 * tau2 + 0.6 * b, max(2.4 * tau2, 8 * b * b / (half * half + 16))))
    b = nodes.dispersion
    p = np.arange(-2 * half, 2 * half + 1)
    k = np.arange(half + 1)
    w = tau2 - 1j * b
    # Each triplet is amplitude · exp(−(t − μ·p)²/2v − ρ·p² − q²/4w).
    amplitude = tau2 / w * np.sqrt(tau2 / w.conj())
    v = 1 / (2 / w + 1 / w.conj())
    mu = v * (1 / w + 1 / w.conj())
    rho = 1 / (4 * w) + 1 / (2 * w.conj()) - mu**2 / (2 * v)

    def over_z(s: int) -> tuple[Array, Array]:
        z = np.flatnonzero(nodes.nested_km2[:, s])
        ghost_v = v[s] - 1j * (b[z] - b[s])
        ghost = nodes.nested_km2[z, s] * amplitude[s] * np.sqrt(v[s] / ghost_v)
        slope = mu[s] / ghost_v
        offset = mu[s] ** 2 / (2 * ghost_v) + rho[s]

        # Term 1: j² · ghost · |g(t−k)|². Along k, each value is the last one times a ratio.
        decay = (1 / w[z]).real
        scale, square = _sampled(1 / (2 * ghost_v) + decay, b[z])
        start = np.outer(square * slope**2 - offset, p**2)
        alive = start.real > -200
        value = np.exp(start, where=alive, out=np.zeros_like(start))
        curvature = (4 * square * decay**2 - decay)[:, None]
        ratio = np.exp(np.outer(4 * square * slope * decay, p) + curvature, where=alive, out=np.zeros_like(start))
        weight = -ghost * scale * tau2 / np.abs(w[z])
        growth = np.exp(2 * curvature)
        term1 = np.empty((len(k), len(p)), complex)
        for index in k:
            term1[index] = weight @ value
            value *= ratio
            ratio *= growth

        # Term 2: j · (j · ghost)* · g(t−k) · g(t+k), in which k and p separate.
        scale, square = _sampled(1 / (2 * ghost_v.conj()) + 1 / w[z], b[z])
        over_p = np.exp(np.outer(square * slope.conj() ** 2 - offset.conj(), p**2))
        return term1, (np.exp(-np.outer(k**2, 1 / w[z])) * (ghost.conj() * scale * tau2 / w[z])) @ over_p

    term1, term2 = (np.array(parts) for parts in zip(*thread_map(over_z, range(len(b)), "kernels"), strict=True))
    over_q = np.exp(-np.outer(1 / (4 * w), p**2))
    m, n = np.ogrid[-half : half + 1, -half : half + 1]

    def over_s(parts: Array, q_factor: Array) -> Array:
        positive = np.stack(
            [(part.T @ q_factor)[m + n + 2 * half, m - n + 2 * half] for part in parts.swapaxes(0, 1)], -1
        )
        return np.concatenate([positive[::-1, ::-1, :0:-1], positive], axis=-1)  # C(−m, −n, −k) = C(m, n, k)

    scale, square = _sampled(1 / (2 * v), b)
    first = np.exp(np.outer(square * (mu / v) ** 2 - mu**2 / (2 * v) - rho, p**2))
    first *= (nodes.weights_km * amplitude * scale)[:, None]
    return GaussianTables(over_s(first[:, None], over_q)[..., 0], over_s(term1, over_q), over_s(term2, over_q.conj()))


def _sampled(a: Array, dispersion: Array) -> tuple[Array, Array]:
    """exp(−a·t² + B·t), with `dispersion` undone, is scale · exp(square · B²) at t = 0."""
    u = 1 / (2 * a)
    undone = u + 1j * dispersion
    return np.sqrt(u / undone), u * (1 - u / undone) / 2
