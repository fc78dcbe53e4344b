"""The input of the transmit filter, which zeroes silent symbols and may change the signs of the others.

    x[t] = ±ã[t], or 0 where the core's input was silence

With the zeros, the samples do not depend on what fills the last beat of a frame. The signs serve a subcarrier that lies
on an odd bin: they turn its carrier by half a cycle in each block of the filter.

Takes: The inputs are the predistorted symbol, the core's input symbol, and a flag that says whether to negate.
Gives: The outputs are XI, XQ, YI and YQ.
Model: `reference.gate`, in `model/transmitter/`, computes the same words.
Latency: The block takes 1 clock.
"""

from collections.abc import Sequence

from amaranth.hdl import Const, Mux

from fiberdpd.hdl.blocks import symbol
from fiberdpd.hdl.blocks.field import Field, component_names, give_field
from fiberdpd.hdl.graph.description import describe
from fiberdpd.hdl.graph.interleaving import serialise
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Stream
from fiberdpd.hdl.graph.wire import FLAG, Range, Wire


def latency() -> int:
    """Return the latency in clocks."""
    return 1


def gate_symbols(network: Network, predistorted: Field, symbols: Stream, negate: Stream | None, bounds: Range) -> Field:
    """Add the gate's node, and return its field, whose words have the range `bounds`.

    `symbols` are the predistorter's input, which tells where there is silence. `negate` is a flag for each symbol, or
    None if no sign ever changes.
    """
    summary = "Gives the transmit filter its symbols, with zeros wherever the core's input was silence."
    if negate:
        summary += " The signs turn the carrier of a subcarrier on an odd bin by half a cycle in each block."
    formula = f"gated[t] = {'+-' if negate else ''}predistorted[t] if symbol[t] is present, else 0"
    node = network.node("gated", describe(summary, formula))
    is_present = symbol.is_present(node.take(symbols).value)
    luts = 2 * bounds.bits if negate else 0  # zeroing alone is free, because it uses the flip-flops' reset input
    wires = []
    for name, stream in zip(component_names(node.name), predistorted, strict=True):
        word = node.take(stream).at_shift(0).value
        if negate:
            word = Mux(node.take(negate).value, -word, word)
        wires.append(node.block.register(name, Mux(is_present, word, 0), bounds, time=0, luts=luts))
    return give_field(node, wires)


def negated_flags(network: Network, pattern: Sequence[bool]) -> Stream:
    """Return a stream with a flag for each symbol, which repeats a pattern."""
    node = network.node("signs", describe("Gives the two signs.", "keep = 0, negate = 1"), stride=len(pattern))
    keep = node.give("keep", Wire(Const(0, 1), FLAG))
    negate = node.give("negate", Wire(Const(1, 1), FLAG))
    return serialise(network, "negated", [negate if is_negated else keep for is_negated in pattern])
