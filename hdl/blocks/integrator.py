"""A running sum over a stream that has a word in every lane, as the run filters need it.

Only one accumulator feeds back from clock to clock. A parallel prefix network around it finds the sums of the other
lanes, with two adders per lane.

    sum[t] = start + Σ_(u ≤ t) x[u], wrapping

Takes: The inputs are x in every lane, and the flag `clear`, which holds the sum at its start.
Gives: The output is the sum in every lane.
Model: `reference.integrator` computes the same sum, without wrapping.
Latency: The sum takes at most 2·⌈log₂ lanes⌉ + 1 clocks.
"""

from dataclasses import replace
from typing import NamedTuple

from amaranth.hdl import Mux

from fiberdpd.hdl.graph.block import Block
from fiberdpd.hdl.graph.description import describe
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Stream, offset_suffix
from fiberdpd.hdl.graph.wire import FLAG, Range, Wire, tree_clocks


class _IntegratorShape(NamedTuple):
    """All that an integrator's module depends on. The ranges are of whole numbers, so that many streams share it."""

    lanes: int
    input_range: Range
    sum_range: Range
    start: int

    @property
    def module_name(self) -> str:
        signedness = "s" if self.input_range.low < 0 else "u"
        name = f"integrator_{signedness}{self.input_range.bits}_to_s{self.sum_range.bits}"
        return f"{name}_from{offset_suffix(self.start)}" if self.start else name


def latency(lanes: int) -> int:
    """Return the largest latency for a number of lanes, in clocks."""
    return 2 * tree_clocks(lanes) + 1


def integrate(network: Network, stream: Stream, clear: Stream, bits: int, start: int = 0) -> Stream:
    """Return the running sum of a stream.

    The sum wraps in a signed word of `bits` bits, or of the stream's width if that is larger. While `clear` is high it
    is held at `start`, which counts in units of the stream's lowest stored bit.
    """
    name = f"{stream.name}_summed"
    bounds = stream.bounds
    if bounds.zero:
        return Stream(name, Range(start, start, bounds.shift, bounds.fraction_bits))

    input_range = Range.signed(bounds.bits) if bounds.low < 0 else Range.unsigned(bounds.bits)
    sum_range = Range.signed(max(bits, bounds.bits))
    shape = _IntegratorShape(network.lanes, input_range, sum_range, start)
    block = network.shared(shape.module_name, _integrator_block, shape)
    node = network.node(name, block, across=True)

    scaled_sum_range = replace(sum_range, shift=bounds.shift, fraction_bits=bounds.fraction_bits)
    running_sum = Stream(name, scaled_sum_range, node, block.outputs["sum_lane0"].time)
    lanes = range(network.lanes)
    node.reads = {f"x_lane{lane}": (stream, lane) for lane in lanes}
    node.reads["clear"] = (clear, 0)
    node.results = {f"sum_lane{lane}": (running_sum, lane) for lane in lanes}
    return running_sum


def _integrator_block(name: str, stalls: bool, shape: _IntegratorShape) -> Block:
    description = describe(
        "Keeps a running sum across the lanes, with a parallel prefix network around one accumulator. "
        "Streams of several scales share this module, so its words are whole numbers. The sum may wrap.",
        f"sum[t] = {shape.start} + x[0] + ... + x[t], where t counts from the last clock in which clear was high",
    )
    block = Block(name, description, stalls)
    inputs = [block.input(f"x_lane{lane}", shape.input_range) for lane in range(shape.lanes)]
    sums, _ = block.aligned(_prefix_sums(block, shape, inputs, lanes_per_word=1))
    for lane, wire in enumerate(sums):
        block.output(f"sum_lane{lane}", wire)
    return block


def _prefix_sums(block: Block, shape: _IntegratorShape, words: list[Wire], lanes_per_word: int) -> list[Wire]:
    """Return the running sum up to each word, where a word is the sum of `lanes_per_word` neighbouring lanes.

    The words are added in pairs, and a recursive call gives the running sum at the end of each pair. Subtracting a
    pair's second word from that gives the running sum at its first.
    """
    if len(words) == 1:
        return [_accumulate(block, shape, words[0])]

    # The pairs are keyed by their first lane. The last of them may hold only one word.
    pairs = {index * lanes_per_word: words[index : index + 2] for index in range(0, len(words), 2)}
    pair_sums = []
    for first_lane, pair in pairs.items():
        if len(pair) == 2:
            name = f"x_lanes{first_lane}_to{first_lane + 2 * lanes_per_word - 1}"
            pair_sums.append(block.add(name, pair[0], pair[1], within=shape.sum_range))
        else:
            pair_sums.append(pair[0])

    sums_at_pair_ends = _prefix_sums(block, shape, pair_sums, 2 * lanes_per_word)
    sums = []
    for (first_lane, pair), sum_at_end in zip(pairs.items(), sums_at_pair_ends, strict=True):
        if len(pair) == 2:
            name = f"sum_lane{first_lane + lanes_per_word - 1}"
            sums.append(block.add(name, sum_at_end, pair[1], sign=-1, within=shape.sum_range))
        sums.append(sum_at_end)
    return sums


def _accumulate(block: Block, shape: _IntegratorShape, beat_sum: Wire) -> Wire:
    """Add each beat's sum to a register, and return that register."""
    bounds = shape.sum_range
    total = block.state("total", bounds.shape, format=bounds.format)
    clear = block.state("clearing", 1, mark="copy")
    block.m.d.sync += clear.eq(block.input("clear", FLAG).value)
    next_total = block.hold_if_stalled(total + beat_sum.value, total)
    block.m.d.sync += total.eq(Mux(clear, shape.start, next_total))
    block.cost.update(luts=bounds.bits, ffs=bounds.bits + 1)
    return Wire(total, bounds, beat_sum.time + 1, total.name)
