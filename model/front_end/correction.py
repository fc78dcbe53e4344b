"""The floating-point correction of a front end: an inverse filter and a cubic for each path, and the drive level.

The filters undo the linear paths. The cubic then offsets the compression of the modulator's sine:

    sample = x + cubic·x³, where x is the filtered signal in units of the DAC's full scale

`luts/filter_design/` fits a core's weights and cubics with these, and the `waveform` command applies them directly.
Samples are one period of a repeating signal, M × 4 real. Frequencies are in units of the symbol rate.
"""

import functools
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import scipy

from fiberdpd.common.arrays import Array
from fiberdpd.model.design.front_end import PATHS
from fiberdpd.model.front_end.light import Modulator
from fiberdpd.model.front_end.paths import Paths
from fiberdpd.model.transmitter.dac import best_clip_db, dac_error, highest_code, ideal_codes

_MAX_CUBIC = 0.99  # the word that holds a cubic in the core ends just below 1

# The least regularisation of the inverse, which limits its boost to 27 dB. A larger value leaves more of a weak band
# uncorrected. With a smaller one, the inverse of a null would ring for longer than any transmit filter.
_MIN_REGULARISATION = 5e-4

# The drive levels to try, as back-offs from the level that is best for the DAC alone.
_BACK_OFFS_DB = np.arange(-1, 12.1, 0.5)
# Two levels are equally good if their errors differ by this share of the link's noise, which is 0.01 dB of SNR. A
# larger share gives up more SNR for more light.
_NEGLIGIBLE_NOISE_SHARE = 0.002
_MAX_FITTED_SAMPLES = 2**15  # more give a steadier fit, and take longer


@dataclass(frozen=True)
class FrontEndInverse:
    """The Wiener inverse of each path: H* / (|H|² + r), where |H|² is scaled to a mean of 1 in the signal's band.

    A plain inverse would boost weak frequencies at any cost. The DAC's full scale is fixed, so a boost also raises the
    DAC's noise against the signal. The regularisation r counts that noise, to leave the least error in the light.
    """

    paths: Paths
    dac_bits: int

    def response(self, frequency: Array) -> Array:
        """Return the filters' complex responses, 4 × F. The strongest has a mean power gain of 1 in the passband."""
        return self._unscaled_response(frequency) / self._rms_gain

    def error_weight(self, frequency: Array) -> Array:
        """Return |H|² + r, 4 × F: the weight of an error in the codes at each frequency, about 1 on average in band."""
        return (
            np.abs(self.paths.response_without_high_pass(frequency)) ** 2 / self._mean_path_power + self._regularisation
        )

    def apply(self, samples: Array) -> Array:
        """Apply the filters to one period of samples at the DAC's rate."""
        frequency = scipy.fft.rfftfreq(len(samples), 1 / self.paths.samples_per_symbol)
        spectrum = scipy.fft.rfft(samples.T) * self.response(frequency)
        return scipy.fft.irfft(spectrum, len(samples)).T

    @functools.cached_property
    def peak_gain(self) -> float:
        """The largest gain at any frequency in the band, for either polarisation, as the rms over its I and Q."""
        path_powers = np.abs(self.response(self.paths.band_frequencies)) ** 2
        polarisation_powers = path_powers.reshape(2, 2, -1).mean(axis=1)
        return float(np.sqrt(polarisation_powers.max()))

    @property
    def _regularisation(self) -> float:
        """The DAC's noise within one symbol rate, over the signal's power, unless that is below the minimum."""
        noise = dac_error(self.dac_bits, best_clip_db(self.dac_bits)) / self.paths.samples_per_symbol
        return max(noise, _MIN_REGULARISATION)

    @functools.cached_property
    def _mean_path_power(self) -> float:
        """The mean of |H|² over the four paths and the signal's band."""
        return float(np.mean(np.abs(self.paths.response_without_high_pass(self.paths.band_frequencies)) ** 2))

    @functools.cached_property
    def _rms_gain(self) -> float:
        """The rms gain of the strongest unscaled filter in the passband, which ends at the pulse's half-power point."""
        band = self.paths.band_frequencies
        signal = self.paths.signal
        passband_edge = (signal.width_bauds - signal.roll_off / signal.subcarrier_count) / 2
        passband = band[band < passband_edge]
        path_powers = np.mean(np.abs(self._unscaled_response(passband)) ** 2, axis=1)
        return float(np.sqrt(path_powers.max()))

    def _unscaled_response(self, frequency: Array) -> Array:
        return self.paths.response_without_high_pass(frequency).conj() / self.error_weight(frequency)


class DriveSetting(NamedTuple):
    """How hard the DAC is driven, and the cubics that suit that level."""

    clip_db: float  # full scale over the strongest channel's rms
    cubics: tuple[float, ...]  # for XI, XQ, YI and YQ


def add_cubic(samples: Array, cubics: Array | tuple[float, ...]) -> Array:
    """Return x + cubic·x³ for each path's samples x, in units of full scale. The cube is limited to ±1."""
    return samples + np.clip(samples, -1, 1) ** 3 * cubics


def apply_cubic_and_dac(samples: Array, cubics: tuple[float, ...], dac_bits: int) -> Array:
    """Add the cubic, and then round and clip as the DAC does. The samples and the result are in units of full scale."""
    full_scale = highest_code(dac_bits)
    return ideal_codes(add_cubic(samples, cubics) * full_scale, dac_bits) / full_scale


class DriveFitter:
    """A search for the cubics and the drive level that leave the least error in the light.

    It works on one period of samples that have been through the inverse filters. The target is the field that those
    samples would give with an exact DAC and a linear modulator.
    """

    def __init__(self, paths: Paths, samples: Array, dac_bits: int) -> None:
        self._paths = paths
        self._samples = samples[:_MAX_FITTED_SAMPLES]
        self._dac_bits = dac_bits
        sample_count = len(self._samples)
        self._modulator = Modulator(paths, sample_count, coupling=False)
        frequency = scipy.fft.rfftfreq(sample_count, 1 / paths.samples_per_symbol)
        self._is_in_band = frequency < paths.signal.width_bauds / 2
        self._target_spectrum = self._in_band_spectrum(self._modulator.linear_field(self._samples))

    def fit_cubics(self, scale: float = 1.0) -> tuple[float, ...]:
        """Fit the cubic of each path, for samples that are in units of full scale once multiplied by `scale`.

        The cubic term of the arcsine would be right if the sine came straight after the DAC. The paths lie between the
        two, so a smaller cubic is better.
        """
        drive_v_pi = self._paths.front_end.drive_v_pi
        if not drive_v_pi:
            return (0.0,) * len(PATHS)
        arcsine_cubic = min((np.pi / 2 * drive_v_pi) ** 2 / 6, _MAX_CUBIC)

        # The error is nearly linear in the cubic, so two trials give the least-squares share of the arcsine's.
        error_without_cubic = self._error_with_cubic(0.0, scale)
        change = self._error_with_cubic(arcsine_cubic, scale) - error_without_cubic
        shares = -_dot_per_path(change, error_without_cubic) / np.maximum(_dot_per_path(change, change), 1e-30)
        return tuple(np.clip(shares * arcsine_cubic, 0, _MAX_CUBIC).round(4).tolist())

    def best_drive(self, link_noise: float) -> DriveSetting:
        """Find the best drive level and its cubics. The samples' strongest channel must have an rms of 1.

        A lower level suffers less from the sine, and more from the DAC's noise. It also gives less light, so the
        highest of the levels that are about equally good is taken. `link_noise`, the power of the link's noise over
        that of the signal, sets what counts as equal.
        """
        dac_alone_db = best_clip_db(self._dac_bits)
        if not self._paths.front_end.drive_v_pi:
            return self.drive_at(dac_alone_db)

        drives = []  # from the highest level down
        error_powers = []
        for clip_db in (dac_alone_db + _BACK_OFFS_DB).round(1).tolist():
            drive = self.drive_at(clip_db)
            drives.append(drive)
            error_powers.append(self._error_power(drive))
            if len(error_powers) > 2 and error_powers[-1] > error_powers[-2] > error_powers[-3]:
                break  # the error has risen twice in a row, so the minimum has been passed

        acceptable_power = min(error_powers) + _NEGLIGIBLE_NOISE_SHARE * link_noise
        return next(drive for drive, power in zip(drives, error_powers, strict=True) if power <= acceptable_power)

    def drive_at(self, clip_db: float) -> DriveSetting:
        """Fit the cubics for a given level. The samples' strongest channel must have an rms of 1."""
        return DriveSetting(clip_db, self.fit_cubics(10 ** (-clip_db / 20)))

    def _error_with_cubic(self, cubic: float, scale: float) -> Array:
        """Return the error spectrum with one cubic on all paths, and a DAC that clips but does not round."""
        dac_output = np.clip(add_cubic(self._samples * scale, (cubic,) * len(PATHS)), -1, 1)
        return self._error_spectrum(dac_output)

    def _error_power(self, drive: DriveSetting) -> float:
        """Return the error's power over the signal's, as the mean of the four paths, with the DAC's rounding."""
        dac_output = apply_cubic_and_dac(self._samples * 10 ** (-drive.clip_db / 20), drive.cubics, self._dac_bits)
        error = self._error_spectrum(dac_output)
        return float(_dot_per_path(error, error).mean())

    def _error_spectrum(self, dac_output: Array) -> Array:
        """Return the light's error against the target, 4 × bins, for a period of the DAC's output.

        Each path's own gain is divided out. The squared magnitudes of a row add up to that path's error power over its
        signal power.
        """
        spectrum = self._in_band_spectrum(self._modulator.field(dac_output))
        target = self._target_spectrum
        target_powers = _dot_per_path(target, target)
        gains = _dot_per_path(target, spectrum) / target_powers
        return (spectrum / gains[:, None] - target) / np.sqrt(target_powers)[:, None]

    def _in_band_spectrum(self, field: Array) -> Array:
        """Return each path's spectrum within the signal's band, 4 × bins."""
        return scipy.fft.rfft(field.T)[:, self._is_in_band]


def _dot_per_path(first: Array, second: Array) -> Array:
    """Return the real part of the inner product of two 4 × bins spectra, for each path."""
    return np.sum((first.conj() * second).real, axis=1)
