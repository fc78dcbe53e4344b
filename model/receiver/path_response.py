"""Smoothing one analogue path's noisy gains into a frequency response.

`identification` measures a gain in each of many narrow bands. A real FIR filter is fitted to them by weighted least
squares, and Akaike's information criterion (AIC) chooses its length. Frequencies are in bauds.
"""

from typing import NamedTuple

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.model.receiver.fourier import estimate_delay

_TRIAL_REACHES_SYMBOLS = (3, 5, 8, 12, 16, 24, 32, 48, 64)  # how far the filter reaches after its main tap
# The time between taps, in cycles of the frequency at the band's edge. It is a little below the Nyquist spacing of 0.5.
_TAP_SPACING_CYCLES = 0.4
# The slope for extrapolation is fitted over this fraction of the frequency range, and over at least this many band
# spacings. A wider range has less noise, but follows the curvature less well.
_SLOPE_RANGE_FRACTION = 0.1
_MIN_SLOPE_BANDS = 2.5


class PathResponse(NamedTuple):
    """A path's complex response at some frequencies, and the delay that it includes."""

    response: Array
    delay_symbols: float


class _FirFit(NamedTuple):
    """An FIR filter that was fitted to the gains, with its score. A lower score is better."""

    aic: float
    tap_times: Array  # in symbols
    taps: Array


def fit_path_response(
    centres: Array, gains: Array, precisions: Array, is_trusted: Array, frequencies: Array
) -> PathResponse:
    """Return a path's smoothed response at `frequencies`, which rise from 0 to the band's edge.

    The other arrays have one value per band: its centre, its complex gain, the inverse variance of that gain, and
    whether enough power was played in it. Beyond the last trusted band, the level in dB and the phase go on in straight
    lines.
    """
    delay = estimate_delay(gains * precisions, centres)
    fit = _fit_best_fir(centres, gains, precisions, delay, tap_spacing=_TAP_SPACING_CYCLES / frequencies[-1])

    # The delay is taken out, so that the phase is smooth enough to unwrap and to interpolate.
    trusted_centres = centres[is_trusted]
    response = np.exp(-2j * np.pi * np.outer(trusted_centres, fit.tap_times - delay)) @ fit.taps
    log_response = np.log(np.abs(response)) + 1j * np.unwrap(np.angle(response))
    log_at_dc = log_response[0].real  # a real filter has no phase at 0
    interpolated = np.interp(frequencies, np.r_[0, trusted_centres], np.r_[log_at_dc, log_response])

    slope_range = max(_SLOPE_RANGE_FRACTION * frequencies[-1], _MIN_SLOPE_BANDS * (centres[1] - centres[0]))
    is_near_end = trusted_centres > trusted_centres[-1] - slope_range
    slope = np.polyfit(trusted_centres[is_near_end], log_response[is_near_end], 1)[0]
    extrapolated = interpolated + slope * np.maximum(frequencies - trusted_centres[-1], 0)
    return PathResponse(np.exp(extrapolated - 2j * np.pi * frequencies * delay), delay)


def _fit_best_fir(centres: Array, gains: Array, precisions: Array, delay: float, tap_spacing: float) -> _FirFit:
    """Fit real FIR filters of several lengths around `delay`, and return the one with the lowest AIC."""
    weights = np.sqrt(precisions)
    weighted_gains = gains * weights
    target = np.concatenate([weighted_gains.real, weighted_gains.imag])

    def fit_fir(reach: int) -> _FirFit:
        # A path rings mostly after its main tap, so the filter reaches only about a third as far ahead.
        tap_times = delay + np.arange(-reach // 3 - 2, reach, tap_spacing)
        columns = np.exp(-2j * np.pi * np.outer(centres, tap_times)) * weights[:, None]
        matrix = np.concatenate([columns.real, columns.imag])
        taps = np.linalg.lstsq(matrix, target, rcond=1e-5)[0]
        return _FirFit(np.sum((target - matrix @ taps) ** 2) + 2 * len(taps), tap_times, taps)

    # Few bands support only few taps, but the shortest filter is always tried.
    reach_limit = max(len(centres) * tap_spacing / 2, _TRIAL_REACHES_SYMBOLS[0] + 1)
    fits = [fit_fir(reach) for reach in _TRIAL_REACHES_SYMBOLS if reach < reach_limit]
    return min(fits, key=lambda fit: fit.aic)
