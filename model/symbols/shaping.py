"""Maxwell-Boltzmann shaping: a point is sent with a probability ∝ exp(−ν·|a|²)."""

import math

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.common.errors import InputError


def entropy_bits(probabilities: Array) -> float:
    sent = probabilities[probabilities > 0]
    return float(-sent @ np.log2(sent))


def maxwell_boltzmann(points: Array, bits: float) -> Array:
    """The probabilities that have that entropy."""
    import scipy.optimize

    energies = (np.abs(points) ** 2 / np.mean(np.abs(points) ** 2)).round(9)

    def shaped(nu: float) -> Array:
        weights = np.exp(-nu * (energies - energies.min()))
        return weights / weights.sum()

    least = entropy_bits(shaped(1e4))
    most = math.log2(len(points))
    if math.isclose(bits, most):
        return shaped(0)
    if not least < bits < most:
        cure = f"use more than {least:.3g} and at most {most:.3g}" if most - least > 1e-6 else "they have one power"
        raise InputError(
            f"signal.entropy_bits = {bits:g} is beyond what these {len(points)} points can be shaped to: {cure}. "
            "It counts one polarisation."
        )
    return shaped(scipy.optimize.brentq(lambda nu: entropy_bits(shaped(nu)) - bits, 0, 1e4, xtol=1e-12))
