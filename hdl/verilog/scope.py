"""What the writer knows about one module: its nets, its register updates, its memories and its instances.

`hierarchy.py` makes a `ModuleScope` for each module, `drivers.py` fills it with the logic that is needed, and
`modules.py` writes it out. Amaranth's signals are looked up by their `id`, because `==` on them makes logic.
"""

from collections import deque
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from amaranth.hdl import ClockDomain, ClockSignal, Const, ResetSignal

from fiberdpd.hdl.graph.description import Heading
from fiberdpd.hdl.graph.marks import Notes, notes_in
from fiberdpd.hdl.graph.placing import BlockInstance, DelayInstance
from fiberdpd.hdl.graph.wire import extended
from fiberdpd.hdl.verilog.amaranth_tree import UnknownNodeError
from fiberdpd.hdl.verilog.names import natural_order
from fiberdpd.hdl.verilog.statements import Updates
from fiberdpd.hdl.verilog.syntax import Expression, Net, Select, TableFunction
from fiberdpd.hdl.verilog.translation import Translator

# A function that translates the logic behind a net. It is called only if the net turns out to be needed.
Driver = Callable[[Net], None]
# The nets that are needed but whose drivers have not been translated yet, each with its module.
PendingNets = deque[tuple["ModuleScope", Net]]


@dataclass(eq=False)
class Instance:
    """An instance of a submodule, a block or the delay line, within its parent module."""

    name: str
    module: "AnyModule"
    connections: dict[Net, Expression] = field(default_factory=dict)  # the parent's expression at each port
    block_instance: BlockInstance | None = None  # for a block only: it holds the Amaranth values at the ports

    @property
    def is_needed(self) -> bool:
        return bool(self.connections)


class Placement(NamedTuple):
    """An instance, and the module that holds it."""

    parent: "ModuleScope"
    instance: Instance


class MemoryPins(NamedTuple):
    """The Verilog expressions at one port of a memory."""

    clock: Expression
    enable: Expression
    address: Expression
    data: Expression


@dataclass(eq=False)
class Memory:
    """A memory that the outputs need, with its ports translated."""

    name: str
    depth: int
    notes: Notes
    write: MemoryPins
    read: MemoryPins  # its data is the register that receives the word


class SignalSpace:
    """The signals and clock domains that the modules of one Amaranth hierarchy share.

    The top and its submodules have one space. Each block has another, because its instances reach it through its ports
    alone.
    """

    def __init__(self, domains: dict[str, Any], inputs: Iterable[Any]) -> None:
        self._domains = domains
        self.input_ids = {id(signal) for signal in inputs}  # of the signals that come from outside the hierarchy
        self.driving_scopes: dict[int, ModuleScope] = {}  # by the id of the signal

    def domain(self, name: str) -> Any:
        """Return a clock domain. If the design lacks it, make one whose clock and reset are inputs."""
        if name not in self._domains:
            domain = ClockDomain(name)
            self._domains[name] = domain
            self.input_ids |= {id(domain.clk), id(domain.rst)}
        return self._domains[name]

    def is_clock_or_reset(self, signal: Any) -> bool:
        return any(signal is domain.clk or signal is domain.rst for domain in self._domains.values())


class ModuleScope:
    """One Verilog module: the top, a submodule, or a block with any number of instances."""

    def __init__(
        self, heading: Heading, space: SignalSpace, pending_nets: PendingNets, parent: "ModuleScope | None"
    ) -> None:
        self.title, self.description = heading
        self.space = space
        self.parent = parent  # None for the top and for a block
        self.translator = Translator(self)
        self._pending_nets = pending_nets

        # What the Amaranth module holds, needed or not. The dictionaries are keyed by the id of a signal.
        self.declared_ports: list[Any] = []  # signals, in the order that their ports should have
        self.instances: list[Instance] = []
        self.updates = Updates()
        self.drivers: dict[int, Driver] = {}
        self.inlined_values: dict[int, Any] = {}  # written in place of their signals, which get no wire
        self.name_prefixes: dict[int, str] = {}  # a signal at a submodule's port is named after the submodule

        # What the trace from the outputs finds.
        self.nets: dict[int, Net] = {}  # by the id of the signal, or of the net itself if it has no signal
        self.clocks: dict[str, Expression] = {}  # by domain
        self.tables: dict[tuple[Any, ...], TableFunction] = {}  # by entries, width and signedness
        self.memories: list[Memory] = []
        self.placements: list[Placement] = []  # a submodule's one instance, or a block's needed instances
        self.current_net = Net("", 0)  # the net being assigned, which new wires and tables are named after

    def set_driver(self, signal: Any, driver: Driver) -> None:
        """Record that this module drives a signal, and how."""
        if self.space.driving_scopes.setdefault(id(signal), self) is not self:
            raise UnknownNodeError(f"a signal {signal.name} that two modules drive")
        self.drivers[id(signal)] = driver

    def net_of(self, signal: Any) -> Net:
        """Return the net that carries a signal in this module. The first call makes it."""
        if id(signal) not in self.nets:
            name = self.name_prefixes.get(id(signal), "") + signal.name.replace("__", "_").lower()
            shape = signal.shape()
            self.nets[id(signal)] = Net(name, shape.width, shape.signed, notes_in(signal.attrs), signal)
        return self.nets[id(signal)]

    def add_net(self, net: Net) -> Net:
        """Add a net that has no Amaranth signal, and return it."""
        self.nets[id(net)] = net
        return net

    def add_output(self, signal: Any) -> Net:
        """Make a signal an output of this module, and return the port."""
        port = self.net_of(signal)
        port.direction = "output"
        self.require(port)
        return port

    def require(self, net: Net) -> None:
        """Mark a net as needed, and queue it so that its driver is translated."""
        if not net.is_needed:
            net.is_needed = True
            self._pending_nets.append((self, net))

    def record_reads(self, expression: Expression) -> Expression:
        """Mark the bits in an expression as read and their nets as needed, and return the expression."""
        for part in expression.walk():
            if isinstance(part, Select):
                part.net.read_mask |= ((1 << part.bits) - 1) << part.low
                self.require(part.net)
        return expression

    def read_value(self, value: Any, bits: int) -> Expression:
        """Translate an Amaranth value at a width of `bits`, and record that the module reads it."""
        return self.record_reads(self.translator.translate_bits(value, 0, bits))

    def ordered_ports(self) -> list[Net]:
        """Return the ports: first the clocks and resets, then the declared ports, then any others by name."""
        declared_positions = {id(signal): position for position, signal in enumerate(self.declared_ports)}

        def sort_key(port: Net) -> tuple[object, ...]:
            position = declared_positions.get(id(port.signal), len(declared_positions))
            return not self.space.is_clock_or_reset(port.signal), position, port.direction, natural_order(port.name)

        return sorted((net for net in self.nets.values() if net.direction), key=sort_key)

    # The remaining methods are the `TranslationScope` protocol, which says what each does.

    def resolve(self, signal: Any) -> Any:
        if isinstance(signal, ClockSignal):
            return self.space.domain(signal.domain).clk
        if isinstance(signal, ResetSignal):
            reset = self.space.domain(signal.domain).rst
            return Const(0) if reset is None else reset
        if id(signal) in self.inlined_values:
            return extended(self.inlined_values[id(signal)], len(signal))
        if id(signal) not in self.space.driving_scopes and id(signal) not in self.space.input_ids:
            return Const(signal.init, signal.shape())  # nothing drives it, so it keeps its initial value
        return self.net_of(signal)

    def declare_wire(self, suffix: str, value: Expression) -> Net:
        return self.add_net(Net(f"{self.current_net.name}_{suffix}", value.bits, value=value))

    def declare_table(self, entries: tuple[int, ...], bits: int, signed: bool) -> TableFunction:
        notes = self.current_net.notes
        name = notes.table or f"{self.current_net.name}_table"
        table = TableFunction(name, notes.table_meaning, entries, bits, signed)
        return self.tables.setdefault((entries, bits, signed), table)


# What an `Instance` can be an instance of. The delay module comes from a template, so it has no scope.
AnyModule = ModuleScope | DelayInstance
