"""The symbols as the transmit filter takes them.

    x[t] = ±ã[t], or 0 where the core's input was silence

So the samples do not depend on what fills a frame's last beat. The sign turns the carrier of a subcarrier on an odd
bin by half a cycle in each block.

Takes: the predistorted symbol, the input symbol, and whether to negate.
Gives: XI, XQ, YI and YQ.
Model: `reference.gate`, in `model/transmitter/`.
Latency: 1.
"""

from collections.abc import Sequence

from amaranth.hdl import Const, Mux

from fiberdpd.hdl.blocks import symbol
from fiberdpd.hdl.blocks.field import Field, component_names, give_field
from fiberdpd.hdl.graph.description import describe
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Stream
from fiberdpd.hdl.graph.turns import serialise
from fiberdpd.hdl.graph.wire import FLAG, Range, Wire


def latency() -> int:
    return 1


def gated(network: Network, predistorted: Field, symbols: Stream, negated: Stream | None, bounds: Range) -> Field:
    description = describe(
        "Gives the transmit filter its symbols, with zeros wherever the core's input was silence."
        + (
            " The signs turn the carrier of a subcarrier on an odd bin by half a cycle in each block."
            if negated
            else ""
        ),
        f"gated[t] = {'+-' if negated else ''}predistorted[t] if symbol[t] is present, else 0",
    )
    node = network.node("gated", description)
    present = symbol.present(node.take(symbols).value)
    luts = 2 * bounds.bits if negated else 0  # silence alone is the flip-flops' own reset
    wires = []
    for name, stream in zip(component_names(node.name), predistorted, strict=True):
        word = node.take(stream).at_shift(0).value
        if negated:
            word = Mux(node.take(negated).value, -word, word)
        wires.append(node.block.register(name, Mux(present, word, 0), bounds, 0, luts))
    return give_field(node, wires)


def negated_flags(network: Network, pattern: Sequence[bool]) -> Stream:
    """A flag for each symbol, which repeats that pattern."""
    node = network.node("signs", describe("Gives the two signs.", "keep = 0, negate = 1"), stride=len(pattern))
    flags = [node.give(name, Wire(Const(value, 1), FLAG)) for value, name in enumerate(("keep", "negate"))]
    return serialise(network, "negated", [flags[negates] for negates in pattern])
