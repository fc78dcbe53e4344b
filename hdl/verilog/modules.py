"""Writes the text of one module from its traced scope.

A module has its opening comment, its ports, its states and tables, and then the sections of logic that `sections.py`
writes. Each net is declared in the first section that mentions it.
"""

from collections import defaultdict

from fiberdpd.hdl.graph.description import Description
from fiberdpd.hdl.verilog.declarations import Declarer, port_lines
from fiberdpd.hdl.verilog.layout import (
    INDENT,
    LINE_LENGTH,
    bit_range,
    comment_lines,
    fill_lines,
    indent_lines,
    join_words,
    wrap_statement,
)
from fiberdpd.hdl.verilog.names import TABLE_INDEX, Identifiers
from fiberdpd.hdl.verilog.scope import Instance, Memory, ModuleScope
from fiberdpd.hdl.verilog.sections import CodeSection, ModuleNamer, code_sections
from fiberdpd.hdl.verilog.syntax import LookUp, Net, Number, State, TableFunction

_FORMULA_PREFIX = "//   "


def assign_names(scope: ModuleScope) -> Identifiers:
    """Give every net, instance, memory and table of a module its final name. The ports have the first choice."""
    nets = [net for net in scope.nets.values() if net.is_needed]
    ports = [net for net in nets if net.direction]
    internal_nets = [net for net in nets if not net.direction]
    items: list[Net | Instance | Memory | TableFunction]
    items = [*ports, *scope.instances, *scope.memories, *internal_nets, *scope.tables.values()]
    identifiers = Identifiers()
    for item in items:
        item.name = identifiers.claim(item.name)
    return identifiers


def module_text(scope: ModuleScope, identifiers: Identifiers, name_of: ModuleNamer) -> str:
    """Write a whole module. `assign_names` must have run on it, and on the modules that it instantiates."""
    ports = scope.ordered_ports()
    lines = [
        *opening_comment(scope.description),
        f"module {name_of(scope)} (",
        *indent_lines(port_lines(ports)),
        ");",
        *indent_lines(_body_lines(scope, ports, identifiers, name_of)),
        "endmodule",
    ]
    return "\n".join(lines) + "\n"


def opening_comment(description: Description | None) -> list[str]:
    """Write the comment above a module: its summary, its formula, its latency and its Python source."""
    if not description:
        return []
    formula_lines = []
    for equation in description.formula:
        formula_lines += fill_lines(equation.split(" "), LINE_LENGTH - len(_FORMULA_PREFIX), hanging_indent=INDENT)
    return [
        *comment_lines(description.summary),
        "//",
        *(_FORMULA_PREFIX + line for line in formula_lines),
        "//",
        *comment_lines(f"Latency: {description.latency}."),
        f"// Source: {description.source}.",
    ]


def _body_lines(scope: ModuleScope, ports: list[Net], identifiers: Identifiers, name_of: ModuleNamer) -> list[str]:
    """Write all that stands between the ports and `endmodule`, in paragraphs with blank lines between them."""
    sections = code_sections(scope, ports, name_of)
    states, tables = _mentioned_constants(scope, sections)
    declarer = Declarer(ports, identifiers)
    paragraphs = [
        declarer.declare_unused_bits(ports, "input"),
        [_state_declaration(state) for state in states],
        *(_table_function(table) for table in tables),
    ]
    for section in sections:
        declarations = declarer.declare_new_nets(section.expressions, section.name)
        paragraphs.append([*comment_lines(section.heading, depth=1), *declarations, *section.lines])

    lines: list[str] = []
    for paragraph in paragraphs:
        if lines and paragraph:
            lines.append("")
        lines += paragraph
    return lines


def _mentioned_constants(scope: ModuleScope, sections: list[CodeSection]) -> tuple[list[State], list[TableFunction]]:
    """Return the states that a module mentions, by machine and number, and its tables, in the order of their use."""
    expressions = [net.value for net in scope.nets.values() if net.is_needed and net.value]
    for section in sections:
        expressions += section.expressions
    constants = [part for expression in expressions for part in expression.walk() if isinstance(part, State | LookUp)]
    states = {constant for constant in constants if isinstance(constant, State)}
    tables = dict.fromkeys(constant.table for constant in constants if isinstance(constant, LookUp))
    return sorted(states, key=lambda state: (state.name.split("_")[0], state.number)), list(tables)


def _state_declaration(state: State) -> str:
    return f"localparam [{state.bits - 1}:0] {state.name} = {Number(state.number, state.bits).plain_text()};"


def _table_function(table: TableFunction) -> list[str]:
    """Write a table as a function with a `case`."""
    index_bits = len(table.entries).bit_length() - 1
    case_items = []
    for entry, label in _table_labels(table, index_bits).items():
        entry_text = Number(entry, table.bits).text(table.signed)
        case_items += wrap_statement(f"{label}: {table.name} = {entry_text};", depth=3)
    typed_name = join_words("signed" if table.signed else "", bit_range(table.bits), table.name)
    return [
        *comment_lines(table.meaning, depth=1),
        f"function {typed_name}(input [{index_bits - 1}:0] {TABLE_INDEX});",
        *indent_lines([f"case ({TABLE_INDEX})", *indent_lines(case_items), "endcase"]),
        "endfunction",
    ]


def _table_labels(table: TableFunction, index_bits: int) -> dict[int, str]:
    """Return the `case` label of each distinct entry. The commonest entry comes last, as the `default`."""
    indices_by_entry = defaultdict[int, list[str]](list)
    for index, entry in enumerate(table.entries):
        indices_by_entry[entry].append(Number(index, index_bits).plain_text())
    commonest_entry = max(indices_by_entry, key=lambda entry: len(indices_by_entry[entry]))
    labels = {entry: ", ".join(indices) for entry, indices in indices_by_entry.items() if entry != commonest_entry}
    labels[commonest_entry] = "default"
    return labels
