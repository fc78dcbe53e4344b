"""The ports of a core's top level, grouped into the bus interfaces that Vivado knows (UG994).

The attributes on the Verilog's ports and the IP-XACT component are both written from this list, so the two agree.
"""

import re
from typing import NamedTuple

from fiberdpd.hdl.bus.interface import Interface
from fiberdpd.hdl.bus.port_list import Port, clock_and_reset_ports, top_ports


class Bus(NamedTuple):
    """One bus interface of the core. Vivado counts a clock or a reset as a bus too."""

    name: str
    library: str  # the library of Xilinx's bus definition: "interface" or "signal"
    kind: str  # the name of that definition, such as "axis" or "clock"
    ports: dict[str, Port]  # by their logical names in that definition, such as TDATA
    parameters: dict[str, str]
    is_master: bool = False


def buses(interface: Interface) -> list[Bus]:
    """List a core's buses: first its clocks and resets, then its streams, and last its register bus."""
    ports = top_ports(interface)
    stream_names = [port.name.removesuffix("_tdata") for port in ports if port.name.endswith("_tdata")]
    streams = [_stream_bus(name, ports) for name in stream_names]
    register_ports = _ports_by_logical_name(ports, r"s_axil_(?!aclk|aresetn)(\w+)")
    register_bus = Bus("s_axil", "interface", "aximm", register_ports, {"PROTOCOL": "AXI4LITE"})
    if interface.has_register_clock:
        clocks_and_resets = _clock_and_reset_buses(streams) + _clock_and_reset_buses([register_bus], "s_axil_")
    else:
        clocks_and_resets = _clock_and_reset_buses([*streams, register_bus])
    return [*clocks_and_resets, *streams, register_bus]


def bus_attributes(interface: Interface) -> dict[str, dict[str, str]]:
    """Return the Verilog attributes of the top level's ports, by name. A bus's parameters stand at its first port."""
    attributes = {}
    for bus in buses(interface):
        for logical_name, port in bus.ports.items():
            info = f"xilinx.com:{bus.library}:{bus.kind}:1.0 {bus.name} {logical_name}"
            attributes[port.name] = {"X_INTERFACE_INFO": info}
        if bus.parameters:
            first_port = next(iter(bus.ports.values()))
            parameters = ", ".join(f"{name} {value}" for name, value in bus.parameters.items())
            attributes[first_port.name]["X_INTERFACE_PARAMETER"] = parameters
    return attributes


def _stream_bus(name: str, ports: list[Port]) -> Bus:
    """Return the AXI4-Stream bus of this name, such as `m_axis`, with its own ports out of `ports`."""
    stream_ports = _ports_by_logical_name(ports, rf"{name}_(t\w+)")
    return Bus(name, "interface", "axis", stream_ports, parameters={}, is_master=name.startswith("m"))


def _clock_and_reset_buses(clocked_buses: list[Bus], prefix: str = "") -> list[Bus]:
    """Return the clock and the reset that `clocked_buses` run on. `prefix` stands before the names of their ports."""
    clock, reset = clock_and_reset_ports(prefix)
    clock_parameters = {
        "ASSOCIATED_BUSIF": ":".join(bus.name for bus in clocked_buses),
        "ASSOCIATED_RESET": reset.name,
    }
    return [
        Bus(clock.name, "signal", "clock", {"CLK": clock}, clock_parameters),
        Bus(reset.name, "signal", "reset", {"RST": reset}, {"POLARITY": "ACTIVE_LOW"}),
    ]


def _ports_by_logical_name(ports: list[Port], pattern: str) -> dict[str, Port]:
    """Select the ports whose names match a regular expression. Its group, in upper case, is the logical name."""
    selected_ports = {}
    for port in ports:
        match = re.fullmatch(pattern, port.name)
        if match:
            selected_ports[match[1].upper()] = port
    return selected_ports
