"""A running sum across lanes."""

from dataclasses import replace

from amaranth.hdl import Mux, Signal

from fiberdpd.hdl.block import Block, Span, Wire
from fiberdpd.hdl.network import Network, Stream


def integrate(network: Network, stream: Stream, clear: Stream, bits: int, start: int = 0) -> Stream:
    """start + Σ_(u ≤ t) stream[u], wrapping in `bits`; `start` is in the stream's own last places.

    Two adders a lane, and a latency of 2·⌈log₂ lanes⌉ + 1. While `clear` is high the sum is held at `start`.
    """
    if stream.span.zero:
        return Stream(f"{stream.name}_sum", Span(start, start, stream.span.shift))
    lanes, span = network.lanes, Span.signed(max(bits, stream.span.bits))
    key = (stream.span.shape.signed, stream.span.bits, span.bits, start)
    if key not in network.shared_blocks:
        block = network.shared_blocks[key] = Block(f"integrator{len(network.shared_blocks)}", network.stalls)
        full = Span.signed(stream.span.bits) if stream.span.low < 0 else Span.unsigned(stream.span.bits)
        sums = _scan(block, [block.input(f"d{lane}", full) for lane in range(lanes)], span, start)
        for lane, wire in enumerate(block.aligned(sums)[0]):
            block.output(f"q{lane}", wire)
    node = network.node(f"{stream.name}_sum", network.shared_blocks[key], across=True)
    result = Stream(node.name, replace(span, shift=stream.span.shift), node, node.block.outputs["q0"].time)
    node.taps = {f"d{lane}": (stream, lane) for lane in range(lanes)} | {"clear": (clear, 0)}
    node.results = {f"q{lane}": (result, lane) for lane in range(lanes)}
    return result


def _scan(block: Block, wires: list[Wire], span: Span, start: int) -> list[Wire]:
    """Sum neighbours, scan those sums, and take each second input off again."""
    if len(wires) == 1:
        total, clear = Signal(span.shape, name="total", init=start), Signal(name="clearing")
        block.m.d.sync += clear.eq(block.input("clear", Span(0, 1)).value)
        block.m.d.sync += total.eq(Mux(clear, start, block.stalled(total + wires[0].value, total)))
        block.cost.update(luts=span.bits, ffs=span.bits + 1)
        return [Wire(total, span, wires[0].time + 1)]
    pairs = [wires[first : first + 2] for first in range(0, len(wires), 2)]
    sums = _scan(block, [block.add(pair[0], pair[1], 1, span) if pair[1:] else pair[0] for pair in pairs], span, start)
    return [
        wire
        for pair, total in zip(pairs, sums, strict=True)
        for wire in ([block.add(total, pair[1], -1, span), total] if pair[1:] else [total])
    ]
