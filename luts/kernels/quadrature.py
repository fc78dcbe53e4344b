"""Integration along the link against its power profile.

Overlaps change ever more slowly as pulses spread, while the profile jumps at each amplifier. So the
overlap is interpolated on panels that widen with the dispersion, and the profile is integrated exactly
against the interpolating polynomials. The work grows with the logarithm of the link's length. A span's γ and
power weigh its profile, and a panel gathers every stretch of the link that has its dispersion.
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


def along(link: Link, signal: Signal, panel_width: Callable[[float], float], fading_per_km: float = 0.0) -> Quadrature:
    """`panel_width` gives the dispersion that one panel may span, from the dispersion that it starts at.

    With `fading_per_km`, the profile also falls exponentially from the link's start.
    """
    per_km = dispersion_per_km(link, signal)
    dispersed_km = link.dispersed_km
    origin_km = link.precompensated_km
    least_km = min(dispersed_km)
    most_km = max(dispersed_km)
    distances = [0.0]
    while distances[-1] < max(most_km, origin_km) - min(least_km, origin_km):
        distances.append(distances[-1] + panel_width(abs(per_km) * distances[-1]) / max(abs(per_km), 1e-12))
    edges = np.unique(np.clip(origin_km + np.outer([-1, 1], distances), least_km, most_km))

    nodes, fine_nodes, fine_weights = legendre.leggauss(_NODES)[0], *legendre.leggauss(_FINE_NODES)
    to_lagrange = np.linalg.inv(legendre.legvander(nodes, _NODES - 1))
    to_series = np.linalg.inv(legendre.legvander(fine_nodes, _FINE_NODES - 1))
    cumulative = legendre.legval(fine_nodes, legendre.legint(to_series, lbnd=-1)).T

    weights = np.zeros((len(edges) - 1, _NODES))
    nested = np.zeros((len(weights), _NODES, len(weights), _NODES))
    for span, first_km, start_km in zip(
        link.each_span, dispersed_km, itertools.accumulate(link.lengths_km, initial=0.0), strict=False
    ):
        share = link.dispersion_share(span)
        crossings = np.sort((edges - first_km) / share) if share else np.zeros(0)
        for start, stop in itertools.pairwise(
            [0, *crossings[(crossings > 0) & (crossings < span.length_km)], span.length_km]
        ):
            half = (stop - start) / 2
            z = start + half * (1 + fine_nodes)
            panel = int(np.clip(np.searchsorted(edges, first_km + share * (start + half)) - 1, 0, len(weights) - 1))
            low, high = edges[panel : panel + 2]
            basis = (
                legendre.legvander((2 * (first_km + share * z) - low - high) / (high - low), _NODES - 1) @ to_lagrange
            )
            profile = np.exp(-span.alpha_per_km * z - fading_per_km * (start_km + z))
            weighted = half * link.kerr_share(span) * profile[:, None] * basis
            nested[panel] += np.multiply.outer(of_panel := fine_weights @ weighted, weights)
            nested[panel, :, panel] += (fine_weights[:, None] * weighted).T @ (cumulative @ weighted)
            weights[panel] += of_panel

    positions_km = edges[:-1, None] + np.diff(edges)[:, None] * (1 + nodes) / 2
    return Quadrature(per_km * (positions_km.ravel() - origin_km), weights.ravel(), nested.reshape(weights.size, -1))
