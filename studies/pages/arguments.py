"""Checks of the arguments that several studies take. Each refusal names the argument as its caller spells it."""

import numbers
from collections.abc import Iterable
from typing import TypeVar

from fiberdpd.common.errors import InputError
from fiberdpd.common.options import option
from fiberdpd.common.spelling import one_line

Item = TypeVar("Item")
MAX_LAUNCH_DBM = 30  # either side of 0 dBm


def check_range(parameter: str, value: object, least: float, most: float, unit: str = "") -> None:
    """Refuse anything but a number from `least` to `most`."""
    if isinstance(value, numbers.Real) and least <= float(value) <= most:
        return
    fault = "is out of range" if isinstance(value, numbers.Real) else "is not a number"
    allowed = f"{least:g} to {most:g} {unit}".rstrip()
    raise InputError(f"{option(parameter, value):.60} {fault}: use {allowed}.")


def check_launch_power(parameter: str, dbm: object) -> None:
    """Refuse a launch power that the channel cannot simulate."""
    check_range(parameter, dbm, -MAX_LAUNCH_DBM, MAX_LAUNCH_DBM, "dBm")


def checked_list(parameter: str, values: Iterable[Item], kind: type, cure: str) -> list[Item]:
    """Return the values as a list. Refuses an item of another kind, and one item that stands alone."""
    if isinstance(values, str) or not isinstance(values, Iterable):
        raise InputError(f"{option(parameter)} is not a list: {cure}")
    items = list(values)
    for item in items:
        if not isinstance(item, kind):
            raise InputError(f"{option(parameter)} cannot hold {one_line(item)}: {cure}")
    return items


def whole_numbers(parameter: str, values: Iterable[int], cure: str) -> list[int]:
    """Return a list of Python's integers, from any list or array of whole numbers."""
    return [int(value) for value in checked_list(parameter, values, numbers.Integral, cure)]
