"""Choosing between wide words, by a flag that many lanes share."""

from typing import Any

from amaranth.hdl import Mux

from fiberdpd.hdl.graph.block import Block
from fiberdpd.hdl.graph.wire import FLAG, Range, Wire


def copy_of(block: Block, name: str, flag: Any, time: int, loads: int) -> Any:
    """Return `flag`, formed at `time`, one clock later, from a register that has room for so many more loads."""
    return block.copy(name, loads, lambda copy: block.register(copy, flag, FLAG, time, 1, mark="copy").value)


def chosen(block: Block, name: str, flag: Wire, options: tuple[Wire, Wire], bounds: Range) -> Wire:
    """Return the first option where the flag is set, and else the second.

    The flag comes a clock before the options, and the result a clock after them. Flags of one name share their copies.
    """
    time = flag.time + 1
    select = copy_of(block, flag.name, flag.value, flag.time, bounds.bits)
    if_set, if_clear = (block.at(wire, time).at_shift(0).value for wire in options)
    return block.register(name, Mux(select, if_set, if_clear), bounds, time, bounds.bits)
