"""Multiplexers for wide words, steered by a flag that many lanes share.

One register cannot drive that many bits, so the flag is registered in as many copies as its loads need. The gearbox
and the test sources choose their words in this way.
"""

from typing import Any

from amaranth.hdl import Mux

from fiberdpd.hdl.graph.block import Block
from fiberdpd.hdl.graph.wire import FLAG, Range, Wire


def copy_flag(block: Block, name: str, flag: Any, *, time: int, loads: int) -> Any:
    """Return a registered copy of a flag that has room to drive `loads` more bits.

    The flag is formed at the clock `time`, and the copy has it one clock later. Calls with one name share their copies.
    """

    def make_copy(copy_name: str) -> Any:
        return block.register(copy_name, flag, FLAG, time, luts=1, mark="copy").value

    return block.control_copy(name, loads, make_copy)


def choose_word(block: Block, name: str, flag: Wire, options: tuple[Wire, Wire], bounds: Range) -> Wire:
    """Choose the first option where the flag is set, and the second where it is clear.

    The flag comes one clock before the options, and the result one clock after them. Flags of one name share their
    copies.
    """
    time = flag.time + 1
    select = copy_flag(block, flag.name, flag.value, time=flag.time, loads=bounds.bits)
    if_set, if_clear = (block.delay_until(option, time).at_shift(0).value for option in options)
    return block.register(name, Mux(select, if_set, if_clear), bounds, time, luts=bounds.bits)
