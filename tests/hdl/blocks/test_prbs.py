import numpy as np
import pytest
from probing import run_network
from support import POLYNOMIALS, shift_register

from fiberdpd.hdl.blocks.prbs import prbs_words
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Stream
from fiberdpd.hdl.graph.wire import FLAG, Range

BEATS = 150


@pytest.mark.parametrize(("lanes", "lane_bits"), [(1, 2), (3, 10), (64, 8)])
def test_every_order_is_its_shift_registers_at_any_width_and_waits_while_no_word_is_taken(lanes, lane_bits):
    network = Network(lanes, False)
    source, takes = Stream("source", Range.unsigned(6), rate="beat"), Stream("takes", FLAG, rate="beat")
    words, starts = prbs_words(network, lane_bits, source, takes)
    settings = np.repeat([3, *(order + 32 * (order in (9, 23)) for order in POLYNOMIALS)], BEATS)
    taken = np.random.default_rng(0).random(len(settings)) < 0.95
    found = run_network(network, {source: settings, takes: taken}, [words, starts])
    bits = (found[words][:, None] >> np.arange(lane_bits) & 1).reshape(len(settings), -1)
    for order, tap in POLYNOMIALS.items():
        own = (settings % 32 == order) & taken
        expected = shift_register(order, tap, bits[own].size) ^ (order in (9, 23))
        assert np.array_equal(bits[own].ravel(), expected)
        assert np.flatnonzero(found[starts][own]).tolist() == ([0, 127] if order == 7 else [0])
