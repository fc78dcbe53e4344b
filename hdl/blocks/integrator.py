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
from fiberdpd.hdl.graph.description import describe
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Stream, offset_suffix
from fiberdpd.hdl.graph.wire import FLAG, Range, Wire, tree_clocks


def latency(lanes: int) -> int:
    return 2 * tree_clocks(lanes) + 1


def integrate(network: Network, stream: Stream, clear: Stream, bits: int, start: int = 0) -> Stream:
    """The sum wraps in `bits`. It is held at `start`, in the stream's own last places, while `clear` is high."""
    name = f"{stream.name}_summed"
    shift, fraction_bits = stream.bounds.shift, stream.bounds.fraction_bits
    if stream.bounds.zero:
        return Stream(name, Range(start, start, shift, fraction_bits))
    lanes = range(network.lanes)
    bounds = Range.signed(max(bits, stream.bounds.bits))
    given = Range.signed(stream.bounds.bits) if stream.bounds.low < 0 else Range.unsigned(stream.bounds.bits)
    block_name = f"integrator_{'s' if given.low < 0 else 'u'}{given.bits}_to_s{bounds.bits}"
    if start:
        block_name += f"_from{offset_suffix(start)}"
    block = network.shared(block_name, _integrator, network.lanes, given, bounds, start)
    node = network.node(name, block, across=True)
    result_bounds = replace(bounds, shift=shift, fraction_bits=fraction_bits)
    result = Stream(name, result_bounds, node, block.outputs["sum_lane0"].time)
    node.reads = {f"x_lane{lane}": (stream, lane) for lane in lanes} | {"clear": (clear, 0)}
    node.results = {f"sum_lane{lane}": (result, lane) for lane in lanes}
    return result


def _integrator(name: str, stalls: bool, lanes: int, given: Range, bounds: Range, start: int) -> Block:
    description = describe(
        "Keeps a running sum across the lanes, with a parallel prefix network around one accumulator. "
        "Streams of several scales share this module, so its words are whole numbers. The sum may wrap.",
        f"sum[t] = {start} + x[0] + ... + x[t], where t counts from the last clock in which clear was high",
    )
    block = Block(name, description, stalls)
    inputs = [block.input(f"x_lane{lane}", given) for lane in range(lanes)]
    sums, _ = block.aligned(_scan(block, inputs, 1, bounds, start))
    for lane, wire in enumerate(sums):
        block.output(f"sum_lane{lane}", wire)
    return block


def _scan(block: Block, wires: list[Wire], span: int, bounds: Range, start: int) -> list[Wire]:
    """Sum neighbours, scan those sums, and take each second input off again. Each wire adds `span` lanes."""
    if len(wires) == 1:
        return [_accumulator(block, wires[0], bounds, start)]
    pairs = {first * span: wires[first : first + 2] for first in range(0, len(wires), 2)}  # by their first lane
    pair_sums = [
        block.add(f"x_lanes{lane}_to{lane + 2 * span - 1}", pair[0], pair[1], 1, bounds) if pair[1:] else pair[0]
        for lane, pair in pairs.items()
    ]
    sums = []
    for (lane, pair), total in zip(pairs.items(), _scan(block, pair_sums, 2 * span, bounds, start), strict=True):
        if pair[1:]:
            sums.append(block.add(f"sum_lane{lane + span - 1}", total, pair[1], -1, bounds))
        sums.append(total)
    return sums


def _accumulator(block: Block, wire: Wire, bounds: Range, start: int) -> Wire:
    total = block.state("total", bounds.shape, format=bounds.format)
    clear = block.state("clearing", 1, mark="copy")
    block.m.d.sync += clear.eq(block.input("clear", FLAG).value)
    block.m.d.sync += total.eq(Mux(clear, start, block.stalled(total + wire.value, total)))
    block.cost.update(luts=bounds.bits, ffs=bounds.bits + 1)
    return Wire(total, bounds, wire.time + 1, total.name)
