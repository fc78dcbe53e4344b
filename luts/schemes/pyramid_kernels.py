"""The kernels that a pyramid is fitted to, the taps that it may choose from, and the tables that chosen taps make.

A single carrier has one kernel. With subcarriers, each disturbs itself through the *self* kernel, and each of the
others through a *cross* kernel. All pairs of subcarriers that lie equally far apart share one kernel and its taps.
"""

import itertools
import math
from collections.abc import Iterable, Iterator
from dataclasses import replace

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.luts.kernels.choice import design_kernel
from fiberdpd.luts.kernels.rrc import cross_kernels
from fiberdpd.luts.schemes.pyramid_error import LeastSquaresProblem, cross_kernel_problems, self_kernel_problems
from fiberdpd.luts.schemes.sharing import MAX_MEAN_LAG, SharedKernel
from fiberdpd.model.design.design import Design
from fiberdpd.model.design.link import Link
from fiberdpd.model.design.propagation import spread_symbols
from fiberdpd.model.design.signal import Signal
from fiberdpd.model.predistorter.table_entries import PART_CHANNELS, Part, Tap
from fiberdpd.model.predistorter.tables import Operator, Tables
from fiberdpd.model.symbols.alphabet import Alphabet

# These limit the candidate taps. Wider limits give the selection more to choose from, and make it slower.
MAX_TAP_DETUNING = 4
_MIN_CROSS_ROW_SHARE = 2e-5  # of all rows' power: no budget buys a tap on a weaker row of a cross kernel
# The tap indices to either side of a row's middle, at any stride but the coarsest.
_MAX_TAP_INDEX = 10
_MAX_DETUNED_TAP_INDEX = 6
_MAX_WHOLE_CROSS_ROW_INDEX = 40  # a stride covers a whole row of a cross kernel if that takes no more


def row_reach_symbols(link: Link, signal: Signal, apart: int) -> float:
    """Return how far a kernel's longest row reaches to either side, in symbols of one subcarrier.

    `apart` is the distance between the kernel's two subcarriers, counted in subcarriers. It is 0 for the self kernel.
    """
    centres = signal.subcarrier_centres
    offset_bauds = (centres[abs(apart)] - centres[0]) * len(centres)  # in one subcarrier's symbol rate
    return spread_symbols(link, signal.one_subcarrier) / (1 + signal.roll_off) * (1 + offset_bauds) + 4


class PyramidKernels:
    """All kernels of one design, up to a largest lag.

    They are divided by the number of subcarriers, because κ stands for the launch power of all subcarriers together.
    """

    def __init__(self, design: Design, max_lag: int) -> None:
        link = design.link
        signal = design.signal
        count = signal.subcarrier_count
        self._subcarriers = count
        self._max_lag = max_lag
        self._alphabet = Alphabet.of(signal)
        self._reach_symbols = [row_reach_symbols(link, signal, apart) for apart in range(count)]
        self._self_kernel = design_kernel(design, max_lag, MAX_TAP_DETUNING) / count
        self._cross_kernels: dict[int, dict[Part, Array]] = {}  # by the `apart` of their taps
        for apart in range(1 - count, count):
            if apart:
                kernels = cross_kernels(link, signal, max_lag, MAX_TAP_DETUNING, apart)
                self._cross_kernels[apart] = {part: kernel / count for part, kernel in kernels.items()}

    def lag_powers(self, kappa_per_km: float) -> Array:
        """Return Σ|κ·C|² over all rows of each lag, for an average subcarrier. The shape is (max_lag + 1,)."""

        def powers(kernel: Array) -> Array:
            return np.sum(np.abs(kappa_per_km * kernel) ** 2, axis=(1, 2))

        contributions = [powers(self._self_kernel)]
        for apart, kernels in self._cross_kernels.items():
            contributions.append(self._share_of_subcarriers(apart) * powers(kernels["scalar"]))
        return np.sum(contributions, 0)

    def problems(self, taps: Iterable[Tap]) -> list[LeastSquaresProblem]:
        """Return the independent least-squares problems that fit these taps to their kernels."""
        taps_by_apart: dict[int, list[Tap]] = {apart: [] for apart in (0, *self._cross_kernels)}
        for tap in taps:
            taps_by_apart[tap.apart].append(tap)
        all_problems = self_kernel_problems(self._self_kernel, taps_by_apart[0], self._alphabet)
        for apart, kernels in self._cross_kernels.items():
            share = self._share_of_subcarriers(apart)
            all_problems += cross_kernel_problems(kernels, taps_by_apart[apart], self._alphabet, share)
        return all_problems

    def means(self, taps: list[Tap], max_lag: int) -> tuple[complex, ...]:
        """Return the constants that an operator with these taps needs at its first lags, in km.

        Another subcarrier's mean power only rotates the phase, so the constants follow from the self kernel alone.
        """
        self_taps = [tap for tap in taps if not tap.apart]
        shared = SharedKernel(self._self_kernel, self._alphabet)
        return shared.means(self_taps, min(max_lag, MAX_MEAN_LAG), smooth=False)

    def tables(self, taps: list[Tap], near_lags: int | None) -> Tables:
        """Return the tables of taps whose values have been fitted, in km. `near_lags` is cut to the taps' lags."""
        max_lag = max(tap.lag for tap in taps)
        sorted_taps = tuple(sorted(taps, key=lambda tap: replace(tap, value=0)))  # complex values have no order
        operator = Operator(runs=(), hermitian=True, means=self.means(taps, max_lag), taps=sorted_taps)
        if near_lags is not None:
            near_lags = min(near_lags, max_lag)
        return Tables((operator,), near_lags, self._subcarriers)

    def candidate_taps(self, finest_stride: int, coarsest_stride: int) -> Iterator[Tap]:
        """Yield every tap that the selection may consider, with a value of zero."""
        strides = [1 << power for power in range(finest_stride.bit_length() - 1, coarsest_stride.bit_length())]
        for apart, lag, detuning, part, imaginary in self._candidate_rows():
            for stride in strides:
                max_index = self._max_tap_index(apart, detuning, stride, is_coarsest=stride == coarsest_stride)
                for index in range(-max_index, max_index + 1):
                    yield Tap(lag, lag + detuning, part, stride, index, imaginary, value=0, apart=apart)

    def _candidate_rows(self) -> Iterator[tuple[int, int, int, Part, bool]]:
        """Yield the `apart`, lag, detuning and part of each row that may have taps, and whether they are imaginary."""
        min_cross_power = _MIN_CROSS_ROW_SHARE * self.lag_powers(1.0).sum()
        aparts = (0, *self._cross_kernels)
        lags = range(self._max_lag + 1)
        detunings = range(-MAX_TAP_DETUNING, MAX_TAP_DETUNING + 1)
        for apart, lag, detuning, part, imaginary in itertools.product(
            aparts, lags, detunings, PART_CHANNELS, (False, True)
        ):
            if lag + detuning > self._max_lag:
                continue
            # At lag 0, the adjoint supplies the negative detunings, and cancels an imaginary value of source 0.
            if lag == 0 and (detuning < 0 or (detuning == 0 and imaginary)):
                continue
            if apart:
                row = self._cross_kernels[apart][part][lag, MAX_TAP_DETUNING + detuning]
                if np.sum((row.imag if imaginary else row.real) ** 2) < min_cross_power:
                    continue
            yield apart, lag, detuning, part, imaginary

    def _max_tap_index(self, apart: int, detuning: int, stride: int, is_coarsest: bool) -> int:
        """Return how many taps of one stride a row may have to either side of its middle.

        The coarsest stride goes all along a row, and the finer ones stay near its middle.
        """
        if apart:
            # Another subcarrier walks through this one, so a cross kernel's rows have as much detail far out.
            whole_row = math.ceil(self._reach_symbols[abs(apart)] / stride)
            return whole_row if is_coarsest or whole_row <= _MAX_WHOLE_CROSS_ROW_INDEX else _MAX_TAP_INDEX
        reach_symbols = self._reach_symbols[0] / (1 + min(abs(detuning), 2))  # detuned rows are shorter
        whole_row = math.ceil(reach_symbols / stride)
        if is_coarsest:
            return whole_row
        return min(whole_row, _MAX_DETUNED_TAP_INDEX if detuning else _MAX_TAP_INDEX)

    def _share_of_subcarriers(self, apart: int) -> float:
        """Return the share of the subcarriers that have another one `apart` above them."""
        return 1 - abs(apart) / self._subcarriers
