"""The linear part of the four paths, as responses. A component exp(+2πj·f·t) is multiplied by the response at f."""

import functools
from dataclasses import dataclass

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.model.design.front_end import FrontEnd, Response
from fiberdpd.model.design.signal import Signal

_BESSEL = (0.618, 1.362, 1.0)  # of s = j·f/bandwidth, from the highest power
_LOW_FREQUENCY_GHZ = 0.1  # above any AC coupling that a measured response may show
_DELAY_POINTS = 512


@dataclass(frozen=True)
class Paths:
    """A front end behind a DAC of that rate. Frequencies are in bauds, and responses have a row for each path.

    The delay that the paths share is left out, and their mean gain at a low frequency is 1.
    """

    front_end: FrontEnd
    signal: Signal
    samples_per_symbol: float

    def undoable(self, frequency: Array) -> Array:
        """All but the high-pass."""
        ghz = np.abs(frequency) * self.signal.baud_gbd
        magnitude, phase_rad = self._as_given(ghz)
        phase_rad = phase_rad + 2 * np.pi * ghz * self._delays_ns.mean()
        response = magnitude / self._low_frequency_gain * np.exp(1j * np.sign(frequency) * phase_rad)
        response = np.where(frequency == 0, magnitude / self._low_frequency_gain * np.cos(phase_rad), response)
        return response * np.sinc(frequency / self.samples_per_symbol) if self.front_end.hold else response

    def whole(self, frequency: Array) -> Array:
        response = self.undoable(frequency)
        turning = 1j * frequency * self.signal.baud_gbd * 1e3
        for row, corner_mhz in zip(response, self.front_end.by_path("high_pass_mhz"), strict=True):
            if corner_mhz:
                row *= turning / (turning + corner_mhz)
        return response

    @property
    def delays_symbols(self) -> Array:
        """Of each path, beyond the one that they share."""
        return (self._delays_ns - self._delays_ns.mean()) * self.signal.baud_gbd

    @functools.cached_property
    def band(self) -> Array:
        """Frequencies across the signal's positive half."""
        return (np.arange(_DELAY_POINTS) + 0.5) / _DELAY_POINTS * self.signal.width_bauds / 2

    @functools.cached_property
    def _low_frequency_gain(self) -> float:
        ghz = min(_LOW_FREQUENCY_GHZ, self.signal.baud_gbd / 20)
        return float(self._as_given(np.array([ghz]))[0].mean())

    @functools.cached_property
    def _delays_ns(self) -> Array:
        """The mean group delay in the band. A null turns the phase at once, so it hardly counts."""
        ghz = self.band * self.signal.baud_gbd
        magnitude, phase_rad = self._as_given(ghz)
        counted = np.minimum(magnitude[:, 1:], magnitude[:, :-1]) ** 2
        steps_rad = np.diff(phase_rad)
        usual_rad = np.median(steps_rad, axis=1, keepdims=True)
        steps_rad = np.where(np.abs(steps_rad - usual_rad) < np.pi / 4, steps_rad, usual_rad)
        return -np.average(steps_rad, 1, counted) / (2 * np.pi * (ghz[1] - ghz[0]))

    @functools.cached_property
    def _measured(self) -> list["_Measured | None"]:
        return [_Measured(rows) if rows else None for rows in self.front_end.by_path("response")]

    def _as_given(self, ghz: Array) -> tuple[Array, Array]:
        """Magnitudes and unwrapped phases, from 0 GHz on, with no hold."""
        magnitude_db = np.zeros((4, len(ghz)))
        phase_rad = np.zeros((4, len(ghz)))
        keys = ("bandwidth_ghz", "skew_ps", "gain_db")
        for path, (measured, bandwidth_ghz, skew_ps, gain_db) in enumerate(
            zip(self._measured, *map(self.front_end.by_path, keys), strict=True)
        ):
            if measured:
                magnitude_db[path], phase_rad[path] = measured.at(ghz)
            if bandwidth_ghz:
                denominator = np.polyval(_BESSEL, 1j * ghz / bandwidth_ghz)
                magnitude_db[path] -= 20 * np.log10(np.abs(denominator))
                phase_rad[path] -= np.angle(denominator)
            magnitude_db[path] += gain_db or 0
            phase_rad[path] -= 2e-3 * np.pi * ghz * (skew_ps or 0)
        return 10 ** (magnitude_db / 20), phase_rad


def bessel(frequency: Array) -> Array:
    """The second-order low-pass, at frequencies over its bandwidth."""
    return 1 / np.polyval(_BESSEL, 1j * frequency)


class _Measured:
    """A response that is flat below its first row, and falls by 40 dB a decade beyond the last."""

    def __init__(self, rows: Response) -> None:
        ghz, db, deg = np.array(rows).T
        slopes_deg = np.diff(deg) / np.diff(ghz)
        if ghz[0] > 0:
            # At 0 Hz a path passes a voltage or inverts it, so its phase is a multiple of 180°.
            first_slope_deg = np.median(slopes_deg[: max(len(slopes_deg) // 10, 1)])
            at_zero_deg = 180 * round((deg[0] - first_slope_deg * ghz[0]) / 180)
            ghz, db, deg = np.vstack([(0, db[0], at_zero_deg), rows]).T
        self._ghz = ghz
        self._db = db
        self._deg = deg
        self._usual_slope_deg = np.median(slopes_deg)

    def at(self, ghz: Array) -> tuple[Array, Array]:
        """In dB and radians."""
        last_ghz = self._ghz[-1]
        magnitude_db = np.interp(ghz, self._ghz, self._db) - 40 * np.log10(np.maximum(ghz / last_ghz, 1))
        phase_deg = np.interp(ghz, self._ghz, self._deg) + self._usual_slope_deg * np.maximum(ghz - last_ghz, 0)
        return magnitude_db, np.radians(phase_deg)
