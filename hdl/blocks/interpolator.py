"""One step of the upward half of a pyramid: linear interpolation from one stride to half of it.

The result has one more fraction bit, so it is exact. `tap_filter` interpolates between its levels, and `coarse_matrix`
from the finest level to every symbol.

    y[2b] = x[b]        y[2b+1] = (x[b] + x[b+1])/2

Takes: The inputs are streams of one stride.
Gives: The outputs are the same streams at half that stride.
Model: `reference.interpolator` computes the same words.
Latency: Averaging takes 1 clock. The block takes 1 more if the even and the odd words must take turns in one lane.
"""

from collections.abc import Callable, Mapping
from dataclasses import replace

from fiberdpd.hdl.graph.block import Block
from fiberdpd.hdl.graph.description import describe
from fiberdpd.hdl.graph.interleaving import interleave
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Node, Stream
from fiberdpd.hdl.graph.wire import Wire

# A function that shortens a word before it leaves the block. Its arguments are the block, the index of the word's
# stream among the interpolator's streams, a name for the result, and the word.
DropGuardBits = Callable[[Block, int, str, Wire], Wire]


def latency(takes_turns: bool) -> int:
    """Return the latency in clocks. `takes_turns` says whether the even and the odd words share a lane."""
    return 2 if takes_turns else 1


def interpolate(
    network: Network,
    name: str,
    streams: Mapping[str, Stream],
    stride: int,
    drop_guard_bits: DropGuardBits | None = None,
) -> list[Stream]:
    """Interpolate streams from `stride` to half of it, and return the results in the same order.

    Each stream must have that stride or be constant. Its key becomes the end of its result's name. A stream that is
    listed twice is interpolated only once.
    """
    summary = f"Interpolates linearly, from one word for {stride} symbols to twice as many."
    if drop_guard_bits:
        summary += " It then drops the guard bits."
    description = describe(summary, "even[b] = x[b]", "odd[b] = (x[b] + x[b+1]) / 2")
    node = network.node(name, description, stride=stride)

    result_names: dict[Stream, str] = {}
    even_and_odd: dict[str, tuple[Stream, Stream]] = {}  # by the name of the result
    for index, (label, stream) in enumerate(streams.items()):
        if stream in result_names:
            continue
        result_name = f"{name}_{label}"
        even_name = f"{result_name}_even"
        odd_name = f"{result_name}_odd"
        even, odd = _even_and_odd_words(node, stream, f"{odd_name}_exact" if drop_guard_bits else odd_name)
        if drop_guard_bits:
            even = drop_guard_bits(node.block, index, even_name, even)
            odd = drop_guard_bits(node.block, index, odd_name, odd)
        result_names[stream] = result_name
        even_and_odd[result_name] = node.give(even_name, even), node.give(odd_name, odd)

    results = dict(zip(even_and_odd, interleave(network, f"{name}_turns", even_and_odd), strict=True))
    return [results[result_names[stream]] for stream in streams.values()]


def _even_and_odd_words(node: Node, stream: Stream, odd_name: str) -> tuple[Wire, Wire]:
    """Return x[b] and (x[b] + x[b+1])/2. They have one clock and one range, because they take turns in one stream."""
    half_of_word = node.take(stream) >> 1
    half_of_next_word = node.take(stream, 1) >> 1
    odd = node.block.add(odd_name, half_of_word, half_of_next_word)
    even = node.block.delay_until(half_of_word, odd.time) << 1
    return replace(even.at_shift(odd.bounds.shift), bounds=odd.bounds), odd
