import numpy as np
from probing import TRIAL, run_network

from fiberdpd.hdl.blocks.adders import GraphLabels, adder_block
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Stream
from fiberdpd.hdl.graph.wire import Range
from fiberdpd.model.transmitter import reference
from fiberdpd.model.transmitter.graph_builder import GraphBuilder


def test_adders_equal_the_model_for_every_shift_sign_and_rounding():
    rng, builder = np.random.default_rng(0), GraphBuilder([(-32, 31)] * 4)
    values = list(builder.inputs)
    for _ in range(60):
        a, b = (values[rng.integers(len(values))].times(int(rng.choice([-1, 1])), -int(rng.integers(8))) for _ in "ab")
        values.append(builder.add(a, b, int(rng.integers(-6, 1))))
    graph = builder.graph([builder.apply_sign(builder.saturate(value, 3)) for value in values[4:]])
    inputs = np.hstack([rng.integers(-32, 32, (4, 200)), rng.choice([-32, 31], (4, 56))])

    network, streams = Network(1, False), [Stream(f"in{at}", Range.signed(6)) for at in range(4)]
    labels = GraphLabels(TRIAL, ("x0", "x1", "x2", "x3"), tuple(f"y{at}" for at in range(60)), "shared")
    node = network.node("piece", adder_block("piece", False, graph, labels))
    node.reads = {f"x{at}": (stream, 0) for at, stream in enumerate(streams)}
    outputs = [node.give_port(port) for port in node.block.outputs]
    *found, saturated = run_network(network, dict(zip(streams, inputs, strict=True)), outputs).values()
    expected, clipped = reference.adders(graph, inputs)
    assert np.array_equal(found, expected) and np.array_equal(saturated, clipped) and clipped.any()
    assert {(step.kind, step.rounds) for step in graph.steps} >= {("add", True), ("subtract", True), ("clip", False)}
