"""Fourier sums on grids that have no common period, as a transmitter's clock and a scope's have none."""

import numpy as np
import scipy

from fiberdpd.common.arrays import Array

_DELAY_STEPS = 16  # to the width of a peak


def turning(cycles: Array) -> Array:
    return np.exp(2j * np.pi * cycles)


def spectrum_at(samples: Array, first: float, step: float, count: int) -> Array:
    """Along the last axis, at `count` frequencies in cycles a sample."""
    return scipy.signal.ZoomFFT(samples.shape[-1], [first, first + count * step], count, fs=1)(samples)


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


def band_regression(observed: Array, regressors: Array) -> tuple[Array, Array]:
    """Least squares in each band. Both are … × bins × signals, and the weights are … × regressors × observed.

    Also returns what is left of the observed.
    """
    adjoint = regressors.conj().swapaxes(-1, -2)
    gram = adjoint @ regressors
    ridge = 1e-3 * np.abs(gram).max() * np.eye(gram.shape[-1])
    weights = np.linalg.solve(gram + ridge, adjoint @ observed)
    return weights, observed - regressors @ weights
