"""Two ways to put a block into a design: as an instance of a Verilog module, or as Amaranth logic."""

from collections.abc import Callable, Mapping
from typing import Any

from amaranth.hdl import ClockSignal, Instance

from fiberdpd.hdl.graph.block import Block

# From a block, which of its copies this is, and the values at its inputs and outputs by port, to a submodule.
Place = Callable[[Block, int, dict[str, Any], dict[str, Any]], Any]


def instances(prefix: str) -> Place:
    """Each block's module is written once, as `<prefix>_<name>`, however many lanes use it."""

    def place(block: Block, copy: int, inputs: dict[str, Any], outputs: dict[str, Any]) -> Any:
        ports = {f"i_{name}": value for name, value in inputs.items()}
        ports |= {f"o_{name}": value for name, value in outputs.items()}
        return Instance(f"{prefix}_{block.name}", i_clk=ClockSignal(), **ports)

    return place


def inline(blocks_of_copy: Callable[[int], Mapping[str, Block]]) -> Place:
    """Amaranth logic can stand in one place only, so every copy is made anew, and is found by its name."""

    def place(block: Block, copy: int, inputs: dict[str, Any], outputs: dict[str, Any]) -> Any:
        logic = block.again().with_logic() if block.again else blocks_of_copy(copy)[block.name]
        for name, value in inputs.items():
            logic.m.d.comb += (logic.step if name == "step" else logic.inputs[name].value).eq(value)
        logic.m.d.comb += [value.eq(logic.outputs[name].value) for name, value in outputs.items()]
        return logic.m

    return place
