import itertools

import numpy as np
import pytest
from interpreter import interpret
from probing import TRIAL, codes, on_icarus, run_network
from support import random_pyramid

from fiberdpd.hdl.graph.block import Block
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Stream
from fiberdpd.hdl.graph.pipeline import MAX_LOADS
from fiberdpd.hdl.graph.wire import Complex, Range, times_constant
from fiberdpd.hdl.stages.datapath import Datapath
from fiberdpd.model import Hardware


def test_arithmetic_is_exact_at_every_corner_of_its_ranges():
    ranges = Range(-8, 7), Range(0, 5), Range(-3, 3), Range(-16, 15)
    values = np.array([*itertools.product(*((each.low, 1, each.high) for each in ranges))]).T
    streams, network = [Stream(name, each) for name, each in zip("abcd", ranges, strict=True)], Network(1, False)
    node = network.node("sums", TRIAL)
    block, one, other = node.block, node.take_complex(streams[:2]), node.take_complex(streams[2:])
    difference = Complex(
        block.add("real", one.real, other.real, -1), block.add("imaginary", one.imaginary, other.imaginary, -1)
    )
    packed = block.multiply_packed("pair", one.real << 2, other.real, other.imaginary << 1)
    wires = [
        *difference,
        block.total("scaled", times_constant(one.real, -23)),
        block.multiply("product", difference.real, one.imaginary << 3),
    ]
    wires += [block.total(f"part{at}", ((addend, 1) for addend in addends)) for at, addends in enumerate(packed)]
    a, b, c, d = values
    found = run_network(
        network, dict(zip(streams, values, strict=True)), [node.give(f"y{at}", wire) for at, wire in enumerate(wires)]
    )
    assert np.array_equal([*found.values()], [a - c, b - d, -23 * a, 8 * (a - c) * b, 8 * a * d, 2 * c * d])


def test_widths_follow_from_ranges_and_equal_work_is_shared():
    block = Block("sums", TRIAL, False)
    a, b = block.input("a", Range(0, 5)), block.input("b", Range(-2, 2), time=2)
    total = block.add("total", a << 2, b)
    assert (total.bounds, total.bounds.bits, total.time) == (Range(-2, 22), 6, 3)
    assert block.add("again", a << 2, b).value is total.value is not block.add("other", a << 1, b).value


def test_the_binary_point_follows_the_arithmetic_and_numbers_with_different_ones_do_not_add():
    block = Block("points", TRIAL, False)
    field, gain = block.input("field", Range.signed(10, 8)), block.input("gain", Range.unsigned(12, 10))
    assert [wire.bounds.format for wire in (field, gain, field << 3, field >> 1)] == [
        "s10.8",
        "u12.10",
        "s10.5",
        "s10.9",
    ]
    assert block.multiply("scaled", field, gain).bounds.format == "s22.18"
    assert block.add("total", field.padded_to(10), gain).bounds.format == "s14.10"
    with pytest.raises(ValueError, match=r"\[8, 10\] fraction bits"):
        block.add("mixed", field, gain)


def test_no_copy_of_the_enable_has_too_many_loads():
    block = Block("wide", TRIAL, True)
    for index in range(100):
        block.delay_until(block.input(f"d{index}", Range.signed(16)), 1)
    assert block.step_loads == -(-1600 // MAX_LOADS)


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
