import ast
import importlib
import io
import json
import re
import runpy
import shutil
import subprocess
import sys

import pandas
import pytest
from support import DATA, ROOT, small_design

from fiberdpd.hdl import build


def run(name, folder, *arguments):
    return subprocess.run(
        [sys.executable, ROOT / "docs/examples" / name, *arguments], cwd=folder, capture_output=True, text=True
    )


@pytest.mark.slow
def test_the_models_example_prints_its_snr(tmp_path):
    ran = run("models.py", tmp_path)
    assert ran.returncode == 0 and "SNR 28." in ran.stdout, ran.stderr


@pytest.mark.slow
def test_the_words_example_prints_bits_and_the_noise_of_every_word(tmp_path):
    ran = run("words.py", tmp_path)
    assert ran.returncode == 0, ran.stderr
    values, table = ran.stdout.split("\n\n")
    pairs = re.findall(r"[01]+ = (\S+), and (\S+) in", values)
    assert len(pairs) == 4 and all(abs(float(value) - float(floating)) < 0.1 for value, floating in pairs)
    table = pandas.read_csv(io.StringIO(table), sep=r"\s+", index_col="word")
    # Rounding alone adds 1/√12 of a last place.
    assert table["noise_lsb"]["correction_xi"] == pytest.approx(12**-0.5, abs=0.05)
    assert len(table) > 20 and 0 < table["saturated_percent"].max() < 10


@pytest.mark.slow
def test_the_example_of_a_learned_table_gains_and_its_verilog_matches(tmp_path):
    ran = run("own_table.py", tmp_path)
    assert ran.returncode == 0 and "The Verilog matches" in ran.stdout, ran.stderr
    exact_db, core_db = map(float, re.findall(r"gains (\S+) dB", ran.stdout))
    assert 1 < core_db < exact_db


@pytest.mark.slow
def test_the_sweep_example_prints_a_table_in_which_more_logic_gains_more(tmp_path):
    ran = run("sweep.py", tmp_path)
    assert ran.returncode == 0 and not ran.stderr and not list(tmp_path.iterdir()), ran.stderr
    table = pandas.read_csv(io.StringIO(ran.stdout), sep=r"\s+")
    assert list(table["link.spans"]) == [3, 3, 6, 6]
    for _, (small, large) in table.groupby("link.spans")["gain_db"]:
        assert 0.3 < small < large
    assert table["luts"][0] < table["luts"][1]


@pytest.mark.slow
def test_the_studies_example_prints_measured_figures(tmp_path):
    ran = run("studies.py", tmp_path)
    assert ran.returncode == 0, ran.stderr
    gains, words, claim = map(ast.literal_eval, ran.stdout.splitlines())
    assert gains["no predistortion"] == 0 and 0.5 < gains["second order, fixed"] < gains["back-propagation, 2 steps"]
    assert 8 <= dict(words)["output"] <= 13 and 0 < claim["ours"] < 2 * 9**3
    assert "<svg" in (tmp_path / "evaluation/index.html").read_text()


@pytest.mark.slow
def test_the_amaranth_example_gives_the_models_bits_and_complete_verilog(tmp_path):
    ran = run("transmitter.py", tmp_path)
    assert ran.returncode == 0 and "100 symbol pairs, 0 differ" in ran.stdout, ran.stderr
    text = (tmp_path / "transmitter.v").read_text()
    used = set(re.findall(r"^  (\\\S+|\w+) +\S+ +\($", text, re.MULTILINE))
    assert len(used) > 20 and used <= set(re.findall(r"^module ([^\s(]+)", text, re.MULTILINE))


def test_the_reference_pages_are_those_of_the_code():
    pages = runpy.run_path(str(ROOT / "docs/reference/make.py"))["pages"]()
    assert len(pages) == 5
    for name, text in pages.items():
        assert (ROOT / "docs/reference" / name).read_text(encoding="utf-8") == text, "run `make reference`"


@pytest.mark.slow
def test_the_wrapper_example_passes_and_can_fail(tmp_path):
    verilog = (
        build(small_design("hardware.lanes=2", "formats.output_bits=10"), tmp_path / "core").folder / "rtl/fiberdpd.v"
    )
    ran = run("check_wrapper.py", tmp_path, "core")
    assert ran.returncode == 0 and "failure=None" in ran.stdout, ran.stderr
    # A wrapper that was written for 8 address bits goes on working.
    narrow = shutil.copytree(ROOT / "docs/examples", tmp_path / "narrow") / "wrapper.v"
    narrow.write_text(narrow.read_text().replace("addr(12'd0)", "addr(8'd0)"))
    ran = run(narrow.with_name("check_wrapper.py"), tmp_path, "core")
    assert narrow.read_text().count("addr(8'd0)") == 2 and ran.returncode == 0, ran.stderr
    verilog.write_text(verilog.read_text().replace("wanted_gain <= 12'd1024", "wanted_gain <= 12'd768"))
    assert "mismatch" in run("check_wrapper.py", tmp_path, "core").stderr


def test_no_released_name_has_gone():
    for package, names in json.loads((DATA / "public-names.json").read_text()).items():
        module = importlib.import_module(f"fiberdpd.{package}")
        assert set(names) <= {name for name in module.__all__ if hasattr(module, name)}
