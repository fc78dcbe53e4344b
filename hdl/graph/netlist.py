"""A scheduled network, wired into an Amaranth module: every copy of every node, and every delay line."""

from collections import defaultdict
from collections.abc import Mapping
from typing import Any

from amaranth.hdl import Cat, Const, Signal

from fiberdpd.hdl.graph.delay_line import DelayShape, LaneDelay
from fiberdpd.hdl.graph.fanout import Fanout
from fiberdpd.hdl.graph.marks import as_attributes
from fiberdpd.hdl.graph.network import DelayTap, Network
from fiberdpd.hdl.graph.node import Node, Stream
from fiberdpd.hdl.graph.placing import Placer
from fiberdpd.hdl.graph.sites import Site, SiteModules
from fiberdpd.hdl.graph.wire import resized


class Netlist:
    """Each node lies in the module of its stage. So do the delay lines behind it, and those of an input that it reads.

    `inputs` has a value for each lane of a stream, or one for all. `Fanout` explains `step` and `phase`.
    """

    def __init__(
        self,
        network: Network,
        m: Any,
        placer: Placer,
        inputs: Mapping[Stream, list[Any]],
        step: Any,
        phase: Any,
        dies: int = 1,
    ) -> None:
        self._network = network
        self._placer = placer
        self._modules = SiteModules(m, network, dies)
        self._fanout = Fanout(network, dies, self._modules, step, phase)
        self._signals: dict[DelayTap, Any] = {}
        self._first_readers = self._find_first_readers()
        for site in (Site(self._fanout.control, 0), *(Site(node.part, node.die) for node in network.nodes)):
            self._modules[site]  # so that the modules stand in the order of the data

        for stream, values in inputs.items():
            if not stream.bounds.constant:
                self._add_input(m, stream, values)
        lines_behind = defaultdict[Node | None, list[LaneDelay]](list)
        for line in network.lines:
            lines_behind[line.streams[0].node].append(line)
        for node in (None, *network.nodes):
            if node:
                self._add_node(node)
            for line in lines_behind[node]:
                self._add_line(line)

    def read(self, stream: Stream, lane: int = 0) -> Any:
        """Return an output's value at the network's latency."""
        return self._number(stream, lane, self._network.latency)

    def probe(self, name: str, stream: Stream, bits: int) -> None:
        """Add a wire that nothing reads, with all lanes of a stream. Its name ends in the steps to the output."""
        network = self._network
        origins = [origin for origin in stream.origins if not origin.bounds.constant]
        times = {origin.ready for origin in origins if origin.node in network.nodes}
        if len(times) != 1:
            return
        (time,) = times
        words = Cat(resized(self._number(stream, lane, time), bits) for lane in range(network.lanes_of(stream)))
        notes = as_attributes(probe=True, unused="only waves show it")
        wire = Signal(len(words), name=f"{name}_{network.latency - time}", attrs=notes)
        self._modules[self._site_of(origins[0])].d.comb += wire.eq(words)

    def _number(self, stream: Stream, lane: int, time: int) -> Any:
        if stream.bounds.constant:
            return Const(stream.bounds.low << stream.bounds.shift)
        return self._signals[self._network.point(stream, lane, time)].shift_left(stream.bounds.shift)

    def _find_first_readers(self) -> dict[Stream, Node]:
        """Return the first node that reads each input of the network."""
        readers: dict[Stream, Node] = {}
        for node in self._network.nodes:
            for stream, _ in node.reads.values():
                readers |= {origin: node for origin in stream.origins if not origin.node and origin not in readers}
        return readers

    def _site_of(self, stream: Stream) -> Site:
        """Return where a stream is delayed. An input that no node reads only rides along, beside the stages."""
        node = stream.node or self._first_readers.get(stream)
        return Site(node.part if node else self._fanout.control, stream.die)

    def _new_signal(self, point: DelayTap, suffix: str = "") -> Any:
        stream, lane, depth = point
        name = f"{stream.name}_lane{lane}" if stream.rate == "symbol" else stream.name
        if depth:
            name += f"_d{depth}"
        notes = as_attributes(**stream.bounds.notes, power_up=stream.starts_at_zero)
        self._signals[point] = Signal(stream.bounds.shape, name=name + suffix, attrs=notes)
        return self._signals[point]

    def _add_input(self, m: Any, stream: Stream, values: list[Any]) -> None:
        """Name an input's lanes. Unless it has a tree of its own, delay it by as much as the trees take."""
        waits = self._fanout.lead and stream.rate != "direct"
        for lane, value in enumerate(values):
            point = DelayTap(stream, lane, 0)
            given = self._new_signal(point, "_early" if waits else "")
            m.d.comb += given.eq(value)
            if waits:
                shape = DelayShape(len(given), self._fanout.lead, self._network.memory_from)
                self._add_delay(self._site_of(stream), shape, Const(1), given, [self._new_signal(point)])

    def _add_node(self, node: Node) -> None:
        network = self._network
        site = Site(node.part, node.die)
        for copy in network.copies(node):
            inputs = {port: self._value(point, site) for port, point in network.points(node, copy).items()}
            for port, time in node.ticks.items():
                inputs[port] = self._fanout.tick(site, network.period_at(node.stride), node.start + time)
            if node.block.step is not None:
                inputs["step"] = self._fanout.step(site, node.block.step_loads)
            outputs = {
                port: self._new_signal(DelayTap(stream, copy + lane, 0))
                for port, (stream, lane) in node.results.items()
            }
            name = f"u_{node.name}" if node.across else f"u_{node.name}_lane{copy}"
            self._modules[site].submodules[name] = self._placer.block(node.block, copy, inputs, outputs)

    def _value(self, point: DelayTap, site: Site) -> Any:
        stream = point.stream
        if stream.rate == "direct" and not stream.node:
            return self._fanout.spread(stream.name, self._signals[point], site, 2)
        return self._signals[point]

    def _add_line(self, line: LaneDelay) -> None:
        first = line.streams[0]
        site = self._site_of(first)
        period = self._network.period_at(first.stride)
        words = [self._signals[DelayTap(stream, line.lane, 0)] for stream in line.streams]
        for depth, shape in zip(line.shape.depths, line.shape.delays, strict=True):
            enable = self._fanout.delay_enable(site, period, first.ready, shape.most_enable_loads)
            delayed = [self._new_signal(DelayTap(stream, line.lane, depth)) for stream in line.streams]
            self._add_delay(site, shape, enable, Cat(words), delayed)
            words = delayed

    def _add_delay(self, site: Site, shape: DelayShape, enable: Any, word: Any, outputs: list[Any]) -> None:
        self._modules[site].submodules[f"u_{outputs[0].name}"] = self._placer.delay(shape, enable, word, outputs)
