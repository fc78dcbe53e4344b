"""Finds the bits of a module's nets that nothing reads, and the reason for each.

`declarations.py` collects them in wires whose names end in `_unused`. That tells a linter and a reviewer that they are
left unread on purpose.
"""

import itertools
import re
from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from fiberdpd.hdl.verilog.syntax import Expression, Net, Select, concatenate


class _Reason(NamedTuple):
    """Why some bits are not read."""

    name_part: str  # goes into the name of the wire that collects the bits
    text: str  # the wire's comment


_NOT_NEEDED = _Reason("signals", "no logic in this core needs them")
_OTHER_FIELDS = _Reason("fields", "fields that are not needed here")
_LOW_BITS = _Reason("low_bits", "rounded away")
_HIGH_BITS = _Reason("high_bits", "beyond the result's range")


class UnusedWire(NamedTuple):
    """A wire that collects the bits that are unread for one reason."""

    name: str
    value: Expression
    reason: str


def find_unused_bits(nets: Iterable[Net], section_name: str) -> list[UnusedWire]:
    """Collect the unread bits of these nets, in one wire for each reason."""
    ranges_by_reason = defaultdict[_Reason, list[Select]](list)
    for net in nets:
        for unread_range in _unread_ranges(net):
            ranges_by_reason[_reason_for(unread_range)].append(unread_range)
    wires = []
    for reason, ranges in ranges_by_reason.items():
        name = _wire_name(ranges, reason, section_name)
        wires.append(UnusedWire(name, concatenate(_first_net_highest(ranges)), reason.text))
    return wires


def _unread_ranges(net: Net) -> list[Select]:
    """Return each range of adjacent bits that the module does not read, the lowest first."""
    if net.direction == "output" or net.holds_dropped_bits:
        return []
    mask_lowest_first = f"{net.read_mask:0{net.bits}b}"[::-1]
    return [Select(net, zeros.start(), len(zeros[0])) for zeros in re.finditer("0+", mask_lowest_first)]


def _reason_for(unread_range: Select) -> _Reason:
    """Return the reason that the net's author gave, or else infer one from where the bits lie."""
    net = unread_range.net
    if net.notes.unused:
        return _Reason("bits", net.notes.unused)
    if not net.read_mask:
        return _NOT_NEEDED
    is_number = net.notes.format or net.signal is None  # the writer makes wires only for arithmetic
    if not is_number:
        return _OTHER_FIELDS
    reaches_top_bit = unread_range.low + unread_range.bits == net.bits
    return _HIGH_BITS if reaches_top_bit else _LOW_BITS


def _wire_name(ranges: list[Select], reason: _Reason, section_name: str) -> str:
    """Name a wire after the net that its bits come from, or after the section if they come from several."""
    first_net = ranges[0].net
    if any(unread_range.net is not first_net for unread_range in ranges):
        return f"{section_name}_{reason.name_part}_unused"
    if ranges[0] == first_net.whole:
        return f"{first_net.name}_unused"
    return f"{first_net.name}_{reason.name_part}_unused"


def _first_net_highest(ranges: list[Select]) -> list[Select]:
    """Order ranges so that a concatenation, which is written from its highest part down, lists the nets in order."""
    ranges_by_net = [list(group) for _, group in itertools.groupby(ranges, lambda unread_range: unread_range.net)]
    return list(itertools.chain.from_iterable(reversed(ranges_by_net)))
