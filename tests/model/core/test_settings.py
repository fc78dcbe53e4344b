"""Registers by name. The suite's `bypass`, `gain` and `dac` tests compare the same outputs with the Verilog."""

import numpy as np
import pytest
from support import small_transmitter

from fiberdpd.common.arrays import components
from fiberdpd.luts import fit_design
from fiberdpd.model import InputError

SYMBOLS = 256


@pytest.fixture(scope="module")
def fit():
    return fit_design(small_transmitter("transmitter.samples_per_symbol=1.5", "hardware.lanes=4"))


@pytest.fixture
def levels(fit):
    return fit.fixed.alphabet.draw(SYMBOLS, 0)


@pytest.mark.parametrize("kind", ["fixed", "floating", "model", "float_model"])
def test_gain_and_bypass_act_by_name_in_a_call_and_in_a_stream(kind, fit, levels):
    model = getattr(fit, kind)
    for settings, gain in (({"GAIN": 512}, 0.5), ({"CONTROL": 1, "GAIN": 2048}, 0.0)):
        expected = model(levels, gain)
        assert not np.allclose(expected, model(levels))
        assert np.array_equal(model(levels, settings=settings), expected)
        assert np.allclose(np.concatenate(list(model.stream(np.split(levels, 2), settings=settings))), expected)


def test_bypass_passes_the_symbols_for_as_long_as_it_is_set(fit, levels):
    bypass = np.arange(SYMBOLS) < 100
    outputs = fit.fixed(levels, settings={"CONTROL": bypass})
    assert np.array_equal(outputs[:100], levels[:100]) and np.array_equal(outputs[120:], fit.fixed(levels)[120:])


@pytest.mark.parametrize("kind", ["model", "float_model"])
def test_level_and_channels_act_by_name(kind, fit, levels):
    model = getattr(fit, kind)
    plain = components(model(levels))
    assert not model(levels, settings={"LEVEL": 0}).any()
    assert np.abs(components(model(levels, settings={"LEVEL": 512})) - plain / 2)[np.abs(plain) < 127].max() <= 1
    swapped = components(model(levels, settings={"CHANNELS": 0b011001}))
    assert np.array_equal(swapped, plain[:, [1, 0, 2, 3]] * [-1, 1, 1, -1])


@pytest.mark.parametrize("kind", ["fixed", "model"])
def test_words_counters_and_swaps_follow_the_settings(kind, fit, levels):
    model, settings = getattr(fit, kind), {"GAIN": 4095}
    expected = model.words(levels, 4095 / 1024)
    assert np.array_equal(model.words(levels, settings=settings), expected)
    assert np.array_equal(model.words(levels, 4095 / 1024, settings=settings), expected)
    assert np.array_equal(model.words_across_swap(levels, model, 64, settings=settings), expected)
    assert model.saturations(levels, settings=settings) == model.saturations(levels, 4095 / 1024)
    assert model.concerns(levels, settings=settings) == model.concerns(levels, 4095 / 1024)


def test_a_higher_level_clips_more_codes(fit, levels):
    assert fit.model.saturations(levels, settings={"LEVEL": 4095})["dac"] > 100 > fit.model.saturations(levels)["dac"]


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ({"settings": {"LEVLE": 0}}, "'LEVLE' is not a register .*: it has CONTROL, GAIN, LEVEL, CHANNELS"),
        ({"settings": {"SATURATED_DAC": 0}}, "it has CONTROL"),
        ({"settings": {"GAIN": 0.5}}, "whole numbers from 0 to 4095"),
        ({"settings": {"GAIN": 4096}}, "whole numbers from 0 to 4095"),
        ({"settings": {"GAIN": 2**80}}, "whole numbers from 0 to 4095"),
        ({"settings": {"LEVEL": np.nan}}, "whole numbers"),
        ({"settings": {"CHANNELS": -1}}, "0 to 63"),
        ({"settings": {"CONTROL": "BYPASS"}}, "0 to 1"),
        ({"settings": {"LEVEL": np.ones(SYMBOLS)}}, "384 values, one for each sample"),
        ({"settings": {"GAIN": 512}, "gain": 2.0}, "GAIN is given both"),
    ],
)
def test_bad_settings_are_refused(arguments, words, fit, levels):
    for model in (fit.model, fit.float_model):
        with pytest.raises(InputError, match=words):
            model(levels, **arguments)


def test_registers_that_a_model_cannot_apply_are_refused(fit, levels):
    with pytest.raises(InputError, match=r"it has CONTROL, GAIN\.$"):
        fit.fixed.words(levels, settings={"LEVEL": 0})
    with pytest.raises(InputError, match="pass the symbols that it plays"):
        fit.model.words(levels, settings={"SOURCE": 3})
    with pytest.raises(InputError, match="a stream takes one value"):
        list(fit.model.stream([levels], settings={"GAIN": np.ones(SYMBOLS)}))
