"""The last step of a transmitter, which turns one polarisation's samples into the codes of its two converters.

    code = clip(round(sample · level), ±highest)

The register CHANNELS may then exchange I and Q, and negate each of them. The clipping is symmetric, so that any code
can be negated.

Takes: The inputs are the real and the imaginary samples, and the registers LEVEL and CHANNELS.
Gives: The outputs are the codes of I and of Q, and the number of codes that clipped in each beat.
Model: `reference.dac`, in `model/transmitter/`, computes the same codes.
Latency: The level takes 3 clocks, rounding takes 1, and clipping takes 2. The exchange and the sign take 1 together.
"""

from collections.abc import Sequence
from typing import Any

from amaranth.hdl import Mux

from fiberdpd.hdl.blocks.requantise import round_bits
from fiberdpd.hdl.blocks.saturation import lane_sum
from fiberdpd.hdl.graph.block import MULTIPLY_CLOCKS
from fiberdpd.hdl.graph.description import describe
from fiberdpd.hdl.graph.interleaving import serialise
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Node, Stream
from fiberdpd.hdl.graph.wire import FLAG, Complex, Range, Wire
from fiberdpd.model.core.dac import DacStage
from fiberdpd.model.transmitter.dac import NEGATE_BITS, highest_code

_CLIP_CLOCKS = 2  # one to compare with the limits, and one to choose
_COMPARISON_LUTS = 3


def latency() -> int:
    """Return the clocks from a sample to its code."""
    return MULTIPLY_CLOCKS + 1 + _CLIP_CLOCKS + 1


def dac_codes(
    network: Network, stage: DacStage, polarisation: int, samples: Sequence[Stream], *, level: Stream, channels: Stream
) -> tuple[list[Stream], Stream]:
    """Add the nodes that make one polarisation's codes from its real and its imaginary samples.

    One copy of the node serves the fewest symbols that have a whole number of samples: at 3/2 samples per symbol, it
    serves 2 symbols. Its samples share the registers `level` and `channels`.

    Returns:
        The codes of I and of Q, and the number of codes that clipped in each beat.
    """
    samples_per_symbol = stage.input_format.rate
    description = describe(
        f"Turns the samples of polarisation {'XY'[polarisation]} into the converter's codes, and counts those that "
        "clip. The register CHANNELS may then exchange I and Q, and negate each.",
        f"code = round(sample * level), clipped at +-{highest_code(stage.bits)}",
    )
    node = network.node(f"dac_{'xy'[polarisation]}", description, stride=samples_per_symbol.denominator)
    codes: list[Complex] = []
    flags: list[Wire] = []
    for index in range(samples_per_symbol.numerator):
        sample = node.take_complex(samples, index)
        in_phase, in_phase_clipped = _scale_and_clip(node, f"i{index}", stage, sample.real, level)
        quadrature, quadrature_clipped = _scale_and_clip(node, f"q{index}", stage, sample.imaginary, level)
        codes.append(Complex(in_phase, quadrature))
        flags += [in_phase_clipped, quadrature_clipped]
    code_streams = _swap_and_negate(network, node, codes, polarisation, channels)
    return code_streams, _count_clipped(network, node, flags)


def _scale_and_clip(node: Node, name: str, stage: DacStage, sample: Wire, level: Stream) -> tuple[Wire, Wire]:
    """Return the code of one real sample, and a flag that is set where it clipped."""
    block = node.block
    highest = highest_code(stage.bits)
    code_range = Range(-highest, highest)
    scaled = block.multiply(f"{name}_scaled", sample, node.take(level))
    rounded = round_bits(block, f"{name}_rounded", scaled, stage.dropped_bits).at_shift(0)

    too_high = block.register(f"{name}_too_high", rounded.value > highest, FLAG, rounded.time, _COMPARISON_LUTS).value
    too_low = block.register(f"{name}_too_low", rounded.value < -highest, FLAG, rounded.time, _COMPARISON_LUTS).value
    low_bits = block.register(f"{name}_low_bits", rounded.value, code_range, rounded.time)

    limited = Mux(too_high, highest, Mux(too_low, -highest, low_bits.value))
    code = block.register(f"{name}_code", limited, code_range, low_bits.time, luts=code_range.bits)
    clipped = block.register(f"{name}_clipped", too_high | too_low, FLAG, low_bits.time, luts=1)
    return code, clipped


def _swap_and_negate(
    network: Network, node: Node, codes: list[Complex], polarisation: int, channels: Stream
) -> list[Stream]:
    """Exchange and negate the codes as the register CHANNELS says, and return the streams of I and of Q."""
    block = node.block
    time = max(part.time for code in codes for part in code)
    setting = node.take(channels, time=time - 1).value

    def copy_setting_bit(name: str, bit: int) -> Any:
        return block.register(name, setting[bit], FLAG, time - 1, mark="copy").value

    negate_i = copy_setting_bit("negate_i", 2 * polarisation)
    negate_q = copy_setting_bit("negate_q", 2 * polarisation + 1)
    swap = copy_setting_bit("swap_i_and_q", NEGATE_BITS + polarisation)
    streams = []
    for axis, negate in enumerate((negate_i, negate_q)):
        name = f"code_{'xy'[polarisation]}{'iq'[axis]}"
        words = []
        for index, code in enumerate(codes):
            straight = block.delay_until(code[axis], time)
            crossed = block.delay_until(code[1 - axis], time)
            selected = Mux(swap, crossed.value, straight.value)
            signed_code = (selected ^ negate.replicate(len(selected)).as_signed()) + negate  # −x is ~x + 1
            word = block.register(f"{name}{index}", signed_code, straight.bounds, time, luts=straight.bounds.bits)
            words.append(node.give(word.name, word))
        streams.append(serialise(network, name, words))
    return streams


def _count_clipped(network: Network, node: Node, flags: list[Wire]) -> Stream:
    """Add up a node's flags, first within the node and then over all its copies, into one count per beat."""
    name = f"{node.name}_clipped"
    count_per_copy = node.give(name, node.block.total(name, [(flag, 1) for flag in flags]))
    return lane_sum(network, f"{node.name}_saturations", count_per_copy)
