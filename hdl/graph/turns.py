"""Several slow streams made into one fast one, which takes their words in turn."""

from collections.abc import Sequence
from fractions import Fraction
from typing import Any

from amaranth.hdl import Mux

from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Stream
from fiberdpd.hdl.graph.wire import FLAG, Range, Wire


def interleave(network: Network, name: str, pairs: Sequence[tuple[Stream, Stream]]) -> list[Stream]:
    """For each pair of one range and stride, the stream of half that stride."""
    stride = pairs[0][0].stride
    if network.period_at(stride) == network.period_at(stride // 2):
        return [Stream(f"{name}_{at}", pair[0].bounds, stride=stride // 2, turns=pair) for at, pair in enumerate(pairs)]
    # The same lanes at twice the rate: each carries one word early in the period, and another half-way.
    node = network.node(name, across=True, stride=stride)
    lanes = network.lanes_at(stride)
    half = network.period_at(stride) // 2
    node.ticks["late"] = half
    late = node.block.input("late", FLAG).value
    results = []
    for index, pair in enumerate(pairs):
        result = Stream(f"{name}_{index}", pair[0].bounds, node, 1, stride=stride // 2)
        results.append(result)
        for lane in range(lanes * (not result.bounds.constant)):
            first, second = (
                node.take(pair[at % 2], at // 2, half * (at >= lanes)).value for at in (lane, lanes + lane)
            )
            word = node.block.register(Mux(late, second, first), result.bounds, 0, "turn", result.bounds.bits)
            port = f"{result.name}_{lane}"
            node.block.output(port, word)
            node.results[port] = result, lane
    return results


def in_turn(network: Network, name: str, groups: Sequence[Sequence[Stream]]) -> list[Stream]:
    """For each position in the groups, the stream that takes theirs in turn, in a range that holds them all."""
    if len(groups) == 1:
        return list(groups[0])
    node = network.node(name, stride=groups[0][0].stride)
    joined = dict[tuple[Stream, ...], Stream]()
    for streams in dict.fromkeys(zip(*groups, strict=True)):
        shift = min((each.bounds.shift for each in streams if not each.bounds.zero), default=0)
        wires = [Wire.of(0) if each.bounds.zero else node.take(each).at_shift(shift) for each in streams]
        bounds = Range(min(wire.bounds.low for wire in wires), max(wire.bounds.high for wire in wires), shift)
        joined_name = f"{name}_{len(joined)}"
        alike = [node.give(f"{joined_name}_{at}", Wire(wire.value, bounds)) for at, wire in enumerate(wires)]
        joined[streams] = serialise(network, joined_name, alike)
    return [joined[streams] for streams in zip(*groups, strict=True)]


def serialise(network: Network, name: str, streams: Sequence[Stream]) -> Stream:
    """Any number of streams of one range and stride, as one that has words in every clock."""
    slow = streams[0].stride
    bounds = streams[0].bounds
    stride = Fraction(slow) / len(streams)
    assert network.period_at(stride) == 1 and all(each.bounds == bounds for each in streams)
    wired = Stream(f"{name}_turns", bounds, stride=stride, turns=tuple(streams))
    if network.period_at(slow) == 1:
        return wired

    # A shift register that loads a whole period's words, and moves them on by a clock's worth.
    node = network.node(name, across=True, stride=slow)
    block = node.block
    lanes = network.lanes_at(stride)
    node.ticks["load"] = 0

    def loading(_: str) -> Any:
        return block.register(block.input("load", FLAG).value, FLAG, 0, "load", mark="copy").value

    words: list[Any] = [None] * (lanes * network.period_at(slow))
    for index in reversed(range(len(words))):
        value = node.take(wired, index, 1).value
        shifts = index + lanes < len(words)
        if shifts:
            value = Mux(block.copy("load", bounds.bits, loading), value, words[index + lanes].value)
        words[index] = block.register(value, bounds, 1, "word", shifts * bounds.bits)
    result = Stream(name, bounds, node, 2, stride=stride)
    for lane, word in enumerate(words[:lanes]):
        port = f"{name}_{lane}"
        block.output(port, word)
        node.results[port] = result, lane
    return result
