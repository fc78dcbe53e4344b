"""The channels of a trace in text: a scope's own lines, a header, and then rows with or without a time."""

import functools
import itertools
import re
from collections import Counter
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
        form = _form(path, first_lines)
        start = _first_row(form, first_lines)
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


def _form(path: Path, lines: list[str]) -> _Form:
    """That of the last of those lines: the separator that parts most numbers."""
    last = [line for line in lines if not _NO_ROW.match(line)][-_LEAST_ROWS:]
    commas_part = any(re.search(r",\s|\s,|\..*,|,.*\.", line) for line in last)
    forms = []
    for separator in (";", "\t", "|", ",", None) if commas_part else (";", "\t", "|", None, ","):
        counts = Counter(column for line in last for column in _Form(separator, ()).numeric(line))
        forms.append(_Form(separator, tuple(sorted(column for column in counts if 5 * counts[column] > len(last)))))
    form = max(forms, key=lambda each: len(each.columns))
    if len(last) < _LEAST_ROWS or not form.columns:
        raise InputError(
            f"{path} holds no trace, or under {_LEAST_ROWS} rows of one: save a row for each sample, with a time and "
            "the channels' values."
        )
    cells = [cell for line in last for cell in form.cells(line)]
    are_whole = all(re.fullmatch(r"[+-]?\d{1,3}(\.\d{3})?|", cell) for cell in cells)
    grouped = next((cell for cell in cells if "." in cell), None)
    if are_whole and grouped and any(re.fullmatch(r"[+-]?\d{3}", cell) for cell in cells):
        raise InputError(
            f"{path} has numbers such as {grouped}, which may be thousands: save it with no such separator."
        )
    return form


def _first_row(form: _Form, lines: list[str]) -> int:
    """A scope's own lines may hold numbers too. But a spoilt first row must not pass for one of those."""
    is_row = [form.is_row(line) for line in lines]
    goes_on = [row or bool(_NO_ROW.match(line)) for row, line in zip(is_row, lines, strict=True)]
    start = next((at for at in range(len(lines)) if is_row[at] and all(goes_on[at : at + 4])), len(lines))
    numbers = [len(set(form.numeric(line)) & set(form.columns)) for line in lines]
    earlier = start
    while earlier and 2 * numbers[earlier - 1] >= len(form.columns):
        earlier -= 1
    follows_names = earlier and not numbers[earlier - 1] and any(_names(form, lines[earlier - 1 : earlier]))
    if follows_names or (earlier < len(lines) and form.columns[0] in form.numeric(lines[earlier])):
        start = earlier
    start = min(start, len(lines) - 1)
    counted = ([str(first + column) for column in range(len(form.columns))] for first in (0, 1))
    return start + (len(form.columns) > 1 and form.cells(lines[start])[-len(form.columns) :] in counted)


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
