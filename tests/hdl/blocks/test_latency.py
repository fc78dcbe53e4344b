"""What each block says of itself is true. `run_network` shows elsewhere that the graph's clocks are the Verilog's."""

import importlib
import operator
import re
from dataclasses import replace

import pytest
from support import ROOT, random_model, random_pyramid, small_transmitter

from fiberdpd.hdl import blocks
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Stream
from fiberdpd.hdl.graph.wire import Range
from fiberdpd.hdl.stages.datapath import Datapath
from fiberdpd.luts import fit_design
from fiberdpd.luts.tuning.loadable import ValueKey, Word
from fiberdpd.model import Alphabet, FixedModel, Format, Hardware, Operator, Run, Tables, Tap
from fiberdpd.model.dsp import reference
from fiberdpd.model.transmitter import reference as filter_reference

PATHS = sorted((ROOT / "hdl/blocks").glob("*.py"))
BLOCKS = [path.stem for path in PATHS if "\nLatency:" in path.read_text(encoding="utf-8")]
WORD, FLAG = Range.signed(9), Range(0, 1)


def block(name):
    return importlib.import_module(f"{blocks.__name__}.{name}")


def clocks(model, pattern, **hardware):
    """The longest way through the nodes of that name, to any word but a flag."""
    nodes = Datapath(model, Hardware(**hardware)).network.nodes
    results = (stream for node in nodes if re.fullmatch(pattern, node.name) for stream, _ in node.results.values())
    return max(stream.time for stream in results if not stream.name.endswith("saturated"))


def rounding_everywhere(model):
    words = {name: replace(word, rounding="half_even") for name, word in model.formats.words.items()}
    return replace(model, formats=replace(model.formats, **words))


RUNS, PYRAMID = rounding_everywhere(random_model(4)), rounding_everywhere(random_pyramid(0))


@pytest.mark.parametrize("name", BLOCKS)
def test_a_block_names_its_ports_its_plain_model_and_has_a_test(name):
    text = block(name).__doc__
    assert all(f"\n{label}: " in text for label in ("Takes", "Gives", "Model", "Latency"))
    home, model = re.search(r"\nModel: `(\w+)\.(\w+)`", text).groups()
    assert callable(
        operator.attrgetter(model)(
            {"reference": filter_reference if "model/transmitter/" in text else reference, "FixedModel": FixedModel}[
                home
            ]
        )
    )
    assert model == name or name == "bank"
    assert (ROOT / f"tests/hdl/blocks/test_{name}.py").is_file()
    assert f'block("{name}").latency(' in (ROOT / "tests/hdl/blocks/test_latency.py").read_text(encoding="utf-8")


def test_the_blocks_of_the_second_order_and_the_output():
    assert clocks(RUNS, "inner0") == block("inner").latency(2)
    assert clocks(RUNS, "output") == block("output").latency(False)
    pilots = replace(RUNS.alphabet, pilots=(1 + 1j,), pilot_period=4, pilots_predistorted=False)
    assert clocks(replace(RUNS, alphabet=pilots), "output") == block("output").latency(True)
    lag_0 = replace(RUNS, tables=replace(RUNS.tables, near_lags=0))
    assert clocks(lag_0, "correction") == block("correction").latency(3)


def test_the_blocks_from_pairs_to_matrices():
    assert clocks(RUNS, r"matrix.*") == block("matrix").latency()
    assert clocks(PYRAMID, r"down.*") == block("decimator").latency()
    assert clocks(PYRAMID, r"knots.*") == block("knots").latency()
    near = replace(RUNS, tables=replace(RUNS.tables, near_lags=1))
    assert clocks(near, "triplets0") == block("triplets").latency(2, RUNS.alphabet.digits)


@pytest.mark.parametrize("loadable", [False, True])
def test_the_filters(loadable):
    coefficients = "loadable" if loadable else "constant"
    taps = [Tap(1, 1, "scalar", stride, place, False, 1) for stride in (2, 4) for place in range(4)]
    pyramid = replace(PYRAMID, tables=Tables((Operator((), True, (0, 5), tuple(taps)),)))
    measured = clocks(pyramid, "taps1_2", coefficients=coefficients)
    assert measured == block("tap_filter").latency(4 + 4 * loadable, loadable)  # a packed product is two addends
    runs = [Run(1, 1, part, start, start + 2, 1) for part in ("scalar", "vector") for start in (0, 4)]
    model = replace(RUNS, tables=Tables((Operator(tuple(runs), True, (0, 5)),)))
    assert clocks(model, "steps0_1") == block("run_filter").latency(4, False, False)
    measured = clocks(model, "runs0_1", integrate="first", coefficients=coefficients)
    assert measured == block("run_filter").latency(2 + 2 * loadable, True, loadable)


@pytest.mark.parametrize("digits", [1, 2, 3, 4])
def test_pairs(digits):
    alphabet = Alphabet(digits)
    symbols = Stream("a", block("symbol").symbol_range(alphabet))
    planes = block("pairs").pair_products(Network(1, False), symbols, alphabet, 1, {0, 4})
    assert [planes[0].time, planes[4].time] == [block("pairs").latency(digits, diagonal) for diagonal in (True, False)]


@pytest.mark.parametrize(("rounding", "bits"), [("floor", 9), ("floor", 4), ("half_up", 9), ("half_even", 4)])
def test_narrow(rounding, bits):
    node = Network(1, False).node("narrow")
    word, _ = block("narrow").narrow(node.block, node.take(Stream("x", WORD)), Format(bits, 0, rounding), 2)
    assert word.time == block("narrow").latency(rounding, bits == 4)


@pytest.mark.parametrize("lanes", [1, 2, 8])
def test_the_blocks_across_lanes(lanes):
    network, clear = Network(lanes, False), Stream("clear", FLAG, rate="direct")
    assert block("integrator").integrate(network, Stream("x", WORD), clear, 12).time == block("integrator").latency(
        lanes
    )

    network, flags = Network(lanes, False), [Stream(f"flag{index}", FLAG) for index in range(7)]
    network.schedule([block("saturation").saturation_count(network, "output", flags)])
    assert network.latency == block("saturation").latency(7, lanes)

    network = Network(lanes, False)
    block("interpolator").interpolate(network, "up", [Stream("x", WORD, stride=4)], 4)
    through = sum(max(stream.time for stream, _ in node.results.values()) for node in network.nodes)
    assert through == block("interpolator").latency(lanes < 4)


def test_bank():
    network, key = Network(1, False), ValueKey(0, 0, False)
    bank = block("bank").Bank(network, [Word(key, 10, 7)], Stream("clear", FLAG, rate="direct"))
    bank.provide([key])
    assert bank.value(network.node("user"), key, 0).time == block("bank").latency()


def test_the_transmit_filter():
    model = fit_design(small_transmitter()).model
    assert clocks(model, "inverse_x") == block("adders").latency(model.filter.pieces.inverse.graph)
    nodes = Datapath(model, Hardware()).network.nodes
    assert {node.results["dac_xi0"][0].time for node in nodes if node.name == "dac_x"} == {block("dac").latency()}
