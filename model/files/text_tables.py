"""Read and write tables in text. The reader gives named columns of numbers, and knows nothing of what they mean.

`text_cells.py` finds how the rows are written, and `table_layout.py` where they start. Each kind of file then says what
its names mean, in `symbol_tables.py`, `point_columns.py`, `response_tables.py`, `coefficient_text.py` or the
receiver's `trace_tables.py`.
"""

import contextlib
import itertools
import re
import statistics
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, NamedTuple, Self

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.common.errors import InputError
from fiberdpd.common.text import open_text
from fiberdpd.model.files.table_layout import (
    HeaderTest,
    TextLine,
    counts_columns,
    find_first_row,
    find_header,
    find_numeric_columns,
)
from fiberdpd.model.files.text_cells import (
    MIXED_SEPARATORS,
    UNCLEAR_SIGN,
    Dialect,
    cell_kinds,
    cell_number,
    find_dialect,
    find_thousands_separator,
    holds_numbers,
    is_blank,
    is_comment,
    split_cells,
)

_MAX_NAMES = 100_000  # in a header
_MAX_CONTENT_LINES = 400  # the rows must start within these, not counting comments and empty lines
_MAX_HEAD_LINES = 100_000  # the same limit, with comments and empty lines counted
# The amount of text that is parsed at a time. One irregular line makes its whole piece be parsed line by line, which
# costs more for larger pieces. Smaller pieces need more calls of NumPy.
_PIECE_CHARACTERS = 2**20
_FIRST_CELL_CHARACTERS = 200  # enough of a long row to hold its first cell


class Rows(NamedTuple):
    """Some parsed rows of a table."""

    values: Array  # rows × the columns that were asked for; real unless a number is written as complex
    line_numbers: Array  # each row's line in the file, from 1


@dataclass(frozen=True)
class TextTable:
    """A table whose layout is known. Its numbers are parsed when `read` or `pieces` asks for some columns."""

    path: Path
    dialect: Dialect
    preamble: list[str]  # all lines above the rows
    first_rows: list[TextLine]  # the first rows, from which the layout was found
    numeric_columns: list[int]  # the columns that hold numbers
    width: int  # the number of cells in the usual row, including any columns of text
    names: list[str]  # empty if there is no header; otherwise at least `width`, with "" for a column that has none
    units: list[str]  # from a line below the header
    header_is_short: bool  # whether a name is missing: that of an index at the left, or of numbers at the right

    def label(self, column: int) -> str:
        """Return a column's name, with its unit if that stands on a line of its own."""
        return " ".join([*self.names[column : column + 1], *self.units[column : column + 1]]).strip()

    @property
    def filled_columns(self) -> list[int]:
        """The columns that hold anything."""
        kinds_by_column = itertools.zip_longest(*(row.kinds[: self.width] for row in self.first_rows), fillvalue="_")
        return [column for column, kinds in enumerate(kinds_by_column) if set(kinds) != {"_"}]

    @property
    def row_names(self) -> list[str]:
        """The word that starts each row, in a table of a few long rows. It is empty for any other table."""
        if len(self.first_rows) >= len(self.numeric_columns) or any(row.kinds[0] != "W" for row in self.first_rows):
            return []
        return [_first_cell(row, self.dialect) for row in self.first_rows]

    @property
    def starts_with_a_count(self) -> bool:
        """Whether the first row reads 0, 1, 2, … or 1, 2, 3, …, so that it may be a header and not data."""
        return len(self.first_rows) > 1 and counts_columns(self.first_rows[0], self.numeric_columns, self.dialect)

    def without_first_row(self) -> Self:
        """Return the same table, starting from its second row."""
        return replace(self, first_rows=self.first_rows[1:])

    def read(self, columns: Sequence[int]) -> Rows:
        """Parse these columns of all rows."""
        values, line_numbers = zip(*self.pieces(columns), strict=True)
        return Rows(np.concatenate(values), np.concatenate(line_numbers))

    def pieces(self, columns: Sequence[int]) -> Iterator[Rows]:
        """Parse these columns, a megabyte of text at a time. A row that lacks a number in one of them is refused."""
        self._refuse_thousands(columns)
        first_line_number = self.first_rows[0].number  # of the current piece
        with open_text(self.path) as file:
            for _ in range(first_line_number - 1):
                file.readline()
            while lines := file.readlines(_PIECE_CHARACTERS):
                rows = self._parse_in_bulk(lines, columns, first_line_number)
                if rows is None:
                    rows = self._parse_by_line(lines, columns, first_line_number)
                if len(rows.line_numbers):
                    yield rows
                first_line_number += len(lines)

    def _parse_in_bulk(self, lines: list[str], columns: Sequence[int], first_line_number: int) -> Rows | None:
        """Parse rows with NumPy, first as they stand and then standardised. Return None if any is irregular."""
        first_row = next((line for line in lines if not line.isspace()), "#")
        first_cells = self.dialect.cells(first_row)
        # A row that is commented out would pass for a valid one, if its first cell were never read as a number.
        may_hide_a_comment = 0 not in columns and any(map(is_comment, lines))
        if may_hide_a_comment or len(first_cells) <= max(*columns, self.numeric_columns[-1]):
            return None
        is_complex = any(first_cells[column].endswith(("i", "j")) for column in columns)
        # A column that was not asked for may hold text. It is read as its length, so that an extra cell still shows.
        other_columns: dict[Any, Any] = dict.fromkeys(set(range(len(first_cells))) - set(columns), len)
        for text in self.dialect.parsable_forms("".join(lines)):
            with contextlib.suppress(ValueError):
                values = np.loadtxt(
                    text.split("\n"),
                    dtype=complex if is_complex else float,
                    delimiter=self.dialect.delimiter,
                    converters=other_columns,
                    comments=None,
                    quotechar='"',
                    ndmin=2,
                )
                offsets = np.arange(len(lines))
                if len(values) != len(lines):  # NumPy has skipped the empty lines
                    offsets = np.flatnonzero([not line.isspace() for line in lines])
                has_extra_cells = values[:, self.width :].any()
                if values.shape == (len(offsets), len(first_cells)) and not has_extra_cells:
                    return Rows(values[:, columns], offsets + first_line_number)
        return None

    def _parse_by_line(self, lines: list[str], columns: Sequence[int], first_line_number: int) -> Rows:
        """Parse rows one at a time. This is slow, but passes over comments and can name a bad row."""
        content = _content_lines(lines, first_line_number)
        rows = [self._parse_row(line, columns, line_number) for line_number, line in content.items()]
        values = np.array(rows, complex).reshape(len(rows), len(columns))
        return Rows(values if values.imag.any() else values.real, np.array(list(content), int))

    def _parse_row(self, line: str, columns: Sequence[int], line_number: int) -> list[complex | None]:
        cells = self.dialect.cells(line)
        numbers = [cell_number(cells[column]) if column < len(cells) else None for column in columns]
        is_cut_off = len(cells) <= self.numeric_columns[-1]
        has_extra_numbers = "N" in cell_kinds(cells[self.width :])
        if None not in numbers and not is_cut_off and not has_extra_numbers:
            return numbers
        raise self._bad_row_error(cells, columns, line_number)

    def _bad_row_error(self, cells: list[str], columns: Sequence[int], line_number: int) -> InputError:
        where = f"{self.path}, line {line_number}"
        filled_cells = [cells[column] for column in columns if column < len(cells) and cells[column]]
        wrong_cell = next((cell for cell in filled_cells if cell_number(cell) is None), None)
        empty_column = min(set(columns) - set(self.filled_columns), default=None)
        if wrong_cell is None and empty_column is not None:
            return InputError(
                f"{self.path} has an empty column, {self.label(empty_column)!r:.40}: fill it or remove it."
            )
        if wrong_cell is None:
            return InputError(
                f"{where} has {sum(map(bool, cells))} values where the others have {len(self.filled_columns)}: the "
                "file is cut off, a cell is empty, or there is an extra one. Correct or remove that row."
            )
        if wrong_cell.startswith(UNCLEAR_SIGN):
            return InputError(
                f"{where}: ({wrong_cell[1:]}) could be negative, as accountants write it, or not. Use a sign."
            )
        return InputError(
            f"{where}: {wrong_cell!r:.40} is not a number. Correct that row, or start it with # to leave it out."
        )

    def _refuse_thousands(self, columns: Sequence[int]) -> None:
        """Refuse numbers whose points or commas may separate thousands, since they would be read as decimals."""
        is_plain_csv = self.dialect.separator == "," and not any('"' in row.text for row in self.first_rows)
        has_long_rows = len(columns) > len(self.first_rows)
        if is_plain_csv or has_long_rows or self.dialect.separator == MIXED_SEPARATORS:
            return
        rows = [split_cells(row.text, self.dialect.delimiter) for row in self.first_rows]
        unsigned_columns = []
        for column in columns:
            unsigned_columns.append([row[column].lstrip("+-") for row in rows if column < len(row)])
        example = find_thousands_separator(unsigned_columns)
        if example:
            raise InputError(
                f"{self.path} has numbers such as {example}, which may have a thousands separator: save it without one."
            )


def open_table(path: Path, is_header: HeaderTest, remedy: str) -> TextTable:
    """Find the layout of the table in a text file.

    `is_header` tells the caller's own header from a title. `remedy` says what the file should hold, if it has no rows.
    """
    head = _read_head(path)
    texts = _content_lines(head, first_line_number=1)
    likely_row_numbers = [number for number, text in texts.items() if holds_numbers(text)]
    no_rows_error = InputError(f"{path} holds no rows of numbers: {remedy}")
    if not likely_row_numbers:
        raise no_rows_error

    dialect = find_dialect([texts[number] for number in likely_row_numbers])
    lines = {number: TextLine(number, text, cell_kinds(dialect.cells(text))) for number, text in texts.items()}
    numeric_columns = find_numeric_columns([lines[number] for number in likely_row_numbers])
    start = find_first_row(list(lines.values()), numeric_columns, dialect) if numeric_columns else None
    if start is None:
        raise no_rows_error

    sample = list(lines.values())[start:]
    preamble = head[: sample[0].number - 1]
    numeric_width = numeric_columns[-1] + 1
    width = max(numeric_width, statistics.median_low(len(row.kinds) for row in sample))
    names, units = find_header(preamble, numeric_width, dialect, is_header) or ([], [])
    header_is_short = 0 < len(names) < numeric_width
    if 0 < len(names) < width and _starts_with_an_index(sample, dialect):  # R gives its index no cell in the header
        names, units = ["", *names], ["", *units]
    if names:
        names += [""] * (width - len(names))
    return TextTable(path, dialect, preamble, sample, numeric_columns, width, names, units, header_is_short)


def _has_content(line: str) -> bool:
    return not (is_comment(line) or is_blank(line))


def _content_lines(lines: list[str], first_line_number: int) -> dict[int, str]:
    """Return the lines that are neither comments nor blank, by their line numbers."""
    return {number: line for number, line in enumerate(lines, first_line_number) if _has_content(line)}


def _first_cell(row: TextLine, dialect: Dialect) -> str:
    return dialect.cells(row.text[:_FIRST_CELL_CHARACTERS])[0]


def _starts_with_an_index(rows: list[TextLine], dialect: Dialect) -> bool:
    """Return whether the first column holds whole numbers that rise from row to row."""
    cells = [_first_cell(row, dialect) for row in rows]
    if not all(cell.isdecimal() for cell in cells):
        return False
    return all(int(earlier) < int(later) for earlier, later in itertools.pairwise(cells))


def _read_head(path: Path) -> list[str]:
    """Return the file's first lines, which must reach its rows."""
    head = []
    content_line_count = 0
    with open_text(path) as file:
        for number, line in enumerate(itertools.islice(file, _MAX_HEAD_LINES), 1):
            if len(line) > _MAX_NAMES and not holds_numbers(line) and max(map(line.count, ",;|\t ")) > _MAX_NAMES:
                raise InputError(
                    f"{path}, line {number} has more than {_MAX_NAMES:,} names, which is the limit: keep only the "
                    "columns that are needed."
                )
            head.append(line)
            if _has_content(line):
                content_line_count += 1
            if content_line_count == _MAX_CONTENT_LINES:
                break
    return head


def counts_rows(column: Array) -> bool:
    """Return whether a column reads 0, 1, 2, … or 1, 2, 3, …, as an index does."""
    return len(column) > 1 and column[0] in (0, 1) and bool(np.all(np.diff(column) == 1))


def write_table(path: Path, table: Array, header: Sequence[str] = ()) -> None:
    """Save a 1-D or 2-D array as text, with 10 significant digits. The name's ending gives the separator.

    `header` names the columns. If it has another length, it names the rows, and each name starts its row.
    """
    separator = {".csv": ",", ".tsv": "\t"}.get(path.suffix.lower(), " ")
    table = table.reshape(len(table), -1)
    cell_format = "%.10g%+.10gj" if np.iscomplexobj(table) else "%.10g"
    row_format = separator.join([cell_format] * table.shape[1])
    # A name must hold nothing that would split its cell, or that a spreadsheet would run as a formula.
    names = [re.sub(r"^\W+|[^\w.()]+", "_", name) for name in header]
    with path.open("w", encoding="utf-8") as file:
        if names and len(names) != table.shape[1]:
            for name, values in zip(names, table, strict=True):
                np.savetxt(file, values[None], fmt=name + separator + row_format)
        else:
            np.savetxt(file, table, fmt=row_format, header=separator.join(names), comments="")
