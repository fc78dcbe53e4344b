"""Writes the logic of a module in sections: registers, memories, instances, outputs, probes and initial values.

A section holds statements but no declarations of nets. `modules.py` puts those above it, from the expressions that the
section lists.
"""

import itertools
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field

from fiberdpd.hdl.graph.placing import DelayInstance
from fiberdpd.hdl.verilog.layout import INDENT, indent_lines, wrap_statement
from fiberdpd.hdl.verilog.names import MEMORY_ROW
from fiberdpd.hdl.verilog.processes import (
    CONTROL_STAGE,
    always_block,
    assignment_lines,
    group_into_processes,
    mentioned_expressions,
)
from fiberdpd.hdl.verilog.scope import AnyModule, Instance, Memory, MemoryPins, ModuleScope
from fiberdpd.hdl.verilog.syntax import Expression, Net, Number, Select
from fiberdpd.hdl.verilog.translation import named_state

ModuleNamer = Callable[[AnyModule], str]  # gives a module's name in the Verilog


@dataclass
class CodeSection:
    """One paragraph of a module's statements."""

    name: str  # a wire that collects the section's unused bits is named after it
    heading: str  # the comment above the section
    expressions: list[Expression] = field(default_factory=list)  # all that its statements mention
    lines: list[str] = field(default_factory=list)


def code_sections(scope: ModuleScope, ports: list[Net], name_of: ModuleNamer) -> list[CodeSection]:
    """Write all sections of a module in the order of the data, and leave out those that are empty."""
    sections = [
        *_register_sections(scope),
        *(_memory_section(memory) for memory in scope.memories),
        *_instance_sections(scope, name_of),
        _output_section(ports),
        _probe_section(scope),
        _power_up_section(scope),
    ]
    return [section for section in sections if section.expressions or section.lines]


def _register_sections(scope: ModuleScope) -> Iterator[CodeSection]:
    """Yield a section for the control registers, and one for each stage of the pipeline."""
    updates_by_process = group_into_processes(scope.updates)
    for stage, processes in itertools.groupby(updates_by_process, lambda process: process.pipeline_stage):
        if stage == CONTROL_STAGE:
            section = CodeSection("control", "Control and state.")
        else:
            section = CodeSection(f"clock{stage}", f"Clock {stage}.")
        for process in processes:
            updates = updates_by_process[process]
            for update in updates:
                section.expressions += mentioned_expressions(update)
            section.lines += always_block(process, updates, scope.clocks[process.domain])
        yield section


def _memory_section(memory: Memory) -> CodeSection:
    write, read = memory.write, memory.read
    written_row = f"{memory.name}[{write.address.text(signed=False)}]"
    read_row = f"{memory.name}[{read.address.text(signed=False)}]"
    lines = [
        f"reg [{write.data.bits - 1}:0] {memory.name} [0:{memory.depth - 1}];",
        *_memory_access(write, f"{written_row} <= {write.data.text(signed=False)};"),
        *_memory_access(read, f"{read.data.plain_text()} <= {read_row};"),
    ]
    if memory.notes.power_up:
        lines += _memory_clearing(memory)
    return CodeSection(memory.name, memory.notes.comment, [*write, *read], lines)


def _memory_access(pins: MemoryPins, statement: str) -> list[str]:
    """Write the `always` block of one port of a memory."""
    opening = f"always @(posedge {pins.clock.plain_text()})"
    is_always_enabled = pins.enable == Number(1, 1)
    if not is_always_enabled:
        opening += f" if ({pins.enable.plain_text()})"
    return wrap_statement(f"{opening} {statement}", depth=1)


def _memory_clearing(memory: Memory) -> list[str]:
    """Write the `initial` block that fills a memory with zeros."""
    loop = [
        f"integer {MEMORY_ROW};",
        f"for ({MEMORY_ROW} = 0; {MEMORY_ROW} < {memory.depth}; {MEMORY_ROW} = {MEMORY_ROW} + 1)",
        f"{INDENT}{memory.name}[{MEMORY_ROW}] = {memory.write.data.bits}'d0;",
    ]
    return [f"initial begin : {memory.name}_at_power_up", *indent_lines(loop), "end"]


def _instance_sections(scope: ModuleScope, name_of: ModuleNamer) -> Iterator[CodeSection]:
    """Yield a section for each series of instances of one module, such as the lanes of a block."""
    needed_instances = [instance for instance in scope.instances if instance.is_needed]
    for module_name, series in itertools.groupby(needed_instances, lambda instance: name_of(instance.module)):
        instances = list(series)
        section = CodeSection(instances[0].name, _instance_heading(instances[0].module))
        for instance in instances:
            module = instance.module
            ports = module.ordered_ports() if isinstance(module, ModuleScope) else list(instance.connections)
            section.expressions += [instance.connections[port] for port in ports]
            section.lines += _instance_lines(instance, module_name, ports)
        yield section


def _instance_heading(module: AnyModule) -> str:
    if isinstance(module, DelayInstance):
        return "Delay lines."
    return module.description.first_sentence if module.description else ""


def _instance_lines(instance: Instance, module_name: str, ports: Iterable[Net]) -> list[str]:
    connections = ", ".join(f".{port.name}({_connection_text(port, instance.connections[port])})" for port in ports)
    if isinstance(instance.module, DelayInstance):
        parameters = f".BITS({instance.module.bits}), .CLOCKS({instance.module.clocks})"
        connection_lines = wrap_statement(f"{connections});", depth=2, hanging_indent="")
        return [f"{module_name} #({parameters}) {instance.name} (", *indent_lines(connection_lines)]
    connection_lines = wrap_statement(connections, depth=2, hanging_indent="")
    return [f"{module_name} {instance.name} (", *indent_lines(connection_lines), ");"]


def _connection_text(port: Net, value: Expression) -> str:
    """Write the expression at a port of an instance."""
    if isinstance(value, Select) and value.is_signed and not port.signed:
        # Selecting all bits drops the sign without a cast. An output cannot drive a cast, and Yosys fails on one at
        # an input.
        return f"{value.net.name}[{value.bits - 1}:0]"
    return value.text(port.signed) if port.direction == "input" else value.plain_text()


def _output_section(ports: list[Net]) -> CodeSection:
    """Write an `assign` for each output that is a wire of this module."""
    section = CodeSection("output", "Outputs.")
    for port in ports:
        if port.value:
            statement = f"assign {port.name} = {port.value.text(port.signed)};"
            section.expressions.append(port.value)
            section.lines += assignment_lines(statement, port.value, depth=1)
    return section


def _probe_section(scope: ModuleScope) -> CodeSection:
    """List the probes. They need no statements, because the declaration of a wire also assigns it."""
    probes: list[Expression] = [net.whole for net in scope.nets.values() if net.notes.probe]
    return CodeSection("probe", "Probes for waves. They drive nothing, so synthesis drops them.", probes)


def _power_up_section(scope: ModuleScope) -> CodeSection:
    """Give an initial value to each register that has a reset, or that relies on its value at power-up."""
    section = CodeSection("power_up", "Values at power-up.")
    memory_outputs = [memory.read.data for memory in scope.memories]
    for net in scope.nets.values():
        if not net.is_register or net.holds_dropped_bits or net.whole in memory_outputs:
            continue
        if net.notes.power_up or not net.signal.reset_less:
            value = named_state(net.signal, net.signal.init) or Number(net.signal.init, net.bits)
            remark = "  // the core relies on this one" if net.notes.power_up else ""
            section.expressions += [net.whole, value]
            section.lines.append(f"initial {net.name} = {value.text(net.signed)};{remark}")
    return section
