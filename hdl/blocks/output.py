"""The predistorted symbol.

    ã[t] = narrow(a[t] − gain · correction[t])

a[t] is the exact symbol, off the grid too. At a pilot that stays unchanged, the gain is 0.

Latency: 1 to tell such a pilot, 3 for the gain, 1 to subtract, and up to 2 to narrow.
"""

from typing import NamedTuple

from amaranth.hdl import Cat, Mux

from fiberdpd.hdl.blocks import symbol
from fiberdpd.hdl.blocks.field import Field, give_narrowed
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Stream
from fiberdpd.hdl.graph.wire import Range
from fiberdpd.model.dsp.formats import GAIN_BITS, Formats
from fiberdpd.model.symbols.alphabet import Alphabet


class Given(NamedTuple):
    """What passes from the input to the output block. Those that a core lacks are constant."""

    symbols: Stream
    fine: Stream  # the exact symbol's low bits
    unchanged: Stream  # a pilot that is not predistorted


def output_field(
    network: Network, given: Given, correction: Field, gain: Stream, alphabet: Alphabet, formats: Formats
) -> tuple[Field, Stream]:
    """Also returns the saturation flag."""
    node = network.node("output")
    block, held = node.block, not given.unchanged.bounds.constant
    word = node.take(gain)
    if held:
        word = block.register(
            Mux(node.take(given.unchanged).value, 0, word.value), word.bounds, 0, "gain", GAIN_BITS / 2
        )
    scaled = [block.multiply(node.take(stream, time=word.time), word) for stream in correction]
    time, places = max(max(wire.time for wire in scaled) - 1, 0), alphabet.fraction_bits
    a, fine = (node.take(stream, time=time).value for stream in (given.symbols, given.fine))
    wires = []
    for component, wire in enumerate(scaled):
        if places:
            bits = Cat(fine.word_select(component, places + 1), symbol.code(a, component))
            level = block.register(bits, Range.signed(len(bits)), time, "level")
        else:
            bounds = Range(-alphabet.peak, alphabet.peak)
            level = block.register(symbol.level(a, component), bounds, time, "level", alphabet.digits)
        wires.append(block.add(level << formats.exact_fraction_bits("output") - places, wire, -1))
    return give_narrowed(node, wires, formats, "output")
