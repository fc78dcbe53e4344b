"""The pseudo-random binary sequences of ITU-T O.150, and PRBS-7. They are the model of a core's test source.

Each comes from a linear-feedback shift register that starts with `order` ones:

    b[t] = b[t − order] ⊕ b[t − tap]
"""

import numpy as np

from fiberdpd.common.arrays import Array

TAPS = {7: 6, 9: 5, 11: 9, 15: 14, 23: 18, 31: 28}  # the feedback tap of each order
SENT_INVERTED = (15, 23, 31)  # the orders whose bits O.150 inverts


def register_bits(order: int, count: int) -> Array:
    """Return the first `count` bits that leave the shift register, before any inversion."""
    from scipy.signal import max_len_seq

    bits, _ = max_len_seq(order, length=count, taps=[order - TAPS[order]])
    return bits.astype(np.uint8)


def prbs_bits(order: int, count: int, invert: bool = False) -> Array:
    """Return the first `count` bits that are sent. With `invert`, they are the opposite of the standard's."""
    standard_inverts = order in SENT_INVERTED
    return register_bits(order, count) ^ (invert != standard_inverts)
