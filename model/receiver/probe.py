"""The response from the sent polarisations to the four channels, in one short stretch of a trace."""

import math
from dataclasses import dataclass

import numpy as np
import scipy

from fiberdpd.common.arrays import Array
from fiberdpd.model.receiver.fourier import band_regression, turning
from fiberdpd.model.receiver.lock import Lock
from fiberdpd.model.receiver.pattern import Pattern
from fiberdpd.model.receiver.trace import Trace

_SYMBOLS = 2048
_BANDS = 32
_LEAST_BANDS = 16  # of a subcarrier
_PHASE_SYMBOLS = 192
_TAPERED = 0.1
_RIDGE = 1e-4


@dataclass(frozen=True)
class Probe:
    """What a lock leaves unexplained. A right one leaves responses with no delay."""

    sample: float  # at its middle
    responses: Array  # channels × sent polarisations × subcarriers × bands
    frequencies: Array  # of the bands, in bauds from the carrier
    offset: float  # the carrier's, here
    explained: Array  # the share of each channel's power in the band


def probe_samples(pattern: Pattern, samples_per_symbol: float) -> int:
    return scipy.fft.next_fast_len(round(_SYMBOLS * math.sqrt(pattern.subcarriers) * samples_per_symbol))


def shows_mirror(pattern: Pattern, lock: Lock, count: int) -> bool:
    """Symbols on a line are their own mirror image, until an offset or dispersion parts the two."""
    return pattern.is_circular or abs(lock.offset) * count > 4 or abs(lock.spread) > 4


def probe(trace: Trace, pattern: Pattern, lock: Lock, first: int, count: int) -> Probe:
    """Of `count` samples from `first` on."""
    taper = scipy.signal.windows.tukey(count, _TAPERED)
    bins = _bands(pattern, lock, count)
    samples = trace.piece(first, first + count)
    spectra = scipy.fft.fft((samples - samples.mean(axis=1, keepdims=True)) * taper)
    observed = lock.wiring.deskewed(spectra, scipy.fft.fftfreq(count)).T[bins % count]

    def regressed(fields: Array) -> tuple[Array, Array]:
        """A real channel holds the mirror images too, which would pass for noise."""
        mirrors = fields.conj() * shows_mirror(pattern, lock, count)
        regressors = scipy.fft.fft(np.vstack([fields, mirrors]) * taper).T[bins % count]
        weights, left = band_regression(observed, regressors, _RIDGE)
        return weights[..., :2, :], left

    expected = _expected(pattern, lock, first, count)
    matched = np.zeros((count, 2), complex)
    matched[bins % count] = observed @ regressed(expected)[0].conj().swapaxes(-1, -2)
    beat = np.sum(scipy.fft.ifft(matched.T) * expected.conj(), axis=0)
    phase = np.unwrap(np.angle(scipy.ndimage.uniform_filter1d(beat, round(_PHASE_SYMBOLS * lock.samples_per_symbol))))
    weights, left = regressed(expected * np.exp(1j * phase))

    left_power, power = (np.sum(np.abs(each) ** 2, axis=(0, 1, 2)) for each in (left, observed))
    fitted_away = 4 / bins.shape[-1]
    return Probe(
        sample=first + count / 2,
        responses=weights.transpose(3, 2, 0, 1),
        frequencies=(bins.mean(axis=-1) / count - lock.offset) * lock.samples_per_symbol,
        offset=lock.offset + np.polyfit(np.arange(count), phase, 1, w=taper)[0] / (2 * np.pi),
        explained=1 - left_power / (1 - fitted_away) / np.maximum(power, 1e-300),
    )


def _bands(pattern: Pattern, lock: Lock, count: int) -> Array:
    """Subcarriers × bands × their bins, which are signed."""
    bins_a_baud = count / lock.samples_per_symbol
    bands = max(_BANDS // pattern.subcarriers, _LEAST_BANDS)
    width = math.floor(bins_a_baud / pattern.subcarriers / bands)
    centres = np.rint(pattern.centres * bins_a_baud + lock.offset * count).astype(int)
    return centres[:, None, None] + np.arange(bands * width).reshape(bands, width) - bands * width // 2


def _expected(pattern: Pattern, lock: Lock, first: int, count: int) -> Array:
    """Both sent polarisations, as the lock has them arrive."""
    time = lock.time_at(first)
    step = 1 / lock.samples_per_symbol
    fields = [pattern.dispersed(row, lock.spread, time - row * lock.y_delay, step, count) for row in (0, 1)]
    return np.array(fields) * turning(lock.offset * np.arange(count))
