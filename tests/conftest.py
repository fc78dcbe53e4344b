import json
import os
import shutil
from dataclasses import dataclass

import pytest
from support import small_design

from fiberdpd.cli import main
from fiberdpd.hdl import build


@pytest.fixture(scope="session", autouse=True)
def own_cache(tmp_path_factory):
    """One cache for the whole run, and never the user's."""
    base = tmp_path_factory.getbasetemp()
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv(
            "FIBERDPD_CACHE_DIR", str((base.parent if "PYTEST_XDIST_WORKER" in os.environ else base) / "cache")
        )
        yield


@pytest.fixture(scope="session")
def small_core(own_cache, tmp_path_factory):
    """Shared: do not change its folder."""
    return build(small_design("hardware.lanes=2"), tmp_path_factory.mktemp("small") / "core")


@pytest.fixture
def folder(small_core, tmp_path):
    return shutil.copytree(small_core.folder, tmp_path / "core")


@dataclass
class Ran:
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)

    def refused(self, *words):
        assert (self.status, self.out) == (2, ""), self.err
        assert len(self.err.strip().splitlines()) == 1, self.err
        assert all(word in self.err for word in words), self.err


@pytest.fixture
def cli(capsys):
    def run(*arguments):
        try:
            status = main([str(argument) for argument in arguments])
        except SystemExit as stop:
            status = stop.code
        return Ran(status, *capsys.readouterr())

    return run
