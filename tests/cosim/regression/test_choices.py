"""Which tests a regression runs and skips, which load images it takes, and how it reports both."""

import shlex
import shutil
import xml.etree.ElementTree as ElementTree
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from support import DATA

from fiberdpd.cosim import TESTS, Outcome, Scoreboard, cosimulate, run_rtl, run_tests
from fiberdpd.cosim.benches.selection import select_tests
from fiberdpd.cosim.regression import cosimulation
from fiberdpd.cosim.regression.jobs import SeedResult
from fiberdpd.cosim.regression.planning import make_jobs
from fiberdpd.cosim.regression.repeating import repeat_command
from fiberdpd.cosim.simulators.finding import Simulator
from fiberdpd.hdl import open_core, open_image, write_image
from fiberdpd.model import InputError, override

IMAGE = DATA / "format-1-image"
NOT_FOR_A_PLAIN_CORE = {"swap", "dac", "channel_streams", "settings", "weights", "source", "clocks"}
LEVELS = np.full((64, 2), 1 + 1j)
IMAGE_TAKERS = {
    "cosimulate": lambda core, image: cosimulate(core, image=image),
    "run_rtl": lambda core, image: run_rtl(core, LEVELS, image=image),
    "Scoreboard.of": Scoreboard.of,
}


@pytest.fixture(scope="module")
def loadable():
    return open_core(DATA / "format-1-loadable")


@pytest.fixture
def failing(monkeypatch):
    """Stand in for the simulator. The tests that are added to the returned set fail, and all others pass."""
    names = set()

    def run_job(job):
        outcomes = [Outcome(name, "it differs " * 500 if name in names else None, seed=job.seed) for name in job.tests]
        return SeedResult(job.seed, outcomes, Simulator("icarus", Path("iverilog"), "11"), files={"log": bytes(9999)})

    monkeypatch.setattr(cosimulation, "run_job", run_job)
    return names


@pytest.mark.slow
def test_all_tests_may_be_asked_of_any_core(small_core):
    regression = cosimulate(small_core, tests=TESTS, symbols=2048)
    assert regression.passed and set(regression.skipped) == NOT_FOR_A_PLAIN_CORE
    assert {outcome.name for outcome in regression.outcomes} == set(TESTS) - NOT_FOR_A_PLAIN_CORE
    assert regression.gain_db > 0.5 and f"gain {regression.gain_db:.2f}" in repr(regression)


def test_a_skipped_test_is_reported_with_its_reason_and_never_as_passed(folder, cli, failing):
    reason = 'needs a core with hardware.coefficients = "loadable"'
    ran = cli("cosim", folder, "--test=swap,reset", "--seed=1,2")
    assert ran.status == 0 and "2 of 2 tests pass on icarus 11, 1 skipped" in ran.out and f"swap {reason}" in ran.out
    summary = cli("cosim", folder, "--test=swap,reset", "--json").json
    assert summary["skipped"] == [{"name": "swap", "reason": reason}]
    assert [test["name"] for test in summary["tests"]] == ["reset"]
    suite = ElementTree.parse(folder / "cosim/junit.xml").find("testsuite")
    assert (suite.get("tests"), suite.get("skipped"), suite.get("failures")) == ("2", "1", "0")
    assert suite.find("testcase[@name='swap']/skipped").get("message") == reason


def test_nothing_is_skipped_where_no_test_is_named(folder, cli, failing):
    ran = cli("cosim", folder)
    assert ran.out.startswith("Passed: 9 of 9 tests pass on icarus 11\n")
    assert "<skipped" not in (folder / "cosim/junit.xml").read_text()


def test_a_run_that_would_skip_every_test_is_refused_and_withdraws_an_earlier_pass(folder, cli, failing):
    assert cli("cosim", folder).status == 0
    cli("cosim", folder, "--test=swap,dac").refused("nothing would be checked", "loadable", "[transmitter]")
    assert ElementTree.parse(folder / "cosim/junit.xml").find(".//error") is not None
    cli("cosim", folder, "--test=reset,swop").refused("did you mean swap")


def test_a_large_failed_regression_prints_in_a_few_lines(small_core, failing):
    failing.add("reset")
    regression = cosimulate(small_core, tests=TESTS, seeds=range(200))
    assert not regression.passed and [test.seed for test in regression.failures] == list(range(200))
    text = repr(regression)
    assert len(text) < 350 and "FAILED: 1600 of 1800" in text and "reset (seed 0)" in text and "skipped: swap" in text
    assert len(repr(regression.failures[0])) < 240 and "failure='it differs" in repr(regression.failures[0])


def test_a_scoreboard_takes_an_image_as_its_folder_or_its_fit_and_prints_its_counts(loadable):
    fit = open_image(loadable, IMAGE)
    hashes = {Scoreboard.of(loadable, image).model.table_hash for image in (IMAGE, str(IMAGE), fit)}
    assert hashes == {fit.model.table_hash} != {loadable.fit.model.table_hash}
    assert Scoreboard.of(loadable, "").model == loadable.fit.model
    scoreboard = Scoreboard.of(loadable, fit)
    scoreboard.compare(np.zeros((1000, 4)), np.zeros((1000, 4)))
    assert repr(scoreboard) == "<Scoreboard: 1,000 symbol pairs compared, 0 mismatches>"


@pytest.mark.slow
def test_the_verilog_runs_an_image_given_as_its_folder_or_its_fit(loadable, tmp_path):
    write_image(loadable, override(loadable.fit.design, {"signal.launch_dbm": 4}), tmp_path / "image")
    fit = open_image(loadable, tmp_path / "image")
    levels = fit.model.alphabet.draw(600, 0)
    assert not np.array_equal(fit.model(levels), loadable.fit.model(levels))
    assert np.array_equal(run_rtl(loadable, levels, image=tmp_path / "image"), fit.model(levels))
    regression = cosimulate(loadable, image=fit, tests=["channel"], symbols=300)
    assert regression.passed and regression.summary["launch_dbm"] == fit.launch_dbm


@pytest.mark.parametrize("take", IMAGE_TAKERS.values(), ids=IMAGE_TAKERS)
def test_an_image_that_the_core_cannot_load_is_refused(take, loadable, small_core):
    with pytest.raises(InputError, match="for another core"):
        take(loadable, open_core(DATA / "format-2").fit)
    with pytest.raises(InputError, match="wired in"):
        take(small_core, small_core.fit)
    with pytest.raises(InputError, match="not a load image"):
        take(loadable, loadable.fit.model)


def test_a_repeat_command_has_a_placeholder_for_what_has_no_file(loadable, failing, cli, tmp_path):
    failing.update(["channel", "reset"])
    core = open_core(shutil.copytree(loadable.folder, tmp_path / "core"))

    def commands(**options):
        summary = cosimulate(core, tests=["channel", "reset"], **options).summary
        return [test["repeat"] for test in summary["tests"]]

    fit = open_image(core, IMAGE)
    channel, reset = commands(image=fit)
    assert channel.endswith("--test channel --image IMAGE_FOLDER") and reset.endswith("--test reset")
    cli(*shlex.split(channel)[1:]).refused("IMAGE_FOLDER is not a folder")
    assert shlex.split(commands(image=IMAGE)[0])[-3:] == ["channel", "--image", str(IMAGE)]
    assert commands(image=fit, repeat_with=["--image=mine"])[0].endswith("channel --image=mine")

    (job,) = make_jobs(core, None, [0], symbols=300)
    command = repeat_command(Path("core"), replace(job, levels=LEVELS), Outcome("compile", "no"), [])
    assert command == "fiberdpd cosim core --seed 0 --input SYMBOLS_FILE"


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda core: cosimulate(core.folder), "open_core"),
        (lambda core: cosimulate(core, levels="symbols.npy"), "N × 2"),
        (lambda core: run_rtl(core.folder, LEVELS, image=IMAGE), "open_core"),
        (lambda core: run_rtl(core, "symbols.npy"), "N × 2"),
        (lambda core: run_tests(core, "fiberdpd", __file__), "pass a string or a Path"),
        (lambda core: Scoreboard(core, core.interface), "Scoreboard.of"),
    ],
)
def test_an_argument_of_the_wrong_type_is_refused(call, words, small_core):
    with pytest.raises(InputError, match=words):
        call(small_core)


@pytest.mark.icarus
def test_a_refusal_names_the_parameter_in_python_and_the_flag_in_the_command(small_core, folder, cli):
    with pytest.raises(InputError, match="simulator='verilator', or leave `coverage` out"):
        cosimulate(small_core, simulator="icarus", coverage=True)
    cli("cosim", folder, "--sim=icarus", "--coverage").refused("--sim verilator, or leave --coverage out")


def test_only_a_transmitter_with_loadable_weights_has_them_tested():
    cores = [open_core(DATA / name) for name in ("format-1-loadable", "format-4", "format-5")]
    selections = [select_tests(core.fit, TESTS) for core in cores]
    assert [("dac" in run, "weights" in run) for run, _ in selections] == [(False, False), (True, False), (True, True)]
