import functools
import re
import shlex
import shutil
import xml.etree.ElementTree as ElementTree

import pytest
from support import built, damage, failures, tiny_runs

from fiberdpd.cli import main
from fiberdpd.cosim import cosimulate
from fiberdpd.cosim.simulators.finding import find_simulator
from fiberdpd.hdl import open_core

QUICK = ("--symbols", 300, "--test", "channel")


def simulator_options(simulator):
    return ["--sim", simulator] if simulator else []


def in_top(folder, statement):
    damage(folder, r"(module fiberdpd \(.*?)endmodule", rf"\1{statement}\nendmodule")


@pytest.mark.parametrize(
    ("options", "test_count"),
    [([], 9), pytest.param(["--sim", "icarus", "--test", "channel"], 1, marks=pytest.mark.icarus)],
    ids=["whole suite", "icarus"],
)
@pytest.mark.slow
def test_a_regression_passes_on_an_awkward_path_with_junit_and_waves(options, test_count, folder, cli, monkeypatch):
    awkward = folder.rename(folder.with_name("mön cœur $x 'q'"))
    (scratch := awkward.with_name("tmp é dir")).mkdir()
    monkeypatch.setattr("tempfile.tempdir", str(scratch))
    ran = cli("cosim", awkward, "--symbols", 2048, "--seed", "3-4", "--waves", "--json", *options)
    assert (ran.status, ran.json["symbols"], ran.json["mismatches"]) == (0, 4096, 0)
    assert re.match(r"\d+\.\d", ran.json["simulator_version"])
    assert 1 < ran.json["gain_db"] < 2 and ran.json["error_vs_float_db"] < -40
    suite = ElementTree.parse(awkward / "cosim/junit.xml").find("testsuite")
    assert (len(suite), suite.get("failures")) == (2 * test_count, "0")
    assert b"m_axis_tdata" in (awkward / "cosim/seed4-channel.vcd").read_bytes()


@pytest.mark.slow
def test_coverage_needs_verilator_and_grows_with_the_tests(tmp_path, cli):
    folder = shutil.copytree(built(tiny_runs()).folder, tmp_path / "core")
    few = cli("cosim", folder, *QUICK, "--coverage", "--json")
    if find_simulator().name != "verilator":
        return few.refused("Verilator")
    every = cli("cosim", folder, "--symbols", 300, "--coverage", "--json")
    assert 0.3 < few.json["coverage"]["toggle"] < every.json["coverage"]["toggle"] < 1


@pytest.mark.slow
def test_a_mismatch_is_located_and_its_command_repeats_it(folder, cli):
    damage(folder, r"(module fiberdpd_predistorted \(.*?_exact <=\s[^;]*?)- ", r"\1+ ")
    ran = cli("cosim", folder, *QUICK, "--seed", 9, "--json")
    (test,) = ran.json["tests"]
    assert ran.status == 1 and ran.json["mismatches"] > 0 and not ran.json["verilog_as_built"]
    assert re.search(
        r"symbol \d+, lane [01], polarisation [XY] .*Verilog gives -?\d+, the model -?\d+", test["failure"]
    )
    assert cli(*shlex.split(test["repeat"])[1:], "--json").json["tests"][0]["failure"] == test["failure"]
    assert ElementTree.parse(folder / "cosim/junit.xml").find(".//failure").get("message") == test["failure"]


@pytest.fixture(scope="module")
def passed_run(tmp_path_factory):
    """Return a function that gives a folder with the report of a good run on a simulator."""

    @functools.cache
    def run(simulator):
        folder = shutil.copytree(built(tiny_runs()).folder, tmp_path_factory.mktemp("passed") / "core")
        assert main(["cosim", str(folder), *map(str, QUICK), *simulator_options(simulator)]) == 0
        return folder

    return run


BREAKAGES = {
    "syntax": (lambda folder: in_top(folder, "not verilog"), "does not compile"),
    "empty": (lambda folder: (folder / "rtl/fiberdpd.v").write_text(""), "does not compile"),
    "no output": (
        lambda folder: damage(folder, r"(module fiberdpd_queue.*?)has_next <= [^;]+", r"\1has_next <= 0"),
        "hangs",
    ),
    "no input": (lambda folder: damage(folder, r"is_open <= [^;]+", "is_open <= 0"), "hangs"),
    "finishes": (lambda folder: in_top(folder, "always @(posedge m_axis_tvalid) $finish;"), "ended prematurely"),
    "dies": (lambda folder: in_top(folder, "always @(posedge m_axis_tlast) $fatal;"), "ended prematurely"),
}


@pytest.mark.slow
@pytest.mark.parametrize(
    ("breakage", "simulator"),
    [
        # Our own driver and monitor notice a stream that hangs, so one simulator is enough for those two.
        *((name, None) for name in BREAKAGES if name not in ("no output", "no input")),
        *(pytest.param(name, "icarus", marks=pytest.mark.icarus) for name in BREAKAGES),
    ],
)
def test_broken_verilog_fails_after_a_good_run(breakage, simulator, passed_run, cli, capsys, tmp_path):
    change, words = BREAKAGES[breakage]
    folder = shutil.copytree(passed_run(simulator), tmp_path / "core")
    capsys.readouterr()  # drops what the good run printed
    change(folder)
    ran = cli("cosim", folder, *QUICK, *simulator_options(simulator))
    assert ran.status == 1 and "FAILED" in ran.out and words in ran.out
    assert ElementTree.parse(folder / "cosim/junit.xml").find(".//failure") is not None


@pytest.mark.icarus
def test_a_core_that_reads_an_ignored_bit_fails(folder):
    damage(folder, r"s_axis_tdata\[2:0\]}", "s_axis_tdata[2:1], s_axis_tdata[4]}")
    ran = cosimulate(open_core(folder), tests=["channel", "impulse"], symbols=300, simulator="icarus")
    assert [test["name"] for test in ran.summary["tests"] if test["failure"]] == ["impulse"]


@pytest.mark.icarus
def test_an_x_fails(folder):
    damage(folder, r"(module fiberdpd_predistorted \(.*?_exact <=\s)[^;]+", r"\1'bx")
    assert "is X or Z" in failures(cosimulate(open_core(folder), tests=["impulse"], simulator="icarus"))[0]


@pytest.mark.icarus
def test_a_simulator_whose_time_stands_still_is_ended(folder):
    in_top(folder, "reg spin = 0; always @(posedge m_axis_tvalid) while (1) spin = !spin;")
    assert "hangs" in failures(cosimulate(open_core(folder), tests=["impulse"], simulator="icarus", patience_s=6))[0]


def test_an_empty_choice_of_tests_does_not_pass(small_core):
    assert not cosimulate(small_core, tests=[]).passed
