"""What the templates of constraints, IP-XACT and a board's block design need to know, and which a core has."""

from typing import Any, NamedTuple

from fiberdpd.hdl.board.buses import buses
from fiberdpd.hdl.board.converter_settings import REFERENCE_TILE, converters
from fiberdpd.hdl.bus.core import Core
from fiberdpd.hdl.bus.interface import Interface
from fiberdpd.hdl.bus.port_list import Port, top_ports
from fiberdpd.hdl.folder.fitting import device_dies
from fiberdpd.model.design.boards import BOARDS
from fiberdpd.model.design.converters import FASTEST_CLOCK_MHZ
from fiberdpd.model.design.design_warnings import clock_summary
from fiberdpd.model.design.sections import Design

_REGISTER_CLOCK_MHZ = 100  # for building the core alone
# Vivado's names for the families that `synth` maps to: UltraScale+, and then the 7 series.
_FAMILIES = (
    *("zynquplusRFSOC", "zynquplus", "virtexuplus", "kintexuplus"),
    *("zynq", "virtex7", "kintex7", "artix7", "spartan7"),
)


class ClockDomain(NamedTuple):
    clock: str
    period_ns: float
    ports: list[Port]


def vendor_templates(design: Design, core: Core) -> dict[str, str]:
    """By the path of the file that each gives."""
    templates = {
        "constraints/fiberdpd.xdc": "fiberdpd.xdc.j2",
        "constraints/fiberdpd.sdc": "fiberdpd.sdc.j2",
        "scripts/vivado.tcl": "vivado.tcl.j2",
        "ip/component.xml": "component.xml.j2",
    }
    if design.hardware.board:
        templates |= {"scripts/board.tcl": "board.tcl.j2", "constraints/board.xdc": "board.xdc.j2"}
    return templates | _scoped_constraints(core)


def vendor_context(design: Design, core: Core) -> dict[str, Any]:
    context = {
        "clock_note": f"{clock_summary(design)}.",
        "clock_domains": _clock_domains(core.interface, design.clock_mhz),
        "crossings": [("to_stream", "from_bus"), ("to_bus", "from_stream")],
        "crossing_ns": 1e3 / max(design.clock_mhz, FASTEST_CLOCK_MHZ),
        "scoped_constraints": list(_scoped_constraints(core)),
        "pblocks": _pblocks(core),
        "buses": buses(core.interface),
        "address_range": 2**core.interface.address_bits,
        "families": _FAMILIES,
    }
    if design.hardware.board:
        board = BOARDS[design.hardware.board]
        context |= {"board": board, "converters": converters(design), "reference_tile": REFERENCE_TILE}
    return context


def _scoped_constraints(core: Core) -> dict[str, str]:
    """Those that any project needs."""
    has = {"dies": core.datapath.dies > 1, "crossing": core.interface.has_register_clock}
    return {f"constraints/fiberdpd_{name}.xdc": f"fiberdpd_{name}.xdc.j2" for name in has if has[name]}


def _clock_domains(interface: Interface, clock_mhz: float) -> list[ClockDomain]:
    ports = [port for port in top_ports(interface) if not port.is_clock]
    of_the_bus = [port for port in ports if interface.has_register_clock and port.name.startswith("s_axil_")]
    domains = [ClockDomain("aclk", 1e3 / clock_mhz, [port for port in ports if port not in of_the_bus])]
    if of_the_bus:
        domains.append(ClockDomain("s_axil_aclk", 1e3 / _REGISTER_CLOCK_MHZ, of_the_bus))
    return domains


def _pblocks(core: Core) -> list[list[str]]:
    """The instances on each die of the device."""
    first, *others = ([f"die{module}" for module in modules] for modules in device_dies(core.datapath))
    return [[*first, *core.beside_the_ports], *others]
