"""The linear part of the front end, as a frequency response for each of the paths XI, XQ, YI and YQ.

A path's response is the product of all that [front_end] gives for it: a measured response, a low-pass, a skew, a gain,
the DAC's hold and a high-pass. A component exp(+2πj·f·t) is multiplied by the response at f.
"""

import functools
from dataclasses import dataclass

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.model.design.front_end import PATHS, FrontEnd, Response
from fiberdpd.model.design.signal import Signal

# The second-order Bessel low-pass is 1 over this polynomial in s = j·f / bandwidth. The highest power comes first.
_BESSEL_DENOMINATOR = (0.618, 1.362, 1.0)

# The paths' mean gain is 1 at this frequency, or at a twentieth of the symbol rate if that is lower. It must lie above
# any AC coupling that a measured response shows, and below where the paths roll off.
_REFERENCE_GHZ = 0.1

_BAND_POINTS = 512  # frequencies that sample the signal's band; more see narrower features, and take longer

# A step of the phase that is this far from the median step is taken for a jump at a null. A lower limit would also
# discard true ripple in the group delay, and a higher one would let more of a jump into the mean.
_MAX_STEP_DEVIATION_RAD = np.pi / 4

_ROLL_OFF_DB_PER_DECADE = 40  # of a measured response, beyond its last row


@dataclass(frozen=True)
class Paths:
    """The four paths of a front end, behind a DAC that takes `samples_per_symbol`.

    Frequencies are in units of the symbol rate unless their name says GHz. For F frequencies, a response is complex
    and 4 × F. The delay that the paths share is left out, and their mean gain at a low frequency is 1.
    """

    front_end: FrontEnd
    signal: Signal
    samples_per_symbol: float

    def response_without_high_pass(self, frequency: Array) -> Array:
        """Return the responses without the high-pass, which no filter can undo. Frequencies may be negative."""
        ghz = np.abs(frequency) * self.signal.baud_gbd
        magnitude, phase_rad = self._raw_response(ghz)
        magnitude = magnitude / self._reference_gain
        phase_rad = phase_rad + 2 * np.pi * ghz * self._delays_ns.mean()

        # A path is a real filter, so its phase is odd in frequency, and its response at 0 Hz is real.
        response = magnitude * np.exp(1j * np.sign(frequency) * phase_rad)
        response = np.where(frequency == 0, magnitude * np.cos(phase_rad), response)
        if self.front_end.hold:
            return response * np.sinc(frequency / self.samples_per_symbol)
        return response

    def response(self, frequency: Array) -> Array:
        """Return the complete responses, with each path's first-order high-pass."""
        response = self.response_without_high_pass(frequency)
        s_mhz = 1j * frequency * self.signal.baud_gbd * 1e3  # the Laplace variable, j·f
        for path_response, corner_mhz in zip(response, self.front_end.by_path("high_pass_mhz"), strict=True):
            if corner_mhz:
                path_response *= s_mhz / (s_mhz + corner_mhz)
        return response

    @property
    def delays_symbols(self) -> Array:
        """The delay of each of the four paths, less the mean of all four, in symbols."""
        return (self._delays_ns - self._delays_ns.mean()) * self.signal.baud_gbd

    @functools.cached_property
    def band_frequencies(self) -> Array:
        """Evenly spaced frequencies across the positive half of the signal's spectrum."""
        return (np.arange(_BAND_POINTS) + 0.5) / _BAND_POINTS * self.signal.width_bauds / 2

    @functools.cached_property
    def _reference_gain(self) -> float:
        """The mean of the paths' raw magnitudes at a low frequency."""
        ghz = min(_REFERENCE_GHZ, self.signal.baud_gbd / 20)
        magnitude, _ = self._raw_response(np.array([ghz]))
        return float(magnitude.mean())

    @functools.cached_property
    def _delays_ns(self) -> Array:
        """The group delay of each path, as a mean over the signal's band that is weighted by the path's power gain."""
        ghz = self.band_frequencies * self.signal.baud_gbd
        magnitude, phase_rad = self._raw_response(ghz)
        weights = np.minimum(magnitude[:, 1:], magnitude[:, :-1]) ** 2

        # The phase jumps at a null. That is no delay, so the median step stands in for it.
        steps_rad = np.diff(phase_rad)
        median_step_rad = np.median(steps_rad, axis=1, keepdims=True)
        is_smooth = np.abs(steps_rad - median_step_rad) < _MAX_STEP_DEVIATION_RAD
        steps_rad = np.where(is_smooth, steps_rad, median_step_rad)
        return -np.average(steps_rad, axis=1, weights=weights) / (2 * np.pi * (ghz[1] - ghz[0]))

    @functools.cached_property
    def _measured_responses(self) -> list["_MeasuredResponse | None"]:
        return [_MeasuredResponse(rows) if rows else None for rows in self.front_end.by_path("response")]

    def _raw_response(self, ghz: Array) -> tuple[Array, Array]:
        """Return linear magnitudes and unwrapped phases in radians, both 4 × F, at frequencies of 0 GHz or more.

        They are as the keys give them, with the shared delay and gain, but without the hold and the high-pass.
        """
        bandwidths_ghz = self.front_end.by_path("bandwidth_ghz")
        skews_ps = self.front_end.by_path("skew_ps")
        gains_db = self.front_end.by_path("gain_db")
        magnitude_db = np.zeros((len(PATHS), len(ghz)))
        phase_rad = np.zeros((len(PATHS), len(ghz)))
        for path, measured_response in enumerate(self._measured_responses):
            if measured_response:
                magnitude_db[path], phase_rad[path] = measured_response.interpolate(ghz)
            if bandwidths_ghz[path]:
                denominator = np.polyval(_BESSEL_DENOMINATOR, 1j * ghz / bandwidths_ghz[path])
                magnitude_db[path] -= 20 * np.log10(np.abs(denominator))
                phase_rad[path] -= np.angle(denominator)
            magnitude_db[path] += gains_db[path] or 0
            phase_rad[path] -= 2e-3 * np.pi * ghz * (skews_ps[path] or 0)
        return 10 ** (magnitude_db / 20), phase_rad


def bessel_low_pass(frequency: Array) -> Array:
    """Return the complex response of a second-order Bessel low-pass, at frequencies in units of its 3 dB bandwidth."""
    return 1 / np.polyval(_BESSEL_DENOMINATOR, 1j * frequency)


class _MeasuredResponse:
    """The rows of one measured response, extended to all frequencies.

    Below the first row the magnitude is flat. Beyond the last it rolls off, and the phase keeps its median slope.
    """

    def __init__(self, rows: Response) -> None:
        ghz, magnitude_db, phase_deg = np.array(rows).T
        slopes_deg_per_ghz = np.diff(phase_deg) / np.diff(ghz)
        if ghz[0] > 0:
            # Add a row at 0 Hz. There a path passes a voltage or inverts it, so its phase is a multiple of 180°.
            first_tenth = max(len(slopes_deg_per_ghz) // 10, 1)
            extrapolated_deg = phase_deg[0] - np.median(slopes_deg_per_ghz[:first_tenth]) * ghz[0]
            row_at_zero = (0, magnitude_db[0], 180 * round(extrapolated_deg / 180))
            ghz, magnitude_db, phase_deg = np.vstack([row_at_zero, rows]).T
        self._ghz = ghz
        self._magnitude_db = magnitude_db
        self._phase_deg = phase_deg
        self._median_slope_deg_per_ghz = np.median(slopes_deg_per_ghz)

    def interpolate(self, ghz: Array) -> tuple[Array, Array]:
        """Return the magnitude in dB and the unwrapped phase in radians at each frequency."""
        last_ghz = self._ghz[-1]
        decades_beyond = np.log10(np.maximum(ghz / last_ghz, 1))
        ghz_beyond = np.maximum(ghz - last_ghz, 0)
        magnitude_db = np.interp(ghz, self._ghz, self._magnitude_db) - _ROLL_OFF_DB_PER_DECADE * decades_beyond
        phase_deg = np.interp(ghz, self._ghz, self._phase_deg) + self._median_slope_deg_per_ghz * ghz_beyond
        return magnitude_db, np.radians(phase_deg)
