import errno
import itertools
import os
import shutil
import subprocess
import sys
import time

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


def test_whatever_the_user_added_to_a_folder_is_kept(tmp_path):
    out = tmp_path / "out"
    outputs.write_folder(out, {"a/old.txt": b"old", "b/old.txt": b"old"}, KIND)
    outputs.write_folder(out / "image", {"values": b"mine"}, {"kind": "image"})
    (out / "a/notes.txt").write_bytes(b"mine")
    (out / "empty").mkdir()
    (out / "link").symlink_to(tmp_path / "nowhere")
    added = {name: data for name, data in contents(out).items() if name.startswith(("image", "a/notes"))}
    for force in (False, True):
        manifest = outputs.write_folder(out, {"a/new.txt": b"new"}, KIND, force)
        assert contents(out) == added | {"a/new.txt": b"new", "manifest.json": outputs.json_bytes(manifest)}
        assert {path.name for path in out.iterdir()} == {"a", "empty", "image", "link", "manifest.json"}


@pytest.mark.parametrize("name", ["edited.txt", "added.txt", "added", "added.txt/below"])
def test_a_file_of_the_users_that_is_in_the_way_is_named_and_replaced_only_by_force(name, tmp_path):
    outputs.write_folder(tmp_path, {"edited.txt": b"old", "other.txt": b"old"}, KIND)
    (tmp_path / name).parent.mkdir(exist_ok=True)
    (tmp_path / name).write_bytes(b"mine")
    before = contents(tmp_path)
    files = {"edited.txt": b"new", "added.txt": b"new", "added/below": b"new"}
    with pytest.raises(InputError, match=f"{name}.*force=True"):
        outputs.write_folder(tmp_path, files, KIND)
    assert contents(tmp_path) == before
    manifest = outputs.write_folder(tmp_path, files, KIND, force=True)
    assert contents(tmp_path) == files | {"manifest.json": outputs.json_bytes(manifest)}


def test_force_keeps_the_files_of_a_folder_that_is_not_ours(tmp_path):
    (tmp_path / "notes.txt").write_bytes(b"mine")
    with pytest.raises(InputError, match=r"notes\.txt, which fiberdpd did not make"):
        outputs.write_folder(tmp_path, {"a": b"new"}, KIND)
    outputs.write_folder(tmp_path, {"a": b"new"}, KIND, force=True)
    assert contents(tmp_path).keys() == {"notes.txt", "a", "manifest.json"}


def test_line_ends_from_version_control_are_no_edit(tmp_path):
    outputs.write_folder(tmp_path, {"a": b"one\ntwo\n"}, KIND)
    (tmp_path / "a").write_bytes(b"one\r\ntwo\r\n")
    outputs.write_folder(tmp_path, {"a": b"new"}, KIND)
    assert (tmp_path / "a").read_bytes() == b"new"


def test_a_manifest_cannot_claim_a_file_outside_its_folder(tmp_path):
    manifest = outputs.write_folder(tmp_path / "out", {"a": b"same"}, KIND)
    (tmp_path / "neighbour").write_bytes(b"same")
    manifest["files"]["../neighbour"] = manifest["files"]["a"]
    (tmp_path / "out/manifest.json").write_bytes(outputs.json_bytes(manifest))
    outputs.write_folder(tmp_path / "out", {}, KIND)
    assert (tmp_path / "neighbour").read_bytes() == b"same"


@pytest.mark.parametrize("failing_move", range(6))
def test_an_interruption_between_two_files_restores_the_previous_result(failing_move, tmp_path, monkeypatch):
    outputs.write_folder(tmp_path, {"a/b": b"old", "c": b"old"}, KIND)
    (tmp_path / "notes.txt").write_bytes(b"mine")
    before = contents(tmp_path)
    moves, rename = itertools.count(), os.rename

    def interrupted(source, target):
        rename(source, target)
        if next(moves) == failing_move:
            raise KeyboardInterrupt

    monkeypatch.setattr(os, "rename", interrupted)
    with pytest.raises(KeyboardInterrupt):
        outputs.write_folder(tmp_path, {"a/b": b"new", "d/e": b"new"}, KIND)
    assert contents(tmp_path) == before


def test_an_outdated_result_goes_and_the_users_files_beside_it_stay(tmp_path):
    outputs.write_folder(tmp_path, {"a": b"old"}, KIND)
    for name in ("plain", "annotated"):
        outputs.write_folder(tmp_path / name, {"junit.xml": b"passed"}, KIND | {"passed": True})
    (tmp_path / "annotated/notes.txt").write_bytes(b"mine")
    outputs.write_folder(tmp_path, {"a": b"new"}, KIND, outdated=["plain", "annotated"])
    assert not any(b"passed" in data for data in contents(tmp_path).values()) and not (tmp_path / "plain").exists()
    outputs.write_folder(tmp_path / "annotated", {"junit.xml": b"again"}, KIND)
    assert (tmp_path / "annotated/notes.txt").read_bytes() == b"mine"


def write_file(path, data):
    with outputs.new_file(path) as scratch:
        scratch.write_bytes(data)


def test_our_own_file_is_replaced_without_a_cache_or_a_sidecar(tmp_path, monkeypatch):
    path = tmp_path / "results/a"
    for number, data in enumerate((b"first", b"second", b"third")):
        monkeypatch.setenv("FIBERDPD_CACHE_DIR", str(tmp_path / f"cache{number}"))
        write_file(path, data)
        os.utime(path, (0, 0))  # as a backup tool may, which is no edit
    assert contents(path.parent) == {"a": b"third"}


def test_an_edited_or_a_copied_file_is_the_users(tmp_path):
    write_file(path := tmp_path / "a", b"ours")
    copy = shutil.copy2(path, tmp_path / "b")
    status = path.stat()
    time.sleep(0.02)  # the file system's clock ticks in steps of up to 10 ms
    path.write_bytes(b"mine")
    os.utime(path, ns=(status.st_atime_ns, status.st_mtime_ns))
    for users_file in (path, copy):
        with pytest.raises(InputError, match="force=True"):
            outputs.check_file(users_file)
