"""The launch powers that a user gives for captures or traces.

`calibrate` and `measured_gain` both take one power for all of them, or one for each.
"""

from collections.abc import Sequence

import numpy as np

from fiberdpd.common.errors import InputError
from fiberdpd.studies.pages.limits import MAX_LAUNCH_DBM


def checked_powers_dbm(launch_dbm: float | Sequence[float], count: int, *, option_name: str, noun: str) -> list[float]:
    """Return a power in dBm for each of `count` captures, from one for all of them or one for each.

    A refusal calls the argument `option_name`, which is what `option` returned for it, and calls the captures `noun`.
    """
    powers_dbm = np.ravel(launch_dbm).tolist()
    if len(powers_dbm) not in (1, count):
        raise InputError(f"{option_name} has {len(powers_dbm)} powers for {count} {noun}: give one, or one for each.")
    for dbm in powers_dbm:
        if not (isinstance(dbm, int | float) and abs(dbm) <= MAX_LAUNCH_DBM):
            raise InputError(f"{option_name} cannot be {dbm!r:.60}: use -{MAX_LAUNCH_DBM} to {MAX_LAUNCH_DBM} dBm.")
    if len(powers_dbm) == 1:
        powers_dbm *= count
    return [float(dbm) for dbm in powers_dbm]
