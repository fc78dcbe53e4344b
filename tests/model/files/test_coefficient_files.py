import subprocess
import time
import zipfile
from dataclasses import replace

import h5py
import numpy as np
import pandas as pd
import pytest
import scipy.io

from fiberdpd.common.errors import InputError
from fiberdpd.model.design import table_arrays
from fiberdpd.model.design.coefficient_table import CoefficientTable
from fiberdpd.model.files import coefficient_files, text_tables
from fiberdpd.model.files.coefficient_files import read_table, table_bytes, write_table
from fiberdpd.model.files.hdf5 import write_mat73

ENDINGS = [".csv", ".npz", ".mat"]

# Every value spells its own indices and no two are alike, so a transposed or a mirrored reading shows.
AXIS = np.arange(-3, 4)
M, N = np.meshgrid(AXIS, AXIS, indexing="ij")
MATRIX = (M + 0.25) + 1j * (N + 0.5)
ENTRIES = {(m, n, 0): complex(m + 0.25, n + 0.5) for m in range(-3, 4) for n in range(-3, 4)}
COLUMNS = {"m": M.ravel(), "n": N.ravel(), "real": MATRIX.real.ravel(), "imag": MATRIX.imag.ravel()}
FRAME = pd.DataFrame(COLUMNS)
ROWS = FRAME.to_numpy()


def entries(table):
    return dict(zip(map(tuple, table.indices.tolist()), table.values.tolist(), strict=True))


def random_table(order):
    generator = np.random.default_rng(order)
    indices = np.unique(generator.integers(-9, 10, (200, 3)), axis=0)
    parts = generator.normal(size=(len(indices), 2)) * 10.0 ** generator.integers(-300, 20, (len(indices), 2))
    return CoefficientTable(indices, parts @ [1, 1j], order, is_grouped=True, notes=("In km, for 3 × 80 km.", "1\n2,3"))


def text(contents, encoding="utf-8"):
    return lambda path: path.write_bytes(contents.encode(encoding))


def mat(**variables):
    return lambda path: scipy.io.savemat(path, variables, do_compression=True)


def matlab_text(matrix, header=""):
    return text(header + "".join(",".join(f"{z.real:.15g}{z.imag:+.15g}i" for z in row) + "\n" for row in matrix))


def save_hdf5(path):
    with h5py.File(path, "w") as file:
        file["run/kernel"] = MATRIX


@pytest.mark.parametrize("order", [1, 2])
@pytest.mark.parametrize("ending", ENDINGS)
def test_a_written_table_reads_back_with_every_bit(ending, order, tmp_path):
    table = random_table(order)
    write_table(tmp_path / f"a{ending}", table)
    result = read_table(tmp_path / f"a{ending}", order)
    assert entries(result) == entries(table)
    assert (result.order, result.file_name) == (order, str(tmp_path / f"a{ending}"))


@pytest.mark.parametrize("ending", ENDINGS)
def test_a_table_of_one_entry_reads_back(ending, tmp_path):
    write_table(tmp_path / f"a{ending}", CoefficientTable([[1, 2, 3]], [4 + 5j]))
    assert entries(read_table(tmp_path / f"a{ending}")) == {(1, 2, 3): 4 + 5j}


def test_other_programs_find_one_array_for_each_column_and_nothing_else(tmp_path):
    table = CoefficientTable([[1, -2, 3], [-1, 0, 0]], [0.1 - 2j, 7], 2, is_grouped=True, notes=("In km^2.",))
    expected = {"m": [-1, 1], "n": [0, -2], "k": [0, 3], "real": [7, 0.1], "imag": [0, -2], "group": [0, 1]}
    for ending in ENDINGS:
        write_table(tmp_path / f"a{ending}", table)
    assert (tmp_path / "a.csv").read_text().startswith("# In km^2.\nm,n,k,")
    assert pd.read_csv(tmp_path / "a.csv", comment="#").to_dict("list") == expected
    with np.load(tmp_path / "a.npz") as archive:
        assert {name: column.tolist() for name, column in archive.items()} == expected
    variables = scipy.io.loadmat(tmp_path / "a.mat")
    assert {name: column[:, 0].tolist() for name, column in variables.items() if name[0] != "_"} == expected


@pytest.mark.parametrize("ending", ENDINGS)
def test_one_table_gives_the_same_bytes_at_any_time(ending, tmp_path, monkeypatch):
    write_table(tmp_path / f"a{ending}", random_table(1))
    monkeypatch.setattr(time, "time", lambda: 1e9)
    monkeypatch.setattr(time, "asctime", lambda: "another day")
    assert table_bytes(random_table(1), ending) == (tmp_path / f"a{ending}").read_bytes()


def test_a_users_file_is_replaced_only_with_force_and_never_by_a_part_of_a_table(tmp_path, monkeypatch):
    path = tmp_path / "a.mat"
    path.write_text("mine")
    with pytest.raises(InputError, match="force"):
        write_table(path, random_table(1))

    def fill_the_disk(file, *_):
        file.write(b"half")
        raise OSError("no space")

    with monkeypatch.context() as patch:
        patch.setattr(coefficient_files, "write_mat", fill_the_disk)
        with pytest.raises(OSError, match="no space"):
            write_table(path, random_table(1), force=True)
    assert [file.read_text() for file in tmp_path.iterdir()] == ["mine"]
    write_table(path, random_table(1), force=True)
    assert read_table(path) == random_table(1)


def test_an_unknown_ending_is_refused_with_those_that_are_known(tmp_path):
    with pytest.raises(InputError, match=r"\.csv, \.npz, \.mat"):
        write_table(tmp_path / "a.xlsx", random_table(1))


@pytest.mark.parametrize("order", [1, 2])
@pytest.mark.parametrize("ending", ENDINGS)
def test_a_file_of_term_2_is_refused(ending, order, tmp_path):
    write_table(tmp_path / f"a{ending}", replace(random_table(2), term=2))
    with pytest.raises(InputError, match=r"holds Term 2.*no core computes"):
        read_table(tmp_path / f"a{ending}", order)


LABELLED = pd.DataFrame(MATRIX, AXIS, AXIS)
COMPLEX_FRAME = pd.DataFrame({"m": M.ravel(), "n": N.ravel(), "C(m,n)": MATRIX.ravel()})
WAYS_TO_SAVE = {
    "pandas_list.csv": FRAME.to_csv,
    "pandas_complex_list.csv": COMPLEX_FRAME.to_csv,
    "pandas_unnamed_list.csv": pd.DataFrame(ROWS).to_csv,
    "pandas_unnamed_list_without_index.csv": lambda path: pd.DataFrame(ROWS).to_csv(path, index=False),
    "shuffled_columns.csv": FRAME.assign(note="a b", abs=2.5)[["imag", "note", "n", "abs", "real", "m"]].to_csv,
    "other_names.csv": FRAME.set_axis(["M", "n (symbols)", "Re(C) [km]", "C_imag"], axis=1).to_csv,
    "excel.csv": text(FRAME.to_csv(sep=";", decimal=",", index=False, lineterminator="\r\n"), "utf-8-sig"),
    "excel_unicode.txt": text(FRAME.to_csv(sep="\t", index=False), "utf-16"),
    "savetxt_list.txt": lambda path: np.savetxt(path, ROWS),
    "savetxt_list_with_header.txt": lambda path: np.savetxt(path, ROWS[:, [1, 0, 2, 3]], header="n m re im"),
    "savetxt_complex_list.txt": lambda path: np.savetxt(path, COMPLEX_FRAME.to_numpy()),
    "savetxt_matrix.txt": lambda path: np.savetxt(path, MATRIX),
    "savetxt_matrix.csv": lambda path: np.savetxt(path, MATRIX, delimiter=",", header="C[m, n] in km"),
    "pandas_matrix.csv": pd.DataFrame(MATRIX).to_csv,
    "pandas_matrix_without_index.csv": lambda path: pd.DataFrame(MATRIX).to_csv(path, index=False),
    "pandas_matrix_without_header.csv": lambda path: pd.DataFrame(MATRIX).to_csv(path, header=False),
    "labelled_matrix.csv": LABELLED.to_csv,
    "labelled_matrix_upside_down.csv": LABELLED.iloc[::-1].to_csv,
    "pivot_on_n.csv": COMPLEX_FRAME.pivot(index="n", columns="m", values="C(m,n)").to_csv,
    "writematrix.csv": matlab_text(MATRIX),
    "writetable.csv": matlab_text(MATRIX, "C1,C2,C3,C4,C5,C6,C7\n"),
    "matrix.npy": lambda path: np.save(path, MATRIX.astype("complex64")),
    "list.npy": lambda path: np.save(path, ROWS),
    "matrix.npz": lambda path: np.savez(path, MATRIX, 32e9, np.arange(9)),
    "columns.npz": lambda path: np.savez(path, **COLUMNS),
    "complex_column.npz": lambda path: np.savez(path, m=M.ravel(), n=N.ravel(), coeffs=MATRIX.ravel()),
    "grids.npz": lambda path: np.savez(path, M=M.T, N=N.T, C=MATRIX.T),
    "workspace.mat": mat(kernel=MATRIX, D=17, N=3, k=4, c=3e8, note="run 7", signal=np.ones((50, 2))),
    "columns_in_a_workspace.mat": mat(**COLUMNS, D=17, M=3, k=4),
    "struct.mat": mat(lut=COLUMNS, spans=3),
    "parts.mat": mat(Cre=MATRIX.real, Cim=MATRIX.imag),
    "axes.mat": mat(m=AXIS[::-1], n=AXIS, C=MATRIX[::-1]),
    "matrix_beside_a_cube.mat": mat(first=MATRIX, second=np.ones((3, 3, 3))),
    "version_4.mat": lambda path: scipy.io.savemat(path, {"C": MATRIX}, format="4"),
    "version_7_3.mat": lambda path: write_mat73(path, {"lut": {"C": MATRIX}}),
    "matrix.h5": save_hdf5,
}


@pytest.mark.parametrize("name", WAYS_TO_SAVE)
def test_each_way_to_save_a_table_gives_its_entries(name, tmp_path):
    WAYS_TO_SAVE[name](tmp_path / name)
    assert entries(read_table(tmp_path / name)) == ENTRIES


@pytest.mark.parametrize(("order", "contents"), [(1, "1,2,3,4,5\n-1,0,2,0.5,0\n"), (2, "1 2 3 4+5i\n-1 0 2 0.5\n")])
def test_a_list_with_no_header_may_have_a_third_index(order, contents, tmp_path):
    (tmp_path / "a.txt").write_text(contents)
    table = read_table(tmp_path / "a.txt", order)
    assert (table.order, entries(table)) == (order, {(1, 2, 3): 4 + 5j, (-1, 0, 2): 0.5})


def test_a_cube_is_indexed_m_n_k_and_is_chosen_over_a_matrix(tmp_path):
    cube = np.zeros((5, 5, 5), complex)
    cube[0, 3, 4] = 2j
    scipy.io.savemat(tmp_path / "a.mat", {"first": MATRIX, "second": cube})
    assert entries(read_table(tmp_path / "a.mat", 2)) == {(-2, 1, 2): 2j}


def test_a_small_matrix_is_read_if_it_cannot_be_a_list(tmp_path):
    np.savetxt(tmp_path / "a.txt", MATRIX.real[1:-1, 1:-1])
    assert entries(read_table(tmp_path / "a.txt"))[-2, 1, 0] == -1.75


HEADER = "# a note\nm,n,real,imag\n"
PEAKED = 1 / (1 + M**2 + N**2) + 0j
WITH_A_GAP = np.where((M == 1) & (N == -2), np.nan, MATRIX)
REFUSALS = {
    "repeated.csv": (text(HEADER + "1,2,1,0\n0,0,1,0\n\n1,2,3,0\n"), r"lines 3, 6: .*\(1, 2, 0\) is listed twice"),
    "repeated.npz": (lambda path: np.savez(path, m=[1, 1], n=[2, 2], C=[1, 2]), r"npz: .*\(1, 2, 0\) is listed twice"),
    "infinite.csv": (text(HEADER + "1,2,1,0\n0,0,1,-Inf\n"), r"line 4: .*\(0, 0, 0\) is not a finite"),
    "empty_cell.csv": (text(HEADER + "1,2,1,0\n0,0,,1\n0,1,1,1\n"), "line 4 has 3 values"),
    "gap.txt": (lambda path: np.savetxt(path, WITH_A_GAP), r"line 5: .*\(1, -2, 0\) is not a finite"),
    "label_with_no_values.csv": (
        text(LABELLED.to_csv().replace(",3\n", ",3,4\n", 1)),
        "remove any row and column of labels",
    ),
    "gap.npy": (lambda path: np.save(path, WITH_A_GAP), r"\(1, -2, 0\) is not a finite"),
    "half_an_index.csv": (text(HEADER + "1,2,1,0\n0,0.5,1,0\n"), "line 4 has the index 0.5"),
    "far_index.csv": (text(HEADER + "300,-300,1,0\n"), "the limit is 256"),
    "zeros.npy": (lambda path: np.save(path, 0 * MATRIX), "no value but zero"),
    "polar.txt": (lambda path: np.savetxt(path, ROWS, header="m n abs phase"), "no column real: name its columns"),
    "other_indices.csv": (text("i,j,real,imag\n1,2,3,4\n"), "no column m"),
    "two_real_parts.csv": (text("m,n,re,Real,im\n1,2,3,4,5\n"), "re and Real, which mean the same"),
    "short_header.csv": (text(HEADER + "1,2,0,1.5,1\n1,3,0,2.5,1\n"), "more columns than its header"),
    "d_or_real.txt": (text("1 2 0 1.5\n-1 2 1 2.5\n"), "could be an index or the real part"),
    "m_or_row_number.txt": (text("0 5 2 1.5 1\n1 5 1 2.5 1\n2 4 1 1 1\n"), "could be m or could number the rows"),
    "quintuplets.csv": (text("m,n,k,real,imag\n1,2,3,4,5\n"), "give it as predistorter.quintuplets"),
    "cube.npy": (lambda path: np.save(path, np.ones((3, 3, 3))), "give it as predistorter.quintuplets"),
    "five_by_five.npy": (lambda path: np.save(path, np.insert(ROWS[:5], 2, 0, axis=1)), "matrix .* or a list of 5"),
    "even.npy": (lambda path: np.save(path, MATRIX[1:, 1:]), "6 × 6, and a side of even length"),
    "oblong.npy": (lambda path: np.save(path, MATRIX[1:-1]), "5 × 7: give a square matrix"),
    "from_1.mat": (mat(m=M.ravel() + 4, n=N.ravel() + 4, C=PEAKED.ravel()), "from 1 to 7.*subtract 4"),
    "from_0.csv": (pd.DataFrame(PEAKED, columns=AXIS).to_csv, "m runs from 0 to 6.*subtract 3"),
    "two_matrices.mat": (mat(A=MATRIX, B=PEAKED), r"2 tables \(A, B\): save the one"),
    "three_matrices.mat": (mat(A=MATRIX, B=PEAKED, C=2 * MATRIX), r"3 tables \(A, B, C\)"),
    "two_lists.mat": (mat(a=COLUMNS, b=COLUMNS), r"2 tables \(a\.m, b\.m\)"),
    "short_column.mat": (mat(**COLUMNS | {"imag": [1, 2]}), "imag has 2 values and m has 49"),
    "wrong_axes.mat": (mat(m=AXIS[1:], n=AXIS, C=MATRIX), "do not fit its 7 × 7 array"),
    "no_table.mat": (mat(x=np.arange(9), y=3), "no table of coefficients .it has x 1 × 9"),
    "pickled.npy": (lambda path: np.save(path, {"C": MATRIX}), "pickled"),
    "sheet.xlsx": (lambda path: zipfile.ZipFile(path, "w").close(), "save a spreadsheet as CSV"),
    "raw.bin": (MATRIX.tofile, "raw binary: save the coefficients"),
    "cut_off.npz": (lambda path: path.write_bytes(table_bytes(random_table(1), ".npz")[:-99]), "cut off"),
    "cut_off.mat": (lambda path: path.write_bytes(table_bytes(random_table(1), ".mat")[:-99]), "cut off"),
    "only_a_header.csv": (text(HEADER), "no rows of numbers"),
    "empty.csv": (text(""), "is empty"),
    "missing.csv": (lambda path: None, "is not a file"),
}


@pytest.mark.parametrize("name", REFUSALS)
def test_a_bad_or_ambiguous_file_is_refused_with_its_name_and_the_cause(name, tmp_path):
    save, cause = REFUSALS[name]
    save(tmp_path / name)
    with pytest.raises(InputError, match=cause) as refusal:
        read_table(tmp_path / name)
    assert name in str(refusal.value)
    assert "the symbols" not in str(refusal.value)


@pytest.mark.parametrize(
    "name", ["excel.csv", "savetxt_matrix.txt", "matrix.npy", "list.npy", "columns.npz", "workspace.mat", "parts.mat"]
)
def test_a_table_with_too_many_entries_is_refused_before_its_values_are_read(name, tmp_path, monkeypatch):
    WAYS_TO_SAVE[name](tmp_path / name)
    monkeypatch.setattr(table_arrays, "MAX_ENTRIES", 49)
    assert len(read_table(tmp_path / name)) == 49
    monkeypatch.setattr(table_arrays, "MAX_ENTRIES", 48)
    for owner, loader in (np, "load"), (scipy.io, "loadmat"), (text_tables.TextTable, "pieces"):
        monkeypatch.delattr(owner, loader)
    with pytest.raises(InputError, match="49 entries, and the limit is 48"):
        read_table(tmp_path / name)


@pytest.mark.parametrize("arrays", [MATRIX, MATRIX.tolist(), ROWS, COLUMNS, FRAME, COMPLEX_FRAME, FRAME.to_records()])
def test_arrays_from_python_are_taken_as_those_from_a_file_are(arrays):
    assert entries(table_arrays.table_from_arrays(arrays, 1, "predistorter.triplets")) == ENTRIES


@pytest.mark.slow
def test_opticommpys_matrix_is_read_however_it_was_saved(tmp_path):
    from optic.models.perturbation import calcPertCoeffMatrix
    from optic.utils import parameters

    result = calcPertCoeffMatrix(parameters())
    matrix = result[0]
    by_name = dict(zip(["C", "C_ifwm", "C_ixpm", "C_ispm"], result, strict=True))
    ways_to_save = {
        "a.npy": lambda path: np.save(path, matrix),
        "a.txt": lambda path: np.savetxt(path, matrix),
        "a.csv": pd.DataFrame(matrix).to_csv,
        "all.npz": lambda path: np.savez(path, *result),
        "reversed.npz": lambda path: np.savez(path, *result[::-1]),
        "all.mat": mat(**by_name),
        "struct.mat": mat(result=by_name),
    }
    for name, save in ways_to_save.items():
        save(tmp_path / name)
        assert np.array_equal(read_table(tmp_path / name).to_dense(25), matrix), name


@pytest.mark.octave
def test_octave_loads_our_file_and_what_it_saves_is_read(tmp_path):
    write_table(tmp_path / "ours.mat", CoefficientTable(list(ENTRIES), list(ENTRIES.values())))
    script = """
        lut = load('ours.mat'); C = full(sparse(lut.m + 4, lut.n + 4, lut.real + 1i * lut.imag));
        save -text lut.txt lut; save -v7 lut.mat lut; save -hdf5 lut.h5 lut;
        save -text C.txt C; save -v7 C.mat C; save -hdf5 C.h5 C; csvwrite('C.csv', C);
    """
    subprocess.run(["octave-cli", "--norc", "--eval", script], cwd=tmp_path, capture_output=True, check=True)
    for name in "lut.txt", "lut.mat", "lut.h5", "C.txt", "C.mat", "C.h5", "C.csv":
        assert entries(read_table(tmp_path / name)) == ENTRIES, name
