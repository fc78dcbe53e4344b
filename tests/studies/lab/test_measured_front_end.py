"""A board of differential equations, seen by a scope that is not ours either."""

import re
from dataclasses import replace

import numpy as np
import pytest
import scipy.signal
from boards import Board
from scopes import FINE, Bench
from support import small_transmitter

from fiberdpd.luts import fit_design
from fiberdpd.model import Alphabet, InputError, InputWarning, Trace, load_design
from fiberdpd.model.files.designs import load_front_end
from fiberdpd.studies import measure_front_end, waveform
from fiberdpd.studies.lab.playing import plain_waveform

DESIGN = load_design("pyramid-small", ["link.spans=4", "link.precompensation=0.5"])
SENT = Alphabet(2).draw(8192, 1)
BOARD = Board()
BENCH = Bench(symbols=16384, linewidth_khz=200, skews_ps=(0, 4, -3, 2), gains=(1, 0.9, 1.1, 1.2))
GHZ = np.linspace(0.5, 15.5, 31)


def trace_of(played, bench=BENCH, receiver=lambda ghz: 1):
    field = BOARD.field(played.codes / 127, 64)
    field = scipy.signal.resample(field[:, ::2] + 1j * field[:, 1::2], FINE * len(SENT)).T
    ghz = np.fft.fftfreq(field.shape[1], 1 / FINE / 32)
    noise = np.random.default_rng(1).standard_normal((2, 2 * field.shape[1])).view(complex)
    noisy = field + noise * np.sqrt(np.mean(abs(field) ** 2) * FINE / 2 / 10**2.5)
    passed = np.fft.fft(noisy) * (abs(ghz) < 32) * receiver(ghz + bench.offset_ghz)
    return Trace(bench.sampled(np.fft.ifft(passed)), 80)


def true_responses(ghz=GHZ):
    s = 1j * ghz / np.array(BOARD.bandwidth_ghz)[:, None]
    delayed = np.exp(-2e-3j * np.pi * ghz * np.array([*BOARD.skew_ps, BOARD.echo_ps])[:, None])
    paths = np.array(BOARD.gain)[:, None] / (1 + 1.362 * s + 0.618 * s**2) * delayed[:4]
    return paths * (1 + BOARD.echo * delayed[4]) * np.sinc(ghz / 64)


def responses_of(front_end):
    tables = np.array(front_end.response).transpose(0, 2, 1)
    return np.array(
        [10 ** (np.interp(GHZ, f, db) / 20) * np.exp(1j * np.radians(np.interp(GHZ, f, deg))) for f, db, deg in tables]
    )


def error_db(found, true):
    """With one gain and one delay left free for all four."""
    ratio = found / true
    ratio = ratio * np.exp(-1j * GHZ * np.sum(np.unwrap(np.angle(ratio)) * GHZ) / (4 * GHZ @ GHZ))
    return 10 * np.log10(np.mean(abs(ratio / abs(ratio).mean() - 1) ** 2))


@pytest.fixture(scope="module")
def plain():
    return plain_waveform(DESIGN, SENT)


@pytest.mark.slow
def test_the_four_paths_are_found_beside_a_receiver_with_its_own_mismatch(plain, tmp_path):
    found = measure_front_end(DESIGN, SENT, trace_of(plain))
    found.write(tmp_path / "board")
    assert error_db(responses_of(load_front_end(tmp_path / "board")), true_responses()) < -37
    assert (tmp_path / "board/yq.csv").read_text().startswith("frequency_ghz,magnitude_db,phase_deg\n")

    # A Bessel filter's own delay is 1.362 over its corner.
    delays_ps = np.array(BOARD.skew_ps) + 1362 / (2 * np.pi * np.array(BOARD.bandwidth_ghz))
    assert found.figures["skew_ps"] == pytest.approx(delays_ps - delays_ps[0], abs=0.3)
    stated_ps = re.search(r"differ by up to (\S+) ps", (tmp_path / "board/report/index.html").read_text())[1]
    assert float(stated_ps) == pytest.approx(np.ptp(delays_ps), abs=0.6)
    assert found.figures["gain_db"] == pytest.approx(20 * np.log10(BOARD.gain), abs=0.12)
    at_the_bandwidths = abs(true_responses(np.array(found.figures["bandwidth_ghz"]))).diagonal()
    assert at_the_bandwidths / abs(true_responses())[:, :7].mean(axis=1) == pytest.approx([0.5**0.5] * 4, rel=0.04)
    assert found.figures["drive_v_pi"] is None and "receiver's own response" in found.caveats[0]
    assert len(repr(found).splitlines()) == 4 and f"skew, ps: 0.00, {found.figures['skew_ps'][1]:.2f}" in repr(found)
    assert found._repr_html_().startswith('<iframe title="A measured front end"')


def test_a_given_receiver_is_left_out_and_a_given_waveform_shows_the_drive(plain, tmp_path):
    def receiver(ghz):
        return np.exp(-2j * np.pi * ghz * 0.3) / (1 + 1j * ghz / 20)

    ghz = np.linspace(0, 30, 301)
    rows = np.c_[ghz, 20 * np.log10(abs(receiver(ghz))), np.angle(receiver(ghz), deg=True)]
    np.savetxt(tmp_path / "r.csv", rows, delimiter=",", header="frequency_ghz,magnitude_db,phase_deg", comments="")
    trace = trace_of(plain, receiver=receiver)
    found = measure_front_end(DESIGN, SENT, trace, played=plain, receiver_response=tmp_path / "r.csv")
    assert error_db(responses_of(found.front_end), true_responses()) < -37
    assert found.front_end.drive_v_pi == pytest.approx(BOARD.drive_v_pi, rel=0.06)
    assert not any("receiver's own response" in caveat for caveat in found.caveats)


@pytest.mark.slow
@pytest.mark.parametrize(("change", "caveat"), [({"offset_ghz": 0}, "no offset"), ({"turn_rad": 0}, "unmixed")])
def test_what_cannot_be_told_from_the_receivers_is_said(plain, change, caveat):
    found = measure_front_end(DESIGN, SENT, trace_of(plain, Bench(**change)))
    assert any(caveat in each for each in found.caveats)
    assert error_db(responses_of(found.front_end), true_responses()) < -37


@pytest.mark.slow
def test_a_second_round_with_the_correction_playing_finds_the_whole_board_again_and_its_drive(plain):
    design = small_transmitter(
        "transmitter.samples_per_symbol=2", "signal.roll_off=0.1", "transmitter.filter_loss_db=0.05"
    )
    first = measure_front_end(design, SENT, trace_of(plain_waveform(design, SENT)))
    fit = fit_design(replace(design, front_end=first.front_end))
    second = measure_front_end(design, SENT, trace_of(waveform(fit, SENT, predistort=False)), played=fit)
    assert second.figures["played"] == "the core, with no predistortion"
    assert error_db(responses_of(second.front_end), true_responses()) < -37
    assert second.front_end.drive_v_pi == pytest.approx(BOARD.drive_v_pi, rel=0.1)
    assert second.measurement.quality.snr_db > first.measurement.quality.snr_db + 0.3


@pytest.mark.slow
def test_the_paths_are_found_behind_a_preamble(plain):
    samples = trace_of(plain).piece(0, 40_960).T
    samples[:5000] = samples[:-5001:-1]
    with pytest.warns(InputWarning, match="not measured"):
        found = measure_front_end(DESIGN, SENT, Trace(samples, 80))
    assert error_db(responses_of(found.front_end), true_responses()) < -37


def test_a_trace_with_fibre_in_it_is_refused():
    codes, _ = Bench(symbols=4096, ps_per_nm=9000).record(SENT)
    with pytest.raises(InputError, match=r"9,00\d ps/nm|8,99\d ps/nm"):
        measure_front_end(DESIGN, SENT, Trace(codes, 80))
