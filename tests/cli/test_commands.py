import contextlib
import json
import os
import resource
import signal
import subprocess
import sys
import termios

import numpy as np
import pytest
from support import SET_SMALL

from fiberdpd.common import cache
from fiberdpd.model import Alphabet
from fiberdpd.model.symbols.snr import error_db

COMMAND = [sys.executable, "-m", "fiberdpd.cli"]


@pytest.fixture
def symbols(tmp_path):
    np.save(tmp_path / "in.npy", Alphabet(2).draw(701, 0) / 10**0.5)
    return tmp_path / "in.npy"


@pytest.mark.slow
def test_demo_builds_checks_and_reports(cli, tmp_path):
    ran = cli("demo", *SET_SMALL, "-o", tmp_path / "demo", "--json")
    assert (ran.status, ran.json["mismatches"]) == (0, 0) and ran.json["gain_db"] > 0.5
    assert "co-simulated" in (tmp_path / "demo/report/index.html").read_text()
    # The build, the Verilog and the report each measure the SNR gain, and must give one figure.
    best_rows = json.loads((tmp_path / "demo/report/results.json").read_text())["best"]
    (reported_db,) = (row["gain_db"] for row in best_rows if row["scheme"] == "second order, fixed")
    assert [ran.json["gain_db"], reported_db] == pytest.approx([ran.json["manifest"]["gain_db"]] * 2, abs=0.001)
    (tmp_path / "design.toml").write_text(cli("init", "pyramid-small", *SET_SMALL).out, encoding="utf-8")
    assert cli("build", tmp_path / "design.toml", "-o", tmp_path / "demo", "--json").json == ran.json["manifest"]
    assert not (tmp_path / "demo/report").exists() and not (tmp_path / "demo/cosim").exists()


@pytest.mark.parametrize("power", [[], pytest.param(["--launch-dbm", 4], marks=pytest.mark.slow)])
def test_the_three_engines_agree(power, cli, folder, symbols):
    results = {}
    for engine in ("float", "fixed", "rtl"):
        assert cli("apply", folder, symbols, "-o", folder.parent / "out.npy", "--engine", engine, *power).status == 0
        results[engine] = np.load(folder.parent / "out.npy")
    assert np.array_equal(results["fixed"], results["rtl"]) and error_db(results["fixed"], results["float"]) < -40
    assert error_db(results["fixed"], np.load(symbols)) == pytest.approx(-26 if power else -28, abs=3)


@pytest.mark.slow
def test_cosim_takes_a_users_symbols(cli, folder, symbols):
    ran = cli("cosim", folder, "--input", symbols, "--test", "channel", "--json")
    assert (ran.status, ran.json["symbols"]) == (0, 701) and "rough" in ran.err


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("build pyramid-small", "-o"),
        ("build transmiter -o new", "did you mean transmitter"),
        ("build pyramid-small -o new --set hardware.lanes=0", "1 to 128"),
        ("build pyramid-small -o .", "did not make"),
        ("build pyramid-small -o in.npy/core", "cannot write"),
        ("apply core in.npy -o in.npy --force", "the input itself"),
        ("apply core in.npy -o core/tables/taps.csv", "--force"),
        ("apply core in.npy -o out.xlsx", ".npy"),
        ("apply core missing.npy -o out.npy", "not a file"),
        ("apply core in.npy -o out.npy --launch-dbm 30", "gain register"),
        ("apply . in.npy -o out.npy", "fiberdpd build"),
        ("cosim core --test rest", "did you mean reset"),
        ("cosim core --test swap", "loadable"),
        ("cosim core --symbols 100000000000", "limits"),
        ("cosim core --seed 0-99999999999", "seeds"),
        ("cosim core --seed 5,9-0", "seeds"),
        ("cosim core -o core", "holds a core"),
        ("evaluate pyramid-small --symbols 100000000000", "limits"),
        ("evaluate pyramid-small --ber-threshold 2", "0.1"),
        ("wordlength compact --max-loss-db -1", "0.001"),
        ("paper -o core", "holds a core"),
    ],
)
def test_bad_input_gets_one_message_and_nothing_is_written(arguments, words, cli, folder, symbols, monkeypatch):
    monkeypatch.chdir(folder.parent)
    before = {path: path.stat().st_mtime_ns for path in folder.parent.rglob("*")}
    cli(*arguments.split(), "--json").refused(words)
    assert {path: path.stat().st_mtime_ns for path in folder.parent.rglob("*")} == before


@contextlib.contextmanager
def no_room():
    """Let no file grow beyond 4 kB, in this process and in those that it starts."""
    soft_limit, hard_limit = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (4096, hard_limit))
    try:
        with pytest.MonkeyPatch.context() as patch:  # Python would leave cut-off bytecode for later tests
            patch.setattr(sys, "dont_write_bytecode", True)
            patch.setenv("PYTHONDONTWRITEBYTECODE", "1")
            yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, (soft_limit, hard_limit))


def assert_blames_the_disk(status, stderr):
    assert status == 2 and "free some space" in stderr and "Traceback" not in stderr, stderr


@pytest.mark.parametrize("ending", ["npy", "npz", "mat", "csv"])
def test_a_full_disk_leaves_the_previous_result(ending, cli, folder, symbols):
    arguments = ["apply", folder, symbols, "-o", out := folder.parent / f"out.{ending}"]
    assert cli(*arguments).status == 0
    before = out.read_bytes()
    with no_room():
        ran = cli(*arguments, "--launch-dbm=0")
    assert_blames_the_disk(ran.status, ran.err)
    assert out.read_bytes() == before and len(list(folder.parent.iterdir())) == 3


@pytest.mark.slow
def test_a_new_process_on_a_full_disk_compiles_its_kernels_and_leaves_the_previous_hdf5_file(cli, folder, symbols):
    """A process of its own also shows what the HDF5 library prints, and whether it crashes at the exit."""
    arguments = ["apply", folder, symbols, "-o", out := folder.parent / "out.h5"]
    assert cli(*arguments).status == 0
    before = out.read_bytes()
    with no_room():
        ran = subprocess.run([*COMMAND, *arguments, "--launch-dbm=0"], capture_output=True, text=True)
    assert_blames_the_disk(ran.returncode, ran.stderr)
    assert out.read_bytes() == before and len(list(folder.parent.iterdir())) == 3


@pytest.mark.slow
@pytest.mark.parametrize(
    "command",
    [
        "waveform core in.npy --sample-rate-gsa=256 -o w.npy",
        "waveform core in.npy --sample-rate-gsa=256 -o w.bin",
        "build core/design.toml -o other",
        "cosim core --test=impulse",
        "synth core",
    ],
)
def test_a_full_disk_is_never_blamed_on_permissions_or_a_tool(command, cli, folder, symbols, monkeypatch):
    monkeypatch.chdir(folder.parent)
    with no_room():
        ran = cli(*command.split())
    assert_blames_the_disk(ran.status, ran.err)
    assert {path.name for path in folder.parent.iterdir()} == {"core", "in.npy"}


@pytest.mark.slow
def test_ctrl_c_leaves_the_previous_build(folder):
    before, (screen, terminal) = (folder / "manifest.json").read_bytes(), os.openpty()
    termios.tcsetwinsize(terminal, (24, 200))
    process = subprocess.Popen(
        [*COMMAND, "build", "max", "--set=link.spans=150", "-o", folder],
        stderr=terminal,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),  # a background job inherits it as ignored
    )
    os.close(terminal)
    shown = os.read(screen, 1)  # a progress bar: it is at work
    process.send_signal(signal.SIGINT)
    with contextlib.suppress(OSError):
        while more := os.read(screen, 4096):
            shown += more
    assert b"interrupted" in shown and b"Traceback" not in shown and process.wait() == 130
    assert (folder / "manifest.json").read_bytes() == before


def test_the_cache_can_be_cleared(cli, tmp_path, monkeypatch):
    monkeypatch.setenv("FIBERDPD_CACHE_DIR", str(tmp_path / "cache"))
    cache.write(cache.entry("fit", 0), b"a result")
    assert cli("cache", "--json").json["bytes"] > 0 == cli("cache", "clear", "--json").json["bytes"]


def test_help_imports_nothing_heavy():
    imports = subprocess.run(
        [sys.executable, "-X", "importtime", *COMMAND[1:], "--help"], capture_output=True, text=True
    )
    assert "cosim" in imports.stdout and "numpy" not in imports.stderr and "argcomplete" not in imports.stderr
