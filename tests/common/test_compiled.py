import os
import subprocess
import sys

import pytest
from support import SET_SMALL, without_progress

from fiberdpd.common.cache import cache_folder

SCRIPT = """
import sys, numpy as np
from fiberdpd.model.predistorter.engine_kernels import accumulate
for name in sys.argv[1:]:
    accumulate(planes := np.arange(5, dtype=name)[None])
    assert planes.tolist() == [[0, 1, 3, 6, 10]]
print(len(sys.argv[1:]) - accumulate.compilations)
"""
# Builds with the kernels of another cache, which it only reads. SCRIPT shows that a kernel compiles with no cache.
BUILD = """
import pathlib, sys
from fiberdpd.cli import main
from fiberdpd.common import cache
read, kernels = cache.read, pathlib.Path(sys.argv[1])
cache.read = lambda path: read(kernels / path.name if path.name.startswith("compiled-") else path)
sys.exit(main(sys.argv[2:]))
"""


def start(environment, *types):
    return subprocess.Popen([sys.executable, "-c", SCRIPT, *types], env=environment, stdout=subprocess.PIPE, text=True)


@pytest.mark.slow
def test_cold_processes_at_once_keep_each_type_apart_and_damage_only_costs_time(tmp_path):
    environment = os.environ | {"FIBERDPD_CACHE_DIR": str(tmp_path)}
    assert [each.communicate()[0] for each in [start(environment, "f8"), start(environment, "i8")]] == ["0\n"] * 2
    assert start(environment, "i8", "f8").communicate()[0] == "2\n"
    first, _ = (path for path in tmp_path.glob("compiled-*") if path.suffix != ".lock")
    first.write_bytes(b"")
    assert start(environment, "i8", "f8").communicate()[0] == "1\n"


@pytest.mark.slow
def test_a_build_needs_no_writable_cache_and_no_home(tmp_path):
    (tmp_path / "home").write_text("a file, so that nothing can be made under it")
    environment = {name: value for name, value in os.environ.items() if not name.startswith(("FIBERDPD", "XDG"))}
    environment["HOME"] = str(tmp_path / "home")
    assert start(environment, "f8").communicate()[0] == "0\n"
    arguments = ["build", "pyramid-small", *SET_SMALL, "-o", tmp_path / "core"]
    command = [sys.executable, "-c", BUILD, cache_folder(), *arguments]
    ran = subprocess.run(command, env=environment, capture_output=True, text=True)
    assert (ran.returncode, without_progress(ran.stderr)) == (0, "")
