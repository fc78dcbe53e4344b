"""The four paths' responses, by regressing a back-to-back trace on the four waveforms that were played.

Path XI arrives as u·G·R, and XQ as j·u·G·R with a G of its own. There u is where the light of X has turned to, and R is
the receiver's response. Frequencies are in bauds.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
import scipy

from fiberdpd.common.arrays import Array
from fiberdpd.model.receiver.clock import Clock
from fiberdpd.model.receiver.field import Field
from fiberdpd.model.receiver.fourier import band_regression, peak_delay, turning
from fiberdpd.model.receiver.pattern import Pattern
from fiberdpd.model.receiver.phase import rough_phase
from fiberdpd.model.receiver.trace import Trace

_MOST_SYMBOLS = 2**17
_LEAST_BAND_BINS = 64
_MOST_BANDS = 256  # on either side of the carrier
_PHASE_SYMBOLS = 64
_PHASE_ROUNDS = 2
_REACHES_SYMBOLS = (3, 5, 8, 12, 16, 24, 32, 48, 64)
_TRUSTED = 0.05  # of the usual power in a band
_ROWS = 129


@dataclass(frozen=True)
class Identified:
    frequencies: Array  # from 0 to the band's edge
    responses: Array  # XI, XQ, YI and YQ there, at a mean gain of 1 at a low frequency
    delays_symbols: Array  # which the responses have
    quadrature_errors_degrees: Array  # of X and of Y; no response can hold one
    explained_db: float  # the trace's power over what the responses leave of it
    drive_rms_rad: float  # of the sine's argument, or 0 if no sine shows
    voltage_rms: float  # at the modulator, in the units of what was played


def identify(trace: Trace, pattern: Pattern, clock: Clock, played: Array, undo: Callable[[Array], Array]) -> Identified:
    """`played` is one period, M × 4. The trace first passes the filter `undo`, for what is not the transmitter's."""
    steps = 2 * pattern.oversampling  # room for the cube of a waveform
    margin = pattern.memory_symbols(0)
    first = math.ceil(clock.between(0, 0).time) + margin
    available = math.floor(clock.overall.time_at(len(trace))) - margin - first
    count = scipy.fft.prev_fast_len(min(available, _MOST_SYMBOLS))
    lock = clock.between(0, clock.overall.sample_at(first + count))
    width = pattern.signal.width_bauds
    field = Field(trace, lock, first, first + count, margin).sampled(0, width, undo, first, 1 / steps, steps * count)

    y_behind = round(lock.y_delay)
    period = scipy.signal.resample(played, steps * pattern.period).T
    starts = steps * (first - np.array([0, 0, y_behind, y_behind]))
    waveforms = np.take_along_axis(period, (starts[:, None] + np.arange(steps * count)) % period.shape[1], axis=1)

    record = _Record(count, steps, width)
    regressors = record.in_bands(waveforms)
    on_time = waveforms[::2, ::steps] + 1j * waveforms[1::2, ::steps]
    phase = np.repeat(rough_phase(field[:, ::steps].T, on_time.T), steps)
    field = field * np.exp(-1j * scipy.ndimage.uniform_filter1d(phase, steps, mode="nearest"))
    for _ in range(_PHASE_ROUNDS):
        weights, _ = band_regression(record.in_bands(field), regressors, 1e-9)
        beat = np.sum(field * record.in_time(regressors @ weights).conj(), axis=0)
        field *= np.exp(-1j * np.angle(record.slow(beat)))
    observed = record.in_bands(field)
    weights, left = band_regression(observed, regressors, 1e-9)

    powers = np.sum(np.abs(regressors) ** 2, axis=-2)  # sides × bands × paths
    precisions = powers / np.mean(np.abs(left) ** 2, axis=(-1, -2))[..., None]
    directions = _directions(weights, precisions)
    gains = np.sum(weights * directions.conj(), axis=-1) * [1, -1j, 1, -1j]
    real_gains, turns_rad = _of_real_paths(gains, precisions)

    frequencies = np.linspace(0, width / 2, _ROWS)
    is_trusted = powers[0] > _TRUSTED * np.percentile(powers[0], 60, axis=0)
    bands = zip(real_gains.T, precisions.sum(axis=0).T, is_trusted.T, strict=True)
    responses, delays = zip(*(_smooth(record.centres, *each, frequencies) for each in bands), strict=True)
    scale = np.abs(responses)[:, 0].mean()
    delays_symbols = np.array(delays) + np.array([0, 0, y_behind, y_behind])
    voltages = record.in_time(regressors * np.stack([real_gains, real_gains.conj()])[:, :, None] / scale).real
    arrivals = scale * directions * (np.exp(1j * turns_rad) * [1, 1j, 1, 1j])[:, None]
    return Identified(
        frequencies=frequencies,
        responses=np.array(responses) / scale * turning(-np.outer([0, 0, y_behind, y_behind], frequencies)),
        delays_symbols=delays_symbols,
        quadrature_errors_degrees=(np.degrees(turns_rad[1::2] - turns_rad[::2]) + 90) % 180 - 90,
        explained_db=10 * math.log10(np.sum(np.abs(observed) ** 2) / np.sum(np.abs(left) ** 2)),
        drive_rms_rad=_drive_rms_rad(record, voltages, regressors, left, arrivals),
        voltage_rms=record.rms(voltages),
    )


class _Record:
    """So many symbols of signals, as narrow bands on either side of the carrier."""

    def __init__(self, symbols: int, steps: int, width_bauds: float) -> None:
        side_bins = math.floor(symbols * width_bauds / 2)
        band_bins = max(side_bins // _MOST_BANDS, _LEAST_BAND_BINS)
        positive = 1 + np.arange(side_bins // band_bins * band_bins).reshape(-1, band_bins)
        self._bins = np.stack([positive, -positive])
        self._steps = steps
        self._taper = scipy.signal.windows.tukey(steps * symbols, 512 / symbols)
        self.centres = positive.mean(axis=1) / symbols

    def in_bands(self, signals: Array) -> Array:
        """Sides × bands × bins × signals."""
        return scipy.fft.fft(signals * self._taper).T[self._bins]

    def in_time(self, bands: Array) -> Array:
        spectra = np.zeros((len(self._taper), bands.shape[-1]), complex)
        spectra[self._bins] = bands
        return scipy.fft.ifft(spectra.T)

    def slow(self, values: Array) -> Array:
        for _ in range(3):
            values = scipy.ndimage.uniform_filter1d(values, self._steps * _PHASE_SYMBOLS + 1)
        return values

    def rms(self, tapered: Array) -> float:
        return float(np.sqrt(np.mean(tapered[:, self._taper == 1] ** 2)))


def _directions(weights: Array, precisions: Array) -> Array:
    """For each path, where its polarisation arrives: paths × 2."""
    weighted = weights * np.sqrt(precisions)[..., None]
    pairs = (weighted[:, :, paths].reshape(-1, 2) for paths in (slice(2), slice(2, 4)))
    return np.repeat([np.linalg.eigh(each.T @ each.conj())[1][:, -1] for each in pairs], 2, axis=0)


def _of_real_paths(gains: Array, precisions: Array) -> tuple[Array, Array]:
    """A real path's response at −f is the conjugate of that at f. That gives the phase by which each is turned.

    Returns the responses without it, bands × paths, and those phases.
    """
    upper, lower = gains
    counted = precisions.sum(axis=0)
    turns_rad = np.angle(np.sum(upper * lower * counted, axis=0)) / 2
    real_gains = (upper * np.exp(-1j * turns_rad) + lower.conj() * np.exp(1j * turns_rad)) / 2
    lowest = slice(len(upper) // 8 + 1)
    is_inverted = np.sum(real_gains[lowest].real * counted[lowest], axis=0) < 0
    return np.where(is_inverted, -real_gains, real_gains), turns_rad + np.pi * is_inverted


def _smooth(centres: Array, gains: Array, precisions: Array, is_trusted: Array, at: Array) -> tuple[Array, float]:
    """One path's response at other frequencies, and its delay.

    It is that of the shortest filter that the bands support, by Akaike's criterion. Where nothing was played, it goes
    on in a straight line.
    """
    delay = peak_delay(gains * precisions, centres)
    root = np.sqrt(precisions)
    spacing = 0.4 / at[-1]

    def fitted(reach: int) -> tuple[float, Array, Array]:
        times = delay + np.arange(-reach // 3 - 2, reach, spacing)
        columns = np.exp(-2j * np.pi * np.outer(centres, times)) * root[:, None]
        matrix, wanted = (np.concatenate([each.real, each.imag]) for each in (columns, gains * root))
        taps = np.linalg.lstsq(matrix, wanted, rcond=1e-5)[0]
        return np.sum((wanted - matrix @ taps) ** 2) + 2 * len(taps), times, taps

    longest = len(centres) * spacing / 2
    _, times, taps = min(
        (fitted(reach) for reach in _REACHES_SYMBOLS if reach < max(longest, 4)), key=lambda fit: fit[0]
    )
    known = centres[is_trusted]
    response = np.exp(-2j * np.pi * np.outer(known, times - delay)) @ taps
    logarithm = np.log(np.abs(response)) + 1j * np.unwrap(np.angle(response))
    last = known > known[-1] - max(0.1 * at[-1], 2.5 * (centres[1] - centres[0]))
    beyond = np.polyfit(known[last], logarithm[last], 1)[0] * np.maximum(at - known[-1], 0)
    along = np.interp(at, np.r_[0, known], np.r_[logarithm[0].real, logarithm]) + beyond
    return np.exp(along - 2j * np.pi * at * delay), delay


def _drive_rms_rad(record: _Record, voltages: Array, regressors: Array, left: Array, arrivals: Array) -> float:
    """A sine of an argument with the rms κ leaves −κ²/6 of the voltage's cube, at a voltage of unit rms."""
    cubes = record.in_bands(voltages**3) @ arrivals
    _, cubes = band_regression(cubes, regressors, 1e-9)
    energy = np.vdot(cubes, cubes).real
    strength = -np.vdot(cubes, left).real / energy
    standard_error = math.sqrt(np.mean(np.abs(left) ** 2) / 2 / energy)
    return record.rms(voltages) * math.sqrt(6 * strength) if strength > 8 * standard_error else 0.0
