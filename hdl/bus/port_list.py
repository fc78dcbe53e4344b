"""The ports of a core's top level, as plain data that needs no Amaranth.

The core declares its ports from these lists. The test benches, the constraints and the IP-XACT component are written
from the same lists.
"""

import re
from typing import NamedTuple

from fiberdpd.hdl.bus.interface import Interface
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


def top_ports(interface: Interface) -> list[Port]:
    """List all ports of the top module, in the order of its declaration."""
    ports = [*clock_and_reset_ports()]
    if interface.has_register_clock:
        ports += clock_and_reset_ports("s_axil_")
    return ports + bus_ports(interface)


def clock_and_reset_ports(prefix: str = "") -> tuple[Port, Port]:
    """Return AXI's clock and its active-low reset, with a prefix before their names."""
    return _input(f"{prefix}aclk"), _input(f"{prefix}aresetn")


def bus_ports(interface: Interface) -> list[Port]:
    """List the ports of the top module without its clocks and resets."""
    ports = [
        _input("s_axis_tdata", interface.input_width),
        _input("s_axis_tvalid"),
        _input("s_axis_tlast"),
        _output("s_axis_tready"),
        _output("m_axis_tdata", interface.output_width),
        _output("m_axis_tvalid"),
        _output("m_axis_tlast"),
        _output("m_axis_tuser"),
    ]
    if interface.backpressure:
        ports.append(_input("m_axis_tready"))
    if interface.channel_streams:
        for component in COMPONENTS:
            ports.append(_output(f"m_axis_{component}_tdata", interface.output_width // len(COMPONENTS)))
            ports.append(_output(f"m_axis_{component}_tvalid"))
    if interface.has_source:
        ports.append(_output("trigger"))
    ports += [port._replace(name=f"s_axil_{port.name}") for port in axi_lite_ports(interface.address_bits)]
    return ports


def axi_lite_ports(address_bits: int) -> list[Port]:
    """List the ports of a 32-bit AXI4-Lite slave, under AXI's names with no prefix."""
    return [
        _input("awaddr", address_bits),
        _input("awvalid"),
        _output("awready"),
        _input("wdata", 32),
        _input("wstrb", 4),
        _input("wvalid"),
        _output("wready"),
        _output("bresp", 2),
        _output("bvalid"),
        _input("bready"),
        _input("araddr", address_bits),
        _input("arvalid"),
        _output("arready"),
        _output("rdata", 32),
        _output("rresp", 2),
        _output("rvalid"),
        _input("rready"),
    ]


def _input(name: str, bits: int = 1) -> Port:
    return Port(name, is_input=True, bits=bits)


def _output(name: str, bits: int = 1) -> Port:
    return Port(name, is_input=False, bits=bits)
