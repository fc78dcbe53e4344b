"""Fan-out and die crossings, counted on a hierarchical netlist from Yosys."""

import functools
import itertools
import re
from collections import Counter, defaultdict
from typing import Any

_CLOCKS = ("aclk", "clk", "s_axil_aclk", "s_axil_clk")


def max_fanout(modules: dict[str, Any], top: str) -> tuple[int, str]:
    """The most cell pins that any net but the clock drives, through the hierarchy, and that net's name."""

    @functools.cache
    def summary(name: str) -> tuple[dict[Any, tuple[Any, int]], tuple[int, str]]:
        """For each of a module's port bits, its net and the loads on it within; and the worst net."""
        module = modules[name]
        loads = Counter[Any]()
        joined = dict[Any, Any]()
        worst = (0, "")

        def root(bit: Any) -> Any:
            while bit in joined:
                bit = joined[bit]
            return bit

        for cell in module["cells"].values():
            kind = modules[cell["type"]]
            if is_primitive(kind):
                pins = cell["connections"].items()
                loads.update(bit for pin, bits in pins if kind["ports"][pin]["direction"] == "input" for bit in bits)
                continue
            (inner, inner_worst), seen = summary(cell["type"]), {}
            worst = max(worst, inner_worst)
            for pin, bits in cell["connections"].items():
                for port_bit, bit in zip(kind["ports"][pin]["bits"], bits, strict=False):
                    if isinstance(port_bit, str) or isinstance(bit, str):  # a constant
                        continue
                    net, count = inner[port_bit]
                    if net not in seen:
                        seen[net] = bit
                        loads[bit] += count
                    elif root(bit) != root(seen[net]):  # it passes through
                        joined[root(bit)] = root(seen[net])
        totals = Counter[Any]()
        for bit, count in loads.items():
            totals[root(bit)] += count
        clocks = {root(bit) for port in _CLOCKS for bit in module["ports"].get(port, {}).get("bits", ())}
        count, bit = max(
            ((n, b) for b, n in totals.items() if b not in clocks and not isinstance(b, str)), default=(0, 0)
        )
        if count > worst[0]:
            names = (net for net, found in module.get("netnames", {}).items() if bit in found["bits"])
            worst = count, f"{name}.{min(names, key=lambda net: (net[0] in '$_', len(net)), default=bit)}"
        bits = (bit for port in module["ports"].values() for bit in port["bits"])
        return {bit: (root(bit), totals[root(bit)]) for bit in bits}, worst

    return summary(top)[1]


def die_crossings(modules: dict[str, Any], top: str, dies: int) -> list[int]:
    """The wires at each boundary. All that is in no die's module is on the first."""
    dies_of_net: defaultdict[Any, set[int]] = defaultdict(set)
    for cell in modules[top]["cells"].values():
        die = re.fullmatch(rf"{top}_die(\d)", cell["type"])
        for bit in itertools.chain.from_iterable(cell["connections"].values()):
            dies_of_net[bit].add(int(die[1]) if die else 0)
    clock = modules[top]["ports"]["aclk"]["bits"]
    ends = [
        (min(touched), max(touched))
        for bit, touched in dies_of_net.items()
        if bit not in clock and not isinstance(bit, str)
    ]
    return [sum(low <= boundary < high for low, high in ends) for boundary in range(dies - 1)]


def is_primitive(module: dict[str, Any]) -> bool:
    return bool(module["attributes"].get("blackbox") or module["attributes"].get("whitebox"))
