"""Transmitters behind boards. The light that judges them comes from the time domain of `boards.py`."""

import functools
import re

import numpy as np
import pytest
from boards import Board, in_band_snr_db
from support import small_runs, small_transmitter

from fiberdpd.common.arrays import components, from_components
from fiberdpd.cosim.benches.weight_stimuli import worst_weights
from fiberdpd.luts import fit_design
from fiberdpd.luts.assessment.gain import assess
from fiberdpd.luts.retarget import retarget
from fiberdpd.model import InputError, override
from fiberdpd.model.fibre.pulse import periodic_waveform
from fiberdpd.model.transmitter import reference
from fiberdpd.studies import waveform

LOADABLE = "transmitter.weights=loadable"
OTHER_BOARD = Board((14, 20, 19, 15), (3.90625, -2.9296875, -9.765625, 0), (0.9, 1.05, 1, 1), -0.08, 97.65625, 0.6)


def shaper(*changes):
    keys = "predistorter.scheme=none", "link.precompensation=0.5", "transmitter.hop=16", "signal.roll_off=0.2"
    keys += ("transmitter.filter_loss_db=0.4",)
    return small_runs(*keys, "predistorter.runs=96", *changes)


@functools.cache
def loadable():
    return fit_design(small_transmitter(LOADABLE))


def light_snr_db(fit, board, codes=None, rate_gsa=64):
    """Against the exact pulse and precompensation."""
    levels = fit.fixed.alphabet.draw(1024, 5)
    signal = fit.design.signal
    wanted = components(periodic_waveform(fit.fixed(levels, periodic=True), fit.design.link, signal, 2048))
    codes = components(fit.model(levels, periodic=True)) if codes is None else codes(levels)
    return in_band_snr_db(board.field(codes / 127, rate_gsa), wanted, int(512 * signal.width_bauds))


@pytest.mark.parametrize(
    "changes",
    [
        (),
        (LOADABLE,),
        ("signal.subcarriers=2",),
        ("signal.subcarriers=2", LOADABLE),
    ],
    ids=["constant", "loadable", "subcarriers", "loadable subcarriers"],
)
@pytest.mark.slow
def test_the_codes_give_the_wanted_light_behind_the_board(changes, tmp_path):
    longer = ["transmitter.hop=32", "signal.subcarrier_spacing=1.3125"] * ("signal.subcarriers=2" in changes)
    fit = fit_design(shaper(*changes, *longer, *Board().keys(tmp_path)))
    assert light_snr_db(fit, Board()) > 32 and light_snr_db(fit, OTHER_BOARD) < 15


@pytest.mark.parametrize(
    ("key", "has_mirrors", "y_has_its_own"),
    [("bandwidth_ghz=17", False, False), ("skew_ps=[0,2,0,2]", True, False), ("skew_ps=[0,0,8,8]", False, True)],
)
@pytest.mark.slow
def test_mirror_weights_and_weights_for_y_are_there_only_where_they_pay(key, has_mirrors, y_has_its_own):
    fit = fit_design(small_transmitter(f"front_end.{key}"))
    built = fit.transmit_filter
    assert any(weight.mirror for weight in built.weights) == has_mirrors and bool(built.y_weights) == y_has_its_own
    assert [stage.name for stage in fit.model.stages] == ["predistorter", "filter", "dac"]


@pytest.mark.slow
def test_one_core_takes_another_board_pulse_and_precompensation(tmp_path):
    core = loadable()
    changes = "link.spans=4", "signal.roll_off=0.35", *OTHER_BOARD.keys(tmp_path)
    image = retarget(core, override(core.design, *changes))
    assert image.model.layout_hash == core.model.layout_hash and image.model.table_hash != core.model.table_hash
    assert light_snr_db(image, OTHER_BOARD) > 28 and light_snr_db(core, OTHER_BOARD) < 15
    levels = core.fixed.alphabet.draw(300, 0)
    loaded = core.model.with_values(word.value for word in image.model.values)
    assert np.array_equal(loaded.words(levels), image.model.words(levels))


@pytest.mark.slow
def test_a_dispersion_of_the_other_sign_fits_too():
    core = loadable()
    image = retarget(core, override(core.design, "link.dispersion_ps_per_nm_km=-20"))
    assert assess(image, 4096)[0]["filter_loss_db"] < core.design.transmitter.filter_loss_db


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ("link.spans=5", "has room for 2,889.*max_precompensation_ps_per_nm = 3210"),
        ("signal.roll_off=0.5", "transmitter.max_roll_off = 0.5"),
        ("signal.roll_off=0.02", "would gain nothing.*transmitter.weights_per_bin = "),
        ("front_end.skew_ps=[0,0,900,900]", "would gain nothing.*too short delays"),
        ("signal.baud_gbd=30", "wired for signal.baud_gbd"),
    ],
)
@pytest.mark.slow
def test_what_does_not_fit_is_refused_with_the_key_that_makes_room(change, words):
    with pytest.raises(InputError, match=words):
        retarget(loadable(), override(loadable().design, change))


@pytest.mark.parametrize("change", [LOADABLE, "front_end.skew_ps=[0,3,9,5]"])
def test_the_compiled_filter_equals_the_plain_one_in_saturation_too(change):
    fit = fit_design(small_transmitter(change))
    model = worst_weights(fit.model, np.random.default_rng(0)) if change == LOADABLE else fit.model
    levels = np.concatenate([np.zeros((128, 2)), fit.fixed.alphabet.draw(1000, 0), np.full((200, 2), 3 + 3j)])
    levels = np.pad(levels, ((0, 128), (0, 0)))
    words = fit.fixed.words(levels) * levels.any(axis=1)[:, None]
    filtering = model.stages[1]
    samples, saturated = reference.samples(filtering.filter, from_components(words))
    found = model.sent_by_stage(levels)["filter"].values * 2**filtering.output_format.fraction_bits
    assert np.array_equal(components(found), samples)
    assert model.saturations(levels)["spectrum"] == saturated.sum() >= (change == LOADABLE)


@pytest.mark.slow
def test_what_cannot_be_undone_is_counted_and_named(tmp_path):
    figures, warnings = assess(fit_design(shaper("transmitter.hop=8", "front_end.high_pass_mhz=30")), 2**14)
    # A first-order high-pass takes π · corner / baud of the signal's power as its error.
    expected_db = 10 * np.log10(1 + np.pi * 0.03 / 32 * 10 ** (figures["float_snr_db"] / 10))
    assert figures["front_end"]["high_pass_loss_db"] == pytest.approx(expected_db, rel=0.25)
    assert any("high-pass at 30 MHz cannot be corrected" in each for each in warnings)
    figures, warnings = assess(
        fit_design(shaper("transmitter.hop=8", *Board(echo=0.99, echo_ps=50).keys(tmp_path))), 4096
    )
    assert figures["front_end"]["null_loss_db"] > 1 and re.search(
        r"null.*dB down at (9.9\d|10) GHz", " ".join(warnings)
    )


@pytest.mark.slow
def test_a_board_that_is_left_alone_costs_what_the_compensated_build_says(tmp_path):
    design = small_transmitter(*Board().keys(tmp_path))
    undone, alone = (
        assess(fit_design(each), 8192)[0] for each in (design, override(design, "front_end.compensate=false"))
    )
    assert undone["front_end"]["untouched_gain_db"] == pytest.approx(alone["gain_db"], abs=0.5)
    assert undone["gain_db"] > alone["gain_db"] + 3 and undone["front_end"]["loss_db"] < 0.15


def test_a_waveform_undoes_the_board_for_a_core_that_ends_at_the_symbols(tmp_path):
    fit = fit_design(small_runs())
    front_end = small_runs(*Board().keys(tmp_path)).front_end
    undone, plain = (
        light_snr_db(fit, Board(), lambda levels, each=each: waveform(fit, levels, 64, front_end=each).codes)
        for each in (front_end, None)
    )
    assert undone > 37 and plain < 17
    figures = waveform(fit, fit.fixed.alphabet.draw(1024, 5), 64, front_end=front_end).figures
    assert figures["light_snr_db"] == pytest.approx(undone, abs=1) and 0.1 < figures["drive_rms_v_pi"] < 0.2
