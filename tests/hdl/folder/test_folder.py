import json
import os
import re
import shutil
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from support import DATA, built, failures, small_design, stored_vectors

from fiberdpd.common.cache import cache_folder
from fiberdpd.cosim import TESTS, cosimulate
from fiberdpd.cosim.simulators.finding import find_simulator
from fiberdpd.cosim.simulators.verilator_build import mirror_verilator
from fiberdpd.hdl import open_core, open_image, write_image
from fiberdpd.luts import fit_design
from fiberdpd.luts.assessment.gain import assess
from fiberdpd.model import InputError, Link, override


@pytest.fixture(scope="module")
def loadable():
    return built(small_design("hardware.coefficients=loadable", "hardware.prefix=east_"))


def run(command, folder):
    return subprocess.run(command, cwd=folder, capture_output=True, text=True)


@pytest.mark.slow
def test_the_same_design_gives_the_same_bytes_in_any_process(small_core, tmp_path):
    environment = os.environ | {"FIBERDPD_CACHE_DIR": str(tmp_path / "cache")}
    (tmp_path / "cache").mkdir(0o700)
    for kernel in cache_folder().glob("compiled-" + "?" * 64):  # no result, only the time to compile them again
        shutil.copy(kernel, tmp_path / "cache")
    command = [sys.executable, "-m", "fiberdpd.cli", "build", small_core.folder / "design.toml", "-o"]
    builds = [
        subprocess.Popen([*command, tmp_path / name], env=environment | {"PYTHONHASHSEED": name}) for name in "12"
    ]  # at once, one cache
    assert [process.wait() for process in builds] == [0, 0]
    for name in ("manifest.json", *small_core.manifest["files"]):
        assert (
            len({(folder / name).read_bytes() for folder in (small_core.folder, tmp_path / "1", tmp_path / "2")}) == 1
        ), name


def test_hardware_keys_do_not_change_the_bits(small_core, tmp_path, monkeypatch):
    monkeypatch.setenv("FIBERDPD_CACHE_DIR", str(tmp_path))  # or the fit would be the other core's, read back
    fit = fit_design(small_design("hardware.lanes=128", "hardware.coefficients=loadable", "hardware.flow=free_running"))
    assert list(tmp_path.glob("fit-*")) and fit.fixed == small_core.fit.fixed


@pytest.mark.parametrize("version", range(1, 11))
def test_a_folder_of_each_format_version_opens_and_gives_its_bits(version):
    core = open_core(DATA / f"format-{version}")
    levels, words = stored_vectors(core)
    assert core.manifest["format_version"] == version and np.array_equal(core.fit.model.words(levels), words)


@pytest.mark.parametrize("version", range(1, 11))
@pytest.mark.slow
def test_the_verilog_of_each_format_version_passes_todays_regression(version):
    core = open_core(DATA / f"format-{version}")
    # The channel test would start a second simulator, and `gain` sends random frames too.
    tests = ["gain", "dac", "registers"] if core.fit.design.transmitter else sorted(set(TESTS) - {"channel"})
    assert not failures(cosimulate(core, tests=tests))


@pytest.mark.slow
def test_a_load_image_of_format_version_1_loads_and_keeps_its_hashes(tmp_path):
    core, image = open_core(DATA / "format-1-loadable"), DATA / "format-1-image"
    assert not failures(cosimulate(core, image=image, tests=["channel", "swap", "registers"], symbols=300))
    stored = json.loads((image / "manifest.json").read_text())
    again = write_image(core, open_image(core, image).design, tmp_path / "image")
    assert (again["layout_hash"], again["table_hash"]) == (stored["layout_hash"], stored["table_hash"])
    assert not failures(cosimulate(core, image=tmp_path / "image", tests=["channel"], symbols=300))


def test_a_load_image_of_format_version_5_has_its_weights_and_its_board():
    core = open_core(DATA / "format-5")
    image = open_image(core, DATA / "format-5-image")
    stored = [int(line, 16) for line in (DATA / "format-5-image/tables/values.hex").read_text().split()]
    assert [word.value % 2**32 for word in image.model.values] == stored and image.design.front_end.response
    assert image.model.values != core.fit.model.values


@pytest.mark.parametrize(
    ("name", "change", "words"),
    [
        (
            "manifest.json",
            lambda text: text.replace('"format_version": 10', '"format_version": 11'),
            "version 11.*upgrade",
        ),
        ("manifest.json", lambda text: text[:200], "damaged"),
        ("manifest.json", lambda text: "[]", "damaged"),
        ("manifest.json", lambda text: text.replace('"lanes": 2', '"lanes": 4'), "lanes"),
        ("tables/fit.json", lambda text: text.replace('"half_up"', '"floor"'), "fit.json has changed"),
        ("manifest.json", lambda text: text.replace('"top": "fiberdpd"', '"top": "fiberdpd; stat"'), "top"),
        ("interface.json", None, "missing"),
        ("rtl/fiberdpd.v", None, "cannot be read"),
    ],
)
def test_a_damaged_or_newer_folder_is_refused(folder, name, change, words):
    (folder / name).write_text(change((folder / name).read_text())) if change else (folder / name).unlink()
    with pytest.raises(InputError, match=words):
        open_core(folder).verilog()


def test_every_module_takes_the_prefix_and_the_header_tells_the_latency(loadable):
    text = loadable.verilog().decode()
    assert {name[:13] for name in re.findall(r"^module (\S+) ", text, re.MULTILINE)} == {"east_fiberdpd"}
    assert f"Latency  {loadable.interface.latency_clocks} clocks" in text.partition("\nmodule")[0]


def test_the_table_files_hold_the_loadable_words(loadable):
    expected = [word.value % 2**32 for word in loadable.fit.fixed.values]
    for ending in ("hex", "mem", "coe"):
        text = (loadable.folder / f"tables/values.{ending}").read_text()
        assert [int(word, 16) for word in re.findall(r"^[0-9a-f]{8}", text, re.MULTILINE)] == expected


@pytest.mark.slow
def test_an_image_for_another_link_gains_there_and_loads(loadable, tmp_path):
    other = override(loadable.fit.design, "link.spans=5", "link.beta2_ps2_per_km=15")
    manifest = write_image(loadable, other, tmp_path / "image")
    stale = assess(replace(loadable.fit, design=other))[0]
    assert manifest["gain_db"] > max(0.5, stale["gain_db"] + 0.3)
    assert open_image(loadable, tmp_path / "image").design.link == Link(
        spans=5, beta2_ps2_per_km=15, precompensation=0.5
    )
    regression = cosimulate(loadable, image=tmp_path / "image", tests=["channel", "swap"], symbols=4096)
    assert not failures(regression) and regression.summary["gain_db"] == pytest.approx(manifest["gain_db"], abs=0.25)

    name = f"EAST_FIBERDPD_IMAGE_{manifest['table_hash'].upper()}"
    (tmp_path / "load.c").write_text(f"""#include <stdio.h>
#include "fiberdpd_regs.h"
#include "fiberdpd_image.h"
int main(void) {{
    static uint32_t bus[1024];
    bus[EAST_FIBERDPD_LAYOUT_HASH / 4] = EAST_FIBERDPD_LAYOUT_HASH_AS_BUILT;
    if (!east_fiberdpd_load(bus, {name.lower()}, 1, 1)) return 1;
    if (east_fiberdpd_load(bus, {name.lower()}, {name}_LAYOUT_HASH, {name}_TABLE_HASH)) return 1;
    for (unsigned i = 0; i < EAST_FIBERDPD_VALUE_COUNT; i++) printf("%08x\\n", bus[0x100 / 4 + i]);
    return bus[0x20 / 4] != 2;
}}
""")
    flags = ["-std=c99", "-Wall", "-Wextra", "-Werror", "-I", loadable.folder / "include", "-Iimage/include"]
    assert run(["gcc", *flags, "load.c", "-o", "load"], tmp_path).stderr == ""
    loaded = run([tmp_path / "load"], tmp_path)
    assert (loaded.returncode, loaded.stdout) == (0, (tmp_path / "image/tables/values.hex").read_text())


def test_an_image_needs_a_loadable_core_and_its_modulation(small_core, loadable, tmp_path):
    for core, change, words in (
        (small_core, "link.spans=4", "wired in"),
        (loadable, "signal.modulation=qpsk", "16qam"),
    ):
        with pytest.raises(InputError, match=words):
            write_image(core, small_design(change), tmp_path / "image")


def fusesoc(folder, target):
    program = Path(sys.executable).with_name("fusesoc")
    return run([program, "--cores-root", folder, "run", "--target", target, "fiberdpd:dsp:fiberdpd"], folder.parent)


@pytest.mark.slow
def test_the_verilog_is_lint_clean_under_fusesoc(folder, monkeypatch):
    if not shutil.which("verilator") or (program := Path(shutil.which("verilator"))) != find_simulator().program:
        program = mirror_verilator(find_simulator("verilator").program, folder.with_name("verilator"))
    monkeypatch.setenv("PATH", str(program.parent), prepend=os.pathsep)
    assert fusesoc(folder, "lint").returncode == 0
    verilog = folder / "rtl/fiberdpd.v"
    verilog.write_text(verilog.read_text().replace("endmodule", "assign undeclared = 0;\nendmodule", 1))
    assert fusesoc(folder, "lint").returncode


@pytest.mark.icarus
def test_the_testbench_passes_under_fusesoc_and_can_fail(folder):
    assert "PASS" in fusesoc(folder, "sim").stdout
    lines = (folder / "tb/expected.hex").read_text().split()
    (folder / "tb/expected.hex").write_text("\n".join([*lines[:9], lines[10], *lines[10:]]))
    assert (
        run(["iverilog", "-g2005", "-o", "../tb.vvp", "tb/fiberdpd_tb.v", "-f", "fiberdpd.f"], folder).returncode == 0
    )
    failed = run(["vvp", "../tb.vvp"], folder)
    assert failed.returncode and "FAIL: beat 9" in failed.stdout
