"""Make a constellation from a file of points, which may also hold their bit labels and their probabilities.

`point_columns.py` says what each column's name means. A column with no name is recognised here by its position and its
values, and one that could mean two things is refused. The parameter `where` is always the start of a message.
"""

import math
from pathlib import Path
from typing import Any

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.common.errors import InputError, warn
from fiberdpd.model.files.headers import normalise_name
from fiberdpd.model.files.point_columns import KNOWN_POINT_NAMES, PointColumn, read_point_columns

_COORDINATES = ("I", "Q", "amplitude", "phase")
_SUM_TOLERANCE = 0.02  # relative; printed probabilities are rounded, so their sum is not exact
_POLAR_DECIMALS = 12  # rounding to these removes the errors of sine and cosine, so that a zero is exactly 0


def read_points(key: str, path: Path) -> dict[str, Any]:
    """Read the file that the key `key` of [signal] names, and return the keys that it sets.

    `key` gets the points, in the order of their labels. A constellation's file may set `probabilities` too.
    """
    where = f"signal.{key}: {path}"
    points, other_columns = _find_points(read_point_columns(path, where), where)
    labels, probabilities = _find_labels_and_probabilities(other_columns, where)
    order = np.arange(len(points)) if labels is None else np.argsort(labels)
    keys = {key: points[order].astype(complex).tolist()}
    if probabilities is None:
        return keys
    if key != "constellation":
        warn([f"{where} has probabilities, which are not used: pilots are all sent equally often."])
        return keys
    return keys | {"probabilities": probabilities[order].tolist()}


def _find_points(columns: list[PointColumn], where: str) -> tuple[Array, list[PointColumn]]:
    """Return the N points, and the other columns, which may hold labels or probabilities."""
    complex_columns = [column for column in columns if np.iscomplexobj(column.values)]
    if len(complex_columns) == 1:
        return complex_columns[0].values, _all_except(columns, complex_columns)
    if complex_columns:
        raise _unclear_points_error(columns, where)

    coordinate_columns = _with_meaning(columns, *_COORDINATES)
    points = _points_from_named_coordinates(columns, where)
    if points is not None:
        return points, _without_unknown_columns(_all_except(columns, coordinate_columns), where)

    candidates = _all_except(columns, _with_meaning(columns, "label", "probability"))
    if len(candidates) == 1 and candidates[0].meaning != "phase":  # points on the real axis
        return candidates[0].values, _all_except(columns, candidates)

    unnamed_columns = _with_meaning(columns, "unnamed")
    if len(unnamed_columns) >= 2 and not coordinate_columns:
        i_column, q_column = unnamed_columns[:2]
        _check_cartesian(i_column.values, q_column.values, where)
        return i_column.values + 1j * q_column.values, _all_except(columns, [i_column, q_column])
    raise _unclear_points_error(columns, where)


def _points_from_named_coordinates(columns: list[PointColumn], where: str) -> Array | None:
    """Return the points if the columns name I and Q, or amplitude and phase, once each. Otherwise return None."""
    i_columns, q_columns = _with_meaning(columns, "I"), _with_meaning(columns, "Q")
    if len(i_columns) == len(q_columns) == 1:
        return i_columns[0].values + 1j * q_columns[0].values
    amplitude_columns, phase_columns = _with_meaning(columns, "amplitude"), _with_meaning(columns, "phase")
    if len(amplitude_columns) == len(phase_columns) == 1:
        points = amplitude_columns[0].values * np.exp(1j * _phase_rad(phase_columns[0], where))
        return points.round(_POLAR_DECIMALS)
    return None


def _with_meaning(columns: list[PointColumn], *meanings: str) -> list[PointColumn]:
    return [column for column in columns if column.meaning in meanings]


def _all_except(columns: list[PointColumn], used_columns: list[PointColumn]) -> list[PointColumn]:
    # `in` would compare the arrays of values.
    return [column for column in columns if not any(column is used for used in used_columns)]


def _without_unknown_columns(columns: list[PointColumn], where: str) -> list[PointColumn]:
    """Leave out the columns whose names are not known, from a file whose coordinates are named.

    An unknown column whose values look like labels or probabilities may matter, so it is refused instead.
    """
    kept_columns = []
    for column in columns:
        row_numbers = np.arange(len(column.values))
        is_shuffled = np.array_equal(np.sort(column.values), row_numbers) and np.any(column.values != row_numbers)
        if column.meaning in ("label", "probability") or not column.name:
            kept_columns.append(column)
        elif is_shuffled or _looks_like_probabilities(column.values):
            raise _unclear_columns_error([column], "its values look like labels or probabilities", where)
        else:
            remedy = "name it label or probability, if it is one"
            warn([f"{where} has a column {column.name!r:.40}, which is not used: {remedy}."])
    return kept_columns


def _looks_like_probabilities(values: Array) -> bool:
    """Return whether the values are shares of a whole, as fractions or in per cent."""
    if not (values >= 0).all():
        return False
    return any(math.isclose(values.sum(), whole, rel_tol=_SUM_TOLERANCE) for whole in (1, 100))


def _phase_rad(column: PointColumn, where: str) -> Array:
    """Return a column of phases in radians. If its name has no unit, a value beyond 2π shows that it is degrees."""
    words = normalise_name(column.name).split()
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
        problem = "a first column with no negative number, so it may be an amplitude and not I"
    elif _looks_like_probabilities(second_column):
        problem = "a second column that adds up like probabilities, so it may not be Q"
    else:
        return
    raise InputError(f"{where} has {problem}: name the columns. The names that we know are: {KNOWN_POINT_NAMES}.")


def _find_labels_and_probabilities(columns: list[PointColumn], where: str) -> tuple[Array | None, Array | None]:
    """Return the labels and the probabilities of the N points. Each is None if no column holds it."""
    labels: list[Array] = []  # a candidate from each column that could be the labels
    probabilities: list[Array] = []
    for column in columns:
        values = column.values
        may_be_a_power = column.name.lower() == "p" and not _looks_like_probabilities(values)
        if column.meaning == "probability" and not may_be_a_power:
            probabilities.append(values)
            continue
        if column.meaning in ("amplitude", "phase"):
            continue  # the same points again
        column_labels = _parse_labels(values, is_named_label=column.meaning == "label", where=where)
        if column_labels is not None:
            labels.append(column_labels)
        elif _looks_like_probabilities(values):
            probabilities.append(values)
        else:
            raise _unclear_columns_error(columns, "it is not clear what they say about the points", where)
    if len(labels) > 1:  # then a column that only counts the rows is an index
        labels = [values for values in labels if np.any(np.diff(values) != 1)] or labels[:1]
    if len(labels) > 1 or len(probabilities) > 1:
        names = ", ".join(column.name for column in columns)
        raise InputError(f"{where} has the columns {names!r:.90}: keep one of labels and one of probabilities at most.")
    return labels[0] if labels else None, probabilities[0] if probabilities else None


def _unclear_points_error(columns: list[PointColumn], where: str) -> InputError:
    problem = "it is not clear which hold the points (if that line is a title, start it with #)"
    return _unclear_columns_error(columns, problem, where)


def _unclear_columns_error(columns: list[PointColumn], problem: str, where: str) -> InputError:
    names = ", ".join(column.name or "(no name)" for column in columns)
    return InputError(
        f"{where} has the columns {names!r:.90}, and {problem}. The names that we know are: {KNOWN_POINT_NAMES}."
    )


def _parse_labels(column: Array, is_named_label: bool, where: str) -> Array | None:
    """Return the column as labels from 0, or None if it holds none.

    Labels may be numbers, or bits written out such as 0110. In a column named as labels, they may also count from 1.
    """
    count = len(column)
    digit_strings = [f"{value:.0f}" for value in column]
    are_whole = np.array_equal(column, np.rint(column))
    interpretations = [column, column - 1] if is_named_label else [column]
    if are_whole and all(set(text) <= set("01") for text in digit_strings):
        interpretations.append(np.array([int(text, 2) for text in digit_strings]))
    for labels in interpretations:
        if np.array_equal(np.sort(labels), np.arange(count)):
            return labels
    label_bits = (count - 1).bit_length()
    look_like_labels = are_whole and len(set(digit_strings)) == count and column.max() <= 2**label_bits
    if is_named_label or look_like_labels:
        raise InputError(
            f"{where} has numbers beside its points that look like labels, but are not 0 to {count - 1}, each once: "
            "number them so. If they say how often each point is sent, scale them to add up to 1."
        )
    return None
