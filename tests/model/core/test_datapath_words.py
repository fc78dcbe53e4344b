"""The rounded words of a core's model. `tests/cosim/regression/test_words.py` compares them with the Verilog."""

from dataclasses import dataclass, replace

import numpy as np
import pytest
from support import fit_of, random_model, random_pyramid, random_subcarriers, small_transmitter

from fiberdpd.common.arrays import components
from fiberdpd.luts import fit_design
from fiberdpd.model import Format, InputError
from fiberdpd.model.core.row_format import RowFormat
from fiberdpd.model.core.stage import Stage
from fiberdpd.model.predistorter import reference

COMPONENTS = "xi", "xq", "yi", "yq"
every_scheme = pytest.mark.parametrize(
    "model",
    [random_model(1), random_model(2), random_pyramid(0), random_pyramid(3), random_subcarriers(2, 3)],
    ids=["unitary", "paper", "pyramid", "one stride", "subcarriers"],
)


def field(words, name, array="integers"):
    return np.array([getattr(words[f"{name}_{component}"], array) for component in COMPONENTS]).T


@pytest.fixture(scope="module")
def transmitter():
    return fit_design(
        small_transmitter("transmitter.hop=4", "front_end.drive_v_pi=1", "hardware.lanes=2", "hardware.dies=2")
    )


@every_scheme
@pytest.mark.parametrize("periodic", [False, True])
def test_the_last_words_are_the_output_of_both_models_at_any_gain(model, periodic):
    levels, gains = model.alphabet.draw(303, 0), np.random.default_rng(0).integers(2048, size=303) / 1024
    words = model.datapath_words(levels, gains, periodic=periodic)
    values = np.array([words[f"predistorted_{component}"].value() for component in COMPONENTS]).T
    assert np.array_equal(values, components(model(levels, gains, periodic=periodic, check=False)))
    expected = fit_of(model, "hardware.lanes=6").floating(levels, gains, periodic=periodic, check=False)
    assert field(words, "predistorted", "floating") == pytest.approx(components(expected), abs=1e-9)


@every_scheme
def test_each_word_is_its_exact_value_as_fxpmath_rounds_and_saturates_it(model):
    words = model.datapath_words(model.alphabet.draw(600, 0), 2.0)
    for word in words.values():
        assert np.array_equal(word.value.val, word.format.fxp(word.exact).val), word
        assert np.array_equal(word.saturated, word.integers != replace(word.format, bits=40).fxp(word.exact).val), word
        assert word.key in {length.key for length in model.stages[0].word_lengths}
    assert any(word.saturated.any() for word in words.values())


def test_words_saturate_at_the_symbols_that_the_counters_count():
    model = random_model(4)
    levels = model.alphabet.draw(600, 0)
    words = model.datapath_words(levels, 3.9).values()
    counts = {
        point: np.any([word.saturated for word in words if word.kind == point], axis=0).sum() for point in model.places
    }
    assert counts == model.saturations(levels, 3.9) and sum(count > 0 for count in counts.values()) >= 2


def test_three_operators_have_three_names():
    model = random_model(2)
    assert {"h_lag0_xx_re", "h_lag_minus1_xx_im", "h_op1_lag0_xx_re", "h_op2_lag0_xx_re"} <= set(
        model.datapath_words(model.alphabet.draw(1, 0))
    )


def test_a_subcarriers_decimated_word_lies_at_its_own_symbols():
    model = random_subcarriers(2, 3)
    words = model.datapath_words(model.alphabet.draw(50, 0))
    assert words["pair_k0_by8_sub2_scalar_re"].symbols.tolist() == [2, 26]
    assert words["pair_k0_by8_sub1_scalar_re"].symbols.tolist() == [1, 25, 49]


def test_a_transmitters_words_follow_the_registers_and_end_in_both_models_codes(transmitter):
    levels = transmitter.model.alphabet.draw(201, 0)
    settings = {"LEVEL": np.repeat([900, 2500], 201), "CHANNELS": 0b010110}
    words = transmitter.model.datapath_words(levels, settings=settings, float_model=transmitter.float_model)
    codes = transmitter.model.words(levels, settings=settings)
    floating = components(transmitter.float_model(levels, settings=settings))
    for column, component in enumerate(COMPONENTS):
        for word in words[f"code_{component}0"], words[f"code_{component}1"]:
            rows = (2 * word.symbols).astype(int)
            assert len(rows) == 201 and np.array_equal(word.integers, codes[rows, column])
            assert word.floating == pytest.approx(floating[rows, column])
            assert np.array_equal(word.saturated, np.abs(word.error) > 0.5)
    clipped = sum(word.saturated.sum() for word in words.values() if word.kind == "dac")
    assert clipped == transmitter.model.saturations(levels, settings=settings)["dac"] > 0


def test_every_word_of_a_transmitter_is_near_its_exact_and_its_floating_point_value(transmitter):
    words = transmitter.model.datapath_words(transmitter.model.alphabet.draw(2000, 0), periodic=True)
    for word in words.values():
        last_place = 2.0**-word.format.fraction_bits
        assert np.abs(word.error[~word.saturated]).max() < 10 * last_place, word
        assert np.mean((word.value() - word.floating) ** 2) < 0.03 * np.mean(word.floating**2) + 4 * last_place**2, word
    assert {word.kind for word in words.values() if word.error.any()} >= {"bin", "weighted", "sample", "cube", "bent"}
    stages = [word.stage for word in words.values()]
    assert sorted(stages, key=["predistorter", "filter", "sine", "dac"].index) == stages


def test_a_new_stage_gives_its_outputs_with_no_code_of_its_own():
    @dataclass(frozen=True)
    class Negation(Stage):
        name = "negated"
        input_format: RowFormat

        def run(self, words, window):
            return -words

    model = random_model(1)
    model = replace(model, later_stages=(Negation(model.stages[0].output_format),))
    words = model.datapath_words(model.alphabet.draw(50, 0))
    for array in ("integers", "floating"):
        assert np.array_equal(field(words, "negated", array), -field(words, "predistorted", array))
    assert not field(words, "negated", "error").any()


def test_bad_arguments_are_refused_with_their_cure(transmitter):
    model = transmitter.model
    levels = model.alphabet.draw(8, 0)
    with pytest.raises(InputError, match="off the alphabet"):
        model.datapath_words(2 * levels)
    with pytest.raises(InputError, match="pass at least one"):
        model.datapath_words(levels[:0])
    for other in (transmitter.floating, model):
        with pytest.raises(InputError, match="pass the `float_model`"):
            model.datapath_words(levels, float_model=other)
    with pytest.raises(InputError, match="another core"):
        transmitter.fixed.datapath_words(levels, float_model=fit_of(random_model(1)).floating)
    with pytest.raises(InputError, match="give it 0 or more"):
        replace(model.formats, inner=Format(6, -1))


@pytest.mark.parametrize("stride", [1, 2, 16])
def test_the_references_chain_of_filters_is_the_hat(stride):
    values = np.random.default_rng(0).integers(-99, 99, 24)
    expected = sum((stride - abs(i)) * np.roll(values, -i) for i in range(1 - stride, stride))
    assert np.array_equal(reference.hat_sums(values, stride), expected)
