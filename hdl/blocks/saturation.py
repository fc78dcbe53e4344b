"""The number of symbols in each beat that saturate at one quantisation point.

The saturation counters of the register map add these numbers up.

    count = Σ_lanes any(flags[lane])

A word of a slow stream spans several symbols, but counts only once: for the symbol at its own position, or for the
first of a group of subcarriers.

Takes: The inputs are saturation flags, which may have different strides.
Gives: The output is one count per beat.
Model: `reference.saturation` computes the same counts.
Latency: Merging the flags takes ⌈log₆ flags⌉ clocks at each stride, and adding the lanes takes ⌈log₂ lanes⌉.
"""

from collections.abc import Sequence
from dataclasses import replace

from amaranth.hdl import Const

from fiberdpd.hdl.graph.block import LUT_INPUTS
from fiberdpd.hdl.graph.description import describe
from fiberdpd.hdl.graph.interleaving import interleave
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Stream
from fiberdpd.hdl.graph.wire import tree_clocks


def latency(flags: int, lanes: int) -> int:
    """Return the latency in clocks, for a number of flags that are all at the symbol rate."""
    return tree_clocks(flags, LUT_INPUTS) + tree_clocks(lanes)


def saturation_count(network: Network, word: str, flags: Sequence[Stream]) -> Stream:
    """Count the symbols of each beat at which any flag is set. `word` is the name of the quantisation point.

    The flags of the coarsest stride are merged first. Their OR then joins the flags of half that stride, and so on,
    until the stride is odd.
    """
    stride = max((flag.stride for flag in flags), default=1)
    while True:
        name = f"any_{word}_saturated" if stride == 1 else f"any_{word}_saturated_by{stride}"
        description = describe(f"Tells whether any {word} word saturated.", f"{name}[t] = the OR of all inputs[t]")
        node = network.node(name, description, stride=stride)
        any_flag = node.block.any(name, [node.take(flag) for flag in flags if flag.stride == stride])
        merged_flags = node.give(name, any_flag)
        if stride % 2:
            return lane_sum(network, f"{word}_saturations", merged_flags)

        # A zero after each merged flag halves the stride, and still counts the flag only once.
        zeros = node.give(f"{name}_between", replace(any_flag, value=Const(0)))
        flags = [*flags, *interleave(network, f"{name}_turns", {f"{name}_spread": (merged_flags, zeros)})]
        stride //= 2


def lane_sum(network: Network, name: str, stream: Stream) -> Stream:
    """Add up the words of a stream over all lanes, into one word per beat."""
    description = describe("Adds the words of one beat.", f"{name} = sum over the lanes of {stream.name}")
    node = network.node(name, description, across=True)
    addends = [(node.take(stream, lane), 1) for lane in range(network.lanes_of(stream))]
    return node.give(name, node.block.total(name, addends))
