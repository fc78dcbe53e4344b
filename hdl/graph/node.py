"""Streams of words, and the nodes that take and give them."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import Literal, NamedTuple

from fiberdpd.hdl.graph.block import Block
from fiberdpd.hdl.graph.description import Description
from fiberdpd.hdl.graph.wire import Complex, Range, Wire

Stride = int | Fraction  # symbols from one word to the next: under 1 where a symbol has several


class Part(NamedTuple):
    """A module of the Verilog that holds nodes, such as a stage."""

    name: str
    description: Description


@dataclass(eq=False)
class Stream:
    name: str
    bounds: Range
    node: "Node | None" = None  # None for an input of the network
    time: int = 0  # clocks after its node's start
    # "beat": one word for all lanes. "direct": the same, and never delayed, as a register's value is.
    rate: Literal["symbol", "beat", "direct"] = "symbol"
    stride: Stride = 1
    turns: "tuple[Stream, ...]" = ()  # where given, its words are theirs in turn, and it is only wiring
    starts_at_zero: bool = False  # of a direct input: its tree of registers has initial values

    @property
    def die(self) -> int:
        return self.node.die if self.node else 0

    @property
    def group(self) -> Hashable:
        """Of the node that its first word comes from."""
        node = self.origins[0].node
        return node.group if node else None

    @property
    def ready(self) -> int:
        return self.time + (self.node.start if self.node else 0)

    @property
    def origins(self) -> "list[Stream]":
        """The streams that nodes give, and that its words come from."""
        return [origin for turn in self.turns for origin in turn.origins] or [self]

    def with_origins(self, other: "Callable[[Stream], Stream]") -> "Stream":
        """The same wiring, from `other` of each origin."""
        return (
            replace(self, turns=tuple(each.with_origins(other) for each in self.turns)) if self.turns else other(self)
        )


@dataclass(eq=False)
class Node:
    """A block's place in the network: once in every lane or, `across` them, once with ports for each."""

    name: str
    block: Block
    across: bool = False
    reads: dict[str, tuple[Stream, int]] = field(default_factory=dict)  # by port, with the offset
    results: dict[str, tuple[Stream, int]] = field(default_factory=dict)  # with the lane, where `across`
    start: int = 0
    stride: Stride = 1  # it computes once for this many symbols
    group: Hashable = None  # nodes of one group share a die; those of none are on the first
    die: int = 0
    part: Part | None = None
    ticks: dict[str, int] = field(default_factory=dict)  # ports that are high so many clocks into each computation

    def take(self, stream: Stream, offset: int = 0, time: int = 0) -> Wire:
        """Return the word `offset` on from the one at this node's position, `time` clocks after the block's start."""
        port = stream.name
        if self.across and stream.rate == "symbol":
            port += f"_word{offset}"
        elif offset:
            port += offset_suffix(offset)
        if time:
            port += f"_at{time}"
        if not stream.bounds.constant:
            self.reads[port] = stream, offset
        return self.block.input(port, stream.bounds, time)

    def take_complex(self, streams: Sequence[Stream], offset: int = 0, time: int = 0) -> Complex:
        """`take` of a real and an imaginary stream."""
        return Complex(*(self.take(stream, offset, time) for stream in streams))

    def give(self, name: str, wire: Wire, *, direct: bool = False) -> Stream:
        stream = Stream(
            name, wire.bounds, self, wire.time, "direct" if direct else "beat" if self.across else "symbol", self.stride
        )
        if not self.block.output(name, wire).bounds.constant:
            self.results[name] = stream, 0
        return stream

    def give_lanes(self, name: str, wires: Sequence[Wire], stride: Stride = 1) -> Stream:
        """From a node that is across the lanes: a word for each, all of one range and time."""
        stream = Stream(name, wires[0].bounds, self, wires[0].time, stride=stride)
        for lane, wire in enumerate(wires):
            self.block.output(f"{name}_lane{lane}", wire)
            self.results[f"{name}_lane{lane}"] = stream, lane
        return stream

    def result(self, port: str) -> Stream:
        """An output of a block that was made apart, and that other nodes may use too."""
        wire = self.block.outputs[port]
        self.results[port] = Stream(f"{self.name}_{port}", wire.bounds, self, wire.time, stride=self.stride), 0
        return self.results[port][0]


def offset_suffix(offset: int) -> str:
    """Return how a name says that its word lies so many places later, or earlier."""
    if not offset:
        return ""
    return f"_plus{offset}" if offset > 0 else f"_minus{-offset}"
