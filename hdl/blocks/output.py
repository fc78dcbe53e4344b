"""The predistorted symbol.

    ã[t] = requantise(a[t] − gain · correction[t])

a[t] is the exact symbol, off the grid too. At a pilot that stays unchanged, the gain is 0.

Takes: the symbol, the correction, the gain, and whether this is such a pilot.
Gives: XI, XQ, YI and YQ, and a saturation flag.
Model: `reference.output`.
Latency: 1 to tell such a pilot, 3 for the gain, 1 to subtract, and at most 2 to narrow.
"""

from typing import Any

from amaranth.hdl import Cat, Mux

from fiberdpd.hdl.blocks import symbol
from fiberdpd.hdl.blocks.field import Field, component_names, give_requantised
from fiberdpd.hdl.blocks.inputs import Inputs
from fiberdpd.hdl.blocks.requantise import MAX_REQUANTISE_CLOCKS
from fiberdpd.hdl.graph.block import MULTIPLY_CLOCKS, Block
from fiberdpd.hdl.graph.description import describe
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Node, Stream
from fiberdpd.hdl.graph.wire import Range, Wire
from fiberdpd.model.predistorter.formats import GAIN_BITS, Formats
from fiberdpd.model.symbols.alphabet import Alphabet


def latency(holds_pilots: bool) -> int:
    return holds_pilots + MULTIPLY_CLOCKS + 1 + MAX_REQUANTISE_CLOCKS


def output_field(
    network: Network, given: Inputs, correction: Field, gain: Stream, alphabet: Alphabet, formats: Formats
) -> tuple[Field, Stream]:
    """Also returns the saturation flag."""
    description = describe(
        "Subtracts the correction, scaled by the gain register, from the symbol. The gain is 0 for a pilot that "
        "stays unchanged.",
        "predistorted[t] = saturate(round(a[t] - gain * correction[t]))",
    )
    node = network.node("predistorted", description)
    block = node.block
    factor = _gain_of_symbol(node, gain, given.unchanged)
    scaled = [block.multiply(f"{part.name}_scaled", node.take(part, time=factor.time), factor) for part in correction]

    time = max(max(wire.time for wire in scaled) - 1, 0)  # the level takes a clock of its own
    code = node.take(given.symbols, time=time).value
    fine = node.take(given.fine, time=time).value
    differences = []
    for component, name in enumerate(component_names(node.name)):
        level = _exact_level(block, code, fine, component, alphabet, time)
        padded = level.padded_to(formats.exact_fraction_bits("output"))
        differences.append(block.add(f"{name}_exact", padded, scaled[component], -1))
    return give_requantised(node, differences, formats.output)


def _gain_of_symbol(node: Node, gain: Stream, unchanged: Stream) -> Wire:
    word = node.take(gain)
    if unchanged.bounds.constant:
        return word
    unless_pilot = Mux(node.take(unchanged).value, 0, word.value)
    return node.block.register("symbol_gain", unless_pilot, word.bounds, 0, GAIN_BITS / 2)


def _exact_level(block: Block, code: Any, fine: Any, component: int, alphabet: Alphabet, time: int) -> Wire:
    name = component_names("level")[component]
    if alphabet.fraction_bits:
        bits = Cat(fine.word_select(component, alphabet.fraction_bits + 1), symbol.code(code, component))
        return block.register(name, bits, Range.signed(len(bits), alphabet.fraction_bits), time)
    bounds = Range(-alphabet.peak, alphabet.peak)
    return block.register(name, symbol.level(code, component), bounds, time, alphabet.digits)
