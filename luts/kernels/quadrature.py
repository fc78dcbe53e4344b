"""Integration along the link against its power profile.

Overlaps change ever more slowly as pulses spread, while the profile jumps at each amplifier. So the
overlap is interpolated on panels that widen with the dispersion, and the profile is integrated exactly
against the interpolating polynomials. The work grows with the logarithm of the link's length.
"""

import itertools
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.polynomial import legendre

from fiberdpd.common.arrays import Array
from fiberdpd.model.design.link import Link
from fiberdpd.model.design.propagation import dispersion_per_km
from fiberdpd.model.design.signal import Signal

_NODES = 10
_FINE_NODES = 32


@dataclass(frozen=True)
class Quadrature:
    dispersion: Array  # β₂·(z − p·L) at each node, with time in symbols
    weights_km: Array  # ∫ f(z)·F(z) dz = Σ_i weights[i]·F_i
    nested_km2: Array  # ∫ f(z) ∫_0^z f(s)·F(z, s) ds dz = Σ_ij nested[i, j]·F_ij


def along(link: Link, signal: Signal, panel_width: Callable[[float], float]) -> Quadrature:
    """`panel_width` gives the dispersion that one panel may span, from the dispersion that it starts at."""
    per_km, origin_km = dispersion_per_km(link, signal), link.precompensation * link.length_km
    distances = [0.0]
    while distances[-1] < link.length_km:
        distances.append(distances[-1] + panel_width(abs(per_km) * distances[-1]) / max(abs(per_km), 1e-12))
    edges = np.unique(np.clip(origin_km + np.outer([-1, 1], distances), 0, link.length_km))
    amplifiers = np.cumsum([0, *link.lengths_km])

    nodes, fine_nodes, fine_weights = legendre.leggauss(_NODES)[0], *legendre.leggauss(_FINE_NODES)
    to_lagrange = np.linalg.inv(legendre.legvander(nodes, _NODES - 1))
    to_series = np.linalg.inv(legendre.legvander(fine_nodes, _FINE_NODES - 1))
    cumulative = legendre.legval(fine_nodes, legendre.legint(to_series, lbnd=-1)).T

    weights, diagonals = np.zeros((len(edges) - 1, _NODES)), np.zeros((len(edges) - 1, _NODES, _NODES))
    for panel, (low, high) in enumerate(itertools.pairwise(edges)):
        for start, stop in itertools.pairwise([low, *amplifiers[(amplifiers > low) & (amplifiers < high)], high]):
            half = (stop - start) / 2
            z = start + half * (1 + fine_nodes)
            amplifier = amplifiers[np.searchsorted(amplifiers, start, "right") - 1]
            basis = legendre.legvander((2 * z - low - high) / (high - low), _NODES - 1) @ to_lagrange
            weighted = half * np.exp(-link.alpha_per_km * (z - amplifier))[:, None] * basis
            diagonals[panel] += (fine_weights[:, None] * weighted).T @ (weights[panel] + cumulative @ weighted)
            weights[panel] += fine_weights @ weighted

    nested = np.tril(np.outer(weights, weights))
    for panel, diagonal in enumerate(diagonals):
        block = slice(panel * _NODES, (panel + 1) * _NODES)
        nested[block, block] = diagonal
    positions_km = edges[:-1, None] + np.diff(edges)[:, None] * (1 + nodes) / 2
    return Quadrature(per_km * (positions_km.ravel() - origin_km), weights.ravel(), nested)
