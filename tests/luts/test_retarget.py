"""Load images, and the boards that they are for. The light that judges them comes from `boards.py`."""

import functools
from dataclasses import replace

import numpy as np
import pytest
from boards import Board, in_band_snr_db
from support import built, small_design, small_transmitter

from fiberdpd.common.arrays import components
from fiberdpd.hdl import open_image, write_image
from fiberdpd.luts import Fit, fit_design
from fiberdpd.luts.assessment.gain import assess
from fiberdpd.luts.retarget import load_image_warnings, retarget
from fiberdpd.model import FrontEnd, override
from fiberdpd.model.fibre.pulse import periodic_waveform
from fiberdpd.studies import calibrate, simulated_capture, waveform
from fiberdpd.studies.lab.playing import core_waveform

LOADABLE_VALUES = "hardware.coefficients=loadable"
SKEW = "front_end.skew_ps=[0,3,9,5]"
SKEWED_BOARD = Board((1000,) * 4, (0, 2.9296875, 8.7890625, 4.8828125), (1,) * 4, echo=0, drive_v_pi=0.01)


@functools.cache
def core_for_the_skew(*changes):
    return fit_design(small_transmitter(SKEW, "front_end.hold=true", *changes))


def light_snr_db(fit, board):
    """Compare the light behind the board with the exact pulse and precompensation."""
    levels = fit.fixed.alphabet.draw(1024, 5)
    signal = fit.design.signal
    wanted = components(periodic_waveform(fit.fixed(levels, periodic=True), fit.design.link, signal, 2048))
    codes = components(fit.model(levels, periodic=True))
    return in_band_snr_db(board.field(codes / 127, 64), wanted, int(512 * signal.width_bauds))


@pytest.mark.slow
def test_an_image_for_another_link_still_corrects_the_cores_board():
    core = core_for_the_skew("transmitter.weights=loadable")
    other_link = replace(override(core.design, "link.spans=2"), front_end=None)
    image = retarget(core, other_link)
    assert image.design.front_end == core.design.front_end
    assert light_snr_db(image, SKEWED_BOARD) > 28
    assert not list(load_image_warnings(core.design, other_link, image.design))


@pytest.mark.slow
def test_an_empty_section_gives_the_image_for_an_ideal_board():
    core = core_for_the_skew("transmitter.weights=loadable")
    image = retarget(core, replace(core.design, front_end=FrontEnd()))
    assert light_snr_db(image, SKEWED_BOARD) < 15
    assert waveform(image, image.fixed.alphabet.draw(1024, 0)).figures["light_snr_db"] > 28
    stored = Fit.from_dict(image.to_dict())
    assert retarget(core, stored.design).model.table_hash == image.model.table_hash


@pytest.mark.slow
def test_an_image_whose_filter_loses_more_than_the_cores_is_written_with_its_loss():
    weights = "transmitter.weights_per_bin=5", "transmitter.mirror_weights_per_bin=0"
    core = fit_design(small_transmitter("transmitter.weights=loadable", "transmitter.filter_loss_db=0.1", *weights))
    design = override(core.design, "front_end.skew_ps=[0,0.8,0,0.8]", "front_end.drive_v_pi=0.8")
    figures, warnings = assess(retarget(core, design), 8192)
    assert figures["filter_loss_db"] > assess(core, 8192)[0]["filter_loss_db"] + 0.4
    (warning,) = (text for text in warnings if text.startswith("the transmit filter loses"))
    assert f"{figures['filter_loss_db']:.2f} dB" in warning and "build" not in warning


@pytest.mark.slow
def test_a_constant_filter_cannot_undo_a_new_board_which_counts_in_the_gain():
    core = fit_design(small_transmitter(LOADABLE_VALUES))
    design = override(core.design, SKEW)
    image = retarget(core, design)
    figures = assess(image, 8192)[0]
    left_alone = assess(fit_design(override(design, "front_end.compensate=false")), 8192)[0]
    assert image.transmit_filter == core.transmit_filter
    assert figures["gain_db"] == pytest.approx(left_alone["gain_db"], abs=0.3)
    assert figures["gain_db"] < assess(core, 8192)[0]["gain_db"] - 0.5
    (warning,) = load_image_warnings(core.design, design, image.design)
    assert "wired for no [front_end]" in warning


@pytest.mark.slow
def test_a_filter_that_is_wired_for_one_board_harms_an_ideal_one_and_a_waveform_does_not():
    core = core_for_the_skew(LOADABLE_VALUES)
    image = Fit.from_dict(retarget(core, replace(core.design, front_end=FrontEnd())).to_dict())
    as_built = assess(core, 8192)[0]
    figures = assess(image, 8192)[0]
    assert figures["gain_db"] < as_built["gain_db"] - 0.5
    assert figures["filter_loss_db"] == pytest.approx(as_built["filter_loss_db"], abs=0.15)

    levels = core.fixed.alphabet.draw(1024, 0)
    own_codes = core_waveform(image, levels)
    assert np.array_equal(own_codes.codes, components(image.model(levels, periodic=True)))
    assert own_codes.figures["light_snr_db"] < 15 < 28 < own_codes.figures["quantisation_snr_db"]
    assert waveform(image, levels).figures["light_snr_db"] > 38


@pytest.mark.slow
def test_write_image_and_calibrate_keep_the_board_of_a_core_that_ends_at_the_symbols(tmp_path):
    plain = small_design(LOADABLE_VALUES, "hardware.lanes=2", "link.precompensation=0.5", "front_end.drive_v_pi=1")
    core = built(plain)
    no_board = replace(plain, front_end=None)
    kept = write_image(core, no_board, tmp_path / "kept")
    ideal = write_image(core, replace(plain, front_end=FrontEnd()), tmp_path / "ideal")
    assert kept["gain_db"] == pytest.approx(core.manifest["gain_db"], abs=0.1)
    assert ideal["gain_db"] > kept["gain_db"] + 1

    sent = core.fit.fixed.alphabet.draw(2**14, 0)
    received = simulated_capture(plain, sent, 5, linewidth_khz=0)
    calibrated = calibrate(no_board, sent, received, 5, tmp_path / "calibrated", core=core)
    assert open_image(core, tmp_path / "calibrated").design.front_end == plain.front_end
    # The sine's error is in the capture and in the prediction, and must count only once.
    assert calibrated["snr_db"] == pytest.approx(kept["snr_db"], abs=0.5)
