"""One lane of the mapper, which turns bits into a symbol pair.

One table holds the points of the data, and another holds those of the pilots. A lane that has neither data nor a pilot
passes on the symbol from the port, which is silence while the core sends bits.

Takes: The inputs are the lane's `Slots`, and the symbol from the port if the core has one.
Gives: The output is the packed symbol.
Model: `Mapper.symbols` maps the data to the same points.
Latency: The tables take 1 clock, packing the symbol takes 1, and choosing takes 1.
"""

from typing import Any

import numpy as np
from amaranth.hdl import Cat, Mux

from fiberdpd.common.arrays import Array
from fiberdpd.hdl.blocks import symbol
from fiberdpd.hdl.blocks.gearbox import Slots
from fiberdpd.hdl.blocks.inputs import Inputs
from fiberdpd.hdl.graph.block import Block, LookupTable
from fiberdpd.hdl.graph.description import describe
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Stream
from fiberdpd.hdl.graph.wire import resized
from fiberdpd.model.symbols.alphabet import Alphabet
from fiberdpd.model.symbols.mapper import PILOT_CYCLE, Mapper

_LOOKUP_CLOCKS = 2  # one to read the tables, and one to pack the symbol


def latency() -> int:
    """Return the latency in clocks."""
    return _LOOKUP_CLOCKS + 1


def map_to_symbols(network: Network, mapper: Mapper, slots: Slots, inputs: Inputs) -> Inputs:
    """Add the node that maps the slots to symbols, and return a copy of `inputs` that has those symbols."""
    description = describe(
        "Maps one lane's bits to a symbol pair, through a table of the points. A pilot comes from a table of its own.",
        "symbol = points[bits] for data, pilots[number] for a pilot, and otherwise the symbol that was given",
    )
    node = network.node("mapped", description)
    block = node.block
    alphabet = mapper.alphabet

    def take_registered_flag(flag: Stream) -> Any:
        return block.delay_until(node.take(flag, time=_LOOKUP_CLOCKS - 1), _LOOKUP_CLOCKS).value

    # The earliest bit is the lowest of the lane but the highest of its label, so each label is reversed.
    bits = node.take(slots.bits).value
    labels = [bits.word_select(polarisation, alphabet.label_bits)[::-1] for polarisation in range(2)]
    data_symbol = _look_up_symbol(block, "point", labels, [mapper.points, mapper.points], alphabet)
    is_data = take_registered_flag(slots.is_data)
    word = Mux(is_data, data_symbol, inputs.take_symbol(node, _LOOKUP_CLOCKS).value)

    if slots.is_pilot and slots.pilot:
        pilot_index = node.take(slots.pilot).value
        pilot_symbol = _look_up_symbol(block, "pilot", [pilot_index, pilot_index], _pilot_points(mapper), alphabet)
        word = Mux(take_registered_flag(slots.is_pilot), pilot_symbol, word)

    bounds = symbol.exact_symbol_range(alphabet)
    chosen_symbol = block.register("chosen_symbol", word, bounds, _LOOKUP_CLOCKS, luts=bounds.bits)
    return inputs.with_symbol(node, chosen_symbol, alphabet)


def _pilot_points(mapper: Mapper) -> list[Array]:
    """Return the pilots of X and of Y, in levels. Each is a flat array with one subcarrier's cycle after another."""
    pilots = mapper.pilots.reshape(PILOT_CYCLE, -1, 2)  # by number, subcarrier and polarisation
    return list(pilots.T.reshape(2, -1))


def _look_up_symbol(block: Block, name: str, indices: list[Any], points: list[Array], alphabet: Alphabet) -> Any:
    """Read X and Y from their tables, and return the packed symbol.

    `indices` and `points` have one item for each polarisation. The points are flat complex arrays, in levels.
    """
    point_words = []
    for polarisation, index, table_points in zip("xy", indices, points, strict=True):
        meaning = f"Gives the words {{q, i}} of the {name} of that number."
        table = LookupTable(f"{name}s_{polarisation}", meaning, _port_words(table_points, alphabet))
        point = block.lookup(f"{name}_{polarisation}", table, index, time=0)
        point_words.append(resized(point.at_shift(0).value, 2 * alphabet.port_bits))
    packed_symbol = symbol.from_bus(Cat(point_words), alphabet)
    return block.register(f"{name}_symbol", packed_symbol, symbol.exact_symbol_range(alphabet), time=1).value


def _port_words(points: Array, alphabet: Alphabet) -> list[int]:
    """Return each point as the input port would carry it: I in two's complement, with Q in the bits above."""
    bits = alphabet.port_bits
    words = []
    for point in np.rint(points * 2**alphabet.fraction_bits):
        i = int(point.real) % 2**bits
        q = int(point.imag) % 2**bits
        words.append(i | (q << bits))
    return words
