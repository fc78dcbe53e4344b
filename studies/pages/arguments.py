"""Checks of the arguments that several studies take. Each refusal names the argument as its caller spells it."""

import numbers
from collections.abc import Collection

import numpy as np

from fiberdpd.common.errors import InputError, expect
from fiberdpd.common.options import option

MAX_LAUNCH_DBM = 30  # either side of 0 dBm


def check_range(parameter: str, value: object, least: float, most: float, unit: str = "") -> None:
    """Refuse anything but a number from `least` to `most`."""
    if isinstance(value, np.generic):
        value = value.item()
    if isinstance(value, numbers.Real) and least <= float(value) <= most:
        return
    fault = "is out of range" if isinstance(value, numbers.Real) else "is not a number"
    allowed = f"{least:g} to {most:g} {unit}".rstrip()
    raise InputError(f"{option(parameter, value):.60} {fault}: use {allowed}.")


def check_launch_power(parameter: str, dbm: object) -> None:
    """Refuse a launch power that the channel cannot simulate."""
    check_range(parameter, dbm, -MAX_LAUNCH_DBM, MAX_LAUNCH_DBM, "dBm")


def expect_list(parameter: str, values: object, kind: type, cure: str) -> None:
    """Refuse anything but a list of that kind, such as one item alone."""
    if isinstance(values, str) or not isinstance(values, Collection):
        raise InputError(f"{option(parameter)} is not a list: {cure}")
    for value in values:
        expect(value, kind, cure)
