"""How many symbols of a beat saturate in one word.

    count = Σ_lanes any(flags[lane])

A slow word counts for the symbol at its own position, or for the first of a group of subcarriers.

Takes: saturation flags, of any strides.
Gives: one count for each beat.
Model: `reference.saturation`.
Latency: ⌈log₆ flags⌉ at each stride, and ⌈log₂ lanes⌉.
"""

from collections.abc import Sequence
from dataclasses import replace

from amaranth.hdl import Const

from fiberdpd.hdl.graph.block import LUT_INPUTS
from fiberdpd.hdl.graph.description import describe
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Stream
from fiberdpd.hdl.graph.turns import interleave
from fiberdpd.hdl.graph.wire import tree_clocks


def latency(flags: int, lanes: int) -> int:
    """For flags at the symbol rate."""
    return tree_clocks(flags, LUT_INPUTS) + tree_clocks(lanes)


def saturation_count(network: Network, word: str, flags: Sequence[Stream]) -> Stream:
    """Count the symbols of each beat that have any flag. From the slowest on, each stride's join the next finer."""
    stride = max((flag.stride for flag in flags), default=1)
    while True:
        name = f"any_{word}_saturated" if stride == 1 else f"any_{word}_saturated_by{stride}"
        description = describe(f"Tells whether any {word} word saturated.", f"{name}[t] = the OR of all inputs[t]")
        node = network.node(name, description, stride=stride)
        any_here = node.block.any(name, (node.take(flag) for flag in flags if flag.stride == stride))
        joined = node.give(name, any_here)
        if stride % 2:
            return lane_sum(network, f"{word}_saturations", joined)
        stride //= 2
        never = node.give(f"{name}_between", replace(any_here, value=Const(0)))
        flags = [*flags, *interleave(network, f"{name}_turns", {f"{name}_spread": (joined, never)})]


def lane_sum(network: Network, name: str, stream: Stream) -> Stream:
    """Add all words of a stream in each beat."""
    description = describe("Adds the words of one beat.", f"{name} = sum over the lanes of {stream.name}")
    node = network.node(name, description, across=True)
    words = (node.take(stream, lane) for lane in range(network.lanes_of(stream)))
    return node.give(name, node.block.total(name, ((word, 1) for word in words)))
