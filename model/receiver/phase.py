"""Data-aided carrier phase recovery, in three steps: a coarse, a smooth and a fine estimate.

All work on the *beat*, the received symbols times the conjugate of the sent ones, whose angle is the phase. Symbols are
N × 2, and phases are N values in radians.

Two things would overstate an SNR, and the fine estimate avoids both. A symbol's own noise must not count towards its
phase. And the nonlinear phase noise of the Kerr effect is distortion, so it must stay in the error, however slow it is.
"""

from typing import NamedTuple

import numpy as np
import scipy

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.model.receiver.fourier import unit_phasor

# The lengths of the moving averages. Longer ones have less noise, but follow the lasers less closely.
_COARSE_WINDOW_SYMBOLS = 97
_SMOOTH_WINDOW_SYMBOLS = 33
_TRIAL_MEMORIES_SYMBOLS = (4, 8, 16, 32, 64, 160, 512, 4096)  # the time constants that the fine estimate chooses from
_GROUP_SYMBOLS = 4  # where only slow changes matter, this many symbols are summed into one value for speed
_KERR_ROUNDS = 2
_NOTABLE_KERR_RATIO = 0.1  # a Kerr phase matters if its variance is this much of that of the noise on the phase
# The least averaging time of the linewidth's estimate. A longer one rejects more noise and Kerr phase, but leaves
# fewer independent values.
_MIN_ALLAN_SYMBOLS = 256


class CarrierPhase(NamedTuple):
    """The lasers' phase along one subcarrier of a block."""

    phase_rad: Array  # unwrapped, at each symbol
    walk_variance: float  # the variance that its random walk gains per symbol, in rad²


def estimate_coarse_phase(received: Symbols, sent: Symbols) -> Array:
    """Estimate the phase before any equaliser, when the received polarisations may be any mixture of the sent ones."""
    beats = (received.T[:, None] * sent.T.conj()).reshape(4, -1).astype(np.complex64)  # each received with each sent
    ramp_rad = _frequency_offset_ramp(beats)
    groups = _sum_groups(beats * unit_phasor(-ramp_rad / (2 * np.pi)))
    odd_window = (_COARSE_WINDOW_SYMBOLS // _GROUP_SYMBOLS) | 1
    averages = scipy.ndimage.uniform_filter1d(groups, odd_window)
    # The principal eigenvector is the Jones matrix, up to a factor. It weights the beats for maximal-ratio combining.
    jones = np.linalg.eigh(averages @ averages.conj().T)[1][:, -1]
    group_phases_rad = np.unwrap(np.angle(jones.conj() @ averages))
    return ramp_rad + _interpolate_groups(group_phases_rad, len(ramp_rad))


def smooth_phase(coarse_rad: Array, pre_equalised: Symbols, sent: Symbols) -> Array:
    """Correct the coarse phase and smooth it, so that it has no ripple from which taps could read a symbol's noise.

    `pre_equalised` has had the coarse phase removed.
    """
    ramp_rad = np.linspace(coarse_rad[0], coarse_rad[-1], len(coarse_rad))
    beat = np.sum(pre_equalised * sent.conj(), axis=1)
    phase_rad = coarse_rad - ramp_rad + np.angle(scipy.ndimage.uniform_filter1d(beat, _SMOOTH_WINDOW_SYMBOLS))
    for _ in range(3):  # three moving averages are close to a Gaussian filter
        phase_rad = scipy.ndimage.uniform_filter1d(phase_rad, _SMOOTH_WINDOW_SYMBOLS)
    return ramp_rad + phase_rad


def estimate_fine_phase(
    smooth_rad: Array, equalised: Symbols, sent: Symbols, kerr_shapes: Array, kerr_memory_symbols: float
) -> CarrierPhase:
    """Estimate the lasers' phase at each symbol from the other symbols, with a leave-one-out Wiener filter.

    `equalised` has had the smooth phase removed, and the result includes that phase. Any combination of `kerr_shapes`,
    shapes × N, counts as the Kerr effect's, and is kept out of the result.
    """
    times = np.arange(len(smooth_rad)) - (len(smooth_rad) - 1) / 2
    ramp_rad = times * (times @ smooth_rad) / (times @ times)  # the least-squares slope
    # The smooth phase has seen each symbol's noise and the Kerr phase, so all of it but the ramp is put back.
    beat = np.sum(equalised * sent.conj(), axis=1) * unit_phasor((smooth_rad - ramp_rad) / (2 * np.pi))
    energies = np.sum(sent.real**2 + sent.imag**2, axis=1)
    kerr_rad = _fit_kerr_phase(beat, energies, kerr_shapes) if len(kerr_shapes) else np.zeros(len(beat))
    beat *= unit_phasor(-kerr_rad / (2 * np.pi))

    memory_symbols = _select_memory(_sum_groups(beat))
    prediction = _sum_neighbours(beat, memory_symbols)
    noise_rad = _quadrature_error(beat, prediction) / energies.mean()
    allan_symbols = max(_MIN_ALLAN_SYMBOLS, round(4 * kerr_memory_symbols))
    walk_variance = _estimate_walk_variance(np.unwrap(np.angle(prediction)), noise_rad, allan_symbols)
    if kerr_rad.var() > _NOTABLE_KERR_RATIO * noise_rad.var():
        # A part of the Kerr phase has none of the known shapes. So that the filter does not follow that part, it may be
        # no faster than the Wiener filter for the lasers' walk alone.
        wiener_memory = np.sqrt(noise_rad.var() / max(walk_variance, 1e-30))
        memory_symbols = max(memory_symbols, min(wiener_memory, _TRIAL_MEMORIES_SYMBOLS[-1]))
        prediction = _sum_neighbours(beat, memory_symbols)
    return CarrierPhase(ramp_rad + np.unwrap(np.angle(prediction)), walk_variance)


def _frequency_offset_ramp(beats: Array) -> Array:
    """Return the linear phase of the residual frequency offset, from the periodogram's peak of beats that are 4 × N."""
    spectra = scipy.fft.fft(_sum_groups(beats), scipy.fft.next_fast_len(beats.shape[1]))
    periodogram = np.sum(np.abs(spectra) ** 2, axis=0)
    cycles_per_symbol = scipy.fft.fftfreq(len(periodogram), _GROUP_SYMBOLS)[periodogram.argmax()]
    return 2 * np.pi * cycles_per_symbol * np.arange(beats.shape[1])


def _sum_groups(values: Array) -> Array:
    """Sum each group of symbols along the last axis. An incomplete last group is dropped."""
    stop = values.shape[-1] // _GROUP_SYMBOLS * _GROUP_SYMBOLS
    return np.sum([values[..., first:stop:_GROUP_SYMBOLS] for first in range(_GROUP_SYMBOLS)], axis=0)


def _interpolate_groups(group_values: Array, symbol_count: int) -> Array:
    """Interpolate from one value per group to one per symbol."""
    group_centres = _GROUP_SYMBOLS * np.arange(len(group_values)) + (_GROUP_SYMBOLS - 1) / 2
    return np.interp(np.arange(symbol_count), group_centres, group_values)


def _quadrature_error(beat: Array, prediction: Array) -> Array:
    """Return the part of the beat that is in quadrature to its prediction: the phase error times the symbol energy."""
    return (beat * prediction.conj()).imag / np.maximum(np.abs(prediction), 1e-300)


def _sum_neighbours(values: Array, memory: float) -> Array:
    """Return for each value the weighted sum of all the others along the last axis.

    The weights fall exponentially on both sides, with the time constant `memory`. That is the Wiener filter for a
    random walk in white noise, without its centre tap.
    """
    decay = np.exp(-1 / memory)
    earlier = scipy.signal.lfilter([0, decay], [1, -decay], values)
    later = scipy.signal.lfilter([0, decay], [1, -decay], values[..., ::-1])[..., ::-1]
    return earlier + later


def _select_memory(groups: Array) -> float:
    """Return the time constant, in symbols, with which each group's neighbours predict the phase of its beat best."""

    def in_phase_sum(memory_symbols: float) -> float:
        prediction = _sum_neighbours(groups, memory_symbols / _GROUP_SYMBOLS)
        return float(np.vdot(prediction / np.maximum(np.abs(prediction), 1e-300), groups).real)

    return max(_TRIAL_MEMORIES_SYMBOLS, key=in_phase_sum)


def _fit_kerr_phase(beat: Array, energies: Array, shapes: Array) -> Array:
    """Return the part of the beat's phase that is a combination of the shapes, which are shapes × N.

    The fit is by generalised least squares. That needs each sequence times the inverse covariance of the phase noise,
    which is proportional to the part of the sequence that the Wiener filter fails to track. At first the filter is
    tuned fast enough to follow the Kerr phase itself, so the fit is repeated with that phase removed.

    `energies` has the energy of each of the N sent symbol pairs.
    """
    regressors = _sum_groups(shapes).astype(float)
    groups = _sum_groups(beat)
    mean_energy = _sum_groups(energies).mean()
    kerr_rad = np.zeros(len(groups))
    for _ in range(_KERR_ROUNDS):
        remainder = groups * unit_phasor(-kerr_rad / (2 * np.pi))
        memory_groups = _select_memory(remainder) / _GROUP_SYMBOLS
        error_rad = _quadrature_error(remainder, _sum_neighbours(remainder, memory_groups)) / mean_energy
        total_weights = _sum_neighbours(np.ones(len(groups)), memory_groups)
        untracked = regressors - _sum_neighbours(regressors, memory_groups) / total_weights
        coefficients = np.linalg.lstsq(regressors @ untracked.T, regressors @ error_rad, rcond=1e-9)[0]
        kerr_rad += coefficients @ regressors
        if kerr_rad.var() < _NOTABLE_KERR_RATIO * error_rad.var():
            break
    return _interpolate_groups(kerr_rad, len(beat))


def _estimate_walk_variance(phase_rad: Array, noise_rad: Array, span: int) -> float:
    """Return the variance per symbol of the lasers' random walk, in rad². Noise can make it negative.

    The tracked phase plus the noise is the raw phase. As in the modified Allan variance, it is averaged over `span`
    symbols and differenced twice, which removes any frequency offset. The white noise's part is then subtracted.
    The variance that remains is `span` times the walk's variance per symbol.
    """
    span = min(span, len(phase_rad) // 16)
    sums = np.cumsum(phase_rad + noise_rad)
    means = (sums[span:] - sums[:-span]) / span
    second_differences = means[2 * span :] - 2 * means[span:-span] + means[: -2 * span]
    white_variance = 6 * noise_rad.var() / span  # 6 = 1² + 2² + 1²
    return float(np.mean(second_differences**2) - white_variance) / span
