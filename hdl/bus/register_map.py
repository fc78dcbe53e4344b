"""The register map, from which the hardware, the C header, the driver, the datasheet and the test bench are made.

This file declares the registers that belong to no stage. Each stage declares its own, and `register_map` joins them.
"""

from collections.abc import Iterable, Mapping

from fiberdpd.common.errors import InputError
from fiberdpd.model.core.order import STAGES
from fiberdpd.model.core.registers import VALUES_OFFSET, BitField, Register, registers_by_name

IDENTITY = 0x46445044  # the word in ID: "FDPD" in ASCII
MAP_VERSION = 1
# How many of its own clocks the register bus waits for the streams' clock before it answers SLVERR. A larger value
# blocks the bus for longer when that clock has stopped, and a smaller one mistakes a slow clock for a stopped one.
BUS_TIMEOUT_CLOCKS = 1024
_MIN_ADDRESS_BITS = 12  # a block design gives each slave a window of at least 4 KiB

_CONFIG_FIELDS = (
    BitField("LANES", 0, 8),
    BitField("OUTPUT_BITS", 8, 8),
    BitField("FRACTION_BITS", 16, 8),
    BitField("LOADABLE", 24),
    BitField("FREE_RUNNING", 25),
    BitField("WORD_BITS", 26, 6),
)
_COMMON_REGISTERS = (
    Register("ID", 0x00, "r", "the letters FDPD"),
    Register("VERSION", 0x04, "r", "version of this map"),
    Register("TABLE_HASH", 0x08, "r", "names the table in use"),
    Register("CONFIG", 0x0C, "r", "how the core was built", _CONFIG_FIELDS),
    Register("LATENCY", 0x10, "r", "clocks from a beat in to its beat out, with no stall"),
    Register(
        "CONTROL",
        0x14,
        "rw",
        "BYPASS passes symbols unchanged, with the same latency and scale",
        (BitField("BYPASS", 0),),
    ),
    Register(
        "STATUS",
        0x1C,
        "r",
        "flushing after a reset; a swap not yet done; a write to SOURCE not yet done",
        (BitField("CLEARING", 0), BitField("SWAPPING", 1), BitField("SWITCHING", 2)),
    ),
    Register(
        "COMMAND",
        0x20,
        "w",
        "write 1 to zero the counters, or to swap the second bank in",
        (BitField("CLEAR_COUNTERS", 0), BitField("SWAP", 1)),
    ),
    Register("LAYOUT_HASH", 0x24, "r", "names the table's positions; a load image must carry the same"),
)
_LOAD_HASH = Register("LOAD_HASH", 0x28, "rw", "becomes TABLE_HASH at the swap", only_in="loadable")
CLOCK = Register(
    "CLOCK",
    0x2C,
    "r",
    "whether aclk runs and is out of reset; until then, only this and the constants can be read",
    (BitField("RUNNING", 0),),
    only_in="own register clock",
)


def register_map(
    stage_registers: Iterable[Register], loadable: bool, has_register_clock: bool = False
) -> dict[str, Register]:
    """Return all registers of a core by name, in the order of their offsets. Raise ValueError if two overlap."""
    registers = [*_COMMON_REGISTERS, *stage_registers]
    if loadable:
        registers.append(_LOAD_HASH)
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
    if _LOAD_HASH.name in registers:
        words[_LOAD_HASH.name] = constants["TABLE_HASH"]
    for name, register in registers.items():
        if register.reset is not None:
            words[name] = register.reset
        elif register.counted_word:
            words[name] = 0
    return words


def volatile_names(registers: Mapping[str, Register]) -> set[str]:
    """Return the names of the registers whose word can change without a write to them."""
    names = {name for name, register in registers.items() if register.counted_word or name in ("STATUS", CLOCK.name)}
    if _LOAD_HASH.name in registers:
        names.add("TABLE_HASH")
    return names
