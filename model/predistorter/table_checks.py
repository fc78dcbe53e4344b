"""Checks that a bit-accurate model holds only values that its hardware can hold too.

They run whenever such a model is made, so they also cover tables that come from a file or from a user's own code.
"""

from fiberdpd.common.errors import InputError
from fiberdpd.model.predistorter.formats import HEADROOM_BITS, Formats
from fiberdpd.model.predistorter.tables import Operator, Tables

MAX_MEAN_BITS = 32  # a word of the register bus


def check_word(name: str, value: float, bits: int) -> None:
    """Refuse a value that is not a signed whole number of this many bits."""
    limit = 1 << (bits - 1)
    if not (-limit <= value < limit and value == int(value)):
        raise InputError(
            f"{name} is {value}, which a signed {bits}-bit word cannot hold: use a whole number from {-limit} to "
            f"{limit - 1}."
        )


def check_tables(tables: Tables, formats: Formats) -> None:
    """Refuse tables with a value that is not whole, does not fit its word, or has no word."""
    value_bits = formats.coefficient.bits + HEADROOM_BITS
    for index, operator in enumerate(tables.operators):
        kind = "tap" if operator.taps else "run"
        for position, entry in enumerate(operator.entries):
            _check_complex(f"{kind} {position} of operator {index}", entry.value, entry.axes, value_bits)
        for lag, mean in enumerate(operator.means):
            _check_complex(f"mean {lag} of operator {index}", mean, mean_axes(operator, lag), MAX_MEAN_BITS)


def mean_axes(operator: Operator, lag: int) -> tuple[bool, ...]:
    """Return one flag for each real number that a core stores of a lag's mean, which is True for the imaginary part."""
    if operator.hermitian and lag == 0:
        return ()  # this mean would be a common phase, which the core leaves out
    return False, True


def _check_complex(name: str, value: complex, stored_axes: tuple[bool, ...], bits: int) -> None:
    """Refuse a value unless its stored parts fit words of this many bits, and any other part is 0."""
    for is_imaginary, part_name, part in ((False, "real", value.real), (True, "imaginary", value.imag)):
        if is_imaginary in stored_axes:
            check_word(f"the {part_name} part of {name}", part, bits)
        elif part:
            raise InputError(f"the {part_name} part of {name} is {part}, and the core has no word for it: make it 0.")
