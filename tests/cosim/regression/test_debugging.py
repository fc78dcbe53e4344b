"""What a failure leaves behind, and what a team with no Python gets."""

import re
import shutil
import subprocess
import sys
import xml.etree.ElementTree as ElementTree

import numpy as np
import pytest
from support import built, damage, small_transmitter

from fiberdpd.cosim import FailedTests, Scoreboard, cosimulate, run_tests
from fiberdpd.hdl import open_core
from fiberdpd.model import CheckError, InputError

ICARUS = pytest.param("icarus", marks=pytest.mark.icarus)


@pytest.fixture
def transmitter(tmp_path):
    changes = "transmitter.hop=4", "front_end.drive_v_pi=1", "hardware.lanes=2", "hardware.dies=2"
    return shutil.copytree(built(small_transmitter(*changes)).folder, tmp_path / "core")


def wrong_operator(module):
    return rf"(module fiberdpd_{module} \(.*? <= [^;]*?) [*+] ", r"\1 - "


@pytest.mark.parametrize(
    ("fault", "words", "simulator"),
    [
        pytest.param(
            wrong_operator("predistorted"), "is predistorted_xi of the predistorter", "icarus", marks=pytest.mark.icarus
        ),
        pytest.param(wrong_operator("inverse"), "is inverse_x_sample", "icarus", marks=pytest.mark.icarus),
        # This word never leaves its block, and Verilator traces a block's inside only on request.
        pytest.param(
            ("bent_xq1_step <= ", "bent_xq1_step <= 6'sd16 ^ "), "is bent_xq1_step of", None, marks=pytest.mark.slow
        ),
        pytest.param(wrong_operator("bent_yi"), "is bent_yi0 of the sine", "icarus", marks=pytest.mark.icarus),
        pytest.param(wrong_operator("dac_y"), "is code_yi0 of the dac", "icarus", marks=pytest.mark.icarus),
    ],
)
def test_a_mismatch_names_its_word_and_leaves_only_the_clocks_around_it(fault, words, simulator, transmitter):
    damage(transmitter, *fault)
    regression = cosimulate(open_core(transmitter), tests=["channel"], symbols=600, simulator=simulator)
    (test,) = regression.summary["tests"]
    assert words in test["failure"] and regression.summary["waves"] == ["seed0-failure.vcd"]
    waves = regression.files["seed0-failure.vcd"].decode()
    times_ns = [int(time) / 1000 for time in re.findall(r"(?m)^#(\d+)", waves)]
    at_ns = int(re.search(r"at (\d+) ns", test["failure"])[1])
    assert 0 < times_ns[0] < at_ns < times_ns[-1] < at_ns + 200 and "m_axis_tdata" in waves
    assert f" {test['word']['signal'].split('.')[-1]} " in waves


BENCH = """
import cocotb
from cocotb.triggers import Timer

@cocotb.test()
async def first(dut):
    dut.a.value = 1
    await Timer(5, "ns")
    print("seed", cocotb.RANDOM_SEED)
    assert dut.b.value == 8

@cocotb.test()
async def second(dut):
    raise KeyError("lost")

@cocotb.test()
async def third(dut):
    dut.a.value = 1
    await Timer(5, "ns")
    assert dut.b.value == 7

@cocotb.test(skip=True)
async def fourth(dut):
    pass
"""


@pytest.fixture
def own(tmp_path):
    (tmp_path / "my includes").mkdir()
    (tmp_path / "my includes/more.vh").write_text("`define MORE 2\n")
    top = '`include "more.vh"\nmodule top(input [3:0] a, output [3:0] b);\nassign b = a + `MORE + `STEP;\nendmodule\n'
    (tmp_path / "my top.v").write_text(top)
    (tmp_path / "own_bench.py").write_text(BENCH)
    options = {"include_folders": [tmp_path / "my includes"], "defines": {"STEP": 4}, "output": tmp_path / "results"}
    return lambda **more: run_tests([tmp_path / "my top.v"], "top", tmp_path / "own_bench.py", **options | more)


@pytest.mark.parametrize("simulator", [pytest.param(None, marks=pytest.mark.slow), ICARUS])
def test_own_tests_give_every_failure_with_its_traceback_and_log(simulator, own, tmp_path):
    with pytest.raises(FailedTests) as failed:
        own(seeds=[3, 4], simulator=simulator)
    message = str(failed.value)
    assert "4 of 6 tests failed" in message and "KeyError: 'lost'" in message and "assert dut.b.value == 8" in message
    assert "own_bench.py" in message and "0111" in message
    prints = {re.search(r"seed (\d+)", each.log)[1] for each in failed.value.outcomes if each.name == "first"}
    *cases, skipped = ElementTree.parse(tmp_path / "results/junit.xml").findall(".//testcase")
    assert skipped.get("name") == "fourth" and skipped.find("skipped") is not None
    assert len(prints) == 2 and [case.find("failure") is not None for case in cases] == [True, True, False] * 2
    assert (tmp_path / "results/seed4-failure.vcd").exists()

    assert [each.name for each in own(tests=["third"], simulator=simulator)] == ["third"]
    assert not list(tmp_path.glob("results/*.vcd"))
    (tmp_path / "my includes/more.vh").write_text("`define MORE 2 +\nnot verilog\n")
    with pytest.raises(CheckError, match=r"my includes/more.vh:2"):
        own(simulator=simulator)
    (tmp_path / "my top.v").write_text("module top;\n\nassign = ;\nendmodule\n")
    with pytest.raises(CheckError, match=r"my top.v:3"):
        own(simulator=simulator)


@pytest.mark.slow
def test_the_predistorters_model_alone_is_refused_for_a_transmitter(transmitter):
    core = open_core(transmitter)
    levels = core.fit.model.alphabet.draw(64, 0)
    Scoreboard.of(core).check(levels, core.fit.model.words(levels))
    with pytest.raises(InputError, match=r"Scoreboard.of\(core\)"):
        Scoreboard(core.fit.fixed, core.interface).check(levels, core.fit.model.words(levels))


@pytest.mark.icarus
def test_the_folders_own_bench_replays_recorded_tests_and_can_fail(folder, cli):
    tests = "reset", "registers", "gaps_and_stalls", "gain"
    ran = cli("cosim", folder, "--test", ",".join(tests), "--vectors", "--json")
    assert ran.status == 0 and not ran.json["waves"]

    def replayed(test):
        subprocess.run(
            ["iverilog", "-g2005", "-o", "../tb.vvp", "tb/fiberdpd_tb.v", "rtl/fiberdpd.v"], cwd=folder, check=True
        )
        command = ["vvp", "../tb.vvp", f"+vectors=cosim/vectors/seed0-{test}.hex"]
        return subprocess.run(command, cwd=folder, capture_output=True, text=True).stdout

    assert all(re.match(r"PASS: \d{3,} clocks", replayed(test)) for test in tests)
    damage(folder, "46445044", "00000001")
    assert "s_axil_rdata is 00000001 and should be 46445044" in replayed("registers")


def test_the_systemverilog_package_has_the_offsets_of_the_c_header(folder):
    header = dict(re.findall(r"#define FIBERDPD_(\w+) (0x\w+)u", (folder / "include/fiberdpd_regs.h").read_text()))
    script = (  # in a process of its own, since pyslang prints pages about its bindings at exit
        "import sys, pyslang; c = pyslang.ast.Compilation(); "
        "c.addSyntaxTree(pyslang.syntax.SyntaxTree.fromFile(sys.argv[1])); assert not c.getAllDiagnostics(); "
        "print(*(int(c.getPackage('fiberdpd_regs_pkg').find(name).value.value) for name in sys.argv[2:]))"
    )
    command = [sys.executable, "-c", script, folder / "include/fiberdpd_regs_pkg.sv", *header]
    values = subprocess.run(command, capture_output=True, check=True).stdout.split()
    assert len(header) > 20 and list(map(int, values)) == [int(value, 16) for value in header.values()]


@pytest.mark.slow
def test_apply_writes_the_beats_that_the_folders_bench_reads(transmitter, cli, tmp_path):
    beats = [bytes.fromhex(line)[::-1] for line in (transmitter / "tb/input.hex").read_text().split()]
    levels = open_core(transmitter).interface.unpack_input(np.array([list(beat) for beat in beats], np.uint8))
    np.save(tmp_path / "a.npy", levels)
    words = "apply", transmitter, tmp_path / "a.npy", "-o", tmp_path / "expected.hex"
    assert cli(*words, "--input-hex", tmp_path / "input.hex").status == 0
    for name in ("input.hex", "expected.hex"):
        assert (tmp_path / name).read_text() == (transmitter / "tb" / name).read_text()
    cli(*words, "--engine", "float").refused("$readmemh")
