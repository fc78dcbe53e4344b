import itertools

import numpy as np
from probing import TRIAL, run_network

from fiberdpd.hdl.blocks.requantise import requantise
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Stream
from fiberdpd.hdl.graph.wire import Range
from fiberdpd.model.design.word_lengths import ROUNDINGS
from fiberdpd.model.predistorter.formats import Format


def test_requantise_equals_the_model_for_every_input():
    network, given, values = Network(1, False), Stream("x", Range.signed(9)), np.arange(-256, 256)
    node, expected = network.node("requantise", TRIAL), {}
    for rounding, bits, dropped in itertools.product(ROUNDINGS, (3, 7, 12), (-1, 0, 1, 4)):
        word = Format(bits, 4, rounding)
        wires = requantise(node.block, f"word{len(expected)}", node.take(given).with_binary_point(4 + dropped), word)
        for wire, wanted in zip(wires, word.narrow(values, 4 + dropped), strict=True):
            expected[node.give(f"y{len(expected)}", wire)] = wanted
    for stream, found in run_network(network, {given: values}, [*expected]).items():
        assert np.array_equal(found, expected[stream]), stream.name
