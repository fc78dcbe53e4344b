"""One piece of the transmit filter: an adder graph, with a register after every adder.

    slot = ⌊a / 2^a_drop⌋ ± ⌊b / 2^b_drop⌋, with b rounded by the carry input        or        slot = clip(a)

The forward transform, the weights and the inverse transform are each such a graph. Both polarisations use one module.

Takes: `x<n>`, for each input of the graph that it reads.
Gives: `y<n>`, for each output that is not always 0, and `saturated` if anything can clip.
Model: `reference.adders`, in `model/transmitter/`.
Latency: the longest chain of steps.
"""

import functools
from typing import Any

from amaranth.hdl import Cat, Const

from fiberdpd.hdl.blocks.narrow import narrow
from fiberdpd.hdl.graph.block import Block
from fiberdpd.hdl.graph.outline import Outline
from fiberdpd.hdl.graph.wire import Range, Wire
from fiberdpd.model.predistorter.formats import Format
from fiberdpd.model.transmitter.adders import AdderGraph, Step


def latency(graph: AdderGraph) -> int:
    clocks = [0] * (1 + graph.inputs)
    for step in graph.steps:
        clocks.append(1 + max(clocks[step.a], clocks[step.b]))
    return max(clocks)


def adder_block(name: str, stalls: bool, graph: AdderGraph, last_exponent: int | None = None) -> Block:
    """Outputs are the bare numbers of their slots. With `last_exponent`, all have one range and that last place."""
    # The waits inside are short, and flip-flops are to spare where LUTs are not.
    return _filled(Block(name, stalls, shifts_in_luts=False), graph, last_exponent)


def adder_outline(name: str, stalls: bool, graph: AdderGraph, last_exponent: int | None = None) -> Block:
    """Of `adder_block`, which has thousands of registers."""
    make = functools.partial(adder_block, name, stalls, graph, last_exponent)
    return _filled(Outline(name, stalls, False, make), graph, last_exponent)


def _filled(block: Block, graph: AdderGraph, last_exponent: int | None) -> Block:
    slots = [Wire.of(0), *_inputs(block, graph)]
    flags = []
    for slot, step in graph.numbered_steps():
        if step.kind == "clip":
            wire, flag = narrow(block, slots[step.a], Format(graph.bits(slot), 0), 0)
            flags.append(flag)
        else:
            wire = _adder(block, step, slots[step.a], slots[step.b], Range(*graph.ranges[slot]), graph.step_luts(slot))
        slots.append(wire)

    outputs, time = block.aligned([slots[value.slot] for value in graph.outputs])
    if last_exponent is not None:
        outputs = _made_alike(outputs, [value.exponent - last_exponent for value in graph.outputs], time)
    for index, wire in enumerate(outputs):
        block.output(f"y{index}", wire)
    block.output("saturated", block.any(flags))
    return block


def _inputs(block: Block, graph: AdderGraph) -> list[Wire]:
    used = graph.used_inputs
    return [
        block.input(f"x{index}", Range(*graph.ranges[index + 1])) if index in used else Wire.of(0)
        for index in range(graph.inputs)
    ]


def _made_alike(outputs: list[Wire], shifts: list[int], time: int) -> list[Wire]:
    shifted = [(wire << shift).at_shift(0) for wire, shift in zip(outputs, shifts, strict=True)]
    bounds = Range(min(wire.bounds.low for wire in shifted), max(wire.bounds.high for wire in shifted))
    return [Wire(wire.value, bounds, time) for wire in shifted]


def _adder(block: Block, step: Step, a: Wire, b: Wire, bounds: Range, luts: int) -> Wire:
    (a, b), time = block.aligned([a, b])
    return block.register(lambda: _sum(step, a.value, b.value), bounds, time, "sum", luts)


def _sum(step: Step, a: Any, b: Any) -> Any:
    x = a.shift_right(step.a_drop)
    y = b.shift_right(step.b_drop)
    if step.rounds:  # one more bit below both, which carries or borrows just when b's first lost bit is set
        first_lost = b.shift_right(step.b_drop - 1)[0]
        x = Cat(Const(step.kind == "add", 1), x).as_signed()
        y = Cat(first_lost, y).as_signed()
    total = x + y if step.kind == "add" else x - y
    return total.shift_right(step.rounds)
