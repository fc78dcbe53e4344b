"""Make a constellation from a file of points, which may also hold their bit labels and their probabilities.

`point_columns.py` says what each column's name means. Here a column with no name is known by its place and its values,
and one that could mean two things is refused.
"""

import math
from pathlib import Path
from typing import Any

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.common.errors import InputError, warn
from fiberdpd.model.files.headers import in_words
from fiberdpd.model.files.point_columns import KNOWN_NAMES, Column, read_point_columns

_COORDINATES = ("I", "Q", "amplitude", "phase")


def read_points(key: str, path: Path) -> dict[str, Any]:
    """Return the keys of [signal] that a file gives: `key`, in the order of the labels, and perhaps `probabilities`."""
    where = f"signal.{key}: {path}"
    points, other_columns = _points(read_point_columns(path, where), where)
    labels, probabilities = _labels_and_probabilities(other_columns, where)
    order = np.arange(len(points)) if labels is None else np.argsort(labels)
    found = {key: points[order].astype(complex).tolist()}
    if probabilities is None:
        return found
    if key != "constellation":
        warn([f"{where} has probabilities, which are not used: pilots are all sent equally often."])
        return found
    return found | {"probabilities": probabilities[order].tolist()}


def _points(columns: list[Column], where: str) -> tuple[Array, list[Column]]:
    """Return the points, and the other columns that may hold labels or probabilities."""

    def having(*meanings: str | None) -> list[Column]:
        return [column for column in columns if column.meaning in meanings]

    def all_but(*used: Column) -> list[Column]:
        return [column for column in columns if not any(column is other for other in used)]

    complex_columns = [column for column in columns if np.iscomplexobj(column.values)]
    if len(complex_columns) == 1:
        return complex_columns[0].values, all_but(*complex_columns)
    if not complex_columns:
        if len(having("I")) == len(having("Q")) == 1:
            points = having("I")[0].values + 1j * having("Q")[0].values
            return points, _without_unknown_columns(all_but(*having(*_COORDINATES)), where)
        if len(having("amplitude")) == len(having("phase")) == 1:
            points = having("amplitude")[0].values * np.exp(1j * _phase_rad(having("phase")[0], where))
            return points.round(12), _without_unknown_columns(all_but(*having(*_COORDINATES)), where)
        coordinates = all_but(*having("label", "probability"))
        if len(coordinates) == 1 and coordinates[0].meaning != "phase":  # points on the real axis
            return coordinates[0].values, all_but(*coordinates)
        if len(having("unnamed")) >= 2 and not having(*_COORDINATES):
            first, second = having("unnamed")[:2]
            _check_cartesian(first.values, second.values, where)
            return first.values + 1j * second.values, all_but(first, second)
    raise _unclear(columns, "it is not clear which hold the points (if that line is a title, start it with #)", where)


def _without_unknown_columns(columns: list[Column], where: str) -> list[Column]:
    """Leave out the columns whose names are not known, from a file whose coordinates are named.

    One whose values look like labels or probabilities may matter, so it is refused instead.
    """
    kept = []
    for column in columns:
        in_order = np.arange(len(column.values))
        is_shuffled = np.array_equal(np.sort(column.values), in_order) and np.any(column.values != in_order)
        if column.meaning in ("label", "probability") or not column.name:
            kept.append(column)
        elif is_shuffled or _adds_up(column.values):
            raise _unclear([column], "its values look like labels or probabilities", where)
        else:
            cure = "name it label or probability, if it is one"
            warn([f"{where} has a column {column.name!r:.40}, which is not used: {cure}."])
    return kept


def _adds_up(values: Array) -> bool:
    """Return whether the values are shares of a whole, as fractions or in per cent."""
    return bool((values >= 0).all()) and any(math.isclose(values.sum(), whole, rel_tol=0.02) for whole in (1, 100))


def _phase_rad(column: Column, where: str) -> Array:
    words = in_words(column.name).split()
    if {"pi", "π"} & set(words):
        return np.pi * column.values
    if any(word.startswith("rad") for word in words):
        return column.values
    if any(word.startswith("deg") for word in words) or np.abs(column.values).max() > 2 * np.pi:
        return np.radians(column.values)
    raise InputError(f"{where} has no clear unit of phase: name that column phase_deg or phase_rad.")


def _check_cartesian(first_column: Array, second_column: Array, where: str) -> None:
    """Refuse two unnamed columns that are unlikely to be I and Q."""
    if (first_column >= 0).all() and second_column.any():
        doubt = "a first column with no negative number, so it may be an amplitude and not I"
    elif _adds_up(second_column):
        doubt = "a second column that adds up like probabilities, so it may not be Q"
    else:
        return
    raise InputError(f"{where} has {doubt}: name the columns. The names that we know are: {KNOWN_NAMES}.")


def _labels_and_probabilities(columns: list[Column], where: str) -> tuple[Array | None, Array | None]:
    labels = list[Array]()
    probabilities = list[Array]()
    for column in columns:
        values = column.values
        may_be_a_power = column.name.lower() == "p" and not _adds_up(values)
        if column.meaning == "probability" and not may_be_a_power:
            probabilities.append(values)
        elif column.meaning in ("amplitude", "phase"):
            continue  # the same points again
        elif (as_labels := _labels(values, column.meaning == "label", where)) is not None:
            labels.append(as_labels)
        elif _adds_up(values):
            probabilities.append(values)
        else:
            raise _unclear(columns, "it is not clear what they say about the points", where)
    if len(labels) > 1:  # then one that only counts the rows is an index
        labels = [values for values in labels if np.any(np.diff(values) != 1)] or labels[:1]
    if len(labels) > 1 or len(probabilities) > 1:
        names = ", ".join(column.name for column in columns)
        raise InputError(f"{where} has the columns {names!r:.90}: keep one of labels and one of probabilities at most.")
    return next(iter(labels), None), next(iter(probabilities), None)


def _unclear(columns: list[Column], doubt: str, where: str) -> InputError:
    names = ", ".join(column.name or "(no name)" for column in columns)
    return InputError(f"{where} has the columns {names!r:.90}, and {doubt}. The names that we know are: {KNOWN_NAMES}.")


def _labels(column: Array, named_so: bool, where: str) -> Array | None:
    """Return the column as labels from 0, or None if it holds none.

    Labels may be numbers or bits written out. In a column that is named as labels, they may also count from 1.
    """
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
