import re
import shlex
import shutil
import xml.etree.ElementTree as ElementTree

import pytest
from support import TINY, built, damage, failures, small_design

from fiberdpd.cosim import cosimulate
from fiberdpd.cosim.simulators.finding import find_simulator
from fiberdpd.hdl import open_core

QUICK = ("--symbols", 300, "--test", "channel")
SIMULATORS = [None, pytest.param("icarus", marks=pytest.mark.icarus)]


def in_top(folder, statement):
    damage(folder, r"(module fiberdpd \(.*?)endmodule", rf"\1{statement}\nendmodule")


@pytest.mark.parametrize("simulator", SIMULATORS)
@pytest.mark.slow
def test_the_whole_suite_passes_on_an_awkward_path_with_junit_and_waves(simulator, folder, cli, monkeypatch):
    awkward = folder.rename(folder.with_name("mön cœur $x 'q'"))
    (scratch := awkward.with_name("tmp é dir")).mkdir()
    monkeypatch.setattr("tempfile.tempdir", str(scratch))
    ran = cli(
        "cosim",
        awkward,
        "--symbols",
        2048,
        "--seed",
        "3-4",
        "--waves",
        "--json",
        *["--sim", simulator] * bool(simulator),
    )
    assert (ran.status, ran.json["symbols"], ran.json["mismatches"]) == (0, 4096, 0)
    assert re.match(r"\d+\.\d", ran.json["simulator_version"])
    assert 0.5 < ran.json["gain_db"] < 1.5 and ran.json["error_vs_float_db"] < -40
    suite = ElementTree.parse(awkward / "cosim/junit.xml").find("testsuite")
    assert (len(suite), suite.get("failures")) == (18, "0")
    assert b"m_axis_tdata" in (awkward / "cosim/seed4-channel.vcd").read_bytes()


@pytest.mark.slow
def test_coverage_needs_verilator_and_grows_with_the_tests(tmp_path, cli):
    folder = shutil.copytree(built(small_design(*TINY)).folder, tmp_path / "core")
    few = cli("cosim", folder, *QUICK, "--coverage", "--json")
    if find_simulator().name != "verilator":
        return few.refused("Verilator")
    every = cli("cosim", folder, "--symbols", 300, "--coverage", "--json")
    assert 0.3 < few.json["coverage"]["toggle"] < every.json["coverage"]["toggle"] < 1


@pytest.mark.slow
def test_a_mismatch_is_located_and_its_command_repeats_it(folder, cli):
    assert cli("cosim", folder, *QUICK).status == 0
    damage(folder, r"(module fiberdpd_runs_lag1 \(.*?always.*?) - ", r"\1 + ")
    ran = cli("cosim", folder, *QUICK, "--seed", 9, "--json")
    (test,) = ran.json["tests"]
    assert ran.status == 1 and ran.json["mismatches"] > 0 and not ran.json["verilog_as_built"]
    assert re.search(
        r"symbol \d+, lane [01], polarisation [XY] .*Verilog gives -?\d+, the model -?\d+", test["failure"]
    )
    assert cli(*shlex.split(test["repeat"])[1:], "--json").json["tests"][0]["failure"] == test["failure"]
    assert ElementTree.parse(folder / "cosim/junit.xml").find(".//failure").get("message") == test["failure"]


@pytest.mark.parametrize("simulator", SIMULATORS)
@pytest.mark.parametrize(
    ("change", "words"),
    [
        (lambda folder: in_top(folder, "not verilog"), "does not compile"),
        pytest.param(
            lambda folder: (folder / "rtl/fiberdpd.v").write_text(""), "does not compile", marks=pytest.mark.long
        ),
        (
            lambda folder: damage(folder, r"(module fiberdpd_queue.*?)has_next <= [^;]+", r"\1has_next <= 0"),
            "hangs",
        ),
        pytest.param(
            lambda folder: damage(folder, r"is_open <= [^;]+", "is_open <= 0"), "hangs", marks=pytest.mark.long
        ),
        (lambda folder: in_top(folder, "always @(posedge m_axis_tvalid) $finish;"), "ended prematurely"),
        pytest.param(
            lambda folder: in_top(folder, "always @(posedge m_axis_tlast) $fatal;"),
            "ended prematurely",
            marks=pytest.mark.long,
        ),
    ],
    ids=["syntax", "empty", "no output", "no input", "finishes", "dies"],
)
@pytest.mark.slow
def test_broken_verilog_fails_after_a_good_run(change, words, simulator, folder, cli):
    options = (*QUICK, *["--sim", simulator] * bool(simulator))
    assert cli("cosim", folder, *options).status == 0
    change(folder)
    ran = cli("cosim", folder, *options)
    assert ran.status == 1 and "FAILED" in ran.out and words in ran.out
    assert ElementTree.parse(folder / "cosim/junit.xml").find(".//failure") is not None


@pytest.mark.icarus
def test_a_core_that_reads_an_ignored_bit_fails(folder):
    damage(folder, r"s_axis_tdata\[2:0\]}", "s_axis_tdata[2:1], s_axis_tdata[4]}")
    ran = cosimulate(open_core(folder), tests=["channel", "impulse"], symbols=300, simulator="icarus")
    assert [test["name"] for test in ran.summary["tests"] if test["failure"]] == ["impulse"]


@pytest.mark.icarus
def test_an_x_fails(folder):
    damage(folder, r"(module fiberdpd_integrator.*?)total <= [^;]+", r"\1total <= 'bx")
    assert "is X or Z" in failures(cosimulate(open_core(folder), tests=["impulse"], simulator="icarus"))[0]


@pytest.mark.icarus
def test_a_simulator_whose_time_stands_still_is_ended(folder):
    in_top(folder, "reg spin = 0; always @(posedge m_axis_tvalid) while (1) spin = !spin;")
    assert "hangs" in failures(cosimulate(open_core(folder), tests=["impulse"], simulator="icarus", patience_s=10))[0]


def test_an_empty_choice_of_tests_does_not_pass(small_core):
    assert not cosimulate(small_core, tests=[]).passed
