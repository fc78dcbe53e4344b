"""FROZEN: the builder of the adder graphs for a folder of format 3, which stores only its filter's parameters.

Even the order of a loop here decides those cores' bits. So this file shares no logic with the builder of new cores,
and its code must never be improved. `tests/data/format-3` and `tests/data/format-3-graphs.json` check its results.

The methods are explained where new cores are built: `_Filter` corresponds to `piece_builder.py`, `_Builder` to
`graph_builder.py`, and `_Transform` to `transforms.py`.
"""

import cmath
import heapq
import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.model.transmitter.adders import NOTHING, ZERO, AdderGraph, AdderStep, Pair, Value
from fiberdpd.model.transmitter.pieces import GraphPiece, Pieces


def format_3_pieces(stored: Mapping[str, Any]) -> Pieces:
    """Build a filter's pieces from the entry `transmit_filter` of such a folder's fit.json."""
    stored_filter = _Filter(stored)
    forward = stored_filter._forward()
    weights = stored_filter._weighted(forward.graph)
    return Pieces(forward, weights, stored_filter._inverse(weights.graph))


class _Weight(NamedTuple):
    """The real or the imaginary part of one weight. Format 3 has no mirror weights."""

    subcarrier: int
    bin: int
    blocks_ago: int
    imaginary: bool
    value: int

    @property
    def number(self) -> complex:
        return self.value * (1j if self.imaginary else 1) / 2**20


class _Filter:
    """The stored parameters, which mean what they do in `FilterParameters`, and the pieces that they give."""

    def __init__(self, stored: Mapping[str, Any]) -> None:
        self.samples_per_symbol: float = stored["samples_per_symbol"]
        self.hop: int = stored["hop"]
        self.lead: int = stored["lead"]
        self.centres: Sequence[int] = stored["centres"]
        self.weights = [_Weight(*row) for row in stored["weights"]]
        self.input_bits: int = stored["input_bits"]
        self.spectrum_bits: int = stored["spectrum_bits"]
        self.spectrum_limit: int = stored["spectrum_limit"]
        self.twiddle_bits: int = stored["twiddle_bits"]
        self.block_samples = int(self.samples_per_symbol * self.hop)
        self.points = 2 * self.hop // len(self.centres)
        self.alternating = [index for index, centre in enumerate(self.centres) if centre % 2]

    def negates(self, symbol: int) -> bool:
        """Tell whether the symbol with this index is negated before the filter."""
        return symbol % len(self.centres) in self.alternating and symbol // self.hop % 2 == 1

    def _finest(self, power: float) -> int:
        """Return the exponent of the lowest bit to keep of a signal that has `power` times a bin's power."""
        return self.spectrum_limit + 1 - self.spectrum_bits + math.floor(math.log2(power) / 2 + 0.49)

    def _forward(self) -> GraphPiece:
        """Build the forward transforms. The outputs are the bins of each subcarrier in turn."""
        count, top = len(self.centres), 1 << self.input_bits - 1
        symbols = [count * (n - self.lead) + subcarrier for subcarrier in range(count) for n in range(self.points)]
        builder = _Builder([(-top, top - (not self.alternating))] * 2 * len(symbols))
        transform = _Transform(builder, -1, self.twiddle_bits, lambda size: self._finest(size / self.points))
        # A block also reads symbols of the neighbouring blocks, which arrive with the other sign.
        signs = [-1 if self.negates(symbol) else 1 for symbol in symbols for _ in range(2)]
        x = _paired([value.times(sign) for value, sign in zip(builder.inputs, signs, strict=True)])
        bins = [z for first in range(0, len(x), self.points) for z in transform(x[first : first + self.points])]
        graph = builder.graph([builder.clipped(axis, self.spectrum_limit) for z in bins for axis in z])
        return GraphPiece(
            graph,
            tuple((2 * (symbol % self.hop) + axis, symbol // self.hop) for symbol in symbols for axis in range(2)),
        )

    def _weighted(self, forward: AdderGraph) -> GraphPiece:
        """Build the sums of weighted bins. The outputs are the bins of the inverse transform."""

        def source(weight: _Weight) -> tuple[int, int]:
            return weight.subcarrier * self.points + weight.bin % self.points, -weight.blocks_ago

        bins = sorted(set(map(source, self.weights)))
        sources = tuple((2 * index + axis, block_offset) for index, block_offset in bins for axis in range(2))
        builder, inputs = _following(forward, sources)
        delayed, size = dict(zip(bins, inputs, strict=True)), 2 * self.block_samples
        terms = defaultdict[int, list[tuple[Pair, complex]]](list)
        for weight in self.weights:
            terms[(self.centres[weight.subcarrier] + weight.bin) % size].append(
                (delayed[source(weight)], weight.number)
            )
        spectrum = [builder.weighted(terms[j], self._finest(1)) if terms[j] else NOTHING for j in range(size)]
        return GraphPiece(
            builder.graph([builder.clipped(axis, self.spectrum_limit) for z in spectrum for axis in z]), sources
        )

    def _inverse(self, weights: AdderGraph) -> GraphPiece:
        """Build the inverse transform. The outputs are the middle half of its samples."""
        sources = tuple((index, 0) for index in range(len(weights.outputs)))
        builder, spectrum = _following(weights, sources)
        transform = _Transform(builder, 1, self.twiddle_bits, lambda size: self._finest(size / self.samples_per_symbol))
        kept = transform(spectrum)[self.block_samples // 2 :][: self.block_samples]
        return GraphPiece(builder.graph([builder.positive(axis) for z in kept for axis in z]), sources)


class _Slot(NamedTuple):
    """What the builder knows of the integer in a slot."""

    form: Array  # the integer as a linear form of the inputs, with each input scaled to lie within ±1
    slack: float  # how far the integer can be from that form
    clock: int  # the longest chain of steps that leads to the slot
    bounds: tuple[int, int]  # the least and the greatest integer


class _Builder:
    """An adder graph under construction, whose `inputs` are integers within the given ranges."""

    def __init__(self, ranges: Sequence[tuple[int, int]]) -> None:
        peaks = np.diag([float(max(-low, high)) for low, high in ranges])
        self._slots = [_Slot(np.zeros(len(ranges)), 0.0, 0, (0, 0))]
        self._slots += [_Slot(form, 0.0, 0, bounds) for form, bounds in zip(peaks, ranges, strict=True)]
        self.inputs = [Value(slot if any(bounds) else ZERO) for slot, bounds in enumerate(ranges, 1)]
        self._steps: dict[AdderStep, int] = {}  # equal steps are made once

    def add(self, a: Value, b: Value, finest: int) -> Value:
        """Return a + b, without the bits below 2^finest."""
        if ZERO in (a.slot, b.slot):
            return b if a.slot == ZERO else a
        if (a.exponent, a.sign) < (b.exponent, b.sign):
            a, b = b, a  # only b can be rounded, so b is to be the operand that loses more bits
        exponent = max(b.exponent, finest)
        a_drop, b_drop, sign = exponent - a.exponent, exponent - b.exponent, a.sign * b.sign
        rounds = abs(_bias(a_drop) + sign * _bias(b_drop, rounds=True)) < abs(_bias(a_drop) + sign * _bias(b_drop))
        step = AdderStep("add" if sign > 0 else "subtract", a.slot, b.slot, a_drop, b_drop, rounds)
        return Value(self._adder(step), exponent, a.sign)

    def total(self, values: Iterable[Value], finest: int) -> Value:
        """Return the sum of the values, by a tree that pairs the earliest ones, and among those the smallest."""

        def entry(value: Value, order: int) -> tuple[int, float, int, Value]:
            slot = self._slots[value.slot]
            return slot.clock, math.ldexp(slot.bounds[1], value.exponent), order, value

        heap = sorted(entry(value, order) for order, value in enumerate(values) if value.slot != ZERO)
        while len(heap) > 1:
            (*_, order, a), (*_, b) = heapq.heappop(heap), heapq.heappop(heap)
            heapq.heappush(heap, entry(self.add(a, b, finest), order))
        return heap[0][3] if heap else Value(ZERO)

    def weighted(self, terms: Iterable[tuple[Pair, complex]], finest: int, tolerance: float = 0.0) -> Pair:
        """Return Σ weight·z. Each part of a weight gets the fewest signed digits that bring it within `tolerance`."""
        real, imaginary = list[Value](), list[Value]()
        for (x, y), weight in terms:
            for sign, exponent in _signed_digits(weight.real, tolerance):
                real.append(x.times(sign, exponent))
                imaginary.append(y.times(sign, exponent))
            for sign, exponent in _signed_digits(weight.imag, tolerance):
                real.append(y.times(-sign, exponent))
                imaginary.append(x.times(sign, exponent))
        return self.total(real, finest), self.total(imaginary, finest)

    def clipped(self, value: Value, limit_exponent: int) -> Value:
        """Return the value saturated at ±2^limit_exponent, by a step only if the value can pass that limit."""
        unclipped, top = self._slots[value.slot], 1 << max(limit_exponent - value.exponent, 1)
        if -top <= unclipped.bounds[0] and unclipped.bounds[1] < top:
            return value
        clipped = _Slot(np.zeros_like(unclipped.form), top, unclipped.clock + 1, (-top, top - 1))
        return value._replace(slot=self._slot(AdderStep("clip", value.slot), clipped))

    def positive(self, value: Value) -> Value:
        """Return the same number as a value whose sign is +1."""
        if value.sign > 0 or value.slot == ZERO:
            return value._replace(sign=1)
        return Value(self._adder(AdderStep("subtract", ZERO, value.slot)), value.exponent)

    def graph(self, outputs: Sequence[Value]) -> AdderGraph:
        """Return the finished graph of these outputs, without the steps that they do not need."""
        needed = {*range(1 + len(self.inputs)), *(value.slot for value in outputs)}
        for step, slot in reversed(self._steps.items()):
            needed |= {step.a, step.b} if slot in needed else set()
        renumbered = {old: slot for slot, old in enumerate(sorted(needed))}
        return AdderGraph(
            len(self.inputs),
            tuple(
                step._replace(a=renumbered[step.a], b=renumbered[step.b])
                for step, slot in self._steps.items()
                if slot in renumbered
            ),
            tuple(self._slots[old].bounds for old in renumbered),
            tuple(value._replace(slot=renumbered[value.slot]) for value in outputs),
        )

    def _adder(self, step: AdderStep) -> int:
        """Find the range of an addition or a subtraction, and return its slot."""
        a, b = self._slots[step.a], self._slots[step.b]
        a_scale, b_scale = 2.0**-step.a_drop, 2.0**-step.b_drop
        form = a.form * a_scale + b.form * (b_scale if step.kind == "add" else -b_scale)
        slack = a.slack * a_scale + b.slack * b_scale + max(1 - a_scale, 0)
        slack += 0.5 if step.rounds else max(1 - b_scale, 0)
        # `fsum` is exact, so every machine finds the same range.
        peak = math.ceil(math.fsum(np.abs(form[form != 0]).tolist()) + slack)
        return self._slot(step, _Slot(form, slack, max(a.clock, b.clock) + 1, (-peak, peak)))

    def _slot(self, step: AdderStep, slot: _Slot) -> int:
        """Return the slot of a step, which is appended unless an equal one exists."""
        if step not in self._steps:
            self._steps[step] = len(self._slots)
            self._slots.append(slot)
        return self._steps[step]


def _signed_digits(number: float, tolerance: float = 0.0) -> Iterator[tuple[int, int]]:
    """Yield the sign and the exponent of each digit, which is the power of two nearest to what is left."""
    while abs(number) > tolerance:
        mantissa, exponent = math.frexp(abs(number))
        sign, exponent = (1 if number > 0 else -1), exponent - (mantissa < 0.75)
        yield sign, exponent
        number -= math.ldexp(sign, exponent)


def _bias(dropped_bits: int, rounds: bool = False) -> float:
    """Return the mean error of dropping so many low bits, in units of the lowest bit that is kept."""
    return 0.0 if dropped_bits <= 0 else (2.0**-dropped_bits - (not rounds)) / 2


@dataclass(frozen=True)
class _Transform:
    """The discrete Fourier transform X[t] = Σ_k x[k]·exp(direction·2πj·k·t/N), for any N."""

    builder: _Builder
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
        """Apply the conjugate-pair split-radix FFT: one transform of half the size, and two of a quarter."""
        size, quarter_turn = len(x), self.direction * 1j
        even, ahead, behind = self(x[::2]), self(x[1::4]), self([x[-1], *x[3:-1:4]])
        turned = [(self._turned(ahead[t], t, size), self._turned(behind[t], -t, size)) for t in range(size // 4)]
        odd = [self._sum(size, (a, 1), (b, 1)) for a, b in turned]
        odd += [self._sum(size, (a, quarter_turn), (b, -quarter_turn)) for a, b in turned]
        return [self._sum(size, (a, 1), (b, sign)) for sign in (1, -1) for a, b in zip(even, odd, strict=True)]

    def _cooley_tukey(self, x: Sequence[Pair], radix: int) -> list[Pair]:
        """Apply one stage of the Cooley–Tukey FFT, by decimation in time. The radix is a prime."""
        size, sub_transforms = len(x), [self(x[first::radix]) for first in range(radix)]
        columns = [
            self._prime([self._turned(bins[t], k * t, size) for k, bins in enumerate(sub_transforms)], size)
            for t in range(size // radix)
        ]
        return [column[row] for row in range(radix) for column in columns]

    def _prime(self, x: Sequence[Pair], size: int) -> list[Pair]:
        """Transform a prime number of points within a transform of `size`. Opposite points share their products."""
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
        """Return z times a twiddle factor."""
        twiddle = self._twiddle(power, size)
        if abs(twiddle.real) == abs(twiddle.imag):  # at 45° the sum comes first, which halves the products
            return self._sum(size, (self._sum(size, (z, twiddle / abs(twiddle.real))), abs(twiddle.real)))
        return self._sum(size, (z, twiddle))

    def _twiddle(self, power: int, size: int) -> complex:
        """Return a twiddle factor, rounded to 30 bits because the last bits of `exp` differ between machines."""
        exact = cmath.exp(self.direction * 2j * math.pi * power / size)
        return complex(round(exact.real * 2**30), round(exact.imag * 2**30)) / 2**30

    def _sum(self, size: int, *terms: tuple[Pair, complex]) -> Pair:
        """Return Σ weight·z over the terms (z, weight), with the precision of a transform of `size`."""
        return self.builder.weighted(terms, self.finest(size), 2.0**-self.twiddle_bits)


def _following(before: AdderGraph, sources: tuple[tuple[int, int], ...]) -> tuple[_Builder, list[Pair]]:
    """Start a graph that reads outputs of `before`. Return its builder, and its inputs with their signs and scales."""
    outputs = [before.outputs[index] for index, _ in sources]
    builder = _Builder([before.ranges[value.slot] for value in outputs])
    return builder, _paired(
        [bare.times(value.sign, value.exponent) for bare, value in zip(builder.inputs, outputs, strict=True)]
    )


def _paired(values: list[Value]) -> list[Pair]:
    """Group alternating real and imaginary parts into complex values."""
    return list(zip(values[::2], values[1::2], strict=True))
