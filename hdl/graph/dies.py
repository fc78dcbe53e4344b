"""A network over several dies in a chain. What crosses a boundary has a register of its own on either side."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import replace

from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Node, Stream


def share_out(luts: Mapping[int, float], dies: int, first_luts: float, on_first: int) -> dict[int, int]:
    """A die for each group, in their order, so that the fullest is least full.

    The first die holds `first_luts` already, and every group up to `on_first`.
    """

    def filled(limit: float) -> dict[int, int]:
        die, load, found = 0, first_luts, {}
        for group in sorted(luts):
            if load + luts[group] > limit and group > on_first and load:
                die, load = die + 1, 0.0
            found[group], load = die, load + luts[group]
        return found

    low, high = 0.0, first_luts + sum(luts.values()) + 1
    for _ in range(30):
        middle = (low + high) / 2
        low, high = (low, middle) if max(filled(middle).values(), default=0) < dies else (middle, high)
    return filled(high)


def add_crossings(network: Network) -> None:
    """Once every node has its die. Each node then takes only streams that are on its own."""
    wanted: defaultdict[tuple[Node | None, int, str], dict[Stream, set[int]]] = defaultdict(dict)
    for node in network.nodes:
        for part in (part for stream, _ in node.taps.values() for part in stream.parts or [stream]):
            if part.rate != "direct" and part.die != node.die:
                wanted[part.node, part.stride, part.rate].setdefault(part, set()).add(node.die)

    there: dict[tuple[Stream, int], Stream] = {}
    made, takers = defaultdict[Node | None, list[Node]](list), list(network.nodes)
    for (maker, stride, rate), streams in wanted.items():
        home = maker.die if maker else 0
        reached = {die for dies in streams.values() for die in dies}
        for die in (*range(home + 1, max(reached) + 1), *range(home - 1, min(reached) - 1, -1)):
            before = die - 1 if die > home else die + 1
            going = [each for each, dies in streams.items() if (max(dies) >= die if die > home else min(dies) <= die)]
            words = [there.get((each, before), each) for each in going]
            for side, place in (("out", before), ("in", die)):
                node = network.node(f"cross_{going[0].name}_{side}{die}", across=rate == "beat", stride=stride)
                node.die = place
                made[maker].append(node)
                words = [
                    _passed(node, word, f"{each.name}_{side}{die}") for each, word in zip(going, words, strict=True)
                ]
            there |= {(each, die): word for each, word in zip(going, words, strict=True)}

    for node in takers:
        for port, (stream, offset) in node.taps.items():
            parts = tuple(there.get((part, node.die), part) for part in stream.parts)
            node.taps[port] = replace(stream, parts=parts) if parts else there.get((stream, node.die), stream), offset
    network.nodes = [*made[None], *(each for node in takers for each in (node, *made[node]))]


def crossing_wires(network: Network, dies: int) -> list[int]:
    """At each boundary, of a scheduled network's streams."""
    wires = [0] * (dies - 1)
    for node in network.nodes:
        for stream, _ in node.taps.values():
            if stream.rate != "direct" and not stream.parts and stream.die != node.die:
                wires[min(stream.die, node.die)] += stream.bounds.bits * network.lanes_of(stream)
    return wires


def _passed(node: Node, stream: Stream, name: str) -> Stream:
    wire = node.take(stream)
    return node.give(name, node.block.register(wire.value, wire.bounds, 0, "copy"))
