"""Choosing between wide words, by a flag that many lanes share."""

from typing import Any

from amaranth.hdl import Mux

from fiberdpd.hdl.graph.block import Block
from fiberdpd.hdl.graph.wire import FLAG, Range, Wire


def copy_of(block: Block, name: str, flag: Any, time: int, loads: int) -> Any:
    """`flag`, formed at `time`, one clock later, from a register that has room for so many more loads."""
    return block.copy(name, loads, lambda _: block.register(flag, FLAG, time, f"{name}_", 1, mark="copy").value)


def chosen(block: Block, name: str, flag: Wire, if_set: Wire, if_clear: Wire, bounds: Range) -> Wire:
    """The flag comes a clock before the two words, and the result a clock after them."""
    time = flag.time + 1
    select = copy_of(block, f"{name}_flag", flag.value, flag.time, bounds.bits)
    words = (block.at(wire, time).at_shift(0).value for wire in (if_set, if_clear))
    return block.register(Mux(select, *words), bounds, time, name, bounds.bits)
