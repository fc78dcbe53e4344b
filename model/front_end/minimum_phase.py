"""The phase that goes with a magnitude, where a path has no delay and no echo stronger than itself."""

import numpy as np

from fiberdpd.common.arrays import Array

_BINS = 2**17
_SPAN = 32  # of the transform, over the measured band: what lies far beyond that band only adds a delay
_STEEPEST_DB_PER_DECADE = -160


def minimum_phase_deg(ghz: Array, magnitude_db: Array) -> Array:
    """By the folded cepstrum. Beyond the last frequency, the magnitude is taken to fall as it did before."""
    grid_ghz = np.linspace(0, _SPAN * ghz[-1], _BINS + 1)
    decades_beyond = np.log10(np.maximum(grid_ghz / ghz[-1], 1))
    extended_db = np.interp(grid_ghz, ghz, magnitude_db) + _last_slope_db(ghz, magnitude_db) * decades_beyond
    cepstrum = np.fft.irfft(extended_db * np.log(10) / 20)
    cepstrum[1:_BINS] *= 2
    cepstrum[_BINS + 1 :] = 0
    return np.degrees(np.interp(ghz, grid_ghz, np.fft.rfft(cepstrum).imag))


def _last_slope_db(ghz: Array, magnitude_db: Array) -> float:
    """A decade, over the last third of the band."""
    last = np.linspace(2 / 3 * ghz[-1], ghz[-1], 256)
    slope_db = np.polyfit(np.log10(last), np.interp(last, ghz, magnitude_db), 1)[0]
    return float(np.clip(slope_db, _STEEPEST_DB_PER_DECADE, 0))
