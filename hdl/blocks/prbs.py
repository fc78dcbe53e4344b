"""The test source's pseudo-random bits: a whole beat of any PRBS in each clock.

A PRBS obeys b[t] = b[t − order] ⊕ b[t − tap]. Squaring its polynomial doubles both distances. After k squarings they
are so long that all bits of a beat follow from earlier beats, so each bit takes one gate, at any width:

    b[t] = b[t − 2^k · order] ⊕ b[t − 2^k · tap]

Each order has a generator of its own, and the register SOURCE chooses among them.

Takes: The inputs are the register SOURCE, and a flag that the beat takes a word.
Gives: The outputs are the bits of each lane, and a flag that they are the first of the sequence.
Model: `Mapper.prbs` gives the symbols that these bits become.
Latency: Decoding SOURCE takes 1 clock, and choosing among the orders takes 1. The flag takes 1 clock more.
"""

import functools
import math
import operator
from typing import Any

from amaranth.hdl import Cat, Const, Mux

from fiberdpd.hdl.blocks.choice import copy_flag
from fiberdpd.hdl.graph.block import Block
from fiberdpd.hdl.graph.description import describe
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Stream
from fiberdpd.hdl.graph.pipeline import MAX_LOADS
from fiberdpd.hdl.graph.wire import FLAG, Range
from fiberdpd.model.core.source import MODE_BITS, MODES
from fiberdpd.model.symbols.prbs import SENT_INVERTED, TAPS, register_bits

_CHOOSING_LUTS_PER_BIT = 3
_START_FLAG_LUTS = 6


def latency() -> int:
    """Return the latency of the flag, in clocks. The bits come one clock sooner."""
    return 3


def prbs_words(network: Network, lane_bits: int, source_register: Stream, takes: Stream) -> tuple[Stream, Stream]:
    """Add the node with the generators of all orders. They advance in each beat in which `takes` is high.

    Returns:
        The `lane_bits` bits of each lane, with the earliest lowest, and a flag for the beat that starts the sequence.
    """
    orders = list(TAPS)
    description = describe(
        f"Makes a beat's bits of the PRBS that SOURCE chooses, of order {', '.join(map(str, orders))}. "
        "Squaring a polynomial k times spreads its taps, until a whole beat follows from earlier beats.",
        "b[t] = b[t - 2^k order] xor b[t - 2^k tap]",
    )
    node = network.node("prbs", description, across=True)
    block = node.block
    setting = node.take(source_register).value
    advances = node.take(takes).value
    beat_bits = lane_bits * network.lanes
    is_chosen = {order: setting[:MODE_BITS] == MODES[f"PRBS{order}"] for order in orders}
    next_bits = {order: _add_generator(block, order, beat_bits, is_chosen[order], advances) for order in orders}

    def zero_unless_chosen(order: int, bits: Any) -> Any:
        return Mux(copy_flag(block, f"is_prbs{order}", is_chosen[order], time=0, loads=len(bits)), bits, 0)

    # The standard sends some orders inverted, and the bit SOURCE.INVERT gives the opposite of the standard.
    is_inverted_order = Cat(is_chosen[order] for order in orders if order in SENT_INVERTED).any()
    inverts = setting[MODE_BITS] ^ is_inverted_order
    words = []
    for lane in range(network.lanes):
        inversion_mask = copy_flag(block, "inverts", inverts, time=0, loads=lane_bits).replicate(lane_bits)
        options = [zero_unless_chosen(order, next_bits[order].word_select(lane, lane_bits)) for order in orders]
        word = functools.reduce(operator.or_, options) ^ inversion_mask
        luts = _CHOOSING_LUTS_PER_BIT * lane_bits
        words.append(block.register(f"prbs_lane{lane}", word, Range.unsigned(lane_bits), time=1, luts=luts))

    start_flags = []
    for order in orders:
        # A PRBS has `order` ones in a row only at its start.
        is_at_start = zero_unless_chosen(order, next_bits[order][:order].all())
        start_flags.append(block.register(f"prbs{order}_starts", is_at_start, FLAG, time=1, luts=_START_FLAG_LUTS))
    return node.give_lanes("prbs", words), node.give("prbs_starts", block.any("prbs_starts", start_flags))


def _add_generator(block: Block, order: int, beat_bits: int, runs: Any, advances: Any) -> Any:
    """Add the shift register of one order, and return it. Its lowest bits are those of the present beat.

    While `runs` is low, it waits at the start of its sequence. Otherwise it moves on by a beat when `advances` is high.
    """
    # The 2^k of the formula is the smallest power of two that makes the shorter distance span a beat.
    spread = 1 << (math.ceil(beat_bits / TAPS[order]) - 1).bit_length()
    length = order * spread
    tap_distance = TAPS[order] * spread
    start_bits = sum(int(bit) << index for index, bit in enumerate(register_bits(order, length)))

    # The register is cut into pieces, each of which one copy of a control flag can drive.
    pieces = {
        low: block.state(f"prbs{order}_from_bit{low}", min(MAX_LOADS, length - low), clock=2)
        for low in range(0, length, MAX_LOADS)
    }
    state = Cat(pieces.values())
    advanced_state = Cat(state[beat_bits:], state[:beat_bits] ^ state[length - tap_distance :][:beat_bits])
    for low, piece in pieces.items():
        piece_bits = slice(low, low + len(piece))
        piece_runs = copy_flag(block, f"prbs{order}_runs", runs, time=0, loads=len(piece))
        piece_advances = copy_flag(block, "advances", advances, time=0, loads=len(piece))
        running_value = Mux(piece_advances, advanced_state[piece_bits], piece)
        next_value = Mux(piece_runs, running_value, Const(start_bits, length)[piece_bits])
        block.m.d.sync += piece.eq(block.hold_if_stalled(next_value, piece))
    block.cost.update(luts=beat_bits, ffs=length)
    return state
