import numpy as np
from probing import run_network

from fiberdpd.hdl.blocks.saturation import saturation_count
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Stream
from fiberdpd.hdl.graph.wire import Range
from fiberdpd.model.predistorter import reference


def test_saturation_counts_each_lane_once():
    network, rng = Network(5, False), np.random.default_rng(0)
    flags = {Stream(f"flag{index}", Range(0, 1)): rng.random(500) < 0.1 for index in range(8)}
    count = saturation_count(network, "operator", [*flags])
    expected = reference.saturation([*flags.values()], 5)
    assert np.array_equal(run_network(network, flags, [count])[count], expected)
