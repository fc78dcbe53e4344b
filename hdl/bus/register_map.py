"""The registers, once: the hardware, the C header, the datasheet and the test bench all read this.

Those that every core has stand here. Each stage declares its own.
"""

from collections.abc import Iterable, Mapping

from fiberdpd.common.errors import InputError
from fiberdpd.model.core.order import STAGES
from fiberdpd.model.core.registers import VALUES_OFFSET, BitField, Register, by_name

IDENTITY = 0x46445044  # "FDPD"
MAP_VERSION = 1
PATIENCE_CLOCKS = 1024  # of its own, for which the register bus waits for the streams' clock
_LEAST_ADDRESS_BITS = 12  # a block design gives each slave a window of at least 4 KiB

_CONFIG_FIELDS = (
    BitField("LANES", 0, 8),
    BitField("OUTPUT_BITS", 8, 8),
    BitField("FRACTION_BITS", 16, 8),
    BitField("LOADABLE", 24),
    BitField("FREE_RUNNING", 25),
    BitField("WORD_BITS", 26, 6),
)
_OF_EVERY_CORE = (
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


def register_map(of_stages: Iterable[Register], loadable: bool, own_clock: bool = False) -> dict[str, Register]:
    """Of a core whose stages have those. An overlap is an error."""
    return by_name([*_OF_EVERY_CORE, *of_stages, *[_LOAD_HASH] * loadable, *[CLOCK] * own_clock])


# An offset means the same in every core, so even stages that never meet must not overlap.
REGISTERS = register_map((register for stage in STAGES for register in stage.declared), loadable=True, own_clock=True)


def address_width(value_count: int, wanted_bits: int | None = None) -> int:
    """Return the bits of the address ports. A core decodes all of them, and declares exactly that window."""
    needed_bits = (VALUES_OFFSET + 4 * value_count - 1).bit_length()
    if wanted_bits is None:
        return max(needed_bits, _LEAST_ADDRESS_BITS)
    if wanted_bits < needed_bits:
        raise InputError(f"{wanted_bits} address bits cannot reach all of this core's registers: use {needed_bits}.")
    return wanted_bits


def reset_words(registers: Mapping[str, Register], constants: Mapping[str, int]) -> dict[str, int]:
    """Return the word that a reset leaves in each register that can be read."""
    words = {**constants, "CONTROL": 0, "STATUS": registers["STATUS"].word(CLEARING=1)}
    if _LOAD_HASH.name in registers:
        words[_LOAD_HASH.name] = constants["TABLE_HASH"]
    for name, register in registers.items():
        if register.reset is not None:
            words[name] = register.reset
        elif register.counts:
            words[name] = 0
    return words


def volatile_names(registers: Mapping[str, Register]) -> set[str]:
    """Return the names of the registers whose word can change without a write to them."""
    names = {name for name, register in registers.items() if register.counts or name in ("STATUS", CLOCK.name)}
    if _LOAD_HASH.name in registers:
        names.add("TABLE_HASH")
    return names
