import errno
import os
import subprocess
import sys

import pytest

from fiberdpd.common import outputs
from fiberdpd.model import InputError

KIND = {"kind": "study"}


def contents(folder):
    return {str(path.relative_to(folder)): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.mark.parametrize("trouble", [OSError(errno.ENOSPC, "full"), KeyboardInterrupt()])
def test_a_failed_write_leaves_the_previous_result_and_no_litter(trouble, tmp_path, monkeypatch):
    outputs.write_folder(tmp_path / "out", {"a/b.txt": b"old"}, KIND)
    with outputs.new_file(tmp_path / "file") as stage:
        stage.write_bytes(b"old")
    before = contents(tmp_path)

    def fail(descriptor):
        raise trouble

    monkeypatch.setattr(os, "fsync", fail)
    with pytest.raises(type(trouble)):
        outputs.write_folder(tmp_path / "out", {"a/b.txt": b"new"}, KIND)
    with pytest.raises(type(trouble)), outputs.new_file(tmp_path / "file") as stage:
        stage.write_bytes(b"new")
    assert contents(tmp_path) == before


def test_a_killed_writer_leaves_the_previous_result(tmp_path):
    outputs.write_folder(tmp_path / "out", {"a": b"old", "b": b"old"}, KIND)
    before = contents(tmp_path / "out")
    script = (
        "import os, pathlib; from fiberdpd.common import outputs; os.fsync = lambda _: os.kill(os.getpid(), 9);"
        "outputs.write_folder(pathlib.Path('out'), {'a': b'new', 'b': b'new'}, {'kind': 'study'})"
    )
    assert subprocess.run([sys.executable, "-c", script], cwd=tmp_path).returncode == -9
    assert contents(tmp_path / "out") == before


@pytest.mark.parametrize("inside", [False, True])
def test_only_our_own_folder_of_the_same_kind_is_replaced(inside, tmp_path, monkeypatch):
    out = tmp_path / "out"
    outputs.write_folder(out, {"a/old.txt": b""}, KIND)
    monkeypatch.chdir(out if inside else tmp_path)
    outputs.write_folder(out, {"a/new.txt": b""}, KIND)
    assert set(contents(out)) == {"manifest.json", "a/new.txt"}
    with pytest.raises(InputError, match="holds a study"):
        outputs.write_folder(out, {}, {"kind": "core"})
    (out / "a/notes.txt").write_text("mine")
    with pytest.raises(InputError, match="notes"):
        outputs.write_folder(out, {}, KIND)


def test_only_our_own_file_is_replaced(tmp_path):
    for data in (b"first", b"second"):
        with outputs.new_file(path := tmp_path / "a") as stage:
            stage.write_bytes(data)
    assert path.read_bytes() == b"second"
    path.write_bytes(b"edited by hand")
    with pytest.raises(InputError, match="--force"):
        outputs.check_file(path)
