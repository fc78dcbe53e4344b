"""The top level's ports as the buses that Vivado knows (UG994). The Verilog's attributes and IP-XACT follow it."""

import re
from typing import NamedTuple

from fiberdpd.hdl.bus.interface import Interface
from fiberdpd.hdl.bus.port_list import Port, top_ports


class Bus(NamedTuple):
    name: str
    library: str  # and `kind`: of Xilinx's definition
    kind: str
    ports: dict[str, Port]  # by logical name
    parameters: dict[str, str]
    is_master: bool = False


def buses(interface: Interface) -> list[Bus]:
    ports = top_ports(interface)

    def named(pattern: str) -> dict[str, Port]:
        matches = ((re.fullmatch(pattern, port.name), port) for port in ports)
        return {match[1].upper(): port for match, port in matches if match}

    stream_names = [port.name.removesuffix("_tdata") for port in ports if port.name.endswith("_tdata")]
    streams = [Bus(name, "interface", "axis", named(rf"{name}_(t\w+)"), {}, name[0] == "m") for name in stream_names]
    registers = Bus("s_axil", "interface", "aximm", named(r"s_axil_(?!aclk|aresetn)(\w+)"), {"PROTOCOL": "AXI4LITE"})
    on_each_clock = (
        {"": streams, "s_axil_": [registers]} if interface.has_register_clock else {"": [*streams, registers]}
    )
    signals = []
    for prefix, clocked in on_each_clock.items():
        clock, reset = (Port(prefix + name, True) for name in ("aclk", "aresetn"))
        associated = {"ASSOCIATED_BUSIF": ":".join(bus.name for bus in clocked), "ASSOCIATED_RESET": reset.name}
        signals.append(Bus(clock.name, "signal", "clock", {"CLK": clock}, associated))
        signals.append(Bus(reset.name, "signal", "reset", {"RST": reset}, {"POLARITY": "ACTIVE_LOW"}))
    return [*signals, *streams, registers]


def bus_attributes(interface: Interface) -> dict[str, dict[str, str]]:
    """Return the Verilog attributes of each port of the top level. A bus's parameters stand at its first port."""
    attributes = {}
    for bus in buses(interface):
        for logical, port in bus.ports.items():
            attributes[port.name] = {
                "X_INTERFACE_INFO": f"xilinx.com:{bus.library}:{bus.kind}:1.0 {bus.name} {logical}"
            }
        if bus.parameters:
            first = next(iter(bus.ports.values()))
            parameters = ", ".join(f"{name} {value}" for name, value in bus.parameters.items())
            attributes[first.name]["X_INTERFACE_PARAMETER"] = parameters
    return attributes
