"""The channels of a trace in text: a scope's own lines, a header, and then rows with or without a time."""

import functools
import itertools
import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.common.errors import InputError
from fiberdpd.common.text import encoding_of, without_lookalikes
from fiberdpd.model.files.spool import Spool
from fiberdpd.model.files.trace_arrays import Recording
from fiberdpd.model.files.trace_rates import names_a_time, rate_of_times_gsa, stated_rate_gsa
from fiberdpd.model.receiver.trace import Channel

_FIRST_LINES = 400  # which must reach the rows
_LINES_AT_A_TIME = 2**16
_LEAST_ROWS = 32
_NO_ROW = re.compile(r"""[\s,;|"'\x1a]*(?:$|#(?![A-Z/0]+[!?]|N/A)|%|//|```)""")
_NAMED_NUMBER = re.compile(
    r"""([A-Za-z][\w ()/\[\]]*?)["']?[\s:=,;|"']+([+-]?\d[\d.]*(?:,\d+)?(?:[eE][+-]?\d+)?)\s*(GHz|GSa)?"""
)


class _Form(NamedTuple):
    """How a row is written."""

    separator: str | None  # or any white space
    columns: tuple[int, ...]  # that hold numbers

    def cells(self, line: str) -> list[str]:
        return [cell.strip() for cell in self.plain(line).split(self.separator)]

    def plain(self, text: str) -> str:
        if self.separator == "," and '"' in text:
            text = re.sub(r'"([+-]?\d+),(\d+(?:[eE][+-]?\d+)?)"', r"\1.\2", text)
        text = without_lookalikes(text).replace('"', "")
        return text if self.separator == "," else text.replace(",", ".")

    def numeric(self, line: str) -> tuple[int, ...]:
        return tuple(column for column, cell in enumerate(self.cells(line)) if _is_number(cell))

    def is_row(self, line: str) -> bool:
        return set(self.columns) <= set(self.numeric(line))


def read_trace_table(path: Path, head: bytes) -> Recording:
    """The rows are parsed once, into a scratch file."""
    with path.open(encoding=encoding_of(head), errors="replace") as file:
        first_lines = list(itertools.islice(file, _FIRST_LINES))
        form, start = _find_rows(path, first_lines)
        names = _names(form, first_lines[:start])
        spool = Spool()
        times = _Times(path)
        count = 0
        for rows, line in _parsed(path, form, itertools.chain(first_lines[start:], file), start + 1):
            if not count:
                is_time = np.array(
                    [names_a_time(name) or _rises(each) for name, each in zip(names, rows.T, strict=True)]
                )
            if is_time.any():
                times.add(rows[:, _time_column(names, is_time)], line)
            with np.errstate(over="ignore"):
                spool.write(rows[:, ~is_time].astype(np.float32).tobytes())
            count += len(rows)

    kept = list(itertools.compress(names, ~is_time))
    channels = [
        Channel(name or f"channel {column + 1}", count, functools.partial(_read, spool, (count, len(kept)), column))
        for column, name in enumerate(kept)
    ]
    rate_gsa = stated_rate_gsa(_named_numbers(first_lines[: start + _LEAST_ROWS]))
    if not rate_gsa and is_time.any():
        rate_gsa = rate_of_times_gsa(names[_time_column(names, is_time)], times.first, times.last, count)
    return Recording(channels, rate_gsa)


def _find_rows(path: Path, lines: list[str]) -> tuple[_Form, int]:
    """Their form is that of most of the lines. They start with the first such line that nothing else follows."""
    filled = [line for line in lines if not _NO_ROW.match(line)]
    last = filled[-_LEAST_ROWS:]
    forms = []
    for separator in (";", "\t", "|", None, ","):
        numeric = [_Form(separator, ()).numeric(line) for line in last]
        is_used = separator is not None or not any(re.search(r",\s|\s,|\..*,|,.*\.", line) for line in last)
        forms += [_Form(separator, max(numeric, key=numeric.count))] if numeric and is_used else []
    form = max(forms, key=lambda each: len(each.columns), default=_Form(None, ()))
    if len(last) < _LEAST_ROWS or not form.columns:
        raise InputError(
            f"{path} holds no trace, or under {_LEAST_ROWS} rows of one: save a row for each sample, with a time "
            "and the channels' values."
        )
    is_row = [form.is_row(line) or bool(_NO_ROW.match(line)) for line in lines]
    start = next((at for at in range(len(lines)) if form.is_row(lines[at]) and all(is_row[at : at + 4])), 0)
    counts_columns = form.cells(lines[start])[-len(form.columns) :] in (
        [str(first + column) for column in range(len(form.columns))] for first in (0, 1)
    )
    return form, start + (counts_columns and len(form.columns) > 1)


def _names(form: _Form, above: list[str]) -> list[str]:
    """From the nearest line above the rows that names each column otherwise. A line of units names them alike."""
    lines = [form.cells(line.lstrip("#%/ ")) for line in reversed(above)]
    for cells in lines:
        names = [cells[column] if column < len(cells) else "" for column in form.columns]
        if all(names[1:]) and len(set(names)) == len(names) and not any(map(_is_number, names)):
            return names
    return [""] * len(form.columns)


def _parsed(path: Path, form: _Form, lines: Iterator[str], line: int) -> Iterator[tuple[Array, int]]:
    """Pieces of the table, each with the number of its first line."""
    while piece := list(itertools.islice(lines, _LINES_AT_A_TIME)):
        try:
            rows = _rows(form, piece)
        except ValueError:
            for number, text in enumerate(piece, line):
                if not (form.is_row(text) or _NO_ROW.match(text)):
                    raise InputError(
                        f"{path}, line {number}: {text.strip()!r:.60} is not {len(form.columns)} numbers, as the other "
                        "rows are. Correct it, or remove it if it is the last."
                    ) from None
            rows = _rows(form, [text for text in piece if form.is_row(text)])
        if len(rows):
            yield rows, line
        line += len(piece)


def _rows(form: _Form, lines: list[str]) -> Array:
    text = form.plain("".join(lines))
    if not text.strip():
        return np.zeros((0, len(form.columns)))
    return np.loadtxt(text.split("\n"), delimiter=form.separator, usecols=form.columns, ndmin=2, comments=None)


class _Times:
    """A row that is lost or doubled would pass for a jump of the clock."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self.first = self.last = float("nan")

    def add(self, times: Array, line: int) -> None:
        steps = np.diff(times, prepend=self.last)
        usual = np.nanmedian(steps)
        odd = np.flatnonzero(np.abs(steps - usual) > usual / 2)
        # Where many are odd, the times are only printed with few digits.
        if 0 < len(odd) <= 8 and usual > 0 and np.nanpercentile(np.abs(steps - usual), 90) < usual / 4:
            raise InputError(
                f"{self._path} has a time that jumps by {steps[odd[0]] / usual:.3g} samples near line {line + odd[0]}, "
                "so a row is lost or doubled: save one unbroken acquisition."
            )
        self.first = times[0] if np.isnan(self.first) else self.first
        self.last = times[-1]


def _time_column(names: list[str], is_time: Array) -> int:
    """The one that is named so, before a mere count."""
    return int(max(np.flatnonzero(is_time), key=lambda column: (names_a_time(names[column]), column)))


def _named_numbers(lines: list[str]) -> Iterator[tuple[str, float]]:
    for match in filter(None, map(_NAMED_NUMBER.search, lines)):
        number = match[2].split(",")[0] if "." in match[2] else match[2].replace(",", ".")
        if _is_number(number):
            yield match[1] + (match[3] or ""), float(number)


def _is_number(cell: str) -> bool:
    return bool(re.fullmatch(r"[+-]?(?:(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|inf|nan)", cell, re.IGNORECASE | re.ASCII))


def _rises(values: Array) -> bool:
    return bool(np.all(np.diff(values) >= 0) and len(np.unique(values)) >= _LEAST_ROWS)


def _read(spool: Spool, shape: tuple[int, int], column: int, start: int, stop: int) -> Array:
    return np.array(spool.array(np.float32, shape)[start:stop, column])
