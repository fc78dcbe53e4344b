"""The builder that turns sums with constant weights into an adder graph.

A constant is a few signed powers of two, so it multiplies by shifts, which are free. Signs are free too: a value
carries its sign until an adder takes it in. Every width follows from the worst case, so nothing wraps.
`transforms.py` and `piece_builder.py` describe the filter's pieces to this builder.

Wherever an `lsb_exponent` is passed, the bits below 2^lsb_exponent are dropped from the operands of each adder.
"""

import heapq
import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.model.predistorter.digits import signed_digits
from fiberdpd.model.transmitter.adders import ZERO, AdderGraph, AdderStep, Pair, Value


class _SlotAnalysis(NamedTuple):
    """What the builder knows of the integer in a slot. Its range is found by affine arithmetic."""

    # One per input: the integer is the sum of these times the inputs, with each input scaled to lie within ±1.
    coefficients: Array
    max_error: float  # how far the integer can be from that sum
    depth: int  # the longest chain of steps that leads to the slot
    bounds: tuple[int, int]  # the least and the greatest integer


class _Addend(NamedTuple):
    """A value that waits to be added. The order of the fields makes addends sort by which is to be added first."""

    depth: int
    peak: float
    order: int  # its position among the terms of the sum, which breaks ties
    value: Value


class GraphBuilder:
    """An adder graph under construction.

    Start from the values in `inputs`, combine them with the methods here, and pass the results to `graph`.
    """

    def __init__(self, input_ranges: Sequence[tuple[int, int]]) -> None:
        """Start a graph whose inputs are integers, each between a least and a greatest value."""
        input_peaks = np.diag([float(max(-low, high)) for low, high in input_ranges])
        self._slots = [_SlotAnalysis(np.zeros(len(input_ranges)), max_error=0.0, depth=0, bounds=(0, 0))]
        for coefficients, bounds in zip(input_peaks, input_ranges, strict=True):
            self._slots.append(_SlotAnalysis(coefficients, max_error=0.0, depth=0, bounds=bounds))
        self._slot_of_step: dict[AdderStep, int] = {}  # so that equal steps are made only once
        # An input that is always 0 becomes the zero slot, so that no adder is spent on it.
        self.inputs = [Value(slot if any(bounds) else ZERO) for slot, bounds in enumerate(input_ranges, 1)]

    def add(self, a: Value, b: Value, lsb_exponent: int) -> Value:
        """Return a + b, by at most one adder."""
        if a.slot == ZERO:
            return b
        if b.slot == ZERO:
            return a
        if (a.exponent, a.sign) < (b.exponent, b.sign):
            a, b = b, a  # only b can be rounded, so b is to be the operand that loses more bits
        exponent = max(b.exponent, lsb_exponent)
        a_drop = exponent - a.exponent
        b_drop = exponent - b.exponent
        relative_sign = a.sign * b.sign
        # In a subtraction the biases of two floored operands cancel, so rounding b is not always better.
        bias_if_rounded = _floor_bias(a_drop) + relative_sign * _rounding_bias(b_drop)
        bias_if_floored = _floor_bias(a_drop) + relative_sign * _floor_bias(b_drop)
        rounds = abs(bias_if_rounded) < abs(bias_if_floored)
        step = AdderStep("add" if relative_sign > 0 else "subtract", a.slot, b.slot, a_drop, b_drop, rounds)
        return Value(self._append_adder(step), exponent, a.sign)

    def add_all(self, values: Iterable[Value], lsb_exponent: int) -> Value:
        """Return the sum of the values, by a tree of adders.

        Each adder takes the two values that are ready earliest, and among those the smallest.
        """

        def addend(value: Value, order: int) -> _Addend:
            analysis = self._slots[value.slot]
            return _Addend(analysis.depth, math.ldexp(analysis.bounds[1], value.exponent), order, value)

        heap = sorted(addend(value, order) for order, value in enumerate(values) if value.slot != ZERO)
        while len(heap) > 1:
            first = heapq.heappop(heap)
            second = heapq.heappop(heap)
            partial_sum = self.add(first.value, second.value, lsb_exponent)
            heapq.heappush(heap, addend(partial_sum, first.order))
        return heap[0].value if heap else Value(ZERO)

    def weighted_sum(self, terms: Iterable[tuple[Pair, complex]], lsb_exponent: int, tolerance: float = 0.0) -> Pair:
        """Return Σ weight·z over the terms (z, weight).

        Each part of a weight is cut to the fewest signed digits that bring it within `tolerance`.
        """
        real_addends: list[Value] = []
        imaginary_addends: list[Value] = []
        for (real, imaginary), weight in terms:
            for sign, exponent in signed_digits(weight.real, tolerance):
                real_addends.append(real.times(sign, exponent))
                imaginary_addends.append(imaginary.times(sign, exponent))
            for sign, exponent in signed_digits(weight.imag, tolerance):
                real_addends.append(imaginary.times(-sign, exponent))
                imaginary_addends.append(real.times(sign, exponent))
        return self.add_all(real_addends, lsb_exponent), self.add_all(imaginary_addends, lsb_exponent)

    def saturate(self, value: Value, limit_exponent: int) -> Value:
        """Return the value saturated at ±2^limit_exponent. That takes a step only if the value can pass the limit."""
        unclipped = self._slots[value.slot]
        low, high = unclipped.bounds
        limit = 1 << max(limit_exponent - value.exponent, 1)
        if -limit <= low and high < limit:
            return value
        # Saturation is not linear, so the whole result counts as error.
        analysis = _SlotAnalysis(
            np.zeros_like(unclipped.coefficients),
            max_error=limit,
            depth=unclipped.depth + 1,
            bounds=(-limit, limit - 1),
        )
        return value._replace(slot=self._append_step(AdderStep("clip", value.slot), analysis))

    def apply_sign(self, value: Value) -> Value:
        """Return the same number as a value whose sign is +1. A sign of −1 takes an adder, to negate the slot."""
        if value.sign > 0 or value.slot == ZERO:
            return value._replace(sign=1)
        return Value(self._append_adder(AdderStep("subtract", ZERO, value.slot)), value.exponent)

    def graph(self, outputs: Sequence[Value]) -> AdderGraph:
        """Return the finished graph of these outputs, without the steps that they do not need."""
        needed_slots = set(range(1 + len(self.inputs))) | {value.slot for value in outputs}
        for step, slot in reversed(self._slot_of_step.items()):
            if slot in needed_slots:
                needed_slots |= {step.a, step.b}
        needed_steps = [step for step, slot in self._slot_of_step.items() if slot in needed_slots]
        new_slot_of = {old_slot: new_slot for new_slot, old_slot in enumerate(sorted(needed_slots))}
        return AdderGraph(
            inputs=len(self.inputs),
            steps=tuple(step._replace(a=new_slot_of[step.a], b=new_slot_of[step.b]) for step in needed_steps),
            ranges=tuple(self._slots[old_slot].bounds for old_slot in new_slot_of),
            outputs=tuple(value._replace(slot=new_slot_of[value.slot]) for value in outputs),
        )

    def _append_adder(self, step: AdderStep) -> int:
        """Return the slot of an addition or a subtraction. If the step is new, find its range and append it."""
        if step in self._slot_of_step:
            return self._slot_of_step[step]
        a = self._slots[step.a]
        b = self._slots[step.b]
        a_scale = 2.0**-step.a_drop
        b_scale = 2.0**-step.b_drop
        coefficients = a.coefficients * a_scale + b.coefficients * (b_scale if step.kind == "add" else -b_scale)
        a_drop_error = max(1 - a_scale, 0)
        b_drop_error = 0.5 if step.rounds else max(1 - b_scale, 0)
        max_error = a.max_error * a_scale + b.max_error * b_scale + a_drop_error + b_drop_error
        # `fsum` is exact, so every machine finds the same range.
        peak = math.ceil(math.fsum(np.abs(coefficients[coefficients != 0]).tolist()) + max_error)
        depth = max(a.depth, b.depth) + 1
        return self._append_step(step, _SlotAnalysis(coefficients, max_error, depth, (-peak, peak)))

    def _append_step(self, step: AdderStep, analysis: _SlotAnalysis) -> int:
        """Return the slot of a step, which is appended unless an equal one exists."""
        if step not in self._slot_of_step:
            self._slot_of_step[step] = len(self._slots)
            self._slots.append(analysis)
        return self._slot_of_step[step]


def _floor_bias(dropped_bits: int) -> float:
    """Return the mean error of dropping a word's low bits, in units of the lowest bit that is kept."""
    return (2.0**-dropped_bits - 1) / 2 if dropped_bits > 0 else 0.0


def _rounding_bias(dropped_bits: int) -> float:
    """Return the mean error of rounding a word's low bits away, half up, in units of the lowest bit that is kept."""
    return 2.0**-dropped_bits / 2 if dropped_bits > 0 else 0.0
