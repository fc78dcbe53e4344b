"""One path's correction for the modulator's sine.

    sample + round(cube[the sample's top bits] · strength)        strength = cubic · level², once for each beat

Takes: a path's samples, and the register LEVEL.
Gives: the corrected samples.
Model: `reference.sine`, in `model/transmitter/`.
Latency: 1 to clip the top bits, 1 for the table, 3 to multiply, 1 to round and 1 to add.
"""

from fiberdpd.hdl.blocks.bank import Bank
from fiberdpd.hdl.blocks.field import COMPONENTS
from fiberdpd.hdl.blocks.requantise import requantise, rounded
from fiberdpd.hdl.graph.block import MULTIPLY_CLOCKS, Block, LookupTable
from fiberdpd.hdl.graph.description import describe
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Stream
from fiberdpd.hdl.graph.turns import serialise
from fiberdpd.hdl.graph.wire import Wire, times_constant
from fiberdpd.model.core.sine import SineStage
from fiberdpd.model.transmitter.sine import (
    CUBE_FRACTION_BITS,
    CUBIC,
    LEVEL_SQUARED,
    STRENGTH,
    correction_fraction_bits,
    cubes,
)

_TO_THE_CUBE_CLOCKS = 2


def latency() -> int:
    return _TO_THE_CUBE_CLOCKS + MULTIPLY_CLOCKS + 2


def level_squared(network: Network, level: Stream) -> Stream:
    description = describe("Squares the register LEVEL.", "level_squared = saturate(floor(level * level))")
    node = network.node("level_squared", description, across=True)
    word = node.take(level)
    square, _ = requantise(node.block, node.name, node.block.multiply("square", word, word), LEVEL_SQUARED)
    return node.give(node.name, square)


def strength(network: Network, stage: SineStage, path: int, square: Stream, bank: Bank | None) -> Stream:
    """Return the factor of one path's cubes, for each beat. With a `bank`, the cubic is loaded."""
    if bank:
        bank.provide([path])
    cubic = "cubic" if bank else f"{stage.cubics[path]} / {2**CUBIC.fraction_bits}"
    description = describe(
        f"Finds how strongly the modulator's sine bends the path {COMPONENTS[path].upper()} at the present level.",
        f"strength = saturate(floor({cubic} * level_squared))",
    )
    node = network.node(f"strength_{COMPONENTS[path]}", description, across=True)
    block = node.block
    if bank:
        product = block.multiply(
            "exact", node.take(square), bank.value(node, path, 0, CUBIC.fraction_bits), b_held=True
        )
    else:
        product = block.total("exact", times_constant(node.take(square), stage.cubics[path], CUBIC.fraction_bits))
    word, _ = requantise(block, node.name, product, STRENGTH)
    return node.give(node.name, word)


def corrected(network: Network, stage: SineStage, path: int, samples: Stream, strengths: Stream) -> Stream:
    """One node serves the fewest symbols that have a whole number of samples, so that they share the strength."""
    rate = stage.given.rate
    name = f"bent_{COMPONENTS[path]}"
    description = describe(
        f"Bends the samples of the path {COMPONENTS[path].upper()} against the modulator's sine. "
        "The cube is read from a table, by the sample's top bits.",
        "bent = sample + round(strength * (sample / full scale)^3 * full scale)",
    )
    # A sample waits for its correction in flip-flops, which are to spare where LUTs are not.
    node = network.node(name, Block(name, description, network.stalls, shifts_in_luts=False), stride=rate.denominator)
    factor = node.take(strengths, time=_TO_THE_CUBE_CLOCKS)
    streams = []
    for index in range(rate.numerator):
        word = _bent(node.block, f"{name}{index}", stage, node.take(samples, index), factor)
        streams.append(node.give(f"{name}{index}", word))
    return serialise(network, name, streams)


def _bent(block: Block, name: str, stage: SineStage, sample: Wire, factor: Wire) -> Wire:
    address = stage.address
    over_full_scale = sample.read_with(stage.full_scale_bits)
    step = requantise(block, f"{name}_step", over_full_scale, address)[0].at_shift(0)
    from_the_lowest = (step.value ^ address.lowest)[: address.bits]
    meaning = "Gives (sample / full scale)^3 for each step of the samples, counted from the most negative."
    cube = block.lookup(
        f"{name}_cube", LookupTable("cube", meaning, cubes(address), CUBE_FRACTION_BITS), from_the_lowest, step.time
    )
    exact = block.multiply(f"{name}_bend", cube, factor)
    bend = rounded(block, f"{name}_bend_rounded", exact, correction_fraction_bits(stage.full_scale_bits))
    return block.add(name, sample, bend.read_with(sample.bounds.fraction_bits))
