"""Moves each product's first register into its ECP5 multiplier, between mapping and placing.

The multiplier has that register built in, but Yosys leaves it unused. A path then runs from the fabric to the chip's
row of multipliers and back in one clock, and is the slowest path of any core with many products.
"""

from collections import defaultdict
from typing import NamedTuple

from fiberdpd.hdl.synthesis.yosys import YosysBit, YosysCell, YosysModule

_PRODUCT_PINS = [f"P{bit}" for bit in range(36)]
# The parameters of a flip-flop whose clock and reset are not inverted, and which starts at 0.
_PLAIN_FLIP_FLOP = {"CLKMUX": "CLK", "LSRMUX": "LSR", "REGSET": "RESET"}


class _Load(NamedTuple):
    """A pin that reads a net."""

    cell_name: str  # empty for an output port of the module
    pin: str


class _Controls(NamedTuple):
    """The bits at a flip-flop's clock and enable."""

    clock: YosysBit
    enable: YosysBit


def absorb_product_registers(module: YosysModule) -> None:
    """Move the registers after the multipliers of a mapped module into them, in place.

    A multiplier is left alone unless every product bit in use goes only to a plain flip-flop, and all those flip-flops
    share one clock and one enable.
    """
    cells = module["cells"]
    loads_by_net = _loads_by_net(module)
    multipliers = [cell for cell in cells.values() if cell["type"] == "MULT18X18D"]
    for multiplier in multipliers:
        _absorb_register(multiplier, cells, loads_by_net)


def _absorb_register(
    multiplier: YosysCell, cells: dict[str, YosysCell], loads_by_net: dict[YosysBit, list[_Load]]
) -> None:
    """Replace the flip-flops after one multiplier by its output register, if they allow it."""
    connections = multiplier["connections"]
    loads_by_pin = {}
    for pin in _PRODUCT_PINS:
        if pin in connections and connections[pin][0] in loads_by_net:
            loads_by_pin[pin] = loads_by_net[connections[pin][0]]

    distinct_controls = {_flip_flop_controls(cells, loads) for loads in loads_by_pin.values()}
    controls = distinct_controls.pop() if len(distinct_controls) == 1 else None
    if controls is None:
        return

    for pin, loads in loads_by_pin.items():
        flip_flop = cells.pop(loads[0].cell_name)
        connections[pin] = flip_flop["connections"]["Q"]
    connections |= {"CLK0": [controls.clock], "CE0": [controls.enable], "RST0": ["0"]}
    multiplier["port_directions"] |= dict.fromkeys(("CLK0", "CE0", "RST0"), "input")
    multiplier["parameters"]["REG_OUTPUT_CLK"] = "CLK0"


def _loads_by_net(module: YosysModule) -> dict[YosysBit, list[_Load]]:
    """Return the pins and ports that read each net. A net that nothing reads has no entry."""
    loads = defaultdict(list)
    for cell_name, cell in module["cells"].items():
        for pin, nets in cell["connections"].items():
            if cell["port_directions"][pin] == "input":
                for net in nets:
                    loads[net].append(_Load(cell_name, pin))
    for port_name, port in module["ports"].items():
        if port["direction"] != "input":
            for net in port["bits"]:
                loads[net].append(_Load("", port_name))
    return dict(loads)


def _flip_flop_controls(cells: dict[str, YosysCell], loads: list[_Load]) -> _Controls | None:
    """Return the controls of a net's only load, if that is a plain flip-flop with no reset, and otherwise None."""
    if len(loads) != 1:
        return None
    cell = cells.get(loads[0].cell_name)
    if not cell or cell["type"] != "TRELLIS_FF" or loads[0].pin != "DI":
        return None
    connections, parameters = cell["connections"], cell["parameters"]
    # CEMUX is "1" if the flip-flop is always enabled, and "CE" if it follows its enable pin without inversion.
    enable_bits = {"1": ["1"], "CE": connections.get("CE")}.get(parameters["CEMUX"].strip())
    is_plain = all(parameters.get(name) == value for name, value in _PLAIN_FLIP_FLOP.items())
    if not enable_bits or connections["LSR"] != ["0"] or not is_plain:
        return None
    return _Controls(connections["CLK"][0], enable_bits[0])
