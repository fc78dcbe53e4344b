"""One lane of the mapper: a table of the data's points, and one of the pilots'.

Takes: the lane's `Slots`, and any symbol from the port, which is silence while there are bits.
Gives: the symbol.
Model: `Mapper.symbols`.
Latency: 1 for the tables, 1 to pack, and 1 to choose.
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
from fiberdpd.hdl.graph.wire import resized
from fiberdpd.model.symbols.alphabet import Alphabet
from fiberdpd.model.symbols.mapper import PILOT_CYCLE, Mapper

_TO_THE_CHOICE_CLOCKS = 2


def latency() -> int:
    return _TO_THE_CHOICE_CLOCKS + 1


def mapped(network: Network, mapper: Mapper, slots: Slots, given: Inputs) -> Inputs:
    description = describe(
        "Maps one lane's bits to a symbol pair, through a table of the points. A pilot comes from a table of its own.",
        "symbol = points[bits] for data, pilots[number] for a pilot, and otherwise the symbol that was given",
    )
    node = network.node("mapped", description)
    block = node.block
    alphabet = mapper.alphabet

    def is_set(flag: Any) -> Any:
        return block.at(node.take(flag, time=_TO_THE_CHOICE_CLOCKS - 1), _TO_THE_CHOICE_CLOCKS).value

    bits = node.take(slots.bits).value
    labels = [bits.word_select(polarisation, mapper.alphabet.label_bits)[::-1] for polarisation in range(2)]
    data = _looked_up(block, "point", labels, [mapper.points] * 2, alphabet)
    word = Mux(is_set(slots.is_data), data, given.take_symbol(node, _TO_THE_CHOICE_CLOCKS).value)
    if slots.is_pilot and slots.pilot:
        by_subcarrier = mapper.pilots.reshape(PILOT_CYCLE, -1, 2).T.reshape(2, -1)
        pilot = _looked_up(block, "pilot", [node.take(slots.pilot).value] * 2, list(by_subcarrier), alphabet)
        word = Mux(is_set(slots.is_pilot), pilot, word)
    bounds = symbol.whole_range(alphabet)
    chosen = block.register("chosen_symbol", word, bounds, _TO_THE_CHOICE_CLOCKS, bounds.bits)
    return given.with_symbol(node, chosen, alphabet)


def _looked_up(block: Block, name: str, indices: list[Any], points: list[Array], alphabet: Alphabet) -> Any:
    """Return the symbol whose X and Y are each read from their own points."""
    bits = alphabet.port_bits
    halves = []
    for polarisation, index, own_points in zip("xy", indices, points, strict=True):
        exact = np.rint(own_points * 2**alphabet.fraction_bits)
        entries = [int(point.real) % 2**bits | int(point.imag) % 2**bits << bits for point in exact]
        table = LookupTable(
            f"{name}s_{polarisation}", f"Gives the words {{q, i}} of the {name} of that number.", entries
        )
        half = block.lookup(f"{name}_{polarisation}", table, index, 0)
        halves.append(resized(half.at_shift(0).value, 2 * bits))
    return block.register(
        f"{name}_symbol", symbol.from_bus(Cat(halves), alphabet), symbol.whole_range(alphabet), 1
    ).value
