"""AXI4-Lite for Amaranth components: its response codes, its signature, and the wiring from a master to a slave.

The register file, the clock crossing and the core all use these. The list of signals comes from `port_list.py`.
"""

from collections.abc import Iterable
from typing import Any

from amaranth.lib.wiring import In, Out

from fiberdpd.hdl.bus.port_list import Port, axi_lite_ports

# The values of `bresp` and `rresp`.
OKAY = 0
SLAVE_ERROR = 2


def signature_members(ports: Iterable[Port]) -> dict[str, Any]:
    """Return the members of an Amaranth signature that has these ports."""
    return {port.name: In(port.bits) if port.is_input else Out(port.bits) for port in ports}


def axi_lite_members(address_bits: int) -> dict[str, Any]:
    """Return the members of the signature of an AXI4-Lite slave."""
    return signature_members(axi_lite_ports(address_bits))


def join_axi_lite(m: Any, master: Any, slave: Any, *, master_prefix: str = "", slave_prefix: str = "") -> None:
    """Wire a master to a slave. Each holds its signals as attributes with AXI's names, after its own prefix."""
    for port in axi_lite_ports(address_bits=1):  # only the names and the directions matter here
        master_signal = getattr(master, master_prefix + port.name)
        slave_signal = getattr(slave, slave_prefix + port.name)
        if port.is_input:
            m.d.comb += slave_signal.eq(master_signal)
        else:
            m.d.comb += master_signal.eq(slave_signal)


def word_address(byte_address: Any) -> Any:
    """Return the bits of an address signal that select a 32-bit word."""
    return byte_address[2:]


def selects_offset(byte_address: Any, offset: int) -> Any:
    """Return a flag that is high while an address signal points into the 32-bit word at this byte offset."""
    return word_address(byte_address) == offset // 4
