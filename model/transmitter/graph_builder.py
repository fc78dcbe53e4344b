"""Making an adder graph from sums with constant weights.

A constant is a few signed powers of two, so it multiplies by shifts, which are free. So are signs: a value carries its
own until an adder takes it in. Every width follows from the worst case, so nothing wraps.
"""

import heapq
import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.model.predistorter.digits import signed_digits
from fiberdpd.model.transmitter.adders import ZERO, AdderGraph, AdderStep, Pair, Value


class _Slot(NamedTuple):
    form: Array  # its whole number as a linear form of the inputs, each of which is within ±1
    slack: float  # the most that rounding adds to that
    clock: int
    bounds: tuple[int, int]


class GraphBuilder:
    """`inputs` are whole numbers within the given ranges."""

    def __init__(self, ranges: Sequence[tuple[int, int]]) -> None:
        peaks = np.diag([float(max(-low, high)) for low, high in ranges])
        self._slots = [_Slot(np.zeros(len(ranges)), 0.0, 0, (0, 0))]
        self._slots += [_Slot(form, 0.0, 0, bounds) for form, bounds in zip(peaks, ranges, strict=True)]
        self._steps: dict[AdderStep, int] = {}  # equal steps are made once
        self.inputs = [Value(slot if any(bounds) else ZERO) for slot, bounds in enumerate(ranges, 1)]

    def add(self, a: Value, b: Value, finest: int) -> Value:
        """a + b, without the bits below 2^finest."""
        if ZERO in (a.slot, b.slot):
            return b if a.slot == ZERO else a
        if (a.exponent, a.sign) < (b.exponent, b.sign):
            a, b = b, a  # only b can be rounded, and it now loses most
        exponent = max(b.exponent, finest)
        a_drop = exponent - a.exponent
        b_drop = exponent - b.exponent
        sign = a.sign * b.sign
        bias_rounded = _bias(a_drop) + sign * _bias(b_drop, rounds=True)
        bias_floored = _bias(a_drop) + sign * _bias(b_drop)
        rounds = abs(bias_rounded) < abs(bias_floored)
        step = AdderStep("add" if sign > 0 else "subtract", a.slot, b.slot, a_drop, b_drop, rounds)
        return Value(self._adder(step), exponent, a.sign)

    def total(self, values: Iterable[Value], finest: int) -> Value:
        """Their sum, as a tree that pairs the earliest values, and among them the smallest."""

        def entry(value: Value, order: int) -> tuple[int, float, int, Value]:
            slot = self._slots[value.slot]
            return slot.clock, math.ldexp(slot.bounds[1], value.exponent), order, value

        heap = sorted(entry(value, order) for order, value in enumerate(values) if value.slot != ZERO)
        while len(heap) > 1:
            *_, order, a = heapq.heappop(heap)
            *_, b = heapq.heappop(heap)
            heapq.heappush(heap, entry(self.add(a, b, finest), order))
        return heap[0][-1] if heap else Value(ZERO)

    def weighted(self, terms: Iterable[tuple[Pair, complex]], finest: int, tolerance: float = 0.0) -> Pair:
        """Σ weight·z. Each weight's two parts are taken to as many signed digits as bring them within `tolerance`."""
        real: list[Value] = []
        imaginary: list[Value] = []
        for (x, y), weight in terms:
            for sign, exponent in signed_digits(weight.real, tolerance):
                real.append(x.times(sign, exponent))
                imaginary.append(y.times(sign, exponent))
            for sign, exponent in signed_digits(weight.imag, tolerance):
                real.append(y.times(-sign, exponent))
                imaginary.append(x.times(sign, exponent))
        return self.total(real, finest), self.total(imaginary, finest)

    def clipped(self, value: Value, limit_exponent: int) -> Value:
        """Saturating at ±2^limit_exponent, where the worst case could pass that."""
        exact = self._slots[value.slot]
        top = 1 << max(limit_exponent - value.exponent, 1)
        if -top <= exact.bounds[0] and exact.bounds[1] < top:
            return value
        clipped = _Slot(np.zeros_like(exact.form), top, exact.clock + 1, (-top, top - 1))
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
            if slot in needed:
                needed |= {step.a, step.b}
        renumbered = {old: slot for slot, old in enumerate(sorted(needed))}
        steps = (step for step, slot in self._steps.items() if slot in needed)
        return AdderGraph(
            inputs=len(self.inputs),
            steps=tuple(step._replace(a=renumbered[step.a], b=renumbered[step.b]) for step in steps),
            ranges=tuple(self._slots[old].bounds for old in renumbered),
            outputs=tuple(value._replace(slot=renumbered[value.slot]) for value in outputs),
        )

    def _adder(self, step: AdderStep) -> int:
        if step in self._steps:
            return self._steps[step]
        a = self._slots[step.a]
        b = self._slots[step.b]
        a_scale = 2.0**-step.a_drop
        b_scale = 2.0**-step.b_drop
        form = a.form * a_scale + b.form * (b_scale if step.kind == "add" else -b_scale)
        slack = a.slack * a_scale + b.slack * b_scale + max(1 - a_scale, 0)
        slack += 0.5 if step.rounds else max(1 - b_scale, 0)
        # An exact sum is the same on every machine.
        peak = math.ceil(math.fsum(np.abs(form[form != 0]).tolist()) + slack)
        return self._slot(step, _Slot(form, slack, max(a.clock, b.clock) + 1, (-peak, peak)))

    def _slot(self, step: AdderStep, slot: _Slot) -> int:
        if step not in self._steps:
            self._steps[step] = len(self._slots)
            self._slots.append(slot)
        return self._steps[step]


def _bias(dropped_bits: int, rounds: bool = False) -> float:
    """The mean error, in last places, of dropping those bits."""
    return 0.0 if dropped_bits <= 0 else (2.0**-dropped_bits - (not rounds)) / 2
