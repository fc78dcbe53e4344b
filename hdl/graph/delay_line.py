# amaranth: UnusedElaboratable=no
"""A delay line with outputs at several depths."""

import itertools

from amaranth.hdl import Cat, Mux
from amaranth.lib.memory import Memory

from fiberdpd.hdl.graph.block import Block
from fiberdpd.hdl.graph.marks import Mark
from fiberdpd.hdl.graph.wire import Range, Wire
from fiberdpd.model.design.logic_costs import memory_luts, shift_register_luts

_LEAST_BLOCK_RAM_BITS = 4096  # a smaller memory is made of LUTs


def delay_line(bits: int, depths: tuple[int, ...], memory_from: int, stalls: bool, slow: bool, name: str) -> Block:
    """Input `d`, and an output `q<depth>` for each depth. Gaps of `memory_from` or more are circular buffers.

    A `slow` line moves only in the step after its input `tick` was high.
    """
    block = Block(name, stalls)
    if slow:
        block.gate = block.register(block.input("tick", Range(0, 1)).value, Range(0, 1), 0, "due", 1).value
    wire = block.input("d", Range.unsigned(bits))
    for previous, depth in itertools.pairwise((0, *depths)):
        gap = depth - previous
        wire = block.output(f"q{depth}", (_buffer if gap >= memory_from else _shift)(block, wire, gap))
    return block


def _shift(block: Block, wire: Wire, gap: int) -> Wire:
    bits = wire.bounds.bits
    value = wire.value
    end = wire.time + gap
    shifting = shift_register_luts(1, gap - 1) if gap > 3 else 0  # LUTs per bit, before the last flip-flop
    stages = [("line", gap - 1, shifting or gap - 1), ("last", 1, 1)] if gap >= 3 else [("line", gap, gap)]
    for name, length, loads in stages:
        line = block.state(bits * length, f"{name}{end}", mark="flip_flop" if name == "last" else None)
        block.m.d.sync += line.eq(block.stalled(Cat(value, line[:-bits]), line, bits * loads))
        value = line[-bits:]
    block.cost.update(luts=bits * shifting, ffs=bits * (1 if shifting else gap))
    return Wire(value, wire.bounds, end)


def _buffer(block: Block, wire: Wire, gap: int) -> Wire:
    # The read port and a register after it, which block RAM needs to be fast, are two of the clocks.
    m = block.m
    bits = wire.bounds.bits
    depth = gap - 2
    m.submodules[f"buffer{wire.time + gap}"] = memory = Memory(shape=bits, depth=depth, init=[])
    write = memory.write_port()
    read = memory.read_port()
    address = block.state(range(depth), f"address{wire.time + gap}")
    m.d.sync += address.eq(block.stalled(Mux(address >= depth - 1, 0, address + 1), address))
    enable = block.enable(2 * bits)
    m.d.comb += [write.addr.eq(address), write.data.eq(wire.value), write.en.eq(enable)]
    m.d.comb += [read.addr.eq(address), read.en.eq(enable)]
    block.cost.update(luts=len(address), ffs=len(address))
    if depth * bits < _LEAST_BLOCK_RAM_BITS:
        block.cost.update(luts=memory_luts(bits, depth), ffs=bits)
    return block.register(read.data, wire.bounds, wire.time + gap - 1, "read")


def repeater(bits: int, clocks: int, mark: Mark | None, name: str) -> Block:
    """`q` is `d` so many clocks later, stalls or not. With a `mark`, every register has it."""
    block = Block(name, False)
    wire = block.input("d", Range.unsigned(bits))
    for _ in range(clocks if mark else 0):
        wire = block.register(wire.value, wire.bounds, wire.time, "copy", mark=mark)
    block.output("q", wire if mark else _shift(block, wire, clocks))
    return block
