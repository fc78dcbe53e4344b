"""Moving each product's first register into its ECP5 multiplier.

The multiplier has that register built in, and Yosys leaves it unused. A path then runs to the multiplier's row and
back in one clock, which is the slowest of any core with many products.
"""

from collections import defaultdict
from typing import Any

Cell = dict[str, Any]  # as Yosys's JSON has it

_PRODUCT_PINS = [f"P{bit}" for bit in range(36)]
_PLAIN = {"CLKMUX": "CLK", "LSRMUX": "LSR", "REGSET": "RESET"}


def absorb_product_registers(module: dict[str, Any]) -> None:
    """In that module of a mapped netlist. A multiplier is left alone unless one plain register takes all its bits."""
    cells = module["cells"]
    readers = _readers(module)
    for multiplier in [cell for cell in cells.values() if cell["type"] == "MULT18X18D"]:
        pins = multiplier["connections"]
        read = {pin: readers[pins[pin][0]] for pin in _PRODUCT_PINS if pin in pins and readers[pins[pin][0]]}
        controls = {_clock_and_enable(cells, each) for each in read.values()}
        if len(controls) != 1 or None in controls:
            continue
        ((clock, enable),) = filter(None, controls)
        for pin, ((name, _),) in read.items():
            pins[pin] = cells.pop(name)["connections"]["Q"]
        pins |= {"CLK0": [clock], "CE0": [enable], "RST0": ["0"]}
        multiplier["port_directions"] |= dict.fromkeys(("CLK0", "CE0", "RST0"), "input")
        multiplier["parameters"]["REG_OUTPUT_CLK"] = "CLK0"


def _readers(module: dict[str, Any]) -> dict[int, list[tuple[str, str]]]:
    """By net: the cells and their pins. A port of the module counts as a cell with no name."""
    readers = defaultdict(list)
    for name, cell in module["cells"].items():
        for pin, nets in cell["connections"].items():
            for net in nets if cell["port_directions"][pin] == "input" else ():
                readers[net].append((name, pin))
    for name, port in module["ports"].items():
        for net in port["bits"] if port["direction"] != "input" else ():
            readers[net].append(("", name))
    return readers


def _clock_and_enable(cells: dict[str, Cell], readers: list[tuple[str, str]]) -> tuple[Any, Any] | None:
    """Of the one reader, if that is a flip-flop that starts at 0 and has no reset."""
    (name, pin), *others = readers
    cell = cells.get(name)
    if others or not cell or (cell["type"], pin) != ("TRELLIS_FF", "DI"):
        return None
    pins = cell["connections"]
    enable = {"1": ["1"], "CE": pins.get("CE")}.get(cell["parameters"]["CEMUX"].strip())
    if not enable or pins["LSR"] != ["0"] or not _PLAIN.items() <= cell["parameters"].items():
        return None
    return pins["CLK"][0], enable[0]
