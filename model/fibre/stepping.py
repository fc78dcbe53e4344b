"""The inner loop of the split-step method: dispersion in the spectrum, and then the Kerr phase in time.

`channel.py` decides the steps, and a stepper here carries them out. A stepper takes and returns a "folded" spectrum:
2 × N complex in single precision, with its bins in the order of `FoldedFft.bins`.
"""

import functools
from collections.abc import Iterable

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.common.threads import check_interrupt
from fiberdpd.model.fibre.fft_plans import empty_aligned, folded_fft, simd_fft_plan

_MIN_SIMD_SAMPLES = 64  # the SIMD FFT needs a matrix of at least 8 × 8
_MAX_CACHED_PHASORS = 2**26  # about 500 MB; with fewer, a long block computes its dispersion again in every span
_GAP_DECIMALS = 9  # gaps in km are rounded, so that equal spans find each other's phasors in the cache


class Stepper:
    """Split steps on SciPy's FFT, for any number of samples.

    `rad_per_km` is the phase that 1 km of dispersion adds to each bin, in folded order.
    """

    def __init__(self, rad_per_km: Array) -> None:
        self._fft = folded_fft(len(rad_per_km))
        # This cache must not refer to `self`, so that its memory is freed as soon as the stepper is.
        max_cached_gaps = max(1, _MAX_CACHED_PHASORS // len(rad_per_km))
        compute_phasors = functools.partial(self._compute_phasors, rad_per_km)
        self._cached_phasors = functools.lru_cache(max_cached_gaps)(compute_phasors)

    def __call__(self, folded: Array, steps: Iterable[tuple[float, float]]) -> Array:
        """Return a folded spectrum after these steps. The argument is overwritten.

        Each step is a gap of dispersion in km, followed by a Kerr phase in rad/W.
        """
        from fiberdpd.model.fibre.channel_kernels import kerr

        for gap_km, rad_per_w in steps:
            check_interrupt()
            folded *= self._dispersion_phasors(gap_km)
            field = self._fft.inverse(folded)
            x, y = field.view(np.float32)
            kerr(x, y, np.float32(rad_per_w))
            folded = self._fft.forward(field)
        return folded

    def _dispersion_phasors(self, gap_km: float) -> Array:
        return self._cached_phasors(round(float(gap_km), _GAP_DECIMALS))

    @staticmethod
    def _compute_phasors(rad_per_km: Array, gap_km: float) -> Array:
        """Return the dispersion of a gap at each bin, laid out as this stepper keeps its spectrum."""
        wrapped_rad = (rad_per_km * gap_km + np.pi) % (2 * np.pi) - np.pi
        return _unit_phasors(wrapped_rad)


class SimdStepper(Stepper):
    """Split steps on our SIMD kernels, for a number of samples that is a power of two.

    It is faster because SciPy's wheels use only four SIMD lanes, and sort the result of every FFT.
    """

    def __init__(self, rad_per_km: Array) -> None:
        super().__init__(rad_per_km)
        self._plan = simd_fft_plan(len(rad_per_km))
        self._fields = empty_aligned((2, *self._plan.field_shape))
        self._spectra = empty_aligned((2, *self._plan.spectrum_shape))

    def __call__(self, folded: Array, steps: Iterable[tuple[float, float]]) -> Array:
        from fiberdpd.model.fibre.channel_kernels import gather, kerr_on_strips, scatter
        from fiberdpd.model.fibre.transform_kernels import to_field, to_spectrum

        plan = self._plan
        indices = plan.folded_indices
        polarisations = list(zip(self._fields, self._spectra, strict=True))
        for bins, spectrum in zip(folded, self._spectra, strict=True):
            gather(bins, indices, spectrum.reshape(len(indices), -1))
        for gap_km, rad_per_w in steps:
            check_interrupt()
            for field, spectrum in polarisations:
                to_field(spectrum, self._dispersion_phasors(gap_km), plan.twiddles, plan.roots, field)
            kerr_on_strips(self._fields, np.float32(rad_per_w))
            for field, spectrum in polarisations:
                to_spectrum(field, plan.twiddles, plan.roots, spectrum)
        for bins, spectrum in zip(folded, self._spectra, strict=True):
            scatter(spectrum.reshape(len(indices), -1), indices, bins)
        return folded

    @staticmethod
    def _compute_phasors(rad_per_km: Array, gap_km: float) -> Array:
        from fiberdpd.model.fibre.channel_kernels import gather

        # This wraps faster than a remainder does. It rounds differently, which changes no predistorter's tables,
        # because those are fitted with `scipy_fft` set.
        turns = rad_per_km * (gap_km / (2 * np.pi))
        phasors = _unit_phasors(2 * np.pi * (turns - np.rint(turns)))
        plan = simd_fft_plan(len(rad_per_km))
        vectors = empty_aligned(plan.spectrum_shape)
        gather(phasors, plan.folded_indices, vectors.reshape(len(plan.folded_indices), -1))
        return vectors


def fastest_stepper(rad_per_km: Array) -> Stepper:
    """Return the SIMD stepper if it can take this number of samples, and otherwise the one on SciPy's FFT."""
    samples = len(rad_per_km)
    is_power_of_two = samples.bit_count() == 1
    if is_power_of_two and samples >= _MIN_SIMD_SAMPLES:
        return SimdStepper(rad_per_km)
    return Stepper(rad_per_km)


def _unit_phasors(phase_rad: Array) -> Array:
    """Return exp(j·phase) in single precision. The phase must already be wrapped, or it would lose its accuracy."""
    phase_rad = phase_rad.astype(np.float32)
    return np.stack([np.cos(phase_rad), np.sin(phase_rad)], axis=-1).view(np.complex64).ravel()
