"""A network over several dies in a chain. What crosses a boundary has a register of its own on either side."""

import functools
import itertools
from collections import defaultdict
from collections.abc import Sequence

from fiberdpd.hdl.graph.description import describe
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Node, Stream, Stride


def add_crossings(network: Network, outputs: Sequence[Stream] = ()) -> list[Stream]:
    """Once every node has its die. Each node then takes only streams that are on its own.

    Returns the `outputs` as they arrive on the first die, which has the ports.
    """
    readers = list(network.nodes)
    reads = [(stream, node.die) for node in readers for stream, _ in node.reads.values()]
    reads += [(stream, 0) for stream in outputs]
    arrived = _Arrived()
    crossings = defaultdict[Node | None, list[Node]](list)
    for (maker, *_), wanted in _wanted_elsewhere(reads).items():
        crossings[maker] += _carry(network, wanted, arrived)
    for maker, nodes in crossings.items():
        owner = maker or next(node for node in readers if node.die)  # an input crosses for the stage that is spread
        for node in nodes:
            node.part = owner.part
    for node in readers:
        for port, (stream, offset) in node.reads.items():
            node.reads[port] = stream.with_origins(functools.partial(arrived.on, node.die)), offset
    # The schedule needs every node after those that it reads.
    network.nodes = [*crossings[None], *(each for node in readers for each in (node, *crossings[node]))]
    return [stream.with_origins(functools.partial(arrived.on, 0)) for stream in outputs]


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


def _wanted_elsewhere(reads: list[tuple[Stream, int]]) -> dict[tuple[Node | None, Stride, str], dict[Stream, set[int]]]:
    """The other dies that read each stream. Streams of one node, stride and rate travel together."""
    wanted: defaultdict[tuple[Node | None, Stride, str], dict[Stream, set[int]]] = defaultdict(dict)
    for stream, die in reads:
        for origin in stream.origins:
            if origin.rate != "direct" and origin.die != die:
                wanted[origin.node, origin.stride, origin.rate].setdefault(origin, set()).add(die)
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
            for side, its_die in (("to", die - direction), ("on", die)):
                node = _crossing_node(network, going[0], f"{side}_die{die}", its_die)
                nodes.append(node)
                names = [f"{stream.name}_{side}_die{die}" for stream in going]
                words = [_passed(node, word, name) for name, word in zip(names, words, strict=True)]
            arrived |= {(die, each): word for each, word in zip(going, words, strict=True)}
    return nodes


def _crossing_node(network: Network, first: Stream, suffix: str, die: int) -> Node:
    description = describe(f"Registers streams at one side of a boundary between dies, on die {die}.", "out[t] = in[t]")
    node = network.node(f"cross_{first.name}_{suffix}", description, across=first.rate == "beat", stride=first.stride)
    node.die = die
    return node


def _passed(node: Node, stream: Stream, name: str) -> Stream:
    wire = node.take(stream)
    return node.give(name, node.block.register(name, wire.value, wire.bounds, 0, mark="crossing"))
