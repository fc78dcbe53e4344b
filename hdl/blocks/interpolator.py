"""The pyramid going up: linear interpolation from one stride to half of it, at twice the scale.

    y[2b] = 2·x[b]        y[2b+1] = x[b] + x[b+1]

Takes: streams of one stride.
Gives: the same streams at half that stride.
Model: `reference.interpolator`.
Latency: 1, and 1 more where the words of the finer stride take turns in a lane.
"""

from collections.abc import Callable, Sequence
from dataclasses import replace

from fiberdpd.hdl.graph.block import Block
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Stream
from fiberdpd.hdl.graph.turns import interleave
from fiberdpd.hdl.graph.wire import Wire

# What is done to the words of the stream of that index before they leave the block.
Finish = Callable[[Block, int, Wire], Wire]


def latency(takes_turns: bool) -> int:
    return 1 + takes_turns


def interpolate(
    network: Network, name: str, streams: Sequence[Stream], stride: int, finish: Finish | None = None
) -> list[Stream]:
    """`streams` are of `stride`, or constant. One that stands twice is interpolated once."""
    node = network.node(name, stride=stride)
    block = node.block
    pairs = {}
    for index, stream in enumerate(streams):
        if stream in pairs:
            continue
        here = node.take(stream)
        odd = block.add(here, node.take(stream, 1))
        doubled = block.at(here, odd.time) << 1
        even = replace(doubled.at_shift(odd.bounds.shift), bounds=odd.bounds)  # one range, since they take turns
        if finish:
            even = finish(block, index, even)
            odd = finish(block, index, odd)
        pairs[stream] = node.give(f"{name}_{index}_even", even), node.give(f"{name}_{index}_odd", odd)
    finer = dict(zip(pairs, interleave(network, f"{name}_turns", list(pairs.values())), strict=True))
    return [finer[stream] for stream in streams]
