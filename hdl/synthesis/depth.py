"""The deepest logic between registers in a hierarchical Xilinx netlist from Yosys."""

import functools
import re
from typing import Any

from fiberdpd.hdl.synthesis.nets import is_primitive

_LUT = re.compile(r"LUT\d|INV")
_FREE = re.compile(r"CARRY\d|MUXF\d|DSP48E\d|BUFG")  # passes a path on, and is no LUT
_MEMORY_ADDRESS = re.compile(r"ADDR[A-H]|D?PRA\d?|A\d?")
_REGISTER = -1

# LUT levels to a net, from registers or from each input net of its module.
_Depths = dict[int, int]


def lut_levels(modules: dict[str, Any], top: str) -> int:
    @functools.cache
    def summary(name: str) -> tuple[dict[tuple[str, int], _Depths], _Depths]:
        """The depths of a module's output bits, and of all its register inputs together."""
        drivers: dict[int, list[tuple[Any, int]]] = {}  # a net's sources, each with the levels between
        ends: list[tuple[Any, int]] = []
        for cell in modules[name]["cells"].values():
            kind = cell["type"]
            pins = cell["connections"]
            inputs = [
                (pin, bit) for pin in pins if modules[kind]["ports"][pin]["direction"] == "input" for bit in pins[pin]
            ]
            if not is_primitive(modules[kind]):
                inner = (bit for pin in dict(inputs) for bit in modules[kind]["ports"][pin]["bits"])
                outer = dict(zip(inner, (bit for _, bit in inputs), strict=True))
                outputs, inner_ends = summary(kind)
                for (pin, index), depths in outputs.items():
                    if pin in pins:
                        drivers[pins[pin][index]] = [
                            (outer.get(source, _REGISTER), levels) for source, levels in depths.items()
                        ]
                ends += [(outer.get(source, _REGISTER), levels) for source, levels in inner_ends.items()]
                continue
            if _LUT.fullmatch(kind) or _FREE.fullmatch(kind):
                sources = [(bit, int(bool(_LUT.fullmatch(kind)))) for _, bit in inputs]
            else:
                ends += [(bit, 0) for _, bit in inputs]
                in_luts = kind.startswith("RAM") and not kind.startswith("RAMB")
                sources = [(bit, 1) for pin, bit in inputs if in_luts and _MEMORY_ADDRESS.fullmatch(pin)] or [
                    (_REGISTER, 0)
                ]
            drivers |= {
                bit: sources
                for pin in pins
                if modules[kind]["ports"][pin]["direction"] == "output"
                for bit in pins[pin]
            }

        @functools.cache
        def depths_of(bit: Any) -> _Depths:
            if bit in drivers:
                return deepest(drivers[bit])
            return {} if isinstance(bit, str) else {bit: 0}  # a string is a constant

        def deepest(sources: list[tuple[Any, int]]) -> _Depths:
            found: _Depths = {}
            for bit, levels in sources:
                for source, depth in depths_of(bit).items():
                    found[source] = max(found.get(source, 0), depth + levels)
            return found

        ports = modules[name]["ports"].items()
        outputs = {
            (pin, i): depths_of(bit)
            for pin, port in ports
            if port["direction"] == "output"
            for i, bit in enumerate(port["bits"])
        }
        return outputs, deepest(ends)

    outputs, ends = summary(top)
    return max((depth for depths in (ends, *outputs.values()) for depth in depths.values()), default=0)
