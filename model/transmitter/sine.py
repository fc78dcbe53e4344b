"""The number formats of the correction for the modulator's sine, and its table of cubes.

The correction adds strength · (sample / full scale)³ · full scale to each sample, between the filter and the DAC.
The cube is read from a table, which the sample's top bits address. `reference.sine` has the arithmetic.
"""

from fiberdpd.model.predistorter.formats import Format

CUBIC = Format(10, 9)  # one path's coefficient of the cube, as it is wired in or loaded
LEVEL_SQUARED = Format(15, 10, "floor")  # the square of the register LEVEL
STRENGTH = Format(10, 9, "floor")  # the cubic coefficient times the level's square
CUBE_FRACTION_BITS = 8  # of an entry of the table

# Six address bits take one LUT per bit of a cube, and leave an error near −53 dB. More bits take more LUTs, and fewer
# leave more error.
DEFAULT_ADDRESS_BITS = 6


def address_format(bits: int) -> Format:
    """Return the format of the table's address, which is a sample over full scale, floored to `bits` bits."""
    return Format(bits, bits - 1, "floor")


def cube_table(address: Format) -> list[int]:
    """Return the table, from the most negative address on. An entry is the cube at the middle of its address's step."""
    middles = [(step + 0.5) / 2**address.fraction_bits for step in range(address.lowest, address.highest + 1)]
    return [round(middle**3 * 2**CUBE_FRACTION_BITS) for middle in middles]


def correction_fraction_bits(full_scale_bits: int) -> int:
    """Return how many bits of a cube times its strength lie below a sample's least significant bit.

    Full scale is the sample whose word is 2^full_scale_bits.
    """
    return CUBE_FRACTION_BITS + STRENGTH.fraction_bits - full_scale_bits
