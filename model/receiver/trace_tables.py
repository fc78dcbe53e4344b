"""What the columns of a scope's table mean: a time, if its name says so or it only rises, and otherwise a channel.

The sample rate comes from the scope's own lines above the rows, or from the times.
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
from fiberdpd.model.files.text_tables import open_table
from fiberdpd.model.receiver.trace import Channel
from fiberdpd.model.receiver.trace_arrays import Recording
from fiberdpd.model.receiver.trace_rates import names_a_time, rate_of_times_gsa, stated_rate_gsa

_LEAST_ROWS = 32
_CURE = "save a row for each sample, with a time and the channels' values."
_NAMED_NUMBER = re.compile(
    r"""([A-Za-z][\w ()/\[\]]{0,80}?)["']?[\s:=,;|"']+([+-]?\d[\d.]*(?:,\d+)?(?:[eE][+-]?\d+)?)\s*(GHz|GSa)?"""
)


def read_trace_table(path: Path) -> Recording:
    """Parse the rows once, into a scratch file from which each channel can be read in pieces."""
    table = open_table(path, are_distinct_names, _CURE)
    if len(table.sample) < _LEAST_ROWS:
        raise InputError(f"{path} holds no trace, or under {_LEAST_ROWS} rows of one: {_CURE}")
    if table.starts_with_a_count:
        table = table.without_first_row()
    # Some scopes start with rows that have a time and no samples yet.
    while len(table.numeric) > 1 and table.sample[0].kinds == "N":
        table = table.without_first_row()
    labels = [table.label(column) for column in table.numeric]

    pieces = table.pieces(table.numeric)
    first_piece = next(pieces)
    columns = zip(labels, first_piece.values.real.T, strict=True)
    is_time = np.array([names_a_time(label) or _rises(values) for label, values in columns])
    # A column that is named as a time comes before a mere count of the rows.
    time_column = max(np.flatnonzero(is_time), key=lambda column: (names_a_time(labels[column]), column), default=None)
    volts_per_unit = np.array([1e-3 if re.search(r"(?<![A-Za-z])mV\b", label) else 1.0 for label in labels])
    spool = Spool()
    times = _Times(path)
    count = 0
    for values, lines in itertools.chain([first_piece], pieces):
        if np.iscomplexobj(values):
            raise InputError(f"{path} holds complex numbers: give XI, XQ, YI and YQ a column each.")
        if time_column is not None:
            times.add(values[:, time_column], lines)
        with np.errstate(over="ignore"):
            spool.write((values * volts_per_unit)[:, ~is_time].astype(np.float32).tobytes())
        count += len(values)

    names = [table.names[column] if table.names else "" for column in itertools.compress(table.numeric, ~is_time)]
    channels = [
        Channel(name or f"channel {column + 1}", count, functools.partial(_read, spool, (count, len(names)), column))
        for column, name in enumerate(names)
    ]
    # Tektronix writes its settings beside the first rows.
    rate_gsa = stated_rate_gsa(_named_numbers([*table.preamble, *(row.text for row in table.sample[:_LEAST_ROWS])]))
    if time_column is not None:
        rate_of_rows_gsa = rate_of_times_gsa(labels[time_column], times.first, times.last, count)
        # The stated rate has more digits, but a scope that saves only every second sample still states the full one.
        if rate_of_rows_gsa and not math.isclose(rate_of_rows_gsa, rate_gsa or 0, rel_tol=0.1):
            rate_gsa = rate_of_rows_gsa
    return Recording(channels, rate_gsa)


class _Times:
    """Keeps the first and the last time, and refuses a row that is missing or repeated."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self.first = self.last = float("nan")

    def add(self, times: Array, lines: Array) -> None:
        steps = np.diff(times, prepend=self.last)
        usual = np.nanmedian(steps)
        odd = np.flatnonzero(np.abs(steps - usual) > usual / 2)
        # Where many are odd, the times are only printed with few digits.
        if 0 < len(odd) <= 8 and usual > 0 and np.nanpercentile(np.abs(steps - usual), 90) < usual / 4:
            raise InputError(
                f"{self._path} has a time that jumps by {steps[odd[0]] / usual:.3g} samples near line {lines[odd[0]]}, "
                "so a row is lost or doubled: save one unbroken acquisition."
            )
        self.first = times[0] if np.isnan(self.first) else self.first
        self.last = times[-1]


def _named_numbers(lines: list[str]) -> Iterator[tuple[str, float]]:
    for match in filter(None, map(_NAMED_NUMBER.search, lines)):
        number = match[2].split(",")[0] if "." in match[2] else match[2].replace(",", ".")
        if cell_number(number) is not None:
            yield match[1] + (match[3] or ""), float(number)


def _rises(values: Array) -> bool:
    return bool(np.all(np.diff(values) >= 0) and len(np.unique(values)) >= _LEAST_ROWS)


def _read(spool: Spool, shape: tuple[int, int], column: int, start: int, stop: int) -> Array:
    return np.array(spool.array(np.float32, shape)[start:stop, column])
