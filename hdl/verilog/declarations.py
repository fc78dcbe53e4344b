"""Declarations of ports, wires and registers, with their formats, their vendors' attributes and their unused bits."""

from collections.abc import Iterable, Sequence

from fiberdpd.hdl.graph.marks import PREFIX
from fiberdpd.hdl.verilog.layout import INDENT, LINE_LENGTH, bit_range, comment, filled, with_comments, wrapped
from fiberdpd.hdl.verilog.names import Names
from fiberdpd.hdl.verilog.syntax import Expression, Net, Select
from fiberdpd.hdl.verilog.unused import unused_bits

_UNMERGED = 'keep = "true", dont_touch = "true", dont_merge, preserve'  # Yosys and Vivado; Vivado; Quartus, twice
VENDOR_ATTRIBUTES = {
    "copy": _UNMERGED,
    "crossing": f'{_UNMERGED}, user_sll_reg = "true"',
    "flip_flop": 'shreg_extract = "no", altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF"',
    "synchroniser": f'{_UNMERGED}, async_reg = "true", altera_attribute = "-name SYNCHRONIZER_IDENTIFICATION FORCED"',
    "dsp": 'use_dsp = "yes"',
}
# Verilator expects that nothing reads a name with "unused" in it, and slang expects it of one with this attribute.
_MAYBE_UNUSED = "(* maybe_unused *)"

Row = tuple[str, str]  # code and its comment


def port_lines(ports: Sequence[Net]) -> list[str]:
    """Declare ports in ANSI style."""
    types = _aligned_types(ports)
    rows: list[Row] = []
    for net, net_type in zip(ports, types, strict=True):
        comma = "" if net is ports[-1] else ","
        rows += [*_attribute_rows(net), (f"{net.direction:6} {net_type} {net.name}{comma}", _remark(net))]
    return with_comments(rows)


class Declarer:
    """Declares each net of a module once, just before the first statement that mentions it."""

    def __init__(self, ports: Iterable[Net], names: Names) -> None:
        self._declared = set(ports)
        self._names = names

    def lines_for(self, expressions: Iterable[Expression], section: str) -> list[str]:
        """Declare the new nets of a section's expressions. Nets that are alike share a line."""
        nets: list[Net] = []
        for expression in expressions:
            self._collect(expression, nets)
        groups = _alike(nets)
        types = _aligned_types([group[0] for group in groups])
        rows = [row for group, net_type in zip(groups, types, strict=True) for row in _declaration(group, net_type)]
        return with_comments(rows) + self.unused_lines(nets, section)

    def unused_lines(self, nets: Iterable[Net], section: str) -> list[str]:
        """Declare wires that name the bits of these nets that nothing reads, and that say why."""
        lines = []
        for wanted_name, bits, reason in unused_bits(nets, section):
            name = self._names.claim(wanted_name)
            # Icarus warns of an attribute on a declaration that also assigns.
            declaration = " ".join(filter(None, (_MAYBE_UNUSED, "wire", bit_range(bits.bits), f"{name};")))
            lines += [*with_comments(_rows(declaration, reason)), *wrapped(f"assign {name} = {bits.text(False)};", 1)]
        return lines

    def _collect(self, expression: Expression, nets: list[Net]) -> None:
        for part in expression.walk():
            if isinstance(part, Select) and part.net not in self._declared:
                self._declared.add(part.net)
                if part.net.value:
                    self._collect(part.net.value, nets)
                nets.append(part.net)


def _alike(nets: list[Net]) -> list[list[Net]]:
    """Group the nets whose declarations differ only in the name."""
    groups: dict[object, list[Net]] = {}
    for net in nets:
        likeness = net.is_register, net.is_spare, net.bits, net.signed, _remark(net), *_attribute_rows(net)
        groups.setdefault(net if net.value else likeness, []).append(net)
    # A wire with a value may read the others, so it comes after them.
    return sorted(groups.values(), key=lambda group: group[0].value is not None)


def _declaration(group: list[Net], net_type: str) -> list[Row]:
    """Declare nets that are alike. Every line is complete, so that a search for a name shows its type and format."""
    net = group[0]
    remark = _remark(net)
    if net.value:
        return _rows(f"{net_type} {net.name} = {net.value.text(net.signed)};", remark)
    if net.is_spare:
        net_type = " ".join(filter(None, (_MAYBE_UNUSED, "reg", bit_range(net.bits))))
        remark = net.notes.unused
    room = LINE_LENGTH - len(f"{INDENT}{net_type} ") - len(f"  // {remark}" if remark else "")
    rows = []
    for names in filled((f"{each.name}," for each in group), room):
        rows += [*_attribute_rows(net), (f"{net_type} {names.removesuffix(',')};", remark)]
    return rows


def _rows(statement: str, remark: str) -> list[Row]:
    """Lay out a statement with its comment. That of a statement of several lines goes above it."""
    lines = wrapped(statement, 1)
    if len(lines) == 1:
        return [(statement, remark)]
    return [(line, "") for line in (*comment(remark, 1), *lines)]


def _aligned_types(nets: Sequence[Net]) -> list[str]:
    """Return `reg  signed [9:0]` and the like, padded so that the names form a column."""
    any_signed = any(net.signed for net in nets)
    range_width = max((len(bit_range(net.bits, net.signed)) for net in nets), default=0)
    types = []
    for net in nets:
        columns = ["reg " if net.is_register else "wire"]
        if any_signed:
            columns.append("signed" if net.signed else "      ")
        if range_width:
            columns.append(bit_range(net.bits, net.signed).ljust(range_width))
        types.append(" ".join(columns))
    return types


def _remark(net: Net) -> str:
    return ", ".join(filter(None, (net.notes.format, net.notes.fields, net.notes.comment)))


def _attribute_rows(net: Net) -> list[Row]:
    """Return the vendors' attributes of a register's mark, and any that the design gave a port or a signal."""
    given = net.signal.attrs if net.signal is not None else {}
    attributes = [f'{name} = "{value}"' for name, value in given.items() if not name.startswith(PREFIX)]
    if net.is_register and net.notes.mark:
        attributes.append(VENDOR_ATTRIBUTES[net.notes.mark])
    return [(f"(* {', '.join(attributes)} *)", "")] if attributes else []
