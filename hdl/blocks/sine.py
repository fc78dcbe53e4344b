"""One path's correction for the modulator's sine.

    sample + round(cube[the sample's top bits] · strength)        strength = cubic · level², once for each beat

Takes: a path's samples, and the register LEVEL.
Gives: the corrected samples.
Model: `reference.sine`, in `model/transmitter/`.
Latency: 1 to clip the top bits, 1 for the table, 3 to multiply, 1 to round and 1 to add.
"""

from fiberdpd.hdl.blocks.bank import Bank
from fiberdpd.hdl.blocks.narrow import narrow
from fiberdpd.hdl.graph.block import MULTIPLY_CLOCKS, Block
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Stream
from fiberdpd.hdl.graph.turns import serialise
from fiberdpd.hdl.graph.wire import Wire, times_constant
from fiberdpd.model.core.sine import SineStage
from fiberdpd.model.predistorter.formats import Format
from fiberdpd.model.transmitter.dac import LEVEL_FRACTION_BITS
from fiberdpd.model.transmitter.sine import CUBIC, LEVEL_SQUARED, STRENGTH, correction_fraction_bits, cubes

_TO_THE_CUBE_CLOCKS = 2


def latency() -> int:
    return _TO_THE_CUBE_CLOCKS + MULTIPLY_CLOCKS + 2


def level_squared(network: Network, level: Stream) -> Stream:
    node = network.node("level_squared", across=True)
    word = node.take(level)
    square, _ = narrow(node.block, node.block.multiply(word, word), LEVEL_SQUARED, 2 * LEVEL_FRACTION_BITS)
    return node.give(node.name, square)


def strength(network: Network, stage: SineStage, path: int, square: Stream, bank: Bank | None) -> Stream:
    """With a `bank`, the cubic is loaded."""
    if bank:
        bank.provide([path])
    node = network.node(f"sine_strength{path}", across=True)
    block = node.block
    if bank:
        product = block.multiply(node.take(square), bank.value(node, path, 0), b_held=True)
    else:
        product = block.total(times_constant(node.take(square), stage.cubics[path]))
    word, _ = narrow(block, product, STRENGTH, LEVEL_SQUARED.fraction_bits + CUBIC.fraction_bits)
    return node.give(node.name, word)


def corrected(network: Network, stage: SineStage, path: int, samples: Stream, strengths: Stream) -> Stream:
    """One node serves the fewest symbols that have a whole number of samples, so that they share the strength."""
    rate = stage.given.rate
    name = f"sine{path}"
    # A sample waits for its correction in flip-flops, which are to spare where LUTs are not.
    node = network.node(name, Block(name, network.stalls, shifts_in_luts=False), stride=rate.denominator)
    factor = node.take(strengths, time=_TO_THE_CUBE_CLOCKS)
    words = [_bent(node.block, stage, node.take(samples, index), factor) for index in range(rate.numerator)]
    return serialise(network, name, [node.give(f"{name}_{index}", word) for index, word in enumerate(words)])


def _bent(block: Block, stage: SineStage, sample: Wire, factor: Wire) -> Wire:
    address = stage.address
    step = narrow(block, sample, address, stage.full_scale_bits)[0].at_shift(0)
    from_the_lowest = (step.value ^ address.lowest)[: address.bits]
    cube = block.lookup(from_the_lowest, step.time, cubes(address))
    correction, _ = narrow(
        block, block.multiply(cube, factor), Format(62, 0), correction_fraction_bits(stage.full_scale_bits)
    )
    return block.add(sample, correction)
