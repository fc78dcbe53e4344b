"""The launch powers that a user gives for captures."""

from collections.abc import Sequence

import numpy as np

from fiberdpd.common.errors import InputError
from fiberdpd.studies.pages.study import MAX_LAUNCH_DBM


def powers_dbm(given: float | Sequence[float], count: int, name: str, what: str) -> list[float]:
    """Return a power in dBm for each of `count` captures, from one for all of them or one for each.

    A refusal calls the argument `name`, which is what `option` returned for it, and calls the captures `what`.
    """
    listed = np.ravel(given).tolist()
    if len(listed) not in (1, count):
        raise InputError(f"{name} has {len(listed)} powers for {count} {what}: give one, or one for each.")
    for dbm in listed:
        if not (isinstance(dbm, int | float) and abs(dbm) <= MAX_LAUNCH_DBM):
            raise InputError(f"{name} cannot be {dbm!r:.60}: use -{MAX_LAUNCH_DBM} to {MAX_LAUNCH_DBM} dBm.")
    return [float(dbm) for dbm in listed] * (count // len(listed))
