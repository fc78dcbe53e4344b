"""Several slow streams made into one fast one, which takes their words in turn."""

from collections.abc import Mapping, Sequence
from fractions import Fraction
from typing import Any

from amaranth.hdl import Mux

from fiberdpd.hdl.graph.description import describe
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Stream
from fiberdpd.hdl.graph.wire import FLAG, Range, Wire, common_fraction_bits


def interleave(network: Network, name: str, pairs: Mapping[str, tuple[Stream, Stream]]) -> list[Stream]:
    """Join each pair of one range and stride into a stream of half that stride, under the pair's name."""
    stride = next(iter(pairs.values()))[0].stride
    if network.period_at(stride) == network.period_at(stride // 2):
        return [Stream(joined, pair[0].bounds, stride=stride // 2, turns=pair) for joined, pair in pairs.items()]

    # The same lanes at twice the rate: each carries one word early in the period, and another half-way.
    description = describe("Interleaves pairs of slow streams.", "out[2b] = even[b]", "out[2b+1] = odd[b]")
    node = network.node(name, description, across=True, stride=stride)
    lanes = network.lanes_at(stride)
    half = network.period_at(stride) // 2
    node.ticks["is_half_way"] = half
    is_half_way = node.block.input("is_half_way", FLAG).value
    results = []
    for joined, pair in pairs.items():
        result = Stream(joined, pair[0].bounds, node, 1, stride=stride // 2)
        results.append(result)
        for lane in () if result.bounds.constant else range(lanes):
            early = node.take(pair[lane % 2], lane // 2).value
            late = node.take(pair[(lanes + lane) % 2], (lanes + lane) // 2, half).value
            port = f"{joined}_lane{lane}"
            word = node.block.register(port, Mux(is_half_way, late, early), result.bounds, 0, result.bounds.bits)
            node.block.output(port, word)
            node.results[port] = result, lane
    return results


def in_turn(network: Network, name: str, groups: Sequence[Sequence[Stream]], labels: Sequence[str]) -> list[Stream]:
    """For each position in the groups, return the stream that takes theirs in turn, in a range that holds them all.

    `labels` has the end of its name for each position.
    """
    if len(groups) == 1:
        return list(groups[0])
    description = describe("Gives one format to words that will take turns in one stream.", "out[t] = in[t]")
    node = network.node(name, description, stride=groups[0][0].stride)
    joined = dict[tuple[Stream, ...], Stream]()
    for label, streams in zip(labels, zip(*groups, strict=True), strict=True):
        if streams in joined:
            continue
        shift = min((stream.bounds.shift for stream in streams if not stream.bounds.zero), default=0)
        wires = [Wire.of(0) if stream.bounds.zero else node.take(stream).at_shift(shift) for stream in streams]
        ranges = [wire.bounds for wire in wires]
        low, high = min(bounds.low for bounds in ranges), max(bounds.high for bounds in ranges)
        bounds = Range(low, high, shift, common_fraction_bits(*ranges))
        alike = [node.give(f"{name}_{label}_turn{turn}", Wire(wire.value, bounds)) for turn, wire in enumerate(wires)]
        joined[streams] = serialise(network, f"{name}_{label}", alike)
    return [joined[streams] for streams in zip(*groups, strict=True)]


def serialise(network: Network, name: str, streams: Sequence[Stream]) -> Stream:
    """Join any number of streams of one range and stride into one that has words in every clock."""
    slow = streams[0].stride
    bounds = streams[0].bounds
    stride = Fraction(slow) / len(streams)
    assert network.period_at(stride) == 1 and all(stream.bounds == bounds for stream in streams)
    if network.period_at(slow) == 1:
        return Stream(name, bounds, stride=stride, turns=tuple(streams))

    lanes = network.lanes_at(stride)
    count = lanes * network.period_at(slow)
    description = describe(
        f"Loads {count} words at once into a shift register, and gives them out {lanes} at a time.",
        f"out[{count} b + i] = word_i[b]",
    )
    node = network.node(name, description, across=True, stride=slow)
    block = node.block
    node.ticks["load"] = 0
    wired = Stream(name, bounds, stride=stride, turns=tuple(streams))

    def loading(copy_name: str) -> Any:
        return block.register(copy_name, block.input("load", FLAG).value, FLAG, 0, mark="copy").value

    words: list[Any] = [None] * count
    for index in reversed(range(count)):
        value = node.take(wired, index, 1).value
        luts = 0
        if index + lanes < count:
            value = Mux(block.copy("load", bounds.bits, loading), value, words[index + lanes].value)
            luts = bounds.bits
        words[index] = block.register(f"waiting{index}", value, bounds, 1, luts)
    result = Stream(name, bounds, node, 2, stride=stride)
    for lane, word in enumerate(words[:lanes]):
        port = f"{name}_lane{lane}"
        block.output(port, word)
        node.results[port] = result, lane
    return result
