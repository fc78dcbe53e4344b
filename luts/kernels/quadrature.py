"""A quadrature rule for integrals along the link, weighted by its power profile f(z). Both kinds of kernel use it.

The overlap of pulses changes ever more slowly as they spread, while the profile jumps at each amplifier. So the overlap
is interpolated by polynomials on panels that widen with the dispersion, and the profile is integrated exactly against
those polynomials. The work then grows only with the logarithm of the link's length.

A panel is a range of accumulated dispersion, and not of distance: it gathers every stretch of the link whose
dispersion lies in that range. Each span's profile is weighted by that span's γ and power.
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

_NODES_PER_PANEL = 10  # more interpolate the overlap better, but the overlap must be computed at every node
_PROFILE_NODES = 32  # of the finer Gauss-Legendre rule, which integrates the profile over one stretch


@dataclass(frozen=True)
class Quadrature:
    """The nodes and weights for single and double integrals of a function F along the link."""

    dispersion: Array  # shape (nodes,): the accumulated β₂·z less the precompensation, in symbols²
    weights_km: Array  # shape (nodes,): ∫ f(z)·F(z) dz = Σ_i weights[i]·F_i
    nested_km2: Array  # shape (nodes, nodes): ∫ f(z) ∫_0^z f(s)·F(z, s) ds dz = Σ_ij nested[i, j]·F_ij


def link_quadrature(
    link: Link, signal: Signal, panel_width: Callable[[float], float], fading_per_km: float = 0.0
) -> Quadrature:
    """Return the quadrature rule of a link.

    Args:
        link: The link to integrate along.
        signal: The signal, whose symbol period is the unit of time.
        panel_width: A function from the magnitude of the dispersion at which a panel starts to the dispersion that the
            panel may span, both in symbols².
        fading_per_km: The rate of a further exponential decay of the profile, counted from the link's start.
    """
    edges_km = _panel_edges_km(link, signal, panel_width)
    panel_count = len(edges_km) - 1
    nodes = legendre.leggauss(_NODES_PER_PANEL)[0]
    legendre_to_lagrange = np.linalg.inv(legendre.legvander(nodes, _NODES_PER_PANEL - 1))
    fine_nodes, fine_weights = legendre.leggauss(_PROFILE_NODES)
    running_integral = _running_integral_matrix(fine_nodes)

    weights_km = np.zeros((panel_count, _NODES_PER_PANEL))
    nested_km2 = np.zeros((panel_count, _NODES_PER_PANEL, panel_count, _NODES_PER_PANEL))
    span_starts_km = itertools.accumulate(link.lengths_km, initial=0.0)
    for span, dispersed_km, span_start_km in zip(link.each_span, link.dispersed_km, span_starts_km, strict=False):
        share = link.dispersion_share(span)
        for start_km, stop_km in _split_span(span.length_km, share, edges_km - dispersed_km):
            half_km = (stop_km - start_km) / 2
            z_km = start_km + half_km * (1 + fine_nodes)
            panel = _find_panel(edges_km, dispersed_km + share * (start_km + half_km))
            low_km, high_km = edges_km[panel : panel + 2]
            within_panel = (2 * (dispersed_km + share * z_km) - low_km - high_km) / (high_km - low_km)  # −1 to 1
            lagrange_basis = legendre.legvander(within_panel, _NODES_PER_PANEL - 1) @ legendre_to_lagrange
            profile = np.exp(-span.alpha_per_km * z_km - fading_per_km * (span_start_km + z_km))
            integrand_km = half_km * link.kerr_share(span) * profile[:, None] * lagrange_basis
            stretch_weights_km = fine_weights @ integrand_km

            # In the double integral, s lies either in an earlier stretch, or before z in the same stretch.
            nested_km2[panel] += np.multiply.outer(stretch_weights_km, weights_km)
            nested_km2[panel, :, panel] += (fine_weights[:, None] * integrand_km).T @ (running_integral @ integrand_km)
            weights_km[panel] += stretch_weights_km

    nodes_km = edges_km[:-1, None] + np.diff(edges_km)[:, None] * (1 + nodes) / 2
    dispersion = dispersion_per_km(link, signal) * (nodes_km.ravel() - link.precompensated_km)
    return Quadrature(dispersion, weights_km.ravel(), nested_km2.reshape(weights_km.size, -1))


def _panel_edges_km(link: Link, signal: Signal, panel_width: Callable[[float], float]) -> Array:
    """Return the panels' edges in rising order, as accumulated dispersion in km of the link's most dispersive fibre.

    The panels widen to both sides of the point at which the fibre has undone the precompensation.
    """
    abs_dispersion_per_km = abs(dispersion_per_km(link, signal))
    origin_km = link.precompensated_km
    min_km = min(link.dispersed_km)
    max_km = max(link.dispersed_km)
    range_km = max(max_km, origin_km) - min(min_km, origin_km)
    distances_km = [0.0]
    while distances_km[-1] < range_km:
        width = panel_width(abs_dispersion_per_km * distances_km[-1])
        distances_km.append(distances_km[-1] + width / max(abs_dispersion_per_km, 1e-12))
    return np.unique(np.clip(origin_km + np.outer([-1, 1], distances_km), min_km, max_km))


def _split_span(length_km: float, dispersion_share: float, edges_km: Array) -> list[tuple[float, float]]:
    """Split a span into stretches that each lie in one panel, and return their starts and stops in km from its start.

    `edges_km` are the panels' edges, less the dispersion that has accumulated before the span.
    """
    crossings_km = np.sort(edges_km / dispersion_share) if dispersion_share else np.zeros(0)
    is_inside = (crossings_km > 0) & (crossings_km < length_km)
    return list(itertools.pairwise([0, *crossings_km[is_inside], length_km]))


def _find_panel(edges_km: Array, dispersed_km: float) -> int:
    """Return the index of the panel that holds an accumulated dispersion, or of the nearest panel."""
    return int(np.clip(np.searchsorted(edges_km, dispersed_km) - 1, 0, len(edges_km) - 2))


def _running_integral_matrix(nodes: Array) -> Array:
    """Return the square matrix that takes a function's values at the nodes to its integrals from −1 to each node."""
    values_to_legendre = np.linalg.inv(legendre.legvander(nodes, len(nodes) - 1))
    return legendre.legval(nodes, legendre.legint(values_to_legendre, lbnd=-1)).T
