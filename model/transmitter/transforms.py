"""Wholly parallel discrete Fourier transforms, as adder graphs: every twiddle factor is a constant."""

import cmath
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from fiberdpd.model.transmitter.adders import Pair
from fiberdpd.model.transmitter.graph_builder import GraphBuilder


@dataclass(frozen=True)
class Transform:
    """X[t] = Σ_k x[k]·exp(direction·2πj·k·t/N), for any N."""

    builder: GraphBuilder
    direction: int
    twiddle_bits: int  # a twiddle's parts are within 2^−twiddle_bits
    finest: Callable[[int], int]  # for a transform of so many points, the exponent of the last bit that is kept

    def __call__(self, x: Sequence[Pair]) -> list[Pair]:
        if len(x) == 1:
            return list(x)
        if len(x) % 4 == 0:
            return self._split_radix(x)
        radix = next(factor for factor in range(2, len(x) + 1) if len(x) % factor == 0)
        return self._cooley_tukey(x, radix)

    def _split_radix(self, x: Sequence[Pair]) -> list[Pair]:
        """The conjugate-pair form: one transform of half the size, and two of a quarter."""
        size = len(x)
        quarter_turn = self.direction * 1j
        even = self(x[::2])
        ahead = self(x[1::4])
        behind = self([x[-1], *x[3:-1:4]])
        turned = [(self._turned(ahead[t], t, size), self._turned(behind[t], -t, size)) for t in range(size // 4)]
        odd = [self._sum(size, (a, 1), (b, 1)) for a, b in turned]
        odd += [self._sum(size, (a, quarter_turn), (b, -quarter_turn)) for a, b in turned]
        return [self._sum(size, (a, 1), (b, sign)) for sign in (1, -1) for a, b in zip(even, odd, strict=True)]

    def _cooley_tukey(self, x: Sequence[Pair], radix: int) -> list[Pair]:
        size = len(x)
        shorter = [self(x[first::radix]) for first in range(radix)]
        columns = [
            self._prime([self._turned(each[t], k * t, size) for k, each in enumerate(shorter)], size)
            for t in range(size // radix)
        ]
        return [column[row] for row in range(radix) for column in columns]

    def _prime(self, x: Sequence[Pair], size: int) -> list[Pair]:
        """Within a transform of `size`. Opposite points share their cosines and their sines."""
        if len(x) == 2:
            return [self._sum(size, (x[0], 1), (x[1], sign)) for sign in (1, -1)]
        half = range(1, len(x) // 2 + 1)
        sums, differences = ({k: self._sum(size, (x[k], 1), (x[-k], sign)) for k in half} for sign in (1, -1))
        result = [self._sum(size, (x[0], 1), *((sums[k], 1) for k in half))] * len(x)
        for t in half:
            cosines = self._sum(size, (x[0], 1), *((sums[k], self._twiddle(k * t, len(x)).real) for k in half))
            sines = self._sum(size, *((differences[k], self._twiddle(k * t, len(x)).imag) for k in half))
            result[t], result[-t] = (self._sum(size, (cosines, 1), (sines, unit)) for unit in (1j, -1j))
        return result

    def _turned(self, z: Pair, power: int, size: int) -> Pair:
        twiddle = self._twiddle(power, size)
        if abs(twiddle.real) == abs(twiddle.imag):  # at 45° the sum comes first, which halves the products
            return self._sum(size, (self._sum(size, (z, twiddle / abs(twiddle.real))), abs(twiddle.real)))
        return self._sum(size, (z, twiddle))

    def _twiddle(self, power: int, size: int) -> complex:
        """To 30 bits, which hides a machine's own last ones."""
        exact = cmath.exp(self.direction * 2j * math.pi * power / size)
        return complex(round(exact.real * 2**30), round(exact.imag * 2**30)) / 2**30

    def _sum(self, size: int, *terms: tuple[Pair, complex]) -> Pair:
        return self.builder.weighted(terms, self.finest(size), 2.0**-self.twiddle_bits)
