"""The pseudo-random bit sequences of ITU-T O.150, and PRBS-7.

b[t] = b[t − order] ⊕ b[t − tap]        from `order` ones
"""

import numpy as np

from fiberdpd.common.arrays import Array

TAPS = {7: 6, 9: 5, 11: 9, 15: 14, 23: 18, 31: 28}  # by order
SENT_INVERTED = (15, 23, 31)  # as O.150 has them


def register_bits(order: int, count: int) -> Array:
    """The first bits that leave the shift register."""
    from scipy.signal import max_len_seq

    return max_len_seq(order, length=count, taps=[order - TAPS[order]])[0].astype(np.uint8)


def prbs_bits(order: int, count: int, invert: bool = False) -> Array:
    """The first bits that are sent. `invert` gives the opposite of the standard's."""
    return register_bits(order, count) ^ (invert != (order in SENT_INVERTED))
