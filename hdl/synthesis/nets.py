"""Counts the largest fan-out and the wires between dies, in a hierarchical netlist from Yosys.

The netlist is not flattened. For the fan-out, each module is summarised once, by the loads behind its ports, and its
parents use that summary for each instance.
"""

import functools
import itertools
import re
from collections import Counter, defaultdict
from typing import NamedTuple

from fiberdpd.hdl.synthesis.yosys import YosysBit, YosysCell, YosysModule, cell_pins, is_constant_bit, is_primitive

_CLOCK_PORTS = ("aclk", "clk", "s_axil_aclk", "s_axil_clk")


class NetFanout(NamedTuple):
    """A net and its fan-out. The loads come first, so that `max` finds the busiest net."""

    loads: int  # the input pins of primitives that the net drives
    net_name: str  # as `module.net`


class _PortLoad(NamedTuple):
    """What lies behind one bit of a module's port."""

    net: YosysBit  # within the module. Bits that the module wires together have the same net
    loads: int


class _ModuleLoads(NamedTuple):
    """All that a parent needs to know about the loads in a module."""

    port_loads: dict[YosysBit, _PortLoad]  # by the bit of the port
    largest_fanout: NetFanout  # in the module or below it


def max_fanout(modules: dict[str, YosysModule], top: str) -> NetFanout:
    """Return the net that drives the most pins, counted through the hierarchy. Clocks are left out."""

    @functools.cache
    def summarise(name: str) -> _ModuleLoads:
        counter = _LoadCounter()
        for cell in modules[name]["cells"].values():
            definition = modules[cell["type"]]
            if is_primitive(definition):
                counter.add_primitive(cell, definition)
            else:
                counter.add_instance(cell, definition, summarise(cell["type"]))
        return counter.summarise(name, modules[name])

    return summarise(top).largest_fanout


class _LoadCounter:
    """The loads on the nets of one module.

    An instance may wire an input straight to an output, which makes two bits of this module one net. A union-find
    structure tracks such bits, and the root of each set stands for the net.
    """

    def __init__(self) -> None:
        self._loads_by_bit = Counter[YosysBit]()
        self._parent_bits: dict[YosysBit, YosysBit] = {}  # a root has no entry
        self._largest_inner_fanout = NetFanout(0, "")

    def add_primitive(self, cell: YosysCell, definition: YosysModule) -> None:
        """Count each input pin of a cell of the device's library as one load."""
        for bits in cell_pins(cell, definition, "input").values():
            self._loads_by_bit.update(bits)

    def add_instance(self, cell: YosysCell, definition: YosysModule, inner_loads: _ModuleLoads) -> None:
        """Add the loads within an instance of another module of the design, from that module's summary."""
        self._largest_inner_fanout = max(self._largest_inner_fanout, inner_loads.largest_fanout)
        first_outer_bits: dict[YosysBit, YosysBit] = {}  # by the net within the instance
        for pin, bits in cell["connections"].items():
            for port_bit, outer_bit in zip(definition["ports"][pin]["bits"], bits, strict=False):
                if is_constant_bit(port_bit) or is_constant_bit(outer_bit):
                    continue
                inner_net, loads = inner_loads.port_loads[port_bit]
                if inner_net in first_outer_bits:  # the net passes through the instance, and is already counted
                    self._join(outer_bit, first_outer_bits[inner_net])
                else:
                    first_outer_bits[inner_net] = outer_bit
                    self._loads_by_bit[outer_bit] += loads

    def summarise(self, name: str, module: YosysModule) -> _ModuleLoads:
        """Return the loads of the module, once all of its cells have been added."""
        loads_by_net = Counter[YosysBit]()
        for bit, loads in self._loads_by_bit.items():
            loads_by_net[self._root(bit)] += loads

        port_loads = {}
        clock_nets = set()
        for port_name, port in module["ports"].items():
            for bit in port["bits"]:
                net = self._root(bit)
                port_loads[bit] = _PortLoad(net, loads_by_net[net])
                if port_name in _CLOCK_PORTS:
                    clock_nets.add(net)

        candidates = [
            (loads, net) for net, loads in loads_by_net.items() if net not in clock_nets and not is_constant_bit(net)
        ]
        max_loads, busiest_net = max(candidates, default=(0, 0))
        largest_fanout = self._largest_inner_fanout
        if max_loads > largest_fanout.loads:
            largest_fanout = NetFanout(max_loads, f"{name}.{_net_name(module, busiest_net)}")
        return _ModuleLoads(port_loads, largest_fanout)

    def _root(self, bit: YosysBit) -> YosysBit:
        while bit in self._parent_bits:
            bit = self._parent_bits[bit]
        return bit

    def _join(self, bit: YosysBit, other_bit: YosysBit) -> None:
        root, other_root = self._root(bit), self._root(other_bit)
        if root != other_root:
            self._parent_bits[root] = other_root


def _net_name(module: YosysModule, net: YosysBit) -> str:
    """Return a net's shortest name, or its number if it has none. Generated names, with `$` or `_`, come last."""
    names = [name for name, wire in module.get("netnames", {}).items() if net in wire["bits"]]
    return min(names, key=lambda name: (name[0] in "$_", len(name)), default=str(net))


def die_crossings(modules: dict[str, YosysModule], top: str, dies: int) -> list[int]:
    """Return how many wires, apart from the clock, cross each of the `dies - 1` boundaries between dies.

    A cell of the top that is not a die's module counts as part of the first die.
    """
    dies_by_bit: defaultdict[YosysBit, set[int]] = defaultdict(set)
    for cell in modules[top]["cells"].values():
        die_match = re.fullmatch(rf"{top}_die(\d)", cell["type"])
        die = int(die_match[1]) if die_match else 0
        for bit in itertools.chain.from_iterable(cell["connections"].values()):
            dies_by_bit[bit].add(die)

    clock_bits = modules[top]["ports"]["aclk"]["bits"]
    spans = [
        (min(connected_dies), max(connected_dies))
        for bit, connected_dies in dies_by_bit.items()
        if bit not in clock_bits and not is_constant_bit(bit)
    ]
    return [sum(first_die <= boundary < last_die for first_die, last_die in spans) for boundary in range(dies - 1)]
