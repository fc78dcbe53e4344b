# amaranth: UnusedElaboratable=no
"""A pipelined block under construction, whose wires know their range and their clock.

Every width follows from a range, and every operand is delayed to meet the other, so neither is ever written
down. Data registers have no reset.
"""

import heapq
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Any

from amaranth.hdl import Cat, ClockDomain, Const, Module, Mux, Shape, Signal

_LUT_INPUTS = 6


@dataclass(frozen=True)
class Span:
    """The numbers `stored << shift`, for `stored` from `low` to `high`."""

    low: int
    high: int
    shift: int = 0

    @classmethod
    def signed(cls, bits: int, shift: int = 0) -> "Span":
        return cls(-(1 << bits - 1), (1 << bits - 1) - 1, shift)

    @classmethod
    def unsigned(cls, bits: int) -> "Span":
        return cls(0, (1 << bits) - 1)

    @property
    def shape(self) -> Any:
        signed = self.low < 0
        return Shape(max((end if end >= 0 else ~end).bit_length() for end in (self.low, self.high)) + signed, signed)

    @property
    def bits(self) -> int:
        return int(self.shape.width)

    @property
    def constant(self) -> bool:
        return self.low == self.high

    @property
    def zero(self) -> bool:
        return self.low == self.high == 0

    @property
    def peak(self) -> int:
        return max(-self.low, self.high) << self.shift


@dataclass(frozen=True, eq=False)
class Wire:
    value: Any
    span: Span
    time: int = 0  # clocks after the block's start

    @classmethod
    def of(cls, number: int) -> "Wire":
        shift = trailing_zeros(number)
        return cls(Const(number >> shift), Span(number >> shift, number >> shift, shift))

    def __lshift__(self, places: int) -> "Wire":
        return replace(self, span=replace(self.span, shift=self.span.shift + places))

    def at_shift(self, shift: int) -> "Wire":
        """The same number, stored with more of its low zeros."""
        up = self.span.shift - shift
        return (
            Wire(self.value.shift_left(up), Span(self.span.low << up, self.span.high << up, shift), self.time)
            if up
            else self
        )


def trailing_zeros(number: int) -> int:
    return max((number & -number).bit_length() - 1, 0)


def times_constant(wire: Wire, constant: int) -> list[tuple[Wire, int]]:
    """Terms for `Block.total`: one for each digit of the constant's shortest signed binary form."""
    terms, place = [], 0
    while constant:
        if constant & 1:
            digit = 2 - (constant & 3)
            terms.append((wire << place, digit))
            constant -= digit
        constant, place = constant >> 1, place + 1
    return terms


class Block:
    """One Verilog module. If it `stalls`, it moves only in the clock after its `step` input was high."""

    def __init__(self, name: str, stalls: bool) -> None:
        self.name, self.m = name, Module()
        self.m.domains.sync = domain = ClockDomain(reset_less=True)
        self.clk, self.step, self.enable = domain.clk, None, Const(1)
        self.inputs: dict[str, Wire] = {}
        self.outputs: dict[str, Wire] = {}
        self.cost: Counter[str] = Counter()  # an estimate for six-input LUTs
        self._made: dict[tuple[Any, ...], tuple[Any, Any]] = {}
        self._count = 0
        if stalls:
            # A copy of the enable in each block spares one register from driving the whole chip.
            self.step, self.enable = Signal(name="step"), Signal(name="enable")
            self.m.d.sync += self.enable.eq(self.step)

    def input(self, name: str, span: Span, time: int = 0) -> Wire:
        if span.constant:
            return Wire(Const(span.low), span)
        if name not in self.inputs:
            self.inputs[name] = Wire(Signal(span.shape, name=name), span, time)
        return self.inputs[name]

    def output(self, name: str, wire: Wire) -> Wire:
        if not wire.span.constant:
            self.outputs[name] = port = replace(wire, value=Signal(wire.span.shape, name=name))
            self.m.d.comb += port.value.eq(wire.value)
        return wire

    def register(self, value: Any, span: Span, time: int, kind: str, luts: float = 0) -> Wire:
        """`value`, formed at `time`, one clock later. Bits beyond the span are dropped."""
        if span.constant:
            return Wire(Const(span.low), span)
        self._count += 1
        signal = Signal(span.shape, name=f"{kind}{self._count}")
        self.m.d.sync += signal.eq(self.stalled(value, signal))
        self.cost.update(luts=luts, ffs=span.bits)  # type: ignore[call-overload]
        return Wire(signal, span, time + 1)

    def stalled(self, value: Any, held: Any) -> Any:
        if self.step is None:
            return value
        if len(value) >= len(held):
            return Mux(self.enable, value[: len(held)], held.as_unsigned())
        return Mux(self.enable, value, held)

    def named(self, name: str, make: Callable[[], Any]) -> Any:
        """A combinational value, formed once however often it is asked for."""
        if (name,) not in self._made:
            value = make()
            self._made[name,] = (signal := Signal(value.shape(), name=name)), None
            self.m.d.comb += signal.eq(value)
        return self._made[name,][0]

    def at(self, wire: Wire, time: int) -> Wire:
        """`wire` delayed to `time`."""
        if wire.span.constant:
            return wire
        assert time >= wire.time
        for depth in range(1, time - wire.time + 1):
            known = len(self._made)
            delayed = self._once(("delay",), [wire], lambda w=wire: self.register(w.value, w.span, w.time, "delay"))  # type: ignore[misc]
            if depth >= 3 and len(self._made) > known:  # from three on, a chain is one shift-register LUT a bit
                self.cost.update(luts=wire.span.bits * (depth == 3), ffs=-wire.span.bits * (3 if depth == 3 else 1))
            wire = replace(delayed, span=wire.span)
        return wire

    def aligned(self, wires: Sequence[Wire]) -> tuple[list[Wire], int]:
        time = max((wire.time for wire in wires), default=0)
        return [self.at(wire, time) for wire in wires], time

    def add(self, a: Wire, b: Wire, sign: int = 1, within: Span | None = None) -> Wire:
        """a + sign·b. `within` is a range that the caller knows to hold, or wants the sum to wrap in."""
        if b.span.zero or (a.span.zero and sign > 0):
            return a if b.span.zero else b
        (a, b), time = self.aligned([a, b])
        shift = b.span.shift if a.span.zero else min(a.span.shift, b.span.shift)
        x, y = (Wire.of(0) if a.span.zero else a.at_shift(shift)), b.at_shift(shift)
        ends = sign * y.span.low, sign * y.span.high
        span = Span(x.span.low + min(ends), x.span.high + max(ends), shift)
        if within and not (within.low <= span.low and span.high <= within.high):
            span = replace(within, shift=shift)
        # Low bits that only one operand has pass the adder by.
        passed = max(b.span.shift, a.span.shift if sign > 0 else 0) - shift
        luts = 0 if a.span.constant or b.span.constant else max(span.bits - passed - 1, 1)
        key = ("add", sign, a.span.shift - shift, b.span.shift - shift, span.low, span.high)
        total = self._once(
            key,
            [a, b],
            lambda: self.register(x.value + y.value if sign > 0 else x.value - y.value, span, time, "sum", luts),
        )
        return replace(total, span=span)

    def total(self, terms: Iterable[tuple[Wire, int]]) -> Wire:
        """Σ sign·wire, as a tree that pairs the earliest terms, and among them those of like weight."""

        def entry(wire: Wire, sign: int, order: int) -> tuple[int, int, int, int, Wire, int]:
            return wire.time, wire.span.shift, wire.span.bits, order, wire, sign

        heap = sorted(entry(wire, sign, order) for order, (wire, sign) in enumerate(terms) if not wire.span.zero)
        while len(heap) > 1:
            (*_, order, a, a_sign), (*_, b, b_sign) = heapq.heappop(heap), heapq.heappop(heap)
            if a_sign < b_sign:
                a, a_sign, b, b_sign = b, b_sign, a, a_sign
            heapq.heappush(heap, entry(self.add(a, b, a_sign * b_sign), a_sign, order))
        return self.add(Wire.of(0), heap[0][4], heap[0][5]) if heap else Wire.of(0)

    def multiply(self, a: Wire, b: Wire) -> Wire:
        """Latency 3: a DSP block needs a register on each operand and two on its product to run at full speed."""
        if a.span.zero or b.span.zero:
            return Wire.of(0)
        (a, b), time = self.aligned([a, b])
        corners = [x * y for x in (a.span.low, a.span.high) for y in (b.span.low, b.span.high)]
        span = Span(min(corners), max(corners), a.span.shift + b.span.shift)

        def make() -> Wire:
            small = span.bits < 9 or min(a.span.bits, b.span.bits) < 2
            self.cost["dsps"] += not small
            x, y = (self.register(wire.value, wire.span, time, "operand") for wire in (a, b))
            product = self.register(x.value * y.value, span, time + 1, "product", small * a.span.bits * b.span.bits)
            return self.register(product.value, span, time + 2, "product")

        return replace(self._once(("multiply",), [a, b], make), span=span)

    def lookup(self, index: Any, time: int, table: Sequence[int]) -> Wire:
        """table[index], with the low zeros that all entries share left out."""
        shift = min((trailing_zeros(entry) for entry in table if entry), default=0)
        span = Span(min(table) >> shift, max(table) >> shift, shift)
        columns = [
            sum((entry >> shift + bit & 1) << row for row, entry in enumerate(table)) for bit in range(span.bits)
        ]
        value = Cat((Const(column, len(table)) >> index)[0] for column in columns)
        return self.register(value, span, time, "table", span.bits * 2 ** max(len(index) - _LUT_INPUTS + 1, 0))

    def any(self, flags: Iterable[Wire]) -> Wire:
        flags = sorted((flag for flag in flags if not flag.span.zero), key=lambda flag: flag.time)
        while len(flags) > 1:
            group, time = self.aligned(flags[:_LUT_INPUTS])
            flags = [
                *flags[_LUT_INPUTS:],
                self.register(Cat(flag.value for flag in group).any(), Span(0, 1), time, "any", 1),
            ]
        return flags[0] if flags else Wire.of(0)

    def _once(self, key: tuple[Any, ...], operands: list[Wire], make: Callable[[], Wire]) -> Wire:
        """Equal operations on the same signals share their logic."""
        key += tuple(("constant", wire.span.low) if wire.span.constant else id(wire.value) for wire in operands)
        if key not in self._made:
            self._made[key] = make(), operands  # holding the operands keeps their ids unique
        return self._made[key][0]
