"""A beat's bits of any PRBS. Squaring its polynomial spreads the taps, until a whole beat follows from earlier ones.

    b[t] = b[t − 2^k · order] ⊕ b[t − 2^k · tap]        so each bit takes one gate, at any width

Takes: the register SOURCE, and whether the beat takes a word.
Gives: each lane's bits, and a flag that they are the sequence's first.
Model: `Mapper.prbs`.
Latency: 1 to decode, 1 to choose among the orders, and 1 more for the flag.
"""

import functools
import operator
from typing import Any

from amaranth.hdl import Cat, Const, Mux

from fiberdpd.hdl.blocks.choice import copy_of
from fiberdpd.hdl.graph.block import Block
from fiberdpd.hdl.graph.description import describe
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Stream
from fiberdpd.hdl.graph.pipeline import MOST_LOADS
from fiberdpd.hdl.graph.wire import FLAG, Range
from fiberdpd.model.core.source import MODE_BITS, MODES
from fiberdpd.model.symbols.prbs import SENT_INVERTED, TAPS, register_bits

_CHOOSING_LUTS = 3


def latency() -> int:
    return 3


def prbs_words(network: Network, lane_bits: int, source: Stream, takes: Stream) -> tuple[Stream, Stream]:
    orders = list(TAPS)
    description = describe(
        f"Makes a beat's bits of the PRBS that SOURCE chooses, of order {', '.join(map(str, orders))}. "
        "Squaring a polynomial k times spreads its taps, until a whole beat follows from earlier beats.",
        "b[t] = b[t - 2^k order] xor b[t - 2^k tap]",
    )
    node = network.node("prbs", description, across=True)
    block = node.block
    setting = node.take(source).value
    advances = node.take(takes).value
    is_chosen = {order: setting[:MODE_BITS] == MODES[f"PRBS{order}"] for order in orders}
    coming = {
        order: _generator(block, order, lane_bits * network.lanes, is_chosen[order], advances) for order in orders
    }

    def if_chosen(order: int, bits: Any) -> Any:
        return Mux(copy_of(block, f"is_prbs{order}", is_chosen[order], 0, len(bits)), bits, 0)

    inverts = setting[MODE_BITS] ^ Cat(is_chosen[order] for order in orders if order in SENT_INVERTED).any()
    words = []
    for lane in range(network.lanes):
        options = (if_chosen(order, coming[order].word_select(lane, lane_bits)) for order in orders)
        inversion = copy_of(block, "inverts", inverts, 0, lane_bits).replicate(lane_bits)
        word = functools.reduce(operator.or_, options) ^ inversion
        words.append(block.register(f"prbs_lane{lane}", word, Range.unsigned(lane_bits), 1, _CHOOSING_LUTS * lane_bits))
    at_start = [
        block.register(f"prbs{order}_starts", if_chosen(order, coming[order][:order].all()), FLAG, 1, 6)
        for order in orders
    ]
    return node.give_lanes("prbs", words), node.give("prbs_starts", block.any("prbs_starts", at_start))


def _generator(block: Block, order: int, width: int, runs: Any, advances: Any) -> Any:
    """The bits that come next, from the beat's own on. While it does not run, it waits at its start."""
    spread = 1 << (-(-width // TAPS[order]) - 1).bit_length()
    length = order * spread
    first = sum(int(bit) << index for index, bit in enumerate(register_bits(order, length)))
    lows = range(0, length, MOST_LOADS)
    starts = [Const(first, length)[low : low + MOST_LOADS] for low in lows]
    pieces = [block.state(f"prbs{order}_from_bit{low}", min(MOST_LOADS, length - low), clock=2) for low in lows]
    coming = Cat(pieces)
    following = Cat(coming[width:], coming[:width] ^ coming[length - TAPS[order] * spread :][:width])
    for low, piece, start in zip(lows, pieces, starts, strict=True):
        running = copy_of(block, f"prbs{order}_runs", runs, 0, len(piece))
        advancing = copy_of(block, "advances", advances, 0, len(piece))
        value = Mux(running, Mux(advancing, following[low : low + len(piece)], piece), start)
        block.m.d.sync += piece.eq(block.stalled(value, piece))
    block.cost.update(luts=width, ffs=length)
    return coming
