import functools
import itertools
import json
import struct
import subprocess
import tarfile

import h5py
import numpy as np
import pytest
import scipy.io

from fiberdpd.common.errors import InputError
from fiberdpd.model.files.hdf5 import write_mat73
from fiberdpd.model.files.octave import write_octave
from fiberdpd.model.files.reader import read_symbols
from fiberdpd.model.files.writer import write_symbols
from fiberdpd.model.symbols.alphabet import Alphabet

QAM = Alphabet(2)
LEVELS = QAM.draw(40, 0)
UNIT = LEVELS / 10**0.5


def cell(*items):
    array = np.empty((1, len(items)), object)
    for index, item in enumerate(items):
        array[0, index] = item
    return array


NESTED = {
    "tx.symbols": {"tx": {"symbols": UNIT, "Rs": 32e9}},
    "run.data{2}.s": {"run": {"name": "a", "data": cell("text", {"s": UNIT})}},
    "t(2).a": {"t": np.array([[(1.0,), (UNIT,)]], [("a", object)])},
}


@pytest.mark.parametrize("version", [None, "7.3"])
@pytest.mark.parametrize("name", NESTED)
def test_structs_and_cells_are_searched_and_the_result_keeps_their_names(name, version, tmp_path):
    scipy.io.savemat(tmp_path / "a.mat", NESTED[name], do_compression=True)
    file = read_symbols(tmp_path / "a.mat", QAM)
    write_symbols(tmp_path / "b.mat", -file.levels(), file, mat_version=version)
    assert np.array_equal(read_symbols(tmp_path / "b.mat", QAM, variable=name).levels(), -LEVELS)


def test_two_candidates_are_named_at_any_depth(tmp_path):
    scipy.io.savemat(tmp_path / "a.mat", {"tx": {"symbols": UNIT}, "training": UNIT[:16]})
    with pytest.raises(InputError, match=r"tx\.symbols, training"):
        read_symbols(tmp_path / "a.mat", QAM)


def test_numbers_are_read_beside_a_matlab_object(tmp_path):
    def element(kind, data):
        return struct.pack("<II", kind, len(data)) + data.ljust(len(data) + -len(data) % 8, b"\0")

    ids = (
        element(6, bytes([13] + [0] * 7))
        + element(5, struct.pack("<2i", 1, 1))
        + element(1, b"")
        + element(6, bytes(4))
    )
    names = element(1, b"when") + element(1, b"MCOS") + element(1, b"datetime")
    scipy.io.savemat(path := tmp_path / "a.mat", {"tx": UNIT})
    path.write_bytes(path.read_bytes() + element(14, element(6, bytes([17] + [0] * 7)) + names + element(14, ids)))
    assert np.array_equal(read_symbols(path, QAM).levels(), LEVELS)


def test_version_4_and_separate_vectors_are_kept(tmp_path):
    vectors = dict(zip(("XI", "XQ", "YI", "YQ"), UNIT.view(float).T, strict=True))
    scipy.io.savemat(tmp_path / "a.mat", vectors, format="4")
    file = read_symbols(tmp_path / "a.mat", QAM, variable="XI,XQ,YI,YQ")
    write_symbols(tmp_path / "b.mat", file.pieces(), file)
    assert np.array_equal(file.levels(), LEVELS) and scipy.io.matlab.matfile_version(tmp_path / "b.mat")[0] == 0
    for name, values in vectors.items():
        np.testing.assert_allclose(scipy.io.loadmat(tmp_path / "b.mat")[name], values[None])


def test_plain_hdf5_keeps_its_orientation_and_its_name(tmp_path):
    with h5py.File(tmp_path / "a.h5", "w") as file:
        file["run/sent"] = UNIT
    file = read_symbols(tmp_path / "a.h5", QAM)
    for name in ("b.npy", "b.h5"):
        write_symbols(tmp_path / name, file.pieces(), file)
    np.testing.assert_allclose(np.load(tmp_path / "b.npy"), UNIT)
    np.testing.assert_allclose(h5py.File(tmp_path / "b.h5")["run/sent"], UNIT)


@pytest.mark.parametrize(
    ("name", "array", "result"),
    [
        ("complex64", UNIT.astype("<c8"), "<c8"),
        (">c16", UNIT.astype(">c16"), ">c16"),
        ("cf32_be", UNIT.astype(">c8"), ">c8"),
        ("double", UNIT.view(float), "<f8"),
        ("int16_be", (1000 * LEVELS.view(float)).astype(">i2"), ">f4"),
        ("ci8", LEVELS.view(float).astype("i1"), "<f4"),
    ],
)
def test_raw_binary_needs_its_type_and_is_written_back(name, array, result, tmp_path):
    array.tofile(tmp_path / "a.dat")
    with pytest.raises(InputError, match=r"raw binary.*`raw`"):
        read_symbols(tmp_path / "a.dat", QAM)
    file = read_symbols(tmp_path / "a.dat", QAM, raw=name)
    write_symbols(tmp_path / "b.dat", file.pieces(), file)
    assert np.array_equal(file.levels(), LEVELS)
    np.testing.assert_allclose(np.fromfile(tmp_path / "b.dat", result), array.ravel(), rtol=1e-6)


def test_sigmf_is_read_as_files_or_an_archive_and_written_back(tmp_path):
    (tmp_path / "a.sigmf-data").write_bytes(b"head" + (100 * LEVELS.view(float)).astype("<i2").tobytes())
    described = {"core:datatype": "ci16_le", "core:num_channels": 2, "core:version": "1.0.0"}
    captures = [{"core:sample_start": 0, "core:header_bytes": 4}]
    (tmp_path / "a.sigmf-meta").write_text(json.dumps({"global": described, "captures": captures}))
    with tarfile.open(tmp_path / "a.sigmf", "w") as archive:
        for ending in ("meta", "data"):
            archive.add(tmp_path / f"a.sigmf-{ending}", f"a/a.sigmf-{ending}")
    for ending in (".sigmf", ".sigmf-meta", ".sigmf-data"):
        file = read_symbols(tmp_path / f"a{ending}", QAM)
        assert np.array_equal(file.levels(), LEVELS)
    write_symbols(tmp_path / "b.sigmf-meta", -LEVELS, file)
    assert np.array_equal(read_symbols(tmp_path / "b.sigmf-data", QAM).levels(), -LEVELS)
    (tmp_path / "b.sigmf-meta").unlink()
    with pytest.raises(InputError, match=r"b\.sigmf-meta beside it"):
        read_symbols(tmp_path / "b.sigmf-data", QAM)


@pytest.mark.parametrize("count", [0, 25, 80])
@pytest.mark.parametrize("ending", [".npy", ".npz"])
@pytest.mark.parametrize("turned", [False, True])
def test_a_result_of_another_length_is_whole_and_keeps_its_byte_order(count, ending, turned, tmp_path):
    np.save(tmp_path / "a.npy", (UNIT.T if turned else UNIT).astype(">c8"))
    file, levels = read_symbols(tmp_path / "a.npy", QAM), QAM.draw(count, 1)
    write_symbols(path := tmp_path / f"b{ending}", [levels[:9], levels[9:]], file)
    found = np.load(path) if ending == ".npy" else np.load(path)["symbols"]
    assert found.dtype == ">c8" and np.allclose(found.T if turned else found, levels / 10**0.5)


def test_rows_of_zeros_are_silence_even_for_a_whole_piece(tmp_path):
    np.save(tmp_path / "a.npy", padded := np.pad(LEVELS, ((2**18 + 3, 2), (0, 0))))
    assert np.array_equal(read_symbols(tmp_path / "a.npy", QAM).levels(), padded)


@pytest.mark.parametrize("kind", ["mat", "octave", "h5"])
def test_nesting_and_size_have_limits(kind, tmp_path):
    def save(tree):
        if kind == "mat":
            scipy.io.savemat(tmp_path / "a", tree, appendmat=False, do_compression=True)
        else:
            (write_octave if kind == "octave" else write_mat73)(tmp_path / "a", tree)
        return tmp_path / "a"

    assert len(read_symbols(save(functools.reduce(lambda inner, _: {"a": inner}, range(16), UNIT)), QAM)) == 40
    with pytest.raises(InputError, match="16 deep"):
        read_symbols(save(functools.reduce(lambda inner, _: {"a": inner}, range(40), UNIT)), QAM)
    with pytest.MonkeyPatch.context() as patch, pytest.raises(InputError, match="fields and cells"):
        patch.setattr("fiberdpd.model.files.stored.MAX_VARIABLES", 20)
        read_symbols(save({"s": {f"v{index}": UNIT[:1] for index in range(30)}}), QAM)


def octave(folder, script):
    ran = subprocess.run(["octave-cli", "--norc", "--eval", script], cwd=folder, capture_output=True, text=True)
    assert ran.returncode == 0, ran.stderr
    return ran.stdout


@pytest.mark.octave
@pytest.mark.parametrize(
    ("flag", "ending", "name"),
    [
        *itertools.product(["-text"], [".txt"], ["s", "tx.deep.s", "c{2}", "t(2).a"]),
        *itertools.product(["-v7"], [".mat"], ["s", "tx.deep.s", "c{2}", "t(2).a"]),
        ("-text", ".mat", "s"),
        ("-v6", ".mat", "tx.s"),
        ("-v4", ".mat", "s"),
        ("-hdf5", ".mat", "s"),
    ],
)
def test_what_octave_saves_is_read_and_it_loads_the_result(flag, ending, name, tmp_path):
    values = "; ".join(" ".join(f"{z.real:g}{z.imag:+g}i" for z in row) for row in LEVELS)
    octave(tmp_path, f"{name} = [{values}]; rate = 32e9; note = 'run 7'; save {flag} a{ending}")
    file = read_symbols(tmp_path / f"a{ending}", QAM)
    assert np.array_equal(file.levels(), LEVELS) and file.stored.name == name
    write_symbols(tmp_path / f"b{ending}", 0.5 * LEVELS, file, mat_version="5" if flag == "-hdf5" else None)
    assert octave(tmp_path, f"load b{ending}; disp(isequal(2 * {name}, [{values}]))").strip() == "1"


@pytest.mark.octave
def test_octave_loads_a_struct_of_version_7_3_and_two_of_its_variables_are_never_joined(tmp_path):
    scipy.io.savemat(tmp_path / "a.mat", NESTED["tx.symbols"])
    file = read_symbols(tmp_path / "a.mat", QAM)
    write_symbols(tmp_path / "b.mat", file.pieces(), file, mat_version="7.3")
    assert octave(tmp_path, "load b.mat; s = tx.symbols; disp(size(s)); save c.txt s tx").split() == ["40", "2"]
    with pytest.raises(InputError, match=r"s, tx\.symbols"):
        read_symbols(tmp_path / "c.txt", QAM)


@pytest.mark.parametrize("is_from_octave", [False, True])
def test_a_link_in_an_hdf5_file_does_not_lead_to_another_file(is_from_octave, tmp_path):
    with h5py.File(tmp_path / "other.h5", "w") as file:
        file["symbols"] = QAM.draw(64, 0)
    with h5py.File(tmp_path / "linking.h5", "w") as file:
        group = file.create_group("symbols")
        group["value"] = h5py.ExternalLink(tmp_path / "other.h5", "symbols")
        if is_from_octave:
            group.attrs["OCTAVE_NEW_FORMAT"] = 1
    with pytest.raises(InputError, match="no "):
        read_symbols(tmp_path / "linking.h5", QAM)
