"""Finds the most LUT levels between two registers, in a hierarchical Xilinx netlist from Yosys.

The netlist is not flattened. Each module is summarised once, by the depths from its inputs and registers to its
outputs and registers, and its parents use that summary for each instance.
"""

import functools
import re
from typing import NamedTuple

from fiberdpd.hdl.synthesis.yosys import YosysBit, YosysCell, YosysModule, cell_pins, is_constant_bit, is_primitive

_LUT_CELL = re.compile(r"LUT\d|INV")
_PASS_THROUGH_CELL = re.compile(r"CARRY\d|MUXF\d|DSP48E\d|BUFG")  # a path runs through it, but gains no LUT level
_READ_ADDRESS_PIN = re.compile(r"ADDR[A-H]|D?PRA\d?|A\d?")  # of a memory in LUTs
_ANY_REGISTER = -1  # a net number that stands for the output of any register

# The most LUT levels on the way to some point, by where the path starts: an input net of the module, or _ANY_REGISTER.
_Depths = dict[int, int]
# One step of a path: the bit that it comes from, and the LUT levels that it adds.
_Arc = tuple[YosysBit, int]


class _ModuleDepths(NamedTuple):
    """All that a parent needs to know about the paths in a module."""

    to_outputs: dict[tuple[str, int], _Depths]  # by the port's name and the bit's index in the port
    to_registers: _Depths  # for all registers in the module and below it together


def lut_levels(modules: dict[str, YosysModule], top: str) -> int:
    """Return the most LUTs on any path that runs from a register or an input to a register or an output."""

    @functools.cache
    def summarise(name: str) -> _ModuleDepths:
        graph = _PathGraph()
        for cell in modules[name]["cells"].values():
            definition = modules[cell["type"]]
            if is_primitive(definition):
                graph.add_primitive(cell, definition)
            else:
                graph.add_instance(cell, definition, summarise(cell["type"]))
        return graph.summarise(modules[name])

    summary = summarise(top)
    all_depths = [summary.to_registers, *summary.to_outputs.values()]
    return max((levels for depths in all_depths for levels in depths.values()), default=0)


class _PathGraph:
    """The combinational paths within one module."""

    def __init__(self) -> None:
        self._arcs_to_net: dict[YosysBit, list[_Arc]] = {}
        self._arcs_to_registers: list[_Arc] = []
        self._depths_by_net: dict[YosysBit, _Depths] = {}  # a cache

    def add_primitive(self, cell: YosysCell, definition: YosysModule) -> None:
        """Add a cell of the device's library. A path ends at any cell but a LUT or a pass-through cell."""
        cell_type = cell["type"]
        input_pins = cell_pins(cell, definition, "input")
        input_bits = [bit for bits in input_pins.values() for bit in bits]
        if _LUT_CELL.fullmatch(cell_type):
            arcs = [(bit, 1) for bit in input_bits]
        elif _PASS_THROUGH_CELL.fullmatch(cell_type):
            arcs = [(bit, 0) for bit in input_bits]
        else:
            self._arcs_to_registers += [(bit, 0) for bit in input_bits]
            arcs = _lut_memory_arcs(cell_type, input_pins) or [(_ANY_REGISTER, 0)]
        for bits in cell_pins(cell, definition, "output").values():
            self._arcs_to_net |= dict.fromkeys(bits, arcs)

    def add_instance(self, cell: YosysCell, definition: YosysModule, inner_depths: _ModuleDepths) -> None:
        """Add an instance of another module of the design, from that module's summary."""
        outer_bits: dict[YosysBit, YosysBit] = {}  # the bit in this module, for each input bit of the other
        for pin, bits in cell_pins(cell, definition, "input").items():
            if bits:
                outer_bits.update(zip(definition["ports"][pin]["bits"], bits, strict=True))

        def as_arcs(depths: _Depths) -> list[_Arc]:
            return [(outer_bits.get(start, _ANY_REGISTER), levels) for start, levels in depths.items()]

        connections = cell["connections"]
        for (pin, index), depths in inner_depths.to_outputs.items():
            if pin in connections:
                self._arcs_to_net[connections[pin][index]] = as_arcs(depths)
        self._arcs_to_registers += as_arcs(inner_depths.to_registers)

    def summarise(self, module: YosysModule) -> _ModuleDepths:
        """Return the depths of the module, once all of its cells have been added."""
        to_outputs = {}
        for name, port in module["ports"].items():
            if port["direction"] == "output":
                for index, bit in enumerate(port["bits"]):
                    to_outputs[name, index] = self._depths_to(bit)
        return _ModuleDepths(to_outputs, self._deepest_over(self._arcs_to_registers))

    def _depths_to(self, bit: YosysBit) -> _Depths:
        if bit not in self._arcs_to_net:
            return {} if is_constant_bit(bit) else {bit: 0}  # no cell drives it, so paths start here
        if bit not in self._depths_by_net:
            self._depths_by_net[bit] = self._deepest_over(self._arcs_to_net[bit])
        return self._depths_by_net[bit]

    def _deepest_over(self, arcs: list[_Arc]) -> _Depths:
        """Return the depths of the deepest paths that end with any of these arcs."""
        depths: _Depths = {}
        for bit, added_levels in arcs:
            for start, levels in self._depths_to(bit).items():
                depths[start] = max(depths.get(start, 0), levels + added_levels)
        return depths


def _lut_memory_arcs(cell_type: str, input_pins: dict[str, list[YosysBit]]) -> list[_Arc]:
    """Return the arcs from the address of a memory in LUTs, which is read with no clock. Other cells have none."""
    is_lut_memory = cell_type.startswith("RAM") and not cell_type.startswith("RAMB")  # RAMB is a block RAM
    if not is_lut_memory:
        return []
    return [(bit, 1) for pin, bits in input_pins.items() if _READ_ADDRESS_PIN.fullmatch(pin) for bit in bits]
