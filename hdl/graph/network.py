"""Blocks joined across lanes: when each one starts, and the delay lines between them.

A stream has one word for each `stride` symbols. A block takes a stream at an offset, and is written for one
lane. Here that offset becomes another lane and a number of clocks.

Where the stride does not divide the lanes, a stream's words come only once in a `period` of clocks. Its blocks still
compute in every clock, and what they give between is ignored. Only its delay lines wait for the right clock.
"""

import contextlib
import functools
import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from amaranth.hdl import Mux

from fiberdpd.hdl.graph.block import Block
from fiberdpd.hdl.graph.delay_line import delay_line
from fiberdpd.hdl.graph.node import Node, Stream
from fiberdpd.hdl.graph.wire import Range

_LINE_BITS = 128  # at most, so that one copy of the enable can serve a line's register


class Point(NamedTuple):
    """A stream's word in one lane, so many places down its delay line."""

    stream: Stream
    lane: int
    depth: int


class Line(NamedTuple):
    block: Block
    streams: list[Stream]
    lane: int
    depths: tuple[int, ...]


class Network:
    def __init__(self, lanes: int, stalls: bool) -> None:
        self.lanes, self.stalls, self.latency = lanes, stalls, 0
        self.nodes: list[Node] = []
        self.lines: list[Line] = []
        self._group: int | None = None
        self.shared_blocks: dict[tuple[Any, ...], Block] = {}

    def node(self, name: str, block: Block | None = None, *, across: bool = False, stride: int = 1) -> Node:
        """A new node. It may take only what earlier nodes give, at its own stride or a finer one."""
        self.nodes.append(Node(name, block or Block(name, self.stalls), across, stride=stride, group=self._group))
        return self.nodes[-1]

    @contextlib.contextmanager
    def grouped(self, group: int) -> Iterator[None]:
        """The nodes made within belong to that group."""
        self._group = group
        try:
            yield
        finally:
            self._group = None

    def lanes_at(self, stride: int) -> int:
        """How many words of that stride come at once."""
        return self.lanes // math.gcd(self.lanes, stride)

    def period_at(self, stride: int) -> int:
        """And in how many clocks."""
        return stride // math.gcd(self.lanes, stride)

    def lanes_of(self, stream: Stream) -> int:
        return self.lanes_at(stream.stride) if stream.rate == "symbol" else 1

    def copies(self, node: Node) -> range:
        return range(1 if node.across else self.lanes_at(node.stride))

    def interleave(self, name: str, pairs: Sequence[tuple[Stream, Stream]]) -> list[Stream]:
        """For each pair of one range and stride, the stream of half that stride that takes their words in turn."""
        stride = pairs[0][0].stride
        if self.period_at(stride) == self.period_at(stride // 2):
            return [
                Stream(f"{name}_{index}", even.bounds, stride=stride // 2, parts=(even, odd))
                for index, (even, odd) in enumerate(pairs)
            ]
        # The same lanes at twice the rate: each carries one word early in the period, and another half-way.
        node, lanes, half = (
            self.node(name, across=True, stride=stride),
            self.lanes_at(stride),
            self.period_at(stride) // 2,
        )
        node.ticks["late"] = half
        late, results = node.block.input("late", Range(0, 1)).value, []
        for index, pair in enumerate(pairs):
            results.append(result := Stream(f"{name}_{index}", pair[0].bounds, node, 1, stride=stride // 2))
            for lane in range(lanes * (not result.bounds.constant)):
                first, second = (
                    node.take(pair[at % 2], at // 2, half * (at >= lanes)).value for at in (lane, lanes + lane)
                )
                word = node.block.register(Mux(late, second, first), result.bounds, 0, "turn", result.bounds.bits)
                node.block.output(port := f"{result.name}_{lane}", word)
                node.results[port] = result, lane
        return results

    @property
    def period(self) -> int:
        """Clocks after which all slow streams repeat their timing."""
        return max((self.period_at(node.stride) for node in self.nodes), default=1)

    @property
    def blocks(self) -> list[Block]:
        return list(dict.fromkeys([node.block for node in self.nodes] + [line.block for line in self.lines]))

    def uses(self, die: int | None = None) -> list[tuple[Block, int]]:
        """Blocks with their numbers of instances, on one die or on all."""
        found = [(node.block, len(self.copies(node)), node.die) for node in self.nodes]
        found += [(line.block, 1, line.streams[0].die) for line in self.lines]
        return [(block, count) for block, count, own in found if die in (None, own)]

    def cost(self, die: int | None = None) -> Counter[str]:
        total: Counter[str] = Counter()
        for block, count in self.uses(die):
            total.update({kind: count * amount for kind, amount in block.cost.items()})
        return total

    def schedule(self, outputs: list[Stream]) -> None:
        """Start each node as late as the outputs allow: waiting then falls on the symbols, the narrowest stream.

        All outputs arrive at `latency`.
        """
        for node in self.nodes:
            node.start = max([0, *(stream.ready + lead for stream, lead in self._leads(node))])
        made = [part for stream in outputs for part in stream.parts or [stream]]
        self.latency = max([0, *(stream.ready for stream in made)])
        latest = dict.fromkeys(made, self.latency)
        for node in reversed(self.nodes[:]):
            wanted = [latest[stream] - stream.time for stream, _ in node.results.values() if stream in latest]
            if not wanted:
                self.nodes.remove(node)
                continue
            node.start = min(wanted)
            latest |= {stream: 0 for stream, _ in node.taps.values() if stream.rate == "direct"}
            for stream, lead in self._leads(node):
                latest[stream] = min(latest.get(stream, node.start - lead), node.start - lead)

        points = [
            point for node in self.nodes for copy in self.copies(node) for point in self.points(node, copy).values()
        ]
        points += [
            self.point(stream, lane, self.latency) for stream in outputs for lane in range(self.lanes_of(stream))
        ]
        self._plan_lines([point for point in points if point.depth and not point.stream.bounds.constant])

    def points(self, node: Node, copy: int) -> dict[str, Point]:
        """Where each input of one copy of a node comes from."""
        return {
            port: self.point(
                stream, copy * (node.stride // stream.stride) + offset, node.start + node.block.inputs[port].time
            )
            for port, (stream, offset) in node.taps.items()
        }

    def point(self, stream: Stream, index: int, time: int) -> Point:
        """Where a stream's word of that index is at `time`."""
        stream, lane, later = self._origin(stream, index)
        clocks = (time - stream.ready - later) * (stream.rate != "direct")
        assert clocks >= 0 or stream.bounds.constant
        return Point(stream, lane, -(-clocks // self.period_at(stream.stride)))

    def _origin(self, stream: Stream, index: int) -> tuple[Stream, int, int]:
        """The stream that makes that word, its lane, and how many clocks after its word 0."""
        if stream.parts:
            stream, index = stream.parts[index % 2], index // 2
        turns, lane = divmod(index, self.lanes_at(stream.stride))
        return stream, lane * (stream.rate == "symbol"), turns * self.period_at(stream.stride)

    def _leads(self, node: Node) -> Iterator[tuple[Stream, int]]:
        """How many clocks before the node's start each stream that it takes must be ready."""
        for port, (stream, offset) in node.taps.items():
            for copy in self.copies(node)[-2 if stream.parts else -1 :] if stream.rate != "direct" else ():
                origin, _, later = self._origin(stream, copy * (node.stride // stream.stride) + offset)
                yield origin, later - node.block.inputs[port].time

    def _plan_lines(self, points: list[Point]) -> None:
        """Streams of one node that are tapped at the same depths share a line, and equal lines a module."""
        depths: defaultdict[tuple[Stream, int], set[int]] = defaultdict(set)
        for stream, lane, depth in points:
            depths[stream, lane].add(depth)
        bundles: defaultdict[tuple[Node | None, int, int, tuple[int, ...]], list[Stream]] = defaultdict(list)
        for (stream, lane), taps in depths.items():
            bundles[stream.node, stream.ready % self.period_at(stream.stride), lane, tuple(sorted(taps))].append(stream)
        # Many lanes mean a Xilinx part, whose LUTs shift 32 deep; others need memory sooner.
        memory_from = 34 if self.lanes >= 8 else 14
        blocks: dict[tuple[Any, ...], Block] = {}
        self.lines = []
        for (*_, lane, tapped), streams in ((key, part) for key, bundle in bundles.items() for part in _narrow(bundle)):
            bits, slow = sum(stream.bounds.bits for stream in streams), self.period_at(streams[0].stride) > 1
            if (key := (bits, tapped, memory_from, self.stalls, slow)) not in blocks:
                blocks[key] = Block.shared(functools.partial(delay_line, *key, f"line{len(blocks)}"))
            self.lines.append(Line(blocks[key], streams, lane, tapped))


def _narrow(streams: list[Stream]) -> Iterator[list[Stream]]:
    part: list[Stream] = []
    for stream in streams:
        if part and sum(each.bounds.bits for each in (*part, stream)) > _LINE_BITS:
            yield part
            part = []
        part.append(stream)
    yield part
