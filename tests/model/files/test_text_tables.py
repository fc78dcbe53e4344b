"""The one reader of tables gives the same named columns, however the file was saved."""

import numpy as np
import pytest

from fiberdpd.model import InputError
from fiberdpd.model.files import text_tables
from fiberdpd.model.files.text_tables import open_table

VALUES = np.random.default_rng(0).integers(-500, 500, (600, 3)) / 4
PLAIN = "a,b,c\n" + "".join(",".join(map(str, row)) + "\n" for row in VALUES)


def opened(path):
    return open_table(path, lambda names: "b" in names, "save rows.")


@pytest.fixture
def path(tmp_path, monkeypatch):
    monkeypatch.setattr(text_tables, "_PIECE_CHARACTERS", 1000)
    return tmp_path / "a.csv"


@pytest.mark.parametrize(
    ("encoding", "title"),
    [
        *((name, "Größe − 測定") for name in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32")),
        ("cp1252", "Größe\xa0in µV"),
        ("cp1250", "Měření ť"),
        ("cp1251", "Измерение"),
        ("shift_jis", "測定データ"),
        ("gbk", "测定数据"),
    ],
)
@pytest.mark.parametrize("rows", [2, len(VALUES)])
def test_every_encoding_gives_the_same_table(encoding, title, rows, path):
    path.write_text("\n".join([title, *PLAIN.split("\n")[: rows + 1]]), encoding=encoding, newline="\r\n")
    table = opened(path)
    assert table.names == ["a", "b", "c"] and np.array_equal(table.read([0, 1, 2]).values, VALUES[:rows])


@pytest.mark.parametrize(
    "saved",
    [
        lambda text: text.replace(",", ";").replace(".", ","),
        lambda text: text.replace(",", " ").replace(".", ",").replace("\n", ";\n"),
        lambda text: text.replace(",", "\t").replace("5\t", "5\t\t"),
        lambda text: text.replace("\n", ",\n"),
        lambda text: text.replace("\n", ",two words\n"),
        lambda text: text.replace("\n", "\r\r\n"),
        lambda text: text.replace("25\n", "25 # a remark\n,,\n% another\n"),
        lambda text: text.replace("-", "−"),
        lambda text: "# a comment\n" * 1000 + "Model,DPO\nRecord Length,600\n" + text + "\x1a",
    ],
)
def test_the_columns_that_are_asked_for_come_with_their_lines(saved, path):
    path.write_text(saved(PLAIN), encoding="utf-8")
    values, lines = opened(path).read([2, 0])
    assert np.array_equal(values, VALUES[:, [2, 0]])
    in_the_file = path.read_text(encoding="utf-8").split("\n")
    assert all(str(abs(int(value))) in in_the_file[line - 1] for value, line in zip(values[:, 0], lines, strict=True))


@pytest.mark.parametrize("row", ["(1,3)\t(3,1)", "(1,3);(3,1)", '"(1,3)","(3,1)"', "(1+3j),(3+1j)"])
def test_a_complex_pair_is_no_number_with_a_decimal_comma(row, path):
    path.write_text(f"{row}\n" * 5)
    assert opened(path).read([0, 1]).values.tolist() == [[1 + 3j, 3 + 1j]] * 5


def test_a_row_that_is_commented_out_is_left_out_whichever_columns_are_read(path):
    path.write_text(PLAIN + "#1,2,3\n")
    assert np.array_equal(opened(path).read([1, 2]).values, VALUES[:, 1:])


@pytest.mark.parametrize("line", [2, 3, 5, 500])
@pytest.mark.parametrize("row", ["1,2", "1,2,3,4", "1,,3", "n/a,2,3", "1,2.0.1,3", "#N/A,#N/A,#N/A", "1,(2),3"])
def test_a_spoilt_row_is_refused_by_its_own_line(row, line, path):
    lines = PLAIN.split("\n")
    lines[line - 1] = row
    path.write_text("\n".join(lines))
    with pytest.raises(InputError, match=rf"line {line}\b"):
        opened(path).read([0, 1, 2])


def test_a_header_of_too_many_names_is_refused_before_its_names_are_read(path):
    path.write_text(",".join(f"c{number}" for number in range(200_000)) + "\n1,2\n")
    with pytest.raises(InputError, match="line 1 has more than 100,000 names"):
        open_table(path, pytest.fail, "save rows.")
