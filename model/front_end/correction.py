"""What undoes a front end, in floating point: a filter for each path, a cubic, and how hard to drive the DAC.

    sample = x + cubic·x³, with x the filtered signal in units of full scale

Periods of samples are M × 4.
"""

import functools
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import scipy

from fiberdpd.common.arrays import Array
from fiberdpd.model.front_end.light import Modulator
from fiberdpd.model.front_end.paths import Paths
from fiberdpd.model.transmitter.dac import best_clip_db, dac_error, highest_code, ideal_codes

MOST_CUBIC = 0.99
_LEAST_RIDGE = 5e-4  # it limits the boost to 27 dB: near a null, more would ring for longer than any filter
_BACK_OFFS_DB = np.arange(-1, 12.1, 0.5)  # from the best level for the DAC alone
_NEGLIGIBLE = 0.002  # of the link's noise: 0.01 dB
_FITTED_SAMPLES = 2**15


@dataclass(frozen=True)
class Inverse:
    """The filters that leave the least error in the light, with the DAC's noise counted: a boost raises that too."""

    paths: Paths
    dac_bits: int

    def response(self, frequency: Array) -> Array:
        """A row for each path. Over the signal's band, the strongest row has a mean power of 1."""
        return self._unscaled(frequency) / self._rms_gain

    def importance(self, frequency: Array) -> Array:
        """What an error in the codes costs at each frequency, over its mean in the band."""
        return np.abs(self.paths.undoable(frequency)) ** 2 / self._mean_power + self._ridge

    def filtered(self, samples: Array) -> Array:
        frequency = scipy.fft.rfftfreq(len(samples), 1 / self.paths.samples_per_symbol)
        return scipy.fft.irfft(scipy.fft.rfft(samples.T) * self.response(frequency), len(samples)).T

    @functools.cached_property
    def peak_gain(self) -> float:
        """Of one bin of a complex signal."""
        powers = np.abs(self.response(self.paths.band)) ** 2
        return float(np.sqrt(powers.reshape(2, 2, -1).mean(axis=1).max()))

    @property
    def _ridge(self) -> float:
        noise = dac_error(self.dac_bits, best_clip_db(self.dac_bits)) / self.paths.samples_per_symbol
        return max(noise, _LEAST_RIDGE)

    @functools.cached_property
    def _mean_power(self) -> float:
        return float(np.mean(np.abs(self.paths.undoable(self.paths.band)) ** 2))

    @functools.cached_property
    def _rms_gain(self) -> float:
        band = self.paths.band
        signal = self.paths.signal
        lit = band[band < (signal.width_bauds - signal.roll_off / signal.subcarrier_count) / 2]
        return float(np.sqrt(np.mean(np.abs(self._unscaled(lit)) ** 2, axis=1).max()))

    def _unscaled(self, frequency: Array) -> Array:
        return self.paths.undoable(frequency).conj() / self.importance(frequency)


class DriveSetting(NamedTuple):
    clip_db: float  # full scale over the strongest channel's rms
    cubics: tuple[float, ...]  # by path


def bent(samples: Array, cubics: Array | tuple[float, ...]) -> Array:
    """Beyond full scale, the cube stays that of full scale."""
    return samples + np.clip(samples, -1, 1) ** 3 * cubics


def converted(samples: Array, cubics: tuple[float, ...], dac_bits: int) -> Array:
    """Through the cubic and the DAC, and still in units of full scale."""
    top = highest_code(dac_bits)
    return ideal_codes(bent(samples, cubics) * top, dac_bits) / top


class DriveFitter:
    """Finds the cubics and the level on a period of samples that have been through the inverse filters."""

    def __init__(self, paths: Paths, samples: Array, dac_bits: int) -> None:
        self._paths = paths
        self._samples = samples[:_FITTED_SAMPLES]
        self._dac_bits = dac_bits
        count = len(self._samples)
        self._modulator = Modulator(paths, count, coupling=False)
        self._in_band = scipy.fft.rfftfreq(count, 1 / paths.samples_per_symbol) < paths.signal.width_bauds / 2
        self._wanted = self._seen(self._modulator.linear(self._samples))

    def cubics(self, scale: float = 1.0) -> tuple[float, ...]:
        """For the samples times `scale`. They are less than the arcsine's, since the paths lie before the sine."""
        drive_v_pi = self._paths.front_end.drive_v_pi
        if not drive_v_pi:
            return (0.0,) * 4
        arcsine = min((np.pi / 2 * drive_v_pi) ** 2 / 6, MOST_CUBIC)
        # The error is nearly linear in the cubic, so two trials give the least.
        without, with_all = (
            self._error(np.clip(bent(self._samples * scale, (cubic,) * 4), -1, 1)) for cubic in (0.0, arcsine)
        )
        change = with_all - without
        shares = -_inner(change, without) / np.maximum(_inner(change, change), 1e-30)
        return tuple(np.clip(shares * arcsine, 0, MOST_CUBIC).round(4).tolist())

    def best_drive(self, noise: float) -> DriveSetting:
        """For samples whose strongest channel has an rms of 1, on a link with that noise over its signal.

        A lower level eases the sine, and leaves more of the DAC's noise. It also gives less light, so of levels
        that are as good, the highest is taken.
        """
        alone_db = best_clip_db(self._dac_bits)
        if not self._paths.front_end.drive_v_pi:
            return self.at(alone_db)
        tried: list[tuple[float, DriveSetting]] = []
        for clip_db in (alone_db + _BACK_OFFS_DB).round(1).tolist():
            drive = self.at(clip_db)
            codes = converted(self._samples * 10 ** (-clip_db / 20), drive.cubics, self._dac_bits)
            error = self._error(codes)
            tried.append((float(_inner(error, error).mean()), drive))
            if len(tried) > 2 and tried[-1][0] > tried[-2][0] > tried[-3][0]:
                break
        least = min(error for error, _ in tried)
        return next(drive for error, drive in tried if error <= least + _NEGLIGIBLE * noise)

    def at(self, clip_db: float) -> DriveSetting:
        return DriveSetting(clip_db, self.cubics(10 ** (-clip_db / 20)))

    def _seen(self, field: Array) -> Array:
        """Each path's spectrum within the band."""
        return scipy.fft.rfft(field.T)[:, self._in_band]

    def _error(self, codes: Array) -> Array:
        """By path and frequency, after the path's own gain. A path's squares add up to its error over its signal."""
        seen = self._seen(self._modulator.field(codes))
        power = _inner(self._wanted, self._wanted)
        gains = _inner(self._wanted, seen) / power
        return (seen / gains[:, None] - self._wanted) / np.sqrt(power)[:, None]


def _inner(a: Array, b: Array) -> Array:
    return np.sum((a.conj() * b).real, axis=1)
