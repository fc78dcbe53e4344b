"""Say what each column of a list of coefficients holds, by its name or else by its position.

A column's *meaning* is one of m, n, d, k, real, imag, value and term. A value is a whole coefficient, in place of its
real and imaginary parts. `table_arrays.py` makes the table from the columns.
"""

import re
from collections.abc import Collection, Sequence

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.common.errors import InputError
from fiberdpd.model.design.coefficient_table import INDEX_NAMES

INDEX_MEANINGS = ("m", "n", "d", "k")

# These patterns match a name in lower case, without its punctuation: "Re(C_mn) [km]" is matched as "recmnkm".
_PUNCTUATION = re.compile(r"""[\s_()\[\]{},./^'"-]""")
_COEFFICIENT = r"(c|coef(f|ficient)?s?|val(ue)?s?)(mn[dk]?)?"
_UNIT = r"((in)?km[2²]?)?"
_NAME_PATTERNS = {
    **{index: rf"(index|idx)?{index}(index|idx|symbols)?" for index in INDEX_MEANINGS},
    "real": rf"({_COEFFICIENT})?re(al)?(part)?({_COEFFICIENT})?{_UNIT}",
    "imag": rf"({_COEFFICIENT})?im(ag|aginary)?(part)?({_COEFFICIENT})?{_UNIT}",
    "value": _COEFFICIENT + _UNIT,
    "term": "term",
}


def name_meaning(column_name: str) -> str | None:
    """Return the meaning of a column with this name, or None if the name is not known."""
    letters = _PUNCTUATION.sub("", column_name.lower())
    return next((meaning for meaning, pattern in _NAME_PATTERNS.items() if re.fullmatch(pattern, letters)), None)


def column_meanings(column_names: Sequence[str], name: str) -> dict[str, int]:
    """Return the position of each column that a table is made from, by its meaning. `name` is that of the table.

    Where several names have one meaning, such as m and M, the one that is spelt as the meaning wins.
    """
    candidates: dict[str, list[int]] = {}
    for position, column_name in enumerate(column_names):
        if meaning := name_meaning(column_name):
            candidates.setdefault(meaning, []).append(position)
    if {"real", "imag"} <= candidates.keys():
        candidates.pop("value", None)

    meanings = {}
    for meaning, positions in candidates.items():
        best = [position for position in positions if column_names[position] == meaning] or positions
        if len(best) > 1:
            rivals = " and ".join(column_names[position] for position in best[:2])
            raise InputError(f"{name} has the columns {rivals}, which mean the same: remove or rename one.")
        meanings[meaning] = best[0]
    return meanings


def check_meanings(meanings: Collection[str], order: int, name: str) -> None:
    """Refuse a list that lacks a column, or whose columns contradict each other."""
    has_only_values = "value" in meanings and "real" not in meanings and "imag" not in meanings
    for meaning in ("m", "n") if has_only_values else ("m", "n", "real", "imag"):
        if meaning not in meanings:
            raise InputError(f"{name} has no column {meaning}: {_naming_cure(order)}")
    if "d" in meanings and "k" in meanings:
        raise InputError(f"{name} has both the columns d and k: keep d for triplets, or k for quintuplets.")


def unnamed_columns(array: Array, order: int, name: str) -> dict[str, Array]:
    """Return the columns of a list that has no names, by their meanings. Return none if it cannot be a list.

    Each row has two or three indices, and then a value or its real and imaginary parts.
    """
    if array.ndim != 2:
        return {}
    width = array.shape[1]
    has_one_value = np.iscomplexobj(array) or width == 3
    value_meanings = ["value"] if has_one_value else ["real", "imag"]
    index_count = width - len(value_meanings)
    if index_count not in (2, 3):
        return {}
    if width == 4 and not has_one_value and are_whole(array[:, :3]) and not are_whole(array[:, 3]):
        raise InputError(
            f"{name} has four columns with no names, of which the third could be an index or the real part: "
            f"{_naming_cure(order)}"
        )
    return dict(zip([*INDEX_NAMES[order][:index_count], *value_meanings], array.T, strict=True))


def are_whole(array: Array) -> bool:
    """Return whether all values are whole real numbers."""
    return bool(np.all(array == np.round(array.real)))


def _naming_cure(order: int) -> str:
    return f"name its columns {', '.join(INDEX_NAMES[order])}, real and imag."
