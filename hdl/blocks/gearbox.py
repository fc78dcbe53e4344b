"""The mapper's gearbox, which makes room for the pilots among the data bits.

First, a barrel shifter puts what is left of the previous word in front of the new word. The data then moves up by one
position for each pilot below it. `framing.py` plans these moves, and `points` turns the result into symbols.

Takes: The inputs are the bits of each lane, and the beat's `Framing`.
Gives: The outputs are the bits of each lane, a flag that they are data, a flag for a pilot, and that pilot's number.
Model: `Mapper.frame` puts the data and the pilots in the same order.
Latency: Copying the flags takes 1 clock, the barrel shifter takes ⌈log₂ positions⌉, and passing the pilots takes 1.
"""

from typing import NamedTuple

from amaranth.hdl import Cat, Const, Mux

from fiberdpd.hdl.blocks.choice import choose_word, copy_flag
from fiberdpd.hdl.blocks.framing import Framing
from fiberdpd.hdl.graph.description import describe
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Node, Stream, offset_suffix
from fiberdpd.hdl.graph.wire import FLAG, Range, Wire, tree_clocks
from fiberdpd.model.symbols.alphabet import Alphabet
from fiberdpd.model.symbols.mapper import PILOT_CYCLE

_PILOT_NUMBER_BITS = (PILOT_CYCLE - 1).bit_length()


class Slots(NamedTuple):
    """The streams that say what each lane is to send. Without pilots, the last two are None."""

    bits: Stream
    is_data: Stream  # low if the lane has no bits
    is_pilot: Stream | None = None  # a pilot is sent whatever `is_data` says
    pilot: Stream | None = None  # the pilot's number in the cycle, with its subcarrier in the bits above


def latency(positions: int) -> int:
    """Return the latency in clocks, for a beat that has `positions` symbols of each subcarrier."""
    return 2 + tree_clocks(positions)


def make_room_for_pilots(network: Network, alphabet: Alphabet, bits: Stream, framing: Framing) -> Slots:
    """Add the gearbox's node, which spreads the data bits over the lanes that hold no pilots."""
    description = describe(
        "Makes room for the pilots. A barrel shifter puts what is left of the word before in front of this word, and "
        "the data then steps aside for each pilot. Bit 0 of each word in here says whether it holds data.",
        "slot[lane] = a pilot, or data[lane - left - pilots before that lane]",
    )
    node = network.node("gearbox", description, across=True)
    new_word = _take_new_word(node, bits, framing, network.lanes)
    data = _prepend_leftover(node, new_word, framing, alphabet.pilot_rows)
    slots = _insert_pilots(node, data, framing, alphabet)
    return Slots(
        bits=node.give_lanes("slot_bits", [Wire(slot.word.value[1:], bits.bounds, slot.word.time) for slot in slots]),
        is_data=node.give_lanes("slot_is_data", [Wire(slot.word.value[0], FLAG, slot.word.time) for slot in slots]),
        is_pilot=node.give_lanes("slot_is_pilot", [slot.is_pilot for slot in slots]),
        pilot=node.give_lanes("slot_pilot", [slot.pilot for slot in slots]),
    )


class _LaneSlot(NamedTuple):
    """One lane of `Slots`, inside the node."""

    word: Wire  # the lane's bits, above a flag that they are data
    is_pilot: Wire
    pilot: Wire


def _take_new_word(node: Node, bits: Stream, framing: Framing, lanes: int) -> list[Wire]:
    """Return each lane of the arriving word: its bits, above a flag that they are data."""
    present = node.take(framing.present).value
    bounds = Range.unsigned(1 + bits.bounds.bits)
    words = []
    for lane in range(lanes):
        has_data = copy_flag(node.block, "has_data", present, time=0, loads=2)
        lane_bits = node.take(bits, lane, time=1).value
        words.append(Wire(Cat(has_data, lane_bits), bounds, 1, f"word_lane{lane}"))
    return words


def _prepend_leftover(node: Node, new_word: list[Wire], framing: Framing, subcarriers: int) -> list[Wire]:
    """Return a beat's worth of data: what is left of the previous word, followed by the start of the new word.

    The barrel shifter works on a window in which the previous word has negative lanes. Each of its stages serves one
    bit of `framing.left`, from the highest, and keeps only the lanes that the later stages can still reach.
    """
    lanes = len(new_word)
    window = dict(enumerate(new_word))
    for lane in range(subcarriers, lanes):  # a word's first position is never left over
        window[lane - lanes] = _hold_previous_word(node, new_word[lane], lane, framing)

    for time, bit in enumerate(reversed(range(framing.left.bounds.bits))):
        shift = subcarriers << bit  # in lanes
        shifts = Wire(node.take(framing.left, time=time).value[bit], FLAG, time, f"shifts_by{shift}")
        shifted_window = {}
        for lane in range(subcarriers - shift, lanes):
            name = f"shifted_by{shift}_lane{lane if lane >= 0 else offset_suffix(lane)}"
            unshifted = window[lane]
            shifted = window.get(lane - shift, unshifted)  # no plan reads a lane beyond the window
            shifted_window[lane] = choose_word(node.block, name, shifts, (shifted, unshifted), unshifted.bounds)
        window = shifted_window
    return [window[lane] for lane in range(lanes)]


def _hold_previous_word(node: Node, word: Wire, lane: int, framing: Framing) -> Wire:
    """Return a register that keeps one lane of the last word that was taken."""
    block = node.block
    previous = block.state(f"word_before_lane{lane}", word.bounds.bits, clock=2)
    takes = copy_flag(block, "takes_a_word", node.take(framing.takes).value, time=0, loads=len(previous))
    block.m.d.sync += previous.eq(block.hold_if_stalled(Mux(takes, word.value, previous), previous))
    block.cost["ffs"] += len(previous)
    return Wire(previous, word.bounds, word.time, previous.name)


def _insert_pilots(node: Node, data: list[Wire], framing: Framing, alphabet: Alphabet) -> list[_LaneSlot]:
    """Move the data past the pilots, and mark and number the pilots. Return each lane one clock after the data.

    The beat is cut into pilot periods from its first position on. Each whole period holds one pilot, at the position
    `first_pilot` within it. So a lane has only two data words to choose from, as it lies before or behind that pilot.
    """
    block = node.block
    subcarriers = alphabet.pilot_rows
    time = data[0].time
    first_pilot = node.take(framing.first_pilot, time=time - 1).value
    has_pilots = node.take(framing.has_pilots, time=time - 1).value
    first_number = node.take(framing.pilot_number, time=time).value
    slots = []
    for lane in range(len(data)):
        position, subcarrier = divmod(lane, subcarriers)
        earlier_periods, position_in_period = divmod(position, alphabet.pilot_period)
        data_lane = lane - earlier_periods * subcarriers  # if this lane lies before the pilot of its period
        if position_in_period == 0:
            word = block.delay_until(data[data_lane], time + 1)
        else:
            is_behind = Wire(first_pilot < position_in_period, FLAG, time - 1, f"lane{lane}_is_behind_a_pilot")
            options = data[data_lane - subcarriers], data[data_lane]
            word = choose_word(block, f"slot_lane{lane}", is_behind, options, data[data_lane].bounds)

        holds_pilot = has_pilots & (first_pilot == position_in_period)
        is_pilot = block.register(f"is_pilot_lane{lane}", holds_pilot, FLAG, time - 1, luts=2)
        is_pilot = block.delay_until(is_pilot, time + 1)

        number = Cat((first_number + earlier_periods)[:_PILOT_NUMBER_BITS], Const(subcarrier, range(subcarriers)))
        pilot = block.register(f"number_lane{lane}", number, Range.unsigned(len(number)), time, luts=_PILOT_NUMBER_BITS)
        slots.append(_LaneSlot(word, is_pilot, pilot))
    return slots
