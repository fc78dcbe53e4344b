import functools
import itertools
from dataclasses import replace

import numpy as np
import pytest
from support import small_runs, small_transmitter

from fiberdpd.common.arrays import components, from_components
from fiberdpd.luts import fit_design
from fiberdpd.model import InputError, InputWarning, load_design, snr_db
from fiberdpd.model.symbols.snr import error_db
from fiberdpd.model.transmitter import reference
from fiberdpd.model.transmitter.float_engine import FloatFilterEngine


@functools.cache
def fitted(rate):
    return fit_design(small_transmitter(f"transmitter.samples_per_symbol={rate}", "hardware.lanes=4"))


every_rate = pytest.mark.parametrize("rate", [1.25, 1.5, 2, 4])


@every_rate
def test_the_compiled_filter_equals_the_plain_one_in_saturation_too(rate):
    fit, settings = fitted(rate), {"LEVEL": 1536, "CHANNELS": 0b100110}
    levels = np.concatenate([fit.fixed.alphabet.draw(3000, 0), np.full((200, 2), 3 + 3j), np.zeros((128, 2))])
    levels = np.pad(levels, ((128, 0), (0, 0)))
    words = fit.fixed.words(levels) * levels.any(axis=1)[:, None]
    samples, saturated = reference.samples(fit.transmit_filter, from_components(words))
    codes, clipped = reference.dac(samples, fit.transmit_filter.sample_fraction_bits + 10, 8, *settings.values())
    assert np.array_equal(fit.model.words(levels, settings=settings), codes)
    counts = fit.model.saturations(levels, settings=settings)
    assert (counts["spectrum"], counts["dac"]) == (saturated.sum(), clipped.sum()) and counts["dac"] > 0


@every_rate
def test_a_stream_in_any_pieces_is_one_call_and_the_float_model_is_near(rate):
    fit = fitted(rate)
    levels = fit.fixed.alphabet.draw(1001, 1)
    levels[300:340] = 0
    pieces = [levels[start:stop] for start, stop in itertools.pairwise((0, 1, 1, 77, 700, 1001))]
    fixed, floating = fit.model(levels, 1.2), fit.float_model(levels, 1.2)
    assert len(fixed) == np.ceil(1001 * rate) and np.array_equal(fixed, fixed.round())
    assert np.array_equal(np.concatenate(list(fit.model.stream(pieces, 1.2))), fixed)
    assert np.allclose(np.concatenate(list(fit.float_model.stream(pieces, 1.2))), floating)
    assert error_db(fixed, floating) < -27


def test_sample_0_is_the_centre_of_symbol_0_and_the_codes_have_the_clipping_level():
    changes = "predistorter.scheme=none", "transmitter.dac_bits=12", "transmitter.clip_db=13", "link.spans=3"
    fit = fit_design(load_design("balanced", changes))
    levels, lone = fit.fixed.alphabet.draw(4096, 0), np.zeros((64, 2), complex)
    lone[20] = 3 + 1j, -1 - 1j
    pulse, t = fit.model(lone, check=False), (np.arange(128) - 40) / 2 + 1e-9
    rrc = (np.sin(np.pi * t * 0.9) + 0.4 * t * np.cos(np.pi * t * 1.1)) / (np.pi * t * (1 - (0.4 * t) ** 2))
    assert snr_db(pulse, rrc[:, None] * lone[20]) > 35
    assert abs(np.angle(pulse[40, 0] / (3 + 1j))) < 0.01
    assert 20 * np.log10(2047 / components(fit.model(levels)).std()) == pytest.approx(13, abs=0.1)


def test_the_level_scales_and_the_channels_swap_and_then_negate():
    model = fitted(2).model
    levels = model.alphabet.draw(200, 0)
    plain = model.words(levels)
    routed = model.words(levels, settings={"CHANNELS": 0b011001})
    assert np.array_equal(routed, plain[:, [1, 0, 2, 3]] * [-1, 1, 1, -1])
    assert np.abs(model.words(levels, settings={"LEVEL": 512}) - plain / 2).max() <= 1
    assert not model.words(levels, settings={"LEVEL": 0}).any()


@every_rate
def test_the_compiled_float_filter_equals_the_plain_one_with_mirror_weights_too(rate):
    fit = fitted(rate)
    x_weights = fit.transmit_filter.weights
    y_weights = (*x_weights, *(weight._replace(mirror=True) for weight in x_weights[::3]))
    design = replace(fit.transmit_filter, y_weights=y_weights)
    symbols = fit.fixed.alphabet.draw(1024, 0)
    found = FloatFilterEngine(design).samples(components(symbols))
    margin = design.sample_count(design.reach)
    assert error_db(from_components(found), reference.overlap_save(design, symbols)[margin:-margin]) < -250


@pytest.mark.slow
def test_constant_symbols_saturate_with_a_warning_and_do_not_wrap():
    fit = fit_design(small_runs("predistorter.scheme=none", "transmitter.hop=64"))
    levels = np.full((2048, 2), 3 + 3j)
    with pytest.warns(InputWarning) as caught:
        codes = components(fit.model(levels))[400:-400]
    assert "constant or a tone" in str(caught[-1].message) and fit.model.saturations(levels)["spectrum"] >= 30
    assert codes.min() > 0 and codes.max() < components(fit.float_model(levels, check=False))[400:-400].min()


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ("transmitter.samples_per_symbol=1.25 signal.roll_off=0.4 hardware.lanes=4", "roll_off = 0.25 or less.*= 1.5"),
        ("transmitter.samples_per_symbol=1.25 hardware.lanes=6", "multiple of 4, such as 4 or 8"),
        ("transmitter.samples_per_symbol=3.2", "nearest is 4"),
        ("transmitter.hop=50", "nearest that does is 64"),
        ("transmitter.dac_bits=17", "4 to 16"),
        ("hardware.channel_streams=true", "free_running"),
    ],
)
def test_what_cannot_work_is_refused_with_the_nearest_that_does(changes, words):
    with pytest.raises(InputError, match=words):
        load_design("transmitter", changes.split())
