"""Carry streams between the dies of a device, which form a chain with the ports on the first die.

A stream gets a register on each side of every boundary that it crosses. These registers are ordinary nodes, which are
added after the floor plan has given each node its die, and before the network is scheduled.
"""

import functools
import itertools
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from fiberdpd.hdl.graph.description import describe
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Node, Stream, StreamRate, Stride

_ReaderDies = dict[Stream, set[int]]  # for each stream, the dies other than its own on which it is read


class _CrossingKey(NamedTuple):
    """The properties that streams must have in common to cross in the same nodes."""

    producer: Node | None  # None for inputs of the network
    stride: Stride
    rate: StreamRate


def add_crossings(network: Network, outputs: Sequence[Stream] = ()) -> list[Stream]:
    """Add the crossing registers, and rewire every node so that it takes only streams on its own die.

    Direct streams are left as they are.

    Returns:
        The `outputs` as they arrive on the first die.
    """
    original_nodes = list(network.nodes)
    crossings = _Crossings(network)
    crossings_behind = defaultdict[Node | None, list[Node]](list)  # by the producer of the streams that they carry
    for bundle, reader_dies in _find_remote_reads(original_nodes, outputs).items():
        # The crossings of an input belong to the stage that is spread over the dies.
        owner = bundle.producer or next(node for node in original_nodes if node.die)
        for crossing in crossings.carry(reader_dies):
            crossing.parent = owner.parent
            crossings_behind[bundle.producer].append(crossing)

    for node in original_nodes:
        for port, (stream, offset) in node.reads.items():
            node.reads[port] = crossings.stream_on(node.die, stream), offset

    # The schedule needs every node to come after the nodes that it reads.
    network.nodes = list(crossings_behind[None])
    for node in original_nodes:
        network.nodes += [node, *crossings_behind[node]]
    return [crossings.stream_on(0, stream) for stream in outputs]


def crossing_wires(network: Network, dies: int) -> list[int]:
    """Return the number of wires that the streams take at each boundary, once the network has its crossings."""
    wires = [0] * (dies - 1)
    for node in network.nodes:
        for stream, _ in node.reads.values():
            if stream.rate != "direct" and not stream.interleaved and stream.die != node.die:
                boundary = min(stream.die, node.die)
                wires[boundary] += stream.bounds.bits * network.lanes_of(stream)
    return wires


def _find_remote_reads(nodes: Sequence[Node], outputs: Sequence[Stream]) -> dict[_CrossingKey, _ReaderDies]:
    """Return the streams that are read on another die than their own, sorted into bundles."""
    reads = [(stream, node.die) for node in nodes for stream, _ in node.reads.values()]
    reads += [(stream, 0) for stream in outputs]
    bundles: defaultdict[_CrossingKey, _ReaderDies] = defaultdict(dict)
    for stream, die in reads:
        for origin in stream.origins:
            if origin.rate != "direct" and origin.die != die:
                reader_dies = bundles[_CrossingKey(origin.node, origin.stride, origin.rate)]
                reader_dies.setdefault(origin, set()).add(die)
    return bundles


class _Crossings:
    """The crossings that have been added to a network, and the copies of streams that they provide on other dies."""

    def __init__(self, network: Network) -> None:
        self._network = network
        self._remote_copies: dict[tuple[int, Stream], Stream] = {}  # by the die and the original stream

    def stream_on(self, die: int, stream: Stream) -> Stream:
        """Return the stream that a node on `die` must read in place of `stream`."""
        return stream.with_origins(functools.partial(self._origin_on, die))

    def carry(self, reader_dies: _ReaderDies) -> list[Node]:
        """Carry a bundle of streams up and down the chain, each as far as it is read. Return the new nodes."""
        home_die = next(iter(reader_dies)).die
        nodes = []
        for direction in (1, -1):
            for die in itertools.count(home_die + direction, direction):
                streams = [stream for stream, dies in reader_dies.items() if _any_at_or_beyond(dies, die, direction)]
                if not streams:
                    break
                nodes += self._cross_boundary(streams, from_die=die - direction, to_die=die)
        return nodes

    def _origin_on(self, die: int, origin: Stream) -> Stream:
        return self._remote_copies.get((die, origin), origin)

    def _cross_boundary(self, streams: list[Stream], from_die: int, to_die: int) -> list[Node]:
        """Carry streams to a neighbouring die. Return the sending node and the receiving node."""
        copies = [self._origin_on(from_die, stream) for stream in streams]
        nodes = []
        for suffix, die in ((f"to_die{to_die}", from_die), (f"on_die{to_die}", to_die)):
            node = _crossing_node(self._network, streams[0], suffix, die)
            nodes.append(node)
            names = [f"{stream.name}_{suffix}" for stream in streams]
            copies = [_register_stream(node, copy, name) for copy, name in zip(copies, names, strict=True)]
        for stream, copy in zip(streams, copies, strict=True):
            self._remote_copies[to_die, stream] = copy
        return nodes


def _any_at_or_beyond(dies: set[int], die: int, direction: int) -> bool:
    """Return whether any of `dies` is `die`, or lies past it in a direction of +1 or -1 along the chain."""
    return max(dies) >= die if direction > 0 else min(dies) <= die


def _crossing_node(network: Network, first_stream: Stream, suffix: str, die: int) -> Node:
    """Add an empty node for one side of a boundary. It takes its name and rate from the bundle's first stream."""
    description = describe(f"Registers streams at one side of a boundary between dies, on die {die}.", "out[t] = in[t]")
    name = f"cross_{first_stream.name}_{suffix}"
    node = network.node(name, description, across=first_stream.rate == "beat", stride=first_stream.stride)
    node.die = die
    return node


def _register_stream(node: Node, stream: Stream, name: str) -> Stream:
    """Pass a stream through one register of a crossing node."""
    wire = node.take(stream)
    return node.give(name, node.block.register(name, wire.value, wire.bounds, time=0, mark="crossing"))
