"""Translates the logic that drives a needed net: a wire's value, a register's updates, a memory or an instance.

`hierarchy.py` binds one of the `drive_` functions to each signal, and calls `trace_net` for each net that is needed.
Whatever the translated logic reads becomes needed in its turn, so the trace spreads from the outputs to the inputs.
"""

from typing import Any

from amaranth.hdl import ClockSignal, Signal

from fiberdpd.hdl.graph.marks import Notes, notes_in
from fiberdpd.hdl.graph.placing import DelayInstance
from fiberdpd.hdl.verilog.amaranth_tree import MemoryPort, SimpleMemory
from fiberdpd.hdl.verilog.scope import Instance, Memory, MemoryPins, ModuleScope, Placement
from fiberdpd.hdl.verilog.statements import Decision, TranslatedUpdate, Update, signal_slices
from fiberdpd.hdl.verilog.syntax import Expression, Net, Number, Select, concatenate
from fiberdpd.hdl.verilog.translation import named_state


def trace_net(scope: ModuleScope, net: Net) -> None:
    """Translate the driver of a needed net, or add the port that leads to the driver if another module has it."""
    scope.current_net = net
    if net.value:  # a wire that the translator declared
        scope.record_reads(net.value)
        return

    driving_scope = scope.space.driving_scopes.get(id(net.signal))
    if driving_scope is scope:
        scope.drivers[id(net.signal)](net)
        return

    child = _child_containing(scope, driving_scope)
    if child:
        port = child.add_output(net.signal)
        child.placements[0].instance.connections[port] = net.whole
    elif driving_scope or id(net.signal) in scope.space.input_ids:
        net.direction = "input"
        for parent, instance in scope.placements:
            _connect_input(parent, instance, net)
    else:  # nothing drives it
        net.value = Number(net.signal.init, net.bits)


def _child_containing(scope: ModuleScope, descendant: ModuleScope | None) -> ModuleScope | None:
    """Return the submodule of `scope` that is or holds `descendant`, or None if it has no such submodule."""
    while descendant and descendant.parent is not scope:
        descendant = descendant.parent
    return descendant


def _connect_input(parent: ModuleScope, instance: Instance, port: Net) -> None:
    """Connect an input of an instance to its value in the parent. A submodule shares its signals with its parent."""
    parent.current_net = port
    value = instance.block_instance.inputs[port.signal.name] if instance.block_instance else port.signal
    instance.connections[port] = parent.read_value(value, port.bits)


def drive_wire(scope: ModuleScope, value: Any, net: Net) -> None:
    """Give a combinational net the translation of its Amaranth value."""
    net.value = scope.record_reads(scope.translator.translate_assignment(net.signal, value))


def drive_register(scope: ModuleScope, updates: list[Update], net: Net) -> None:
    """Make a net a register, and translate the updates that assign it."""
    net.is_register = True
    for update in updates:
        if not update.translated:  # several registers can share one update
            _translate_update(scope, update)


def _translate_update(scope: ModuleScope, update: Update) -> None:
    """Translate an update's clock, conditions, target and value."""
    if update.domain not in scope.clocks:
        scope.clocks[update.domain] = scope.read_value(ClockSignal(update.domain), 1)
    for decision, arm in update.path:
        if decision.selector is None:
            _translate_conditions(scope, decision, last_arm=arm)
        elif decision.translated_selector is None:
            _translate_case(scope, decision)

    targets = [Select(scope.net_of(signal), low, bits) for signal, low, bits in signal_slices(update.target)]
    for target in targets:
        scope.require(target.net)

    target_bits = len(update.target)
    arithmetic, dropped_bits = scope.translator.find_shifted_arithmetic(update.value, target_bits)
    if dropped_bits:
        # Verilog cannot select the upper bits of a sum, so the low bits get a register too: `{target, low} <= sum`.
        value = scope.translator.translate_bits(arithmetic, 0, dropped_bits + target_bits)
        targets.insert(0, _add_low_bits_register(scope, targets[0].net, dropped_bits).whole)
    else:
        value = scope.translator.translate_assignment(update.target, update.value)
    update.translated = TranslatedUpdate(concatenate(targets), scope.record_reads(value))


def _add_low_bits_register(scope: ModuleScope, register: Net, bits: int) -> Net:
    """Add a register for the low bits of a sum, of which `register` keeps only the upper bits."""
    notes = Notes(unused="only carries into the sum")
    return scope.add_net(Net(f"{register.name}_unused", bits, notes=notes, is_register=True, is_needed=True))


def _translate_conditions(scope: ModuleScope, decision: Decision, last_arm: int) -> None:
    """Translate the conditions of an `if` chain up to `last_arm`, which is taken only if all earlier ones fail."""
    for arm, condition in enumerate(decision.tests[: last_arm + 1]):
        if condition is not None and arm not in decision.translated_tests:
            decision.translated_tests[arm] = scope.record_reads(scope.translator.translate_condition(condition))


def _translate_case(scope: ModuleScope, decision: Decision) -> None:
    """Translate the selector and all labels of a `case`. A state machine's labels are the names of its states."""
    selector = decision.selector
    decision.translated_selector = scope.read_value(selector, len(selector))
    for arm, number in enumerate(decision.tests):
        if number is not None:
            state = named_state(selector, number) if isinstance(selector, Signal) else None
            decision.translated_tests[arm] = state or Number(number, len(selector))


def drive_from_memory(scope: ModuleScope, name: str, memory: SimpleMemory, net: Net) -> None:
    """Make a net the read register of a memory, and translate both of the memory's ports."""

    def read_controls(port: MemoryPort) -> tuple[Expression, Expression, Expression]:
        clock = scope.read_value(ClockSignal(port.domain), 1)
        enable = scope.read_value(port.enable, 1)
        address = scope.read_value(port.address, max(len(port.address), 1))  # Verilog has no empty word
        return clock, enable, address

    net.is_register = True
    write_pins = MemoryPins(*read_controls(memory.write), data=scope.read_value(memory.write.data, net.bits))
    read_pins = MemoryPins(*read_controls(memory.read), data=net.whole)
    scope.memories.append(Memory(name, memory.depth, notes_in(memory.attributes), write_pins, read_pins))


def drive_from_delay(scope: ModuleScope, instance: Instance, _net: Net) -> None:
    """Connect a delay line once any of its outputs is needed. The outputs form one word, so all get a wire."""
    if instance.is_needed:
        return
    delay = instance.module
    assert isinstance(delay, DelayInstance)
    for port_name, value in delay.inputs.items():
        port = Net(port_name, len(value), direction="input")
        instance.connections[port] = scope.read_value(value, len(value))
    outputs = [scope.net_of(signal) for signal in delay.outputs]
    for output in outputs:
        output.is_needed = True
    word = concatenate(output.whole for output in outputs)
    instance.connections[Net("q", word.bits, direction="output")] = word


def drive_from_block(scope: ModuleScope, instance: Instance, port_name: str, net: Net) -> None:
    """Connect a net to an output of a block's instance."""
    block_scope = instance.module
    assert isinstance(block_scope, ModuleScope) and instance.block_instance
    if not instance.is_needed:
        # Connect the inputs that the block is already known to need. `trace_net` connects those that are found later.
        block_scope.placements.append(Placement(scope, instance))
        for block_net in list(block_scope.nets.values()):
            if block_net.direction == "input":
                _connect_input(scope, instance, block_net)
    port = block_scope.add_output(instance.block_instance.block.outputs[port_name].value)
    instance.connections[port] = net.whole


def connect_unread_outputs(block_scope: ModuleScope) -> None:
    """Give each instance of a block a wire on the outputs that only its other instances need."""
    ports = [net for net in block_scope.nets.values() if net.direction == "output"]
    for parent, instance in block_scope.placements:
        for port in ports:
            if instance.block_instance and port not in instance.connections:
                wire = parent.net_of(instance.block_instance.outputs[port.signal.name])
                wire.is_needed = True
                instance.connections[port] = wire.whole
