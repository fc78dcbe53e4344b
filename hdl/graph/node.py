"""The edges and the vertices of the block graph: streams and nodes.

A node wraps a block. It takes streams, which become the block's input ports, and gives the block's results as new
streams. `network.py` later decides when each node starts, and which lane and delay feed each port.
"""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import Literal, NamedTuple

from fiberdpd.hdl.graph.block import Block
from fiberdpd.hdl.graph.description import Description
from fiberdpd.hdl.graph.wire import Complex, Range, Wire

Stride = int | Fraction  # the symbols from one word to the next; under 1 if there are several words per symbol

StreamRate = Literal[
    "symbol",  # one word per stride, spread over the lanes
    "beat",  # one word per beat, which all lanes share
    "direct",  # one word for all lanes that is never delayed to match the data, such as a write of the register bus
]


class ParentModule(NamedTuple):
    """A Verilog module that holds the instances of several nodes, such as the module of a stage."""

    name: str
    description: Description


@dataclass(eq=False)
class Stream:
    """A sequence of words that one node gives to others, or that enters the network from outside."""

    name: str
    bounds: Range
    node: "Node | None" = None  # the node that gives it; None for an input of the network, or for mere wiring
    time: int = 0  # the clock at which its node gives it, counted from that node's start
    rate: StreamRate = "symbol"
    stride: Stride = 1
    interleaved: "tuple[Stream, ...]" = ()  # if set, the stream is mere wiring: it takes the words of these in turn
    starts_at_zero: bool = False  # whether the registers that distribute a direct input have initial values

    @property
    def is_direct_input(self) -> bool:
        """Whether the stream is direct and comes from outside the network, so that `fanout.py` distributes it."""
        return self.rate == "direct" and self.node is None

    @property
    def die(self) -> int:
        """The die of the node that gives the stream. Inputs are on the first die."""
        return self.node.die if self.node else 0

    @property
    def group(self) -> Hashable:
        """The floor-plan group of the node that the stream's first word comes from."""
        node = self.origins[0].node
        return node.group if node else None

    @property
    def ready_time(self) -> int:
        """The clock at which the stream's word 0 is valid, counted from the network's inputs."""
        return self.time + (self.node.start if self.node else 0)

    @property
    def origins(self) -> "list[Stream]":
        """The streams that its words come from once all interleaving is undone. Most streams are their own origin."""
        if not self.interleaved:
            return [self]
        return [origin for stream in self.interleaved for origin in stream.origins]

    def lane_name(self, lane: int) -> str:
        """Return the name of one lane's wire in the Verilog. A word that all lanes share has one wire."""
        return f"{self.name}_lane{lane}" if self.rate == "symbol" else self.name

    def with_origins(self, substitute: "Callable[[Stream], Stream]") -> "Stream":
        """Return a stream with the same interleaving, in which `substitute(origin)` replaces each origin."""
        if not self.interleaved:
            return substitute(self)
        return replace(self, interleaved=tuple(stream.with_origins(substitute) for stream in self.interleaved))


StreamRead = tuple[Stream, int]  # a stream, and an offset in its words from the position of the node that reads it


@dataclass(eq=False)
class Node:
    """A block's place in the network.

    A node has one copy of its block for each lane of its stride. A node that is `across` the lanes has a single copy
    instead, with separate ports for each lane.
    """

    name: str
    block: Block
    across: bool = False  # whether one copy of the block serves all lanes
    reads: dict[str, StreamRead] = field(default_factory=dict)  # by input port
    # By output port: the stream that it gives, and the lane if the node is `across` the lanes, or else 0.
    results: dict[str, tuple[Stream, int]] = field(default_factory=dict)
    start: int = 0  # the clock at which the block starts, counted from the network's inputs; the schedule sets it
    stride: Stride = 1  # each copy computes once for this many symbols
    group: Hashable = None  # the nodes of one group share a die, and those with no group are on the first die
    die: int = 0
    parent: ParentModule | None = None
    # By input port that is to get a pulse once per period: the clock of the pulse, counted from the block's start.
    ticks: dict[str, int] = field(default_factory=dict)

    def instance_name(self, copy: int) -> str:
        """Return the name of one copy of the block in the Verilog."""
        return f"u_{self.name}" if self.across else f"u_{self.name}_lane{copy}"

    def take(self, stream: Stream, offset: int = 0, time: int = 0) -> Wire:
        """Return a word of a stream as an input of the block.

        The word lies `offset` words after the one at this node's position, and arrives `time` clocks after the
        block's start.
        """
        port = stream.name
        if self.across and stream.rate == "symbol":
            port += f"_word{offset}"
        else:
            port += offset_suffix(offset)
        if time:
            port += f"_at{time}"
        if not stream.bounds.constant:
            self.reads[port] = stream, offset
        return self.block.input(port, stream.bounds, time)

    def take_complex(self, streams: Sequence[Stream], offset: int = 0, time: int = 0) -> Complex:
        """Take a word from a real and from an imaginary stream, as `take` does."""
        return Complex(*(self.take(stream, offset, time) for stream in streams))

    def give(self, name: str, wire: Wire, *, direct: bool = False) -> Stream:
        """Make a wire an output of the block, and return it as a stream. A `direct` stream is never delayed."""
        rate: StreamRate
        if direct:
            rate = "direct"
        elif self.across:
            rate = "beat"
        else:
            rate = "symbol"
        stream = Stream(name, wire.bounds, self, wire.time, rate, self.stride)
        self.block.output(name, wire)
        if not wire.bounds.constant:
            self.results[name] = stream, 0
        return stream

    def give_lanes(self, name: str, wires: Sequence[Wire], stride: Stride = 1) -> Stream:
        """Give a stream from a node that is `across` the lanes: one wire per lane, all of one range and time."""
        stream = Stream(name, wires[0].bounds, self, wires[0].time, stride=stride)
        for lane, wire in enumerate(wires):
            self.drive_lane(stream, lane, wire)
        return stream

    def drive_lane(self, stream: Stream, lane: int, wire: Wire) -> None:
        """Make a wire the output for one lane of a stream that this node gives. The node must be `across` the lanes."""
        port = f"{stream.name}_lane{lane}"
        self.block.output(port, wire)
        self.results[port] = stream, lane

    def give_port(self, port: str) -> Stream:
        """Give an existing output port of the block as a stream.

        This is for a block that was made separately, and that other nodes may share.
        """
        wire = self.block.outputs[port]
        stream = Stream(f"{self.name}_{port}", wire.bounds, self, wire.time, stride=self.stride)
        self.results[port] = stream, 0
        return stream


def offset_suffix(offset: int) -> str:
    """Return the ending of a name for a word at an offset, such as "_plus2" or "_minus1". It is empty for 0."""
    if not offset:
        return ""
    return f"_plus{offset}" if offset > 0 else f"_minus{-offset}"
