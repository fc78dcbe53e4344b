"""One piece of the transmit filter, built from an adder graph with a register after every adder.

The forward transform, the constant weights and the inverse transform are each such a graph. A graph keeps its numbers
in slots, and each of its steps fills one slot from earlier ones. Both polarisations use one module if their graphs are
the same.

    slot = ⌊a / 2^a_drop⌋ ± ⌊b / 2^b_drop⌋, with b rounded by the carry input        or        slot = clip(a)

Takes: The inputs are those inputs of the graph that it reads.
Gives: The outputs are those of the graph that are not always 0, and the flag `saturated` if any step can clip.
Model: `reference.adders`, in `model/transmitter/`, computes the same words.
Latency: Each step of the graph's longest chain takes 1 clock.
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
    """The comment and the names for the Verilog of an adder graph, which itself holds only numbers."""

    description: Description
    inputs: tuple[str, ...]  # the names of the input ports
    outputs: tuple[str, ...]  # the names of the output ports
    shared: str  # the start of the name of any sum that several outputs need


class SampleFormat(NamedTuple):
    """The common format of the outputs of the filter's last piece, which are the samples."""

    exponent: int  # of a sample's last place, on the scale of the exponents of the graph's outputs
    fraction_bits: int


def latency(graph: AdderGraph) -> int:
    """Return the latency in clocks."""
    return max(_slot_levels(graph))


def adder_block(
    name: str, stalls: bool, graph: AdderGraph, labels: GraphLabels, sample_format: SampleFormat | None = None
) -> Block:
    """Make the block of an adder graph.

    Its outputs are the whole numbers in their slots, each at its own scale. With a `sample_format`, they are all
    shifted into that one format.
    """
    # The delays inside are short, and are made of flip-flops because those are less scarce than LUTs.
    block = Block(name, labels.description, stalls, shifts_in_luts=False)
    slots = [Wire.of(0), *_input_slots(block, graph, labels)]
    slot_names = _name_slots(graph, labels)
    flags = []
    for slot, step in graph.numbered_steps():
        if step.kind == "clip":
            wire, flag = requantise(block, slot_names[slot], slots[step.a], Format(graph.bits(slot), 0))
            flags.append(flag)
        else:
            (a, b), time = block.aligned([slots[step.a], slots[step.b]])
            total = _add_or_subtract(step, a.value, b.value)
            wire = block.register(slot_names[slot], total, Range(*graph.ranges[slot]), time, graph.step_luts(slot))
        slots.append(wire)

    outputs, time = block.aligned([slots[output.slot] for output in graph.outputs])
    if sample_format:
        outputs = _in_sample_format(graph, outputs, sample_format, time)
    for port, wire in zip(labels.outputs, outputs, strict=True):
        block.output(port, wire)
    block.output("saturated", block.any("saturated", flags))
    return block


def _input_slots(block: Block, graph: AdderGraph, labels: GraphLabels) -> list[Wire]:
    """Return a wire for each input of the graph: a port if the graph reads it, and otherwise 0."""
    used_inputs = graph.used_inputs
    wires = []
    for index, port in enumerate(labels.inputs):
        slot = index + 1  # slot 0 holds the constant 0
        wires.append(block.input(port, Range(*graph.ranges[slot])) if index in used_inputs else Wire.of(0))
    return wires


def _add_or_subtract(step: AdderStep, a: Any, b: Any) -> Any:
    """Return the result of a step that adds or subtracts, from the values of its two operands."""
    left = a.shift_right(step.a_drop) if step.a_drop else a
    right = b.shift_right(step.b_drop) if step.b_drop else b
    if step.rounds:
        # An extra bit below both operands carries, or borrows, exactly when the first bit that b loses is set.
        first_lost_bit = b.shift_right(step.b_drop - 1)[0]
        left = Cat(Const(step.kind == "add", 1), left).as_signed()
        right = Cat(first_lost_bit, right).as_signed()
    total = left + right if step.kind == "add" else left - right
    return total.shift_right(1) if step.rounds else total


def _in_sample_format(graph: AdderGraph, outputs: list[Wire], sample_format: SampleFormat, time: int) -> list[Wire]:
    """Shift the graph's outputs to the samples' last place, and give them all one range."""
    samples = [
        (wire << (output.exponent - sample_format.exponent)).at_shift(0)
        for wire, output in zip(outputs, graph.outputs, strict=True)
    ]
    low = min(sample.bounds.low for sample in samples)
    high = max(sample.bounds.high for sample in samples)
    bounds = Range(low, high, 0, sample_format.fraction_bits)
    return [Wire(sample.value, bounds, time) for sample in samples]


def _slot_levels(graph: AdderGraph) -> list[int]:
    """Return the level of each slot, which is the length of the longest chain of steps that leads to it."""
    levels = [0] * (1 + graph.inputs)
    for step in graph.steps:
        levels.append(1 + max(levels[step.a], levels[step.b]))
    return levels


def _name_slots(graph: AdderGraph, labels: GraphLabels) -> dict[int, str]:
    """Name the register of each step, by its slot.

    An output has the name of its first port. Any other step is named after what it leads to, with its level and a
    serial number.
    """
    ports: dict[int, str] = {}
    for output, port in zip(graph.outputs, labels.outputs, strict=True):
        ports.setdefault(output.slot, port)
    destinations = _slot_destinations(graph, ports, labels.shared)
    levels = _slot_levels(graph)
    stem_counts = Counter[str]()
    names = {}
    for slot, _ in graph.numbered_steps():
        stem = f"{destinations[slot]}_level{levels[slot]}"
        names[slot] = ports.get(slot, f"{stem}_{stem_counts[stem]}")
        stem_counts[stem] += 1
    return names


def _slot_destinations(graph: AdderGraph, ports: dict[int, str], shared_name: str) -> dict[int, str]:
    """Return for each slot the one output port that it leads to, or `shared_name` if there is not exactly one."""
    destinations = dict(ports)
    for slot, step in reversed(list(graph.numbered_steps())):
        destination = destinations.setdefault(slot, shared_name)
        for operand in (step.a, step.b):
            if operand not in destinations:
                destinations[operand] = destination
            elif destinations[operand] != destination:
                destinations[operand] = shared_name
    return destinations
