import hashlib
import io
import json
import resource
import struct
import subprocess
import sys
import tarfile
import zipfile

import h5py
import numpy as np
import pytest
import scipy.io

LEVELS = np.random.default_rng(0).choice([-3.0, -1, 1, 3], (512, 4))
DATA = LEVELS.astype("<f4").tobytes()
TIME = np.arange(len(LEVELS)) * 3.125e-11


def metadata(data=DATA):
    fields = {"core:datatype": "cf32_le", "core:num_channels": 2, "core:sha512": hashlib.sha512(data).hexdigest()}
    return json.dumps({"global": fields | {"core:version": "1.2.0"}, "captures": [], "annotations": []}).encode()


def archive(path, members):
    if path.suffix == ".zip":
        with zipfile.ZipFile(path, "w") as file:
            for name, data in members.items():
                file.writestr(name, data)
        return
    with tarfile.open(path, "w:" + path.suffix[1:].replace("sigmf", "")) as file:
        for name, data in members.items():
            (info := tarfile.TarInfo(name)).size = len(data)
            file.addfile(info, io.BytesIO(data))


@pytest.fixture
def applied(cli, small_core, tmp_path):
    """Apply the core, and check that it has read LEVELS."""

    def run(path, *options):
        ran = cli("apply", small_core.folder, path, *options, "-o", tmp_path / "out.npy", "--force")
        if ran.status == 0:
            found = np.load(tmp_path / "out.npy")
            found = found if np.iscomplexobj(found) else found.astype(float).view(complex)
            assert np.allclose(found, small_core.fit.fixed(LEVELS.view(complex)))
        return ran

    return run


@pytest.mark.parametrize("ending", ["sigmf", "sigmf.gz", "sigmf.xz", "sigmf.zip"])
def test_a_sigmf_archive_is_read_past_a_macs_extra_members_and_its_hash_is_checked(ending, applied, tmp_path):
    members = {"a/a.sigmf-meta": metadata(), "a/a.sigmf-data": DATA, "a/._a.sigmf-meta": bytes(99)}
    archive(path := tmp_path / f"a.{ending}", members)
    assert applied(path).status == 0
    archive(path, members | {"a/a.sigmf-data": DATA[:-160]})
    applied(path).refused("sha512")


def test_hdf5_may_start_with_a_user_block(applied, tmp_path):
    with h5py.File(tmp_path / "block.h5", "w", userblock_size=1024) as file:
        file["tx"] = LEVELS
    assert applied(tmp_path / "block.h5").status == 0


@pytest.mark.parametrize("columns", ["5-8", "5,6,7,8", "e,f,g,h"])
def test_columns_are_picked_from_a_wider_table(columns, applied, tmp_path):
    table = np.c_[LEVELS[::-1] + 0.1, LEVELS]
    np.savetxt(path := tmp_path / "eight.csv", table, delimiter=",", header=",".join("abcdefgh"), comments="")
    applied(path).refused("--columns")
    assert applied(path, "--columns", columns).status == 0
    applied(path, "--columns", "6-9").refused("8")


def test_named_columns_pass_units_and_case_and_never_shift(applied, tmp_path):
    table, path = np.c_[LEVELS[::-1], LEVELS], tmp_path / "eight.csv"
    np.savetxt(path, table, delimiter=",", header="A,B,C,D,E,F,G,H\nV,V,V,V,V,V,V,V", comments="")
    assert applied(path, "--columns", "e,f,g,h").status == 0
    np.savetxt(path, table[:, :7], delimiter=",", newline=",\n", header="a,b,c,d,e,f,g,h", comments="")
    applied(path, "--columns", "e,f,g,h").refused("empty column")


def test_a_scopes_trace_is_named_and_a_header_is_kept(cli, applied, small_core, tmp_path):
    np.savetxt(tmp_path / "one.csv", np.c_[TIME, LEVELS[:, 0]], delimiter=",", header="TIME,CH1", comments="")
    applied(tmp_path / "one.csv").refused("against time")
    np.savetxt(tmp_path / "four.csv", np.c_[TIME, LEVELS], delimiter=",", header="TIME,CH1,CH2,CH3,CH4", comments="")
    cli("apply", small_core.folder, tmp_path / "four.csv", "-o", tmp_path / "out.csv")
    assert (tmp_path / "out.csv").read_text().splitlines()[0].endswith("CH1,CH2,CH3,CH4")


def six_arrays(path):
    with h5py.File(path, "w") as file:
        for index in range(6):
            file.create_dataset(f"run{index}", (2**25, 2), complex, chunks=True, fillvalue=1 + 1j)


def endless_cell(path):
    scipy.io.savemat(path, {"c": np.array([[1.0, 2.0, 3.0]], object)})
    path.write_bytes(path.read_bytes().replace(struct.pack("<2i", 1, 3), struct.pack("<2i", 1, 2**28), 1))


@pytest.mark.parametrize(("name", "make"), [("six.h5", six_arrays), ("cells.mat", endless_cell)])
def test_a_small_file_that_declares_gigabytes_is_refused_within_a_cap_on_memory(name, make, small_core, tmp_path):
    make(tmp_path / name)
    ran = subprocess.run(
        [sys.executable, "-m", "fiberdpd.cli", "apply", small_core.folder, tmp_path / name, "-o", tmp_path / "out.npy"],
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_DATA, (2**30, 2**30)),
        capture_output=True,
        text=True,
        check=False,
    )
    assert ran.returncode == 2 and name in ran.stderr and "memory" not in ran.stderr, ran.stderr
