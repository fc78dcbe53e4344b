"""A running sum across lanes, with two adders a lane.

    sum[t] = start + Σ_(u ≤ t) x[u], wrapping

Takes: x in every lane, and `clear`.
Gives: the sum in every lane.
Model: `reference.integrator`.
Latency: at most 2·⌈log₂ lanes⌉ + 1.
"""

from dataclasses import replace

from amaranth.hdl import Mux

from fiberdpd.hdl.graph.block import Block
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Stream
from fiberdpd.hdl.graph.wire import FLAG, Range, Wire, tree_clocks


def latency(lanes: int) -> int:
    return 2 * tree_clocks(lanes) + 1


def integrate(network: Network, stream: Stream, clear: Stream, bits: int, start: int = 0) -> Stream:
    """The sum wraps in `bits`. It is held at `start`, in the stream's own last places, while `clear` is high."""
    if stream.bounds.zero:
        return Stream(f"{stream.name}_sum", Range(start, start, stream.bounds.shift))
    lanes = range(network.lanes)
    bounds = Range.signed(max(bits, stream.bounds.bits))
    given = Range.signed(stream.bounds.bits) if stream.bounds.low < 0 else Range.unsigned(stream.bounds.bits)
    block = network.shared(f"integrator{len(network.nodes)}", _integrator, network.lanes, given, bounds, start)
    node = network.node(f"{stream.name}_sum", block, across=True)
    result = Stream(node.name, replace(bounds, shift=stream.bounds.shift), node, block.outputs["q0"].time)
    node.reads = {f"d{lane}": (stream, lane) for lane in lanes} | {"clear": (clear, 0)}
    node.results = {f"q{lane}": (result, lane) for lane in lanes}
    return result


def _integrator(name: str, stalls: bool, lanes: int, given: Range, bounds: Range, start: int) -> Block:
    block = Block(name, stalls)
    inputs = [block.input(f"d{lane}", given) for lane in range(lanes)]
    sums, _ = block.aligned(_scan(block, inputs, bounds, start))
    for lane, wire in enumerate(sums):
        block.output(f"q{lane}", wire)
    return block


def _scan(block: Block, wires: list[Wire], bounds: Range, start: int) -> list[Wire]:
    """Sum neighbours, scan those sums, and take each second input off again."""
    if len(wires) == 1:
        return [_accumulator(block, wires[0], bounds, start)]
    pairs = [wires[first : first + 2] for first in range(0, len(wires), 2)]
    pair_sums = [block.add(pair[0], pair[1], 1, bounds) if len(pair) == 2 else pair[0] for pair in pairs]
    sums = []
    for pair, total in zip(pairs, _scan(block, pair_sums, bounds, start), strict=True):
        if len(pair) == 2:
            sums.append(block.add(total, pair[1], -1, bounds))
        sums.append(total)
    return sums


def _accumulator(block: Block, wire: Wire, bounds: Range, start: int) -> Wire:
    total = block.state(bounds.shape, "total", start)
    clear = block.state(1, "clearing", mark="copy")
    block.m.d.sync += clear.eq(block.input("clear", FLAG).value)
    block.m.d.sync += total.eq(Mux(clear, start, block.stalled(total + wire.value, total)))
    block.cost.update(luts=bounds.bits, ffs=bounds.bits + 1)
    return Wire(total, bounds, wire.time + 1)
