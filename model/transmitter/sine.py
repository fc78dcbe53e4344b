"""The words of the correction for the modulator's sine, and its table of cubes."""

from fiberdpd.model.predistorter.formats import Format

CUBIC = Format(10, 9)  # as it is loaded
LEVEL_SQUARED = Format(15, 10, "floor")
STRENGTH = Format(10, 9, "floor")  # the cubic times the level's square
USUAL_ADDRESS_BITS = 6  # one LUT for each bit of a cube, and an error near −53 dB
CUBE_FRACTION_BITS = 8


def address_format(bits: int) -> Format:
    """A sample over full scale, as it addresses the table."""
    return Format(bits, bits - 1, "floor")


def cubes(address: Format) -> list[int]:
    """At the middle of each step, from the lowest."""
    steps = range(address.lowest, address.highest + 1)
    return [round(((step + 0.5) / 2**address.fraction_bits) ** 3 * 2**CUBE_FRACTION_BITS) for step in steps]


def correction_fraction_bits(full_scale_bits: int) -> int:
    """Of a cube times its strength, in a sample's last places, where full scale is 2^full_scale_bits of those."""
    return CUBE_FRACTION_BITS + STRENGTH.fraction_bits - full_scale_bits
