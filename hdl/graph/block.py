# amaranth: UnusedElaboratable=no
"""A pipelined block under construction, whose wires know their range and their clock.

Every width follows from a range, and every operand is delayed to meet the other, so neither is ever written
down. Data registers have no reset.
"""

import heapq
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from typing import Any

from amaranth.hdl import Cat, Const, Module, Mux, Signal

from fiberdpd.hdl.graph.marks import Mark, marked
from fiberdpd.hdl.graph.wire import Range, Wire, trailing_zeros
from fiberdpd.model.design.logic_costs import FLAG_LUTS, adder_luts, shift_register_luts

LUT_INPUTS = 6
MULTIPLY_CLOCKS = 3
_SHORTEST_SHIFT_REGISTER = 3  # clocks; synthesis keeps a shorter delay in flip-flops
MOST_LOADS = 384  # that we give one register, which leaves a margin to 512


class Block:
    """One Verilog module. If it `stalls`, it moves only in the clock after its `step` input was high."""

    def __init__(self, name: str, stalls: bool, shifts_in_luts: bool = True) -> None:
        self.name = name
        self.m = Module()
        self._shifts_in_luts = shifts_in_luts
        self.step: Any = None
        self.gate: Any = None  # where given, it moves only while this is high too
        self.step_loads = 0
        self.again: Callable[[], Block] | None = None  # makes another like it
        self.inputs: dict[str, Wire] = {}
        self.outputs: dict[str, Wire] = {}
        self.cost: Counter[str] = Counter()  # an estimate for six-input LUTs
        self._made: dict[tuple[Any, ...], tuple[Any, Any]] = {}
        self.register_count = 0
        self._copies: dict[str, tuple[Any, int]] = {}
        if stalls:
            self.step = Signal(name="step")

    @staticmethod
    def shared(make: "Callable[[], Block]") -> "Block":
        """A block that several nodes may use."""
        block = make()
        block.again = make
        return block

    def with_logic(self) -> "Block":
        """Itself, unless it is an `Outline`."""
        return self

    @staticmethod
    def state(shape: Any, name: str, init: int = 0, mark: Mark | None = None) -> Any:
        return marked(Signal(shape, name=name, init=init, reset_less=True), mark)

    def input(self, name: str, bounds: Range, time: int = 0) -> Wire:
        if bounds.constant:
            return Wire(Const(bounds.low), bounds)
        if name not in self.inputs:
            self.inputs[name] = Wire(Signal(bounds.shape, name=name), bounds, time)
        return self.inputs[name]

    def output(self, name: str, wire: Wire) -> Wire:
        if not wire.bounds.constant:
            self.outputs[name] = port = replace(wire, value=Signal(wire.bounds.shape, name=name))
            self.m.d.comb += port.value.eq(wire.value)
        return wire

    def register(
        self, value: Any, bounds: Range, time: int, kind: str, luts: float = 0, mark: Mark | None = None
    ) -> Wire:
        """`value`, formed at `time`, one clock later. Bits beyond the range are dropped.

        `value` may be a function that forms it, which an `Outline` is then spared.
        """
        if bounds.constant:
            return Wire(Const(bounds.low), bounds)
        self.register_count += 1
        signal = self._clocked(value, bounds, f"{kind}{self.register_count}", mark)
        self.cost.update(luts=luts, ffs=bounds.bits)  # type: ignore[call-overload]
        return Wire(signal, bounds, time + 1)

    def enable(self, loads: int) -> Any:
        """For so many more loads. Each block has its own copies, so that no register drives the whole chip."""

        def make(name: str) -> Any:
            self.step_loads += 1
            copy = self.state(1, name, mark="copy")
            self.m.d.sync += copy.eq(self.step)
            return copy if self.gate is None else self.named(f"{name}_moves", lambda: copy & self.gate)

        if self.step is None:
            return Const(1) if self.gate is None else self.gate
        return self.copy("enable" if self.gate is None else "gated", loads, make)

    def copy(self, kind: str, loads: int, make: Callable[[str], Any]) -> Any:
        """The latest copy of a control signal, or a new one by that name if it is full."""
        signal, used = self._copies.get(kind, (None, 0))
        if signal is None or used + loads > MOST_LOADS:
            self.register_count += 1
            signal = make(f"{kind}_copy{self.register_count}")
            used = 0
        self._copies[kind] = signal, used + loads
        return signal

    def stalled(self, value: Any, held: Any, loads: int | None = None) -> Any:
        """`value` in a step, and else `held`."""
        if self.step is None and self.gate is None:
            return value
        enable = self.enable(loads or len(held))
        if len(value) >= len(held):
            return Mux(enable, value[: len(held)], held.as_unsigned())
        return Mux(enable, value, held)

    def named(self, name: str, make: Callable[[], Any]) -> Any:
        """A combinational value, formed once however often it is asked for."""
        if (name,) not in self._made:
            value = make()
            signal = Signal(value.shape(), name=name)
            self._made[name,] = signal, None
            self.m.d.comb += signal.eq(value)
        return self._made[name,][0]

    def at(self, wire: Wire, time: int) -> Wire:
        """`wire` delayed to `time`."""
        if wire.bounds.constant:
            return wire
        assert time >= wire.time
        clocks = time - wire.time
        for depth in range(1, clocks + 1):
            known = len(self._made)
            delayed = self._once(("delay",), [wire], lambda w=wire: self.register(w.value, w.bounds, w.time, "delay"))  # type: ignore[misc]
            if len(self._made) > known and self._shifts_in_luts:
                self._count_as_shift_register(wire.bounds.bits, depth)
            if depth == clocks or not self._shifts_in_luts:  # a shift-register LUT is too slow to feed an adder
                marked(delayed.value, "flip_flop")
            wire = Wire(delayed.value, wire.bounds, delayed.time)
        return wire

    def aligned(self, wires: Sequence[Wire]) -> tuple[list[Wire], int]:
        time = max((wire.time for wire in wires), default=0)
        return [self.at(wire, time) for wire in wires], time

    def add(self, a: Wire, b: Wire, sign: int = 1, within: Range | None = None) -> Wire:
        """a + sign·b. `within` is a range that the caller knows to hold, or wants the sum to wrap in."""
        if b.bounds.zero or (a.bounds.zero and sign > 0):
            return a if b.bounds.zero else b
        (a, b), time = self.aligned([a, b])
        shift = b.bounds.shift if a.bounds.zero else min(a.bounds.shift, b.bounds.shift)
        x = Wire.of(0) if a.bounds.zero else a.at_shift(shift)
        y = b.at_shift(shift)
        ends = sign * y.bounds.low, sign * y.bounds.high
        bounds = Range(x.bounds.low + min(ends), x.bounds.high + max(ends), shift)
        if within and not (within.low <= bounds.low and bounds.high <= within.high):
            bounds = replace(within, shift=shift)
        # Low bits that only one operand has pass the adder by.
        passed = max(b.bounds.shift, a.bounds.shift if sign > 0 else 0) - shift
        luts = 0 if a.bounds.constant or b.bounds.constant else adder_luts(bounds.bits, passed)
        key = ("add", sign, a.bounds.shift - shift, b.bounds.shift - shift, bounds.low, bounds.high)
        mark: Mark | None = (
            "flip_flop" if passed > 0 else None
        )  # passed bits would make a shift register through the tree
        total = self._once(
            key,
            [a, b],
            lambda: self.register(
                x.value + y.value if sign > 0 else x.value - y.value, bounds, time, "sum", luts, mark
            ),
        )
        return replace(total, bounds=bounds)

    def total(self, terms: Iterable[tuple[Wire, int]]) -> Wire:
        """Σ sign·wire, as a tree that pairs the earliest terms, and among them those of like weight."""

        def entry(wire: Wire, sign: int, order: int) -> tuple[int, int, int, int, Wire, int]:
            return wire.time, wire.bounds.shift, wire.bounds.bits, order, wire, sign

        heap = sorted(entry(wire, sign, order) for order, (wire, sign) in enumerate(terms) if not wire.bounds.zero)
        while len(heap) > 1:
            (*_, order, a, a_sign), (*_, b, b_sign) = heapq.heappop(heap), heapq.heappop(heap)
            if a_sign < b_sign:
                a, a_sign, b, b_sign = b, b_sign, a, a_sign
            heapq.heappush(heap, entry(self.add(a, b, a_sign * b_sign), a_sign, order))
        return self.add(Wire.of(0), heap[0][4], heap[0][5]) if heap else Wire.of(0)

    def multiply(self, a: Wire, b: Wire, *, b_held: bool = False) -> Wire:
        """Latency 3: a DSP block needs a register on each operand and two on its product to run at full speed.

        With `b_held`, b is that register already, and is one clock later than a.
        """
        if a.bounds.zero or b.bounds.zero:
            return Wire.of(0)
        (a, b), time = ([a, b], a.time) if b_held else self.aligned([a, b])
        corners = [x * y for x in (a.bounds.low, a.bounds.high) for y in (b.bounds.low, b.bounds.high)]
        bounds = Range(min(corners), max(corners), a.bounds.shift + b.bounds.shift)

        def make() -> Wire:
            small = bounds.bits < 9 or min(a.bounds.bits, b.bounds.bits) < 2
            self.cost["dsps"] += not small
            x = self.register(a.value, a.bounds, time, "operand")
            y = b if b_held else self.register(b.value, b.bounds, time, "operand")
            product = self.register(
                x.value * y.value, bounds, time + 1, "product", small * a.bounds.bits * b.bounds.bits
            )
            return self.register(product.value, bounds, time + 2, "product")

        return replace(self._once(("multiply",), [a, b], make), bounds=bounds)

    @staticmethod
    def packs(low: Wire, high: Wire, factor: Wire, multiplier_bits: int) -> bool:
        """Whether `multiply_packed` can take these, on a DSP whose wider port has so many bits."""
        return _product_range(low, factor).bits + high.bounds.bits < multiplier_bits

    def multiply_packed(self, low: Wire, high: Wire, factor: Wire, *, held: bool = False) -> list[list[Wire]]:
        """Two narrow words times one factor, in one multiplier: for each word, what adds up to its product.

        Latency 4. `held` is as `b_held` of `multiply`.
        """
        ranges = [_product_range(wire, factor) for wire in (low, high)]
        shifts = [low.bounds.shift, high.bounds.shift]
        apart = ranges[0].bits
        both = self.multiply(self.add(low << -shifts[0], high << apart - shifts[1]), factor, b_held=held)
        lower = Wire(both.value[:apart].as_signed(), ranges[0], both.time)
        # A negative lower product has borrowed 1 from the upper one.
        upper = Wire(both.value[apart:].as_signed(), replace(ranges[1], low=ranges[1].low - 1), both.time)
        borrowed = Wire(both.value[apart - 1], Range(0, 1), both.time)
        shifts = [shift + factor.bounds.shift for shift in shifts]
        return [[lower << shifts[0]], [upper << shifts[1], borrowed << shifts[1]]]

    def lookup(self, index: Any, time: int, table: Sequence[int]) -> Wire:
        """table[index], with the low zeros that all entries share left out."""
        shift = min((trailing_zeros(entry) for entry in table if entry), default=0)
        bounds = Range(min(table) >> shift, max(table) >> shift, shift)
        columns = [
            sum((entry >> shift + bit & 1) << row for row, entry in enumerate(table)) for bit in range(bounds.bits)
        ]
        value = Cat((Const(column, len(table)) >> index)[0] for column in columns)
        return self.register(value, bounds, time, "table", bounds.bits * 2 ** max(len(index) - LUT_INPUTS + 1, 0))

    def any(self, flags: Iterable[Wire]) -> Wire:
        flags = sorted((flag for flag in flags if not flag.bounds.zero), key=lambda flag: flag.time)
        while len(flags) > 1:
            group, time = self.aligned(flags[:LUT_INPUTS])
            flags = [
                *flags[LUT_INPUTS:],
                self.register(Cat(flag.value for flag in group).any(), Range(0, 1), time, "any", FLAG_LUTS),
            ]
        return flags[0] if flags else Wire.of(0)

    def _count_as_shift_register(self, bits: int, depth: int) -> None:
        """Correct the cost of a delay that has just grown to `depth`, since a long one needs no flip-flops."""
        if depth == _SHORTEST_SHIFT_REGISTER:
            self.cost.update(luts=shift_register_luts(bits, depth), ffs=-bits * depth)
        elif depth > _SHORTEST_SHIFT_REGISTER:
            self.cost.update(ffs=-bits)

    def _clocked(self, value: Any, bounds: Range, name: str, mark: Mark | None) -> Any:
        signal = self.state(bounds.shape, name, mark=mark)
        self.m.d.sync += signal.eq(self.stalled(value() if callable(value) else value, signal))
        return signal

    def _once(self, key: tuple[Any, ...], operands: list[Wire], make: Callable[[], Wire]) -> Wire:
        """Equal operations on the same signals share their logic."""
        key += tuple(("constant", wire.bounds.low) if wire.bounds.constant else id(wire.value) for wire in operands)
        if key not in self._made:
            self._made[key] = make(), operands  # holding the operands keeps their ids unique
        return self._made[key][0]


def _product_range(a: Wire, b: Wire) -> Range:
    """Of what is stored, without the low zeros."""
    peak = (a.bounds.peak >> a.bounds.shift) * (b.bounds.peak >> b.bounds.shift)
    return Range(-peak, peak)
