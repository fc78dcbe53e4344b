"""Some columns of a wider table, as the option `columns` names them."""

import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from fiberdpd.common.errors import InputError
from fiberdpd.common.options import option
from fiberdpd.common.spelling import nearest
from fiberdpd.model.files.stored import StoredArray


def column_indices(path: Path, columns: str, width: int, header: Sequence[str] = ()) -> list[int]:
    """From numbers that count from 1, ranges of them, or the header's names."""
    found = list[int]()
    for item in (each.strip() for each in columns.split(",")):
        span = re.fullmatch(r"(\d{1,6})(?:-(\d{1,6}))?", item, re.ASCII)
        if span:
            found += range(int(span[1]) - 1, int(span[2] or span[1]))
        elif len(matches := _columns_named(item, header)) == 1 and width - len(header) in (0, 1):
            found.append(matches[0] + width - len(header))  # an index column may have no name
        elif matches:
            raise InputError(f"{path}: its header does not tell which column is {item!r:.40}: give numbers from 1.")
        else:
            cure = nearest(item, header) if header else f"give numbers from 1, as in {option('columns', '5-8')}."
            raise InputError(f"{path} has no column {item!r:.40}: {cure}")
    if len(found) not in (1, 2, 4) or len(set(found)) < len(found) or not all(0 <= at < width for at in found):
        raise InputError(
            f"{option('columns', columns):.60} does not suit {path}: name 1, 2 or 4 different ones of its {width}."
        )
    return found


def names_a_column(columns: str, header: Sequence[str]) -> bool:
    return any(_columns_named(item.strip(), header) for item in columns.split(","))


def _columns_named(name: str, header: Sequence[str]) -> list[int]:
    """Those with that very name, or else with it in another case."""
    exact = [at for at, each in enumerate(header) if each == name]
    return exact or [at for at, each in enumerate(header) if each.casefold() == name.casefold()]


def with_columns(path: Path, stored: StoredArray, columns: str) -> StoredArray:
    """Of an array. Its shorter side has the columns, as when a symbol is a column of a 8 × N array."""
    if len(stored.shape) != 2:
        raise InputError(f"{path} has shape {' × '.join(map(str, stored.shape))}: {option('columns')} needs a table.")
    axis = int(stored.shape[0] >= stored.shape[1])
    chosen = column_indices(path, columns, stored.shape[axis])
    shape = (stored.shape[0], len(chosen)) if axis else (len(chosen), stored.shape[1])
    return replace(stored, shape=shape, load=lambda: stored.load().take(chosen, axis), streams=False)
