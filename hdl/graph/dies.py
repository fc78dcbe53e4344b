"""A network over several dies in a chain. What crosses a boundary has a register of its own on either side."""

import functools
import itertools
from collections import defaultdict

from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Node, Stream, Stride


def add_crossings(network: Network) -> None:
    """Once every node has its die. Each node then takes only streams that are on its own."""
    readers = list(network.nodes)
    arrived = _Arrived()
    crossings = defaultdict[Node | None, list[Node]](list)
    for (maker, *_), wanted in _wanted_elsewhere(readers).items():
        crossings[maker] += _carry(network, wanted, arrived)
    for node in readers:
        for port, (stream, offset) in node.reads.items():
            node.reads[port] = stream.with_origins(functools.partial(arrived.on, node.die)), offset
    # The schedule needs every node after those that it reads.
    network.nodes = [*crossings[None], *(each for node in readers for each in (node, *crossings[node]))]


def crossing_wires(network: Network, dies: int) -> list[int]:
    """At each boundary, of a scheduled network's streams."""
    wires = [0] * (dies - 1)
    for node in network.nodes:
        for stream, _ in node.reads.values():
            if stream.rate != "direct" and not stream.turns and stream.die != node.die:
                wires[min(stream.die, node.die)] += stream.bounds.bits * network.lanes_of(stream)
    return wires


class _Arrived(dict[tuple[int, Stream], Stream]):
    """Streams as they are on other dies than their own."""

    def on(self, die: int, stream: Stream) -> Stream:
        return self.get((die, stream), stream)


def _wanted_elsewhere(readers: list[Node]) -> dict[tuple[Node | None, Stride, str], dict[Stream, set[int]]]:
    """The other dies that read each stream. Streams of one node, stride and rate travel together."""
    wanted: defaultdict[tuple[Node | None, Stride, str], dict[Stream, set[int]]] = defaultdict(dict)
    for node in readers:
        for origin in (origin for stream, _ in node.reads.values() for origin in stream.origins):
            if origin.rate != "direct" and origin.die != node.die:
                wanted[origin.node, origin.stride, origin.rate].setdefault(origin, set()).add(node.die)
    return wanted


def _carry(network: Network, wanted: dict[Stream, set[int]], arrived: _Arrived) -> list[Node]:
    """Take the streams from die to die, up the chain and down it, each as far as it is read. Returns the new nodes."""
    home = next(iter(wanted)).die
    nodes = []
    for direction in (1, -1):
        for die in itertools.count(home + direction, direction):
            going = [each for each, dies in wanted.items() if any(direction * (far - die) >= 0 for far in dies)]
            if not going:
                break
            words = [arrived.on(die - direction, each) for each in going]
            for side, its_die in (("out", die - direction), ("in", die)):
                first = going[0]
                node = network.node(f"cross_{first.name}_{side}{die}", across=first.rate == "beat", stride=first.stride)
                node.die = its_die
                nodes.append(node)
                words = [
                    _passed(node, word, f"{each.name}_{side}{die}") for each, word in zip(going, words, strict=True)
                ]
            arrived |= {(die, each): word for each, word in zip(going, words, strict=True)}
    return nodes


def _passed(node: Node, stream: Stream, name: str) -> Stream:
    wire = node.take(stream)
    return node.give(name, node.block.register(wire.value, wire.bounds, 0, "copy", mark="crossing"))
