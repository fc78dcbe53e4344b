import numpy as np
from probing import run_network

from fiberdpd.hdl.blocks.integrator import integrate
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Stream
from fiberdpd.hdl.graph.wire import Range


def test_integrator_is_a_wrapping_running_sum():
    network, given, clear = Network(5, False), Stream("x", Range.signed(5)), Stream("clear", Range(0, 1), rate="direct")
    values, total = np.random.default_rng(0).integers(-10, 16, 400), integrate(network, given, clear, 8, 7)
    inputs = {given: np.pad(values, (50, 0)), clear: np.arange(90) < 8}
    found = run_network(network, inputs, [total])[total][50:]
    assert np.array_equal(found, (7 + np.cumsum(values)).astype(np.int8)) and np.cumsum(values).max() > 256
