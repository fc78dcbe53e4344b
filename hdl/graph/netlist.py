"""A scheduled network, wired into an Amaranth module."""

from collections.abc import Mapping
from typing import Any

from amaranth.hdl import Cat, Const, Signal

from fiberdpd.hdl.graph.network import Network, Point
from fiberdpd.hdl.graph.node import Node, Stream
from fiberdpd.hdl.graph.placing import Place


class Netlist:
    """Adds every copy of every node, and every delay line, to `m`.

    `inputs` has a value for each lane of a stream, or one for all. `phase` counts the steps since a frame's first beat
    was at the inputs, modulo the network's period. It need be right only from the step after that beat.
    """

    def __init__(
        self, network: Network, m: Any, place: Place, inputs: Mapping[Stream, list[Any]], step: Any, phase: Any
    ) -> None:
        self._network, self._m, self._phase = network, m, phase
        self._ticks: dict[tuple[int, int], Any] = {}
        self._values = {Point(s, lane, 0): value for s, values in inputs.items() for lane, value in enumerate(values)}
        control = {"step": step} if network.stalls else {}

        results: dict[tuple[Node, int], dict[str, Any]] = {}
        for node in network.nodes:
            for copy in network.copies(node):
                results[node, copy] = ports = {}
                for port, (stream, lane) in node.results.items():
                    signal = Signal(stream.bounds.bits, name=f"{stream.name}_lane{copy + lane}")
                    ports[port] = self._values[Point(stream, copy + lane, 0)] = signal
        for block, streams, lane, depths in network.lines:
            name, low = f"{streams[0].name}_lane{lane}", 0
            taps = {depth: Signal(block.inputs["d"].bounds.bits, name=f"{name}_d{depth}") for depth in depths}
            taken = {"d": Cat(self._values[Point(stream, lane, 0)] for stream in streams)}
            if "tick" in block.inputs:
                taken["tick"] = self._tick(streams[0].stride, streams[0].ready - 1)
            m.submodules[f"{name}_line"] = place(block, 0, control | taken, {f"q{d}": tap for d, tap in taps.items()})
            for stream in streams:
                self._values |= {Point(stream, lane, d): tap[low : low + stream.bounds.bits] for d, tap in taps.items()}
                low += stream.bounds.bits
        for (node, copy), ports in results.items():
            taken = {port: self._values[point] for port, point in network.points(node, copy).items()}
            taken |= {port: self._tick(node.stride, node.start + time) for port, time in node.ticks.items()}
            name = f"u_{node.name}" + ("" if node.across else f"_lane{copy}")
            m.submodules[name] = place(node.block, copy, control | taken, ports)

    def read(self, stream: Stream, lane: int = 0, time: int | None = None) -> Any:
        """An output's value at the network's latency, or a pinned stream's at its node's start."""
        if stream.bounds.constant:
            return Const(stream.bounds.low << stream.bounds.shift)
        value = self._values[self._network.point(stream, lane, self._network.latency if time is None else time)]
        return (value.as_signed() if stream.bounds.low < 0 else value).shift_left(stream.bounds.shift)

    def _tick(self, stride: int, time: int) -> Any:
        """High at `time`, and once in every period of that stride."""
        period = self._network.period_at(stride)
        if (key := (period, time % period)) not in self._ticks:
            self._ticks[key] = tick = Signal(name="tick{}_{}".format(*key))
            self._m.d.comb += tick.eq(self._phase[: period.bit_length() - 1] == time % period)
        return self._ticks[key]
