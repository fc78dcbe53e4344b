"""Blocks joined across lanes: when each one starts, and the delay lines between them.

A stream has one word for each `stride` symbols, or several words a symbol. A block takes a stream at an offset, and is
written for one lane. Here that offset becomes another lane and a number of clocks.

Where the stride does not divide the lanes, a stream's words come only once in a `period` of clocks. Its blocks still
compute in every clock, and what they give between is ignored. Only its delay lines wait for the right clock.
"""

import contextlib
import functools
from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterator
from fractions import Fraction
from typing import Any, NamedTuple

from fiberdpd.hdl.graph.block import Block
from fiberdpd.hdl.graph.delay_line import LaneDelay, LineShape
from fiberdpd.hdl.graph.description import Description
from fiberdpd.hdl.graph.node import Node, Part, Stream, Stride
from fiberdpd.model.design.hardware import DSP48E1_BITS

_LINE_BITS = 128  # at most, so that one copy of the enable can serve a line's register


class DelayTap(NamedTuple):
    """A stream's word in one lane, so many registers down its delay line."""

    stream: Stream
    lane: int
    depth: int


class Network:
    def __init__(
        self, lanes: int, stalls: bool, like: "Network | None" = None, multiplier_bits: int = DSP48E1_BITS
    ) -> None:
        """It starts with the shared blocks of `like`, which saves making them again."""
        self.lanes = lanes
        self.stalls = stalls
        self.multiplier_bits = multiplier_bits  # of a DSP's wider port
        self.latency = 0
        self.nodes: list[Node] = []
        self.lines: list[LaneDelay] = []
        # Many lanes mean a Xilinx part, whose LUTs shift 32 deep. Others need memory sooner.
        self.memory_from = 34 if lanes >= 8 else 14
        self._group: Hashable = None
        self._part: Part | None = None
        self._shared: dict[tuple[Any, ...], Block] = dict(like._shared) if like else {}

    def node(self, name: str, content: Description | Block, *, across: bool = False, stride: Stride = 1) -> Node:
        """Add a node, with an empty block of that description or with a block that was made apart.

        It may take only what earlier nodes give, at its own stride or a finer one.
        """
        block = content if isinstance(content, Block) else Block(name, content, self.stalls)
        self.nodes.append(Node(name, block, across, stride=stride, group=self._group, part=self._part))
        return self.nodes[-1]

    @contextlib.contextmanager
    def within(self, part: Part) -> Iterator[None]:
        """Put the nodes that are made meanwhile into that module of the Verilog."""
        self._part = part
        try:
            yield
        finally:
            self._part = None

    @contextlib.contextmanager
    def grouped(self, group: Hashable) -> Iterator[None]:
        """The nodes made within belong to that group."""
        self._group = group
        try:
            yield
        finally:
            self._group = None

    def lanes_at(self, stride: Stride) -> int:
        """How many words of that stride come at once."""
        return _words_a_clock(self.lanes, stride).numerator

    def period_at(self, stride: Stride) -> int:
        """And in how many clocks."""
        return _words_a_clock(self.lanes, stride).denominator

    def lanes_of(self, stream: Stream) -> int:
        return self.lanes_at(stream.stride) if stream.rate == "symbol" else 1

    def copies(self, node: Node) -> range:
        return range(1 if node.across else self.lanes_at(node.stride))

    def shared(self, name: str, make: Callable[..., Block], *arguments: Hashable) -> Block:
        """`make(name, stalls, *arguments)`, once: one Verilog module for all the nodes that ask for the same.

        The function and its arguments are the key, so two different blocks cannot be taken for one.
        """
        key = make, self.stalls, arguments
        if key not in self._shared:
            self._shared[key] = Block.shared(functools.partial(make, name, self.stalls, *arguments))
        return self._shared[key]

    @property
    def period(self) -> int:
        """Clocks after which all slow streams repeat their timing."""
        return max((self.period_at(node.stride) for node in self.nodes), default=1)

    @property
    def blocks(self) -> list[Block]:
        blocks = list(dict.fromkeys(node.block for node in self.nodes))
        for name, count in Counter(block.name for block in blocks).items():
            if count > 1:
                raise ValueError(f"{count} different blocks are called {name}, and each needs a module of its own")
        return blocks

    @property
    def step_loads(self) -> int:
        """The registers that read `step`, at most."""
        if not self.stalls:
            return 0
        of_blocks = sum(node.block.step_loads * len(self.copies(node)) for node in self.nodes)
        return of_blocks + sum(line.shape.step_loads for line in self.lines)

    def cost(self, counts: Callable[[Node | None], bool] = lambda _: True) -> Counter[str]:
        """Return the cost of the nodes that count, with the delay lines behind them. None stands for the inputs."""
        total: Counter[str] = Counter()
        for node in filter(counts, self.nodes):
            total.update({kind: len(self.copies(node)) * amount for kind, amount in node.block.cost.items()})
        for line in self.lines:
            if counts(line.streams[0].node):
                total.update(line.shape.cost)
        return total

    def schedule(self, outputs: list[Stream]) -> None:
        """Start each node as late as the outputs allow: waiting then falls on the symbols, the narrowest stream.

        All outputs arrive at `latency`.
        """
        for node in self.nodes:
            node.start = max([0, *(stream.ready + lead for stream, lead in self._leads(node))])
        made = [origin for stream in outputs for origin in stream.origins]
        self.latency = max([0, *(stream.ready for stream in made)])
        latest = dict.fromkeys(made, self.latency)
        for node in reversed(self.nodes[:]):
            wanted = [latest[stream] - stream.time for stream, _ in node.results.values() if stream in latest]
            if not wanted:
                self.nodes.remove(node)
                continue
            node.start = min(wanted)
            latest |= {stream: 0 for stream, _ in node.reads.values() if stream.rate == "direct"}
            for stream, lead in self._leads(node):
                latest[stream] = min(latest.get(stream, node.start - lead), node.start - lead)

        points = [
            point for node in self.nodes for copy in self.copies(node) for point in self.points(node, copy).values()
        ]
        points += [
            self.point(stream, lane, self.latency) for stream in outputs for lane in range(self.lanes_of(stream))
        ]
        self._plan_lines([point for point in points if point.depth and not point.stream.bounds.constant])

    def points(self, node: Node, copy: int) -> dict[str, DelayTap]:
        """Where each input of one copy of a node comes from."""
        return {
            port: self.point(
                stream, copy * (node.stride // stream.stride) + offset, node.start + node.block.inputs[port].time
            )
            for port, (stream, offset) in node.reads.items()
        }

    def point(self, stream: Stream, index: int, time: int) -> DelayTap:
        """Where a stream's word of that index is at `time`."""
        stream, lane, later = self._origin(stream, index)
        clocks = (time - stream.ready - later) * (stream.rate != "direct")
        assert clocks >= 0 or stream.bounds.constant
        return DelayTap(stream, lane, -(-clocks // self.period_at(stream.stride)))

    def _origin(self, stream: Stream, index: int) -> tuple[Stream, int, int]:
        """The stream that makes that word, its lane, and how many clocks after its word 0."""
        while stream.turns:
            stream, index = stream.turns[index % len(stream.turns)], index // len(stream.turns)
        periods, lane = divmod(index, self.lanes_at(stream.stride))
        return stream, lane * (stream.rate == "symbol"), periods * self.period_at(stream.stride)

    def _leads(self, node: Node) -> Iterator[tuple[Stream, int]]:
        """How many clocks before the node's start each stream that it takes must be ready."""
        for port, (stream, offset) in node.reads.items():
            # The last copy that reads an origin reads its latest word.
            for copy in self.copies(node)[-len(stream.origins) :] if stream.rate != "direct" else ():
                origin, _, later = self._origin(stream, copy * (node.stride // stream.stride) + offset)
                yield origin, later - node.block.inputs[port].time

    def _plan_lines(self, points: list[DelayTap]) -> None:
        """Streams of one node that are read at the same depths share a line."""
        depths: defaultdict[tuple[Stream, int], set[int]] = defaultdict(set)
        for stream, lane, depth in points:
            depths[stream, lane].add(depth)
        bundles: defaultdict[tuple[Node | None, int, int, tuple[int, ...]], list[Stream]] = defaultdict(list)
        for (stream, lane), wanted in depths.items():
            bundles[stream.node, stream.ready % self.period_at(stream.stride), lane, tuple(sorted(wanted))].append(
                stream
            )
        shapes: dict[LineShape, LineShape] = {}  # equal lines share one, which works its cost out once
        self.lines = []
        for (*_, lane, read), bundle in bundles.items():
            for streams in _narrow(bundle):
                bits = sum(stream.bounds.bits for stream in streams)
                shape = LineShape(bits, read, self.memory_from, slow=self.period_at(streams[0].stride) > 1)
                self.lines.append(LaneDelay(streams, lane, shapes.setdefault(shape, shape)))


@functools.cache
def _words_a_clock(lanes: int, stride: Stride) -> Fraction:
    return Fraction(lanes) / stride


def _narrow(streams: list[Stream]) -> Iterator[list[Stream]]:
    few: list[Stream] = []
    for stream in streams:
        if few and sum(each.bounds.bits for each in (*few, stream)) > _LINE_BITS:
            yield few
            few = []
        few.append(stream)
    yield few
