"""The launch powers that a user gives for captures."""

from collections.abc import Sequence

import numpy as np

from fiberdpd.common.errors import InputError


def powers_dbm(given: float | Sequence[float], count: int, flag: str, what: str) -> list[float]:
    """One for each, from one for all or one for each."""
    listed = np.ravel(given).astype(float).tolist()
    if len(listed) not in (1, count):
        raise InputError(f"{flag} has {len(listed)} powers for {count} {what}: give one, or one for each.")
    for dbm in listed:
        if not abs(dbm) <= 30:
            raise InputError(f"{flag} {dbm:g} is out of range: use -30 to 30.")
    return listed * (count // len(listed))
