from fractions import Fraction

import numpy as np
import pytest
from amaranth.back import rtlil
from probing import TRIAL, run_network

from fiberdpd.hdl.graph.block import Block
from fiberdpd.hdl.graph.delay_line import Delay, DelayShape
from fiberdpd.hdl.graph.dies import add_crossings, crossing_wires
from fiberdpd.hdl.graph.interleaving import serialise
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Stream
from fiberdpd.hdl.graph.wire import Range
from fiberdpd.hdl.synthesis.programs import find_yosys
from fiberdpd.hdl.synthesis.xilinx import READ_CELL_LIBRARY
from fiberdpd.model.logic.floor_plan import DieCapacity, FloorPlan, GroupRow, Load

VALUES = np.random.default_rng(0).integers(-16, 16, 480)


def given():
    return Stream("x", Range.signed(5))


def test_offsets_become_lanes_and_delays_through_short_lines_and_memories():
    network, x = Network(3, False), given()
    node = network.node("far", TRIAL)
    y = node.give("y", node.block.total("y", [(node.take(x, -70), 1), (node.take(x, -1), -1), (node.take(x, 8), 1)]))
    found = run_network(network, {x: VALUES}, [y])[y]
    assert np.array_equal(found[70:-8], VALUES[:-78] - VALUES[69:-9] + VALUES[78:])
    assert network.latency == 3 + 2  # the wait for symbol t + 8, and two adders


@pytest.mark.parametrize("lanes", [2, 8])
def test_a_stream_can_have_more_than_one_word_a_symbol(lanes):
    """Six words for four symbols, which a node of their own rate then takes."""
    network, x = Network(lanes, False), given()
    slow = network.node("slow", TRIAL, stride=4)
    words = [slow.give(f"w{at}", slow.block.delay_until(slow.take(x, at), 1)) for at in range(6)]
    fast = serialise(network, "fast", words)
    node = network.node("step", TRIAL, stride=Fraction(2, 3))
    y = node.give("y", node.block.add("y", node.take(fast, 1), node.take(fast), -1))
    expected = np.diff(np.lib.stride_tricks.sliding_window_view(VALUES, 6)[::4].ravel())
    assert network.lanes_of(y) == 3 * lanes // 2
    assert np.array_equal(run_network(network, {x: VALUES}, [y])[y][:700], expected[:700])


@pytest.mark.slow
def test_yosys_finds_no_more_loads_on_the_enable_of_a_delay_than_we_count(tmp_path):
    reading, checks = [], []
    for clocks in (3, 17, 18, 70):
        shape = DelayShape(bits=10, clocks=clocks, min_memory_clocks=34)
        name = f"delay{clocks}"
        (tmp_path / f"{name}.il").write_text(rtlil.convert(Delay(shape), name))
        reading.append(f"read_rtlil {name}.il")
        loads = f"{name}/w:enable %a %co1 c:* %i"
        checks += [f"select -assert-max {shape.max_enable_loads} {loads}", f"select -assert-min 10 {loads}"]
    # One run maps all four, because Yosys is slow to start. Its first step is left out, which would keep only one top.
    mapping = "synth_xilinx -family xcup -noiopad -noclkbuf -run prepare:"
    find_yosys().run(
        ["-q", "-p", "; ".join([*reading, "setattr -mod -unset top", READ_CELL_LIBRARY, mapping, *checks])], tmp_path
    )


def test_nodes_that_no_output_needs_are_dropped():
    network, x = Network(1, False), given()
    used, unused = (network.node(name, TRIAL) for name in ("used", "unused"))
    outputs = [
        node.give(node.name, node.block.add(node.name, node.take(x), node.take(x, 1))) for node in (used, unused)
    ]
    network.schedule(outputs[:1])
    assert network.nodes == [used]


def test_a_stream_crosses_each_boundary_once_with_a_register_on_either_side():
    network, x = Network(4, False), given()
    far, near, home = (network.node(name, TRIAL) for name in ("far", "near", "home"))
    far.die, near.die = 2, 1
    words = [node.give(node.name, node.block.delay_until(node.take(x), 1)) for node in (far, near)]
    y = home.give("y", home.block.add("y", *(home.take(word) for word in words)))
    add_crossings(network)
    assert crossing_wires(network, 3) == [3 * 4 * 5, 2 * 4 * 5]
    assert np.array_equal(run_network(network, {x: VALUES}, [y])[y], 2 * VALUES) and network.latency == 4 * 2 + 2


def test_an_output_of_a_far_die_comes_back_to_the_first_through_crossings():
    network, x = Network(4, False), given()
    far = network.node("far", TRIAL)
    far.die = 2
    (y,) = add_crossings(network, [far.give("y", far.block.delay_until(far.take(x), 1))])
    assert y.die == 0 and crossing_wires(network, 3) == [2 * 4 * 5] * 2
    assert np.array_equal(run_network(network, {x: VALUES}, [y])[y], VALUES) and network.latency == 4 * 2 + 1


def test_groups_are_shared_out_in_order_so_that_the_fullest_die_is_least_full_and_has_the_dsps():
    def dies(loads, pinned, die_dsps=100):
        plan = FloorPlan(3, DieCapacity(die_dsps))
        plan.assign_dies(GroupRow(dict(enumerate(loads)), pinned, first_die_load=Load(5)))
        return [plan.die_of(group) for group in range(len(loads))]

    assert dies([Load(luts) for luts in (1, 5, 4, 3, 3)], pinned=1) == [0, 1, 1, 2, 2]
    assert dies([Load(luts) for luts in (1, 5, 4)], pinned=2) == [0, 0, 1]
    assert dies([Load(1), Load(5, 6), Load(4, 6), Load(3), Load(3)], pinned=1, die_dsps=10) == [0, 1, 2, 2, 2]


def test_only_equal_requests_share_a_block_and_two_blocks_cannot_take_one_name():
    def delay(name, stalls, clocks):
        block = Block(name, TRIAL, stalls)
        block.output("q", block.delay_until(block.input("d", Range.signed(5)), clocks))
        return block

    network = Network(1, False)
    short, again, long = (network.shared("delay", delay, clocks) for clocks in (1, 1, 2))
    other = network.shared("other", lambda *arguments: delay(*arguments), 1)
    assert short is again and len({id(short), id(long), id(other)}) == 3
    network.node("first", short), network.node("second", long)
    with pytest.raises(ValueError, match="2 different blocks are called delay"):
        assert network.blocks


@pytest.mark.parametrize(("group_luts", "group_dsps", "dies"), [(50, 0, 1), (100, 0, 2), (300, 0, 4), (10, 30, 3)])
def test_a_floor_plan_that_may_use_fewer_dies_takes_the_fewest_that_hold_the_core(group_luts, group_dsps, dies):
    plan = FloorPlan(4, DieCapacity(die_dsps=100, die_luts=1000), may_use_fewer_dies=True)
    plan.assign_dies(GroupRow({group: Load(group_luts, group_dsps) for group in range(8)}, 1, Load()))
    assert plan.dies == dies == 1 + plan.die_of(7)
