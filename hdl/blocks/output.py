"""The predistorted symbol.

    ã[t] = narrow(a[t] − gain · correction[t])

Latency: 3 for the gain, 1 to subtract, and up to 2 to narrow.
"""

from amaranth.hdl import Cat

from fiberdpd.hdl.blocks import symbol
from fiberdpd.hdl.blocks.field import Field, give_narrowed, times_gain
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Stream
from fiberdpd.hdl.graph.wire import Range
from fiberdpd.model.dsp.formats import Formats
from fiberdpd.model.symbols.alphabet import Alphabet


def output_field(
    network: Network, symbols: Stream, correction: Field, gain: Stream, alphabet: Alphabet, formats: Formats
) -> tuple[Field, Stream]:
    """Also returns the saturation flag."""
    node = network.node("output")
    block, scaled = node.block, times_gain(node, [node.take(stream) for stream in correction], gain)
    a = node.take(symbols, time=max(max(wire.time for wire in scaled) - 1, 0))
    wires = []
    for component, wire in enumerate(scaled):
        code = symbol.code(a.value, component)
        bits = Cat(1, code) & symbol.present(a.value).replicate(len(code) + 1)
        level = block.register(bits, Range(-alphabet.peak, alphabet.peak), a.time, "level", len(code))
        wires.append(block.add(level << formats.exact_fraction_bits("output"), wire, -1))
    return give_narrowed(node, wires, formats, "output")
