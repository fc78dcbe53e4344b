import itertools

import numpy as np
import pytest
from interpreter import interpret
from probing import codes, on_icarus, run_network
from support import random_pyramid

from fiberdpd.hdl.graph.block import MOST_LOADS, Block
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Stream
from fiberdpd.hdl.graph.wire import Complex, Range, times_constant
from fiberdpd.hdl.stages.datapath import Datapath
from fiberdpd.model import Hardware


def test_arithmetic_is_exact_at_every_corner_of_its_ranges():
    ranges = Range(-8, 7), Range(0, 5), Range(-3, 3), Range(-16, 15)
    values = np.array([*itertools.product(*((each.low, 1, each.high) for each in ranges))]).T
    streams, network = [Stream(name, each) for name, each in zip("abcd", ranges, strict=True)], Network(1, False)
    node = network.node("sums")
    block, one, other = node.block, node.take_complex(streams[:2]), node.take_complex(streams[2:])
    difference = Complex(block.add(one.real, other.real, -1), block.add(one.imaginary, other.imaginary, -1))
    packed = block.multiply_packed(one.real << 2, other.real, other.imaginary << 1)
    wires = [
        *difference,
        block.total(times_constant(one.real, -23)),
        block.multiply(difference.real, one.imaginary << 3),
    ]
    wires += [block.total((addend, 1) for addend in addends) for addends in packed]
    a, b, c, d = values
    found = run_network(
        network, dict(zip(streams, values, strict=True)), [node.give(f"y{at}", wire) for at, wire in enumerate(wires)]
    )
    assert np.array_equal([*found.values()], [a - c, b - d, -23 * a, 8 * (a - c) * b, 8 * a * d, 2 * c * d])


def test_widths_follow_from_ranges_and_equal_work_is_shared():
    block = Block("sums", False)
    a, b = block.input("a", Range(0, 5)), block.input("b", Range(-2, 2), time=2)
    total = block.add(a << 2, b)
    assert (total.bounds, total.bounds.bits, total.time) == (Range(-2, 22), 6, 3)
    assert block.add(a << 2, b).value is total.value is not block.add(a << 1, b).value


def test_no_copy_of_the_enable_has_too_many_loads():
    block = Block("wide", True)
    for index in range(100):
        block.at(block.input(f"d{index}", Range.signed(16)), 1)
    assert block.step_loads == -(-1600 // MOST_LOADS)


@pytest.mark.icarus
def test_the_interpreter_of_these_tests_agrees_with_icarus_on_a_whole_datapath():
    model = random_pyramid(1)
    found = []
    for simulate in (interpret, on_icarus):
        path = Datapath(model, Hardware(flow="free_running"))
        symbols = codes(model.alphabet.draw(200, 0), model.alphabet)
        inputs = {path.inputs.symbols: symbols, path.inputs.clear: 0, path.settings["GAIN"]: 1024}
        found.append(np.array([*run_network(path.network, inputs, path.output, simulate=simulate).values()]))
    assert np.array_equal(found[0][:, 80:], found[1][:, 80:]) and np.ptp(found[0][:, 80:]) > 20
