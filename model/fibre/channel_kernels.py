"""Compiled inner loops of the split-step channel. `channel.kerr_reference` is the plain form."""

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.common.compiled import helper, kernel
from fiberdpd.common.simd import LANES, conjugate, load, load_parts, store, store_real


@helper(fastmath=True, inline="always")
def _cosine_and_sine(phase: np.float32) -> tuple[np.float32, np.float32]:
    """Polynomials vectorise where sin and cos do not. They give the half angle, in [−π/2, π/2]."""
    f = np.float32
    half = f(0.5) * phase - f(np.pi) * np.floor(phase * f(0.5 / np.pi) + f(0.5))
    u = half * half
    sine = half + half * u * (f(-1 / 6) + u * (f(1 / 120) + u * (f(-1 / 5040) + u * (f(1 / 362880) - u * f(2.5e-8)))))
    cosine = f(1) + u * (f(-1 / 2) + u * (f(1 / 24) + u * (f(-1 / 720) + u * (f(1 / 40320) - u * f(2.705e-7)))))
    return f(1) - f(2) * sine * sine, f(2) * sine * cosine


@kernel(fastmath=True)
def kerr(x: Array, y: Array, rad_per_w: np.float32) -> None:
    """Turn both polarisations (interleaved real and imaginary parts) by the Kerr phase, in place."""
    for i in range(len(x) // 2):
        xr, xi, yr, yi = x[2 * i], x[2 * i + 1], y[2 * i], y[2 * i + 1]
        c, s = _cosine_and_sine(rad_per_w * (xr * xr + xi * xi + yr * yr + yi * yi))
        x[2 * i], x[2 * i + 1] = xr * c - xi * s, xr * s + xi * c
        y[2 * i], y[2 * i + 1] = yr * c - yi * s, yr * s + yi * c


@kernel(fastmath=True)
def kerr_on_strips(field: Array, rad_per_w: np.float32) -> None:
    """`kerr` on 2 × strips × rows packs."""
    rows = field.shape[2]
    powers = np.empty(LANES * rows, np.float32)
    cosines, sines = np.empty_like(powers), np.empty_like(powers)
    for strip in range(field.shape[1]):
        xs, ys = field[0, strip], field[1, strip]
        for row in range(rows):
            x, y = load(xs, row), load(ys, row)
            store_real(powers, LANES * row, x * conjugate(x) + y * conjugate(y))
        for i in range(len(powers)):
            cosines[i], sines[i] = _cosine_and_sine(rad_per_w * powers[i])
        for row in range(rows):
            turn = load_parts(cosines, sines, LANES * row)
            store(xs, row, load(xs, row) * turn)
            store(ys, row, load(ys, row) * turn)


@kernel()
def gather(values: Array, indices: Array, packs: Array) -> None:
    """Pack `row` takes the complex values at `indices[row]`."""
    for row in range(len(packs)):
        for lane in range(LANES):
            value = values[indices[row, lane]]
            packs[row, lane], packs[row, LANES + lane] = value.real, value.imag


@kernel()
def scatter(packs: Array, indices: Array, values: Array) -> None:
    """The inverse of `gather`."""
    for row in range(len(packs)):
        for lane in range(LANES):
            values[indices[row, lane]] = complex(packs[row, lane], packs[row, LANES + lane])


@kernel(fastmath=True)
def waveplate(spectrum: Array, before: Array, delay: Array, after: Array) -> None:
    """spectrum ← after · diag(delay, delay*) · before · spectrum, in place."""
    for i in range(spectrum.shape[1]):
        x, y = spectrum[0, i], spectrum[1, i]
        fast = (before[0, 0] * x + before[0, 1] * y) * delay[i]
        slow = (before[1, 0] * x + before[1, 1] * y) * np.conj(delay[i])
        spectrum[0, i] = after[0, 0] * fast + after[0, 1] * slow
        spectrum[1, i] = after[1, 0] * fast + after[1, 1] * slow
