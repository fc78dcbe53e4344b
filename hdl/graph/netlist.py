"""Wire a scheduled network into an Amaranth module: every copy of every node, and every delay line.

This is the last step of the block graph. `hdl/bus/core.py` passes in the values of the network's inputs, and reads
its outputs from the result.
"""

from collections import defaultdict
from collections.abc import Mapping
from typing import Any

from amaranth.hdl import Cat, Const, Signal

from fiberdpd.hdl.graph.delay_line import DelayShape
from fiberdpd.hdl.graph.delay_plan import DelayLine, DelayTap
from fiberdpd.hdl.graph.fanout import Fanout
from fiberdpd.hdl.graph.marks import as_attributes
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Node, Stream
from fiberdpd.hdl.graph.placing import Placer
from fiberdpd.hdl.graph.sites import Site, SiteModules
from fiberdpd.hdl.graph.wire import resized

_LOADS_PER_DIRECT_PORT = 2  # the loads that a fan-out tree allows for each port that reads a direct input


class Netlist:
    """The logic of a scheduled network, which the constructor adds to the Amaranth module `m`.

    Each node lies in the module of its stage, with its outputs' delay lines. The delay lines of an input lie
    with the first node that reads the input.

    `inputs` has the Amaranth values of each input stream: one per lane, or one for all lanes. `Fanout` explains
    `step` and `phase`.
    """

    def __init__(
        self,
        network: Network,
        m: Any,
        placer: Placer,
        inputs: Mapping[Stream, list[Any]],
        *,
        step: Any,
        phase: Any,
        dies: int = 1,
    ) -> None:
        self._network = network
        self._placer = placer
        self._modules = SiteModules(m, network, dies)
        self._fanout = Fanout(network, dies, self._modules, step, phase)
        self._signals: dict[DelayTap, Any] = {}
        self._first_readers = _find_first_readers(network)

        # Make the modules first, so that they stand in the order of the data.
        self._modules.module_at(Site(self._fanout.control_module, 0))
        for node in network.nodes:
            self._modules.module_at(Site.of(node))

        for stream, values in inputs.items():
            if not stream.bounds.constant:
                self._add_input(m, stream, values)
        self._add_nodes_and_delay_lines()

    def read(self, stream: Stream, lane: int = 0) -> Any:
        """Return the Amaranth value of one lane of an output, at the network's latency."""
        return self._value_at(stream, lane, self._network.latency)

    def probe(self, name: str, stream: Stream, bits: int) -> None:
        """Add a wire for waveforms that shows all lanes of a stream, with `bits` bits per lane.

        The wire's name ends in the latency from there to the output, in clocks. No wire is added for a stream that is
        constant or that the schedule dropped, or whose origins are ready at different times.
        """
        network = self._network
        origins = [origin for origin in stream.origins if not origin.bounds.constant]
        ready_times = {origin.ready_time for origin in origins if origin.node in network.nodes}
        if len(ready_times) != 1:
            return
        (time,) = ready_times
        words = Cat(resized(self._value_at(stream, lane, time), bits) for lane in range(network.lanes_of(stream)))
        attributes = as_attributes(probe=True, unused="only waves show it")
        wire = Signal(len(words), name=f"{name}_{network.latency - time}", attrs=attributes)
        self._modules.module_at(self._delay_site(origins[0])).d.comb += wire.eq(words)

    def _value_at(self, stream: Stream, lane: int, time: int) -> Any:
        """Return one lane of a stream at `time`, including the low zeros that are not stored."""
        if stream.bounds.constant:
            return Const(stream.bounds.low << stream.bounds.shift)
        return self._signals[self._network.tap(stream, lane, time)].shift_left(stream.bounds.shift)

    def _delay_site(self, stream: Stream) -> Site:
        """Return the site of a stream's delays. An input that no node reads is delayed in the control module."""
        node = stream.node or self._first_readers.get(stream)
        return Site(node.parent if node else self._fanout.control_module, stream.die)

    def _new_signal(self, tap: DelayTap, suffix: str = "") -> Any:
        """Make the signal of a tap, such as `symbol_lane3_d2`. Later readers of the tap get this signal."""
        stream, lane, depth = tap
        name = stream.lane_name(lane)
        if depth:
            name += f"_d{depth}"
        attributes = as_attributes(**stream.bounds.notes, power_up=stream.starts_at_zero)
        signal = Signal(stream.bounds.shape, name=name + suffix, attrs=attributes)
        self._signals[tap] = signal
        return signal

    def _add_input(self, m: Any, stream: Stream, values: list[Any]) -> None:
        """Give each lane of an input a signal, and delay it to match the fan-out trees of `fanout.py`.

        A direct input needs no delay, because it passes through such a tree itself.
        """
        wait_clocks = 0 if stream.rate == "direct" else self._fanout.lead_clocks
        for lane, value in enumerate(values):
            tap = DelayTap(stream, lane, depth=0)
            signal = self._new_signal(tap, "_early" if wait_clocks else "")
            m.d.comb += signal.eq(value)
            if wait_clocks:
                shape = DelayShape(len(signal), wait_clocks, self._network.min_memory_clocks)
                self._add_delay(self._delay_site(stream), shape, Const(1), signal, [self._new_signal(tap)])

    def _add_nodes_and_delay_lines(self) -> None:
        """Add the delay lines of the inputs, and then each node with the delay lines behind it."""
        lines_behind = defaultdict[Node | None, list[DelayLine]](list)
        for line in self._network.delay_lines:
            lines_behind[line.node].append(line)
        for line in lines_behind[None]:
            self._add_delay_line(line)
        for node in self._network.nodes:
            for copy in self._network.copies(node):
                self._add_node_copy(node, copy)
            for line in lines_behind[node]:
                self._add_delay_line(line)

    def _add_node_copy(self, node: Node, copy: int) -> None:
        network = self._network
        site = Site.of(node)
        inputs = {port: self._read_tap(tap, site) for port, tap in network.input_taps(node, copy).items()}
        for port, time in node.ticks.items():
            inputs[port] = self._fanout.tick(site, network.period_at(node.stride), node.start + time)
        if node.block.step is not None:
            inputs["step"] = self._fanout.step_leaf(site, node.block.step_loads)

        outputs = {}
        for port, (stream, lane) in node.results.items():
            # A node has either a copy per lane or a port per lane, so one of the two terms is 0.
            outputs[port] = self._new_signal(DelayTap(stream, copy + lane, depth=0))
        name = node.instance_name(copy)
        self._modules.module_at(site).submodules[name] = self._placer.place_block(node.block, copy, inputs, outputs)

    def _read_tap(self, tap: DelayTap, site: Site) -> Any:
        """Return the signal from which a block at `site` reads a tap. A direct input comes through its tree."""
        signal = self._signals[tap]
        if tap.stream.is_direct_input:
            return self._fanout.leaf(tap.stream.name, signal, site, _LOADS_PER_DIRECT_PORT)
        return signal

    def _add_delay_line(self, line: DelayLine) -> None:
        first_stream = line.streams[0]
        site = self._delay_site(first_stream)
        period = self._network.period_at(first_stream.stride)
        words = [self._signals[DelayTap(stream, line.lane, depth=0)] for stream in line.streams]
        for depth, shape in zip(line.shape.depths, line.shape.delays, strict=True):
            enable = self._fanout.delay_enable(site, period, first_stream.ready_time, shape.max_enable_loads)
            delayed_words = [self._new_signal(DelayTap(stream, line.lane, depth)) for stream in line.streams]
            self._add_delay(site, shape, enable, Cat(words), delayed_words)
            words = delayed_words

    def _add_delay(self, site: Site, shape: DelayShape, enable: Any, word: Any, outputs: list[Any]) -> None:
        delay = self._placer.place_delay(shape, enable, word, outputs)
        self._modules.module_at(site).submodules[f"u_{outputs[0].name}"] = delay


def _find_first_readers(network: Network) -> dict[Stream, Node]:
    """Return the first node that reads each input of the network."""
    readers: dict[Stream, Node] = {}
    for node in network.nodes:
        for stream, _ in node.reads.values():
            for origin in stream.origins:
                if origin.node is None:
                    readers.setdefault(origin, node)
    return readers
