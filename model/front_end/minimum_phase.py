"""The minimum phase that belongs to a magnitude response.

A response file may hold a magnitude alone, and its reader then takes the phase from here. That phase is the true one if
the path has no delay, and no echo that is stronger than the direct signal.
"""

import numpy as np

from fiberdpd.common.arrays import Array

# The transform's frequency grid has this many steps. More resolve finer detail, and take longer.
_GRID_STEPS = 2**17
# The grid reaches this many times the last measured frequency. A wider one leaves fewer steps for the measured band,
# and gains little, because the magnitude far beyond that band only adds a delay.
_GRID_WIDTH_IN_BANDS = 32
_STEEPEST_DB_PER_DECADE = -160  # a limit on the extrapolated slope
_SLOPE_FIT_POINTS = 256


def minimum_phase_deg(ghz: Array, magnitude_db: Array) -> Array:
    """Return the minimum phase at each of N rising frequencies, in degrees, by folding the real cepstrum.

    Beyond the last frequency, the magnitude is taken to keep falling at its final slope.
    """
    grid_ghz = np.linspace(0, _GRID_WIDTH_IN_BANDS * ghz[-1], _GRID_STEPS + 1)
    decades_beyond = np.log10(np.maximum(grid_ghz / ghz[-1], 1))
    slope_db_per_decade = _final_slope_db_per_decade(ghz, magnitude_db)
    extended_db = np.interp(grid_ghz, ghz, magnitude_db) + slope_db_per_decade * decades_beyond

    cepstrum = np.fft.irfft(extended_db * np.log(10) / 20)
    # Fold negative times onto positive ones. The transform is then the logarithm of the minimum-phase response.
    cepstrum[1:_GRID_STEPS] *= 2
    cepstrum[_GRID_STEPS + 1 :] = 0
    phase_rad = np.fft.rfft(cepstrum).imag
    return np.degrees(np.interp(ghz, grid_ghz, phase_rad))


def _final_slope_db_per_decade(ghz: Array, magnitude_db: Array) -> float:
    """Fit the magnitude's slope over the last third of the band. A rising magnitude gives 0."""
    fit_ghz = np.linspace(2 / 3 * ghz[-1], ghz[-1], _SLOPE_FIT_POINTS)
    slope = np.polyfit(np.log10(fit_ghz), np.interp(fit_ghz, ghz, magnitude_db), 1)[0]
    return float(np.clip(slope, _STEEPEST_DB_PER_DECADE, 0))
