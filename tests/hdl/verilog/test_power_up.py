"""A core needs no initial values but the few that the manual lists, so it suits an ASIC too."""

import re
import shutil
import subprocess

import pytest
from support import (
    built,
    damage,
    failures,
    fit_of,
    random_pyramid,
    small_board,
    small_pyramid,
    tiny_runs,
    unmeasured_core,
)

from fiberdpd.cosim import cosimulate
from fiberdpd.hdl import open_core

CROSSING = {
    "to_stream_request",
    "to_bus_done",
    "from_stream_done",
    "settled_done",
    "from_bus_request",
    "settled_request",
}
PATTERN_WRITES = {"is_whole", "ends_a_beat", "stores", "write_lane", "write_row", "is_beyond"}


def without_initial_values(core, folder):
    """Copy a core, and take out every initial value but those that its comments say it relies on."""
    path = shutil.copytree(core.folder, folder) / "rtl/fiberdpd.v"
    text, count = re.subn(r"(?m)^ +initial \w+ = (?!.*the core relies on this one).*\n", "", path.read_text())
    assert count > 20
    path.write_text(text)
    return open_core(folder)


@pytest.mark.slow
@pytest.mark.parametrize(
    "design",
    [small_board(), small_pyramid("hardware.lanes=2", "hardware.flow=free_running", "predistorter.order=1")],
    ids=["board", "free-running pyramid"],
)
def test_a_core_passes_its_regression_from_random_values_in_all_other_registers(design, tmp_path):
    core = without_initial_values(built(design), tmp_path / "core")
    assert not failures(cosimulate(core, symbols=1000, seeds=[1, 2], simulator="verilator"))


@pytest.mark.icarus
@pytest.mark.parametrize("dies", [1, 2])
def test_a_loadable_core_starts_from_its_initial_values_with_no_reset_at_all(dies, tmp_path):
    fit = fit_of(random_pyramid(1), "hardware.coefficients=loadable", f"hardware.dies={dies}")
    folder = unmeasured_core(fit, tmp_path / "core").folder
    bench = (folder / "tb/fiberdpd_tb.v").read_text()
    assert "aresetn = clock > 3;" in bench
    (tmp_path / "bench.v").write_text(bench.replace("aresetn = clock > 3;", "aresetn = 1;"))
    compiling = ["iverilog", "-g2005", "-o", tmp_path / "bench", tmp_path / "bench.v", "rtl/fiberdpd.v"]
    assert subprocess.run(compiling, cwd=folder, check=True, capture_output=True).stderr == b""
    assert "PASS" in subprocess.check_output(["vvp", tmp_path / "bench"], cwd=folder, text=True)


@pytest.mark.slow
def test_only_the_handshake_of_the_crossing_and_the_pattern_rely_on_an_initial_value(tmp_path):
    text = without_initial_values(built(small_board()), tmp_path / "core").verilog().decode()
    relied_on = set(re.findall(r"(?m)^ +initial (?:begin : )?(\w+)", text))
    assert {name for name in relied_on if "pattern" not in name} == CROSSING | PATTERN_WRITES


@pytest.mark.slow
def test_the_regression_finds_a_register_that_relies_on_zero_at_power_up(tmp_path):
    folder = shutil.copytree(built(tiny_runs()).folder, tmp_path / "core")
    damage(folder, r"(module fiberdpd_predistorted \(.*?\);)(.*?_exact <=\s)", r"\1 reg [7:0] stuck;\2(|stuck) ? 0 : ")
    assert "the model" in failures(cosimulate(open_core(folder), tests=["impulse"], simulator="verilator"))[0]
