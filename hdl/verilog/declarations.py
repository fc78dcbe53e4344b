"""Declares a module's ports, wires and registers.

Each declaration has the net's fixed-point format in a comment, and any attributes for the vendors' tools above it.
`modules.py` places the declarations, and `unused.py` finds the unread bits that are declared with them.
"""

from collections.abc import Iterable, Sequence

from fiberdpd.hdl.graph.marks import PREFIX
from fiberdpd.hdl.verilog.layout import (
    INDENT,
    LINE_LENGTH,
    CodeLine,
    align_remarks,
    bit_range,
    comment_lines,
    fill_lines,
    join_words,
    wrap_statement,
)
from fiberdpd.hdl.verilog.names import Identifiers
from fiberdpd.hdl.verilog.syntax import Expression, Net, Select
from fiberdpd.hdl.verilog.unused import find_unused_bits

# Yosys and Vivado read `keep`, Vivado reads `dont_touch`, and Quartus reads the other two.
_NO_MERGE = 'keep = "true", dont_touch = "true", dont_merge, preserve'
# The attributes of a register, by its mark. `hdl/graph/marks.py` says what each mark means.
VENDOR_ATTRIBUTES = {
    "copy": _NO_MERGE,
    "crossing": f'{_NO_MERGE}, user_sll_reg = "true"',
    "flip_flop": 'shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF"',
    "synchroniser": f'{_NO_MERGE}, async_reg = "true", altera_attribute = "-name SYNCHRONIZER_IDENTIFICATION FORCED"',
    # Without this, Vivado may put a narrow product in LUTs. UG901 gives it the highest priority on the register.
    "dsp": 'use_dsp = "yes"',
}
# slang accepts an unread net that has this attribute. Verilator accepts one that has "unused" in its name.
_MAYBE_UNUSED = "(* maybe_unused *)"


def port_lines(ports: Sequence[Net]) -> list[str]:
    """Declare ports in ANSI style."""
    lines = []
    for port, port_type in zip(ports, _aligned_types(ports), strict=True):
        comma = "" if port is ports[-1] else ","
        lines += _attribute_lines(port)
        lines.append(CodeLine(f"{port.direction:6} {port_type} {port.name}{comma}", _remark(port)))
    return align_remarks(lines)


class Declarer:
    """The writer of one module's declarations. It declares each net once, in the first section that mentions it."""

    def __init__(self, ports: Iterable[Net], identifiers: Identifiers) -> None:
        self._declared_nets = set(ports)
        self._identifiers = identifiers

    def declare_new_nets(self, expressions: Iterable[Expression], section_name: str) -> list[str]:
        """Declare the nets in a section's expressions that are not declared yet, and then their unused bits."""
        new_nets: list[Net] = []
        for expression in expressions:
            self._collect_new_nets(expression, new_nets)
        groups = _group_by_declaration(new_nets)
        net_types = _aligned_types([group[0] for group in groups])
        lines = []
        for group, net_type in zip(groups, net_types, strict=True):
            lines += _declare_group(group, net_type)
        return align_remarks(lines) + self.declare_unused_bits(new_nets, section_name)

    def declare_unused_bits(self, nets: Iterable[Net], section_name: str) -> list[str]:
        """Declare wires that collect the bits of these nets that nothing reads, each with the reason as a comment."""
        lines = []
        for wire in find_unused_bits(nets, section_name):
            name = self._identifiers.claim(wire.name)
            # These are two statements, because Icarus warns of an attribute on a declaration that also assigns.
            declaration = join_words(_MAYBE_UNUSED, "wire", bit_range(wire.value.bits), f"{name};")
            lines += align_remarks(_statement_with_remark(declaration, wire.reason))
            lines += wrap_statement(f"assign {name} = {wire.value.text(signed=False)};", depth=1)
        return lines

    def _collect_new_nets(self, expression: Expression, new_nets: list[Net]) -> None:
        """Append an expression's undeclared nets to `new_nets`, each wire after the nets that its value reads."""
        for part in expression.walk():
            if isinstance(part, Select) and part.net not in self._declared_nets:
                self._declared_nets.add(part.net)
                if part.net.value:
                    self._collect_new_nets(part.net.value, new_nets)
                new_nets.append(part.net)


def _group_by_declaration(nets: list[Net]) -> list[list[Net]]:
    """Group the nets whose declarations differ only in the name.

    A wire with a value is a group of its own. It may read the other nets, so it comes after them.
    """
    groups: dict[object, list[Net]] = {}
    assigned_wires = []
    for net in nets:
        if net.value:
            assigned_wires.append([net])
        else:
            key = net.is_register, net.holds_dropped_bits, net.bits, net.signed, _remark(net), *_attribute_lines(net)
            groups.setdefault(key, []).append(net)
    return [*groups.values(), *assigned_wires]


def _declare_group(group: list[Net], net_type: str) -> list[CodeLine]:
    """Declare a group of nets, several on each line.

    Every line is a complete declaration, so that a search for a name shows its type and its format.
    """
    first_net = group[0]
    remark = _remark(first_net)
    if first_net.value:
        value_text = first_net.value.text(first_net.signed)
        return _statement_with_remark(f"{net_type} {first_net.name} = {value_text};", remark)
    if first_net.holds_dropped_bits:
        net_type = join_words(_MAYBE_UNUSED, "reg", bit_range(first_net.bits))
        remark = first_net.notes.unused

    names_width = LINE_LENGTH - len(f"{INDENT}{net_type} ")
    if remark:
        names_width -= len(f"  // {remark}")
    lines = []
    for names in fill_lines((f"{net.name}," for net in group), names_width):
        lines += _attribute_lines(first_net)
        lines.append(CodeLine(f"{net_type} {names.removesuffix(',')};", remark))
    return lines


def _statement_with_remark(statement: str, remark: str) -> list[CodeLine]:
    """Lay out a statement with its remark, which goes above it if the statement takes several lines."""
    lines = wrap_statement(statement, depth=1)
    if len(lines) == 1:
        return [CodeLine(statement, remark)]
    return [CodeLine(line) for line in (*comment_lines(remark, depth=1), *lines)]


def _aligned_types(nets: Sequence[Net]) -> list[str]:
    """Return each net's type, such as `reg  signed [9:0]`, padded so that the names after them form a column."""
    any_signed = any(net.signed for net in nets)
    range_width = max((len(bit_range(net.bits, net.signed)) for net in nets), default=0)
    net_types = []
    for net in nets:
        columns = ["reg " if net.is_register else "wire"]
        if any_signed:
            columns.append("signed" if net.signed else "      ")
        if range_width:
            columns.append(bit_range(net.bits, net.signed).ljust(range_width))
        net_types.append(" ".join(columns))
    return net_types


def _remark(net: Net) -> str:
    """Return the comment for a net's declaration: its format, its fields and its author's comment, if it has them."""
    return ", ".join(filter(None, (net.notes.format, net.notes.fields, net.notes.comment)))


def _attribute_lines(net: Net) -> list[CodeLine]:
    """Return a line with the signal's attributes and those of its register's mark, or no line if there are none."""
    signal_attributes = net.signal.attrs if net.signal is not None else {}
    # Attributes with the prefix are notes for this writer, and not for the vendors' tools.
    attributes = [f'{name} = "{value}"' for name, value in signal_attributes.items() if not name.startswith(PREFIX)]
    if net.is_register and net.notes.mark:
        attributes.append(VENDOR_ATTRIBUTES[net.notes.mark])
    return [CodeLine(f"(* {', '.join(attributes)} *)")] if attributes else []
