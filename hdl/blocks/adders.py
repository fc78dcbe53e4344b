"""One piece of the transmit filter: an adder graph, with a register after every adder.

    slot = ⌊a / 2^a_drop⌋ ± ⌊b / 2^b_drop⌋, with b rounded by the carry input        or        slot = clip(a)

The forward transform, the weights and the inverse transform are each such a graph. Both polarisations use one module.

Takes: each input of the graph that it reads.
Gives: each output that is not always 0, and `saturated` if anything can clip.
Model: `reference.adders`, in `model/transmitter/`.
Latency: the longest chain of steps.
"""

from collections import Counter
from typing import Any, NamedTuple

from amaranth.hdl import Cat, Const

from fiberdpd.hdl.blocks.requantise import requantise
from fiberdpd.hdl.graph.block import Block
from fiberdpd.hdl.graph.description import Description
from fiberdpd.hdl.graph.wire import Range, Wire
from fiberdpd.model.predistorter.formats import Format
from fiberdpd.model.transmitter.adders import AdderGraph, AdderStep


class GraphLabels(NamedTuple):
    """What a reader is told about a graph, which is itself only numbers."""

    description: Description
    inputs: tuple[str, ...]
    outputs: tuple[str, ...]
    shared: str  # the name of a sum that several outputs need


class SampleFormat(NamedTuple):
    """The common format of the outputs of the last piece."""

    exponent: int  # of its last place, as the graph counts
    fraction_bits: int


def latency(graph: AdderGraph) -> int:
    return max(_levels(graph))


def adder_block(
    name: str, stalls: bool, graph: AdderGraph, labels: GraphLabels, samples: SampleFormat | None = None
) -> Block:
    """Make the block of a graph. Its outputs are the bare numbers of their slots, unless they are `samples`."""
    # The waits inside are short, and flip-flops are to spare where LUTs are not.
    block = Block(name, labels.description, stalls, shifts_in_luts=False)
    used = graph.used_inputs
    slots = [Wire.of(0)]
    for index, port in enumerate(labels.inputs):
        slots.append(block.input(port, Range(*graph.ranges[index + 1])) if index in used else Wire.of(0))
    names = _slot_names(graph, labels)
    flags = []
    for slot, step in graph.numbered_steps():
        if step.kind == "clip":
            wire, flag = requantise(block, names[slot], slots[step.a], Format(graph.bits(slot), 0))
            flags.append(flag)
        else:
            (a, b), time = block.aligned([slots[step.a], slots[step.b]])
            total = _sum(step, a.value, b.value)
            wire = block.register(names[slot], total, Range(*graph.ranges[slot]), time, graph.step_luts(slot))
        slots.append(wire)

    outputs, time = block.aligned([slots[value.slot] for value in graph.outputs])
    if samples:
        shifts = [value.exponent - samples.exponent for value in graph.outputs]
        outputs = _made_alike(outputs, shifts, time, samples.fraction_bits)
    for port, wire in zip(labels.outputs, outputs, strict=True):
        block.output(port, wire)
    block.output("saturated", block.any("saturated", flags))
    return block


def _levels(graph: AdderGraph) -> list[int]:
    """Return, for each slot, the longest chain of steps that leads to it."""
    levels = [0] * (1 + graph.inputs)
    for step in graph.steps:
        levels.append(1 + max(levels[step.a], levels[step.b]))
    return levels


def _slot_names(graph: AdderGraph, labels: GraphLabels) -> dict[int, str]:
    """Name each step after the one output that it leads to, or as a shared sum, with its level in the graph."""
    results = {value.slot: port for value, port in reversed([*zip(graph.outputs, labels.outputs, strict=True)])}
    leads_to = dict(results)
    for slot, step in reversed([*graph.numbered_steps()]):
        stem = leads_to.setdefault(slot, labels.shared)
        for operand in (step.a, step.b):
            leads_to[operand] = stem if leads_to.get(operand, stem) == stem else labels.shared
    levels = _levels(graph)
    counts = Counter[str]()
    names = {}
    for slot, _ in graph.numbered_steps():
        stem = f"{leads_to[slot]}_level{levels[slot]}"
        names[slot] = results.get(slot) or f"{stem}_{counts[stem]}"
        counts[stem] += 1
    return names


def _made_alike(outputs: list[Wire], shifts: list[int], time: int, fraction_bits: int) -> list[Wire]:
    shifted = [(wire << shift).at_shift(0) for wire, shift in zip(outputs, shifts, strict=True)]
    low, high = min(wire.bounds.low for wire in shifted), max(wire.bounds.high for wire in shifted)
    return [Wire(wire.value, Range(low, high, 0, fraction_bits), time) for wire in shifted]


def _sum(step: AdderStep, a: Any, b: Any) -> Any:
    x = a.shift_right(step.a_drop) if step.a_drop else a
    y = b.shift_right(step.b_drop) if step.b_drop else b
    if step.rounds:  # one more bit below both, which carries or borrows just when b's first lost bit is set
        first_lost = b.shift_right(step.b_drop - 1)[0]
        x = Cat(Const(step.kind == "add", 1), x).as_signed()
        y = Cat(first_lost, y).as_signed()
    total = x + y if step.kind == "add" else x - y
    return total.shift_right(1) if step.rounds else total
