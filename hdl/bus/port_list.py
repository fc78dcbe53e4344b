"""The ports of one core's top level, chosen from the declarations in `port_declarations.py`. It needs no Amaranth.

The core declares its ports from these lists. The test benches, the constraints, the IP-XACT component and the datasheet
are written from the same lists.
"""

import re
from typing import NamedTuple

from fiberdpd.hdl.bus.core_features import interface_features
from fiberdpd.hdl.bus.interface import Interface
from fiberdpd.hdl.bus.port_declarations import AXI_LITE_PORTS, PORTS, REGISTER_BUS_PREFIX, PortDeclaration, Width
from fiberdpd.model.core.features import present_in
from fiberdpd.model.predistorter.naming import COMPONENTS


class Port(NamedTuple):
    """One port of a Verilog module."""

    name: str
    is_input: bool
    bits: int = 1

    @property
    def direction(self) -> str:
        """The port's direction, as Verilog's keyword."""
        return "input" if self.is_input else "output"

    @property
    def range(self) -> str:
        """The range in the port's Verilog declaration, such as "[7:0]". It is empty for a single bit."""
        return f"[{self.bits - 1}:0]" if self.bits > 1 else ""

    @property
    def is_clock(self) -> bool:
        return self.name.endswith("aclk")

    @property
    def valid_port_name(self) -> str | None:
        """The name of the port that says when this one is valid, or None unless this is an output with a payload."""
        if self.name == "trigger":
            return "m_axis_tvalid"
        match = re.fullmatch(r"(m_axis_\w*t|s_axil_[br])(data|last|user|resp)", self.name)
        return f"{match[1]}valid" if match else None

    def clock_name(self, interface: Interface) -> str:
        """Return the name of the clock that this port is synchronous to."""
        is_on_register_clock = interface.has_register_clock and self.name.startswith(REGISTER_BUS_PREFIX)
        return f"{REGISTER_BUS_PREFIX}aclk" if is_on_register_clock else "aclk"


def top_ports(interface: Interface) -> list[Port]:
    """List all ports of the top module, in the order of its declaration."""
    widths = {
        Width.INPUT: interface.input_width,
        Width.OUTPUT: interface.output_width,
        Width.CHANNEL: interface.output_width // len(COMPONENTS),
        Width.ADDRESS: interface.address_bits,
    }
    return [_port(declaration, widths) for declaration in present_in(interface_features(interface), PORTS.values())]


def clock_and_reset_ports(prefix: str = "") -> tuple[Port, Port]:
    """Return AXI's clock and its active-low reset, with a prefix before their names."""
    return _port(PORTS[f"{prefix}aclk"], {}), _port(PORTS[f"{prefix}aresetn"], {})


def bus_ports(interface: Interface) -> list[Port]:
    """List the ports of the top module without its clocks and resets."""
    clocks_and_resets = *clock_and_reset_ports(), *clock_and_reset_ports(REGISTER_BUS_PREFIX)
    return [port for port in top_ports(interface) if port not in clocks_and_resets]


def axi_lite_ports(address_bits: int) -> list[Port]:
    """List the ports of a 32-bit AXI4-Lite slave, under AXI's names with no prefix."""
    return [_port(declaration, {Width.ADDRESS: address_bits}) for declaration in AXI_LITE_PORTS]


def _port(declaration: PortDeclaration, widths: dict[Width, int]) -> Port:
    bits = widths[declaration.bits] if isinstance(declaration.bits, Width) else declaration.bits
    return Port(declaration.name, declaration.direction == "input", bits)
