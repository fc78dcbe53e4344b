import numpy as np
from probing import TRIAL, run_network

from fiberdpd.hdl.blocks.interpolator import interpolate
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Stream
from fiberdpd.hdl.graph.wire import Range


def test_interpolator_doubles_the_rate_with_lanes_that_the_stride_does_not_divide():
    network, given, values = (
        Network(6, False),
        Stream("x", Range.signed(5)),
        np.random.default_rng(0).integers(-16, 16, 480),
    )
    node = network.node("slow", TRIAL, stride=8)
    streams = [node.give("slow_x", node.block.delay_until(node.take(given), 3))]
    for stride in (8, 4, 2):
        streams = interpolate(network, f"up{stride}", {"x": streams[0]}, stride)
    found = run_network(network, {given: values}, streams)[streams[0]]
    assert np.array_equal(found[:472], 8 * np.interp(np.arange(472), np.arange(0, 480, 8), values[::8]))
