"""Checks that a bit-accurate model holds only values that its hardware can hold too."""

from fiberdpd.common.errors import InputError
from fiberdpd.model.predistorter.formats import HEADROOM_BITS, Formats
from fiberdpd.model.predistorter.tables import Tables

MAX_MEAN_BITS = 32  # a word of the register bus


def check_word(name: str, value: float, bits: int) -> None:
    """Refuse a value that is not a signed whole number of this many bits."""
    limit = 1 << bits - 1
    if not (-limit <= value < limit and value == int(value)):
        raise InputError(
            f"{name} is {value}, which a signed {bits}-bit word cannot hold: use a whole number from {-limit} to "
            f"{limit - 1}."
        )


def check_tables(tables: Tables, formats: Formats) -> None:
    """Refuse tables with a value that is not whole, does not fit its word, or has no word."""
    entry_bits = formats.coefficient.bits + HEADROOM_BITS
    for index, operator in enumerate(tables.operators):
        kind = "tap" if operator.taps else "run"
        for position, entry in enumerate(operator.entries):
            _check_parts(f"{kind} {position} of operator {index}", entry.value, entry.axes, entry_bits)
        for lag, mean in enumerate(operator.means):
            # At lag 0, a Hermitian operator's mean would be a common phase, which the core leaves out.
            axes = (False, True) if lag or not operator.hermitian else ()
            _check_parts(f"mean {lag} of operator {index}", mean, axes, MAX_MEAN_BITS)


def _check_parts(name: str, value: complex, axes: tuple[bool, ...], bits: int) -> None:
    for is_imaginary, part_name, part in ((False, "real", value.real), (True, "imaginary", value.imag)):
        if is_imaginary in axes:
            check_word(f"the {part_name} part of {name}", part, bits)
        elif part:
            raise InputError(f"the {part_name} part of {name} is {part}, and the core has no word for it: make it 0.")
