"""The Manakov split-step channel, on one period of a periodic waveform.

A spectrum is 2 × N Fourier-series coefficients in √W, in FFT order. Loss and power offsets are carried by
the weights of the Kerr steps, so the field keeps its launch power.
"""

import functools
import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import scipy

from fiberdpd.common.arrays import Array
from fiberdpd.model.design.link import Link, Span, power_ratio
from fiberdpd.model.fibre.stepping import FoldedFft, Stepper, fastest_stepper, folded_fft

_MOST_KEPT_SAMPLES = 2**22  # of noise: 64 MB

# From a span to the positions and effective lengths of its Kerr steps, all in km.
KerrPoints = Callable[[Span], tuple[Array, Array]]
# The rotation onto a span's birefringent axes, and half its group delay in ps.
Waveplate = tuple[Array, float]


def kerr_reference(field: Array, rad_per_w: float) -> Array:
    return field * np.exp(1j * rad_per_w * np.sum(np.abs(field) ** 2, axis=0))


def draw_waveplates(link: Link, seed: int) -> list[Waveplate]:
    """One randomly oriented waveplate a span; over many, the mean group delay is the link's PMD·√L."""
    rng = np.random.default_rng([seed, 2])
    plates = []
    for span_km in link.lengths_km if link.pmd_ps_per_sqrt_km else ():
        a, b = (draw := rng.standard_normal(4)).view(complex) / np.linalg.norm(draw)
        delay_ps = link.pmd_ps_per_sqrt_km * math.sqrt(3 * math.pi / 8 * span_km)
        plates.append((np.array([[a, b], [-b.conjugate(), a.conjugate()]], np.complex64), delay_ps / 2))
    return plates


def _unit_noise(seed: int, samples: int, draws: int) -> Iterator[Array]:
    """So many spectra of white noise, with a variance of 1 on each axis."""
    rng = np.random.default_rng([seed, 1])
    return (rng.standard_normal((2, 2 * samples), np.float32).view(np.complex64) for _ in range(draws))


@functools.lru_cache(3)
def _kept_noise(seed: int, samples: int, draws: int) -> list[Array]:
    """A search sends many blocks through the same noise, which takes a third as long to draw as they to send."""
    return list(_unit_noise(seed, samples, draws))


@dataclass(frozen=True)
class Fibre:
    """A link, sampled at one rate."""

    link: Link
    sample_rate_ghz: float
    samples: int
    scipy_fft: bool = False

    @property
    def fft(self) -> FoldedFft:
        return folded_fft(self.samples)

    @functools.cached_property
    def _rad_per_ps(self) -> Array:
        return 2e-3 * np.pi * self.sample_rate_ghz * scipy.fft.fftfreq(self.samples)

    def dispersion(self, length_km: float, beta2: float | None = None) -> Array:
        """Of the link's mean β₂, unless another is given."""
        return np.exp(0.5j * (self.link.beta2 if beta2 is None else beta2) * length_km * self._rad_per_ps**2)

    def propagate(
        self,
        spectrum: Array,
        points: KerrPoints,
        *,
        noise_seed: int | None = None,
        launch_dbm: float = 0.0,
        plates: Sequence[Waveplate] = (),
    ) -> Array:
        """From the link's input to its output. Amplifiers add noise only where a seed is given."""
        from fiberdpd.model.fibre.channel_kernels import waveplate

        folded = self._fold(spectrum)
        take = self._stepper()
        delay = self._delays(self.fft.bins)
        link = self.link
        pending_km = 0.0
        draws = sum(1 + bool(span.booster) for span in link.each_span)
        source = _kept_noise if draws * self.samples <= _MOST_KEPT_SAMPLES else _unit_noise
        noise = None if noise_seed is None else iter(source(noise_seed, self.samples, draws))

        def add_noise(w_per_hz: float) -> None:
            if noise is not None:
                deviation = math.sqrt(w_per_hz * self.sample_rate_ghz * 1e9 / self.samples / 4)
                np.add(folded, (next(noise).view(np.float32) * deviation).view(np.complex64), out=folded)

        for index, span in enumerate(link.each_span):
            if span.booster:
                add_noise(link.booster_noise_w_per_hz(span, launch_dbm))
            positions, weights, end_km = self._steps(span, points)
            folded = take(folded, zip(np.diff(positions, prepend=-pending_km), weights, strict=True))
            # White noise and birefringence commute with the dispersion that is still pending.
            pending_km = end_km - positions[-1]
            if plates:
                axes, delay_ps = plates[index]
                waveplate(folded, axes, delay(delay_ps), axes.conj().T.copy())
            add_noise(span.noise_w_per_hz)
        return self._unfold(folded) * self.dispersion(pending_km, link.largest_beta2)

    def backpropagate(self, spectrum: Array, points: KerrPoints, kerr_scale: float = 1.0) -> Array:
        """From the link's output to its input: the inverse of `propagate` without noise and PMD."""
        folded = self._fold(spectrum)
        take = self._stepper()
        pending_km = 0.0
        for span in reversed(self.link.each_span):
            positions, weights, end_km = self._steps(span, points)
            gaps_km = np.diff(positions[::-1], prepend=end_km + pending_km)
            folded = take(folded, zip(gaps_km, -kerr_scale * weights[::-1], strict=True))
            pending_km = positions[0]
        return self._unfold(folded) * self.dispersion(-pending_km, self.link.largest_beta2)

    def _steps(self, span: Span, points: KerrPoints) -> tuple[Array, Array, float]:
        """Where its Kerr steps stand, their phase a watt, and where it ends, in km of the most dispersive fibre."""
        (positions, weights), share = points(span), self.link.dispersion_share(span)
        rad_per_w_km = 8 / 9 * span.gamma_per_w_km * power_ratio(span.power_offset_db, 0)
        return share * positions, rad_per_w_km * weights, share * span.length_km

    def undo_pmd(self, spectrum: Array, plates: Sequence[Waveplate]) -> Array:
        from fiberdpd.model.fibre.channel_kernels import waveplate

        spectrum = spectrum.astype(np.complex64)
        delay = self._delays(slice(None))
        for axes, delay_ps in reversed(plates):
            waveplate(spectrum, axes, delay(-delay_ps), axes.conj().T.copy())
        return spectrum

    def _delays(self, bins: Array | slice) -> Callable[[float], Array]:
        return functools.lru_cache(1)(lambda ps: np.exp(1j * ps * self._rad_per_ps[bins]).astype(np.complex64))

    def _stepper(self) -> Stepper:
        make = Stepper if self.scipy_fft else fastest_stepper
        return make(0.5 * self.link.largest_beta2 * self._rad_per_ps[self.fft.bins] ** 2)

    def _fold(self, spectrum: Array) -> Array:
        return np.ascontiguousarray(spectrum[:, self.fft.bins], np.complex64)

    def _unfold(self, folded: Array) -> Array:
        spectrum = np.empty(folded.shape, np.complex128)
        spectrum[:, self.fft.bins] = folded
        return spectrum
