"""The correction for the modulator's sine-shaped response, on the samples of one of the four paths.

It lies between the transmit filter and the DAC, and adds a cubic term to each sample. The register LEVEL scales the
samples after this block, so the strength of the term follows the level's square.

    sample + round(cube[the sample's top bits] · strength)        strength = cubic · level², once per beat

Takes: The inputs are one path's samples, and the register LEVEL.
Gives: The outputs are the corrected samples.
Model: `reference.sine`, in `model/transmitter/`, computes the same samples.
Latency: Clipping the top bits takes 1 clock, the table takes 1, and multiplying takes 3. Rounding and adding then take
    1 clock each.
"""

from fiberdpd.hdl.blocks.bank import Bank
from fiberdpd.hdl.blocks.requantise import requantise, round_bits
from fiberdpd.hdl.graph.block import MULTIPLY_CLOCKS, Block, LookupTable
from fiberdpd.hdl.graph.description import describe
from fiberdpd.hdl.graph.interleaving import serialise
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Stream
from fiberdpd.hdl.graph.wire import Wire, times_constant
from fiberdpd.model.core.sine import SineStage
from fiberdpd.model.predistorter.naming import COMPONENTS
from fiberdpd.model.transmitter.sine import (
    CUBE_FRACTION_BITS,
    CUBIC,
    LEVEL_SQUARED,
    STRENGTH,
    correction_fraction_bits,
    cube_table,
)

_CUBE_CLOCKS = 2  # from a sample to its cube: one to clip the table's address, and one to read the table


def latency() -> int:
    """Return the clocks from a sample to the corrected sample."""
    return _CUBE_CLOCKS + MULTIPLY_CLOCKS + 2


def level_squared(network: Network, level: Stream) -> Stream:
    """Add the node that squares the register LEVEL for all four paths, and return the square."""
    description = describe("Squares the register LEVEL.", "level_squared = saturate(floor(level * level))")
    node = network.node("level_squared", description, across=True)
    level_word = node.take(level)
    exact_square = node.block.multiply("square", level_word, level_word)
    square, _ = requantise(node.block, node.name, exact_square, LEVEL_SQUARED)
    return node.give(node.name, square)


def strength(network: Network, stage: SineStage, path: int, squared_level: Stream, bank: Bank | None) -> Stream:
    """Add the node for the factor of one path's cubes, and return that factor, which has one word per beat.

    With a bank, the path's cubic coefficient comes from it. Otherwise it is a constant.
    """
    if bank:
        bank.provide([path])
    cubic_text = "cubic" if bank else f"{stage.cubics[path]} / {2**CUBIC.fraction_bits}"
    description = describe(
        f"Finds how strongly the modulator's sine bends the path {COMPONENTS[path].upper()} at the present level.",
        f"strength = saturate(floor({cubic_text} * level_squared))",
    )
    node = network.node(f"strength_{COMPONENTS[path]}", description, across=True)
    block = node.block
    square = node.take(squared_level)
    if bank:
        cubic = bank.value(node, path, time=0, fraction_bits=CUBIC.fraction_bits)
        product = block.multiply("exact", square, cubic, b_held=True)
    else:
        product = block.total("exact", times_constant(square, stage.cubics[path], CUBIC.fraction_bits))
    word, _ = requantise(block, node.name, product, STRENGTH)
    return node.give(node.name, word)


def correct_samples(network: Network, stage: SineStage, path: int, samples: Stream, strengths: Stream) -> Stream:
    """Add the node that corrects one path's samples, and return the corrected samples.

    One copy of the node serves the fewest symbols that have a whole number of samples: at 3/2 samples per symbol, it
    serves 2 symbols. Its samples share the strength. `path` is the index of XI, XQ, YI or YQ.
    """
    samples_per_symbol = stage.input_format.rate
    name = f"bent_{COMPONENTS[path]}"
    description = describe(
        f"Bends the samples of the path {COMPONENTS[path].upper()} against the modulator's sine. "
        "The cube is read from a table, by the sample's top bits.",
        "bent = sample + round(strength * (sample / full scale)^3 * full scale)",
    )
    # A sample waits for its correction in flip-flops, because those are less scarce than LUTs.
    block = Block(name, description, network.stalls, shifts_in_luts=False)
    node = network.node(name, block, stride=samples_per_symbol.denominator)
    strength_word = node.take(strengths, time=_CUBE_CLOCKS)
    streams = []
    for index in range(samples_per_symbol.numerator):
        sample_name = f"{name}{index}"
        word = _add_cubic_term(block, sample_name, stage, node.take(samples, index), strength_word)
        streams.append(node.give(sample_name, word))
    return serialise(network, name, streams)


def _add_cubic_term(block: Block, name: str, stage: SineStage, sample: Wire, strength_word: Wire) -> Wire:
    """Return one sample plus its cube times the strength."""
    address_format = stage.address
    normalised_sample = sample.with_binary_point(stage.full_scale_bits)  # full scale is 1
    top_bits, _ = requantise(block, f"{name}_step", normalised_sample, address_format)
    top_bits = top_bits.at_shift(0)
    # Flipping the sign bit gives offset binary, which counts from the most negative sample as the table does.
    address = (top_bits.value ^ address_format.lowest)[: address_format.bits]
    meaning = "Gives (sample / full scale)^3 for each step of the samples, counted from the most negative."
    table = LookupTable("cube", meaning, cube_table(address_format), CUBE_FRACTION_BITS)
    cube = block.lookup(f"{name}_cube", table, address, top_bits.time)

    exact_term = block.multiply(f"{name}_bend", cube, strength_word)
    term = round_bits(block, f"{name}_bend_rounded", exact_term, correction_fraction_bits(stage.full_scale_bits))
    return block.add(name, sample, term.with_binary_point(sample.bounds.fraction_bits))
