"""Merge several slow streams into one faster stream, which takes their words in turn.

If the faster stream only has more lanes than the slow ones, the merge is mere wiring. If its words come in more of
the clocks, a node with multiplexers is added.
"""

from collections.abc import Mapping, Sequence
from fractions import Fraction
from typing import Any

from amaranth.hdl import Mux

from fiberdpd.hdl.graph.description import describe
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Node, Stream
from fiberdpd.hdl.graph.wire import FLAG, Range, Wire, common_fraction_bits


def interleave(network: Network, name: str, pairs: Mapping[str, tuple[Stream, Stream]]) -> list[Stream]:
    """Merge each pair of streams into one stream of half their stride, which is named by the pair's key.

    A pair holds the even words and the odd words, in the same range. All streams must have the same stride. `name`
    is the name of the node, if one is needed.
    """
    first_even, _ = next(iter(pairs.values()))
    slow_stride = first_even.stride
    fast_stride = slow_stride // 2
    if network.period_at(slow_stride) == network.period_at(fast_stride):
        return [Stream(key, pair[0].bounds, stride=fast_stride, interleaved=pair) for key, pair in pairs.items()]

    # The same lanes run at twice the rate: each carries one word at the start of the period, and another half-way.
    description = describe("Interleaves pairs of slow streams.", "out[2b] = even[b]", "out[2b+1] = odd[b]")
    node = network.node(name, description, across=True, stride=slow_stride)
    lanes = network.lanes_at(slow_stride)
    half_period = network.period_at(slow_stride) // 2
    node.ticks["is_half_way"] = half_period
    is_half_way = node.block.input("is_half_way", FLAG).value
    merged_streams = []
    for key, pair in pairs.items():
        bounds = pair[0].bounds
        merged = Stream(key, bounds, node, time=1, stride=fast_stride)
        merged_streams.append(merged)
        if bounds.constant:
            continue
        for lane in range(lanes):
            early_word = _take_from_pair(node, pair, lane, time=0)
            late_word = _take_from_pair(node, pair, lanes + lane, time=half_period)
            choice = Mux(is_half_way, late_word, early_word)
            word = node.block.register(f"{key}_lane{lane}", choice, bounds, time=0, luts=bounds.bits)
            node.drive_lane(merged, lane, word)
    return merged_streams


def merge_in_turn(
    network: Network, name: str, groups: Sequence[Sequence[Stream]], labels: Sequence[str]
) -> list[Stream]:
    """Merge corresponding streams of several groups, such as the subcarriers, whose ranges may differ.

    Result i takes its words from stream i of each group in turn, in a range that holds them all. It is named
    `<name>_<labels[i]>`. A single group is returned as it is.
    """
    if len(groups) == 1:
        return list(groups[0])
    description = describe("Gives one format to words that will take turns in one stream.", "out[t] = in[t]")
    node = network.node(name, description, stride=groups[0][0].stride)
    inputs_of_results = list(zip(*groups, strict=True))
    merged: dict[tuple[Stream, ...], Stream] = {}  # results with the same inputs are one stream
    for label, streams in zip(labels, inputs_of_results, strict=True):
        if streams not in merged:
            wires = _take_in_common_range(node, streams)
            widened_streams = [node.give(f"{name}_{label}_turn{turn}", wire) for turn, wire in enumerate(wires)]
            merged[streams] = serialise(network, f"{name}_{label}", widened_streams)
    return [merged[streams] for streams in inputs_of_results]


def serialise(network: Network, name: str, streams: Sequence[Stream]) -> Stream:
    """Merge any number of streams of one range and stride into one that takes their words in turn.

    The merged stream must have words in every clock.
    """
    slow_stride = streams[0].stride
    fast_stride = Fraction(slow_stride) / len(streams)
    bounds = streams[0].bounds
    assert network.period_at(fast_stride) == 1 and all(stream.bounds == bounds for stream in streams)
    wired = Stream(name, bounds, stride=fast_stride, interleaved=tuple(streams))
    if network.period_at(slow_stride) == 1:
        return wired

    lanes = network.lanes_at(fast_stride)
    word_count = lanes * network.period_at(slow_stride)
    description = describe(
        f"Loads {word_count} words at once into a shift register, and gives them out {lanes} at a time.",
        f"out[{word_count} b + i] = word_i[b]",
    )
    node = network.node(name, description, across=True, stride=slow_stride)
    merged = Stream(name, bounds, node, time=2, stride=fast_stride)
    for lane, word in enumerate(_add_parallel_load_register(node, wired, word_count, lanes)):
        node.drive_lane(merged, lane, word)
    return merged


def _take_from_pair(node: Node, pair: tuple[Stream, Stream], merged_index: int, time: int) -> Any:
    """Return the Amaranth value of the word that has `merged_index` once the pair is interleaved."""
    offset, turn = divmod(merged_index, 2)
    return node.take(pair[turn], offset, time).value


def _take_in_common_range(node: Node, streams: Sequence[Stream]) -> list[Wire]:
    """Take a word of each stream, and return the words in the smallest range that holds them all."""
    shift = min((stream.bounds.shift for stream in streams if not stream.bounds.zero), default=0)
    wires = [Wire.of(0) if stream.bounds.zero else node.take(stream).at_shift(shift) for stream in streams]
    ranges = [wire.bounds for wire in wires]
    low = min(bounds.low for bounds in ranges)
    high = max(bounds.high for bounds in ranges)
    common_range = Range(low, high, shift, common_fraction_bits(*ranges))
    return [Wire(wire.value, common_range) for wire in wires]


def _add_parallel_load_register(node: Node, stream: Stream, word_count: int, lanes: int) -> list[Wire]:
    """Add a shift register that loads `word_count` words once per period, and otherwise shifts by `lanes` words.

    Return its first `lanes` words, which are valid at time 2.
    """
    block = node.block
    bounds = stream.bounds
    node.ticks["load"] = 0

    def make_load_copy(name: str) -> Any:
        return block.register(name, block.input("load", FLAG).value, FLAG, time=0, mark="copy").value

    words: dict[int, Wire] = {}
    for index in reversed(range(word_count)):
        next_value = node.take(stream, index, time=1).value
        luts = 0
        if index + lanes < word_count:  # nothing shifts into the last words, so they need no multiplexer
            load = block.control_copy("load", bounds.bits, make_load_copy)
            next_value = Mux(load, next_value, words[index + lanes].value)
            luts = bounds.bits
        words[index] = block.register(f"waiting{index}", next_value, bounds, time=1, luts=luts)
    return [words[lane] for lane in range(lanes)]
