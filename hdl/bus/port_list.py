"""The ports of the Verilog's top level, as plain data."""

import re
from typing import NamedTuple

from fiberdpd.hdl.bus.interface import Interface

_COMPONENTS = ("xi", "xq", "yi", "yq")


class Port(NamedTuple):
    name: str
    is_input: bool
    bits: int = 1

    @property
    def direction(self) -> str:
        return "input" if self.is_input else "output"

    @property
    def range(self) -> str:
        return f"[{self.bits - 1}:0]" * (self.bits > 1)

    @property
    def is_clock(self) -> bool:
        return self.name.endswith("aclk")

    @property
    def valid(self) -> str | None:
        """For an output that is a payload, the port that says when it counts."""
        if self.name == "trigger":
            return "m_axis_tvalid"
        channel = re.fullmatch(r"(m_axis_\w*t|s_axil_[br])(data|last|user|resp)", self.name)
        return f"{channel[1]}valid" if channel else None


def top_ports(interface: Interface) -> list[Port]:
    prefixes = ["", *["s_axil_"] * interface.has_register_clock]
    return [*(Port(prefix + name, True) for prefix in prefixes for name in ("aclk", "aresetn")), *bus_ports(interface)]


def bus_ports(interface: Interface) -> list[Port]:
    """All but the clocks and the resets."""
    found = [
        Port("s_axis_tdata", True, interface.input_width),
        Port("s_axis_tvalid", True),
        Port("s_axis_tlast", True),
        Port("s_axis_tready", False),
        Port("m_axis_tdata", False, interface.output_width),
        Port("m_axis_tvalid", False),
        Port("m_axis_tlast", False),
        Port("m_axis_tuser", False),
    ]
    found += [Port("m_axis_tready", True)] * interface.backpressure
    for name in _COMPONENTS if interface.channel_streams else ():
        found += [
            Port(f"m_axis_{name}_tdata", False, interface.output_width // 4),
            Port(f"m_axis_{name}_tvalid", False),
        ]
    found += [Port("trigger", False)] * interface.has_source
    return found + [port._replace(name=f"s_axil_{port.name}") for port in axi_lite_ports(interface.address_bits)]


def axi_lite_ports(address_bits: int) -> list[Port]:
    """Of a slave."""
    return [
        Port("awaddr", True, address_bits), Port("awvalid", True), Port("awready", False),
        Port("wdata", True, 32), Port("wstrb", True, 4), Port("wvalid", True), Port("wready", False),
        Port("bresp", False, 2), Port("bvalid", False), Port("bready", True),
        Port("araddr", True, address_bits), Port("arvalid", True), Port("arready", False),
        Port("rdata", False, 32), Port("rresp", False, 2), Port("rvalid", False), Port("rready", True),
    ]  # fmt: skip
