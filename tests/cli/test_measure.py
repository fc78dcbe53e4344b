from pathlib import Path

import numpy as np
import pytest
import scipy.io
from scopes import Bench
from support import SET_SMALL

from fiberdpd.model import Alphabet
from fiberdpd.model.receiver.synchronise import synchronise

SENT = Alphabet(2).draw(4096, 1)
MEASURE = "measure", "pyramid-small", "sent.npy"
CAPTURE = "capture", "pyramid-small", "sent.npy", *SET_SMALL
SHORT = "--sample-rate-gsa", 64, "--samples", 2**14


@pytest.fixture(autouse=True)
def with_symbols(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    np.save("sent.npy", SENT)


def test_it_prints_the_figures_and_writes_the_symbols_and_the_page(cli):
    codes, ideal_db = Bench(symbols=6144, snr_db=14).record(SENT)
    scipy.io.savemat("<b>.mat", {f"CH{at + 1}": codes[:, [at]] for at in range(4)})
    found = cli(*MEASURE, "<b>.mat", "--sample-rate-gsa", 80, "-o", "received.npy", "--json").json
    assert (
        found["snr_db"] == pytest.approx(ideal_db, abs=0.15)
        and 0.005 < found["ber"] < 0.015 < 7.5 < found["gmi_bits"] < 8
    )
    assert synchronise(SENT, np.load("received.npy")).found["snr_db"] == pytest.approx(found["snr_db"], abs=0.05)
    page = Path(found["page"]).read_text(encoding="utf-8")
    assert page.count("<svg") == 4 and "&lt;b&gt;.mat" in page and "<b>.mat" not in page
    text = cli(*MEASURE, "<b>.mat", "--sample-rate-gsa", 80, "--no-report").out
    assert all(word in text for word in ("dispersion", "ppm", "offset", "linewidth", "delay", "conjugation", "skew"))


@pytest.mark.slow
def test_a_preamble_is_left_out_and_no_counted_error_gives_a_bound(cli):
    played = np.vstack([Alphabet(2).draw(1000, 2), SENT, SENT[:1000]])
    np.save("t.npy", Bench(symbols=len(played), start=0, snr_db=27).record(played)[0])
    found = cli(*MEASURE, "t.npy", "--sample-rate-gsa", 80, "-o", "received.npy", "--json").json
    before, after = found["left_out_samples"]
    assert 2500 < before < 3000 and after == 0 and found["snr_db"] == pytest.approx(27, abs=0.2)
    assert synchronise(SENT, np.load("received.npy")).found["snr_db"] == pytest.approx(found["snr_db"], abs=0.05)
    # With no error, the bound is the rule of three.
    assert found["q_db"] is None and found["ber_upper_bound"] == pytest.approx(3 / (8 * found["symbols"]), rel=0.01)
    page = Path(found["page"]).read_text(encoding="utf-8")
    assert "Left out" in page and f"{before:,}" in page and f"&lt; {found['ber_upper_bound']:.1e}" in page
    text = cli(*MEASURE, "t.npy", "--sample-rate-gsa", 80, "--no-report").out
    assert f"the first {before:,} samples" in text and f"< {found['ber_upper_bound']:.1e}" in text


def test_a_fault_leaves_no_result(cli):
    np.save("t.npy", Bench(symbols=4096, full_scale_rms=2).record(SENT)[0])
    cli(*MEASURE, "t.npy", "--sample-rate-gsa", 80, "-o", "received.npy").refused("clipped")
    assert sorted(path.name for path in Path().iterdir()) == ["sent.npy", "t.npy"]


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ((*MEASURE, "t.npy"), ["--sample-rate-gsa"]),
        ((*MEASURE, "t.npy", "--launch-dbm", 0), ["--launch-dbm needs --baseline"]),
        ((*MEASURE, "t.npy", "--played", "core"), ["--played needs"]),
        ((*MEASURE, "t.npy", "--back-to-back", "--baseline", "t.npy"), ["needs a fibre"]),
        ((*MEASURE, "t.npy", "t.npy", *SHORT[:2], "-o", "r.npy"), ["one trace"]),
        ((*MEASURE, "t.npy", *SHORT[:2], "-o", "t.npy"), ["input itself"]),
        ((*MEASURE, "t.npy", *SHORT[:2], "-o", "r.wav"), ["ending"]),
        ((*MEASURE, "t.npy", *SHORT[:2], "--report", "."), ["did not make"]),
        ((*MEASURE, "t.npy", *SHORT[:2], "--front-end", "b", "--report", "b/page"), ["inside another"]),
        ((*CAPTURE, "-o", "r.npy"), ["--launch-dbm"]),
        ((*CAPTURE, "-o", "r.npy", "--launch-dbm", 0, "--offset-ghz", 0), ["--offset-ghz needs --sample-rate-gsa"]),
        ((*CAPTURE, "-o", "r.txt", "--back-to-back", *SHORT), ["ending"]),
        ((*CAPTURE, "-o", "r.mat", "--back-to-back", *SHORT, "--played", "t.npy"), ["not a waveform"]),
        ((*CAPTURE, "-o", "r.mat", "--back-to-back", *SHORT, "--played", "t.bin"), ["raw binary: name the .npy"]),
        ((*CAPTURE, "-o", "r.mat", "--back-to-back", *SHORT, "--scope-bits", 2), ["--scope-bits 2 is out of range"]),
        ((*MEASURE, "t.bin"), ["with --trace-raw,"]),
        (("measure", "pyramid-small", "t.bin", "t.npy"), ["with --raw,"]),
        (("calibrate", "pyramid-small", "t.bin", "t.npy", "--launch-dbm", 0, "-o", "c"), ["with --sent-raw,"]),
        (
            ("calibrate", "pyramid-small", "sent.npy", "t.bin", *SHORT[:2], "--launch-dbm", 0, "-o", "c"),
            ["with --raw,"],
        ),
    ],
)
def test_options_that_make_no_sense_are_refused(cli, arguments, words):
    np.save("t.npy", np.ones((100, 4)))
    np.ones((100, 4)).tofile("t.bin")
    cli(*arguments).refused(*words)


def test_a_waveforms_file_plays_through_a_front_end_that_measure_finds(cli, small_core):
    assert cli("waveform", small_core.folder, "sent.npy", "--sample-rate-gsa", 96, "-o", "w.csv").status == 0
    board = "--set", "front_end.skew_ps=[0,4,0,-3]", "--set", "front_end.hold=true"
    assert cli(*CAPTURE, *board, *SHORT, "--back-to-back", "--played", "w.csv", "-o", "t.h5").status == 0
    arguments = "t.h5", "--back-to-back", "--played", "w.csv", "--front-end", "board", "--no-report", "--json"
    assert cli("measure", small_core.folder, "sent.npy", *arguments).json["front_end"]["skew_ps"] == pytest.approx(
        [0, 4, 0, -3], abs=0.1
    )
    rows = np.loadtxt("board/xi.csv", delimiter=",", skiprows=1)
    assert rows[:, 1] == pytest.approx(20 * np.log10(np.sinc(rows[:, 0] / 96)), abs=0.1)


@pytest.mark.slow
def test_the_gain_is_each_schemes_best_and_stands_beside_the_prediction(cli, small_core):
    fit = small_core.fit
    capture = (
        "capture",
        small_core.folder,
        "sent.npy",
        *SHORT[:2],
        "--samples",
        2**16,
        "--linewidth-khz",
        0,
        "--scope-bits",
        12,
    )
    for name, dbm, *more in (("a", fit.launch_dbm - 3), ("b", fit.launch_dbm), ("c", fit.baseline_dbm, "--baseline")):
        assert cli(*capture, f"--launch-dbm={dbm}", *more, "-o", f"{name}.mat").status == 0
    measure = "measure", small_core.folder, "sent.npy", "--baseline", "c.mat", "--json", "--"
    cli(*measure, "a.mat", "b.mat").refused("2 traces and no --launch-dbm")
    found = cli(*measure[:-1], f"--launch-dbm={fit.launch_dbm - 3},{fit.launch_dbm}", "--", "a.mat", "b.mat").json
    assert found["launch_dbm"] == fit.launch_dbm and "warnings" not in found
    assert found["predicted_gain_db"] == pytest.approx(small_core.manifest["gain_db"], abs=0.01)
    assert found["gain_db"] == pytest.approx(found["predicted_gain_db"], abs=0.25)
    assert Path(found["page"]).read_text(encoding="utf-8").count("<svg") == 5
    low = cli(*measure[:-1], f"--launch-dbm={fit.launch_dbm - 3}", "--no-report", "--", "a.mat").json
    assert "may not compare the best powers" in low["warnings"][0]
