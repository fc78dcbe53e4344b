"""One polarisation's samples as the converter's codes.

    code = clip(round(sample · level), ±highest)        then I and Q change places, and each its sign, if asked

Takes: the real and imaginary samples, and the registers LEVEL and CHANNELS.
Gives: the codes of I and of Q, and how many clipped in each beat.
Model: `reference.dac`, in `model/transmitter/`.
Latency: 3 for the level, 1 to round, 2 to clip, and 1 for the swap and the sign.
"""

from collections.abc import Sequence
from typing import Any

from amaranth.hdl import Mux

from fiberdpd.hdl.blocks.narrow import narrow
from fiberdpd.hdl.blocks.saturation import lane_sum
from fiberdpd.hdl.graph.block import MULTIPLY_CLOCKS, Block
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Node, Stream
from fiberdpd.hdl.graph.turns import serialise
from fiberdpd.hdl.graph.wire import FLAG, Complex, Range, Wire
from fiberdpd.model.core.dac import DacStage
from fiberdpd.model.predistorter.formats import Format
from fiberdpd.model.transmitter.dac import NEGATE_BITS, highest_code

_UNCLIPPED = Format(62, 0)
_CLIP_CLOCKS = 2


def latency() -> int:
    return MULTIPLY_CLOCKS + 1 + _CLIP_CLOCKS + 1


def dac_codes(
    network: Network, stage: DacStage, polarisation: int, samples: Sequence[Stream], level: Stream, channels: Stream
) -> tuple[list[Stream], Stream]:
    """One node serves the fewest symbols that have a whole number of samples, so that they share the settings."""
    rate = stage.given.rate
    node = network.node(f"dac_{'xy'[polarisation]}", stride=rate.denominator)
    codes: list[Complex] = []
    flags: list[Wire] = []
    for index in range(rate.numerator):
        sample = node.take_complex(samples, index)
        in_phase, in_phase_clipped = _code(node, stage, sample.real, level)
        quadrature, quadrature_clipped = _code(node, stage, sample.imaginary, level)
        codes.append(Complex(in_phase, quadrature))
        flags += [in_phase_clipped, quadrature_clipped]
    return _routed_streams(network, node, codes, polarisation, channels), _count(network, node, flags)


def _code(node: Node, stage: DacStage, sample: Wire, level: Stream) -> tuple[Wire, Wire]:
    """The code, and a flag that it clipped."""
    block = node.block
    highest = highest_code(stage.bits)
    rounded, _ = narrow(block, block.multiply(sample, node.take(level)), _UNCLIPPED, stage.dropped_bits)
    exact = rounded.at_shift(0)

    over = block.register(exact.value > highest, FLAG, exact.time, "beyond", 3).value
    under = block.register(exact.value < -highest, FLAG, exact.time, "beyond", 3).value
    bounds = Range(-highest, highest)
    low_bits = block.register(exact.value, bounds, exact.time, "low")

    clipped = Mux(over, highest, Mux(under, -highest, low_bits.value))
    code = block.register(clipped, bounds, low_bits.time, "clipped", bounds.bits)
    return code, block.register(over | under, FLAG, low_bits.time, "saturated", 1)


def _routed_streams(
    network: Network, node: Node, codes: list[Complex], polarisation: int, channels: Stream
) -> list[Stream]:
    time = max(axis.time for code in codes for axis in code)
    setting = node.take(channels, time=time - 1).value

    def switch(bit: int) -> Any:
        return node.block.register(setting[bit], FLAG, time - 1, "setting", mark="copy").value

    negate = [switch(2 * polarisation), switch(2 * polarisation + 1)]
    swap = switch(NEGATE_BITS + polarisation)
    streams = []
    for axis, letter in enumerate("iq"):
        words = [_routed(node.block, code[axis], code[1 - axis], swap, negate[axis], time) for code in codes]
        given = [node.give(f"{node.name}{letter}{index}", word) for index, word in enumerate(words)]
        streams.append(serialise(network, f"{node.name}{letter}", given))
    return streams


def _routed(block: Block, straight: Wire, crossed: Wire, swap: Any, negate: Any, time: int) -> Wire:
    straight = block.at(straight, time)
    crossed = block.at(crossed, time)
    chosen = Mux(swap, crossed.value, straight.value).as_unsigned()
    signed = (chosen ^ negate.replicate(len(chosen))) + negate
    return block.register(signed, straight.bounds, time, "code", straight.bounds.bits)


def _count(network: Network, node: Node, flags: list[Wire]) -> Stream:
    """The flags of all copies of that node, summed for each beat."""
    in_lane = node.give(f"{node.name}_clipped", node.block.total((flag, 1) for flag in flags))
    return lane_sum(network, f"{node.name}_count", in_lane)
