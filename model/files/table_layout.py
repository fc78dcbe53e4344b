"""Find a table's rows and header among the first lines of a text file.

Above the rows may stand titles, comments, an instrument's settings, a header and a line of units. The danger is to take
a damaged first row for one of those and drop it in silence, so a line that looks like a row counts as one.

Lines are judged by their *kinds*, a string with a letter for each cell: N for a number, M for a missing or malformed
number, W for a word and _ for an empty cell. The line "gain,,1.5,2x" has the kinds "W_NM".
"""

import itertools
import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from fiberdpd.common.text import without_lookalikes
from fiberdpd.model.files.text_cells import MIXED_SEPARATORS, Dialect, cell_kinds, is_blank, is_comment, split_cells

# A function that says whether some names are the header of the caller's kind of file.
HeaderTest = Callable[[list[str]], bool]

# A line with words starts the rows only if it is the first of this many in sequence. An instrument's settings may hold
# numbers too, but not in so many lines that look like rows.
_MIN_CONSECUTIVE_ROWS = 4
_MIN_NUMERIC_SHARE = 0.2  # a column is numeric if more than this share of its cells are numbers
_DIGIT_LOOKALIKES = ("l", "I", "O", "o")  # mistyped for 1 and 0
_UNIT = re.compile(
    r"[(\[]?([kmgtunpµμ]?(hz|s|v|w)|db\w?|deg\w*|°|rad\w*|sec\w*|volts?|lin\w*|v/v|a\.?u\.?|-|)[)\]]?", re.IGNORECASE
)
# A header is often typed by hand, with another separator than the rows have.
_OTHER_HEADER_SEPARATORS = (";", ",", r"\t+", r"\s{2,}", r"\s+(?![\s(\[])")


class TextLine(NamedTuple):
    """A line that is neither blank nor a comment."""

    number: int  # from 1
    text: str
    kinds: str  # a letter for each cell, as `cell_kinds` gives them


class Header(NamedTuple):
    """The names of a table's columns."""

    names: list[str]
    units: list[str]  # from a line of units below the names; empty if there is none


def find_numeric_columns(rows: Sequence[TextLine]) -> list[int]:
    """Return the columns that hold numbers, judging by the rows that have the most common width."""
    width_counts = Counter(_numeric_width(row) for row in rows)
    usual_width = max(width_counts, key=lambda width: (width_counts[width], width))
    usual_rows = [row.kinds for row in rows if _numeric_width(row) == usual_width]
    kinds_by_column = zip(*usual_rows, strict=False)
    numeric_shares = [kinds.count("N") / len(kinds) for kinds in kinds_by_column]
    return [column for column, share in enumerate(numeric_shares) if share > _MIN_NUMERIC_SHARE]


def _numeric_width(row: TextLine) -> int:
    """Count a row's cells up to its last number."""
    return row.kinds.rfind("N") + 1


def find_first_row(lines: Sequence[TextLine], numeric_columns: Sequence[int], dialect: Dialect) -> int | None:
    """Return the index of the line at which the rows start, or None if there are no rows.

    That line may be a damaged row, which the parser will then refuse.
    """
    numeric_kinds = [_kinds_in_columns(line, numeric_columns) for line in lines]
    intact_start = _find_first_intact_row(lines, numeric_kinds)
    if intact_start is None:
        return None

    # Any damaged rows stand between the header and the first intact row.
    name_lines = [index for index in range(intact_start) if _holds_names(numeric_kinds[index])]
    has_header = bool(name_lines)
    for index in range(name_lines[-1] + 1 if has_header else 0, intact_start):
        line, kinds = lines[index], numeric_kinds[index]
        # pandas heads unnamed columns with their numbers, and leaves the cell above its index empty.
        is_numbering = not has_header and kinds[0] != "M" and counts_columns(line, numeric_columns[1:], dialect)
        # A scope may write its settings in columns at the left, which are empty in the rows.
        is_setting = line.kinds.startswith("W") and lines[intact_start].kinds.startswith("_")
        if not (is_numbering or is_setting) and _looks_like_a_row(line, kinds, has_header, dialect):
            return index
    return intact_start


def _kinds_in_columns(line: TextLine, columns: Sequence[int]) -> str:
    return "".join(line.kinds[column] if column < len(line.kinds) else "_" for column in columns)


def _find_first_intact_row(lines: Sequence[TextLine], numeric_kinds: list[str]) -> int | None:
    """Return the index of the first line that has a number in every numeric column, passing over likely settings."""
    is_intact = [set(kinds) == {"N"} for kinds in numeric_kinds]
    for index, line in enumerate(lines):
        if is_intact[index] and ("W" not in line.kinds or all(is_intact[index : index + _MIN_CONSECUTIVE_ROWS])):
            return index
    return is_intact.index(True) if any(is_intact) else None


def _holds_names(numeric_kinds: str) -> bool:
    """Return whether every numeric column has a word. An index column may have none."""
    return "W" in numeric_kinds and re.fullmatch("[_W]W*", numeric_kinds) is not None


def _looks_like_a_row(line: TextLine, numeric_kinds: str, is_below_names: bool, dialect: Dialect) -> bool:
    """Return whether a line is a damaged row and not a title. `numeric_kinds` covers only the numeric columns."""
    column_count = len(numeric_kinds)
    number_count = numeric_kinds.count("N")
    if "W" not in line.kinds:
        return number_count > 0 or (is_below_names and "_" not in numeric_kinds)
    if line.kinds.count("N") >= max(column_count, 3):  # a whole row behind some words, as in "s = [1 3 1 1"
        return True
    if 2 * number_count != column_count:
        return 2 * number_count > column_count
    # Exactly half are numbers. "Run 12" and "Gain,1" are titles, but "l,1" and "about 1,1" are rows.
    words = [cell for cell in dialect.cells(line.text) if cell_kinds([cell]) == "W"]
    return is_below_names or any(word in _DIGIT_LOOKALIKES or re.search(r" [+-]?[\d.]+$", word) for word in words)


def counts_columns(line: TextLine, columns: Sequence[int], dialect: Dialect) -> bool:
    """Return whether a line reads 0, 1, 2, … or 1, 2, 3, … in these columns, as pandas heads unnamed ones."""
    cells = dialect.cells(line.text)
    headings = [cells[column] for column in columns if column < len(cells)]
    if len(columns) < 2 or headings[:1] not in (["0"], ["1"]):
        return False
    return headings == [str(int(headings[0]) + step) for step in range(len(columns))]


def find_header(lines_above: Sequence[str], width: int, dialect: Dialect, is_header: HeaderTest) -> Header | None:
    """Return the header among the lines above the rows, which have `width` columns up to their last number.

    It is the nearest line that `is_header` knows, which may be a comment. Failing that, it is the nearest line with a
    different name for each column, unless it stands apart from the rows, as a title does.
    """
    units = None
    fallback = None  # the nearest line with a different name for each column
    is_set_apart = False  # whether an empty line or a title lies between this line and the rows
    for line in reversed(lines_above):
        text = without_lookalikes(line)
        if is_blank(text):
            is_rule = re.search("[-=]", text)  # a rule, as in Markdown, joins a header to its rows
            is_set_apart |= not is_rule
            continue
        names, *other_splits = _header_splits(text, dialect)
        may_be_units = units is None and fallback is None and len(names) >= width - 1
        if may_be_units and all(map(_UNIT.fullmatch, names)):
            units = names
            continue
        known_names = _find_known_names(names, other_splits, width, is_header)
        if known_names is not None:
            return Header(known_names, units or [])
        if is_comment(text):
            continue
        if len(names) != width:
            is_set_apart = True
        elif are_distinct_names(names) and not (fallback or is_set_apart):
            fallback = Header(names, units or [])
    if not fallback and units and are_distinct_names(units):
        return Header(units, [])  # the units are all that names the columns
    return fallback


def _find_known_names(
    names: list[str], other_splits: list[list[str]], width: int, is_header: HeaderTest
) -> list[str] | None:
    """Return a split of one line that `is_header` accepts, or None. Splits with exactly `width` names come first."""
    # An index column may have no name, and a column of remarks may have one.
    candidates = [names, *(split for split in other_splits if abs(len(split) - width) <= 1)]
    min_names = max(width - 1, min(width, 2))
    for candidate in sorted(candidates, key=lambda split: len(split) != width):
        if len(candidate) >= min_names and is_header(candidate):
            return candidate
    return None


def are_distinct_names(names: list[str]) -> bool:
    """Return whether no two names are alike, and none is a number. Empty names are allowed only at the left."""
    names = list(itertools.dropwhile(lambda name: not name, names))
    return all(names) and len(set(names)) == len(names) and set(cell_kinds(names)) <= {"W"}


def _header_splits(text: str, dialect: Dialect) -> Iterator[list[str]]:
    """Split a header as the rows are split, and then in the other usual ways."""
    if is_comment(text):
        text = text.lstrip("#%!/ ")
    text = text.lstrip("| ").rstrip(",;| \t\n")
    if dialect.delimiter:
        yield split_cells(text, dialect.delimiter)
    else:
        yield split_cells(re.sub(f"[{MIXED_SEPARATORS}]", " ", text), None)
    for separator in _OTHER_HEADER_SEPARATORS:
        yield [name.strip(" \"'") for name in re.split(separator, text.strip())]
