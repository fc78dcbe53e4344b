"""FROZEN: the adder graphs of a folder of format 3, which stored only its filter's parameters.

Even the order of a loop here decides those cores' bits. So this file shares no logic with today's builder, and must
never be improved. `tests/data/format-3` and `tests/data/format-3-graphs.json` hold it to what it did.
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
    """From the entry `transmit_filter` of such a folder's fit.json."""
    design = _Filter(stored)
    forward = design._forward()
    weights = design._weighted(forward.graph)
    return Pieces(forward, weights, design._inverse(weights.graph))


class _Weight(NamedTuple):
    subcarrier: int
    bin: int
    blocks_ago: int
    imaginary: bool
    value: int

    @property
    def number(self) -> complex:
        return self.value * (1j if self.imaginary else 1) / 2**20


class _Filter:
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
        return symbol % len(self.centres) in self.alternating and symbol // self.hop % 2 == 1

    def _finest(self, power: float) -> int:
        """The last bit that is kept of a signal with that power over a bin's."""
        return self.spectrum_limit + 1 - self.spectrum_bits + math.floor(math.log2(power) / 2 + 0.49)

    def _forward(self) -> GraphPiece:
        """Its outputs are each subcarrier's bins in turn."""
        count, top = len(self.centres), 1 << self.input_bits - 1
        symbols = [count * (n - self.lead) + subcarrier for subcarrier in range(count) for n in range(self.points)]
        builder = _Builder([(-top, top - (not self.alternating))] * 2 * len(symbols))
        transform = _Transform(builder, -1, self.twiddle_bits, lambda size: self._finest(size / self.points))
        # A block also reads the symbols of its neighbours, which have had the other sign.
        signs = [-1 if self.negates(at) else 1 for at in symbols for _ in range(2)]
        x = _paired([value.times(sign) for value, sign in zip(builder.inputs, signs, strict=True)])
        bins = [z for first in range(0, len(x), self.points) for z in transform(x[first : first + self.points])]
        graph = builder.graph([builder.clipped(axis, self.spectrum_limit) for z in bins for axis in z])
        return GraphPiece(
            graph, tuple((2 * (at % self.hop) + axis, at // self.hop) for at in symbols for axis in range(2))
        )

    def _weighted(self, forward: AdderGraph) -> GraphPiece:
        def source(weight: _Weight) -> tuple[int, int]:
            return weight.subcarrier * self.points + weight.bin % self.points, -weight.blocks_ago

        bins = sorted(set(map(source, self.weights)))
        sources = tuple((2 * index + axis, blocks_on) for index, blocks_on in bins for axis in range(2))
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
        sources = tuple((index, 0) for index in range(len(weights.outputs)))
        builder, spectrum = _following(weights, sources)
        transform = _Transform(builder, 1, self.twiddle_bits, lambda size: self._finest(size / self.samples_per_symbol))
        kept = transform(spectrum)[self.block_samples // 2 :][: self.block_samples]
        return GraphPiece(builder.graph([builder.positive(axis) for z in kept for axis in z]), sources)


class _Slot(NamedTuple):
    form: Array  # its whole number as a linear form of the inputs, each of which is within ±1
    slack: float  # the most that rounding adds to that
    clock: int
    bounds: tuple[int, int]


class _Builder:
    """`inputs` are whole numbers within the given ranges."""

    def __init__(self, ranges: Sequence[tuple[int, int]]) -> None:
        peaks = np.diag([float(max(-low, high)) for low, high in ranges])
        self._slots = [_Slot(np.zeros(len(ranges)), 0.0, 0, (0, 0))]
        self._slots += [_Slot(form, 0.0, 0, bounds) for form, bounds in zip(peaks, ranges, strict=True)]
        self.inputs = [Value(slot if any(bounds) else ZERO) for slot, bounds in enumerate(ranges, 1)]
        self._steps: dict[AdderStep, int] = {}  # equal steps are made once

    def add(self, a: Value, b: Value, finest: int) -> Value:
        """a + b, without the bits below 2^finest."""
        if ZERO in (a.slot, b.slot):
            return b if a.slot == ZERO else a
        if (a.exponent, a.sign) < (b.exponent, b.sign):
            a, b = b, a  # only b can be rounded, and it now loses most
        exponent = max(b.exponent, finest)
        a_drop, b_drop, sign = exponent - a.exponent, exponent - b.exponent, a.sign * b.sign
        rounds = abs(_bias(a_drop) + sign * _bias(b_drop, rounds=True)) < abs(_bias(a_drop) + sign * _bias(b_drop))
        step = AdderStep("add" if sign > 0 else "subtract", a.slot, b.slot, a_drop, b_drop, rounds)
        return Value(self._adder(step), exponent, a.sign)

    def total(self, values: Iterable[Value], finest: int) -> Value:
        """Their sum, as a tree that pairs the earliest values, and among them the smallest."""

        def entry(value: Value, order: int) -> tuple[int, float, int, Value]:
            slot = self._slots[value.slot]
            return slot.clock, math.ldexp(slot.bounds[1], value.exponent), order, value

        heap = sorted(entry(value, order) for order, value in enumerate(values) if value.slot != ZERO)
        while len(heap) > 1:
            (*_, order, a), (*_, b) = heapq.heappop(heap), heapq.heappop(heap)
            heapq.heappush(heap, entry(self.add(a, b, finest), order))
        return heap[0][3] if heap else Value(ZERO)

    def weighted(self, terms: Iterable[tuple[Pair, complex]], finest: int, tolerance: float = 0.0) -> Pair:
        """Σ weight·z. Each weight's two parts are taken to as many signed digits as bring them within `tolerance`."""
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
        """Saturating at ±2^limit_exponent, where the worst case could pass that."""
        own, top = self._slots[value.slot], 1 << max(limit_exponent - value.exponent, 1)
        if -top <= own.bounds[0] and own.bounds[1] < top:
            return value
        clipped = _Slot(np.zeros_like(own.form), top, own.clock + 1, (-top, top - 1))
        return value._replace(slot=self._slot(AdderStep("clip", value.slot), clipped))

    def positive(self, value: Value) -> Value:
        """The same number with no sign left to carry."""
        if value.sign > 0 or value.slot == ZERO:
            return value._replace(sign=1)
        return Value(self._adder(AdderStep("subtract", ZERO, value.slot)), value.exponent)

    def graph(self, outputs: Sequence[Value]) -> AdderGraph:
        """With only the steps that these outputs need."""
        needed = {*range(1 + len(self.inputs)), *(value.slot for value in outputs)}
        for step, slot in reversed(self._steps.items()):
            needed |= {step.a, step.b} if slot in needed else set()
        new = {old: slot for slot, old in enumerate(sorted(needed))}
        return AdderGraph(
            len(self.inputs),
            tuple(step._replace(a=new[step.a], b=new[step.b]) for step, slot in self._steps.items() if slot in new),
            tuple(self._slots[old].bounds for old in new),
            tuple(value._replace(slot=new[value.slot]) for value in outputs),
        )

    def _adder(self, step: AdderStep) -> int:
        a, b = self._slots[step.a], self._slots[step.b]
        a_scale, b_scale = 2.0**-step.a_drop, 2.0**-step.b_drop
        form = a.form * a_scale + b.form * (b_scale if step.kind == "add" else -b_scale)
        slack = a.slack * a_scale + b.slack * b_scale + max(1 - a_scale, 0)
        slack += 0.5 if step.rounds else max(1 - b_scale, 0)
        peak = math.ceil(
            math.fsum(np.abs(form[form != 0]).tolist()) + slack
        )  # an exact sum is the same on every machine
        return self._slot(step, _Slot(form, slack, max(a.clock, b.clock) + 1, (-peak, peak)))

    def _slot(self, step: AdderStep, slot: _Slot) -> int:
        if step not in self._steps:
            self._steps[step] = len(self._slots)
            self._slots.append(slot)
        return self._steps[step]


def _signed_digits(number: float, tolerance: float = 0.0) -> Iterator[tuple[int, int]]:
    """Signs and exponents, each the power of two that is nearest to what is left."""
    while abs(number) > tolerance:
        mantissa, exponent = math.frexp(abs(number))
        sign, exponent = (1 if number > 0 else -1), exponent - (mantissa < 0.75)
        yield sign, exponent
        number -= math.ldexp(sign, exponent)


def _bias(dropped_bits: int, rounds: bool = False) -> float:
    """The mean error, in last places, of dropping those bits."""
    return 0.0 if dropped_bits <= 0 else (2.0**-dropped_bits - (not rounds)) / 2


@dataclass(frozen=True)
class _Transform:
    """X[t] = Σ_k x[k]·exp(direction·2πj·k·t/N), for any N."""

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
        """The conjugate-pair form: one transform of half the size, and two of a quarter."""
        size, quarter_turn = len(x), self.direction * 1j
        even, ahead, behind = self(x[::2]), self(x[1::4]), self([x[-1], *x[3:-1:4]])
        turned = [(self._turned(ahead[t], t, size), self._turned(behind[t], -t, size)) for t in range(size // 4)]
        odd = [self._sum(size, (a, 1), (b, 1)) for a, b in turned]
        odd += [self._sum(size, (a, quarter_turn), (b, -quarter_turn)) for a, b in turned]
        return [self._sum(size, (a, 1), (b, sign)) for sign in (1, -1) for a, b in zip(even, odd, strict=True)]

    def _cooley_tukey(self, x: Sequence[Pair], radix: int) -> list[Pair]:
        size, shorter = len(x), [self(x[first::radix]) for first in range(radix)]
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


def _following(before: AdderGraph, sources: tuple[tuple[int, int], ...]) -> tuple[_Builder, list[Pair]]:
    """A builder whose inputs are those outputs, with the signs and exponents that they carry."""
    outputs = [before.outputs[index] for index, _ in sources]
    builder = _Builder([before.ranges[value.slot] for value in outputs])
    return builder, _paired(
        [own.times(value.sign, value.exponent) for own, value in zip(builder.inputs, outputs, strict=True)]
    )


def _paired(values: list[Value]) -> list[Pair]:
    return list(zip(values[::2], values[1::2], strict=True))
