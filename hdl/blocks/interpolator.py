"""The pyramid going up: linear interpolation from one stride to half of it, with one more fraction bit.

    y[2b] = x[b]        y[2b+1] = (x[b] + x[b+1])/2

Takes: streams of one stride.
Gives: the same streams at half that stride.
Model: `reference.interpolator`.
Latency: 1, and 1 more where the words of the finer stride take turns in a lane.
"""

from collections.abc import Callable, Mapping
from dataclasses import replace

from fiberdpd.hdl.graph.block import Block
from fiberdpd.hdl.graph.description import describe
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Stream
from fiberdpd.hdl.graph.turns import interleave
from fiberdpd.hdl.graph.wire import Wire

# What is done to a word before it leaves the block. It gets the index of the word's stream, and a name for its result.
Finish = Callable[[Block, int, str, Wire], Wire]


def latency(takes_turns: bool) -> int:
    return 1 + takes_turns


def interpolate(
    network: Network, name: str, streams: Mapping[str, Stream], stride: int, finish: Finish | None = None
) -> list[Stream]:
    """Interpolate streams that are of `stride`, or constant. One that stands twice is interpolated once.

    The key of each stream is the end of the name of its result.
    """
    description = describe(
        f"Interpolates linearly, from one word for {stride} symbols to twice as many."
        + (" It then drops the guard bits." if finish else ""),
        "even[b] = x[b]",
        "odd[b] = (x[b] + x[b+1]) / 2",
    )
    node = network.node(name, description, stride=stride)
    block = node.block
    pairs = {}
    names: dict[Stream, str] = {}
    for index, (label, stream) in enumerate(streams.items()):
        if stream in names:
            continue
        names[stream] = result = f"{name}_{label}"
        suffix = "_exact" if finish else ""
        here = node.take(stream) >> 1
        odd = block.add(f"{result}_odd{suffix}", here, node.take(stream, 1) >> 1)
        doubled = block.at(here, odd.time) << 1
        even = replace(doubled.at_shift(odd.bounds.shift), bounds=odd.bounds)  # one range, since they take turns
        if finish:
            even = finish(block, index, f"{result}_even", even)
            odd = finish(block, index, f"{result}_odd", odd)
        pairs[result] = node.give(f"{result}_even", even), node.give(f"{result}_odd", odd)
    finer = dict(zip(pairs, interleave(network, f"{name}_turns", pairs), strict=True))
    return [finer[names[stream]] for stream in streams.values()]
