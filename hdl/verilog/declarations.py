"""Declarations of ports, wires and registers, with their formats, their vendors' attributes and their unused bits."""

import itertools
import re
from collections.abc import Iterable, Sequence

from fiberdpd.hdl.graph.marks import PREFIX
from fiberdpd.hdl.verilog.layout import INDENT, LINE_LENGTH, bit_range, filled, with_comments, wrapped
from fiberdpd.hdl.verilog.names import Names
from fiberdpd.hdl.verilog.syntax import Expression, Net, Select, concatenate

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

    def lines_for(self, expressions: Iterable[Expression], in_lists: bool = False) -> list[str]:
        """Declare the new nets of these expressions. With `in_lists`, like wires share one declaration."""
        nets: list[Net] = []
        for expression in expressions:
            self._collect(expression, nets)
        rows: list[Row] = []
        groups = _like_wires(nets) if in_lists else [[net] for net in nets]
        types = _aligned_types([group[0] for group in groups])
        for group, net_type in zip(groups, types, strict=True):
            rows += _declaration(group, net_type)
        return with_comments(rows) + self.unused_bits(nets)

    def unused_bits(self, nets: Iterable[Net]) -> list[str]:
        """For each net with bits that nothing reads, declare a wire that names those bits and says why."""
        rows: list[Row] = []
        for net in nets:
            unread = _unread_bits(net)
            if unread and not _is_spare(net):
                name = self._names.claim(f"{net.name}_unused")
                parts = _MAYBE_UNUSED, "wire", bit_range(unread.bits), f"{name} = {unread.text(False)};"
                rows += _rows(" ".join(filter(None, parts)), _why_unread(net))
        return with_comments(rows)

    def _collect(self, expression: Expression, nets: list[Net]) -> None:
        for part in expression.walk():
            if isinstance(part, Select) and part.net not in self._declared:
                self._declared.add(part.net)
                if part.net.value:
                    self._collect(part.net.value, nets)
                nets.append(part.net)


def _like_wires(nets: list[Net]) -> list[list[Net]]:
    """Group the plain wires that have one type and one comment."""
    groups: dict[object, list[Net]] = {}
    for net in nets:
        is_plain = not (net.value or net.is_register)
        groups.setdefault((net.bits, net.signed, _remark(net)) if is_plain else net, []).append(net)
    # A wire with a value may read the others, so it comes after them.
    return sorted(groups.values(), key=lambda group: group[0].value is not None)


def _declaration(group: list[Net], net_type: str) -> list[Row]:
    net = group[0]
    if _is_spare(net):
        parts = _MAYBE_UNUSED, "reg", bit_range(net.bits), f"{net.name};"
        return [(" ".join(filter(None, parts)), net.notes.unused)]
    if net.value:
        return _rows(f"{net_type} {net.name} = {net.value.text(net.signed)};", _remark(net))
    names = [f"{each.name}," for each in group[:-1]] + [f"{group[-1].name};"]
    remark = _remark(net)
    *lines, last = filled([f"{net_type} {names[0]}", *names[1:]], LINE_LENGTH - 8 - len(remark), INDENT)
    return [*_attribute_rows(net), *((line, "") for line in lines), (last, remark)]


def _rows(statement: str, remark: str) -> list[Row]:
    *lines, last = wrapped(statement, 1)
    return [*((line, "") for line in lines), (last, remark)]


def _aligned_types(nets: Sequence[Net]) -> list[str]:
    """Return `reg  signed [9:0]` and the like, padded so that the names form a column."""
    any_signed = any(net.signed for net in nets)
    range_width = max((len(bit_range(net.bits)) for net in nets), default=0)
    types = []
    for net in nets:
        columns = ["reg " if net.is_register else "wire"]
        if any_signed:
            columns.append("signed" if net.signed else "      ")
        if range_width:
            columns.append(bit_range(net.bits).ljust(range_width))
        types.append(" ".join(columns))
    return types


def _remark(net: Net) -> str:
    return ", ".join(filter(None, (net.notes.format, net.notes.comment)))


def _attribute_rows(net: Net) -> list[Row]:
    """Return the vendors' attributes of a register's mark, and any that the design gave a port or a signal."""
    given = net.signal.attrs if net.signal is not None else {}
    attributes = [f'{name} = "{value}"' for name, value in given.items() if not name.startswith(PREFIX)]
    if net.is_register and net.notes.mark:
        attributes.append(VENDOR_ATTRIBUTES[net.notes.mark])
    return [(f"(* {', '.join(attributes)} *)", "")] if attributes else []


def _is_spare(net: Net) -> bool:
    """Return whether it is a register that the writer added for the low bits of a sum."""
    return net.is_register and net.signal is None


def _unread_bits(net: Net) -> Expression | None:
    if net.direction == "output" or net.read_mask == (1 << net.bits) - 1:
        return None
    lowest_first = f"{net.read_mask:0{net.bits}b}"[::-1]
    return concatenate(Select(net, run.start(), len(run[0])) for run in re.finditer("0+", lowest_first))


def _why_unread(net: Net) -> str:
    if net.notes.unused:
        return net.notes.unused
    if not net.read_mask:
        return "no logic in this core needs it"
    if not net.notes.format and net.signal is not None:
        return "fields that are not needed here"
    runs = [bit for bit, _ in itertools.groupby(f"{net.read_mask:0{net.bits}b}")]
    reasons = []
    if "0" in runs[1:]:
        reasons.append("rounded away")
    if runs[0] == "0":
        reasons.append("beyond the result's range")
    return ", or ".join(reasons)
