"""The compiled inner loops of the split-step channel, other than its FFTs.

They apply the Kerr phase and the waveplates, and copy values into and out of the SIMD vectors of `common/simd.py`. All
work in single precision. `kerr_reference` in `channel.py` is the Kerr step in plain NumPy.
"""

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.common.compiled import helper, kernel
from fiberdpd.common.simd import LANES, conjugate, load, load_parts, store, store_real


@helper(fastmath=True, inline="always")
def _cosine_and_sine(phase: np.float32) -> tuple[np.float32, np.float32]:
    """Return the cosine and the sine of any phase in radians, by polynomials, which vectorise where sin and cos do not.

    The polynomials are Taylor series with a slightly smaller last term. They take half the angle, reduced to
    [−π/2, π/2], and the double-angle formulas do the rest.
    """
    f = np.float32  # a bare constant would turn the arithmetic into double precision
    half = f(0.5) * phase - f(np.pi) * np.floor(phase * f(0.5 / np.pi) + f(0.5))
    u = half * half
    sine = half + half * u * (f(-1 / 6) + u * (f(1 / 120) + u * (f(-1 / 5040) + u * (f(1 / 362880) - u * f(2.5e-8)))))
    cosine = f(1) + u * (f(-1 / 2) + u * (f(1 / 24) + u * (f(-1 / 720) + u * (f(1 / 40320) - u * f(2.705e-7)))))
    return f(1) - f(2) * sine * sine, f(2) * sine * cosine


@kernel(fastmath=True)
def kerr(x: Array, y: Array, rad_per_w: np.float32) -> None:
    """Rotate both polarisations by the Kerr phase, in place. Each is 2N floats in √W: real and imaginary in turn."""
    for i in range(len(x) // 2):
        x_re, x_im = x[2 * i], x[2 * i + 1]
        y_re, y_im = y[2 * i], y[2 * i + 1]
        power = x_re * x_re + x_im * x_im + y_re * y_re + y_im * y_im
        cosine, sine = _cosine_and_sine(rad_per_w * power)
        x[2 * i], x[2 * i + 1] = x_re * cosine - x_im * sine, x_re * sine + x_im * cosine
        y[2 * i], y[2 * i + 1] = y_re * cosine - y_im * sine, y_re * sine + y_im * cosine


@kernel(fastmath=True)
def kerr_on_strips(field: Array, rad_per_w: np.float32) -> None:
    """Rotate a field of 2 × strips × rows SIMD vectors, in √W, by the Kerr phase, in place."""
    rows = field.shape[2]
    powers = np.empty(LANES * rows, np.float32)
    cosines, sines = np.empty_like(powers), np.empty_like(powers)
    for strip in range(field.shape[1]):
        x_strip, y_strip = field[0, strip], field[1, strip]
        for row in range(rows):
            x, y = load(x_strip, row), load(y_strip, row)
            store_real(powers, LANES * row, x * conjugate(x) + y * conjugate(y))
        for i in range(len(powers)):
            cosines[i], sines[i] = _cosine_and_sine(rad_per_w * powers[i])
        for row in range(rows):
            phasor = load_parts(cosines, sines, LANES * row)
            store(x_strip, row, load(x_strip, row) * phasor)
            store(y_strip, row, load(y_strip, row) * phasor)


@kernel()
def gather(values: Array, indices: Array, vectors: Array) -> None:
    """Fill M SIMD vectors from a flat complex array. `indices` is M × 8, and gives the source of every lane."""
    for row in range(len(vectors)):
        for lane in range(LANES):
            value = values[indices[row, lane]]
            vectors[row, lane] = value.real
            vectors[row, LANES + lane] = value.imag


@kernel()
def scatter(vectors: Array, indices: Array, values: Array) -> None:
    """Write the lanes of SIMD vectors back to a flat complex array. This is the inverse of `gather`."""
    for row in range(len(vectors)):
        for lane in range(LANES):
            values[indices[row, lane]] = complex(vectors[row, lane], vectors[row, LANES + lane])


@kernel(fastmath=True)
def apply_waveplate(spectrum: Array, to_axes: Array, delay: Array, from_axes: Array) -> None:
    """Replace each bin of a 2 × N spectrum by from_axes · diag(delay, delay*) · to_axes · spectrum.

    The rotations are 2 × 2, and `delay` has one phasor per bin.
    """
    for i in range(spectrum.shape[1]):
        x, y = spectrum[0, i], spectrum[1, i]
        fast = (to_axes[0, 0] * x + to_axes[0, 1] * y) * delay[i]
        slow = (to_axes[1, 0] * x + to_axes[1, 1] * y) * np.conj(delay[i])
        spectrum[0, i] = from_axes[0, 0] * fast + from_axes[0, 1] * slow
        spectrum[1, i] = from_axes[1, 0] * fast + from_axes[1, 1] * slow
