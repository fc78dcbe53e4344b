"""The one reader of tables in text. It gives named columns of numbers, and knows nothing of what they mean.

`text_cells.py` finds how the rows are written, and `table_layout.py` where they start. Each kind of file then says what
its names mean, in `symbol_tables.py`, `points.py`, `response_tables.py` and `trace_tables.py`.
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
    find_header,
    first_row,
    numeric_columns,
)
from fiberdpd.model.files.text_cells import (
    MIXED,
    UNCLEAR_SIGN,
    Dialect,
    cell_kinds,
    cell_number,
    find_dialect,
    grouped_thousands,
    holds_numbers,
    is_blank,
    is_comment,
    split,
)

MAX_NAMES = 100_000  # in a header
_HEAD_LINES = 400  # the rows must start within these, not counting comments and empty lines
_MAX_HEAD_LINES = 100_000  # counting them
_PIECE_CHARACTERS = 2**20  # one irregular line sends its whole piece down the slow path


class Rows(NamedTuple):
    values: Array  # rows × the columns that were asked for; real unless a number is written as complex
    lines: Array  # each row's line in the file, from 1


@dataclass(frozen=True)
class TextTable:
    """A table whose layout is known. Its numbers are parsed when `read` or `pieces` asks for some columns."""

    path: Path
    dialect: Dialect
    preamble: list[str]  # all lines above the rows
    sample: list[TextLine]  # the first rows
    numeric: list[int]  # the columns that hold numbers
    width: int  # of the usual row, with any columns of text
    names: list[str]  # empty if there is no header; otherwise at least `width`, with "" for a column that has none
    units: list[str]  # from a line below the header
    header_is_short: bool  # it has no name for an index at the left, or else for a column of numbers at the right

    def label(self, column: int) -> str:
        """Return a column's name, with its unit if that stands on a line of its own."""
        return " ".join([*self.names[column : column + 1], *self.units[column : column + 1]]).strip()

    @property
    def filled(self) -> list[int]:
        """The columns that hold anything."""
        by_column = itertools.zip_longest(*(row.kinds[: self.width] for row in self.sample), fillvalue="_")
        return [column for column, kinds in enumerate(by_column) if set(kinds) != {"_"}]

    @property
    def row_names(self) -> list[str]:
        """The word that starts each row, in a table of a few long rows. It is empty for any other table."""
        if len(self.sample) >= len(self.numeric) or any(row.kinds[0] != "W" for row in self.sample):
            return []
        return [self.dialect.cells(row.text[:200])[0] for row in self.sample]

    @property
    def starts_with_a_count(self) -> bool:
        """Whether the first row reads 0, 1, 2, … or 1, 2, 3, …, so that it may be a header and not data."""
        return len(self.sample) > 1 and counts_columns(self.sample[0], self.numeric, self.dialect)

    def without_first_row(self) -> Self:
        return replace(self, sample=self.sample[1:])

    def read(self, columns: Sequence[int]) -> Rows:
        """Parse these columns of all rows."""
        return Rows(*map(np.concatenate, zip(*self.pieces(columns), strict=True)))

    def pieces(self, columns: Sequence[int]) -> Iterator[Rows]:
        """Parse these columns, a megabyte of text at a time. A row that lacks a number in one of them is refused."""
        self._refuse_thousands(columns)
        first_line = self.sample[0].number
        with open_text(self.path) as file:
            for _ in range(first_line - 1):
                file.readline()
            while lines := file.readlines(_PIECE_CHARACTERS):
                rows = self._parse_in_bulk(lines, columns) or self._parse_by_line(lines, columns, first_line)
                if len(rows.lines):
                    yield Rows(rows.values, rows.lines + first_line)
                first_line += len(lines)

    def _parse_in_bulk(self, lines: list[str], columns: Sequence[int]) -> Rows | None:
        """Parse rows with NumPy, first as they stand and then standardised. Return None if any is irregular."""
        first_line = next((line for line in lines if not line.isspace()), "#")
        first_cells = self.dialect.cells(first_line)
        may_hide_a_comment = 0 not in columns and any(map(is_comment, lines))
        if may_hide_a_comment or len(first_cells) <= max(*columns, self.numeric[-1]):
            return None
        is_complex = any(first_cells[column].endswith(("i", "j")) for column in columns)
        # A column that was not asked for may hold text. It is read as its length, so that an extra cell still shows.
        other_columns: dict[Any, Any] = dict.fromkeys(set(range(len(first_cells))) - set(columns), len)
        for text in self.dialect.readings("".join(lines)):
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
                if len(values) != len(lines):
                    offsets = np.flatnonzero([not line.isspace() for line in lines])
                if values.shape == (len(offsets), len(first_cells)) and not values[:, self.width :].any():
                    return Rows(values[:, columns], offsets)
        return None

    def _parse_by_line(self, lines: list[str], columns: Sequence[int], first_line: int) -> Rows:
        offsets = [offset for offset, line in enumerate(lines) if not (is_comment(line) or is_blank(line))]
        rows = [self._parse_row(lines[offset], columns, first_line + offset) for offset in offsets]
        values = np.array(rows, complex).reshape(len(rows), len(columns))
        return Rows(values if values.imag.any() else values.real, np.array(offsets, int))

    def _parse_row(self, line: str, columns: Sequence[int], line_number: int) -> list[complex | None]:
        cells = self.dialect.cells(line)
        numbers = [cell_number(cells[column]) if column < len(cells) else None for column in columns]
        is_cut_off = len(cells) <= self.numeric[-1]
        has_extra_numbers = "N" in cell_kinds(cells[self.width :])
        if None not in numbers and not is_cut_off and not has_extra_numbers:
            return numbers
        raise self._bad_row(cells, columns, line_number)

    def _bad_row(self, cells: list[str], columns: Sequence[int], line_number: int) -> InputError:
        where = f"{self.path}, line {line_number}"
        filled_cells = [cells[column] for column in columns if column < len(cells) and cells[column]]
        wrong_cell = next((cell for cell in filled_cells if cell_number(cell) is None), None)
        empty_column = min(set(columns) - set(self.filled), default=None)
        if wrong_cell is None and empty_column is not None:
            return InputError(
                f"{self.path} has an empty column, {self.label(empty_column)!r:.40}: fill it or remove it."
            )
        if wrong_cell is None:
            return InputError(
                f"{where} has {sum(map(bool, cells))} values where the others have {len(self.filled)}: the file is "
                "cut off, a cell is empty, or there is an extra one. Correct or remove that row."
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
        is_plain_csv = self.dialect.separator == "," and not any('"' in row.text for row in self.sample)
        has_long_rows = len(columns) > len(self.sample)
        if is_plain_csv or has_long_rows or self.dialect.separator == MIXED:
            return
        rows = [split(row.text, self.dialect.delimiter) for row in self.sample]
        by_column = [[row[column].lstrip("+-") for row in rows if column < len(row)] for column in columns]
        grouped = grouped_thousands(by_column)
        if grouped:
            raise InputError(
                f"{self.path} has numbers such as {grouped}, which may be thousands: save it with no such separator."
            )


def open_table(path: Path, is_header: HeaderTest, cure: str) -> TextTable:
    """Find the layout of the table in a text file.

    `is_header` tells the caller's own header from a title. `cure` says what the file should hold, if it has no rows.
    """
    head = _read_head(path)
    texts = {number: text for number, text in enumerate(head, 1) if not (is_comment(text) or is_blank(text))}
    likely_rows = [number for number, text in texts.items() if holds_numbers(text)]
    no_rows = InputError(f"{path} holds no rows of numbers: {cure}")
    if not likely_rows:
        raise no_rows
    dialect = find_dialect([texts[number] for number in likely_rows])
    lines = {number: TextLine(number, text, cell_kinds(dialect.cells(text))) for number, text in texts.items()}
    numeric = numeric_columns([lines[number] for number in likely_rows])
    start = first_row(list(lines.values()), numeric, dialect) if numeric else None
    if start is None:
        raise no_rows

    sample = list(lines.values())[start:]
    preamble = head[: sample[0].number - 1]
    width = max(numeric[-1] + 1, statistics.median_low(len(row.kinds) for row in sample))
    header = find_header(preamble, numeric[-1] + 1, dialect, is_header)
    names, units = (header.names, header.units) if header else ([], [])
    is_short = bool(names) and len(names) <= numeric[-1]
    if 0 < len(names) < width and _starts_with_an_index(sample, dialect):  # as R writes it, with no name
        names, units = ["", *names], ["", *units]
    if names:
        names += [""] * (width - len(names))
    return TextTable(path, dialect, preamble, sample, numeric, width, names, units, is_short)


def _starts_with_an_index(rows: list[TextLine], dialect: Dialect) -> bool:
    cells = [dialect.cells(row.text[:200])[0] for row in rows]
    return all(map(str.isdecimal, cells)) and all(
        int(first) < int(second) for first, second in itertools.pairwise(cells)
    )


def _read_head(path: Path) -> list[str]:
    """Return the file's first lines, which must reach its rows."""
    head = []
    counted_lines = 0
    with open_text(path) as file:
        for number, line in enumerate(itertools.islice(file, _MAX_HEAD_LINES), 1):
            if len(line) > MAX_NAMES and not holds_numbers(line) and max(map(line.count, ",;|\t ")) > MAX_NAMES:
                raise InputError(
                    f"{path}, line {number} has more than {MAX_NAMES:,} names, which is the limit: keep only the "
                    "columns that are needed."
                )
            head.append(line)
            if not (is_comment(line) or is_blank(line)):
                counted_lines += 1
            if counted_lines == _HEAD_LINES:
                break
    return head


def counts_rows(column: Array) -> bool:
    """Return whether a column reads 0, 1, 2, … or 1, 2, 3, …, as an index does."""
    return len(column) > 1 and column[0] in (0, 1) and bool(np.all(np.diff(column) == 1))


def write_table(path: Path, table: Array, header: Sequence[str] = ()) -> None:
    """The separator follows the name's ending. `header` names the columns, or else the rows."""
    separator = {".csv": ",", ".tsv": "\t"}.get(path.suffix.lower(), " ")
    table = table.reshape(len(table), -1)
    row = separator.join(["%.10g%+.10gj" if np.iscomplexobj(table) else "%.10g"] * table.shape[1])
    names = [
        re.sub(r"^\W+|[^\w.()]+", "_", name) for name in header
    ]  # nothing that splits a cell or runs in a spreadsheet
    with path.open("w", encoding="utf-8") as file:
        if names and len(names) != table.shape[1]:
            for name, values in zip(names, table, strict=True):
                np.savetxt(file, values[None], fmt=name + separator + row)
        else:
            np.savetxt(file, table, fmt=row, header=separator.join(names), comments="")
