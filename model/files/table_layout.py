"""Find a table's rows and header among the first lines of a text file.

Above the rows may stand titles, comments, an instrument's settings, a header and a line of units. The danger is to take
a spoilt first row for one of those and drop it in silence, so a line that looks like a row counts as one.
"""

import itertools
import operator
import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from fiberdpd.common.text import without_lookalikes
from fiberdpd.model.files.text_cells import MIXED, Dialect, cell_kinds, is_blank, is_comment, split

# Tells whether these names are the header of the caller's kind of file.
HeaderTest = Callable[[list[str]], bool]

_ROWS_IN_A_RUN = 4  # an instrument's settings may hold numbers too, but not in so many lines that look like rows
_UNIT = re.compile(
    r"[(\[]?([kmgtunpµμ]?(hz|s|v|w)|db\w?|deg\w*|°|rad\w*|sec\w*|volts?|lin\w*|v/v|a\.?u\.?|-|)[)\]]?", re.IGNORECASE
)
# A header is often typed by hand, with another separator than the rows have.
_OTHER_HEADER_SPLITS = (";", ",", r"\t+", r"\s{2,}", r"\s+(?![\s(\[])")


class TextLine(NamedTuple):
    """A line that is neither blank nor a comment."""

    number: int  # from 1
    text: str
    kinds: str  # a letter for each cell, as `cell_kinds` gives them


class Header(NamedTuple):
    names: list[str]
    units: list[str]


def numeric_columns(rows: Sequence[TextLine]) -> list[int]:
    """Return the columns in which the usual rows have numbers."""
    widths = Counter(row.kinds.rfind("N") + 1 for row in rows)
    width = max(widths, key=lambda candidate: (widths[candidate], candidate))
    usual_rows = [row.kinds for row in rows if row.kinds.rfind("N") + 1 == width]
    return [column for column, kinds in enumerate(zip(*usual_rows, strict=False)) if 5 * kinds.count("N") > len(kinds)]


def first_row(lines: Sequence[TextLine], numeric: Sequence[int], dialect: Dialect) -> int | None:
    """Return the index of the line at which the rows start, or None if there are none."""
    kinds = ["".join(line.kinds[column : column + 1] or "_" for column in numeric) for line in lines]
    is_row = [set(of_line) == {"N"} for of_line in kinds]
    starts = (
        index
        for index, line in enumerate(lines)
        if is_row[index] and ("W" not in line.kinds or all(is_row[index : index + _ROWS_IN_A_RUN]))
    )
    start = next(starts, is_row.index(True) if any(is_row) else None)
    if start is None:
        return None

    # Any spoilt rows stand between the header and that row.
    names = [index for index in range(start) if _holds_names(kinds[index])]
    for index in range(names[-1] + 1 if names else 0, start):
        line = lines[index]
        is_numbering = not names and kinds[index][0] != "M" and counts_columns(line, numeric[1:], dialect)
        is_setting = line.kinds.startswith("W") and lines[start].kinds.startswith("_")
        if not (is_numbering or is_setting) and _looks_like_a_row(line, kinds[index], bool(names), dialect):
            return index
    return start


def _holds_names(kinds: str) -> bool:
    """Return whether every numeric column has a word. An index column may have none."""
    return "W" in kinds and re.fullmatch("[_W]W*", kinds) is not None


def _looks_like_a_row(line: TextLine, kinds: str, is_below_names: bool, dialect: Dialect) -> bool:
    """Judge a line by `kinds`, which are those of its cells in the numeric columns."""
    numbers = kinds.count("N")
    if "W" not in line.kinds:
        return numbers > 0 or (is_below_names and "_" not in kinds)
    if line.kinds.count("N") >= max(len(kinds), 3):  # a whole row behind some words, as in "s = [1 3 1 1"
        return True
    if 2 * numbers != len(kinds):
        return 2 * numbers > len(kinds)
    # "Run 12" and "Gain,1" are titles, but "l,1" and "about 1,1" are rows.
    words = [cell for cell in dialect.cells(line.text) if cell_kinds([cell]) == "W"]
    return is_below_names or any(word in ("l", "I", "O", "o") or re.search(r" [+-]?[\d.]+$", word) for word in words)


def counts_columns(line: TextLine, columns: Sequence[int], dialect: Dialect) -> bool:
    """Return whether a line reads 0, 1, 2, … or 1, 2, 3, … in these columns, as pandas heads unnamed ones."""
    cells = dialect.cells(line.text)
    found = [cells[column] for column in columns if column < len(cells)]
    if len(columns) < 2 or found[:1] not in (["0"], ["1"]):
        return False
    return found == [str(int(found[0]) + step) for step in range(len(columns))]


def find_header(above: Sequence[str], width: int, dialect: Dialect, is_header: HeaderTest) -> Header | None:
    """Return the header among the lines above the rows, which have `width` columns up to their last number.

    It is the nearest line that `is_header` knows, which may be a comment. Failing that, it is the nearest line with a
    different name for each column, unless it stands apart from the rows, as a title does.
    """
    units = unknown = None
    is_set_apart = False
    for line in reversed(above):
        text = without_lookalikes(line)
        if is_blank(text):
            is_set_apart |= not re.search("[-=]", text)
            continue
        names, *other_splits = _ways_to_split(text, dialect)
        if len(names) >= width - 1 and not (units or unknown) and all(map(_UNIT.fullmatch, names)):
            units = Header(names, [])
            continue
        # An index column may have no name, and a column of remarks may have one.
        splits = [names, *(other for other in other_splits if abs(len(other) - width) <= 1)]
        for candidate in sorted(splits, key=lambda candidate: len(candidate) != width):
            if len(candidate) >= max(width - 1, min(width, 2)) and is_header(candidate):
                return Header(candidate, units.names if units else [])
        if len(names) == width and are_distinct_names(names) and not (unknown or is_set_apart or is_comment(text)):
            unknown = Header(names, units.names if units else [])
        is_set_apart |= len(names) != width and not is_comment(text)
    return unknown or (units if units and are_distinct_names(units.names) else None)


def are_distinct_names(names: list[str]) -> bool:
    """Return whether no two names are alike, and none is a number. Only the first ones may be empty."""
    named = list(itertools.dropwhile(operator.not_, names))
    return all(named) and len(set(named)) == len(named) and set(cell_kinds(named)) <= {"W"}


def _ways_to_split(text: str, dialect: Dialect) -> Iterator[list[str]]:
    """Split a header as the rows are split, and then in the other usual ways."""
    text = (text.lstrip("#%!/ ") if is_comment(text) else text).lstrip("| ").rstrip(",;| \t\n")
    yield split(text if dialect.delimiter else re.sub(f"[{MIXED}]", " ", text), dialect.delimiter)
    for separator in _OTHER_HEADER_SPLITS:
        yield [name.strip(" \"'") for name in re.split(separator, text.strip())]
