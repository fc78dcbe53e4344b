"""The register map, from which the hardware, the C header, the driver, the datasheet and the test bench are made.

Each stage declares its own registers, and `common_registers.py` the others. `register_map` joins them.
"""

from collections.abc import Iterable, Mapping

from fiberdpd.common.errors import InputError
from fiberdpd.hdl.bus.common_registers import CLOCK, COMMON_REGISTERS, LOAD_HASH
from fiberdpd.model.core.order import STAGES
from fiberdpd.model.core.registers import VALUES_OFFSET, Register, registers_by_name

IDENTITY = 0x46445044  # the word in ID: "FDPD" in ASCII
MAP_VERSION = 1
_MIN_ADDRESS_BITS = 12  # a block design gives each slave a window of at least 4 KiB


def register_map(
    stage_registers: Iterable[Register], loadable: bool, has_register_clock: bool = False
) -> dict[str, Register]:
    """Return all registers of a core by name, in the order of their offsets. Raise ValueError if two overlap."""
    registers = [*COMMON_REGISTERS, *stage_registers]
    if loadable:
        registers.append(LOAD_HASH)
    if has_register_clock:
        registers.append(CLOCK)
    return registers_by_name(registers)


# Every register that any core can have. An offset means the same in every core, so even the registers of stages that
# never share a core must not overlap.
REGISTERS = register_map(
    (register for stage in STAGES for register in stage.declared_registers), loadable=True, has_register_clock=True
)


def address_width(value_count: int, requested_bits: int | None = None) -> int:
    """Return the bits of the address ports for a core with this many loadable values.

    A core decodes all of these bits, and declares exactly that window. `requested_bits` replaces the default, and
    raises InputError if it is too small.
    """
    last_byte_address = VALUES_OFFSET + 4 * value_count - 1
    needed_bits = last_byte_address.bit_length()
    if requested_bits is None:
        return max(needed_bits, _MIN_ADDRESS_BITS)
    if requested_bits < needed_bits:
        raise InputError(f"{requested_bits} address bits cannot reach all of this core's registers: use {needed_bits}.")
    return requested_bits


def reset_words(registers: Mapping[str, Register], constants: Mapping[str, int]) -> dict[str, int]:
    """Return the word that a reset leaves in each register that can be read, by name."""
    words = {**constants, "CONTROL": 0, "STATUS": registers["STATUS"].word(CLEARING=1)}
    if LOAD_HASH.name in registers:
        words[LOAD_HASH.name] = constants["TABLE_HASH"]
    for name, register in registers.items():
        if register.reset is not None:
            words[name] = register.reset
        elif register.counted_word:
            words[name] = 0
    return words


def volatile_names(registers: Mapping[str, Register]) -> set[str]:
    """Return the names of the registers whose word can change without a write to them."""
    names = {name for name, register in registers.items() if register.counted_word or name in ("STATUS", CLOCK.name)}
    if LOAD_HASH.name in registers:
        names.add("TABLE_HASH")
    return names
