"""Annotations of signals: marks for the synthesis tool, and notes for the reader of the Verilog.

Both are stored as attributes of the Amaranth signal. The Verilog writer turns a mark into each vendor's attributes.
It turns a note into a comment, or uses it to choose the signal's place in its module.
"""

from typing import Any, Literal, NamedTuple

from amaranth.hdl import Value

PREFIX = "fiberdpd_"  # starts the name of each of our attributes

Mark = Literal[
    "copy",  # one of several equal registers that share a net's loads, and must not be merged
    "crossing",  # a copy on one side of a boundary between dies
    "flip_flop",  # a register that must not become part of a shift register in LUTs, whose output is slow
    "synchroniser",  # one of the two registers that bring a flag in from another clock domain
    "dsp",  # a product that the estimate counts as a DSP block
]


class Notes(NamedTuple):
    """All annotations of one signal or memory."""

    mark: Mark | None = None
    format: str = ""  # the fixed-point format of a number, such as s10.8
    fields: str = ""  # what the bits hold, if the word is not a number
    comment: str = ""
    clock: int | None = None  # the stage of its block's pipeline that a register belongs to, counted from 1
    table: str = ""  # the name of the constant table that a register is loaded from
    table_meaning: str = ""  # a sentence that explains that table
    unused: str = ""  # why some or all of the bits are never read
    power_up: bool = False  # whether a register or a memory has no reset, and relies on its initial value
    probe: bool = False  # whether a wire is kept for waveforms, although nothing reads it


def annotate(signal: Any, **notes: Any) -> Any:
    """Attach fields of `Notes` to a signal or to a view of one, and return the signal."""
    Value.cast(signal).attrs.update(as_attributes(**notes))
    return signal


def mark_signal(signal: Any, mark: Mark | None) -> Any:
    """Attach a mark to a signal, and return the signal. A mark of None changes nothing."""
    return annotate(signal, mark=mark)


def comment_ports(component: Any, **comments: str) -> None:
    """Attach comments to the ports of a component. Each keyword names a port."""
    for name, comment in comments.items():
        annotate(getattr(component, name), comment=comment)


def as_attributes(**notes: Any) -> dict[str, Any]:
    """Convert fields of `Notes` to Amaranth attributes, leaving out the empty ones."""
    return {PREFIX + name: value for name, value in notes.items() if value}


def notes_in(attributes: dict[str, Any]) -> Notes:
    """Return the notes among the Amaranth attributes of a signal or a memory."""
    return Notes(**{name.removeprefix(PREFIX): value for name, value in attributes.items() if name.startswith(PREFIX)})
