"""Everything that the writer needs from inside Amaranth.

Amaranth does not promise to keep the classes of its syntax tree, so no other file imports or reads a private name.
If a new version of Amaranth moves one, this is the file to change.
"""

from typing import Any, NamedTuple

from amaranth.hdl._ast import Assign, Concat, Operator, Slice, Switch, SwitchValue
from amaranth.hdl._mem import MemoryInstance

__all__ = ["Assign", "Concat", "MemoryInstance", "Operator", "Slice", "Switch", "SwitchValue"]


class UnknownNodeError(NotImplementedError):
    """The design uses a part of Amaranth that the writer cannot express."""

    def __init__(self, node: object) -> None:
        super().__init__(f"the Verilog writer does not know {node!r:.200}")


class MemoryPort(NamedTuple):
    """The clock domain of a memory's port, and the Amaranth values at its pins."""

    domain: str
    address: Any
    data: Any
    enable: Any


class SimpleMemory(NamedTuple):
    """A memory with one write port and one registered read port, which returns a word as it was before a write."""

    depth: int
    write: MemoryPort
    read: MemoryPort
    attributes: dict[str, Any]


class MuxBranches(NamedTuple):
    """The two Amaranth values that a `Mux` chooses between, by the state of its selector."""

    if_set: Any
    if_clear: Any


def simple_memory(memory: MemoryInstance) -> SimpleMemory:
    """Describe a memory, or raise `UnknownNodeError` if it is of another kind or has initial contents."""
    if len(memory._write_ports) != 1 or len(memory._read_ports) != 1 or any(memory._data.init):
        raise UnknownNodeError(memory)
    write_port, read_port = memory._write_ports[0], memory._read_ports[0]
    if len(write_port._en) != 1 or read_port._domain == "comb" or read_port._transparent_for:
        raise UnknownNodeError(memory)
    return SimpleMemory(memory._data.depth, _memory_port(write_port), _memory_port(read_port), memory._attrs)


def _memory_port(port: Any) -> MemoryPort:
    return MemoryPort(port._domain, port._addr, port._data, port._en)


def mux_branches(value: Any) -> MuxBranches | None:
    """Return the branches of a value that `Mux` made, or None for any other value.

    Amaranth stores a `Mux` as a switch with two cases: one for a selector of all zeros, and the default.
    """
    if not (isinstance(value, SwitchValue) and len(value.cases) == 2):
        return None
    (first_patterns, if_clear), (second_patterns, if_set) = value.cases
    if first_patterns is None or len(first_patterns) != 1 or second_patterns is not None:
        return None
    is_all_zeros = not first_patterns[0].strip("0")
    return MuxBranches(if_set, if_clear) if is_all_zeros else None


def state_name(signal: Any, number: int) -> str | None:
    """Return the name of state `number` if the signal is the register of a state machine, and otherwise None."""
    if not (signal.name.endswith("_state") and signal.decoder):
        return None
    return str(signal.decoder(number)).partition("/")[0]  # the decoder gives "NAME/number"
