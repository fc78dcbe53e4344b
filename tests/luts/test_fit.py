import re

import numpy as np
import pytest
from support import small_runs

from fiberdpd.luts.assessment.gain import assess
from fiberdpd.luts.pipeline import fit_design
from fiberdpd.luts.sizing.power import Trial
from fiberdpd.luts.sizing.quantise import coefficient_format, quantise
from fiberdpd.model.files.designs import load_design
from fiberdpd.model.predistorter.digits import digit_counts
from fiberdpd.model.predistorter.planes import step_weights


def test_sparse_steps_take_fewer_adders():
    model = fit_design(small_runs("predistorter.runs=30")).floating
    word = coefficient_format(model, 9)
    plain, sparse = (
        digit_counts(np.array([*step_weights(quantise(model, word, spare).operators[0]).values()], int)).sum()
        for spare in (0, 1e-5)
    )
    assert sparse < 0.7 * plain


def test_the_launch_power_is_the_best_one_on_unseen_symbols():
    fit = fit_design(small_runs())
    trial = Trial.draw(fit.design.link, fit.design.signal, seed=5)
    low, best, high = (
        trial.snr_db(fit.floating(trial.levels, 10 ** (db / 10), periodic=True), fit.launch_dbm + db)
        for db in (-0.5, 0, 0.5)
    )
    assert best > max(low, high)


@pytest.mark.parametrize(
    "changes",
    [
        "link.spans=1 signal.baud_gbd=8 signal.modulation=64qam",
        "link.span_km=[40,100,75] link.beta2_ps2_per_km=5 signal.roll_off=0.01 link.precompensation=1",
        "link.spans=6 link.beta2_ps2_per_km=0 signal.roll_off=1 signal.modulation=qpsk",
        "link.spans=1 signal.baud_gbd=120",
        "link.spans=4 predistorter.order=1",
    ],
)
@pytest.mark.slow
def test_any_link_gains_and_loses_little_in_fixed_point(changes):
    figures, warnings = assess(fit_design(load_design("balanced", [*changes.split(), "predistorter.runs=40"])), 2**13)
    assert figures["gain_from_core_alone_db"] > 0.5 and figures["fixed_point_loss_db"] < 0.1 and not warnings


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ("link.gamma_per_w_km=0", "gains nothing"),
        ("signal.launch_dbm=-20", "gains nothing"),
        ("signal.launch_dbm=17", "too nonlinear"),
    ],
)
def test_a_hopeless_link_is_reported_with_its_figures(change, words):
    (warning,) = assess(fit_design(small_runs(change)), 2**12)[1]
    assert words in warning and "dB of SNR" in warning


def test_a_gain_under_0_3_db_is_said():
    (warning,) = assess(fit_design(small_runs("predistorter.runs=1", "signal.modulation=qpsk", "link.spans=2")))[1]
    assert re.search(r"an SNR gain of 0\.[12]\d dB.*under 0.3 dB", warning)
