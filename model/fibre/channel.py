"""The fibre channel: the Manakov equation, solved by split steps on one period of a periodic waveform.

A spectrum here is 2 × N complex: the Fourier-series coefficients of both polarisations, in √W and in FFT order. The
field keeps its launch power all along the link. Loss and power offsets are put into the weights of the Kerr steps
instead. Distances for dispersion are in km of the link's most dispersive fibre, so that all spans share one phase per
km.
"""

import functools
import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import scipy

from fiberdpd.common.arrays import Array
from fiberdpd.model.design.link import Link
from fiberdpd.model.design.physics import power_ratio
from fiberdpd.model.design.span import Span
from fiberdpd.model.fibre.fft_plans import FoldedFft, folded_fft
from fiberdpd.model.fibre.stepping import Stepper, fastest_stepper

_MANAKOV_FACTOR = 8 / 9  # the Kerr effect, averaged over all states of polarisation
_MAX_CACHED_NOISE_SAMPLES = 2**22  # 64 MB; the noise of a larger run is drawn again each time

# Joined to the seed, these give each random effect its own stream of numbers.
_AMPLIFIER_NOISE_STREAM = 1
_PMD_STREAM = 2

# A function from a span to the positions and the effective lengths of its Kerr steps, all in km.
KerrPoints = Callable[[Span], tuple[Array, Array]]
# One span's PMD: the 2 × 2 rotation onto its birefringent axes, and half its differential group delay in ps.
Waveplate = tuple[Array, float]


def kerr_reference(field: Array, rad_per_w: float) -> Array:
    """Rotate a field of 2 × N samples in √W by its Kerr phase. The compiled kernels are tested against this form."""
    return field * np.exp(1j * rad_per_w * np.sum(np.abs(field) ** 2, axis=0))


def draw_waveplates(link: Link, seed: int) -> list[Waveplate]:
    """Draw one randomly oriented waveplate per span, or none for a link without PMD.

    Over many spans, the mean differential group delay is the link's PMD·√L.
    """
    rng = np.random.default_rng([seed, _PMD_STREAM])
    if not link.pmd_ps_per_sqrt_km:
        return []
    plates = []
    for span_km in link.lengths_km:
        direction = rng.standard_normal(4)
        a, b = direction.view(complex) / np.linalg.norm(direction)  # |a|² + |b|² = 1, so the rotation is unitary
        rotation = np.array([[a, b], [-b.conjugate(), a.conjugate()]], np.complex64)
        # The link's delay has a Maxwell distribution, whose mean square is 3π/8 times the square of its mean.
        delay_ps = link.pmd_ps_per_sqrt_km * math.sqrt(3 * math.pi / 8 * span_km)
        plates.append((rotation, delay_ps / 2))
    return plates


def _draw_unit_noise(seed: int, samples: int, amplifiers: int) -> Iterator[Array]:
    """Draw one spectrum of white noise per amplifier, with a variance of 1 in each real and each imaginary part."""
    rng = np.random.default_rng([seed, _AMPLIFIER_NOISE_STREAM])
    return (rng.standard_normal((2, 2 * samples), np.float32).view(np.complex64) for _ in range(amplifiers))


@functools.lru_cache(3)
def _cached_unit_noise(seed: int, samples: int, amplifiers: int) -> list[Array]:
    """Keep the noise for a search that sends many blocks over one link. A draw takes a third as long as a run."""
    return list(_draw_unit_noise(seed, samples, amplifiers))


@dataclass(frozen=True)
class Fibre:
    """The spans and amplifiers of a link, for periodic waveforms of one length and sample rate."""

    link: Link
    sample_rate_ghz: float
    samples: int  # in one period
    scipy_fft: bool = False  # whether to use SciPy's FFT even where our faster one would serve

    def dispersion(self, length_km: float, beta2: float | None = None) -> Array:
        """Return the frequency response of a length of fibre, at each bin in FFT order.

        `beta2` is in ps²/km, and defaults to the link's mean. A negative length undoes dispersion.
        """
        if beta2 is None:
            beta2 = self.link.beta2
        return np.exp(0.5j * beta2 * length_km * self._omega_rad_per_ps**2)

    def propagate(
        self,
        spectrum: Array,
        points: KerrPoints,
        *,
        noise_seed: int | None = None,
        launch_dbm: float = 0.0,
        plates: Sequence[Waveplate] = (),
    ) -> Array:
        """Take a spectrum from the link's input to its output.

        Args:
            spectrum: The launched spectrum, 2 × `samples`, in √W.
            points: Where each span has its Kerr steps.
            noise_seed: The seed of the amplifiers' noise. Without one they add none.
            launch_dbm: The launch power, which sets the gain and so the noise of any booster.
            plates: One waveplate per span, or none for no PMD.
        """
        from fiberdpd.model.fibre.channel_kernels import apply_waveplate

        link = self.link
        folded = self._fold(spectrum)
        take_steps = self._make_stepper()
        delay_phasors = self._delay_phasors(self._fft.bins)
        noise = None if noise_seed is None else self._unit_noise(noise_seed)

        # The dispersion after a span's last Kerr step is left pending, and is applied with the next span's first gap.
        # That is allowed because white noise and birefringence commute with dispersion.
        pending_km = 0.0
        for index, span in enumerate(link.each_span):
            if noise is not None and span.booster:
                self._add_noise(folded, next(noise), link.booster_noise_w_per_hz(span, launch_dbm))
            positions_km, kerr_rad_per_w, end_km = self._kerr_steps(span, points)
            gaps_km = np.diff(positions_km, prepend=-pending_km)
            folded = take_steps(folded, zip(gaps_km, kerr_rad_per_w, strict=True))
            pending_km = end_km - positions_km[-1]
            if plates:
                rotation, half_delay_ps = plates[index]
                apply_waveplate(folded, rotation, delay_phasors(half_delay_ps), rotation.conj().T.copy())
            if noise is not None:
                self._add_noise(folded, next(noise), span.noise_w_per_hz)
        return self._unfold(folded) * self.dispersion(pending_km, link.largest_beta2)

    def backpropagate(self, spectrum: Array, points: KerrPoints, kerr_scale: float = 1.0) -> Array:
        """Take a spectrum from the link's output back to its input. This inverts `propagate` without noise and PMD.

        `kerr_scale` multiplies every Kerr phase that is undone.
        """
        folded = self._fold(spectrum)
        take_steps = self._make_stepper()
        pending_km = 0.0
        for span in reversed(self.link.each_span):
            positions_km, kerr_rad_per_w, end_km = self._kerr_steps(span, points)
            gaps_km = np.diff(positions_km[::-1], prepend=end_km + pending_km)
            folded = take_steps(folded, zip(gaps_km, -kerr_scale * kerr_rad_per_w[::-1], strict=True))
            pending_km = positions_km[0]
        return self._unfold(folded) * self.dispersion(-pending_km, self.link.largest_beta2)

    def undo_pmd(self, spectrum: Array, plates: Sequence[Waveplate]) -> Array:
        """Return a spectrum after the inverse of these waveplates, in single precision."""
        from fiberdpd.model.fibre.channel_kernels import apply_waveplate

        spectrum = spectrum.astype(np.complex64)
        delay_phasors = self._delay_phasors(slice(None))
        for rotation, half_delay_ps in reversed(plates):
            apply_waveplate(spectrum, rotation, delay_phasors(-half_delay_ps), rotation.conj().T.copy())
        return spectrum

    @property
    def _fft(self) -> FoldedFft:
        return folded_fft(self.samples)

    @functools.cached_property
    def _omega_rad_per_ps(self) -> Array:
        """The angular frequency of each bin, in FFT order."""
        return 2e-3 * np.pi * self.sample_rate_ghz * scipy.fft.fftfreq(self.samples)

    def _kerr_steps(self, span: Span, points: KerrPoints) -> tuple[Array, Array, float]:
        """Return the positions of a span's Kerr steps, their phases in rad/W, and the position of the span's end.

        Positions count from the span's start, in km of the link's most dispersive fibre.
        """
        positions_km, effective_lengths_km = points(span)
        dispersion_share = self.link.dispersion_share(span)
        rad_per_w_km = _MANAKOV_FACTOR * span.gamma_per_w_km * power_ratio(span.power_offset_db, 0)
        return dispersion_share * positions_km, rad_per_w_km * effective_lengths_km, dispersion_share * span.length_km

    def _unit_noise(self, seed: int) -> Iterator[Array]:
        """Return a spectrum of unit noise for each amplifier in turn, the boosters included."""
        amplifiers = sum(2 if span.booster else 1 for span in self.link.each_span)
        if amplifiers * self.samples <= _MAX_CACHED_NOISE_SAMPLES:
            return iter(_cached_unit_noise(seed, self.samples, amplifiers))
        return _draw_unit_noise(seed, self.samples, amplifiers)

    def _add_noise(self, spectrum: Array, unit_noise: Array, density_w_per_hz: float) -> None:
        """Add noise of this density, over both polarisations together, to a spectrum in place."""
        # The power is shared among the bins, and among the four real components of each.
        deviation = math.sqrt(density_w_per_hz * self.sample_rate_ghz * 1e9 / self.samples / 4)
        spectrum += (unit_noise.view(np.float32) * deviation).view(np.complex64)

    def _delay_phasors(self, bins: Array | slice) -> Callable[[float], Array]:
        """Return a function from a delay in ps to its phasors at these bins. Equal spans reuse the last result."""

        @functools.lru_cache(1)
        def phasors(delay_ps: float) -> Array:
            return np.exp(1j * delay_ps * self._omega_rad_per_ps[bins]).astype(np.complex64)

        return phasors

    def _make_stepper(self) -> Stepper:
        dispersion_rad_per_km = 0.5 * self.link.largest_beta2 * self._omega_rad_per_ps[self._fft.bins] ** 2
        return Stepper(dispersion_rad_per_km) if self.scipy_fft else fastest_stepper(dispersion_rad_per_km)

    def _fold(self, spectrum: Array) -> Array:
        """Convert a spectrum to the form that a stepper takes: single precision, with the bins in folded order."""
        return np.ascontiguousarray(spectrum[:, self._fft.bins], np.complex64)

    def _unfold(self, folded: Array) -> Array:
        """Convert a stepper's spectrum back to double precision and FFT order."""
        spectrum = np.empty(folded.shape, np.complex128)
        spectrum[:, self._fft.bins] = folded
        return spectrum
