"""The converter's settings, and how hard to drive it."""

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.model.design.transmitter import Transmitter
from fiberdpd.model.predistorter.formats import gaussian_error

LEVEL_BITS = 12
LEVEL_FRACTION_BITS = 10
UNIT_LEVEL = 1 << LEVEL_FRACTION_BITS
NEGATE_BITS = 4
SWAP_BITS = 2


def routed(codes: Array, channels: int | Array) -> Array:
    """Return M × 4 codes after the swaps and the signs of the register CHANNELS: one word, or one for each row.

    Bits 4 and 5 swap I and Q of X and of Y. Bits 0 to 3 then negate XI, XQ, YI and YQ.
    """
    if not np.any(channels):
        return codes
    bits = np.asarray(channels, int)[..., None] >> np.arange(NEGATE_BITS + SWAP_BITS) & 1
    swapped = np.where(np.repeat(bits[..., NEGATE_BITS:], 2, axis=-1), codes[:, [1, 0, 3, 2]], codes)
    return np.where(bits[..., :NEGATE_BITS], -swapped, swapped)


def highest_code(dac_bits: int) -> int:
    """Codes clip at ± this, so that a channel's sign can turn."""
    return (1 << dac_bits - 1) - 1


def codes_a_unit(rms: float, dac_bits: int, clip_db: float) -> float:
    """The scale that puts full scale `clip_db` over a channel of that rms."""
    return highest_code(dac_bits) / 10 ** (clip_db / 20) / rms


def ideal_codes(exact: Array, dac_bits: int) -> Array:
    """Of samples at the scale of the codes."""
    return np.clip(np.rint(exact), -highest_code(dac_bits), highest_code(dac_bits))


def best_clip_db(dac_bits: int) -> float:
    """Full scale over a channel's rms, where rounding and clipping leave a Gaussian signal the least error."""
    return min(np.arange(0, 16, 0.1).tolist(), key=lambda clip_db: dac_error(dac_bits, clip_db))


def clip_db_of(transmitter: Transmitter) -> float:
    return best_clip_db(transmitter.dac_bits) if transmitter.clip_db is None else transmitter.clip_db


def dac_error(dac_bits: int, clip_db: float) -> float:
    """Over the power of a Gaussian signal."""
    top = highest_code(dac_bits)
    return gaussian_error(10 ** (clip_db / 20) / top, top)
