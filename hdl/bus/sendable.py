"""A check of the symbols that a user wants to pass through a core whose input is bits.

Such a core cannot send every sequence: bits cannot express silence, they fill whole beats, and the mapper inserts its
own pilots.
"""

import numpy as np

from fiberdpd.common.arrays import Symbols
from fiberdpd.common.errors import InputError, warn
from fiberdpd.hdl.bus.interface import Interface

_TOLERANCE_LEVELS = 1e-3  # the distance within which a symbol counts as the one that the core sends


def check_sendable(interface: Interface, levels: Symbols) -> None:
    """Raise InputError if the core cannot send these symbols, and warn if it would send further ones after them.

    `levels` is N × 2 complex, in levels. A core whose input is symbols always passes.
    """
    if not interface.takes_bits:
        return
    sent_levels = interface.as_sent(levels)
    is_sent_unchanged = np.isclose(sent_levels[: len(levels)], levels, atol=_TOLERANCE_LEVELS).all(axis=1)
    changed_rows = np.flatnonzero(~is_sent_unchanged)
    if changed_rows.size:
        raise InputError(
            f"this core takes bits, so it cannot send symbol {changed_rows[0]} of these: it cannot send silence, and "
            "it inserts its own pilots. Draw the symbols with `fiberdpd symbols` for its design."
        )
    if sent_levels[len(levels) :].any():
        message = (
            f"this core takes whole beats of bits, so it sends {len(sent_levels):,} symbols for these {len(levels):,}, "
            "and the last outputs differ from those of the model, which ends in silence."
        )
        warn([message])
