"""The modules of a design, with the logic and the ports that its outputs need.

Amaranth's modules have no ports of their own: a signal is simply driven in one and read in another. The walk here
starts at the top's outputs and follows each signal to its driver, through the hierarchy. That finds every port, and
leaves out all logic that reaches no output. A block is one `ModuleScope`, however many instances it has.
"""

import functools
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from amaranth.hdl import ClockDomain, ClockSignal, Const, Fragment, ResetSignal, Signal, Value
from amaranth.lib import wiring

from fiberdpd.hdl.graph.block import Block
from fiberdpd.hdl.graph.description import Heading, heading_of
from fiberdpd.hdl.graph.marks import Notes, notes_in
from fiberdpd.hdl.graph.pipeline import RegisterInput
from fiberdpd.hdl.graph.placing import BlockInstance, DelayInstance
from fiberdpd.hdl.graph.wire import extended
from fiberdpd.hdl.verilog.amaranth_tree import MemoryInstance, UnknownNodeError, simple_memory
from fiberdpd.hdl.verilog.statements import TakenArm, Update, Updates, pieces_of, wire_values
from fiberdpd.hdl.verilog.syntax import Expression, Net, Number, Select, TableFunction, concatenate
from fiberdpd.hdl.verilog.translation import Translator, state_of


@dataclass(eq=False)
class Instance:
    name: str
    module: "ModuleScope | DelayInstance"
    connections: dict[Net, Expression] = field(default_factory=dict)  # by the port inside
    given: BlockInstance | None = None  # the values at the ports of a block

    @property
    def is_needed(self) -> bool:
        return bool(self.connections)


@dataclass(eq=False)
class Memory:
    name: str
    depth: int
    notes: Notes
    write: list[Expression]  # the clock, the enable, the address and the data
    read: list[Expression]


class Tree:
    """What the scopes of one Amaranth hierarchy share: that of the top, or that of a block."""

    def __init__(self, design: "ModuleTree", domains: dict[str, Any], inputs: list[Any]) -> None:
        self.design = design
        self.domains = domains
        self.inputs = {id(signal) for signal in inputs}
        self.driver_of: dict[int, ModuleScope] = {}

    def domain(self, name: str) -> Any:
        """Return a clock domain. The clock and the reset of one that the design lacks become inputs."""
        if name not in self.domains:
            self.domains[name] = domain = ClockDomain(name)
            self.inputs |= {id(domain.clk), id(domain.rst)}
        return self.domains[name]

    def is_clock_or_reset(self, signal: Any) -> bool:
        return any(signal is domain.clk or signal is domain.rst for domain in self.domains.values())


class ModuleScope:
    """One module. Signals are looked up by their `id`, because `==` on them makes logic."""

    def __init__(
        self,
        tree: Tree,
        fragment: Any,
        name: str,
        parent: "ModuleScope | None" = None,
        pipeline: Sequence[RegisterInput] = (),
    ) -> None:
        self.tree = tree
        self.parent = parent
        self.title, self.description = heading_of(fragment) or Heading(name, None)
        self.declared_ports = [signal for signal, _ in _signature_ports(fragment)]  # they give the ports' order
        self.nets: dict[int, Net] = {}
        self.updates = Updates()
        self.clocks: dict[str, Expression] = {}  # by domain
        self.tables: dict[tuple[Any, ...], TableFunction] = {}
        self.memories: list[Memory] = []
        self.instances: list[Instance] = []  # within it
        self.placed: list[tuple[ModuleScope, Instance]] = []  # its own instances that are needed, each with its parent

        self._translator = Translator(self)
        self._drivers: dict[int, Callable[[Net], None]] = {}
        self._in_place: dict[int, Any] = {}  # values that are written where their signal is read
        self._prefixes: dict[int, str] = {}
        self._subject = Net("", 0)  # that is being assigned
        wired_straight = self._add_subfragments(fragment)
        self._add_wires(fragment.statements.get("comb", ()), wired_straight)
        for assignment, enable in pipeline:
            self.updates.add_enabled("sync", assignment, enable)
        self._add_registers(fragment)

    # What a `Translator` asks for.

    def look_up(self, signal: Any) -> Any:
        if isinstance(signal, ClockSignal | ResetSignal):
            domain = self.tree.domain(signal.domain)
            return domain.clk if isinstance(signal, ClockSignal) else Const(0) if domain.rst is None else domain.rst
        if id(signal) in self._in_place:
            return extended(self._in_place[id(signal)], len(signal))
        if id(signal) not in self.tree.driver_of and id(signal) not in self.tree.inputs:
            return Const(signal.init, signal.shape())
        return self.net_of(signal)

    def new_wire(self, suffix: str, value: Expression) -> Net:
        net = Net(f"{self._subject.name}_{suffix}", value.bits, value=value)
        self.nets[id(net)] = net
        return net

    def table(self, entries: tuple[int, ...], bits: int, signed: bool) -> TableFunction:
        notes = self._subject.notes
        table = TableFunction(notes.table or f"{self._subject.name}_table", notes.table_meaning, entries, bits, signed)
        return self.tables.setdefault((entries, bits, signed), table)

    # The walk.

    def net_of(self, signal: Any) -> Net:
        if id(signal) not in self.nets:
            name = self._prefixes.get(id(signal), "") + signal.name.replace("__", "_").lower()
            shape = signal.shape()
            self.nets[id(signal)] = Net(name, shape.width, shape.signed, notes_in(signal.attrs), signal)
        return self.nets[id(signal)]

    def add_output(self, signal: Any) -> Net:
        net = self.net_of(signal)
        net.direction = "output"
        self.need(net)
        return net

    def need(self, net: Net) -> None:
        if not net.is_needed:
            net.is_needed = True
            self.tree.design.waiting.append(functools.partial(self._drive, net))

    def _read(self, expression: Expression) -> Expression:
        """Record that the module reads an expression, and return it."""
        for part in expression.walk():
            if isinstance(part, Select):
                part.net.read_mask |= (1 << part.bits) - 1 << part.low
                self.need(part.net)
        return expression

    def _read_value(self, value: Any, bits: int) -> Expression:
        return self._read(self._translator.bits(value, 0, bits))

    def _drive(self, net: Net) -> None:
        """Find what drives a net that is needed, and translate it."""
        self._subject = net
        driver = self.tree.driver_of.get(id(net.signal))
        if net.value:
            self._read(net.value)
        elif driver is self:
            self._drivers[id(net.signal)](net)
        elif child := self._child_holding(driver):
            child.placed[0][1].connections[child.add_output(net.signal)] = net.whole
        elif driver or id(net.signal) in self.tree.inputs:
            net.direction = "input"
            for parent, instance in self.placed:
                parent._connect_input(instance, net)
        else:
            net.value = Number(net.signal.init, net.bits)

    def _child_holding(self, scope: "ModuleScope | None") -> "ModuleScope | None":
        while scope and scope.parent is not self:
            scope = scope.parent
        return scope

    def _connect_input(self, instance: Instance, port: Net) -> None:
        self._subject = port
        value = instance.given.inputs[port.signal.name] if instance.given else port.signal
        instance.connections[port] = self._read_value(value, port.bits)

    def _own(self, signal: Any, drive: Callable[[Net], None]) -> None:
        if self.tree.driver_of.setdefault(id(signal), self) is not self:
            raise UnknownNodeError(f"a signal {signal.name} that two modules drive")
        self._drivers[id(signal)] = drive

    # Wires and registers.

    def _add_wires(self, statements: Any, wired_straight: set[int]) -> None:
        for signal, value in wire_values(statements):
            self._own(signal, functools.partial(self._drive_wire, value))
            if id(signal) in wired_straight or not signal.name or self.tree.is_clock_or_reset(signal):
                self._in_place[id(signal)] = value
            elif notes_in(signal.attrs).probe:
                self.need(self.net_of(signal))

    def _drive_wire(self, value: Any, net: Net) -> None:
        net.value = self._read(self._translator.assigned(value, net.signal))

    def _add_registers(self, fragment: Any) -> None:
        for name, statements in fragment.statements.items():
            if name != "comb":
                self.updates.add(name, statements)
                if self.tree.domain(name).rst is not None:
                    self.updates.add_resets(name, ResetSignal(name))
        updates_of: dict[int, list[Update]] = {}
        for update in self.updates:
            for piece in pieces_of(update.target):
                if id(piece.signal) not in updates_of:
                    updates_of[id(piece.signal)] = []
                    self._own(piece.signal, functools.partial(self._drive_register, updates_of[id(piece.signal)]))
                    self.updates.turn_hold_into_enable(update)
                updates_of[id(piece.signal)].append(update)

    def _drive_register(self, updates: list[Update], net: Net) -> None:
        net.is_register = True
        for update in updates:
            if not update.translated:
                self._translate_update(update)

    def _translate_update(self, update: Update) -> None:
        if update.domain not in self.clocks:
            self.clocks[update.domain] = self._read_value(ClockSignal(update.domain), 1)
        for branch in update.path:
            self._translate_branch(branch)
        targets = [Select(self.net_of(piece.signal), piece.low, piece.bits) for piece in pieces_of(update.target)]
        for target in targets:
            self.need(target.net)
        bits = len(update.target)
        whole_sum, dropped_bits = self._translator.upper_bits_of_arithmetic(update.value, bits)
        if dropped_bits:
            value = self._translator.bits(whole_sum, 0, dropped_bits + bits)
            targets.insert(0, self._bits_below(targets[0].net, dropped_bits).whole)
        else:
            value = self._translator.assigned(update.value, update.target)
        update.translated = concatenate(targets), self._read(value)

    def _bits_below(self, register: Net, bits: int) -> Net:
        """Declare a register for the low bits of a sum whose upper bits alone are kept."""
        notes = Notes(unused="only carries into the sum")
        net = Net(f"{register.name}_unused", bits, notes=notes, is_register=True, is_needed=True)
        self.nets[id(net)] = net
        return net

    def _translate_branch(self, branch: TakenArm) -> None:
        decision = branch.decision
        if decision.selector is None:
            for arm, test in enumerate(decision.tests[: branch.arm + 1]):
                if test is not None and arm not in decision.translated:
                    decision.translated[arm] = self._read(self._translator.condition(test))
        elif not decision.translated:
            selector = decision.selector
            decision.translated[None] = self._read_value(selector, len(selector))
            for arm, number in enumerate(decision.tests):
                if number is not None:
                    state = state_of(selector, number) if isinstance(selector, Signal) else None
                    decision.translated[arm] = state or Number(number, len(selector))

    # Submodules, instances and memories.

    def _add_subfragments(self, fragment: Any) -> set[int]:
        """Add all that the module holds. Return the signals at their inputs, which need no wire of their own."""
        wired_straight = set()
        for index, (inner, given_name, *_) in enumerate(fragment.subfragments):
            name = given_name or f"submodule{index}"
            if isinstance(inner, MemoryInstance):
                wired_straight |= self._add_memory(name, simple_memory(inner))
            elif isinstance(inner, BlockInstance):
                self._add_block(name, inner)
            elif isinstance(inner, DelayInstance):
                self._add_delay(name, inner)
            elif type(inner) is Fragment:
                wired_straight |= self._add_submodule(name, inner)
            else:
                raise UnknownNodeError(inner)
        return wired_straight

    def _add_submodule(self, name: str, fragment: Any) -> set[int]:
        child = ModuleScope(self.tree, fragment, name, self)
        self.instances.append(Instance(name, child))
        child.placed.append((self, self.instances[-1]))
        ports = list(_signature_ports(fragment))
        self._prefixes |= {id(signal): f"{name}_" for signal, _ in ports}
        return {id(signal) for signal, is_input in ports if is_input}

    def _add_block(self, name: str, given: BlockInstance) -> None:
        instance = Instance(name, self.tree.design.scope_of(given.block), given=given)
        self.instances.append(instance)
        for port, signal in given.outputs.items():
            self._own(signal, functools.partial(self._drive_from_block, instance, port))

    def _drive_from_block(self, instance: Instance, port: str, net: Net) -> None:
        block = instance.module
        assert isinstance(block, ModuleScope) and instance.given
        if not instance.is_needed:
            block.placed.append((self, instance))
            for known in list(block.nets.values()):
                if known.direction == "input":
                    self._connect_input(instance, known)
        instance.connections[block.add_output(instance.given.block.outputs[port].value)] = net.whole

    def connect_spare_outputs(self) -> None:
        """Give a wire to each output of this block that only another of its instances needs."""
        outputs = [net for net in self.nets.values() if net.direction == "output"]
        for parent, instance in self.placed:
            for port in outputs:
                if instance.given and port not in instance.connections:
                    spare = parent.net_of(instance.given.outputs[port.signal.name])
                    spare.is_needed = True
                    instance.connections[port] = spare.whole

    def _add_delay(self, name: str, given: DelayInstance) -> None:
        instance = Instance(name, given)
        self.instances.append(instance)

        def drive(_: Net) -> None:
            if instance.is_needed:
                return
            for port, value in given.inputs.items():
                instance.connections[Net(port, len(value), direction="input")] = self._read_value(value, len(value))
            outputs = [self.net_of(signal) for signal in given.outputs]
            for net in outputs:
                net.is_needed = True
            word = concatenate(net.whole for net in outputs)
            instance.connections[Net("q", word.bits, direction="output")] = word

        for signal in given.outputs:
            self._own(signal, drive)

    def _add_memory(self, name: str, memory: Any) -> set[int]:
        def control(port: Any) -> list[Expression]:
            clock = self._read_value(ClockSignal(port.domain), 1)
            return [clock, self._read_value(port.enable, 1), self._read_value(port.address, max(len(port.address), 1))]

        def drive(net: Net) -> None:
            net.is_register = True
            write = [*control(memory.write), self._read_value(memory.write.data, net.bits)]
            read = [*control(memory.read), net.whole]
            self.memories.append(Memory(name, memory.depth, notes_in(memory.attributes), write, read))

        self._own(memory.read.data, drive)
        inputs = memory.write.address, memory.write.data, memory.write.enable, memory.read.address, memory.read.enable
        return set(map(id, inputs))


class ModuleTree:
    """The scopes of a top-level component, once the walk from its outputs is complete."""

    def __init__(self, top: Any, name: str) -> None:
        self.waiting: deque[Callable[[], None]] = deque()
        self._blocks: dict[Block, ModuleScope] = {}
        fragment = Fragment.get(top, None)
        ports = list(_signature_ports(fragment))
        inputs = [signal for signal, is_input in ports if is_input]
        self.top = ModuleScope(Tree(self, dict(fragment.domains), inputs), fragment, name)
        for signal, is_input in ports:
            if is_input:
                self.top.need(self.top.net_of(signal))
            else:
                self.top.add_output(signal)
        while self.waiting:
            self.waiting.popleft()()
        for scope in self._blocks.values():
            scope.connect_spare_outputs()

    def scope_of(self, block: Block) -> ModuleScope:
        if block not in self._blocks:
            domain = ClockDomain("sync", reset_less=True)
            inputs = [domain.clk, *block.input_signals.values()]
            fragment = Fragment.get(block.m, None)
            scope = ModuleScope(
                Tree(self, {"sync": domain}, inputs), fragment, block.name, pipeline=block.register_inputs
            )
            scope.description = block.description
            scope.declared_ports = [*inputs, *(wire.value for wire in block.outputs.values())]
            self._blocks[block] = scope
        return self._blocks[block]


def _signature_ports(fragment: Any) -> Iterator[tuple[Any, bool]]:
    """Yield the signals in the signature of the component that made a fragment, and whether each is an input."""
    for origin in (fragment.origins or ())[:1]:
        if isinstance(origin, wiring.Component):
            for _, member, value in origin.signature.flatten(origin):
                if len(Value.cast(value)):
                    yield Value.cast(value), member.flow == wiring.In
