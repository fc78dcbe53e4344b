"""A core that ends at the symbols, behind a board. The light that judges it comes from `boards.py`."""

import warnings
from dataclasses import replace
from fractions import Fraction

import numpy as np
import pytest
import scipy.signal
from boards import Board
from support import built, failures, small_runs, small_transmitter

from fiberdpd.common.arrays import from_components
from fiberdpd.cosim import cosimulate
from fiberdpd.hdl import open_core
from fiberdpd.luts import fit_design
from fiberdpd.luts.assessment.gain import assess
from fiberdpd.luts.sizing.power import Trial
from fiberdpd.model import Alphabet
from fiberdpd.model.fibre.samples import Samples
from fiberdpd.model.receiver.synchronise import synchronise
from fiberdpd.studies import simulated_capture, waveform
from fiberdpd.studies.lab.playing import core_waveform
from fiberdpd.studies.link.methods import SECOND_ORDER_FIXED, Method, OperatingPoint, measure_point

PRECOMPENSATED = "link.precompensation=0.5"
BOARD = Board(echo=0)
BOARD_KEYS = (
    f"front_end.bandwidth_ghz={list(BOARD.bandwidth_ghz)}",
    f"front_end.skew_ps={list(BOARD.skew_ps)}",
    f"front_end.gain_db={(20 * np.log10(BOARD.gain)).tolist()}",
    f"front_end.drive_v_pi={BOARD.drive_v_pi}",
    "front_end.hold=true",
)


@pytest.fixture(scope="module")
def design():
    return small_runs("hardware.lanes=2", PRECOMPENSATED, *BOARD_KEYS)


def snr_behind_the_board_db(trial, played, launch_dbm):
    """Send a waveform of 64 GSa/s through the time-domain board, the fibre and an equaliser."""
    field = scipy.signal.resample(BOARD.field(played.samples.view(float), 64), len(played.codes))
    return trial.snr_db(Samples(from_components(field), Fraction(2), needs_equaliser=True), launch_dbm)


@pytest.mark.slow
def test_the_gain_is_that_behind_the_board_and_the_undone_gain_that_of_a_waveform(design):
    fit = fit_design(design)
    figures = assess(fit, 2**14)[0]
    trial = Trial.draw(design.link, design.signal, 2**14, 0)
    left_alone = replace(design.front_end, compensate=False)
    exact = waveform(fit, trial.levels, 64, dac_bits=16, clip_db=11.9, front_end=left_alone)
    assert figures.snr_db == pytest.approx(snr_behind_the_board_db(trial, exact, fit.launch_dbm), abs=0.2)
    np.testing.assert_allclose(
        core_waveform(fit, trial.levels).samples.view(float), exact.samples.view(float), atol=1 / 127
    )

    with warnings.catch_warnings(action="error"):
        undone = waveform(fit, trial.levels, 64)
    undone_db = snr_behind_the_board_db(trial, undone, undone.figures["launch_dbm"])
    front_end = figures.front_end
    assert front_end.undone_gain_db == pytest.approx(undone_db - figures.baseline_snr_db, abs=0.2)
    assert front_end.undone_gain_db > figures.gain_db + 2
    ideal_dbm = fit_design(small_runs(PRECOMPENSATED)).launch_dbm
    assert front_end.undone_launch_dbm == undone.figures["launch_dbm"] == ideal_dbm


@pytest.mark.slow
def test_build_cosim_and_evaluate_give_one_gain(design):
    core = built(design)
    manifest = core.manifest
    regression = cosimulate(core, tests=["channel"], symbols=2**14)
    assert not failures(regression)
    assert regression.summary["gain_db"] == pytest.approx(manifest["gain_db"], abs=0.2)
    assert manifest["gain_db"] < -1
    assert measure_point(OperatingPoint(Method(design, SECOND_ORDER_FIXED), None, 2**15, 0))["snr_db"] == pytest.approx(
        manifest["snr_db"], abs=0.01
    )
    assert open_core(core.folder).fit.undone_launch_dbm == manifest["front_end"]["undone_launch_dbm"]
    too_short = cosimulate(core, tests=["channel"], symbols=3)
    assert not failures(too_short) and too_short.summary["gain_db"] is None


@pytest.mark.slow
def test_a_capture_of_symbols_shows_the_sine_unless_a_core_undoes_it():
    sent = Alphabet(2).draw(8192, 0)

    def error(design, played=None):
        received = simulated_capture(design, sent, 0, linewidth_khz=0, played=played)
        return 10 ** (-synchronise(sent, received).found["snr_db"] / 10)

    design = small_transmitter("front_end.drive_v_pi=1")
    # For a Gaussian signal of rms s, sin(x) leaves (sinh s² − s²) / s² as error, and about 2/3 of that is in band.
    square = (np.pi / 2 * 10 ** (-11.9 / 20)) ** 2
    sine_error = 2 / 3 * (np.sinh(square) - square) / square
    ideal_error = error(small_transmitter())
    assert error(design) - ideal_error == pytest.approx(sine_error, rel=0.35)
    corrected = core_waveform(fit_design(design), sent, predistort=False)
    assert error(design, corrected) - ideal_error < sine_error / 2
