"""What synthesis must leave alone. A register is marked where it is made, and the export gives each tool its word."""

from typing import Any, Literal

ATTRIBUTE = "fiberdpd_mark"
# copy: one of several equal registers, which share out a net's loads and must not be merged.
# crossing: a copy on one side of a boundary between dies.
# flip_flop: must not become part of a shift register in LUTs, whose output is slow.
# synchroniser: one of the two registers that bring a flag in from another clock.
Mark = Literal["copy", "crossing", "flip_flop", "synchroniser"]


def marked(signal: Any, mark: Mark | None) -> Any:
    if mark:
        signal.attrs[ATTRIBUTE] = mark
    return signal
