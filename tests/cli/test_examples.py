import importlib
import json
import subprocess
import sys

import pytest
from support import DATA, ROOT, small_design

from fiberdpd.hdl import build


def run(name, folder, *arguments):
    return subprocess.run(
        [sys.executable, ROOT / "docs/examples" / name, *arguments], cwd=folder, capture_output=True, text=True
    )


@pytest.mark.parametrize(("name", "words"), [("models.py", "SNR 27."), ("studies.py", "160,606")])
def test_an_example_runs(name, words, tmp_path):
    ran = run(name, tmp_path)
    assert ran.returncode == 0 and words in ran.stdout, ran.stderr


def test_the_wrapper_example_passes_and_can_fail(tmp_path):
    verilog = (
        build(small_design("hardware.lanes=2", "formats.output_bits=10"), tmp_path / "core").folder / "rtl/fiberdpd.v"
    )
    ran = run("check_wrapper.py", tmp_path, "core")
    assert ran.returncode == 0 and "failure=None" in ran.stdout, ran.stderr
    verilog.write_text(
        verilog.read_text().replace("wanted_gain = 12'h400", "wanted_gain = 12'h300").replace("12'h400", "12'h300")
    )
    assert "mismatch" in run("check_wrapper.py", tmp_path, "core").stderr


def test_no_released_name_has_gone():
    for package, names in json.loads((DATA / "public-names.json").read_text()).items():
        module = importlib.import_module(f"fiberdpd.{package}")
        assert set(names) <= {name for name in module.__all__ if hasattr(module, name)}
