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


def simple_memory(memory: MemoryInstance) -> SimpleMemory:
    """Describe a memory, or raise `UnknownNodeError` if it is of another kind or has initial contents."""
    if len(memory._write_ports) != 1 or len(memory._read_ports) != 1 or any(memory._data.init):
        raise UnknownNodeError(memory)
    write, read = memory._write_ports[0], memory._read_ports[0]
    if len(write._en) != 1 or read._domain == "comb" or read._transparent_for:
        raise UnknownNodeError(memory)
    ports = (MemoryPort(port._domain, port._addr, port._data, port._en) for port in (write, read))
    return SimpleMemory(memory._data.depth, next(ports), next(ports), memory._attrs)


def state_name(signal: Any, number: int) -> str | None:
    """Return the name of that state if the signal is the register of a state machine, and otherwise None."""
    if not (signal.name.endswith("_state") and signal.decoder):
        return None
    return str(signal.decoder(number)).partition("/")[0]
