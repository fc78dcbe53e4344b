"""Fourier sums on arbitrary grids, and two estimators that work on spectra.

The transmitter's clock and the scope's have no common period, so a plain FFT cannot go from one to the other. The
chirp-z transform can, and the receiver does its resampling with it.
"""

import numpy as np
import scipy

from fiberdpd.common.arrays import Array

# The delay search starts with this many steps across a correlation peak, and each further round is this much finer.
# More steps or rounds are more precise, and slower.
_DELAY_STEPS = 16
_DELAY_ROUNDS = 3


def unit_phasor(cycles: Array) -> Array:
    """Return the phasor exp(2πj·cycles), with an error of −130 dB.

    It is computed in single precision, which is several times as fast as double precision.
    """
    radians = (2 * np.pi * (cycles - np.rint(cycles))).astype(np.float32)
    result = np.empty(radians.shape, np.complex64)
    result.real, result.imag = np.cos(radians), np.sin(radians)
    return result


def chirp_z_transform(samples: Array, first_frequency: float, step: float, count: int) -> Array:
    """Return the spectrum of `samples` along their last axis, at `count` frequencies that lie `step` apart.

    Frequencies are in cycles per sample. This is Bluestein's algorithm. SciPy's ZoomFFT would take longer to set up
    than to run, and no two calls share a grid.
    """
    length = samples.shape[-1]
    fft_size = scipy.fft.next_fast_len(length + count - 1)
    origin = length - 1  # the index of the chirp's centre
    chirp = unit_phasor(step / 2 * np.arange(1.0 - length, count) ** 2)
    input_chirp = chirp[origin::-1].conj() * unit_phasor(-first_frequency * np.arange(length))
    chirped = (samples * input_chirp).astype(np.complex64)
    convolution = scipy.fft.ifft(scipy.fft.fft(chirped, fft_size) * scipy.fft.fft(chirp, fft_size))
    return convolution[..., origin : origin + count] * chirp[origin:].conj()


def samples_at(spectrum: Array, frequencies: Array, first_time: float, step: float, count: int) -> Array:
    """Return the signal that has this spectrum, at `count` times that lie `step` apart.

    The last axis of `spectrum` holds the amplitudes at `frequencies`, which rise in equal steps. In the result that
    axis is time. The unit of time is free, and frequencies are in cycles per that unit.
    """
    spacing = (frequencies[-1] - frequencies[0]) / (len(frequencies) - 1)
    times = first_time + step * np.arange(count)
    # The transform sums as if the first frequency were 0, and the phasor shifts the result to that frequency.
    return chirp_z_transform(spectrum, -spacing * first_time, -spacing * step, count) * unit_phasor(
        frequencies[0] * times
    )


def estimate_delay(responses: Array, frequencies: Array) -> float:
    """Return the delay that best explains some frequency responses, in the reciprocal of the frequencies' unit.

    Both arrays have frequency along their last axis. The delay is the peak of the impulse response, found by a
    coarse-to-fine grid search. The responses add in power, so each may have a different phase.
    """
    bandwidth = np.ptp(frequencies, axis=-1).max()
    half_range = 0.5 / np.diff(frequencies).min()
    step = 1 / (_DELAY_STEPS * bandwidth)
    delay = 0.0
    for _ in range(_DELAY_ROUNDS):
        trial_delays = delay + np.arange(-half_range, half_range + step / 2, step)
        impulse_responses = np.einsum("...f,...ft->...t", responses, unit_phasor(frequencies[..., None] * trial_delays))
        powers = np.sum(np.abs(impulse_responses.reshape(-1, len(trial_delays))) ** 2, axis=0)
        delay = trial_delays[powers.argmax()]
        half_range, step = step, step / _DELAY_STEPS
    return float(delay)


def fit_per_band(observed: Array, regressors: Array, ridge: float) -> tuple[Array, Array]:
    """Fit the observed spectra as a mixture of the regressors, by ridge regression in each band.

    Args:
        observed: … × bins × outputs. The leading axes count the bands.
        regressors: … × bins × inputs.
        ridge: The diagonal loading, relative to the largest element of any band's Gram matrix.

    Returns:
        The weights, … × inputs × outputs, and the residual, in the shape of `observed`.
    """
    adjoint = regressors.conj().swapaxes(-1, -2)
    gram = adjoint @ regressors
    loading = ridge * np.abs(gram).max() * np.eye(gram.shape[-1])
    weights = np.linalg.solve(gram + loading, adjoint @ observed)
    return weights, observed - regressors @ weights
