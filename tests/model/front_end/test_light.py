from dataclasses import replace

import numpy as np
import pytest
import scipy.signal
from boards import Board, in_band_snr_db

from fiberdpd.model import FrontEnd, InputError, Signal, load_design
from fiberdpd.model.design.design_file import design_toml
from fiberdpd.model.fibre.butterfly import butterfly_equalise
from fiberdpd.model.front_end.correction import DriveFitter, FrontEndInverse, apply_cubic_and_dac
from fiberdpd.model.front_end.light import Modulator, paths_of
from fiberdpd.model.front_end.paths import Paths
from fiberdpd.model.symbols.snr import snr_db

COUNT = 2048
BAND = int(0.275 * COUNT)


def signal_like(rms):
    noise = np.random.default_rng(0).standard_normal((2 * BAND, 4))
    samples = scipy.signal.resample(noise, COUNT)
    return samples * rms / samples.std()


def paths_for(board, folder):
    return paths_of(load_design("transmitter", board.keys(folder)))


@pytest.mark.parametrize("board", [Board(), Board(drive_v_pi=1.4, high_pass_mhz=300, echo=-0.2)])
def test_the_light_is_that_of_the_boards_differential_equations(board, tmp_path):
    samples = signal_like(0.3)
    ours = Modulator(paths_for(board, tmp_path), COUNT).field(samples)
    assert in_band_snr_db(board.field(samples, 64), ours, COUNT // 2) > 52
    assert in_band_snr_db(board.field(samples, 64), samples, BAND) < 17


@pytest.mark.parametrize("change", [{"drive_v_pi": 0.6}, {"skew_ps": (0, 2.5, 6.35, 4.88)}, {"echo": 0.03}])
def test_that_comparison_sees_a_small_fault(change, tmp_path):
    samples = signal_like(0.3)
    ours = Modulator(paths_for(replace(Board(), **change), tmp_path), COUNT).field(samples)
    assert in_band_snr_db(Board().field(samples, 64), ours, COUNT // 2) < 45


def test_the_inverse_and_the_cubic_undo_the_board_and_the_cubic_is_less_than_the_arcsines(tmp_path):
    paths, wanted = paths_for(Board(), tmp_path), signal_like(1)
    filtered = FrontEndInverse(paths, 12).apply(wanted)
    samples = 0.25 * filtered / filtered.std(axis=0).max()
    cubics = DriveFitter(paths, samples, 12).fit_cubics()
    with_cubic, without = (
        in_band_snr_db(Board().field(apply_cubic_and_dac(samples, each, 12), 64), wanted, BAND)
        for each in (cubics, (0,) * 4)
    )
    assert with_cubic > without + 3 and without > 33
    assert all(0.5 < cubic / ((np.pi / 2 * 0.8) ** 2 / 6) < 1 for cubic in cubics)


def test_a_harder_drive_is_met_with_a_lower_level(tmp_path):
    def clip_db(drive_v_pi):
        return (
            DriveFitter(paths_for(Board(drive_v_pi=drive_v_pi), tmp_path), signal_like(1), 10).best_drive(1e-2).clip_db
        )

    assert clip_db(1.6) > clip_db(0.4) + 4


def test_nanoseconds_of_common_delay_go_and_a_late_path_stays_late():
    rows = [(ghz, 0, -360 * ghz * 7.3) for ghz in np.linspace(0.05, 40, 200)]
    paths = Paths(FrontEnd(response=rows, skew_ps=[0, 4, 0, 0]), Signal(), 2)
    assert paths.delays_symbols * 1e3 / 32 == pytest.approx([-1, 3, -1, -1], abs=1e-6)
    assert np.angle(paths.response(np.array([0.25])))[1] == pytest.approx(-2 * np.pi * 8 * 3e-3)


def test_the_equaliser_undoes_a_mixing_of_i_and_q_and_does_not_flatter():
    rng = np.random.default_rng(0)
    sent = rng.choice([-1, 1], (8192, 4)).astype(float)
    received = sent + 0.1 * rng.standard_normal(sent.shape)
    mixed = received @ (np.eye(4) + 0.2 * rng.standard_normal((4, 4))) + 0.2 * np.roll(received, 1, axis=0)
    found = butterfly_equalise(mixed.view(complex), rng.standard_normal(sent.shape).view(complex), sent.view(complex))
    best_db = snr_db(received.view(complex), sent.view(complex))
    assert best_db - 0.2 < snr_db(found, sent.view(complex)) < best_db


def test_a_design_file_holds_its_responses_itself(tmp_path):
    design = load_design("transmitter", Board().keys(tmp_path))
    (tmp_path / "echo.csv").unlink()
    (tmp_path / "design.toml").write_text(design_toml(design), encoding="utf-8")
    assert load_design(tmp_path / "design.toml") == design and len(design.front_end.response[0]) == 1301


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ("front_end.skew_ps=[0,2]", "2 values.*XI, XQ, YI and YQ"),
        ("front_end.skew_ps=2e-12", "looks like a value in s: write 2"),
        ("front_end.bandwidth_ghz=18e9", "looks like a value in Hz: write 18"),
        ("front_end.drive_v_pi=80", "per cent"),
        ("front_end.vpi=1", "drive_v_pi"),
        ("front_end.response=3", "not a response"),
        ("front_end.response=[[0,0,0],[2,0,0],[1,0,0],[30,0,0]]", "out of order"),
        ("front_end.response=missing.s2p", "is not a file"),
    ],
)
def test_a_wrong_key_is_refused_with_its_cure(change, words):
    with pytest.raises(InputError, match=words):
        load_design("transmitter", [change])
