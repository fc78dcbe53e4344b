"""Fully parallel FFTs of any size, built as adder graphs.

Every twiddle factor is a constant, so a transform needs no multiplier. `piece_builder.py` uses this for the filter's
forward and inverse transforms. In the formulas, w is the twiddle factor exp(direction·2πj/N) of a transform of size N.
"""

import cmath
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from fiberdpd.model.transmitter.adders import Pair
from fiberdpd.model.transmitter.graph_builder import GraphBuilder

# Twiddle factors are first rounded to this many fraction bits, because the last bits of `exp` differ between machines.
_PORTABLE_TWIDDLE_BITS = 30


@dataclass(frozen=True)
class Transform:
    """The discrete Fourier transform X[t] = Σ_k x[k]·w^(k·t), which adds its steps to a builder when it is called."""

    builder: GraphBuilder
    direction: int  # −1 for the forward transform, and +1 for the inverse
    twiddle_bits: int  # each part of a twiddle factor is within 2^−twiddle_bits of its exact value
    # From the size of a transform, or of a sub-transform, to the exponent of the lowest bit that its adders keep.
    lsb_exponent_for_size: Callable[[int], int]

    def __call__(self, x: Sequence[Pair]) -> list[Pair]:
        size = len(x)
        if size == 1:
            return list(x)
        if size % 4 == 0:
            return self._split_radix(x)
        smallest_factor = next(factor for factor in range(2, size + 1) if size % factor == 0)
        return self._cooley_tukey(x, radix=smallest_factor)

    def _split_radix(self, x: Sequence[Pair]) -> list[Pair]:
        """Apply the conjugate-pair split-radix FFT: one transform of half the size, and two of a quarter."""
        size = len(x)
        even = self(x[::2])
        plus_one = self(x[1::4])  # of x[4m + 1]
        minus_one = self([x[-1], *x[3:-1:4]])  # of x[4m − 1]
        rotated_pairs = [
            (self._rotate(plus_one[t], t, size), self._rotate(minus_one[t], -t, size)) for t in range(size // 4)
        ]
        quarter_turn = self.direction * 1j
        odd = [self._sum(size, (a, 1), (b, 1)) for a, b in rotated_pairs]
        odd += [self._sum(size, (a, quarter_turn), (b, -quarter_turn)) for a, b in rotated_pairs]
        first_half = [self._sum(size, (a, 1), (b, 1)) for a, b in zip(even, odd, strict=True)]
        second_half = [self._sum(size, (a, 1), (b, -1)) for a, b in zip(even, odd, strict=True)]
        return first_half + second_half

    def _cooley_tukey(self, x: Sequence[Pair], radix: int) -> list[Pair]:
        """Apply one stage of the Cooley–Tukey FFT, by decimation in time. The radix is a prime."""
        size = len(x)
        sub_transforms = [self(x[first::radix]) for first in range(radix)]
        butterflies = []
        for t in range(size // radix):
            rotated = [self._rotate(sub_transform[t], k * t, size) for k, sub_transform in enumerate(sub_transforms)]
            butterflies.append(self._butterfly(rotated, size))
        return [butterfly[output] for output in range(radix) for butterfly in butterflies]

    def _butterfly(self, x: Sequence[Pair], size: int) -> list[Pair]:
        """Transform a prime number of points directly, with the precision of the enclosing transform of `size`.

        The points k and −k have the same cosine and opposite sines, so their sum and their difference come first.
        """
        radix = len(x)
        if radix == 2:
            return [self._sum(size, (x[0], 1), (x[1], sign)) for sign in (1, -1)]
        half = range(1, radix // 2 + 1)
        sums = {k: self._sum(size, (x[k], 1), (x[-k], 1)) for k in half}
        differences = {k: self._sum(size, (x[k], 1), (x[-k], -1)) for k in half}
        outputs = {0: self._sum(size, (x[0], 1), *((sums[k], 1) for k in half))}
        for t in half:
            twiddles = {k: self._twiddle(k * t, radix) for k in half}
            cosine_sum = self._sum(size, (x[0], 1), *((sums[k], twiddles[k].real) for k in half))
            sine_sum = self._sum(size, *((differences[k], twiddles[k].imag) for k in half))
            outputs[t] = self._sum(size, (cosine_sum, 1), (sine_sum, 1j))
            outputs[radix - t] = self._sum(size, (cosine_sum, 1), (sine_sum, -1j))
        return [outputs[t] for t in range(radix)]

    def _rotate(self, z: Pair, power: int, size: int) -> Pair:
        """Return z·w^power."""
        twiddle = self._twiddle(power, size)
        if abs(twiddle.real) != abs(twiddle.imag):
            return self._sum(size, (z, twiddle))
        # At 45°, multiplying by ±1 ± j first and scaling afterwards halves the number of products.
        scale = abs(twiddle.real)
        unscaled = self._sum(size, (z, twiddle / scale))
        return self._sum(size, (unscaled, scale))

    def _twiddle(self, power: int, size: int) -> complex:
        """Return w^power, the same on every machine."""
        exact = cmath.exp(self.direction * 2j * math.pi * power / size)
        scale = 2**_PORTABLE_TWIDDLE_BITS
        return complex(round(exact.real * scale), round(exact.imag * scale)) / scale

    def _sum(self, size: int, *terms: tuple[Pair, complex]) -> Pair:
        """Return Σ weight·z over the terms (z, weight), with the precision of a transform of `size`."""
        return self.builder.weighted_sum(terms, self.lsb_exponent_for_size(size), tolerance=2.0**-self.twiddle_bits)
