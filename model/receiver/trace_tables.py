"""Reading the channels of a trace from a text file, such as a scope's CSV.

A column holds times if its name says so or if it only rises, and is otherwise a channel. The sample rate comes from the
lines that the scope wrote above the rows, or from the times.
"""

import functools
import itertools
import math
import re
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.common.errors import InputError
from fiberdpd.model.files.spool import Spool
from fiberdpd.model.files.table_layout import are_distinct_names
from fiberdpd.model.files.text_cells import cell_number
from fiberdpd.model.files.text_tables import TextTable, open_table
from fiberdpd.model.receiver.trace import Channel, Recording
from fiberdpd.model.receiver.trace_rates import is_time_name, rate_from_times_gsa, rises_like_time, stated_rate_gsa

_MIN_ROWS = 32
_SETTINGS_ROWS = 32  # Tektronix writes its settings beside the first rows, so this many are searched for a rate
_STATED_RATE_TOLERANCE = 0.1  # a stated rate is believed if the times agree with it within this fraction
_MAX_TIME_JUMPS = 8  # if more steps in one piece are irregular, the times are merely printed with few digits
_CURE = "save a row for each sample, with a time and the channels' values."
# A setting such as "Sample Interval,1.25e-11". The groups are its name, its number and any unit of a rate.
_NAMED_NUMBER = re.compile(
    r"""([A-Za-z][\w ()/\[\]]{0,80}?)["']?[\s:=,;|"']+([+-]?\d[\d.]*(?:,\d+)?(?:[eE][+-]?\d+)?)\s*(GHz|GSa)?"""
)


def read_trace_table(path: Path) -> Recording:
    """Parse the rows once, into a scratch file from which each channel can be read in pieces."""
    table = _open_at_first_sample(path)
    labels = [table.label(column) for column in table.numeric_columns]
    pieces = table.pieces(table.numeric_columns)
    first_piece = next(pieces)
    is_time, time_column = _find_time_columns(labels, first_piece.values.real)
    volts_per_unit = np.array([1e-3 if re.search(r"(?<![A-Za-z])mV\b", label) else 1.0 for label in labels])

    spool = Spool()
    time_span = _TimeSpan(path)
    row_count = 0
    for values, line_numbers in itertools.chain([first_piece], pieces):
        if np.iscomplexobj(values):
            raise InputError(f"{path} holds complex numbers: give XI, XQ, YI and YQ a column each.")
        if time_column is not None:
            time_span.extend(values[:, time_column], line_numbers)
        with np.errstate(over="ignore"):
            spool.write((values * volts_per_unit)[:, ~is_time].astype(np.float32).tobytes())
        row_count += len(values)

    names = [
        table.names[column] if table.names else "" for column in itertools.compress(table.numeric_columns, ~is_time)
    ]
    channels = []
    for column, name in enumerate(names):
        read = functools.partial(_read_column, spool, (row_count, len(names)), column)
        channels.append(Channel(name or f"channel {column + 1}", row_count, read))

    first_rows = [row.text for row in table.first_rows[:_SETTINGS_ROWS]]
    rate_gsa = stated_rate_gsa(_named_numbers([*table.preamble, *first_rows]))
    if time_column is not None:
        row_rate_gsa = rate_from_times_gsa(labels[time_column], time_span.first, time_span.last, row_count)
        # The stated rate has more digits, but a scope that saves only every second sample still states the full one.
        if row_rate_gsa and not math.isclose(row_rate_gsa, rate_gsa or 0, rel_tol=_STATED_RATE_TOLERANCE):
            rate_gsa = row_rate_gsa
    return Recording(channels, rate_gsa)


def _open_at_first_sample(path: Path) -> TextTable:
    """Open the table, without any leading rows that hold no samples."""
    table = open_table(path, are_distinct_names, _CURE)
    if len(table.first_rows) < _MIN_ROWS:
        raise InputError(f"{path} holds no trace, or under {_MIN_ROWS} rows of one: {_CURE}")
    if table.starts_with_a_count:
        table = table.without_first_row()
    # Some scopes start with rows that have a single number, the time, and no samples yet.
    while len(table.numeric_columns) > 1 and table.first_rows[0].kinds == "N":
        table = table.without_first_row()
    return table


def _find_time_columns(labels: list[str], first_rows: Array) -> tuple[Array, int | None]:
    """Return a mask of the columns that hold times or row numbers, and the one to take the rate from, if any."""
    columns = zip(labels, first_rows.T, strict=True)
    is_time = np.array([is_time_name(label) or rises_like_time(values) for label, values in columns])
    # A column that is named as a time is preferred to one that may merely count the rows.
    time_columns = np.flatnonzero(is_time).tolist()
    time_column = max(time_columns, key=lambda column: (is_time_name(labels[column]), column), default=None)
    return is_time, time_column


class _TimeSpan:
    """The first and the last time of the rows that have been read so far."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self.first = self.last = float("nan")

    def extend(self, times: Array, line_numbers: Array) -> None:
        """Take in the times of the next rows, and refuse a row that is missing or repeated."""
        steps = np.diff(times, prepend=self.last)
        usual_step = np.nanmedian(steps)
        deviations = np.abs(steps - usual_step)
        jumps = np.flatnonzero(deviations > usual_step / 2)
        # A few jumps mean lost rows only if the other steps are regular.
        if 0 < len(jumps) <= _MAX_TIME_JUMPS and usual_step > 0 and np.nanpercentile(deviations, 90) < usual_step / 4:
            raise InputError(
                f"{self._path} has a time that jumps by {steps[jumps[0]] / usual_step:.3g} samples near line "
                f"{line_numbers[jumps[0]]}, so a row is lost or doubled: save one unbroken acquisition."
            )
        if np.isnan(self.first):
            self.first = times[0]
        self.last = times[-1]


def _named_numbers(lines: list[str]) -> Iterator[tuple[str, float]]:
    """Yield the first setting in each line, as its name with any unit appended, and its value."""
    for line in lines:
        match = _NAMED_NUMBER.search(line)
        if match is None:
            continue
        name, digits, unit = match.groups(default="")
        # After a decimal point, a comma starts the next cell. Otherwise it is a decimal comma.
        number = digits.split(",")[0] if "." in digits else digits.replace(",", ".")
        if cell_number(number) is not None:
            yield name + unit, float(number)


def _read_column(spool: Spool, shape: tuple[int, int], column: int, start: int, stop: int) -> Array:
    """Read a range of one channel from the scratch file, which holds rows × channels."""
    return np.array(spool.array(np.float32, shape)[start:stop, column])
