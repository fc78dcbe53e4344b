"""Checks and conversions of the arguments that public functions take.

Each refuses a bad argument with an `InputError`. In all of them, `parameter` is the argument's name for that message,
and `cure` is a closing sentence that tells the user what to pass instead. A format such as `:.80` cuts a long
value down to that many characters.
"""

import contextlib
import math
import numbers
import os
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import TypeVar

import numpy as np

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.common.errors import InputError
from fiberdpd.common.options import option
from fiberdpd.common.spelling import did_you_mean, one_line

Item = TypeVar("Item")

# What a public function takes for a file or a folder.
PathName = str | os.PathLike[str]


def as_path(value: object, expected: str = "the name of a file") -> Path:
    """Return a string or a path-like object as a `Path`. A refusal says that the value is not what was `expected`."""
    if not isinstance(value, str | os.PathLike):
        raise InputError(f"{one_line(value)} is not {expected}: pass a string or a Path.")
    name = os.fsdecode(value)
    if "\0" in name:
        raise InputError(f"{one_line(value)} is not {expected}: it contains a null character.")
    return Path(name)


def as_folder(value: object) -> Path:
    """Return the name of a folder as a `Path`."""
    return as_path(value, "the name of a folder")


def as_paths(value: object) -> list[Path]:
    """Return one file's name, or several, as a list of paths."""
    if isinstance(value, Iterable) and not isinstance(value, str | bytes):
        return [as_path(item) for item in value]
    return [as_path(value)]


def as_numbers(parameter: str, value: object, expected: str = "the values themselves") -> Array:
    """Return an argument as an array of real or complex numbers. A refusal asks the user to pass `expected`."""
    with contextlib.suppress(ValueError):  # raised for rows that differ in length
        array = np.asarray(value)
        if array.dtype.kind in "iufc":  # signed or unsigned integers, floats, or complex numbers
            return array
    raise InputError(f"`{parameter}` is {one_line(value)}, and not an array of numbers: pass {expected}.")


def as_symbols(parameter: str, value: object) -> Symbols:
    """Return an argument as an array of finite numbers with two columns, and at least one row."""
    array = as_numbers(parameter, value, "N × 2 complex values")
    if array.shape[1:] != (2,) or not len(array):
        raise InputError(f"`{parameter}` has shape {array.shape}: pass N × 2 complex values, with X and Y as columns.")
    if not np.isfinite(array).all():
        raise InputError(f"`{parameter}` holds NaN or infinity: pass finite values.")
    return array


def is_number(value: object) -> bool:
    """Return whether a value is one finite real number, of Python's or NumPy's types."""
    value = _unwrap_single_value(value)
    if isinstance(value, bool) or not isinstance(value, numbers.Real):
        return False
    return abs(value) < math.inf  # type: ignore[operator]


def check_non_negative_integer(parameter: str, value: object) -> None:
    """Refuse a value that is not an integer of 0 or more."""
    if not isinstance(value, numbers.Integral) or int(value) < 0:
        raise InputError(f"`{parameter}` is {one_line(value)}: pass an integer of 0 or more.")


def check_text(parameter: str, value: object, example: str) -> None:
    """Refuse a value that is neither a string nor None. The message shows `example` as a valid value."""
    if value is not None and not isinstance(value, str):
        raise InputError(f"{option(parameter, value):.80} is not a string: write it as {option(parameter, example)}.")


def check_choice(parameter: str, value: object, choices: Sequence[str]) -> None:
    """Refuse a value that is neither one of the choices nor None, and suggest the nearest."""
    check_text(parameter, value, choices[0])
    if value is not None and value not in choices:
        raise InputError(f"{option(parameter, value):.80} is not known: {did_you_mean(str(value), choices)}")


def check_range(parameter: str, value: object, minimum: float, maximum: float, unit: str = "") -> None:
    """Refuse anything but a number from `minimum` to `maximum`, inclusive."""
    value = _unwrap_single_value(value)
    if isinstance(value, numbers.Real) and minimum <= float(value) <= maximum:
        return
    fault = "is out of range" if isinstance(value, numbers.Real) else "is not a number"
    range_text = f"{minimum:g} to {maximum:g} {unit}".rstrip()
    raise InputError(f"{option(parameter, value):.60} {fault}: use {range_text}.")


def checked_list(parameter: str, values: Iterable[Item], item_type: type, cure: str) -> list[Item]:
    """Return the values as a list. Refuse an item of another type, and a single value or string in place of a list."""
    if isinstance(values, str) or not isinstance(values, Iterable):
        raise InputError(f"{option(parameter)} is not a list: {cure}")
    items = list(values)
    for item in items:
        if not isinstance(item, item_type):
            raise InputError(f"{option(parameter)} cannot hold {one_line(item)}: {cure}")
    return items


def whole_numbers(parameter: str, values: Iterable[float], cure: str) -> list[int]:
    """Return any list or array of whole numbers as a list of Python's integers."""
    items = checked_list(parameter, values, numbers.Real, cure)
    for item in items:
        if not float(item).is_integer():
            raise InputError(f"{option(parameter)} cannot hold {one_line(item)}: {cure}")
    return [int(item) for item in items]


def _unwrap_single_value(value: object) -> object:
    """Return the element of an array that has just one, and any other value unchanged."""
    return value.item() if isinstance(value, np.ndarray) and value.size == 1 else value
