"""Compiled inner loops of the split-step channel. `channel.kerr_reference` is the plain form."""

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.common.compiled import kernel


@kernel(fastmath=True)
def kerr(x: Array, y: Array, rad_per_w: np.float32) -> None:
    """Turn both polarisations (interleaved real and imaginary parts) by the Kerr phase, in place."""
    f = np.float32
    for i in range(len(x) // 2):
        xr, xi, yr, yi = x[2 * i], x[2 * i + 1], y[2 * i], y[2 * i + 1]
        phase = rad_per_w * (xr * xr + xi * xi + yr * yr + yi * yi)
        # Polynomials vectorise where sin and cos do not. They give the half angle, in [−π/2, π/2].
        half = f(0.5) * phase - f(np.pi) * np.floor(phase * f(0.5 / np.pi) + f(0.5))
        u = half * half
        sine = half + half * u * (
            f(-1 / 6) + u * (f(1 / 120) + u * (f(-1 / 5040) + u * (f(1 / 362880) - u * f(2.5e-8))))
        )
        cosine = f(1) + u * (f(-1 / 2) + u * (f(1 / 24) + u * (f(-1 / 720) + u * (f(1 / 40320) - u * f(2.705e-7)))))
        c, s = f(1) - f(2) * sine * sine, f(2) * sine * cosine
        x[2 * i], x[2 * i + 1] = xr * c - xi * s, xr * s + xi * c
        y[2 * i], y[2 * i + 1] = yr * c - yi * s, yr * s + yi * c


@kernel(fastmath=True)
def waveplate(spectrum: Array, before: Array, delay: Array, after: Array) -> None:
    """spectrum ← after · diag(delay, delay*) · before · spectrum, in place."""
    for i in range(spectrum.shape[1]):
        x, y = spectrum[0, i], spectrum[1, i]
        fast = (before[0, 0] * x + before[0, 1] * y) * delay[i]
        slow = (before[1, 0] * x + before[1, 1] * y) * np.conj(delay[i])
        spectrum[0, i] = after[0, 0] * fast + after[0, 1] * slow
        spectrum[1, i] = after[1, 0] * fast + after[1, 1] * slow
