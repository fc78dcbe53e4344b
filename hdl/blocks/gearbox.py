"""Room for the pilots. What is left of the word before comes first, and the data then steps aside for each pilot.

Takes: each lane's bits, and the beat's `Framing`.
Gives: each lane's bits and whether it has any; and whether it is a pilot, with which of their cycle.
Model: `Mapper.frame`.
Latency: 1, then ⌈log₂ places⌉ to shift, and 1 to step aside.
"""

from typing import Any, NamedTuple

from amaranth.hdl import Cat, Const, Mux

from fiberdpd.hdl.blocks.choice import chosen, copy_of
from fiberdpd.hdl.blocks.framing import Framing
from fiberdpd.hdl.graph.description import describe
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Node, Stream, offset_suffix
from fiberdpd.hdl.graph.wire import FLAG, Range, Wire, tree_clocks
from fiberdpd.model.symbols.alphabet import Alphabet
from fiberdpd.model.symbols.mapper import PILOT_CYCLE

_NUMBER = Range(0, PILOT_CYCLE - 1)


class Slots(NamedTuple):
    """What each lane is to send."""

    bits: Stream
    is_data: Stream
    is_pilot: Stream | None = None
    pilot: Stream | None = None  # its number in the cycle, and above that its subcarrier


def latency(places: int) -> int:
    return 2 + tree_clocks(places)


def with_room(network: Network, alphabet: Alphabet, bits: Stream, framing: Framing) -> Slots:
    description = describe(
        "Makes room for the pilots. A barrel shifter puts what is left of the word before in front of this word, and "
        "the data then steps aside for each pilot. Bit 0 of each word in here says whether it holds data.",
        "slot[lane] = a pilot, or data[lane - left - pilots before that lane]",
    )
    node = network.node("gearbox", description, across=True)
    block = node.block
    rows = alphabet.pilot_rows
    present = node.take(framing.present).value
    bounds = Range.unsigned(1 + bits.bounds.bits)
    current = [
        Wire(
            Cat(copy_of(block, "has_data", present, 0, 2), node.take(bits, lane, 1).value),
            bounds,
            1,
            f"word_lane{lane}",
        )
        for lane in range(network.lanes)
    ]
    data = _after_what_is_left(node, current, rows, framing)

    time = data[0].time
    first_pilot = node.take(framing.first_pilot, time=time - 1).value
    has_pilots = node.take(framing.has_pilots, time=time - 1).value
    first_number = node.take(framing.pilot_number, time=time).value
    words, is_pilot, pilots = [], [], []
    for lane in range(network.lanes):
        earlier, position = divmod(lane // rows, alphabet.pilot_period)  # pilots of the periods before its own
        is_behind = Wire(first_pilot < position, FLAG, time - 1, f"lane{lane}_is_behind_a_pilot")
        own = lane - earlier * rows
        if position:
            words.append(chosen(block, f"slot_lane{lane}", is_behind, (data[own - rows], data[own]), bounds))
        else:
            words.append(block.at(data[own], time + 1))
        flag = block.register(f"is_pilot_lane{lane}", has_pilots & (first_pilot == position), FLAG, time - 1, 2)
        is_pilot.append(block.at(flag, time + 1))
        number = Cat((first_number + earlier)[: _NUMBER.bits], Const(lane % rows, range(rows)))
        pilots.append(block.register(f"number_lane{lane}", number, Range.unsigned(len(number)), time, _NUMBER.bits))
    return Slots(
        node.give_lanes("slot_bits", [Wire(word.value[1:], bits.bounds, word.time) for word in words]),
        node.give_lanes("slot_is_data", [Wire(word.value[0], FLAG, word.time) for word in words]),
        node.give_lanes("slot_is_pilot", is_pilot),
        node.give_lanes("slot_pilot", pilots),
    )


def _after_what_is_left(node: Node, current: list[Wire], rows: int, framing: Framing) -> list[Wire]:
    """A beat's worth of data, by a barrel shifter. Lanes of the word before have negative positions."""
    block = node.block
    lanes = len(current)
    window = dict(enumerate(current))
    window |= {lane - lanes: _of_the_word_before(node, current[lane], lane, framing) for lane in range(rows, lanes)}
    for time, bit in enumerate(reversed(range(framing.left.bounds.bits))):
        shift = rows << bit
        shifts = Wire(node.take(framing.left, time=time).value[bit], FLAG, time, f"shifts_by{shift}")
        shifted = {}
        for lane in range(rows - shift, lanes):
            name = f"shifted_by{shift}_lane{lane if lane >= 0 else offset_suffix(lane)}"
            options = window.get(lane - shift, window[lane]), window[lane]
            shifted[lane] = chosen(block, name, shifts, options, window[lane].bounds)
        window = shifted
    return [window[lane] for lane in range(lanes)]


def _of_the_word_before(node: Node, word: Wire, lane: int, framing: Framing) -> Wire:
    block = node.block
    held: Any = block.state(f"word_before_lane{lane}", word.bounds.bits, clock=2)
    takes = copy_of(block, "takes_a_word", node.take(framing.takes).value, 0, len(held))
    block.m.d.sync += held.eq(block.stalled(Mux(takes, word.value, held), held))
    block.cost["ffs"] += len(held)
    return Wire(held, word.bounds, word.time, held.name)
