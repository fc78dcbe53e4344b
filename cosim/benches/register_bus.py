"""Access a core's registers and their fields by name, over its AXI4-Lite port.

The suite's `Bench` uses this, and so can a user's own cocotb tests.
"""

import logging
import numbers
from collections.abc import Coroutine
from typing import Any, NamedTuple

import cocotb
from cocotb.triggers import ClockCycles, First
from cocotbext.axi import AxiLiteBus, AxiLiteMaster

from fiberdpd.common.errors import InputError
from fiberdpd.common.spelling import did_you_mean
from fiberdpd.hdl.bus.common_registers import BUS_TIMEOUT_CLOCKS
from fiberdpd.hdl.bus.register_map import REGISTERS

WORD_BYTES = 4
_TIMEOUT_CLOCKS = 3 * BUS_TIMEOUT_CLOCKS  # a core answers sooner, even if its streams' clock has stopped


class _Location(NamedTuple):
    """The bits that a name stands for: a register, or a field of one."""

    offset: int  # of the register, in bytes
    access: str = "rw"  # of the register: "r", "w" or "rw"
    low_bit: int = 0
    bits: int = 32
    is_field: bool = False


_LOCATIONS = {
    name: _Location(register.offset, register.access, bits=register.bits) for name, register in REGISTERS.items()
}
_LOCATIONS |= {
    f"{name}.{field.name}": _Location(register.offset, register.access, field.low, field.bits, is_field=True)
    for name, register in REGISTERS.items()
    for field in register.fields
}


class RegisterBus:
    """Reads and writes a core's registers from a cocotb test.

    A name is that of a register, such as "GAIN", or of one of its fields, such as "STATUS.SWAPPING". A byte offset
    may stand in its place.

    Attributes:
        master: The `AxiLiteMaster` of cocotbext-axi that makes the accesses.
    """

    def __init__(self, dut: Any, clock: Any, prefix: str = "s_axil", reset_n: Any = None) -> None:
        """Attach to the port, and leave it idle.

        Args:
            dut: cocotb's handle of the module that has the AXI4-Lite ports.
            clock: The handle of their clock.
            prefix: The start of the ports' names, which end in `_awaddr`, `_awvalid` and so on.
            reset_n: The handle of their active-low reset, if a reset should cancel the accesses under way.
        """
        logging.getLogger(f"cocotb.{dut._name}.{prefix}").setLevel(logging.ERROR)  # it would log every access
        self.master = AxiLiteMaster(AxiLiteBus.from_prefix(dut, prefix), clock, reset_n, reset_active_level=False)
        self._clock = clock
        self._prefix = prefix

    def __repr__(self) -> str:
        return f"<RegisterBus of {self._prefix}>"

    async def read(self, name: str | int) -> int:
        """Read a register or a field.

        Args:
            name: The register or the field.

        Returns:
            Its bits, as a number that is not negative.

        Raises:
            InputError: No core has a register or a field of that name.
            AssertionError: The core answers with an error, or does not answer.
        """
        location = _locate(name)
        word = await self._read_word(location.offset, name)
        return (word >> location.low_bit) % 2**location.bits if location.is_field else word

    async def write(self, name: str | int, value: int) -> None:
        """Write a register or a field, and return once the core has answered. Other fields keep their values.

        Args:
            name: The register or the field.
            value: A whole number that fits its bits. A negative one is written in two's complement.

        Raises:
            InputError: No core has a register or a field of that name, or the value does not fit it.
            AssertionError: The core answers with an error, or does not answer.
        """
        location = _locate(name)
        lowest_signed = -(2 ** (location.bits - 1))
        highest_unsigned = 2**location.bits - 1
        if not isinstance(value, numbers.Integral) or not lowest_signed <= int(value) <= highest_unsigned:
            raise InputError(f"{value!r:.60} does not fit {name}: pass a whole number of {location.bits} bits.")
        mask = highest_unsigned << location.low_bit
        word = (int(value) << location.low_bit) & mask
        if location.is_field and location.access == "rw":
            old_word = await self._read_word(location.offset, name)
            word |= old_word & ~mask
        result = await self.answer(self.master.write(location.offset, word.to_bytes(WORD_BYTES, "little")), name)
        if result.resp:
            raise AssertionError(
                f"the core refuses a write to {name}: it lacks that register, the register is read-only or locked by "
                "a swap, or the core is in reset"
            )

    async def answer(self, access: Coroutine[Any, Any, Any], name: str | int) -> Any:
        """Wait for an access that `master` makes, whatever its response is.

        Args:
            access: What `master.read` or `master.write` returned.
            name: The register, for the message.

        Returns:
            The access's result, with its response in `resp`.

        Raises:
            AssertionError: The core does not answer.
        """
        task = cocotb.start_soon(access)
        await First(task.complete, ClockCycles(self._clock, _TIMEOUT_CLOCKS))
        if not task.done():
            task.cancel()
            raise AssertionError(f"the core hangs: register {name} does not answer")
        return task.result()

    async def _read_word(self, offset: int, name: str | int) -> int:
        result = await self.answer(self.master.read(offset, WORD_BYTES), name)
        if result.resp:
            raise AssertionError(f"the core refuses a read of {name}: it lacks that register, or it is in reset")
        return int.from_bytes(result.data, "little")


def _locate(name: str | int) -> _Location:
    """Look up a register's name, a field's name as "REGISTER.FIELD", or the byte offset of a word."""
    if isinstance(name, str) and name in _LOCATIONS:
        return _LOCATIONS[name]
    if isinstance(name, int) and name >= 0 and name % WORD_BYTES == 0:
        return _Location(name)
    raise InputError(f"{name!r:.60} is no register, field or offset of a word: {did_you_mean(str(name), _LOCATIONS)}")
