import re
from fractions import Fraction

import numpy as np
import pytest
from probing import run_network

from fiberdpd.common.arrays import from_components
from fiberdpd.hdl.blocks import sine
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Stream
from fiberdpd.hdl.graph.wire import Range
from fiberdpd.model.core.row_format import RowFormat
from fiberdpd.model.core.runner import Runner
from fiberdpd.model.core.sine import SineStage
from fiberdpd.model.core.window import Frame


@pytest.mark.parametrize(("bits", "fraction_bits", "dac_bits"), [(14, 4, 8), (6, 0, 4), (22, 5, 16)])
def test_sine_equals_the_model_while_the_level_changes_and_the_model_is_the_cubic(bits, fraction_bits, dac_bits):
    stage, rng = (
        SineStage(RowFormat(Fraction(1), bits, fraction_bits), dac_bits, (0, 110, 0, 0), False),
        np.random.default_rng(0),
    )
    samples = rng.integers(-(2 ** (bits - 1)), 2 ** (bits - 1), (400, 4)) >> rng.integers(4, size=(400, 1))
    levels = rng.integers(4096, size=400) >> rng.integers(3, size=400)
    given, level = Stream("x", Range.signed(bits, fraction_bits)), Stream("level", Range.unsigned(12, 10), rate="beat")
    network = Network(1, False)
    result = sine.correct_samples(
        network, stage, 1, given, sine.strength(network, stage, 1, sine.level_squared(network, level), None)
    )
    (found,) = run_network(network, {given: samples[:, 1], level: levels}, [result]).values()
    expected = Runner([stage]).words(Frame(from_components(samples), {"LEVEL": levels}))[:, 1]
    assert np.array_equal(found, expected)

    full_scale = 2 ** (dac_bits - 1 + fraction_bits)
    sent, bent = (each * levels / 1024 / full_scale for each in (samples[:, 1], expected))
    within = (abs(sent) < 1) & (abs(samples[:, 1]) < full_scale) & (levels < 2048)
    assert bent[within] == pytest.approx((sent + 110 / 512 * sent**3)[within], abs=0.02 + 1.5 / full_scale)


def test_every_entry_of_the_table_of_cubes_is_the_models_to_its_last_bit():
    """Behind a DAC of few bits, a wrong last bit seldom changes a code, so the regression can miss it."""
    stage = SineStage(RowFormat(Fraction(1), 18, 2), 16, (255, 0, 0, 0), False)
    samples = np.zeros((2**stage.address.bits, 4), int)
    samples[:, 0] = np.arange(stage.address.lowest, stage.address.highest + 1) << (17 - stage.address.fraction_bits)
    expected = Runner([stage]).words(Frame(from_components(samples), {"LEVEL": np.full(len(samples), 1024)}))[:, 0]

    def found(edit):
        given, level = Stream("x", Range.signed(18, 2)), Stream("level", Range.unsigned(12, 10), rate="beat")
        network = Network(1, False)
        strength = sine.strength(network, stage, 0, sine.level_squared(network, level), None)
        result = sine.correct_samples(network, stage, 0, given, strength)
        return run_network(network, {given: samples[:, 0], level: 1024}, [result], edit)[result]

    def with_last_bits_flipped(verilog):
        return re.sub(r"(cube = -?\d+'s[dh])(\d+)", lambda entry: f"{entry[1]}{int(entry[2]) ^ 1}", verilog)

    assert np.array_equal(found(lambda verilog: verilog), expected)
    assert (found(with_last_bits_flipped) != expected).all()
