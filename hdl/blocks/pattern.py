# amaranth: UnusedElaboratable=no
"""The pattern memory: a word for each beat, in block RAM. The bus fills it a symbol at a time, whatever the stalls.

Takes: the registers SOURCE and PATTERN_LAST, and the writes to PATTERN_BEAT, PATTERN_X and PATTERN_Y.
Gives: each lane's symbol, whether the pattern plays, and a flag at its first beat.
Model: `PatternStage.loop`.
Latency: 1 to decode, and 2 to read.
"""

from collections.abc import Mapping
from typing import Any, NamedTuple

from amaranth.hdl import Cat, Mux
from amaranth.lib.memory import Memory

from fiberdpd.hdl.blocks import symbol
from fiberdpd.hdl.graph.block import Block
from fiberdpd.hdl.graph.description import describe
from fiberdpd.hdl.graph.marks import as_attributes, noted
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Node, Stream
from fiberdpd.hdl.graph.wire import FLAG
from fiberdpd.model.core.pattern import PATTERN_BEAT, PATTERN_LAST, PATTERN_X, PATTERN_Y, PatternStage
from fiberdpd.model.core.source import MODE_BITS, MODES, SOURCE

_BLOCK_RAM_BITS = 36 * 1024


class Played(NamedTuple):
    symbols: Stream
    plays: Stream
    starts: Stream


def latency() -> int:
    return 3


def played(
    network: Network, stage: PatternStage, settings: Mapping[str, Stream], writes: Mapping[str, Stream]
) -> Played:
    description = describe(
        "Plays a pattern from block RAM, one row in each beat. The register bus fills it one symbol pair at a time.",
        "stored[beat] = pattern[beat mod (PATTERN_LAST + 1)], where beat counts from the choice of the pattern",
    )
    node = network.node("pattern_memory", description, across=True)
    block = node.block
    bounds = symbol.whole_range(stage.alphabet)
    address_bits = stage.address_bits(network.lanes)
    notes = as_attributes(comment="The pattern. It is silence at power-up, and no reset clears it.", power_up=True)
    memory = Memory(shape=bounds.bits * network.lanes, depth=2**address_bits, init=[], attrs=notes)
    block.m.submodules.pattern = memory
    _add_writes(node, memory.write_port(), stage, network.lanes, writes)

    mode = node.take(settings[SOURCE.name]).value[:MODE_BITS]
    plays = block.register("pattern_plays", mode == MODES["PATTERN"], FLAG, 0, 1)
    last = node.take(settings[PATTERN_LAST.name], time=1).value[:address_bits]
    address = block.state("read_row", address_bits, clock=2)
    block.m.d.sync += address.eq(block.stalled(Mux(plays.value & (address != last), address + 1, 0), address))
    block.cost.update(luts=2 * address_bits, ffs=address_bits)

    read = memory.read_port()
    enable = block.enable(1 + (len(read.data) << address_bits) // _BLOCK_RAM_BITS)
    block.m.d.comb += [read.addr.eq(address), read.en.eq(enable)]
    words = [
        block.register(f"stored_lane{lane}", read.data.word_select(lane, bounds.bits), bounds, 2)
        for lane in range(network.lanes)
    ]
    starts = block.register("pattern_starts", plays.value & (address == 0), FLAG, 1, 3)
    return Played(
        node.give_lanes("stored", words), node.give("pattern_plays", plays), node.give("pattern_starts", starts)
    )


def _add_writes(node: Node, port: Any, stage: PatternStage, lanes: int, writes: Mapping[str, Stream]) -> None:
    """A pair is stored three clocks after its write, and the bus leaves four until the next."""
    block = node.block
    m = block.m
    (sets_beat, beat), (sets_x, x), (sets_y, y) = (
        ((word := node.take(writes[register.name]).value)[0], word[1:])
        for register in (PATTERN_BEAT, PATTERN_X, PATTERN_Y)
    )
    bits = stage.alphabet.port_bits
    halves = [block.state(name, 2 * bits) for name in ("written_x", "written_y")]
    for half, is_written, word in zip(halves, (sets_x, sets_y), (x, y), strict=True):
        m.d.sync += half.eq(Mux(is_written, Cat(word[:bits], word[16:][:bits]), half))
    is_whole = _strobe(block, "is_whole", sets_y)
    packed = _later(block, "written_symbol", symbol.from_bus(Cat(halves), stage.alphabet))

    lane = block.state("write_lane", range(lanes + 1), power_up=True)
    is_last = lane == lanes - 1
    m.d.sync += lane.eq(Mux(sets_beat | is_whole & is_last, 0, lane + is_whole))
    words = [block.state(f"gathered_lane{index}", len(packed)) for index in range(lanes)]
    for word, newer in zip(words, [*words[1:], packed], strict=True):
        shifts = block.copy("shifts", len(word), lambda name: _later(block, name, is_whole, is_copy=True))
        m.d.sync += word.eq(Mux(shifts, newer, word))
    stores = _strobe(block, "stores", _strobe(block, "ends_a_beat", is_whole & is_last))

    row = block.state("write_row", len(port.addr), power_up=True)
    is_beyond = block.state("is_beyond", 1, comment="nothing is stored past the end", power_up=True)
    with m.If(sets_beat):
        m.d.sync += [row.eq(beat), is_beyond.eq(beat[len(row) : PATTERN_BEAT.bits].any())]
    with m.Elif(stores & ~is_beyond):
        m.d.sync += Cat(row, is_beyond).eq(row + 1)
    m.d.comb += [port.addr.eq(row), port.data.eq(Cat(words)), port.en.eq(stores & ~is_beyond)]
    block.cost.update(luts=2 * len(row) + len(lane) + 8, ffs=len(port.data) + 4 * bits + len(row) + len(lane))


def _strobe(block: Block, name: str, flag: Any) -> Any:
    """Delay a flag that leads to a write by one clock. It starts low, so that power-up stores nothing."""
    return noted(_later(block, name, flag), power_up=True)


def _later(block: Block, name: str, value: Any, is_copy: bool = False) -> Any:
    """By one clock, stall or not."""
    register = block.state(name, len(value), mark="copy" if is_copy else None)
    block.m.d.sync += register.eq(value)
    block.cost["ffs"] += len(value)
    return register
