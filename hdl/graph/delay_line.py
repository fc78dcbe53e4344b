# amaranth: UnusedElaboratable=no
"""Delay lines: a chain of delays, each of which ends at a depth that some block reads.

The Verilog has one module with parameters for all delays, in `hdl/verilog/templates/delay.v.j2`. `Delay` is the same
circuit for an Amaranth design, and a test proves the two equal.
"""

import functools
import itertools
from collections import Counter
from dataclasses import dataclass
from typing import Any, NamedTuple

from amaranth.hdl import Cat, Module, Mux, Signal
from amaranth.lib import wiring
from amaranth.lib.memory import Memory
from amaranth.lib.wiring import In, Out

from fiberdpd.hdl.graph.description import Description, describe
from fiberdpd.hdl.graph.marks import marked
from fiberdpd.hdl.graph.node import Stream
from fiberdpd.hdl.graph.pipeline import MOST_LOADS
from fiberdpd.model.design.logic_costs import memory_luts, shift_register_luts

_LEAST_BLOCK_RAM_BITS = 4096  # a smaller memory is made of LUTs
_SHORT_SHIFT_REGISTER_WORDS = 16  # of an SRL16
_MEMORY_CLOCKS = 2  # the read port, and a register after it, which block RAM needs to be fast


class DelayShape(NamedTuple):
    bits: int
    clocks: int
    memory_from: int  # a delay of so many clocks or more is a circular buffer

    @property
    def in_memory(self) -> bool:
        return self.clocks >= self.memory_from

    @property
    def rows(self) -> int:
        """The rows of a circular buffer."""
        return self.clocks - _MEMORY_CLOCKS

    @property
    def enable_loads(self) -> list[int]:
        """The pins that the enable drives in each part of the delay."""
        if self.in_memory:
            return [self._row_bits, 2 * self.bits, self.bits]
        if self.clocks < 3:
            return [self.bits * self.clocks]
        return [self.bits * (self._shift_luts_per_bit or self.clocks - 1), self.bits]

    @property
    def most_enable_loads(self) -> int:
        """All the pins that the enable can drive, as Yosys maps the delay."""
        if self.in_memory:
            return sum(self.enable_loads) + 1  # a LUT that decodes the write
        has_word_left_over = self.clocks - 1 == _SHORT_SHIFT_REGISTER_WORDS + 1  # which stays in flip-flops
        return sum(self.enable_loads) + (self.bits if has_word_left_over else 0)

    @property
    def cost(self) -> Counter[str]:
        if not self.in_memory:
            luts = self.bits * self._shift_luts_per_bit
            return Counter(luts=luts, ffs=self.bits if luts else self.bits * self.clocks)
        cost = Counter(luts=self._row_bits, ffs=self._row_bits + self.bits)
        if self.rows * self.bits < _LEAST_BLOCK_RAM_BITS:
            cost.update(luts=memory_luts(self.bits, self.rows), ffs=self.bits)
        return cost

    @property
    def _row_bits(self) -> int:
        return (self.rows - 1).bit_length()

    @property
    def _shift_luts_per_bit(self) -> int:
        """The LUTs that hold all words but the last, or 0 where synthesis keeps those in flip-flops."""
        return shift_register_luts(1, self.clocks - 1) if self.clocks > 3 else 0


@dataclass(frozen=True)
class LineShape:
    """What the cost of a delay line depends on. A `slow` line moves only once in its streams' period."""

    bits: int
    depths: tuple[int, ...]
    memory_from: int
    slow: bool

    @functools.cached_property
    def delays(self) -> list[DelayShape]:
        gaps = (depth - before for before, depth in itertools.pairwise((0, *self.depths)))
        return [DelayShape(self.bits, gap, self.memory_from) for gap in gaps]

    @functools.cached_property
    def cost(self) -> Counter[str]:
        cost = Counter(luts=1, ffs=1) if self.slow else Counter[str]()  # the flag that says when it moves
        for delay in self.delays:
            cost.update(delay.cost)
        return cost

    @functools.cached_property
    def step_loads(self) -> int:
        """The copies of the enable that it would need alone. Lines share copies, so this is an upper bound."""
        copies = 2 if self.slow else 1
        used = 0
        for loads in itertools.chain.from_iterable(delay.enable_loads for delay in self.delays):
            if used and used + loads > MOST_LOADS:
                copies += 1
                used = 0
            used += loads
        return copies


class LaneDelay(NamedTuple):
    """One lane of some streams of one node, which are all read at the same depths."""

    streams: list[Stream]
    lane: int
    shape: LineShape


class Delay(wiring.Component):
    def __init__(self, shape: DelayShape) -> None:
        self._shape = shape
        super().__init__({"enable": In(1), "d": In(shape.bits), "q": Out(shape.bits)})

    @staticmethod
    def describe() -> Description:
        return describe(
            "Delays a word. A long delay is a circular buffer, and a shorter one is a shift register.",
            "q[t] = d[t - CLOCKS], where t counts the clocks in which enable is high",
            latency="CLOCKS clocks",
        )

    def elaborate(self, platform: Any) -> Any:
        m = Module()
        last = Signal(self._shape.bits, reset_less=True)
        if self._shape.in_memory:
            before_last = self._add_circular_buffer(m)
        else:
            before_last = self._add_shift_register(m)
            marked(last, "flip_flop" if self._shape.clocks > 2 else None)
        with m.If(self.enable):
            m.d.sync += last.eq(before_last)
        m.d.comb += self.q.eq(last)
        return m

    def _add_shift_register(self, m: Any) -> Any:
        bits, clocks, _ = self._shape
        if clocks == 1:
            return self.d
        words = Signal(bits * (clocks - 1), reset_less=True)
        with m.If(self.enable):
            m.d.sync += words.eq(Cat(self.d, words[:-bits]))
        return words[-bits:]

    def _add_circular_buffer(self, m: Any) -> Any:
        rows = self._shape.rows
        m.submodules.words = memory = Memory(shape=self._shape.bits, depth=rows, init=[])
        write = memory.write_port()
        read = memory.read_port()
        row = Signal(range(rows), reset_less=True)
        with m.If(self.enable):
            m.d.sync += row.eq(Mux(row >= rows - 1, 0, row + 1))
        m.d.comb += [write.addr.eq(row), write.data.eq(self.d), write.en.eq(self.enable)]
        m.d.comb += [read.addr.eq(row), read.en.eq(self.enable)]
        return read.data
