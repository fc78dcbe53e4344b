"""A scheduled network, wired into an Amaranth module.

`step` and the direct inputs reach every block through a tree of registers, which is equally deep on every die. The
other inputs wait as long, so the whole network runs `lead_clocks` behind its inputs.
"""

import functools
import itertools
from collections import Counter
from collections.abc import Mapping
from typing import Any

from amaranth.hdl import Cat, Const, Module, Signal

from fiberdpd.hdl.graph.block import MOST_LOADS, Block
from fiberdpd.hdl.graph.delay_line import repeater
from fiberdpd.hdl.graph.marks import Mark
from fiberdpd.hdl.graph.network import Line, Network, Point
from fiberdpd.hdl.graph.node import Node, Stream, Stride
from fiberdpd.hdl.graph.placing import Place


def lead_clocks(network: Network, dies: int) -> int:
    """Two for each crossing, and two for the tree on a die. A small network on one die needs none."""
    loads = sum(block.step_loads * count for block, count in network.uses())
    return 2 * dies if dies > 1 or loads > MOST_LOADS or _direct_loads(network) > MOST_LOADS else 0


def _direct_loads(network: Network) -> int:
    loads = Counter[Stream]()
    for node in network.nodes:
        loads.update(
            {s: len(network.copies(node)) for s, _ in node.reads.values() if s.rate == "direct" and not s.node}
        )
    return max(loads.values(), default=0)


class Netlist:
    """Adds every copy of every node, and every delay line, to `m`: with several dies, in a submodule for each.

    `inputs` has a value for each lane of a stream, or one for all. `phase` counts the steps since a frame's first beat
    was at the inputs, modulo the network's period. It need be right only from the step after that beat.
    """

    def __init__(
        self, network: Network, m: Any, place: Place, inputs: Mapping[Stream, list[Any]], step: Any, phase: Any,
        dies: int = 1,
    ) -> None:  # fmt: skip
        self._network = network
        self._place = place
        self._step = step
        self._phase = phase
        self._lead = lead_clocks(network, dies)
        self._modules = [m] if dies == 1 else [Module() for _ in range(dies)]
        for die, module in enumerate(self._modules if dies > 1 else ()):
            m.submodules[f"die{die}"] = module
        self._repeaters: dict[tuple[int, int, Mark | None], Block] = {}
        self._trunks: dict[tuple[str, int], Any] = {}
        self._leaves: dict[tuple[str, int], tuple[Any, int]] = {}
        self._ticks: dict[tuple[int, int, int], Any] = {}
        self._count = itertools.count()
        self._direct = {stream: values[0] for stream, values in inputs.items() if stream.rate == "direct"}
        self._values = {
            Point(stream, lane, 0): self._repeated(value, 0, self._lead, f"{stream.name}_lane{lane}", None)
            for stream, values in inputs.items()
            for lane, value in enumerate(values if stream.rate != "direct" and not stream.bounds.constant else ())
        }

        results: dict[tuple[Node, int], dict[str, Any]] = {}
        for node in network.nodes:
            for copy in network.copies(node):
                results[node, copy] = ports = {}
                for port, (stream, lane) in node.results.items():
                    signal = Signal(stream.bounds.bits, name=f"{stream.name}_lane{copy + lane}")
                    ports[port] = self._values[Point(stream, copy + lane, 0)] = signal
        for line in network.lines:
            self._add_line(line)
        for (node, copy), ports in results.items():
            taken = {port: self._value(point, node.die) for port, point in network.points(node, copy).items()}
            taken |= {port: self._tick(node.die, node.stride, node.start + time) for port, time in node.ticks.items()}
            self._add(
                f"u_{node.name}" + ("" if node.across else f"_lane{copy}"), node.die, node.block, copy, taken, ports
            )

    @property
    def blocks(self) -> list[Block]:
        """All that it has placed."""
        return [*self._network.blocks, *self._repeaters.values()]

    def read(self, stream: Stream, lane: int = 0) -> Any:
        """An output's value at the network's latency."""
        return self._number(stream, lane, self._network.latency)

    def probe(self, name: str, stream: Stream, bits: int) -> None:
        """A wire that nothing reads, with all lanes of a stream. Its name ends in the steps to the output."""
        network = self._network
        origins = [origin for origin in stream.origins if not origin.bounds.constant]
        times = {origin.ready for origin in origins if origin.node in network.nodes}
        if len(times) != 1:
            return
        (time,) = times
        words = Cat(_extended(self._number(stream, lane, time), bits) for lane in range(network.lanes_of(stream)))
        wire = Signal(len(words), name=f"{name}_{network.latency - time}")
        self._modules[origins[0].die].d.comb += wire.eq(words)

    def _number(self, stream: Stream, lane: int, time: int) -> Any:
        if stream.bounds.constant:
            return Const(stream.bounds.low << stream.bounds.shift)
        value = self._values[self._network.point(stream, lane, time)]
        return (value.as_signed() if stream.bounds.low < 0 else value).shift_left(stream.bounds.shift)

    def _add(self, name: str, die: int, block: Block, copy: int, taken: dict[str, Any], given: dict[str, Any]) -> None:
        if block.step is not None:
            taken = {"step": self._spread("step", self._step, die, block.step_loads), **taken}
        self._modules[die].submodules[name] = self._place(block, copy, taken, given)

    def _add_line(self, line: Line) -> None:
        block, streams, lane, depths = line
        name = f"{streams[0].name}_lane{lane}"
        low = 0
        first = streams[0]
        outputs = {depth: Signal(block.inputs["d"].bounds.bits, name=f"{name}_d{depth}") for depth in depths}
        taken = {"d": Cat(self._values[Point(stream, lane, 0)] for stream in streams)}
        if "tick" in block.inputs:
            taken["tick"] = self._tick(first.die, first.stride, first.ready - 1)
        self._add(f"{name}_line", first.die, block, 0, taken, {f"q{depth}": out for depth, out in outputs.items()})
        for stream in streams:
            self._values |= {Point(stream, lane, d): out[low : low + stream.bounds.bits] for d, out in outputs.items()}
            low += stream.bounds.bits

    def _value(self, point: Point, die: int) -> Any:
        if point.stream in self._direct:
            return self._spread(point.stream.name, self._direct[point.stream], die, 2)
        return self._values[point]

    def _tick(self, die: int, stride: Stride, time: int) -> Any:
        """High at `time`, and once in every period of that stride."""
        period = self._network.period_at(stride)
        key = (die, period, time % period)
        if key not in self._ticks:
            self._ticks[key] = tick = Signal(name="tick{}_{}_{}".format(*key))
            phase = self._spread("phase", self._phase, die, 1)
            self._modules[die].d.comb += tick.eq(phase[: period.bit_length() - 1] == time % period)
        return self._ticks[key]

    def _spread(self, name: str, value: Any, die: int, loads: int) -> Any:
        """A leaf of its tree on that die, with room for so many more loads."""
        if not self._lead:
            return value
        leaf, used = self._leaves.get((name, die), (None, 0))
        if leaf is None or used + loads > MOST_LOADS // 2:
            root = (f"{name}_root", die)
            if root not in self._trunks:
                self._trunks[root] = self._repeated(self._trunk(name, value, die), die, self._lead - 2 * die - 1, name)
            leaf = self._repeated(self._trunks[root], die, 1, name)
            used = 0
        self._leaves[name, die] = leaf, used + loads
        return leaf

    def _trunk(self, name: str, value: Any, die: int) -> Any:
        """As it arrives on that die."""
        if die and (name, die) not in self._trunks:
            leaving = self._repeated(self._trunk(name, value, die - 1), die - 1, 1, name, "crossing")
            self._trunks[name, die] = self._repeated(leaving, die, 1, name, "crossing")
        return self._trunks[name, die] if die else value

    def _repeated(self, value: Any, die: int, clocks: int, name: str, mark: Mark | None = "copy") -> Any:
        if not clocks:
            return value
        key = (len(value), clocks, mark)
        if key not in self._repeaters:
            self._repeaters[key] = Block.shared(functools.partial(repeater, *key, f"repeater{len(self._repeaters)}"))
        name = f"{name}_late{next(self._count)}"
        late = Signal(len(value), name=name)
        self._add(f"u_{name}", die, self._repeaters[key], 0, {"d": value}, {"q": late})
        return late


def _extended(value: Any, bits: int) -> Any:
    """By wiring alone."""
    top = value[-1] if value.shape().signed else Const(0, 1)
    return Cat(value, *[top] * (bits - len(value)))[:bits]
