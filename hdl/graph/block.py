"""A pipelined block under construction, whose wires know their range, their binary point and their clock.

Every width follows from a range, and every operand is delayed to meet the other, so neither is ever written down.
Each operation takes the name of its result, and names its inner registers after that.
"""

import heapq
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from amaranth.hdl import Array, Cat, Const, Value

from fiberdpd.hdl.graph.marks import Mark, noted
from fiberdpd.hdl.graph.pipeline import Pipeline
from fiberdpd.hdl.graph.wire import FLAG, Range, Wire, common_fraction_bits, trailing_zeros
from fiberdpd.model.design.logic_costs import FLAG_LUTS, adder_luts

LUT_INPUTS = 6
MULTIPLY_CLOCKS = 3
_LEAST_DSP_BITS = 9  # of a product; a narrower one is made of LUTs


class LookupTable(NamedTuple):
    """Constants for `Block.lookup`, each over 2^fraction_bits."""

    name: str
    meaning: str  # a sentence that says what an entry is, and what its index holds
    entries: Sequence[int]
    fraction_bits: int = 0


class Block(Pipeline):
    again: "Callable[[], Block] | None" = None  # of a shared block: makes another like it

    @staticmethod
    def shared(make: "Callable[[], Block]") -> "Block":
        """Make a block that several nodes may use."""
        block = make()
        block.again = make
        return block

    def add(self, name: str, a: Wire, b: Wire, sign: int = 1, within: Range | None = None) -> Wire:
        """Return a + sign·b. `within` is a range that the caller knows to hold, or wants the sum to wrap in."""
        if b.bounds.zero or (a.bounds.zero and sign > 0):
            return a if b.bounds.zero else b
        (a, b), time = self.aligned([a, b])
        shift = b.bounds.shift if a.bounds.zero else min(a.bounds.shift, b.bounds.shift)
        x = Wire.of(0) if a.bounds.zero else a.at_shift(shift)
        y = b.at_shift(shift)
        ends = sign * y.bounds.low, sign * y.bounds.high
        low, high = x.bounds.low + min(ends), x.bounds.high + max(ends)
        if within and not (within.low <= low and high <= within.high):
            low, high = within.low, within.high
        bounds = Range(low, high, shift, common_fraction_bits(a.bounds, b.bounds))

        # Low bits that only one operand has pass the adder by, and would make a shift register through a tree.
        passed = max(b.bounds.shift, a.bounds.shift if sign > 0 else 0) - shift
        mark: Mark | None = "flip_flop" if passed > 0 else None
        luts = 0 if a.bounds.constant or b.bounds.constant else adder_luts(bounds.bits, passed)

        def make() -> Wire:
            return self.register(name, x.value + y.value if sign > 0 else x.value - y.value, bounds, time, luts, mark)

        key = ("add", sign, a.bounds.shift - shift, b.bounds.shift - shift, low, high)
        return replace(self._once(key, [a, b], make), bounds=bounds)

    def total(self, name: str, terms: Iterable[tuple[Wire, int]]) -> Wire:
        """Return Σ sign·wire, as a tree that pairs the earliest terms, and among them those of like weight."""

        def entry(wire: Wire, sign: int, order: int) -> tuple[int, int, int, int, Wire, int]:
            return wire.time, wire.bounds.shift, wire.bounds.bits, order, wire, sign

        heap = sorted(entry(wire, sign, order) for order, (wire, sign) in enumerate(terms) if not wire.bounds.zero)
        if not heap:
            return Wire.of(0)
        nodes = _TreeNames(name, start=heap[0][0])
        while len(heap) > 1:
            *_, order, a, a_sign = heapq.heappop(heap)
            *_, b, b_sign = heapq.heappop(heap)
            if a_sign < b_sign:
                a, a_sign, b, b_sign = b, b_sign, a, a_sign
            is_root = not heap and a_sign > 0
            node = name if is_root else nodes.at(max(a.time, b.time))
            heapq.heappush(heap, entry(self.add(node, a, b, a_sign * b_sign), a_sign, order))
        *_, wire, sign = heap[0]
        return self.add(name, Wire.of(0), wire, sign)

    def multiply(self, name: str, a: Wire, b: Wire, *, b_held: bool = False) -> Wire:
        """Return a·b after 3 clocks: at full speed a DSP needs a register on each operand, and two on its product.

        With `b_held`, b is that register already, and is one clock later than a.
        """
        if a.bounds.zero or b.bounds.zero:
            return Wire.of(0)
        (a, b), time = ([a, b], a.time) if b_held else self.aligned([a, b])
        corners = [x * y for x in (a.bounds.low, a.bounds.high) for y in (b.bounds.low, b.bounds.high)]
        fraction_bits = a.bounds.fraction_bits + b.bounds.fraction_bits
        bounds = Range(min(corners), max(corners), a.bounds.shift + b.bounds.shift, fraction_bits)

        def make() -> Wire:
            x = self.register(f"{name}_left", a.value, a.bounds, time)
            y = b if b_held else self.register(f"{name}_right", b.value, b.bounds, time)
            is_in_luts = bounds.bits < _LEAST_DSP_BITS or min(a.bounds.bits, b.bounds.bits) < 2
            self.cost["dsps"] += not is_in_luts
            luts = a.bounds.bits * b.bounds.bits if is_in_luts else 0
            mark: Mark | None = None if is_in_luts else "dsp"
            product = self.register(f"{name}_product", x.value * y.value, bounds, time + 1, luts, mark)
            return self.register(name, product.value, bounds, time + 2)

        return replace(self._once(("multiply",), [a, b], make), bounds=bounds)

    @staticmethod
    def packs(low: Wire, high: Wire, factor: Wire, multiplier_bits: int) -> bool:
        """Return whether `multiply_packed` can take these, on a DSP whose wider port has so many bits."""
        return _product_range(low, factor).bits + high.bounds.bits < multiplier_bits

    def multiply_packed(
        self, name: str, low: Wire, high: Wire, factor: Wire, *, held: bool = False
    ) -> list[list[Wire]]:
        """Multiply two narrow words by one factor in one DSP, in 4 clocks. `held` is as `b_held` of `multiply`.

        Returns:
            For each of the two words, the wires that add up to its product.
        """
        low_range, high_range = _product_range(low, factor), _product_range(high, factor)
        apart = low_range.bits
        packed = self.add(f"{name}_packed", _stored(low), _stored(high) << apart)
        both = self.multiply(f"{name}_both", packed, factor, b_held=held)
        lower = self.wire(f"{name}_lower", both.value[:apart].as_signed(), low_range, both.time)
        # A negative lower product has borrowed 1 from the upper one.
        upper_range = replace(high_range, low=high_range.low - 1)
        upper = self.wire(f"{name}_upper", both.value[apart:].as_signed(), upper_range, both.time)
        borrowed = self.wire(f"{name}_borrowed", both.value[apart - 1], replace(high_range, low=0, high=1), both.time)
        return [[lower], [upper, borrowed]]

    def lookup(self, name: str, table: LookupTable, index: Any, time: int) -> Wire:
        """Return table[index] a clock after `time`, without the low zeros that all entries share."""
        entries = table.entries
        shift = min((trailing_zeros(entry) for entry in entries if entry), default=0)
        bounds = Range(min(entries) >> shift, max(entries) >> shift, shift, table.fraction_bits)
        value = Value.cast(Array(Const(entry >> shift, bounds.shape) for entry in entries)[index])
        luts = bounds.bits * 2 ** max(len(index) - LUT_INPUTS + 1, 0)
        wire = self.register(name, value, bounds, time, luts)
        if not bounds.constant:
            noted(wire.value, table=table.name, table_meaning=table.meaning)
        return wire

    def any(self, name: str, flags: Iterable[Wire]) -> Wire:
        """Return whether any flag is set, through a tree with one LUT in each clock."""
        waiting = sorted((flag for flag in flags if not flag.bounds.zero), key=lambda flag: flag.time)
        if not waiting:
            return Wire.of(0)
        nodes = _TreeNames(name, start=waiting[0].time)
        while len(waiting) > 1:
            group, time = self.aligned(waiting[:LUT_INPUTS])
            waiting = waiting[LUT_INPUTS:]
            node = nodes.at(time) if waiting else name
            waiting.append(self.register(node, Cat(flag.value for flag in group).any(), FLAG, time, FLAG_LUTS))
        return waiting[0]


class _TreeNames:
    """The names of a tree's inner nodes, by their level and their place in it."""

    def __init__(self, result: str, start: int) -> None:
        self._result = result
        self._start = start
        self._counts = Counter[int]()

    def at(self, time: int) -> str:
        level = time - self._start + 1
        self._counts[level] += 1
        return f"{self._result}_level{level}_{self._counts[level] - 1}"


def _stored(wire: Wire) -> Wire:
    """Return the stored bits of a wire, as a whole number."""
    return replace(wire, bounds=Range(wire.bounds.low, wire.bounds.high))


def _product_range(a: Wire, b: Wire) -> Range:
    """Return a symmetric range that holds a·b."""
    peak = (a.bounds.peak >> a.bounds.shift) * (b.bounds.peak >> b.bounds.shift)
    return Range(-peak, peak, a.bounds.shift + b.bounds.shift, a.bounds.fraction_bits + b.bounds.fraction_bits)
