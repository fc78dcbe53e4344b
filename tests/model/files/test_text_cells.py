import pytest

from fiberdpd.model.files.text_cells import find_dialect


@pytest.mark.parametrize(
    ("line", "cells"),
    [
        ("20,4-,40-", ["20", "-4", "-40"]),
        ("20,4-, 40-", ["20", "-4", "-40"]),
        ("20,4-,40-;", ["20", "-4", "-40"]),
        ("1- 2i, 3-", ["1-2j", "-3"]),
        ("3,1-,3-,1", ["3", "-1", "-3", "1"]),
        ("1.5-,2-", ["-1.5", "-2"]),
        ("20,4-;40-", ["-20.4", "-40"]),
        ('"0,5-","1,5"', ["-0.5", "1.5"]),
        ("1-2j,3-1j", ["1-2j", "3-1j"]),
    ],
)
def test_a_trailing_minus_belongs_to_its_own_cell(line, cells):
    assert find_dialect([line]).cells(line)[: len(cells)] == cells
