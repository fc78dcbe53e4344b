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

from fiberdpd.hdl.blocks.requantise import rounded
from fiberdpd.hdl.blocks.saturation import lane_sum
from fiberdpd.hdl.graph.block import MULTIPLY_CLOCKS
from fiberdpd.hdl.graph.description import describe
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Node, Stream
from fiberdpd.hdl.graph.turns import serialise
from fiberdpd.hdl.graph.wire import FLAG, Complex, Range, Wire
from fiberdpd.model.core.dac import DacStage
from fiberdpd.model.transmitter.dac import NEGATE_BITS, highest_code

_CLIP_CLOCKS = 2


def latency() -> int:
    return MULTIPLY_CLOCKS + 1 + _CLIP_CLOCKS + 1


def dac_codes(
    network: Network, stage: DacStage, polarisation: int, samples: Sequence[Stream], level: Stream, channels: Stream
) -> tuple[list[Stream], Stream]:
    """One node serves the fewest symbols that have a whole number of samples, so that they share the settings."""
    rate = stage.given.rate
    highest = highest_code(stage.bits)
    description = describe(
        f"Turns the samples of polarisation {'XY'[polarisation]} into the converter's codes, and counts those that "
        "clip. The register CHANNELS may then exchange I and Q, and negate each.",
        f"code = round(sample * level), clipped at +-{highest}",
    )
    node = network.node(f"dac_{'xy'[polarisation]}", description, stride=rate.denominator)
    codes: list[Complex] = []
    flags: list[Wire] = []
    for index in range(rate.numerator):
        sample = node.take_complex(samples, index)
        in_phase, in_phase_clipped = _code(node, f"i{index}", stage, sample.real, level)
        quadrature, quadrature_clipped = _code(node, f"q{index}", stage, sample.imaginary, level)
        codes.append(Complex(in_phase, quadrature))
        flags += [in_phase_clipped, quadrature_clipped]
    return _routed_streams(network, node, codes, polarisation, channels), _count(network, node, flags)


def _code(node: Node, name: str, stage: DacStage, sample: Wire, level: Stream) -> tuple[Wire, Wire]:
    """Return the code, and a flag that it clipped."""
    block = node.block
    highest = highest_code(stage.bits)
    scaled = block.multiply(f"{name}_scaled", sample, node.take(level))
    exact = rounded(block, f"{name}_rounded", scaled, stage.dropped_bits).at_shift(0)

    over = block.register(f"{name}_too_high", exact.value > highest, FLAG, exact.time, 3).value
    under = block.register(f"{name}_too_low", exact.value < -highest, FLAG, exact.time, 3).value
    bounds = Range(-highest, highest)
    low_bits = block.register(f"{name}_low_bits", exact.value, bounds, exact.time)

    clipped = Mux(over, highest, Mux(under, -highest, low_bits.value))
    code = block.register(f"{name}_code", clipped, bounds, low_bits.time, bounds.bits)
    return code, block.register(f"{name}_clipped", over | under, FLAG, low_bits.time, 1)


def _routed_streams(
    network: Network, node: Node, codes: list[Complex], polarisation: int, channels: Stream
) -> list[Stream]:
    block = node.block
    time = max(axis.time for code in codes for axis in code)
    setting = node.take(channels, time=time - 1).value

    def switch(name: str, bit: int) -> Any:
        return block.register(name, setting[bit], FLAG, time - 1, mark="copy").value

    negate = [switch("negate_i", 2 * polarisation), switch("negate_q", 2 * polarisation + 1)]
    swap = switch("swap_i_and_q", NEGATE_BITS + polarisation)
    streams = []
    for axis, letter in enumerate("iq"):
        name = f"code_{'xy'[polarisation]}{letter}"
        words = []
        for index, code in enumerate(codes):
            straight, crossed = block.at(code[axis], time), block.at(code[1 - axis], time)
            chosen = Mux(swap, crossed.value, straight.value)
            signed = (chosen ^ negate[axis].replicate(len(chosen)).as_signed()) + negate[axis]
            word = block.register(f"{name}{index}", signed, straight.bounds, time, straight.bounds.bits)
            words.append(node.give(word.name, word))
        streams.append(serialise(network, name, words))
    return streams


def _count(network: Network, node: Node, flags: list[Wire]) -> Stream:
    """Sum the flags of all copies of that node, for each beat."""
    name = f"{node.name}_clipped"
    in_lane = node.give(name, node.block.total(name, ((flag, 1) for flag in flags)))
    return lane_sum(network, f"{node.name}_saturations", in_lane)
