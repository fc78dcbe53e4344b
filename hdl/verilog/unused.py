"""Bits that nothing reads, and why. The Verilog names them, so that a linter and a reviewer know that it is meant."""

import itertools
import re
from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from fiberdpd.hdl.verilog.syntax import Expression, Net, Select, concatenate


class Reason(NamedTuple):
    word: str  # for the name of a wire that collects the bits of several nets
    text: str


_NOT_NEEDED = Reason("signals", "no logic in this core needs them")
_OTHER_FIELDS = Reason("fields", "fields that are not needed here")
_LOW_BITS = Reason("low_bits", "rounded away")
_HIGH_BITS = Reason("high_bits", "beyond the result's range")


class UnusedBits(NamedTuple):
    name: str
    bits: Expression
    reason: str


def unused_bits(nets: Iterable[Net], owner: str) -> list[UnusedBits]:
    """Collect the unread bits of some nets by their reason. `owner` starts the name where nets share a reason."""
    collected = defaultdict[Reason, list[Select]](list)
    for net in nets:
        for run in _unread_runs(net):
            collected[_reason(run)].append(run)
    found = []
    for reason, runs in collected.items():
        is_one_net = all(run.net is runs[0].net for run in runs)
        stem = runs[0].net.name if is_one_net else owner
        is_whole = is_one_net and runs[0] == runs[0].net.whole
        name = f"{stem}_unused" if is_whole else f"{stem}_{reason.word}_unused"
        found.append(UnusedBits(name, concatenate(_first_net_highest(runs)), reason.text))
    return found


def _unread_runs(net: Net) -> list[Select]:
    """Return each run of adjacent bits that the module does not read, the lowest first."""
    if net.direction == "output" or net.is_spare:
        return []
    lowest_first = f"{net.read_mask:0{net.bits}b}"[::-1]
    return [Select(net, run.start(), len(run[0])) for run in re.finditer("0+", lowest_first)]


def _reason(run: Select) -> Reason:
    net = run.net
    if net.notes.unused:
        return Reason("bits", net.notes.unused)
    if not net.read_mask:
        return _NOT_NEEDED
    is_number = net.notes.format or net.signal is None
    if not is_number:
        return _OTHER_FIELDS
    return _HIGH_BITS if run.low + run.bits == net.bits else _LOW_BITS


def _first_net_highest(runs: list[Select]) -> list[Select]:
    """Order runs so that a concatenation, which is written from its highest part down, lists the nets in order."""
    by_net = [list(group) for _, group in itertools.groupby(runs, lambda run: run.net)]
    return [run for group in reversed(by_net) for run in group]
