"""What the author of a signal tells synthesis, and the reader of the Verilog, about it.

Both travel as attributes of the Amaranth signal. The Verilog writer turns a mark into each vendor's own attributes,
and a note into a comment or into the signal's place in its module.
"""

from typing import Any, Literal, NamedTuple

from amaranth.hdl import Value

PREFIX = "fiberdpd_"
# copy: one of several equal registers, which share out a net's loads and must not be merged.
# crossing: a copy on one side of a boundary between dies.
# flip_flop: must not become part of a shift register in LUTs, whose output is slow.
# synchroniser: one of the two registers that bring a flag in from another clock.
# dsp: a product that the estimate counts as a DSP block.
Mark = Literal["copy", "crossing", "flip_flop", "synchroniser", "dsp"]


class Notes(NamedTuple):
    mark: Mark | None = None
    format: str = ""  # of a number, such as s10.8
    fields: str = ""  # of a word that is no number: what its bits hold
    comment: str = ""
    clock: int | None = None  # the stage of its block's pipeline that a register belongs to, from 1
    table: str = ""  # the name of the constant table that a register is read from
    table_meaning: str = ""
    unused: str = ""  # why some or all of its bits are never read
    power_up: bool = False  # a register or a memory with no reset, which relies on its initial value
    probe: bool = False  # a wire that is kept for waves, although nothing reads it


def noted(signal: Any, **notes: Any) -> Any:
    """Attach fields of `Notes` to a signal or to a view of one, and return it."""
    Value.cast(signal).attrs.update(as_attributes(**notes))
    return signal


def marked(signal: Any, mark: Mark | None) -> Any:
    """Attach a mark to a signal, and return the signal."""
    return noted(signal, mark=mark)


def comment_ports(component: Any, **comments: str) -> None:
    """Attach a comment to ports of a component, by their names."""
    for name, comment in comments.items():
        noted(getattr(component, name), comment=comment)


def as_attributes(**notes: Any) -> dict[str, Any]:
    """Return fields of `Notes` as Amaranth's attributes, without those that are empty."""
    return {PREFIX + name: value for name, value in notes.items() if value}


def notes_in(attributes: dict[str, Any]) -> Notes:
    """Return the notes among the attributes of a signal or of a memory."""
    return Notes(**{name.removeprefix(PREFIX): value for name, value in attributes.items() if name.startswith(PREFIX)})
