"""The DAC's codes, the formats of its two registers, and how hard to drive it.

The DAC is the last stage of a transmitter. It multiplies each sample by the register LEVEL, rounds and clips the
product to a code, and then swaps or negates channels as the register CHANNELS says. The *clipping level*, `clip_db`,
is full scale over one channel's rms, in dB.
"""

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.model.design.transmitter import Transmitter
from fiberdpd.model.predistorter.formats import gaussian_error

# The register LEVEL.
LEVEL_BITS = 12
LEVEL_FRACTION_BITS = 10
UNIT_LEVEL = 1 << LEVEL_FRACTION_BITS

# The fields of the register CHANNELS, from its lowest bit.
NEGATE_BITS = 4
SWAP_BITS = 2

_CLIP_CANDIDATES_DB = np.arange(0, 16, 0.1).tolist()


def route_channels(codes: Array, channels: int | Array) -> Array:
    """Return M × 4 codes after the swaps and the negations that the register CHANNELS asks for.

    `channels` is the register's word, or one word per row. Bits 4 and 5 swap I and Q of X and of Y. Bits 0 to 3 then
    negate XI, XQ, YI and YQ.
    """
    if not np.any(channels):
        return codes
    bits = (np.asarray(channels, int)[..., None] >> np.arange(NEGATE_BITS + SWAP_BITS)) & 1
    negate_mask = bits[..., :NEGATE_BITS]
    swap_mask = np.repeat(bits[..., NEGATE_BITS:], 2, axis=-1)
    swapped = np.where(swap_mask, codes[:, [1, 0, 3, 2]], codes)
    return np.where(negate_mask, -swapped, swapped)


def highest_code(dac_bits: int) -> int:
    """Return the code of full scale. Codes clip symmetrically, so that every code can be negated."""
    return (1 << (dac_bits - 1)) - 1


def codes_per_unit(rms: float, dac_bits: int, clip_db: float) -> float:
    """Return the factor that turns a channel with this rms into codes, with full scale `clip_db` over their rms."""
    return highest_code(dac_bits) / 10 ** (clip_db / 20) / rms


def ideal_codes(samples: Array, dac_bits: int) -> Array:
    """Round and clip real samples of any shape, which are already in units of one code."""
    full_scale = highest_code(dac_bits)
    return np.clip(np.rint(samples), -full_scale, full_scale)


def best_clip_db(dac_bits: int) -> float:
    """Return the clipping level at which rounding and clipping add the least error to a Gaussian signal."""
    return min(_CLIP_CANDIDATES_DB, key=lambda clip_db: dac_error(dac_bits, clip_db))


def clip_db_of(transmitter: Transmitter) -> float:
    """Return the clipping level that the design sets, or else the best one for its DAC."""
    return best_clip_db(transmitter.dac_bits) if transmitter.clip_db is None else transmitter.clip_db


def dac_error(dac_bits: int, clip_db: float) -> float:
    """Return the error power that rounding and clipping add to a Gaussian signal, over the signal's power."""
    full_scale = highest_code(dac_bits)
    step_over_rms = 10 ** (clip_db / 20) / full_scale
    return gaussian_error(step_over_rms, full_scale)
