"""The words of the correction for the modulator's sine, and its table of cubes."""

from fiberdpd.model.dsp.formats import Format

CUBIC = Format(10, 9)  # as it is loaded
LEVEL_SQUARED = Format(15, 10, "floor")
STRENGTH = Format(10, 9, "floor")  # the cubic times the level's square
PLACE = Format(6, 5, "floor")  # of a sample within full scale
_CUBE_FRACTION_BITS = 8
# At the middle of each step of `PLACE`, from the lowest.
CUBES = tuple(
    round(((place + 0.5) / 2**PLACE.fraction_bits) ** 3 * 2**_CUBE_FRACTION_BITS)
    for place in range(PLACE.lowest, PLACE.highest + 1)
)


def correction_fraction_bits(full_scale_bits: int) -> int:
    """Of a cube times its strength, in a sample's last places, where full scale is 2^full_scale_bits of those."""
    return _CUBE_FRACTION_BITS + STRENGTH.fraction_bits - full_scale_bits
