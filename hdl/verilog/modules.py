"""The text of one module: its comment, its ports, and then its sections in the order of the data."""

import itertools
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from fiberdpd.hdl.graph.description import Description
from fiberdpd.hdl.graph.placing import DelayInstance
from fiberdpd.hdl.verilog.declarations import Declarer, port_lines
from fiberdpd.hdl.verilog.hierarchy import Instance, Memory, ModuleScope
from fiberdpd.hdl.verilog.layout import INDENT, LINE_LENGTH, bit_range, comment, filled, indented, wrapped
from fiberdpd.hdl.verilog.names import MEMORY_ROW, TABLE_INDEX, Names, natural_order
from fiberdpd.hdl.verilog.processes import always_block, assignment, expressions_of, processes_of
from fiberdpd.hdl.verilog.syntax import Expression, LookUp, Net, Number, Select, State, TableFunction
from fiberdpd.hdl.verilog.translation import state_of

_FORMULA_WIDTH = LINE_LENGTH - len("//   ")

ModuleName = Callable[[ModuleScope | DelayInstance], str]


class CodeSection(NamedTuple):
    name: str  # a wire that collects its unused bits is called after it
    heading: str
    mentions: list[Expression]
    lines: list[str]


def name_nets(scope: ModuleScope) -> Names:
    """Give every net and table of a module its final name. The ports have the first choice."""
    names = Names()
    nets = [net for net in scope.nets.values() if net.is_needed]
    ports = [net for net in nets if net.direction]
    others = [net for net in nets if not net.direction]
    in_order: list[Net | Instance | Memory | TableFunction] = [*ports, *scope.instances, *scope.memories, *others]
    for named in (*in_order, *scope.tables.values()):
        named.name = names.claim(named.name)
    return names


def ports_of(scope: ModuleScope) -> list[Net]:
    """Return a module's ports: the clocks and resets, then those that it declared, then any others by their names."""
    declared = {id(signal): place for place, signal in enumerate(scope.declared_ports)}

    def order(net: Net) -> tuple[object, ...]:
        place = declared.get(id(net.signal), len(declared))
        return not scope.tree.is_clock_or_reset(net.signal), place, net.direction, natural_order(net.name)

    return sorted((net for net in scope.nets.values() if net.direction), key=order)


def opening_comment(description: Description | None) -> list[str]:
    if not description:
        return []
    formula = [
        f"//   {part}" for line in description.formula for part in filled(line.split(" "), _FORMULA_WIDTH, INDENT)
    ]
    latency = comment(f"Latency: {description.latency}.")
    return [*comment(description.summary), "//", *formula, "//", *latency, f"// Source: {description.source}."]


def module_body(scope: ModuleScope, names: Names, module_name: ModuleName) -> list[str]:
    """Write all of a module that follows its name: the ports and the logic."""
    ports = ports_of(scope)
    sections = [
        *_register_sections(scope),
        *map(_memory_section, scope.memories),
        *_instance_sections(scope, module_name),
        *_wire_sections(scope, ports),
        *_power_up_section(scope),
    ]
    declarer = Declarer(ports, names)
    paragraphs = [declarer.unused_lines(ports, "input"), *_constants(scope, sections)]
    for section in sections:
        declarations = declarer.lines_for(section.mentions, section.name)
        paragraphs.append([*comment(section.heading, 1), *declarations, *section.lines])
    body = [line for paragraph in paragraphs if paragraph for line in ("", *paragraph)]
    return [*indented(port_lines(ports)), ");", *indented(body[1:]), "endmodule"]


def _constants(scope: ModuleScope, sections: list[CodeSection]) -> list[list[str]]:
    """Declare the states and the tables that the module mentions."""
    values = [net.value for net in scope.nets.values() if net.is_needed and net.value]
    mentions = itertools.chain(values, *(section.mentions for section in sections))
    parts = [part for mention in mentions for part in mention.walk() if isinstance(part, State | LookUp)]
    states = sorted({part for part in parts if isinstance(part, State)}, key=lambda s: (s.name.split("_")[0], s.number))
    tables = dict.fromkeys(part.table for part in parts if isinstance(part, LookUp))
    localparams = [
        f"localparam [{state.bits - 1}:0] {state.name} = {Number(state.number, state.bits).plain_text()};"
        for state in states
    ]
    return [localparams, *map(_table_function, tables)]


def _table_function(table: TableFunction) -> list[str]:
    """Write a table as a `case`, with one line for each distinct entry."""
    index_bits = len(table.entries).bit_length() - 1
    indices_of = defaultdict[int, list[str]](list)
    for index, entry in enumerate(table.entries):
        indices_of[entry].append(Number(index, index_bits).plain_text())
    commonest = max(indices_of, key=lambda entry: len(indices_of[entry]))
    labels = {entry: ", ".join(indices) for entry, indices in indices_of.items() if entry != commonest}
    items = [
        line
        for entry, label in (labels | {commonest: "default"}).items()
        for line in wrapped(f"{label}: {table.name} = {Number(entry, table.bits).text(table.signed)};", 3)
    ]
    result = " ".join(filter(None, ("signed" if table.signed else "", bit_range(table.bits), table.name)))
    case = [f"case ({TABLE_INDEX})", *indented(items), "endcase"]
    opening = f"function {result}(input [{index_bits - 1}:0] {TABLE_INDEX});"
    return [*comment(table.meaning, 1), opening, *indented(case), "endfunction"]


def _register_sections(scope: ModuleScope) -> Iterator[CodeSection]:
    processes = processes_of(scope.updates)
    for number, group in itertools.groupby(processes.items(), lambda item: item[0].clock_number):
        section = CodeSection(f"clock{number}", f"Clock {number}.", [], [])
        if not number:
            section = CodeSection("control", "Control and state.", [], [])
        for process, updates in group:
            section.mentions.extend(mention for update in updates for mention in expressions_of(update))
            section.lines.extend(always_block(process, updates, scope.clocks[process.domain]))
        yield section


def _memory_section(memory: Memory) -> CodeSection:
    def access(port: list[Expression], statement: str) -> list[str]:
        clock, enable, *_ = port
        condition = "" if enable == Number(1, 1) else f" if ({enable.plain_text()})"
        return wrapped(f"always @(posedge {clock.plain_text()}){condition} {statement}", 1)

    *_, write_address, word = memory.write
    *_, read_address, register = memory.read
    lines = [
        f"reg [{word.bits - 1}:0] {memory.name} [0:{memory.depth - 1}];",
        *access(memory.write, f"{memory.name}[{write_address.text(False)}] <= {word.text(False)};"),
        *access(memory.read, f"{register.plain_text()} <= {memory.name}[{read_address.text(False)}];"),
    ]
    if memory.notes.power_up:
        loop = f"for ({MEMORY_ROW} = 0; {MEMORY_ROW} < {memory.depth}; {MEMORY_ROW} = {MEMORY_ROW} + 1)"
        clearing = [f"integer {MEMORY_ROW};", loop, f"{INDENT}{memory.name}[{MEMORY_ROW}] = {word.bits}'d0;"]
        lines += [f"initial begin : {memory.name}_at_power_up", *indented(clearing), "end"]
    return CodeSection(memory.name, memory.notes.comment, [*memory.write, *memory.read], lines)


def _instance_sections(scope: ModuleScope, module_name: ModuleName) -> Iterator[CodeSection]:
    """Make a section of each run of instances of one module, such as the lanes of a block."""
    needed = [instance for instance in scope.instances if instance.is_needed]
    for name, group in itertools.groupby(needed, lambda instance: module_name(instance.module)):
        instances = list(group)
        module = instances[0].module
        heading = module.description.first_sentence if module.description else ""
        section = CodeSection(
            instances[0].name, "Delay lines." if isinstance(module, DelayInstance) else heading, [], []
        )
        for instance in instances:
            ports = (
                ports_of(instance.module) if isinstance(instance.module, ModuleScope) else list(instance.connections)
            )
            section.mentions.extend(instance.connections[port] for port in ports)
            section.lines.extend(_instance(instance, name, ports))
        yield section


def _instance(instance: Instance, module_name: str, ports: Iterable[Net]) -> list[str]:
    connections = ", ".join(f".{port.name}({_connection(port, instance.connections[port])})" for port in ports)
    if isinstance(instance.module, DelayInstance):
        parameters = f".BITS({instance.module.bits}), .CLOCKS({instance.module.clocks})"
        return [f"{module_name} #({parameters}) {instance.name} (", *indented(wrapped(f"{connections});", 2, ""))]
    return [f"{module_name} {instance.name} (", *indented(wrapped(connections, 2, "")), ");"]


def _connection(port: Net, value: Expression) -> str:
    if isinstance(value, Select) and value.is_signed and not port.signed:
        # A selection of all its bits has no sign. An output cannot drive a cast, and Yosys fails on one at an input.
        return f"{value.net.name}[{value.bits - 1}:0]"
    return value.text(port.signed) if port.direction == "input" else value.plain_text()


def _wire_sections(scope: ModuleScope, ports: list[Net]) -> Iterator[CodeSection]:
    outputs = CodeSection("output", "Outputs.", [], [])
    for port in ports:
        if port.value:
            outputs.mentions.append(port.value)
            outputs.lines.extend(assignment(f"assign {port.name} = {port.value.text(port.signed)};", port.value, 1))
    if outputs.lines:
        yield outputs
    probes: list[Expression] = [net.whole for net in scope.nets.values() if net.notes.probe]
    if probes:
        yield CodeSection("probe", "Probes for waves. They drive nothing, so synthesis drops them.", probes, [])


def _power_up_section(scope: ModuleScope) -> Iterator[CodeSection]:
    """Give an initial value to each register that has a reset, or that relies on one. Data registers get none."""
    section = CodeSection("power_up", "Values at power-up.", [], [])
    for net in scope.nets.values():
        is_memory_output = any(memory.read[-1] == net.whole for memory in scope.memories)
        if not net.is_register or net.signal is None or is_memory_output:
            continue
        if net.notes.power_up or not net.signal.reset_less:
            value = state_of(net.signal, net.signal.init) or Number(net.signal.init, net.bits)
            reason = "  // the core relies on this one" if net.notes.power_up else ""
            section.mentions.extend([Select(net, 0, net.bits), value])
            section.lines.append(f"initial {net.name} = {value.text(net.signed)};{reason}")
    if section.lines:
        yield section
