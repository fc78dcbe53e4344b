"""What a real transmitter and receiver add to the ideal link."""

import math
from dataclasses import dataclass

import numpy as np
import scipy.fft

from fiberdpd.common.arrays import Array


@dataclass(frozen=True, kw_only=True)
class Impairment:
    """Each field at its default is absent."""

    name: str
    linewidth_khz: float | None = None  # of each laser, with an adaptive equaliser and carrier recovery
    transceiver_snr_db: float | None = None  # half of this noise at each end
    dac_bits: int | None = None
    neighbours: int = 0  # WDM channels, alternately above and below, predistorted alike
    spacing: float = 37.5 / 32  # of those channels, in symbol rates
    band_channels: int = 0  # a whole band of so many, at that spacing, by the closed form of their noise
    power_error_db: float = 0.0  # the launch power is this far from the one that the gain is set for
    length_ratio: float = 1.0
    dispersion_ratio: float = 1.0


def through_laser(spectrum: Array, linewidth_khz: float, sample_rate_ghz: float, rng: np.random.Generator) -> Array:
    if not linewidth_khz:
        return spectrum
    steps = rng.standard_normal(spectrum.shape[1]) * math.sqrt(2e-6 * math.pi * linewidth_khz / sample_rate_ghz)
    return scipy.fft.fft(scipy.fft.ifft(spectrum) * np.exp(1j * np.cumsum(steps - np.mean(steps))))  # the walk closes
