"""Files of a constellation's points, with perhaps their bit labels or their probabilities."""

import math
import re
from pathlib import Path
from typing import Any

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.common.errors import InputError, warn
from fiberdpd.model.design.settings import MAX_POINTS
from fiberdpd.model.files.containers import reading, stored_arrays
from fiberdpd.model.files.stored import Stored, numbers
from fiberdpd.model.files.symbol_file import matrix_shape

_LABELS = re.compile(r"label|bit|gr[ae]y|index|idx|code|map", re.IGNORECASE)
_PROBABILITIES = re.compile(r"prob|prior|pmf|weight|count|chance|freq|dist|^p[xk]?$", re.IGNORECASE)
_Extras = list[tuple[str, Array]]  # each column with what the file calls it


def read_points(key: str, path: Path) -> dict[str, Any]:
    """The keys of [signal] that the file gives: `key`, in the order of the labels, and perhaps `probabilities`."""
    where = f"signal.{key}: {path}"
    points, extras = _columns(path, where)
    labels, probabilities = _sorted_out(extras, where)
    order = np.arange(len(points)) if labels is None else np.argsort(labels)
    found = {key: points[order].tolist()}
    if probabilities is None:
        return found
    if key != "constellation":
        warn([f"{where} has probabilities, which are not used: pilots are all sent equally often."])
        return found
    return found | {"probabilities": probabilities[order].tolist()}


def _sorted_out(extras: _Extras, where: str) -> tuple[Array | None, Array | None]:
    """The labels and the probabilities among the columns beside the points."""
    labels = list[Array]()
    probabilities = list[Array]()
    for name, column in extras:
        if _PROBABILITIES.search(name):
            probabilities.append(column)
            continue
        as_labels = _labels(column, bool(_LABELS.search(name)), where)
        if as_labels is None:
            _doubt_unless_it_adds_up(column, where)
            probabilities.append(column)
        else:
            labels.append(as_labels)
    if len(labels) > 1:  # then one that only counts the rows is an index
        labels = [each for each in labels if np.any(np.diff(each) != 1)] or labels[:1]
    if len(labels) > 1 or len(probabilities) > 1:
        names = ", ".join(name for name, _ in extras)
        raise InputError(f"{where} has the columns {names!r:.90}: keep one of labels and one of probabilities at most.")
    return next(iter(labels), None), next(iter(probabilities), None)


def _doubt_unless_it_adds_up(column: Array, where: str) -> None:
    if not any(math.isclose(column.sum(), whole, rel_tol=0.02) for whole in (1, 100)):
        warn([
            f"{where} has numbers beside its points that add up to {column.sum():g}, and they are taken as how often "
            "each is sent. If they mean something else, save the points alone."
        ])  # fmt: skip


def _columns(path: Path, where: str) -> tuple[Array, _Extras]:
    """The complex points, and the real numbers beside them."""
    arrays = [stored for stored in stored_arrays(path) if math.prod(stored.shape) > 1]
    if any(math.prod(stored.shape) > 3 * MAX_POINTS for stored in arrays):
        raise InputError(f"{where} holds more than {MAX_POINTS} points: give the constellation, not symbols.")
    with reading(path):
        tables = [(stored, _row_a_point(stored)) for stored in arrays]
    if len(tables) not in (1, 2) or len({len(table) for _, table in tables}) > 1:
        names = ", ".join(stored.name for stored in arrays) or "no array"
        raise InputError(f"{where} holds {names}: save the points alone, or with their labels or probabilities.")

    # The points come first.
    tables.sort(key=lambda each: (_is_named_extra(each[0]), not np.iscomplexobj(each[1]), -each[1].shape[1]))
    (first, table), *others = tables
    if others and _is_named_extra(others[0][0]) and table.shape[1] == 1:
        table = table.astype(complex)  # points on the real axis
    table = np.hstack([table, *(other for _, other in others)])
    if not np.iscomplexobj(table) and table.shape[1] > 1:
        i, q = (table[:, column] for column in first.order or (0, 1))
        table = np.column_stack([i + 1j * q, table[:, 2:]])
    if table.shape[1] > 2 or np.any(table[:, 1:].imag) or np.any(table[:, 1:].real < 0):
        raise InputError(
            f"{where} is not one column of complex points, or two of I and Q: save it so. One more column may hold "
            "their labels, as numbers, or their probabilities."
        )
    name = others[0][0].name.rpartition(".")[2] if others else "".join(first.header[-1:])
    extras = [(name, table[:, 1].real)] if table.shape[1] == 2 else []
    return table[:, 0].astype(complex), extras + _named_in_the_header(path, first, where)


def _named_in_the_header(path: Path, stored: Stored, where: str) -> _Extras:
    """A header that names I and Q leaves the table's other columns to be read by their own names."""
    extras = _Extras()
    for number, name in stored.unread:
        if _LABELS.search(name) or _PROBABILITIES.search(name):
            (column,) = stored_arrays(path, columns=str(number))
            extras.append((name, column.load().real.ravel()))
        else:
            warn([f"{where} has a column {name!r:.40}, which is not used: name it label or probability, if it is one."])
    return extras


def _row_a_point(stored: Stored) -> Array:
    table = numbers(stored.load()).reshape(matrix_shape(stored.shape))
    lies_along_rows = len(table) < min(table.shape[1], 4) and table.shape != (2, 3)
    return table.T if lies_along_rows else table


def _is_named_extra(stored: Stored) -> bool:
    name = stored.name.rpartition(".")[2]
    is_one_real_column = min(matrix_shape(stored.shape)) == 1 and not np.iscomplexobj(numbers(stored.load()))
    return is_one_real_column and bool(_LABELS.search(name) or _PROBABILITIES.search(name))


def _labels(column: Array, named_so: bool, where: str) -> Array | None:
    """From 0, if the column holds labels: as numbers, as bits written out, or by its name also from 1."""
    count = len(column)
    written = [f"{value:.0f}" for value in column]
    are_whole = np.array_equal(column, np.rint(column))
    readings = [column, column - 1] if named_so else [column]
    if are_whole and all(set(text) <= set("01") for text in written):
        readings.append(np.array([int(text, 2) for text in written]))
    for labels in readings:
        if np.array_equal(np.sort(labels), np.arange(count)):
            return labels
    look_like_labels = are_whole and len(set(written)) == count and column.max() <= 2 ** (count - 1).bit_length()
    if named_so or look_like_labels:
        raise InputError(
            f"{where} has numbers beside its points that look like labels, but are not 0 to {count - 1}, each once: "
            "number them so. If they say how often each point is sent, scale them to add up to 1."
        )
    return None
