import re

import numpy as np
import pytest

from fiberdpd.model.files.reader import read_symbols
from fiberdpd.model.files.writer import write_symbols
from fiberdpd.model.symbols.alphabet import Alphabet

QAM = Alphabet(2)
LEVELS = QAM.draw(40, 0)


def saved(folder, header, order):
    np.savetxt(folder / "a.csv", LEVELS.view(float)[:, order], "%g", ",", header=header, comments="")
    return folder / "a.csv"


@pytest.mark.parametrize(
    ("header", "order"),
    [
        ("tx_x_re,tx_y_re,tx_x_im,tx_y_im", [0, 2, 1, 3]),
        ("I1,I2,Q1,Q2", [0, 2, 1, 3]),
        ("Q1,I1,Q0,I0", [3, 2, 1, 0]),
        ("Real(V),Real(H),Imag(H),Imag(V)", [2, 0, 1, 3]),
        ("symPolYImag,symPolXReal,symPolXImag,symPolYReal", [3, 0, 1, 2]),
        ("txyi,txyq,txxi,txxq", [2, 3, 0, 1]),
        ("X in-phase,Y in-phase,X quadrature,Y quadrature", [0, 2, 1, 3]),
        ("re,re,im,im", [0, 2, 1, 3]),
        ("# I_x,I_y,Q_x,Q_y", [0, 2, 1, 3]),
    ],
)
def test_a_header_decides_the_order_and_the_result_keeps_it(header, order, tmp_path):
    file = read_symbols(saved(tmp_path, header, order), QAM)
    assert np.array_equal(file.levels(), LEVELS) and not file.notes
    write_symbols(tmp_path / "b.csv", -LEVELS, file)
    assert np.array_equal(np.loadtxt(tmp_path / "b.csv", delimiter=",", skiprows=1), -LEVELS.view(float)[:, order])
    assert np.array_equal(read_symbols(tmp_path / "b.csv", QAM).levels(), -LEVELS)


def test_an_unknown_header_gets_a_note_of_the_order_taken(tmp_path):
    file = read_symbols(saved(tmp_path, "ch_a,ch_b,ch_c,ch_d", [0, 1, 2, 3]), QAM)
    assert np.array_equal(file.levels(), LEVELS) and re.search("ch_a.*XI, XQ, YI, YQ", file.notes[0])
