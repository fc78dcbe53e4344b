"""The network of nodes, and its schedule: when each node starts, and which lane and delay feed each of its ports.

A block is written for one lane, and takes a stream at an offset in words. This file turns that offset into another
lane and a number of clocks. `netlist.py` then wires the result up. For example, with 4 lanes and an offset of 5, lane
0 reads lane 1 of the next beat, and lane 3 reads lane 0 of the beat after that.

If a stream's stride does not divide the number of lanes, the stream is *slow*: its words come only once in a *period*
of several clocks. Its blocks still compute in every clock, and what they give in between is ignored. Only its delay
lines wait for the right clock.
"""

import contextlib
import functools
from collections import Counter
from collections.abc import Callable, Hashable, Iterator
from fractions import Fraction

from fiberdpd.hdl.graph.block import Block
from fiberdpd.hdl.graph.delay_plan import DelayLine, DelayTap, plan_delay_lines
from fiberdpd.hdl.graph.description import Description
from fiberdpd.hdl.graph.node import Node, ParentModule, Stream, Stride
from fiberdpd.model.design.hardware import DSP48E1_BITS
from fiberdpd.model.logic.costs import MIN_XILINX_LANES

# The shortest delay that is built as a memory. On a Xilinx device, one LUT is a shift register of 32 words. Other
# devices need memory sooner.
_XILINX_MIN_MEMORY_CLOCKS = 34
_OTHER_MIN_MEMORY_CLOCKS = 14


class Network:
    """The nodes of a datapath and, once `schedule` has run, its latency and the delay lines between the nodes.

    Args:
        lanes: The symbols per clock.
        stalls: Whether the blocks can be halted by their `step` input.
        reuse_blocks_of: A network whose shared blocks this one starts with, which saves making them again.
        multiplier_bits: The width of a DSP's wider port.
    """

    def __init__(
        self, lanes: int, stalls: bool, reuse_blocks_of: "Network | None" = None, multiplier_bits: int = DSP48E1_BITS
    ) -> None:
        self.lanes = lanes
        self.stalls = stalls
        self.multiplier_bits = multiplier_bits
        self.min_memory_clocks = _XILINX_MIN_MEMORY_CLOCKS if lanes >= MIN_XILINX_LANES else _OTHER_MIN_MEMORY_CLOCKS
        self.nodes: list[Node] = []  # each comes after the nodes that it reads
        self.latency = 0  # in clocks
        self.delay_lines: list[DelayLine] = []
        self._group: Hashable = None  # of the next node
        self._parent: ParentModule | None = None  # of the next node
        self._shared_blocks: dict[Hashable, Block] = dict(reuse_blocks_of._shared_blocks) if reuse_blocks_of else {}

    def node(self, name: str, content: Description | Block, *, across: bool = False, stride: Stride = 1) -> Node:
        """Add a node and return it. `content` is either the description of a new, empty block or an existing block.

        The node may take only streams of earlier nodes, at its own stride or a finer one.
        """
        block = content if isinstance(content, Block) else Block(name, content, self.stalls)
        node = Node(name, block, across, stride=stride, group=self._group, parent=self._parent)
        self.nodes.append(node)
        return node

    @contextlib.contextmanager
    def grouped(self, group: Hashable = None, *, parent: ParentModule | None = None) -> Iterator[None]:
        """Set the floor-plan group and the parent module of the nodes that are added inside a `with` statement.

        The group decides the nodes' die. Without `parent`, they stay in the module of any enclosing statement.
        """
        enclosing = self._group, self._parent
        self._group = group
        self._parent = parent or self._parent
        try:
            yield
        finally:
            self._group, self._parent = enclosing

    def shared(self, name: str, make: Callable[..., Block], *arguments: Hashable) -> Block:
        """Return `make(name, stalls, *arguments)`, made only once, so that equal nodes share one Verilog module.

        The function and its arguments are the key, so two different blocks cannot be taken for one. The block keeps
        the name of the first request.
        """
        key = make, self.stalls, arguments
        if key not in self._shared_blocks:
            make_block = functools.partial(make, name, self.stalls, *arguments)
            block = make_block()
            block.remake = make_block
            self._shared_blocks[key] = block
        return self._shared_blocks[key]

    def lanes_at(self, stride: Stride) -> int:
        """Return how many words of a stream with this stride come at once."""
        return _words_per_clock(self.lanes, stride).numerator

    def period_at(self, stride: Stride) -> int:
        """Return the clocks from one set of words to the next, in a stream with this stride."""
        return _words_per_clock(self.lanes, stride).denominator

    def lanes_of(self, stream: Stream) -> int:
        """Return how many words of a stream come at once."""
        return self.lanes_at(stream.stride) if stream.rate == "symbol" else 1

    def copies(self, node: Node) -> range:
        """Return the indices of the copies of a node's block in the hardware."""
        return range(1 if node.across else self.lanes_at(node.stride))

    @property
    def period(self) -> int:
        """The number of clocks after which all slow streams repeat their timing."""
        return max((self.period_at(node.stride) for node in self.nodes), default=1)

    @property
    def blocks(self) -> list[Block]:
        """The distinct blocks of the nodes. Each becomes a Verilog module, so their names must differ."""
        blocks = list(dict.fromkeys(node.block for node in self.nodes))
        for name, count in Counter(block.name for block in blocks).items():
            if count > 1:
                raise ValueError(f"{count} different blocks are called {name}, and each needs a module of its own")
        return blocks

    @property
    def step_loads(self) -> int:
        """An upper bound on the number of registers that read `step`."""
        if not self.stalls:
            return 0
        block_loads = sum(node.block.step_loads * len(self.copies(node)) for node in self.nodes)
        line_loads = sum(line.shape.step_loads for line in self.delay_lines)
        return block_loads + line_loads

    def cost(self, is_counted: Callable[[Node | None], bool]) -> Counter[str]:
        """Return the "luts", "ffs" and "dsps" of the nodes that `is_counted` accepts, with their outputs' delay lines.

        `is_counted(None)` says whether to count the delay lines of the network's inputs.
        """
        total: Counter[str] = Counter()
        for node in filter(is_counted, self.nodes):
            copy_count = len(self.copies(node))
            total.update({resource: copy_count * amount for resource, amount in node.block.cost.items()})
        for line in self.delay_lines:
            if is_counted(line.node):
                total.update(line.shape.cost)
        return total

    def schedule(self, outputs: list[Stream]) -> None:
        """Set the start of each node and the `latency` of all outputs, and plan the delay lines.

        An as-soon-as-possible (ASAP) pass finds the least latency. An as-late-as-possible (ALAP) pass then moves the
        waiting onto the symbols, which are the narrowest stream, and drops the nodes that no output needs.
        """
        output_origins = [origin for stream in outputs for origin in stream.origins]
        self._start_as_soon_as_possible()
        self.latency = max([0, *(origin.ready_time for origin in output_origins)])
        self._start_as_late_as_possible(output_origins)
        self.delay_lines = plan_delay_lines(self._all_taps(outputs), self.period_at, self.min_memory_clocks)

    def input_taps(self, node: Node, copy: int) -> dict[str, DelayTap]:
        """Return the tap that feeds each input port of one copy of a node, by the port's name."""
        taps = {}
        for port, (stream, offset) in node.reads.items():
            time = node.start + node.block.inputs[port].time
            taps[port] = self.tap(stream, _word_index(node, copy, stream, offset), time)
        return taps

    def tap(self, stream: Stream, word_index: int, time: int) -> DelayTap:
        """Return the tap at which a stream's word can be read at `time`, in clocks from the network's inputs."""
        origin, lane, clocks_after_word_0 = self._locate_word(stream, word_index)
        if origin.rate == "direct":
            return DelayTap(origin, lane, depth=0)
        wait_clocks = time - origin.ready_time - clocks_after_word_0
        assert wait_clocks >= 0 or origin.bounds.constant
        depth = -(-wait_clocks // self.period_at(origin.stride))  # rounded up: a slow line moves once per period
        return DelayTap(origin, lane, depth)

    def _start_as_soon_as_possible(self) -> None:
        for node in self.nodes:
            starts = (stream.ready_time + lead for stream, lead in self._input_leads(node))
            node.start = max([0, *starts])

    def _start_as_late_as_possible(self, output_origins: list[Stream]) -> None:
        """Work back from the outputs, and remove each node whose results are never read."""
        # A stream's deadline is the latest ready time that its readers allow.
        deadlines = dict.fromkeys(output_origins, self.latency)
        for node in reversed(self.nodes.copy()):
            starts = [deadlines[stream] - stream.time for stream, _ in node.results.values() if stream in deadlines]
            if not starts:
                self.nodes.remove(node)
                continue
            node.start = min(starts)
            for stream, _ in node.reads.values():
                if stream.rate == "direct":
                    deadlines[stream] = 0  # its timing is free, but a deadline keeps its node in the network
            for stream, lead in self._input_leads(node):
                deadline = node.start - lead
                deadlines[stream] = min(deadlines.get(stream, deadline), deadline)

    def _input_leads(self, node: Node) -> Iterator[tuple[Stream, int]]:
        """Yield each origin that a node reads, and how many clocks before the node's start it must be ready."""
        for port, (stream, offset) in node.reads.items():
            if stream.rate == "direct":
                continue
            # The last copy that reads an origin reads its latest word, so the earlier copies do not matter.
            last_copies = self.copies(node)[-len(stream.origins) :]
            for copy in last_copies:
                origin, _, clocks_after_word_0 = self._locate_word(stream, _word_index(node, copy, stream, offset))
                yield origin, clocks_after_word_0 - node.block.inputs[port].time

    def _locate_word(self, stream: Stream, word_index: int) -> tuple[Stream, int, int]:
        """Return the origin of a stream's word, its lane there, and the clocks from the origin's word 0 to it."""
        while stream.interleaved:
            word_index, turn = divmod(word_index, len(stream.interleaved))
            stream = stream.interleaved[turn]
        periods, lane = divmod(word_index, self.lanes_at(stream.stride))
        if stream.rate != "symbol":
            lane = 0  # all lanes share one word
        return stream, lane, periods * self.period_at(stream.stride)

    def _all_taps(self, outputs: list[Stream]) -> Iterator[DelayTap]:
        """Yield the taps that the nodes read, and then those of the outputs."""
        for node in self.nodes:
            for copy in self.copies(node):
                yield from self.input_taps(node, copy).values()
        for stream in outputs:
            for lane in range(self.lanes_of(stream)):
                yield self.tap(stream, lane, self.latency)


def _word_index(node: Node, copy: int, stream: Stream, offset: int) -> int:
    """Return the index of the word that one copy of a node reads from a stream, in the node's first computation."""
    words_per_copy = node.stride // stream.stride
    return copy * words_per_copy + offset


@functools.cache
def _words_per_clock(lanes: int, stride: Stride) -> Fraction:
    return Fraction(lanes) / stride
