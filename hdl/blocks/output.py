"""The predistorted symbol.

    ã[t] = narrow(a[t] − gain · correction[t])

a[t] is the exact symbol, off the grid too. At a pilot that stays unchanged, the gain is 0.

Takes: the symbol, the correction, the gain, and whether this is such a pilot.
Gives: XI, XQ, YI and YQ, and a saturation flag.
Model: `reference.output`.
Latency: 1 to tell such a pilot, 3 for the gain, 1 to subtract, and at most 2 to narrow.
"""

from typing import Any

from amaranth.hdl import Cat, Mux

from fiberdpd.hdl.blocks import symbol
from fiberdpd.hdl.blocks.field import Field, give_narrowed
from fiberdpd.hdl.blocks.inputs import Inputs
from fiberdpd.hdl.blocks.narrow import MOST_NARROWING_CLOCKS
from fiberdpd.hdl.graph.block import MULTIPLY_CLOCKS, Block
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Node, Stream
from fiberdpd.hdl.graph.wire import Range, Wire
from fiberdpd.model.predistorter.formats import GAIN_BITS, Formats
from fiberdpd.model.symbols.alphabet import Alphabet


def latency(holds_pilots: bool) -> int:
    return holds_pilots + MULTIPLY_CLOCKS + 1 + MOST_NARROWING_CLOCKS


def output_field(
    network: Network, given: Inputs, correction: Field, gain: Stream, alphabet: Alphabet, formats: Formats
) -> tuple[Field, Stream]:
    """Also returns the saturation flag."""
    node = network.node("output")
    block = node.block
    factor = _gain_of_symbol(node, gain, given.unchanged)
    scaled = [block.multiply(node.take(stream, time=factor.time), factor) for stream in correction]

    time = max(max(wire.time for wire in scaled) - 1, 0)  # the level takes a clock of its own
    code = node.take(given.symbols, time=time).value
    fine = node.take(given.fine, time=time).value
    missing_bits = formats.exact_fraction_bits("output") - alphabet.fraction_bits
    differences = []
    for component, wire in enumerate(scaled):
        level = _exact_level(block, code, fine, component, alphabet, time)
        differences.append(block.add(level << missing_bits, wire, -1))
    return give_narrowed(node, differences, formats, "output")


def _gain_of_symbol(node: Node, gain: Stream, unchanged: Stream) -> Wire:
    word = node.take(gain)
    if unchanged.bounds.constant:
        return word
    return node.block.register(Mux(node.take(unchanged).value, 0, word.value), word.bounds, 0, "gain", GAIN_BITS / 2)


def _exact_level(block: Block, code: Any, fine: Any, component: int, alphabet: Alphabet, time: int) -> Wire:
    if alphabet.fraction_bits:
        bits = Cat(fine.word_select(component, alphabet.fraction_bits + 1), symbol.code(code, component))
        return block.register(bits, Range.signed(len(bits)), time, "level")
    bounds = Range(-alphabet.peak, alphabet.peak)
    return block.register(symbol.level(code, component), bounds, time, "level", alphabet.digits)
