"""Choose a core's files for the FPGA tools, and gather the values that their templates show.

These files are the timing and placement constraints, Vivado's scripts and the IP-XACT description. `files.py` fills the
templates in.
"""

from typing import Any, NamedTuple

from fiberdpd.hdl.board.buses import buses
from fiberdpd.hdl.board.converter_settings import converters
from fiberdpd.hdl.bus.core import Core
from fiberdpd.hdl.bus.interface import Interface
from fiberdpd.hdl.bus.port_list import Port, top_ports
from fiberdpd.hdl.folder.device_capacity import modules_on_each_die
from fiberdpd.model.design.boards import BOARDS
from fiberdpd.model.design.converters import FASTEST_CLOCK_MHZ
from fiberdpd.model.design.design import Design
from fiberdpd.model.design.design_warnings import clock_summary

_REGISTER_CLOCK_MHZ = 100  # what the constraints assume where the core is built alone
# Vivado's names for the families that `synth` maps to.
_ULTRASCALE_PLUS_FAMILIES = ("zynquplusRFSOC", "zynquplus", "virtexuplus", "kintexuplus")
_SERIES_7_FAMILIES = ("zynq", "virtex7", "kintex7", "artix7", "spartan7")
# The prefixes of the sending and of the receiving registers, for each direction of the register bus's clock crossing.
_CROSSING_REGISTER_PREFIXES = [("to_stream", "from_bus"), ("to_bus", "from_stream")]


class ConstrainedClock(NamedTuple):
    """A clock input of the core, as the timing constraints declare it."""

    name: str
    period_ns: float
    ports: list[Port]  # those that are timed against it


def vendor_templates(design: Design, core: Core) -> dict[str, str]:
    """Return the template of each file for the FPGA tools that this core has, by the file's path."""
    templates = {
        "constraints/fiberdpd.xdc": "fiberdpd.xdc.j2",
        "constraints/fiberdpd.sdc": "fiberdpd.sdc.j2",
        "scripts/vivado.tcl": "vivado.tcl.j2",
        "ip/component.xml": "component.xml.j2",
    }
    if design.hardware.board:
        templates |= {"scripts/board.tcl": "board.tcl.j2", "constraints/board.xdc": "board.xdc.j2"}
    return templates | _scoped_constraint_templates(core)


def vendor_template_values(design: Design, core: Core) -> dict[str, Any]:
    """Return the values for the FPGA tools' templates. The core must be elaborated, so that its instances are named."""
    values = {
        "clock_note": f"{clock_summary(design)}.",
        "constrained_clocks": _constrained_clocks(core.interface, design.clock_mhz),
        "crossing_prefixes": _CROSSING_REGISTER_PREFIXES,
        # The limit on a path between the two clocks: a period of the streams' clock, or of FASTEST_CLOCK_MHZ if less.
        "crossing_ns": 1e3 / max(design.clock_mhz, FASTEST_CLOCK_MHZ),
        "scoped_constraints": list(_scoped_constraint_templates(core)),
        "instances_by_die": _instances_by_die(core),
        "buses": buses(core.interface),
        "address_range": 2**core.interface.address_bits,
        "families": _ULTRASCALE_PLUS_FAMILIES + _SERIES_7_FAMILIES,
    }
    if design.hardware.board:
        values["board"] = BOARDS[design.hardware.board]
        values["converters"] = converters(design)
    return values


def _scoped_constraint_templates(core: Core) -> dict[str, str]:
    """Return the templates of the constraints on the core's insides, which any project that uses it must read."""
    templates = {}
    if len(modules_on_each_die(core.datapath)) > 1:  # a device of one die has no SLRs to name
        templates["constraints/fiberdpd_dies.xdc"] = "fiberdpd_dies.xdc.j2"
    if core.interface.has_register_clock:
        templates["constraints/fiberdpd_crossing.xdc"] = "fiberdpd_crossing.xdc.j2"
    return templates


def _constrained_clocks(interface: Interface, clock_mhz: float) -> list[ConstrainedClock]:
    """Return the streams' clock, and the register bus's clock if that is a separate one."""
    ports = [port for port in top_ports(interface) if not port.is_clock]
    clocks_mhz = {"aclk": clock_mhz}
    if interface.has_register_clock:
        clocks_mhz["s_axil_aclk"] = _REGISTER_CLOCK_MHZ
    return [
        ConstrainedClock(name, 1e3 / mhz, [port for port in ports if port.clock_name(interface) == name])
        for name, mhz in clocks_mhz.items()
    ]


def _instances_by_die(core: Core) -> list[list[str]]:
    """Return the names of the instances on each die of the device. The first die also has the logic of the ports."""
    instances_by_die = []
    for modules in modules_on_each_die(core.datapath):
        instances_by_die.append([f"die{module}" for module in modules])
    instances_by_die[0] += core.bus_instance_names
    return instances_by_die
