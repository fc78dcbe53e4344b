"""Finds the modules of a design, with the ports and the logic that its outputs need.

Amaranth's modules have no ports: a signal is simply driven in one module and read in another. So a first pass records
what drives each signal. A second starts at the top's outputs and traces each signal back to its driver, through the
hierarchy. That finds every port, and leaves out all logic that reaches no output.
"""

from collections import deque
from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any, NamedTuple

from amaranth.hdl import ClockDomain, Fragment, ResetSignal, Value
from amaranth.lib import wiring

from fiberdpd.hdl.graph.block import Block
from fiberdpd.hdl.graph.description import Heading, heading_of
from fiberdpd.hdl.graph.marks import notes_in
from fiberdpd.hdl.graph.pipeline import RegisterInput
from fiberdpd.hdl.graph.placing import BlockInstance, DelayInstance
from fiberdpd.hdl.verilog.amaranth_tree import MemoryInstance, SimpleMemory, UnknownNodeError, simple_memory
from fiberdpd.hdl.verilog.drivers import (
    connect_unread_outputs,
    drive_from_block,
    drive_from_delay,
    drive_from_memory,
    drive_register,
    drive_wire,
    trace_net,
)
from fiberdpd.hdl.verilog.scope import Instance, ModuleScope, PendingNets, Placement, SignalSpace
from fiberdpd.hdl.verilog.statements import Update, signal_slices, wire_values


class _SignaturePort(NamedTuple):
    signal: Any
    is_input: bool


def trace_design(top: Any, name: str) -> ModuleScope:
    """Elaborate a top-level component, trace its outputs back to its inputs, and return its scope."""
    fragment = Fragment.get(top, None)
    ports = list(_signature_ports(fragment))
    space = SignalSpace(dict(fragment.domains), (port.signal for port in ports if port.is_input))
    builder = _ScopeBuilder()
    top_scope = builder.build_scope(fragment, name, space)

    for port in ports:
        if port.is_input:
            top_scope.require(top_scope.net_of(port.signal))  # the top keeps even an input that nothing reads
        else:
            top_scope.add_output(port.signal)
    while builder.pending_nets:
        scope, net = builder.pending_nets.popleft()
        trace_net(scope, net)

    for block_scope in builder.block_scopes.values():
        connect_unread_outputs(block_scope)
    return top_scope


class _ScopeBuilder:
    """The first pass, which makes a scope for each module and records the driver of each signal."""

    def __init__(self) -> None:
        self.pending_nets: PendingNets = deque()
        self.block_scopes: dict[Block, ModuleScope] = {}

    def build_scope(
        self,
        fragment: Any,
        name: str,
        space: SignalSpace,
        *,
        parent: ModuleScope | None = None,
        pipeline_registers: Sequence[RegisterInput] = (),
    ) -> ModuleScope:
        """Make the scope of an Amaranth fragment, and the scopes of all that it holds.

        A block keeps the assignments to its pipeline registers outside its fragment, so they are passed separately.
        """
        heading = heading_of(fragment) or Heading(name, None)
        scope = ModuleScope(heading, space, self.pending_nets, parent)
        scope.declared_ports = [port.signal for port in _signature_ports(fragment)]
        child_input_ids = self._add_subfragments(scope, fragment)
        _add_wires(scope, fragment, child_input_ids)
        _collect_updates(scope, fragment, pipeline_registers)
        _add_registers(scope)
        return scope

    def _add_subfragments(self, scope: ModuleScope, fragment: Any) -> set[int]:
        """Add a module's memories, blocks, delay lines and submodules.

        Returns:
            The ids of the signals at the inputs of the memories and the submodules.
        """
        input_ids = set()
        for index, (subfragment, declared_name, *_) in enumerate(fragment.subfragments):
            name = declared_name or f"submodule{index}"
            if isinstance(subfragment, MemoryInstance):
                input_ids |= _add_memory(scope, name, simple_memory(subfragment))
            elif isinstance(subfragment, BlockInstance):
                self._add_block(scope, name, subfragment)
            elif isinstance(subfragment, DelayInstance):
                _add_delay(scope, name, subfragment)
            elif type(subfragment) is Fragment:
                input_ids |= self._add_submodule(scope, name, subfragment)
            else:
                raise UnknownNodeError(subfragment)
        return input_ids

    def _add_submodule(self, scope: ModuleScope, name: str, fragment: Any) -> set[int]:
        """Add a plain Amaranth submodule, and return the ids of the signals at its inputs."""
        child = self.build_scope(fragment, name, scope.space, parent=scope)
        instance = Instance(name, child)
        scope.instances.append(instance)
        child.placements.append(Placement(scope, instance))
        ports = list(_signature_ports(fragment))
        scope.name_prefixes |= {id(port.signal): f"{name}_" for port in ports}
        return {id(port.signal) for port in ports if port.is_input}

    def _add_block(self, scope: ModuleScope, name: str, block_instance: BlockInstance) -> None:
        block = block_instance.block
        if block not in self.block_scopes:
            self.block_scopes[block] = self._build_block_scope(block)
        instance = Instance(name, self.block_scopes[block], block_instance=block_instance)
        scope.instances.append(instance)
        for port_name, signal in block_instance.outputs.items():
            scope.set_driver(signal, partial(drive_from_block, scope, instance, port_name))

    def _build_block_scope(self, block: Block) -> ModuleScope:
        """Make the one scope that all instances of a block share."""
        domain = ClockDomain("sync", reset_less=True)
        inputs = [domain.clk, *block.input_signals.values()]
        outputs = [wire.value for wire in block.outputs.values()]
        fragment = Fragment.get(block.m, None)
        space = SignalSpace({"sync": domain}, inputs)
        scope = self.build_scope(fragment, block.name, space, pipeline_registers=block.register_inputs)
        scope.description = block.description
        scope.declared_ports = [*inputs, *outputs]
        return scope


def _add_delay(scope: ModuleScope, name: str, delay: DelayInstance) -> None:
    instance = Instance(name, delay)
    scope.instances.append(instance)
    driver = partial(drive_from_delay, scope, instance)
    for signal in delay.outputs:
        scope.set_driver(signal, driver)


def _add_memory(scope: ModuleScope, name: str, memory: SimpleMemory) -> set[int]:
    """Add a memory, and return the ids of the signals at its inputs."""
    scope.set_driver(memory.read.data, partial(drive_from_memory, scope, name, memory))
    inputs = memory.write.address, memory.write.data, memory.write.enable, memory.read.address, memory.read.enable
    return {id(signal) for signal in inputs}


def _add_wires(scope: ModuleScope, fragment: Any, child_input_ids: set[int]) -> None:
    """Record the driver of each combinational signal.

    The input of a submodule or a memory gets no wire, and nor does a clock, a reset or a signal with no name. Its value
    is written wherever the signal is read.
    """
    for signal, value in wire_values(fragment.statements.get("comb", ())):
        scope.set_driver(signal, partial(drive_wire, scope, value))
        if id(signal) in child_input_ids or not signal.name or scope.space.is_clock_or_reset(signal):
            scope.inlined_values[id(signal)] = value
        elif notes_in(signal.attrs).probe:
            scope.require(scope.net_of(signal))


def _collect_updates(scope: ModuleScope, fragment: Any, pipeline_registers: Sequence[RegisterInput]) -> None:
    """List all clocked assignments of a module, with those of the resets, in `scope.updates`."""
    for assignment, enable in pipeline_registers:
        scope.updates.add_with_enable("sync", assignment, enable)
    for domain, statements in fragment.statements.items():
        if domain == "comb":
            continue
        scope.updates.add_statements(domain, statements)
        if scope.space.domain(domain).rst is not None:
            scope.updates.add_resets(domain, ResetSignal(domain))


def _add_registers(scope: ModuleScope) -> None:
    """Record the driver of each register, which is the list of all updates that assign it."""
    updates_by_signal: dict[int, list[Update]] = {}
    for update in scope.updates:
        for signal, *_ in signal_slices(update.target):
            if id(signal) not in updates_by_signal:
                # The driver holds the list itself, so it also sees the updates that are appended later.
                updates_by_signal[id(signal)] = []
                scope.set_driver(signal, partial(drive_register, scope, updates_by_signal[id(signal)]))
                scope.updates.turn_hold_into_enable(update)
            updates_by_signal[id(signal)].append(update)


def _signature_ports(fragment: Any) -> Iterator[_SignaturePort]:
    """Yield the ports of the component that made a fragment, if a component did, except those with no bits."""
    component = fragment.origins[0] if fragment.origins else None
    if not isinstance(component, wiring.Component):
        return
    for _, member, value in component.signature.flatten(component):
        signal = Value.cast(value)
        if len(signal):
            yield _SignaturePort(signal, is_input=member.flow == wiring.In)
