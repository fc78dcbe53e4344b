"""Pick some columns of a wider table, as the option `columns` names them.

The option lists numbers that count from 1, ranges such as 5-8, or names from the header. `symbol_tables.py` applies it
while it parses a table in text, and `array_choice.py` applies it to an array in any other format.
"""

import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from fiberdpd.common.errors import InputError
from fiberdpd.common.options import option
from fiberdpd.common.spelling import did_you_mean
from fiberdpd.model.files.stored import StoredArray, format_shape

_NUMBER_OR_RANGE = re.compile(r"(\d{1,6})(?:-(\d{1,6}))?", re.ASCII)


def parse_columns(path: Path, columns: str, width: int, header: Sequence[str] = ()) -> list[int]:
    """Return the indices, from 0, of the 1, 2 or 4 columns that the option names in a table of `width` columns."""
    indices: list[int] = []
    for item in _split_option(columns):
        numbers = _NUMBER_OR_RANGE.fullmatch(item)
        if numbers:
            first, last = int(numbers[1]), int(numbers[2] or numbers[1])
            indices += range(first - 1, last)
        else:
            indices.append(_index_of_name(path, item, width, header))
    has_repeats = len(set(indices)) < len(indices)
    if len(indices) not in (1, 2, 4) or has_repeats or not all(0 <= index < width for index in indices):
        raise InputError(
            f"{option('columns', columns):.60} does not suit {path}: name 1, 2 or 4 different ones of its {width}."
        )
    return indices


def names_a_column(columns: str, header: Sequence[str]) -> bool:
    """Return whether the option holds any of the header's names."""
    return any(_find_name(item, header) for item in _split_option(columns))


def select_columns(path: Path, stored: StoredArray, columns: str) -> StoredArray:
    """Return a 2-D array with only the columns that the option names.

    The columns are counted along the shorter side, so "5-8" picks four rows of an 8 × N array.
    """
    if len(stored.shape) != 2:
        raise InputError(f"{path} has shape {format_shape(stored.shape)}: {option('columns')} needs a table.")
    height, width = stored.shape
    short_axis = 1 if height >= width else 0
    indices = parse_columns(path, columns, stored.shape[short_axis])
    shape = (height, len(indices)) if short_axis == 1 else (len(indices), width)
    return replace(stored, shape=shape, load=lambda: stored.load().take(indices, short_axis), streams=False)


def _split_option(columns: str) -> list[str]:
    return [item.strip() for item in columns.split(",")]


def _index_of_name(path: Path, name: str, width: int, header: Sequence[str]) -> int:
    """Return the index of the column with this name. Refuse a name that is missing or ambiguous."""
    matches = _find_name(name, header)
    if not matches:
        remedy = did_you_mean(name, header) if header else f"give numbers from 1, as in {option('columns', '5-8')}."
        raise InputError(f"{path} has no column {name!r:.40}: {remedy}")
    unnamed_count = width - len(header)  # an index column at the left may have no name
    if len(matches) > 1 or unnamed_count not in (0, 1):
        raise InputError(f"{path}: its header does not tell which column is {name!r:.40}: give numbers from 1.")
    return matches[0] + unnamed_count


def _find_name(name: str, header: Sequence[str]) -> list[int]:
    """Return the positions at which a header has this name. Case is ignored only if no name matches exactly."""
    exact = [position for position, heading in enumerate(header) if heading == name]
    return exact or [position for position, heading in enumerate(header) if heading.casefold() == name.casefold()]
