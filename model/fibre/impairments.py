"""The faults that real equipment adds to the ideal link.

`Impairment` describes them for `evaluate`, which measures how much of the gain survives each. The phase noise of a
laser is also simulated here.
"""

import math
from dataclasses import dataclass

import numpy as np
import scipy.fft

from fiberdpd.common.arrays import Array


@dataclass(frozen=True, kw_only=True)
class Impairment:
    """A set of departures from the ideal link, which act together. A field at its default adds nothing."""

    name: str  # the name of its row in the study's table
    linewidth_khz: float | None = None  # each laser's linewidth; it adds an adaptive equaliser and carrier recovery
    transceiver_snr_db: float | None = None  # the SNR of the transceiver alone, with half of its noise at each end
    dac_bits: int | None = None  # the resolution of a DAC that the launched waveform goes through
    neighbours: int = 0  # the number of simulated WDM neighbours, alternately above and below, predistorted alike
    spacing: float = 37.5 / 32  # the spacing of the WDM channels, in symbol rates
    band_channels: int = 0  # the number of channels in a whole band at that spacing, with their noise in closed form
    power_error_db: float = 0.0  # the launch power over the one that the correction gain is set for
    length_ratio: float = 1.0  # the link's true length over the design's
    dispersion_ratio: float = 1.0  # the fibre's true dispersion over the design's


def add_phase_noise(spectrum: Array, linewidth_khz: float, sample_rate_ghz: float, rng: np.random.Generator) -> Array:
    """Return a 2 × N spectrum with one laser's phase noise: a random walk that both polarisations share."""
    if not linewidth_khz:
        return spectrum
    step_variance_rad2 = 2e-6 * math.pi * linewidth_khz / sample_rate_ghz
    steps_rad = rng.standard_normal(spectrum.shape[1]) * math.sqrt(step_variance_rad2)
    phase_rad = np.cumsum(steps_rad - np.mean(steps_rad))  # ends where it began, since the waveform is periodic
    return scipy.fft.fft(scipy.fft.ifft(spectrum) * np.exp(1j * phase_rad))
