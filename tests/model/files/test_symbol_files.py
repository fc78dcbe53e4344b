import pickle
import re

import h5py
import numpy as np
import pandas
import pytest
import scipy.io

from fiberdpd.model import Alphabet, InputError, read_symbols, write_symbols

QAM = Alphabet(2)
LEVELS = QAM.draw(40, 0)
UNIT = LEVELS / 10**0.5


def read(path, alphabet=QAM, **options):
    return read_symbols(path, alphabet, **options).levels()


def saved(tmp_path, array):
    np.save(tmp_path / "a.npy", array)
    return tmp_path / "a.npy"


def text(cell, separator, rows=UNIT):
    return "\n".join(separator.join(cell(value) for value in row) for row in rows) + "\n"


def parts(separator, digits=3):
    return lambda value: f"{value.real:.{digits}f}{separator}{value.imag:.{digits}f}"


TEXTS = {
    "i": text(lambda v: f"{v.real:g}{v.imag:+g}i", ",", LEVELS),
    "numpy": text(lambda v: f" ({v.real:.18e}{v.imag:+.18e}j)", " "),
    "matlab display": text(lambda v: f"{v.real:8.4f} {'+' if v.imag > 0 else '-'} {abs(v.imag):.4f}i", "  "),
    "excel": text(lambda v: f"{v.real:g}{v.imag:+g}i".replace("1i", "i"), ";", LEVELS),
    "two digits": text(parts("\t", 2), "\t"),
    "comma and space": text(parts(", ", 0), ", ", LEVELS),
    "decimal commas": text(parts(";"), ";").replace(".", ","),
    "decimal commas and spaces": text(parts(" "), " ").replace(".", ","),
    "quoted decimal commas": text(lambda v: f'"{v.real:.3f}","{v.imag:.3f}"', ",").replace(".", ","),
    "complex decimal commas": text(lambda v: f"{v.real:.3f}{v.imag:+.3f}i", ";").replace(".", ","),
    "title and gaps": "Run 12\n,,,\n\nXI,XQ,YI,YQ\n" + text(parts(","), ",").replace("\n", "\n\n,,,\n", 3) + "# end\n",
    "pandas": ",0,1\n" + "".join(f"{index},{x},{y}\n" for index, (x, y) in enumerate(UNIT)),
    "reordered": "re_x re_y im_x im_y\n" + text(str, " ", np.hstack([UNIT.real, UNIT.imag])),
    "y first, with notes": "y,x,note\n" + "".join(f"{y},{x},ok\n" for x, y in UNIT),
    "named, with an index": ",x,y\n" + "".join(f"{index},{x},{y}\n" for index, (x, y) in enumerate(UNIT)),
    "two rows": text(str, ",", UNIT.T),
    "two rows from pandas": pandas.DataFrame(UNIT.T).to_csv(),
    "four rows from pandas": pandas.DataFrame(UNIT.view(float).T).to_csv(),
    "named rows": pandas.DataFrame(UNIT.view(float).T[::-1], index=["YQ", "YI", "XQ", "XI"]).to_csv(),
    "a filtered index": pandas.DataFrame(UNIT.view(float), index=range(100, 220, 3)).to_csv(),
    "from R": '"","V1","V2"\n'
    + "".join(f'"{n}",{x:.4f},{y:.4f}\n' for n, (x, y) in enumerate(UNIT, 1)).replace("j", "i"),
    "julia": text(lambda v: f"{v.real} {'-' if v.imag < 0 else '+'} {abs(v.imag)}im", "\t"),
    "julia single": text(lambda v: f"{v.real:.1f}f0 {'-' if v.imag < 0 else '+'} {abs(v.imag):.1f}f0im", ",", LEVELS),
    "pairs": text(lambda v: f" ({v.real:g},{v.imag:g})", "", LEVELS),
    "markdown": "```csv\n| XI | XQ | YI | YQ |\n|---|--:|:--|---|\n" + text(parts(" | "), " | ") + "```\n",
    "full width": text(parts(","), ",").translate({code: 0xFEE0 + code for code in b"0123456789.-"}),
    "accountants' brackets": re.sub(r"-([\d.]+)", r"(\1)", text(parts(","), ",")),
    "trailing minus": re.sub(r"-([\d.]+)", r"\1-", text(parts(","), ",")),
}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize("form", TEXTS)
def test_text_is_read_as_people_save_it(form, encoding, tmp_path):
    (tmp_path / "a.csv").write_text(TEXTS[form], encoding=encoding, newline="\r\n")
    assert np.array_equal(read(tmp_path / "a.csv"), LEVELS)


@pytest.mark.parametrize("ending", [".npy", ".npz", ".mat", ".mat7.3", ".csv", ".txt"])
@pytest.mark.parametrize(
    "array",
    [
        UNIT,
        UNIT.T.copy(),
        np.asfortranarray(1e-6 * LEVELS),
        UNIT.astype("c8"),
        LEVELS.view(float).astype("i1"),
        UNIT.view(float).T,
    ],
)
def test_a_result_keeps_the_shape_and_scale_of_its_input(array, ending, tmp_path):
    file, path = read_symbols(saved(tmp_path, array), QAM), tmp_path / f"b{ending[:4]}"
    write_symbols(path, file.pieces(), file, mat_version=ending[4:] or None)
    loaders = {
        ".npy": np.load,
        ".npz": lambda path: np.load(path)["symbols"],
        ".mat": lambda path: scipy.io.loadmat(path)["symbols"],
        ".mat7.3": lambda path: (
            (lambda v: v["real"] + 1j * v["imag"] if v.dtype.names else v)(h5py.File(path)["symbols"][()]).T
        ),
        ".csv": lambda path: np.loadtxt(path, complex, delimiter=","),
        ".txt": lambda path: np.loadtxt(path, complex),
    }
    np.testing.assert_allclose(loaders[ending](path), array, rtol=1e-6)
    assert np.array_equal(read(path), LEVELS)


@pytest.mark.parametrize("digits", [1, 2, 3])
def test_two_decimals_suffice_for_every_alphabet(digits, tmp_path):
    levels = Alphabet(digits).draw(300, 0)
    assert np.array_equal(
        read(saved(tmp_path, np.round(levels / (Alphabet(digits).energy / 2) ** 0.5, 2)), Alphabet(digits)), levels
    )


@pytest.mark.parametrize("save", [lambda path, v: np.savez(path, **v), scipy.io.savemat])
def test_the_fitting_variable_is_found_and_two_are_ambiguous(save, tmp_path):
    path = tmp_path / ("a.mat" if save is scipy.io.savemat else "a.npz")
    others = {
        "fs": 32e9,
        "name": "run",
        "levels": QAM.levels,
        "time": np.arange(40.0),
        "rx": UNIT + np.linspace(0, 1, 80).reshape(40, 2),
    }
    save(path, {"tx": UNIT, **others})
    assert np.array_equal(read(path), LEVELS)
    save(path, {"tx": UNIT, "again": -UNIT, "x": UNIT[:, 0], "y": UNIT[:, 1], **others})
    with pytest.raises(InputError, match=r"tx, again.*variable='NAME'"):
        read(path)
    assert np.array_equal(read(path, variable="again"), -LEVELS)
    assert np.array_equal(read(path, variable="x,y"), LEVELS)


def test_qpsk_points_need_a_scale(tmp_path):
    qpsk = Alphabet(1).draw(20, 0)
    with pytest.raises(InputError, match=r"scale=1\.5 .*scale=0\.5 "):
        read(path := saved(tmp_path, 1.5 * qpsk))
    assert np.array_equal(read(path, scale=0.5), 3 * qpsk)


def test_a_single_polarisation_needs_an_option(tmp_path):
    with pytest.raises(InputError, match=r"single polarisation.*polarisation='copy'"):
        read(path := saved(tmp_path, UNIT.ravel()))
    assert np.array_equal(read(path, polarisation="interleaved"), LEVELS)
    assert np.array_equal(read(path, polarisation="copy")[:, 1], LEVELS.ravel())


@pytest.mark.parametrize(("bad", "words"), [(np.nan, "NaN"), (0.5 + 0.3j, "off the"), (1e9, "off the"), (0, "off the")])
@pytest.mark.parametrize("row", [0, 17, 270_000])
def test_the_first_bad_row_is_named(bad, words, row, tmp_path):
    array = QAM.draw(280_000, 0) / 10**0.5
    array[[row, -1], 1] = bad
    with pytest.raises(InputError, match=rf"index {row}\).*{words}"):
        read(saved(tmp_path, array))


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("", "empty"),
        ("XI,XQ,YI,YQ\n", "no rows"),
        ("1,3,1,1\n3,1,1,1\n1,3", "line 3.*cut off"),
        ("1,3,l,1\n3,1,1,1\n1,3,1,1", "line 1.*not a number"),
        ("1,3,1,1\n#N/A,1,1,1\n3,1,1,1", "line 2.*not a number"),
        ("XI,XQ,YI,YQ\nn/a,3,1,1\n3,1,1,1", "line 2.*not a number"),
        ("XI,XQ,YI,YQ\nabout 1,3,1,1\n3,1,1,1", "line 2.*not a number"),
        ("1,#N/A,1,1\n3,?,1,1\n3,1,1,1", "line [12].*not a number"),
        ("s = [1 3 1 1;\n3 1 1 1;\n1 1 3 1]", "line 1.*not a number"),
        ("about 1,3,1,1\n3,1,1,1", "line 1.*not a number"),
        ("1,-3,1,1\n3,(1),1,1", "line 2.*could be negative"),
        ("XI,XQ,YI,YQ\n1,3,1,\n3,1,1,", "names 4 columns.*empty"),
        ("1,3,,1\n3,1,1,1\n1,1,1,1", "line 1 has 3 values.*empty"),
        ("1,3,1,1\n\n3,1,x,1", "line 3.*not a number"),
        ("a,b,c,d\n1,3,1,1\n3,1,2,1\n1,1,3,3", "line 3.*off the"),
    ],
)
def test_bad_text_names_its_line(content, words, tmp_path):
    (tmp_path / "a.csv").write_text(content)
    with pytest.raises(InputError, match=words):
        read(tmp_path / "a.csv")


@pytest.mark.parametrize("name", ["b.npy", "b.npz", "b.mat", "b73.mat"])
def test_a_cut_off_file_is_refused(name, tmp_path):
    file = read_symbols(saved(tmp_path, UNIT), QAM)
    write_symbols(path := tmp_path / name, file.pieces(), file, mat_version="7.3" if "73" in name else None)
    path.write_bytes(path.read_bytes()[:-300])
    with pytest.raises(InputError, match="cut off"):
        read(path)


class Trap:
    def __init__(self, path):
        self.path = path

    def __reduce__(self):
        return self.path.touch, ()


def test_a_pickle_is_never_loaded(tmp_path):
    objects = np.array([Trap(tmp_path / "sprung")])
    np.savez(tmp_path / "a.npz", objects)
    (tmp_path / "a.pkl").write_bytes(pickle.dumps(objects))
    for path in (saved(tmp_path, objects), tmp_path / "a.npz", tmp_path / "a.pkl"):
        with pytest.raises(InputError, match="pickle"):
            read(path)
    assert not (tmp_path / "sprung").exists()


def test_a_huge_array_is_refused_before_it_is_read(tmp_path):
    with h5py.File(tmp_path / "a.mat", "w") as file:
        file.create_dataset("tx", (4, 10**11), float, chunks=(4, 1024))
    with pytest.raises(InputError, match="limit"):
        read(tmp_path / "a.mat")
