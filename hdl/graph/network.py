"""Blocks joined across lanes: when each one starts, and the delay lines between them.

A stream has one word for each symbol. A block takes a stream at a symbol offset, and is written for one
lane. Here that offset becomes another lane and a number of clocks.
"""

import functools
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from typing import Any

from amaranth.hdl import Cat, Const, Signal

from fiberdpd.hdl.graph.block import Block
from fiberdpd.hdl.graph.delay_line import delay_line
from fiberdpd.hdl.graph.node import Node, Stream
from fiberdpd.hdl.graph.placing import Place

# A stream's word in one lane, so many clocks after it was made.
_Point = tuple[Stream, int, int]


class Network:
    def __init__(self, lanes: int, stalls: bool) -> None:
        self.lanes, self.stalls, self.latency = lanes, stalls, 0
        self.nodes: list[Node] = []
        self.shared_blocks: dict[tuple[Any, ...], Block] = {}
        self._lines: list[tuple[Block, list[Stream], int, tuple[int, ...]]] = []

    def node(self, name: str, block: Block | None = None, *, across: bool = False) -> Node:
        """A new node. It may take only what earlier nodes give."""
        self.nodes.append(Node(name, block or Block(name, self.stalls), across))
        return self.nodes[-1]

    def lanes_of(self, stream: Stream) -> int:
        """How many of its words a beat holds."""
        return self.lanes if stream.rate == "symbol" else 1

    @property
    def blocks(self) -> list[Block]:
        return list(dict.fromkeys([node.block for node in self.nodes] + [line[0] for line in self._lines]))

    @property
    def cost(self) -> Counter[str]:
        total: Counter[str] = Counter()
        uses = [(node.block, 1 if node.across else self.lanes) for node in self.nodes]
        for block, count in uses + [(line[0], 1) for line in self._lines]:
            total.update({kind: count * amount for kind, amount in block.cost.items()})
        return total

    def schedule(self, outputs: list[Stream], pinned: Mapping[Stream, Node] | None = None) -> None:
        """Start each node as late as the outputs allow: waiting then falls on the symbols, the narrowest stream.

        All outputs arrive at `latency`. A `pinned` stream is wanted at the start of its node too.
        """
        for node in self.nodes:
            node.start = max([0, *(stream.ready + lead for stream, lead in self._leads(node))])
        self.latency = max([0, *(stream.ready for stream in outputs)])
        latest = {stream: self.latency for stream in outputs}
        for node in reversed(self.nodes[:]):
            wanted = [latest[stream] - stream.time for stream, _ in node.results.values() if stream in latest]
            if not wanted:
                self.nodes.remove(node)
                continue
            node.start = min(wanted)
            for stream, lead in self._leads(node):
                latest[stream] = min(latest.get(stream, node.start - lead), node.start - lead)

        points = [
            point for node in self.nodes for lane in self._copies(node) for point in self._points(node, lane).values()
        ]
        points += [self._point(stream, lane, self.latency) for stream in outputs for lane in range(self.lanes)]
        points += [self._point(stream, 0, node.start) for stream, node in (pinned or {}).items()]
        self._plan_lines([point for point in points if point[2] and not point[0].bounds.constant])

    def elaborate(self, m: Any, place: Place, step: Any, inputs: Mapping[Stream, list[Any]]) -> None:
        """Add every instance to `m`. `inputs` has a value for each lane, or one for all. Then `read` works."""
        self._values = {
            (stream, lane, 0): value for stream, values in inputs.items() for lane, value in enumerate(values)
        }

        control = {"step": step} if self.stalls else {}

        results: dict[tuple[Node, int], dict[str, Any]] = {}
        for node in self.nodes:
            for copy in self._copies(node):
                results[node, copy] = ports = {}
                for port, (stream, lane) in node.results.items():
                    signal = Signal(stream.bounds.bits, name=f"{stream.name}_lane{copy + lane}")
                    ports[port] = self._values[stream, copy + lane, 0] = signal
        for block, streams, lane, depths in self._lines:
            name = f"{streams[0].name}_lane{lane}"
            taps = {depth: Signal(block.inputs["d"].bounds.bits, name=f"{name}_d{depth}") for depth in depths}
            word = Cat(self._values[stream, lane, 0] for stream in streams)
            outputs = {f"q{depth}": tap for depth, tap in taps.items()}
            m.submodules[f"{name}_line"] = place(block, 0, control | {"d": word}, outputs)
            low = 0
            for stream in streams:
                self._values |= {
                    (stream, lane, depth): tap[low : low + stream.bounds.bits] for depth, tap in taps.items()
                }
                low += stream.bounds.bits
        for (node, copy), ports in results.items():
            taken = {port: self._values[point] for port, point in self._points(node, copy).items()}
            name = f"u_{node.name}" + ("" if node.across else f"_lane{copy}")
            m.submodules[name] = place(node.block, copy, control | taken, ports)

    def read(self, stream: Stream, lane: int = 0, time: int | None = None) -> Any:
        """An output's value at `latency`, or a pinned stream's at its node's start."""
        if stream.bounds.constant:
            return Const(stream.bounds.low << stream.bounds.shift)
        value = self._values[self._point(stream, lane, self.latency if time is None else time)]
        return (value.as_signed() if stream.bounds.low < 0 else value).shift_left(stream.bounds.shift)

    def _copies(self, node: Node) -> range:
        return range(1 if node.across else self.lanes)

    def _leads(self, node: Node) -> Iterator[tuple[Stream, int]]:
        """How many clocks before the node's start each stream that it takes must be ready."""
        last = self._copies(node)[-1]
        for port, (stream, offset) in node.taps.items():
            if stream.rate != "direct":
                yield stream, (last + offset) // self.lanes - node.block.inputs[port].time

    def _points(self, node: Node, lane: int) -> dict[str, _Point]:
        inputs = node.block.inputs
        return {
            port: self._point(stream, lane + offset, node.start + inputs[port].time)
            for port, (stream, offset) in node.taps.items()
        }

    def _point(self, stream: Stream, position: int, time: int) -> _Point:
        beats, lane = divmod(position, self.lanes)
        return stream, lane * (stream.rate == "symbol"), (time - stream.ready - beats) * (stream.rate != "direct")

    def _plan_lines(self, points: list[_Point]) -> None:
        """Streams of one node that are tapped at the same depths share a line, and equal lines a module."""
        depths: defaultdict[tuple[Stream, int], set[int]] = defaultdict(set)
        for stream, lane, depth in points:
            assert depth > 0
            depths[stream, lane].add(depth)
        bundles: defaultdict[tuple[Node | None, int, tuple[int, ...]], list[Stream]] = defaultdict(list)
        for (stream, lane), taps in depths.items():
            bundles[stream.node, lane, tuple(sorted(taps))].append(stream)
        # Many lanes mean a Xilinx part, whose LUTs shift 32 deep; others need memory sooner.
        memory_from = 34 if self.lanes >= 8 else 14
        lines: dict[tuple[int, tuple[int, ...]], Block] = {}
        self._lines = []
        for (_, lane, tapped), streams in bundles.items():
            if (key := (sum(stream.bounds.bits for stream in streams), tapped)) not in lines:
                lines[key] = Block.shared(
                    functools.partial(delay_line, *key, memory_from, self.stalls, f"line{len(lines)}")
                )
            self._lines.append((lines[key], streams, lane, tapped))
