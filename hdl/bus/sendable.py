"""Whether a core whose input is bits can be made to send given symbols."""

import numpy as np

from fiberdpd.common.arrays import Symbols
from fiberdpd.common.errors import InputError, warn
from fiberdpd.hdl.bus.interface import Interface


def check_sendable(interface: Interface, levels: Symbols) -> None:
    if not interface.takes_bits:
        return
    sent = interface.as_sent(levels)
    wrong = np.flatnonzero(~np.isclose(sent[: len(levels)], levels, atol=1e-3).all(axis=1))
    if wrong.size:
        raise InputError(
            f"this core takes bits, so it cannot send symbol {wrong[0]} of these: it knows no silence, and its pilots "
            "are its own. Draw the symbols with `fiberdpd symbols` for its design."
        )
    if sent[len(levels) :].any():
        warn(
            [
                f"this core takes whole beats of bits, so it sends {len(sent):,} symbols for these {len(levels):,}, "
                "and the last outputs differ from those of the model, which ends in silence."
            ]
        )
