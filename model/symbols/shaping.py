"""Probabilistic shaping with the Maxwell–Boltzmann distribution.

A point a is sent with a probability ∝ exp(−ν·|a|²). A design gives the entropy that it wants, and ν is found from that.
"""

import math

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.common.errors import InputError

_MAX_NU = 1e4  # at unit mean energy; so large that in effect only the innermost points are sent


def entropy_bits(probabilities: Array) -> float:
    """Return the entropy of a distribution, in bits."""
    nonzero = probabilities[probabilities > 0]
    return float(-nonzero @ np.log2(nonzero))


def maxwell_boltzmann(points: Array, target_bits: float) -> Array:
    """Return the probability of each complex point, in the Maxwell–Boltzmann distribution with this entropy."""
    import scipy.optimize

    # Rounded, so that the points of one ring get exactly the same probability.
    energies = (np.abs(points) ** 2 / np.mean(np.abs(points) ** 2)).round(9)

    def probabilities_at(nu: float) -> Array:
        weights = np.exp(-nu * (energies - energies.min()))
        return weights / weights.sum()

    min_bits = entropy_bits(probabilities_at(_MAX_NU))
    max_bits = math.log2(len(points))
    if math.isclose(target_bits, max_bits):
        return probabilities_at(0)
    if not min_bits < target_bits < max_bits:
        can_be_shaped = max_bits - min_bits > 1e-6
        cure = (
            f"use more than {min_bits:.3g} and at most {max_bits:.3g}"
            if can_be_shaped
            else "they all have the same power"
        )
        raise InputError(
            f"signal.entropy_bits = {target_bits:g} is beyond what these {len(points)} points can be shaped to: "
            f"{cure}. It counts one polarisation."
        )
    nu = scipy.optimize.brentq(lambda nu: entropy_bits(probabilities_at(nu)) - target_bits, 0, _MAX_NU, xtol=1e-12)
    return probabilities_at(nu)
