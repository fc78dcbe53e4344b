"""Split steps: dispersion in the spectrum, then the Kerr phase in time.

Between steps a spectrum is 2 × N in single precision, with its bins in the order of `FoldedFft.bins`.
"""

import functools
import math
from collections.abc import Iterable

import numpy as np
import scipy

from fiberdpd.common.arrays import Array
from fiberdpd.common.threads import check_interrupt

_LEAST_PACKED_SAMPLES = 64
_CACHE_LINE_FLOATS = 16


class FoldedFft:
    """A long FFT as two batches of short ones, which SciPy vectorises. The bins stay in folded order."""

    def __init__(self, samples: int) -> None:
        rows = max(r for r in range(1, math.isqrt(samples // 4 or 1) + 1) if samples % r == 0)
        self.shape = (2, rows, samples // rows)
        row, column = np.ogrid[:rows, : samples // rows]
        self.bins = (row + rows * column).ravel()
        self._twiddle = np.exp(-2j * np.pi * (row * column) / samples).astype(np.complex64)
        self._untwiddle = self._twiddle.conj()

    def forward(self, field: Array) -> Array:
        half = scipy.fft.fft(field.reshape(self.shape), axis=1, norm="forward", overwrite_x=True)
        half *= self._twiddle
        return scipy.fft.fft(half, axis=2, norm="forward", overwrite_x=True).reshape(2, -1)

    def inverse(self, spectrum: Array) -> Array:
        half = scipy.fft.ifft(spectrum.reshape(self.shape), axis=2, norm="forward", overwrite_x=True)
        half *= self._untwiddle
        return scipy.fft.ifft(half, axis=1, norm="forward", overwrite_x=True).reshape(2, -1)


@functools.lru_cache(4)
def folded_fft(samples: int) -> FoldedFft:
    return FoldedFft(samples)


class Stepper:
    """For any number of samples, on SciPy's FFT. `rad_per_km` is the dispersion's phase in each folded bin."""

    def __init__(self, rad_per_km: Array) -> None:
        self._fft = folded_fft(len(rad_per_km))
        # Equal spans repeat their gaps; the cache holds at most about 500 MB of them. It does not refer to this
        # object, so it goes as soon as that does.
        self._phasors = functools.lru_cache(max(1, 2**26 // len(rad_per_km)))(
            functools.partial(self._dispersion, rad_per_km)
        )

    def __call__(self, folded: Array, steps: Iterable[tuple[float, float]]) -> Array:
        """Each step is a gap in km, and then a Kerr phase in rad a watt. It spoils `folded`."""
        from fiberdpd.model.fibre.channel_kernels import kerr

        for gap_km, rad_per_w in steps:
            check_interrupt()
            folded *= self._phasor(gap_km)
            field = self._fft.inverse(folded)
            x, y = field.view(np.float32)
            kerr(x, y, np.float32(rad_per_w))
            folded = self._fft.forward(field)
        return folded

    def _phasor(self, gap_km: float) -> Array:
        return self._phasors(round(float(gap_km), 9))

    @staticmethod
    def _dispersion(rad_per_km: Array, gap_km: float) -> Array:
        return _unit_phasors((rad_per_km * gap_km + np.pi) % (2 * np.pi) - np.pi)


class PackedStepper(Stepper):
    """For a power of two. SciPy's wheels use four lanes and sort every result, so these kernels are faster."""

    def __init__(self, rad_per_km: Array) -> None:
        super().__init__(rad_per_km)
        self._plan = plan = _plan(len(rad_per_km))
        self._field = _aligned((2, *plan.twiddles.shape))
        self._spectrum = _aligned((2, *plan.spectrum_shape))

    def __call__(self, folded: Array, steps: Iterable[tuple[float, float]]) -> Array:
        from fiberdpd.model.fibre.channel_kernels import gather, kerr_on_strips, scatter
        from fiberdpd.model.fibre.transform_kernels import to_field, to_spectrum

        plan = self._plan
        polarisations = list(zip(self._field, self._spectrum, strict=True))
        for bins, spectrum in zip(folded, self._spectrum, strict=True):
            gather(bins, plan.indices, spectrum.reshape(len(plan.indices), -1))
        for gap_km, rad_per_w in steps:
            check_interrupt()
            for field, spectrum in polarisations:
                to_field(spectrum, self._phasor(gap_km), plan.twiddles, plan.roots, field)
            kerr_on_strips(self._field, np.float32(rad_per_w))
            for field, spectrum in polarisations:
                to_spectrum(field, plan.twiddles, plan.roots, spectrum)
        for bins, spectrum in zip(folded, self._spectrum, strict=True):
            scatter(spectrum.reshape(len(plan.indices), -1), plan.indices, bins)
        return folded

    @staticmethod
    def _dispersion(rad_per_km: Array, gap_km: float) -> Array:
        from fiberdpd.model.fibre.channel_kernels import gather

        turns = rad_per_km * (gap_km / (2 * np.pi))  # a remainder is slower, and no table's bits depend on this
        plan = _plan(len(rad_per_km))
        packs = _aligned(plan.spectrum_shape)
        gather(_unit_phasors(2 * np.pi * (turns - np.rint(turns))), plan.indices, packs.reshape(len(plan.indices), -1))
        return packs


def _unit_phasors(phase_rad: Array) -> Array:
    phase_rad = phase_rad.astype(np.float32)
    return np.stack([np.cos(phase_rad), np.sin(phase_rad)], axis=-1).view(np.complex64).ravel()


def fastest_stepper(rad_per_km: Array) -> Stepper:
    samples = len(rad_per_km)
    return (PackedStepper if samples.bit_count() == 1 and samples >= _LEAST_PACKED_SAMPLES else Stepper)(rad_per_km)


class _Plan:
    """The samples as a matrix, row after row: an FFT is one down each column, twiddles, and one along each row."""

    def __init__(self, samples: int) -> None:
        from fiberdpd.common.simd import LANES

        def strips(matrix: Array) -> Array:
            return matrix.reshape(len(matrix), -1, LANES).transpose(1, 0, 2)

        rows = 1 << (samples.bit_length() - 1) // 2
        columns = samples // rows
        self.roots = _roots(np.arange(rows), rows), _roots(np.arange(columns), columns)
        twiddles = strips(_roots(np.outer(_bit_reversed(rows), np.arange(columns)), samples))
        self.twiddles = _aligned((columns // LANES, rows, 2 * LANES))
        np.concatenate([twiddles.real, twiddles.imag], axis=-1, out=self.twiddles)
        self.spectrum_shape = rows // LANES, columns, 2 * LANES
        bins = strips(_bit_reversed(rows) + rows * _bit_reversed(columns)[:, None]).reshape(-1, LANES)
        self.indices = np.argsort(folded_fft(samples).bins).astype(np.uint32)[bins]  # of each pack's bins, as folded


_plan = functools.lru_cache(4)(_Plan)


def _roots(powers: Array, order: int) -> Array:
    return np.exp(-2j * np.pi * powers / order).astype(np.complex64)


def _bit_reversed(count: int) -> Array:
    return np.arange(count).reshape([2] * (count.bit_length() - 1)).T.ravel()


def _aligned(shape: tuple[int, ...]) -> Array:
    """Uninitialised floats, in which no pack straddles two cache lines."""
    floats = np.empty(math.prod(shape) + _CACHE_LINE_FLOATS, np.float32)
    return floats[-(floats.ctypes.data // 4) % _CACHE_LINE_FLOATS :][: math.prod(shape)].reshape(shape)
