"""The kernels that a pyramid is fitted to, and the taps that it may choose from.

Every subcarrier disturbs itself, and each of the others. One table serves all pairs that lie equally far apart.
"""

import itertools
import math
from collections.abc import Iterable, Iterator

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.luts.kernels.rrc import cross_kernels, rrc_kernel
from fiberdpd.luts.schemes.pyramid_error import Problem, cross_problems, problems
from fiberdpd.luts.schemes.sharing import MEAN_LAGS, SharedKernel
from fiberdpd.model.design.link import Link
from fiberdpd.model.design.propagation import spread_symbols
from fiberdpd.model.design.signal import Signal
from fiberdpd.model.predistorter.tables import CHANNELS, Tap
from fiberdpd.model.symbols.alphabet import Alphabet

_DETUNINGS = 4
_WEAKEST_ROW = 2e-5  # of all rows' power: no budget buys a tap on a weaker row from another subcarrier
_CROSS_PLACES = 40  # to either side, at one stride


def row_symbols(link: Link, signal: Signal, apart: int = 0) -> float:
    """How far to either side the longest row reaches, for subcarriers that far apart."""
    centres = signal.subcarrier_centres
    walk_off = (centres[abs(apart)] - centres[0]) * len(centres)
    return spread_symbols(link, signal.one_subcarrier) / (1 + signal.roll_off) * (1 + walk_off) + 4


class PyramidKernels:
    """Up to `lags`. They are over the number of subcarriers, since κ is of the whole launch power."""

    def __init__(self, link: Link, signal: Signal, lags: int) -> None:
        self._lags, self._alphabet = lags, Alphabet.of(signal)
        self._count = count = signal.subcarrier_count
        self._row_symbols = [row_symbols(link, signal, apart) for apart in range(count)]
        self._self_kernel = rrc_kernel(link, signal, lags, _DETUNINGS) / count
        self._cross = {
            apart: {
                part: kernel / count for part, kernel in cross_kernels(link, signal, lags, _DETUNINGS, apart).items()
            }
            for apart in range(1 - count, count)
            if apart
        }

    def lag_powers(self, kappa_per_km: float) -> Array:
        """By lag, Σ|κ·C|² for an average subcarrier."""
        weighted = [
            (1.0, self._self_kernel),
            *((self._share(apart), each["scalar"]) for apart, each in self._cross.items()),
        ]
        return np.sum(
            [share * np.sum(np.abs(kappa_per_km * kernel) ** 2, axis=(1, 2)) for share, kernel in weighted], 0
        )

    def problems(self, taps: Iterable[Tap]) -> list[Problem]:
        by_apart: dict[int, list[Tap]] = {apart: [] for apart in (0, *self._cross)}
        for tap in taps:
            by_apart[tap.apart].append(tap)
        found = problems(self._self_kernel, by_apart[0], self._alphabet)
        for apart, kernels in self._cross.items():
            found += cross_problems(kernels, by_apart[apart], self._alphabet, self._share(apart))
        return found

    def means(self, taps: list[Tap], lags: int) -> tuple[complex, ...]:
        """Another subcarrier's mean power only turns the symbols, so these follow from a subcarrier's own taps."""
        self_taps = [tap for tap in taps if not tap.apart]
        return SharedKernel(self._self_kernel, self._alphabet).means(self_taps, min(lags, MEAN_LAGS), smooth=False)

    def candidates(self, finest: int, coarsest: int) -> Iterator[Tap]:
        strides = [1 << power for power in range(finest.bit_length() - 1, coarsest.bit_length())]
        least_power = _WEAKEST_ROW * self.lag_powers(1.0).sum()
        rows = itertools.product(range(self._lags + 1), range(-_DETUNINGS, _DETUNINGS + 1), CHANNELS, (False, True))
        for apart, (lag, detuning, part, imaginary) in itertools.product((0, *self._cross), rows):
            # At lag 0, the adjoint supplies the negative detunings, and cancels an imaginary value of source 0.
            if lag + detuning > self._lags or not (lag or detuning > 0 or (detuning == 0 and not imaginary)):
                continue
            if apart:
                row = self._cross[apart][part][lag, _DETUNINGS + detuning]
                if np.sum((row.imag if imaginary else row.real) ** 2) < least_power:
                    continue
            for stride in strides:
                places = self._places(apart, detuning, stride, stride == coarsest)
                yield from (
                    Tap(lag, lag + detuning, part, stride, at, imaginary, 0, apart) for at in range(-places, places + 1)
                )

    def _places(self, apart: int, detuning: int, stride: int, coarsest: bool) -> int:
        """The coarsest stride goes all along a row, and the finer ones stay near its middle. Detuned rows are shorter.

        Another subcarrier walks through ours, so its rows have as much detail far out.
        """
        if apart:
            places = math.ceil(self._row_symbols[abs(apart)] / stride)
            return places if coarsest or places <= _CROSS_PLACES else 10
        places = math.ceil(self._row_symbols[0] / (1 + min(abs(detuning), 2)) / stride)
        return places if coarsest else min(places, 6 if detuning else 10)

    def _share(self, apart: int) -> float:
        """Of the subcarriers, those that have another that far away."""
        return 1 - abs(apart) / self._count
