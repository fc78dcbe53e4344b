import importlib.util
import re
import sys

import pytest
from support import built, small_design, tiny_runs

from fiberdpd.hdl.synthesis.programs import Program, find_yosys
from fiberdpd.hdl.synthesis.report import synthesise
from fiberdpd.hdl.synthesis.result import Synthesis
from fiberdpd.model import InputError


@pytest.mark.slow
def test_yosys_counts_the_estimate_of_a_small_core_and_of_its_dies():
    """`bench/yosys_counts.py` holds a core of 16 lanes to closer limits."""
    core = built(small_design("hardware.lanes=2", "hardware.dies=2"))
    report = synthesise(core, "xcup")
    assert report.lut_levels in range(1, 5) and report["fmax_mhz"] is None and f"{report.luts:,} LUTs" in repr(report)
    for resource, estimate in core.manifest["estimated_cost"].items():
        assert report[resource] == pytest.approx(estimate, rel=0.2)
    assert report["die_luts"] == pytest.approx(core.manifest["estimated_die_luts"], rel=0.2)
    assert report["die_crossings"] == pytest.approx(core.manifest["estimated_die_crossings"], abs=3)
    assert 500 <= report.estimated_clock_mhz == pytest.approx(1000 / report.worst_path_ns, abs=0.05)
    verilog = core.verilog().decode()
    names = [name for signal in report.worst_path_signals for name in signal.partition("[")[0].split(".")]
    assert len(names) > 2 and all(re.search(rf"\b{name}\b", verilog) for name in names)


@pytest.mark.parametrize(("share", "words"), [(1, "reaches"), (0.99, "is BELOW")])
def test_the_summary_compares_the_estimated_clock_with_the_cores_need(share, words, small_core, cli, monkeypatch):
    needed_mhz = small_core.manifest["clock_mhz"]
    report = Synthesis(
        **{"target": "xc7", "device": "7VX690T", "lanes": 1, "fmax_mhz": None, "yosys_version": "0.69"},
        **dict.fromkeys(("luts", "ffs", "dsps", "block_rams"), 1),
        share_of_device=dict.fromkeys(("luts", "ffs", "dsps"), 0.1),
        estimated_clock_mhz=share * needed_mhz,
        worst_path_ns=2.0,
        worst_path_cells=["FDRE", "LUT2", "FDRE"],
        worst_path_signals=["shell.first", "shell.between", "shell.last"],
    )
    monkeypatch.setattr("fiberdpd.cli.synth_command.synthesise", lambda core, target: report)
    summary = cli("synth", small_core.folder).out
    assert f"which {words} the {needed_mhz:,g} MHz that the core needs" in summary
    assert "estimate from Artix-7 cell delays" in summary and "No vendor's tool has confirmed it" in summary
    assert re.search(r"from +shell.first\s+through +shell.between\s+to +shell.last", summary)


@pytest.mark.slow
def test_an_ecp5_core_is_placed_and_timed_by_the_wheels_alone(monkeypatch):
    core = built(tiny_runs())
    monkeypatch.setenv("PATH", "")
    report = synthesise(core, "ecp5")
    assert report.fmax_mhz > 100 and report.luts > 500
    assert report["speed_grade"] == 8 and "lut_levels" not in report and f"{report.fmax_mhz:g} MHz" in repr(report)


@pytest.mark.slow
def test_the_wheels_yosys_maps_a_xilinx_core_as_the_one_on_the_path_does(monkeypatch):
    """The wheel brings the newest release of Yosys, which may need other commands than the one on PATH."""
    core = built(tiny_runs())
    native = synthesise(core, "xcup")
    monkeypatch.setenv("PATH", "")
    wheel = synthesise(core, "xcup")
    for figure in ("luts", "ffs", "dsps", "estimated_clock_mhz"):
        assert wheel[figure] == pytest.approx(native[figure], rel=0.1)


def test_synthesis_without_its_extra_says_how_to_install_it(small_core, cli, monkeypatch):
    find = importlib.util.find_spec
    monkeypatch.setattr(
        importlib.util, "find_spec", lambda name, *more: None if "yowasp" in name else find(name, *more)
    )
    monkeypatch.setenv("PATH", "")
    cli("synth", small_core.folder).refused("pip install", "[synth]", "on PATH")


@pytest.mark.parametrize(
    ("banner", "is_taken"), [("Yosys 0.69+ (git sha1 9f09)", True), ("Yosys 0.23", False), ("", False)]
)
def test_a_yosys_on_the_path_is_taken_if_it_is_new_enough(banner, is_taken, tmp_path, monkeypatch):
    (tmp_path / "yosys").write_text(f"#!/bin/sh\necho '{banner}'\n")
    (tmp_path / "yosys").chmod(0o755)
    monkeypatch.setenv("PATH", str(tmp_path))
    assert (find_yosys().command == (str(tmp_path / "yosys"),)) == is_taken


def test_a_wheel_that_runs_out_of_memory_names_the_cure(tmp_path):
    wheel = Program("yosys", "0.71", (sys.executable, "-c", "import sys; sys.exit('    thrown Wasm exception')"))
    with pytest.raises(InputError, match=r"4 GB.*on PATH"):
        wheel.run([], tmp_path)
