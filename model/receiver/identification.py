"""System identification of the transmitter's four analogue paths, from a back-to-back trace.

The received field is regressed, band by band, on the four waveforms that were played. Path XI arrives as u·G·R, and XQ
as j·u·G·R with another G. Here G is the path's response, u is the Jones vector with which the sent X arrives, and R is
the receiver's response. The paths of Y do likewise.

Frequencies are in bauds. An axis of *sides* has the bands above the carrier, and then their mirror images below it.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
import scipy

from fiberdpd.common.arrays import Array
from fiberdpd.model.receiver.clock import Clock
from fiberdpd.model.receiver.field import ReceivedField
from fiberdpd.model.receiver.fourier import fit_per_band, unit_phasor
from fiberdpd.model.receiver.path_response import fit_path_response
from fiberdpd.model.receiver.pattern import Pattern
from fiberdpd.model.receiver.phase import estimate_coarse_phase
from fiberdpd.model.receiver.trace import Trace

_MAX_SYMBOLS = 2**17  # more symbols average more noise, but take longer and let the polarisation move
# Narrower bands resolve finer ripple, but each has more noise.
_MAX_BANDS_PER_SIDE = 256
_MIN_BINS_PER_BAND = 64
_TAPERED_SYMBOLS = 512  # of the Tukey window, both ends together
_RIDGE = 1e-9
# The averaging window of the carrier phase. A longer one has less noise, but follows the lasers less closely.
_PHASE_WINDOW_SYMBOLS = 64
_PHASE_ROUNDS = 2
# A band is trusted if the power played in it is above this share of the usual power, which is this percentile.
_TRUSTED_POWER_SHARE = 0.05
_USUAL_POWER_PERCENTILE = 60
_RESPONSE_POINTS = 129
_MIN_CUBIC_SIGMAS = 8  # the modulator's compression is reported if it exceeds this many standard errors


@dataclass(frozen=True)
class IdentifiedPaths:
    """The responses of the paths XI, XQ, YI and YQ, and the modulator's drive."""

    frequencies_bauds: Array  # in bauds, from 0 to the band's edge
    responses: Array  # 4 × frequencies, complex, scaled to a mean magnitude of 1 at the lowest frequency
    delays_symbols: Array  # of each path; the responses include them
    quadrature_errors_degrees: Array  # of X and of Y, which the response of a real path cannot express
    explained_db: float  # the trace's power over that of the regression's residual
    drive_rms_rad: float  # of the argument of the modulator's sine, or 0 if no compression shows
    voltage_rms: float  # at the modulator, in the unit of the played waveform


class _Bands:
    """A division of signals of one length into narrow bands on either side of the carrier."""

    def __init__(self, symbols: int, oversampling: int, width_bauds: float) -> None:
        bins_per_side = math.floor(symbols * width_bauds / 2)
        bins_per_band = max(bins_per_side // _MAX_BANDS_PER_SIDE, _MIN_BINS_PER_BAND)
        bands_per_side = bins_per_side // bins_per_band
        upper_bins = 1 + np.arange(bands_per_side * bins_per_band).reshape(-1, bins_per_band)
        self._bins = np.stack([upper_bins, -upper_bins])
        self._taper = scipy.signal.windows.tukey(oversampling * symbols, _TAPERED_SYMBOLS / symbols)
        self.oversampling = oversampling
        self.centres_bauds = upper_bins.mean(axis=1) / symbols

    def analyse(self, signals: Array) -> Array:
        """Taper signals × samples, and return their spectra as sides × bands × bins × signals."""
        return scipy.fft.fft(signals * self._taper).T[self._bins]

    def synthesise(self, band_spectra: Array) -> Array:
        """Turn spectra in the form that `analyse` gives back into signals × samples. The taper stays."""
        spectra = np.zeros((len(self._taper), band_spectra.shape[-1]), complex)
        spectra[self._bins] = band_spectra
        return scipy.fft.ifft(spectra.T)

    def rms(self, tapered_signals: Array) -> float:
        """Return the rms of real signals × samples, where the taper is flat."""
        return float(np.sqrt(np.mean(tapered_signals[:, self._taper == 1] ** 2)))


def identify_paths(
    trace: Trace, pattern: Pattern, clock: Clock, played: Array, de_embedding: Callable[[Array], Array]
) -> IdentifiedPaths:
    """Measure the four paths in a locked back-to-back trace.

    `played` is one period of the waveforms, M × 4 at any sample rate. `de_embedding` gives the response of a filter
    that the trace passes first, to remove what does not belong to the transmitter.
    """
    field, waveforms, bands, path_delays = _align_signals(trace, pattern, clock, played, de_embedding)
    regressors = bands.analyse(waveforms)
    observed = bands.analyse(_remove_carrier_phase(field, waveforms, regressors, bands))
    weights, residual = fit_per_band(observed, regressors, _RIDGE)  # sides × bands × paths × received polarisations

    powers = np.sum(np.abs(regressors) ** 2, axis=-2)  # sides × bands × paths
    precisions = powers / np.mean(np.abs(residual) ** 2, axis=(-1, -2))[..., None]  # the weights' inverse variances
    jones_vectors = _estimate_jones_vectors(weights, precisions)
    # Project each path onto its Jones vector, and remove the factor j from the Q paths.
    gains = np.sum(weights * jones_vectors.conj(), axis=-1) * [1, -1j, 1, -1j]
    band_precisions = precisions.sum(axis=0)
    real_gains, rotations_rad = _separate_rotations(gains, band_precisions)

    frequencies = np.linspace(0, pattern.signal.width_bauds / 2, _RESPONSE_POINTS)
    is_trusted = powers[0] > _TRUSTED_POWER_SHARE * np.percentile(powers[0], _USUAL_POWER_PERCENTILE, axis=0)
    fits = [
        fit_path_response(
            bands.centres_bauds, real_gains[:, path], band_precisions[:, path], is_trusted[:, path], frequencies
        )
        for path in range(4)
    ]
    responses = np.array([fit.response for fit in fits])
    scale = np.abs(responses)[:, 0].mean()

    # The played waveforms, filtered by their paths, are the voltages that drive the modulator.
    two_sided_gains = np.stack([real_gains, real_gains.conj()])
    voltages = bands.synthesise(regressors * two_sided_gains[:, :, None] / scale).real
    voltage_to_field = scale * jones_vectors * (np.exp(1j * rotations_rad) * [1, 1j, 1, 1j])[:, None]
    q_against_i_degrees = np.degrees(rotations_rad[1::2] - rotations_rad[::2])
    return IdentifiedPaths(
        frequencies_bauds=frequencies,
        responses=responses / scale * unit_phasor(-np.outer(path_delays, frequencies)),
        delays_symbols=np.array([fit.delay_symbols for fit in fits]) + path_delays,
        quadrature_errors_degrees=(q_against_i_degrees + 90) % 180 - 90,
        explained_db=10 * math.log10(np.sum(np.abs(observed) ** 2) / np.sum(np.abs(residual) ** 2)),
        drive_rms_rad=_estimate_drive_rad(bands, voltages, regressors, residual, voltage_to_field),
        voltage_rms=bands.rms(voltages),
    )


def _align_signals(
    trace: Trace, pattern: Pattern, clock: Clock, played: Array, de_embedding: Callable[[Array], Array]
) -> tuple[Array, Array, _Bands, Array]:
    """Resample the start of the trace and the played waveforms at the same times.

    Returns:
        The received field, 2 × samples; the waveforms, 4 × samples; the bands for signals of that length; and the
        whole symbols by which each waveform was delayed to match the field.
    """
    oversampling = 2 * pattern.oversampling  # leaves room for the spectrum of a waveform's cube
    margin = pattern.memory_symbols(0)
    first_time = math.ceil(clock.time_at(0)) + margin
    available_symbols = math.floor(clock.mean_lock.time_at(len(trace))) - margin - first_time
    symbols = scipy.fft.prev_fast_len(min(available_symbols, _MAX_SYMBOLS))
    count = oversampling * symbols
    lock = clock.lock_between(0, clock.mean_lock.sample_at(first_time + symbols))
    width_bauds = pattern.signal.width_bauds
    received = ReceivedField(trace, lock, first_time, first_time + symbols, margin)
    field = received.resample_band(
        0, width_bauds, de_embedding, first_time=first_time, step=1 / oversampling, count=count
    )

    y_delay = round(lock.y_delay)
    path_delays = np.array([0, 0, y_delay, y_delay])
    one_period = scipy.signal.resample(played, oversampling * pattern.period).T  # paths × samples
    starts = oversampling * (first_time - path_delays)
    indices = (starts[:, None] + np.arange(count)) % one_period.shape[1]
    waveforms = np.take_along_axis(one_period, indices, axis=1)
    return field, waveforms, _Bands(symbols, oversampling, width_bauds), path_delays


def _remove_carrier_phase(field: Array, waveforms: Array, regressors: Array, bands: _Bands) -> Array:
    """Return the field, 2 × samples, without the lasers' phase. `regressors` are the waveforms in bands.

    A coarse estimate comes first. Each further round compares the field with the regression's prediction of it.
    """
    oversampling = bands.oversampling
    sent_field = waveforms[::2, ::oversampling] + 1j * waveforms[1::2, ::oversampling]
    coarse_rad = np.repeat(estimate_coarse_phase(field[:, ::oversampling].T, sent_field.T), oversampling)
    field = field * np.exp(-1j * scipy.ndimage.uniform_filter1d(coarse_rad, oversampling, mode="nearest"))
    for _ in range(_PHASE_ROUNDS):
        weights, _ = fit_per_band(bands.analyse(field), regressors, _RIDGE)
        beat = np.sum(field * bands.synthesise(regressors @ weights).conj(), axis=0)
        for _ in range(3):  # three moving averages are close to a Gaussian filter
            beat = scipy.ndimage.uniform_filter1d(beat, oversampling * _PHASE_WINDOW_SYMBOLS + 1)
        field *= np.exp(-1j * np.angle(beat))
    return field


def _estimate_jones_vectors(weights: Array, precisions: Array) -> Array:
    """Return the state of polarisation in which each path arrives, as paths × 2.

    The I and Q paths of a polarisation share one, which is the principal eigenvector of their weights.
    """
    scaled_weights = weights * np.sqrt(precisions)[..., None]
    jones_vectors = []
    for paths in (slice(0, 2), slice(2, 4)):
        vectors = scaled_weights[:, :, paths].reshape(-1, 2)
        jones_vectors.append(np.linalg.eigh(vectors.T @ vectors.conj())[1][:, -1])
    return np.repeat(jones_vectors, 2, axis=0)


def _separate_rotations(gains: Array, precisions: Array) -> tuple[Array, Array]:
    """Split each path's gains, sides × bands × paths, into the response of a real filter and a constant rotation.

    A real filter's response at −f is the conjugate of that at f, so the product of the two sides has twice the
    rotation's angle. The sign that this leaves open is chosen to make the gain at low frequencies positive.

    Returns:
        The responses above the carrier, bands × paths like `precisions`, and each path's rotation in radians.
    """
    upper, lower = gains
    rotations_rad = np.angle(np.sum(upper * lower * precisions, axis=0)) / 2
    real_gains = (upper * np.exp(-1j * rotations_rad) + lower.conj() * np.exp(1j * rotations_rad)) / 2
    low_bands = slice(len(upper) // 8 + 1)
    is_inverted = np.sum(real_gains[low_bands].real * precisions[low_bands], axis=0) < 0
    return np.where(is_inverted, -real_gains, real_gains), rotations_rad + np.where(is_inverted, np.pi, 0.0)


def _estimate_drive_rad(
    bands: _Bands, voltages: Array, regressors: Array, residual: Array, voltage_to_field: Array
) -> float:
    """Return the rms argument of the Mach-Zehnder modulator's sine, or 0 if its compression is not significant.

    Since sin(κv)/κ ≈ v − κ²v³/6, the residual holds −κ²/6 of the part of the voltages' cubes that no linear filter
    explains. `voltages` is paths × samples, and `voltage_to_field` is paths × received polarisations.
    """
    cubes = bands.analyse(voltages**3) @ voltage_to_field
    _, nonlinear_part = fit_per_band(cubes, regressors, _RIDGE)
    energy = np.vdot(nonlinear_part, nonlinear_part).real
    cubic_coefficient = np.vdot(nonlinear_part, residual).real / energy
    compression = -float(cubic_coefficient)  # κ²/6
    standard_error = math.sqrt(np.mean(np.abs(residual) ** 2) / 2 / energy)
    if compression > _MIN_CUBIC_SIGMAS * standard_error:
        return bands.rms(voltages) * math.sqrt(6 * compression)
    return 0.0
