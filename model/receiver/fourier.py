"""Fourier sums on grids that have no common period, as a transmitter's clock and a scope's have none."""

import numpy as np
import scipy

from fiberdpd.common.arrays import Array

_DELAY_STEPS = 16  # to the width of a peak


def turning(cycles: Array) -> Array:
    """exp(2πj·cycles), to −130 dB. In single precision it is several times as fast."""
    radians = (2 * np.pi * (cycles - np.rint(cycles))).astype(np.float32)
    result = np.empty(radians.shape, np.complex64)
    result.real, result.imag = np.cos(radians), np.sin(radians)
    return result


def spectrum_at(samples: Array, first: float, step: float, count: int) -> Array:
    """Along the last axis, at `count` frequencies in cycles a sample."""
    # Bluestein's convolution. SciPy's ZoomFFT takes longer to set up than to run, and no two calls share a grid.
    length = samples.shape[-1]
    size = scipy.fft.next_fast_len(length + count - 1)
    chirp = turning(step / 2 * np.arange(1.0 - length, count) ** 2)
    before = chirp[length - 1 :: -1].conj() * turning(-first * np.arange(length))
    spectra = scipy.fft.fft((samples * before).astype(np.complex64), size) * scipy.fft.fft(chirp, size)
    return scipy.fft.ifft(spectra)[..., length - 1 : length - 1 + count] * chirp[length - 1 :].conj()


def samples_at(spectrum: Array, frequencies: Array, first: float, step: float, count: int) -> Array:
    """The signal with those lines, at `count` times. The frequencies rise in equal steps, along the last axis."""
    spacing = (frequencies[-1] - frequencies[0]) / (len(frequencies) - 1)
    times = first + step * np.arange(count)
    return spectrum_at(spectrum, -spacing * first, -spacing * step, count) * turning(frequencies[0] * times)


def peak_delay(responses: Array, frequencies: Array) -> float:
    """The delay that best explains responses at those frequencies, which lie along the last axis.

    Each response may have a phase of its own.
    """
    widest = np.ptp(frequencies, axis=-1).max()
    reach = 0.5 / np.diff(frequencies).min()
    step = 1 / (_DELAY_STEPS * widest)
    delay = 0.0
    for _ in range(3):
        tried = delay + np.arange(-reach, reach + step / 2, step)
        sums = np.einsum("...f,...ft->...t", responses, turning(frequencies[..., None] * tried))
        delay = tried[np.sum(np.abs(sums.reshape(-1, len(tried))) ** 2, axis=0).argmax()]
        reach, step = step, step / _DELAY_STEPS
    return float(delay)


def band_regression(observed: Array, regressors: Array, ridge: float) -> tuple[Array, Array]:
    """Least squares in each band. Both are … × bins × signals, and the weights are … × regressors × observed.

    Also returns what is left of the observed.
    """
    adjoint = regressors.conj().swapaxes(-1, -2)
    gram = adjoint @ regressors
    weights = np.linalg.solve(gram + ridge * np.abs(gram).max() * np.eye(gram.shape[-1]), adjoint @ observed)
    return weights, observed - regressors @ weights
