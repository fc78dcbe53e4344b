import json
import math
from dataclasses import replace

import numpy as np
import pytest

from fiberdpd.common.errors import InputError
from fiberdpd.hdl.folder.opening import open_core
from fiberdpd.hdl.stages.datapath import Datapath
from fiberdpd.luts.pipeline import fit_design
from fiberdpd.luts.sizing.power import Trial
from fiberdpd.model.design.hardware import Hardware
from fiberdpd.model.fibre.transceiver import Simulation, transmit
from fiberdpd.model.files.designs import load_design
from fiberdpd.model.symbols.alphabet import Alphabet
from fiberdpd.model.symbols.snr import align
from fiberdpd.studies.lab.calibrating import calibrate
from fiberdpd.studies.lab.playing import plain_waveform
from fiberdpd.studies.lab.scope import Scope, simulated_trace

TRANSMITTER = ("link.precompensation_ps_per_nm=5136",)  # half of the 8 spans that it believes in
TRUE = ("link.spans=10", *TRANSMITTER)
WRONG = ("link.spans=8", "link.gamma_per_w_km=0.79", *TRANSMITTER)


def design_of(scheme, *changes):
    sizes = {"pyramid-small": "predistorter.luts_per_lane=4000", "compact": "predistorter.runs=16"}
    return load_design(scheme, [sizes[scheme], "hardware.lanes=min", *changes])


def best_snr_db(fit, true):
    """On the true link and fresh symbols, at the fit's own power."""
    trial = Trial.draw(true.link, true.signal, 2**15, 9)
    return trial.snr_db(fit.fixed(trial.levels, periodic=True), fit.launch_dbm)


def captured(true, sent, dbm, seed):
    return transmit(sent, true.link, true.signal, dbm, Simulation(seed=seed))


@pytest.mark.slow
def test_through_opticommpys_carrier_recovery_with_a_cycle_slip_a_wrong_link_file_is_mended(tmp_path):
    from optic.dsp.carrierRecovery import bps

    true, sent = design_of("pyramid-small", *TRUE), Alphabet(2).draw(2**16, 1)
    walk = np.cumsum(np.random.default_rng(0).standard_normal(len(sent))) * math.sqrt(2 * math.pi * 200e3 / 32e9)
    received = captured(true, sent, 3, 1) * np.exp(1j * walk)[:, None]
    received /= np.sqrt(np.mean(np.abs(received) ** 2))
    received *= np.exp(1j * np.unwrap(4 * bps(received, 25, Alphabet(2).points / 10**0.5, 64), axis=0) / 4)
    received[40_000:, 1] *= 1j
    manifest = calibrate(
        design_of("pyramid-small", *WRONG), sent, np.roll(received, 777, 0)[:, ::-1].conj(), 3, tmp_path / "core"
    )
    found, fit = manifest["calibration"], open_core(tmp_path / "core").fit
    capture = found["captures"][0]
    assert (capture["delay_symbols"], capture["swapped"], capture["conjugated"]) == (777, True, "both")
    assert 1 <= capture["cycle_slips"] <= 3  # the recovery may slip of itself too
    wrong_db, fitted_db, true_db = (
        best_snr_db(each, true) for each in (fit_design(design_of("pyramid-small", *WRONG)), fit, fit_design(true))
    )
    assert wrong_db + 0.3 < fitted_db > true_db - 0.25
    assert manifest["snr_db"] == pytest.approx(fitted_db, abs=0.4)
    assert (
        manifest["estimated_cost"]["luts"]
        < 1.1 * Datapath(fit_design(design_of("pyramid-small", *WRONG)).fixed, Hardware()).cost.luts
    )


@pytest.mark.slow
def test_two_captures_of_a_conjugating_transmitter_give_runs_for_the_true_link(tmp_path):
    true, sent = design_of("compact", *TRUE), Alphabet(2).draw(2**14, 1)
    manifest = calibrate(
        design_of("compact", *WRONG),
        sent,
        [captured(true, sent.conj(), 3, seed) for seed in (1, 2)],
        3,
        tmp_path / "core",
    )
    assert "conjugate=True" in manifest["warnings"][0]
    assert best_snr_db(open_core(tmp_path / "core").fit, true) > best_snr_db(fit_design(true), true) - 0.1


@pytest.mark.slow
def test_a_link_file_that_was_right_loses_nothing(tmp_path):
    true, sent = design_of("compact", *TRUE), Alphabet(2).draw(2**14, 1)
    manifest = calibrate(true, sent, captured(true, sent, 3, 1), 3, tmp_path / "core")
    opening = json.loads((tmp_path / "core/report/results.json").read_text())["conclusion"]
    assert f"predicted SNR gain is {manifest.gain_db:.2f} dB" in opening
    assert ("is kept" in opening) == manifest.calibration.kept_the_old_table
    assert best_snr_db(open_core(tmp_path / "core").fit, true) > best_snr_db(fit_design(true), true) - 0.01


@pytest.mark.slow
def test_a_table_that_is_worse_on_held_back_symbols_is_never_handed_out(tmp_path):
    """The link changes for the last quarter of the capture, back to that of the link file."""
    design, sent = design_of("compact", *WRONG), Alphabet(2).draw(2**14, 1)
    parts = [align(captured(each, sent, 3, 1), sent) for each in (design_of("compact", *TRUE), design)]
    manifest = calibrate(design, sent, np.vstack([parts[0][:12288], parts[1][12288:]]), 3, tmp_path / "core")
    assert "is kept" in manifest["warnings"][0] and open_core(tmp_path / "core").fit.fixed == fit_design(design).fixed


@pytest.mark.slow
def test_a_capture_with_too_little_nonlinearity_is_refused(tmp_path):
    design, sent = design_of("compact", *WRONG), Alphabet(2).draw(2**13, 1)
    with pytest.raises(InputError, match=r"too little nonlinearity.*more power"):
        calibrate(design, sent, captured(design, sent, -8, 1), -8, tmp_path / "core")
    assert not (tmp_path / "core").exists()


@pytest.mark.slow
@pytest.mark.parametrize("conjugates", [False, True])
def test_a_trace_of_subcarriers_mends_a_wrong_link_file(conjugates, tmp_path):
    keys = "signal.subcarriers=3", "predistorter.luts_per_lane=2500", "hardware.lanes=3", "predistorter.order=1"
    true, wrong = (design_of("pyramid-small", *each, *keys) for each in (TRUE, WRONG))
    sent = Alphabet(2).draw(3 * 2**13, 1)
    played = plain_waveform(true, sent)
    played = replace(played, codes=played.codes * [1, -1, 1, -1]) if conjugates else played
    trace = simulated_trace(true, sent, Scope(sample_rate_gsa=80), 3, played=played)
    manifest = calibrate(wrong, sent, trace, 3, tmp_path / "core")
    found = manifest["calibration"]
    assert (found["length_ratio"], found["gamma_ratio"]) == pytest.approx((1.25, 1.22 / 0.79), rel=0.12)
    assert any("conjugate=True" in warning for warning in manifest["warnings"]) == conjugates
    assert best_snr_db(open_core(tmp_path / "core").fit, true) > best_snr_db(fit_design(wrong), true) + 0.3
