import numpy as np
from probing import run_network

from fiberdpd.hdl.blocks.products import BinWidths, Multiplier, bin_port, product_block, weight_port
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Stream
from fiberdpd.hdl.graph.wire import Range
from fiberdpd.model.transmitter import reference
from fiberdpd.model.transmitter.products import Products, WeightTerm

BLOCKS = 64


def test_products_equal_the_model_for_every_choice_and_for_those_beyond_the_last():
    rng = np.random.default_rng(0)
    shapes = tuple(
        Multiplier(mirror, choices, Range.signed(7), Range(-32, 31, 1))
        for mirror, choices in ((False, 1), (False, 3), (True, 6))
    )
    bins = {
        Stream(f"x{axis}", Range.signed(bits)): rng.integers(-(2 ** (bits - 1)), 2 ** (bits - 1), BLOCKS)
        for axis, bits in enumerate((7, 6))
    }
    fields = [
        (*rng.choice([-16, -7, 0, 3, 15], (2, BLOCKS)), rng.integers(2**each.choice_bits, size=BLOCKS))
        for each in shapes
    ]
    network = Network(1, False)
    node = network.node("bin", product_block("bin", False, shapes, BinWidths(5, 2, 8)))
    inputs = dict(bins)
    for index, (shape, (c, d, choice)) in enumerate(zip(shapes, fields, strict=True)):
        word = Stream(f"w{index}", Range.unsigned(10 + shape.choice_bits))
        inputs[word] = c % 32 + 32 * (d % 32) + 1024 * choice
        node.reads[weight_port(index)] = word, 0
        for each in range(shape.choices):
            node.reads |= {bin_port(index, each, axis): (stream, -each) for axis, stream in enumerate(bins)}
    found = np.array([*run_network(network, inputs, [node.give_port(port) for port in node.block.outputs]).values()])

    for block in range(6, BLOCKS):
        terms = tuple(
            WeightTerm(0, min(choice[block], shape.choices - 1), 0, shape.mirror, c[block], d[block])
            for shape, (c, d, choice) in zip(shapes, fields, strict=True)
        )
        words, saturated = reference.products(Products(terms, 5, (0, 1), 2, 8, 1), np.array([*bins.values()]))
        assert found[:, block].tolist() == [*words[:, block], saturated[block]]
    assert 0 < found[2, 6:].mean() < 0.8
