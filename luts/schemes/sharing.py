"""Sharing each triplet between the two rows that can hold it.

The triplet (m, n, d) is position m of lag n, and also position n of lag m. Folding gives it to the shorter
lag, which leaves a hole and two cliffs in the middle of every row. Here each row is instead cut to fit what
all the others leave, in turn, until they settle: the rows become smoother, and the same runs remove more.
"""

import functools
import itertools
import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.common.threads import check_interrupt
from fiberdpd.luts.schemes.runs import Cutter, KernelRow, count_runs, fold
from fiberdpd.model.predistorter.tables import CHANNELS, Run, Tap
from fiberdpd.model.symbols.alphabet import Alphabet

MEAN_LAGS = 3  # beyond, the linear part of the distortion is negligible
_PASSES = 4  # more change nothing
_TRIES = 12
_Key = tuple[int, int]  # lag and detuning


class SharedKernel:
    """The rows of G, with H = G + Gᴴ, for a kernel from `rrc_kernel`."""

    def __init__(self, kernel: Array, alphabet: Alphabet) -> None:
        self._kernel = kernel
        self._alphabet = alphabet
        self._lags = len(kernel) - 1
        self._detunings = kernel.shape[1] // 2
        self._centre = kernel.shape[2] // 2
        # At lag 0, the rows d < 0 are the adjoints of those d > 0.
        self._keys = [
            (n, d) for n in range(self._lags + 1) for d in range(-self._detunings * (n > 0), self._detunings + 1)
        ]
        # Rows meet only where |m| is a lag. That middle of each is held, by part, lag, detuning and m.
        self._half = self._lags + self._detunings
        self._middle = slice(self._centre - self._half, self._centre + self._half + 1)
        self._held = np.zeros((2, 2 * self._lags + 1, 2 * self._detunings + 1, 2 * self._half + 1), complex)
        self._middles: dict[_Key, Array] = {}

    def folded_rows(self) -> list[KernelRow]:
        return [self._row(n, d, fold(self._kernel[n, self._detunings + d], n, d)) for n, d in self._keys]

    def best_runs(self, folded: Sequence[Run], price: float, budget: int, adder_price: float) -> tuple[Run, ...]:
        """At most `budget` runs on the lags and parts that `folded` uses; `folded` itself if none are better."""
        used = {(run.lag, run.part) for run in folded}

        def cut(row: KernelRow, price: float) -> list[Run]:
            weights = {part: weight for part, weight in row.weights.items() if (row.lag, part) in used}
            return [run for run, _ in Cutter(replace(row, weights=weights)).runs(price, adder_price)] if weights else []

        best = tuple(folded)
        least = self._error(folded)
        low = price / 4
        high = price * 2
        for _ in range(_TRIES):
            price = math.sqrt(low * high)
            self._share_evenly()
            for _ in range(_PASSES):
                runs = self._pass(functools.partial(cut, price=price))
            if count_runs(runs) > budget:
                low = price
                continue
            high = price
            error = self._error(runs)
            if error < least:
                best = runs
                least = error
        return best

    def best_values(self, runs: Sequence[Run]) -> tuple[Run, ...]:
        """The least-squares values of `runs` where they stand."""
        self._share_evenly()
        for _ in range(30):
            fitted = self._pass(
                lambda row: [
                    replace(run, value=row.mean(run.part, run.start, run.stop))
                    for run in _of(runs, row.lag, row.source)
                ]
            )
        return fitted

    def means(self, entries: Sequence[Run | Tap], lags: int, *, smooth: bool) -> tuple[complex, ...]:
        """The constants of lags 0 to `lags`: the linear part of the distortion that `entries` do not hold.

        At lag 0 that is a common phase, which is dropped. Beyond, it is intersymbol interference: the
        waveform's mean power varies within a symbol, the more so the larger the roll-off.

        `smooth` entries, as runs are, have nearly one value over the few positions that matter here.
        """
        means = np.zeros(lags + 1, complex)
        for row in self.folded_rows():
            if 0 < abs(detuning := row.source - row.lag) <= lags:
                if row.source == 0:  # the mean that Q_0 has lost, all along the row
                    means[row.lag] += row.values["scalar"].sum()
                for missing in self._linear_terms(row, entries, smooth):
                    means[abs(detuning)] += missing if detuning < 0 else missing.conjugate()
        return tuple(means.tolist())

    def _linear_terms(self, row: KernelRow, entries: Sequence[Run | Tap], smooth: bool) -> Iterator[complex]:
        """At m = −d a triplet holds |a[t+n]|², whose mean leaves a[t−d]; its adjoint does so at m = 0.

        These are the weights of a[t−d] that the kernel has there, and `entries` lack.
        """
        detuning = row.source - row.lag
        variance = self._alphabet.power_variance
        positions = (-detuning,) if smooth else (-detuning, 0)
        if row.source:
            moments = {"scalar": 0.5, "vector": 1.5}
        else:  # Q_0 has no mean left, so only its correlation with the symbol counts
            moments = {"scalar": 0.0, "vector": 0.0} if smooth else {"scalar": variance, "vector": variance + 1}
        for part, m in itertools.product(CHANNELS, positions):
            held = sum(e.weight_at(m) for e in entries if (e.lag, e.source, e.part) == (row.lag, row.source, part))
            yield moments[part] * (row.values[part][self._centre + m] - held) / len(positions)

    def _row(self, n: int, d: int, kernel: Array) -> KernelRow:
        return KernelRow.manakov(0, n, n + d, kernel.real / 2 + 0j if n == d == 0 else kernel, True, self._alphabet)

    def _share_evenly(self) -> None:
        """Start from shares that change smoothly along each row, and add up to 1."""
        for n, d in self._keys:
            mine = np.abs(2 * np.arange(-self._half, self._half + 1) + d) + 1e-9
            theirs = abs(2 * n + d) + 1e-9
            row = self._row(n, d, self._kernel[n, self._detunings + d, self._middle] * mine / (mine + theirs))
            self._hold(n, d, np.array([*row.values.values()], complex))

    def _pass(self, choose: Callable[[KernelRow], list[Run]]) -> tuple[Run, ...]:
        chosen = []
        for n, d in self._keys:
            check_interrupt()
            row = self._left(n, d)
            for values, middle in zip(row.values.values(), self._middles[n, d], strict=True):
                values[[self._centre + n, self._centre - n - d]] /= 2  # these triplets stand twice in this one row
                values[self._middle] += middle
            chosen += (runs := choose(row))
            self._hold(n, d, self._spread(runs, self._half))
        return tuple(chosen)

    def _error(self, runs: Sequence[Run]) -> float:
        """The distortion that `runs` leave, over κ². Triplets in the middle stand in two rows."""
        for n, d in self._keys:
            self._hold(n, d, self._spread(_of(runs, n, n + d), self._half))
        total = 0.0
        counted = np.ones(2 * self._centre)
        counted[self._centre - self._lags : self._centre + self._lags + 1] = 0.5
        for n, d in self._keys:
            row = self._left(n, d)
            beyond = self._spread(_of(runs, n, n + d), self._centre)[:, :-1]
            beyond[:, self._middle] = 0
            total += sum(
                row.weights[part] * counted @ np.abs(row.values[part] - done) ** 2
                for part, done in zip(CHANNELS, beyond, strict=True)
            )
        return total

    def _hold(self, n: int, d: int, parts: Array) -> None:
        change = parts - self._middles.get((n, d), 0)
        self._middles[n, d] = parts
        self._held[:, self._lags + n, self._detunings + d] += change
        self._held[:, self._lags - n, self._detunings - d] += np.roll(change, d, axis=1).conj()

    def _left(self, n: int, d: int) -> KernelRow:
        """What the held middles leave of this row, by its own triplets and by those of its adjoint."""
        kernel = self._kernel[n, self._detunings + d]
        taken = (self._taken(n, d) + np.roll(self._taken(-n, -d), -d, axis=1).conj()) / 2
        row = self._row(n, d, kernel)
        for values, part in zip(row.values.values(), taken.real / 2 if n == d == 0 else taken, strict=True):
            values[self._middle] -= part
        return row

    def _taken(self, n: int, d: int) -> Array:
        # A scalar value weighs T(m, n); a vector value weighs 2·T(n, m) − T(m, n).
        taken = self._held[:, self._lags + n, self._detunings + d].copy()
        scalar, vector = self._held[:, :, self._detunings + d, self._half + n]
        lags = slice(self._detunings, self._detunings + 2 * self._lags + 1)
        taken[0, lags] += scalar / 2 + 1.5 * vector
        taken[1, lags] += (scalar - vector) / 2
        return taken

    @staticmethod
    def _spread(runs: Sequence[Run], half: int) -> Array:
        parts = np.zeros((2, 2 * half + 1), complex)
        for run in runs:
            parts[int(run.part == "vector"), max(run.start + half, 0) : max(run.stop + half, 0)] = run.value
        return parts


def _of(runs: Sequence[Run], lag: int, source: int) -> list[Run]:
    return [run for run in runs if run.lag == lag and run.source == source]
